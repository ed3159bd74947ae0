/** What the tokens of a statement say about its form. */

import type { Token, Tokens } from "./tokens.ts";

const HAS_CONDITION = /^(if|for|while)$/;
const BEFORE_ARRAY_VALUES = /^([\]=(,]|default)$/;
/** After one of these, a `{` in the same statement opens a lambda, an anonymous class or a switch expression. */
const STARTS_EXPRESSION = /^(new|switch|->)$/;
const DECLARES_TYPE = /^(class|interface|record)$/;

export function startsCase(tokens: Tokens, first: Token): boolean {
  if (first.text !== "default") return first.text === "case";
  const next = tokens.codeAfter(first.end)?.text;
  return next === ":" || next === "->";
}

export function startsLabel(tokens: Tokens, first: Token): boolean {
  return first.kind === "word" && tokens.codeAfter(first.end)?.text === ":";
}

/** Whether a statement's outermost tokens are a whole header, such as `if ( )` or `else`, with no brace after it. */
export function endsHeader(tokens: Tokens, outermost: Token[]): boolean {
  const keyword = outermost[0]?.text ?? "";
  const last = outermost.at(-1);
  const isWhole = HAS_CONDITION.test(keyword) ? last?.text === ")" : keyword === "else" || keyword === "do";
  const next = last && isWhole ? tokens.codeAfter(last.end)?.text : undefined;
  return next !== undefined && next !== "{" && next !== ";";
}

/** The ends of the annotations that a declaration starts with. */
export function annotationEnds(tokens: Tokens, first: Token | undefined): Token[] {
  const ends: Token[] = [];
  let sign = first;
  while (sign?.text === "@") {
    const end = endOfAnnotation(tokens, sign);
    if (!end || end.text === "interface") break;
    ends.push(end);
    sign = tokens.codeAfter(end.end);
  }
  return ends;
}

function endOfAnnotation(tokens: Tokens, sign: Token): Token | undefined {
  const after = (token: Token | undefined) => token && tokens.codeAfter(token.end);
  let name = after(sign);
  while (after(name)?.text === ".") name = after(after(name));
  return after(name)?.text === "(" ? tokens.partnerOf(after(name)) : name;
}

/** Whether a `{` starts the values of an array. */
export function opensArray(tokens: Tokens, brace: Token): boolean {
  const previous = tokens.codeBefore(brace.start);
  if (previous?.text === "{") return opensArray(tokens, previous);
  // This mistakes the body of `int f()[] {`, which nobody writes.
  return BEFORE_ARRAY_VALUES.test(previous?.text ?? "");
}

/** What a `{` opens, given the statement's outermost tokens before it. Nothing for the values of an array. */
export function blockKindOf(
  tokens: Tokens,
  brace: Token,
  outermost: Token[],
  isInBrackets: boolean,
): "type" | "enum" | "code" | "expression" | undefined {
  if (opensArray(tokens, brace)) return undefined;
  const texts = outermost.map(({ text }) => text);
  const isCase = outermost[0] !== undefined && startsCase(tokens, outermost[0]);
  // The `switch` that starts a statement and the arrow of a `case` start no expression.
  const rest = texts.slice(isCase ? texts.indexOf("->") + 1 : Number(texts[0] === "switch"));
  if (isInBrackets || rest.some((text) => STARTS_EXPRESSION.test(text))) return "expression";
  if (texts.includes("enum")) return "enum";
  return texts.some((text) => DECLARES_TYPE.test(text)) ? "type" : "code";
}
