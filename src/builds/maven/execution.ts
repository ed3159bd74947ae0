import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import {
  builtInConfig,
  configAt,
  isCustomResource,
  isUrl,
  locateConfig,
  parseProperties,
} from "../../config/config.ts";
import { portablePath } from "../../system/files.ts";
import { foldersUp, pathBelow } from "../../system/paths.ts";
import { CHECKSTYLE_ARTIFACT } from "../../toolchain/maven-artifacts.ts";
import type { Execution } from "../build.ts";
import { collectUncertainties, type NoteUncertainty, type SettlingOption } from "../uncertainty.ts";
import { classPathOf, versionOf } from "./jars.ts";
import type { Model } from "./model.ts";
import type { MavenPlugin } from "./plugin.ts";
import { withParents } from "./pom.ts";
import { mavenSources } from "./sources.ts";
import { uncertaintiesOf } from "./unread.ts";
import { failingSeverityOf, ignoredChecksPattern } from "./verdict.ts";
import { mentions } from "./xml.ts";

const INLINE_HEADER = `<?xml version="1.0"?><!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">`;
const PATH_AFTER_PROPERTY = /^\$\{[^}]+\}[/\\]([^$]+)$/;

interface PluginContext {
  plugin: MavenPlugin;
  repository: RepositoryFiles;
  origin: string;
  classpath: string[];
  noteUncertainty: NoteUncertainty;
}

/** How one execution of the plugin runs Checkstyle. `modules` are those of the whole build. */
export function executionOf(
  plugin: MavenPlugin,
  repository: RepositoryFiles,
  modules: () => Model[],
): Execution {
  const { model } = plugin;
  const [uncertainties, noteUncertainty] = collectUncertainties();
  const origin = portablePath(repository.root, model.pom.file);
  const classPath = classPathOf(plugin, origin, modules, noteUncertainty);
  const context: PluginContext = {
    plugin,
    repository,
    origin,
    classpath: classPath.classpath,
    noteUncertainty,
  };

  const suppressions = locate(context, "suppressionsLocation", "suppressions");
  const header = locate(context, "headerLocation", "properties") ?? findResource(context, "LICENSE.txt");
  const suppressionsKey = plugin.parameter("suppressionsFileExpression") ?? "checkstyle.suppressions.file";
  const encoding = plugin.parameter("encoding") ?? plugin.parameter("inputEncoding");
  const execution = {
    origin,
    folder: model.top,
    ...configOf(context),
    version: versionOf(plugin, origin, noteUncertainty),
    suppressions,
    propertiesFile: locate(context, "propertiesLocation", "propertiesFile"),
    properties: {
      "checkstyle.cache.file": "unused",
      ...expansionOf(context),
      ...(header ? { "checkstyle.header.file": header } : {}),
      ...(suppressions ? { [suppressionsKey]: suppressions } : {}),
    },
    ...classPath,
    charset: encoding?.includes("${") ? undefined : encoding,
    ignoredChecks: ignoredChecksPattern(plugin.listParameter("violationIgnore") ?? []),
    runsIgnoredModules: !plugin.isOn("omitIgnoredModules", false),
    failsAt: failingSeverityOf(plugin),
    ...mavenSources(plugin, modules, origin, noteUncertainty),
  };
  const ofModule = uncertaintiesOf(model, repository.root, plugin.dependencies.has(CHECKSTYLE_ARTIFACT));
  return { ...execution, uncertainties: [...uncertainties, ...ofModule] };
}

/** Maven looks on the plugin's class path and in the folders of the module and its parents, even after a `/`. */
function findResource(
  { plugin: { model }, repository, classpath }: PluginContext,
  location: string,
): string | undefined {
  const folders = [
    ...classpath.filter(isAbsolute),
    ...withParents(model.pom).map(({ folder }) => folder),
    model.top,
  ];
  return repository.find(location, folders) ?? repository.find(location.replace(/^[/\\]+/, ""), folders);
}

/** A parameter's file, or else its value, which may be a URL or a resource in a jar. */
function locate(context: PluginContext, parameter: string, option: SettlingOption): string | undefined {
  const value = context.plugin.parameter(parameter);
  if (!value) return undefined;
  if (!value.includes("${")) return findResource(context, value) ?? value;
  context.noteUncertainty(option, `${context.origin} sets ${parameter} to ${value}, which no POM defines.`);
  return likelyPath(context, value);
}

/** In a path such as `${unknown}/rules.xml`, the property nearly always stands for the module's folder or one above. */
function likelyPath({ plugin, repository }: PluginContext, value: string): string | undefined {
  const rest = PATH_AFTER_PROPERTY.exec(value)?.[1];
  return rest && repository.find(rest, foldersUp(plugin.model.pom.folder, repository.root));
}

function expansionOf(context: PluginContext): Record<string, string> {
  const { plugin, origin, noteUncertainty } = context;
  // The plugin doubles backslashes too, for the sake of Windows paths.
  const pairs = parseProperties(plugin.parameter("propertyExpansion")?.replaceAll("\\", "\\\\") ?? "");
  const known = Object.entries(pairs).flatMap(([key, value]) => {
    if (!value.includes("${")) return [[key, value]];
    noteUncertainty("properties", `${origin} sets ${key} to ${value}, which no POM defines.`);
    const likely = likelyPath(context, value);
    return likely ? [[key, likely]] : [];
  });
  return Object.fromEntries(known);
}

function configOf(context: PluginContext): Pick<Execution, "config" | "configHint"> {
  const { plugin, repository, origin, classpath, noteUncertainty } = context;
  const { model } = plugin;
  const inline = inlineConfigOf(context);
  if (inline) return { config: inline };
  const configHint = plugin.parameter("configLocation");
  if (!configHint) return model.unseenParent ? {} : { config: defaultConfigOf(context) };
  const location = locate(context, "configLocation", "config");
  if (!location) return { configHint };
  const file = !isUrl(location) && isAbsolute(location) && repository.has(location) ? location : undefined;
  const value = locateConfig(location, file, repository.root);
  const isGenerated =
    pathBelow(join(model.pom.folder, "target"), location) !== undefined || location.startsWith("target/");
  if (isCustomResource(value) && classpath.length === 0 && (isGenerated || model.unseenParent)) {
    noteUncertainty(
      "config",
      `${origin} takes its rules from ${value.name}, which is not in the repository.`,
    );
    return { configHint };
  }
  return { config: { value, origin } };
}

function inlineConfigOf({ plugin, repository }: PluginContext): Execution["config"] {
  const rules = plugin.parameter("checkstyleRules")?.trim();
  if (!rules) return undefined;
  const text = (plugin.parameter("checkstyleRulesHeader") ?? INLINE_HEADER) + rules;
  const { pom } = plugin.model;
  const { file } = withParents(pom).find(({ xml }) => mentions(xml, "checkstyleRules")) ?? pom;
  const value = { name: "the inline checkstyleRules", location: pathToFileURL(file).href, text, file };
  return { value, origin: portablePath(repository.root, file) };
}

function defaultConfigOf(context: PluginContext): Execution["config"] {
  const own = findResource(context, "sun_checks.xml");
  const value = own ? configAt(own, context.repository.root) : builtInConfig("sun");
  return { value, origin: `the default of the plugin in ${context.origin}` };
}
