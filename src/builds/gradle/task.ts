import { join, resolve } from "node:path";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { configAt } from "../../config/config.ts";
import { portablePath } from "../../system/files.ts";
import { isVersion } from "../../text/versions.ts";
import { truncate } from "../../text/words.ts";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../../toolchain/maven-artifacts.ts";
import type { Execution } from "../build.ts";
import type { NoteUncertainty, SettlingOption } from "../uncertainty.ts";
import { defaultRelease } from "./releases.ts";
import { assigned, mapEntries, split } from "./script.ts";
import { contextOf, evaluate, type GradleProject, MAX_INT, type ScriptContext } from "./values.ts";

const CONFIG_FOLDER_SETTINGS = ["configDirectory", "configDir"];
const CONFIG_FILE_SETTINGS = ["configFile", "config"];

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

/** The project's context, with the `configDirectory` that a task's statements set. */
export function contextOfTask(project: GradleProject, statements: string[]): ScriptContext {
  const context = contextOf(project);
  const setting = lastSetting(statements, CONFIG_FOLDER_SETTINGS);
  const folder = setting && evaluate(setting.expression, context);
  return folder ? { ...context, configDirectory: resolve(context.projectDir, folder) } : context;
}

export function rulesOfTask(reading: TaskReading): Omit<Execution, "covers" | "uncertainties"> {
  const { origin, context } = reading;
  const { config, configHint } = configOf(reading);
  return {
    origin,
    folder: context.rootDir,
    config,
    configHint,
    properties: {
      // Gradle runs Checkstyle's Ant task, which defines this.
      basedir: context.projectDir,
      ...(config ? { config_loc: context.configDirectory } : {}),
      ...configPropertiesOf(reading),
    },
    ...jarsOf(reading),
    failsAt: failingSeverityOf(reading),
  };
}

/** Gradle fails on an error, and on warnings once it has a limit for them. */
export function gradleFailsAt(ignoresFailures: boolean, maxWarnings: number): Execution["failsAt"] {
  if (ignoresFailures) return "never";
  return maxWarnings < MAX_INT ? "warning" : "error";
}

function failingSeverityOf(reading: TaskReading): Execution["failsAt"] {
  const setting = (name: string) =>
    resolved(reading, name, assigned(reading.statements, `(?:is)?${name}`), "failOn");
  return gradleFailsAt(setting("ignoreFailures") === "true", Number(setting("maxWarnings") ?? MAX_INT));
}

/** The value of a setting's expression. If it is computed, that is noted as something which `option` settles. */
function resolved(
  { context, noteUncertainty }: TaskReading,
  name: string,
  expression: string | undefined,
  option: SettlingOption,
): string | undefined {
  if (!expression) return undefined;
  const value = evaluate(expression, context);
  if (value === undefined) noteUncertainty(option, `computes ${name}: ${truncate(expression, 80)}`);
  return value;
}

/** The last assignment to a setting that has several names. */
function lastSetting(
  statements: string[],
  names: string[],
): { name: string; expression: string } | undefined {
  const assignedIn = (text: string) =>
    names.map((name) => ({ name, expression: assigned([text], name) ?? "" }));
  return statements.flatMap(assignedIn).findLast(({ expression }) => expression !== "");
}

function configOf(reading: TaskReading): Pick<Execution, "config" | "configHint"> {
  const { statements, context, origin, repository, noteUncertainty } = reading;
  const folderSetting = lastSetting(statements, CONFIG_FOLDER_SETTINGS);
  const fileSetting = lastSetting(statements, CONFIG_FILE_SETTINGS);
  const configHint = [folderSetting, fileSetting].flatMap((each) => each?.expression ?? []).join(" ");

  const statedFolder =
    folderSetting && resolved(reading, folderSetting.name, folderSetting.expression, "config");
  const statedFile = fileSetting && resolved(reading, fileSetting.name, fileSetting.expression, "config");
  if (fileSetting && !statedFile) return { configHint };
  if (!fileSetting && folderSetting && !statedFolder) return { configHint };

  const file = statedFile
    ? resolve(context.projectDir, statedFile)
    : join(context.configDirectory, "checkstyle.xml");
  // Code that is not seen may have named another file, or may make this one.
  const mayBeSuppliedByCode = !statedFile || isInBuildFolder(file, context.rootDir);
  if (mayBeSuppliedByCode && !repository.has(file)) {
    noteUncertainty("config", `uses ${portablePath(repository.root, file)}, which does not exist`);
    return { configHint };
  }
  return { config: { value: configAt(file, repository.root), origin }, configHint };
}

function configPropertiesOf(reading: TaskReading): Record<string, string> {
  const entries = mapEntries(reading.statements, "configProperties");
  if (!entries) reading.noteUncertainty("properties", "computes configProperties");
  const properties: Record<string, string> = {};
  for (const [key, expression] of entries ?? []) {
    const value = resolved(reading, key, expression, "properties");
    if (value !== undefined) properties[key] = value;
  }
  return properties;
}

const isCheckstyle = (coordinate: string): boolean => coordinate.startsWith(`${CHECKSTYLE_ARTIFACT}:`);

function jarsOf(reading: TaskReading): Pick<Execution, "version" | "classpath" | "needsJars"> {
  const dependencies = reading.dependencies
    .flatMap((list) => split(list, ","))
    .flatMap((expression) => resolved(reading, "a checkstyle dependency", expression, "classpath") ?? []);
  const others = dependencies.filter((each) => !isCheckstyle(each));
  const inexact = others.find((each) => !isCoordinate(each));
  if (inexact)
    reading.noteUncertainty("classpath", `gives Checkstyle ${inexact}, which has no exact version`);
  return {
    version: versionOf(reading, dependencies),
    classpath: others.filter(isCoordinate),
    needsJars: others.length > 0,
  };
}

function versionOf(reading: TaskReading, dependencies: string[]): Execution["version"] {
  const { statements, context, origin } = reading;
  const uncertain = (about: string) => reading.noteUncertainty("checkstyleVersion", about);
  const direct = dependencies.find(isCheckstyle)?.split(":")[2];
  if (!direct && dependencies.length > 0)
    uncertain(`gets Checkstyle through ${dependencies[0]}, so Gradle ignores toolVersion`);

  const toolVersion = assigned(statements, "toolVersion");
  const stated = direct ?? resolved(reading, "toolVersion", toolVersion, "checkstyleVersion");
  if (stated && isVersion(stated)) return { value: stated, origin };
  if (stated) uncertain(`names "${stated}", which is no release`);
  if (toolVersion) return undefined;

  const byDefault = defaultRelease(context.rootDir);
  if (!stated && !byDefault.isCertain)
    uncertain("names no release as toolVersion, and this Gradle's default is not known");
  return byDefault.version;
}
