import { squeeze } from "../../scope/sites.ts";
import { groupBy, minBy } from "../../system/collections.ts";
import { likenessOf } from "./likeness.ts";

/** A line that left its neighbours is recognised only if this much of it stayed. */
const LEAST_LIKENESS = 0.7;
/** What a line gains for standing where its neighbours went. */
const BONUS_IN_PLACE = 0.25;

/** Where a line of a file's earlier text stands in its later one, though it was edited, shifted or moved. */
export function followLine(before: string, line: number, after: string): number {
  const oldLines = before.split("\n");
  const newLines = after.split("\n");
  const numbersOf = (texts: string[]) =>
    groupBy(
      texts.map((_, i) => i + 1),
      (number) => squeeze(texts[number - 1] ?? ""),
    );
  const oldNumbers = numbersOf(oldLines);
  const newNumbers = numbersOf(newLines);
  // Lines that occur once on each side show how far their surroundings have moved.
  const unchanged = [...oldNumbers].flatMap(([text, [from, ...twins]]) => {
    const [to, ...newTwins] = newNumbers.get(text) ?? [];
    return to && twins.length + newTwins.length === 0 ? [{ from, shift: to - from }] : [];
  });
  // The nearest come first. The line itself is among them if it only moved.
  const neighbours = [
    unchanged.findLast(({ from }) => from <= line),
    unchanged.find(({ from }) => from >= line),
  ]
    .flatMap((neighbour) => neighbour ?? [])
    .sort((a, b) => Math.abs(a.from - line) - Math.abs(b.from - line));
  const expected = neighbours.length > 0 ? neighbours.map(({ shift }) => line + shift) : [line];
  if (neighbours[0]?.from === line) return line + neighbours[0].shift;

  const text = oldLines[line - 1] ?? "";
  const candidates = [...newNumbers].flatMap(([squeezed, numbers]) => {
    const isNew = numbers.length > (oldNumbers.get(squeezed)?.length ?? 0);
    if (!isNew && squeezed !== squeeze(text)) return [];
    return numbers.map((number) => ({
      number,
      score: likenessOf(text, newLines[number - 1] ?? "") + (expected.includes(number) ? BONUS_IN_PLACE : 0),
    }));
  });
  const best = minBy(candidates, ({ score }) => -score);
  return best && best.score >= LEAST_LIKENESS ? best.number : (expected[0] ?? line);
}
