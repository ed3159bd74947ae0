/** Changed files in, rule sets out. */

import { dirname, join } from "node:path";
import { type ChangedFile, folderOf, nameOf } from "../change/change.ts";
import type { Settings } from "../options/options.ts";
import { uniqueBy } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import { portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { type Assigned, assignFiles } from "./assign.ts";
import { BuildTools } from "./build-tools.ts";
import { Checkout } from "./checkout.ts";
import { pathBelow } from "./folders.ts";
import { gradleReader } from "./gradle/gradle.ts";
import { learn } from "./learn.ts";
import { mavenReader } from "./maven/maven.ts";
import { dependsOn, hasUsualName, isBuildFile, mayAffectRules } from "./rule-files.ts";
import type { RuleSet } from "./rule-set.ts";
import { BY_DEFAULT, ConfigSearch } from "./search.ts";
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
  const { root, workingDirectory, settings, isTrusted } = query;
  const checkout = await Checkout.open(root);
  const { allows, files } = selectFiles(query.files, settings, query);
  const suspects = query.files.filter((file) => pathsOf(file).some(mayAffectRules));

  const absolute = ({ path }: ChangedFile) => join(root, path);
  const ignoresBuild = settings.build === "ignore";
  if (!ignoresBuild) requireBuildFiles(files.map(absolute), checkout);
  const readers = ignoresBuild
    ? []
    : [mavenReader(checkout, query.files.map(absolute)), gradleReader(checkout)];
  const buildsOf = (file: ChangedFile) => readers.flatMap((reader) => reader(absolute(file)) ?? []);
  // A file inside a build is taken to concern that build alone, which spares the others their tools.
  const concerned = uniqueBy(suspects, ({ path }) => folderOf(path)).map(buildsOf);
  const isConcerned = (sample: ChangedFile) =>
    concerned.some((builds) => builds.length === 0 || buildsOf(sample).some((each) => builds.includes(each)));
  const samples = suspects.length > 0 ? samplesOf(await checkout.files(), allows).filter(isConcerned) : [];
  const tools = isTrusted && settings.build !== "read" ? new BuildTools(root, host) : undefined;
  const learnt = await learn([...files, ...samples].map(absolute), root, readers, settings, tools);

  const search = new ConfigSearch(checkout, workingDirectory, ignoresBuild);
  const sources = {
    ...query,
    checkout,
    learnt,
    search,
    allows,
    inWorkflow: Boolean(host.env.GITHUB_ACTIONS),
  };
  const own = await assignFiles(files, sources);
  const changed = changedRules(suspects, await assignFiles(samples, sources), root);
  const toLoad = [...changed.ruleSets].filter(([identity]) => !own.ruleSets.has(identity));
  const [error] = [...own.errors, ...changed.errors];
  if (error) throw error;
  for (const warning of [...own.warnings, ...(toLoad.length > 0 ? changed.warnings : [])]) host.warn(warning);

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

const pathsOf = ({ path, basePath = path }: ChangedFile): string[] => [path, basePath];

/** Of the whole project's rule sets, those that a change may have broken. */
function changedRules(suspects: ChangedFile[], project: Assigned, root: string): Assigned {
  const paths = suspects.flatMap(pathsOf);
  const affectsAll = paths.some((path) => isBuildFile(path) || hasUsualName(path));
  const isAffected = (ruleSet: RuleSet) =>
    (affectsAll && ruleSet.config.origin !== BY_DEFAULT) || suspects.some(dependsOn(ruleSet, root));
  return {
    ...project,
    ruleSets: new Map([...project.ruleSets].filter(([, ruleSet]) => isAffected(ruleSet))),
    errors: project.errors.filter(
      ({ message }) => affectsAll || paths.some((path) => message.includes(nameOf(path))),
    ),
  };
}

/** One Java file of each folder stands for the rules that the whole project is under, or its first file will be. */
function samplesOf(paths: string[], allows: (path: string) => boolean): ChangedFile[] {
  const sources = paths.filter((path) => path.endsWith(".java") && allows(path));
  const samples = sources.length > 0 ? uniqueBy(sources, folderOf) : ["src/main/java/First.java"];
  return samples.map((path) => ({ path, deleted: false }));
}

/** Without its own build file, a module's sources would look as if no build checked them. */
function requireBuildFiles(files: string[], { root, absent }: Checkout): void {
  for (const [file, { cure }] of absent.stored) {
    if (!/[\\/](pom\.xml|(build|settings)\.gradle(\.kts)?)$/.test(file)) continue;
    if (files.some((each) => pathBelow(dirname(file), each)))
      throw new UserError(`${portablePath(root, file)} is not on disk, so the build cannot be read. ${cure}`);
  }
}
