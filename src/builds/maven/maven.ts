import { basename, dirname, join, relative } from "node:path";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { unique } from "../../system/collections.ts";
import { isFile, portablePath } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { foldersUp } from "../../system/paths.ts";
import {
  type Build,
  type BuildReader,
  type Execution,
  type ReadBuild,
  uncertainExecution,
} from "../build.ts";
import { effectivePoms, type MavenFacts } from "./effective-poms.ts";
import { executionOf } from "./execution.ts";
import { Model } from "./model.ts";
import { type PluginUse, pluginUseOf, runsGoalByName } from "./plugin.ts";
import { modulesOf, type Pom, pomReader, reactorOf, withParents } from "./pom.ts";
import { artifactSourcesOf } from "./repositories.ts";
import { uncertaintiesOf, wrappingPluginOf } from "./unread.ts";

interface Layout {
  repository: RepositoryFiles;
  top: Pom;
  reactor(): Pom[];
  /** The POMs of this build that lie above a file, nearest first. */
  pomsAbove(file: string): Pom[];
  /** The folders of modules that the change adds, where the checkout does not have them. */
  addedModules: string[];
}

export function mavenReader(repository: RepositoryFiles, changed: string[]): BuildReader {
  const { root } = repository;
  const read = pomReader(repository);
  const reactors = memoized((top: Pom) => reactorOf(top, read));
  const chainIn: (folder: string) => Pom[] = memoized((folder) => {
    const above = folder.length <= root.length ? [] : chainIn(dirname(folder));
    if (!isFile(join(folder, "pom.xml"))) return above;
    const pom = read(join(folder, "pom.xml"));
    const nearest = above[0];
    const top = above.at(-1);
    if (!nearest || !top) return [pom];
    if (modulesOf(nearest).includes(pom.file) || reactors(top).includes(pom)) return [pom, ...above];
    // A POM among a module's sources is a fixture or a template.
    if (portablePath(nearest.folder, folder).startsWith("src/")) return above;
    return withParents(pom).some((parent) => above.includes(parent)) ? [pom, ...above] : [pom];
  });
  const pomsAbove = (file: string) => chainIn(dirname(file));
  const addedModules = changed.filter((file) => basename(file) === "pom.xml" && !isFile(file)).map(dirname);

  const buildAt = memoized((top: Pom): ReadBuild => {
    const layout = { repository, top, reactor: () => reactors(top), pomsAbove, addedModules };
    // A module may be in no `<modules>`. The question names them all, so that it is the same for every change.
    const allModules = async () => {
      const poms = (await repository.files()).filter((path) => basename(path) === "pom.xml");
      const chains = poms.map((path) => pomsAbove(join(root, path))).filter((chain) => chain.at(-1) === top);
      return unique([...reactors(top), ...chains.flat()]);
    };
    return {
      tool: "Maven",
      folder: top.folder,
      ...mavenBuild(layout),
      async ask(files, tools) {
        const needed = unique(files.flatMap(pomsAbove));
        const modules = unique([...(await allModules()), ...needed]);
        return mavenBuild(layout, await effectivePoms(top, modules, needed, tools));
      },
    };
  });
  return (file) => {
    const top = pomsAbove(file).at(-1);
    return top && buildAt(top);
  };
}

function mavenBuild(
  { repository, top, reactor, pomsAbove, addedModules }: Layout,
  facts?: MavenFacts,
): Build {
  const effective = new Map(facts?.modules.map((module) => [module.file, module]));
  const modelOf = memoized((pom: Pom) => new Model(pom, top.folder, effective.get(pom.file)));
  const modules = lazy(() => reactor().map(modelOf));
  const useOf = memoized((pom: Pom): PluginUse | undefined => {
    const use = pluginUseOf(modelOf(pom));
    if (use?.kind !== "managed" || use.executions.some(({ namesRules }) => namesRules)) return use;
    // Published parents pin the plugin's version whether or not a project wants Checkstyle.
    const isInOwnPoms = pluginUseOf(new Model(pom, top.folder)) !== undefined;
    return isInOwnPoms ? use : undefined;
  });
  const isRunning = (pom: Pom) => useOf(pom)?.executions.some(({ isOff }) => !isOff);
  // Where some module declares and runs the plugin, and nobody names its goal, one that only manages it is not checked.
  const needsDeclaration = lazy(
    () =>
      !runsGoalByName(modelOf(top)) &&
      reactor().some((pom) => useOf(pom)?.kind === "declared" && isRunning(pom)),
  );
  // If the build skips Checkstyle everywhere, the skip is ignored, since the user has asked for a check.
  const runsAnywhere = lazy(() => reactor().some(isRunning));

  const pluginExecutionsOf = (pom: Pom, use: PluginUse): Execution[] =>
    use.executions.map((plugin) => {
      const isSkipped = plugin.isOff && runsAnywhere();
      const isLeftOut = isSkipped || (use.kind === "managed" && needsDeclaration());
      const execution = executionOf(plugin, repository, modules);
      return {
        ...execution,
        covers: (file) =>
          !isLeftOut && execution.covers(asInKnownModule(file, pomsAbove(file), addedModules)),
        excludes: (file) => (isSkipped ? pomsAbove(file)[0] === pom : execution.excludes?.(file) === true),
      };
    });

  const failureFor = (pom: Pom, origin: string) => {
    if (!facts || effective.has(pom.file)) return undefined;
    const problem = facts.problems.find((each) => each.includes(pom.file)) ?? facts.problems[0];
    return `Maven could not read ${origin}: ${problem}.`;
  };

  const executionsOf = memoized((pom: Pom): Execution[] => {
    const use = useOf(pom);
    const origin = portablePath(repository.root, pom.file);
    const executions = use ? pluginExecutionsOf(pom, use) : [];
    const uncertainties = use ? [] : uncertaintiesOf(modelOf(pom), repository.root);
    const wrapper = wrappingPluginOf(modelOf(pom));
    if (wrapper) {
      const about = `${origin} runs Checkstyle inside ${wrapper}, which has rules and checks of its own.`;
      uncertainties.unshift({ about, options: ["config"] });
    }
    if (uncertainties.length > 0)
      executions.push({
        ...uncertainExecution(origin, top.folder, uncertainties),
        hasOwnRules: wrapper !== undefined,
      });

    const artifactSources = () => artifactSourcesOf(new Model(pom, top.folder));
    return executions.map((each) => ({ ...each, artifactSources, toolFailure: failureFor(pom, origin) }));
  });
  return {
    // A module above may scan this one's sources. It counts only if it is seen to have the plugin.
    executionsAround: (file) =>
      pomsAbove(file).flatMap((pom, i) => (i === 0 || useOf(pom) ? executionsOf(pom) : [])),
    allExecutions: lazy(() => reactor().flatMap(executionsOf)),
    usesCheckstyle: async () => reactor().some(useOf),
  };
}

/** A trusted checkout lacks the modules that the change adds. They are taken to be laid out like the one around them. */
function asInKnownModule(file: string, [known]: Pom[], added: string[]): string {
  if (!known || added.length === 0) return file;
  const module = foldersUp(dirname(file), known.folder).find((folder) => added.includes(folder));
  return module ? join(known.folder, relative(module, file)) : file;
}
