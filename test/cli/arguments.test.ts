import { expect, it } from "vitest";
import { parseArguments } from "../../src/fronts/cli/arguments.ts";
import { wantsColor } from "../../src/fronts/cli/terminal.ts";

it.each([
  ["--fix=false", "--fix takes no value."],
  ["--base --fix", "--base needs a value."],
  ["--zebra", "Unknown option --zebra. See --help."],
])("%s is refused", (flags, message) => {
  expect(() => parseArguments(flags.split(" "))).toThrow(message);
});

it("NO_COLOR wins over a terminal, and over FORCE_COLOR", () => {
  const stdout = { isTTY: true };
  expect(wantsColor({ stdout, env: {} })).toBe(true);
  expect(wantsColor({ stdout, env: { NO_COLOR: "1", FORCE_COLOR: "1" } })).toBe(false);
});
