import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { messageOf } from "../../system/errors.ts";
import { isFile, isFolder } from "../../system/files.ts";
import { decode, decodeXml } from "../../text/encoding.ts";
import { foldersUp, memoized } from "../build.ts";
import { findFile } from "../config.ts";

/** An element: its text, or its children by name. */
export type Xml = string | { [name: string]: Xml[] };

export interface Pom {
  file: string;
  folder: string;
  xml: Xml;
  /** The `-D` flags in .mvn/maven.config, which beat every POM's properties. */
  flags: Map<string, string>;
  parent?: Pom;
  /** The coordinates of a parent that is not in the repository. */
  remoteParent?: string;
  /** Why the file could not be read. */
  problem?: string;
}

/** The elements at a path such as `build/plugins/plugin`; `*` is any name. */
export function all(xml: Xml | undefined, path: string): Xml[] {
  const childrenOf = (element: Xml, name: string) =>
    typeof element === "string" ? [] : name === "*" ? Object.values(element).flat() : (element[name] ?? []);
  return path
    .split("/")
    .reduce((found, name) => found.flatMap((element) => childrenOf(element, name)), xml ? [xml] : []);
}

export function textAt(xml: Xml | undefined, path: string): string | undefined {
  const [element] = all(xml, path);
  return typeof element === "string" && element !== "" ? element : undefined;
}

/** A POM and its parents, nearest first. */
export function withParents(pom: Pom): Pom[] {
  return pom.parent ? [pom, ...withParents(pom.parent)] : [pom];
}

/** The parts of a POM that apply without being asked for, strongest first. */
export function activeParts({ xml }: Pom): Xml[] {
  const isActive = (profile: Xml) =>
    textAt(profile, "activation/activeByDefault") === "true" ||
    textAt(profile, "activation/property/name")?.startsWith("!") ||
    // Builds choose their newest Checkstyle with an open range, such as `[11,)`.
    /^[[(][\d.]+,\s*[)\]]$/.test(textAt(profile, "activation/jdk") ?? "");
  return [...all(xml, "profiles/profile").filter(isActive), xml];
}

/** Reads the POMs of one repository, each once. */
export function pomReader(root: string): (file: string) => Pom {
  const parser = new XMLParser({
    isArray: () => true,
    parseTagValue: false,
    htmlEntities: true,
    stopNodes: ["*.checkstyleRules"],
  });
  const reading = new Set<string>();
  const read: (file: string) => Pom = memoized((file) => {
    const pom: Pom = { file, folder: dirname(file), xml: "", flags: flagsAbove(dirname(file), root) };
    try {
      pom.xml = all(parser.parse(decodeXml(readFileSync(file)), true), "project")[0] ?? "";
    } catch (error) {
      pom.problem = messageOf(error);
    }
    const [parent] = all(pom.xml, "parent");
    if (!parent) return pom;
    reading.add(file);
    const path = pomAt(resolve(pom.folder, textAt(parent, "relativePath") ?? ".."));
    const artifact = textAt(parent, "artifactId");
    // Maven also finds a parent among the modules of the build.
    const modules = ["", `${artifact}`, "parent"].map((folder) => join(root, folder, "pom.xml"));
    const found = [path, ...(pom.folder === root ? [] : modules)].find(
      (other) => isFile(other) && !reading.has(other) && textAt(read(other).xml, "artifactId") === artifact,
    );
    pom.parent = found === undefined ? undefined : read(found);
    reading.delete(file);
    if (!pom.parent) pom.remoteParent = `${textAt(parent, "groupId")}:${artifact}`;
    return pom;
  });
  return read;
}

function flagsAbove(folder: string, root: string): Map<string, string> {
  const file = findFile(".mvn/maven.config", foldersUp(folder, root));
  const text = file ? decode(readFileSync(file)).replace(/^#.*/gm, "") : "";
  return new Map(
    Array.from(text.matchAll(/(?:^|\s)-D([^=\s]+)=(\S*)/g), ([, name = "", value = ""]) => [name, value]),
  );
}

const pomAt = (path: string): string => (isFolder(path) ? join(path, "pom.xml") : path);

/** A POM and all modules below it. */
export function reactorOf(top: Pom, read: (file: string) => Pom): Pom[] {
  const reactor = new Set([top]);
  for (const { xml, folder } of reactor) {
    const names = [...all(xml, "modules/module"), ...all(xml, "profiles/profile/modules/module")];
    for (const file of names.map((name) => pomAt(resolve(folder, `${name}`))).filter(isFile))
      reactor.add(read(file));
  }
  return [...reactor];
}

/** The value of a Maven property in a module, before its own placeholders are filled in. */
export function propertyIn(pom: Pom, name: string, top: string): string | undefined {
  const inherited = (path: string) =>
    withParents(pom)
      .flatMap(activeParts)
      .map((xml) => textAt(xml, path))
      .find(Boolean);
  if (/^((project|pom)\.)?basedir$/.test(name)) return pom.folder;
  if (name.startsWith("project.parent.") && pom.parent) {
    return propertyIn(pom.parent, name.replace(".parent", ""), top);
  }
  if (
    /^(maven\.multiModuleProjectDirectory|user\.dir|(session|project)\.(executionRoot|root|top)Directory)$/.test(
      name,
    )
  )
    return top;
  const model = /^(?:project|pom)\.(.+)$/.exec(name)?.[1]?.replaceAll(".", "/");
  const conventions: Record<string, string | undefined> = {
    "build/directory": join(pom.folder, "target"),
    "build/sourceDirectory": "src/main/java",
    "build/testSourceDirectory": "src/test/java",
    version: textAt(pom.xml, "parent/version"),
    groupId: textAt(pom.xml, "parent/groupId"),
  };
  const declared = withParents(pom)
    .flatMap(activeParts)
    .flatMap((xml) => all(all(xml, "properties")[0], name))
    .find((value) => typeof value === "string");
  return pom.flags.get(name) ?? declared ?? (model && (inherited(model) ?? conventions[model]));
}

/** Fills in `${…}`, and leaves those that only a running Maven knows. */
export function interpolate(text: string, pom: Pom, top: string, depth = 0): string {
  return text.replace(/\$\{([^}]+)\}/g, (placeholder, name: string) => {
    const value = depth < 20 ? propertyIn(pom, name, top) : undefined;
    return value === undefined ? placeholder : interpolate(value, pom, top, depth + 1);
  });
}
