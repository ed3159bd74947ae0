import { execFileSync } from "node:child_process";
import { CLEAN_ENV, type Files, Repository } from "./repository.ts";

export const seconds = (date: string): number => Date.parse(`${date}T12:00:00Z`) / 1000;

/** A repository whose commits are made on given days. */
export class Dated extends Repository {
  gitOn(date: string, ...args: string[]): void {
    const env = {
      ...CLEAN_ENV,
      GIT_AUTHOR_DATE: `${seconds(date)} +0000`,
      GIT_COMMITTER_DATE: `${seconds(date)} +0000`,
    };
    execFileSync("git", args, { cwd: this.path, env, stdio: "pipe" });
  }

  on(date: string, files: Files): string {
    this.write(files).git("add", "--all");
    this.gitOn(date, "commit", "--allow-empty", "--message", "Change");
    return this.git("rev-parse", "HEAD");
  }

  branch(name: string, date: string, files: Files): void {
    this.git("checkout", "--quiet", "-b", name);
    this.on(date, files);
    this.git("checkout", "--quiet", "main");
  }
}
