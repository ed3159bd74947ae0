/** Finds out which types a file's `*` imports bring in, from the JDK and from the repository's own packages. */

import { join, posix } from "node:path";
import { folderOf, nameOf } from "../change/change.ts";
import type { Analysis } from "../checkstyle/violation.ts";
import type { HeadFile } from "../judge/scope/finding.ts";
import { unique } from "../system/collections.ts";
import { isFolder, namesIn as namesInFolder } from "../system/files.ts";
import { lazy } from "../system/memoized.ts";
import { decode } from "../text/encoding.ts";
import { foldersAbove, type Head } from "./headers.ts";
import { Tokens } from "./java/tokens.ts";
import { expandStars, namesIn, topLevelTypesIn } from "./java/type-names.ts";

const OF_THE_JDK = /^(javax?|jdk|org\.(w3c|xml|ietf))\./;
const MAIN_SOURCES = "src/main/java/";
const SOURCE_SET = /(?<=(^|\/)src\/)[^/]+(?=\/java\/$)/;
const TESTS_BESIDE_SOURCES = /(?<=^|\/)tests?(?=\/$)/;

export async function starImportsOf(
  { path, checkers: [checker] }: HeadFile,
  { source, tree }: Analysis,
  head: Head,
): Promise<Map<string, string[]> | undefined> {
  if (!tree) return undefined;
  const names = namesIn(new Tokens(source.text), tree.withoutComments());
  const roots = sourceRootsOf(path, names.ownPackage);
  if (roots.length === 0) return undefined;
  const otherModules = lazy(() => otherModulesOf(path, head.root));
  const wanted = [...names.used];

  /** The wanted names that a package offers this file. Nothing if the package is not known. */
  const typesOf = async (name: string): Promise<string[] | undefined> => {
    const inOwnModule = await filesOf(name, roots, head);
    if (inOwnModule.length === 0 && OF_THE_JDK.test(name)) {
      const found = await checker?.jdkTypesAmong(wanted.map((type) => `${name}.${type}`));
      return found?.map((type) => type.slice(name.length + 1));
    }
    const paths = inOwnModule.length > 0 ? inOwnModule : await filesOf(name, otherModules(), head);
    // A public type has its file's name. In the file's own package, any file may declare more.
    const isOwn = name === names.ownPackage;
    const files = paths.filter((each) => isOwn || names.used.has(nameOf(each).replace(/\.java$/, "")));
    const texts = await head.readHead(files);
    if (paths.length === 0 || texts.includes(undefined)) return undefined;
    const types = texts.flatMap((bytes) => (bytes ? topLevelTypesIn(decode(bytes)) : []));
    return types.filter(({ isPublic }) => isOwn || isPublic).map((type) => type.name);
  };

  const packages = unique([names.ownPackage, "java.lang", ...names.stars]);
  const types = await Promise.all(packages.map(typesOf));
  return expandStars(names, new Map(packages.map((name, i) => [name, types[i]])));
}

async function filesOf(packageName: string, roots: string[], head: Head): Promise<string[]> {
  const folders = roots.map((root) => (root + packageName.replaceAll(".", "/")).replace(/\/$/, ""));
  return (await head.listHead(folders)).filter((each) => each.endsWith(".java"));
}

/** The source roots of the modules beside a file's own, and beside each folder above it. The disk only suggests them. */
function otherModulesOf(path: string, root: string): string[] {
  return foldersAbove(path)
    .flatMap((folder) =>
      namesInFolder(join(root, folder)).map((name) => posix.join(folder, name, MAIN_SOURCES)),
    )
    .filter((sources) => isFolder(join(root, sources)));
}

/** Where the packages that a file sees have their folders: beside its own, and for a test also in `src/main` or `src`. */
function sourceRootsOf(path: string, ownPackage: string): string[] {
  const folder = `${folderOf(path)}/`;
  const ending = ownPackage && `${ownPackage.replaceAll(".", "/")}/`;
  if (!`/${folder}`.endsWith(`/${ending}`)) return [];
  const root = folder.slice(0, folder.length - ending.length).replace(/^\/$/, "");
  return unique([root, root.replace(SOURCE_SET, "main"), root.replace(TESTS_BESIDE_SOURCES, "src")]);
}
