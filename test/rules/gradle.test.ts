import { expect, it } from "vitest";
import { config, lines } from "../support/java.ts";
import { projectIn } from "../support/project.ts";

const SOURCE = "app/src/main/java/A.java";
const COMMON = {
  "settings.gradle": "include 'app'",
  "gradle/wrapper/gradle-wrapper.properties": "distributionUrl=https\\://example.com/gradle-8.11.1-bin.zip",
  "gradle.properties": "fromProperties=10.3",
  "gradle/libs.versions.toml": lines(
    "[versions]",
    'check-style = "10.4"',
    "[libraries]",
    'checks = { module = "org.example:checks", version.ref = "check-style" }',
    'tool = "com.puppycrawl.tools:checkstyle:10.8"',
    "[plugins]",
    'boot = { id = "org.springframework.boot", version = "3.0.0" }',
    'house = "org.example.house:1"',
  ),
  "config/checkstyle/checkstyle.xml": config(),
  "etc/checkstyle.xml": config(),
  "etc/rules.xml": config(),
};

const groovy = (...block: string[]) => ({
  "build.gradle": lines(
    "allprojects { apply plugin: 'checkstyle' }",
    "allprojects { checkstyle {",
    ...block,
    "}}",
  ),
});
const kotlin = (...block: string[]) => ({
  "app/build.gradle.kts": lines("plugins {", "  checkstyle", "}", "checkstyle {", ...block, "}"),
});
const read = (files: object) => projectIn({ ...COMMON, ...files }, [SOURCE]);

it.each([
  [groovy("toolVersion '10.1' // or '9.0'"), "10.1"],
  [kotlin('toolVersion = "10.2"'), "10.2"],
  [groovy("toolVersion = '''10.2'''"), "10.2"],
  [groovy("toolVersion = 8.45"), "8.45"],
  [groovy("toolVersion = versions.style", "}", "ext { versions = [junit: '4',", "style: '10.0']"), "10.0"],
  [groovy('toolVersion = "${fromProperties}"'), "10.3"],
  [kotlin("toolVersion = libs.versions.check.style.get()"), "10.4"],
  [kotlin('toolVersion = libs.findVersion("check-style").get().requiredVersion'), "10.4"],
  [kotlin("toolVersion = libs.checks.get().version"), "10.4"],
  [kotlin("toolVersion = libs.tool.get().version"), "10.8"],
  [kotlin('toolVersion = providers.gradleProperty("fromProperties").get()'), "10.3"],
  [
    {
      "app/build.gradle":
        "apply plugin: 'checkstyle'\next { release = '10.5' }\ncheckstyle.toolVersion = release",
    },
    "10.5",
  ],
  [
    {
      "app/build.gradle.kts": 'plugins { id("shop") }',
      "buildSrc/src/main/kotlin/shop.gradle.kts":
        'apply(plugin = "checkstyle")\nconfigure<CheckstyleExtension> { toolVersion = "10.6" }',
    },
    "10.6",
  ],
])("reads the version %#, with the default configuration", async (files, version) => {
  expect(await read(files)).toMatchObject({
    version: { value: version },
    config: { value: { name: "config/checkstyle/checkstyle.xml" } },
    warnings: [],
  });
});

it.each([
  [groovy('configFile = file("${rootDir}/etc/rules.xml")'), "etc/rules.xml", "~/config/checkstyle"],
  [kotlin('configFile = file("""$rootDir/etc/rules.xml""")'), "etc/rules.xml", "~/config/checkstyle"],
  [groovy("configFile new File(rootDir, 'etc/rules.xml')"), "etc/rules.xml", "~/config/checkstyle"],
  [groovy("config = resources.text.fromFile('../etc/rules.xml')"), "etc/rules.xml", "~/config/checkstyle"],
  [kotlin('configFile = rootProject.file("etc/rules.xml")'), "etc/rules.xml", "~/config/checkstyle"],
  [
    kotlin('configDirectory.set(rootProject.layout.projectDirectory.dir("etc"))'),
    "etc/checkstyle.xml",
    "~/etc",
  ],
])("reads the configuration %#", async (files, name, config_loc) => {
  expect(await read(files)).toMatchObject({ config: { value: { name } }, properties: { config_loc } });
});

