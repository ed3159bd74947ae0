/** A build that runs Checkstyle fails on old violations too. `init` shows how our plugin takes over, and edits no build. */

import { join } from "node:path";
import { buildsOf, type ReadBuild } from "../../builds/build.ts";
import { gradleReader } from "../../builds/gradle/gradle.ts";
import { mavenReader } from "../../builds/maven/maven.ts";
import { LINES_TO_PASTE, PLUGINS } from "../../builds/own-plugins.ts";
import { folderOf } from "../../change/change.ts";
import { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { smallTextOf } from "../../config/config.ts";
import { withoutComments } from "../../config/config-xml.ts";
import { isBuildFile } from "../../rules/rule-files.ts";
import { unique, uniqueBy } from "../../system/collections.ts";
import { portablePath } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";
import type { Project } from "./project.ts";

const PLUGIN_PAGE = "https://github.com/org/diff-checkstyle/blob/v1/docs/build-plugins.md";
const WORDS = {
  Maven: { command: "mvn verify", place: "<build><plugins> in the top POM" },
  Gradle: { command: "gradle check", place: "the plugins block of the root project" },
};

/** `hasRulesOfBuild` covers what reading does not show, such as Checkstyle in a published parent. */
export async function pluginAdvice(
  { root, own, paths }: Project,
  hasRulesOfBuild: boolean,
): Promise<string[]> {
  const repository = await RepositoryFiles.open(root);
  const readers = [mavenReader(repository, []), gradleReader(repository)];
  const builds = unique(uniqueBy(own, folderOf).flatMap((path) => buildsOf(join(root, path), readers)));
  const uses = await Promise.all(builds.map((build) => build.usesCheckstyle()));
  const seen = builds.filter((_, i) => uses[i]);
  const hasOurs = ({ tool, folder }: ReadBuild) =>
    paths
      .filter((path) => isBuildFile(path) && path.endsWith("pom.xml") === (tool === "Maven"))
      .map((path) => join(root, path))
      .some((file) => pathBelow(folder, file) && withoutComments(smallTextOf(file)).includes(PLUGINS.group));
  const lacking = (seen.length === 0 && hasRulesOfBuild ? builds.slice(0, 1) : seen).filter(
    (build) => !hasOurs(build),
  );
  return uniqueBy(lacking, ({ tool }) => tool).map(({ tool, folder }) => {
    const where = folder === root ? "" : ` in ${portablePath(root, folder)}`;
    return (
      `The ${tool} build${where} has Checkstyle, which reports old violations too. For \`${WORDS[tool].command}\` to judge ` +
      `only the change, install our plugin (${PLUGIN_PAGE}) and add this to ${WORDS[tool].place}:\n\n${LINES_TO_PASTE[tool]}\n`
    );
  });
}
