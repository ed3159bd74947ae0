/** What the table of checks, and a check's own settings, say about a violation. */

import { CHECK_TABLE, type Traits } from "../../checkstyle/check-table.ts";
import { modulesOf } from "../../checkstyle/modules.ts";
import type { Violation, ViolationKind } from "../../checkstyle/violation.ts";

const CHECKSTYLE_PACKAGE = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(?<name>\w+)\./;
const COUNTS_MATCHES = ["RegexpMultiline", "RegexpSingleline", "RegexpSinglelineJava"];

const knownTraits = new WeakMap<ViolationKind, Traits>();

export function traitsOf(kind: ViolationKind): Traits {
  const traits = knownTraits.get(kind) ?? {
    ...CHECK_TABLE[`${packageOf(kind)}.*`],
    ...CHECK_TABLE[kind.check],
    ...traitsFromSettings(kind),
    ...CHECK_TABLE[`${kind.check} ${kind.key}`],
  };
  knownTraits.set(kind, traits);
  return traits;
}

function packageOf({ className }: ViolationKind): string | undefined {
  return CHECKSTYLE_PACKAGE.exec(className)?.groups?.name;
}

/** These checks use their `message` property as the key, so only the settings tell too few matches from too many. */
function traitsFromSettings({ configuration, check, moduleId, key }: ViolationKind): Traits {
  if (!COUNTS_MATCHES.includes(check)) return {};
  const all = modulesOf(configuration, check, moduleId).map(({ properties }) => properties);
  const named = all.filter(({ message }) => message === key);
  if (named.some(({ minimum }) => Number(minimum) > 0)) return { about: "file" };
  const possible = named.length > 0 ? named : all.filter(({ message }) => !message);
  return { allowsSome: possible.some(({ maximum }) => Number(maximum) > 0) };
}

export function isAboutTheFile(kind: ViolationKind): boolean {
  return traitsOf(kind).about === "file";
}

/** Whether a file has at most one such violation for each gist, wherever Checkstyle shows it. */
export function isOncePerFile(kind: ViolationKind): boolean {
  return isAboutTheFile(kind) || traitsOf(kind).about === "value";
}

/** A new name that breaks the rule is a new violation, whatever the old name did. */
export function isAboutNames(kind: ViolationKind): boolean {
  return packageOf(kind) === "naming";
}

/** Whether a violation is about the declaration that starts where it points, if one does. */
export function mayBeAboutDeclaration({ kind, tokenType }: Violation): boolean {
  const { about } = traitsOf(kind);
  if (about) return about === "declaration";
  return kind.walker !== undefined && tokenType !== "ANNOTATION" && tokenType !== "AT";
}

/** Two violations can be the same only if this is equal. Messages that describe one fault count as one kind. */
export function faultOf(kind: ViolationKind): string | number {
  const { fault } = traitsOf(kind);
  return fault ? `${kind.check} ${fault} ${kind.walker} ${kind.moduleId}` : kind.index;
}

/** The number that rises as a violation gets worse, if it has one. */
export function measureOf({ kind, values }: Violation): number | undefined {
  const { measuredBy } = traitsOf(kind);
  const value = measuredBy === undefined ? undefined : values[measuredBy];
  if (value === undefined) return undefined;
  const isList = kind.key === "multiline.comment.missing.asterisk";
  const measure = isList ? `${value}`.split(",").length : Number(value);
  return Number.isNaN(measure) ? undefined : measure;
}

/** The words in a message that identify a violation, without the line numbers, counts and neighbours that shift. */
export function identifyingWordsOf({ kind, values }: Violation): string {
  const identifying = traitsOf(kind).identifiedBy?.map((position) => values[position]) ?? values;
  return identifying.filter((value) => typeof value === "string").join("\0");
}
