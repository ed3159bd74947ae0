import { expect, test } from "vitest";
import { announceDefaultRules } from "../../src/rules/default-rules.ts";
import { BY_DEFAULT } from "../../src/rules/search/search.ts";
import { usualIndentStep } from "../../src/text/indentation.ts";
import { check } from "../support/cli.ts";
import { Repository } from "../support/repository.ts";
import { classIn, pathOf } from "./support.ts";

test.each([
  [{ indent: "  " }, 2],
  [{ indent: "    ", allman: "all" }, 4],
  [{ indent: "\t" }, "tab"],
])("the step of %j is %s", (style, step) => {
  expect(usualIndentStep(classIn(style, "Cart").replaceAll("\n", "\r\n"))).toBe(step);
});

function linesFor(origin: string, indent: string): string[] {
  const said: string[] = [];
  const log = { info: (text) => said.push(text), warn: (text) => said.push(`warning: ${text}`) };
  const file = { path: "Cart.java", head: Buffer.from(classIn({ indent }, "Cart")) };
  announceDefaultRules([{ config: { origin }, files: [file] }], [file], log);
  return said;
}

test("one line names init when Google's rules apply for want of others, and none when they were asked for", () => {
  expect(linesFor(BY_DEFAULT, "  ")).toEqual([
    expect.stringMatching(/^This project has no Checkstyle rules.*diff-checkstyle init/),
  ]);
  expect(linesFor(BY_DEFAULT, "\t")).toEqual([
    expect.stringMatching(/^warning: .*your code with tabs.*diff-checkstyle init/),
  ]);
  expect(linesFor("the `config` option", "\t")).toEqual([]);
});

test("where the code's indentation contradicts them, the report has the warning and no indentation fix", async () => {
  const style = { indent: "    " };
  const repository = Repository.withChange(
    { [pathOf("Cart")]: classIn(style, "Cart") },
    { [pathOf("Cart")]: classIn(style, "Cart", "total--;") },
  );
  const { warnings, violations } = await check(repository);
  expect(warnings).toEqual([expect.stringContaining("your code with 4 spaces")]);
  expect(violations.map(({ check, fix }) => [check, fix])).toEqual([["Indentation", undefined]]);
});
