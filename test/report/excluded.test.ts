import { expect, test } from "vitest";
import { textReport } from "../../src/report/text.ts";
import { cli } from "../support/cli.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

const check = checkInOneJvm();
const RULES = {
  "checkstyle.xml": config("/BeforeExecutionExclusionFileFilter fileNamePattern=Parser", "UpperEll"),
};
const PARSER = { "Parser.java": "class Parser { long size = 1l; }\n" };
const repository = Repository.withChange(RULES, { ...PARSER, "Cart.java": "class Cart {}\n" });

test("a file that the rules exclude is named, and not counted as checked", async () => {
  const report = await check(repository);
  expect(report).toMatchObject({ status: 0, checkedFiles: 1, excluded: ["Parser.java"] });
  expect([...textReport(report.result)].join("")).toBe(
    "No violations. 1 file checked; 0 old violations hidden. The rules exclude Parser.java.\n",
  );
});

test("a change of such files alone is not called clean", async () => {
  const { result } = await check(Repository.withChange(RULES, PARSER));
  expect([...textReport(result)].join("")).toBe("No file to check. The rules exclude Parser.java.\n");
});

test("the debt does not count it either", async () => {
  const { stdout } = await cli(repository, ["debt", "--format", "json"]);
  expect(JSON.parse(stdout).checkedFiles).toBe(1);
});
