/** The repository's own modules that hold custom checks, and what it takes to use them. */

import { dirname, join, resolve } from "node:path";
import { findFile, smallTextOf, textOf } from "../../config/config.ts";
import { moduleNamesIn } from "../../config/config-xml.ts";
import { groupBy } from "../../system/collections.ts";
import { isFile, isFolder, portablePath } from "../../system/files.ts";
import { foldersUp, pathBelow } from "../../system/paths.ts";
import { sourceFolderOf } from "../../system/source-layout.ts";
import type { RuleSet } from "../rule-set.ts";
import type { ProjectFolders } from "../selection.ts";

/** Its paths start at the working directory. */
export interface CheckModule {
  folder: string;
  /** Nothing if it is compiled already. */
  compileCommand?: string;
  /** What the class path lacks. */
  classpath: string[];
}

/** The modules that the rules need, and that are not compiled or not on the class path. */
export function unusableCheckModules(rules: RuleSet, paths: string[], place: ProjectFolders): CheckModule[] {
  const text = textOf(rules.config.value);
  const endings = moduleNamesIn(text)
    .map((name) => `/${name.replaceAll(".", "/")}`)
    .flatMap((ending) => [ending, `${ending}Check`]);

  const checks = paths.flatMap((path) => {
    const sources = path.endsWith(".java") ? sourceFolderOf(path, "java") : undefined;
    if (sources?.set !== "main") return [];
    const type = path.slice(sources.path.length, -".java".length);
    const folder = resolve(place.root, sources.module);
    // Rules in a jar have no text here, so every module on their class path may be needed.
    const isNeeded = text
      ? endings.some((ending) => `/${type}`.endsWith(ending))
      : rules.classpathModules.includes(folder);
    const isCheck =
      isNeeded && smallTextOf(join(place.root, path)).includes("com.puppycrawl.tools.checkstyle");
    return isCheck ? [{ folder, type }] : [];
  });
  return [...groupBy(checks, ({ folder }) => folder)]
    .map(([folder, own]) => {
      const types = own.map(({ type }) => type);
      return moduleAt(folder, types, rules, place);
    })
    .filter(({ compileCommand, classpath }) => compileCommand || classpath.length > 0);
}

function moduleAt(folder: string, types: string[], rules: RuleSet, place: ProjectFolders): CheckModule {
  const isMaven = isFile(join(folder, "pom.xml"));
  const classes = join(folder, isMaven ? "target/classes" : "build/classes/java/main");
  const resources = [join(folder, "src/main/resources")].filter(isFolder);
  const isCompiled = types.every((type) => isFile(join(classes, `${type}.class`)));
  const isInModule = (entry: string) => pathBelow(folder, resolve(rules.folder, entry));
  const isOnPath = rules.classpathModules.includes(folder) || rules.classpath.some(isInModule);
  const command = isMaven ? mavenCommand(folder, place) : gradleCommand(folder, place);
  return {
    folder: shown(folder, place),
    compileCommand: isCompiled ? undefined : command,
    classpath: isOnPath ? [] : [classes, ...resources].map((path) => shown(path, place)),
  };
}

const shown = (path: string, { workingDirectory }: ProjectFolders): string =>
  portablePath(workingDirectory, path) || ".";

function wrapperAbove(folder: string, name: string, place: ProjectFolders): string | undefined {
  const file = findFile(name, foldersUp(folder, place.root));
  return file && `./${shown(file, place)}`;
}

/** Checkstyle is skipped, since the build may run it with the very checks that are being compiled. */
function mavenCommand(folder: string, place: ProjectFolders): string {
  const top = dirname(findFile("pom.xml", foldersUp(folder, place.root).toReversed()) ?? folder);
  const words = [
    wrapperAbove(folder, "mvnw", place) ?? "mvn",
    top === place.workingDirectory ? "" : `--file ${shown(join(top, "pom.xml"), place)}`,
    top === folder ? "" : `--projects ${portablePath(top, folder)} --also-make`,
    "-Dcheckstyle.skip compile",
  ];
  return words.filter(Boolean).join(" ");
}

function gradleCommand(folder: string, place: ProjectFolders): string {
  return `${wrapperAbove(folder, "gradlew", place) ?? "gradle"} --project-dir ${shown(folder, place)} classes`;
}
