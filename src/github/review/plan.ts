import { SEVERITIES } from "../../options/options.ts";
import { groupBy } from "../../system/collections.ts";
import { type CommentContext, commentBody, fixedBody, saysTheSame } from "./body.ts";
import { type Anchor, anchorKey, type Placed } from "./placement.ts";
import { matchThreads, type Thread } from "./thread-matching.ts";

export interface NewComment {
  anchor: Anchor;
  placed: Placed[];
}

/** What it takes to make the comments on a pull request say what is true now. */
export interface Plan {
  create: NewComment[];
  edit: { id: number; body: string }[];
  remove: number[];
  /** Violations that get no comment because of `max-comments`. */
  leftOut: number;
}

export interface ReviewState {
  placed: Placed[];
  threads: Thread[];
  /** Nothing is known about these files, so their comments stay as they are. */
  unknownPaths: Set<string>;
  maxComments: number;
}

export function planReview(
  { placed, threads, unknownPaths, maxComments }: ReviewState,
  context: CommentContext,
): Plan {
  const claims = matchThreads(placed, threads);
  // One line has one comment, so a further violation on it joins the open thread there.
  const hosts = new Map(
    [...claims]
      .filter(([, { resolved, outdated }]) => !resolved && !outdated)
      .map(([{ anchor }, thread]) => [anchorKey(anchor), thread]),
  );
  const byHome = groupBy(
    placed,
    (each) => claims.get(each) ?? hosts.get(anchorKey(each.anchor)) ?? anchorKey(each.anchor),
  );

  const plan: Plan = { create: [], edit: [], remove: [], leftOut: 0 };
  const update = ({ id, body }: Thread, wanted: string) =>
    saysTheSame(body, wanted) || plan.edit.push({ id, body: wanted });
  let room = maxComments;
  for (const thread of threads.filter((each) => !each.resolved && !byHome.has(each))) {
    if (unknownPaths.has(thread.anchor.path)) room--;
    else if (thread.replied) update(thread, fixedBody(thread.body));
    else plan.remove.push(thread.id);
  }

  const open = [...byHome].flatMap(([home, group]) => {
    const thread = typeof home === "string" ? undefined : home;
    const gravity = group.reduce(
      (gravest, { finding }) => Math.min(gravest, SEVERITIES.indexOf(finding.severity)),
      SEVERITIES.length,
    );
    return thread?.resolved
      ? []
      : [{ thread, group, rank: thread?.replied ? -1 : 2 * gravity + (thread ? 0 : 1) }];
  });
  for (const { thread, group } of open.sort((a, b) => a.rank - b.rank)) {
    const { anchor } = group[0];
    if (room-- <= 0 && !thread?.replied) {
      plan.leftOut += group.length;
      if (thread) plan.remove.push(thread.id);
    } else if (!thread) {
      plan.create.push({ anchor, placed: group });
    } else {
      // An outdated thread shows old lines: its text links the new ones, and gives the fix as a diff.
      update(
        thread,
        commentBody(group, thread.outdated ? { ...anchor, lines: undefined } : thread.anchor, context),
      );
    }
  }
  return plan;
}
