/** A change to the rules or the build is loaded, with or without a file to check. `suspects` may be such a change. */

import { join } from "node:path";
import { type ChangedFile, folderOf, nameOf } from "../change/change.ts";
import { uniqueBy } from "../system/collections.ts";
import type { UserError } from "../system/errors.ts";
import { RulesUnknown } from "./advice.ts";
import type { Assignment } from "./assignment.ts";
import type { BuildReader } from "./build.ts";
import type { Checkout } from "./checkout.ts";
import { dependsOn, hasUsualName, isBuildFile } from "./rule-files.ts";
import type { RuleSet } from "./rule-set.ts";
import { BY_DEFAULT } from "./search.ts";

export const pathsOf = ({ path, basePath = path }: ChangedFile): string[] => [path, basePath];

export function removedRuleFiles(suspects: ChangedFile[]): string[] {
  return suspects
    .filter(({ path, deleted }) => deleted && /checkstyle\.xml$/i.test(path))
    .map(({ path }) => path);
}

/** One Java file of each folder stands for the rules that a project is under, or that its first file will be. */
export async function samplesAround(
  suspects: ChangedFile[],
  readers: BuildReader[],
  checkout: Checkout,
): Promise<ChangedFile[]> {
  if (suspects.length === 0) return [];
  const buildsOf = (path: string) => readers.flatMap((reader) => reader(join(checkout.root, path)) ?? []);
  // A file inside a build is taken to concern that build alone, which spares the others their tools.
  const concerned = uniqueBy(
    suspects.map(({ path }) => path),
    folderOf,
  ).map(buildsOf);
  const isConcerned = (path: string) =>
    concerned.some((builds) => builds.length === 0 || buildsOf(path).some((each) => builds.includes(each)));
  const sources = (await checkout.files()).filter((path) => path.endsWith(".java"));
  const samples = sources.length > 0 ? uniqueBy(sources, folderOf) : ["src/main/java/First.java"];
  return samples.filter(isConcerned).map((path) => ({ path, deleted: false }));
}

/** Of the samples' rule sets, those that the change may have broken, and what went wrong in finding them. */
export function changedRules(
  suspects: ChangedFile[],
  samples: Assignment,
  root: string,
): { ruleSets: Map<string, RuleSet>; errors: UserError[]; warnings: string[] } {
  const paths = suspects.flatMap(pathsOf);
  const editsRules = paths.some(hasUsualName);
  const affectsAll = editsRules || paths.some(isBuildFile);
  const isAffected = (ruleSet: RuleSet) =>
    (affectsAll && ruleSet.config.origin !== BY_DEFAULT) || suspects.some(dependsOn(ruleSet, root));
  const ruleSets = new Map([...samples.ruleSets].filter(([, ruleSet]) => isAffected(ruleSet)));

  const relevant = samples.errors.filter(
    ({ message }) => affectsAll || paths.some((path) => message.includes(nameOf(path))),
  );
  // A new version of some library is no reason to stop where the rules are merely unknown.
  const errors = relevant.filter((error) => editsRules || !(error instanceof RulesUnknown));
  const warnings = ruleSets.size > 0 || relevant.length > 0 ? [...samples.warnings] : [];
  return { ruleSets, errors, warnings };
}
