/** Maven builds, made of the forms that real projects use. */

import fc from "fast-check";
import { dependencies, parent, plugin, pom } from "../../support/project.ts";
import { type GeneratedBuild, RULE_FILES, sourcesIn } from "./project.ts";

const tag = (name: string, body: string) => (body ? `<${name}>${body}</${name}>` : "");
const maybe = (...forms: string[]) => fc.oneof(fc.constant(""), fc.constantFrom(...forms));
const rarely = (...forms: string[]) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant("") }, { weight: 1, arbitrary: fc.constantFrom(...forms) });
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));
const each = (name: string, values: string[]) => values.map((value) => tag(name, value));

const RULES = ["etc/a.xml", "etc/b.xml", "${maven.multiModuleProjectDirectory}/etc/b.xml", "${rules}"];

const configuration = joined(
  maybe(...each("configLocation", RULES)),
  rarely(tag("suppressionsLocation", "etc/quiet.xml")),
  rarely(...each("propertyExpansion", ["width=100", "width=${width}"])),
  maybe(...each("includeTestSourceDirectory", ["true", "false", "${tests}"])),
  rarely(
    ...each("excludes", [
      "**/gen/**",
      "**/gen/*,**/*Test.java",
      "shop/gen/",
      "gen/**",
      "/shop/gen/**",
      "**\\gen\\*",
    ]),
  ),
  rarely(...each("includes", ["**/Main*.java", "**/*", "shop/*.java"])),
  rarely(
    tag("includeResources", "false"),
    tag("resourceIncludes", "**/*.xml"),
    tag("resourceExcludes", "messages*"),
  ),
  rarely(
    ...["code", "src", "${project.build.sourceDirectory}", "${project.basedir}/src/extra/java"].map(
      (folder) => tag("sourceDirectories", tag("sourceDirectory", folder)),
    ),
    tag("testSourceDirectories", tag("directory", "code")),
  ),
).map((body) => tag("configuration", body));

const PHASES = ["validate", "process-sources", "verify", "${phase}"];

const execution = (id: string, phase: fc.Arbitrary<string>) =>
  joined(phase, configuration).map((body) =>
    tag("execution", `${tag("id", id)}${tag("goals", tag("goal", "check"))}${body}`),
  );

const checkstyle = joined(
  configuration,
  fc
    .tuple(
      fc.option(execution("style", maybe(...each("phase", [...PHASES, "none", "never"]), "<phase/>")), {
        freq: 2,
      }),
      fc.option(execution("second", maybe(...each("phase", PHASES))), { freq: 2 }),
    )
    .map((executions) => tag("executions", executions.join(""))),
  rarely(dependencies("com.puppycrawl.tools:checkstyle:10.26.1")),
).map((body) => plugin(body, ""));

const helper = (goal: string, inExecution: boolean) => {
  const sources = tag("configuration", tag("sources", tag("source", "src/extra/java")));
  const executions = tag(
    "executions",
    tag("execution", tag("goals", tag("goal", goal)) + (inExecution ? sources : "")),
  );
  const id =
    "<groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>";
  return tag("plugin", id + executions + (inExecution ? "" : sources));
};

const properties = joined(
  maybe(tag("rules", "etc/b.xml"), tag("checkstyle.config.location", "etc/b.xml")),
  rarely(tag("width", "120")),
  rarely(tag("tests", "true")),
  rarely(...each("checkstyle.excludes", ["**/gen/**"]), tag("checkstyle.includeResources", "false")),
);

const ACTIVATIONS = [
  tag("activeByDefault", "true"),
  tag("file", tag("exists", "code")),
  tag("file", tag("missing", "${basedir}/code")),
  tag("property", tag("name", "!quick")),
  tag("property", tag("name", "strict")),
  tag("property", tag("name", "release")),
  tag("jdk", "[11,)"),
  tag("jdk", "1.8"),
  tag("os", tag("family", "windows")),
];

/** Each has a property that the plugin uses, as a profile that CI activates for Checkstyle's sake does. */
const profile = (id: string, activation: fc.Arbitrary<string>) =>
  fc
    .record({
      activation,
      rules: fc.constantFrom("etc/a.xml", "etc/b.xml"),
      plugins: fc.option(checkstyle, { freq: 2 }),
    })
    .map(({ activation, rules, plugins }) => {
      const build = tag("build", plugins?.replace(/<phase>none<\/phase>/g, "") ?? "");
      const values = tag("properties", tag("checkstyle.config.location", rules));
      return tag("profile", tag("id", id) + tag("activation", activation) + values + build);
    });

