import { chunks, inParallel } from "../system/collections.ts";
import type { Change, ChangedFile } from "./change.ts";
import { type LoadedFile, loadFiles } from "./load.ts";
import { againstOtherParents } from "./merge.ts";

/** Only so many files are in memory at a time; a second batch keeps the threads busy while one is read. */
export const BATCH_FILES = 100;
const BATCHES_AT_ONCE = 2;

/** Files of a change, loaded a batch at a time. The first batch is read at once, while Checkstyle starts. */
export class Batches {
  readonly first: Promise<LoadedFile[]>;

  constructor(
    readonly change: Change,
    readonly files: ChangedFile[],
  ) {
    this.first = this.load(files.slice(0, BATCH_FILES));
    // A failure is reported by `each`.
    this.first.catch(() => {});
  }

  /** In a merge, a file is visited again for each other parent. */
  each(visit: (file: LoadedFile) => Promise<void>): Promise<void> {
    const batches = chunks(this.files, BATCH_FILES);
    return inParallel(batches, BATCHES_AT_ONCE, async (batch) => {
      const loaded = await (batch === batches[0] ? this.first : this.load(batch));
      await Promise.all(loaded.map(visit));
      const forOtherParents = await againstOtherParents(this.change, loaded);
      await Promise.all(forOtherParents.map(visit));
    });
  }

  /** Largest first, so that no thread is left alone with a long file at the end. */
  private async load(files: ChangedFile[]): Promise<LoadedFile[]> {
    const loaded = files.length > 0 ? await loadFiles(this.change, files) : [];
    return loaded.sort((a, b) => (b.head?.length ?? 0) - (a.head?.length ?? 0));
  }
}

export function batchesOf(change: Change, paths: string[]): Batches {
  return new Batches(
    change,
    paths.map((path) => ({ path, deleted: false })),
  );
}
