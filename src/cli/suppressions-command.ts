import { selectFiles } from "../build/selection.ts";
import type { Change } from "../change/change.ts";
import { loadFiles } from "../change/load.ts";
import { type Reportable, suppressionsXml } from "../checkstyle/suppressions.ts";
import { invalid } from "../options/option-types.ts";
import type { Settings } from "../options/options.ts";
import { chunks } from "../system/collections.ts";
import { portablePath } from "../system/files.ts";

const BATCH_FILES = 500;

/** A suppressions file with which stock Checkstyle reports only the change. */
export async function suppressionsFor(
  change: Change,
  settings: Settings,
  workingDirectory: string,
): Promise<string> {
  const { strategy = "patchedline", neverSuppressedChecks } = settings;
  if (strategy !== "patchedline" && strategy !== "newline" && strategy !== "file") {
    throw invalid("strategy", strategy, "patchedline, newline or file: a suppressions file knows only lines");
  }
  // Which files are checked is for the build that uses the suppressions to say.
  const include = settings.include.length > 0 ? settings.include : ["**"];
  const { files } = selectFiles(
    change.files,
    { ...settings, include },
    { root: change.root, workingDirectory },
  );
  const reportable: Reportable[] = [];
  for (const batch of chunks(
    files.filter(({ deleted }) => !deleted),
    BATCH_FILES,
  )) {
    for (const { path, edits, problem } of await loadFiles(change, batch)) {
      const isWhole = strategy === "file" || (problem !== undefined && edits.length === 0);
      reportable.push({
        path,
        edits: isWhole
          ? undefined
          : edits.filter(({ removed }) => strategy === "patchedline" || removed === 0),
      });
    }
  }
  const prefix = portablePath(change.root, workingDirectory);
  return suppressionsXml(
    reportable,
    { root: change.root, prefix: prefix && `${prefix}/` },
    neverSuppressedChecks,
  );
}
