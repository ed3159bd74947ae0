/** Changed files in, rule sets out. */

import { dirname, join } from "node:path";
import type { ChangedFile } from "../change/change.ts";
import type { Settings } from "../options/options.ts";
import { UserError } from "../system/errors.ts";
import { portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { BuildTools } from "./build-tools.ts";
import { changedRules, pathsOf, removedRuleFiles, representativeFiles } from "./changed-rules.ts";
import { findExecutions } from "./executions.ts";
import { pathBelow } from "./folders.ts";
import { gradleReader } from "./gradle/gradle.ts";
import { FilesByRuleSet } from "./grouping.ts";
import { mavenReader } from "./maven/maven.ts";
import { RepositoryFiles } from "./repository-files.ts";
import { mayAffectRules } from "./rule-files.ts";
import type { RuleSet } from "./rule-set.ts";
import { Fallback } from "./search/fallback.ts";
import { ConfigSearch } from "./search/search.ts";
import { type Place, selectFiles } from "./selection.ts";

export interface Query extends Place {
  settings: Settings;
  /** Whether code may be taken from the checkout: its jars, and its build. */
  isTrusted: boolean;
  files: ChangedFile[];
}

export interface RuleSets {
  /** Most files first. */
  ruleSets: (RuleSet & { /** The change may have broken it. */ isChanged: boolean })[];
  /** Changed Java files that the build does not check. */
  exempt: string[];
}

/** Every guess that remains goes to the host as a warning. */
export async function findRuleSets(query: Query, host: Host): Promise<RuleSets> {
  const { root, settings } = query;
  const repository = await RepositoryFiles.open(root);
  const absolute = ({ path }: ChangedFile) => join(root, path);
  const readers =
    settings.build === "ignore"
      ? []
      : [mavenReader(repository, query.files.map(absolute)), gradleReader(repository)];
  const { allows, files } = selectFiles(query.files, settings, query);
  if (readers.length > 0) requireBuildFiles(files.map(absolute), repository);
  const possibleRuleFiles = query.files.filter((file) => pathsOf(file).some(mayAffectRules));
  const representatives = (await representativeFiles(possibleRuleFiles, readers, repository)).filter(
    ({ path }) => allows(path),
  );

  const tools = query.isTrusted && settings.build !== "read" ? new BuildTools(root, host) : undefined;
  const executionsByFile = await findExecutions(
    [...files, ...representatives].map(absolute),
    root,
    readers,
    settings,
    tools,
  );
  const search = new ConfigSearch(
    repository,
    query.workingDirectory,
    readers.length === 0,
    removedRuleFiles(possibleRuleFiles),
  );
  const fallback = new Fallback(search, { ...query, repository }, Boolean(host.env.GITHUB_ACTIONS));
  const sources = {
    ...query,
    repository,
    executionsByFile,
    toolFailures: tools?.failures ?? [],
    fallback,
    allows,
  };

  const own = await FilesByRuleSet.of(files, sources);
  const changed = changedRules(possibleRuleFiles, await FilesByRuleSet.of(representatives, sources), root);
  const [error] = [...own.errors, ...changed.errors];
  if (error) throw error;
  const toLoad = [...changed.ruleSets].filter(([identity]) => !own.ruleSets.has(identity));
  for (const warning of [
    ...own.warnings,
    ...(toLoad.length > 0 || own.ruleSets.size === 0 ? changed.warnings : []),
  ])
    host.warn(warning);

  const covering = [...own.ruleSets].map(([identity, each]) => ({
    ...each,
    isChanged: changed.ruleSets.has(identity),
  }));
  const ruleSets = [
    ...covering.sort((a, b) => b.files.length - a.files.length),
    ...toLoad.map(([, each]) => ({ ...each, files: [], isChanged: true })),
  ];
  return { ruleSets, exempt: own.exempt };
}

/** Without its own build file, a module's sources would look as if no build checked them. */
function requireBuildFiles(files: string[], { root, absent }: RepositoryFiles): void {
  for (const [file, { cure }] of absent.stored) {
    if (!/[\\/](pom\.xml|(build|settings)\.gradle(\.kts)?)$/.test(file)) continue;
    if (files.some((each) => pathBelow(dirname(file), each)))
      throw new UserError(`${portablePath(root, file)} is not on disk, so the build cannot be read. ${cure}`);
  }
}
