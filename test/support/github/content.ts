import { type DiffFile, diffFiles } from "./diffs.ts";
import { notFound, ok, paged, Refusal, type Route } from "./http.ts";
import type { StandIn } from "./stand-in.ts";

export const PULL_NUMBER = 7;

/** Commits, the one pull request (from the branch `change`), and their files. */
export class Content {
  /** A pull request from a fork has another. */
  headOwner = "acme";
  baseBranch = "main";
  state = "open";
  /** How many files the pull request's own list holds at most. */
  mostListed = 3000;
  private readonly diffs = new Map<string, DiffFile[]>();

  constructor(private readonly github: StandIn) {}

  resolve(...args: string[]): string {
    try {
      return this.github.repository.git(...args);
    } catch {
      throw notFound();
    }
  }

  get head(): string {
    return this.resolve("rev-parse", "change");
  }

  mergeBase(base = this.baseBranch, head = "change"): string {
    const commits = this.resolve("rev-parse", `${base}^{commit}`, `${head}^{commit}`).split("\n");
    try {
      return this.github.repository.git("merge-base", ...commits);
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

  get pull() {
    const [head, base] = this.resolve("rev-parse", "change", this.baseBranch).split("\n");
    return {
      number: PULL_NUMBER,
      state: this.state,
      head: { ref: "change", sha: head, label: `${this.headOwner}:change` },
      base: { ref: this.baseBranch, sha: base },
    };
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
      (_, basehead) => {
        const [base, head] = basehead.split("...");
        return ok({
          merge_base_commit: { sha: this.mergeBase(base, head) },
          files: this.files(base, head).slice(0, 300),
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
      () => ok({ ...this.pull, changed_files: this.files().length }),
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
