import { totalmem } from "node:os";
import { javaProxyFlags } from "../system/proxy-variables.ts";
import { classpathArgument } from "../toolchain/classpath-argument.ts";
import { type StartUp, startUpFor } from "../toolchain/startup-archive.ts";
import type { Toolchain } from "../toolchain/toolchain.ts";
import { tuningFlags } from "./tuning.ts";

export interface Launch {
  program: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Its flags go before the others. */
  startUp: StartUp;
}

/** Custom checks run in this JVM, so it gets what Java needs and none of the job's secrets. */
const INHERITED =
  /^(PATH|HOME|USERPROFILE|SYSTEMROOT|TEMP|TMP|TMPDIR|TZ|LD_LIBRARY_PATH|JAVA_TOOL_OPTIONS)$/i;

export function planLaunch(toolchain: Toolchain, files: number, cwd: string, env: NodeJS.ProcessEnv): Launch {
  const { java, classpath } = toolchain;
  const inherited = Object.fromEntries(Object.entries(env).filter(([name]) => INHERITED.test(name)));
  // A container may have less than its machine.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const args = [
    // Not every JVM knows every flag for speed.
    "-XX:+IgnoreUnrecognizedVMOptions",
    ...tuningFlags(files, memory, env.JAVA_TOOL_OPTIONS),
    // Otherwise a JVM that is killed leaves a file in the temporary folder.
    "-XX:-UsePerfData",
    // Suppressions may match on messages, so those must not follow the machine's language.
    ...["-Duser.language=en", "-Duser.country=US", "-Dfile.encoding=UTF-8"],
    // Lets a configuration include other files as entities.
    "-Dcheckstyle.enableExternalDtdLoad=true",
    ...javaProxyFlags(env),
    ...["-cp", classpathArgument(classpath, cwd, env), "diffcheckstyle.Driver"],
  ];
  // Under a locale that is not UTF-8, Java cannot open a file with an accent in its name.
  const jvmEnv = { ...inherited, LC_ALL: "C.UTF-8" };
  return { program: java.program, args, cwd, env: jvmEnv, startUp: startUpFor(toolchain, env, jvmEnv) };
}
