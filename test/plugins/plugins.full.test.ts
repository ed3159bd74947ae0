import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findProgram } from "../../src/system/programs.ts";
import { cli } from "../support/cli.ts";
import { config } from "../support/java.ts";
import { gradleFlags, mavenFlags, packPlugins, pathWithoutNode } from "../support/plugins.ts";
import {
  GRADLE_8,
  LACKS_GRADLE,
  LACKS_MAVEN,
  LACKS_OTHER_BUILD_TOOLS,
  MAVEN_3_8,
  MAVEN_3_9,
} from "../support/prerequisites.ts";
import { BRIEF_JVM, launch } from "../support/process.ts";
import { Folder, Repository, temporaryFolder } from "../support/repository.ts";
import { CART, gradleShop, MAVEN_SHOP, plainGradle, RULES, source, TILL, topPom } from "./shop.ts";

const FAULTY = {
  [CART]: source("Cart", "int fine;"),
  [TILL]: source("Till", "long fresh = 2l;", "native void open();"),
  "cart/src/main/java/MadeCart.java": source("MadeCart"),
};
const STACK_TRACE = /^\s+at [\w.$]+\(/m;

let plugins: string;
beforeAll(async () => {
  if (!LACKS_MAVEN) plugins = await packPlugins();
});

const errorsIn = (xml: string) =>
  Array.from(xml.matchAll(/<error line="(\d+)"/g), ([, line]) => Number(line));

function shallowCloneOf(repository: Repository): Folder {
  const clone = new Folder();
  clone.git("clone", "--quiet", "--depth=1", "--no-single-branch", pathToFileURL(repository.path).href, ".");
  return clone;
}

/** Each starts with an empty cache and no usable Node, and must start no other build. */
function runnerOf(program: string, flags: string[]) {
  const { PATH, hasStartedBuild } = pathWithoutNode();
  const DIFF_CHECKSTYLE_CACHE = temporaryFolder();
  return async ({ path }: Folder, args: string[], env = {}) => {
    const options = { cwd: path, env: { PATH, DIFF_CHECKSTYLE_CACHE, ...env } };
    const { status, stdout, stderr } = await launch(program, [...flags, ...args], options);
    const log = stdout + stderr;
    expect(log).not.toMatch(STACK_TRACE);
    expect(hasStartedBuild(), log).toBe(false);
    return { status, log };
  };
}

const outcome = (status: number, text: string) => ({ status, log: expect.stringContaining(text) });

/** The build's log holds the command line's report, up to the advice on fixing. */
async function expectReportOfCommandLine(repository: Repository, log: string): Promise<void> {
  const { status, stdout, stderr } = await cli(repository, []);
  expect([status, stdout.match(/: error: /g)?.length], stderr).toEqual([1, 2]);
  expect(log.replace(/^\[ERROR\] ?/gm, "")).toContain(stdout.slice(0, stdout.indexOf("--fix")));
}

describe.skipIf(LACKS_MAVEN || LACKS_OTHER_BUILD_TOOLS)("the Maven plugin", () => {
  it.each([
    ["3.8", MAVEN_3_8],
    ["3.9", MAVEN_3_9],
  ])("fails the module that the change broke, and fixes it, in Maven %s", async (release, program) => {
    const maven = runnerOf(program, mavenFlags(plugins));
    const repository = Repository.withChange(MAVEN_SHOP, FAULTY);

    const { status, log } = await maven(repository, [
      "--show-version",
      "--threads=2",
      "--fail-at-end",
      "clean",
      "verify",
    ]);
    expect(log).toContain(`Apache Maven ${release}.`);
    expect(log).toContain("on project till: The change fails Checkstyle in till (2 violations).");
    expect(log).toMatch(/cart \.+ SUCCESS/);
    expect(log).toContain("fixable with `mvn diff-checkstyle:fix`");
    expect([status, log.match(/Comparing the working tree/g).length]).toEqual([1, 1]);
    const xmlOf = (module: string) => errorsIn(repository.read(`${module}/target/checkstyle-result.xml`));
    expect([xmlOf("cart"), xmlOf("till")]).toEqual([[], [3, 4]]);
    await expectReportOfCommandLine(repository, log);

    repository.write({ [TILL]: source("Till", "long fresh = 2l;") });
    const fixed = await maven(repository, ["diff-checkstyle:fix", "verify"], { PATH: process.env.PATH });
    expect(fixed).toEqual(outcome(0, "Fixed 1 violation in 1 file."));
    expect(repository.read(TILL)).toBe(source("Till", "long fresh = 2L;"));
    expect(xmlOf("till")).toEqual([]);
  });

  it("takes a base, flags and a skip, and says what a clone lacks", async () => {
    const maven = runnerOf(MAVEN_3_9, mavenFlags(plugins));
    const check = (folder: Folder, ...args: string[]) => maven(folder, ["diff-checkstyle:check", ...args]);
    // Only Maven can tell that this profile is active, on either side.
    const withProfile = (excludes: string) =>
      topPom("${left.out}").replace(
        "</project>",
        `<profiles><profile><id>here</id><activation><os><family>unix</family></os></activation>
        <properties><left.out>${excludes}</left.out></properties></profile></profiles></project>`,
      );
    const repository = Repository.withChange(
      {
        ...MAVEN_SHOP,
        "pom.xml": withProfile("**/Made*,**/Cart*"),
        [RULES]: config("UpperEll"),
      },
      { ...FAULTY, [CART]: source("Cart"), "pom.xml": withProfile("**/Made*") },
    );
    repository.commitOn("main", {});

    const widened = await check(repository);
    expect(widened).toEqual(outcome(1, "in till (1 violation)."));
    expect(widened.log).toMatch(/uncovered: .*\n.*UpperEll: 1 violation in 1 file \(cart/);
    expect(await check(repository, "-Dleft.out=**/Made*,**/Till*", "--projects=.,cart,till")).toMatchObject({
      status: 0,
    });
    expect(await check(repository, "-Ddiff-checkstyle.base=HEAD")).toEqual(outcome(0, "with HEAD"));

    const clone = shallowCloneOf(repository);
    const shallow = await check(clone, "-Ddiff-checkstyle.base=origin/main");
    expect(shallow).toEqual(outcome(1, "git fetch --unshallow"));
    expect(shallow.log).toContain("-Ddiff-checkstyle.skip");
    expect(await check(clone, "-Ddiff-checkstyle.skip")).toEqual(outcome(0, "The check is skipped."));
    rmSync(join(clone.path, ".git"), { recursive: true });
    expect(await check(clone)).toEqual(outcome(0, "This is no git repository"));
  });
});

describe.skipIf(LACKS_MAVEN || LACKS_GRADLE || LACKS_OTHER_BUILD_TOOLS).each([
  ["8", GRADLE_8],
  ["9", findProgram("gradle", process.env)],
])("the Gradle plugin, in Gradle %s", (release, program) => {
  const flags = [...gradleFlags(), `-Dorg.gradle.jvmargs=${BRIEF_JVM.join(" ")}`];
  const gradle = runnerOf(`${program}`, [...flags, "--configuration-cache", "--warning-mode=fail"]);
  afterAll(() => launch(program, [...flags, "--stop"]));

  it("takes the place of Checkstyle's tasks, and follows the files and the base from the configuration cache", async () => {
    const repository = Repository.withChange(gradleShop(plugins), FAULTY);
    const first = await gradle(repository, ["check", "--parallel", "--show-version"]);
    expect(first.log).toContain(`Gradle ${release}.`);
    expect(first).toEqual(outcome(1, "The change fails Checkstyle in :till (2 violations)."));
    const xmlOf = (module: string) =>
      errorsIn(repository.read(`${module}/build/reports/checkstyle/checkstyle-result.xml`));
    expect([xmlOf("cart"), xmlOf("till")]).toEqual([[], [3, 4]]);
    if (release === "9") await expectReportOfCommandLine(repository, first.log);

    const again = async () => {
      const result = await gradle(repository, ["check", "--parallel", "--show-version"]);
      expect(result.log).toContain("Reusing configuration cache.");
      return result;
    };
    const before = repository.git("rev-parse", "main");
    repository.git("branch", "--force", "main", "HEAD");
    expect(await again()).toEqual(outcome(0, ":till:checkstyleMain SKIPPED"));
    repository.git("branch", "--force", "main", before);
    repository.write({
      "cart/src/main/java/Bag.java": source("Bag"),
      "cart/src/main/java/MadeBag.java": source("MadeBag"),
    });
    expect(await again()).toEqual(outcome(1, "in :cart (1 violation), :till (2 violations)."));

    const fixed = await gradle(repository, ["diffCheckstyleFix", "--no-configuration-cache"]);
    expect(fixed).toEqual(outcome(1, "Fixed 2 violations in 2 files."));
    expect(repository.read(TILL)).toBe(source("Till", "long fresh = 2L;", "native void open();"));
    expect(await gradle(repository, ["check", "-PdiffCheckstyle.base=nowhere"])).toEqual(
      outcome(1, '-PdiffCheckstyle.base "nowhere" names no commit'),
    );
    expect(await gradle(repository, ["check", "-x", ":diffCheckstyle"])).toMatchObject({ status: 0 });
    expect(await gradle(repository, [":cart:checkstyleMain"])).toEqual(outcome(1, "Cart.java:2:16"));
  });

  it("checks a build without Checkstyle's plugin, with a release from the build's repositories", async () => {
    const repository = Repository.withChange(plainGradle(plugins), {
      "src/main/java/Bag.java": source("Bag"),
    });
    expect(await gradle(repository, ["check"])).toEqual(outcome(1, "Bag.java:2:16"));
    expect(await gradle(repository, ["diffCheckstyle", "--base=HEAD"])).toEqual(outcome(0, "with HEAD"));
    expect(existsSync(join(repository.path, "build/reports/checkstyle/checkstyle-result.xml"))).toBe(true);
  });
});
