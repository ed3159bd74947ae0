import { resolve } from "node:path";
import { portablePath } from "../../system/files.ts";
import { antMatcher } from "../../text/globs.ts";
import type { Unknown } from "../build.ts";
import type { MavenPlugin } from "./plugin.ts";
import { activeParts, all, withParents } from "./pom.ts";

/** Which files, by absolute path, the plugin checks in its module. */
export function mavenSources(
  plugin: MavenPlugin,
  noteUnknown: (option: Unknown["option"], about: string) => void,
): (file: string) => boolean {
  const isOn = (name: string, byDefault: boolean) =>
    (plugin.parameter(name) ?? `${byDefault}`).toLowerCase() === "true";
  const sourceFolders = (plural: string, singular: string, goal: string) => {
    const roots = [plugin.fill(`\${project.build.${singular}}`), ...addedSources(plugin, goal)];
    const folders = plugin.listParameter(plural) ?? plugin.listParameter(singular) ?? roots;
    return folders.flatMap((folder) => {
      if (/^\$\{project\.\w*ompileSourceRoots\}$/.test(folder)) return roots;
      if (!folder.includes("${")) return folder;
      noteUnknown("include", `checks ${folder}, which no POM here defines; the whole module is checked.`);
      return ".";
    });
  };
  const resourceFolders = (path: string, standard: string) => {
    const declared = withParents(plugin.pom).map(({ xml }) => all(xml, `build/${path}/directory`));
    return declared.find(({ length }) => length > 0)?.map((folder) => plugin.fill(`${folder}`)) ?? [standard];
  };
  const within = (folders: string[], includes: string, excludes: string, standard: string) => {
    const included = antMatcher(plugin.listParameter(includes) ?? [standard]);
    const excluded = antMatcher(plugin.listParameter(excludes) ?? []);
    return (file: string) =>
      folders
        .map((folder) => portablePath(resolve(plugin.pom.folder, folder), file))
        .some((path) => !path.startsWith("../") && included(path) && !excluded(path));
  };

  const sources = sourceFolders("sourceDirectories", "sourceDirectory", "add-source");
  if (isOn("includeTestSourceDirectory", false))
    sources.push(...sourceFolders("testSourceDirectories", "testSourceDirectory", "add-test-source"));
  const resources = [
    ...(isOn("includeResources", true) ? resourceFolders("resources/resource", "src/main/resources") : []),
    ...(isOn("includeTestResources", true)
      ? resourceFolders("testResources/testResource", "src/test/resources")
      : []),
  ];
  const isSource = within(sources, "includes", "excludes", "**/*.java");
  const isResource = within(resources, "resourceIncludes", "resourceExcludes", "**/*.properties");
  return (file) => isSource(file) || isResource(file);
}

/** The folders that a goal of build-helper-maven-plugin adds. */
function addedSources(plugin: MavenPlugin, goal: string): string[] {
  return withParents(plugin.pom)
    .flatMap(activeParts)
    .flatMap((part) => all(part, "build/plugins/plugin/executions/execution"))
    .filter((execution) => all(execution, "goals/goal").includes(goal))
    .flatMap((execution) => all(execution, "configuration/sources/*"))
    .map((folder) => plugin.fill(`${folder}`));
}
