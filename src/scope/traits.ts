import type { Rule, Violation } from "../checkstyle/violation.ts";

/** About the file or its folder: the line that Checkstyle names is a placeholder. */
const ABOUT_THE_FILE =
  /^(maxLen\.file|ncss\.file|maxOuterTypes|noNewlineAt\w+|nocode\.in\.file|(regexp\.filename|translation)\.\w+|required\.regexp|regexp\.minimum|header\.missing|wrong\.line\.end|javadoc\.(packageInfo|legacyPackageHtml))$/;
/** Reported only for the first of several places, so an edit moves it. */
const FIRST_OF_MANY =
  /^(file\.containsTab|header\.mismatch|multiple\.string\.literal|properties\.duplicate\.property)$/;
/** Their line numbers come as text. */
const LISTS_LINES = /^(comments\.indentation\.\w+|multiline\.comment\.missing\.asterisk)$/;
const COUNTING = /^(nested\.\w+\.depth|return\.count\w*|throws\.count)$/;

export const isAboutTheFile = ({ key }: Rule): boolean => ABOUT_THE_FILE.test(key);

/** A new name that breaks the rule is a new violation, whatever the old name did. */
export const isAboutNames = ({ className }: Rule): boolean => className.includes(".checks.naming.");

export const isOncePerFile = (rule: Rule): boolean => isAboutTheFile(rule) || FIRST_OF_MANY.test(rule.key);

/** Only violations of one kind can be the same. Indentation has four keys for one complaint, by what is around the line. */
export function kindOf({ index, check, moduleId, walker }: Rule): string | number {
  return check === "Indentation" ? `${walker} ${moduleId}` : index;
}

export function isMetric({ className, key }: Rule): boolean {
  return /\.checks\.(sizes|metrics)\./.test(className) || COUNTING.test(key);
}

/** The number that a size or metric check measured. */
export function measureOf({ rule, values }: Violation): number | undefined {
  if (!isMetric(rule)) return undefined;
  const measure = Number(values[["maxLineLen", "maxParam"].includes(rule.key) ? 1 : 0]);
  return Number.isNaN(measure) ? undefined : measure;
}

/** What a violation is about, without the line numbers, counts and levels that shift around it. */
export function gistOf({ rule, values }: Violation): string {
  if (isMetric(rule) || LISTS_LINES.test(rule.key)) return "";
  const subjects = rule.check === "Indentation" ? values.slice(0, 1) : values;
  return subjects.filter((value) => typeof value === "string").join("\0");
}
