import { describe, expect, it } from "vitest";
import {
  editsCheckstylePassage,
  editsProperties,
  isRoutineEdit,
} from "../../src/judge/rule-change/build-edits.ts";
import { changesMeaning, mayUncoverIn } from "../../src/judge/rule-change/withdrawn-suppressions.ts";
import { FORMATS } from "../../src/report/formats.ts";
import { brief, cli } from "../support/cli.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, lines, range } from "../support/java.ts";
import { type Files, Repository } from "../support/repository.ts";

const check = checkInOneJvm();

const suppressions = (...entries: string[]) =>
  lines(
    '<?xml version="1.0"?>',
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "https://checkstyle.org/dtds/suppressions_1_2.dtd">',
    "<suppressions>",
    ...entries.map((entry) => `  <suppress checks="." ${entry}/>`),
    "</suppressions>",
  );

const importControl = (allowed: string) =>
  lines(
    '<?xml version="1.0"?>',
    '<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN" "https://checkstyle.org/dtds/import_control_1_4.dtd">',
    `<import-control pkg="a"><allow pkg="${allowed}"/></import-control>`,
  );

const pom = (settings: string, rest = "") =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>t</artifactId><version>1</version>${rest}
<build><plugins><plugin><artifactId>maven-checkstyle-plugin</artifactId><version>3.6.0</version>
<configuration><configLocation>rules.xml</configLocation>${settings}</configuration>
<executions><execution><goals><goal>check</goal></goals></execution></executions></plugin></plugins></build></project>\n`;

/** A class of its own kind, so that git pairs it with no other. Its second line has a magic number. */
const dirty = (name: string, ...more: string[]) =>
  lines(`class ${name} {`, "  long old = 11l;", ...range(6).map((i) => `  int ${name}${i};`), ...more, "}");
const edited = (name: string) => dirty(name, "  int added;");
const moved = (from: string, to: string, text: string): Files => ({ [from]: null, [to]: text });

const READ = ["--build", "read", "--checkstyle-version", "bundled"];

async function outcomeOf(repository: Repository, ...flags: string[]) {
  const { status, found, uncovered, warnings } = await check(repository, flags);
  return { status, found, uncovered: uncovered.map(brief), warnings };
}

describe("a file that moves", () => {
  it("is new to the rules of its new place, except for what its old rules reported too", async () => {
    const repository = Repository.withChange(
      {
        "lax/checkstyle.xml": config("UpperEll id=lax"),
        "strict/checkstyle.xml": config("UpperEll", "MagicNumber"),
        "lax/Up.java": dirty("Up"),
        "strict/Down.java": dirty("Down"),
        "strict/a/Within.java": dirty("Within"),
      },
      {
        ...moved("lax/Up.java", "strict/Up.java", dirty("Up")),
        ...moved("strict/Down.java", "lax/Down.java", dirty("Down")),
        ...moved("strict/a/Within.java", "strict/b/Within.java", dirty("Within")),
      },
    );
    expect(await check(repository)).toMatchObject({
      found: ["strict/Up.java:2 MagicNumber"],
      hidden: 4,
      fixed: 0,
    });
  });

  it("has nothing old when the build did not check it", async () => {
    const test = "src/test/java/A.java";
    const main = "src/main/java/A.java";
    const legacy = "src/main/java/legacy/B.java";
    const modern = "src/main/java/modern/B.java";
    const repository = Repository.withChange(
      {
        "pom.xml": pom("<excludes>legacy/**</excludes>"),
        "rules.xml": config("MagicNumber"),
        [test]: dirty("A"),
        [legacy]: dirty("B"),
      },
      { ...moved(test, main, dirty("A")), ...moved(legacy, modern, dirty("B")) },
    );
    expect((await check(repository, READ)).found).toEqual([
      `${main}:2 MagicNumber`,
      `${modern}:2 MagicNumber`,
    ]);
  });

  it("keeps its history when its whole module is renamed", async () => {
    const module = (name: string): Files => ({
      [`${name}/pom.xml`]: pom(""),
      [`${name}/rules.xml`]: config("MagicNumber"),
      [`${name}/src/main/java/A.java`]: dirty("A"),
    });
    const removed = Object.fromEntries(Object.keys(module("app")).map((path) => [path, null]));
    const repository = Repository.withChange(module("app"), { ...removed, ...module("core") });
    for (const flags of [[], ["--working-directory", "core"]])
      expect(await outcomeOf(repository, ...READ, ...flags)).toEqual({
        status: 0,
        found: [],
        uncovered: [],
        warnings: [],
      });
  });
});

describe("an exception that is withdrawn", () => {
  const rules = (...filters: string[]) =>
    config(
      "MagicNumber",
      "ImportControl file=imports.xml",
      "/SuppressionFilter file=suppressions.xml",
      ...filters,
    );
  const inPackage = (text: string) => `package a; ${text}`;
  const names = ["Listed", "ListedEdited", "Inline", "InlineEdited", "Kept", "Plain"];
  const base = {
    "checkstyle.xml": rules("/SuppressionSingleFilter files=Inline checks=."),
    "suppressions.xml": suppressions('files="Listed"', 'files="Kept"'),
    "imports.xml": importControl("java.sql"),
    "Sql.java": lines("package a;", "import java.sql.Date;", "class Sql { }"),
    ...Object.fromEntries(names.map((name) => [`${name}.java`, inPackage(dirty(name))])),
  };
  const repository = Repository.withChange(base, {
    "checkstyle.xml": rules(),
    "suppressions.xml": suppressions('files="Kept"'),
    "imports.xml": importControl("java.time"),
    ...Object.fromEntries(
      ["ListedEdited", "InlineEdited", "Plain"].map((name) => [`${name}.java`, inPackage(edited(name))]),
    ),
  });
  const inEdited = ["InlineEdited.java:2 MagicNumber", "ListedEdited.java:2 MagicNumber"];
  const inUntouched = ["Inline.java:2 MagicNumber", "Listed.java:2 MagicNumber", "Sql.java:2 ImportControl"];

  it("makes violations in an edited file, and uncovers those in the others", async () => {
    expect(await outcomeOf(repository)).toEqual({
      status: 1,
      found: inEdited,
      uncovered: inUntouched,
      warnings: [],
    });
  });

  it("says that the code is old, and blames no line for it", async () => {
    const { violations, result, fixed } = await check(repository);
    expect(violations[0]).toMatchObject({ reason: "introduced", newlyCovered: true });
    expect(violations[0]).not.toHaveProperty("cause");
    expect([...FORMATS.text(result)].join("")).toContain(
      "The code is old, but the change brings it under this rule.",
    );
    expect(fixed).toBe(0);
  });

  it("still makes violations under `uncovered: ignore`", async () => {
    expect(await outcomeOf(repository, "--uncovered", "ignore")).toMatchObject({
      found: inEdited,
      uncovered: [],
    });
  });

  it("uncovers all under a strategy that has no base, and fails for that only when told to", async () => {
    const uncovered = [...inEdited, ...inUntouched].sort();
    expect(await outcomeOf(repository, "--strategy", "patchedline")).toMatchObject({
      status: 0,
      found: [],
      uncovered,
    });
    const { status, stdout } = await cli(repository, ["--strategy", "patchedline", "--uncovered", "fail"]);
    expect(stdout).toContain("The change to the rules uncovers 5 old violations in 5 files.");
    expect(stdout).toContain("  MagicNumber: 4 violations in 4 files (such as Inline.java:2)");
    expect(stdout).toContain("  ImportControl: 1 violation in 1 file (Sql.java:2)\n");
    expect(status).toBe(1);
  });

  it.each([
    ["xml", /severity="info" message="[^"]*uncovers it\."/g],
    ["sarif", /"level":"note","message":\{"text":"[^"]*uncovers it\."/g],
    ["codeclimate", /uncovers it\.","check_name":"\w+","fingerprint":"\w+","severity":"info"/g],
  ])("is listed in the %s report, at the lowest level", async (format, entry) => {
    const { result } = await check(repository);
    expect([...FORMATS[format](result)].join("").match(entry)).toHaveLength(inUntouched.length);
  });

  it("is told from what the checkout has withdrawn besides", async () => {
    const entries = ['files="Listed"', 'files="a"', 'files="b"', 'files="c"', 'files="Kept"'].map((entry) =>
      entry.replace(/"(\w)"/, '"None$1"'),
    );
    const other = Repository.withChange(
      { ...base, "suppressions.xml": suppressions(...entries) },
      { "suppressions.xml": suppressions(...entries.slice(1)) },
    );
    other.write({ "suppressions.xml": suppressions(...entries.slice(1, -1)) });
    expect((await outcomeOf(other, "--head", "HEAD")).uncovered).toEqual([
      "Listed.java:2 MagicNumber",
      "ListedEdited.java:2 MagicNumber",
    ]);
  });
});

describe("a check that is turned on or tightened", () => {
  it("blames nobody, and uncovers only what is new to it", async () => {
    const rules = (max: number, ...more: string[]) =>
      config(`/LineLength max=${max}`, "/Header headerFile=header.txt", ...more);
    const source = (name: string, ...more: string[]) => `// 2025\n${dirty(name, ...more)}`;
    const repository = Repository.withChange(
      {
        "checkstyle.xml": rules(30, "MagicNumber"),
        "header.txt": "// 2025\n",
        "A.java": source("A", "  int aNameOfMiddlingLength;", "  int aNameThatWasAlwaysFarTooLong;"),
        "B.java": source("B"),
      },
      {
        "checkstyle.xml": rules(20, "MagicNumber", "UpperEll"),
        "header.txt": "// 2026\n",
        "B.java": source("B", "  long added = 1l;"),
      },
    );
    expect(await outcomeOf(repository)).toMatchObject({
      found: ["B.java:10 UpperEll"],
      uncovered: [
        "A.java:1 Header",
        "A.java:3 UpperEll",
        "A.java:10 LineLength",
        "B.java:1 Header",
        "B.java:3 UpperEll",
      ],
    });
  });

  it("is every check when a project gets its first rules", async () => {
    const repository = Repository.withChange(
      { "a/A.java": dirty("A"), "a/B.java": dirty("B") },
      { "checkstyle.xml": config("MagicNumber", "/JavadocPackage"), "a/B.java": edited("B") },
    );
    const uncovered = ["a/A.java:2 MagicNumber", "a/B.java:1 JavadocPackage", "a/B.java:2 MagicNumber"];
    expect(await outcomeOf(repository)).toEqual({ status: 0, found: [], uncovered, warnings: [] });
  });

  it("leaves the old violations of a rule file alone, when that is checked too", async () => {
    const rules = (...more: string[]) => config("/LineLength max=100", ...more);
    const repository = Repository.withChange(
      { "checkstyle.xml": rules() },
      { "checkstyle.xml": rules("UpperEll") },
    );
    expect(await check(repository, ["--include", "**/*.xml"])).toMatchObject({ found: [], hidden: 1 });
  });

  it("names an untouched file that it cannot check, and fails for that only when told to", async () => {
    const repository = Repository.withChange(
      { "checkstyle.xml": config("/FileTabCharacter"), "Broken.java": "class {\n" },
      { "checkstyle.xml": config("/FileTabCharacter", "UpperEll") },
    );
    expect(await check(repository)).toMatchObject({
      status: 0,
      warnings: [expect.stringContaining("could not be checked: Broken.java")],
    });
    expect(await check(repository, ["--uncovered", "fail"])).toMatchObject({
      status: 1,
      unchecked: [{ path: "Broken.java" }],
    });
  });

  it("cannot be told when the base's rules were broken, and that is said", async () => {
    const repository = Repository.withChange(
      { "checkstyle.xml": config("MagicNumbr"), "A.java": dirty("A") },
      { "checkstyle.xml": config("MagicNumber"), "A.java": edited("A") },
    );
    const warnings = [expect.stringMatching(/rules of the base could not be loaded.*MagicNumbr/)];
    expect(await outcomeOf(repository)).toEqual({ status: 0, found: [], uncovered: [], warnings });
  });
});

