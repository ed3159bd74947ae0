/**
 * A class-data archive spares the JVM the loading, checking and linking of Checkstyle's classes. The first run only
 * lists them; the archive is made once it has ended.
 */

import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isFile, namesIn } from "../system/files.ts";
import { makeScratch, removeScratch } from "../system/scratch.ts";
import { markAsUsed } from "./cache.ts";
import { fitsCommandLine } from "./classpath-argument.ts";
import type { Toolchain } from "./toolchain.ts";

export interface StartUp {
  flags: string[];
  /** To be called once the JVM has ended by itself, having checked a file. */
  record?(): void;
  /** To be called when the JVM could not use the archive. */
  discard?(): void;
}

const PLAIN: StartUp = { flags: [] };
const FIRST_JAVA_WITH_ARCHIVES = 11;
const FIRST_JAVA_WITH_LINKING = 25;
const DUMP_SECONDS = 10;
const KEPT_ARCHIVES = 12;
/** The user's own flags may name an archive, or rule ours out. */
const CONFLICTING_FLAG = /share|AOT|agent/i;

/** `env` is the JVM's. Any failure here costs only time. */
export function startUpFor(toolchain: Toolchain, cache: string, env: NodeJS.ProcessEnv): StartUp {
  if (!fitsCommandLine(toolchain.classpath, process.platform)) return PLAIN;
  if (toolchain.java.major < FIRST_JAVA_WITH_ARCHIVES || CONFLICTING_FLAG.test(env.JAVA_TOOL_OPTIONS ?? ""))
    return PLAIN;
  try {
    const archive = join(cache, `archive-${keyOf(toolchain, env)}.jsa`);
    return isFile(archive) ? using(archive) : recording(archive, toolchain, env);
  } catch {
    return PLAIN;
  }
}

function keyOf({ java, ownJars }: Toolchain, env: NodeJS.ProcessEnv): string {
  const program = realpathSync(java.program);
  const runtime = [program, join(dirname(dirname(program)), "lib/modules")].filter(isFile);
  const sizes = runtime.map((file) => [file, statSync(file).size]);
  const jars = ownJars.map((jar) => [jar, statSync(jar).size, Math.floor(statSync(jar).mtimeMs / 1000)]);
  // The driver keeps its name, and perhaps its size and time, from one release to the next.
  const hash = createHash("sha256").update(readFileSync(driverAmong(ownJars)));
  return hash
    .update(JSON.stringify([java.major, sizes, jars, env.JAVA_TOOL_OPTIONS]))
    .digest("hex")
    .slice(0, 16);
}

function using(archive: string): StartUp {
  markAsUsed(archive);
  return {
    // The checksums make Java pass over a damaged archive.
    flags: ["-Xshare:auto", "-XX:+VerifySharedSpaces", `-XX:SharedArchiveFile=${archive}`],
    discard: () => ignoringFailure(() => rmSync(archive)),
  };
}

function recording(archive: string, toolchain: Toolchain, env: NodeJS.ProcessEnv): StartUp {
  const scratch = makeScratch();
  const classList = join(scratch, "classes");
  const record = () => {
    const classes = readFileSync(classList);
    removeScratch(scratch);
    startMaking(archive, classes, toolchain, env);
  };
  return {
    flags: [`-XX:DumpLoadedClassList=${classList}`],
    record: () => ignoringFailure(record),
  };
}

/** The archive is made by a process that outlives this one. Throws if another run is making it. */
function startMaking(
  archive: string,
  classes: Buffer,
  { java, ownJars }: Toolchain,
  env: NodeJS.ProcessEnv,
): void {
  const cache = dirname(archive);
  const draft = `${archive}.draft`;
  mkdirSync(cache, { recursive: true });
  if (isAbandoned(draft)) rmSync(draft, { recursive: true });
  // The folder serves as a lock.
  mkdirSync(draft);
  removeOldArchives(cache);
  writeFileSync(join(draft, "classes"), classes);

  const dump = [
    java.program,
    "-Xshare:dump",
    "-XX:-UsePerfData",
    ...(java.major >= FIRST_JAVA_WITH_LINKING ? ["-XX:+AOTClassLinking"] : []),
    `-XX:SharedClassListFile=${join(draft, "classes")}`,
    `-XX:SharedArchiveFile=${join(draft, "archive")}`,
    "-cp",
    ownJars.join(delimiter),
  ];
  const maker = ["-XX:-UsePerfData", "-cp", driverAmong(ownJars), "diffcheckstyle.ArchiveMaker"];
  const args = [...maker, `${DUMP_SECONDS}`, join(draft, "archive"), archive, ...dump];
  spawn(java.program, args, { cwd: cache, env, detached: true, stdio: "ignore", windowsHide: true })
    .on("error", () => {})
    .unref();
}

const driverAmong = ([driver = ""]: Toolchain["ownJars"]): string => driver;

/** Resolves when no archive is being made any more. */
export async function archivesMade(cache: string): Promise<void> {
  const isBusy = (name: string) => name.endsWith(".jsa.draft") && !isAbandoned(join(cache, name));
  while (namesIn(cache).some(isBusy)) await sleep(100);
}

function isAbandoned(draft: string): boolean {
  const made = statSync(draft, { throwIfNoEntry: false })?.mtimeMs;
  return made !== undefined && Math.abs(Date.now() - made) > 2 * DUMP_SECONDS * 1000;
}

function removeOldArchives(cache: string): void {
  const archives = namesIn(cache)
    .filter((name) => name.endsWith(".jsa"))
    .map((name) => join(cache, name));
  const newestFirst = archives.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const archive of newestFirst.slice(KEPT_ARCHIVES)) rmSync(archive);
}

function ignoringFailure(work: () => void): void {
  try {
    work();
  } catch {
    // The next run starts as slowly as this one.
  }
}
