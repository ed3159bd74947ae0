/** Builds the two jars that are made from our own Java: Checkstyle's driver, and the Maven extension. */

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, sep } from "node:path";
import { unzipSync, zipSync } from "fflate";

interface OwnJar {
  sources: string;
  output: string;
  /** What it is compiled against. Without this, it is the dependencies in the POM beside its sources. */
  against?: string;
  resources?: Record<string, string>;
}

export const DRIVER_SOURCES = "src/checkstyle/driver";
export const EXTENSION_SOURCES = "src/builds/maven/extension";

export const OWN_JARS: OwnJar[] = [
  {
    sources: DRIVER_SOURCES,
    output: "dist/checkstyle/driver.jar",
    // An old release keeps newer API out of the driver. Compat.java reaches what differs in other releases.
    against: "com.puppycrawl.tools:checkstyle:8.29",
  },
  {
    sources: EXTENSION_SOURCES,
    output: "dist/maven/extension.jar",
    // Maven finds its components through this index.
    resources: { "META-INF/sisu/javax.inject.Named": "diffcheckstyle.maven.Extension\n" },
  },
];

/** A fixed time makes a jar's bytes the same in every build. */
export const ENTRY_TIME = new Date(2020, 0, 1);

const PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
/** Every JDK's javac writes slightly different class files; a pinned compiler makes the build repeatable. */
const COMPILER = "org.eclipse.jdt:ecj:3.38.0";
const COMPILER_OPTIONS = [
  "--release",
  "8",
  "-encoding",
  "UTF-8",
  "-proc:none",
  "-failOnWarning",
  "-warn:-resource",
];
/** These runs are too short for the optimising compiler to pay off. */
const QUICK_JVM = "-XX:TieredStopAtLevel=1";
/** The entry that says which sources a jar was built from. */
const STAMP = "META-INF/sources.sha256";

/** Runs a goal of Maven's dependency plugin on the POM in a folder. */
export function fetchWithMaven(folder: string, goal: string, properties: Record<string, string>): void {
  const flags = Object.entries(properties).map(([name, value]) => `-D${name}=${value}`);
  execFileSync(
    "mvn",
    ["--batch-mode", "--quiet", "--file", `${folder}/pom.xml`, `${PLUGIN}:${goal}`, ...flags],
    { encoding: "utf8", env: { ...process.env, MAVEN_OPTS: `${QUICK_JVM} ${process.env.MAVEN_OPTS ?? ""}` } },
  );
}

/** The class files, by their paths in a jar. Without `against`, the POM in the first folder says what they may use. */
export function compile(sources: string[], against?: string): Record<string, Buffer> {
  const [withPom = ""] = sources;
  const scratch = mkdtempSync(join(tmpdir(), "own-jar-"));
  try {
    const intoScratch = { outputDirectory: scratch, "mdep.stripVersion": "true" };
    if (against) fetchWithMaven(withPom, "copy", { artifact: against, ...intoScratch });
    else fetchWithMaven(withPom, "copy-dependencies", intoScratch);
    const classpath = readdirSync(scratch)
      .map((name) => join(scratch, name))
      .join(delimiter);
    fetchWithMaven(withPom, "copy", { artifact: COMPILER, ...intoScratch });
    const paths = ["-cp", classpath, "-d", scratch, ...sources];
    execFileSync("java", [QUICK_JVM, "-jar", join(scratch, "ecj.jar"), ...COMPILER_OPTIONS, ...paths], {
      stdio: "inherit",
    });
    const classes = readdirSync(scratch, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".class"))
      .map((path) => path.replaceAll(sep, "/"));
    return Object.fromEntries(classes.sort().map((path) => [path, readFileSync(join(scratch, path))]));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function buildJar({ sources, output, against, resources = {} }: OwnJar): void {
  const texts = Object.entries({ ...resources, [STAMP]: hashOf(sources) }).map(([name, text]) => [
    name,
    Buffer.from(text),
  ]);
  const entries = { ...Object.fromEntries(texts), ...compile([sources], against) };
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, zipSync(entries, { level: 0, mtime: ENTRY_TIME }));
}

/** Whether the jar in dist/ was built from other sources than those in src/. */
export function isStale({ sources, output }: OwnJar): boolean {
  if (!existsSync(output)) return true;
  const stamp = unzipSync(readFileSync(output))[STAMP];
  return !stamp || Buffer.from(stamp).toString() !== hashOf(sources);
}

function hashOf(sources: string): string {
  const hash = createHash("sha256");
  const names = readdirSync(sources).filter((name) => name.endsWith(".java"));
  for (const name of names.sort()) hash.update(name).update(readFileSync(join(sources, name)));
  return hash.digest("hex");
}
