import { readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { isFile, namesIn } from "../system/files.ts";
import { execute } from "../system/process.ts";

export interface Java {
  program: string;
  major: number;
  /** Where it was found, for the log. */
  origin: string;
}

type Candidate = Omit<Java, "major">;

const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

export function systemJvmFolders(env: NodeJS.ProcessEnv): string[] {
  const vendors = ["Java", "Eclipse Adoptium", "Microsoft", "Zulu", "Amazon Corretto", "BellSoft"];
  const perUser = [".sdkman/candidates/java", ".jdks", ".gradle/jdks", ".asdf/installs/java"];
  return [
    ...["/usr/lib/jvm", "/usr/lib64/jvm", "/usr/java", "/opt/java", "/Library/Java/JavaVirtualMachines"],
    ...[...perUser, ".local/share/mise/installs/java", "Library/Java/JavaVirtualMachines"].map((folder) =>
      join(homedir(), folder),
    ),
    ...(env.ProgramFiles ? vendors.map((vendor) => join(env.ProgramFiles ?? "", vendor)) : []),
  ];
}

/** The first Java that is new enough; failing that, the newest one there is. */
export async function findJava(
  leastMajor: number,
  env: NodeJS.ProcessEnv,
  jvmFolders: string[] = systemJvmFolders(env),
): Promise<Java | undefined> {
  let newest: Java | undefined;
  for (const candidate of candidates(env, jvmFolders)) {
    const major = isFile(candidate.program) ? await majorOf(candidate.program) : undefined;
    if (major === undefined) continue;
    if (major >= leastMajor) return { ...candidate, major };
    if (major > (newest?.major ?? 0)) newest = { ...candidate, major };
  }
  return newest;
}

function* candidates(env: NodeJS.ProcessEnv, jvmFolders: string[]): Generator<Candidate> {
  const home = (folder: string, origin: string): Candidate => ({
    program: join(folder, "bin", PROGRAM),
    origin,
  });
  const inside = (folder: string) => namesIn(folder).map((name) => join(folder, name));
  if (env.DIFF_CHECKSTYLE_JAVA_HOME) {
    yield home(env.DIFF_CHECKSTYLE_JAVA_HOME, "DIFF_CHECKSTYLE_JAVA_HOME");
    return;
  }
  if (env.JAVA_HOME) yield home(env.JAVA_HOME, "JAVA_HOME");
  for (const folder of (env.PATH ?? "").split(delimiter).filter(Boolean)) {
    yield { program: join(folder, PROGRAM), origin: "PATH" };
  }
  for (const name of Object.keys(env).sort()) {
    if (/^JAVA_HOME_\d+_\w+$/i.test(name)) yield home(env[name] ?? "", name);
  }
  const toolCache = env.RUNNER_TOOL_CACHE ? inside(env.RUNNER_TOOL_CACHE) : [];
  const cached = toolCache
    .filter((folder) => /[/\\]Java_[^/\\]*$/.test(folder))
    .flatMap(inside)
    .flatMap(inside);
  const homebrew = ["/opt/homebrew/opt/openjdk", "/usr/local/opt/openjdk"];
  for (const folder of [
    ...cached,
    ...jvmFolders.flatMap(inside),
    ...(process.platform === "darwin" ? homebrew : []),
  ]) {
    const origin = cached.includes(folder) ? "the tool cache" : folder;
    yield home(folder, origin);
    yield home(join(folder, "Contents", "Home"), origin);
  }
}

/** The `release` file saves starting a JVM; shims and some old runtimes have none. */
async function majorOf(program: string): Promise<number | undefined> {
  const release = join(dirname(dirname(realpathSync(program))), "release");
  const said = isFile(release)
    ? readFileSync(release, "utf8")
    : (await execute(program, ["-version"]).catch(() => undefined))?.stderr;
  const major = /(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)/.exec(said ?? "")?.[1];
  return major === undefined ? undefined : Number(major);
}
