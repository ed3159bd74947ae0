/** A project's source sets, as far as literals tell. */

import { join } from "node:path";
import { isGradlesOwn, sourceSetsAddedBy } from "./plugins.ts";
import { assignments, dottedPathOf, firstCapture, isBranch, type Statement } from "./script.ts";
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
/** These are matched against a dotted path. */
const ONE_SOURCE_SET = /\bsourceSets(?:\.(?:named|getByName)\(["']|\[["']|\.)(\w+)/g;
const JAVA_FOLDERS = /(?:^|\.)sourceSets\b(?<receiver>.*?)\bjava\.(?<setter>(?:set)?srcDirs?\b.*)$/is;
const REPLACES_FOLDERS = /^(setSrcDirs|srcDirs\s*=)/;
const ABOUT_JAVA_FILES =
  /\b(?:java|groovy|scala|allJava)\.(?:(?:set)?(?:srcDirs?|(?:in|ex)cludes?)|filter|source)\b(?<rest>.*)$/is;
/** What follows the folders when they are only passed as an argument, or iterated. */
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
  for (const name of ["main", "test", ...sourceSetsAddedBy(plugins)]) declare(name);

  const computed: ProjectStatement[] = [];
  let mayHaveOthers = !plugins.every(isGradlesOwn);
  for (const statement of statements) {
    const blocks = statement.blocks.filter((block) => !EVERY_PROJECT.test(block));
    const inProject = { text: statement.text, blocks };
    const path = dottedPathOf(inProject);
    if (!ABOUT_SOURCE_SETS.test(path)) continue;

    const declared = nameDeclaredBy(inProject);
    if (declared && !EVERY_SOURCE_SET.test(declared)) declare(declared);
    const withoutKnown = path.replace(ONE_SOURCE_SET, (mention, name) => (byName.has(name) ? "" : mention));
    if (path !== "sourceSets" && !declared && ABOUT_SOURCE_SETS.test(withoutKnown)) mayHaveOthers = true;

    if (!changesJavaFiles(path)) continue;
    const change = blocks.some(isBranch) ? undefined : folderChangeIn(path, context);
    if (change) {
      const kept = change.replaces ? [] : (byName.get(change.name) ?? [folderOf(change.name)]);
      byName.set(change.name, [...kept, ...change.folders]);
    } else {
      computed.push(statement);
    }
  }

  // A source set's Java files may also lie among those of another language.
  for (const language of ["groovy", "scala"].filter((each) => plugins.includes(each)))
    for (const [name, folders] of byName) folders.push(folderOf(name, language));
  return { byName, computed, mayHaveOthers };
}

function nameDeclaredBy(statement: Statement): string | undefined {
  const { text, blocks } = statement;
  const isBareName = blocks.length === 1 && blocks[0] === "sourceSets" && /^\w+$/.test(text);
  if (isBareName) return text;
  return DECLARATIONS.map((form) => firstCapture(form, dottedPathOf(statement))).find(Boolean);
}

function changesJavaFiles(path: string): boolean {
  const rest = ABOUT_JAVA_FILES.exec(path)?.groups?.rest;
  return rest !== undefined && !ONLY_READS.test(rest);
}

/** The literal Java folders that a statement gives to one source set; nothing if it does anything else. */
function folderChangeIn(
  path: string,
  context: ScriptContext,
): { name: string; folders: string[]; replaces: boolean } | undefined {
  const { receiver = "", setter = "" } = JAVA_FOLDERS.exec(path)?.groups ?? {};
  const name = receiver.match(/\w+/g)?.find((word) => !ACCESSOR.test(word));
  const [list] = assignments([setter], "srcDirs?");
  if (!name || EVERY_SOURCE_SET.test(name) || list === undefined) return undefined;
  const folders = pathsIn(list, context);
  return folders && { name, folders, replaces: REPLACES_FOLDERS.test(setter) };
}
