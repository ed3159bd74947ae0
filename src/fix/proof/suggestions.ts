import type { Violation } from "../../checkstyle/violation.ts";
import { Declarations } from "../../scope/declarations.ts";
import type { Fix } from "../../scope/finding.ts";
import { isAboutTheFile } from "../../scope/traits.ts";
import { groupBy } from "../../system/collections.ts";
import { contains, distanceBetween, type Span, spanOf, spanOver } from "../../text/source.ts";
import { audit, type Subject } from "./audit.ts";
import type { Draft } from "./draft.ts";
import type { Check, Settled } from "./settle.ts";

interface Group extends Span {
  fixes: Violation[];
}

/** Neighbouring fixes are joined up to this many lines; a longer suggestion is not read, only trusted. */
const MAX_JOINED_LINES = 40;
/** A fix's lines take in those of its violation when it is this close. */
const NEAR = 3;

/** Cuts a settled draft into fixes that each hold when applied alone. */
export async function separateFixes(
  subject: Subject,
  settled: Settled,
  check: Check,
): Promise<Map<Violation, Fix>> {
  const { draft } = settled;
  const groups = groupsOf(settled);
  const trials = trialsOf(groups, subject);
  const proven =
    trials.length <= 1
      ? [groups]
      : await Promise.all(trials.map((trial) => prove(trial, subject, draft, check)));
  return new Map(
    proven.flat().flatMap(({ first, last, fixes }) => {
      const fix = { first, last, replacement: draft.textOf({ first, last }) };
      return fixes.map((violation) => [violation, fix]);
    }),
  );
}

function groupsOf({ draft, fixed }: Settled): Group[] {
  const spans = draft.owners.map((owner) => {
    const span = spanOver(draft.linesOf(owner).map(spanOf));
    const isNear = !isAboutTheFile(owner.rule) && distanceBetween(span, spanOf(owner.line)) <= NEAR;
    // A line that lost its break runs on into the next.
    if (/[^\r\n]$/.test(draft.textOf(span)) && span.last < draft.original.lineCount) span.last++;
    return { ...(isNear ? spanOver([span, spanOf(owner.line)]) : span), fixes: [owner] };
  });
  const whole = joined(
    spans.sort((a, b) => a.first - b.first),
    (a, b) => distanceBetween(a, b) === 0,
  );
  const groups = joined(whole, (a, b) => distanceBetween(a, b) === 1 && b.last - a.first < MAX_JOINED_LINES);

  // Some violations go as a side effect of another's fix.
  const gone = new Set(fixed);
  const byLine = groupBy(
    fixed.filter((violation) => draft.linesOf(violation).length === 0),
    ({ line }) => line,
  );
  return groups.map((group) => {
    const alongside = Array.from(
      { length: group.last - group.first + 1 },
      (_, i) => byLine.get(group.first + i) ?? [],
    );
    return { ...group, fixes: [...group.fixes.filter((owner) => gone.has(owner)), ...alongside.flat()] };
  });
}

function joined(groups: Group[], belongTogether: (a: Group, b: Group) => boolean): Group[] {
  const result: Group[] = [];
  for (const group of groups) {
    const previous = result.at(-1);
    if (previous && belongTogether(previous, group)) {
      previous.last = Math.max(previous.last, group.last);
      for (const violation of group.fixes) previous.fixes.push(violation);
    } else {
      result.push(group);
    }
  }
  return result;
}

/** Fixes in different members of a class do not affect each other, so one trial takes one from every member. */
function trialsOf(groups: Group[], { original }: Subject): Group[][] {
  if (groups.length <= 1) return [groups];
  const declarations = new Declarations(original.tree, original.source);
  const memberOf = ({ first, last }: Span) =>
    declarations
      .around(first)
      .findLast(
        (node) =>
          node.parent?.type === "OBJBLOCK" &&
          contains(node, last) &&
          !node.children.some(({ type }) => type === "OBJBLOCK"),
      );
  const trials: Group[][] = [];
  for (const ofMember of groupBy(groups, memberOf).values()) {
    for (const [i, group] of ofMember.entries()) trials[i] = [...(trials[i] ?? []), group];
  }
  return trials;
}

async function prove(groups: Group[], subject: Subject, whole: Draft, check: Check): Promise<Group[]> {
  const draft = whole.only(groups);
  const analysis = groups.length > 0 && (await check(draft.text));
  if (!analysis || "message" in analysis) return [];
  const { remaining, fresh } = audit(subject, draft, analysis);
  if (fresh.length === 0)
    return groups.map((group) => ({ ...group, fixes: group.fixes.filter((each) => !remaining.has(each)) }));
  const distances = fresh.map(({ offset }) =>
    groups.map((group) => distanceBetween(group, spanOf(draft.originOf(offset)))),
  );
  const suspects = new Set(distances.map((each) => each.indexOf(Math.min(...each))));
  return prove(
    groups.filter((_, i) => !suspects.has(i)),
    subject,
    whole,
    check,
  );
}
