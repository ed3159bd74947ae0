import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parse as parseToml } from "smol-toml";
import { isFile } from "../../system/files.ts";
import { decode } from "../../text/encoding.ts";
import { escapeRegExp } from "../../text/words.ts";
import { readProperties } from "../config.ts";
import { entriesOf, isBranch, isString, type Statement, split, unquoted } from "./script.ts";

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

interface Catalog {
  versions?: Record<string, unknown>;
  plugins?: Record<string, string | { id?: string }>;
  libraries?: Record<
    string,
    string | { module?: string; group?: string; name?: string; version?: string | { ref?: string } }
  >;
}

/** Accessors that turn one kind of value into another without changing what it names. */
const CONVERSIONS =
  /(\.(get|toString|getAsFile|asFile|absolutePath|path|toPath|toFile|requiredVersion)(\(\))?|\s+as\s+\w+|!!)+$/;
const CONVERSION_BEFORE_PATH = /\.(get\(\)|asFile)(?=\.(file|dir|resolve)\()/g;
/** Its two groups make `split` give the text and the expressions in turns of three. */
const INTERPOLATION = /\$\{([^}]*)\}|\$([a-zA-Z_]\w*(?:\.[a-zA-Z_]\w*)*)/;
const ROOT_FOLDER =
  /^((project\.)?rootDir|rootProject\.(rootDir|projectDir|layout\.projectDirectory)|layout\.settingsDirectory)$/;
const PROJECT_FOLDER = /^(project\.)?(projectDir|layout\.projectDirectory)$/;
const CALL = /^(?:new\s+)?(?:([\w.]+)\.)?(\w+)\s*\((.*)\)$/s;

export function contextOf(project: GradleProject): ScriptContext {
  const { rootDir, projectDir } = project;
  const files = [rootDir, projectDir].map((folder) => join(folder, "gradle.properties")).filter(isFile);
  return {
    ...project,
    configDirectory: join(rootDir, "config/checkstyle"),
    properties: Object.assign({}, ...files.map(readProperties)),
  };
}

/** The text or path that a literal expression stands for; nothing for one that is computed. */
export function evaluate(source: string, context: ScriptContext, depth = 0): string | undefined {
  if (depth > 10) return undefined;
  const inner = (expression: string) => evaluate(expression, context, depth + 1);
  const expression = source.trim().replace(CONVERSIONS, "").replace(CONVERSION_BEFORE_PATH, "");
  const terms = split(expression, "+");
  if (terms.length > 1) return joinKnown(terms.map(inner));
  if (isString(expression)) {
    if (expression.startsWith("'")) return unquoted(expression);
    const parts = unquoted(expression).split(INTERPOLATION);
    return joinKnown(
      parts.map((part, i) => (i % 3 === 0 || part === undefined ? (part ?? "") : inner(part))),
    );
  }
  if (/^([\d.]+|true|false)$/.test(expression)) return expression;
  if (/^Int(eger)?\.MAX_VALUE$/.test(expression)) return `${2 ** 31 - 1}`;
  if (ROOT_FOLDER.test(expression)) return context.rootDir;
  if (PROJECT_FOLDER.test(expression)) return context.projectDir;
  if (/^(checkstyle\.)?configDir(ectory)?$/.test(expression) && !isLocal(expression, context))
    return context.configDirectory;

  const [, receiver, method, argumentList] = CALL.exec(expression) ?? [];
  if (method === undefined) return lookUp(expression, context, depth + 1);
  const values = split(argumentList ?? "", ",").map(inner);
  if (!values.every((value) => value !== undefined)) return undefined;
  if (/^(property|findProperty|gradleProperty)$/.test(method))
    return lookUp(values[0] ?? "", context, depth + 1);
  if (method === "findVersion") return lookUp(`libs.versions.${values[0]}`, context, depth + 1);
  if (!/^(file|File|dir|resolve|fromFile)$/.test(method)) return undefined;
  const inProject = !receiver || /^(project|java\.io|(project\.)?resources\.text)$/.test(receiver);
  const folder = inProject
    ? context.projectDir
    : receiver === "rootProject"
      ? context.rootDir
      : inner(receiver);
  return folder && resolve(folder, ...values);
}

function isLocal(name: string, { statements }: ScriptContext): boolean {
  return statements.some(({ text }) =>
    new RegExp(String.raw`^(def|val|var|File|String) ${name}\b`).test(text),
  );
}

function joinKnown(parts: (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join("");
}

function lookUp(name: string, context: ScriptContext, depth: number): string | undefined {
  if (name.startsWith("libs.")) return inCatalog(name.slice("libs.".length), catalogOf(context));
  const variable = name.replace(/^((rootProject|project|ext|extra)\.)+/, "");
  if (!/^[\w.]+$/.test(variable)) return undefined;
  const [map = "", key] = variable.split(".");
  const entry = entriesOf(definitionOf(map, context)?.expression ?? "")?.find(([each]) => each === key)?.[1];
  const { expression = entry, folder = context.projectDir } = definitionOf(variable, context) ?? {};
  // A script's own definition beats gradle.properties.
  if (definitionOf(variable, context) || entry)
    return expression && evaluate(expression, { ...context, projectDir: folder }, depth);
  return context.properties[variable];
}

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
  // Which of several values holds, or whether a branch runs, only the running build knows.
  const isSettled = definitions.every(({ text, blocks }) => text === first?.text && !blocks.some(isBranch));
  return first && { expression: isSettled ? pattern.exec(first.text)?.[1] : undefined, folder: first.folder };
}

function catalogOf({ rootDir }: ScriptContext): Catalog {
  try {
    return parseToml(decode(readFileSync(join(rootDir, "gradle/libs.versions.toml"))));
  } catch {
    // What refers to a missing or broken catalog is then named as unknown.
    return {};
  }
}

function inCatalog(
  accessor: string,
  { versions = {}, libraries = {}, plugins = {} }: Catalog,
): string | undefined {
  const find = <Value>(table: Record<string, Value>, key: string) =>
    Object.entries(table).find(([alias]) => alias.replace(/[-_]/g, ".") === key.replace(/[-_]/g, "."))?.[1];
  const versionOf = (alias: string) => {
    const version = find(versions, alias);
    return typeof version === "string" ? version : undefined;
  };
  if (accessor.startsWith("versions.")) return versionOf(accessor.slice("versions.".length));
  if (accessor.startsWith("plugins.")) {
    const plugin = find(plugins, accessor.slice("plugins.".length).replace(/\.get\(\)\.pluginId$/, ""));
    return typeof plugin === "string" ? plugin.split(":")[0] : plugin?.id;
  }
  const [, alias = accessor, onlyVersion] = /^(.*?)(\.get\(\)\.version)?$/.exec(accessor) ?? [];
  const library = find(libraries, alias);
  if (typeof library !== "object") return onlyVersion ? library?.split(":")[2] : library;
  const version =
    typeof library.version === "string" ? library.version : versionOf(library.version?.ref ?? "");
  return onlyVersion
    ? version
    : version && `${library.module ?? `${library.group}:${library.name}`}:${version}`;
}
