/** Whether a project has Checkstyle rules already. It is found out as a check would find them. */

import { dirname, posix, resolve } from "node:path";
import { folderOf } from "../../change/change.ts";
import { conventionalConfig } from "../../config/config.ts";
import type { Settings } from "../../options/options.ts";
import { RulesUnknown } from "../../rules/advice/suggestion.ts";
import { isDefault } from "../../rules/default-rules.ts";
import { findRuleSets } from "../../rules/find.ts";
import type { RuleSet } from "../../rules/rule-set.ts";
import { BY_NAME, BY_SEARCH } from "../../rules/search/search.ts";
import { unique, uniqueBy } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import { portablePath } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { foldersUp, pathBelow } from "../../system/paths.ts";
import { some } from "../../text/words.ts";
import { projectFolderOf } from "./portable-settings.ts";
import type { Project } from "./project.ts";

export interface OwnRules {
  /** Says what they are. It is absent if the project has none. */
  description?: string;
  /** Those that lie in the repository, from its root. */
  files: string[];
  /** Whether a build names them. */
  isOfBuild?: boolean;
  /** Why a check would stop in this project as it is. */
  problem?: string;
}

/** It throws if an option is at fault, since the workflow would then fail on every change. */
export async function findOwnRules(
  { root, own, paths }: Project,
  workingDirectory: string,
  settings: Settings,
  host: Host,
): Promise<OwnRules> {
  const folder = portablePath(root, projectFolderOf(settings, { root, workingDirectory }));
  const examples =
    own.length > 0 ? uniqueBy(own, folderOf) : [posix.join(folder, "src/main/java/First.java")];
  const files = examples.map((path) => ({ path, deleted: false }));
  const find = (changes: Partial<Settings>) =>
    findRuleSets(
      { root, workingDirectory, isTrusted: true, files, settings: { ...settings, ...changes } },
      host,
    );

  /** In a monorepo, a search also finds the rules that a neighbour keeps in the usual place beside its code. */
  const isNeighbours = (file: string): boolean =>
    foldersUp(dirname(file), root).some((above) => {
      const owner = `${portablePath(root, above)}/`;
      return (
        conventionalConfig(above) === file &&
        folder !== "" &&
        !`${folder}/`.startsWith(owner) &&
        !owner.startsWith(`${folder}/`) &&
        paths.some((path) => path.startsWith(owner) && path.endsWith(".java"))
      );
    });
  const isOwn = (ruleSet: RuleSet): boolean => {
    const { origin, value } = ruleSet.config;
    return !isDefault(ruleSet) && !(origin === BY_SEARCH && value.file && isNeighbours(value.file));
  };
  const describe = async (build: Settings["build"]): Promise<OwnRules> => {
    try {
      const { ruleSets, exempt } = await find({ build });
      const configs = ruleSets.filter(isOwn).map(({ config }) => config.value);
      const names = some(unique(configs.map(({ name }) => name)));
      return {
        description: names || (exempt.length > 0 ? "those of its build" : undefined),
        files: unique(configs.flatMap(({ file }) => (file && pathBelow(root, file)) || [])),
        isOfBuild:
          !settings.config &&
          ruleSets.some((each) => isOwn(each) && ![BY_NAME, BY_SEARCH].includes(each.config.origin)),
      };
    } catch (error) {
      const candidates = error instanceof RulesUnknown ? error.candidates : [];
      const areAllNeighbours = candidates.every((path) => isNeighbours(resolve(workingDirectory, path)));
      if (build === "ignore" && candidates.length > 0 && areAllNeighbours) return { files: [] };
      if (error instanceof UserError) return { problem: error.message, files: [] };
      throw error;
    }
  };

  const found = await describe(settings.build);
  if (!found.problem) return found;
  // With a build that cannot be understood, the files alone must tell whether there are rules.
  const inFiles = await describe("ignore");
  if (!inFiles.problem) return { ...inFiles, problem: found.problem };
  await find({ build: "ignore", config: settings.config ?? "google" });
  return { ...found, description: "though it is not clear which apply" };
}
