import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runAction } from "../support/action.ts";
import { check, cli } from "../support/cli.ts";
import { StandIn } from "../support/github/stand-in.ts";
import { config, fields } from "../support/java.ts";
import { parent, plugin, pom, projectIn } from "../support/project.ts";
import { Repository } from "../support/repository.ts";

const MAIN = "src/main/java/A.java";
const BUNDLED = ["--checkstyle-version", "bundled"];
const execution = (rules: string, more = "") =>
  `<execution><id>${rules}</id><goals><goal>check</goal></goals><configuration><configLocation>${rules}</configLocation>${more}</configuration></execution>`;
const build = (...executions: string[]) =>
  `<build>${plugin(`<executions>${executions.join("")}</executions>`)}</build>`;

const PROJECT = {
  "pom.xml": pom(
    "top",
    `<modules><module>a</module><module>b</module></modules>${build(execution("code.xml", "<violationIgnore>NeedBraces</violationIgnore>"))}`,
  ),
  "a/pom.xml": pom("a", parent("top")),
  "b/pom.xml": pom(
    "b",
    parent("top") + build(execution("words.xml", "<violationSeverity>info</violationSeverity>")),
  ),
  "code.xml": config(
    '/<property name="severity" value="warning"/>',
    "UpperEll",
    "NeedBraces",
    "/SuppressionFilter file=quiet.xml",
  ),
  "words.xml": config('/<property name="severity" value="info"/>', "UpperEll", "TodoComment"),
  "quiet.xml":
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "unused.dtd"><suppressions/>',
  [`a/${MAIN}`]: fields(),
  [`b/${MAIN}`]: fields(),
};
const SOURCE = fields("long a = 1l;", "// TODO: more", "{ if (b) c(); }");

it("applies every rule set of a file, reports a shared finding once, and fails as each build would", async () => {
  const repository = Repository.withChange(PROJECT, { [`a/${MAIN}`]: SOURCE, [`b/${MAIN}`]: SOURCE });
  const report = await check(repository, [...BUNDLED, "--fail-on", "build"]);
  expect(report).toMatchObject({
    status: 1,
    found: [`a/${MAIN}:2 UpperEll`, `b/${MAIN}:2 UpperEll`, `b/${MAIN}:3 TodoComment`],
    hidden: 0,
    fixable: 2,
    ruleSets: [
      { config: "code.xml", checkstyleVersion: report.checkstyleVersion, origin: "a/pom.xml", files: 2 },
      { config: "words.xml", origin: "b/pom.xml", files: 1 },
    ],
    warnings: [],
  });
  const onlyWarnings = await check(repository, [
    ...BUNDLED,
    "--fail-on",
    "build",
    "--working-directory",
    "a",
  ]);
  expect(onlyWarnings.status).toEqual(0);
  expect(onlyWarnings.found.length).toEqual(1);
});

describe("a change with no Java file in it", () => {
  it.each([
    ["words.xml", ["words.xml"]],
    ["quiet.xml", ["code.xml"]],
    ["a/pom.xml", ["code.xml", "words.xml"]],
    ["notes.txt", []],
    ["README.md", []],
  ])("to %s loads %j", async (path, configs) => {
    expect(Object.keys((await projectIn(PROJECT, [path])).byConfig)).toEqual(configs);
  });

  it.each([
    [{ "words.xml": config("TodoComent") }, /cannot load words\.xml: there is no module "TodoComent"/],
    [{ "quiet.xml": "<suppressions>" }, /cannot load code\.xml: .*SuppressionFilter/],
    [{ "words.xml": null }, /"words\.xml" \(b\/pom\.xml\) does not exist/],
  ])("fails with the reason when it breaks the rules, %#", async (head, reason) => {
    const { status, stderr } = await cli(Repository.withChange(PROJECT, head), BUNDLED);
    expect(status).toEqual(2);
    expect(stderr).toMatch(reason);
  });
});

it("warns when the rules on disk are not the staged ones", async () => {
  const repository = new Repository();
  repository.commit(PROJECT);
  repository.write({ [`a/${MAIN}`]: SOURCE }).git("add", "--all");
  repository.write({
    "quiet.xml": PROJECT["quiet.xml"].replace(
      "<suppressions/>",
      '<suppressions><suppress checks="."/></suppressions>',
    ),
  });
  expect((await check(repository, ["--staged", ...BUNDLED])).warnings).toEqual([
    expect.stringMatching(/differ from the staged ones: quiet\.xml/),
  ]);
});

it("gives the rule sets and every guess in the log, the summary, the check run and the JSON report", async () => {
  const filter =
    "SuppressionJavaPatchFilter contextStrategy=UpperEll:METHD_DEF neverSuppressedChecks=UperEll";
  const files = {
    "build.xml": "<project><checkstyle/></project>",
    "etc/rules.xml": config("UpperEll", filter),
  };
  const github = await StandIn.over(Repository.withChange(files, { [MAIN]: SOURCE }));
  const { log, summary, outputs } = await runAction(github);
  const json = readFileSync(outputs["json-file"], "utf8");
  for (const text of [log, summary, github.checks.runs.at(-1).output.summary, json])
    for (const fact of ["etc/rules.xml", "mentions Checkstyle", "METHD_DEF", "UperEll"])
      expect(text).toContain(fact);
});