it.each([
  [groovy("configProperties = [max: 80,", "  'quiet': \"$rootDir/q.xml\"]")],
  [kotlin('configProperties = mapOf("max" to "80", "quiet" to rootProject.file("q.xml").absolutePath)')],
  [kotlin('configProperties["max"] = 80', 'configProperties.put("quiet", rootDir.resolve("q.xml"))')],
  [groovy("configProperties << [max: 80]", "configProperties += [quiet: file('../q.xml')]")],
  [kotlin('configProperties!!["max"] = 80', 'configProperties["quiet"] =', '  "$rootDir/q.xml"')],
])("reads configProperties %#", async (files) => {
  expect((await read(files)).properties).toMatchObject({ max: "80", quiet: "~/q.xml" });
});

it("reads dependencies and excludes", async () => {
  const script = lines(
    "plugins { id 'checkstyle' }",
    "dependencies {",
    "  checkstyle 'com.puppycrawl.tools:checkstyle:10.7'",
    "  checkstyle(libs.checks)",
    "}",
    "tasks.withType(Checkstyle).configureEach { exclude '**/gen/**' }",
  );
  const project = await projectIn({ ...COMMON, "app/build.gradle": script }, [
    SOURCE,
    "app/src/main/java/gen/B.java",
  ]);
  expect(project).toMatchObject({
    version: { value: "10.7" },
    classpath: ["org.example:checks:10.4"],
    checked: [SOURCE],
  });
});

it("names what is computed, with the option that settles it, and takes the file that the code names", async () => {
  expect(await read(groovy("toolVersion = newest()", "configFile = find('rules.xml')"))).toMatchObject({
    config: { value: { name: "etc/rules.xml" }, origin: "found by a search" },
    warnings: [
      "build.gradle computes configFile: find('rules.xml'). Set `config` to settle it.",
      "build.gradle computes toolVersion: newest(). Set `checkstyle-version` to settle it.",
    ],
  });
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
    "the last word on its task",
    { "app/build.gradle": [APPLY, `checkstyleMain.${OTHER}`, `tasks.withType(Checkstyle) { ${RULES} }`] },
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
    { "app/build.gradle": [APPLY, `task checkstyle(type: Checkstyle) { source 'src'; ${RULES} }`] },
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
])("a project follows %s", async (_, scripts) => {
  const files = Object.entries(scripts).map(([path, text]) => [path, lines(...[text].flat())]);
  const project = await read({ "settings.gradle": "include 'app', 'lib'", ...Object.fromEntries(files) });
  expect(project.config.value.name).toBe("etc/rules.xml");
});

it("a project takes nothing from the root project's own settings", async () => {
  const project = await read({
    "build.gradle": lines(APPLY, `checkstyle { ${RULES} }`),
    "app/build.gradle": APPLY,
  });
  expect(project.config.value.name).toBe("config/checkstyle/checkstyle.xml");
});

it.each([
  ["checkstyleTest.enabled = false", ["main"]],
  ["checkstyle { sourceSets = [sourceSets.main] }", ["main"]],
  ["checkstyle { checkstyleTest.enabled = false }", ["main"]],
  ["checkstyleMain.exclude 'A.java'", ["test"]],
  ["tasks.withType(Checkstyle) { reports { html { enabled = false } } }", ["main", "test"]],
  ["project(':lib') { checkstyleMain { exclude '**/*' } }", ["main", "test"]],
])("with %s, checks the source sets %j", async (statement, sourceSets) => {
  const pathIn = (sourceSet: string) => `src/${sourceSet}/java/A.java`;
  const project = await projectIn(
    { ...COMMON, "build.gradle": lines(APPLY, statement) },
    ["main", "test"].map(pathIn),
  );
  expect(project).toMatchObject({ checked: sourceSets.map(pathIn), warnings: [] });
});

it.each([
  'apply { plugin("checkstyle") }',
  "project.pluginManager.apply('checkstyle')",
  "if (isJava) apply plugin: 'checkstyle'",
])("knows that %s applies the plugin", async (statement) => {
  const project = await read({ "app/build.gradle": lines(statement, `checkstyle { ${RULES} }`) });
  expect(project.config.value.name).toBe("etc/rules.xml");
});

const inRoot = (script: string[], changed: string[], options = {}, files = {}) =>
  projectIn(
    { ...COMMON, ...files, "build.gradle": lines("plugins { id 'java' }", APPLY, ...script) },
    changed,
    options,
  );
const MAIN = "src/main/java/A.java";
const TEST = "src/test/java/T.java";

