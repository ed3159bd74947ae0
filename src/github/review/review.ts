import { nameOf } from "../../change/change.ts";
import type { Result } from "../../report/result.ts";
import type { Finding } from "../../scope/finding.ts";
import { groupBy } from "../../system/collections.ts";
import { count } from "../../text/words.ts";
import type { GitHub } from "../api/client.ts";
import { hunksOf } from "../change/api-change.ts";
import { readBlobsAtOnce } from "../change/blobs.ts";
import type { ListedFile } from "../change/listing.ts";
import type { CommentContext } from "./body.ts";
import { followLine } from "./follow-line.ts";
import { place } from "./placement.ts";
import { planReview } from "./plan.ts";
import { Poster } from "./post.ts";
import { isEngaged, type Thread } from "./thread-matching.ts";
import { readThreads } from "./threads.ts";

export interface Review extends CommentContext {
  pull: number;
  head: string;
  listed: ListedFile[];
  maxComments: number;
}

/** Brings our comments on a pull request up to date. Returns what it did, in words. */
export async function postReview(github: GitHub, result: Result, review: Review): Promise<string> {
  const { pull, head, name, listed, maxComments } = review;
  const threads = await readThreads(github, pull, name);
  const byPath = new Map(listed.map((file) => [file.filename, file]));
  for (const thread of threads.filter(({ anchor }) => !byPath.has(anchor.path)))
    thread.anchor.path = successorOf(thread, listed)?.filename ?? thread.anchor.path;
  const findings = result.worsenedFails ? [...result.violations, ...result.worsened] : result.violations;
  const placed = [...groupBy(findings, ({ file }) => file)].flatMap(([file, own]) => {
    const shown = byPath.get(file.path);
    return file.isInChange ? place(file, own, shown && hunksOf(shown)) : [];
  });
  await followOutdated(github, threads, findings);
  const unknownPaths = new Set(result.unchecked.map(({ path }) => path));
  const plan = planReview({ placed, threads, unknownPaths, maxComments }, review);

  const poster = new Poster(github, pull, head, review);
  if (!(await poster.carryOut(plan)))
    return "The pull request has a newer commit, so its comments are left to that commit's run.";
  if (poster.refused.length > 0)
    throw new Error(`GitHub found no place for ${count(poster.refused.length, "comment")}`);
  const done = `Review comments: ${plan.create.length} posted, ${plan.edit.length} updated, ${plan.remove.length} removed.`;
  return plan.leftOut > 0
    ? `${done} Past \`max-comments\`, ${count(plan.leftOut, "violation has", "violations have")} none.`
    : done;
}

/** GitHub loses track of a thread once its line is edited. What people said or decided there still holds. */
async function followOutdated(github: GitHub, threads: Thread[], findings: Finding[]): Promise<void> {
  const sources = new Map(findings.map(({ file }) => [file.path, file.source]));
  const lost = threads.filter((each) => each.outdated && isEngaged(each) && sources.has(each.anchor.path));
  const earlier = await readBlobsAtOnce(
    github,
    lost.map(({ origin }) => origin),
  );
  for (const [i, { anchor }] of lost.entries()) {
    const [before, after] = [earlier[i]?.toString(), sources.get(anchor.path)?.text];
    if (!before || !after || !anchor.lines || anchor.side === "LEFT") continue;
    const shift = followLine(before, anchor.lines.first, after) - anchor.lines.first;
    anchor.lines = { first: anchor.lines.first + shift, last: anchor.lines.last + shift };
  }
}

/** What became of a thread's file. One that the pull request added and then moved is not listed as renamed. */
function successorOf(thread: Thread, listed: ListedFile[]): ListedFile | undefined {
  const { path } = thread.anchor;
  const isNamesake = ({ status, filename }: ListedFile) =>
    /added|renamed/.test(status) && nameOf(filename) === nameOf(path);
  return (
    listed.find(({ status, previous_filename }) => status === "renamed" && previous_filename === path) ??
    (isEngaged(thread) ? listed.find(isNamesake) : undefined)
  );
}
