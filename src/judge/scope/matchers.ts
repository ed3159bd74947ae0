/** The ways to recognise a violation of the base at the head. */

import type { Node } from "../../checkstyle/tree.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import { lastIndexWhere } from "../../system/collections.ts";
import { nameLineOf } from "./declarations.ts";
import type { Side } from "./side.ts";
import {
  javadocAround,
  javadocOf,
  movableSiteOf,
  siteOf,
  startsWithAnnotation,
  textAround,
} from "./sites.ts";
import { identifyingWordsOf, isOncePerFile, mayBeAboutDeclaration, traitsOf } from "./traits.ts";

/** Two violations of one kind are the same when a matcher gives both the same key. */
export interface ViolationMatcher {
  /** Completes "It is old, since the base has it …". */
  name: string;
  keyOf(violation: Violation, side: Side): string | undefined;
}

/** How far below its first annotation a declaration's name is looked for. */
const MAX_ANNOTATION_LINES = 50;

/** Settles nearly all violations, and needs no syntax tree. */
export const UNTOUCHED: ViolationMatcher = {
  name: "on the same unchanged line",
  keyOf: (violation, side) =>
    mayHaveOtherDeclaration(violation, side) ? undefined : samePlaceKey(violation, side),
};

/** For what `UNTOUCHED` leaves over. Surest first. */
export const MATCHERS: ViolationMatcher[] = [
  {
    name: "on the same declaration, under other annotations",
    keyOf: (violation, side) => unchangedNameKey(violation, side, side.subjectOf(violation)),
  },
  { name: "on the same unchanged annotation", keyOf: samePlaceKey },
  {
    name: "at the same place, in other words",
    keyOf: ({ kind, line, column }, side) =>
      isOncePerFile(kind) ? undefined : key(side.unchangedLine(line), column),
  },
  {
    name: "on the same unchanged line, at another column",
    keyOf: ({ line, message }, side) => key(side.unchangedLine(line), message),
  },
  {
    name: "on the same text, re-indented",
    keyOf: (violation, side) =>
      inEditKey(violation, side, () => key(siteOf(violation, side.source), identifyingWordsOf(violation))),
  },
  // Before the next one, which would take a removed annotation for one that moved.
  {
    name: "on the first line of the same declaration",
    keyOf: (violation, side) => unchangedNameKey(violation, side, side.declarations().startingAt(violation)),
  },
  {
    name: "on the same text, moved",
    keyOf: movedKey,
  },
  // When a Javadoc comment moves, git takes some of its lines for the equal lines of another.
  {
    name: "in the same Javadoc comment",
    keyOf: (violation, side) => key(javadocOf(violation, side.source), identifyingWordsOf(violation)),
  },
  {
    name: "on the same text in the Javadoc of the same declaration",
    keyOf: (violation, side) =>
      key(documentedBy(violation, side), siteOf(violation, side.source), identifyingWordsOf(violation)),
  },
  {
    name: "in the Javadoc of the same declaration",
    keyOf: (violation, side) => key(documentedBy(violation, side), identifyingWordsOf(violation)),
  },
  {
    name: "on a replaced line that starts the same",
    keyOf: (violation, side) =>
      inEditKey(violation, side, () => key(violation.message, textAround(violation, side.source).before)),
  },
  {
    name: "on a replaced line that ends the same",
    keyOf: (violation, side) =>
      inEditKey(violation, side, () => key(violation.message, textAround(violation, side.source).after)),
  },
  { name: "on the declaration with the same signature", keyOf: signatureKey },
  {
    name: "among the replaced lines",
    keyOf: (violation, side) => inEditKey(violation, side, () => violation.message),
  },
  {
    name: "among the replaced lines, with other numbers",
    keyOf: (violation, side) => inEditKey(violation, side, () => identifyingWordsOf(violation)),
  },
  { name: "elsewhere in the file", keyOf: anywhereKey },
];

/** No key if a part is missing. */
function key(...parts: (string | number | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join("\0");
}

function samePlaceKey({ line, column, message }: Violation, side: Side): string | undefined {
  return key(side.unchangedLine(line), column, message);
}

/** An unchanged annotation with an edit below it may stand on another declaration now. */
function mayHaveOtherDeclaration(violation: Violation, side: Side): boolean {
  const line = side.unchangedLine(violation.line);
  if (line === undefined || !mayBeAboutDeclaration(violation)) return false;
  const nextEdit = side.edits[lastIndexWhere(side.edits, ({ headStart }) => headStart <= line) + 1];
  const hasEditBelow = nextEdit !== undefined && nextEdit.headStart - line <= MAX_ANNOTATION_LINES;
  return hasEditBelow && startsWithAnnotation(violation, side.source);
}

/** A key that matches only within one edit. `rest` is not computed for an unchanged line. */
function inEditKey({ line }: Violation, side: Side, rest: () => string | undefined): string | undefined {
  const edit = side.editAt(line);
  return edit ? key(edit.baseStart, rest()) : undefined;
}

function movedKey(violation: Violation, side: Side): string | undefined {
  if (!side.editAt(violation.line)) return undefined;
  return key(movableSiteOf(violation, side.source), identifyingWordsOf(violation));
}

function unchangedNameKey(
  violation: Violation,
  side: Side,
  declaration: Node | undefined,
): string | undefined {
  if (!declaration) return undefined;
  return key(declaration.type, side.unchangedLine(nameLineOf(declaration)), identifyingWordsOf(violation));
}

function signatureKey(violation: Violation, side: Side): string | undefined {
  const declaration = side.declarations().startingAt(violation);
  if (!declaration) return undefined;
  return key(side.declarations().signatureOf(declaration), identifyingWordsOf(violation));
}

function anywhereKey(violation: Violation): string | undefined {
  const { kind } = violation;
  return isOncePerFile(kind) || traitsOf(kind).allowsSome ? identifyingWordsOf(violation) : undefined;
}

/** The signature of the declaration whose Javadoc comment a violation is in, if either may have moved. */
function documentedBy(violation: Violation, side: Side): string | undefined {
  const comment = javadocAround(violation, side.source);
  if (!comment) return undefined;
  const declaration = side.declarations().after(comment.end);
  if (!declaration) return undefined;
  const firstLines = [side.source.lineAt(comment.start), nameLineOf(declaration)];
  const mayHaveMoved = firstLines.some((line) => side.editAt(line));
  return mayHaveMoved ? side.declarations().signatureOf(declaration) : undefined;
}
