/** The comments and annotations in a file that suppress: which count, and how far each reaches. */

import type { Checker } from "../../checkstyle/checker.ts";
import { checksIn } from "../../checkstyle/modules.ts";
import { isMark } from "../../checkstyle/suppressors.ts";
import { type Analysis, type CheckNames, isNamedIn, type Mark } from "../../checkstyle/violation.ts";
import { unique } from "../../system/collections.ts";
import { truncate } from "../../text/words.ts";

const MAX_SHOWN_CHARACTERS = 100;
const WORD = /[\w$-]+/g;
const NAMES_CHECKSTYLE = /checkstyle/i;
/** Rules often obey what was written for a formatter or another linter, and exempt generated code and addresses. */
const FOR_ANOTHER_TOOL = /formatter|spotless|fmt:|pmd|sonar|noinspection|generated|:\/\//i;
/** The one warning that javac and Checkstyle call by the same name. */
const JAVAC_WARNING = "fallthrough";

export const marksIn = (analysis: Analysis | undefined): Mark[] =>
  analysis?.suppressors?.filter(isMark) ?? [];

export const wordsOf = ({ names }: Mark): string[] => names.match(WORD) ?? [];

export const namesCheck = (mark: Mark, check: CheckNames): boolean => isNamedIn(wordsOf(mark), check);

export const isForAll = ({ form, match }: Mark): boolean => form === "annotation" && match === "all";

/** The marks that hide nothing, although they were written for Checkstyle. `@SuppressWarnings("unchecked")` was not. */
export function unusedMarksIn(analysis: Analysis | undefined, checkers: Checker[]): Mark[] {
  const marks = marksIn(analysis);
  const isForCheckstyle = (mark: Mark) => {
    if (NAMES_CHECKSTYLE.test(mark.form === "annotation" ? mark.written : mark.match)) return true;
    if (mark.form !== "annotation") return !FOR_ANOTHER_TOOL.test(mark.written);
    const checks = checkers.flatMap(({ modules }) => checksIn(modules));
    return (
      isForAll(mark) || (mark.match !== JAVAC_WARNING && checks.some((check) => namesCheck(mark, check)))
    );
  };
  // A filter that reads plain text may obey an annotation too.
  const isTwin = (a: Mark, b: Mark) =>
    a.line === b.line && (a.form === "annotation") !== (b.form === "annotation");
  const isNeeded = (mark: Mark) =>
    mark.isUsed ||
    marks.some((other) => other.isUsed && isTwin(mark, other) && other.written.includes(mark.match));
  return marks.filter((mark) => mark.form !== "on" && !isNeeded(mark) && isForCheckstyle(mark));
}

/** The mark that ends a region. Where both name checks, it shares one with the mark that began it. */
export function endOf(off: Mark, marks: Mark[]): Mark | undefined {
  const last = off.hidden.reduce((most, { line }) => Math.max(most, line), off.line);
  const own = wordsOf(off);
  const fits = (words: string[]) =>
    words.length === 0 || own.length === 0 || words.some((word) => own.includes(word));
  return marks.find(
    (mark) => mark.form === "on" && mark.filter === off.filter && mark.line >= last && fits(wordsOf(mark)),
  );
}

/** The values of one annotation are told of together. */
export const placeOf = ({ line, target }: Mark): string => (target === undefined ? `${line}` : `@${target}`);

/** For marks with the same place. */
export function textOf([first, ...others]: [Mark, ...Mark[]]): string {
  if (first.form !== "annotation") return truncate(first.written, MAX_SHOWN_CHARACTERS);
  const values = unique([first, ...others].map(({ written }) => `"${written}"`));
  return `@SuppressWarnings(${values.length > 1 ? `{${values.join(", ")}}` : values})`;
}
