/** Chooses the files to learn from: what people write now, from many folders. */

import { folderOf } from "../../change/change.ts";
import { compareText, groupBy } from "../../system/collections.ts";
import { decode } from "../../text/encoding.ts";
import { isTest } from "./paths.ts";

export interface FileKind {
  isTest: boolean;
  /** Whether it is among the files that changed last. */
  isRecent: boolean;
}

export interface SourceFile {
  path: string;
  bytes: Buffer;
  text: string;
  kind: FileKind;
}

/** These bound the time that learning takes, whatever the size of the project. */
const MAX_FILES = 400;
const MAX_BYTES = 3_000_000;
const MAX_BYTES_OF_ONE_FILE = 200_000;

const RECENT_FILES = 50;

/** Tests get exceptions of their own, so they must not crowd out the rest. */
const MAX_TEST_SHARE = 0.4;

/**
 * `ages` has a rank for each recently changed path, 0 for the newest. Each further file of a folder counts as older,
 * so that one busy folder does not fill the sample.
 */
export function inOrderOfPreference(paths: string[], ages: Map<string, number>): string[] {
  const ageOf = (path: string) => ages.get(path) ?? ages.size;
  const newestFirst = paths.toSorted((a, b) => ageOf(a) - ageOf(b) || compareText(a, b));
  const weighted = [...groupBy(newestFirst, folderOf).values()].flatMap((folder) =>
    folder.map((path, place) => ({ path, cost: (ageOf(path) + 1) * Math.sqrt(place + 1) })),
  );
  return weighted.sort((a, b) => a.cost - b.cost || compareText(a.path, b.path)).map(({ path }) => path);
}

/** Takes files in the given order until the sample is full. */
export function takeSample(paths: string[], read: (path: string) => Buffer | undefined): SourceFile[] {
  const sample: SourceFile[] = [];
  const recent = new Set(paths.slice(0, RECENT_FILES));
  const fill = (candidates: string[], share: number): void => {
    let bytesTaken = sample.reduce((total, { bytes }) => total + bytes.length, 0);
    for (const path of candidates) {
      if (sample.length >= share * MAX_FILES || bytesTaken >= share * MAX_BYTES) return;
      const bytes = read(path);
      if (!bytes || bytes.length > MAX_BYTES_OF_ONE_FILE) continue;
      const text = decode(bytes);
      sample.push({ path, bytes, text, kind: { isTest: isTest(path), isRecent: recent.has(path) } });
      bytesTaken += bytes.length;
    }
  };
  const others = paths.filter((path) => !isTest(path));
  fill(paths.filter(isTest), others.length > 0 ? MAX_TEST_SHARE : 1);
  fill(others, 1);
  return sample;
}
