/** Finds the rules where neither an option nor a build names them. */

import { basename, join } from "node:path";
import { type BuildReader, buildsOf } from "../../builds/build.ts";
import type { ChangedFile } from "../../change/change.ts";
import { nameOf } from "../../change/change.ts";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import {
  builtInConfig,
  type Config,
  configAt,
  conventionalConfig,
  smallTextOf,
} from "../../config/config.ts";
import { isConfiguration, withoutComments } from "../../config/config-xml.ts";
import type { Sourced } from "../../options/sourced.ts";
import { unique } from "../../system/collections.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { foldersUp, pathBelow } from "../../system/paths.ts";
import { escapeRegExp, some } from "../../text/words.ts";

export interface FoundConfig {
  config: Sourced<Config>;
  /** Where relative paths in it start, if not where the build does. */
  folder?: string;
  /** Why it is only a guess. */
  warning?: string;
}

/** Why no rules can be chosen, and the configurations that may be the right one, likeliest first. */
export interface NoConfig {
  problem: string;
  candidates: string[];
}

export const BY_DEFAULT = "the default";
export const BY_NAME = "found by its name";
export const BY_SEARCH = "found by a search";

/** Builds that are never read or asked, so that a mention of Checkstyle is all that is known of them. */
const OTHER_BUILD_FILE =
  /^(build[\w-]*\.xml|BUILD|BUCK|WORKSPACE|Makefile|build\.(sbt|sc|mill)|.*\.(bazel|bzl))$/;
