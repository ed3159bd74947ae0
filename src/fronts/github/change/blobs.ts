import { hasBlobId } from "../../../change/git/blob-id.ts";
import type { Git } from "../../../change/git/git.ts";
import { chunks, mapInParallel } from "../../../system/collections.ts";
import type { GitHub } from "../api/client.ts";
import { ignoreNotFound } from "../api/errors.ts";

/** A file or folder in a commit. */
export interface Address {
  commit: string;
  path: string;
  /** Its object id, if known. */
  id?: string;
}

/** An object of another type has neither field. */
interface Blob {
  oid?: string;
  text?: string | null;
}

const BLOB_FIELDS = "... on Blob { oid text }";
const OBJECTS_PER_QUERY = 100;
export const REQUESTS_AT_ONCE = 4;

/** Many objects in few requests. What GraphQL fails to deliver is left out, for REST to try; what does not exist is null. */
export async function queryObjects<Value>(
  { octokit, repo }: GitHub,
  addresses: Address[],
  fields: string,
): Promise<(Value | null | undefined)[]> {
  const values: (Value | null | undefined)[] = [];
  for (const batch of chunks(addresses, OBJECTS_PER_QUERY)) {
    const objects = batch.map(
      ({ commit, path }, i) =>
        `o${i}: object(expression: ${JSON.stringify(`${commit}:${path}`)}) { ${fields} }`,
    );
    const text = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${objects.join("\n")} } }`;
    const answer = await octokit
      .graphql<{ repository?: Record<string, Value | null> }>(text, repo)
      .catch(() => undefined);
    values.push(...batch.map((_, i) => answer?.repository?.[`o${i}`]));
  }
  return values;
}

/** The contents that the checkout happens to have. */
export async function readBlobsInCheckout(
  checkout: Git,
  addresses: Address[],
): Promise<(Buffer | undefined)[]> {
  // In a partial clone, git would otherwise download what it lacks into the user's checkout.
  const offline = checkout.with({ GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" });
  const objects = await offline.objects(addresses.flatMap(({ id }) => id ?? [])).catch(() => undefined);
  return addresses.map(({ id }) => objects?.get(id ?? ""));
}

export async function readBlobsAtOnce(github: GitHub, addresses: Address[]): Promise<(Buffer | undefined)[]> {
  return (await queryObjects<Blob>(github, addresses, BLOB_FIELDS)).map(bytesOf);
}

/** Files that a commit may lack. Those cost no request of their own. */
export async function readBlobsIn(
  github: GitHub,
  commit: string,
  paths: string[],
): Promise<(Buffer | undefined)[]> {
  const addresses = paths.map((path) => ({ commit, path }));
  const blobs = await queryObjects<Blob>(github, addresses, BLOB_FIELDS);
  return mapInParallel([...addresses.entries()], REQUESTS_AT_ONCE, async ([i, address]) => {
    if (blobs[i] === null) return undefined;
    return bytesOf(blobs[i]) ?? readBlob(github, address).catch(ignoreNotFound);
  });
}

/** GraphQL gives text, which it may have cut, converted or stripped of its byte order mark. So the hash is checked. */
function bytesOf(blob: Blob | null | undefined): Buffer | undefined {
  if (typeof blob?.text !== "string") return undefined;
  const candidates = [Buffer.from(blob.text), Buffer.from(`\ufeff${blob.text}`)];
  return candidates.find((bytes) => hasBlobId(bytes, blob.oid ?? ""));
}

/** What is missing, or does not have the hash that was asked for, is left out. */
export function readBlobsOneByOne(github: GitHub, addresses: Address[]): Promise<(Buffer | undefined)[]> {
  return mapInParallel(addresses, REQUESTS_AT_ONCE, (address) =>
    readBlob(github, address).catch(ignoreNotFound),
  );
}

async function readBlob(
  { octokit, repo }: GitHub,
  { commit, path, id }: Address,
): Promise<Buffer | undefined> {
  if (id) {
    const { data } = await octokit.git.getBlob({ ...repo, file_sha: id });
    const bytes = Buffer.from(data.content, "base64");
    return hasBlobId(bytes, id) ? bytes : undefined;
  }
  // Octokit would decode the raw media type as text.
  const raw = { mediaType: { format: "raw" }, request: { parseSuccessResponseBody: false } };
  const { data } = await octokit.repos.getContent({ ...repo, ...raw, path, ref: commit });
  return Buffer.from(await new Response(data as unknown as ReadableStream).arrayBuffer());
}
