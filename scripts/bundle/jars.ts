import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { unzipSync, zipSync } from "fflate";

const SOURCES = "src/checkstyle/driver";
const OUTPUT = "dist/checkstyle";
const PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
/** Every JDK's javac writes slightly different class files; a pinned compiler makes the build repeatable. */
const COMPILER = "org.eclipse.jdt:ecj:3.38.0";
/** An old release keeps newer API out of the driver. Compat.java reaches what is older still, or newer. */
const OLD_CHECKSTYLE = "com.puppycrawl.tools:checkstyle:8.29";
const MANIFEST = "META-INF/MANIFEST.MF";
const MTIME = new Date(2020, 0, 1);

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
  for (const jar of jars) removeSignature(join(OUTPUT, jar));
  writeFileSync(join(OUTPUT, "bundled.json"), `${JSON.stringify({ version })}\n`);
  writeFileSync(join(OUTPUT, "driver.jar"), driverJar());
  return jars.map((jar) => join(OUTPUT, jar));
}

/** Java hashes each class of a signed jar as it loads it, and keeps none of them in a start-up archive. */
function removeSignature(jar: string): void {
  const entries = Object.entries(unzipSync(readFileSync(jar)));
  const kept = entries.filter(([name]) => !/^META-INF\/[^/]+\.(SF|RSA|DSA|EC)$/.test(name));
  if (kept.length === entries.length) return;
  const files = Object.fromEntries(kept);
  // After its main section, the manifest holds only the hashes.
  const [main] = Buffer.from(files[MANIFEST])
    .toString()
    .split(/(?<=\n)\r?\n/);
  writeFileSync(jar, zipSync({ ...files, [MANIFEST]: Buffer.from(main) }, { mtime: MTIME }));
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
    return zipSync(Object.fromEntries(classes), { level: 0, mtime: MTIME });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
