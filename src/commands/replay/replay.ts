import { basename } from "node:path";
import { asCheckedOut } from "../../change/attributes/checked-out.ts";
import { settingsOf } from "../../change/attributes/settings.ts";
import type { Change } from "../../change/change.ts";
import type { Git } from "../../change/git/git.ts";
import { commitChange } from "../../change/git/git-change.ts";
import { withRenames } from "../../change/renames.ts";
import { Jvms } from "../../checkstyle/jvms.ts";
import type { RuleSetFacts } from "../../judge/inspect/rules.ts";
import { comparesSides } from "../../judge/scope/policy.ts";
import type { Settings } from "../../options/options.ts";
import { groupBy, mapInParallel, sumOf } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { onlyWarning, withoutProgress } from "../../system/quiet-host.ts";
import { keepingWarnings } from "../../system/warnings.ts";
import { some } from "../../text/words.ts";
import { run } from "../../workspace/run.ts";
import { checkingEachVersionOnce } from "./checked-once.ts";
import { type CommitChoice, type CommitWithBase, listCommits } from "./commits.ts";
import type { Commit, Replay, ReplayedCommit } from "./report/replay.ts";

export interface ReplayRequest {
  git: Git;
  settings: Settings;
  workingDirectory: string;
  choice: CommitChoice;
  /** Bounds the time: the largest commits are left out until the others change no more Java files than this. */
  mostFiles?: number;
}

/** Most commits change a file or two, so it takes several to keep Checkstyle's threads busy. */
const COMMITS_AT_ONCE = 6;

/** Runs the usual pipeline on each commit, under the rules on disk or in the options. All share their JVMs. */
export async function replay(request: ReplayRequest, outer: Host): Promise<Replay & { tooLarge: number }> {
  const { git, workingDirectory } = request;
  // Every commit is judged by the same rules, so none can uncover anything by changing them.
  const settings: Settings = { ...request.settings, uncovered: "ignore" };
  const { host, warnings } = keepingWarnings(outer);
  const { commits, cutOff } = await listCommits(git, request.choice);
  if (cutOff.length > 0) host.warn(cutOffWarning(cutOff));

  const checkoutSettings = await settingsOf(git);
  const hasBase = comparesSides({ strategy: settings.strategy ?? "impact" });
  const all = await mapInParallel(commits, COMMITS_AT_ONCE, async (commit) => {
    const stored = await commitChange(git, commit.base, commit.hash);
    return {
      commit,
      change: asCheckedOut(hasBase ? await withRenames(stored) : stored, checkoutSettings, "stored"),
    };
  });

  const changes = withinBudget(all, request.mostFiles ?? Number.POSITIVE_INFINITY);
  const expectedFiles = sumOf(changes, ({ change }) => javaFilesIn(change));
  const jvms = new Jvms(git.folder, host, { expectedFiles, wrap: checkingEachVersionOnce });
  // What a single run says as it goes would be said again for every commit.
  const quietHost = withoutProgress(onlyWarning(host));
  let done = 0;
  const judge = async ({
    commit,
    change,
  }: {
    commit: CommitWithBase;
    change: Change;
  }): Promise<ReplayedCommit> => {
    const fixed = { settings, workingDirectory, jvms, isTrusted: true, isPast: true, fixes: "none" } as const;
    const result = await run({ ...fixed, change }, quietHost).catch((error) => {
      throw error instanceof UserError
        ? new UserError(`At commit ${commit.hash.slice(0, 10)}: ${error.message}`)
        : error;
    });
    host.progress("Replaying", ++done, changes.length, "commits");
    return { ...commit, result };
  };
  try {
    // One commit goes alone, so that the others find the build's answer in the cache rather than all ask for it.
    const first = changes.find(({ change }) => javaFilesIn(change) > 0);
    const firstResult = first && (await judge(first));
    const replayed = await mapInParallel(changes, COMMITS_AT_ONCE, async (each) =>
      firstResult && each === first ? firstResult : judge(each),
    );
    const notes = replayed.flatMap(({ result }) => result.defaultRules ?? []);
    // A note that is a warning has been given already.
    if (notes[0] && !notes.some(({ isContradicted }) => isContradicted)) host.info(notes[0].message);
    return {
      project: basename(git.folder),
      ruleSets: ruleSetsOf(replayed),
      warnings,
      commits: replayed,
      tooLarge: all.length - changes.length,
    };
  } finally {
    jvms.stop();
  }
}

function javaFilesIn({ files }: Change): number {
  return files.filter(({ path }) => path.endsWith(".java")).length;
}

function withinBudget<Item extends { change: Change }>(items: Item[], mostFiles: number): Item[] {
  let files = 0;
  const smallestFirst = items.toSorted((a, b) => javaFilesIn(a.change) - javaFilesIn(b.change));
  const kept = new Set<Item>();
  for (const item of smallestFirst) {
    files += javaFilesIn(item.change);
    if (files <= mostFiles) kept.add(item);
  }
  return items.filter((item) => kept.has(item));
}

function cutOffWarning(commits: Commit[]): string {
  const names = some(commits.map(({ hash }) => hash.slice(0, 10)));
  return `This shallow clone lacks the parent of ${names}, so that commit and older ones are left out. Get them with \`git fetch --unshallow\`.`;
}

/** Each rule set once, with the files of all commits added up. Most files first. */
function ruleSetsOf(commits: ReplayedCommit[]): RuleSetFacts[] {
  const groups = groupBy(
    commits.flatMap(({ result }) => result.ruleSets),
    ({ config, checkstyleVersion, origin }) => JSON.stringify([config, checkstyleVersion, origin]),
  );
  return [...groups.values()]
    .map((uses) => ({ ...uses[0], files: sumOf(uses, ({ files }) => files) }))
    .sort((a, b) => b.files - a.files);
}
