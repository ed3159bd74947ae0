/** Writes artifacts as a Maven repository holds them: https://maven.apache.org/repositories/layout.html */

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { license, version } from "../../package.json";
import { PLUGINS } from "../../src/builds/own-plugins.ts";
import { isVersion } from "../../src/text/versions.ts";

export interface Artifact {
  id: string;
  description: string;
  packaging: "jar" | "pom" | "maven-plugin";
  jar?: Uint8Array;
  classifier?: string;
  /** Further elements of its POM. */
  more?: string;
}

export const coordinatesOf = (id: string): string =>
  `<groupId>${PLUGINS.group}</groupId><artifactId>${id}</artifactId><version>${version}</version>`;

/** Other versions and classifiers in the folder stay. Returns the path of the main file. */
export function publish(artifact: Artifact, repository: string): string {
  const { id, description, packaging, jar, classifier, more = "" } = artifact;
  const group = join(repository, ...PLUGINS.group.split("."));
  const stem = join(group, id, version, `${id}-${version}`);
  const pom = write(
    `${stem}.pom`,
    `<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  ${coordinatesOf(id)}
  <packaging>${packaging}</packaging>
  <description>${description}</description>
  <licenses><license><name>${license}</name></license></licenses>
  ${more}
</project>\n`,
  );
  write(
    join(group, id, "maven-metadata.xml"),
    versionsOf(id, readdirSync(join(group, id)).filter(isVersion)),
  );
  if (packaging === "maven-plugin") {
    const prefix = `<plugin><prefix>${PLUGINS.mavenPrefix}</prefix><artifactId>${id}</artifactId></plugin>`;
    write(join(group, "maven-metadata.xml"), `<metadata><plugins>${prefix}</plugins></metadata>\n`);
  }
  return jar ? write(`${stem}${classifier ? `-${classifier}` : ""}.jar`, jar) : pom;
}

function versionsOf(id: string, versions: string[]): string {
  return `<metadata>
  <groupId>${PLUGINS.group}</groupId><artifactId>${id}</artifactId>
  <versioning>
    <release>${version}</release>
    <versions>${versions.map((each) => `<version>${each}</version>`).join("")}</versions>
  </versioning>
</metadata>\n`;
}

/** Maven warns of a file without a checksum. */
function write(file: string, content: string | Uint8Array): string {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  writeFileSync(`${file}.sha1`, createHash("sha1").update(content).digest("hex"));
  return file;
}
