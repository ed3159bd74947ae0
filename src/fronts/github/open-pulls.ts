import type { Work } from "../../commands/debt/busy.ts";
import { mapInParallel } from "../../system/collections.ts";
import type { Host } from "../../system/host.ts";
import type { GitHub } from "./api/client.ts";
import { adviceOn, explain, isTransient, statusOf } from "./api/errors.ts";

/** Each costs a request or more, and a workflow's token has 1,000 an hour for the whole repository. */
const MOST_PULLS = 300;
const PULLS_AT_ONCE = 4;

/** What the open pull requests change. The counts do not depend on it, so a failure is only a warning. */
export async function workInPulls(github: GitHub, host: Pick<Host, "warn">): Promise<Work[]> {
  let isUnavailable = false;
  const warn = (what: string, error: unknown): never[] => {
    if (!statusOf(error)) throw error;
    isUnavailable ||= isTransient(error);
    // GitHub cannot list the files of a very large pull request, and nobody can mend that.
    const advice = statusOf(error) === 422 ? "" : ` ${adviceOn(error)}`;
    host.warn(`Some busy files may be missed, since ${what} could not be read. ${explain(error)}.${advice}`);
    return [];
  };
  const numbers = await openPulls(github).catch((error) => warn("the open pull requests", error));
  if (numbers.length > MOST_PULLS)
    host.warn(`Only the ${MOST_PULLS} pull requests that were updated last count towards busy files.`);

  return mapInParallel(numbers.slice(0, MOST_PULLS), PULLS_AT_ONCE, async (number) => {
    const paths = isUnavailable
      ? []
      : await pathsIn(number, github).catch((error) => warn("a pull request", error));
    return { place: `pull request #${number}`, paths };
  });
}

/** Their numbers, most recently updated first. It stops reading once it has more than `MOST_PULLS`. */
async function openPulls({ octokit, repo }: GitHub): Promise<number[]> {
  const query = { ...repo, state: "open", sort: "updated", direction: "desc", per_page: 100 } as const;
  const numbers: number[] = [];
  for await (const { data } of octokit.paginate.iterator(octokit.pulls.list, query)) {
    numbers.push(...data.map(({ number }) => number));
    if (numbers.length > MOST_PULLS) break;
  }
  return numbers;
}

function pathsIn(pull_number: number, { octokit, repo }: GitHub): Promise<string[]> {
  return octokit.paginate(octokit.pulls.listFiles, { ...repo, pull_number, per_page: 100 }, ({ data }) =>
    data.flatMap(({ filename, previous_filename }) => [filename, previous_filename ?? filename]),
  );
}
