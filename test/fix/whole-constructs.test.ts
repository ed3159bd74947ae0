import { beforeAll, describe, expect, it } from "vitest";
import { check, cli } from "../support/cli.ts";
import { config, lines } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

const TIDY_FIELDS = Array.from({ length: 70 }, (_, i) => `    int a${i};`);
const inTidyClass = (members: string[]) => lines("class A {", ...TIDY_FIELDS, "", ...members, "}");
const inMethod = (body: string[]) => ["    void f() {", ...body, "    }"];
const calls = (count: number, indent: string) => Array.from({ length: count }, (_, i) => `${indent}a(${i});`);

/** The change turns `old` into `now`. Without an `output`, the file must stay as it is. */
const CASES = [
  {
    name: "a block moves with its edited line, and another that is wrong stays",
    members: inMethod([
      ...[
        "        if (a) {",
        "          // Why.",
        "          a(1,",
        "            2);",
        "",
        "          old();",
        "        }",
      ],
      ...["        if (b) {", "          b();", "        }"],
    ]),
    output: inMethod([
      ...[
        "        if (a) {",
        "            // Why.",
        "            a(1,",
        "                2);",
        "",
        "            now();",
        "        }",
      ],
      ...["        if (b) {", "          b();", "        }"],
    ]),
  },
  {
    name: "a switch moves with an edited case",
    members: inMethod([
      "        switch (a) {",
      "        case 1:",
      "            a();",
      "        case 2:",
      "            old();",
      "        }",
    ]),
    output: inMethod([
      "        switch (a) {",
      "            case 1:",
      "                a();",
      "            case 2:",
      "                now();",
      "        }",
    ]),
  },
  {
    name: "an odd method moves with its annotation and its comment",
    members: ["  /** Is. */", "  @A", "  void f() {", "    a();", "    old();", "  }"],
    output: ["    /** Is. */", "    @A", "    void f() {", "        a();", "        now();", "    }"],
  },
  {
    name: "an odd method gives up its tabs",
    members: ["\tvoid f() {", "\t\ta();", "", "\t\told();", "\t}"],
    output: inMethod(["        a();", "", "        now();"]),
  },
  {
    name: "an old comment goes with its edited line",
    members: ["     /**", "      * Is.", "      */", "     int old;"],
    output: ["    /**", "     * Is.", "     */", "    int now;"],
  },
  {
    name: "the level parts of a condition move together",
    members: inMethod(["        boolean c = a", "         && b", "         && old;"]),
    output: inMethod(["        boolean c = a", "          && b", "          && now;"]),
  },
  {
    name: "old lines that Checkstyle overlooks move too",
    members: inMethod([
      "        if (a",
      "         && b.c()",
      "         && old != null) {",
      "            a();",
      "        }",
    ]),
    output: inMethod([
      "        if (a",
      "            && b.c()",
      "            && now != null) {",
      "            a();",
      "        }",
    ]),
  },
  {
    name: "a method moves with its edited annotation",
    members: ["  @A(old)", "  public void f() {", "    a();", "  }"],
    output: ["    @A(now)", "    public void f() {", "        a();", "    }"],
  },
  {
    name: "a lambda's brace moves with its body",
    members: inMethod([
      "        run(() -> {",
      "                a();",
      "                old();",
      "            });",
    ]),
    output: inMethod(["        run(() -> {", "            a();", "            now();", "        });"]),
  },
  {
    name: "a body gives up its tabs as a whole",
    members: inMethod(["\t\ta();", "\t\told();"]),
    output: inMethod(["        a();", "        now();"]),
  },
  {
    name: "no old line moves that would still be indented wrongly",
    members: inMethod(['      String s = """', "       a", '       """;', "      old();"]),
  },
  {
    name: "fifty old lines move",
    members: inMethod([...calls(50, "      "), "      old();"]),
    output: inMethod([...calls(50, "        "), "        now();"]),
  },
  { name: "more do not", members: inMethod([...calls(51, "      "), "      old();"]) },
  {
    name: "no old line moves that has a violation without a fix",
    members: inMethod(["      System.exit(0);", "      old();"]),
  },
  {
    name: "a construct that cannot move holds back no other",
    members: [
      ...inMethod(["      System.exit(0);", "      old();"]),
      ...inMethod(["      a();", "      old();"]),
    ],
    output: [
      ...inMethod(["      System.exit(0);", "      now();"]),
      ...inMethod(["        a();", "        now();"]),
    ],
    staysReported: true,
  },
].map((each, i) => ({ ...each, path: `of${i}/A.java`, base: inTidyClass(each.members) }));

