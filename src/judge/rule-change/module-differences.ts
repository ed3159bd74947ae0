/** Compares loaded configurations, module by module. */

import { nameOf } from "../../change/change.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import { shortName } from "../../checkstyle/modules.ts";
import type { Module } from "../../checkstyle/protocol.ts";
import type { ViolationKind } from "../../checkstyle/violation.ts";
import { compareText } from "../../system/collections.ts";
import { memoized } from "../../system/memoized.ts";

/** A module, with all that decides what it reports. */
interface ModuleSummary {
  name: string;
  id: string | undefined;
  /** Equal for two modules that do the same. */
  signature: string;
  headerFiles: string;
}

/** Such a module only takes violations away. */
const SUPPRESSOR = /(Filter|Holder)$/;
/** A module with a package is the project's own, and may be a filter by any name. */
const CUSTOM_NAME = /^(?!com\.puppycrawl\.).*\./;
const EITHER_SLASH = /[\\/]/;
const WITHOUT_EFFECT = ["cacheFile", "haltOnException"];

export class RuleDifferences {
  private readonly summariesOf = memoized(summarise);

  /** `editedPaths` are the rule files that the change edits. */
  constructor(private readonly editedPaths: string[]) {}

  /** A test for the checks that the head turns on or sets otherwise than any of the base's rule sets does. */
  newChecks(head: Checker, base: Checker[]): (kind: ViolationKind) => boolean {
    const added = this.addedTo(base, head);
    return ({ check, moduleId }) =>
      added.some(({ name, id }) => shortName(name) === check && id === moduleId);
  }

  /** Whether the head's modules can find something that the base's did not. */
  mayBeStricter(head: Checker, base: Checker[]): boolean {
    if (this.addedTo(base, head).some(({ name }) => !SUPPRESSOR.test(name))) return true;
    const kept = new Set(this.summariesOf(head).map(({ signature }) => signature));
    const removed = base
      .flatMap((checker) => this.summariesOf(checker))
      .filter(({ signature }) => !kept.has(signature));
    return removed.some(({ name }) => SUPPRESSOR.test(name) || CUSTOM_NAME.test(name));
  }

  private addedTo(base: Checker[], head: Checker): ModuleSummary[] {
    const known = new Set(
      base.flatMap((checker) => this.summariesOf(checker)).map(({ signature }) => signature),
    );
    // An edited header is a tightened check. An edited import control is not: it lists exceptions.
    const hasEditedHeader = ({ headerFiles }: ModuleSummary) =>
      this.editedPaths.some((path) => headerFiles.includes(nameOf(path)));
    return this.summariesOf(head).filter((module) => !known.has(module.signature) || hasEditedHeader(module));
  }
}

function summarise({ modules, version, ruleSet }: Checker): ModuleSummary[] {
  const { classpath, charset, failsAt, ignoredChecks, suppressions } = ruleSet;
  // Folders hold resources, which are compared as edited files.
  const isFolder = (entry: string) => !entry.endsWith(".jar") && EITHER_SLASH.test(entry);
  const jars = classpath.filter((entry) => !isFolder(entry));
  const leavesOf = (
    { name, properties, children }: Module,
    inherited: Record<string, string>,
  ): ModuleSummary[] => {
    const all = { ...inherited, ...properties };
    if (children.length > 0) return children.flatMap((child) => leavesOf(child, all));
    const entries = Object.entries(all).filter(([key]) => !WITHOUT_EFFECT.includes(key));
    entries.sort(([a], [b]) => compareText(a, b));
    const signature = JSON.stringify([shortName(name), entries, version, jars, charset, failsAt]);
    return [{ name, id: properties.id, signature, headerFiles: all.headerFile ?? all.headerFiles ?? "" }];
  };
  // What the build suppresses counts as one more filter.
  const ofBuild = [suppressions, ignoredChecks].flatMap((value) =>
    value ? [{ name: "SuppressionFilter", id: undefined, signature: value, headerFiles: "" }] : [],
  );
  return [...leavesOf(modules, {}), ...ofBuild];
}
