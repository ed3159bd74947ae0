import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  Declarations,
  Margins,
  NOT_A_FILE,
  STAGES,
  Tokens,
  USUAL_STEP,
  apartFromStuck,
  configuredDistance,
  editsOf2 as editsOf,
  expandedWidth,
  explainRefusals,
  failsRun,
  faultOf,
  filesToFix,
  fixJobFor,
  hangingEndOf,
  identifyingWordsOf,
  isAboutTheFile,
  isMember,
  isOncePerFile,
  isWrapped,
  linesUnder,
  matchRanked,
  nodeOf,
  outlineOf,
  partnersOf,
  protectedRangesOf,
  remedyFor,
  replaceRange,
  safeTogether,
  setIndent,
  shellWord,
  spaceBefore,
  squeeze,
  surroundingsOf,
  tearsIn,
  touches
} from "./chunk-Y6Z6M5CL.js";
import {
  MAX_LINES_TO_PROVE,
  Source,
  contains,
  distanceBetween,
  isFailure,
  spanOf,
  spanOver
} from "./chunk-M2M5D3JI.js";
import {
  SEVERITIES
} from "./chunk-QTG6M2DY.js";
import {
  encode,
  groupBy,
  inParallel,
  lastIndexWhere,
  minBy,
  unique
} from "./chunk-APMJMDYY.js";

// src/fix/proof/audit.ts
var mayReindent = ({ isChanged, movingAlong }, line) => isChanged(line) || movingAlong?.has(line) === true;
var EVIDENCE = {
  "same place and message": ({ kind, message, column }, line) => `${kind.index} ${line} ${column} ${message}`,
  "same place on an untouched line": ({ kind, column }, line, draft) => draft.isRewritten(line) ? void 0 : `${kind.index} ${line} ${column}`,
  // A message may quote what a fix respells: `5l` is the same magic number as `5L`, and `a_b` the same variable as `aB`.
  "same line and subject": (violation, line) => {
    const { kind } = violation;
    const subject = squeeze(identifyingWordsOf(violation)).toLowerCase().replaceAll("_", "");
    return `${kind.index} ${isOncePerFile(kind) ? 0 : line} ${subject}`;
  },
  // An import takes its other violations along when it moves.
  "same import": ({ kind, message }) => kind.className.includes(".imports.") ? `${kind.index} ${message}` : void 0,
  // One misplaced line has many wordings.
  "same line and kind": ({ kind }, line) => faultOf(kind) === kind.index ? void 0 : `${faultOf(kind)} ${line}`
};
function audit(subject, draft, analysis) {
  const matchers = Object.entries(EVIDENCE).map(([name, keyOf]) => ({
    name,
    keyOfEarlier: (old) => keyOf(old, old.line, draft),
    keyOfLater: (present) => keyOf(present, draft.originOf(present.offset), draft)
  }));
  const { matches, unmatchedLater: fresh } = matchRanked(
    subject.original.violations,
    analysis.violations,
    matchers
  );
  const remaining = new Map([...matches].map(([present, { earlier }]) => [earlier, present]));
  const surfacing = [...remaining].filter(([old]) => wouldSurface(old, subject, draft));
  return { remaining, fresh: [...fresh, ...surfacing.map(([, violation]) => violation)] };
}
function wouldSurface(old, { reported, isChanged }, draft) {
  if (reported.has(old) || isChanged(old.line) || isAboutTheFile(old.kind)) return false;
  const line = spanOf(old.line);
  const isStillThere = `
${draft.textOf(line)}`.includes(`
${draft.original.lines(line)}`);
  return !isStillThere;
}

// src/fix/proof/blame.ts
var TOO_MANY_LINES = /^maxLen\.(file|method|anonInner|lambdaBody)$/;
var REACH_OF_RECENT_STEPS = 12;
var ownersOf = (steps) => unique(steps.flatMap(({ owners }) => owners));
function suspectsNear(draft, line, sinceTurn = 0) {
  const isRecent = (each) => draft.stepsOn(each).some(({ turn }) => turn > sinceTurn);
  const nearest = nearestLine(line, REACH_OF_RECENT_STEPS, isRecent) ?? nearestLine(line, draft.original.lineCount, (each) => draft.isRewritten(each));
  if (nearest === void 0) return { latest: [], likeliest: [], distance: Number.POSITIVE_INFINITY };
  const latest = latestOf(draft.stepsOn(nearest));
  const longest = minBy(latest, ({ growth }) => -(growth.get(nearest) ?? 0));
  const likeliest = latest.filter((step) => checkOf(step) === checkOf(longest));
  return { latest, likeliest, distance: Math.abs(nearest - line) };
}
function nearestLine(line, reach, holds) {
  for (let distance = 0; distance <= reach; distance++) {
    const found = [line + distance, line - distance].find(holds);
    if (found !== void 0) return found;
  }
  return void 0;
}
function latestOf(steps) {
  const lastTurn = Math.max(...steps.map(({ turn }) => turn));
  return steps.filter(({ turn }) => turn === lastTurn);
}
var checkOf = (step) => step?.owners[0]?.kind.check;
function stepsAround(draft, line, reach) {
  return draft.steps.filter(
    ({ growth }) => [...growth.keys()].some((other) => Math.abs(other - line) <= reach)
  );
}
function stepsBehindTear(draft, line, other) {
  if (line === other) return suspectsNear(draft, line).likeliest;
  const reshaping = [line, other].map((each) => draft.stepsOn(each).filter(({ reshapes }) => reshapes));
  const found = reshaping.find(({ length }) => length > 0);
  return found ? latestOf(found) : suspectsNear(draft, other).likeliest;
}
function stepsBehindExcess(draft, violation, { source, tree }) {
  if (!TOO_MANY_LINES.test(violation.kind.key)) return [];
  const node = nodeOf(violation, tree);
  const first = draft.originOf(node?.firstOffset ?? 0);
  const last = draft.originOf(node?.lastOffset ?? source.text.length);
  const [length, limit] = violation.values;
  const steps = /* @__PURE__ */ new Set();
  let excess = Number(length) - Number(limit);
  for (let line = last; line >= first && excess > 0; line--) {
    for (const step of draft.stepsOn(line)) {
      if (step.addedLines <= 0 || steps.has(step)) continue;
      steps.add(step);
      excess -= step.addedLines;
    }
  }
  return [...steps];
}

