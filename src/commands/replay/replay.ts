import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { asCheckedOut } from "../../change/attributes/checked-out.ts";
import { settingsOf } from "../../change/attributes/settings.ts";
import type { Change } from "../../change/change.ts";
import { followRenames } from "../../change/followed.ts";
import type { Git } from "../../change/git/git.ts";
import { commitChange } from "../../change/git/git-change.ts";
import { withRenames } from "../../change/renames.ts";
import type { RuleSetFacts } from "../../judge/inspect/rules.ts";
import { isInVanishedModule } from "../../judge/rule-change/other-paths.ts";
import { comparesSides } from "../../judge/scope/policy.ts";
import type { Settings } from "../../options/options.ts";
import { groupBy, mapInParallel, sumOf, unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { quiet } from "../../system/quiet-host.ts";
import { moduleOf } from "../../system/source-layout.ts";
import { keepingWarnings } from "../../system/warnings.ts";
import { some } from "../../text/words.ts";
import { withPaths } from "../../workspace/moved-files.ts";
import type { Result } from "../../workspace/result.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { type CommitChoice, listCommits } from "./commits.ts";
import type { Commit, Replay, ReplayedCommit } from "./report/replay.ts";

export interface ReplayRequest {
  git: Git;
  workspace: Workspace;
  choice: CommitChoice;
  /** Bounds the time: the largest commits are left out until the others change no more Java files than this. */
  mostFiles?: number;
}

/** Most commits change a file or two, so it takes several to keep Checkstyle's threads busy. */
const COMMITS_AT_ONCE = 6;

/** Checks each commit, under the rules on disk or in the options. */
export async function replay(request: ReplayRequest, outer: Host): Promise<Replay & { tooLarge: number }> {
  const { git } = request;
  // Every commit is judged by the same rules, so none can uncover anything by changing them.
  const given = request.workspace.project.settings;
  const settings: Settings = {
    ...given,
    uncovered: "ignore",
    silenced: given.silenced === "fail" ? "fail" : "ignore",
  };
  const { host, warnings } = keepingWarnings(outer);
  const { commits, cutOff } = await listCommits(git, request.choice);
  if (cutOff.length > 0) host.warn(cutOffWarning(cutOff));

  const checkoutSettings = await settingsOf(git);
  const hasBase = comparesSides({ strategy: settings.strategy ?? "impact" });
  const all = await mapInParallel(commits, COMMITS_AT_ONCE, async (commit) => {
    const stored = await commitChange(git, commit.base, commit.hash);
    const change = asCheckedOut(hasBase ? await withRenames(stored) : stored, checkoutSettings, "stored");
    return { commit, change: { ...change, headIs: "a past commit" } as const };
  });

  const changes = withinBudget(all, request.mostFiles ?? Number.POSITIVE_INFINITY);
  // What a single run says as it goes would be said again for every commit.
  const workspace = request.workspace.with({ settings }, quiet(host, "info", "progress"));
  workspace.expect(sumOf(changes, ({ change }) => javaFilesIn(change)));
  let done = 0;
  const replayed = await mapInParallel(changes, COMMITS_AT_ONCE, async ({ commit, change }) => {
    const result = await checkCommit(change, commit.hash, workspace, git, host).catch((error) => {
      throw error instanceof UserError
        ? new UserError(`At commit ${commit.hash.slice(0, 10)}: ${error.message}`)
        : error;
    });
    host.progress("Replaying", ++done, changes.length, "commits");
    return { ...commit, result };
  });
  const ruleSets = ruleSetsOf(replayed);
  for (const { config, origin, checkstyleVersion } of ruleSets)
    host.info(`Using ${config} (${origin}) with Checkstyle ${checkstyleVersion}.`);
  const notes = replayed.flatMap(({ result }) => result.defaultRules ?? []);
  // A note that is a warning has been given already.
  if (notes[0] && !notes.some(({ isContradicted }) => isContradicted)) host.info(notes[0].message);
  return {
    project: basename(git.folder),
    ruleSets,
    warnings,
    commits: replayed,
    tooLarge: all.length - changes.length,
  };
}

/** Today's build knows nothing of a module that has been renamed since, so its files are judged where they lie today. */
async function checkCommit(
  change: Change,
  hash: string,
  workspace: Workspace,
  git: Git,
  host: Host,
): Promise<Result> {
  const isGone = (path: string) => isInVanishedModule(path, change.root);
  const first = await workspace.check(change);
  if (!first.exempt.some(isGone)) return first;
  const inModule = (path: string) => path.slice(moduleOf(path)?.length);
  const { files } = await commitChange(git, hash, "HEAD");
  const renames = files.filter(
    ({ path, basePath = path }) => isGone(basePath) && inModule(path) === inModule(basePath),
  );
  const isMoved = (path: string) => !existsSync(join(change.root, path));
  const { change: moved, headPathOf } = followRenames(change, renames, isMoved);
  const result = withPaths(await workspace.check(moved), headPathOf);
  const modules = unique(result.exempt.filter(isGone).map(moduleOf));
  for (const module of modules)
    host.warn(
      `The module ${module} is gone from today's build, so its files in past commits are not checked.`,
    );
  return result;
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
