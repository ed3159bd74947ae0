/** Finds the repository. Git's variables for a hook hold only in the folder where the hook started. */

import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../../system/errors.ts";
import type { Outcome } from "../../system/process.ts";

export interface Repository {
  root: string;
  /** What git needs in its environment to work on it from the root. */
  env: NodeJS.ProcessEnv;
}

type RunGit = (args: string[], folder: string, env: NodeJS.ProcessEnv) => Promise<Outcome>;

const POINTS_AT_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|DIFF_OPTS)$/;

export function withoutRepository(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !POINTS_AT_REPOSITORY.test(name)));
}

const realPath = (path: string): string => (existsSync(path) ? realpathSync.native(path) : path);

export async function findRepository(
  folder: string,
  env: NodeJS.ProcessEnv,
  git: RunGit,
): Promise<Repository> {
  const ask = async (start: string, variables: NodeJS.ProcessEnv) => {
    const { status, stdout, stderr } = await git(
      ["rev-parse", "--show-toplevel", "--absolute-git-dir"],
      start,
      variables,
    );
    const [root = "", gitFolder = ""] = stdout.toString().split(/\r?\n/).map(realPath);
    return { isFound: status === 0, root, gitFolder, stderr };
  };
  const plain = withoutRepository(env);
  const around = await ask(folder, plain);
  const { GIT_DIR: named, GIT_WORK_TREE: workTree, GIT_INDEX_FILE: index } = env;
  const isNamed = [around.root, process.cwd()].some(
    (start) => realPath(resolve(start, named ?? "")) === around.gitFolder,
  );
  if (around.isFound && (!named || !workTree || isNamed))
    return { root: around.root, env: { ...plain, GIT_INDEX_FILE: ownIndex(index, around) } };

  // Only the variables tell of a repository that is kept apart from its files.
  const apart = named ? await ask(process.cwd(), env) : around;
  if (!apart.isFound)
    throw new UserError(
      `${apart.stderr.trim()}\nRun inside a git repository, or give a patch with --diff FILE.`,
    );
  const variables = {
    ...env,
    GIT_DIR: apart.gitFolder,
    GIT_WORK_TREE: apart.root,
    GIT_INDEX_FILE: ownIndex(index, apart),
  };
  const topNames = `${(await git(["ls-tree", "--name-only", "-z", "HEAD"], apart.root, variables)).stdout}`
    .split("\0")
    .slice(0, -1);
  if (topNames.length > 0 && !topNames.some((name) => existsSync(join(apart.root, name)))) {
    throw new UserError(
      `GIT_DIR names a repository whose files are not in ${apart.root}. Start at its top, and use --working-directory.`,
    );
  }
  return { root: apart.root, env: variables };
}

/** `git commit --all` gives its hook an index of its own. A hook that moved on to another repository must drop it. */
function ownIndex(
  index: string | undefined,
  { root, gitFolder }: { root: string; gitFolder: string },
): string | undefined {
  const path = index && realPath(resolve(root, index));
  if (!path || !existsSync(path)) return undefined;
  return dirname(path) === gitFolder || !existsSync(join(dirname(path), "HEAD")) ? path : undefined;
}
