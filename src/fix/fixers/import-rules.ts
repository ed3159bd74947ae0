/** The order of imports that ImportOrder and CustomImportOrder ask for. */

import { isOn } from "../../config/booleans.ts";
import { compareText, minBy } from "../../system/collections.ts";
import { javaPattern, quoted } from "../java/patterns.ts";
import { listIn, type Properties } from "../settings.ts";

export interface Import {
  name: string;
  isStatic: boolean;
}

export interface ImportRules {
  /** 0 for imports that may stand in either order. */
  compare(a: Import, b: Import): number;
  /** Whether a blank line goes between two neighbours. */
  areApart(a: Import, b: Import): boolean;
}

/** The index of the pattern whose match costs least, or -1. */
function bestMatch(
  patterns: (RegExp | undefined)[],
  name: string,
  costOf: (at: number, length: number) => number,
): number {
  const matches = patterns.flatMap((pattern, index) => {
    const match = pattern?.exec(name);
    return match ? { index, cost: costOf(match.index, match[0].length) } : [];
  });
  return minBy(matches, ({ cost }) => cost)?.index ?? -1;
}

/** More than any import's length, so that one criterion outweighs the next. */
const OUTWEIGHS = 10_000;

function groupPatterns(groups: string | undefined): (RegExp | undefined)[] {
  return listIn(groups).map((group) => {
    if (group.startsWith("/")) return javaPattern(group.slice(1, -1));
    return new RegExp(group === "*" ? "" : `^${quoted(group.replace(/\.?$/, "."))}`);
  });
}

export function importOrderRules(settings: Properties): ImportRules {
  const option = settings.option?.trim().toLowerCase() ?? "under";
  const staticsApart = option === "top" || option === "bottom";
  const groups = groupPatterns(settings.groups);
  const staticGroups = groupPatterns(settings.staticGroups);
  const groupOf = ({ name, isStatic }: Import) => {
    const patterns = isStatic && staticsApart ? staticGroups : groups;
    const index = bestMatch(patterns, name, (at, length) => at * OUTWEIGHS - length);
    return index < 0 ? patterns.length : index;
  };
  const staticRank = { top: -1, above: -1, under: 1, bottom: 1 }[option] ?? 0;
  const byKind = (a: Import, b: Import) => staticRank * (Number(a.isStatic) - Number(b.isStatic));
  const byGroup = (a: Import, b: Import) => (staticsApart && byKind(a, b)) || groupOf(a) - groupOf(b);
  const byText = (a: string, b: string) =>
    isOn(settings.caseSensitive, true) ? compareText(a, b) : compareText(a.toLowerCase(), b.toLowerCase());
  const byName = (a: Import, b: Import) => {
    const containerOf = ({ name }: Import) => name.slice(0, name.lastIndexOf("."));
    if (!isOn(settings.ordered, true)) return 0;
    if (a.isStatic && b.isStatic && isOn(settings.useContainerOrderingForStatic))
      return byText(containerOf(a), containerOf(b)) || byText(a.name, b.name);
    return a.isStatic && staticsApart && !isOn(settings.sortStaticImportsAlphabetically)
      ? 0
      : byText(a.name, b.name);
  };
  const separated = isOn(settings.separated);
  const separatedStatics = isOn(settings.separatedStaticGroups);
  return {
    compare: (a, b) => byGroup(a, b) || byKind(a, b) || byName(a, b),
    areApart(a, b) {
      if (byGroup(a, b) === 0) return false;
      if (a.isStatic !== b.isStatic) return separated || separatedStatics;
      return a.isStatic && staticsApart ? separatedStatics : separated;
    },
  };
}

export function customImportOrderRules(settings: Properties, ownPackage: string): ImportRules {
  const rules = listIn(settings.customImportOrderRules?.replaceAll("###", ","));
  const samePackage = rules.find((kind) => kind.startsWith("SAME_PACKAGE"));
  const domainsOf = (name: string) => name.split(".", Number(/\d+/.exec(samePackage ?? "")?.[0])).join(".");
  const patternOf = (kind: string, pattern: string) =>
    rules.includes(kind) ? javaPattern(pattern) : undefined;
  const thirdParty = patternOf("THIRD_PARTY_PACKAGE", settings.thirdPartyPackageRegExp ?? ".*");
  const patterns = [
    patternOf("STANDARD_JAVA_PACKAGE", settings.standardPackageRegExp ?? String.raw`^(java|javax)\.`),
    patternOf("SPECIAL_IMPORTS", settings.specialImportsRegExp ?? "^$"),
  ];
  const ruleOf = ({ name, isStatic }: Import) => {
    if (isStatic && rules.includes("STATIC")) return "STATIC";
    if (samePackage && domainsOf(name) === domainsOf(ownPackage)) return samePackage;
    const best = ["STANDARD_JAVA_PACKAGE", "SPECIAL_IMPORTS"][
      bestMatch(patterns, name, (at, length) => at - length * OUTWEIGHS)
    ];
    return best ?? (thirdParty?.test(name) ? "THIRD_PARTY_PACKAGE" : "");
  };
  const groupOf = (each: Import) => [...rules, ""].indexOf(ruleOf(each));
  // Names are compared part by part, so the dot must sort before everything else.
  const keyOf = ({ name }: Import) =>
    isOn(settings.sortImportsInGroupAlphabetically) ? name.replaceAll(".", " ") : "";
  return {
    compare: (a, b) => groupOf(a) - groupOf(b) || compareText(keyOf(a), keyOf(b)),
    areApart: (a, b) => isOn(settings.separateLineBetweenGroups, true) && groupOf(a) !== groupOf(b),
  };
}
