import { dirname, join } from "node:path";
import { isFile, namesIn, portablePath } from "../../system/files.ts";
import { memoized } from "../../system/memoized.ts";
import {
  type BuildReader,
  type Execution,
  type ReadBuild,
  type Uncertainty,
  uncertainExecution,
} from "../build.ts";
import { foldersUp, pathBelow } from "../folders.ts";
import type { RepositoryFiles } from "../repository-files.ts";
import { askGradle } from "./answer.ts";
import { isUnrelatedPlugin, pluginAppliedBy } from "./plugins.ts";
import { buildScriptIn, SCRIPT_NAME, Scripts, scriptIn } from "./project.ts";
import { appliesCheckstyle, settingsIn } from "./settings.ts";
import { tasksOf, uncertaintyAbout } from "./tasks.ts";
import { contextOf } from "./values.ts";

export function gradleReader(repository: RepositoryFiles): BuildReader {
  const { root } = repository;
  const rootDirOf: (folder: string) => string | undefined = memoized((folder) => {
    const above = folder.length <= root.length ? undefined : rootDirOf(dirname(folder));
    // A build among a project's sources is a fixture or a template.
    if (above && /(^|\/)src\/\w+\//.test(portablePath(above, folder))) return above;
    const isOwnBuild = scriptIn(folder, "settings") || (above && folder === join(above, "buildSrc"));
    return isOwnBuild ? folder : (above ?? (scriptIn(folder, "build") && folder));
  });
  const buildAt = memoized((rootDir) => gradleBuild(new Scripts(rootDir), repository));
  return (file) => {
    const rootDir = rootDirOf(dirname(file));
    return rootDir ? buildAt(rootDir) : undefined;
  };
}

function gradleBuild(scripts: Scripts, repository: RepositoryFiles): ReadBuild {
  const executionsAt = memoized((projectDir) => executionsOf(projectDir, scripts, repository));
  const projectDirOf = memoized((folder) => scripts.projectDirOf(folder));
  return {
    folder: scripts.rootDir,
    executionsAround(file) {
      const projectDir = projectDirOf(dirname(file));
      // A task of a project above may scan this one's sources.
      const above = foldersUp(projectDir, scripts.rootDir).slice(1).filter(buildScriptIn);
      return [
        ...executionsAt(projectDir),
        ...above.flatMap(executionsAt).filter(({ covers, config }) => config && covers(file)),
      ];
    },
    allExecutions: () => [...scripts.included].flatMap(executionsAt),
    async usesCheckstyle() {
      const paths = (await repository.files())
        .filter((path) => SCRIPT_NAME.test(path))
        .map((path) => join(repository.root, path));
      return paths.some(
        (file) =>
          pathBelow(scripts.rootDir, file) &&
          isFile(file) &&
          scripts.statementsOf(file).some(appliesCheckstyle),
      );
    },
    ask: (files, tools) => askGradle(scripts, files, repository, tools),
  };
}

function executionsOf(projectDir: string, scripts: Scripts, repository: RepositoryFiles): Execution[] {
  const { root } = repository;
  const project = scripts.projectAt(projectDir);
  const own = () => project.statements.filter(({ folder }) => folder === projectDir);
  const origin = portablePath(
    root,
    buildScriptIn(projectDir) ?? buildScriptIn(scripts.rootDir) ?? projectDir,
  );
  const uncertainties = [
    ...project.unseen.map((each) => uncertaintyAbout(each, root, "applies code that may set Checkstyle up")),
    ...uncertaintiesInSettings(scripts, root),
  ].slice(0, 1);
  if (own().some(appliesCheckstyle)) return tasksOf(project, own(), uncertainties, repository);

  // Code may apply a shared script where no literal shows it. Until Gradle says otherwise, it is taken to.
  const gradleFolder = join(scripts.rootDir, "gradle");
  const shared = [
    ...namesIn(gradleFolder).map((name) => join(gradleFolder, name)),
    ...scripts.conventions,
  ].filter((file) => SCRIPT_NAME.test(file) && scripts.statementsOf(file).some(appliesCheckstyle));
  for (const file of uncertainties.length > 0 ? shared : []) scripts.follow(project, file, projectDir);
  if (own().some(appliesCheckstyle)) return tasksOf(project, own(), uncertainties, repository);

  const { settings, unclear } = settingsIn(own());
  const mentions = [...settings, ...unclear].slice(0, 1);
  uncertainties.push(
    ...mentions.map((each) =>
      uncertaintyAbout(each, root, "speaks of Checkstyle, but is not seen to apply it"),
    ),
  );
  if (settings.length > 0) return tasksOf(project, own(), uncertainties, repository);
  return uncertainties.length > 0 ? [uncertainExecution(origin, scripts.rootDir, uncertainties)] : [];
}

/** The settings script can configure projects, and move them. */
function uncertaintiesInSettings({ rootDir, settings }: Scripts, root: string): Uncertainty[] {
  const file = scriptIn(rootDir, "settings") ?? rootDir;
  const statements = settings.map((each) => ({ ...each, file, folder: rootDir }));
  const context = contextOf({ rootDir, projectDir: rootDir, statements });
  return statements
    .filter((each) => !each.blocks.includes("pluginManagement"))
    .filter(
      (each) =>
        /\b(before|after)Project\b|\bbuildFileName\b|^apply\W+from\b/.test(each.text) ||
        !isUnrelatedPlugin(pluginAppliedBy(each, context) ?? "none"),
    )
    .map((each) => uncertaintyAbout(each, root, "runs code that may set Checkstyle up"));
}