// src/fix/proof/side-effects.ts
var MOVES_LINES = /^(Indentation|FileTabCharacter)$/;
function isLesserAdvice(fresh, draft, analysis) {
  if (failsRun(fresh)) return false;
  const lengthening = stepsBehindExcess(draft, fresh, analysis);
  const steps = lengthening.length > 0 ? lengthening : suspectsNear(draft, draft.originOf(fresh.offset)).latest;
  const rankOf = ({ severity }) => SEVERITIES.indexOf(severity);
  return ownersOf(steps).some((owner) => rankOf(owner) < rankOf(fresh));
}
function longLinesWorthIt(fresh, draft) {
  const movesLines = ({ kind }) => MOVES_LINES.test(kind.check);
  const isMoved = ({ offset }) => ownersOf(draft.stepsOn(draft.originOf(offset))).some(movesLines);
  const long = fresh.filter((each) => each.kind.check === "LineLength" && isMoved(each));
  if (long.length === 0) return [];
  return long.length < ownersOf(draft.steps).filter(movesLines).length ? long : [];
}

// src/fix/proof/suggestions.ts
var MAX_JOINED_LINES = 40;
var LACKS_LINE_BREAK = /[^\r\n]$/;
var NEAR = 3;
async function separateFixes(settled, check) {
  const { subject, draft } = settled;
  const groups = groupsOf(settled);
  const trials = trialsOf(groups, subject);
  const proven = trials.length <= 1 ? [groups] : await Promise.all(trials.map((trial) => prove(trial, settled, check)));
  return new Map(
    proven.flat().flatMap(({ first, last, fixes }) => {
      const fix = { first, last, replacement: draft.textOf({ first, last }) };
      return fixes.map((violation) => [violation, fix]);
    })
  );
}
function groupsOf({ draft, shape, fixed }) {
  const spanOfStep = new Map(
    draft.steps.map((step) => [step, spanOver([...step.growth.keys()].map(spanOf))])
  );
  const spans = ownersOf(draft.steps).map((owner) => {
    const span = { ...spanOver(draft.stepsFor(owner).flatMap((step) => spanOfStep.get(step) ?? [])) };
    const isNear = !isAboutTheFile(owner.kind) && distanceBetween(span, spanOf(owner.line)) <= NEAR;
    const lastRewritten = draft.textOf(spanOf(span.last)) || draft.textOf(span);
    if (LACKS_LINE_BREAK.test(lastRewritten) && span.last < draft.original.lineCount) span.last++;
    return { ...isNear ? spanOver([span, spanOf(owner.line)]) : span, fixes: [owner] };
  });
  for (const span of shape.spansThatMoveTogether(draft)) spans.push({ ...span, fixes: [] });
  const whole = joined(
    spans.sort((a, b) => a.first - b.first),
    (a, b) => distanceBetween(a, b) === 0
  );
  const groups = joined(whole, (a, b) => distanceBetween(a, b) === 1 && b.last - a.first < MAX_JOINED_LINES);
  const gone = new Set(fixed);
  const byLine = groupBy(
    fixed.filter((violation) => draft.stepsFor(violation).length === 0),
    ({ line }) => line
  );
  return groups.map((group) => {
    const alongside = Array.from(
      { length: group.last - group.first + 1 },
      (_, i) => byLine.get(group.first + i) ?? []
    );
    return { ...group, fixes: [...group.fixes.filter((owner) => gone.has(owner)), ...alongside.flat()] };
  });
}
function joined(groups, belongTogether) {
  const result = [];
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
function trialsOf(groups, { original }) {
  if (groups.length <= 1) return [groups];
  const declarations = new Declarations(original.tree, original.source);
  const memberOf = ({ first, last }) => declarations.around(first).findLast(
    (node) => node.parent?.type === "OBJBLOCK" && contains(node, last) && !node.children.some(({ type }) => type === "OBJBLOCK")
  );
  const trials = [];
  for (const ofMember of groupBy(groups, memberOf).values()) {
    for (const [i, group] of ofMember.entries()) trials[i] = [...trials[i] ?? [], group];
  }
  return trials;
}
async function prove(groups, settled, check) {
  if (groups.length === 0) return [];
  const draft = settled.draft.only(groups);
  const analysis = await check(draft.text);
  if (isFailure(analysis)) return [];
  const { remaining, fresh } = audit(settled.subject, draft, analysis);
  const troubledLines = [
    ...fresh.filter((each) => !isLesserAdvice(each, draft, analysis)).map(({ offset }) => draft.originOf(offset)),
    ...settled.shape.tearsIn(draft).map(({ line }) => line)
  ];
  if (troubledLines.length === 0)
    return groups.map((group) => ({ ...group, fixes: group.fixes.filter((each) => !remaining.has(each)) }));
  const suspects = new Set(
    troubledLines.map((line) => minBy(groups, (group) => distanceBetween(group, spanOf(line))))
  );
  const others = groups.filter((group) => !suspects.has(group));
  return prove(others, settled, check);
}

// src/fix/proof/constructs.ts
var MOST_OLD_LINES = 50;
var MOST_OLD_LINES_OF_STATEMENT = 200;
var ABOUT_TABS = /^(FileTabCharacter|RegexpSingleline(Java)?)$/;
var hasOldLinesUpTo = (most) => ({ oldLines }) => oldLines.length > 0 && oldLines.length <= most;
function constructOf(lines, violations, { isChanged }) {
  return { violations, oldLines: lines.map(({ number }) => number).filter((number) => !isChanged(number)) };
}
function wrappedStatementsOf({ subject, shape: { outline }, fixed, refused }) {
  const gone = new Set(fixed);
  const isOperator = ({ kind }) => kind.check === "OperatorWrap";
  const isStuck = (each) => !gone.has(each) && (refused.has(each) || each.kind.check === "LineLength");
  const headOf = (line) => line?.head ?? line;
  const byStatement = (violations) => groupBy(violations, ({ line }) => headOf(outline.get(line)));
  const wanted = byStatement([...subject.reported].filter((each) => isStuck(each) || isOperator(each)));
  if (wanted.size === 0) return [];
  const lines = groupBy(outline.values(), headOf);
  const oldOperators = byStatement(
    subject.original.violations.filter((each) => isOperator(each) && !subject.isChanged(each.line))
  );
  return [...wanted].flatMap(([head, own]) => {
    const hidden = own.some(isOperator) ? oldOperators.get(head) ?? [] : [];
    const isWorthTrying = hidden.length > 0 || own.some(isStuck);
    return isWorthTrying ? constructOf(lines.get(head) ?? [], [...own, ...hidden], subject) : [];
  }).filter(hasOldLinesUpTo(MOST_OLD_LINES_OF_STATEMENT));
}
function smallBlocksOf(settled) {
  return wrongMarginsIn(settled)?.blocks.filter(hasOldLinesUpTo(MOST_OLD_LINES)) ?? [];
}
function misplacedFileOf(settled) {
  const margins = wrongMarginsIn(settled);
  const isHidden = (each) => !settled.subject.reported.has(each);
  const isInTheWay = margins?.hasOwnStyle || margins?.blocks.some(({ violations }) => violations.some(isHidden));
  return isInTheWay ? margins?.file : void 0;
}
function wrongMarginsIn({ subject, shape: { outline }, fixed, refused }) {
  const { original, reported, isChanged, keepsIndentation } = subject;
  const gone = new Set(fixed);
  const isIndentation = ({ kind }) => kind.check === "Indentation";
  const stuck = [...reported].filter(
    (each) => !gone.has(each) && (isIndentation(each) || ABOUT_TABS.test(each.kind.check) && refused.has(each))
  );
  if (stuck.length === 0 || keepsIndentation || outline.size === 0) return void 0;
  const kinds = new Set(stuck.map(({ kind }) => kind.index));
  const aboutMargins = original.violations.filter(
    (each) => (isIndentation(each) || kinds.has(each.kind.index)) && (reported.has(each) || !isChanged(each.line))
  );
  const byLine = groupBy(aboutMargins, ({ line }) => line);
  const isMisplaced = ({ number, role, anchor }) => byLine.has(number) || role === "level" && anchor !== void 0 && isMisplaced(anchor);
  const withViolations = (lines) => constructOf(
    lines,
    lines.flatMap(({ number }) => byLine.get(number) ?? []),
    subject
  );
  const code = [...outline.values()].filter(({ token }) => token.kind !== "comment");
  const hasOwnStyle = 2 * code.filter(isMisplaced).length >= code.length;
  return {
    hasOwnStyle,
    // Part of a file in a style of its own would be out of step with the rest.
    blocks: hasOwnStyle ? [] : blocksAround(stuck, outline, isMisplaced).map(withViolations),
    file: withViolations([...outline.values()])
  };
}
function blocksAround(stuck, outline, isMisplaced) {
  const goesWith = (line, anchor) => isMisplaced(anchor) || isWrapped(line) && isWrapped(anchor) && line.indent === anchor.indent;
  const outermostOf = (line) => line.anchor && goesWith(line, line.anchor) ? outermostOf(line.anchor) : line;
  return unique(stuck.flatMap(({ line }) => outline.get(line) ?? []).map(outermostOf)).map((line) => {
    const end = hangingEndOf(line);
    return linesUnder([...levelWith(line), ...end && isMisplaced(end) ? [end] : []], outline);
  });
}
function levelWith(line) {
  return line.siblings && !isMember(line) ? line.siblings.filter(({ indent }) => indent === line.indent) : [line];
}

// src/fix/proof/draft.ts
var lineBreaksIn = (text) => text.match(/\r\n?|\n/g)?.length ?? 0;
var Draft = class _Draft {
  constructor(original) {
    this.original = original;
    this.pieces = Array.from(
      { length: original.lineCount + 1 },
      (_, line) => line ? original.lines(spanOf(line)) : ""
    );
    this.assemble();
  }
  original;
  /** What has become of each original line; index 0 is unused. */
  pieces;
  starts = [];
  rewrites = /* @__PURE__ */ new Map();
  stepsByOwner = /* @__PURE__ */ new Map();
  /** The number of the last turn. */
  turn = 0;
  text = "";
  get steps() {
    return unique([...this.rewrites.values()].flat().map(({ step }) => step));
  }
  /** The steps that rewrote a line of the original, earliest first. */
  stepsOn(line) {
    return this.rewrites.get(line)?.map(({ step }) => step) ?? [];
  }
  stepsFor(owner) {
    return [...this.stepsByOwner.get(owner) ?? []];
  }
  isRewritten(line) {
    return this.rewrites.has(line);
  }
  /** The original line that a character of the text stems from. */
  originOf(offset) {
    const line = lastIndexWhere(this.starts, (start) => start <= offset);
    return Math.max(1, line);
  }
  textOf({ first, last }) {
    return this.pieces.slice(first, last + 1).join("");
  }
  /** Applies steps whose edits do not overlap. */
  apply(steps) {
    if (steps.length === 0) return;
    this.turn++;
    for (const step of steps) this.record(step);
    const edits = steps.flatMap((step) => step.edits).sort((a, b) => b.start - a.start || b.end - a.end);
    for (const edit of edits) {
      const { first, last } = this.linesUnder(edit);
      for (let line = last; line >= first; line--) {
        const piece = this.pieces[line] ?? "";
        const at = this.starts[line] ?? 0;
        const text = line === first ? edit.text : "";
        this.pieces[line] = piece.slice(0, Math.max(edit.start - at, 0)) + text + piece.slice(edit.end - at);
      }
    }
    this.assemble();
  }
  /** Takes back steps, and with them what was done since: to their lines, or for nobody but their owners. */
  revert(steps) {
    const queue = new Set(steps);
    for (const step of queue) {
      for (const line of step.growth.keys())
        for (const later of this.rollBack(line, step.turn)) queue.add(later);
      const owners = new Set(step.owners);
      for (const other of new Set(step.owners.flatMap((owner) => this.stepsFor(owner))))
        if (other.turn > step.turn && other.owners.every((owner) => owners.has(owner))) queue.add(other);
      for (const owner of owners) this.stepsByOwner.get(owner)?.delete(step);
    }
    if (queue.size > 0) this.assemble();
  }
  /** A draft with only these lines rewritten. It is for reading. */
  only(spans) {
    const draft = new _Draft(this.original);
    for (const { first, last } of spans) {
      for (let line = first; line <= last; line++) {
        const rewrites = this.rewrites.get(line);
        draft.pieces[line] = this.pieces[line] ?? "";
        if (rewrites) draft.rewrites.set(line, rewrites);
      }
    }
    draft.assemble();
    return draft;
  }
  linesUnder({ start, end }) {
    return { first: this.originOf(start), last: this.originOf(Math.max(start, end - 1)) };
  }
  record({ edits, owners }) {
    const step = { owners, turn: this.turn, growth: /* @__PURE__ */ new Map(), addedLines: 0, reshapes: false };
    for (const edit of edits) {
      const { first, last } = this.linesUnder(edit);
      const removed = this.text.slice(edit.start, edit.end);
      const isAtMargin = this.text.slice(this.starts[first], edit.end).trim() === "";
      step.addedLines += lineBreaksIn(edit.text) - lineBreaksIn(removed);
      step.reshapes ||= isAtMargin || lineBreaksIn(edit.text + removed) > 0;
      for (let line = first; line <= last; line++) {
        const growth = line === first ? edit.text.length - removed.length : 0;
        step.growth.set(line, (step.growth.get(line) ?? 0) + growth);
      }
    }
    for (const line of step.growth.keys())
      this.rewrites.set(line, [
        ...this.rewrites.get(line) ?? [],
        { step, before: this.pieces[line] ?? "" }
      ]);
    for (const owner of owners)
      this.stepsByOwner.set(owner, (this.stepsByOwner.get(owner) ?? /* @__PURE__ */ new Set()).add(step));
  }
  /** Gives a line the text that it had before a turn, and returns the steps that this undoes. */
  rollBack(line, turn) {
    const rewrites = this.rewrites.get(line) ?? [];
    const kept = rewrites.filter(({ step }) => step.turn < turn);
    const undone = rewrites.slice(kept.length);
    if (undone[0]) this.pieces[line] = undone[0].before;
    if (kept.length > 0) this.rewrites.set(line, kept);
    else this.rewrites.delete(line);
    return undone.map(({ step }) => step);
  }
  assemble() {
    let offset = 0;
    this.starts = this.pieces.map(({ length }) => {
      offset += length;
      return offset - length;
    });
    this.text = this.pieces.join("");
  }
};

// src/fix/proof/planner.ts
var Planner = class {
  /** `wanted` are the reported violations in their present form, and `fresh` those that the draft has caused. */
  constructor(subject, draft, analysis, { wanted, fresh }) {
    this.subject = subject;
    const byLine = groupBy(wanted, ({ line }) => line);
    const originOf = (line) => draft.originOf(analysis.source.startOf(line));
    this.around = surroundingsOf(analysis, {
      nearby: subject.nearby,
      keepsIndentation: subject.keepsIndentation,
      pending: [...wanted, ...fresh],
      alsoOn: (line) => byLine.get(line) ?? [],
      isChanged: (line) => subject.isChanged(originOf(line)),
      mayReindent: (line) => mayReindent(subject, originOf(line))
    });
  }
  subject;
  around;
  /** Violations with the same edits share a step. A long list is not spelled out again for each of them. */
  byEdits = /* @__PURE__ */ new Map();
  /** Plans the fix of a violation on behalf of its owners, and returns whether there is one. */
  plan(violation, owners) {
    const remedy = remedyFor(violation.kind, this.subject.path);
    const edits = remedy && editsOf(remedy, violation, this.around);
    if (!edits) return false;
    const key = this.byEdits.has(edits) ? edits : JSON.stringify(edits);
    const { guarantee, stage } = remedy;
    const step = this.byEdits.get(key) ?? {
      edits,
      owners: /* @__PURE__ */ new Set(),
      guarantee,
      stage,
      line: violation.line
    };
    for (const owner of owners) step.owners.add(owner);
    this.byEdits.set(key, step).set(edits, step);
    return true;
  }
  /** The other steps wait for the next round. */
  compatibleSteps() {
    const { text } = this.around.source;
    const steps = [...new Set(this.byEdits.values())];
    const stepsOf = (stage) => steps.filter((step) => step.stage === stage);
    const waitsForBraces = stepsOf("braces").length > 0 && stepsOf("constructs").length > 0;
    const inOrder = waitsForBraces ? stepsOf("braces") : STAGES.flatMap(stepsOf);
    const claims = new Claims(text.length);
    const apart = inOrder.filter((step) => claims.tryToClaim(this.claimsOf(step)));
    return safeTogether(text, apart).map(({ edits, owners }) => ({ edits, owners: [...owners] }));
  }
  /** Where to look for a violation's cause. A text block keeps its lines, but the code before it may not. */
  placeOf({ offset }) {
    const { tokens } = this.around;
    const token = tokens.at(offset);
    return (token?.text.startsWith('"""') ? tokens.codeBefore(token.start)?.start : void 0) ?? offset;
  }
  /** What must stay as it is during a step: its edits, and the lines that it indents or wraps. */
  claimsOf({ edits, stage, line }) {
    const { source } = this.around;
    const wholeLine = (number) => ({
      start: source.startOf(number),
      end: source.endOf(number),
      withEnds: true
    });
    if (stage === "braces" || stage === "within lines") return edits;
    if (stage === "wrapping") return [...edits, wholeLine(line)];
    return edits.map(({ start }) => wholeLine(source.lineAt(start)));
  }
};
var Claims = class {
  /** Two places for each character: the gap before it, and itself. */
  taken;
  constructor(length) {
    this.taken = new Uint8Array(2 * length + 1);
  }
  /** Takes all the ranges, unless one of them is taken. */
  tryToClaim(ranges) {
    const places = ranges.map(
      ({ start, end, withEnds }) => withEnds || start === end ? { from: 2 * start, to: 2 * end + 1 } : { from: 2 * start + 1, to: 2 * end }
    );
    if (places.some(({ from, to }) => this.taken.subarray(from, to).includes(1))) return false;
    for (const { from, to } of places) this.taken.fill(1, from, to);
    return true;
  }
};

// src/fix/java/tables.ts
var PADDING = /\S( {2,}|\t)\s*\S/;
function brokenRowsIn({ before, after, formerOf }) {
  const contentOf = ({ text }, { number }) => text.source.line(number).trim();
  return [...after.outline.values()].flatMap((line) => {
    const former = formerOf(line);
    const content = contentOf(after, line);
    if (!former || !PADDING.test(content) || content === contentOf(before, former)) return [];
    return strayPaddingsIn(after, line) > strayPaddingsIn(before, former) ? { line, other: line } : [];
  });
}
function strayPaddingsIn({ text, tabWidth }, { number }) {
  const { source, tokens } = text;
  const codeOn = (line) => tokens.codeBetween(source.startOf(line), source.endOf(line));
  const columnOf = (offset) => expandedWidth(source.text.slice(source.startOf(source.lineAt(offset)), offset), tabWidth);
  const isInColumn = (token, other) => columnOf(other.start) === columnOf(token.start) && (token.kind === "symbol" ? other.text === token.text : other.kind !== "symbol");
  const own = codeOn(number);
  const padded = own.filter(({ start }, i) => columnOf(start) - columnOf(own[i - 1]?.end ?? start) > 1);
  const neighbours = [number - 1, number + 1].filter((line) => line >= 1).flatMap(codeOn);
  return padded.filter((token) => !neighbours.some((other) => isInColumn(token, other))).length;
}
var isPadded = ({ codeEnd, column }) => column - codeEnd > 1;
function trailerOf({ text, tabWidth }, line) {
  const { source, tokens } = text;
  const start = source.startOf(line.number);
  const comment = tokens.before(source.endOf(line.number));
  if (comment?.kind !== "comment" || comment.start <= start + line.indent.length) return void 0;
  const gap = spaceBefore(text, comment.start);
  const columnOf = (offset) => expandedWidth(source.text.slice(start, offset), tabWidth);
  return { line, gap, codeEnd: columnOf(gap.start), column: columnOf(gap.end) };
}
function commentColumnsIn(margins) {
  const runs = [];
  for (const line of margins.outline.values()) {
    const trailer = trailerOf(margins, line);
    const above = runs.at(-1)?.at(-1);
    const goesOn = above && line.number - above.line.number <= 2 && above.column === trailer?.column;
    if (trailer && goesOn) runs.at(-1)?.push(trailer);
    else if (trailer) runs.push([trailer]);
  }
  return runs.filter((run) => run.length > 1 && run.some(isPadded));
}
function crookedColumnsIn({ after, formerOf }, columns) {
  if (columns.length === 0) return [];
  const byFormer = groupBy(after.outline.values(), formerOf);
  return columns.map(
    (column) => column.flatMap(({ line }) => byFormer.get(line) ?? []).flatMap((line) => trailerOf(after, line) ?? [])
  ).filter((rows) => rows.some(isPadded) && rows.some(({ column }) => column !== rows[0]?.column));
}

// src/fix/proof/shape.ts
var Shape = class {
  constructor(subject) {
    this.subject = subject;
    const { path, original, reported } = subject;
    const file = textOf(path.endsWith(".java") ? original.source : new Source(""));
    const kind = original.violations[0]?.kind;
    this.before = Margins.asWritten(file, outlineOf(file.source, file.tokens), kind?.tabWidth ?? USUAL_STEP);
    this.step = (kind && configuredDistance(kind, "basicOffset")) ?? USUAL_STEP;
    this.reportedLines = new Set([...reported].map(({ line }) => line));
    this.aligned = [...this.before.outline.values()].filter((line) => this.before.alignmentOf(line) >= 0);
    this.commentColumns = commentColumnsIn(this.before);
  }
  subject;
  before;
  step;
  reportedLines;
  /** The lines that are aligned with something on their anchor's line. */
  aligned;
  commentColumns;
  /** The original's. Outside Java it is empty. */
  get outline() {
    return this.before.outline;
  }
  /** `stuck` are the lines of the original that should have been indented anew, and could not be. */
  tearsIn(draft, stuck = []) {
    if (this.before.outline.size === 0 || draft.text === draft.original.text) return [];
    const comparison = this.compare(draft);
    const originOf = ({ number, indent }) => draft.originOf(comparison.after.text.source.startOf(number) + indent.length);
    const crooked = crookedColumnsIn(comparison, this.commentColumns).flat().flatMap(({ line }) => draft.isRewritten(originOf(line)) ? { line, other: line } : []);
    const tears = [
      ...tearsIn(comparison),
      ...brokenRowsIn(comparison),
      ...crooked,
      ...apartFromStuck(comparison, stuck)
    ];
    return tears.map(({ line, other }) => ({ line: originOf(line), other: originOf(other) }));
  }
  /** From one line of the original to another, wherever a draft has moved both and they must move together. */
  spansThatMoveTogether(draft) {
    if (this.before.outline.size === 0) return [];
    const { after, formerOf } = this.compare(draft);
    const moved = new Set(
      [...after.outline.values()].flatMap((line) => {
        const former = formerOf(line);
        return former && former.indent !== line.indent ? former : [];
      })
    );
    return [...moved].flatMap(
      (line) => partnersOf(line).filter((partner) => moved.has(partner)).map(({ number }) => ({ first: Math.min(number, line.number), last: Math.max(number, line.number) }))
    );
  }
  /** Puts back in line what the last steps have shifted. */
  realign(draft) {
    draft.apply(this.straightenedColumns(draft));
    draft.apply(this.realignments(draft));
  }
  /** A column of comments keeps the place of its old lines. Without any, it makes way for its longest line. */
  straightenedColumns(draft) {
    if (!this.commentColumns.flat().some(({ line }) => draft.isRewritten(line.number))) return [];
    const comparison = this.compare(draft);
    const kept = this.keptIn(comparison.after);
    const formerOf = ({ line }) => comparison.formerOf(line) ?? line;
    return crookedColumnsIn(comparison, this.commentColumns).flatMap((rows) => {
      const staying = rows.find((row) => this.isOld(formerOf(row)) || touches(row.gap, kept));
      const leftmost = Math.min(...rows.map(({ column: column2 }) => column2));
      const column = staying?.column ?? Math.max(leftmost, ...rows.map(({ codeEnd }) => codeEnd + 1));
      const moving = rows.filter((row) => row.column !== column);
      const causes = latestOf(rows.flatMap((row) => draft.stepsOn(formerOf(row).number)));
      if (moving.some(({ codeEnd }) => codeEnd >= column)) return [];
      const edits = moving.map(({ gap, codeEnd }) => replaceRange(gap, " ".repeat(column - codeEnd)));
      return { edits, owners: ownersOf(causes) };
    });
  }
  /** A fix within a line shifts what the lines below were aligned with. These steps make them follow. */
  realignments(draft) {
    if (!this.aligned.some(({ anchor }) => anchor && draft.isRewritten(anchor.number))) return [];
    const { after, formerOf } = this.compare(draft);
    const kept = this.keptIn(after);
    const moves = /* @__PURE__ */ new Map();
    const steps = [];
    for (const line of inOrderOfAnchors(after)) {
      const former = formerOf(line);
      const inherited = moves.get(line.anchor);
      const hasSameAnchor = former && line.anchor && formerOf(line.anchor) === former.anchor;
      const ownShift = hasSameAnchor ? this.misalignmentOf(line, former, after) : 0;
      const shift = (inherited?.shift ?? 0) + ownShift;
      if (shift === 0 || former && this.isOld(former) || line.role === "in text block") continue;
      const edit = setIndent(after.text, line.number, shifted(line.indent, shift));
      const causes = latestOf(draft.stepsOn(former?.anchor?.number ?? 0));
      if (touches(edit, kept) || !inherited && causes.length === 0) continue;
      const edits = inherited?.edits ?? [];
      if (!inherited) steps.push({ edits, owners: ownersOf(causes) });
      if (edit.text !== line.indent) edits.push(edit);
      moves.set(line, { shift, edits });
    }
    return steps.filter(({ edits }) => edits.length > 0);
  }
  /** By how many columns a line misses the mark that it was aligned with. */
  misalignmentOf(line, former, after) {
    const index = this.before.alignmentOf(former);
    const distance = after.distanceOf(line);
    if (index < 0 || distance === 0 || line.indent !== former.indent && after.isUsual(distance)) return 0;
    const marks = after.marksFor(line);
    const hasSameMarks = marks.length === this.before.marksFor(former).length;
    const mark = hasSameMarks ? marks[index] : minBy(marks, (each) => Math.abs(each - distance));
    return (mark ?? distance) - distance;
  }
  keptIn({ text }) {
    return protectedRangesOf(text, this.subject.nearby.formatterTags);
  }
  isOld({ number }) {
    return !mayReindent(this.subject, number) && !this.reportedLines.has(number);
  }
  compare(draft) {
    const { before } = this;
    const file = textOf(new Source(draft.text));
    const after = new Margins(file, outlineOf(file.source, file.tokens), before.tabWidth);
    const formers = /* @__PURE__ */ new Map();
    const taken = /* @__PURE__ */ new Set();
    for (const line of after.outline.values()) {
      const former = before.outline.get(
        draft.originOf(file.source.startOf(line.number) + line.indent.length)
      );
      if (!former || taken.has(former) || isComment(former) !== isComment(line)) continue;
      taken.add(former);
      formers.set(line, former);
    }
    return {
      before,
      after,
      formerOf: (line) => formers.get(line),
      isOld: (line) => this.isOld(line),
      step: this.step
    };
  }
};
var textOf = (source) => ({ source, tokens: new Tokens(source.text) });
var isComment = ({ token }) => token.kind === "comment";
function inOrderOfAnchors({ outline }) {
  const lines = [...outline.values()];
  return [...lines.filter((line) => !isComment(line)), ...lines.filter(isComment)];
}
function shifted(indent, shift) {
  if (shift > 0) return indent + " ".repeat(shift);
  return indent.endsWith(" ".repeat(-shift)) ? indent.slice(0, shift) : indent;
}

// src/fix/proof/settle.ts
var ROUNDS_WITH_NEW_STEPS = 12;
var MAX_ROUNDS = 24;
var REPAIR_REACH = 30;
async function settle(subject, check, { mayLeaveLongLines = true } = {}) {
  const search = new Search(subject, mayLeaveLongLines);
  const { draft, shape, refused } = search;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const analysis = draft.text === draft.original.text ? subject.original : await check(draft.text);
    const outcome = search.playRound(round, analysis);
    if (outcome) return { subject, draft, shape, refused, ...outcome };
  }
  for (const owner of ownersOf(draft.steps)) refused.set(owner, "the file's fixes did not settle");
  return { subject, draft: new Draft(draft.original), shape, fixed: [], caused: [], refused };
}
var Search = class {
  constructor(subject, mayLeaveLongLines) {
    this.subject = subject;
    this.mayLeaveLongLines = mayLeaveLongLines;
    this.draft = new Draft(subject.original.source);
    this.shape = new Shape(subject);
  }
  subject;
  mayLeaveLongLines;
  draft;
  shape;
  refused = /* @__PURE__ */ new Map();
  /** The steps to take back at the end of this round. */
  failed = [];
  earlierTexts = /* @__PURE__ */ new Set();
  round = 0;
  /** The turn of the draft that Checkstyle read in the round before. */
  checkedTurn = 0;
  /** The owners of repairs that the draft can do without, by kind and line of the original. */
  sideEffects = /* @__PURE__ */ new Map();
  /** Returns what is fixed and what is caused, once the draft is settled. */
  playRound(round, analysis) {
    const { draft, subject } = this;
    this.round = round;
    if (isFailure(analysis)) {
      this.refuseUnreadable(analysis);
      this.takeBackFailed();
      return void 0;
    }
    const audited = audit(subject, draft, analysis);
    const wanted = [...audited.remaining].filter(
      ([old]) => subject.reported.has(old) && !this.refused.has(old)
    );
    const pending = { wanted: wanted.map(([, present]) => present), fresh: audited.fresh };
    const planner = new Planner(subject, draft, analysis, pending);
    const longLines = new Set(this.mayLeaveLongLines ? longLinesWorthIt(audited.fresh, draft) : []);
    for (const fresh of audited.fresh) {
      if (longLines.has(fresh) || isLesserAdvice(fresh, draft, analysis)) this.repairOrLeave(fresh, planner);
      else this.repairOrRefuse(fresh, analysis, planner);
    }
    for (const [old, present] of wanted) this.fixOrGiveUp(old, present, audited, planner);
    const steps = planner.compatibleSteps();
    if (steps.length === 0 && this.failed.length === 0) {
      if (this.takeBackTears()) return void 0;
      const fixed = [...subject.reported].filter((violation) => !audited.remaining.has(violation));
      return { fixed, caused: audited.fresh };
    }
    this.checkedTurn = draft.turn;
    draft.apply(steps);
    if (this.failed.length === 0 && this.isGoingInCircles())
      this.refuse(
        steps.flatMap(({ owners }) => owners),
        "another fix undoes it"
      );
    this.takeBackFailed();
    if (this.mayAddSteps) this.shape.realign(draft);
    return void 0;
  }
  get mayAddSteps() {
    return this.round < ROUNDS_WITH_NEW_STEPS;
  }
  /** The likeliest steps near a line of the original. Once rounds are running out, all in a growing circle too. */
  stepsToBlameNear(line) {
    const { likeliest, latest } = suspectsNear(this.draft, line, this.checkedTurn);
    if (this.mayAddSteps) return likeliest;
    return [...latest, ...stepsAround(this.draft, line, 2 ** (this.round - ROUNDS_WITH_NEW_STEPS) - 1)];
  }
  refuseUnreadable({ line, message }) {
    const { draft } = this;
    const origin = line && draft.originOf(new Source(draft.text).startOf(line));
    const steps = origin ? this.stepsToBlameNear(origin) : draft.steps;
    this.refuse(ownersOf(steps), `Checkstyle cannot read the result: ${message}`);
  }
  /** The repair has an owner of its own, so that it can be refused without the fix that called for it. */
  repairOrLeave(fresh, planner) {
    const line = this.draft.originOf(fresh.offset);
    const key = `${fresh.kind.index} ${line}`;
    const owner = this.sideEffects.get(key) ?? { ...fresh, line };
    this.sideEffects.set(key, owner);
    if (this.mayAddSteps && this.draft.isRewritten(line) && !this.refused.has(owner))
      planner.plan(fresh, [owner]);
  }
  repairOrRefuse(fresh, analysis, planner) {
    const { draft } = this;
    const reason = `it would cause ${fresh.kind.check}: ${fresh.message}`;
    const lengthening = stepsBehindExcess(draft, fresh, analysis);
    if (lengthening.length > 0) {
      this.refuse(ownersOf(lengthening), reason);
      return;
    }
    const line = draft.originOf(planner.placeOf(fresh));
    const { latest, distance } = suspectsNear(draft, line, this.checkedTurn);
    const isInReach = distance <= REPAIR_REACH || latest.length > 0 && this.subject.isChanged(line);
    const isRepaired = this.mayAddSteps && isInReach && planner.plan(fresh, ownersOf(latest));
    if (!isRepaired) this.refuse(ownersOf(this.stepsToBlameNear(line)), reason);
  }
  /** The steps that were taken for a violation that stays are kept only if they removed another. */
  fixOrGiveUp(old, present, { remaining }, planner) {
    if (this.refused.has(old) || this.mayAddSteps && planner.plan(present, [old])) return;
    const tried = this.draft.stepsFor(old);
    if (tried.length === 0) return;
    this.refused.set(old, "the violation stays");
    this.failed.push(...tried.filter(({ owners }) => owners.every((owner) => remaining.has(owner))));
  }
  /** Taking one step back may leave the next one out of step. Returns whether there was any tear. */
  takeBackTears() {
    const { draft, shape } = this;
    const before = draft.text;
    const stuck = [...this.refused.keys()].filter(({ kind }) => kind.check === "Indentation").map(({ line }) => line);
    for (let tears = shape.tearsIn(draft, stuck); tears.length > 0; tears = shape.tearsIn(draft, stuck)) {
      for (const { line, other } of tears) {
        const others = line === other ? "the lines around it" : `line ${other}`;
        const reason = `it would leave line ${line} out of step with ${others}`;
        this.refuse(ownersOf(stepsBehindTear(draft, line, other)), reason);
      }
      this.takeBackFailed();
    }
    return draft.text !== before;
  }
  /** Two violations on one line may ask for opposite things. */
  isGoingInCircles() {
    const isRepeated = this.earlierTexts.has(this.draft.text);
    this.earlierTexts.add(this.draft.text);
    return isRepeated;
  }
  refuse(owners, reason) {
    const steps = new Set(owners.flatMap((owner) => this.draft.stepsFor(owner)));
    for (const step of steps) this.failed.push(step);
    for (const owner of owners) if (!this.refused.has(owner)) this.refused.set(owner, reason);
  }
  /** Steps that go with the failed ones, and were not refused, are planned again in the next round. */
  takeBackFailed() {
    if (this.failed.length > 0) this.earlierTexts.clear();
    this.draft.revert(this.failed);
    this.failed = [];
  }
};

