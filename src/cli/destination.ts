import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Git } from "../change/git/git.ts";
import type { Destination } from "../fix/rewrite.ts";
import { UserError } from "../system/errors.ts";
import { replaceFile } from "../system/output.ts";

/** Writes fixes to the working tree, and with `staged` to the index too. */
export async function destinationIn(root: string, staged: boolean): Promise<Destination> {
  const git = new Git(root).with({ GIT_LITERAL_PATHSPECS: "1" });
  const partlyStaged = new Set(
    staged
      ? await git.records(["-c", "diff.autoRefreshIndex=true", "diff", "--name-only", "--no-relative", "-z"])
      : [],
  );
  const started = Date.now();
  return {
    refusal: (path) =>
      partlyStaged.has(path) ? "it is only partly staged; stage or stash the rest first" : undefined,
    async write(files) {
      const isSavedSince = (path: string) => {
        const { mtimeMs } = statSync(join(root, path));
        return started < Math.floor(mtimeMs) && mtimeMs <= Date.now();
      };
      const edited = [...files.keys()].find(isSavedSince);
      if (edited)
        throw new UserError(
          `${edited} was saved while it was being fixed, so no file was written. Run again.`,
        );
      for (const [path, bytes] of files) {
        replaceFile(join(root, path), staged ? withLineEndsOf(readFileSync(join(root, path)), bytes) : bytes);
      }
      if (staged && files.size > 0) {
        await git.bytes(
          ["add", "--force", "--pathspec-from-file=-", "--pathspec-file-nul"],
          [...files.keys()].join("\0"),
        );
      }
    },
  };
}

/** Under `autocrlf` the index has LF where the working tree has CRLF. */
function withLineEndsOf(onDisk: Buffer, fixed: Buffer): Buffer {
  if (!onDisk.includes("\r\n") || fixed.includes("\r\n")) return fixed;
  return Buffer.from(fixed.toString("latin1").replaceAll("\n", "\r\n"), "latin1");
}
