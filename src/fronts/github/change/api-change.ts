import { isUtf8 } from "node:buffer";
import {
  type Change,
  type ChangedFile,
  folderOf,
  NOT_A_FILE,
  type Reading,
  type Versions,
} from "../../../change/change.ts";
import type { Git } from "../../../change/git/git.ts";
import { type Hunk, parseHunks, reverseHunks } from "../../../change/hunks.ts";
import { sumOf, unique } from "../../../system/collections.ts";
import { narrow } from "../../../text/encoding.ts";
import type { GitHub } from "../api/client.ts";
import { type Address, readBlobsAtOnce, readBlobsInCheckout, readBlobsOneByOne } from "./blobs.ts";
import { lacksAny, listFolders } from "./folders.ts";
import type { ListedFile } from "./listing.ts";

export interface ChangeSources {
  github: GitHub;
  checkout: Git | undefined;
  /** The same change through git, for when the API would take too many requests. */
  fetched(): Promise<Change>;
}

/** Past this, one fetch is cheaper than a request for each file. */
const MAX_SINGLE_READS = 8;
const MAX_LINK_BYTES = 4096;
/** The patch of a link or a submodule. That of a file of one line looks the same, and the checkout tells them apart. */
const FORMER_POINTER = /^@@ -1 \+(?:1|0,0) @@\n-(?:Subproject commit )?(.+)/;
const UNREADABLE = { problem: "GitHub did not deliver its content; run the job again" };

class TooManyReads extends Error {}

/** GitHub's hunks, when it sent all of them. */
export function hunksOf({ patch, additions, deletions }: ListedFile): Hunk[] | undefined {
  const hunks = patch ? parseHunks(Buffer.from(patch).toString("latin1")) : undefined;
  if (!hunks) return undefined;
  const changedLines = sumOf(hunks, ({ lines }) => lines.filter(({ kind }) => kind !== "normal").length);
  return changedLines === additions + deletions ? hunks : undefined;
}

/** The change as the API lists it. The checkout is a test merge, so it only lends the objects that it happens to have. */
export function apiChange(
  listed: ListedFile[],
  commits: { base: string; head: string },
  sources: ChangeSources,
): Omit<Change, "root"> {
  const { github } = sources;
  const byPath = new Map(listed.map((file) => [file.filename, file]));
  const atHead = (path: string): Address => ({
    commit: commits.head,
    path,
    id: byPath.get(path)?.sha ?? undefined,
  });
  const present = listed.filter(({ status }) => status !== "removed").map(({ filename }) => filename);

  /** A listing that may be short is not used: a file that it leaves out would be taken for a link, and go unchecked. */
  const listHead = async (folders: string[]): Promise<string[]> => {
    const listings = await listFolders(github, commits.head, unique(folders));
    if (listings.some((listing) => listing.isCutOff || lacksAny(listing, present)))
      return (await sources.fetched()).listHead(folders);
    return listings.flatMap(({ entries }) =>
      entries.filter(({ isRegular }) => isRegular).map(({ path }) => path),
    );
  };

  const read = async (files: ChangedFile[]): Promise<Reading[]> => {
    const headPaths = files.filter(({ deleted }) => !deleted).map(({ path }) => path);
    const heads = await readBlobs(headPaths.map(atHead), sources, { mayGiveUp: true });
    const patched = files.map((file) => fromPatch(file, byPath.get(file.path), heads.get(file.path)));
    const basesToRead = files.flatMap(({ basePath }, i) =>
      basePath && !patched[i] ? [{ commit: commits.base, path: basePath }] : [],
    );
    // The API's list has no modes, so only their folders' listings tell links and submodules from files.
    const doubtful = headPaths.filter((path) => mayBeLinkOrSubmodule(heads.get(path)));
    const [bases, regular] = await Promise.all([
      readBlobs(basesToRead, sources, { mayGiveUp: true }),
      listHead(doubtful.map(folderOf)),
    ]);
    const isLinkOrSubmodule = (path: string) => {
      if (!doubtful.includes(path) || regular.includes(path)) return false;
      // Without content or a submodule's patch, it may be a file that GitHub failed to deliver.
      return heads.has(path) || byPath.get(path)?.patch?.includes("+Subproject commit ");
    };
    return files.map(({ path, basePath, deleted }, i) => {
      if (isLinkOrSubmodule(path)) return NOT_A_FILE;
      const reading = patched[i] ?? { head: heads.get(path), base: bases.get(basePath ?? "") };
      const lacksHead = !deleted && !reading.head;
      const lacksBase = basePath && !reading.base;
      return lacksHead || lacksBase ? UNREADABLE : reading;
    });
  };

  return {
    files: listed.filter(({ status }) => status !== "unchanged").map(asChangedFile),
    pointers: listed.flatMap(({ filename, patch = "" }) => {
      const former = FORMER_POINTER.exec(patch)?.[1];
      return former ? [{ path: filename, former: async () => former }] : [];
    }),
    read: (files) =>
      read(files).catch(async (error) => {
        if (error instanceof TooManyReads) return readFromFetched(await sources.fetched(), files);
        throw error;
      }),
    listHead,
    async readHead(paths) {
      const found = await readBlobs(paths.map(atHead), sources, { mayGiveUp: false });
      return paths.map((path) => found.get(path));
    },
  };
}

/**
 * The contents by path, from the cheapest source that has them: the checkout, GraphQL, then REST. With `mayGiveUp` it
 * throws `TooManyReads` in place of many REST requests, provided that git can fetch the change.
 */
async function readBlobs(
  addresses: Address[],
  { github, checkout, fetched }: ChangeSources,
  { mayGiveUp }: { mayGiveUp: boolean },
): Promise<Map<string, Buffer>> {
  const found = new Map<string, Buffer>();
  const stillMissing = () => addresses.filter(({ path }) => !found.has(path));
  const readMissing = async (read: (missing: Address[]) => Promise<(Buffer | undefined)[]>) => {
    const missing = stillMissing();
    const contents = missing.length > 0 ? await read(missing) : [];
    for (const [i, { path }] of missing.entries()) if (contents[i]) found.set(path, contents[i]);
  };
  const canFetch = () =>
    fetched().then(
      () => true,
      () => false,
    );

  if (checkout) await readMissing((missing) => readBlobsInCheckout(checkout, missing));
  await readMissing((missing) => readBlobsAtOnce(github, missing));
  if (mayGiveUp && stillMissing().length > MAX_SINGLE_READS && (await canFetch())) throw new TooManyReads();
  await readMissing((missing) => readBlobsOneByOne(github, missing));
  return found;
}

function asChangedFile({ filename, previous_filename, status }: ListedFile): ChangedFile {
  const isNew = status === "added" || status === "copied";
  return {
    path: filename,
    basePath: isNew ? undefined : (previous_filename ?? filename),
    deleted: status === "removed",
  };
}

/** A link's content is the path of its target, and a submodule has no content. */
function mayBeLinkOrSubmodule(bytes: Buffer | undefined): boolean {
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
  if (!hunks) return undefined;
  const base = reverseHunks(after, hunks);
  return base ? { head, base, hunks } : undefined;
}

/** Keeps GitHub's pairing of renamed files, which git's may differ from. Git's list has no links or submodules. */
async function readFromFetched(fetched: Change, files: ChangedFile[]): Promise<Reading[]> {
  const known = new Set(fetched.files.map(({ path }) => path));
  const readings = await fetched.read(files);
  return files.map(({ path }, i) => (known.has(path) ? (readings[i] ?? UNREADABLE) : NOT_A_FILE));
}
