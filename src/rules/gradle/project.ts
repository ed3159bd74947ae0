import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isFile, isFolder, namesIn, portablePath } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { decode } from "../../text/encoding.ts";
import { smallTextOf } from "../config.ts";
import { foldersUp } from "../folders.ts";
import { isHarmless, pluginAppliedBy } from "./plugins.ts";
import { type Statement, statementsIn, stringsIn } from "./script.ts";
import { contextOf, evaluate, type GradleProject, type ProjectStatement } from "./values.ts";

export const SCRIPT_NAME = /\.gradle(\.kts)?$/;
const PLUGIN_BUILDS = ["buildSrc", "build-logic", "gradle/plugins", "gradle/build-logic"];
const FOR_OTHER_PROJECTS = /^(subprojects|allprojects|configure\s*\(|project\s*\()|\b(sub|all)projects\b/;
const LITERAL_INCLUDE = /^include[\s(]*(["'][\w:./-]+["'][\s,]*)+\)?$/;
const ONLY_FOR_OTHERS = /^(configure\s*\(\s*)?subprojects\b/;
const PROJECT_BLOCK = /^project\s*\(\s*["']([\w:.-]+)["']\s*\)$/;
const MOVES_PROJECT = /\bprojectDir\b|(?<!rootProject)\.name\s*=[^=]/;
const APPLY_FROM = /^apply\s*\(\s*from\s*[:=](.+)\)$|^apply\s+from\s*:(.+)$/s;
const FROM_IN_BLOCK = /^from\s*\((.+)\)$|^from\s+(.+)$/s;
const IN_SOURCES = /(^|\/)src\/\w+\/(java|resources)\b/;
const CLASS_NAME = /\.(java|kt|groovy)$/;
/** That a plugin's own code is checked by Checkstyle is no sign that it sets Checkstyle up. */
const COMMENT_OR_SUPPRESSION = /^\s*(\/\/|\/?\*).*|\/\/\s*CHECKSTYLE.*|@Suppress\w*\([^)]*\)/gm;
const MAKES_PLUGINS = /gradle-plugin|kotlin-dsl|gradleApi|gradlePlugin/;

/** A project, with what it applies. */
export interface AppliedProject extends GradleProject {
  plugins: string[];
  /** Applications of plugins and scripts whose content is unknown. */
  unseen: ProjectStatement[];
}

export const scriptIn = (folder: string, name: string): string | undefined =>
  [`${name}.gradle`, `${name}.gradle.kts`].map((file) => join(folder, file)).find(isFile);

/** Some builds name each project's script after its folder. */
export const buildScriptIn = (folder: string): string | undefined =>
  scriptIn(folder, "build") ?? scriptIn(folder, basename(folder));

const pathsIn = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));

const filesBelow = (folder: string): string[] =>
  isFolder(folder)
    ? readdirSync(folder, { recursive: true, encoding: "utf8" })
        .sort()
        .map((path) => join(folder, path))
    : [];

/** A Kotlin script's package is part of its id. */
function idOfConvention(file: string): string {
  const inPackage = /^package\s+([\w.]+)/m.exec(smallTextOf(file))?.[1];
  return [inPackage, basename(file).replace(SCRIPT_NAME, "")].filter(Boolean).join(".");
}

/** The scripts of one Gradle build. Each is read once. */
export class Scripts {
  readonly statementsOf = memoized((file) => statementsIn(decode(readFileSync(file))));
  readonly settings: Statement[];
  /** The folders of the builds that make its plugins. */
  readonly pluginBuilds: string[];
  /** The plugins among them that are scripts, by their id. */
  readonly conventions: Map<string, string>;
  /** Any script may call these, whether or not it applies a plugin. */
  readonly pluginClassesAboutCheckstyle = lazy(() =>
    this.pluginSources.filter(
      (file) =>
        CLASS_NAME.test(file) && /checkstyle/i.test(smallTextOf(file).replace(COMMENT_OR_SUPPRESSION, "")),
    ),
  );
  private readonly pluginSources: string[];
  readonly included: Set<string>;
  /** The settings name or place projects with code, so that their folders cannot be told from literals. */
  private readonly computesProjects: boolean;

  constructor(readonly rootDir: string) {
    const settings = scriptIn(rootDir, "settings");
    this.settings = settings ? this.statementsOf(settings) : [];
    const namedBy = (call: RegExp) =>
      this.settings.filter(({ text }) => call.test(text)).flatMap(({ text }) => stringsIn(text));
    this.included = new Set(namedBy(/^include\b/).map((path) => join(rootDir, ...path.split(":"))));
    const computesInclude = (text: string) => /\binclude(Flat)?\b/.test(text) && !LITERAL_INCLUDE.test(text);
    this.computesProjects = this.settings.some(
      ({ text }) => MOVES_PROJECT.test(text) || computesInclude(text),
    );
    const builds = new Set(
      [...PLUGIN_BUILDS, ...namedBy(/^includeBuild\b/)].map((folder) => resolve(rootDir, folder)),
    );
    this.pluginBuilds = [...builds].filter((folder) => folder !== rootDir && isFolder(folder));
    // A build that is included for its libraries makes no plugin.
    const makesPlugins = (folder: string) =>
      basename(folder) === "buildSrc" || MAKES_PLUGINS.test(smallTextOf(scriptIn(folder, "build") ?? folder));
    this.pluginSources = this.pluginBuilds
      .flatMap((folder) => [folder, ...pathsIn(folder).filter(isFolder)])
      .filter((folder) => makesPlugins(folder) || !buildScriptIn(folder))
      .flatMap((folder) => filesBelow(join(folder, "src/main")));
    const scripts = this.pluginSources.filter((file) => SCRIPT_NAME.test(file));
    this.conventions = new Map(scripts.map((file) => [idOfConvention(file), file]));
  }

  /** The folder of the project that holds a folder. */
  projectDirOf(folder: string): string {
    const isProject = (each: string) => {
      if (IN_SOURCES.test(portablePath(this.rootDir, each))) return false;
      return (
        this.included.has(each) ||
        buildScriptIn(each) ||
        (this.computesProjects && isFolder(join(each, "src")))
      );
    };
    return foldersUp(folder, this.rootDir).find(isProject) ?? this.rootDir;
  }

  /** Follows the scripts from the root down to a project, and those that they apply. */
  projectAt(projectDir: string): AppliedProject {
    const project: AppliedProject = {
      rootDir: this.rootDir,
      projectDir,
      statements: [],
      plugins: [],
      unseen: [],
    };
    for (const file of foldersUp(projectDir, this.rootDir)
      .flatMap((folder) => buildScriptIn(folder) ?? [])
      .toReversed())
      this.follow(project, file, dirname(file));
    return project;
  }

  /** Adds a script that runs for the project in `owner`, inside the blocks `outer`. */
  follow(
    project: AppliedProject,
    file: string,
    owner: string,
    outer: string[] = [],
    callers: string[] = [],
  ): void {
    const { rootDir, projectDir } = project;
    const context = contextOf(project);
    for (const { text, blocks: own } of this.statementsOf(file)) {
      const blocks = [...outer, ...own];
      if (isForAnotherProject(blocks, portablePath(rootDir, projectDir), this.computesProjects)) {
        if (this.computesProjects && /checkstyle/i.test(text))
          project.unseen.push({ text, blocks, file, folder: owner });
        continue;
      }
      if (owner === projectDir && own.some((block) => ONLY_FOR_OTHERS.test(block))) continue;
      const folder = blocks.some((block) => FOR_OTHER_PROJECTS.test(block)) ? projectDir : owner;
      const statement = { text, blocks, file, folder };
      project.statements.push(statement);

      const from = (blocks.at(-1) === "apply" ? FROM_IN_BLOCK : APPLY_FROM)
        .exec(text)
        ?.slice(1)
        .find(Boolean);
      const id = from ? undefined : pluginAppliedBy(statement, context);
      const applied = from
        ? resolve(folder, evaluate(from, { ...context, projectDir: folder }) ?? "")
        : this.conventions.get(id ?? "");
      if (id && !applied && folder === projectDir) project.plugins.push(id);
      if (applied && isFile(applied)) {
        const around = blocks.filter((block) => block !== "plugins" && block !== "apply");
        if (!callers.includes(applied)) this.follow(project, applied, folder, around, [...callers, file]);
      } else if (from || (id && !isHarmless(id))) {
        // What is applied to the root project may well configure the others.
        project.unseen.push(statement);
      }
    }
  }
}

/** Where the settings place projects with code, a path says little of a folder, and only its last name is compared. */
function isForAnotherProject(blocks: string[], ownPath: string, byNameOnly: boolean): boolean {
  return blocks.some((block, i) => {
    const named = PROJECT_BLOCK.exec(block)?.[1]?.split(":").filter(Boolean).join("/");
    if (named === undefined) return false;
    const [inner = ""] = blocks.slice(i + 1).filter((each) => /^(sub|all)projects\b/.test(each));
    const isOwn =
      byNameOnly || !/["']:/.test(block) ? basename(named) === basename(ownPath) : named === ownPath;
    return !((isOwn && !inner.startsWith("sub")) || (inner && ownPath.startsWith(`${named}/`)));
  });
}
