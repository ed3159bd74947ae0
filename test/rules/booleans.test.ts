import { expect, it } from "vitest";
import { isBoolean, isOn } from "../../src/config/booleans.ts";

it("reads a boolean property in every spelling that Checkstyle takes", () => {
  const on = ["true", "Yes", "y", "ON", "1"];
  const off = ["FALSE", "no", "n", "off", "0"];
  const words = [...on, ...off, "maybe", "2", ""];
  expect(words.filter((word) => isOn(word, true))).toEqual(on);
  expect(words.filter(isBoolean)).toEqual([...on, ...off]);
  expect([isOn(undefined), isOn(undefined, true)]).toEqual([false, true]);
});
