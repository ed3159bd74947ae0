import { minBy, unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Git } from "./git.ts";

interface Ref {
  name: string;
  /** What a remote's `HEAD` stands for. */
  target: string;
  upstream: string;
  isCurrent: boolean;
}

const USUAL_NAMES = ["main", "master", "trunk", "develop"];
const REMOTES = "refs/remotes/";
const LOCAL = "refs/heads/";

const remoteOf = (ref: string): string => (ref.startsWith(REMOTES) ? (ref.split("/")[2] ?? "") : "");

/** The branches that work may be merged into. A fork has two: its own, which is often stale, and the original's. */
function defaultBranchesAmong(refs: Ref[]): string[] {
  const byName = new Map(refs.map((ref) => [ref.name, ref]));
  const usualIn = (prefix: string) =>
    USUAL_NAMES.map((name) => prefix + name).find((name) => byName.has(name));
  const defaultOf = (remote: string) =>
    byName.get(`${REMOTES}${remote}/HEAD`)?.target || usualIn(`${REMOTES}${remote}/`);
  const tracked = refs.find(({ isCurrent }) => isCurrent)?.upstream ?? "";
  if (!["", "origin"].includes(remoteOf(tracked)) && tracked === defaultOf(remoteOf(tracked)))
    return [tracked];

  const local = usualIn(LOCAL);
  const remotes = ["origin", remoteOf(byName.get(local ?? "")?.upstream ?? ""), "upstream"];
  const known = unique(remotes.flatMap((remote) => defaultOf(remote) ?? []));
  if (known.length > 0) return known;
  const other = refs.find(({ target }) => target)?.target ?? local;
  if (other) return [other];
  // The one branch of a clone is more likely a CI job's feature branch than the default one.
  return refs.length === 1 && refs[0]?.name.startsWith(LOCAL) ? [refs[0].name] : [];
}

/** The default branch that has most of a commit's history. */
export async function defaultBranch(git: Git, head: string): Promise<string> {
  const format = "--format=%(refname)%09%(symref)%09%(upstream)%09%(HEAD)";
  const listing = await git.text(["for-each-ref", format, "refs/heads", "refs/remotes"]);
  const refs = listing.split("\n").map((line): Ref => {
    const [name = "", target = "", upstream = "", mark] = line.split("\t");
    return { name, target, upstream, isCurrent: mark === "*" };
  });
  const branches = defaultBranchesAmong(refs);
  const missing = new Map<string, number>();
  for (const branch of branches.length > 1 ? branches : [])
    missing.set(branch, Number(await git.text(["rev-list", "--count", head, `^${branch}`, "--"])));
  const nearest = minBy(branches, (branch) => missing.get(branch) ?? 0);
  if (nearest) return nearest;
  throw new UserError(
    "Cannot tell which branch is the default one. Name it with --base, as in `--base origin/main`; " +
      "in a shallow or single-branch clone, first run `git fetch --unshallow origin main:refs/remotes/origin/main`.",
  );
}
