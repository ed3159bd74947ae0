/** Finds out how the builds check some files: by reading them, and by asking their tools when reading is not enough. */

import { dirname } from "node:path";
import { isJavaOrProperties } from "../change/change.ts";
import type { RepositoryFiles } from "../change/checkout/repository-files.ts";
import { groupBy, unique } from "../system/collections.ts";
import { portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { memoized } from "../system/memoized.ts";
import { pathBelow } from "../system/paths.ts";
import { sourceFoldersOf } from "../system/source-layout.ts";
import { type BuildTools, ToolFailure } from "./asking/build-tools.ts";
import {
  type Build,
  type BuildReader,
  buildsOf,
  coveringOf,
  type Execution,
  type ReadBuild,
} from "./build.ts";
import { doubtsAboutLeavingOut, type NamedRules, openUncertainties } from "./settling.ts";

/** By absolute path, the executions around each file that lies in a build which uses Checkstyle, or may. */
export type ExecutionsByFile = Map<string, Execution[]>;

export interface BuildSources {
  repository: RepositoryFiles;
  readers: BuildReader[];
  named: NamedRules;
  /** Absent when neither Maven nor Gradle may be started. */
  tools?: BuildTools;
  host: Host;
}

/** Many builds leave these out, and no module takes them from another. */
const isTestOrResource = (file: string): boolean =>
  sourceFoldersOf(file).some(({ set, kind }) =>
    ["test/java", "main/resources", "test/resources"].includes(`${set}/${kind}`),
  );

/** Only the rules of `representatives` are wanted, not whether each of them is checked. Paths are absolute. */
export async function findExecutions(
  changed: string[],
  representatives: string[],
  sources: BuildSources,
): Promise<ExecutionsByFile> {
  const { readers, repository } = sources;
  const files = unique([...changed, ...representatives]);
  const changedFiles = new Set(changed);
  const found: ExecutionsByFile = new Map();
  const add = (file: string, executions: Execution[]) =>
    found.set(file, [...(found.get(file) ?? []), ...executions]);
  const described = new Map<ReadBuild, Build>();

  for (const reader of readers) {
    for (const [read, own] of groupBy(files, reader)) {
      if (!read) continue;
      const build = await readOrAsk(read, own, changedFiles, sources);
      described.set(read, build);
      const around = new Map(own.map((file) => [file, executionsFor(file, build)]));
      const hasSay = [...around.values()].some(({ length }) => length > 0) || (await build.usesCheckstyle());
      if (hasSay) for (const [file, executions] of around) add(file, executions);
    }
  }

  const buildsAt = (path: string) => buildsOf(path, readers).map((read) => described.get(read) ?? read);
  // A build without Checkstyle, such as buildSrc or an example, may lie inside one with it. The outer one decides.
  const undecided = files.filter((file) => !found.has(file));
  for (const [folder, own] of groupBy(undecided, (file) => buildsOf(file, readers)[0]?.folder)) {
    if (folder === undefined || folder === repository.root) continue;
    for (const outer of buildsAt(folder)) {
      const around = outer.executionsAround(folder).filter(({ config }) => config);
      const hasSay = around.length > 0 || (await outer.usesCheckstyle());
      if (hasSay) for (const file of own) add(file, coveringOf(file, around));
    }
  }

  if (readers.length === 0) return found;
  for (const file of changed.filter((each) => isUncheckedJava(each, found.get(each) ?? []))) {
    const linked = await executionsThroughLinks(file, buildsAt, repository);
    if (linked.length > 0) add(file, linked);
  }
  return found;
}

const isUncheckedJava = (file: string, executions: Execution[]): boolean =>
  file.endsWith(".java") && coveringOf(file, executions).length === 0;

/** Maven and Gradle follow symbolic links, so a file may be checked under another path. */
async function executionsThroughLinks(
  file: string,
  buildsAt: (path: string) => Build[],
  repository: RepositoryFiles,
): Promise<Execution[]> {
  const aliases = await repository.linkedPathsOf(file);
  return aliases.flatMap((alias) => {
    const around = buildsAt(alias).flatMap((build) => build.executionsAround(alias));
    return coveringOf(alias, around).map((each) => ({ ...each, covers: (path: string) => path === file }));
  });
}

async function readOrAsk(
  read: ReadBuild,
  files: string[],
  changedFiles: Set<string>,
  { repository, named, tools, host }: BuildSources,
): Promise<Build> {
  const firstReasonToAsk = () => {
    const isRunning =
      read.tool === host.build?.tool && pathBelow(read.folder, host.build.folder) !== undefined;
    if (isRunning && files.some(isJavaOrProperties)) return "It is the running build.";
    for (const file of files) {
      const reason = reasonToAsk(file, executionsFor(file, read), changedFiles.has(file), named);
      if (reason) return reason;
    }
    return undefined;
  };
  const name = `The ${read.tool} build in ${portablePath(dirname(repository.root), read.folder)}`;
  const reason = tools ? firstReasonToAsk() : undefined;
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
  const hasInclude = settings.include.length > 0;
  const [doubt] = isChanged && !hasInclude ? doubtsAboutLeavingOut(file, around) : [];
  if (doubt) return doubt.about;
  const mayBeChecked = hasInclude || coveringOf(file, around).length > 0;
  if (settings.build === "ask" && (mayBeChecked || isJavaOrProperties(file))) return "`build` is `ask`.";
  if (!mayBeChecked) return undefined;

  const [open] = openUncertainties(around, named);
  if (open) return open.about;
  const needsJars = settings.classpath.length === 0 && around.some((each) => each.needsJars);
  return needsJars ? "Its jars come from its own repositories." : undefined;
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
  if (!isUncheckedJava(file, around) || isTestOrResource(file)) return around;
  const others = coveringOf(file, build.allExecutions()).filter(({ config }) => config);
  return unique([...around, ...others]);
}
