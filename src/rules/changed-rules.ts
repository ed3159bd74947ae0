/**
 * Finds the rule sets that a change may have broken. They are loaded even if there is no file to check.
 * `possibleRuleFiles` are the changed files that may be part of the rules or the build.
 */

import { join } from "node:path";
import { type BuildReader, buildsOf } from "../builds/build.ts";
import { type ChangedFile, folderOf, nameOf } from "../change/change.ts";
import type { RepositoryFiles } from "../change/checkout/repository-files.ts";
import { uniqueBy } from "../system/collections.ts";
import type { UserError } from "../system/errors.ts";
import { RulesUnknown } from "./advice/suggestion.ts";
import { isDefault } from "./default-rules.ts";
import type { FilesByRuleSet } from "./grouping.ts";
import { dependsOn, hasUsualName, isBuildFile } from "./rule-files.ts";
import type { RuleSet } from "./rule-set.ts";

export const pathsOf = ({ path, basePath = path }: ChangedFile): string[] => [path, basePath];

export function removedRuleFiles(possibleRuleFiles: ChangedFile[]): string[] {
  return possibleRuleFiles
    .filter(({ path, deleted }) => deleted && path.toLowerCase().endsWith("checkstyle.xml"))
    .map(({ path }) => path);
}

/** One Java file of each folder, by which to find the project's rule sets. If there is none, one is made up. */
export async function representativeFiles(
  possibleRuleFiles: ChangedFile[],
  readers: BuildReader[],
  repository: RepositoryFiles,
): Promise<ChangedFile[]> {
  if (possibleRuleFiles.length === 0) return [];
  const buildsAt = (path: string) => buildsOf(join(repository.root, path), readers);
  const editedPaths = possibleRuleFiles.map(({ path }) => path);
  const buildsOfEdits = uniqueBy(editedPaths, folderOf).map(buildsAt);
  // A file inside a build is taken to concern that build alone, so that no tool is started for the others.
  const concernsAll = buildsOfEdits.some((builds) => builds.length === 0);
  const editedBuilds = new Set(buildsOfEdits.flat());
  const isConcerned = (path: string) =>
    concernsAll || buildsAt(path).some((build) => editedBuilds.has(build));
  const sources = (await repository.files()).filter((path) => path.endsWith(".java"));
  const representatives = sources.length > 0 ? uniqueBy(sources, folderOf) : ["src/main/java/First.java"];
  return representatives.filter(isConcerned).map((path) => ({ path, deleted: false }));
}

/** Of the representatives' rule sets, those that the change may have broken, and what went wrong in finding them. */
export function changedRules(
  possibleRuleFiles: ChangedFile[],
  representatives: FilesByRuleSet,
  root: string,
): { ruleSets: Map<string, RuleSet>; errors: UserError[]; warnings: string[] } {
  const paths = possibleRuleFiles.flatMap(pathsOf);
  const editsRules = paths.some(hasUsualName);
  const affectsAll = editsRules || paths.some(isBuildFile);
  const isAffected = (ruleSet: RuleSet) =>
    (affectsAll && !isDefault(ruleSet)) || possibleRuleFiles.some(dependsOn(ruleSet, root));
  const ruleSets = new Map([...representatives.ruleSets].filter(([, ruleSet]) => isAffected(ruleSet)));

  const relevant = representatives.errors.filter(
    ({ message }) => affectsAll || paths.some((path) => message.includes(nameOf(path))),
  );
  // Unknown rules are no reason to fail a change that only edits the build, for example to update a library.
  const errors = relevant.filter((error) => editsRules || !(error instanceof RulesUnknown));
  const warnings = ruleSets.size > 0 || relevant.length > 0 ? [...representatives.warnings] : [];
  return { ruleSets, errors, warnings };
}
