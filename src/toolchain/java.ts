import { readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { isFile, namesIn } from "../system/files.ts";
import { execute } from "../system/process.ts";
import { pathsOf, placesOnPath, variableOf } from "../system/programs.ts";

export interface Java {
  program: string;
  major: number;
  /** Where it was found, for the log. */
  origin: string;
}

type Candidate = Omit<Java, "major">;

const PROGRAM = process.platform === "win32" ? "java.exe" : "java";
/** As in `JAVA_HOME_21_X64`. */
const RUNNER_JAVA_HOME = /^JAVA_HOME_\d+_\w+$/i;
/** actions/setup-java installs into `Java_<vendor>_jdk/<version>/<architecture>`. */
const IN_TOOL_CACHE = /[/\\]Java_[^/\\]*$/;
/** In a `release` file or the output of `-version`. Java 8 calls itself 1.8. */
const MAJOR_VERSION = /(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)/;
const HOME_PROPERTY = /^\s*java\.home = (.+?)\r?$/m;

/** The folders that hold a Java home for each release that is installed. */
export function systemJvmFolders(
  env: NodeJS.ProcessEnv,
  platform = process.platform,
  home = homedir(),
): string[] {
  const { join } = pathsOf(platform);
  const perUser = [
    ".sdkman/candidates/java",
    ".jdks",
    ".gradle/jdks",
    ".asdf/installs/java",
    ".local/share/mise/installs/java",
  ];
  const ofUser = perUser.map((folder) => join(home, folder));
  if (platform === "win32") {
    const vendors = ["Java", "Eclipse Adoptium", "Microsoft", "Zulu", "Amazon Corretto", "BellSoft"];
    const programs = variableOf("ProgramFiles", env, platform);
    return [...ofUser, ...(programs ? vendors.map((vendor) => join(programs, vendor)) : [])];
  }
  const ofSystem =
    platform === "darwin"
      ? ["/", home].map((top) => join(top, "Library/Java/JavaVirtualMachines"))
      : ["/usr/lib/jvm", "/usr/lib64/jvm", "/usr/java", "/opt/java"];
  // Homebrew keeps `openjdk` and `openjdk@21` off the PATH, beside its other formulae.
  const homebrew = [
    ...(env.HOMEBREW_PREFIX === undefined ? [] : [env.HOMEBREW_PREFIX]),
    ...(platform === "darwin" ? ["/opt/homebrew", "/usr/local"] : []),
  ];
  return [...ofSystem, ...ofUser, ...homebrew.map((prefix) => join(prefix, "opt"))];
}

/** The first Java that is new enough; failing that, the newest one there is. */
export async function findJava(
  leastMajor: number,
  env: NodeJS.ProcessEnv,
  jvmFolders: string[] = systemJvmFolders(env),
): Promise<Java | undefined> {
  let newest: Java | undefined;
  for (const candidate of candidates(env, jvmFolders)) {
    const java = isFile(candidate.program) ? await identify(candidate, env) : undefined;
    if (!java) continue;
    if (java.major >= leastMajor) return java;
    if (java.major > (newest?.major ?? 0)) newest = java;
  }
  return newest;
}

function* candidates(env: NodeJS.ProcessEnv, jvmFolders: string[]): Generator<Candidate> {
  // `set JAVA_HOME="C:\Program Files\…"` keeps the quotes in the value.
  const home = (folder: string, origin: string): Candidate => ({
    program: resolve(folder.trim().replace(/^"(.*)"$/, "$1"), "bin", PROGRAM),
    origin,
  });
  const inside = (folder: string) => namesIn(folder).map((name) => join(folder, name));
  if (env.DIFF_CHECKSTYLE_JAVA_HOME) {
    yield home(env.DIFF_CHECKSTYLE_JAVA_HOME, "DIFF_CHECKSTYLE_JAVA_HOME");
    return;
  }
  if (env.JAVA_HOME) yield home(env.JAVA_HOME, "JAVA_HOME");
  for (const program of placesOnPath("java", env, process.platform)) yield { program, origin: "PATH" };
  for (const name of Object.keys(env).sort()) {
    if (RUNNER_JAVA_HOME.test(name)) yield home(env[name] ?? "", name);
  }
  const toolCache = env.RUNNER_TOOL_CACHE ? inside(env.RUNNER_TOOL_CACHE) : [];
  const cached = toolCache
    .filter((folder) => IN_TOOL_CACHE.test(folder))
    .flatMap(inside)
    .flatMap(inside);
  for (const folder of [...cached, ...jvmFolders.flatMap(inside)]) {
    const origin = cached.includes(folder) ? "the tool cache" : folder;
    yield home(folder, origin);
    yield home(join(folder, "Contents", "Home"), origin);
  }
}

/**
 * The `release` file saves starting a JVM; shims and some old runtimes have none. A shim chooses its Java by variables
 * and by the folder, which differ when Checkstyle starts. So the Java that it chose now is started in its place.
 */
async function identify({ program, origin }: Candidate, env: NodeJS.ProcessEnv): Promise<Java | undefined> {
  const release = join(dirname(dirname(realpathSync(program))), "release");
  const ask = () =>
    execute(program, ["-XshowSettings:properties", "-version"], { env }).catch(() => undefined);
  const said = isFile(release) ? readFileSync(release, "utf8") : ((await ask())?.stderr ?? "");
  const major = MAJOR_VERSION.exec(said)?.[1];
  if (major === undefined) return undefined;
  const home = HOME_PROPERTY.exec(said)?.[1];
  const chosen = home && join(home, "bin", PROGRAM);
  return { program: chosen && isFile(chosen) ? chosen : program, major: Number(major), origin };
}