describe("a change to the POM", () => {
  const sources = {
    "src/main/java/A.java": dirty("A"),
    "src/main/java/B.java": dirty("B"),
    "src/test/java/T.java": dirty("T"),
  };
  const base = {
    "pom.xml": pom("<excludes>**/B.java</excludes>"),
    "rules.xml": config("MagicNumber"),
    ...sources,
  };

  it("uncovers the files that it stops leaving out", async () => {
    const repository = Repository.withChange(base, {
      "pom.xml": pom("<includeTestSourceDirectory>true</includeTestSourceDirectory>"),
      "src/main/java/B.java": edited("B"),
    });
    expect(await outcomeOf(repository, ...READ)).toMatchObject({
      found: ["src/main/java/B.java:2 MagicNumber"],
      uncovered: ["src/test/java/T.java:2 MagicNumber"],
    });
  });

  it("checks nothing when it leaves the rules the same", async () => {
    const repository = Repository.withChange(base, {
      "pom.xml": pom("<excludes>**/B.java</excludes>", "<packaging>war</packaging>"),
    });
    const { stderr } = await cli(repository, [...READ, "--verbose"]);
    expect(stderr).toContain("The change to the build leaves the rules as they were.");
    expect(stderr).not.toContain("for what the change to the rules uncovers");
  });
});

