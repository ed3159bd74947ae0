/** Makes a sentence of a Javadoc's summary, without adding a word. */

import { type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import type { CommentLine } from "../java/comment-lines.ts";
import { javaPattern, unlessTooSlow } from "../java/patterns.ts";
import { isProse } from "../java/prose.ts";
import { ownSettingsOf } from "../settings.ts";
import { BLOCK_ELEMENT, inJavadoc } from "./javadoc.ts";

const LACKS_FULL_STOP = /^(javadoc\.noperiod|summary\.first\.sentence|summary\.javaDoc\.missing\.period)$/i;
const HAS_FORBIDDEN_FRAGMENT = "summary.javaDoc";
const ENDS_IN_WORD = /[\p{L}\p{N})\]}"']$|<\/(code|a|b|i|em|tt)>$/u;
/** A full stop would become part of an address, and these tags bring their own. */
const TAKES_NO_FULL_STOP = /:\/\/\S*$|\{@(inheritDoc|summary|return)\b/;
const STARTS_WITH_CAPITAL = /^\p{Lu}\p{Ll}*\b/u;
const FIRST_WORD_IN_SMALL_LETTERS = /^(?!(null|true|false)\b)[a-z]+(?=,? )/;

export const summary: Fixer = inJavadoc((site, _, lines) => {
  const rest = lines.slice(lines.findIndex(({ text }) => text !== ""));
  const length = rest.findIndex(
    ({ text, isVerbatim }) => text === "" || isVerbatim || text.startsWith("@") || BLOCK_ELEMENT.test(text),
  );
  const own = length < 0 ? rest : rest.slice(0, length);
  const { key } = site.violation.kind;
  if (LACKS_FULL_STOP.test(key)) return fullStop(site, own);
  return key === HAS_FORBIDDEN_FRAGMENT ? capital(site, own) : undefined;
});

/** Ends a summary of one sentence. Where a capital starts a further line, it is unclear where that ends. */
function fullStop({ violation }: Site, lines: CommentLine[]): TextEdit[] | undefined {
  const last = lines.at(-1);
  const isOneSentence = lines.slice(1).every(({ text }) => !STARTS_WITH_CAPITAL.test(text));
  const endsInWord = last && ENDS_IN_WORD.test(last.text) && !TAKES_NO_FULL_STOP.test(last.text);
  const period = ownSettingsOf(violation.kind)[0]?.period ?? ".";
  return endsInWord && isOneSentence ? [insert(last.end, period)] : undefined;
}

/** Only for a rule against any small first letter, and never for a word that names something in the code. */
function capital({ violation, tokens }: Site, lines: CommentLine[]): TextEdit[] | undefined {
  const [first] = lines;
  const word = FIRST_WORD_IN_SMALL_LETTERS.exec(first?.text ?? "")?.[0];
  const forbidden = javaPattern(ownSettingsOf(violation.kind)[0]?.forbiddenSummaryFragments ?? "^$");
  if (!first || !word || !unlessTooSlow(() => forbidden?.test("xx xx."))) return undefined;
  const isName = tokens.all.some(({ text, end }) => text === word && tokens.codeAfter(end)?.text !== "(");
  if (isName || !isProse(lines.map(({ text }) => text))) return undefined;
  return [replace(first.start, first.start + 1, word.charAt(0).toUpperCase())];
}
