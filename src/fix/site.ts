/** Puts a violation before its fixer, and holds what comes back to the limits that every fixer has. */

import { type Analysis, nodeOf, type Violation } from "../checkstyle/violation.ts";
import type { Site, TextEdit } from "./fixer.ts";
import { isDirective } from "./java/comments.ts";
import { indentUnitOf } from "./java/margins.ts";
import { outlineOf } from "./java/outline.ts";
import { protectedRangesOf, touches } from "./java/protected.ts";
import { Tokens } from "./java/tokens.ts";
import { located } from "./locate.ts";
import { upholds } from "./proof/guarantees.ts";
import type { Remedy } from "./registry.ts";

const ONLY_SPACE = /^[ \t]*$/;

/** What the sites of one version of a file share. */
export type Surroundings = Omit<Site, "violation" | "node"> & {
  nodeOf(violation: Violation): ReturnType<Site["node"]>;
};

export function surroundingsOf(
  analysis: Pick<Analysis, "source" | "tree">,
  file: Pick<Site, "nearby" | "keepsIndentation" | "pending" | "isChanged" | "mayReindent" | "alsoOn">,
): Surroundings {
  const { source } = analysis;
  const tree = analysis.tree?.withoutComments();
  const tokens = new Tokens(source.text);
  const outline = outlineOf(source, tokens);
  const protectedRanges = protectedRangesOf({ source, tokens }, file.nearby.formatterTags);
  return {
    ...file,
    source,
    tokens,
    outline,
    indentUnit: indentUnitOf(outline),
    isProtected: (range) => touches(range, protectedRanges),
    nodesAt: (offset) => tree?.at(offset) ?? [],
    nodeOf: (violation) => nodeOf(violation, tree),
  };
}

/** A fixer may give one list for many violations, and it is vetted once. */
const vetted = new WeakMap<TextEdit[], TextEdit[] | undefined>();

/** A fixer's edits, if they change something, keep to its guarantee and leave alone what must keep its form. */
export function editsOf(remedy: Remedy, reported: Violation, around: Surroundings): TextEdit[] | undefined {
  const violation = located(reported, around);
  const proposed = remedy.fixer({ ...around, violation, node: () => around.nodeOf(violation) });
  if (!proposed) return undefined;
  if (!vetted.has(proposed)) vetted.set(proposed, vet(proposed, remedy, around));
  return vetted.get(proposed);
}

function vet(proposed: TextEdit[], remedy: Remedy, around: Surroundings): TextEdit[] | undefined {
  const edits = proposed.filter(({ start, end, text }) => around.source.text.slice(start, end) !== text);
  if (edits.length === 0) return undefined;
  if (!remedy.isForHeader && edits.some(around.isProtected)) return undefined;
  if (edits.some((edit) => altersDirective(edit, around))) return undefined;
  if (around.keepsIndentation && edits.some((edit) => reindents(edit, around))) return undefined;
  return upholds(remedy.guarantee, around, edits) ? edits : undefined;
}

/** Tools read such a comment to the letter: `// DEPS` is not `//DEPS`. */
function altersDirective({ start }: TextEdit, { tokens }: Surroundings): boolean {
  const token = tokens.at(start);
  if (!token?.text.startsWith("//") || !isDirective(token)) return false;
  return token.start < start && start < token.start + token.text.trimEnd().length;
}

function reindents({ start, end, text }: TextEdit, { source }: Surroundings): boolean {
  const line = source.lineAt(start);
  const isInMargin = end <= source.startOf(line) + source.indentOf(line).length;
  return isInMargin && !source.isBlank(line) && ONLY_SPACE.test(text);
}
