import { resolve } from "node:path";
import { type Change, nameOf } from "../change/change.ts";
import { portablePath } from "../system/files.ts";
import type { Project } from "./project.ts";

const USUAL_NAME = /checkstyle\/?[^/]*\.(xml|properties)$/i;

/** The changed files that hold the rules or their suppressions: with them, a change can excuse itself. */
export function changedRuleFiles({ root, files }: Change, project: Project, read: string[] = []): string[] {
  const { file, text = "" } = project.config.value;
  const named = [file, project.suppressions, project.propertiesFile, ...read];
  const paths = new Set(
    named.flatMap((path) => (path ? portablePath(root, resolve(project.folder, path)) : [])),
  );
  // A run with nothing to check never loads the configuration, and a loaded one no longer shows its entities.
  const mentioned = new Set(text.match(/(?<=["'/])[^"'/<>\s]+\.(?!java)\w+(?=["'])/g));
  const looksLikeRules = (path: string) => USUAL_NAME.test(path) || mentioned.has(nameOf(path));
  return files
    .filter(({ path, basePath = path }) => paths.has(path) || paths.has(basePath) || looksLikeRules(path))
    .map(({ path }) => path);
}
