/** Finds out how the builds check some files: by reading them, and by asking their tools when reading is not enough. */

import { dirname } from "node:path";
import { groupBy, unique } from "../system/collections.ts";
import { portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { memoized } from "../system/memoized.ts";
import type { Build, BuildReader, Execution, ReadBuild } from "./build.ts";
import { type BuildTools, ToolFailure } from "./build-tools.ts";
import type { RepositoryFiles } from "./repository-files.ts";
import { doubtsAboutLeavingOut, type NamedRules, openUncertainties } from "./settling.ts";

/** By absolute path, the executions around each file that lies in a build which uses Checkstyle, or may. */
export type ExecutionsByFile = Map<string, Execution[]>;

export interface BuildSources {
  repository: RepositoryFiles;
  readers: BuildReader[];
  named: NamedRules;
  /** Without them, nothing is run. */
  tools?: BuildTools;
  host: Host;
}

/** Many builds leave these out, and no module takes them from another. */
const TESTS_OR_RESOURCES = /[\\/]src[\\/](test[\\/]java|(main|test)[\\/]resources)[\\/]/;

/** Only the rules of `representatives` are wanted, not whether each of them is checked. Paths are absolute. */
export async function findExecutions(
  changed: string[],
  representatives: string[],
  sources: BuildSources,
): Promise<ExecutionsByFile> {
  const files = unique([...changed, ...representatives]);
  const isChanged = new Set(changed);
  const found: ExecutionsByFile = new Map();
  const add = (file: string, executions: Execution[]) =>
    found.set(file, [...(found.get(file) ?? []), ...executions]);
  const described = new Map<ReadBuild, Build>();

  for (const reader of sources.readers) {
    for (const [read, own] of groupBy(files, reader)) {
      if (!read) continue;
      const build = await readOrAsk(read, own, isChanged, sources);
      described.set(read, build);
      const around = new Map(own.map((file) => [file, executionsFor(file, build)]));
      const hasSay = [...around.values()].some(({ length }) => length > 0) || (await build.usesCheckstyle());
      if (hasSay) for (const [file, executions] of around) add(file, executions);
    }
  }

  const buildsOf = (path: string) => sources.readers.flatMap((reader) => reader(path) ?? []);
  const bestKnown = (path: string) => buildsOf(path).map((read) => described.get(read) ?? read);
  const { root } = sources.repository;
  // A build without Checkstyle inside one with it, such as buildSrc or an example, is left out by that one.
  const rest = files.filter((file) => !found.has(file));
  for (const [folder, own] of groupBy(rest, (file) => buildsOf(file)[0]?.folder ?? root)) {
    for (const outer of folder === root ? [] : bestKnown(folder)) {
      const around = outer.executionsAround(folder).filter(({ config }) => config);
      if (around.length === 0 && !(await outer.usesCheckstyle())) continue;
      for (const file of own) add(file, coveringOf(file, around));
    }
  }

  // Maven and Gradle follow symbolic links, so a file may be checked under another path.
  for (const file of changed.filter((each) => each.endsWith(".java"))) {
    if (coveringOf(file, found.get(file) ?? []).length > 0 || sources.readers.length === 0) continue;
    for (const alias of await sources.repository.linkedPathsOf(file)) {
      const around = bestKnown(alias).flatMap((build) => build.executionsAround(alias));
      const linked = coveringOf(alias, around).map((each) => ({
        ...each,
        covers: (path: string) => path === file,
      }));
      if (linked.length > 0) add(file, linked);
    }
  }
  return found;
}

const coveringOf = (file: string, executions: Execution[]): Execution[] =>
  executions.filter(({ covers }) => covers(file));

async function readOrAsk(
  read: ReadBuild,
  files: string[],
  isChanged: Set<string>,
  { repository, named, tools, host }: BuildSources,
): Promise<Build> {
  const name = `The ${read.tool} build in ${portablePath(dirname(repository.root), read.folder)}`;
  let reason: string | undefined;
  for (const file of tools ? files : []) {
    reason = reasonToAsk(file, executionsFor(file, read), isChanged.has(file), named);
    if (reason) break;
  }
  host.debug(reason ? `${name} must be asked. ${reason}` : `${name} is only read.`);
  if (!tools || !reason) return read;
  try {
    return await read.ask(files, tools);
  } catch (error) {
    if (!(error instanceof ToolFailure)) throw error;
    if (named.settings.build === "ask") host.warn(error.message);
    return withFailure(read, error.message);
  }
}

function reasonToAsk(
  file: string,
  around: Execution[],
  isChanged: boolean,
  named: NamedRules,
): string | undefined {
  const { settings } = named;
  const isIncluded = settings.include.length > 0;
  const covering = coveringOf(file, around);
  const [doubt] = isChanged && !isIncluded ? doubtsAboutLeavingOut(file, around) : [];
  if (doubt) return doubt.about;
  const mayBeChecked = isIncluded || covering.length > 0;
  if (settings.build === "ask" && (mayBeChecked || /\.(java|properties)$/.test(file)))
    return "`build` is `ask`.";
  if (!mayBeChecked) return undefined;

  const [open] = openUncertainties(around, named);
  const needsJars = settings.classpath.length === 0 && around.some((each) => each.needsJars);
  return open?.about ?? (needsJars ? "Its jars come from its own repositories." : undefined);
}

function withFailure(build: Build, toolFailure: string): Build {
  const marked = memoized((execution: Execution): Execution => ({ ...execution, toolFailure }));
  return {
    executionsAround: (file) => build.executionsAround(file).map(marked),
    allExecutions: () => build.allExecutions().map(marked),
    usesCheckstyle: () => build.usesCheckstyle(),
  };
}

/** Any module may check a source that its own module leaves out. */
function executionsFor(file: string, build: Build): Execution[] {
  const around = build.executionsAround(file);
  const isLeftOut = file.endsWith(".java") && coveringOf(file, around).length === 0;
  if (!isLeftOut || TESTS_OR_RESOURCES.test(file)) return around;
  const others = coveringOf(file, build.allExecutions()).filter(({ config }) => config);
  return unique([...around, ...others]);
}
