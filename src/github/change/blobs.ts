import { hasBlobId } from "../../change/git/blob-id.ts";
import { isRegularMode } from "../../change/git/git.ts";
import { chunks, inParallel } from "../../system/collections.ts";
import type { GitHub } from "../api/client.ts";
import { statusOf } from "../api/errors.ts";

/** A file or folder in a commit. */
export interface Address {
  commit: string;
  path: string;
  /** Its object id, if known. */
  id?: string;
}

interface Blob {
  oid: string;
  text: string | null;
}

interface Tree {
  entries: { name: string; mode: number }[];
}

const OBJECTS_PER_QUERY = 100;
const REQUESTS_AT_ONCE = 4;

/** Many objects in few requests. What GraphQL fails to deliver is left out, for REST to try. */
async function query<Value>(
  { octokit, repo }: GitHub,
  addresses: Address[],
  fields: string,
): Promise<(Value | undefined)[]> {
  const values: (Value | undefined)[] = [];
  for (const batch of chunks(addresses, OBJECTS_PER_QUERY)) {
    const objects = batch.map(
      ({ commit, path }, i) =>
        `o${i}: object(expression: ${JSON.stringify(`${commit}:${path}`)}) { ${fields} }`,
    );
    const text = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${objects.join("\n")} } }`;
    const answer = await octokit
      .graphql<{ repository?: Record<string, Value | null> }>(text, repo)
      .catch(() => undefined);
    values.push(...batch.map((_, i) => answer?.repository?.[`o${i}`] ?? undefined));
  }
  return values;
}

/** GraphQL gives text, cut and converted as it sees fit, so only what has the right hash counts. */
export async function readBlobsAtOnce(github: GitHub, addresses: Address[]): Promise<(Buffer | undefined)[]> {
  const blobs = await query<Blob>(github, addresses, "... on Blob { oid text }");
  return blobs.map((blob) => {
    const candidates =
      typeof blob?.text === "string"
        ? [blob.text, `\ufeff${blob.text}`].map((text) => Buffer.from(text))
        : [];
    return candidates.find((bytes) => hasBlobId(bytes, blob?.oid ?? ""));
  });
}

export async function readBlobsOneByOne(
  { octokit, repo }: GitHub,
  addresses: Address[],
): Promise<(Buffer | undefined)[]> {
  const contents = new Map<Address, Buffer>();
  // Octokit would decode the raw media type as text.
  const raw = { ...repo, mediaType: { format: "raw" }, request: { parseSuccessResponseBody: false } };
  await inParallel(addresses, REQUESTS_AT_ONCE, async (address) => {
    const { commit, path, id } = address;
    try {
      if (id) {
        const { data } = await octokit.git.getBlob({ ...repo, file_sha: id });
        contents.set(address, Buffer.from(data.content, "base64"));
      } else {
        const { data } = await octokit.repos.getContent({ ...raw, path, ref: commit });
        contents.set(
          address,
          Buffer.from(await new Response(data as unknown as ReadableStream).arrayBuffer()),
        );
      }
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
  });
  return addresses.map((address) => contents.get(address));
}

/** The paths of the regular files in these folders. */
export async function listFolders(github: GitHub, commit: string, folders: string[]): Promise<string[]> {
  const trees = await query<Tree>(
    github,
    folders.map((path) => ({ commit, path })),
    "... on Tree { entries { name mode } }",
  );
  const paths: string[] = [];
  await inParallel([...folders.entries()], REQUESTS_AT_ONCE, async ([i, folder]) => {
    const regular = trees[i]?.entries?.filter(({ mode }) => isRegularMode(mode.toString(8)));
    const names = regular?.map(({ name }) => name) ?? (await listFolder(github, commit, folder));
    paths.push(...names.map((name) => (folder ? `${folder}/${name}` : name)));
  });
  return paths;
}

async function listFolder({ octokit, repo }: GitHub, ref: string, path: string): Promise<string[]> {
  try {
    const { data } = await octokit.repos.getContent({ ...repo, path, ref });
    // A submodule is listed as a file with nothing to download.
    return Array.isArray(data)
      ? data.filter((entry) => entry.type === "file" && entry.download_url !== null).map(({ name }) => name)
      : [];
  } catch (error) {
    if (statusOf(error) === 404) return [];
    throw error;
  }
}
