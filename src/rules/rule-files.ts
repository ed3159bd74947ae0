/** Recognises the files of the rules and of the build. A change to them can hide its own violations, or break the rules. */

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Change, type ChangedFile, isContained, nameOf } from "../change/change.ts";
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
const SOUNDS_LIKE_RULES = /check|style|rule|suppress|header|licen[cs]e|import/i;
/** The last name of a path in quotes. */
const QUOTED_FILE_NAME = /(?<=["'/\\])[^"'/\\<>\s]+(?=["'])/g;

export const isTestData = (path: string): boolean => TEST_DATA.test(path);

export const isBuildFile = (path: string): boolean => BUILD_FILE.test(path) && !isTestData(path);

export const hasUsualName = (path: string): boolean => USUAL_NAME.test(path);

/** A quick test by path, so that most changes need not have the whole build read. */
export function mayAffectRules(path: string): boolean {
  if (isBuildFile(path)) return true;
  if (NEVER_RULES.test(path)) return false;
  return !RESOURCE.test(path) || SOUNDS_LIKE_RULES.test(path);
}

/** The files that finding the rules may open, as far as a path tells. */
export const isReadForSetUp = (path: string): boolean =>
  isBuildFile(path) ||
  hasUsualName(path) ||
  (mayAffectRules(path) && SETTINGS_FILE.test(path) && !isTestData(path));

/** The paths of the files that rules are read from. `named` are those in the loaded configuration. */
export function ruleFilesOf(rules: Rules, root: string, named: string[] = []): string[] {
  return [...rules.ruleFiles, ...named].map((path) => portablePath(root, resolve(rules.folder, path)));
}

/**
 * Whether rules depend on a changed file. `named` is only known once they are loaded, and lacks XML entities, so a
 * file also counts if the rules mention its name.
 */
export function dependsOn(rules: Rules, root: string, named?: string[]): (file: ChangedFile) => boolean {
  const paths = new Set(ruleFilesOf(rules, root, named));
  const texts = [rules.config.value.text, ...Object.values(rules.properties).map((value) => `"${value}"`)];
  const mentioned = new Set(texts.join("\n").match(QUOTED_FILE_NAME));
  const isJar = (path: string) =>
    rules.classpath.some((entry) => resolve(rules.folder, entry) === join(root, path));
  const isMentioned = (path: string) => !NEVER_RULES.test(path) && mentioned.has(nameOf(path));
  const isUsed = (path: string) => paths.has(path) || isJar(path) || isMentioned(path);
  return ({ path, basePath = path }) => isUsed(path) || isUsed(basePath);
}

/** The files among `paths` that the disk does not hold as the change's head does. */
export async function differingOnDisk(change: Change, paths: string[]): Promise<string[]> {
  const present = paths.filter((path) => isContained(path) && isFile(join(change.root, path)));
  const heads = present.length > 0 ? await change.readHead(present) : [];
  return present.filter(
    (path, i) => !heads[i] || !isSameText(heads[i], readFileSync(join(change.root, path))),
  );
}

/** One character for each byte, without the CRLF line ends that git may write into a checkout. */
export const comparableText = (bytes: Buffer): string => bytes.toString("latin1").replaceAll("\r\n", "\n");

export const isSameText = (a: Buffer, b: Buffer): boolean => comparableText(a) === comparableText(b);
