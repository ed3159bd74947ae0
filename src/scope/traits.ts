/** What the table of checks, and a check's own settings, say about a violation. */

import { CHECK_TABLE, type Traits } from "../checkstyle/check-table.ts";
import { modulesOf } from "../checkstyle/modules.ts";
import type { Rule, Violation } from "../checkstyle/violation.ts";

const CHECKSTYLE_PACKAGE = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(\w+)\./;
const COUNTS_MATCHES = ["RegexpMultiline", "RegexpSingleline", "RegexpSinglelineJava"];

const knownTraits = new WeakMap<Rule, Traits>();

export function traitsOf(rule: Rule): Traits {
  const traits = knownTraits.get(rule) ?? {
    ...CHECK_TABLE[`${packageOf(rule)}.*`],
    ...CHECK_TABLE[rule.check],
    ...traitsFromSettings(rule),
    ...CHECK_TABLE[`${rule.check} ${rule.key}`],
  };
  knownTraits.set(rule, traits);
  return traits;
}

function packageOf({ className }: Rule): string | undefined {
  return CHECKSTYLE_PACKAGE.exec(className)?.[1];
}

/** These checks use their `message` property as the key, so only the settings tell too few matches from too many. */
function traitsFromSettings({ configuration, check, moduleId, key }: Rule): Traits {
  if (!COUNTS_MATCHES.includes(check)) return {};
  const all = modulesOf(configuration, check, moduleId).map(({ properties }) => properties);
  const named = all.filter(({ message }) => message === key);
  if (named.some(({ minimum }) => Number(minimum) > 0)) return { about: "file" };
  const possible = named.length > 0 ? named : all.filter(({ message }) => !message);
  return { allowsSome: possible.some(({ maximum }) => Number(maximum) > 0) };
}

export function isAboutTheFile(rule: Rule): boolean {
  return traitsOf(rule).about === "file";
}

/** Whether a file has at most one such violation for each gist, wherever Checkstyle shows it. */
export function isOncePerFile(rule: Rule): boolean {
  return isAboutTheFile(rule) || traitsOf(rule).about === "value";
}

/** A new name that breaks the rule is a new violation, whatever the old name did. */
export function isAboutNames(rule: Rule): boolean {
  return packageOf(rule) === "naming";
}

/** Whether a violation is about the declaration that starts where it points, if one does. */
export function mayBeAboutDeclaration({ rule, tokenType }: Violation): boolean {
  const { about } = traitsOf(rule);
  if (about) return about === "declaration";
  return rule.walker !== undefined && tokenType !== "ANNOTATION" && tokenType !== "AT";
}

/** Only violations of one kind can be the same. */
export function kindOf(rule: Rule): string | number {
  const { fault } = traitsOf(rule);
  return fault ? `${rule.check} ${fault} ${rule.walker} ${rule.moduleId}` : rule.index;
}

/** The number that rises as a violation gets worse, if it has one. */
export function measureOf({ rule, values }: Violation): number | undefined {
  const { measuredBy } = traitsOf(rule);
  const value = measuredBy === undefined ? undefined : values[measuredBy];
  if (value === undefined) return undefined;
  const measure =
    rule.key === "multiline.comment.missing.asterisk" ? `${value}`.split(",").length : Number(value);
  return Number.isNaN(measure) ? undefined : measure;
}

/** The words in a message that identify a violation, without the line numbers, counts and neighbours that shift. */
export function gistOf({ rule, values }: Violation): string {
  const identifying = traitsOf(rule).identifiedBy?.map((position) => values[position]) ?? values;
  return identifying.filter((value) => typeof value === "string").join("\0");
}
