/** What a change does to the rules: the rule sets with it and without it. */

import { join, resolve } from "node:path";
import { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { withText } from "../../config/config.ts";
import { hasEntities } from "../../config/inputs.ts";
import type { Settings } from "../../options/options.ts";
import { isDefault } from "../../rules/default-rules.ts";
import { hasUsualName, isBuildFile, pathsOf } from "../../rules/rule-files.ts";
import type { AppliedRuleSet } from "../../rules/rule-set.ts";
import { unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import { isFile, isFolder, portablePath } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { pathBelow } from "../../system/paths.ts";
import { isTestData, sourceFolderOf } from "../../system/source-layout.ts";
import type { EditedFiles } from "./build-comparison.ts";
import { hasOtherSetUp } from "./build-comparison.ts";
import type { EditedFile } from "./edited-files.ts";
import { isInVanishedModule, type RuleQuery, ruleSetsFor, withPathsFrom } from "./other-paths.ts";
import { PartialCopy } from "./partial-copy.ts";

const SETTINGS_FILE = /\.(xml|properties)$/i;
const RESOURCE_KINDS = ["resources", "res", "webapp"];

/** Besides the rules' inputs, what reading the build may open. If it lacks a file, the two sides are taken to differ. */
const isReadForSetUp = (path: string): boolean =>
  isBuildFile(path) ||
  hasUsualName(path) ||
  (SETTINGS_FILE.test(path) &&
    !RESOURCE_KINDS.some((kind) => sourceFolderOf(path, kind)) &&
    !isTestData(path));

export interface RuleChange {
  /** The files of the head that the change to the rules may concern. */
  paths: string[];
  head: AppliedRuleSet[];
  /** They cover files by their paths at the base. */
  base: AppliedRuleSet[];
  /** Java files that the build of the base does not check. */
  exemptAtBase: string[];
}

/**
 * Nothing if the change leaves the rules as they were. `loaded` are the head's rule sets that `edited` may concern.
 * A build tool is asked about the base only when reading the build shows that the set-up of Checkstyle has changed.
 */
export async function findRuleChange(
  edited: EditedFiles,
  loaded: AppliedRuleSet[],
  tree: PartialCopy,
  query: RuleQuery,
  host: Host,
): Promise<RuleChange | undefined> {
  const { root } = query.change;
  const repository = await RepositoryFiles.open(root);
  const checkout = await repository.files();
  const { paths, basePaths } = concernedPaths(checkout, loaded, query);

  const atBase = { ...query, settings: await formerSettings(edited.ruleFiles, query) };
  const inputs = loaded.flatMap((ruleSet) => ruleSet.inputs).flatMap((file) => pathBelow(root, file) || []);
  const setUpFiles = [...checkout.filter(isReadForSetUp), ...inputs];
  const allEdited = [...edited.ruleFiles, ...edited.buildFiles];
  tree.copy(setUpFiles);
  tree.undo(allEdited);
  // The head is read from a copy too, so that the two sides differ in nothing but the change.
  using headTree = new PartialCopy(root);
  const sides = {
    base: { query: atBase, tree: () => tree.root },
    head: { query, tree: () => headTree.copy(setUpFiles).root },
  };
  const isSetUpOtherwise = await hasOtherSetUp(edited, sides, basePaths, host);
  if (!isSetUpOtherwise && edited.ruleFiles.length === 0) return undefined;

  const asAtBase = (ruleSet: AppliedRuleSet) => ({
    ...ruleSet,
    ...readingFrom(tree, allEdited, ruleSet, root),
  });
  if (!isSetUpOtherwise) {
    const formerPaths = basePaths.filter((path) => !isInVanishedModule(path, root));
    const { ruleSets, exempt } = await ruleSetsFor([...paths, ...formerPaths], query, host);
    return { paths, head: ruleSets, base: ruleSets.map(asAtBase), exemptAtBase: exempt };
  }

  host.debug(
    "The change edits how Checkstyle is set up, so the rules of the base are found in a copy of it.",
  );
  const { ruleSets: head } = await ruleSetsFor(paths, query, host);
  tree.copy(checkout);
  tree.addEmpty(basePaths);
  tree.link(checkout);
  const inTree = { ...atBase, settings: withPathsFrom(atBase, tree.root) };
  const addsRules = edited.ruleFiles.some(
    ({ path, before }) => !before && isConfigOf(head, join(root, path)),
  );
  const { ruleSets, exempt } = await ruleSetsFor(basePaths, inTree, host, tree.root).catch((error) => {
    // The base may name a configuration that only this change adds.
    if (error instanceof UserError && addsRules) return { ruleSets: [], exempt: [] };
    throw error;
  });
  // The default rules were never the project's own.
  const own = ruleSets.filter((ruleSet) => !isDefault(ruleSet));
  const base = own.map((ruleSet) => asAtBase(movedTo(root, ruleSet, tree.root)));
  return { paths, head, base, exemptAtBase: exempt };
}

async function formerSettings(
  edited: EditedFile[],
  { root, settings, settingsFile }: RuleQuery,
): Promise<Settings> {
  const file = edited.find(({ path }) => join(root, path) === settingsFile?.path);
  if (!file || !settingsFile) return settings;
  return settingsFile.settingsWith(file.basePath === file.path ? file.before : undefined);
}

/** The files that the loaded rule sets may cover, by their paths at the head and at the base. */
function concernedPaths(
  checkout: string[],
  loaded: AppliedRuleSet[],
  { change, settings }: RuleQuery,
): { paths: string[]; basePaths: string[] } {
  const changed = new Map(change.files.map((file) => [file.path, file]));
  // Git's index still lists what has only been deleted or moved on disk.
  const removed = new Set(change.files.flatMap(({ basePath }) => basePath ?? []));
  const untouched =
    settings.uncovered === "ignore"
      ? []
      : checkout.filter((path) => !removed.has(path) && !changed.has(path));
  const present = change.files.filter(({ deleted }) => !deleted).map(({ path }) => path);
  const paths = [...present, ...untouched].filter(isConcernedBy(loaded, change.root));
  return {
    paths,
    basePaths: paths.flatMap((path) => (changed.has(path) ? (changed.get(path)?.basePath ?? []) : path)),
  };
}

function isConcernedBy(ruleSets: AppliedRuleSet[], root: string): (path: string) => boolean {
  const prefixes = unique(ruleSets.map(({ folder }) => portablePath(root, folder)));
  const isBelow = (path: string) => prefixes.some((prefix) => prefix === "" || path.startsWith(`${prefix}/`));
  return (path) => (path.endsWith(".java") && isBelow(path)) || ruleSets.some(({ covers }) => covers(path));
}

function isConfigOf(ruleSets: AppliedRuleSet[], file: string): boolean {
  return ruleSets.some(({ config }) => config.value.file === file);
}

/** Files are checked under their names in the checkout, so `basedir` and the like must lead there too. */
function movedTo(root: string, ruleSet: AppliedRuleSet, treeRoot: string): AppliedRuleSet {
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
  tree: PartialCopy,
  edited: EditedFile[],
  { config, copies, classpath, folder, inputs }: AppliedRuleSet,
  root: string,
): Pick<AppliedRuleSet, "config" | "copies" | "classpath"> {
  // An entity is read from beside the file that includes it.
  const including = inputs.filter(hasEntities).flatMap((file) => pathBelow(root, file) || []);
  const paths = unique([...edited.flatMap(pathsOf), ...including]);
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
