/** Finds rule sets for other paths, or in another copy of the project, than the run's own. */

import { join, resolve } from "node:path";
import type { Change } from "../../change/change.ts";
import type { Settings } from "../../options/options.ts";
import { findRuleSets, type RuleSets } from "../../rules/find.ts";
import type { Project } from "../../rules/project.ts";
import { isBuildFile } from "../../rules/rule-files.ts";
import { unique } from "../../system/collections.ts";
import { isFile, namesIn, portablePath } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { pathBelow } from "../../system/paths.ts";
import { quiet } from "../../system/quiet-host.ts";
import { moduleOf } from "../../system/source-layout.ts";

export interface RuleQuery extends Project {
  change: Change;
}

/** The run has warned of its own guesses already, so these only show under `--verbose`. */
export function ruleSetsFor(
  paths: string[],
  project: Project,
  host: Host,
  root = project.root,
): Promise<RuleSets> {
  const workingDirectory = join(root, portablePath(project.root, project.workingDirectory));
  const files = unique(paths).map((path) => ({ path, deleted: false }));
  return findRuleSets({ ...project, root, workingDirectory, files }, quiet(host, "info", "warn"));
}

/** Whether the module that a file was in has left the checkout, so that nothing there tells what its rules were. */
export function isInVanishedModule(path: string, root: string): boolean {
  const name = moduleOf(path);
  if (!name) return false;
  // Its folder may still be there, empty or with the build's output.
  const module = join(root, name);
  return !namesIn(module).some(isBuildFile) && !holdsFile(join(module, "src"));
}

function holdsFile(folder: string): boolean {
  return namesIn(folder).some((name) => isFile(join(folder, name)) || holdsFile(join(folder, name)));
}

/** The options, with the files that they name taken from another root if they lie in the checkout. */
export function withPathsFrom({ settings, workingDirectory, change }: RuleQuery, root: string): Settings {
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
