/** The values of literal expressions in a Gradle script. */

import { join, resolve } from "node:path";
import { readProperties } from "../../config/config.ts";
import { isFile } from "../../system/files.ts";
import { escapeRegExp } from "../../text/words.ts";
import { inCatalog } from "./catalog.ts";
import { entriesOf, isBranch, isString, isTripleQuoted, type Statement, split, unquoted } from "./script.ts";

export interface ProjectStatement extends Statement {
  file: string;
  /** The folder of the project that it configures. */
  folder: string;
}

/** A Gradle project, with the statements that run for it and for those above it, in their order. */
export interface GradleProject {
  rootDir: string;
  projectDir: string;
  statements: ProjectStatement[];
}

/** What an expression in a Gradle script can refer to. */
export interface ScriptContext extends GradleProject {
  configDirectory: string;
  /** From gradle.properties. */
  properties: Record<string, string>;
}

export const CONVENTIONAL_FOLDER = "config/checkstyle";
export const MAX_INT = 2 ** 31 - 1;
/** Variables may be defined by each other in a circle. */
const MAX_NESTING = 10;

/** Accessors that turn one kind of value into another without changing what it names. */
const CONVERSIONS =
  /(\.(get|toString|getAsFile|asFile|absolutePath|path|toPath|toFile|requiredVersion)(\(\))?|\s+as\s+\w+|!!)+$/;
const CONVERSION_BEFORE_PATH = /\.(get\(\)|asFile)(?=\.(file|dir|resolve)\()/g;
const INTERPOLATION = /\$\{(?<braced>[^}]*)\}|\$(?<bare>[a-zA-Z_]\w*(?:\.[a-zA-Z_]\w*)*)/g;
const NUMBER_OR_BOOLEAN = /^([\d.]+|true|false)$/;
const MAX_INT_CONSTANT = /^Int(eger)?\.MAX_VALUE$/;
const ROOT_FOLDER =
  /^((project\.)?rootDir|rootProject\.(rootDir|projectDir|layout\.projectDirectory)|layout\.settingsDirectory)$/;
const PROJECT_FOLDER = /^(project\.)?(projectDir|layout\.projectDirectory)$/;
const CONFIG_FOLDER = /^(checkstyle\.)?configDir(ectory)?$/;
const CALL = /^(?:new\s+)?(?:(?<receiver>[\w.]+)\.)?(?<method>\w+)\s*\((?<argumentList>.*)\)$/s;
const PROPERTY_METHODS = ["property", "findProperty", "gradleProperty"];
const PATH_METHODS = ["file", "File", "dir", "resolve", "fromFile"];
/** With these receivers, as with none, a path starts at the project's folder. */
const PROJECT_RECEIVERS = ["project", "java.io", "resources.text", "project.resources.text"];
const VARIABLE_OWNERS = /^((rootProject|project|ext|extra)\.)+/;
const DOTTED_NAME = /^[\w.]+$/;

export function contextOf(project: GradleProject): ScriptContext {
  const { rootDir, projectDir } = project;
  const files = [rootDir, projectDir].map((folder) => join(folder, "gradle.properties")).filter(isFile);
  return {
    ...project,
    configDirectory: join(rootDir, CONVENTIONAL_FOLDER),
    properties: Object.assign({}, ...files.map(readProperties)),
  };
}

/** The text or path that a literal expression stands for; nothing for one that is computed. */
export function evaluate(source: string, context: ScriptContext, depth = 0): string | undefined {
  if (depth > MAX_NESTING) return undefined;
  const inner = (expression: string) => evaluate(expression, context, depth + 1);
  const expression = source.trim().replace(CONVERSIONS, "").replace(CONVERSION_BEFORE_PATH, "");
  const terms = split(expression, "+");
  if (terms.length > 1) return allKnown(terms.map(inner))?.join("");
  if (isString(expression)) return evaluateString(expression, inner);
  if (NUMBER_OR_BOOLEAN.test(expression)) return expression;
  if (MAX_INT_CONSTANT.test(expression)) return `${MAX_INT}`;
  if (ROOT_FOLDER.test(expression)) return context.rootDir;
  if (PROJECT_FOLDER.test(expression)) return context.projectDir;
  if (CONFIG_FOLDER.test(expression) && !isLocal(expression, context)) return context.configDirectory;
  if (CALL.test(expression)) return evaluateCall(expression, context, depth + 1);
  return lookUp(expression, context, depth + 1);
}

