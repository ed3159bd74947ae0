/** Which files a Gradle task checks, as far as literals tell. */

import { join, resolve } from "node:path";
import { antMatcher } from "../../text/globs.ts";
import { pathBelow } from "../folders.ts";
import { assignments, isBranch, split, stringsIn } from "./script.ts";
import { evaluate, type ProjectStatement, type ScriptContext } from "./values.ts";

export interface Sources {
  folders: string[];
  includes: string[];
  excludes: string[];
  /** A source set gives only its Java files. */
  isJavaOnly: boolean;
}

export function coverageOf({ folders, includes, excludes, isJavaOnly }: Sources): (file: string) => boolean {
  const [included, excluded] = [antMatcher(includes.length > 0 ? includes : ["**"]), antMatcher(excludes)];
  // A pattern that matches a folder leaves out all that is in it.
  const isExcluded = (path: string): boolean =>
    excluded(path) || (path.includes("/") && isExcluded(path.replace(/\/[^/]*$/, "")));
  return (file) =>
    (!isJavaOnly || file.endsWith(".java")) &&
    folders
      .map((folder) => pathBelow(folder, file))
      .some((path) => path && included(path) && !isExcluded(path));
}

/** The paths in a list of literals; nothing if one is computed. */
function pathsIn(expression: string, context: ScriptContext): string[] | undefined {
  const items = split(expression.replace(/^(\[|\w*[lLsS](ist|et)Of\(|files\()/, ""), ",");
  const paths = items.map((item) => evaluate(item.replace(/^fileTree(?=\()/, "file"), context));
  return paths.every((path) => path !== undefined)
    ? paths.map((path) => resolve(context.projectDir, path))
    : undefined;
}

/** The folders as an argument, or gone through. */
const ONLY_READS = /^srcDirs\s*([,)]|\.(any|collect|each|filter|find|first|forEach|map)\b)/;

/** The Java folders of the source sets that the scripts give some, and whether any is computed. */
export function sourceSetFolders(
  statements: ProjectStatement[],
  context: ScriptContext,
): { byName: Map<string, string[]>; computed: ProjectStatement[] } {
  const byName = new Map<string, string[]>();
  const computed: ProjectStatement[] = [];
  for (const statement of statements) {
    const path = [...statement.blocks, statement.text].join(".");
    const [, name, setter = ""] =
      /(?:^|\.)sourceSets\b(.*?)\bjava\.((?:set)?srcDirs?\b.*)$/is.exec(path) ?? [];
    if (name === undefined || ONLY_READS.test(setter)) continue;
    const set =
      name
        .match(/\w+/g)
        ?.find((word) => !/^(val|named|getByName|create|register|get|configure)$/.test(word)) ?? "";
    const paths = statement.blocks.some(isBranch)
      ? undefined
      : pathsIn(assignments([setter], "srcDirs?")[0] ?? "?", context);
    if (!paths) computed.push(statement);
    const kept =
      paths && /^(setSrcDirs|srcDirs\s*=)/.test(setter)
        ? []
        : (byName.get(set) ?? [conventionalFolder(context, set)]);
    byName.set(set, [...kept, ...(paths ?? [])]);
  }
  return { byName, computed };
}

export const conventionalFolder = ({ projectDir }: ScriptContext, sourceSet: string): string =>
  join(projectDir, "src", sourceSet, "java");

/** The source sets that `sourceSets = […]` lists; nothing if it is more than that. */
export function sourceSetsIn(statement: string): string[] | undefined {
  const list = /^(?:sourceSets\s*=|setSourceSets\()\s*(?:\[|\w+Of\()(.*)$/s.exec(statement)?.[1];
  const items = list === undefined ? ["?"] : split(list, ",");
  const names = items.map(
    (item) =>
      /^(?:project\.)?sourceSets(?:\.(?:getByName|named)\("|\["|\.)(\w+)["\])]*(?:\.get\(\))?$/.exec(
        item,
      )?.[1],
  );
  return names.every((name) => name !== undefined) && !/[\])]\s*[-+]/.test(statement) ? names : undefined;
}

/** A task's sources after its own statements; nothing if they are computed. */
export function sourcesOf(
  statements: string[],
  start: string[],
  foldersOf: (sourceSet: string) => string[],
  context: ScriptContext,
): Sources | undefined {
  const patterns = (name: string) => {
    const own = statements.filter((text) => new RegExp(`^(set)?${name}`, "i").test(text));
    const values = assignments(own, `${name}s?`).flatMap((list) =>
      split(list.replace(/^(\[|\w+Of\()/, ""), ","),
    );
    const known = values.map((value) => evaluate(value, context));
    return values.length >= own.length && known.every((each) => each !== undefined) ? known : undefined;
  };
  let [folders, isJavaOnly] = [start, true];
  for (const text of statements.filter((each) => /^(set)?source\b/i.test(each))) {
    const [expression = "?"] = assignments([text], "source");
    const sourceSet = /^(?:project\.)?sourceSets\.(\w+)(?:\.get\(\))?\.(?:allJava|java)$/.exec(
      expression,
    )?.[1];
    const paths = sourceSet ? foldersOf(sourceSet) : pathsIn(expression, context);
    if (!paths || stringsIn(expression).some((path) => /\.java$/.test(path))) return undefined;
    folders = /^(setSource|source\s*=)/.test(text) ? paths : [...folders, ...paths];
    isJavaOnly &&= sourceSet !== undefined;
  }
  const [includes, excludes] = [patterns("include"), patterns("exclude")];
  return includes && excludes && { folders, includes, excludes, isJavaOnly };
}
