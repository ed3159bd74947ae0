/** A project's source sets, as far as literals tell. */

import { join } from "node:path";
import { isGradlesOwn, sourceSetAddedBy } from "./plugins.ts";
import { assignments, isBranch } from "./script.ts";
import { pathsIn } from "./sources.ts";
import type { ProjectStatement, ScriptContext } from "./values.ts";

export interface SourceSets {
  /** The Java folders of each. */
  byName: Map<string, string[]>;
  /** Statements that may add to or take from those folders. */
  computed: ProjectStatement[];
  /** A plugin, or a statement in no form that is known, may add a source set. */
  mayHaveOthers: boolean;
}

const ABOUT_SOURCE_SETS = /\b(sourceSets?|suites|registerFeature)\b/i;
/** These are matched against a statement with the blocks around it, joined by dots. */
const ONE_SOURCE_SET = /\bsourceSets(?:\.(?:named|getByName)\(["']|\[["']|\.)(\w+)/g;
const JAVA_FOLDERS = /(?:^|\.)sourceSets\b(.*?)\bjava\.((?:set)?srcDirs?\b.*)$/is;
const CHANGES_JAVA_FILES =
  /\b(?:java|groovy|scala|allJava)\.(?:(?:set)?(?:srcDirs?|(?:in|ex)cludes?)|filter|source)\b(.*)$/is;
/** The folders as an argument, or gone through. */
const ONLY_READS = /^\s*($|[,)\]]|\.(any|collect|each|filter|find|first|forEach|map)\b)/;
const DECLARATIONS = [
  /^sourceSets\.(?:create|register|maybeCreate)\s*\(?\s*["'](\w+)["']/,
  /^val (\w+)(?::\s*\w+)? by sourceSets\.(?:creating|registering)\b/,
  /^sourceSets\.val (\w+) by (?:creating|registering)\b/,
];
const ACCESSOR = /^(val|named|getByName|create|register|get|configure)$/;
const EVERY_SOURCE_SET = /^(all|each|forEach|configureEach|matching|it)$/;
const EVERY_PROJECT = /^(sub|all)projects$/;

export function sourceSetsOf(
  statements: ProjectStatement[],
  plugins: string[],
  context: ScriptContext,
): SourceSets {
  const folderOf = (name: string, language = "java") => join(context.projectDir, "src", name, language);
  const byName = new Map<string, string[]>();
  const declare = (name: string) => byName.set(name, byName.get(name) ?? [folderOf(name)]);
  for (const name of ["main", "test", ...plugins.flatMap(sourceSetAddedBy)]) declare(name);

  const computed: ProjectStatement[] = [];
  let mayHaveOthers = !plugins.every(isGradlesOwn);
  for (const statement of statements) {
    const { text } = statement;
    const blocks = statement.blocks.filter((block) => !EVERY_PROJECT.test(block));
    const path = [...blocks, text].join(".");
    if (!ABOUT_SOURCE_SETS.test(path)) continue;

    const isBareName = blocks.length === 1 && blocks[0] === "sourceSets" && /^\w+$/.test(text);
    const declared = isBareName ? text : DECLARATIONS.map((form) => form.exec(path)?.[1]).find(Boolean);
    if (declared && !EVERY_SOURCE_SET.test(declared)) declare(declared);
    const others = path.replace(ONE_SOURCE_SET, (mention, name) => (byName.has(name) ? "" : mention));
    if (path !== "sourceSets" && !declared && ABOUT_SOURCE_SETS.test(others)) mayHaveOthers = true;

    const rest = CHANGES_JAVA_FILES.exec(path)?.[1];
    if (rest === undefined || ONLY_READS.test(rest)) continue;
    const [, receiver = "", setter = ""] = JAVA_FOLDERS.exec(path) ?? [];
    const name = receiver.match(/\w+/g)?.find((word) => !ACCESSOR.test(word));
    const [list] = assignments([setter], "srcDirs?");
    const folders = list === undefined || blocks.some(isBranch) ? undefined : pathsIn(list, context);
    if (!name || EVERY_SOURCE_SET.test(name) || !folders) {
      computed.push(statement);
      continue;
    }
    const replaces = /^(setSrcDirs|srcDirs\s*=)/.test(setter);
    byName.set(name, [...(replaces ? [] : (byName.get(name) ?? [folderOf(name)])), ...folders]);
  }

  // A source set's Java files may also lie among those of another language.
  for (const language of ["groovy", "scala"].filter((each) => plugins.includes(each)))
    for (const [name, folders] of byName) folders.push(folderOf(name, language));
  return { byName, computed, mayHaveOthers };
}
