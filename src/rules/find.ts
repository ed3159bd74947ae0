/** Changed files in, rule sets out. */

import { dirname, join } from "node:path";
import { BuildTools } from "../builds/asking/build-tools.ts";
import { findExecutions } from "../builds/executions.ts";
import { gradleReader } from "../builds/gradle/gradle.ts";
import { mavenReader } from "../builds/maven/maven.ts";
import { namedRules } from "../builds/settling.ts";
import type { ChangedFile } from "../change/change.ts";
import { RepositoryFiles } from "../change/checkout/repository-files.ts";
import { UserError } from "../system/errors.ts";
import { portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { pathBelow } from "../system/paths.ts";
import { count, some } from "../text/words.ts";
import type { Edits } from "./affected.ts";
import { RuleEdits } from "./affected.ts";
import type { Note } from "./grouping.ts";
import { FilesByRuleSet } from "./grouping.ts";
import type { Project } from "./project.ts";
import { type AppliedRuleSet, configFromOption } from "./rule-set.ts";
import { Fallback } from "./search/fallback.ts";
import { ConfigSearch } from "./search/search.ts";
import { selectFiles } from "./selection.ts";

export interface Query extends Project {
  files: ChangedFile[];
  /** With a change, the rule sets that it may have broken are found too. */
  edits?: Edits;
}

export interface RuleSets {
  /** Most files first. */
  ruleSets: (AppliedRuleSet & { /** The change may have broken it. */ isChanged: boolean })[];
  /** Changed Java files that the build does not check. */
  exempt: string[];
  notes: Note[];
}

const NO_EDITS: Edits = { files: [], read: async () => [] };
const MODULE_BUILD_FILE = /[\\/](pom\.xml|(build|settings)\.gradle(\.kts)?)$/;

/** Every guess that remains is a note, and goes to the host as a warning. */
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
  requireSettingsFile(query, repository);
  if (readers.length > 0) requireBuildFiles(files.map(absolute), repository);

  const edits = new RuleEdits(query.edits ?? NO_EDITS, repository);
  const search = new ConfigSearch(repository, workingDirectory, readers, edits.formerConfigurations);
  const fallback = new Fallback(search, context, Boolean(host.env.GITHUB_ACTIONS));
  const named = namedRules(settings, configFromOption(context)?.value);

  /** Groups the files by rule set, and the representatives apart from them. */
  const group = async (own: ChangedFile[], representatives: ChangedFile[], tools?: BuildTools) => {
    const builds = { repository, readers, named, tools, host };
    const executionsByFile = await findExecutions(own.map(absolute), representatives.map(absolute), builds);
    const sources = { ...context, executionsByFile, named, fallback, allows };
    const represented = await FilesByRuleSet.of(representatives, { ...sources, areRepresentatives: true });
    return { own: await FilesByRuleSet.of(own, sources), represented };
  };

  // Maven or Gradle is started for a file that does not look like rules only if reading shows that the rules use it.
  const everyFolder = (await edits.representatives()).filter(({ path }) => allows(path));
  const { represented: byReading } = await group([], everyFolder);
  const reading = [...byReading.ruleSets.values()].filter((ruleSet) => edits.areReadBy(ruleSet));
  const underAffected = new Set(reading.flatMap((ruleSet) => ruleSet.files));
  const hasLostInput = (await edits.causedAmong(byReading)).length > 0;
  const isSuspect = edits.suspects(readers);
  const representatives = everyFolder.filter(
    (file) => isSuspect(file) || underAffected.has(file) || hasLostInput,
  );
  const mayAsk = query.isTrusted && settings.build !== "read";
  const tools = mayAsk ? new BuildTools(root, settings, host, query.answers) : undefined;
  const { own, represented } = await group(files, representatives, tools);
  const error = own.errors[0] ?? (await edits.causedAmong(represented))[0];
  if (error) throw error;

  const affected = new Map([...represented.ruleSets].filter(([, ruleSet]) => edits.mayBreak(ruleSet)));
  const covering = [...own.ruleSets]
    .map(([identity, each]) => ({ ...each, isChanged: affected.has(identity) }))
    .sort((a, b) => b.files.length - a.files.length);
  const onlyLoaded = [...affected]
    .filter(([identity]) => !own.ruleSets.has(identity))
    .map(([, each]) => ({ ...each, files: [], isChanged: true }));
  const saysMore = onlyLoaded.length > 0 || (covering.length === 0 && represented.errors.length > 0);
  const notes = [...own.notes.values(), ...(saysMore ? represented.notes.values() : [])];
  for (const { message } of notes) host.warn(message);
  report(own, host);
  return { ruleSets: [...covering, ...onlyLoaded], exempt: own.exempt, notes };
}

function report({ otherExempt, ruleSets }: FilesByRuleSet, host: Host): void {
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

function requireSettingsFile({ settingsFile }: Project, { root, absent }: RepositoryFiles): void {
  const missing = settingsFile && absent.stored.get(settingsFile.path);
  if (missing)
    throw new UserError(`${portablePath(root, settingsFile.path)} is not on disk. ${missing.cure}`);
}
