import { sumOf } from "../../system/collections.ts";
import { type Matcher, matchRanked } from "../../system/ranked-matching.ts";
import type { Finding } from "./finding.ts";
import { oneForEachFile } from "./parents.ts";
import { javadocKeyOf, type RemovedViolation, riseOf, textKeyOf } from "./removed-violation.ts";
import type { FileScope } from "./scope-file.ts";
import { isAboutTheFile } from "./traits.ts";

/** What belongs to the whole change, and what became of the old violations in its files. */
export interface ChangeScope {
  findings: Finding[];
  worsened: Finding[];
  hidden: number;
  fixed: number;
}

export const MOVE_MATCHERS: Matcher<RemovedViolation, Finding>[] = [
  {
    name: "on the same text in another file",
    keyOfEarlier: ({ textKey }) => textKey,
    keyOfLater: (finding) => textKeyOf(finding, finding.file.source),
  },
  {
    name: "in the Javadoc of the same declaration in another file",
    keyOfEarlier: ({ javadocKey }) => javadocKey,
    keyOfLater: (finding) => javadocKeyOf(finding, finding.file.source),
  },
];

/** Adds up the files' scopes. A violation that moved between files with its line is neither new nor fixed. */
export function joinScopes(
  all: FileScope[],
  fromDeletedFiles: RemovedViolation[],
  isReported: (path: string) => boolean,
): ChangeScope {
  const everyFile = oneForEachFile(all);
  const scopes = everyFile.filter(({ file }) => isReported(file.path));
  const removed = [...fromDeletedFiles, ...everyFile.flatMap(({ removedViolations }) => removedViolations)];
  const added = everyFile
    .flatMap(({ onAddedLines }) => onAddedLines)
    .filter(({ kind }) => !isAboutTheFile(kind));
  const moves = [...matchRanked(removed, added, MOVE_MATCHERS).matches];

  // A finding with another reason is reported for its changed line, wherever that came from.
  const old = moves.filter(([finding]) => finding.reason === "introduced" && isReported(finding.file.path));
  const oldFindings = new Set(old.map(([finding]) => finding));
  const risen = old
    .map(([finding, { earlier }]) => ({ ...finding, rise: riseOf(earlier.measure, finding) }))
    .filter(({ rise }) => rise);
  const counted = new Set(scopes.flatMap(({ removedViolations }) => removedViolations));
  const wronglyCountedAsFixed = moves.filter(
    ([, { earlier }]) => earlier.countedAsFixed && counted.has(earlier),
  );
  return {
    findings: scopes.flatMap(({ findings }) => findings).filter((finding) => !oldFindings.has(finding)),
    worsened: [...scopes.flatMap(({ worsened }) => worsened), ...risen],
    hidden: sumOf(scopes, ({ hidden }) => hidden) + old.length - risen.length,
    fixed: sumOf(scopes, ({ fixed }) => fixed) - wronglyCountedAsFixed.length,
  };
}
