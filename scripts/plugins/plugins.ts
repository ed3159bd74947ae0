/** Builds the Maven plugin and the Gradle plugin. Each carries dist/ as it stands. */

import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { engines, files, version } from "../../package.json";
import { DESCRIBE_SCRIPT, REPLACED_TASK } from "../../src/builds/gradle/init-script.ts";
import { PLUGINS } from "../../src/builds/own-plugins.ts";
import { isFile } from "../../src/system/files.ts";
import { digestOf } from "../../src/system/fingerprints.ts";
import { CHECKSTYLE_ARTIFACT } from "../../src/toolchain/maven-artifacts.ts";
import { BUNDLED_VERSION, javaNeededBy, newestVersionFor } from "../../src/toolchain/versions.ts";
import { filesAt } from "../bundle/files.ts";
import { compile, ENTRY_TIME, EXTENSION_SOURCES } from "../bundle/own-jars.ts";
import { type Artifact, coordinatesOf } from "./repository.ts";
import { RUNTIME } from "./runtime.ts";

type Entries = Record<string, Uint8Array | string>;

const SOURCES = ["src/fronts/plugin/launcher", "src/fronts/maven", "src/fronts/gradle", EXTENSION_SOURCES];
const GRADLE_ARTIFACT = "diff-checkstyle-gradle-plugin";

export function plugins(): Artifact[] {
  const bundle = bundleZip();
  const classes = Object.entries(compile(SOURCES));
  const classesIn = (name: string) =>
    Object.fromEntries(classes.filter(([path]) => path.startsWith(`diffcheckstyle/${name}/`)));
  const common = {
    ...classesIn("plugin"),
    "diffcheckstyle/plugin/bundle.zip": bundle,
    "diffcheckstyle/plugin/facts.properties": factsFor(bundle),
    "META-INF/LICENSE": readFileSync("LICENSE"),
  };
  const description = "Checkstyle for what a branch changed.";
  return [
    {
      id: PLUGINS.mavenArtifact,
      description,
      packaging: "maven-plugin",
      jar: zip({
        ...common,
        ...classesIn("maven"),
        "META-INF/maven/plugin.xml": readFileSync("src/fronts/maven/plugin.xml", "utf8")
          .replaceAll("@goal@", () => readFileSync("src/fronts/maven/goal.xml", "utf8"))
          .replace("@version@", version),
        "META-INF/sisu/javax.inject.Named": "diffcheckstyle.maven.Replacement\n",
      }),
    },
    {
      id: GRADLE_ARTIFACT,
      description,
      packaging: "jar",
      jar: zip({
        ...common,
        ...classesIn("gradle"),
        "diffcheckstyle/gradle/describe.gradle": `${DESCRIBE_SCRIPT}\next.diffCheckstyleDescribed = describeProject(project, null)\n`,
        [`META-INF/gradle-plugins/${PLUGINS.gradleId}.properties`]:
          "implementation-class=diffcheckstyle.gradle.DiffCheckstylePlugin\n",
      }),
    },
    // Gradle finds a plugin's jar through an artifact that is named after its id.
    {
      id: `${PLUGINS.gradleId}.gradle.plugin`,
      description,
      packaging: "pom",
      more: `<dependencies><dependency>${coordinatesOf(GRADLE_ARTIFACT)}</dependency></dependencies>`,
    },
  ];
}

/** What the npm package holds, with the plugins' entry point in place of the command line's. */
function bundleZip(): Uint8Array {
  if (!isFile("dist/plugin.js")) throw new Error("dist/ is stale. Run `npm run bundle` first.");
  const paths = [...files.filter((path) => path !== "dist/cli.js"), "dist/plugin.js"].flatMap(filesAt);
  const entries = Object.fromEntries(paths.sort().map((path) => [path, readFileSync(path)]));
  return zip({ ...entries, "package.json": '{ "type": "module" }\n' }, 1);
}

/** For Installation.java. */
function factsFor(bundle: Uint8Array): string {
  const olderJavas = Array.from({ length: javaNeededBy(BUNDLED_VERSION) }, (_, major) => major);
  const facts = {
    digest: digestOf(Buffer.from(bundle)).slice(0, 16),
    oldestNode: engines.node.replace(">=", ""),
    runtime: `${PLUGINS.group}:${RUNTIME}:${version}`,
    releaseByJava: olderJavas.map((major) => `${CHECKSTYLE_ARTIFACT}:${newestVersionFor(major) ?? ""}`),
    replacedTask: REPLACED_TASK,
  };
  return Object.entries(facts)
    .map(([name, value]) => `${name}=${value}\n`)
    .join("");
}

function zip(entries: Entries, level: 0 | 1 = 0): Uint8Array {
  const bytes = Object.entries(entries).map(([name, content]) => [name, Buffer.from(content)]);
  return zipSync(Object.fromEntries(bytes), { level, mtime: ENTRY_TIME });
}
