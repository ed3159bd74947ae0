/** The flags with which a project has Maven run Checkstyle. A POM does not tell them, but its CI does. */

import { unique } from "../../system/collections.ts";
import { CHECKSTYLE_PLUGIN, declarationsIn } from "./declarations.ts";
import type { CiCommand, Flags } from "./flags.ts";
import type { Pom } from "./pom.ts";
import { idOf, isActivatedBy, isInEffect, type Part, partsOf } from "./profiles.ts";
import { all, textAt, type Xml } from "./xml.ts";

export interface MavenInvocation extends Flags {
  /** The properties that CI computes, or sets in more than one way. */
  unclearProperties: string[];
  /** CI's profiles that no POM of the module defines, so that they may be a published parent's. */
  foreignProfiles: string[];
}

const PLUGINS_OWN_PROPERTY = /^checkstyle\b/;
/** The properties that change only what the plugin prints. */
const ABOUT_OUTPUT = /^checkstyle\.(console|output|log|enable)/;

type Property = [name: string, value: string];

/** Tells which properties and profiles bear on Checkstyle in one module. */
interface Relevance {
  matters(property: string): boolean;
  skips(property: Property): boolean;
  bearsOnCheckstyle(part: Part): boolean;
  switchesOff(part: Part): boolean;
}

export function invocationFor(module: Pom): MavenInvocation {
  const parts = partsOf(module, module.flags);
  const profiles = parts.filter((part) => part.xml !== part.pom.xml);
  const { matters, skips, bearsOnCheckstyle, switchesOff } = relevanceIn(module, parts);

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
  const literal = defined.filter((property) => !isComputed(property));
  const ofCi: Flags = {
    // Of several values, the first holds.
    properties: new Map([...module.flags.properties, ...literal.toReversed()]),
    profiles: [
      ...module.flags.profiles,
      ...commands.flatMap(activatedBy).filter(bearsOnCheckstyle).map(idOf),
    ],
  };

  // Where only inactive profiles declare the plugin, running Checkstyle means activating them.
  const declaresPlugin = (part: Part) => declarationsIn(part, "build", CHECKSTYLE_PLUGIN, module).length > 0;
  const declaring = partsOf(module, ofCi).filter(declaresPlugin);
  const toActivate = declaring.some(isInEffect) ? [] : declaring.filter((part) => !switchesOff(part));
  const known = new Set(profiles.map(idOf));
  return {
    properties: ofCi.properties,
    profiles: unique([...ofCi.profiles, ...toActivate.map(idOf)]),
    unclearProperties: unclearAmong(defined),
    foreignProfiles: unique(commands.flatMap((command) => command.profiles)).filter((id) => !known.has(id)),
  };
}

function relevanceIn(module: Pom, parts: Part[]): Relevance {
  const pluginsIn = (part: Part) =>
    ["build", "build/pluginManagement"].flatMap((path) =>
      declarationsIn(part, path, CHECKSTYLE_PLUGIN, module),
    );
  const pluginText = JSON.stringify(parts.flatMap(pluginsIn));
  const matters = (name: string) => PLUGINS_OWN_PROPERTY.test(name) || pluginText.includes(`\${${name}}`);
  const skips = ([name, value]: Property) => matters(name) && /skip/i.test(name) && value === "true";
  return {
    matters,
    skips,
    bearsOnCheckstyle: (part) =>
      pluginsIn(part).length > 0 || propertiesOf(part.xml).some(([name]) => matters(name)),
    switchesOff: (part) => propertiesOf(part.xml).some(skips) || pluginsIn(part).some(isSwitchedOff),
  };
}

const isComputed = ([, value]: Property): boolean => value.includes("$");

function unclearAmong(properties: Property[]): string[] {
  const isContradicted = ([name, value]: Property) =>
    properties.some(([otherName, otherValue]) => otherName === name && otherValue !== value);
  return unique(properties.filter((each) => isComputed(each) || isContradicted(each)).map(([name]) => name));
}

function propertiesOf(xml: Xml): Property[] {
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
