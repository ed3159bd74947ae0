/** What kind a comment is, and which code it belongs to. */

import { expandedWidth } from "../../text/columns.ts";
import { Source } from "../../text/source.ts";
import { isOneOf, type Token, type Tokens } from "./tokens.ts";

export interface PlacedWord {
  word: string;
  /** Where its comment stands, followed by any other place that says the same. */
  places: [string, ...string[]];
}

/** Eclipse numbers the strings of the line. */
const ABOUT_STRINGS = /\$NON-NLS-/;
/** What tools look for anywhere in a comment. */
const TOOL_WORD =
  /\$NON-NLS-|\bNO(SONAR|PMD|CHECKSTYLE|LINT|I18N)|CHECKSTYLE|SUPPRESS|\bCS(OFF|ON|IGNORE)\b|noinspection|\blgtm\b|@formatter:|spotless:|[Cc]heckstyle:|\bno(semgrep|sec|lint|qa)\b|codeql\[|language=|\bpragma:/;
/** The shapes of other tools' markers, at a comment's start: `tool:word`, `$WORD$`, `<tag>`, or a fold's `region`. */
const MARKER_SHAPE =
  /^(\/[/*]+\s*)?([a-z][\w-]*:[a-z][\w-]*(\s|$|:)|\$[\w-]+\$|<\/?editor-fold|#?(end)?region\b(?! [a-z]))/;
/** A word in capitals that touches the slashes, as in JBang's `//DEPS`. People write a few such words too. */
const COMMAND_SHAPE = /^\/\/(?!TODO|FIXME|NOTE|XXX|HACK)([A-Z][A-Z_]{2,}|(end)?region)(\s|$)/;
/** A preprocessor's line, as in `//#ifdef`, `// #endif` and `//? if`. */
const PREPROCESSOR_SHAPE = /^\/[/*]([#$?!%]|\s*#(if|el|end|def|undef|include))/;
/** Where documentation names a type or a member: Markdown's brackets, inline tags, and block tags. */
const REFERENCE =
  /\[(?:\\.|[^\]\\])*\]|\{@(?:link|linkplain|value|inheritDoc)\s[^}]*|@link\s.*|@(?:see|throws|exception|uses|provides|serialField\s+\S+)[\s*/]+[^\s(]*(?:\([^)]*)?/g;
const NAME_WITH_ITS_DOT = /[.#]?[\p{L}\p{N}_$]+/gu;
const TAB_WIDTH = 4;
/** A comment that stands up to this much further in than the line above may be the first thing in a block. */
const DEEPEST_STEP = 8;
const MARKDOWN_WITH_TWO_SPACES = /^\/\/\/.*\S {2,}$/;
const MARKDOWN_WITH_TEXT = /^\/\/\/\s*[^\s@]/;
const WORD_OF_COMMENT = /[^\s*/]+/g;
const OPENS_DOCUMENTATION = /^(\/\*\*(?!\/)|\/\/\/)/;

/** Whether a tool reads the comment, and takes its line or its wording for an instruction. */
export function isDirective({ text }: { text: string }): boolean {
  return [TOOL_WORD, MARKER_SHAPE, COMMAND_SHAPE, PREPROCESSOR_SHAPE].some((pattern) => pattern.test(text));
}

export const isDocumentation = ({ text }: Token): boolean => OPENS_DOCUMENTATION.test(text);

/** The simple names that a documentation comment's links may need an import for. */
export function namesInDocumentation(token: Token): string[] {
  const references = (isDocumentation(token) && token.text.match(REFERENCE)) || [];
  return references
    .flatMap((each) => each.match(NAME_WITH_ITS_DOT) ?? [])
    .filter((name) => !/^[.#]/.test(name));
}

const isLineComment = (token: Token | undefined): token is Token =>
  token?.kind === "comment" && token.text.startsWith("//");

/** Whether a `//` comment on a line of its own goes on from one that follows code. */
export function hangsFromAbove(source: Source, tokens: Tokens, comment: Token): boolean {
  const columnOf = ({ start }: Token) =>
    expandedWidth(source.text.slice(source.startOf(source.lineAt(start)), start), TAB_WIDTH);
  const indentAt = ({ start }: Token) => expandedWidth(source.indentOf(source.lineAt(start)), TAB_WIDTH);
  const code = tokens.codeBefore(comment.start);
  const trailing = code && tokens.after(code.end);
  if (!code || !isLineComment(comment) || !isLineComment(trailing) || trailing === comment) return false;
  const line = source.lineAt(code.end - 1);
  const column = columnOf(comment);
  const next = tokens.codeAfter(comment.end);
  if (source.lineAt(trailing.start) !== line || (next && indentAt(next) === column)) return false;
  if (column !== columnOf(trailing) && column <= indentAt(code) + DEEPEST_STEP) return false;
  return tokens
    .between(trailing.end, comment.end)
    .every((each, i) => source.lineAt(each.start) === line + 1 + i && columnOf(each) === column);
}

/** In Markdown, two spaces at the end of a line break it, if the paragraph goes on. */
function endsInHardBreak(comment: Token, next: Token | undefined): boolean {
  return MARKDOWN_WITH_TWO_SPACES.test(comment.text) && MARKDOWN_WITH_TEXT.test(next?.text ?? "");
}

/** Operators and separators change lines without changing what a comment is about. */
const carriesMeaning = (token: Token | undefined): boolean =>
  token?.kind === "word" || token?.kind === "literal";

/**
 * The words of all comments. A place is given by the number of a token among `code`, so layout does not affect it.
 * What `ignored` matches is left out.
 */
export function placedWordsOf(text: string, tokens: Tokens, code: Token[], ignored?: RegExp): PlacedWord[] {
  const comments = tokens.all.filter(({ kind }) => kind === "comment");
  if (comments.length === 0) return [];
  const source = new Source(text);
  let next = 0;
  let places: PlacedWord["places"] = [""];
  return comments.flatMap((comment) => {
    while ((code[next]?.start ?? text.length) < comment.start) next++;
    if (!hangsFromAbove(source, tokens, comment)) places = placesOf(comment, code, next, source);
    const words = (ignored ? comment.text.replace(ignored, "") : comment.text).match(WORD_OF_COMMENT) ?? [];
    const hardBreak = endsInHardBreak(comment, tokens.after(comment.end)) ? ["<br>"] : [];
    return [...words, ...hardBreak].map((word) => ({ word, places }));
  });
}

/** `next` is the index of the code that follows the comment. */
function placesOf(comment: Token, code: Token[], next: number, source: Source): PlacedWord["places"] {
  const before = (index: number) => {
    let at = index;
    while (code[at] && !carriesMeaning(code[at]) && !isOneOf(code[at], "{", "}")) at++;
    return `before ${at}`;
  };
  const lineStart = source.startOf(source.lineAt(comment.start));
  let first = next;
  while ((code[first - 1]?.end ?? 0) > lineStart) first--;
  const isInline =
    (code[next]?.start ?? Number.POSITIVE_INFINITY) <= source.endOf(source.lineAt(comment.end - 1));
  // No token may cross the line of a directive: it may be the start of code that is compiled only at times.
  if (first === next && isDirective(comment)) return [`right before ${next}`];
  if (first === next || (isInline && isOneOf(code[next - 1], "{", "(", ",", ";"))) return [before(next)];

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
