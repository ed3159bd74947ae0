import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  require_dist
} from "./chunk-AB64UF7C.js";
import {
  nearestName
} from "./chunk-VMDPZCI6.js";
import {
  FILE_OPTIONS,
  optionName,
  readGiven
} from "./chunk-QTG6M2DY.js";
import {
  UserError,
  decode
} from "./chunk-APMJMDYY.js";
import {
  __toESM
} from "./chunk-EZB7KIZK.js";

// src/options/settings-yaml.ts
var import_yaml = __toESM(require_dist(), 1);
var KEYS_BY_NAME = new Map(Object.keys(FILE_OPTIONS).map((key) => [optionName(key), key]));
var NOTHING = /^(~|null|)$/i;
var IN_CURLY_QUOTES = /^[“„‘].*[”“’]$/;
var NAME_AND_VALUE = "Write each option as `name: value`, with a space after the colon.";
var QUOTE_IT = "Put a value that starts with a sign such as *, ! or @ in quotes.";
var CURES = {
  TAB_AS_INDENT: "Indent with spaces.",
  DUPLICATE_KEY: "Keep one of the two.",
  MULTIPLE_DOCS: "Remove the line `---`.",
  BAD_DQ_ESCAPE: "Write paths with /, or in single quotes.",
  BAD_ALIAS: QUOTE_IT,
  BAD_SCALAR_START: QUOTE_IT,
  TAG_RESOLVE_FAILED: QUOTE_IT
};
var NO_SETTINGS = {
  "github-token": "A token does not belong in a file. Give it to the action's step.",
  command: "Give it to the action's step.",
  base: "It differs from branch to branch, so give it as --base."
};
function parseSettings(bytes, name) {
  const lineCounter = new import_yaml.LineCounter();
  const mistake = (offset, message) => new UserError(`${name}, line ${lineCounter.linePos(offset ?? 0).line}: ${message}`);
  const at = (node, read) => {
    try {
      return read();
    } catch (error2) {
      throw error2 instanceof UserError ? mistake((0, import_yaml.isNode)(node) ? node.range?.[0] : 0, error2.message) : error2;
    }
  };
  const text = decode(bytes).replace(/\r\n?/g, "\n").replaceAll("\xA0", " ");
  const document = (0, import_yaml.parseDocument)(text, { schema: "failsafe", prettyErrors: false, lineCounter });
  const [error] = [...document.errors, ...document.warnings];
  if (error) {
    const cause = error.message.replace(/;.*/, "");
    throw mistake(error.pos[0], `${cause}. ${CURES[error.code] ?? NAME_AND_VALUE}`);
  }
  (0, import_yaml.visit)(document, {
    Alias(_, alias) {
      if (!alias.resolve(document))
        throw mistake(alias.range?.[0], `YAML takes this for an alias. ${QUOTE_IT}`);
    }
  });
  const { contents } = document;
  if (!contents || textOf(contents) === "") return {};
  if (!(0, import_yaml.isMap)(contents)) throw mistake(contents.range[0], NAME_AND_VALUE);
  const resolved = (node) => (0, import_yaml.isAlias)(node) ? node.resolve(document) : node;
  const entries = contents.items.map((pair) => {
    const key = at(pair.key, () => keyFor(textOf(pair.key) ?? ""));
    const value = resolved(pair.value);
    const option = FILE_OPTIONS[key];
    const one = (node) => at(node, () => requireText(resolved(node), key));
    const read = (texts) => readGiven({ [key]: option }, () => texts);
    if ((0, import_yaml.isMap)(value) && option.type.many === "pairs")
      return { [key]: Object.fromEntries(value.items.map((item) => [one(item.key), one(item.value)])) };
    const items = (0, import_yaml.isSeq)(value) && option.type.many ? value.items : [value];
    for (const item of items) {
      const text2 = one(item);
      at(item, () => read([text2]));
    }
    return read(items.map(one));
  });
  return Object.assign({}, ...entries);
}
function textOf(node) {
  if (node === null) return "";
  if (!(0, import_yaml.isScalar)(node)) return void 0;
  const text = `${node.value ?? ""}`;
  return node.type === "PLAIN" && NOTHING.test(text) ? "" : text;
}
function requireText(node, key) {
  const text = textOf(node);
  if (text && IN_CURLY_QUOTES.test(text) && (0, import_yaml.isScalar)(node) && node.type === "PLAIN")
    throw new UserError('YAML does not know curly quotes. Use straight ones, as in "value".');
  if (text !== void 0) return text;
  const cure = (0, import_yaml.isSeq)(node) ? "Give one value" : "Check the indent, or put the value in quotes";
  throw new UserError(`\`${optionName(key)}\` takes no ${(0, import_yaml.isSeq)(node) ? "list" : "map"} here. ${cure}.`);
}
function keyFor(name) {
  const key = KEYS_BY_NAME.get(name);
  if (key) return key;
  if (Object.hasOwn(NO_SETTINGS, name))
    throw new UserError(`\`${name}\` cannot be set here. ${NO_SETTINGS[name]}`);
  const nearest = nearestName(optionName(name).replaceAll("_", "-"), [...KEYS_BY_NAME.keys()]);
  throw new UserError(`"${name}" is not an option. The nearest is \`${nearest.name}\`.`);
}
export {
  parseSettings
};
