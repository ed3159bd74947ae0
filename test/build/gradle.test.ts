import { expect, it } from "vitest";
import { config, lines } from "../support/java.ts";
import { projectIn } from "../support/project.ts";

const SOURCE = "app/src/main/java/A.java";
const COMMON = {
  "settings.gradle": "",
  "gradle.properties": "fromProperties=10.3",
  "gradle/libs.versions.toml": lines(
    "[versions]",
    'check-style = "10.4"',
    "[libraries]",
    'checks = { module = "org.example:checks", version.ref = "check-style" }',
  ),
  "config/checkstyle/checkstyle.xml": config(),
  "etc/checkstyle.xml": config(),
  "etc/rules.xml": config(),
};

const groovy = (...block: string[]) => ({
  "build.gradle": lines("plugins { id 'checkstyle' }", "checkstyle {", ...block, "}"),
});
const kotlin = (...block: string[]) => ({
  "app/build.gradle.kts": lines("plugins {", "  checkstyle", "}", "checkstyle {", ...block, "}"),
});
const read = (files: object) => projectIn({ ...COMMON, ...files }, [SOURCE]);

it.each([
  [groovy("toolVersion '10.1' // or '9.0'"), "10.1"],
  [kotlin('toolVersion = "10.2"'), "10.2"],
  [groovy("toolVersion = 8.45"), "8.45"],
  [groovy("toolVersion = versions.style", "}", "ext { versions = [junit: '4',", "style: '10.0']"), "10.0"],
  [groovy('toolVersion = "${fromProperties}"'), "10.3"],
  [kotlin("toolVersion = libs.versions.check.style.get()"), "10.4"],
  [
    {
      "build.gradle":
        "apply plugin: 'checkstyle'\next { release = '10.5' }\ncheckstyle.toolVersion = release",
    },
    "10.5",
  ],
  [
    {
      "buildSrc/src/main/kotlin/shop.gradle.kts":
        'apply(plugin = "checkstyle")\nconfigure<CheckstyleExtension> { toolVersion = "10.6" }',
    },
    "10.6",
  ],
])("reads the version %#, with the default configuration", (files, version) => {
  expect(read(files)).toMatchObject({
    version: { value: version },
    config: { value: { name: "config/checkstyle/checkstyle.xml" } },
    warnings: [],
  });
});

it.each([
  [groovy('configFile = file("${rootDir}/etc/rules.xml")'), "etc/rules.xml", "~/config/checkstyle"],
  [groovy("configFile new File(rootDir, 'etc/rules.xml')"), "etc/rules.xml", "~/config/checkstyle"],
  [groovy("config = resources.text.fromFile('etc/rules.xml')"), "etc/rules.xml", "~/config/checkstyle"],
  [kotlin('configFile = rootProject.file("etc/rules.xml")'), "etc/rules.xml", "~/config/checkstyle"],
  [
    kotlin('configDirectory.set(rootProject.layout.projectDirectory.dir("etc"))'),
    "etc/checkstyle.xml",
    "~/etc",
  ],
])("reads the configuration %#", (files, name, config_loc) => {
  expect(read(files)).toMatchObject({ config: { value: { name } }, properties: { config_loc } });
});

it.each([
  [groovy("configProperties = [max: 80,", "  'quiet': \"$rootDir/q.xml\"]")],
  [kotlin('configProperties = mapOf("max" to "80", "quiet" to rootProject.file("q.xml").absolutePath)')],
  [kotlin('configProperties["max"] = 80', 'configProperties.put("quiet", rootDir.resolve("q.xml"))')],
  [groovy("configProperties << [max: 80]", "configProperties += [quiet: file('q.xml')]")],
  [kotlin('configProperties!!["max"] = 80', 'configProperties["quiet"] =', '  "$rootDir/q.xml"')],
])("reads configProperties %#", (files) => {
  expect(read(files).properties).toMatchObject({ max: "80", quiet: "~/q.xml" });
});

it("reads dependencies and excludes", () => {
  const script = lines(
    ...[
      "plugins { id 'checkstyle' }",
      "dependencies {",
      "  checkstyle 'com.puppycrawl.tools:checkstyle:10.7'",
      "  checkstyle(libs.checks)",
      "}",
    ],
    "tasks.withType(Checkstyle).configureEach { exclude '**/gen/**' }",
  );
  const project = projectIn({ ...COMMON, "build.gradle": script }, [SOURCE, "src/main/java/gen/B.java"]);
  expect(project).toMatchObject({
    version: { value: "10.7" },
    classpath: ["org.example:checks:10.4"],
    checked: [SOURCE],
  });
});