it.each([
  [[], ["src/test/resources/F.java", "tools/T.java", "app/src/main/java/A.java"]],
  [["checkstyleMain.source = fileTree('src/main/java/api')"], [MAIN]],
  [["checkstyleMain { include '**/api/**' }"], [MAIN]],
  [["tasks.withType(Checkstyle) { exclude 'gen' }"], ["src/main/java/gen/G.java"]],
  [["sourceSets { main { java { srcDirs = ['code'] } } }"], [MAIN]],
])("with %j, names and leaves alone %j", async (script, changed) => {
  expect(await inRoot(script, changed)).toMatchObject({ checked: [], exempt: changed, warnings: [] });
});

it.each([
  ["sourceSets.main.java.srcDir 'code'", "code/A.java"],
  ["sourceSets { slow { java.srcDirs = ['slow'] } }", "slow/A.java"],
  ["apply plugin: 'groovy'", "src/main/groovy/A.java"],
  [
    "project(':app') { apply plugin: 'checkstyle'; sourceSets.main.java.srcDir '../shared' }",
    "shared/A.java",
  ],
  ["checkstyleMain.source 'more'", "more/m.properties"],
  ['val style by tasks.registering(Checkstyle::class) { source(files("tools")) }', "tools/T.java"],
])("with %s, checks %s", async (statement, path) => {
  expect(await inRoot([statement], [path])).toMatchObject({ checked: [path], warnings: [] });
});

it("gives main, test and a task of the build's own their rule sets", async () => {
  const script = [
    `checkstyleTest { ${OTHER} }`,
    `tasks.register('words', Checkstyle) { source = 'src'; ${RULES} }`,
    "check.dependsOn 'words'",
  ];
  const files = { "etc/rules.xml": config("EmptyBlock"), "etc/checkstyle.xml": config("UpperEll") };
  expect((await inRoot(script, [MAIN, TEST], {}, files)).byConfig).toEqual({
    "etc/rules.xml": [MAIN, TEST],
    "config/checkstyle/checkstyle.xml": [MAIN],
    "etc/checkstyle.xml": [TEST],
  });
});

it.each([
  ["if (isCi) { checkstyle { toolVersion = '10.1' } }", "code that must be run"],
  ["checkstyle { if (isCi) { toolVersion = '10.1' } }", "code that must be run"],
  ["configure(chosen) { checkstyle { toolVersion = '10.1' } }", "code that must be run"],
  ["tasks.matching { it.name.startsWith('checkstyle') }.all { enabled = false }", "code that must be run"],
  ["checkstyleMain { exclude { it.file.length() > 9 } }", "computes which files"],
  ["checkstyleMain.source = generate()", "computes which files"],
  ["if (isFast)\n  checkstyleMain.enabled = false", "code that must be run"],
  [
    "def r = 'a.xml'; if (isCi) r = 'etc/rules.xml'; checkstyle.configFile = file(r + 'rules.xml')",
    "computes configFile",
  ],
  ['checkstyle.configFile = file("""etc\\rules.xml""")', "computes configFile"],
  ["if (isOld) { sourceSets.main.java.srcDirs = ['old'] }", "computes a source folder"],
  ["checkstyle.sourceSets -= sourceSets.test", "which source sets"],
  ["checkstyle.sourceSets = project.sourceSets - [sourceSets.test]", "which source sets"],
  ["checkstyleMain.enabled = isCi", "computes whether"],
  ["sourceSets.main.java.srcDir generate()", "computes a source folder"],
  ["sourceSets.main.java.srcDir(\n    generate()\n)", "folder: sourceSets.main.java.srcDir( generate() )."],
  ["def v = '10.1'; if (old) { v = '9.3' }; checkstyle.toolVersion = v", "computes toolVersion"],
  ["dependencies { checkstyle 'org.example:checks:1.0' }", "ignores toolVersion"],
  ["def a = b; def b = a; checkstyle.toolVersion = a", "computes toolVersion"],
  ["checkstyle.toolVersion = 'latest.release'", 'names "latest.release", which is no release'],
  ["dependencies { checkstyle 'org.example:checks:[1,2)' }", "which has no exact version"],
  ["plugins { alias(libs.plugins.house) }", "applies code"],
  ["apply plugin: 'org.example.conventions'", "applies code"],
  ["apply from: 'https://example.com/style.gradle'", "applies code"],
])("is unsure of %s", async (statement, warning) => {
  expect((await inRoot([statement], [MAIN])).warnings).toContainEqual(expect.stringContaining(warning));
});

