import { basename } from "node:path";
import type { Git } from "../../change/git/git.ts";
import type { Destination } from "../../fix/rewrite.ts";
import { compareText } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { keepingWarnings } from "../../system/warnings.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { WORKING_TREE, type Work, workInBranches } from "./busy.ts";
import { countFiles } from "./count.ts";
import type { CountedFile, Debt } from "./debt.ts";
import { confirmNextFiles } from "./next-files.ts";
import { type Past, readPast, whyNoHistory } from "./past.ts";
import { payOff } from "./pay-off.ts";
import { rank } from "./rank.ts";
import { readTrackedFiles, type TrackedFiles } from "./tracked-files.ts";

export interface DebtRequest {
  git: Git;
  workspace: Workspace;
  /** Work that the clone does not know of. */
  otherWork?(host: Host): Promise<Work[]>;
  /** How many files are listed as the next to fix, or are fixed. */
  top?: number;
  /** The checks to count and to fix. Without any, all. */
  only?: string[];
  /** Where `--fix` writes. Without it nothing is fixed. */
  destination?: Destination;
}

/** The pipeline of `debt`, behind both the Action and the command line. */
export async function runDebt(request: DebtRequest, outer: Host): Promise<Debt> {
  const { git, workspace, top = 0, only = [], destination } = request;
  const { host, warnings } = keepingWarnings(outer);
  const [tree, noHistoryReason] = await Promise.all([
    readTrackedFiles(git),
    whyNoHistory(git, Boolean(host.env.GITHUB_ACTIONS)),
  ]);
  if (noHistoryReason && destination)
    throw new UserError(`--fix cannot tell which files are safe. ${noHistoryReason}`);
  if (noHistoryReason) host.warn(noHistoryReason);

  // The history is read while Checkstyle counts. If that fails, it throws below, where it is awaited.
  const reading = Promise.all([
    noHistoryReason ? { past: undefined, branches: [] } : pastAndBranches(git, tree),
    request.otherWork?.(host) ?? [],
  ]);
  reading.catch(() => {});

  const scan = await workspace.with({}, host).scan(tree, only);
  const counted = await countFiles(scan, host);
  const [{ past, branches }, otherWork] = await reading;
  const rankWith = (all: CountedFile[], edited: string[]) =>
    rank(all, past, [{ place: WORKING_TREE, paths: edited }, ...otherWork, ...branches]);
  const ranked = rankWith(counted, tree.edited);

  const afterFixing = destination && (await payOff({ ranked, top, destination }, scan, host));
  const rankedFiles = afterFixing
    ? rankWith(afterFixing.files, [...tree.edited, ...afterFixing.fixed.map(({ path }) => path)])
    : await confirmNextFiles(scan, ranked, past ? top : 0);
  return {
    project: basename(tree.root),
    only,
    ruleSets: scan.ruleSets,
    warnings,
    unchecked: [...scan.unchecked.values()].sort((a, b) => compareText(a.path, b.path)),
    unusedSuppressions: only.length > 0 ? [] : scan.unusedSuppressions(),
    files: rankedFiles,
    now: past?.now,
    fixed: afterFixing?.fixed,
  };
}

async function pastAndBranches(git: Git, { blobs }: TrackedFiles): Promise<{ past: Past; branches: Work[] }> {
  const past = await readPast(git, [...blobs.keys()]);
  return { past, branches: await workInBranches(git, past.now, blobs) };
}
