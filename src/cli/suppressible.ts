/** Findings in the terms of a suppressions file, which knows files, lines, checks and messages. */

import { type Change, folderOf } from "../change/change.ts";
import type { Reportable } from "../checkstyle/suppressions.ts";
import type { Finding } from "../scope/finding.ts";
import { unique } from "../system/collections.ts";

/** The old violations on the lines of reported ones. A suppression cannot name a line and a column at once. */
export function oldBeside(
  reported: Finding[],
  all: Finding[],
): { silenced: Reportable["silenced"]; twins: Finding[] } {
  const checkOnLine = ({ line, kind }: Finding) => `${line} ${kind.className}`;
  const messageOnLine = (finding: Finding) => `${checkOnLine(finding)} ${finding.message}`;
  const place = (finding: Finding) => `${finding.column} ${messageOnLine(finding)}`;
  const isReported = (keyOf: (finding: Finding) => string | number) => {
    const keys = new Set(reported.map(keyOf));
    return (finding: Finding) => keys.has(keyOf(finding));
  };
  const isOnLine = isReported(({ line }) => line);
  const sharesCheck = isReported(checkOnLine);
  const isTwin = isReported(messageOnLine);
  const isSame = isReported(place);
  const old = all.filter((finding) => isOnLine(finding) && !isSame(finding));
  return {
    silenced: old
      .filter((finding) => !isTwin(finding))
      // Without the message, a suppression holds in any language.
      .map((finding) => ({
        line: finding.line,
        className: finding.kind.className,
        message: sharesCheck(finding) ? finding.message : undefined,
      })),
    twins: old.filter(isTwin),
  };
}

/** Stock Checkstyle reports a missing `package-info.java` on any file of the folder, and a missing translation on the folder. */
export async function withFolderFindings(
  files: Reportable[],
  findings: Finding[],
  change: Change,
): Promise<Reportable[]> {
  const foldersWith = (key: RegExp) =>
    unique(findings.filter(({ kind }) => key.test(kind.key)).map(({ file }) => folderOf(file.path)));
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const path of await change.listHead(foldersWith(/^javadoc\.(packageInfo|legacyPackageHtml)$/)))
    byPath.set(path, { path, lines: [], ...byPath.get(path), checks: ["JavadocPackage"] });
  return [
    ...byPath.values(),
    ...foldersWith(/^translation\.missingTranslationFile$/).map((path) => ({ path })),
  ];
}
