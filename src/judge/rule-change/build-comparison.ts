/** Whether a change edits how Checkstyle is set up, found out without starting a build tool. */

import { basename } from "node:path";
import type { SideName } from "../../change/change.ts";
import { isSettingsFile } from "../../rules/rule-files.ts";
import { type AppliedRuleSet, identityOf } from "../../rules/rule-set.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { hostWith } from "../../system/quiet-host.ts";
import { editsCheckstylePassage, editsProperties } from "./build-edits.ts";
import type { EditedFile } from "./edited-files.ts";
import { type RuleQuery, ruleSetsFor, withPathsFrom } from "./other-paths.ts";

export interface EditedFiles {
  ruleFiles: EditedFile[];
  buildFiles: EditedFile[];
}

/** What reading a build tells. */
interface BuildReading {
  /** Which files come under which rules. The text of a rule file is no part of it. */
  description: string;
  isSure: boolean;
}

/** Each side has its settings, and a tree that holds its build. `paths` are the base's sources. */
export async function hasOtherSetUp(
  edited: EditedFiles,
  sides: Record<SideName, { query: RuleQuery; tree(): string }>,
  paths: string[],
  host: Host,
): Promise<boolean> {
  if (edited.buildFiles.length === 0 && !edited.ruleFiles.some(decidesSetUp)) return false;
  const head = await readBuild(paths, sides.head.query, sides.head.tree(), host);
  const base = await readBuild(paths, sides.base.query, sides.base.tree(), host);
  if (head.description !== base.description) return true;
  const isSure = head.isSure && base.isSure;
  return !isSure && edited.buildFiles.some((file) => editsCheckstylePassage(file) || editsProperties(file));
}

/** Adding, moving or deleting a rule file may change which rules are found. Properties and settings are part of the set-up too. */
function decidesSetUp({ path, basePath, deleted }: EditedFile): boolean {
  return deleted || basePath !== path || path.endsWith(".properties") || isSettingsFile(path);
}

async function readBuild(paths: string[], query: RuleQuery, root: string, host: Host): Promise<BuildReading> {
  const build = query.settings.build === "ignore" ? "ignore" : "read";
  const reading: RuleQuery = { ...query, settings: { ...withPathsFrom(query, root), build } };
  const withoutRoot = (text: string) => text.replaceAll(basename(root), "");
  try {
    const { ruleSets, notes } = await ruleSetsFor(paths, reading, hostWith(host, { debug() {} }), root);
    return { description: withoutRoot(ruleSets.map(describe).sort().join("\n")), isSure: notes.length === 0 };
  } catch (error) {
    if (error instanceof UserError) return { description: withoutRoot(error.message), isSure: false };
    throw error;
  }
}

function describe({ files, ...rules }: AppliedRuleSet): string {
  const { value } = rules.config;
  const config = { ...rules.config, value: value.file ? { ...value, text: undefined } : value };
  return identityOf({ ...rules, config }) + files.map(({ path }) => path).join("\0");
}
