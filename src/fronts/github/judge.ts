/** Joins GitHub's change and the checkout's rules for the pipeline. */

import { asCheckedOut } from "../../change/attributes/checked-out.ts";
import {
  type ConversionSettings,
  defaultSettings,
  lineEndSettingsOf,
} from "../../change/attributes/settings.ts";
import type { Change } from "../../change/change.ts";
import { objectFormatOf } from "../../change/git/blob-id.ts";
import type { Jvms } from "../../checkstyle/jvms.ts";
import type { Destination } from "../../fix/rewrite.ts";
import type { Host } from "../../system/host.ts";
import { memoized } from "../../system/memoized.ts";
import type { Result } from "../../workspace/result.ts";
import { type Request, run } from "../../workspace/run.ts";
import { type ListedTarget, storedChange } from "./change/change.ts";
import { compareCommits, crossCheck } from "./change/listing.ts";
import type { Checkout } from "./checkout/checkout.ts";
import { judgeWhereCheckedOut } from "./checkout/follow-files.ts";
import { isTrusted } from "./checkout/trust.ts";
import type { PublishContext } from "./publish.ts";

export interface Judge {
  /** The change, as git stores it. */
  stored: Change;
  /** How the checkout turns stored files into those that are checked. */
  conversion: ConversionSettings;
  /** The same for another change to the head's files. */
  over(stored: Change): Judge;
  /** What another commit has changed since its merge base with the head, as git stores it. */
  changeTo(commit: string): Promise<Change>;
  /** Runs the pipeline. The result, and a destination for fixes, have the head's paths. */
  run(task: Pick<Request, "fixes" | "onInspected">, host: Host): Promise<Result>;
}

export async function judgeFor(
  listed: ListedTarget,
  checkout: Checkout,
  jvms: Jvms,
  context: PublishContext,
): Promise<Judge> {
  const { github, runner, workflow } = context;
  const { root, workingDirectory, git, settings } = checkout;
  const { serverUrl, repo } = workflow;
  const request = { settings, workingDirectory, jvms, isTrusted: await isTrusted(checkout, context) };
  const remote = { serverUrl, repository: `${repo.owner}/${repo.repo}`, token: runner.token, checkout: git };
  // On Windows a checkout has CRLF, which rules such as `lineSeparator=system` expect.
  const lineEnds = git && (await lineEndSettingsOf(git));
  const conversion = { ...defaultSettings(objectFormatOf(listed.target.head)), ...lineEnds };
  const changeTo = memoized(async (commit: string) => {
    const target = { head: commit, bases: [listed.target.head], privileged: listed.target.privileged };
    const listing = await crossCheck(await compareCommits(github, target), github, target);
    return storedChange({ target, listing }, github, remote, { root });
  });
  const over = (stored: Change): Judge => ({
    stored,
    conversion,
    over,
    changeTo,
    run(task, host) {
      const judge = (change: Change, headPathOf: (path: string) => string) => {
        const fixes = typeof task.fixes === "object" ? underPaths(task.fixes, headPathOf) : task.fixes;
        return run({ ...request, ...task, change, fixes }, host);
      };
      const checkedOut = asCheckedOut(stored, conversion, "stored");
      return judgeWhereCheckedOut(checkedOut, () => changeTo(workflow.sha), judge, host);
    },
  });
  return over(await storedChange(listed, github, remote, { root, strategy: settings.strategy }));
}

function underPaths(destination: Destination, pathOf: (path: string) => string): Destination {
  return {
    refusal: (path) => destination.refusal(pathOf(path)),
    write: (files) => destination.write(new Map([...files].map(([path, bytes]) => [pathOf(path), bytes]))),
  };
}
