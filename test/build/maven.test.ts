import { describe, expect, it } from "vitest";
import { config } from "../support/java.ts";
import { dependencies, parent, plugin, pom, projectIn } from "../support/project.ts";

const MAIN = "src/main/java/A.java";
const configured = (body: string, version?: string) =>
  `<build>${plugin(`<configuration>${body}</configuration>`, version)}</build>`;

describe("a Maven build", () => {
  const management = plugin(
    `<configuration><configLocation>overridden.xml</configLocation><suppressionsLocation>etc/quiet.xml</suppressionsLocation>
      <headerLocation>etc/header.txt</headerLocation><propertiesLocation>etc/rules.properties</propertiesLocation>
      <propertyExpansion>
        max=\${width}
        from=expansion
      </propertyExpansion></configuration>
    ${dependencies("com.puppycrawl.tools:checkstyle:${checkstyle.release}", "org.example:checks:2.0")}`,
  );
  const execution = `<executions><execution><goals><goal>check</goal></goals>
    <configuration><configLocation>\${maven.multiModuleProjectDirectory}/etc/rules.xml</configLocation></configuration></execution></executions>`;
  const files = {
    "pom.xml": pom(
      "top",
      `<properties><checkstyle.release>10.26.1</checkstyle.release><width>80</width><project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties>
      <build><pluginManagement>${management}</pluginManagement>${plugin(execution, "")}</build>`,
    ),
    "app/pom.xml": pom("app", `${parent("top")}<properties><width>120</width></properties>`),
    ...{
      "etc/rules.xml": config(),
      "etc/quiet.xml": "",
      "etc/header.txt": "",
      "etc/rules.properties": "from=file\nonly=file",
    },
  };

  it("is read through properties, pluginManagement, executions and parents", () => {
    expect(projectIn(files, [`app/${MAIN}`])).toMatchObject({
      config: { value: { name: "etc/rules.xml" }, origin: "app/pom.xml" },
      version: { value: "10.26.1" },
      suppressions: "~/etc/quiet.xml",
      classpath: ["org.example:checks:2.0"],
      charset: "ISO-8859-1",
      properties: {
        max: "120",
        from: "expansion",
        only: "file",
        "checkstyle.header.file": "~/etc/header.txt",
        config_loc: "~/etc",
      },
      warnings: [],
    });
  });

  it("yields to the options", () => {
    const options = {
      config: "SUN",
      "checkstyle-version": "Bundled",
      properties: "max=1,tokens=A,B",
      classpath: "x.jar",
      include: "*.txt",
    };
    expect(projectIn(files, [`app/${MAIN}`, "app/a.txt"], options)).toMatchObject({
      config: { value: { name: "sun_checks.xml" } },
      bundled: true,
      properties: { max: "1", tokens: "A,B" },
      classpath: ["x.jar"],
      checked: ["app/a.txt"],
    });
  });
});

it.each([
  ["", [MAIN, "src/main/java/gen/B.java", "src/main/resources/m.properties"]],
  ["<excludes>**/gen/**, none</excludes><includeResources>false</includeResources>", [MAIN]],
  [
    "<includeTestSourceDirectory>true</includeTestSourceDirectory><includes>**/*Test.java</includes><resourceExcludes>m.*</resourceExcludes>",
    ["src/test/java/ATest.java"],
  ],
  [
    "<sourceDirectories><sourceDirectory>${basedir}/tools</sourceDirectory></sourceDirectories><includeResources>false</includeResources>",
    ["tools/T.java"],
  ],
])("checks the files that the plugin would with %j", (body, checked) => {
  const changed = [
    MAIN,
    "src/main/java/gen/B.java",
    "src/main/resources/m.properties",
    "src/test/java/ATest.java",
    "tools/T.java",
    "gradle.properties",
  ];
  expect(projectIn({ "pom.xml": pom("a", configured(body)) }, changed).checked).toEqual(checked);
});

it.each([
  ["3.6.0", "9.3"],
  ["3.1.2", "8.29"],
])("plugin %s defaults to Checkstyle %s and Sun's rules", (version, checkstyle) => {
  const project = projectIn({ "pom.xml": pom("a", configured("", version)) }, [MAIN]);
  expect(project).toMatchObject({
    version: { value: checkstyle },
    config: { value: { name: "sun_checks.xml" } },
    warnings: [],
  });
});

it("takes inline rules", () => {
  const rules =
    '<module name="Checker"><module name="LineLength"><property name="max" value="${width}"/></module></module>';
  const project = projectIn(
    {
      "pom.xml": pom(
        "a",
        `<properties><width>77</width></properties>${configured(`<checkstyleRules>${rules}</checkstyleRules>`)}`,
      ),
    },
    [MAIN],
  );
  expect(project.config.value.text).toContain(rules.replace("${width}", "77"));
});