// src/fix/proof/whole-constructs.ts
async function settleWholeConstructs(subject, check, options = {}) {
  const narrow = await settle(subject, check, options);
  const takingAlong = async (constructs) => {
    if (constructs.length === 0) return void 0;
    const reported = /* @__PURE__ */ new Set([...subject.reported, ...constructs.flatMap(({ violations }) => violations)]);
    const movingAlong = new Set(constructs.flatMap(({ oldLines }) => oldLines));
    const wide = await settle({ ...subject, reported, movingAlong }, check, options);
    const fixed = new Set(wide.fixed);
    const isFixed = (each) => fixed.has(each);
    const staysHidden = (each) => !subject.reported.has(each) && !wide.draft.isRewritten(each.line);
    const moved = constructs.filter(
      ({ violations }) => violations.every((each) => isFixed(each) || staysHidden(each))
    );
    if (moved.length === constructs.length && narrow.fixed.every(isFixed)) return wide;
    for (const [violation, reason] of wide.refused)
      if (!narrow.refused.has(violation)) narrow.refused.set(violation, reason);
    return moved.length < constructs.length ? takingAlong(moved) : void 0;
  };
  const statements = wrappedStatementsOf(narrow);
  let settled = await takingAlong([...smallBlocksOf(narrow), ...statements]) ?? narrow;
  let file = misplacedFileOf({ ...settled, subject });
  if (file && options.reindent === "file") {
    settled = await takingAlong([file, ...statements]) ?? settled;
    file = misplacedFileOf({ ...settled, subject });
  }
  const hidden = file?.violations.filter((each) => !subject.reported.has(each)) ?? [];
  return { ...settled, checksInTheWay: unique(hidden.map(({ kind }) => kind.check)).sort() };
}

