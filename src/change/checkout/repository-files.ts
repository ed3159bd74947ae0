import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import { isFile, portablePath } from "../../system/files.ts";
import { lazy } from "../../system/memoized.ts";
import { pathBelow, pathsFor } from "../../system/paths.ts";
import { makeScratch } from "../../system/scratch.ts";
import { Git } from "../git/git.ts";
import { type AbsentFiles, findAbsentFiles } from "./absent-files.ts";
import { ciCommandsIn } from "./ci-files.ts";

const NEVER_TRACKED = new Set([".git", ".gradle", "node_modules", "target"]);
/** A symbolic link, as `git ls-files --stage` lists it. */
const STAGED_LINK = /^120000 \w+ \d\t(.*)$/s;

/** The files of a checkout, including those that are in git but not on disk. */
export class RepositoryFiles {
  /** Tracked and untracked files, by their path from the root. */
  readonly files = lazy(async () => {
    const listing = ["ls-files", "--cached", "--others", "--exclude-standard", "-z"];
    const git = await this.git();
    const paths = git ? await git.records(listing) : filesBelow(this.root, "");
    // Git lists a submodule or a nested repository as one entry.
    const nested = git ? this.absent.checkedOutSubmodules.flatMap((path) => filesBelow(this.root, path)) : [];
    const stored = [...this.absent.stored.keys()].map((file) => portablePath(this.root, file));
    return unique([...paths, ...nested, ...stored]).sort();
  });
  /** The commands of the project's CI. */
  readonly ciCommands = lazy(() => ciCommandsIn(this.root));
  /** The symbolic links that lead somewhere, by absolute path. */
  private readonly links = lazy(async () => {
    const git = await this.git();
    const staged = await git?.records(["ls-files", "--stage", "-z"]);
    const paths = staged?.flatMap((record) => STAGED_LINK.exec(record)?.[1] ?? []) ?? (await this.files());
    return paths
      .map((path) => join(this.root, path))
      .filter((link) => existsSync(link) && lstatSync(link).isSymbolicLink())
      .map((link) => ({ link, target: realpathSync(link) }));
  });
  private readonly scratch = lazy(makeScratch);

  private constructor(
    readonly root: string,
    readonly absent: AbsentFiles,
    private readonly git: () => Promise<Git | undefined>,
  ) {}

  static async open(root: string): Promise<RepositoryFiles> {
    const git = lazy(() => Git.around(root).then((found) => (found?.folder === root ? found : undefined)));
    return new RepositoryFiles(root, await findAbsentFiles(root, git), git);
  }

  has(file: string): boolean {
    return isFile(file) || this.absent.stored.has(file);
  }

  /** The first of the folders that holds a file of this name. */
  find(name: string, folders: string[]): string | undefined {
    return pathsFor(name, folders).find((file) => this.has(file));
  }

  /** The other paths that symbolic links give a file. */
  async linkedPathsOf(file: string): Promise<string[]> {
    return (await this.links()).flatMap(({ link, target }) => {
      const below = pathBelow(target, file);
      return below === undefined ? [] : [join(link, below)];
    });
  }

  /** Where a file can be read: where it is, or in a temporary copy of what git has. */
  async onDisk(file: string): Promise<string> {
    const stored = this.absent.stored.get(file);
    if (!stored) return file;
    const copy = join(this.scratch(), portablePath(this.root, file));
    const bytes = (await stored.git.objects([stored.id])).get(stored.id);
    if (!bytes) throw new UserError(`${portablePath(this.root, file)} is not on disk. ${stored.cure}`);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, bytes);
    return copy;
  }

  /** Tells how to get a file, if it would lie in a submodule that is neither checked out nor fetched. */
  cureForMissing(name: string, folders: string[]): string | undefined {
    const holds = (path: string) =>
      pathsFor(name, folders).some((file) => pathBelow(resolve(this.root, path), file) !== undefined);
    return this.absent.missingSubmodules.find(({ path }) => holds(path))?.cure;
  }
}

function filesBelow(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (NEVER_TRACKED.has(entry.name)) return [];
    return entry.isDirectory() ? filesBelow(root, path) : [path];
  });
}