function evaluateString(
  literal: string,
  inner: (expression: string) => string | undefined,
): string | undefined {
  // Between triple quotes, a backslash is an escape in Groovy but not in Kotlin.
  if (isTripleQuoted(literal) && literal.includes("\\")) return undefined;
  const text = unquoted(literal);
  if (literal.startsWith("'")) return text;
  const expressions = Array.from(
    text.matchAll(INTERPOLATION),
    ({ groups }) => groups?.braced ?? groups?.bare ?? "",
  );
  const values = allKnown(expressions.map(inner));
  return values && text.replace(INTERPOLATION, () => values.shift() ?? "");
}

function evaluateCall(call: string, context: ScriptContext, depth: number): string | undefined {
  const { receiver = "project", method = "", argumentList = "" } = CALL.exec(call)?.groups ?? {};
  const values = allKnown(split(argumentList, ",").map((each) => evaluate(each, context, depth)));
  if (!values) return undefined;
  if (PROPERTY_METHODS.includes(method)) return lookUp(values[0] ?? "", context, depth);
  if (method === "findVersion") return lookUp(`libs.versions.${values[0]}`, context, depth);
  if (!PATH_METHODS.includes(method)) return undefined;
  if (PROJECT_RECEIVERS.includes(receiver)) return resolve(context.projectDir, ...values);
  const folder = receiver === "rootProject" ? context.rootDir : evaluate(receiver, context, depth);
  return folder && resolve(folder, ...values);
}

function allKnown(values: (string | undefined)[]): string[] | undefined {
  return values.every((value) => value !== undefined) ? values : undefined;
}

function isLocal(name: string, { statements }: ScriptContext): boolean {
  const declaration = new RegExp(String.raw`^(def|val|var|File|String) ${name}\b`);
  return statements.some(({ text }) => declaration.test(text));
}

function lookUp(name: string, context: ScriptContext, depth: number): string | undefined {
  if (name.startsWith("libs.")) return inCatalog(name.slice("libs.".length), context.rootDir);
  const variable = name.replace(VARIABLE_OWNERS, "");
  if (!DOTTED_NAME.test(variable)) return undefined;
  const definition = definitionOf(variable, context);
  const expression = definition?.expression ?? mapEntryOf(variable, context);
  // A script's own definition beats gradle.properties.
  if (!definition && !expression) return context.properties[variable];
  const projectDir = definition?.folder ?? context.projectDir;
  return expression && evaluate(expression, { ...context, projectDir }, depth);
}

/** The expression for a name such as `versions.checkstyle`, where `versions` is a literal map. */
function mapEntryOf(variable: string, context: ScriptContext): string | undefined {
  const [map = "", key] = variable.split(".");
  const entries = entriesOf(definitionOf(map, context)?.expression ?? "");
  return entries?.find(([each]) => each === key)?.[1];
}

/** Where a script defines a variable. The expression is missing if only the running build knows it. */
function definitionOf(
  variable: string,
  { statements }: ScriptContext,
): { expression?: string; folder: string } | undefined {
  const pattern = new RegExp(
    String.raw`^(?:\w+[ .])*${escapeRegExp(variable)}\s*(?::\s*\w+\s*)?=(?!=)(.+)`,
    "s",
  );
  const definitions = statements.filter(({ text }) => pattern.test(text));
  const [first] = definitions;
  if (!first) return undefined;
  const hasOneValue = definitions.every(({ text, blocks }) => text === first.text && !blocks.some(isBranch));
  return { expression: hasOneValue ? pattern.exec(first.text)?.[1] : undefined, folder: first.folder };
}
