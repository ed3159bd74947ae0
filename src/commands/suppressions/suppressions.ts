import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Change } from "../../change/change.ts";
import { isJavaOrProperties } from "../../change/change.ts";
import { headSpanOf } from "../../change/edits.ts";
import { loadFiles } from "../../change/load.ts";
import { againstOtherParents } from "../../change/merge.ts";
import { emptySuppressions } from "../../config/generated-suppressions.ts";
import type { Settings } from "../../options/options.ts";
import { selectFiles } from "../../rules/selection.ts";
import { chunks, groupBy, unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import { isFile, portablePath } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { spanOf } from "../../text/source.ts";
import { some } from "../../text/words.ts";
import { countedFindings } from "../../workspace/result.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { oldOnReportedLines, withFolderFindings } from "./suppressible.ts";
import type { Reportable } from "./suppressions-xml.ts";
import { suppressionsXml } from "./suppressions-xml.ts";

interface SuppressionsRequest {
  change: Change;
  workspace: Workspace;
  /** Where the file will be written. */
  output: string | undefined;
}

const BATCH_FILES = 500;

/** A suppressions file with which stock Checkstyle reports only the change. */
export async function suppressionsFor(request: SuppressionsRequest, host: Host): Promise<string> {
  const { change, workspace } = request;
  const { settings, workingDirectory } = workspace.project;
  const { strategy = "patchedline", neverSuppressedChecks } = settings;
  const needsCheckstyle = !["patchedline", "newline", "file"].includes(strategy);
  const reportable = await (needsCheckstyle ? byFindings(request, host) : byLines(request, host));
  const prefix = portablePath(change.root, workingDirectory);
  const checkout = { root: change.root, prefix: prefix && `${prefix}/` };
  return suppressionsXml(reportable, checkout, needsCheckstyle ? [] : neverSuppressedChecks);
}

async function byLines({ change, workspace }: SuppressionsRequest, host: Host): Promise<Reportable[]> {
  const { settings } = workspace.project;
  const { strategy = "patchedline" } = settings;
  // The build that uses the suppressions decides which files it checks, so all are covered.
  const include = settings.include.length > 0 ? settings.include : ["**"];
  const { files } = selectFiles(change.files, { ...settings, include }, workspace.project);
  const present = files.filter(({ deleted }) => !deleted);
  const reportable: Reportable[] = [];
  for (const batch of chunks(present, BATCH_FILES)) {
    const loaded = await loadFiles(change, batch);
    // In a merge, each parent silences the lines that it has.
    for (const { path, edits, problem } of [...loaded, ...(await againstOtherParents(change, loaded))]) {
      const kept = edits.filter(
        ({ added, removed }) => added > 0 && (strategy === "patchedline" || removed === 0),
      );
      if (problem) reportable.push(unsuppressed(change, path, problem, host));
      else reportable.push({ path, lines: strategy === "file" ? undefined : kept.map(headSpanOf) });
    }
  }
  return reportable;
}

/**
 * Nothing is silenced in a file whose change is unknown. If it is not even on disk, the build may know it by another
 * path, where everything would be silenced.
 */
function unsuppressed({ root }: Change, path: string, problem: string, host: Host): Reportable {
  if (isJavaOrProperties(path) && !isFile(join(root, path)))
    throw new UserError(
      `No suppressions were written, since they would silence the change to ${path}: ${problem}.`,
    );
  host.warn(`Nothing is suppressed in ${path}: ${problem}.`);
  return { path };
}

/** Keeps the lines of our own findings, and silences the old violations that share those lines. */
async function byFindings(request: SuppressionsRequest, host: Host): Promise<Reportable[]> {
  const { change, output } = request;
  // The file covers only the change, so old code that new rules uncover is not searched.
  const settings: Settings = {
    ...request.workspace.project.settings,
    uncovered: "ignore",
    silenced: "ignore",
  };
  const workspace = request.workspace.with({ settings, standIns: emptyInPlaceOf(output) });
  const result = await workspace.check(change);
  const findings = countedFindings(result);
  const byPath = groupBy(findings, ({ file }) => file.path);
  const files = change.files.filter(({ path }) => byPath.has(path));
  const mayShareLines = files.length > 0 && result.hidden + result.worsened.length > 0;
  const wholeFiles = workspace.with({ settings: { ...settings, strategy: "file" } });
  const oldAndNew = mayShareLines ? (await wholeFiles.check({ ...change, files })).findings : [];

  const oldAndNewByPath = groupBy(oldAndNew, ({ file }) => file.path);
  const reportable = [...byPath].map(([path, reported]): Reportable => {
    const lines = unique(reported.map(({ line }) => line)).sort((a, b) => a - b);
    const { silenced, twins } = oldOnReportedLines(reported, oldAndNewByPath.get(path) ?? []);
    if (twins.length > 0) {
      const places = some(unique(twins.map(({ line }) => `${path}:${line}`)));
      host.warn(`An old violation stays reported at ${places}, since a new one there has the same message.`);
    }
    return { path, lines: lines.map(spanOf), silenced };
  });
  const skipped = result.unchecked.map(({ path, message }) => unsuppressed(change, path, message, host));
  return withFolderFindings([...reportable, ...skipped], findings, change);
}

/** The rules may load the output file. Left over from an earlier run, it would hide violations from this one. */
function emptyInPlaceOf(output: string | undefined): Record<string, string> {
  if (!output) return {};
  const empty = emptySuppressions();
  return { [output]: empty, [isFile(output) ? realpathSync.native(output) : output]: empty };
}
