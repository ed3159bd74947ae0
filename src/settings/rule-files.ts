import { resolve } from "node:path";
import type { Change } from "../change/change.ts";
import type { Module } from "../checkstyle/protocol.ts";
import { portablePath } from "../system/files.ts";
import type { Project } from "./project.ts";

/** The changed files that hold the rules or their suppressions: with them, a change can excuse itself. */
export function changedRuleFiles({ root, files }: Change, project: Project, modules?: Module): string[] {
  const named = [project.config.value.file, project.suppressions, ...(modules ? filesNamedIn(modules) : [])];
  const paths = new Set(
    named.flatMap((path) => (path ? portablePath(root, resolve(project.folder, path)) : [])),
  );
  // A run with nothing to check never loads the configuration, so the usual names count too.
  const looksLikeRules = (path: string) => /(^|\/)[^/]*(checkstyle[^/]*|checkstyle\/[^/]*)\.xml$/i.test(path);
  return files
    .filter(({ path, basePath = path }) => paths.has(path) || paths.has(basePath) || looksLikeRules(path))
    .map(({ path }) => path);
}

function filesNamedIn({ properties, children }: Module): (string | undefined)[] {
  return [properties.file, properties.headerFile, ...children.flatMap(filesNamedIn)];
}
