/** The suppressions that stand in the rules: the entries of suppressions files, and the filters among the modules. */

import { readFileSync } from "node:fs";
import type { Checker } from "../../checkstyle/checker.ts";
import { entryIdOf } from "../../checkstyle/suppressors.ts";
import type { Analysis } from "../../checkstyle/violation.ts";
import { suppressionsIn } from "../../config/config-xml.ts";
import { uniqueBy } from "../../system/collections.ts";
import { isFile } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";
import { decodeXml } from "../../text/encoding.ts";
import { truncate } from "../../text/words.ts";
import { filesTest } from "../rule-change/withdrawn-suppressions.ts";
import type { Suppression } from "../scope/finding.ts";

export interface Entry extends Suppression {
  /** As the driver's reports give it. */
  id: string;
  properties: Record<string, string>;
  /** Whether it certainly hides nothing if no report of a single file names it. */
  isTraceable: boolean;
  /** For an absolute path. It may say yes wrongly. */
  mayApplyTo(file: string): boolean;
}

const MAX_SHOWN_CHARACTERS = 160;
/** An entity that only Checkstyle's parser resolves, and the check that reports on several files together. */
const UNTRACEABLE = /&[\w.-]+;|Translation/;

/** The ids of those that hide something in a file. */
export const entriesUsedIn = (analysis: Analysis | undefined): string[] =>
  (analysis?.suppressors ?? []).flatMap(({ form, id }) => (form === "entry" ? id : []));

/** Those that the project itself has written. What comes with a jar or from an address is not the project's to change. */
export function entriesOf(checkers: Checker[], root: string): Entry[] {
  const sources = checkers.flatMap(({ inputs, ruleSet: { copies, config } }) => [
    ...inputs
      .filter((input) => !input.endsWith(".jar"))
      .map((input) => ({ key: copies[input] ?? input, path: pathBelow(root, input), text: undefined })),
    // Rules that stand inside a POM have no lines of their own.
    { key: config.value.text ?? "", path: undefined, text: config.value.text ?? "" },
  ]);
  const entries = uniqueBy(sources, ({ key }) => key).flatMap(({ key, path, text }) =>
    entriesIn(text ?? (isFile(key) ? decodeXml(readFileSync(key)) : ""), path),
  );
  return uniqueBy(entries, ({ id }) => id);
}

function entriesIn(xml: string, path: string | undefined): Entry[] {
  return suppressionsIn(xml).map(({ name, properties, line }) => {
    const attributes = Object.entries(properties).map(([key, value]) => ` ${key}="${value}"`);
    const text = `<${name}${attributes.join("")}/>`;
    return {
      id: entryIdOf({ name, properties }),
      text: truncate(text.replace(/\s+/g, " "), MAX_SHOWN_CHARACTERS),
      ...(path && { path, line }),
      properties,
      isTraceable: name.startsWith("suppress") && !UNTRACEABLE.test(text),
      mayApplyTo: filesTest(properties.files),
    };
  });
}
