/** The form of the catalogue's entries. */

import type { Area } from "../stated/areas.ts";
import type { Stated } from "../stated/style.ts";

export type ModuleProperties = Record<string, string | number | boolean>;

/**
 * Where a check applies: to a file as a whole, to its lines, or to some of its syntax nodes.
 * A node is named by its type, or by a path of types such as `SLIST/VARIABLE_DEF`.
 * With `violationsUnder`, a place is whatever the check reports under any of those properties.
 */
export type Places = "file" | "lines" | "indented lines" | string[] | { violationsUnder: ModuleProperties[] };

/** How well the code must follow a setting. */
export interface Bar {
  /** The share of a file's places that follow it, on average. */
  places: number;
  /** The share of files that follow it without exception. */
  files: number;
}

/** For a strict setting whose lenient neighbour allows what many teams call fine. */
export const WITHOUT_EXCEPTION: Bar = { places: 1, files: 1 };

/** For matters of taste that few reviewers would point out. */
export const ALWAYS: Bar = { places: 0.99, files: 0.99 };

/** For most checks. A project gets dozens, so each may fail only very few changes. */
export const NEARLY_ALWAYS: Bar = { places: 0.98, files: 0.97 };

/** For what many reviewers let pass. Where a tenth of the files break such a rule, the team does not insist on it. */
export const WITH_FEW_EXCEPTIONS: Bar = { places: 0.99, files: 0.9 };

/** For what every reviewer points out. Such a check is worth more interruptions. */
export const AS_A_RULE: Bar = { places: 0.97, files: 0.7 };

/** For the last, most lenient setting of a check that no style should be without. */
export const BY_HABIT: Bar = { places: 0.85, files: 0 };

/** For such a check as advice, in code that is of two minds about it. */
export const MAJORITY: Bar = { places: 0.65, files: 0 };

/** For what the team has stated, and old code need not follow. */
export const REGARDLESS: Bar = { places: 0, files: 0 };

/** Enough for a check to be written as a comment: the team's next step. */
export const MOSTLY: Bar = { places: 0.8, files: 0.6 };

export interface Setting {
  /** The rule in plain words. `{}` stands for the names of the constructs that it holds for. */
  says: string;
  properties?: ModuleProperties;
  /** Stricter values that the code must keep, so that the rule leaves some room. */
  triedWith?: ModuleProperties;
  /** In place of the candidate's own. */
  check?: string;
  /** In place of the candidate's own. */
  bar?: Bar;
  /** Whether its violations only get a comment, and fail no change. It binds all the same if every file keeps it and it has a fix. */
  isAdvice?: boolean;
  /** Whether it is about wrapped lines, so that code with hardly any would follow it only by chance. */
  needsWrappedLines?: boolean;
  /** Violations whose message matches are filtered out, since no property of the check turns them off. */
  ignores?: { messages: RegExp; about: string; isForTests?: boolean };
  /** Plain messages, by Checkstyle's key, for a check whose own would quote a regular expression. */
  messages?: Record<string, string>;
  /** What the team has stated, if this setting follows it. */
  stated?: Stated<unknown>;
  /** A few words for the closing summary, if this is a main trait of a style. */
  trait?: string;
}

/** A kind of code for which a check's setting is chosen on its own. */
export interface Construct {
  name: string;
  tokens: string[];
  /** The default is the candidate's places, or else these tokens. */
  places?: Places;
  bar?: Bar;
}

export interface Candidate {
  check: string;
  /** Strictest first. The first that fits is taken. */
  settings: Setting[];
  /** The default is the file, or a construct's tokens. */
  places?: Places;
  constructs?: Construct[];
  /** The default is NEARLY_ALWAYS. */
  bar?: Bar;
  /** Whether the first setting is so widely agreed that code which never breaks it is evidence enough. */
  isCommonPractice?: boolean;
  /** Whether every reviewer points out its slips, so that it is worth more interruptions than the others. */
  isBasic?: boolean;
  /** Whether tests may get a setting of their own. Their names are often sentences, and their data is long. */
  testsMayDiffer?: boolean;
  /** Whether `--fix` mends every violation, though it cannot for other settings of this check. */
  isFixable?: boolean;
  /** What the team has stated on the subject, whether or not a setting follows it. */
  stated?: Stated<unknown>;
  /** Lines that it does not check: from one that matches `off` until one that matches `on`. */
  skips?: { about: string; off: string; on: string };
  /** The files that it is for, if not all. */
  area?: Area;
}

export interface Topic {
  title: string;
  candidates: Candidate[];
}

/** A candidate with one setting. */
export function rule(
  check: string,
  says: string,
  more: Omit<Candidate, "check" | "settings"> = {},
  properties?: ModuleProperties,
): Candidate {
  return { check, settings: [{ says, properties }], ...more };
}

/** For rules that few teams would hold up a pull request for, though they like to be told. */
export function asAdvice(...candidates: Candidate[]): Candidate[] {
  return candidates.map((candidate) => ({
    ...candidate,
    settings: candidate.settings.map((setting) => ({ ...setting, isAdvice: true })),
  }));
}

export function allowingInTests(messages: RegExp, about: string, candidate: Candidate): Candidate {
  const ignores = { messages, about, isForTests: true };
  return { ...candidate, settings: candidate.settings.map((setting) => ({ ...setting, ignores })) };
}

/** `tokens` are separated by spaces. */
export function construct(name: string, tokens: string, more: Partial<Construct> = {}): Construct {
  return { name, tokens: tokens.split(" "), ...more };
}
