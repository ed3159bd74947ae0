import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { brief, cli } from "../support/cli.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, fields } from "../support/java.ts";
import { parent, plugin, pom } from "../support/project.ts";
import { Repository } from "../support/repository.ts";
import { suppressing } from "../support/suppressions.ts";

const check = checkInOneJvm();
const SOURCE = "src/main/java/A.java";
const OLD = { [SOURCE]: fields(11) };
const [LOOSE, STRICT, BROKEN] = ["UpperEll", "MagicNumber", "NoSuchCheck"].map((name) => config(name));
const UNCOVERED = [`${SOURCE}:2 MagicNumber`];

const build = (settings: string, rest = "") =>
  pom("top", `${rest}<build>${plugin(`<configuration>${settings}</configuration>`)}</build>`);
const READ_BUILD = ["--build", "read", "--checkstyle-version", "bundled"];

const uncoveredBy = async (repository: Repository, flags: string[] = []) =>
  (await check(repository, [...flags, "--uncovered", "fail"])).result.uncovered.map((finding) =>
    brief({ ...finding, path: finding.file.path, check: finding.kind.check }),
  );

describe.each(["src/main/resources/house.xml", "notes/style.md", "rules"])("rules in %s", (path) => {
  const changedTo = (rules: string) => Repository.withChange({ ...OLD, [path]: LOOSE }, { [path]: rules });

  test("stop the change that breaks them", async () => {
    await expect(check(changedTo(BROKEN), ["--config", path])).rejects.toThrow(/NoSuchCheck/);
  });

  test("show what the change that tightens them uncovers", async () => {
    expect(await uncoveredBy(changedTo(STRICT), ["--config", path])).toEqual(UNCOVERED);
  });
});

test("a suppression that is withdrawn among the resources uncovers what it hid", async () => {
  const path = "src/main/resources/quiet.xml";
  const withSuppressions = build(
    `<configLocation>rules.xml</configLocation><suppressionsLocation>${path}</suppressionsLocation>`,
  );
  const base = { ...OLD, "pom.xml": withSuppressions, "rules.xml": STRICT, [path]: suppressing("A.java") };
  expect(await uncoveredBy(Repository.withChange(base, { [path]: suppressing() }), READ_BUILD)).toEqual(
    UNCOVERED,
  );
});

test("a property that looks like a version may name other rules", async () => {
  const naming = (version: string) =>
    build(
      `<configLocation>\${style}</configLocation>`,
      `<properties><style>rules-${version}.xml</style></properties>`,
    );
  const base = { ...OLD, "pom.xml": naming("1.0"), "rules-1.0.xml": LOOSE, "rules-2.0.xml": STRICT };
  expect(await uncoveredBy(Repository.withChange(base, { "pom.xml": naming("2.0") }), READ_BUILD)).toEqual(
    UNCOVERED,
  );
});

test("an entity is an input", async () => {
  const rules = config("&checks;").replace('.dtd">', '.dtd" [<!ENTITY checks SYSTEM "parts/checks.txt">]>');
  const base = { ...OLD, "checkstyle.xml": rules, "parts/checks.txt": '<module name="UpperEll"/>' };
  const repository = Repository.withChange(base, { "parts/checks.txt": '<module name="MagicNumber"/>' });
  expect(await uncoveredBy(repository)).toEqual(UNCOVERED);
});

describe("rules behind a link", () => {
  const linked = () => {
    const repository = new Repository().write({ ...OLD, "kept/a.txt": LOOSE, "kept/b.txt": STRICT });
    symlinkSync("kept/a.txt", join(repository.path, "checkstyle.xml"));
    repository.commit();
    repository.git("checkout", "--quiet", "-b", "change");
    return repository;
  };

  test("change with its target", async () => {
    const repository = linked();
    repository.commit({ "kept/a.txt": STRICT });
    expect(await uncoveredBy(repository)).toEqual(UNCOVERED);
  });

  test("change when it is pointed elsewhere", async () => {
    const repository = linked();
    rmSync(join(repository.path, "checkstyle.xml"));
    symlinkSync("kept/b.txt", join(repository.path, "checkstyle.xml"));
    repository.commit();
    expect(await uncoveredBy(repository)).toEqual(UNCOVERED);
  });
});

describe("rules in a submodule", () => {
  const movedTo = (rules: string) => {
    const [shared, repository] = [new Repository(), new Repository()];
    shared.commit({ "checkstyle.xml": LOOSE });
    repository.git("-c", "protocol.file.allow=always", "submodule", "add", shared.path, "config/checkstyle");
    repository.commit(OLD);
    repository.git("checkout", "--quiet", "-b", "change");
    shared.commit({ "checkstyle.xml": rules });
    repository.git("-C", "config/checkstyle", "pull");
    repository.commit();
    return repository;
  };

  test("stop the change that moves it to broken ones", async () => {
    await expect(check(movedTo(BROKEN))).rejects.toThrow(/NoSuchCheck/);
  });

  test("show what stricter ones uncover", async () => {
    expect(await uncoveredBy(movedTo(STRICT))).toEqual(UNCOVERED);
  });
});

test.each([
  ["deleted", null],
  ["emptied", ""],
])("the only rules, once %s, do not give way to Google's", async (_, rest) => {
  const repository = Repository.withChange(
    { ...OLD, "style/checks.xml": STRICT },
    { "style/checks.xml": rest },
  );
  await expect(check(repository)).rejects.toThrow(/style\/checks\.xml/);
});

test("replay judges a commit from before its module was renamed", async () => {
  const top = (module: string) =>
    build(
      "<configLocation>rules.xml</configLocation>",
      `<packaging>pom</packaging><modules><module>${module}</module></modules>`,
    );
  const child = pom("child", parent("top"));
  const repository = new Repository();
  repository.commit({
    "pom.xml": top("core"),
    "rules.xml": STRICT,
    "core/pom.xml": child,
    [`core/${SOURCE}`]: fields(1),
  });
  const failing = repository.commit({ [`core/${SOURCE}`]: fields(1, 12) });
  repository.git("mv", "core", "app");
  repository.commit({ "pom.xml": top("app") });
  const { stdout } = await cli(repository, ["replay", failing, ...READ_BUILD, "--format", "json"]);
  expect(JSON.parse(stdout).commits).toMatchObject([{ conclusion: "failure" }]);
});

test("a nested project's header is fixed from the file that the check reads", async () => {
  const repository = Repository.withChange(
    { "app/checkstyle.xml": config("/Header headerFile=header.txt"), "app/header.txt": "// Ours\n" },
    { "app/A.java": "class A {}\n" },
  );
  expect(await cli(repository, ["--working-directory", "app", "--fix"])).toMatchObject({ status: 0 });
  expect(repository.read("app/A.java")).toMatch(/^\/\/ Ours\n/);
});
