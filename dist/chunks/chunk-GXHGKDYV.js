import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);

// src/fix/java/patterns.ts
import { createContext, Script } from "node:vm";
var OUTSIDE_CLASSES = {
  // JavaScript's own would match between the CR and the LF of one line break.
  "^": String.raw`(?<=^|\n|\r(?!\n))`,
  $: String.raw`(?=\r|(?<!\r)\n|$)`,
  "\\A": "^",
  "\\z": "$",
  "\\Z": String.raw`(?=(?:\r?\n)?$)`,
  "\\R": String.raw`(?:\r\n|\r(?!\n)|\n)`
};
var CLASSES = {
  "\\h": " \\t",
  "\\v": "\\n\\v\\f\\r",
  "\\p{Blank}": " \\t",
  "\\p{Space}": "\\s",
  "\\p{Alpha}": "a-zA-Z",
  "\\p{Digit}": "\\d"
};
var ESCAPE = /\\p\{\w+\}|\\./g;
var PART = new RegExp(String.raw`\\Q([^]*?)(?:\\E|$)|(\[(?:\\.|[^\]\\])*\])|${ESCAPE.source}|[$^]`, "g");
var SPECIAL_CHARACTER = /[\\^$.*+?()[\]{}|]/g;
var LEADING_FLAGS = /^\(\?([ims]+)\)/;
var quoted = (text) => text.replace(SPECIAL_CHARACTER, "\\$&");
function javaPattern(pattern, flags = "") {
  const [inline = "", modes = ""] = LEADING_FLAGS.exec(pattern) ?? [];
  const source = pattern.slice(inline.length).replace(PART, (part, literal, set) => {
    if (literal !== void 0) return quoted(literal);
    if (set) return set.replace(ESCAPE, (name) => CLASSES[name] ?? name);
    return OUTSIDE_CLASSES[part] ?? (CLASSES[part] ? `[${CLASSES[part]}]` : part);
  });
  try {
    return new RegExp(source, [...new Set(flags + modes.replace("m", ""))].join(""));
  } catch {
    return void 0;
  }
}
var MATCH_MILLISECONDS = 2e3;
var call = new Script("work()");
var context;
function unlessTooSlow(work) {
  context ??= createContext({});
  context.work = work;
  try {
    return call.runInContext(context, { timeout: MATCH_MILLISECONDS });
  } catch (error) {
    if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return void 0;
    throw error;
  }
}

export {
  quoted,
  javaPattern,
  unlessTooSlow
};
