import { describe, expect, it } from "vitest";
import { check, cli } from "../support/cli.ts";
import { config, sides } from "../support/java.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";

const { base, head } = sides(
  " import java.util.List;",
  " class A {",
  "   int old = 11;",
  "+  int inserted = 12;",
  "   void f() {",
  "-    List<A> all;",
  "     a();",
  "-    b(13);",
  '+\tb("😀", 13l);',
  "+    c();",
  "+    d();",
  "   }",
  " }",
);
const RULES = config("UnusedImports", "MagicNumber", "MethodLength max=5", "UpperEll");
const repository = Repository.withChange({ "checkstyle.xml": RULES, "A.java": base }, { "A.java": head });

const IMPORT = "1 UnusedImports";
const OLD = "3 MagicNumber";
const INSERTED = "4 MagicNumber";
const LENGTH = "5 MethodLength";
const REPLACED = ["7 MagicNumber", "7 UpperEll"];
const EXPECTED = {
  impact: [IMPORT, INSERTED, LENGTH, ...REPLACED],
  introduced: [IMPORT, INSERTED, LENGTH, ...REPLACED],
  newline: [INSERTED],
  patchedline: [INSERTED, ...REPLACED],
  context: [INSERTED, LENGTH, ...REPLACED],
  file: [IMPORT, OLD, INSERTED, LENGTH, ...REPLACED],
};

describe.each(["8.2", "8.18", "8.29", "9.3", "10.23.0", "12.3.1", "bundled"])("Checkstyle %s", (version) => {
  const test = it.skipIf(LACKS_MAVEN && version !== "bundled");
  const flags = ["--checkstyle-version", version];

  // What differs between releases is the tree and the violations, which these two use.
  const strategies = Object.entries(EXPECTED).filter(
    ([name]) => version === "bundled" || /impact|context/.test(name),
  );

  test.each(strategies)("%s", async (strategy, expected) => {
    const { violations, checkstyleVersion } = await check(repository, [
      ...flags,
      "--strategy",
      strategy,
      "--context-checks",
      "MethodLength",
    ]);
    expect(violations.map(({ line, check }) => `${line} ${check}`)).toEqual(
      // Its checks do not say which syntax node they mean.
      version === "8.2" && strategy === "context" ? EXPECTED.patchedline : expected,
    );
    expect(violations.find(({ check }) => check === "UpperEll")?.fix.replacement).toBe(
      strategy === "newline" ? undefined : '\tb("😀", 13L);\n',
    );
    if (version !== "bundled") expect(checkstyleVersion).toBe(version);
  });

  test("compares translations", async () => {
    const files = {
      "checkstyle.xml": config("/Translation"),
      "messages.properties": "b=1\n",
      "messages_de.properties": "b=1\n",
    };
    const other = Repository.withChange(files, { "messages.properties": "a=1\nb=1\n" });
    expect((await check(other, flags)).violations).toMatchObject([
      { path: "messages_de.properties", check: "Translation" },
    ]);
  });

  test("runs Google's rules, and gives a syntax error's line", async () => {
    const other = Repository.withChange({}, { "A.java": head, "B.java": "class B {\n  int = 1;\n}\n" });
    const { found, unchecked } = await check(other, flags);
    expect(found).toContain("A.java:7 FileTabCharacter");
    // Their parser reads on, and gives up only at the closing brace.
    expect(unchecked).toMatchObject([{ path: "B.java", line: ["8.2", "8.18"].includes(version) ? 3 : 2 }]);
  });
});

it.skipIf(LACKS_MAVEN)("a configuration for another release points at `checkstyle-version`", async () => {
  const old = Repository.withChange(
    { "checkstyle.xml": config("JavadocMethod scope=public") },
    { "A.java": head },
  );
  const { status, stderr } = await cli(old);
  expect(status).toBe(2);
  expect(stderr).toMatch(/'scope' does not exist[\s\S]*`checkstyle-version`/);
  expect((await cli(old, ["--checkstyle-version", "8.29"])).status).toBe(0);
});

it.skipIf(LACKS_MAVEN)(
  "module-info.java, which an old release cannot parse on either side, is a notice",
  async () => {
    const modular = Repository.withChange(
      { "checkstyle.xml": RULES, "module-info.java": "module a {\n}\n" },
      { "module-info.java": "module b {\n}\n" },
    );
    expect(await check(modular, ["--checkstyle-version", "9.3"])).toMatchObject({
      status: 0,
      notices: [{ path: "module-info.java" }],
    });
  },
);
