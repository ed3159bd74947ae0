/** What every command does before it checks files: find their rules, start reading them, and start Checkstyle. */

import { Batches } from "../change/batches.ts";
import { type Change, type ChangedFile, isInFocus } from "../change/change.ts";
import type { Checkstyle, Loader } from "../checkstyle/loader.ts";
import { affectsNeighbours } from "../judge/inspect/folder-checks/folders.ts";
import { findRuleSets } from "../rules/find.ts";
import type { Project } from "../rules/project.ts";
import type { AppliedRuleSet } from "../rules/rule-set.ts";
import type { Host } from "../system/host.ts";
import { timed } from "../system/timed.ts";
import { some } from "../text/words.ts";
import { stopWithAdvice } from "./tried-advice.ts";

export interface SetUp {
  /** Those that have a file to check, or that the change may have broken. */
  ruleSets: AppliedRuleSet[];
  /** The Java files that the build does not check. */
  exempt: string[];
  /** The files that some rule set covers. The batches hold those of them that are in focus and not deleted. */
  files: ChangedFile[];
  batches: Batches;
  checkstyle: Checkstyle;
}

const MAX_SAMPLES = 10;
const MAX_SAMPLE_BYTES = 100_000;

export async function setUp(
  change: Change,
  project: Project,
  loader: Loader,
  { host, signal, edits }: { host: Host; signal?: AbortSignal; edits?: Change },
): Promise<SetUp> {
  const query = { ...project, files: change.files, edits };
  const advise = (error: unknown) => stopWithAdvice(error, { query, loader, host });
  const found = await timed(host, "Finding the rules", () => findRuleSets(query, host).catch(advise));
  signal?.throwIfAborted();
  const exempt = found.exempt.filter((path) => isInFocus(change, path));
  if (exempt.length > 0)
    host.info(`The build does not check ${some(exempt)}; to choose the files yourself, set \`include\`.`);

  const ruleSets = found.ruleSets.filter(
    ({ files, isChanged }) =>
      isChanged || files.some(({ path, deleted }) => !deleted || affectsNeighbours(path)),
  );
  const covered = new Set(ruleSets.flatMap((ruleSet) => ruleSet.files));
  const files = change.files.filter((file) => covered.has(file));
  const batches = new Batches(
    change,
    files.filter(({ path, deleted }) => !deleted && isInFocus(change, path)),
  );
  const purpose = { root: change.root, host, signal, samples: batches.first.then(samplesOf, () => []) };
  const checkstyle = await timed(host, "Starting Checkstyle", () =>
    loader.start(ruleSets, purpose).catch(advise),
  );
  return { ruleSets, exempt, files, batches, checkstyle };
}

function samplesOf(files: { head?: Buffer }[]): string[] {
  return files
    .flatMap(({ head }) => (head && head.length <= MAX_SAMPLE_BYTES ? `${head}` : []))
    .slice(0, MAX_SAMPLES);
}
