import { join, resolve } from "node:path";
import { portablePath } from "../../system/files.ts";
import { isVersion } from "../../text/versions.ts";
import { truncate } from "../../text/words.ts";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../../toolchain/maven-artifacts.ts";
import type { Execution } from "../build.ts";
import { configAt } from "../config.ts";
import type { RepositoryFiles } from "../repository-files.ts";
import type { NoteUncertainty, SettlingOption } from "../uncertainty.ts";
import { defaultRelease } from "./releases.ts";
import { assigned, mapEntries, split } from "./script.ts";
import { evaluate, type ScriptContext } from "./values.ts";

export const CONVENTIONAL_FOLDER = "config/checkstyle";

export const isInBuildFolder = (file: string, rootDir: string): boolean =>
  portablePath(rootDir, file).split("/").includes("build");

/** One Checkstyle task, as its scripts show it. */
export interface TaskReading {
  /** Those that configure it, weakest first. */
  statements: string[];
  dependencies: string[];
  context: ScriptContext;
  origin: string;
  repository: RepositoryFiles;
  /** Takes what the script does, as in "computes toolVersion". */
  noteUncertainty: NoteUncertainty;
}

export function rulesOfTask(reading: TaskReading): Omit<Execution, "covers" | "uncertainties"> {
  const { origin, context } = reading;
  return {
    origin,
    folder: context.rootDir,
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
  { context, noteUncertainty }: TaskReading,
  name: string,
  expression: string | undefined,
  option: SettlingOption,
): string | undefined {
  return (
    expression &&
    (evaluate(expression, context) ??
      noteUncertainty(option, `computes ${name}: ${truncate(expression, 80)}`))
  );
}

function configOf(reading: TaskReading): Pick<Execution, "config" | "configHint" | "properties"> {
  const { statements, context, origin, repository, noteUncertainty } = reading;
  const expressions: string[] = [];
  /** Null when it is computed. */
  const pathOf = (...names: string[]) => {
    const statement = statements.findLast((text) => names.some((name) => assigned([text], name)));
    const name = names.find((each) => statement && assigned([statement], each));
    const expression = name && assigned(statements, name);
    if (!name || !expression) return undefined;
    expressions.push(expression);
    const value = resolved(reading, name, expression, "config");
    return value ? resolve(context.projectDir, value) : null;
  };
  const folder = pathOf("configDirectory", "configDir");
  context.configDirectory = folder ?? context.configDirectory;
  const stated = pathOf("configFile", "config");
  const file = stated ?? join(context.configDirectory, "checkstyle.xml");
  const isKnown = stated !== null && (folder !== null || stated !== undefined);
  // Code that is not seen may have named another file, or may make this one.
  const isAbsent =
    isKnown && !repository.has(file) && (stated === undefined || isInBuildFolder(file, context.rootDir));
  if (isAbsent)
    noteUncertainty("config", `uses ${portablePath(repository.root, file)}, which does not exist`);
  const config = isKnown && !isAbsent ? { value: configAt(file, repository.root), origin } : undefined;

  const entries =
    mapEntries(statements, "configProperties") ??
    noteUncertainty("properties", "computes configProperties") ??
    [];
  // Gradle runs Checkstyle's Ant task, which defines `basedir`.
  const properties: Record<string, string> = { basedir: context.projectDir };
  if (config) properties.config_loc = context.configDirectory;
  for (const [key, expression] of entries) {
    const value = resolved(reading, key, expression, "properties");
    if (value !== undefined) properties[key] = value;
  }
  return { config, configHint: expressions.join(" "), properties };
}

function jarsOf(reading: TaskReading): Pick<Execution, "version" | "classpath" | "needsJars"> {
  const { statements, context, origin, noteUncertainty } = reading;
  const dependencies = reading.dependencies
    .flatMap((list) => split(list, ","))
    .flatMap((expression) => resolved(reading, "a checkstyle dependency", expression, "classpath") ?? []);
  const isCheckstyle = (coordinate: string) => coordinate.startsWith(`${CHECKSTYLE_ARTIFACT}:`);
  const classpath = dependencies.filter((each) => !isCheckstyle(each));
  const other = classpath.find((each) => !isCoordinate(each));
  if (other) noteUncertainty("classpath", `gives Checkstyle ${other}, which has no exact version`);

  const direct = dependencies.find(isCheckstyle)?.split(":")[2];
  if (!direct && dependencies.length > 0)
    noteUncertainty(
      "checkstyleVersion",
      `gets Checkstyle through ${dependencies[0]}, so Gradle ignores toolVersion`,
    );
  const toolVersion = assigned(statements, "toolVersion");
  const stated = direct ?? resolved(reading, "toolVersion", toolVersion, "checkstyleVersion");
  const byDefault = defaultRelease(context.rootDir);
  if (stated && !isVersion(stated))
    noteUncertainty("checkstyleVersion", `names "${stated}", which is no release`);
  if (!stated && !toolVersion && !byDefault.isCertain)
    noteUncertainty(
      "checkstyleVersion",
      "names no release as toolVersion, and this Gradle's default is not known",
    );
  const fallback = toolVersion ? undefined : byDefault.version;
  const version = stated && isVersion(stated) ? { value: stated, origin } : fallback;
  return { version, classpath: classpath.filter(isCoordinate), needsJars: classpath.length > 0 };
}
