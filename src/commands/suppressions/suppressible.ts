/** Findings in the terms of a suppressions file, which knows files, lines, checks and messages. */

import { type Change, folderOf } from "../../change/change.ts";
import type { Finding } from "../../judge/scope/finding.ts";
import { unique } from "../../system/collections.ts";
import type { Reportable } from "./suppressions-xml.ts";

const PACKAGE_INFO_KEYS = ["javadoc.packageInfo", "javadoc.legacyPackageHtml"];
const MISSING_TRANSLATION_KEYS = ["translation.missingTranslationFile"];

/**
 * The old violations that share a line with a reported one. A suppression cannot name a line and a column at once, so
 * the `twins`, which differ from a reported violation only by their column, cannot be silenced.
 */
export function oldOnReportedLines(
  reported: Finding[],
  all: Finding[],
): { silenced: Reportable["silenced"]; twins: Finding[] } {
  const matchesReported = (keyOf: (finding: Finding) => string) => {
    const keys = new Set(reported.map(keyOf));
    return (finding: Finding) => keys.has(keyOf(finding));
  };
  const sharesLine = matchesReported(({ line }) => `${line}`);
  const sharesCheck = matchesReported(({ line, kind }) => `${line} ${kind.className}`);
  const sharesMessage = matchesReported(({ line, kind, message }) => `${line} ${kind.className} ${message}`);
  const isReported = matchesReported(
    ({ line, column, kind, message }) => `${line} ${column} ${kind.className} ${message}`,
  );
  const old = all.filter((finding) => sharesLine(finding) && !isReported(finding));
  const silenced = old
    .filter((finding) => !sharesMessage(finding))
    .map((finding) => ({
      line: finding.line,
      className: finding.kind.className,
      // Only where it is needed: without the message, a suppression works in any language.
      message: sharesCheck(finding) ? finding.message : undefined,
    }));
  return { silenced, twins: old.filter(sharesMessage) };
}

/**
 * Stock Checkstyle reports a missing `package-info.java` on any file of the folder, and a missing translation on the
 * folder.
 */
export async function withFolderFindings(
  files: Reportable[],
  findings: Finding[],
  change: Change,
): Promise<Reportable[]> {
  const foldersWith = (keys: string[]) =>
    unique(findings.filter(({ kind }) => keys.includes(kind.key)).map(({ file }) => folderOf(file.path)));
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const path of await change.listHead(foldersWith(PACKAGE_INFO_KEYS)))
    byPath.set(path, { path, lines: [], ...byPath.get(path), checks: ["JavadocPackage"] });
  const folders = foldersWith(MISSING_TRANSLATION_KEYS).map((path) => ({ path }));
  return [...byPath.values(), ...folders];
}
