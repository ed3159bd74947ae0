/** What a file's path says about it, and how the rules can name files. */

import { folderOf } from "../../change/change.ts";
import { unique } from "../../system/collections.ts";
import { escapeRegExp } from "../../text/words.ts";

const TEST_FOLDER = /^(tests?|it|jmh|test[A-Z\d-]\w*|\w+Tests?|[\w.-]+[.-]tests?|testsuite|src-test)$/;
/** As in `module/src/main/java`. */
export const SOURCE_ROOT = /^(.*\/)?src\/[\w-]+\/java(?=\/)/;
const SEPARATOR = "[\\\\/]";

/** The index, among the path's segments, of the folder that makes it a test; otherwise -1. */
function testFolderIndex(path: string): number {
  const abovePackage = SOURCE_ROOT.exec(path)?.[0] ?? folderOf(path);
  return abovePackage.split("/").findLastIndex((name) => TEST_FOLDER.test(name));
}

export const isTest = (path: string): boolean => testFolderIndex(path) >= 0;

/** For the tests of any module. Those that are added later are likely to go where Maven and Gradle expect them. */
export function testPattern(paths: string[]): string {
  const names = [...paths, "src/test/java/FutureTest.java"].flatMap((path) => {
    const index = testFolderIndex(path);
    return index < 0
      ? []
      : `${path
          .split("/")
          .slice(Math.max(index - 1, 0), index + 1)
          .join("/")}/`;
  });
  return anyOf(withTwoSegments(unique(names), paths).map(literal));
}

/** `a/`, `a/b/` and `a/b/C.java` for the last of these. A name that ends in a slash is a folder's. */
export function namesAlong(path: string): string[] {
  return [...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1)), path];
}

/** The largest folders that hold only chosen files, and the chosen files that lie in none of them. */
export function fewestNamesFor(chosen: string[], all: string[]): string[] {
  const own = new Set(chosen);
  const mixed = new Set(all.filter((path) => !own.has(path)).flatMap(namesAlong));
  return unique(chosen.flatMap((path) => namesAlong(path).find((name) => !mixed.has(name)) ?? [])).sort();
}

/** Matches the files with these names from the root, and no other among `all` whose path merely ends alike. */
export function patternFor(names: string[], all: string[]): string {
  const others = all.filter((path) => !namesAlong(path).some((name) => names.includes(name)));
  return anyOf(
    withTwoSegments(names, all).map((name) => {
      const above = others.flatMap((path) => {
        const index = path.indexOf(`/${name}`);
        return index < 0 ? [] : path.slice(path.lastIndexOf("/", index - 1) + 1, index + 1);
      });
      return (
        unique(above)
          .map((folder) => `(?<!${literal(folder)})`)
          .join("") + literal(name)
      );
    }),
  );
}

/**
 * Checkstyle searches a file's absolute path, so a lone `test` would also match a checkout in /home/test.
 * Such a folder is therefore named with what lies in it.
 */
function withTwoSegments(names: string[], all: string[]): string[] {
  const below = (name: string) =>
    all.filter((path) => path.startsWith(name)).flatMap((path) => namesAlong(path)[1] ?? []);
  return unique(names.flatMap((name) => (/^[^/]+\/$/.test(name) ? below(name) : name)));
}

/** Checkstyle would read `${` in a property as a placeholder. */
function literal(name: string): string {
  return escapeRegExp(name).replaceAll("\\$", "\\x24").replaceAll("/", SEPARATOR);
}

function anyOf(alternatives: string[]): string {
  return SEPARATOR + (alternatives.length === 1 ? alternatives[0] : `(${alternatives.toSorted().join("|")})`);
}
