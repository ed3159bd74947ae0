import { existsSync } from "node:fs";
import { resolve } from "node:path";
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

/** All that may go into a module's model, strongest first. */
export function partsOf(module: Pom): Part[] {
  return withParents(module).flatMap((pom) => {
    const profiles = all(pom.xml, "profiles/profile").toReversed();
    const own = profiles.map((profile) => activityOf(profile, module));
    // A default profile yields to any other active one of its POM.
    const byDefault = own.includes("active") ? "inactive" : own.every(isCertain) ? "active" : "likely";
    const parts = profiles.map((xml, i): Part => {
      const isDefault = own[i] === "inactive" && textAt(xml, "activation/activeByDefault") === "true";
      return { xml, pom, activity: isDefault ? byDefault : (own[i] ?? "inactive") };
    });
    return [...parts, { xml: pom.xml, pom, activity: "active" }];
  });
}

export const isCertain = (activity: Activity): boolean => activity === "active" || activity === "inactive";

export const isInEffect = ({ activity }: Part): boolean => activity === "active" || activity === "likely";

const ORDER: Activity[] = ["inactive", "unlikely", "likely", "active"];

function activityOf(profile: Xml, { flags, folder }: Pom): Activity {
  const id = textAt(profile, "id");
  if (flags.profiles.includes(`${id}`)) return "active";
  const at = (path: string) => textAt(profile, `activation/${path}`);
  const [property, jdk] = [at("property/name"), at("jdk")];
  const exists = (path: string): boolean | undefined => {
    const plain = path.replace(/^\$\{(project\.)?basedir\}/, ".");
    return plain.includes("${") ? undefined : existsSync(resolve(folder, plain));
  };
  const fileCondition = (path: string | undefined, wanted: boolean): Activity[] => {
    if (!path) return [];
    return [exists(path) === undefined ? "unlikely" : exists(path) === wanted ? "active" : "inactive"];
  };
  const conditions: Activity[] = [
    ...(property ? [propertyCondition(property, at("property/value"), flags.properties)] : []),
    // Builds choose their newest Checkstyle with an open range, such as `[11,)`.
    ...(jdk ? ([/^[[(][\d.]+,\s*[)\]]?$|^!/.test(jdk) ? "likely" : "unlikely"] as const) : []),
    ...fileCondition(at("file/exists"), true),
    ...fileCondition(at("file/missing"), false),
    ...["os", "packaging", "condition"].flatMap((name) =>
      all(profile, `activation/${name}`).map((): Activity => "unlikely"),
    ),
  ];
  if (flags.profiles.includes(`!${id}`)) return "inactive";
  return ORDER.find((activity) => conditions.includes(activity)) ?? "inactive";
}

function propertyCondition(name: string, wanted: string | undefined, defined: Map<string, string>): Activity {
  const key = name.replace(/^!/, "");
  const value = defined.get(key);
  const holds = wanted
    ? (value === wanted.replace(/^!/, "")) !== wanted.startsWith("!")
    : (value !== undefined) !== name.startsWith("!");
  if (/^(env|os|java|user|sun|maven\.version)\b/.test(key)) return holds ? "likely" : "unlikely";
  return holds ? "active" : "inactive";
}
