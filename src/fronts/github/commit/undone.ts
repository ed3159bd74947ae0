/** Fixes that we committed before, and that the author has taken back by hand. */

import type { Hunk } from "../../../change/hunks.ts";
import type { GitHub } from "../api/client.ts";
import { hunksOf } from "../change/api-change.ts";
import type { Judge } from "../judge.ts";

/** The paths of the fixed files that would bring back what one of our `earlier` commits wrote. */
export async function undoneFiles(
  fixed: Map<string, Buffer>,
  earlier: string[],
  { stored }: Judge,
  { octokit, repo }: GitHub,
): Promise<Set<string>> {
  const undone = new Set<string>();
  for (const ref of earlier) {
    const { files = [] } = (await octokit.repos.getCommit({ ...repo, ref })).data;
    const fixedAgain = files.filter(({ filename }) => fixed.has(filename));
    const heads = await stored.readHead(fixedAgain.map(({ filename }) => filename));
    for (const [i, file] of fixedAgain.entries()) {
      const comesBack = (passage: string) =>
        !heads[i]?.includes(passage, 0, "latin1") && fixed.get(file.filename)?.includes(passage, 0, "latin1");
      if (hunksOf(file)?.flatMap(passagesIn).some(comesBack)) undone.add(file.filename);
    }
  }
  return undone;
}

/** For each line that a hunk adds or removes, what stands there afterwards, with the line above and the line below. */
function passagesIn({ lines }: Hunk): string[] {
  const after = lines.filter(({ kind }) => kind !== "del").map(({ text }) => text);
  let passed = 0;
  return lines.flatMap(({ kind }) => {
    const above = Math.max(passed - 1, 0);
    if (kind !== "del") passed++;
    return kind === "normal" ? [] : after.slice(above, passed + 1).join("");
  });
}
