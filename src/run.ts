import { resolveProject } from "./build/project.ts";
import { changedRuleFiles } from "./build/rule-files.ts";
import { selectFiles } from "./build/selection.ts";
import { Batches } from "./change/batches.ts";
import type { Change } from "./change/change.ts";
import { Checkstyle } from "./checkstyle/checkstyle.ts";
import { filesNamedIn } from "./checkstyle/modules.ts";
import { proposeFixes } from "./fix/propose.ts";
import { type Destination, rewriteFiles } from "./fix/rewrite.ts";
import { mayBeMissed } from "./inspect/folders.ts";
import { inspect } from "./inspect/inspect.ts";
import { NOTHING_INSPECTED } from "./inspect/inspection.ts";
import type { Settings } from "./options/options.ts";
import { type Result, resultOf } from "./report/result.ts";
import { unknownFilterSettings } from "./scope/patch-filters.ts";
import type { Host } from "./system/host.ts";
import { some } from "./text/words.ts";
import { BUNDLED_VERSION } from "./toolchain/versions.ts";

export interface Request {
  settings: Settings;
  workingDirectory: string;
  change: Change;
  /** Whether code may be taken from the checkout: its jars, and its build. */
  isTrusted: boolean;
  fixes: "none" | "propose" | Destination;
}

/** The pipeline behind both the Action and the command line. */
export async function run(request: Request, host: Host): Promise<Result> {
  const { settings, workingDirectory, change, fixes } = request;
  const place = { root: change.root, workingDirectory };
  const selection = selectFiles(change.files, settings, place);
  const { files, exempt } = selection;
  if (exempt.length > 0) host.info(`The build does not check ${some(exempt)}; \`include\` overrides it.`);
  const project = resolveProject(settings, place, selection);
  const isIdle = files.every(({ path, deleted }) => deleted && !mayBeMissed(path));
  // What is unknown about the build may be why a file is exempt.
  if (!isIdle || exempt.length > 0) for (const warning of project.warnings) host.warn(warning);
  if (isIdle) {
    const result = resultOf(NOTHING_INSPECTED, BUNDLED_VERSION, settings);
    return { ...result, exempt, changedRuleFiles: changedRuleFiles(change, project) };
  }

  const present = files.filter(({ deleted }) => !deleted);
  const batches = new Batches(change, present);
  const checkstyle = await Checkstyle.start(project, change.root, host, batches);
  try {
    for (const warning of unknownFilterSettings(checkstyle.modules)) host.warn(warning);
    let inspection = await inspect(batches, files, checkstyle, settings, host);
    if (typeof fixes === "object") {
      const reinspect = (fixed: Change) =>
        inspect(new Batches(fixed, present), files, checkstyle, settings, host);
      inspection = await rewriteFiles({ change, inspection, reinspect }, checkstyle, fixes, host);
    }
    const result = resultOf(inspection, checkstyle.version, settings);
    const allFixesTried = fixes !== "propose" || (await proposeFixes(result.violations, checkstyle));
    return {
      ...result,
      allFixesTried,
      exempt,
      changedRuleFiles: changedRuleFiles(change, project, filesNamedIn(checkstyle.modules)),
    };
  } finally {
    checkstyle.stop();
  }
}
