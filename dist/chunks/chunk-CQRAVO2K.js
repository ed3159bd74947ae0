import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  countOf,
  squeeze
} from "./chunk-253IY4ME.js";
import {
  count
} from "./chunk-SKNLCYHX.js";
import {
  SEVERITIES
} from "./chunk-K5R2A4T2.js";
import {
  compareText,
  groupBy,
  unique
} from "./chunk-AX362QRJ.js";
import {
  __commonJS
} from "./chunk-F6QJORMK.js";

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

// src/report/identity.ts
import { createHash } from "node:crypto";
var KEYS_WITHOUT_LINE = /^(maxLen\.file|ncss\.file|maxOuterTypes|noNewlineAt\w+|nocode\.in\.file|(regexp\.filename|translation)\.\w+|required\.regexp|regexp\.minimum|header\.missing|wrong\.line\.end|javadoc\.(packageInfo|legacyPackageHtml))$/;
var KEYS_WITHOUT_GIST = /^(comments\.indentation\.\w+|multiline\.comment\.missing\.asterisk|nested\.\w+\.depth|return\.count\w*|throws\.count)$/;
var CLASSES_WITHOUT_GIST = /\.checks\.(sizes|metrics)\./;
var digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);
var ruleIdOf = ({ check, moduleId }) => moduleId ? `${check}#${moduleId}` : check;
function identityOf(finding) {
  const { kind, file, line } = finding;
  return {
    about: digest([kind.check, kind.moduleId ?? "", storedGistOf(finding)].join("\0")),
    text: digest(KEYS_WITHOUT_LINE.test(kind.key) ? "" : squeeze(file.source.line(line).slice(0, 1e3)))
  };
}
function storedGistOf({ kind, values }) {
  if (CLASSES_WITHOUT_GIST.test(kind.className) || KEYS_WITHOUT_GIST.test(kind.key)) return "";
  const identifying = kind.check === "Indentation" ? values.slice(0, 1) : values;
  return identifying.filter((value) => typeof value === "string").join("\0");
}
function fingerprinter() {
  const seen = /* @__PURE__ */ new Map();
  return (finding) => {
    const { about, text } = identityOf(finding);
    const key = about + text + finding.file.path;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${about}${text}:${seen.get(key)}`;
  };
}

// src/report/mistakes.ts
function fileCountOf(findings) {
  return unique(findings.map(({ file }) => file.path)).length;
}

// src/report/wording.ts
function headline(result) {
  const { findings, silenced, worsened, uncovered, unchecked, checkedFiles } = result;
  if (checkedFiles + unchecked.length + findings.length + uncovered.length === 0) return "No file to check";
  const bySeverity = SEVERITIES.flatMap((severity) => {
    const amount = countOf(findings, severity);
    return amount === 0 ? [] : [countWith(amount, severity)];
  });
  return [
    findings.length === 0 ? "No violations" : `${count(findings.length, "violation")} (${bySeverity.join(", ")})`,
    ...silenced.length > 0 ? [count(silenced.length, "silenced", "silenced")] : [],
    ...worsened.length > 0 ? [`${count(worsened.length, "old one")} worsened`] : [],
    ...uncovered.length > 0 ? [`${count(uncovered.length, "old one")} uncovered`] : [],
    ...unchecked.length > 0 ? [`${count(unchecked.length, "file")} unchecked`] : []
  ].join(", ");
}
function background({ checkedFiles, hidden, fixed }) {
  const removed = fixed > 0 ? `, ${count(fixed, "removed", "removed")} by the change` : "";
  return `${count(checkedFiles, "file")} checked; ${count(hidden, "old violation")} hidden${removed}`;
}
function fixableCount({ findings }) {
  return findings.filter(({ fix }) => fix).length;
}
function countWith(amount, severity) {
  return count(amount, severity, severity === "info" ? "info" : void 0);
}
function effectOf({ silenced, old, isWidened }) {
  const amounts = [
    ...silenced.length > 0 ? [`${count(silenced.length, "violation")} of this change`] : [],
    ...old.length > 0 ? [count(old.length, silenced.length > 0 ? "old one" : "old violation")] : []
  ];
  return `${isWidened ? "now also hides" : "hides"} ${amounts.join(" and ") || "nothing"}`;
}
function hidingSuppressions({ suppressions }) {
  return suppressions.filter(({ silenced, old }) => silenced.length + old.length > 0);
}
function uncoveredByCheck({ uncovered }) {
  return [...groupBy(uncovered, ({ kind }) => kind.check)].map(([check, findings]) => ({ check, findings, files: fileCountOf(findings) })).sort((a, b) => b.findings.length - a.findings.length || compareText(a.check, b.check));
}
function uncoveredHeadline({ uncovered }) {
  const amount = count(uncovered.length, "old violation");
  return `The change to the rules uncovers ${amount} in ${count(fileCountOf(uncovered), "file")}`;
}
function allFindings({ findings, silenced, worsened, uncovered }) {
  return [...findings, ...silenced, ...worsened, ...uncovered];
}
function fullMessageOf({ message, rise, reason, isNewlyCovered, silencedBy }) {
  if (silencedBy) return `${message} The change silences it with ${silencedBy.text}`;
  if (reason === "uncovered") return `${message} The change to the rules uncovers it.`;
  if (isNewlyCovered) return `${message} The code is old, but the change brings it under this rule.`;
  return rise ? `${message} It rose from ${rise.from} to ${rise.to}.` : message;
}
function levelOf({ severity, rise, reason, silencedBy }, result) {
  if (silencedBy) return result.silencedFails ? severity : "info";
  if (reason === "uncovered") return result.uncoveredFails ? severity : "info";
  return rise && !result.worsenedFails ? "info" : severity;
}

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
    unchecked: jsonList(result.unchecked),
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
  ruleIdOf,
  fingerprinter,
  headline,
  background,
  fixableCount,
  effectOf,
  hidingSuppressions,
  uncoveredByCheck,
  uncoveredHeadline,
  allFindings,
  fullMessageOf,
  levelOf,
  jsonList,
  jsonObject,
  jsonReport,
  findingAsJson,
  require_picocolors
};
