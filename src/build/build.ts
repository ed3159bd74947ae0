import { dirname } from "node:path";
import type { Sourced } from "../options/sourced.ts";
import { groupBy } from "../system/collections.ts";
import { some } from "../text/words.ts";
import type { Config } from "./config.ts";

/** Something that the build does not say in a form that can be read without running it. */
export interface Unknown {
  about: string;
  /** The option that settles it. */
  option:
    | "config"
    | "checkstyleVersion"
    | "suppressions"
    | "properties"
    | "propertiesFile"
    | "classpath"
    | "include"
    | "exclude";
}

/** How one module of a build runs Checkstyle. */
export interface ModuleRules {
  /** The module's build file, for messages. */
  origin: string;
  /** Where the build is started, and so where relative paths in the configuration start. */
  folder: string;
  config?: Sourced<Config>;
  version?: Sourced<string>;
  suppressions?: string;
  properties: Record<string, string>;
  classpath: string[];
  charset?: string;
  unknowns: Unknown[];
}

/** What a Maven or Gradle build says about the changed files. */
export interface Build {
  /** The rules for a file, by its absolute path; none when its module does not run Checkstyle. */
  rulesFor(file: string): ModuleRules | undefined;
  checks(file: string): boolean;
}

/** A folder and those above it, up to the root, nearest first. */
export function foldersUp(folder: string, root: string): string[] {
  return folder.length <= root.length ? [folder] : [folder, ...foldersUp(dirname(folder), root)];
}

export function memoized<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** One run has one set of rules: that of most files. The others are named. */
export function prevailingRules(perFile: ModuleRules[]): ModuleRules | undefined {
  const byModule = [...groupBy(perFile, (rules) => rules)].sort(([, a], [, b]) => b.length - a.length);
  const [chosen, ...others] = byModule.map(([rules]) => rules);
  if (!chosen) return undefined;
  const aspects: [Unknown["option"], string, (rules: ModuleRules) => unknown][] = [
    ["config", "configuration", ({ config }) => config?.value.text ?? config?.value.location],
    ["checkstyleVersion", "Checkstyle version", ({ version }) => version?.value],
    ["suppressions", "suppressions", ({ suppressions }) => suppressions],
    ["classpath", "custom checks", ({ classpath }) => classpath],
    ["properties", "properties", usedProperties],
  ];
  const unknowns = aspects.flatMap(([option, aspect, of]): Unknown[] => {
    const differing = others.filter((rules) => JSON.stringify(of(rules)) !== JSON.stringify(of(chosen)));
    if (differing.length === 0) return [];
    const about =
      `The modules differ in their ${aspect}: ${chosen.origin} is followed, ` +
      `${some(differing.map(({ origin }) => origin))} not. Run once for each module with \`working-directory\`.`;
    return [{ about, option }];
  });
  return { ...chosen, unknowns: [...chosen.unknowns, ...unknowns] };
}

function usedProperties({ config, properties }: ModuleRules): [string, string][] {
  const used = (key: string) => !/cache/i.test(key) && config?.value.text?.includes(`\${${key}}`);
  return Object.entries(properties).filter(([key]) => used(key));
}
