import { dirname, join } from "node:path";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { isFile, portablePath } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { foldersUp, pathBelow } from "../../system/paths.ts";
import { sourceFoldersOf } from "../../system/source-layout.ts";
import { type BuildReader, type Execution, type ReadBuild, uncertainExecution } from "../build.ts";
import { foreignCode, unreadCode } from "../uncertainty.ts";
import { describedBuild } from "./answer.ts";
import { isHarmless, pluginAppliedBy } from "./plugins.ts";
import {
  type AppliedProject,
  buildScriptIn,
  childrenOf,
  isScript,
  SCRIPT_NAME,
  Scripts,
  scriptIn,
} from "./project.ts";
import { askGradle } from "./question.ts";
import type { Statement } from "./script.ts";
import { appliesCheckstyle, settingsIn } from "./settings.ts";
import { describe, tasksOf } from "./tasks.ts";
import { CONVENTIONAL_FOLDER, contextOf, type ProjectStatement } from "./values.ts";

const CONFIGURES_PROJECTS =
  /\b((before|after)Project|projectsLoaded|allprojects|buildFileName|excludedTaskNames)\b|^apply\W+from\b/;

export function gradleReader(repository: RepositoryFiles): BuildReader {
  const { root } = repository;
  const rootDirOf: (folder: string) => string | undefined = memoized((folder) => {
    const above = folder.length <= root.length ? undefined : rootDirOf(dirname(folder));
    // A build among a project's sources is a fixture or a template.
    if (above && sourceFoldersOf(portablePath(above, folder)).length > 0) return above;
    const isBuildSrc = above !== undefined && folder === join(above, "buildSrc");
    if (isBuildSrc || scriptIn(folder, "settings")) return folder;
    if (above) return above;
    return scriptIn(folder, "build") ? folder : undefined;
  });
  const buildAt = memoized((rootDir) => gradleBuild(new Scripts(rootDir), repository));
  return (file) => {
    const rootDir = rootDirOf(dirname(file));
    return rootDir ? buildAt(rootDir) : undefined;
  };
}

function gradleBuild(scripts: Scripts, repository: RepositoryFiles): ReadBuild {
  const { rootDir } = scripts;
  const executionsAt = memoized((projectDir) => executionsOf(projectDir, scripts, repository));
  const projectDirOf = memoized((folder) => scripts.projectDirOf(folder));
  return {
    tool: "Gradle",
    folder: rootDir,
    executionsAround(file) {
      const projectDir = projectDirOf(dirname(file));
      // A task of a project above may scan this one's sources.
      const above = foldersUp(projectDir, rootDir).slice(1).filter(buildScriptIn).flatMap(executionsAt);
      const mayScan = ({ covers, config, uncertainties }: Execution) =>
        config && (covers(file) || uncertainties.some(({ reachesOtherProjects }) => reachesOtherProjects));
      return [...executionsAt(projectDir), ...above.filter(mayScan)];
    },
    allExecutions: () => [...scripts.included].flatMap(executionsAt),
    usesCheckstyle: lazy(async () => {
      const paths = (await repository.files()).filter((path) => SCRIPT_NAME.test(path));
      return paths
        .map((path) => join(repository.root, path))
        .filter((file) => pathBelow(rootDir, file) && isFile(file))
        .some((file) => scripts.statementsOf(file).some(appliesCheckstyle));
    }),
    ask: async (files, tools) =>
      describedBuild(await askGradle(scripts, files, repository, tools), rootDir, repository),
  };
}

function executionsOf(projectDir: string, scripts: Scripts, repository: RepositoryFiles): Execution[] {
  const { root } = repository;
  const { rootDir } = scripts;
  const project = scripts.projectAt(projectDir);
  const unread = [
    ...project.unseen.map((each) => describe(each, root, "applies code that may set Checkstyle up")),
    ...unreadInSettings(scripts, root),
    ...scripts
      .pluginClassesAboutCheckstyle()
      .map((file) => `${portablePath(root, file)} may set Checkstyle up.`),
  ];
  const uncertainties = unread.slice(0, 1).map(foreignCode);

  if (uncertainties.length > 0 && !ownStatementsOf(project).some(appliesCheckstyle))
    followSharedScripts(project, scripts);
  const own = ownStatementsOf(project);
  if (own.some(appliesCheckstyle)) return tasksOf(project, own, uncertainties, repository);

  const { settings, unclear } = settingsIn(own);
  const mention = settings[0] ?? unclear[0];
  if (mention)
    uncertainties.push(
      unreadCode(describe(mention, root, "speaks of Checkstyle, but is not seen to apply it")),
    );
  if (settings.length > 0) return tasksOf(project, own, uncertainties, repository);
  if (uncertainties.length === 0) return [];

  const hasCheckstylePlugin = project.unseen.some(({ text }) => /checkstyle/i.test(text));
  const origin = portablePath(root, buildScriptIn(projectDir) ?? buildScriptIn(rootDir) ?? projectDir);
  // Whatever applies the plugin most likely leaves the rules where Gradle looks for them.
  const defaultConfig = join(rootDir, CONVENTIONAL_FOLDER, "checkstyle.xml");
  return [{ ...uncertainExecution(origin, rootDir, uncertainties), hasCheckstylePlugin, defaultConfig }];
}

const ownStatementsOf = ({ statements, projectDir }: AppliedProject): ProjectStatement[] =>
  statements.filter(({ folder }) => folder === projectDir);

/** Code that was not read may apply a shared script that sets Checkstyle up. Unless Gradle is asked, assume it does. */
function followSharedScripts(project: AppliedProject, scripts: Scripts): void {
  const inGradleFolder = childrenOf(join(scripts.rootDir, "gradle")).filter(isScript);
  for (const file of [...inGradleFolder, ...scripts.conventions.values()])
    if (scripts.statementsOf(file).some(appliesCheckstyle)) scripts.follow(project, file, project.projectDir);
}

/** The settings script can configure projects, and move them. */
function unreadInSettings({ rootDir, settings }: Scripts, root: string): string[] {
  const file = scriptIn(rootDir, "settings") ?? rootDir;
  const statements = settings.map((each) => ({ ...each, file, folder: rootDir }));
  const context = contextOf({ rootDir, projectDir: rootDir, statements });
  const appliesUnknownPlugin = (statement: Statement) => {
    const id = pluginAppliedBy(statement, context);
    return id !== undefined && !isHarmless(id);
  };
  return statements
    .filter((each) => !each.blocks.includes("pluginManagement"))
    .filter((each) => CONFIGURES_PROJECTS.test(each.text) || appliesUnknownPlugin(each))
    .map((each) => describe(each, root, "runs code that may set Checkstyle up"));
}
