import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Git } from "../../change/git/git.ts";
import type { Destination } from "../../fix/rewrite.ts";
import { UserError } from "../../system/errors.ts";
import { replaceFiles } from "../../system/output.ts";
import { decode, detectEncoding, editBytes, encode, isWide } from "../../text/encoding.ts";

const INDEX_FOR_ONE_COMMIT = /^next-index-\d+\.lock$/;
/** How `git ls-files -v` marks skip-worktree and assume-unchanged: https://git-scm.com/docs/git-ls-files */
const UNWATCHED_TAG = /^[Sa-z]/;

/** Writes fixes to the working tree, and with `staged` to the index too. */
export async function destinationIn(root: string, { staged }: { staged: boolean }): Promise<Destination> {
  const git = new Git(root).with({ GIT_LITERAL_PATHSPECS: "1" });
  const refusals = staged ? await refusalsWhenStaged(git) : new Map<string, string>();
  const started = Date.now();
  return {
    refusal: (path) => refusals.get(path),
    async write(files) {
      const paths = [...files.keys()];
      const edited = paths.find((path) => isSavedSince(started, join(root, path)));
      if (edited)
        throw new UserError(
          `${edited} was saved while it was being fixed, so no file was written. Run again.`,
        );
      replaceFiles(
        new Map(
          [...files].map(([path, bytes]) => [
            join(root, path),
            [savedLike(readFileSync(join(root, path)), bytes)],
          ]),
        ),
      );
      if (staged && paths.length > 0) await stage(git, paths);
    },
  };
}

/** A time in the future comes from a wrong clock, and not from an editor. */
function isSavedSince(time: number, file: string): boolean {
  const { mtimeMs } = statSync(file);
  return time < Math.floor(mtimeMs) && mtimeMs <= Date.now();
}

async function stage(git: Git, paths: string[]): Promise<void> {
  for (const index of indexesOf(git))
    await index.bytes(["add", "--force", "--pathspec-from-file=-", "--pathspec-file-nul"], paths.join("\0"));
}

/** The files that may hold more on disk than is staged, which a fix would overwrite; each with what to tell the user. */
async function refusalsWhenStaged(git: Git): Promise<Map<string, string>> {
  const [changed, tagged] = await Promise.all([
    git.records(["-c", "diff.autoRefreshIndex=true", "diff", "--name-only", "-z"]),
    git.records(["ls-files", "-v", "-z"]),
  ]);
  const unwatched = tagged.filter((record) => UNWATCHED_TAG.test(record)).map((record) => record.slice(2));
  return new Map([
    ...changed.map((path) => [path, "it is only partly staged; stage or stash the rest first"] as const),
    ...unwatched.map(
      (path) => [path, "git ignores its copy on disk; unset skip-worktree and assume-unchanged"] as const,
    ),
  ]);
}

/**
 * `git commit A.java` gives its hook a temporary index. The index that the user is left with afterwards is in
 * `index.lock`. It needs the fix too, or the next commit would undo the fix.
 */
function indexesOf(git: Git): Git[] {
  const current = resolve(git.folder, process.env.GIT_INDEX_FILE ?? "");
  const next = join(dirname(current), "index.lock");
  const isForOneCommit = INDEX_FOR_ONE_COMMIT.test(basename(current)) && existsSync(next);
  return isForOneCommit ? [git, git.with({ GIT_INDEX_FILE: next })] : [git];
}

/**
 * Fixes are made to a file as a checkout would hold it. An editor may have saved other line ends or another byte order.
 */
function savedLike(onDisk: Buffer, fixed: Buffer): Buffer {
  if (isWide(onDisk)) return encode(withLineEndsOf(decode(onDisk), decode(fixed)), detectEncoding(onDisk));
  return editBytes(fixed, (text) => withLineEndsOf(onDisk.toString("latin1"), text));
}

function withLineEndsOf(model: string, text: string): string {
  if (!model.includes("\n") || model.includes("\r\n") === text.includes("\r\n")) return text;
  return text.replace(/\r?\n/g, model.includes("\r\n") ? "\r\n" : "\n");
}
