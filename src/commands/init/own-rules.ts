/** Whether a project has Checkstyle rules already. It is found out as a check would find them. */

import { folderOf } from "../../change/change.ts";
import type { Settings } from "../../options/options.ts";
import { isDefault } from "../../rules/default-rules.ts";
import { findRuleSets } from "../../rules/find.ts";
import { unique, uniqueBy } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { some } from "../../text/words.ts";
import { isForeign } from "./paths.ts";
import type { Project } from "./project.ts";

export interface OwnRules {
  /** Says what they are. It is absent if the project has none. */
  description?: string;
  /** Why a check would stop in this project as it is. */
  problem?: string;
}

export async function findOwnRules(
  { root, sources }: Project,
  workingDirectory: string,
  settings: Settings,
  host: Host,
): Promise<OwnRules> {
  const oneOfEachFolder = uniqueBy(
    sources.filter((path) => !isForeign(path)),
    folderOf,
  );
  const paths = oneOfEachFolder.length > 0 ? oneOfEachFolder : ["src/main/java/First.java"];
  const query = {
    root,
    workingDirectory,
    isTrusted: true,
    files: paths.map((path) => ({ path, deleted: false })),
  };
  const describe = async (build: Settings["build"]): Promise<OwnRules> => {
    try {
      const { ruleSets, exempt } = await findRuleSets({ ...query, settings: { ...settings, build } }, host);
      const names = unique(
        ruleSets.filter((ruleSet) => !isDefault(ruleSet)).map(({ config }) => config.value.name),
      );
      return { description: some(names) || (exempt.length > 0 ? "those of its build" : undefined) };
    } catch (error) {
      if (error instanceof UserError) return { problem: error.message };
      throw error;
    }
  };

  const found = await describe(settings.build);
  if (!found.problem) return found;
  // With a build that cannot be understood, the files alone must tell whether there are rules.
  const inFiles = await describe("ignore");
  return {
    problem: found.problem,
    description: inFiles.problem ? "though it is not clear which apply" : inFiles.description,
  };
}
