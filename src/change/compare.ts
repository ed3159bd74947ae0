import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../system/errors.ts";
import { withScratch } from "../system/scratch.ts";
import { editBytes, narrow } from "../text/encoding.ts";
import type { Edit } from "./edits.ts";
import { Git } from "./git/git.ts";
import { editsOf, parseHunks } from "./hunks.ts";
import { editsBetween } from "./line-diff.ts";

interface Pair {
  base: Buffer;
  head: Buffer;
}

const DIFF_FLAGS = [
  "--no-index",
  "--text",
  "--no-renames",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "-U3",
];
/** As in `a/base/7 b/head/7`. */
const NUMBER_OF_COPY = /\/(?<number>\d+) /;

/** The edits between pairs of texts. Git finds them if it can, so that they are the ones that a reviewer sees. */
export async function compare(pairs: Pair[]): Promise<Edit[][]> {
  if (pairs.length === 0) return [];
  if (!Git.isInstalled())
    return pairs.map(({ base, head }) => editsBetween(comparable(base), comparable(head)));

  const patch = await withScratch((scratch) => diffOfCopies(pairs, scratch));
  const edits = pairs.map((): Edit[] => []);
  for (const section of `\n${patch}`.split("\ndiff --git ").slice(1)) {
    const index = Number(NUMBER_OF_COPY.exec(section)?.groups?.number);
    const hunks = section.slice(section.indexOf("\n@@") + 1);
    edits[index] = editsOf(parseHunks(hunks));
  }
  return edits;
}

/** Git works on numbered copies outside any repository, so no setting, attribute or odd path can affect it. */
async function diffOfCopies(pairs: Pair[], scratch: string): Promise<string> {
  for (const side of ["base", "head"] as const) {
    mkdirSync(join(scratch, side));
    for (const [i, pair] of pairs.entries())
      writeFileSync(join(scratch, side, `${i}`), comparable(pair[side]));
  }
  const git = Git.detached(scratch, {
    GIT_CEILING_DIRECTORIES: dirname(scratch),
    // A missing file means no settings on every platform; Git for Windows refuses NUL.
    GIT_CONFIG_GLOBAL: join(scratch, "none"),
    // Git before 2.32 knows no such variable, and looks in these folders.
    HOME: scratch,
    XDG_CONFIG_HOME: scratch,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_COUNT: "0",
    GIT_CONFIG_PARAMETERS: "",
  });
  const { status, stdout, stderr } = await git.attempt(["diff", ...DIFF_FLAGS, "base", "head"]);
  if (status !== 0 && stdout.length === 0) throw new UserError(`git diff failed: ${stderr.trim()}`);
  return stdout.toString("latin1");
}

/** With LF for every line break, git counts lines as Checkstyle does, and a changed line end is no edit. */
function comparable(bytes: Buffer): Buffer {
  const text = narrow(bytes);
  return text.includes("\r") ? editBytes(text, (all) => all.replace(/\r\n?/g, "\n")) : text;
}
