import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { findFile } from "../../config/config.ts";
import { messageOf } from "../../system/errors.ts";
import { isFile, isFolder } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { foldersUp } from "../../system/paths.ts";
import { decode, decodeXml } from "../../text/encoding.ts";
import { type CiCommand, type Flags, flagsIn, mavenCommandsAmong } from "./flags.ts";
import { all, parseXml, textAt, type Xml } from "./xml.ts";

export interface Pom {
  file: string;
  folder: string;
  xml: Xml;
  /** The root of its repository. */
  root: string;
  /** From the `.mvn` folder. */
  flags: Flags;
  ciCommands(): CiCommand[];
  /** It steers how Checkstyle's settings are inherited, with `combine.children` or `combine.self`. */
  steersMerging?: boolean;
  parent?: Pom;
  /** The coordinates of a parent that is not in the repository. */
  remoteParent?: string;
  /** Why the file could not be read. */
  problem?: string;
}

export type PomReader = (file: string) => Pom;

const COMBINE_IN_PLUGIN = /maven-checkstyle-plugin((?!<\/plugin>)[\s\S])*\scombine\./;
const PROPERTY_OR_RANGE = /[$[(]/;
const COORDINATE_FIELDS = ["groupId", "artifactId", "version"];

/** A POM and its parents, nearest first. */
export function withParents(pom: Pom): Pom[] {
  return pom.parent ? [pom, ...withParents(pom.parent)] : [pom];
}

/** Reads the POMs of one repository, each once. */
export function pomReader(repository: RepositoryFiles): PomReader {
  const { root } = repository;
  const ciCommands = lazy(() => mavenCommandsAmong(repository.ciCommands(), root));
  // The POMs whose parents are being looked for. Skipping them keeps a POM from becoming its own ancestor.
  const reading = new Set<string>();

  const findParent = (parent: Xml, { folder }: Pom): Pom | undefined => {
    const declared = pomAt(resolve(folder, textAt(parent, "relativePath") ?? ".."));
    // Maven also finds a parent among the modules of the build.
    const names = ["", textAt(parent, "artifactId") ?? "", "parent"];
    const modules = foldersUp(folder, root)
      .slice(1)
      .flatMap((above) => names.map((name) => join(above, name, "pom.xml")));
    const file = [declared, ...modules].find(
      (other) => isFile(other) && !reading.has(other) && isNamedBy(parent, read(other)),
    );
    return file === undefined ? undefined : read(file);
  };

  const read: PomReader = memoized((file) => {
    const folder = dirname(file);
    const pom: Pom = { file, folder, root, flags: flagsAbove(folder, root), ciCommands, ...contentOf(file) };
    const [parent] = all(pom.xml, "parent");
    if (parent === undefined) return pom;
    reading.add(file);
    const found = findParent(parent, pom);
    reading.delete(file);
    if (found) return { ...pom, parent: found };
    return { ...pom, remoteParent: COORDINATE_FIELDS.map((part) => textAt(parent, part)).join(":") };
  });
  return read;
}

function contentOf(file: string): Pick<Pom, "xml" | "steersMerging" | "problem"> {
  try {
    const text = decodeXml(readFileSync(file));
    return { xml: all(parseXml(text), "project")[0] ?? "", steersMerging: COMBINE_IN_PLUGIN.test(text) };
  } catch (error) {
    return { xml: "", problem: messageOf(error) };
  }
}

/** A parent of another version is a published one, even if its successor is in the repository. */
function isNamedBy(parent: Xml, { xml }: Pom): boolean {
  const differs = (field: string) => {
    const wanted = textAt(parent, field);
    const own = textAt(xml, field) ?? textAt(xml, `parent/${field}`);
    // Maven 4 infers what `<parent/>` leaves out.
    if (wanted === undefined || own === undefined) return false;
    return wanted !== own && !PROPERTY_OR_RANGE.test(wanted + own);
  };
  return xml !== "" && !COORDINATE_FIELDS.some(differs);
}

function flagsAbove(folder: string, root: string): Flags {
  const files = [".mvn/jvm.config", ".mvn/maven.config"].flatMap(
    (name) => findFile(name, foldersUp(folder, root)) ?? [],
  );
  return flagsIn(files.map((file) => decode(readFileSync(file)).replace(/^#.*/gm, "")).join("\n"));
}

/** `maven.multiModuleProjectDirectory`: the nearest folder that holds `.mvn`, or else the one where Maven is started. */
export const projectFolderOf = (top: string, root: string): string =>
  foldersUp(top, root).find((folder) => isFolder(join(folder, ".mvn"))) ?? top;

const pomAt = (path: string): string => (isFolder(path) ? join(path, "pom.xml") : path);

/** The files of a POM's modules, in whichever profile. */
export function modulesOf({ xml, folder }: Pom): string[] {
  const names = ["modules/module", "subprojects/subproject"].flatMap((path) => [
    ...all(xml, path),
    ...all(xml, `profiles/profile/${path}`),
  ]);
  return names.map((name) => pomAt(resolve(folder, `${name}`))).filter(isFile);
}

/** A POM and all modules below it. */
export function reactorOf(top: Pom, read: PomReader): Pom[] {
  const reactor = new Set([top]);
  for (const pom of reactor) for (const file of modulesOf(pom)) reactor.add(read(file));
  return [...reactor];
}
