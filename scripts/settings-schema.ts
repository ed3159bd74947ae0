/** The JSON schema of the settings file, with which editors complete and check it. */

import { FILE_OPTIONS, SETTINGS_FILE } from "../src/options/file-options.ts";
import { type Option, type OptionType, optionName } from "../src/options/option-types.ts";

/** An editor's YAML reader takes some texts for numbers or booleans. */
const ANY_TEXT = { type: ["string", "number", "boolean"] };

/** A list may also be one text with commas, and a key may be left empty. */
function formsOf({ many, schema = ANY_TEXT }: OptionType<unknown>): object[] {
  const forms = {
    items: [{ type: "array", items: schema }, { type: "string" }],
    pairs: [
      { type: "object", additionalProperties: schema },
      { type: "array", items: { type: "string" } },
      { type: "string" },
    ],
  };
  return [...(many ? forms[many] : [schema]), { type: "null" }];
}

export const describe = ({ description, byDefault }: Option): string =>
  byDefault ? `${description} Default: ${byDefault}.` : description;

export function settingsSchema(): string {
  const properties = Object.entries<Option>(FILE_OPTIONS).map(([key, option]) => [
    optionName(key),
    { description: describe(option), anyOf: formsOf(option.type) },
  ]);
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    $comment: "Made from src/options by `npm run generate`.",
    title: SETTINGS_FILE,
    type: ["object", "null"],
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
