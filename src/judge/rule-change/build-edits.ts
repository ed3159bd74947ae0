/** What the text of an edit to a build file tells, before any build is read. */

import { nameOf } from "../../change/change.ts";
import { decodeXml } from "../../text/encoding.ts";
import type { EditedFile } from "./edited-files.ts";

const MAVEN_PLUGIN = /<plugin>[\s\S]*?<\/plugin>/g;
const MAVEN_PROPERTY = /<[\w.-]*checkstyle[\w.-]*>[^<]*/gi;
const MAVEN_PROPERTIES = /<(properties|activation)>[\s\S]*?<\/\1>/g;
/** A line that names Checkstyle, as our own plugin does not, and the lines below it that are indented further. */
const SCRIPT_PASSAGE = /^([ \t]*)(?![ \t]).*(?<!diff-?)checkstyle.*(?:\r?\n(?:\1[ \t].*)?$)*/gim;
/** Elements of a POM that have no bearing on Checkstyle. */
const MAVEN_ROUTINE =
  /<(dependencies|dependencyManagement|name|description|url|scm|developers|contributors)>[\s\S]*?<\/\1>/g;
const SCRIPT_DEPENDENCY = /^\s*(\w*[iI]mplementation|api|\w+Only|annotationProcessor)\b.*/gm;
/** The one other plugin that adds source folders. */
const ADDS_SOURCES = "build-helper-maven-plugin";
const VERSION = /\d+(\.\d+)+[\w.-]*/g;

const textOf = (bytes: Buffer | undefined): string => (bytes ? decodeXml(bytes) : "");
const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

/** Whether an edit touches a part that speaks of Checkstyle. A module that comes or goes is no such edit. */
export function editsCheckstylePassage({ path, before, after }: EditedFile): boolean {
  if (!before || !after) return false;
  return passagesOf(path, textOf(before)) !== passagesOf(path, textOf(after));
}

function passagesOf(path: string, text: string): string {
  if (!path.endsWith(".xml")) return withoutSpace(text.match(SCRIPT_PASSAGE)?.join("") ?? "");
  const plugins =
    text.match(MAVEN_PLUGIN)?.filter((plugin) => plugin.includes("maven-checkstyle-plugin")) ?? [];
  return withoutSpace([...plugins, ...(text.match(MAVEN_PROPERTY) ?? [])].join(""));
}

/** Where a build cannot be read for sure, a property of any name may reach Checkstyle. */
export function editsProperties({ path, before, after }: EditedFile): boolean {
  if (!before || !after) return false;
  const propertiesIn = (text: string) =>
    withoutSpace(path.endsWith(".properties") ? text : `${text.match(MAVEN_PROPERTIES)}`);
  return propertiesIn(textOf(before)) !== propertiesIn(textOf(after));
}

/**
 * Whether an edit only concerns dependencies, versions, other plugins or the project's description, as most do.
 * `inUse` names the release, the jars and the files that Checkstyle runs with, whose versions may hide under any name.
 */
export function isRoutineEdit(file: EditedFile, inUse: string): boolean {
  const { path, basePath, before, after } = file;
  if (!before || !after || basePath !== path || editsCheckstylePassage(file)) return false;
  // Gradle's own version decides the default release of Checkstyle.
  if (nameOf(path) === "gradle-wrapper.properties") return false;
  return withoutRoutine(path, textOf(before), inUse) === withoutRoutine(path, textOf(after), inUse);
}

function withoutRoutine(path: string, text: string, inUse: string): string {
  const rest = path.endsWith(".xml") ? withoutMavenRoutine(text) : text.replace(SCRIPT_DEPENDENCY, "");
  return withoutSpace(rest.replace(VERSION, (version) => (inUse.includes(version) ? version : "")));
}

function withoutMavenRoutine(pom: string): string {
  return pom
    .replace(MAVEN_PLUGIN, (plugin) => (plugin.includes(ADDS_SOURCES) ? plugin : ""))
    .replace(MAVEN_ROUTINE, "");
}
