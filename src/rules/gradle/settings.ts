/** Sorts out what the statements of a Gradle project say about Checkstyle. */

import { type Statement, stringsIn } from "./script.ts";

/** The `checkstyle` extension, every Checkstyle task, or one of them by its name. */
export type Target = "extension" | "tasks" | `task ${string}`;

export type Setting<Each> = Each & { target: Target };

export interface CheckstyleStatements<Each> {
  /** Each without a leading `checkstyle.` or the like. */
  settings: Setting<Each>[];
  /** The expressions given to the `checkstyle` configuration. */
  dependencies: (Each & { expression: string })[];
  /** The names of the Checkstyle tasks that the build defines itself. */
  ownTasks: string[];
  /** Statements about Checkstyle whose effect is unknown, or that may not run. */
  unclear: Each[];
}

const APPLIES =
  /\b(id|plugin|apply)\s*[(:=]?\s*["'](org\.gradle\.)?checkstyle["']|\bapply\b.*\bCheckstylePlugin\b/;
const EXTENSION = /^(\w+\.)?checkstyle$|\bCheckstyleExtension\b/;
const TASK_TYPE = /[<(:,=]\s*(\w+\.)*Checkstyle\b/;
const DEFINES_TASK = /^task\b|\.(register|create|registering|creating)\b/;
const DOTTED = /^((?:\w+\.)*?(?:checkstyle\w*|named\s*\([^()]*\)))\.(?!configure\b)(\w.*)$/s;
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
const READ =
  /^(set|is)?(toolVersion|config(File|Directory|Dir|Properties)?|(ex|in)cludes?|enabled|source(Sets)?|ignoreFailures|maxWarnings)\b/i;
const NO_EFFECT =
  /^(def|val|var)\s|^(\w+\s*->)?$|^(set|is)?(reports(Dir)?|showViolations|classpath|group|description|dependsOn|finalizedBy|(must|should)RunAfter|m(in|ax)HeapSize|maxErrors|javaLauncher|enableExternalDtdLoad|(in|out)puts|logging|doLast)\b/i;
const ONLY_MENTIONS = /^import\s|\b(dependsOn|finalizedBy|(must|should)RunAfter|description|defaultTasks)\b/;
/** These can take a task out of `check` without a word of Checkstyle. They are matched against a statement with its blocks. */
const DETACHES_TASKS = [
  /\bcheck\b.*\b(dependsOn\s*(-=|=|\.(remove|clear))|setDependsOn)/,
  /\bexcludedTaskNames\b.*checkstyle/is,
  /\b(tasks\.(all|each|forEach|configureEach|matching|whenTaskAdded)|SourceTask|VerificationTask|taskGraph)\b.*\b(enabled|isEnabled|onlyIf|exclude)\b/s,
];
const NAMED_TASK =
  /^(?:\w+\.)*?(\w+)(?:\.configure)?$|\b(?:named|getByName)\b[^"']*["'](\w+)["']|^val (\w+) by .*\b(?:getting|existing)\b/;
const CLOSURE_PARAMETER = /^(\w+ \w+|\w+)\s*->\s*/;
const UNMATCHED_BRACKET = /(?<=^[^(]*(\([^()]*\)[^(]*)*)\)$/;
const DEFINITION = /^(\w+[ .])*\w+\s*(:\s*\w+\s*)?=[^=]/;
const SETS_TASK = /\btasks\b|[cC]heckstyle\w*\.\w+\s*=/;
const PATH_LITERAL = /["'][^"'\s]*\/[^"'\s]*["']/g;

export function appliesCheckstyle({ text, blocks }: Statement): boolean {
  return APPLIES.test(text) || (blocks.at(-1) === "plugins" && /^`?checkstyle`?$/.test(text));
}

export const isUnconditional = (blocks: string[]): boolean =>
  blocks.every((block) => UNCONDITIONAL.test(block));

function targetOf(block: string, ownTasks: string[]): Target | undefined {
  const isOwnTask = DEFINES_TASK.test(block) || ownTasks.some((name) => block === `tasks.${name}`);
  if (EXTENSION.test(block) && !isOwnTask) return "extension";
  const defined = nameDefinedBy(block);
  if (defined) return `task ${defined}`;
  const name = NAMED_TASK.exec(block)?.slice(1).find(Boolean) ?? "";
  if (/^checkstyle[A-Z]/.test(name) || ownTasks.includes(name)) return `task ${name}`;
  return TASK_TYPE.test(block) && /\bwithType\b/.test(block) && !/\b(matching|named)\b/.test(block)
    ? "tasks"
    : undefined;
}

function nameDefinedBy(block: string): string | undefined {
  if (!DEFINES_TASK.test(block) || !TASK_TYPE.test(block)) return undefined;
  return stringsIn(block)[0] ?? /^(?:task|val)\s+(\w+)/.exec(block)?.[1];
}

export function settingsIn<Each extends Statement>(statements: Each[]): CheckstyleStatements<Each> {
  const ownTasks = statements.flatMap(({ text }) => nameDefinedBy(text) ?? []);
  const found: CheckstyleStatements<Each> = { settings: [], dependencies: [], ownTasks, unclear: [] };
  for (const statement of statements) {
    const [, receiver, rest] = DOTTED.exec(statement.text) ?? [];
    const isDotted = receiver !== undefined && targetOf(receiver, ownTasks) !== undefined;
    const blocks = isDotted ? [...statement.blocks, receiver] : statement.blocks;
    const text = (isDotted ? `${rest}` : statement.text)
      .replace(CLOSURE_PARAMETER, "")
      .replace(/^(it|task|t)\./, "");
    const depth = blocks.findLastIndex((block) => targetOf(block, ownTasks));
    const target = depth < 0 ? undefined : targetOf(`${blocks[depth]}`, ownTasks);
    const inner = blocks[depth + 1];
    const expression = blocks.includes("dependencies") ? DEPENDENCY.exec(text)?.[1] : undefined;

    // A task is often set up inside the `checkstyle` block, which always runs.
    const outer = target
      ? blocks.slice(0, depth).filter((block) => targetOf(block, ownTasks) !== "extension")
      : blocks;
    let isClear = isUnconditional(outer);
    if (target) {
      if (NO_EFFECT.test(inner ?? text)) continue;
      if (inner === undefined && READ.test(text)) found.settings.push({ ...statement, text, target });
      else isClear = false;
    } else if (expression) {
      found.dependencies.push({
        ...statement,
        expression: expression.replace(UNMATCHED_BRACKET, ""),
      });
    } else if (DETACHES_TASKS.some((form) => form.test([...blocks, text].join(".")))) {
      isClear = false;
    } else if (!appliesCheckstyle(statement)) {
      if (!mentionsCheckstyle(statement) || targetOf(text, ownTasks)) continue;
      isClear = false;
    }
    if (!isClear) found.unclear.push(statement);
  }
  return found;
}

/** A variable's name or a file's path is no mention: what uses them is judged instead. */
function mentionsCheckstyle({ text, blocks }: Statement): boolean {
  const isDefinition = DEFINITION.test(text) && !SETS_TASK.test(text);
  // What a plugin or a script does is judged where it is followed.
  const isApplication = blocks.at(-1) === "plugins" || /^apply\b/.test(text);
  const code = text.replace(PATH_LITERAL, "");
  return /checkstyle/i.test(code) && !isDefinition && !isApplication && !ONLY_MENTIONS.test(text);
}
