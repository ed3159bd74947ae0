import { execFileSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** By path; `null` deletes. */
export type Files = Record<string, string | Buffer | null>;

/** The machine's own git settings and CI variables must not reach a test. */
export const CLEAN_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GIT|RUNNER_|INPUT_|FORCE_COLOR|NO_COLOR)/.test(name)),
  ),
  GIT_CONFIG_GLOBAL: join(tmpdir(), "diff-checkstyle-no-settings"),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** Checkstyle's filters search the whole path, so the random letters of `mkdtemp` would now and then match one. */
export function temporaryFolder(): string {
  const path = join(process.env.TEST_SCRATCH ?? tmpdir(), `case-${randomInt(2 ** 40)}`);
  mkdirSync(path, { mode: 0o700 });
  return realpathSync.native(path);
}

export class Folder {
  constructor(readonly path: string = temporaryFolder()) {}

  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.path, name);
      mkdirSync(dirname(path), { recursive: true });
      if (content === null) rmSync(path);
      else writeFileSync(path, content);
    }
    return this;
  }

  bytes(name: string): Buffer {
    return readFileSync(join(this.path, name));
  }

  read(name: string): string {
    return this.bytes(name).toString();
  }

  gitBytes(...args: string[]): Buffer {
    return execFileSync("git", args, { cwd: this.path, env: CLEAN_ENV, maxBuffer: 1 << 30, stdio: "pipe" });
  }

  git(...args: string[]): string {
    return this.gitBytes(...args)
      .toString()
      .trim();
  }
}

export class Repository extends Folder {
  constructor(path?: string) {
    super(path);
    this.git("init", "--quiet", "--initial-branch=main");
    this.git("config", "gc.auto", "0");
  }

  /** `base` on main, and `head` on top of it on the branch `change`, which is checked out. */
  static withChange(base: Files, head: Files): Repository {
    const repository = new Repository();
    repository.commit(base);
    repository.git("checkout", "--quiet", "-b", "change");
    repository.commit(head);
    return repository;
  }

  commit(files: Files = {}): string {
    this.write(files).git("add", "--all");
    this.git("commit", "--quiet", "--allow-empty", "--message", "Change");
    return this.git("rev-parse", "HEAD");
  }

  commitOn(branch: string, files: Files): string {
    const current = this.git("branch", "--show-current");
    this.git("checkout", "--quiet", branch);
    const commit = this.commit(files);
    this.git("checkout", "--quiet", current);
    return commit;
  }
}
