import { type Fixer, insert, type Site, type TextEdit } from "../fixer.ts";
import {
  endsLine,
  flagged,
  moveDown,
  moveUp,
  onOneLine,
  replaceRange,
  spaceAfter,
  spaceBefore,
  startsLine,
  textOf,
} from "../java/layout.ts";
import { canTouch, type Range } from "../java/tokens.ts";

/** For the checks that want white space beside a token, or none. They share their message keys. */
export const spacing: Fixer = (site) => {
  const token = flagged(site);
  if (!token) return undefined;
  const { kind, values } = site.violation;
  // The space in `int []` and in `for (;; )` is reported at the bracket.
  const isAfterTheGap = ["NoWhitespaceAfter [", "EmptyForIteratorPad )"].includes(
    `${kind.check} ${textOf(site, token)}`,
  );
  switch (kind.key) {
    case "ws.notPreceded":
      // GenericWhitespace reports the `&` of `A<B>&C` at the `>`.
      return [insert(values[0] === "&" && textOf(site, token) !== "&" ? token.end : token.start, " ")];
    case "ws.notFollowed":
    case "ws.illegalFollow":
    case "ws.typeCast":
      return [insert(isAfterTheGap ? token.start : token.end, " "), ...paddingOfBlockStart(site, token)];
    case "ws.preceded":
    case "line.previous":
      return closeUpBefore(site, token);
    case "ws.followed":
      if (isAfterTheGap) return closeUpBefore(site, token);
      return closeUpAfter(site, endOfCast(site) ?? token);
    default:
      return undefined;
  }
};

/** NoWhitespaceAfter reports the space after a cast at the cast's first bracket. */
function endOfCast({ violation, tokens }: Site): Range | undefined {
  const isAfterCast = violation.kind.check === "NoWhitespaceAfter" && violation.tokenType === "TYPECAST";
  return isAfterCast ? tokens.partnerOf(tokens.at(violation.offset)) : undefined;
}

function closeUpBefore(site: Site, token: Range): TextEdit[] | undefined {
  const previous = site.tokens.before(token.start);
  if (!previous || (previous.kind !== "comment" && !canTouch(previous.text, textOf(site, token))))
    return undefined;
  if (!startsLine(site, token.start)) return [replaceRange(spaceBefore(site, token.start), "")];
  const code = site.tokens.codeBefore(token.start);
  return code && canTouch(code.text, textOf(site, token)) ? moveUp(site, token, "") : undefined;
}

function closeUpAfter(site: Site, token: Range): TextEdit[] | undefined {
  const next = endsLine(site, token.end) ? site.tokens.codeAfter(token.end) : site.tokens.after(token.end);
  if (!next || !canTouch(textOf(site, token), next.text)) return undefined;
  const space = spaceAfter(site, token.end);
  if (!endsLine(site, token.end)) return [replaceRange(space, ""), ...paddingOfArrayEnd(site, token)];
  const hasTrailingSpace = space.end > space.start;
  return hasTrailingSpace ? [replaceRange(space, "")] : moveDown(site, token, "");
}

/** NoWhitespaceAfter reports only the first space of `{ 1, 2 }`, and the other would be left lopsided. */
function paddingOfArrayEnd(site: Site, token: Range): TextEdit[] {
  const closing =
    textOf(site, token) === "{" ? site.tokens.partnerOf(site.tokens.at(token.start)) : undefined;
  const isPadded = closing && !startsLine(site, closing.start) && site.tokens.after(token.end) !== closing;
  const isOurs = closing && site.isChanged(site.source.lineAt(closing.start));
  return isPadded && isOurs ? [replaceRange(spaceBefore(site, closing.start), "")] : [];
}

/** WhitespaceAfter reports only the end of `{a();}`, and the start would be left lopsided. */
function paddingOfBlockStart(site: Site, { end }: Range): TextEdit[] {
  const { source, tokens, alsoOn } = site;
  const closing = tokens.at(end);
  const opening =
    closing?.text === "}" && source.text[end - 1] === ";" ? tokens.partnerOf(closing) : undefined;
  if (!opening || !tokens.at(opening.end) || !onOneLine(site, opening.start, end)) return [];
  const isReported = alsoOn(source.lineAt(end)).some(({ offset }) => offset === opening.start);
  return isReported ? [] : [insert(opening.end, " ")];
}
