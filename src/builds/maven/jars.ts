import { join } from "node:path";
import { isFolder } from "../../system/files.ts";
import { isAtLeast, isVersion } from "../../text/versions.ts";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../../toolchain/maven-artifacts.ts";
import type { Execution } from "../build.ts";
import type { NoteUncertainty } from "../uncertainty.ts";
import type { Model } from "./model.ts";
import type { MavenPlugin } from "./plugin.ts";
import { resourceFolders } from "./sources.ts";
import { all, textAt, type Xml } from "./xml.ts";

type ClassPath = Pick<Execution, "classpath" | "classpathModules" | "needsJars">;

const NEWEST_PLUGIN = "3.6.0";
const NOT_AT_RUN_TIME = /test|provided/;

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

/** What is on an execution's class path beside Checkstyle. `modules` are those of the whole build. */
export function classPathOf(
  plugin: MavenPlugin,
  origin: string,
  modules: () => Model[],
  noteUncertainty: NoteUncertainty,
): ClassPath {
  const resolved = plugin.model.effective?.classPath;
  if (resolved) {
    if (resolved.problem)
      noteUncertainty("classpath", `Maven could not fetch the jars for ${origin}: ${resolved.problem}.`);
    const own =
      resolved.modules.length > 0 ? modules().filter(({ pom }) => resolved.modules.includes(pom.file)) : [];
    return withModules(own, resolved.jars);
  }

  const own: Model[] = [];
  const coordinates: string[] = [];
  for (const [artifact, version] of plugin.dependencies) {
    if (artifact === CHECKSTYLE_ARTIFACT) continue;
    const coordinate = `${artifact}:${version}`;
    const module = modules().find((each) => coordinateOf(each) === coordinate);
    if (module) own.push(module);
    else if (isCoordinate(coordinate)) coordinates.push(coordinate);
    else
      noteUncertainty("classpath", `${origin} gives the plugin ${coordinate}, which has no exact version.`);
  }
  return { ...withModules(own, coordinates), needsJars: coordinates.length > 0 || own.some(needsLibraries) };
}

const coordinateOf = (model: Model): string =>
  model.fill("${project.groupId}:${project.artifactId}:${project.version}");

/** A module of the same build is not in any repository yet, so its folders stand in for its jar. */
function withModules(modules: Model[], jars: string[]): ClassPath {
  const folders = modules.flatMap((model) => [
    ...resourceFolders(model, "main"),
    join(model.pom.folder, "target/classes"),
  ]);
  return {
    classpath: [...folders.filter(isFolder), ...jars],
    classpathModules: modules.map(({ pom }) => pom.folder),
  };
}

const artifactOf = (dependency: Xml): string =>
  `${textAt(dependency, "groupId")}:${textAt(dependency, "artifactId")}`;

function needsLibraries({ pom }: Model): boolean {
  return all(pom.xml, "dependencies/dependency").some(
    (each) => artifactOf(each) !== CHECKSTYLE_ARTIFACT && !NOT_AT_RUN_TIME.test(textAt(each, "scope") ?? ""),
  );
}

export function versionOf(
  plugin: MavenPlugin,
  origin: string,
  noteUncertainty: NoteUncertainty,
): Execution["version"] {
  const uncertain = (about: string) => noteUncertainty("checkstyleVersion", about);
  const stated = plugin.dependencies.get(CHECKSTYLE_ARTIFACT);
  const byDefault = `the default of the plugin in ${origin}`;
  const known = plugin.model.effective?.classPath?.release ?? stated;
  if (known !== undefined) {
    if (isVersion(known)) return { value: known, origin: stated === undefined ? byDefault : origin };
    uncertain(`${origin} gives Checkstyle's version as "${known}", which is no release.`);
    return undefined;
  }
  const { version = NEWEST_PLUGIN } = plugin;
  if (!isVersion(version) || !isAtLeast(NEWEST_PLUGIN, version))
    uncertain(`It is not known which Checkstyle maven-checkstyle-plugin ${version} (${origin}) brings.`);
  const value = DEFAULTS.find((each) => !isVersion(version) || isAtLeast(version, each.plugin))?.checkstyle;
  return value ? { value, origin: byDefault } : undefined;
}
