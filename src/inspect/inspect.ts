import type { Change, ChangedFile } from "../change/change.ts";
import { type LoadedFile, loadFiles } from "../change/load.ts";
import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import { chunks, compareText, inParallel } from "../collections.ts";
import type { Host } from "../host.ts";
import type { FileNote, Inspection } from "../result.ts";
import { type Departure, departureOf, joinScopes } from "../scope/moves.ts";
import { type Policies, policiesFor } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import { type FileScope, scopeFile } from "../scope/scope-file.ts";
import type { Settings } from "../settings/options.ts";
import { decode } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { EMPTY, inspectFile, isFailure } from "./file.ts";
import { checkFolders, type FolderViolations } from "./folders.ts";

/** Only this many files are in memory at a time, and two batches keep the threads busy while one is read. */
const BATCH_FILES = 100;
const BATCHES_AT_ONCE = 2;

/** Checks the changed files and keeps what belongs to the change. Reading starts while Checkstyle does. */
export async function inspect(
  change: Change,
  files: ChangedFile[],
  starting: Promise<Checkstyle>,
  settings: Settings,
  host: Host,
): Promise<Inspection> {
  const ready = starting.then((checkstyle) => {
    const folders = checkFolders(change, files, checkstyle);
    folders.catch(() => {});
    return { checkstyle, folders, policies: policiesFor(settings, checkstyle.modules) };
  });
  const present = files.filter(({ deleted }) => !deleted);
  const scopes: FileScope[] = [];
  const unchecked: FileNote[] = [];
  const notices: FileNote[] = [];
  let done = 0;

  const inspectOne = async (file: LoadedFile) => {
    const { checkstyle, folders, policies } = await ready;
    const outcome = await inspectFile(file, policies.all.some(comparesSides), checkstyle, folders);
    if (outcome.sides) {
      const scope = scopeFile(outcome.sides, policies);
      scope.file.encoding = outcome.encoding;
      if (present.length <= BATCH_FILES) scope.file.analysis = outcome.sides.head;
      scopes.push(scope);
    }
    if (outcome.unchecked) unchecked.push(outcome.unchecked);
    notices.push(...outcome.notices);
    host.progress("Checking", ++done, present.length);
  };
  const [{ checkstyle, folders, policies }] = await Promise.all([
    ready,
    inBatches(change, present, inspectOne),
  ]);

  const checkedFiles = scopes.length;
  scopes.push(...(await bystanders(change, await folders, checkstyle, policies)));
  scopes.sort((a, b) => compareText(a.file.path, b.file.path));
  const mayHaveMoved = scopes.some(({ arrivals }) => arrivals.some(({ reason }) => reason === "introduced"));
  const deleted = mayHaveMoved ? files.filter((file) => file.deleted) : [];
  return {
    ...joinScopes(scopes, await departuresOf(change, deleted, checkstyle)),
    unchecked,
    notices,
    checkedFiles,
  };
}

function inBatches(
  change: Change,
  files: ChangedFile[],
  visit: (file: LoadedFile) => Promise<void>,
): Promise<void> {
  return inParallel(chunks(files, BATCH_FILES), BATCHES_AT_ONCE, async (batch) => {
    const loaded = await loadFiles(change, batch);
    // Largest first, so that no thread is left alone with a long file at the end.
    await Promise.all(loaded.sort((a, b) => (b.head?.length ?? 0) - (a.head?.length ?? 0)).map(visit));
  });
}

/** Unchanged files that the change made wrong, such as a translation that lacks a new key. */
async function bystanders(
  change: Change,
  folders: FolderViolations,
  checkstyle: Checkstyle,
  policies: Policies,
): Promise<FileScope[]> {
  const changed = new Set(change.files.map(({ path }) => path));
  const others = policies.all.some(comparesSides) ? [...folders].filter(([path]) => !changed.has(path)) : [];
  const contents = others.length > 0 ? await change.readHead(others.map(([path]) => path)) : [];
  return others.map(([path, { head, base }], i) => {
    const bytes = contents[i] ?? Buffer.alloc(0);
    const source = new Source(decode(bytes, checkstyle.encodingOf(bytes)));
    const sides = {
      path,
      edits: [],
      head: { ...EMPTY, source, violations: head },
      base: { ...EMPTY, source, violations: base },
    };
    const scope = scopeFile(sides, policies);
    scope.file.isInChange = false;
    return { ...scope, findings: scope.findings.filter(({ reason }) => reason === "introduced"), hidden: 0 };
  });
}

async function departuresOf(
  change: Change,
  deleted: ChangedFile[],
  checkstyle: Checkstyle,
): Promise<Departure[]> {
  const byPath = new Map<string, Departure[]>();
  await inBatches(change, deleted, async ({ path, base }) => {
    const analysis = base && (await checkstyle.check(path, base));
    if (!analysis || isFailure(analysis)) return;
    byPath.set(
      path,
      analysis.violations.map((violation) => departureOf(violation, analysis.source, false)),
    );
  });
  return deleted.flatMap(({ path }) => byPath.get(path) ?? []);
}
