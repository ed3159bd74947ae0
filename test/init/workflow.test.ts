import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { LINES_TO_PASTE } from "../../src/builds/own-plugins.ts";
import { findOwnRules } from "../../src/commands/init/own-rules.ts";
import { pluginAdvice } from "../../src/commands/init/plugin-advice.ts";
import { portableSettings } from "../../src/commands/init/portable-settings.ts";
import { readProject } from "../../src/commands/init/project.ts";
import { addSettings } from "../../src/commands/init/settings-file.ts";
import { workflowFor } from "../../src/commands/init/workflow.ts";
import { addWorkflow } from "../../src/commands/init/workflow-file.ts";
import { parseArguments } from "../../src/fronts/cli/arguments.ts";
import { projectSettings } from "../../src/options/settings.ts";
import { cli } from "../support/cli.ts";
import { HOST } from "../support/in-process.ts";
import { config } from "../support/java.ts";
import { plugin, pom } from "../support/project.ts";
import { type Files, Folder, Repository } from "../support/repository.ts";

const settingsOf = (...flags: string[]) => parseArguments(["init", ...flags]).settings;
const inFolder = (folder: string) => settingsOf("--working-directory", folder);
const workflow = (name: string, text: string) => ({ [`.github/workflows/${name}`]: text });
const ours = (inputs: string, more = "") =>
  `jobs:\n  lint:\n    ${more}\n    steps:\n      - uses: org/diff-checkstyle@v1\n        with: { ${inputs} }\n`;

describe("the workflow", () => {
  test.each([
    ["a job's id", workflow("lint.yml", "jobs:\n  checkstyle: {}\n")],
    ["a job's name", workflow("lint.yaml", "jobs:\n  lint:\n    name: Checkstyle\n")],
    ["a file", workflow("checkstyle.yml", "jobs: [")],
  ])("gets a name of its own where %s has the usual one", async (_, files) => {
    const folder = new Folder().write(files);
    const { written, says } = await addWorkflow(folder.path, ".");
    expect(written).toEqual({ path: ".github/workflows/checkstyle-changes.yml", job: "checkstyle-changes" });
    expect(says).toContain(Object.keys(files)[0]);
    const { name, steps } = parse(folder.read(written.path)).jobs["checkstyle-changes"];
    expect(name).toContain("|| 'checkstyle-changes' }}");
    expect(steps.at(-1).with).toEqual({ name: "Checkstyle (changes)" });
  });

  test("is written once for each folder of a monorepo", async () => {
    const { path } = new Folder();
    const jobs = [];
    for (const folder of ["a", "apps/b", "apps-b", "a", "a/inner"])
      jobs.push((await addWorkflow(path, folder)).written?.job);
    expect(jobs).toEqual(["checkstyle", "checkstyle-apps-b", "checkstyle-apps-b-2", undefined, undefined]);
  });

  const matrix = (folders: string) =>
    ours('working-directory: "${{ matrix.folder }}"', `strategy: { matrix: { folder: [${folders}] } }`);

  test.each([
    ["the whole repository", workflowFor("main"), false],
    ["the folder", ours("working-directory: ./b/"), false],
    ["a matrix with the folder", matrix("a, b"), false],
    ["a matrix without it", matrix("a, c"), true],
    ["a part of the folder", ours("working-directory: b/inner"), true],
    ["the debt", ours("command: debt"), true],
  ])("beside one that runs on %s", async (_, text, isNeeded) => {
    const { written } = await addWorkflow(new Folder().write(workflow("ci.yml", text)).path, "b");
    expect(written !== undefined).toBe(isNeeded);
  });
});

