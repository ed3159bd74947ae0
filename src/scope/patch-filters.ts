import { PATCH_FILTER_NAME, treeWalkers } from "../checkstyle/modules.ts";
import type { Module } from "../checkstyle/protocol.ts";
import type { Rule } from "../checkstyle/violation.ts";
import { invalid, oneOf, splitList } from "../options/option-types.ts";
import { STRATEGIES, type Strategy } from "../options/options.ts";
import type { Policy } from "./policy.ts";

const PROPERTIES = [
  "file",
  "optional",
  "strategy",
  "neverSuppressedChecks",
  "contextStrategy",
  "supportContextStrategyChecks",
  "checkNamesForContextStrategyByTokenOrParentSet",
  "checkNamesForContextStrategyByTokenOrAncestorSet",
] as const;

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

/** Checkstyle never sees these modules, so it cannot complain of a misspelt property. */
export function unknownFilterSettings(root: Module): string[] {
  return [root, ...treeWalkers(root)].flatMap(patchFiltersIn).flatMap(({ name, properties }) =>
    Object.keys(properties)
      .filter((property) => !PROPERTIES.some((known) => known === property))
      .map(
        (property) =>
          `${name} has no property "${property}", so it is ignored. Use ${PROPERTIES.join(", ")}.`,
      ),
  );
}

function policyOf({ properties }: Module, options: Options): Policy {
  const named = (property: (typeof PROPERTIES)[number]) => splitList([properties[property] ?? ""]);
  const scopes = named("contextStrategy").map(parseScope);
  const scoped = (wanted: string) => scopes.filter(({ type }) => type === wanted).map(({ check }) => check);
  return {
    strategy: options.strategy ?? oneOf(STRATEGIES).parse(named("strategy"), "strategy") ?? "newline",
    neverSuppressedChecks: [...options.neverSuppressedChecks, ...named("neverSuppressedChecks")],
    contextChecks: [...options.contextChecks, ...named("supportContextStrategyChecks"), ...scoped("SELF")],
    contextParentChecks: [
      ...options.contextParentChecks,
      ...named("checkNamesForContextStrategyByTokenOrParentSet"),
      ...scoped("PARENT"),
    ],
    contextAncestorChecks: [
      ...options.contextAncestorChecks,
      ...named("checkNamesForContextStrategyByTokenOrAncestorSet"),
      ...scoped("ANCESTOR"),
    ],
    contextAncestors: scopes.filter(({ type }) => !["SELF", "PARENT", "ANCESTOR"].includes(type)),
  };
}

function parseScope(entry: string): { check: string; type: string } {
  const [, check, type] = /^([^:]+?)\s*:\s*(\w+)$/.exec(entry) ?? [];
  if (check && type) return { check, type: type.toUpperCase() };
  throw invalid("contextStrategy", entry, "a check, a colon, and SELF, PARENT, ANCESTOR or a token type");
}
