import { createHash } from "node:crypto";
import type { ViolationKind } from "../checkstyle/violation.ts";
import type { Finding } from "../judge/scope/finding.ts";
import { squeeze } from "../judge/scope/sites.ts";

/**
 * What a finding is known by across commits, within its file. It holds no line number. Review comments store it, so
 * the way it is made must never change; a new way needs a new marker version.
 */
export interface Identity {
  /** The check, and what the violation is about. */
  about: string;
  /** The text of its line, apart from white space. */
  text: string;
}

// These repeat part of the table of checks on purpose: that table may change, and a stored identity must not.
/** The message keys of violations that are about a whole file, so that the text of their line is left out. */
const KEYS_WITHOUT_LINE =
  /^(maxLen\.file|ncss\.file|maxOuterTypes|noNewlineAt\w+|nocode\.in\.file|(regexp\.filename|translation)\.\w+|required\.regexp|regexp\.minimum|header\.missing|wrong\.line\.end|javadoc\.(packageInfo|legacyPackageHtml))$/;
/** The gist is the words that a message is filled in with. Under these keys and classes it is left out. */
const KEYS_WITHOUT_GIST =
  /^(comments\.indentation\.\w+|multiline\.comment\.missing\.asterisk|nested\.\w+\.depth|return\.count\w*|throws\.count)$/;
const CLASSES_WITHOUT_GIST = /\.checks\.(sizes|metrics)\./;

export const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** Two modules of one check are two rules. Stock Checkstyle joins the module's id on in the same way. */
export const ruleIdOf = ({ check, moduleId }: ViolationKind): string =>
  moduleId ? `${check}#${moduleId}` : check;

export function identityOf(finding: Finding): Identity {
  const { kind, file, line } = finding;
  return {
    about: digest([kind.check, kind.moduleId ?? "", storedGistOf(finding)].join("\0")),
    text: digest(KEYS_WITHOUT_LINE.test(kind.key) ? "" : squeeze(file.source.line(line).slice(0, 1000))),
  };
}

function storedGistOf({ kind, values }: Finding): string {
  if (CLASSES_WITHOUT_GIST.test(kind.className) || KEYS_WITHOUT_GIST.test(kind.key)) return "";
  const identifying = kind.check === "Indentation" ? values.slice(0, 1) : values;
  return identifying.filter((value) => typeof value === "string").join("\0");
}

/** Gives each finding of a report a name that is unique in its file: equal ones are told apart by their order. */
export function fingerprinter(): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return (finding) => {
    const { about, text } = identityOf(finding);
    const key = about + text + finding.file.path;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${about}${text}:${seen.get(key)}`;
  };
}
