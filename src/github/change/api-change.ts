import { isUtf8 } from "node:buffer";
import {
  type Change,
  type ChangedFile,
  folderOf,
  NOT_A_FILE,
  type Reading,
  type Versions,
} from "../../change/change.ts";
import type { Git } from "../../change/git/git.ts";
import { type Hunk, parseHunks, reverseHunks } from "../../change/hunks.ts";
import { unique } from "../../system/collections.ts";
import { narrow } from "../../text/encoding.ts";
import type { GitHub } from "../api/client.ts";
import { type Address, readBlobsAtOnce, readBlobsOneByOne } from "./blobs.ts";
import { lacksAny, listFolders } from "./folders.ts";
import type { ListedFile } from "./listing.ts";

export interface Sources {
  github: GitHub;
  checkout: Git | undefined;
  /** The same change through git, for when the API would take too many requests. */
  fetched(): Promise<Change>;
}

/** Past this, one fetch is cheaper than a request for each file. */
const MAX_SINGLE_READS = 8;
const MAX_LINK_BYTES = 4096;
const UNREADABLE = { problem: "GitHub did not deliver its content; run the job again" };

class TooManyReads extends Error {}

/** GitHub's hunks, when it sent all of them. */
export function hunksOf({ patch, additions, deletions }: ListedFile): Hunk[] | undefined {
  const hunks = patch ? parseHunks(Buffer.from(patch).toString("latin1")) : undefined;
  const changed = hunks?.reduce(
    (total, { lines }) => total + lines.filter(({ kind }) => kind !== "normal").length,
    0,
  );
  return changed === additions + deletions ? hunks : undefined;
}

/** The change as the API lists it. The checkout is a test merge, so it only lends the objects that it happens to have. */
export function apiChange(
  listed: ListedFile[],
  commits: { base: string; head: string },
  sources: Sources,
): Omit<Change, "root"> {
  const { github, checkout } = sources;
  const byPath = new Map(listed.map((file) => [file.filename, file]));
  const atHead = (path: string): Address => ({
    commit: commits.head,
    path,
    id: byPath.get(path)?.sha ?? undefined,
  });
  const present = listed.filter(({ status }) => status !== "removed").map(({ filename }) => filename);

  /** A file that is missing here would pass for a link, and go unchecked. */
  const listHead = async (folders: string[]): Promise<string[]> => {
    const listings = await listFolders(github, commits.head, unique(folders));
    if (listings.some((listing) => listing.isCutOff || lacksAny(listing, present)))
      return (await sources.fetched()).listHead(folders);
    return listings.flatMap(({ entries }) =>
      entries.filter(({ isRegular }) => isRegular).map(({ path }) => path),
    );
  };

  const readBlobs = async (addresses: Address[], mayGiveUp: boolean): Promise<Map<string, Buffer>> => {
    const found = new Map<string, Buffer>();
    const attempt = async (read: (missing: Address[]) => Promise<(Buffer | undefined)[]>) => {
      const missing = addresses.filter(({ path }) => !found.has(path));
      const contents = missing.length > 0 ? await read(missing) : [];
      for (const [i, { path }] of missing.entries()) if (contents[i]) found.set(path, contents[i]);
    };
    await attempt(async (missing) => {
      // In a partial clone, git would otherwise download what it lacks into the user's checkout.
      const local = checkout?.with({ GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" });
      const objects = await local?.objects(missing.flatMap(({ id }) => id ?? [])).catch(() => undefined);
      return missing.map(({ id }) => objects?.get(id ?? ""));
    });
    await attempt((missing) => readBlobsAtOnce(github, missing));
    await attempt(async (missing) => {
      const canFetch =
        mayGiveUp &&
        missing.length > MAX_SINGLE_READS &&
        (await sources.fetched().then(Boolean, () => false));
      if (canFetch) throw new TooManyReads();
      return readBlobsOneByOne(github, missing);
    });
    return found;
  };

  const read = async (files: ChangedFile[]): Promise<Reading[]> => {
    const heads = await readBlobs(
      files.filter(({ deleted }) => !deleted).map(({ path }) => atHead(path)),
      true,
    );
    const patched = files.map((file) => fromPatch(file, byPath.get(file.path), heads.get(file.path)));
    const lacking = files.flatMap(({ basePath }, i) =>
      basePath && !patched[i] ? [{ commit: commits.base, path: basePath }] : [],
    );
    // The API gives no modes. A link is its target's name, and a submodule has no content.
    const doubtful = files
      .filter(({ path, deleted }) => !deleted && mayBeLink(heads.get(path)))
      .map(({ path }) => path);
    const [bases, regular] = await Promise.all([readBlobs(lacking, true), listHead(doubtful.map(folderOf))]);
    return files.map(({ path, basePath, deleted }, i) => {
      const isNoFile = heads.has(path) || byPath.get(path)?.patch?.includes("+Subproject commit ");
      if (doubtful.includes(path) && !regular.includes(path) && isNoFile) return NOT_A_FILE;
      const reading = patched[i] ?? { head: heads.get(path), base: bases.get(basePath ?? "") };
      const lacksHead = !deleted && !reading.head;
      const lacksBase = basePath && !reading.base;
      return lacksHead || lacksBase ? UNREADABLE : reading;
    });
  };

  return {
    files: listed.filter(({ status }) => status !== "unchanged").map(describe),
    read: (files) =>
      read(files).catch(async (error) => {
        if (error instanceof TooManyReads) return readLike(await sources.fetched(), files);
        throw error;
      }),
    listHead,
    async readHead(paths) {
      const found = await readBlobs(paths.map(atHead), false);
      return paths.map((path) => found.get(path));
    },
  };
}

function describe({ filename, previous_filename, status }: ListedFile): ChangedFile {
  const isNew = status === "added" || status === "copied";
  return {
    path: filename,
    basePath: isNew ? undefined : (previous_filename ?? filename),
    deleted: status === "removed",
  };
}

function mayBeLink(bytes: Buffer | undefined): boolean {
  if (!bytes) return true;
  return bytes.length > 0 && bytes.length < MAX_LINK_BYTES && !bytes.includes("\n");
}

/** A patch is JSON text, so it gives the exact base only for a file in plain UTF-8. */
function fromPatch(
  file: ChangedFile,
  listed: ListedFile | undefined,
  head: Buffer | undefined,
): Versions | undefined {
  const after = file.deleted ? Buffer.alloc(0) : head;
  if (!listed || !after || !file.basePath) return undefined;
  if (!isUtf8(after) || narrow(after) !== after) return undefined;
  const hunks = listed.patch?.includes("\ufffd") ? undefined : hunksOf(listed);
  const base = hunks && reverseHunks(after, hunks);
  return base && { head, base, hunks };
}

/** Git may pair renamed files otherwise than GitHub did; links and submodules it does not list. */
async function readLike(fetched: Change, files: ChangedFile[]): Promise<Reading[]> {
  const known = new Set(fetched.files.map(({ path }) => path));
  const readings = await fetched.read(files);
  return files.map(({ path }, i) => (known.has(path) ? (readings[i] ?? UNREADABLE) : NOT_A_FILE));
}
