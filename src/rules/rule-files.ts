/** The files that hold the rules, their suppressions or the build: with them, a change can excuse itself, or break all. */

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Change, type ChangedFile, nameOf } from "../change/change.ts";
import { isFile, portablePath } from "../system/files.ts";
import type { Rules } from "./rule-set.ts";

const USUAL_NAME = /checkstyle\/?[^/]*\.(xml|properties)$/i;
const BUILD_FILE =
  /(^|\/)(pom\.xml|gradle(-wrapper)?\.properties|[^/]*\.(gradle|gradle\.kts|versions\.toml)|\.mvn\/[^/]*|(buildSrc|build-logic)\/.*)$/;
const NEVER_RULES =
  /\.(java|kt|scala|groovy|md|adoc|rst|html|css|[jt]sx?|ya?ml|json|sql|png|jpe?g|gif|svg)$/i;
const SETTINGS_FILE = /\.(xml|ent|properties)$/i;
const TEST_DATA = /(^|\/)src\/(test|it)\//;
const RESOURCE = /(^|\/)src\/\w+\/(resources|res|webapp)\//;

export const isBuildFile = (path: string): boolean => BUILD_FILE.test(path) && !TEST_DATA.test(path);

export const hasUsualName = (path: string): boolean => USUAL_NAME.test(path);

/** A first sieve, which spares most changes the reading of the whole build. */
export const mayAffectRules = (path: string): boolean =>
  isBuildFile(path) ||
  (!NEVER_RULES.test(path) &&
    (!RESOURCE.test(path) || /check|style|rule|suppress|header|licen[cs]e|import/i.test(path)));

/** The files that finding the rules may open, as far as a path tells. */
export const isReadForSetUp = (path: string): boolean =>
  isBuildFile(path) ||
  hasUsualName(path) ||
  (mayAffectRules(path) && SETTINGS_FILE.test(path) && !TEST_DATA.test(path));

/** The paths of the files that rules are read from. `named` are those in the loaded configuration. */
export function ruleFilesOf(rules: Rules, root: string, named: string[] = []): string[] {
  return [...rules.ruleFiles, ...named].map((path) => portablePath(root, resolve(rules.folder, path)));
}

/** Whether rules depend on a changed file. Before they are loaded, and for their entities, its name must tell. */
export function dependsOn(rules: Rules, root: string, named?: string[]): (file: ChangedFile) => boolean {
  const paths = new Set(ruleFilesOf(rules, root, named));
  const texts = [rules.config.value.text, ...Object.values(rules.properties).map((value) => `"${value}"`)];
  const mentioned = new Set(texts.join("\n").match(/(?<=["'/\\])[^"'/\\<>\s]+(?=["'])/g));
  const isJar = (path: string) =>
    rules.classpath.some((entry) => resolve(rules.folder, entry) === join(root, path));
  return ({ path, basePath = path }) =>
    [path, basePath].some(
      (each) => paths.has(each) || isJar(each) || (!NEVER_RULES.test(each) && mentioned.has(nameOf(each))),
    );
}

/** The files among `paths` that the disk does not hold as the change's head does. */
export async function differingOnDisk(change: Change, paths: string[]): Promise<string[]> {
  const present = paths.filter((path) => !path.startsWith("../") && isFile(join(change.root, path)));
  const heads = present.length > 0 ? await change.readHead(present) : [];
  const text = (bytes: Buffer) => bytes.toString("latin1").replaceAll("\r\n", "\n");
  return present.filter(
    (path, i) => !heads[i] || text(heads[i]) !== text(readFileSync(join(change.root, path))),
  );
}
