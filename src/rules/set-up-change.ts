/** Whether a change edits how Checkstyle is set up, found out without starting a build tool. */

import { UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { decodeXml } from "../text/encoding.ts";
import type { BaseTree, EditedFile } from "./base-tree.ts";
import { type RuleQuery, ruleSetsFor } from "./rule-query.ts";
import { identityOf, type RuleSet } from "./rule-set.ts";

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

const MAVEN_PLUGIN = /<plugin>(?:(?!<\/plugin>)[\s\S])*?maven-checkstyle-plugin[\s\S]*?<\/plugin>/g;
const MAVEN_PROPERTY = /<[\w.-]*checkstyle[\w.-]*>[^<]*/gi;
/** A line that names Checkstyle, and the lines below it that are indented further. */
const SCRIPT_PASSAGE = /^([ \t]*)(?![ \t]).*checkstyle.*(?:\r?\n(?:\1[ \t].*)?$)*/gim;

/** `tree` holds the head's build when this is called, and the base's when it returns. `paths` are the base's sources. */
export async function undoAndCompare(
  edited: EditedFiles,
  tree: BaseTree,
  paths: string[],
  query: RuleQuery,
  host: Host,
): Promise<{ hasOtherSetUp: boolean }> {
  const mayDiffer = edited.buildFiles.length > 0 || edited.ruleFiles.some(decidesSetUp);
  const head = mayDiffer && (await readSetUp(paths, query, tree.root, host));
  tree.undo([...edited.ruleFiles, ...edited.buildFiles]);
  if (!head) return { hasOtherSetUp: false };
  const base = await readSetUp(paths, query, tree.root, host);
  if (head.description !== base.description) return { hasOtherSetUp: true };
  const isSure = head.isSure && base.isSure;
  return { hasOtherSetUp: !isSure && edited.buildFiles.some(editsCheckstylePassage) };
}

/** Which rule files there are decides which are found, and properties are filled in before Checkstyle starts. */
function decidesSetUp({ path, basePath, deleted }: EditedFile): boolean {
  return deleted || basePath !== path || path.endsWith(".properties");
}

async function readSetUp(paths: string[], query: RuleQuery, root: string, host: Host): Promise<SetUp> {
  const build = query.settings.build === "ignore" ? "ignore" : "read";
  const reading: RuleQuery = { ...query, settings: { ...query.settings, build } };
  try {
    const { ruleSets, isGuess } = await ruleSetsFor(paths, reading, { ...host, debug() {} }, root);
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

/** For a build that cannot be read with certainty: whether the edit touches a part that speaks of Checkstyle. */
export function editsCheckstylePassage({ path, before, after }: EditedFile): boolean {
  const patterns = path.endsWith(".xml") ? [MAVEN_PLUGIN, MAVEN_PROPERTY] : [SCRIPT_PASSAGE];
  const passagesOf = (bytes: Buffer | undefined) => {
    const text = bytes ? decodeXml(bytes) : "";
    return patterns
      .flatMap((pattern) => text.match(pattern) ?? [])
      .join("")
      .replace(/\s+/g, "");
  };
  // A module that comes or goes changes the rules of no other.
  return before !== undefined && after !== undefined && passagesOf(before) !== passagesOf(after);
}
