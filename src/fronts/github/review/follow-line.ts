import { squeeze } from "../../../judge/scope/sites.ts";
import { groupBy, minBy } from "../../../system/collections.ts";
import { likenessOf } from "./likeness.ts";

/** A line that left its neighbours is recognised only if this much of it stayed. */
const LEAST_LIKENESS = 0.7;
/** What a line gains for standing where its neighbours went. */
const BONUS_IN_PLACE = 0.25;

/** The numbers of the lines with each text, apart from white space. */
type NumbersByText = Map<string, [number, ...number[]]>;

/** A line that occurs once before and once after, and so shows how far its surroundings have moved. */
interface Landmark {
  from: number;
  shift: number;
}

/** Where a line of a file's earlier text stands in its later one, though it was edited, shifted or moved. */
export function followLine(before: string, line: number, after: string): number {
  const oldLines = before.split("\n");
  const newLines = after.split("\n");
  const oldNumbers = numbersByText(oldLines);
  const newNumbers = numbersByText(newLines);
  const neighbours = landmarksAround(line, landmarksIn(oldNumbers, newNumbers));
  const [nearest] = neighbours;
  if (nearest?.from === line) return line + nearest.shift;

  const expected = nearest ? neighbours.map(({ shift }) => line + shift) : [line];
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

function numbersByText(lines: string[]): NumbersByText {
  const numbers = lines.map((_, i) => i + 1);
  return groupBy(numbers, (number) => squeeze(lines[number - 1] ?? ""));
}

function landmarksIn(before: NumbersByText, after: NumbersByText): Landmark[] {
  return [...before].flatMap(([text, oldNumbers]) => {
    const newNumbers = after.get(text);
    if (oldNumbers.length !== 1 || newNumbers?.length !== 1) return [];
    return [{ from: oldNumbers[0], shift: newNumbers[0] - oldNumbers[0] }];
  });
}

/** The landmarks above and below a line, the nearer one first. A line that only moved is its own landmark. */
function landmarksAround(line: number, landmarks: Landmark[]): Landmark[] {
  const above = landmarks.findLast(({ from }) => from <= line);
  const below = landmarks.find(({ from }) => from >= line);
  return [above, below]
    .filter((landmark) => landmark !== undefined)
    .sort((a, b) => Math.abs(a.from - line) - Math.abs(b.from - line));
}
