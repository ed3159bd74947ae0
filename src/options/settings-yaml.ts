/** Reads the text of a settings file. The YAML library is slow to load, so this is imported only when there is one. */

import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { UserError } from "../system/errors.ts";
import { decode } from "../text/encoding.ts";
import { nearestName } from "../text/nearest-name.ts";
import { FILE_OPTIONS, type Given } from "./file-options.ts";
import { type Option, optionName, readGiven } from "./option-types.ts";

const KEYS_BY_NAME = new Map(Object.keys(FILE_OPTIONS).map((key) => [optionName(key), key]));

const NOTHING = /^(~|null|)$/i;
const IN_CURLY_QUOTES = /^[“„‘].*[”“’]$/;
const NAME_AND_VALUE = "Write each option as `name: value`, with a space after the colon.";
const QUOTE_IT = "Put a value that starts with a sign such as *, ! or @ in quotes.";
const CURES: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  DUPLICATE_KEY: "Keep one of the two.",
  MULTIPLE_DOCS: "Remove the line `---`.",
  BAD_DQ_ESCAPE: "Write paths with /, or in single quotes.",
  BAD_ALIAS: QUOTE_IT,
  BAD_SCALAR_START: QUOTE_IT,
  TAG_RESOLVE_FAILED: QUOTE_IT,
};
const NO_SETTINGS: Record<string, string> = {
  "github-token": "A token does not belong in a file. Give it to the action's step.",
  command: "Give it to the action's step.",
  base: "It differs from branch to branch, so give it as --base.",
};

/** `name` is what messages call the file. */
export function parseSettings(bytes: Buffer, name: string): Given {
  const lineCounter = new LineCounter();
  const mistake = (offset: number | undefined, message: string) =>
    new UserError(`${name}, line ${lineCounter.linePos(offset ?? 0).line}: ${message}`);
  /** Adds the node's line to what `read` throws. */
  const at = <Value>(node: unknown, read: () => Value): Value => {
    try {
      return read();
    } catch (error) {
      throw error instanceof UserError ? mistake(isNode(node) ? node.range?.[0] : 0, error.message) : error;
    }
  };

  // Text that is pasted from a page may have no-break spaces.
  const text = decode(bytes).replace(/\r\n?/g, "\n").replaceAll("\u00a0", " ");
  // This schema knows only texts, so that 8.40 does not become 8.4.
  const document = parseDocument(text, { schema: "failsafe", prettyErrors: false, lineCounter });
  const [error] = [...document.errors, ...document.warnings];
  if (error) {
    const cause = error.message.replace(/;.*/, "");
    throw mistake(error.pos[0], `${cause}. ${CURES[error.code] ?? NAME_AND_VALUE}`);
  }
  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document))
        throw mistake(alias.range?.[0], `YAML takes this for an alias. ${QUOTE_IT}`);
    },
  });
  const { contents } = document;
  if (!contents || textOf(contents) === "") return {};
  if (!isMap(contents)) throw mistake(contents.range[0], NAME_AND_VALUE);

  const resolved = (node: unknown) => (isAlias(node) ? node.resolve(document) : node);
  const entries = contents.items.map((pair) => {
    const key = at(pair.key, () => keyFor(textOf(pair.key) ?? ""));
    const value = resolved(pair.value);
    const option: Option = FILE_OPTIONS[key as keyof Given];
    const one = (node: unknown) => at(node, () => requireText(resolved(node), key));
    const read = (texts: string[]) => readGiven({ [key]: option }, () => texts);
    if (isMap(value) && option.type.many === "pairs")
      return { [key]: Object.fromEntries(value.items.map((item) => [one(item.key), one(item.value)])) };
    const items = isSeq(value) && option.type.many ? value.items : [value];
    for (const item of items) {
      const text = one(item);
      at(item, () => read([text]));
    }
    return read(items.map(one));
  });
  return Object.assign({}, ...entries);
}

/** Nothing for a list or a map. */
function textOf(node: unknown): string | undefined {
  if (node === null) return "";
  if (!isScalar(node)) return undefined;
  const text = `${node.value ?? ""}`;
  return node.type === "PLAIN" && NOTHING.test(text) ? "" : text;
}

function requireText(node: unknown, key: string): string {
  const text = textOf(node);
  // As part of a glob, they would match no file, and the check would pass.
  if (text && IN_CURLY_QUOTES.test(text) && isScalar(node) && node.type === "PLAIN")
    throw new UserError('YAML does not know curly quotes. Use straight ones, as in "value".');
  if (text !== undefined) return text;
  const cure = isSeq(node) ? "Give one value" : "Check the indent, or put the value in quotes";
  throw new UserError(`\`${optionName(key)}\` takes no ${isSeq(node) ? "list" : "map"} here. ${cure}.`);
}

function keyFor(name: string): string {
  const key = KEYS_BY_NAME.get(name);
  if (key) return key;
  if (Object.hasOwn(NO_SETTINGS, name))
    throw new UserError(`\`${name}\` cannot be set here. ${NO_SETTINGS[name]}`);
  const nearest = nearestName(optionName(name).replaceAll("_", "-"), [...KEYS_BY_NAME.keys()]);
  throw new UserError(`"${name}" is not an option. The nearest is \`${nearest.name}\`.`);
}
