import { createHash } from "node:crypto";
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

export function identityOf(finding: Finding): Identity {
  const { rule, file, line } = finding;
  return {
    about: digest([rule.check, rule.moduleId ?? "", gistOf(finding)].join("\0")),
    text: digest(isAboutTheFile(rule) ? "" : squeeze(file.source.line(line).slice(0, 1000))),
  };
}
