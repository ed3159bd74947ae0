/** The flags with which a project has Maven run Checkstyle. A POM does not tell them, but its CI does. */

import { unique } from "../../system/collections.ts";
import { CHECKSTYLE_PLUGIN, declarationsIn } from "./declarations.ts";
import type { CiCommand, Flags } from "./flags.ts";
import type { Pom } from "./pom.ts";
import { idOf, isActivatedBy, isInEffect, type Part, partsOf } from "./profiles.ts";
import { all, textAt, type Xml } from "./xml.ts";

export interface Invocation extends Flags {
  /** The properties that CI computes, or sets in more than one way. */
  unclearProperties: string[];
  /** CI's profiles that no POM of the module defines, so that they may be a published parent's. */
  foreignProfiles: string[];
}

/** Those that change only what the plugin prints. */
const ABOUT_OUTPUT = /^checkstyle\.(console|output|log|enable)/;

export function invocationFor(module: Pom): Invocation {
  const parts = partsOf(module, module.flags);
  const profiles = parts.filter((part) => part.xml !== part.pom.xml);
  const pluginsIn = (part: Part, path: string) => declarationsIn(part, path, CHECKSTYLE_PLUGIN, module);
  const anyPluginsIn = (part: Part) => [
    ...pluginsIn(part, "build"),
    ...pluginsIn(part, "build/pluginManagement"),
  ];

  const pluginText = JSON.stringify(parts.flatMap(anyPluginsIn));
  const matters = (name: string) => /^checkstyle\b/.test(name) || pluginText.includes(`\${${name}}`);
  const skips = ([name, value]: [string, string]) => matters(name) && /skip/i.test(name) && value === "true";
  const bearsOnCheckstyle = (part: Part) =>
    anyPluginsIn(part).length > 0 || propertiesOf(part.xml).some(([name]) => matters(name));
  const switchesOff = (part: Part) =>
    propertiesOf(part.xml).some(skips) || anyPluginsIn(part).some(isSwitchedOff);

  const activatedBy = (command: CiCommand) => profiles.filter((part) => isActivatedBy(part, command));
  const checking = module
    .ciCommands()
    .filter((command) => ![...command.properties].some(skips) && !activatedBy(command).some(switchesOff));
  // A job that names the goal is the one that is about Checkstyle.
  const naming = checking.filter(({ namesGoal }) => namesGoal);
  const commands = naming.length > 0 ? naming : checking;

  const defined = commands
    .flatMap(({ properties }) => [...properties])
    .filter(([name]) => matters(name) && !ABOUT_OUTPUT.test(name));
  const unclear = defined.filter(
    ([name, value]) =>
      value.includes("$") || defined.some((other) => other[0] === name && other[1] !== value),
  );
  const literal = defined.filter(([, value]) => !value.includes("$"));
  const ofCi: Flags = {
    properties: new Map([...module.flags.properties, ...literal.toReversed()]),
    profiles: [
      ...module.flags.profiles,
      ...commands.flatMap(activatedBy).filter(bearsOnCheckstyle).map(idOf),
    ],
  };

  // Where only inactive profiles declare the plugin, running Checkstyle means activating them.
  const homes = partsOf(module, ofCi).filter((part) => pluginsIn(part, "build").length > 0);
  const onlyHomes = homes.some(isInEffect) ? [] : homes.filter((part) => !switchesOff(part));
  const known = new Set(profiles.map(idOf));
  return {
    properties: ofCi.properties,
    profiles: unique([...ofCi.profiles, ...onlyHomes.map(idOf)]),
    unclearProperties: unique(unclear.map(([name]) => name)),
    foreignProfiles: unique(commands.flatMap((command) => command.profiles)).filter((id) => !known.has(id)),
  };
}

function propertiesOf(xml: Xml): [string, string][] {
  const [properties = ""] = all(xml, "properties");
  return typeof properties === "string"
    ? []
    : Object.entries(properties).map(([name, values]) => [name, `${values}`]);
}

function isSwitchedOff(plugin: Xml): boolean {
  const phases = all(plugin, "executions/execution").map((execution) => textAt(execution, "phase"));
  const isUnbound = phases.length > 0 && phases.every((phase) => phase === "none");
  return isUnbound || textAt(plugin, "configuration/skip") === "true";
}