it.each([
  "check.dependsOn checkstyleMain",
  'plugins { alias(libs.plugins.boot); kotlin("jvm") }',
  "checkstyle.ignoreFailures = !isCi",
  "if (isCi) println 'a'\nelse println 'b'\ncheckstyle.toolVersion = '10.1'",
  'checkstyle { sourceSets = listOf(project.sourceSets["main"], sourceSets.test.get()) }',
  "spotless { licenseHeaderFile 'style/checkstyle-header.txt'; target(sourceSets.main.java.srcDirs) }",
  "task expand { providers.add(new Expander(from: project.sourceSets.main.java.srcDirs, to: 'out')) }",
  "jar.onlyIf { project.sourceSets.main.java.srcDirs.find { it.exists() } }",
  "def checkstyleVersion = '10.1'; checkstyle { toolVersion = checkstyleVersion; showViolations = true }",
  "tasks.withType<Checkstyle>().configureEach { reports { xml.required = false }; maxHeapSize = '1g' }",
  "plugins { id 'org.springframework.boot' version '3.0.0'; id 'org.example.unused' version '1' apply false }",
])("is sure of %s", async (statement) => {
  expect(await inRoot([statement], [MAIN])).toMatchObject({ checked: [MAIN], warnings: [] });
});

it.each([
  ["6.9.4", "8.37", 0],
  ["7.6", "8.45.1", 0],
  ["9.2.1", "10.24.0", 0],
  ["12.0", "10.24.0", 1],
])("Gradle %s brings Checkstyle %s", async (gradle, version, warnings) => {
  const files = { "gradle/wrapper/gradle-wrapper.properties": `distributionUrl=gradle-${gradle}-all.zip` };
  const project = await inRoot([], [MAIN], {}, files);
  expect(project.version.value).toEqual(version);
  expect(project.warnings.length).toEqual(warnings);
});

it.each([
  ["", "error"],
  ["checkstyle { maxWarnings = 0 }", "warning"],
  ["checkstyle { maxWarnings = 0 }; checkstyleMain.maxWarnings = Integer.MAX_VALUE", "error"],
  ["checkstyle { maxWarnings 0; isIgnoreFailures = true }", "never"],
  ["checkstyle { ignoreFailures true }; checkstyleMain.ignoreFailures = false", "error"],
])("with %j, the build fails at %s", async (statement, failsAt) => {
  expect(await inRoot([statement], [MAIN], { "fail-on": "build" })).toMatchObject({ failsAt, warnings: [] });
});

it("tells projects by their whole path, also in nested blocks", async () => {
  const files = {
    "settings.gradle": "include 'old:api', 'shop:api'",
    "build.gradle": lines(
      ...["old", "shop"].map((name) => `project(':${name}') { subprojects { ${APPLY} } }`),
      "project(':old:api') { checkstyleMain.enabled = false }",
    ),
  };
  const old = `old/api/${MAIN}`;
  const shop = `shop/api/${MAIN}`;
  expect(await projectIn({ ...COMMON, ...files }, [old, shop])).toMatchObject({
    checked: [shop],
    exempt: [old],
    warnings: [],
  });
});

it("stays unsure of a file that it leaves alone, though `config` names the rules", async () => {
  const project = await inRoot(
    ["if (isCi) { checkstyleMain.source 'tools'; checkstyleMain.setSource('src') }"],
    ["far/A.java"],
    { config: "sun" },
  );
  expect(project.warnings).toEqual([expect.stringContaining("Set `include`")]);
});

const EXTRA = "src/extra/java/E.java";

it.each([
  ["", { checked: [], exempt: [EXTRA], warnings: [] }],
  ["sourceSets { extra }", { checked: [EXTRA], warnings: [] }],
  ['sourceSets.create("extra")', { checked: [EXTRA], warnings: [] }],
  [
    "testing { suites { extra(JvmTestSuite) } }",
    { exempt: [], warnings: [expect.stringContaining("may add source sets")] },
  ],
  ["apply plugin: 'io.quarkus'", { exempt: [], warnings: [expect.stringContaining("may add source sets")] }],
])("with %j, a folder is a source set only if something makes it one", async (statement, expected) => {
  expect(await inRoot([statement], [EXTRA])).toMatchObject(expected);
});

it.each([
  ["sourceSets.main.java.exclude 'A.java'", "computes a source folder"],
  ["sourceSets.all { java.srcDirs = ['code'] }", "computes a source folder"],
  ["testing { suites { slow { sources { java { srcDirs = ['slow'] } } } } }", "computes a source folder"],
  ["checkstyleMain.onlyIf { isCi }", "code that must be run"],
  ["check.dependsOn -= checkstyleMain", "code that must be run"],
  ["tasks.withType(SourceTask) { exclude 'A.java' }", "code that must be run"],
  ["apply { from 'https://example.com/style.gradle' }", "applies code"],
  ["task own(type: Checkstyle) { source 'src' }; lint.dependsOn own", "whether `check` runs own"],
])("is not sure of %s either", async (statement, warning) => {
  expect((await inRoot([statement], [MAIN])).warnings).toContainEqual(expect.stringContaining(warning));
});

