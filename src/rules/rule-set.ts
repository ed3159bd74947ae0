import { readFileSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import type { Execution } from "../builds/build.ts";
import type { SettlingOption } from "../builds/uncertainty.ts";
import { type ChangedFile, nameOf } from "../change/change.ts";
import type { RepositoryFiles } from "../change/checkout/repository-files.ts";
import {
  type Config,
  isCustomResource,
  isUrl,
  locateConfig,
  readProperties,
  resolveChains,
  withText,
} from "../config/config.ts";
import { emptySuppressions, isGeneratedSuppressions } from "../config/generated-suppressions.ts";
import { inputsOfConfig } from "../config/inputs.ts";
import { OLDEST_VERSION, type Severity } from "../options/options.ts";
import type { Sourced } from "../options/sourced.ts";
import { UserError } from "../system/errors.ts";
import { isFile, portablePath } from "../system/files.ts";
import { decodeXml } from "../text/encoding.ts";
import { isAtLeast } from "../text/versions.ts";
import { isCoordinate } from "../toolchain/maven-artifacts.ts";
import type { Requirements } from "../toolchain/toolchain.ts";
import { BUNDLED_VERSION } from "../toolchain/versions.ts";
import type { Project } from "./project.ts";

/** How Checkstyle is to run: the options, and the build where they are silent. It is plain data. */
export interface RuleSet extends Requirements {
  config: Sourced<Config>;
  /** The release that the build wants, where that is too old to run. */
  tooOld?: string;
  properties: Record<string, string>;
  /** A URL or a resource with further, weaker properties. */
  propertiesLocation?: string;
  suppressions?: string;
  /** Maven passes over the XPath entries of its own suppressions file. */
  suppressesByXpath: boolean;
  charset: string;
  ignoredChecks?: string;
  /** Maven runs modules whose severity is `ignore`, so that their children can report. */
  runsIgnoredModules: boolean;
  /** The folders of the build's own modules that are on the class path, compiled or not. */
  classpathModules: string[];
  /** The lowest severity that fails the run. */
  failsAt: Severity | "never";
  /** The files and addresses that loading it reads or looks for, as far as that is known beforehand. */
  inputs: string[];
  /** For each rule file that is to be read from elsewhere, such as one that only git has, the path of its copy. */
  copies: Record<string, string>;
}

/** A rule set, with the files that it is for. */
export interface AppliedRuleSet extends RuleSet {
  /** The changed files that it covers, deleted ones included. With none, it is only loaded. */
  files: ChangedFile[];
  /** For any path from the root, changed or not. */
  covers(path: string): boolean;
}

export interface RuleSetContext
  extends Pick<Project, "settings" | "workingDirectory" | "isTrusted" | "standIns"> {
  repository: RepositoryFiles;
  /** `options` are those that would settle it. */
  warn(message: string, options?: SettlingOption[]): void;
}

export function configFromOption({
  settings: { config },
  workingDirectory,
  repository,
}: Omit<RuleSetContext, "warn">): Sourced<Config> | undefined {
  if (!config) return undefined;
  const file = repository.find(config, [workingDirectory]);
  return { value: locateConfig(config, file, repository.root), origin: "the `config` option" };
}

/** Reads an execution's files. Each option that is set replaces what the execution says. */
export async function rulesOf(
  execution: Execution,
  config: Sourced<Config>,
  folder: string,
  context: RuleSetContext,
): Promise<RuleSet> {
  const { settings, workingDirectory, repository } = context;
  const classpath = classpathOf(execution, context);
  requireConfig(config, classpath, folder, repository);
  const { file, text } = config.value;
  const value =
    file && text === undefined ? withText(config.value, await repository.onDisk(file)) : config.value;

  const { propertiesFile } = execution;
  const fileOfBuild = propertiesFile && repository.has(propertiesFile) ? propertiesFile : undefined;
  const fileOfOption = settings.propertiesFile && resolve(workingDirectory, settings.propertiesFile);
  const configFolder = { config_loc: file ? dirname(file) : folder };
  const ofBuild = {
    ...configFolder,
    ...(await propertiesIn(fileOfBuild, repository)),
    ...execution.properties,
    // The build's `config_loc` does not fit a configuration that the option names.
    ...(settings.config && file ? configFolder : {}),
  };
  const properties = mergeProperties(
    ofBuild,
    await propertiesIn(fileOfOption, repository),
    settings.properties,
  );
  const suppressions = suppressionsFromOption(classpath, context) ?? execution.suppressions;

  for (const path of [suppressions, propertiesFile, properties["checkstyle.header.file"]]) {
    const cure = path && repository.cureForMissing(path, [folder]);
    if (cure) throw new UserError(`${path} is part of the rules, and is not on disk. ${cure}`);
  }

  const otherFiles = [propertiesFile, fileOfOption, suppressions].flatMap((name) => name || []);
  const allText = [value.text, suppressions, ...Object.values(properties)].join("\n");
  const inputs = inputsOfConfig(value, properties, otherFiles, { folder, classpath });
  return {
    folder,
    config: { ...config, value },
    ...versionOf(execution, context),
    classpath,
    artifactSources:
      context.isTrusted && classpath.some(isCoordinate) ? execution.artifactSources?.() : undefined,
    properties,
    propertiesLocation: fileOfBuild ? undefined : propertiesFile,
    suppressions,
    suppressesByXpath: settings.suppressions !== undefined && mayHoldXpath(`${suppressions}`),
    charset: execution.charset ?? "UTF-8",
    ignoredChecks: execution.ignoredChecks,
    runsIgnoredModules: execution.runsIgnoredModules ?? false,
    classpathModules: settings.classpath.length > 0 ? [] : (execution.classpathModules ?? []),
    failsAt: settings.failOn === "build" ? execution.failsAt : settings.failOn,
    inputs,
    copies: {
      ...(await copiesOfAbsentFiles(allText, repository)),
      ...inPlaceOfLeftovers(inputs, context),
      ...context.standIns,
    },
  };
}

async function propertiesIn(
  file: string | undefined,
  repository: RepositoryFiles,
): Promise<Record<string, string>> {
  return file ? readProperties(await repository.onDisk(file)) : {};
}

/** What `suppressions` wrote for one change would hide every later one. */
function inPlaceOfLeftovers(
  inputs: string[],
  { repository, standIns = {}, warn }: RuleSetContext,
): RuleSet["copies"] {
  const leftovers = inputs.filter((file) => !(file in standIns) && isGeneratedSuppressions(file));
  for (const file of leftovers)
    warn(
      `${portablePath(repository.root, file)} was written by \`suppressions\` for one change, so it is not applied. ` +
        "Delete it, or it hides new violations from your own Checkstyle.",
    );
  return Object.fromEntries(leftovers.map((file) => [file, emptySuppressions()]));
}

/** Copies the files that only git has, and whose names occur in a text. */
async function copiesOfAbsentFiles(text: string, repository: RepositoryFiles): Promise<RuleSet["copies"]> {
  const isMentioned = (file: string) => text.includes(nameOf(portablePath(repository.root, file)));
  const files = [...repository.absent.stored.keys()].filter(isMentioned);
  const copies = await Promise.all(files.map(async (file) => [file, await repository.onDisk(file)]));
  return Object.fromEntries(copies);
}

/** The arguments come weakest first. Values in the `properties-file` may refer to any of the others. */
function mergeProperties(
  ofBuild: Record<string, string>,
  ofFile: Record<string, string>,
  ofOption: Record<string, string>,
): Record<string, string> {
  const notOverridden = Object.entries(ofBuild).filter(([key]) => !(key in ofFile));
  const others = { ...Object.fromEntries(notOverridden), ...ofOption };
  return { ...ofBuild, ...resolveChains(ofFile, others), ...ofOption };
}

function requireConfig(
  { value, origin }: Sourced<Config>,
  classpath: string[],
  folder: string,
  repository: RepositoryFiles,
): void {
  const mayBeFound = !isCustomResource(value) || classpath.length > 0;
  if (value.file ? repository.has(value.file) : mayBeFound) return;
  const cure =
    repository.cureForMissing(value.name, [folder, repository.root]) ??
    "Set `config` to a file, a URL, `google` or `sun`; for a resource, add its jar to `classpath`.";
  throw new UserError(`The configuration "${value.name}" (${origin}) does not exist. ${cure}`);
}

/** Jars are code. In a checkout that is not trusted, only the coordinates in the `classpath` option are used. */
function classpathOf(execution: Execution, { settings, isTrusted, warn }: RuleSetContext): string[] {
  const given = settings.classpath;
  const wanted = given.length > 0 ? given : execution.classpath;
  if (isTrusted) return wanted;
  const allowed = given.filter(isCoordinate);
  const refused = wanted.filter((entry) => !allowed.includes(entry));
  if (refused.length > 0)
    warn(`The checkout is not trusted, so Checkstyle runs without ${refused.join(", ")}.`);
  return allowed;
}

function versionOf(
  { version }: Execution,
  { settings: { checkstyleVersion }, warn }: RuleSetContext,
): Pick<RuleSet, "version" | "bundled" | "tooOld"> {
  const asked = checkstyleVersion
    ? { value: checkstyleVersion, origin: "the `checkstyle-version` option" }
    : version;
  if (!asked || asked.value === "bundled")
    return { version: { value: BUNDLED_VERSION, origin: "bundled" }, bundled: true };
  if (isAtLeast(asked.value, OLDEST_VERSION)) return { version: asked, bundled: false };
  warn(
    `The build runs Checkstyle ${asked.value} (${asked.origin}). The oldest that is supported, ${OLDEST_VERSION}, is used, ` +
      "and its findings may differ. Raise the build's release, or set `checkstyle-version`.",
    ["checkstyleVersion"],
  );
  return {
    version: { value: OLDEST_VERSION, origin: "the oldest supported" },
    bundled: false,
    tooOld: asked.value,
  };
}

function suppressionsFromOption(
  classpath: string[],
  { settings: { suppressions }, workingDirectory, repository }: RuleSetContext,
): string | undefined {
  if (!suppressions || isUrl(suppressions)) return suppressions;
  const file = repository.find(suppressions, [workingDirectory]);
  if (file) return file;
  // It may be a resource in one of the jars.
  if (classpath.length > 0) return suppressions;
  const cure = repository.cureForMissing(suppressions, [workingDirectory]) ?? "Check its path.";
  throw new UserError(`The \`suppressions\` file "${suppressions}" does not exist. ${cure}`);
}

/** The XPath filter is slow to load, and the oldest releases have none. */
const mayHoldXpath = (file: string): boolean =>
  !isFile(file) || decodeXml(readFileSync(file)).includes("<suppress-xpath");

/** Equal for rules that judge every file alike, wherever they were found. */
export function identityOf(rules: RuleSet): string {
  const { config, version, properties, inputs, ...rest } = rules;
  const { text, location } = config.value;
  const isSelfContained = text !== undefined && !text.includes("<!ENTITY");
  const mayBeUsed = (key: string) => !isSelfContained || text.includes(`\${${key}}`);
  const used = Object.entries(properties)
    .filter(([key]) => mayBeUsed(key) && !/cache/i.test(key))
    .map(([key, value]) => [key, isAbsolute(value) ? resolve(value) : value]);
  return JSON.stringify([isSelfContained ? text : location, version.value, used.sort(), rest]);
}
