/** Recognises the files of the rules and of the build. A change to them can hide its own violations, or break the rules. */

import { join, resolve } from "node:path";
import picomatch from "picomatch";
import { type Change, type ChangedFile, nameOf } from "../change/change.ts";
import { SETTINGS_FILE } from "../options/file-options.ts";
import { uniqueBy } from "../system/collections.ts";
import { foldersUp, pathBelow } from "../system/paths.ts";
import { isTestData } from "../system/source-layout.ts";
import type { RuleSet } from "./rule-set.ts";

const USUAL_NAME = /checkstyle\/?[^/]*\.(xml|properties)$/i;
const BUILD_FILE =
  /(^|\/)(pom\.xml|gradle(-wrapper)?\.properties|[^/]*\.(gradle|gradle\.kts|versions\.toml)|\.mvn\/[^/]*|(buildSrc|build-logic)\/.*)$/;

export const isBuildFile = (path: string): boolean => BUILD_FILE.test(path) && !isTestData(path);

export const isSettingsFile = (path: string): boolean => nameOf(path) === SETTINGS_FILE;

export const hasUsualName = (path: string): boolean => USUAL_NAME.test(path) || isSettingsFile(path);

export const pathsOf = ({ path, basePath = path }: ChangedFile): string[] => [path, basePath];

/** What a change touches: its files, and the links and submodules that it moves. */
export function touchedBy({ files, pointers = [] }: Pick<Change, "files" | "pointers">): ChangedFile[] {
  const moved = pointers.map(({ path }) => ({ path, basePath: path, deleted: false }));
  return uniqueBy([...files, ...moved], ({ path }) => path);
}

/** A test for the changed files that are among some inputs, or are a link or a submodule on the way to one. */
export function isAmong(inputs: string[], root: string): (file: ChangedFile) => boolean {
  const reached = new Set(
    inputs.filter((input) => pathBelow(root, input)).flatMap((input) => foldersUp(input, root)),
  );
  return (file) => pathsOf(file).some((path) => reached.has(join(root, path)));
}

/** A test for the changed files that a rule set is read from, its class path included. */
export function isReadBy(
  ruleSet: RuleSet,
  root: string,
  inputs = ruleSet.inputs,
): (file: ChangedFile) => boolean {
  const entries = ruleSet.classpath.map((entry) => resolve(ruleSet.folder, picomatch.scan(entry).base));
  const isInput = isAmong([...inputs, ...entries], root);
  const isInEntry = (path: string) => entries.some((entry) => pathBelow(entry, join(root, path)));
  return (file) => isInput(file) || pathsOf(file).some(isInEntry);
}