it("is unsure where a class in buildSrc speaks of Checkstyle", async () => {
  const files = { "buildSrc/src/main/java/House.java": "import org.gradle.api.plugins.quality.Checkstyle;" };
  expect((await inRoot(["House.configure(project)"], [MAIN], {}, files)).warnings).toEqual([
    expect.stringContaining("House.java may set Checkstyle up"),
  ]);
});

it("is sure where such a class only silences Checkstyle", async () => {
  const files = {
    "buildSrc/src/main/java/House.java": '// CHECKSTYLE:OFF\n@SuppressWarnings("checkstyle:LineLength")',
  };
  expect((await inRoot([], [MAIN], {}, files)).warnings).toEqual([]);
});

it("warns of a file of any kind when a task's source is computed", async () => {
  const { warnings } = await inRoot(
    ["checkstyleMain.source sourceSets.main.resources"],
    ["src/main/resources/a.xml"],
  );
  expect(warnings).toEqual([expect.stringContaining("computes which files checkstyleMain checks")]);
});

it.each([
  ["", ["tools/T.java"]],
  ["run: ./gradlew build :words", [MAIN, "tools/T.java"]],
  ["run: ./gradlew build -x words", ["tools/T.java"]],
])("under the workflow %j, a task that `check` does not run covers %j", async (workflow, covered) => {
  const script = [`tasks.register('words', Checkstyle) { source 'src', 'tools'; ${RULES} }`];
  const files = { "etc/rules.xml": config("EmptyBlock"), ".github/workflows/ci.yml": workflow };
  expect((await inRoot(script, [MAIN, "tools/T.java"], {}, files)).byConfig["etc/rules.xml"]).toEqual(
    covered,
  );
});

const UNKNOWN_PLUGIN = { "app/build.gradle": "plugins { id 'org.example.house' }" };

it.each(["gradle/.gradle/file.lock", "buildSrc/src/main/kotlin/org.example.gradle/House.kt"])(
  "does not take the folder of %s for a script",
  async (path) => {
    expect((await read({ ...UNKNOWN_PLUGIN, [path]: "" })).checked).toEqual([SOURCE]);
  },
);

it("takes a plugin that it cannot read to apply the build's shared script", async () => {
  const shared = { "gradle/style.gradle": lines(APPLY, `checkstyle.${RULES}`) };
  expect(await read({ ...UNKNOWN_PLUGIN, ...shared })).toMatchObject({
    byConfig: { "etc/rules.xml": [SOURCE] },
    warnings: [expect.stringContaining("applies code")],
  });
});

it("follows settings for a plugin that is not seen to be applied, with a warning", async () => {
  expect(await read({ "app/build.gradle": `checkstyle { ${RULES} }` })).toMatchObject({
    byConfig: { "etc/rules.xml": [SOURCE] },
    warnings: [expect.stringContaining("speaks of Checkstyle, but is not seen to apply it")],
  });
});

it("is unsure where the settings script configures projects", async () => {
  const files = { "settings.gradle": "gradle.beforeProject { house(it) }" };
  expect((await inRoot([], [MAIN], {}, files)).warnings).toEqual([
    expect.stringContaining("settings.gradle runs code that may set Checkstyle up"),
  ]);
});

it("stops for rules that the build has yet to make", async () => {
  await expect(inRoot(["checkstyle.configFile = file('build/made.xml')"], [MAIN])).rejects.toThrow(
    "build.gradle uses build/made.xml, which does not exist",
  );
});

it("doubts the files of another project for a computed source, and not for a computed pattern", async () => {
  const warningsWith = async (statement: string) => {
    const files = {
      "settings.gradle": "include 'app'",
      "build.gradle": `plugins { id 'java'; id 'checkstyle' }\ncheckstyle.toolVersion = '10.1'\n${statement}`,
      "app/build.gradle": "",
      "config/checkstyle/checkstyle.xml": config(),
    };
    return (await projectIn(files, ["app/src/main/java/A.java"])).warnings;
  };
  expect(await warningsWith("checkstyleMain.source = generate()")).toEqual([
    expect.stringContaining("computes which files"),
  ]);
  expect(await warningsWith("checkstyleMain.exclude(generate())")).toEqual([]);
});
