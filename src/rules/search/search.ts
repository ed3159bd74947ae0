/** Finds the rules where neither an option nor a build names them. */

import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { nameOf } from "../../change/change.ts";
import type { Sourced } from "../../options/sourced.ts";
import { isFile } from "../../system/files.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { narrow } from "../../text/encoding.ts";
import { escapeRegExp, some } from "../../text/words.ts";
import { builtInConfig, type Config, configAt, conventionalConfig } from "../config.ts";
import { foldersUp } from "../folders.ts";
import type { RepositoryFiles } from "../repository-files.ts";

export interface FoundConfig {
  config: Sourced<Config>;
  /** Where relative paths in it start, if not where the build does. */
  folder?: string;
  /** Why it is only a guess. */
  warning?: string;
}

/** Why no rules can be chosen, and the configurations that there are. */
export interface NoConfig {
  problem: string;
  candidates: string[];
}

export const BY_DEFAULT = "the default";

/** Builds that are never read or asked, so that a mention of Checkstyle is all that is known of them. */
const OTHER_BUILD_FILE =
  /^(build[\w-]*\.xml|BUILD|BUCK|WORKSPACE|Makefile|build\.(sbt|sc|mill)|.*\.(bazel|bzl))$/;
const READ_BUILD_FILE = /^pom\.xml$|\.gradle(\.kts)?$/;
const FIXTURE = /(^|\/)(src\/(\w*[tT]est\w*|it)|tests?|testdata|test-data|fixtures|archetype-resources)\//;
const MENTION = /(?<!diff-)checkstyle/i;
const MAX_CONFIG_BYTES = 1 << 20;

const textOf = (file: string): string =>
  isFile(file) && statSync(file).size <= MAX_CONFIG_BYTES
    ? narrow(readFileSync(file)).toString("latin1")
    : "";

const withoutComments = (xml: string): string => xml.replace(/<!--[\s\S]*?-->/g, "");

export const isConfiguration = (xml: string): boolean =>
  xml.includes("Checker") &&
  /<module\s[^>]*Checker["']/.test(
    /<[a-zA-Z][^>]*>/.exec(withoutComments(xml).replace(/<!DOCTYPE[^[>]*(\[[\s\S]*?\]\s*)?>/, ""))?.[0] ?? "",
  );

export class ConfigSearch {
  private readonly conventionalIn = memoized((folder) =>
    conventionalConfig(folder, (file) => this.repository.has(file)),
  );

  /** All configurations but fixtures, by their path from the root. Of a file that only git has, the name must tell. */
  private readonly configurations = lazy(async () => {
    const { root, absent } = this.repository;
    const paths = (await this.repository.files()).filter(
      (path) => /\.xml$|checkstyle[^/.]*$/i.test(path) && nameOf(path) !== "pom.xml",
    );
    const found: string[] = [];
    for (const path of paths) {
      const file = join(root, path);
      if (absent.stored.has(file) && !/check|style|rules/i.test(path)) continue;
      if (isConfiguration(textOf(await this.repository.onDisk(file)))) found.push(path);
    }
    return {
      own: found.filter((path) => !FIXTURE.test(path)),
      fixtures: found.filter((path) => FIXTURE.test(path)),
    };
  });

  /** The build files that speak of Checkstyle. */
  private readonly mentions = lazy(async () =>
    (await this.repository.files())
      .filter(
        (path) =>
          !FIXTURE.test(path) && [OTHER_BUILD_FILE, READ_BUILD_FILE].some((name) => name.test(nameOf(path))),
      )
      .map((path) => ({
        path,
        text: withoutComments(textOf(join(this.repository.root, path))).replace(/^\s*(\/\/|#).*/gm, ""),
      }))
      .filter(({ text }) => MENTION.test(text)),
  );

  constructor(
    private readonly repository: RepositoryFiles,
    private readonly workingDirectory: string,
    private readonly ignoresBuild: boolean,
    /** Configurations that the change deletes. */
    private readonly removed: string[],
  ) {}

  /** For files that no build has a say on. */
  async forFolder(start: string): Promise<FoundConfig | NoConfig> {
    const { root } = this.repository;
    const above = [start, this.workingDirectory].flatMap((each) => foldersUp(each, root));
    const isUnread = !this.ignoresBuild && above.some((folder) => MENTION.test(this.otherBuildsIn(folder)));
    const folder = isUnread ? undefined : above.find(this.conventionalIn);
    const file = folder && this.conventionalIn(folder);
    if (file) return { config: { value: configAt(file, root), origin: "found by its name" }, folder };

    const mentions = this.ignoresBuild ? [] : await this.mentions();
    const reason =
      mentions.length > 0
        ? `${some(mentions.map(({ path }) => path))} mentions Checkstyle, but does not say how it runs in a form that can be read.`
        : undefined;
    const found = await this.among(mentions.map(({ text }) => text).join("\n"));
    if ("config" in found) return { ...found, folder: this.workingDirectory, warning: reason };
    const removal = this.removed.length > 0 ? `The change deletes ${some(this.removed)}.` : undefined;
    const problem = reason ?? removal ?? this.repository.absent.missingSubmodules[0]?.cure;
    if (problem || found.candidates.length > 0)
      return { ...found, problem: [problem, found.problem].filter(Boolean).join(" ") };
    return { config: { value: builtInConfig("google"), origin: BY_DEFAULT }, folder: this.workingDirectory };
  }

  /** The repository's only configuration, or the only one that a hint names. */
  async among(hint: string): Promise<FoundConfig | NoConfig> {
    const { own, fixtures } = await this.configurations();
    const isNamed = (text: string) =>
      new RegExp(String.raw`(^|[^\w.-])${escapeRegExp(text)}($|[^\w.-])`).test(hint);
    const named = [...own, ...fixtures].filter((path) => isNamed(nameOf(path)));
    const choices = [
      own,
      named.filter(isNamed),
      named.filter((path) => own.includes(path)),
      own.length === 0 ? named : [],
    ];
    const [path] = choices.find(({ length }) => length === 1) ?? [];
    if (path)
      return {
        config: {
          value: configAt(join(this.repository.root, path), this.repository.root),
          origin: "found by a search",
        },
      };
    const problem =
      own.length === 0
        ? "The repository holds no Checkstyle configuration."
        : `The repository holds several Checkstyle configurations: ${some(own, 10)}.`;
    return { problem, candidates: own };
  }

  private readonly otherBuildsIn = memoized((folder) =>
    ["build.xml", "BUILD", "BUILD.bazel", "MODULE.bazel", "WORKSPACE"]
      .map((name) => withoutComments(textOf(join(folder, name))))
      .join(""),
  );
}
