/** Which uncertainties the options settle, and which stay open. */

import { type Config, isCustomResource, textOf } from "../config/config.ts";
import { customClassesIn, placeholdersIn } from "../config/config-xml.ts";
import { optionName } from "../options/option-types.ts";
import type { Settings } from "../options/options.ts";
import { unique } from "../system/collections.ts";
import type { Execution } from "./build.ts";
import { isJavaSource, type SettlingOption, type Uncertainty } from "./uncertainty.ts";

/** The options, and what the configuration that they name needs. */
export interface NamedRules {
  settings: Settings;
  /** It lies in a jar, or has custom checks. */
  needsJars: boolean;
  placeholders: string[];
}

export function namedRules(settings: Settings, config: Config | undefined): NamedRules {
  const text = config ? textOf(config) : "";
  const needsJars = (config !== undefined && isCustomResource(config)) || customClassesIn(text).length > 0;
  return { settings, needsJars, placeholders: placeholdersIn(text).map(({ name }) => name) };
}

/** What is uncertain about the executions and that the options do not settle, each with the options that it lacks. */
export function openUncertainties(executions: Execution[], named: NamedRules): Uncertainty[] {
  return executions.flatMap((execution) =>
    execution.uncertainties.flatMap((uncertainty) => {
      const needed = uncertainty.isUnreadCode ? missingFromNamedRules(execution, named) : [];
      const unset = uncertainty.options.filter((option) => isUnset(option, named.settings));
      const options = unique([...unset, ...needed]);
      return options.length > 0 ? [{ ...uncertainty, options }] : [];
    }),
  );
}

/** Why it is not proven that the executions leave a file out. */
export function doubtsAboutLeavingOut(file: string, executions: Execution[]): Uncertainty[] {
  if (executions.some(({ covers }) => covers(file))) return [];
  const isExcluded = executions.some(({ excludes }) => excludes?.(file));
  const isDoubt = ({ options, mayCover, isForeign }: Uncertainty) => {
    if (isForeign && isExcluded) return false;
    return mayCover ? mayCover(file) : options.includes("include") && isJavaSource(file);
  };
  return executions
    .flatMap(({ uncertainties }) => uncertainties)
    .filter(isDoubt)
    .map(({ about }) => ({ about, options: ["include"] }));
}

export function warningFor({ about, options }: Uncertainty): string {
  const names = options.map((option) => `\`${optionName(option)}\``);
  return `${about} Set ${names.join(" and ")} to settle it.`;
}

function isUnset(option: SettlingOption, settings: Settings): boolean {
  if (option === "failOn") return settings.failOn === "build";
  const value = settings[option];
  return typeof value === "object" ? Object.keys(value).length === 0 : !value;
}

/** Naming the rules does not name the jars and the properties that they need. */
function missingFromNamedRules(
  execution: Execution,
  { settings, needsJars, placeholders }: NamedRules,
): SettlingOption[] {
  const missing: SettlingOption[] = [];
  const hasJars = settings.classpath.length > 0 || execution.classpath.length > 0;
  if (needsJars && !hasJars) missing.push("classpath");

  const known = { config_loc: "", ...execution.properties, ...settings.properties };
  const hasFile = settings.propertiesFile !== undefined || execution.propertiesFile !== undefined;
  if (!hasFile && placeholders.some((name) => !Object.hasOwn(known, name))) missing.push("properties");
  return missing;
}
