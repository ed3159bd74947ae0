/** Which files a Gradle task checks, as far as literals tell. */

import { posix, resolve } from "node:path";
import { pathBelow } from "../../system/paths.ts";
import { antMatcher } from "../../text/globs.ts";
import { assignments, split, stringsIn } from "./script.ts";
import { evaluate, type ScriptContext } from "./values.ts";

export interface Sources {
  folders: string[];
  includes: string[];
  excludes: string[];
  /** A source set gives only its Java files. */
  isJavaOnly: boolean;
}

const LIST_START = /^(\[|\w*[lLsS](ist|et)Of\(|files\()/;
const SOURCE_SETS_LIST = /^(?:sourceSets\s*=|setSourceSets\()\s*(?:\[|\w+Of\()(.*)$/s;
const ONE_SOURCE_SET =
  /^(?:project\.)?sourceSets(?:\.(?:getByName|named)\("|\["|\.)(\w+)["\])]*(?:\.get\(\))?$/;
const LIST_ARITHMETIC = /[\])]\s*[-+]/;
const JAVA_OF_SOURCE_SET = /^(?:project\.)?sourceSets\.(\w+)(?:\.get\(\))?\.(?:allJava|java)$/;
const FILE_TREE_CALL = /^fileTree(?=\()/;
const SETS_SOURCE = /^(set)?source\b/i;
const REPLACES_SOURCE = /^(setSource|source\s*=)/;
/** As in `setExcludes(…)` or `excludes = …`. */
const REPLACES_PATTERNS = /^set|^\w+s\s*=/;

export const isInFolders = ({ folders }: Pick<Sources, "folders">, file: string): boolean =>
  folders.some((folder) => pathBelow(folder, file));

export function coverageOf({ folders, includes, excludes, isJavaOnly }: Sources): (file: string) => boolean {
  const included = antMatcher(includes.length > 0 ? includes : ["**"]);
  const excluded = antMatcher(excludes);
  // A pattern that matches a folder leaves out all that is in it.
  const isExcluded = (path: string): boolean =>
    excluded(path) || (path.includes("/") && isExcluded(posix.dirname(path)));
  const passes = (path: string | undefined) => path && included(path) && !isExcluded(path);
  return (file) =>
    (!isJavaOnly || file.endsWith(".java")) && folders.some((folder) => passes(pathBelow(folder, file)));
}

/** The paths in a list of literals; nothing if one is computed. */
export function pathsIn(expression: string, context: ScriptContext): string[] | undefined {
  const items = split(expression.replace(LIST_START, ""), ",");
  const paths = items.map((item) => evaluate(item.replace(FILE_TREE_CALL, "file"), context));
  if (LIST_ARITHMETIC.test(expression) || !paths.every((path) => path !== undefined)) return undefined;
  return paths.map((path) => resolve(context.projectDir, path));
}

/** The source sets that `sourceSets = […]` lists; nothing if it is more than that. */
export function sourceSetsIn(statement: string): string[] | undefined {
  const list = SOURCE_SETS_LIST.exec(statement)?.[1];
  if (list === undefined || LIST_ARITHMETIC.test(statement)) return undefined;
  const names = split(list, ",").map((item) => ONE_SOURCE_SET.exec(item)?.[1]);
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** The folders that a task has after its own statements; nothing if they are computed. */
export function foldersOf(
  statements: string[],
  start: string[],
  sourceSets: Map<string, string[]>,
  context: ScriptContext,
): Pick<Sources, "folders" | "isJavaOnly"> | undefined {
  let folders = start;
  let isJavaOnly = true;
  for (const text of statements.filter((each) => SETS_SOURCE.test(each))) {
    const [expression] = assignments([text], "source");
    if (expression === undefined || stringsIn(expression).some((path) => path.endsWith(".java")))
      return undefined;
    const sourceSet = JAVA_OF_SOURCE_SET.exec(expression)?.[1];
    const paths = sourceSet ? sourceSets.get(sourceSet) : pathsIn(expression, context);
    if (!paths) return undefined;
    folders = REPLACES_SOURCE.test(text) ? paths : [...folders, ...paths];
    isJavaOnly &&= sourceSet !== undefined;
  }
  return { folders, isJavaOnly };
}

/** A task's `include` or `exclude` patterns; nothing if they are computed. */
export function patternsOf(
  statements: string[],
  name: "include" | "exclude",
  context: ScriptContext,
): string[] | undefined {
  const setsPatterns = new RegExp(`^(set)?${name}`, "i");
  let patterns: string[] = [];
  for (const text of statements.filter((each) => setsPatterns.test(each))) {
    const [list] = assignments([text], `${name}s?`);
    if (list === undefined) return undefined;
    const values = split(list.replace(LIST_START, ""), ",").map((value) => evaluate(value, context));
    if (!values.every((value) => value !== undefined)) return undefined;
    patterns = REPLACES_PATTERNS.test(text) ? values : [...patterns, ...values];
  }
  return patterns;
}
