import { dirname, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { asCheckedOut } from "../change/attributes/checked-out.ts";
import { defaultSettings, settingsOf } from "../change/attributes/settings.ts";
import type { Change } from "../change/change.ts";
import { defaultBranch } from "../change/git/default-branch.ts";
import { Git } from "../change/git/git.ts";
import { commitChange, stagedChange } from "../change/git/git-change.ts";
import { commitOf, incomingCommits, mergeBase, requireCommit } from "../change/git/revisions.ts";
import { workingTreeChange } from "../change/git/working-tree.ts";
import { mergeChange } from "../change/merge.ts";
import { patchChange } from "../change/patch/patch-change.ts";
import { withRenames } from "../change/renames.ts";
import { comparesSides } from "../scope/policy.ts";
import { isFolder, readOptionFile } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import type { Arguments } from "./arguments.ts";
import { patchNamedInConfig } from "./configured-patch.ts";

type Log = Pick<Host, "info" | "warn">;

const abbreviated = (commit: string): string => commit.slice(0, 10);

/** The change that the flags name. */
export async function changeFor(args: Arguments, workingDirectory: string, log: Log): Promise<Change> {
  const { diff, base, head, staged, settings } = args;
  const configured =
    diff || base || head || staged ? undefined : patchNamedInConfig(settings, workingDirectory);
  const patch =
    diff === "-"
      ? await buffer(process.stdin)
      : diff
        ? readOptionFile("diff", resolve(workingDirectory, diff))
        : configured;
  // The line strategies take the diff as it is. They are the default for a patch filter and for `suppressions`.
  const goesByLines = configured !== undefined || args.command === "suppressions";
  const hasBase = comparesSides({ strategy: settings.strategy ?? (goesByLines ? "patchedline" : "impact") });
  const paired = (change: Change) => (hasBase ? withRenames(change) : change);
  if (patch) {
    const root =
      (await Git.around(workingDirectory))?.folder ?? mercurialRoot(workingDirectory) ?? workingDirectory;
    // The other strategies leave such a file unchecked, and say so.
    const change = patchChange(patch, root, workingDirectory, (path) => {
      if (!hasBase) log.warn(`The diff does not apply to ${path}; its line numbers are taken as they are.`);
    });
    return asCheckedOut(await paired(change), defaultSettings("sha1"), "on disk");
  }
  const git = await Git.require(workingDirectory);
  const [changes, checkout] = await Promise.all([
    staged ? indexChanges(git, log) : branchChange(git, args, log).then((change) => [change]),
    settingsOf(git),
  ]);
  const [first, ...otherParents] = await Promise.all(
    changes.map(async (change) =>
      asCheckedOut(await paired(change), checkout, staged || head ? "stored" : "on disk"),
    ),
  );
  return mergeChange(first as Change, otherParents);
}

/** One for each parent of the commit that is being made. */
async function indexChanges(git: Git, log: Log): Promise<Change[]> {
  const [head, incoming] = await Promise.all([commitOf(git, "HEAD"), incomingCommits(git, process.env)]);
  log.info(
    `Comparing the index with ${["HEAD", ...incoming.map((id) => `the incoming ${abbreviated(id)}`)].join(" and ")}.`,
  );
  return Promise.all(
    [head ?? (await git.emptyTree()), ...incoming].map((parent) => stagedChange(git, parent)),
  );
}

async function branchChange(git: Git, args: Arguments, log: Log): Promise<Change> {
  const [head, incoming] = await Promise.all([
    args.head ? requireCommit(git, "--head", args.head) : commitOf(git, "HEAD"),
    args.head ? [] : incomingCommits(git, process.env),
  ]);
  const baseName = args.base ?? (head && (await defaultBranch(git, head)));
  const tip = baseName && (await requireCommit(git, "--base", baseName));
  if (!tip || !head) {
    log.info("There is no commit yet, so every file is new.");
    return workingTreeChange(git, await git.emptyTree());
  }
  const shortName = baseName.replace(/^refs\/(heads|remotes)\//, "");
  const base = await mergeBase(git, tip, [head, ...incoming], shortName);
  log.info(
    `Comparing ${args.head ?? "the working tree"} with ${abbreviated(base)}, its merge base with ${shortName}.`,
  );
  return args.head ? commitChange(git, base, head) : workingTreeChange(git, base);
}

/** Like git, Mercurial writes paths from the top of its repository. */
function mercurialRoot(folder: string): string | undefined {
  if (isFolder(join(folder, ".hg"))) return folder;
  return dirname(folder) === folder ? undefined : mercurialRoot(dirname(folder));
}
