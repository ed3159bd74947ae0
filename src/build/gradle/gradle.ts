import { dirname, join, resolve } from "node:path";
import { isFile, portablePath } from "../../system/files.ts";
import { antMatcher } from "../../text/globs.ts";
import { isVersion } from "../../text/versions.ts";
import { truncate } from "../../text/words.ts";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../../toolchain/maven-artifacts.ts";
import { type Build, type ModuleRules, memoized, type Unknown } from "../build.ts";
import { configFile } from "../config.ts";
import { appliesCheckstyle, checkstyleDependencies, checkstyleStatements } from "./checkstyle.ts";
import { gradleProjects } from "./project.ts";
import { assigned, mapEntries, stringsIn } from "./script.ts";
import { evaluate, type GradleProject, type Scope, scopeOf } from "./values.ts";

/** The task that checks one source set of one project. */
interface Task {
  rules: ModuleRules;
  /** By the path below the source folder. */
  checks(path: string): boolean;
}

interface Reading {
  statements: string[];
  scope: Scope;
  origin: string;
  noteUnknown(option: Unknown["option"], about: string): undefined;
}

const SOURCE_FOLDER = /^(?:.*?\/)??src\/(?:(\w+)\/java\/)?/;

/** The Gradle build around these files, if it uses Checkstyle. */
export function gradleBuild(files: string[], root: string): Build | undefined {
  const projectAbove = gradleProjects(root);
  if (!files.some((file) => projectAbove(dirname(file)))) return undefined;
  const tasksAt = memoized((projectDir) => {
    const project = projectAbove(projectDir);
    return memoized((sourceSet) => project && taskOf(project, sourceSet, root));
  });
  const locate = (file: string) => {
    const projectDir = projectAbove(dirname(file))?.projectDir ?? root;
    const path = portablePath(projectDir, file);
    const [folder = "", sourceSet = "main"] = SOURCE_FOLDER.exec(path) ?? [];
    return { task: tasksAt(projectDir)(sourceSet), path: path.slice(folder.length) };
  };
  return {
    rulesFor: (file) => locate(file).task?.rules,
    checks(file) {
      const { task, path } = locate(file);
      return file.endsWith(".java") && (task?.checks(path) ?? true);
    },
  };
}

function taskOf(project: GradleProject, sourceSet: string, root: string): Task {
  const { rootDir, projectDir } = project;
  const own = project.statements.filter(({ folder }) => folder === projectDir);
  const relevant = own.some(appliesCheckstyle) ? own : project.statements;
  const settings = checkstyleStatements(relevant, sourceSet);
  const origin = portablePath(
    root,
    (settings.at(-1) ?? relevant.findLast(appliesCheckstyle))?.file ?? projectDir,
  );
  const unknowns: Unknown[] = [];
  const statements = settings.map(({ text }) => text);
  const reading: Reading = {
    statements,
    scope: scopeOf(project),
    origin,
    noteUnknown: (option, about) => void unknowns.push({ option, about: `${origin} ${about}.` }),
  };
  const rules = {
    ...rulesOf(reading, root),
    ...jarsOf(reading, checkstyleDependencies(relevant)),
    origin: sourceSet === "main" ? origin : `${origin} for ${sourceSet}`,
    folder: rootDir,
    unknowns,
  };

  if (statements.includes("exclude")) reading.noteUnknown("exclude", "excludes files with a closure");
  const isExcluded = antMatcher(
    statements.filter((text) => /^(exclude|setExcludes)/.test(text)).flatMap(stringsIn),
  );
  const sourceSets = assigned(statements, "sourceSets");
  const isLeftOut = /\bmain\b/.test(sourceSets ?? "") && !sourceSets?.includes(sourceSet);
  // A build that turns every task off leaves Checkstyle to whoever asks.
  const isOff = (texts: string[]) => assigned(texts, "(?:is)?enabled") === "false";
  const isDisabled = isOff(statements) && !isOff(checkstyleStatements(relevant, "").map(({ text }) => text));
  return { rules, checks: (path) => !isLeftOut && !isDisabled && !isExcluded(path) };
}

function resolved(
  { scope, noteUnknown }: Reading,
  name: string,
  expression: string | undefined,
  option: Unknown["option"],
): string | undefined {
  return (
    expression &&
    (evaluate(expression, scope) ?? noteUnknown(option, `computes ${name}: ${truncate(expression, 80)}`))
  );
}

function rulesOf(reading: Reading, root: string): Pick<ModuleRules, "config" | "properties"> {
  const { statements, scope, origin, noteUnknown } = reading;
  /** Null when it is computed. */
  const pathOf = (...names: string[]) => {
    const name = names.find((each) => assigned(statements, each));
    const value = name && resolved(reading, name, assigned(statements, name), "config");
    return name && (value ? resolve(scope.projectDir, value) : null);
  };
  const folder = pathOf("configDirectory", "configDir");
  scope.configDirectory = folder ?? scope.configDirectory;
  const stated = pathOf("configFile", "config");
  const file = stated ?? join(scope.configDirectory, "checkstyle.xml");
  const isKnown = folder !== null && stated !== null;
  if (isKnown && !isFile(file))
    noteUnknown("config", `uses ${portablePath(root, file)}, which does not exist`);
  const config = isKnown && isFile(file) ? { value: configFile(file, root), origin } : undefined;

  const entries =
    mapEntries(statements, "configProperties") ??
    noteUnknown("properties", "computes configProperties") ??
    [];
  const properties: Record<string, string> = config ? { config_loc: scope.configDirectory } : {};
  for (const [key, expression] of entries) {
    const value = resolved(reading, key, expression, "properties");
    if (value !== undefined) properties[key] = value;
  }
  return { config, properties };
}

function jarsOf(reading: Reading, expressions: string[]): Pick<ModuleRules, "version" | "classpath"> {
  const { statements, origin, noteUnknown } = reading;
  const dependencies = expressions
    .flatMap((expression) => resolved(reading, "a checkstyle dependency", expression, "classpath") ?? [])
    .filter(isCoordinate);
  const isCheckstyle = (coordinate: string) => coordinate.startsWith(`${CHECKSTYLE_ARTIFACT}:`);
  const toolVersion = assigned(statements, "toolVersion");
  const version =
    dependencies.find(isCheckstyle)?.split(":")[2] ??
    resolved(reading, "toolVersion", toolVersion, "checkstyleVersion");
  if (version === undefined ? !toolVersion : !isVersion(version))
    noteUnknown(
      "checkstyleVersion",
      "names no release as toolVersion, and Gradle's default depends on its own version",
    );
  return {
    version: version && isVersion(version) ? { value: version, origin } : undefined,
    classpath: dependencies.filter((coordinate) => !isCheckstyle(coordinate)),
  };
}
