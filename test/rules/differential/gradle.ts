/** Gradle builds, made of the forms that real projects use. */

import fc from "fast-check";
import { lines } from "../../support/java.ts";
import { type GeneratedBuild, RULE_FILES, sourcesIn } from "./project.ts";

const RULES = [
  "configFile = rootProject.file('etc/a.xml')",
  'configFile = file("$rootDir/etc/b.xml")',
  "configFile = new File(rootDir, sharedRules)",
  "config = resources.text.fromFile('../etc/b.xml')",
  "configProperties = [width: 100]",
  "configProperties = ['width': fromProperties]",
];
const FILES = [
  "exclude '**/gen/**'",
  "exclude 'shop/gen'",
  "exclude 'gen/**', '**/*Test.java'",
  "include '**/Main*'",
  "excludes = ['**/Quiet.java']",
  "source 'code'",
  "source = fileTree('src/main')",
  "source = sourceSets.test.allJava",
  "enabled = false",
];
const COMPUTED = [
  "exclude { it.name == 'Made.java' }",
  "onlyIf { project.hasProperty('strict') }",
  "source sourceSets.main.resources",
  "configFile = rootProject.file(['etc', 'b.xml'].join('/'))",
];
const TASKS = [
  "checkstyleMain",
  "checkstyleTest",
  "tasks.named('checkstyleMain')",
  "tasks.withType(Checkstyle)",
  "tasks.withType(Checkstyle).configureEach",
];

const inBlock = (blocks: string[], bodies: string[]) =>
  fc
    .tuple(fc.constantFrom(...blocks), fc.constantFrom(...bodies))
    .map(([block, body]) => `${block} { ${body} }`);

const statement = fc.oneof(
  {
    weight: 3,
    arbitrary: inBlock(
      ["checkstyle"],
      [...RULES, "configDirectory = rootProject.file('etc')", "toolVersion = '9.3'"],
    ),
  },
  { weight: 5, arbitrary: inBlock(TASKS, [...RULES, ...FILES]) },
  { weight: 1, arbitrary: inBlock(TASKS, COMPUTED) },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      "checkstyle { sourceSets = [sourceSets.main] }",
      "checkstyleTest.enabled = false",
      "checkstyle { checkstyleTest.enabled = false }",
      "sourceSets.main.java.srcDir 'code'",
      "sourceSets { main { java { srcDirs = ['code'] } } }",
      "sourceSets { test { java.srcDirs += ['src/extra/java'] } }",
      "sourceSets { extra }",
      "sourceSets { extra { compileClasspath += main.output } }",
      "sourceSets.main.java.exclude '**/gen/**'",
      "testing { suites { slow(JvmTestSuite) { sources { java { srcDirs = ['code'] } } } } }",
      'apply from: "$rootDir/gradle/strict.gradle"',
      "if (file('code').exists()) checkstyleMain.exclude '**/Quiet.java'",
      "afterEvaluate { checkstyleMain.configFile = rootProject.file('etc/a.xml') }",
    ),
  },
);

const OWN_TASK = lines(
  "tasks.register('words', Checkstyle) {",
  "  source 'src/main/resources'; classpath = files(); configFile = rootProject.file('etc/b.xml')",
  "}",
  "check.dependsOn 'words'",
);

const SET_UP = ["apply plugin: 'checkstyle'", "checkstyle.toolVersion = '10.26.1'"];

/** Nothing here needs to compile or to pass a test. */
const ONLY_CHECKSTYLE =
  "allprojects { [JavaCompile, Test].each { type -> tasks.withType(type).configureEach { enabled = false } } }";

export const gradleBuilds = (modules: number): fc.Arbitrary<GeneratedBuild> =>
  fc
    .record({
      scripts: fc.array(
        fc.record({
          statements: fc.array(statement, { maxLength: 4 }),
          hasOwnTask: fc.nat(5).map((n) => n === 1),
        }),
        {
          minLength: modules,
          maxLength: modules,
        },
      ),
      shared: fc.option(inBlock(["checkstyle", "tasks.withType(Checkstyle)"], RULES), { freq: 2 }),
      isInScript: fc.boolean(),
    })
    .map(({ scripts, shared, isInScript }) => {
      const setUp = [...SET_UP, shared ?? ""];
      const all = scripts.map(({ statements, hasOwnTask }, i) => ({
        folder: `m${i}`,
        text: lines(...new Set(statements)) + (hasOwnTask ? OWN_TASK : ""),
      }));
      const files = Object.assign(
        {
          ...RULE_FILES,
          "settings.gradle": `include ${all.map(({ folder }) => `'${folder}'`).join(", ")}`,
          "gradle.properties": "fromProperties=120",
          "gradle/style.gradle": lines(...setUp),
          "gradle/strict.gradle": "checkstyle { configFile = rootProject.file('etc/b.xml') }",
          "only-checkstyle.init": ONLY_CHECKSTYLE,
          "build.gradle": lines(
            "ext.sharedRules = 'etc/a.xml'",
            "subprojects {",
            "apply plugin: 'java'",
            "repositories { mavenCentral() }",
            ...(isInScript ? ["apply from: rootProject.file('gradle/style.gradle')"] : setUp),
            "}",
          ),
        },
        ...all.map(({ folder, text }) => ({ [`${folder}/build.gradle`]: text, ...sourcesIn(folder) })),
      );
      const flags = [
        "--no-daemon",
        "--console=plain",
        "--max-workers=1",
        "--init-script=only-checkstyle.init",
      ];
      return { files, modules: all, command: ["gradle", ...flags, "check"] };
    });
