import { type Edit, editAdding, editRemoving, headLineOf } from "../change/edits.ts";
import { childOf } from "../checkstyle/tree.ts";
import type { Analysis, Violation } from "../checkstyle/violation.ts";
import { groupBy } from "../system/collections.ts";
import { Declarations } from "./declarations.ts";
import { blankingRenamedTypes } from "./renamed-types.ts";
import { javadocAround, javadocOf, movableSiteOf, siteOf } from "./sites.ts";
import { gistOf, isAboutNames, isMetric, isOncePerFile, kindOf } from "./traits.ts";

export interface Pairing {
  /** For each head violation that is old, the same one at the base. */
  old: Map<Violation, Violation>;
  /** The base violations that the head no longer has. */
  gone: Violation[];
}

/** One version of a file, in terms that both versions share. */
interface Side extends Analysis {
  /** The edit that a line is part of. */
  editAt(line: number): Edit | undefined;
  /** The head's number for a line that is unchanged. */
  unchanged(line: number): number | undefined;
  declarations(): Declarations;
}

/** Two violations of one kind are the same when a kind of evidence gives both the same key. */
type Evidence = (violation: Violation, side: Side) => string | undefined;

const key = (...parts: (string | number | undefined)[]): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join("\0");

const editOf = ({ line }: Violation, side: Side): number | undefined => side.editAt(line)?.baseStart;

function declarationKey(
  violation: Violation,
  side: Side,
  by: "name's line" | "signature",
): string | undefined {
  const declarations = side.declarations();
  const declaration = declarations.startingAt(violation);
  if (!declaration) return undefined;
  if (by === "signature") return key(declarations.signatureOf(declaration), gistOf(violation));
  return key(
    declaration.type,
    side.unchanged(childOf(declaration, "IDENT")?.line ?? declaration.last),
    gistOf(violation),
  );
}

/** The signature of the declaration whose Javadoc comment a violation is in, if either may have moved. */
function documentedBy(violation: Violation, side: Side): string | undefined {
  const comment = javadocAround(violation, side.source);
  const declaration = comment && side.declarations().after(comment.end);
  if (!comment || !declaration) return undefined;
  const lines = [side.source.lineAt(comment.start), childOf(declaration, "IDENT")?.line ?? declaration.last];
  return lines.some(side.editAt) ? side.declarations().signatureOf(declaration) : undefined;
}

/** Surest first. */
const EVIDENCE: Evidence[] = [
  // The same unchanged line.
  (v, side) => key(side.unchanged(v.line), v.column, v.message),
  (v, side) => (isOncePerFile(v.rule) ? undefined : key(side.unchanged(v.line), v.column)),
  (v, side) => key(side.unchanged(v.line), v.message),
  // The same text, re-indented in place.
  (v, side) => side.editAt(v.line) && key(editOf(v, side), siteOf(v, side.source), gistOf(v)),
  // The same declaration, before a removed annotation is taken for one that moved.
  (v, side) => declarationKey(v, side, "name's line"),
  // The same text, moved.
  (v, side) => side.editAt(v.line) && key(movableSiteOf(v, side.source), gistOf(v)),
  // Git takes lines of a Javadoc comment that moved for the equal lines of another.
  (v, side) => key(javadocOf(v, side.source), gistOf(v)),
  // The Javadoc comment of the same declaration, however it was moved and edited.
  (v, side) => key(documentedBy(v, side), siteOf(v, side.source), gistOf(v)),
  (v, side) => key(documentedBy(v, side), gistOf(v)),
  // The same message within one replacement; best on a line that still starts or ends as it did.
  (v, side) => side.editAt(v.line) && key(editOf(v, side), v.message, siteOf(v, side.source).split("\0")[0]),
  (v, side) => side.editAt(v.line) && key(editOf(v, side), v.message, siteOf(v, side.source).split("\0")[1]),
  // The same declaration, though its name's line changed too.
  (v, side) => declarationKey(v, side, "signature"),
  // What is left of one replacement.
  (v, side) => key(editOf(v, side), v.message),
  (v, side) => key(editOf(v, side), gistOf(v)),
  (v) => (isOncePerFile(v.rule) ? gistOf(v) : undefined),
];

/** A method that takes another's place, even under the same `@Override`, does not inherit its complexity. */
function measuresDifferentMethods(old: Violation, base: Side, now: Violation, head: Side): boolean {
  if (!isMetric(now.rule) || !/^(METHOD|CTOR)_DEF$/.test(now.tokenType ?? "")) return false;
  const [before, after] = [base.declarations().startingAt(old), head.declarations().startingAt(now)];
  if (!before || !after || base.declarations().nameOf(before) === head.declarations().nameOf(after))
    return false;
  const [known, present] = [
    new Set(base.declarations().outlineOf(before)),
    head.declarations().outlineOf(after),
  ];
  return 2 * present.filter((line) => known.has(line)).length < Math.min(known.size, present.length);
}

/** Pairs the violations of two versions of a file one to one. */
export function pairViolations(base: Analysis, head: Analysis, edits: readonly Edit[]): Pairing {
  const baseSide = sideOf(
    base,
    (line) => editRemoving(edits, line),
    (line) => headLineOf(edits, line),
  );
  const headSide = sideOf(
    head,
    (line) => editAdding(edits, line),
    (line) => line,
  );
  const old = new Map<Violation, Violation>();
  // Asked only when the first evidence leaves something, since it takes decoding both syntax trees.
  let blank: ((text: string) => string) | undefined;
  const keyOf = (evidence: Evidence, violation: Violation, side: Side) => {
    const exact = evidence(violation, side);
    if (exact === undefined || evidence === EVIDENCE[0] || isAboutNames(violation.rule)) return exact;
    blank ??= blankingRenamedTypes(baseSide.declarations(), headSide.declarations());
    return blank(exact);
  };
  const headByKind = groupBy(head.violations, ({ rule }) => kindOf(rule));
  const gone = [...groupBy(base.violations, ({ rule }) => kindOf(rule))].flatMap(([kind, ofKind]) => {
    const unpaired = new Set(ofKind);
    let waiting: Violation[] = headByKind.get(kind) ?? [];
    for (const evidence of EVIDENCE) {
      if (waiting.length === 0 || unpaired.size === 0) break;
      // Reversed, so that taking from the end hands out equals in their order.
      const candidates = groupBy([...unpaired].reverse(), (violation) =>
        keyOf(evidence, violation, baseSide),
      );
      candidates.delete(undefined);
      if (candidates.size === 0) continue;
      waiting = waiting.filter((violation) => {
        const equals = candidates.get(keyOf(evidence, violation, headSide)) ?? [];
        const index = equals.findLastIndex(
          (other) => !measuresDifferentMethods(other, baseSide, violation, headSide),
        );
        const [match] = index < 0 ? [] : equals.splice(index, 1);
        if (match) old.set(violation, match);
        return !(match && unpaired.delete(match));
      });
    }
    return [...unpaired];
  });
  return { old, gone };
}

function sideOf(analysis: Analysis, editAt: Side["editAt"], headLine: (line: number) => number): Side {
  let declarations: Declarations | undefined;
  return {
    ...analysis,
    editAt,
    unchanged: (line) => (editAt(line) ? undefined : headLine(line)),
    declarations: () => {
      declarations ??= new Declarations(analysis.tree, analysis.source);
      return declarations;
    },
  };
}
