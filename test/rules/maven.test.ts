import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { config } from "../support/java.ts";
import { dependencies, parent, plugin, pom, projectIn } from "../support/project.ts";
import { Folder } from "../support/repository.ts";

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
    "etc/rules.xml": config(),
    "etc/quiet.xml": "",
    "etc/header.txt": "",
    "etc/rules.properties": "from=file\nonly=file",
  };

  it("is read through properties, pluginManagement, executions and parents", async () => {
    expect(await projectIn(files, [`app/${MAIN}`])).toMatchObject({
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

  it("yields to the options", async () => {
    const options = {
      config: "SUN",
      "checkstyle-version": "Bundled",
      properties: "max=1,tokens=A,B",
      classpath: "x.jar",
      include: "*.txt",
    };
    expect(await projectIn(files, [`app/${MAIN}`, "app/a.txt"], options)).toMatchObject({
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
])("checks the files that the plugin would with %j", async (body, checked) => {
  const changed = [
    MAIN,
    "src/main/java/gen/B.java",
    "src/main/resources/m.properties",
    "src/test/java/ATest.java",
    "tools/T.java",
    "gradle.properties",
  ];
  expect((await projectIn({ "pom.xml": pom("a", configured(body)) }, changed)).checked).toEqual(checked);
});

it.each([
  ["3.6.0", "9.3"],
  ["3.1.2", "8.29"],
  ["3.1.0", "8.19"],
])("plugin %s defaults to Checkstyle %s and Sun's rules", async (version, checkstyle) => {
  const project = await projectIn({ "pom.xml": pom("a", configured("", version)) }, [MAIN]);
  expect(project).toMatchObject({
    version: { value: checkstyle },
    config: { value: { name: "sun_checks.xml" } },
    warnings: [],
  });
});

it("takes inline rules", async () => {
  const rules =
    '<module name="Checker"><module name="LineLength"><property name="max" value="${width}"/></module></module>';
  const project = await projectIn(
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

it("finds rules in a sibling module that is not built yet", async () => {
  const build = `<build>${plugin(`<configuration><configLocation>shop/rules.xml</configLocation></configuration>${dependencies("shop:tools:${project.version}")}`)}</build>`;
  const files = {
    "pom.xml": pom("top", `<modules><module>tools</module></modules>${build}`),
    "tools/pom.xml": pom("tools"),
    "tools/src/main/resources/shop/rules.xml": config(),
  };
  expect(await projectIn(files, [MAIN])).toMatchObject({
    config: { value: { name: "tools/src/main/resources/shop/rules.xml" } },
    classpath: ["~/tools/src/main/resources"],
  });
});

describe("what cannot be read is named, with the option that settles it", () => {
  const profile = (activation: string) =>
    `<profiles><profile><id>p</id><activation>${activation}</activation><properties><rules>sun_checks.xml</rules></properties></profile></profiles>`;
  const byProperty = `<properties><rules>etc/rules.xml</rules></properties>${configured("<configLocation>${rules}</configLocation>")}`;

  it.each([
    [pom("a", parent("far-away")), /shop:far-away:1 is not in the repository.*`config`/],
    [pom("a", configured("<configLocation>${env.RULES}</configLocation>")), /\$\{env\.RULES\}.*`config`/],
    [pom("a", configured("<configLocation>${main.dir}/etc/rules.xml</configLocation>")), /main\.dir/],
    [
      pom("a", configured("<configLocation>target/unpacked/rules.xml</configLocation>")),
      /not in the repository/,
    ],
    ["<project><build></project>", /pom\.xml cannot be read.*`config`/s],
    [pom("a", byProperty + profile("<os><family>mac</family></os>")), /activates the profile p/],
    [pom("a", byProperty + profile("<property><name>env.CI</name></property>")), /activates the profile p/],
    [pom("a", byProperty.replace("<configuration>", '<configuration combine.self="override">')), /inherited/],
  ])("case %#", async (text, warning) => {
    const files = { "pom.xml": text, "etc/rules.xml": config() };
    expect(await projectIn(files, [MAIN])).toMatchObject({
      byConfig: { "etc/rules.xml": [MAIN] },
      warnings: [expect.stringMatching(warning)],
    });
    const named = { config: "sun", "checkstyle-version": "bundled" };
    expect((await projectIn(files, [MAIN], named)).warnings).toEqual([]);
  });

  it.each([
    ["<property><name>release</name></property>", "etc/rules.xml"],
    ["<property><name>!quick</name></property>", "sun_checks.xml"],
    ["<file><exists>etc/rules.xml</exists></file>", "sun_checks.xml"],
    ["<file><missing>${basedir}/etc</missing></file>", "etc/rules.xml"],
    ["<activeByDefault>true</activeByDefault>", "sun_checks.xml"],
  ])("but not a profile with %s", async (activation, name) => {
    const files = { "pom.xml": pom("a", byProperty + profile(activation)), "etc/rules.xml": config() };
    expect(await projectIn(files, [MAIN])).toMatchObject({ byConfig: { [name]: [MAIN] }, warnings: [] });
  });
});

it.each([
  [{ "config/checkstyle/checkstyle.xml": config(), "pom.xml": pom("a") }, "config/checkstyle/checkstyle.xml"],
  [{ "src/checkstyle.xml": config() }, "src/checkstyle.xml"],
  [{}, "google_checks.xml"],
])("without a set-up in the build, %#: a conventional file, else Google's rules", async (files, name) => {
  expect((await projectIn(files, [MAIN])).config.value.name).toBe(name);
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
          `<plugins><plugin><artifactId>build-helper-maven-plugin</artifactId><executions>${execution("more", "<configuration><sources><source>more</source></sources></configuration>", "add-source")}</executions></plugin>`,
        ),
      ),
    },
    "more/A.java",
  ],
  ["a regular expression", { "pom.xml": pom("a", configured("<includes>%regex[.*java]</includes>")) }, MAIN],
  ["includes that nobody sets", { "pom.xml": pom("a", configured("<includes>${unset}</includes>")) }, MAIN],
  [
    "a module whose sources lie beside it",
    {
      "pom.xml": pom("top", "<modules><module>a</module></modules>"),
      "a/pom.xml": pom("a", configured(folders("../shared"))),
    },
    "shared/A.java",
  ],
  ["a folder that no POM defines", { "pom.xml": pom("a", configured(folders("${far}"))) }, "any/A.java"],
  [
    "a parent among the modules",
    { "parent/pom.xml": pom("base", configured("")), "a/pom.xml": pom("a", parent("base")) },
    `a/${MAIN}`,
  ],
])("checks a file because of %s", async (_, files, path) => {
  expect((await projectIn(files, [path])).checked).toEqual([path]);
});

it("leaves out a module that unbinds the execution", async () => {
  const files = {
    "pom.xml": pom("top", executing(execution("style"))),
    "a/pom.xml": pom("a", parent("top") + executing(execution("style", "<phase>none</phase>"))),
  };
  expect((await projectIn(files, [MAIN, `a/${MAIN}`])).checked).toEqual([MAIN]);
});

it("follows .mvn/maven.config, and a profile for recent JDKs", async () => {
  const build = `<build>${plugin(dependencies("com.puppycrawl.tools:checkstyle:${release}"))}</build>`;
  const profile = "<activation><jdk>[11,)</jdk></activation><properties><release>10.1</release></properties>";
  const files = {
    "pom.xml": pom(
      "a",
      `<properties><release>9.3</release></properties>${build}<profiles><profile>${profile}</profile></profiles>`,
    ),
    ".mvn/maven.config": "-T2 -Dcheckstyle.config.location=google_checks.xml\n",
  };
  expect(await projectIn(files, [MAIN])).toMatchObject({
    config: { value: { name: "google_checks.xml" } },
    version: { value: "10.1" },
  });
});

it("says that a release before 8.2 is replaced, without asking for it again", async () => {
  expect(await projectIn({ "pom.xml": pom("a", configured("", "2.17")) }, [MAIN])).toMatchObject({
    version: { value: "8.2" },
    tooOld: "6.11.2",
    warnings: [expect.stringMatching(/runs Checkstyle 6\.11\.2.*8\.2, is used/)],
  });
});

const TEST = "src/test/java/T.java";

it("gives each execution the files that it covers, and merges equal ones", async () => {
  const only = (folder: string, rules: string) =>
    `<configuration><configLocation>${rules}</configLocation>${folders(folder)}</configuration>`;
  const build = executing(
    execution("main", only("src/main/java", "sun_checks.xml")),
    execution("test", only("src/test/java", "google_checks.xml")),
    execution("own", `<inherited>false</inherited>${only("a", "sun_checks.xml")}`),
    execution("help", only("src", "unused.xml"), "help"),
  );
  const files = {
    "pom.xml": pom("top", `<modules><module>a</module></modules>${build}`),
    "a/pom.xml": pom("a", parent("top")),
  };
  expect((await projectIn(files, [`a/${MAIN}`, `a/${TEST}`, TEST])).byConfig).toEqual({
    "sun_checks.xml": [`a/${MAIN}`, `a/${TEST}`],
    "google_checks.xml": [`a/${TEST}`, TEST],
  });
});

it("names and leaves alone a fixture, even one with a POM of its own", async () => {
  const fixture = "src/test/resources/sample";
  const files = { "pom.xml": pom("a", configured("")), [`${fixture}/pom.xml`]: pom("b", configured("")) };
  const changed = [`${fixture}/${MAIN}`, TEST];
  expect(await projectIn(files, changed)).toMatchObject({ checked: [], exempt: changed, warnings: [] });
});

it.each([
  ["", "error"],
  ["<violationSeverity>warning</violationSeverity>", "warning"],
  ["<violationSeverity>info</violationSeverity><failOnViolation>false</failOnViolation>", "never"],
  ["<failsOnError>true</failsOnError><failOnViolation>false</failOnViolation>", "error"],
])("with %j, the build fails at %s", async (body, failsAt) => {
  const files = { "pom.xml": pom("a", configured(body)) };
  expect((await projectIn(files, [MAIN], { "fail-on": "build" })).failsAt).toBe(failsAt);
  expect((await projectIn(files, [MAIN])).failsAt).toBe("warning");
});

it.each([
  ["MagicNumber", ["coding.MagicNumberCheck"]],
  ["coding, misc", ["coding.MagicNumberCheck", "UpperEllCheck"]],
  ["extension", ["acme.OwnCheck"]],
  ["acme", []],
  ["com.puppycrawl.tools.checkstyle.checks.sizes", ["sizes.LineLengthCheck"]],
])("violationIgnore %j drops %j", async (entries, ignored) => {
  const files = { "pom.xml": pom("a", configured(`<violationIgnore>${entries}</violationIgnore>`)) };
  const pattern = new RegExp(`^(${(await projectIn(files, [MAIN])).ignoredChecks})$`);
  const inFull = (name: string) =>
    name.startsWith("acme") ? name : `com.puppycrawl.tools.checkstyle.checks.${name}`;
  const classes = ["coding.MagicNumberCheck", "UpperEllCheck", "sizes.LineLengthCheck", "acme.OwnCheck"];
  expect(classes.filter((name) => pattern.test(inFull(name)))).toEqual(ignored);
});

it.each([
  [{}, []],
  [{ ".github/workflows/ci.yml": "# mvn checkstyle:check" }, []],
  [{ ".github/workflows/ci.yml": "run: mvn -B checkstyle:check package" }, [`b/${MAIN}`]],
])(
  "beside a module that declares the plugin, one that only manages it is checked if CI names the goal, %#",
  async (ci, checked) => {
    const management = plugin(
      "<configuration><configLocation>google_checks.xml</configLocation></configuration>",
    );
    const files = {
      "pom.xml": pom(
        "top",
        `<modules><module>a</module><module>b</module></modules><build><pluginManagement>${management}</pluginManagement></build>`,
      ),
      "a/pom.xml": pom("a", parent("top") + executing(execution("style"))),
      "b/pom.xml": pom("b", parent("top")),
    };
    expect((await projectIn({ ...files, ...ci }, [`b/${MAIN}`])).checked).toEqual(checked);
  },
);

const SUN = "<configuration><configLocation>sun_checks.xml</configLocation></configuration>";
const GOOGLE =
  "<configuration><configLocation>google_checks.xml</configLocation><failsOnError>true</failsOnError></configuration>";
const IN_PROFILE = `${executing(execution("a", SUN))}<profiles><profile><id>ci</id>${executing(execution("b", GOOGLE))}</profile></profiles>`;
const BY_NAME = `<build>${plugin(`${GOOGLE}<executions>${execution("a", SUN)}</executions>`)}</build>`;

it.each([
  ["a report that fails", executing(execution("a", SUN), execution("b", GOOGLE, "checkstyle")), "", 2],
  ["a profile that CI activates", IN_PROFILE, "run: mvn -Pci,fast verify", 2],
  ["no profile that it does not", IN_PROFILE, "run: mvn -Prelease verify", 1],
  ["the goal that CI names", BY_NAME, "run: mvn checkstyle:check", 2],
  ["no goal that it does not", BY_NAME, "run: mvn verify", 1],
])("beside an execution, applies %s", async (_, body, workflow, ruleSets) => {
  const project = await projectIn({ "pom.xml": pom("a", body), ".github/workflows/ci.yml": workflow }, [
    MAIN,
  ]);
  expect(Object.keys(project.byConfig).sort()).toEqual(
    ["google_checks.xml", "sun_checks.xml"].slice(-ruleSets),
  );
});

const property = (name: string, value: string) => `<properties><${name}>${value}</${name}></properties>`;
const inProfile = (id: string, body: string) => `<profile><id>${id}</id>${body}</profile>`;
const RULE_FILES = { "lax.xml": config("UpperEll"), "strict.xml": config("UnusedImports") };

describe("CI's flags", () => {
  const profiles = [
    inProfile("ci", property("checkstyle.config.location", "strict.xml")),
    inProfile("quick", property("checkstyle.skip", "true")),
    inProfile(
      "auto",
      `<activation><property><name>strict</name></property></activation>${property("checkstyle.config.location", "strict.xml")}`,
    ),
  ];
  const body = `${property("checkstyle.config.location", "lax.xml")}${executing(execution("a"))}<profiles>${profiles.join("")}</profiles>`;
  const under = (workflow: string) =>
    projectIn({ ...RULE_FILES, "pom.xml": pom("a", body), ".github/workflows/ci.yml": workflow }, [MAIN]);

  it.each([
    ["run: mvn verify", "lax.xml"],
    ["run: mvn -B -Pci verify", "strict.xml"],
    ["run: mvn -Dstrict verify", "strict.xml"],
    ["run: >\n  ./mvnw verify\n  -P ci", "strict.xml"],
    ["run: mvn checkstyle:check \\\n  -Dcheckstyle.config.location=strict.xml", "strict.xml"],
    ['run: mvn verify "-Dcheckstyle.config.location=${{ github.workspace }}/strict.xml"', "strict.xml"],
    ["run: mvn -Pci deploy", "lax.xml"],
    ["run: mvn -Pci,quick verify", "lax.xml"],
    ["run: mvn -Pci -Dcheckstyle.skip verify", "lax.xml"],
    ["run: ./gradlew -Pci check", "lax.xml"],
  ])("in %j give %s", async (workflow, rules) => {
    expect(await under(workflow)).toMatchObject({ byConfig: { [rules]: [MAIN] }, warnings: [] });
  });

  it.each([
    "run: mvn verify -Dcheckstyle.config.location=${{ matrix.rules }}",
    "run: mvn verify -Dcheckstyle.config.location=lax.xml && mvn verify -Dcheckstyle.config.location=strict.xml",
  ])("in %j are a guess", async (workflow) => {
    expect((await under(workflow)).warnings).toEqual([
      expect.stringContaining("CI computes checkstyle.config.location"),
    ]);
  });
});

const SKIPPED_ON_MAC = inProfile(
  "mac",
  `<activation><os><family>mac</family></os></activation>${property("skip", "false")}`,
);

it.each([
  [
    "an aggregate report",
    {
      "pom.xml": pom(
        "top",
        `<modules><module>a</module></modules><build>${plugin(`<inherited>false</inherited><executions>${execution("all", "", "checkstyle-aggregate")}</executions>`)}</build>`,
      ),
      "a/pom.xml": pom("a", parent("top")),
    },
    `a/${MAIN}`,
  ],
  [
    "a property of the profile that declares the plugin",
    {
      "pom.xml": pom(
        "a",
        `${property("tests", "false")}<profiles>${inProfile("style", property("tests", "true") + configured("<includeTestSourceDirectory>${tests}</includeTestSourceDirectory>"))}</profiles>`,
      ),
    },
    TEST,
  ],
  [
    "Maven 4's inferred parent",
    {
      "pom.xml": pom("top", configured("")),
      "a/pom.xml": "<project><parent/><artifactId>a</artifactId></project>",
    },
    `a/${MAIN}`,
  ],
  [
    "Maven 4's sources",
    {
      "pom.xml": pom(
        "a",
        configured("").replace("<build>", "<build><sources><source><module>m</module></source></sources>"),
      ),
    },
    "src/m/main/java/A.java",
  ],
  [
    "another module that takes its sources",
    {
      "pom.xml": pom("top", "<modules><module>a</module><module>b</module></modules>"),
      "a/pom.xml": pom("a", configured(folders("../b/src/main/java"))),
      "b/pom.xml": pom("b"),
    },
    `b/${MAIN}`,
  ],
])("does not leave a file out in spite of %s", async (_, files, path) => {
  expect(await projectIn(files, [path])).toMatchObject({ checked: [path], exempt: [] });
});

it("does not call a module exempt whose `skip` depends on the machine", async () => {
  const files = {
    "pom.xml": pom("top", `<modules><module>a</module></modules>${configured("<skip>${skip}</skip>")}`),
    "a/pom.xml": pom(
      "a",
      `${parent("top")}${property("skip", "true")}<profiles>${SKIPPED_ON_MAC}</profiles>`,
    ),
  };
  expect(await projectIn(files, [`a/${MAIN}`])).toMatchObject({
    exempt: [],
    warnings: [expect.stringMatching(/the profile mac.*`include`/)],
  });
});

it("follows a link into the source folder", async () => {
  const folder = new Folder().write({ "pom.xml": pom("a", configured("")), "shared/S.java": "", [MAIN]: "" });
  symlinkSync("../../../shared", join(folder.path, "src/main/java/shared"));
  expect((await projectIn(folder, ["shared/S.java"])).checked).toEqual(["shared/S.java"]);
});

it("prefers the project's own sun_checks.xml, and runs ignored modules, as the plugin does", async () => {
  const files = { "pom.xml": pom("a", configured("")), "sun_checks.xml": config() };
  expect(await projectIn(files, [MAIN])).toMatchObject({
    config: { value: { file: "~/sun_checks.xml" } },
    runsIgnoredModules: true,
  });
});

it("says so when the rules name a kind of file that the build leaves out", async () => {
  const files = {
    "pom.xml": pom("a", configured("<configLocation>rules.xml</configLocation>")),
    "rules.xml": config("/FileTabCharacter fileExtensions=java,xml"),
  };
  expect(await projectIn(files, ["src/main/resources/a.xml", "a.txt"])).toMatchObject({
    log: [expect.stringContaining("The rules name the extension of src/main/resources/a.xml, but")],
    warnings: [],
  });
});

it("looks for the `classpath` option's jars where the build does, if it is trusted", async () => {
  const house =
    "<repositories><repository><id>house</id><url>${server}/releases</url></repository></repositories>";
  const files = {
    "pom.xml": pom("a", property("server", "https://example.com") + house + configured("")),
    ".mvn/maven.config": "-s ci/settings.xml",
  };
  const options = { classpath: "house:checks:1" };
  expect((await projectIn(files, [MAIN], options)).artifactSources).toEqual({
    repositories: [{ id: "house", url: "https://example.com/releases" }],
    settingsFile: "~/ci/settings.xml",
  });
  expect((await projectIn(files, [MAIN], options, { isTrusted: false })).artifactSources).toBeUndefined();
});

it.each([
  ["excludes", "%regex[(?i)gen/.*]"],
  ["includes", "%regex[.*+]"],
])("ignores %s with %s, which only Java can read, and says so", async (parameter, pattern) => {
  const files = { "pom.xml": pom("a", configured(`<${parameter}>${pattern}</${parameter}>`)) };
  expect(await projectIn(files, [MAIN])).toMatchObject({
    checked: [MAIN],
    warnings: [expect.stringContaining(`${pattern} in ${parameter}, which cannot be read`)],
  });
});

it.each([
  [
    "names no release",
    plugin(dependencies("com.puppycrawl.tools:checkstyle:[10,)")),
    '"[10,)", which is no release',
  ],
  ["has a later plugin", plugin("", "99.0.0"), "not known which Checkstyle maven-checkstyle-plugin 99.0.0"],
  [
    "has a jar in a range",
    plugin(dependencies("house:checks:[1,)")),
    "house:checks:[1,), which has no exact version",
  ],
  [
    "passes on an unknown property",
    plugin("<configuration><propertyExpansion>max=${far}</propertyExpansion></configuration>"),
    "sets max to ${far}, which no POM defines",
  ],
  [
    "has tiles",
    plugin("").replace("<plugins>", "<plugins><plugin><artifactId>tiles-maven-plugin</artifactId></plugin>"),
    "takes in tiles",
  ],
])("warns of a build that %s", async (_, plugins, warning) => {
  const { warnings } = await projectIn({ "pom.xml": pom("a", `<build>${plugins}</build>`) }, [MAIN]);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

it("checks the resources that a module lists, in place of its parent's", async () => {
  const resources = (folder: string) =>
    `<resources><resource><directory>${folder}</directory></resource></resources>`;
  const files = {
    "pom.xml": pom("top", `<build>${resources("old")}${plugin("")}</build>`),
    "a/pom.xml": pom("a", `${parent("top")}<build>${resources("own")}</build>`),
  };
  const changed = ["a/own/m.properties", "a/old/m.properties", "a/src/main/resources/m.properties"];
  expect((await projectIn(files, changed)).checked).toEqual(["a/own/m.properties"]);
});

it("finds rules by the parent's folder", async () => {
  const files = {
    "pom.xml": pom("top"),
    "a/pom.xml": pom(
      "a",
      parent("top") + configured("<configLocation>${project.parent.basedir}/lax.xml</configLocation>"),
    ),
  };
  expect(await projectIn({ ...RULE_FILES, ...files }, [`a/${MAIN}`])).toMatchObject({
    byConfig: { "lax.xml": [`a/${MAIN}`] },
    warnings: [],
  });
});

it("takes the folder that holds `.mvn` for the project's, also above the top POM", async () => {
  const files = {
    ".mvn/maven.config": "--settings ../.mvn/house.xml",
    "style/rules.xml": config(),
    "server/style/rules.xml": config(),
    "server/pom.xml": pom(
      "server",
      `<build>${plugin(
        `<configuration><configLocation>\${maven.multiModuleProjectDirectory}/style/rules.xml</configLocation>
        <propertyExpansion>start=\${session.executionRootDirectory}</propertyExpansion></configuration>${dependencies("shop:checks:1")}`,
      )}</build>`,
    ),
  };
  expect(await projectIn(files, [`server/${MAIN}`])).toMatchObject({
    config: { value: { name: "style/rules.xml" } },
    properties: { start: "~/server" },
    artifactSources: { settingsFile: "~/.mvn/house.xml" },
  });
});

it("does not take a team's own jar named checkstyle for the release", async () => {
  const withLibrary = (library: string) => ({
    "pom.xml": pom("top", "<modules><module>checks</module><module>app</module></modules>"),
    "checks/pom.xml": pom("checks", dependencies(library)),
    "app/pom.xml": pom("app", `<build>${plugin(dependencies("shop:checks:1"))}</build>`),
  });
  const reasonsToAsk = async (library: string) => {
    const { warnings } = await projectIn(
      withLibrary(library),
      [`app/${MAIN}`],
      { build: "auto" },
      { env: { PATH: "" } },
    );
    return warnings;
  };
  expect(await reasonsToAsk("com.puppycrawl.tools:checkstyle:10.1")).toEqual([]);
  expect(await reasonsToAsk("shop:checkstyle:1.0")).toEqual([
    expect.stringContaining("mvn is not on the PATH"),
  ]);

  const named = { "pom.xml": pom("app", `<build>${plugin(dependencies("shop:checkstyle:1.0"))}</build>`) };
  expect(await projectIn(named, [MAIN])).toMatchObject({
    version: { value: "9.3" },
    classpath: ["shop:checkstyle:1.0"],
  });
});
