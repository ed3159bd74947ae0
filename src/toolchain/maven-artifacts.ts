import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { execute } from "../system/process.ts";
import { findProgram } from "../system/programs.ts";
import { withScratch } from "../system/scratch.ts";
import { escapeXml } from "../text/xml.ts";
import { jarArgument, pathArgument } from "./classpath-argument.ts";
import { environmentForTool, withoutSecrets } from "./tool-environment.ts";

const COPY_DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
export const QUIET = ["--batch-mode", "--quiet", "-Dstyle.color=never"];
export const CHECKSTYLE_ARTIFACT = "com.puppycrawl.tools:checkstyle";
/** `group:artifact:version`, with an optional `:classifier`. A group of one letter would be a Windows drive. */
const COORDINATE = /^[\w.-]{2,}:[\w.-]+:[\w.+-]+(:[\w.-]+)?$/;
const ERROR_LINE = /\[ERROR\] (.*)/;

/** Where a build gets its jars, beyond what the user's own settings say. */
export interface ArtifactSources {
  repositories: { id: string; url: string }[];
  settingsFile?: string;
}

export const isCoordinate = (entry: string): boolean => COORDINATE.test(entry);

/**
 * Has Maven copy artifacts and what they need into a folder, so that the user's mirrors and credentials apply.
 * It runs on a POM of ours in an empty folder: nothing of the project's build is executed.
 */
export function copyArtifacts(
  coordinates: string[],
  destination: string,
  environment: NodeJS.ProcessEnv,
  host?: Host,
  sources: ArtifactSources = { repositories: [] },
): Promise<void> {
  return withScratch(async (scratch) => {
    writeFileSync(join(scratch, "pom.xml"), pomFor(coordinates, destination, sources));
    const fail = (reason: string) =>
      new UserError(`Maven could not fetch ${coordinates.join(", ")}: ${reason}`);
    const env = environmentForTool(environment);
    const maven = findProgram("mvn", env);
    if (!maven) throw fail("mvn is not on the PATH. Install Maven.");

    const settings = sources.settingsFile ? ["--settings", pathArgument(sources.settingsFile, scratch)] : [];
    const args = [...QUIET, ...settings, ...(host ? [extensionFlag(host)] : []), COPY_DEPENDENCIES];
    const { status, stdout, stderr } = await execute(maven, args, { cwd: scratch, env });
    const output = withoutSecrets(`${stdout}\n${stderr}`.trim(), env);
    if (status !== 0) throw fail(ERROR_LINE.exec(output)?.[1] ?? output);
  });
}

/** Loads our extension, which among other things makes Maven forget the downloads that failed. */
export function extensionFlag({ bundle, env }: Host, otherExtensions?: string): string {
  const extensions = [jarArgument(join(bundle, "../maven/extension.jar"), env), otherExtensions].filter(
    Boolean,
  );
  return `-Dmaven.ext.class.path=${extensions.join(delimiter)}`;
}

function pomFor(coordinates: string[], destination: string, sources: ArtifactSources): string {
  const repositories = sources.repositories.map(
    ({ id, url }) => `<repository><id>${escapeXml(id)}</id><url>${escapeXml(url)}</url></repository>`,
  );
  const dependencies = coordinates.map((coordinate) => {
    const [group, artifact, version, classifier = ""] = coordinate.split(":");
    // Custom checks depend on a Checkstyle of their own, which must not replace the chosen one.
    return `<dependency>
      <groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>
      <classifier>${classifier}</classifier>
      <exclusions><exclusion><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId></exclusion></exclusions>
    </dependency>`;
  });
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>diff-checkstyle</groupId><artifactId>artifacts</artifactId><version>1</version><packaging>pom</packaging>
    <properties>
      <outputDirectory>${escapeXml(destination)}</outputDirectory>
      <includeScope>runtime</includeScope>
      <mdep.prependGroupId>true</mdep.prependGroupId>
    </properties>
    <repositories>${repositories.join("")}</repositories>
    <dependencies>${dependencies.join("")}</dependencies>
  </project>`;
}
