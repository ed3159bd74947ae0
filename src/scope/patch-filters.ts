import { treeWalkers } from "../checkstyle/modules.ts";
import type { Module } from "../checkstyle/protocol.ts";
import type { Rule } from "../checkstyle/violation.ts";
import { oneOf, splitList } from "../settings/option-types.ts";
import { type Policy, STRATEGIES, type Strategy } from "./policy.ts";

/** The modules of checkstyle/patch-filters. They are never run: their settings become policies. */
export const PATCH_FILTER_NAME =
  /^(?:com\.puppycrawl\.tools\.checkstyle\.filters\.)?Suppression(?:Java)?PatchFilter$/;

export interface Policies {
  all: Policy[];
  /** A violation is reported when each of these reports it, as with filters in a row. */
  governing(rule: Rule): Policy[];
}

type Options = Omit<Policy, "strategy"> & { strategy: Strategy | undefined };

export function patchFiltersIn({ children }: Module): Module[] {
  return children.filter(({ name }) => PATCH_FILTER_NAME.test(name));
}

export function policiesFor(options: Options, root: Module): Policies {
  const filters = [root, ...treeWalkers(root)].map(patchFiltersIn);
  const strategy = options.strategy ?? (filters.flat().length > 0 ? "file" : "impact");
  const byParent = filters.map((modules) =>
    modules.length > 0 ? modules.map((module) => policyOf(module, options)) : [{ ...options, strategy }],
  );
  return {
    all: byParent.flat(),
    governing: ({ walker }) => byParent[walker === undefined ? 0 : walker + 1] ?? [{ ...options, strategy }],
  };
}

function policyOf({ properties }: Module, options: Options): Policy {
  const named = (property: string) => splitList([properties[property] ?? ""]);
  return {
    strategy: options.strategy ?? oneOf(STRATEGIES).parse(named("strategy"), "strategy") ?? "newline",
    neverSuppressedChecks: [...options.neverSuppressedChecks, ...named("neverSuppressedChecks")],
    contextChecks: [...options.contextChecks, ...named("supportContextStrategyChecks")],
    contextParentChecks: [
      ...options.contextParentChecks,
      ...named("checkNamesForContextStrategyByTokenOrParentSet"),
    ],
    contextAncestorChecks: [
      ...options.contextAncestorChecks,
      ...named("checkNamesForContextStrategyByTokenOrAncestorSet"),
    ],
  };
}