const MAIN_OTHER_BUILD_FILES = ["build.xml", "BUILD", "BUILD.bazel", "MODULE.bazel", "WORKSPACE"];
const READ_BUILD_FILE = /^pom\.xml$|\.gradle(\.kts)?$/;
const PLUGIN_BUILD = /^(buildSrc|build-logic)$/;
const FIXTURE = /(^|\/)(src\/(\w*[tT]est\w*|it)|tests?|testdata|test-data|fixtures|archetype-resources)\//;
const SOUNDS_LIKE_RULES = /check|style|rules/i;
const LINE_COMMENT = /^\s*(\/\/|#).*/gm;
const MENTION = /(?<!diff-)checkstyle|qulice/i;

export const mayBeConfiguration = (path: string): boolean =>
  /\.xml$|checkstyle[^/.]*$/i.test(path) && nameOf(path) !== "pom.xml";

export class ConfigSearch {
  private readonly conventionalIn = memoized((folder) =>
    conventionalConfig(folder, (file) => this.repository.has(file)),
  );

  private readonly otherBuildsIn = memoized((folder) =>
    MAIN_OTHER_BUILD_FILES.map((name) => withoutComments(smallTextOf(join(folder, name)))).join(""),
  );

  /** All configurations, by their path from the root. A file that only git has is read only if its name fits. */
  private readonly configurations = lazy(async () => {
    const { root, absent } = this.repository;
    const found: string[] = [];
    for (const path of await this.repository.files()) {
      if (!mayBeConfiguration(path)) continue;
      const file = join(root, path);
      if (absent.stored.has(file) && !SOUNDS_LIKE_RULES.test(path)) continue;
      if (isConfiguration(smallTextOf(await this.repository.onDisk(file)))) found.push(path);
    }
    return found;
  });

  /** The build files that speak of Checkstyle. */
  private readonly mentions = lazy(async () => {
    const isBuildFile = (path: string) =>
      OTHER_BUILD_FILE.test(nameOf(path)) || READ_BUILD_FILE.test(nameOf(path));
    const codeOf = (path: string) =>
      withoutComments(smallTextOf(join(this.repository.root, path))).replace(LINE_COMMENT, "");
    return (await this.repository.files())
      .filter((path) => isBuildFile(path) && !FIXTURE.test(path))
      .map((path) => ({ path, text: codeOf(path) }))
      .filter(({ text }) => MENTION.test(text));
  });

  constructor(
    private readonly repository: RepositoryFiles,
    private readonly workingDirectory: string,
    /** None when builds are to be ignored. */
    private readonly readers: BuildReader[],
    /** The changed files that were configurations at the base. */
    private readonly formerConfigurations: () => Promise<ChangedFile[]>,
  ) {}

  /** For files that no build has a say on. */
  async forFolder(start: string): Promise<FoundConfig | NoConfig> {
    const { root, absent } = this.repository;
    const readsBuilds = this.readers.length > 0;
    const above = [start, this.workingDirectory].flatMap((each) => foldersUp(each, root));
    const hasUnreadBuild = readsBuilds && above.some((folder) => MENTION.test(this.otherBuildsIn(folder)));
    const folder = hasUnreadBuild ? undefined : above.find(this.conventionalIn);
    const file = folder && this.conventionalIn(folder);
    if (file) return { config: { value: configAt(file, root), origin: BY_NAME }, folder };

    const mentions = readsBuilds ? await this.mentions() : [];
    const mentioning = some(mentions.map(({ path }) => path));
    const doubt = mentioning
      ? `${mentioning} mentions Checkstyle, but does not say how it runs in a form that can be read.`
      : undefined;
    const found = await this.among(mentions.map(({ text }) => text).join("\n"), start);
    if ("config" in found) return { ...found, folder: this.workingDirectory, warning: doubt };

    const obstacle = doubt ?? (await this.loss()) ?? absent.missingSubmodules[0]?.cure;
    const hasOthers = (await this.configurations()).some((path) => !FIXTURE.test(path));
    if (obstacle || hasOthers)
      return { ...found, problem: [obstacle, found.problem].filter(Boolean).join(" ") };
    return { config: { value: builtInConfig("google"), origin: BY_DEFAULT }, folder: this.workingDirectory };
  }

  /** Google's rules must not take the place of rules that the change deletes or spoils. */
  private async loss(): Promise<string | undefined> {
    const present = await this.configurations();
    const former = await this.formerConfigurations();
    const lost = former.find(({ path }) => !present.includes(path) && !FIXTURE.test(path));
    if (!lost) return undefined;
    return lost.deleted
      ? `The change deletes ${lost.path}.`
      : `The change leaves no configuration in ${lost.path}.`;
  }

  /** The only configuration that may be a folder's, or else the only one that a hint names. */
  async among(hint: string, folder: string, mustBeNamed = false): Promise<FoundConfig | NoConfig> {
    const { root } = this.repository;
    const isNamed = (text: string) =>
      new RegExp(String.raw`(^|[^\w.-])${escapeRegExp(text)}($|[^\w.-])`).test(hint);
    const possible: string[] = [];
    for (const path of await this.configurations())
      if (isNamed(path) || !(await this.isOfAnotherBuild(join(root, path), folder))) possible.push(path);

    const own = possible.filter((path) => !FIXTURE.test(path));
    const named = possible.filter((path) => isNamed(nameOf(path)));
    const ownAndNamed = named.filter((path) => own.includes(path));
    const namedByPath = named.filter(isNamed);
    const namedFixtures = own.length === 0 ? named : [];
    const bestFirst = [mustBeNamed ? [] : own, namedByPath, ownAndNamed, namedFixtures];
    const path = bestFirst.find((paths) => paths.length === 1)?.[0];
    if (path) return { config: { value: configAt(join(root, path), root), origin: BY_SEARCH } };

    const conventional = own.filter((each) => join(root, each) === this.conventionalIn(folder));
    const candidates = unique([...ownAndNamed, ...conventional, ...own]);
    return { problem: problemWith(candidates), candidates };
  }

  /** Whether a configuration lies in a build that does not hold the folder, and serves that build. */
  private async isOfAnotherBuild(file: string, folder: string): Promise<boolean> {
    const others = buildsOf(file, this.readers).filter(
      (build) => pathBelow(build.folder, folder) === undefined,
    );
    for (const build of others) {
      if (PLUGIN_BUILD.test(basename(build.folder)) || (await build.usesCheckstyle())) return true;
    }
    return false;
  }
}

function problemWith(candidates: string[]): string {
  if (candidates.length === 0) return "The repository holds no Checkstyle configuration for these files.";
  if (candidates.length === 1)
    return `The repository holds ${candidates[0]}, but nothing shows that the build uses it.`;
  return `The repository holds several Checkstyle configurations: ${some(candidates, 10)}.`;
}
