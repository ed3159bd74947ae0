import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { zipSync } from "fflate";

const SOURCES = "src/checkstyle/driver";
const OUTPUT = "dist/checkstyle";
const PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
/** Every JDK's javac writes slightly different class files; a pinned compiler makes the build repeatable. */
const COMPILER = "org.eclipse.jdt:ecj:3.38.0";
/** An old release keeps newer API out of the driver. Compat.java reaches what is older still, or newer. */
const OLD_CHECKSTYLE = "com.puppycrawl.tools:checkstyle:8.29";

function maven(goal: string, properties: Record<string, string>): void {
  const flags = Object.entries(properties).map(([name, value]) => `-D${name}=${value}`);
  const args = ["--batch-mode", "--quiet", "--file", `${SOURCES}/pom.xml`, `${PLUGIN}:${goal}`, ...flags];
  execFileSync("mvn", args, { encoding: "utf8" });
}

/** Copies Checkstyle and builds the driver. Returns the paths of the jars that are not ours. */
export function bundleJars(): string[] {
  mkdirSync(OUTPUT, { recursive: true });
  maven("copy-dependencies", { outputDirectory: resolve(OUTPUT), includeScope: "runtime" });
  const jars = readdirSync(OUTPUT).sort();
  const version = jars.map((jar) => /^checkstyle-([\d.]+)\.jar$/.exec(jar)?.[1]).find(Boolean);
  writeFileSync(join(OUTPUT, "bundled.json"), `${JSON.stringify({ version })}\n`);
  writeFileSync(join(OUTPUT, "driver.jar"), driverJar());
  return jars.map((jar) => join(OUTPUT, jar));
}

function driverJar(): Uint8Array {
  const scratch = mkdtempSync(join(tmpdir(), "driver-"));
  try {
    for (const artifact of [COMPILER, OLD_CHECKSTYLE]) {
      maven("copy", { artifact, outputDirectory: scratch, "mdep.stripVersion": "true" });
    }
    const options = [
      "--release",
      "8",
      "-encoding",
      "UTF-8",
      "-proc:none",
      "-failOnWarning",
      "-warn:-resource",
    ];
    const paths = ["-cp", join(scratch, "checkstyle.jar"), "-d", scratch, SOURCES];
    execFileSync("java", ["-jar", join(scratch, "ecj.jar"), ...options, ...paths], { stdio: "inherit" });
    const classes = readdirSync(join(scratch, "diffcheckstyle"))
      .sort()
      .map((name) => [`diffcheckstyle/${name}`, readFileSync(join(scratch, "diffcheckstyle", name))]);
    return zipSync(Object.fromEntries(classes), { level: 0, mtime: new Date(2020, 0, 1) });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