it("finds rules in a sibling module that is not built yet", () => {
  const build = `<build>${plugin(`<configuration><configLocation>shop/rules.xml</configLocation></configuration>${dependencies("shop:tools:${project.version}")}`)}</build>`;
  const files = {
    "pom.xml": pom("top", `<modules><module>tools</module></modules>${build}`),
    "tools/pom.xml": pom("tools"),
    "tools/src/main/resources/shop/rules.xml": config(),
  };
  expect(projectIn(files, [MAIN])).toMatchObject({
    config: { value: { name: "tools/src/main/resources/shop/rules.xml" } },
    classpath: ["~/tools/src/main/resources"],
  });
});

describe("what cannot be worked out is named, with the option that settles it", () => {
  const module = (name: string) =>
    pom(name, configured(`<configLocation>${name}_checks.xml</configLocation>`));

  it.each([
    [{ "pom.xml": pom("a", parent("far-away")) }, [MAIN], /shop:far-away is not in the repository.*`config`/],
    [
      { "pom.xml": pom("a", configured("<configLocation>${env.RULES}</configLocation>")) },
      [MAIN],
      /\$\{env\.RULES\}.*`config`/,
    ],
    [{ "pom.xml": "<project><build></project>" }, [MAIN], /pom\.xml cannot be read.*`config`/],
    [
      { "a/pom.xml": module("sun"), "b/pom.xml": module("google") },
      [`a/${MAIN}`, `b/${MAIN}`],
      /a\/pom\.xml is followed, b\/pom\.xml not.*`working-directory`/,
    ],
  ])("case %#", (files, changed, warning) => {
    expect(projectIn(files, changed).warnings).toEqual([expect.stringMatching(warning)]);
    expect(projectIn(files, changed, { config: "sun" }).warnings).toEqual([]);
  });
});

it.each([
  [{ "config/checkstyle/checkstyle.xml": config(), "pom.xml": pom("a") }, "config/checkstyle/checkstyle.xml"],
  [{ "src/checkstyle.xml": config() }, "src/checkstyle.xml"],
  [{}, "google_checks.xml"],
])("without a set-up in the build, %#: a conventional file, else Google's rules", (files, name) => {
  expect(projectIn(files, [MAIN]).config.value.name).toBe(name);
});

const execution = (id: string, body = "", goal = "check") =>
  `<execution><id>${id}</id><goals><goal>${goal}</goal></goals>${body}</execution>`;
const executing = (...executions: string[]) =>
  `<build>${plugin(`<executions>${executions.join("")}</executions>`)}</build>`;
const WITH_TESTS =
  "<configuration><includeTestSourceDirectory>true</includeTestSourceDirectory></configuration>";
const folders = (folder: string) =>
  `<sourceDirectories><sourceDirectory>${folder}</sourceDirectory></sourceDirectories>`;

it.each([
  [
    "a second execution",
    { "pom.xml": pom("a", executing(execution("a"), execution("b", WITH_TESTS))) },
    "src/test/java/A.java",
  ],
  [
    "a module above that scans all",
    {
      "pom.xml": pom(
        "top",
        `<modules><module>a</module></modules><build>${plugin(`<inherited>false</inherited><configuration>${folders("${basedir}")}</configuration>`)}</build>`,
      ),
      "a/pom.xml": pom("a", parent("top")),
    },
    `a/${MAIN}`,
  ],
  [
    "a folder that build-helper adds",
    {
      "pom.xml": pom(
        "a",
        configured("").replace(
          "<plugins>",
          `<plugins><plugin><executions>${execution("more", "<configuration><sources><source>more</source></sources></configuration>", "add-source")}</executions></plugin>`,
        ),
      ),
    },
    "more/A.java",
  ],
  ["a folder that no POM defines", { "pom.xml": pom("a", configured(folders("${far}"))) }, "any/A.java"],
  [
    "a parent among the modules",
    { "parent/pom.xml": pom("base", configured("")), "a/pom.xml": pom("a", parent("base")) },
    `a/${MAIN}`,
  ],
])("checks a file because of %s", (_, files, path) => {
  expect(projectIn(files, [path]).checked).toEqual([path]);
});

it("leaves out a module that unbinds the execution", () => {
  const files = {
    "pom.xml": pom("top", executing(execution("style"))),
    "a/pom.xml": pom("a", parent("top") + executing(execution("style", "<phase>none</phase>"))),
  };
  expect(projectIn(files, [MAIN, `a/${MAIN}`]).checked).toEqual([MAIN]);
});

it("follows .mvn/maven.config, and a profile for recent JDKs", () => {
  const build = `<build>${plugin(dependencies("com.puppycrawl.tools:checkstyle:${release}"))}</build>`;
  const profile = "<activation><jdk>[11,)</jdk></activation><properties><release>10.1</release></properties>";
  const files = {
    "pom.xml": pom(
      "a",
      `<properties><release>9.3</release></properties>${build}<profiles><profile>${profile}</profile></profiles>`,
    ),
    ".mvn/maven.config": "-T2 -Dcheckstyle.config.location=google_checks.xml\n",
  };
  expect(projectIn(files, [MAIN])).toMatchObject({
    config: { value: { name: "google_checks.xml" } },
    version: { value: "10.1" },
  });
});
