import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, join, posix } from "node:path";
import type { ChangedFile } from "../change/change.ts";
import type { Settings } from "../options/options.ts";
import { namesWorkingDirectory } from "../options/working-directory.ts";
import { UserError } from "../system/errors.ts";
import { portablePath } from "../system/files.ts";
import { pathBelow } from "../system/paths.ts";
import { globMatcher, type PathMatcher, withSlashes } from "../text/globs.ts";

/** Both are real, absolute paths. */
export interface ProjectFolders {
  root: string;
  workingDirectory: string;
}

/** What the options say about which files to check. */
export interface Selection {
  /** Whether `working-directory`, `include` and `exclude` allow a path. */
  allows: PathMatcher;
  /** The changed files that they allow. */
  files: ChangedFile[];
}

export function selectFiles(changed: ChangedFile[], settings: Settings, folders: ProjectFolders): Selection {
  const { root, workingDirectory } = folders;
  const prefix = portablePath(root, workingDirectory);
  const isNarrowed = prefix !== "" && namesWorkingDirectory(settings);
  /** A glob may start at the root or at the working directory. */
  const matcherOf = (globs: string[]): PathMatcher => {
    const matches = globMatcher(globs);
    return (path) => matches(path) || matches(posix.relative(`/${prefix}`, `/${path}`));
  };
  const include = settings.include.map((glob) => inRepository(glob, folders) ?? refuse(glob, root));
  const exclude = settings.exclude.map((glob) => inRepository(glob, folders) ?? glob);
  const included = include.length > 0 ? matcherOf(include) : () => true;
  const excluded = exclude.length > 0 ? matcherOf(exclude) : () => false;
  const allows: PathMatcher = (path) =>
    (!isNarrowed || path.startsWith(`${prefix}/`)) && included(path) && !excluded(path);
  return { allows, files: changed.filter(({ path }) => allows(path)) };
}

/**
 * A leading slash ties a glob to the project's top, unless the project has no such folder and the machine has. Then it
 * is an absolute path, and gives nothing if that leads elsewhere.
 */
function inRepository(glob: string, { root, workingDirectory }: ProjectFolders): string | undefined {
  if (!isAbsolute(glob)) return glob;
  const names = withSlashes(glob).split("/");
  const start = (length: number) => names.slice(0, length).join("/");
  const isInProject = (length: number) =>
    [root, workingDirectory].some((folder) => existsSync(join(folder, start(length))));
  for (let length = 2; length <= names.length && existsSync(start(length)); length++) {
    const below = pathBelow(root, realpathSync.native(start(length)));
    if (below === undefined) continue;
    if (isInProject(length)) return glob;
    const path = posix.join(below, ...names.slice(length));
    return path === "." ? "**" : `/${path}`;
  }
  // A system's top folders have names that a project may have had too, such as `lib`.
  const leadsElsewhere = existsSync(start(Math.min(names.length, 3))) && !isInProject(2);
  return leadsElsewhere ? undefined : glob;
}

function refuse(glob: string, root: string): never {
  throw new UserError(
    `The \`include\` "${glob}" lies outside the repository ${root}. Name a path inside it.`,
  );
}