describe("an edit of a rule file", () => {
  const edit = (before: string, after: string, path = "rules.xml") => ({
    path,
    basePath: path,
    deleted: false,
    before: Buffer.from(before),
    after: Buffer.from(after),
  });
  const reached = (before: string, after: string) =>
    ["/p/A.java", "/p/B.java"].filter(mayUncoverIn(edit(before, after)));

  it.each([
    ["pom.xml", pom("<excludes>a</excludes>", "<name>b</name>")],
    ["build.gradle", lines("checkstyleMain {", "  exclude 'a'", "}", "dependencies {", "  api 'b'", "}")],
  ])("concerns Checkstyle in a %s that cannot be read only where it speaks of it", (path, text) => {
    const edits = (word: RegExp) => editsCheckstylePassage(edit(text, text.replace(word, "c"), path));
    expect(edits(/(?<=['>])a(?=['<])/)).toBe(true);
    expect(edits(/(?<=['>])b(?=['<])/)).toBe(false);
  });

  const properties = (name: string, value: string) =>
    pom("", `<properties><${name}>${value}</${name}></properties>`);
  it.each([
    ["pom.xml", properties("left.out", "a"), properties("left.out", "b"), true],
    ["pom.xml", pom("", "<activation><jdk>11</jdk></activation>"), pom("", "<activation/>"), true],
    ["gradle.properties", "leftOut=a", "leftOut=b", true],
    ["pom.xml", pom("", "<module>a</module>"), pom("", "<module>b</module>"), false],
  ])("may reach Checkstyle through a property of any name (%s, %#)", (path, before, after, may) => {
    expect(editsProperties(edit(before, after, path))).toBe(may);
  });

  it.each([
    [
      "a library's version",
      "pom.xml",
      properties("netty", "4.1.1"),
      properties("netty", "4.2.0.Final"),
      true,
    ],
    ["a dependency", "pom.xml", pom(""), pom("", "<dependencies><dependency/></dependencies>"), true],
    [
      "a Gradle dependency",
      "build.gradle",
      "dependencies {\n}",
      "dependencies {\n  testImplementation 'a:b'\n}",
      true,
    ],
    [
      "the release, under any name",
      "pom.xml",
      properties("lint", "9.3"),
      properties("lint", "10.26.1"),
      false,
    ],
    ["another property", "pom.xml", properties("rules", "lax.xml"), properties("rules", "strict.xml"), false],
    ["the plugin", "pom.xml", pom(""), pom("").replace("3.6.0", "3.7.0"), false],
    ["Gradle's version", "gradle-wrapper.properties", "url=gradle-8.1-bin", "url=gradle-9.1-bin", false],
  ])("tells whether a change of %s spares reading the base's build", (_, path, before, after, isRoutine) => {
    expect(isRoutineEdit(edit(before, after, path), "10.26.1")).toBe(isRoutine);
  });

  it("means nothing when only comments and layout change", () => {
    const before = suppressions('files="A"');
    expect(changesMeaning(edit(before, before.replace("  <suppress ", "<!-- why -->\n\t<suppress ")))).toBe(
      false,
    );
    expect(changesMeaning(edit(before, suppressions('files="A "')))).toBe(true);
  });

  it.each([
    ["an added suppression", [], ['files="A"'], []],
    ["a removed one", ['files="[\\\\/]A\\.java$"', 'files="B"'], ['files="B"'], ["/p/A.java"]],
    ["a narrowed one", ['files="B"'], ['files="B" lines="1"'], ["/p/B.java"]],
    ["one for all files", ['id="x"'], [], ["/p/A.java", "/p/B.java"]],
    ["one that only Java can read", ['files="\\QA.java\\E"'], [], ["/p/A.java", "/p/B.java"]],
    ["one that starts at a `basedir`", ['files="^A"'], [], ["/p/A.java", "/p/B.java"]],
  ])("needs a look at only some files after %s", (_, before, after, expected) => {
    expect(reached(suppressions(...before), suppressions(...after))).toEqual(expected);
  });
});
