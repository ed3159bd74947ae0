import type { Folder } from "../repository.ts";

export interface DiffFile {
  sha: string;
  filename: string;
  previous_filename?: string;
  status: string;
  additions: number;
  deletions: number;
  changes: number;
  patch?: string;
}

export interface HunkRange {
  base: number;
  removed: number;
  head: number;
  added: number;
}

const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" };
/** GitHub has been seen to leave out the patch at about this size. */
const MAX_PATCH_CHANGES = 2000;

export function diffFiles(repository: Folder, base: string, head: string): DiffFile[] {
  const diff = (...flags: string[]) =>
    repository.gitBytes("diff", "--find-renames", "-l0", ...flags, base, head).toString();
  const records = diff("--raw", "--no-abbrev", "-z").split("\0").slice(0, -1);
  const sections = `\n${diff()}`.split("\ndiff --git ").slice(1);
  const files: DiffFile[] = [];
  while (records.length > 0) {
    const [, , baseId, headId, [letter]] = records.shift().split(" ");
    const previous_filename = letter === "R" ? records.shift() : undefined;
    // A change of type is shown as a deletion and an addition.
    const section = sections.splice(0, letter === "T" ? 2 : 1).at(-1);
    const patch = section.includes("\n@@")
      ? section.slice(section.indexOf("\n@@") + 1).replace(/\n$/, "")
      : "";
    const [additions, deletions] = ["+", "-"].map(
      (sign) => patch.split("\n").filter((line) => line[0] === sign).length,
    );
    const changes = additions + deletions;
    files.push({
      ...{
        sha: letter === "D" ? baseId : headId,
        filename: records.shift(),
        previous_filename,
        status: STATUSES[letter],
      },
      ...{ additions, deletions, changes, patch: patch && changes <= MAX_PATCH_CHANGES ? patch : undefined },
    });
  }
  return files;
}

export function hunkRanges(patch: string): HunkRange[] {
  return Array.from(
    patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm),
    ([, base, removed = 1, head, added = 1]) => ({
      base: Number(base),
      removed: Number(removed),
      head: Number(head),
      added: Number(added),
    }),
  );
}

const edits = new Map<string, HunkRange[]>();

/** Where a line of one commit stands in another; `null` if it was changed. */
export function followLine(
  repository: Folder,
  path: string,
  line: number,
  from: string,
  to: string,
): number | null {
  if (from === to) return line;
  let shift = 0;
  const key = `${from} ${to} ${path}`;
  if (!edits.has(key))
    edits.set(key, hunkRanges(repository.git("--literal-pathspecs", "diff", "-U0", from, to, "--", path)));
  for (const { base, removed, added } of edits.get(key)) {
    if (base <= line && line < base + removed) return null;
    if (base < line) shift += added - removed;
  }
  return line + shift;
}

/** The head's lines that a patch shows right below a deleted one. */
export function linesAfterDeletions(patch: string): number[] {
  let next = 0;
  return patch.split("\n").flatMap((text) => {
    if (text[0] === "@") next = hunkRanges(text)[0].head;
    else if (text[0] === " " || text[0] === "+") next++;
    return text[0] === "-" ? [next] : [];
  });
}