describe("the options' paths", () => {
  const paths = ["server/etc/rules.xml", "server/lib/own.jar", "server/src/old/A.java", "docs/old/B.java"];
  const { path: root } = new Folder().write(Object.fromEntries(paths.map((path) => [path, ""])));
  const fromServer = (flags: string[], warn = expect.unreachable) =>
    portableSettings(settingsOf(...flags), { root, workingDirectory: join(root, "server") }, paths, warn);

  test.each([
    [["--config", "etc/rules.xml"], { config: "server/etc/rules.xml" }],
    [["--config", "google"], { config: "google" }],
    [["--suppressions", join(root, "server/etc/rules.xml")], { suppressions: "server/etc/rules.xml" }],
    [["--classpath", "lib/*.jar,a:b:1"], { classpath: ["server/lib/*.jar", "a:b:1"] }],
    [["--property", "a=etc/rules.xml,b=etc"], { properties: { a: "server/etc/rules.xml", b: "etc" } }],
    [
      ["--exclude", "src/old,docs/old,old,**/x/*"],
      { exclude: ["server/src/old", "docs/old", "old", "**/x/*"] },
    ],
    [["--include", join(root, "server/src")], { include: ["/server/src"] }],
    [
      ["--working-directory", join(root, "server"), "--config", "etc/rules.xml"],
      { workingDirectory: "server", config: "etc/rules.xml" },
    ],
  ])("%j, given in a subfolder, hold on a runner", (flags, expected) => {
    expect(fromServer(flags)).toMatchObject({ workingDirectory: ".", ...expected });
  });

  test("get a warning if they leave the repository", () => {
    const warnings = [];
    fromServer(["--config", import.meta.filename], (message) => warnings.push(message));
    expect(warnings).toEqual([expect.stringContaining("lies outside the repository")]);
  });
});

describe("the options", () => {
  const FILE = ".diff-checkstyle.yml";
  const add = async ({ path }: Folder, ...flags: string[]) => {
    const { given } = parseArguments(["init", ...flags]);
    const { settings, settingsFile } = await projectSettings(path, given, HOST);
    return addSettings(path, settings, given, settingsFile, true);
  };

  test("are read back from the settings file as they were given", async () => {
    const folder = new Folder();
    const flags = [
      ...["--checkstyle-version", "8.40", "--exclude", "*.old.java,{a,b}/**,null", "--fail-on", "warning"],
      ...["--property", "format=^#[a-z]: 'x'$,empty=,on=~", "--config", "!rules.xml"],
    ];
    expect((await add(folder, ...flags)).written).toBe(FILE);
    const { settingsFile } = await projectSettings(folder.path, {}, HOST);
    expect(settingsFile.values).toEqual(parseArguments(["init", ...flags]).given);
  });

  test("leave a file that is there alone, and those that it lacks are shown", async () => {
    const folder = new Folder().write({ [FILE]: "config: sun # ours\n" });
    expect(await add(folder, "--config", "sun")).toEqual({ says: [] });
    expect(await add(folder, "--config", "sun", "--fail-on", "error")).toEqual({
      says: [expect.stringMatching(/^Kept \.diff-checkstyle\.yml\..*:\n\nfail-on: error\n$/)],
    });
    expect(folder.read(FILE)).toBe("config: sun # ours\n");
  });

  test("get a file in a nested project even if there are none", async () => {
    const folder = new Folder().write({ "app/pom.xml": "" });
    expect(await add(folder)).toEqual({ says: [] });
    await add(folder, "--working-directory", "app");
    expect(folder.read(`app/${FILE}`)).toContain("diff-checkstyle.schema.json");
  });

  test("are written without a secret", async () => {
    const folder = new Folder();
    const { says } = await add(folder, "--property", "NEXUS_PASS=hunter2,limit=1");
    expect(parse(folder.read(FILE))).toEqual({ properties: { limit: "1" } });
    expect(says.join()).toContain("NEXUS_PASS may be a secret");
  });
});

