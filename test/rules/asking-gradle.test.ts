import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { FOLDER_PROPERTY, type TaskFacts } from "../../src/builds/gradle/init-script.ts";
import { config, lines } from "../support/java.ts";
import { MAIN, withWrapper } from "./wrapper.ts";

const TASK: TaskFacts = {
  name: "checkstyleMain",
  projectDir: "$PWD",
  buildFile: "$PWD/build.gradle",
  enabled: true,
  isRunByCheck: true,
  isOfSourceSet: true,
  configFile: "$PWD/rules.xml",
  configText: null,
  configInputs: [],
  configDirectory: null,
  properties: {},
  toolVersion: "10.1",
  isDefaultVersion: false,
  hasDependencies: false,
  jars: [],
  projects: [],
  ignoreFailures: false,
  maxWarnings: 0,
  files: [`$PWD/${MAIN}`],
  folders: ["$PWD/src/main/java"],
  includes: [],
  excludes: [],
};

const FILES = {
  "build.gradle": "plugins { id 'org.example.house' }\nhouse.style = System.getenv('STYLE')",
  "gradle/wrapper/gradle-wrapper.properties": "distributionUrl=gradle-8.11.1-bin.zip",
  "rules.xml": config(),
  "checks/src/main/resources/messages.properties": "",
  [MAIN]: "",
};

/** A project whose wrapper answers as our init script would. The shell fills in `$PWD`. */
function answering(task: Partial<TaskFacts> = {}) {
  const script = lines(
    `for word; do case $word in -D${FOLDER_PROPERTY}=*) answers=\${word#*=};; esac; done`,
    "cat > $answers/root.json <<END",
    JSON.stringify({ tasks: [{ ...TASK, ...task }], changing: null }),
    "END",
  );
  return withWrapper(script, FILES, "gradlew");
}

it("keeps Gradle's answer until a variable that a script reads changes", async () => {
  const { ask, runs } = answering();
  expect(await ask()).toMatchObject({ byConfig: { "rules.xml": [MAIN] }, warnings: [] });
  await ask({}, { env: { UNRELATED: "new" } });
  expect(runs()).toBe(1);
  await ask({}, { env: { STYLE: "new" } });
  expect(runs()).toBe(2);
});

it("takes the default release from the wrapper's Gradle, not from the one that answered", async () => {
  const { version } = await answering({ isDefaultVersion: true }).ask();
  expect(version).toEqual({ value: "9.3", origin: "the default of Gradle 8.11.1" });
});

it("puts the folders of a project that Checkstyle depends on into the class path", async () => {
  const { classpath } = await answering({ hasDependencies: true, projects: ["$PWD/checks"] }).ask();
  expect(classpath).toEqual(["~/checks/src/main/resources"]);
});

it.each([
  [{ configFile: "$PWD/build/rules.xml" }, "makes the rules of checkstyleMain in a task, which is not run"],
  [{ toolVersion: null }, "Gradle names no Checkstyle release for build.gradle"],
  [
    { hasDependencies: true, jars: null },
    "Gradle could not fetch the Checkstyle dependencies of build.gradle",
  ],
])("warns of the answer %j", async (task, warning) => {
  expect((await answering(task).ask()).warnings).toEqual([expect.stringContaining(warning)]);
});

it("does not take a team's own jar named checkstyle for the release", async () => {
  const jarWith = (entry: string) => Buffer.from(zipSync({ [entry]: Buffer.from("") }));
  const { folder, ask } = answering({
    hasDependencies: true,
    jars: ["$PWD/checkstyle-1.0.jar", "$PWD/checkstyle-10.3.jar"],
  });
  folder.write({
    "checkstyle-1.0.jar": jarWith("shop/HouseCheck.class"),
    "checkstyle-10.3.jar": jarWith("com/puppycrawl/tools/checkstyle/Checker.class"),
  });
  expect(await ask()).toMatchObject({ version: { value: "10.3" }, classpath: ["~/checkstyle-1.0.jar"] });

  folder.write({
    "build.gradle": lines(
      "plugins { id 'java'; id 'checkstyle' }",
      "dependencies { checkstyle 'shop:checkstyle:1.0', 'com.puppycrawl.tools:checkstyle:10.3' }",
    ),
    "config/checkstyle/checkstyle.xml": config(),
  });
  expect(await ask({ build: "read" })).toMatchObject({
    version: { value: "10.3" },
    classpath: ["shop:checkstyle:1.0"],
  });
});
