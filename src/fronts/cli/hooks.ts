import { Git } from "../../change/git/git.ts";
import { commitOf, incomingIn } from "../../change/git/revisions.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import type { Arguments } from "./arguments.ts";

/**
 * What `--staged` means in the hook that runs it. The pre-commit framework runs its hooks in CI and before a push too,
 * where nothing is staged.
 */
export async function adaptToHook<Given extends Arguments>(
  args: Given,
  workingDirectory: string,
  { env, info }: Pick<Host, "env" | "info">,
): Promise<Given> {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = env;
  if (!args.staged) return args;
  if (args.fix && incomingIn(env).length > 0) {
    info(
      "Git commits a merge without what this hook stages, so nothing is fixed now. If it stops, run `git commit`.",
    );
    return { ...args, fix: false };
  }
  if (base && head) {
    if (!args.fix) return { ...args, staged: false, base, head };
    await requireCheckedOut(head, workingDirectory);
    return { ...args, staged: false, base };
  }
  // Git sets GIT_INDEX_FILE while it makes a commit. If nothing is staged then, there is nothing to check.
  const isOutsideCommit = Boolean(env.PRE_COMMIT) && !env.GIT_INDEX_FILE;
  if (!isOutsideCommit || (await hasStagedChanges(workingDirectory))) return args;
  info(
    "Nothing is staged, so what the branch changed is checked; old code is left alone even with --all-files. " +
      "Give pre-commit --from-ref and --to-ref for another range.",
  );
  return { ...args, staged: false };
}

async function requireCheckedOut(revision: string, workingDirectory: string): Promise<void> {
  const git = await Git.require(workingDirectory);
  if ((await commitOf(git, revision)) === (await commitOf(git, "HEAD"))) return;
  throw new UserError(
    `--fix writes to the working tree, which is not at ${revision}. Check that out, or drop --fix.`,
  );
}

async function hasStagedChanges(workingDirectory: string): Promise<boolean> {
  const git = await Git.require(workingDirectory);
  const paths = await git.records(["diff", "--cached", "--name-only", "-z"]);
  return paths.length > 0;
}
