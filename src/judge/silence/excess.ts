/** Says how a suppression reaches further than it needs to. Backticks mark code. */

import type { Checker } from "../../checkstyle/checker.ts";
import { checksIn } from "../../checkstyle/modules.ts";
import { type Analysis, isNamedIn, type Mark, type Violation } from "../../checkstyle/violation.ts";
import { unique } from "../../system/collections.ts";
import { spanOf, spanOver } from "../../text/source.ts";
import { count, some } from "../../text/words.ts";
import { Declarations } from "../scope/declarations.ts";
import type { Entry } from "./entries.ts";
import { endOf, isForAll, marksIn, wordsOf } from "./marks.ts";

/** A region may well enclose a whole statement or a short method. */
const SPARE_LINES = 15;
const MOST_NAMED = 3;
const ANY_CHECK = /^(\.[*+]?|\[a-zA-Z0-9\][*+])?$/;

const quoted = (names: string[]): string =>
  some(
    names.map((name) => `\`${name}\``),
    MOST_NAMED,
  );

const checksOf = (violations: Violation[]): string[] => unique(violations.map(({ kind }) => kind.check));

/** For the marks of one comment or annotation. */
export function excessOfMarks(marks: [Mark, ...Mark[]], head: Analysis, checkers: Checker[]): string[] {
  const hidden = marks.flatMap((mark) => mark.hidden);
  if (hidden.length === 0)
    return marks.some(isForAll) ? ["It switches off every check for what is written here later."] : [];
  const [first] = marks;
  const names = marks.some(isForAll)
    ? `It switches off every check, where ${quoted(checksOf(hidden).map((check) => `"checkstyle:${check}"`))} would do.`
    : needlessNames(marks, hidden, checkers);
  const place = first.form === "off" ? needlessLines(first, head) : needlessMembers(first, hidden, head);
  return [names ?? [], place ?? []].flat();
}

function needlessNames(marks: Mark[], hidden: Violation[], checkers: Checker[]): string | undefined {
  const checks = checkers.flatMap(({ modules }) => checksIn(modules));
  const needless = unique(marks.flatMap(wordsOf)).filter(
    (name) =>
      checks.some((check) => isNamedIn([name], check)) && !hidden.some(({ kind }) => isNamedIn([name], kind)),
  );
  return needless.length > 0 ? `It need not name ${quoted(needless)}.` : undefined;
}

function needlessLines(off: Mark, head: Analysis): string | undefined {
  const end = endOf(off, marksIn(head));
  const { first, last } = spanOver(off.hidden.map(({ line }) => spanOf(line)));
  if (!end) return `Nothing ends it, so it reaches to the end of the file. It could end after line ${last}.`;
  const covered = end.line - off.line - 1;
  if (covered - (last - first + 1) <= SPARE_LINES) return undefined;
  const needing = first === last ? `line ${first} needs` : `lines ${first} to ${last} need`;
  return `It covers ${count(covered, "line")}, and only ${needing} it.`;
}

function needlessMembers(
  { target }: Mark,
  hidden: Violation[],
  { tree, source }: Analysis,
): string | undefined {
  if (target === undefined) return undefined;
  const declarations = new Declarations(tree, source);
  const [type] = declarations.around(target);
  if (!type || !declarations.types.includes(type)) return undefined;
  const members = unique(
    hidden.map(({ line }) => {
      const around = declarations.around(line);
      return around[around.indexOf(type) - 1];
    }),
  );
  const names = members.map((member) => (member ? declarations.nameOf(member) : ""));
  if (names.length > MOST_NAMED || names.includes("")) return undefined;
  return `It covers all of \`${declarations.nameOf(type)}\`, and could stand on ${quoted(unique(names))} alone.`;
}

/** `use` has the checks that it newly hides, how many checked files it applies to, and how many of them need it. */
export function excessOfEntry(
  { properties: { checks = "", id, message, query }, isTraceable }: Entry,
  use: { checks: string[]; needing: number; covered: number },
): string[] {
  if (!isTraceable || use.needing === 0) return [];
  const isForAnyCheck = ANY_CHECK.test(checks) && !id && !message && !query;
  const need = `${count(use.needing, "of them needs", "of them need")} it`;
  return [
    ...(isForAnyCheck ? [`It switches off every check, where ${quoted(use.checks)} would do.`] : []),
    ...(use.covered > use.needing ? [`It applies to ${count(use.covered, "file")}, and only ${need}.`] : []),
  ];
}
