import { utimesSync } from "node:fs";
import type { Sourced } from "../options/sourced.ts";
import { UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { type Additions, classpathFor } from "./jars.ts";
import { findJava, type Java } from "./java.ts";
import { BUNDLED_VERSION, javaNeededBy, newestVersionFor } from "./versions.ts";

export interface Requirements extends Additions {
  version: Sourced<string>;
  /** No release was asked for by number. */
  bundled: boolean;
}

export interface Toolchain {
  java: Java;
  version: Sourced<string>;
  classpath: string[];
  /** The start of the class path: the driver, then the release. */
  ownJars: string[];
  /** Why the release is not the one that was wanted. */
  warning?: string;
}

const JAR_TIME = new Date("2020-01-01T00:00:00Z");

/** A Checkstyle release and a Java that can run it. */
export async function findToolchain(requirements: Requirements, host: Host): Promise<Toolchain> {
  const wanted = requirements.version.value;
  const needed = javaNeededBy(wanted);
  const java = await findJava(needed, host.env);
  const fallback = java && requirements.bundled ? newestVersionFor(java.major) : undefined;
  if (!java || (java.major < needed && !fallback)) throw new UserError(noJavaAdvice(wanted, java, host.env));

  host.debug(
    `Checkstyle ${wanted} needs Java ${needed}. Found Java ${java.major}: ${java.program} (${java.origin}).`,
  );
  let version = requirements.version;
  let warning: string | undefined;
  if (java.major < needed && fallback) {
    version = { value: fallback, origin: `the newest that Java ${java.major} can run` };
    warning =
      `The bundled Checkstyle ${BUNDLED_VERSION} needs Java ${needed}, and the newest Java here is ${java.major}, ` +
      `so Checkstyle ${fallback} is used. Install Java ${needed}, or set \`checkstyle-version\`.`;
  }
  const jars = await classpathFor(version.value, requirements, host);
  if (host.env.GITHUB_ACTIONS) giveFixedTime(jars.ownJars);
  return { java, version, warning, ...jars };
}

/** Java refuses a start-up archive if its jars' times have changed, and each job gets the action's files anew. */
function giveFixedTime(jars: string[]): void {
  try {
    for (const jar of jars) utimesSync(jar, JAR_TIME, JAR_TIME);
  } catch {
    // Java then starts without the archive.
  }
}

function noJavaAdvice(version: string, found: Java | undefined, env: NodeJS.ProcessEnv): string {
  const needed = javaNeededBy(version);
  const state = found ? `the newest one found is ${found.major} (${found.origin})` : "none was found";
  const cure = env.GITHUB_ACTIONS
    ? `Before this step, add actions/setup-java with \`distribution: temurin\` and \`java-version: ${needed}\`.`
    : "Install one, for example from https://adoptium.net, and put it on the PATH or in JAVA_HOME.";
  return `Checkstyle ${version} needs Java ${needed} or later, and ${state}. ${cure}`;
}
