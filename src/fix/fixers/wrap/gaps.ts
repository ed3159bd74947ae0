/** The places between the tokens of a statement, and how tightly the code on either side belongs together. */

import { headOf } from "../../java/blocks.ts";
import { annotationEnds, opensArray, startsCase } from "../../java/statements.ts";
import { isClosing, isOneOf, isOpening, type Text, type Token } from "../../java/tokens.ts";

/** From the loosest to the tightest. */
const KINDS = [
  "statement",
  /** Between the header of an `if` or a loop and a body without braces. */
  "body",
  "annotation",
  /** Beside the arrow of a switch rule. */
  "rule",
  "clause",
  "list",
  "assignment",
  "conditional",
  "or",
  "and",
  "bits",
  "comparison",
  "sum",
  "product",
  "call",
  "name",
  "none",
] as const;

export type Kind = (typeof KINDS)[number];

export interface Gap {
  left: Token;
  right: Token;
  kind: Kind;
  /** How many brackets are open. */
  depth: number;
  /** Orders gaps by depth, then by kind. */
  level: number;
  /** The operator or separator that the gap is beside. It has a gap on either side, and only one suits a style. */
  operator: Token | undefined;
  /** For a place between two words of a string, which is then both `left` and `right`: its offset. */
  cut?: number;
}

const OPERATORS: [RegExp, Kind][] = [
  [/^,$/, "list"],
  [/^((>>>|<<|>>|[-+*/%&|^])?=|->)$/, "assignment"],
  [/^[?:]$/, "conditional"],
  [/^\|\|$/, "or"],
  [/^&&$/, "and"],
  [/^[|^&]$/, "bits"],
  [/^([=!<>]=|[<>]|instanceof)$/, "comparison"],
  [/^[+-]$/, "sum"],
  [/^[*/%]$/, "product"],
];
const TAKES_OPERAND = /^(return|case|yield|throw|assert|else|default)$/;
const CONTROL = /^(if|for|while)$/;
const ENDS_OPERAND = /^([)\]}]|\+\+|--)$/;
const ENDS_TYPE = /^(>+|\])$/;
const IN_TYPE_ARGUMENTS = /^[.,?&@[\]]$/;

/** The gaps from the start of the statement in which a line starts, to the first token after that line. */
export function gapsUpTo(site: Text, line: number): Gap[] {
  const { source, tokens } = site;
  const first = tokens.codeAfter(source.startOf(line));
  const head = first && headOf(site, first.start);
  const code = head
    ? tokens.codeBetween(head.start, tokens.codeAfter(source.endOf(line))?.end ?? source.text.length)
    : [];
  const kinds = operatorKinds(site, code);
  const annotations = new Set(annotationEnds(tokens, head));
  const arrow =
    head && startsCase(tokens, head) ? code.find((token) => isOneOf(token, "->", ":")) : undefined;
  if (arrow?.text === "->") kinds.set(arrow, "rule");
  let depth = 0;
  return code.flatMap((right, i) => {
    const left = code[i - 1];
    if (!left) return [];
    depth += Number(isOpening(left)) - Number(isClosing(left));
    const operator = [right, left].find((token) => kinds.has(token));
    const startsGuard = head?.text === "case" && depth === 0 && right.text === "when" && left !== head;
    const ordinary =
      (operator && kinds.get(operator)) ?? (startsGuard ? "clause" : plainKind(site, left, right));
    const kind = annotations.has(left) ? "annotation" : ordinary;
    return { left, right, kind, depth, level: levelOf(depth, kind), operator };
  });
}

export const levelOf = (depth: number, kind: Kind): number => depth * KINDS.length + KINDS.indexOf(kind);

/** The gaps before one that start what it is a part of, from the nearest outwards. */
export function gapsAround(gap: Gap, gaps: Gap[]): Gap[] {
  const around: Gap[] = [];
  for (const earlier of gaps.slice(0, gaps.indexOf(gap)).reverse())
    if (earlier.level < (around.at(-1) ?? gap).level) around.push(earlier);
  return around;
}

function plainKind(site: Text, left: Token, right: Token): Kind {
  const { tokens } = site;
  const beforeBrackets = tokens.codeBefore(tokens.partnerOf(left)?.start ?? 0);
  const endsHeader = left.text === ")" && CONTROL.test(beforeBrackets?.text ?? "");
  if (endsHeader && !isOneOf(right, "{", ";")) return "body";
  if (endsHeader || isOneOf(left, ";", ":", "else", "do")) return "statement";
  if (isOneOf(right, "extends", "implements", "permits", "throws") && left.text !== "?") return "clause";
  if (left.text === "(" || left.text === "{")
    return isClosing(right) || (left.text === "{" && !opensArray(tokens, left)) ? "none" : "list";
  const isType =
    (left.kind === "word" && !isOneOf(left, "new", "return", "throw", "record")) || ENDS_TYPE.test(left.text);
  const afterName = tokens.codeAfter(right.end);
  const declaresMethod =
    afterName?.text === "(" &&
    isOneOf(tokens.codeAfter(tokens.partnerOf(afterName)?.end ?? 0), "{", ";", "throws");
  return isType && right.kind === "word" && declaresMethod && left.end < right.start ? "name" : "none";
}

/** The operators that stand between two operands. The symbols of type arguments, signs and labels do not. */
function operatorKinds({ tokens }: Text, code: Token[]): Map<Token, Kind> {
  const kinds = new Map<Token, Kind>();
  let typeArgumentsEnd = 0;
  let questions = 0;
  for (const [i, token] of code.entries()) {
    const left = code[i - 1];
    const right = tokens.codeAfter(token.end);
    if (!right || token.start < typeArgumentsEnd) continue;
    const end = token.text === "<" && endOfTypeArguments(tokens, token);
    if (end) {
      typeArgumentsEnd = end;
      for (const inner of tokens.codeBetween(token.start, end))
        if (isOneOf(inner, "extends", "super")) kinds.set(inner, "none");
      continue;
    }
    if (!left) continue;
    let kind = OPERATORS.find(([pattern]) => pattern.test(token.text))?.[1];
    const endsOperand =
      left.kind === "symbol" ? ENDS_OPERAND.test(left.text) : !TAKES_OPERAND.test(left.text);
    const isSpacedAlike = (left.end === token.start) === (token.end === right.start);
    if (kind === "sum" && !(endsOperand && (isSpacedAlike || left.text !== ")"))) kind = undefined;
    if (token.text === "?") questions++;
    if (token.text === ":" && questions > 0) questions--;
    else if (token.text === ":")
      kind = code.some(({ text }) => text === "for" || text === "assert") ? "assignment" : undefined;
    const startsCall = right.text === "<" || tokens.codeAfter(right.end)?.text === "(";
    if (token.text === "." && startsCall && !isInName(code, i)) kind = "call";
    if (kind) kinds.set(token, kind);
  }
  return kinds;
}

/** As the dots of `new a.B(` and `@a.B(` are. */
function isInName(code: Token[], dot: number): boolean {
  let at = dot;
  while (code[at]?.text === ".") at -= 2;
  return isOneOf(code[at], "new", "@");
}

function endOfTypeArguments(tokens: Text["tokens"], opening: Token): number | undefined {
  let open = 1;
  for (let token = tokens.codeAfter(opening.end); token; token = tokens.codeAfter(token.end)) {
    if (/^>+$/.test(token.text)) open -= token.text.length;
    else if (token.text === "<") open++;
    else if (token.kind !== "word" && !IN_TYPE_ARGUMENTS.test(token.text)) return undefined;
    if (open <= 0) return token.end;
  }
  return undefined;
}
