import { basename, dirname, join, relative } from "node:path";
import { unique } from "../../system/collections.ts";
import { isFile, portablePath } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import {
  type Build,
  type BuildReader,
  type Execution,
  type ReadBuild,
  uncertainExecution,
} from "../build.ts";
import { foldersUp } from "../folders.ts";
import type { RepositoryFiles } from "../repository-files.ts";
import { effectivePoms } from "./effective-pom.ts";
import { executionOf, uncertaintiesOf } from "./execution.ts";
import { Model } from "./model.ts";
import { type PluginUse, pluginUseOf, runsGoalByName } from "./plugin.ts";
import { modulesOf, type Pom, pomReader, reactorOf, withParents } from "./pom.ts";
import type { Xml } from "./xml.ts";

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
  const read = pomReader(root);
  const reactors = memoized((top: Pom) => reactorOf(top, read));
  const chainIn: (folder: string) => Pom[] = memoized((folder) => {
    const above = folder.length <= root.length ? [] : chainIn(dirname(folder));
    if (!isFile(join(folder, "pom.xml"))) return above;
    const [pom, nearest, top] = [read(join(folder, "pom.xml")), above[0], above.at(-1)];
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
    return {
      folder: top.folder,
      ...mavenBuild(layout, new Map()),
      async ask(files, tools) {
        const reactor = [top, ...reactors(top).slice(1)] satisfies [Pom, ...Pom[]];
        return mavenBuild(layout, await effectivePoms(unique(files.flatMap(pomsAbove)), reactor, tools));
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
  effective: Map<Pom, Xml>,
): Build {
  const modelOf = memoized((pom: Pom) => new Model(pom, top.folder, effective.get(pom)));
  const useOf = memoized((pom: Pom): PluginUse | undefined => {
    const use = pluginUseOf(modelOf(pom));
    // Published parents pin the plugin's version whether or not a project wants Checkstyle.
    const isOnlyPinned =
      use?.kind === "managed" &&
      !use.executions.some(({ namesRules }) => namesRules) &&
      !pluginUseOf(new Model(pom, top.folder));
    return isOnlyPinned ? undefined : use;
  });
  const isRunning = (pom: Pom) => useOf(pom)?.executions.some(({ isOff }) => !isOff);
  const needsDeclaration = lazy(
    () =>
      reactor().some((pom) => useOf(pom)?.kind === "declared" && isRunning(pom)) &&
      !runsGoalByName(modelOf(top)),
  );
  // A build that skips Checkstyle everywhere leaves it to whoever asks, and we were asked.
  const runsAnywhere = lazy(() => reactor().some(isRunning));

  const executionsOf = memoized((pom: Pom): Execution[] => {
    const use = useOf(pom);
    if (!use) {
      const uncertainties = uncertaintiesOf(modelOf(pom), repository.root);
      return uncertainties.length > 0
        ? [uncertainExecution(portablePath(repository.root, pom.file), top.folder, uncertainties)]
        : [];
    }
    return use.executions.map((plugin) => {
      const isLeftOut = (plugin.isOff && runsAnywhere()) || (use.kind === "managed" && needsDeclaration());
      const execution = executionOf(plugin, repository, reactor);
      const covers = (file: string) =>
        !isLeftOut && execution.covers(asInKnownModule(file, pomsAbove(file), addedModules));
      return { ...execution, covers };
    });
  });
  return {
    // A module above may scan this one's sources, but one that is not understood is not taken to.
    executionsAround: (file) =>
      pomsAbove(file).flatMap((pom, i) => (i === 0 || useOf(pom) ? executionsOf(pom) : [])),
    allExecutions: lazy(() => reactor().flatMap(executionsOf)),
    usesCheckstyle: async () => reactor().some(useOf),
  };
}

/** A trusted checkout lacks the modules that the change adds. They are taken to be laid out like the one around them. */
function asInKnownModule(file: string, [known]: Pom[], added: string[]): string {
  const module =
    known &&
    added.length > 0 &&
    foldersUp(dirname(file), known.folder).find((folder) => added.includes(folder));
  return module ? join(known.folder, relative(module, file)) : file;
}
