/** How the newest commits would have fared. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Git } from "../../change/git/git.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { quiet } from "../../system/quiet-host.ts";
import { withScratch } from "../../system/scratch.ts";
import { count, some } from "../../text/words.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { newestAlongFirstParents } from "../replay/commits.ts";
import { replay } from "../replay/replay.ts";
import { countsByCheck, verdictOf } from "../replay/report/replay.ts";
import { choicesOf, type LearnedRules, withChoices } from "./learn.ts";
import type { Project } from "./project.ts";
import { rulesFile } from "./rules-file.ts";
import { FEWEST_COMMITS, mayBeTolerated, type TrackRecord } from "./tolerated.ts";

const COMMITS = 50;
/** An import or a reformat among the commits must not make `init` take minutes. */
const MOST_FILES = 300;
const NO_RECORD: TrackRecord = { commits: 0, breaches: [] };

/** Tries the rules that the past may speak against on the newest commits that change Java. */
export async function trackRecordOf(
  learned: LearnedRules,
  project: Project,
  workspace: Workspace,
  host: Host,
): Promise<TrackRecord> {
  const git = project.history;
  const inDoubt = withChoices(learned, (choice) => (mayBeTolerated(choice) ? choice : []));
  const choices = choicesOf(inDoubt);
  if (!git || choices.length === 0) return NO_RECORD;
  const rules = rulesFile(inDoubt, project, new Map(choices.map((choice, i) => [choice, String(i)])));
  const revisions = await newestAlongFirstParents(git, COMMITS, ["*.java"]);
  if (revisions.length < FEWEST_COMMITS) return NO_RECORD;
  return withScratch(async (scratch) => {
    const config = join(scratch, "learned.xml");
    writeFileSync(config, rules);
    const underRules = { ...workspace.project.settings, config, build: "ignore" } as const;
    const request = {
      git,
      workspace: workspace.with({ settings: underRules }),
      choice: { revisions },
      mostFiles: MOST_FILES,
    };
    try {
      const replayed = await replay(request, quiet(host, "info", "warn"));
      const commits = replayed.commits.filter(({ result }) => result.checkedFiles > 0);
      const breaches = commits.flatMap(({ result }, age) =>
        result.findings.flatMap(({ kind, file, line }) => {
          const choice = choices[Number(kind.moduleId)];
          return choice ? { choice, age, path: file.path, line: file.source.line(line) } : [];
        }),
      );
      return { commits: commits.length, breaches };
    } catch (error) {
      // The rules are good without it, and the closing lines will say what is wrong with the history.
      if (error instanceof UserError) return NO_RECORD;
      throw error;
    }
  });
}

/** In a line, for the user. */
export async function howPastCommitsFare(
  git: Git | undefined,
  workspace: Workspace,
  host: Host,
): Promise<string> {
  if (!git) return "There is no git history here, so no past commits were tried.";
  try {
    const replayed = await replay({ git, workspace, choice: { last: COMMITS }, mostFiles: MOST_FILES }, host);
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
