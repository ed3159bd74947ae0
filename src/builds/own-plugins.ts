/** How a build names our own plugins. */

import { version } from "../../package.json";

export const PLUGINS = {
  group: "org.diffcheckstyle",
  mavenArtifact: "diff-checkstyle-maven-plugin",
  mavenPrefix: "diff-checkstyle",
  gradleId: "org.diffcheckstyle",
};

/** What puts our plugin in the place of Checkstyle's own: into `<build><plugins>`, or into a `plugins` block. */
export const LINES_TO_PASTE = {
  Maven: `<plugin>
  <groupId>${PLUGINS.group}</groupId>
  <artifactId>${PLUGINS.mavenArtifact}</artifactId>
  <version>${version}</version>
  <extensions>true</extensions>
  <executions>
    <execution><goals><goal>check</goal></goals></execution>
  </executions>
</plugin>`,
  Gradle: `id("${PLUGINS.gradleId}") version "${version}"`,
};
