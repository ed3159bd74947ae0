/** Has Checkstyle judge the sample under every trial, in one pass. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { headOnDisk } from "../../change/disk.ts";
import { unique, uniqueBy } from "../../system/collections.ts";
import type { Host } from "../../system/host.ts";
import { withScratch } from "../../system/scratch.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Candidate } from "./catalogue/candidate.ts";
import type { Tally } from "./evidence.ts";
import { GOOD_CODE } from "./filters.ts";
import { type Observation, observe, talliesOf } from "./observation.ts";
import type { SourceFile } from "./sample.ts";
import {
  allTrialsOf,
  checkOf,
  countersOf,
  moduleKeyOf,
  placesOf,
  propertiesOf,
  type Trial,
} from "./trials.ts";
import { checkerXml, isInTreeWalker, moduleXml } from "./xml.ts";

/** Where and with what Checkstyle runs. */
export interface CheckstyleSetUp {
  workspace: Workspace;
  host: Host;
}

export interface Measurement {
  /** One for each file that was checked. */
  talliesOf(trial: Trial): Tally[];
  checked: number;
  /** The files that Checkstyle could not parse or check. */
  failed: string[];
}

export async function measure(
  candidates: Candidate[],
  files: SourceFile[],
  tabWidth: number,
  setUp: CheckstyleSetUp,
): Promise<Measurement> {
  const modules = uniqueBy(
    allTrialsOf(candidates).flatMap((trial) => [trial, ...countersOf(trial)]),
    moduleKeyOf,
  );
  const ids = new Map(modules.map((trial, i) => [moduleKeyOf(trial), `trial${i}`]));
  const idOf = (trial: Trial): string => ids.get(moduleKeyOf(trial)) ?? "";
  const xmlOf = (inTreeWalker: boolean): string[] =>
    modules
      .filter((trial) => isInTreeWalker(checkOf(trial)) === inTreeWalker)
      .flatMap((trial) =>
        moduleXml({ name: checkOf(trial), properties: { id: idOf(trial), ...propertiesOf(trial) } }),
      );
  const configuration = checkerXml(tabWidth, [...xmlOf(false), ...GOOD_CODE.flatMap(moduleXml)], xmlOf(true));

  const nodePaths = unique(modules.map(placesOf).filter(Array.isArray).flat());
  const byPath = new Map(files.map((file) => [file.path, file]));
  const observed = new Map<string, Observation>();
  const { workspace, host } = setUp;
  let done = 0;
  await withScratch(async (scratch) => {
    const config = join(scratch, "candidates.xml");
    writeFileSync(config, configuration.join("\n"));
    const { root, settings } = workspace.project;
    const scan = await workspace.with({ settings: { ...settings, config } }).scan({
      root,
      files: files.map(({ path }) => ({ path, deleted: false })),
      read: async (wanted) => wanted.map(({ path }) => ({ head: byPath.get(path)?.bytes })),
      ...headOnDisk(root),
    });
    await scan.each(({ path, checked, unchecked }) => {
      host.progress("Learning from", ++done, files.length);
      const kind = byPath.get(path)?.kind;
      if (checked && kind) observed.set(path, observe(checked.analysis, { path, kind }, nodePaths));
      else host.debug(`${path} is passed over: ${unchecked?.message}`);
    });
  });
  const observations = files.flatMap(({ path }) => observed.get(path) ?? []);
  return {
    talliesOf: (trial) => talliesOf(trial, observations, idOf),
    checked: observations.length,
    failed: files.map(({ path }) => path).filter((path) => !observed.has(path)),
  };
}
