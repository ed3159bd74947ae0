import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Change } from "../change/change.ts";
import { asCheckedOut } from "../change/checkout/checked-out.ts";
import { settingsOf } from "../change/checkout/settings.ts";
import { Git } from "../change/git/git.ts";
import { commitChange, stagedChange, workingTreeChange } from "../change/git/git-change.ts";
import { commitOf, defaultBranch, mergeBase, requireCommit, stagingBase } from "../change/git/revisions.ts";
import { patchChange } from "../change/patch/patch-change.ts";
import { readOptionFile } from "../system/files.ts";
import type { Arguments } from "./arguments.ts";
import { patchNamedInConfig } from "./configured-patch.ts";

/** The change that the flags name. */
export async function changeFor(args: Arguments, workingDirectory: string): Promise<Change> {
  const patch = await patchFor(args, workingDirectory);
  if (patch)
    return patchChange(
      patch,
      (await Git.around(workingDirectory))?.folder ?? workingDirectory,
      workingDirectory,
    );

  const git = await Git.require(workingDirectory);
  const settings = await settingsOf(git);
  if (args.staged) return asCheckedOut(await stagedChange(git, await stagingBase(git)), settings, "stored");
  const [baseName, head, merging] = await Promise.all([
    args.base ?? defaultBranch(git),
    args.head ? requireCommit(git, "--head", args.head) : commitOf(git, "HEAD"),
    args.head ? undefined : commitOf(git, "MERGE_HEAD"),
  ]);
  const tip = baseName && (await requireCommit(git, "--base", baseName));
  // Before the first commit, everything is new.
  const base =
    tip && head
      ? await mergeBase(git, tip, merging ? [head, merging] : [head], baseName)
      : await git.emptyTree();
  return args.head && head
    ? asCheckedOut(await commitChange(git, base, head), settings, "stored")
    : asCheckedOut(await workingTreeChange(git, base), settings, "on disk");
}

async function patchFor(
  { diff, base, head, staged, settings }: Arguments,
  workingDirectory: string,
): Promise<Buffer | undefined> {
  if (diff === "-") return buffer(process.stdin);
  if (diff) return readOptionFile("diff", resolve(workingDirectory, diff));
  return base || head || staged ? undefined : patchNamedInConfig(settings, workingDirectory);
}
