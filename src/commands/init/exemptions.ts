/** The files that are not the team's own writing. The rules leave them out by name, and `init` says so. */

import { nameOf } from "../../change/change.ts";
import { commonest, groupBy, unique } from "../../system/collections.ts";
import { fewestNamesFor, namesAlong, SOURCE_ROOT } from "./paths.ts";

/** What a source file's text and git's attributes say about where it comes from. */
export interface Origin {
  path: string;
  packageName: string;
  isGenerated: boolean;
  isVendored: boolean;
}

export interface Exemption {
  /** Such as "generated code". */
  what: string;
  /** Folders and files, from the root. */
  names: string[];
  /** Set if all files of this name are meant, those that are added later too. */
  fileName?: string;
}

const GENERATED = "generated code";
const VENDORED = "other projects' code";
const DATA = "resources and test data";
const MODULES = "module declarations, which Checkstyle parses only from release 14";

const MODULE_FILE = "module-info.java";
const GENERATED_FOLDER = /^(generated([_-]\w+)*|gen-(src|java)|src-gen)$/i;
const OUTPUT_FOLDER = /^(target|build|gen|out)$/;
const VENDOR_FOLDER = /^(third[_-]?party|vendor(ed)?|node_modules|\.mvn)$/i;
const DATA_FOLDER = /^(archetype-resources|test-?data)$/i;

const PACKAGE = /^\s*package\s+([\w.]+)\s*;/m;
/** A Javadoc comment directly above a type describes that type, so it is no part of the file's opening. */
const OPENING_COMMENTS = /^(\s*(\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/(?=\s*(\/[/*]|package\b|import\b))))*/;
const GENERATORS_WORDS =
  /^\W*((this|the following) [\w ]+ (is|was|has been) |code )?((auto(-|matically )?)?generated (by|from|with)|auto(-|matically )?generated)|^\W*do not (edit|modify)\W*$|generated.*do not (edit|modify)/im;
/** The annotation without a generator's name is also used to keep code out of a coverage report. */
const GENERATORS_ANNOTATION = /^@([\w.]+\.)?Generated\(/m;

export function originOf(path: string, text: string): Origin {
  const opening = OPENING_COMMENTS.exec(text)?.[0] ?? "";
  return {
    path,
    packageName: PACKAGE.exec(text)?.[1] ?? "",
    isGenerated: GENERATORS_WORDS.test(opening) || GENERATORS_ANNOTATION.test(text),
    isVendored: false,
  };
}

/** The first two parts of the commonest package, such as `com.example`. */
export function ownPackageOf(origins: Pick<Origin, "packageName">[]): string | undefined {
  return commonest(origins.flatMap(({ packageName }) => topOf(packageName) || []));
}

const topOf = (packageName: string): string => packageName.split(".").slice(0, 2).join(".");

export function exemptionsOf(origins: Origin[]): Exemption[] {
  const all = origins.map(({ path }) => path);
  const ownPackage = ownPackageOf(origins.filter((origin) => !foreignFolderOf(origin, undefined)));
  const folders = origins.map((origin) => foreignFolderOf(origin, ownPackage));
  const rest = origins.filter((_, i) => !folders[i]);
  const marked = (what: string, isMarked: (origin: Origin) => boolean) => {
    const paths = rest.filter(isMarked).map(({ path }) => path);
    return fewestNamesFor(paths, all).map((name) => ({ what, name: narrowed(name, paths) }));
  };
  const found = [
    ...folders.flatMap((folder) => folder ?? []),
    ...marked(GENERATED, ({ isGenerated }) => isGenerated),
    ...marked(VENDORED, ({ isVendored }) => isVendored),
    ...rest
      .filter(({ path }) => nameOf(path) === MODULE_FILE)
      .map(({ path }) => ({ what: MODULES, name: path })),
  ];
  return [...groupBy(found, ({ what }) => what)].map(([what, own]) => ({
    what,
    names: unique(own.map(({ name }) => name)).sort(),
    fileName: what === MODULES ? MODULE_FILE : undefined,
  }));
}

export function isExempt(path: string, exemptions: Exemption[]): boolean {
  return namesAlong(path).some((name) => exemptions.some(({ names }) => names.includes(name)));
}

/** The deepest name that still holds the same files, so that what is written beside them later is checked. */
function narrowed(name: string, paths: string[]): string {
  const held = paths.filter((path) => path.startsWith(name));
  return (
    namesAlong(held[0] ?? name).findLast((inner) => held.every((path) => path.startsWith(inner))) ?? name
  );
}

/** Only the folders above the package count: `com.shop.vendor` is the team's own. So is a module with such a name. */
function foreignFolderOf({ path, packageName }: Origin, ownPackage: string | undefined) {
  const sourceRoot = SOURCE_ROOT.exec(path)?.[0];
  const packageAndFile = path.lastIndexOf("/") - packageName.length;
  const isInItsPackage = path.startsWith(`${packageName.replaceAll(".", "/")}/`, packageAndFile);
  const end = sourceRoot?.length ?? (isInItsPackage ? packageAndFile : path.lastIndexOf("/"));
  const folders = path.slice(0, Math.max(end, 0)).split("/");
  const kinds = folders.map((name, i) => {
    if (GENERATED_FOLDER.test(name) || (OUTPUT_FOLDER.test(name) && folders[i + 1] !== "src"))
      return GENERATED;
    if (DATA_FOLDER.test(name) || (name === "resources" && folders[i - 2] === "src")) return DATA;
    return VENDOR_FOLDER.test(name) && topOf(packageName) !== ownPackage ? VENDORED : undefined;
  });
  const index = kinds.findIndex(Boolean);
  const what = kinds[index];
  return what && { what, name: `${folders.slice(0, index + 1).join("/")}/` };
}
