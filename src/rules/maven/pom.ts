import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf } from "../../system/errors.ts";
import { isFile, isFolder } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { decode, decodeXml } from "../../text/encoding.ts";
import { findFile } from "../config.ts";
import { foldersUp } from "../folders.ts";
import { type CiHabits, ciHabitsIn, profilesIn } from "./ci.ts";
import { all, parseXml, textAt, type Xml } from "./xml.ts";

export interface Pom {
  file: string;
  folder: string;
  xml: Xml;
  /** From .mvn/maven.config. */
  flags: Flags;
  ci(): CiHabits;
  /** It steers how Checkstyle's settings are inherited, with `combine.children` or `combine.self`. */
  steersMerging?: boolean;
  parent?: Pom;
  /** The coordinates of a parent that is not in the repository. */
  remoteParent?: string;
  /** Why the file could not be read. */
  problem?: string;
}

export interface Flags {
  /** They beat every POM's properties. */
  properties: Map<string, string>;
  /** With a leading `!` when switched off. */
  profiles: string[];
}

export type PomReader = (file: string) => Pom;

/** A POM and its parents, nearest first. */
export function withParents(pom: Pom): Pom[] {
  return pom.parent ? [pom, ...withParents(pom.parent)] : [pom];
}

/** Reads the POMs of one repository, each once. */
export function pomReader(root: string): PomReader {
  const ci = lazy(() => ciHabitsIn(root));
  const reading = new Set<string>();
  const read: PomReader = memoized((file) => {
    const pom: Pom = { file, folder: dirname(file), xml: "", flags: flagsAbove(dirname(file), root), ci };
    try {
      const text = decodeXml(readFileSync(file));
      pom.xml = all(parseXml(text), "project")[0] ?? "";
      pom.steersMerging = /maven-checkstyle-plugin((?!<\/plugin>)[\s\S])*\scombine\./.test(text);
    } catch (error) {
      pom.problem = messageOf(error);
    }
    const [parent] = all(pom.xml, "parent");
    if (!parent) return pom;
    reading.add(file);
    const path = pomAt(resolve(pom.folder, textAt(parent, "relativePath") ?? ".."));
    const artifact = textAt(parent, "artifactId");
    // Maven also finds a parent among the modules of the build.
    const modules = foldersUp(pom.folder, root)
      .slice(1)
      .flatMap((folder) => ["", `${artifact}`, "parent"].map((name) => join(folder, name, "pom.xml")));
    const found = [path, ...modules].find(
      (other) => isFile(other) && !reading.has(other) && isNamedBy(parent, read(other)),
    );
    pom.parent = found === undefined ? undefined : read(found);
    reading.delete(file);
    if (!pom.parent)
      pom.remoteParent = ["groupId", "artifactId", "version"].map((part) => textAt(parent, part)).join(":");
    return pom;
  });
  return read;
}

/** A parent of another version is a published one, even if its successor is in the repository. */
function isNamedBy(parent: Xml, { xml }: Pom): boolean {
  const [wanted, own] = [textAt(parent, "version"), textAt(xml, "version") ?? textAt(xml, "parent/version")];
  const isOtherVersion = wanted && own && wanted !== own && !/[$[(]/.test(wanted + own);
  return textAt(xml, "artifactId") === textAt(parent, "artifactId") && !isOtherVersion;
}

function flagsAbove(folder: string, root: string): Flags {
  const file = findFile(".mvn/maven.config", foldersUp(folder, root));
  const text = file ? decode(readFileSync(file)).replace(/^#.*/gm, "") : "";
  const defined = text.matchAll(/(?:^|\s)(?:-D\s*|--define[\s=]+)([^=\s]+)(?:=(\S*))?/g);
  return {
    properties: new Map(Array.from(defined, ([, name = "", value = "true"]) => [name, value])),
    profiles: profilesIn(text).map((id) => id.replace(/^-/, "!")),
  };
}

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
