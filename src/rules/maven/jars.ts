import { join } from "node:path";
import { isFolder } from "../../system/files.ts";
import { isAtLeast, isVersion } from "../../text/versions.ts";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../../toolchain/maven-artifacts.ts";
import type { Execution, NoteUncertainty } from "../build.ts";
import type { MavenPlugin } from "./plugin.ts";
import type { Pom } from "./pom.ts";
import { textAt } from "./xml.ts";

const NEWEST_PLUGIN = "3.6.0";

/** The Checkstyle that the plugin brings, from each of its versions on. */
const DEFAULTS = [
  { plugin: "3.2.0", checkstyle: "9.3" },
  { plugin: "3.1.1", checkstyle: "8.29" },
  { plugin: "3.1.0", checkstyle: "8.19" },
  { plugin: "3.0.0", checkstyle: "6.18" },
  { plugin: "2.17", checkstyle: "6.11.2" },
  { plugin: "2.16", checkstyle: "6.2" },
  { plugin: "0.0", checkstyle: "6.1.1" },
];

/** The Checkstyle release of an execution, and what else is on its class path. */
export function jarsOf(
  plugin: MavenPlugin,
  origin: string,
  reactor: () => Pom[],
  noteUncertainty: NoteUncertainty,
): Pick<Execution, "version" | "classpath"> {
  const classpath = [...plugin.dependencies].flatMap(([artifact, version]) => {
    if (artifact === CHECKSTYLE_ARTIFACT) return [];
    const sibling = reactor().find(({ xml }) => artifact.endsWith(`:${textAt(xml, "artifactId")}`));
    // A module of the same build is not in any repository yet, so its folders stand in for its jar.
    if (sibling)
      return ["src/main/resources", "target/classes"]
        .map((path) => join(sibling.folder, path))
        .filter(isFolder);
    const coordinate = `${artifact}:${version}`;
    if (isCoordinate(coordinate)) return [coordinate];
    return (
      noteUncertainty(
        "classpath",
        `${origin} gives the plugin ${coordinate}, whose version no POM defines.`,
      ) ?? []
    );
  });
  return { version: versionOf(plugin, origin, noteUncertainty), classpath };
}

function versionOf(
  plugin: MavenPlugin,
  origin: string,
  noteUncertainty: NoteUncertainty,
): Execution["version"] {
  const unknown = (about: string) => noteUncertainty("checkstyleVersion", about);
  const stated = plugin.dependencies.get(CHECKSTYLE_ARTIFACT);
  if (stated !== undefined) {
    if (isVersion(stated)) return { value: stated, origin };
    return unknown(`${origin} gives Checkstyle's version as "${stated}", which is no release.`);
  }
  const parent = plugin.model.unseenParent;
  if (parent)
    unknown(`The parent POM ${parent} is not in the repository, and may name Checkstyle's version.`);
  const { version = NEWEST_PLUGIN } = plugin;
  if (!isVersion(version) || !isAtLeast(NEWEST_PLUGIN, version))
    unknown(`It is not known which Checkstyle maven-checkstyle-plugin ${version} (${origin}) brings.`);
  const value = DEFAULTS.find((each) => !isVersion(version) || isAtLeast(version, each.plugin))?.checkstyle;
  return value ? { value, origin: `the default of the plugin in ${origin}` } : undefined;
}
