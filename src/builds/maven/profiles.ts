import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Flags } from "./flags.ts";
import { type Pom, withParents } from "./pom.ts";
import { all, textAt, type Xml } from "./xml.ts";

/** `likely` and `unlikely` depend on the machine or its Java, which only Maven can weigh. */
type Activity = "active" | "likely" | "unlikely" | "inactive";

/** A POM's profile or the POM itself, as part of the model of a module. */
export interface Part {
  xml: Xml;
  pom: Pom;
  activity: Activity;
}

/** All conditions of a profile must hold, so the first of these among them decides. */
const WEAKEST_FIRST: Activity[] = ["inactive", "unlikely", "likely", "active"];
/** Builds choose their newest Checkstyle with an open range, such as `[11,)`, or with `!1.8`. */
const RECENT_JDKS = /^[[(][\d.]+,\s*[)\]]?$|^!/;
const MACHINE_PROPERTY = /^(env|os|java|user|sun|maven\.version)\b/;
/** The kinds of activation that reading does not evaluate. */
const OTHER_CONDITIONS = ["os", "packaging", "condition"];
const BASEDIR = /^\$\{(project\.)?basedir\}/;

/** All that may go into a module's model, strongest first. */
export function partsOf(module: Pom, flags: Flags): Part[] {
  return withParents(module).flatMap((pom) => {
    const profiles = all(pom.xml, "profiles/profile")
      .toReversed()
      .map((xml): Part => ({ xml, pom, activity: activityOf(xml, module.folder, flags) }));
    const byDefault = activityOfDefaults(profiles.map(({ activity }) => activity));
    const isDefault = (part: Part) =>
      part.activity === "inactive" &&
      textAt(part.xml, "activation/activeByDefault") === "true" &&
      !flags.profiles.includes(`!${idOf(part)}`);
    const parts = profiles.map((part) => (isDefault(part) ? { ...part, activity: byDefault } : part));
    return [...parts, { xml: pom.xml, pom, activity: "active" }];
  });
}

export const idOf = ({ xml }: Part): string => textAt(xml, "id") ?? "default";

export const isCertain = (activity: Activity): boolean => activity === "active" || activity === "inactive";

export const isInEffect = ({ activity }: Part): boolean => activity === "active" || activity === "likely";

/** Whether a command line names a profile, or sets the property that it waits for. */
export function isActivatedBy(part: Part, flags: Flags): boolean {
  const isWaiting = part.activity === "inactive" && all(part.xml, "activation/property").length > 0;
  return (
    flags.profiles.includes(idOf(part)) ||
    (isWaiting && activityOf(part.xml, part.pom.folder, flags) === "active")
  );
}

/** The file that a profile's `exists` or `missing` is about; nothing if a property hides it. */
export function fileInCondition(path: string, folder: string): string | undefined {
  const plain = path.replace(BASEDIR, ".");
  return plain.includes("${") ? undefined : resolve(folder, plain);
}

/** A default profile yields to any other active one of its POM. */
function activityOfDefaults(others: Activity[]): Activity {
  if (others.includes("active")) return "inactive";
  return others.every(isCertain) ? "active" : "likely";
}

function activityOf(profile: Xml, folder: string, flags: Flags): Activity {
  const id = textAt(profile, "id");
  if (flags.profiles.includes(`!${id}`)) return "inactive";
  if (flags.profiles.includes(`${id}`)) return "active";

  const at = (path: string) => textAt(profile, `activation/${path}`);
  const hasOtherCondition = OTHER_CONDITIONS.some((name) => all(profile, `activation/${name}`).length > 0);
  const conditions = [
    propertyCondition(at("property/name"), at("property/value"), flags.properties),
    jdkCondition(at("jdk")),
    fileCondition(at("file/exists"), "exists", folder),
    fileCondition(at("file/missing"), "missing", folder),
    hasOtherCondition ? "unlikely" : undefined,
  ];
  return WEAKEST_FIRST.find((activity) => conditions.includes(activity)) ?? "inactive";
}

function jdkCondition(range: string | undefined): Activity | undefined {
  if (!range) return undefined;
  return RECENT_JDKS.test(range) ? "likely" : "unlikely";
}

function fileCondition(
  path: string | undefined,
  wanted: "exists" | "missing",
  folder: string,
): Activity | undefined {
  if (!path) return undefined;
  const file = fileInCondition(path, folder);
  if (!file) return "unlikely";
  const state = existsSync(file) ? "exists" : "missing";
  return state === wanted ? "active" : "inactive";
}

function propertyCondition(
  name: string | undefined,
  wanted: string | undefined,
  defined: Map<string, string>,
): Activity | undefined {
  if (!name) return undefined;
  const key = name.replace(/^!/, "");
  const value = defined.get(key);
  const isNegated = (wanted ?? name).startsWith("!");
  const matches = wanted ? value === wanted.replace(/^!/, "") : value !== undefined;
  const holds = matches !== isNegated;
  if (MACHINE_PROPERTY.test(key)) return holds ? "likely" : "unlikely";
  return holds ? "active" : "inactive";
}
