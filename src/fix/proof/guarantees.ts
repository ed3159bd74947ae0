/** What is held against the edits of every fixer, without trusting it and without asking Checkstyle. */

import { chunks, groupBy } from "../../system/collections.ts";
import { edited, type TextEdit } from "../fixer.ts";
import { type PlacedWord, placedWordsOf } from "../java/comments.ts";
import { isOneOf, isString, type Text, type Token, Tokens, withoutMargin } from "../java/tokens.ts";

const QUALIFIER = /(?:[\p{L}\p{N}_$]+\.)?\bthis\./gu;
const BETWEEN_STATEMENTS = /(?<=;) /;

/** Whether the same lines before and after a fix differ in nothing but what the fix is for. */
export type Guarantee = (before: string, after: string) => boolean;

interface Leeway {
  /** The tokens that may come, go or move. */
  tokens?: RegExp;
  /** What may come and go in a comment's text. */
  prose?: RegExp;
  /** Whether a string may be cut into several, with `+` between them. */
  cutsStrings?: boolean;
}

const areEqual = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((text, i) => text === b[i]);

const isAmong = (some: string[], all: string[]): boolean =>
  new Set([...all, ...some]).size === new Set(all).size;

/** `>>` may be two closing brackets, so it counts as two. */
function codeIn(tokens: Tokens, ignored?: RegExp): Token[] {
  return tokens.all
    .filter(({ kind, text }) => kind !== "comment" && !ignored?.test(text))
    .flatMap((token) =>
      /^>+$/.test(token.text) ? Array.from(token.text, () => ({ ...token, text: ">" })) : token,
    );
}

/** Strings that are added up become one, unless something binds one of them more tightly than `+` does. */
function withStringsJoined(code: Token[]): Token[] {
  const joined: Token[] = [];
  for (const [i, token] of code.entries()) {
    const [before, left, plus] = [joined.at(-3), joined.at(-2), joined.at(-1)];
    const isSum = isString(left) && plus?.text === "+" && isString(token);
    if (isSum && before?.text !== ")" && !isOneOf(code[i + 1], ".", "::"))
      joined.splice(-2, 2, { ...left, text: left.text.slice(0, -1) + token.text.slice(1), end: token.end });
    else joined.push(token);
  }
  return joined;
}

const spellingsOf = (code: Token[]): string[] =>
  code.map(({ text }) => (text.startsWith('"""') ? withoutMargin(text) : text));

const codeOf = (text: string, ignored?: RegExp): string[] => spellingsOf(codeIn(new Tokens(text), ignored));

/** The same tokens, and every comment with the same words at the same code. */
export function sameBut({ tokens: ignored, prose, cutsStrings }: Leeway): Guarantee {
  const read = (text: string) => {
    const tokens = new Tokens(text);
    const code = cutsStrings ? withStringsJoined(codeIn(tokens, ignored)) : codeIn(tokens, ignored);
    return { code: spellingsOf(code), words: placedWordsOf(text, tokens, code, prose) };
  };
  return (before, after) => {
    const old = read(before);
    const now = read(after);
    const isInPlace = ({ word, places: [place] }: PlacedWord, i: number) =>
      old.words[i]?.word === word && old.words[i].places.includes(place);
    return (
      areEqual(old.code, now.code) && old.words.length === now.words.length && now.words.every(isInPlace)
    );
  };
}

export const onlyLayout: Guarantee = sameBut({});

export const onlyComments: Guarantee = (before, after) => areEqual(codeOf(before), codeOf(after));

/** The same, but that the words of comments may gain or lose capitals. */
export function inAnyCase(guarantee: Guarantee): Guarantee {
  return (before, after) =>
    onlyComments(before, after) && guarantee(before.toLowerCase(), after.toLowerCase());
}

/** Names have gained `this.` or `Outer.this.`. */
export const onlyQualifiers: Guarantee = (before, after) => {
  const bare = (text: string) => text.replace(QUALIFIER, "");
  return bare(before) === bare(after);
};

/** Lines have moved whole, and blank ones have come or gone. */
export const onlyLineOrder: Guarantee = (before, after) => {
  const linesOf = (text: string) => (text.match(/\S.*/g) ?? []).sort();
  return areEqual(linesOf(before), linesOf(after));
};

/** Imports are gone, or name a type that a `*` import covered. All other code is there. */
export const onlyNarrowerImports: Guarantee = (before, after) => {
  const statementsOf = (text: string) => codeOf(text).join(" ").split(BETWEEN_STATEMENTS);
  const old = statementsOf(before);
  const now = statementsOf(after);
  const isCode = (statement: string) => statement !== "" && !statement.startsWith("import ");
  const wasThere = (statement: string) =>
    old.includes(statement) || old.includes(statement.replace(/\S+ ;$/, "* ;"));
  return areEqual(old.filter(isCode), now.filter(isCode)) && now.filter(Boolean).every(wasThere);
};

/** Names differ in capitals and underscores, and nothing else does. */
export const onlySpellingOfNames: Guarantee = (before, after) => {
  const read = (text: string) =>
    new Tokens(text).all.map(({ kind, text }) =>
      kind === "word" ? text.toLowerCase().replaceAll("_", "") : text,
    );
  return areEqual(read(before), read(after));
};

/** Declarations were cut at commas, and each starts with what the first one does. */
export const onlySplitDeclarations: Guarantee = (before, after) => {
  const old = codeOf(before, /^,$/);
  const now = codeOf(after, /^,$/);
  const found = now.reduce((count, text) => count + Number(text === old[count]), 0);
  return found === old.length && isAmong(now, old);
};

/** Looks at the edited lines and the code on either side of them, which is all that edits can affect. */
export function upholds(guarantee: Guarantee, { source, tokens }: Text, edits: TextEdit[]): boolean {
  const first = edits.reduce((offset, { start }) => Math.min(offset, start), source.text.length);
  const lastEdited = edits.reduce((offset, { end }) => Math.max(offset, end), 0);
  const last = tokens.at(lastEdited)?.end ?? lastEdited;
  const top = source.startOf(source.lineAt(tokens.codeBefore(first)?.start ?? 0));
  const bottom = source.startOf(source.lineAt(tokens.codeAfter(last)?.end ?? source.text.length) + 1);
  const start = tokens.at(top)?.start ?? top;
  const before = source.text.slice(start, tokens.at(bottom - 1)?.end ?? bottom);
  return guarantee(before, edited(before, edits, start));
}

/**
 * Steps that each hold alone may not hold together: one token moves up and another down, past each other. So they are
 * added kind by kind, and each addition is held to its guarantee over the whole text.
 */
export function safeTogether<Step extends { edits: TextEdit[]; guarantee: Guarantee }>(
  text: string,
  steps: Step[],
): Step[] {
  if (steps.length <= 1) return steps;
  let taken: Step[] = [];
  let before = text;
  const add = (some: Step[], guarantee: Guarantee): void => {
    const all = [...taken, ...some];
    const after = edited(
      text,
      all.flatMap(({ edits }) => edits),
    );
    if (guarantee(before, after)) {
      taken = all;
      before = after;
    } else if (some.length > 1) {
      for (const half of chunks(some, Math.ceil(some.length / 2))) add(half, guarantee);
    }
  };
  for (const [guarantee, ofKind] of groupBy(steps, (step) => step.guarantee)) add(ofKind, guarantee);
  return taken;
}
