/** Learns from the builds how they check some files: by reading them, and by asking their tools when unsure. */

import type { Settings } from "../options/options.ts";
import { groupBy } from "../system/collections.ts";
import type { Build, BuildReader, Execution, ReadBuild, Unknown } from "./build.ts";
import type { BuildTools } from "./build-tools.ts";

export interface Learnt {
  /** By absolute path, for each file that lies in a build which uses Checkstyle, or may. */
  executions: Map<string, Execution[]>;
  /** Why a tool that should have been asked gave no answer. */
  failures: string[];
}

/** The unknowns that no option settles. */
export function openUnknowns({ unknowns }: Execution, settings: Settings): Unknown[] {
  return unknowns.filter(({ option }) => Object.keys(settings[option] ?? "").length === 0);
}

/** The first reader whose build uses Checkstyle has the say on a file. Without `tools`, nothing is run. */
export async function learn(
  files: string[],
  root: string,
  readers: BuildReader[],
  settings: Settings,
  tools: BuildTools | undefined,
): Promise<Learnt> {
  const learnt: Learnt = { executions: new Map(), failures: tools?.failures ?? [] };
  const isUnsure = (execution: Execution) => openUnknowns(execution, settings).length > 0;
  const best = async (read: ReadBuild, own: string[]): Promise<Build> => {
    const wantsAnswer =
      settings.build === "ask" || own.some((file) => read.executionsAround(file).some(isUnsure));
    return (tools && wantsAnswer && (await read.ask(own, tools))) || read;
  };

  for (const reader of readers) {
    for (const [read, own] of groupBy(
      files.filter((file) => !learnt.executions.has(file)),
      reader,
    )) {
      if (!read) continue;
      const build = await best(read, own);
      const around = own.map((file) => build.executionsAround(file));
      if (around.every(({ length }) => length === 0) && !(await build.usesCheckstyle())) continue;
      for (const [i, file] of own.entries()) learnt.executions.set(file, around[i] ?? []);
    }
  }

  // A build without Checkstyle inside one with it, such as buildSrc or an example, is left out by that one.
  const rest = files.filter((file) => !learnt.executions.has(file));
  for (const [inner, own] of groupBy(rest, (file) => readers.map((reader) => reader(file)).find(Boolean))) {
    for (const outer of inner && inner.folder !== root
      ? readers.flatMap((reader) => reader(inner.folder) ?? [])
      : []) {
      const around = outer.executionsAround(`${inner?.folder}`).filter(({ config }) => config);
      if (around.length === 0 && !(await outer.usesCheckstyle())) continue;
      for (const file of own)
        learnt.executions.set(
          file,
          around.filter(({ covers }) => covers(file)),
        );
    }
  }
  return learnt;
}
