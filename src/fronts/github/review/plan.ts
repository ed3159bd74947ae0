import { SEVERITIES } from "../../../options/options.ts";
import { groupBy, sumOf } from "../../../system/collections.ts";
import { type CommentContext, commentBody, fixedBody, saysTheSame } from "./body.ts";
import { type Anchor, anchorKey, type Placed } from "./placement.ts";
import { ownFindings, type Repeat, type WantedComment, withoutRepeats } from "./repeats.ts";
import { matchThreads, type Thread } from "./thread-matching.ts";

export interface NewComment {
  anchor: Anchor;
  placed: Placed[];
  repeats?: Repeat[];
}

/** What it takes to make the comments on a pull request say what is true now. */
export interface Plan {
  create: NewComment[];
  edit: { id: number; body: string }[];
  remove: number[];
  /** Violations that get no comment because of `max-comments`. */
  leftOut: number;
  hasSuggestions: boolean;
}

export interface ReviewState {
  placed: Placed[];
  threads: Thread[];
  /** Nothing is known about these files, so their comments stay as they are. */
  unknownPaths: Set<string>;
  maxComments: number;
}

export function planReview(state: ReviewState, context: CommentContext): Plan {
  const wanted = withoutRepeats(wantedComments(state));
  const plan: Plan = { create: [], edit: [], remove: [], leftOut: 0, hasSuggestions: false };
  const update = (thread: Thread, body: string) => {
    if (!saysTheSame(thread.body, body)) plan.edit.push({ id: thread.id, body });
  };

  let room = state.maxComments;
  const inUse = new Set(wanted.map(({ thread }) => thread));
  for (const thread of state.threads.filter((each) => !each.resolved && !inUse.has(each))) {
    if (state.unknownPaths.has(thread.anchor.path)) room--;
    else if (mustStay(thread)) update(thread, fixedBody(thread.body));
    else plan.remove.push(thread.id);
  }

  const open = wanted.filter(({ thread }) => !thread?.resolved).sort((a, b) => rankOf(a) - rankOf(b));
  for (const { thread, placed, repeats } of open) {
    const { anchor } = placed[0];
    const fits = room > 0 || (thread !== undefined && mustStay(thread));
    room--;
    if (!fits) {
      plan.leftOut += ownFindings({ placed }).length;
      plan.leftOut += sumOf(repeats ?? [], ({ uncommented }) => uncommented.length);
      if (thread) plan.remove.push(thread.id);
      continue;
    }
    if (!thread?.outdated && placed.some(({ suggestible }) => suggestible)) plan.hasSuggestions = true;
    if (thread) {
      // An outdated thread shows old lines: its text links the new ones, and gives the fix as a diff.
      const position = thread.outdated ? { ...anchor, lines: undefined, isOutdated: true } : thread.anchor;
      update(thread, commentBody({ placed, repeats }, position, context));
    } else {
      plan.create.push({ anchor, placed, repeats });
    }
  }
  return plan;
}

/** Deleting a thread would take away what people said or decided in it. */
const mustStay = ({ replied, isStateKnown }: Thread): boolean => replied || !isStateKnown;

function wantedComments({ placed, threads }: ReviewState): WantedComment[] {
  const matched = matchThreads(placed, threads);
  // One line has one comment, so a further violation on it joins the open thread there.
  const openThreadAt = new Map(
    [...matched]
      .filter(([, { resolved, outdated }]) => !resolved && !outdated)
      .map(([{ anchor }, thread]) => [anchorKey(anchor), thread]),
  );
  const threadOf = (each: Placed) => matched.get(each) ?? openThreadAt.get(anchorKey(each.anchor));
  const groups = groupBy(placed, (each) => threadOf(each) ?? anchorKey(each.anchor));
  return [...groups.values()].map((group) => ({ thread: threadOf(group[0]), placed: group }));
}

/** Lowest first: threads that must stay, then by severity, and of equal severity those that are already posted. */
function rankOf({ thread, placed }: WantedComment): number {
  if (thread && mustStay(thread)) return -1;
  const severities = new Set(placed.map(({ finding }) => finding.severity));
  const gravest = SEVERITIES.findIndex((severity) => severities.has(severity));
  return 2 * gravest + (thread ? 0 : 1);
}
