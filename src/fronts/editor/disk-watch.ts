/**
 * Tells whether anything that a verdict rests on has changed. It asks the disk, since many editors report no changes,
 * and none reports those outside its folders.
 */

import { join } from "node:path";
import type { Git } from "../../change/git/git.ts";
import { statOf } from "../../system/files.ts";
import { stampOf } from "../../system/fingerprints.ts";

/** A commit, a fetch and a checkout each write one of these. */
const GIT_FILES = ["HEAD", "MERGE_HEAD", "FETCH_HEAD", "logs/HEAD", "packed-refs", "config", "shallow"];
const STATUS = [
  "status",
  "--porcelain",
  "-z",
  "--no-renames",
  "--untracked-files=all",
  "--ignore-submodules=dirty",
];
const BEFORE_PATH = "XY ".length;

/** A file that is copied into place may keep its size and its time of writing, but not this other time. */
const stampOfFile = (file: string): string => `${stampOf(file)} ${statOf(file)?.ctimeMs}`;

export class DiskWatch {
  /** By absolute path. */
  private readonly stamps = new Map<string, string>();
  private survey = "";

  constructor(private readonly git: Git) {}

  /** Takes the present for the state to compare with. Call it before anything is read. */
  async mark(): Promise<void> {
    if (this.stamps.size === 0) this.add(await Promise.all(GIT_FILES.map((name) => this.git.pathOf(name))));
    for (const file of this.stamps.keys()) this.stamps.set(file, stampOfFile(file));
    this.survey = await this.takeSurvey();
  }

  /** Returns whether any of them is new. A file stays watched, since rules that no longer load name none. */
  add(files: string[]): boolean {
    const unknown = files.filter((file) => !this.stamps.has(file));
    for (const file of unknown) this.stamps.set(file, stampOfFile(file));
    return unknown.length > 0;
  }

  /** Looks only at the files that were added, which is quick enough for each keystroke. */
  knownFileHasChanged(): boolean {
    return [...this.stamps].some(([file, stamp]) => stampOfFile(file) !== stamp);
  }

  async anythingHasChanged(): Promise<boolean> {
    return this.knownFileHasChanged() || (await this.takeSurvey()) !== this.survey;
  }

  /** A repository that git cannot read gives a survey too, which differs once it is mended. */
  private async takeSurvey(): Promise<string> {
    const { git } = this;
    const [status, refs] = await Promise.all([
      git.records(STATUS).catch(() => []),
      git.optional(["for-each-ref", "refs/heads", "refs/remotes", "refs/tags"]).catch(() => undefined),
    ]);
    const stamps = status.map((record) => stampOfFile(join(git.folder, record.slice(BEFORE_PATH))));
    return JSON.stringify([status, stamps, refs]);
  }
}
