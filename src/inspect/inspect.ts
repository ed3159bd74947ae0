import { BATCH_FILES, Batches } from "../change/batches.ts";
import type { Change, ChangedFile } from "../change/change.ts";
import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Settings } from "../options/options.ts";
import { joinScopes } from "../scope/moves.ts";
import { type Policies, policiesFor } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import { type RemovedViolation, removedViolationOf } from "../scope/removed-violation.ts";
import { type FileScope, scopeFile } from "../scope/scope-file.ts";
import { compareText } from "../system/collections.ts";
import type { Host } from "../system/host.ts";
import { decode } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { EMPTY, inspectFile, isFailure } from "./file.ts";
import { checkFolders, type FolderViolations } from "./folders.ts";
import type { FileNote, Inspection } from "./inspection.ts";

/** Checks the batches' files and keeps what belongs to the change. `files` has the deleted ones too. */
export async function inspect(
  batches: Batches,
  files: ChangedFile[],
  checkstyle: Checkstyle,
  settings: Settings,
  host: Host,
): Promise<Inspection> {
  const { change } = batches;
  const policies = policiesFor(settings, checkstyle.modules);
  const folders = await checkFolders(change, files, checkstyle);
  const scopes: FileScope[] = [];
  const unchecked: FileNote[] = [];
  const notices: FileNote[] = [];
  let done = 0;
  await batches.each(async (file) => {
    const outcome = await inspectFile(file, policies.all.some(comparesSides), checkstyle, folders);
    if (outcome.sides) {
      const scope = scopeFile(outcome.sides, policies);
      scope.file.encoding = outcome.encoding;
      if (batches.files.length <= BATCH_FILES) scope.file.analysis = outcome.sides.head;
      scopes.push(scope);
    }
    if (outcome.unchecked) unchecked.push(outcome.unchecked);
    notices.push(...outcome.notices);
    host.progress("Checking", ++done, batches.files.length);
  });

  const checkedFiles = scopes.length;
  const all = [...scopes, ...(await affectedUnchangedFiles(change, folders, checkstyle, policies))];
  all.sort((a, b) => compareText(a.file.path, b.file.path));
  const mayHaveMoved = all.some(({ onAddedLines }) =>
    onAddedLines.some(({ reason }) => reason === "introduced"),
  );
  const removedViolations = await violationsInDeleted(
    change,
    mayHaveMoved ? files.filter(({ deleted }) => deleted) : [],
    checkstyle,
  );
  return { ...joinScopes(all, removedViolations), unchecked, notices, checkedFiles };
}

/** Unchanged files that the change made wrong, such as a translation that lacks a new key. */
async function affectedUnchangedFiles(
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

async function violationsInDeleted(
  change: Change,
  deleted: ChangedFile[],
  checkstyle: Checkstyle,
): Promise<RemovedViolation[]> {
  const byPath = new Map<string, RemovedViolation[]>();
  await new Batches(change, deleted).each(async ({ path, base }) => {
    const analysis = base && (await checkstyle.check(path, base));
    if (!analysis || isFailure(analysis)) return;
    byPath.set(
      path,
      analysis.violations.map((violation) => removedViolationOf(violation, analysis.source, false)),
    );
  });
  return deleted.flatMap(({ path }) => byPath.get(path) ?? []);
}
