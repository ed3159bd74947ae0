import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { BUNDLED_VERSION } from "../../src/toolchain/versions.ts";
import { config, lines } from "../support/java.ts";
import { LACKS_GRADLE, LACKS_MAVEN } from "../support/prerequisites.ts";
import { launch } from "../support/process.ts";
import { dependencies, parent, plugin, pom, projectIn } from "../support/project.ts";
import { type Files, Folder, temporaryFolder } from "../support/repository.ts";

const MAIN = "src/main/java/A.java";
const LAX = config("UpperEll");
const STRICT = config("UnusedImports");
const CHECKSTYLE = `com.puppycrawl.tools:checkstyle:${BUNDLED_VERSION}`;

const jarOf = (rules: string) => Buffer.from(zipSync({ "rules.xml": Buffer.from(rules) }));
const startsIn = ({ log }) => log.filter((line) => line.startsWith("Asking")).length;

function published(name: string, version: string, body: string, jar?: Buffer): Files {
  const path = `shop/${name}/${version}/${name}-${version}`;
  const text = pom(name, body).replace("<version>1<", `<version>${version}<`);
  return { [`${path}.pom`]: text, ...(jar ? { [`${path}.jar`]: jar } : {}) };
}

/** A company's server. Like GitLab, it answers 404 to a request without the token. */
async function serve(files: Files, token?: string): Promise<string> {
  const server = createServer(({ url, headers }, response) => {
    const body = headers["job-token"] === token ? files[url.slice(1)] : undefined;
    response.writeHead(body ? 200 : 404).end(body);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

describe.skipIf(LACKS_MAVEN)("Maven", () => {
  const AUTO = { build: "auto" };
  const naming = (rules: string, ...jars: string[]) =>
    `<build>${plugin(`<configuration><configLocation>${rules}</configLocation></configuration>${dependencies(CHECKSTYLE, ...jars)}`)}</build>`;

  /** A home of its own, so that nothing made up lands in the machine's local repository. */
  function userOf(url: string) {
    const header = "<property><name>Job-Token</name><value>${env.HOUSE_TOKEN}</value></property>";
    const settings = `<settings>
      <servers><server><id>house</id><configuration><httpHeaders>${header}</httpHeaders></configuration></server></servers>
      <mirrors><mirror><id>none</id><mirrorOf>central</mirrorOf><url>${url}/nothing</url></mirror></mirrors>
    </settings>`;
    const { path } = new Folder().write({ ".m2/settings.xml": settings });
    return { HOME: path, MAVEN_OPTS: `-Duser.home=${path}`, DIFF_CHECKSTYLE_CACHE: temporaryFolder() };
  }
  const repositoriesAt = (url: string) =>
    `<repositories><repository><id>house</id><url>${url}</url></repository></repositories>
    <pluginRepositories><pluginRepository><id>house</id><url>${url}</url></pluginRepository></pluginRepositories>`;

  it("weighs profiles, and describes every module in one start, whether or not a profile holds it", async () => {
    const profile = (id: string, activation: string, body: string) =>
      `<profile><id>${id}</id><activation>${activation}</activation>${body}</profile>`;
    const profiles = [
      profile("here", "<os><family>unix</family></os>", "<properties><rules>b.xml</rules></properties>"),
      profile("style", "", naming("${rules}")),
      profile("all", "", "<modules><module>y</module></modules>"),
    ];
    const top = `<packaging>pom</packaging><modules><module>x</module></modules>
      <properties><rules>a.xml</rules></properties><profiles>${profiles.join("")}</profiles>`;
    const folder = new Folder().write({
      "pom.xml": pom("top", top),
      "a.xml": LAX,
      "b.xml": STRICT,
      "c.xml": config("NeedBraces"),
      "x/pom.xml": pom("x", parent("top")),
      "y/pom.xml": pom("y", `${parent("top")}<properties><rules>c.xml</rules></properties>`),
      "unlisted/pom.xml": pom("unlisted", parent("top")),
    });
    expect(startsIn(await projectIn(folder, [`x/${MAIN}`], AUTO))).toBe(1);
    expect(await projectIn(folder, [`x/${MAIN}`, `y/${MAIN}`, `unlisted/${MAIN}`], AUTO)).toMatchObject({
      byConfig: { "b.xml": [`x/${MAIN}`, `unlisted/${MAIN}`], "c.xml": [`y/${MAIN}`] },
      log: [],
      warnings: [],
    });
  });

  it("takes a parent, and jars in a version range, from a repository behind a token", async () => {
    const url = await serve(
      {
        ...published(
          "house",
          "1",
          `<packaging>pom</packaging>${naming("rules.xml", "shop:checkstyle:[1,2)")}`,
        ),
        ...published("checkstyle", "1.5", "", jarOf(STRICT)),
        "shop/checkstyle/maven-metadata.xml":
          "<metadata><versioning><versions><version>1.5</version></versions></versioning></metadata>",
      },
      "s3cret",
    );
    const folder = new Folder().write({
      "pom.xml": pom("a", parent("house") + repositoriesAt(url)),
      "ide/rules.xml": LAX,
      ".mvn/maven.config": "--lax-checksums",
    });
    const user = userOf(url);
    const env = { ...user, HOUSE_TOKEN: "s3cret" };

    await expect(projectIn(folder, [MAIN], AUTO, { env: user })).rejects.toThrow(/Non-resolvable parent POM/);
    const next = await launch("mvn", ["--batch-mode", "validate"], { cwd: folder.path, env });
    expect(next.status, `The failure must not be remembered:\n${next.stdout}`).toBe(0);

    const { config: rules, classpath, warnings } = await projectIn(folder, [MAIN], AUTO, { env });
    expect(rules.value.location).toBe("/rules.xml");
    expect(classpath).toEqual([expect.stringMatching(/checkstyle-1\.5\.jar$/)]);
    expect(warnings).toEqual([]);
    expect(startsIn(await projectIn(folder, [MAIN], AUTO, { env })), "a range may change").toBe(1);
  });
});

describe.skipIf(LACKS_GRADLE)("Gradle", () => {
  const AUTO = { build: "auto", "fail-on": "build" };
  const PLUGINS = ["apply plugin: 'java'", "apply plugin: 'checkstyle'"];
  const rulesIn = async (folder: Folder, path = MAIN) => {
    const found = await projectIn(folder, [path], AUTO);
    return { text: found.config.value.text, starts: startsIn(found) };
  };

  it("tells what code decides, and is asked again only about what its answer cannot tell", async () => {
    const test = "src/test/java/T.java";
    const tool = "tools/T.java";
    const generated = "src/main/java/MadeGen.java";
    const folder = new Folder().write({
      "build.gradle": lines(
        ...PLUGINS,
        "checkstyle.toolVersion = ['10', '24', '0'].join('.')",
        "checkstyleMain { exclude { it.name.endsWith('Gen.java') }; maxWarnings = 1 - 1 }",
        "checkstyleTest.config = resources.text.fromString('<module name=\"Checker\"/>')",
        "['tools'].each { task(\"style$it\", type: Checkstyle) { source '.'; include '**/A.java', 'tools/*'; ignoreFailures = true } }",
      ),
      // The stated release is the default of Gradle 9, and must not be taken for the default of this one.
      "gradle/wrapper/gradle-wrapper.properties": "distributionUrl=gradle-8.5-bin.zip",
      "config/checkstyle/checkstyle.xml": config(),
      "src/test/java/Old.java": "",
      [MAIN]: "",
      [generated]: "",
      [tool]: "",
    });
    const ask = (...changed: string[]) => projectIn(folder, changed, AUTO);
    expect(await ask(MAIN, generated, tool)).toMatchObject({
      ruleSets: [
        { files: [MAIN], failsAt: "warning", version: { value: "10.24.0" }, properties: { basedir: "~" } },
        { files: [tool], failsAt: "never" },
      ],
      exempt: [generated],
      warnings: [],
    });
    expect(existsSync(join(folder.path, "build/classes"))).toBe(false);

    expect(await rulesIn(folder.write({ [test]: "" }), test)).toEqual({
      text: '<module name="Checker"/>',
      starts: 0,
    });
    const fresh = "src/main/java/FreshGen.java";
    folder.write({ [fresh]: "" });
    const again = await ask(fresh);
    expect(again.exempt).toEqual([fresh]);
    expect(startsIn(again)).toBe(1);
  });

  it("keeps rules from an archive beyond `clean`, until a script above the build or a tested file changes", async () => {
    const style = (entry: string) =>
      lines(
        `checkstyle.config = resources.text.fromArchiveEntry('../${entry}.zip', 'rules.xml')`,
        "if (file(['own', 'xml'].join('.')).exists()) checkstyle.configFile = file(['own', 'xml'].join('.'))",
      );
    const folder = new Folder().write({
      "app/build.gradle": lines(...PLUGINS, "apply from: '../style.gradle'"),
      "app/settings.gradle": "",
      [`app/${MAIN}`]: "",
      "style.gradle": style("lax"),
      "lax.zip": jarOf(LAX),
      "strict.zip": jarOf(STRICT),
    });
    const rules = () => rulesIn(folder, `app/${MAIN}`);
    expect(await rules()).toEqual({ text: LAX, starts: 1 });
    rmSync(join(folder.path, "app/build"), { recursive: true, force: true });
    expect(await rules()).toEqual({ text: LAX, starts: 0 });
    folder.write({ "style.gradle": style("strict") });
    expect(await rules()).toEqual({ text: STRICT, starts: 1 });
    folder.write({ "app/own.xml": config() });
    expect(await rules()).toEqual({ text: config(), starts: 1 });
  });

  it("is asked every time about rules from an address", async () => {
    const files = { "rules.xml": LAX };
    const address = `${await serve(files)}/rules.xml`;
    const folder = new Folder().write({
      "build.gradle": lines(...PLUGINS, `checkstyle.config = resources.text.fromInsecureUri('${address}')`),
      [MAIN]: "",
    });
    expect(await rulesIn(folder)).toEqual({ text: LAX, starts: 1 });
    files["rules.xml"] = STRICT;
    expect(await rulesIn(folder)).toEqual({ text: STRICT, starts: 1 });
  });

  it("takes jars from the build's own repository, and a snapshot anew", async () => {
    const store = new Folder().write(published("rules", "1-SNAPSHOT", "", jarOf(LAX)));
    const folder = new Folder().write({
      "build.gradle": lines(
        ...PLUGINS,
        `repositories { maven { url = '${pathToFileURL(store.path)}' }; mavenCentral() }`,
        "dependencies { checkstyle 'com.puppycrawl.tools:checkstyle:9.3', 'shop:rules:1-SNAPSHOT' }",
      ),
      "config/checkstyle/checkstyle.xml": config(),
      [MAIN]: "",
    });
    const jar = async () => {
      const { classpath } = await projectIn(folder, [MAIN], AUTO);
      return readFileSync(classpath.find((entry) => entry.includes("rules-1")));
    };
    expect(await jar()).toEqual(readFileSync(join(store.path, "shop/rules/1-SNAPSHOT/rules-1-SNAPSHOT.jar")));
    const newer = jarOf(STRICT);
    store.write(published("rules", "1-SNAPSHOT", "", newer));
    expect(await jar()).toEqual(newer);
  });
});
