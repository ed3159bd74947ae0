import { lastIndexWhere, minBy } from "../../system/collections.ts";
import type { Source } from "../../text/source.ts";

export interface Range {
  start: number;
  end: number;
}

/** A text with its tokens. */
export interface Text {
  source: Source;
  tokens: Tokens;
}

export interface Token extends Range {
  kind: "comment" | "literal" | "word" | "symbol";
  text: string;
}

/** The indentation of each line but the first, unless it is blank. */
const INDENT_OF_TEXT = /(?<=[\r\n])[ \t]*(?=[^ \t\r\n])/g;

const NAMED_KINDS = ["comment", "literal", "word"] as const;
const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//[^\r\n]*|/\*[\s\S]*?\*/)`,
    String.raw`(?<literal>"""(?:[^\\]|\\[\s\S])*?"""|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*')`,
    String.raw`(?<word>non-sealed\b|0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*|[\p{L}\p{N}\p{M}\p{Sc}_]+)`,
    String.raw`\.\.\.|->|::|\+\+|--|&&|\|\||(?:>>>|<<|>>|[-+*/%&|^!=<>])=?|\S`,
  ].join("|"),
  "gu",
);
const UNICODE_ESCAPE_OR_BACKSLASH = /\\\\|\\u+([\da-fA-F]{4})/g;
const BREAK_QUOTE_OR_COMMENT_MARK = /^00(0a|0d|22|27|2a|2f|5c)$/i;

/** Java's tokens. Checkstyle's tree says where a token starts, but not where it ends, nor where comments are. */
export class Tokens {
  readonly all: Token[];
  private partners: Map<Token, Token> | undefined;

  constructor(text: string) {
    this.all = Array.from(text.matchAll(TOKEN), ({ 0: token, index, groups = {} }) => ({
      kind: NAMED_KINDS.find((kind) => groups[kind]) ?? "symbol",
      text: token,
      start: index,
      end: index + token.length,
    }));
  }

  /** The token that holds the character at an offset. */
  at(offset: number): Token | undefined {
    const token = this.all[this.indexFrom(offset)];
    return token && token.start <= offset ? token : undefined;
  }

  /** The last token that ends by the offset. */
  before(offset: number): Token | undefined {
    return this.all[this.indexFrom(offset) - 1];
  }

  /** The first token that ends after the offset. */
  after(offset: number): Token | undefined {
    return this.all[this.indexFrom(offset)];
  }

  codeBefore(offset: number): Token | undefined {
    let index = this.indexFrom(offset) - 1;
    while (this.all[index]?.kind === "comment") index--;
    return this.all[index];
  }

  codeAfter(offset: number): Token | undefined {
    let index = this.indexFrom(offset);
    while (this.all[index]?.kind === "comment") index++;
    return this.all[index];
  }

  codeBetween(start: number, end: number): Token[] {
    return this.between(start, end).filter(({ kind }) => kind !== "comment");
  }

  between(start: number, end: number): Token[] {
    return this.all.slice(this.indexFrom(start), this.indexFrom(end));
  }

  /** The other end of a round, square or curly bracket. */
  partnerOf(bracket: Token | undefined): Token | undefined {
    this.partners ??= pairBrackets(this.all);
    return bracket && this.partners.get(bracket);
  }

  private indexFrom(offset: number): number {
    return lastIndexWhere(this.all, ({ end }) => end <= offset) + 1;
  }
}

export const isOneOf = (token: Token | undefined, ...texts: string[]): boolean =>
  token !== undefined && texts.includes(token.text);

/** A text block is none. */
export const isString = (token: Token | undefined): token is Token => /^"(?!"")/.test(token?.text ?? "");

export const isOpening = ({ text }: Token): boolean => text === "(" || text === "[" || text === "{";
export const isClosing = ({ text }: Token): boolean => text === ")" || text === "]" || text === "}";

function pairBrackets(tokens: Token[]): Map<Token, Token> {
  const partners = new Map<Token, Token>();
  const open: Token[] = [];
  for (const token of tokens) {
    if (isOpening(token)) open.push(token);
    const opening = isClosing(token) && open.pop();
    if (opening) partners.set(opening, token).set(token, opening);
  }
  return partners;
}

/** Whether two tokens are still those two with nothing between them, unlike `-` and `-`. */
export function canTouch(left: string, right: string): boolean {
  return (left === ">" && right.startsWith(">")) || new Tokens(left + right).all[0]?.text === left;
}

/** The indentation that all the lines of a text block share, as far as it is spaces and tabs. */
export function marginOf(textBlock: string): string {
  const indents = textBlock.match(INDENT_OF_TEXT) ?? [];
  return minBy(indents, ({ length }) => length) ?? "";
}

/** The compiler drops that margin: https://docs.oracle.com/javase/specs/jls/se21/html/jls-3.html#jls-3.10.6 */
export function withoutMargin(textBlock: string): string {
  const { length } = marginOf(textBlock);
  return textBlock.replace(INDENT_OF_TEXT, (indent) => indent.slice(length));
}

/** Java resolves `\u` escapes before it finds tokens, and this lexer does not. */
export function hasStructuralEscapes(text: string, tokens: Tokens): boolean {
  return Array.from(text.matchAll(UNICODE_ESCAPE_OR_BACKSLASH)).some(({ 1: code, index }) => {
    const kind = tokens.at(index)?.kind;
    return (
      code !== undefined &&
      ((kind !== "literal" && kind !== "comment") || BREAK_QUOTE_OR_COMMENT_MARK.test(code))
    );
  });
}
