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

  // A branch that tracks the default branch of a remote other than `origin` is meant for that one.
  const tracked = refs.find(({ isCurrent }) => isCurrent)?.upstream ?? "";
  const trackedRemote = remoteOf(tracked);
  if (trackedRemote !== "" && trackedRemote !== "origin" && tracked === defaultOf(trackedRemote))
    return [tracked];

  const local = usualIn(LOCAL);
  const remoteOfLocal = remoteOf(byName.get(local ?? "")?.upstream ?? "");
  const remotes = ["origin", remoteOfLocal, "upstream"];
  const known = unique(remotes.flatMap((remote) => defaultOf(remote) ?? []));
  if (known.length > 0) return known;
  const other = refs.find(({ target }) => target)?.target ?? local;
  if (other) return [other];
  // A sole local branch must be the default one. A sole remote one is more likely a CI job's feature branch.
  const [first] = refs;
  return refs.length === 1 && first?.name.startsWith(LOCAL) ? [first.name] : [];
}

async function listBranches(git: Git): Promise<Ref[]> {
  const format = "--format=%(refname)%09%(symref)%09%(upstream)%09%(HEAD)";
  const listing = await git.text(["for-each-ref", format, "refs/heads", "refs/remotes"]);
  return listing.split("\n").map((line) => {
    const [name = "", target = "", upstream = "", mark] = line.split("\t");
    return { name, target, upstream, isCurrent: mark === "*" };
  });
}

/** The branch that lacks the fewest commits of the head. */
async function nearestTo(head: string, branches: string[], git: Git): Promise<string | undefined> {
  if (branches.length <= 1) return branches[0];
  const distances: { branch: string; commits: number }[] = [];
  for (const branch of branches) {
    const commits = Number(await git.text(["rev-list", "--count", head, `^${branch}`, "--"]));
    distances.push({ branch, commits });
  }
  return minBy(distances, ({ commits }) => commits)?.branch;
}

/** The default branch that has most of a commit's history. */
export async function defaultBranch(git: Git, head: string): Promise<string> {
  const nearest = await nearestTo(head, defaultBranchesAmong(await listBranches(git)), git);
  if (nearest) return nearest;
  throw new UserError(
    "Cannot tell which branch is the default one. Name it with --base, as in `--base origin/main`; " +
      "in a shallow or single-branch clone, first run `git fetch --unshallow origin main:refs/remotes/origin/main`.",
    { code: "no-base" },
  );
}
