import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  fixableCount
} from "./chunk-THD2DTB2.js";
import {
  __commonJS
} from "./chunk-EZB7KIZK.js";

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module.exports = createColors();
    module.exports.createColors = createColors;
  }
});

// src/report/json.ts
var CLOSING_BRACE = /\n}$/;
function* jsonList(items, toJson = (item) => item) {
  let isEmpty = true;
  for (const item of items) {
    yield `${isEmpty ? "[" : ","}
    ${JSON.stringify(toJson(item))}`;
    isEmpty = false;
  }
  yield isEmpty ? "[]" : "\n  ]";
}
function* jsonObject(fields, lists) {
  yield JSON.stringify(fields, null, 2).replace(CLOSING_BRACE, "");
  for (const [name, pieces] of Object.entries(lists)) {
    yield `,
  "${name}": `;
    yield* pieces;
  }
  yield "\n}\n";
}
function jsonReport(result) {
  const { checkstyleVersion, conclusion, checkedFiles, hidden, fixed, allFixesTried } = result;
  const totals = {
    checkstyleVersion,
    conclusion,
    checkedFiles,
    hidden,
    fixed,
    fixable: fixableCount(result),
    allFixesTried
  };
  return jsonObject(totals, {
    violations: jsonList(result.findings, findingAsJson),
    worsened: jsonList(result.worsened, findingAsJson),
    uncovered: jsonList(result.uncovered, findingAsJson),
    silenced: jsonList(result.silenced, findingAsJson),
    unchecked: jsonList(result.unchecked, ({ path, message, line }) => ({ path, message, line })),
    notices: jsonList(result.notices),
    ruleSets: jsonList(result.ruleSets),
    warnings: jsonList(result.warnings),
    exempt: jsonList(result.exempt),
    excluded: jsonList(result.excluded)
  });
}
function findingAsJson(finding) {
  const { file, line, column, severity, kind, message, reason, rise, cause, isNewlyCovered, fix } = finding;
  return {
    path: file.path,
    line,
    column,
    severity,
    check: kind.check,
    moduleId: kind.moduleId,
    message,
    reason,
    before: rise?.from,
    after: rise?.to,
    cause,
    newlyCovered: isNewlyCovered,
    silencedBy: finding.silencedBy,
    fix: fix && { startLine: fix.first, endLine: fix.last, replacement: fix.replacement }
  };
}

export {
  jsonList,
  jsonObject,
  jsonReport,
  findingAsJson,
  require_picocolors
};
