import { differingOnDisk } from "../../../judge/inspect/rules.ts";
import { newerRulesMessage } from "../../../judge/rule-change/newer-rules.ts";
import { prose } from "../../../report/markdown.ts";
import { pathBelow } from "../../../system/paths.ts";
import type { Result } from "../../../workspace/result.ts";
import type { Checkout } from "../checkout/checkout.ts";
import type { Judge } from "../judge.ts";

/** Tells the author of a failing pull request if the branch lacks the rules that failed it. It never fails. */
export async function remarksOnNewerRules(
  result: Result,
  { stored }: Judge,
  { root, git }: Checkout,
): Promise<string[]> {
  if (result.conclusion === "success" || !stored.target || !git) return [];
  const inputs = result.ruleInputs
    .flatMap((file) => pathBelow(root, file) || [])
    .filter((path) => !result.changedRuleFiles.includes(path));
  if (inputs.length === 0) return [];
  try {
    // A file that an earlier step wrote is on no branch.
    const tracked = await git.records(["--literal-pathspecs", "ls-files", "-z", "--", ...inputs]);
    const paths = await differingOnDisk(
      stored,
      inputs.filter((path) => tracked.includes(path)),
    );
    return paths.length > 0 ? [prose(newerRulesMessage(stored.target.name, paths))] : [];
  } catch {
    return [];
  }
}
