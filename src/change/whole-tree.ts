import { type Change, type ChangedFile, NOT_A_FILE, type Reading } from "./change.ts";
import { headOnDisk, readFromDisk } from "./disk.ts";

/** The head as a change that adds every file. Those outside the real change come from the checkout, as the rules do. */
export function wholeTree(change: Change): Change {
  const { root } = change;
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const read = async (files: ChangedFile[]): Promise<Reading[]> => {
    const inChange = files.flatMap(({ path }) => changed.get(path) ?? []);
    const readings = await change.read(inChange);
    return files.map(({ path }) => {
      const file = changed.get(path);
      const reading = file ? (readings[inChange.indexOf(file)] ?? NOT_A_FILE) : readFromDisk(root, path);
      if (Buffer.isBuffer(reading)) return { head: reading };
      return reading !== NOT_A_FILE && "head" in reading ? { head: reading.head } : reading;
    });
  };
  return { root, files: [], read, ...headOnDisk(root) };
}
