/** A change to the rules or the build is loaded, with or without a file to check. `possibleRuleFiles` may be such a change. */

import { join } from "node:path";
import { type ChangedFile, folderOf, nameOf } from "../change/change.ts";
import { uniqueBy } from "../system/collections.ts";
import type { UserError } from "../system/errors.ts";
import { RulesUnknown } from "./advice.ts";
import type { BuildReader } from "./build.ts";
import type { FilesByRuleSet } from "./grouping.ts";
import type { RepositoryFiles } from "./repository-files.ts";
import { dependsOn, hasUsualName, isBuildFile } from "./rule-files.ts";
import type { RuleSet } from "./rule-set.ts";
import { BY_DEFAULT } from "./search/search.ts";

export const pathsOf = ({ path, basePath = path }: ChangedFile): string[] => [path, basePath];

export function removedRuleFiles(possibleRuleFiles: ChangedFile[]): string[] {
  return possibleRuleFiles
    .filter(({ path, deleted }) => deleted && /checkstyle\.xml$/i.test(path))
    .map(({ path }) => path);
}

/** One Java file of each folder stands for the rules that a project is under, or that its first file will be. */
export async function representativeFiles(
  possibleRuleFiles: ChangedFile[],
  readers: BuildReader[],
  repository: RepositoryFiles,
): Promise<ChangedFile[]> {
  if (possibleRuleFiles.length === 0) return [];
  const buildsOf = (path: string) => readers.flatMap((reader) => reader(join(repository.root, path)) ?? []);
  // A file inside a build is taken to concern that build alone, which spares the others their tools.
  const concerned = uniqueBy(
    possibleRuleFiles.map(({ path }) => path),
    folderOf,
  ).map(buildsOf);
  const isConcerned = (path: string) =>
    concerned.some((builds) => builds.length === 0 || buildsOf(path).some((each) => builds.includes(each)));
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
    (affectsAll && ruleSet.config.origin !== BY_DEFAULT) || possibleRuleFiles.some(dependsOn(ruleSet, root));
  const ruleSets = new Map([...representatives.ruleSets].filter(([, ruleSet]) => isAffected(ruleSet)));

  const relevant = representatives.errors.filter(
    ({ message }) => affectsAll || paths.some((path) => message.includes(nameOf(path))),
  );
  // A new version of some library is no reason to stop where the rules are merely unknown.
  const errors = relevant.filter((error) => editsRules || !(error instanceof RulesUnknown));
  const warnings = ruleSets.size > 0 || relevant.length > 0 ? [...representatives.warnings] : [];
  return { ruleSets, errors, warnings };
}
