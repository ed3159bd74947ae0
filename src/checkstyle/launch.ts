import { availableParallelism, tmpdir, totalmem } from "node:os";
import { statOf } from "../system/files.ts";
import { deepStampOf, digestOf, stampOf } from "../system/fingerprints.ts";
import { DEFAULT_SECONDS_PER_FILE } from "../system/limits.ts";
import { javaProxyFlags } from "../system/proxy-variables.ts";
import { cacheFolder } from "../toolchain/cache.ts";
import { classpathArgument } from "../toolchain/classpath-argument.ts";
import type { Toolchain } from "../toolchain/toolchain.ts";
import { tuningFlags } from "./tuning.ts";

/** How a JVM is started. */
export interface Launch {
  /** Equal for launches whose JVMs answer alike. */
  id: string;
  toolchain: Toolchain;
  flags: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  threads: number;
  secondsPerTask: number;
  cache: string;
  temporaryFolder: string;
  /** How many files it will probably check, which decides how it is tuned. */
  expectedFiles: number;
}

/** Each thread pays for a Checker of its own, and they all share one parser cache. */
const MAX_THREADS = 8;
/** Custom checks run in this JVM, so it gets what Java needs and none of the job's secrets. */
const INHERITED =
  /^(PATH|HOME|USERPROFILE|SYSTEMROOT|TEMP|TMP|TMPDIR|TZ|LD_LIBRARY_PATH|JAVA_TOOL_OPTIONS)$/i;

export const inheritedFrom = (env: NodeJS.ProcessEnv): NodeJS.ProcessEnv =>
  Object.fromEntries(Object.entries(env).filter(([name]) => INHERITED.test(name)));

export function planLaunch(
  toolchain: Toolchain,
  expectedFiles: number,
  cwd: string,
  env: NodeJS.ProcessEnv,
): Launch {
  const flags = [
    // Otherwise a JVM that is killed leaves a file in the temporary folder.
    "-XX:-UsePerfData",
    // Suppressions may match on messages, so those must not follow the machine's language.
    ...["-Duser.language=en", "-Duser.country=US", "-Dfile.encoding=UTF-8"],
    // Lets a configuration include other files as entities.
    "-Dcheckstyle.enableExternalDtdLoad=true",
    ...javaProxyFlags(env),
  ];
  const launch = {
    toolchain,
    flags,
    cwd,
    // Under a locale that is not UTF-8, Java cannot open a file with an accent in its name.
    env: { ...inheritedFrom(env), LC_ALL: "C.UTF-8" },
    threads: Number(env.DIFF_CHECKSTYLE_THREADS) || Math.min(availableParallelism(), MAX_THREADS),
    secondsPerTask: Number(env.DIFF_CHECKSTYLE_FILE_SECONDS) || DEFAULT_SECONDS_PER_FILE,
    cache: cacheFolder(env),
    temporaryFolder: tmpdir(),
  };
  return { ...launch, id: idOf(launch), expectedFiles };
}

/** A JVM keeps the classes and the folder that it started with, so it is stale once any of them is replaced. */
function idOf({ toolchain, env, ...rest }: Omit<Launch, "id" | "expectedFiles">): string {
  const { java, ownJars, classpath } = toolchain;
  const folder = statOf(rest.cwd);
  const onDisk = [
    ...[java.program, ...ownJars].map(stampOf),
    ...classpath.slice(ownJars.length).map(deepStampOf),
    [folder?.ino, folder?.birthtimeMs],
  ];
  // A git hook has another PATH than its shell, and Java has been chosen already.
  return digestOf(JSON.stringify([java.major, classpath, { ...env, PATH: "" }, rest, onDisk]));
}

export function argumentsOf({ toolchain, flags, cwd, env, expectedFiles }: Launch): string[] {
  // A container may have less than its machine.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return [
    // Not every JVM knows every flag for speed.
    "-XX:+IgnoreUnrecognizedVMOptions",
    ...tuningFlags(expectedFiles, memory, env.JAVA_TOOL_OPTIONS),
    ...flags,
    ...["-cp", classpathArgument(toolchain.classpath, cwd, process.env), "diffcheckstyle.Driver"],
  ];
}