describe("a changed line among a few old ones with the same wrong indent", () => {
  let repository: Repository;
  let before: { path: string; fix?: unknown }[];
  let left: { path: string }[];
  const headOf = (base: string) => base.replaceAll("old", "now");

  beforeAll(async () => {
    const rules = config(
      "Indentation lineWrappingIndentation=2",
      "/FileTabCharacter eachLine=true",
      "RegexpSinglelineJava format=System\\.exit",
    );
    repository = Repository.withChange(
      { "checkstyle.xml": rules, ...Object.fromEntries(CASES.map(({ path, base }) => [path, base])) },
      Object.fromEntries(CASES.map(({ path, base }) => [path, headOf(base)])),
    );
    before = (await check(repository)).violations;
    left = (await check(repository, ["--fix"])).violations;
  });

  it.each(CASES)("$name", ({ path, base, output, staysReported }) => {
    expect(repository.read(path)).toBe(output ? inTidyClass(output) : headOf(base));
    expect(left.some((each) => each.path === path)).toBe(!output || staysReported === true);
  });

  it.each(CASES.filter(({ output }) => output))("is one suggestion: $name", ({ path, base, output }) => {
    const { startLine, endLine, replacement } = before.findLast((each) => each.path === path).fix;
    const text = headOf(base)
      .split(/(?<=\n)/)
      .toSpliced(startLine - 1, endLine - startLine + 1, replacement);
    expect(text.join("")).toBe(inTidyClass(output));
  });
});

describe("a changed line in a file with a style of its own", () => {
  const path = "my app/src/A.java";
  const inTabs = (...body: string[]) => lines("class A {", "\tvoid f() {", ...body, "\t}", "}");
  const changeAfter = (old: string) =>
    Repository.withChange(
      {
        "checkstyle.xml": config("Indentation", "/FileTabCharacter eachLine=true", "MagicNumber"),
        [path]: inTabs(old),
      },
      { [path]: inTabs(old, "\t\tb();") },
    );
  const inSpaces = inTabs("\t\ta();", "\t\tb();").replaceAll("\t", "    ");
  const command = `\`diff-checkstyle debt --fix --only FileTabCharacter,Indentation --include '${path}'\``;

  it("`--fix` names two ways to mend it, and `debt` does", async () => {
    const repository = changeAfter("\t\ta();");
    const { stderr, status } = await check(repository, ["--fix"]);
    expect(status).toBe(1);
    expect(stderr).toContain("`--reindent file`");
    expect(stderr).toContain(command);

    repository.commit();
    await cli(repository, ["debt", "--fix", "--only", "FileTabCharacter,Indentation", "--include", path]);
    expect(repository.read(path)).toBe(inSpaces);
  });

  it("`--reindent file` makes the change pass", async () => {
    const repository = changeAfter("\t\ta();");
    expect((await check(repository, ["--fix", "--reindent", "file"])).status).toBe(0);
    expect(repository.read(path)).toBe(inSpaces);
  });

  it("`--reindent file` is for a block that is too large, too", async () => {
    const long = (indent: string, last: string) =>
      inTidyClass(inMethod([...calls(51, indent), indent + last]));
    const repository = Repository.withChange(
      { "checkstyle.xml": config("Indentation"), "A.java": long("      ", "old();") },
      { "A.java": long("      ", "now();") },
    );
    expect((await check(repository, ["--fix", "--reindent", "file"])).status).toBe(0);
    expect(repository.read("A.java")).toBe(long("        ", "now();"));
  });

  it("`--reindent file` does not bring to light an old violation that has no fix, and says what else to do", async () => {
    const repository = changeAfter("\t\ta(42);");
    const { stderr } = await check(repository, ["--fix", "--reindent", "file", "--verbose"]);
    expect(repository.read(path)).toBe(inTabs("\t\ta(42);", "\t\tb();"));
    expect(stderr).toContain("it would cause MagicNumber");
    expect(stderr).toContain(command);
    expect(stderr).not.toContain("Allow that");
  });
});

it("`debt --only` does not take the other checks' violations for old lines in the way", async () => {
  const repository = new Repository();
  const text = lines("class A {", "\tvoid f() {", '\t\ta("\t");', "\t}", "}");
  repository.commit({
    "checkstyle.xml": config("Indentation", "/FileTabCharacter eachLine=true"),
    "A.java": text,
  });
  const { stderr } = await cli(repository, ["debt", "--fix", "--only", "FileTabCharacter"]);
  expect(stderr).not.toContain("re-indented");
  expect(repository.read("A.java")).toBe(text);
});

it("the operators of a long statement all change sides", async () => {
  const parts = (count: number) => Array.from({ length: count }, (_, i) => `a${i}`);
  const sum = (count: number, joint: string) =>
    lines("class A {", `    int b = ${parts(count).join(joint)};`, "}");
  const repository = Repository.withChange(
    { "checkstyle.xml": config("OperatorWrap"), "A.java": sum(80, " +\n        ") },
    { "A.java": sum(81, " +\n        ") },
  );
  await check(repository, ["--fix"]);
  expect(repository.read("A.java")).toBe(sum(81, "\n        + "));
});
