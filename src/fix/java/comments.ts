/** Which code a comment belongs to. */

import { Source } from "../../text/source.ts";
import type { Token } from "./tokens.ts";

export interface PlacedWord {
  word: string;
  /** Where its comment stands, followed by any other place that says the same. */
  places: [string, ...string[]];
}

/** Eclipse numbers the strings of the line. */
const ABOUT_STRINGS = /\$NON-NLS-/;
const DIRECTIVE =
  /\$NON-NLS-|\bNO(SONAR|PMD|CHECKSTYLE|LINT)|CHECKSTYLE|SUPPRESS|\bCS(OFF|ON|IGNORE)\b|noinspection|\blgtm\b|@formatter:|spotless:|[Cc]heckstyle:|\bnosemgrep|codeql\[|language=/;

/** Whether a tool reads the comment, and takes its line or its wording for an instruction. */
export const isDirective = ({ text }: { text: string }): boolean => DIRECTIVE.test(text);

export const isDocumentation = ({ text }: Token): boolean => /^(\/\*\*(?!\/)|\/\/\/)/.test(text);

/** Operators and separators change lines without changing what a comment is about. */
const carriesMeaning = (token: Token | undefined): boolean =>
  token?.kind === "word" || token?.kind === "literal";

/** The words of all comments. A place is given by the number of a token, so layout does not affect it. */
export function placedWordsOf(text: string, tokens: Token[], ignored?: RegExp): PlacedWord[] {
  const code = tokens.filter(({ kind }) => kind !== "comment");
  if (code.length === tokens.length) return [];
  const source = new Source(text);
  let passed = 0;
  return tokens.flatMap((token) => {
    if (token.kind !== "comment") {
      passed++;
      return [];
    }
    const places = placesOf(token, code, passed, source);
    const words = (ignored ? token.text.replace(ignored, "") : token.text).match(/[^\s*/]+/g) ?? [];
    return words.map((word) => ({ word, places }));
  });
}

/** `next` is the index of the code that follows the comment. */
function placesOf(comment: Token, code: Token[], next: number, source: Source): PlacedWord["places"] {
  const before = (index: number) => {
    let at = index;
    while (code[at] && !carriesMeaning(code[at]) && !/^[{}]$/.test(code[at]?.text ?? "")) at++;
    return `before ${at}`;
  };
  const lineStart = source.startOf(source.lineAt(comment.start));
  let first = next;
  while ((code[first - 1]?.end ?? 0) > lineStart) first--;
  const isInline =
    (code[next]?.start ?? Number.POSITIVE_INFINITY) <= source.endOf(source.lineAt(comment.end - 1));
  if (first === next || (isInline && /^[{(,;]$/.test(code[next - 1]?.text ?? ""))) return [before(next)];

  const line = code.slice(first, next);
  const indexesOf = (holds: (token: Token) => boolean) =>
    line.flatMap((token, i) => (holds(token) ? first + i : []));
  if (ABOUT_STRINGS.test(comment.text)) return [`with ${indexesOf(({ text }) => text.startsWith('"'))}`];
  if (isDirective(comment)) return [`with ${indexesOf(carriesMeaning)}`];
  const after = `after ${indexesOf(carriesMeaning).at(-1) ?? first}`;
  if (isInline) return [after, before(next)];
  // It may go above its line, unless that is inside a block which the line closes; and into one that the line opens.
  return [
    after,
    ...(line[0]?.text === "}" ? [] : [before(first)]),
    ...(line.at(-1)?.text === "{" ? [before(next)] : []),
  ];
}
