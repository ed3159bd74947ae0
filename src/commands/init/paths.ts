/** What a file's path says about it, and how the rules can name such files. */

import { folderOf } from "../../change/change.ts";
import { unique } from "../../system/collections.ts";
import { escapeRegExp } from "../../text/words.ts";

const TEST_FOLDER = /^(tests?|it|jmh|test[A-Z\d-]\w*|\w+Tests?|[\w.-]+[.-]tests?|testsuite|src-test)$/;
const FOREIGN_FOLDER =
  /^(generated([_-]\w+)*|gen-(src|java)|src-gen|third[_-]?party|vendor(ed)?|node_modules|archetype-resources|test-?data)$/i;
/** These are also names of packages, so they count only above a source folder. */
const OUTPUT_FOLDER = /^(target|build|gen|out)$/;
const STARTS_SOURCES = /^(src|java|com|org|net|io)$/;
/** As in `module/src/main/java`. */
const SOURCE_ROOT = /^(.*\/)?src\/[\w-]+\/java(?=\/)/;

/** The folders of a path, without its package where `src/<name>/java` shows where that starts. */
function foldersAbovePackage(path: string): string[] {
  return (SOURCE_ROOT.exec(path)?.[0] ?? folderOf(path)).split("/");
}

/** The index, among the path's segments, of the folder that makes it a test; otherwise -1. */
function testFolderIndex(path: string): number {
  return foldersAbovePackage(path).findLastIndex((name) => TEST_FOLDER.test(name));
}

/** The same for the folder that makes it generated code, another project's code, or a test's input. */
function foreignFolderIndex(path: string): number {
  const folders = path.split("/").slice(0, -1);
  const sourceFolder = folders.findIndex((name) => STARTS_SOURCES.test(name));
  return folders.findIndex(
    (name, i) =>
      FOREIGN_FOLDER.test(name) ||
      (OUTPUT_FOLDER.test(name) && (i === 0 || i < sourceFolder)) ||
      (name === "resources" && folders[i - 2] === "src"),
  );
}

export const isTest = (path: string): boolean => testFolderIndex(path) >= 0;
export const isForeign = (path: string): boolean => foreignFolderIndex(path) >= 0;

/** Tests that are added later, or moved, are likely to go where Maven and Gradle expect them. */
export const testPattern = (paths: string[]): string =>
  patternFor([...paths, "src/test/java/FutureTest.java"], testFolderIndex);

export const foreignPattern = (paths: string[]): string | undefined =>
  paths.some(isForeign) ? patternFor(paths, foreignFolderIndex) : undefined;

/**
 * Checkstyle searches a file's absolute path, so a lone `test` would also match a checkout in /home/test.
 * Each folder is therefore named with the one above it, or else with the one below it.
 */
function patternFor(paths: string[], folderIndexOf: (path: string) => number): string {
  const separator = "[\\\\/]";
  const alternatives = paths.flatMap((path) => {
    const index = folderIndexOf(path);
    if (index < 0) return [];
    const segments = path.split("/").map((name) => escapeRegExp(name).replaceAll("\\$", "\\x24"));
    if (index > 0) return `${segments[index - 1]}${separator}${segments[index]}${separator}`;
    return segments.length > 2
      ? `${segments[0]}${separator}${segments[1]}${separator}`
      : `${segments[0]}${separator}[^\\\\/]+$`;
  });
  const distinct = unique(alternatives).sort();
  return separator + (distinct.length === 1 ? distinct[0] : `(${distinct.join("|")})`);
}
