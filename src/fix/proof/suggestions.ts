import { isFailure } from "../../checkstyle/failures.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import { Declarations } from "../../judge/scope/declarations.ts";
import type { Fix } from "../../judge/scope/finding.ts";
import { isAboutTheFile } from "../../judge/scope/traits.ts";
import { groupBy, minBy } from "../../system/collections.ts";
import { contains, distanceBetween, type Span, spanOf, spanOver } from "../../text/source.ts";
import { audit, type Subject } from "./audit.ts";
import { ownersOf } from "./blame.ts";
import type { Check, Settled } from "./settle.ts";
import { isLesserAdvice } from "./side-effects.ts";

interface Group extends Span {
  fixes: Violation[];
}

/** Neighbouring fixes are joined up to this many lines; a longer suggestion is not read, only trusted. */
const MAX_JOINED_LINES = 40;
const LACKS_LINE_BREAK = /[^\r\n]$/;
/** A fix's lines take in those of its violation when it is this close. */
const NEAR = 3;

/** Cuts a settled draft into fixes that each hold when applied alone. */
export async function separateFixes(settled: Settled, check: Check): Promise<Map<Violation, Fix>> {
  const { subject, draft } = settled;
  const groups = groupsOf(settled);
  const trials = trialsOf(groups, subject);
  const proven =
    trials.length <= 1 ? [groups] : await Promise.all(trials.map((trial) => prove(trial, settled, check)));
  return new Map(
    proven.flat().flatMap(({ first, last, fixes }) => {
      const fix = { first, last, replacement: draft.textOf({ first, last }) };
      return fixes.map((violation) => [violation, fix]);
    }),
  );
}

function groupsOf({ draft, shape, fixed }: Settled): Group[] {
  const spanOfStep = new Map(
    draft.steps.map((step) => [step, spanOver([...step.growth.keys()].map(spanOf))]),
  );
  const spans: Group[] = ownersOf(draft.steps).map((owner) => {
    const span = { ...spanOver(draft.stepsFor(owner).flatMap((step) => spanOfStep.get(step) ?? [])) };
    const isNear = !isAboutTheFile(owner.kind) && distanceBetween(span, spanOf(owner.line)) <= NEAR;
    // A line that lost its break runs on into the next.
    const lastRewritten = draft.textOf(spanOf(span.last)) || draft.textOf(span);
    if (LACKS_LINE_BREAK.test(lastRewritten) && span.last < draft.original.lineCount) span.last++;
    return { ...(isNear ? spanOver([span, spanOf(owner.line)]) : span), fixes: [owner] };
  });
  for (const span of shape.spansThatMoveTogether(draft)) spans.push({ ...span, fixes: [] });
  const whole = joined(
    spans.sort((a, b) => a.first - b.first),
    (a, b) => distanceBetween(a, b) === 0,
  );
  const groups = joined(whole, (a, b) => distanceBetween(a, b) === 1 && b.last - a.first < MAX_JOINED_LINES);

  // Some violations go as a side effect of another's fix.
  const gone = new Set(fixed);
  const byLine = groupBy(
    fixed.filter((violation) => draft.stepsFor(violation).length === 0),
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

/** The groups that hold without the rest of the draft, and cause nothing new. */
async function prove(groups: Group[], settled: Settled, check: Check): Promise<Group[]> {
  if (groups.length === 0) return [];
  const draft = settled.draft.only(groups);
  const analysis = await check(draft.text);
  if (isFailure(analysis)) return [];
  const { remaining, fresh } = audit(settled.subject, draft, analysis);
  const troubledLines = [
    ...fresh
      .filter((each) => !isLesserAdvice(each, draft, analysis))
      .map(({ offset }) => draft.originOf(offset)),
    ...settled.shape.tearsIn(draft).map(({ line }) => line),
  ];
  if (troubledLines.length === 0)
    return groups.map((group) => ({ ...group, fixes: group.fixes.filter((each) => !remaining.has(each)) }));
  const suspects = new Set(
    troubledLines.map((line) => minBy(groups, (group) => distanceBetween(group, spanOf(line)))),
  );
  const others = groups.filter((group) => !suspects.has(group));
  return prove(others, settled, check);
}
