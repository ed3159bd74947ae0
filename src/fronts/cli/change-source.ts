import { dirname, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { asCheckedOut } from "../../change/attributes/checked-out.ts";
import { defaultSettings, settingsOf } from "../../change/attributes/settings.ts";
import type { Change } from "../../change/change.ts";
import { likelyTarget } from "../../change/git/default-branch.ts";
import { Git } from "../../change/git/git.ts";
import { commitChange, stagedChange, targetBranch } from "../../change/git/git-change.ts";
import { commitOf, incomingCommits, mergeBase, requireCommit } from "../../change/git/revisions.ts";
import { workingTreeChange } from "../../change/git/working-tree.ts";
import { mergeChange } from "../../change/merge.ts";
import { patchChange } from "../../change/patch/patch-change.ts";
import { withRenames } from "../../change/renames.ts";
import { patchNamedInConfig } from "../../commands/suppressions/configured-patch.ts";
import { comparesSides } from "../../judge/scope/policy.ts";
import { isFolder, readOptionFile } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import type { Arguments } from "./arguments.ts";

type Log = Pick<Host, "info" | "warn">;

/** A commit or a tree, and what the user calls it. */
export interface Base {
  id: string;
  name: string;
}

const BRANCH_PREFIX = /^refs\/(heads|remotes)\//;

const abbreviated = (commit: string): string => commit.slice(0, 10);

/** The change that the flags name. */
export async function changeFor(
  args: Arguments,
  workingDirectory: string,
  log: Log,
  start = workingDirectory,
): Promise<Change> {
  const { diff, base, head, staged, settings } = args;
  const isNamedByFlag = Boolean(diff || base || head || staged);
  const configuredPatch = isNamedByFlag ? undefined : patchNamedInConfig(settings, workingDirectory);
  const patch = diff ? await readDiff(diff, start) : configuredPatch;
  // A patch filter and `suppressions` go by the diff's lines, unless a strategy is named.
  const goesByLines = configuredPatch !== undefined || args.command === "suppressions";
  const strategy = settings.strategy ?? (goesByLines ? "patchedline" : "impact");
  const needsBase = comparesSides({ strategy });
  return patch
    ? changeInPatch(patch, needsBase, diff ? start : workingDirectory, log)
    : changeInGit(args, needsBase, workingDirectory, log);
}

async function readDiff(name: string, workingDirectory: string): Promise<Buffer> {
  return name === "-" ? buffer(process.stdin) : readOptionFile("diff", resolve(workingDirectory, name));
}

async function changeInPatch(
  patch: Buffer,
  needsBase: boolean,
  workingDirectory: string,
  log: Log,
): Promise<Change> {
  const root =
    (await Git.around(workingDirectory))?.folder ?? mercurialRoot(workingDirectory) ?? workingDirectory;
  const change = patchChange(patch, root, workingDirectory, (path) => {
    // A strategy that needs the base reports such a file as unchecked instead.
    if (!needsBase) log.warn(`The diff does not apply to ${path}; its line numbers are taken as they are.`);
  });
  return asCheckedOut(needsBase ? await withRenames(change) : change, defaultSettings("sha1"), "on disk");
}

async function changeInGit(
  args: Arguments,
  needsBase: boolean,
  workingDirectory: string,
  log: Log,
): Promise<Change> {
  const git = await Git.require(workingDirectory);
  const [changes, gitSettings] = await Promise.all([
    args.staged ? indexChanges(git, log) : branchChange(git, args, log).then((change) => [change]),
    settingsOf(git),
  ]);
  const headIs = args.staged || args.head ? "stored" : "on disk";
  const [first, ...otherParents] = await Promise.all(
    changes.map(async (change) =>
      asCheckedOut(needsBase ? await withRenames(change) : change, gitSettings, headIs),
    ),
  );
  return { ...mergeChange(first as Change, otherParents), headIs: args.staged ? "the index" : undefined };
}

/** One for each parent of the commit that is being made. */
async function indexChanges(git: Git, log: Log): Promise<Change[]> {
  const [head, incoming] = await Promise.all([commitOf(git, "HEAD"), incomingCommits(git, process.env)]);
  const parentNames = ["HEAD", ...incoming.map((id) => `the incoming ${abbreviated(id)}`)];
  log.info(`Comparing the index with ${parentNames.join(" and ")}.`);
  const parents = [head ?? (await git.emptyTree()), ...incoming];
  return Promise.all(parents.map((parent) => stagedChange(git, parent)));
}

/** The change, as git stores it, from the merge base with the branch that the work is meant for. */
export async function branchChange(git: Git, args: Arguments, log: Log): Promise<Change & { base: Base }> {
  const [head, incoming] = await Promise.all([
    args.head ? requireCommit(git, "--head", args.head) : commitOf(git, "HEAD"),
    args.head ? [] : incomingCommits(git, process.env),
  ]);
  const baseName = args.base ?? (head && (await likelyTarget(git, head)));
  const tip = baseName && (await requireCommit(git, "--base", baseName));
  if (!tip || !head) {
    log.info("There is no commit yet, so every file is new.");
    const id = await git.emptyTree();
    return { ...(await workingTreeChange(git, id)), base: { id, name: "nothing" } };
  }
  const shortName = baseName.replace(BRANCH_PREFIX, "");
  const base = await mergeBase(git, tip, [head, ...incoming], shortName);
  log.info(
    `Comparing ${args.head ?? "the working tree"} with ${abbreviated(base)}, its merge base with ${shortName}.`,
  );
  const change = await (args.head ? commitChange(git, base, head) : workingTreeChange(git, base));
  const target = tip === base ? undefined : targetBranch(git, shortName, { base, tip });
  return { ...change, target, base: { id: base, name: shortName } };
}

/** Like git, Mercurial writes paths from the top of its repository. */
function mercurialRoot(folder: string): string | undefined {
  if (isFolder(join(folder, ".hg"))) return folder;
  return dirname(folder) === folder ? undefined : mercurialRoot(dirname(folder));
}
