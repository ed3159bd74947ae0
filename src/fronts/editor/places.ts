/** Finds the project that a buffer belongs to. */

import { existsSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { Git } from "../../change/git/git.ts";
import { SETTINGS_FILE } from "../../options/file-options.ts";
import type { Settings } from "../../options/options.ts";
import { namesWorkingDirectory } from "../../options/working-directory.ts";
import { isFile, isFolder, portablePath } from "../../system/files.ts";
import { foldersUp, pathBelow } from "../../system/paths.ts";

export interface Place {
  git: Git;
  /** Where the command line would stand. */
  folder: string;
  /** From the repository's root. */
  path: string;
  /** A repository that the user has not opened, and only looks into, gets no code run. */
  isTrusted: boolean;
}

/** Nothing for a file outside every repository. `opened` are the editor's folders. All paths are real. */
export async function placeOf(
  file: string,
  opened: string[],
  settings: Settings,
): Promise<Place | undefined> {
  const above = foldersUp(dirname(file), parse(file).root);
  // Git is not asked this, since a repository that it refuses to read must be told from none.
  if (!above.some((folder) => existsSync(join(folder, ".git")))) return undefined;
  const git = await Git.require(above.find(isFolder) ?? file);
  const root = git.folder;
  const hasSettings = (folder: string) =>
    !namesWorkingDirectory(settings) && isFile(join(folder, SETTINGS_FILE));
  const isStart = (folder: string) => opened.includes(folder) || hasSettings(folder);
  const isRelated = (folder: string) => (pathBelow(folder, root) ?? pathBelow(root, folder)) !== undefined;
  return {
    git,
    folder: foldersUp(dirname(file), root).find(isStart) ?? root,
    path: portablePath(root, file),
    isTrusted: opened.length === 0 || opened.some(isRelated),
  };
}
