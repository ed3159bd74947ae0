/** Several checks often complain of one token. A reader is told of that place once. */

import type { Finding } from "../judge/scope/finding.ts";
import { chunks, groupBy, unique } from "../system/collections.ts";
import { some } from "../text/words.ts";
import { checkLink, literal } from "./markdown.ts";
import { fullMessageOf } from "./wording.ts";

/** Findings of one severity at one line and column. */
export type Place = [Finding, ...Finding[]];

/** More would make a paragraph, so they are listed in parts. */
const MAX_FINDINGS_TOGETHER = 4;

export function placesOf(findings: Finding[]): Place[] {
  const keyOf = ({ file, line, column, severity }: Finding) => `${line} ${column} ${severity} ${file.path}`;
  return [...groupBy(findings, keyOf).values()].flatMap(
    (all) => chunks(all, MAX_FINDINGS_TOGETHER) as Place[],
  );
}

/** A message that another one repeats in full is left out. */
export function distinctMessages(place: Place): string[] {
  const messages = unique(place.map(fullMessageOf));
  return messages.filter((one) => !messages.some((other) => other !== one && other.includes(one)));
}

/** What is wrong there, as Markdown. */
export function messagesAt(place: Place): string {
  return `${distinctMessages(place).map(literal).join(" ")} (${checksOf(place)})`;
}

export function checksOf(findings: Finding[], most = findings.length): string {
  return some(unique(findings.map(({ kind }) => checkLink(kind))), most);
}
