import { PATCH_FILTER_NAME, shortName, treeWalkers } from "../../checkstyle/modules.ts";
import type { Module } from "../../checkstyle/protocol.ts";
import type { ViolationKind } from "../../checkstyle/violation.ts";
import { isBoolean } from "../../config/booleans.ts";
import { invalid, oneOf, splitList } from "../../options/option-types.ts";
import { STRATEGIES, type Strategy } from "../../options/options.ts";
import { unique } from "../../system/collections.ts";
import { some } from "../../text/words.ts";
import type { Policy } from "./policy.ts";

const CHECK_LISTS = [
  "neverSuppressedChecks",
  "supportContextStrategyChecks",
  "checkNamesForContextStrategyByTokenOrParentSet",
  "checkNamesForContextStrategyByTokenOrAncestorSet",
] as const;

const PROPERTIES = ["file", "optional", "strategy", "contextStrategy", ...CHECK_LISTS] as const;

const RELATIVE_CONTEXTS = ["SELF", "PARENT", "ANCESTOR"];
const CHECK_AND_CONTEXT = /^(?<check>[^:]+?)\s*:\s*(?<type>\w+)$/;

export interface Policies {
  all: Policy[];
  /** A violation is reported when each of these reports it, as with filters in a row. */
  governing(kind: ViolationKind): Policy[];
}

type Options = Omit<Policy, "strategy"> & { strategy: Strategy | undefined };

export function patchFiltersIn({ children }: Module): Module[] {
  return children.filter(({ name }) => PATCH_FILTER_NAME.test(name));
}

export function policiesFor(options: Options, root: Module): Policies {
  const filtersByParent = [root, ...treeWalkers(root)].map(patchFiltersIn);
  // Once a configuration has a patch filter, the checks that no filter governs report everywhere.
  const strategy = options.strategy ?? (filtersByParent.flat().length > 0 ? "file" : "impact");
  const unfiltered = [{ ...options, strategy }];
  const byParent = filtersByParent.map((filters) =>
    filters.length > 0 ? filters.map((filter) => policyOf(filter, options)) : unfiltered,
  );
  const [ofRoot = unfiltered, ...byWalker] = byParent;
  return {
    all: byParent.flat(),
    governing: ({ walker }) => (walker === undefined ? ofRoot : (byWalker[walker] ?? unfiltered)),
  };
}

/** Checkstyle never sees these modules, so it cannot complain of a misspelt property or value. */
export function unknownFilterSettings(root: Module, tokenTypes: string[]): string[] {
  const modules = [root, ...treeWalkers(root)].flatMap(({ children }) => children);
  const known = new Set(
    modules
      .flatMap(({ name, properties }) => [shortName(name), properties.id ?? ""])
      .map((name) => name.toLowerCase()),
  );
  const isUnknown = (check: string) =>
    ![check, shortName(check)].some((name) => known.has(name.toLowerCase()));
  return [root, ...treeWalkers(root)]
    .flatMap(patchFiltersIn)
    .flatMap((filter) => faultsOf(filter, tokenTypes, isUnknown).map((fault) => `${filter.name} ${fault}`));
}

function faultsOf(
  { properties }: Module,
  tokenTypes: string[],
  isUnknown: (check: string) => boolean,
): string[] {
  const faults: string[] = [];
  for (const property of Object.keys(properties)) {
    if (!PROPERTIES.some((each) => each === property))
      faults.push(`has no property "${property}", so it is ignored. Use ${PROPERTIES.join(", ")}.`);
  }
  const contexts = splitList([properties.contextStrategy ?? ""]).map(parseContext);
  for (const { type } of contexts) {
    if (!RELATIVE_CONTEXTS.includes(type) && !tokenTypes.includes(type))
      faults.push(
        `names "${type}" in contextStrategy, which matches nothing. Use ${RELATIVE_CONTEXTS.join(", ")} or a token type.`,
      );
  }
  const listed = CHECK_LISTS.flatMap((list) => splitList([properties[list] ?? ""]));
  const unknown = unique([...listed, ...contexts.map(({ check }) => check)]).filter(isUnknown);
  if (unknown.length > 0)
    faults.push(`names ${some(unknown)}, which the configuration does not run. Check the spelling.`);
  const { optional = "true" } = properties;
  if (!isBoolean(optional))
    faults.push(`has "${optional}" as optional, which counts as false. Use true or false.`);
  return faults;
}

function policyOf({ properties }: Module, options: Options): Policy {
  const named = (property: (typeof PROPERTIES)[number]) => splitList([properties[property] ?? ""]);
  const contexts = named("contextStrategy").map(parseContext);
  const checksWith = (wanted: string) =>
    contexts.filter(({ type }) => type === wanted).map(({ check }) => check);
  return {
    strategy: options.strategy ?? oneOf(STRATEGIES).parse(named("strategy"), "strategy") ?? "newline",
    neverSuppressedChecks: [...options.neverSuppressedChecks, ...named("neverSuppressedChecks")],
    contextChecks: [
      ...options.contextChecks,
      ...named("supportContextStrategyChecks"),
      ...checksWith("SELF"),
    ],
    contextParentChecks: [
      ...options.contextParentChecks,
      ...named("checkNamesForContextStrategyByTokenOrParentSet"),
      ...checksWith("PARENT"),
    ],
    contextAncestorChecks: [
      ...options.contextAncestorChecks,
      ...named("checkNamesForContextStrategyByTokenOrAncestorSet"),
      ...checksWith("ANCESTOR"),
    ],
    contextAncestors: contexts.filter(({ type }) => !RELATIVE_CONTEXTS.includes(type)),
  };
}

function parseContext(entry: string): { check: string; type: string } {
  const { check, type } = CHECK_AND_CONTEXT.exec(entry)?.groups ?? {};
  if (check && type) return { check, type: type.toUpperCase() };
  throw invalid("contextStrategy", entry, "a check, a colon, and SELF, PARENT, ANCESTOR or a token type");
}