// src/fix/propose.ts
async function proposeFixes(findings, head, host, signal) {
  const files = filesToFix(findings);
  const affordable = withinBudget(files);
  const allTried = affordable.length === files.length;
  if (!allTried) host.debug(`Fixes are sought in only ${affordable.length} of ${files.length} files.`);
  const fixesIn = async ([file, own]) => {
    const job = await fixJobFor(file, own, head, signal);
    if (!job) return [];
    const settled = await settleWholeConstructs(job.subject, job.check, { mayLeaveLongLines: false });
    explainRefusals(file.path, settled, host);
    const fixes2 = await separateFixes(settled, job.check);
    return [...fixes2].flatMap(([violation, fix]) => {
      const finding = job.findingOf(violation);
      return finding ? [[finding, fix]] : [];
    });
  };
  const fixes = await Promise.all(affordable.map(fixesIn));
  return { fixes: new Map(fixes.flat()), allTried };
}
async function filesWithProvenFixes(findings, head) {
  const pathIfFixable = async ([file, own]) => {
    const job = await fixJobFor(file, own, head);
    const settled = job && await settleWholeConstructs(job.subject, job.check);
    return settled?.fixed.length ? [file.path] : [];
  };
  const paths = await Promise.all(filesToFix(findings).map(pathIfFixable));
  return new Set(paths.flat());
}
function withinBudget(files) {
  let lines = 0;
  return files.filter(([{ source }]) => {
    const fits = lines === 0 || lines + source.lineCount <= MAX_LINES_TO_PROVE;
    if (fits) lines += source.lineCount;
    return fits;
  });
}

