import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../../../src/system/files.ts";
import { type DiffFile, diffFiles } from "./diffs.ts";
import { notFound, ok, paged, Refusal, type Route } from "./http.ts";
import type { StandIn } from "./stand-in.ts";

export const PULL_NUMBER = 7;
const HASH = /^[\da-f]{40}/;

/** Commits, the one pull request (from the branch `change`), and their files. */
export class Content {
  /** A pull request from a fork has another. */
  headOwner = "acme";
  baseBranch = "main";
  state = "open";
  /** How many files the pull request's own list holds at most. */
  mostListed = 3000;
  /** The same for a comparison. At `null`, it has no list at all. */
  mostCompared: number | null = 300;
  /** A huge pull request has been seen to count 0 changed files. */
  countedFiles: number | undefined;
  private readonly answers = new Map<string, string>();
  private readonly objects = new Map();
  private readonly diffs = new Map<string, DiffFile[]>();

  constructor(private readonly github: StandIn) {}

  /** Asks git. With a hash in place of each branch, a question has one answer for good, so it is asked once. */
  resolve(...args: string[]): string {
    const question = args.map((arg) => this.looseRef(arg) ?? arg);
    const key = question.join("\0");
    const isSettled = question.some((arg) => HASH.test(arg)) && question[0] !== "branch";
    if (!isSettled || !this.answers.has(key)) {
      try {
        this.answers.set(key, this.github.repository.git(...question));
      } catch {
        throw notFound();
      }
    }
    return this.answers.get(key);
  }

  /** Starting git for it would take longer than GitHub does to answer. */
  private looseRef(branch: string): string | undefined {
    const file = join(this.github.repository.path, ".git/refs/heads", branch);
    return isFile(file) ? readFileSync(file, "utf8").trim() : undefined;
  }

  commitOf(revision: string): string {
    return this.looseRef(revision) ?? this.resolve("rev-parse", "--verify", `${revision}^{commit}`);
  }

  get head(): string {
    return this.commitOf("change");
  }

  mergeBase(base = this.baseBranch, head = "change"): string {
    const commits = [base, head].map((revision) => this.commitOf(revision));
    try {
      return this.resolve("merge-base", ...commits);
    } catch {
      throw new Refusal({
        status: 404,
        body: { message: `No common ancestor between ${base} and ${head}.` },
      });
    }
  }

  files(base = this.baseBranch, head = this.head): DiffFile[] {
    const mergeBase = this.mergeBase(base, head);
    if (!this.diffs.has(mergeBase + head))
      this.diffs.set(mergeBase + head, diffFiles(this.github.repository, mergeBase, head));
    return this.diffs.get(mergeBase + head);
  }

  commitsBetween(base: string, head: string) {
    const log = this.resolve("log", "-z", "--reverse", "--format=%H %B", head, "--not", base);
    return Array.from(log.matchAll(/(\w+) ([^\0]*)/g), ([, sha, message]) => ({ sha, commit: { message } }));
  }

  get pull() {
    return {
      number: PULL_NUMBER,
      state: this.state,
      changed_files: this.countedFiles ?? this.files().length,
      head: {
        ref: "change",
        sha: this.head,
        label: `${this.headOwner}:change`,
        repo: { full_name: `${this.headOwner}/shop` },
      },
      base: { ref: this.baseBranch, sha: this.commitOf(this.baseBranch), repo: { full_name: "acme/shop" } },
    };
  }

  /** Every file and folder of a commit, by its path. */
  objectsIn(commit: string): Map<string, { mode: string; type: string; oid: string }> {
    if (!this.objects.has(commit)) {
      const records = this.resolve("ls-tree", "-r", "-t", "-z", commit).matchAll(
        /(\d+) (\w+) (\w+)\t([^\0]*)/g,
      );
      const inside = Array.from(records, ([, mode, type, oid, path]) => [path, { mode, type, oid }]);
      this.objects.set(commit, new Map([["", { type: "tree" }], ...inside]));
    }
    return this.objects.get(commit);
  }

  entries(expression: string) {
    const records = this.resolve("ls-tree", "-z", expression).split("\0").filter(Boolean);
    return records
      .map((record) => /^(\d+) \w+ \w+\t(.*)$/s.exec(record))
      .map(([, mode, name]) => ({ mode, name }));
  }

  blob(name: string): Buffer {
    try {
      return this.github.repository.gitBytes("cat-file", "blob", name);
    } catch {
      throw notFound();
    }
  }

  readonly routes: Route[] = [
    [
      "GET",
      "/compare/{basehead}",
      "contents:read",
      ({ query }, basehead) => {
        const [base, head] = basehead.split("...");
        return ok({
          base_commit: { sha: this.commitOf(base) },
          commits: query.has("per_page") ? [] : this.commitsBetween(base, head),
          merge_base_commit: { sha: this.mergeBase(base, head) },
          files: this.mostCompared === null ? undefined : this.files(base, head).slice(0, this.mostCompared),
        });
      },
    ],
    [
      "GET",
      "/commits/{commit_sha}/branches-where-head",
      "contents:read",
      (_, sha) => {
        const names = this.resolve("branch", "--format=%(refname:short)", "--points-at", sha).split("\n");
        const isInFork = (name) => name === "change" && this.headOwner !== "acme";
        return ok(names.filter((name) => name && !isInFork(name)).map((name) => ({ name })));
      },
    ],
    [
      "GET",
      "/commits/{ref}",
      "contents:read",
      (_, ref) => {
        const [sha, parent, ...message] = this.resolve("log", "-1", "--format=%H%n%P%n%B", ref).split("\n");
        const commit = { message: message.join("\n") };
        return ok({ sha, commit, parents: [{ sha: parent }], files: this.files(parent, sha) });
      },
    ],
    [
      "GET",
      "/pulls",
      "pull-requests:read",
      (request) =>
        paged(
          request,
          [this.pull].filter(
            ({ head, state }) => state === "open" && [null, head.label].includes(request.query.get("head")),
          ),
        ),
    ],
    [
      "GET",
      "/pulls/{pull_number}",
      "pull-requests:read",
      () =>
        ok({
          ...this.pull,
          review_comments: this.github.reviews.count,
        }),
    ],
    [
      "GET",
      "/pulls/{pull_number}/files",
      "pull-requests:read",
      (request) => paged(request, this.files().slice(0, this.mostListed)),
    ],
    [
      "GET",
      "/git/blobs/{file_sha}",
      "contents:read",
      (_, id) => ok({ encoding: "base64", content: this.blob(id).toString("base64") }),
    ],
    [
      "GET",
      "/contents/{path}",
      "contents:read",
      ({ query, accept }, path) => {
        const expression = `${query.get("ref")}:${path}`;
        if (accept.includes("raw")) return ok(this.blob(expression));
        const types = { "040000": "dir", 120000: "symlink" };
        const describe = ({ mode, name }) => ({
          name,
          type: types[mode] ?? "file",
          download_url: mode === "160000" ? null : "url",
        });
        return ok(this.entries(expression).map(describe).slice(0, 1000));
      },
    ],
  ];
}
