import { expect, it } from "vitest";
import { check, cli } from "../support/cli.ts";
import { config, fields, range } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { exactly, stock } from "../support/stock.ts";

const before = fields(11, "int a;", "int b;", 12);
const after = fields(11, "int inserted = 13;", "int a;", "int replaced = 14;", "int f3 = 12;");
const long = (last: number) => `class A {${"\n".repeat(120_000)}int a = 11;\nint b = ${last};\n}\n`;
const on = (names: string[], content: string) => Object.fromEntries(names.map((name) => [name, content]));
const changed = ["A.java", "r&d <x>/(a+b) 'é' \"$.java"];

const repository = Repository.withChange(
  {
    "checkstyle.xml": config("/SuppressionFilter file=only-the-change.xml optional=true", "MagicNumber"),
    ...on([...changed, "BA.java", "x/A.java", "Axjava.java", "y/A.java"], before),
    "Long.java": long(12),
  },
  { ...on(changed, after), "y/A.java": fields(...range(3).map((i) => 20 + i)), "Long.java": long(13) },
);

it.each(["patchedline", "newline", "file"])(
  "stock Checkstyle with our suppressions reports what we do under %s",
  async (strategy) => {
    const { violations } = await check(
      repository.write({ "only-the-change.xml": "" }).write({ "only-the-change.xml": null }),
      ["--strategy", strategy],
    );
    const flags = strategy === "patchedline" ? [] : ["--strategy", strategy];
    const options = {
      input: repository.gitBytes("diff", "-U0", "main"),
      env: { DIFF_CHECKSTYLE_JAVA_HOME: "/nowhere" },
    };
    const { stdout } = await cli(repository, ["suppressions", "--diff", "-", ...flags], options);
    const theirs = await stock(repository.write({ "only-the-change.xml": stdout }), "checkstyle.xml", ["."]);
    expect(violations.length).toBeGreaterThan(1);
    expect(exactly(theirs)).toEqual(exactly(violations));
  },
);

it("matches paths with either slash", async () => {
  const { stdout } = await cli(repository, ["suppressions"]);
  const silencesOthers = new RegExp(/files="(.*?)"/.exec(stdout)[1].replace(/&(amp|lt|gt|quot|apos);/g, "."));
  expect(["C:\\work\\y\\A.java", "y/A.java", "x/A.java"].map((path) => silencesOthers.test(path))).toEqual([
    false,
    false,
    true,
  ]);
});
