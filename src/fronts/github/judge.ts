/** Joins GitHub's change and the checkout's rules for the workspace. */

import { asCheckedOut } from "../../change/attributes/checked-out.ts";
import {
  type ConversionSettings,
  defaultSettings,
  lineEndSettingsOf,
} from "../../change/attributes/settings.ts";
import type { Change } from "../../change/change.ts";
import { objectFormatOf } from "../../change/git/blob-id.ts";
import type { Refusal } from "../../fix/rewrite.ts";
import type { Host } from "../../system/host.ts";
import { memoized } from "../../system/memoized.ts";
import type { JudgeMoved } from "../../workspace/moved-files.ts";
import { judgeWhereCheckedOut } from "../../workspace/moved-files.ts";
import { type Result, withEstimate } from "../../workspace/result.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { type ListedTarget, storedChange } from "./change/change.ts";
import { compareCommits, crossCheck } from "./change/listing.ts";
import type { CheckedOutProject } from "./checkout/checkout.ts";
import type { PublishContext } from "./publish.ts";

/** Its results and its fixed files have the head's paths. */
export interface Judge {
  /** The change, as git stores it. */
  stored: Change;
  /** How the checkout turns stored files into those that are checked. */
  conversion: ConversionSettings;
  /** The same for another change to the head's files. */
  over(stored: Change): Judge;
  /** What another commit has changed since its merge base with the head, as git stores it. */
  changeTo(commit: string): Promise<Change>;
  /** `onChecked` is called when only the search for fixes is left. */
  check(provesFixes: boolean, host: Host, onChecked?: () => void): Promise<Result>;
  /** The fixed files, and what is left. */
  fix(refusal: Refusal, host: Host): Promise<{ files: Map<string, Buffer>; result: Result }>;
}

export async function judgeFor(
  listed: ListedTarget,
  { root, git, settings }: CheckedOutProject,
  workspace: Workspace,
  context: PublishContext,
): Promise<Judge> {
  const { github, runner, workflow } = context;
  const { serverUrl, repo } = workflow;
  const remote = { serverUrl, repository: `${repo.owner}/${repo.repo}`, token: runner.token, checkout: git };
  // On Windows a checkout has CRLF, which rules such as `lineSeparator=system` expect.
  const lineEnds = git && (await lineEndSettingsOf(git));
  const conversion = { ...defaultSettings(objectFormatOf(listed.target.head)), ...lineEnds };
  const changeTo = memoized(async (commit: string) => {
    const target = { head: commit, bases: [listed.target.head], privileged: listed.target.privileged };
    const listing = await crossCheck(await compareCommits(github, target), github, target);
    return storedChange({ target, listing }, github, remote, { root });
  });
  const whereCheckedOut = (stored: Change, host: Host, judge: JudgeMoved) =>
    judgeWhereCheckedOut(
      asCheckedOut(stored, conversion, "stored"),
      () => changeTo(workflow.sha),
      judge,
      host,
    );
  const over = (stored: Change): Judge => ({
    stored,
    conversion,
    over,
    changeTo,
    check: (provesFixes, host, onChecked) =>
      whereCheckedOut(stored, host, async (change) => {
        const own = workspace.with({}, host);
        const result = await own.check(change);
        onChecked?.();
        return provesFixes ? own.propose(change, result) : withEstimate(result);
      }),
    async fix(refusal, host) {
      const files = new Map<string, Buffer>();
      const result = await whereCheckedOut(stored, host, async (change, headPathOf) => {
        const fixed = await workspace.with({}, host).fix(change, (path) => refusal(headPathOf(path)));
        for (const [path, bytes] of fixed.files) files.set(headPathOf(path), bytes);
        return fixed.result;
      });
      return { files, result };
    },
  });
  return over(await storedChange(listed, github, remote, { root, strategy: settings.strategy }));
}