describe("the lines for our plugin", () => {
  const maven = (ours = "") => ({
    "pom.xml": pom("top", `<build>${plugin("").replace("</plugins>", `${ours}</plugins>`)}</build>`),
  });
  const gradle = (ours = "") => ({ "build.gradle": `plugins { id 'java'; id 'checkstyle'; ${ours} }\n` });
  const { Maven, Gradle } = LINES_TO_PASTE;

  test.each<[string, Files, string[], boolean?]>([
    ["Maven with Checkstyle", maven(), [Maven]],
    ["Gradle with Checkstyle", gradle(), [Gradle]],
    ["Maven with rules from a published parent", { "pom.xml": pom("top", "") }, [Maven], true],
    ["Maven without Checkstyle", { "pom.xml": pom("top", "") }, []],
    ["Maven that has moved, beside Gradle that has not", { ...maven(Maven), ...gradle() }, [Gradle]],
    ["Gradle that has moved", gradle(Gradle), []],
  ])("for %s", async (_, files, expected, hasRulesOfBuild = false) => {
    const { path } = new Folder().write({ ...files, "src/main/java/A.java": "class A {}\n" });
    const advice = await pluginAdvice(await readProject(settingsOf(), path), hasRulesOfBuild);
    expect(advice).toEqual(expected.map((lines) => expect.stringContaining(lines)));
  });

  test("are printed by `init`, which edits no build", async () => {
    const repository = new Repository().write({ ...maven(), "src/main/java/A.java": "class A {}\n" });
    expect((await cli(repository, ["init", "--build", "read"])).stdout).toContain(Maven);
    expect(repository.read("pom.xml")).toBe(maven()["pom.xml"]);
  });

  test("are not for a build that only lies beside the rules", async () => {
    const files = { "pom.xml": pom("top", ""), "checkstyle.xml": config("UpperEll") };
    const repository = new Repository().write({ ...files, "src/main/java/A.java": "class A {}\n" });
    const { stdout } = await cli(repository, ["init", "--build", "read"]);
    expect(stdout).toContain("keeps its own rules");
    expect(stdout).not.toContain(Maven);
  });
});

describe("the rules of a folder in a monorepo", () => {
  const project = (name: string) => ({
    [`${name}/config/checkstyle/checkstyle.xml`]: config("UpperEll"),
    [`${name}/src/A.java`]: "class A {}\n",
  });

  test.each<[string, Files, string?]>([
    ["not a neighbour's", project("a"), undefined],
    ["not those of several neighbours", { ...project("a"), ...project("c") }, undefined],
    ["its own", { ...project("a"), ...project("b") }, "b/config/checkstyle/checkstyle.xml"],
    ["those that all share", { "tools/checkstyle.xml": config("UpperEll") }, "tools/checkstyle.xml"],
  ])("are %s", async (_, files, description) => {
    const repository = new Repository();
    repository.commit({ ...files, "b/src/B.java": "class B {}\n" });
    const [settings, folder] = [inFolder("b"), join(repository.path, "b")];
    const own = await findOwnRules(await readProject(settings, folder), folder, settings, HOST);
    expect(own.description).toBe(description);
  });
});

test.each(["--config", "--suppressions", "--properties-file"])(
  "%s with a file that does not exist stops `init` before it writes",
  async (flag) => {
    const folder = new Folder().write({ "A.java": "class A {}\n" });
    const ended = await cli(folder, ["init", flag, "typo.xml"]);
    expect(ended).toMatchObject({ status: 2, stderr: expect.stringContaining("typo.xml") });
    expect(existsSync(join(folder.path, ".github"))).toBe(false);
  },
);

test("a file that git would not add is named", async () => {
  const repository = new Repository().write({
    ".gitignore": ".github/\netc/\n",
    "etc/rules.xml": config("UpperEll"),
  });
  const { stdout } = await cli(repository, ["init", "--config", "etc/rules.xml"]);
  expect(stdout).toContain("`git add --force .github/workflows/checkstyle.yml`");
  expect(stdout).toContain("`git add --force etc/rules.xml`");
});
