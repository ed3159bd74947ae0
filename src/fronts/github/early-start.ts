/** Starts Java and loads the likeliest rules while GitHub is still asked what changed. A wrong guess costs only time. */

import type { Jvms } from "../../checkstyle/jvms.ts";
import { findRuleSets } from "../../rules/find.ts";
import type { RuleSet } from "../../rules/rule-set.ts";
import { messageOf } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { silent } from "../../system/quiet-host.ts";
import { keepingWarnings } from "../../system/warnings.ts";
import { findJava } from "../../toolchain/java.ts";
import { javaNeededBy } from "../../toolchain/versions.ts";
import type { Target } from "./change/event.ts";
import type { Checkout } from "./checkout/checkout.ts";

/** A larger change may need a JVM that is tuned otherwise, and would hardly notice the gain. */
const MAX_CHANGED_FILES = 50;

/** It never fails. The JVM waits for `restoring`, which may bring its start-up archive. */
export async function startEarly(
  jvms: Jvms,
  { target, checkout, restoring }: { target: Target; checkout: Checkout; restoring: Promise<unknown> },
  host: Host,
): Promise<void> {
  const changedFiles = target.pull?.changedFiles;
  // Under a privileged event, nothing is loaded from a checkout before it is identified.
  if (target.privileged || !changedFiles || changedFiles > MAX_CHANGED_FILES) return;
  try {
    const ruleSet = await likeliestRules(checkout, host);
    if (!ruleSet || !(await needsNoDownload(ruleSet, host))) return;
    await restoring;
    (await jvms.jvmFor(ruleSet, changedFiles)).preload(ruleSet);
    host.debug(`Loading ${ruleSet.config.value.name} before the change is known.`);
  } catch (error) {
    host.debug(`Java was not started early: ${messageOf(error)}`);
  }
}

/** The rules of one of the project's Java files, if reading the build leaves no doubt about them. */
async function likeliestRules(checkout: Checkout, outer: Host): Promise<RuleSet | undefined> {
  const { git, root, workingDirectory, settings } = checkout;
  const paths =
    (await git?.records(["-C", workingDirectory, "ls-files", "-z", "--full-name", "*.java"])) ?? [];
  const path = paths.find((each) => each.includes("src/main/")) ?? paths[0];
  if (!path) return undefined;
  const { host, warnings } = keepingWarnings(silent(outer));
  const files = [{ path, basePath: path, deleted: false }];
  // As an untrusted checkout, so that no build tool is run for a guess.
  const { ruleSets } = await findRuleSets(
    { root, workingDirectory, settings, files, isTrusted: false },
    host,
  );
  return warnings.length === 0 ? ruleSets[0] : undefined;
}

/** The change may hold no Java file at all, so nothing is fetched for a guess. */
async function needsNoDownload(
  { bundled, classpath, version, config }: RuleSet,
  { env }: Host,
): Promise<boolean> {
  if (!bundled || classpath.length > 0 || config.value.location.startsWith("http")) return false;
  const needed = javaNeededBy(version.value);
  return ((await findJava(needed, env))?.major ?? 0) >= needed;
}
