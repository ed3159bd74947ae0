import { type Change, NOT_A_FILE } from "../change/change.ts";
import type { ViolationKind } from "../checkstyle/violation.ts";
import type { Inspection } from "../judge/inspect/inspection.ts";
import type { Settings } from "../options/options.ts";
import { shellWord } from "../options/spelling.ts";
import { inParallel } from "../system/collections.ts";
import type { Host } from "../system/host.ts";
import { encode } from "../text/encoding.ts";
import { explainRefusals, filesToFix, fixJobFor } from "./fix-job.ts";
import { settleWholeConstructs } from "./proof/whole-constructs.ts";

/** Why a file must be left alone, if it must. */
export type Refusal = (path: string) => string | undefined;

/** Where fixed files go. */
export interface Destination {
  refusal: Refusal;
  /** Notes what files hold, before they are read for fixing. No fix is written over anything else. */
  remember(paths: string[]): void;
  write(files: Map<string, Buffer>): Promise<void>;
}

interface Rewritten {
  /** The new content of each file that changed. */
  files: Map<string, Buffer>;
  /** What is left. */
  inspection: Inspection;
  /** The violations that the fixes brought with them. */
  caused: { path: string; kind: ViolationKind }[];
}

/** Only fixes that undo each other could take this many. */
const MAX_PASSES = 10;
const FILES_AT_ONCE = 16;

/** Fixes in memory until nothing more is fixable. */
export async function rewriteFiles(
  start: { change: Change; inspection: Inspection; reinspect(change: Change): Promise<Inspection> },
  { refusal: refusalOf, reindent }: { refusal: Refusal; reindent?: Settings["reindent"] },
  host: Host,
): Promise<Rewritten> {
  const caused: Rewritten["caused"] = [];
  const rewritten = new Map<string, Buffer>();
  const refused = new Map<string, string>();
  const checksInTheWay = new Map<string, string[]>();
  const changed = new Set<string>();
  let { inspection } = start;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    // What a pass could not fix, the next one cannot either, unless the file has changed.
    const files = filesToFix(inspection.findings).filter(([{ path }]) => pass === 0 || changed.has(path));
    changed.clear();
    let done = 0;
    await inParallel(files, FILES_AT_ONCE, async ([file, findings]) => {
      const refusal =
        refusalOf(file.path) ?? (file.encoding ? undefined : "it cannot be written back exactly");
      if (refusal) refused.set(file.path, refusal);
      const job = refusal ? undefined : await fixJobFor(file, findings, start.change);
      const settled = job && (await settleWholeConstructs(job.subject, job.check, { reindent }));
      if (settled) explainRefusals(file.path, settled, host);
      checksInTheWay.set(file.path, settled?.checksInTheWay ?? []);
      host.progress("Fixing", ++done, files.length);
      if (!file.encoding || !settled?.fixed.length) return;
      rewritten.set(file.path, encode(settled.draft.text, file.encoding));
      changed.add(file.path);
      caused.push(...settled.caused.map(({ kind }) => ({ path: file.path, kind })));
    });
    if (changed.size === 0) break;
    inspection = await start.reinspect(withHeads(start.change, rewritten));
  }
  for (const [path, reason] of refused) host.warn(`${path} was not fixed: ${reason}.`);
  for (const [path, checks] of checksInTheWay)
    if (checks.length > 0) host.warn(howToReindent(path, checks, reindent));
  return { files: rewritten, inspection, caused };
}

function howToReindent(path: string, checks: string[], reindent?: Settings["reindent"]): string {
  const command = `diff-checkstyle debt --fix --only ${checks.join(",")} --include ${shellWord(path)}`;
  return (
    `${path} was not re-indented: the old lines around yours would have to move too. ` +
    (reindent === "file" ? "Put" : "Allow that with `--reindent file`, or put") +
    ` your change aside, and mend them in a commit of their own with \`${command}\`.`
  );
}

function withHeads(change: Change, heads: Map<string, Buffer>): Change {
  return {
    ...change,
    async read(files) {
      return (await change.read(files)).map((reading, i) => {
        const head = heads.get(files[i]?.path ?? "");
        return head && reading !== NOT_A_FILE && "head" in reading ? { head, base: reading.base } : reading;
      });
    },
  };
}
