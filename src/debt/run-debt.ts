import { basename } from "node:path";
import { Batches } from "../change/batches.ts";
import type { Git } from "../change/git/git.ts";
import { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Destination } from "../fix/rewrite.ts";
import { factsOf } from "../inspect/rules.ts";
import type { Settings } from "../options/options.ts";
import { findRuleSets } from "../rules/rule-sets.ts";
import { compareText } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { keepingWarnings } from "../system/warnings.ts";
import { some } from "../text/words.ts";
import { WORKING_TREE, type Work, workInBranches } from "./busy.ts";
import { Counter } from "./counter.ts";
import type { Debt } from "./debt.ts";
import { type Past, readPast, whyNoHistory } from "./past.ts";
import { payOff } from "./pay-off.ts";
import { rank } from "./rank.ts";
import { readTree, type Tree } from "./tree.ts";

export interface DebtRequest {
  git: Git;
  settings: Settings;
  workingDirectory: string;
  /** Whether code may be taken from the checkout: its jars, and its build. */
  isTrusted: boolean;
  /** Work that the clone does not know of. */
  otherWork?(host: Host): Promise<Work[]>;
  fix?: { top: number; destination: Destination };
}

/** The pipeline of `debt`, behind both the Action and the command line. */
export async function runDebt(request: DebtRequest, outer: Host): Promise<Debt> {
  const { git, settings, fix } = request;
  const { host, warnings } = keepingWarnings(outer);
  const [tree, missing] = await Promise.all([
    readTree(git),
    whyNoHistory(git, Boolean(host.env.GITHUB_ACTIONS)),
  ]);
  if (missing && fix) throw new UserError(`--fix cannot tell which files are safe. ${missing}`);
  if (missing) host.warn(missing);

  const found = await findRuleSets({ ...request, root: tree.root, files: tree.files }, host);
  if (found.exempt.length > 0)
    host.info(`The build does not check ${some(found.exempt)}; \`include\` overrides it.`);
  const ruleSets = found.ruleSets.filter(({ files }) => files.length > 0);
  const covered = new Set(ruleSets.flatMap(({ files }) => files));
  const batches = new Batches(
    tree,
    tree.files.filter((file) => covered.has(file)),
  );
  const reading = Promise.all([missing ? undefined : pastAndBranches(git, tree), request.otherWork?.(host)]);
  // A failure is reported where it is awaited.
  reading.catch(() => {});

  const checkstyle = await Checkstyle.start(ruleSets, tree.root, host, batches.first);
  try {
    const counter = await Counter.prepare(tree, checkstyle, settings);
    const counted = await counter.count(batches, (done) => host.progress("Checking", done, covered.size));
    const [{ past, branches = [] } = {}, otherWork = []] = await reading;
    const workWith = (edited: string[]) => [
      { place: WORKING_TREE, paths: edited },
      ...otherWork,
      ...branches,
    ];
    const ranked = rank(counted, past, workWith(tree.edited));
    const paid = fix && (await payOff({ tree, ranked, ...fix }, counter, host));
    return {
      project: basename(tree.root),
      ruleSets: checkstyle.checkers.map(factsOf),
      warnings,
      unchecked: [...counter.unchecked.values()].sort((a, b) => compareText(a.path, b.path)),
      files: paid
        ? rank(paid.files, past, workWith([...tree.edited, ...paid.fixed.map(({ path }) => path)]))
        : ranked,
      now: past?.now,
      fixed: paid?.fixed,
    };
  } finally {
    checkstyle.stop();
  }
}

async function pastAndBranches(git: Git, { blobs }: Tree): Promise<{ past: Past; branches: Work[] }> {
  const past = await readPast(git, [...blobs.keys()]);
  return { past, branches: await workInBranches(git, past.now, blobs) };
}
