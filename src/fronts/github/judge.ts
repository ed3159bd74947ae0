/** Joins GitHub's change and the checkout's rules for the pipeline. */

import type { Change } from "../../change/change.ts";
import type { Jvms } from "../../checkstyle/jvms.ts";
import type { Destination } from "../../fix/rewrite.ts";
import type { Host } from "../../system/host.ts";
import { lazy } from "../../system/memoized.ts";
import type { Result } from "../../workspace/result.ts";
import { type Request, run } from "../../workspace/run.ts";
import { checkedOutChange, type ListedTarget, storedChange } from "./change/change.ts";
import { compareCommits, crossCheck } from "./change/listing.ts";
import type { Checkout } from "./checkout/checkout.ts";
import { judgeWhereCheckedOut } from "./checkout/follow-files.ts";
import { isTrusted } from "./checkout/trust.ts";
import type { PublishContext } from "./publish.ts";

export interface Judge {
  /** The change, as git stores it. */
  stored: Change;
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
  const stored = await storedChange(listed, github, remote, { root, strategy: settings.strategy });
  const checkedOut = checkedOutChange(stored, listed.target);
  const toCheckout = lazy(async () => {
    const target = { head: workflow.sha, bases: [listed.target.head], privileged: listed.target.privileged };
    const listing = await crossCheck(await compareCommits(github, target), github, target);
    return storedChange({ target, listing }, github, remote, { root });
  });
  return {
    stored,
    run(task, host) {
      const judge = (change: Change, headPathOf: (path: string) => string) => {
        const fixes = typeof task.fixes === "object" ? underPaths(task.fixes, headPathOf) : task.fixes;
        return run({ ...request, ...task, change, fixes }, host);
      };
      return judgeWhereCheckedOut(checkedOut, toCheckout, judge, host);
    },
  };
}

function underPaths(destination: Destination, pathOf: (path: string) => string): Destination {
  return {
    refusal: (path) => destination.refusal(pathOf(path)),
    write: (files) => destination.write(new Map([...files].map(([path, bytes]) => [pathOf(path), bytes]))),
  };
}
