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
