/** Which files an execution checks. */

import { resolve } from "node:path";
import { pathBelow } from "../../system/paths.ts";
import { antMatcher, type PathMatcher } from "../../text/globs.ts";
import type { Execution } from "../build.ts";
import type { NoteUncertainty } from "../uncertainty.ts";
import type { Model } from "./model.ts";
import { runsNoLaterThan } from "./phases.ts";
import type { MavenPlugin } from "./plugin.ts";
import { all, elementsAt } from "./xml.ts";

/** The names that differ between main and test sources. */
const MAIN = {
  list: "sourceDirectories",
  single: "sourceDirectory",
  roots: "sourceRoots",
  helperGoal: "add-source",
  helperPhase: "generate-sources",
} as const;
const TEST = {
  list: "testSourceDirectories",
  single: "testSourceDirectory",
  roots: "testSourceRoots",
  helperGoal: "add-test-source",
  helperPhase: "generate-test-sources",
} as const;
type Kind = typeof MAIN | typeof TEST;

const SOURCE_ROOTS = /^\$\{project\.(compile|testCompile)SourceRoots\}$/;
const ONLY_A_PROPERTY = /^\$\{[^}]*\}$/;
const REGEX_PATTERN = /^%regex\[(.*)\]$/;
const ANT_PATTERN = /^%ant\[(.*)\]$/;

const absoluteIn = (model: Model, folder: string): string =>
  resolve(model.pom.folder, folder.replaceAll("\\", "/"));

/** `modules` are those of the whole build. */
export function mavenSources(
  plugin: MavenPlugin,
  modules: () => Model[],
  origin: string,
  noteUncertainty: NoteUncertainty,
): Required<Pick<Execution, "covers" | "excludes">> {
  const models = plugin.isAggregate ? modules() : [plugin.model];

  const sourceFolders = (model: Model, kind: Kind) => {
    // The aggregate report passes over the parameters that name folders.
    const named = plugin.isAggregate
      ? undefined
      : (plugin.listParameter(kind.list) ?? plugin.listParameter(kind.single));
    const rootsOf = (each: Kind) => sourceRoots(model, each, plugin.binding.phase);
    const folders = named?.flatMap((folder) => {
      const roots = SOURCE_ROOTS.exec(folder)?.[1];
      return roots ? rootsOf(roots === "compile" ? MAIN : TEST) : folder;
    });
    return (folders ?? rootsOf(kind)).map((folder) => {
      if (!folder.includes("${")) return absoluteIn(model, folder);
      noteUncertainty(
        "include",
        `${origin} checks ${folder}, which no POM defines, so the whole module is checked.`,
      );
      return model.pom.folder;
    });
  };
  const patternsOf = (parameter: string) => {
    const value = plugin.parameter(parameter) ?? "";
    if (value.includes("${") && !plugin.model.effective)
      noteUncertainty("include", `${origin} sets ${parameter} to ${value}, which no POM defines.`);
    // To Maven, a parameter that is nothing but an unset property is unset.
    if (ONLY_A_PROPERTY.test(value)) return undefined;
    const patterns = plugin.listParameter(parameter);
    const unusable = patterns?.find((pattern) => !isUsable(pattern));
    if (!unusable) return patterns;
    noteUncertainty(
      "include",
      `${origin} has ${unusable} in ${parameter}, which cannot be read, so ${parameter} is ignored.`,
    );
    return undefined;
  };

  const kinds = plugin.isOn("includeTestSourceDirectory", false) ? [MAIN, TEST] : [MAIN];
  const sources = scan(
    models.flatMap((model) => kinds.flatMap((kind) => sourceFolders(model, kind))),
    patternsOf("includes") ?? ["**/*.java"],
    patternsOf("excludes") ?? [],
  );
  const resources = scan(
    models.flatMap((model) => [
      ...(plugin.isOn("includeResources", true) ? resourceFolders(model, "main") : []),
      ...(plugin.isOn("includeTestResources", true) ? resourceFolders(model, "test") : []),
    ]),
    patternsOf("resourceIncludes") ?? ["**/*.properties"],
    patternsOf("resourceExcludes") ?? [],
  );
  return {
    covers: (file) => sources.covers(file) || resources.covers(file),
    excludes: (file) => sources.holds(file) && !sources.covers(file),
  };
}

/** The folders that Maven compiles, as they stand in a phase. Without one, as after the whole build. */
function sourceRoots(model: Model, kind: Kind, phase = "verify"): string[] {
  const added = model
    .executions("build-helper-maven-plugin", kind.helperGoal)
    .filter((helper) => runsNoLaterThan(model.fill(helper.phase ?? kind.helperPhase), phase))
    .flatMap(({ configurations }) => elementsAt(configurations, "sources") ?? []);
  // Maven 4's `<sources>` element is not read. Its folders usually lie in `src`, so all of that is taken.
  const declared = model.effective?.[kind.roots] ?? [
    hasSourcesElement(model) ? "src" : `\${project.build.${kind.single}}`,
  ];
  return [...declared, ...added].map((folder) => model.fill(`${folder}`));
}

export const hasSourcesElement = (model: Model): boolean =>
  model.parts.some(({ xml }) => all(xml, "build/sources").length > 0);

/** A POM's own list replaces its parent's, and its profiles add to it. */
export function resourceFolders(model: Model, kind: "main" | "test"): string[] {
  const path =
    kind === "main" ? "build/resources/resource/directory" : "build/testResources/testResource/directory";
  const declared = model.select(({ xml, pom }) => all(xml, path).map((folder) => ({ pom, folder })));
  const own = declared.filter(({ pom }) => pom === declared[0]?.pom).map(({ folder }) => `${folder}`);
  return (own.length > 0 ? own : [`src/${kind}/resources`]).map((folder) =>
    absoluteIn(model, model.fill(folder)),
  );
}

function scan(
  folders: string[],
  includes: string[],
  excludes: string[],
): { holds: PathMatcher; covers: PathMatcher } {
  const included = matcherOf(includes);
  const excluded = matcherOf(excludes);
  const pathsOf = (file: string) => folders.flatMap((folder) => pathBelow(folder, file) ?? []);
  return {
    holds: (file) => pathsOf(file).length > 0,
    covers: (file) => pathsOf(file).some((path) => included(path) && !excluded(path)),
  };
}

/** JavaScript rejects some of Java's regular expressions, such as those with `(?i)` or `*+`. */
function isUsable(pattern: string): boolean {
  try {
    matcherOf([pattern]);
    return true;
  } catch {
    return false;
  }
}

function matcherOf(patterns: string[]): PathMatcher {
  const expressionIn = (pattern: string) => REGEX_PATTERN.exec(pattern)?.[1];
  const expressions = patterns
    .flatMap((pattern) => expressionIn(pattern) ?? [])
    .map((source) => new RegExp(`^(?:${source})$`));
  const globs = patterns
    .filter((pattern) => !expressionIn(pattern))
    .map((pattern) => pattern.replace(ANT_PATTERN, "$1"));
  const byGlob = antMatcher(globs);
  return (path) => byGlob(path) || expressions.some((expression) => expression.test(path));
}
