import type { Finding, Fix, HeadFile } from "../judge/scope/finding.ts";
import type { Host } from "../system/host.ts";
import { MAX_LINES_TO_PROVE } from "../system/limits.ts";
import { explainRefusals, filesToFix, fixJobFor } from "./fix-job.ts";
import type { Head } from "./headers.ts";
import { separateFixes } from "./proof/suggestions.ts";
import { settleWholeConstructs } from "./proof/whole-constructs.ts";

export interface Proposal {
  /** Findings that are fixed together share one fix. */
  fixes: Map<Finding, Fix>;
  /** False when the change is too large for every file to be tried. */
  allTried: boolean;
}

/** Finds the proven fixes of findings, file by file while the budget lasts. */
export async function proposeFixes(
  findings: Finding[],
  head: Head,
  host: Host,
  signal?: AbortSignal,
): Promise<Proposal> {
  const files = filesToFix(findings);
  const affordable = withinBudget(files);
  const allTried = affordable.length === files.length;
  if (!allTried) host.debug(`Fixes are sought in only ${affordable.length} of ${files.length} files.`);
  const fixesIn = async ([file, own]: [HeadFile, Finding[]]): Promise<[Finding, Fix][]> => {
    const job = await fixJobFor(file, own, head, signal);
    if (!job) return [];
    const settled = await settleWholeConstructs(job.subject, job.check, { mayLeaveLongLines: false });
    explainRefusals(file.path, settled, host);
    const fixes = await separateFixes(settled, job.check);
    return [...fixes].flatMap(([violation, fix]) => {
      const finding = job.findingOf(violation);
      return finding ? [[finding, fix]] : [];
    });
  };
  const fixes = await Promise.all(affordable.map(fixesIn));
  return { fixes: new Map(fixes.flat()), allTried };
}

/** The paths of the files that `--fix` would change. */
export async function filesWithProvenFixes(findings: Finding[], head: Head): Promise<Set<string>> {
  const pathIfFixable = async ([file, own]: [HeadFile, Finding[]]): Promise<string[]> => {
    const job = await fixJobFor(file, own, head);
    const settled = job && (await settleWholeConstructs(job.subject, job.check));
    return settled?.fixed.length ? [file.path] : [];
  };
  const paths = await Promise.all(filesToFix(findings).map(pathIfFixable));
  return new Set(paths.flat());
}

/** The first file is always tried, however long it is. */
function withinBudget(files: [HeadFile, Finding[]][]): [HeadFile, Finding[]][] {
  let lines = 0;
  return files.filter(([{ source }]) => {
    const fits = lines === 0 || lines + source.lineCount <= MAX_LINES_TO_PROVE;
    if (fits) lines += source.lineCount;
    return fits;
  });
}
