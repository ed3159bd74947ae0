import { type Analysis, nodeOf, type Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";
import type { Site, TextEdit } from "./fixer.ts";
import { Tokens } from "./java/tokens.ts";
import { located } from "./locate.ts";
import { upholds } from "./proof/guarantees.ts";
import type { Remedy } from "./registry.ts";

/** What the sites of one version of a file share. */
export type Surroundings = Omit<Site, "violation" | "node"> & {
  nodeOf(violation: Violation): ReturnType<Site["node"]>;
};

export function surroundingsOf(
  analysis: Pick<Analysis, "source" | "tree">,
  file: Pick<Site, "headers" | "isChanged" | "alsoOn">,
): Surroundings {
  const { source } = analysis;
  const tree = analysis.tree?.withoutComments();
  return {
    ...file,
    source,
    tokens: new Tokens(source.text),
    indentUnit: indentUnitOf(source),
    nodesAt: (offset) => tree?.at(offset) ?? [],
    nodeOf: (violation) => nodeOf(violation, tree),
  };
}

/** A fixer's edits, if they change something and keep to its guarantee. */
export function editsOf(
  { fixer, guarantee }: Remedy,
  reported: Violation,
  around: Surroundings,
): TextEdit[] | undefined {
  const violation = located(reported, around);
  const edits = fixer({ ...around, violation, node: () => around.nodeOf(violation) })?.filter(
    ({ start, end, text }) => around.source.text.slice(start, end) !== text,
  );
  return edits?.length && upholds(guarantee, around, edits) ? edits : undefined;
}

/** The step from a line that opens a block to the first line inside it. */
function indentUnitOf({ text }: Source): string {
  const [, , unit] = /^([ \t]*)(?:[^\s*/].*)?\{[ \t]*[\r\n]+\1(\t| {2,4}(?! ))/m.exec(text) ?? [];
  return unit ?? "    ";
}
