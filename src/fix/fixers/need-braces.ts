import { childOf, type Node } from "../../checkstyle/tree.ts";
import { uniqueBy } from "../../system/collections.ts";
import { type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import { blockAround, indentOfBlock, indentRest, openBlock } from "../java/blocks.ts";
import { isDirective } from "../java/comments.ts";
import {
  breakAfter,
  breakBefore,
  indentAt,
  linesFrom,
  onOneLine,
  rangeOf,
  shiftLines,
  startsLine,
} from "../java/layout.ts";
import { isOneOf } from "../java/tokens.ts";

const HAS_BODY = /^LITERAL_(IF|ELSE|FOR|WHILE|DO)$/;

export const needBraces: Fixer = (site) => {
  const node = site.node();
  if (!node || !HAS_BODY.test(node.type)) return undefined;
  // All or none, since an `else` with braces below an `if` without is worse than neither.
  const edits = flaggedBranchesAround(site, node).map((branch) => addBraces(site, branch));
  return edits.every((own) => own !== undefined)
    ? uniqueBy(edits.flat(), ({ start, end }) => `${start}-${end}`)
    : undefined;
};

/** A branch of an `if`, with those right above and below it that lack braces too. */
function flaggedBranchesAround({ source, alsoOn }: Site, node: Node): Node[] {
  const isFlagged = (branch: Node | undefined): branch is Node =>
    branch !== undefined &&
    alsoOn(source.lineAt(branch.offset)).some(
      ({ kind, offset }) => kind.check === "NeedBraces" && offset === branch.offset,
    );
  const branches = [node];
  for (let above = branchAbove(node); isFlagged(above); above = branchAbove(above)) branches.unshift(above);
  for (let below = branchBelow(node); isFlagged(below); below = branchBelow(below)) branches.push(below);
  return branches;
}

function branchAbove({ type, parent }: Node): Node | undefined {
  if (type === "LITERAL_ELSE") return parent;
  return type === "LITERAL_IF" && parent?.type === "LITERAL_ELSE" ? parent.parent : undefined;
}

/** The branch of an `else if` is its `if`. */
function branchBelow(branch: Node): Node | undefined {
  const otherwise = childOf(branch, "LITERAL_ELSE");
  return otherwise && (childOf(otherwise, "LITERAL_IF") ?? otherwise);
}

/** Gives a statement in the middle of a line a line of its own, or takes the first step towards that. */
export function makeRoom(site: Site, offset: number, parent: Node | undefined): TextEdit[] | undefined {
  const block = blockAround(site, offset);
  if (block) return openBlock(site, block);
  if (parent && HAS_BODY.test(parent.type)) return addBraces(site, parent);
  const previous = site.tokens.codeBefore(offset);
  if (!previous || !isOneOf(previous, ";", "}", ":")) return undefined;
  const before = site.tokens.codeBetween(site.source.startOf(site.source.lineAt(offset)), offset);
  const label = isOneOf(before[0], "case", "default") ? before.find(({ text }) => text === ":") : undefined;
  return [breakAfter(site, (label ?? previous).end, indentAt(site, offset) + (label ? site.indentUnit : ""))];
}

/** The first `if` of a chain of `else if`, or else the statement itself. */
function chainOf(node: Node): Node {
  const { type, parent } = node;
  const continues = type === "LITERAL_ELSE" || (type === "LITERAL_IF" && parent?.type === "LITERAL_ELSE");
  return parent && (continues || parent.type === "LABELED_STAT") ? chainOf(parent) : node;
}

/** The body's extent comes from the tree, so an `else` keeps its `if`. Nested statements go from the outside in. */
function addBraces(site: Site, node: Node): TextEdit[] | undefined {
  const { source, tokens, indentUnit } = site;
  const continuation = childOf(node, "LITERAL_ELSE") ?? childOf(node, "DO_WHILE");
  const parts = node.children.filter(
    ({ offset }) => offset < (continuation?.offset ?? Number.POSITIVE_INFINITY),
  );
  const hasCondition = node.type !== "LITERAL_ELSE" && node.type !== "LITERAL_DO";
  const header = tokens.at(
    ((hasCondition && parts.findLast(({ type }) => type === "RPAREN")) || node).offset,
  );
  const first = header && tokens.codeAfter(header.end);
  const last = parts.at(-1);
  // A lone `;` as the body is more likely a mistake than a matter of style.
  if (!header || !first || !last || first.text === ";") return undefined;

  const chain = chainOf(node);
  const lead = tokens.codeBefore(chain.firstOffset);
  if (lead && onOneLine(site, lead.start, chain.firstOffset))
    return makeRoom(site, chain.firstOffset, chain.parent);
  const previous = tokens.codeBefore(node.offset);
  const followsCode = node.type === "LITERAL_ELSE" && previous && !startsLine(site, previous.start);
  const blockBefore = followsCode ? tokens.partnerOf(previous) : undefined;
  if (blockBefore) return openBlock(site, blockBefore);

  const indent = indentAt(site, ownLineOf(chain));
  const { end } = rangeOf(site, last);
  // The two braces would stand on different sides of it.
  if (tokens.between(header.end, first.start).some(isDirective)) return undefined;
  const brace = closing(site, end, continuation?.offset, indent);
  if (!onOneLine(site, header.start, first.start))
    return [insert(header.end, " {"), ...indentRest(site, header.start, end - 1, indent), brace];
  const { start, end: gapEnd, text } = breakAfter(site, header.end, indent + indentUnit);
  const rest = linesFrom(source.lineAt(first.start) + 1, source.lineAt(end - 1));
  return [replace(start, gapEnd, ` {${text}`), ...shiftLines(site, rest, indent, indent + indentUnit), brace];
}

/** A label may stand further out than its statement. */
function ownLineOf(statement: Node): number {
  const inner = statement.type === "LABELED_STAT" ? statement.children[1] : undefined;
  return inner ? ownLineOf(inner) : statement.offset;
}

function closing(site: Site, bodyEnd: number, continuation: number | undefined, indent: string): TextEdit {
  const { source, tokens } = site;
  const brace = `${source.lineBreak}${indent}}`;
  let end = bodyEnd;
  for (let next = tokens.after(end); next?.kind === "comment"; next = tokens.after(end)) {
    if (!onOneLine(site, end - 1, next.start)) break;
    end = next.end;
  }
  const next = tokens.after(end);
  if (next && next.start === continuation) return replace(end, next.start, `${brace} `);
  if (!next || !onOneLine(site, end - 1, next.start)) return insert(end, brace);
  // What followed on the line was never part of the body.
  const owner = next.text === "}" ? tokens.partnerOf(next) : undefined;
  const { text } = breakBefore(site, next.start, owner ? indentOfBlock(site, owner) : indent);
  return replace(end, next.start, brace + text);
}
