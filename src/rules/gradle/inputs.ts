/** What Gradle's answer may depend on. Its scripts are programs, so the net is cast wide. */

import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { unique } from "../../system/collections.ts";
import { isFile, namesIn, portablePath } from "../../system/files.ts";
import type { Inputs } from "../answer-cache.ts";
import { smallTextOf } from "../config.ts";
import { pathBelow } from "../folders.ts";
import type { RepositoryFiles } from "../repository-files.ts";
import { SCRIPT_NAME, type Scripts } from "./project.ts";
import { stringsIn } from "./script.ts";

/** These are matched against paths from the root. */
const BUILD_OUTPUT = /^(?!(.*\/)?src\/)(.*\/)?(build|\.gradle|\.kotlin|target)\//;
const SOURCE_FOLDER = /^(.*\/)?src\/[^/]+\/[^/]+(?=\/)/;
const SETTINGS_FILE = /(^|\/)(gradle\/.*|[^/]*)\.(properties|props|toml|lock|lockfile|groovy)$/;

const PLUGIN_CODE = /\.(java|kt|groovy)$/;
/** Source code is not settings, even where a pattern or a task names it. */
const NEVER_SETTINGS = /\.(java|kt|scala|md|adoc)$/;
const FOLDER_AT_START = /^(\$\{[^}]*\}|\$[\w.]+)?\//;
const VARIABLE = /\b(?:getenv|environmentVariable)\W+(\w+)["']|\b(?:getenv\(\)|env)(?:\.|\[["'])([A-Z]\w*)/g;
const GRADLE_VARIABLE = /^(ORG_GRADLE_PROJECT_|(GRADLE|JAVA)_OPTS$)/;
const SCRIPT_FROM_ADDRESS = /\bapply\W+from\W+(\w+\W+)?https?:/;
const DOWNLOAD = /\b(URL|URI|uri)\s*\(|\.toURL\(/;

export interface GradleInputs extends Inputs {
  /** Some script comes from an address. */
  appliesRemoteScript: boolean;
  /** Some script may download the text of the rules. */
  mayDownload: boolean;
}

export async function inputsOf(
  scripts: Scripts,
  repository: RepositoryFiles,
  env: NodeJS.ProcessEnv,
): Promise<GradleInputs> {
  const { root } = repository;
  const listed = new Set(await repository.files());
  const paths = [...listed].filter((path) => !BUILD_OUTPUT.test(path));
  const absolute = (path: string) => join(root, path);
  const outsideSources = paths.filter((path) => !SOURCE_FOLDER.test(path));
  const ofPlugins = paths
    .map(absolute)
    .filter((file) => scripts.pluginBuilds.some((folder) => pathBelow(folder, file)));

  const home = env.GRADLE_USER_HOME || join(homedir(), ".gradle");
  const ofUser = [
    "gradle.properties",
    "init.gradle",
    "init.gradle.kts",
    ...namesIn(join(home, "init.d")).map((name) => `init.d/${name}`),
  ];

  // The set grows while it is gone through, as scripts name further scripts.
  const code = new Set([
    ...paths.filter((path) => SCRIPT_NAME.test(path)).map(absolute),
    ...ofPlugins.filter((file) => PLUGIN_CODE.test(file)),
  ]);
  const texts: string[] = [];
  const named = new Set<string>();
  const names = new Set<string>();
  for (const file of code) {
    const text = smallTextOf(file);
    texts.push(text);
    for (const literal of unique(stringsIn(text)).filter((each) => /^[^\s*:]{1,200}$/.test(each))) {
      names.add(basename(literal));
      // This finds the files that git ignores, and those above the repository.
      for (const folder of unique([dirname(file), scripts.rootDir])) {
        const other = resolve(folder, literal.replace(FOLDER_AT_START, ""));
        const path = portablePath(root, other);
        // Some projects keep their scripts in a folder named `build`.
        if ((BUILD_OUTPUT.test(path) && !listed.has(path)) || !isFile(other)) continue;
        named.add(other);
        if (SCRIPT_NAME.test(other)) code.add(other);
      }
    }
  }
  const text = texts.join("\n");
  const data = [...named, ...paths.filter((path) => names.has(basename(path))).map(absolute)];
  const settings = outsideSources.filter((path) => SETTINGS_FILE.test(path)).map(absolute);
  const sourceFolders = unique(paths.flatMap((path) => SOURCE_FOLDER.exec(path)?.[0] ?? []));
  return {
    files: [
      ...code,
      ...ofPlugins,
      ...settings,
      ...data.filter((file) => !NEVER_SETTINGS.test(file)),
      ...ofUser.map((name) => join(home, name)),
    ],
    // A condition may test for any file, under a name that it computes.
    paths: [
      ...data,
      ...[...outsideSources.filter((path) => !path.endsWith(".java")), ...sourceFolders].map(absolute),
    ],
    variables: [
      ...Array.from(text.matchAll(VARIABLE), ([, called, indexed]) => called ?? indexed ?? ""),
      ...Object.keys(env).filter((name) => GRADLE_VARIABLE.test(name)),
    ],
    appliesRemoteScript: SCRIPT_FROM_ADDRESS.test(text),
    mayDownload: DOWNLOAD.test(text),
  };
}
