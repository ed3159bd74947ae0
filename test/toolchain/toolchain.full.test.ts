import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { findJava, systemJvmFolders } from "../../src/toolchain/java.ts";
import { BUNDLED_VERSION } from "../../src/toolchain/versions.ts";
import { check, cli } from "../support/cli.ts";
import { config, fields, range } from "../support/java.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Folder, Repository } from "../support/repository.ts";
import { BUNDLED_JARS, JAVA } from "../support/stock.ts";

const repository = Repository.withChange(
  { "checkstyle.xml": config("MagicNumber") },
  { "A.java": fields(11) },
);

/** A Java home that claims a version, and runs the real one. */
function javaHome(version: string, inside = "."): string {
  const folder = new Folder().write({
    [`${inside}/release`]: `JAVA_VERSION="${version}"`,
    [`${inside}/bin/java`]: `#!/bin/sh\nexec ${JAVA} "$@"\n`,
  });
  chmodSync(join(folder.path, inside, "bin/java"), 0o755);
  return folder.path;
}

describe("Java", () => {
  const tooOld = { JAVA_HOME: javaHome("17.0.1"), PATH: `${javaHome("1.8.0")}/bin` };

  it.each([
    ["JAVA_HOME", { JAVA_HOME: javaHome("21") }, []],
    ["JAVA_HOME", { JAVA_HOME: `"${javaHome("21")}"` }, []],
    ["PATH", { PATH: `${tooOld.PATH}${delimiter}${javaHome("21")}/bin` }, []],
    ["JAVA_HOME_21_X64", { JAVA_HOME_11_X64: javaHome("11"), JAVA_HOME_21_X64: javaHome("21") }, []],
    ["the tool cache", { RUNNER_TOOL_CACHE: javaHome("21", "Java_Temurin_jdk/21.0.1/x64") }, []],
    [expect.stringMatching(/temurin$/), {}, [javaHome("21", "temurin/Contents/Home")]],
  ])("is found past one that is too old: %s", async (origin, env, folders) => {
    expect(await findJava(21, { ...tooOld, ...env }, folders)).toMatchObject({ major: 21, origin });
  });

  it("is looked for where each platform's installers put it", async () => {
    const folders = systemJvmFolders(
      { HOMEBREW_PREFIX: javaHome("21", "opt/openjdk@21") },
      "darwin",
      "/Users/me",
    );
    expect(await findJava(21, tooOld, folders)).toMatchObject({
      origin: expect.stringMatching(/openjdk@21$/),
    });
    expect(folders).toEqual(
      expect.arrayContaining(["/opt/homebrew/opt", "/Users/me/Library/Java/JavaVirtualMachines"]),
    );
    expect(systemJvmFolders({ PROGRAMFILES: "C:\\Programs" }, "win32", "C:\\me")).toContain(
      "C:\\Programs\\Zulu",
    );
  });

  it("that is missing or too old is named, with the way to get one", async () => {
    const none = await cli(repository, [], {
      env: { DIFF_CHECKSTYLE_JAVA_HOME: "/nowhere", GITHUB_ACTIONS: "true" },
    });
    expect(none.status).toEqual(2);
    expect(none.stderr).toMatch(/needs Java 21 or later, and none was found.*setup-java/);
    const old = await cli(repository, ["--checkstyle-version", "12.3.1"], {
      env: { DIFF_CHECKSTYLE_JAVA_HOME: javaHome("11") },
    });
    expect(old.status).toEqual(2);
    expect(old.stderr).toMatch(/needs Java 17 or later, and the newest one found is 11/);
  });

  it.each([
    [1, ""],
    [1, "-XX:+UseG1GC"],
    [100, ""],
    [100, "-XX:+UseG1GC -Xmx128m"],
    [100, "-Xmx128m"],
  ])("starts for %d files under the user's flags '%s'", async (count, flags) => {
    const files = Object.fromEntries(range(count).map((i) => [`p${i}/A.java`, fields(11)]));
    const change = Repository.withChange({ "checkstyle.xml": config("MagicNumber") }, files);
    const { found } = await check(change, [], { env: { JAVA_TOOL_OPTIONS: flags } });
    expect(found).toHaveLength(count);
  });

  it.skipIf(LACKS_MAVEN)("17 gets the newest release that it can run", async () => {
    const { checkstyleVersion, stderr, found } = await check(repository, [], {
      env: { DIFF_CHECKSTYLE_JAVA_HOME: tooOld.JAVA_HOME },
    });
    expect(checkstyleVersion).toEqual("12.3.1");
    expect(found.length).toEqual(1);
    expect(stderr).toContain("so Checkstyle 12.3.1 is used");
  });
});

describe("a release jar", () => {
  const unsigned = { filter: ({ name }) => !/^META-INF\/[^/]*$|\/$/.test(name) };
  const allInOne = () =>
    zipSync(
      Object.assign(
        {},
        ...BUNDLED_JARS.split(delimiter).map((jar) => unzipSync(readFileSync(jar), unsigned)),
      ),
      { level: 0 },
    );

  it("is downloaded once, safely under two runs at once, and again when the cache is damaged", async () => {
    const jar = allInOne();
    const asked = [];
    const cache = new Folder();
    let cutShort = true;
    const server = createServer(({ url }, response) => {
      asked.push(url);
      response.end(cutShort ? jar.subarray(0, 100_000) : jar);
    });
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    const env = {
      DIFF_CHECKSTYLE_RELEASES_URL: `http://127.0.0.1:${server.address().port}/releases/`,
      DIFF_CHECKSTYLE_CACHE: cache.path,
    };
    const run = () => cli(repository, ["--checkstyle-version", "13.99.0"], { env });

    expect(await run()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/not a whole jar.*Maven could not fetch/),
    });
    expect(asked).toEqual(["/releases/checkstyle-13.99.0/checkstyle-13.99.0-all.jar"]);
    expect(readdirSync(cache.path)).toEqual([]);
    cutShort = false;
    expect(await Promise.all([run(), run()])).toMatchObject([{ status: 1 }, { status: 1 }]);
    asked.length = 0;
    expect((await run()).status).toEqual(1);
    expect(asked.length).toEqual(0);
    expect(readdirSync(cache.path).filter((name) => !name.startsWith("archive"))).toEqual([
      "checkstyle-13.99.0",
    ]);
    truncateSync(join(cache.path, "checkstyle-13.99.0/checkstyle-13.99.0-all.jar"), 10);
    expect((await run()).status).toEqual(1);
    expect(asked.length).toEqual(1);
  });
});

it("knows which release is bundled", () => {
  expect(BUNDLED_JARS).toContain(`checkstyle-${BUNDLED_VERSION}.jar`);
});
