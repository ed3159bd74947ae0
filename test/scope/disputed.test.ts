import { expect, it } from "vitest";
import { uncoveredAmong } from "../../src/judge/scope/disputed.ts";

const kind = { check: "LeftCurly", failsAt: "error" };
const old = { kind, severity: "error", line: 3, column: 5, message: "In old words." };

it("a violation that another release words and places differently on its line is not uncovered", () => {
  const reworded = { ...old, column: 9, message: "In new words." };
  const other = { ...reworded, line: 4 };
  expect(uncoveredAmong([reworded, other], [old])).toEqual([other]);
});
