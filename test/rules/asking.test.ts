import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { config, lines } from "../support/java.ts";
import { LACKS_GRADLE, LACKS_MAVEN } from "../support/libraries.ts";
import { parent, plugin, pom, projectIn } from "../support/project.ts";
import { type Files, Folder } from "../support/repository.ts";

const MAIN = "src/main/java/A.java";
const AUTO = { build: "auto" };
const naming = (rules: string) =>
  `<build>${plugin(`<configuration><configLocation>${rules}</configLocation></configuration>`)}</build>`;

/** A project whose wrapper is a script of ours. Each run adds a line to `runs`. */
function withWrapper(name: string, script: string, files: Files): Folder {
  const folder = new Folder().write({
    ...files,
    [name]: lines("#!/bin/sh", "echo >> runs", script),
    runs: "",
  });
  chmodSync(join(folder.path, name), 0o755);
  return folder;
}
const runsIn = (folder: Folder) => folder.read("runs").length;

describe("Maven's wrapper", () => {
  const unsure = { "pom.xml": pom("a", parent("far-away")), "a.xml": config("UpperEll"), "b.xml": config() };
  const effective = `<project>\n<artifactId>a</artifactId>${naming("b.xml")}\n</project>`;
  const answering = `env > environment; for last; do :; done; echo '${effective}' > "\${last#-Doutput=}"`;

  it("is asked once, without the job's secrets, until a POM changes", async () => {
    const folder = withWrapper("mvnw", answering, unsure);
    const secrets = {
      GITHUB_TOKEN: "s3cret",
      INPUT_NAME: "s3cret",
      ACTIONS_RUNTIME_TOKEN: "s3cret",
      GITHUB_ENV: "s3cret",
    };
    const ask = () => projectIn(folder, [MAIN], AUTO, { env: { ...secrets, MIRROR: "kept" } });
    expect(await ask()).toMatchObject({ byConfig: { "b.xml": [MAIN] }, warnings: [] });
    expect(folder.read("environment")).toContain("MIRROR=kept");
    expect(folder.read("environment")).not.toContain("s3cret");
    expect([(await ask()).log, runsIn(folder)]).toEqual([[], 1]);
    folder.write({ "pom.xml": `${unsure["pom.xml"]}\n` });
    await ask();
    expect(runsIn(folder)).toBe(2);
  });

  it("runs even without its executable bit", async () => {
    const folder = withWrapper("mvnw", answering, unsure);
    chmodSync(join(folder.path, "mvnw"), 0o644);
    expect((await projectIn(folder, [MAIN], AUTO)).byConfig).toEqual({ "b.xml": [MAIN] });
  });

  it.each([
    ["auto", true, 0, "a.xml"],
    ["ask", true, 1, "b.xml"],
    ["ask", false, 0, "a.xml"],
  ])(
    "of a plain build, under `%s` and with trust %s, runs %i times",
    async (build, isTrusted, runs, rules) => {
      const folder = withWrapper("mvnw", answering, { ...unsure, "pom.xml": pom("a", naming("a.xml")) });
      const { byConfig } = await projectIn(folder, [MAIN], { build }, { isTrusted });
      expect([runsIn(folder), byConfig]).toEqual([runs, { [rules]: [MAIN] }]);
    },
  );

  it.each([[{ build: "read" }], [{ build: "ignore" }], [{ ...AUTO, config: "a.xml" }]])(
    "is left alone under %j",
    async (options) => {
      const folder = withWrapper("mvnw", answering, { ...unsure, "b.xml": "" });
      expect([(await projectIn(folder, [MAIN], options)).byConfig, runsIn(folder)]).toEqual([
        { "a.xml": [MAIN] },
        0,
      ]);
    },
  );

  it.each([
    ["sleep 600", /mvnw gave no answer in 1 s/],
    ["echo '[ERROR] No route to the mirror'; exit 1", /mvnw failed with "No route to the mirror"/],
    ["printf 'rub\\033bish'", /no answer that can be read; it printed "rub.bish"/],
  ])("that does `%s` is named, and nothing passes on a guess", async (script, reason) => {
    const env = { DIFF_CHECKSTYLE_BUILD_SECONDS: script.startsWith("sleep") ? "1" : "" };
    const folder = withWrapper("mvnw", script, unsure);
    await expect(projectIn(folder, [MAIN], AUTO, { env })).rejects.toThrow(reason);
    const { byConfig, warnings } = await projectIn(folder.write({ "b.xml": null }), [MAIN], AUTO, { env });
    expect([byConfig, warnings]).toEqual([
      { "a.xml": [MAIN] },
      [expect.stringMatching(reason), expect.stringContaining("far-away")],
    ]);
  });

  it("is missed by name when there is no mvn either", async () => {
    await expect(projectIn(unsure, [MAIN], AUTO, { env: { PATH: "" } })).rejects.toThrow(
      "has no mvnw, and mvn is not on the PATH",
    );
  });
});

