import { isRegularMode } from "../../../change/git/git.ts";
import { mapInParallel } from "../../../system/collections.ts";
import type { GitHub } from "../api/client.ts";
import { ignoreNotFound } from "../api/errors.ts";
import { queryObjects, REQUESTS_AT_ONCE } from "./blobs.ts";

interface Entry {
  path: string;
  /** A file, and not a link, a folder or a submodule. */
  isRegular: boolean;
}

export interface FolderListing {
  folder: string;
  /** None for a folder that is not there. */
  entries: Entry[];
  isCutOff: boolean;
}

interface ListedFolder {
  entries?: { name: string; mode: number }[];
}

/** https://docs.github.com/rest/repos/contents#get-repository-content */
const MAX_REST_ENTRIES = 1000;

const prefixOf = (folder: string): string => (folder ? `${folder}/` : "");

export async function listFolders(
  github: GitHub,
  commit: string,
  folders: string[],
): Promise<FolderListing[]> {
  const addresses = folders.map((path) => ({ commit, path }));
  const trees = await queryObjects<ListedFolder>(github, addresses, "... on Tree { entries { name mode } }");
  return mapInParallel([...folders.entries()], REQUESTS_AT_ONCE, async ([i, folder]) => {
    const entries = trees[i]?.entries?.map(({ name, mode }) => ({
      path: prefixOf(folder) + name,
      isRegular: isRegularMode(mode.toString(8)),
    }));
    return entries ? { folder, entries, isCutOff: false } : listByRest(github, commit, folder);
  });
}

async function listByRest({ octokit, repo }: GitHub, ref: string, folder: string): Promise<FolderListing> {
  const answer = await octokit.repos.getContent({ ...repo, path: folder, ref }).catch(ignoreNotFound);
  const items = Array.isArray(answer?.data) ? answer.data : [];
  const entries = items.map(({ name, type, download_url }) => ({
    path: prefixOf(folder) + name,
    // A submodule is listed as a file with nothing to download.
    isRegular: type === "file" && download_url !== null,
  }));
  return { folder, entries, isCutOff: entries.length >= MAX_REST_ENTRIES };
}

/** Whether a listing leaves out one of these files, or the subfolder that leads to one. */
export function lacksAny({ folder, entries }: FolderListing, files: string[]): boolean {
  const prefix = prefixOf(folder);
  const paths = new Set(entries.map(({ path }) => path));
  const entryFor = (file: string) => prefix + file.slice(prefix.length).split("/")[0];
  return files.some((file) => file.startsWith(prefix) && !paths.has(entryFor(file)));
}
