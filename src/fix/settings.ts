/** What a configuration says about the checks that a fix must agree with. */

import { shortName } from "../checkstyle/modules.ts";
import type { Module } from "../checkstyle/protocol.ts";
import type { ViolationKind } from "../checkstyle/violation.ts";

export type Properties = Record<string, string | undefined>;
export type Distance = "basicOffset" | "caseIndent" | "lineWrappingIndentation";

/** The properties of each module of a check, in the configuration that a rule stands in. */
export function settingsOf({ configuration }: ViolationKind, check: string): Properties[] {
  const search = ({ name, properties, children }: Module): Properties[] =>
    shortName(name) === check ? [properties] : children.flatMap(search);
  return search(configuration).filter(({ severity }) => severity !== "ignore");
}

/** The modules that a rule may stem from: without an id, several of one check cannot be told apart. */
export function ownSettingsOf(kind: ViolationKind): Properties[] {
  return settingsOf(kind, kind.check).filter(({ id }) => id === kind.moduleId);
}

export function listIn(value: string | undefined): string[] {
  return (value ?? "").split(",").flatMap((item) => item.trim() || []);
}

/** One of Indentation's distances, which are all 4 by default. Nothing if the rules do not have that check. */
export function configuredDistance(kind: ViolationKind, name: Distance): number | undefined {
  const [settings] = settingsOf(kind, "Indentation");
  return settings && Number(settings[name] ?? 4);
}
