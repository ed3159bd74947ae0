import { Batches } from "../change/batches.ts";
import type { Change } from "../change/change.ts";
import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Jvms } from "../checkstyle/jvms.ts";
import { countLikelyFixable } from "../fix/estimate.ts";
import { proposeFixes } from "../fix/propose.ts";
import { type Destination, rewriteFiles } from "../fix/rewrite.ts";
import { inspect } from "../judge/inspect/inspect.ts";
import { inspectRules } from "../judge/inspect/rules.ts";
import { findBaseRules, SAME_RULES } from "../judge/rule-change/base-rules.ts";
import { findUncovered } from "../judge/rule-change/uncovered.ts";
import type { Settings } from "../options/options.ts";
import { announceDefaultRules } from "../rules/default-rules.ts";
import type { Host } from "../system/host.ts";
import { timed } from "../system/timed.ts";
import { keepingWarnings } from "../system/warnings.ts";
import { type Result, resultOf } from "./result.ts";
import { setUp } from "./set-up.ts";

export interface Request {
  settings: Settings;
  workingDirectory: string;
  change: Change;
  /** Whether code may be taken from the checkout: its jars, and its build. */
  isTrusted: boolean;
  /** Whether the head is the index, so that the rules on disk may hold edits that are not part of it. */
  isStaged?: boolean;
  /** Whether it is a past commit, which is meant to be judged by rules other than its own. */
  isPast?: boolean;
  /** For files that the rules name, by their absolute paths: the files that Checkstyle reads in their place. */
  standIns?: Record<string, string>;
  /** JVMs that outlive this run. Without them it starts its own. */
  jvms?: Jvms;
  /** Is called when only the search for fixes is left, so that the caller can prepare for the result. */
  onInspected?(): void;
  /** Whether to count the findings that are likely fixable, to propose proven fixes, or to write them somewhere. */
  fixes: "none" | "estimate" | "propose" | Destination;
}

/** The pipeline behind both the Action and the command line. */
export async function run(request: Request, outer: Host): Promise<Result> {
  const { settings, change, fixes } = request;
  const { host, warnings } = keepingWarnings(outer);
  const { ruleSets, exempt, files, present, batches, checkstyle } = await setUp(change, request, host);
  let baseRules = SAME_RULES;
  try {
    const rules = await inspectRules(checkstyle.checkers, change, request, host);
    const defaultRules = announceDefaultRules(ruleSets, await batches.first, host);
    baseRules = await timed(host, "Finding the base's rules", () => findBaseRules(request, checkstyle, host));
    const inspectBatches = (each: Batches) => inspect(each, files, checkstyle, settings, host, baseRules);
    const beforeFixes = await timed(host, "Checking the change", () => inspectBatches(batches));
    const uncovered = await timed(host, "Looking for uncovered violations", () =>
      findUncovered(baseRules, beforeFixes, checkstyle, request, host),
    );

    const reinspect = (fixed: Change) => inspectBatches(new Batches(fixed, present));
    const writeFixes = (destination: Destination) =>
      timed(host, "Fixing", () =>
        rewriteFiles({ change, inspection: beforeFixes, reinspect }, checkstyle, destination, host),
      );
    const inspection = typeof fixes === "object" ? await writeFixes(fixes) : beforeFixes;

    const result = resultOf(inspection, { ...rules, defaultRules, exempt, warnings }, settings, uncovered);
    request.onInspected?.();
    if (fixes === "estimate")
      return { ...result, likelyFixable: countLikelyFixable(result.findings, checkstyle) };
    if (fixes !== "propose") return result;
    return await timed(host, "Proving fixes", () => withProvenFixes(result, checkstyle, change, host));
  } finally {
    checkstyle.stop();
    baseRules.close();
  }
}

async function withProvenFixes(
  result: Result,
  checkstyle: Checkstyle,
  change: Change,
  host: Host,
): Promise<Result> {
  const { fixes, allTried } = await proposeFixes(result.findings, checkstyle, change, host);
  const findings = result.findings.map((finding) => ({ ...finding, fix: fixes.get(finding) }));
  return { ...result, findings, allFixesTried: allTried };
}
