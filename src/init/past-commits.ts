/** How the newest commits would have fared, in a line. */

import type { Git } from "../change/git/git.ts";
import type { Settings } from "../options/options.ts";
import { replay } from "../replay/replay.ts";
import { countsByCheck, verdictOf } from "../report/replay/replay.ts";
import { UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { count, some } from "../text/words.ts";

const COMMITS = 50;
/** An import or a reformat among the commits must not make `init` take minutes. */
const MOST_FILES = 300;

export async function howPastCommitsFare(
  git: Git | undefined,
  settings: Settings,
  workingDirectory: string,
  host: Host,
): Promise<string> {
  if (!git) return "There is no git history here, so no past commits were tried.";
  try {
    const replayed = await replay(
      { git, settings, workingDirectory, choice: { last: COMMITS }, mostFiles: MOST_FILES },
      host,
    );
    const { commits, tooLarge } = replayed;
    const leftOut =
      tooLarge > 0 ? ` ${count(tooLarge, "large commit was", "large commits were")} left out.` : "";
    if (commits.length === 0) return `No past commit could be tried.${leftOut}`;
    const failing = countsByCheck(commits).filter(({ failedCommits }) => failedCommits > 0);
    const causes = failing.length > 0 ? ` The others fail ${some(failing.map(({ check }) => check))}.` : "";
    return `Recent history: ${verdictOf(replayed)}.${causes}${leftOut}`;
  } catch (error) {
    if (error instanceof UserError) return `Past commits could not be tried. ${error.message}`;
    throw error;
  }
}