const moduleBody = fc
  .record({
    properties: joined(properties, rarely(tag("checkstyle.skip", "true"), tag("phase", "none"))),
    folders: rarely(
      tag("sourceDirectory", "code"),
      tag("testSourceDirectory", "code"),
      tag("resources", tag("resource", tag("directory", "src"))),
    ),
    managed: fc.option(checkstyle, { freq: 2 }),
    declared: fc.option(checkstyle, { freq: 2 }),
    helper: rarely(helper("add-source", true), helper("add-source", false), helper("add-test-source", true)),
    profiles: fc.tuple(
      fc.option(profile("own", fc.constantFrom(...ACTIVATIONS)), { freq: 2 }),
      fc.option(profile("ci", fc.constant("")), { freq: 2 }),
    ),
  })
  .map((parts) => {
    const plugins = (parts.declared ?? "<plugins></plugins>").replace(
      "<plugins>",
      `<plugins>${parts.helper}`,
    );
    const build = parts.folders + tag("pluginManagement", parts.managed ?? "") + plugins;
    return (
      tag("properties", parts.properties) + tag("build", build) + tag("profiles", parts.profiles.join(""))
    );
  });

const DEFAULTS = `<properties>
  <checkstyle.config.location>etc/a.xml</checkstyle.config.location><rules>etc/a.xml</rules><width>80</width>
  <tests>false</tests><phase>verify</phase><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
</properties>`;

/** With one cache, an execution would pass over a file that an earlier one's suppressions have made look clean. */
const OWN_CACHE = tag("cacheFile", "${project.build.directory}/${mojoExecution.executionId}.cache");

/** With the packaging `pom`, a build runs no plugin but those that it declares. */
export const mavenBuilds = (modules: number): fc.Arbitrary<GeneratedBuild> =>
  fc
    .record({
      bodies: fc.array(fc.record({ body: moduleBody, hasMiddle: fc.boolean() }), {
        minLength: modules,
        maxLength: modules,
      }),
      middle: fc.option(checkstyle, { freq: 2 }),
      shared: configuration,
      style: execution("style", maybe(...each("phase", PHASES))),
      home: fc.constantFrom("build", "management", "profile"),
      flags: fc.subarray(["-Pci", "-Dstrict", "-Dcheckstyle.includeTestResources=false"]),
    })
    .map(({ bodies, middle, shared, style, home, flags }) => {
      const settings = tag("configuration", OWN_CACHE + shared.replace(/<\/?configuration>/g, ""));
      const declaration = plugin(settings + tag("executions", style));
      const pinned = tag("pluginManagement", plugin(""));
      const homes = {
        build: tag("build", declaration),
        management: tag("build", tag("pluginManagement", declaration) + plugin("", "")),
        profile:
          tag("build", pinned) +
          tag("profiles", tag("profile", tag("id", "style") + tag("build", declaration))),
      };
      const command = ["mvn", "verify", ...flags, ...(home === "profile" ? ["-Pstyle"] : [])];
      const packaging = tag("packaging", "pom");
      const all = bodies.map(({ body, hasMiddle }, i) => {
        const ofParent = hasMiddle
          ? parent("middle").replace("</parent>", "<relativePath>../middle</relativePath></parent>")
          : parent("top");
        return { folder: `m${i}`, text: pom(`m${i}`, ofParent + packaging + body) };
      });
      const names = ["middle", ...all.map(({ folder }) => folder)];
      const files = Object.assign(
        {
          ...RULE_FILES,
          ".mvn/maven.config": "--batch-mode",
          ".github/workflows/ci.yml": `- run: ${command.join(" ")}`,
          "pom.xml": pom(
            "top",
            packaging + tag("modules", each("module", names).join("")) + DEFAULTS + homes[home],
          ),
          "middle/pom.xml": pom("middle", parent("top") + packaging + tag("build", middle ?? "")),
        },
        ...all.map(({ folder, text }) => ({ [`${folder}/pom.xml`]: text, ...sourcesIn(folder) })),
      );
      return { files, modules: all, command: [...command, "-Dcheckstyle.consoleOutput"] };
    });
