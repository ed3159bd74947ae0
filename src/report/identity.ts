import { createHash } from "node:crypto";
import type { Rule } from "../checkstyle/violation.ts";
import type { Finding } from "../scope/finding.ts";
import { squeeze } from "../scope/sites.ts";
import { gistOf, isAboutTheFile } from "../scope/traits.ts";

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

export const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** Two modules of one check are two rules. Stock Checkstyle joins the module's id on in the same way. */
export const ruleIdOf = ({ check, moduleId }: Rule): string => (moduleId ? `${check}#${moduleId}` : check);

export function identityOf(finding: Finding): Identity {
  const { rule, file, line } = finding;
  return {
    about: digest([rule.check, rule.moduleId ?? "", gistOf(finding)].join("\0")),
    text: digest(isAboutTheFile(rule) ? "" : squeeze(file.source.line(line).slice(0, 1000))),
  };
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
