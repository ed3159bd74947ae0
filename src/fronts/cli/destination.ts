import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { readFromDisk } from "../../change/disk.ts";
import { Git } from "../../change/git/git.ts";
import type { Destination } from "../../fix/rewrite.ts";
import { UserError } from "../../system/errors.ts";
import { replaceFiles } from "../../system/output.ts";
import { decode, detectEncoding, editBytes, encode, isWide } from "../../text/encoding.ts";

const INDEX_FOR_ONE_COMMIT = /^next-index-\d+\.lock$/;
/** How `git ls-files -v` marks skip-worktree and assume-unchanged: https://git-scm.com/docs/git-ls-files */
const UNWATCHED_TAG = /^[Sa-z]/;

export interface WorkingTree extends Destination {
  /** Whether it wrote fixes that the index, which was checked, still lacks. */
  readonly hasUnstagedFixes: boolean;
}

/** Writes fixes to the working tree, and with `staged` to the index too. `paths` are remembered at once. */
export async function destinationIn(
  root: string,
  { staged, paths = [] }: { staged: boolean; paths?: string[] },
  env = process.env,
): Promise<WorkingTree> {
  const git = new Git(root).with({ GIT_LITERAL_PATHSPECS: "1" });
  const digests = new Map<string, string | undefined>();
  const remember = (some: string[]) => {
    for (const path of some) digests.set(path, digestOf(readFromDisk(root, path)));
  };
  remember(paths);
  const refusals = staged ? await refusalsWhenStaged(git) : new Map<string, string>();
  const destination = {
    remember,
    hasUnstagedFixes: false,
    refusal: (path: string) => refusals.get(path),
    async write(files: Map<string, Buffer>) {
      replaceUnedited(root, files, digests);
      if (!staged || files.size === 0) return;
      // The pre-commit framework has put the unstaged edits aside, and could not bring them back over a changed index.
      // https://github.com/pre-commit/pre-commit/issues/2435
      if (env.PRE_COMMIT) destination.hasUnstagedFixes = true;
      else await stage(git, [...files.keys()]);
    },
  };
  return destination;
}

const digestOf = (content: unknown): string | undefined =>
  Buffer.isBuffer(content) ? createHash("sha1").update(content).digest("hex") : undefined;

/** Bytes are compared, since a file that is moved into place keeps its old time. */
function replaceUnedited(
  root: string,
  files: Map<string, Buffer>,
  digests: Map<string, string | undefined>,
): void {
  const unedited = (path: string): Buffer => {
    const bytes = readFromDisk(root, path);
    if (Buffer.isBuffer(bytes) && digestOf(bytes) === digests.get(path)) return bytes;
    const event = existsSync(join(root, path)) ? "saved" : "deleted";
    throw new UserError(`${path} was ${event} while it was being fixed, so no file was written. Run again.`);
  };
  const contents = new Map(
    [...files].map(([path, bytes]) => [join(root, path), [savedLike(unedited(path), bytes)]]),
  );
  // Writing many drafts takes a while, so the files are looked at once more.
  replaceFiles(contents, () => [...files.keys()].forEach(unedited));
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
