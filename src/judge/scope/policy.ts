import type { Strategy } from "../../options/options.ts";

/** Decides which of a check's violations belong to the change. */
export interface Policy {
  strategy: Strategy;
  neverSuppressedChecks: string[];
  contextChecks: string[];
  contextParentChecks: string[];
  contextAncestorChecks: string[];
  /** Checks whose context is their nearest ancestor of a given token type. */
  contextAncestors?: { check: string; type: string }[];
}

export function comparesSides({ strategy }: Pick<Policy, "strategy">): boolean {
  return strategy === "impact" || strategy === "introduced";
}
