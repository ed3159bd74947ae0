import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { unique } from "../../system/collections.ts";
import { portablePath } from "../../system/files.ts";
import { isContained } from "../change.ts";
import { readFromDisk } from "../disk.ts";
import { baseOf, type History } from "./histories.ts";

export interface Location {
  /** Where the patch's paths start. */
  folder: string;
  path: string;
  /** Another file that fits as well. */
  rival?: string;
}

/**
 * Finds the file that a patch means. Git writes paths from the root, unless told `--relative`; other tools write them
 * from where they ran. Where several files have a name that fits, the hunks decide.
 */
export function locate(history: History, root: string, workingDirectory: string): Location {
  const folders = unique(history.fromGit ? [root, workingDirectory] : [workingDirectory, root]);
  const places = history.names.flatMap((name, rank) =>
    folders.map((folder) => ({ folder, rank, path: portablePath(root, resolve(folder, name)) })),
  );
  const inside = places.filter(({ path }) => isContained(path));
  const applies = ({ path }: Location) => {
    const head = readFromDisk(root, path);
    return Buffer.isBuffer(head) && baseOf(history, head) !== undefined;
  };
  const existing = history.isDeleted ? [] : inside.filter(({ path }) => existsSync(resolve(root, path)));
  const isPlain = existing.length === 1 && existing[0]?.rank === 0;
  const applying = isPlain ? existing : existing.filter(applies);
  // A file that the hunks do not describe is not taken on a guess about the prefix.
  const fitting = applying.length > 0 ? applying : existing.filter(({ rank }) => rank === 0);
  const [best] = fitting;
  if (best) {
    const rival = fitting.find(({ rank, path }) => rank === best.rank && path !== best.path);
    return { ...best, rival: rival?.path };
  }
  const missing = inside.filter((place) => !existing.includes(place));
  return (
    missing.find(({ path }) => existsSync(dirname(resolve(root, path)))) ??
    missing[0] ??
    (places[0] as Location)
  );
}
