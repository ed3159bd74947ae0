/** Loads rules before it is known that they are wanted. A wrong guess costs only time. */

import type { Loader } from "../checkstyle/loader.ts";
import { ruleSetsFor } from "../judge/rule-change/other-paths.ts";
import type { Project } from "../rules/project.ts";
import type { AppliedRuleSet } from "../rules/rule-set.ts";
import { messageOf } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { hostWith } from "../system/quiet-host.ts";
import { findJava } from "../toolchain/java.ts";
import { javaNeededBy } from "../toolchain/versions.ts";

export async function preload(paths: string[], project: Project, loader: Loader, outer: Host): Promise<void> {
  const host = hostWith(outer, { info() {}, warn() {}, debug() {} });
  try {
    // As for an untrusted checkout, so that no build tool is run for a guess.
    const { ruleSets, notes } = await ruleSetsFor(paths, { ...project, isTrusted: false }, host);
    const [ruleSet] = ruleSets;
    if (!ruleSet || notes.length > 0 || !(await needsNoDownload(ruleSet, host))) return;
    outer.debug(`Loading ${ruleSet.config.value.name} before the change is known.`);
    await loader.start([ruleSet], { root: project.root, host });
  } catch (error) {
    outer.debug(`Java was not started early: ${messageOf(error)}`);
  }
}

/** The change may hold no Java file at all, so nothing is fetched for a guess. */
async function needsNoDownload(
  { bundled, classpath, version, config }: AppliedRuleSet,
  { env }: Host,
): Promise<boolean> {
  if (!bundled || classpath.length > 0 || config.value.location.startsWith("http")) return false;
  const needed = javaNeededBy(version.value);
  return ((await findJava(needed, env))?.major ?? 0) >= needed;
}
