/** Has Checkstyle judge the sample under every trial, in one pass. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Checkstyle } from "../../checkstyle/checkstyle.ts";
import { isFailure } from "../../checkstyle/failures.ts";
import type { Jvms } from "../../checkstyle/jvms.ts";
import type { Settings } from "../../options/options.ts";
import { findRuleSets } from "../../rules/find.ts";
import { mapInParallel, unique, uniqueBy } from "../../system/collections.ts";
import type { Host } from "../../system/host.ts";
import { withScratch } from "../../system/scratch.ts";
import type { Candidate } from "./catalogue/candidate.ts";
import type { Tally } from "./evidence.ts";
import { FORMATTER_OFF, JAVADOC_PARSE_ERRORS } from "./filters.ts";
import { observe, talliesOf } from "./observation.ts";
import type { SourceFile } from "./sample.ts";
import { allTrialsOf, checkOf, moduleKeyOf, placesOf, propertiesOf, type Trial } from "./trials.ts";
import { checkerXml, isInTreeWalker, moduleXml } from "./xml.ts";

/** Where and with what Checkstyle runs. */
export interface CheckstyleSetUp {
  root: string;
  workingDirectory: string;
  settings: Settings;
  jvms: Jvms;
  host: Host;
}

export interface Measurement {
  /** One for each file that was checked. */
  talliesOf(trial: Trial): Tally[];
  checked: number;
  /** The files that Checkstyle could not parse or check. */
  failed: string[];
}

const FILES_AT_ONCE = 16;

export async function measure(
  candidates: Candidate[],
  files: SourceFile[],
  tabWidth: number,
  setUp: CheckstyleSetUp,
): Promise<Measurement> {
  const modules = uniqueBy(allTrialsOf(candidates), moduleKeyOf);
  const ids = new Map(modules.map((trial, i) => [moduleKeyOf(trial), `trial${i}`]));
  const idOf = (trial: Trial): string => ids.get(moduleKeyOf(trial)) ?? "";
  const xmlOf = (inTreeWalker: boolean): string[] =>
    modules
      .filter((trial) => isInTreeWalker(checkOf(trial)) === inTreeWalker)
      .flatMap((trial) =>
        moduleXml({ name: checkOf(trial), properties: { id: idOf(trial), ...propertiesOf(trial) } }),
      );
  const configuration = checkerXml(
    tabWidth,
    [...xmlOf(false), ...moduleXml(JAVADOC_PARSE_ERRORS)],
    [...xmlOf(true), ...moduleXml(FORMATTER_OFF)],
  );

  const checkstyle = await load(configuration.join("\n"), files, setUp);
  const nodePaths = unique(modules.map(placesOf).filter(Array.isArray).flat());
  let done = 0;
  const outcomes = await mapInParallel(files, FILES_AT_ONCE, async ({ path, bytes, kind }) => {
    const analysis = await checkstyle.check(path, bytes);
    setUp.host.progress("Learning from", ++done, files.length);
    if (!isFailure(analysis)) return observe(analysis, kind, nodePaths);
    setUp.host.debug(`${path} is passed over: ${analysis.message}`);
    return undefined;
  });
  const observations = outcomes.filter((outcome) => outcome !== undefined);
  return {
    talliesOf: (trial) => talliesOf(trial, observations, idOf),
    checked: observations.length,
    failed: files.filter((_, i) => !outcomes[i]).map(({ path }) => path),
  };
}

function load(
  configuration: string,
  sample: SourceFile[],
  { root, workingDirectory, settings, jvms, host }: CheckstyleSetUp,
): Promise<Checkstyle> {
  return withScratch(async (scratch) => {
    const config = join(scratch, "candidates.xml");
    writeFileSync(config, configuration);
    const files = sample.map(({ path }) => ({ path, deleted: false }));
    const query = { root, workingDirectory, settings: { ...settings, config }, files, isTrusted: true };
    const { ruleSets } = await findRuleSets(query, host);
    const first = Promise.resolve(sample.map(({ bytes }) => ({ head: bytes })));
    return Checkstyle.start(ruleSets, root, host, first, jvms);
  });
}