// src/fix/rewrite.ts
var MAX_PASSES = 10;
var FILES_AT_ONCE = 16;
async function rewriteFiles(start, { refusal: refusalOf, reindent }, host) {
  const caused = [];
  const rewritten = /* @__PURE__ */ new Map();
  const refused = /* @__PURE__ */ new Map();
  const checksInTheWay = /* @__PURE__ */ new Map();
  const changed = /* @__PURE__ */ new Set();
  let { inspection } = start;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const files = filesToFix(inspection.findings).filter(([{ path }]) => pass === 0 || changed.has(path));
    changed.clear();
    let done = 0;
    await inParallel(files, FILES_AT_ONCE, async ([file, findings]) => {
      const refusal = refusalOf(file.path) ?? (file.encoding ? void 0 : "it cannot be written back exactly");
      if (refusal) refused.set(file.path, refusal);
      const job = refusal ? void 0 : await fixJobFor(file, findings, start.change);
      const settled = job && await settleWholeConstructs(job.subject, job.check, { reindent });
      if (settled) explainRefusals(file.path, settled, host);
      checksInTheWay.set(file.path, settled?.checksInTheWay ?? []);
      host.progress("Fixing", ++done, files.length);
      if (!file.encoding || !settled?.fixed.length) return;
      rewritten.set(file.path, encode(settled.draft.text, file.encoding));
      changed.add(file.path);
      caused.push(...settled.caused.map(({ kind }) => ({ path: file.path, kind })));
    });
    if (changed.size === 0) break;
    inspection = await start.reinspect(withHeads(start.change, rewritten));
  }
  for (const [path, reason] of refused) host.warn(`${path} was not fixed: ${reason}.`);
  for (const [path, checks] of checksInTheWay)
    if (checks.length > 0) host.warn(howToReindent(path, checks, reindent));
  return { files: rewritten, inspection, caused };
}
function howToReindent(path, checks, reindent) {
  const command = `diff-checkstyle debt --fix --only ${checks.join(",")} --include ${shellWord(path)}`;
  return `${path} was not re-indented: the old lines around yours would have to move too. ` + (reindent === "file" ? "Put" : "Allow that with `--reindent file`, or put") + ` your change aside, and mend them in a commit of their own with \`${command}\`.`;
}
function withHeads(change, heads) {
  return {
    ...change,
    async read(files) {
      return (await change.read(files)).map((reading, i) => {
        const head = heads.get(files[i]?.path ?? "");
        return head && reading !== NOT_A_FILE && "head" in reading ? { head, base: reading.base } : reading;
      });
    }
  };
}

export {
  proposeFixes,
  filesWithProvenFixes,
  rewriteFiles
};
