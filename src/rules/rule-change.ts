/** What a change does to the rules: the rule sets with it and without it. */

import { join, resolve } from "node:path";
import type { Change } from "../change/change.ts";
import type { Settings } from "../options/options.ts";
import { unique } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import { isFile, isFolder, namesIn, portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import type { BaseTree, EditedFile } from "./base-tree.ts";
import { withText } from "./config.ts";
import { pathBelow } from "./folders.ts";
import { RepositoryFiles } from "./repository-files.ts";
import { hasUsualName, isBuildFile, isReadForSetUp } from "./rule-files.ts";
import { identityOf, type RuleSet } from "./rule-set.ts";
import { findRuleSets, type RuleSets } from "./rule-sets.ts";
import { BY_DEFAULT } from "./search/search.ts";

export interface RuleQuery {
  change: Change;
  settings: Settings;
  workingDirectory: string;
  isTrusted: boolean;
}

export interface RuleChange {
  /** The files of the head that the change to the rules may concern. */
  paths: string[];
  head: RuleSet[];
  /** They cover files by their paths at the base. */
  base: RuleSets;
}

const NO_RULES: RuleSets = { ruleSets: [], exempt: [] };

/** The rule sets for some paths. The run has warned of every guess already. */
export function ruleSetsFor(
  paths: string[],
  query: RuleQuery,
  host: Host,
  root = query.change.root,
): Promise<RuleSets> {
  const workingDirectory = join(root, portablePath(query.change.root, query.workingDirectory));
  const files = unique(paths).map((path) => ({ path, deleted: false }));
  return findRuleSets(
    { ...query, root, workingDirectory, files },
    { ...host, info: host.debug, warn: host.debug },
  );
}

/** Whether the module that a file was in has left the checkout, so that nothing there tells what its rules were. */
export function isInVanishedModule(path: string, root: string): boolean {
  const end = path.indexOf("/src/");
  if (end < 0) return false;
  // Its folder may still be there, empty or with the build's output.
  const module = join(root, path.slice(0, end));
  return !namesIn(module).some(isBuildFile) && !holdsFile(join(module, "src"));
}

function holdsFile(folder: string): boolean {
  return namesIn(folder).some((name) => isFile(join(folder, name)) || holdsFile(join(folder, name)));
}

/**
 * Nothing if the change leaves the rules as they were. `loaded` are the head's rule sets that `edited` may concern.
 * A build tool is asked about the base only when reading the build shows that the set-up of Checkstyle has changed.
 */
export async function findRuleChange(
  edited: { ruleFiles: EditedFile[]; buildFiles: EditedFile[] },
  loaded: RuleSet[],
  tree: BaseTree,
  query: RuleQuery,
  host: Host,
): Promise<RuleChange | undefined> {
  const { change, settings } = query;
  const { root } = change;
  const allEdited = [...edited.ruleFiles, ...edited.buildFiles];
  const repository = await RepositoryFiles.open(root);
  const checkout = await repository.files();
  const isPresent = (path: string) => repository.has(join(root, path));
  const changedPaths = change.files.filter(({ deleted }) => !deleted).map(({ path }) => path);
  const others =
    settings.uncovered === "ignore" ? [] : checkout.filter(isConcernedBy(loaded, root)).filter(isPresent);
  const paths = unique([...changedPaths, ...others]).filter(isConcernedBy(loaded, root));
  const basePathOf = new Map(change.files.map(({ path, basePath }) => [path, basePath]));
  const basePaths = paths.flatMap((path) => (basePathOf.has(path) ? (basePathOf.get(path) ?? []) : path));

  const inTree = { ...query, settings: withPathsFrom(query, tree.root) };
  const usedFiles = loaded.flatMap(({ ruleFiles }) =>
    ruleFiles.flatMap((file) => pathBelow(root, file) ?? []),
  );
  tree.copy([...checkout.filter(isReadForSetUp), ...usedFiles]);
  const mayChangeSetUp = edited.buildFiles.length > 0 || edited.ruleFiles.some(decidesSetUp);
  const readSetUp = () => (mayChangeSetUp ? describeSetUp(basePaths, inTree, tree.root, host) : "");
  const setUp = await readSetUp();
  tree.undo(allEdited);
  const hasOtherSetUp = setUp !== (await readSetUp());
  if (!hasOtherSetUp && edited.ruleFiles.length === 0) return undefined;

  const asAtBase = (found: RuleSets): RuleSets => ({
    ...found,
    ruleSets: found.ruleSets.map((ruleSet) => ({
      ...ruleSet,
      ...readingFrom(tree, allEdited, ruleSet, root),
    })),
  });
  if (!hasOtherSetUp) {
    const formerPaths = basePaths.filter((path) => !isInVanishedModule(path, root));
    const found = await ruleSetsFor([...paths, ...formerPaths], query, host);
    return { paths, head: found.ruleSets, base: asAtBase(found) };
  }

  host.debug(
    "The change edits how Checkstyle is set up, so the rules of the base are found in a copy of it.",
  );
  const { ruleSets: head } = await ruleSetsFor(paths, query, host);
  tree.copy(checkout);
  const addsRules = edited.ruleFiles.some(
    ({ path, before }) => !before && isConfigOf(head, join(root, path)),
  );
  const found = await ruleSetsFor(basePaths, inTree, host, tree.root).catch((error) => {
    if (error instanceof UserError && addsRules) return NO_RULES;
    throw error;
  });
  const ruleSets = found.ruleSets
    .filter(({ config }) => config.origin !== BY_DEFAULT)
    .map((ruleSet) => movedTo(root, ruleSet, tree.root));
  return { paths, head, base: asAtBase({ ...found, ruleSets }) };
}

function isConcernedBy(ruleSets: RuleSet[], root: string): (path: string) => boolean {
  const prefixes = unique(ruleSets.map(({ folder }) => portablePath(root, folder)));
  const isBelow = (path: string) => prefixes.some((prefix) => prefix === "" || path.startsWith(`${prefix}/`));
  // Paths that may hold rules would set off a search for every rule set that they affect.
  const isSource = (path: string) => !isBuildFile(path) && !hasUsualName(path);
  return (path) =>
    (path.endsWith(".java") && isBelow(path)) ||
    (isSource(path) && ruleSets.some(({ covers }) => covers(path)));
}

function isConfigOf(ruleSets: RuleSet[], file: string): boolean {
  return ruleSets.some(({ config }) => config.value.file === file);
}

/** Which rule files there are decides which are found, and properties are filled in before Checkstyle starts. */
function decidesSetUp({ path, basePath, deleted }: EditedFile): boolean {
  return deleted || basePath !== path || path.endsWith(".properties");
}

/** Which files come under which rules, as far as reading tells. The text of a rule file is no part of it. */
async function describeSetUp(paths: string[], query: RuleQuery, root: string, host: Host): Promise<string> {
  const build = query.settings.build === "ignore" ? "ignore" : "read";
  const describe = ({ files, ...rules }: RuleSet) => {
    const { value } = rules.config;
    const config = { ...rules.config, value: value.file ? { ...value, text: undefined } : value };
    return identityOf({ ...rules, config }) + files.map(({ path }) => path).join("\0");
  };
  try {
    const reading: RuleQuery = { ...query, settings: { ...query.settings, build } };
    const { ruleSets } = await ruleSetsFor(paths, reading, { ...host, debug() {} }, root);
    return ruleSets.map(describe).sort().join("\n");
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

/** The options, with the files that they name taken from another root if they lie in the checkout. */
function withPathsFrom({ settings, workingDirectory, change }: RuleQuery, root: string): Settings {
  const moved = (name: string | undefined) => {
    const file = name && resolve(workingDirectory, name);
    if (!file || !isFile(file)) return name;
    const below = pathBelow(change.root, file);
    return below === undefined ? file : join(root, below);
  };
  const { config, propertiesFile, suppressions } = settings;
  return {
    ...settings,
    config: moved(config),
    propertiesFile: moved(propertiesFile),
    suppressions: moved(suppressions),
  };
}

/** Files are checked under their names in the checkout, so `basedir` and the like must lead there too. */
function movedTo<Rules extends RuleSet>(root: string, ruleSet: Rules, treeRoot: string): Rules {
  const moved = (text: string) => text.replaceAll(treeRoot, () => root);
  const { config, properties, suppressions, classpath, folder } = ruleSet;
  const { file, text } = config.value;
  return {
    ...ruleSet,
    folder: isFolder(moved(folder)) ? moved(folder) : root,
    config: { ...config, value: { ...config.value, file: file && moved(file), text: text && moved(text) } },
    properties: Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, moved(value)])),
    suppressions: suppressions && moved(suppressions),
    classpath: classpath.map(moved),
  };
}

/** What makes a rule set read the base's version of each edited file. */
function readingFrom(
  tree: BaseTree,
  edited: EditedFile[],
  { config, copies, classpath, folder }: RuleSet,
  root: string,
): Pick<RuleSet, "config" | "copies" | "classpath"> {
  const paths = unique(edited.flatMap(({ path, basePath = path }) => [path, basePath]));
  const configPath = config.value.file && pathBelow(root, config.value.file);
  const configCopy = configPath && join(tree.root, configPath);
  // A resource is taken from the first entry that has it, and the copy of a folder may hold only the edited files.
  const editedEntries = classpath
    .flatMap((entry) => pathBelow(root, resolve(folder, entry)) ?? [])
    .filter((entry) => paths.some((path) => path === entry || path.startsWith(`${entry}/`)));
  return {
    config:
      configCopy && isFile(configCopy) ? { ...config, value: withText(config.value, configCopy) } : config,
    copies: {
      ...copies,
      ...Object.fromEntries(paths.map((path) => [join(root, path), join(tree.root, path)])),
    },
    classpath: [...editedEntries.map((entry) => join(tree.root, entry)), ...classpath],
  };
}
