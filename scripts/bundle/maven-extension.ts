import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { zipSync } from "fflate";

const SOURCES = "src/rules/maven/extension";
const PACKAGE = "diffcheckstyle/maven";
const PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
/** Every JDK's javac writes slightly different class files; a pinned compiler makes the build repeatable. */
const COMPILER = "org.eclipse.jdt:ecj:3.38.0";

/** Builds the extension through which Maven describes a build. */
export function bundleMavenExtension(): void {
  const scratch = mkdtempSync(join(tmpdir(), "extension-"));
  try {
    const goals = [`${PLUGIN}:copy-dependencies`, `${PLUGIN}:copy`];
    const flags = [`-Dartifact=${COMPILER}`, `-DoutputDirectory=${scratch}`, "-Dmdep.stripVersion=true"];
    execFileSync("mvn", ["--batch-mode", "--quiet", "--file", `${SOURCES}/pom.xml`, ...goals, ...flags]);

    const jars = readdirSync(scratch).map((name) => join(scratch, name));
    const options = ["--release", "8", "-encoding", "UTF-8", "-proc:none", "-failOnWarning"];
    const paths = ["-cp", jars.join(delimiter), "-d", scratch, SOURCES];
    execFileSync("java", ["-jar", join(scratch, "ecj.jar"), ...options, ...paths], { stdio: "inherit" });

    const classes = readdirSync(join(scratch, PACKAGE))
      .sort()
      .map((name) => [`${PACKAGE}/${name}`, readFileSync(join(scratch, PACKAGE, name))]);
    // Maven finds its components through this index.
    const index = { "META-INF/sisu/javax.inject.Named": Buffer.from("diffcheckstyle.maven.Extension\n") };
    const jar = zipSync(
      { ...index, ...Object.fromEntries(classes) },
      { level: 0, mtime: new Date(2020, 0, 1) },
    );
    mkdirSync("dist/maven", { recursive: true });
    writeFileSync("dist/maven/extension.jar", jar);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
