import { expect, test } from "vitest";
import { checkInOneJvm } from "../support/in-process.ts";
import { type Files, Repository } from "../support/repository.ts";
import { classIn } from "./support.ts";
import { SYNTAX, strictestRules } from "./syntax.ts";

const check = checkInOneJvm();
const SPACES = "    ";

async function errorsIn(files: Files, rules = strictestRules(SPACES)): Promise<string[]> {
  const repository = new Repository();
  repository.commit({ "checkstyle.xml": rules });
  const { violations, checkedFiles } = await check(repository.write(files), ["--base", "HEAD"]);
  expect(checkedFiles).toBe(Object.keys(files).length);
  return violations
    .filter(({ severity }) => severity === "error")
    .map(({ path, line, check }) => `${path}:${line} ${check}`);
}

const cartWith = (lines: string[], indent = SPACES) => ({
  "Cart.java": classIn({ indent }, "Cart", lines.join(`\n${indent.repeat(3)}`)),
});

test("no rule that can be learned from old Java fails the syntax of Java 25", async () => {
  expect(await errorsIn(SYNTAX)).toEqual([]);
});

test("where the team wraps lines freely, so may a change, by one level or by two", async () => {
  const rules = strictestRules(SPACES, {}, ({ says }) => says.includes("wrapped lines"));
  const byOneLevel = cartWith(["boolean isDear = i > 1", "    && i < 9", "    && total > 2;"]);
  expect(await errorsIn({ ...SYNTAX, ...byOneLevel }, rules)).toEqual([]);
});

test("the name of a method may be a sentence only in a test", async () => {
  const named = (name: string) => classIn({ indent: SPACES }, "Cart").replace("void add(", `void ${name}(`);
  const files = {
    "src/main/java/Cart.java": named("adds_an_item"),
    "src/test/java/a/Cart.java": named("adds_an_item"),
    "src/test/java/b/Cart.java": named("Adds_an_item"),
  };
  expect(await errorsIn(files)).toEqual([
    "src/main/java/Cart.java:10 MethodName",
    "src/test/java/b/Cart.java:10 MethodName",
  ]);
});

test("a field may be named like a constant only in a test", async () => {
  const named = (name: string) => classIn({ indent: SPACES }, "Cart").replace("int total;", `int ${name};`);
  const files = {
    "src/main/java/Cart.java": named("HTTP_OK"),
    "src/test/java/a/Cart.java": named("HTTP_OK"),
    "src/test/java/b/Cart.java": named("Http_ok"),
  };
  expect(await errorsIn(files)).toEqual([
    "src/main/java/Cart.java:8 MemberName",
    "src/test/java/b/Cart.java:8 MemberName",
  ]);
});

test("a private object need not be named like a constant, and the constants after it must", async () => {
  const fields = [
    "private static final Object lock = new Object();",
    "private static final int limit = 3;",
    "public static final Object none = new Object();",
    "private int total;",
  ];
  const cart = classIn({ indent: SPACES }, "Cart").replace("private int total;", fields.join(`\n${SPACES}`));
  expect(await errorsIn({ "Cart.java": cart })).toEqual([
    "Cart.java:9 ConstantName",
    "Cart.java:10 ConstantName",
  ]);
});

test("where the team runs over its limit at times, a comment or a long string may, up to 200 columns", async () => {
  const rules = strictestRules(SPACES, {}, ({ says }) => says.endsWith("120, lone strings aside"));
  const comment = (words: number) => `//${" word".repeat(words)}`;
  const message = `item = "${"word ".repeat(30)}" + i;`;
  const cart = cartWith([comment(30), message, comment(40), `total = ${"1 + ".repeat(30)}1;`]);
  const atLines = (...lines: number[]) => lines.map((line) => `Cart.java:${line} LineLength`);
  expect(await errorsIn(cart, rules)).toEqual(atLines(17, 18));
  expect(await errorsIn(cart)).toEqual(atLines(15, 16, 17, 18));
});

test("an IDE's margin spares a string that stands alone, and a limit in .editorconfig does not", async () => {
  const cart = cartWith(["item =", `        "${"word ".repeat(30)}";`]);
  const eclipse = {
    ".settings/org.eclipse.jdt.core.prefs": "org.eclipse.jdt.core.formatter.lineSplit=120\n",
  };
  const editorconfig = { ".editorconfig": "[*]\nmax_line_length = 120\n" };
  const ofEclipse = strictestRules(SPACES, eclipse);
  expect(ofEclipse).toContain("at most 120 columns, as .settings");
  expect(await errorsIn(cart, ofEclipse)).toEqual([]);
  expect(await errorsIn(cart, strictestRules(SPACES, editorconfig))).toEqual(["Cart.java:16 LineLength"]);
});

test("a stated limit spares what the project's formatter cannot break", async () => {
  const rules = strictestRules(SPACES, {
    ".editorconfig": "[*]\nmax_line_length = 120\n",
    "build.gradle": "spotless { java { palantirJavaFormat() } }",
  });
  const unbreakable = [`${"name".repeat(30)}();`, "item =", `        "${"word ".repeat(30)}";`];
  const cart = cartWith([...unbreakable, `total = ${"1 + ".repeat(30)}1;`]);
  expect(await errorsIn(cart, rules)).toEqual(["Cart.java:18 LineLength"]);
});

test.each(["@formatter", "spotless"])("layout is free from %s:off to :on, and no further", async (tool) => {
  const row = `if (i == 0) { total =  ${"1 + ".repeat(40)}1; }`;
  const found = await errorsIn(cartWith([`// ${tool}:off`, row, `// ${tool}:on`, "total = 1 ;"]));
  expect(found).toEqual(["Cart.java:18 NoWhitespaceBefore"]);
});

test("the content of a text block is data, and the code after it is not", async () => {
  const content = ["create table prices (", "  price int", ");", `  ${"apple,".repeat(30)}`];
  const lines = ['item = """', ...content, '""";', `total = ${"1 + ".repeat(40)}1;`];
  const withTabs = strictestRules("\t", {}, ({ trait }) => trait === "spaces");
  expect(await errorsIn(cartWith(lines, "\t"), withTabs)).toEqual(["Cart.java:21 LineLength"]);
});

test("where the team writes very long lines, only a comment or a long string excuses one", async () => {
  const rules = strictestRules(SPACES, {}, ({ says }) => says.includes("lone strings"));
  const sum = `${"1 + ".repeat(60)}1`;
  const lines = [
    `// ${sum}`,
    `item = "a" + "${'\\"b\\" '.repeat(40)}";`,
    `item = "a\\"" + ${sum};`,
    `total = ${sum}; // why`,
  ];
  expect(await errorsIn(cartWith(lines), rules)).toEqual([
    "Cart.java:17 LineLength",
    "Cart.java:18 LineLength",
  ]);
});
