import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { smallTextOf } from "../../config/config.ts";
import { unique } from "../../system/collections.ts";
import { isFile, isFolder, namesIn, portablePath } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { foldersUp } from "../../system/paths.ts";
import { sourceFolderOf } from "../../system/source-layout.ts";
import { decode } from "../../text/encoding.ts";
import { isHarmless, pluginAppliedBy } from "./plugins.ts";
import { firstCapture, type Statement, statementsIn, stringsIn } from "./script.ts";
import {
  contextOf,
  evaluate,
  type GradleProject,
  type ProjectStatement,
  type ScriptContext,
} from "./values.ts";

export const SCRIPT_NAME = /\.gradle(\.kts)?$/;
const PLUGIN_BUILDS = ["buildSrc", "build-logic", "gradle/plugins", "gradle/build-logic"];
const FOR_OTHER_PROJECTS = /^(subprojects|allprojects|configure\s*\(|project\s*\()|\b(sub|all)projects\b/;
const SEVERAL_PROJECTS = /^(sub|all)projects\b/;
const INCLUDE = /^include\b/;
const INCLUDE_BUILD = /^includeBuild\b/;
const ANY_INCLUDE = /\binclude(Flat)?\b/;
const LITERAL_INCLUDE = /^include[\s(]*(["'][\w:./-]+["'][\s,]*)+\)?$/;
const ONLY_FOR_OTHERS = /^(configure\s*\(\s*)?subprojects\b/;
const PROJECT_BLOCK = /^project\s*\(\s*["']([\w:.-]+)["']\s*\)$/;
const ABSOLUTE_PROJECT_PATH = /["']:/;
const MOVES_PROJECT = /\bprojectDir\b|(?<!rootProject)\.name\s*=[^=]/;
const APPLY_FROM = /^apply\s*\(\s*from\s*[:=](.+)\)$|^apply\s+from\s*:(.+)$/s;
const FROM_IN_BLOCK = /^from\s*\((.+)\)$|^from\s+(.+)$/s;
const CLASS_SOURCE = /\.(java|kt|groovy)$/;
const PACKAGE = /^package\s+([\w.]+)/m;
/** That a plugin's own code is checked by Checkstyle is no sign that it sets Checkstyle up. */
const COMMENT_OR_SUPPRESSION = /^\s*(\/\/|\/?\*).*|\/\/\s*CHECKSTYLE.*|@Suppress\w*\([^)]*\)/gm;
const MAKES_PLUGINS = /gradle-plugin|kotlin-dsl|gradleApi|gradlePlugin/;

/** A project, with what it applies. */
export interface AppliedProject extends GradleProject {
  plugins: string[];
  /** Applications of plugins and scripts whose content is unknown. */
  unseen: ProjectStatement[];
}

/** What one statement applies, if anything. */
interface Applied {
  /** A script that can be read. */
  script?: string;
  /** The id of a plugin that is no script of this build. */
  plugin?: string;
  /** Its content is unknown, and it may set Checkstyle up. */
  isUnknown?: boolean;
}

export const scriptIn = (folder: string, name: string): string | undefined =>
  [`${name}.gradle`, `${name}.gradle.kts`].map((file) => join(folder, file)).find(isFile);

/** Some builds name each project's script after its folder. */
export const buildScriptIn = (folder: string): string | undefined =>
  scriptIn(folder, "build") ?? scriptIn(folder, basename(folder));

/** A folder may have a script's name: `.gradle`, or a package such as `com.example.gradle`. */
export const isScript = (path: string): boolean => SCRIPT_NAME.test(path) && isFile(path);

export const childrenOf = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));

const filesBelow = (folder: string): string[] =>
  isFolder(folder)
    ? readdirSync(folder, { recursive: true, encoding: "utf8" })
        .sort()
        .map((path) => join(folder, path))
    : [];

/** A Kotlin script's package is part of its id. */
function idOfConvention(file: string): string {
  const inPackage = firstCapture(PACKAGE, smallTextOf(file));
  return [inPackage, basename(file).replace(SCRIPT_NAME, "")].filter(Boolean).join(".");
}

function isClassAboutCheckstyle(file: string): boolean {
  return CLASS_SOURCE.test(file) && /checkstyle/i.test(smallTextOf(file).replace(COMMENT_OR_SUPPRESSION, ""));
}

/** The main sources of the projects in a build that make plugins. One that is included for its libraries has none. */
function pluginSourcesIn(build: string): string[] {
  const makesPlugins = (folder: string) =>
    basename(folder) === "buildSrc" || MAKES_PLUGINS.test(smallTextOf(scriptIn(folder, "build") ?? folder));
  return [build, ...childrenOf(build).filter(isFolder)]
    .filter((folder) => makesPlugins(folder) || !buildScriptIn(folder))
    .flatMap((folder) => filesBelow(join(folder, "src/main")));
}

function namesProjectsWithCode({ text }: Statement): boolean {
  return MOVES_PROJECT.test(text) || (ANY_INCLUDE.test(text) && !LITERAL_INCLUDE.test(text));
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
  readonly pluginClassesAboutCheckstyle = lazy(() => this.pluginSources.filter(isClassAboutCheckstyle));
  /** The folders of the projects that the settings include by name. */
  readonly included: Set<string>;
  private readonly pluginSources: string[];
  /** The settings name or place projects with code, so that their folders cannot be told from literals. */
  private readonly computesProjects: boolean;

  constructor(readonly rootDir: string) {
    const settings = scriptIn(rootDir, "settings");
    this.settings = settings ? this.statementsOf(settings) : [];
    const namedBy = (call: RegExp) =>
      this.settings.filter(({ text }) => call.test(text)).flatMap(({ text }) => stringsIn(text));
    this.included = new Set(namedBy(INCLUDE).map((path) => join(rootDir, ...path.split(":"))));
    this.computesProjects = this.settings.some(namesProjectsWithCode);
    const builds = [...PLUGIN_BUILDS, ...namedBy(INCLUDE_BUILD)].map((folder) => resolve(rootDir, folder));
    this.pluginBuilds = unique(builds).filter((folder) => folder !== rootDir && isFolder(folder));
    this.pluginSources = this.pluginBuilds.flatMap(pluginSourcesIn);
    const scripts = this.pluginSources.filter(isScript);
    this.conventions = new Map(scripts.map((file) => [idOfConvention(file), file]));
  }

  /** The folder of the project that holds a folder. */
  projectDirOf(folder: string): string {
    const isProject = (each: string) => {
      const path = `${portablePath(this.rootDir, each)}/`;
      if (sourceFolderOf(path, "java") || sourceFolderOf(path, "resources")) return false;
      if (this.included.has(each) || buildScriptIn(each)) return true;
      return this.computesProjects && isFolder(join(each, "src"));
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
    const nearestFirst = foldersUp(projectDir, this.rootDir).flatMap((folder) => buildScriptIn(folder) ?? []);
    for (const file of nearestFirst.toReversed()) this.follow(project, file, dirname(file));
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

      const { script, plugin, isUnknown } = this.appliedBy(statement, context);
      if (plugin && folder === projectDir) project.plugins.push(plugin);
      // Even what is applied to the root project may well configure the others.
      if (isUnknown) project.unseen.push(statement);
      if (script && !callers.includes(script)) {
        const around = blocks.filter((block) => block !== "plugins" && block !== "apply");
        this.follow(project, script, folder, around, [...callers, file]);
      }
    }
  }

  private appliedBy(statement: ProjectStatement, context: ScriptContext): Applied {
    const { text, blocks, folder } = statement;
    const scriptAt = (file: string): Applied => (isFile(file) ? { script: file } : { isUnknown: true });
    const from = firstCapture(blocks.at(-1) === "apply" ? FROM_IN_BLOCK : APPLY_FROM, text);
    if (from) return scriptAt(resolve(folder, evaluate(from, { ...context, projectDir: folder }) ?? ""));
    const id = pluginAppliedBy(statement, context);
    if (!id) return {};
    const convention = this.conventions.get(id);
    return convention ? scriptAt(convention) : { plugin: id, isUnknown: !isHarmless(id) };
  }
}

/**
 * Whether one of the blocks is a `project(…)` block that does not apply to the project at `ownPath`. Where the
 * settings place projects with code, a project's path says little of its folder, so only last names are compared.
 */
function isForAnotherProject(blocks: string[], ownPath: string, byNameOnly: boolean): boolean {
  return blocks.some((block, i) => {
    const named = firstCapture(PROJECT_BLOCK, block)?.split(":").filter(Boolean).join("/");
    if (named === undefined) return false;
    const inner = blocks.slice(i + 1).find((each) => SEVERAL_PROJECTS.test(each));
    if (inner && ownPath.startsWith(`${named}/`)) return false;
    if (inner?.startsWith("subprojects")) return true;
    const comparesPaths = !byNameOnly && ABSOLUTE_PROJECT_PATH.test(block);
    return comparesPaths ? named !== ownPath : basename(named) !== basename(ownPath);
  });
}
