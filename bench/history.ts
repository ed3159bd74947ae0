import { execFileSync } from "node:child_process";
import { fields, range } from "../test/support/java.ts";
import { CLEAN_ENV, Repository } from "../test/support/repository.ts";

const FIRST_COMMIT = Date.UTC(2015, 0, 1) / 1000;
const TEN_YEARS = 10 * 365 * 86_400;
const RENAME_EVERY = 50;
const SWEEP_EVERY = 500;
const SWEEP_FILES = 100;

/** Numbers from 0 to 1, the same on every run. */
export function seeded(): () => number {
  let seed = 20_150_101;
  return () => {
    seed = (seed * 48_271) % 0x7fffffff;
    return seed / 0x7fffffff;
  };
}

/**
 * A checkout with ten years of history, the same every time. A commit edits one to four files, some of them far more
 * often than others. Every 50th also renames a file as it edits it, and every 500th edits 100.
 */
export function longHistory(commits = 20_000, files = 1000): Repository {
  const random = seeded();
  const pick = () => Math.floor(random() ** 3 * files);
  const pathOf = (file: number, version: number) =>
    `src/part${file % 10}/unit${Math.floor(file / 10) % 20}/File${file}v${version}.java`;
  const paths = range(files).map((file) => pathOf(file, 0));
  const data = (text: string) => `data ${text.length}\n${text}\n`;
  const write = (file: number, commit: number) =>
    `M 100644 inline ${paths[file]}\n${data(fields(commit, ...range(10).map((i) => file * 10 + i)))}`;

  const stream = range(commits).map((commit) => {
    const time = FIRST_COMMIT + Math.floor((commit * TEN_YEARS) / commits);
    const amount = commit % SWEEP_EVERY === 0 ? SWEEP_FILES : 1 + Math.floor(random() * 4);
    const edited = commit === 0 ? range(files) : range(amount).map(pick);
    const [moved = 0] = edited;
    const isRename = commit > 0 && commit % RENAME_EVERY === 0;
    const removal = isRename ? `D ${paths[moved]}\n` : "";
    if (isRename) paths[moved] = pathOf(moved, commit);
    const header = `commit refs/heads/main\ncommitter Test <test@example.com> ${time} +0000\n${data("Change")}`;
    return header + removal + edited.map((file) => write(file, commit)).join("");
  });
  const repository = new Repository();
  execFileSync("git", ["fast-import", "--quiet"], {
    cwd: repository.path,
    env: CLEAN_ENV,
    input: stream.join(""),
  });
  repository.git("reset", "--quiet", "--hard");
  return repository;
}
