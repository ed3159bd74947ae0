/** Counts what Checkstyle found in one file, and the places where it could have found something. */

import type { Node } from "../../checkstyle/tree.ts";
import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { groupBy, sumOf } from "../../system/collections.ts";
import type { Tally } from "./evidence.ts";
import type { FileKind, SourceFile } from "./sample.ts";
import { isIn } from "./stated/areas.ts";
import { countersOf, placesOf, type Trial } from "./trials.ts";

/** What is kept of a checked file, since its syntax tree and its violations take too much memory. */
export interface Observation {
  path: string;
  kind: FileKind;
  /** By the names that `Places` has for them. */
  places: Map<string, number>;
  wrappedLines: number;
  /** By the id of their module. */
  violations: Map<string | undefined, Pick<Violation, "message" | "line">[]>;
}

const INDENTED_LINE = /^[ \t]+[^\s*]/gm;
/** A line of code that starts with an operator, or ends with one or with an opening parenthesis. */
const WRAPPED_LINE = /^[ \t]+(?:[.+?&|]|[^\s*/].*[(+=&|]$)/gm;

/** `nodePaths` are the kinds of syntax node to count. */
export function observe(
  { source, violations, tree }: Analysis,
  { path, kind }: Pick<SourceFile, "path" | "kind">,
  nodePaths: string[],
): Observation {
  // The tree is there whenever something was found in it, and with so many opposite settings something always is.
  const byType = groupBy(tree?.nodes ?? [], ({ type }) => type);
  const countOf = (path: string): number => {
    const types = path.split("/");
    return (byType.get(types.at(-1) ?? "") ?? []).filter((node) => endsPath(node, types)).length;
  };
  const byModule = groupBy(violations, ({ kind }) => kind.moduleId);
  return {
    path,
    kind,
    places: new Map([
      ...nodePaths.map((path): [string, number] => [path, countOf(path)]),
      ["file", 1],
      ["lines", source.lineCount],
      ["indented lines", source.text.match(INDENTED_LINE)?.length ?? 0],
    ]),
    wrappedLines: source.text.match(WRAPPED_LINE)?.length ?? 0,
    violations: new Map(
      [...byModule].map(([id, own]) => [id, own.map(({ message, line }) => ({ message, line }))]),
    ),
  };
}

function endsPath(node: Node | undefined, types: string[]): boolean {
  return types.length === 0 || (node?.type === types.at(-1) && endsPath(node?.parent, types.slice(0, -1)));
}

/** One for each observed file that the trial is for. */
export function talliesOf(
  trial: Trial,
  observations: Observation[],
  idOf: (trial: Trial) => string,
): Tally[] {
  const where = placesOf(trial);
  const id = idOf(trial);
  const counters = countersOf(trial).map(idOf);
  const names = typeof where === "string" || Array.isArray(where) ? [where].flat() : [];
  const { ignores } = trial.setting;
  const isIgnored = (message: string, { isTest }: FileKind) =>
    (isTest || !ignores?.isForTests) && ignores?.messages.test(message);
  return observations
    .filter(({ path }) => isIn(trial.candidate.area, path))
    .map(({ path, kind, places, wrappedLines, violations }) => {
      const counted = (violations.get(id) ?? []).filter(({ message }) => !isIgnored(message, kind));
      return {
        path,
        kind,
        wrappedLines,
        places:
          sumOf(counters, (each) => violations.get(each)?.length ?? 0) +
          sumOf(names, (each) => places.get(each) ?? 0),
        violations: counted.length,
        lines: counted.map(({ line }) => line),
      };
    });
}
