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
  const placesOf = (name: string, rank: number) =>
    folders.map((folder) => ({ folder, rank, path: portablePath(root, resolve(folder, name)) }));
  const places = history.names.flatMap(placesOf);
  const inside = places.filter(({ path }) => isContained(path));
  // Hunks that only remove lines apply to any file, so they cannot confirm a guess.
  const showsHead = history.steps.flat().some(({ lines }) => lines.some(({ kind }) => kind !== "del"));
  const guess = showsHead ? history.guess : undefined;
  const guessed = guess ? placesOf(guess, places.length).filter(({ path }) => isContained(path)) : [];
  const exists = ({ path }: Location) => existsSync(resolve(root, path));
  const applies = ({ path }: Location) => {
    const head = readFromDisk(root, path);
    return Buffer.isBuffer(head) && baseOf(history, head) !== undefined;
  };
  const existing = history.isDeleted ? [] : inside.filter(exists);
  const maybe = history.isDeleted ? [] : guessed.filter(exists);
  const applying =
    existing.length === 1 && maybe.length === 0 ? existing : [...existing, ...maybe].filter(applies);
  const fitting = applying.length > 0 ? applying : existing;
  const [best] = fitting;
  if (best) {
    const rival = fitting.find(({ rank, path }) => rank === best.rank && path !== best.path);
    return { ...best, rival: rival?.path };
  }
  const missing = inside.filter((place) => !exists(place));
  const inFolder = missing.find(({ path }) => existsSync(dirname(resolve(root, path))));
  return inFolder ?? missing[0] ?? (places[0] as Location);
}
