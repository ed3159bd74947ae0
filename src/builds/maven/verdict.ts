/** Which violations make the plugin fail. */

import { SEVERITIES } from "../../options/options.ts";
import { escapeRegExp } from "../../text/words.ts";
import type { Execution } from "../build.ts";
import type { MavenPlugin } from "./plugin.ts";

const CHECKS = String.raw`com\.puppycrawl\.tools\.checkstyle\.checks`;

export function failingSeverityOf(plugin: MavenPlugin): Execution["failsAt"] {
  if (!plugin.isOn("failOnViolation", true)) return plugin.isOn("failsOnError", false) ? "error" : "never";
  return SEVERITIES.find((severity) => severity === plugin.parameter("violationSeverity")) ?? "error";
}

/** `violationIgnore` lists checks, categories and packages. */
export function ignoredChecksPattern(entries: string[]): string | undefined {
  return entries.length > 0 ? entries.map(patternOf).join("|") : undefined;
}

function patternOf(entry: string): string {
  const name = escapeRegExp(entry);
  const isCheck = /^[A-Z]/.test(entry);
  if (isCheck) return String.raw`(.*\.)?${name}(Check)?`;
  if (entry === "extension") return `(?!${CHECKS}).*`;
  if (entry === "misc") return classesIn(CHECKS);
  const isPackage = entry.includes(".");
  return classesIn(isPackage ? name : String.raw`${CHECKS}\.${name}`);
}

const classesIn = (packagePattern: string): string => String.raw`${packagePattern}\.[^.]+`;
