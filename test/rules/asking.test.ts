import { chmodSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { config, lines } from "../support/java.ts";
import { dependencies, parent, plugin, pom, projectIn } from "../support/project.ts";
import { Folder, temporaryFolder } from "../support/repository.ts";
import { MAIN, withWrapper } from "./wrapper.ts";

const AUTO = { build: "auto" };
const NAMED = { ...AUTO, config: "a.xml", "checkstyle-version": "bundled" };
const naming = (rules: string, more = "") =>
  `<build>${plugin(`<configuration><configLocation>${rules}</configLocation></configuration>${more}`)}</build>`;

const UNSURE = {
  "pom.xml": pom("a", parent("far-away")),
  "a.xml": config("UpperEll"),
  "b.xml": config(),
  [MAIN]: "",
};

/** A script that answers as our extension in Maven would. The shell fills in its variables. */
function answering(rules = "b.xml", { module = "", rest = "" } = {}): string {
  const places =
    "<pom>$PWD/pom.xml</pom><effectivePom>0.pom</effectivePom><sourceRoot>$PWD/src/main/java</sourceRoot>";
  return lines(
    "for word; do case $word in -DdiffCheckstyle.question=*) question=${word#*=};; esac; done",
    `echo "<project>${naming(rules)}</project>" > $question/0.pom`,
    `echo "<answer><module>${places}${module}</module>${rest}</answer>" > $question/answer.xml`,
  );
}

describe("Maven's wrapper", () => {
  it("gets the user's passwords, but neither the action's inputs nor the runner's variables", async () => {
    const { ask, environment } = withWrapper(answering(), UNSURE);
    const withheld = { INPUT_TOKEN: "s3cret", ACTIONS_RUNTIME_TOKEN: "s3cret", GITHUB_ENV: "s3cret" };
    await ask({}, { env: { ...withheld, HOUSE_TOKEN: "for-maven", GITHUB_TOKEN: "for-packages" } });
    expect(environment()).toContain("HOUSE_TOKEN=for-maven");
    expect(environment()).toContain("GITHUB_TOKEN=for-packages");
    expect(environment()).not.toContain("s3cret");
  });

  it("runs even without its executable bit", async () => {
    const { folder, ask } = withWrapper(answering(), UNSURE);
    chmodSync(join(folder.path, "mvnw"), 0o644);
    expect((await ask()).byConfig).toEqual({ "b.xml": [MAIN] });
  });

  it.each([
    ["auto", true, 0, "a.xml"],
    ["ask", true, 1, "b.xml"],
    ["ask", false, 0, "a.xml"],
  ])(
    "of a plain build, under `%s` and with trust %s, runs %i times",
    async (build, isTrusted, count, rules) => {
      const { ask, runs } = withWrapper(answering(), { ...UNSURE, "pom.xml": pom("a", naming("a.xml")) });
      expect((await ask({ build }, { isTrusted })).byConfig).toEqual({ [rules]: [MAIN] });
      expect(runs()).toBe(count);
    },
  );

  it("gets the properties that CI sets for Checkstyle, and no others", async () => {
    const ci = { ".gitlab-ci.yml": "mvn verify -Dcheckstyle.config.location=b.xml -DskipTests" };
    const { folder, ask } = withWrapper(`echo "$@" > arguments\n${answering()}`, { ...UNSURE, ...ci });
    await ask();
    expect(folder.read("arguments")).toContain("-Dcheckstyle.config.location=b.xml");
    expect(folder.read("arguments")).not.toContain("skipTests");
  });

  it.each([[{ build: "read" }], [{ build: "ignore" }], [NAMED]])(
    "is left alone under %j",
    async (options) => {
      const { ask, runs } = withWrapper(answering(), { ...UNSURE, "b.xml": "" });
      expect((await ask(options)).byConfig).toEqual({ "a.xml": [MAIN] });
      expect(runs()).toBe(0);
    },
  );

  it.each([
    ["the release", { config: "a.xml" }, {}],
    ["a property", NAMED, { "a.xml": config("LineLength max=${width}") }],
    ["a custom check", NAMED, { "a.xml": config("house.OwnCheck") }],
    ["the jar with the rules", { ...NAMED, config: "house/rules.xml" }, {}],
  ])("is asked about %s, which naming the rules does not settle", async (_, options, files) => {
    const script = answering("b.xml", { module: "<classPath><jar>$PWD/b.xml</jar></classPath>" });
    const { ask, runs } = withWrapper(script, { ...UNSURE, ...files });
    expect((await ask(options)).warnings).toEqual([]);
    expect(runs()).toBe(1);
  });

  it.each([
    ["run.sh", 0],
    ["src/main/resources/page.xml", 0],
    ["src/main/java/gen/Excluded.java", 0],
    ["src/test/resources/Fixture.java", 0],
    ["src/test/java/T.java", 1],
    ["b.xml", 1],
    ["pom.xml", 1],
  ])("under a published parent, is asked about a change to %s %i times", async (path, count) => {
    const build = naming("a.xml").replace("</configuration>", "<excludes>gen/**</excludes></configuration>");
    const { ask, runs } = withWrapper(answering(), {
      ...UNSURE,
      "pom.xml": pom("a", parent("far-away") + build),
    });
    await ask({}, { changed: [path] });
    expect(runs()).toBe(count);
  });

  it("is missed by name when there is no mvn either", async () => {
    await expect(projectIn(UNSURE, [MAIN], AUTO, { env: { PATH: "" } })).rejects.toThrow(
      "has no mvnw, and mvn is not on the PATH",
    );
  });
});

describe("when Maven fails", () => {
  const GRADLE = {
    "build.gradle": "apply plugin: 'checkstyle'; checkstyle.toolVersion = '10.1'",
    "config/checkstyle/checkstyle.xml": config(),
  };

  it.each([
    ["sleep 600", /mvnw gave no answer in 1 s/],
    ["echo '[ERROR] No route to the mirror'; exit 1", /mvnw failed with "No route to the mirror"/],
    ["printf 'rub\\033bish'", /no answer that can be read; it printed "rub.bish"/],
    [
      'echo "[ERROR] $HOUSE_TOKEN at https://me:pw@example.com"; exit 1',
      /"\*\*\* at https:\/\/example\.com"/,
    ],
  ])("with `%s`, the run stops rather than take the repository's only rules", async (script, reason) => {
    const env = {
      DIFF_CHECKSTYLE_BUILD_SECONDS: script.startsWith("sleep") ? "1" : "",
      HOUSE_TOKEN: "s3cret",
    };
    const { ask } = withWrapper(script, { ...UNSURE, "b.xml": "" });
    const { message } = await ask({}, { env }).catch((error) => error);
    expect(message).toMatch(reason);
    expect(message).toContain("holds a.xml, but nothing shows that the build uses it");
  });

  it("the rules that the POM names apply, also to a file that only a guess would leave out", async () => {
    const { ask } = withWrapper("exit 1", {
      ...UNSURE,
      "pom.xml": pom("a", parent("far-away") + naming("a.xml")),
    });
    const { byConfig, warnings } = await ask({}, { changed: [MAIN, "src/test/java/T.java"] });
    expect(byConfig).toEqual({ "a.xml": [MAIN, "src/test/java/T.java"] });
    expect(warnings).toEqual([
      expect.stringContaining("mvnw failed"),
      expect.stringMatching(/far-away.*`config` and `checkstyle-version`/),
      expect.stringMatching(/far-away.*`include`/),
    ]);
  });

  it("under `build: ask`, that is a warning even if reading is sure", async () => {
    const { ask } = withWrapper("exit 1", { ...UNSURE, "pom.xml": pom("a", naming("a.xml")) });
    expect(await ask({ build: "ask" })).toMatchObject({
      byConfig: { "a.xml": [MAIN] },
      warnings: [expect.stringContaining("mvnw failed")],
    });
  });

  it("to fetch a jar, the warning gives its reason without a secret, and the answer is not kept", async () => {
    const module = "<classPath><problem>401 for $HOUSE_TOKEN</problem></classPath>";
    const { cache, ask } = withWrapper(answering("b.xml", { module }), UNSURE);
    expect((await ask({}, { env: { HOUSE_TOKEN: "s3cret" } })).warnings).toEqual([
      "Maven could not fetch the jars for pom.xml: 401 for ***. Set `classpath` to settle it.",
    ]);
    expect(readdirSync(cache)).toEqual([]);
  });

  it("to read a module, the stop gives its reason", async () => {
    const script = answering("b.xml", { rest: "<problem>No such parent</problem>" });
    const { ask } = withWrapper(script, { ...UNSURE, "x/pom.xml": pom("x", parent("a")) });
    await expect(ask({}, { changed: [`x/${MAIN}`] })).rejects.toThrow(
      "Maven could not read x/pom.xml: No such parent.",
    );
  });

  it("a Gradle build in the same folder still counts, with a warning", async () => {
    const { byConfig, warnings } = await withWrapper("exit 1", { ...UNSURE, ...GRADLE }).ask();
    expect(byConfig).toEqual({ "config/checkstyle/checkstyle.xml": [MAIN] });
    expect(warnings).toEqual([
      expect.stringContaining("mvnw failed"),
      expect.stringContaining("far-away"),
      expect.stringContaining("The rules of pom.xml are not known"),
    ]);
  });

  it.each([
    ["apply too", config("UpperEll"), 2],
    ["are left out if they may lack a jar", config("house.OwnCheck"), 1],
    ["are left out if they may lack a property", config("LineLength max=${width}"), 1],
  ])("the rules that the POM names, beside a Gradle build, %s", async (_, rules, count) => {
    const files = { ...GRADLE, "pom.xml": pom("a", parent("far-away") + naming("a.xml")), "a.xml": rules };
    expect((await withWrapper("exit 1", files).ask()).ruleSets).toHaveLength(count);
  });
});

describe("an answer", () => {
  const profile = (activation: string) =>
    `<profiles><profile><activation>${activation}</activation></profile></profiles>`;
  const byFile = profile("<file><exists>style/own.xml</exists></file>");
  const inParent = (body: string) =>
    `${answering("b.xml", { rest: "<publishedParent>1.pom</publishedParent>" })}echo '${pom("far-away", body)}' > $question/1.pom`;
  const own = (body: string) => ({ "pom.xml": pom("a", parent("far-away") + body) });

  it.each([
    ["nothing", answering(), {}, { "README.md": "New", [MAIN]: "class A {}" }, {}, 1],
    ["a POM", answering(), {}, own("<name>A</name>"), {}, 2],
    ["maven.config", answering(), {}, { ".mvn/maven.config": "-Pstrict" }, {}, 2],
    ["CI's flags", answering(), {}, { ".gitlab-ci.yml": "mvn -Pstrict verify" }, {}, 2],
    ["a file that a profile tests for", answering(), own(byFile), { "style/own.xml": "" }, {}, 2],
    ["a file that a published parent tests for", inParent(byFile), {}, { "style/own.xml": "" }, {}, 2],
    [
      "a variable that a published parent reads",
      inParent("<name>${env.STYLE}</name>"),
      {},
      {},
      { STYLE: "new" },
      2,
    ],
    ["a variable that nothing reads", answering(), {}, {}, { STYLE: "new" }, 1],
    [
      "a password's value",
      answering(),
      own("<name>${env.HOUSE_TOKEN}</name>"),
      {},
      { HOUSE_TOKEN: "second" },
      1,
    ],
    ["perhaps a snapshot", answering("b.xml", { rest: "<changing>a snapshot</changing>" }), {}, {}, {}, 2],
  ])(
    "after a change to %s, is asked for as often as needed",
    async (_, script, before, after, env, count) => {
      const { folder, ask, runs } = withWrapper(script, { ...UNSURE, ...before });
      expect(await ask({}, { env: { HOUSE_TOKEN: "first!" } })).toMatchObject({
        byConfig: { "b.xml": [MAIN] },
        warnings: [],
      });
      folder.write(after);
      await ask({}, { env: { HOUSE_TOKEN: "first!", ...env } });
      expect(runs()).toBe(count);
    },
  );

  it("serves another machine, with its jars", async () => {
    const local = new Folder().write({ "checks.jar": "Content" });
    const script = answering("$PWD/b.xml", {
      module: `<classPath><jar>${local.path}/checks.jar</jar></classPath>`,
    });
    const files = { ...UNSURE, "pom.xml": pom("a", naming("b.xml", dependencies("house:checks:1"))) };
    const { folder, cache, ask, runs } = withWrapper(script, files);
    await ask({}, { env: { HOME: temporaryFolder() } });

    const checkout = new Folder();
    const restored = temporaryFolder();
    cpSync(folder.path, checkout.path, { recursive: true });
    cpSync(cache, restored, { recursive: true });
    local.write({ "checks.jar": null });
    const second = await ask(
      {},
      { at: checkout, env: { DIFF_CHECKSTYLE_CACHE: restored, HOME: temporaryFolder() } },
    );
    expect(runs()).toBe(1);
    expect(second.config.value.file).toBe("~/b.xml");
    expect(second.classpath.map((jar) => readFileSync(jar, "utf8"))).toEqual(["Content"]);
  });

  it("that holds a password is not kept", async () => {
    const { cache, ask } = withWrapper(
      answering("https://rules.invalid/rules.xml?token=$HOUSE_TOKEN"),
      UNSURE,
    );
    const { config: used } = await ask({}, { env: { HOUSE_TOKEN: "s3cret" } });
    expect(used.value.name).toBe("https://rules.invalid/rules.xml");
    expect(readdirSync(cache)).toEqual([]);
  });
});
