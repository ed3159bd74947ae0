/** Finds the repository. Git gives a hook variables such as GIT_DIR, which are wrong once the hook changes folder. */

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

/** What git says about the repository that it would use. */
interface Discovery {
  isFound: boolean;
  root: string;
  gitFolder: string;
  stderr: string;
}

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
  const plain = withoutRepository(env);
  const around = await discover(folder, plain, git);
  if (around.isFound && !namesOtherRepository(env, around))
    return { root: around.root, env: { ...plain, GIT_INDEX_FILE: ownIndex(env.GIT_INDEX_FILE, around) } };

  // Only the variables tell of a repository that is kept apart from its files.
  const apart = env.GIT_DIR ? await discover(process.cwd(), env, git) : around;
  if (!apart.isFound)
    throw new UserError(
      `${apart.stderr.trim()}\nRun inside a git repository, or give a patch with --diff FILE.`,
      { code: "no-repository" },
    );
  const variables = {
    ...env,
    GIT_DIR: apart.gitFolder,
    GIT_WORK_TREE: apart.root,
    GIT_INDEX_FILE: ownIndex(env.GIT_INDEX_FILE, apart),
  };
  const repository = { root: apart.root, env: variables };
  await requireFilesAtRoot(repository, git);
  return repository;
}

async function discover(folder: string, env: NodeJS.ProcessEnv, git: RunGit): Promise<Discovery> {
  const { status, stdout, stderr } = await git(
    ["rev-parse", "--show-toplevel", "--absolute-git-dir"],
    folder,
    env,
  );
  const [root = "", gitFolder = ""] = stdout.toString().split(/\r?\n/).map(realPath);
  return { isFound: status === 0, root, gitFolder, stderr };
}

/** It takes both variables, since git itself sets GIT_DIR alone for a hook. A relative one may start in two places. */
function namesOtherRepository({ GIT_DIR, GIT_WORK_TREE }: NodeJS.ProcessEnv, around: Discovery): boolean {
  if (!GIT_DIR || !GIT_WORK_TREE) return false;
  const meanings = [around.root, process.cwd()].map((start) => realPath(resolve(start, GIT_DIR)));
  return !meanings.includes(around.gitFolder);
}

/** With GIT_DIR alone, git takes the current folder for the root, whatever is in it. */
async function requireFilesAtRoot({ root, env }: Repository, git: RunGit): Promise<void> {
  const { stdout } = await git(["ls-tree", "--name-only", "-z", "HEAD"], root, env);
  const names = stdout.toString().split("\0").slice(0, -1);
  if (names.length === 0 || names.some((name) => existsSync(join(root, name)))) return;
  throw new UserError(
    `GIT_DIR names a repository whose files are not in ${root}. Start at its top, and use --working-directory.`,
  );
}

/** `git commit --all` gives its hook an index of its own. A hook that moved on to another repository must drop it. */
function ownIndex(index: string | undefined, { root, gitFolder }: Discovery): string | undefined {
  if (!index) return undefined;
  const path = realPath(resolve(root, index));
  const isInOtherRepository = dirname(path) !== gitFolder && existsSync(join(dirname(path), "HEAD"));
  return existsSync(path) && !isInOtherRepository ? path : undefined;
}
