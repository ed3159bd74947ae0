/** A pull request is judged by the rules of its merge with the target branch, which a local checkout may lack. */

import type { ChangedFile } from "../../change/change.ts";
import { versionsIn } from "../../change/change.ts";
import { readFromDisk } from "../../change/disk.ts";
import { hasUsualName, isAmong, isBuildFile, isSettingsFile, touchedBy } from "../../rules/rule-files.ts";
import type { Host } from "../../system/host.ts";
import { isTestData } from "../../system/source-layout.ts";
import { some } from "../../text/words.ts";
import { editsCheckstylePassage } from "./build-edits.ts";
import { isSameText } from "./edited-files.ts";
import type { RuleQuery } from "./other-paths.ts";
import { changesMeaning } from "./withdrawn-suppressions.ts";

export function newerRulesMessage(branch: string, paths: string[]): string {
  return (
    `${branch} has changed the rules since this branch left it (${some(paths)}), and the pull request is judged by ` +
    `the new ones. To get the same verdict locally, merge ${branch} or rebase on it.`
  );
}

/** `inputs` are the files that the rules in use are read from. */
export async function warnOfNewerRules(
  { change, settings }: RuleQuery,
  inputs: string[],
  host: Host,
): Promise<void> {
  const { root, target } = change;
  const edits = change.files.length > 0 ? await target?.edits?.() : undefined;
  if (!target || !edits) return;
  const isInput = isAmong(inputs, root);
  const mayBeFound = ({ path, basePath }: ChangedFile) =>
    !settings.config && !basePath && hasUsualName(path) && !isSettingsFile(path) && !isTestData(path);
  const isRuleFile = (file: ChangedFile) => isInput(file) || mayBeFound(file);
  const files = edits.files.filter(
    (file) => isRuleFile(file) || (settings.build !== "ignore" && isBuildFile(file.path)),
  );
  const readings = await edits.read(files);
  const edited = files.filter((file, i) => {
    const { base: before, head: after } = versionsIn(readings[i]) ?? {};
    const onDisk = readFromDisk(root, file.path);
    const isHere = Buffer.isBuffer(onDisk) ? after && isSameText(onDisk, after) : !after;
    const differs = isRuleFile(file) ? changesMeaning : editsCheckstylePassage;
    return !isHere && differs({ ...file, before, after });
  });
  const moved = touchedBy({ files: [], pointers: edits.pointers }).filter(isInput);
  const paths = [...edited, ...moved].map(({ path }) => path);
  if (paths.length > 0) host.warn(newerRulesMessage(target.name, paths));
}
