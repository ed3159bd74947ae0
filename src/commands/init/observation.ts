/** Counts what Checkstyle found in one file, and the places where it could have found something. */

import type { Node } from "../../checkstyle/tree.ts";
import type { Analysis } from "../../checkstyle/violation.ts";
import { groupBy, sumOf } from "../../system/collections.ts";
import type { Tally } from "./evidence.ts";
import type { FileKind } from "./sample.ts";
import { placesOf, type Trial, trialsOf } from "./trials.ts";

/** What is kept of a checked file, since its syntax tree and its violations take too much memory. */
export interface Observation {
  kind: FileKind;
  /** By the names that `Places` has for them. */
  places: Map<string, number>;
  wrappedLines: number;
  /** The violations' messages, by the id of their module. */
  messages: Map<string | undefined, string[]>;
}

const INDENTED_LINE = /^[ \t]+[^\s*]/gm;
/** A line of code that starts with an operator, or ends with one or with an opening parenthesis. */
const WRAPPED_LINE = /^[ \t]+(?:[.+?&|]|[^\s*/].*[(+=&|]$)/gm;

/** `nodePaths` are the kinds of syntax node to count. */
export function observe(
  { source, violations, tree }: Analysis,
  kind: FileKind,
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
    kind,
    places: new Map([
      ...nodePaths.map((path): [string, number] => [path, countOf(path)]),
      ["file", 1],
      ["lines", source.lineCount],
      ["indented lines", source.text.match(INDENTED_LINE)?.length ?? 0],
    ]),
    wrappedLines: source.text.match(WRAPPED_LINE)?.length ?? 0,
    messages: new Map([...byModule].map(([id, own]) => [id, own.map(({ message }) => message)])),
  };
}

function endsPath(node: Node | undefined, types: string[]): boolean {
  return types.length === 0 || (node?.type === types.at(-1) && endsPath(node?.parent, types.slice(0, -1)));
}

/** One for each observed file. */
export function talliesOf(
  trial: Trial,
  observations: Observation[],
  idOf: (trial: Trial) => string,
): Tally[] {
  const where = placesOf(trial);
  const id = idOf(trial);
  const idsOfAllSettings = where === "wraps" ? trialsOf(trial.candidate, trial.construct).map(idOf) : [];
  const ignored = trial.setting.ignores?.messages;
  return observations.map(({ kind, places, wrappedLines, messages }) => ({
    kind,
    wrappedLines,
    places:
      where === "wraps"
        ? sumOf(idsOfAllSettings, (each) => messages.get(each)?.length ?? 0)
        : sumOf([where].flat(), (each) => places.get(each) ?? 0),
    violations: (messages.get(id) ?? []).filter((message) => !ignored?.test(message)).length,
  }));
}
