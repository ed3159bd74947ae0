/** The list of messages in a comment. */

import type { Finding } from "../../../judge/scope/finding.ts";
import type { LinkTo } from "../../../report/markdown.ts";
import { messagesAt, placesOf } from "../../../report/places.ts";
import { groupBy, unique } from "../../../system/collections.ts";
import { contains } from "../../../text/source.ts";
import { count } from "../../../text/words.ts";
import type { Anchor } from "./placement.ts";

/** GitHub takes 65,536 characters in a comment. The marker may take a third, and a comment has up to two lists. */
const MAX_LIST_CHARACTERS = 10_000;
const MAX_LINES_NAMED = 12;

export const lineOf = ({ file, line }: Finding): number => file.gitLine(line);

export function standsOn({ side, lines }: Anchor, line: number): boolean {
  return side === "RIGHT" && lines !== undefined && contains(lines, line);
}

/** One entry for each distinct message, with all the lines that have it. */
export function entriesFor(findings: Finding[], anchor: Anchor, linkTo: LinkTo): string[] {
  const alike = groupBy(placesOf(findings), (place) => `${place[0].severity} ${messagesAt(place)}`);
  return [...alike.values()].map((places) => {
    const [place] = places;
    const { severity } = place[0];
    const lines = unique(places.map(([finding]) => lineOf(finding)));
    const times = places.length > lines.length ? ` ×${places.length}` : "";
    return `**${severity}**${whereOf(lines, anchor, linkTo)}: ${messagesAt(place)}${times}`;
  });
}

/** A comment on the one line that it is about names no line, so a push that shifts lines leaves it as it is. */
function whereOf(lines: number[], anchor: Anchor, linkTo: LinkTo): string {
  const isOnOneLine = anchor.lines?.first === anchor.lines?.last;
  if (isOnOneLine && lines.every((line) => standsOn(anchor, line))) return "";
  const named = lines
    .slice(0, MAX_LINES_NAMED)
    .map((line) =>
      standsOn(anchor, line) ? `line ${line}` : `[line ${line}](${linkTo(anchor.path, line)})`,
    );
  const rest = lines.length - named.length;
  return ` at ${named.join(", ")}${rest > 0 ? ` and ${count(rest, "more line")}` : ""}`;
}

export function bulletList(entries: string[], mostCharacters = MAX_LIST_CHARACTERS): string {
  let characters = 0;
  const shown = entries.filter(({ length }, i) => {
    characters += length;
    return i === 0 || characters <= mostCharacters;
  });
  const rest = entries.length - shown.length;
  const items = rest > 0 ? [...shown, `and ${count(rest, "more", "more")}`] : shown;
  return items.map((item) => `- ${item}`).join("\n");
}
