/** A trial is one setting of one candidate, for one of its constructs. Each runs as a module of one configuration. */

import type { Candidate, Construct, ModuleProperties, Places, Setting } from "./catalogue/candidate.ts";

export interface Trial {
  candidate: Candidate;
  construct: Construct | undefined;
  setting: Setting;
}

export function trialsOf(candidate: Candidate, construct: Construct | undefined): Trial[] {
  return candidate.settings.map((setting) => ({ candidate, construct, setting }));
}

export function allTrialsOf(candidates: Candidate[]): Trial[] {
  return candidates.flatMap((candidate) =>
    constructsOf(candidate).flatMap((construct) => trialsOf(candidate, construct)),
  );
}

export function constructsOf({ constructs }: Candidate): (Construct | undefined)[] {
  return constructs ?? [undefined];
}

export function checkOf({ candidate, setting }: Trial): string {
  return setting.check ?? candidate.check;
}

export function propertiesOf({ setting, construct }: Trial): ModuleProperties {
  return {
    ...setting.properties,
    ...setting.triedWith,
    ...(construct && { tokens: construct.tokens.join(", ") }),
  };
}

/** Equal for trials that can share a module: those that differ only in their bar, or in the messages that they ignore. */
export function moduleKeyOf(trial: Trial): string {
  return JSON.stringify([checkOf(trial), propertiesOf(trial)]);
}

export function placesOf({ candidate, construct }: Trial): Places {
  return construct?.places ?? candidate.places ?? construct?.tokens ?? "file";
}

/** The modules whose violations are the trial's places, if those are not nodes or lines. */
export function countersOf(trial: Trial): Trial[] {
  const places = placesOf(trial);
  const all = typeof places === "object" && "violationsUnder" in places ? places.violationsUnder : [];
  return all.map((properties) => ({ ...trial, setting: { says: "", properties } }));
}
