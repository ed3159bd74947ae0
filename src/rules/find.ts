/** Changed files in, rule sets out. */

import { dirname, join } from "node:path";
import { BuildTools } from "../builds/asking/build-tools.ts";
import { findExecutions } from "../builds/executions.ts";
import { gradleReader } from "../builds/gradle/gradle.ts";
import { mavenReader } from "../builds/maven/maven.ts";
import { namedRules } from "../builds/settling.ts";
import type { ChangedFile } from "../change/change.ts";
import { RepositoryFiles } from "../change/checkout/repository-files.ts";
import { smallTextOf } from "../config/config.ts";
import { isConfiguration, isImportControl, isSuppressions } from "../config/config-xml.ts";
import type { Settings } from "../options/options.ts";
import { UserError } from "../system/errors.ts";
import { portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { pathBelow } from "../system/paths.ts";
import { count, some } from "../text/words.ts";
import { changedRules, pathsOf, removedRuleFiles, representativeFiles } from "./changed-rules.ts";
import { FilesByRuleSet } from "./grouping.ts";
import { hasUsualName, isBuildFile, mayAffectRules } from "./rule-files.ts";
import { configFromOption, type RuleSet } from "./rule-set.ts";
import { Fallback } from "./search/fallback.ts";
import { ConfigSearch } from "./search/search.ts";
import { type ProjectFolders, selectFiles } from "./selection.ts";

export interface Query extends ProjectFolders {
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

const MODULE_BUILD_FILE = /[\\/](pom\.xml|(build|settings)\.gradle(\.kts)?)$/;

/** Every guess that remains goes to the host as a warning. */
export async function findRuleSets(query: Query, host: Host): Promise<RuleSets> {
  const { root, settings, workingDirectory } = query;
  const repository = await RepositoryFiles.open(root);
  const context = { ...query, repository };
  const absolute = ({ path }: ChangedFile) => join(root, path);
  const readers =
    settings.build === "ignore"
      ? []
      : [mavenReader(repository, query.files.map(absolute)), gradleReader(repository)];
  const { allows, files } = selectFiles(query.files, settings, query);
  if (readers.length > 0) requireBuildFiles(files.map(absolute), repository);

  const possibleRuleFiles = query.files.filter((file) => pathsOf(file).some(mayAffectRules));
  const search = new ConfigSearch(repository, workingDirectory, readers, removedRuleFiles(possibleRuleFiles));
  const fallback = new Fallback(search, context, Boolean(host.env.GITHUB_ACTIONS));
  const named = namedRules(settings, configFromOption(context)?.value);

  /** Groups the files by rule set, and finds the rule sets that the change may have broken. */
  const group = async (own: ChangedFile[], representatives: ChangedFile[], tools?: BuildTools) => {
    const builds = { repository, readers, named, tools, host };
    const executionsByFile = await findExecutions(own.map(absolute), representatives.map(absolute), builds);
    const sources = { ...context, executionsByFile, named, fallback, allows };
    const represented = await FilesByRuleSet.of(representatives, { ...sources, areRepresentatives: true });
    return {
      own: await FilesByRuleSet.of(own, sources),
      changed: changedRules(possibleRuleFiles, represented, root),
    };
  };

  /** A script or a data file is worth a start of Maven or Gradle only if reading shows that the rules use it. */
  const mayChangeRules = async (representatives: ChangedFile[]) => {
    if (representatives.length === 0) return false;
    if (possibleRuleFiles.some((file) => looksLikeRules(file, root))) return true;
    const { changed } = await group([], representatives);
    return changed.ruleSets.size > 0 || changed.errors.length > 0;
  };

  const candidates = await representativeFiles(possibleRuleFiles, readers, repository);
  const allowed = candidates.filter(({ path }) => allows(path));
  const representatives = (await mayChangeRules(allowed)) ? allowed : [];
  const mayAsk = query.isTrusted && settings.build !== "read";
  const tools = mayAsk ? new BuildTools(root, settings, host) : undefined;
  const { own, changed } = await group(files, representatives, tools);
  const error = own.errors[0] ?? changed.errors[0];
  if (error) throw error;

  const covering = [...own.ruleSets]
    .map(([identity, each]) => ({ ...each, isChanged: changed.ruleSets.has(identity) }))
    .sort((a, b) => b.files.length - a.files.length);
  const onlyLoaded = [...changed.ruleSets]
    .filter(([identity]) => !own.ruleSets.has(identity))
    .map(([, each]) => ({ ...each, files: [], isChanged: true }));

  report(own, host);
  if (onlyLoaded.length > 0 || covering.length === 0)
    for (const warning of changed.warnings) host.warn(warning);
  return { ruleSets: [...covering, ...onlyLoaded], exempt: own.exempt };
}

function looksLikeRules(file: ChangedFile, root: string): boolean {
  if (pathsOf(file).some((path) => isBuildFile(path) || hasUsualName(path))) return true;
  const text = file.path.endsWith(".xml") ? smallTextOf(join(root, file.path)) : "";
  return isConfiguration(text) || isSuppressions(text) || isImportControl(text);
}

function report({ warnings, otherExempt, ruleSets }: FilesByRuleSet, host: Host): void {
  for (const warning of warnings) host.warn(warning);
  if (otherExempt.length > 0) {
    host.info(
      `The rules name the extension of ${some(otherExempt)}, but the build is not seen to check such files there; ` +
        "to choose the files yourself, set `include`.",
    );
  }
  for (const { config, version, files } of ruleSets.values()) {
    const rules = `${config.value.name} (${config.origin}), with Checkstyle ${version.value} (${version.origin})`;
    host.debug(
      `${rules}, covers ${count(files.length, "file")}: ${files.map(({ path }) => path).join(", ")}`,
    );
  }
}

/** Without its own build file, a module's sources would look as if no build checked them. */
function requireBuildFiles(files: string[], { root, absent }: RepositoryFiles): void {
  for (const [file, { cure }] of absent.stored) {
    if (MODULE_BUILD_FILE.test(file) && files.some((each) => pathBelow(dirname(file), each)))
      throw new UserError(`${portablePath(root, file)} is not on disk, so the build cannot be read. ${cure}`);
  }
}
