/** A trial is one setting of one candidate, for one of its constructs. Each runs as a module of one configuration. */

import type { Analysis } from "../checkstyle/violation.ts";
import { groupBy, sumOf } from "../system/collections.ts";
import type { Candidate, Construct, Places, Properties, Setting } from "./catalogue/candidate.ts";
import type { Tally } from "./evidence.ts";
import type { FileKind } from "./sample.ts";

export interface Trial {
  candidate: Candidate;
  construct: Construct | undefined;
  setting: Setting;
}

/** What is kept of one checked file: its syntax tree and violations would take too much memory. */
export interface Observation {
  kind: FileKind;
  /** By token type, and for `file`, `lines` and `indented lines`. */
  places: Map<string, number>;
  /** The violations' messages, by the id of their module. */
  messages: Map<string | undefined, string[]>;
}

const INDENTED_LINE = /^[ \t]+[^\s*]/gm;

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

export function propertiesOf({ setting, construct }: Trial): Properties {
  return { ...setting.properties, ...(construct && { tokens: construct.tokens.join(", ") }) };
}

/** Equal for trials that can share a module: those that differ only in their bar, or in the messages that they ignore. */
export function moduleKeyOf(trial: Trial): string {
  return JSON.stringify([checkOf(trial), propertiesOf(trial)]);
}

export function observe({ source, violations, tree }: Analysis, kind: FileKind): Observation {
  const nodes = groupBy(tree?.nodes ?? [], ({ type }) => type);
  const byModule = groupBy(violations, ({ rule }) => rule.moduleId);
  return {
    kind,
    places: new Map([
      ["file", 1],
      ["lines", source.lineCount],
      ["indented lines", source.text.match(INDENTED_LINE)?.length ?? 0],
      ...[...nodes].map(([type, { length }]): [string, number] => [type, length]),
    ]),
    messages: new Map([...byModule].map(([id, own]) => [id, own.map(({ message }) => message)])),
  };
}

/** One for each observed file. */
export function talliesOf(
  trial: Trial,
  observations: Observation[],
  idOf: (trial: Trial) => string,
): Tally[] {
  const where = placesOf(trial);
  const id = idOf(trial);
  const idsOfAllSettings = trialsOf(trial.candidate, trial.construct).map(idOf);
  const ignored = trial.setting.ignores?.messages;
  return observations.map(({ kind, places, messages }) => ({
    kind,
    places:
      where === "wraps"
        ? sumOf(idsOfAllSettings, (each) => messages.get(each)?.length ?? 0)
        : sumOf([where].flat(), (each) => places.get(each) ?? 0),
    violations: (messages.get(id) ?? []).filter((message) => !ignored?.test(message)).length,
  }));
}

function placesOf({ candidate, construct }: Trial): Places {
  return construct?.places ?? candidate.places ?? construct?.tokens ?? "file";
}
