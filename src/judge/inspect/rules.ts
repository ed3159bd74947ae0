import type { Change } from "../../change/change.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import { filesNamedIn } from "../../checkstyle/modules.ts";
import { dependsOn, differingOnDisk, hasUsualName, ruleFilesOf } from "../../rules/rule-files.ts";
import { unique } from "../../system/collections.ts";
import type { Host } from "../../system/host.ts";
import { some } from "../../text/words.ts";
import { unknownFilterSettings } from "../scope/patch-filters.ts";

export interface RuleSetFacts {
  config: string;
  checkstyleVersion: string;
  origin: string;
  /** How many of the changed files it covers. */
  files: number;
}

export function factsOf({ ruleSet: { config, files }, version }: Checker): RuleSetFacts {
  const present = files.filter(({ deleted }) => !deleted);
  return {
    config: config.value.name,
    checkstyleVersion: version,
    origin: config.origin,
    files: present.length,
  };
}

/** Describes the loaded rules, and warns of what is amiss with them. */
export async function inspectRules(
  checkers: Checker[],
  change: Change,
  { isStaged, isPast }: { isStaged?: boolean; isPast?: boolean },
  host: Host,
): Promise<{ ruleSets: RuleSetFacts[]; changedRuleFiles: string[] }> {
  for (const { modules, tokenTypes } of checkers)
    for (const warning of unknownFilterSettings(modules, tokenTypes)) host.warn(warning);

  const tests = checkers.map(({ ruleSet, modules }) =>
    dependsOn(ruleSet, change.root, filesNamedIn(modules)),
  );
  const changed = change.files.filter(
    (file) => hasUsualName(file.path) || tests.some((depends) => depends(file)),
  );
  const read = checkers.flatMap(({ ruleSet, modules }) =>
    ruleFilesOf(ruleSet, change.root, filesNamedIn(modules)),
  );
  const changedRuleFiles = changed.map(({ path }) => path);
  const toCompare = isPast ? [] : unique([...changedRuleFiles, ...(isStaged ? read : [])]);
  const differing = await differingOnDisk(change, toCompare);
  if (differing.length > 0) {
    const theirs = isStaged ? "the staged ones" : "those of the change";
    const cure = isStaged ? " Stage or stash the edits." : "";
    host.warn(`The rules on disk were used, and they differ from ${theirs}: ${some(differing)}.${cure}`);
  }
  return { ruleSets: checkers.map(factsOf), changedRuleFiles };
}
