/** All that a configuration lacks to load, where Checkstyle would name only the first. */

import { dirname, join, posix, resolve } from "node:path";
import { nameOf } from "../change/change.ts";
import { groupBy, minBy, unique } from "../system/collections.ts";
import { isFile, isFolder, portablePath } from "../system/files.ts";
import { findFile, smallTextOf, textOf } from "./config.ts";
import {
  isImportControl,
  isSuppressions,
  moduleNamesIn,
  type Placeholder,
  placeholdersIn,
} from "./config-text.ts";
import { foldersUp, pathBelow } from "./folders.ts";
import type { RepositoryFiles } from "./repository-files.ts";
import type { Rules } from "./rule-set.ts";

/** A module of the repository that holds custom checks. Paths start at the working directory. */
export interface CheckModule {
  folder: string;
  /** Nothing if it is compiled already. */
  compileCommand?: string;
  /** What the class path lacks. */
  classpath: string[];
}

export interface MissingPieces {
  /** With the value that the repository suggests, if it does. */
  properties: { name: string; value?: string }[];
  modules: CheckModule[];
}

const MAIN_SOURCE = /^(.*\/)?src\/main\/java\/(.+)\.java$/;
const FIXTURE = /(^|\/)src\/(test|it)\//;

export async function missingPieces(
  rules: Rules,
  repository: RepositoryFiles,
  workingDirectory: string,
): Promise<MissingPieces> {
  const { root } = repository;
  const paths = (await repository.files()).filter((path) => !FIXTURE.test(path));
  return {
    properties: missingProperties(rules, paths, root),
    modules: missingModules(rules, paths, root, workingDirectory),
  };
}

function missingProperties(rules: Rules, paths: string[], root: string): MissingPieces["properties"] {
  // Properties in a jar or at an address cannot be seen from here.
  const unset = rules.propertiesLocation
    ? []
    : placeholdersIn(textOf(rules.config.value)).filter(({ name }) => !Object.hasOwn(rules.properties, name));
  const configPath = portablePath(root, rules.config.value.file ?? root);
  return Array.from(
    groupBy(unset, ({ name }) => name),
    ([name, uses]) => {
      const read = uses.filter(({ property }) => property !== "cacheFile");
      // The cache is never used, so any value will do for it.
      if (read.length === 0) return { name, value: "unused" };
      const path = read.map((use) => likelyValue(use, paths, configPath, root)).find(Boolean);
      return { name, value: path && (portablePath(rules.folder, join(root, path)) || ".") };
    },
  );
}

function missingModules(
  rules: Rules,
  paths: string[],
  root: string,
  workingDirectory: string,
): CheckModule[] {
  const text = textOf(rules.config.value);
  const named = moduleNamesIn(text).map((name) => name.replaceAll(".", "/"));
  const isNamed = (type: string) =>
    named.some((name) => [name, `${name}Check`].some((each) => `/${type}`.endsWith(`/${each}`)));
  const sources = paths.flatMap((path) => {
    const [, folder = "", type] = MAIN_SOURCE.exec(path) ?? [];
    return type ? [{ path, folder: resolve(root, folder), type }] : [];
  });
  const isCheck = (path: string) => smallTextOf(join(root, path)).includes("com.puppycrawl.tools.checkstyle");
  // Of rules in a jar, nothing tells which classes they name.
  const needed = sources.filter(
    ({ path, folder, type }) =>
      (text ? isNamed(type) : rules.classpathModules.includes(folder)) && isCheck(path),
  );
  const modules = unique(needed.map(({ folder }) => folder)).map((folder) => {
    const types = needed.filter((source) => source.folder === folder).map(({ type }) => type);
    return checkModuleAt(folder, types, rules, root, workingDirectory);
  });
  return modules.filter(({ compileCommand, classpath }) => compileCommand || classpath.length > 0);
}

/** The path, from the root, of the file or folder that a placeholder most likely stands for. */
function likelyValue(
  { name, module, property, value }: Placeholder,
  paths: string[],
  config: string,
  root: string,
): string | undefined {
  const nearest = (candidates: string[]) =>
    minBy(candidates, (path) => posix.relative(posix.dirname(config), path).split("/").length);
  const rest = value.startsWith(`\${${name}}/`) ? value.slice(`\${${name}}`.length) : undefined;
  if (rest) {
    const file = nearest(paths.filter((path) => `/${path}`.endsWith(rest)));
    return file && (file.slice(0, Math.max(file.length - rest.length, 0)) || ".");
  }
  if (value !== `\${${name}}`) return undefined;
  if (property === "basedir") return ".";

  const holds = (test: (xml: string) => boolean) => (path: string) =>
    path.endsWith(".xml") && test(smallTextOf(join(root, path)));
  const kinds = [
    { applies: property === "file" && /Suppression/.test(module), matches: holds(isSuppressions) },
    { applies: property === "file" && /ImportControl/.test(module), matches: holds(isImportControl) },
    {
      applies: property === "headerFile",
      matches: (path: string) => /header[^/]*\.(txt|regexp?)$|\.header$/i.test(nameOf(path)),
    },
  ];
  const candidates = paths.filter(kinds.find(({ applies }) => applies)?.matches ?? (() => false));
  const beside = candidates.filter((path) => posix.dirname(path) === posix.dirname(config));
  // Of several, a wrong one would load just as well.
  return [beside, candidates].find(({ length }) => length === 1)?.[0];
}

function checkModuleAt(
  folder: string,
  types: string[],
  rules: Rules,
  root: string,
  workingDirectory: string,
): CheckModule {
  const isMaven = isFile(join(folder, "pom.xml"));
  const classes = join(folder, isMaven ? "target/classes" : "build/classes/java/main");
  const isCompiled = types.every((type) => isFile(join(classes, `${type}.class`)));
  const isOnPath =
    rules.classpathModules.includes(folder) ||
    rules.classpath.some((entry) => pathBelow(folder, resolve(rules.folder, entry)));
  const resources = [join(folder, "src/main/resources")].filter(isFolder);
  const relative = (path: string) => portablePath(workingDirectory, path) || ".";
  return {
    folder: relative(folder),
    compileCommand: isCompiled ? undefined : (isMaven ? mavenCommand : gradleCommand)(folder, root, relative),
    classpath: isOnPath ? [] : [classes, ...resources].map(relative),
  };
}

type Relative = (path: string) => string;

function programFor(
  wrapper: string,
  program: string,
  folder: string,
  root: string,
  relative: Relative,
): string {
  const file = findFile(wrapper, foldersUp(folder, root));
  return file ? relative(file).replace(/^(?!\.\.\/)/, "./") : program;
}

/** Checkstyle is skipped, since the build may run it with the very checks that are being compiled. */
function mavenCommand(folder: string, root: string, relative: Relative): string {
  const top = dirname(findFile("pom.xml", foldersUp(folder, root).toReversed()) ?? folder);
  const words = [
    programFor("mvnw", "mvn", folder, root, relative),
    relative(top) === "." ? "" : `--file ${relative(join(top, "pom.xml"))}`,
    top === folder ? "" : `--projects ${portablePath(top, folder)} --also-make`,
    "-Dcheckstyle.skip compile",
  ];
  return words.filter(Boolean).join(" ");
}

function gradleCommand(folder: string, root: string, relative: Relative): string {
  return `${programFor("gradlew", "gradle", folder, root, relative)} --project-dir ${relative(folder)} classes`;
}