it("names what is computed, with the option that settles it", () => {
  expect(read(groovy("toolVersion = newest()", "configFile = download(url)")).warnings).toEqual([
    "build.gradle computes configFile: download(url). Set `config` to settle it.",
    "build.gradle computes toolVersion: newest(). Set `checkstyle-version` to settle it.",
  ]);
});

const APPLY = "apply plugin: 'checkstyle'";
const RULES = "configFile = rootProject.file('etc/rules.xml')";
const OTHER = "configFile = rootProject.file('etc/checkstyle.xml')";

it.each<[string, Record<string, string | string[]>]>([
  [
    "its own project block",
    {
      "build.gradle": [
        `subprojects { ${APPLY} }`,
        `project(':app') { checkstyle { ${RULES} } }`,
        `project(':lib') { checkstyle { ${OTHER} } }`,
      ],
    },
  ],
  [
    "the convention that it applies",
    {
      "app/build.gradle": "plugins { id 'strict' }",
      "build-logic/java/src/main/groovy/strict.gradle": [APPLY, `checkstyle { ${RULES} }`],
      "build-logic/java/src/main/groovy/tolerant.gradle": [APPLY, `checkstyle { ${OTHER} }`],
    },
  ],
  [
    "an applied script",
    {
      "app/build.gradle": 'apply from: "$rootDir/etc/style.gradle"',
      "etc/style.gradle": [APPLY, `checkstyle.${RULES}`],
    },
  ],
  [
    "its task before the extension",
    { "app/build.gradle": [APPLY, `checkstyleMain.${RULES}`, `checkstyle { ${OTHER} }`] },
  ],
  [
    "its own source set's task",
    {
      "app/build.gradle": [
        APPLY,
        `tasks.named('checkstyleMain') { ${RULES} }`,
        `checkstyleTest { ${OTHER} }`,
      ],
    },
  ],
  [
    "a task of its own making",
    { "app/build.gradle": [APPLY, `task checkstyle(type: Checkstyle) { ${RULES} }`] },
  ],
  [
    "a file of the root project",
    {
      "build.gradle": [
        "def rules = file('etc/rules.xml')",
        "subprojects {",
        APPLY,
        "checkstyle { configFile =",
        "  rules }",
        "}",
      ],
    },
  ],
  [
    "a file in its configDirectory",
    {
      "app/build.gradle.kts": [
        "apply<CheckstylePlugin>()",
        'checkstyle { configDirectory.set(rootProject.file("etc")); configFile = configDirectory.file("rules.xml").get().asFile }',
      ],
    },
  ],
])("a project follows %s", (_, scripts) => {
  const files = Object.entries(scripts).map(([path, text]) => [path, lines(...[text].flat())]);
  const project = read({ "settings.gradle": "include 'app', 'lib'", ...Object.fromEntries(files) });
  expect(project.config.value.name).toBe("etc/rules.xml");
});

it("a project takes nothing from the root project's own settings", () => {
  const project = read({
    "build.gradle": lines(APPLY, `checkstyle { ${RULES} }`),
    "app/build.gradle": APPLY,
  });
  expect(project.config.value.name).toBe("config/checkstyle/checkstyle.xml");
});

it.each([
  ["checkstyleTest.enabled = false", ["main"]],
  ["checkstyle { sourceSets = [sourceSets.main] }", ["main"]],
  ["checkstyleMain.exclude 'A.java'", ["test"]],
  ["tasks.withType(Checkstyle) { reports { html { enabled = false } } }", ["main", "test"]],
  ["project(':lib') { checkstyleMain { exclude '**/*' } }", ["main", "test"]],
])("with %s, checks the source sets %j", (statement, sourceSets) => {
  const pathIn = (sourceSet: string) => `src/${sourceSet}/java/A.java`;
  const project = projectIn(
    { ...COMMON, "build.gradle": lines(APPLY, statement) },
    ["main", "test"].map(pathIn),
  );
  expect(project.checked).toEqual(sourceSets.map(pathIn));
});

it.each([
  'apply { plugin("checkstyle") }',
  "project.pluginManager.apply('checkstyle')",
  "if (isJava) apply plugin: 'checkstyle'",
])("knows that %s applies the plugin", (statement) => {
  const project = read({ "build.gradle": lines(statement, `checkstyle { ${RULES} }`) });
  expect(project.config.value.name).toBe("etc/rules.xml");
});
