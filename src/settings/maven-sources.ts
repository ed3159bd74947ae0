import { resolve } from "node:path";
import { portablePath } from "../system/files.ts";
import { antMatcher } from "./globs.ts";
import type { MavenPlugin } from "./maven-plugin.ts";
import { all, lineage } from "./pom.ts";

/** Which files, by absolute path, the plugin checks in its module. */
export function mavenSources(plugin: MavenPlugin): (file: string) => boolean {
  const isOn = (name: string, byDefault: boolean) =>
    (plugin.parameter(name) ?? `${byDefault}`).toLowerCase() === "true";
  const sourceFolders = (plural: string, singular: string) => {
    const standard = plugin.fill(`\${project.build.${singular}}`);
    const folders = plugin.listParameter(plural) ?? [plugin.parameter(singular) ?? standard];
    return folders.map((folder) =>
      /^\$\{project\.\w*ompileSourceRoots\}$/.test(folder) ? standard : folder,
    );
  };
  const resourceFolders = (path: string, standard: string) => {
    const declared = lineage(plugin.pom).map(({ xml }) => all(xml, `build/${path}/directory`));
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

  const sources = sourceFolders("sourceDirectories", "sourceDirectory");
  if (isOn("includeTestSourceDirectory", false))
    sources.push(...sourceFolders("testSourceDirectories", "testSourceDirectory"));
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
