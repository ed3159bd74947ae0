import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LINES_TO_PASTE } from "../../src/builds/own-plugins.ts";
import { config, lines } from "../support/java.ts";
import { PROJECT } from "../support/process.ts";
import { parent, plugin, pom, projectIn } from "../support/project.ts";

const MAIN = "src/main/java/A.java";
const RULES = { "house.xml": config("UpperEll"), "other.xml": config("NeedBraces") };

describe("a Maven build that has moved to our plugin", () => {
  const HOUSE = "<configuration><configLocation>house.xml</configLocation></configuration>";
  const WITHOUT_EXTENSIONS = LINES_TO_PASTE.Maven.replace("<extensions>true</extensions>", "");
  const execution = (body: string) =>
    `<executions><execution><id>style</id><goals><goal>check</goal></goals>${body}</execution></executions>`;
  const build = (checkstyle: string, ours = "") =>
    `<build>${plugin(checkstyle).replace("</plugins>", `${ours}</plugins>`)}</build>`;
  const rulesOf = async (top: string, legacy = "") => {
    const files = {
      ...RULES,
      ".github/workflows/ci.yml": "jobs:\n  a:\n    steps:\n      - run: mvn diff-checkstyle:check\n",
      "pom.xml": pom("top", `<modules><module>core</module><module>legacy</module></modules>${top}`),
      "core/pom.xml": pom("core", parent("top")),
      "legacy/pom.xml": pom("legacy", parent("top") + legacy),
    };
    const { byConfig, warnings } = await projectIn(files, [`core/${MAIN}`, `legacy/${MAIN}`]);
    expect(warnings).toEqual([]);
    return byConfig;
  };

  it.each([
    ["keeps its executions", build(execution(HOUSE), LINES_TO_PASTE.Maven)],
    ["unbinds them", build(execution(`<phase>none</phase>${HOUSE}`), WITHOUT_EXTENSIONS)],
    ["deletes them", build(HOUSE, WITHOUT_EXTENSIONS)],
    ["skips them", build(execution(HOUSE.replace(">", "><skip>true</skip>")), WITHOUT_EXTENSIONS)],
    [
      "has other rules for `checkstyle:check`",
      build(HOUSE.replace("house", "other") + execution(HOUSE), LINES_TO_PASTE.Maven),
    ],
  ])("has its rules found when it %s", async (_, top) => {
    expect(await rulesOf(top)).toEqual({ "house.xml": [`core/${MAIN}`, `legacy/${MAIN}`] });
  });

  it("still leaves out a module that opts out", async () => {
    const optsOut = build(execution("<phase>none</phase>"));
    const skips = "<properties><checkstyle.skip>true</checkstyle.skip></properties>";
    const unbound = build(execution(`<phase>none</phase>${HOUSE}`), WITHOUT_EXTENSIONS);
    const onlyCore = { "house.xml": [`core/${MAIN}`] };
    expect(await rulesOf(build(execution(HOUSE), LINES_TO_PASTE.Maven), optsOut)).toEqual(onlyCore);
    expect(await rulesOf(unbound, skips)).toEqual(onlyCore);
  });
});

it("reads a Gradle build that has moved to our plugin, with no doubt", async () => {
  const script = lines(
    `plugins { id 'java'; id 'checkstyle'; ${LINES_TO_PASTE.Gradle} }`,
    "checkstyle { toolVersion = '10.1'; configFile = file('house.xml') }",
    "diffCheckstyle { base = 'origin/develop'; artifacts.add('com.puppycrawl.tools:checkstyle:9.3') }",
    "tasks.named('diffCheckstyle') { onlyIf { !project.hasProperty('quick') } }",
  );
  expect(await projectIn({ ...RULES, "build.gradle": script }, [MAIN])).toMatchObject({
    byConfig: { "house.xml": [MAIN] },
    version: { value: "10.1" },
    warnings: [],
  });
});

it("the manual has the lines to paste, at today's version", () => {
  const page = readFileSync(join(PROJECT, "docs/build-plugins.md"), "utf8");
  for (const text of Object.values(LINES_TO_PASTE)) expect(page).toContain(text);
});
