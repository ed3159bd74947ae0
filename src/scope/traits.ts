import type { Rule, Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";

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

export const squeeze = (text: string): string => text.replace(/\s+/g, "");

/** A violation's line and its place in it, apart from white space. */
export function siteOf({ line, offset }: Violation, source: Source): string {
  const end = source.endOf(line);
  const at = Math.min(offset, end);
  return `${squeeze(source.text.slice(source.startOf(line), at))}\0${squeeze(source.text.slice(at, end))}`;
}

const HAS_HEADER = /^(METHOD|CTOR|CLASS|INTERFACE|ENUM|RECORD)_DEF$/;
const ANNOTATION = /@(?!interface\b)[\w.]+\s*(\((?:[^()]|\([^()]*\))*\))?/g;
const MODIFIER = /\b(public|protected|private|static|final|abstract|default|synchronized)\b/g;
const MAX_HEADER_CHARACTERS = 1000;

/** The Javadoc comment that a violation's line does nothing but open. */
export function javadocOf({ line }: Violation, source: Source): string | undefined {
  if (source.line(line).trim() !== "/**") return undefined;
  const start = source.startOf(line);
  return squeeze(source.text.slice(start, source.text.indexOf("*/", start)));
}

/** What a violation is known by when it moves. A line such as `@Override` says too little, so what it starts counts. */
export function travellingSiteOf(violation: Violation, source: Source): string {
  const { tokenType = "", offset } = violation;
  if (!HAS_HEADER.test(tokenType)) return javadocOf(violation, source) ?? siteOf(violation, source);
  const bare = source.text.slice(offset, offset + MAX_HEADER_CHARACTERS).replace(ANNOTATION, "");
  return squeeze(bare.replace(/[{;][\s\S]*/, "").replace(MODIFIER, ""));
}
