import { realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Change, isJavaOrProperties } from "../../change/change.ts";
import { headSpanOf } from "../../change/edits.ts";
import { loadFiles } from "../../change/load.ts";
import { againstOtherParents } from "../../change/merge.ts";
import { oldOnReportedLines, withFolderFindings } from "../../commands/suppressions/suppressible.ts";
import {
  NO_SUPPRESSIONS,
  type Reportable,
  suppressionsXml,
} from "../../commands/suppressions/suppressions-xml.ts";
import type { Settings } from "../../options/options.ts";
import { selectFiles } from "../../rules/selection.ts";
import { chunks, groupBy, unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import { isFile, portablePath } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { makeScratch } from "../../system/scratch.ts";
import { spanOf } from "../../text/source.ts";
import { some } from "../../text/words.ts";
import { countedFindings } from "../../workspace/result.ts";
import { run } from "../../workspace/run.ts";
import type { Arguments } from "./arguments.ts";
import { changeFor } from "./change-source.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";

interface SuppressionsRequest {
  change: Change;
  settings: Settings;
  workingDirectory: string;
  output: string | undefined;
}

const BATCH_FILES = 500;

export async function suppressionsCommand(
  args: Arguments,
  { workingDirectory, output }: CommandContext,
  host: Host,
): Promise<CommandOutcome> {
  const change = await changeFor(args, workingDirectory, host);
  // The file covers only the change, so old code that new rules uncover is not searched.
  const settings: Settings = { ...args.settings, uncovered: "ignore" };
  return {
    report: [await suppressionsFor({ change, settings, workingDirectory, output }, host)],
    passed: true,
  };
}

/** A suppressions file with which stock Checkstyle reports only the change. */
async function suppressionsFor(request: SuppressionsRequest, host: Host): Promise<string> {
  const { change, settings, workingDirectory } = request;
  const { strategy = "patchedline", neverSuppressedChecks } = settings;
  const needsCheckstyle = !["patchedline", "newline", "file"].includes(strategy);
  const reportable = await (needsCheckstyle ? byFindings(request, host) : byLines(request, host));
  const prefix = portablePath(change.root, workingDirectory);
  const checkout = { root: change.root, prefix: prefix && `${prefix}/` };
  return suppressionsXml(reportable, checkout, needsCheckstyle ? [] : neverSuppressedChecks);
}

async function byLines(
  { change, settings, workingDirectory }: SuppressionsRequest,
  host: Host,
): Promise<Reportable[]> {
  const { strategy = "patchedline" } = settings;
  // The build that uses the suppressions decides which files it checks, so all are covered.
  const include = settings.include.length > 0 ? settings.include : ["**"];
  const { files } = selectFiles(
    change.files,
    { ...settings, include },
    { root: change.root, workingDirectory },
  );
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
  const { change, settings } = request;
  const standIns = emptyInPlaceOf(request.output);
  const check = (other: Partial<SuppressionsRequest>) =>
    run({ ...request, ...other, standIns, isTrusted: true, fixes: "none" }, host);
  const result = await check({});
  const findings = countedFindings(result);
  const byPath = groupBy(findings, ({ file }) => file.path);
  const files = change.files.filter(({ path }) => byPath.has(path));
  const mayShareLines = files.length > 0 && result.hidden + result.worsened.length > 0;
  const wholeFiles: Partial<SuppressionsRequest> = {
    change: { ...change, files },
    settings: { ...settings, strategy: "file" },
  };
  const oldAndNew = mayShareLines ? (await check(wholeFiles)).findings : [];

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
  const empty = join(makeScratch(), "suppressions.xml");
  writeFileSync(empty, NO_SUPPRESSIONS);
  return { [output]: empty, [isFile(output) ? realpathSync.native(output) : output]: empty };
}
