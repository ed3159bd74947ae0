import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Change } from "../../change/change.ts";
import { isContained } from "../../change/change.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import { hasUsualName, isAmong, touchedBy } from "../../rules/rule-files.ts";
import { unique } from "../../system/collections.ts";
import { isFile, isLink } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { foldersUp, pathBelow } from "../../system/paths.ts";
import { some } from "../../text/words.ts";
import { localEntries } from "../../toolchain/jars.ts";
import { isSameText } from "../rule-change/edited-files.ts";
import { warnOfNewerRules } from "../rule-change/newer-rules.ts";
import type { RuleQuery } from "../rule-change/other-paths.ts";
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
  query: RuleQuery,
  host: Host,
): Promise<{ ruleSets: RuleSetFacts[]; changedRuleFiles: string[]; ruleInputs: string[] }> {
  for (const { modules, tokenTypes } of checkers)
    for (const warning of unknownFilterSettings(modules, tokenTypes)) host.warn(warning);

  const { change, settingsFile } = query;
  const { root, headIs } = change;
  const ruleInputs = unique([
    ...checkers.flatMap(({ inputs }) => inputs),
    ...(settingsFile ? [settingsFile.path] : []),
  ]);
  const jars = checkers.flatMap(({ ruleSet }) => localEntries(ruleSet)).filter(isFile);
  const isInput = isAmong([...ruleInputs, ...jars], root);
  const changed = touchedBy(change).filter((file) => hasUsualName(file.path) || isInput(file));
  const changedRuleFiles = changed.map(({ path }) => path);
  const isStaged = headIs === "the index";
  const read = isStaged ? ruleInputs.flatMap((file) => pathBelow(root, file) ?? []) : [];
  const differing =
    headIs === "a past commit" ? [] : await differingOnDisk(change, unique([...changedRuleFiles, ...read]));
  if (differing.length > 0) {
    const theirs = isStaged ? "the staged ones" : "those of the change";
    const cure = isStaged ? " Stage or stash the edits." : "";
    host.warn(`The rules on disk were used, and they differ from ${theirs}: ${some(differing)}.${cure}`);
  }
  await warnOfNewerRules(query, [...ruleInputs, ...jars], host);
  return { ruleSets: checkers.map(factsOf), changedRuleFiles, ruleInputs: [...ruleInputs, ...jars] };
}

/** The files among `paths` that the disk does not hold as the change's head does. It has none in a link or a submodule. */
export async function differingOnDisk({ root, readHead }: Change, paths: string[]): Promise<string[]> {
  const isOwnFile = (file: string) =>
    isFile(file) &&
    foldersUp(file, root)
      .slice(0, -1)
      .every((each) => !isLink(each) && !existsSync(join(each, ".git")));
  const present = paths.filter((path) => isContained(path) && isOwnFile(join(root, path)));
  const heads = present.length > 0 ? await readHead(present) : [];
  return present.filter((path, i) => !heads[i] || !isSameText(heads[i], readFileSync(join(root, path))));
}
