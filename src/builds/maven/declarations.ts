/** A plugin's declarations along a module's parents and profiles, merged as Maven merges them. */

import { groupBy } from "../../system/collections.ts";
import type { Pom } from "./pom.ts";
import type { Part } from "./profiles.ts";
import { all, textAt, textsAt, type Xml } from "./xml.ts";

export const CHECKSTYLE_PLUGIN = "maven-checkstyle-plugin";

export interface PluginExecution {
  id: string;
  goals: string[];
  /** Nothing where the goal's own phase applies. It may be empty, or hold a property. */
  phase?: string;
  /** Strongest first, the plugin's own included. */
  configurations: Xml[];
}

/** A plugin's declarations in one part of a module's model, without what is marked as not inherited. */
export function declarationsIn({ xml, pom }: Part, path: string, artifact: string, module: Pom): Xml[] {
  const plugins = all(xml, `${path}/plugins/plugin`).filter(
    (plugin) => textAt(plugin, "artifactId") === artifact,
  );
  if (pom === module) return plugins;
  return plugins.flatMap((plugin): Xml[] => {
    const inherited = textAt(plugin, "inherited");
    const executions = all(plugin, "executions/execution").filter(
      (each) => (textAt(each, "inherited") ?? inherited) !== "false",
    );
    if (typeof plugin === "string" || (inherited === "false" && executions.length === 0)) return [];
    const configuration = inherited === "false" ? [] : all(plugin, "configuration");
    return [{ ...plugin, configuration, executions: [{ execution: executions }] }];
  });
}

export const configurationsIn = (elements: Xml[]): Xml[] =>
  elements.flatMap((each) => all(each, "configuration"));

/** The declarations come strongest first. */
export function executionsIn(declarations: Xml[]): PluginExecution[] {
  const elements = declarations.flatMap((plugin) => all(plugin, "executions/execution"));
  const byId = groupBy(elements, (element) => textAt(element, "id") ?? "default");
  return Array.from(byId, ([id, parts]) => ({
    id,
    goals: parts.flatMap((part) => textsAt(part, "goals/goal")),
    phase: parts.flatMap((part) => textsAt(part, "phase"))[0],
    configurations: configurationsIn([...parts, ...declarations]),
  }));
}
