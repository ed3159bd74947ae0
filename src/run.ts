import type { Change } from "./change/change.ts";
import { Checkstyle } from "./checkstyle/checkstyle.ts";
import { BUNDLED_VERSION } from "./checkstyle/versions.ts";
import { proposeFixes } from "./fix/propose.ts";
import { type Destination, rewriteFiles } from "./fix/rewrite.ts";
import type { Host } from "./host.ts";
import { inspect } from "./inspect/inspect.ts";
import { NOTHING_INSPECTED, type Result, resultOf } from "./result.ts";
import type { Settings } from "./settings/options.ts";
import { resolveProject } from "./settings/project.ts";
import { changedRuleFiles } from "./settings/rule-files.ts";
import { selectFiles } from "./settings/selection.ts";
import { count, some } from "./text/words.ts";

export interface Request {
  settings: Settings;
  workingDirectory: string;
  change: Change;
  fixes: "none" | "propose" | Destination;
}

/** The pipeline behind both the Action and the command line. */
export async function run(
  { settings, workingDirectory, change, fixes }: Request,
  host: Host,
): Promise<Result> {
  const place = { root: change.root, workingDirectory };
  const selection = selectFiles(change.files, settings, place);
  const { files, exempt } = selection;
  if (exempt.length > 0) {
    host.info(
      `The build does not check ${count(exempt.length, "changed file")} (${some(exempt)}); \`include\` overrides it.`,
    );
  }
  const project = resolveProject(settings, place, selection);
  if (!files.some(({ path, deleted }) => !deleted || mayBeMissed(path))) {
    return {
      ...resultOf(NOTHING_INSPECTED, BUNDLED_VERSION, settings),
      changedRuleFiles: changedRuleFiles(change, project),
    };
  }
  for (const warning of project.warnings) host.warn(warning);

  const starting = Checkstyle.start(project, change.root, host);
  try {
    const look = (at: Change) => inspect(at, files, starting, settings, host);
    const inspection = await (typeof fixes === "object"
      ? rewriteFiles(change, look, await starting, fixes, host)
      : look(change));
    const checkstyle = await starting;
    const result = resultOf(inspection, checkstyle.version, settings);
    const allFixesTried = fixes !== "propose" || (await proposeFixes(result.violations, checkstyle));
    return {
      ...result,
      allFixesTried,
      changedRuleFiles: changedRuleFiles(change, project, checkstyle.modules),
    };
  } finally {
    (await starting.catch(() => undefined))?.stop();
  }
}

/** Deleting one of these can make the files beside it wrong. */
function mayBeMissed(path: string): boolean {
  return /(^|\/)package-info\.java$|\.properties$/.test(path);
}
