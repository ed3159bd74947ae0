import { SEVERITIES, type Severity } from "../options/options.ts";
import type { Source } from "../text/source.ts";
import type { Module, RawEntry, RawMark } from "./protocol.ts";
import type { Node, Tree } from "./tree.ts";

export type { Severity };

/** One of a check's messages. Within a rule set, equal kinds are the same object. */
export interface ViolationKind {
  /** A short id, which is the same for this message in every rule set. */
  index: number;
  /** The class's simple name without `Check`. */
  check: string;
  className: string;
  moduleId: string | undefined;
  /** The message's key in Checkstyle's resource bundles. */
  key: string;
  /** Which TreeWalker runs the check; none for checks outside. */
  walker: number | undefined;
  tabWidth: number;
  /** The configuration that the check stands in. */
  configuration: Module;
  /** The lowest severity at which its rule set fails the run. */
  failsAt: Severity | "never";
}

export interface Violation {
  kind: ViolationKind;
  severity: Severity;
  line: number;
  /** Checkstyle's own: from 1 with tabs expanded, and 0 for a whole line. */
  column: number;
  /** The same place as an index into the text. */
  offset: number;
  tokenType: string | undefined;
  message: string;
  /** What Checkstyle filled into the message. */
  values: (string | number)[];
}

/** What a suppressor does in one file. */
interface Use {
  /** An entry has the same in every file. */
  id: string;
  /** Whether it hides a violation, even one that another hides too. */
  isUsed: boolean;
  /** Empty unless the check was asked to reveal them. */
  hidden: Violation[];
}

export type Mark = RawMark & Use;
export type Suppressor = Mark | (RawEntry & Use);

/** What Checkstyle makes of one version of a file. */
export interface Analysis {
  source: Source;
  violations: Violation[];
  /** How many more the generated filter took away. */
  filtered?: number;
  /** Every mark in the file, and the entries that hide something there. */
  suppressors?: Suppressor[];
  /** Whether the rules kept Checkstyle from looking at the file. */
  isExcluded?: boolean;
  /** Present when a syntax-tree check found something. */
  tree: Tree | undefined;
}

/** The first node, in pre-order, with the violation's token type and position. */
export function nodeOf({ offset, tokenType }: Violation, tree: Tree | undefined): Node | undefined {
  return tokenType === undefined ? undefined : tree?.at(offset).find(({ type }) => type === tokenType);
}

export type CheckNames = Pick<ViolationKind, "check" | "className" | "moduleId">;

/** Whether a list names the check: with or without `Check`, in full, or by its module id. */
export function isNamedIn(names: readonly string[], { check, className, moduleId }: CheckNames): boolean {
  const own = [check, `${check}Check`, className, className.replace(/Check$/, ""), moduleId];
  return names.some((name) => own.some((candidate) => candidate?.toLowerCase() === name.toLowerCase()));
}

export function failsRun({ severity, kind: { failsAt } }: Violation): boolean {
  return failsAt !== "never" && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failsAt);
}