it.skipIf(LACKS_MAVEN)("Maven weighs profiles, in every module with one question", async () => {
  const profile = (id: string, activation: string, body: string) =>
    `<profile><id>${id}</id><activation>${activation}</activation>${body}</profile>`;
  const profiles = [
    profile("here", "<os><family>unix</family></os>", "<properties><rules>b.xml</rules></properties>"),
    profile("style", "", naming("${rules}")),
  ];
  const top = `<packaging>pom</packaging><modules><module>x</module><module>y</module></modules>
    <properties><rules>a.xml</rules></properties><profiles>${profiles.join("")}</profiles>`;
  const folder = new Folder().write({
    ...{
      "pom.xml": pom("top", top),
      "a.xml": config("UpperEll"),
      "b.xml": config(),
      "c.xml": config("NeedBraces"),
    },
    "x/pom.xml": pom("x", parent("top")),
    "y/pom.xml": pom("y", `${parent("top")}<properties><rules>c.xml</rules></properties>`),
  });
  const first = await projectIn(folder, [`x/${MAIN}`], AUTO);
  const second = await projectIn(folder, [`x/${MAIN}`, `y/${MAIN}`], AUTO);
  expect([first.log.length, second.log, second.warnings]).toEqual([1, [], []]);
  expect(second.byConfig).toEqual({ "b.xml": [`x/${MAIN}`], "c.xml": [`y/${MAIN}`] });
});

it.skipIf(LACKS_GRADLE)(
  "Gradle tells what code decides, and is asked again only about what its answer cannot tell",
  async () => {
    const [test, tool, generated] = ["src/test/java/T.java", "tools/T.java", "src/main/java/MadeGen.java"];
    const folder = withWrapper("gradlew", 'exec gradle "$@"', {
      "build.gradle": lines(
        ...["apply plugin: 'java'", "apply plugin: 'checkstyle'", "checkstyle.toolVersion = '10.' + 1"],
        "checkstyleMain { exclude { it.name.endsWith('Gen.java') }; maxWarnings = 1 - 1 }",
        "checkstyleTest.config = resources.text.fromString('<module name=\"Checker\"/>')",
        "['tools'].each { task(\"style$it\", type: Checkstyle) { source 'tools'; ignoreFailures = true } }",
      ),
      ...{ "config/checkstyle/checkstyle.xml": config(), [MAIN]: "", [generated]: "", [tool]: "" },
    });
    const ask = (...changed: string[]) => projectIn(folder, changed, { ...AUTO, "fail-on": "build" });
    expect(await ask(MAIN, generated, tool)).toMatchObject({
      ruleSets: [
        { files: [MAIN], failsAt: "warning", version: { value: "10.1" } },
        { files: [tool], failsAt: "never" },
      ],
      exempt: [generated],
      warnings: [],
    });
    expect(existsSync(join(folder.path, "build/classes"))).toBe(false);

    folder.write({ [test]: "" });
    expect([(await ask(test, generated)).config.value.text, runsIn(folder)]).toEqual([
      '<module name="Checker"/>',
      1,
    ]);
    const fresh = "src/main/java/FreshGen.java";
    folder.write({ [fresh]: "" });
    expect([(await ask(fresh)).exempt, runsIn(folder)]).toEqual([[fresh], 2]);
  },
);
