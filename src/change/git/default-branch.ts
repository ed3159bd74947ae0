import { minBy, unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Git } from "./git.ts";

interface Ref {
  name: string;
  commit: string;
  /** What a remote's `HEAD` stands for. */
  target: string;
  upstream: string;
  isCurrent: boolean;
}

const USUAL_NAMES = ["main", "master", "trunk", "develop"];
const REMOTES = "refs/remotes/";
const LOCAL = "refs/heads/";
/** Such as `release-1`, `stable/2`, `1.x` and `branch-3.9`. Others commit to these, so none is one's own work. */
const LONG_LIVED =
  /^(dev|develop|(release|stable|maint|maintenance|support|branch)([-_/]?v?\d[\d.x]*)?|v?\d+\.[\d.x]+)$/i;
const CREATED_FROM = /^branch: Created from (?:(?:refs\/)?remotes\/)?(.+)/m;

const bareNameOf = (ref: string): string => ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, "");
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
  const format = "--format=%(refname)%09%(objectname)%09%(symref)%09%(upstream)%09%(HEAD)";
  const listing = await git.text(["for-each-ref", format, "refs/heads", "refs/remotes"]);
  return listing.split("\n").map((line) => {
    const [name = "", commit = "", target = "", upstream = "", mark] = line.split("\t");
    return { name, commit, target, upstream, isCurrent: mark === "*" };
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

/** The branch that the current one tracks or was started from, unless that is only its own copy on a remote. */
async function parentBranchOf(current: Ref, refs: Ref[], git: Git): Promise<string | undefined> {
  const own = bareNameOf(current.name);
  const logOf = async (ref: string) =>
    (await git.optional(["reflog", "show", "--format=%gs", ref, "--"])) ?? "";
  const known = [own, ...defaultBranchesAmong(refs).map(bareNameOf)];
  const others = refs.map(({ name }) => name).filter((name) => !known.includes(bareNameOf(name)));
  const longLived = others.filter((name) => LONG_LIVED.test(bareNameOf(name)));
  const { upstream } = current;
  if (longLived.includes(upstream)) return upstream;
  if (others.includes(upstream)) {
    const theirs = bareNameOf(upstream);
    const isAlike = own.endsWith(theirs) || theirs.endsWith(own);
    const isCopy =
      upstream.startsWith(REMOTES) && (isAlike || /^update by push$/m.test(await logOf(upstream)));
    if (!isCopy) return upstream;
  }
  // After `git push -u`, only its log tells where a hotfix came from.
  const start = longLived.length > 0 ? CREATED_FROM.exec(await logOf(current.name))?.[1] : undefined;
  return longLived.find((name) => name === REMOTES + start || name === LOCAL + start);
}

/** The branch that a commit is most likely meant for. */
export async function likelyTarget(git: Git, head: string): Promise<string> {
  const refs = await listBranches(git);
  const current = refs.find(({ isCurrent, commit }) => isCurrent && commit === head);
  const parent = current && (await parentBranchOf(current, refs, git));
  return requireNearest(head, unique([...(parent ? [parent] : []), ...defaultBranchesAmong(refs)]), git);
}

/** The default branch that has most of a commit's history. */
export async function defaultBranch(git: Git, head: string): Promise<string> {
  return requireNearest(head, defaultBranchesAmong(await listBranches(git)), git);
}

async function requireNearest(head: string, branches: string[], git: Git): Promise<string> {
  const nearest = await nearestTo(head, branches, git);
  if (nearest) return nearest;
  throw new UserError(
    "Cannot tell which branch is the default one. Name it with --base, as in `--base origin/main`; " +
      "in a shallow or single-branch clone, first run `git fetch --unshallow origin main:refs/remotes/origin/main`.",
    { code: "no-base" },
  );
}
