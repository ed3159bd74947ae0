/** Whether a change edits how Checkstyle is set up, found out without starting a build tool. */

import { identityOf, type RuleSet } from "../../rules/rule-set.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { hostWith } from "../../system/quiet-host.ts";
import type { BaseTree, EditedFile } from "./base-tree.ts";
import { editsCheckstylePassage } from "./build-edits.ts";
import { type RuleQuery, ruleSetsFor } from "./other-paths.ts";

export interface EditedFiles {
  ruleFiles: EditedFile[];
  buildFiles: EditedFile[];
}

/** What reading a build tells. */
interface SetUp {
  /** Which files come under which rules. The text of a rule file is no part of it. */
  description: string;
  isSure: boolean;
}

/** `tree` holds the head's build when this is called, and the base's when it returns. `paths` are the base's sources. */
export async function undoAndCompare(
  edited: EditedFiles,
  tree: BaseTree,
  paths: string[],
  query: RuleQuery,
  host: Host,
): Promise<{ hasOtherSetUp: boolean }> {
  const mayDiffer = edited.buildFiles.length > 0 || edited.ruleFiles.some(decidesSetUp);
  const head = mayDiffer ? await readSetUp(paths, query, tree.root, host) : undefined;
  tree.undo([...edited.ruleFiles, ...edited.buildFiles]);
  if (!head) return { hasOtherSetUp: false };
  const base = await readSetUp(paths, query, tree.root, host);
  if (head.description !== base.description) return { hasOtherSetUp: true };
  const isSure = head.isSure && base.isSure;
  return { hasOtherSetUp: !isSure && edited.buildFiles.some(editsCheckstylePassage) };
}

/** Adding, moving or deleting a rule file may change which rules are found. Properties are part of the set-up too. */
function decidesSetUp({ path, basePath, deleted }: EditedFile): boolean {
  return deleted || basePath !== path || path.endsWith(".properties");
}

async function readSetUp(paths: string[], query: RuleQuery, root: string, host: Host): Promise<SetUp> {
  const build = query.settings.build === "ignore" ? "ignore" : "read";
  const reading: RuleQuery = { ...query, settings: { ...query.settings, build } };
  try {
    const { ruleSets, isGuess } = await ruleSetsFor(paths, reading, hostWith(host, { debug() {} }), root);
    return { description: ruleSets.map(describe).sort().join("\n"), isSure: !isGuess };
  } catch (error) {
    if (error instanceof UserError) return { description: error.message, isSure: false };
    throw error;
  }
}

function describe({ files, ...rules }: RuleSet): string {
  const { value } = rules.config;
  const config = { ...rules.config, value: value.file ? { ...value, text: undefined } : value };
  return identityOf({ ...rules, config }) + files.map(({ path }) => path).join("\0");
}
