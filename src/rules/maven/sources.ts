import { resolve } from "node:path";
import { antMatcher, type Matcher } from "../../text/globs.ts";
import type { NoteUncertainty } from "../build.ts";
import { pathBelow } from "../folders.ts";
import type { MavenPlugin } from "./plugin.ts";
import { all } from "./xml.ts";

/** Which files, by absolute path, an execution checks. */
export function mavenSources(
  plugin: MavenPlugin,
  origin: string,
  noteUncertainty: NoteUncertainty,
): (file: string) => boolean {
  const { model } = plugin;
  const filled = (elements: unknown[]) => elements.map((element) => model.fill(`${element}`));
  const sourceFolders = (plural: string, singular: string, helperGoal: string) => {
    const added = model.configurationsOf(helperGoal).flatMap((each) => all(each, "sources/*"));
    const roots = filled([`\${project.build.${singular}}`, ...added]);
    const folders = plugin.listParameter(plural) ?? plugin.listParameter(singular) ?? roots;
    return folders.flatMap((folder) => {
      if (/^\$\{project\.\w*ompileSourceRoots\}$/.test(folder)) return roots;
      if (!folder.includes("${")) return folder;
      noteUncertainty(
        "include",
        `${origin} checks ${folder}, which no POM defines, so the whole module is checked.`,
      );
      return ".";
    });
  };
  const resourceFolders = (path: string, standard: string) => {
    const [declared] = model.select(({ xml }) =>
      [all(xml, `build/${path}/directory`)].filter(({ length }) => length > 0),
    );
    return filled(declared ?? [standard]);
  };
  /** To Maven, a parameter that is nothing but an unset property is unset. */
  const patternsOf = (parameter: string) => {
    const value = plugin.parameter(parameter);
    if (value?.includes("${") && !model.effective)
      noteUncertainty("include", `${origin} sets ${parameter} to ${value}, which no POM defines.`);
    return /^\$\{[^}]*\}$/.test(value ?? "") ? undefined : plugin.listParameter(parameter);
  };
  const within = (folders: string[], includes: string, excludes: string, standard: string) => {
    const included = matcherOf(patternsOf(includes) ?? [standard]);
    const excluded = matcherOf(patternsOf(excludes) ?? []);
    const absolute = folders.map((folder) => resolve(model.pom.folder, folder.replaceAll("\\", "/")));
    return (file: string) =>
      absolute
        .map((folder) => pathBelow(folder, file))
        .some((path) => path && included(path) && !excluded(path));
  };

  const sources = sourceFolders("sourceDirectories", "sourceDirectory", "add-source");
  if (plugin.isOn("includeTestSourceDirectory", false))
    sources.push(...sourceFolders("testSourceDirectories", "testSourceDirectory", "add-test-source"));
  const resources = [
    ...(plugin.isOn("includeResources", true)
      ? resourceFolders("resources/resource", "src/main/resources")
      : []),
    ...(plugin.isOn("includeTestResources", true)
      ? resourceFolders("testResources/testResource", "src/test/resources")
      : []),
  ];
  const isSource = within(sources, "includes", "excludes", "**/*.java");
  const isResource = within(resources, "resourceIncludes", "resourceExcludes", "**/*.properties");
  return (file) => isSource(file) || isResource(file);
}

function matcherOf(patterns: string[]): Matcher {
  const expressionIn = (pattern: string) => /^%regex\[(.*)\]$/.exec(pattern)?.[1];
  const expressions = patterns
    .flatMap((pattern) => expressionIn(pattern) ?? [])
    .map((source) => new RegExp(`^(?:${source})$`));
  const byGlob = antMatcher(
    patterns
      .filter((pattern) => !expressionIn(pattern))
      .map((pattern) => pattern.replace(/^%ant\[(.*)\]$/, "$1")),
  );
  return (path) => byGlob(path) || expressions.some((expression) => expression.test(path));
}
