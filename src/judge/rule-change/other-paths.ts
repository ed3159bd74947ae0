/** Finds rule sets for other paths, or in another copy of the project, than the run's own. */

import { join } from "node:path";
import type { Change } from "../../change/change.ts";
import type { Settings } from "../../options/options.ts";
import { findRuleSets, type RuleSets } from "../../rules/find.ts";
import { isBuildFile } from "../../rules/rule-files.ts";
import { unique } from "../../system/collections.ts";
import { isFile, namesIn, portablePath } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { hostWith, onlyWarning } from "../../system/quiet-host.ts";

export interface RuleQuery {
  change: Change;
  settings: Settings;
  workingDirectory: string;
  isTrusted: boolean;
}

/** The run has warned of its own guesses already, so these only show under `--verbose`. */
export async function ruleSetsFor(
  paths: string[],
  query: RuleQuery,
  host: Host,
  root = query.change.root,
): Promise<RuleSets & { isGuess: boolean }> {
  const workingDirectory = join(root, portablePath(query.change.root, query.workingDirectory));
  const files = unique(paths).map((path) => ({ path, deleted: false }));
  const guesses: string[] = [];
  const quietHost = hostWith(onlyWarning(host), { warn: (guess) => guesses.push(guess) });
  const found = await findRuleSets({ ...query, root, workingDirectory, files }, quietHost);
  for (const guess of guesses) host.debug(guess);
  return { ...found, isGuess: guesses.length > 0 };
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
