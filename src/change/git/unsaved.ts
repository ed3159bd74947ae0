/** The working tree as it would be if an editor saved its buffers. */

import { unique } from "../../system/collections.ts";
import { type Change, type ChangedFile, folderOf, NOT_A_FILE, type Reading, versionsIn } from "../change.ts";
import type { Git } from "./git.ts";

/** Nothing for a file that is as the disk has it. */
type ContentOf = (path: string) => Buffer | undefined;

/**
 * Adds some paths to a change from `base` to the working tree, and returns a function that gives them content. All
 * else is read once, so the function holds only until the disk changes.
 */
export async function withUnsaved(
  change: Change,
  paths: string[],
  git: Git,
  base: string,
): Promise<(contentOf: ContentOf) => Change> {
  const present = new Set(change.files.flatMap(({ path, deleted }) => (deleted ? [] : path)));
  const missing = paths.filter((path) => !present.has(path));
  const [blobs, ignored] = await Promise.all([
    git.objects(missing.map((path) => `${base}:${path}`)),
    ignoredAmong(missing, git),
  ]);
  const joining = missing.filter((path) => !ignored.has(path));
  // A file has not moved if its old path is there again.
  const copies = change.files.filter(({ basePath = "", deleted }) => !deleted && joining.includes(basePath));

  const readings = new Map<string, Promise<Reading | undefined>>();
  const own: ChangedFile[] = [];
  for (const path of [...joining, ...copies.map((file) => file.path)]) {
    const stored = blobs.get(`${base}:${path}`);
    const [saved] = await change.readHead([path]);
    own.push({ path, basePath: stored && path, deleted: false });
    readings.set(path, Promise.resolve({ base: stored, head: saved ?? stored ?? Buffer.alloc(0) }));
  }
  const files = [...change.files.filter(({ path }) => !readings.has(path)), ...own];

  const readOnce = (wanted: ChangedFile[]) => {
    const unread = wanted.filter(({ path }) => !readings.has(path));
    const reading = change.read(unread);
    for (const [i, { path }] of unread.entries())
      readings.set(
        path,
        reading.then((all) => all[i]),
      );
    return Promise.all(wanted.map(({ path }) => readings.get(path)));
  };

  return (contentOf) => ({
    ...change,
    files,
    async read(wanted) {
      const saved = await readOnce(wanted);
      return wanted.map(({ path }, i) => {
        const head = contentOf(path);
        const versions = versionsIn(saved[i]);
        return head && versions ? { ...versions, head } : (saved[i] ?? NOT_A_FILE);
      });
    },
    async listHead(folders) {
      const added = joining.filter((path) => folders.includes(folderOf(path)));
      return unique([...(await change.listHead(folders)), ...added]);
    },
    async readHead(wanted) {
      const saved = await change.readHead(wanted);
      return wanted.map((path, i) => contentOf(path) ?? saved[i]);
    },
  });
}

async function ignoredAmong(paths: string[], git: Git): Promise<Set<string>> {
  if (paths.length === 0) return new Set();
  // Its status says only whether it found any.
  const { stdout } = await git.attempt(["check-ignore", "-z", "--stdin"], paths.join("\0"));
  return new Set(stdout.toString().split("\0"));
}
