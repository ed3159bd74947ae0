/** Finds out from the builds how they check some files: by reading them, and by asking their tools when unsure. */

import type { Settings } from "../options/options.ts";
import { groupBy, unique } from "../system/collections.ts";
import type { Build, BuildReader, Execution, ReadBuild, Uncertainty } from "./build.ts";
import type { BuildTools } from "./build-tools.ts";

/** By absolute path, the executions around each file that lies in a build which uses Checkstyle, or may. */
export type ExecutionsByFile = Map<string, Execution[]>;

const IN_USUAL_FOLDER = /[\\/]src[\\/](main|test)[\\/](java|resources)[\\/]/;

/** What is unknown about how a file is checked, and that no option settles. */
export function openUncertainties(file: string, around: Execution[], settings: Settings): Uncertainty[] {
  const uncertainties = around.flatMap((execution) => execution.uncertainties);
  const isOpen = ({ option }: Uncertainty) =>
    option === "failOn" ? settings.failOn === "build" : Object.keys(settings[option] ?? "").length === 0;
  const open = uncertainties.filter(isOpen);
  const isLeftAlone =
    file.endsWith(".java") && settings.include.length === 0 && !around.some(({ covers }) => covers(file));
  if (open.length > 0 || !isLeftAlone) return open;
  // Naming the rules does not settle whether code that was not understood checks this file.
  return uncertainties
    .filter(({ option }) => option === "config")
    .map(({ about }) => ({ about, option: "include" }));
}

/** Without `tools`, nothing is run. */
export async function findExecutions(
  files: string[],
  root: string,
  readers: BuildReader[],
  settings: Settings,
  tools: BuildTools | undefined,
): Promise<ExecutionsByFile> {
  const executionsByFile: ExecutionsByFile = new Map();
  for (const reader of readers) {
    // Beside a build that uses Checkstyle, a second one counts only where it is seen to use it too.
    const counts = (file: string) =>
      !executionsByFile.has(file) ||
      reader(file)
        ?.executionsAround(file)
        .some(({ config }) => config);
    for (const [read, own] of groupBy(files.filter(counts), reader)) {
      if (!read) continue;
      const isUnsure = (file: string) =>
        openUncertainties(file, executionsFor(file, read), settings).length > 0;
      const build =
        (tools && (settings.build === "ask" || own.some(isUnsure)) && (await read.ask(own, tools))) || read;
      const around = own.map((file) => executionsFor(file, build));
      if (around.every(({ length }) => length === 0) && !(await build.usesCheckstyle())) continue;
      for (const [i, file] of own.entries())
        executionsByFile.set(file, [...(executionsByFile.get(file) ?? []), ...(around[i] ?? [])]);
    }
  }

  // A build without Checkstyle inside one with it, such as buildSrc or an example, is left out by that one.
  const buildsOf = (path: string): ReadBuild[] => readers.flatMap((reader) => reader(path) ?? []);
  const rest = files.filter((file) => !executionsByFile.has(file));
  for (const [folder, own] of groupBy(rest, (file) => buildsOf(file)[0]?.folder ?? root)) {
    for (const outer of folder === root ? [] : buildsOf(folder)) {
      const around = outer.executionsAround(folder).filter(({ config }) => config);
      if (around.length === 0 && !(await outer.usesCheckstyle())) continue;
      for (const file of own)
        executionsByFile.set(
          file,
          around.filter(({ covers }) => covers(file)),
        );
    }
  }
  return executionsByFile;
}

/** Only a source that lies in no usual place is worth reading every module for. */
function executionsFor(file: string, build: Build): Execution[] {
  const around = build.executionsAround(file);
  const mayBeShared =
    file.endsWith(".java") && !IN_USUAL_FOLDER.test(file) && !around.some(({ covers }) => covers(file));
  return mayBeShared
    ? unique([...around, ...build.allExecutions().filter(({ config, covers }) => config && covers(file))])
    : around;
}
