/** Sorts out what the statements of a Gradle project say about Checkstyle. */

import { dottedPathOf, firstCapture, type Statement, stringsIn } from "./script.ts";

/** The `checkstyle` extension, every Checkstyle task, or one of them by its name. */
export type SettingTarget = "extension" | "tasks" | `task ${string}`;

export type ScriptSetting<Each> = Each & { target: SettingTarget };

export interface CheckstyleStatements<Each> {
  /** Each without a leading `checkstyle.` or the like. */
  settings: ScriptSetting<Each>[];
  /** The expressions given to the `checkstyle` configuration. */
  dependencies: (Each & { expression: string })[];
  /** The names of the Checkstyle tasks that the build defines itself. */
  ownTasks: string[];
  /** Statements about Checkstyle whose effect is unknown, or that may not run. */
  unclear: Each[];
}

const APPLIES =
  /\b(id|plugin|apply)\s*[(:=]?\s*["'](org\.gradle\.)?checkstyle["']|\bapply\b.*\bCheckstylePlugin\b/;
const BARE_PLUGIN_ID = /^`?checkstyle`?$/;
const APPLY_STATEMENT = /^apply\b/;
const EXTENSION = /^(\w+\.)?checkstyle$|\bCheckstyleExtension\b/;
const TASK_TYPE = /[<(:,=]\s*(\w+\.)*Checkstyle\b/;
const DEFINES_TASK = /^task\b|\.(register|create|registering|creating)\b/;
const DECLARED_NAME = /^(?:task|val)\s+(\w+)/;
const TASK_OF_SOURCE_SET = /^checkstyle[A-Z]/;
const BY_TYPE = /\bwithType\b/;
const PICKS_SOME_TASKS = /\b(matching|named)\b/;
/** As in `checkstyleMain.enabled = false` or `tasks.named("lint").enabled = false`. */
const WITH_RECEIVER =
  /^(?<receiver>(?:\w+\.)*?(?:checkstyle\w*|named\s*\([^()]*\)))\.(?!configure\b)(?<rest>\w.*)$/s;
const DEPENDENCY = /^(?:"?checkstyle"?\s*[( ]|add\(\s*["']checkstyle["']\s*,)\s*(.*?)$/s;

/** Blocks that always run, for a project with Java in it. */
const UNCONDITIONAL = new RegExp(
  [
    "^(plugins|dependencies|apply|tasks|(project\\.)?afterEvaluate)$",
    "^(configure\\s*\\(\\s*)?(sub|all)projects\\s*\\)?$",
    "^project\\s*\\(\\s*[\"'][\\w:.-]+[\"']\\s*\\)$",
    "^(project\\.)?(plugins|pluginManager)\\.with\\w+\\W+(java|java-base|JavaPlugin|JavaBasePlugin|checkstyle|CheckstylePlugin)(?![\\w-])",
  ].join("|"),
);
const READABLE_SETTING =
  /^(set|is)?(toolVersion|config(File|Directory|Dir|Properties)?|(ex|in)cludes?|enabled|source(Sets)?|ignoreFailures|maxWarnings)\b/i;
const NO_EFFECT =
  /^(def|val|var)\s|^(\w+\s*->)?$|^(set|is)?(reports(Dir)?|showViolations|classpath|group|description|dependsOn|finalizedBy|(must|should)RunAfter|m(in|ax)HeapSize|maxErrors|javaLauncher|enableExternalDtdLoad|(in|out)puts|logging|doLast)\b/i;
const ONLY_MENTIONS = /^import\s|\b(dependsOn|finalizedBy|(must|should)RunAfter|description|defaultTasks)\b/;
/** These can take a task out of `check` without a word of Checkstyle. They are matched against a dotted path. */
const DETACHES_TASKS = [
  /\bcheck\b.*\b(dependsOn\s*(-=|=|\.(remove|clear))|setDependsOn)/,
  /\bexcludedTaskNames\b.*checkstyle/is,
  /\b(tasks\.(all|each|forEach|configureEach|matching|whenTaskAdded)|SourceTask|VerificationTask|taskGraph)\b.*\b(enabled|isEnabled|onlyIf|exclude)\b/s,
];
const NAMED_TASK =
  /^(?:\w+\.)*?(\w+)(?:\.configure)?$|\b(?:named|getByName)\b[^"']*["'](\w+)["']|^val (\w+) by .*\b(?:getting|existing)\b/;
const CLOSURE_PARAMETER = /^(\w+ \w+|\w+)\s*->\s*/;
const USUAL_PARAMETER_AS_RECEIVER = /^(it|task|t)\./;
const UNMATCHED_BRACKET = /(?<=^[^(]*(\([^()]*\)[^(]*)*)\)$/;
const DEFINITION = /^(\w+[ .])*\w+\s*(:\s*\w+\s*)?=[^=]/;
const SETS_TASK = /\btasks\b|[cC]heckstyle\w*\.\w+\s*=/;
/** Our plugin, its tasks and its block, which leave the rules as they are. */
const OWN_PLUGIN = /diff-?checkstyle/gi;
const IN_OWN_BLOCK = /^diffCheckstyle\./;
const PATH_LITERAL = /["'][^"'\s]*\/[^"'\s]*["']/g;

export function appliesCheckstyle({ text, blocks }: Statement): boolean {
  return APPLIES.test(text) || (blocks.at(-1) === "plugins" && BARE_PLUGIN_ID.test(text));
}

export const isUnconditional = (blocks: string[]): boolean =>
  blocks.every((block) => UNCONDITIONAL.test(block));

function targetOf(block: string, ownTasks: string[]): SettingTarget | undefined {
  const isOwnTask = DEFINES_TASK.test(block) || ownTasks.some((name) => block === `tasks.${name}`);
  if (EXTENSION.test(block) && !isOwnTask) return "extension";
  const defined = nameDefinedBy(block);
  if (defined) return `task ${defined}`;
  const name = firstCapture(NAMED_TASK, block) ?? "";
  if (TASK_OF_SOURCE_SET.test(name) || ownTasks.includes(name)) return `task ${name}`;
  const isForEveryTask = TASK_TYPE.test(block) && BY_TYPE.test(block) && !PICKS_SOME_TASKS.test(block);
  return isForEveryTask ? "tasks" : undefined;
}

function nameDefinedBy(block: string): string | undefined {
  if (!DEFINES_TASK.test(block) || !TASK_TYPE.test(block)) return undefined;
  return stringsIn(block)[0] ?? firstCapture(DECLARED_NAME, block);
}

export function settingsIn<Each extends Statement>(statements: Each[]): CheckstyleStatements<Each> {
  const ownTasks = statements.flatMap(({ text }) => nameDefinedBy(text) ?? []);
  const settings: ScriptSetting<Each>[] = [];
  const dependencies: CheckstyleStatements<Each>["dependencies"] = [];
  const unclear: Each[] = [];
  for (const statement of statements) {
    const { text, blocks } = inBlockForm(statement, ownTasks);
    const targets = blocks.map((block) => targetOf(block, ownTasks));
    const depth = targets.findLastIndex(Boolean);
    const target = targets[depth];
    const dependency = blocks.includes("dependencies") ? firstCapture(DEPENDENCY, text) : undefined;

    if (target) {
      const inner = blocks[depth + 1];
      if (NO_EFFECT.test(inner ?? text)) continue;
      const isReadable = inner === undefined && READABLE_SETTING.test(text);
      if (isReadable) settings.push({ ...statement, text, target });
      // A task is often set up inside the `checkstyle` block, which always runs.
      const outer = blocks.slice(0, depth).filter((_, i) => targets[i] !== "extension");
      if (!isReadable || !isUnconditional(outer)) unclear.push(statement);
    } else if (dependency) {
      dependencies.push({ ...statement, expression: dependency.replace(UNMATCHED_BRACKET, "") });
      if (!isUnconditional(blocks)) unclear.push(statement);
    } else if (detachesTasks({ text, blocks })) {
      unclear.push(statement);
    } else if (appliesCheckstyle(statement)) {
      if (!isUnconditional(blocks)) unclear.push(statement);
    } else if (mentionsCheckstyle(statement) && !targetOf(text, ownTasks)) {
      unclear.push(statement);
    }
  }
  return { settings, dependencies, ownTasks, unclear };
}

/** Rewrites `checkstyle.a = b` and `checkstyle { it.a = b }` as `checkstyle { a = b }`. */
function inBlockForm({ text, blocks }: Statement, ownTasks: string[]): Statement {
  const bare = (code: string) => code.replace(CLOSURE_PARAMETER, "").replace(USUAL_PARAMETER_AS_RECEIVER, "");
  const { receiver, rest = "" } = WITH_RECEIVER.exec(text)?.groups ?? {};
  if (receiver && targetOf(receiver, ownTasks)) return { text: bare(rest), blocks: [...blocks, receiver] };
  return { text: bare(text), blocks };
}

function detachesTasks(statement: Statement): boolean {
  const path = dottedPathOf(statement);
  return DETACHES_TASKS.some((form) => form.test(path));
}

/** A variable's name or a file's path is no mention: what uses them is judged instead. */
function mentionsCheckstyle({ text, blocks }: Statement): boolean {
  const isDefinition = DEFINITION.test(text) && !SETS_TASK.test(text);
  // What a plugin or a script does is judged where it is followed.
  const isApplication = blocks.at(-1) === "plugins" || APPLY_STATEMENT.test(text);
  if (IN_OWN_BLOCK.test(dottedPathOf({ text, blocks }))) return false;
  const code = text.replace(PATH_LITERAL, "").replace(OWN_PLUGIN, "");
  return /checkstyle/i.test(code) && !isDefinition && !isApplication && !ONLY_MENTIONS.test(text);
}
