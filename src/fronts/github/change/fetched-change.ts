import type { Change } from "../../../change/change.ts";
import { objectFormatOf } from "../../../change/git/blob-id.ts";
import { Git } from "../../../change/git/git.ts";
import { commitChange } from "../../../change/git/git-change.ts";
import { unique } from "../../../system/collections.ts";
import { UserError } from "../../../system/errors.ts";
import { makeScratch } from "../../../system/scratch.ts";
import { retryWhile } from "../api/retry-policy.ts";
import { variablesForGitSetting } from "../git-setting.ts";
import type { Target } from "./event.ts";

export interface Remote {
  serverUrl: string;
  repository: string;
  token: string;
  /** The user's checkout, which is only ever read. */
  checkout: Git | undefined;
}

/** What git says of a transient failure. */
const OUTAGE = /(error:|HTTP) (5\d\d|429)|early EOF|timed out|connection reset|empty reply|hung up/i;

/** The change, by way of a repository of our own. It is bare, so no file of the pull request gets on disk through git. */
export async function fetchedChange(
  remote: Remote,
  target: Target,
  mergeBase: string | undefined,
): Promise<Change> {
  const git = await emptyRepository(remote, target);
  const bases = mergeBase ? [mergeBase] : target.bases;
  const needsHistory = !mergeBase && bases.length > 0;
  const depth = needsHistory ? [] : ["--depth=1"];
  let complaint = "";
  for (const url of await urlsOf(remote)) {
    for (const base of bases.length > 0 ? bases : [undefined]) {
      const refs = [`+${target.head}:refs/head`, ...(base ? [`+${base}:refs/base`] : [])];
      const { status, stderr } = await retryWhile(
        () => git.attempt(["fetch", "--quiet", "--no-tags", ...depth, "--", url, ...refs]),
        (outcome) => outcome.status !== 0 && OUTAGE.test(outcome.stderr),
      );
      complaint = stderr.trim();
      if (status !== 0) continue;
      const start = mergeBase ?? (await fetchedMergeBase(git));
      // A rerun after the merge finds the head in the base branch, so the next base is tried.
      if (start === target.head && base !== bases.at(-1)) continue;
      return commitChange(git, start, target.head);
    }
  }
  const advice = OUTAGE.test(complaint) ? "Run the job again later." : "The token needs `contents: read`.";
  throw new UserError(
    `GitHub's API cannot list this change, and git could not fetch it: ${complaint}\n${advice}`,
  );
}

/** A temporary bare repository whose requests to GitHub carry the token. */
async function emptyRepository({ serverUrl, token }: Remote, { head }: Target): Promise<Git> {
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
  // In the environment, since anyone on the machine can read a command line.
  const credentials = variablesForGitSetting(`http.${serverUrl}/.extraheader`, header, process.env);
  const scratch = makeScratch();
  const git = Git.detached(scratch, { GIT_DIR: scratch, ...credentials });
  const format = objectFormatOf(head) === "sha256" ? ["--object-format=sha256"] : [];
  await git.bytes(["init", "--quiet", "--bare", ...format]);
  return git;
}

/** The checkout's remote comes first, since it may be a nearby mirror. */
async function urlsOf({ serverUrl, repository, checkout }: Remote): Promise<string[]> {
  const onGitHub = `${serverUrl}/${repository}`;
  const origin = await checkout?.optional(["config", "--get", "remote.origin.url"]);
  // A password in the address would end up on a command line.
  return origin && !origin.includes("@") ? unique([origin, onGitHub]) : [onGitHub];
}

/** An orphan branch has no merge base, so everything in it is new. */
async function fetchedMergeBase(git: Git): Promise<string> {
  return (await git.optional(["merge-base", "refs/base", "refs/head"])) ?? git.emptyTree();
}
