import { hasBlobId } from "../../change/git/blob-id.ts";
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

const OBJECTS_PER_QUERY = 100;
export const REQUESTS_AT_ONCE = 4;

/** Many objects in few requests. What GraphQL fails to deliver is left out, for REST to try. */
export async function queryObjects<Value>(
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
  const blobs = await queryObjects<Blob>(github, addresses, "... on Blob { oid text }");
  return blobs.map((blob) => {
    const candidates =
      typeof blob?.text === "string"
        ? [blob.text, `\ufeff${blob.text}`].map((text) => Buffer.from(text))
        : [];
    return candidates.find((bytes) => hasBlobId(bytes, blob?.oid ?? ""));
  });
}

/** What is missing, or has not the hash that was asked for, is left out. */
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
        const bytes = Buffer.from(data.content, "base64");
        if (hasBlobId(bytes, id)) contents.set(address, bytes);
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
