import type { Change } from "../../change/change.ts";
import { Git } from "../../change/git/git.ts";
import { commitChange } from "../../change/git/git-change.ts";
import { unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import { makeScratch } from "../../system/scratch.ts";
import { retryWhile } from "../api/retry-policy.ts";
import type { Target } from "./event.ts";

export interface Remote {
  serverUrl: string;
  repository: string;
  token: string;
  /** The user's checkout, which is only ever read. */
  checkout: Git | undefined;
}

/** What git says of a failure that may pass. */
const OUTAGE = /(error:|HTTP) (5\d\d|429)|early EOF|timed out|connection reset|empty reply|hung up/i;

/** The change, by way of a repository of our own. It is bare, so no file of the pull request gets on disk through git. */
export async function fetchedChange(
  remote: Remote,
  target: Target,
  mergeBase: string | undefined,
): Promise<Change> {
  const { serverUrl, repository, token, checkout } = remote;
  const credentials = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
  const index = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const scratch = makeScratch();
  // In the environment, since anyone on the machine can read a command line.
  const git = Git.detached(scratch, {
    GIT_DIR: scratch,
    GIT_CONFIG_COUNT: `${index + 1}`,
    [`GIT_CONFIG_KEY_${index}`]: `http.${serverUrl}/.extraheader`,
    [`GIT_CONFIG_VALUE_${index}`]: credentials,
  });
  await git.bytes([
    "init",
    "--quiet",
    "--bare",
    ...(target.head.length === 64 ? ["--object-format=sha256"] : []),
  ]);

  // The checkout's remote may be a nearby mirror; one with a password in it would put that on a command line.
  const origin = await checkout?.optional(["config", "--get", "remote.origin.url"]);
  const urls = unique([...(origin && !origin.includes("@") ? [origin] : []), `${serverUrl}/${repository}`]);
  const bases = mergeBase ? [mergeBase] : target.bases;
  const depth = mergeBase || bases.length === 0 ? ["--depth=1"] : [];
  let complaint = "";
  for (const url of urls) {
    for (const base of bases.length > 0 ? bases : [undefined]) {
      const refs = [`+${target.head}:refs/head`, ...(base ? [`+${base}:refs/base`] : [])];
      const { status, stderr } = await retryWhile(
        () => git.attempt(["fetch", "--quiet", "--no-tags", ...depth, "--", url, ...refs]),
        (outcome) => outcome.status !== 0 && OUTAGE.test(outcome.stderr),
      );
      complaint = stderr.trim();
      if (status !== 0) continue;
      // In an orphan branch everything is new.
      const start =
        mergeBase ??
        (await git.optional(["merge-base", "refs/base", "refs/head"])) ??
        (await git.emptyTree());
      if (start !== target.head || base === bases.at(-1)) return commitChange(git, start, target.head);
    }
  }
  const advice = OUTAGE.test(complaint) ? "Run the job again later." : "The token needs `contents: read`.";
  throw new UserError(
    `GitHub's API cannot list this change, and git could not fetch it: ${complaint}\n${advice}`,
  );
}
