/** What every command does before it checks files: find their rules, start reading them, and start Checkstyle. */

import { Batches } from "../change/batches.ts";
import type { Change, ChangedFile } from "../change/change.ts";
import { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Jvms } from "../checkstyle/jvms.ts";
import { affectsNeighbours } from "../judge/inspect/folder-checks/folders.ts";
import { findRuleSets, type Query } from "../rules/find.ts";
import type { RuleSet } from "../rules/rule-set.ts";
import type { Host } from "../system/host.ts";
import { timed } from "../system/timed.ts";
import { some } from "../text/words.ts";
import { stopWithAdvice } from "./tried-advice.ts";

export interface SetUp {
  /** Those that have a file to check, or that the change may have broken. */
  ruleSets: RuleSet[];
  /** The Java files that the build does not check. */
  exempt: string[];
  /** The files that some rule set covers, and those of them that are not deleted. */
  files: ChangedFile[];
  present: ChangedFile[];
  batches: Batches;
  /** The caller stops it. */
  checkstyle: Checkstyle;
}

export async function setUp(
  change: Change,
  request: Omit<Query, "root" | "files"> & { jvms?: Jvms; standIns?: Record<string, string> },
  host: Host,
): Promise<SetUp> {
  const query = { ...request, root: change.root, files: change.files };
  const advise = (error: unknown) => stopWithAdvice(error, query, host);
  const found = await timed(host, "Finding the rules", () => findRuleSets(query, host).catch(advise));
  const { exempt } = found;
  if (exempt.length > 0)
    host.info(`The build does not check ${some(exempt)}; to choose the files yourself, set \`include\`.`);

  const ruleSets = found.ruleSets.filter(
    ({ files, isChanged }) =>
      isChanged || files.some(({ path, deleted }) => !deleted || affectsNeighbours(path)),
  );
  for (const { copies } of ruleSets) Object.assign(copies, request.standIns);
  const covered = new Set(ruleSets.flatMap((ruleSet) => ruleSet.files));
  const files = change.files.filter((file) => covered.has(file));
  const present = files.filter(({ deleted }) => !deleted);
  const batches = new Batches(change, present);
  const checkstyle = await timed(host, "Starting Checkstyle", () =>
    Checkstyle.start(ruleSets, change.root, host, batches.first, request.jvms).catch(advise),
  );
  return { ruleSets, exempt, files, present, batches, checkstyle };
}
