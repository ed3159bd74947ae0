/** What Gradle's answer may depend on. Its scripts are programs, so whatever they might read counts. */

import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { smallTextOf } from "../../config/config.ts";
import { unique } from "../../system/collections.ts";
import { isFile, namesIn, portablePath } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";
import { sourceFolderOf } from "../../system/source-layout.ts";
import type { AnswerInputs } from "../asking/answer-cache.ts";
import { SCRIPT_NAME, type Scripts } from "./project.ts";
import { stringsIn } from "./script.ts";

/** These are matched against paths from the root. */
const BUILD_OUTPUT = /^(?!(.*\/)?src\/)(.*\/)?(build|\.gradle|\.kotlin|target)\//;
const SETTINGS_FILE = /(^|\/)(gradle\/.*|[^/]*)\.(properties|props|toml|lock|lockfile|groovy)$/;

const PLUGIN_CODE = /\.(java|kt|groovy)$/;
/** Source code is not settings, even where a pattern or a task names it. */
const NEVER_SETTINGS = /\.(java|kt|scala|md|adoc)$/;
const MAY_BE_PATH = /^[^\s*:]{1,200}$/;
/** As in `$rootDir/` or `${projectDir}/`. */
const FOLDER_AT_START = /^(\$\{[^}]*\}|\$[\w.]+)?\//;
const VARIABLE =
  /\b(?:getenv|environmentVariable)\W+(?<argument>\w+)["']|\b(?:getenv\(\)|env)(?:\.|\[["'])(?<key>[A-Z]\w*)/g;
const GRADLE_VARIABLE = /^(ORG_GRADLE_PROJECT_|(GRADLE|JAVA)_OPTS$)/;
const SCRIPT_FROM_ADDRESS = /\bapply\W+from\W+(\w+\W+)?https?:/;
const DOWNLOAD = /\b(URL|URI|uri)\s*\(|\.toURL\(/;

export interface GradleInputs extends AnswerInputs {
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
  const outsideSources = paths.filter((path) => !sourceFolderOf(path));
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

  const knownCode = [
    ...paths.filter((path) => SCRIPT_NAME.test(path)).map(absolute),
    ...ofPlugins.filter((file) => PLUGIN_CODE.test(file)),
  ];
  // Some projects keep their scripts in a folder named `build`.
  const isOutput = (path: string) => BUILD_OUTPUT.test(path) && !listed.has(path);
  const isInput = (file: string) => !isOutput(portablePath(root, file)) && isFile(file);
  const { code, text, namedFiles, baseNames } = followLiterals(knownCode, scripts.rootDir, isInput);
  const data = [...namedFiles, ...paths.filter((path) => baseNames.has(basename(path))).map(absolute)];
  const settings = outsideSources.filter((path) => SETTINGS_FILE.test(path)).map(absolute);
  const sourceFolders = unique(paths.flatMap((path) => sourceFolderOf(path)?.path ?? []));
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
      ...Array.from(text.matchAll(VARIABLE), ({ groups }) => groups?.argument ?? groups?.key ?? ""),
      ...Object.keys(env).filter((name) => GRADLE_VARIABLE.test(name)),
    ],
    appliesRemoteScript: SCRIPT_FROM_ADDRESS.test(text),
    mayDownload: DOWNLOAD.test(text),
  };
}

/** What the string literals of some code lead to. */
interface Followed {
  /** The code itself, and the scripts that it names. */
  code: Set<string>;
  /** The content of all that code. */
  text: string;
  /** The files at the paths that literals spell out, even if git ignores them or they lie above the repository. */
  namedFiles: Set<string>;
  /** The last name of each literal, which may be that of a file in a computed folder. */
  baseNames: Set<string>;
}

function followLiterals(start: string[], rootDir: string, isInput: (file: string) => boolean): Followed {
  const code = new Set(start);
  const texts: string[] = [];
  const namedFiles = new Set<string>();
  const baseNames = new Set<string>();
  // The loop also visits the scripts that it adds.
  for (const file of code) {
    const text = smallTextOf(file);
    texts.push(text);
    for (const literal of unique(stringsIn(text)).filter((each) => MAY_BE_PATH.test(each))) {
      baseNames.add(basename(literal));
      const path = literal.replace(FOLDER_AT_START, "");
      const candidates = unique([dirname(file), rootDir]).map((folder) => resolve(folder, path));
      for (const named of candidates.filter(isInput)) {
        namedFiles.add(named);
        if (SCRIPT_NAME.test(named)) code.add(named);
      }
    }
  }
  return { code, text: texts.join("\n"), namedFiles, baseNames };
}
