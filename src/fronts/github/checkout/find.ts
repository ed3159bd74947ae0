/** Finds this repository's checkout in a workspace that may hold it anywhere, beside others. */

import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { namesIn } from "../../../system/files.ts";
import { pathBelow } from "../../../system/paths.ts";
import { headOf, isCheckout, remotesOf } from "./git-folder.ts";

/** What the checkout is known by. */
interface Marks {
  /** As `owner/name`. */
  repository: string;
  commits: string[];
  /** The names in the repository's top folder. It costs a request, so it is asked last. */
  topNames(): Promise<string[]>;
}

/** Deep enough for `path: src/github.com/owner/name`. */
const MAX_DEPTH = 4;
/** An archive leaves out what is marked `export-ignore`. */
const LEAST_SHARE_OF_NAMES = 0.75;

/** The folders that hold this repository, and the checkouts of others. */
export async function findCheckouts(
  workspace: string,
  start: string,
  marks: Marks,
): Promise<{ own: string[]; others: string[] }> {
  const isOwn = (folder: string) =>
    remotesOf(folder).includes(marks.repository.toLowerCase()) ||
    marks.commits.includes(headOf(folder) ?? "");
  const around = checkoutAround(start, workspace);
  // A checkout below the workspace was chosen by `working-directory`. One at its top may be another repository's.
  if (around && (around !== workspace || isOwn(around))) return { own: [around], others: [] };

  const folders = foldersBelow(workspace, MAX_DEPTH);
  const checkouts = folders.filter(isCheckout);
  const known = checkouts.filter(isOwn);
  const guess = () => (around ? [around] : lookAlikes([workspace, ...folders], marks));
  const own = known.length > 0 ? known : await guess();
  return { own, others: checkouts.filter((folder) => !own.includes(folder)) };
}

/** A repository around the workspace is not the checkout. */
function checkoutAround(folder: string, workspace: string): string | undefined {
  if (pathBelow(workspace, folder) === undefined || folder === dirname(folder)) return undefined;
  return isCheckout(folder) ? folder : checkoutAround(dirname(folder), workspace);
}

function foldersBelow(folder: string, depth: number): string[] {
  if (depth === 0 || namesIn(folder).length === 0) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== ".git" && entry.name !== "node_modules")
    .map(({ name }) => join(folder, name))
    .sort()
    .flatMap((inner) => [inner, ...(isCheckout(inner) ? [] : foldersBelow(inner, depth - 1))]);
}

/**
 * Without git, actions/checkout leaves only the files. So these are the folders with most of the repository's top
 * names.
 */
async function lookAlikes(folders: string[], { topNames }: Marks): Promise<string[]> {
  const names = new Set(await topNames());
  const shares = new Map(
    folders.map((folder) => [folder, namesIn(folder).filter((name) => names.has(name)).length / names.size]),
  );
  const best = [...shares.values()].reduce((a, b) => Math.max(a, b), 0);
  const alike = best >= LEAST_SHARE_OF_NAMES ? folders.filter((folder) => shares.get(folder) === best) : [];
  // A module may look like the project around it, so only the outermost count.
  return alike.filter((folder) => !alike.some((outer) => folder.startsWith(join(outer, "/"))));
}
