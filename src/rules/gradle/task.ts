import { join, resolve } from "node:path";
import { portablePath } from "../../system/files.ts";
import { isVersion } from "../../text/versions.ts";
import { truncate } from "../../text/words.ts";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../../toolchain/maven-artifacts.ts";
import type { Execution, NoteUnknown, Unknown } from "../build.ts";
import type { Checkout } from "../checkout.ts";
import { configAt } from "../config.ts";
import { defaultRelease } from "./releases.ts";
import { assigned, mapEntries, split } from "./script.ts";
import { evaluate, type Scope } from "./values.ts";

/** One Checkstyle task, as its scripts show it. */
export interface TaskReading {
  /** Those that configure it, weakest first. */
  statements: string[];
  dependencies: string[];
  scope: Scope;
  origin: string;
  checkout: Checkout;
  /** Takes what the script does, as in "computes toolVersion". */
  noteUnknown: NoteUnknown;
}

export function rulesOfTask(reading: TaskReading): Omit<Execution, "covers" | "unknowns"> {
  const { origin, scope } = reading;
  return {
    origin,
    folder: scope.rootDir,
    ...configOf(reading),
    ...jarsOf(reading),
    failsAt: failingSeverityOf(reading),
  };
}

/** Gradle fails on an error, and on warnings once it has a limit for them. */
export function gradleFailsAt(ignoresFailures: boolean, maxWarnings: number): Execution["failsAt"] {
  return ignoresFailures ? "never" : maxWarnings < 2 ** 31 - 1 ? "warning" : "error";
}

function failingSeverityOf(reading: TaskReading): Execution["failsAt"] {
  const setting = (name: string) =>
    resolved(reading, name, assigned(reading.statements, `(?:is)?${name}`), "failOn");
  return gradleFailsAt(setting("ignoreFailures") === "true", Number(setting("maxWarnings")));
}

function resolved(
  { scope, noteUnknown }: TaskReading,
  name: string,
  expression: string | undefined,
  option: Unknown["option"],
): string | undefined {
  return (
    expression &&
    (evaluate(expression, scope) ?? noteUnknown(option, `computes ${name}: ${truncate(expression, 80)}`))
  );
}

function configOf(reading: TaskReading): Pick<Execution, "config" | "configHint" | "properties"> {
  const { statements, scope, origin, checkout, noteUnknown } = reading;
  const expressions: string[] = [];
  /** Null when it is computed. */
  const pathOf = (...names: string[]) => {
    const statement = statements.findLast((text) => names.some((name) => assigned([text], name)));
    const name = names.find((each) => statement && assigned([statement], each));
    const expression = name && assigned(statements, name);
    if (!name || !expression) return undefined;
    expressions.push(expression);
    const value = resolved(reading, name, expression, "config");
    return value ? resolve(scope.projectDir, value) : null;
  };
  const folder = pathOf("configDirectory", "configDir");
  scope.configDirectory = folder ?? scope.configDirectory;
  const stated = pathOf("configFile", "config");
  const file = stated ?? join(scope.configDirectory, "checkstyle.xml");
  const isKnown = stated !== null && (folder !== null || stated !== undefined);
  // Code that is not seen may have named another file, or may make this one.
  const isAbsent =
    isKnown &&
    !checkout.has(file) &&
    (stated === undefined || /\/build\//.test(`/${portablePath(scope.rootDir, file)}`));
  if (isAbsent) noteUnknown("config", `uses ${portablePath(checkout.root, file)}, which does not exist`);
  const config = isKnown && !isAbsent ? { value: configAt(file, checkout.root), origin } : undefined;

  const entries =
    mapEntries(statements, "configProperties") ??
    noteUnknown("properties", "computes configProperties") ??
    [];
  const properties: Record<string, string> = config ? { config_loc: scope.configDirectory } : {};
  for (const [key, expression] of entries) {
    const value = resolved(reading, key, expression, "properties");
    if (value !== undefined) properties[key] = value;
  }
  return { config, configHint: expressions.join(" "), properties };
}

function jarsOf(reading: TaskReading): Pick<Execution, "version" | "classpath"> {
  const { statements, scope, origin, noteUnknown } = reading;
  const dependencies = reading.dependencies
    .flatMap((list) => split(list, ","))
    .flatMap((expression) => resolved(reading, "a checkstyle dependency", expression, "classpath") ?? []);
  const isCheckstyle = (coordinate: string) => coordinate.startsWith(`${CHECKSTYLE_ARTIFACT}:`);
  const classpath = dependencies.filter((each) => !isCheckstyle(each));
  const other = classpath.find((each) => !isCoordinate(each));
  if (other) noteUnknown("classpath", `gives Checkstyle ${other}, which has no exact version`);

  const direct = dependencies.find(isCheckstyle)?.split(":")[2];
  if (!direct && dependencies.length > 0)
    noteUnknown(
      "checkstyleVersion",
      `gets Checkstyle through ${dependencies[0]}, so Gradle ignores toolVersion`,
    );
  const toolVersion = assigned(statements, "toolVersion");
  const stated = direct ?? resolved(reading, "toolVersion", toolVersion, "checkstyleVersion");
  const byDefault = defaultRelease(scope.rootDir);
  if (stated ? !isVersion(stated) : !toolVersion && !byDefault.isCertain)
    noteUnknown(
      "checkstyleVersion",
      "names no release as toolVersion, and this Gradle's default is not known",
    );
  const version =
    stated && isVersion(stated) ? { value: stated, origin } : toolVersion ? undefined : byDefault.version;
  return { version, classpath: classpath.filter(isCoordinate) };
}
