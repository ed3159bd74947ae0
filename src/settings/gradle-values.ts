import { join, resolve } from "node:path";
import { escapeRegExp } from "../text/words.ts";
import { isString, split, unquoted } from "./gradle-script.ts";

/** What an expression in a Gradle script can refer to. */
export interface Scope {
  rootDir: string;
  projectDir: string;
  /** The scripts, in which variables are looked up. */
  text: string;
  /** From gradle.properties. */
  properties: Record<string, string>;
  /** The parsed gradle/libs.versions.toml. */
  catalog(): Catalog;
}

export interface Catalog {
  versions?: Record<string, unknown>;
  libraries?: Record<
    string,
    string | { module?: string; group?: string; name?: string; version?: string | { ref?: string } }
  >;
}

/** Accessors that turn one kind of value into another without changing what it names. */
const CONVERSIONS =
  /(\.(get|toString|getAsFile|asFile|absolutePath|path|toPath|toFile|requiredVersion)(\(\))?|\s+as\s+\w+|!!)+$/;

/** The text or path that a literal expression stands for; nothing for one that is computed. */
export function evaluate(source: string, scope: Scope, depth = 0): string | undefined {
  if (depth > 10) return undefined;
  const inner = (expression: string) => evaluate(expression, scope, depth + 1);
  const expression = source.trim().replace(CONVERSIONS, "");
  const terms = split(expression, "+");
  if (terms.length > 1) return joinKnown(terms.map(inner));
  if (isString(expression)) {
    if (expression.startsWith("'")) return unquoted(expression);
    const parts = unquoted(expression).split(/\$\{([^}]*)\}|\$([a-zA-Z_]\w*(?:\.[a-zA-Z_]\w*)*)/);
    return joinKnown(
      parts.map((part, i) => (i % 3 === 0 || part === undefined ? (part ?? "") : inner(part))),
    );
  }
  if (/^(\d+|true|false)$/.test(expression)) return expression;
  if (
    /^((project\.)?rootDir|rootProject\.(rootDir|projectDir|layout\.projectDirectory)|layout\.settingsDirectory)$/.test(
      expression,
    )
  ) {
    return scope.rootDir;
  }
  if (/^(project\.)?(projectDir|layout\.projectDirectory)$/.test(expression)) return scope.projectDir;
  if (/^(checkstyle\.)?configDir(ectory)?$/.test(expression)) return join(scope.rootDir, "config/checkstyle");

  const [, receiver, method, argumentList] =
    /^(?:new\s+)?(?:([\w.]+)\.)?(\w+)\s*\((.*)\)$/s.exec(expression) ?? [];
  if (method === undefined) return lookUp(expression, scope, inner);
  const values = split(argumentList ?? "", ",").map(inner);
  if (!values.every((value) => value !== undefined)) return undefined;
  if (/^(property|findProperty|gradleProperty)$/.test(method)) return lookUp(values[0] ?? "", scope, inner);
  if (method === "findVersion") return lookUp(`libs.versions.${values[0]}`, scope, inner);
  if (!/^(file|File|dir|resolve|fromFile)$/.test(method)) return undefined;
  const inProject = !receiver || /^(project|java\.io|(project\.)?resources\.text)$/.test(receiver);
  const folder = inProject ? scope.projectDir : receiver === "rootProject" ? scope.rootDir : inner(receiver);
  return folder && resolve(folder, ...values);
}

function joinKnown(parts: (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join("");
}

function lookUp(
  name: string,
  scope: Scope,
  inner: (expression: string) => string | undefined,
): string | undefined {
  if (name.startsWith("libs.")) return inCatalog(name.slice("libs.".length), scope.catalog());
  const variable = name.replace(/^((rootProject|project|ext|extra)\.)+/, "");
  if (!/^[\w.]+$/.test(variable)) return undefined;
  const definition = new RegExp(
    String.raw`(?:^|[\s{;.])${escapeRegExp(variable)}\s*(?::\s*String\s*)?=(?!=)(.+)`,
  );
  const expression = definition.exec(scope.text)?.[1];
  return scope.properties[variable] ?? (expression && inner(split(expression, ";")[0] ?? ""));
}

function inCatalog(accessor: string, { versions = {}, libraries = {} }: Catalog): string | undefined {
  const find = <Value>(table: Record<string, Value>, key: string) =>
    Object.entries(table).find(([alias]) => alias.replace(/[-_]/g, ".") === key.replace(/[-_]/g, "."))?.[1];
  const versionOf = (alias: string) => {
    const version = find(versions, alias);
    return typeof version === "string" ? version : undefined;
  };
  if (accessor.startsWith("versions.")) return versionOf(accessor.slice("versions.".length));
  const [, alias = accessor, onlyVersion] = /^(.*?)(\.get\(\)\.version)?$/.exec(accessor) ?? [];
  const library = find(libraries, alias);
  if (typeof library !== "object") return onlyVersion ? library?.split(":")[2] : library;
  const version =
    typeof library.version === "string" ? library.version : versionOf(library.version?.ref ?? "");
  return onlyVersion
    ? version
    : version && `${library.module ?? `${library.group}:${library.name}`}:${version}`;
}
