import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  execute,
  findProgram,
  isExecutable,
  isFile,
  isFolder,
  isLink,
  isWritable,
  javaProxyFlags,
  makeScratch,
  namesIn,
  pathsOf,
  placesOnPath,
  portablePath,
  readOptionFile,
  removeScratch,
  start,
  statOf,
  transfer,
  tryRemove,
  variableOf,
  withScratch
} from "./chunk-A3RMZFV3.js";
import {
  HttpClient,
  XMLParser
} from "./chunk-T73U3SY4.js";
import {
  javaPattern,
  quoted,
  unlessTooSlow
} from "./chunk-GXHGKDYV.js";
import {
  ACTION_OPTIONS,
  FILE_OPTIONS,
  OLDEST_VERSION,
  OPTIONS,
  SETTINGS_FILE,
  SEVERITIES,
  STRATEGIES,
  WORKFLOW_TOKEN_INPUT,
  antMatcher,
  chunks,
  commonest,
  compareText,
  decode,
  decodeXml,
  defaultsOf,
  detectEncoding,
  editBytes,
  encode,
  globMatcher,
  groupBy,
  inParallel,
  invalid,
  isAtLeast,
  isBinary,
  isVersion,
  isWide,
  lastIndexWhere,
  minBy,
  narrow,
  oneOf,
  optionName,
  pairsIn,
  require_picomatch,
  splitList,
  sumOf,
  unique,
  uniqueBy,
  withSlashes
} from "./chunk-UXKK5RUB.js";
import {
  UserError,
  cannot,
  codeOf,
  isFailureOfMachine,
  messageOf
} from "./chunk-PGSW36GZ.js";
import {
  RequestError
} from "./chunk-JL7RUP47.js";
import {
  require_undici
} from "./chunk-3OQNAGSX.js";
import {
  __callDispose,
  __commonJS,
  __toESM,
  __using
} from "./chunk-L5RM6OJ5.js";

// node_modules/parse-diff/index.js
var require_parse_diff = __commonJS({
  "node_modules/parse-diff/index.js"(exports, module) {
    module.exports = (n2) => {
      if (!n2) return [];
      if (typeof n2 != "string" || n2.match(/^\s+$/)) return [];
      const s2 = n2.split(`
`);
      if (s2.length === 0) return [];
      const a2 = [];
      let o2 = null, d2 = null, u2 = 0, m2 = 0, l2 = null;
      const g = (e4) => {
        d2?.changes.push({ type: "normal", normal: true, ln1: u2++, ln2: m2++, content: e4 }), l2.oldLines--, l2.newLines--;
      }, p2 = (e4) => {
        const [t2, r2] = parseFiles(e4) ?? [];
        o2 = { chunks: [], deletions: 0, additions: 0, from: t2, to: r2 }, a2.push(o2);
      }, i3 = () => {
        (!o2 || o2.chunks.length) && p2();
      }, $ = (e4, t2) => {
        i3(), o2.new = true, o2.newMode = t2[1], o2.from = "/dev/null";
      }, N = (e4, t2) => {
        i3(), o2.deleted = true, o2.oldMode = t2[1], o2.to = "/dev/null";
      }, x2 = (e4, t2) => {
        i3(), o2.oldMode = t2[1];
      }, F = (e4, t2) => {
        i3(), o2.newMode = t2[1];
      }, S = (e4, t2) => {
        i3(), o2.index = e4.split(" ").slice(1), t2[1] && (o2.oldMode = o2.newMode = t2[1].trim());
      }, k = (e4) => {
        i3(), o2.from = parseOldOrNewFile(e4);
      }, y = (e4) => {
        i3(), o2.to = parseOldOrNewFile(e4);
      }, f2 = (e4) => +(e4 || 1), M = (e4, t2) => {
        o2 || p2(e4);
        const [r2, c2, w, L] = t2.slice(1);
        u2 = +r2, m2 = +w, d2 = { content: e4, changes: [], oldStart: +r2, oldLines: f2(c2), newStart: +w, newLines: f2(L) }, l2 = { oldLines: f2(c2), newLines: f2(L) }, o2.chunks.push(d2);
      }, R = (e4) => {
        d2 && (d2.changes.push({ type: "del", del: true, ln: u2++, content: e4 }), o2.deletions++, l2.oldLines--);
      }, b = (e4) => {
        d2 && (d2.changes.push({ type: "add", add: true, ln: m2++, content: e4 }), o2.additions++, l2.newLines--);
      }, h2 = (e4) => {
        if (!d2) return;
        const [t2] = d2.changes.slice(-1);
        d2.changes.push({ type: t2.type, [t2.type]: true, ln1: t2.ln1, ln2: t2.ln2, ln: t2.ln, content: e4 });
      }, _ = [[/^diff\s/, p2], [/^new file mode (\d+)$/, $], [/^deleted file mode (\d+)$/, N], [/^old mode (\d+)$/, x2], [/^new mode (\d+)$/, F], [/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/, S], [/^---\s/, k], [/^\+\+\+\s/, y], [/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/, M], [/^\\ No newline at end of file$/, h2]], v = [[/^\\ No newline at end of file$/, h2], [/^-/, R], [/^\+/, b], [/^\s*/, g]], C = (e4) => {
        for (const [t2, r2] of v) {
          const c2 = e4.match(t2);
          if (c2) {
            r2(e4, c2);
            break;
          }
        }
        l2.oldLines === 0 && l2.newLines === 0 && (l2 = null);
      }, H = (e4) => {
        for (const [t2, r2] of _) {
          const c2 = e4.match(t2);
          if (c2) {
            r2(e4, c2);
            break;
          }
        }
      }, O = (e4) => {
        l2 ? C(e4) : H(e4);
      };
      for (const e4 of s2) O(e4);
      return a2;
    };
    var fileNameDiffRegex = /(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g;
    var gitFileHeaderRegex = /^(a|b|i|w|c|o|1|2)\//;
    var parseFiles = (n2) => n2?.match(fileNameDiffRegex)?.map((a2) => a2.replace(gitFileHeaderRegex, "").replace(/("|')$/, ""));
    var qoutedFileNameRegex = /^\\?['"]|\\?['"]$/g;
    var parseOldOrNewFile = (n2) => {
      let s2 = leftTrimChars(n2, "-+").trim();
      return s2 = removeTimeStamp(s2), s2.replace(qoutedFileNameRegex, "").replace(gitFileHeaderRegex, "");
    };
    var leftTrimChars = (n2, s2) => {
      if (n2 = makeString(n2), !s2 && String.prototype.trimLeft) return n2.trimLeft();
      const a2 = formTrimmingString(s2);
      return n2.replace(new RegExp(`^${a2}+`), "");
    };
    var timeStampRegex = /\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/;
    var removeTimeStamp = (n2) => {
      const s2 = timeStampRegex.exec(n2);
      return s2 && (n2 = n2.substring(0, s2.index).trim()), n2;
    };
    var formTrimmingString = (n2) => n2 == null ? "\\s" : n2 instanceof RegExp ? n2.source : `[${makeString(n2).replace(/([.*+?^=!:${}()|[\]/\\])/g, "\\$1")}]`;
    var makeString = (n2) => `${n2 ?? ""}`;
  }
});

// node_modules/dot-properties/lib/ast.js
var require_ast = __commonJS({
  "node_modules/dot-properties/lib/ast.js"(exports, module) {
    var Node = class {
      constructor(type, range) {
        this.type = type;
        if (range) this.range = range;
      }
    };
    var Pair = class extends Node {
      constructor(key2, value, range) {
        super("PAIR", range);
        this.key = key2;
        this.value = value;
      }
      separator(src) {
        if (Array.isArray(this.range) && this.range.length >= 3) {
          const [_, start2, end] = this.range;
          return src.slice(start2, end);
        }
        return null;
      }
    };
    var Comment = class extends Node {
      constructor(comment, range) {
        super("COMMENT", range);
        this.comment = comment;
      }
    };
    var EmptyLine = class extends Node {
      constructor(range) {
        super("EMPTY_LINE", range);
      }
    };
    module.exports = { Node, Pair, Comment, EmptyLine };
  }
});

// node_modules/dot-properties/lib/parse.js
var require_parse = __commonJS({
  "node_modules/dot-properties/lib/parse.js"(exports, module) {
    var { Pair, Comment, EmptyLine } = require_ast();
    var atComment = (src, offset) => {
      const ch = src[offset];
      return ch === "#" || ch === "!";
    };
    var atLineEnd = (src, offset) => {
      const ch = src[offset];
      return !ch || ch === "\r" || ch === "\n";
    };
    var endOfIndent = (src, offset) => {
      let ch = src[offset];
      while (ch === "	" || ch === "\f" || ch === " ") {
        offset += 1;
        ch = src[offset];
      }
      return offset;
    };
    var endOfComment = (src, offset) => {
      let ch = src[offset];
      while (ch && ch !== "\r" && ch !== "\n") {
        offset += 1;
        ch = src[offset];
      }
      return offset;
    };
    var endOfKey = (src, offset) => {
      let ch = src[offset];
      while (ch && ch !== "\r" && ch !== "\n" && ch !== "	" && ch !== "\f" && ch !== " " && ch !== ":" && ch !== "=") {
        if (ch === "\\") {
          if (src[offset + 1] === "\n") {
            offset = endOfIndent(src, offset + 2);
          } else {
            offset += 2;
          }
        } else {
          offset += 1;
        }
        ch = src[offset];
      }
      return offset;
    };
    var endOfSeparator = (src, offset) => {
      let ch = src[offset];
      let hasEqSign = false;
      loop: while (ch === "	" || ch === "\f" || ch === " " || ch === "=" || ch === ":" || ch === "\\") {
        switch (ch) {
          case "\\":
            if (src[offset + 1] !== "\n") break loop;
            offset = endOfIndent(src, offset + 2);
            break;
          case "=":
          case ":":
            if (hasEqSign) break loop;
            hasEqSign = true;
          // fallthrough
          default:
            offset += 1;
        }
        ch = src[offset];
      }
      return offset;
    };
    var endOfValue = (src, offset) => {
      let ch = src[offset];
      while (ch && ch !== "\r" && ch !== "\n") {
        offset += ch === "\\" ? 2 : 1;
        ch = src[offset];
        if (ch === "\n" && src[offset - 1] === "\r") {
          offset += 1;
          ch = src[offset];
        }
      }
      return offset;
    };
    var unescape = (str) => str.replace(/\\(u[0-9a-fA-F]{4}|\r?\n[ \t\f]*|.)?/g, (match, code2) => {
      switch (code2 && code2[0]) {
        case "f":
          return "\f";
        case "n":
          return "\n";
        case "r":
          return "\r";
        case "t":
          return "	";
        case "u": {
          const c2 = parseInt(code2.substr(1), 16);
          return isNaN(c2) ? code2 : String.fromCharCode(c2);
        }
        case "\r":
        case "\n":
        case void 0:
          return "";
        default:
          return code2;
      }
    });
    function parseLines(src, ast) {
      const lines = [];
      for (let i3 = 0; i3 < src.length; ++i3) {
        if (src[i3] === "\n" && src[i3 - 1] === "\r") i3 += 1;
        if (!src[i3]) break;
        const keyStart = endOfIndent(src, i3);
        if (atLineEnd(src, keyStart)) {
          lines.push(ast ? new EmptyLine([i3, keyStart]) : "");
          i3 = keyStart;
          continue;
        }
        if (atComment(src, keyStart)) {
          const commentEnd = endOfComment(src, keyStart);
          const comment = src.slice(keyStart, commentEnd);
          lines.push(ast ? new Comment(comment, [keyStart, commentEnd]) : comment);
          i3 = commentEnd;
          continue;
        }
        const keyEnd = endOfKey(src, keyStart);
        const key2 = unescape(src.slice(keyStart, keyEnd));
        const valueStart = endOfSeparator(src, keyEnd);
        if (atLineEnd(src, valueStart)) {
          lines.push(
            ast ? new Pair(key2, "", [keyStart, keyEnd, valueStart, valueStart]) : [key2, ""]
          );
          i3 = valueStart;
          continue;
        }
        const valueEnd = endOfValue(src, valueStart);
        const value = unescape(src.slice(valueStart, valueEnd));
        lines.push(
          ast ? new Pair(key2, value, [keyStart, keyEnd, valueStart, valueEnd]) : [key2, value]
        );
        i3 = valueEnd;
      }
      return lines;
    }
    function addPair(res, key2, value, pathSep) {
      if (!pathSep) {
        res[key2] = value;
        return;
      }
      const keyPath = key2.split(pathSep);
      let parent = res;
      while (keyPath.length >= 2) {
        const p2 = keyPath.shift();
        if (p2 === "__proto__") return;
        if (!parent[p2]) {
          parent[p2] = {};
        } else if (typeof parent[p2] !== "object") {
          parent[p2] = { "": parent[p2] };
        }
        parent = parent[p2];
      }
      const leaf = keyPath[0];
      if (typeof parent[leaf] === "object") {
        parent[leaf][""] = value;
      } else {
        parent[leaf] = value;
      }
    }
    function parse5(src, path) {
      const pathSep = path ? typeof path === "string" ? path : "." : null;
      const lines = Array.isArray(src) ? src : parseLines(src, false);
      const res = {};
      for (const line of lines) {
        if (line instanceof Pair) addPair(res, line.key, line.value, pathSep);
        else if (Array.isArray(line)) addPair(res, line[0], line[1], pathSep);
      }
      return res;
    }
    module.exports = { parse: parse5, parseLines };
  }
});

// node_modules/dot-properties/lib/stringify.js
var require_stringify = __commonJS({
  "node_modules/dot-properties/lib/stringify.js"(exports, module) {
    var { Pair, Comment, EmptyLine } = require_ast();
    var escapeNonPrintable = (str, latin1) => String(str).replace(
      latin1 !== false ? /[^\t\n\f\r -~\xa1-\xff]/g : /[\0-\b\v\x0e-\x1f]/g,
      (ch) => "\\u" + ch.charCodeAt(0).toString(16).padStart(4, "0")
    );
    var escape = (str) => String(str).replace(/\\/g, "\\\\").replace(/\f/g, "\\f").replace(/\n/g, "\\n").replace(/\r/g, "\\r").replace(/\t/g, "\\t");
    var escapeKey = (key2) => escape(key2).replace(/^[#!]|[ =:]/g, "\\$&");
    var escapeValue = (value) => escape(value).replace(/^ /, "\\ ");
    var prefixComment = (str, prefix) => str.replace(/^\s*([#!][ \t\f]*)?/g, prefix);
    function fold({ indent, latin1, lineWidth, newline, foldChars }, key2, value) {
      const printKey = escapeNonPrintable(key2, latin1);
      const printValue = escapeNonPrintable(value, latin1);
      let line = printKey + printValue;
      if (!lineWidth || lineWidth < 0 || line.length <= lineWidth) return line;
      let start2 = 0;
      let split2 = void 0;
      let i3 = 0;
      if (key2 && printKey.length < lineWidth) {
        line = printKey + newline + indent + printValue;
        start2 = printKey.length + newline.length;
        i3 = start2 + indent.length;
      }
      for (let ch = line[i3]; ch; ch = line[++i3]) {
        let end = i3 - start2 >= lineWidth ? split2 || i3 : void 0;
        if (!end) {
          switch (ch) {
            case "\r":
              if (line[i3 + 1] === "\n") i3 += 1;
            // fallthrough
            case "\n":
              end = i3 + 1;
              break;
            case "\\":
              i3 += 1;
              switch (line[i3]) {
                case "r":
                  if (line[i3 + 1] === "\\" && line[i3 + 2] === "n") i3 += 2;
                // fallthrough
                case "n":
                  end = i3 + 1;
                  break;
                case " ":
                case "=":
                case ":":
                  if (foldChars.includes(line[i3])) split2 = i3 + 1;
                  break;
                case "f":
                  if (foldChars.includes("\f")) split2 = i3 + 1;
                  break;
                case "t":
                  if (foldChars.includes("	")) split2 = i3 + 1;
                  break;
              }
              break;
            default:
              if (foldChars.includes(ch)) split2 = i3 + 1;
          }
        }
        if (end) {
          let lineEnd = end;
          let ch2 = line[lineEnd - 1];
          while (ch2 === "\n" || ch2 === "\r") {
            lineEnd -= 1;
            ch2 = line[lineEnd - 1];
          }
          const next = line[end];
          const atWhitespace = next === "	" || next === "\f" || next === " ";
          line = line.slice(0, lineEnd) + newline + indent + (atWhitespace ? "\\" : "") + line.slice(end);
          start2 = lineEnd + newline.length;
          split2 = void 0;
          i3 = start2 + indent.length - 1;
        }
      }
      return line;
    }
    var toLines = (obj, pathSep, defaultKey, prefix = "") => Object.keys(obj).reduce((lines, key2) => {
      const value = obj[key2];
      if (value && typeof value === "object") {
        return lines.concat(
          toLines(value, pathSep, defaultKey, prefix + key2 + pathSep)
        );
      } else {
        const k = key2 === defaultKey ? prefix.slice(0, -pathSep.length) : prefix + key2;
        lines.push([k, value]);
        return lines;
      }
    }, []);
    function stringify2(input, {
      commentPrefix = "# ",
      defaultKey = "",
      indent = "    ",
      keySep = " = ",
      latin1 = true,
      lineWidth = 80,
      newline = "\n",
      pathSep = ".",
      foldChars = "\f	 ."
    } = {}) {
      if (!input) return "";
      if (!Array.isArray(input)) input = toLines(input, pathSep, defaultKey);
      const lineOpt = {
        indent,
        latin1,
        lineWidth,
        newline: "\\" + newline,
        foldChars
      };
      const commentOpt = {
        indent: commentPrefix,
        latin1,
        lineWidth,
        newline,
        foldChars
      };
      return input.map((line) => {
        switch (true) {
          case !line:
          case line instanceof EmptyLine:
            return "";
          case Array.isArray(line):
            return fold(
              lineOpt,
              escapeKey(line[0]) + keySep,
              escapeValue(line[1])
            );
          case line instanceof Pair:
            return fold(
              lineOpt,
              escapeKey(line.key) + keySep,
              escapeValue(line.value)
            );
          case line instanceof Comment:
            return fold(
              commentOpt,
              "",
              prefixComment(line.comment, commentPrefix)
            );
          default:
            return fold(
              commentOpt,
              "",
              prefixComment(String(line), commentPrefix)
            );
        }
      }).join(newline);
    }
    module.exports = { stringify: stringify2 };
  }
});

// node_modules/dot-properties/lib/index.js
var require_lib = __commonJS({
  "node_modules/dot-properties/lib/index.js"(exports, module) {
    var { Node, Pair, Comment, EmptyLine } = require_ast();
    var { parse: parse5, parseLines } = require_parse();
    var { stringify: stringify2 } = require_stringify();
    module.exports = {
      Node,
      Pair,
      Comment,
      EmptyLine,
      parse: parse5,
      parseLines,
      stringify: stringify2
    };
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module) {
    var p2 = process || {};
    var argv = p2.argv || [];
    var env = p2.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p2.platform === "win32" || (p2.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace2 = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace2, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace2, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace2;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f2 = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f2("\x1B[0m", "\x1B[0m"),
        bold: f2("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f2("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f2("\x1B[3m", "\x1B[23m"),
        underline: f2("\x1B[4m", "\x1B[24m"),
        inverse: f2("\x1B[7m", "\x1B[27m"),
        hidden: f2("\x1B[8m", "\x1B[28m"),
        strikethrough: f2("\x1B[9m", "\x1B[29m"),
        black: f2("\x1B[30m", "\x1B[39m"),
        red: f2("\x1B[31m", "\x1B[39m"),
        green: f2("\x1B[32m", "\x1B[39m"),
        yellow: f2("\x1B[33m", "\x1B[39m"),
        blue: f2("\x1B[34m", "\x1B[39m"),
        magenta: f2("\x1B[35m", "\x1B[39m"),
        cyan: f2("\x1B[36m", "\x1B[39m"),
        white: f2("\x1B[37m", "\x1B[39m"),
        gray: f2("\x1B[90m", "\x1B[39m"),
        bgBlack: f2("\x1B[40m", "\x1B[49m"),
        bgRed: f2("\x1B[41m", "\x1B[49m"),
        bgGreen: f2("\x1B[42m", "\x1B[49m"),
        bgYellow: f2("\x1B[43m", "\x1B[49m"),
        bgBlue: f2("\x1B[44m", "\x1B[49m"),
        bgMagenta: f2("\x1B[45m", "\x1B[49m"),
        bgCyan: f2("\x1B[46m", "\x1B[49m"),
        bgWhite: f2("\x1B[47m", "\x1B[49m"),
        blackBright: f2("\x1B[90m", "\x1B[39m"),
        redBright: f2("\x1B[91m", "\x1B[39m"),
        greenBright: f2("\x1B[92m", "\x1B[39m"),
        yellowBright: f2("\x1B[93m", "\x1B[39m"),
        blueBright: f2("\x1B[94m", "\x1B[39m"),
        magentaBright: f2("\x1B[95m", "\x1B[39m"),
        cyanBright: f2("\x1B[96m", "\x1B[39m"),
        whiteBright: f2("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f2("\x1B[100m", "\x1B[49m"),
        bgRedBright: f2("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f2("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f2("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f2("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f2("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f2("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f2("\x1B[107m", "\x1B[49m")
      };
    };
    module.exports = createColors();
    module.exports.createColors = createColors;
  }
});

// src/fronts/github/api/errors.ts
var RATE_LIMIT = /rate limit/i;
var TOO_QUICKLY = /submitted too quickly/i;
var SECONDARY_LIMIT = /secondary rate/i;
var OUTAGE_TYPES = ["INTERNAL", "SERVICE_UNAVAILABLE"];
var OUTAGE_MESSAGE = /went wrong|time(d ?)?out/i;
var NOT_ACCESSIBLE = /not accessible/i;
var DOCUMENTATION_LINK = / - https:\S+$/;
var MAX_MESSAGE_CHARACTERS = 300;
var statusOf = (error) => error instanceof RequestError ? error.status : void 0;
var isServerFailure = (error) => (statusOf(error) ?? 0) >= 500;
function headersOf(error) {
  return error instanceof RequestError ? error.response?.headers ?? {} : {};
}
function retryAfterOf(error) {
  const seconds = Number(headersOf(error)["retry-after"]);
  return seconds >= 0 ? Math.max(seconds, 1) : void 0;
}
var isQuotaSpent = (error) => headersOf(error)["x-ratelimit-remaining"] === "0";
function isRateLimit(error) {
  const status = statusOf(error);
  const message = messageOf(error);
  if (status === 422) return TOO_QUICKLY.test(message);
  if (status !== 403) return status === 429;
  return retryAfterOf(error) !== void 0 || isQuotaSpent(error) || RATE_LIMIT.test(message);
}
var isTransient = (error) => isServerFailure(error) || isRateLimit(error);
function asSecondaryLimit(error) {
  if (!(error instanceof RequestError && error.response && isRateLimit(error))) return error;
  const { status, message, request, response } = error;
  const retryAfter = retryAfterOf(error);
  const isHourlyLimit = status !== 422 && isQuotaSpent(error) && !retryAfter;
  if (isHourlyLimit) return error;
  const headers = { ...response.headers, "retry-after": retryAfter };
  const words2 = SECONDARY_LIMIT.test(message) ? message : `A secondary rate limit: ${message}`;
  return new RequestError(words2, status === 422 ? 429 : status, {
    request,
    response: { ...response, headers }
  });
}
function graphqlFailureIn(response, request) {
  const body = response.data;
  const { type = "", message = "" } = body?.errors?.[0] ?? {};
  const failure = (status) => new RequestError(message || type, status, { request, response });
  if (type.includes("RATE_LIMIT")) return failure(429);
  return OUTAGE_TYPES.includes(type) || OUTAGE_MESSAGE.test(message) ? failure(502) : void 0;
}
function ignoreRefusal(error) {
  if (isTransient(error)) throw error;
  return void 0;
}
function ignoreNotFound(error) {
  if (statusOf(error) !== 404) throw error;
  return void 0;
}
function lacksPermission(error) {
  return statusOf(error) === 404 || statusOf(error) === 403 && NOT_ACCESSIBLE.test(messageOf(error));
}
function explain(error) {
  if (!(error instanceof RequestError)) return messageOf(error);
  const message = error.message.replace(DOCUMENTATION_LINK, "").replace(/\s+/g, " ").slice(0, MAX_MESSAGE_CHARACTERS);
  return error.response ? `GitHub answered ${error.status}: ${message}` : `GitHub could not be reached: ${message}`;
}
function adviceOn(error) {
  if (isTransient(error)) return "Run the job again later.";
  return statusOf(error) === 401 ? "Check `github-token`." : "The token needs `contents: read` and `pull-requests: read`.";
}

// src/text/words.ts
var BETWEEN_THOUSANDS = /\B(?=(\d{3})+$)/g;
var HALF_A_SURROGATE_PAIR_AT_END = /[\ud800-\udbff]$/;
var CONTROL_OTHER_THAN_TAB = new RegExp("(?!\\t)\\p{Cc}", "gu");
var SPECIAL_IN_REGEXP = /[\\^$.*+?()[\]{}|]/g;
var FIRST_CONTROL_PICTURE = 9216;
function count(amount, singular, plural = `${singular}s`) {
  const digits = String(amount).replace(BETWEEN_THOUSANDS, ",");
  return `${digits} ${amount === 1 ? singular : plural}`;
}
function some(names, most = 3) {
  const rest = names.length - most;
  return names.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function truncate(text, most) {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(HALF_A_SURROGATE_PAIR_AT_END, "")}\u2026`;
}
function printable(text) {
  return text.replace(CONTROL_OTHER_THAN_TAB, (control) => {
    const code2 = control.charCodeAt(0);
    return code2 < 32 ? String.fromCharCode(FIRST_CONTROL_PICTURE + code2) : "\uFFFD";
  });
}
function printableLines(text) {
  return text.split(/\r?\n/).map(printable).join("\n");
}
function escapeRegExp(text) {
  return text.replace(SPECIAL_IN_REGEXP, "\\$&");
}

// src/system/limits.ts
var MAX_FILE_BYTES = 20 * 1024 * 1024;
var MAX_DIFF_BYTES = 400 * 1024 * 1024;
var DEFAULT_SECONDS_PER_FILE = 120;
var FILE_TOO_LARGE = `larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB; leave it out with \`exclude\``;
var MAX_LINES_TO_PROVE = 5e3;

// src/text/source.ts
var LINE_BREAK = /\r\n?|\n/g;
var LONE_RETURN = /\r(?!\n)/g;
var HIGH_SURROGATE = /[\ud800-\udbff]/;
var INDENT = /^[ \t]*/;
var indentOf = (line) => INDENT.exec(line)?.[0] ?? "";
var Source = class {
  constructor(text) {
    this.text = text;
    for (const end of text.matchAll(LINE_BREAK)) this.starts.push(end.index + end[0].length);
    if (this.starts.at(-1) !== text.length) this.starts.push(text.length);
    this.hasPairs = HIGH_SURROGATE.test(text);
  }
  text;
  /** The offset of each line, and of the end of the text. */
  starts = [0];
  /** Whether any character takes two UTF-16 units. */
  hasPairs;
  get lineCount() {
    return this.starts.length - 1;
  }
  /** The line break that the file uses. */
  get lineBreak() {
    return this.text.slice(this.endOf(1), this.startOf(2)) || "\n";
  }
  startOf(line) {
    return this.starts[Math.max(line, 1) - 1] ?? this.text.length;
  }
  /** The offset of the line's break. */
  endOf(line) {
    const start2 = this.startOf(line);
    let end = this.startOf(line + 1);
    if (end > start2 && this.text[end - 1] === "\n") end--;
    if (end > start2 && this.text[end - 1] === "\r") end--;
    return end;
  }
  /** A line without its break; empty past the end. */
  line(line) {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }
  /** Whole lines, with their breaks. */
  lines({ first, last }) {
    return this.text.slice(this.startOf(first), this.startOf(last + 1));
  }
  lineAt(offset) {
    const line = lastIndexWhere(this.starts, (start2) => start2 <= offset) + 1;
    return Math.max(1, Math.min(line, this.lineCount));
  }
  indentOf(line) {
    return indentOf(this.line(line));
  }
  isBlank(line) {
    return line >= 1 && line <= this.lineCount && this.line(line).trim() === "";
  }
};
function loneReturnLines(source) {
  return Array.from(source.text.matchAll(LONE_RETURN), (match) => source.lineAt(match.index));
}
function gitLineOf(line, loneReturns) {
  const loneReturnsAbove = lastIndexWhere(loneReturns, (other) => other < line) + 1;
  return line - loneReturnsAbove;
}
function contains(span, line) {
  return span.first <= line && line <= span.last;
}
function distanceBetween(a2, b) {
  return Math.max(a2.first - b.last, b.first - a2.last, 0);
}
function spanOver(spans) {
  return spans.reduce((a2, b) => ({ first: Math.min(a2.first, b.first), last: Math.max(a2.last, b.last) }));
}
function spanOf(line) {
  return { first: line, last: line };
}

// src/change/change.ts
var NOT_A_FILE = /* @__PURE__ */ Symbol("not a file");
function isInFocus({ focus }, path) {
  return !focus || focus.some((each) => each === "" || `${path}/`.startsWith(`${each}/`));
}
function versionsIn(reading) {
  if (reading === void 0 || reading === NOT_A_FILE || "problem" in reading) return void 0;
  return reading;
}
function folderOf(path) {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
var EITHER_SLASH = /[/\\]/;
var DRIVE = /^[a-z]:/i;
var isPlainName = (name) => !["", ".", ".."].includes(name) && !name.includes("\0");
function isContained(path, platform = process.platform) {
  if (platform !== "win32") return path.split("/").every(isPlainName);
  return !DRIVE.test(path) && path.split(EITHER_SLASH).every(isPlainName);
}
function isJavaOrProperties(path) {
  return path.endsWith(".java") || path.endsWith(".properties");
}

// src/change/compare.ts
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname as dirname2, join as join2 } from "node:path";

// src/change/git/git.ts
import { resolve as resolve2 } from "node:path";

// src/change/git/repository.ts
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
var POINTS_AT_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|DIFF_OPTS)$/;
function withoutRepository(env) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !POINTS_AT_REPOSITORY.test(name)));
}
var realPath = (path) => existsSync(path) ? realpathSync.native(path) : path;
async function findRepository(folder, env, git) {
  const plain2 = withoutRepository(env);
  const around = await discover(folder, plain2, git);
  if (around.isFound && !namesOtherRepository(env, around))
    return { root: around.root, env: { ...plain2, GIT_INDEX_FILE: ownIndex(env.GIT_INDEX_FILE, around) } };
  const apart = env.GIT_DIR ? await discover(process.cwd(), env, git) : around;
  if (!apart.isFound)
    throw new UserError(
      `${apart.stderr.trim()}
Run inside a git repository, or give a patch with --diff FILE.`,
      { code: "no-repository" }
    );
  const variables = {
    ...env,
    GIT_DIR: apart.gitFolder,
    GIT_WORK_TREE: apart.root,
    GIT_INDEX_FILE: ownIndex(env.GIT_INDEX_FILE, apart)
  };
  const repository = { root: apart.root, env: variables };
  await requireFilesAtRoot(repository, git);
  return repository;
}
async function discover(folder, env, git) {
  const { status, stdout, stderr } = await git(
    ["rev-parse", "--show-toplevel", "--absolute-git-dir"],
    folder,
    env
  );
  const [root = "", gitFolder = ""] = stdout.toString().split(/\r?\n/).map(realPath);
  return { isFound: status === 0, root, gitFolder, stderr };
}
function namesOtherRepository({ GIT_DIR, GIT_WORK_TREE }, around) {
  if (!GIT_DIR || !GIT_WORK_TREE) return false;
  const meanings = [around.root, process.cwd()].map((start2) => realPath(resolve(start2, GIT_DIR)));
  return !meanings.includes(around.gitFolder);
}
async function requireFilesAtRoot({ root, env }, git) {
  const { stdout } = await git(["ls-tree", "--name-only", "-z", "HEAD"], root, env);
  const names = stdout.toString().split("\0").slice(0, -1);
  if (names.length === 0 || names.some((name) => existsSync(join(root, name)))) return;
  throw new UserError(
    `GIT_DIR names a repository whose files are not in ${root}. Start at its top, and use --working-directory.`
  );
}
function ownIndex(index, { root, gitFolder }) {
  if (!index) return void 0;
  const path = realPath(resolve(root, index));
  const isInOtherRepository = dirname(path) !== gitFolder && existsSync(join(dirname(path), "HEAD"));
  return existsSync(path) && !isInOtherRepository ? path : void 0;
}

// src/change/git/git.ts
var SUBCOMMAND = /^[a-z][a-z-]*$/;
var SIZE_IN_HEADER = / (?<size>\d+)$/;
var Git = class _Git {
  constructor(folder, env = process.env) {
    this.folder = folder;
    this.env = env;
  }
  folder;
  env;
  static isInstalled() {
    return findProgram("git", process.env) !== void 0;
  }
  /** The repository that holds a folder, if there is one and git is installed. */
  static async around(folder) {
    return _Git.require(folder).catch(() => void 0);
  }
  static async require(folder) {
    const { root, env } = await findRepository(
      folder,
      process.env,
      (args, start2, variables) => new _Git(start2, variables).attempt(args)
    );
    return new _Git(root, env);
  }
  /** Git with no repository and none of the settings that would point it at one. */
  static detached(folder, extra = {}) {
    return new _Git(folder, { ...withoutRepository(process.env), ...extra });
  }
  with(extra) {
    return new _Git(this.folder, { ...this.env, ...extra });
  }
  async attempt(args, input) {
    const env = { ...this.env, GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
    try {
      return await execute("git", args, { cwd: this.folder, env, input });
    } catch (error) {
      throw new UserError(`Cannot run git (${messageOf(error)}). Install it and put it on the PATH.`);
    }
  }
  async bytes(args, input) {
    const { status, stdout, stderr } = await this.attempt(args, input);
    if (status === 0) return stdout;
    const subcommand = args.find((arg) => SUBCOMMAND.test(arg));
    throw new UserError(`git ${subcommand} failed: ${stderr.trim()}`);
  }
  async text(args, input) {
    return (await this.bytes(args, input)).toString().trim();
  }
  /** The output of a command that may well fail. */
  async optional(args) {
    const { status, stdout } = await this.attempt(args);
    return status === 0 ? stdout.toString().trim() : void 0;
  }
  /** The records of a command that was given `-z`. */
  async records(args) {
    return (await this.bytes(args)).toString().split("\0").slice(0, -1);
  }
  /** Where one of git's own files is. */
  async pathOf(name) {
    return resolve2(this.folder, await this.text(["rev-parse", "--git-path", name]));
  }
  emptyTree() {
    return this.text(["hash-object", "-t", "tree", "--stdin"], "");
  }
  /** Reads objects in one process. Those that the repository lacks are left out. */
  async objects(ids) {
    const objects = /* @__PURE__ */ new Map();
    if (ids.length === 0) return objects;
    const output = await this.bytes(["cat-file", "--batch"], `${ids.join("\n")}
`);
    let offset = 0;
    for (const id of ids) {
      const headerEnd = output.indexOf("\n", offset);
      const size = SIZE_IN_HEADER.exec(output.toString("latin1", offset, headerEnd))?.groups?.size;
      offset = headerEnd + 1;
      if (size === void 0) continue;
      objects.set(id, output.subarray(offset, offset + Number(size)));
      offset += Number(size) + 1;
    }
    return objects;
  }
};
function isRegularMode(mode) {
  return mode.startsWith("100");
}

// src/change/hunks.ts
var import_parse_diff = __toESM(require_parse_diff(), 1);
var NON_ASCII = /[\x80-\xff]+/g;
var EXPANDED_KEYWORD = /(?<keyword>\$\w+):[^$]*\$/g;
var LINE_WITH_BREAK = /[^\n]*\n|[^\n]+/g;
function parseHunks(text) {
  return ((0, import_parse_diff.default)(text)[0]?.chunks ?? []).map((chunk) => {
    const lines = [];
    for (const { type, content } of chunk.changes) {
      const previous = lines.at(-1);
      if (content.startsWith("\\") && previous) previous.text = previous.text.slice(0, -1);
      else lines.push({ kind: type, text: `${content.slice(1)}
` });
    }
    return {
      baseStart: chunk.oldLines === 0 ? chunk.oldStart + 1 : chunk.oldStart,
      headStart: chunk.newLines === 0 ? chunk.newStart + 1 : chunk.newStart,
      lines
    };
  });
}
function editsOf(hunks) {
  const edits = [];
  for (const hunk of hunks) {
    let baseLine = hunk.baseStart;
    let headLine = hunk.headStart;
    let current;
    for (const { kind } of hunk.lines) {
      if (kind === "normal") {
        current = void 0;
      } else {
        if (!current) {
          current = { baseStart: baseLine, removed: 0, headStart: headLine, added: 0 };
          edits.push(current);
        }
        if (kind === "add") current.added++;
        else current.removed++;
      }
      if (kind !== "add") baseLine++;
      if (kind !== "del") headLine++;
    }
  }
  return edits;
}
function changesLineEnds(hunks) {
  const lines = hunks.flatMap((hunk) => hunk.lines);
  const removed = new Set(lines.flatMap(({ kind, text }) => kind === "del" ? [text] : []));
  const otherEnd = (text) => text.replace(/\r?\n$/, (end) => end === "\n" ? "\r\n" : "\n");
  return lines.some(({ kind, text }) => kind === "add" && text.endsWith("\n") && removed.has(otherEnd(text)));
}
function isSameLine(inFile, inPatch) {
  if (inFile === inPatch) return true;
  const plain2 = (line) => line.replace(NON_ASCII, "").replace(EXPANDED_KEYWORD, "$<keyword>$$").trimEnd();
  return plain2(inFile) === plain2(inPatch);
}
function patchLinesOf(bytes) {
  return narrow(bytes).toString("latin1").match(LINE_WITH_BREAK) ?? [];
}
function reverseHunks(head, hunks) {
  const headLines = patchLinesOf(head);
  const base = [];
  let next = 0;
  for (const hunk of hunks) {
    const start2 = hunk.headStart - 1;
    if (start2 < next || start2 > headLines.length) return void 0;
    base.push(headLines.slice(next, start2).join(""));
    next = start2;
    const restore2 = lineEndRestorer(hunk, headLines[next] ?? headLines[next - 1] ?? "");
    for (const { kind, text } of hunk.lines) {
      if (kind === "del") {
        base.push(restore2(text));
        continue;
      }
      const actual = headLines[next++];
      if (actual === void 0 || !isSameLine(actual, text)) return void 0;
      if (kind === "normal") base.push(actual);
    }
  }
  return Buffer.from(base.join("") + headLines.slice(next).join(""), "latin1");
}
function lineEndRestorer(hunk, firstHeadLine) {
  const inPatch = hunk.lines.find(({ kind }) => kind !== "del")?.text;
  const lostReturns = firstHeadLine.endsWith("\r\n") && inPatch !== void 0 && !inPatch.endsWith("\r\n");
  return lostReturns ? (text) => text.replace(/\r?\n$/, "\r\n") : (text) => text;
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a2;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a2 = options.timeout) !== null && _a2 !== void 0 ? _a2 : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i3 = 0; i3 < array.length; i3++) {
      if (array[i3]) {
        ret.push(array[i3]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i3) {
            const oldValue = oldTokens[oldPos + i3];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/util/string.js
function hasOnlyWinLineEndings(string) {
  return string.includes("\r\n") && !string.startsWith("\n") && !string.match(/[^\r]\n/);
}
function hasOnlyUnixLineEndings(string) {
  return !string.includes("\r\n") && string.includes("\n");
}

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
  constructor() {
    super(...arguments);
    this.tokenize = tokenize;
  }
  equals(left, right, options) {
    if (options.ignoreWhitespace) {
      if (!options.newlineIsToken || !left.includes("\n")) {
        left = left.trim();
      }
      if (!options.newlineIsToken || !right.includes("\n")) {
        right = right.trim();
      }
    } else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
      if (left.endsWith("\n")) {
        left = left.slice(0, -1);
      }
      if (right.endsWith("\n")) {
        right = right.slice(0, -1);
      }
    }
    return super.equals(left, right, options);
  }
};
var lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
  return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
  if (options.stripTrailingCr) {
    value = value.replace(/\r\n/g, "\n");
  }
  const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
  if (!linesAndNewlines[linesAndNewlines.length - 1]) {
    linesAndNewlines.pop();
  }
  for (let i3 = 0; i3 < linesAndNewlines.length; i3++) {
    const line = linesAndNewlines[i3];
    if (i3 % 2 && !options.newlineIsToken) {
      retLines[retLines.length - 1] += line;
    } else {
      retLines.push(line);
    }
  }
  return retLines;
}

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// node_modules/diff/libesm/patch/line-endings.js
function unixToWin(patch) {
  if (Array.isArray(patch)) {
    return patch.map((p2) => unixToWin(p2));
  }
  return Object.assign(Object.assign({}, patch), { hunks: patch.hunks.map((hunk) => Object.assign(Object.assign({}, hunk), { lines: hunk.lines.map((line, i3) => {
    var _a2;
    return line.startsWith("\\") || line.endsWith("\r") || ((_a2 = hunk.lines[i3 + 1]) === null || _a2 === void 0 ? void 0 : _a2.startsWith("\\")) ? line : line + "\r";
  }) })) });
}
function winToUnix(patch) {
  if (Array.isArray(patch)) {
    return patch.map((p2) => winToUnix(p2));
  }
  return Object.assign(Object.assign({}, patch), { hunks: patch.hunks.map((hunk) => Object.assign(Object.assign({}, hunk), { lines: hunk.lines.map((line) => line.endsWith("\r") ? line.substring(0, line.length - 1) : line) })) });
}
function isUnix(patch) {
  if (!Array.isArray(patch)) {
    patch = [patch];
  }
  return !patch.some((index) => index.hunks.some((hunk) => hunk.lines.some((line) => !line.startsWith("\\") && line.endsWith("\r"))));
}
function isWin(patch) {
  if (!Array.isArray(patch)) {
    patch = [patch];
  }
  return patch.some((index) => index.hunks.some((hunk) => hunk.lines.some((line) => line.endsWith("\r")))) && patch.every((index) => index.hunks.every((hunk) => hunk.lines.every((line, i3) => {
    var _a2;
    return line.startsWith("\\") || line.endsWith("\r") || ((_a2 = hunk.lines[i3 + 1]) === null || _a2 === void 0 ? void 0 : _a2.startsWith("\\"));
  })));
}

// node_modules/diff/libesm/patch/parse.js
function parsePatch(uniDiff) {
  const diffstr = uniDiff.split(/\n/), list2 = [];
  let i3 = 0;
  function isGitDiffHeader(line) {
    return /^diff --git /.test(line);
  }
  function isDiffHeader(line) {
    return isGitDiffHeader(line) || /^Index:\s/.test(line) || /^diff(?: -r \w+)+\s/.test(line);
  }
  function isFileHeader(line) {
    return /^(---|\+\+\+)\s/.test(line);
  }
  function isHunkHeader(line) {
    return /^@@\s/.test(line);
  }
  function parseIndex() {
    var _a2;
    const index = {};
    index.hunks = [];
    list2.push(index);
    let seenDiffHeader = false;
    while (i3 < diffstr.length) {
      const line = diffstr[i3];
      if (isFileHeader(line) || isHunkHeader(line)) {
        break;
      }
      if (isGitDiffHeader(line)) {
        if (seenDiffHeader) {
          return;
        }
        seenDiffHeader = true;
        index.isGit = true;
        const paths = parseGitDiffHeader(line);
        if (paths) {
          index.oldFileName = paths.oldFileName;
          index.newFileName = paths.newFileName;
        }
        i3++;
        while (i3 < diffstr.length) {
          const extLine = diffstr[i3];
          if (isFileHeader(extLine) || isHunkHeader(extLine) || isDiffHeader(extLine)) {
            break;
          }
          const renameFromMatch = /^rename from (.*)/.exec(extLine);
          if (renameFromMatch) {
            index.oldFileName = "a/" + unquoteIfQuoted(renameFromMatch[1]);
            index.isRename = true;
          }
          const renameToMatch = /^rename to (.*)/.exec(extLine);
          if (renameToMatch) {
            index.newFileName = "b/" + unquoteIfQuoted(renameToMatch[1]);
            index.isRename = true;
          }
          const copyFromMatch = /^copy from (.*)/.exec(extLine);
          if (copyFromMatch) {
            index.oldFileName = "a/" + unquoteIfQuoted(copyFromMatch[1]);
            index.isCopy = true;
          }
          const copyToMatch = /^copy to (.*)/.exec(extLine);
          if (copyToMatch) {
            index.newFileName = "b/" + unquoteIfQuoted(copyToMatch[1]);
            index.isCopy = true;
          }
          const newFileModeMatch = /^new file mode (\d+)/.exec(extLine);
          if (newFileModeMatch) {
            index.isCreate = true;
            index.newMode = newFileModeMatch[1];
          }
          const deletedFileModeMatch = /^deleted file mode (\d+)/.exec(extLine);
          if (deletedFileModeMatch) {
            index.isDelete = true;
            index.oldMode = deletedFileModeMatch[1];
          }
          const oldModeMatch = /^old mode (\d+)/.exec(extLine);
          if (oldModeMatch) {
            index.oldMode = oldModeMatch[1];
          }
          const newModeMatch = /^new mode (\d+)/.exec(extLine);
          if (newModeMatch) {
            index.newMode = newModeMatch[1];
          }
          if (/^Binary files /.test(extLine)) {
            index.isBinary = true;
          }
          i3++;
        }
        continue;
      } else if (isDiffHeader(line)) {
        if (seenDiffHeader) {
          return;
        }
        seenDiffHeader = true;
        const headerMatch = /^(?:Index:|diff(?: -r \w+)+)\s+/.exec(line);
        if (headerMatch) {
          index.index = line.substring(headerMatch[0].length).trim();
        }
      }
      i3++;
    }
    parseFileHeader(index);
    parseFileHeader(index);
    if (index.oldFileName === void 0 !== (index.newFileName === void 0)) {
      throw new Error("Missing " + (index.oldFileName !== void 0 ? '"+++ ..."' : '"--- ..."') + " file header for " + ((_a2 = index.oldFileName) !== null && _a2 !== void 0 ? _a2 : index.newFileName));
    }
    while (i3 < diffstr.length) {
      const line = diffstr[i3];
      if (isDiffHeader(line) || isFileHeader(line) || /^===================================================================/.test(line)) {
        break;
      } else if (isHunkHeader(line)) {
        index.hunks.push(parseHunk());
      } else {
        i3++;
      }
    }
  }
  function parseGitDiffHeader(line) {
    const rest = line.substring("diff --git ".length);
    if (rest.startsWith('"')) {
      const oldPath = parseQuotedFileName(rest);
      if (oldPath === null) {
        return null;
      }
      const afterOld = rest.substring(oldPath.rawLength + 1);
      let newFileName;
      if (afterOld.startsWith('"')) {
        const newPath = parseQuotedFileName(afterOld);
        if (newPath === null) {
          return null;
        }
        newFileName = newPath.fileName;
      } else {
        newFileName = afterOld;
      }
      return {
        oldFileName: oldPath.fileName,
        newFileName
      };
    }
    const quoteIdx = rest.indexOf('"');
    if (quoteIdx > 0) {
      const oldFileName = rest.substring(0, quoteIdx - 1);
      const newPath = parseQuotedFileName(rest.substring(quoteIdx));
      if (newPath === null) {
        return null;
      }
      return {
        oldFileName,
        newFileName: newPath.fileName
      };
    }
    if (rest.startsWith("a/")) {
      const splits = [];
      let idx = 0;
      while (true) {
        idx = rest.indexOf(" b/", idx + 1);
        if (idx === -1) {
          break;
        }
        splits.push(idx);
      }
      if (splits.length > 0) {
        const mid = splits[Math.floor(splits.length / 2)];
        return {
          oldFileName: rest.substring(0, mid),
          newFileName: rest.substring(mid + 1)
        };
      }
    }
    return null;
  }
  function unquoteIfQuoted(s2) {
    if (s2.startsWith('"')) {
      const parsed = parseQuotedFileName(s2);
      if (parsed) {
        return parsed.fileName;
      }
    }
    return s2;
  }
  function parseQuotedFileName(s2) {
    if (!s2.startsWith('"')) {
      return null;
    }
    let result = "";
    let j = 1;
    while (j < s2.length) {
      if (s2[j] === '"') {
        return { fileName: result, rawLength: j + 1 };
      }
      if (s2[j] === "\\" && j + 1 < s2.length) {
        j++;
        switch (s2[j]) {
          case "a":
            result += "\x07";
            break;
          case "b":
            result += "\b";
            break;
          case "f":
            result += "\f";
            break;
          case "n":
            result += "\n";
            break;
          case "r":
            result += "\r";
            break;
          case "t":
            result += "	";
            break;
          case "v":
            result += "\v";
            break;
          case "\\":
            result += "\\";
            break;
          case '"':
            result += '"';
            break;
          case "0":
          case "1":
          case "2":
          case "3":
          case "4":
          case "5":
          case "6":
          case "7": {
            if (j + 2 >= s2.length || s2[j + 1] < "0" || s2[j + 1] > "7" || s2[j + 2] < "0" || s2[j + 2] > "7") {
              return null;
            }
            const bytes = [parseInt(s2.substring(j, j + 3), 8)];
            j += 3;
            while (s2[j] === "\\" && s2[j + 1] >= "0" && s2[j + 1] <= "7") {
              if (j + 3 >= s2.length || s2[j + 2] < "0" || s2[j + 2] > "7" || s2[j + 3] < "0" || s2[j + 3] > "7") {
                return null;
              }
              bytes.push(parseInt(s2.substring(j + 1, j + 4), 8));
              j += 4;
            }
            result += new TextDecoder("utf-8").decode(new Uint8Array(bytes));
            continue;
          }
          // Note that in C, there are also three kinds of hex escape sequences:
          // - \xhh
          // - \uhhhh
          // - \Uhhhhhhhh
          // We do not bother to parse them here because, so far as we know,
          // they are never emitted by any tools that generate unified diff
          // format diffs, and so for now jsdiff does not consider them legal.
          default:
            return null;
        }
      } else {
        result += s2[j];
      }
      j++;
    }
    return null;
  }
  function parseFileHeader(index) {
    const fileHeaderMatch = /^(---|\+\+\+)\s+/.exec(diffstr[i3]);
    if (fileHeaderMatch) {
      const prefix = fileHeaderMatch[1], data = diffstr[i3].substring(3).trim().split("	", 2), header2 = (data[1] || "").trim();
      let fileName = data[0];
      if (fileName.startsWith('"')) {
        fileName = unquoteIfQuoted(fileName);
      } else {
        fileName = fileName.replace(/\\\\/g, "\\");
      }
      if (prefix === "---") {
        index.oldFileName = fileName;
        index.oldHeader = header2;
      } else {
        index.newFileName = fileName;
        index.newHeader = header2;
      }
      i3++;
    }
  }
  function parseHunk() {
    var _a2;
    const chunkHeaderIndex = i3, chunkHeaderLine = diffstr[i3++], chunkHeader = chunkHeaderLine.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/);
    const hunk = {
      oldStart: +chunkHeader[1],
      oldLines: typeof chunkHeader[2] === "undefined" ? 1 : +chunkHeader[2],
      newStart: +chunkHeader[3],
      newLines: typeof chunkHeader[4] === "undefined" ? 1 : +chunkHeader[4],
      lines: []
    };
    if (hunk.oldLines === 0) {
      hunk.oldStart += 1;
    }
    if (hunk.newLines === 0) {
      hunk.newStart += 1;
    }
    let addCount = 0, removeCount = 0;
    for (; i3 < diffstr.length && (removeCount < hunk.oldLines || addCount < hunk.newLines || ((_a2 = diffstr[i3]) === null || _a2 === void 0 ? void 0 : _a2.startsWith("\\"))); i3++) {
      const operation = diffstr[i3].length == 0 && i3 != diffstr.length - 1 ? " " : diffstr[i3][0];
      if (operation === "+" || operation === "-" || operation === " " || operation === "\\") {
        hunk.lines.push(diffstr[i3]);
        if (operation === "+") {
          addCount++;
        } else if (operation === "-") {
          removeCount++;
        } else if (operation === " ") {
          addCount++;
          removeCount++;
        }
      } else {
        throw new Error(`Hunk at line ${chunkHeaderIndex + 1} contained invalid line ${diffstr[i3]}`);
      }
    }
    if (!addCount && hunk.newLines === 1) {
      hunk.newLines = 0;
    }
    if (!removeCount && hunk.oldLines === 1) {
      hunk.oldLines = 0;
    }
    if (addCount !== hunk.newLines) {
      throw new Error("Added line count did not match for hunk at line " + (chunkHeaderIndex + 1));
    }
    if (removeCount !== hunk.oldLines) {
      throw new Error("Removed line count did not match for hunk at line " + (chunkHeaderIndex + 1));
    }
    if (i3 < diffstr.length && diffstr[i3] && /^[+ -]/.test(diffstr[i3]) && !isFileHeader(diffstr[i3])) {
      throw new Error("Hunk at line " + (chunkHeaderIndex + 1) + " has more lines than expected (expected " + hunk.oldLines + " old lines and " + hunk.newLines + " new lines)");
    }
    return hunk;
  }
  while (i3 < diffstr.length) {
    parseIndex();
  }
  return list2;
}

// node_modules/diff/libesm/util/distance-iterator.js
function distance_iterator_default(start2, minLine, maxLine) {
  let wantForward = true, backwardExhausted = false, forwardExhausted = false, localOffset = 1;
  return function iterator() {
    if (wantForward && !forwardExhausted) {
      if (backwardExhausted) {
        localOffset++;
      } else {
        wantForward = false;
      }
      if (start2 + localOffset <= maxLine) {
        return start2 + localOffset;
      }
      forwardExhausted = true;
    }
    if (!backwardExhausted) {
      if (!forwardExhausted) {
        wantForward = true;
      }
      if (minLine <= start2 - localOffset) {
        return start2 - localOffset++;
      }
      backwardExhausted = true;
      return iterator();
    }
    return void 0;
  };
}

// node_modules/diff/libesm/patch/apply.js
function applyPatch(source, patch, options = {}) {
  let patches;
  if (typeof patch === "string") {
    patches = parsePatch(patch);
  } else if (Array.isArray(patch)) {
    patches = patch;
  } else {
    patches = [patch];
  }
  if (patches.length > 1) {
    throw new Error("applyPatch only works with a single input.");
  }
  return applyStructuredPatch(source, patches[0], options);
}
function applyStructuredPatch(source, patch, options = {}) {
  if (options.autoConvertLineEndings || options.autoConvertLineEndings == null) {
    if (hasOnlyWinLineEndings(source) && isUnix(patch)) {
      patch = unixToWin(patch);
    } else if (hasOnlyUnixLineEndings(source) && isWin(patch)) {
      patch = winToUnix(patch);
    }
  }
  const lines = source.split("\n"), hunks = patch.hunks, compareLine = options.compareLine || ((lineNumber, line, operation, patchContent) => line === patchContent), fuzzFactor = options.fuzzFactor || 0;
  let minLine = 0;
  if (fuzzFactor < 0 || !Number.isInteger(fuzzFactor)) {
    throw new Error("fuzzFactor must be a non-negative integer");
  }
  if (!hunks.length) {
    return source;
  }
  let prevLine = "", removeEOFNL = false, addEOFNL = false;
  for (let i3 = 0; i3 < hunks[hunks.length - 1].lines.length; i3++) {
    const line = hunks[hunks.length - 1].lines[i3];
    if (line[0] == "\\") {
      if (prevLine[0] == "+") {
        removeEOFNL = true;
      } else if (prevLine[0] == "-") {
        addEOFNL = true;
      }
    }
    prevLine = line;
  }
  if (removeEOFNL) {
    if (addEOFNL) {
      if (!fuzzFactor && lines[lines.length - 1] == "") {
        return false;
      }
    } else if (lines[lines.length - 1] == "") {
      lines.pop();
    } else if (!fuzzFactor) {
      return false;
    }
  } else if (addEOFNL) {
    if (lines[lines.length - 1] != "") {
      lines.push("");
    } else if (!fuzzFactor) {
      return false;
    }
  }
  function applyHunk(hunkLines, toPos, maxErrors, hunkLinesI = 0, lastContextLineMatched = true, patchedLines = [], patchedLinesLength = 0) {
    let nConsecutiveOldContextLines = 0;
    let nextContextLineMustMatch = false;
    for (; hunkLinesI < hunkLines.length; hunkLinesI++) {
      const hunkLine = hunkLines[hunkLinesI], operation = hunkLine.length > 0 ? hunkLine[0] : " ", content = hunkLine.length > 0 ? hunkLine.substr(1) : hunkLine;
      if (operation === "-") {
        if (compareLine(toPos + 1, lines[toPos], operation, content)) {
          toPos++;
          nConsecutiveOldContextLines = 0;
        } else {
          if (!maxErrors || lines[toPos] == null) {
            return null;
          }
          patchedLines[patchedLinesLength] = lines[toPos];
          return applyHunk(hunkLines, toPos + 1, maxErrors - 1, hunkLinesI, false, patchedLines, patchedLinesLength + 1);
        }
      }
      if (operation === "+") {
        if (!lastContextLineMatched) {
          return null;
        }
        patchedLines[patchedLinesLength] = content;
        patchedLinesLength++;
        nConsecutiveOldContextLines = 0;
        nextContextLineMustMatch = true;
      }
      if (operation === " ") {
        nConsecutiveOldContextLines++;
        patchedLines[patchedLinesLength] = lines[toPos];
        if (compareLine(toPos + 1, lines[toPos], operation, content)) {
          patchedLinesLength++;
          lastContextLineMatched = true;
          nextContextLineMustMatch = false;
          toPos++;
        } else {
          if (nextContextLineMustMatch || !maxErrors) {
            return null;
          }
          return lines[toPos] && (applyHunk(hunkLines, toPos + 1, maxErrors - 1, hunkLinesI + 1, false, patchedLines, patchedLinesLength + 1) || applyHunk(hunkLines, toPos + 1, maxErrors - 1, hunkLinesI, false, patchedLines, patchedLinesLength + 1)) || applyHunk(hunkLines, toPos, maxErrors - 1, hunkLinesI + 1, false, patchedLines, patchedLinesLength);
        }
      }
    }
    patchedLinesLength -= nConsecutiveOldContextLines;
    toPos -= nConsecutiveOldContextLines;
    patchedLines.length = patchedLinesLength;
    return {
      patchedLines,
      oldLineLastI: toPos - 1
    };
  }
  const resultLines = [];
  let prevHunkOffset = 0;
  for (let i3 = 0; i3 < hunks.length; i3++) {
    const hunk = hunks[i3];
    let hunkResult;
    const maxLine = lines.length - hunk.oldLines + fuzzFactor;
    let toPos;
    for (let maxErrors = 0; maxErrors <= fuzzFactor; maxErrors++) {
      toPos = hunk.oldStart + prevHunkOffset - 1;
      const iterator = distance_iterator_default(toPos, minLine, maxLine);
      for (; toPos !== void 0; toPos = iterator()) {
        hunkResult = applyHunk(hunk.lines, toPos, maxErrors);
        if (hunkResult) {
          break;
        }
      }
      if (hunkResult) {
        break;
      }
    }
    if (!hunkResult) {
      return false;
    }
    for (let i4 = minLine; i4 < toPos; i4++) {
      resultLines.push(lines[i4]);
    }
    for (let i4 = 0; i4 < hunkResult.patchedLines.length; i4++) {
      const line = hunkResult.patchedLines[i4];
      resultLines.push(line);
    }
    minLine = hunkResult.oldLineLastI + 1;
    prevHunkOffset = toPos + 1 - hunk.oldStart;
  }
  for (let i3 = minLine; i3 < lines.length; i3++) {
    resultLines.push(lines[i3]);
  }
  return resultLines.join("\n");
}

// node_modules/diff/libesm/patch/create.js
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  let optionsObj;
  if (!options) {
    optionsObj = {};
  } else if (typeof options === "function") {
    optionsObj = { callback: options };
  } else {
    optionsObj = options;
  }
  if (typeof optionsObj.context === "undefined") {
    optionsObj.context = 4;
  }
  const context = optionsObj.context;
  if (optionsObj.newlineIsToken) {
    throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
  }
  if (!optionsObj.callback) {
    return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
  } else {
    const { callback } = optionsObj;
    diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
      const patch = diffLinesResultToPatch(diff);
      callback(patch);
    } }));
  }
  function diffLinesResultToPatch(diff) {
    if (!diff) {
      return;
    }
    diff.push({ value: "", lines: [] });
    function contextLines(lines) {
      return lines.map(function(entry) {
        return " " + entry;
      });
    }
    const hunks = [];
    let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
    for (let i3 = 0; i3 < diff.length; i3++) {
      const current = diff[i3], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i3 - 1];
          oldRangeStart = oldLine;
          newRangeStart = newLine;
          if (prev) {
            curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
            oldRangeStart -= curRange.length;
            newRangeStart -= curRange.length;
          }
        }
        for (const line of lines) {
          curRange.push((current.added ? "+" : "-") + line);
        }
        if (current.added) {
          newLine += lines.length;
        } else {
          oldLine += lines.length;
        }
      } else {
        if (oldRangeStart) {
          if (lines.length <= context * 2 && i3 < diff.length - 2) {
            for (const line of contextLines(lines)) {
              curRange.push(line);
            }
          } else {
            const contextSize = Math.min(lines.length, context);
            for (const line of contextLines(lines.slice(0, contextSize))) {
              curRange.push(line);
            }
            const hunk = {
              oldStart: oldRangeStart,
              oldLines: oldLine - oldRangeStart + contextSize,
              newStart: newRangeStart,
              newLines: newLine - newRangeStart + contextSize,
              lines: curRange
            };
            hunks.push(hunk);
            oldRangeStart = 0;
            newRangeStart = 0;
            curRange = [];
          }
        }
        oldLine += lines.length;
        newLine += lines.length;
      }
    }
    for (const hunk of hunks) {
      for (let i3 = 0; i3 < hunk.lines.length; i3++) {
        if (hunk.lines[i3].endsWith("\n")) {
          hunk.lines[i3] = hunk.lines[i3].slice(0, -1);
        } else {
          hunk.lines.splice(i3 + 1, 0, "\\ No newline at end of file");
          i3++;
        }
      }
    }
    return {
      oldFileName,
      newFileName,
      oldHeader,
      newHeader,
      hunks
    };
  }
}
function splitLines(text) {
  const hasTrailingNl = text.endsWith("\n");
  const result = text.split("\n").map((line) => line + "\n");
  if (hasTrailingNl) {
    result.pop();
  } else {
    result.push(result.pop().slice(0, -1));
  }
  return result;
}

// src/change/line-diff.ts
function editsBetween(base, head) {
  const baseLines = linesOf(base);
  const headLines = linesOf(head);
  const pastTheEnd = { base: baseLines.length + 1, head: headLines.length + 1 };
  const edits = [];
  let previous = { base: 0, head: 0 };
  for (const kept of [...keptLines(baseLines, headLines), pastTheEnd]) {
    const removed = kept.base - previous.base - 1;
    const added = kept.head - previous.head - 1;
    if (removed + added > 0)
      edits.push({ baseStart: previous.base + 1, removed, headStart: previous.head + 1, added });
    previous = kept;
  }
  return edits;
}
function keptLines(baseLines, headLines) {
  const ofBase = alsoIn(baseLines, headLines);
  const ofHead = alsoIn(headLines, baseLines);
  const kept = [];
  let baseIndex = 0;
  let headIndex = 0;
  for (const { added, removed, count: count2 } of diffArrays(textsOf(ofBase), textsOf(ofHead))) {
    if (!added && !removed) {
      for (const [i3, { number }] of ofBase.slice(baseIndex, baseIndex + count2).entries())
        kept.push({ base: number, head: ofHead[headIndex + i3]?.number ?? 0 });
    }
    if (!added) baseIndex += count2;
    if (!removed) headIndex += count2;
  }
  return kept;
}
var linesOf = (bytes) => patchLinesOf(bytes).map((text, i3) => ({ number: i3 + 1, text }));
var textsOf = (lines) => lines.map(({ text }) => text);
function alsoIn(lines, others) {
  const known4 = new Set(textsOf(others));
  return lines.filter(({ text }) => known4.has(text));
}

// src/change/compare.ts
var DIFF_FLAGS = [
  "--no-index",
  "--text",
  "--no-renames",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "-U3"
];
var NUMBER_OF_COPY = /\/(?<number>\d+) /;
async function compare(pairs) {
  if (pairs.length === 0) return [];
  if (!Git.isInstalled())
    return pairs.map(({ base, head }) => editsBetween(comparable(base), comparable(head)));
  const patch = await withScratch((scratch) => diffOfCopies(pairs, scratch));
  const edits = pairs.map(() => []);
  for (const section of `
${patch}`.split("\ndiff --git ").slice(1)) {
    const index = Number(NUMBER_OF_COPY.exec(section)?.groups?.number);
    const hunks = section.slice(section.indexOf("\n@@") + 1);
    edits[index] = editsOf(parseHunks(hunks));
  }
  return edits;
}
async function diffOfCopies(pairs, scratch) {
  for (const side of ["base", "head"]) {
    mkdirSync(join2(scratch, side));
    for (const [i3, pair] of pairs.entries())
      writeFileSync(join2(scratch, side, `${i3}`), comparable(pair[side]));
  }
  const git = Git.detached(scratch, {
    GIT_CEILING_DIRECTORIES: dirname2(scratch),
    // A missing file means no settings on every platform; Git for Windows refuses NUL.
    GIT_CONFIG_GLOBAL: join2(scratch, "none"),
    // Git before 2.32 knows no such variable, and looks in these folders.
    HOME: scratch,
    XDG_CONFIG_HOME: scratch,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_COUNT: "0",
    GIT_CONFIG_PARAMETERS: ""
  });
  const { status, stdout, stderr } = await git.attempt(["diff", ...DIFF_FLAGS, "base", "head"]);
  if (status !== 0 && stdout.length === 0) throw new UserError(`git diff failed: ${stderr.trim()}`);
  return stdout.toString("latin1");
}
function comparable(bytes) {
  const text = narrow(bytes);
  return text.includes("\r") ? editBytes(text, (all2) => all2.replace(/\r\n?/g, "\n")) : text;
}

// src/change/load.ts
var LONE_RETURN2 = /\r(?!\n)/;
var OUTSIDE_REPOSITORY = { problem: "its path leads out of the repository" };
async function loadFiles(change, files) {
  const safe = files.filter(({ path, basePath }) => isContained(path) && isContained(basePath ?? path));
  const readings = await change.read(safe);
  const readingByFile = new Map(safe.map((file, i3) => [file, readings[i3]]));
  const described = files.flatMap((changed) => {
    const reading = readingByFile.get(changed) ?? OUTSIDE_REPOSITORY;
    if (reading === NOT_A_FILE) return [];
    const file = describe(changed, reading);
    return file ? [{ file, hunks: reading.hunks }] : [];
  });
  const pairs = described.flatMap(({ file, hunks }) => {
    const { base, head } = file;
    return base && head && needsComparing(base, head, hunks) ? [{ file, base, head }] : [];
  });
  const edits = await compare(pairs);
  const compared = new Map(pairs.map(({ file }, i3) => [file, edits[i3]]));
  return described.map(({ file }) => ({ ...file, edits: compared.get(file) ?? file.edits }));
}
function describe(changed, reading) {
  const { path, basePath, deleted } = changed;
  const unchecked = (problem) => {
    if (deleted) return void 0;
    return { path, basePath, deleted, edits: editsOf(reading.hunks ?? []), stale: false, problem };
  };
  if ("problem" in reading) return unchecked(reading.problem);
  const { head, hunks } = reading;
  const latest = head ?? reading.base;
  if (!latest || isBinary(latest)) return void 0;
  if (latest.length > MAX_FILE_BYTES) return unchecked(FILE_TOO_LARGE);
  if (head && path === basePath && reading.base?.equals(head)) return void 0;
  const base = reading.base && !isBinary(reading.base) ? reading.base : void 0;
  const stale = hunks !== void 0 && reading.base === void 0 && basePath !== void 0;
  return { path, basePath, deleted, head, base, stale, edits: statedEdits(base, head, hunks) };
}
function needsComparing(base, head, hunks) {
  return !hunks || !countsLikeGit(base) || !countsLikeGit(head) || changesLineEnds(hunks);
}
function statedEdits(base, head, hunks) {
  if (hunks && (base || !head || countsLikeGit(head))) return editsOf(hunks);
  if (base && head) return [];
  const removed = lineCount(base);
  const added = lineCount(head);
  return removed + added === 0 ? [] : [{ baseStart: 1, removed, headStart: 1, added }];
}
function lineCount(bytes) {
  return bytes ? new Source(narrow(bytes).toString("latin1")).lineCount : 0;
}
function countsLikeGit(bytes) {
  if (isWide(bytes)) return false;
  const hasLoneReturn = bytes.includes("\r") && LONE_RETURN2.test(bytes.toString("latin1"));
  return !hasLoneReturn;
}

// src/change/merge.ts
async function againstOtherParents(change, loaded) {
  const heads = new Map(loaded.map(({ path, head }) => [path, head]));
  const against = (parent) => {
    const files = parent.files.filter(({ path }) => heads.get(path) !== void 0);
    return loadFiles(withHeads(parent, heads), files);
  };
  const byParent = await Promise.all((change.otherParents ?? []).map(against));
  return byParent.flat();
}
function withHeads(change, heads) {
  const read2 = async (files) => {
    const readings = await change.read(files);
    return readings.map((reading, i3) => {
      if (reading === NOT_A_FILE || !("head" in reading)) return reading;
      return { ...reading, head: heads.get(files[i3]?.path ?? "") };
    });
  };
  return { ...change, read: read2 };
}

// src/change/batches.ts
var BATCH_FILES = 100;
var BATCHES_AT_ONCE = 2;
var Batches = class {
  constructor(change, files) {
    this.change = change;
    this.files = files;
    this.first = this.load(files.slice(0, BATCH_FILES));
    this.first.catch(() => {
    });
  }
  change;
  files;
  first;
  /** In a merge, a file is visited again for each other parent. */
  each(visit) {
    const batches = chunks(this.files, BATCH_FILES);
    return inParallel(batches, BATCHES_AT_ONCE, async (batch) => {
      const loaded = await (batch === batches[0] ? this.first : this.load(batch));
      await Promise.all(loaded.map(visit));
      const forOtherParents = await againstOtherParents(this.change, loaded);
      await Promise.all(forOtherParents.map(visit));
    });
  }
  /** Largest first, so that no thread is left alone with a long file at the end. */
  async load(files) {
    const loaded = files.length > 0 ? await loadFiles(this.change, files) : [];
    return loaded.sort((a2, b) => (b.head?.length ?? 0) - (a2.head?.length ?? 0));
  }
};
function batchesOf(change, paths) {
  return new Batches(
    change,
    paths.map((path) => ({ path, deleted: false }))
  );
}

// src/checkstyle/loader.ts
import { randomUUID } from "node:crypto";
import { existsSync as existsSync3 } from "node:fs";

// src/config/inputs.ts
import { readlinkSync } from "node:fs";
import { dirname as dirname4, isAbsolute as isAbsolute3, join as join4, parse as parse2, relative, resolve as resolve4 } from "node:path";
import { fileURLToPath, pathToFileURL as pathToFileURL2 } from "node:url";

// src/system/paths.ts
import { dirname as dirname3, isAbsolute, resolve as resolve3, sep } from "node:path";
var DOT_OR_EMPTY_SEGMENT = /\/([./]|$)/;
var isPlain = (path) => sep === "/" && path.startsWith("/") && !DOT_OR_EMPTY_SEGMENT.test(path);
function foldersUp(folder, root) {
  return folder.length <= root.length ? [folder] : [folder, ...foldersUp(dirname3(folder), root)];
}
function pathBelow(folder, file) {
  if (isPlain(folder) && isPlain(file))
    return `${file}/`.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : void 0;
  const path = portablePath(folder, file);
  return path === ".." || path.startsWith("../") || isAbsolute(path) ? void 0 : path;
}
function pathsFor(name, folders) {
  return folders.flatMap((folder) => [name, name.replaceAll("\\", "/")].map((each) => resolve3(folder, each)));
}

// src/config/config.ts
var import_dot_properties = __toESM(require_lib(), 1);
import { readFileSync, statSync } from "node:fs";
import { isAbsolute as isAbsolute2, join as join3 } from "node:path";
import { pathToFileURL } from "node:url";
var CONVENTIONAL_FOLDERS = [
  "",
  "config/checkstyle",
  "config",
  "checkstyle",
  ".checkstyle",
  ".config",
  ".github",
  "etc",
  "etc/checkstyle",
  "gradle",
  "gradle/checkstyle",
  "src/checkstyle",
  "src/conf",
  "src/main/checkstyle",
  "src/main/resources"
];
var MAX_CONFIG_BYTES = 1 << 20;
var LOGIN = /(?<=\/\/)[^/@]*@/;
var QUERY = /\?.*/;
var BUILT_IN_NAME = /^\/?(google|sun)(_checks(\.xml)?)?$/i;
var RESOURCE_OF_CHECKSTYLE = /^\/(google|sun|openjdk)_checks\.xml$/;
var RESOURCE_PREFIX = /^(classpath:)?\/?/;
var URL_SCHEME = /^(https?|file|jar):/i;
var PLACEHOLDER = /\$\{([^\s}]+)\}/g;
var isUrl = (location) => URL_SCHEME.test(location);
function builtInConfig(name) {
  return { name: `${name}_checks.xml`, location: `/${name}_checks.xml` };
}
function configAt(file, root) {
  return { name: pathBelow(root, file) ?? file, location: pathToFileURL(file).href, file };
}
function withText(config, file) {
  const text = decodeXml(readOptionFile("config", file));
  if (text.trim() === "")
    throw new UserError(`${config.name} is empty. Fill it in, or name another with \`config\`.`);
  return { ...config, location: pathToFileURL(file).href, text };
}
function smallTextOf(file) {
  const isSmall = isFile(file) && statSync(file).size <= MAX_CONFIG_BYTES;
  return isSmall ? narrow(readFileSync(file)).toString("latin1") : "";
}
var textOf = ({ text, file }) => text ?? (file ? smallTextOf(file) : "");
function findFile(name, folders) {
  return pathsFor(name, folders).find(isFile);
}
function locateConfig(location, file, root) {
  if (isUrl(location)) return { name: location.replace(QUERY, "").replace(LOGIN, ""), location };
  if (file) return configAt(file, root);
  const builtIn = BUILT_IN_NAME.exec(location)?.[1]?.toLowerCase();
  if (builtIn === "google" || builtIn === "sun") return builtInConfig(builtIn);
  const name = isAbsolute2(location) ? pathBelow(root, location) ?? location : location;
  return { name, location: location.replace(RESOURCE_PREFIX, "/") };
}
function isCustomResource({ location }) {
  return location.startsWith("/") && !RESOURCE_OF_CHECKSTYLE.test(location);
}
function conventionalConfig(folder, exists = isFile) {
  const names = [...CONVENTIONAL_FOLDERS.map((inner) => join3(inner, "checkstyle.xml")), ".checkstyle.xml"];
  return names.map((name) => join3(folder, name)).find(exists);
}
function parseProperties(text) {
  return { ...(0, import_dot_properties.parse)(text) };
}
function readProperties(file) {
  return parseProperties(decode(readOptionFile("properties-file", file)));
}
function resolveChains(chained, others) {
  const all2 = { ...chained, ...others };
  const fill3 = (value, seen) => value.replace(PLACEHOLDER, (placeholder, key2) => {
    const inner = Object.hasOwn(all2, key2) && !seen.includes(key2) ? all2[key2] : void 0;
    return inner === void 0 ? placeholder : fill3(inner, [...seen, key2]);
  });
  return Object.fromEntries(Object.entries(chained).map(([key2, value]) => [key2, fill3(value, [key2])]));
}

// src/text/xml.ts
var ENTITIES = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;"
};
var MAX_CODE_POINT = 1114111;
var NEEDS_ESCAPE = /[&<>"'\t\n\r]/g;
var FORBIDDEN_IN_XML = /[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
function escapeXml(text) {
  return text.replace(NEEDS_ESCAPE, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`).replace(FORBIDDEN_IN_XML, "\uFFFD");
}
function attributeValueOf(text) {
  return text.replace(/\r\n|[\t\n\r]/g, " ").replace(/&#?\w+;/g, (entity) => {
    const code2 = entity.startsWith("&#") ? Number(`0${entity.slice(2, -1)}`) : Number.NaN;
    if (code2 <= MAX_CODE_POINT) return String.fromCodePoint(code2);
    return Object.keys(ENTITIES).find((character) => ENTITIES[character] === entity) ?? entity;
  });
}

// src/config/config-xml.ts
var COMMENT = /<!--[\s\S]*?-->/g;
var DOCTYPE = /<!DOCTYPE[^[>]*(\[[\s\S]*?\]\s*)?>/;
var FIRST_TAG = /<[a-zA-Z][^>]*>/;
var CHECKER_TAG = /^<module\s[^>]*Checker["']/;
var SUPPRESSIONS_TAG = /^<suppressions\b/;
var IMPORT_CONTROL_TAG = /^<import-control\b/;
var ELEMENT = /<(?<tag>module|property|suppress|suppress-xpath)\s(?<inside>(?:[^>"']|"[^"]*"|'[^']*')*)>/g;
var ATTRIBUTE = /(?<name>\w+)\s*=\s*(?<quoted>"[^"]*"|'[^']*')/g;
var PLACEHOLDER2 = /(?<!\$)\$\{([^}]+)\}/g;
var JAVA_SYSTEM_PROPERTY = /^(user|java|os|file|line|path)\./;
var ENTITY = /<!ENTITY\s[^>]*?(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+["']([^"']+)/g;
var SUPPRESSES = /^suppress(-xpath)?$|Filter$/;
var ANY_NAME = /./;
var withoutComments = (xml) => xml.replace(COMMENT, "");
var rootTagOf = (xml) => FIRST_TAG.exec(withoutComments(xml).replace(DOCTYPE, ""))?.[0] ?? "";
var isConfiguration = (xml) => xml.includes("Checker") && CHECKER_TAG.test(rootTagOf(xml));
var isSuppressions = (xml) => SUPPRESSIONS_TAG.test(rootTagOf(xml));
var isImportControl = (xml) => IMPORT_CONTROL_TAG.test(rootTagOf(xml));
function elementsIn(xml) {
  const blanked = xml.replace(COMMENT, (comment) => " ".repeat(comment.length));
  return Array.from(blanked.matchAll(ELEMENT), ({ groups, index }) => {
    const { tag = "", inside = "" } = groups ?? {};
    return { tag, attributes: attributesIn(inside), offset: index };
  });
}
function attributesIn(text) {
  const pairs = Array.from(text.matchAll(ATTRIBUTE), ({ groups }) => [
    groups?.name,
    groups?.quoted?.slice(1, -1)
  ]);
  return Object.fromEntries(pairs);
}
function moduleNamesIn(xml) {
  const modules = elementsIn(xml).filter(({ tag }) => tag === "module");
  return unique(modules.flatMap(({ attributes }) => attributes.name || []));
}
function customClassesIn(xml) {
  return moduleNamesIn(xml).filter((name) => name.includes(".") && !name.startsWith("com.puppycrawl."));
}
function propertiesIn(xml) {
  let module = "";
  return elementsIn(xml).flatMap(({ tag, attributes: { name = "", value = "", default: fallback } }) => {
    if (tag === "property") return [{ module, name, value, fallback }];
    module = name;
    return [];
  });
}
function suppressionsIn(xml) {
  const source = new Source(xml);
  const all2 = [];
  for (const { tag, attributes, offset } of elementsIn(xml)) {
    const values = Object.entries(attributes).map(([key2, text = ""]) => [key2, attributeValueOf(text)]);
    const properties = Object.fromEntries(values);
    const line = source.lineAt(offset);
    if (tag === "property")
      Object.assign(all2.at(-1)?.properties ?? {}, { [properties.name]: properties.value });
    else
      all2.push(
        tag === "module" ? { name: properties.name ?? "", properties: {}, line } : { name: tag, properties, line }
      );
  }
  return all2.filter(({ name }) => SUPPRESSES.test(name));
}
function entitiesIn(xml) {
  if (!xml.includes("<!ENTITY")) return [];
  return Array.from(withoutComments(xml).matchAll(ENTITY), ([, location = ""]) => location);
}
function placeholdersIn(xml) {
  return propertiesIn(xml).filter(({ fallback }) => fallback === void 0).flatMap(
    ({ module, name: property, value }) => Array.from(value.matchAll(PLACEHOLDER2), ([, name = ""]) => ({ name, module, property, value }))
  ).filter(({ name }) => !JAVA_SYSTEM_PROPERTY.test(name));
}
function fileExtensionsIn(xml, modules = ANY_NAME) {
  const lists = propertiesIn(xml).filter(
    ({ module, name }) => name === "fileExtensions" && modules.test(module)
  );
  return unique(lists.flatMap(({ value }) => value.match(/[\w-]+/g) ?? []));
}

// src/config/inputs.ts
var FILE_PROPERTIES = ["file", "headerFile", "headerFiles"];
var NAMED_IN_BUILT_IN = {
  "/google_checks.xml": ["checkstyle-suppressions.xml", "checkstyle-xpath-suppressions.xml"],
  "/sun_checks.xml": ["checkstyle-suppressions.xml", "checkstyle-xpath-suppressions.xml"]
};
var RESOURCE_PREFIX2 = /^(classpath:)?\/?/;
var FILE_IN_URL = /^(?:jar:)?file:(?<path>[^!]*)/i;
var MAX_LINKS = 40;
function inputsOfConfig(config, properties, others, places) {
  const own = config.file ? [config.file] : locationsOf(config.location, places);
  const parts = withEntities(own, places.folder);
  const texts = [config.text ?? "", ...parts.map(smallTextOf)];
  const known4 = { "user.dir": places.folder, ...properties };
  const named = unique(texts).flatMap(propertiesIn).map((property) => filledIn(property, known4));
  const given = texts.some(Boolean) ? [] : Object.values(properties).filter((value) => isFile(resolve4(places.folder, value)));
  const names = [...others, ...given, ...NAMED_IN_BUILT_IN[config.location] ?? []];
  const more = names.map((value) => ({ name: "file", value }));
  return unique([...parts.flatMap(throughLinks), ...inputsNamedIn([...named, ...more], places)]);
}
function inputsNamedIn(properties, places) {
  const locations = properties.flatMap(({ name, value }) => {
    const names = name === "headerFiles" ? value.split(/\s*,\s*/) : [value];
    if (FILE_PROPERTIES.includes(name)) return names.flatMap((each) => locationsOf(each, places));
    const mayBeRead = places.classpath.length > 0 && name !== "cacheFile";
    return mayBeRead ? locationsOf(value, places).filter(isFile) : [];
  });
  return withEntities(locations, places.folder).flatMap(throughLinks);
}
var hasEntities = (file) => entitiesIn(smallTextOf(file)).length > 0;
function filledIn({ name, value, fallback = "" }, known4) {
  const filled = resolveChains({ "": value }, known4)[""] ?? "";
  return { name, value: filled.includes("${") ? fallback : filled };
}
function locationsOf(name, { folder, classpath }) {
  const inUrl = FILE_IN_URL.exec(name)?.groups?.path;
  if (inUrl !== void 0) return [pathInUrl(inUrl, folder)];
  if (isUrl(name)) return [name];
  if (name === "") return [];
  const folders = classpath.map((entry) => resolve4(folder, entry)).filter(isFolder);
  const resources = folders.map((each) => join4(each, name.replace(RESOURCE_PREFIX2, "")));
  return [resolve4(folder, name), ...resources];
}
function pathInUrl(path, folder) {
  try {
    return fileURLToPath(new URL(path, pathToFileURL2(join4(folder, "/"))));
  } catch {
    return resolve4(folder, path);
  }
}
function withEntities(locations, folder) {
  const all2 = new Set(locations);
  for (const file of all2) {
    for (const entity of entitiesIn(smallTextOf(file))) {
      const url = isUrl(entity) ? entity : `file:${entity}`;
      for (const start2 of [dirname4(file), folder])
        for (const location of locationsOf(url, { folder: start2, classpath: [] })) all2.add(location);
    }
  }
  return [...all2];
}
function throughLinks(start2) {
  const paths = [start2];
  for (const path of paths) {
    const link = isAbsolute3(path) ? foldersUp(path, parse2(path).root).findLast(isLink) : void 0;
    if (link && paths.length < MAX_LINKS)
      paths.push(resolve4(dirname4(link), readlinkSync(link), relative(link, path)));
  }
  return paths;
}

// src/system/fingerprints.ts
import { createHash } from "node:crypto";
import { readFileSync as readFileSync2 } from "node:fs";
import { join as join5 } from "node:path";
var MAX_READ_BYTES = 1 << 18;
var digestOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 24);
var fingerprintOf = (files) => digestOf(files.map(describe2).join());
function describe2(file) {
  const stats = statOf(file);
  try {
    return stats?.isFile() && stats.size <= MAX_READ_BYTES ? digestOf(readFileSync2(file)) : stampOf(file);
  } catch {
    return "unreadable";
  }
}
function deepStampOf(path) {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return `${stampOf(path)} ${stats?.ctimeMs}`;
  return digestOf(
    namesIn(path).map((name) => name + deepStampOf(join5(path, name))).join()
  );
}
function stampOf(path) {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "";
}
var isChangedSince = (time, path) => Math.floor(statOf(path)?.ctimeMs ?? 0) > time;

// src/system/quiet-host.ts
function hostWith(host, replaced) {
  return {
    bundle: host.bundle,
    env: host.env,
    fetch: host.fetch,
    build: host.build,
    info: (message) => host.info(message),
    warn: (message) => host.warn(message),
    debug: (message) => host.debug(message),
    progress: (...state) => host.progress(...state),
    ...replaced
  };
}
function quiet(host, ...kinds) {
  const toDebug = (message) => host.debug(message);
  const replaced = kinds.map((kind) => [kind, kind === "progress" ? () => {
  } : toDebug]);
  return hostWith(host, Object.fromEntries(replaced));
}

// src/toolchain/jars.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { copyFileSync as copyFileSync2, existsSync as existsSync2, readdirSync, writeFileSync as writeFileSync5 } from "node:fs";
import { basename, join as join9, resolve as resolve5 } from "node:path";

// src/toolchain/cache.ts
import { createHash as createHash2 } from "node:crypto";
import { mkdirSync as mkdirSync2, readFileSync as readFileSync3, renameSync, rmSync, utimesSync, writeFileSync as writeFileSync2 } from "node:fs";
import { homedir } from "node:os";
import { join as join6 } from "node:path";
var CONTENTS = "contents.json";
function cacheFolder(env) {
  const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA || join6(homedir(), ".cache");
  return env.DIFF_CHECKSTYLE_CACHE || join6(parent, "diff-checkstyle");
}
async function cached(cache, name, fill3) {
  const found = findCached(cache, name);
  if (found) return found;
  const entry = join6(cache, name);
  const draft = await filledDraft(cache, fill3).catch((error) => {
    if (isFailureOfMachine(error)) return filledDraft(void 0, fill3);
    throw error;
  });
  try {
    if (!filesOf(entry)) rmSync(entry, { recursive: true, force: true });
    renameSync(draft, entry);
  } catch {
  }
  const published = filesOf(entry);
  if (published) removeScratch(draft);
  return published ?? filesOf(draft) ?? [];
}
async function filledDraft(cache, fill3) {
  if (cache) mkdirSync2(cache, { recursive: true });
  const draft = makeScratch(cache);
  try {
    await fill3(draft);
    writeFileSync2(join6(draft, CONTENTS), JSON.stringify(namesIn(draft).map((name) => listed(draft, name))));
    return draft;
  } catch (error) {
    removeScratch(draft);
    throw error;
  }
}
function listed(folder, name) {
  const bytes = readFileSync3(join6(folder, name));
  return [name, bytes.length, createHash2("sha1").update(bytes).digest("hex")];
}
function findCached(cache, name) {
  const files = filesOf(join6(cache, name));
  if (files) markAsUsed(join6(cache, name));
  return files;
}
function markAsUsed(entry) {
  try {
    utimesSync(entry, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
  } catch {
  }
}
function filesOf(entry) {
  try {
    const files = JSON.parse(readFileSync3(join6(entry, CONTENTS), "utf8"));
    const isWhole = files.every(([name, size, hash]) => {
      const [, sizeNow, hashNow] = listed(entry, name);
      return size === sizeNow && (hash ?? hashNow) === hashNow;
    });
    return isWhole ? files.map(([name]) => join6(entry, name)) : void 0;
  } catch {
    return void 0;
  }
}

// src/toolchain/maven-artifacts.ts
import { writeFileSync as writeFileSync4 } from "node:fs";
import { delimiter as delimiter2, join as join8 } from "node:path";

// src/toolchain/classpath-argument.ts
import { copyFileSync, writeFileSync as writeFileSync3 } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join as join7, relative as relative2 } from "node:path";
import { pathToFileURL as pathToFileURL3 } from "node:url";

// node_modules/fflate/esm/index.mjs
import { createRequire } from "module";
var require2 = createRequire("/");
var _a;
var Worker;
var isMarkedAsUntransferable;
try {
  _a = require2("worker_threads"), Worker = _a.Worker, isMarkedAsUntransferable = _a.isMarkedAsUntransferable;
} catch (e4) {
}
var u8 = Uint8Array;
var u16 = Uint16Array;
var i32 = Int32Array;
var fleb = new u8([
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  1,
  1,
  1,
  1,
  2,
  2,
  2,
  2,
  3,
  3,
  3,
  3,
  4,
  4,
  4,
  4,
  5,
  5,
  5,
  5,
  0,
  /* unused */
  0,
  0,
  /* impossible */
  0
]);
var fdeb = new u8([
  0,
  0,
  0,
  0,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  4,
  5,
  5,
  6,
  6,
  7,
  7,
  8,
  8,
  9,
  9,
  10,
  10,
  11,
  11,
  12,
  12,
  13,
  13,
  /* unused */
  0,
  0
]);
var clim = new u8([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
var freb = function(eb, start2) {
  var b = new u16(31);
  for (var i3 = 0; i3 < 31; ++i3) {
    b[i3] = start2 += 1 << eb[i3 - 1];
  }
  var r2 = new i32(b[30]);
  for (var i3 = 1; i3 < 30; ++i3) {
    for (var j = b[i3]; j < b[i3 + 1]; ++j) {
      r2[j] = j - b[i3] << 5 | i3;
    }
  }
  return { b, r: r2 };
};
var _a = freb(fleb, 2);
var fl = _a.b;
var revfl = _a.r;
fl[28] = 258, revfl[258] = 28;
var _b = freb(fdeb, 0);
var fd = _b.b;
var revfd = _b.r;
var rev = new u16(32768);
for (i = 0; i < 32768; ++i) {
  x = (i & 43690) >> 1 | (i & 21845) << 1;
  x = (x & 52428) >> 2 | (x & 13107) << 2;
  x = (x & 61680) >> 4 | (x & 3855) << 4;
  rev[i] = ((x & 65280) >> 8 | (x & 255) << 8) >> 1;
}
var x;
var i;
var hMap = (function(cd, mb, r2) {
  var s2 = cd.length;
  var i3 = 0;
  var l2 = new u16(mb);
  for (; i3 < s2; ++i3) {
    if (cd[i3])
      ++l2[cd[i3] - 1];
  }
  var le = new u16(mb);
  for (i3 = 1; i3 < mb; ++i3) {
    le[i3] = le[i3 - 1] + l2[i3 - 1] << 1;
  }
  var co;
  if (r2) {
    co = new u16(1 << mb);
    var rvb = 15 - mb;
    for (i3 = 0; i3 < s2; ++i3) {
      if (cd[i3]) {
        var sv = i3 << 4 | cd[i3];
        var r_1 = mb - cd[i3];
        var v = le[cd[i3] - 1]++ << r_1;
        for (var m2 = v | (1 << r_1) - 1; v <= m2; ++v) {
          co[rev[v] >> rvb] = sv;
        }
      }
    }
  } else {
    co = new u16(s2);
    for (i3 = 0; i3 < s2; ++i3) {
      if (cd[i3]) {
        co[i3] = rev[le[cd[i3] - 1]++] >> 15 - cd[i3];
      }
    }
  }
  return co;
});
var flt = new u8(288);
for (i = 0; i < 144; ++i)
  flt[i] = 8;
var i;
for (i = 144; i < 256; ++i)
  flt[i] = 9;
var i;
for (i = 256; i < 280; ++i)
  flt[i] = 7;
var i;
for (i = 280; i < 288; ++i)
  flt[i] = 8;
var i;
var fdt = new u8(32);
for (i = 0; i < 32; ++i)
  fdt[i] = 5;
var i;
var flm = /* @__PURE__ */ hMap(flt, 9, 0);
var fdm = /* @__PURE__ */ hMap(fdt, 5, 0);
var shft = function(p2) {
  return (p2 + 7) / 8 | 0;
};
var slc = function(v, s2, e4) {
  if (s2 == null || s2 < 0)
    s2 = 0;
  if (e4 == null || e4 > v.length)
    e4 = v.length;
  return new u8(v.subarray(s2, e4));
};
var ec = [
  "unexpected EOF",
  "invalid block type",
  "invalid length/literal",
  "invalid distance",
  "stream finished",
  "no stream handler",
  ,
  // determined by compression function
  "no callback",
  "invalid UTF-8 data",
  "invalid extra field",
  "date not in range 1980-2099",
  "filename too long",
  "stream finishing",
  "invalid zip data",
  // determined by unknown compression method
  "comment too long"
];
var err = function(ind, msg, nt) {
  var e4 = new Error(msg || ec[ind]);
  e4.code = ind;
  if (Error.captureStackTrace)
    Error.captureStackTrace(e4, err);
  if (!nt)
    throw e4;
  return e4;
};
var wbits = function(d2, p2, v) {
  v <<= p2 & 7;
  var o2 = p2 / 8 | 0;
  d2[o2] |= v;
  d2[o2 + 1] |= v >> 8;
};
var wbits16 = function(d2, p2, v) {
  v <<= p2 & 7;
  var o2 = p2 / 8 | 0;
  d2[o2] |= v;
  d2[o2 + 1] |= v >> 8;
  d2[o2 + 2] |= v >> 16;
};
var hTree = function(d2, mb) {
  var t2 = [];
  for (var i3 = 0; i3 < d2.length; ++i3) {
    if (d2[i3])
      t2.push({ s: i3, f: d2[i3] });
  }
  var s2 = t2.length;
  var t22 = t2.slice();
  if (s2 <= 1) {
    var c2 = s2 && t2[0].s;
    var v = new u8(c2 + 1);
    v[c2] = 1;
    return { t: v, l: 1 };
  }
  t2.sort(function(a2, b) {
    return a2.f - b.f;
  });
  t2.push({ s: -1, f: 25001 });
  var l2 = t2[0], r2 = t2[1], i0 = 0, i1 = 1, i22 = 2;
  t2[0] = { s: -1, f: l2.f + r2.f, l: l2, r: r2 };
  while (i1 != s2 - 1) {
    l2 = t2[t2[i0].f < t2[i22].f ? i0++ : i22++];
    r2 = t2[i0 != i1 && t2[i0].f < t2[i22].f ? i0++ : i22++];
    t2[i1++] = { s: -1, f: l2.f + r2.f, l: l2, r: r2 };
  }
  var maxSym = t22[0].s;
  for (var i3 = 1; i3 < s2; ++i3) {
    if (t22[i3].s > maxSym)
      maxSym = t22[i3].s;
  }
  var tr = new u16(maxSym + 1);
  var mbt = ln(t2[i1 - 1], tr, 0);
  if (mbt > mb) {
    var i3 = 0, dt = 0;
    var lft = mbt - mb, cst = 1 << lft;
    t22.sort(function(a2, b) {
      return tr[b.s] - tr[a2.s] || a2.f - b.f;
    });
    for (; i3 < s2; ++i3) {
      var i2_1 = t22[i3].s;
      if (tr[i2_1] > mb) {
        dt += cst - (1 << mbt - tr[i2_1]);
        tr[i2_1] = mb;
      } else
        break;
    }
    dt >>= lft;
    while (dt > 0) {
      var i2_2 = t22[i3].s;
      if (tr[i2_2] < mb)
        dt -= 1 << mb - tr[i2_2]++ - 1;
      else
        ++i3;
    }
    for (; i3 >= 0 && dt; --i3) {
      var i2_3 = t22[i3].s;
      if (tr[i2_3] == mb) {
        --tr[i2_3];
        ++dt;
      }
    }
    mbt = mb;
  }
  return { t: new u8(tr), l: mbt };
};
var ln = function(n2, l2, d2) {
  return n2.s == -1 ? Math.max(ln(n2.l, l2, d2 + 1), ln(n2.r, l2, d2 + 1)) : l2[n2.s] = d2;
};
var lc = function(c2) {
  var s2 = c2.length;
  while (s2 && !c2[--s2])
    ;
  var cl = new u16(++s2);
  var cli = 0, cln = c2[0], cls = 1;
  var w = function(v) {
    cl[cli++] = v;
  };
  for (var i3 = 1; i3 <= s2; ++i3) {
    if (c2[i3] == cln && i3 != s2)
      ++cls;
    else {
      if (!cln && cls > 2) {
        for (; cls > 138; cls -= 138)
          w(32754);
        if (cls > 2) {
          w(cls > 10 ? cls - 11 << 5 | 28690 : cls - 3 << 5 | 12305);
          cls = 0;
        }
      } else if (cls > 3) {
        w(cln), --cls;
        for (; cls > 6; cls -= 6)
          w(8304);
        if (cls > 2)
          w(cls - 3 << 5 | 8208), cls = 0;
      }
      while (cls--)
        w(cln);
      cls = 1;
      cln = c2[i3];
    }
  }
  return { c: cl.subarray(0, cli), n: s2 };
};
var clen = function(cf, cl) {
  var l2 = 0;
  for (var i3 = 0; i3 < cl.length; ++i3)
    l2 += cf[i3] * cl[i3];
  return l2;
};
var wfblk = function(out, pos, dat) {
  var s2 = dat.length;
  var o2 = shft(pos + 2);
  out[o2] = s2;
  out[o2 + 1] = s2 >> 8;
  out[o2 + 2] = out[o2] ^ 255;
  out[o2 + 3] = out[o2 + 1] ^ 255;
  for (var i3 = 0; i3 < s2; ++i3)
    out[o2 + i3 + 4] = dat[i3];
  return (o2 + 4 + s2) * 8;
};
var wblk = function(dat, out, final, syms, lf, df, eb, li, bs, bl, p2) {
  wbits(out, p2++, final);
  ++lf[256];
  var _a2 = hTree(lf, 15), dlt = _a2.t, mlb = _a2.l;
  var _b2 = hTree(df, 15), ddt = _b2.t, mdb = _b2.l;
  var _c = lc(dlt), lclt = _c.c, nlc = _c.n;
  var _d = lc(ddt), lcdt = _d.c, ndc = _d.n;
  var lcfreq = new u16(19);
  for (var i3 = 0; i3 < lclt.length; ++i3)
    ++lcfreq[lclt[i3] & 31];
  for (var i3 = 0; i3 < lcdt.length; ++i3)
    ++lcfreq[lcdt[i3] & 31];
  var _e = hTree(lcfreq, 7), lct = _e.t, mlcb = _e.l;
  var nlcc = 19;
  for (; nlcc > 4 && !lct[clim[nlcc - 1]]; --nlcc)
    ;
  var flen = bl + 5 << 3;
  var ftlen = clen(lf, flt) + clen(df, fdt) + eb;
  var dtlen = clen(lf, dlt) + clen(df, ddt) + eb + 14 + 3 * nlcc + clen(lcfreq, lct) + 2 * lcfreq[16] + 3 * lcfreq[17] + 7 * lcfreq[18];
  if (bs >= 0 && flen <= ftlen && flen <= dtlen)
    return wfblk(out, p2, dat.subarray(bs, bs + bl));
  var lm, ll, dm, dl;
  wbits(out, p2, 1 + (dtlen < ftlen)), p2 += 2;
  if (dtlen < ftlen) {
    lm = hMap(dlt, mlb, 0), ll = dlt, dm = hMap(ddt, mdb, 0), dl = ddt;
    var llm = hMap(lct, mlcb, 0);
    wbits(out, p2, nlc - 257);
    wbits(out, p2 + 5, ndc - 1);
    wbits(out, p2 + 10, nlcc - 4);
    p2 += 14;
    for (var i3 = 0; i3 < nlcc; ++i3)
      wbits(out, p2 + 3 * i3, lct[clim[i3]]);
    p2 += 3 * nlcc;
    var lcts = [lclt, lcdt];
    for (var it = 0; it < 2; ++it) {
      var clct = lcts[it];
      for (var i3 = 0; i3 < clct.length; ++i3) {
        var len = clct[i3] & 31;
        wbits(out, p2, llm[len]), p2 += lct[len];
        if (len > 15)
          wbits(out, p2, clct[i3] >> 5 & 127), p2 += clct[i3] >> 12;
      }
    }
  } else {
    lm = flm, ll = flt, dm = fdm, dl = fdt;
  }
  for (var i3 = 0; i3 < li; ++i3) {
    var sym = syms[i3];
    if (sym > 255) {
      var len = sym >> 18 & 31;
      wbits16(out, p2, lm[len + 257]), p2 += ll[len + 257];
      if (len > 7)
        wbits(out, p2, sym >> 23 & 31), p2 += fleb[len];
      var dst = sym & 31;
      wbits16(out, p2, dm[dst]), p2 += dl[dst];
      if (dst > 3)
        wbits16(out, p2, sym >> 5 & 8191), p2 += fdeb[dst];
    } else {
      wbits16(out, p2, lm[sym]), p2 += ll[sym];
    }
  }
  wbits16(out, p2, lm[256]);
  return p2 + ll[256];
};
var deo = /* @__PURE__ */ new i32([65540, 131080, 131088, 131104, 262176, 1048704, 1048832, 2114560, 2117632]);
var et = /* @__PURE__ */ new u8(0);
var dflt = function(dat, lvl, plvl, pre, post, st) {
  var s2 = st.z == null ? dat.length : st.z;
  var o2 = new u8(pre + s2 + 5 * (1 + Math.ceil(s2 / 7e3)) + post);
  var w = o2.subarray(pre, o2.length - post);
  var lst = st.l;
  var pos = (st.r || 0) & 7, wi = st.w || 0;
  if (lvl) {
    if (pos)
      w[0] = st.r >> 3;
    var opt = deo[lvl - 1];
    var n2 = opt >> 13, c2 = opt & 8191;
    var msk_1 = (1 << plvl) - 1;
    var prev = st.p || new u16(32768), head = st.h || new u16(msk_1 + 1);
    var bs1_1 = Math.ceil(plvl / 3), bs2_1 = 2 * bs1_1;
    var hsh = function(i4) {
      return (dat[i4] ^ dat[i4 + 1] << bs1_1 ^ dat[i4 + 2] << bs2_1) & msk_1;
    };
    var syms = new i32(25e3);
    var lf = new u16(288), df = new u16(32);
    var lc_1 = 0, eb = 0, i3 = st.i || 0, li = 0, bs = wi;
    for (; i3 + 2 < s2; ++i3) {
      var hv = hsh(i3);
      var imod = i3 & 32767, pimod = head[hv];
      prev[imod] = pimod;
      head[hv] = imod;
      if (wi <= i3) {
        var rem = s2 - i3;
        if ((lc_1 > 7e3 || li > 24576) && (rem > 423 || !lst)) {
          pos = wblk(dat, w, 0, syms, lf, df, eb, li, bs, i3 - bs, pos);
          li = lc_1 = eb = 0, bs = i3;
          for (var j = 0; j < 286; ++j)
            lf[j] = 0;
          for (var j = 0; j < 30; ++j)
            df[j] = 0;
        }
        var l2 = 2, d2 = 0, ch_1 = c2, dif = imod - pimod & 32767;
        if (rem > 2 && hv == hsh(i3 - dif)) {
          var maxn = Math.min(n2, rem) - 1;
          var maxd = Math.min(32767, i3);
          var ml = Math.min(258, rem);
          while (dif <= maxd && --ch_1 && imod != pimod) {
            if (dat[i3 + l2] == dat[i3 + l2 - dif]) {
              var nl = 0;
              for (; nl < ml && dat[i3 + nl] == dat[i3 + nl - dif]; ++nl)
                ;
              if (nl > l2) {
                l2 = nl, d2 = dif;
                if (nl > maxn)
                  break;
                var mmd = Math.min(dif, nl - 2);
                var md = 0;
                for (var j = 0; j < mmd; ++j) {
                  var ti = i3 - dif + j & 32767;
                  var pti = prev[ti];
                  var cd = ti - pti & 32767;
                  if (cd > md)
                    md = cd, pimod = ti;
                }
              }
            }
            imod = pimod, pimod = prev[imod];
            dif += imod - pimod & 32767;
          }
        }
        if (d2) {
          syms[li++] = 268435456 | revfl[l2] << 18 | revfd[d2];
          var lin = revfl[l2] & 31, din = revfd[d2] & 31;
          eb += fleb[lin] + fdeb[din];
          ++lf[257 + lin];
          ++df[din];
          wi = i3 + l2;
          ++lc_1;
        } else {
          syms[li++] = dat[i3];
          ++lf[dat[i3]];
        }
      }
    }
    for (i3 = Math.max(i3, wi); i3 < s2; ++i3) {
      syms[li++] = dat[i3];
      ++lf[dat[i3]];
    }
    pos = wblk(dat, w, lst, syms, lf, df, eb, li, bs, i3 - bs, pos);
    if (!lst) {
      st.r = pos & 7 | w[pos / 8 | 0] << 3;
      pos -= 7;
      st.h = head, st.p = prev, st.i = i3;
    }
  } else {
    var z = Math.max(s2, wi + lst);
    for (var i3 = wi; i3 < z; i3 += 65535) {
      var e4 = i3 + 65535;
      if (e4 >= s2) {
        w[pos / 8 | 0] = lst;
        e4 = s2;
      }
      pos = wfblk(w, pos + 1, dat.subarray(i3, e4));
    }
    st.i = s2;
  }
  return slc(o2, 0, pre + shft(pos) + post);
};
var crct = /* @__PURE__ */ (function() {
  var t2 = new Int32Array(256);
  for (var i3 = 0; i3 < 256; ++i3) {
    var c2 = i3, k = 9;
    while (--k)
      c2 = (c2 & 1 && -306674912) ^ c2 >>> 1;
    t2[i3] = c2;
  }
  return t2;
})();
var crc = function() {
  var c2 = -1;
  return {
    p: function(d2) {
      var cr = c2;
      for (var i3 = 0; i3 < d2.length; ++i3)
        cr = crct[cr & 255 ^ d2[i3]] ^ cr >>> 8;
      c2 = cr;
    },
    d: function() {
      return ~c2;
    }
  };
};
var dopt = function(dat, opt, pre, post, st) {
  if (!st) {
    st = { l: 1 };
    if (opt.dictionary) {
      var dict = opt.dictionary.subarray(-32768);
      var newDat = new u8(dict.length + dat.length);
      newDat.set(dict);
      newDat.set(dat, dict.length);
      dat = newDat;
      st.w = dict.length;
    }
  }
  return dflt(dat, opt.level == null ? 6 : opt.level, opt.mem == null ? st.l ? Math.ceil(Math.max(8, Math.min(13, Math.log(dat.length))) * 1.5) : 20 : 12 + opt.mem, pre, post, st);
};
var mrg = function(a2, b) {
  var o2 = {};
  for (var k in a2)
    o2[k] = a2[k];
  for (var k in b)
    o2[k] = b[k];
  return o2;
};
var wbytes = function(d2, b, v) {
  for (; v; ++b)
    d2[b] = v, v >>>= 8;
};
var wbytes8 = function(d2, b, v) {
  for (; v; ++b)
    v -= d2[b] = v % 256, v /= 256;
};
function deflateSync(data, opts) {
  return dopt(data, opts || {}, 0, 0);
}
var fltn = function(d2, p2, t2, o2) {
  for (var k in d2) {
    var val = d2[k], n2 = p2 + k, op = o2;
    if (Array.isArray(val))
      op = mrg(o2, val[1]), val = val[0];
    if (ArrayBuffer.isView(val))
      t2[n2] = [val, op];
    else {
      t2[n2 += "/"] = [new u8(0), op];
      fltn(val, n2, t2, o2);
    }
  }
};
var te = typeof TextEncoder != "undefined" && /* @__PURE__ */ new TextEncoder();
var td = typeof TextDecoder != "undefined" && /* @__PURE__ */ new TextDecoder();
var tds = 0;
try {
  td.decode(et, { stream: true });
  tds = 1;
} catch (e4) {
}
function strToU8(str, latin1) {
  if (latin1) {
    var ar_1 = new u8(str.length);
    for (var i3 = 0; i3 < str.length; ++i3)
      ar_1[i3] = str.charCodeAt(i3);
    return ar_1;
  }
  if (te)
    return te.encode(str);
  var l2 = str.length;
  var ar = new u8(str.length + (str.length >> 1));
  var ai = 0;
  var w = function(v) {
    ar[ai++] = v;
  };
  for (var i3 = 0; i3 < l2; ++i3) {
    if (ai + 5 > ar.length) {
      var n2 = new u8(ai + 8 + (l2 - i3 << 1));
      n2.set(ar);
      ar = n2;
    }
    var c2 = str.charCodeAt(i3);
    if (c2 < 128 || latin1)
      w(c2);
    else if (c2 < 2048)
      w(192 | c2 >> 6), w(128 | c2 & 63);
    else if (c2 > 55295 && c2 < 57344)
      c2 = 65536 + ((c2 & 1023) << 10) | str.charCodeAt(++i3) & 1023, w(240 | c2 >> 18), w(128 | c2 >> 12 & 63), w(128 | c2 >> 6 & 63), w(128 | c2 & 63);
    else
      w(224 | c2 >> 12), w(128 | c2 >> 6 & 63), w(128 | c2 & 63);
  }
  return slc(ar, 0, ai);
}
var exfl = function(ex) {
  var le = 0;
  if (ex) {
    for (var k in ex) {
      var l2 = ex[k].length;
      le += l2 + 4;
    }
  }
  if (le > 65535)
    err(9);
  return le;
};
var z64es = function(su, sc, lh) {
  return Math.max(su, sc, lh) > 4294967295 ? lh < 0 ? 20 : 28 : 0;
};
var wzh = function(d2, b, f2, fn, u2, c2, ce, co) {
  var fl2 = fn.length, col = co && co.length;
  var ex = f2.extra, su = f2.size;
  if (ex && ex[1])
    err(9);
  wbytes(d2, b, ce >= 0 ? 33639248 : 67324752), b += 4;
  if (ce >= 0)
    d2[b++] = 20, d2[b++] = f2.os;
  d2[b] = 20, b += 2;
  d2[b++] = f2.flag << 1 | (c2 < 0 && 8), d2[b++] = u2 && 8;
  d2[b++] = f2.compression, d2[b++] = f2.compression >> 8;
  var dt = new Date(f2.mtime == null ? Date.now() : f2.mtime), y = dt.getFullYear() - 1980;
  if (y < 0 || y > 119)
    err(10);
  wbytes(d2, b, y << 25 | dt.getMonth() + 1 << 21 | dt.getDate() << 16 | dt.getHours() << 11 | dt.getMinutes() << 5 | dt.getSeconds() >> 1), b += 4;
  if (c2 >= 0) {
    var z64s = z64es(su, c2, ce);
    if (z64s) {
      var z64e = new u8(z64s - 4);
      ex = mrg(ex || {}, { 1: z64e });
      wbytes8(z64e, 0, su);
      wbytes8(z64e, 8, c2);
      if (ce >= 0) {
        wbytes8(z64e, 16, ce);
        ce = 4294967295;
      }
      su = c2 = 4294967295;
    }
    wbytes(d2, b, f2.crc);
    wbytes(d2, b + 4, c2);
    wbytes(d2, b + 8, su);
  }
  wbytes(d2, b + 12, fl2);
  wbytes(d2, b + 14, exfl(ex)), b += 16;
  if (ce >= 0) {
    wbytes(d2, b, col);
    wbytes(d2, b + 6, f2.attrs);
    wbytes(d2, b + 10, ce), b += 14;
  }
  d2.set(fn, b);
  b += fl2;
  for (var k in ex) {
    var exf = ex[k], l2 = exf.length;
    wbytes(d2, b, +k);
    wbytes(d2, b + 2, l2);
    d2.set(exf, b + 4), b += 4 + l2;
  }
  if (col)
    d2.set(co, b), b += col;
  return b;
};
var zfl = function(c2, e4) {
  return c2 > 65535 || e4 > 4294967295 ? 98 : 22;
};
var wzf = function(o2, b, p2, c2, d2, e4) {
  if (c2 > 65535 || e4 > 4294967295) {
    wbytes(o2, b, 101075792);
    o2[b + 4] = 44;
    o2[b + 12] = o2[b + 14] = 45;
    wbytes8(o2, b + 24, c2);
    wbytes8(o2, b + 32, c2);
    wbytes8(o2, b + 40, d2);
    wbytes8(o2, b + 48, e4);
    wbytes(o2, b + 56, 117853008);
    wbytes8(o2, b + 64, b + p2);
    o2[b + 72] = 1;
    c2 = 65535, d2 = e4 = 4294967295, b += 76;
  }
  wbytes(o2, b, 101010256);
  wbytes(o2, b + 8, c2);
  wbytes(o2, b + 10, c2);
  wbytes(o2, b + 12, d2);
  wbytes(o2, b + 16, e4);
};
function zipSync(data, opts) {
  if (!opts)
    opts = {};
  var r2 = /* @__PURE__ */ Object.create(null);
  var files = [];
  fltn(data, "", r2, opts);
  var o2 = 0;
  var tot = 0;
  for (var fn in r2) {
    var _a2 = r2[fn], file = _a2[0], p2 = _a2[1];
    var compression = p2.level == 0 ? 0 : 8;
    var f2 = strToU8(fn), s2 = f2.length;
    var com = p2.comment, m2 = com && strToU8(com), ms = m2 ? m2.length : 0;
    var exl = exfl(p2.extra);
    if (s2 > 65535)
      err(11);
    if (ms > 65535)
      err(15);
    var d2 = compression ? deflateSync(file, p2) : file, l2 = d2.length;
    var c2 = crc();
    c2.p(file);
    files.push(mrg(p2, {
      size: file.length,
      crc: c2.d(),
      c: d2,
      f: f2,
      m: m2,
      u: s2 != fn.length || m2 && com.length != ms,
      o: o2,
      compression
    }));
    var linc = 30 + s2 + exl + z64es(file.length, l2, -1) + l2;
    tot += linc + 46 + s2 + exl + z64es(file.length, l2, o2) + ms;
    o2 += linc;
  }
  var out = new u8(tot + zfl(files.length, o2)), oe = o2, cdl = tot - o2;
  for (var i3 = 0; i3 < files.length; ++i3) {
    var f2 = files[i3];
    out.set(f2.c, wzh(out, f2.o, f2, f2.f, f2.u, f2.c.length, -1));
    o2 = wzh(out, o2, f2, f2.f, f2.u, f2.c.length, f2.o, f2.m);
  }
  wzf(out, o2, 0, files.length, cdl, oe);
  return out;
}

// src/toolchain/classpath-argument.ts
var MAX_WINDOWS_CHARACTERS = 3e4;
var PRINTABLE_ASCII = /^[ -~]*$/;
var FULL_MANIFEST_LINE = /.{70}(?=.)/g;
function fitsCommandLine(entries, platform) {
  const separator = pathsOf(platform).delimiter;
  if (entries.some((entry) => entry.includes(separator))) return false;
  const text = entries.join(separator);
  return platform !== "win32" || PRINTABLE_ASCII.test(text) && text.length <= MAX_WINDOWS_CHARACTERS;
}
function classpathArgument(entries, cwd, env) {
  if (fitsCommandLine(entries, process.platform)) return entries.join(delimiter);
  const parent = folderForJava(env, cwd);
  if (!parent)
    throw new UserError(
      "Java cannot be given its classpath. Set TEMP to a folder whose path is plain ASCII."
    );
  const jar = join7(makeScratch(parent), "classpath.jar");
  writeFileSync3(jar, zipSync({ "META-INF/MANIFEST.MF": Buffer.from(manifestOf(entries)) }));
  return pathArgument(jar, cwd);
}
var fits = (path) => fitsCommandLine([path], process.platform);
var pathArgument = (path, cwd) => [path, relative2(cwd, path)].find(fits) ?? path;
function folderForJava(env, cwd) {
  const shared = ["ProgramData", "PUBLIC"].map((name) => variableOf(name, env, process.platform));
  const folders = [tmpdir(), ...shared.filter(isFolder)];
  return folders.find((each) => fits(cwd ? pathArgument(each, cwd) : each));
}
function jarArgument(jar, env) {
  const parent = fits(jar) ? void 0 : folderForJava(env);
  if (!parent) return jar;
  const copy = join7(makeScratch(parent), "copy.jar");
  copyFileSync(jar, copy);
  return copy;
}
function manifestOf(entries) {
  const urls = entries.map((entry) => pathToFileURL3(isFolder(entry) ? `${entry}/` : entry).href);
  const classPath = `Class-Path: ${urls.join(" ")}`.replace(FULL_MANIFEST_LINE, "$&\r\n ");
  return `Manifest-Version: 1.0\r
${classPath}\r
`;
}

// src/toolchain/tool-environment.ts
var ACTION_INPUT = /^INPUT_/i;
var RUNNER_VARIABLE = /^(ACTIONS|STATE)_|^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
var HOOK_VARIABLE = /^GIT_(DIR|INDEX_FILE|WORK_TREE)$/i;
var SECRET_NAME = /TOKEN|SECRET|PASS(WORD|WD|PHRASE)?(_|$)|CREDENTIAL|(?<!(PROJECT|CACHE)_)KEY(_|$)|(^|_)(PAT|PSW|AUTH)(_|$)/i;
var SHORTEST_SECRET = 6;
var LOGIN_IN_ADDRESS = /(?<=:\/\/)[^\s/@]+@/g;
var QUERY_IN_ADDRESS = /(\bhttps?:\/\/[^\s?]+)\?[^\s"')]+/g;
var BETWEEN_WORDS = /[.-]|(?<=[a-z])(?=[A-Z])/g;
function environmentForTool(env) {
  const isWithheld = (name) => [ACTION_INPUT, RUNNER_VARIABLE, HOOK_VARIABLE].some((each) => each.test(name));
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isWithheld(name)));
}
var isSecretName = (name) => SECRET_NAME.test(name.replace(BETWEEN_WORDS, "_"));
function secretsIn(env) {
  return Object.entries(env).flatMap(
    ([name, value = ""]) => isSecretName(name) && value.length >= SHORTEST_SECRET ? [value] : []
  );
}
function withoutSecrets(text, env) {
  const withoutLogins = text.replace(LOGIN_IN_ADDRESS, "");
  return secretsIn(env).reduce((rest, secret) => rest.replaceAll(secret, "***"), withoutLogins);
}
var forPublishing = (text, env) => withoutSecrets(text, env).replace(QUERY_IN_ADDRESS, "$1");

// src/toolchain/maven-artifacts.ts
var COPY_DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
var QUIET = ["--batch-mode", "--quiet", "-Dstyle.color=never"];
var CHECKSTYLE_ARTIFACT = "com.puppycrawl.tools:checkstyle";
var COORDINATE = /^[\w.-]{2,}:[\w.-]+:[\w.+-]+(:[\w.-]+)?$/;
var ERROR_LINE = /\[ERROR\] (.*)/;
var isCoordinate = (entry) => COORDINATE.test(entry);
function copyArtifacts(coordinates, destination, environment, host, sources = { repositories: [] }) {
  return withScratch(async (scratch) => {
    writeFileSync4(join8(scratch, "pom.xml"), pomFor(coordinates, destination, sources));
    const fail = (reason) => new UserError(`Maven could not fetch ${coordinates.join(", ")}: ${reason}`);
    const env = environmentForTool(environment);
    const maven = findProgram("mvn", env);
    if (!maven) throw fail("mvn is not on the PATH. Install Maven.");
    const settings = sources.settingsFile ? ["--settings", pathArgument(sources.settingsFile, scratch)] : [];
    const args = [...QUIET, ...settings, ...host ? [extensionFlag(host)] : [], COPY_DEPENDENCIES];
    const { status, stdout, stderr } = await execute(maven, args, { cwd: scratch, env });
    const output = withoutSecrets(`${stdout}
${stderr}`.trim(), env);
    if (status !== 0) throw fail(ERROR_LINE.exec(output)?.[1] ?? output);
  });
}
function extensionFlag({ bundle, env }, otherExtensions) {
  const extensions = [jarArgument(join8(bundle, "../maven/extension.jar"), env), otherExtensions].filter(
    Boolean
  );
  return `-Dmaven.ext.class.path=${extensions.join(delimiter2)}`;
}
function pomFor(coordinates, destination, sources) {
  const repositories = sources.repositories.map(
    ({ id, url }) => `<repository><id>${escapeXml(id)}</id><url>${escapeXml(url)}</url></repository>`
  );
  const dependencies = coordinates.map((coordinate) => {
    const [group, artifact, version2, classifier = ""] = coordinate.split(":");
    return `<dependency>
      <groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version2}</version>
      <classifier>${classifier}</classifier>
      <exclusions><exclusion><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId></exclusion></exclusions>
    </dependency>`;
  });
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>diff-checkstyle</groupId><artifactId>artifacts</artifactId><version>1</version><packaging>pom</packaging>
    <properties>
      <outputDirectory>${escapeXml(destination)}</outputDirectory>
      <includeScope>runtime</includeScope>
      <mdep.prependGroupId>true</mdep.prependGroupId>
    </properties>
    <repositories>${repositories.join("")}</repositories>
    <dependencies>${dependencies.join("")}</dependencies>
  </project>`;
}

// src/toolchain/versions.ts
var BUNDLED_VERSION = "14.5.0";
var GENERATIONS = [
  { java: 21, from: "13.0.0", last: BUNDLED_VERSION },
  { java: 17, from: "11.0.0", last: "12.3.1" },
  { java: 11, from: "10.0", last: "10.26.1" },
  { java: 8, from: OLDEST_VERSION, last: "9.3" }
];
function javaNeededBy(version2) {
  return GENERATIONS.find(({ from }) => isAtLeast(version2, from))?.java ?? 8;
}
function newestVersionFor(javaMajor) {
  return GENERATIONS.find(({ java }) => java <= javaMajor)?.last;
}

// src/toolchain/jars.ts
var RELEASES_URL = "https://github.com/checkstyle/checkstyle/releases/download";
var RELEASE_PREFIX = "checkstyle-";
var DRIVER_JAR = "driver.jar";
var ZIP_END_MARK = "PK";
var ZIP_END_BYTES = 22 + 65536;
var CONNECT_MILLISECONDS = 15e3;
var DOWNLOAD_MILLISECONDS = 3e5;
var jarsIn = (folder) => namesIn(folder).filter((name) => name.endsWith(".jar")).map((name) => join9(folder, name));
async function classpathFor(version2, additions, host) {
  const driver = join9(host.bundle, DRIVER_JAR);
  const local = localEntries(additions);
  const checkstyle = version2 === BUNDLED_VERSION ? jarsIn(host.bundle) : await releaseJars(version2, host);
  const fetched = await artifactJars(
    additions.classpath.filter(isCoordinate),
    host,
    additions.artifactSources
  );
  const ownJars = [driver, ...checkstyle.filter((jar) => jar !== driver)];
  return { ownJars, classpath: [...ownJars, ...local, ...fetched] };
}
function localEntries({ classpath, folder }) {
  return classpath.filter((entry) => !isCoordinate(entry)).flatMap((entry) => expand(entry, folder));
}
function releasesAtHand(env) {
  const entries = namesIn(cacheFolder(env)).filter((name) => name.startsWith(RELEASE_PREFIX));
  return [BUNDLED_VERSION, ...entries.map((name) => name.slice(RELEASE_PREFIX.length))];
}
async function keepRelease(version2, jars, env) {
  if (version2 === BUNDLED_VERSION || jars.length === 0) return;
  await cached(cacheFolder(env), RELEASE_PREFIX + version2, async (folder) => copyInto(folder, jars));
}
function copyInto(folder, jars) {
  for (const [i3, jar] of jars.entries()) copyFileSync2(jar, join9(folder, `${i3}-${basename(jar)}`));
}
function fetchThrough(build, coordinates, { env }) {
  return build.fetch(coordinates).catch((error) => {
    const reason = withoutSecrets(messageOf(error), env).replace(/\.$/, "");
    throw new UserError(`${build.tool} could not fetch ${coordinates.join(", ")}: ${reason}.`);
  });
}
async function releaseJars(version2, host) {
  const ofBuild = host.build?.releases.get(version2);
  if (ofBuild) return ofBuild;
  if (releasesAtHand(host.env).includes(version2)) host.debug(`Checkstyle ${version2} is in the cache.`);
  return cached(
    cacheFolder(host.env),
    RELEASE_PREFIX + version2,
    (folder) => fetchRelease(version2, folder, host)
  );
}
async function fetchRelease(version2, folder, host) {
  if (host.build)
    return copyInto(folder, await fetchThrough(host.build, [`${CHECKSTYLE_ARTIFACT}:${version2}`], host));
  const name = `checkstyle-${version2}-all.jar`;
  const base = (host.env.DIFF_CHECKSTYLE_RELEASES_URL || RELEASES_URL).replace(/\/+$/, "");
  host.info(`Fetching Checkstyle ${version2}; later runs find it in the cache.`);
  const keep = (jar) => writeFileSync5(join9(folder, name), jar);
  const askMaven = (downloadError) => copyArtifacts([`${CHECKSTYLE_ARTIFACT}:${version2}`], folder, host.env, host).catch((mavenError) => {
    throw new UserError(
      `Cannot get Checkstyle ${version2}. Downloading ${name} failed: ${messageOf(downloadError)}. ${messageOf(mavenError)}
Check that the version exists. Set \`build\` to \`ask\` so that the build fetches its own release, or set \`checkstyle-version\` to \`bundled\`.`
    );
  });
  await downloadJar(`${base}/checkstyle-${version2}/${name}`, host).then(keep, askMaven);
}
async function downloadJar(url, host) {
  host.debug(`Downloading ${url}`);
  const abort = new AbortController();
  let timer = setTimeout(() => abort.abort(new Error("no answer")), CONNECT_MILLISECONDS);
  try {
    const response = await host.fetch(url, { signal: abort.signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    clearTimeout(timer);
    timer = setTimeout(() => abort.abort(new Error("too slow")), DOWNLOAD_MILLISECONDS);
    const jar = Buffer.from(await response.arrayBuffer());
    if (!jar.subarray(-ZIP_END_BYTES).includes(ZIP_END_MARK))
      throw new Error("the answer is not a whole jar");
    return jar;
  } finally {
    clearTimeout(timer);
  }
}
async function artifactJars(coordinates, host, sources) {
  if (coordinates.length === 0) return [];
  if (host.build) return fetchThrough(host.build, coordinates, host);
  const fetchInto = (folder) => copyArtifacts(coordinates, folder, host.env, host, sources).catch((error) => {
    throw new UserError(
      `${messageOf(error)}
Check the coordinates. For a jar from the build's own repositories, let the build be asked (\`build: auto\`), or give \`classpath\` the jar itself.`
    );
  });
  if (coordinates.some((coordinate) => coordinate.includes("-SNAPSHOT"))) {
    const folder = makeScratch();
    await fetchInto(folder);
    return jarsIn(folder);
  }
  const digest2 = digestOf(coordinates.join(" ")).slice(0, 16);
  return cached(cacheFolder(host.env), `artifacts-${digest2}`, fetchInto);
}
function expand(entry, folder) {
  const path = resolve5(folder, entry);
  if (existsSync2(path)) return [path, ...jarsIn(path)];
  const { base, glob } = import_picomatch.default.scan(withSlashes(entry));
  const start2 = resolve5(folder, base);
  const recursive = glob.includes("/") || glob.includes("**");
  const names = glob && isFolder(start2) ? readdirSync(start2, { recursive, encoding: "utf8" }) : [];
  const matches = names.map((name) => join9(start2, name)).filter((candidate) => import_picomatch.default.isMatch(portablePath(start2, candidate), glob));
  if (matches.length > 0) return matches.sort();
  throw new UserError(
    `The \`classpath\` entry "${entry}" matches no file. Build it first, or correct the path.`
  );
}

// src/toolchain/toolchain.ts
import { utimesSync as utimesSync2 } from "node:fs";

// src/toolchain/java.ts
import { readFileSync as readFileSync4, realpathSync as realpathSync2 } from "node:fs";
import { homedir as homedir2 } from "node:os";
import { dirname as dirname5, join as join10, resolve as resolve6 } from "node:path";
var PROGRAM = process.platform === "win32" ? "java.exe" : "java";
var RUNNER_JAVA_HOME = /^JAVA_HOME_\d+_\w+$/i;
var IN_TOOL_CACHE = /[/\\]Java_[^/\\]*$/;
var MAJOR_VERSION = /(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)/;
var HOME_PROPERTY = /^\s*java\.home = (.+?)\r?$/m;
function systemJvmFolders(env, platform = process.platform, home = homedir2()) {
  const { join: join61 } = pathsOf(platform);
  const perUser = [
    ".sdkman/candidates/java",
    ".jdks",
    ".gradle/jdks",
    ".asdf/installs/java",
    ".local/share/mise/installs/java"
  ];
  const ofUser = perUser.map((folder) => join61(home, folder));
  if (platform === "win32") {
    const vendors = ["Java", "Eclipse Adoptium", "Microsoft", "Zulu", "Amazon Corretto", "BellSoft"];
    const programs = variableOf("ProgramFiles", env, platform);
    return [...ofUser, ...programs ? vendors.map((vendor) => join61(programs, vendor)) : []];
  }
  const ofSystem = platform === "darwin" ? ["/", home].map((top) => join61(top, "Library/Java/JavaVirtualMachines")) : ["/usr/lib/jvm", "/usr/lib64/jvm", "/usr/java", "/opt/java"];
  const homebrew = [
    ...env.HOMEBREW_PREFIX === void 0 ? [] : [env.HOMEBREW_PREFIX],
    ...platform === "darwin" ? ["/opt/homebrew", "/usr/local"] : []
  ];
  return [...ofSystem, ...ofUser, ...homebrew.map((prefix) => join61(prefix, "opt"))];
}
async function findJava(leastMajor, env, jvmFolders = systemJvmFolders(env)) {
  let newest;
  for (const candidate of candidates(env, jvmFolders)) {
    const java = isFile(candidate.program) ? await identify(candidate, env) : void 0;
    if (!java) continue;
    if (java.major >= leastMajor) return java;
    if (java.major > (newest?.major ?? 0)) newest = java;
  }
  return newest;
}
function* candidates(env, jvmFolders) {
  const home = (folder, origin) => ({
    program: resolve6(folder.trim().replace(/^"(.*)"$/, "$1"), "bin", PROGRAM),
    origin
  });
  const inside = (folder) => namesIn(folder).map((name) => join10(folder, name));
  if (env.DIFF_CHECKSTYLE_JAVA_HOME) {
    yield home(env.DIFF_CHECKSTYLE_JAVA_HOME, "DIFF_CHECKSTYLE_JAVA_HOME");
    return;
  }
  if (env.JAVA_HOME) yield home(env.JAVA_HOME, "JAVA_HOME");
  for (const program of placesOnPath("java", env, process.platform)) yield { program, origin: "PATH" };
  for (const name of Object.keys(env).sort()) {
    if (RUNNER_JAVA_HOME.test(name)) yield home(env[name] ?? "", name);
  }
  const toolCache = env.RUNNER_TOOL_CACHE ? inside(env.RUNNER_TOOL_CACHE) : [];
  const cached2 = toolCache.filter((folder) => IN_TOOL_CACHE.test(folder)).flatMap(inside).flatMap(inside);
  for (const folder of [...cached2, ...jvmFolders.flatMap(inside)]) {
    const origin = cached2.includes(folder) ? "the tool cache" : folder;
    yield home(folder, origin);
    yield home(join10(folder, "Contents", "Home"), origin);
  }
}
async function identify({ program, origin }, env) {
  const release = join10(dirname5(dirname5(realpathSync2(program))), "release");
  const ask = () => execute(program, ["-XshowSettings:properties", "-version"], { env }).catch(() => void 0);
  const said = isFile(release) ? readFileSync4(release, "utf8") : (await ask())?.stderr ?? "";
  const major = MAJOR_VERSION.exec(said)?.[1];
  if (major === void 0) return void 0;
  const home = HOME_PROPERTY.exec(said)?.[1];
  const chosen = home && join10(home, "bin", PROGRAM);
  return { program: chosen && isFile(chosen) ? chosen : program, major: Number(major), origin };
}

// src/toolchain/toolchain.ts
var JAR_TIME = /* @__PURE__ */ new Date("2020-01-01T00:00:00Z");
async function findToolchain(requirements, host) {
  const wanted = requirements.version.value;
  const needed = javaNeededBy(wanted);
  const java = await findJava(needed, host.env);
  const fallback = java && requirements.bundled ? newestVersionFor(java.major) : void 0;
  if (!java || java.major < needed && !fallback) throw new UserError(noJavaAdvice(wanted, java, host.env));
  host.debug(
    `Checkstyle ${wanted} needs Java ${needed}. Found Java ${java.major}: ${java.program} (${java.origin}).`
  );
  let version2 = requirements.version;
  let warning;
  if (java.major < needed && fallback) {
    version2 = { value: fallback, origin: `the newest that Java ${java.major} can run` };
    warning = `The bundled Checkstyle ${BUNDLED_VERSION} needs Java ${needed}, and the newest Java here is ${java.major}, so Checkstyle ${fallback} is used. Install Java ${needed}, or set \`checkstyle-version\`.`;
  }
  const jars = await classpathFor(version2.value, requirements, host);
  if (host.env.GITHUB_ACTIONS) giveFixedTime(jars.ownJars);
  return { java, version: version2, warning, ...jars };
}
function giveFixedTime(jars) {
  try {
    for (const jar of jars) utimesSync2(jar, JAR_TIME, JAR_TIME);
  } catch {
  }
}
function noJavaAdvice(version2, found, env) {
  const needed = javaNeededBy(version2);
  const state = found ? `the newest one found is ${found.major} (${found.origin})` : "none was found";
  const cure = env.GITHUB_ACTIONS ? `Before this step, add actions/setup-java with \`distribution: temurin\` and \`java-version: ${needed}\`.` : "Install one, for example from https://adoptium.net, and put it on the PATH or in JAVA_HOME.";
  return `Checkstyle ${version2} needs Java ${needed} or later, and ${state}. ${cure}`;
}

// src/checkstyle/check-table.ts
var FILE = { about: "file" };
var DECLARATION = { about: "declaration" };
var TEXT = { about: "text" };
var SIZE = { measuredBy: 0, identifiedBy: [] };
var HEADER = { about: "value", fault: "header", identifiedBy: [] };
var MISPLACED = { passesOn: true, identifiedBy: [0] };
var MISPLACED_IMPORT = { ...MISPLACED, fault: "order", needsAddedImport: true };
var CHECK_TABLE = {
  "annotation.*": TEXT,
  "indentation.*": TEXT,
  "metrics.*": SIZE,
  "regexp.*": TEXT,
  "sizes.*": SIZE,
  "whitespace.*": TEXT,
  // About the whole file.
  FileLength: FILE,
  "JavaNCSS ncss.file": FILE,
  JavadocPackage: FILE,
  NewlineAtEndOfFile: FILE,
  NoCodeInFile: FILE,
  OuterTypeNumber: FILE,
  "PackageDeclaration missing.package.declaration": FILE,
  "Regexp required.regexp": FILE,
  "RegexpMultiline regexp.minimum": FILE,
  RegexpOnFilename: FILE,
  "RegexpSingleline regexp.minimum": FILE,
  "RegexpSinglelineJava regexp.minimum": FILE,
  Translation: FILE,
  // Reported once, however many places there are.
  Header: HEADER,
  "Header header.missing": FILE,
  MultiFileRegexpHeader: HEADER,
  "MultiFileRegexpHeader multi.file.regexp.header.missing": FILE,
  RegexpHeader: HEADER,
  "RegexpHeader header.missing": FILE,
  MultilineCommentLeadingAsteriskPresence: SIZE,
  MultipleStringLiterals: { about: "value", measuredBy: 1 },
  UniqueProperties: { about: "value", measuredBy: 1 },
  // These stop at the first tab, and at the hundredth match.
  FileTabCharacter: {
    reportsAllWith: { eachLine: "true" },
    messagesFrom: { containsTab: "file.containsTab" }
  },
  Regexp: { reportsAllWith: { errorLimit: `${2 ** 31 - 1}` } },
  // Reported from some occurrence on. For the other Regexp checks, that depends on their `maximum`.
  "AvoidModuleImport import.avoidModuleCount": { allowsSome: true },
  "AvoidStarImport import.avoidStarCount": { allowsSome: true },
  "RedundantImport import.duplicate": { allowsSome: true },
  "Regexp duplicate.regexp": { allowsSome: true },
  // About a declaration, though their package or their token says otherwise.
  EmptyLineSeparator: DECLARATION,
  FinalParameters: DECLARATION,
  MissingDeprecated: DECLARATION,
  MissingOverride: DECLARATION,
  MissingOverrideOnRecordAccessor: DECLARATION,
  MultipleVariableDeclarations: DECLARATION,
  // About an order. Their messages name a neighbour or a group too, which changes as the neighbours do.
  CustomImportOrder: MISPLACED,
  "CustomImportOrder custom.import.order": { ...MISPLACED_IMPORT, identifiedBy: [2] },
  "CustomImportOrder custom.import.order.lex": MISPLACED_IMPORT,
  "CustomImportOrder custom.import.order.nonGroup.expected": { ...MISPLACED_IMPORT, identifiedBy: [1] },
  "CustomImportOrder custom.import.order.nonGroup.import": MISPLACED_IMPORT,
  DeclarationOrder: { fault: "order" },
  ImportOrder: MISPLACED_IMPORT,
  "ImportOrder import.groups.separated.internally": { fault: "extra line", needsAddedImport: false },
  "ImportOrder import.separation": { fault: "missing line", needsAddedImport: false },
  "JavadocSeeTagOrder javadoc.seeTagOrder": MISPLACED,
  "JavadocThrowsOrder javadoc.throws.order": { ...MISPLACED, identifiedBy: [1] },
  "JavadocParamOrder javadoc.param.order": MISPLACED,
  ModuleDirectiveOrder: MISPLACED,
  "ModuleDirectiveOrder module.directive.grouping": { fault: "order" },
  "ModuleDirectiveOrder module.directive.order": { fault: "order" },
  ModuleImportOrder: MISPLACED,
  OrderedProperties: MISPLACED,
  OverloadMethodsDeclarationOrder: { passesOn: true },
  // One fault, in words that depend on the code around it.
  CommentsIndentation: { fault: "level", identifiedBy: [] },
  Indentation: { fault: "level", identifiedBy: [0] },
  ReturnCount: { ...SIZE, fault: "count" },
  VariableDeclarationUsageDistance: { fault: "distance", measuredBy: 1 },
  // Counts that stand outside the packages of the sizes and metrics, or elsewhere in the message.
  DescendantToken: { identifiedBy: [2, 3] },
  "DescendantToken descendant.token.max": { measuredBy: 0 },
  "DescendantToken descendant.token.sum.max": { measuredBy: 0 },
  LineLength: { about: "text", measuredBy: 1 },
  NestedForDepth: SIZE,
  NestedIfDepth: SIZE,
  NestedTryDepth: SIZE,
  ParameterNumber: { measuredBy: 1 },
  ThrowsCount: SIZE
};
var REPORT_ALL = {
  forcedProperties: byCheckAndName(({ reportsAllWith }) => reportsAllWith),
  messageAliases: byCheckAndName(({ messagesFrom }) => messagesFrom)
};
function byCheckAndName(entriesOf3) {
  return Object.fromEntries(
    Object.entries(CHECK_TABLE).flatMap(
      ([check, traits]) => Object.entries(entriesOf3(traits) ?? {}).map(([name, value]) => [`${check} ${name}`, value])
    )
  );
}

// src/checkstyle/failures.ts
var WHILE_PARSING = /occurred (while parsing|during the analysis of) file/;
var SYNTAX_ERROR = /^(?<file>.*:)?(?<line>\d+):(?<column>\d+): (?<detail>.*)$/s;
var FAILED_MODULE = /cannot initialize module (?<name>[\w.$]+)/g;
var UNKNOWN_MODULE = /Unable to instantiate '(?<name>[^']+)'/;
var UNSET_PROPERTY = /Property \$\{(?<name>.+?)\} has not been set/;
var MISSING_FILE = /Unable to find: (?<name>.*)/;
var BROKEN_XML = /unable to parse configuration stream.*?:(?<line>\d+):\d+$/m;
var BAD_PROPERTY = /(?:Cannot set|illegal value '.*' for) property '(?<name>[^']+)'/;
var OF_ANOTHER_RELEASE = /does not exist|not allowed as a|Acceptable tokens|unknown TokenTypes|No(Such|ClassDef)\w+Error/i;
var LINE_BREAK_WITH_SPACES = /\s*\n\s*/g;
var MAX_MESSAGE_CHARACTERS2 = 300;
function oneLine(text) {
  return printable(truncate(text.trim().replace(LINE_BREAK_WITH_SPACES, " "), MAX_MESSAGE_CHARACTERS2));
}
function explainFileFailure(causes) {
  const find = (type) => causes.find((cause) => cause.type === type);
  const tooHard = (what) => ({
    message: `${what}; split the file, or leave it out with \`exclude\``,
    syntax: false
  });
  const timeout = find("Timeout");
  if (timeout) return tooHard(`checking it took more than ${timeout.message} seconds`);
  if (find("StackOverflowError")) return tooHard("it is nested too deeply for Checkstyle");
  if (find("OutOfMemoryError")) return tooHard("Checkstyle ran out of memory on it");
  const root = causes.at(-1) ?? { type: "Exception", message: "" };
  if (!causes.some(({ message }) => WHILE_PARSING.test(message))) {
    return { message: oneLine(`Checkstyle failed on it with ${root.type}: ${root.message}`), syntax: false };
  }
  for (const { message } of causes.slice(1)) {
    const { file, line, column, detail } = SYNTAX_ERROR.exec(message.split("\n")[0] ?? "")?.groups ?? {};
    if (line === void 0) continue;
    const position = `${line}:${Number(column) + (file ? 0 : 1)}`;
    return { message: oneLine(`syntax error at ${position}: ${detail}`), syntax: true, line: Number(line) };
  }
  return { message: oneLine(`syntax error: ${root.message || root.type}`), syntax: true };
}
function explainConfigurationFailure(causes, config, version2, tooOld) {
  const otherRelease = tooOld ? `It was written for Checkstyle ${tooOld}, which is too old to run here: bring it up to date for ${version2} or later` : "If it was written for another Checkstyle, set `checkstyle-version` to that one";
  const { cause, cure, code: code2 } = diagnose(causes, otherRelease);
  return new UserError(`Checkstyle ${version2} cannot load ${config}: ${cause}
${cure}`, { code: code2 });
}
function diagnose(causes, otherRelease) {
  if (causes[0]?.type === "Timeout")
    return {
      cause: `it took more than ${causes[0].message} seconds.`,
      cure: "Check the addresses that it names."
    };
  const all2 = causes.map(({ type, message }) => `${type}: ${message}`).join("\n");
  const nameIn = (pattern) => pattern.exec(all2)?.groups?.name;
  const innermostModule = [...all2.matchAll(FAILED_MODULE)].at(-1)?.groups?.name;
  const inModule = innermostModule ? `in module ${innermostModule}: ` : "";
  const unknown = nameIn(UNKNOWN_MODULE);
  if (unknown) {
    return {
      cause: `there is no module "${unknown}".`,
      cure: `${otherRelease}; if it is a custom check, compile the module that holds it first, or add it to \`classpath\`.`,
      code: "other-release"
    };
  }
  const unset = nameIn(UNSET_PROPERTY);
  if (unset) {
    return {
      cause: `the property \${${unset}} has no value.`,
      cure: `Set it with \`properties\` (--property ${unset}=\u2026).`
    };
  }
  const missing = nameIn(MISSING_FILE);
  if (missing) {
    return {
      cause: `${inModule}cannot find ${oneLine(missing)}.`,
      cure: "Check the path; for a resource, add its jar to `classpath`."
    };
  }
  if (all2.includes("UnsupportedClassVersionError")) {
    return {
      cause: oneLine(causes.at(-1)?.message ?? ""),
      cure: "Put a newer Java in JAVA_HOME, or lower `checkstyle-version`.",
      code: "other-release"
    };
  }
  const root = causes.findLast(({ message }) => message !== "")?.message ?? all2;
  const line = BROKEN_XML.exec(all2)?.groups?.line;
  const position = line ? `at line ${line}: ` : inModule;
  const property = nameIn(BAD_PROPERTY);
  const inProperty = property ? `property ${property}: ` : "";
  const cause = position + inProperty + oneLine(root);
  if (OF_ANOTHER_RELEASE.test(all2)) return { cause, cure: `${otherRelease}.`, code: "other-release" };
  return { cause, cure: "Correct the configuration, or name another with `config`." };
}
var isCancelled = (outcome) => "failure" in outcome && outcome.failure[0]?.type === "CancellationException" && outcome.failure.length === 1;
var isFailure = (outcome) => "syntax" in outcome;

// src/checkstyle/suppressors.ts
var isMark = (suppressor) => suppressor.form !== "entry";
function entryIdOf({ name, properties }) {
  return JSON.stringify([name, Object.entries(properties).sort(([a2], [b]) => compareText(a2, b))]);
}
function idOf(raw) {
  if (raw.form === "entry") return entryIdOf(raw);
  if (raw.form === "on") return `${raw.line} on ${raw.filter}`;
  return raw.form === "annotation" ? `${raw.line} @${raw.match}` : `${raw.line}`;
}
function suppressorsOf(raws, revealed) {
  return mergeSuppressors(
    raws.map(({ count: count2, hidden, ...raw }) => ({
      ...raw,
      id: idOf(raw),
      isUsed: count2 > 0,
      hidden: hidden.flatMap((index) => revealed[index] ?? [])
    }))
  );
}
function mergeSuppressors(all2) {
  const lineOf = (each) => isMark(each) ? each.line : 0;
  const nameOf3 = (each) => isMark(each) ? `${each.filter} ${each.id}` : each.id;
  const sorted = all2.toSorted(
    (a2, b) => lineOf(a2) - lineOf(b) || Number(b.isUsed) - Number(a2.isUsed) || compareText(nameOf3(a2), nameOf3(b))
  );
  return [...groupBy(sorted, ({ id }) => id).values()].map((same) => ({
    ...same[0],
    hidden: same.flatMap(({ hidden }) => hidden)
  }));
}

// src/checkstyle/violation.ts
function nodeOf({ offset, tokenType }, tree) {
  return tokenType === void 0 ? void 0 : tree?.at(offset).find(({ type }) => type === tokenType);
}
function isNamedIn(names, { check, className, moduleId }) {
  const own = [check, `${check}Check`, className, className.replace(/Check$/, ""), moduleId];
  return names.some((name) => own.some((candidate) => candidate?.toLowerCase() === name.toLowerCase()));
}
function failsRun({ severity, kind: { failsAt } }) {
  return failsAt !== "never" && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failsAt);
}

// src/checkstyle/merge.ts
var keyOf = ({ kind, line, column, message }) => `${kind.className} ${line} ${column} ${message}`;
function isGraver(a2, b) {
  if (failsRun(a2) !== failsRun(b)) return failsRun(a2);
  return SEVERITIES.indexOf(a2.severity) < SEVERITIES.indexOf(b.severity);
}
function mergeViolations(lists) {
  const merged = [];
  for (const list2 of lists) {
    const unmatched = new Map(merged.map((violation, i3) => [keyOf(violation), i3]));
    for (const violation of list2) {
      const key2 = keyOf(violation);
      const index = unmatched.get(key2) ?? merged.length;
      const other = merged[index];
      if (!other || isGraver(violation, other)) merged[index] = violation;
      unmatched.delete(key2);
    }
  }
  return merged;
}
function mergeAnalyses(analyses) {
  if (analyses.length === 1) return analyses[0];
  const { source, tree } = analyses.find((each) => each.tree) ?? analyses[0];
  const isExcluded = analyses.every((each) => each.isExcluded);
  return {
    source,
    tree,
    isExcluded,
    suppressors: mergeSuppressors(analyses.flatMap(({ suppressors = [] }) => suppressors)),
    violations: mergeViolations(analyses.map(({ violations }) => violations))
  };
}

// src/checkstyle/parser-rules.ts
var ONLY_PARSE = `<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker"><module name="TreeWalker"><module name="UpperEll"/></module></module>`;
function parserRulesFor(ruleSet, charset) {
  return {
    ...ruleSet,
    config: {
      value: { name: "a parser", location: "file:/parser.xml", text: ONLY_PARSE },
      origin: "built in"
    },
    version: { value: BUNDLED_VERSION, origin: "bundled" },
    bundled: true,
    charset,
    classpath: [],
    properties: {},
    propertiesLocation: void 0,
    suppressions: void 0,
    suppressesByXpath: false,
    inputs: [],
    files: []
  };
}

// src/system/memoized.ts
function memoized(compute) {
  const known4 = /* @__PURE__ */ new Map();
  return (key2) => {
    if (!known4.has(key2)) known4.set(key2, compute(key2));
    return known4.get(key2);
  };
}
function lazy(compute) {
  const get = memoized(compute);
  return () => get("");
}

// src/text/columns.ts
function advance(width, character, tabWidth) {
  return character === "	" ? width - width % tabWidth + tabWidth : width + 1;
}
function expandedWidth(text, tabWidth) {
  let width = 0;
  for (const character of text) width = advance(width, character, tabWidth);
  return width;
}
function expandTabs(text, tabWidth, startWidth = 0) {
  let width = startWidth;
  let expanded = "";
  for (const character of text) {
    const next = advance(width, character, tabWidth);
    expanded += character === "	" ? " ".repeat(next - width) : character;
    width = next;
  }
  return expanded;
}
function indexAtWidth(line, column, tabWidth) {
  let index = 0;
  for (let width = 0; width < column && index < line.length; index++)
    width = advance(width, line[index], tabWidth);
  return index;
}
function indexAtCodePoint(line, codePoints) {
  return [...line].slice(0, codePoints).join("").length;
}

// src/checkstyle/modules.ts
var PATCH_FILTER_NAME = /^(?:com\.puppycrawl\.tools\.checkstyle\.filters\.)?Suppression(?:Java)?PatchFilter$/;
var REPORTS_NOTHING = /(Filter|Holder|Listener|Logger)$/;
var CHECK_SUFFIX = /(?<=.)Check$/;
function shortName(name) {
  return name.slice(name.lastIndexOf(".") + 1).replace(CHECK_SUFFIX, "");
}
function treeWalkers(root) {
  return root.children.filter(({ name }) => name.endsWith("TreeWalker"));
}
function hasCheck(root, check) {
  return root.children.some(({ name }) => shortName(name) === check);
}
function checksIn({ children }) {
  return children.flatMap((module) => {
    const { name, properties } = module;
    if (name.endsWith("TreeWalker")) return checksIn(module);
    return REPORTS_NOTHING.test(name) ? [] : { check: shortName(name), className: name, moduleId: properties.id };
  });
}
function modulesOf(root, check, moduleId) {
  return [root, ...treeWalkers(root)].flatMap(({ children }) => children).filter(({ name, properties }) => shortName(name) === check && properties.id === moduleId);
}
function propertyOf(root, check, moduleId, property) {
  const isTheCheck = ({ name, properties }) => shortName(name) === check && (!moduleId || properties.id === moduleId);
  const parent = treeWalkers(root).find(({ children }) => children.some(isTheCheck)) ?? root;
  return parent.children.find(isTheCheck)?.properties[property] ?? parent.properties[property] ?? root.properties[property];
}
function propertiesBelow({ properties, children }) {
  const own = Object.entries(properties).map(([name, value]) => ({ name, value }));
  return [...own, ...children.flatMap(propertiesBelow)];
}
function filesNamedIn({ properties, children }) {
  return [properties.file ?? [], properties.headerFile ?? [], ...children.map(filesNamedIn)].flat();
}

// src/checkstyle/tree.ts
var FIELD = { type: 0, line: 4, column: 8, depth: 12 };
var BYTES_PER_NODE = 16;
var isComment = (type) => type.includes("COMMENT");
var Tree = class _Tree {
  constructor(encoded, source, dialect, keepsComments = true) {
    this.encoded = encoded;
    this.source = source;
    this.dialect = dialect;
    this.keepsComments = keepsComments;
  }
  encoded;
  source;
  dialect;
  keepsComments;
  decoded;
  byOffset;
  /** Comments are nodes only when some check reads them. This tree is the same either way. */
  withoutComments() {
    return new _Tree(this.encoded, this.source, this.dialect, false);
  }
  /** In pre-order. */
  get nodes() {
    this.decoded ??= decodeNodes(
      Buffer.from(this.encoded, "base64"),
      this.source,
      this.dialect,
      this.keepsComments
    );
    return this.decoded;
  }
  /** The nodes whose token starts at an offset, outermost first. */
  at(offset) {
    this.byOffset ??= groupBy(this.nodes, (node) => node.offset);
    return this.byOffset.get(offset) ?? [];
  }
};
function* ancestorsOf(node) {
  for (let parent = node?.parent; parent; parent = parent.parent) yield parent;
}
function* descendantsOf(node) {
  const stack = node.children.toReversed();
  for (let next = stack.pop(); next; next = stack.pop()) {
    yield next;
    for (const child of next.children.toReversed()) stack.push(child);
  }
}
function childOf(node, type) {
  return node?.children.find((child) => child.type === type);
}
function offsetOf(source, line, index, { countsCodePoints }) {
  const needsConverting = countsCodePoints && source.hasPairs;
  return source.startOf(line) + (needsConverting ? indexAtCodePoint(source.line(line), index) : index);
}
function decodeNodes(bytes, source, dialect, keepsComments) {
  const nodes = [];
  const lastAtDepth = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_NODE) {
    const type = dialect.tokens[bytes.readInt32LE(at + FIELD.type)] ?? "UNKNOWN";
    if (!keepsComments && isComment(type)) continue;
    const line = bytes.readInt32LE(at + FIELD.line);
    const offset = offsetOf(source, line, bytes.readInt32LE(at + FIELD.column), dialect);
    const depth = bytes.readInt32LE(at + FIELD.depth);
    const parent = lastAtDepth[depth - 1];
    const node = {
      type,
      line,
      first: line,
      last: line,
      offset,
      firstOffset: offset,
      lastOffset: offset,
      parent,
      children: []
    };
    parent?.children.push(node);
    lastAtDepth[depth] = node;
    nodes.push(node);
  }
  extendOverChildren(nodes);
  return nodes;
}
function extendOverChildren(nodes) {
  for (const node of nodes.toReversed()) {
    const { parent } = node;
    if (!parent || node.line < 1) continue;
    parent.first = Math.min(parent.first, node.first);
    parent.last = Math.max(parent.last, node.last);
    if (isComment(node.type)) continue;
    parent.firstOffset = Math.min(parent.firstOffset, node.firstOffset);
    parent.lastOffset = Math.max(parent.lastOffset, node.lastOffset);
  }
}

// src/checkstyle/report-reader.ts
var DEFAULT_TAB_WIDTH = 8;
var kindCount = 0;
var indexOfKind = memoized(() => kindCount++);
var ReportReader = class {
  constructor(modules, dialect, failsAt) {
    this.modules = modules;
    this.dialect = dialect;
    this.failsAt = failsAt;
  }
  modules;
  dialect;
  failsAt;
  kinds = /* @__PURE__ */ new Map();
  wordings = /* @__PURE__ */ new Map();
  /** `hasMark` says that the checks outside TreeWalker saw a byte-order mark, which the source lacks. */
  analysis(report2, source, hasMark) {
    const { violations, suppressors, dropped, tree, files } = report2;
    const hidden = report2.hidden.map((raw) => this.violation(raw, source, hasMark));
    return {
      source,
      violations: violations.map((raw) => this.violation(raw, source, hasMark)),
      suppressors: suppressorsOf(suppressors, hidden),
      filtered: dropped,
      isExcluded: files === 0,
      tree: tree === null ? void 0 : new Tree(tree, source, this.dialect)
    };
  }
  violation(raw, source, hasMark = false) {
    const { line, column, characterIndex, severity } = raw;
    const kind = this.kind(raw);
    const tokenType = raw.tokenType === 0 ? void 0 : this.dialect.tokens[raw.tokenType];
    const markWidth = hasMark && line === 1 && kind.walker === void 0 ? 1 : 0;
    const offset = tokenType && characterIndex !== null ? offsetOf(source, line, characterIndex, this.dialect) : source.startOf(line) + indexAtWidth(source.line(line), column - 1 - markWidth, kind.tabWidth);
    const { message, values } = this.wording(raw);
    return { kind, severity, line, column, offset, tokenType, message, values };
  }
  kind(raw) {
    const { className, key: key2, walker } = raw;
    const identity = `${className}\0${raw.moduleId}\0${key2}\0${walker}`;
    const known4 = this.kinds.get(identity);
    if (known4) return known4;
    const check = shortName(className);
    const moduleId = raw.moduleId ?? void 0;
    const kind = {
      index: indexOfKind(identity),
      check,
      className,
      moduleId,
      key: key2,
      walker: walker ?? void 0,
      tabWidth: Number(propertyOf(this.modules, check, moduleId, "tabWidth")) || DEFAULT_TAB_WIDTH,
      configuration: this.modules,
      failsAt: this.failsAt
    };
    this.kinds.set(identity, kind);
    return kind;
  }
  wording({ message, values }) {
    const known4 = this.wordings.get(message);
    if (known4 && haveSameItems(known4.values, values)) return known4;
    const wording = { message, values };
    this.wordings.set(message, wording);
    return wording;
  }
};
function haveSameItems(a2, b) {
  return a2.length === b.length && a2.every((item, i3) => item === b[i3]);
}

// src/checkstyle/checker.ts
var Checker = class _Checker {
  constructor(ruleSet, version2, loaded, signal, services) {
    this.ruleSet = ruleSet;
    this.version = version2;
    this.loaded = loaded;
    this.signal = signal;
    this.services = services;
    const { modules, tokens, inputs } = loaded;
    this.modules = modules;
    this.tokenTypes = Object.values(tokens);
    this.inputs = inputs;
    this.charset = modules.properties.charset ?? ruleSet.charset;
    const dialect = { tokens, countsCodePoints: isAtLeast(version2, "9.0") };
    this.reader = new ReportReader(modules, dialect, ruleSet.failsAt);
  }
  ruleSet;
  version;
  loaded;
  signal;
  services;
  /** The user's configuration, with its properties expanded. */
  modules;
  tokenTypes;
  /** Every file and address that loading it has read, or has looked for. */
  inputs;
  charset;
  reader;
  /** The same checker, for work that another signal ends. */
  until(signal) {
    return new _Checker(this.ruleSet, this.version, this.loaded, signal, this.services);
  }
  encodingOf(bytes) {
    return detectEncoding(bytes, this.charset);
  }
  /** A checker that parses with the bundled release, if that is newer than this one's. It may start a JVM. */
  async newerParser() {
    if (this.ruleSet.bundled || isAtLeast(this.version, BUNDLED_VERSION)) return void 0;
    return this.services.load(parserRulesFor(this.ruleSet, this.charset));
  }
  /** Those of some qualified names that are public types of the JDK that runs it. Nothing if it does not say. */
  async jdkTypesAmong(names) {
    const outcome = await this.services.jdkTypesAmong(names);
    return "result" in outcome ? outcome.result : void 0;
  }
  /** Checkstyle gets the file's own bytes, unless it could make nothing of them. */
  async check(path, bytes, options = {}) {
    const encoding = this.encodingOf(bytes);
    const text = decode(bytes, encoding);
    const checkConverted = () => this.checkInput(path, { bytes: Buffer.from(text), charset: "UTF-8", text }, options);
    if (encoding.guessed) {
      const replaced = bytes.toString();
      const input = { bytes, charset: "UTF-8", text: replaced.length === text.length ? text : replaced };
      const outcome = await this.checkInput(path, input, options);
      return isFailure(outcome) && outcome.syntax ? checkConverted() : outcome;
    }
    if (plainName(encoding.charset) !== plainName(this.charset)) return checkConverted();
    return this.checkInput(
      path,
      { bytes, charset: this.charset, text, hasMark: encoding.mark.length > 0 },
      options
    );
  }
  /** For checks that look at several files. A violation's `file` is absolute, and may be a folder. */
  async checkTogether(files, neighbours) {
    const outcome = await this.services.run({ files, neighbours, charset: this.charset }, this.signal);
    if ("failure" in outcome) return explainFileFailure(outcome.failure);
    return outcome.result.violations.map((raw) => ({
      file: raw.file,
      violation: this.reader.violation(raw, new Source(""))
    }));
  }
  async checkInput(path, { bytes, charset, text, hasMark = false }, options) {
    const outcome = await this.services.run({ files: [{ path, bytes }], charset, ...options }, this.signal);
    if ("failure" in outcome) return explainFileFailure(outcome.failure);
    return this.reader.analysis(outcome.result, new Source(text), hasMark);
  }
};
function checkersByPath(checkers) {
  const pairs = checkers.flatMap((checker) => checker.ruleSet.files.map(({ path }) => ({ path, checker })));
  const byPath = groupBy(pairs, ({ path }) => path);
  return (path) => byPath.get(path)?.map(({ checker }) => checker) ?? [];
}
async function checkUnder(checkers, path, bytes, options) {
  const outcomes = await Promise.all(checkers.map((checker) => checker.check(path, bytes, options)));
  const failure = outcomes.find(isFailure);
  if (failure) return failure;
  const [first, ...rest] = outcomes.filter((outcome) => !isFailure(outcome));
  return first ? mergeAnalyses([first, ...rest]) : { message: "no rule set covers it", syntax: false };
}
var plainName = (charset) => charset.toLowerCase().replace(/[-_]/g, "");

// src/checkstyle/launch.ts
import { availableParallelism, tmpdir as tmpdir2, totalmem } from "node:os";

// src/checkstyle/tuning.ts
var MANY_FILES = 100;
var LEAST_MEMORY_FOR_FIXED_SIZES = 2 ** 31;
var QUICK_COMPILER = ["-XX:TieredStopAtLevel=1"];
var OPTIMISING_COMPILER = [
  "-XX:Tier4InvocationThreshold=50000",
  "-XX:Tier4MinInvocationThreshold=6000",
  "-XX:Tier4CompileThreshold=150000",
  "-XX:Tier4BackEdgeThreshold=400000",
  "-XX:MaxInlineLevel=6",
  "-XX:FreqInlineSize=100",
  "-XX:InlineSmallCode=800"
];
var SERIAL_COLLECTOR = ["-XX:+UseSerialGC"];
var SMALL_HEAP = ["-Xmn64m", "-Ddiffcheckstyle.slackMegabytes=128"];
var PARALLEL_COLLECTOR = [
  "-XX:+UseParallelGC",
  "-XX:+UseTransparentHugePages",
  // Left to itself, the young generation grows to gigabytes and saves no time.
  ...["-Xmn192m", "-XX:-UseAdaptiveSizePolicy", "-XX:SurvivorRatio=6"]
];
var EARLY_PROMOTION = "-XX:MaxTenuringThreshold=1";
var CHOOSES_COLLECTOR = /Use\w+GC/;
var SIZES_HEAP = /-Xm[nsx]|Heap|RAM|NewSize/;
function tuningFlags(files, memoryBytes, userFlags = "") {
  const isLong = files >= MANY_FILES;
  const compiler = isLong ? [...OPTIMISING_COMPILER, EARLY_PROMOTION] : QUICK_COMPILER;
  if (CHOOSES_COLLECTOR.test(userFlags)) return compiler;
  const hasRoom = memoryBytes >= LEAST_MEMORY_FOR_FIXED_SIZES && !SIZES_HEAP.test(userFlags);
  if (!hasRoom) return [...compiler, ...SERIAL_COLLECTOR];
  return [...compiler, ...isLong ? PARALLEL_COLLECTOR : [...SERIAL_COLLECTOR, ...SMALL_HEAP]];
}

// src/checkstyle/launch.ts
var MAX_THREADS = 8;
var INHERITED = /^(PATH|HOME|USERPROFILE|SYSTEMROOT|TEMP|TMP|TMPDIR|TZ|LD_LIBRARY_PATH|JAVA_TOOL_OPTIONS)$/i;
var inheritedFrom = (env) => Object.fromEntries(Object.entries(env).filter(([name]) => INHERITED.test(name)));
function planLaunch(toolchain, expectedFiles, cwd, env) {
  const flags = [
    // Otherwise a JVM that is killed leaves a file in the temporary folder.
    "-XX:-UsePerfData",
    // Suppressions may match on messages, so those must not follow the machine's language.
    ...["-Duser.language=en", "-Duser.country=US", "-Dfile.encoding=UTF-8"],
    // Lets a configuration include other files as entities.
    "-Dcheckstyle.enableExternalDtdLoad=true",
    ...javaProxyFlags(env)
  ];
  const launch = {
    toolchain,
    flags,
    cwd,
    // Under a locale that is not UTF-8, Java cannot open a file with an accent in its name.
    env: { ...inheritedFrom(env), LC_ALL: "C.UTF-8" },
    threads: Number(env.DIFF_CHECKSTYLE_THREADS) || Math.min(availableParallelism(), MAX_THREADS),
    secondsPerTask: Number(env.DIFF_CHECKSTYLE_FILE_SECONDS) || DEFAULT_SECONDS_PER_FILE,
    cache: cacheFolder(env),
    temporaryFolder: tmpdir2()
  };
  return { ...launch, id: idOf2(launch), expectedFiles };
}
function idOf2({ toolchain, env, ...rest }) {
  const { java, ownJars, classpath } = toolchain;
  const folder = statOf(rest.cwd);
  const onDisk = [
    ...[java.program, ...ownJars].map(stampOf),
    ...classpath.slice(ownJars.length).map(deepStampOf),
    [folder?.ino, folder?.birthtimeMs]
  ];
  return digestOf(JSON.stringify([java.major, classpath, { ...env, PATH: "" }, rest, onDisk]));
}
function argumentsOf({ toolchain, flags, cwd, env, expectedFiles }) {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return [
    // Not every JVM knows every flag for speed.
    "-XX:+IgnoreUnrecognizedVMOptions",
    ...tuningFlags(expectedFiles, memory, env.JAVA_TOOL_OPTIONS),
    ...flags,
    ...["-cp", classpathArgument(toolchain.classpath, cwd, process.env), "diffcheckstyle.Driver"]
  ];
}

// src/checkstyle/protocol.ts
var requestLine = (fields) => `${fields.map(encodeURIComponent).join("	")}
`;
function rulesFields(rules) {
  return [
    rules.folder,
    rules.location,
    rules.text ?? "",
    rules.suppressions ?? "",
    rules.suppressesByXpath,
    rules.runsIgnoredModules,
    rules.charset,
    rules.propertiesLocation ?? "",
    rules.droppedModules,
    rules.ignoredChecks ?? "",
    ...countedPairs(rules.properties),
    ...countedPairs(rules.copies),
    ...countedPairs(rules.forcedProperties),
    ...countedPairs(rules.messageAliases)
  ];
}
function countedPairs(record) {
  const pairs = Object.entries(record);
  return [pairs.length, ...pairs.flat()];
}
function taskFields({ charset, filter, reveals = false, files }) {
  const lines = filter?.lines.map(({ first, last }) => `${first}-${last}`).join(",") ?? "*";
  const checks = filter ? String.raw`(.*\.)?(${filter.checks.map(escapeRegExp).join("|")})(Check)?` : "";
  return [charset, lines, checks, reveals, ...files.flatMap(({ original, copy }) => [original, copy])];
}

// src/checkstyle/loader.ts
var Loader = class {
  constructor(engine) {
    this.engine = engine;
  }
  engine;
  /** How many files will be checked in all, if that is more than the next rule sets tell. */
  expectedFiles = 0;
  id = randomUUID();
  /** Finding one may start Java or Maven. */
  toolchains = /* @__PURE__ */ new Map();
  async start(ruleSets, purpose) {
    const checkers = await this.load(ruleSets, purpose);
    const foundFor = checkersByPath(checkers);
    const covering = (path) => checkers.filter(({ ruleSet }) => ruleSet.covers(path));
    return {
      checkers,
      checkersFor: (path) => foundFor(path).length > 0 ? foundFor(path) : covering(path),
      loadMore: (more) => this.load(more, forMore(purpose))
    };
  }
  /** Of several failures, the first rule set's is thrown. */
  async load(ruleSets, purpose) {
    const files = Math.max(
      this.expectedFiles,
      sumOf(ruleSets, ({ files: files2 }) => files2.length)
    );
    const outcomes = await Promise.allSettled(ruleSets.map((each) => this.loadOne(each, files, purpose)));
    return outcomes.map((outcome) => {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    });
  }
  async loadOne(ruleSet, files, purpose) {
    const { root, host, samples, signal } = purpose;
    const toolchain = await this.toolchainFor(ruleSet, host);
    if (toolchain.warning) host.warn(toolchain.warning);
    host.info(describe3(ruleSet, toolchain));
    const rules = this.runnable(ruleSet, toolchain, files, host);
    const loading = this.engine.load(rules);
    if (ruleSet.files.length > 0) samples?.then((texts) => this.engine.warmUp(rules.launch, texts));
    const outcome = await loading;
    const version2 = toolchain.version.value;
    if ("failure" in outcome)
      throw explainConfigurationFailure(outcome.failure, ruleSet.config.value.name, version2, ruleSet.tooOld);
    return new Checker(ruleSet, version2, outcome.result, signal, {
      run: (job, until) => this.engine.check(rules, { ...job, root }, until),
      jdkTypesAmong: (names) => this.engine.jdkTypesAmong(rules.launch, names),
      load: (other) => this.loadOne(other, files, forMore(purpose))
    });
  }
  async toolchainFor(ruleSet, host) {
    const { version: version2, bundled, classpath } = ruleSet;
    const key2 = JSON.stringify([
      version2.value,
      bundled,
      classpath.filter(isCoordinate),
      localEntries(ruleSet)
    ]);
    const findAnew = () => findToolchain(ruleSet, host);
    const ifWhole = (known4) => [known4.java.program, ...known4.classpath].every(existsSync3) ? known4 : findAnew();
    const toolchain = this.toolchains.get(key2)?.then(ifWhole, findAnew) ?? findAnew();
    this.toolchains.set(key2, toolchain);
    return toolchain;
  }
  runnable(ruleSet, toolchain, files, host) {
    const { folder, inputs, config } = ruleSet;
    const classpath = toolchain.classpath.slice(toolchain.ownJars.length);
    const needsFolder = classpath.length > 0 || inputs.some(hasEntities);
    const launch = planLaunch(toolchain, files, needsFolder ? folder : host.bundle, host.env);
    const { files: _files, covers: _covers, artifactSources: _sources, ...data } = ruleSet;
    const definition = { ...data, ...config.value, ...REPORT_ALL, droppedModules: PATCH_FILTER_NAME.source };
    const key2 = digestOf(JSON.stringify([launch.id, rulesFields(definition), inputs]));
    return { key: key2, launch, definition, inputs, classpath, workspace: this.id };
  }
};
var forMore = ({ root, signal, host }) => ({ root, signal, host: quiet(host, "info") });
function describe3({ files, config, version: wanted }, { java, version: version2 }) {
  const versionOrigin = version2.value === wanted.value ? wanted.origin : version2.origin;
  return `${files.length > 0 ? "Using" : "Loading"} ${config.value.name} (${config.origin}) with Checkstyle ${version2.value} (${versionOrigin}) on Java ${java.major} (${java.origin}).`;
}

// src/system/pool.ts
var IDLE_MILLISECONDS = 1e4;
var Pool = class {
  constructor(kept, dispose) {
    this.kept = kept;
    this.dispose = dispose;
  }
  kept;
  dispose;
  /** In the order of their last use. */
  entries = /* @__PURE__ */ new Map();
  isClosed = false;
  find(key2) {
    return this.entries.get(key2)?.value;
  }
  async use(key2, make, work) {
    if (this.isClosed) throw new Error("Work was asked for after a stop.");
    const entry = this.entries.get(key2) ?? { value: make(), users: 0, isIdle: false };
    this.entries.delete(key2);
    this.entries.set(key2, entry);
    clearTimeout(entry.timer);
    entry.isIdle = false;
    entry.users++;
    try {
      return await work(entry.value);
    } finally {
      if (--entry.users === 0) entry.timer = setTimeout(() => this.onIdle(entry), IDLE_MILLISECONDS).unref();
    }
  }
  close() {
    this.isClosed = true;
    for (const { value } of this.entries.values()) this.dispose(value);
    this.entries.clear();
  }
  onIdle(entry) {
    entry.isIdle = true;
    for (const [key2, { value, isIdle }] of [...this.entries].slice(0, -this.kept)) {
      if (!isIdle) continue;
      this.entries.delete(key2);
      this.dispose(value);
    }
  }
};

// src/checkstyle/copies.ts
import { mkdirSync as mkdirSync3, unlink, writeFileSync as writeFileSync6 } from "node:fs";
import { dirname as dirname6, join as join11 } from "node:path";
var REFUSED_BY_WINDOWS = /[%<>:"\\|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/giu;
function storablePath(path, platform) {
  if (platform !== "win32") return path;
  const escaped = (text) => [...text].map((character) => `%${character.charCodeAt(0).toString(16)}`).join("");
  return path.split("/").map((name) => name.replace(REFUSED_BY_WINDOWS, escaped)).join("/");
}
var Copies = class {
  constructor(parent) {
    this.parent = parent;
  }
  parent;
  scratch;
  timesWritten = /* @__PURE__ */ new Map();
  groups = 0;
  inUse = 0;
  /** With `neighbours`, even none, the files get a folder of their own. The neighbours exist in it, empty. */
  write({ root, files, neighbours }) {
    this.scratch ??= makeScratch(this.parent);
    const folder = join11(this.scratch, this.folderFor(files, neighbours));
    const copyOf = (path) => join11(folder, storablePath(path, process.platform));
    const emptyFiles = (neighbours ?? []).map((path) => ({ path, bytes: "" }));
    for (const { path, bytes } of [...emptyFiles, ...files]) {
      mkdirSync3(dirname6(copyOf(path)), { recursive: true });
      writeFileSync6(copyOf(path), bytes);
    }
    this.inUse++;
    return {
      folder,
      files: files.map(({ path }) => ({ original: join11(root, path), copy: copyOf(path) }))
    };
  }
  /** Making and removing folders costs more than the files do, so they stay until no copy is in use. */
  remove({ files }) {
    if (--this.inUse === 0) this.removeAll();
    else for (const { copy } of files) unlink(copy, () => {
    });
  }
  removeAll() {
    if (this.scratch) removeScratch(this.scratch);
    this.scratch = void 0;
    this.timesWritten.clear();
  }
  /** No two copies get the same path, since some filters remember the last path that they read. */
  folderFor(files, neighbours) {
    const [file] = files;
    if (!file || files.length > 1 || neighbours) return `group${this.groups++}`;
    const key2 = file.path.toLowerCase();
    const count2 = (this.timesWritten.get(key2) ?? 0) + 1;
    this.timesWritten.set(key2, count2);
    return `${count2}`;
  }
};

// src/checkstyle/driver.ts
import { createInterface } from "node:readline";

// src/toolchain/startup-archive.ts
import { spawn } from "node:child_process";
import { createHash as createHash3 } from "node:crypto";
import { mkdirSync as mkdirSync4, readFileSync as readFileSync5, realpathSync as realpathSync3, rmSync as rmSync2, statSync as statSync2, writeFileSync as writeFileSync7 } from "node:fs";
import { delimiter as delimiter3, dirname as dirname7, join as join12 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var PLAIN = { flags: [] };
var FIRST_JAVA_WITH_ARCHIVES = 11;
var FIRST_JAVA_WITH_LINKING = 25;
var DUMP_SECONDS = 10;
var KEPT_ARCHIVES = 12;
var CONFLICTING_FLAG = /share|AOT|agent/i;
function startUpFor(toolchain, cache, env) {
  if (!fitsCommandLine(toolchain.classpath, process.platform)) return PLAIN;
  if (toolchain.java.major < FIRST_JAVA_WITH_ARCHIVES || CONFLICTING_FLAG.test(env.JAVA_TOOL_OPTIONS ?? ""))
    return PLAIN;
  try {
    const archive = join12(cache, `archive-${keyOf2(toolchain, env)}.jsa`);
    return isFile(archive) ? using(archive) : recording(archive, toolchain, env);
  } catch {
    return PLAIN;
  }
}
function keyOf2({ java, ownJars }, env) {
  const program = realpathSync3(java.program);
  const runtime = [program, join12(dirname7(dirname7(program)), "lib/modules")].filter(isFile);
  const sizes = runtime.map((file) => [file, statSync2(file).size]);
  const jars = ownJars.map((jar) => [jar, statSync2(jar).size, Math.floor(statSync2(jar).mtimeMs / 1e3)]);
  const hash = createHash3("sha256").update(readFileSync5(driverAmong(ownJars)));
  return hash.update(JSON.stringify([java.major, sizes, jars, env.JAVA_TOOL_OPTIONS])).digest("hex").slice(0, 16);
}
function using(archive) {
  markAsUsed(archive);
  return {
    // The checksums make Java pass over a damaged archive.
    flags: ["-Xshare:auto", "-XX:+VerifySharedSpaces", `-XX:SharedArchiveFile=${archive}`],
    discard: () => ignoringFailure(() => rmSync2(archive))
  };
}
function recording(archive, toolchain, env) {
  const scratch = makeScratch();
  const classList = join12(scratch, "classes");
  const record = () => {
    const classes = readFileSync5(classList);
    removeScratch(scratch);
    startMaking(archive, classes, toolchain, env);
  };
  return {
    flags: [`-XX:DumpLoadedClassList=${classList}`],
    record: () => ignoringFailure(record)
  };
}
function startMaking(archive, classes, { java, ownJars }, env) {
  const cache = dirname7(archive);
  const draft = `${archive}.draft`;
  mkdirSync4(cache, { recursive: true });
  if (isAbandoned(draft)) rmSync2(draft, { recursive: true });
  mkdirSync4(draft);
  removeOldArchives(cache);
  writeFileSync7(join12(draft, "classes"), classes);
  const dump = [
    java.program,
    "-Xshare:dump",
    "-XX:-UsePerfData",
    ...java.major >= FIRST_JAVA_WITH_LINKING ? ["-XX:+AOTClassLinking"] : [],
    `-XX:SharedClassListFile=${join12(draft, "classes")}`,
    `-XX:SharedArchiveFile=${join12(draft, "archive")}`,
    "-cp",
    ownJars.join(delimiter3)
  ];
  const maker = ["-XX:-UsePerfData", "-cp", driverAmong(ownJars), "diffcheckstyle.ArchiveMaker"];
  const args = [...maker, `${DUMP_SECONDS}`, join12(draft, "archive"), archive, ...dump];
  spawn(java.program, args, { cwd: cache, env, detached: true, stdio: "ignore", windowsHide: true }).on("error", () => {
  }).unref();
}
var driverAmong = ([driver = ""]) => driver;
async function archivesMade(cache) {
  const isBusy = (name) => name.endsWith(".jsa.draft") && !isAbandoned(join12(cache, name));
  while (namesIn(cache).some(isBusy)) await sleep(100);
}
function isAbandoned(draft) {
  const made = statSync2(draft, { throwIfNoEntry: false })?.mtimeMs;
  return made !== void 0 && Math.abs(Date.now() - made) > 2 * DUMP_SECONDS * 1e3;
}
function removeOldArchives(cache) {
  const archives = namesIn(cache).filter((name) => name.endsWith(".jsa")).map((name) => join12(cache, name));
  const newestFirst = archives.sort((a2, b) => statSync2(b).mtimeMs - statSync2(a2).mtimeMs);
  for (const archive of newestFirst.slice(KEPT_ARCHIVES)) rmSync2(archive);
}
function ignoringFailure(work) {
  try {
    work();
  } catch {
  }
}

// src/checkstyle/driver.ts
var KEPT_STDERR_CHARACTERS = 2e3;
var EXIT_MILLISECONDS = 2e3;
var Driver = class {
  constructor(launch) {
    this.launch = launch;
    this.startUp = startUpFor(launch.toolchain, launch.cache, launch.env);
  }
  launch;
  pending = /* @__PURE__ */ new Map();
  /** The ids of the rules that the running JVM has been given. */
  defined = /* @__PURE__ */ new Set();
  watchedSignals = /* @__PURE__ */ new WeakSet();
  nextId = 0;
  jvm;
  startUp;
  hasChecked = false;
  run(task) {
    const id = this.nextId++;
    this.hasChecked ||= task.kind === "check";
    if (task.signal) this.watch(task.signal);
    return new Promise((resolve28, reject) => {
      this.send(id, task);
      this.pending.set(id, { ...task, resolve: resolve28, reject });
    });
  }
  unload(rules) {
    if (this.defined.delete(rules)) this.write(["unload", rules]);
  }
  warmUp(texts) {
    if (this.launch.threads > 1) this.write(["warmUp", ...texts]);
  }
  /** A JVM that is listing its classes for a start-up archive must end by itself, or the list would be incomplete. */
  stop() {
    const { jvm } = this;
    const { record } = this.startUp;
    const hasFinishedWork = this.hasChecked && this.pending.size === 0;
    if (!jvm || !record || !hasFinishedWork) {
      this.fail(new Error("Checkstyle was stopped."));
      return;
    }
    this.jvm = void 0;
    const timer = setTimeout(() => jvm.kill("SIGKILL"), EXIT_MILLISECONDS);
    jvm.on("exit", (status) => {
      clearTimeout(timer);
      if (status === 0) record();
    });
    jvm.stdin.end();
  }
  watch(signal) {
    if (this.watchedSignals.has(signal)) return;
    this.watchedSignals.add(signal);
    signal.addEventListener("abort", () => {
      for (const [id, task] of this.pending) if (task.signal === signal) this.write(["cancel", id]);
    });
  }
  send(id, { kind, rules, fields }) {
    this.jvm ??= this.startJvm();
    if (rules && !this.defined.has(rules.id)) {
      this.write(["rules", rules.id, ...rulesFields(rules.definition)]);
      this.defined.add(rules.id);
    }
    this.write([kind, id, rules?.id ?? "", ...fields]);
  }
  write(fields) {
    this.jvm?.stdin.write(requestLine(fields));
  }
  startJvm() {
    const { toolchain, cwd, env, threads } = this.launch;
    const { program } = toolchain.java;
    const jvm = start(program, [...this.startUp.flags, ...argumentsOf(this.launch)], { cwd, env });
    let output = "";
    const keepOutput = (text) => {
      output = (output + text).slice(-KEPT_STDERR_CHARACTERS);
    };
    jvm.stderr.on("data", (chunk) => keepOutput(chunk.toString()));
    createInterface({ input: jvm.stdout }).on("line", (line) => {
      const isAnswer = line.startsWith('{"') && line.endsWith("}");
      if (!isAnswer) keepOutput(`${line}
`);
      else if (jvm === this.jvm) this.receive(JSON.parse(line));
    });
    jvm.on("error", (error) => this.fail(new UserError(`Cannot start ${program}: ${error.message}.`)));
    jvm.on("close", (status, signal) => {
      if (jvm === this.jvm) this.onUnexpectedEnd(status, signal, output);
    });
    jvm.stdin.write(requestLine(["threads", threads]));
    return jvm;
  }
  /** Each task gets a second try. That goes without the start-up archive, since a damaged one can crash the JVM. */
  onUnexpectedEnd(status, signal, output) {
    const tasks = [...this.pending.values()];
    if (tasks.some(({ isSecondTry }) => isSecondTry)) {
      const cause = signal ?? `exit status ${status}`;
      const advice = signal === "SIGKILL" ? " The machine may have run out of memory." : "";
      this.fail(new UserError(`Java ended unexpectedly (${cause}).${advice}
${output}`.trim()));
      return;
    }
    for (const task of tasks) task.isSecondTry = true;
    if (signal !== "SIGKILL") this.startUp.discard?.();
    this.startUp = { flags: [] };
    this.restart();
  }
  receive(answer) {
    if ("vm" in answer) {
      if (!answer.vm?.includes("sharing")) this.startUp.discard?.();
      return;
    }
    if ("done" in answer) {
      this.settle(answer.done, answer);
      return;
    }
    const task = this.pending.get(answer.started);
    if (task) task.timer = setTimeout(() => this.giveUp(answer.started), this.launch.secondsPerTask * 1e3);
  }
  settle(id, outcome) {
    clearTimeout(this.pending.get(id)?.timer);
    this.pending.get(id)?.resolve(outcome);
    this.pending.delete(id);
  }
  giveUp(id) {
    this.settle(id, { failure: [{ type: "Timeout", message: `${this.launch.secondsPerTask}` }] });
    this.restart();
  }
  /** With no task pending, the next one starts the JVM. */
  restart() {
    this.kill();
    for (const [id, task] of this.pending) this.send(id, task);
  }
  fail(error) {
    this.kill();
    for (const { reject } of this.pending.values()) reject(error);
    this.pending.clear();
  }
  kill() {
    for (const { timer } of this.pending.values()) clearTimeout(timer);
    this.jvm?.kill("SIGKILL");
    this.jvm = void 0;
    this.defined.clear();
  }
};

// src/checkstyle/jvm.ts
var Jvm = class {
  driver;
  copies;
  isWarm = false;
  constructor(launch) {
    this.driver = new Driver(launch);
    this.copies = new Copies(launch.temporaryFolder);
  }
  warmUp(texts) {
    if (!this.isWarm) this.driver.warmUp(texts);
    this.isWarm = true;
  }
  load(id, definition) {
    return this.driver.run({ kind: "load", rules: { id, definition }, fields: [] });
  }
  unload(id) {
    this.driver.unload(id);
  }
  async check(id, definition, job, signal) {
    let written;
    try {
      written = this.copies.write(job);
    } catch (error) {
      return { failure: [{ type: "a copy that could not be written", message: messageOf(error) }] };
    }
    const fields = taskFields({ ...job, files: written.files });
    const outcome = await this.driver.run({ kind: "check", rules: { id, definition }, fields, signal }).finally(() => this.copies.remove(written));
    return withRealPaths(outcome, written.folder, job.root);
  }
  jdkTypesAmong(names) {
    return this.driver.run({ kind: "jdkTypes", fields: names });
  }
  stop() {
    this.driver.stop();
    this.copies.removeAll();
  }
};
function withRealPaths(outcome, copies, root) {
  const real = (text) => text.replaceAll(copies, () => root);
  if ("failure" in outcome)
    return { failure: outcome.failure.map((cause) => ({ ...cause, message: real(cause.message) })) };
  const realValue = (value) => typeof value === "string" ? real(value) : value;
  const violations = outcome.result.violations.map(
    (raw) => raw.message.includes(copies) ? { ...raw, message: real(raw.message), values: raw.values.map(realValue) } : raw
  );
  return { result: { ...outcome.result, violations } };
}

// node_modules/lru-cache/dist/esm/node/index.min.js
import { channel as e, tracingChannel as t } from "node:diagnostics_channel";
var n = e(`lru-cache:metrics`);
var r = t(`lru-cache`);
var i2 = typeof performance == `object` && performance && typeof performance.now == `function` ? performance : Date;
var a = () => n.hasSubscribers || r.hasSubscribers;
var o = Object.freeze({});
var s = /* @__PURE__ */ new Set();
var c = typeof process == `object` && process ? process : {};
var l = (e4, t2, n2, r2) => {
  typeof c.emitWarning == `function` ? c.emitWarning(e4, t2, n2, r2) : console.error(`[${n2}] ${t2}: ${e4}`);
};
var u = (e4) => !s.has(e4);
var d = (e4) => !!e4 && e4 === Math.floor(e4) && e4 > 0 && isFinite(e4);
var f = (e4) => d(e4) ? e4 <= 256 ? Uint8Array : e4 <= 2 ** 16 ? Uint16Array : e4 <= 2 ** 32 ? Uint32Array : e4 <= 2 ** 53 - 1 ? p : null : null;
var p = class extends Array {
  constructor(e4) {
    super(e4), this.fill(0);
  }
};
var m = class e2 {
  heap;
  length;
  static #e = false;
  static create(t2) {
    let n2 = f(t2);
    if (!n2) return [];
    e2.#e = true;
    let r2 = new e2(t2, n2);
    return e2.#e = false, r2;
  }
  constructor(t2, n2) {
    if (!e2.#e) throw TypeError(`instantiate Stack using Stack.create(n)`);
    this.heap = new n2(t2), this.length = 0;
  }
  push(e4) {
    this.heap[this.length++] = e4;
  }
  pop() {
    return this.heap[--this.length];
  }
};
var h = class e3 {
  #e;
  #t;
  #n;
  #r;
  #i;
  #a;
  #o;
  #s;
  get perf() {
    return this.#s;
  }
  ttl;
  ttlResolution;
  ttlAutopurge;
  updateAgeOnGet;
  updateAgeOnHas;
  allowStale;
  noDisposeOnSet;
  noUpdateTTL;
  maxEntrySize;
  sizeCalculation;
  noDeleteOnFetchRejection;
  noDeleteOnStaleGet;
  allowStaleOnFetchAbort;
  allowStaleOnFetchRejection;
  ignoreFetchAbort;
  staleFetchTimeout;
  backgroundFetchSize;
  #c;
  #l = 0;
  #u;
  #d;
  #f;
  #p;
  #m;
  #h;
  #g;
  #_;
  #v;
  #y;
  #b;
  #x;
  #S;
  #C;
  #w;
  #T;
  #E;
  #D;
  static unsafeExposeInternals(e4) {
    return { starts: e4.#x, ttls: e4.#S, autopurgeTimers: e4.#C, sizes: e4.#b, keyMap: e4.#d, keyList: e4.#f, valList: e4.#p, next: e4.#m, prev: e4.#h, get head() {
      return e4.#g;
    }, get tail() {
      return e4.#_;
    }, free: e4.#v, isBackgroundFetch: (t2) => e4.#G(t2), backgroundFetch: (t2, n2, r2, i3) => e4.#W(t2, n2, r2, i3), moveToTail: (t2) => e4.#Z(t2), indexes: (t2) => e4.#L(t2), rindexes: (t2) => e4.#R(t2), isStale: (t2) => e4.#M(t2) };
  }
  get max() {
    return this.#e;
  }
  get maxSize() {
    return this.#t;
  }
  get calculatedSize() {
    return this.#u;
  }
  get size() {
    return this.#c;
  }
  get fetchMethod() {
    return this.#a;
  }
  get memoMethod() {
    return this.#o;
  }
  get dispose() {
    return this.#n;
  }
  get onInsert() {
    return this.#r;
  }
  get disposeAfter() {
    return this.#i;
  }
  constructor(t2) {
    let { max: n2 = 0, ttl: r2 = 0, ttlResolution: a2 = 1, ttlAutopurge: o2, updateAgeOnGet: c2, updateAgeOnHas: p2, allowStale: h2, dispose: g, onInsert: _, disposeAfter: v, noDisposeOnSet: y, noUpdateTTL: b, maxSize: x2 = 0, maxEntrySize: S = 0, sizeCalculation: C, fetchMethod: w, memoMethod: T, noDeleteOnFetchRejection: E, noDeleteOnStaleGet: D, allowStaleOnFetchRejection: O, allowStaleOnFetchAbort: k, ignoreFetchAbort: A, staleFetchTimeout: j = 0, backgroundFetchSize: M = 1, perf: N } = t2;
    if (M !== 0 && !d(M)) throw TypeError(`backgroundFetchSize must be a nonnegative integer`);
    if (this.backgroundFetchSize = M, N !== void 0 && typeof N?.now != `function`) throw TypeError(`perf option must have a now() method if specified`);
    if (this.#s = N ?? i2, n2 !== 0 && !d(n2)) throw TypeError(`max option must be a nonnegative integer`);
    let P = n2 ? f(n2) : Array;
    if (!P) throw Error(`invalid max value: ` + n2);
    if (this.#e = n2, this.#t = x2, this.maxEntrySize = S === 0 ? this.#t : S, this.sizeCalculation = C, this.sizeCalculation) {
      if (!this.#t && !this.maxEntrySize) throw TypeError(`cannot set sizeCalculation without setting maxSize or maxEntrySize`);
      if (typeof this.sizeCalculation != `function`) throw TypeError(`sizeCalculation set to non-function`);
    }
    if (T !== void 0 && typeof T != `function`) throw TypeError(`memoMethod must be a function if defined`);
    if (this.#o = T, w !== void 0 && typeof w != `function`) throw TypeError(`fetchMethod must be a function if specified`);
    this.#a = w, this.#T = !!w, this.#d = /* @__PURE__ */ new Map();
    let F = [];
    if (F.length = n2, F.fill(void 0), this.#f = F, this.#p = F.slice(), this.#m = new P(n2), this.#h = new P(n2), this.#g = 0, this.#_ = 0, this.#v = m.create(n2), this.#c = 0, this.#u = 0, typeof g == `function` && (this.#n = g), typeof _ == `function` && (this.#r = _), typeof v == `function` ? (this.#i = v, this.#y = []) : (this.#i = void 0, this.#y = void 0), this.#w = !!this.#n, this.#D = !!this.#r, this.#E = !!this.#i, this.noDisposeOnSet = !!y, this.noUpdateTTL = !!b, this.noDeleteOnFetchRejection = !!E, this.allowStaleOnFetchRejection = !!O, this.allowStaleOnFetchAbort = !!k, this.ignoreFetchAbort = !!A, this.staleFetchTimeout = j, j !== 0 && !d(j)) throw TypeError(`staleFetchTimeout must be a positive integer if specified`);
    if (this.maxEntrySize !== 0) {
      if (this.#t !== 0 && !d(this.#t)) throw TypeError(`maxSize must be a positive integer if specified`);
      if (!d(this.maxEntrySize)) throw TypeError(`maxEntrySize must be a positive integer if specified`);
      if (this.#t !== 0 && this.maxEntrySize > this.#t) throw TypeError(`maxEntrySize cannot be larger than maxSize`);
      this.#N();
    }
    if (this.allowStale = !!h2, this.noDeleteOnStaleGet = !!D, this.updateAgeOnGet = !!c2, this.updateAgeOnHas = !!p2, this.ttlResolution = d(a2) || a2 === 0 ? a2 : 1, this.ttlAutopurge = !!o2, this.ttl = r2, r2 !== 0) {
      if (!d(r2)) throw TypeError(`ttl must be a positive integer if specified`);
      this.#O();
    }
    if (this.#e === 0 && this.ttl === 0 && this.#t === 0) throw TypeError(`At least one of max, maxSize, or ttl is required`);
    if (!this.ttlAutopurge && !this.#e && !this.#t) {
      let t3 = `LRU_CACHE_UNBOUNDED`;
      u(t3) && (s.add(t3), l(`TTL caching without ttlAutopurge, max, or maxSize can result in unbounded memory consumption.`, `UnboundedCacheWarning`, t3, e3));
    }
  }
  getRemainingTTL(e4) {
    return this.#d.has(e4) ? 1 / 0 : 0;
  }
  #O() {
    let e4 = new p(this.#e), t2 = new p(this.#e);
    this.#S = e4, this.#x = t2;
    let n2 = this.ttlAutopurge ? Array.from({ length: this.#e }) : void 0;
    this.#C = n2, this.#j = (n3, i4, a3 = this.#s.now()) => {
      t2[n3] = i4 === 0 ? 0 : a3, e4[n3] = i4, r2(n3, i4);
    }, this.#k = (n3) => {
      t2[n3] = e4[n3] === 0 ? 0 : this.#s.now(), r2(n3, e4[n3]);
    };
    let r2 = this.ttlAutopurge ? (e5, t3) => {
      if (n2?.[e5] && (clearTimeout(n2[e5]), n2[e5] = void 0), t3 && t3 !== 0 && n2) {
        let i4 = Math.min(t3 + 1, 2 ** 31 - 1), a3 = setTimeout(() => {
          this.#M(e5) ? (this.#Q(e5), n2[e5] = void 0) : r2(e5, o2(e5) || 1);
        }, i4);
        a3.unref && a3.unref(), n2[e5] = a3;
      }
    } : () => {
    };
    this.#A = (n3, r3) => {
      if (e4[r3]) {
        let o3 = e4[r3], s2 = t2[r3];
        n3.ttl = o3, n3.start = s2, n3.now = i3 || a2(), n3.remainingTTL = o3 - (n3.now - s2);
      }
    };
    let i3 = 0, a2 = () => {
      let e5 = this.#s.now();
      if (this.ttlResolution > 0) {
        i3 = e5;
        let t3 = setTimeout(() => i3 = 0, this.ttlResolution);
        t3.unref && t3.unref();
      }
      return e5;
    };
    this.getRemainingTTL = (e5) => {
      let t3 = this.#d.get(e5);
      return t3 === void 0 ? 0 : o2(t3);
    };
    let o2 = (n3) => {
      let r3 = e4[n3];
      if (!r3) return 1 / 0;
      let o3 = t2[n3];
      return r3 - ((i3 || a2()) - o3);
    };
    this.#M = (n3) => {
      let r3 = t2[n3], o3 = e4[n3];
      return !!o3 && (i3 || a2()) - r3 > o3;
    };
  }
  #k = () => {
  };
  #A = () => {
  };
  #j = () => {
  };
  #M = () => false;
  #N() {
    let e4 = new p(this.#e);
    this.#u = 0, this.#b = e4, this.#P = (t2) => {
      this.#u -= e4[t2], e4[t2] = 0;
    }, this.#I = (e5, t2, n2, r2) => {
      if (!d(n2)) {
        if (this.#G(t2)) return this.backgroundFetchSize;
        if (r2) {
          if (typeof r2 != `function`) throw TypeError(`sizeCalculation must be a function`);
          if (n2 = r2(t2, e5), !d(n2)) throw TypeError(`sizeCalculation return invalid (expect positive integer)`);
        } else throw TypeError(`invalid size value (must be positive integer). When maxSize or maxEntrySize is used, sizeCalculation or size must be set.`);
      }
      return n2;
    }, this.#F = (t2, n2, r2) => {
      if (e4[t2] = n2, this.#t) {
        let n3 = this.#t - e4[t2];
        for (; this.#u > n3; ) this.#V(true);
      }
      this.#u += e4[t2], r2 && (r2.entrySize = n2, r2.totalCalculatedSize = this.#u);
    };
  }
  #P = (e4) => {
  };
  #F = (e4, t2, n2) => {
  };
  #I = (e4, t2, n2, r2) => {
    if (n2 || r2) throw TypeError(`cannot set size without setting maxSize or maxEntrySize on cache`);
    return 0;
  };
  *#L({ allowStale: e4 = this.allowStale, once: t2 = true } = {}) {
    if (this.#c) {
      let n2 = this.#l, r2 = [], i3;
      for (let a2 = this.#_; this.#z(a2); ) {
        let o2 = false;
        if (t2 && (i3 === void 0 && n2 !== this.#l && (i3 = new Set(r2)), i3 === void 0 ? r2.push(a2) : i3.has(a2) ? o2 = true : i3.add(a2)), o2 || !e4 && this.#M(a2) || (yield a2), a2 === this.#g) break;
        a2 = this.#h[a2];
      }
    }
  }
  *#R({ allowStale: e4 = this.allowStale, once: t2 = true } = {}) {
    if (this.#c) {
      let n2 = this.#l, r2 = [], i3;
      for (let a2 = this.#g; this.#z(a2); ) {
        let o2 = false;
        t2 && (i3 === void 0 && n2 !== this.#l && (i3 = new Set(r2)), i3 === void 0 ? r2.push(a2) : i3.has(a2) ? o2 = true : i3.add(a2));
        let s2 = a2 === this.#_;
        if (o2 || !e4 && this.#M(a2) || (yield a2), a2 !== this.#_) a2 = this.#m[a2];
        else if (s2 || !t2) break;
        else a2 = this.#g;
      }
    }
  }
  #z(e4) {
    return e4 !== void 0 && this.#d.get(this.#f[e4]) === e4;
  }
  *entries() {
    for (let e4 of this.#L()) this.#p[e4] !== void 0 && this.#f[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield [this.#f[e4], this.#p[e4]]);
  }
  *rentries() {
    for (let e4 of this.#R()) this.#p[e4] !== void 0 && this.#f[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield [this.#f[e4], this.#p[e4]]);
  }
  *keys() {
    for (let e4 of this.#L()) {
      let t2 = this.#f[e4];
      t2 !== void 0 && !this.#G(this.#p[e4]) && (yield t2);
    }
  }
  *rkeys() {
    for (let e4 of this.#R()) {
      let t2 = this.#f[e4];
      t2 !== void 0 && !this.#G(this.#p[e4]) && (yield t2);
    }
  }
  *values() {
    for (let e4 of this.#L()) this.#p[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield this.#p[e4]);
  }
  *rvalues() {
    for (let e4 of this.#R()) this.#p[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield this.#p[e4]);
  }
  [Symbol.iterator]() {
    return this.entries();
  }
  [Symbol.toStringTag] = `LRUCache`;
  find(e4, t2 = {}) {
    for (let n2 of this.#L()) {
      let r2 = this.#p[n2], i3 = this.#G(r2) ? r2.__staleWhileFetching : r2;
      if (i3 !== void 0 && e4(i3, this.#f[n2], this)) return this.#Y(this.#f[n2], t2);
    }
  }
  forEach(e4, t2 = this) {
    if (!this.#c) return;
    let n2 = this.allowStale, r2 = this.#l, i3 = [], a2;
    for (let o2 = this.#_; this.#z(o2); ) {
      let s2 = false;
      if (a2 === void 0 && r2 !== this.#l && (a2 = new Set(i3)), a2 === void 0 ? i3.push(o2) : a2.has(o2) ? s2 = true : a2.add(o2), !s2 && (n2 || !this.#M(o2))) {
        let n3 = this.#p[o2], r3 = this.#G(n3) ? n3.__staleWhileFetching : n3;
        r3 !== void 0 && e4.call(t2, r3, this.#f[o2], this);
      }
      if (o2 === this.#g) break;
      o2 = this.#h[o2];
    }
  }
  rforEach(e4, t2 = this) {
    if (!this.#c) return;
    let n2 = this.allowStale, r2 = this.#l, i3 = [], a2;
    for (let o2 = this.#g; this.#z(o2); ) {
      let s2 = false;
      a2 === void 0 && r2 !== this.#l && (a2 = new Set(i3)), a2 === void 0 ? i3.push(o2) : a2.has(o2) ? s2 = true : a2.add(o2);
      let c2 = o2 === this.#_;
      if (!s2 && (n2 || !this.#M(o2))) {
        let n3 = this.#p[o2], r3 = this.#G(n3) ? n3.__staleWhileFetching : n3;
        r3 !== void 0 && e4.call(t2, r3, this.#f[o2], this);
      }
      if (o2 !== this.#_) o2 = this.#m[o2];
      else if (c2) break;
      else o2 = this.#g;
    }
  }
  purgeStale() {
    let e4 = false;
    for (let t2 of this.#R({ allowStale: true, once: false })) this.#M(t2) && (this.#Q(t2), e4 = true);
    return e4;
  }
  info(e4) {
    let t2 = this.#d.get(e4);
    if (t2 === void 0) return;
    let n2 = this.#p[t2], r2 = this.#G(n2) ? n2.__staleWhileFetching : n2;
    if (r2 === void 0) return;
    let i3 = { value: r2 };
    if (this.#S && this.#x) {
      let e5 = this.#S[t2];
      if (e5) {
        let n3 = this.#x[t2];
        i3.ttl = e5 - (this.#s.now() - n3), i3.start = Date.now();
      }
    }
    return this.#b && (i3.size = this.#b[t2]), i3;
  }
  dump() {
    let e4 = [];
    for (let t2 of this.#L({ allowStale: true })) {
      let n2 = this.#f[t2], r2 = this.#p[t2], i3 = this.#G(r2) ? r2.__staleWhileFetching : r2;
      if (i3 === void 0 || n2 === void 0) continue;
      let a2 = { value: i3 };
      if (this.#S && this.#x) {
        a2.ttl = this.#S[t2];
        let e5 = this.#s.now() - this.#x[t2];
        a2.start = Math.floor(Date.now() - e5);
      }
      this.#b && (a2.size = this.#b[t2]), e4.unshift([n2, a2]);
    }
    return e4;
  }
  load(e4) {
    this.clear();
    for (let [t2, n2] of e4) {
      let e5 = { ...n2 };
      if (e5.start) {
        let t3 = Date.now() - e5.start;
        e5.start = this.#s.now() - t3;
      }
      this.#B(t2, n2.value, e5);
    }
  }
  set(e4, t2, r2 = o) {
    let { status: i3 = n.hasSubscribers ? {} : void 0 } = r2;
    i3 && (i3.op = `set`, i3.key = e4, t2 !== void 0 && (i3.value = t2), i3.cache = this);
    let a2 = this.#B(e4, t2, r2, void 0, i3);
    return i3 && n.hasSubscribers && n.publish(i3), a2;
  }
  #B(e4, t2, n2, r2, i3 = n2.status) {
    let { ttl: a2 = this.ttl, start: o2, noDisposeOnSet: s2 = this.noDisposeOnSet, sizeCalculation: c2 = this.sizeCalculation } = n2, l2 = this.#G(t2);
    if (t2 === void 0) return i3 && (i3.set = `deleted`), this.delete(e4), this;
    let { noUpdateTTL: u2 = this.noUpdateTTL } = n2;
    i3 && !l2 && (i3.value = t2);
    let d2 = this.#I(e4, t2, n2.size || 0, c2, i3);
    if (this.maxEntrySize && d2 > this.maxEntrySize) return this.#$(e4, `set`), i3 && (i3.set = `miss`, i3.maxEntrySizeExceeded = true), this;
    let f2 = this.#c === 0 ? void 0 : this.#d.get(e4);
    if (f2 === void 0) f2 = this.#c === 0 ? this.#_ : this.#v.length === 0 ? this.#c === this.#e ? this.#V(false) : this.#c : this.#v.pop(), this.#f[f2] = e4, this.#p[f2] = t2, this.#d.set(e4, f2), this.#m[this.#_] = f2, this.#h[f2] = this.#_, this.#_ = f2, this.#c++, this.#F(f2, d2, i3), i3 && (i3.set = `add`), u2 = false, this.#D && !l2 && this.#r?.(t2, e4, `add`);
    else {
      this.#Z(f2);
      let n3 = this.#p[f2];
      if (t2 !== n3) {
        if (this.#G(n3)) {
          if (n3 !== r2 && n3.__abortController.abort(/* @__PURE__ */ Error(`replaced`)), n3.__staleWhileFetching === void 0 && (u2 = false), !s2) {
            let { __staleWhileFetching: r3 } = n3;
            r3 !== void 0 && r3 !== t2 && (this.#w && this.#n?.(r3, e4, `set`), this.#E && this.#y?.push([r3, e4, `set`]));
          }
        } else s2 || (this.#w && this.#n?.(n3, e4, `set`), this.#E && this.#y?.push([n3, e4, `set`]));
        if (this.#P(f2), this.#F(f2, d2, i3), this.#p[f2] = t2, !l2) {
          let r3 = n3 && this.#G(n3) ? n3.__staleWhileFetching : n3, a3 = r3 === void 0 ? `add` : t2 === r3 ? `update` : `replace`;
          i3 && (i3.set = a3, r3 !== void 0 && (i3.oldValue = r3)), this.#D && this.onInsert?.(t2, e4, a3);
        }
      } else l2 || (this.#P(f2), this.#F(f2, d2, i3), i3 && (i3.set = `update`), this.#D && this.onInsert?.(t2, e4, `update`));
    }
    if (a2 !== 0 && !this.#S && this.#O(), this.#S && (u2 || this.#j(f2, a2, o2), i3 && this.#A(i3, f2)), this.#E && this.#y) {
      let e5 = this.#y, t3;
      for (; t3 = e5?.shift(); ) this.#i?.(...t3);
    }
    return this;
  }
  pop() {
    try {
      for (; this.#c; ) {
        let e4 = this.#p[this.#g];
        if (this.#V(true), this.#G(e4)) {
          if (e4.__staleWhileFetching !== void 0) return e4.__staleWhileFetching;
        } else if (e4 !== void 0) return e4;
      }
    } finally {
      if (this.#E && this.#y) {
        let e4 = this.#y, t2;
        for (; t2 = e4?.shift(); ) this.#i?.(...t2);
      }
    }
  }
  #V(e4) {
    let t2 = this.#g;
    this.#l++;
    let n2 = this.#f[t2], r2 = this.#p[t2], i3 = this.#G(r2);
    i3 && r2.__abortController.abort(/* @__PURE__ */ Error(`evicted`));
    let a2 = i3 ? r2.__staleWhileFetching : r2;
    return (this.#w || this.#E) && a2 !== void 0 && (this.#w && this.#n?.(a2, n2, `evict`), this.#E && this.#y?.push([a2, n2, `evict`])), this.#P(t2), this.#C?.[t2] && (clearTimeout(this.#C[t2]), this.#C[t2] = void 0), e4 && (this.#f[t2] = void 0, this.#p[t2] = void 0, this.#v.push(t2)), this.#c === 1 ? (this.#g = this.#_ = 0, this.#v.length = 0) : this.#g = this.#m[t2], this.#d.delete(n2), this.#c--, t2;
  }
  has(e4, t2 = {}) {
    let { status: r2 = n.hasSubscribers ? {} : void 0 } = t2;
    r2 && (r2.op = `has`, r2.key = e4, r2.cache = this);
    let i3 = this.#H(e4, t2, r2);
    return n.hasSubscribers && n.publish(r2), i3;
  }
  #H(e4, t2 = {}, n2 = t2.status) {
    let { updateAgeOnHas: r2 = this.updateAgeOnHas } = t2, i3 = this.#d.get(e4);
    if (i3 !== void 0) {
      let e5 = this.#p[i3];
      if (this.#G(e5) && e5.__staleWhileFetching === void 0) return false;
      if (this.#M(i3)) n2 && (n2.has = `stale`, this.#A(n2, i3));
      else return r2 && this.#k(i3), n2 && (n2.has = `hit`, this.#A(n2, i3)), true;
    } else n2 && (n2.has = `miss`);
    return false;
  }
  peek(e4, t2 = {}) {
    let { status: r2 = a() ? {} : void 0 } = t2;
    r2 && (r2.op = `peek`, r2.key = e4, r2.cache = this);
    let i3 = this.#U(e4, t2, r2);
    return n.hasSubscribers && n.publish(r2), i3;
  }
  #U(e4, t2, n2 = t2.status) {
    let { allowStale: r2 = this.allowStale } = t2, i3 = this.#d.get(e4);
    if (i3 === void 0 || !r2 && this.#M(i3)) {
      n2 && (n2.peek = i3 === void 0 ? `miss` : `stale`);
      return;
    }
    let a2 = this.#p[i3], o2 = this.#G(a2) ? a2.__staleWhileFetching : a2;
    return n2 && (o2 === void 0 ? n2.peek = `miss` : (n2.peek = `hit`, n2.value = o2)), o2;
  }
  #W(e4, t2, n2, r2) {
    let i3 = t2 === void 0 ? void 0 : this.#p[t2];
    if (this.#G(i3)) return i3;
    let a2 = new AbortController(), { signal: o2 } = n2, s2 = () => a2.abort(o2?.reason), c2, l2 = () => {
      o2?.removeEventListener(`abort`, s2), c2 && a2.signal.removeEventListener(`abort`, c2);
    };
    o2?.aborted ? a2.abort(o2.reason) : o2?.addEventListener(`abort`, s2);
    let u2 = { signal: a2.signal, options: n2, context: r2 }, d2 = false, f2, p2 = (r3, i4 = false) => {
      if (!f2) return queueMicrotask(() => p2(r3, i4)), r3;
      if (d2 && !i4) return n2.status && (n2.status.fetchTimedOut = true, n2.status.returnedStale = true), f2.__staleWhileFetching;
      l2();
      let { aborted: o3 } = a2.signal, s3 = n2.ignoreFetchAbort && r3 !== void 0, c3 = n2.ignoreFetchAbort || !!(n2.allowStaleOnFetchAbort && r3 !== void 0);
      if (n2.status && (o3 && !i4 ? (n2.status.fetchAborted = true, n2.status.fetchError = a2.signal.reason, s3 && (n2.status.fetchAbortIgnored = true)) : n2.status.fetchResolved = true), o3 && !s3 && !i4) return h2(a2.signal.reason, c3);
      let m3 = f2, g2 = this.#p[t2];
      return (g2 === f2 || g2 === void 0 && s3 && i4) && (r3 === void 0 ? m3.__staleWhileFetching === void 0 ? this.#$(e4, `fetch`) : this.#p[t2] = m3.__staleWhileFetching : (n2.status && (n2.status.fetchUpdated = true), this.#B(e4, r3, u2.options, m3))), r3;
    }, m2 = (e5) => (l2(), n2.status && (n2.status.fetchRejected = true, n2.status.fetchError = e5), h2(e5, false)), h2 = (r3, i4) => {
      let { aborted: o3 } = a2.signal, s3 = o3 && n2.allowStaleOnFetchAbort, c3 = s3 || n2.allowStaleOnFetchRejection, l3 = c3 || n2.noDeleteOnFetchRejection, u3 = f2;
      if (this.#p[t2] === f2 && (!l3 || u3.__staleWhileFetching === void 0 && !(i4 && s3) ? this.#$(e4, `fetch`) : s3 || (this.#p[t2] = u3.__staleWhileFetching)), c3) return n2.status && u3.__staleWhileFetching !== void 0 && (n2.status.returnedStale = true), u3.__staleWhileFetching;
      if (u3.__returned === u3) throw r3;
    }, g = () => {
      if (l2(), this.#p[t2] !== f2) return;
      let r3 = f2;
      (n2.noDeleteOnFetchRejection || n2.allowStaleOnFetchRejection) && r3.__staleWhileFetching !== void 0 ? this.#p[t2] = r3.__staleWhileFetching : this.#$(e4, `fetch`);
    }, _ = (t3, r3) => {
      let o3 = this.#a?.(e4, i3, u2), s3, { staleFetchTimeout: f3 } = n2;
      f3 && i3 !== void 0 && o3 instanceof Promise && (s3 = setTimeout(() => {
        d2 = true, t3(void 0), t3 = (e5) => p2(e5, true), r3 = g;
      }, f3)).unref && s3.unref(), c2 = () => {
        l2(), d2 || (!n2.ignoreFetchAbort || n2.allowStaleOnFetchAbort) && (clearTimeout(s3), t3(void 0), n2.allowStaleOnFetchAbort && (t3 = (e5) => p2(e5, true), r3 = g));
      };
      let m3 = c2;
      a2.signal.addEventListener(`abort`, m3), a2.signal.aborted && m3(), o3 && o3 instanceof Promise ? o3.then((e5) => {
        clearTimeout(s3), t3(e5 === void 0 ? void 0 : e5);
      }, (e5) => {
        clearTimeout(s3), r3(e5);
      }) : t3(o3 === void 0 ? void 0 : o3);
    };
    n2.status && (n2.status.fetchDispatched = true), f2 = new Promise(_).then(p2, m2);
    let v = Object.assign(f2, { __abortController: a2, __staleWhileFetching: i3, __returned: void 0 });
    return t2 === void 0 ? (this.#B(e4, v, { ...u2.options, status: void 0, ttl: 0 }), t2 = this.#d.get(e4)) : this.#p[t2] = v, v;
  }
  #G(e4) {
    if (!this.#T) return false;
    let t2 = e4;
    return !!t2 && t2 instanceof Promise && Object.hasOwn(t2, `__staleWhileFetching`) && t2.__abortController instanceof AbortController;
  }
  fetch(e4, t2 = {}) {
    let n2 = r.hasSubscribers, { status: i3 = a() ? {} : void 0 } = t2;
    i3 && t2.context !== void 0 && (i3.context = t2.context);
    let o2 = this.#K(e4, t2, i3);
    return i3 && n2 && (i3.trace = true, r.tracePromise(() => o2, i3).catch(() => {
    })), o2;
  }
  async #K(e4, t2 = {}, n2 = t2.status) {
    let { allowStale: r2 = this.allowStale, updateAgeOnGet: i3 = this.updateAgeOnGet, noDeleteOnStaleGet: a2 = this.noDeleteOnStaleGet, ttl: o2 = this.ttl, noDisposeOnSet: s2 = this.noDisposeOnSet, size: c2 = 0, sizeCalculation: l2 = this.sizeCalculation, noUpdateTTL: u2 = this.noUpdateTTL, noDeleteOnFetchRejection: d2 = this.noDeleteOnFetchRejection, allowStaleOnFetchRejection: f2 = this.allowStaleOnFetchRejection, ignoreFetchAbort: p2 = this.ignoreFetchAbort, allowStaleOnFetchAbort: m2 = this.allowStaleOnFetchAbort, staleFetchTimeout: h2 = this.staleFetchTimeout, context: g, forceRefresh: _ = false, signal: v } = t2;
    if (n2 && (n2.op = `fetch`, n2.key = e4, _ && (n2.forceRefresh = true), n2.cache = this), !this.#T) return n2 && (n2.fetch = `get`), this.#Y(e4, { allowStale: r2, updateAgeOnGet: i3, noDeleteOnStaleGet: a2, status: n2 });
    let y = { allowStale: r2, updateAgeOnGet: i3, noDeleteOnStaleGet: a2, ttl: o2, noDisposeOnSet: s2, size: c2, sizeCalculation: l2, noUpdateTTL: u2, noDeleteOnFetchRejection: d2, allowStaleOnFetchRejection: f2, allowStaleOnFetchAbort: m2, ignoreFetchAbort: p2, staleFetchTimeout: h2, status: n2, signal: v }, b = this.#d.get(e4);
    if (b === void 0) {
      n2 && (n2.fetch = `miss`);
      let t3 = this.#W(e4, b, y, g);
      return t3.__returned = t3;
    }
    {
      let t3 = this.#p[b];
      if (this.#G(t3)) {
        let e5 = r2 && t3.__staleWhileFetching !== void 0;
        return n2 && (n2.fetch = `inflight`, e5 && (n2.returnedStale = true)), e5 ? t3.__staleWhileFetching : t3.__returned = t3;
      }
      let a3 = this.#M(b);
      if (!_ && !a3) return n2 && (n2.fetch = `hit`), this.#Z(b), i3 && this.#k(b), n2 && this.#A(n2, b), t3;
      let o3 = this.#W(e4, b, y, g), s3 = o3.__staleWhileFetching !== void 0 && r2;
      return n2 && (n2.fetch = a3 ? `stale` : `refresh`, s3 && a3 && (n2.returnedStale = true)), s3 ? o3.__staleWhileFetching : o3.__returned = o3;
    }
  }
  forceFetch(e4, t2 = {}) {
    let n2 = r.hasSubscribers, { status: i3 = a() ? {} : void 0 } = t2;
    i3 && t2.context !== void 0 && (i3.context = t2.context);
    let o2 = this.#q(e4, t2, i3);
    return i3 && n2 && (i3.trace = true, r.tracePromise(() => o2, i3).catch(() => {
    })), o2;
  }
  async #q(e4, t2 = {}, n2 = t2.status) {
    let r2 = await this.#K(e4, t2, n2);
    if (r2 === void 0) throw Error(`fetch() returned undefined`);
    return r2;
  }
  memo(e4, t2 = {}) {
    let { status: r2 = n.hasSubscribers ? {} : void 0 } = t2;
    r2 && (r2.op = `memo`, r2.key = e4, t2.context !== void 0 && (r2.context = t2.context), r2.cache = this);
    let i3 = this.#J(e4, t2, r2);
    return r2 && (r2.value = i3), n.hasSubscribers && n.publish(r2), i3;
  }
  #J(e4, t2 = {}, n2 = t2.status) {
    let r2 = this.#o;
    if (!r2) throw Error(`no memoMethod provided to constructor`);
    let { context: i3, status: a2 = n2, forceRefresh: o2, ...s2 } = t2;
    a2 && o2 && (a2.forceRefresh = true);
    let c2 = this.#Y(e4, s2), l2 = o2 || c2 === void 0;
    if (a2 && (a2.memo = l2 ? `miss` : `hit`, l2 || (a2.value = c2)), !l2) return c2;
    let u2 = r2(e4, c2, { options: s2, context: i3 });
    return a2 && (a2.value = u2), this.#B(e4, u2, s2), u2;
  }
  get(e4, t2 = o) {
    let { status: r2 = n.hasSubscribers ? {} : void 0 } = t2;
    r2 && (r2.op = `get`, r2.key = e4, r2.cache = this);
    let i3 = this.#Y(e4, t2, r2);
    return r2 && (i3 !== void 0 && (r2.value = i3), n.hasSubscribers && n.publish(r2)), i3;
  }
  #Y(e4, t2 = {}, n2 = t2.status) {
    let { allowStale: r2 = this.allowStale, updateAgeOnGet: i3 = this.updateAgeOnGet, noDeleteOnStaleGet: a2 = this.noDeleteOnStaleGet } = t2, o2 = this.#d.get(e4);
    if (o2 === void 0) {
      n2 && (n2.get = `miss`);
      return;
    }
    let s2 = this.#p[o2], c2 = this.#G(s2);
    return n2 && this.#A(n2, o2), this.#M(o2) ? c2 ? (n2 && (n2.get = `stale-fetching`), r2 && s2.__staleWhileFetching !== void 0 ? (n2 && (n2.returnedStale = true), s2.__staleWhileFetching) : void 0) : (a2 || this.#$(e4, `expire`), n2 && (n2.get = `stale`), r2 ? (n2 && (n2.returnedStale = true), s2) : void 0) : (n2 && (n2.get = c2 ? `fetching` : `hit`), this.#Z(o2), i3 && this.#k(o2), c2 ? s2.__staleWhileFetching : s2);
  }
  #X(e4, t2) {
    this.#h[t2] = e4, this.#m[e4] = t2;
  }
  #Z(e4) {
    e4 !== this.#_ && (this.#l++, e4 === this.#g ? this.#g = this.#m[e4] : this.#X(this.#h[e4], this.#m[e4]), this.#X(this.#_, e4), this.#_ = e4);
  }
  delete(e4) {
    return this.#$(e4, `delete`);
  }
  #Q(e4) {
    let t2 = this.#f[e4], n2 = this.#p[e4];
    if (!this.#G(n2)) {
      this.#$(t2, `expire`);
      return;
    }
    let r2 = n2.__staleWhileFetching;
    n2.__staleWhileFetching = void 0, this.#j(e4, 0), this.#w && this.#n?.(r2, t2, `expire`), this.#E && this.#i?.(r2, t2, `expire`);
  }
  #$(e4, t2) {
    n.hasSubscribers && n.publish({ op: `delete`, delete: t2, key: e4, cache: this });
    let r2 = false;
    if (this.#c !== 0) {
      let n2 = this.#d.get(e4);
      if (n2 !== void 0) {
        if (this.#C?.[n2] && (clearTimeout(this.#C[n2]), this.#C[n2] = void 0), r2 = true, this.#l++, this.#c === 1) this.#ee(t2);
        else {
          this.#P(n2);
          let r3 = this.#p[n2], i3 = this.#G(r3);
          i3 && r3.__abortController.abort(/* @__PURE__ */ Error(`deleted`));
          let a2 = i3 ? r3.__staleWhileFetching : r3;
          if (a2 !== void 0 && (this.#w || this.#E) && (this.#w && this.#n?.(a2, e4, t2), this.#E && this.#y?.push([a2, e4, t2])), this.#d.delete(e4), this.#f[n2] = void 0, this.#p[n2] = void 0, n2 === this.#_) this.#_ = this.#h[n2];
          else if (n2 === this.#g) this.#g = this.#m[n2];
          else {
            let e5 = this.#h[n2];
            this.#m[e5] = this.#m[n2];
            let t3 = this.#m[n2];
            this.#h[t3] = this.#h[n2];
          }
          this.#c--, this.#v.push(n2);
        }
      }
    }
    if (this.#E && this.#y?.length) {
      let e5 = this.#y, t3;
      for (; t3 = e5?.shift(); ) this.#i?.(...t3);
    }
    return r2;
  }
  clear() {
    return this.#ee(`delete`);
  }
  #ee(e4) {
    this.#l++;
    for (let t2 of this.#R({ allowStale: true })) {
      let n2 = this.#p[t2], r2 = this.#G(n2);
      r2 && n2.__abortController.abort(/* @__PURE__ */ Error(`deleted`));
      let i3 = r2 ? n2.__staleWhileFetching : n2;
      if (i3 !== void 0) {
        let n3 = this.#f[t2];
        this.#w && this.#n?.(i3, n3, e4), this.#E && this.#y?.push([i3, n3, e4]);
      }
    }
    if (this.#d.clear(), this.#p.fill(void 0), this.#f.fill(void 0), this.#S && this.#x) {
      this.#S.fill(0), this.#x.fill(0);
      for (let e5 of this.#C ?? []) e5 !== void 0 && clearTimeout(e5);
      this.#C?.fill(void 0);
    }
    if (this.#b && this.#b.fill(0), this.#g = 0, this.#_ = 0, this.#v.length = 0, this.#u = 0, this.#c = 0, this.#E && this.#y) {
      let e5 = this.#y, t2;
      for (; t2 = e5?.shift(); ) this.#i?.(...t2);
    }
  }
};

// src/checkstyle/kept-analyses.ts
var KEPT_BYTES = 32 << 20;
var KEPT_VERSIONS = 16;
var VIOLATION_BYTES = 500;
var KeptAnalyses = class {
  subjects = new h({ maxSize: KEPT_BYTES });
  get({ subject, version: version2 }) {
    return this.subjects.get(subject)?.get(version2);
  }
  set({ subject, version: version2 }, outcome) {
    const versions = this.subjects.get(subject) ?? new h({ max: KEPT_VERSIONS, maxSize: KEPT_BYTES });
    versions.set(version2, outcome, { size: sizeOf(outcome) });
    this.subjects.delete(subject);
    if (versions.size > 0) this.subjects.set(subject, versions, { size: versions.calculatedSize });
  }
  clear() {
    this.subjects.clear();
  }
};
function sizeOf(outcome) {
  const { violations = [], hidden = [], suppressors = [], tree } = "result" in outcome ? outcome.result : {};
  return (violations.length + hidden.length + suppressors.length + 1) * VIOLATION_BYTES + (tree?.length ?? 0);
}

// src/checkstyle/local-engine.ts
var KEPT_JVMS = 2;
var KEPT_RULE_SETS = 12;
var LocalEngine = class {
  jvms = new Pool(KEPT_JVMS, (jvm) => jvm.stop());
  loadings = new Pool(
    KEPT_RULE_SETS,
    ({ unload }) => unload?.()
  );
  analyses = new KeptAnalyses();
  underWay = /* @__PURE__ */ new Map();
  nextId = 0;
  async load(rules) {
    const isCurrent = ({ outcome, fingerprint }) => "result" in outcome && fingerprint === fingerprintOfInputs(outcome.result.inputs, rules);
    return this.withLoading(rules, isCurrent, async ({ outcome }) => outcome);
  }
  warmUp(launch, texts) {
    this.withJvm(launch, async (jvm) => jvm.warmUp(texts)).catch(() => {
    });
  }
  async check(rules, job, signal) {
    signal?.throwIfAborted();
    const analyse = async ({ id, outcome: outcome2 }) => {
      if ("failure" in outcome2) return outcome2;
      const run = () => this.withJvm(rules.launch, (jvm) => jvm.check(id, rules.definition, job, signal));
      const files = job.files.map(({ path, bytes }) => [path, digestOf(bytes)]);
      const subject = digestOf(JSON.stringify([rules.key, job.files.map(({ path }) => path)]));
      const version2 = digestOf(JSON.stringify([id, { ...job, files }]));
      return this.analysed({ subject, version: version2 }, run);
    };
    const outcome = await this.withLoading(rules, () => true, analyse);
    return isCancelled(outcome) ? this.check(rules, job, signal) : outcome;
  }
  jdkTypesAmong(launch, names) {
    return this.withJvm(launch, (jvm) => jvm.jdkTypesAmong(names));
  }
  stop() {
    this.jvms.close();
    this.loadings.close();
    this.analyses.clear();
  }
  async analysed(key2, run) {
    const known4 = this.analyses.get(key2) ?? this.underWay.get(key2.version);
    if (known4) return known4;
    const running = run().finally(() => this.underWay.delete(key2.version));
    this.underWay.set(key2.version, running);
    const outcome = await running;
    if ("result" in outcome || explainFileFailure(outcome.failure).syntax) this.analyses.set(key2, outcome);
    return outcome;
  }
  /** Works with the latest loading of the rules, or with a new one if that does not suffice. */
  withLoading(rules, suffices, work) {
    return this.loadings.use(
      rules.key,
      () => ({}),
      async (slot) => {
        const reload = () => {
          const id = this.nextId++;
          slot.unload?.();
          slot.unload = () => this.jvms.find(rules.launch.id)?.unload(id);
          return this.loadAs(id, rules);
        };
        slot.latest = slot.latest?.then((loading) => suffices(loading) ? loading : reload(), reload) ?? reload();
        return work(await slot.latest);
      }
    );
  }
  async loadAs(id, rules) {
    const started = Date.now();
    const outcome = await this.withJvm(rules.launch, (jvm) => jvm.load(id, rules.definition));
    if ("failure" in outcome) return { id, outcome };
    const named = inputsNamedIn(propertiesBelow(outcome.result.modules), {
      folder: rules.definition.folder,
      classpath: rules.classpath
    });
    const inputs = unique([...rules.inputs, ...named]);
    const fingerprint = fingerprintOfInputs(inputs, rules);
    const isCertain2 = !inputs.some((input) => isChangedSince(started, input));
    return { id, outcome: { result: { ...outcome.result, inputs } }, ...isCertain2 && { fingerprint } };
  }
  withJvm(launch, work) {
    return this.jvms.use(launch.id, () => new Jvm(launch), work);
  }
};
function fingerprintOfInputs(inputs, { definition, workspace }) {
  const files = inputs.map((input) => definition.copies[input] ?? input);
  return fingerprintOf(files) + (inputs.some(isUrl) ? workspace : "");
}

// src/change/edits.ts
function lastEditUpTo(edits, line) {
  return edits[lastIndexWhere(edits, ({ headStart }) => headStart <= line)];
}
function editAdding(edits, line) {
  const edit = lastEditUpTo(edits, line);
  return edit && line < edit.headStart + edit.added ? edit : void 0;
}
function editRemoving(edits, line) {
  const edit = edits[lastIndexWhere(edits, ({ baseStart }) => baseStart <= line)];
  return edit && line < edit.baseStart + edit.removed ? edit : void 0;
}
function headLineOf(edits, baseLine) {
  const edit = edits[lastIndexWhere(edits, ({ baseStart }) => baseStart <= baseLine)];
  if (!edit) return baseLine;
  const distanceFromEdit = baseLine - (edit.baseStart + edit.removed);
  return edit.headStart + edit.added + distanceFromEdit;
}
function headSpanOf({ headStart, added }) {
  return { first: headStart, last: headStart + Math.max(added - 1, 0) };
}

// src/judge/inspect/file.ts
import { setImmediate as setImmediate2 } from "node:timers/promises";

// src/system/ranked-matching.ts
function matchRanked(earlierItems, laterItems, matchers) {
  const matches = /* @__PURE__ */ new Map();
  const free = new Set(earlierItems);
  const waiting = new Set(laterItems);
  for (const { name, keyOfEarlier, keyOfLater, accepts } of matchers) {
    if (free.size === 0 || waiting.size === 0) break;
    const candidatesByKey = groupBy([...free].reverse(), keyOfEarlier);
    candidatesByKey.delete(void 0);
    if (candidatesByKey.size === 0) continue;
    for (const later of waiting) {
      const candidates2 = candidatesByKey.get(keyOfLater(later)) ?? [];
      const index = candidates2.findLastIndex((earlier2) => accepts?.(earlier2, later) ?? true);
      if (index < 0) continue;
      const earlier = candidates2.splice(index, 1)[0];
      matches.set(later, { earlier, by: name });
      free.delete(earlier);
      waiting.delete(later);
    }
  }
  return { matches, unmatchedEarlier: [...free], unmatchedLater: [...waiting] };
}
function matcherBy(name, keyOf3) {
  return { name, keyOfEarlier: keyOf3, keyOfLater: keyOf3 };
}

// src/judge/scope/disputed.ts
var SAME_VIOLATION = [
  matcherBy(
    "message",
    ({ kind, line, column, message }) => `${kind.check} ${line} ${column} ${message}`
  ),
  matcherBy("place", ({ kind, line, column }) => `${kind.check} ${line} ${column}`),
  matcherBy("line", ({ kind, line }) => `${kind.check} ${line}`)
];
function baseUnderBothRules(underHead, underBase, isNewCheck) {
  const { unmatchedEarlier, unmatchedLater } = matchRanked(
    underBase.violations,
    underHead.violations,
    SAME_VIOLATION
  );
  const violations = [...underHead.violations, ...unmatchedEarlier];
  return {
    base: { ...underHead, tree: underHead.tree ?? underBase.tree, violations },
    disputed: {
      newlyCovered: new Set(unmatchedLater.filter(({ kind }) => !isNewCheck(kind))),
      excused: new Set(unmatchedEarlier)
    }
  };
}
function joinDisputed(all2) {
  return {
    newlyCovered: new Set(all2.flatMap(({ newlyCovered }) => [...newlyCovered])),
    excused: new Set(all2.flatMap(({ excused }) => [...excused]))
  };
}
function uncoveredAmong(underHead, underBase) {
  const { matches } = matchRanked(underBase, underHead, SAME_VIOLATION);
  return underHead.filter((violation) => {
    const old = matches.get(violation)?.earlier;
    return !old || failsRun(violation) && !failsRun(old);
  });
}

// src/judge/scope/line-filter.ts
function lineFilterFor(edits, policies, keptChecks) {
  if (!policies.every(({ strategy }) => strategy === "newline" || strategy === "patchedline"))
    return void 0;
  const keepsReplaced = policies.some(({ strategy }) => strategy === "patchedline");
  return {
    lines: edits.filter(({ added, removed }) => added > 0 && (keepsReplaced || removed === 0)).map(headSpanOf),
    checks: [...keptChecks, ...policies.flatMap(({ neverSuppressedChecks }) => neverSuppressedChecks)]
  };
}

// src/judge/scope/policy.ts
function comparesSides({ strategy }) {
  return strategy === "impact" || strategy === "introduced";
}

// src/judge/inspect/folder-checks/folder-violations.ts
var FOLDER_CHECKS = ["JavadocPackage", "Translation"];
var looksAtFolders = ({ check }) => FOLDER_CHECKS.includes(check);

// src/judge/inspect/unparsable.ts
async function explainUnparsable(file, { message, line }, checker) {
  const { path } = file;
  const release = `Checkstyle ${checker.version}`;
  const cure = nameOf(path) === "module-info.java" ? void 0 : await cureFor(file, checker);
  if (cure)
    return {
      unchecked: { path, line, message: `${release} cannot parse it (${message}). ${cure}` },
      notices: []
    };
  const notice = `not checked, since ${release} could not parse it at the base either (${message})`;
  return { notices: [{ path, line, message: notice }] };
}
async function cureFor({ path, head, base }, checker) {
  try {
    const parser2 = await checker.newerParser();
    if (!parser2) return void 0;
    for (const bytes of [head, base]) {
      const outcome = bytes && await parser2.check(path, bytes);
      if (!outcome || isFailure(outcome) && outcome.syntax) continue;
      return `It is Java to Checkstyle ${parser2.version}: raise the build's release, set \`checkstyle-version\`, or leave the file out with \`exclude\``;
    }
    return void 0;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return "If it is newer Java, raise the build's release or set `checkstyle-version`; otherwise leave it out with `exclude`";
  }
}

// src/judge/inspect/file.ts
var EMPTY_ANALYSIS = { source: new Source(""), violations: [], tree: void 0 };
var STALE = "the diff does not apply to it, so its base is unknown; make the diff again, or use `--strategy patchedline`";
async function inspectFile(file, ruleSets, former) {
  const { path, head, edits } = file;
  const policies = ruleSets.flatMap((ruleSet) => ruleSet.policies.all);
  const bothSides = policies.some(comparesSides);
  const problem = file.problem ?? (file.stale && bothSides ? STALE : void 0);
  if (problem || !head) return { unchecked: { path, message: problem ?? "cannot be read" }, notices: [] };
  const filter = ruleSets.length === 1 ? lineFilterFor(edits, policies, FOLDER_CHECKS) : void 0;
  const plan = { bothSides, filter, former };
  return mergeOutcomes(
    await Promise.all(ruleSets.map((ruleSet) => inspectUnder(ruleSet, { ...file, head }, plan)))
  );
}
function mergeOutcomes(outcomes) {
  const notices = outcomes.flatMap((each) => each.notices);
  const unchecked = outcomes.find((each) => each.unchecked)?.unchecked;
  const [first, ...rest] = outcomes.flatMap(({ sides: sides2 }) => sides2 ?? []);
  if (!first) return { unchecked, notices };
  const bases = rest.flatMap(({ base }) => base ?? []);
  const hasAllBases = bases.length === rest.length;
  const sides = {
    ...first,
    head: mergeAnalyses([first.head, ...rest.map((each) => each.head)]),
    base: first.base && hasAllBases ? mergeAnalyses([first.base, ...bases]) : void 0,
    disputed: joinDisputed([first, ...rest].flatMap(({ disputed }) => disputed ?? []))
  };
  const encoding = outcomes[0]?.encoding;
  const hasOneEncoding = outcomes.every((each) => each.encoding?.charset === encoding?.charset);
  return { sides, encoding: hasOneEncoding ? encoding : void 0, unchecked, notices };
}
async function inspectUnder({ checker, folders }, file, { bothSides, filter, former }) {
  const { path, basePath, edits } = file;
  const checkBase = () => basePath && file.base ? checker.check(basePath, file.base) : EMPTY_ANALYSIS;
  const [head, base] = await Promise.all([
    checker.check(path, file.head, { filter }),
    bothSides ? setImmediate2().then(checkBase) : void 0
  ]);
  if (isFailure(head)) {
    if (head.syntax) {
      const before2 = base ?? await checkBase();
      if (isFailure(before2) && before2.syntax) return explainUnparsable(file, head, checker);
    }
    const code2 = head.syntax ? "syntax" : void 0;
    return { unchecked: { path, message: head.message, line: head.line, code: code2 }, notices: [] };
  }
  const encoding = checker.encodingOf(file.head);
  const inFolder = folders.byPath.get(path);
  const before = base && !isFailure(base) ? await withFormerRules(file, base, checker, former) : void 0;
  const sides = {
    path,
    edits,
    isRenamed: basePath !== void 0 && basePath !== path,
    head: withFolderViolations(head, inFolder?.head),
    base: before ? withFolderViolations(before.base, inFolder?.base) : void 0,
    disputed: before?.disputed
  };
  const isRewritable = !file.stale && encode(head.source.text, encoding).equals(file.head);
  const notices = noticesOn(encoding, base).map((message) => ({ path, message }));
  return { sides, notices, encoding: isRewritable ? encoding : void 0 };
}
async function withFormerRules({ basePath, base: bytes }, underHead, head, former) {
  if (!former || !basePath || !bytes) return { base: underHead };
  const outcomes = await Promise.all(former.checkers.map((checker) => checker.check(basePath, bytes)));
  const analyses = outcomes.filter((outcome) => !isFailure(outcome));
  if (analyses.length < outcomes.length) return { base: underHead };
  return baseUnderBothRules(
    underHead,
    mergeAnalyses([EMPTY_ANALYSIS, ...analyses]),
    former.newChecksOf(head)
  );
}
function noticesOn(encoding, base) {
  const notices = [];
  if (encoding.guessed)
    notices.push(`not valid UTF-8, and taken for ${encoding.charset}; set the Checker's \`charset\``);
  if (base && isFailure(base))
    notices.push(`only changed lines are reported, since its base could not be checked (${base.message})`);
  return notices;
}
function withFolderViolations(analysis, inFolder = []) {
  return {
    ...analysis,
    violations: [...analysis.violations.filter(({ kind }) => !looksAtFolders(kind)), ...inFolder]
  };
}

// src/text/indentation.ts
function usualIndentStep(text) {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  const steps = lines.flatMap((line, i3) => {
    if (!line.trimEnd().endsWith("{")) return [];
    const outer = indentOf(line);
    const inner = indentOf(lines[i3 + 1] ?? "");
    if (inner.length <= outer.length || !inner.startsWith(outer)) return [];
    return [inner.endsWith("	") ? "tab" : inner.length - outer.length];
  });
  return commonest(steps);
}
function describeStep(step) {
  return step === "tab" ? "tabs" : `${step} spaces`;
}

// src/rules/search/search.ts
import { basename as basename2, join as join13 } from "node:path";

// src/builds/build.ts
var buildsOf = (file, readers) => readers.flatMap((reader) => reader(file) ?? []);
var coveringOf = (file, executions) => executions.filter(({ covers }) => covers(file));
function uncertainExecution(origin, folder, uncertainties) {
  return {
    origin,
    folder,
    properties: {},
    classpath: [],
    failsAt: "error",
    uncertainties,
    covers: isJavaOrProperties
  };
}

// src/rules/search/search.ts
var BY_DEFAULT = "the default";
var BY_NAME = "found by its name";
var BY_SEARCH = "found by a search";
var OTHER_BUILD_FILE = /^(build[\w-]*\.xml|BUILD|BUCK|WORKSPACE|Makefile|build\.(sbt|sc|mill)|.*\.(bazel|bzl))$/;
var MAIN_OTHER_BUILD_FILES = ["build.xml", "BUILD", "BUILD.bazel", "MODULE.bazel", "WORKSPACE"];
var READ_BUILD_FILE = /^pom\.xml$|\.gradle(\.kts)?$/;
var PLUGIN_BUILD = /^(buildSrc|build-logic)$/;
var FIXTURE = /(^|\/)(src\/(\w*[tT]est\w*|it)|tests?|testdata|test-data|fixtures|archetype-resources)\//;
var SOUNDS_LIKE_RULES = /check|style|rules/i;
var LINE_COMMENT = /^\s*(\/\/|#).*/gm;
var MENTION = /(?<!diff-)checkstyle|qulice/i;
var mayBeConfiguration = (path) => /\.xml$|checkstyle[^/.]*$/i.test(path) && nameOf(path) !== "pom.xml";
var ConfigSearch = class {
  constructor(repository, workingDirectory, readers, formerConfigurations) {
    this.repository = repository;
    this.workingDirectory = workingDirectory;
    this.readers = readers;
    this.formerConfigurations = formerConfigurations;
  }
  repository;
  workingDirectory;
  readers;
  formerConfigurations;
  conventionalIn = memoized(
    (folder) => conventionalConfig(folder, (file) => this.repository.has(file))
  );
  otherBuildsIn = memoized(
    (folder) => MAIN_OTHER_BUILD_FILES.map((name) => withoutComments(smallTextOf(join13(folder, name)))).join("")
  );
  /** All configurations, by their path from the root. A file that only git has is read only if its name fits. */
  configurations = lazy(async () => {
    const { root, absent } = this.repository;
    const found = [];
    for (const path of await this.repository.files()) {
      if (!mayBeConfiguration(path)) continue;
      const file = join13(root, path);
      if (absent.stored.has(file) && !SOUNDS_LIKE_RULES.test(path)) continue;
      if (isConfiguration(smallTextOf(await this.repository.onDisk(file)))) found.push(path);
    }
    return found;
  });
  /** The build files that speak of Checkstyle. */
  mentions = lazy(async () => {
    const isBuildFile2 = (path) => OTHER_BUILD_FILE.test(nameOf(path)) || READ_BUILD_FILE.test(nameOf(path));
    const codeOf3 = (path) => withoutComments(smallTextOf(join13(this.repository.root, path))).replace(LINE_COMMENT, "");
    return (await this.repository.files()).filter((path) => isBuildFile2(path) && !FIXTURE.test(path)).map((path) => ({ path, text: codeOf3(path) })).filter(({ text }) => MENTION.test(text));
  });
  /** For files that no build has a say on. */
  async forFolder(start2) {
    const { root, absent } = this.repository;
    const readsBuilds = this.readers.length > 0;
    const above = [start2, this.workingDirectory].flatMap((each) => foldersUp(each, root));
    const hasUnreadBuild = readsBuilds && above.some((folder2) => MENTION.test(this.otherBuildsIn(folder2)));
    const folder = hasUnreadBuild ? void 0 : above.find(this.conventionalIn);
    const file = folder && this.conventionalIn(folder);
    if (file) return { config: { value: configAt(file, root), origin: BY_NAME }, folder };
    const mentions2 = readsBuilds ? await this.mentions() : [];
    const mentioning = some(mentions2.map(({ path }) => path));
    const doubt = mentioning ? `${mentioning} mentions Checkstyle, but does not say how it runs in a form that can be read.` : void 0;
    const found = await this.among(mentions2.map(({ text }) => text).join("\n"), start2);
    if ("config" in found) return { ...found, folder: this.workingDirectory, warning: doubt };
    const obstacle = doubt ?? await this.loss() ?? absent.missingSubmodules[0]?.cure;
    const hasOthers = (await this.configurations()).some((path) => !FIXTURE.test(path));
    if (obstacle || hasOthers)
      return { ...found, problem: [obstacle, found.problem].filter(Boolean).join(" ") };
    return { config: { value: builtInConfig("google"), origin: BY_DEFAULT }, folder: this.workingDirectory };
  }
  /** Google's rules must not take the place of rules that the change deletes or spoils. */
  async loss() {
    const present = await this.configurations();
    const former = await this.formerConfigurations();
    const lost = former.find(({ path }) => !present.includes(path) && !FIXTURE.test(path));
    if (!lost) return void 0;
    return lost.deleted ? `The change deletes ${lost.path}.` : `The change leaves no configuration in ${lost.path}.`;
  }
  /** The only configuration that may be a folder's, or else the only one that a hint names. */
  async among(hint, folder, mustBeNamed = false) {
    const { root } = this.repository;
    const isNamed = (text) => new RegExp(String.raw`(^|[^\w.-])${escapeRegExp(text)}($|[^\w.-])`).test(hint);
    const possible = [];
    for (const path2 of await this.configurations())
      if (isNamed(path2) || !await this.isOfAnotherBuild(join13(root, path2), folder)) possible.push(path2);
    const own = possible.filter((path2) => !FIXTURE.test(path2));
    const named = possible.filter((path2) => isNamed(nameOf(path2)));
    const ownAndNamed = named.filter((path2) => own.includes(path2));
    const namedByPath = named.filter(isNamed);
    const namedFixtures = own.length === 0 ? named : [];
    const bestFirst = [mustBeNamed ? [] : own, namedByPath, ownAndNamed, namedFixtures];
    const path = bestFirst.find((paths) => paths.length === 1)?.[0];
    if (path) return { config: { value: configAt(join13(root, path), root), origin: BY_SEARCH } };
    const conventional = own.filter((each) => join13(root, each) === this.conventionalIn(folder));
    const candidates2 = unique([...ownAndNamed, ...conventional, ...own]);
    return { problem: problemWith(candidates2), candidates: candidates2 };
  }
  /** Whether a configuration lies in a build that does not hold the folder, and serves that build. */
  async isOfAnotherBuild(file, folder) {
    const others = buildsOf(file, this.readers).filter(
      (build) => pathBelow(build.folder, folder) === void 0
    );
    for (const build of others) {
      if (PLUGIN_BUILD.test(basename2(build.folder)) || await build.usesCheckstyle()) return true;
    }
    return false;
  }
};
function problemWith(candidates2) {
  if (candidates2.length === 0) return "The repository holds no Checkstyle configuration for these files.";
  if (candidates2.length === 1)
    return `The repository holds ${candidates2[0]}, but nothing shows that the build uses it.`;
  return `The repository holds several Checkstyle configurations: ${some(candidates2, 10)}.`;
}

// src/rules/default-rules.ts
var GOOGLE_INDENT_STEP = 2;
function isDefault({ config }) {
  return config.origin === BY_DEFAULT;
}
function contradictsDefaultRules(ruleSet, source) {
  return isDefault(ruleSet) && differsFromGoogle(usualIndentStep(source.text));
}
function announceDefaultRules(ruleSets, loaded, log) {
  const paths = new Set(ruleSets.filter(isDefault).flatMap(({ files }) => files.map(({ path }) => path)));
  if (paths.size === 0) return void 0;
  const sources = loaded.filter(({ path }) => paths.has(path) && path.endsWith(".java"));
  const note = noteFor(sources.flatMap(({ head }) => head ? decode(head) : []));
  if (note.isContradicted) log.warn(note.message);
  else log.info(note.message);
  return note;
}
function noteFor(texts) {
  const step = commonest(texts.map(usualIndentStep).filter(differsFromGoogle));
  const opening = "This project has no Checkstyle rules, so Google's apply.";
  const cure = "Run `diff-checkstyle init` to write rules that fit your code.";
  if (step === void 0) return { message: `${opening} ${cure}`, isContradicted: false };
  const clash = `They indent with 2 spaces and your code with ${describeStep(step)}, so no indentation fix is offered.`;
  return { message: `${opening} ${clash} ${cure}`, isContradicted: true };
}
function differsFromGoogle(step) {
  return step !== void 0 && step !== GOOGLE_INDENT_STEP;
}

// src/fix/formatter-tags.ts
import { readFileSync as readFileSync7 } from "node:fs";
import { join as join14 } from "node:path";

// src/fix/headers.ts
import { readFileSync as readFileSync6 } from "node:fs";

// src/fix/fixer.ts
var NO_HEADERS = { templates: /* @__PURE__ */ new Map(), neighbours: [] };
function edited(text, edits, base = 0) {
  let result = "";
  let at = 0;
  for (const edit of edits.toSorted((a2, b) => a2.start - b.start || a2.end - b.end)) {
    result += text.slice(at, edit.start - base) + edit.text;
    at = edit.end - base;
  }
  return result + text.slice(at);
}
var insert = (at, text) => ({ start: at, end: at, text });
var replace = (start2, end, text) => ({ start: start2, end, text });

// src/fix/settings.ts
function settingsOf({ configuration }, check) {
  const search = ({ name, properties, children }) => shortName(name) === check ? [properties] : children.flatMap(search);
  return search(configuration).filter(({ severity }) => severity !== "ignore");
}
function ownSettingsOf(kind) {
  return settingsOf(kind, kind.check).filter(({ id }) => id === kind.moduleId);
}
function listIn(value) {
  return (value ?? "").split(",").flatMap((item) => item.trim() || []);
}
function configuredDistance(kind, name) {
  const [settings] = settingsOf(kind, "Indentation");
  return settings && Number(settings[name] ?? 4);
}

// src/fix/headers.ts
var MAX_NEIGHBOURS = 12;
async function headersFor({ path, checkers }, broken, head) {
  const rules = broken.filter(({ check }) => check === "Header" || check === "RegexpHeader");
  if (rules.length === 0) return NO_HEADERS;
  const templates = /* @__PURE__ */ new Map();
  for (const kind of rules) {
    const ruleSet = checkers.find(({ modules }) => modules === kind.configuration)?.ruleSet;
    for (const { headerFile } of ownSettingsOf(kind)) {
      if (!headerFile || !ruleSet) continue;
      const file = locationsOf(headerFile, ruleSet).map((each) => ruleSet.copies[each] ?? each).find(isFile);
      if (file) templates.set(headerFile, decode(readFileSync6(file)));
    }
  }
  return { templates, neighbours: head ? await neighboursOf(path, head) : [] };
}
async function neighboursOf(path, head) {
  const paths = (await head.listHead(foldersAbove(path))).filter((other) => other.endsWith(".java") && other !== path).sort((a2, b) => folderOf(b).length - folderOf(a2).length);
  return (await head.readHead(paths.slice(0, MAX_NEIGHBOURS))).flatMap(
    (bytes) => bytes ? decode(bytes) : []
  );
}
function foldersAbove(path) {
  return path === "" ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}

// src/fix/formatter-tags.ts
async function formatterTagsFor(path, root) {
  const configs = foldersAbove(path).map((folder) => join14(root, folder, ".editorconfig")).filter(isFile).map((name) => ({ name, contents: Buffer.from(decode(readFileSync7(name))) }));
  if (!configs.some(({ contents }) => contents.includes("ij_formatter_o"))) return void 0;
  const { tagsIn } = await import("./editorconfig-tags-FAHLNWEV.js");
  return tagsIn(configs, join14(root, path));
}

// src/fix/java/tokens.ts
var INDENT_OF_TEXT = /(?<=[\r\n])[ \t]*(?=[^ \t\r\n])/g;
var NAMED_KINDS = ["comment", "literal", "word"];
var TOKEN = new RegExp(
  [
    String.raw`(?<comment>//[^\r\n]*|/\*[\s\S]*?\*/)`,
    String.raw`(?<literal>"""(?:[^\\]|\\[\s\S])*?"""|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*')`,
    String.raw`(?<word>non-sealed\b|0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*|[\p{L}\p{N}\p{M}\p{Sc}_]+)`,
    String.raw`\.\.\.|->|::|\+\+|--|&&|\|\||(?:>>>|<<|>>|[-+*/%&|^!=<>])=?|\S`
  ].join("|"),
  "gu"
);
var UNICODE_ESCAPE_OR_BACKSLASH = /\\\\|\\u+([\da-fA-F]{4})/g;
var BREAK_QUOTE_OR_COMMENT_MARK = /^00(0a|0d|22|27|2a|2f|5c)$/i;
var Tokens = class {
  all;
  partners;
  constructor(text) {
    this.all = Array.from(text.matchAll(TOKEN), ({ 0: token, index, groups = {} }) => ({
      kind: NAMED_KINDS.find((kind) => groups[kind]) ?? "symbol",
      text: token,
      start: index,
      end: index + token.length
    }));
  }
  /** The token that holds the character at an offset. */
  at(offset) {
    const token = this.all[this.indexFrom(offset)];
    return token && token.start <= offset ? token : void 0;
  }
  /** The last token that ends by the offset. */
  before(offset) {
    return this.all[this.indexFrom(offset) - 1];
  }
  /** The first token that ends after the offset. */
  after(offset) {
    return this.all[this.indexFrom(offset)];
  }
  codeBefore(offset) {
    let index = this.indexFrom(offset) - 1;
    while (this.all[index]?.kind === "comment") index--;
    return this.all[index];
  }
  codeAfter(offset) {
    let index = this.indexFrom(offset);
    while (this.all[index]?.kind === "comment") index++;
    return this.all[index];
  }
  codeBetween(start2, end) {
    return this.between(start2, end).filter(({ kind }) => kind !== "comment");
  }
  between(start2, end) {
    return this.all.slice(this.indexFrom(start2), this.indexFrom(end));
  }
  /** The other end of a round, square or curly bracket. */
  partnerOf(bracket) {
    this.partners ??= pairBrackets(this.all);
    return bracket && this.partners.get(bracket);
  }
  indexFrom(offset) {
    return lastIndexWhere(this.all, ({ end }) => end <= offset) + 1;
  }
};
var isOneOf = (token, ...texts) => token !== void 0 && texts.includes(token.text);
var isString = (token) => /^"(?!"")/.test(token?.text ?? "");
var isOpening = ({ text }) => text === "(" || text === "[" || text === "{";
var isClosing = ({ text }) => text === ")" || text === "]" || text === "}";
function pairBrackets(tokens) {
  const partners = /* @__PURE__ */ new Map();
  const open = [];
  for (const token of tokens) {
    if (isOpening(token)) open.push(token);
    const opening = isClosing(token) && open.pop();
    if (opening) partners.set(opening, token).set(token, opening);
  }
  return partners;
}
function canTouch(left, right) {
  return left === ">" && right.startsWith(">") || new Tokens(left + right).all[0]?.text === left;
}
function marginOf(textBlock) {
  const indents = textBlock.match(INDENT_OF_TEXT) ?? [];
  return minBy(indents, ({ length }) => length) ?? "";
}
function withoutMargin(textBlock) {
  const { length } = marginOf(textBlock);
  return textBlock.replace(INDENT_OF_TEXT, (indent) => indent.slice(length));
}
function hasStructuralEscapes(text, tokens) {
  return Array.from(text.matchAll(UNICODE_ESCAPE_OR_BACKSLASH)).some(({ 1: code2, index }) => {
    const kind = tokens.at(index)?.kind;
    return code2 !== void 0 && (kind !== "literal" && kind !== "comment" || BREAK_QUOTE_OR_COMMENT_MARK.test(code2));
  });
}

// src/fix/java/layout.ts
var BEFORE_FIRST_ITEM = /^[\s,]*/;
function flagged({ violation: { offset, values }, source, tokens }) {
  const token = tokens.at(offset);
  if (!token || token.kind !== "symbol" && token.start !== offset) return void 0;
  const named = `${values[0]}`;
  const canBeSplit = token.kind !== "word" && token.kind !== "literal";
  const isPart = canBeSplit && named !== "" && source.text.startsWith(named, offset);
  return { start: offset, end: isPart ? offset + named.length : token.end };
}
function rangeOf({ tokens }, node) {
  return { start: node.firstOffset, end: tokens.at(node.lastOffset)?.end ?? node.lastOffset };
}
function textOf2({ source }, { start: start2, end }) {
  return source.text.slice(start2, end);
}
function spaceBefore({ source: { text } }, end) {
  let start2 = end;
  while (text[start2 - 1] === " " || text[start2 - 1] === "	") start2--;
  return { start: start2, end };
}
function spaceAfter({ source: { text } }, start2) {
  let end = start2;
  while (text[end] === " " || text[end] === "	") end++;
  return { start: start2, end };
}
function startsLine(site, offset) {
  return spaceBefore(site, offset).start === site.source.startOf(site.source.lineAt(offset));
}
function endsLine(site, offset) {
  return spaceAfter(site, offset).end === site.source.endOf(site.source.lineAt(offset));
}
function indentAt({ source }, offset) {
  return source.indentOf(source.lineAt(offset));
}
function replaceRange({ start: start2, end }, text) {
  return replace(start2, end, text);
}
function remove(site, { start: start2, end }) {
  const { source } = site;
  if (!startsLine(site, start2))
    return replace(spaceBefore(site, start2).start, endsLine(site, end) ? spaceAfter(site, end).end : end, "");
  if (!endsLine(site, end)) return replace(start2, spaceAfter(site, end).end, "");
  return replace(spaceBefore(site, start2).start, source.startOf(source.lineAt(end - 1) + 1), "");
}
function moveUp(site, token, gap) {
  const previous = site.tokens.codeBefore(token.start);
  if (!previous) return void 0;
  const text = textOf2(site, token);
  const comment = site.tokens.at(previous.end)?.text;
  const spacer = comment && !canTouch(text, comment) ? " " : "";
  const item = spaceAfter(site, token.end).end;
  const column = item - site.source.startOf(site.source.lineAt(item));
  const isAligned = text === "," && BEFORE_FIRST_ITEM.exec(site.source.line(site.source.lineAt(previous.start)))?.[0].length === column;
  return [
    replace(
      previous.end,
      endsLine(site, previous.end) ? spaceAfter(site, previous.end).end : previous.end,
      gap + text + spacer
    ),
    isAligned ? replaceRange(token, " ") : remove(site, token)
  ];
}
function moveDown(site, token, gap) {
  const next = site.tokens.codeAfter(token.end);
  return next && [remove(site, token), insert(next.start, textOf2(site, token) + gap)];
}
function breakBefore(site, offset, indent) {
  return replaceRange(spaceBefore(site, offset), site.source.lineBreak + indent);
}
function breakAfter(site, offset, indent) {
  return replaceRange(spaceAfter(site, offset), site.source.lineBreak + indent);
}
function onOneLine({ source }, from, to) {
  return source.lineAt(from) === source.lineAt(to);
}
function linesFrom(first, last) {
  return Array.from({ length: last - first + 1 }, (_, i3) => first + i3);
}
function widthOf({ violation }, text) {
  return expandedWidth(text, violation.kind.tabWidth);
}
function shiftLines(site, lines, from, to) {
  const { source } = site;
  return lines.filter(
    (line) => !source.isBlank(line) && !startsInLiteral(site, line) && source.line(line).startsWith(from)
  ).map((line) => replace(source.startOf(line), source.startOf(line) + from.length, to));
}
function setIndent({ source }, line, indent) {
  const start2 = source.startOf(line);
  return replace(start2, start2 + source.indentOf(line).length, indent);
}
function reindent(site, line, indent) {
  const own = site.outline.get(line);
  const belongs = ({ role, anchor }) => role.endsWith("comment") && anchor !== void 0 && (anchor === own || belongs(anchor));
  const comments = [...site.outline.values()].filter(belongs).map(({ number }) => number);
  return shiftLines(site, [line, ...comments], site.source.indentOf(line), indent);
}
function commentsAbove(site, line) {
  const { source, tokens } = site;
  const comments = [];
  let top = line;
  for (let above = tokens.before(source.startOf(top)); above?.kind === "comment"; above = tokens.before(above.start)) {
    if (source.lineAt(above.end - 1) !== top - 1 || !startsLine(site, above.start)) break;
    if (site.isProtected(above)) break;
    comments.unshift(above);
    top = source.lineAt(above.start);
  }
  return comments;
}
function startsInLiteral({ source, tokens }, line) {
  const token = tokens.at(source.startOf(line));
  return token?.kind === "literal" && token.start < source.startOf(line);
}

// src/fix/java/statements.ts
var HAS_CONDITION = /^(if|for|while)$/;
var BEFORE_ARRAY_VALUES = /^([\]=(,]|default)$/;
var STARTS_EXPRESSION = /^(new|switch|->)$/;
var DECLARES_TYPE = /^(class|interface|record)$/;
function startsCase(tokens, first) {
  if (first.text !== "default") return first.text === "case";
  const next = tokens.codeAfter(first.end)?.text;
  return next === ":" || next === "->";
}
function startsLabel(tokens, first) {
  return first.kind === "word" && tokens.codeAfter(first.end)?.text === ":";
}
function endsHeader(tokens, outermost) {
  const keyword = outermost[0]?.text ?? "";
  const last = outermost.at(-1);
  const isWhole = HAS_CONDITION.test(keyword) ? last?.text === ")" : keyword === "else" || keyword === "do";
  const next = last && isWhole ? tokens.codeAfter(last.end)?.text : void 0;
  return next !== void 0 && next !== "{" && next !== ";";
}
function annotationEnds(tokens, first) {
  const ends = [];
  let sign = first;
  while (sign?.text === "@") {
    const end = endOfAnnotation(tokens, sign);
    if (!end || end.text === "interface") break;
    ends.push(end);
    sign = tokens.codeAfter(end.end);
  }
  return ends;
}
function endOfAnnotation(tokens, sign) {
  const after = (token) => token && tokens.codeAfter(token.end);
  let name = after(sign);
  while (after(name)?.text === ".") name = after(after(name));
  return after(name)?.text === "(" ? tokens.partnerOf(after(name)) : name;
}
function opensArray(tokens, brace) {
  const previous = tokens.codeBefore(brace.start);
  if (previous?.text === "{") return opensArray(tokens, previous);
  return BEFORE_ARRAY_VALUES.test(previous?.text ?? "");
}
function blockKindOf(tokens, brace, outermost, isInBrackets) {
  if (opensArray(tokens, brace)) return void 0;
  const texts = outermost.map(({ text }) => text);
  const isCase = outermost[0] !== void 0 && startsCase(tokens, outermost[0]);
  const rest = texts.slice(isCase ? texts.indexOf("->") + 1 : Number(texts[0] === "switch"));
  if (isInBrackets || rest.some((text) => STARTS_EXPRESSION.test(text))) return "expression";
  if (texts.includes("enum")) return "enum";
  return texts.some((text) => DECLARES_TYPE.test(text)) ? "type" : "code";
}

// src/fix/java/blocks.ts
var CONTINUES_STATEMENT = /^(else|catch|finally|while|instanceof)$/;
var STARTS_HEADER = /^(if|else|for|while|do|new|switch)$/;
var opensBlock = (site, token) => token.text === "{" && !opensArray(site.tokens, token);
function headOf(site, offset) {
  const { tokens } = site;
  let head = tokens.at(offset);
  for (let token = tokens.codeBefore(offset); token; token = tokens.codeBefore(token.start)) {
    const opening = isClosing(token) ? tokens.partnerOf(token) : token;
    if (!opening || token.text === ";" || opensBlock(site, opening)) break;
    head = token = opening;
  }
  return head;
}
function indentOfBlock(site, brace) {
  const { tokens } = site;
  if (startsLine(site, brace.start)) return indentAt(site, brace.start);
  let start2 = brace;
  for (let token = tokens.codeBefore(brace.start); token; token = tokens.codeBefore(token.start)) {
    if (isOpening(token) || isOneOf(token, ";", "}", ":", "=")) break;
    const isLambda = token.text === "->";
    start2 = token = isClosing(token) && tokens.partnerOf(token) || token;
    if (isLambda || STARTS_HEADER.test(token.text)) break;
  }
  return indentAt(site, start2.start);
}
function blockAround(site, offset) {
  const { source, tokens } = site;
  return tokens.codeBetween(source.startOf(source.lineAt(offset)), offset).find((token) => opensBlock(site, token) && (tokens.partnerOf(token)?.start ?? 0) > offset);
}
function openBlock(site, inner) {
  const { tokens, indentUnit } = site;
  const brace = blockAround(site, inner.start) ?? inner;
  const closing2 = tokens.partnerOf(brace);
  const first = tokens.after(brace.end);
  if (!closing2 || !first) return void 0;
  const indent = indentOfBlock(site, brace);
  const edits = startsLine(site, closing2.start) ? [] : [breakBefore(site, closing2.start, indent)];
  if (first === closing2 || !onOneLine(site, brace.start, tokens.codeAfter(brace.end)?.start ?? 0))
    return edits;
  const starts = statementsOnLine(site, brace, closing2);
  const isSwitch = isOneOf(starts[0], "case", "default") && tokens.codeBefore(brace.start)?.text === ")";
  const breaks = starts.slice(1).filter((token) => !isSwitch || isOneOf(token, "case", "default"));
  const inside = indent + indentUnit;
  return [
    breakAfter(site, brace.end, inside),
    ...breaks.map(({ start: start2 }) => breakAfter(site, tokens.codeBefore(start2)?.end ?? start2, inside)),
    ...indentRest(site, brace.start, tokens.before(closing2.start)?.start ?? 0, indent),
    ...edits
  ];
}
function indentRest(site, from, to, indent) {
  const { source, indentUnit } = site;
  const rest = linesFrom(source.lineAt(from) + 1, source.lineAt(to));
  const isInside4 = (line) => source.isBlank(line) || source.line(line).startsWith(indent + indentUnit);
  return rest.every(isInside4) ? [] : shiftLines(site, rest, indent, indent + indentUnit);
}
function statementsOnLine(site, brace, closing2) {
  const { tokens } = site;
  const starts = [];
  let previous = brace;
  for (let token = tokens.codeAfter(brace.end); token && token !== closing2; token = tokens.codeAfter(previous.end)) {
    if (!onOneLine(site, brace.start, token.start)) break;
    const mayStart = !CONTINUES_STATEMENT.test(token.text) || token.text === "while" && starts.at(-1)?.text !== "do";
    const followsBlock = previous.text === "}" && (token.kind === "word" || token.text === "@");
    if (previous === brace || mayStart && token.text !== ";" && (previous.text === ";" || followsBlock))
      starts.push(token);
    previous = isOpening(token) && tokens.partnerOf(token) || token;
  }
  return starts;
}

// src/fix/java/margins.ts
var USUAL_STEP = 4;
var USUAL_TAB_WIDTHS = [4, 8, 2];
var LEADS_TO_MARK = /^([([{,=?:]|->|return|throws|extends|implements)$/;
var PUNCTUATION = /^[()[\]{}.,;@<>]$/;
var ONE_LEVEL = /^(\t| {2,8})$/;
function indentUnitOf(outline) {
  const units = [...outline.values()].flatMap(
    ({ role, indent, anchor }) => role === "statement" && anchor && indent.startsWith(anchor.indent) ? indent.slice(anchor.indent.length) : []
  );
  return commonest(units.filter((unit) => ONE_LEVEL.test(unit))) ?? " ".repeat(USUAL_STEP);
}
function isWrapped({ role, token, brackets }) {
  return role === "continuation" && !isClosing(token) && token.text !== "{" && brackets?.at(-1)?.text !== "{";
}
var Margins = class _Margins {
  constructor(text, outline, tabWidth, indentOf2 = ({ indent }) => indent) {
    this.text = text;
    this.outline = outline;
    this.tabWidth = tabWidth;
    this.indentOf = indentOf2;
  }
  text;
  outline;
  tabWidth;
  indentOf;
  habits;
  /** Tabs get the width at which most lines are level or aligned, which is the one that the authors saw. */
  static asWritten(text, outline, likelyTabWidth) {
    const likely = new _Margins(text, outline, likelyTabWidth);
    const lines = [...outline.values()];
    if (!lines.some(({ indent }) => indent.includes("	"))) return likely;
    const others = USUAL_TAB_WIDTHS.map((width) => new _Margins(text, outline, width));
    const mixed = lines.filter((line) => !line.indent.startsWith(line.anchor?.indent ?? "") || isMixed(line));
    return minBy([likely, ...others], (each) => -sumOf(mixed, (line) => Number(each.fits(line)))) ?? likely;
  }
  columnsOf(indent) {
    return indent.includes("	") ? expandedWidth(indent, this.tabWidth) : indent.length;
  }
  widthOf(line) {
    return line ? this.columnsOf(this.indentOf(line)) : 0;
  }
  /** How much further in a line stands than its anchor. */
  distanceOf(line) {
    return this.widthOf(line) - this.widthOf(line.anchor);
  }
  /** The usual distance of a statement from the head of its block. */
  get step() {
    this.habits ??= this.findHabits();
    return this.habits.step;
  }
  /** The usual distance of a wrapped line from the start of its statement, if the file has any. */
  get wrap() {
    this.habits ??= this.findHabits();
    return this.habits.wrap;
  }
  isUsual(distance) {
    return distance === this.step || distance === 2 * this.step || distance === this.wrap;
  }
  /** The distances at which a line would be aligned with something on its anchor's line, from left to right. */
  marksFor({ anchor, token, role }) {
    if (!anchor || role !== "continuation" && role !== "hanging comment") return [];
    const { source, tokens } = this.text;
    const start2 = source.startOf(anchor.number);
    const onLine = tokens.between(start2, source.endOf(anchor.number));
    const columnOf = (offset) => expandedWidth(source.text.slice(start2, offset), this.tabWidth);
    return onLine.filter((mark, i3) => i3 > 0 && isMarkFor(token, mark, onLine[i3 - 1])).map((mark) => columnOf(mark.start) - columnOf(start2 + anchor.indent.length));
  }
  /** Which of its marks a line is aligned with, or -1. At the usual distance it meets a mark only by chance. */
  alignmentOf(line) {
    const distance = this.distanceOf(line);
    const isByChance = line.role === "continuation" && (distance === this.step || distance === this.wrap);
    return distance > 0 && !isByChance ? this.marksFor(line).indexOf(distance) : -1;
  }
  fits(line) {
    const distance = this.distanceOf(line);
    if (line.role === "statement") return distance === this.step;
    return line.role === "continuation" ? this.alignmentOf(line) >= 0 : distance === 0;
  }
  findHabits() {
    const lines = [...this.outline.values()];
    const distances = (some2) => some2.map((line) => this.distanceOf(line)).filter((each) => each > 0);
    const step = commonest(distances(lines.filter(({ role }) => role === "statement"))) ?? USUAL_STEP;
    const isByHabit = (line) => {
      const distance = this.distanceOf(line);
      return (distance === step || distance === 2 * step) && !this.marksFor(line).includes(distance);
    };
    const wraps = lines.filter((line) => isWrapped(line) && line.anchor === line.head && isByHabit(line));
    return { step, wrap: commonest(distances(wraps)) };
  }
};
function isMixed({ indent, role }) {
  return role === "continuation" ? indent.includes("	") : role === "statement";
}
function isMarkFor(first, mark, previous) {
  if (first.kind === "comment" || mark.kind === "comment") return first.kind === mark.kind;
  if (isClosing(first)) return isOpening(mark);
  if (first.text === ".") return mark.text === "." || LEADS_TO_MARK.test(previous?.text ?? "");
  const isOperator = ({ kind, text }) => kind === "symbol" && !PUNCTUATION.test(text);
  return LEADS_TO_MARK.test(previous?.text ?? "") || isOperator(first) && isOperator(mark);
}

// src/fix/java/tears.ts
var isLevel = (distance) => distance === 0;
var isFurtherIn = (distance) => distance > 0;
var isNotFurtherOut = (distance) => distance >= 0;
function tearsIn(comparison) {
  const lines = [...comparison.after.outline.values()];
  const brokenTies = lines.flatMap(
    (line) => tiesOf(line).flatMap(
      (tie) => tie.other && isBroken(line, tie, comparison) ? { line, other: tie.other } : []
    )
  );
  const apartFromAnchor = lines.flatMap((line) => {
    const { anchor } = line;
    const tests = [isLeftBehind, leavesOldPart, isAtOddDistance];
    return anchor && tests.some((test) => test(line, anchor, comparison)) ? { line, other: anchor } : [];
  });
  const mixed = lines.flatMap(
    (line) => partnersOf(line).flatMap((other) => mixesTabsAndSpaces(line, other, comparison) ? { line, other } : [])
  );
  const blocks = unique(lines.map(({ siblings }) => siblings));
  return [
    ...brokenTies,
    ...apartFromAnchor,
    ...mixed,
    ...blocks.flatMap((siblings) => outOfStep(siblings ?? [], comparison))
  ];
}
function tiesOf(line) {
  const { role, anchor, block } = line;
  switch (role) {
    case "statement":
      return [
        { other: anchor, allows: isFurtherIn },
        { other: block?.opener, allows: isFurtherIn, isOptional: true },
        { other: hangingEndOf(line), allows: isFurtherIn, isOptional: true }
      ];
    case "level":
      return [{ other: anchor, allows: isLevel }];
    case "closing":
      return [{ other: anchor, allows: isLevel, isOptional: block?.kind === "expression" }];
    case "case":
    case "opening":
      return [{ other: anchor, allows: isNotFurtherOut }];
    case "continuation":
      return [{ other: line.head, allows: isWrapped(line) ? isFurtherIn : isNotFurtherOut }];
    case "comment":
      return [isLevel, isNotFurtherOut].map((allows) => ({ other: anchor, allows, isOptional: true }));
    case "in comment":
      return [{ other: anchor, allows: (distance) => distance === 1, isOptional: true }];
    default:
      return [];
  }
}
function isBroken(line, { other, allows, isOptional }, comparison) {
  const { before, after, formerOf } = comparison;
  if (!other || allows(after.widthOf(line) - after.widthOf(other))) return false;
  if (line === hangingEndOf(line) && after.widthOf(line) === after.widthOf(line.block?.opener)) return false;
  const former = formerOf(line);
  const formerOther = formerOf(other);
  if (!former || !formerOther) return line.token.kind !== "comment";
  if (allows(before.widthOf(former) - before.widthOf(formerOther))) return true;
  return !isOptional && hasMoved(line, comparison) !== hasMoved(other, comparison);
}
function hasMoved(line, { before, after, formerOf }) {
  const former = formerOf(line);
  return !former || before.widthOf(former) !== after.widthOf(line);
}
function isLeftBehind(line, anchor, comparison) {
  const { before, after, formerOf } = comparison;
  const former = formerOf(line);
  if (!former || line.role !== "continuation" && line.role !== "hanging comment") return false;
  const distance = after.distanceOf(line);
  const wasAligned = before.alignmentOf(former) >= 0;
  const hasDrifted = distance > before.distanceOf(former) && !hasMoved(line, comparison) && hasMoved(anchor, comparison);
  if (!wasAligned && !hasDrifted) return false;
  return distance !== 0 && !after.isUsual(distance) && !after.marksFor(line).includes(distance);
}
function leavesOldPart(line, _, { before, after, formerOf, isOld }) {
  const former = formerOf(line);
  const above = former?.anchor;
  if (!former || !above || ![line, former, above].every(isWrapped) || !isOld(above)) return false;
  const wasLevel = former.indent === above.indent && former.brackets?.length === above.brackets?.length;
  return wasLevel && after.distanceOf(line) !== 0 && before.widthOf(former) !== after.widthOf(line);
}
function mixesTabsAndSpaces(line, other, { after, formerOf }) {
  const differ = (a2, b) => a2 !== "" && b !== "" && a2[0] !== b[0];
  const [former, formerOther] = [formerOf(line), formerOf(other)];
  if (!formerOther || line.role === "in text block") return false;
  const wereAlike = !former || former.indent !== "" && former.indent[0] === formerOther.indent[0];
  return wereAlike && differ(after.indentOf(line), after.indentOf(other));
}
function isAtOddDistance(line, anchor, comparison) {
  const { before, after, formerOf, step } = comparison;
  const isBody = line.role === "statement" && anchor.anchor !== void 0 && formerOf(line) && formerOf(anchor);
  if (!isBody || hasMoved(line, comparison) === hasMoved(anchor, comparison)) return false;
  const isOneStepFrom = (other) => [step, before.step].includes(after.widthOf(line) - after.widthOf(other));
  const hasCompany = line.siblings?.some(
    (other) => other !== line && !hasMoved(other, comparison) && after.widthOf(other) === after.widthOf(line)
  );
  const staysWithOthers = hasMoved(line, comparison) && hasCompany;
  return !staysWithOthers && !isOneStepFrom(anchor) && !isOneStepFrom(hangingEndOf(line) ?? anchor);
}
function outOfStep(siblings, comparison) {
  const { after, formerOf, isOld } = comparison;
  const staysPut = (line) => {
    const former = formerOf(line);
    return former !== void 0 && !hasMoved(line, comparison) && (!isMember(line) || isOld(former));
  };
  const staying = siblings.filter(staysPut);
  return siblings.flatMap((line) => {
    if (!hasMoved(line, comparison)) return [];
    const above = lastIndexWhere(staying, ({ number }) => number < line.number);
    const neighbours = staying.slice(Math.max(above, 0), above + 2);
    const isInStep = neighbours.some((other) => after.widthOf(other) === after.widthOf(line));
    return neighbours[0] && !isInStep ? { line, other: neighbours[0] } : [];
  });
}
function apartFromStuck(comparison, stuckLines) {
  const { before, after, formerOf } = comparison;
  const stuck = new Set(stuckLines.map((number) => before.outline.get(number)));
  for (const line of stuck) stuck.add(line?.anchor);
  const members = [...after.outline.values()].filter(isMember);
  const staying = members.filter((line) => !hasMoved(line, comparison) && stuck.has(formerOf(line)));
  return members.flatMap((line) => {
    const former = formerOf(line);
    const wasLevel = (other2) => other2.siblings === line.siblings && other2.indent === former?.indent;
    const other = hasMoved(line, comparison) && staying.find(wasLevel);
    return other ? { line, other } : [];
  });
}
var hangingEndOf = ({ block }) => block?.kind === "expression" ? block.closing : void 0;
var isMember = ({ block, role }) => role === "statement" && block?.kind === "type";
function partnersOf(line) {
  const { anchor, siblings = [] } = line;
  const previous = siblings[lastIndexWhere(siblings, ({ number }) => number < line.number)];
  return [anchor, isMember(line) ? void 0 : previous, hangingEndOf(line)].filter(
    (partner) => partner !== void 0
  );
}

// src/fix/fixers/indent/placement.ts
var STARRED_LINE = /^\s*\*(\s|\/|$)/;
var MAX_STEPS_TO_SCALE = 6;
var MAX_ROUNDING = 2;
var MAX_MISS_BY_EYE = 4;
var Placement = class {
  constructor(margins, style, demands) {
    this.margins = margins;
    this.style = style;
    this.demands = demands;
    for (const line of margins.outline.values()) this.indentOf(line);
  }
  margins;
  style;
  demands;
  indents = /* @__PURE__ */ new Map();
  /** Old code moves only with an old line that was reported, as when a new `if` was put around it. */
  inReportedOldCode = /* @__PURE__ */ new Set();
  indentOf(line) {
    const indent = this.indents.get(line) ?? this.place(line);
    this.indents.set(line, indent);
    return indent;
  }
  hasMoved(line) {
    return line !== void 0 && this.indentOf(line) !== line.indent;
  }
  widthOf(line) {
    return line ? this.margins.columnsOf(this.indentOf(line)) : 0;
  }
  place(line) {
    const { anchor } = line;
    const { levels, flaggedSiblingOf, mayReindent: mayReindent2, isProtected } = this.demands;
    const follows = this.hasMoved(anchor) || line.role === "statement" && this.losesMargin(line);
    const isInOldCode = anchor !== void 0 && this.inReportedOldCode.has(anchor);
    const flagged2 = levels.has(line) ? line : flaggedSiblingOf(line);
    if (isInOldCode || flagged2 && !mayReindent2(flagged2) && !mayReindent2(line))
      this.inReportedOldCode.add(line);
    const goesWithItsCode = follows && (line.role === "comment" || line.role === "in comment");
    const mayMove = (mayReindent2(line) || this.inReportedOldCode.has(line) || goesWithItsCode) && !isProtected(line);
    const isCommentedOut = line.role === "comment" && line.indent === "" && anchor?.indent !== "";
    if (!mayMove || isCommentedOut) return line.indent;
    if (line.role === "in comment") return follows && anchor ? this.inComment(line, anchor) : line.indent;
    if (line.role === "in text block")
      return follows && anchor ? this.inTextBlock(line, anchor) : line.indent;
    const width = follows ? this.widthOf(anchor) + this.distanceFor(line) : this.acceptedWidth(line, flagged2);
    return width === void 0 ? line.indent : this.written(line, Math.max(width, 0));
  }
  /** Nothing for a line that may stay where it is. */
  acceptedWidth(line, flagged2) {
    const { margins, style, demands } = this;
    const levels = flagged2 && demands.levels.get(flagged2);
    if (!levels) return void 0;
    const natural = this.widthOf(line.anchor) + this.distanceFor(line);
    const level = minBy(levels, (each) => Math.abs(each - natural)) ?? natural;
    const isMinimum = isWrapped(line) && !style.isStrict && margins.widthOf(line) < level;
    return isMinimum ? Math.max(level, this.widthOf(line.head) + style.wrap) : level;
  }
  /** How far from its anchor a line belongs. */
  distanceFor(line) {
    const { style, margins } = this;
    const distance = margins.distanceOf(line);
    switch (line.role) {
      case "statement":
        return line.anchor ? this.marginOfBlock(line) + style.step : 0;
      case "case":
        return this.marginOfBlock(line) + style.caseIndent;
      case "closing":
        return this.marginOfBlock(line);
      case "level":
        return 0;
      case "opening":
        return distance > 0 ? style.braceAdjustment : 0;
      default:
        if (line.anchor?.role === "closing" && this.losesMargin(line.anchor))
          return this.distanceAfterLambda(line);
        return this.hasSlippedAnchor(line) ? this.distanceIfStaying(line) : this.hangingDistance(line);
    }
  }
  /** A lambda's or an anonymous class's whole body may hang further in than the line that opens it. */
  marginOfBlock(line) {
    const closing2 = hangingEndOf(line);
    if (!closing2 || this.margins.distanceOf(closing2) <= 0 || this.hasSlippedAnchor(closing2)) return 0;
    return this.losesMargin(closing2) ? 0 : this.scaled(closing2, this.margins.distanceOf(closing2));
  }
  /** Whether a line is in such a body, or ends it, and the rules reject where that ends. */
  losesMargin(line) {
    const closing2 = hangingEndOf(line);
    if (!closing2 || this.margins.distanceOf(closing2) <= 0) return false;
    return this.demands.levels.has(closing2) && !this.hasMoved(closing2.anchor);
  }
  /** For a comment or a wrapped line, which has no one right place. */
  hangingDistance(line) {
    const { margins, style } = this;
    const distance = margins.distanceOf(line);
    const isAloneInBlock = isInside(line) && margins.text.tokens.codeBefore(line.token.start)?.text === "{";
    if (line.role === "comment" && isAloneInBlock && distance > 0) return style.step;
    if (line.role === "comment" || line.role === "label") return this.scaled(line, distance);
    if (distance <= 0) return 0;
    if (margins.alignmentOf(line) >= 0 || this.oldStepAt(line) === style.step) return distance;
    if (distance === 2 * style.step && distance === 4 * this.oldStepAt(line)) return distance;
    const scaled = this.scaled(line, distance);
    const least = isWrapped(line) ? Math.min(distance, style.leastWrap) : 0;
    if (margins.isUsual(distance)) return Math.max(scaled, least);
    const marks = margins.marksFor(line);
    const mark = marks.find((each) => Math.abs(each - scaled) <= MAX_ROUNDING);
    const wasPlacedByEye = distance > MAX_STEPS_TO_SCALE * margins.step;
    if (mark !== void 0 || !wasPlacedByEye) return mark ?? scaled;
    const missedMark = marks.find((each) => Math.abs(each - distance) <= MAX_MISS_BY_EYE);
    return missedMark ?? distance;
  }
  /** The calls after a lambda do not move out with its body. */
  distanceAfterLambda(line) {
    const staying = this.distanceIfStaying(line);
    return this.margins.isUsual(staying) ? staying : this.style.wrap;
  }
  distanceIfStaying(line) {
    return this.margins.widthOf(line) - this.widthOf(line.anchor);
  }
  /** Whether only a line's anchor was out of place, so that the line itself already stands where it should. */
  hasSlippedAnchor(line) {
    const { margins, style } = this;
    const { anchor, head } = line;
    const distance = margins.distanceOf(line);
    const staying = this.distanceIfStaying(line);
    if (distance === 0 || this.oldStepAt(line) !== style.step || margins.alignmentOf(line) >= 0) return false;
    if (head && anchor !== head && !this.hasMoved(head))
      return staying >= 0 && line.brackets?.length === anchor?.brackets?.length;
    if (!isWrapped(line)) return staying === style.step || staying === 0 && !isInside(line);
    const looksMeant = (each) => each === style.wrap || margins.marksFor(line).includes(each);
    if (looksMeant(distance) || looksMeant(staying)) return looksMeant(staying);
    return margins.isUsual(staying) && !margins.isUsual(distance);
  }
  /** A distance with its steps made as wide as the new ones. What is left over never grows. */
  scaled(line, distance) {
    const oldStep = this.oldStepAt(line);
    const scale = this.style.step / oldStep;
    return Math.trunc(distance / oldStep) * this.style.step + Math.ceil(distance % oldStep * Math.min(scale, 1));
  }
  /** The step that the code around a line was written with. One slip among its blocks does not change that. */
  oldStepAt(line) {
    const { margins } = this;
    const steps = [margins.step];
    for (let outer = line.head ?? line.anchor; outer; outer = outer.head ?? outer.anchor)
      if (outer.role === "statement" && margins.distanceOf(outer) > 0) steps.push(margins.distanceOf(outer));
    return commonest(steps) ?? margins.step;
  }
  /** Where a line is indented with tabs and then aligned with spaces, those stay spaces. */
  written({ indent, anchor }, width) {
    const { style, margins } = this;
    if (style.usesTabs && anchor && indent.startsWith("	") && indent.startsWith(anchor.indent)) {
      const kept = this.indentOf(anchor) + indent.slice(anchor.indent.length);
      if (margins.columnsOf(kept) === width && !kept.includes(" 	")) return kept;
    }
    return style.indentOfWidth(width);
  }
  inComment(line, opening) {
    const distance = this.margins.distanceOf(line);
    const isStarred = line.token.text.split(/\r\n?|\n/).every((text, i3) => i3 === 0 || STARRED_LINE.test(text));
    if (isStarred && Math.abs(distance) <= MAX_ROUNDING) return `${this.indentOf(opening)} `;
    return distance < 0 ? line.indent : this.indentOf(opening) + " ".repeat(distance);
  }
  /** The compiler drops the margin that a text block's lines share, so replacing it leaves the string as it was. */
  inTextBlock(line, opening) {
    const { margins, style } = this;
    const margin = marginOf(line.token.text);
    const distance = margins.columnsOf(margin) - margins.widthOf(opening);
    const opensOnOwnLine = opening.token === line.token;
    const hangsFromStatement = distance > 0 || distance === 0 && opensOnOwnLine;
    if (!hangsFromStatement) return line.indent;
    const width = this.widthOf(opening) + Math.min(distance, this.scaled(line, distance));
    return style.indentOfWidth(width) + line.indent.slice(margin.length);
  }
};
function isInside({ role, anchor, number, token }) {
  return role === "comment" ? number > (anchor?.number ?? 0) : role === "continuation" && !isClosing(token);
}

// src/config/booleans.ts
var TRUE_WORD = /^(true|yes|y|on|1)$/i;
var FALSE_WORD = /^(false|no|n|off|0)$/i;
var isBoolean = (value) => isOn(value) || FALSE_WORD.test(value.trim());
function isOn(value, byDefault = false) {
  return value === void 0 ? byDefault : TRUE_WORD.test(value.trim());
}

// src/fix/fixers/indent/style.ts
var DEFAULT_TAB_WIDTH2 = 8;
var known = /* @__PURE__ */ new WeakMap();
function indentStyleOf(site) {
  const style = known.get(site.outline) ?? findStyle(site);
  known.set(site.outline, style);
  return style;
}
function findStyle(site) {
  const { kind } = site.violation;
  const settings = site.keepsIndentation ? void 0 : settingsOf(kind, "Indentation")[0];
  const configured = (name) => settings && configuredDistance(kind, name);
  const basicOffset = configured("basicOffset");
  const bansTabs = !site.keepsIndentation && settingsOf(kind, "FileTabCharacter").length > 0;
  const usesTabs = site.indentUnit === "	" && !bansTabs && (basicOffset ?? 0) % kind.tabWidth === 0;
  const likelyTabWidth = basicOffset || (kind.tabWidth === DEFAULT_TAB_WIDTH2 ? USUAL_STEP : kind.tabWidth);
  const margins = usesTabs ? new Margins(site, site.outline, kind.tabWidth) : Margins.asWritten(site, site.outline, likelyTabWidth);
  const step = basicOffset ?? margins.step;
  const leastWrap = configured("lineWrappingIndentation") ?? 0;
  const isStrict = isOn(settings?.forceStrictCondition);
  const habit = margins.wrap && margins.wrap / margins.step * step;
  return {
    margins,
    step,
    caseIndent: configured("caseIndent") ?? step,
    braceAdjustment: Number(settings?.braceAdjustment ?? 0),
    wrap: isStrict ? leastWrap : Math.max(leastWrap, habit ?? (settings ? 0 : 2 * step)),
    leastWrap,
    isStrict,
    usesTabs,
    indentOfWidth(width) {
      const tabs2 = usesTabs ? Math.floor(width / margins.tabWidth) : 0;
      return "	".repeat(tabs2) + " ".repeat(width - tabs2 * margins.tabWidth);
    }
  };
}

// src/fix/fixers/indentation.ts
var known2 = /* @__PURE__ */ new WeakMap();
var indentation = (site) => {
  const editsByLine = known2.get(site.outline) ?? planMoves(site);
  known2.set(site.outline, editsByLine);
  return editsByLine.get(site.violation.line);
};
function planMoves(site) {
  const style = indentStyleOf(site);
  const { margins: before } = style;
  const demands = demandsOf(site, style);
  const placement = new Placement(before, style, demands);
  const moving = [...site.outline.values()].filter((line) => placement.hasMoved(line));
  const constructs = constructsOf(moving, demands);
  const after = new Margins(site, site.outline, before.tabWidth, (line) => placement.indentOf(line));
  const isOld = (line) => !demands.mayReindent(line) && !demands.levels.has(line);
  const tears = tearsIn({ before, after, formerOf: (line) => line, isOld, step: style.step });
  const torn = new Set(tears.flatMap(({ line, other }) => [line, other]));
  return new Map(
    constructs.filter((lines) => !lines.some((line) => torn.has(line))).flatMap((lines) => {
      const edits = lines.map((line) => setIndent(site, line.number, placement.indentOf(line)));
      return lines.map(({ number }) => [number, edits]);
    })
  );
}
var isAboutIndentation = ({ kind }) => kind.check === "Indentation" || kind.key === "annotation.location";
function demandsOf(site, style) {
  const levels = /* @__PURE__ */ new Map();
  for (const { line: number, values } of site.pending.filter(isAboutIndentation)) {
    const line = site.outline.get(number);
    const accepted = `${values[2]}`.match(/\d+/g)?.map(Number);
    if (line && accepted && !levels.has(line)) levels.set(line, accepted);
  }
  for (const [line, level] of levelsInEnums(site, levels.keys(), style))
    if (!levels.has(line) && site.mayReindent(line.number)) levels.set(line, [level]);
  const groupOf = (line) => line.siblings ?? (isWrapped(line) ? line.head : void 0);
  const flaggedByGroup = groupBy(levels.keys(), groupOf);
  return {
    levels,
    flaggedSiblingOf(line) {
      const flagged2 = groupOf(line) && !levels.has(line) ? flaggedByGroup.get(groupOf(line)) : void 0;
      const level = flagged2?.filter(({ indent }) => indent === line.indent);
      return level && minBy(level, ({ number }) => Math.abs(number - line.number));
    },
    mayReindent: ({ number }) => site.mayReindent(number),
    isProtected: ({ number }) => site.isProtected(setIndent(site, number, ""))
  };
}
function levelsInEnums({ outline }, flagged2, style) {
  const around = new Set(flagged2);
  for (const { anchor } of around) if (anchor) around.add(anchor);
  const isInEnum = (line) => line?.role === "statement" && line.block?.kind === "enum";
  const enums = new Set([...around].filter(isInEnum).map(({ block }) => block));
  return [...outline.values()].flatMap((line) => {
    const isBrace = line.role === "opening" && around.has(line);
    const member = isBrace ? line.anchor : line;
    if (!isInEnum(member) || !enums.has(member?.block)) return [];
    return [
      [line, style.margins.widthOf(member?.anchor) + style.step + (isBrace ? style.braceAdjustment : 0)]
    ];
  });
}
function constructsOf(moving, { flaggedSiblingOf }) {
  const groups = new Map(moving.map((line) => [line, [line]]));
  for (const line of moving) {
    for (const partner of [...partnersOf(line), flaggedSiblingOf(line)]) {
      const own = groups.get(line);
      const other = partner && groups.get(partner);
      if (!own || !other || own === other) continue;
      for (const member of own) {
        other.push(member);
        groups.set(member, other);
      }
    }
  }
  return [...new Set(groups.values())];
}

// src/fix/fixers/annotation-location.ts
var annotationLocation = (site) => {
  const { violation, tokens } = site;
  if (violation.kind.key === "annotation.location") return indentation(site);
  const block = blockAround(site, violation.offset);
  if (block) return openBlock(site, block);
  const modifiers = site.node()?.parent?.children ?? [];
  const leading = modifiers.filter(
    (_, i3) => modifiers.slice(0, i3 + 1).every(({ type }) => type === "ANNOTATION")
  );
  const start2 = leading[0]?.firstOffset;
  if (start2 === void 0 || !startsLine(site, start2)) return void 0;
  return leading.map((annotation) => rangeOf(site, annotation).end).filter((end) => onOneLine(site, end - 1, tokens.codeAfter(end)?.start ?? 0)).map((end) => breakAfter(site, end, indentAt(site, start2)));
};

// src/fix/fixers/annotation-style.ts
var annotationStyle = (site) => {
  const { violation, tokens } = site;
  const { key: key2 } = violation.kind;
  const flagged2 = tokens.at(violation.offset);
  if (key2 === "annotation.trailing.comma.present")
    return flagged2?.text === "," ? [remove(site, flagged2)] : void 0;
  const annotation = site.node();
  const opening = tokens.at(childOf(annotation, "LPAREN")?.offset ?? -1);
  const closing2 = tokens.partnerOf(opening);
  if (!annotation || !opening || !closing2) return void 0;
  const [first, , value] = tokens.codeBetween(opening.end, closing2.start);
  if (key2 === "annotation.parens.present")
    return first ? void 0 : [replace(opening.start, closing2.end, "")];
  if (key2 !== "annotation.incorrect.style" || !`${violation.values[0]}`.startsWith("COMPACT"))
    return void 0;
  const pairs = annotation.children.filter(({ type }) => type === "ANNOTATION_MEMBER_VALUE_PAIR");
  if (violation.values[0] === "COMPACT")
    return pairs.length === 1 && first?.text === "value" && value ? [replace(first.start, value.start, "")] : void 0;
  return [annotation, ...pairs].flatMap((holder) => childOf(holder, "ANNOTATION_ARRAY_INIT") ?? []).filter(({ children }) => children.length === 2).flatMap((array) => withoutBraces(site, tokens.at(array.offset)));
};
function withoutBraces(site, opening) {
  const { tokens } = site;
  const closing2 = tokens.partnerOf(opening);
  if (!opening || !closing2 || !onOneLine(site, opening.start, closing2.start)) return [];
  return [
    replace(opening.start, tokens.after(opening.end)?.start ?? opening.end, ""),
    replace(tokens.before(closing2.start)?.end ?? closing2.start, closing2.end, "")
  ];
}

// src/fix/java/variables.ts
var AFTER_A_TYPE_NAME = /^LITERAL_(CLASS|THIS|SUPER)$/;
var HOLDS_A_NAME = /^(EXPR|SLIST|OBJBLOCK|RESOURCE)$/;
var OF_TYPE_ANNOTATIONS = /org\.(jspecify|checkerframework|eclipse\.jdt\.annotation)/.source;
var WRITES = /^((>>>|<<|>>|[-+*/%&|^])?=|\+\+|--)$/;
function nameOf2(site, variable) {
  const name = childOf(variable, "IDENT");
  return name && textOf2(site, rangeOf(site, name));
}
function isInExpression(use) {
  let name = use;
  while (name.parent?.type === "DOT") name = name.parent;
  const namesType = [...descendantsOf(name)].some(({ type }) => AFTER_A_TYPE_NAME.test(type)) || name.parent?.type === "LITERAL_NEW";
  if (namesType) return false;
  const holder = [...ancestorsOf(use)].find(({ type }) => HOLDS_A_NAME.test(type));
  return holder?.type === "EXPR" || holder?.type === "RESOURCE" && !childOf(holder, "TYPE");
}
function localScopeOf(site, name) {
  const variable = name.parent;
  const holder = variable?.parent;
  const from = (start2, last) => last && { start: start2, end: rangeOf(site, last).end };
  const { end } = rangeOf(site, name);
  if (variable?.type === "LAMBDA") return from(end, variable);
  switch (`${holder?.type} ${variable?.type}`) {
    case "SLIST VARIABLE_DEF":
      return from(end, holder?.parent?.type === "CASE_GROUP" ? holder.parent.parent : holder);
    case "FOR_INIT VARIABLE_DEF":
      return from(end, holder?.parent);
    case "FOR_EACH_CLAUSE VARIABLE_DEF":
      return holder && from(rangeOf(site, holder).end, holder.parent);
    case "RESOURCES RESOURCE":
      return from(end, childOf(holder?.parent?.parent, "SLIST"));
    case "LITERAL_CATCH PARAMETER_DEF":
      return from(end, holder);
    case "PARAMETERS PARAMETER_DEF":
      return holder?.parent?.type === "LAMBDA" ? from(end, holder.parent) : void 0;
    default:
      return void 0;
  }
}
function isAssigned(site, variable, scope) {
  return writesOf(site, variable, scope).length > 0;
}
function writesOf(site, variable, scope) {
  const name = nameOf2(site, variable);
  const code2 = site.tokens.codeBetween(childOf(variable, "IDENT")?.offset ?? 0, rangeOf(site, scope).end);
  return code2.filter(({ text }, i3) => {
    if (i3 === 0 || text !== name || code2[i3 - 1]?.text === ".") return false;
    let before = i3 - 1;
    let after = i3 + 1;
    while (code2[before]?.text === "(" && code2[after]?.text === ")") {
      before--;
      after++;
    }
    return WRITES.test(code2[after]?.text ?? "") || isOneOf(code2[before], "++", "--");
  });
}
function sharesDeclaration(variable) {
  const siblings = variable.parent?.children ?? [];
  const index = siblings.indexOf(variable);
  return variable.type === "VARIABLE_DEF" && [siblings[index - 1], siblings[index + 1]].some((node) => node?.type === "COMMA");
}
function makeFinal(site, variable) {
  const type = childOf(variable, "TYPE");
  if (!type?.children.length || !nameOf2(site, variable) || isRecordComponent(site, variable))
    return void 0;
  const modifiers = childOf(variable, "MODIFIERS")?.children ?? [];
  const isPartOfType = (node) => node.first === type.first && isTypeAnnotation(site, node);
  const start2 = modifiers[modifiers.findLastIndex((node) => !isPartOfType(node)) + 1] ?? type;
  return [insert(start2.firstOffset, "final ")];
}
function isTypeAnnotation(site, annotation) {
  if (annotation.type !== "ANNOTATION") return false;
  const name = quoted(textOf2(site, rangeOf(site, annotation.children[1] ?? annotation)));
  const signs = [
    String.raw`import ${OF_TYPE_ANNOTATIONS}[\w.]*\.${name};`,
    String.raw`TYPE_USE[^;]*?@interface ${name}\b`,
    String.raw`(<|\bfinal )@${name}\b`
  ];
  return new RegExp(signs.join("|")).test(site.source.text);
}
function isRecordComponent(site, { parent }) {
  const returned = parent?.type === "PARAMETERS" ? childOf(parent.parent, "TYPE") : void 0;
  return returned !== void 0 && textOf2(site, rangeOf(site, returned)) === "record";
}
function hasModifier(declaration, modifier) {
  return childOf(childOf(declaration, "MODIFIERS"), modifier) !== void 0;
}

// src/fix/fixers/array-type-style.ts
var DECLARATION2 = /^(VARIABLE|PARAMETER|METHOD)_DEF$/;
var PAIRS_OF_BRACKETS = /^(\s*\[\s*\])+/;
var arrayTypeStyle = (site) => {
  const { violation, source, tokens } = site;
  const declaration = [...ancestorsOf(site.node())].find(({ type }) => DECLARATION2.test(type));
  const name = childOf(declaration, "IDENT");
  if (!declaration || !name || name.offset > violation.offset || sharesDeclaration(declaration))
    return void 0;
  const typeEnd = tokens.codeBefore(name.offset);
  const start2 = tokens.at((childOf(declaration, "RPAREN") ?? name).offset)?.end;
  if (!typeEnd || typeEnd.text === "..." || start2 === void 0) return void 0;
  const brackets = PAIRS_OF_BRACKETS.exec(source.text.slice(start2, start2 + 200))?.[0];
  const isAnnotated = (text) => text.includes("@");
  if (!brackets || isAnnotated(tokens.after(start2 + brackets.length)?.text ?? "")) return void 0;
  const typeText = source.text.slice(childOf(declaration, "TYPE")?.firstOffset, typeEnd.end);
  if (typeEnd.text === "]" && isAnnotated(typeText)) return void 0;
  return [insert(typeEnd.end, brackets.replace(/\s/g, "")), replace(start2, start2 + brackets.length, "")];
};

// src/fix/java/comments.ts
var ABOUT_STRINGS = /\$NON-NLS-/;
var TOOL_WORD = /\$NON-NLS-|\bNO(SONAR|PMD|CHECKSTYLE|LINT|I18N)|CHECKSTYLE|SUPPRESS|\bCS(OFF|ON|IGNORE)\b|noinspection|\blgtm\b|@formatter:|spotless:|[Cc]heckstyle:|\bno(semgrep|sec|lint|qa)\b|codeql\[|language=|\bpragma:/;
var MARKER_SHAPE = /^(\/[/*]+\s*)?([a-z][\w-]*:[a-z][\w-]*(\s|$|:)|\$[\w-]+\$|<\/?editor-fold|#?(end)?region\b(?! [a-z]))/;
var COMMAND_SHAPE = /^\/\/(?!TODO|FIXME|NOTE|XXX|HACK)([A-Z][A-Z_]{2,}|(end)?region)(\s|$)/;
var PREPROCESSOR_SHAPE = /^\/[/*]([#$?!%]|\s*#(if|el|end|def|undef|include))/;
var REFERENCE = /\[(?:\\.|[^\]\\])*\]|\{@(?:link|linkplain|value|inheritDoc)\s[^}]*|@link\s.*|@(?:see|throws|exception|uses|provides|serialField\s+\S+)[\s*/]+[^\s(]*(?:\([^)]*)?/g;
var NAME_WITH_ITS_DOT = /[.#]?[\p{L}\p{N}_$]+/gu;
var TAB_WIDTH = 4;
var DEEPEST_STEP = 8;
var MARKDOWN_WITH_TWO_SPACES = /^\/\/\/.*\S {2,}$/;
var MARKDOWN_WITH_TEXT = /^\/\/\/\s*[^\s@]/;
var WORD_OF_COMMENT = /[^\s*/]+/g;
var OPENS_DOCUMENTATION = /^(\/\*\*(?!\/)|\/\/\/)/;
function isDirective({ text }) {
  return [TOOL_WORD, MARKER_SHAPE, COMMAND_SHAPE, PREPROCESSOR_SHAPE].some((pattern) => pattern.test(text));
}
var isDocumentation = ({ text }) => OPENS_DOCUMENTATION.test(text);
function namesInDocumentation(token) {
  const references = isDocumentation(token) && token.text.match(REFERENCE) || [];
  return references.flatMap((each) => each.match(NAME_WITH_ITS_DOT) ?? []).filter((name) => !/^[.#]/.test(name));
}
var isLineComment = (token) => token?.kind === "comment" && token.text.startsWith("//");
function hangsFromAbove(source, tokens, comment) {
  const columnOf = ({ start: start2 }) => expandedWidth(source.text.slice(source.startOf(source.lineAt(start2)), start2), TAB_WIDTH);
  const indentAt2 = ({ start: start2 }) => expandedWidth(source.indentOf(source.lineAt(start2)), TAB_WIDTH);
  const code2 = tokens.codeBefore(comment.start);
  const trailing = code2 && tokens.after(code2.end);
  if (!code2 || !isLineComment(comment) || !isLineComment(trailing) || trailing === comment) return false;
  const line = source.lineAt(code2.end - 1);
  const column = columnOf(comment);
  const next = tokens.codeAfter(comment.end);
  if (source.lineAt(trailing.start) !== line || next && indentAt2(next) === column) return false;
  if (column !== columnOf(trailing) && column <= indentAt2(code2) + DEEPEST_STEP) return false;
  return tokens.between(trailing.end, comment.end).every((each, i3) => source.lineAt(each.start) === line + 1 + i3 && columnOf(each) === column);
}
function endsInHardBreak(comment, next) {
  return MARKDOWN_WITH_TWO_SPACES.test(comment.text) && MARKDOWN_WITH_TEXT.test(next?.text ?? "");
}
var carriesMeaning = (token) => token?.kind === "word" || token?.kind === "literal";
function placedWordsOf(text, tokens, code2, ignored) {
  const comments = tokens.all.filter(({ kind }) => kind === "comment");
  if (comments.length === 0) return [];
  const source = new Source(text);
  let next = 0;
  let places = [""];
  return comments.flatMap((comment) => {
    while ((code2[next]?.start ?? text.length) < comment.start) next++;
    if (!hangsFromAbove(source, tokens, comment)) places = placesOf(comment, code2, next, source);
    const words2 = (ignored ? comment.text.replace(ignored, "") : comment.text).match(WORD_OF_COMMENT) ?? [];
    const hardBreak = endsInHardBreak(comment, tokens.after(comment.end)) ? ["<br>"] : [];
    return [...words2, ...hardBreak].map((word) => ({ word, places }));
  });
}
function placesOf(comment, code2, next, source) {
  const before = (index) => {
    let at = index;
    while (code2[at] && !carriesMeaning(code2[at]) && !isOneOf(code2[at], "{", "}")) at++;
    return `before ${at}`;
  };
  const lineStart = source.startOf(source.lineAt(comment.start));
  let first = next;
  while ((code2[first - 1]?.end ?? 0) > lineStart) first--;
  const isInline = (code2[next]?.start ?? Number.POSITIVE_INFINITY) <= source.endOf(source.lineAt(comment.end - 1));
  if (first === next && isDirective(comment)) return [`right before ${next}`];
  if (first === next || isInline && isOneOf(code2[next - 1], "{", "(", ",", ";")) return [before(next)];
  const line = code2.slice(first, next);
  const indexesOf = (holds) => line.flatMap((token, i3) => holds(token) ? first + i3 : []);
  if (ABOUT_STRINGS.test(comment.text)) return [`with ${indexesOf(({ text }) => text.startsWith('"'))}`];
  if (isDirective(comment)) return [`with ${indexesOf(carriesMeaning)}`];
  const after = `after ${indexesOf(carriesMeaning).at(-1) ?? first}`;
  if (isInline) return [after, before(next)];
  return [
    after,
    ...line[0]?.text === "}" ? [] : [before(first)],
    ...line.at(-1)?.text === "{" ? [before(next)] : []
  ];
}

// src/fix/fixers/comment-start.ts
var QUERIES_LEADING_SPACE = /not\(\s*starts-with\(@text,\s*(['"]) \1\)/;
var TEXT_TOUCHES_SLASHES = /^\/\/[^\s/]/;
var ASKS_FOR_COLON = "(?!TODO:)";
var START_OF_NOTE = /(?<=^\/\/\s*)(TODO( [:-])?|[Tt]o[Dd]o( ?:| -))(?= +\S)/;
var commentStart = ({ violation, tokens }) => {
  const { kind, offset, values } = violation;
  const comment = tokens.at(offset);
  if (!comment) return void 0;
  const format = `${values[0]}`;
  if (format.includes(ASKS_FOR_COLON)) return colonAfterTodo(comment);
  const pattern = javaPattern(format);
  const isAboutSpace = kind.check === "MatchXpath" ? ownSettingsOf(kind).every(({ query = "" }) => QUERIES_LEADING_SPACE.test(query)) : pattern?.test("xx") && !pattern.test(` ${comment.text.slice(2)}`);
  return isAboutSpace ? spaceAfterSlashes(comment) : void 0;
};
function spaceAfterSlashes(comment) {
  return TEXT_TOUCHES_SLASHES.test(comment.text) && !isDirective(comment) ? [insert(comment.start + 2, " ")] : [];
}
function colonAfterTodo({ text, start: start2 }) {
  const found = START_OF_NOTE.exec(text);
  return found ? [replace(start2 + found.index, start2 + found.index + found[0].length, "TODO:")] : void 0;
}

// src/fix/fixers/comments-indentation.ts
var commentsIndentation = (site) => {
  const { violation, source, tokens } = site;
  const comment = tokens.after(source.startOf(violation.line));
  const [model = 0, _actual, level = Number.NaN] = violation.values.map(
    (value) => Number.parseInt(`${value}`, 10)
  );
  if (comment?.kind !== "comment" || !startsLine(site, comment.start) || !(level >= 0)) return void 0;
  const from = source.indentOf(violation.line);
  const like = source.indentOf(model);
  const to = like.length === level || like.includes("	") ? like : " ".repeat(level);
  const first = source.lineAt(endOfRun(site, comment, (token) => tokens.before(token.start)).start);
  const last = source.lineAt(endOfRun(site, comment, (token) => tokens.after(token.end)).end - 1);
  return shiftLines(site, linesFrom(first, last), from, to);
};
function endOfRun(site, comment, neighbourOf) {
  const { source } = site;
  let end = comment;
  for (let next = neighbourOf(end); next?.text.startsWith("//") && end.text.startsWith("//"); next = neighbourOf(end)) {
    const line = source.lineAt(end.start);
    const nextLine = source.lineAt(next.start);
    if (Math.abs(line - nextLine) !== 1 || !startsLine(site, next.start)) break;
    if (source.indentOf(line) !== source.indentOf(nextLine)) break;
    end = next;
  }
  return end;
}

// src/fix/fixers/need-braces.ts
var HAS_BODY = /^LITERAL_(IF|ELSE|FOR|WHILE|DO)$/;
var needBraces = (site) => {
  const node = site.node();
  if (!node || !HAS_BODY.test(node.type)) return void 0;
  const edits = flaggedBranchesAround(site, node).map((branch) => addBraces(site, branch));
  return edits.every((own) => own !== void 0) ? uniqueBy(edits.flat(), ({ start: start2, end }) => `${start2}-${end}`) : void 0;
};
function flaggedBranchesAround({ source, alsoOn }, node) {
  const isFlagged = (branch) => branch !== void 0 && alsoOn(source.lineAt(branch.offset)).some(
    ({ kind, offset }) => kind.check === "NeedBraces" && offset === branch.offset
  );
  const branches = [node];
  for (let above = branchAbove(node); isFlagged(above); above = branchAbove(above)) branches.unshift(above);
  for (let below = branchBelow(node); isFlagged(below); below = branchBelow(below)) branches.push(below);
  return branches;
}
function branchAbove({ type, parent }) {
  if (type === "LITERAL_ELSE") return parent;
  return type === "LITERAL_IF" && parent?.type === "LITERAL_ELSE" ? parent.parent : void 0;
}
function branchBelow(branch) {
  const otherwise = childOf(branch, "LITERAL_ELSE");
  return otherwise && (childOf(otherwise, "LITERAL_IF") ?? otherwise);
}
function makeRoom(site, offset, parent) {
  const block = blockAround(site, offset);
  if (block) return openBlock(site, block);
  if (parent && HAS_BODY.test(parent.type)) return addBraces(site, parent);
  const previous = site.tokens.codeBefore(offset);
  if (!previous || !isOneOf(previous, ";", "}", ":")) return void 0;
  const before = site.tokens.codeBetween(site.source.startOf(site.source.lineAt(offset)), offset);
  const label = isOneOf(before[0], "case", "default") ? before.find(({ text }) => text === ":") : void 0;
  return [breakAfter(site, (label ?? previous).end, indentAt(site, offset) + (label ? site.indentUnit : ""))];
}
function chainOf(node) {
  const { type, parent } = node;
  const continues2 = type === "LITERAL_ELSE" || type === "LITERAL_IF" && parent?.type === "LITERAL_ELSE";
  return parent && (continues2 || parent.type === "LABELED_STAT") ? chainOf(parent) : node;
}
function addBraces(site, node) {
  const { source, tokens, indentUnit } = site;
  const continuation = childOf(node, "LITERAL_ELSE") ?? childOf(node, "DO_WHILE");
  const parts = node.children.filter(
    ({ offset }) => offset < (continuation?.offset ?? Number.POSITIVE_INFINITY)
  );
  const hasCondition = node.type !== "LITERAL_ELSE" && node.type !== "LITERAL_DO";
  const header2 = tokens.at(
    (hasCondition && parts.findLast(({ type }) => type === "RPAREN") || node).offset
  );
  const first = header2 && tokens.codeAfter(header2.end);
  const last = parts.at(-1);
  if (!header2 || !first || !last || first.text === ";") return void 0;
  const chain = chainOf(node);
  const lead = tokens.codeBefore(chain.firstOffset);
  if (lead && onOneLine(site, lead.start, chain.firstOffset))
    return makeRoom(site, chain.firstOffset, chain.parent);
  const previous = tokens.codeBefore(node.offset);
  const followsCode = node.type === "LITERAL_ELSE" && previous && !startsLine(site, previous.start);
  const blockBefore = followsCode ? tokens.partnerOf(previous) : void 0;
  if (blockBefore) return openBlock(site, blockBefore);
  const indent = indentAt(site, ownLineOf(chain));
  const { end } = rangeOf(site, last);
  if (tokens.between(header2.end, first.start).some(isDirective)) return void 0;
  const brace = closing(site, end, continuation?.offset, indent);
  if (!onOneLine(site, header2.start, first.start))
    return [insert(header2.end, " {"), ...indentRest(site, header2.start, end - 1, indent), brace];
  const { start: start2, end: gapEnd, text } = breakAfter(site, header2.end, indent + indentUnit);
  const rest = linesFrom(source.lineAt(first.start) + 1, source.lineAt(end - 1));
  return [replace(start2, gapEnd, ` {${text}`), ...shiftLines(site, rest, indent, indent + indentUnit), brace];
}
function ownLineOf(statement) {
  const inner = statement.type === "LABELED_STAT" ? statement.children[1] : void 0;
  return inner ? ownLineOf(inner) : statement.offset;
}
function closing(site, bodyEnd, continuation, indent) {
  const { source, tokens } = site;
  const brace = `${source.lineBreak}${indent}}`;
  let end = bodyEnd;
  for (let next2 = tokens.after(end); next2?.kind === "comment"; next2 = tokens.after(end)) {
    if (!onOneLine(site, end - 1, next2.start)) break;
    end = next2.end;
  }
  const next = tokens.after(end);
  if (next && next.start === continuation) return replace(end, next.start, `${brace} `);
  if (!next || !onOneLine(site, end - 1, next.start)) return insert(end, brace);
  const owner = next.text === "}" ? tokens.partnerOf(next) : void 0;
  const { text } = breakBefore(site, next.start, owner ? indentOfBlock(site, owner) : indent);
  return replace(end, next.start, brace + text);
}

// src/fix/fixers/declarations.ts
var BLOCK_OR_CLASS_BODY = /^(SLIST|OBJBLOCK)$/;
var multipleDeclarations = (site) => {
  const { violation, source, tokens } = site;
  const variable = site.node();
  const siblings = variable?.parent?.children ?? [];
  if (!variable || !BLOCK_OR_CLASS_BODY.test(variable.parent?.type ?? "")) return void 0;
  let first = siblings.indexOf(variable);
  let last = siblings.indexOf(variable);
  while (siblings[first - 1]?.type === "COMMA") first -= 2;
  while (siblings[last + 1]?.type === "COMMA") last += 2;
  const start2 = siblings[first]?.firstOffset ?? 0;
  if (!violation.kind.key.endsWith(".comma")) {
    const next = siblings.slice(last + 1).find(({ type: type2 }) => type2 === "VARIABLE_DEF");
    return next && makeRoom(site, next.firstOffset, void 0);
  }
  if (!startsLine(site, start2)) return makeRoom(site, start2, void 0);
  const parts = siblings.slice(first, last + 1);
  const names = parts.flatMap((part) => tokens.at(childOf(part, "IDENT")?.offset ?? -1) ?? []);
  const above = tokens.before(start2);
  const hasComment = tokens.between(start2, source.endOf(siblings[last]?.last ?? 0)).some(({ kind }) => kind === "comment");
  const hasBrackets = names.some(({ end }) => !isOneOf(tokens.codeAfter(end), "=", ",", ";"));
  if (hasComment || hasBrackets || above && isDocumentation(above)) return void 0;
  const type = source.text.slice(start2, names[0]?.start).trimEnd();
  const others = names.slice(1).map((name) => {
    const end = tokens.codeBefore(tokens.codeBefore(name.start)?.start ?? 0)?.end ?? 0;
    return replace(end, name.start, `;${source.lineBreak}${indentAt(site, start2)}${type} `);
  });
  return [replace(start2 + type.length, names[0]?.start ?? start2, " "), ...others];
};

// src/fix/fixers/empty-lines.ts
var emptyLines = (site) => {
  const { violation, source, tokens } = site;
  const { key: key2 } = violation.kind;
  if (key2.endsWith(".after") || key2.endsWith(".inside")) {
    return collapseFirstRun(site, violation.line - 1, source.lineCount);
  }
  const first = tokens.after(violation.offset);
  if (!first) return void 0;
  if (!startsLine(site, first.start))
    return key2.endsWith(".lines") ? void 0 : makeRoom(site, first.start, void 0);
  if (key2.endsWith(".lines")) {
    const previous = tokens.codeBefore(first.start);
    return collapseFirstRun(site, previous ? source.lineAt(previous.end - 1) : 1, violation.line);
  }
  let top = first;
  for (let above = tokens.before(top.start); above?.kind === "comment"; above = tokens.before(top.start)) {
    if (!startsLine(site, above.start) || !tokens.before(above.start)) break;
    top = above;
  }
  const isFirstInFile = !tokens.codeBefore(first.start);
  const line = source.lineAt((isFirstInFile ? first : top).start);
  return source.isBlank(line - 1) ? void 0 : [insert(source.startOf(line), source.lineBreak)];
};
function collapseFirstRun(site, from, to) {
  const { source } = site;
  for (let line = from; line < to; line++) {
    if (!source.isBlank(line) || !source.isBlank(line + 1) || startsInLiteral(site, line)) continue;
    let last = line + 1;
    while (source.isBlank(last + 1)) last++;
    return [replace(source.startOf(line + 1), source.startOf(last + 1), "")];
  }
  return void 0;
}

// src/fix/fixers/empty-statement.ts
var emptyStatement = (site) => {
  const semicolon = flagged(site);
  const block = site.node()?.parent;
  if (!semicolon || block?.type !== "SLIST") return void 0;
  const isWholeCase = block.parent?.type === "CASE_GROUP" && block.children.every(({ type }) => type === "EMPTY_STAT");
  return isWholeCase ? void 0 : [remove(site, semicolon)];
};

// src/fix/java/classes.ts
var PLAIN_SUPERTYPE = /^(Object|Runnable|AutoCloseable|Comparable|Iterable|Cloneable)$/;
var NAMES_SUPERTYPES = /^(EXTENDS|IMPLEMENTS)_CLAUSE$/;
function hasUnknownSupertype(site, type) {
  const clauses = type.children.filter((child) => NAMES_SUPERTYPES.test(child.type));
  const names = (type.type === "LITERAL_NEW" ? [type] : clauses).flatMap(
    ({ children }) => children.filter((child) => child.type === "IDENT" || child.type === "DOT")
  );
  return names.some((name) => !PLAIN_SUPERTYPE.test(site.tokens.at(name.offset)?.text ?? ""));
}
function annotationsOf(site, declaration) {
  return (childOf(declaration, "MODIFIERS")?.children ?? []).filter(({ type }) => type === "ANNOTATION").map((annotation) => childOf(annotation, "IDENT") ?? childOf(annotation, "DOT")).map((name) => site.tokens.at(name?.lastOffset ?? -1)?.text ?? "");
}
function modifierFromLombok(site, type) {
  const annotations = annotationsOf(site, type);
  if (annotations.includes("UtilityClass")) return "static";
  return annotations.includes("Value") || annotations.includes("FieldDefaults") ? "final" : void 0;
}

// src/fix/fixers/final-class.ts
var MEANT_TO_BE_EXTENDED = ["ABSTRACT", "LITERAL_SEALED", "LITERAL_NON_SEALED"];
var READ_BY_THE_COMPILER = /^(SuppressWarnings|Deprecated)$/;
var finalClass = (site) => {
  const type = site.node();
  const keyword = childOf(type, "LITERAL_CLASS");
  if (!type || !keyword || MEANT_TO_BE_EXTENDED.some((each) => hasModifier(type, each))) return void 0;
  if (!annotationsOf(site, type).every((name) => READ_BY_THE_COMPILER.test(name))) return void 0;
  const isVersioned = childOf(type, "OBJBLOCK")?.children.some(
    (member) => nameOf2(site, member) === "serialVersionUID"
  );
  if (hasUnknownSupertype(site, type) && !isVersioned || isExtended(site, type)) return void 0;
  return [insert((childOf(childOf(type, "MODIFIERS"), "STRICTFP") ?? keyword).offset, "final ")];
};
function isExtended(site, type) {
  const name = nameOf2(site, type);
  const namesIt = (node) => node.type === "DOT" ? node.children.some(namesIt) : node.type === "IDENT" && site.tokens.at(node.offset)?.text === name;
  return site.tokens.all.filter(({ text }) => text === "extends" || text === "new").flatMap(({ start: start2 }) => site.nodesAt(start2)).some(
    (node) => (node.type === "EXTENDS_CLAUSE" || childOf(node, "OBJBLOCK")) && node.children.some(namesIt)
  );
}

// src/fix/java/assignments.ts
var RUNS_ONCE = /^(SLIST|CASE_GROUP|SWITCH_RULE|LITERAL_(IF|ELSE|SWITCH|TRY|CATCH|FINALLY|SYNCHRONIZED))$/;
var LEAVES_SWITCH = /^LITERAL_(BREAK|RETURN|THROW)$/;
function isAssignedOnce(site, variable, block) {
  const paths = writesOf(site, variable, block).map(({ start: start2 }) => {
    const outwards = [...ancestorsOf(site.nodesAt(start2).at(-1))];
    return outwards.slice(0, outwards.indexOf(block) + 1);
  });
  const isPlain2 = ([operator, statement, ...around]) => operator?.type === "ASSIGN" && statement?.type === "EXPR" && around.every(({ type }) => RUNS_ONCE.test(type));
  const excludeEachOther = (earlier, later) => {
    const fork = earlier.findIndex((node) => later.includes(node));
    const branch = earlier[fork - 1];
    if (branch?.type === "CASE_GROUP") return endsInJump(childOf(branch, "SLIST"));
    const otherwise = childOf(earlier[fork], "LITERAL_ELSE");
    const isCondition = branch === earlier[fork]?.children[1];
    return branch?.type === "SWITCH_RULE" || !isCondition && later.some((node) => node === otherwise);
  };
  return paths.every(
    (path, i3) => isPlain2(path) && paths.slice(i3 + 1).every((later) => excludeEachOther(path, later))
  );
}
function endsInJump(block) {
  const last = block?.children.findLast(({ type }) => type !== "RCURLY");
  return last?.type === "SLIST" ? endsInJump(last) : LEAVES_SWITCH.test(last?.type ?? "");
}

// src/fix/java/constants.ts
var CONSTANT_TYPE = /^(boolean|byte|short|char|int|long|float|double|var|String)$/;
var TEXT_LITERAL = /^(STRING_LITERAL|TEXT_BLOCK)/;
var DECLARES_VARIABLE = /^(VARIABLE|PARAMETER)_DEF$/;
var NEVER_CONSTANT = /^(METHOD_CALL|METHOD_REF|LITERAL_(NEW|NULL|THIS|INSTANCEOF|SWITCH)|INDEX_OP|LAMBDA|ARRAY_INIT)$/;
var CONDITION = /^(LITERAL_WHILE|LITERAL_DO|FOR_CONDITION|PATTERN_DEF|LITERAL_WHEN)$/;
var TYPED_BY_VALUE = /^(SWITCH_RULE|LITERAL_YIELD)$/;
var DECLARED_BEFORE_ITS_SCOPE = /^(PARAMETERS|FOR_INIT|FOR_EACH_CLAUSE)$/;
var mayBeConstant = (expression) => ![...descendantsOf(expression)].some(({ type }) => NEVER_CONSTANT.test(type));
var captures = ({ type }) => type === "OBJBLOCK" || type === "LAMBDA";
function isConstantIfFinal(site, variable) {
  const type = childOf(variable, "TYPE");
  const value = childOf(variable, "ASSIGN");
  if (!type || !value) return false;
  const { start: start2, end } = rangeOf(site, type);
  return CONSTANT_TYPE.test(site.tokens.codeBetween(start2, end).at(-1)?.text ?? "") && mayBeConstant(value);
}
function mattersAsConstant(site, variable, scope) {
  const value = childOf(variable, "ASSIGN");
  if (!value || !isConstantIfFinal(site, variable) || !isAllConstant(site, value, scope)) return false;
  const name = nameOf2(site, variable);
  const isUse = ({ type, offset }) => type === "IDENT" && offset > value.lastOffset && site.tokens.at(offset)?.text === name;
  return [...descendantsOf(scope)].filter(isUse).some((use) => {
    const outwards = [...ancestorsOf(use)];
    if (outwards.slice(0, outwards.indexOf(scope)).some(captures)) return true;
    const expression = [use, ...outwards.slice(0, outwards.findIndex(({ type }) => type === "EXPR") + 1)];
    const whole = expression.at(-1) ?? use;
    if (expression.some((node) => node.type === "QUESTION")) return true;
    const sums = expression.filter((node) => node.type === "PLUS" && node.parent?.type !== "PLUS");
    if (sums.some((sum) => isAllConstant(site, sum, scope) && !isArithmetic(site, sum, scope))) return true;
    const holder = whole.parent;
    if (holder?.type === "ASSIGN" && holder.parent) return mattersAsConstant(site, holder.parent, scope);
    const decides = CONDITION.test(holder?.type ?? "") || TYPED_BY_VALUE.test(holder?.type ?? "");
    return decides && isAllConstant(site, whole, scope);
  });
}
function variablesIn(site, expression, scope) {
  const method = [scope, ...ancestorsOf(scope)].find(({ parent }) => parent?.type === "OBJBLOCK") ?? scope;
  const declared = [...descendantsOf(method)].filter(({ type }) => DECLARES_VARIABLE.test(type));
  return [expression, ...descendantsOf(expression)].filter(({ type, parent }) => type === "IDENT" && parent?.type !== "DOT").map(({ offset }) => {
    const namesakes = declared.filter((node) => nameOf2(site, node) === site.tokens.at(offset)?.text);
    return namesakes.findLast((node) => node.offset < offset && offset <= (reachOf(node)?.lastOffset ?? 0));
  });
}
function reachOf(variable) {
  return DECLARED_BEFORE_ITS_SCOPE.test(variable.parent?.type ?? "") ? variable.parent?.parent : variable.parent;
}
function isAllConstant(site, expression, scope) {
  const varies = (variable) => {
    const value = childOf(variable, "ASSIGN");
    if (!variable || !value) return variable !== void 0;
    return !mayBeConstant(value) || !hasModifier(variable, "FINAL") && isAssigned(site, variable, scope);
  };
  return mayBeConstant(expression) && !variablesIn(site, expression, scope).some(varies);
}
function isArithmetic(site, sum, scope) {
  const isNumber = (variable) => childOf(variable, "TYPE")?.children[0]?.type.startsWith("LITERAL_");
  const hasText = [...descendantsOf(sum)].some(({ type }) => TEXT_LITERAL.test(type));
  const hasField = [...descendantsOf(sum)].some(({ type }) => type === "DOT");
  return !hasText && !hasField && variablesIn(site, sum, scope).every(isNumber);
}

// src/fix/fixers/final-local.ts
var SCOPE = /^(SLIST|LITERAL_FOR|LITERAL_CATCH|METHOD_DEF|CTOR_DEF)$/;
var finalLocal = (site) => {
  const flagged2 = site.node();
  const variable = flagged2?.type === "VARIABLE_DEF" ? flagged2 : flagged2?.parent;
  const scope = [...ancestorsOf(variable)].find(({ type }) => SCOPE.test(type));
  if (!variable || !scope || sharesDeclaration(variable) || hasModifier(variable, "FINAL")) return void 0;
  const isBlank = variable.type === "VARIABLE_DEF" && !childOf(variable, "ASSIGN") && variable.parent?.type !== "FOR_EACH_CLAUSE";
  const reach = scope.parent?.type === "CASE_GROUP" && scope.parent.parent || scope;
  if (isBlank)
    return reach === scope && isAssignedOnce(site, variable, scope) ? makeFinal(site, variable) : void 0;
  if (isAssigned(site, variable, reach) || mattersAsConstant(site, variable, reach)) return void 0;
  return makeFinal(site, variable);
};

// src/fix/fixers/final-newline.ts
var TAKES_NO_LINE_BREAK = /[\r\n\\]/;
var finalNewline = ({ source: { text, lineBreak } }) => text === "" || TAKES_NO_LINE_BREAK.test(text.slice(-1)) ? void 0 : [insert(text.length, lineBreak)];

// src/fix/fixers/final-parameter.ts
var VARIABLE = /^(PARAMETER|VARIABLE|PATTERN_VARIABLE)_DEF$/;
var HAS_PARAMETERS = /^(METHOD_DEF|CTOR_DEF|LITERAL_CATCH|LITERAL_FOR)$/;
var finalParameter = (site) => {
  const node = site.node();
  const around = node ? [node, ...ancestorsOf(node)] : [];
  const parameter = around.find(({ type }) => VARIABLE.test(type));
  const scopes = parameter?.type === "PATTERN_VARIABLE_DEF" ? /^OBJBLOCK$/ : HAS_PARAMETERS;
  const scope = around.find(({ type }) => scopes.test(type));
  return parameter && scope && !isAssigned(site, parameter, scope) ? makeFinal(site, parameter) : void 0;
};

// src/fix/java/protected.ts
var LEGAL_WORDING = /\bcopyright\b|\(c\)\s*\d|©|\bSPDX-|all rights reserved|\blicen[sc]ed (under|to)\b|under the terms of|permission is hereby granted|redistribution and use|\bpublic domain\b|\blicen[sc]e:/i;
var USUAL_TAGS = { off: /(@formatter|spotless):off\b/g, on: /(@formatter|spotless):on\b/g };
var STARTS_SCRIPT = /^\/\/.*\$\{?0/;
var isLicence = ({ text }) => LEGAL_WORDING.test(text);
function protectedRangesOf(file, ownTags) {
  const script = scriptLineOf(file);
  return [
    // Nothing may be put before it either.
    ...script ? [{ start: -1, end: script.end }] : [],
    ...licencesOf(file),
    ...[USUAL_TAGS, ownTags].flatMap((tags) => tags ? unformattedOf(file, tags) : [])
  ];
}
function scriptLineOf({ source, tokens }) {
  return STARTS_SCRIPT.test(source.line(1)) ? tokens.at(0) : void 0;
}
function touches(edit, ranges) {
  return ranges.some(({ start: start2, end }) => edit.start < end && edit.end > start2);
}
function licencesOf({ source, tokens }) {
  const notices = [];
  for (const token of tokens.all) {
    if (token.text === "{") break;
    if (token.kind !== "comment") continue;
    const previous = notices.at(-1)?.at(-1);
    if (previous && continuesRun(source, previous, token)) notices.at(-1)?.push(token);
    else notices.push([token]);
  }
  return notices.filter((comments) => comments.some(isLicence)).map((comments) => ({ start: comments[0]?.start ?? 0, end: comments.at(-1)?.end ?? 0 }));
}
function continuesRun(source, previous, comment) {
  if (!previous.text.startsWith("//") || !comment.text.startsWith("//")) return false;
  const isRightBelow = source.lineAt(comment.start) === source.lineAt(previous.start) + 1;
  return isRightBelow && source.text.slice(previous.end, comment.start).trim() === "";
}
function unformattedOf({ source, tokens }, tags) {
  const ranges = [];
  let start2;
  for (const comment of tokens.all.filter(({ kind }) => kind === "comment")) {
    const lastOf = (tag) => [...comment.text.matchAll(tag)].at(-1)?.index ?? -1;
    const off = lastOf(tags.off);
    if (off >= 0) start2 ??= comment.start;
    if (lastOf(tags.on) > off && start2 !== void 0) {
      ranges.push({ start: start2, end: comment.end });
      start2 = void 0;
    }
  }
  return start2 === void 0 ? ranges : [...ranges, { start: start2, end: source.text.length }];
}

// src/fix/fixers/header.ts
var LEGAL = /copyright|licen[sc]e|\(c\)|©|SPDX|all rights/i;
var AT_MOST_A_LINE_BREAK = /^\r?\n?$/;
var LONGEST_NOTICE = 2e4;
var FINAL_LINE_BREAK = /(\r\n?|\n)$/;
var LEADING_BLANK_LINES = /^\s*[\r\n]/;
var NO_PART_OF_WORDING = /<\/?p>|[^\p{L}\p{N}]/gu;
var ANCHORS = /^\^|(?<!\\)\$$/g;
var PART_OF_PATTERN = /\\Q.*?(\\E|$)|\\.|\[[^\\^]\]|./g;
var MATCHES_MANY_TEXTS = /^([*+?|[\]{}()^$]|\\\w)$/;
var QUOTED_PART = /^\\Q(.*?)(?:\\E)?$|^\\(.)$|^\[(.)\]$/;
var STARTS_CODE = /^(package|import)\b/;
var linesOf2 = (text) => text.replace(FINAL_LINE_BREAK, "").split(/\r\n?|\n/);
var header = (site) => {
  const { violation, source, nearby } = site;
  const settings = ownSettingsOf(violation.kind).find(
    ({ fileExtensions = "java" }) => /java/.test(fileExtensions)
  );
  if (!settings || scriptLineOf(site)) return void 0;
  const template = templateOf(site, settings);
  const model = spelledOut(template) ?? usualNotice(nearby.headers.neighbours, template);
  const own = noticeOf(source.text);
  const write = (end, lines) => lines && [replace(0, end, lines.map((line) => line + source.lineBreak).join(""))];
  if (!LEGAL.test(own)) return write(LEADING_BLANK_LINES.exec(source.text)?.[0].length ?? 0, model);
  const saysTheSame = (lines) => lines && wordingOf(lines.join("")) === wordingOf(own);
  return write(own.length, [model, mended(own, template)].find(saysTheSame));
};
var wordingOf = (text) => text.replaceAll("https:", "http:").replace(NO_PART_OF_WORDING, "");
function usualNotice(neighbours, template) {
  const notices = neighbours.filter((text) => fits2(linesOf2(text), template)).flatMap((text) => noticeOf(text) || []);
  const usual = minBy(groupBy(notices, (text) => text).values(), ({ length }) => -length);
  return usual && linesOf2(usual[0]);
}
function mended(notice, template) {
  const lines = linesOf2(notice.replace(LEADING_BLANK_LINES, "")).map((line, i3) => {
    const { pattern, text = line } = template[i3] ?? {};
    return [line, line.replaceAll("http:", "https:")].find((each) => pattern?.test(each)) ?? text;
  });
  return template[lines.length]?.text === "" ? [...lines, ""] : lines;
}
function noticeOf(text) {
  const { all: all2 } = new Tokens(text.slice(0, LONGEST_NOTICE));
  const code2 = all2.findIndex(({ kind }) => kind !== "comment");
  const legal = all2.slice(0, code2 < 0 ? void 0 : code2).findLastIndex((comment) => LEGAL.test(comment.text));
  let last = Math.max(legal, 0);
  const continues2 = (i3) => all2[i3]?.text.startsWith("//") && AT_MOST_A_LINE_BREAK.test(text.slice(all2[i3 - 1]?.end, all2[i3]?.start));
  while (continues2(last + 1)) last++;
  const end = all2[last]?.kind === "comment" ? all2[last]?.end : void 0;
  return end === void 0 ? "" : text.slice(0, end) + (LEADING_BLANK_LINES.exec(text.slice(end))?.[0] ?? "");
}
function templateOf({ violation, nearby: { headers } }, settings) {
  const text = settings.header?.replaceAll("\\n", "\n") ?? headers.templates.get(settings.headerFile ?? "");
  return (text ? linesOf2(text) : []).map((line, i3) => {
    const isListed = (numbers) => listIn(numbers).includes(`${i3 + 1}`);
    if (isListed(settings.ignoreLines)) return { pattern: /^/, text: void 0, repeats: false };
    if (violation.kind.check === "Header")
      return { pattern: new RegExp(`^${quoted(line)}$`), text: line, repeats: false };
    return {
      pattern: javaPattern(line || "^$"),
      text: literalOf(line),
      repeats: isListed(settings.multiLines)
    };
  });
}
function literalOf(pattern) {
  const parts = pattern.replace(ANCHORS, "").match(PART_OF_PATTERN) ?? [];
  if (parts.some((part) => MATCHES_MANY_TEXTS.test(part))) return void 0;
  return parts.map((part) => part.replace(QUOTED_PART, "$1$2$3")).join("");
}
function spelledOut(template) {
  const fixed = template.filter(({ repeats }) => !repeats);
  const end = fixed.findIndex(({ text }) => text === void 0 || STARTS_CODE.test(text));
  const lines = fixed.slice(0, end < 0 ? void 0 : end).map(({ text = "" }) => text);
  const next = fixed[lines.length];
  const { all: all2 } = new Tokens(lines.join("\n"));
  const isWhole = !next || next.text !== void 0 || all2.at(-1)?.text.endsWith("*/");
  if (all2.length === 0 || all2.some(({ kind }) => kind !== "comment") || !isWhole) return void 0;
  return lines.at(-1) === "" || next && !next.pattern?.test("") ? lines : [...lines, ""];
}
function fits2(lines, template) {
  let at = 0;
  return template.every(({ pattern = /^/, repeats }) => {
    while (repeats && at < lines.length && pattern.test(lines[at] ?? "")) at++;
    return repeats || pattern.test(lines[at++] ?? "");
  });
}

// src/fix/fixers/import-rules.ts
function bestMatch(patterns, name, costOf2) {
  const matches = patterns.flatMap((pattern, index) => {
    const match = pattern?.exec(name);
    return match ? { index, cost: costOf2(match.index, match[0].length) } : [];
  });
  return minBy(matches, ({ cost }) => cost)?.index ?? -1;
}
var OUTWEIGHS = 1e4;
function groupPatterns(groups) {
  return listIn(groups).map((group) => {
    if (group.startsWith("/")) return javaPattern(group.slice(1, -1));
    return new RegExp(group === "*" ? "" : `^${quoted(group.replace(/\.?$/, "."))}`);
  });
}
function importOrderRules(settings) {
  const option = settings.option?.trim().toLowerCase() ?? "under";
  const staticsApart = option === "top" || option === "bottom";
  const groups = groupPatterns(settings.groups);
  const staticGroups = groupPatterns(settings.staticGroups);
  const groupOf = ({ name, isStatic }) => {
    const patterns = isStatic && staticsApart ? staticGroups : groups;
    const index = bestMatch(patterns, name, (at, length) => at * OUTWEIGHS - length);
    return index < 0 ? patterns.length : index;
  };
  const staticRank = { top: -1, above: -1, under: 1, bottom: 1 }[option] ?? 0;
  const byKind = (a2, b) => staticRank * (Number(a2.isStatic) - Number(b.isStatic));
  const byGroup = (a2, b) => staticsApart && byKind(a2, b) || groupOf(a2) - groupOf(b);
  const byText = (a2, b) => isOn(settings.caseSensitive, true) ? compareText(a2, b) : compareText(a2.toLowerCase(), b.toLowerCase());
  const byName = (a2, b) => {
    const containerOf = ({ name }) => name.slice(0, name.lastIndexOf("."));
    if (!isOn(settings.ordered, true)) return 0;
    if (a2.isStatic && b.isStatic && isOn(settings.useContainerOrderingForStatic))
      return byText(containerOf(a2), containerOf(b)) || byText(a2.name, b.name);
    return a2.isStatic && staticsApart && !isOn(settings.sortStaticImportsAlphabetically) ? 0 : byText(a2.name, b.name);
  };
  const separated = isOn(settings.separated);
  const separatedStatics = isOn(settings.separatedStaticGroups);
  return {
    compare: (a2, b) => byGroup(a2, b) || byKind(a2, b) || byName(a2, b),
    areApart(a2, b) {
      if (byGroup(a2, b) === 0) return false;
      if (a2.isStatic !== b.isStatic) return separated || separatedStatics;
      return a2.isStatic && staticsApart ? separatedStatics : separated;
    }
  };
}
function customImportOrderRules(settings, ownPackage) {
  const rules = listIn(settings.customImportOrderRules?.replaceAll("###", ","));
  const samePackage = rules.find((kind) => kind.startsWith("SAME_PACKAGE"));
  const domainsOf = (name) => name.split(".", Number(/\d+/.exec(samePackage ?? "")?.[0])).join(".");
  const patternOf2 = (kind, pattern) => rules.includes(kind) ? javaPattern(pattern) : void 0;
  const thirdParty = patternOf2("THIRD_PARTY_PACKAGE", settings.thirdPartyPackageRegExp ?? ".*");
  const patterns = [
    patternOf2("STANDARD_JAVA_PACKAGE", settings.standardPackageRegExp ?? String.raw`^(java|javax)\.`),
    patternOf2("SPECIAL_IMPORTS", settings.specialImportsRegExp ?? "^$")
  ];
  const ruleOf = ({ name, isStatic }) => {
    if (isStatic && rules.includes("STATIC")) return "STATIC";
    if (samePackage && domainsOf(name) === domainsOf(ownPackage)) return samePackage;
    const best = ["STANDARD_JAVA_PACKAGE", "SPECIAL_IMPORTS"][bestMatch(patterns, name, (at, length) => at - length * OUTWEIGHS)];
    return best ?? (thirdParty?.test(name) ? "THIRD_PARTY_PACKAGE" : "");
  };
  const groupOf = (each) => [...rules, ""].indexOf(ruleOf(each));
  const keyOf3 = ({ name }) => isOn(settings.sortImportsInGroupAlphabetically) ? name.replaceAll(".", " ") : "";
  return {
    compare: (a2, b) => groupOf(a2) - groupOf(b) || compareText(keyOf3(a2), keyOf3(b)),
    areApart: (a2, b) => isOn(settings.separateLineBetweenGroups, true) && groupOf(a2) !== groupOf(b)
  };
}

// src/fix/fixers/import-order.ts
var PACKAGE_LINE = /^\s*package\s+([^\s;]+)/m;
var MODULE_IMPORT = /^\s*import\s+module\s+\w[^;]*;\s*(\/\/.*)?$/;
var IMPORT_LINE = /^\s*import\s+(?<modifier>static\s+)?(?<name>[^\s;]+)\s*;\s*(\/\/.*|\/\*.*\*\/\s*)?$/;
var importOrder = (site) => {
  const { violation, source } = site;
  const { check } = violation.kind;
  const [settings, ...others] = ownSettingsOf(violation.kind);
  const imports = importsOf(site);
  if (!settings || others.length > 0 || !imports) return void 0;
  const ownPackage = PACKAGE_LINE.exec(source.text)?.[1] ?? "";
  const rules = check === "ImportOrder" ? importOrderRules(settings) : customImportOrderRules(settings, ownPackage);
  const inOrder = longestInOrder(imports, rules, ({ line }) => site.isChanged(line) ? 1 : 2);
  const violationsOn = (line) => [
    ...line === violation.line ? [violation] : [],
    ...site.alsoOn(line)
  ];
  const toMove = (flagged2, index, isAboutGap) => {
    const misplaced = misplacedAround(imports, index, inOrder, isAboutGap);
    const previous = imports[index - 1];
    const changed = misplaced.filter(({ line }) => site.isChanged(line));
    if (isAboutGap && previous && rules.compare(previous, flagged2) <= 0)
      return withRestOfGroup(changed, misplaced, rules);
    return misplaced.includes(flagged2) ? withRestOfGroup([flagged2, ...changed], misplaced, rules) : misplaced;
  };
  const faults = imports.flatMap(
    (flagged2, index) => violationsOn(flagged2.line).filter(({ kind }) => kind.check === check).map(({ kind }) => ({ flagged: flagged2, misplaced: toMove(flagged2, index, kind.key.includes("separat")) }))
  ).filter(({ misplaced }) => misplaced.every(({ top, line }) => top === line));
  if (!faults.some(({ flagged: flagged2 }) => flagged2.line === violation.line)) return void 0;
  const moved = new Set(faults.flatMap(({ misplaced }) => misplaced));
  const order = imports.filter((each) => !moved.has(each));
  for (const each of moved) {
    const before = order.findLastIndex((other) => inOrder.has(other) && rules.compare(other, each) <= 0);
    order.splice(before + 1, 0, each);
    inOrder.add(each);
  }
  return rearrange(site, imports, order, moved, new Set(faults.map(({ flagged: flagged2 }) => flagged2)), rules);
};
function withRestOfGroup(moving, misplaced, rules) {
  const rootOf = ({ name, isStatic }) => isStatic ? "static" : name.split(".")[0];
  return [...groupBy(misplaced, rootOf).values()].flatMap((group) => {
    const own = group.filter((each) => moving.includes(each));
    const isSorted = group.toSorted(rules.compare).every((each, i3) => each === group[i3]);
    return own.length > 0 && isSorted ? group : own;
  });
}
function importsOf(site) {
  const { source, tokens } = site;
  const imports = [];
  for (const keyword of tokens.all.filter(({ text }) => text === "import")) {
    const line = source.lineAt(keyword.start);
    if (MODULE_IMPORT.test(source.line(line))) continue;
    const { modifier, name } = IMPORT_LINE.exec(source.line(line))?.groups ?? {};
    const comments = tokens.codeBefore(keyword.start) ? commentsAbove(site, line) : [];
    const top = source.lineAt((comments[0] ?? keyword).start);
    const between = linesFrom((imports.at(-1)?.line ?? top) + 1, top - 1);
    if (!name || comments.some(isDirective) || !between.every((each) => source.isBlank(each)))
      return void 0;
    imports.push({ name, isStatic: modifier !== void 0, line, top });
  }
  return imports;
}
function longestInOrder(imports, rules, weightOf) {
  const sorted = imports.toSorted(rules.compare);
  const runs = [];
  for (const last of imports) {
    const rank = sorted.indexOf(last);
    const rest = minBy(
      runs.filter((run) => run.rank < rank),
      ({ weight }) => -weight
    );
    runs.push({ last, rank, weight: weightOf(last) + (rest?.weight ?? 0), rest });
  }
  const chosen = /* @__PURE__ */ new Set();
  for (let run = minBy(runs, ({ weight }) => -weight); run; run = run.rest) chosen.add(run.last);
  return chosen;
}
function misplacedAround(imports, index, inOrder, isAboutGap) {
  const isMisplaced = (each) => each !== void 0 && !inOrder.has(each);
  const culprit = imports.slice(0, index + 1).findLastIndex(isMisplaced);
  if (culprit < 0 || isAboutGap && culprit < index - 1) return [];
  let first = culprit;
  let last = culprit;
  while (isMisplaced(imports[first - 1])) first--;
  while (isMisplaced(imports[last + 1])) last++;
  return imports.slice(first, last + 1);
}
function rearrange({ source }, imports, order, moved, flagged2, rules) {
  const edits = [];
  let start2 = source.startOf(imports[0]?.top ?? 1);
  let text = "";
  for (const [i3, each] of order.entries()) {
    const previous = order[i3 - 1];
    if (previous && rules.areApart(previous, each)) text += source.lineBreak;
    if (moved.has(each)) {
      text += source.line(each.line) + source.lineBreak;
      continue;
    }
    if (flagged2.has(each) || previous !== imports[imports.indexOf(each) - 1])
      edits.push(replace(start2, source.startOf(each.top), text));
    start2 = source.startOf(each.line + 1);
    text = "";
  }
  const end = source.startOf((imports.at(-1)?.line ?? 0) + 1);
  return [...edits, replace(start2, end, text)];
}

// src/fix/java/prose.ts
var QUOTED_CODE = /\{@(?:[^{}]|\{[^{}]*\})*\}|`[^`]*`|<(code|tt)>.*?<\/\1>|\[[^\]]*\](\([^)]*\))?(?=[\s.,]|$)/g;
var STRING_OR_ADDRESS = /"[^"]*"|\w+:\/\/\S+/g;
var HTML = /<\/?[a-zA-Z][^<>]*>|&#?\w+;/g;
var BLOCK_TAG = /^@(?:(?:param|throws|exception)\s+\S+|\w+)(?:\s+|$)/;
var TAG_WITH_PROSE = /^@(param|return|throws|exception|deprecated|apiNote|implSpec|implNote)\b/;
var LIST_MARK = /^([-*+•]|\(?(\d+|[a-zA-Z]|[ivx]+)[.)])\s+/;
var PLAIN_WORD = new RegExp(`^[("']*\\p{L}[\\p{L}'\u2019/-]*[)"']*[.,;:!?]*\\)?$`, "u");
var JAVA_KEYWORD = /^(abstract|assert|boolean|byte|case|catch|char|class|double|else|enum|extends|final|float|implements|import|instanceof|int|interface|long|new|package|private|protected|public|return|short|static|synchronized|throws?|transient|var|void|volatile)$/;
var WORDS_IN_A_PHRASE = 3;
var LEAST_SHARE_OF_WORDS = 0.6;
var COLUMNS = /\S( {3,}|\t)\s*\S/;
var DRAWING_OR_MARKUP = /[-=*_#+~]{4}|<-|--+>|^[#>|$^]|\|.*\||^\[[^\]]*\]:/;
var SURELY_CODE = /[{+=]$|\);$|(^|\s)\/\/|(^|\s)--?[a-zA-Z][\w.-]*(=|\s+--?[a-zA-Z])/;
var MAYBE_CODE = /[;}(]$|^[})\].]|\s[-+*/]?=\s|\w\(/;
var SMALL_LETTERS_ONLY = new RegExp("^\\p{Ll}+\\W*$", "u");
var COMMENT_MARKS = /^[\s/*]+|[\s/*]+$/g;
var STARTS_WITH_WORD = /^[\p{L}\p{N}("']/u;
var ORDINARY_WORD = new RegExp("^\\p{L}\\p{Ll}+\\W*$", "u");
function masked(text) {
  const body = text.replace(BLOCK_TAG, "").replace(LIST_MARK, "");
  return body.replace(QUOTED_CODE, "it").replace(STRING_OR_ADDRESS, "0").replace(HTML, "").trim();
}
function hasPhrase(words2) {
  let run = [];
  for (const word of words2) {
    run = PLAIN_WORD.test(word) ? [...run, word] : [];
    const names = run.filter((each) => !JAVA_KEYWORD.test(each));
    if (names.length >= WORDS_IN_A_PHRASE && names.some((name) => SMALL_LETTERS_ONLY.test(name))) return true;
    if (/[,;]$/.test(word)) run = [];
  }
  return false;
}
function isMostlyWords(words2) {
  return words2.filter((word) => PLAIN_WORD.test(word)).length >= LEAST_SHARE_OF_WORDS * words2.length;
}
function couldBeProse(text) {
  const plain2 = masked(text);
  if (text === "" || isDirective({ text }) || isLicence({ text })) return false;
  if ([COLUMNS, DRAWING_OR_MARKUP, SURELY_CODE].some((pattern) => pattern.test(plain2))) return false;
  return !MAYBE_CODE.test(plain2) || hasPhrase(plain2.split(/\s+/));
}
function isProse(lines) {
  if (!lines.every(couldBeProse)) return false;
  const words2 = lines.flatMap((line) => masked(line).split(/\s+/));
  return TAG_WITH_PROSE.test(lines[0] ?? "") || hasPhrase(words2) && isMostlyWords(words2);
}
function isForPeople(comment) {
  const lines = comment.text.split(/\r\n?|\n/).flatMap((line) => line.replace(COMMENT_MARKS, "") || []);
  return !isDirective(comment) && lines.every(couldBeProse) && STARTS_WITH_WORD.test(lines[0] ?? "");
}
function isRemark(lines) {
  const words2 = lines.flatMap((line) => masked(line).split(/\s+/));
  const hasSmallLetters = words2.some((word) => ORDINARY_WORD.test(word));
  return lines.every(couldBeProse) && words2.length > 1 && isMostlyWords(words2) && hasSmallLetters;
}

// src/fix/java/static-imports.ts
var OF_EVERY_OBJECT = /^(clone|equals|finalize|getClass|hashCode|notify|notifyAll|toString|wait)$/;
var SUPPLIES_METHODS = /^(LITERAL_NEW|(ENUM|ENUM_CONSTANT|RECORD)_DEF|(EXTENDS|IMPLEMENTS)_CLAUSE)$/;
var DECLARES_VARIABLE2 = /^((VARIABLE|PARAMETER|ENUM_CONSTANT)_DEF|RESOURCE)$/;
var NAME_OF_A_TYPE = new RegExp("^\\p{Lu}.*\\p{Ll}", "u");
function staticallyImportedMethods(site) {
  const { tokens } = site;
  const imports = tokens.all.filter(({ text }) => text === "import").map((each) => partsOfImport(site, each));
  const stars = imports.filter((parts) => parts[0] === "static" && parts.at(-1) === "*");
  if (stars.length !== 1 || tokens.all.some(({ text }) => text === "lombok")) return void 0;
  const imported = new Set(imports.map((parts) => parts.at(-1)));
  const names = tokens.all.filter(({ kind, start: start2 }) => kind === "word" && !isOneOf(tokens.codeBefore(start2), ".", "::")).flatMap(({ start: start2 }) => site.nodesAt(start2).findLast(({ type }) => type === "IDENT") ?? []);
  const methods = [];
  for (const [name, nodes] of groupBy(names, ({ offset }) => tokens.at(offset)?.text ?? "")) {
    const origins = nodes.filter(isCalled).map((call) => originOf(site, call, name));
    if (origins.includes("import") && !imported.has(name)) methods.push(name);
    else if (origins.some((origin) => origin !== "file")) return void 0;
    if (imported.has(name) || NAME_OF_A_TYPE.test(name)) continue;
    const variables = nodes.filter((node) => !isCalled(node));
    if (!variables.every((use) => isDeclaredInFile(site, use, variables))) return void 0;
  }
  return methods.sort();
}
function partsOfImport({ tokens }, keyword) {
  const parts = [];
  for (let part = tokens.codeAfter(keyword.end); part && part.text !== ";"; part = tokens.codeAfter(part.end))
    parts.push(part.text);
  return parts;
}
var isCalled = ({ parent }) => parent?.type === "METHOD_CALL";
function originOf(site, call, name) {
  const around = [...ancestorsOf(call)];
  if (around.at(-1)?.type === "COMPACT_COMPILATION_UNIT") return "unknown";
  const bodies = around.filter(({ type }) => type === "OBJBLOCK");
  const members = bodies.flatMap(({ children }) => children);
  if (OF_EVERY_OBJECT.test(name) || members.some((each) => each.type === "METHOD_DEF" && nameOf2(site, each) === name))
    return "file";
  const types = bodies.flatMap(({ parent }) => parent ? [parent, ...parent.children] : []);
  return types.some(({ type }) => SUPPLIES_METHODS.test(type)) ? "unknown" : "import";
}
function isDeclaredInFile(site, use, namesakes) {
  const declares = (node) => node.parent?.type === "LAMBDA" ? node.parent.children[0] === node : DECLARES_VARIABLE2.test(node.parent?.type ?? "");
  if (!isInExpression(use)) return true;
  const around = new Set(ancestorsOf(use));
  return namesakes.filter(declares).some((name) => {
    const holder = name.parent?.parent;
    const scope = localScopeOf(site, name);
    if (scope) return name === use || scope.start <= use.offset && use.offset < scope.end;
    const owner = holder?.type === "PARAMETERS" ? holder.parent : holder;
    return name.parent?.type !== "RESOURCE" && owner !== void 0 && around.has(owner);
  });
}

// src/fix/fixers/imports.ts
var STARTS_WITH_IMPORT = /^\s*import\b/;
var IMPORT_OR_COMMENT_LINE = /^\s*(\/[/*]|\*|import[^;]*;\s*(\/[/*]|$))/;
var IMPORT_OF_MANY = /\.\s*\*\s*;|\bimport\s+module\b/;
var COMMENTED_OUT_IMPORT = /^\/\/\s*import\s.*;/;
var surplusImport = (site) => removal(site, removable(site, site.violation));
function removal(site, own) {
  const { source } = site;
  if (!own) return void 0;
  const removalOn = (line) => site.alsoOn(line).flatMap((other) => removable(site, other) ?? [])[0];
  let { start: start2, end } = own;
  for (let above = removalOn(source.lineAt(start2) - 1); above; above = removalOn(source.lineAt(start2) - 1))
    start2 = above.start;
  for (let below = removalOn(source.lineAt(end) + 1); below; below = removalOn(source.lineAt(end) + 1))
    end = below.end;
  const first = source.lineAt(start2);
  const last = source.lineAt(end);
  const isGroup = (first === 1 || source.isBlank(first - 1)) && source.isBlank(last + 1);
  const hasLinesOfItsOwn = linesFrom(first, last).every(
    (line) => IMPORT_OR_COMMENT_LINE.test(source.line(line))
  );
  return [
    isGroup && hasLinesOfItsOwn ? replace(source.startOf(first), source.startOf(last + 2), "") : remove(site, own)
  ];
}
var starImport = (site) => {
  const { source, tokens, nearby } = site;
  const statement = importAt(site, site.violation);
  if (!statement || !nearby.starImports) return void 0;
  const range = rangeOf(site, statement);
  const parts = tokens.between(range.start, range.end).map(({ text }) => text);
  const isStatic = statement.type === "STATIC_IMPORT";
  const owner = parts.slice(isStatic ? 2 : 1, -3).join("");
  const names = isStatic ? staticallyImportedMethods(site) : nearby.starImports.get(owner);
  const isPlain2 = !owner.includes("/") && startsLine(site, range.start) && endsLine(site, range.end);
  if (!names || !isPlain2) return void 0;
  if (names.length === 0) return removal(site, withComments(site, range));
  const imports = names.map((name) => `import ${isStatic ? "static " : ""}${owner}.${name};`);
  return [replaceRange(range, imports.join(source.lineBreak + indentAt(site, range.start)))];
};
function importAt({ nodesAt }, { offset }) {
  return nodesAt(offset).flatMap((node) => [node, ...ancestorsOf(node)]).find(({ type }) => type.endsWith("IMPORT"));
}
function removable(site, violation) {
  const { check } = violation.kind;
  const isSurplus = check === "UnusedImports" ? isUnused(site, violation) : check === "RedundantImport" && isRedundant(site, violation);
  const statement = importAt(site, violation);
  if (!isSurplus || !statement) return void 0;
  const range = rangeOf(site, statement);
  const holdsComment = site.tokens.between(range.start, range.end).some(({ kind }) => kind === "comment");
  return holdsComment ? void 0 : withComments(site, range);
}
function isUnused({ tokens }, { values }) {
  const name = `${values[0]}`.replace(/.*\./, "");
  return !tokens.all.some(
    (token) => token.kind === "comment" ? token.text.includes(name) && namesInDocumentation(token).includes(name) : token.text === name && tokens.codeBefore(token.start)?.text !== "."
  );
}
function isRedundant({ source }, { kind, values }) {
  return kind.key !== "import.lang" || values[0] === "java.lang.*" || !IMPORT_OF_MANY.test(source.text);
}
function withComments(site, { start: start2, end }) {
  const { source, tokens } = site;
  const line = source.lineAt(start2);
  const after = tokens.between(end, tokens.codeAfter(end)?.start ?? source.text.length);
  const trailing = after.filter((comment) => onOneLine(site, end - 1, comment.start));
  const above = (startsLine(site, start2) && tokens.codeBefore(start2) ? commentsAbove(site, line) : []).filter(
    (_, i3, all2) => !all2.slice(i3).some(({ text }) => COMMENTED_OUT_IMPORT.test(text))
  );
  const range = { start: above[0]?.start ?? start2, end: trailing.at(-1)?.end ?? end };
  if (above.length + trailing.length === 0) return range;
  const nextLine = source.line(source.lineAt(range.end - 1) + 1);
  const mayBeHeading = above.length > 0 && STARTS_WITH_IMPORT.test(nextLine);
  const isAlone3 = startsLine(site, start2) && endsLine(site, range.end);
  return isAlone3 && !mayBeHeading && [...above, ...trailing].every(isForPeople) ? range : void 0;
}

// src/fix/java/comment-lines.ts
var MARGIN = /^\s*(\/\/+|\/\*+(?!\/)|\*+(?!\/))?\s*/;
var LEADING_SLASHES = /^\s*\/\/+/;
var VERBATIM_ELEMENT = /<\/?(pre|table|xmp)\b/gi;
var BETWEEN_CELLS = /(?<!\|)\|(?!\|)/;
var FENCE = /^(```|~~~)/;
var CODE_TAG_OR_BRACE = /\{@(code|literal|snippet)\b|[{}]/g;
var INDENTED_CODE = /(\s{5}|\/ *\t\s*)$/;
var ENDS_IN_INLINE_TAG = /\{@[^}]*$/;
var OPENS_TAG_IN_SENTENCE = /(\{@link(plain)?|[\p{L},] \(?\{@(code|literal))( [^{}]*)?$/u;
var CLOSES_INLINE_TAG = /^[^{}]+\}/;
var CLOSING = /\s*(\*+\/)?\s*$/;
function commentLinesAt(site, line) {
  const { source, tokens } = site;
  const comment = tokens.after(source.startOf(line));
  if (comment?.kind !== "comment" || source.lineAt(comment.start) > line || !startsLine(site, comment.start))
    return [];
  const next = tokens.after(comment.end);
  if (next && source.lineAt(next.start) === source.lineAt(comment.end - 1)) return [];
  const isRun = comment.text.startsWith("//");
  const first = isRun ? endOfRun2(site, line, -1) : source.lineAt(comment.start);
  const last = isRun ? endOfRun2(site, line, 1) : source.lineAt(comment.end - 1);
  const readVerbatim = verbatimReader(comment);
  const hasBar = (each) => first <= each && each <= last && BETWEEN_CELLS.test(source.line(each));
  return linesFrom(first, last).map((each) => {
    const isRowOfTable = hasBar(each) && (hasBar(each - 1) || hasBar(each + 1));
    const whole = source.line(each);
    const margin = MARGIN.exec(whole)?.[0] ?? "";
    const text = whole.slice(margin.length).replace(isRun ? /\s*$/ : CLOSING, "");
    const start2 = source.startOf(each) + margin.length;
    const { isVerbatim, startsVerbatim } = readVerbatim(text, margin);
    return {
      line: each,
      margin,
      text,
      start: start2,
      end: start2 + text.length,
      isVerbatim: isVerbatim || isRowOfTable,
      startsVerbatim
    };
  });
}
function endOfRun2({ source, tokens }, line, direction) {
  const marksOf = (each) => LEADING_SLASHES.exec(source.line(each))?.[0];
  const isLineComment2 = (each) => tokens.after(source.startOf(each))?.text.startsWith("//");
  let end = line;
  while (end + direction >= 1 && marksOf(end + direction) === marksOf(line) && isLineComment2(end + direction))
    end += direction;
  return end;
}
function verbatimReader(comment) {
  const isMarkdown = isDocumentation(comment) && comment.text.startsWith("///");
  let inElement = false;
  let inFence = false;
  let inParagraph = false;
  let openBraces = 0;
  return (text, margin) => {
    const isIndentedCode = isMarkdown && !inParagraph && INDENTED_CODE.test(margin);
    const startsVerbatim = inElement || inFence || openBraces > 0 || isIndentedCode;
    const lastElement = text.match(VERBATIM_ELEMENT)?.at(-1);
    if (lastElement) inElement = !lastElement.startsWith("</");
    if (FENCE.test(text)) inFence = !inFence;
    for (const found of text.match(CODE_TAG_OR_BRACE) ?? [])
      if (openBraces > 0 || found.startsWith("{@")) openBraces += found === "}" ? -1 : 1;
    const isVerbatim = startsVerbatim || inFence || openBraces > 0 || lastElement !== void 0;
    inParagraph = text !== "" && !isVerbatim;
    return { isVerbatim, startsVerbatim };
  };
}
function withInlineTagsWhole(lines) {
  const joined2 = [];
  for (const line of lines) {
    const above = joined2.at(-1);
    if (above && endsInOpenTagOfSentence(above) && CLOSES_INLINE_TAG.test(line.text)) {
      const text = `${above.text} ${line.text}`;
      const isVerbatim = ENDS_IN_INLINE_TAG.test(text) || text.search(VERBATIM_ELEMENT) >= 0;
      joined2[joined2.length - 1] = { ...above, text, end: line.end, isVerbatim };
    } else {
      joined2.push(line);
    }
  }
  return joined2;
}
var endsInOpenTagOfSentence = ({ text, startsVerbatim }) => !startsVerbatim && OPENS_TAG_IN_SENTENCE.test(text);
function marginBelow(lines, { margin }) {
  if (!margin.includes("/*")) return margin;
  const model = lines.slice(1).find(({ text }) => text !== "");
  const marks = model && /^\s*\*/.exec(model.margin)?.[0];
  return model && !marks ? model.margin : `${marks ?? `${/^\s*/.exec(margin)?.[0]} *`} `;
}

// src/fix/fixers/wrap/reflow.ts
var WORD = /(?:\{@(?:[^{}]|\{[^{}]*\})*\}|<[a-zA-Z][^<>]*>|`[^`]*`|\[[^\]]*\]|\S)+/g;
var WITHIN_LINK = /(?<=\{@link[^{}]*)(?<!\([^()]*[^(),]) +(?![ }])/;
var MEANINGFUL_AT_START = /^([@*#>|/]|[-+=]+$|\(?(\d+|[a-z])[.)]$)/;
var STARTS_BLOCK = /^(@|<\/?(p|ul|ol|li|dl|dt|dd|h\d|br|div|blockquote)\b|TODO|FIXME)/i;
var STARTS_ROW = /^(\S+:\s|\S+\s+([-–—:=]|->|=>)\s|--?\w)/;
var ENDS_SENTENCE = /[.!?]\)?$/;
var ENDS_BLOCK = /(:|<br\s*\/?>|<\/(p|li|dd|dt|h\d|div)>)$/i;
var ENDS_OPEN = /(,|\b(a|an|the|of|to|in|on|by|for|from|with|and|or|if|is|are|as|at|that|than|be))$/;
var MAY_START_SENTENCE = new RegExp("^\\p{Lu}\\p{Ll}*\\b(?!\\p{L})", "u");
var STARTS_WITH_ADDRESS = /^(\S+|<a \S+):\/\//;
var STARTS_IN_MID_SENTENCE = new RegExp("^\\p{Ll}[^\\s:]*(\\s|$)", "u");
var PLAIN_LINE_COMMENT = /^\s*\/\/(?!\/)/;
var UNDERLINE = /^(=+|-+)$/;
var ROOM_OF_A_SHORT_LINE = 0.4;
var SHORT_WORD = 12;
var DEFAULT_TAG_INDENTATION = 4;
var HANG_OF_ROW = "  ";
var ENDS_SENTENCE_OR_TAG = /[.!?>)]$/;
function reflow(site, comment, max) {
  const { source, violation } = site;
  const lines = withInlineTagsWhole(comment);
  const index = lines.findLastIndex(({ line }) => line <= violation.line);
  const long = lines[index];
  if (!long || !isInProse(site, lines, index)) return void 0;
  if (looksLikeRows(site, paragraphUpTo(lines, index), max))
    return wrapRow(site, long, lines[index + 1], max);
  if (comment.length === 1 && long.margin.includes("/*")) return spreadOut(site, long, max);
  const hanging = hangingMargin(site, lines, index);
  let words2 = wordsOf(long.text);
  let last = long;
  const linesTaken = () => source.lineAt(last.end) - long.line + 1;
  const fillAll = () => {
    const closing2 = source.text.slice(last.end, endOfLine(site, last)).trimEnd();
    return fill(site, words2.with(-1, words2.at(-1) + closing2), long.margin, hanging, max);
  };
  for (const next of lines.slice(index + 1)) {
    const fitsInOldLines = (fillAll()?.length ?? 0) <= linesTaken();
    if (fitsInOldLines || next.margin !== hanging || !continues(site, last, next, max)) break;
    words2 = [...words2, ...wordsOf(next.text)];
    last = next;
  }
  const filled = fillAll();
  const below = lines[lines.indexOf(last) + 1];
  const addsLine = (filled?.length ?? 0) > linesTaken();
  if (addsLine && below && leavesSentenceTorn(last, below)) return void 0;
  return filled && [replace(source.startOf(long.line), endOfLine(site, last), filled.join(source.lineBreak))];
}
var endOfLine = ({ source }, { end }) => source.endOf(source.lineAt(end));
function wrapRow(site, row, below, max) {
  const { source } = site;
  const startsAnew = !below?.text || startsParagraph(below) || MAY_START_SENTENCE.test(below.text);
  const isWhole = ENDS_SENTENCE.test(row.text) || startsAnew && !ENDS_OPEN.test(row.text);
  const closesComment = source.text.slice(row.end, endOfLine(site, row)).trim() !== "";
  const filled = isWhole && !closesComment && fill(site, wordsOf(row.text), row.margin, row.margin + HANG_OF_ROW, max);
  return filled ? [replace(source.startOf(row.line), endOfLine(site, row), filled.join(source.lineBreak))] : void 0;
}
function spreadOut(site, only, max) {
  const { source } = site;
  const margin = marginBelow([only], only);
  const filled = fill(site, wordsOf(only.text), margin, margin + hangOf(site, only), max);
  const lines = filled && [only.margin.trimEnd(), ...filled, `${margin.trimEnd()}/`];
  return lines && [replace(source.startOf(only.line), source.endOf(only.line), lines.join(source.lineBreak))];
}
var startsParagraph = ({ text }) => [STARTS_BLOCK, LIST_MARK, STARTS_ROW].some((pattern) => pattern.test(text));
function paragraphUpTo(lines, index) {
  const isFirst = (line, i3) => startsParagraph(line) || !lines[i3 - 1]?.text;
  return lines.slice(lines.slice(0, index + 1).findLastIndex(isFirst), index + 1);
}
function isInProse({ source }, lines, index) {
  const paragraph2 = paragraphUpTo(lines, index);
  const long = lines[index];
  if (!long || long.isVerbatim || isDirective({ text: source.line(long.line).trim() })) return false;
  if (UNDERLINE.test(lines[index + 1]?.text ?? "")) return false;
  const above = lines.slice(0, index).findLast(({ text, margin }) => text !== "" && margin !== long.margin);
  const isSetOff = above?.text.endsWith(":") && long.margin.length > above.margin.length;
  const hangsFromMark = paragraph2[0] !== void 0 && startsParagraph(paragraph2[0]);
  if (isSetOff && !hangsFromMark) return false;
  return isProse([long.text]) || isProse(paragraph2.map(({ text }) => text));
}
function looksLikeRows(site, paragraph2, max) {
  const [first] = paragraph2;
  if (first && (first.text.startsWith("@") || LIST_MARK.test(first.text))) return false;
  const isCutShort = (line) => isShort(site, line, max) && !ENDS_SENTENCE_OR_TAG.test(line.text);
  const above = paragraph2.slice(0, -1);
  const startsSentence = ({ text }, i3) => i3 === 0 || MAY_START_SENTENCE.test(text) && ENDS_SENTENCE.test(above[i3 - 1]?.text ?? "");
  const inSameSentence = above.slice(paragraph2.findLastIndex(startsSentence));
  return above.some(({ text }) => text.endsWith(":")) || inSameSentence.some(isCutShort);
}
function isShort(site, { margin, text }, max) {
  return text.length < (1 - ROOM_OF_A_SHORT_LINE) * (max - widthOf(site, margin)) && !ENDS_OPEN.test(text);
}
function continues(site, previous, next, max) {
  if (next.isVerbatim || !couldBeProse(next.text)) return false;
  if (startsParagraph(next) || STARTS_WITH_ADDRESS.test(next.text)) return false;
  if (ENDS_BLOCK.test(previous.text) || isShort(site, previous, max)) return false;
  const startsSentence = MAY_START_SENTENCE.test(next.text);
  const isFilled = next.margin.includes("*") && !isShort(site, next, max);
  if (ENDS_SENTENCE.test(previous.text)) return isFilled;
  const isInMidSentence = ENDS_OPEN.test(previous.text) || STARTS_IN_MID_SENTENCE.test(previous.text);
  return isInMidSentence || !startsSentence;
}
function leavesSentenceTorn({ text }, below) {
  if (ENDS_SENTENCE.test(text) || ENDS_BLOCK.test(text) || startsParagraph(below)) return false;
  if (ENDS_IN_INLINE_TAG.test(text) || ENDS_OPEN.test(text) && below.text !== "") return true;
  return STARTS_IN_MID_SENTENCE.test(below.text) && !below.startsVerbatim && couldBeProse(below.text);
}
function wordsOf(text) {
  const lead = (BLOCK_TAG.exec(text) ?? LIST_MARK.exec(text))?.[0] ?? "";
  const [first = "", ...others] = text.slice(lead.length).match(WORD) ?? [];
  const words2 = [lead + first];
  for (const word of others) words2.push(MEANINGFUL_AT_START.test(word) ? `${words2.pop()} ${word}` : word);
  return words2;
}
function fill(site, words2, first, hanging, max) {
  const fits3 = (line) => widthOf(site, line) <= max;
  const piecesOf2 = (word) => fits3(hanging + word) ? word : wordsInLink(word);
  const linesOf3 = (parts) => {
    const lines = [];
    for (const part of parts.flatMap(piecesOf2)) {
      const longer = `${lines.at(-1)} ${part}`;
      if (lines.length > 0 && fits3(longer)) lines[lines.length - 1] = longer;
      else lines.push((lines.length === 0 ? first : hanging) + part);
    }
    return lines;
  };
  const endsShort = words2.length > 2 && (words2.at(-1) ?? "").length < SHORT_WORD;
  const choices = endsShort ? [[...words2.slice(0, -2), words2.slice(-2).join(" ")], words2] : [words2];
  const filled = choices.map(linesOf3);
  const isAllowed = (line) => fits3(line) || isExempt(site, line);
  return filled.find((lines) => lines.every(fits3)) ?? filled.findLast((lines) => lines.every(isAllowed));
}
function wordsInLink(word) {
  const pieces = word.split(WITHIN_LINK);
  return pieces.some((piece) => MEANINGFUL_AT_START.test(piece)) ? [word] : pieces;
}
function isExempt({ violation }, line) {
  const [settings] = ownSettingsOf(violation.kind);
  const pattern = settings?.ignorePattern ? javaPattern(settings.ignorePattern) : void 0;
  return unlessTooSlow(() => pattern?.test(line)) === true;
}
function hangingMargin(site, lines, index) {
  const line = lines[index];
  const next = lines[index + 1];
  const hang = hangOf(site, line);
  const mayHang = hang !== "" || startsParagraph(line) && (next?.margin.length ?? 0) > line.margin.length;
  const isContinued = mayHang && next && couldBeProse(next.text) && !startsParagraph(next);
  if (isContinued) return next.margin;
  const margin = marginBelow(lines, line);
  const description = BLOCK_TAG.exec(line.text)?.[0].length ?? 0;
  const hasRoom = 2 * widthOf(site, margin) + 2 * description < Number(site.violation.values[0]);
  return margin + (description > hang.length && hasRoom && alignsDescriptions(lines) ? " ".repeat(description) : hang);
}
function alignsDescriptions(lines) {
  return lines.some(({ text, margin }, i3) => {
    const tag = BLOCK_TAG.exec(text)?.[0];
    return tag !== void 0 && (tag.endsWith("  ") || lines[i3 + 1]?.margin.length === margin.length + tag.length);
  });
}
function hangOf({ violation }, { margin, text }) {
  if (!text.startsWith("@") || PLAIN_LINE_COMMENT.test(margin))
    return " ".repeat(LIST_MARK.exec(text)?.[0].length ?? 0);
  const [settings] = settingsOf(violation.kind, "JavadocTagContinuationIndentation");
  return " ".repeat(Number(settings?.offset ?? DEFAULT_TAG_INDENTATION));
}

// src/fix/fixers/javadoc.ts
var BLOCK_ELEMENT = /^<\/?(p|ul|ol|li|dl|dt|dd|h\d|hr|pre|div|table|blockquote|address)\b/i;
var OPENS_JAVADOC = /^\s*\/\*\*(?!\*\*)/;
var SPACE_AFTER_ASTERISK = /(?<=\*)\s*$/;
var TAG_WITHOUT_PROSE = /^@(author|version|since)\s+\S/;
function inJavadoc(fixer) {
  return (site) => {
    const lines = commentLinesAt(site, site.violation.line);
    const flagged2 = lines.find(({ line }) => line === site.violation.line);
    return flagged2 && OPENS_JAVADOC.test(lines[0]?.margin ?? "") ? fixer(site, flagged2, lines) : void 0;
  };
}
var blankLineAbove = ({ source }, line) => line.margin.trim() === "*" ? [insert(source.startOf(line.line), line.margin.trimEnd() + source.lineBreak)] : void 0;
var lineBeforeTags = inJavadoc(
  (site, flagged2) => flagged2.text.startsWith("@") ? blankLineAbove(site, flagged2) : void 0
);
var tagContinuation = inJavadoc(({ violation }, flagged2, lines) => {
  const spaceOf = ({ margin }) => SPACE_AFTER_ASTERISK.exec(margin)?.[0].length;
  const tagLines = lines.filter(({ text, isVerbatim }) => text.startsWith("@") && !isVerbatim);
  const from = tagLines.findLast(({ line }) => line < flagged2.line)?.line ?? flagged2.line - 1;
  const to = tagLines.find(({ line }) => line > flagged2.line)?.line ?? Number.POSITIVE_INFINITY;
  const further = lines.filter(({ line, text }) => from < line && line < to && text !== "");
  const isMarkup = further.some(({ text }) => BLOCK_ELEMENT.test(text));
  const moving = isMarkup ? further : [flagged2];
  if (TAG_WITHOUT_PROSE.test(lines.find(({ line }) => line === from)?.text ?? "")) return void 0;
  if (flagged2.text === "" || moving.some((line) => line.isVerbatim || spaceOf(line) === void 0))
    return void 0;
  const least = Math.min(...moving.map((line) => spaceOf(line) ?? 0));
  const shift = Number(violation.values[0]) + 1 - least;
  return shift > 0 ? moving.map(({ start: start2 }) => insert(start2, " ".repeat(shift))) : void 0;
});
var contentLocation = inJavadoc(({ source, violation }, opening, lines) => {
  const afterMarks = source.startOf(opening.line) + opening.margin.trimEnd().length;
  if (violation.kind.key === "javadoc.content.second.line") {
    if (opening.text === "") return void 0;
    const toOwnLine = replace(afterMarks, opening.start, source.lineBreak + marginBelow(lines, opening));
    const last = lines.at(-1) ?? opening;
    const closing2 = source.text.indexOf("*", last.end);
    const closingBelow = replace(last.end, closing2, `${source.lineBreak}${source.indentOf(opening.line)} `);
    return last.text === "" ? [toOwnLine] : [toOwnLine, closingBelow];
  }
  const first = lines.find(({ text }) => text !== "");
  return first && !first.isVerbatim ? [replace(afterMarks, first.start, " ")] : void 0;
});
var spaceAfterAsterisk = inJavadoc(
  (_, { margin, start: start2, isVerbatim }) => margin.endsWith("*") && !isVerbatim ? [insert(start2, " ")] : void 0
);
var leadingAsterisk = inJavadoc(({ source }, { line, margin, text, start: start2, isVerbatim }, [first]) => {
  if (!first || margin.includes("*") || isVerbatim || source.line(line).trim() === "*/") return void 0;
  const marks = marginBelow([first], first);
  return [replace(source.startOf(line), start2, text === "" ? marks.trimEnd() : marks)];
});
var asteriskAlignment = inJavadoc(
  (site, { line }, [first]) => first && line > first.line ? [setIndent(site, line, `${site.source.indentOf(first.line)} `)] : void 0
);
var singleLineJavadoc = inJavadoc(
  (site, flagged2, lines) => lines.length === 1 && !/\s@\w/.test(flagged2.text) ? spreadOut(site, flagged2, Number.POSITIVE_INFINITY) : void 0
);
var tagOrder = inJavadoc(({ source, violation }, _, lines) => {
  const order = listIn(`${violation.values[0]}`.replace(/[[\]]/g, ""));
  const starts = lines.filter(({ text, isVerbatim }) => text.startsWith("@") && !isVerbatim);
  const tags = starts.flatMap((first, i3) => {
    const last = lines.findLast(
      ({ line, text }) => text !== "" && line < (starts[i3 + 1]?.line ?? Number.POSITIVE_INFINITY)
    ) ?? first;
    const rank = order.indexOf(/^@\w+/.exec(first.text)?.[0] ?? "");
    return rank < 0 ? [] : { rank, start: first.start, end: last.end };
  });
  const sorted = tags.toSorted((a2, b) => a2.rank - b.rank);
  return tags.map(
    ({ start: start2, end }, i3) => replace(start2, end, source.text.slice(sorted[i3]?.start, sorted[i3]?.end))
  );
});

// src/fix/fixers/javadoc-paragraph.ts
var LEADING_TAG = /^<p>\s*/i;
var TRAILING_TAG = /\s*<p>$/i;
var paragraph = inJavadoc((site, flagged2, lines) => {
  const below = lines.slice(lines.indexOf(flagged2) + 1);
  if (flagged2.startsVerbatim) return void 0;
  switch (site.violation.kind.key) {
    case "javadoc.paragraph.tag.after":
      return lines.some(({ line, text }) => line < flagged2.line && text !== "") ? addTag(flagged2, below[0]) : void 0;
    case "javadoc.paragraph.line.before":
      return LEADING_TAG.test(flagged2.text) ? blankLineAbove(site, flagged2) : void 0;
    case "javadoc.paragraph.misplaced.tag":
      return joinTagToText(site, flagged2, below);
    case "javadoc.paragraph.redundant.paragraph":
    case "javadoc.paragraph.preceded.block.tag":
      return removeTag(site, flagged2, below);
    default:
      return void 0;
  }
});
function isText(line) {
  if (!line || line.startsVerbatim || line.text === "") return false;
  return !BLOCK_ELEMENT.test(line.text) && !line.text.startsWith("@");
}
var isAlone = ({ text, margin }) => /^<p>$/i.test(text) && margin.trim() === "*";
function addTag(blank, next) {
  if (!isText(next) || !couldBeProse(next.text) || LIST_MARK.test(next.text)) return void 0;
  const isSetOff = next.margin.length > blank.margin.trimEnd().length + 2;
  return isSetOff ? void 0 : [insert(next.start, "<p>")];
}
function joinTagToText(site, flagged2, below) {
  const tag = LEADING_TAG.exec(flagged2.text)?.[0];
  if (!tag) return void 0;
  if (!isAlone(flagged2)) return [replace(flagged2.start, flagged2.start + tag.length, tag.trimEnd())];
  const [next, ...rest] = below;
  if (!isText(next)) return void 0;
  const length = rest.findIndex((line) => !isText(line) || line.margin !== next.margin);
  const further = rest.slice(0, length < 0 ? void 0 : length);
  const margin = flagged2.margin.replace(/\*$/, "* ");
  const outdented = further.map(({ line, start: start2 }) => replace(site.source.startOf(line), start2, margin));
  const after = rest[further.length];
  const closing2 = after?.text.toLowerCase() === "</p>" ? [replace((further.at(-1) ?? next).end, after.start, "")] : [];
  const space = insert(flagged2.start, margin.slice(flagged2.margin.length));
  return [space, replace(flagged2.end, next.start, ""), ...outdented, ...closing2];
}
function removeTag({ source }, flagged2, below) {
  const tag = LEADING_TAG.exec(flagged2.text) ?? TRAILING_TAG.exec(flagged2.text);
  if (!tag) return void 0;
  const after = [flagged2.text.slice(tag.index + tag[0].length), ...below.map(({ text }) => text)].join(" ");
  const isClosed = /<\/?p>/i.exec(after)?.[0].includes("/");
  if (isClosed) return void 0;
  if (isAlone(flagged2)) return [replace(source.startOf(flagged2.line), source.startOf(flagged2.line + 1), "")];
  return [replace(flagged2.start + tag.index, flagged2.start + tag.index + tag[0].length, "")];
}

// src/fix/fixers/javadoc-position.ts
var OPENS_JAVADOC2 = /^\/\*\*\s/;
var javadocPosition = (site) => {
  const { violation, tokens } = site;
  const comment = tokens.at(violation.offset);
  const next = comment && tokens.codeAfter(comment.end);
  if (!comment || !next || !OPENS_JAVADOC2.test(comment.text) || comment.text.includes("@deprecated"))
    return void 0;
  const around = [...ancestorsOf(site.nodesAt(next.start).at(-1))].find(
    ({ type }) => type === "SLIST" || type === "OBJBLOCK"
  );
  const documentsNothing = isOneOf(next, "package", "import") || around?.type === "SLIST";
  return documentsNothing ? [replace(comment.start, comment.start + 3, "/*")] : void 0;
};

// src/fix/fixers/javadoc-summary.ts
var LACKS_FULL_STOP = /^(javadoc\.noperiod|summary\.first\.sentence|summary\.javaDoc\.missing\.period)$/i;
var HAS_FORBIDDEN_FRAGMENT = "summary.javaDoc";
var ENDS_IN_WORD = /[\p{L}\p{N})\]}"']$|<\/(code|a|b|i|em|tt)>$/u;
var TAKES_NO_FULL_STOP = /:\/\/\S*$|\{@(inheritDoc|summary|return)\b/;
var STARTS_WITH_CAPITAL = new RegExp("^\\p{Lu}\\p{Ll}*\\b", "u");
var FIRST_WORD_IN_SMALL_LETTERS = /^(?!(null|true|false)\b)[a-z]+(?=,? )/;
var summary = inJavadoc((site, _, lines) => {
  const rest = lines.slice(lines.findIndex(({ text }) => text !== ""));
  const length = rest.findIndex(
    ({ text, isVerbatim }) => text === "" || isVerbatim || text.startsWith("@") || BLOCK_ELEMENT.test(text)
  );
  const own = length < 0 ? rest : rest.slice(0, length);
  const { key: key2 } = site.violation.kind;
  if (LACKS_FULL_STOP.test(key2)) return fullStop(site, own);
  return key2 === HAS_FORBIDDEN_FRAGMENT ? capital(site, own) : void 0;
});
function fullStop({ violation }, lines) {
  const last = lines.at(-1);
  const isOneSentence = lines.slice(1).every(({ text }) => !STARTS_WITH_CAPITAL.test(text));
  const endsInWord = last && ENDS_IN_WORD.test(last.text) && !TAKES_NO_FULL_STOP.test(last.text);
  const period = ownSettingsOf(violation.kind)[0]?.period ?? ".";
  return endsInWord && isOneSentence ? [insert(last.end, period)] : void 0;
}
function capital({ violation, tokens }, lines) {
  const [first] = lines;
  const word = FIRST_WORD_IN_SMALL_LETTERS.exec(first?.text ?? "")?.[0];
  const forbidden = javaPattern(ownSettingsOf(violation.kind)[0]?.forbiddenSummaryFragments ?? "^$");
  if (!first || !word || !unlessTooSlow(() => forbidden?.test("xx xx."))) return void 0;
  const isName = tokens.all.some(({ text, end }) => text === word && tokens.codeAfter(end)?.text !== "(");
  if (isName || !isProse(lines.map(({ text }) => text))) return void 0;
  return [replace(first.start, first.start + 1, word.charAt(0).toUpperCase())];
}

// src/fix/fixers/left-curly.ts
var leftCurly = (site) => {
  const { violation, source, tokens } = site;
  const brace = tokens.at(violation.offset);
  const next = brace && tokens.codeAfter(brace.end);
  if (brace?.text !== "{" || !next) return void 0;
  const hasContent = next.text !== "}" && onOneLine(site, brace.start, next.start);
  const around = blockAround(site, brace.start);
  if (around || hasContent || violation.kind.key === "line.break.after")
    return openBlock(site, around ?? brace);
  if (violation.kind.key === "line.previous") {
    const edits = moveUp(site, brace, " ");
    return edits && [...setOffFromBody(site, brace, next), ...edits];
  }
  const indent = indentOfBlock(site, brace);
  const comment = tokens.after(brace.end);
  const endsInComment = !endsLine(site, brace.end) && comment?.kind === "comment" && endsLine(site, comment.end);
  return endsInComment ? [remove(site, brace), insert(comment.end, `${source.lineBreak}${indent}{`)] : [breakBefore(site, brace.start, indent)];
};
function setOffFromBody(site, brace, firstInBody) {
  const { source, outline } = site;
  const head = outline.get(source.lineAt(brace.start))?.anchor;
  const header2 = linesFrom((head?.number ?? 0) + 1, source.lineAt(brace.start) - 1);
  const body = indentAt(site, firstInBody.start);
  const isLevelWithBody = head && header2.length > 0 && source.indentOf(header2.at(-1) ?? 0) === body;
  if (!isLevelWithBody || !body.startsWith(head.indent)) return [];
  if (site.keepsIndentation || indentStyleOf(site).isStrict || !header2.every(site.isChanged)) return [];
  return shiftLines(site, header2, body, body + body.slice(head.indent.length));
}

// src/fix/fixers/wrap/breaks.ts
var COST_OF_KIND = {
  body: 0,
  annotation: 0,
  rule: 0,
  clause: 0,
  or: 1,
  conditional: 1,
  and: 2,
  list: 2,
  bits: 3,
  sum: 3,
  call: 3,
  assignment: 6,
  comparison: 8,
  product: 9,
  name: 18
};
var SURCHARGE = {
  eachBracket: 4,
  beforeFirstItem: 3,
  /** Between a call and the plain name that it is made on. */
  beforeFirstCall: 9,
  /** A chain of calls inside an argument looks like part of the chain outside. */
  innerCall: 3,
  /** A sum in brackets is better kept whole, on a line of its own. */
  innerSum: 3,
  /** Between `"size: "` and the size. */
  afterLabel: 1,
  /** Between a format and its values, which are better kept together. */
  afterFormat: -3
};
var COST_IN_STRING = { afterPhrase: 10, elsewhere: 13 };
var PLACEHOLDER3 = /%[-.,\d]*[a-z]|\{\d*\}/;
var ENDS_PHRASE = /([.,;:!?] +|\\n *)$/;
var MAX_COST = 19;
var FREE_BRACKETS = 2;
var KEYWORD_BEFORE_BRACKET = /^(if|for|while|switch|catch|return|synchronized)$/;
function breaksAt(site, gaps, leads, isLastResort) {
  const outermost = gaps.reduce((least, { depth }) => Math.min(least, depth), Number.POSITIVE_INFINITY);
  const inComparisons = gapsInComparisons(gaps);
  return gaps.flatMap((gap) => {
    if (inComparisons.has(gap) && !(isLastResort && gap.kind === "comparison")) return [];
    if (isInIndex(site, gap, gaps) || isInTarget(gap, gaps)) return [];
    if (gap.kind === "body" && gaps.some((other) => isBetweenStatements(other, gap.depth))) return [];
    const { left, right, operator, cut } = gap;
    if (cut !== void 0 && operator) {
      const [closing2, opening] = leads(operator) ? ['"', '+ "'] : ['" +', '"'];
      const endsPhrase = ENDS_PHRASE.test(left.text.slice(0, cut - left.start));
      return {
        gap,
        cost: endsPhrase ? COST_IN_STRING.afterPhrase : COST_IN_STRING.elsewhere,
        brackets: 0,
        end: cut,
        start: cut,
        closing: closing2,
        opening
      };
    }
    const brackets = gap.depth - outermost;
    const cost = costOf(site, gap, brackets);
    if (!Number.isFinite(cost) || operator && leads(operator) !== (operator === right)) return [];
    return operator === right ? { gap, cost, brackets, end: spaceBefore(site, right.start).start, start: right.start } : { gap, cost, brackets, end: left.end, start: spaceAfter(site, left.end).end };
  });
}
function isInIndex({ tokens }, { left }, gaps) {
  const holds = (bracket) => bracket.start <= left.start && left.start < (tokens.partnerOf(bracket)?.start ?? 0);
  return gaps.some((other) => other.left.text === "[" && holds(other.left));
}
function isInTarget({ left, depth }, gaps) {
  const next = gaps.find(
    (other) => other.depth === 0 && other.kind !== "call" && other.kind !== "none" && other.left.start > left.start
  );
  return depth > 0 && next?.operator?.text === "=";
}
var isBetweenStatements = ({ left, kind, depth }, ownDepth) => kind === "statement" && depth === ownDepth && left.text !== "else";
function isTooDeep({ cost, brackets }, earlier) {
  return cost - SURCHARGE.eachBracket * Math.min(brackets, earlier?.brackets ?? 0, FREE_BRACKETS) > MAX_COST;
}
function gapsInComparisons(gaps) {
  return new Set(
    gaps.flatMap(({ kind, level }, i3) => {
      if (kind !== "comparison") return [];
      const from = gaps.findLastIndex((other, j) => j < i3 && other.level < level) + 1;
      const to = gaps.findIndex((other, j) => j > i3 && other.level < level);
      return gaps.slice(from, to < 0 ? void 0 : to);
    })
  );
}
function costOf({ tokens }, { left, right, kind, operator }, brackets) {
  const before = operator ? tokens.codeBefore(operator.start) : left;
  const after = operator ? tokens.codeAfter(operator.end) : right;
  const isInForHeader = left.text === ";" && brackets > 0 && right.text !== ")";
  const opensBody = right.text === "{" && (kind === "assignment" || kind === "rule");
  const isGrouping = left.text === "(" && !isCallee(tokens.codeBefore(left.start));
  const followsFormat = kind === "list" && isString(before) && PLACEHOLDER3.test(before.text);
  if (opensBody || isGrouping) return Number.POSITIVE_INFINITY;
  return (isInForHeader ? 0 : COST_OF_KIND[kind] ?? Number.POSITIVE_INFINITY) + SURCHARGE.eachBracket * brackets + (kind === "list" && !operator ? SURCHARGE.beforeFirstItem : 0) + (kind === "call" && before?.text !== ")" ? SURCHARGE.beforeFirstCall : 0) + (kind === "call" && brackets > 0 ? SURCHARGE.innerCall : 0) + (kind === "sum" && brackets > 0 ? SURCHARGE.innerSum : 0) + (kind === "sum" && before?.kind === "literal" && after?.kind !== "literal" ? SURCHARGE.afterLabel : 0) + (followsFormat && brackets <= 1 ? SURCHARGE.afterFormat : 0);
}
function isCallee(token) {
  return token?.kind === "word" ? !KEYWORD_BEFORE_BRACKET.test(token.text) : /^>+$/.test(token?.text ?? "");
}

// src/fix/fixers/wrap/gaps.ts
var KINDS = [
  "statement",
  /** Between the header of an `if` or a loop and a body without braces. */
  "body",
  "annotation",
  /** Beside the arrow of a switch rule. */
  "rule",
  "clause",
  "list",
  "assignment",
  "conditional",
  "or",
  "and",
  "bits",
  "comparison",
  "sum",
  "product",
  "call",
  "name",
  "none"
];
var OPERATORS = [
  [/^,$/, "list"],
  [/^((>>>|<<|>>|[-+*/%&|^])?=|->)$/, "assignment"],
  [/^[?:]$/, "conditional"],
  [/^\|\|$/, "or"],
  [/^&&$/, "and"],
  [/^[|^&]$/, "bits"],
  [/^([=!<>]=|[<>]|instanceof)$/, "comparison"],
  [/^[+-]$/, "sum"],
  [/^[*/%]$/, "product"]
];
var TAKES_OPERAND = /^(return|case|yield|throw|assert|else|default)$/;
var CONTROL = /^(if|for|while)$/;
var ENDS_OPERAND = /^([)\]}]|\+\+|--)$/;
var ENDS_TYPE = /^(>+|\])$/;
var IN_TYPE_ARGUMENTS = /^[.,?&@[\]]$/;
function gapsUpTo(site, line) {
  const { source, tokens } = site;
  const first = tokens.codeAfter(source.startOf(line));
  const head = first && headOf(site, first.start);
  const code2 = head ? tokens.codeBetween(head.start, tokens.codeAfter(source.endOf(line))?.end ?? source.text.length) : [];
  const kinds = operatorKinds(site, code2);
  const annotations = new Set(annotationEnds(tokens, head));
  const arrow = head && startsCase(tokens, head) ? code2.find((token) => isOneOf(token, "->", ":")) : void 0;
  if (arrow?.text === "->") kinds.set(arrow, "rule");
  let depth = 0;
  return code2.flatMap((right, i3) => {
    const left = code2[i3 - 1];
    if (!left) return [];
    depth += Number(isOpening(left)) - Number(isClosing(left));
    const operator = [right, left].find((token) => kinds.has(token));
    const startsGuard = head?.text === "case" && depth === 0 && right.text === "when" && left !== head;
    const ordinary = (operator && kinds.get(operator)) ?? (startsGuard ? "clause" : plainKind(site, left, right));
    const kind = annotations.has(left) ? "annotation" : ordinary;
    return { left, right, kind, depth, level: levelOf(depth, kind), operator };
  });
}
var levelOf = (depth, kind) => depth * KINDS.length + KINDS.indexOf(kind);
function gapsAround(gap, gaps) {
  const around = [];
  for (const earlier of gaps.slice(0, gaps.indexOf(gap)).reverse())
    if (earlier.level < (around.at(-1) ?? gap).level) around.push(earlier);
  return around;
}
function plainKind(site, left, right) {
  const { tokens } = site;
  const beforeBrackets = tokens.codeBefore(tokens.partnerOf(left)?.start ?? 0);
  const endsHeader2 = left.text === ")" && CONTROL.test(beforeBrackets?.text ?? "");
  if (endsHeader2 && !isOneOf(right, "{", ";")) return "body";
  if (endsHeader2 || isOneOf(left, ";", ":", "else", "do")) return "statement";
  if (isOneOf(right, "extends", "implements", "permits", "throws") && left.text !== "?") return "clause";
  if (left.text === "(" || left.text === "{")
    return isClosing(right) || left.text === "{" && !opensArray(tokens, left) ? "none" : "list";
  const isType = left.kind === "word" && !isOneOf(left, "new", "return", "throw", "record") || ENDS_TYPE.test(left.text);
  const afterName = tokens.codeAfter(right.end);
  const declaresMethod = afterName?.text === "(" && isOneOf(tokens.codeAfter(tokens.partnerOf(afterName)?.end ?? 0), "{", ";", "throws");
  return isType && right.kind === "word" && declaresMethod && left.end < right.start ? "name" : "none";
}
function operatorKinds({ tokens }, code2) {
  const kinds = /* @__PURE__ */ new Map();
  let typeArgumentsEnd = 0;
  let questions = 0;
  for (const [i3, token] of code2.entries()) {
    const left = code2[i3 - 1];
    const right = tokens.codeAfter(token.end);
    if (!right || token.start < typeArgumentsEnd) continue;
    const end = token.text === "<" && endOfTypeArguments(tokens, token);
    if (end) {
      typeArgumentsEnd = end;
      for (const inner of tokens.codeBetween(token.start, end))
        if (isOneOf(inner, "extends", "super")) kinds.set(inner, "none");
      continue;
    }
    if (!left) continue;
    let kind = OPERATORS.find(([pattern]) => pattern.test(token.text))?.[1];
    const endsOperand = left.kind === "symbol" ? ENDS_OPERAND.test(left.text) : !TAKES_OPERAND.test(left.text);
    const isSpacedAlike = left.end === token.start === (token.end === right.start);
    if (kind === "sum" && !(endsOperand && (isSpacedAlike || left.text !== ")"))) kind = void 0;
    if (token.text === "?") questions++;
    if (token.text === ":" && questions > 0) questions--;
    else if (token.text === ":")
      kind = code2.some(({ text }) => text === "for" || text === "assert") ? "assignment" : void 0;
    const startsCall = right.text === "<" || tokens.codeAfter(right.end)?.text === "(";
    if (token.text === "." && startsCall && !isInName(code2, i3)) kind = "call";
    if (kind) kinds.set(token, kind);
  }
  return kinds;
}
function isInName(code2, dot) {
  let at = dot;
  while (code2[at]?.text === ".") at -= 2;
  return isOneOf(code2[at], "new", "@");
}
function endOfTypeArguments(tokens, opening) {
  let open = 1;
  for (let token = tokens.codeAfter(opening.end); token; token = tokens.codeAfter(token.end)) {
    if (/^>+$/.test(token.text)) open -= token.text.length;
    else if (token.text === "<") open++;
    else if (token.kind !== "word" && !IN_TYPE_ARGUMENTS.test(token.text)) return void 0;
    if (open <= 0) return token.end;
  }
  return void 0;
}

// src/fix/fixers/wrap/joint.ts
var HAS_ITEMS = /^(list|sum|or|and|bits)$/;
var ONE_LINE_BREAK = /^[ \t]*(\r\n?|\n)[ \t]*$/;
var MAX_LINES_TO_REFILL = 20;
function jointBelow(site, last, gaps, column) {
  const lineEnd = gaps.at(-1);
  if (lineEnd?.right.text === "throws")
    return pushDown(site, { start: last.start, lineEnd }, column, 0) ?? [];
  if (!lineEnd?.operator || lineEnd.level !== last.gap.level || !HAS_ITEMS.test(lineEnd.kind)) return [];
  if (site.tokens.codeBefore(lineEnd.operator.start)?.text.endsWith('\\n"')) return [];
  const below = gapsOfNextLine(site, lineEnd);
  const hasSeveralBelow = separatorsWithin(below, lineEnd).length > 0;
  const hasOneItemOnEachLine = !hasSeveralBelow && below.at(-1)?.level === lineEnd.level;
  if (hasOneItemOnEachLine) return [];
  const tail = { start: last.start, lineEnd };
  const inTail = gaps.filter(({ left }) => left.start >= last.start);
  const isOneItem = separatorsWithin(inTail, last.gap).length === 0;
  const leavesGap = hasSeveralBelow && (isOneItem || isShort2(site, tail, column));
  const joint = pushDown(site, tail, column, leavesGap ? MAX_LINES_TO_REFILL : 0);
  if (joint) return joint;
  return leavesGap && isOneItem && isShort2(site, tail, column) ? void 0 : [];
}
function isShort2(site, { start: start2, lineEnd }, { indent, max }) {
  return 2 * (lineEnd.left.end - start2) < max - widthOf(site, indent);
}
function pushDown(site, tail, column, linesToRefill) {
  const { source } = site;
  const { indent, max } = column;
  const { left, right } = tail.lineEnd;
  const next = source.lineAt(right.start);
  const isRightBelow = ONE_LINE_BREAK.test(source.text.slice(left.end, right.start));
  const canFollow = right.text !== "," && !right.text.startsWith('"""');
  if (!isRightBelow || !canFollow || source.indentOf(next) !== indent) return void 0;
  const joint = replace(left.end, right.start, " ");
  const fitsUpTo = (end) => widthOf(
    site,
    `${indent}${source.text.slice(tail.start, left.end)} ${source.text.slice(right.start, end)}`
  ) <= max;
  if (fitsUpTo(source.endOf(next))) return [joint];
  const gaps = gapsOfNextLine(site, tail.lineEnd);
  const lineEnd = gaps.at(-1);
  const cut = separatorsWithin(gaps, tail.lineEnd).findLast(
    (gap) => gap.left.text === "," && fitsUpTo(gap.left.end)
  );
  const hasComment = site.tokens.before(source.endOf(next))?.kind === "comment";
  if (linesToRefill === 0 || !cut || !lineEnd || hasComment || !site.isChanged(next)) return void 0;
  const edits = [joint, replace(cut.left.end, cut.right.start, source.lineBreak + indent)];
  const endsList = gaps.some(({ left: left2, level }) => left2.start > cut.left.start && level < cut.level);
  if (endsList) return edits;
  const goesOn = lineEnd.level === cut.level && lineEnd.left.text === ",";
  if (!goesOn) return void 0;
  const nextTail = { start: cut.right.start, lineEnd };
  const rest = pushDown(site, nextTail, column, linesToRefill - 1);
  if (rest) return [...edits, ...rest];
  return isShort2(site, nextTail, column) ? void 0 : edits;
}
function gapsOfNextLine(site, { right }) {
  return gapsUpTo(site, site.source.lineAt(right.start)).filter(({ left }) => left.start >= right.start);
}
function separatorsWithin(gaps, atStart) {
  const atEnds = [atStart.operator, gaps.at(-1)?.operator, void 0];
  return gaps.filter(({ level, operator }) => level === atStart.level && !atEnds.includes(operator));
}

// src/fix/fixers/wrap/outdent.ts
function outdent(site, step, max) {
  const { source, outline, violation } = site;
  const long = outline.get(violation.line);
  if (!long?.head || long.indent.endsWith("	") && !step.includes("	")) return void 0;
  const indent = long.head.indent + step;
  if (widthOf(site, indent + source.line(long.number).trim()) > max) return void 0;
  const lines = [...outline.values()];
  const wrapped = lines.filter(({ head }) => head === long.head);
  const canMove = wrapped.every(
    (line) => isWrapped(line) && line.indent === long.indent && site.mayReindent(line.number)
  );
  const opensBody = lines.some(({ anchor, head }) => anchor?.head === long.head && head !== long.head);
  return canMove && !opensBody ? wrapped.map(({ number }) => setIndent(site, number, indent)) : void 0;
}

// src/fix/fixers/wrap/indents.ts
function indentAfter(site, gap, gaps, planned, step) {
  if (gap.kind === "body")
    return indentAt(site, (site.tokens.partnerOf(gap.left) ?? gap.left).start) + site.indentUnit;
  const lastIndentAmong = (some2, level) => {
    const isBroken2 = (each) => planned.has(each) || !onOneLine(site, each.left.end - 1, each.right.start);
    const last = some2.findLast((each) => (level === void 0 || each.level === level) && isBroken2(each));
    return last && (planned.get(last) ?? indentAt(site, last.right.start));
  };
  const index = gaps.indexOf(gap);
  const isAround = ({ level }) => level < gap.level || level === gap.level && gap.kind === "assignment";
  const from = gaps.slice(0, index).findLastIndex(isAround) + 1;
  const sibling = lastIndentAmong(gaps.slice(from, index), gap.level);
  if (sibling !== void 0) return sibling;
  const head = gaps[0]?.left.start ?? 0;
  const base = lastIndentAmong(gaps.slice(0, from)) ?? indentAt(site, head);
  if (gap.kind === "annotation" || gap.kind === "list" && gap.depth === 0 && startsEnumBody(site, head))
    return base;
  const later = indentOfLaterArguments(site, gap);
  if (later !== void 0 && widthOf(site, later) > widthOf(site, base))
    return widthOf(site, later) > widthOf(site, base + step + step) ? base + step : later;
  const lineEnd = gaps.at(-1);
  const below = lastIndentAmong(gaps.slice(-1));
  if (!lineEnd || below === void 0 || widthOf(site, below) <= widthOf(site, base)) return base + step;
  const goesOnBelow = gaps.slice(index).every(({ level }) => level >= gap.level);
  if (goesOnBelow && lineEnd.level === gap.level) return below;
  const isFurtherOut = widthOf(site, below) < widthOf(site, base + step);
  if (goesOnBelow && lineEnd.operator !== void 0 && isFurtherOut) return below;
  const isOuterPart = lineEnd.level < gap.level && lineEnd.operator !== void 0;
  return (isOuterPart ? below : base) + step;
}
function linesOfArguments({ source, tokens }, { left }) {
  const closing2 = left.text === "(" ? tokens.partnerOf(left) : void 0;
  return closing2 ? linesFrom(source.lineAt(left.start) + 1, source.lineAt(closing2.start)) : [];
}
function indentOfLaterArguments(site, gap) {
  const { outline, tokens } = site;
  return linesOfArguments(site, gap).map((number) => outline.get(number)).find((line) => line?.brackets?.at(-1) === gap.left && tokens.codeBefore(line.token.start)?.text === ",")?.indent;
}
function startsEnumBody(site, offset) {
  const brace = site.tokens.codeBefore(offset);
  const header2 = brace?.text === "{" && startsLine(site, offset) ? headOf(site, brace.start) : void 0;
  return header2 !== void 0 && site.tokens.codeBetween(header2.start, offset).some(({ text }) => text === "enum");
}

// src/fix/fixers/wrap/plans.ts
var COST = {
  line: 12,
  /** A line starts inside one part of an expression, and goes on to the next part. */
  strayTail: 100,
  /** The same, where the line ends a list and goes on with a call on its result. */
  callAfterList: 50,
  /** The end of one part stands level with the start of the next, and so looks like a part itself. */
  levelWithInnerPart: 55,
  /** It stands a step further in instead, with nothing above to show why. */
  innerPartMovedIn: 28,
  /** An argument starts beside the one before it, and ends on another line. */
  tornItem: 35,
  /** Only the second half of `?:` gets a line. */
  halfConditional: 3,
  /** Of a chain of conditions, some branches get a line and others do not. */
  severalBranches: 30
};
var COST_OF_STUB = 11;
var IMPOSSIBLE = Number.POSITIVE_INFINITY;
var ONE_SHORT_WORD = /^\W*[\w.]{1,10}[^\w>]*$/;
var BETWEEN_OPERANDS = ["conditional", "or", "and", "bits", "comparison", "sum"];
var isStub = (text) => ONE_SHORT_WORD.test(text);
function plansFor(line) {
  const plans = [{ breaks: [], indents: /* @__PURE__ */ new Map(), cost: 0 }];
  for (const candidate of line.candidates) {
    const around = gapsAround(candidate.gap, line.gaps);
    const longer = plans.flatMap((plan) => withBreak(plan, candidate, around, line) ?? []);
    const byIndent = groupBy(longer, ({ indents }) => indents.get(candidate.gap));
    plans.unshift(...[...byIndent.values()].flatMap((alike) => minBy(alike, ({ cost }) => cost) ?? []));
  }
  return plans;
}
function withBreak(plan, candidate, around, line) {
  const { site, gaps, step } = line;
  const { gap } = candidate;
  const last = plan.breaks.at(-1);
  const cost = costUpTo(plan, candidate, line);
  if (cost === IMPOSSIBLE || isTooDeep(candidate, last)) return void 0;
  const lineStart = last?.start ?? spaceAfter(site, line.start).end;
  if (operatorsAround(gap, around, gaps).some(({ start: start2 }) => start2 > lineStart)) return void 0;
  const indent = indentAfter(site, gap, gaps, plan.indents, step);
  const isAfterInnerPart = last !== void 0 && last.gap.level > gap.level && gap.kind !== "clause";
  const isLevel2 = isAfterInnerPart && plan.indents.get(last.gap) === indent;
  const movedIn = isLevel2 ? withInnerPartMovedIn(plan, candidate, line) : void 0;
  const text = site.source.text.slice(lineStart, candidate.end);
  const surcharges = [
    isLevel2 ? movedIn ? COST.innerPartMovedIn : COST.levelWithInnerPart : 0,
    isAfterInnerPart && last.gap.kind === "list" && isStub(text) ? COST_OF_STUB : 0,
    tearsItem(gap, around, gaps, lineStart) ? COST.tornItem : 0,
    costOfBranching(plan, gap, gaps, lineStart)
  ];
  return {
    breaks: [...plan.breaks, candidate],
    indents: new Map(movedIn ?? plan.indents).set(gap, indent),
    cost: cost + COST.line + candidate.cost + sumOf(surcharges, (each) => each)
  };
}
function withInnerPartMovedIn(plan, next, line) {
  const { breaks } = plan;
  const first = breaks.findLastIndex(({ gap }) => gap.level <= next.gap.level) + 1;
  const indents = new Map(plan.indents);
  for (const { gap } of breaks.slice(first)) indents.set(gap, indents.get(gap) + line.step);
  const fits3 = (start2, end) => costUpTo({ breaks: [start2], indents, cost: 0 }, end, line) !== IMPOSSIBLE;
  return breaks.every((start2, i3) => fits3(start2, breaks[i3 + 1] ?? next)) ? indents : void 0;
}
function tearsItem(gap, around, gaps, lineStart) {
  if (gap.kind === "list" && gaps.at(-1)?.level === gap.level) return false;
  return around.some(({ left, right }) => left.text === "," && right.start > lineStart);
}
function costOfBranching({ breaks }, gap, gaps, lineStart) {
  if (gap.kind !== "conditional" || gap.operator?.text !== ":") return 0;
  const isQuestionAbove = ({ level, right }) => level === gap.level && right.text === "?" && lineStart <= right.start && right.start < gap.left.start;
  if (gaps.filter(isQuestionAbove).length > 1) return COST.severalBranches;
  return breaks.at(-1)?.gap.level === gap.level ? 0 : COST.halfConditional;
}
function costUpTo({ breaks, indents, cost }, { end, closing: closing2 = "" }, line) {
  const { site, candidates: candidates2 } = line;
  const last = breaks.at(-1);
  const indent = last ? indents.get(last.gap) : "";
  const text = (last?.opening ?? "") + site.source.text.slice(last?.start ?? line.start, end) + closing2;
  if (widthOf(site, indent + text) > line.max) return IMPOSSIBLE;
  if (!last) return cost;
  const passed = candidates2.flatMap(({ start: start2, gap }) => last.start < start2 && start2 < end ? gap : []);
  return cost + costOfStraying(last.gap, passed);
}
function costOfStraying(start2, passed) {
  const isNextCondition = ({ level, operator }) => level === start2.level && operator?.text === "?" && start2.operator?.text === "?";
  const outer = passed.filter((gap) => gap.level < start2.level || isNextCondition(gap));
  if (outer[0]?.kind === "clause" || outer[0]?.kind === "rule") return 0;
  return sumOf(
    uniqueBy(outer, ({ level }) => level),
    ({ kind }) => kind === "call" && start2.kind === "list" ? COST.callAfterList : COST.strayTail
  );
}
function operatorsAround(gap, around, gaps) {
  if (gap.kind === "list") return [];
  return [...around, ...branchAround(gap, gaps)].flatMap(
    ({ kind, operator }) => operator && BETWEEN_OPERANDS.includes(kind) ? operator : []
  );
}
function branchAround(gap, gaps) {
  if (gap.operator?.text !== "?") return [];
  const before = gaps.slice(0, gaps.indexOf(gap));
  const outer = before.findLast(({ level, operator }) => level <= gap.level && operator !== gap.operator);
  return outer?.level === gap.level ? [outer] : [];
}

// src/fix/java/outline.ts
function outlineOf(source, tokens) {
  return new OutlineReader(source, tokens).read();
}
function linesUnder(heads, outline) {
  const isUnder = (line) => line !== void 0 && (heads.includes(line) || isUnder(line.anchor));
  return [...outline.values()].filter(isUnder);
}
var opened = (block) => ({
  block,
  statements: [],
  cases: [],
  ifs: [],
  dos: [],
  listsConstants: block.kind === "enum"
});
var OutlineReader = class {
  constructor(source, tokens) {
    this.source = source;
    this.tokens = tokens;
  }
  source;
  tokens;
  lines = /* @__PURE__ */ new Map();
  outerBlocks = [];
  open = opened({ kind: "type", anchor: void 0, opener: void 0 });
  read() {
    let comments = [];
    for (const token of this.tokens.all) {
      const number = this.source.lineAt(token.start);
      const isFirst = !this.lines.has(number);
      if (token.kind !== "comment") {
        const line = this.lines.get(number) ?? this.addLine(number, token, "continuation");
        const above = this.open.statements.at(-1);
        const below = line.role === "in comment" ? this.open.block.anchor : line;
        this.readCode(token, line, isFirst);
        for (const comment of comments) anchorComment(comment, above, below);
        comments = [];
      } else if (isFirst && !this.isBeforeCode(token)) {
        if (hangsFromAbove(this.source, this.tokens, token))
          this.addLine(number, token, "hanging comment", this.lines.get(number - 1));
        else comments.push(this.addLine(number, token, "comment"));
      }
      if (token.kind === "comment" || token.kind === "literal") this.addLinesInside(token, number);
    }
    return this.lines;
  }
  addLine(number, token, role, anchor) {
    const line = { number, indent: this.source.indentOf(number), role, token, anchor };
    this.lines.set(number, line);
    return line;
  }
  isBeforeCode(comment) {
    const code2 = this.tokens.codeAfter(comment.end);
    return code2 !== void 0 && this.source.lineAt(code2.start) === this.source.lineAt(comment.start);
  }
  addLinesInside(token, first) {
    const role = token.kind === "comment" ? "in comment" : "in text block";
    for (let number = first + 1; this.source.startOf(number) < token.end; number++)
      if (!this.source.isBlank(number)) this.addLine(number, token, role, this.lines.get(first));
  }
  /** Only the first token of a line decides its role. */
  readCode(token, line, isFirst) {
    const { statement } = this.open;
    if (token.text === "}" && !statement?.brackets.length) {
      this.closeBlock(line, isFirst);
      return;
    }
    if (statement && isFirst) this.continueStatement(statement, token, line);
    this.readInStatement(statement ?? this.startStatement(token, line, isFirst), token, line, isFirst);
  }
  startStatement(first, line, isFirst) {
    const { open, tokens } = this;
    const earlierPart = this.earlierPartOf(first);
    const placement = earlierPart ? { role: "level", anchor: earlierPart } : this.placementOf(first);
    if (isFirst) {
      Object.assign(line, placement);
      line.siblings?.push(line);
    }
    if (!earlierPart && !open.awaitsBody) Object.assign(open, { ifs: [], dos: [] });
    if (first.text === "if") open.ifs.push(line);
    if (first.text === "do") open.dos.push(line);
    if (first.text === "try") open.lastTry = line;
    if (startsCase(tokens, first)) open.statements = [];
    open.awaitsBody = void 0;
    const annotationsEnd = annotationEnds(tokens, first).at(-1)?.end ?? 0;
    open.statement = { first, head: line, lines: [line], outermost: [], brackets: [], annotationsEnd };
    return open.statement;
  }
  /** The head of the statement that an `else`, a `catch`, a `finally` or the `while` of a `do` belongs to. */
  earlierPartOf({ text }) {
    const { ifs, dos, lastTry, awaitsBody } = this.open;
    if (text === "else") return ifs.pop();
    if (text === "while" && !awaitsBody) return dos.pop();
    return text === "catch" || text === "finally" ? lastTry : void 0;
  }
  placementOf(first) {
    const { block, awaitsBody, statements, cases } = this.open;
    const { tokens } = this;
    if (awaitsBody) return { role: "statement", anchor: awaitsBody };
    if (startsCase(tokens, first)) return { role: "case", anchor: block.anchor, block, siblings: cases };
    const lastCase = cases.at(-1);
    if (lastCase && first.text === "{" && statements.length === 0)
      return { role: "opening", anchor: lastCase };
    const anchor = lastCase ?? block.anchor;
    const endsInColon = this.source.line(this.source.lineAt(first.start)).trimEnd().endsWith(":");
    if (endsInColon && startsLabel(tokens, first)) return { role: "label", anchor };
    return { role: "statement", anchor, block: lastCase ? void 0 : block, siblings: statements };
  }
  continueStatement(statement, token, line) {
    const { head, lines, brackets } = statement;
    const followsAnnotations = (this.tokens.codeBefore(token.start)?.end ?? 0) <= statement.annotationsEnd;
    if (followsAnnotations && brackets.length === 0) {
      Object.assign(line, { role: "level", anchor: head });
      statement.head = line;
      statement.lines = [line];
      return;
    }
    const anchor = lines.findLast(({ indent }) => line.indent.startsWith(indent)) ?? head;
    Object.assign(line, { anchor, head, brackets: [...brackets] });
    lines.push(line);
  }
  readInStatement(statement, token, line, isFirst) {
    const { open, tokens } = this;
    const { brackets, outermost } = statement;
    const kind = token.text === "{" && blockKindOf(tokens, token, outermost, brackets.length > 0);
    if (kind) {
      this.openBlock(kind, statement, token, isFirst ? line : void 0);
      return;
    }
    if (isClosing(token)) brackets.pop();
    if (brackets.length === 0) outermost.push(token);
    if (isOpening(token)) brackets.push(token);
    if (brackets.length > 0) return;
    if (token.text === ";") open.listsConstants = false;
    if (endsHeader(tokens, outermost)) open.awaitsBody = statement.head;
    const endsLabel = token.text === ":" && (startsCase(tokens, statement.first) || startsLabel(tokens, statement.first));
    const endsConstant = token.text === "," && open.listsConstants;
    if (token.text === ";" || endsLabel || endsConstant || open.awaitsBody) open.statement = void 0;
  }
  /** `ownLine` is the line of a brace that starts it. */
  openBlock(kind, statement, brace, ownLine) {
    const opener = kind === "expression" ? this.lineOfExpression(brace) : statement.head;
    if (ownLine && ownLine !== statement.head) Object.assign(ownLine, { role: "opening", anchor: opener });
    const anchor = ownLine ?? (kind === "expression" ? this.lineLevelWithEnd(statement, brace, opener) : opener);
    if (kind !== "expression") this.open.statement = void 0;
    this.outerBlocks.push(this.open);
    this.open = opened({ kind, anchor, opener: ownLine ?? opener });
  }
  /** Where the `->` of a lambda stands, or the `(` after `new A` or `switch`. */
  lineOfExpression(brace) {
    const before = this.tokens.codeBefore(brace.start) ?? brace;
    return this.lines.get(this.source.lineAt((this.tokens.partnerOf(before) ?? before).start));
  }
  /** Styles differ in the line from which they indent a lambda's body. Its closing brace shows which it is. */
  lineLevelWithEnd({ lines }, brace, opener) {
    const indent = this.source.indentOf(this.source.lineAt((this.tokens.partnerOf(brace) ?? brace).start));
    return opener?.indent === indent ? opener : lines.findLast((line) => line.indent === indent) ?? opener;
  }
  closeBlock(line, isFirst) {
    const { block } = this.open;
    this.open = this.outerBlocks.pop() ?? this.open;
    if (!isFirst) return;
    Object.assign(line, { role: "closing", anchor: block.anchor, block });
    block.closing = line;
    this.open.statement?.lines.push(line);
  }
};
function anchorComment(comment, above, below) {
  if (comment.indent === below?.indent) comment.anchor = below;
  else if (comment.indent === above?.indent) comment.anchor = above;
  else comment.anchor = below?.role === "closing" && below.anchor || below;
}

// src/fix/fixers/wrap/shifts.ts
var MAX_LINES_TO_SHIFT = 20;
function shiftsBelow({ breaks, indents }, last, line) {
  const { site } = line;
  const indentOf2 = (gap) => indents.get(gap) ?? "";
  const first = breaks[0] ?? last;
  const shifts = [
    shiftAligned(site, first.gap, indentOf2(first.gap)),
    shiftOpened(site, last.start, indentOf2(last.gap)),
    ...breaks.map(({ gap }) => shiftChain(line, gap, indentOf2(gap)))
  ];
  return shifts.includes(void 0) ? void 0 : shifts.find((edits) => edits?.length) ?? [];
}
function shiftChain({ site, gaps, step }, gap, indent) {
  const lineEnd = gaps.at(-1);
  if (lineEnd?.kind !== "call" || lineEnd.depth !== gap.depth) return [];
  const below = indentAt(site, lineEnd.right.start);
  const distance = widthOf(site, below) - widthOf(site, indent);
  if (gap.kind === "call") return distance < 0 ? void 0 : [];
  if (distance > 0) return [];
  const next = site.outline.get(site.source.lineAt(lineEnd.right.start));
  const lines = linesUnder(next ? [next] : [], site.outline).map(({ number }) => number);
  const mayMove = gap.depth === 0 && lines.length <= MAX_LINES_TO_SHIFT && lines.every(site.mayReindent);
  return mayMove ? shiftLines(site, lines, below, indent + step) : void 0;
}
function shiftAligned(site, gap, indent) {
  const later = indentOfLaterArguments(site, gap);
  if (later === void 0 || widthOf(site, later) <= widthOf(site, indent)) return [];
  const lines = linesOfArguments(site, gap);
  return lines.every(site.mayReindent) ? shiftLines(site, lines, later, indent) : void 0;
}
function shiftOpened(site, start2, indent) {
  const { source, tokens, outline } = site;
  const line = source.lineAt(start2);
  const part = tokens.codeBetween(start2, source.endOf(line));
  const opening = part.find((token) => {
    const closing2 = isOpening(token) ? tokens.partnerOf(token) : void 0;
    if (!closing2 || onOneLine(site, token.start, closing2.start)) return false;
    const isExpression = outline.get(source.lineAt(closing2.start))?.block?.kind === "expression";
    const header2 = tokens.partnerOf(tokens.codeBefore(token.start)) ?? token;
    return token.text !== "{" || isExpression && header2.start >= start2 || opensArray(tokens, token);
  });
  const lines = opening ? linesFrom(line + 1, source.lineAt(tokens.partnerOf(opening)?.start ?? 0)) : [];
  const isInside4 = (each) => source.isBlank(each) || widthOf(site, source.indentOf(each)) > widthOf(site, indent);
  if (lines.every(isInside4)) return [];
  return lines.length > MAX_LINES_TO_SHIFT ? void 0 : shiftLines(site, lines, source.indentOf(line), indent);
}

// src/fix/fixers/wrap/strings.ts
var BEFORE_SUM = ["(", "{", ",", "=", "+=", "+", "?", ":", "->", "return", "yield"];
var AFTER_SUM = [")", "}", ",", ";", "+", ":"];
var BETWEEN_WORDS2 = /(?<=\S +|(?<!\\)\\n)(?<!": +)(?=[^\s\\]|\\")(?![^{}"]*\})/g;
var LAID_OUT_OR_PATTERN = / {3}|\w\|\w/;
var SHORTEST_PART = 10;
function withGapsInStrings({ source, tokens }, gaps, line) {
  if (tokens.before(source.endOf(line))?.kind === "comment") return gaps;
  return gaps.flatMap((gap) => {
    const { left, right: string, depth } = gap;
    const canBeSum = isOneOf(left, ...BEFORE_SUM) && isOneOf(tokens.codeAfter(string.end), ...AFTER_SUM);
    const isText2 = isString(string) && !LAID_OUT_OR_PATTERN.test(string.text);
    if (!isText2 || !canBeSum || source.lineAt(string.start) !== line) return gap;
    const inside = Array.from(string.text.matchAll(BETWEEN_WORDS2), ({ index }) => string.start + index).filter((cut) => Math.min(cut - string.start, string.end - cut) > SHORTEST_PART).map((cut) => {
      const operator = { kind: "symbol", text: "+", start: cut, end: cut };
      return {
        left: string,
        right: string,
        kind: "sum",
        depth,
        level: levelOf(depth, "sum"),
        operator,
        cut
      };
    });
    return [gap, ...inside];
  });
}

// src/fix/fixers/wrap/style.ts
var OPERATOR_NAMES = {
  "?": "QUESTION",
  ":": "COLON",
  "==": "EQUAL",
  "!=": "NOT_EQUAL",
  "/": "DIV",
  "+": "PLUS",
  "-": "MINUS",
  "*": "STAR",
  "%": "MOD",
  ">=": "GE",
  ">": "GT",
  "<=": "LE",
  "<": "LT",
  "^": "BXOR",
  "|": "BOR",
  "||": "LOR",
  "&": "BAND",
  "&&": "LAND",
  instanceof: "LITERAL_INSTANCEOF"
};
var OTHER_NAMES = { ".": "DOT", ",": "COMMA", "=": "ASSIGN", "->": "LAMBDA" };
var LEADING_OPERATOR = /^[ \t]*(\+|&&|\|\|?) /gm;
var TRAILING_OPERATOR = / (\+|&&|\|\|?)[ \t]*$/gm;
var known3 = /* @__PURE__ */ new WeakMap();
function wrapStyleOf(site) {
  const style = known3.get(site.source) ?? findStyle2(site);
  known3.set(site.source, style);
  return style;
}
function findStyle2(site) {
  const { violation, source } = site;
  const { wrap, step, isStrict, indentOfWidth } = indentStyleOf(site);
  const sides = /* @__PURE__ */ new Map();
  const note = (modules, defaultTokens, defaultOption) => {
    for (const { tokens, option = defaultOption } of modules)
      for (const name of tokens ? listIn(tokens) : defaultTokens)
        sides.set(name, option.trim().toLowerCase() === "nl");
  };
  note(settingsOf(violation.kind, "OperatorWrap"), Object.values(OPERATOR_NAMES), "nl");
  note(settingsOf(violation.kind, "SeparatorWrap"), ["DOT", "COMMA"], "eol");
  const inFile = surplusOfLeading(source.text);
  return {
    continuation: indentOfWidth(wrap),
    inHeader: indentOfWidth(wrap === step && !isStrict ? 2 * step : wrap),
    leadsIn(statement) {
      const operatorsLead = (surplusOfLeading(statement) || inFile) >= 0;
      return ({ text }) => sides.get(OPERATOR_NAMES[text] ?? OTHER_NAMES[text] ?? "") ?? (text in OPERATOR_NAMES ? operatorsLead : text === ".");
    }
  };
}
function surplusOfLeading(text) {
  const countOf2 = (pattern) => text.match(pattern)?.length ?? 0;
  return countOf2(LEADING_OPERATOR) - countOf2(TRAILING_OPERATOR);
}

// src/fix/fixers/wrap/code.ts
var COST2 = {
  /** A last line such as `.get(0);` or `+ ")";`. */
  shortTail: 4,
  /** The lines below must move too. */
  shift: 6,
  /** The last line leaves a bracket open, so that what follows hangs from the wrong line. */
  openBracket: 6,
  /** The end of the line joins the next, so that there is no new line. */
  joint: -12,
  /** A whole value on a line of its own. */
  wholeValue: -4
};
var SHORT_TAIL = 12;
var SHORTEST_TAIL = 5;
var NUMBER_OR_NULL = /^\W*(\d+|null)\W*$/;
var PADDING = /^( {3}|\t)/;
var MOST_PADDINGS = 2;
var MAX_LINES_FROM_ONE = 8;
function wrapCode(site, max) {
  return bestWrap(site, max, { isLastResort: false }) ?? bestWrap(site, max, { isLastResort: true });
}
function bestWrap(site, max, { isLastResort }) {
  const { source, violation } = site;
  const start2 = source.startOf(violation.line);
  const end = spaceBefore(site, source.endOf(violation.line)).start;
  if (end - start2 > MAX_LINES_FROM_ONE * max) return void 0;
  const betweenTokens = gapsUpTo(site, violation.line);
  const gaps = isLastResort ? withGapsInStrings(site, betweenTokens, violation.line) : betweenTokens;
  const style = wrapStyleOf(site);
  const own = gaps.filter(({ left, right }) => left.start >= start2 && right.start < end);
  const paddings = own.filter(({ left, right }) => PADDING.test(source.text.slice(left.end, right.start)));
  if (paddings.length > MOST_PADDINGS) return void 0;
  const statement = source.text.slice(gaps[0]?.left.start ?? start2, source.endOf(violation.line + 1));
  const step = opensBodyBelow(site, gaps) ? style.inHeader : style.continuation;
  const line = {
    site,
    start: start2,
    end,
    max,
    gaps,
    candidates: breaksAt(site, own, style.leadsIn(statement), isLastResort),
    step
  };
  const wraps = plansFor(line).flatMap((plan) => wrapBy(plan, line) ?? []);
  const best = minBy(wraps, ({ cost }) => cost);
  const beforeLine = gaps.find(({ right }) => right.start >= start2);
  const keepsItemsWhole = best?.breaks.every(({ gap }) => gap.level <= (beforeLine?.level ?? 0));
  return keepsItemsWhole ? best?.edits : outdent(site, step, max) ?? best?.edits;
}
function wrapBy(plan, line) {
  const { site, gaps, max } = line;
  const { breaks, indents } = plan;
  const last = breaks.at(-1);
  const cost = costUpTo(plan, line, line);
  const tail = site.source.text.slice(last?.start, line.end);
  if (!last || cost === IMPOSSIBLE || tail.length < SHORTEST_TAIL) return void 0;
  if (last.gap.kind === "comparison" && NUMBER_OR_NULL.test(tail)) return void 0;
  const indent = indents.get(last.gap) ?? "";
  const lineEnd = gaps.at(-1);
  const shifts = shiftsBelow(plan, last, line);
  const joint = last.opening ? [] : jointBelow(site, last, gaps, { indent, max });
  if (!shifts || !joint) return void 0;
  const { kind, depth, left } = last.gap;
  const isShort3 = (kind === "call" || kind === "sum") && tail.length < SHORT_TAIL;
  const surcharges = [
    isShort3 && joint.length === 0 ? COST2.shortTail : 0,
    isStub(tail) && joint.length === 0 ? COST_OF_STUB : 0,
    shifts.length > 0 ? COST2.shift : 0,
    shifts.length === 0 && (lineEnd?.depth ?? 0) > depth ? COST2.openBracket : 0,
    joint.length === 1 && lineEnd?.kind !== "clause" ? COST2.joint : 0,
    left.text === "=" && lineEnd?.left.text === ";" ? COST2.wholeValue : 0
  ];
  const newLines = breaks.map(
    ({ gap, end, start: start2, closing: closing2 = "", opening = "" }) => replace(end, start2, closing2 + site.source.lineBreak + indents.get(gap) + opening)
  );
  return {
    breaks,
    edits: [...joint, ...newLines, ...shifts],
    cost: cost + sumOf(surcharges, (each) => each)
  };
}
function opensBodyBelow({ outline, source, tokens }, gaps) {
  const lineEnd = gaps.at(-1);
  const below = lineEnd && outline.get(source.lineAt(lineEnd.right.start));
  if (below?.role !== "statement" || lineEnd?.left.text !== "{") return false;
  return below.block?.kind !== "expression" || tokens.codeBefore(lineEnd.left.start)?.text === ")";
}

// src/fix/fixers/line-length.ts
var COMMENT_MARKS2 = /^\/[/*]\s*|\s*\*\/$/g;
var FALLS_THROUGH = /\bfalls?[ -]?thr(u|ough)\b/i;
var lineLength = (site) => {
  const { violation, source, tokens } = site;
  const max = Number(violation.values[0]);
  const start2 = source.startOf(violation.line);
  const end = source.endOf(violation.line);
  const fitsUpTo = (offset) => widthOf(site, source.text.slice(start2, offset).trimEnd()) <= max;
  const first = tokens.after(start2);
  const startsInside = first !== void 0 && first.start < start2;
  const touchesTextBlock = startsInside && first.kind === "literal" || tokens.at(end)?.kind === "literal";
  if (!(max > 0) || !first || touchesTextBlock) return void 0;
  if (fitsUpTo(end)) return [replaceRange(spaceBefore(site, end), "")];
  const code2 = tokens.codeBetween(start2, end);
  const lastCode = code2.at(-1);
  if (!lastCode) return reflow(site, commentLinesAt(site, violation.line), max);
  if (startsInside || first.text === "import" || first.text === "package") return void 0;
  const withoutRemark = moveRemark(site, first, lastCode);
  if (withoutRemark) return withoutRemark;
  const block = code2.find((token) => opensFilledBlockOnLine(site, token));
  if (block) return openBlock(site, block);
  return fitsUpTo(lastCode.end) ? void 0 : wrapCode(site, max);
};
function opensFilledBlockOnLine(site, token) {
  const closing2 = opensBlock(site, token) ? site.tokens.partnerOf(token) : void 0;
  const isEmpty = site.tokens.codeAfter(token.end) === closing2;
  return closing2 !== void 0 && !isEmpty && onOneLine(site, token.start, closing2.start);
}
function moveRemark(site, first, lastCode) {
  const { source, violation, indentUnit } = site;
  const comments = remarkAfter(site, lastCode);
  const last = comments.at(-1);
  if (!last) return void 0;
  const indent = source.indentOf(violation.line);
  const end = source.endOf(source.lineAt(last.start));
  if (opensBlock(site, lastCode)) {
    if (followsCondition(site, lastCode)) return void 0;
    const inside = comments.map(({ text }) => source.lineBreak + indent + indentUnit + text.trimEnd());
    return [replace(lastCode.end, end, inside.join(""))];
  }
  if (isClosing(first)) return void 0;
  const above = comments.map(({ text }) => indent + text.trimEnd() + source.lineBreak);
  return [insert(source.startOf(violation.line), above.join("")), replace(lastCode.end, end, "")];
}
function followsCondition({ tokens }, brace) {
  const opening = tokens.partnerOf(tokens.codeBefore(brace.start));
  return opening !== void 0 && isOneOf(tokens.codeBefore(opening.start), "if", "while", "for", "switch");
}
function remarkAfter({ source, tokens, outline }, lastCode) {
  const line = source.lineAt(lastCode.start);
  const trailing = tokens.after(lastCode.end);
  if (!trailing || trailing !== tokens.before(source.endOf(line))) return [];
  const comments = [trailing];
  for (let below = outline.get(line + 1); below?.role === "hanging comment"; below = outline.get(below.number + 1))
    comments.push(below.token);
  const isForTools = (comment) => isDirective(comment) || isDocumentation(comment) || FALLS_THROUGH.test(comment.text);
  const texts = comments.map(({ text }) => text.replace(COMMENT_MARKS2, "").trim());
  return !comments.some(isForTools) && isRemark(texts) ? comments : [];
}

// src/fix/fixers/local-name.ts
var WORD_OF_NAME = new RegExp("\\p{Lu}+(?!\\p{Ll})\\d*|\\p{Lu}?\\p{Ll}+\\d*|\\d+", "gu");
var UNCLEAR_NAME = new RegExp("\\$|\\d_+\\d|\\p{Lu}{2}s(?!\\p{Ll})|[^\\p{Lu}\\p{Ll}\\d_]", "u");
var RESERVED = /^(abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|transient|true|try|void|volatile|while|yield|\d.*|)$/;
var RECORDS_NAMES = /^(OBJBLOCK|LAMBDA|METHOD_REF)$/;
var HOLDS_NO_VARIABLE = /^(TYPE|TYPE_ARGUMENT|LITERAL_CASE|ANNOTATION|LABELED_STAT)$/;
var localName = (site) => {
  const { source, tokens } = site;
  const flagged2 = site.node();
  const declared = flagged2?.type === "IDENT" ? flagged2 : childOf(flagged2, "IDENT");
  const name = declared && tokens.at(declared.offset);
  const scope = declared && localScopeOf(site, declared);
  const method = declared && methodAround(declared);
  if (!declared || !name || !scope || !method || UNCLEAR_NAME.test(name.text)) return void 0;
  const uses = tokens.codeBetween(scope.start, scope.end).filter((token) => isAlone2(site, token, name.text));
  const value = childOf(declared.parent, "ASSIGN");
  const isRecorded = value && [...descendantsOf(value)].some(({ type }) => RECORDS_NAMES.test(type));
  if (isRecorded || !uses.every((use) => isPlainUse(site, use, declared))) return void 0;
  if (![name, ...uses].every(({ start: start2 }) => site.isChanged(source.lineAt(start2)))) return void 0;
  const plain2 = camelCase(name.text);
  if (RESERVED.test(plain2) || !isFree(site, name.text, method)) return void 0;
  return [name, ...uses].map((token) => replaceRange(token, plain2));
};
function camelCase(name) {
  const words2 = (name.match(WORD_OF_NAME) ?? []).map((word) => word.toLowerCase());
  return words2.map((word, i3) => i3 === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
function isAlone2({ tokens }, token, name) {
  if (token.text !== name || isOneOf(tokens.codeBefore(token.start), ".", "::")) return false;
  return tokens.codeAfter(token.end)?.text !== "(";
}
function isPlainUse(site, use, declared) {
  const node = site.nodesAt(use.start).findLast(({ type }) => type === "IDENT");
  const shared = new Set(ancestorsOf(declared));
  const between = [...ancestorsOf(node)].filter((each) => !shared.has(each));
  const captures2 = ({ type }) => type !== "METHOD_REF" && RECORDS_NAMES.test(type);
  const isDoubtful = between.some((each) => captures2(each) || HOLDS_NO_VARIABLE.test(each.type));
  return node !== void 0 && !isDoubtful && isInExpression(node);
}
function methodAround(node) {
  const members = [...ancestorsOf(node)].filter(({ parent }) => parent?.type === "OBJBLOCK");
  return members.findLast((member) => member.type === "ENUM_CONSTANT_DEF" || !childOf(member, "OBJBLOCK"));
}
function isFree(site, name, method) {
  const plain2 = camelCase(name);
  const { start: start2, end } = rangeOf(site, method);
  const fields = [...ancestorsOf(method)].flatMap(
    ({ children }) => children.filter(({ type }) => type === "VARIABLE_DEF")
  );
  const variables = [...descendantsOf(method)].flatMap(
    (node) => node.type === "IDENT" && localScopeOf(site, node) ? site.tokens.at(node.offset)?.text ?? [] : []
  );
  const isInTheWay = (token) => token.kind === "comment" ? token.text.split(/[^\p{L}\d_]+/u).includes(name) : isAlone2(site, token, plain2);
  return !site.tokens.between(start2, end).some(isInTheWay) && !fields.some((field) => nameOf2(site, field) === plain2) && !variables.some((other) => other !== name && camelCase(other) === plain2);
}

// src/fix/fixers/modifier-order.ts
var MODIFIERS = [
  "public",
  "protected",
  "private",
  "abstract",
  "default",
  "static",
  "sealed",
  "non-sealed",
  "final",
  "transient",
  "volatile",
  "synchronized",
  "native",
  "strictfp"
];
var modifierOrder = (site) => {
  const modifiers = [...ancestorsOf(site.node())].find(({ type }) => type === "MODIFIERS")?.children ?? [];
  const slots = modifiers.map((node) => rangeOf(site, node));
  const among = site.tokens.between(
    slots[0]?.start ?? 0,
    site.tokens.codeAfter(slots.at(-1)?.end ?? 0)?.start ?? 0
  );
  if (among.some(({ kind }) => kind === "comment")) return void 0;
  const texts = slots.map((slot) => textOf2(site, slot));
  const movable = site.violation.kind.key === "annotation.order" ? texts : texts.slice(0, texts.findLastIndex((text) => MODIFIERS.includes(text)) + 1);
  const sorted = movable.toSorted((a2, b) => MODIFIERS.indexOf(a2) - MODIFIERS.indexOf(b));
  const separated = (text, end) => /\s/.test(site.source.text[end] ?? "") ? text : `${text} `;
  return slots.flatMap(
    (slot, i3) => sorted[i3] && sorted[i3] !== texts[i3] ? [replaceRange(slot, separated(sorted[i3], slot.end))] : []
  );
};

// src/fix/fixers/one-statement.ts
var oneStatement = (site) => {
  const head = headOf(site, site.violation.offset);
  const previous = head && site.tokens.codeBefore(head.start);
  const isInHeader = previous && site.nodesAt(previous.start).some(({ parent }) => parent?.type === "RESOURCES");
  const isStatement = head && head.text !== ";" && head.text !== "else" && !isInHeader;
  if (!isStatement || !previous || !onOneLine(site, previous.start, head.start)) return void 0;
  return makeRoom(site, head.start, void 0);
};

// src/fix/fixers/operator-wrap.ts
var TOUCHES_WHAT_FOLLOWS = /^(::|[.()[\]@])$/;
var TOUCHES_WHAT_PRECEDES = /^(::|\.\.\.|[.,;()[\]])$/;
var operatorWrap = (site) => {
  const operator = flagged(site);
  if (!operator) return void 0;
  const text = textOf2(site, operator);
  if (site.violation.kind.key === "line.new")
    return moveDown(site, operator, TOUCHES_WHAT_FOLLOWS.test(text) ? "" : " ");
  return moveUp(site, operator, TOUCHES_WHAT_PRECEDES.test(text) ? "" : " ");
};

// src/fix/fixers/pattern-space.ts
var KEYWORD = /^(if|else|for|while|do|switch|try|catch|finally|synchronized|return|class|interface|enum|package|import|static|public|protected|private)$/;
var PACKAGE_OR_IMPORT = /^(package|import) /;
var USUAL_TAB_WIDTH = 4;
var NOT_ABOUT_A_MATCH = /^(required|duplicate)\.regexp$|^regexp\.minimum$/;
var WORD2 = /[\p{L}\p{N}]+/gu;
var SPACED_AROUND_BLOCK = /^(\) \{|\} \w+)$/;
var patternSpace = (site) => unlessTooSlow(() => endMatch(site));
var endMatch = (site) => {
  const { violation, source } = site;
  const { kind, line, values } = violation;
  if (NOT_ABOUT_A_MATCH.test(kind.key)) return void 0;
  const all2 = ownSettingsOf(kind);
  const named = all2.filter(({ message, format: format2 }) => [kind.key, values[0]].includes(message || format2));
  const { format = "", ignoreCase, matchAcrossLines } = (all2.length === 1 ? all2 : named)[0] ?? {};
  const pattern = format && javaPattern(format, `g${isOn(ignoreCase) ? "i" : ""}${isOn(matchAcrossLines) ? "s" : ""}`);
  if (!pattern) return trailingSpace(site, [line]);
  const isMultiline = kind.check === "Regexp" || kind.check === "RegexpMultiline";
  const lineStart = source.startOf(line);
  pattern.lastIndex = isMultiline ? lineStart : 0;
  const found = pattern.exec(isMultiline ? source.text : source.line(line));
  if (!found || isMultiline && found.index >= source.startOf(line + 1)) return void 0;
  const start2 = found.index + (isMultiline ? 0 : lineStart);
  const match = { start: start2, end: start2 + found[0].length };
  const lines = linesFrom(line, source.lineAt(Math.max(start2, match.end - 1)));
  const from = isMultiline ? source.startOf(line - 2) : lineStart;
  const text = source.text.slice(
    from,
    isMultiline ? source.startOf(source.lineAt(match.end) + 3) : source.endOf(line)
  );
  const countIn = (each) => each.match(pattern)?.length ?? 0;
  const ends = (edits) => {
    const within = edits.filter(({ start: at }) => at >= from);
    return edits.length > 0 && (within.some(({ end }) => end > from + text.length) || countIn(edited(text, within, from)) < countIn(text));
  };
  const isAboutSpace = countIn(text.replace(WORD2, disguised)) > 0;
  return [
    trailingSpace(site, lines),
    ...[2, 1, 0].map((kept) => surplusBlankLines(site, lines, kept)),
    ...isAboutSpace ? [...otherIndentations(site), usualGaps(site, match), ...missingBlankLines(site, lines, match)] : []
  ].find(ends);
};
var disguised = (word) => KEYWORD.test(word) ? word : word.replace(new RegExp("\\p{Lu}", "gu"), "X").replace(/[^X]/gu, "x");
function trailingSpace(site, lines) {
  return lines.map((line) => spaceBefore(site, site.source.endOf(line))).filter(({ start: start2, end }) => start2 < end && site.tokens.at(start2)?.kind !== "literal").map((space) => replaceRange(space, ""));
}
function surplusBlankLines(site, lines, kept) {
  const { source } = site;
  const isSurplus = (line) => linesFrom(line - kept, line).every((each) => source.isBlank(each));
  return lines.filter((line) => isSurplus(line) && !startsInLiteral(site, line)).map((line) => replace(source.startOf(line), source.startOf(line + 1), ""));
}
function missingBlankLines(site, lines, match) {
  const { source, tokens } = site;
  return linesFrom((lines[0] ?? 0) + 1, source.lineAt(match.end)).filter((line) => !source.isBlank(line) && !source.isBlank(line - 1)).map((line) => source.startOf(line)).filter(
    (start2) => !tokens.at(start2 - 1) && (tokens.before(start2)?.kind !== "comment" || PACKAGE_OR_IMPORT.test(source.line(source.lineAt(start2))))
  ).map((start2) => [insert(start2, source.lineBreak)]);
}
function otherIndentations(site) {
  const { violation, source, tokens, indentUnit } = site;
  const indent = source.indentOf(violation.line);
  const start2 = source.startOf(violation.line) + indent.length;
  const token = tokens.at(start2);
  const isAsterisk = token?.kind === "comment" && source.text[start2] === "*";
  if (token?.start !== start2 && !isAsterisk) return [];
  const step = indentUnit === "	" ? USUAL_TAB_WIDTH : indentUnit.length;
  const width = expandedWidth(indent, step);
  const inTabs = "	".repeat(Math.round((width - Number(isAsterisk)) / step)) + (isAsterisk ? " " : "");
  return [" ".repeat(width), inTabs].map((each) => reindent(site, violation.line, each));
}
function usualGaps({ source, tokens }, { start: start2, end }) {
  const matched = tokens.between(tokens.before(start2)?.start ?? 0, tokens.after(end)?.end ?? end);
  return matched.flatMap((right, i3) => {
    const left = matched[i3 - 1];
    const inComment = right.end > start2 && right.start < end ? spaceAfterSlashes(right) : [];
    if (!left || right.start < start2 || left.end > end) return inComment;
    const gap = source.text.slice(left.end, right.start);
    const usual = /[\r\n]/.test(gap) ? gap : usualGap(left, right, gap);
    return usual === gap ? inComment : [replace(left.end, right.start, usual), ...inComment];
  });
}
function usualGap(left, right, gap) {
  if (right.kind === "comment") return " ";
  if (isOneOf(left, "(", "[") || isOneOf(right, ")", "]", ",", ";")) return "";
  const isSpaced = isOneOf(left, ",", ";") || SPACED_AROUND_BLOCK.test(`${left.text} ${right.text}`) || KEYWORD.test(left.text) && isOneOf(right, "(", "{");
  return isSpaced || gap ? " " : "";
}

// src/fix/fixers/punctuation.ts
var PRIMITIVE = /^(boolean|byte|short|char|int|long|float|double)$/;
var surplusSeparator = (site) => {
  const separator = flagged(site);
  return separator && /^[;,]$/.test(textOf2(site, separator)) ? [remove(site, separator)] : void 0;
};
var trailingComma = (site) => {
  const array = site.node()?.parent;
  const last = array?.type === "ARRAY_INIT" ? site.tokens.codeBefore(array.lastOffset) : void 0;
  return last && !isOneOf(last, "{", ",") ? [insert(last.end, ",")] : void 0;
};
var BEFORE_WHOLE_EXPRESSION = /^(return|[([{,]|(>>>|<<|>>|[-+*/%&|^])?=)$/;
var AFTER_WHOLE_EXPRESSION = /^[)\]},;]$/;
var unnecessaryParentheses = (site) => {
  const { tokens } = site;
  const opening = flaggedParenthesis(site);
  const closing2 = tokens.partnerOf(opening);
  if (opening?.text !== "(" || !closing2 || endsLine(site, opening.end) || startsLine(site, closing2.start))
    return void 0;
  const before = tokens.codeBefore(opening.start);
  const after = tokens.codeAfter(closing2.end);
  const isWhole = BEFORE_WHOLE_EXPRESSION.test(before?.text ?? "") && AFTER_WHOLE_EXPRESSION.test(after?.text ?? "");
  const inside = tokens.codeBetween(opening.end, closing2.start);
  const isOneToken = inside.length === 1 && before?.kind === "symbol" && before.text !== ">" && !mayBeCast(inside[0], after);
  if (!isWhole && !isOneToken) return void 0;
  return [
    replace(
      opening.start,
      spaceAfter(site, opening.end).end,
      before?.kind === "word" && before.end === opening.start ? " " : ""
    ),
    replace(spaceBefore(site, closing2.start).start, closing2.end, "")
  ];
};
function mayBeCast(inside, after) {
  const isPrimitive = PRIMITIVE.test(inside?.text ?? "");
  return isPrimitive || after?.kind !== "symbol" || isOneOf(after, "(", "!", "~");
}
function flaggedParenthesis({ violation: { kind, offset }, tokens }) {
  const at = tokens.at(offset);
  if (!at || at.text === "(") return at;
  if (kind.key.endsWith(".assign")) return tokens.codeAfter(at.end);
  const before = tokens.codeBefore(at.start);
  return kind.key.endsWith(".lambda") && at.text === "->" ? tokens.partnerOf(before) : before;
}

// src/fix/fixers/redundant-modifier.ts
var ALWAYS_STATIC = /^(INTERFACE|ANNOTATION|ENUM|RECORD)_DEF$/;
var redundantModifier = (site) => {
  const modifier = flagged(site);
  const declaration = site.node()?.parent?.parent;
  if (!modifier || !declaration || !isImplicit(textOf2(site, modifier), declaration)) return void 0;
  return [
    endsLine(site, modifier.end) ? remove(site, modifier) : replace(modifier.start, spaceAfter(site, modifier.end).end, "")
  ];
};
function isImplicit(modifier, { type, parent }) {
  const owner = parent?.type === "OBJBLOCK" ? parent.parent?.type : void 0;
  const inInterface = owner === "INTERFACE_DEF" || owner === "ANNOTATION_DEF";
  const isMethod = type === "METHOD_DEF" || type === "ANNOTATION_FIELD_DEF";
  switch (modifier) {
    case "public":
      return inInterface;
    case "private":
      return type === "CTOR_DEF" && owner === "ENUM_DEF";
    case "abstract":
      return inInterface && isMethod || type === "INTERFACE_DEF" || type === "ANNOTATION_DEF";
    case "static":
      return inInterface && !isMethod || ALWAYS_STATIC.test(type);
    case "final":
      return inInterface && type === "VARIABLE_DEF" || ["RECORD_DEF", "RESOURCE", "PARAMETER_DEF"].includes(type);
    default:
      return false;
  }
}

// src/fix/fixers/require-this.ts
var DECLARES = /^((PATTERN_)?VARIABLE_DEF|PARAMETER_DEF|RESOURCE|LAMBDA)$/;
var WITHOUT_THIS = /^(TYPE|TYPE_ARGUMENT|ANNOTATION|(SUPER_)?CTOR_CALL|STATIC_INIT|COMPACT_CTOR_DEF|LITERAL_CASE|ENUM_CONSTANT_DEF)$/;
var MAY_HAVE_OUTER_INSTANCE = /^(CLASS_DEF|LITERAL_NEW)$/;
var requireThis = (site) => {
  const { violation, tokens } = site;
  const use = site.node();
  const name = tokens.at(violation.offset);
  if (use?.type !== "IDENT" || !name || isOneOf(tokens.codeBefore(name.start), ".", "::", "new"))
    return void 0;
  const kind = tokens.codeAfter(name.end)?.text === "(" ? "METHOD_DEF" : "VARIABLE_DEF";
  const outwards = [...ancestorsOf(use)];
  const namesakesIn = ({ type, children }) => type === "OBJBLOCK" ? children.filter((member2) => member2.type === kind && nameOf2(site, member2) === name.text) : [];
  const body = outwards.find((node) => namesakesIn(node).length > 0);
  if (!body?.parent) return void 0;
  const path = outwards.slice(0, outwards.indexOf(body));
  const member = path.at(-1);
  const inner = path.flatMap(({ type, parent }) => type === "OBJBLOCK" && parent ? parent : []);
  const fromLombok = modifierFromLombok(site, body.parent);
  const isStatic = (node) => hasModifier(node, "LITERAL_STATIC") || fromLombok === "static";
  const isConstant = (node) => (hasModifier(node, "FINAL") || fromLombok === "final") && isConstantIfFinal(site, node);
  const mayHideName = (type) => !MAY_HAVE_OUTER_INSTANCE.test(type.type) || kind === "METHOD_DEF" || hasUnknownSupertype(site, type);
  if (!member || !isInExpression(use) || inner.some(mayHideName)) return void 0;
  if (path.some((node) => WITHOUT_THIS.test(node.type) || isStatic(node))) return void 0;
  if (namesakesIn(body).some((node) => isStatic(node) || isConstant(node))) return void 0;
  if (kind === "VARIABLE_DEF" && mayBeLocal(site, use, member)) return void 0;
  if (inner.length === 0) return [insert(name.start, "this.")];
  return body.parent.type.endsWith("_DEF") ? [insert(name.start, `${nameOf2(site, body.parent)}.this.`)] : void 0;
};
function mayBeLocal(site, use, member) {
  const name = site.tokens.at(use.offset)?.text;
  return [...descendantsOf(member)].some((node) => {
    const declared = DECLARES.test(node.type) ? childOf(node, "IDENT") : void 0;
    return declared && declared.offset < use.offset && nameOf2(site, node) === name;
  });
}

// src/fix/fixers/right-curly.ts
var rightCurly = (site) => {
  const { violation, tokens } = site;
  const brace = tokens.at(violation.offset);
  const opening = tokens.partnerOf(brace);
  if (brace?.text !== "}" || !opening) return void 0;
  const around = blockAround(site, opening.start);
  if (around && onOneLine(site, opening.start, brace.start)) return openBlock(site, around);
  if (!startsLine(site, brace.start) && violation.kind.key !== "line.break.after")
    return openBlock(site, opening);
  if (violation.kind.key === "line.same") return moveDown(site, brace, " ");
  const next = tokens.codeAfter(brace.end);
  const isFollowed = next && next.text !== ";" && onOneLine(site, brace.start, next.start);
  if (isFollowed && next.text === "}") return openBlock(site, tokens.partnerOf(next) ?? opening);
  return isFollowed ? [breakAfter(site, brace.end, indentOfBlock(site, opening))] : void 0;
};

// src/fix/fixers/single-space.ts
var singleSpace = (site) => {
  const next = spaceAfter(site, site.violation.offset).end;
  const gap = spaceBefore(site, next);
  if (gap.start === gap.end || startsLine(site, next) || site.tokens.at(gap.start)) return void 0;
  return [replaceRange(gap, " ")];
};

// src/fix/fixers/spacing.ts
var spacing = (site) => {
  const token = flagged(site);
  if (!token) return void 0;
  const { kind, values } = site.violation;
  const isAfterTheGap = ["NoWhitespaceAfter [", "EmptyForIteratorPad )"].includes(
    `${kind.check} ${textOf2(site, token)}`
  );
  switch (kind.key) {
    case "ws.notPreceded":
      return [insert(values[0] === "&" && textOf2(site, token) !== "&" ? token.end : token.start, " ")];
    case "ws.notFollowed":
    case "ws.illegalFollow":
    case "ws.typeCast":
      return [insert(isAfterTheGap ? token.start : token.end, " "), ...paddingOfBlockStart(site, token)];
    case "ws.preceded":
    case "line.previous":
      return closeUpBefore(site, token);
    case "ws.followed":
      if (isAfterTheGap) return closeUpBefore(site, token);
      return closeUpAfter(site, endOfCast(site) ?? token);
    default:
      return void 0;
  }
};
function endOfCast({ violation, tokens }) {
  const isAfterCast = violation.kind.check === "NoWhitespaceAfter" && violation.tokenType === "TYPECAST";
  return isAfterCast ? tokens.partnerOf(tokens.at(violation.offset)) : void 0;
}
function closeUpBefore(site, token) {
  const previous = site.tokens.before(token.start);
  if (!previous || previous.kind !== "comment" && !canTouch(previous.text, textOf2(site, token)))
    return void 0;
  if (!startsLine(site, token.start)) return [replaceRange(spaceBefore(site, token.start), "")];
  const code2 = site.tokens.codeBefore(token.start);
  return code2 && canTouch(code2.text, textOf2(site, token)) ? moveUp(site, token, "") : void 0;
}
function closeUpAfter(site, token) {
  const next = endsLine(site, token.end) ? site.tokens.codeAfter(token.end) : site.tokens.after(token.end);
  if (!next || !canTouch(textOf2(site, token), next.text)) return void 0;
  const space = spaceAfter(site, token.end);
  if (!endsLine(site, token.end)) return [replaceRange(space, ""), ...paddingOfArrayEnd(site, token)];
  const hasTrailingSpace = space.end > space.start;
  return hasTrailingSpace ? [replaceRange(space, "")] : moveDown(site, token, "");
}
function paddingOfArrayEnd(site, token) {
  const closing2 = textOf2(site, token) === "{" ? site.tokens.partnerOf(site.tokens.at(token.start)) : void 0;
  const isPadded2 = closing2 && !startsLine(site, closing2.start) && site.tokens.after(token.end) !== closing2;
  const isOurs = closing2 && site.isChanged(site.source.lineAt(closing2.start));
  return isPadded2 && isOurs ? [replaceRange(spaceBefore(site, closing2.start), "")] : [];
}
function paddingOfBlockStart(site, { end }) {
  const { source, tokens, alsoOn } = site;
  const closing2 = tokens.at(end);
  const opening = closing2?.text === "}" && source.text[end - 1] === ";" ? tokens.partnerOf(closing2) : void 0;
  if (!opening || !tokens.at(opening.end) || !onOneLine(site, opening.start, end)) return [];
  const isReported = alsoOn(source.lineAt(end)).some(({ offset }) => offset === opening.start);
  return isReported ? [] : [insert(opening.end, " ")];
}

// src/fix/fixers/tabs.ts
var IN_BROWSER = { width: 8, isAfterMarks: true };
var IN_MARKDOWN = { width: 4, isAfterMarks: true };
var MARKS = /^\s*(\/\/\/ ?|\/\/|\/?\*+)/;
var BETWEEN_COLUMNS = /(?<=\S)(\s{2,}|\t)(?=\S)/g;
var tabs = (site) => {
  const { violation, source, tokens, mayReindent: mayReindent2 } = site;
  const { line, kind } = violation;
  const isForWholeFile = kind.key === "file.containsTab";
  const start2 = isForWholeFile ? 0 : source.startOf(line);
  const end = isForWholeFile ? source.text.length : source.endOf(line);
  const offsets = Array.from(source.text.slice(start2, end).matchAll(/\t/g), ({ index }) => start2 + index);
  const isOursToChange = (offset) => source.lineAt(offset) === line || mayReindent2(source.lineAt(offset));
  if (offsets.some((offset) => tokens.at(offset)?.kind === "literal" || !isOursToChange(offset)))
    return void 0;
  const inCode2 = { width: indentStyleOf(site).margins.tabWidth, isAfterMarks: false };
  const edits = offsets.map((offset) => {
    if (endsLine(site, offset))
      return replaceRange(spaceBefore(site, source.endOf(source.lineAt(offset))), "");
    const before = source.text.slice(source.startOf(source.lineAt(offset)), offset);
    const comment = MARKS.test(before) ? commentLinesAt(site, source.lineAt(offset)) : [];
    const stops = stopsIn(site, comment, inCode2);
    return replace(offset, offset + 1, " ".repeat(stops.width - columnAfter(before, stops) % stops.width));
  });
  return uniqueBy(edits, ({ start: start3 }) => start3);
};
function columnAfter(text, { width, isAfterMarks }) {
  return expandedWidth(isAfterMarks ? text.replace(MARKS, "") : text, width);
}
function stopsIn({ source }, comment, inCode2) {
  const isMarkdown = comment[0]?.margin.includes("///");
  const others = [2, 4, 8].map((width) => ({ width, isAfterMarks: false }));
  const beforeCells = comment.flatMap(
    ({ line, start: start2, text }) => Array.from(
      text.matchAll(BETWEEN_COLUMNS),
      ({ 0: gap, index }) => source.text.slice(source.startOf(line), start2 + index + gap.length)
    )
  );
  const columnsAt = (stops) => new Set(beforeCells.map((text) => columnAfter(text, stops))).size;
  return minBy(isMarkdown ? [IN_MARKDOWN, IN_BROWSER] : [inCode2, ...others, IN_BROWSER], columnsAt) ?? inCode2;
}

// src/fix/fixers/upper-ell.ts
var upperEll = ({ violation, tokens }) => {
  const number = tokens.at(violation.offset);
  return number?.text.endsWith("l") && /^\d/.test(number.text) ? [replace(number.end - 1, number.end, "L")] : void 0;
};

// src/fix/proof/guarantees.ts
var QUALIFIER = /(?:[\p{L}\p{N}_$]+\.)?\bthis\./gu;
var BETWEEN_STATEMENTS = /(?<=;) /;
var areEqual = (a2, b) => a2.length === b.length && a2.every((text, i3) => text === b[i3]);
var isAmong = (some2, all2) => (/* @__PURE__ */ new Set([...all2, ...some2])).size === new Set(all2).size;
function codeIn(tokens, ignored) {
  return tokens.all.filter(({ kind, text }) => kind !== "comment" && !ignored?.test(text)).flatMap(
    (token) => /^>+$/.test(token.text) ? Array.from(token.text, () => ({ ...token, text: ">" })) : token
  );
}
function withStringsJoined(code2) {
  const joined2 = [];
  for (const [i3, token] of code2.entries()) {
    const [before, left, plus] = [joined2.at(-3), joined2.at(-2), joined2.at(-1)];
    const isSum = isString(left) && plus?.text === "+" && isString(token);
    if (isSum && before?.text !== ")" && !isOneOf(code2[i3 + 1], ".", "::"))
      joined2.splice(-2, 2, { ...left, text: left.text.slice(0, -1) + token.text.slice(1), end: token.end });
    else joined2.push(token);
  }
  return joined2;
}
var spellingsOf = (code2) => code2.map(({ text }) => text.startsWith('"""') ? withoutMargin(text) : text);
var codeOf2 = (text, ignored) => spellingsOf(codeIn(new Tokens(text), ignored));
function sameBut({ tokens: ignored, prose: prose2, cutsStrings }) {
  const read2 = (text) => {
    const tokens = new Tokens(text);
    const code2 = cutsStrings ? withStringsJoined(codeIn(tokens, ignored)) : codeIn(tokens, ignored);
    return { code: spellingsOf(code2), words: placedWordsOf(text, tokens, code2, prose2) };
  };
  return (before, after) => {
    const old = read2(before);
    const now = read2(after);
    const isInPlace = ({ word, places: [place] }, i3) => old.words[i3]?.word === word && old.words[i3].places.includes(place);
    return areEqual(old.code, now.code) && old.words.length === now.words.length && now.words.every(isInPlace);
  };
}
var onlyLayout = sameBut({});
var onlyComments = (before, after) => areEqual(codeOf2(before), codeOf2(after));
function inAnyCase(guarantee) {
  return (before, after) => onlyComments(before, after) && guarantee(before.toLowerCase(), after.toLowerCase());
}
var onlyQualifiers = (before, after) => {
  const bare = (text) => text.replace(QUALIFIER, "");
  return bare(before) === bare(after);
};
var onlyLineOrder = (before, after) => {
  const linesOf3 = (text) => (text.match(/\S.*/g) ?? []).sort();
  return areEqual(linesOf3(before), linesOf3(after));
};
var onlyNarrowerImports = (before, after) => {
  const statementsOf = (text) => codeOf2(text).join(" ").split(BETWEEN_STATEMENTS);
  const old = statementsOf(before);
  const now = statementsOf(after);
  const isCode = (statement) => statement !== "" && !statement.startsWith("import ");
  const wasThere = (statement) => old.includes(statement) || old.includes(statement.replace(/\S+ ;$/, "* ;"));
  return areEqual(old.filter(isCode), now.filter(isCode)) && now.filter(Boolean).every(wasThere);
};
var onlySpellingOfNames = (before, after) => {
  const read2 = (text) => new Tokens(text).all.map(
    ({ kind, text: text2 }) => kind === "word" ? text2.toLowerCase().replaceAll("_", "") : text2
  );
  return areEqual(read2(before), read2(after));
};
var onlySplitDeclarations = (before, after) => {
  const old = codeOf2(before, /^,$/);
  const now = codeOf2(after, /^,$/);
  const found = now.reduce((count2, text) => count2 + Number(text === old[count2]), 0);
  return found === old.length && isAmong(now, old);
};
function upholds(guarantee, { source, tokens }, edits) {
  const first = edits.reduce((offset, { start: start3 }) => Math.min(offset, start3), source.text.length);
  const lastEdited = edits.reduce((offset, { end }) => Math.max(offset, end), 0);
  const last = tokens.at(lastEdited)?.end ?? lastEdited;
  const top = source.startOf(source.lineAt(tokens.codeBefore(first)?.start ?? 0));
  const bottom = source.startOf(source.lineAt(tokens.codeAfter(last)?.end ?? source.text.length) + 1);
  const start2 = tokens.at(top)?.start ?? top;
  const before = source.text.slice(start2, tokens.at(bottom - 1)?.end ?? bottom);
  return guarantee(before, edited(before, edits, start2));
}
function safeTogether(text, steps) {
  if (steps.length <= 1) return steps;
  let taken = [];
  let before = text;
  const add = (some2, guarantee) => {
    const all2 = [...taken, ...some2];
    const after = edited(
      text,
      all2.flatMap(({ edits }) => edits)
    );
    if (guarantee(before, after)) {
      taken = all2;
      before = after;
    } else if (some2.length > 1) {
      for (const half of chunks(some2, Math.ceil(some2.length / 2))) add(half, guarantee);
    }
  };
  for (const [guarantee, ofKind] of groupBy(steps, (step) => step.guarantee)) add(ofKind, guarantee);
  return taken;
}

// src/fix/registry.ts
var STAGES = ["braces", "constructs", "margins", "within lines", "wrapping"];
function usually(fixer, guarantee = onlyLayout) {
  return { fixer, guarantee, stage: "within lines", oftenDeclines: false, isForHeader: false };
}
function sometimes(fixer, guarantee = onlyLayout) {
  return { ...usually(fixer, guarantee), oftenDeclines: true };
}
var onlyFinal = sameBut({ tokens: /^final$/ });
var onlyModifiers = sameBut({ tokens: new RegExp(`^(${MODIFIERS.join("|")})$`) });
var onlySeparators = sameBut({ tokens: /^[;,]$/ });
var onlyPunctuation = sameBut({ prose: /<\/?p>|[.。]/gi });
var nameRemedy = usually(localName, onlySpellingOfNames);
var headerRemedy = { ...usually(header, onlyComments), isForHeader: true };
var REMEDIES = {
  AbbreviationAsWordInName: { ...nameRemedy, oftenDeclines: true },
  AnnotationLocation: usually(annotationLocation),
  AnnotationUseStyle: usually(annotationStyle, sameBut({ tokens: /^(value|[=,(){}])$/ })),
  ArrayBracketNoWhitespace: usually(spacing),
  ArrayTrailingComma: usually(trailingComma, onlySeparators),
  ArrayTypeStyle: usually(arrayTypeStyle, sameBut({ tokens: /^[[\]]$/ })),
  AtclauseOrder: sometimes(tagOrder, onlyLineOrder),
  AvoidStarImport: usually(starImport, onlyNarrowerImports),
  CatchParameterName: nameRemedy,
  CommentsIndentation: { ...usually(commentsIndentation), stage: "margins" },
  CustomImportOrder: usually(importOrder, onlyLineOrder),
  EmptyForInitializerPad: usually(spacing),
  EmptyForIteratorPad: usually(spacing),
  EmptyLineSeparator: usually(emptyLines),
  EmptyStatement: usually(emptyStatement, onlySeparators),
  FileTabCharacter: { ...usually(tabs), stage: "margins" },
  FinalClass: usually(finalClass, onlyFinal),
  FinalLocalVariable: usually(finalLocal, onlyFinal),
  FinalParameters: usually(finalParameter, onlyFinal),
  GenericWhitespace: usually(spacing),
  GoogleRightCurly: usually(rightCurly),
  Header: headerRemedy,
  ImportOrder: usually(importOrder, onlyLineOrder),
  Indentation: { ...usually(indentation), stage: "constructs" },
  InvalidJavadocPosition: usually(javadocPosition),
  JavadocContentLocation: sometimes(contentLocation),
  JavadocLeadingAsteriskAlign: { ...sometimes(asteriskAlignment), stage: "margins" },
  JavadocMissingLeadingAsterisk: sometimes(leadingAsterisk),
  JavadocMissingWhitespaceAfterAsterisk: sometimes(spaceAfterAsterisk),
  JavadocParagraph: sometimes(paragraph, onlyPunctuation),
  JavadocStyle: sometimes(summary, onlyPunctuation),
  JavadocTagContinuationIndentation: sometimes(tagContinuation),
  LambdaParameterName: nameRemedy,
  LeftCurly: { ...usually(leftCurly), stage: "braces" },
  LineLength: { ...sometimes(lineLength, sameBut({ cutsStrings: true })), stage: "wrapping" },
  LocalFinalVariableName: nameRemedy,
  LocalVariableName: nameRemedy,
  MatchXpath: sometimes(commentStart),
  MethodParamPad: usually(spacing),
  ModifierOrder: usually(modifierOrder, onlyModifiers),
  MultipleVariableDeclarations: usually(multipleDeclarations, onlySplitDeclarations),
  NeedBraces: usually(needBraces, sameBut({ tokens: /^[{}]$/ })),
  NewlineAtEndOfFile: usually(finalNewline),
  NoArrayTrailingComma: usually(surplusSeparator, onlySeparators),
  NoEnumTrailingComma: usually(surplusSeparator, onlySeparators),
  NoWhitespaceAfter: usually(spacing),
  NoWhitespaceBefore: usually(spacing),
  NoWhitespaceBeforeCaseDefaultColon: usually(spacing),
  OneStatementPerLine: usually(oneStatement),
  OperatorWrap: usually(operatorWrap),
  ParenPad: usually(spacing),
  RedundantImport: usually(surplusImport, onlyNarrowerImports),
  RedundantModifier: usually(redundantModifier, onlyModifiers),
  Regexp: sometimes(patternSpace),
  RegexpHeader: headerRemedy,
  RegexpMultiline: sometimes(patternSpace),
  RegexpSingleline: sometimes(patternSpace),
  RegexpSinglelineJava: sometimes(patternSpace),
  RequireEmptyLineBeforeBlockTagGroup: usually(lineBeforeTags),
  RequireThis: usually(requireThis, onlyQualifiers),
  RightCurly: usually(rightCurly),
  SeparatorWrap: usually(operatorWrap),
  SingleLineJavadoc: sometimes(singleLineJavadoc),
  SingleSpaceSeparator: usually(singleSpace),
  SummaryJavadoc: sometimes(summary, inAnyCase(onlyPunctuation)),
  TodoComment: sometimes(commentStart, sameBut({ prose: /\btodo( ?:| -)?/gi })),
  TypecastParenPad: usually(spacing),
  UnnecessaryParentheses: sometimes(unnecessaryParentheses, sameBut({ tokens: /^[()]$/ })),
  UnnecessarySemicolonAfterOuterTypeDeclaration: usually(surplusSeparator, onlySeparators),
  UnnecessarySemicolonAfterTypeMemberDeclaration: usually(surplusSeparator, onlySeparators),
  UnnecessarySemicolonInEnumeration: usually(surplusSeparator, onlySeparators),
  UnnecessarySemicolonInTryWithResources: usually(surplusSeparator, onlySeparators),
  UnusedImports: usually(surplusImport, onlyNarrowerImports),
  UpperEll: usually(upperEll, sameBut({ tokens: /^\d.*[lL]$/ })),
  VariableDeclarationUsageDistance: usually(finalLocal, onlyFinal),
  WhitespaceAfter: usually(spacing),
  WhitespaceAround: usually(spacing),
  WhitespaceBeforeEmptyBody: usually(spacing)
};
var OUTSIDE_JAVA = {
  NewlineAtEndOfFile: usually(finalNewline, (before, after) => before.trimEnd() === after.trimEnd())
};
var UNREADABLE_JAVADOC = /^javadoc\.(parse\.|missed\.html\.close|wrong\.singleton|unclosedHtml)/;
function remedyFor({ check, className, key: key2 }, path) {
  if (UNREADABLE_JAVADOC.test(key2)) return void 0;
  if (!className.startsWith("com.puppycrawl.tools.checkstyle.checks.")) return void 0;
  return (path.endsWith(".java") ? REMEDIES : OUTSIDE_JAVA)[check];
}

// src/fix/star-imports.ts
import { join as join15, posix } from "node:path";

// src/fix/java/type-names.ts
var DECLARES2 = /^(\w+_DEF|TYPE_PARAMETER|RESOURCE|ANNOTATION_MEMBER_VALUE_PAIR)$/;
var PACKAGE_OR_IMPORT2 = /^(PACKAGE_DEF|(STATIC_|MODULE_)?IMPORT)$/;
var HOLDS_A_TYPE = /^(TYPE|TYPE_ARGUMENT|DOT|METHOD_REF|LITERAL_(NEW|THROWS)|ANNOTATION|BOR|\w+_(CLAUSE|BOUNDS))$/;
var QUALIFIES = /^(DOT|METHOD_REF)$/;
var CAPITALISED = new RegExp("^\\p{Lu}", "u");
var NOT_A_CONSTANT = new RegExp("\\p{Ll}", "u");
function namesIn2(tokens, { nodes }) {
  const textOf6 = ({ offset }) => tokens.at(offset)?.text ?? "";
  const heading = nodes.filter(({ type }) => PACKAGE_OR_IMPORT2.test(type));
  const namesAfter = (keyword) => heading.filter(({ type }) => keyword.test(type)).map(({ offset, lastOffset }) => tokens.codeBetween(offset, lastOffset).slice(1)).map((parts) => parts.map(({ text }) => text).join(""));
  const imported = new Set(namesAfter(/^(STATIC_)?IMPORT$/).map((name) => name.replace(/.*\./, "")));
  const isInHeading = ({ offset }) => heading.some((each) => each.offset <= offset && offset <= each.lastOffset);
  const alone = nodes.filter(
    (node) => node.type === "IDENT" && !isInHeading(node) && !isOneOf(tokens.codeBefore(node.offset), ".", "::")
  );
  const isDeclared = (node) => DECLARES2.test(node.parent?.type ?? "") && childOf(node.parent, "IDENT") === node;
  const isConstant = (node) => textOf6(node).includes("_") && QUALIFIES.test(node.parent?.type ?? "");
  const isType = (node) => CAPITALISED.test(textOf6(node)) && (NOT_A_CONSTANT.test(textOf6(node)) || HOLDS_A_TYPE.test(node.parent?.type ?? "") && !isConstant(node));
  const uses = alone.filter((node) => !isDeclared(node) && !imported.has(textOf6(node)));
  const linked = tokens.all.flatMap(namesInDocumentation).filter((name) => !imported.has(name));
  const isNested = ({ parent }) => parent?.parent && parent.parent.type !== "COMPILATION_UNIT";
  return {
    ownPackage: namesAfter(/^PACKAGE_DEF$/)[0] ?? "",
    stars: namesAfter(/^IMPORT$/).flatMap((name) => name.endsWith(".*") ? name.slice(0, -2) : []),
    used: /* @__PURE__ */ new Set([...uses.map(textOf6), ...linked]),
    types: new Set(uses.filter(isType).map(textOf6)),
    declared: new Set(alone.filter((node) => isDeclared(node) && isNested(node)).map(textOf6))
  };
}
function expandStars({ ownPackage, stars, used, types, declared }, typesByPackage) {
  if ([...typesByPackage.values()].includes(void 0)) return void 0;
  const isIn = (name, type) => typesByPackage.get(name)?.includes(type);
  const expanded = new Map(stars.map((name) => [name, []]));
  for (const type of [...used].sort()) {
    if (isIn(ownPackage, type)) continue;
    const [origin, another] = [...expanded.keys()].filter((name) => name !== "java.lang" && isIn(name, type));
    if (another || origin && declared.has(type)) return void 0;
    if (origin) expanded.get(origin)?.push(type);
    else if (types.has(type) && !declared.has(type) && !isIn("java.lang", type)) return void 0;
  }
  return expanded;
}
function topLevelTypesIn(text) {
  const tokens = new Tokens(text);
  const next = (token) => tokens.codeAfter((isOpening(token) && tokens.partnerOf(token) || token).end);
  const types = [];
  let isPublic = false;
  for (let token = tokens.codeAfter(0); token; token = next(token)) {
    isPublic = token.text === "public" || isPublic && token.text !== "{";
    const name = isOneOf(token, "class", "interface", "enum", "record") ? next(token) : void 0;
    if (name?.kind === "word") types.push({ name: name.text, isPublic });
  }
  return types;
}

// src/fix/star-imports.ts
var OF_THE_JDK = /^(javax?|jdk|org\.(w3c|xml|ietf))\./;
var MAIN_SOURCES = "src/main/java/";
var SOURCE_SET = /(?<=(^|\/)src\/)[^/]+(?=\/java\/$)/;
var TESTS_BESIDE_SOURCES = /(?<=^|\/)tests?(?=\/$)/;
async function starImportsOf({ path, checkers: [checker] }, { source, tree }, head) {
  if (!tree) return void 0;
  const names = namesIn2(new Tokens(source.text), tree.withoutComments());
  const roots = sourceRootsOf(path, names.ownPackage);
  if (roots.length === 0) return void 0;
  const otherModules = lazy(() => otherModulesOf(path, head.root));
  const wanted = [...names.used];
  const typesOf = async (name) => {
    const inOwnModule = await filesOf2(name, roots, head);
    if (inOwnModule.length === 0 && OF_THE_JDK.test(name)) {
      const found = await checker?.jdkTypesAmong(wanted.map((type) => `${name}.${type}`));
      return found?.map((type) => type.slice(name.length + 1));
    }
    const paths = inOwnModule.length > 0 ? inOwnModule : await filesOf2(name, otherModules(), head);
    const isOwn = name === names.ownPackage;
    const files = paths.filter((each) => isOwn || names.used.has(nameOf(each).replace(/\.java$/, "")));
    const texts = await head.readHead(files);
    if (paths.length === 0 || texts.includes(void 0)) return void 0;
    const types2 = texts.flatMap((bytes) => bytes ? topLevelTypesIn(decode(bytes)) : []);
    return types2.filter(({ isPublic }) => isOwn || isPublic).map((type) => type.name);
  };
  const packages = unique([names.ownPackage, "java.lang", ...names.stars]);
  const types = await Promise.all(packages.map(typesOf));
  return expandStars(names, new Map(packages.map((name, i3) => [name, types[i3]])));
}
async function filesOf2(packageName, roots, head) {
  const folders = roots.map((root) => (root + packageName.replaceAll(".", "/")).replace(/\/$/, ""));
  return (await head.listHead(folders)).filter((each) => each.endsWith(".java"));
}
function otherModulesOf(path, root) {
  return foldersAbove(path).flatMap(
    (folder) => namesIn(join15(root, folder)).map((name) => posix.join(folder, name, MAIN_SOURCES))
  ).filter((sources) => isFolder(join15(root, sources)));
}
function sourceRootsOf(path, ownPackage) {
  const folder = `${folderOf(path)}/`;
  const ending = ownPackage && `${ownPackage.replaceAll(".", "/")}/`;
  if (!`/${folder}`.endsWith(`/${ending}`)) return [];
  const root = folder.slice(0, folder.length - ending.length).replace(/^\/$/, "");
  return unique([root, root.replace(SOURCE_SET, "main"), root.replace(TESTS_BESIDE_SOURCES, "src")]);
}

// src/fix/fix-job.ts
var UNWRITABLE = {
  message: "the text cannot be saved in the file's charset",
  syntax: false,
  line: 1
};
function filesToFix(findings) {
  return [...groupBy(findings, ({ file }) => file)].filter(
    ([file, own]) => own.some(({ kind }) => remedyFor(kind, file.path))
  );
}
async function fixJobFor(file, findings, head, signal) {
  const { path, source, edits, encoding } = file;
  const isOpaque = path.endsWith(".java") && source.text.includes("\\u") && hasStructuralEscapes(source.text, new Tokens(source.text));
  if (!encoding || isOpaque) return void 0;
  const checkers = file.checkers.map((checker) => checker.until(signal));
  const check = async (text) => {
    const outcome = await checkUnder(checkers, path, encode(text, encoding));
    if (isFailure(outcome)) return outcome;
    return outcome.source.text === text ? withFolderViolations(outcome) : UNWRITABLE;
  };
  const original = await check(source.text);
  if (isFailure(original)) return void 0;
  const keyOf3 = ({ kind, line, column, message }) => `${kind.index} ${line} ${column} ${message}`;
  const byKey = new Map(findings.map((finding) => [keyOf3(finding), finding]));
  const findingOf2 = (violation) => byKey.get(keyOf3(violation));
  const reported = new Set(original.violations.filter(findingOf2));
  const isChanged = (line) => editAdding(edits, line) !== void 0;
  const nearby = await nearbyFor(file, original, findings, head);
  const subject = {
    path,
    original,
    reported,
    nearby,
    isChanged,
    keepsIndentation: keepsIndentation(file)
  };
  return { subject, check, findingOf: findingOf2 };
}
async function nearbyFor(file, original, findings, head) {
  const broken = findings.map(({ kind }) => kind);
  const hasStarImport = broken.some(({ check }) => check === "AvoidStarImport");
  return {
    headers: await headersFor(file, broken, head),
    formatterTags: head && await formatterTagsFor(file.path, head.root),
    starImports: head && hasStarImport ? await starImportsOf(file, original, head) : void 0
  };
}
function keepsIndentation({ checkers, source }) {
  return checkers.some(({ ruleSet }) => contradictsDefaultRules(ruleSet, source));
}
function explainRefusals(path, { refused, fixed }, host) {
  const gone = new Set(fixed);
  const left = [...refused].filter(([violation]) => !gone.has(violation));
  for (const [reason, [[first], ...others]] of groupBy(left, ([, reason2]) => reason2)) {
    const more = others.length > 0 ? ` and ${others.length} more` : "";
    host.debug(`${path}:${first.line}: no fix for ${first.kind.check}${more}: ${reason}`);
  }
}

// src/judge/scope/traits.ts
var CHECKSTYLE_PACKAGE = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(?<name>\w+)\./;
var COUNTS_MATCHES = ["RegexpMultiline", "RegexpSingleline", "RegexpSinglelineJava"];
var knownTraits = /* @__PURE__ */ new WeakMap();
function traitsOf(kind) {
  const traits = knownTraits.get(kind) ?? {
    ...CHECK_TABLE[`${packageOf(kind)}.*`],
    ...CHECK_TABLE[kind.check],
    ...traitsFromSettings(kind),
    ...CHECK_TABLE[`${kind.check} ${kind.key}`]
  };
  knownTraits.set(kind, traits);
  return traits;
}
function packageOf({ className }) {
  return CHECKSTYLE_PACKAGE.exec(className)?.groups?.name;
}
function traitsFromSettings({ configuration, check, moduleId, key: key2 }) {
  if (!COUNTS_MATCHES.includes(check)) return {};
  const all2 = modulesOf(configuration, check, moduleId).map(({ properties }) => properties);
  const named = all2.filter(({ message }) => message === key2);
  if (named.some(({ minimum }) => Number(minimum) > 0)) return { about: "file" };
  const possible = named.length > 0 ? named : all2.filter(({ message }) => !message);
  return { allowsSome: possible.some(({ maximum }) => Number(maximum) > 0) };
}
function isAboutTheFile(kind) {
  return traitsOf(kind).about === "file";
}
function isOncePerFile(kind) {
  return isAboutTheFile(kind) || traitsOf(kind).about === "value";
}
function isAboutNames(kind) {
  return packageOf(kind) === "naming";
}
function mayBeAboutDeclaration({ kind, tokenType }) {
  const { about } = traitsOf(kind);
  if (about) return about === "declaration";
  return kind.walker !== void 0 && tokenType !== "ANNOTATION" && tokenType !== "AT";
}
function faultOf(kind) {
  const { fault } = traitsOf(kind);
  return fault ? `${kind.check} ${fault} ${kind.walker} ${kind.moduleId}` : kind.index;
}
function measureOf({ kind, values }) {
  const { measuredBy } = traitsOf(kind);
  const value = measuredBy === void 0 ? void 0 : values[measuredBy];
  if (value === void 0) return void 0;
  const isList = kind.key === "multiline.comment.missing.asterisk";
  const measure = isList ? `${value}`.split(",").length : Number(value);
  return Number.isNaN(measure) ? void 0 : measure;
}
function identifyingWordsOf({ kind, values }) {
  const identifying = traitsOf(kind).identifiedBy?.map((position) => values[position]) ?? values;
  return identifying.filter((value) => typeof value === "string").join("\0");
}

// src/judge/scope/sites.ts
var HAS_HEADER = /^(METHOD|CTOR|CLASS|INTERFACE|ENUM|RECORD)_DEF$/;
var ANNOTATION = /@(?!interface\b)[\w.]+\s*(\((?:[^()]|\([^()]*\))*\))?/g;
var MODIFIER = /\b(public|protected|private|static|final|abstract|default|synchronized)\b/g;
var BODY_AND_REST = /[{;][\s\S]*/;
var BLOCK_COMMENT_LINE = /^\s*\/?\*/;
var MAX_HEADER_CHARACTERS = 1e3;
var MAX_JAVADOC_CHARACTERS = 5e3;
var squeeze = (text) => text.replace(/\s+/g, "");
function textAround({ line, offset }, source) {
  const end = source.endOf(line);
  const at = Math.min(offset, end);
  return {
    before: squeeze(source.text.slice(source.startOf(line), at)),
    after: squeeze(source.text.slice(at, end))
  };
}
function siteOf(violation, source) {
  const { before, after } = textAround(violation, source);
  return `${before}\0${after}`;
}
function startsWithAnnotation({ line, column, offset }, source) {
  const start2 = column === 0 ? source.startOf(line) + source.indentOf(line).length : offset;
  return source.text[start2] === "@";
}
function javadocAround({ line }, source) {
  if (!BLOCK_COMMENT_LINE.test(source.line(line))) return void 0;
  const at = source.startOf(line) + source.indentOf(line).length + 1;
  const from = Math.max(at - MAX_JAVADOC_CHARACTERS, 0);
  const before = source.text.slice(from, at + 2);
  const start2 = before.lastIndexOf("/**");
  const end = source.text.slice(at, at + MAX_JAVADOC_CHARACTERS).indexOf("*/");
  if (start2 < 0 || end < 0 || before.includes("*/", start2)) return void 0;
  return { start: from + start2, at, end: at + end };
}
function javadocOf(violation, source) {
  const { text } = source;
  const comment = javadocAround(violation, source);
  if (!comment) return void 0;
  return squeeze(`${text.slice(comment.start, comment.at)}\0${text.slice(comment.at, comment.end)}`);
}
function documentedHeaderOf(violation, source) {
  const comment = javadocAround(violation, source);
  return comment ? headerAt(comment.end + "*/".length, source) : void 0;
}
function movableSiteOf(violation, source) {
  const { tokenType = "", line, offset } = violation;
  const isAnnotated = mayBeAboutDeclaration(violation) && startsWithAnnotation(violation, source);
  if (isAnnotated || HAS_HEADER.test(tokenType)) return headerAt(offset, source);
  const javadoc = source.line(line).trim() === "/**" ? javadocOf(violation, source) : void 0;
  return javadoc ?? siteOf(violation, source);
}
function headerAt(offset, source) {
  const bare = source.text.slice(offset, offset + MAX_HEADER_CHARACTERS).replace(ANNOTATION, "");
  return squeeze(bare.replace(BODY_AND_REST, "").replace(MODIFIER, ""));
}

// src/judge/scope/declarations.ts
var DECLARATION3 = /^((CLASS|INTERFACE|ENUM|RECORD|ANNOTATION|METHOD|CTOR|COMPACT_CTOR|ENUM_CONSTANT|ANNOTATION_FIELD|VARIABLE|PARAMETER|PACKAGE)_DEF|(STATIC|INSTANCE)_INIT)$/;
var TYPE = /^(CLASS|INTERFACE|ENUM|RECORD|ANNOTATION)_DEF$/;
var LEADING_WORD = /^[\p{L}\p{N}_$]*/u;
var MAX_WORD_CHARACTERS = 200;
var isDeclaration = ({ type }) => DECLARATION3.test(type);
function nameLineOf(declaration) {
  return childOf(declaration, "IDENT")?.line ?? declaration.last;
}
function ownStartOf(declaration) {
  const parts = declaration.children.flatMap(
    (child) => child.type === "MODIFIERS" || child.type === "ANNOTATIONS" ? child.children : [child]
  ).filter(({ type, line }) => type !== "ANNOTATION" && !isComment(type) && line > 0);
  return Math.min(declaration.lastOffset, ...parts.map(({ firstOffset }) => firstOffset));
}
var Declarations = class {
  constructor(tree, source) {
    this.source = source;
    this.inOrder = (tree?.nodes ?? []).filter(isDeclaration).sort((a2, b) => a2.firstOffset - b.firstOffset);
    this.byFirstLine = groupBy(this.inOrder, ({ firstOffset }) => source.lineAt(firstOffset));
  }
  source;
  inOrder;
  byFirstLine;
  get types() {
    return this.inOrder.filter(({ type }) => TYPE.test(type));
  }
  /** The declaration that a Javadoc comment belongs to, given where the comment ends. */
  after(offset) {
    return this.inOrder[lastIndexWhere(this.inOrder, ({ firstOffset }) => firstOffset < offset) + 1];
  }
  /** The declaration that a violation points at. Checkstyle points at its first token, which may be an annotation. */
  startingAt({ line, column, offset }) {
    const isPointedAt = (node) => column === 0 || node.firstOffset === offset || node.offset === offset;
    return this.byFirstLine.get(line)?.find(isPointedAt);
  }
  /** Innermost first. */
  around(line) {
    const end = this.source.endOf(line);
    const last = this.inOrder[lastIndexWhere(this.inOrder, ({ firstOffset }) => firstOffset <= end)];
    if (!last) return [];
    return [last, ...ancestorsOf(last)].filter((node) => isDeclaration(node) && contains(node, line));
  }
  nameOf(declaration) {
    return this.textOf(childOf(declaration, "IDENT"));
  }
  /** Tells a declaration from all others in its file, overloads included. */
  signatureOf(declaration) {
    const describe7 = (node) => {
      const types = childOf(node, "PARAMETERS")?.children.map(
        (parameter) => this.textOf(childOf(parameter, "TYPE"))
      );
      return `${node.type} ${this.nameOf(node)}(${types ?? ""})`;
    };
    return [declaration, ...ancestorsOf(declaration)].filter(isDeclaration).map(describe7).join(" in ");
  }
  textOf(node) {
    return squeeze(this.textBelow(node));
  }
  /** From the first token to the last. A last token that is no word is left out. */
  textBelow(node) {
    if (!node) return "";
    const { text } = this.source;
    const fromLastToken = text.slice(node.lastOffset, node.lastOffset + MAX_WORD_CHARACTERS);
    const lastWord = LEADING_WORD.exec(fromLastToken)?.[0] ?? "";
    return text.slice(node.firstOffset, node.lastOffset) + lastWord;
  }
};

// src/fix/proof/audit.ts
var mayReindent = ({ isChanged, movingAlong }, line) => isChanged(line) || movingAlong?.has(line) === true;
var EVIDENCE = {
  "same place and message": ({ kind, message, column }, line) => `${kind.index} ${line} ${column} ${message}`,
  "same place on an untouched line": ({ kind, column }, line, draft) => draft.isRewritten(line) ? void 0 : `${kind.index} ${line} ${column}`,
  // A message may quote what a fix respells: `5l` is the same magic number as `5L`, and `a_b` the same variable as `aB`.
  "same line and subject": (violation, line) => {
    const { kind } = violation;
    const subject = squeeze(identifyingWordsOf(violation)).toLowerCase().replaceAll("_", "");
    return `${kind.index} ${isOncePerFile(kind) ? 0 : line} ${subject}`;
  },
  // An import takes its other violations along when it moves.
  "same import": ({ kind, message }) => kind.className.includes(".imports.") ? `${kind.index} ${message}` : void 0,
  // One misplaced line has many wordings.
  "same line and kind": ({ kind }, line) => faultOf(kind) === kind.index ? void 0 : `${faultOf(kind)} ${line}`
};
function audit(subject, draft, analysis) {
  const matchers = Object.entries(EVIDENCE).map(([name, keyOf3]) => ({
    name,
    keyOfEarlier: (old) => keyOf3(old, old.line, draft),
    keyOfLater: (present) => keyOf3(present, draft.originOf(present.offset), draft)
  }));
  const { matches, unmatchedLater: fresh } = matchRanked(
    subject.original.violations,
    analysis.violations,
    matchers
  );
  const remaining = new Map([...matches].map(([present, { earlier }]) => [earlier, present]));
  const surfacing = [...remaining].filter(([old]) => wouldSurface(old, subject, draft));
  return { remaining, fresh: [...fresh, ...surfacing.map(([, violation]) => violation)] };
}
function wouldSurface(old, { reported, isChanged }, draft) {
  if (reported.has(old) || isChanged(old.line) || isAboutTheFile(old.kind)) return false;
  const line = spanOf(old.line);
  const isStillThere = `
${draft.textOf(line)}`.includes(`
${draft.original.lines(line)}`);
  return !isStillThere;
}

// src/fix/proof/blame.ts
var TOO_MANY_LINES = /^maxLen\.(file|method|anonInner|lambdaBody)$/;
var REACH_OF_RECENT_STEPS = 12;
var ownersOf = (steps) => unique(steps.flatMap(({ owners }) => owners));
function suspectsNear(draft, line, sinceTurn = 0) {
  const isRecent = (each) => draft.stepsOn(each).some(({ turn }) => turn > sinceTurn);
  const nearest = nearestLine(line, REACH_OF_RECENT_STEPS, isRecent) ?? nearestLine(line, draft.original.lineCount, (each) => draft.isRewritten(each));
  if (nearest === void 0) return { latest: [], likeliest: [], distance: Number.POSITIVE_INFINITY };
  const latest = latestOf(draft.stepsOn(nearest));
  const longest = minBy(latest, ({ growth }) => -(growth.get(nearest) ?? 0));
  const likeliest = latest.filter((step) => checkOf(step) === checkOf(longest));
  return { latest, likeliest, distance: Math.abs(nearest - line) };
}
function nearestLine(line, reach, holds) {
  for (let distance = 0; distance <= reach; distance++) {
    const found = [line + distance, line - distance].find(holds);
    if (found !== void 0) return found;
  }
  return void 0;
}
function latestOf(steps) {
  const lastTurn = Math.max(...steps.map(({ turn }) => turn));
  return steps.filter(({ turn }) => turn === lastTurn);
}
var checkOf = (step) => step?.owners[0]?.kind.check;
function stepsAround(draft, line, reach) {
  return draft.steps.filter(
    ({ growth }) => [...growth.keys()].some((other) => Math.abs(other - line) <= reach)
  );
}
function stepsBehindTear(draft, line, other) {
  if (line === other) return suspectsNear(draft, line).likeliest;
  const reshaping = [line, other].map((each) => draft.stepsOn(each).filter(({ reshapes }) => reshapes));
  const found = reshaping.find(({ length }) => length > 0);
  return found ? latestOf(found) : suspectsNear(draft, other).likeliest;
}
function stepsBehindExcess(draft, violation, { source, tree }) {
  if (!TOO_MANY_LINES.test(violation.kind.key)) return [];
  const node = nodeOf(violation, tree);
  const first = draft.originOf(node?.firstOffset ?? 0);
  const last = draft.originOf(node?.lastOffset ?? source.text.length);
  const [length, limit] = violation.values;
  const steps = /* @__PURE__ */ new Set();
  let excess = Number(length) - Number(limit);
  for (let line = last; line >= first && excess > 0; line--) {
    for (const step of draft.stepsOn(line)) {
      if (step.addedLines <= 0 || steps.has(step)) continue;
      steps.add(step);
      excess -= step.addedLines;
    }
  }
  return [...steps];
}

// src/fix/proof/side-effects.ts
var MOVES_LINES = /^(Indentation|FileTabCharacter)$/;
function isLesserAdvice(fresh, draft, analysis) {
  if (failsRun(fresh)) return false;
  const lengthening = stepsBehindExcess(draft, fresh, analysis);
  const steps = lengthening.length > 0 ? lengthening : suspectsNear(draft, draft.originOf(fresh.offset)).latest;
  const rankOf = ({ severity }) => SEVERITIES.indexOf(severity);
  return ownersOf(steps).some((owner) => rankOf(owner) < rankOf(fresh));
}
function longLinesWorthIt(fresh, draft) {
  const movesLines = ({ kind }) => MOVES_LINES.test(kind.check);
  const isMoved = ({ offset }) => ownersOf(draft.stepsOn(draft.originOf(offset))).some(movesLines);
  const long = fresh.filter((each) => each.kind.check === "LineLength" && isMoved(each));
  if (long.length === 0) return [];
  return long.length < ownersOf(draft.steps).filter(movesLines).length ? long : [];
}

// src/fix/proof/suggestions.ts
var MAX_JOINED_LINES = 40;
var LACKS_LINE_BREAK = /[^\r\n]$/;
var NEAR = 3;
async function separateFixes(settled, check) {
  const { subject, draft } = settled;
  const groups = groupsOf(settled);
  const trials = trialsOf(groups, subject);
  const proven = trials.length <= 1 ? [groups] : await Promise.all(trials.map((trial) => prove(trial, settled, check)));
  return new Map(
    proven.flat().flatMap(({ first, last, fixes }) => {
      const fix = { first, last, replacement: draft.textOf({ first, last }) };
      return fixes.map((violation) => [violation, fix]);
    })
  );
}
function groupsOf({ draft, shape, fixed }) {
  const spanOfStep = new Map(
    draft.steps.map((step) => [step, spanOver([...step.growth.keys()].map(spanOf))])
  );
  const spans = ownersOf(draft.steps).map((owner) => {
    const span = { ...spanOver(draft.stepsFor(owner).flatMap((step) => spanOfStep.get(step) ?? [])) };
    const isNear = !isAboutTheFile(owner.kind) && distanceBetween(span, spanOf(owner.line)) <= NEAR;
    const lastRewritten = draft.textOf(spanOf(span.last)) || draft.textOf(span);
    if (LACKS_LINE_BREAK.test(lastRewritten) && span.last < draft.original.lineCount) span.last++;
    return { ...isNear ? spanOver([span, spanOf(owner.line)]) : span, fixes: [owner] };
  });
  for (const span of shape.spansThatMoveTogether(draft)) spans.push({ ...span, fixes: [] });
  const whole = joined(
    spans.sort((a2, b) => a2.first - b.first),
    (a2, b) => distanceBetween(a2, b) === 0
  );
  const groups = joined(whole, (a2, b) => distanceBetween(a2, b) === 1 && b.last - a2.first < MAX_JOINED_LINES);
  const gone = new Set(fixed);
  const byLine = groupBy(
    fixed.filter((violation) => draft.stepsFor(violation).length === 0),
    ({ line }) => line
  );
  return groups.map((group) => {
    const alongside = Array.from(
      { length: group.last - group.first + 1 },
      (_, i3) => byLine.get(group.first + i3) ?? []
    );
    return { ...group, fixes: [...group.fixes.filter((owner) => gone.has(owner)), ...alongside.flat()] };
  });
}
function joined(groups, belongTogether) {
  const result = [];
  for (const group of groups) {
    const previous = result.at(-1);
    if (previous && belongTogether(previous, group)) {
      previous.last = Math.max(previous.last, group.last);
      for (const violation of group.fixes) previous.fixes.push(violation);
    } else {
      result.push(group);
    }
  }
  return result;
}
function trialsOf(groups, { original }) {
  if (groups.length <= 1) return [groups];
  const declarations = new Declarations(original.tree, original.source);
  const memberOf = ({ first, last }) => declarations.around(first).findLast(
    (node) => node.parent?.type === "OBJBLOCK" && contains(node, last) && !node.children.some(({ type }) => type === "OBJBLOCK")
  );
  const trials = [];
  for (const ofMember of groupBy(groups, memberOf).values()) {
    for (const [i3, group] of ofMember.entries()) trials[i3] = [...trials[i3] ?? [], group];
  }
  return trials;
}
async function prove(groups, settled, check) {
  if (groups.length === 0) return [];
  const draft = settled.draft.only(groups);
  const analysis = await check(draft.text);
  if (isFailure(analysis)) return [];
  const { remaining, fresh } = audit(settled.subject, draft, analysis);
  const troubledLines = [
    ...fresh.filter((each) => !isLesserAdvice(each, draft, analysis)).map(({ offset }) => draft.originOf(offset)),
    ...settled.shape.tearsIn(draft).map(({ line }) => line)
  ];
  if (troubledLines.length === 0)
    return groups.map((group) => ({ ...group, fixes: group.fixes.filter((each) => !remaining.has(each)) }));
  const suspects = new Set(
    troubledLines.map((line) => minBy(groups, (group) => distanceBetween(group, spanOf(line))))
  );
  const others = groups.filter((group) => !suspects.has(group));
  return prove(others, settled, check);
}

// src/fix/proof/constructs.ts
var MOST_OLD_LINES = 50;
var MOST_OLD_LINES_OF_STATEMENT = 200;
var ABOUT_TABS = /^(FileTabCharacter|RegexpSingleline(Java)?)$/;
var hasOldLinesUpTo = (most) => ({ oldLines }) => oldLines.length > 0 && oldLines.length <= most;
function constructOf(lines, violations, { isChanged }) {
  return { violations, oldLines: lines.map(({ number }) => number).filter((number) => !isChanged(number)) };
}
function wrappedStatementsOf({ subject, shape: { outline }, fixed, refused }) {
  const gone = new Set(fixed);
  const isOperator = ({ kind }) => kind.check === "OperatorWrap";
  const isStuck = (each) => !gone.has(each) && (refused.has(each) || each.kind.check === "LineLength");
  const headOf3 = (line) => line?.head ?? line;
  const byStatement = (violations) => groupBy(violations, ({ line }) => headOf3(outline.get(line)));
  const wanted = byStatement([...subject.reported].filter((each) => isStuck(each) || isOperator(each)));
  if (wanted.size === 0) return [];
  const lines = groupBy(outline.values(), headOf3);
  const oldOperators = byStatement(
    subject.original.violations.filter((each) => isOperator(each) && !subject.isChanged(each.line))
  );
  return [...wanted].flatMap(([head, own]) => {
    const hidden = own.some(isOperator) ? oldOperators.get(head) ?? [] : [];
    const isWorthTrying = hidden.length > 0 || own.some(isStuck);
    return isWorthTrying ? constructOf(lines.get(head) ?? [], [...own, ...hidden], subject) : [];
  }).filter(hasOldLinesUpTo(MOST_OLD_LINES_OF_STATEMENT));
}
function smallBlocksOf(settled) {
  return wrongMarginsIn(settled)?.blocks.filter(hasOldLinesUpTo(MOST_OLD_LINES)) ?? [];
}
function misplacedFileOf(settled) {
  const margins = wrongMarginsIn(settled);
  const isHidden = (each) => !settled.subject.reported.has(each);
  const isInTheWay = margins?.hasOwnStyle || margins?.blocks.some(({ violations }) => violations.some(isHidden));
  return isInTheWay ? margins?.file : void 0;
}
function wrongMarginsIn({ subject, shape: { outline }, fixed, refused }) {
  const { original, reported, isChanged, keepsIndentation: keepsIndentation2 } = subject;
  const gone = new Set(fixed);
  const isIndentation = ({ kind }) => kind.check === "Indentation";
  const stuck = [...reported].filter(
    (each) => !gone.has(each) && (isIndentation(each) || ABOUT_TABS.test(each.kind.check) && refused.has(each))
  );
  if (stuck.length === 0 || keepsIndentation2 || outline.size === 0) return void 0;
  const kinds = new Set(stuck.map(({ kind }) => kind.index));
  const aboutMargins = original.violations.filter(
    (each) => (isIndentation(each) || kinds.has(each.kind.index)) && (reported.has(each) || !isChanged(each.line))
  );
  const byLine = groupBy(aboutMargins, ({ line }) => line);
  const isMisplaced = ({ number, role, anchor }) => byLine.has(number) || role === "level" && anchor !== void 0 && isMisplaced(anchor);
  const withViolations = (lines) => constructOf(
    lines,
    lines.flatMap(({ number }) => byLine.get(number) ?? []),
    subject
  );
  const code2 = [...outline.values()].filter(({ token }) => token.kind !== "comment");
  const hasOwnStyle = 2 * code2.filter(isMisplaced).length >= code2.length;
  return {
    hasOwnStyle,
    // Part of a file in a style of its own would be out of step with the rest.
    blocks: hasOwnStyle ? [] : blocksAround(stuck, outline, isMisplaced).map(withViolations),
    file: withViolations([...outline.values()])
  };
}
function blocksAround(stuck, outline, isMisplaced) {
  const goesWith = (line, anchor) => isMisplaced(anchor) || isWrapped(line) && isWrapped(anchor) && line.indent === anchor.indent;
  const outermostOf = (line) => line.anchor && goesWith(line, line.anchor) ? outermostOf(line.anchor) : line;
  return unique(stuck.flatMap(({ line }) => outline.get(line) ?? []).map(outermostOf)).map((line) => {
    const end = hangingEndOf(line);
    return linesUnder([...levelWith(line), ...end && isMisplaced(end) ? [end] : []], outline);
  });
}
function levelWith(line) {
  return line.siblings && !isMember(line) ? line.siblings.filter(({ indent }) => indent === line.indent) : [line];
}

// src/fix/proof/draft.ts
var lineBreaksIn = (text) => text.match(/\r\n?|\n/g)?.length ?? 0;
var Draft = class _Draft {
  constructor(original) {
    this.original = original;
    this.pieces = Array.from(
      { length: original.lineCount + 1 },
      (_, line) => line ? original.lines(spanOf(line)) : ""
    );
    this.assemble();
  }
  original;
  /** What has become of each original line; index 0 is unused. */
  pieces;
  starts = [];
  rewrites = /* @__PURE__ */ new Map();
  stepsByOwner = /* @__PURE__ */ new Map();
  /** The number of the last turn. */
  turn = 0;
  text = "";
  get steps() {
    return unique([...this.rewrites.values()].flat().map(({ step }) => step));
  }
  /** The steps that rewrote a line of the original, earliest first. */
  stepsOn(line) {
    return this.rewrites.get(line)?.map(({ step }) => step) ?? [];
  }
  stepsFor(owner) {
    return [...this.stepsByOwner.get(owner) ?? []];
  }
  isRewritten(line) {
    return this.rewrites.has(line);
  }
  /** The original line that a character of the text stems from. */
  originOf(offset) {
    const line = lastIndexWhere(this.starts, (start2) => start2 <= offset);
    return Math.max(1, line);
  }
  textOf({ first, last }) {
    return this.pieces.slice(first, last + 1).join("");
  }
  /** Applies steps whose edits do not overlap. */
  apply(steps) {
    if (steps.length === 0) return;
    this.turn++;
    for (const step of steps) this.record(step);
    const edits = steps.flatMap((step) => step.edits).sort((a2, b) => b.start - a2.start || b.end - a2.end);
    for (const edit of edits) {
      const { first, last } = this.linesUnder(edit);
      for (let line = last; line >= first; line--) {
        const piece = this.pieces[line] ?? "";
        const at = this.starts[line] ?? 0;
        const text = line === first ? edit.text : "";
        this.pieces[line] = piece.slice(0, Math.max(edit.start - at, 0)) + text + piece.slice(edit.end - at);
      }
    }
    this.assemble();
  }
  /** Takes back steps, and with them what was done since: to their lines, or for nobody but their owners. */
  revert(steps) {
    const queue = new Set(steps);
    for (const step of queue) {
      for (const line of step.growth.keys())
        for (const later of this.rollBack(line, step.turn)) queue.add(later);
      const owners = new Set(step.owners);
      for (const other of new Set(step.owners.flatMap((owner) => this.stepsFor(owner))))
        if (other.turn > step.turn && other.owners.every((owner) => owners.has(owner))) queue.add(other);
      for (const owner of owners) this.stepsByOwner.get(owner)?.delete(step);
    }
    if (queue.size > 0) this.assemble();
  }
  /** A draft with only these lines rewritten. It is for reading. */
  only(spans) {
    const draft = new _Draft(this.original);
    for (const { first, last } of spans) {
      for (let line = first; line <= last; line++) {
        const rewrites = this.rewrites.get(line);
        draft.pieces[line] = this.pieces[line] ?? "";
        if (rewrites) draft.rewrites.set(line, rewrites);
      }
    }
    draft.assemble();
    return draft;
  }
  linesUnder({ start: start2, end }) {
    return { first: this.originOf(start2), last: this.originOf(Math.max(start2, end - 1)) };
  }
  record({ edits, owners }) {
    const step = { owners, turn: this.turn, growth: /* @__PURE__ */ new Map(), addedLines: 0, reshapes: false };
    for (const edit of edits) {
      const { first, last } = this.linesUnder(edit);
      const removed = this.text.slice(edit.start, edit.end);
      const isAtMargin = this.text.slice(this.starts[first], edit.end).trim() === "";
      step.addedLines += lineBreaksIn(edit.text) - lineBreaksIn(removed);
      step.reshapes ||= isAtMargin || lineBreaksIn(edit.text + removed) > 0;
      for (let line = first; line <= last; line++) {
        const growth = line === first ? edit.text.length - removed.length : 0;
        step.growth.set(line, (step.growth.get(line) ?? 0) + growth);
      }
    }
    for (const line of step.growth.keys())
      this.rewrites.set(line, [
        ...this.rewrites.get(line) ?? [],
        { step, before: this.pieces[line] ?? "" }
      ]);
    for (const owner of owners)
      this.stepsByOwner.set(owner, (this.stepsByOwner.get(owner) ?? /* @__PURE__ */ new Set()).add(step));
  }
  /** Gives a line the text that it had before a turn, and returns the steps that this undoes. */
  rollBack(line, turn) {
    const rewrites = this.rewrites.get(line) ?? [];
    const kept = rewrites.filter(({ step }) => step.turn < turn);
    const undone = rewrites.slice(kept.length);
    if (undone[0]) this.pieces[line] = undone[0].before;
    if (kept.length > 0) this.rewrites.set(line, kept);
    else this.rewrites.delete(line);
    return undone.map(({ step }) => step);
  }
  assemble() {
    let offset = 0;
    this.starts = this.pieces.map(({ length }) => {
      offset += length;
      return offset - length;
    });
    this.text = this.pieces.join("");
  }
};

// src/fix/locate.ts
var isAnnotation = ({ type }) => type === "ANNOTATION";
var MEANT = {
  AnnotationLocation: isAnnotation,
  AnnotationUseStyle: isAnnotation,
  EmptyLineSeparator: ({ type, offset }, named, file) => type === named && !startsLine(file, offset),
  FinalClass: ({ type }) => type === "CLASS_DEF",
  NeedBraces: (node, keyword, { tokens }) => node.type === `LITERAL_${keyword.toUpperCase()}` && !childOf(node, "SLIST") && tokens.codeAfter(node.offset + keyword.length)?.text !== "if"
};
var ABOUT_SPACE_BEFORE = /preceded$/i;
function located(violation, file) {
  const { kind, line, column, values } = violation;
  if (violation.tokenType !== void 0 || kind.walker === void 0) return violation;
  const { source, tokens, nodesAt } = file;
  const onNode = (node) => node ? { ...violation, offset: node.offset, tokenType: node.type } : violation;
  if (column === 0) {
    const isMeant = MEANT[kind.check];
    const nodes = isMeant ? tokens.codeBetween(source.startOf(line), source.endOf(line)).flatMap(({ start: start2 }) => nodesAt(start2)) : [];
    return onNode(nodes.find((node) => isMeant?.(node, `${values[0]}`, file)));
  }
  if (kind.key.startsWith("ws.")) return { ...violation, offset: tokenBesideGap(violation, file) };
  const leaf = nodesAt(violation.offset).at(-1);
  const isAboutDeclaration = kind.check === "MultipleVariableDeclarations";
  return onNode(
    isAboutDeclaration ? [...ancestorsOf(leaf)].find(({ type }) => type === "VARIABLE_DEF") : leaf
  );
}
function tokenBesideGap({ kind, offset, values }, file) {
  if (ABOUT_SPACE_BEFORE.test(kind.key)) return spaceAfter(file, offset).end;
  const named = kind.key === "ws.typeCast" ? ")" : `${values[0]}`;
  return file.source.text.endsWith(named, offset) ? offset - named.length : offset;
}

// src/fix/site.ts
var ONLY_SPACE = /^[ \t]*$/;
function surroundingsOf(analysis, file) {
  const { source } = analysis;
  const tree = analysis.tree?.withoutComments();
  const tokens = new Tokens(source.text);
  const outline = outlineOf(source, tokens);
  const protectedRanges = protectedRangesOf({ source, tokens }, file.nearby.formatterTags);
  return {
    ...file,
    source,
    tokens,
    outline,
    indentUnit: indentUnitOf(outline),
    isProtected: (range) => touches(range, protectedRanges),
    nodesAt: (offset) => tree?.at(offset) ?? [],
    nodeOf: (violation) => nodeOf(violation, tree)
  };
}
var vetted = /* @__PURE__ */ new WeakMap();
function editsOf2(remedy, reported, around) {
  const violation = located(reported, around);
  const proposed = remedy.fixer({ ...around, violation, node: () => around.nodeOf(violation) });
  if (!proposed) return void 0;
  if (!vetted.has(proposed)) vetted.set(proposed, vet(proposed, remedy, around));
  return vetted.get(proposed);
}
function vet(proposed, remedy, around) {
  const edits = proposed.filter(({ start: start2, end, text }) => around.source.text.slice(start2, end) !== text);
  if (edits.length === 0) return void 0;
  if (!remedy.isForHeader && edits.some(around.isProtected)) return void 0;
  if (edits.some((edit) => altersDirective(edit, around))) return void 0;
  if (around.keepsIndentation && edits.some((edit) => reindents(edit, around))) return void 0;
  return upholds(remedy.guarantee, around, edits) ? edits : void 0;
}
function altersDirective({ start: start2 }, { tokens }) {
  const token = tokens.at(start2);
  if (!token?.text.startsWith("//") || !isDirective(token)) return false;
  return token.start < start2 && start2 < token.start + token.text.trimEnd().length;
}
function reindents({ start: start2, end, text }, { source }) {
  const line = source.lineAt(start2);
  const isInMargin = end <= source.startOf(line) + source.indentOf(line).length;
  return isInMargin && !source.isBlank(line) && ONLY_SPACE.test(text);
}

// src/fix/proof/planner.ts
var Planner = class {
  /** `wanted` are the reported violations in their present form, and `fresh` those that the draft has caused. */
  constructor(subject, draft, analysis, { wanted, fresh }) {
    this.subject = subject;
    const byLine = groupBy(wanted, ({ line }) => line);
    const originOf2 = (line) => draft.originOf(analysis.source.startOf(line));
    this.around = surroundingsOf(analysis, {
      nearby: subject.nearby,
      keepsIndentation: subject.keepsIndentation,
      pending: [...wanted, ...fresh],
      alsoOn: (line) => byLine.get(line) ?? [],
      isChanged: (line) => subject.isChanged(originOf2(line)),
      mayReindent: (line) => mayReindent(subject, originOf2(line))
    });
  }
  subject;
  around;
  /** Violations with the same edits share a step. A long list is not spelled out again for each of them. */
  byEdits = /* @__PURE__ */ new Map();
  /** Plans the fix of a violation on behalf of its owners, and returns whether there is one. */
  plan(violation, owners) {
    const remedy = remedyFor(violation.kind, this.subject.path);
    const edits = remedy && editsOf2(remedy, violation, this.around);
    if (!edits) return false;
    const key2 = this.byEdits.has(edits) ? edits : JSON.stringify(edits);
    const { guarantee, stage } = remedy;
    const step = this.byEdits.get(key2) ?? {
      edits,
      owners: /* @__PURE__ */ new Set(),
      guarantee,
      stage,
      line: violation.line
    };
    for (const owner of owners) step.owners.add(owner);
    this.byEdits.set(key2, step).set(edits, step);
    return true;
  }
  /** The other steps wait for the next round. */
  compatibleSteps() {
    const { text } = this.around.source;
    const steps = [...new Set(this.byEdits.values())];
    const stepsOf = (stage) => steps.filter((step) => step.stage === stage);
    const waitsForBraces = stepsOf("braces").length > 0 && stepsOf("constructs").length > 0;
    const inOrder = waitsForBraces ? stepsOf("braces") : STAGES.flatMap(stepsOf);
    const claims = new Claims(text.length);
    const apart = inOrder.filter((step) => claims.tryToClaim(this.claimsOf(step)));
    return safeTogether(text, apart).map(({ edits, owners }) => ({ edits, owners: [...owners] }));
  }
  /** Where to look for a violation's cause. A text block keeps its lines, but the code before it may not. */
  placeOf({ offset }) {
    const { tokens } = this.around;
    const token = tokens.at(offset);
    return (token?.text.startsWith('"""') ? tokens.codeBefore(token.start)?.start : void 0) ?? offset;
  }
  /** What must stay as it is during a step: its edits, and the lines that it indents or wraps. */
  claimsOf({ edits, stage, line }) {
    const { source } = this.around;
    const wholeLine = (number) => ({
      start: source.startOf(number),
      end: source.endOf(number),
      withEnds: true
    });
    if (stage === "braces" || stage === "within lines") return edits;
    if (stage === "wrapping") return [...edits, wholeLine(line)];
    return edits.map(({ start: start2 }) => wholeLine(source.lineAt(start2)));
  }
};
var Claims = class {
  /** Two places for each character: the gap before it, and itself. */
  taken;
  constructor(length) {
    this.taken = new Uint8Array(2 * length + 1);
  }
  /** Takes all the ranges, unless one of them is taken. */
  tryToClaim(ranges) {
    const places = ranges.map(
      ({ start: start2, end, withEnds }) => withEnds || start2 === end ? { from: 2 * start2, to: 2 * end + 1 } : { from: 2 * start2 + 1, to: 2 * end }
    );
    if (places.some(({ from, to }) => this.taken.subarray(from, to).includes(1))) return false;
    for (const { from, to } of places) this.taken.fill(1, from, to);
    return true;
  }
};

// src/fix/java/tables.ts
var PADDING2 = /\S( {2,}|\t)\s*\S/;
function brokenRowsIn({ before, after, formerOf }) {
  const contentOf2 = ({ text }, { number }) => text.source.line(number).trim();
  return [...after.outline.values()].flatMap((line) => {
    const former = formerOf(line);
    const content = contentOf2(after, line);
    if (!former || !PADDING2.test(content) || content === contentOf2(before, former)) return [];
    return strayPaddingsIn(after, line) > strayPaddingsIn(before, former) ? { line, other: line } : [];
  });
}
function strayPaddingsIn({ text, tabWidth }, { number }) {
  const { source, tokens } = text;
  const codeOn = (line) => tokens.codeBetween(source.startOf(line), source.endOf(line));
  const columnOf = (offset) => expandedWidth(source.text.slice(source.startOf(source.lineAt(offset)), offset), tabWidth);
  const isInColumn = (token, other) => columnOf(other.start) === columnOf(token.start) && (token.kind === "symbol" ? other.text === token.text : other.kind !== "symbol");
  const own = codeOn(number);
  const padded = own.filter(({ start: start2 }, i3) => columnOf(start2) - columnOf(own[i3 - 1]?.end ?? start2) > 1);
  const neighbours = [number - 1, number + 1].filter((line) => line >= 1).flatMap(codeOn);
  return padded.filter((token) => !neighbours.some((other) => isInColumn(token, other))).length;
}
var isPadded = ({ codeEnd, column }) => column - codeEnd > 1;
function trailerOf({ text, tabWidth }, line) {
  const { source, tokens } = text;
  const start2 = source.startOf(line.number);
  const comment = tokens.before(source.endOf(line.number));
  if (comment?.kind !== "comment" || comment.start <= start2 + line.indent.length) return void 0;
  const gap = spaceBefore(text, comment.start);
  const columnOf = (offset) => expandedWidth(source.text.slice(start2, offset), tabWidth);
  return { line, gap, codeEnd: columnOf(gap.start), column: columnOf(gap.end) };
}
function commentColumnsIn(margins) {
  const runs = [];
  for (const line of margins.outline.values()) {
    const trailer = trailerOf(margins, line);
    const above = runs.at(-1)?.at(-1);
    const goesOn = above && line.number - above.line.number <= 2 && above.column === trailer?.column;
    if (trailer && goesOn) runs.at(-1)?.push(trailer);
    else if (trailer) runs.push([trailer]);
  }
  return runs.filter((run) => run.length > 1 && run.some(isPadded));
}
function crookedColumnsIn({ after, formerOf }, columns) {
  if (columns.length === 0) return [];
  const byFormer = groupBy(after.outline.values(), formerOf);
  return columns.map(
    (column) => column.flatMap(({ line }) => byFormer.get(line) ?? []).flatMap((line) => trailerOf(after, line) ?? [])
  ).filter((rows) => rows.some(isPadded) && rows.some(({ column }) => column !== rows[0]?.column));
}

// src/fix/proof/shape.ts
var Shape = class {
  constructor(subject) {
    this.subject = subject;
    const { path, original, reported } = subject;
    const file = textOf3(path.endsWith(".java") ? original.source : new Source(""));
    const kind = original.violations[0]?.kind;
    this.before = Margins.asWritten(file, outlineOf(file.source, file.tokens), kind?.tabWidth ?? USUAL_STEP);
    this.step = (kind && configuredDistance(kind, "basicOffset")) ?? USUAL_STEP;
    this.reportedLines = new Set([...reported].map(({ line }) => line));
    this.aligned = [...this.before.outline.values()].filter((line) => this.before.alignmentOf(line) >= 0);
    this.commentColumns = commentColumnsIn(this.before);
  }
  subject;
  before;
  step;
  reportedLines;
  /** The lines that are aligned with something on their anchor's line. */
  aligned;
  commentColumns;
  /** The original's. Outside Java it is empty. */
  get outline() {
    return this.before.outline;
  }
  /** `stuck` are the lines of the original that should have been indented anew, and could not be. */
  tearsIn(draft, stuck = []) {
    if (this.before.outline.size === 0 || draft.text === draft.original.text) return [];
    const comparison = this.compare(draft);
    const originOf2 = ({ number, indent }) => draft.originOf(comparison.after.text.source.startOf(number) + indent.length);
    const crooked = crookedColumnsIn(comparison, this.commentColumns).flat().flatMap(({ line }) => draft.isRewritten(originOf2(line)) ? { line, other: line } : []);
    const tears = [
      ...tearsIn(comparison),
      ...brokenRowsIn(comparison),
      ...crooked,
      ...apartFromStuck(comparison, stuck)
    ];
    return tears.map(({ line, other }) => ({ line: originOf2(line), other: originOf2(other) }));
  }
  /** From one line of the original to another, wherever a draft has moved both and they must move together. */
  spansThatMoveTogether(draft) {
    if (this.before.outline.size === 0) return [];
    const { after, formerOf } = this.compare(draft);
    const moved = new Set(
      [...after.outline.values()].flatMap((line) => {
        const former = formerOf(line);
        return former && former.indent !== line.indent ? former : [];
      })
    );
    return [...moved].flatMap(
      (line) => partnersOf(line).filter((partner) => moved.has(partner)).map(({ number }) => ({ first: Math.min(number, line.number), last: Math.max(number, line.number) }))
    );
  }
  /** Puts back in line what the last steps have shifted. */
  realign(draft) {
    draft.apply(this.straightenedColumns(draft));
    draft.apply(this.realignments(draft));
  }
  /** A column of comments keeps the place of its old lines. Without any, it makes way for its longest line. */
  straightenedColumns(draft) {
    if (!this.commentColumns.flat().some(({ line }) => draft.isRewritten(line.number))) return [];
    const comparison = this.compare(draft);
    const kept = this.keptIn(comparison.after);
    const formerOf = ({ line }) => comparison.formerOf(line) ?? line;
    return crookedColumnsIn(comparison, this.commentColumns).flatMap((rows) => {
      const staying = rows.find((row) => this.isOld(formerOf(row)) || touches(row.gap, kept));
      const leftmost = Math.min(...rows.map(({ column: column2 }) => column2));
      const column = staying?.column ?? Math.max(leftmost, ...rows.map(({ codeEnd }) => codeEnd + 1));
      const moving = rows.filter((row) => row.column !== column);
      const causes = latestOf(rows.flatMap((row) => draft.stepsOn(formerOf(row).number)));
      if (moving.some(({ codeEnd }) => codeEnd >= column)) return [];
      const edits = moving.map(({ gap, codeEnd }) => replaceRange(gap, " ".repeat(column - codeEnd)));
      return { edits, owners: ownersOf(causes) };
    });
  }
  /** A fix within a line shifts what the lines below were aligned with. These steps make them follow. */
  realignments(draft) {
    if (!this.aligned.some(({ anchor }) => anchor && draft.isRewritten(anchor.number))) return [];
    const { after, formerOf } = this.compare(draft);
    const kept = this.keptIn(after);
    const moves = /* @__PURE__ */ new Map();
    const steps = [];
    for (const line of inOrderOfAnchors(after)) {
      const former = formerOf(line);
      const inherited = moves.get(line.anchor);
      const hasSameAnchor = former && line.anchor && formerOf(line.anchor) === former.anchor;
      const ownShift = hasSameAnchor ? this.misalignmentOf(line, former, after) : 0;
      const shift = (inherited?.shift ?? 0) + ownShift;
      if (shift === 0 || former && this.isOld(former) || line.role === "in text block") continue;
      const edit = setIndent(after.text, line.number, shifted(line.indent, shift));
      const causes = latestOf(draft.stepsOn(former?.anchor?.number ?? 0));
      if (touches(edit, kept) || !inherited && causes.length === 0) continue;
      const edits = inherited?.edits ?? [];
      if (!inherited) steps.push({ edits, owners: ownersOf(causes) });
      if (edit.text !== line.indent) edits.push(edit);
      moves.set(line, { shift, edits });
    }
    return steps.filter(({ edits }) => edits.length > 0);
  }
  /** By how many columns a line misses the mark that it was aligned with. */
  misalignmentOf(line, former, after) {
    const index = this.before.alignmentOf(former);
    const distance = after.distanceOf(line);
    if (index < 0 || distance === 0 || line.indent !== former.indent && after.isUsual(distance)) return 0;
    const marks = after.marksFor(line);
    const hasSameMarks = marks.length === this.before.marksFor(former).length;
    const mark = hasSameMarks ? marks[index] : minBy(marks, (each) => Math.abs(each - distance));
    return (mark ?? distance) - distance;
  }
  keptIn({ text }) {
    return protectedRangesOf(text, this.subject.nearby.formatterTags);
  }
  isOld({ number }) {
    return !mayReindent(this.subject, number) && !this.reportedLines.has(number);
  }
  compare(draft) {
    const { before } = this;
    const file = textOf3(new Source(draft.text));
    const after = new Margins(file, outlineOf(file.source, file.tokens), before.tabWidth);
    const formers = /* @__PURE__ */ new Map();
    const taken = /* @__PURE__ */ new Set();
    for (const line of after.outline.values()) {
      const former = before.outline.get(
        draft.originOf(file.source.startOf(line.number) + line.indent.length)
      );
      if (!former || taken.has(former) || isComment2(former) !== isComment2(line)) continue;
      taken.add(former);
      formers.set(line, former);
    }
    return {
      before,
      after,
      formerOf: (line) => formers.get(line),
      isOld: (line) => this.isOld(line),
      step: this.step
    };
  }
};
var textOf3 = (source) => ({ source, tokens: new Tokens(source.text) });
var isComment2 = ({ token }) => token.kind === "comment";
function inOrderOfAnchors({ outline }) {
  const lines = [...outline.values()];
  return [...lines.filter((line) => !isComment2(line)), ...lines.filter(isComment2)];
}
function shifted(indent, shift) {
  if (shift > 0) return indent + " ".repeat(shift);
  return indent.endsWith(" ".repeat(-shift)) ? indent.slice(0, shift) : indent;
}

// src/fix/proof/settle.ts
var ROUNDS_WITH_NEW_STEPS = 12;
var MAX_ROUNDS = 24;
var REPAIR_REACH = 30;
async function settle(subject, check, { mayLeaveLongLines = true } = {}) {
  const search = new Search(subject, mayLeaveLongLines);
  const { draft, shape, refused } = search;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const analysis = draft.text === draft.original.text ? subject.original : await check(draft.text);
    const outcome = search.playRound(round, analysis);
    if (outcome) return { subject, draft, shape, refused, ...outcome };
  }
  for (const owner of ownersOf(draft.steps)) refused.set(owner, "the file's fixes did not settle");
  return { subject, draft: new Draft(draft.original), shape, fixed: [], caused: [], refused };
}
var Search = class {
  constructor(subject, mayLeaveLongLines) {
    this.subject = subject;
    this.mayLeaveLongLines = mayLeaveLongLines;
    this.draft = new Draft(subject.original.source);
    this.shape = new Shape(subject);
  }
  subject;
  mayLeaveLongLines;
  draft;
  shape;
  refused = /* @__PURE__ */ new Map();
  /** The steps to take back at the end of this round. */
  failed = [];
  earlierTexts = /* @__PURE__ */ new Set();
  round = 0;
  /** The turn of the draft that Checkstyle read in the round before. */
  checkedTurn = 0;
  /** The owners of repairs that the draft can do without, by kind and line of the original. */
  sideEffects = /* @__PURE__ */ new Map();
  /** Returns what is fixed and what is caused, once the draft is settled. */
  playRound(round, analysis) {
    const { draft, subject } = this;
    this.round = round;
    if (isFailure(analysis)) {
      this.refuseUnreadable(analysis);
      this.takeBackFailed();
      return void 0;
    }
    const audited = audit(subject, draft, analysis);
    const wanted = [...audited.remaining].filter(
      ([old]) => subject.reported.has(old) && !this.refused.has(old)
    );
    const pending = { wanted: wanted.map(([, present]) => present), fresh: audited.fresh };
    const planner = new Planner(subject, draft, analysis, pending);
    const longLines = new Set(this.mayLeaveLongLines ? longLinesWorthIt(audited.fresh, draft) : []);
    for (const fresh of audited.fresh) {
      if (longLines.has(fresh) || isLesserAdvice(fresh, draft, analysis)) this.repairOrLeave(fresh, planner);
      else this.repairOrRefuse(fresh, analysis, planner);
    }
    for (const [old, present] of wanted) this.fixOrGiveUp(old, present, audited, planner);
    const steps = planner.compatibleSteps();
    if (steps.length === 0 && this.failed.length === 0) {
      if (this.takeBackTears()) return void 0;
      const fixed = [...subject.reported].filter((violation) => !audited.remaining.has(violation));
      return { fixed, caused: audited.fresh };
    }
    this.checkedTurn = draft.turn;
    draft.apply(steps);
    if (this.failed.length === 0 && this.isGoingInCircles())
      this.refuse(
        steps.flatMap(({ owners }) => owners),
        "another fix undoes it"
      );
    this.takeBackFailed();
    if (this.mayAddSteps) this.shape.realign(draft);
    return void 0;
  }
  get mayAddSteps() {
    return this.round < ROUNDS_WITH_NEW_STEPS;
  }
  /** The likeliest steps near a line of the original. Once rounds are running out, all in a growing circle too. */
  stepsToBlameNear(line) {
    const { likeliest, latest } = suspectsNear(this.draft, line, this.checkedTurn);
    if (this.mayAddSteps) return likeliest;
    return [...latest, ...stepsAround(this.draft, line, 2 ** (this.round - ROUNDS_WITH_NEW_STEPS) - 1)];
  }
  refuseUnreadable({ line, message }) {
    const { draft } = this;
    const origin = line && draft.originOf(new Source(draft.text).startOf(line));
    const steps = origin ? this.stepsToBlameNear(origin) : draft.steps;
    this.refuse(ownersOf(steps), `Checkstyle cannot read the result: ${message}`);
  }
  /** The repair has an owner of its own, so that it can be refused without the fix that called for it. */
  repairOrLeave(fresh, planner) {
    const line = this.draft.originOf(fresh.offset);
    const key2 = `${fresh.kind.index} ${line}`;
    const owner = this.sideEffects.get(key2) ?? { ...fresh, line };
    this.sideEffects.set(key2, owner);
    if (this.mayAddSteps && this.draft.isRewritten(line) && !this.refused.has(owner))
      planner.plan(fresh, [owner]);
  }
  repairOrRefuse(fresh, analysis, planner) {
    const { draft } = this;
    const reason = `it would cause ${fresh.kind.check}: ${fresh.message}`;
    const lengthening = stepsBehindExcess(draft, fresh, analysis);
    if (lengthening.length > 0) {
      this.refuse(ownersOf(lengthening), reason);
      return;
    }
    const line = draft.originOf(planner.placeOf(fresh));
    const { latest, distance } = suspectsNear(draft, line, this.checkedTurn);
    const isInReach = distance <= REPAIR_REACH || latest.length > 0 && this.subject.isChanged(line);
    const isRepaired = this.mayAddSteps && isInReach && planner.plan(fresh, ownersOf(latest));
    if (!isRepaired) this.refuse(ownersOf(this.stepsToBlameNear(line)), reason);
  }
  /** The steps that were taken for a violation that stays are kept only if they removed another. */
  fixOrGiveUp(old, present, { remaining }, planner) {
    if (this.refused.has(old) || this.mayAddSteps && planner.plan(present, [old])) return;
    const tried = this.draft.stepsFor(old);
    if (tried.length === 0) return;
    this.refused.set(old, "the violation stays");
    this.failed.push(...tried.filter(({ owners }) => owners.every((owner) => remaining.has(owner))));
  }
  /** Taking one step back may leave the next one out of step. Returns whether there was any tear. */
  takeBackTears() {
    const { draft, shape } = this;
    const before = draft.text;
    const stuck = [...this.refused.keys()].filter(({ kind }) => kind.check === "Indentation").map(({ line }) => line);
    for (let tears = shape.tearsIn(draft, stuck); tears.length > 0; tears = shape.tearsIn(draft, stuck)) {
      for (const { line, other } of tears) {
        const others = line === other ? "the lines around it" : `line ${other}`;
        const reason = `it would leave line ${line} out of step with ${others}`;
        this.refuse(ownersOf(stepsBehindTear(draft, line, other)), reason);
      }
      this.takeBackFailed();
    }
    return draft.text !== before;
  }
  /** Two violations on one line may ask for opposite things. */
  isGoingInCircles() {
    const isRepeated = this.earlierTexts.has(this.draft.text);
    this.earlierTexts.add(this.draft.text);
    return isRepeated;
  }
  refuse(owners, reason) {
    const steps = new Set(owners.flatMap((owner) => this.draft.stepsFor(owner)));
    for (const step of steps) this.failed.push(step);
    for (const owner of owners) if (!this.refused.has(owner)) this.refused.set(owner, reason);
  }
  /** Steps that go with the failed ones, and were not refused, are planned again in the next round. */
  takeBackFailed() {
    if (this.failed.length > 0) this.earlierTexts.clear();
    this.draft.revert(this.failed);
    this.failed = [];
  }
};

// src/fix/proof/whole-constructs.ts
async function settleWholeConstructs(subject, check, options = {}) {
  const narrow2 = await settle(subject, check, options);
  const takingAlong = async (constructs) => {
    if (constructs.length === 0) return void 0;
    const reported = /* @__PURE__ */ new Set([...subject.reported, ...constructs.flatMap(({ violations }) => violations)]);
    const movingAlong = new Set(constructs.flatMap(({ oldLines }) => oldLines));
    const wide = await settle({ ...subject, reported, movingAlong }, check, options);
    const fixed = new Set(wide.fixed);
    const isFixed = (each) => fixed.has(each);
    const staysHidden = (each) => !subject.reported.has(each) && !wide.draft.isRewritten(each.line);
    const moved = constructs.filter(
      ({ violations }) => violations.every((each) => isFixed(each) || staysHidden(each))
    );
    if (moved.length === constructs.length && narrow2.fixed.every(isFixed)) return wide;
    for (const [violation, reason] of wide.refused)
      if (!narrow2.refused.has(violation)) narrow2.refused.set(violation, reason);
    return moved.length < constructs.length ? takingAlong(moved) : void 0;
  };
  const statements = wrappedStatementsOf(narrow2);
  let settled = await takingAlong([...smallBlocksOf(narrow2), ...statements]) ?? narrow2;
  let file = misplacedFileOf({ ...settled, subject });
  if (file && options.reindent === "file") {
    settled = await takingAlong([file, ...statements]) ?? settled;
    file = misplacedFileOf({ ...settled, subject });
  }
  const hidden = file?.violations.filter((each) => !subject.reported.has(each)) ?? [];
  return { ...settled, checksInTheWay: unique(hidden.map(({ kind }) => kind.check)).sort() };
}

// src/fix/propose.ts
async function proposeFixes(findings, head, host, signal) {
  const files = filesToFix(findings);
  const affordable = withinBudget(files);
  const allTried = affordable.length === files.length;
  if (!allTried) host.debug(`Fixes are sought in only ${affordable.length} of ${files.length} files.`);
  const fixesIn = async ([file, own]) => {
    const job = await fixJobFor(file, own, head, signal);
    if (!job) return [];
    const settled = await settleWholeConstructs(job.subject, job.check, { mayLeaveLongLines: false });
    explainRefusals(file.path, settled, host);
    const fixes2 = await separateFixes(settled, job.check);
    return [...fixes2].flatMap(([violation, fix]) => {
      const finding = job.findingOf(violation);
      return finding ? [[finding, fix]] : [];
    });
  };
  const fixes = await Promise.all(affordable.map(fixesIn));
  return { fixes: new Map(fixes.flat()), allTried };
}
async function filesWithProvenFixes(findings, head) {
  const pathIfFixable = async ([file, own]) => {
    const job = await fixJobFor(file, own, head);
    const settled = job && await settleWholeConstructs(job.subject, job.check);
    return settled?.fixed.length ? [file.path] : [];
  };
  const paths = await Promise.all(filesToFix(findings).map(pathIfFixable));
  return new Set(paths.flat());
}
function withinBudget(files) {
  let lines = 0;
  return files.filter(([{ source }]) => {
    const fits3 = lines === 0 || lines + source.lineCount <= MAX_LINES_TO_PROVE;
    if (fits3) lines += source.lineCount;
    return fits3;
  });
}

// src/options/spelling.ts
var PLAIN_IN_A_SHELL = /^[\w@%+=:,./-]+$/;
var PLAIN_IN_YAML = /^(?!(true|false|null|yes|no|on|off)$)[a-z][\w./=-]*$/i;
var FITS_A_BLOCK = new RegExp("^\\S\\P{Cc}*$", "u");
var singleQuoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
var shellWord = (text) => PLAIN_IN_A_SHELL.test(text) ? text : singleQuoted(text);
function withLines(inputs) {
  const lines = Object.entries(inputs).flatMap(([name, value]) => {
    if (!value?.length) return [];
    if (Array.isArray(value) && value.every((item) => FITS_A_BLOCK.test(item)))
      return [`  ${name}: |`, ...value.map((item) => `    ${item}`)];
    const text = [value].flat().join("\n");
    return [`  ${name}: ${PLAIN_IN_YAML.test(text) ? text : JSON.stringify(text)}`];
  });
  return lines.length > 0 ? ["with:", ...lines] : [];
}

// src/fix/rewrite.ts
var MAX_PASSES = 10;
var FILES_AT_ONCE = 16;
async function rewriteFiles(start2, { refusal: refusalOf, reindent: reindent2 }, host) {
  const caused = [];
  const rewritten = /* @__PURE__ */ new Map();
  const refused = /* @__PURE__ */ new Map();
  const checksInTheWay = /* @__PURE__ */ new Map();
  const changed = /* @__PURE__ */ new Set();
  let { inspection } = start2;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const files = filesToFix(inspection.findings).filter(([{ path }]) => pass === 0 || changed.has(path));
    changed.clear();
    let done = 0;
    await inParallel(files, FILES_AT_ONCE, async ([file, findings]) => {
      const refusal = refusalOf(file.path) ?? (file.encoding ? void 0 : "it cannot be written back exactly");
      if (refusal) refused.set(file.path, refusal);
      const job = refusal ? void 0 : await fixJobFor(file, findings, start2.change);
      const settled = job && await settleWholeConstructs(job.subject, job.check, { reindent: reindent2 });
      if (settled) explainRefusals(file.path, settled, host);
      checksInTheWay.set(file.path, settled?.checksInTheWay ?? []);
      host.progress("Fixing", ++done, files.length);
      if (!file.encoding || !settled?.fixed.length) return;
      rewritten.set(file.path, encode(settled.draft.text, file.encoding));
      changed.add(file.path);
      caused.push(...settled.caused.map(({ kind }) => ({ path: file.path, kind })));
    });
    if (changed.size === 0) break;
    inspection = await start2.reinspect(withHeads2(start2.change, rewritten));
  }
  for (const [path, reason] of refused) host.warn(`${path} was not fixed: ${reason}.`);
  for (const [path, checks] of checksInTheWay)
    if (checks.length > 0) host.warn(howToReindent(path, checks, reindent2));
  return { files: rewritten, inspection, caused };
}
function howToReindent(path, checks, reindent2) {
  const command = `diff-checkstyle debt --fix --only ${checks.join(",")} --include ${shellWord(path)}`;
  return `${path} was not re-indented: the old lines around yours would have to move too. ` + (reindent2 === "file" ? "Put" : "Allow that with `--reindent file`, or put") + ` your change aside, and mend them in a commit of their own with \`${command}\`.`;
}
function withHeads2(change, heads) {
  return {
    ...change,
    async read(files) {
      return (await change.read(files)).map((reading, i3) => {
        const head = heads.get(files[i3]?.path ?? "");
        return head && reading !== NOT_A_FILE && "head" in reading ? { head, base: reading.base } : reading;
      });
    }
  };
}

// src/change/target.ts
function readingOnce(read2) {
  const known4 = /* @__PURE__ */ new Map();
  return async (paths) => {
    const unread = paths.filter((path) => !known4.has(path));
    const contents = unread.length > 0 ? await read2(unread) : [];
    for (const [i3, path] of unread.entries()) known4.set(path, contents[i3]);
    return paths.map((path) => known4.get(path));
  };
}
async function sameInTarget({ target }, heads, log) {
  if (!target || heads.size === 0) return /* @__PURE__ */ new Set();
  const paths = [...heads.keys()].sort();
  const theirs = await target.read(paths).catch((error) => {
    log.info(`${target.name} could not be read, so the merge base alone decides: ${messageOf(error)}`);
    return [];
  });
  const same = paths.filter((path, i3) => theirs[i3] && heads.get(path)?.equals(theirs[i3]));
  if (same.length > 0)
    log.info(`${target.name} has the same ${some(same)} already, so nothing there is reported.`);
  return new Set(same);
}

// src/judge/rule-change/base-rules.ts
import { resolve as resolve25 } from "node:path";

// src/rules/rule-files.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
import { join as join16, resolve as resolve7 } from "node:path";

// src/system/source-layout.ts
var SOURCE_FOLDER = /(?<=^|[\\/])(?=(src[\\/]([^\\/]+)[\\/](?:([^\\/]+)[\\/])?))/g;
function sourceFoldersOf(file) {
  return Array.from(file.matchAll(SOURCE_FOLDER), ({ 1: folders = "", 2: set = "", 3: kind = "", index }) => {
    const module = file.slice(0, index);
    return { module, set, kind, path: module + folders };
  });
}
var sourceFolderOf = (file, kind) => sourceFoldersOf(file).findLast((folder) => kind ? folder.kind === kind : folder.kind !== "");
var isTestData = (file) => sourceFoldersOf(file).some(({ set }) => set === "test" || set === "it");
var moduleOf = (file) => /^(.+?)\/src\//.exec(file)?.[1];

// src/rules/rule-files.ts
var USUAL_NAME = /checkstyle\/?[^/]*\.(xml|properties)$/i;
var BUILD_FILE = /(^|\/)(pom\.xml|gradle(-wrapper)?\.properties|[^/]*\.(gradle|gradle\.kts|versions\.toml)|\.mvn\/[^/]*|(buildSrc|build-logic)\/.*)$/;
var isBuildFile = (path) => BUILD_FILE.test(path) && !isTestData(path);
var isSettingsFile = (path) => nameOf(path) === SETTINGS_FILE;
var hasUsualName = (path) => USUAL_NAME.test(path) || isSettingsFile(path);
var pathsOf2 = ({ path, basePath = path }) => [path, basePath];
function touchedBy({ files, pointers = [] }) {
  const moved = pointers.map(({ path }) => ({ path, basePath: path, deleted: false }));
  return uniqueBy([...files, ...moved], ({ path }) => path);
}
function isAmong2(inputs, root) {
  const reached = new Set(
    inputs.filter((input) => pathBelow(root, input)).flatMap((input) => foldersUp(input, root))
  );
  return (file) => pathsOf2(file).some((path) => reached.has(join16(root, path)));
}
function isReadBy(ruleSet, root, inputs = ruleSet.inputs) {
  const entries = ruleSet.classpath.map((entry) => resolve7(ruleSet.folder, import_picomatch2.default.scan(entry).base));
  const isInput = isAmong2([...inputs, ...entries], root);
  const isInEntry = (path) => entries.some((entry) => pathBelow(entry, join16(root, path)));
  return (file) => isInput(file) || pathsOf2(file).some(isInEntry);
}

// src/rules/rule-set.ts
import { readFileSync as readFileSync9 } from "node:fs";
import { dirname as dirname8, isAbsolute as isAbsolute4, resolve as resolve8 } from "node:path";

// src/config/generated-suppressions.ts
import { readFileSync as readFileSync8, writeFileSync as writeFileSync8 } from "node:fs";
import { join as join17 } from "node:path";
var OPENING = [
  '<?xml version="1.0" encoding="UTF-8"?>',
  '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"',
  '  "https://checkstyle.org/dtds/suppressions_1_2.dtd">',
  "<suppressions>"
];
var FIRST_ENTRY = /^ {2}<suppress files="(\.|\^\(\?!\(\?:.*\[A-Za-z\]:.*)" checks="\."\/>$/;
var suppressionsFileWith = (entries) => [...OPENING, ...entries, "</suppressions>\n"].join("\n");
function isGeneratedSuppressions(file) {
  if (file.endsWith(".jar") || !isFile(file)) return false;
  const lines = decodeXml(readFileSync8(file)).split(/\r?\n/, OPENING.length + 1);
  return OPENING.every((line, i3) => line === lines[i3]) && FIRST_ENTRY.test(lines[OPENING.length] ?? "");
}
var empty;
function emptySuppressions() {
  if (empty && isFile(empty)) return empty;
  empty = join17(makeScratch(), "suppressions.xml");
  writeFileSync8(empty, suppressionsFileWith([]));
  return empty;
}

// src/rules/rule-set.ts
function configFromOption({
  settings: { config },
  workingDirectory,
  repository
}) {
  if (!config) return void 0;
  const file = repository.find(config, [workingDirectory]);
  return { value: locateConfig(config, file, repository.root), origin: "the `config` option" };
}
async function rulesOf(execution, config, folder, context) {
  const { settings, workingDirectory, repository } = context;
  const classpath = classpathOf(execution, context);
  requireConfig(config, classpath, folder, repository);
  const { file, text } = config.value;
  const value = file && text === void 0 ? withText(config.value, await repository.onDisk(file)) : config.value;
  const { propertiesFile } = execution;
  const fileOfBuild = propertiesFile && repository.has(propertiesFile) ? propertiesFile : void 0;
  const fileOfOption = settings.propertiesFile && resolve8(workingDirectory, settings.propertiesFile);
  const configFolder = { config_loc: file ? dirname8(file) : folder };
  const ofBuild = {
    ...configFolder,
    ...await propertiesIn2(fileOfBuild, repository),
    ...execution.properties,
    // The build's `config_loc` does not fit a configuration that the option names.
    ...settings.config && file ? configFolder : {}
  };
  const properties = mergeProperties(
    ofBuild,
    await propertiesIn2(fileOfOption, repository),
    settings.properties
  );
  const suppressions = suppressionsFromOption(classpath, context) ?? execution.suppressions;
  for (const path of [suppressions, propertiesFile, properties["checkstyle.header.file"]]) {
    const cure = path && repository.cureForMissing(path, [folder]);
    if (cure) throw new UserError(`${path} is part of the rules, and is not on disk. ${cure}`);
  }
  const otherFiles = [propertiesFile, fileOfOption, suppressions].flatMap((name) => name || []);
  const allText = [value.text, suppressions, ...Object.values(properties)].join("\n");
  const inputs = inputsOfConfig(value, properties, otherFiles, { folder, classpath });
  return {
    folder,
    config: { ...config, value },
    ...versionOf(execution, context),
    classpath,
    artifactSources: context.isTrusted && classpath.some(isCoordinate) ? execution.artifactSources?.() : void 0,
    properties,
    propertiesLocation: fileOfBuild ? void 0 : propertiesFile,
    suppressions,
    suppressesByXpath: settings.suppressions !== void 0 && mayHoldXpath(`${suppressions}`),
    charset: execution.charset ?? "UTF-8",
    ignoredChecks: execution.ignoredChecks,
    runsIgnoredModules: execution.runsIgnoredModules ?? false,
    classpathModules: settings.classpath.length > 0 ? [] : execution.classpathModules ?? [],
    failsAt: settings.failOn === "build" ? execution.failsAt : settings.failOn,
    inputs,
    copies: {
      ...await copiesOfAbsentFiles(allText, repository),
      ...inPlaceOfLeftovers(inputs, context),
      ...context.standIns
    }
  };
}
async function propertiesIn2(file, repository) {
  return file ? readProperties(await repository.onDisk(file)) : {};
}
function inPlaceOfLeftovers(inputs, { repository, standIns = {}, warn }) {
  const leftovers = inputs.filter((file) => !(file in standIns) && isGeneratedSuppressions(file));
  for (const file of leftovers)
    warn(
      `${portablePath(repository.root, file)} was written by \`suppressions\` for one change, so it is not applied. Delete it, or it hides new violations from your own Checkstyle.`
    );
  return Object.fromEntries(leftovers.map((file) => [file, emptySuppressions()]));
}
async function copiesOfAbsentFiles(text, repository) {
  const isMentioned = (file) => text.includes(nameOf(portablePath(repository.root, file)));
  const files = [...repository.absent.stored.keys()].filter(isMentioned);
  const copies = await Promise.all(files.map(async (file) => [file, await repository.onDisk(file)]));
  return Object.fromEntries(copies);
}
function mergeProperties(ofBuild, ofFile, ofOption) {
  const notOverridden = Object.entries(ofBuild).filter(([key2]) => !(key2 in ofFile));
  const others = { ...Object.fromEntries(notOverridden), ...ofOption };
  return { ...ofBuild, ...resolveChains(ofFile, others), ...ofOption };
}
function requireConfig({ value, origin }, classpath, folder, repository) {
  const mayBeFound = !isCustomResource(value) || classpath.length > 0;
  if (value.file ? repository.has(value.file) : mayBeFound) return;
  const cure = repository.cureForMissing(value.name, [folder, repository.root]) ?? "Set `config` to a file, a URL, `google` or `sun`; for a resource, add its jar to `classpath`.";
  throw new UserError(`The configuration "${value.name}" (${origin}) does not exist. ${cure}`);
}
function classpathOf(execution, { settings, isTrusted: isTrusted2, warn }) {
  const given = settings.classpath;
  const wanted = given.length > 0 ? given : execution.classpath;
  if (isTrusted2) return wanted;
  const allowed = given.filter(isCoordinate);
  const refused = wanted.filter((entry) => !allowed.includes(entry));
  if (refused.length > 0)
    warn(`The checkout is not trusted, so Checkstyle runs without ${refused.join(", ")}.`);
  return allowed;
}
function versionOf({ version: version2 }, { settings: { checkstyleVersion }, warn }) {
  const asked = checkstyleVersion ? { value: checkstyleVersion, origin: "the `checkstyle-version` option" } : version2;
  if (!asked || asked.value === "bundled")
    return { version: { value: BUNDLED_VERSION, origin: "bundled" }, bundled: true };
  if (isAtLeast(asked.value, OLDEST_VERSION)) return { version: asked, bundled: false };
  warn(
    `The build runs Checkstyle ${asked.value} (${asked.origin}). The oldest that is supported, ${OLDEST_VERSION}, is used, and its findings may differ. Raise the build's release, or set \`checkstyle-version\`.`,
    ["checkstyleVersion"]
  );
  return {
    version: { value: OLDEST_VERSION, origin: "the oldest supported" },
    bundled: false,
    tooOld: asked.value
  };
}
function suppressionsFromOption(classpath, { settings: { suppressions }, workingDirectory, repository }) {
  if (!suppressions || isUrl(suppressions)) return suppressions;
  const file = repository.find(suppressions, [workingDirectory]);
  if (file) return file;
  if (classpath.length > 0) return suppressions;
  const cure = repository.cureForMissing(suppressions, [workingDirectory]) ?? "Check its path.";
  throw new UserError(`The \`suppressions\` file "${suppressions}" does not exist. ${cure}`);
}
var mayHoldXpath = (file) => !isFile(file) || decodeXml(readFileSync9(file)).includes("<suppress-xpath");
function identityOf(rules) {
  const { config, version: version2, properties, inputs, ...rest } = rules;
  const { text, location } = config.value;
  const isSelfContained = text !== void 0 && !text.includes("<!ENTITY");
  const mayBeUsed = (key2) => !isSelfContained || text.includes(`\${${key2}}`);
  const used = Object.entries(properties).filter(([key2]) => mayBeUsed(key2) && !/cache/i.test(key2)).map(([key2, value]) => [key2, isAbsolute4(value) ? resolve8(value) : value]);
  return JSON.stringify([isSelfContained ? text : location, version2.value, used.sort(), rest]);
}

// src/judge/scope/patch-filters.ts
var CHECK_LISTS = [
  "neverSuppressedChecks",
  "supportContextStrategyChecks",
  "checkNamesForContextStrategyByTokenOrParentSet",
  "checkNamesForContextStrategyByTokenOrAncestorSet"
];
var PROPERTIES = ["file", "optional", "strategy", "contextStrategy", ...CHECK_LISTS];
var RELATIVE_CONTEXTS = ["SELF", "PARENT", "ANCESTOR"];
var CHECK_AND_CONTEXT = /^(?<check>[^:]+?)\s*:\s*(?<type>\w+)$/;
function patchFiltersIn({ children }) {
  return children.filter(({ name }) => PATCH_FILTER_NAME.test(name));
}
function policiesFor(options, root) {
  const filtersByParent = [root, ...treeWalkers(root)].map(patchFiltersIn);
  const strategy = options.strategy ?? (filtersByParent.flat().length > 0 ? "file" : "impact");
  const unfiltered = [{ ...options, strategy }];
  const byParent = filtersByParent.map(
    (filters) => filters.length > 0 ? filters.map((filter) => policyOf(filter, options)) : unfiltered
  );
  const [ofRoot = unfiltered, ...byWalker] = byParent;
  return {
    all: byParent.flat(),
    governing: ({ walker }) => walker === void 0 ? ofRoot : byWalker[walker] ?? unfiltered
  };
}
function unknownFilterSettings(root, tokenTypes) {
  const modules = [root, ...treeWalkers(root)].flatMap(({ children }) => children);
  const known4 = new Set(
    modules.flatMap(({ name, properties }) => [shortName(name), properties.id ?? ""]).map((name) => name.toLowerCase())
  );
  const isUnknown = (check) => ![check, shortName(check)].some((name) => known4.has(name.toLowerCase()));
  return [root, ...treeWalkers(root)].flatMap(patchFiltersIn).flatMap((filter) => faultsOf(filter, tokenTypes, isUnknown).map((fault) => `${filter.name} ${fault}`));
}
function faultsOf({ properties }, tokenTypes, isUnknown) {
  const faults = [];
  for (const property of Object.keys(properties)) {
    if (!PROPERTIES.some((each) => each === property))
      faults.push(`has no property "${property}", so it is ignored. Use ${PROPERTIES.join(", ")}.`);
  }
  const contexts = splitList([properties.contextStrategy ?? ""]).map(parseContext);
  for (const { type } of contexts) {
    if (!RELATIVE_CONTEXTS.includes(type) && !tokenTypes.includes(type))
      faults.push(
        `names "${type}" in contextStrategy, which matches nothing. Use ${RELATIVE_CONTEXTS.join(", ")} or a token type.`
      );
  }
  const listed2 = CHECK_LISTS.flatMap((list2) => splitList([properties[list2] ?? ""]));
  const unknown = unique([...listed2, ...contexts.map(({ check }) => check)]).filter(isUnknown);
  if (unknown.length > 0)
    faults.push(`names ${some(unknown)}, which the configuration does not run. Check the spelling.`);
  const { optional = "true" } = properties;
  if (!isBoolean(optional))
    faults.push(`has "${optional}" as optional, which counts as false. Use true or false.`);
  return faults;
}
function policyOf({ properties }, options) {
  const named = (property) => splitList([properties[property] ?? ""]);
  const contexts = named("contextStrategy").map(parseContext);
  const checksWith = (wanted) => contexts.filter(({ type }) => type === wanted).map(({ check }) => check);
  return {
    strategy: options.strategy ?? oneOf(STRATEGIES).parse(named("strategy"), "strategy") ?? "newline",
    neverSuppressedChecks: [...options.neverSuppressedChecks, ...named("neverSuppressedChecks")],
    contextChecks: [
      ...options.contextChecks,
      ...named("supportContextStrategyChecks"),
      ...checksWith("SELF")
    ],
    contextParentChecks: [
      ...options.contextParentChecks,
      ...named("checkNamesForContextStrategyByTokenOrParentSet"),
      ...checksWith("PARENT")
    ],
    contextAncestorChecks: [
      ...options.contextAncestorChecks,
      ...named("checkNamesForContextStrategyByTokenOrAncestorSet"),
      ...checksWith("ANCESTOR")
    ],
    contextAncestors: contexts.filter(({ type }) => !RELATIVE_CONTEXTS.includes(type))
  };
}
function parseContext(entry) {
  const { check, type } = CHECK_AND_CONTEXT.exec(entry)?.groups ?? {};
  if (check && type) return { check, type: type.toUpperCase() };
  throw invalid("contextStrategy", entry, "a check, a colon, and SELF, PARENT, ANCESTOR or a token type");
}

// src/judge/rule-change/both-sides.ts
import { join as join46, resolve as resolve23 } from "node:path";

// src/change/checkout/repository-files.ts
import { existsSync as existsSync4, lstatSync, mkdirSync as mkdirSync5, readdirSync as readdirSync2, realpathSync as realpathSync4, writeFileSync as writeFileSync9 } from "node:fs";
import { dirname as dirname9, join as join20, resolve as resolve10 } from "node:path";

// src/change/checkout/absent-files.ts
import { readFileSync as readFileSync10 } from "node:fs";
import { join as join18, resolve as resolve9 } from "node:path";
var SKIPPED_IN_INDEX = /^S (?<mode>\d+) (?<id>\w+) \d\t(?<path>.*)$/s;
var TREE_ENTRY = /^(?<mode>\d+) \w+ (?<id>\w+)\t(?<path>.*)$/s;
var SUBMODULE_SECTION = /\[submodule\s+"(?<name>.+)"\][^[]*?^\s*path\s*=\s*"?(?<path>.+?)"?\s*$/gm;
var SPARSE_CURE = "Add its folder with `git sparse-checkout add`, or to `sparse-checkout` of actions/checkout.";
async function findAbsentFiles(root, git) {
  const absent = { stored: /* @__PURE__ */ new Map(), missingSubmodules: [], checkedOutSubmodules: [] };
  const add = (records, format, folder, source) => {
    for (const record of records) {
      const { mode = "", id = "", path = "" } = format.exec(record)?.groups ?? {};
      const file = join18(folder, path);
      if (isRegularMode(mode) && !isFile(file)) absent.stored.set(file, { ...source, id });
    }
  };
  const isSparse = isFile(join18(gitFolderOf(root), "info/sparse-checkout"));
  const sparseGit = isSparse ? await git() : void 0;
  if (sparseGit) {
    const records = await sparseGit.records(["ls-files", "-t", "--stage", "-z"]);
    add(records, SKIPPED_IN_INDEX, root, { git: sparseGit, cure: SPARSE_CURE });
  }
  for (const { name, path } of submodulesOf(root)) {
    if (namesIn(join18(root, path)).length > 0) {
      absent.checkedOutSubmodules.push(path);
      continue;
    }
    const cure = `The submodule ${path} is not checked out. Run \`git submodule update --init\`, or set \`submodules: true\` on actions/checkout.`;
    const parent = await git();
    const commit = await parent?.optional(["rev-parse", "--verify", "--quiet", `:${path}`]);
    if (parent && !commit) continue;
    const own = Git.detached(root, {
      GIT_DIR: join18(gitFolderOf(root), "modules", name),
      GIT_WORK_TREE: root
    });
    const listing = commit && await own.optional(["ls-tree", "-r", "-z", "--full-tree", commit]);
    if (listing) add(listing.split("\0"), TREE_ENTRY, join18(root, path), { git: own, cure });
    else absent.missingSubmodules.push({ path, cure });
  }
  return absent;
}
function gitFolderOf(root) {
  const path = join18(root, ".git");
  return isFile(path) ? resolve9(root, readFileSync10(path, "utf8").replace("gitdir:", "").trim()) : path;
}
function submodulesOf(root) {
  const file = join18(root, ".gitmodules");
  const text = isFile(file) ? readFileSync10(file, "utf8") : "";
  const submodules = Array.from(text.matchAll(SUBMODULE_SECTION), ({ groups }) => {
    const { name = "", path = "" } = groups ?? {};
    return { name, path };
  });
  return submodules.filter(({ name, path }) => isContained(name) && isContained(path));
}

// src/change/checkout/ci-files.ts
import { readFileSync as readFileSync11 } from "node:fs";
import { join as join19 } from "node:path";
var WORKFLOWS = ".github/workflows";
var OTHER_CI_FILES = [
  ".gitlab-ci.yml",
  ".travis.yml",
  ".circleci/config.yml",
  "azure-pipelines.yml",
  "bitbucket-pipelines.yml",
  "Jenkinsfile"
];
var COMMENT2 = /(^|\s)#.*/g;
var CONTINUATION = /\\\r?\n\s*|\r?\n\s*(?=--?[a-zA-Z])/g;
var SEPARATOR = /\n|&&|\|\||;/;
function ciCommandsIn(root) {
  const workflows = namesIn(join19(root, WORKFLOWS)).map((name) => `${WORKFLOWS}/${name}`);
  return [...workflows, ...OTHER_CI_FILES].map((path) => join19(root, path)).filter(isFile).flatMap(
    (file) => readFileSync11(file, "utf8").replace(COMMENT2, "").replace(CONTINUATION, " ").split(SEPARATOR)
  );
}

// src/change/checkout/repository-files.ts
var NEVER_TRACKED = /* @__PURE__ */ new Set([".git", ".gradle", "node_modules", "target"]);
var STAGED_LINK = /^120000 \w+ \d\t(.*)$/s;
var RepositoryFiles = class _RepositoryFiles {
  constructor(root, absent, git) {
    this.root = root;
    this.absent = absent;
    this.git = git;
  }
  root;
  absent;
  git;
  /** Tracked and untracked files, by their path from the root. */
  files = lazy(async () => {
    const listing = ["ls-files", "--cached", "--others", "--exclude-standard", "-z"];
    const git = await this.git();
    const paths = git ? await git.records(listing) : filesBelow(this.root, "");
    const nested = git ? this.absent.checkedOutSubmodules.flatMap((path) => filesBelow(this.root, path)) : [];
    const stored = [...this.absent.stored.keys()].map((file) => portablePath(this.root, file));
    return unique([...paths, ...nested, ...stored]).sort();
  });
  /** The commands of the project's CI. */
  ciCommands = lazy(() => ciCommandsIn(this.root));
  /** The symbolic links that lead somewhere, by absolute path. */
  links = lazy(async () => {
    const git = await this.git();
    const staged = await git?.records(["ls-files", "--stage", "-z"]);
    const paths = staged?.flatMap((record) => STAGED_LINK.exec(record)?.[1] ?? []) ?? await this.files();
    return paths.map((path) => join20(this.root, path)).filter((link) => existsSync4(link) && lstatSync(link).isSymbolicLink()).map((link) => ({ link, target: realpathSync4(link) }));
  });
  scratch = lazy(makeScratch);
  static async open(root) {
    const git = lazy(() => Git.around(root).then((found) => found?.folder === root ? found : void 0));
    return new _RepositoryFiles(root, await findAbsentFiles(root, git), git);
  }
  has(file) {
    return isFile(file) || this.absent.stored.has(file);
  }
  /** The first of the folders that holds a file of this name. */
  find(name, folders) {
    return pathsFor(name, folders).find((file) => this.has(file));
  }
  /** The other paths that symbolic links give a file. */
  async linkedPathsOf(file) {
    return (await this.links()).flatMap(({ link, target }) => {
      const below = pathBelow(target, file);
      return below === void 0 ? [] : [join20(link, below)];
    });
  }
  /** Where a file can be read: where it is, or in a temporary copy of what git has. */
  async onDisk(file) {
    const stored = this.absent.stored.get(file);
    if (!stored) return file;
    const copy = join20(this.scratch(), portablePath(this.root, file));
    const bytes = (await stored.git.objects([stored.id])).get(stored.id);
    if (!bytes) throw new UserError(`${portablePath(this.root, file)} is not on disk. ${stored.cure}`);
    mkdirSync5(dirname9(copy), { recursive: true });
    writeFileSync9(copy, bytes);
    return copy;
  }
  /** Tells how to get a file, if it would lie in a submodule that is neither checked out nor fetched. */
  cureForMissing(name, folders) {
    const holds = (path) => pathsFor(name, folders).some((file) => pathBelow(resolve10(this.root, path), file) !== void 0);
    return this.absent.missingSubmodules.find(({ path }) => holds(path))?.cure;
  }
};
function filesBelow(root, folder) {
  return readdirSync2(join20(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (NEVER_TRACKED.has(entry.name)) return [];
    return entry.isDirectory() ? filesBelow(root, path) : [path];
  });
}

// src/judge/rule-change/build-comparison.ts
import { basename as basename9 } from "node:path";

// src/judge/rule-change/build-edits.ts
var MAVEN_PLUGIN = /<plugin>[\s\S]*?<\/plugin>/g;
var MAVEN_PROPERTY = /<[\w.-]*checkstyle[\w.-]*>[^<]*/gi;
var MAVEN_PROPERTIES = /<(properties|activation)>[\s\S]*?<\/\1>/g;
var SCRIPT_PASSAGE = /^([ \t]*)(?![ \t]).*(?<!diff-?)checkstyle.*(?:\r?\n(?:\1[ \t].*)?$)*/gim;
var MAVEN_ROUTINE = /<(dependencies|dependencyManagement|name|description|url|scm|developers|contributors)>[\s\S]*?<\/\1>/g;
var SCRIPT_DEPENDENCY = /^\s*(\w*[iI]mplementation|api|\w+Only|annotationProcessor)\b.*/gm;
var ADDS_SOURCES = "build-helper-maven-plugin";
var VERSION = /\d+(\.\d+)+[\w.-]*/g;
var textOf4 = (bytes) => bytes ? decodeXml(bytes) : "";
var withoutSpace = (text) => text.replace(/\s+/g, "");
function editsCheckstylePassage({ path, before, after }) {
  if (!before || !after) return false;
  return passagesOf(path, textOf4(before)) !== passagesOf(path, textOf4(after));
}
function passagesOf(path, text) {
  if (!path.endsWith(".xml")) return withoutSpace(text.match(SCRIPT_PASSAGE)?.join("") ?? "");
  const plugins = text.match(MAVEN_PLUGIN)?.filter((plugin) => plugin.includes("maven-checkstyle-plugin")) ?? [];
  return withoutSpace([...plugins, ...text.match(MAVEN_PROPERTY) ?? []].join(""));
}
function editsProperties({ path, before, after }) {
  if (!before || !after) return false;
  const propertiesIn3 = (text) => withoutSpace(path.endsWith(".properties") ? text : `${text.match(MAVEN_PROPERTIES)}`);
  return propertiesIn3(textOf4(before)) !== propertiesIn3(textOf4(after));
}
function isRoutineEdit(file, inUse) {
  const { path, basePath, before, after } = file;
  if (!before || !after || basePath !== path || editsCheckstylePassage(file)) return false;
  if (nameOf(path) === "gradle-wrapper.properties") return false;
  return withoutRoutine(path, textOf4(before), inUse) === withoutRoutine(path, textOf4(after), inUse);
}
function withoutRoutine(path, text, inUse) {
  const rest = path.endsWith(".xml") ? withoutMavenRoutine(text) : text.replace(SCRIPT_DEPENDENCY, "");
  return withoutSpace(rest.replace(VERSION, (version2) => inUse.includes(version2) ? version2 : ""));
}
function withoutMavenRoutine(pom) {
  return pom.replace(MAVEN_PLUGIN, (plugin) => plugin.includes(ADDS_SOURCES) ? plugin : "").replace(MAVEN_ROUTINE, "");
}

// src/judge/rule-change/other-paths.ts
import { join as join44, resolve as resolve22 } from "node:path";

// src/rules/find.ts
import { dirname as dirname20, join as join43 } from "node:path";

// src/builds/asking/build-tools.ts
import { realpathSync as realpathSync5 } from "node:fs";
import { basename as basename4, dirname as dirname11, join as join22 } from "node:path";
import { stripVTControlCharacters } from "node:util";

// package.json
var version = "1.0.0";

// src/builds/asking/answer-cache.ts
import { copyFileSync as copyFileSync3, existsSync as existsSync5, readFileSync as readFileSync12, writeFileSync as writeFileSync10 } from "node:fs";
import { basename as basename3, dirname as dirname10, join as join21 } from "node:path";
var ENTRY_FILE = "answer.json";
var ROOT = "\0root";
var ENTRY = "\0entry";
var PER_JOB = /^(GITHUB_(RUN_\w+|SHA|ACTOR)|(CI_)?(BUILD|JOB|PIPELINE)_(ID|NUMBER|URL))$/;
var AnswerCache = class {
  constructor(root, env) {
    this.root = root;
    this.env = env;
    this.rootInPath = new RegExp(`${escapeRegExp(root)}(?![\\w.-])`, "g");
  }
  root;
  env;
  rootInPath;
  /** Equal for equal inputs, wherever the repository lies. */
  fingerprintOf({ files, paths, variables }, rest = null) {
    const values = unique(variables).map((name) => {
      const isOnlyPresence = isSecretName(name) || PER_JOB.test(name);
      return [name, isOnlyPresence ? Boolean(this.env[name]) : this.env[name]];
    });
    const nameOf3 = (file) => pathBelow(this.root, file) === void 0 ? basename3(file) : file;
    const contents = unique(files).filter(isFile).map((file) => [nameOf3(file), digestOf(readFileSync12(file))]);
    const present = unique(paths).filter(existsSync5).map(nameOf3);
    const pinnedRoot = encodeURI(this.root) === this.root ? "" : digestOf(this.root);
    const parts = [rest, pinnedRoot, ...values, ...contents, ...present].map((part) => this.toPortable(part));
    return digestOf(parts.sort(compareText).join("\n"));
  }
  /** Nothing if there is no such entry, or if one of its inputs has changed. */
  load(name) {
    const file = findCached(cacheFolder(this.env), name)?.find((each) => basename3(each) === ENTRY_FILE);
    if (!file) return void 0;
    const entry = JSON.parse(readFileSync12(file, "utf8"), (_, value) => {
      if (typeof value !== "string") return value;
      if (value.startsWith(ENTRY)) return join21(dirname10(file), value.slice(ENTRY.length));
      return value.replaceAll(ROOT, () => this.root);
    });
    return entry.fingerprint === this.fingerprintOf(entry.inputs) ? entry.facts : void 0;
  }
  /** Returns why the answer is not kept, if it is not. */
  async save(name, { facts, inputs, jars, changing }) {
    const cache = cacheFolder(this.env);
    tryRemove(join21(cache, name));
    if (changing) return `${changing} may change at any time`;
    const copies = new Map(unique(jars).map((jar, i3) => [jar, `${i3}-${basename3(jar)}`]));
    const entry = { facts, inputs, fingerprint: this.fingerprintOf(inputs) };
    const text = this.toPortable(entry, copies);
    if (secretsIn(this.env).some((secret) => text.includes(escapedForJson(secret))))
      return "it holds a secret";
    await cached(cache, name, async (folder) => {
      for (const [jar, copy] of copies) copyFileSync3(jar, join21(folder, copy));
      writeFileSync10(join21(folder, ENTRY_FILE), text);
    });
    return void 0;
  }
  toPortable(value, copies = /* @__PURE__ */ new Map()) {
    return JSON.stringify(value, (_, each) => {
      if (typeof each !== "string") return each;
      return copies.has(each) ? ENTRY + copies.get(each) : each.replace(this.rootInPath, ROOT);
    });
  }
};
var escapedForJson = (text) => JSON.stringify(text).slice(1, -1);

// src/builds/asking/build-tools.ts
var ToolFailure = class extends UserError {
  constructor(tool, reason) {
    super(`${tool.name} could not say how the build runs Checkstyle: ${reason}.`);
  }
};
var MAX_REASON_LENGTH = 300;
var BuildTools = class {
  constructor(root, settings, host, answers = /* @__PURE__ */ new Map()) {
    this.root = root;
    this.settings = settings;
    this.host = host;
    this.answers = answers;
    this.cache = new AnswerCache(root, host.env);
  }
  root;
  settings;
  host;
  answers;
  cache;
  /** Throws a `ToolFailure` if the tool gives no answer. */
  async ask(question) {
    const { tool, folder, inputs, variant, suffices = () => true } = question;
    const java = await findJava(0, this.host.env);
    const rest = [version, folder, variant, java?.major, this.installationOf(tool, folder)];
    const name = `${tool.program}-answer-${this.cache.fingerprintOf(inputs, rest)}`;
    const key2 = `${name} ${folder}`;
    const earlier = this.answers.has(key2) ? await this.answers.get(key2) : void 0;
    const mayImprove = earlier?.wasSufficient && !suffices(earlier.facts);
    if (earlier?.isCurrent() && !mayImprove) return earlier.facts;
    const kept = this.host.build ? void 0 : this.cache.load(name);
    if (kept !== void 0 && suffices(kept)) {
      this.host.debug(`${tool.name}'s answer is in the cache: ${name}.`);
      return kept;
    }
    const asking = this.runAndKeep(question, name).then((answer) => {
      const fingerprint = this.cache.fingerprintOf(answer.inputs);
      const isCurrent = () => this.cache.fingerprintOf(answer.inputs) === fingerprint;
      return { ...answer, isCurrent, wasSufficient: suffices(answer.facts) };
    });
    this.answers.set(key2, asking);
    return (await asking).facts;
  }
  async runAndKeep(question, name) {
    if (this.host.build) return this.askRunning(this.host.build, question);
    const answer = await this.run(question);
    const obstacle = await this.cache.save(name, answer);
    const outcome = obstacle ? `not kept, since ${obstacle}` : `kept as ${name}`;
    this.host.debug(`${question.tool.name}'s answer is ${outcome}.`);
    return answer;
  }
  askRunning(build, question) {
    const { tool, folder, argumentsFor, read: read2 } = question;
    if (tool.name !== build.tool || folder !== build.folder && !tool.describesOtherBuilds)
      throw new ToolFailure(tool, "it is not the running build, and the plugin starts no other");
    return withScratch(async (scratch) => {
      argumentsFor(scratch);
      await build.describe(scratch).catch((error) => {
        throw new ToolFailure(tool, withoutSecrets(messageOf(error), this.host.env));
      });
      const answer = await read2(scratch, 0);
      if (answer) return answer;
      throw new ToolFailure(tool, "the plugin gave no answer that can be read");
    });
  }
  run({ tool, folder, argumentsFor, read: read2 }) {
    const env = environmentForTool(this.host.env);
    env[tool.jvmFlagsVariable] = `-XX:TieredStopAtLevel=1 ${env[tool.jvmFlagsVariable] ?? ""}`.trim();
    const seconds = Number(env.DIFF_CHECKSTYLE_BUILD_SECONDS) || tool.timeoutSeconds;
    return withScratch(
      async (scratch) => {
        const script = this.scriptFor(tool, folder);
        const shown2 = basename4(script);
        const needsShell = !isExecutable(script);
        const program = needsShell ? "sh" : script;
        const args = [...needsShell ? [script] : [], ...argumentsFor(scratch)];
        this.host.info(`Asking ${tool.name} (${shown2}) how the build runs Checkstyle.`);
        const command = { cwd: folder, env, timeoutMilliseconds: seconds * 1e3 };
        const outcome = await execute(program, args, command).catch((error) => {
          throw new ToolFailure(tool, `${shown2} did not start (${messageOf(error)})`);
        });
        if (outcome.timedOut)
          throw new ToolFailure(
            tool,
            `${shown2} gave no answer in ${seconds} s (DIFF_CHECKSTYLE_BUILD_SECONDS)`
          );
        const answer = await read2(scratch, outcome.status);
        if (answer) return answer;
        const ending = outcome.status === 0 ? "gave no answer that can be read; it printed" : "failed with";
        throw new ToolFailure(tool, `${shown2} ${ending} "${reasonIn(outcome, tool, env)}"`);
      },
      folderForJava(env, folder)
    );
  }
  scriptFor(tool, folder) {
    const script = this.wrapperFor(tool, folder) ?? findProgram(tool.program, this.host.env);
    if (script) return script;
    throw new ToolFailure(
      tool,
      `the project has no ${wrapperName(tool)}, and ${tool.program} is not on the PATH`
    );
  }
  wrapperFor(tool, folder) {
    return foldersUp(folder, this.root).map((each) => join22(each, wrapperName(tool))).find(isFile);
  }
  /** Tells releases of the tool apart without starting it: its jars have version numbers in their names. */
  installationOf(tool, folder) {
    if (this.wrapperFor(tool, folder)) return ["wrapper"];
    const program = findProgram(tool.program, this.host.env);
    return program ? namesIn(join22(dirname11(realpathSync5(program)), "../lib")) : [];
  }
};
var wrapperName = ({ wrapper }) => process.platform === "win32" ? wrapper.windows : wrapper.posix;
function reasonIn({ stdout, stderr }, { failure }, env) {
  const output = withoutSecrets(stripVTControlCharacters(`${stdout}
${stderr}`).trim(), env);
  const reason = failure.exec(output)?.[1] ?? output.slice(-MAX_REASON_LENGTH);
  return printable(truncate(reason.trim().replace(/\s+/g, " "), MAX_REASON_LENGTH));
}

// src/builds/executions.ts
import { dirname as dirname12 } from "node:path";

// src/builds/uncertainty.ts
var isJavaSource = (file) => file.endsWith(".java") && !sourceFolderOf(file, "resources");
var computedSource = (about) => ({
  about,
  options: ["include"],
  mayCover: () => true,
  reachesOtherProjects: true
});
function unreadCode(about) {
  return { about, options: ["config", "checkstyleVersion"], mayCover: isJavaSource, isUnreadCode: true };
}
var foreignCode = (about) => ({ ...unreadCode(about), isForeign: true });
function collectUncertainties() {
  const uncertainties = [];
  return [uncertainties, (option, about) => uncertainties.push({ about, options: [option] })];
}

// src/builds/settling.ts
function namedRules(settings, config) {
  const text = config ? textOf(config) : "";
  const needsJars = config !== void 0 && isCustomResource(config) || customClassesIn(text).length > 0;
  return { settings, needsJars, placeholders: placeholdersIn(text).map(({ name }) => name) };
}
function openUncertainties(executions, named) {
  return executions.flatMap(
    (execution) => execution.uncertainties.flatMap((uncertainty) => {
      const needed = uncertainty.isUnreadCode ? missingFromNamedRules(execution, named) : [];
      const unset = uncertainty.options.filter((option) => isUnset(option, named.settings));
      const options = unique([...unset, ...needed]);
      return options.length > 0 ? [{ ...uncertainty, options }] : [];
    })
  );
}
function doubtsAboutLeavingOut(file, executions) {
  if (executions.some(({ covers }) => covers(file))) return [];
  const isExcluded = executions.some(({ excludes }) => excludes?.(file));
  const isDoubt = ({ options, mayCover, isForeign }) => {
    if (isForeign && isExcluded) return false;
    return mayCover ? mayCover(file) : options.includes("include") && isJavaSource(file);
  };
  return executions.flatMap(({ uncertainties }) => uncertainties).filter(isDoubt).map(({ about }) => ({ about, options: ["include"] }));
}
function warningFor({ about, options }) {
  const names = options.map((option) => `\`${optionName(option)}\``);
  return `${about} Set ${names.join(" and ")} to settle it.`;
}
function isUnset(option, settings) {
  if (option === "failOn") return settings.failOn === "build";
  const value = settings[option];
  return typeof value === "object" ? Object.keys(value).length === 0 : !value;
}
function missingFromNamedRules(execution, { settings, needsJars, placeholders }) {
  const missing = [];
  const hasJars = settings.classpath.length > 0 || execution.classpath.length > 0;
  if (needsJars && !hasJars) missing.push("classpath");
  const known4 = { config_loc: "", ...execution.properties, ...settings.properties };
  const hasFile = settings.propertiesFile !== void 0 || execution.propertiesFile !== void 0;
  if (!hasFile && placeholders.some((name) => !Object.hasOwn(known4, name))) missing.push("properties");
  return missing;
}

// src/builds/executions.ts
var isTestOrResource = (file) => sourceFoldersOf(file).some(
  ({ set, kind }) => ["test/java", "main/resources", "test/resources"].includes(`${set}/${kind}`)
);
async function findExecutions(changed, representatives, sources) {
  const { readers, repository } = sources;
  const files = unique([...changed, ...representatives]);
  const changedFiles = new Set(changed);
  const found = /* @__PURE__ */ new Map();
  const add = (file, executions) => found.set(file, [...found.get(file) ?? [], ...executions]);
  const described = /* @__PURE__ */ new Map();
  for (const reader of readers) {
    for (const [read2, own] of groupBy(files, reader)) {
      if (!read2) continue;
      const build = await readOrAsk(read2, own, changedFiles, sources);
      described.set(read2, build);
      const around = new Map(own.map((file) => [file, executionsFor(file, build)]));
      const hasSay = [...around.values()].some(({ length }) => length > 0) || await build.usesCheckstyle();
      if (hasSay) for (const [file, executions] of around) add(file, executions);
    }
  }
  const buildsAt = (path) => buildsOf(path, readers).map((read2) => described.get(read2) ?? read2);
  const undecided = files.filter((file) => !found.has(file));
  for (const [folder, own] of groupBy(undecided, (file) => buildsOf(file, readers)[0]?.folder)) {
    if (folder === void 0 || folder === repository.root) continue;
    for (const outer of buildsAt(folder)) {
      const around = outer.executionsAround(folder).filter(({ config }) => config);
      const hasSay = around.length > 0 || await outer.usesCheckstyle();
      if (hasSay) for (const file of own) add(file, coveringOf(file, around));
    }
  }
  if (readers.length === 0) return found;
  for (const file of changed.filter((each) => isUncheckedJava(each, found.get(each) ?? []))) {
    const linked = await executionsThroughLinks(file, buildsAt, repository);
    if (linked.length > 0) add(file, linked);
  }
  return found;
}
var isUncheckedJava = (file, executions) => file.endsWith(".java") && coveringOf(file, executions).length === 0;
async function executionsThroughLinks(file, buildsAt, repository) {
  const aliases = await repository.linkedPathsOf(file);
  return aliases.flatMap((alias) => {
    const around = buildsAt(alias).flatMap((build) => build.executionsAround(alias));
    return coveringOf(alias, around).map((each) => ({ ...each, covers: (path) => path === file }));
  });
}
async function readOrAsk(read2, files, changedFiles, { repository, named, tools, host }) {
  const firstReasonToAsk = () => {
    const isRunning = read2.tool === host.build?.tool && pathBelow(read2.folder, host.build.folder) !== void 0;
    if (isRunning && files.some(isJavaOrProperties)) return "It is the running build.";
    for (const file of files) {
      const reason2 = reasonToAsk(file, executionsFor(file, read2), changedFiles.has(file), named);
      if (reason2) return reason2;
    }
    return void 0;
  };
  const name = `The ${read2.tool} build in ${portablePath(dirname12(repository.root), read2.folder)}`;
  const reason = tools ? firstReasonToAsk() : void 0;
  host.debug(reason ? `${name} must be asked. ${reason}` : `${name} is only read.`);
  if (!tools || !reason) return read2;
  try {
    return await read2.ask(files, tools);
  } catch (error) {
    if (!(error instanceof ToolFailure)) throw error;
    if (named.settings.build === "ask") host.warn(error.message);
    return withFailure(read2, error.message);
  }
}
function reasonToAsk(file, around, isChanged, named) {
  const { settings } = named;
  const hasInclude = settings.include.length > 0;
  const [doubt] = isChanged && !hasInclude ? doubtsAboutLeavingOut(file, around) : [];
  if (doubt) return doubt.about;
  const mayBeChecked = hasInclude || coveringOf(file, around).length > 0;
  if (settings.build === "ask" && (mayBeChecked || isJavaOrProperties(file))) return "`build` is `ask`.";
  if (!mayBeChecked) return void 0;
  const [open] = openUncertainties(around, named);
  if (open) return open.about;
  const needsJars = settings.classpath.length === 0 && around.some((each) => each.needsJars);
  return needsJars ? "Its jars come from its own repositories." : void 0;
}
function withFailure(build, toolFailure) {
  const marked = memoized((execution) => ({ ...execution, toolFailure }));
  return {
    executionsAround: (file) => build.executionsAround(file).map(marked),
    allExecutions: () => build.allExecutions().map(marked),
    usesCheckstyle: () => build.usesCheckstyle()
  };
}
function executionsFor(file, build) {
  const around = build.executionsAround(file);
  if (!isUncheckedJava(file, around) || isTestOrResource(file)) return around;
  const others = coveringOf(file, build.allExecutions()).filter(({ config }) => config);
  return unique([...around, ...others]);
}

// src/builds/gradle/gradle.ts
import { dirname as dirname16, join as join32 } from "node:path";

// src/builds/gradle/answer.ts
import { join as join28 } from "node:path";
import { pathToFileURL as pathToFileURL4 } from "node:url";

// src/builds/gradle/releases.ts
import { readFileSync as readFileSync13 } from "node:fs";
import { join as join23 } from "node:path";
var DEFAULTS = [
  { from: "9.0", before: "9.10", checkstyle: "10.24.0" },
  { from: "8.1", before: "9.0", checkstyle: "9.3" },
  { from: "7.5", before: "8.1", checkstyle: "8.45.1" },
  { from: "6.8", before: "7.5", checkstyle: "8.37" },
  { from: "6.7", before: "6.8", checkstyle: "8.35" },
  { from: "6.2", before: "6.6", checkstyle: "8.27" },
  { from: "5.6", before: "6.0", checkstyle: "8.17" }
];
var VERSION_IN_WRAPPER = /^\s*distributionUrl.*gradle-(\d+\.\d+(?:\.\d+)?)/m;
function defaultRelease(rootDir) {
  const file = join23(rootDir, "gradle/wrapper/gradle-wrapper.properties");
  const text = isFile(file) ? readFileSync13(file, "latin1") : "";
  const gradle = VERSION_IN_WRAPPER.exec(text)?.[1];
  if (!gradle) return { isCertain: false };
  const row = DEFAULTS.find(({ from }) => isAtLeast(gradle, from));
  if (!row) return { isCertain: false };
  const version2 = { value: row.checkstyle, origin: `the default of Gradle ${gradle}` };
  return { version: version2, isCertain: !isAtLeast(gradle, row.before) };
}

// src/builds/gradle/sources.ts
import { posix as posix2, resolve as resolve12 } from "node:path";

// src/builds/gradle/script.ts
var STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
var STRINGS = new RegExp(STRING, "g");
var ONE_STRING = new RegExp(`^(?:${STRING})$`);
var STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g");
var CONTINUATION2 = /(?<=[=,]|[^+]\+|<<)[ \t]*\n\s*|[ \t]*\n\s*(?=[.{])/g;
var STRING_OR_PUNCTUATION = new RegExp(String.raw`${STRING}|[()[\]{};\n]`, "g");
var BRANCH = /^(if|else|when|switch|try|catch)\b/;
var CONDITION_START = /^(else\s+)?if\s*\(|^else\b/;
var MAP_LITERAL = /^(?:\[|\w*[mM]apOf(?:<[^>]*>)?\()(?<body>.*)$/s;
var MAP_ENTRY = new RegExp(String.raw`^(?<key>${STRING}|\w+)\s*(?::|to\b)\s*(?<value>.+)$`, "s");
var isBranch = (block) => BRANCH.test(block);
var dottedPathOf = ({ blocks, text }) => [...blocks, text].join(".");
var firstCapture = (pattern, text) => pattern.exec(text)?.slice(1).find(Boolean);
function statementsIn(script) {
  const code2 = script.replace(/\r\n?/g, "\n").replace(STRING_OR_COMMENT, "$1").replace(CONTINUATION2, "");
  const statements = [];
  const outer = [];
  let blocks = [];
  let conditions = [];
  for (const { text, terminator } of piecesOf(`${code2}
`)) {
    const parts = splitCondition(text);
    const isBlockHeader = terminator === "{" && parts.rest === "";
    const rest = isBlockHeader ? text : parts.rest;
    if (parts.condition && !isBlockHeader) conditions.push(parts.condition);
    const around = [...blocks, ...conditions];
    if (rest) statements.push({ text: rest, blocks: around });
    if (rest || terminator !== "\n") conditions = [];
    if (terminator === "{") {
      outer.push(blocks);
      blocks = [...around, rest];
    } else if (terminator === "}") {
      blocks = outer.pop() ?? [];
    }
  }
  return statements;
}
function* piecesOf(code2) {
  let start2 = 0;
  let depth = 0;
  for (const { 0: token, index } of code2.matchAll(STRING_OR_PUNCTUATION)) {
    if ("([".includes(token)) depth++;
    else if (")]".includes(token)) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && "{};\n".includes(token)) {
      yield { text: code2.slice(start2, index).trim(), terminator: token };
      start2 = index + 1;
    }
  }
}
function splitCondition(text) {
  const opening = CONDITION_START.exec(text)?.[0];
  if (!opening) return { rest: text };
  const end = opening.endsWith("(") ? endOfParentheses(text) ?? opening.length : opening.length;
  return { condition: text.slice(0, end), rest: text.slice(end).trim() };
}
function endOfParentheses(text) {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_PUNCTUATION)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === ")" && depth === 0) return index + 1;
  }
  return void 0;
}
function split(text, separators) {
  const parts = [];
  let depth = 0;
  let start2 = 0;
  let end = text.length;
  for (const { 0: token, index } of text.matchAll(new RegExp(`${STRING}|[()[\\]{}${separators}]`, "g"))) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (depth === 0 && separators.includes(token)) {
      parts.push(text.slice(start2, index));
      start2 = index + 1;
    }
    if (depth < 0) {
      end = index;
      break;
    }
  }
  return [...parts, text.slice(start2, end)].map((part) => part.trim()).filter(Boolean);
}
function assignments(statements, property) {
  const setter = new RegExp(
    String.raw`^(?:set)?${property}(?:\s*(?:\+?=|<<)\s*(.+)|(?:\.set|[?!]*\.putAll)?\s*\((.*)\)|\s+(.+))$`,
    "is"
  );
  return statements.flatMap((statement) => firstCapture(setter, statement)?.trim() ?? []);
}
function assigned(statements, property) {
  return assignments(statements, property).at(-1);
}
function mapEntries(statements, property) {
  const byIndex = String.raw`\[\s*(?<index>${STRING})\s*\]\s*=`;
  const byField = String.raw`\.(?<field>\w+)\s*=`;
  const byCall = String.raw`\.(?:put|set)\(\s*(?<argument>${STRING})\s*,(?=.*\)$)`;
  const single = new RegExp(
    String.raw`^${property}[?!]*(?:${byIndex}|${byField}|${byCall})\s*(?<rest>.+)$`,
    "s"
  );
  const oneByOne = statements.flatMap((statement) => {
    const { index, field, argument, rest = "" } = single.exec(statement)?.groups ?? {};
    const key2 = index ?? field ?? argument;
    const value = argument ? rest.slice(0, -1) : rest;
    return key2 ? [[unquoted(key2), value]] : [];
  });
  const wholes = assignments(statements, property).map(entriesOf);
  return wholes.every((entries) => entries !== void 0) ? [...wholes.flat(), ...oneByOne] : void 0;
}
function entriesOf(expression) {
  const body = MAP_LITERAL.exec(expression.trim())?.groups?.body;
  if (body === void 0) return void 0;
  return split(body, ",").flatMap((entry) => {
    const { key: key2, value = "" } = MAP_ENTRY.exec(entry)?.groups ?? {};
    return key2 ? [[unquoted(key2), value]] : [];
  });
}
function stringsIn(text) {
  return (text.match(STRINGS) ?? []).map(unquoted);
}
function isString2(expression) {
  return ONE_STRING.test(expression);
}
var isTripleQuoted = (literal2) => literal2.startsWith('"""') || literal2.startsWith("'''");
function unquoted(text) {
  if (!isString2(text)) return text;
  const quotes = isTripleQuoted(text) ? 3 : 1;
  return text.slice(quotes, -quotes).replace(/\\(.)/g, "$1");
}

// src/builds/gradle/values.ts
import { join as join25, resolve as resolve11 } from "node:path";

// src/builds/gradle/catalog.ts
import { readFileSync as readFileSync14 } from "node:fs";
import { join as join24 } from "node:path";

// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
  let lines = string.slice(0, ptr).split(/\r?\n/);
  return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
  let lines = string.split(/\r?\n/);
  let codeblock = "";
  let numberLen = (Math.log10(line + 1) | 0) + 1;
  for (let i3 = line - 1; i3 <= line + 1; i3++) {
    let l2 = lines[i3 - 1];
    if (!l2)
      continue;
    codeblock += i3.toString().padEnd(numberLen, " ");
    codeblock += ":  ";
    codeblock += l2;
    codeblock += "\n";
    if (i3 === line) {
      codeblock += " ".repeat(numberLen + column + 2);
      codeblock += "^\n";
    }
  }
  return codeblock;
}
var TomlError = class _TomlError extends Error {
  line;
  column;
  codeblock;
  constructor(message, options) {
    const [line, column] = getLineColFromPtr(options.toml, options.ptr);
    const codeblock = makeCodeBlock(options.toml, line, column);
    super(`Invalid TOML document: ${message}

${codeblock}`, options);
    this.line = line;
    this.column = column;
    this.codeblock = codeblock;
  }
  /** @internal */
  static x(message, ctx, ptr) {
    throw new _TomlError(message, { toml: ctx.s, ptr: ptr ?? ctx.p });
  }
};

// node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
  let startPtr = ctx.p;
  let c2 = ctx.s.charCodeAt(ctx.p++);
  let first = c2;
  let isLiteral = c2 === 39;
  let isMultiline = c2 === ctx.s.charCodeAt(ctx.p) && c2 === ctx.s.charCodeAt(ctx.p + 1);
  if (isMultiline) {
    if ((c2 = ctx.s.charCodeAt(ctx.p += 2)) === 10)
      ctx.p++;
    else if (c2 === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)
      ctx.p += 2;
  }
  let parsed = "";
  let sliceStart = ctx.p;
  let state = 0;
  for (; ctx.p < ctx.s.length; ctx.p++) {
    c2 = ctx.s.charCodeAt(ctx.p);
    if (isMultiline && (c2 === 10 || c2 === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) {
      state = state && 3;
    } else if (c2 < 32 && c2 !== 9 || c2 === 127) {
      TomlError.x("control characters are not allowed in strings", ctx);
    } else if ((!state || state === 3) && c2 === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
      if (isMultiline) {
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
      }
      if (!state) {
        let s2 = ctx.s.slice(sliceStart, ctx.p);
        parsed = parsed ? parsed + s2 : s2;
      }
      ctx.p += isMultiline ? 3 : 1;
      return parsed;
    } else if (!state) {
      if (!isLiteral && c2 === 92) {
        parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
        state = 1;
      }
    } else if (state === 1) {
      if (c2 === 120 || c2 === 117 || c2 === 85) {
        let errPtr = ctx.p++ - 1;
        let value = 0;
        let len = c2 === 120 ? 2 : c2 === 117 ? 4 : 8;
        for (let j = 0; j < len; j++, ctx.p++) {
          let hex = ctx.s.charCodeAt(ctx.p);
          let digit = (
            /* 0-9 */
            hex >= 48 && hex <= 57 ? hex - 48 : (
              /* A-F */
              hex >= 65 && hex <= 70 ? hex - 65 + 10 : (
                /* a-f */
                hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1
              )
            )
          );
          if (digit < 0)
            TomlError.x("invalid non-hex character in unicode escape", ctx);
          value = value << 4 | digit;
        }
        if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) {
          TomlError.x("invalid unicode escape", ctx, errPtr);
        }
        parsed += String.fromCodePoint(value);
        sliceStart = ctx.p--;
        state = 0;
      } else if (isMultiline && (c2 === 32 || c2 === 9)) {
        state = 2;
      } else {
        if (c2 === 98)
          parsed += "\b";
        else if (c2 === 116)
          parsed += "	";
        else if (c2 === 110)
          parsed += "\n";
        else if (c2 === 102)
          parsed += "\f";
        else if (c2 === 114)
          parsed += "\r";
        else if (c2 === 101)
          parsed += "\x1B";
        else if (c2 === 34)
          parsed += '"';
        else if (c2 === 92)
          parsed += "\\";
        else
          TomlError.x("unrecognised escape sequence", ctx);
        sliceStart = ctx.p + 1;
        state = 0;
      }
    } else if (c2 !== 32 && c2 !== 9) {
      if (state === 2)
        TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
      state = !isLiteral && c2 === 92 ? 1 : 0;
      sliceStart = ctx.p;
    }
  }
  TomlError.x("unfinished string", ctx, startPtr);
}

// node_modules/smol-toml/dist/date.js
var DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class _TomlDate extends Date {
  #hasDate = false;
  #hasTime = false;
  #offset = null;
  constructor(date, fasttype, unsafeDelim) {
    let hasDate = true;
    let hasTime = true;
    let offset = "Z";
    let c2;
    if (typeof date === "string") {
      if (fasttype)
        prep: {
          if (fasttype < 3) {
            if (+date.slice(11, 13) > 23) {
              date = "";
              break prep;
            }
            if (fasttype === 2) {
              offset = null;
              date += "Z";
            } else if ((c2 = date.charCodeAt(date.length - 1)) !== 90 && c2 !== 122) {
              offset = date.slice(date.length - 6);
            }
            if (unsafeDelim)
              date = date.slice(0, 10) + "T" + date.slice(11);
          } else if (fasttype === 4) {
            date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
          }
          hasDate = fasttype !== 4;
          hasTime = fasttype !== 3;
        }
      else {
        let match = date.match(DATE_TIME_RE);
        if (match) {
          if (!match[1]) {
            hasDate = false;
            date = `0000-01-01T${date}`;
          }
          hasTime = !!match[2];
          hasTime && date[10] === " " && (date = date.replace(" ", "T"));
          if (match[2] && +match[2] > 23) {
            date = "";
          } else {
            offset = match[3] || null;
            if (!offset && hasTime)
              date += "Z";
          }
        } else {
          date = "";
        }
      }
    }
    super(date);
    if (!isNaN(this.getTime())) {
      this.#hasDate = hasDate;
      this.#hasTime = hasTime;
      this.#offset = offset;
    }
  }
  isDateTime() {
    return this.#hasDate && this.#hasTime;
  }
  isLocal() {
    return !this.#hasDate || !this.#hasTime || !this.#offset;
  }
  isDate() {
    return this.#hasDate && !this.#hasTime;
  }
  isTime() {
    return this.#hasTime && !this.#hasDate;
  }
  isValid() {
    return this.#hasDate || this.#hasTime;
  }
  toISOString() {
    let iso = super.toISOString();
    if (this.isDate())
      return iso.slice(0, 10);
    if (this.isTime())
      return iso.slice(11, 23);
    if (this.#offset === null)
      return iso.slice(0, -1);
    if (this.#offset === "Z" || this.#offset === "z")
      return iso;
    let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
    offset = this.#offset[0] === "-" ? offset : -offset;
    let offsetDate = new Date(this.getTime() - offset * 6e4);
    return offsetDate.toISOString().slice(0, -1) + this.#offset;
  }
  static wrapAsOffsetDateTime(jsDate, offset = "Z") {
    let date = new _TomlDate(jsDate);
    date.#offset = offset;
    return date;
  }
  static wrapAsLocalDateTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#offset = null;
    return date;
  }
  static wrapAsLocalDate(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasTime = false;
    date.#offset = null;
    return date;
  }
  static wrapAsLocalTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasDate = false;
    date.#offset = null;
    return date;
  }
};

// node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
  return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
  return char === 32 || char === 9 || char === 10 || char === 13 || // Structure end or next value delimiter
  delim && (char === delim || char === 44) || // Comment
  char === 35;
}
function extractValue(ctx, end) {
  let errPtr = ctx.p;
  let c2 = ctx.s.charCodeAt(ctx.p);
  if (c2 === 91 || c2 === 123) {
    ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
    let value = c2 === 91 ? parseArray(ctx) : parseInlineTable(ctx);
    ctx.d++;
    return value;
  }
  if (c2 === 34 || c2 === 39) {
    return parseString(ctx);
  }
  if (c2 === 116) {
    if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, true;
  }
  if (c2 === 102) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, false;
  }
  if (c2 === 43 || c2 === 45) {
    return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c2, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) {
    return parseDate(ctx, c2, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 2) === 58) {
    return parseTime(ctx, c2, end);
  }
  return parseNumber(ctx, ctx.p, c2, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
  let c2 = startChr;
  let state = 0;
  let hasUnderscores = false;
  if (c2 === 105) {
    if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, (sign || 1) / 0;
  }
  if (c2 === 110) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, NaN;
  }
  if (c2 === 48) {
    if (++ctx.p >= ctx.s.length || isEndOfValue(c2 = ctx.s.charCodeAt(ctx.p), endChr))
      return ctx.bi === true ? 0n : 0;
    if (!sign) {
      if (c2 === 120)
        return parseIntegerBaseN(ctx, startPtr, 16, endChr);
      else if (c2 === 98)
        return parseIntegerBaseN(ctx, startPtr, 2, endChr);
      else if (c2 === 111)
        return parseIntegerBaseN(ctx, startPtr, 8, endChr);
    }
    if (c2 === 46)
      state = 2;
    else if (c2 === 101 || c2 === 69)
      state = 4;
    else
      TomlError.x("illegal leading zero", ctx, startPtr);
  } else if (!isDigit(c2))
    TomlError.x("invalid value", ctx, startPtr);
  while (++ctx.p < ctx.s.length && (c2 = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c2, endChr))) {
    if (!state)
      state = 1;
    if (c2 === 95) {
      if (!(state & 1))
        TomlError.x("illegal underscore", ctx);
      state += 11;
      hasUnderscores = true;
    } else if (state === 1 && c2 === 46)
      state = 2;
    else if ((state === 1 || state === 3) && (c2 === 101 || c2 === 69))
      state = 4;
    else if (state === 4 && (c2 === 43 || c2 === 45)) {
      state = 6;
    } else if (!isDigit(c2))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (state > 9)
      state -= 11;
    else if (!(state & 1))
      state++;
  }
  if (!state) {
    let val = (startChr - 48) * (sign || 1);
    return ctx.bi === true ? BigInt(val) : val;
  }
  if (!(state & 1))
    TomlError.x("unfinished numeric value", ctx, startPtr);
  let str = ctx.s.slice(startPtr, ctx.p);
  if (hasUnderscores)
    str = str.replaceAll("_", "");
  return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
  let c2, underscore = 1;
  while (++ctx.p < ctx.s.length && (c2 = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c2, endChr))) {
    if (c2 === 95) {
      if (underscore & 1)
        TomlError.x("illegal underscore", ctx);
      underscore = 3;
    } else if (!isDigit(c2, base))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (underscore & 1)
      underscore--;
  }
  if (underscore & 1)
    TomlError.x("unfinished numeric value", ctx);
  let str = ctx.s.slice(startPtr + 2, ctx.p);
  if (underscore)
    str = str.replaceAll("_", "");
  return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
  if (ctx.bi !== true)
    int: {
      let val = parseInt(str, base);
      if (!Number.isSafeInteger(val)) {
        if (ctx.bi)
          break int;
        TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
      }
      return val;
    }
  return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c2, endChr) {
  let startPtr = ctx.p++, unsafeSeparator;
  if (!isDigit(c2) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) {
    return parseNumber(ctx, ctx.p = startPtr, c2, 0, endChr);
  }
  ctx.p += 5;
  if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
    TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
  if (ctx.p >= ctx.s.length || ((c2 = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c2 !== 84 && c2 !== 116) {
    let t3 = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t3, 3, false, startPtr);
  }
  if (ctx.s.charCodeAt(ctx.p += 3) !== 58)
    TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
  if (ctx.s.charCodeAt(ctx.p += 3) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  if (c2 = ctx.s.charCodeAt(ctx.p)) {
    if (c2 === 90 || c2 === 122) {
      let t3 = ctx.s.slice(startPtr, ++ctx.p);
      return readDate(ctx, t3, 1, unsafeSeparator, startPtr, "[+00:00]");
    }
    if (c2 === 43 || c2 === 45) {
      let t3 = ctx.s.slice(startPtr, ctx.p += 6);
      return readDate(ctx, t3, 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
    }
  }
  let t2 = ctx.s.slice(startPtr, ctx.p);
  return readDate(ctx, t2, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c2, endChr) {
  let start2 = ctx.p;
  if (!isDigit(c2) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
    return parseNumber(ctx, --ctx.p, c2, 0, endChr);
  }
  if (ctx.s.charCodeAt(ctx.p += 4) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  let t2 = ctx.s.slice(start2, ctx.p);
  return readDate(ctx, t2, 4, false, start2);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
  if (ctx.ld) {
    let date = new TomlDate(str, type, unsafeDelim);
    if (!date.isValid())
      TomlError.x("invalid date", ctx, errPtr);
    return date;
  }
  try {
    if (temporalSuffix)
      str += temporalSuffix;
    switch (type) {
      case 1:
        return Temporal.ZonedDateTime.from(str);
      case 2:
        return Temporal.PlainDateTime.from(str);
      case 3:
        return Temporal.PlainDate.from(str);
      case 4:
        return Temporal.PlainTime.from(str);
    }
  } catch (e4) {
    TomlError.x(e4 instanceof Error ? e4.message : "" + e4, ctx, errPtr);
  }
}

// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
  for (; ctx.p < ctx.s.length; ctx.p++) {
    let c2 = ctx.s.charCodeAt(ctx.p);
    if (c2 === 10)
      break;
    if (c2 === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
      ctx.p++;
      break;
    }
    if (c2 < 32 && c2 !== 9 || c2 === 127) {
      TomlError.x("control characters are not allowed in comments", ctx);
    }
  }
}
function skipVoid(ctx, banNewLines, banComments) {
  let c2;
  while (ctx.p < ctx.s.length) {
    while (ctx.p < ctx.s.length && ((c2 = ctx.s.charCodeAt(ctx.p)) === 32 || c2 === 9 || !banNewLines && (c2 === 10 || c2 === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)))
      ctx.p++;
    if (banComments || c2 !== 35)
      break;
    skipComment(ctx);
  }
}

// node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
  let startPtr;
  let state = 0;
  let parsed = [];
  let sliceStart;
  let c2 = ctx.s.charCodeAt(startPtr = ctx.p);
  do {
    if (c2 === end) {
      if (!state)
        TomlError.x("unexpected end of key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      return ctx.p++, parsed;
    } else if (c2 === 46) {
      if (!state)
        TomlError.x("illegal empty bare key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      state = 0;
    } else if (!state && (c2 === 34 || c2 === 39)) {
      if (c2 === ctx.s.charCodeAt(ctx.p + 1) && c2 === ctx.s.charCodeAt(ctx.p + 2))
        TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
      parsed.push(parseString(ctx));
      state = 2;
      ctx.p--;
    } else if (c2 === 32 || c2 === 9) {
      if (state === 1) {
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
        state = 2;
      }
    } else if (state === 2 || c2 < 48 && c2 !== 45 || c2 > 57 && c2 < 65 || c2 > 90 && c2 < 97 && c2 !== 95 || c2 > 122) {
      TomlError.x("illegal character in key", ctx);
    } else if (!state) {
      state = 1;
      sliceStart = ctx.p;
    }
  } while (c2 = ctx.s.charCodeAt(++ctx.p));
  TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
  let startPtr = ctx.p++;
  let res = /* @__PURE__ */ Object.create(null);
  let seen = /* @__PURE__ */ new Set();
  let c2;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c2 = ctx.s.charCodeAt(ctx.p)) === 125) {
      ctx.p++;
      return res;
    }
    let k;
    let t2 = res;
    let hasOwn = false;
    let errPtr = ctx.p;
    let key2 = parseKey(ctx);
    for (let i3 = 0; i3 < key2.length; i3++) {
      if (i3)
        t2 = hasOwn ? t2[k] : t2[k] = /* @__PURE__ */ Object.create(null);
      k = key2[i3];
      if ((hasOwn = Object.hasOwn(t2, k)) && (typeof t2[k] !== "object" || seen.has(t2[k]))) {
        TomlError.x("trying to redefine an already defined value", ctx, errPtr);
      }
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor")) {
        t2 = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
        break;
      }
      if (!hasOwn && unsafe) {
        Object.defineProperty(t2, k, { enumerable: true, configurable: true, writable: true });
      }
    }
    if (hasOwn) {
      TomlError.x("trying to redefine an already defined value", ctx, errPtr);
    }
    skipVoid(ctx, true, true);
    let value = extractValue(
      ctx,
      125
      /* } */
    );
    if (t2 && typeof (t2[k] = value) === "object")
      seen.add(value);
    skipVoid(ctx);
    if ((c2 = ctx.s.charCodeAt(ctx.p++)) === 125) {
      return res;
    }
    if (c2 !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
  let startPtr = ctx.p++;
  let res = [];
  let c2;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c2 = ctx.s.charCodeAt(ctx.p)) === 93) {
      ctx.p++;
      return res;
    }
    res.push(extractValue(
      ctx,
      93
      /* ] */
    ));
    skipVoid(ctx);
    if ((c2 = ctx.s.charCodeAt(ctx.p++)) === 93) {
      return res;
    }
    if (c2 !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished array", ctx, startPtr);
}

// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key2, table, meta, type) {
  let t2 = table;
  let m2 = meta;
  let k;
  let hasOwn = false;
  let state;
  for (let i3 = 0; i3 < key2.length; i3++) {
    if (i3) {
      t2 = hasOwn ? t2[k] : t2[k] = /* @__PURE__ */ Object.create(null);
      m2 = (state = m2[k]).c;
      if (type === 0 && (state.t === 1 || state.t === 2)) {
        return null;
      }
      if (state.t === 2) {
        let l2 = t2.length - 1;
        t2 = t2[l2];
        m2 = m2[l2].c;
      }
    }
    k = key2[i3];
    if ((hasOwn = Object.hasOwn(t2, k)) && m2[k]?.t === 0 && m2[k]?.d) {
      return null;
    }
    if (!hasOwn) {
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor"))
        return false;
      if (unsafe) {
        Object.defineProperty(t2, k, { enumerable: true, configurable: true, writable: true });
        Object.defineProperty(m2, k, { enumerable: true, configurable: true, writable: true });
      }
      m2[k] = {
        t: i3 < key2.length - 1 && type === 2 ? 3 : type,
        d: false,
        i: 0,
        c: /* @__PURE__ */ Object.create(null)
      };
    }
  }
  state = m2[k];
  if (state.t !== type && !(type === 1 && state.t === 3)) {
    return null;
  }
  if (type === 2) {
    if (!state.d) {
      state.d = true;
      t2[k] = [];
    }
    t2[k].push(t2 = /* @__PURE__ */ Object.create(null));
    state.c[state.i++] = state = { t: 1, d: false, i: 0, c: /* @__PURE__ */ Object.create(null) };
  }
  if (state.d) {
    return null;
  }
  state.d = true;
  if (type === 1) {
    t2 = hasOwn ? t2[k] : t2[k] = /* @__PURE__ */ Object.create(null);
  } else if (type === 0 && hasOwn) {
    return null;
  }
  return [k, t2, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
  if (peek === null || ctx.uk === 2)
    TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse3(toml, options = {}) {
  let ctx = {
    s: toml,
    p: 0,
    d: options.maxDepth ?? 1e3,
    bi: options.integersAsBigInt ?? false,
    ld: options.useLegacyDate ?? true,
    uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
  };
  let res = /* @__PURE__ */ Object.create(null);
  let meta = /* @__PURE__ */ Object.create(null);
  let tmp;
  let skipping = false;
  let tbl = res;
  let m2 = meta;
  if (toml.charCodeAt(0) === 65279)
    ctx.p++;
  skipVoid(ctx);
  while (ctx.p < toml.length) {
    if (toml.charCodeAt(ctx.p) === 91) {
      let isTableArray = toml.charCodeAt(++ctx.p) === 91;
      tmp = ctx.p += +isTableArray;
      skipping = false;
      let k = parseKey(
        ctx,
        93
        /* ] */
      );
      if (isTableArray) {
        if (toml.charCodeAt(ctx.p) !== 93) {
          TomlError.x("expected end of table array declaration", ctx);
        }
        ctx.p++;
      }
      let p2 = peekTable(
        ctx,
        k,
        res,
        meta,
        isTableArray ? 2 : 1
        /* Type.EXPLICIT */
      );
      if (!p2) {
        validateTablePeek(ctx, p2, tmp);
        skipping = true;
      } else {
        m2 = p2[2];
        tbl = p2[1];
      }
    } else {
      tmp = ctx.p;
      let k = parseKey(ctx);
      let p2 = peekTable(
        ctx,
        k,
        tbl,
        m2,
        0
        /* Type.DOTTED */
      );
      if (!p2 && !skipping)
        validateTablePeek(ctx, p2, tmp);
      skipVoid(ctx, true, true);
      let v = extractValue(ctx, void 0);
      if (p2 && !skipping)
        p2[1][p2[0]] = v;
    }
    skipVoid(ctx, true);
    if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) {
      TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
    }
    skipVoid(ctx);
  }
  return res;
}

// node_modules/smol-toml/dist/stringify.js
var HAS_WELLFORMED = !!"".isWellFormed;

// src/builds/gradle/catalog.ts
var PLUGIN_ID_SUFFIX = /\.get\(\)\.pluginId$/;
var VERSION_SUFFIX = /\.get\(\)\.version$/;
function inCatalog(accessor, rootDir) {
  const catalog = catalogOf(rootDir);
  if (accessor.startsWith("versions.")) return versionIn(catalog, accessor.slice("versions.".length));
  if (accessor.startsWith("plugins."))
    return pluginIdIn(catalog, accessor.slice("plugins.".length).replace(PLUGIN_ID_SUFFIX, ""));
  const library = libraryIn(catalog, accessor.replace(VERSION_SUFFIX, ""));
  return VERSION_SUFFIX.test(accessor) ? library?.split(":")[2] : library;
}
function catalogOf(rootDir) {
  try {
    return parse3(decode(readFileSync14(join24(rootDir, "gradle/libs.versions.toml"))));
  } catch {
    return {};
  }
}
function versionIn({ versions = {} }, alias) {
  const version2 = entryOf(versions, alias);
  return typeof version2 === "string" ? version2 : void 0;
}
function pluginIdIn({ plugins = {} }, alias) {
  const plugin = entryOf(plugins, alias);
  return typeof plugin === "string" ? plugin.split(":")[0] : plugin?.id;
}
function libraryIn(catalog, alias) {
  const library = entryOf(catalog.libraries ?? {}, alias);
  if (typeof library !== "object") return library;
  const { group, name, module = `${group}:${name}`, version: stated } = library;
  const version2 = typeof stated === "string" ? stated : versionIn(catalog, stated?.ref ?? "");
  return version2 ? `${module}:${version2}` : void 0;
}
function entryOf(table, alias) {
  const dotted = (name) => name.replace(/[-_]/g, ".");
  return Object.entries(table).find(([name]) => dotted(name) === dotted(alias))?.[1];
}

// src/builds/gradle/values.ts
var CONVENTIONAL_FOLDER = "config/checkstyle";
var MAX_INT = 2 ** 31 - 1;
var MAX_NESTING = 10;
var CONVERSIONS = /(\.(get|toString|getAsFile|asFile|absolutePath|path|toPath|toFile|requiredVersion)(\(\))?|\s+as\s+\w+|!!)+$/;
var CONVERSION_BEFORE_PATH = /\.(get\(\)|asFile)(?=\.(file|dir|resolve)\()/g;
var INTERPOLATION = /\$\{(?<braced>[^}]*)\}|\$(?<bare>[a-zA-Z_]\w*(?:\.[a-zA-Z_]\w*)*)/g;
var NUMBER_OR_BOOLEAN = /^([\d.]+|true|false)$/;
var MAX_INT_CONSTANT = /^Int(eger)?\.MAX_VALUE$/;
var ROOT_FOLDER = /^((project\.)?rootDir|rootProject\.(rootDir|projectDir|layout\.projectDirectory)|layout\.settingsDirectory)$/;
var PROJECT_FOLDER = /^(project\.)?(projectDir|layout\.projectDirectory)$/;
var CONFIG_FOLDER = /^(checkstyle\.)?configDir(ectory)?$/;
var CALL = /^(?:new\s+)?(?:(?<receiver>[\w.]+)\.)?(?<method>\w+)\s*\((?<argumentList>.*)\)$/s;
var PROPERTY_METHODS = ["property", "findProperty", "gradleProperty"];
var PATH_METHODS = ["file", "File", "dir", "resolve", "fromFile"];
var PROJECT_RECEIVERS = ["project", "java.io", "resources.text", "project.resources.text"];
var VARIABLE_OWNERS = /^((rootProject|project|ext|extra)\.)+/;
var DOTTED_NAME = /^[\w.]+$/;
function contextOf(project) {
  const { rootDir, projectDir } = project;
  const files = [rootDir, projectDir].map((folder) => join25(folder, "gradle.properties")).filter(isFile);
  return {
    ...project,
    configDirectory: join25(rootDir, CONVENTIONAL_FOLDER),
    properties: Object.assign({}, ...files.map(readProperties))
  };
}
function evaluate(source, context, depth = 0) {
  if (depth > MAX_NESTING) return void 0;
  const inner = (expression2) => evaluate(expression2, context, depth + 1);
  const expression = source.trim().replace(CONVERSIONS, "").replace(CONVERSION_BEFORE_PATH, "");
  const terms = split(expression, "+");
  if (terms.length > 1) return allKnown(terms.map(inner))?.join("");
  if (isString2(expression)) return evaluateString(expression, inner);
  if (NUMBER_OR_BOOLEAN.test(expression)) return expression;
  if (MAX_INT_CONSTANT.test(expression)) return `${MAX_INT}`;
  if (ROOT_FOLDER.test(expression)) return context.rootDir;
  if (PROJECT_FOLDER.test(expression)) return context.projectDir;
  if (CONFIG_FOLDER.test(expression) && !isLocal(expression, context)) return context.configDirectory;
  if (CALL.test(expression)) return evaluateCall(expression, context, depth + 1);
  return lookUp(expression, context, depth + 1);
}
function evaluateString(literal2, inner) {
  if (isTripleQuoted(literal2) && literal2.includes("\\")) return void 0;
  const text = unquoted(literal2);
  if (literal2.startsWith("'")) return text;
  const expressions = Array.from(
    text.matchAll(INTERPOLATION),
    ({ groups }) => groups?.braced ?? groups?.bare ?? ""
  );
  const values = allKnown(expressions.map(inner));
  return values && text.replace(INTERPOLATION, () => values.shift() ?? "");
}
function evaluateCall(call, context, depth) {
  const { receiver = "project", method = "", argumentList = "" } = CALL.exec(call)?.groups ?? {};
  const values = allKnown(split(argumentList, ",").map((each) => evaluate(each, context, depth)));
  if (!values) return void 0;
  if (PROPERTY_METHODS.includes(method)) return lookUp(values[0] ?? "", context, depth);
  if (method === "findVersion") return lookUp(`libs.versions.${values[0]}`, context, depth);
  if (!PATH_METHODS.includes(method)) return void 0;
  if (PROJECT_RECEIVERS.includes(receiver)) return resolve11(context.projectDir, ...values);
  const folder = receiver === "rootProject" ? context.rootDir : evaluate(receiver, context, depth);
  return folder && resolve11(folder, ...values);
}
function allKnown(values) {
  return values.every((value) => value !== void 0) ? values : void 0;
}
function isLocal(name, { statements }) {
  const declaration = new RegExp(String.raw`^(def|val|var|File|String) ${name}\b`);
  return statements.some(({ text }) => declaration.test(text));
}
function lookUp(name, context, depth) {
  if (name.startsWith("libs.")) return inCatalog(name.slice("libs.".length), context.rootDir);
  const variable = name.replace(VARIABLE_OWNERS, "");
  if (!DOTTED_NAME.test(variable)) return void 0;
  const definition = definitionOf(variable, context);
  const expression = definition?.expression ?? mapEntryOf(variable, context);
  if (!definition && !expression) return context.properties[variable];
  const projectDir = definition?.folder ?? context.projectDir;
  return expression && evaluate(expression, { ...context, projectDir }, depth);
}
function mapEntryOf(variable, context) {
  const [map = "", key2] = variable.split(".");
  const entries = entriesOf(definitionOf(map, context)?.expression ?? "");
  return entries?.find(([each]) => each === key2)?.[1];
}
function definitionOf(variable, { statements }) {
  const pattern = new RegExp(
    String.raw`^(?:\w+[ .])*${escapeRegExp(variable)}\s*(?::\s*\w+\s*)?=(?!=)(.+)`,
    "s"
  );
  const definitions = statements.filter(({ text }) => pattern.test(text));
  const [first] = definitions;
  if (!first) return void 0;
  const hasOneValue = definitions.every(({ text, blocks }) => text === first.text && !blocks.some(isBranch));
  return { expression: hasOneValue ? pattern.exec(first.text)?.[1] : void 0, folder: first.folder };
}

// src/builds/gradle/sources.ts
var LIST_START = /^(\[|\w*[lLsS](ist|et)Of\(|files\()/;
var SOURCE_SETS_LIST = /^(?:sourceSets\s*=|setSourceSets\()\s*(?:\[|\w+Of\()(.*)$/s;
var ONE_SOURCE_SET = /^(?:project\.)?sourceSets(?:\.(?:getByName|named)\("|\["|\.)(\w+)["\])]*(?:\.get\(\))?$/;
var LIST_ARITHMETIC = /[\])]\s*[-+]/;
var JAVA_OF_SOURCE_SET = /^(?:project\.)?sourceSets\.(\w+)(?:\.get\(\))?\.(?:allJava|java)$/;
var FILE_TREE_CALL = /^fileTree(?=\()/;
var SETS_SOURCE = /^(set)?source\b/i;
var REPLACES_SOURCE = /^(setSource|source\s*=)/;
var REPLACES_PATTERNS = /^set|^\w+s\s*=/;
var isInFolders = ({ folders }, file) => folders.some((folder) => pathBelow(folder, file));
function coverageOf({ folders, includes, excludes, isJavaOnly }) {
  const included = antMatcher(includes.length > 0 ? includes : ["**"]);
  const excluded = antMatcher(excludes);
  const isExcluded = (path) => excluded(path) || path.includes("/") && isExcluded(posix2.dirname(path));
  const passes = (path) => path && included(path) && !isExcluded(path);
  return (file) => (!isJavaOnly || file.endsWith(".java")) && folders.some((folder) => passes(pathBelow(folder, file)));
}
function pathsIn(expression, context) {
  const items = split(expression.replace(LIST_START, ""), ",");
  const paths = items.map((item) => evaluate(item.replace(FILE_TREE_CALL, "file"), context));
  if (LIST_ARITHMETIC.test(expression) || !paths.every((path) => path !== void 0)) return void 0;
  return paths.map((path) => resolve12(context.projectDir, path));
}
function sourceSetsIn(statement) {
  const list2 = SOURCE_SETS_LIST.exec(statement)?.[1];
  if (list2 === void 0 || LIST_ARITHMETIC.test(statement)) return void 0;
  const names = split(list2, ",").map((item) => ONE_SOURCE_SET.exec(item)?.[1]);
  return names.every((name) => name !== void 0) ? names : void 0;
}
function foldersOf(statements, start2, sourceSets, context) {
  let folders = start2;
  let isJavaOnly = true;
  for (const text of statements.filter((each) => SETS_SOURCE.test(each))) {
    const [expression] = assignments([text], "source");
    if (expression === void 0 || stringsIn(expression).some((path) => path.endsWith(".java")))
      return void 0;
    const sourceSet = JAVA_OF_SOURCE_SET.exec(expression)?.[1];
    const paths = sourceSet ? sourceSets.get(sourceSet) : pathsIn(expression, context);
    if (!paths) return void 0;
    folders = REPLACES_SOURCE.test(text) ? paths : [...folders, ...paths];
    isJavaOnly &&= sourceSet !== void 0;
  }
  return { folders, isJavaOnly };
}
function patternsOf(statements, name, context) {
  const setsPatterns = new RegExp(`^(set)?${name}`, "i");
  let patterns = [];
  for (const text of statements.filter((each) => setsPatterns.test(each))) {
    const [list2] = assignments([text], `${name}s?`);
    if (list2 === void 0) return void 0;
    const values = split(list2.replace(LIST_START, ""), ",").map((value) => evaluate(value, context));
    if (!values.every((value) => value !== void 0)) return void 0;
    patterns = REPLACES_PATTERNS.test(text) ? values : [...patterns, ...values];
  }
  return patterns;
}

// src/builds/gradle/task.ts
import { join as join26, resolve as resolve13 } from "node:path";
var CONFIG_FOLDER_SETTINGS = ["configDirectory", "configDir"];
var CONFIG_FILE_SETTINGS = ["configFile", "config"];
var isInBuildFolder = (file, rootDir) => portablePath(rootDir, file).split("/").includes("build");
function contextOfTask(project, statements) {
  const context = contextOf(project);
  const setting = lastSetting(statements, CONFIG_FOLDER_SETTINGS);
  const folder = setting && evaluate(setting.expression, context);
  return folder ? { ...context, configDirectory: resolve13(context.projectDir, folder) } : context;
}
function rulesOfTask(reading) {
  const { origin, context } = reading;
  const { config, configHint } = configOf(reading);
  return {
    origin,
    folder: context.rootDir,
    config,
    configHint,
    properties: {
      // Gradle runs Checkstyle's Ant task, which defines this.
      basedir: context.projectDir,
      ...config ? { config_loc: context.configDirectory } : {},
      ...configPropertiesOf(reading)
    },
    ...jarsOf(reading),
    failsAt: failingSeverityOf(reading)
  };
}
function gradleFailsAt(ignoresFailures, maxWarnings) {
  if (ignoresFailures) return "never";
  return maxWarnings < MAX_INT ? "warning" : "error";
}
function failingSeverityOf(reading) {
  const setting = (name) => resolved(reading, name, assigned(reading.statements, `(?:is)?${name}`), "failOn");
  return gradleFailsAt(setting("ignoreFailures") === "true", Number(setting("maxWarnings") ?? MAX_INT));
}
function resolved({ context, noteUncertainty }, name, expression, option) {
  if (!expression) return void 0;
  const value = evaluate(expression, context);
  if (value === void 0) noteUncertainty(option, `computes ${name}: ${truncate(expression, 80)}`);
  return value;
}
function lastSetting(statements, names) {
  const assignedIn = (text) => names.map((name) => ({ name, expression: assigned([text], name) ?? "" }));
  return statements.flatMap(assignedIn).findLast(({ expression }) => expression !== "");
}
function configOf(reading) {
  const { statements, context, origin, repository, noteUncertainty } = reading;
  const folderSetting = lastSetting(statements, CONFIG_FOLDER_SETTINGS);
  const fileSetting = lastSetting(statements, CONFIG_FILE_SETTINGS);
  const configHint = [folderSetting, fileSetting].flatMap((each) => each?.expression ?? []).join(" ");
  const statedFolder = folderSetting && resolved(reading, folderSetting.name, folderSetting.expression, "config");
  const statedFile = fileSetting && resolved(reading, fileSetting.name, fileSetting.expression, "config");
  if (fileSetting && !statedFile) return { configHint };
  if (!fileSetting && folderSetting && !statedFolder) return { configHint };
  const file = statedFile ? resolve13(context.projectDir, statedFile) : join26(context.configDirectory, "checkstyle.xml");
  const mayBeSuppliedByCode = !statedFile || isInBuildFolder(file, context.rootDir);
  if (mayBeSuppliedByCode && !repository.has(file)) {
    noteUncertainty("config", `uses ${portablePath(repository.root, file)}, which does not exist`);
    return { configHint };
  }
  return { config: { value: configAt(file, repository.root), origin }, configHint };
}
function configPropertiesOf(reading) {
  const entries = mapEntries(reading.statements, "configProperties");
  if (!entries) reading.noteUncertainty("properties", "computes configProperties");
  const properties = {};
  for (const [key2, expression] of entries ?? []) {
    const value = resolved(reading, key2, expression, "properties");
    if (value !== void 0) properties[key2] = value;
  }
  return properties;
}
var isCheckstyle = (coordinate) => coordinate.startsWith(`${CHECKSTYLE_ARTIFACT}:`);
function jarsOf(reading) {
  const dependencies = reading.dependencies.flatMap((list2) => split(list2, ",")).flatMap((expression) => resolved(reading, "a checkstyle dependency", expression, "classpath") ?? []);
  const others = dependencies.filter((each) => !isCheckstyle(each));
  const inexact = others.find((each) => !isCoordinate(each));
  if (inexact)
    reading.noteUncertainty("classpath", `gives Checkstyle ${inexact}, which has no exact version`);
  return {
    version: versionOf2(reading, dependencies),
    classpath: others.filter(isCoordinate),
    needsJars: others.length > 0
  };
}
function versionOf2(reading, dependencies) {
  const { statements, context, origin } = reading;
  const uncertain = (about) => reading.noteUncertainty("checkstyleVersion", about);
  const direct = dependencies.find(isCheckstyle)?.split(":")[2];
  if (!direct && dependencies.length > 0)
    uncertain(`gets Checkstyle through ${dependencies[0]}, so Gradle ignores toolVersion`);
  const toolVersion = assigned(statements, "toolVersion");
  const stated = direct ?? resolved(reading, "toolVersion", toolVersion, "checkstyleVersion");
  if (stated && isVersion(stated)) return { value: stated, origin };
  if (stated) uncertain(`names "${stated}", which is no release`);
  if (toolVersion) return void 0;
  const byDefault = defaultRelease(context.rootDir);
  if (!stated && !byDefault.isCertain)
    uncertain("names no release as toolVersion, and this Gradle's default is not known");
  return byDefault.version;
}

// src/builds/gradle/tasks.ts
import { dirname as dirname13 } from "node:path";

// src/builds/own-plugins.ts
var PLUGINS = {
  group: "org.diffcheckstyle",
  mavenArtifact: "diff-checkstyle-maven-plugin",
  mavenPrefix: "diff-checkstyle",
  gradleId: "org.diffcheckstyle"
};
var LINES_TO_PASTE = {
  Maven: `<plugin>
  <groupId>${PLUGINS.group}</groupId>
  <artifactId>${PLUGINS.mavenArtifact}</artifactId>
  <version>${version}</version>
  <extensions>true</extensions>
  <executions>
    <execution><goals><goal>check</goal></goals></execution>
  </executions>
</plugin>`,
  Gradle: `id("${PLUGINS.gradleId}") version "${version}"`
};

// src/builds/gradle/plugins.ts
var words = (text) => text.trim().split(/\s+/);
var JAVA_PLUGINS = words(`java java-library java-gradle-plugin java-library-distribution java-test-fixtures
  application war groovy groovy-gradle-plugin scala antlr JavaPlugin JavaLibraryPlugin`);
var GRADLES_OWN = /* @__PURE__ */ new Set([
  ...JAVA_PLUGINS,
  ...words(`base java-base java-platform jvm-ecosystem jvm-test-suite jvm-toolchains distribution ear maven
    maven-publish ivy-publish signing publishing version-catalog checkstyle pmd codenarc findbugs jdepend jacoco
    jacoco-report-aggregation test-report-aggregation reporting-base project-report project-reports build-dashboard
    eclipse eclipse-wtp idea osgi kotlin-dsl CheckstylePlugin JacocoPlugin MavenPublishPlugin`)
]);
var HARMLESS = new Set(
  words(`com.gradle.develocity com.gradle.enterprise com.gradle.build-scan com.gradle.plugin-publish
    com.gradle.common-custom-user-data-gradle-plugin org.gradle.toolchains.foojay-resolver-convention
    org.gradle.toolchains.foojay-resolver org.gradle.test-retry
    com.android.application com.android.library android android-library androidx.navigation.safeargs
    com.google.gms.google-services com.google.firebase.crashlytics com.google.dagger.hilt.android
    dagger.hilt.android.plugin com.google.devtools.ksp com.google.protobuf com.google.osdetector
    com.google.cloud.tools.jib kotlin kotlin-android kotlin-kapt kotlin-parcelize org.jetbrains.kotlin.jvm
    org.jetbrains.kotlin.android org.jetbrains.kotlin.kapt org.jetbrains.kotlin.plugin.spring
    org.jetbrains.kotlin.plugin.jpa org.jetbrains.kotlin.plugin.serialization org.jetbrains.dokka
    org.jetbrains.intellij org.jetbrains.intellij.platform org.jetbrains.changelog org.jlleitschuh.gradle.ktlint
    io.gitlab.arturbosch.detekt org.springframework.boot io.spring.dependency-management io.quarkus
    io.micronaut.application io.micronaut.library org.graalvm.buildtools.native org.openjfx.javafxplugin
    io.freefair.lombok com.diffplug.spotless com.diffplug.gradle.spotless com.github.spotbugs net.ltgt.errorprone
    net.ltgt.nullaway org.sonarqube org.owasp.dependencycheck org.cyclonedx.bom com.github.johnrengelman.shadow
    com.gradleup.shadow com.github.ben-manes.versions com.github.hierynomus.license com.vanniktech.maven.publish
    io.github.gradle-nexus.publish-plugin org.jreleaser net.researchgate.release com.jfrog.artifactory
    com.jfrog.bintray me.champeau.jmh me.champeau.gradle.jmh me.champeau.gradle.japicmp biz.aQute.bnd.builder
    org.asciidoctor.jvm.convert org.beryx.jlink org.beryx.runtime ru.vyarus.animalsniffer
    net.bytebuddy.byte-buddy-gradle-plugin org.flywaydb.flyway org.liquibase.gradle org.openapi.generator
    com.github.node-gradle.node info.solidsoft.pitest com.adarshr.test-logger com.gorylenko.gradle-git-properties
    com.github.kt3k.coveralls de.undercouch.download ${PLUGINS.gradleId}`)
);
var SOURCE_SETS = /* @__PURE__ */ new Map([
  ["java-test-fixtures", "testFixtures"],
  ["me.champeau.jmh", "jmh"],
  ["me.champeau.gradle.jmh", "jmh"]
]);
var IN_PLUGINS_BLOCK = /^(?:id|alias)\s*\(?\s*("[^"]*"|'[^']*'|[\w.]+)|^([\w`.-]+)$/;
var KOTLIN_SHORTHAND = /^kotlin\s*\(\s*"([\w.]+)"/;
var APPLY_CALL = /\bapply\W+plugin\s*[:=(]\s*([^)]+)|\bplugin(?:s|Manager)\.apply\s*\(?([^)]+)|^apply<([\w.]+)>/;
var IN_APPLY_BLOCK = /^plugin\s*\(?([^)]+)/;
var NOT_APPLIED = /\bapply\W+false/;
var CLASS_SUFFIX = /::class.*|\.class$/;
var GRADLES_NAMESPACE = /^org\.gradle\./;
function pluginAppliedBy(statement, context) {
  const expression = pluginExpressionIn(statement);
  if (expression === void 0) return void 0;
  const name = expression.replaceAll("`", "").replace(CLASS_SUFFIX, "");
  const id = evaluate(expression, context) ?? stringsIn(expression)[0] ?? name.trim();
  const short = id.replace(GRADLES_NAMESPACE, "");
  return GRADLES_OWN.has(short) ? short : id;
}
function pluginExpressionIn({ text, blocks }) {
  const block = blocks.at(-1);
  if (block === "apply") return firstCapture(IN_APPLY_BLOCK, text);
  if (block !== "plugins") return firstCapture(APPLY_CALL, text);
  if (NOT_APPLIED.test(text)) return void 0;
  const kotlin = firstCapture(KOTLIN_SHORTHAND, text);
  if (kotlin) return `"org.jetbrains.kotlin.${kotlin}"`;
  return firstCapture(IN_PLUGINS_BLOCK, text) ?? text;
}
var isGradlesOwn = (id) => GRADLES_OWN.has(id);
var isHarmless = (id) => GRADLES_OWN.has(id) || HARMLESS.has(id);
var isJavaPlugin = (id) => JAVA_PLUGINS.includes(id);
var sourceSetsAddedBy = (ids) => ids.flatMap((id) => SOURCE_SETS.get(id) ?? []);

// src/builds/gradle/settings.ts
var APPLIES = /\b(id|plugin|apply)\s*[(:=]?\s*["'](org\.gradle\.)?checkstyle["']|\bapply\b.*\bCheckstylePlugin\b/;
var BARE_PLUGIN_ID = /^`?checkstyle`?$/;
var APPLY_STATEMENT = /^apply\b/;
var EXTENSION = /^(\w+\.)?checkstyle$|\bCheckstyleExtension\b/;
var TASK_TYPE = /[<(:,=]\s*(\w+\.)*Checkstyle\b/;
var DEFINES_TASK = /^task\b|\.(register|create|registering|creating)\b/;
var DECLARED_NAME = /^(?:task|val)\s+(\w+)/;
var TASK_OF_SOURCE_SET = /^checkstyle[A-Z]/;
var BY_TYPE = /\bwithType\b/;
var PICKS_SOME_TASKS = /\b(matching|named)\b/;
var WITH_RECEIVER = /^(?<receiver>(?:\w+\.)*?(?:checkstyle\w*|named\s*\([^()]*\)))\.(?!configure\b)(?<rest>\w.*)$/s;
var DEPENDENCY = /^(?:"?checkstyle"?\s*[( ]|add\(\s*["']checkstyle["']\s*,)\s*(.*?)$/s;
var UNCONDITIONAL = new RegExp(
  [
    "^(plugins|dependencies|apply|tasks|(project\\.)?afterEvaluate)$",
    "^(configure\\s*\\(\\s*)?(sub|all)projects\\s*\\)?$",
    `^project\\s*\\(\\s*["'][\\w:.-]+["']\\s*\\)$`,
    "^(project\\.)?(plugins|pluginManager)\\.with\\w+\\W+(java|java-base|JavaPlugin|JavaBasePlugin|checkstyle|CheckstylePlugin)(?![\\w-])"
  ].join("|")
);
var READABLE_SETTING = /^(set|is)?(toolVersion|config(File|Directory|Dir|Properties)?|(ex|in)cludes?|enabled|source(Sets)?|ignoreFailures|maxWarnings)\b/i;
var NO_EFFECT = /^(def|val|var)\s|^(\w+\s*->)?$|^(set|is)?(reports(Dir)?|showViolations|classpath|group|description|dependsOn|finalizedBy|(must|should)RunAfter|m(in|ax)HeapSize|maxErrors|javaLauncher|enableExternalDtdLoad|(in|out)puts|logging|doLast)\b/i;
var ONLY_MENTIONS = /^import\s|\b(dependsOn|finalizedBy|(must|should)RunAfter|description|defaultTasks)\b/;
var DETACHES_TASKS = [
  /\bcheck\b.*\b(dependsOn\s*(-=|=|\.(remove|clear))|setDependsOn)/,
  /\bexcludedTaskNames\b.*checkstyle/is,
  /\b(tasks\.(all|each|forEach|configureEach|matching|whenTaskAdded)|SourceTask|VerificationTask|taskGraph)\b.*\b(enabled|isEnabled|onlyIf|exclude)\b/s
];
var NAMED_TASK = /^(?:\w+\.)*?(\w+)(?:\.configure)?$|\b(?:named|getByName)\b[^"']*["'](\w+)["']|^val (\w+) by .*\b(?:getting|existing)\b/;
var CLOSURE_PARAMETER = /^(\w+ \w+|\w+)\s*->\s*/;
var USUAL_PARAMETER_AS_RECEIVER = /^(it|task|t)\./;
var UNMATCHED_BRACKET = /(?<=^[^(]*(\([^()]*\)[^(]*)*)\)$/;
var DEFINITION = /^(\w+[ .])*\w+\s*(:\s*\w+\s*)?=[^=]/;
var SETS_TASK = /\btasks\b|[cC]heckstyle\w*\.\w+\s*=/;
var OWN_PLUGIN = /diff-?checkstyle/gi;
var IN_OWN_BLOCK = /^diffCheckstyle\./;
var PATH_LITERAL = /["'][^"'\s]*\/[^"'\s]*["']/g;
function appliesCheckstyle({ text, blocks }) {
  return APPLIES.test(text) || blocks.at(-1) === "plugins" && BARE_PLUGIN_ID.test(text);
}
var isUnconditional = (blocks) => blocks.every((block) => UNCONDITIONAL.test(block));
function targetOf(block, ownTasks) {
  const isOwnTask = DEFINES_TASK.test(block) || ownTasks.some((name2) => block === `tasks.${name2}`);
  if (EXTENSION.test(block) && !isOwnTask) return "extension";
  const defined = nameDefinedBy(block);
  if (defined) return `task ${defined}`;
  const name = firstCapture(NAMED_TASK, block) ?? "";
  if (TASK_OF_SOURCE_SET.test(name) || ownTasks.includes(name)) return `task ${name}`;
  const isForEveryTask = TASK_TYPE.test(block) && BY_TYPE.test(block) && !PICKS_SOME_TASKS.test(block);
  return isForEveryTask ? "tasks" : void 0;
}
function nameDefinedBy(block) {
  if (!DEFINES_TASK.test(block) || !TASK_TYPE.test(block)) return void 0;
  return stringsIn(block)[0] ?? firstCapture(DECLARED_NAME, block);
}
function settingsIn(statements) {
  const ownTasks = statements.flatMap(({ text }) => nameDefinedBy(text) ?? []);
  const settings = [];
  const dependencies = [];
  const unclear = [];
  for (const statement of statements) {
    const { text, blocks } = inBlockForm(statement, ownTasks);
    const targets = blocks.map((block) => targetOf(block, ownTasks));
    const depth = targets.findLastIndex(Boolean);
    const target = targets[depth];
    const dependency = blocks.includes("dependencies") ? firstCapture(DEPENDENCY, text) : void 0;
    if (target) {
      const inner = blocks[depth + 1];
      if (NO_EFFECT.test(inner ?? text)) continue;
      const isReadable = inner === void 0 && READABLE_SETTING.test(text);
      if (isReadable) settings.push({ ...statement, text, target });
      const outer = blocks.slice(0, depth).filter((_, i3) => targets[i3] !== "extension");
      if (!isReadable || !isUnconditional(outer)) unclear.push(statement);
    } else if (dependency) {
      dependencies.push({ ...statement, expression: dependency.replace(UNMATCHED_BRACKET, "") });
      if (!isUnconditional(blocks)) unclear.push(statement);
    } else if (detachesTasks({ text, blocks })) {
      unclear.push(statement);
    } else if (appliesCheckstyle(statement)) {
      if (!isUnconditional(blocks)) unclear.push(statement);
    } else if (mentionsCheckstyle(statement) && !targetOf(text, ownTasks)) {
      unclear.push(statement);
    }
  }
  return { settings, dependencies, ownTasks, unclear };
}
function inBlockForm({ text, blocks }, ownTasks) {
  const bare = (code2) => code2.replace(CLOSURE_PARAMETER, "").replace(USUAL_PARAMETER_AS_RECEIVER, "");
  const { receiver, rest = "" } = WITH_RECEIVER.exec(text)?.groups ?? {};
  if (receiver && targetOf(receiver, ownTasks)) return { text: bare(rest), blocks: [...blocks, receiver] };
  return { text: bare(text), blocks };
}
function detachesTasks(statement) {
  const path = dottedPathOf(statement);
  return DETACHES_TASKS.some((form) => form.test(path));
}
function mentionsCheckstyle({ text, blocks }) {
  const isDefinition = DEFINITION.test(text) && !SETS_TASK.test(text);
  const isApplication = blocks.at(-1) === "plugins" || APPLY_STATEMENT.test(text);
  if (IN_OWN_BLOCK.test(dottedPathOf({ text, blocks }))) return false;
  const code2 = text.replace(PATH_LITERAL, "").replace(OWN_PLUGIN, "");
  return /checkstyle/i.test(code2) && !isDefinition && !isApplication && !ONLY_MENTIONS.test(text);
}

// src/builds/gradle/source-sets.ts
import { join as join27 } from "node:path";
var ABOUT_SOURCE_SETS = /\b(sourceSets?|suites|registerFeature)\b/i;
var ONE_SOURCE_SET2 = /\bsourceSets(?:\.(?:named|getByName)\(["']|\[["']|\.)(\w+)/g;
var JAVA_FOLDERS = /(?:^|\.)sourceSets\b(?<receiver>.*?)\bjava\.(?<setter>(?:set)?srcDirs?\b.*)$/is;
var REPLACES_FOLDERS = /^(setSrcDirs|srcDirs\s*=)/;
var ABOUT_JAVA_FILES = /\b(?:java|groovy|scala|allJava)\.(?:(?:set)?(?:srcDirs?|(?:in|ex)cludes?)|filter|source)\b(?<rest>.*)$/is;
var ONLY_READS = /^\s*($|[,)\]]|\.(any|collect|each|filter|find|first|forEach|map)\b)/;
var DECLARATIONS = [
  /^sourceSets\.(?:create|register|maybeCreate)\s*\(?\s*["'](\w+)["']/,
  /^val (\w+)(?::\s*\w+)? by sourceSets\.(?:creating|registering)\b/,
  /^sourceSets\.val (\w+) by (?:creating|registering)\b/
];
var ACCESSOR = /^(val|named|getByName|create|register|get|configure)$/;
var EVERY_SOURCE_SET = /^(all|each|forEach|configureEach|matching|it)$/;
var EVERY_PROJECT = /^(sub|all)projects$/;
function sourceSetsOf(statements, plugins, context) {
  const folderOf2 = (name, language = "java") => join27(context.projectDir, "src", name, language);
  const byName = /* @__PURE__ */ new Map();
  const declare = (name) => byName.set(name, byName.get(name) ?? [folderOf2(name)]);
  for (const name of ["main", "test", ...sourceSetsAddedBy(plugins)]) declare(name);
  const computed = [];
  let mayHaveOthers = !plugins.every(isGradlesOwn);
  for (const statement of statements) {
    const blocks = statement.blocks.filter((block) => !EVERY_PROJECT.test(block));
    const inProject = { text: statement.text, blocks };
    const path = dottedPathOf(inProject);
    if (!ABOUT_SOURCE_SETS.test(path)) continue;
    const declared = nameDeclaredBy(inProject);
    if (declared && !EVERY_SOURCE_SET.test(declared)) declare(declared);
    const withoutKnown = path.replace(ONE_SOURCE_SET2, (mention, name) => byName.has(name) ? "" : mention);
    if (path !== "sourceSets" && !declared && ABOUT_SOURCE_SETS.test(withoutKnown)) mayHaveOthers = true;
    if (!changesJavaFiles(path)) continue;
    const change = blocks.some(isBranch) ? void 0 : folderChangeIn(path, context);
    if (change) {
      const kept = change.replaces ? [] : byName.get(change.name) ?? [folderOf2(change.name)];
      byName.set(change.name, [...kept, ...change.folders]);
    } else {
      computed.push(statement);
    }
  }
  for (const language of ["groovy", "scala"].filter((each) => plugins.includes(each)))
    for (const [name, folders] of byName) folders.push(folderOf2(name, language));
  return { byName, computed, mayHaveOthers };
}
function nameDeclaredBy(statement) {
  const { text, blocks } = statement;
  const isBareName = blocks.length === 1 && blocks[0] === "sourceSets" && /^\w+$/.test(text);
  if (isBareName) return text;
  return DECLARATIONS.map((form) => firstCapture(form, dottedPathOf(statement))).find(Boolean);
}
function changesJavaFiles(path) {
  const rest = ABOUT_JAVA_FILES.exec(path)?.groups?.rest;
  return rest !== void 0 && !ONLY_READS.test(rest);
}
function folderChangeIn(path, context) {
  const { receiver = "", setter = "" } = JAVA_FOLDERS.exec(path)?.groups ?? {};
  const name = receiver.match(/\w+/g)?.find((word) => !ACCESSOR.test(word));
  const [list2] = assignments([setter], "srcDirs?");
  if (!name || EVERY_SOURCE_SET.test(name) || list2 === void 0) return void 0;
  const folders = pathsIn(list2, context);
  return folders && { name, folders, replaces: REPLACES_FOLDERS.test(setter) };
}

// src/builds/gradle/tasks.ts
var ENABLED = "(?:is)?enabled";
var CHECK_DEPENDS_ON = /(^|\.)(check|(named|getByName)\(["']check["']\))(\.configure)?\.dependsOn\b/;
var ORDERS_TASKS = /\b(dependsOn|finalizedBy)\b/;
var CHECK_TASK = /\bcheck\b/;
var CHECKSTYLE_TYPE = /\bCheckstyle\b/;
var CHOOSES_SOURCE_SETS = /^(set)?sourceSets\b/i;
var RUNS_GRADLE = /\bgradle|arguments:/;
var EXCLUDED_TASK = /(-x|--exclude-task)\s+\S+/g;
var taskNameOf = (sourceSet) => `checkstyle${sourceSet[0]?.toUpperCase()}${sourceSet.slice(1)}`;
var mentionOf = (task) => new RegExp(`(?<![\\w./-])${escapeRegExp(task)}(?![\\w/-])|\\btasks\\.${escapeRegExp(task)}\\b`);
function isRunByCi(task, repository) {
  return repository.ciCommands().filter((command) => RUNS_GRADLE.test(command)).some((command) => mentionOf(task).test(command.replace(EXCLUDED_TASK, "")));
}
function describe4(statement, root, what) {
  return `${portablePath(root, statement.file)} ${what}: ${truncate(statement.text.replace(/\s+/g, " "), 80)}.`;
}
function tasksOf(project, statements, shared, repository) {
  const sourceSets = sourceSetsOf(statements, project.plugins, contextOf(project));
  const reading = { ...settingsIn(statements), project, statements, sourceSets, repository };
  const common = [...shared, ...uncertaintiesOfProject(reading)];
  return taskNamesIn(reading).map((task) => executionOf(task, reading, common));
}
function taskNamesIn({ project, ownTasks, sourceSets }) {
  const hasSourceSets = ownTasks.length === 0 || project.plugins.some(isJavaPlugin);
  const ofSourceSets = (hasSourceSets ? [...sourceSets.byName.keys()] : []).map((sourceSet) => ({ name: taskNameOf(sourceSet), sourceSet })).filter(({ name }) => !ownTasks.includes(name));
  return [...ofSourceSets, ...ownTasks.map((name) => ({ name }))];
}
function uncertaintiesOfProject({ project, unclear, sourceSets, repository }) {
  const { root } = repository;
  const uncertainties = [];
  if (unclear[0])
    uncertainties.push(
      unreadCode(describe4(unclear[0], root, "sets Checkstyle up with code that must be run"))
    );
  if (sourceSets.computed[0]) {
    const about = describe4(sourceSets.computed[0], root, "computes a source folder");
    uncertainties.push({ about, options: ["include"], mayCover: isJavaSource });
  } else if (sourceSets.mayHaveOthers) {
    const folders = [...sourceSets.byName.values()].flat();
    const name = portablePath(root, project.projectDir) || "the root project";
    uncertainties.push({
      about: `A plugin or a script may add source sets to ${name}.`,
      options: [],
      mayCover: (file) => isJavaSource(file) && !isInFolders({ folders }, file)
    });
  }
  return uncertainties;
}
function executionOf(task, projectReading, common) {
  const { name, sourceSet } = task;
  const [uncertainties, note] = collectUncertainties();
  const reading = readingOf(name, projectReading, note);
  const rules = rulesOfTask(reading);
  const { sources, uncertainty } = sourcesOf(task, reading, projectReading.sourceSets);
  if (uncertainty) uncertainties.push(uncertainty);
  const enabled = assigned(reading.statements, ENABLED) ?? "true";
  if (enabled !== "true" && enabled !== "false")
    reading.noteUncertainty("include", `computes whether ${name} runs`);
  const isRun = isRunForSourceSet(sourceSet, reading) || isRunByCi(name, reading.repository);
  const attachment = isRun ? "run" : attachmentOf(name, projectReading.statements);
  if (attachment === "unclear")
    reading.noteUncertainty("include", `has code decide whether \`check\` runs ${name}`);
  const isLeftOut = sourceSet !== void 0 && attachment === "none";
  const isDisabled = enabled === "false" && !isOffEverywhere(projectReading);
  const covers = isLeftOut || isDisabled ? () => false : coverageOf(sources);
  return {
    ...rules,
    covers,
    excludes: (file) => isInFolders(sources, file) && !covers(file),
    isOnRequest: attachment === "none",
    uncertainties: [...common, ...uncertainties]
  };
}
function readingOf(name, projectReading, note) {
  const { project, settings, dependencies, repository } = projectReading;
  const settingsFor = (...targets) => settings.filter(({ target }) => targets.includes(target));
  const last = settingsFor("extension", "tasks", `task ${name}`).at(-1) ?? projectReading.statements.findLast(appliesCheckstyle);
  const origin = portablePath(repository.root, last?.file ?? project.projectDir);
  const statements = [...settingsFor("extension"), ...settingsFor("tasks", `task ${name}`)].map(
    ({ text }) => text
  );
  return {
    statements,
    dependencies: dependencies.map(({ expression }) => expression),
    context: contextOfTask(project, statements),
    origin,
    repository,
    noteUncertainty: (option, about) => note(option, `${origin} ${about}.`)
  };
}
function sourcesOf({ name, sourceSet }, { statements, context, origin }, { byName }) {
  const start2 = sourceSet ? byName.get(sourceSet) ?? [] : [];
  const folders = foldersOf(statements, start2, byName, context);
  const includes = patternsOf(statements, "include", context);
  const excludes = patternsOf(statements, "exclude", context);
  if (folders && includes && excludes) return { sources: { ...folders, includes, excludes } };
  const about = `${origin} computes which files ${name} checks.`;
  const assumed = { folders: sourceSet ? start2 : [context.projectDir], isJavaOnly: true };
  return {
    sources: { ...folders ?? assumed, includes: includes ?? [], excludes: excludes ?? [] },
    uncertainty: folders ? { about, options: ["include"], mayCover: isJavaSource } : computedSource(about)
  };
}
function isRunForSourceSet(sourceSet, { statements, noteUncertainty }) {
  const choice = statements.findLast((text) => CHOOSES_SOURCE_SETS.test(text));
  const chosen = choice === void 0 ? void 0 : sourceSetsIn(choice);
  if (choice && !chosen) noteUncertainty("include", "computes which source sets are checked");
  if (sourceSet === void 0) return false;
  return chosen === void 0 || chosen.includes(sourceSet);
}
function isOffEverywhere({ settings, project }) {
  const forWholeBuild = settings.filter(
    ({ target, file }) => target === "tasks" && dirname13(file) === project.rootDir
  );
  const texts = forWholeBuild.map(({ text }) => text);
  return assigned(texts, ENABLED) === "false";
}
function attachmentOf(task, statements) {
  const mentions2 = statements.filter(
    ({ text }) => ORDERS_TASKS.test(text) && (mentionOf(task).test(text) || CHECKSTYLE_TYPE.test(text))
  );
  const isPlain2 = (statement) => CHECK_DEPENDS_ON.test(dottedPathOf(statement)) && isUnconditional(statement.blocks.filter((block) => !CHECK_TASK.test(block)));
  if (mentions2.some(isPlain2)) return "run";
  return mentions2.length > 0 ? "unclear" : "none";
}

// src/builds/gradle/answer.ts
function describedBuild(tasks, rootDir, repository) {
  const isRun = (task) => task.isRunByCheck || isRunByCi(task.name, repository);
  const active = tasks.filter((task) => task.enabled && (isRun(task) || !task.isOfSourceSet));
  const executions = (active.length > 0 ? active : tasks).map((task) => ({
    task,
    execution: { ...executionOf2(task, rootDir, repository), isOnRequest: !isRun(task) }
  }));
  return {
    executionsAround: (file) => executions.filter(({ task, execution }) => pathBelow(task.projectDir, file) || execution.covers(file)).map(({ execution }) => execution),
    allExecutions: () => executions.map(({ execution }) => execution),
    usesCheckstyle: async () => tasks.length > 0
  };
}
function executionOf2(task, rootDir, repository) {
  const [uncertainties, noteUncertainty] = collectUncertainties();
  const origin = portablePath(repository.root, task.buildFile);
  const file = asInRecentGradle(task.configFile, task, rootDir);
  const configDirectory = asInRecentGradle(task.configDirectory, task, rootDir);
  const value = configOf2(task, file, rootDir, repository);
  if (!value)
    noteUncertainty("config", `${origin} makes the rules of ${task.name} in a task, which is not run.`);
  const covers = coverageOf(task);
  const leftOut = new Set(task.leftOut);
  return {
    origin,
    folder: rootDir,
    config: value && { value, origin },
    configHint: file,
    version: versionOf3(task, origin, rootDir, noteUncertainty),
    ...classPathOf(task, origin, noteUncertainty),
    properties: {
      // Gradle runs Checkstyle's Ant task, which defines this.
      basedir: task.projectDir,
      ...configDirectory ? { config_loc: configDirectory } : {},
      ...task.properties
    },
    failsAt: gradleFailsAt(task.ignoreFailures, task.maxWarnings),
    uncertainties,
    covers: (path) => covers(path) && !leftOut.has(path)
  };
}
function asInRecentGradle(path, { projectDir }, rootDir) {
  if (path === null) return void 0;
  const own = join28(projectDir, CONVENTIONAL_FOLDER);
  const below = pathBelow(own, path);
  return below === void 0 || isFolder(own) ? path : join28(rootDir, CONVENTIONAL_FOLDER, below);
}
function configOf2(task, file, rootDir, repository) {
  if (file && repository.has(file)) return configAt(file, repository.root);
  if (task.configText)
    return {
      name: `the rules of ${task.name}`,
      location: pathToFileURL4(task.buildFile).href,
      text: task.configText
    };
  return file && !isInBuildFolder(file, rootDir) ? configAt(file, repository.root) : void 0;
}
function versionOf3(task, origin, rootDir, noteUncertainty) {
  const isDefault2 = task.isDefaultVersion && !task.hasDependencies;
  const ofWrapper = defaultRelease(rootDir);
  if (isDefault2 && ofWrapper.isCertain) return ofWrapper.version;
  const release = task.release ?? task.toolVersion ?? "";
  if (isVersion(release)) return { value: release, origin: isDefault2 ? "Gradle's default" : origin };
  noteUncertainty("checkstyleVersion", `Gradle names no Checkstyle release for ${origin}.`);
  return void 0;
}
function classPathOf(task, origin, noteUncertainty) {
  if (!task.otherJars)
    noteUncertainty("classpath", `Gradle could not fetch the Checkstyle dependencies of ${origin}.`);
  const folders = task.projects.flatMap((each) => [
    join28(each, "src/main/resources"),
    join28(each, "build/classes/java/main")
  ]);
  const classpath = [...folders, ...task.otherJars ?? []].filter(
    (entry) => isFile(entry) || isFolder(entry)
  );
  return { classpath, classpathModules: task.projects };
}

// src/builds/gradle/project.ts
import { readdirSync as readdirSync3, readFileSync as readFileSync15 } from "node:fs";
import { basename as basename5, dirname as dirname14, join as join29, resolve as resolve14 } from "node:path";
var SCRIPT_NAME = /\.gradle(\.kts)?$/;
var PLUGIN_BUILDS = ["buildSrc", "build-logic", "gradle/plugins", "gradle/build-logic"];
var FOR_OTHER_PROJECTS = /^(subprojects|allprojects|configure\s*\(|project\s*\()|\b(sub|all)projects\b/;
var SEVERAL_PROJECTS = /^(sub|all)projects\b/;
var INCLUDE = /^include\b/;
var INCLUDE_BUILD = /^includeBuild\b/;
var ANY_INCLUDE = /\binclude(Flat)?\b/;
var LITERAL_INCLUDE = /^include[\s(]*(["'][\w:./-]+["'][\s,]*)+\)?$/;
var ONLY_FOR_OTHERS = /^(configure\s*\(\s*)?subprojects\b/;
var PROJECT_BLOCK = /^project\s*\(\s*["']([\w:.-]+)["']\s*\)$/;
var ABSOLUTE_PROJECT_PATH = /["']:/;
var MOVES_PROJECT = /\bprojectDir\b|(?<!rootProject)\.name\s*=[^=]/;
var APPLY_FROM = /^apply\s*\(\s*from\s*[:=](.+)\)$|^apply\s+from\s*:(.+)$/s;
var FROM_IN_BLOCK = /^from\s*\((.+)\)$|^from\s+(.+)$/s;
var CLASS_SOURCE = /\.(java|kt|groovy)$/;
var PACKAGE = /^package\s+([\w.]+)/m;
var COMMENT_OR_SUPPRESSION = /^\s*(\/\/|\/?\*).*|\/\/\s*CHECKSTYLE.*|@Suppress\w*\([^)]*\)/gm;
var MAKES_PLUGINS = /gradle-plugin|kotlin-dsl|gradleApi|gradlePlugin/;
var scriptIn = (folder, name) => [`${name}.gradle`, `${name}.gradle.kts`].map((file) => join29(folder, file)).find(isFile);
var buildScriptIn = (folder) => scriptIn(folder, "build") ?? scriptIn(folder, basename5(folder));
var isScript = (path) => SCRIPT_NAME.test(path) && isFile(path);
var childrenOf = (folder) => namesIn(folder).map((name) => join29(folder, name));
var filesBelow2 = (folder) => isFolder(folder) ? readdirSync3(folder, { recursive: true, encoding: "utf8" }).sort().map((path) => join29(folder, path)) : [];
function idOfConvention(file) {
  const inPackage = firstCapture(PACKAGE, smallTextOf(file));
  return [inPackage, basename5(file).replace(SCRIPT_NAME, "")].filter(Boolean).join(".");
}
function isClassAboutCheckstyle(file) {
  return CLASS_SOURCE.test(file) && /checkstyle/i.test(smallTextOf(file).replace(COMMENT_OR_SUPPRESSION, ""));
}
function pluginSourcesIn(build) {
  const makesPlugins = (folder) => basename5(folder) === "buildSrc" || MAKES_PLUGINS.test(smallTextOf(scriptIn(folder, "build") ?? folder));
  return [build, ...childrenOf(build).filter(isFolder)].filter((folder) => makesPlugins(folder) || !buildScriptIn(folder)).flatMap((folder) => filesBelow2(join29(folder, "src/main")));
}
function namesProjectsWithCode({ text }) {
  return MOVES_PROJECT.test(text) || ANY_INCLUDE.test(text) && !LITERAL_INCLUDE.test(text);
}
var Scripts = class {
  constructor(rootDir) {
    this.rootDir = rootDir;
    const settings = scriptIn(rootDir, "settings");
    this.settings = settings ? this.statementsOf(settings) : [];
    const namedBy = (call) => this.settings.filter(({ text }) => call.test(text)).flatMap(({ text }) => stringsIn(text));
    this.included = new Set(namedBy(INCLUDE).map((path) => join29(rootDir, ...path.split(":"))));
    this.computesProjects = this.settings.some(namesProjectsWithCode);
    const builds = [...PLUGIN_BUILDS, ...namedBy(INCLUDE_BUILD)].map((folder) => resolve14(rootDir, folder));
    this.pluginBuilds = unique(builds).filter((folder) => folder !== rootDir && isFolder(folder));
    this.pluginSources = this.pluginBuilds.flatMap(pluginSourcesIn);
    const scripts = this.pluginSources.filter(isScript);
    this.conventions = new Map(scripts.map((file) => [idOfConvention(file), file]));
  }
  rootDir;
  statementsOf = memoized((file) => statementsIn(decode(readFileSync15(file))));
  settings;
  /** The folders of the builds that make its plugins. */
  pluginBuilds;
  /** The plugins among them that are scripts, by their id. */
  conventions;
  /** Any script may call these, whether or not it applies a plugin. */
  pluginClassesAboutCheckstyle = lazy(() => this.pluginSources.filter(isClassAboutCheckstyle));
  /** The folders of the projects that the settings include by name. */
  included;
  pluginSources;
  /** The settings name or place projects with code, so that their folders cannot be told from literals. */
  computesProjects;
  /** The folder of the project that holds a folder. */
  projectDirOf(folder) {
    const isProject = (each) => {
      const path = `${portablePath(this.rootDir, each)}/`;
      if (sourceFolderOf(path, "java") || sourceFolderOf(path, "resources")) return false;
      if (this.included.has(each) || buildScriptIn(each)) return true;
      return this.computesProjects && isFolder(join29(each, "src"));
    };
    return foldersUp(folder, this.rootDir).find(isProject) ?? this.rootDir;
  }
  /** Follows the scripts from the root down to a project, and those that they apply. */
  projectAt(projectDir) {
    const project = {
      rootDir: this.rootDir,
      projectDir,
      statements: [],
      plugins: [],
      unseen: []
    };
    const nearestFirst = foldersUp(projectDir, this.rootDir).flatMap((folder) => buildScriptIn(folder) ?? []);
    for (const file of nearestFirst.toReversed()) this.follow(project, file, dirname14(file));
    return project;
  }
  /** Adds a script that runs for the project in `owner`, inside the blocks `outer`. */
  follow(project, file, owner, outer = [], callers = []) {
    const { rootDir, projectDir } = project;
    const context = contextOf(project);
    for (const { text, blocks: own } of this.statementsOf(file)) {
      const blocks = [...outer, ...own];
      if (isForAnotherProject(blocks, portablePath(rootDir, projectDir), this.computesProjects)) {
        if (this.computesProjects && /checkstyle/i.test(text))
          project.unseen.push({ text, blocks, file, folder: owner });
        continue;
      }
      if (owner === projectDir && own.some((block) => ONLY_FOR_OTHERS.test(block))) continue;
      const folder = blocks.some((block) => FOR_OTHER_PROJECTS.test(block)) ? projectDir : owner;
      const statement = { text, blocks, file, folder };
      project.statements.push(statement);
      const { script, plugin, isUnknown } = this.appliedBy(statement, context);
      if (plugin && folder === projectDir) project.plugins.push(plugin);
      if (isUnknown) project.unseen.push(statement);
      if (script && !callers.includes(script)) {
        const around = blocks.filter((block) => block !== "plugins" && block !== "apply");
        this.follow(project, script, folder, around, [...callers, file]);
      }
    }
  }
  appliedBy(statement, context) {
    const { text, blocks, folder } = statement;
    const scriptAt = (file) => isFile(file) ? { script: file } : { isUnknown: true };
    const from = firstCapture(blocks.at(-1) === "apply" ? FROM_IN_BLOCK : APPLY_FROM, text);
    if (from) return scriptAt(resolve14(folder, evaluate(from, { ...context, projectDir: folder }) ?? ""));
    const id = pluginAppliedBy(statement, context);
    if (!id) return {};
    const convention = this.conventions.get(id);
    return convention ? scriptAt(convention) : { plugin: id, isUnknown: !isHarmless(id) };
  }
};
function isForAnotherProject(blocks, ownPath, byNameOnly) {
  return blocks.some((block, i3) => {
    const named = firstCapture(PROJECT_BLOCK, block)?.split(":").filter(Boolean).join("/");
    if (named === void 0) return false;
    const inner = blocks.slice(i3 + 1).find((each) => SEVERAL_PROJECTS.test(each));
    if (inner && ownPath.startsWith(`${named}/`)) return false;
    if (inner?.startsWith("subprojects")) return true;
    const comparesPaths = !byNameOnly && ABSOLUTE_PROJECT_PATH.test(block);
    return comparesPaths ? named !== ownPath : basename5(named) !== basename5(ownPath);
  });
}

// src/builds/gradle/question.ts
import { existsSync as existsSync6, readFileSync as readFileSync16, writeFileSync as writeFileSync11 } from "node:fs";
import { basename as basename7, isAbsolute as isAbsolute5, join as join31 } from "node:path";

// src/builds/gradle/init-script.ts
var TASK = "diffCheckstyleDescribe";
var FOLDER_PROPERTY = "diffCheckstyle.answers";
var REPLACED_TASK = "The command line names it, since diffCheckstyle runs in its place";
var DESCRIBE_SCRIPT = `
import groovy.json.JsonOutput
import org.gradle.api.artifacts.component.ModuleComponentSelector
import org.gradle.api.artifacts.component.ProjectComponentIdentifier
import org.gradle.api.plugins.quality.Checkstyle
import org.gradle.api.plugins.quality.CheckstylePlugin

def attempt = { action -> try { action() } catch (Exception unknown) { null } }

// Only tasks without an action are followed, since the others' dependencies take downloads to find.
def tasksOfCheck = { project ->
  def found = [] as Set
  def pending = [project, project.rootProject].collect { it.tasks.findByName('check') }.findAll()
  while (pending) {
    def task = pending.pop()
    if (!found.add(task) || (task.name != 'check' && task.actions)) continue
    pending.addAll(attempt { task.taskDependencies.getDependencies(task) + task.finalizedBy.getDependencies(task) } ?: [])
  }
  found
}

def classOfRules = { task -> attempt { task.config.textResource.class.name } ?: task.config.class.name }

def isWanted = { task ->
  def conditions = attempt { task.onlyIf.specs } ?: [task.onlyIf]
  conditions.every { condition -> attempt { condition.displayName } == '${REPLACED_TASK}' || condition.isSatisfiedBy(task) }
}

def describe = { project, task, runByCheck, defaultVersion ->
  def configuration = project.configurations.findByName('checkstyle')
  def extension = project.extensions.findByName('checkstyle')
  def toolVersion = extension?.toolVersion
  def standard = 'com.puppycrawl.tools:checkstyle:' + toolVersion
  def sourceSet = attempt { project.sourceSets.find { it.getTaskName('checkstyle', null) == task.name } }
  def isExcluded = project.gradle.startParameter.excludedTaskNames.any { it in [task.name, task.path] }
  def settings = [
    name: task.name, projectDir: project.projectDir.path,
    buildFile: (project.buildFile.exists() ? project : project.rootProject).buildFile.path,
    enabled: task.enabled && !isExcluded && attempt { isWanted(task) } != false,
    isRunByCheck: task in runByCheck || (sourceSet != null && !project.tasks.findByName('check')),
    isOfSourceSet: sourceSet != null,
    configDirectory: attempt { task.configDirectory.get().asFile.path } ?: attempt { task.configDir.path },
    properties: (task.configProperties ?: [:]).collectEntries { key, value -> [(key as String): value as String] },
    toolVersion: toolVersion, isDefaultVersion: defaultVersion != null && defaultVersion.is(toolVersion),
    hasDependencies: configuration == null || task.checkstyleClasspath != configuration ||
      configuration.allDependencies.any { [it.group, it.name, it.version].join(':') != standard },
    projects: attempt {
      configuration.incoming.resolutionResult.with { allComponents - root }*.id
        .findAll { it instanceof ProjectComponentIdentifier }
        .collect { project.project(it.projectPath).projectDir.path }
    } ?: [],
    ignoreFailures: task.ignoreFailures, maxWarnings: task.maxWarnings,
    includes: task.includes*.toString(), excludes: task.excludes*.toString(),
  ]
  [
    settings: settings, source: task.source, classpath: task.checkstyleClasspath, config: task.config,
    isPlainFile: classOfRules(task).contains('FileCollectionBackedTextResource'),
    roots: sourceSet?.allJava?.srcDirs?.collectEntries { [(it.path): project.fileTree(it)] } ?: [:],
  ]
}

def withFiles = { task ->
  def files = []
  def folders = [] as Set
  task.source.visit { entry ->
    if (entry.directory) return
    def folder = entry.file
    entry.relativePath.segments.each { folder = folder.parentFile }
    files << entry.file.path
    folders << folder.path
  }
  task.roots.each { path, tree -> if (tree.empty) folders << path }
  task.settings + [
    configFile: task.isPlainFile ? attempt { task.config.inputFiles.singleFile.path } : null,
    configText: attempt { task.config.asString() },
    configInputs: task.isPlainFile ? [] : attempt { task.config.inputFiles.files*.path } ?: [],
    jars: attempt { task.classpath.files*.path }, files: files, folders: folders,
  ]
}

def describeProject = { project, defaultVersion ->
  def tasks = project.tasks.withType(Checkstyle).toList()
  def runByCheck = tasks ? tasksOfCheck(project) : []
  def described = tasks.collect { describe(project, it, runByCheck, defaultVersion) }
  [
    needs: described.collectMany { [it.classpath, it.config] }.findAll { it != null },
    json: { findChanging = { null } ->
      JsonOutput.toJson([tasks: described.collect { withFiles.call(it) }, changing: findChanging.call()])
    },
  ]
}
`;
var INIT_SCRIPT = String.raw`${DESCRIBE_SCRIPT}
// A string of its own, whose identity tells the default from an equal release that the build states.
def defaultVersion = new String(CheckstylePlugin.DEFAULT_CHECKSTYLE_VERSION)

def changingIn = { configurations ->
  configurations.findAll { it.state == Configuration.State.RESOLVED }.findResult { configuration ->
    attempt { configuration.incoming.resolutionResult.root.dependencies }?.findResult { dependency ->
      def wanted = dependency.requested
      wanted instanceof ModuleComponentSelector && wanted.version =~ /SNAPSHOT|\+|^latest\.|^[\[(\]].*,/ ? wanted.displayName : null
    }
  }
}

def changingInSettings = null
settingsEvaluated { settings -> changingInSettings = changingIn(settings.buildscript.configurations) }

allprojects { project ->
  project.plugins.withType(CheckstylePlugin) { project.extensions.getByName('checkstyle').toolVersion = defaultVersion }
  project.tasks.create('${TASK}').doLast {
    // This comes last, since only what has been resolved is seen to change.
    def json = describeProject(project, defaultVersion).json.call {
      changingInSettings ?: changingIn(project.buildscript.configurations) ?:
        changingIn(project.configurations.findAll { !(it.name =~ /Classpath$/) }) ?:
        (project.tasks.withType(Checkstyle).any { classOfRules(it) =~ /Uri|ApiTextResourceAdapter/ } ? 'the address of the rules' : null)
    }
    new File(System.getProperty('${FOLDER_PROPERTY}'), UUID.randomUUID().toString() + '.json').setText(json, 'UTF-8')
  }
}
`;

// src/builds/gradle/inputs.ts
import { homedir as homedir3 } from "node:os";
import { basename as basename6, dirname as dirname15, join as join30, resolve as resolve15 } from "node:path";
var BUILD_OUTPUT = /^(?!(.*\/)?src\/)(.*\/)?(build|\.gradle|\.kotlin|target)\//;
var SETTINGS_FILE2 = /(^|\/)(gradle\/.*|[^/]*)\.(properties|props|toml|lock|lockfile|groovy)$/;
var PLUGIN_CODE = /\.(java|kt|groovy)$/;
var NEVER_SETTINGS = /\.(java|kt|scala|md|adoc)$/;
var MAY_BE_PATH = /^[^\s*:]{1,200}$/;
var FOLDER_AT_START = /^(\$\{[^}]*\}|\$[\w.]+)?\//;
var VARIABLE2 = /\b(?:getenv|environmentVariable)\W+(?<argument>\w+)["']|\b(?:getenv\(\)|env)(?:\.|\[["'])(?<key>[A-Z]\w*)/g;
var GRADLE_VARIABLE = /^(ORG_GRADLE_PROJECT_|(GRADLE|JAVA)_OPTS$)/;
var SCRIPT_FROM_ADDRESS = /\bapply\W+from\W+(\w+\W+)?https?:/;
var DOWNLOAD = /\b(URL|URI|uri)\s*\(|\.toURL\(/;
async function inputsOf(scripts, repository, env) {
  const { root } = repository;
  const listed2 = new Set(await repository.files());
  const paths = [...listed2].filter((path) => !BUILD_OUTPUT.test(path));
  const absolute = (path) => join30(root, path);
  const outsideSources = paths.filter((path) => !sourceFolderOf(path));
  const ofPlugins = paths.map(absolute).filter((file) => scripts.pluginBuilds.some((folder) => pathBelow(folder, file)));
  const home = env.GRADLE_USER_HOME || join30(homedir3(), ".gradle");
  const ofUser = [
    "gradle.properties",
    "init.gradle",
    "init.gradle.kts",
    ...namesIn(join30(home, "init.d")).map((name) => `init.d/${name}`)
  ];
  const knownCode = [
    ...paths.filter((path) => SCRIPT_NAME.test(path)).map(absolute),
    ...ofPlugins.filter((file) => PLUGIN_CODE.test(file))
  ];
  const isOutput = (path) => BUILD_OUTPUT.test(path) && !listed2.has(path);
  const isInput = (file) => !isOutput(portablePath(root, file)) && isFile(file);
  const { code: code2, text, namedFiles, baseNames } = followLiterals(knownCode, scripts.rootDir, isInput);
  const data = [...namedFiles, ...paths.filter((path) => baseNames.has(basename6(path))).map(absolute)];
  const settings = outsideSources.filter((path) => SETTINGS_FILE2.test(path)).map(absolute);
  const sourceFolders = unique(paths.flatMap((path) => sourceFolderOf(path)?.path ?? []));
  return {
    files: [
      ...code2,
      ...ofPlugins,
      ...settings,
      ...data.filter((file) => !NEVER_SETTINGS.test(file)),
      ...ofUser.map((name) => join30(home, name))
    ],
    // A condition may test for any file, under a name that it computes.
    paths: [
      ...data,
      ...[...outsideSources.filter((path) => !path.endsWith(".java")), ...sourceFolders].map(absolute)
    ],
    variables: [
      ...Array.from(text.matchAll(VARIABLE2), ({ groups }) => groups?.argument ?? groups?.key ?? ""),
      ...Object.keys(env).filter((name) => GRADLE_VARIABLE.test(name))
    ],
    appliesRemoteScript: SCRIPT_FROM_ADDRESS.test(text),
    mayDownload: DOWNLOAD.test(text)
  };
}
function followLiterals(start2, rootDir, isInput) {
  const code2 = new Set(start2);
  const texts = [];
  const namedFiles = /* @__PURE__ */ new Set();
  const baseNames = /* @__PURE__ */ new Set();
  for (const file of code2) {
    const text = smallTextOf(file);
    texts.push(text);
    for (const literal2 of unique(stringsIn(text)).filter((each) => MAY_BE_PATH.test(each))) {
      baseNames.add(basename6(literal2));
      const path = literal2.replace(FOLDER_AT_START, "");
      const candidates2 = unique([dirname15(file), rootDir]).map((folder) => resolve15(folder, path));
      for (const named of candidates2.filter(isInput)) {
        namedFiles.add(named);
        if (SCRIPT_NAME.test(named)) code2.add(named);
      }
    }
  }
  return { code: code2, text: texts.join("\n"), namedFiles, baseNames };
}

// src/builds/gradle/question.ts
var GRADLE = {
  name: "Gradle",
  program: "gradle",
  wrapper: { posix: "gradlew", windows: "gradlew.bat" },
  timeoutSeconds: 300,
  jvmFlagsVariable: "GRADLE_OPTS",
  failure: /\* What went wrong:\s*([\s\S]*?)(?:\r?\n\r?\n|$)/
};
var SWITCHED_OFF = [
  "configuration-cache",
  "unsafe.configuration-cache",
  "isolated-projects",
  "unsafe.isolated-projects",
  "configureondemand"
];
var CHECKSTYLE_JAR = /^checkstyle-(\d[\d.]*\d)(-all)?\.jar$/;
var CHECKSTYLE_CLASS = "com/puppycrawl/tools/checkstyle/Checker.class";
async function askGradle(scripts, files, repository, tools) {
  const { env } = tools.host;
  const inputs = await inputsOf(scripts, repository, env);
  const { tasks } = await tools.ask({
    tool: GRADLE,
    folder: scripts.rootDir,
    inputs,
    variant: INIT_SCRIPT,
    argumentsFor(scratch) {
      writeFileSync11(join31(scratch, "init.gradle"), INIT_SCRIPT);
      return [
        `--init-script=${join31(scratch, "init.gradle")}`,
        `--project-cache-dir=${join31(scratch, "cache")}`,
        "--no-daemon",
        "--no-scan",
        "--quiet",
        "--console=plain",
        `-D${FOLDER_PROPERTY}=${scratch}`,
        ...SWITCHED_OFF.map((feature) => `-Dorg.gradle.${feature}=false`),
        TASK
      ];
    },
    async read(scratch, status) {
      const names = namesIn(scratch).filter((name) => name.endsWith(".json"));
      if (status !== 0 || names.length === 0) return void 0;
      const projects = names.map(
        (name) => JSON.parse(readFileSync16(join31(scratch, name), "utf8"))
      );
      const releaseOf = memoized(releaseIn);
      for (const { jars, hasDependencies } of projects.flatMap((project) => project.tasks)) {
        const release = jars?.map(releaseOf).find(Boolean);
        if (!release || !jars) continue;
        const published = jars.filter((jar) => pathBelow(repository.root, jar) === void 0);
        if (hasDependencies)
          tools.host.build?.releases.set(release, [...published, ...loggingJars(tools.host)]);
        else await keepRelease(release, [...jars, ...loggingJars(tools.host)], env);
      }
      const present = (await repository.files()).map((path) => join31(repository.root, path));
      return answerOf(projects, { present, releaseOf }, inputs, repository.root);
    },
    suffices({ tasks: known4, settled }) {
      const isSettled = new Set(settled);
      return files.filter(needsGradle(known4)).every((file) => isSettled.has(file) || !isFile(file));
    }
  });
  return tasks;
}
var loggingJars = ({ bundle }) => namesIn(bundle).filter((name) => name.startsWith("commons-logging-")).map((name) => join31(bundle, name));
function releaseIn(jar) {
  const release = CHECKSTYLE_JAR.exec(basename7(jar))?.[1];
  return release && isFile(jar) && readFileSync16(jar).includes(CHECKSTYLE_CLASS) ? release : void 0;
}
function answerOf(projects, onDisk, inputs, root) {
  const { present } = onDisk;
  const isPresent = new Set(present);
  const tasks = projects.flatMap((project) => project.tasks).map((facts) => taskOf(facts, onDisk, isPresent));
  tasks.sort((a2, b) => compareText(b.projectDir, a2.projectDir) || compareText(a2.name, b.name));
  const named = tasks.flatMap((task) => [task.configDirectory ?? "", ...Object.values(task.properties)]);
  const isInRepository = (file) => pathBelow(root, file) !== void 0;
  return {
    facts: { tasks, settled: present.filter(needsGradle(tasks)) },
    inputs: {
      files: tasks.flatMap(({ configInputs }) => configInputs).filter((file) => isPresent.has(file)),
      paths: named.filter((path) => isAbsolute5(path) && existsSync6(path)),
      variables: []
    },
    jars: tasks.flatMap(({ otherJars = [] }) => otherJars).filter((jar) => isFile(jar) && !isInRepository(jar)),
    changing: whatMayChange(projects, tasks, inputs)
  };
}
function whatMayChange(projects, tasks, inputs) {
  const seenByGradle = projects.map(({ changing }) => changing).find(Boolean);
  if (seenByGradle) return seenByGradle;
  if (inputs.appliesRemoteScript) return "a script from an address";
  if (inputs.mayDownload && tasks.some(({ configFile }) => configFile === null))
    return "a download of the rules";
  const configInputs = tasks.flatMap((task) => task.configInputs);
  if (configInputs.some((file) => file.includes("SNAPSHOT"))) return "a snapshot of the rules";
  if (tasks.some(({ hasDependencies, otherJars }) => hasDependencies && !otherJars))
    return "a download that failed";
  return void 0;
}
function taskOf({ files, jars, ...facts }, { present, releaseOf }, isPresent) {
  const sources = { ...facts, isJavaOnly: files.every((file) => file.endsWith(".java")) };
  const checked = new Set(files);
  const covers = coverageOf(sources);
  const others = jars?.filter((jar) => !releaseOf(jar));
  return {
    ...sources,
    // A file of the repository is read when it is needed, so that an edit to it needs no new answer.
    configText: facts.configFile !== null && isPresent.has(facts.configFile) ? null : facts.configText,
    leftOut: present.filter((file) => mayBeInFolders(sources, file) && !checked.has(file) && covers(file)),
    release: jars?.map(releaseOf).find(Boolean),
    otherJars: facts.hasDependencies ? others : []
  };
}
var mayBeInFolders = ({ folders }, file) => folders.some((folder) => file.startsWith(folder));
function needsGradle(tasks) {
  const coverages = tasks.map((task) => ({ task, covers: coverageOf(task) }));
  return (file) => {
    const near = coverages.filter(({ task }) => mayBeInFolders(task, file));
    const covering = near.filter(({ covers }) => covers(file));
    if (covering.some(({ task }) => task.leftOut.length > 0)) return true;
    if (covering.length > 0 || tasks.length === 0) return false;
    return file.endsWith(".java") || near.some(({ task }) => task.isJavaOnly && isInFolders(task, file));
  };
}

// src/builds/gradle/gradle.ts
var CONFIGURES_PROJECTS = /\b((before|after)Project|projectsLoaded|allprojects|buildFileName|excludedTaskNames)\b|^apply\W+from\b/;
function gradleReader(repository) {
  const { root } = repository;
  const rootDirOf = memoized((folder) => {
    const above = folder.length <= root.length ? void 0 : rootDirOf(dirname16(folder));
    if (above && sourceFoldersOf(portablePath(above, folder)).length > 0) return above;
    const isBuildSrc = above !== void 0 && folder === join32(above, "buildSrc");
    if (isBuildSrc || scriptIn(folder, "settings")) return folder;
    if (above) return above;
    return scriptIn(folder, "build") ? folder : void 0;
  });
  const buildAt = memoized((rootDir) => gradleBuild(new Scripts(rootDir), repository));
  return (file) => {
    const rootDir = rootDirOf(dirname16(file));
    return rootDir ? buildAt(rootDir) : void 0;
  };
}
function gradleBuild(scripts, repository) {
  const { rootDir } = scripts;
  const executionsAt = memoized((projectDir) => executionsOf(projectDir, scripts, repository));
  const projectDirOf = memoized((folder) => scripts.projectDirOf(folder));
  return {
    tool: "Gradle",
    folder: rootDir,
    executionsAround(file) {
      const projectDir = projectDirOf(dirname16(file));
      const above = foldersUp(projectDir, rootDir).slice(1).filter(buildScriptIn).flatMap(executionsAt);
      const mayScan = ({ covers, config, uncertainties }) => config && (covers(file) || uncertainties.some(({ reachesOtherProjects }) => reachesOtherProjects));
      return [...executionsAt(projectDir), ...above.filter(mayScan)];
    },
    allExecutions: () => [...scripts.included].flatMap(executionsAt),
    usesCheckstyle: lazy(async () => {
      const paths = (await repository.files()).filter((path) => SCRIPT_NAME.test(path));
      return paths.map((path) => join32(repository.root, path)).filter((file) => pathBelow(rootDir, file) && isFile(file)).some((file) => scripts.statementsOf(file).some(appliesCheckstyle));
    }),
    ask: async (files, tools) => describedBuild(await askGradle(scripts, files, repository, tools), rootDir, repository)
  };
}
function executionsOf(projectDir, scripts, repository) {
  const { root } = repository;
  const { rootDir } = scripts;
  const project = scripts.projectAt(projectDir);
  const unread = [
    ...project.unseen.map((each) => describe4(each, root, "applies code that may set Checkstyle up")),
    ...unreadInSettings(scripts, root),
    ...scripts.pluginClassesAboutCheckstyle().map((file) => `${portablePath(root, file)} may set Checkstyle up.`)
  ];
  const uncertainties = unread.slice(0, 1).map(foreignCode);
  if (uncertainties.length > 0 && !ownStatementsOf(project).some(appliesCheckstyle))
    followSharedScripts(project, scripts);
  const own = ownStatementsOf(project);
  if (own.some(appliesCheckstyle)) return tasksOf(project, own, uncertainties, repository);
  const { settings, unclear } = settingsIn(own);
  const mention = settings[0] ?? unclear[0];
  if (mention)
    uncertainties.push(
      unreadCode(describe4(mention, root, "speaks of Checkstyle, but is not seen to apply it"))
    );
  if (settings.length > 0) return tasksOf(project, own, uncertainties, repository);
  if (uncertainties.length === 0) return [];
  const hasCheckstylePlugin = project.unseen.some(({ text }) => /checkstyle/i.test(text));
  const origin = portablePath(root, buildScriptIn(projectDir) ?? buildScriptIn(rootDir) ?? projectDir);
  const defaultConfig = join32(rootDir, CONVENTIONAL_FOLDER, "checkstyle.xml");
  return [{ ...uncertainExecution(origin, rootDir, uncertainties), hasCheckstylePlugin, defaultConfig }];
}
var ownStatementsOf = ({ statements, projectDir }) => statements.filter(({ folder }) => folder === projectDir);
function followSharedScripts(project, scripts) {
  const inGradleFolder = childrenOf(join32(scripts.rootDir, "gradle")).filter(isScript);
  for (const file of [...inGradleFolder, ...scripts.conventions.values()])
    if (scripts.statementsOf(file).some(appliesCheckstyle)) scripts.follow(project, file, project.projectDir);
}
function unreadInSettings({ rootDir, settings }, root) {
  const file = scriptIn(rootDir, "settings") ?? rootDir;
  const statements = settings.map((each) => ({ ...each, file, folder: rootDir }));
  const context = contextOf({ rootDir, projectDir: rootDir, statements });
  const appliesUnknownPlugin = (statement) => {
    const id = pluginAppliedBy(statement, context);
    return id !== void 0 && !isHarmless(id);
  };
  return statements.filter((each) => !each.blocks.includes("pluginManagement")).filter((each) => CONFIGURES_PROJECTS.test(each.text) || appliesUnknownPlugin(each)).map((each) => describe4(each, root, "runs code that may set Checkstyle up"));
}

// src/builds/maven/maven.ts
import { basename as basename8, dirname as dirname18, join as join38, relative as relative3 } from "node:path";

// src/builds/maven/effective-poms.ts
import { readFileSync as readFileSync18, writeFileSync as writeFileSync12 } from "node:fs";
import { homedir as homedir4 } from "node:os";
import { join as join34, resolve as resolve20 } from "node:path";

// src/builds/maven/xml.ts
var parser = lazy(
  () => new XMLParser({
    isArray: () => true,
    parseTagValue: false,
    htmlEntities: true,
    stopNodes: ["*.checkstyleRules"]
  })
);
function parseXml(text) {
  return parser().parse(text, true);
}
function all(xml, path) {
  return path.split("/").reduce((found, name) => found.flatMap((each) => childrenOf2(each, name)), xml ? [xml] : []);
}
function childrenOf2(element, name) {
  if (typeof element === "string") return [];
  if (name === "*") return Object.values(element).flat();
  return Object.hasOwn(element, name) ? element[name] ?? [] : [];
}
function textAt(xml, path) {
  const [element] = all(xml, path);
  return typeof element === "string" && element !== "" ? element : void 0;
}
var textsAt = (xml, path) => all(xml, path).map(String);
var mentions = (xml, word) => JSON.stringify(xml).includes(`"${word}"`);
function elementsAt(elements, list2) {
  return elements.map((each) => all(each, `${list2}/*`)).find(({ length }) => length > 0);
}

// src/builds/maven/declarations.ts
var CHECKSTYLE_PLUGIN = "maven-checkstyle-plugin";
function declarationsIn({ xml, pom }, path, artifact, module) {
  const plugins = all(xml, `${path}/plugins/plugin`).filter(
    (plugin) => textAt(plugin, "artifactId") === artifact
  );
  if (pom === module) return plugins;
  return plugins.flatMap((plugin) => {
    const inherited = textAt(plugin, "inherited");
    const executions = all(plugin, "executions/execution").filter(
      (each) => (textAt(each, "inherited") ?? inherited) !== "false"
    );
    if (typeof plugin === "string" || inherited === "false" && executions.length === 0) return [];
    const configuration = inherited === "false" ? [] : all(plugin, "configuration");
    return [{ ...plugin, configuration, executions: [{ execution: executions }] }];
  });
}
var configurationsIn = (elements) => elements.flatMap((each) => all(each, "configuration"));
function executionsIn(declarations) {
  const elements = declarations.flatMap((plugin) => all(plugin, "executions/execution"));
  const byId = groupBy(elements, (element) => textAt(element, "id") ?? "default");
  return Array.from(byId, ([id, parts]) => ({
    id,
    goals: parts.flatMap((part) => textsAt(part, "goals/goal")),
    phase: parts.flatMap((part) => textsAt(part, "phase"))[0],
    configurations: configurationsIn([...parts, ...declarations])
  }));
}

// src/builds/maven/flags.ts
var VALUE = String.raw`(?:"[^"]*"|'[^']*'|\$\{\{.*?\}\}|[^\s"'])*`;
var PROPERTY = new RegExp(
  String.raw`(?:^|[\s"'])(?:-D\s*|--define[\s=]+)["']?(?<name>[\w.-]+)(?:=(?<value>${VALUE}))?`,
  "g"
);
var PROFILES = /(?:^|[\s"'])(?:-P\s*|--activate-profiles[\s=]+)["']?([\w.,!?-]+)/g;
var SETTINGS_FILE3 = /\s(?:-s\s+|--settings[\s=]+)["']?([^\s"']+)/;
var GOAL = /\b(?<!diff-)checkstyle(-plugin(:[\d.]+)?)?:check/;
var WORKSPACE = /\$\{\{\s*github\.workspace\s*\}\}|\$\{?(GITHUB_WORKSPACE|CI_PROJECT_DIR|PWD)\b\}?/g;
var OTHER_PROGRAM = /\b(gradlew?|ant|cmake|grep|curl|wget|cp|java)\s/;
var MAVEN = /\bmvn|MAVEN/;
var PUBLISHES = /\s(deploy|release:\w+)(\s|["']|$)/;
var namesGoal = (command) => GOAL.test(command);
function flagsIn(command) {
  const properties = Array.from(command.matchAll(PROPERTY), ({ groups }) => {
    const { name = "", value = "true" } = groups ?? {};
    return [name, value.replace(/["']/g, "")];
  });
  const profiles = Array.from(command.matchAll(PROFILES), ([, ids = ""]) => ids.split(",")).flat();
  return {
    properties: new Map(properties),
    // `-id` means the same as `!id`, and `?id` only marks a profile as optional.
    profiles: profiles.map((id) => id.replace(/^-/, "!").replace(/^\?/, ""))
  };
}
function mavenCommandsAmong(commands, root) {
  return commands.filter((command) => MAVEN.test(command) || !OTHER_PROGRAM.test(command)).filter((command) => namesGoal(command) || !PUBLISHES.test(command)).map((command) => command.replace(WORKSPACE, () => root)).map((command) => ({
    ...flagsIn(command),
    namesGoal: namesGoal(command),
    settingsFile: MAVEN.test(command) ? SETTINGS_FILE3.exec(command)?.[1] : void 0
  })).filter((each) => each.namesGoal || each.settingsFile || each.profiles.length + each.properties.size > 0);
}

// src/builds/maven/profiles.ts
import { existsSync as existsSync7 } from "node:fs";
import { resolve as resolve17 } from "node:path";

// src/builds/maven/pom.ts
import { readFileSync as readFileSync17 } from "node:fs";
import { dirname as dirname17, join as join33, resolve as resolve16 } from "node:path";
var COMBINE_IN_PLUGIN = /maven-checkstyle-plugin((?!<\/plugin>)[\s\S])*\scombine\./;
var PROPERTY_OR_RANGE = /[$[(]/;
var COORDINATE_FIELDS = ["groupId", "artifactId", "version"];
function withParents(pom) {
  return pom.parent ? [pom, ...withParents(pom.parent)] : [pom];
}
function pomReader(repository) {
  const { root } = repository;
  const ciCommands = lazy(() => mavenCommandsAmong(repository.ciCommands(), root));
  const reading = /* @__PURE__ */ new Set();
  const findParent = (parent, { folder }) => {
    const declared = pomAt(resolve16(folder, textAt(parent, "relativePath") ?? ".."));
    const names = ["", textAt(parent, "artifactId") ?? "", "parent"];
    const modules = foldersUp(folder, root).slice(1).flatMap((above) => names.map((name) => join33(above, name, "pom.xml")));
    const file = [declared, ...modules].find(
      (other) => isFile(other) && !reading.has(other) && isNamedBy(parent, read2(other))
    );
    return file === void 0 ? void 0 : read2(file);
  };
  const read2 = memoized((file) => {
    const folder = dirname17(file);
    const pom = { file, folder, root, flags: flagsAbove(folder, root), ciCommands, ...contentOf(file) };
    const [parent] = all(pom.xml, "parent");
    if (parent === void 0) return pom;
    reading.add(file);
    const found = findParent(parent, pom);
    reading.delete(file);
    if (found) return { ...pom, parent: found };
    return { ...pom, remoteParent: COORDINATE_FIELDS.map((part) => textAt(parent, part)).join(":") };
  });
  return read2;
}
function contentOf(file) {
  try {
    const text = decodeXml(readFileSync17(file));
    return { xml: all(parseXml(text), "project")[0] ?? "", steersMerging: COMBINE_IN_PLUGIN.test(text) };
  } catch (error) {
    return { xml: "", problem: messageOf(error) };
  }
}
function isNamedBy(parent, { xml }) {
  const differs = (field) => {
    const wanted = textAt(parent, field);
    const own = textAt(xml, field) ?? textAt(xml, `parent/${field}`);
    if (wanted === void 0 || own === void 0) return false;
    return wanted !== own && !PROPERTY_OR_RANGE.test(wanted + own);
  };
  return xml !== "" && !COORDINATE_FIELDS.some(differs);
}
function flagsAbove(folder, root) {
  const files = [".mvn/jvm.config", ".mvn/maven.config"].flatMap(
    (name) => findFile(name, foldersUp(folder, root)) ?? []
  );
  return flagsIn(files.map((file) => decode(readFileSync17(file)).replace(/^#.*/gm, "")).join("\n"));
}
var projectFolderOf = (top, root) => foldersUp(top, root).find((folder) => isFolder(join33(folder, ".mvn"))) ?? top;
var pomAt = (path) => isFolder(path) ? join33(path, "pom.xml") : path;
function modulesOf2({ xml, folder }) {
  const names = ["modules/module", "subprojects/subproject"].flatMap((path) => [
    ...all(xml, path),
    ...all(xml, `profiles/profile/${path}`)
  ]);
  return names.map((name) => pomAt(resolve16(folder, `${name}`))).filter(isFile);
}
function reactorOf(top, read2) {
  const reactor = /* @__PURE__ */ new Set([top]);
  for (const pom of reactor) for (const file of modulesOf2(pom)) reactor.add(read2(file));
  return [...reactor];
}

// src/builds/maven/profiles.ts
var WEAKEST_FIRST = ["inactive", "unlikely", "likely", "active"];
var RECENT_JDKS = /^[[(][\d.]+,\s*[)\]]?$|^!/;
var MACHINE_PROPERTY = /^(env|os|java|user|sun|maven\.version)\b/;
var OTHER_CONDITIONS = ["os", "packaging", "condition"];
var BASEDIR = /^\$\{(project\.)?basedir\}/;
function partsOf(module, flags) {
  return withParents(module).flatMap((pom) => {
    const profiles = all(pom.xml, "profiles/profile").toReversed().map((xml) => ({ xml, pom, activity: activityOf(xml, module.folder, flags) }));
    const byDefault = activityOfDefaults(profiles.map(({ activity }) => activity));
    const isDefault2 = (part) => part.activity === "inactive" && textAt(part.xml, "activation/activeByDefault") === "true" && !flags.profiles.includes(`!${idOf3(part)}`);
    const parts = profiles.map((part) => isDefault2(part) ? { ...part, activity: byDefault } : part);
    return [...parts, { xml: pom.xml, pom, activity: "active" }];
  });
}
var idOf3 = ({ xml }) => textAt(xml, "id") ?? "default";
var isCertain = (activity) => activity === "active" || activity === "inactive";
var isInEffect = ({ activity }) => activity === "active" || activity === "likely";
function isActivatedBy(part, flags) {
  const isWaiting = part.activity === "inactive" && all(part.xml, "activation/property").length > 0;
  return flags.profiles.includes(idOf3(part)) || isWaiting && activityOf(part.xml, part.pom.folder, flags) === "active";
}
function fileInCondition(path, folder) {
  const plain2 = path.replace(BASEDIR, ".");
  return plain2.includes("${") ? void 0 : resolve17(folder, plain2);
}
function activityOfDefaults(others) {
  if (others.includes("active")) return "inactive";
  return others.every(isCertain) ? "active" : "likely";
}
function activityOf(profile, folder, flags) {
  const id = textAt(profile, "id");
  if (flags.profiles.includes(`!${id}`)) return "inactive";
  if (flags.profiles.includes(`${id}`)) return "active";
  const at = (path) => textAt(profile, `activation/${path}`);
  const hasOtherCondition = OTHER_CONDITIONS.some((name) => all(profile, `activation/${name}`).length > 0);
  const conditions = [
    propertyCondition(at("property/name"), at("property/value"), flags.properties),
    jdkCondition(at("jdk")),
    fileCondition(at("file/exists"), "exists", folder),
    fileCondition(at("file/missing"), "missing", folder),
    hasOtherCondition ? "unlikely" : void 0
  ];
  return WEAKEST_FIRST.find((activity) => conditions.includes(activity)) ?? "inactive";
}
function jdkCondition(range) {
  if (!range) return void 0;
  return RECENT_JDKS.test(range) ? "likely" : "unlikely";
}
function fileCondition(path, wanted, folder) {
  if (!path) return void 0;
  const file = fileInCondition(path, folder);
  if (!file) return "unlikely";
  const state = existsSync7(file) ? "exists" : "missing";
  return state === wanted ? "active" : "inactive";
}
function propertyCondition(name, wanted, defined) {
  if (!name) return void 0;
  const key2 = name.replace(/^!/, "");
  const value = defined.get(key2);
  const isNegated = (wanted ?? name).startsWith("!");
  const matches = wanted ? value === wanted.replace(/^!/, "") : value !== void 0;
  const holds = matches !== isNegated;
  if (MACHINE_PROPERTY.test(key2)) return holds ? "likely" : "unlikely";
  return holds ? "active" : "inactive";
}

// src/builds/maven/invocation.ts
var PLUGINS_OWN_PROPERTY = /^checkstyle\b/;
var ABOUT_OUTPUT = /^checkstyle\.(console|output|log|enable)/;
function invocationFor(module) {
  const parts = partsOf(module, module.flags);
  const profiles = parts.filter((part) => part.xml !== part.pom.xml);
  const { matters, skips, bearsOnCheckstyle, switchesOff } = relevanceIn(module, parts);
  const activatedBy = (command) => profiles.filter((part) => isActivatedBy(part, command));
  const checking = module.ciCommands().filter((command) => ![...command.properties].some(skips) && !activatedBy(command).some(switchesOff));
  const naming = checking.filter(({ namesGoal: namesGoal2 }) => namesGoal2);
  const commands = naming.length > 0 ? naming : checking;
  const defined = commands.flatMap(({ properties }) => [...properties]).filter(([name]) => matters(name) && !ABOUT_OUTPUT.test(name));
  const literal2 = defined.filter((property) => !isComputed(property));
  const ofCi = {
    // Of several values, the first holds.
    properties: new Map([...module.flags.properties, ...literal2.toReversed()]),
    profiles: [
      ...module.flags.profiles,
      ...commands.flatMap(activatedBy).filter(bearsOnCheckstyle).map(idOf3)
    ]
  };
  const declaresPlugin = (part) => declarationsIn(part, "build", CHECKSTYLE_PLUGIN, module).length > 0;
  const declaring = partsOf(module, ofCi).filter(declaresPlugin);
  const toActivate = declaring.some(isInEffect) ? [] : declaring.filter((part) => !switchesOff(part));
  const known4 = new Set(profiles.map(idOf3));
  return {
    properties: ofCi.properties,
    profiles: unique([...ofCi.profiles, ...toActivate.map(idOf3)]),
    unclearProperties: unclearAmong(defined),
    foreignProfiles: unique(commands.flatMap((command) => command.profiles)).filter((id) => !known4.has(id))
  };
}
function relevanceIn(module, parts) {
  const pluginsIn2 = (part) => ["build", "build/pluginManagement"].flatMap(
    (path) => declarationsIn(part, path, CHECKSTYLE_PLUGIN, module)
  );
  const pluginText = JSON.stringify(parts.flatMap(pluginsIn2));
  const matters = (name) => PLUGINS_OWN_PROPERTY.test(name) || pluginText.includes(`\${${name}}`);
  const skips = ([name, value]) => matters(name) && /skip/i.test(name) && value === "true";
  return {
    matters,
    skips,
    bearsOnCheckstyle: (part) => pluginsIn2(part).length > 0 || propertiesOf(part.xml).some(([name]) => matters(name)),
    switchesOff: (part) => propertiesOf(part.xml).some(skips) || pluginsIn2(part).some(isSwitchedOff)
  };
}
var isComputed = ([, value]) => value.includes("$");
function unclearAmong(properties) {
  const isContradicted = ([name, value]) => properties.some(([otherName, otherValue]) => otherName === name && otherValue !== value);
  return unique(properties.filter((each) => isComputed(each) || isContradicted(each)).map(([name]) => name));
}
function propertiesOf(xml) {
  const [properties = ""] = all(xml, "properties");
  return typeof properties === "string" ? [] : Object.entries(properties).map(([name, values]) => [name, `${values}`]);
}
function isSwitchedOff(plugin) {
  const phases = all(plugin, "executions/execution").map((execution) => textAt(execution, "phase"));
  const isUnbound = phases.length > 0 && phases.every((phase) => phase === "none");
  return isUnbound || textAt(plugin, "configuration/skip") === "true";
}

// src/builds/maven/repositories.ts
import { resolve as resolve18 } from "node:path";
var SETTINGS_FLAG = /(?:^|\s)(?:-g?s\s*|--(?:global-)?settings[\s=]+)(\S+)/g;
function namedSettingsFiles(top, root, flags = "") {
  const text = `${smallTextOf(resolve18(projectFolderOf(top, root), ".mvn/maven.config"))} ${flags}`;
  return Array.from(text.matchAll(SETTINGS_FLAG), ([, path = ""]) => resolve18(top, path));
}
function artifactSourcesOf(model) {
  const repositories = model.parts.filter(isInEffect).flatMap(({ xml }) => [
    ...all(xml, "pluginRepositories/pluginRepository"),
    ...all(xml, "repositories/repository")
  ]).map((each) => ({ id: textAt(each, "id") ?? "", url: model.fill(textAt(each, "url") ?? "") })).filter(({ id, url }) => id && url);
  return {
    repositories: uniqueBy(repositories, ({ id }) => id),
    settingsFile: namedSettingsFiles(model.top, model.pom.root)[0]
  };
}

// src/builds/maven/sources.ts
import { resolve as resolve19 } from "node:path";

// src/builds/maven/phases.ts
var PHASES = `validate initialize generate-sources process-sources generate-resources process-resources compile
  process-classes generate-test-sources process-test-sources generate-test-resources process-test-resources
  test-compile process-test-classes test prepare-package package pre-integration-test integration-test
  post-integration-test verify install deploy pre-site site post-site`.split(/\s+/);
var POSITION_IN_PHASE = /^(before|after):|\[\d+\]$/g;
var REPLACED = /^diff-checkstyle-replaces-/;
var beforeReplacement = (phase) => phase.replace(REPLACED, "");
var plain = (phase) => phase.replace(POSITION_IN_PHASE, "");
var isPhase = (phase) => PHASES.includes(plain(phase));
function runsNoLaterThan(phase, other) {
  return isPhase(phase) && (!isPhase(other) || PHASES.indexOf(plain(phase)) <= PHASES.indexOf(plain(other)));
}

// src/builds/maven/sources.ts
var MAIN = {
  list: "sourceDirectories",
  single: "sourceDirectory",
  roots: "sourceRoots",
  helperGoal: "add-source",
  helperPhase: "generate-sources"
};
var TEST = {
  list: "testSourceDirectories",
  single: "testSourceDirectory",
  roots: "testSourceRoots",
  helperGoal: "add-test-source",
  helperPhase: "generate-test-sources"
};
var SOURCE_ROOTS = /^\$\{project\.(compile|testCompile)SourceRoots\}$/;
var ONLY_A_PROPERTY = /^\$\{[^}]*\}$/;
var REGEX_PATTERN = /^%regex\[(.*)\]$/;
var ANT_PATTERN = /^%ant\[(.*)\]$/;
var absoluteIn = (model, folder) => resolve19(model.pom.folder, folder.replaceAll("\\", "/"));
function mavenSources(plugin, modules, origin, noteUncertainty) {
  const models = plugin.isAggregate ? modules() : [plugin.model];
  const sourceFolders = (model, kind) => {
    const named = plugin.isAggregate ? void 0 : plugin.listParameter(kind.list) ?? plugin.listParameter(kind.single);
    const rootsOf = (each) => sourceRoots(model, each, plugin.binding.phase);
    const folders = named?.flatMap((folder) => {
      const roots = SOURCE_ROOTS.exec(folder)?.[1];
      return roots ? rootsOf(roots === "compile" ? MAIN : TEST) : folder;
    });
    return (folders ?? rootsOf(kind)).map((folder) => {
      if (!folder.includes("${")) return absoluteIn(model, folder);
      noteUncertainty(
        "include",
        `${origin} checks ${folder}, which no POM defines, so the whole module is checked.`
      );
      return model.pom.folder;
    });
  };
  const patternsOf2 = (parameter) => {
    const value = plugin.parameter(parameter) ?? "";
    if (value.includes("${") && !plugin.model.effective)
      noteUncertainty("include", `${origin} sets ${parameter} to ${value}, which no POM defines.`);
    if (ONLY_A_PROPERTY.test(value)) return void 0;
    const patterns = plugin.listParameter(parameter);
    const unusable = patterns?.find((pattern) => !isUsable(pattern));
    if (!unusable) return patterns;
    noteUncertainty(
      "include",
      `${origin} has ${unusable} in ${parameter}, which cannot be read, so ${parameter} is ignored.`
    );
    return void 0;
  };
  const kinds = plugin.isOn("includeTestSourceDirectory", false) ? [MAIN, TEST] : [MAIN];
  const sources = scan(
    models.flatMap((model) => kinds.flatMap((kind) => sourceFolders(model, kind))),
    patternsOf2("includes") ?? ["**/*.java"],
    patternsOf2("excludes") ?? []
  );
  const resources = scan(
    models.flatMap((model) => [
      ...plugin.isOn("includeResources", true) ? resourceFolders(model, "main") : [],
      ...plugin.isOn("includeTestResources", true) ? resourceFolders(model, "test") : []
    ]),
    patternsOf2("resourceIncludes") ?? ["**/*.properties"],
    patternsOf2("resourceExcludes") ?? []
  );
  return {
    covers: (file) => sources.covers(file) || resources.covers(file),
    excludes: (file) => sources.holds(file) && !sources.covers(file)
  };
}
function sourceRoots(model, kind, phase = "verify") {
  const added = model.executions("build-helper-maven-plugin", kind.helperGoal).filter((helper) => runsNoLaterThan(model.fill(helper.phase ?? kind.helperPhase), phase)).flatMap(({ configurations }) => elementsAt(configurations, "sources") ?? []);
  const declared = model.effective?.[kind.roots] ?? [
    hasSourcesElement(model) ? "src" : `\${project.build.${kind.single}}`
  ];
  return [...declared, ...added].map((folder) => model.fill(`${folder}`));
}
var hasSourcesElement = (model) => model.parts.some(({ xml }) => all(xml, "build/sources").length > 0);
function resourceFolders(model, kind) {
  const path = kind === "main" ? "build/resources/resource/directory" : "build/testResources/testResource/directory";
  const declared = model.select(({ xml, pom }) => all(xml, path).map((folder) => ({ pom, folder })));
  const own = declared.filter(({ pom }) => pom === declared[0]?.pom).map(({ folder }) => `${folder}`);
  return (own.length > 0 ? own : [`src/${kind}/resources`]).map(
    (folder) => absoluteIn(model, model.fill(folder))
  );
}
function scan(folders, includes, excludes) {
  const included = matcherOf(includes);
  const excluded = matcherOf(excludes);
  const pathsOf3 = (file) => folders.flatMap((folder) => pathBelow(folder, file) ?? []);
  return {
    holds: (file) => pathsOf3(file).length > 0,
    covers: (file) => pathsOf3(file).some((path) => included(path) && !excluded(path))
  };
}
function isUsable(pattern) {
  try {
    matcherOf([pattern]);
    return true;
  } catch {
    return false;
  }
}
function matcherOf(patterns) {
  const expressionIn = (pattern) => REGEX_PATTERN.exec(pattern)?.[1];
  const expressions = patterns.flatMap((pattern) => expressionIn(pattern) ?? []).map((source) => new RegExp(`^(?:${source})$`));
  const globs = patterns.filter((pattern) => !expressionIn(pattern)).map((pattern) => pattern.replace(ANT_PATTERN, "$1"));
  const byGlob = antMatcher(globs);
  return (path) => byGlob(path) || expressions.some((expression) => expression.test(path));
}

// src/builds/maven/unread.ts
var WRAPPING_PLUGINS = ["qulice-maven-plugin", "sat-plugin"];
var TILES_PLUGIN = "tiles-maven-plugin";
function pluginsIn(xml) {
  const plugins = [...all(xml, "build/plugins/plugin"), ...all(xml, "profiles/profile/build/plugins/plugin")];
  return plugins.flatMap((plugin) => textAt(plugin, "artifactId") ?? []);
}
function wrappingPluginOf({ pom, effective }) {
  const models = [...withParents(pom), ...effective ? [effective] : []];
  return models.flatMap(({ xml }) => pluginsIn(xml)).find((plugin) => WRAPPING_PLUGINS.includes(plugin));
}
function uncertaintiesOf(model, root, statesRelease = false) {
  const name = ({ file }) => portablePath(root, file);
  const unread = [];
  for (const pom of model.effective ? [] : withParents(model.pom)) {
    if (pom.problem) unread.push(`${name(pom)} cannot be read as XML (${pom.problem.replace(/\s+/g, " ")}).`);
    if (pom.steersMerging) unread.push(`${name(pom)} steers how Checkstyle's settings are inherited.`);
    if (pluginsIn(pom.xml).includes(TILES_PLUGIN))
      unread.push(`${name(pom)} takes in tiles, which may set Checkstyle up.`);
  }
  const profiles = some([...model.uncertainProfiles]);
  if (profiles)
    unread.push(`Checkstyle's set-up depends on whether Maven activates the profile ${profiles}.`);
  const uncertainties = unread.map(unreadCode);
  if (model.unseenParent) {
    const parent = foreignCode(
      `The parent POM ${model.unseenParent} is not in the repository, and may set Checkstyle up.`
    );
    uncertainties.push(statesRelease ? { ...parent, options: ["config"] } : parent);
  }
  if (!model.effective && hasSourcesElement(model)) {
    const about = `${name(model.pom)} places its code with <sources>, which only Maven 4 can follow.`;
    uncertainties.push({ about, options: ["include"], mayCover: isJavaSource });
  }
  for (const property of model.invocation.unclearProperties) {
    const about = `The project's CI computes ${property}, or sets it in more than one way.`;
    uncertainties.push({ about, options: [/version/i.test(property) ? "checkstyleVersion" : "config"] });
  }
  return uncertainties;
}

// src/builds/maven/effective-poms.ts
var MAVEN2 = {
  name: "Maven",
  program: "mvn",
  wrapper: { posix: "mvnw", windows: "mvnw.cmd" },
  timeoutSeconds: 120,
  jvmFlagsVariable: "MAVEN_OPTS",
  // The first line that is more than a heading.
  failure: /^\[(?:FATAL|ERROR)\] +(?!\[ERROR\]|Some problems|Error executing|The (?:build|project) )(\S.*)/m,
  describesOtherBuilds: true
};
var NO_PHASE = "diff-checkstyle-question";
var EXTENSIONS_PROPERTY = "maven.ext.class.path";
var RELEVANT_PLUGINS = [
  CHECKSTYLE_PLUGIN,
  PLUGINS.mavenArtifact,
  "build-helper-maven-plugin",
  "directory-maven-plugin",
  ...WRAPPING_PLUGINS
];
var RELEVANT_PROPERTY = /^(checkstyle\.|encoding$|project\.build\.sourceEncoding$)/;
var BUILD_FIELDS = ["directory", "sourceDirectory", "testSourceDirectory", "resources", "testResources"];
var VARIABLE3 = /\benv\.(\w+)/g;
var FILE_CONDITION = /<(?:exists|missing)>\s*([^<]+?)\s*</g;
function effectivePoms(top, modules, needed, tools) {
  const { env } = tools.host;
  const invocations = modules.map(invocationFor);
  const foreign = invocations.flatMap((each) => each.foreignProfiles);
  const profiles = unique([...invocations.flatMap((each) => each.profiles), ...foreign]).filter(
    (id) => !id.startsWith("!") && !top.flags.profiles.includes(id)
  );
  const properties = invocations.flatMap((each) => [...each.properties]).filter(([name, value]) => top.flags.properties.get(name) !== value);
  const settings = settingsFilesOf(top, env);
  const flags = [
    ...unique(properties.map(([name, value]) => `-D${name}=${value}`)),
    ...settings.ofCi ? ["--settings", pathArgument(settings.ofCi, top.folder)] : []
  ];
  const files = [...modules.flatMap(withParents).map(({ file }) => file), ...settings.all];
  const jvmProperties = flagsIn(env.MAVEN_OPTS ?? "").properties;
  const ownExtensions = top.flags.properties.get(EXTENSIONS_PROPERTY) ?? jvmProperties.get(EXTENSIONS_PROPERTY);
  const inputs = conditionsIn(unique(files), modules);
  return tools.ask({
    tool: MAVEN2,
    folder: top.folder,
    inputs: { ...inputs, files, variables: [...inputs.variables, "MAVEN_ARGS"] },
    variant: [flags, profiles, [...jvmProperties].filter(([name]) => name !== "user.home")],
    argumentsFor(scratch) {
      const lists = {
        profiles,
        // A running Maven has read its own modules, and its answer serves no later change.
        modules: (tools.host.build ? needed : modules).map(({ file }) => file),
        releases: tools.settings.checkstyleVersion ? ["all"] : releasesAtHand(env)
      };
      for (const [name, items] of Object.entries(lists))
        writeFileSync12(join34(scratch, `${name}.txt`), items.join("\n"));
      const question = `-DdiffCheckstyle.question=${pathArgument(scratch, top.folder)}`;
      return [...QUIET, ...flags, extensionFlag(tools.host, ownExtensions), question, NO_PHASE];
    },
    read: (scratch) => answerIn(scratch, modules, env),
    // A module that Maven could not read then may be readable now.
    suffices: ({ modules: described }) => needed.every(({ file }) => described.some((each) => each.file === file))
  });
}
function settingsFilesOf(top, env) {
  const inTop = (path) => resolve20(top.folder, path);
  const named = namedSettingsFiles(top.folder, top.root, env.MAVEN_ARGS);
  const usedByCi = top.ciCommands().flatMap(({ settingsFile }) => settingsFile ? [inTop(settingsFile)] : []);
  const ofCi = env.CI && named.length === 0 ? usedByCi.find(isFile) : void 0;
  const dotMvn = join34(projectFolderOf(top.folder, top.root), ".mvn");
  const own = [dotMvn, join34(dotMvn, "wrapper")].flatMap(
    (folder) => namesIn(folder).map((name) => join34(folder, name))
  );
  const ofUser = join34(env.HOME ?? homedir4(), ".m2/settings.xml");
  return { all: [...own, ...named, ...ofCi ? [ofCi] : [], ofUser], ofCi };
}
function conditionsIn(poms, modules) {
  const text = poms.map(smallTextOf).join("\n");
  const tested = unique(Array.from(text.matchAll(FILE_CONDITION), ([, path = ""]) => path));
  return {
    files: [],
    paths: tested.flatMap((path) => modules.flatMap(({ folder }) => fileInCondition(path, folder) ?? [])),
    variables: Array.from(text.matchAll(VARIABLE3), ([, name = ""]) => name)
  };
}
async function answerIn(folder, asked, env) {
  const read2 = (name, root) => all(parseXml(readFileSync18(join34(folder, name), "utf8")), root)[0] ?? "";
  if (!isFile(join34(folder, "answer.xml"))) return void 0;
  const answer = read2("answer.xml", "answer");
  const modules = [];
  for (const module of all(answer, "module")) {
    const [classPath] = all(module, "classPath");
    const release = textAt(classPath, "release");
    if (release) await keepRelease(release, textsAt(classPath, "releaseJar"), env);
    modules.push({
      file: resolve20(`${textAt(module, "pom")}`),
      xml: relevantPartOf(read2(`${textAt(module, "effectivePom")}`, "project")),
      sourceRoots: textsAt(module, "sourceRoot"),
      testSourceRoots: textsAt(module, "testSourceRoot"),
      classPath: classPath === void 0 ? void 0 : classPathIn(classPath, env)
    });
  }
  const problems = problemsIn(answer, env);
  const lacksJars = modules.some(({ classPath }) => classPath?.problem);
  const parents = textsAt(answer, "publishedParent").map((name) => join34(folder, name));
  return {
    facts: { modules, problems },
    inputs: conditionsIn(parents, asked),
    jars: modules.flatMap(({ classPath }) => classPath?.jars ?? []),
    changing: textAt(answer, "changing") ?? (lacksJars ? "a download that failed" : void 0)
  };
}
function classPathIn(xml, env) {
  return {
    release: textAt(xml, "release"),
    jars: textsAt(xml, "jar"),
    modules: textsAt(xml, "module").map((file) => resolve20(file)),
    problem: problemsIn(xml, env)[0]
  };
}
function problemsIn(xml, env) {
  return textsAt(xml, "problem").map((text) => truncate(withoutSecrets(text, env).replace(/\s+/g, " "), 300));
}
function relevantPartOf(project) {
  const fields = (parent, names2) => Object.fromEntries(names2.map((name) => [name, all(parent, name)]));
  const isRelevant = (plugin) => RELEVANT_PLUGINS.includes(textAt(plugin, "artifactId") ?? "");
  const pluginsAt = (path) => ({
    plugins: [{ plugin: all(project, `${path}/plugins/plugin`).filter(isRelevant) }]
  });
  const [properties = {}] = all(project, "properties");
  const names = Object.keys(properties).filter((name) => RELEVANT_PROPERTY.test(name));
  const build = {
    ...fields(all(project, "build")[0], BUILD_FIELDS),
    ...pluginsAt("build"),
    pluginManagement: [pluginsAt("build/pluginManagement")]
  };
  return {
    ...fields(project, ["groupId", "artifactId", "version"]),
    properties: [fields(properties, names)],
    build: [build],
    reporting: [pluginsAt("reporting")]
  };
}

// src/builds/maven/execution.ts
import { isAbsolute as isAbsolute6, join as join36 } from "node:path";
import { pathToFileURL as pathToFileURL5 } from "node:url";

// src/builds/maven/jars.ts
import { join as join35 } from "node:path";
var NEWEST_PLUGIN = "3.6.0";
var NOT_AT_RUN_TIME = /test|provided/;
var DEFAULTS2 = [
  { plugin: "3.2.0", checkstyle: "9.3" },
  { plugin: "3.1.1", checkstyle: "8.29" },
  { plugin: "3.1.0", checkstyle: "8.19" },
  { plugin: "3.0.0", checkstyle: "6.18" },
  { plugin: "2.17", checkstyle: "6.11.2" },
  { plugin: "2.16", checkstyle: "6.2" },
  { plugin: "0.0", checkstyle: "6.1.1" }
];
function classPathOf2(plugin, origin, modules, noteUncertainty) {
  const resolved2 = plugin.model.effective?.classPath;
  if (resolved2) {
    if (resolved2.problem)
      noteUncertainty("classpath", `Maven could not fetch the jars for ${origin}: ${resolved2.problem}.`);
    const own2 = resolved2.modules.length > 0 ? modules().filter(({ pom }) => resolved2.modules.includes(pom.file)) : [];
    return withModules(own2, resolved2.jars);
  }
  const own = [];
  const coordinates = [];
  for (const [artifact, version2] of plugin.dependencies) {
    if (artifact === CHECKSTYLE_ARTIFACT) continue;
    const coordinate = `${artifact}:${version2}`;
    const module = modules().find((each) => coordinateOf(each) === coordinate);
    if (module) own.push(module);
    else if (isCoordinate(coordinate)) coordinates.push(coordinate);
    else
      noteUncertainty("classpath", `${origin} gives the plugin ${coordinate}, which has no exact version.`);
  }
  return { ...withModules(own, coordinates), needsJars: coordinates.length > 0 || own.some(needsLibraries) };
}
var coordinateOf = (model) => model.fill("${project.groupId}:${project.artifactId}:${project.version}");
function withModules(modules, jars) {
  const folders = modules.flatMap((model) => [
    ...resourceFolders(model, "main"),
    join35(model.pom.folder, "target/classes")
  ]);
  return {
    classpath: [...folders.filter(isFolder), ...jars],
    classpathModules: modules.map(({ pom }) => pom.folder)
  };
}
var artifactOf = (dependency) => `${textAt(dependency, "groupId")}:${textAt(dependency, "artifactId")}`;
function needsLibraries({ pom }) {
  return all(pom.xml, "dependencies/dependency").some(
    (each) => artifactOf(each) !== CHECKSTYLE_ARTIFACT && !NOT_AT_RUN_TIME.test(textAt(each, "scope") ?? "")
  );
}
function versionOf4(plugin, origin, noteUncertainty) {
  const uncertain = (about) => noteUncertainty("checkstyleVersion", about);
  const stated = plugin.dependencies.get(CHECKSTYLE_ARTIFACT);
  const byDefault = `the default of the plugin in ${origin}`;
  const known4 = plugin.model.effective?.classPath?.release ?? stated;
  if (known4 !== void 0) {
    if (isVersion(known4)) return { value: known4, origin: stated === void 0 ? byDefault : origin };
    uncertain(`${origin} gives Checkstyle's version as "${known4}", which is no release.`);
    return void 0;
  }
  const { version: version2 = NEWEST_PLUGIN } = plugin;
  if (!isVersion(version2) || !isAtLeast(NEWEST_PLUGIN, version2))
    uncertain(`It is not known which Checkstyle maven-checkstyle-plugin ${version2} (${origin}) brings.`);
  const value = DEFAULTS2.find((each) => !isVersion(version2) || isAtLeast(version2, each.plugin))?.checkstyle;
  return value ? { value, origin: byDefault } : void 0;
}

// src/builds/maven/verdict.ts
var CHECKS = String.raw`com\.puppycrawl\.tools\.checkstyle\.checks`;
function failingSeverityOf2(plugin) {
  if (!plugin.isOn("failOnViolation", true)) return plugin.isOn("failsOnError", false) ? "error" : "never";
  return SEVERITIES.find((severity) => severity === plugin.parameter("violationSeverity")) ?? "error";
}
function ignoredChecksPattern(entries) {
  return entries.length > 0 ? entries.map(patternOf).join("|") : void 0;
}
function patternOf(entry) {
  const name = escapeRegExp(entry);
  const isCheck = /^[A-Z]/.test(entry);
  if (isCheck) return String.raw`(.*\.)?${name}(Check)?`;
  if (entry === "extension") return `(?!${CHECKS}).*`;
  if (entry === "misc") return classesIn(CHECKS);
  const isPackage = entry.includes(".");
  return classesIn(isPackage ? name : String.raw`${CHECKS}\.${name}`);
}
var classesIn = (packagePattern) => String.raw`${packagePattern}\.[^.]+`;

// src/builds/maven/execution.ts
var INLINE_HEADER = `<?xml version="1.0"?><!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">`;
var PATH_AFTER_PROPERTY = /^\$\{[^}]+\}[/\\]([^$]+)$/;
function executionOf3(plugin, repository, modules) {
  const { model } = plugin;
  const [uncertainties, noteUncertainty] = collectUncertainties();
  const origin = portablePath(repository.root, model.pom.file);
  const classPath = classPathOf2(plugin, origin, modules, noteUncertainty);
  const context = {
    plugin,
    repository,
    origin,
    classpath: classPath.classpath,
    noteUncertainty
  };
  const suppressions = locate(context, "suppressionsLocation", "suppressions");
  const header2 = locate(context, "headerLocation", "properties") ?? findResource(context, "LICENSE.txt");
  const suppressionsKey = plugin.parameter("suppressionsFileExpression") ?? "checkstyle.suppressions.file";
  const encoding = plugin.parameter("encoding") ?? plugin.parameter("inputEncoding");
  const execution = {
    origin,
    folder: model.top,
    ...configOf3(context),
    version: versionOf4(plugin, origin, noteUncertainty),
    suppressions,
    propertiesFile: locate(context, "propertiesLocation", "propertiesFile"),
    properties: {
      "checkstyle.cache.file": "unused",
      ...expansionOf(context),
      ...header2 ? { "checkstyle.header.file": header2 } : {},
      ...suppressions ? { [suppressionsKey]: suppressions } : {}
    },
    ...classPath,
    charset: encoding?.includes("${") ? void 0 : encoding,
    ignoredChecks: ignoredChecksPattern(plugin.listParameter("violationIgnore") ?? []),
    runsIgnoredModules: !plugin.isOn("omitIgnoredModules", false),
    failsAt: failingSeverityOf2(plugin),
    ...mavenSources(plugin, modules, origin, noteUncertainty)
  };
  const ofModule = uncertaintiesOf(model, repository.root, plugin.dependencies.has(CHECKSTYLE_ARTIFACT));
  return { ...execution, uncertainties: [...uncertainties, ...ofModule] };
}
function findResource({ plugin: { model }, repository, classpath }, location) {
  const folders = [
    ...classpath.filter(isAbsolute6),
    ...withParents(model.pom).map(({ folder }) => folder),
    model.top
  ];
  return repository.find(location, folders) ?? repository.find(location.replace(/^[/\\]+/, ""), folders);
}
function locate(context, parameter, option) {
  const value = context.plugin.parameter(parameter);
  if (!value) return void 0;
  if (!value.includes("${")) return findResource(context, value) ?? value;
  context.noteUncertainty(option, `${context.origin} sets ${parameter} to ${value}, which no POM defines.`);
  return likelyPath(context, value);
}
function likelyPath({ plugin, repository }, value) {
  const rest = PATH_AFTER_PROPERTY.exec(value)?.[1];
  return rest && repository.find(rest, foldersUp(plugin.model.pom.folder, repository.root));
}
function expansionOf(context) {
  const { plugin, origin, noteUncertainty } = context;
  const pairs = parseProperties(plugin.parameter("propertyExpansion")?.replaceAll("\\", "\\\\") ?? "");
  const known4 = Object.entries(pairs).flatMap(([key2, value]) => {
    if (!value.includes("${")) return [[key2, value]];
    noteUncertainty("properties", `${origin} sets ${key2} to ${value}, which no POM defines.`);
    const likely = likelyPath(context, value);
    return likely ? [[key2, likely]] : [];
  });
  return Object.fromEntries(known4);
}
function configOf3(context) {
  const { plugin, repository, origin, classpath, noteUncertainty } = context;
  const { model } = plugin;
  const inline = inlineConfigOf(context);
  if (inline) return { config: inline };
  const configHint = plugin.parameter("configLocation");
  if (!configHint) return model.unseenParent ? {} : { config: defaultConfigOf(context) };
  const location = locate(context, "configLocation", "config");
  if (!location) return { configHint };
  const file = !isUrl(location) && isAbsolute6(location) && repository.has(location) ? location : void 0;
  const value = locateConfig(location, file, repository.root);
  const isGenerated = pathBelow(join36(model.pom.folder, "target"), location) !== void 0 || location.startsWith("target/");
  if (isCustomResource(value) && classpath.length === 0 && (isGenerated || model.unseenParent)) {
    noteUncertainty(
      "config",
      `${origin} takes its rules from ${value.name}, which is not in the repository.`
    );
    return { configHint };
  }
  return { config: { value, origin } };
}
function inlineConfigOf({ plugin, repository }) {
  const rules = plugin.parameter("checkstyleRules")?.trim();
  if (!rules) return void 0;
  const text = (plugin.parameter("checkstyleRulesHeader") ?? INLINE_HEADER) + rules;
  const { pom } = plugin.model;
  const { file } = withParents(pom).find(({ xml }) => mentions(xml, "checkstyleRules")) ?? pom;
  const value = { name: "the inline checkstyleRules", location: pathToFileURL5(file).href, text, file };
  return { value, origin: portablePath(repository.root, file) };
}
function defaultConfigOf(context) {
  const own = findResource(context, "sun_checks.xml");
  const value = own ? configAt(own, context.repository.root) : builtInConfig("sun");
  return { value, origin: `the default of the plugin in ${context.origin}` };
}

// src/builds/maven/model.ts
import { join as join37 } from "node:path";
var BASEDIR2 = /^((project|pom)\.)?basedir$/;
var OF_PARENT = /^project\.parent\.(?!version|groupId|artifactId|relativePath)/;
var TOP_FOLDER = /^(user\.dir|(session|project)\.(executionRoot|top)Directory)$/;
var PROJECT_FOLDER2 = /^(maven\.multiModuleProjectDirectory|(session|project)\.rootDirectory)$/;
var PLACEHOLDER4 = /\$\{([^}]+)\}/g;
var FIELD_OF_PROJECT = /^(?:project|pom)\.(.+)$/;
var FIELDS_FROM_PARENT = ["version", "groupId"];
var MAX_NESTING2 = 20;
var HARMLESS_PARENTS = [
  "org.springframework.boot:spring-boot-starter-parent",
  "org.sonatype.oss:oss-parent"
];
var TOP_FOLDER_GOALS = [
  { plugin: "directory-maven-plugin", goal: "highest-basedir", parameter: "property" },
  { plugin: "directory-maven-plugin", goal: "execution-root", parameter: "property" },
  { plugin: "build-helper-maven-plugin", goal: "rootlocation", parameter: "rootLocationProperty" }
];
var Model = class _Model {
  constructor(pom, top, effective) {
    this.pom = pom;
    this.top = top;
    this.effective = effective;
    this.invocation = invocationFor(pom);
    this.parts = effective ? [{ xml: effective.xml, pom, activity: "active" }] : partsOf(pom, this.invocation);
  }
  pom;
  top;
  effective;
  parts;
  invocation;
  uncertainProfiles = /* @__PURE__ */ new Set();
  /** The properties into which a plugin puts the top folder. */
  setToTop = lazy(
    () => TOP_FOLDER_GOALS.flatMap(
      ({ plugin, goal, parameter }) => this.executions(plugin, goal).flatMap(
        ({ configurations }) => configurations.map((each) => textAt(each, parameter))
      )
    )
  );
  /** The coordinates of a parent whose content is unknown. */
  get unseenParent() {
    const parent = this.effective ? void 0 : withParents(this.pom).at(-1)?.remoteParent;
    return HARMLESS_PARENTS.some((id) => parent?.startsWith(`${id}:`)) ? void 0 : parent;
  }
  /** What the parts that are in effect hold, strongest first. */
  select(find) {
    return this.parts.flatMap((part) => {
      const found = find(part);
      if (found.length > 0 && !isCertain(part.activity)) this.uncertainProfiles.add(idOf3(part));
      return isInEffect(part) ? found : [];
    });
  }
  /** A plugin's declarations below a path such as `build`, strongest first. */
  declarations(path, artifact) {
    return this.select((part) => declarationsIn(part, path, artifact, this.pom));
  }
  /** The executions of a plugin that run a goal. One that is only managed has none. */
  executions(artifact, goal) {
    const mentionsGoal = ({ xml }) => all(xml, "build").some((build) => mentions(build, goal));
    if (!this.parts.some(mentionsGoal)) return [];
    const declared = this.declarations("build", artifact);
    const managed = declared.length > 0 ? this.declarations("build/pluginManagement", artifact) : [];
    return executionsIn([...declared, ...managed]).filter(({ goals }) => goals.includes(goal));
  }
  /** A property's value, before its own placeholders are filled in. */
  property(name) {
    const { pom } = this;
    if (BASEDIR2.test(name)) return pom.folder;
    if (OF_PARENT.test(name))
      return pom.parent && new _Model(pom.parent, this.top).property(name.replace(".parent", ""));
    if (TOP_FOLDER.test(name)) return this.top;
    if (PROJECT_FOLDER2.test(name)) return projectFolderOf(this.top, pom.root);
    const stated = this.invocation.properties.get(name) ?? this.declaredProperty(name) ?? this.field(name);
    if (stated !== void 0) return stated;
    return this.setToTop().includes(name) ? this.top : void 0;
  }
  /** Fills in `${…}`, and leaves those that only a running build knows. */
  fill(text, depth = 0) {
    return text.replace(PLACEHOLDER4, (placeholder, name) => {
      const value = depth < MAX_NESTING2 ? this.property(name) : void 0;
      return value === void 0 ? placeholder : this.fill(value, depth + 1);
    });
  }
  declaredProperty(name) {
    const values = this.select(({ xml }) => all(all(xml, "properties")[0], name));
    return values.find((value) => typeof value === "string");
  }
  /** The element that a name such as `project.build.directory` refers to. */
  field(name) {
    const path = FIELD_OF_PROJECT.exec(name)?.[1]?.replaceAll(".", "/");
    if (!path) return void 0;
    const conventions = {
      "build/directory": join37(this.pom.folder, "target"),
      "build/sourceDirectory": join37(this.pom.folder, "src/main/java"),
      "build/testSourceDirectory": join37(this.pom.folder, "src/test/java")
    };
    const paths = FIELDS_FROM_PARENT.includes(path) ? [path, `parent/${path}`] : [path];
    const [stated] = this.select(({ xml }) => paths.flatMap((each) => textAt(xml, each) ?? []));
    return stated ?? conventions[path];
  }
};

// src/builds/maven/plugin.ts
var USER_PROPERTIES = {
  configLocation: ["checkstyle.config.location"],
  suppressionsLocation: ["checkstyle.suppressions.location"],
  suppressionsFileExpression: ["checkstyle.suppression.expression"],
  headerLocation: ["checkstyle.header.file"],
  propertiesLocation: ["checkstyle.properties.location"],
  includes: ["checkstyle.includes"],
  excludes: ["checkstyle.excludes"],
  resourceIncludes: ["checkstyle.resourceIncludes"],
  resourceExcludes: ["checkstyle.resourceExcludes"],
  includeResources: ["checkstyle.includeResources"],
  includeTestResources: ["checkstyle.includeTestResources"],
  inputEncoding: ["encoding", "project.build.sourceEncoding"],
  skip: ["checkstyle.skip"],
  violationIgnore: ["checkstyle.violation.ignore"],
  violationSeverity: ["checkstyle.violationSeverity"],
  failOnViolation: ["checkstyle.failOnViolation"]
};
var AGGREGATE = "checkstyle-aggregate";
function runsGoalByName({ pom }) {
  return pom.ciCommands().some((command) => command.namesGoal) || withParents(pom).some(({ xml }) => namesGoal(textAt(xml, "build/defaultGoal") ?? ""));
}
function pluginUseOf(model) {
  const declared = model.declarations("build", CHECKSTYLE_PLUGIN);
  const managed = model.declarations("build/pluginManagement", CHECKSTYLE_PLUGIN);
  const reporting = declared.length === 0 ? model.declarations("reporting", CHECKSTYLE_PLUGIN) : [];
  const declarations = [...declared, ...managed, ...reporting];
  if (declarations.length === 0 && !model.property("checkstyle.config.location")) return void 0;
  const kind = declared.length > 0 ? "declared" : "managed";
  return { kind, executions: checkingExecutions(model, declarations, kind) };
}
function needsUnbinding(model) {
  const [declared, managed] = ["build", "build/pluginManagement"].map(
    (path) => model.declarations(path, PLUGINS.mavenArtifact)
  );
  return declared.length > 0 && ![...declared, ...managed].some((each) => textAt(each, "extensions") === "true");
}
function checkingExecutions(model, declarations, kind) {
  const executions = executionsIn(declarations);
  const statedPhaseOf = ({ phase = "verify" }) => beforeReplacement(model.fill(phase));
  const mayBePhase = (phase) => isPhase(phase) || phase.includes("${");
  const isStatedBound = (each) => mayBePhase(statedPhaseOf(each));
  const areReplaced = !executions.some(isStatedBound) && needsUnbinding(model);
  const phaseOf = (each) => areReplaced ? "verify" : statedPhaseOf(each);
  const isBound = (each) => mayBePhase(phaseOf(each));
  const running = (goal) => executions.filter((each) => isBound(each) && each.goals.includes(goal)).map(
    (each) => new MavenPlugin(model, declarations, each.configurations, { goal, phase: phaseOf(each) })
  );
  const checks = running("check");
  const reports = [...running("checkstyle"), ...model.pom.folder === model.top ? running(AGGREGATE) : []];
  const inLifecycle = [
    ...checks,
    ...reports.filter((each) => checks.length === 0 || each.isOn("failsOnError", false))
  ];
  const configurations = executions.find(({ id }) => id === "default-cli")?.configurations;
  const isUnbound = executions.length > 0 && !executions.some(isBound) && !runsGoalByName(model);
  const byName = new MavenPlugin(model, declarations, configurations ?? configurationsIn(declarations), {
    goal: "check",
    isUnbound
  });
  if (inLifecycle.length === 0 || kind === "managed" && byName.namesRules) return [byName];
  return byName.namesRules && runsGoalByName(model) ? [...inLifecycle, byName] : inLifecycle;
}
var MavenPlugin = class {
  constructor(model, declarations, configurations, binding) {
    this.model = model;
    this.declarations = declarations;
    this.configurations = configurations;
    this.binding = binding;
  }
  model;
  declarations;
  configurations;
  binding;
  get isOff() {
    return this.binding.isUnbound === true || this.isOn("skip", false);
  }
  /** It checks the sources of every module of the build. */
  get isAggregate() {
    return this.binding.goal === AGGREGATE;
  }
  get namesRules() {
    return Boolean(this.parameter("configLocation") ?? this.parameter("checkstyleRules"));
  }
  parameter(name) {
    const value = this.configurations.map((configuration) => textAt(configuration, name)).find(Boolean) ?? USER_PROPERTIES[name]?.map((property) => this.model.property(property)).find(Boolean);
    return this.model.fill(value ?? "") || void 0;
  }
  /** A switch that refers to a property which nobody sets keeps its default. */
  isOn(name, byDefault) {
    const value = this.parameter(name);
    return value === void 0 || value.includes("${") ? byDefault : value.toLowerCase() === "true";
  }
  /** A parameter that holds elements, or text with commas. */
  listParameter(name) {
    const elements = elementsAt(this.configurations, name);
    const items = elements?.map((element) => this.model.fill(`${element}`)) ?? this.parameter(name)?.split(",");
    return items?.map((item) => item.trim()).filter(Boolean);
  }
  get version() {
    const version2 = this.declarations.map((plugin) => textAt(plugin, "version")).find(Boolean);
    return version2 && this.model.fill(version2);
  }
  /** By `group:artifact`, the version and then any classifier. */
  get dependencies() {
    const declared = this.declarations.toReversed().flatMap((plugin) => all(plugin, "dependencies/dependency"));
    const joined2 = (dependency, parts) => this.model.fill(parts.flatMap((part) => textAt(dependency, part) ?? []).join(":"));
    return new Map(
      declared.map((each) => [
        joined2(each, ["groupId", "artifactId"]),
        joined2(each, ["version", "classifier"])
      ])
    );
  }
};

// src/builds/maven/maven.ts
function mavenReader(repository, changed) {
  const { root } = repository;
  const read2 = pomReader(repository);
  const reactors = memoized((top) => reactorOf(top, read2));
  const chainIn = memoized((folder) => {
    const above = folder.length <= root.length ? [] : chainIn(dirname18(folder));
    if (!isFile(join38(folder, "pom.xml"))) return above;
    const pom = read2(join38(folder, "pom.xml"));
    const nearest = above[0];
    const top = above.at(-1);
    if (!nearest || !top) return [pom];
    if (modulesOf2(nearest).includes(pom.file) || reactors(top).includes(pom)) return [pom, ...above];
    if (portablePath(nearest.folder, folder).startsWith("src/")) return above;
    return withParents(pom).some((parent) => above.includes(parent)) ? [pom, ...above] : [pom];
  });
  const pomsAbove = (file) => chainIn(dirname18(file));
  const addedModules = changed.filter((file) => basename8(file) === "pom.xml" && !isFile(file)).map(dirname18);
  const buildAt = memoized((top) => {
    const layout = { repository, top, reactor: () => reactors(top), pomsAbove, addedModules };
    const allModules = async () => {
      const poms = (await repository.files()).filter((path) => basename8(path) === "pom.xml");
      const chains = poms.map((path) => pomsAbove(join38(root, path))).filter((chain) => chain.at(-1) === top);
      return unique([...reactors(top), ...chains.flat()]);
    };
    return {
      tool: "Maven",
      folder: top.folder,
      ...mavenBuild(layout),
      async ask(files, tools) {
        const needed = unique(files.flatMap(pomsAbove));
        const modules = unique([...await allModules(), ...needed]);
        return mavenBuild(layout, await effectivePoms(top, modules, needed, tools));
      }
    };
  });
  return (file) => {
    const top = pomsAbove(file).at(-1);
    return top && buildAt(top);
  };
}
function mavenBuild({ repository, top, reactor, pomsAbove, addedModules }, facts) {
  const effective = new Map(facts?.modules.map((module) => [module.file, module]));
  const modelOf = memoized((pom) => new Model(pom, top.folder, effective.get(pom.file)));
  const modules = lazy(() => reactor().map(modelOf));
  const useOf = memoized((pom) => {
    const use = pluginUseOf(modelOf(pom));
    if (use?.kind !== "managed" || use.executions.some(({ namesRules }) => namesRules)) return use;
    const isInOwnPoms = pluginUseOf(new Model(pom, top.folder)) !== void 0;
    return isInOwnPoms ? use : void 0;
  });
  const isRunning = (pom) => useOf(pom)?.executions.some(({ isOff }) => !isOff);
  const needsDeclaration = lazy(
    () => !runsGoalByName(modelOf(top)) && reactor().some((pom) => useOf(pom)?.kind === "declared" && isRunning(pom))
  );
  const runsAnywhere = lazy(() => reactor().some(isRunning));
  const pluginExecutionsOf = (pom, use) => use.executions.map((plugin) => {
    const isSkipped = plugin.isOff && runsAnywhere();
    const isLeftOut = isSkipped || use.kind === "managed" && needsDeclaration();
    const execution = executionOf3(plugin, repository, modules);
    return {
      ...execution,
      covers: (file) => !isLeftOut && execution.covers(asInKnownModule(file, pomsAbove(file), addedModules)),
      excludes: (file) => isSkipped ? pomsAbove(file)[0] === pom : execution.excludes?.(file) === true
    };
  });
  const failureFor = (pom, origin) => {
    if (!facts || effective.has(pom.file)) return void 0;
    const problem = facts.problems.find((each) => each.includes(pom.file)) ?? facts.problems[0];
    return `Maven could not read ${origin}: ${problem}.`;
  };
  const executionsOf2 = memoized((pom) => {
    const use = useOf(pom);
    const origin = portablePath(repository.root, pom.file);
    const executions = use ? pluginExecutionsOf(pom, use) : [];
    const uncertainties = use ? [] : uncertaintiesOf(modelOf(pom), repository.root);
    const wrapper = wrappingPluginOf(modelOf(pom));
    if (wrapper) {
      const about = `${origin} runs Checkstyle inside ${wrapper}, which has rules and checks of its own.`;
      uncertainties.unshift({ about, options: ["config"] });
    }
    if (uncertainties.length > 0)
      executions.push({
        ...uncertainExecution(origin, top.folder, uncertainties),
        hasOwnRules: wrapper !== void 0
      });
    const artifactSources = () => artifactSourcesOf(new Model(pom, top.folder));
    return executions.map((each) => ({ ...each, artifactSources, toolFailure: failureFor(pom, origin) }));
  });
  return {
    // A module above may scan this one's sources. It counts only if it is seen to have the plugin.
    executionsAround: (file) => pomsAbove(file).flatMap((pom, i3) => i3 === 0 || useOf(pom) ? executionsOf2(pom) : []),
    allExecutions: lazy(() => reactor().flatMap(executionsOf2)),
    usesCheckstyle: async () => reactor().some(useOf)
  };
}
function asInKnownModule(file, [known4], added) {
  if (!known4 || added.length === 0) return file;
  const module = foldersUp(dirname18(file), known4.folder).find((folder) => added.includes(folder));
  return module ? join38(known4.folder, relative3(module, file)) : file;
}

// src/rules/affected.ts
import { join as join39 } from "node:path";

// src/rules/advice/suggestion.ts
var RulesUnknown = class extends UserError {
  constructor(reasons, candidates2, inWorkflow) {
    const explanation = [
      "Cannot tell which Checkstyle rules apply, so nothing was checked.",
      ...reasons
    ].join("\n");
    const [config] = candidates2;
    const advice = config ? [`If ${config} holds the rules, name it:`, ...linesToPaste({ config }, inWorkflow)] : [
      "Only you can say where the rules are. Set `config` to their file or URL, or to a resource with its jar in `classpath`. To use Google's rules in their place:",
      ...linesToPaste({ config: "google" }, inWorkflow)
    ];
    super([explanation, ...advice].join("\n"));
    this.candidates = candidates2;
    this.explanation = explanation;
  }
  candidates;
  /** The message without its advice. */
  explanation;
};
function linesToPaste(suggestion, inWorkflow) {
  return (inWorkflow ? workflowLines(suggestion) : [commandLine(suggestion)]).map((line) => `  ${line}`);
}
var pairsOf = ({ properties = {} }) => Object.entries(properties).map(([name, value]) => `${name}=${value}`);
function workflowLines(suggestion) {
  const { config, checkstyleVersion, classpath } = suggestion;
  return withLines({
    config,
    "checkstyle-version": checkstyleVersion,
    properties: pairsOf(suggestion),
    classpath
  });
}
function commandLine(suggestion) {
  const { config, checkstyleVersion, classpath = [] } = suggestion;
  const words2 = [
    ...config ? ["--config", config] : [],
    ...checkstyleVersion ? ["--checkstyle-version", checkstyleVersion] : [],
    ...pairsOf(suggestion).flatMap((pair) => ["--property", pair]),
    ...classpath.flatMap((entry) => ["--classpath", entry])
  ];
  return ["diff-checkstyle", ...words2.map(shellWord)].join(" ");
}

// src/rules/affected.ts
var NOT_SETTINGS = /\.(java|kt|scala|groovy|md|adoc|rst|html|css|[jt]sx?|ya?ml|json|sql|png|jpe?g|gif|svg)$/i;
var JAVA_SOURCE = /(^|\/)src\/.*\.java$/;
var isRuleXml = (text) => isConfiguration(text) || isSuppressions(text) || isImportControl(text);
var RuleEdits = class {
  constructor(edits, repository) {
    this.edits = edits;
    this.repository = repository;
    this.files = touchedBy(edits).filter(({ path }) => !JAVA_SOURCE.test(path));
  }
  edits;
  repository;
  files;
  /** The files that were configurations at the base. Reading them may take requests, so it waits until it matters. */
  formerConfigurations = lazy(async () => {
    const files = this.edits.files.filter(({ basePath }) => basePath && mayBeConfiguration(basePath));
    const bases = files.length > 0 ? (await this.edits.read(files)).map((each) => versionsIn(each)?.base) : [];
    return files.filter((_, i3) => bases[i3] && isConfiguration(decodeXml(bases[i3])));
  });
  /** One Java file of each folder, by which to find the project's rule sets. If there is none, one is made up. */
  async representatives() {
    if (this.files.length === 0) return [];
    const sources = (await this.repository.files()).filter((path) => path.endsWith(".java"));
    const paths = sources.length > 0 ? uniqueBy(sources, folderOf) : ["src/main/java/First.java"];
    return paths.map((path) => ({ path, deleted: false }));
  }
  /** A test for the files of the builds in which the change edits what looks like rules, whatever reading them shows. */
  suspects(readers) {
    const { root } = this.repository;
    const looksLikeRules = (file) => pathsOf2(file).some((path) => isBuildFile(path) || hasUsualName(path)) || file.path.endsWith(".xml") && isRuleXml(smallTextOf(join39(root, file.path)));
    const buildsAt = ({ path }) => buildsOf(join39(root, path), readers);
    const buildsOfEdits = this.files.filter(looksLikeRules).map(buildsAt);
    if (buildsOfEdits.some((builds) => builds.length === 0)) return () => true;
    const edited2 = new Set(buildsOfEdits.flat());
    return (file) => edited2.size > 0 && buildsAt(file).some((build) => edited2.has(build));
  }
  mayBreak(ruleSet) {
    const editsSetUp = this.files.flatMap(pathsOf2).some((path) => isBuildFile(path) || hasUsualName(path));
    return editsSetUp && !isDefault(ruleSet) || this.areReadBy(ruleSet);
  }
  areReadBy(ruleSet) {
    const config = ruleSet.config.value;
    const isOpaque = config.text === void 0 && (isUrl(config.location) || isCustomResource(config));
    if (isOpaque && this.files.some(({ path }) => !NOT_SETTINGS.test(path) && !isBuildFile(path)))
      return true;
    return touchedBy(this.edits).some(isReadBy(ruleSet, this.repository.root));
  }
  /** Of the failures to find the representatives' rules, those that the change may have caused. */
  async causedAmong({ errors }) {
    if (errors.length === 0) return [];
    const paths = this.files.flatMap(pathsOf2);
    if (paths.some(hasUsualName) || (await this.formerConfigurations()).length > 0) return errors;
    const removes = ({ path, basePath = path, deleted }) => deleted || basePath !== path;
    const mayBreak = paths.some(isBuildFile) || this.files.some(removes) || Boolean(this.edits.pointers?.length);
    return mayBreak ? errors.filter((error) => !(error instanceof RulesUnknown)) : [];
  }
};

// src/rules/grouping.ts
import { extname, join as join40 } from "node:path";
var FilesByRuleSet = class _FilesByRuleSet {
  constructor(sources) {
    this.sources = sources;
    this.hasInclude = sources.settings.include.length > 0;
    this.configOption = configFromOption(sources);
  }
  sources;
  /** By their identity. */
  ruleSets = /* @__PURE__ */ new Map();
  /** Java files that the build does not check. */
  exempt = [];
  /** Other files that the build does not check, though the rules name their extension. */
  otherExempt = [];
  /** By their message. */
  notes = /* @__PURE__ */ new Map();
  /** For files whose rules could not be found or read. */
  errors = [];
  withoutRules = [];
  /** Like `otherExempt`, but with no proof that a build leaves them out. */
  leftOutByDefault = [];
  /** The executions that have merged into each rule set, by its identity. */
  membersOf = memoized(() => []);
  ruleSetOf = memoized((execution) => this.makeRuleSet(execution));
  isApplicable = memoized((execution) => this.canApply(execution));
  extensionsOf = memoized((config) => fileExtensionsIn(textOf(config)));
  warn = (message, options = []) => void this.notes.set(message, { message, options });
  configOption;
  /** `include` has the last word on which files are checked. */
  hasInclude;
  static async of(files, sources) {
    const grouped = new _FilesByRuleSet(sources);
    for (const file of files) {
      await grouped.add(file).catch((error) => {
        if (!(error instanceof UserError)) throw error;
        grouped.errors.push(error);
      });
    }
    const { withoutRules, leftOutByDefault } = grouped;
    if (withoutRules.length > 0) {
      const about = `Not checked, for want of known rules: ${some(withoutRules)}.`;
      grouped.warn(warningFor({ about, options: ["config"] }), ["config"]);
    }
    if (leftOutByDefault.length > 0) {
      grouped.warn(
        `Not checked, though the rules name their extension: ${some(leftOutByDefault)}. Set \`include\` to all the files to check, or list these in \`exclude\`.`
      );
    }
    return grouped;
  }
  async add(file) {
    const { repository, named, areRepresentatives } = this.sources;
    const absolute = join40(repository.root, file.path);
    const around = await this.executionsAround(file.path, absolute);
    const needsProof = !this.hasInclude && !areRepresentatives;
    const doubts = needsProof ? doubtsAboutLeavingOut(absolute, around) : [];
    const toolFailures = around.flatMap(({ toolFailure }) => toolFailure ?? []);
    const isInDoubt = doubts.length > 0 && toolFailures.length > 0 && file.path.endsWith(".java");
    const mustBeChecked = this.hasInclude || isInDoubt;
    const covering = preferringRegular(coveringOf(absolute, around));
    const chosen = covering.length === 0 && mustBeChecked ? around.slice(0, 1) : covering;
    const guesses = [...chosen.length > 0 ? openUncertainties(around, named) : [], ...doubts];
    const neededTool = guesses.length > 0 || chosen.some(({ needsJars }) => needsJars);
    if (neededTool) for (const failure of toolFailures) this.warn(failure);
    for (const guess of guesses) this.warn(warningFor(guess), guess.options);
    if (chosen.length > 0) await this.addToRuleSets(file, chosen);
    else if (!file.deleted && doubts.length === 0) this.noteLeftOut(file.path, around);
  }
  /** An execution that is not understood and cannot be applied is skipped, provided that a better known one applies. */
  async addToRuleSets(file, executions) {
    const isUnderstood = (execution) => execution.config !== void 0 && openUncertainties([execution], this.sources.named).length === 0;
    const hasKnownRules = !this.configOption && executions.some(({ config }) => config);
    const hasUnderstood = hasKnownRules && executions.some(isUnderstood);
    for (const execution of executions) {
      const isBehindUnderstood = hasUnderstood && !isUnderstood(execution);
      const isBehindKnown = hasKnownRules && !execution.config;
      if ((isBehindUnderstood || isBehindKnown) && !await this.isApplicable(execution)) {
        this.warn(`The rules of ${execution.origin} are not known well enough, so only the others apply.`);
        continue;
      }
      const { files } = await this.ruleSetOf(execution);
      if (files.at(-1) !== file) files.push(file);
    }
  }
  async canApply(execution) {
    const { config, configHint, properties } = execution;
    if (!config && !configHint) return false;
    const { needsJars, placeholders } = namedRules(this.sources.settings, config?.value);
    if (needsJars || placeholders.some((name) => !Object.hasOwn(properties, name))) return false;
    try {
      await this.ruleSetOf(execution);
      return true;
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  }
  noteLeftOut(path, around) {
    const { executionsByFile, repository } = this.sources;
    if (path.endsWith(".java")) {
      this.exempt.push(path);
      return;
    }
    const configs = around.flatMap(({ config }) => (this.configOption ?? config)?.value ?? []);
    const extension = extname(path).slice(1);
    const rulesNameExtension = configs.some((config) => this.extensionsOf(config).includes(extension));
    if (!rulesNameExtension || isBuildFile(path) || hasUsualName(path)) return;
    if (executionsByFile.has(join40(repository.root, path))) this.otherExempt.push(path);
    else this.leftOutByDefault.push(path);
  }
  async executionsAround(path, absolute) {
    const known4 = this.sources.executionsByFile.get(absolute);
    if (known4 && (known4.length > 0 || !this.hasInclude)) return known4;
    const needsRules = this.hasInclude || path.endsWith(".java");
    const execution = await this.sources.fallback.executionFor(absolute, needsRules);
    if (!execution && path.endsWith(".properties")) this.withoutRules.push(path);
    return execution ? [execution] : [];
  }
  async makeRuleSet(execution) {
    const { repository, workingDirectory, fallback, allows } = this.sources;
    const config = this.configOption ?? execution.config ?? await fallback.configFor(execution);
    const context = { ...this.sources, warn: this.warn };
    const folder = this.configOption ? workingDirectory : execution.folder;
    const rules = await rulesOf(execution, config, folder, context);
    const identity = identityOf(rules);
    const members = this.membersOf(identity);
    members.push(execution);
    const covers = (path) => allows(path) && (this.hasInclude || members.some((each) => each.covers(join40(repository.root, path))));
    const ruleSet = this.ruleSets.get(identity) ?? { ...rules, files: [], covers };
    this.ruleSets.set(identity, ruleSet);
    return ruleSet;
  }
};
function preferringRegular(executions) {
  const regular = executions.filter(({ isOnRequest }) => !isOnRequest);
  return regular.length > 0 ? regular : executions;
}

// src/rules/search/fallback.ts
import { dirname as dirname19, extname as extname2, join as join41 } from "node:path";
var TRANSLATION_CHECK = /Translation(Check)?$/;
var Fallback = class {
  constructor(search, context, inWorkflow) {
    this.search = search;
    this.context = context;
    this.inWorkflow = inWorkflow;
  }
  search;
  context;
  inWorkflow;
  executions = /* @__PURE__ */ new Map();
  foundFor = memoized(async (folder) => {
    const config = configFromOption(this.context);
    return config ? { config } : this.search.forFolder(folder);
  });
  /** For a file that no build has a say on. Unless it `needsRules`, it gets nothing rather than a guess or an error. */
  async executionFor(file, needsRules) {
    const found = await this.foundFor(dirname19(file));
    const isCertain2 = "config" in found && !found.warning;
    if (!needsRules && !isCertain2) return void 0;
    if (!("config" in found)) throw this.failure([], found);
    const { config, folder = this.context.workingDirectory, warning } = found;
    const key2 = `${config.value.location} ${folder}`;
    const execution = this.executions.get(key2) ?? {
      ...uncertainExecution(config.origin, folder, warning ? [{ about: warning, options: ["config"] }] : []),
      config,
      covers: defaultCoverage(config.value)
    };
    this.executions.set(key2, execution);
    return execution;
  }
  /** For an execution whose own rules could not be found. Its uncertainties already warn that these are a guess. */
  async configFor(execution) {
    const { configHint = "", defaultConfig, folder, uncertainties, toolFailure, hasOwnRules } = execution;
    const { repository } = this.context;
    if (defaultConfig && repository.has(defaultConfig))
      return { value: configAt(defaultConfig, repository.root), origin: "Gradle's default" };
    const mayBeUnrelated = toolFailure !== void 0 && !execution.hasCheckstylePlugin;
    const mustBeNamed = mayBeUnrelated || hasOwnRules === true;
    const found = await this.search.among(configHint, folder, mustBeNamed);
    if ("config" in found) return found.config;
    const reasons = [
      ...uncertainties.filter(({ options }) => options.includes("config")).map(({ about }) => about),
      ...toolFailure ? [toolFailure] : [],
      ...repository.absent.missingSubmodules.slice(0, 1).map(({ cure }) => cure)
    ];
    throw this.failure(reasons, found);
  }
  failure(reasons, { problem, candidates: candidates2 }) {
    const { workingDirectory, repository } = this.context;
    const paths = candidates2.map((path) => portablePath(workingDirectory, join41(repository.root, path)));
    return new RulesUnknown(unique([...reasons, problem]), paths, this.inWorkflow);
  }
};
function defaultCoverage(config) {
  const extensions = ["java", "properties", ...fileExtensionsIn(textOf(config), TRANSLATION_CHECK)];
  return (path) => extensions.includes(extname2(path).slice(1));
}

// src/rules/selection.ts
import { existsSync as existsSync9, realpathSync as realpathSync7 } from "node:fs";
import { isAbsolute as isAbsolute7, join as join42, posix as posix4 } from "node:path";

// src/options/working-directory.ts
var import_picomatch3 = __toESM(require_picomatch(), 1);
import { existsSync as existsSync8, realpathSync as realpathSync6 } from "node:fs";
import { posix as posix3, resolve as resolve21 } from "node:path";
function namesWorkingDirectory({ workingDirectory }) {
  return posix3.normalize(`${workingDirectory}/`) !== "./";
}
function workingDirectoryOf({ workingDirectory }, start2) {
  const folder = resolve21(start2, workingDirectory.replaceAll("\\", "/"));
  if (isFolder(folder)) return realpathSync6.native(folder);
  throw new UserError(`The \`working-directory\` "${workingDirectory}" is not a folder. Check its path.`);
}
function withPathsFrom(folder, options) {
  const absoluteIfThere = (path) => {
    const { base } = import_picomatch3.default.scan(path);
    return base && existsSync8(resolve21(folder, base)) ? resolve21(folder, path) : path;
  };
  const { classpath, properties } = options;
  const moved = { ...options };
  for (const key2 of ["config", "propertiesFile", "suppressions"])
    if (options[key2]) moved[key2] = absoluteIfThere(options[key2]);
  if (classpath) moved.classpath = classpath.map(absoluteIfThere);
  if (properties) {
    const moveValue = (text) => text.includes("/") ? absoluteIfThere(text) : text;
    moved.properties = Object.fromEntries(
      Object.entries(properties).map(([key2, text]) => [key2, moveValue(text)])
    );
  }
  return moved;
}

// src/rules/selection.ts
function selectFiles(changed, settings, folders) {
  const { root, workingDirectory } = folders;
  const prefix = portablePath(root, workingDirectory);
  const isNarrowed = prefix !== "" && namesWorkingDirectory(settings);
  const matcherOf2 = (globs) => {
    const matches = globMatcher(globs);
    return (path) => matches(path) || matches(posix4.relative(`/${prefix}`, `/${path}`));
  };
  const include = settings.include.map((glob) => inRepository(glob, folders) ?? refuse(glob, root));
  const exclude = settings.exclude.map((glob) => inRepository(glob, folders) ?? glob);
  const included = include.length > 0 ? matcherOf2(include) : () => true;
  const excluded = exclude.length > 0 ? matcherOf2(exclude) : () => false;
  const allows = (path) => (!isNarrowed || path.startsWith(`${prefix}/`)) && included(path) && !excluded(path);
  return { allows, files: changed.filter(({ path }) => allows(path)) };
}
function inRepository(glob, { root, workingDirectory }) {
  if (!isAbsolute7(glob)) return glob;
  const names = withSlashes(glob).split("/");
  const start2 = (length) => names.slice(0, length).join("/");
  const isInProject = (length) => [root, workingDirectory].some((folder) => existsSync9(join42(folder, start2(length))));
  for (let length = 2; length <= names.length && existsSync9(start2(length)); length++) {
    const below = pathBelow(root, realpathSync7.native(start2(length)));
    if (below === void 0) continue;
    if (isInProject(length)) return glob;
    const path = posix4.join(below, ...names.slice(length));
    return path === "." ? "**" : `/${path}`;
  }
  const leadsElsewhere = existsSync9(start2(Math.min(names.length, 3))) && !isInProject(2);
  return leadsElsewhere ? void 0 : glob;
}
function refuse(glob, root) {
  throw new UserError(
    `The \`include\` "${glob}" lies outside the repository ${root}. Name a path inside it.`
  );
}

// src/rules/find.ts
var NO_EDITS = { files: [], read: async () => [] };
var MODULE_BUILD_FILE = /[\\/](pom\.xml|(build|settings)\.gradle(\.kts)?)$/;
async function findRuleSets(query, host) {
  const { root, settings, workingDirectory } = query;
  const repository = await RepositoryFiles.open(root);
  const context = { ...query, repository };
  const absolute = ({ path }) => join43(root, path);
  const readers = settings.build === "ignore" ? [] : [mavenReader(repository, query.files.map(absolute)), gradleReader(repository)];
  const { allows, files } = selectFiles(query.files, settings, query);
  requireSettingsFile(query, repository);
  if (readers.length > 0) requireBuildFiles(files.map(absolute), repository);
  const edits = new RuleEdits(query.edits ?? NO_EDITS, repository);
  const search = new ConfigSearch(repository, workingDirectory, readers, edits.formerConfigurations);
  const fallback = new Fallback(search, context, Boolean(host.env.GITHUB_ACTIONS));
  const named = namedRules(settings, configFromOption(context)?.value);
  const group = async (own2, representatives2, tools2) => {
    const builds = { repository, readers, named, tools: tools2, host };
    const executionsByFile = await findExecutions(own2.map(absolute), representatives2.map(absolute), builds);
    const sources = { ...context, executionsByFile, named, fallback, allows };
    const represented2 = await FilesByRuleSet.of(representatives2, { ...sources, areRepresentatives: true });
    return { own: await FilesByRuleSet.of(own2, sources), represented: represented2 };
  };
  const everyFolder = (await edits.representatives()).filter(({ path }) => allows(path));
  const { represented: byReading } = await group([], everyFolder);
  const reading = [...byReading.ruleSets.values()].filter((ruleSet) => edits.areReadBy(ruleSet));
  const underAffected = new Set(reading.flatMap((ruleSet) => ruleSet.files));
  const hasLostInput = (await edits.causedAmong(byReading)).length > 0;
  const isSuspect = edits.suspects(readers);
  const representatives = everyFolder.filter(
    (file) => isSuspect(file) || underAffected.has(file) || hasLostInput
  );
  const mayAsk = query.isTrusted && settings.build !== "read";
  const tools = mayAsk ? new BuildTools(root, settings, host, query.answers) : void 0;
  const { own, represented } = await group(files, representatives, tools);
  const error = own.errors[0] ?? (await edits.causedAmong(represented))[0];
  if (error) throw error;
  const affected = new Map([...represented.ruleSets].filter(([, ruleSet]) => edits.mayBreak(ruleSet)));
  const covering = [...own.ruleSets].map(([identity, each]) => ({ ...each, isChanged: affected.has(identity) })).sort((a2, b) => b.files.length - a2.files.length);
  const onlyLoaded = [...affected].filter(([identity]) => !own.ruleSets.has(identity)).map(([, each]) => ({ ...each, files: [], isChanged: true }));
  const saysMore = onlyLoaded.length > 0 || covering.length === 0 && represented.errors.length > 0;
  const notes = [...own.notes.values(), ...saysMore ? represented.notes.values() : []];
  for (const { message } of notes) host.warn(message);
  report(own, host);
  return { ruleSets: [...covering, ...onlyLoaded], exempt: own.exempt, notes };
}
function report({ otherExempt, ruleSets }, host) {
  if (otherExempt.length > 0) {
    host.info(
      `The rules name the extension of ${some(otherExempt)}, but the build is not seen to check such files there; to choose the files yourself, set \`include\`.`
    );
  }
  for (const { config, version: version2, files } of ruleSets.values()) {
    const rules = `${config.value.name} (${config.origin}), with Checkstyle ${version2.value} (${version2.origin})`;
    host.debug(
      `${rules}, covers ${count(files.length, "file")}: ${files.map(({ path }) => path).join(", ")}`
    );
  }
}
function requireBuildFiles(files, { root, absent }) {
  for (const [file, { cure }] of absent.stored) {
    if (MODULE_BUILD_FILE.test(file) && files.some((each) => pathBelow(dirname20(file), each)))
      throw new UserError(`${portablePath(root, file)} is not on disk, so the build cannot be read. ${cure}`);
  }
}
function requireSettingsFile({ settingsFile }, { root, absent }) {
  const missing = settingsFile && absent.stored.get(settingsFile.path);
  if (missing)
    throw new UserError(`${portablePath(root, settingsFile.path)} is not on disk. ${missing.cure}`);
}

// src/judge/rule-change/other-paths.ts
function ruleSetsFor(paths, project, host, root = project.root) {
  const workingDirectory = join44(root, portablePath(project.root, project.workingDirectory));
  const files = unique(paths).map((path) => ({ path, deleted: false }));
  return findRuleSets({ ...project, root, workingDirectory, files }, quiet(host, "info", "warn"));
}
function isInVanishedModule(path, root) {
  const name = moduleOf(path);
  if (!name) return false;
  const module = join44(root, name);
  return !namesIn(module).some(isBuildFile) && !holdsFile(join44(module, "src"));
}
function holdsFile(folder) {
  return namesIn(folder).some((name) => isFile(join44(folder, name)) || holdsFile(join44(folder, name)));
}
function withPathsFrom2({ settings, workingDirectory, change }, root) {
  const moved = (name) => {
    const file = name && resolve22(workingDirectory, name);
    if (!file || !isFile(file)) return name;
    const below = pathBelow(change.root, file);
    return below === void 0 ? file : join44(root, below);
  };
  const { config, propertiesFile, suppressions } = settings;
  return {
    ...settings,
    config: moved(config),
    propertiesFile: moved(propertiesFile),
    suppressions: moved(suppressions)
  };
}

// src/judge/rule-change/build-comparison.ts
async function hasOtherSetUp(edited2, sides, paths, host) {
  if (edited2.buildFiles.length === 0 && !edited2.ruleFiles.some(decidesSetUp)) return false;
  const head = await readBuild(paths, sides.head.query, sides.head.tree(), host);
  const base = await readBuild(paths, sides.base.query, sides.base.tree(), host);
  if (head.description !== base.description) return true;
  const isSure = head.isSure && base.isSure;
  return !isSure && edited2.buildFiles.some((file) => editsCheckstylePassage(file) || editsProperties(file));
}
function decidesSetUp({ path, basePath, deleted }) {
  return deleted || basePath !== path || path.endsWith(".properties") || isSettingsFile(path);
}
async function readBuild(paths, query, root, host) {
  const build = query.settings.build === "ignore" ? "ignore" : "read";
  const reading = { ...query, settings: { ...withPathsFrom2(query, root), build } };
  const withoutRoot = (text) => text.replaceAll(basename9(root), "");
  try {
    const { ruleSets, notes } = await ruleSetsFor(paths, reading, hostWith(host, { debug() {
    } }), root);
    return { description: withoutRoot(ruleSets.map(describe5).sort().join("\n")), isSure: notes.length === 0 };
  } catch (error) {
    if (error instanceof UserError) return { description: withoutRoot(error.message), isSure: false };
    throw error;
  }
}
function describe5({ files, ...rules }) {
  const { value } = rules.config;
  const config = { ...rules.config, value: value.file ? { ...value, text: void 0 } : value };
  return identityOf({ ...rules, config }) + files.map(({ path }) => path).join("\0");
}

// src/judge/rule-change/partial-copy.ts
import {
  copyFileSync as copyFileSync4,
  existsSync as existsSync10,
  mkdirSync as mkdirSync6,
  readlinkSync as readlinkSync2,
  realpathSync as realpathSync8,
  rmSync as rmSync3,
  symlinkSync,
  writeFileSync as writeFileSync13
} from "node:fs";
import { dirname as dirname21, join as join45 } from "node:path";
var PartialCopy = class {
  constructor(checkout) {
    this.checkout = checkout;
  }
  checkout;
  root = realpathSync8.native(makeScratch());
  placed = /* @__PURE__ */ new Set();
  /** Copies files from the checkout, except those that have been copied, written or removed here already. */
  copy(paths) {
    for (const path of paths) {
      const original = join45(this.checkout, path);
      if (!this.placed.has(path) && isFile(original)) copyFileSync4(original, this.prepare(path));
    }
    return this;
  }
  undo(files) {
    for (const { path } of files) rmSync3(this.prepare(path), { force: true });
    for (const { basePath, before } of files)
      if (basePath && before) writeFileSync13(this.prepare(basePath), before);
  }
  /** A build needs its source folders, but not what is in them. */
  addEmpty(paths) {
    for (const path of paths)
      if (!this.placed.has(path) && isContained(path)) writeFileSync13(this.prepare(path), "");
  }
  /** Repeats the checkout's links to folders. Call it last, so that nothing is written through one. */
  link(paths) {
    for (const path of paths) {
      const original = join45(this.checkout, path);
      if (!this.placed.has(path) && isLink(original) && !existsSync10(join45(this.root, path)))
        symlinkSync(readlinkSync2(original), this.prepare(path), "junction");
    }
  }
  [Symbol.dispose]() {
    removeScratch(this.root);
  }
  /** Makes the folder for a path, marks the path as placed, and returns where it lies in this tree. */
  prepare(path) {
    this.placed.add(path);
    const file = join45(this.root, path);
    mkdirSync6(dirname21(file), { recursive: true });
    return file;
  }
};

// src/judge/rule-change/both-sides.ts
var SETTINGS_FILE4 = /\.(xml|properties)$/i;
var RESOURCE_KINDS = ["resources", "res", "webapp"];
var isReadForSetUp = (path) => isBuildFile(path) || hasUsualName(path) || SETTINGS_FILE4.test(path) && !RESOURCE_KINDS.some((kind) => sourceFolderOf(path, kind)) && !isTestData(path);
async function findRuleChange(edited2, loaded, tree, query, host) {
  var _stack = [];
  try {
    const { root } = query.change;
    const repository = await RepositoryFiles.open(root);
    const checkout = await repository.files();
    const { paths, basePaths } = concernedPaths(checkout, loaded, query);
    const atBase = { ...query, settings: await formerSettings(edited2.ruleFiles, query) };
    const inputs = loaded.flatMap((ruleSet) => ruleSet.inputs).flatMap((file) => pathBelow(root, file) || []);
    const setUpFiles = [...checkout.filter(isReadForSetUp), ...inputs];
    const allEdited = [...edited2.ruleFiles, ...edited2.buildFiles];
    tree.copy(setUpFiles);
    tree.undo(allEdited);
    const headTree = __using(_stack, new PartialCopy(root));
    const sides = {
      base: { query: atBase, tree: () => tree.root },
      head: { query, tree: () => headTree.copy(setUpFiles).root }
    };
    const isSetUpOtherwise = await hasOtherSetUp(edited2, sides, basePaths, host);
    if (!isSetUpOtherwise && edited2.ruleFiles.length === 0) return void 0;
    const asAtBase = (ruleSet) => ({
      ...ruleSet,
      ...readingFrom(tree, allEdited, ruleSet, root)
    });
    if (!isSetUpOtherwise) {
      const formerPaths = basePaths.filter((path) => !isInVanishedModule(path, root));
      const { ruleSets: ruleSets2, exempt: exempt2 } = await ruleSetsFor([...paths, ...formerPaths], query, host);
      return { paths, head: ruleSets2, base: ruleSets2.map(asAtBase), exemptAtBase: exempt2 };
    }
    host.debug(
      "The change edits how Checkstyle is set up, so the rules of the base are found in a copy of it."
    );
    const { ruleSets: head } = await ruleSetsFor(paths, query, host);
    tree.copy(checkout);
    tree.addEmpty(basePaths);
    tree.link(checkout);
    const inTree = { ...atBase, settings: withPathsFrom2(atBase, tree.root) };
    const addsRules = edited2.ruleFiles.some(
      ({ path, before }) => !before && isConfigOf(head, join46(root, path))
    );
    const { ruleSets, exempt } = await ruleSetsFor(basePaths, inTree, host, tree.root).catch((error) => {
      if (error instanceof UserError && addsRules) return { ruleSets: [], exempt: [] };
      throw error;
    });
    const own = ruleSets.filter((ruleSet) => !isDefault(ruleSet));
    const base = own.map((ruleSet) => asAtBase(movedTo(root, ruleSet, tree.root)));
    return { paths, head, base, exemptAtBase: exempt };
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    __callDispose(_stack, _error, _hasError);
  }
}
async function formerSettings(edited2, { root, settings, settingsFile }) {
  const file = edited2.find(({ path }) => join46(root, path) === settingsFile?.path);
  if (!file || !settingsFile) return settings;
  return settingsFile.settingsWith(file.basePath === file.path ? file.before : void 0);
}
function concernedPaths(checkout, loaded, { change, settings }) {
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const removed = new Set(change.files.flatMap(({ basePath }) => basePath ?? []));
  const untouched = settings.uncovered === "ignore" ? [] : checkout.filter((path) => !removed.has(path) && !changed.has(path));
  const present = change.files.filter(({ deleted }) => !deleted).map(({ path }) => path);
  const paths = [...present, ...untouched].filter(isConcernedBy(loaded, change.root));
  return {
    paths,
    basePaths: paths.flatMap((path) => changed.has(path) ? changed.get(path)?.basePath ?? [] : path)
  };
}
function isConcernedBy(ruleSets, root) {
  const prefixes = unique(ruleSets.map(({ folder }) => portablePath(root, folder)));
  const isBelow = (path) => prefixes.some((prefix) => prefix === "" || path.startsWith(`${prefix}/`));
  return (path) => path.endsWith(".java") && isBelow(path) || ruleSets.some(({ covers }) => covers(path));
}
function isConfigOf(ruleSets, file) {
  return ruleSets.some(({ config }) => config.value.file === file);
}
function movedTo(root, ruleSet, treeRoot) {
  const moved = (text2) => text2.replaceAll(treeRoot, () => root);
  const { config, properties, suppressions, classpath, folder } = ruleSet;
  const { file, text } = config.value;
  return {
    ...ruleSet,
    folder: isFolder(moved(folder)) ? moved(folder) : root,
    config: { ...config, value: { ...config.value, file: file && moved(file), text: text && moved(text) } },
    properties: Object.fromEntries(Object.entries(properties).map(([key2, value]) => [key2, moved(value)])),
    suppressions: suppressions && moved(suppressions),
    classpath: classpath.map(moved)
  };
}
function readingFrom(tree, edited2, { config, copies, classpath, folder, inputs }, root) {
  const including = inputs.filter(hasEntities).flatMap((file) => pathBelow(root, file) || []);
  const paths = unique([...edited2.flatMap(pathsOf2), ...including]);
  const configPath = config.value.file && pathBelow(root, config.value.file);
  const configCopy = configPath && join46(tree.root, configPath);
  const editedEntries = classpath.flatMap((entry) => pathBelow(root, resolve23(folder, entry)) ?? []).filter((entry) => paths.some((path) => path === entry || path.startsWith(`${entry}/`)));
  return {
    config: configCopy && isFile(configCopy) ? { ...config, value: withText(config.value, configCopy) } : config,
    copies: {
      ...copies,
      ...Object.fromEntries(paths.map((path) => [join46(root, path), join46(tree.root, path)]))
    },
    classpath: [...editedEntries.map((entry) => join46(tree.root, entry)), ...classpath]
  };
}

// src/judge/rule-change/edited-files.ts
import { readFileSync as readFileSync19, realpathSync as realpathSync9 } from "node:fs";
import { basename as basename10, dirname as dirname22, join as join47, resolve as resolve24 } from "node:path";
async function readEditedFiles(change, files) {
  const contained = files.filter(({ path, basePath = path }) => isContained(path) && isContained(basePath));
  const readings = await change.read(contained);
  return contained.flatMap((file, i3) => {
    const reading = readings[i3] ?? NOT_A_FILE;
    if (reading === NOT_A_FILE || "problem" in reading) return [];
    const { base, head } = reading;
    if (file.basePath !== void 0 && !base) return [];
    const onDisk = join47(change.root, file.path);
    if (!isFile(onDisk)) return head ? [] : [{ ...file, before: base, after: void 0 }];
    const after = readFileSync19(onDisk);
    if (head && isSameText(head, after)) return [{ ...file, before: base, after }];
    if (!base || !head || isSameText(base, after)) return [];
    const before = withoutEdits(after, base, head);
    return before ? [{ ...file, before, after }] : [];
  });
}
function withoutEdits(bytes, base, head) {
  const undo = structuredPatch("", "", comparableText(head), comparableText(base), "", "", { context: 1 });
  const text = applyPatch(comparableText(bytes), undo);
  return text === false ? void 0 : Buffer.from(text, "latin1");
}
async function editedBehindPointers(change, inputs, edited2) {
  const { root, pointers = [] } = change;
  const beforeAt = new Map(edited2.map(({ path, before }) => [join47(root, path), before]));
  const behind = inputs.filter(isFile).map(async (file) => {
    const path = pathBelow(root, file);
    const real = realpathSync9.native(file);
    const pointer = pointers.find((each) => isPointerTo(join47(root, each.path), file));
    if (!path || beforeAt.has(file) || !pointer && !beforeAt.has(real)) return [];
    const before = pointer ? await formerContent(join47(root, pointer.path), await pointer.former(), file) : beforeAt.get(real);
    return [{ path, basePath: before && path, deleted: false, before, after: readFileSync19(file) }];
  });
  return (await Promise.all(behind)).flat();
}
var isPointerTo = (pointer, file) => pointer === file ? isLink(pointer) : pathBelow(pointer, file) !== void 0;
async function formerContent(pointer, former, file) {
  const below = portablePath(pointer, file);
  if (isLink(pointer)) {
    const target = resolve24(dirname22(pointer), former, below);
    return isFile(target) ? readFileSync19(target) : void 0;
  }
  const name = `${former}:${below}`;
  const objects = await Git.detached(pointer).objects([former, name]);
  if (objects.has(former)) return objects.get(name);
  throw new UserError(
    `The submodule ${basename10(pointer)} lacks its former commit; fetch it with its history.`
  );
}
var comparableText = (bytes) => bytes.toString("latin1").replaceAll("\r\n", "\n");
var isSameText = (a2, b) => comparableText(a2) === comparableText(b);

// src/judge/rule-change/module-differences.ts
var SUPPRESSOR = /(Filter|Holder)$/;
var CUSTOM_NAME = /^(?!com\.puppycrawl\.).*\./;
var EITHER_SLASH2 = /[\\/]/;
var WITHOUT_EFFECT = ["cacheFile", "haltOnException"];
var RuleDifferences = class {
  /** `editedPaths` are the rule files that the change edits. */
  constructor(editedPaths) {
    this.editedPaths = editedPaths;
  }
  editedPaths;
  summariesOf = memoized(summarise);
  /** A test for the checks that the head turns on or sets otherwise than any of the base's rule sets does. */
  newChecks(head, base) {
    const added = this.addedTo(base, head);
    return ({ check, moduleId }) => added.some(({ name, id }) => shortName(name) === check && id === moduleId);
  }
  /** Whether the head's modules can find something that the base's did not. */
  mayBeStricter(head, base) {
    if (this.addedTo(base, head).some(({ name }) => !SUPPRESSOR.test(name))) return true;
    const kept = new Set(this.summariesOf(head).map(({ signature }) => signature));
    const removed = base.flatMap((checker) => this.summariesOf(checker)).filter(({ signature }) => !kept.has(signature));
    return removed.some(({ name }) => SUPPRESSOR.test(name) || CUSTOM_NAME.test(name));
  }
  addedTo(base, head) {
    const known4 = new Set(
      base.flatMap((checker) => this.summariesOf(checker)).map(({ signature }) => signature)
    );
    const hasEditedHeader = ({ headerFiles }) => this.editedPaths.some((path) => headerFiles.includes(nameOf(path)));
    return this.summariesOf(head).filter((module) => !known4.has(module.signature) || hasEditedHeader(module));
  }
};
function summarise({ modules, version: version2, ruleSet }) {
  const { classpath, charset, failsAt, ignoredChecks, suppressions } = ruleSet;
  const isFolder2 = (entry) => !entry.endsWith(".jar") && EITHER_SLASH2.test(entry);
  const jars = classpath.filter((entry) => !isFolder2(entry));
  const leavesOf = ({ name, properties, children }, inherited) => {
    const all2 = { ...inherited, ...properties };
    if (children.length > 0) return children.flatMap((child) => leavesOf(child, all2));
    const entries = Object.entries(all2).filter(([key2]) => !WITHOUT_EFFECT.includes(key2));
    entries.sort(([a2], [b]) => compareText(a2, b));
    const signature = JSON.stringify([shortName(name), entries, version2, jars, charset, failsAt]);
    return [{ name, id: properties.id, signature, headerFiles: all2.headerFile ?? all2.headerFiles ?? "" }];
  };
  const ofBuild = [suppressions, ignoredChecks].flatMap(
    (value) => value ? [{ name: "SuppressionFilter", id: void 0, signature: value, headerFiles: "" }] : []
  );
  return [...leavesOf(modules, {}), ...ofBuild];
}

// src/judge/rule-change/withdrawn-suppressions.ts
var SPACE_BETWEEN_TAGS = /(?<=^|>)\s+(?=<|$)/g;
var FIRST_ELEMENT = /<([a-z][\w-]*)/i;
var MAY_DIFFER_IN_JAVASCRIPT = /(?<!\[)\^|\(\?(?!:)|[*+?}]\+|&&|\[[^\]]*\[|\\[^\W_dwsDWS]/;
var bareXmlOf = (bytes) => withoutComments(decodeXml(bytes)).replace(SPACE_BETWEEN_TAGS, "");
function changesMeaning({ path, basePath, before, after }) {
  if (!before || !after || basePath !== path) return true;
  if (before.equals(after)) return false;
  return !path.endsWith(".xml") || bareXmlOf(before) !== bareXmlOf(after);
}
var EVERY_FILE = () => true;
var NO_FILE = () => false;
function mayUncoverIn({ path, before, after }) {
  const oldXml = before ? bareXmlOf(before) : "";
  const newXml = after ? bareXmlOf(after) : "";
  const rootElement = FIRST_ELEMENT.exec(before ? oldXml : newXml)?.[1];
  if (rootElement === "module" || path.endsWith(".properties")) return NO_FILE;
  const hasEntities2 = oldXml.includes("<!ENTITY") || newXml.includes("<!ENTITY");
  if (rootElement !== "suppressions" || hasEntities2) return EVERY_FILE;
  const kept = new Set(suppressionsIn(newXml).map(entryIdOf));
  const withdrawn = suppressionsIn(oldXml).filter((entry) => !kept.has(entryIdOf(entry)));
  const tests = withdrawn.map(({ properties }) => filesTest(properties.files));
  return (file) => tests.some((applies) => applies(file));
}
function filesTest(pattern = "") {
  if (MAY_DIFFER_IN_JAVASCRIPT.test(pattern)) return EVERY_FILE;
  try {
    const expression = new RegExp(pattern);
    return (file) => expression.test(file) || expression.test(file.replaceAll("\\", "/"));
  } catch {
    return EVERY_FILE;
  }
}

// src/judge/rule-change/base-rules.ts
var SAME_RULES = { formerRulesOf: () => void 0, [Symbol.dispose]() {
} };
var SAME_RULES_MESSAGE = "The change to the build leaves the rules as they were.";
var noCheckIsNew = () => false;
async function findBaseRules(query, checkstyle, host) {
  const { settings } = query;
  const checksBase = checkstyle.checkers.some(
    ({ modules }) => policiesFor(settings, modules).all.some(comparesSides)
  );
  const areNeeded = checksBase || settings.uncovered !== "ignore" || settings.silenced !== "ignore";
  if (checkstyle.checkers.length === 0 || !areNeeded) return SAME_RULES;
  try {
    const afterEdits = await afterEditedRules(query, checkstyle, host);
    if (afterEdits) return afterEdits;
    return checksBase ? await afterMoves(query, checkstyle, host) : SAME_RULES;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    host.warn(
      `The rules of the base could not be loaded, so both sides are judged by the head's, and nothing is listed as uncovered. Run \`debt\` to see all old violations. The cause: ${error.message.split("\n")[0]}`
    );
    return SAME_RULES;
  }
}
async function editedFilesOf(change, checkers) {
  const tests = checkers.map(({ ruleSet, inputs: inputs2 }) => isReadBy(ruleSet, change.root, inputs2));
  const isRuleFile = (file) => !isBuildFile(file.path) && (hasUsualName(file.path) || tests.some((isRead) => isRead(file)));
  const candidates2 = change.files.filter((file) => isBuildFile(file.path) || isRuleFile(file));
  const direct = candidates2.length > 0 ? await readEditedFiles(change, candidates2) : [];
  const inputs = unique(checkers.flatMap((checker) => checker.inputs));
  const edited2 = [...direct, ...await editedBehindPointers(change, inputs, direct)].filter(changesMeaning);
  return { ruleFiles: edited2.filter(isRuleFile), buildFiles: edited2.filter((file) => !isRuleFile(file)) };
}
async function afterEditedRules(query, checkstyle, host) {
  const { change } = query;
  const { ruleFiles, buildFiles } = await editedFilesOf(change, checkstyle.checkers);
  const inUse = checkstyle.checkers.flatMap(({ ruleSet, inputs }) => [
    ruleSet.version.value,
    ruleSet.config.value.location,
    ...ruleSet.classpath,
    ...inputs,
    ...Object.values(ruleSet.properties)
  ]).join(" ");
  if (ruleFiles.length === 0 && buildFiles.every((file) => isRoutineEdit(file, inUse))) {
    if (buildFiles.length > 0) host.debug(SAME_RULES_MESSAGE);
    return void 0;
  }
  const tree = new PartialCopy(change.root);
  const baseRules = await loadFrom(tree, { ruleFiles, buildFiles }, query, checkstyle, host).catch(
    (error) => {
      tree[Symbol.dispose]();
      throw error;
    }
  );
  if (baseRules) return baseRules;
  host.debug(SAME_RULES_MESSAGE);
  tree[Symbol.dispose]();
  return void 0;
}
async function loadFrom(tree, edited2, query, checkstyle, host) {
  const { change } = query;
  const { ruleFiles } = edited2;
  const loaded = checkstyle.checkers.map(({ ruleSet, inputs }) => ({ ...ruleSet, inputs }));
  const found = await findRuleChange(edited2, loaded, tree, query, host);
  if (!found) return void 0;
  const baseCheckers = await checkstyle.loadMore(found.base);
  const checkersAt = checkersByPath(baseCheckers);
  const differences = new RuleDifferences(ruleFiles.map(({ path }) => path));
  const concerned = new Set(found.paths);
  const exempt = new Set(found.exemptAtBase);
  const formerRulesOf = ({ path, basePath }) => {
    if (basePath === void 0 || !concerned.has(path)) return void 0;
    const checkers = checkersAt(basePath);
    const seemsUnchecked = checkers.length === 0 && !exempt.has(basePath);
    if (seemsUnchecked && isInVanishedModule(basePath, change.root)) return void 0;
    const comparedWith = (head) => {
      if (basePath !== path) return baseCheckers;
      if (checkers.length > 0) return checkers;
      return baseCheckers.filter(({ ruleSet }) => ruleSet.folder === head.ruleSet.folder);
    };
    return { checkers, newChecksOf: (head) => differences.newChecks(head, comparedWith(head)) };
  };
  const ruleChange = {
    paths: found.paths,
    head: found.head,
    editedFiles: ruleFiles,
    differences,
    baseCheckers
  };
  return { formerRulesOf, ruleChange, [Symbol.dispose]: () => tree[Symbol.dispose]() };
}
async function afterMoves(query, checkstyle, host) {
  const { root, files } = query.change;
  const moves = files.flatMap(({ path, basePath = path }) => basePath === path ? [] : [{ path, basePath }]).filter(
    ({ path, basePath }) => checkstyle.checkersFor(path).length > 0 && !isInVanishedModule(basePath, root)
  );
  const placeOf2 = (path) => sourceFolderOf(path)?.path ?? folderOf(path);
  const fromElsewhere = new Set(
    moves.filter(({ path, basePath }) => placeOf2(path) !== placeOf2(basePath)).map(({ basePath }) => basePath)
  );
  const checkersAt = await loadRulesFor([...fromElsewhere], query, checkstyle, host);
  const former = /* @__PURE__ */ new Map();
  for (const { path, basePath } of moves) {
    const now = checkstyle.checkersFor(path);
    const before = fromElsewhere.has(basePath) ? checkersAt(basePath) : now.filter(({ ruleSet }) => ruleSet.covers(basePath));
    if (now.every((checker) => before.includes(checker))) continue;
    host.debug(`${path} came from ${basePath}, which is under ${before.length > 0 ? "other" : "no"} rules.`);
    former.set(basePath, { checkers: before, newChecksOf: () => noCheckIsNew });
  }
  return { ...SAME_RULES, formerRulesOf: ({ basePath = "" }) => former.get(basePath) };
}
async function loadRulesFor(paths, query, checkstyle, host) {
  const ruleSets = paths.length > 0 ? (await ruleSetsFor(paths, query, host)).ruleSets : [];
  const load = async (ruleSet) => {
    const running = checkstyle.checkers.find((checker) => areAlike(checker, ruleSet));
    const checkers = running ? [running] : await checkstyle.loadMore([ruleSet]);
    return ruleSet.files.map(({ path }) => ({ path, checkers }));
  };
  const loaded = await Promise.all(ruleSets.map(load));
  const byPath = groupBy(loaded.flat(), ({ path }) => path);
  return (path) => byPath.get(path)?.flatMap(({ checkers }) => checkers) ?? [];
}
function areAlike({ ruleSet, modules }, other) {
  const hasRelativePath = filesNamedIn(modules).some((file) => resolve25(file) !== file);
  const identity = (rules) => {
    const folder = hasRelativePath ? rules.folder : "";
    const withoutItsFiles = { ...rules, files: [], isChanged: false, folder };
    return identityOf(withoutItsFiles);
  };
  return identity(ruleSet) === identity(other);
}

// src/judge/scope/finding.ts
var HeadFile = class {
  constructor(path, source, edits, facts = {}) {
    this.path = path;
    this.source = source;
    this.edits = edits;
    this.encoding = facts.encoding;
    this.checkers = facts.checkers ?? [];
    this.isInChange = facts.isInChange ?? true;
  }
  path;
  source;
  edits;
  /** How its text turns back into its bytes; absent when it would not. */
  encoding;
  /** Those that judged it, and that judge its fixes. */
  checkers;
  /** A file that the change left alone can still be wrong because of it. */
  isInChange;
  loneReturns;
  /** The number that git and GitHub give to one of Checkstyle's lines. */
  gitLine(line) {
    this.loneReturns ??= loneReturnLines(this.source);
    return gitLineOf(Math.max(1, Math.min(line, this.source.lineCount)), this.loneReturns);
  }
};
function findingOf(violation, file, reason) {
  const { kind, severity, line, column, offset, tokenType, message, values } = violation;
  return { kind, severity, line, column, offset, tokenType, message, values, file, reason };
}
function compareFindings(a2, b) {
  return (a2.file === b.file ? 0 : compareText(a2.file.path, b.file.path)) || a2.line - b.line || a2.column - b.column || compareText(a2.kind.check, b.kind.check) || compareText(a2.message, b.message) || compareText(a2.kind.moduleId ?? "", b.kind.moduleId ?? "");
}
function characterColumn({ file, offset, column }) {
  if (column === 0) return void 0;
  const lineStart = offset === 0 ? 0 : file.source.text.lastIndexOf("\n", offset - 1) + 1;
  return offset - lineStart + 1;
}

// src/judge/scope/parents.ts
var identityOf2 = ({ kind, line, column, message }) => [kind.index, line, column, message].join("\0");
function oneForEachFile(scopes) {
  return [...groupBy(scopes, ({ file }) => file.path).values()].map((ofFile) => ofFile.reduce(intersect));
}
function intersect(first, other) {
  const reported = new Set(other.findings.map(identityOf2));
  const rises = new Map(other.worsened.map((finding) => [identityOf2(finding), finding.rise]));
  const isReported = (finding) => reported.has(identityOf2(finding));
  const findings = first.findings.filter(isReported);
  const worsened = [
    ...first.worsened.filter((finding) => isReported(finding) || rises.has(identityOf2(finding))),
    ...first.findings.map((finding) => ({ ...finding, rise: rises.get(identityOf2(finding)) })).filter(({ rise }) => rise)
  ];
  const dropped = first.findings.length + first.worsened.length - findings.length - worsened.length;
  return {
    ...first,
    findings,
    worsened,
    onAddedLines: first.onAddedLines.filter(isReported),
    hidden: first.hidden + dropped,
    // What the other branch fixed came in with it.
    fixed: Math.min(first.fixed, other.fixed),
    removedViolations: first.removedViolations.map((removed) => ({ ...removed, countedAsFixed: false }))
  };
}

// src/judge/scope/removed-violation.ts
function removedViolationOf(violation, source, { countedAsFixed }) {
  return {
    textKey: textKeyOf(violation, source),
    javadocKey: javadocKeyOf(violation, source),
    measure: measureOf(violation),
    countedAsFixed
  };
}
function textKeyOf(violation, source) {
  return keyAt(movableSiteOf(violation, source), violation);
}
function javadocKeyOf(violation, source) {
  const header2 = documentedHeaderOf(violation, source);
  return header2 ? keyAt(header2, violation) : void 0;
}
function keyAt(site, violation) {
  return [faultOf(violation.kind), site, identifyingWordsOf(violation)].join("\0");
}
function riseOf(from, now) {
  const to = measureOf(now);
  return from !== void 0 && to !== void 0 && to > from ? { from, to } : void 0;
}

// src/judge/scope/moves.ts
var MOVE_MATCHERS = [
  {
    name: "on the same text in another file",
    keyOfEarlier: ({ textKey }) => textKey,
    keyOfLater: (finding) => textKeyOf(finding, finding.file.source)
  },
  {
    name: "in the Javadoc of the same declaration in another file",
    keyOfEarlier: ({ javadocKey }) => javadocKey,
    keyOfLater: (finding) => javadocKeyOf(finding, finding.file.source)
  }
];
function joinScopes(all2, fromDeletedFiles, isReported) {
  const everyFile = oneForEachFile(all2);
  const scopes = everyFile.filter(({ file }) => isReported(file.path));
  const removed = [...fromDeletedFiles, ...everyFile.flatMap(({ removedViolations }) => removedViolations)];
  const added = everyFile.flatMap(({ onAddedLines }) => onAddedLines).filter(({ kind }) => !isAboutTheFile(kind));
  const moves = [...matchRanked(removed, added, MOVE_MATCHERS).matches];
  const old = moves.filter(([finding]) => finding.reason === "introduced" && isReported(finding.file.path));
  const oldFindings = new Set(old.map(([finding]) => finding));
  const risen = old.map(([finding, { earlier }]) => ({ ...finding, rise: riseOf(earlier.measure, finding) })).filter(({ rise }) => rise);
  const counted = new Set(scopes.flatMap(({ removedViolations }) => removedViolations));
  const wronglyCountedAsFixed = moves.filter(
    ([, { earlier }]) => earlier.countedAsFixed && counted.has(earlier)
  );
  return {
    findings: scopes.flatMap(({ findings }) => findings).filter((finding) => !oldFindings.has(finding)),
    worsened: [...scopes.flatMap(({ worsened }) => worsened), ...risen],
    hidden: sumOf(scopes, ({ hidden }) => hidden) + old.length - risen.length,
    fixed: sumOf(scopes, ({ fixed }) => fixed) - wronglyCountedAsFixed.length
  };
}

// src/judge/scope/causes.ts
var WORD3 = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
var MAX_MENTIONS = 50;
var COMMENT_OR_BLANK = /^\s*(\/\/|\/\*|\*|$)/;
var QUALIFIER2 = /.*\./;
var FURTHER_THAN_ANY_CODE = 1e9;
var CauseFinder = class {
  constructor(head, base, edits) {
    this.head = head;
    this.edits = edits;
    this.declarations = new Declarations(head.tree, head.source);
    this.sources = { head: head.source, base };
    this.loneReturns = { head: loneReturnLines(head.source), base: base ? loneReturnLines(base) : [] };
    for (const line of edits.flatMap((edit) => this.linesOf(edit))) {
      for (const word of new Set(this.textOf(line).match(WORD3))) {
        const lines = this.mentions.get(word) ?? [];
        this.mentions.set(word, lines);
        lines.push(line);
      }
    }
  }
  head;
  edits;
  declarations;
  sources;
  loneReturns;
  mentions = /* @__PURE__ */ new Map();
  /** A row of violations with no cause of their own, such as members after a misplaced one, shares the first's. */
  shared = /* @__PURE__ */ new Map();
  of(violation) {
    const isAboutLastLine = violation.kind.key.startsWith("noNewlineAt");
    const line = isAboutLastLine ? this.head.source.lineCount : violation.line;
    const within = this.declarations.around(line).find((node) => this.nearestEdit(line, node));
    const naming = this.lineNaming(violation, within);
    if (naming) return this.asCause(naming);
    const earlier = this.shared.get(violation.kind);
    const edit = this.nearestEdit(line, within);
    const isAdjacent = edit && distanceBetween(headSpanOf(edit), spanOf(line)) <= 1;
    if (earlier && earlier.within === within && !isAdjacent) return earlier.cause;
    const lines = edit ? this.linesOf(edit) : [];
    const likeliest = lines.find((each) => this.isCode(each)) ?? lines[0];
    if (!likeliest) return void 0;
    const cause = this.asCause(likeliest);
    this.shared.set(violation.kind, { within, cause });
    return cause;
  }
  /** A changed line with the name that the message is about, such as the last use of an import. */
  lineNaming({ kind, values, line }, within) {
    const isUnusedImport = kind.key === "import.unused";
    const names = values.map((value) => isUnusedImport ? `${value}`.replace(QUALIFIER2, "") : `${value}`);
    const candidates2 = names.flatMap((name) => this.mentions.get(name)?.slice(0, MAX_MENTIONS) ?? []).filter(({ side }) => !isUnusedImport || side === "base").filter(({ edit }) => !within || isInside2(edit, within));
    return minBy(candidates2, (each) => {
      const distance = Math.abs(each.edit.headStart - line);
      return this.isCode(each) ? distance : FURTHER_THAN_ANY_CODE + distance;
    });
  }
  nearestEdit(line, within) {
    const before = lastIndexWhere(this.edits, ({ headStart }) => headStart <= line);
    const neighbours = this.edits.slice(Math.max(before, 0), before + 2).filter((edit) => !within || isInside2(edit, within));
    return minBy(neighbours, (edit) => distanceBetween(headSpanOf(edit), spanOf(line)));
  }
  /** Added lines first. */
  linesOf(edit) {
    const on = (side, first, length) => Array.from({ length }, (_, i3) => ({ side, line: first + i3, edit }));
    return [...on("head", edit.headStart, edit.added), ...on("base", edit.baseStart, edit.removed)];
  }
  isCode(line) {
    return !COMMENT_OR_BLANK.test(this.textOf(line));
  }
  textOf({ side, line }) {
    return this.sources[side]?.line(line) ?? "";
  }
  /** A removed line that has a replacement is shown through that. */
  asCause({ side, line, edit }) {
    if (side === "head" || edit.added === 0) return { side, line: gitLineOf(line, this.loneReturns[side]) };
    const replacement = edit.headStart + Math.min(line - edit.baseStart, edit.added - 1);
    return { side: "head", line: gitLineOf(replacement, this.loneReturns.head) };
  }
};
function isInside2(edit, span) {
  return distanceBetween(headSpanOf(edit), span) === 0 && (edit.added > 0 || edit.headStart > span.first);
}

// src/judge/scope/context.ts
var TYPES = ["CLASS_DEF", "INTERFACE_DEF", "ENUM_DEF"];
var ANCESTOR_TYPES = {
  ArrayTrailingComma: ["ARRAY_INIT"],
  AvoidNestedBlocks: ["SLIST"],
  VariableDeclarationUsageDistance: ["SLIST"],
  DefaultComesLast: ["LITERAL_SWITCH"],
  FallThrough: ["LITERAL_SWITCH"],
  RightCurly: ["LITERAL_TRY", "LITERAL_IF"],
  FinalLocalVariable: ["METHOD_DEF", "CTOR_DEF", "VARIABLE_DEF"],
  EqualsHashCode: ["CLASS_DEF"],
  DeclarationOrder: TYPES,
  InnerTypeLast: [...TYPES, "RECORD_DEF"],
  CommentsIndentation: ["METHOD_DEF", "SLIST", ...TYPES, "RECORD_DEF"]
};
function isInContext(violation, tree, edits, policy) {
  if (violation.kind.walker === void 0) return false;
  if (lastEditUpTo(edits, violation.line)?.headStart === violation.line) return true;
  const span = contextNode(violation, tree, policy);
  if (!span) return false;
  const edit = lastEditUpTo(edits, span.last);
  if (!edit) return false;
  const { first, last } = headSpanOf(edit);
  return contains(span, first) || contains(span, last);
}
function contextNode(violation, tree, policy) {
  const { kind } = violation;
  const stated = policy.contextAncestors?.findLast(({ check }) => isNamedIn([check], kind));
  if (stated || isNamedIn(policy.contextAncestorChecks, kind)) {
    const types = stated ? [stated.type] : ANCESTOR_TYPES[kind.check];
    return [...ancestorsOf(nodeOf(violation, tree))].find(({ type }) => types?.includes(type) ?? true);
  }
  if (isNamedIn(policy.contextParentChecks, kind)) return nodeOf(violation, tree)?.parent;
  return isNamedIn(policy.contextChecks, kind) ? nodeOf(violation, tree) : void 0;
}

// src/judge/scope/matchers.ts
var MAX_ANNOTATION_LINES = 50;
var UNTOUCHED = {
  name: "on the same unchanged line",
  keyOf: (violation, side) => mayHaveOtherDeclaration(violation, side) ? void 0 : samePlaceKey(violation, side)
};
var MATCHERS = [
  {
    name: "on the same declaration, under other annotations",
    keyOf: (violation, side) => unchangedNameKey(violation, side, side.subjectOf(violation))
  },
  { name: "on the same unchanged annotation", keyOf: samePlaceKey },
  {
    name: "at the same place, in other words",
    keyOf: ({ kind, line, column }, side) => isOncePerFile(kind) ? void 0 : key(side.unchangedLine(line), column)
  },
  {
    name: "on the same unchanged line, at another column",
    keyOf: ({ line, message }, side) => key(side.unchangedLine(line), message)
  },
  {
    name: "on the same text, re-indented",
    keyOf: (violation, side) => inEditKey(violation, side, () => key(siteOf(violation, side.source), identifyingWordsOf(violation)))
  },
  // Before the next one, which would take a removed annotation for one that moved.
  {
    name: "on the first line of the same declaration",
    keyOf: (violation, side) => unchangedNameKey(violation, side, side.declarations().startingAt(violation))
  },
  {
    name: "on the same text, moved",
    keyOf: movedKey
  },
  // When a Javadoc comment moves, git takes some of its lines for the equal lines of another.
  {
    name: "in the same Javadoc comment",
    keyOf: (violation, side) => key(javadocOf(violation, side.source), identifyingWordsOf(violation))
  },
  {
    name: "on the same text in the Javadoc of the same declaration",
    keyOf: (violation, side) => key(documentedBy(violation, side), siteOf(violation, side.source), identifyingWordsOf(violation))
  },
  {
    name: "in the Javadoc of the same declaration",
    keyOf: (violation, side) => key(documentedBy(violation, side), identifyingWordsOf(violation))
  },
  {
    name: "on a replaced line that starts the same",
    keyOf: (violation, side) => inEditKey(violation, side, () => key(violation.message, textAround(violation, side.source).before))
  },
  {
    name: "on a replaced line that ends the same",
    keyOf: (violation, side) => inEditKey(violation, side, () => key(violation.message, textAround(violation, side.source).after))
  },
  { name: "on the declaration with the same signature", keyOf: signatureKey },
  {
    name: "among the replaced lines",
    keyOf: (violation, side) => inEditKey(violation, side, () => violation.message)
  },
  {
    name: "among the replaced lines, with other numbers",
    keyOf: (violation, side) => inEditKey(violation, side, () => identifyingWordsOf(violation))
  },
  { name: "elsewhere in the file", keyOf: anywhereKey }
];
function key(...parts) {
  return parts.includes(void 0) ? void 0 : parts.join("\0");
}
function samePlaceKey({ line, column, message }, side) {
  return key(side.unchangedLine(line), column, message);
}
function mayHaveOtherDeclaration(violation, side) {
  const line = side.unchangedLine(violation.line);
  if (line === void 0 || !mayBeAboutDeclaration(violation)) return false;
  const nextEdit = side.edits[lastIndexWhere(side.edits, ({ headStart }) => headStart <= line) + 1];
  const hasEditBelow = nextEdit !== void 0 && nextEdit.headStart - line <= MAX_ANNOTATION_LINES;
  return hasEditBelow && startsWithAnnotation(violation, side.source);
}
function inEditKey({ line }, side, rest) {
  const edit = side.editAt(line);
  return edit ? key(edit.baseStart, rest()) : void 0;
}
function movedKey(violation, side) {
  if (!side.editAt(violation.line)) return void 0;
  return key(movableSiteOf(violation, side.source), identifyingWordsOf(violation));
}
function unchangedNameKey(violation, side, declaration) {
  if (!declaration) return void 0;
  return key(declaration.type, side.unchangedLine(nameLineOf(declaration)), identifyingWordsOf(violation));
}
function signatureKey(violation, side) {
  const declaration = side.declarations().startingAt(violation);
  if (!declaration) return void 0;
  return key(side.declarations().signatureOf(declaration), identifyingWordsOf(violation));
}
function anywhereKey(violation) {
  const { kind } = violation;
  return isOncePerFile(kind) || traitsOf(kind).allowsSome ? identifyingWordsOf(violation) : void 0;
}
function documentedBy(violation, side) {
  const comment = javadocAround(violation, side.source);
  if (!comment) return void 0;
  const declaration = side.declarations().after(comment.end);
  if (!declaration) return void 0;
  const firstLines = [side.source.lineAt(comment.start), nameLineOf(declaration)];
  const mayHaveMoved = firstLines.some((line) => side.editAt(line));
  return mayHaveMoved ? side.declarations().signatureOf(declaration) : void 0;
}

// src/judge/scope/order.ts
var IMPORT = /^\s*import\s/m;
var HOLDS_NO_ITEM = new RegExp("^(\\P{L}*$|\\s*(\\/\\/|\\/\\*|#|\\*(?!\\s*@)))", "u");
function passedOnByDeletion(base, head) {
  return {
    name: "on the removed item before it",
    keyOfEarlier({ kind, line }) {
      const edit = traitsOf(kind).passesOn ? base.editAt(line) : void 0;
      return edit ? `${nextItem(edit.headStart, head.source)}` : void 0;
    },
    keyOfLater: ({ line }) => head.unchangedLine(line)?.toString()
  };
}
function nextItem(from, source) {
  let line = from;
  while (line < source.lineCount && HOLDS_NO_ITEM.test(source.line(line))) line++;
  return line;
}
function addsImport(head) {
  return head.edits.some((edit) => edit.added > 0 && IMPORT.test(head.source.lines(headSpanOf(edit))));
}

// src/judge/scope/side.ts
var Side = class {
  constructor(name, { source, tree }, edits) {
    this.name = name;
    this.edits = edits;
    this.source = source;
    this.declarations = lazy(() => new Declarations(tree, source));
  }
  name;
  edits;
  source;
  /** Made on first use, since that takes decoding the syntax tree. */
  declarations;
  /** The edit that a line is part of. */
  editAt(line) {
    return this.name === "base" ? editRemoving(this.edits, line) : editAdding(this.edits, line);
  }
  /** The head's number for a line, if it is unchanged. */
  unchangedLine(line) {
    if (this.editAt(line)) return void 0;
    return this.name === "base" ? headLineOf(this.edits, line) : line;
  }
  /** The declaration that a violation is about, if it is about one. */
  subjectOf(violation) {
    return mayBeAboutDeclaration(violation) ? this.declarations().startingAt(violation) : void 0;
  }
};

// src/judge/scope/bare-text.ts
var WORD4 = /[\p{L}\p{N}_$]+/gu;
var LINE_BREAK2 = /[\r\n]/;
var ACCESSOR_PREFIX = new RegExp("^(?:get|set|is)(\\p{Lu})", "u");
var LETTER = new RegExp("\\p{L}", "u");
function bareTextOf(declaration, declarations, names) {
  const renamed = [...names, ...names.map(fieldNameOf)];
  const parameters = (childOf(declaration, "PARAMETERS")?.children ?? []).map(
    (each) => declarations.nameOf(each)
  );
  const withoutNames = (text) => text.replace(WORD4, (word) => {
    if (renamed.includes(word)) return "#";
    return parameters.includes(word) ? `#${parameters.indexOf(word)}` : word;
  });
  const body = childOf(declaration, "SLIST") ?? childOf(declaration, "OBJBLOCK");
  const whole = declarations.textBelow(declaration);
  const bodyStart = body ? body.firstOffset - declaration.firstOffset : whole.length;
  const header2 = whole.slice(ownStartOf(declaration) - declaration.firstOffset, bodyStart);
  const lines = withoutNames(whole.slice(bodyStart)).split(LINE_BREAK2);
  return {
    header: squeeze(withoutNames(header2)),
    body: lines.filter((line) => LETTER.test(line)).map(squeeze)
  };
}
function fieldNameOf(name) {
  return name.replace(ACCESSOR_PREFIX, (_, initial) => initial.toLowerCase());
}

// src/judge/scope/renamed-types.ts
function blankingRenamedTypes(base, head) {
  const removed = typesOnlyIn(base, head);
  const added = typesOnlyIn(head, base);
  const names = [
    ...withCounterpart(removed, added).map((type) => base.nameOf(type)),
    ...withCounterpart(added, removed).map((type) => head.nameOf(type))
  ];
  if (names.length === 0) return (text) => text;
  const longestFirst = names.toSorted((a2, b) => b.length - a2.length);
  const anyName = new RegExp(longestFirst.map(escapeRegExp).join("|"), "g");
  return (text) => text.replace(anyName, "");
}
function typesOnlyIn(side, other) {
  const known4 = new Set(other.types.map((type) => other.nameOf(type)));
  return side.types.filter((type) => !known4.has(side.nameOf(type)));
}
function withCounterpart(types, others) {
  const depthOf = (type) => [...ancestorsOf(type)].length;
  const depths = new Set(others.map(depthOf));
  return types.filter((type) => depths.has(depthOf(type)));
}

// src/judge/scope/subjects.ts
var Subjects = class {
  constructor(base, head, isRenamed) {
    this.base = base;
    this.head = head;
    this.isRenamed = isRenamed;
  }
  base;
  head;
  isRenamed;
  blanker = lazy(
    () => blankingRenamedTypes(this.base.declarations(), this.head.declarations())
  );
  /** The file's first type, if it is unrelated to the base's. Git takes short files with one licence for a rename. */
  replacingType = lazy(() => {
    const [before] = this.base.declarations().types;
    const [after] = this.head.declarations().types;
    return before && after && this.areDifferent(before, after) ? after : void 0;
  });
  /** A text that reads the same on both sides, although it names a type that was renamed. */
  withoutRenamedTypes(text) {
    return this.blanker()(text);
  }
  /** Whether they are about two declarations, of which one took the other's place. */
  differ(old, now) {
    const before = this.base.subjectOf(old);
    const after = this.head.subjectOf(now);
    return before !== void 0 && after !== void 0 && this.areDifferent(before, after);
  }
  /** Whether it is about the header, the imports or the whole of a new file that only looks like a renamed one. */
  isAboutReplacedFile({ line }) {
    const type = this.isRenamed ? this.replacingType() : void 0;
    return type !== void 0 && line < this.head.source.lineAt(type.firstOffset);
  }
  /** For an old violation on a changed line: whether the change also edited what the violation is about. */
  isEdited(old, now) {
    if (isAboutTheFile(now.kind)) return false;
    if (isOncePerFile(now.kind))
      return this.base.editAt(old.line) !== void 0 || riseOf(measureOf(old), now) !== void 0;
    const before = this.base.subjectOf(old);
    const after = this.head.subjectOf(now);
    return !before || !after || !this.differInAnnotationsAtMost(before, after);
  }
  differInAnnotationsAtMost(before, after) {
    const old = firstLineOf(before, this.base);
    const now = firstLineOf(after, this.head);
    const edit = this.head.editAt(now.line);
    if (!edit) return true;
    const isSameCode = edit === this.base.editAt(old.line) && old.text === now.text;
    return isSameCode && old.annotations !== now.annotations;
  }
  /** A declaration with a new name is the old one if at least half of its lines are the same. */
  areDifferent(before, after) {
    const oldName = this.base.declarations().nameOf(before);
    const newName = this.head.declarations().nameOf(after);
    if (oldName === newName) return false;
    const names = [oldName, newName];
    const old = bareTextOf(before, this.base.declarations(), names);
    const now = bareTextOf(after, this.head.declarations(), names);
    if (old.body.length === 0 || now.body.length === 0)
      return this.withoutRenamedTypes(old.header) !== this.withoutRenamedTypes(now.header);
    const oldLines = new Set(old.body.map((line) => this.withoutRenamedTypes(line)));
    const kept = now.body.filter((line) => oldLines.has(this.withoutRenamedTypes(line)));
    return 2 * kept.length < Math.min(oldLines.size, now.body.length);
  }
};
function firstLineOf(declaration, { source }) {
  const start2 = ownStartOf(declaration);
  const line = source.lineAt(start2);
  return {
    line,
    text: source.text.slice(start2, source.endOf(line)),
    annotations: squeeze(source.text.slice(declaration.firstOffset, start2))
  };
}

// src/judge/scope/pairing.ts
function pairViolations(comparison) {
  const { edits, isRenamed } = comparison;
  const base = new Side("base", comparison.base, edits);
  const head = new Side("head", comparison.head, edits);
  const subjects = new Subjects(base, head, isRenamed);
  const matchers = matchersFor(base, head, subjects);
  const old = /* @__PURE__ */ new Map();
  const goneByKind = [];
  const headByKind = groupBy(comparison.head.violations, ({ kind }) => faultOf(kind));
  const baseByKind = groupBy(comparison.base.violations, ({ kind }) => faultOf(kind));
  for (const [kind, atBase] of baseByKind) {
    const atHead = headByKind.get(kind) ?? [];
    const { matches, unmatchedEarlier, unmatchedLater } = matchRanked(atBase, atHead, matchers);
    for (const [violation, match] of matches) old.set(violation, match);
    goneByKind.push(unmatchedEarlier);
    const [first] = atBase;
    if (traitsOf(first.kind).needsAddedImport && !isRenamed && !addsImport(head)) {
      for (const violation of unmatchedLater)
        old.set(violation, { earlier: first, by: "among the same imports" });
    }
  }
  return { old, gone: goneByKind.flat(), isEdited: (earlier, now) => subjects.isEdited(earlier, now) };
}
function matchersFor(base, head, subjects) {
  const untouched = {
    name: UNTOUCHED.name,
    keyOfEarlier: (violation) => UNTOUCHED.keyOf(violation, base),
    keyOfLater: (violation) => UNTOUCHED.keyOf(violation, head),
    accepts: (_, now) => !subjects.isAboutReplacedFile(now)
  };
  const keyDespiteRenames = ({ keyOf: keyOf3 }, violation, side) => {
    const key2 = keyOf3(violation, side);
    return key2 === void 0 || isAboutNames(violation.kind) ? key2 : subjects.withoutRenamedTypes(key2);
  };
  const others = MATCHERS.map(
    (matcher) => ({
      name: matcher.name,
      keyOfEarlier: (violation) => keyDespiteRenames(matcher, violation, base),
      keyOfLater: (violation) => keyDespiteRenames(matcher, violation, head),
      accepts: (old, now) => !subjects.isAboutReplacedFile(now) && !subjects.differ(old, now)
    })
  );
  return [untouched, ...others, passedOnByDeletion(base, head)];
}

// src/judge/scope/scope-file.ts
function scopeFile(sides, policies, options = {}) {
  const { onHidden, file = new HeadFile(sides.path, sides.head.source, sides.edits) } = options;
  const { edits, head, base, isRenamed = false } = sides;
  const paired = base ? pairViolations({ base, head, edits, isRenamed }) : void 0;
  const { pairing, newlyCovered } = withoutNewlyCovered(paired, sides.disputed);
  const causes = lazy(() => new CauseFinder(head, base?.source, edits));
  const explained = (violation, reason) => {
    const finding = findingOf(violation, file, reason);
    if (reason === "introduced" && newlyCovered.has(violation)) return { ...finding, isNewlyCovered: true };
    const hasPlaceholderLine = isAboutTheFile(violation.kind) && reason === "introduced";
    const needsCause = hasPlaceholderLine || !editAdding(edits, violation.line);
    if (needsCause) finding.cause = causes().of(violation);
    return finding;
  };
  const findings = [];
  const worsened = [];
  const onAddedLines = [];
  for (const violation of head.violations.toSorted((a2, b) => a2.line - b.line)) {
    const old = pairing?.old.get(violation);
    const governing = policies.governing(violation.kind);
    const reason = agreedReason(governing.map((policy) => reasonFor(violation, pairing, sides, policy)));
    const rise = old && governing.some(comparesSides) ? riseOf(measureOf(old.earlier), violation) : void 0;
    if (reason) {
      const finding = explained(violation, reason);
      findings.push(finding);
      if (pairing && !old && editAdding(edits, violation.line)) onAddedLines.push(finding);
    } else if (rise) {
      worsened.push({ ...explained(violation, "introduced"), rise });
    } else {
      onHidden?.(violation, old ? `the base has it ${old.by}` : "the strategy leaves its line out");
    }
  }
  const hidden = head.violations.length - findings.length - worsened.length + (head.filtered ?? 0);
  return {
    file,
    findings,
    worsened,
    hidden,
    onAddedLines,
    ...fixedAmong(pairing?.gone ?? [], sides, policies)
  };
}
function withoutNewlyCovered(pairing, disputed) {
  if (!pairing || !disputed?.newlyCovered.size) return { pairing, newlyCovered: /* @__PURE__ */ new Set() };
  const old = new Map([...pairing.old].filter(([, { earlier }]) => !disputed.newlyCovered.has(earlier)));
  const newlyCovered = new Set([...pairing.old.keys()].filter((violation) => !old.has(violation)));
  return { pairing: { ...pairing, old }, newlyCovered };
}
function fixedAmong(gone, { base, edits, disputed }, policies) {
  if (!base) return { fixed: 0, removedViolations: [] };
  const isDisputed = (each) => disputed?.excused.has(each) || disputed?.newlyCovered.has(each);
  const compared = gone.filter(
    (each) => !isDisputed(each) && policies.governing(each.kind).some(comparesSides)
  );
  return {
    fixed: compared.length,
    removedViolations: compared.filter(({ line }) => editRemoving(edits, line)).map((violation) => removedViolationOf(violation, base.source, { countedAsFixed: true }))
  };
}
function agreedReason(reasons) {
  if (reasons.includes(void 0)) return void 0;
  if (reasons.includes("introduced")) return "introduced";
  return reasons.find((reason) => reason !== "file") ?? "file";
}
function reasonFor(violation, pairing, sides, policy) {
  const reason = reasonByStrategy(violation, pairing, sides, policy);
  const isNeverSuppressed = policy.neverSuppressedChecks.length > 0 && isNamedIn(policy.neverSuppressedChecks, violation.kind);
  if (isNeverSuppressed && (!reason || policy.strategy === "introduced")) return "never-suppressed";
  return reason;
}
function reasonByStrategy(violation, pairing, sides, policy) {
  const edit = editAdding(sides.edits, violation.line);
  const onChangedLine = edit ? "changed-line" : void 0;
  const old = pairing?.old.get(violation)?.earlier;
  switch (policy.strategy) {
    case "file":
      return "file";
    case "newline":
      return edit?.removed === 0 ? "changed-line" : void 0;
    case "patchedline":
      return onChangedLine;
    case "context":
      if (onChangedLine) return onChangedLine;
      return isInContext(violation, sides.head.tree, sides.edits, policy) ? "context" : void 0;
    case "introduced":
      if (!pairing) return onChangedLine;
      return old ? void 0 : "introduced";
    case "impact":
      if (!pairing) return onChangedLine;
      if (!old) return onChangedLine ?? "introduced";
      return onChangedLine && pairing.isEdited(old, violation) ? onChangedLine : void 0;
  }
}

// src/judge/silence/silence.ts
import { join as join50, posix as posix6 } from "node:path";

// src/change/disk.ts
import { lstatSync as lstatSync2, readdirSync as readdirSync4, readFileSync as readFileSync20 } from "node:fs";
import { join as join48, posix as posix5 } from "node:path";
function readFromDisk(root, path) {
  try {
    const stats = lstatSync2(join48(root, path));
    if (!stats.isFile()) return NOT_A_FILE;
    return stats.size > MAX_FILE_BYTES ? { problem: FILE_TOO_LARGE } : readFileSync20(join48(root, path));
  } catch (error) {
    if (error.code === "ENOENT")
      return { problem: "it is not on disk; check it out, or name a commit with --head" };
    return { problem: `cannot be read (${messageOf(error)})` };
  }
}
function headOnDisk(root) {
  return {
    listHead: async (folders) => folders.filter((folder) => isFolder(join48(root, folder))).flatMap(
      (folder) => readdirSync4(join48(root, folder), { withFileTypes: true }).filter((entry) => entry.isFile()).map((entry) => posix5.join(folder, entry.name))
    ),
    readHead: async (paths) => paths.map((path) => readFromDisk(root, path)).map((bytes) => Buffer.isBuffer(bytes) ? bytes : void 0)
  };
}

// src/change/whole-tree.ts
function wholeTree(change) {
  const { root } = change;
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const read2 = async (files) => {
    const inChange = files.flatMap(({ path }) => changed.get(path) ?? []);
    const readings = await change.read(inChange);
    return files.map(({ path }) => {
      const file = changed.get(path);
      const reading = file ? readings[inChange.indexOf(file)] ?? NOT_A_FILE : readFromDisk(root, path);
      if (Buffer.isBuffer(reading)) return { head: reading };
      return reading !== NOT_A_FILE && "head" in reading ? { head: reading.head } : reading;
    });
  };
  return { root, files: [], read: read2, ...headOnDisk(root) };
}

// src/judge/silence/marks.ts
var MAX_SHOWN_CHARACTERS = 100;
var WORD5 = /[\w$-]+/g;
var NAMES_CHECKSTYLE = /checkstyle/i;
var FOR_ANOTHER_TOOL = /formatter|spotless|fmt:|pmd|sonar|noinspection|generated|:\/\//i;
var JAVAC_WARNING = "fallthrough";
var marksIn = (analysis) => analysis?.suppressors?.filter(isMark) ?? [];
var wordsOf2 = ({ names }) => names.match(WORD5) ?? [];
var namesCheck = (mark, check) => isNamedIn(wordsOf2(mark), check);
var isForAll = ({ form, match }) => form === "annotation" && match === "all";
function unusedMarksIn(analysis, checkers) {
  const marks = marksIn(analysis);
  const isForCheckstyle = (mark) => {
    if (NAMES_CHECKSTYLE.test(mark.form === "annotation" ? mark.written : mark.match)) return true;
    if (mark.form !== "annotation") return !FOR_ANOTHER_TOOL.test(mark.written);
    const checks = checkers.flatMap(({ modules }) => checksIn(modules));
    return isForAll(mark) || mark.match !== JAVAC_WARNING && checks.some((check) => namesCheck(mark, check));
  };
  const isTwin = (a2, b) => a2.line === b.line && a2.form === "annotation" !== (b.form === "annotation");
  const isNeeded = (mark) => mark.isUsed || marks.some((other) => other.isUsed && isTwin(mark, other) && other.written.includes(mark.match));
  return marks.filter((mark) => mark.form !== "on" && !isNeeded(mark) && isForCheckstyle(mark));
}
function endOf(off, marks) {
  const last = off.hidden.reduce((most, { line }) => Math.max(most, line), off.line);
  const own = wordsOf2(off);
  const fits3 = (words2) => words2.length === 0 || own.length === 0 || words2.some((word) => own.includes(word));
  return marks.find(
    (mark) => mark.form === "on" && mark.filter === off.filter && mark.line >= last && fits3(wordsOf2(mark))
  );
}
var placeOf = ({ line, target }) => target === void 0 ? `${line}` : `@${target}`;
function textOf5([first, ...others]) {
  if (first.form !== "annotation") return truncate(first.written, MAX_SHOWN_CHARACTERS);
  const values = unique([first, ...others].map(({ written }) => `"${written}"`));
  return `@SuppressWarnings(${values.length > 1 ? `{${values.join(", ")}}` : values})`;
}

// src/judge/silence/excess.ts
var SPARE_LINES = 15;
var MOST_NAMED = 3;
var ANY_CHECK = /^(\.[*+]?|\[a-zA-Z0-9\][*+])?$/;
var quoted2 = (names) => some(
  names.map((name) => `\`${name}\``),
  MOST_NAMED
);
var checksOf = (violations) => unique(violations.map(({ kind }) => kind.check));
function excessOfMarks(marks, head, checkers) {
  const hidden = marks.flatMap((mark) => mark.hidden);
  if (hidden.length === 0)
    return marks.some(isForAll) ? ["It switches off every check for what is written here later."] : [];
  const [first] = marks;
  const names = marks.some(isForAll) ? `It switches off every check, where ${quoted2(checksOf(hidden).map((check) => `"checkstyle:${check}"`))} would do.` : needlessNames(marks, hidden, checkers);
  const place = first.form === "off" ? needlessLines(first, head) : needlessMembers(first, hidden, head);
  return [names ?? [], place ?? []].flat();
}
function needlessNames(marks, hidden, checkers) {
  const checks = checkers.flatMap(({ modules }) => checksIn(modules));
  const needless = unique(marks.flatMap(wordsOf2)).filter(
    (name) => checks.some((check) => isNamedIn([name], check)) && !hidden.some(({ kind }) => isNamedIn([name], kind))
  );
  return needless.length > 0 ? `It need not name ${quoted2(needless)}.` : void 0;
}
function needlessLines(off, head) {
  const end = endOf(off, marksIn(head));
  const { first, last } = spanOver(off.hidden.map(({ line }) => spanOf(line)));
  if (!end) return `Nothing ends it, so it reaches to the end of the file. It could end after line ${last}.`;
  const covered = end.line - off.line - 1;
  if (covered - (last - first + 1) <= SPARE_LINES) return void 0;
  const needing = first === last ? `line ${first} needs` : `lines ${first} to ${last} need`;
  return `It covers ${count(covered, "line")}, and only ${needing} it.`;
}
function needlessMembers({ target }, hidden, { tree, source }) {
  if (target === void 0) return void 0;
  const declarations = new Declarations(tree, source);
  const [type] = declarations.around(target);
  if (!type || !declarations.types.includes(type)) return void 0;
  const members = unique(
    hidden.map(({ line }) => {
      const around = declarations.around(line);
      return around[around.indexOf(type) - 1];
    })
  );
  const names = members.map((member) => member ? declarations.nameOf(member) : "");
  if (names.length > MOST_NAMED || names.includes("")) return void 0;
  return `It covers all of \`${declarations.nameOf(type)}\`, and could stand on ${quoted2(unique(names))} alone.`;
}
function excessOfEntry({ properties: { checks = "", id, message, query }, isTraceable }, use) {
  if (!isTraceable || use.needing === 0) return [];
  const isForAnyCheck = ANY_CHECK.test(checks) && !id && !message && !query;
  const need = `${count(use.needing, "of them needs", "of them need")} it`;
  return [
    ...isForAnyCheck ? [`It switches off every check, where ${quoted2(use.checks)} would do.`] : [],
    ...use.covered > use.needing ? [`It applies to ${count(use.covered, "file")}, and only ${need}.`] : []
  ];
}

// src/judge/silence/attribution.ts
function commonTo(own, other) {
  if (!own || !other) return void 0;
  const theirs = new Map(other.hidden.map((each) => [keyOf(each.finding), each]));
  const hidden = own.hidden.flatMap((each) => {
    const same = theirs.get(keyOf(each.finding));
    return same ? { ...each, isSilenced: each.isSilenced && same.isSilenced } : [];
  });
  return {
    ...own,
    hidden,
    unused: own.unused.filter(({ id }) => other.unused.some((mark) => mark.id === id))
  };
}
function newSuppressionsOf(files, entries, used) {
  const sorted = files.toSorted((a2, b) => compareText(a2.file.path, b.file.path));
  const pairs = sorted.flatMap(
    ({ hidden }) => hidden.flatMap((each) => each.by.map(({ id }) => ({ id, each })))
  );
  const byId = groupBy(pairs, ({ id }) => id);
  const inRules = entries.flatMap((entry) => {
    const hidden = byId.get(entry.id)?.map(({ each }) => each);
    if (!hidden) return [];
    const { path, line, text } = entry;
    const covered = [...used].filter(([file]) => entry.mayApplyTo(file));
    const excess = excessOfEntry(entry, {
      checks: unique(hidden.map(({ finding }) => finding.kind.check)),
      covered: covered.length,
      needing: covered.filter(([, ids]) => ids.includes(entry.id)).length
    });
    return [{ ...withFindings({ text, path, line }, hidden), isWidened: false, excess }];
  });
  return [...sorted.flatMap(inCode), ...inRules];
}
function inCode({ file, head, hidden, former, unused }) {
  const hiding = hidden.flatMap(({ by }) => by.filter(isMark));
  const marks = unique([...hiding, ...unused.filter((mark) => !former.has(mark))]).sort(
    (a2, b) => a2.line - b.line
  );
  return [...groupBy(marks, placeOf).values()].map((own) => {
    const [{ line }] = own;
    const widened = own.map((mark) => former.get(mark)).find(Boolean);
    const ownHidden = hidden.filter(({ by }) => by.some((hider) => own.includes(hider)));
    return {
      ...withFindings({ text: textOf5(own), path: file.path, line }, ownHidden),
      inCode: { file, line, cause: widened?.cause },
      isWidened: widened !== void 0,
      excess: excessOfMarks(own, head, file.checkers)
    };
  });
}
function withFindings(suppression, hidden) {
  const findings = (areSilenced) => hidden.filter(({ isSilenced }) => isSilenced === areSilenced).map(({ finding }) => ({ ...finding, silencedBy: suppression })).sort(compareFindings);
  return { ...suppression, silenced: findings(true), old: findings(false) };
}

// src/judge/silence/entries.ts
import { readFileSync as readFileSync21 } from "node:fs";
var MAX_SHOWN_CHARACTERS2 = 160;
var UNTRACEABLE = /&[\w.-]+;|Translation/;
var entriesUsedIn = (analysis) => (analysis?.suppressors ?? []).flatMap(({ form, id }) => form === "entry" ? id : []);
function entriesOf2(checkers, root) {
  const sources = checkers.flatMap(({ inputs, ruleSet: { copies, config } }) => [
    ...inputs.filter((input) => !input.endsWith(".jar")).map((input) => ({ key: copies[input] ?? input, path: pathBelow(root, input), text: void 0 })),
    // Rules that stand inside a POM have no lines of their own.
    { key: config.value.text ?? "", path: void 0, text: config.value.text ?? "" }
  ]);
  const entries = uniqueBy(sources, ({ key: key2 }) => key2).flatMap(
    ({ key: key2, path, text }) => entriesIn(text ?? (isFile(key2) ? decodeXml(readFileSync21(key2)) : ""), path)
  );
  return uniqueBy(entries, ({ id }) => id);
}
function entriesIn(xml, path) {
  return suppressionsIn(xml).map(({ name, properties, line }) => {
    const attributes = Object.entries(properties).map(([key2, value]) => ` ${key2}="${value}"`);
    const text = `<${name}${attributes.join("")}/>`;
    return {
      id: entryIdOf({ name, properties }),
      text: truncate(text.replace(/\s+/g, " "), MAX_SHOWN_CHARACTERS2),
      ...path && { path, line },
      properties,
      isTraceable: name.startsWith("suppress") && !UNTRACEABLE.test(text),
      mayApplyTo: filesTest(properties.files)
    };
  });
}

// src/judge/silence/former-marks.ts
function formerMarks(comparison) {
  const { head, base, edits } = comparison;
  const beginnings = (side) => marksIn(side).filter(({ form }) => form !== "on");
  const { matches } = matchRanked(beginnings(base), beginnings(head), matchersFor2(comparison));
  const formerOf = (mark, earlier) => {
    const { reach, cause } = formerReach(mark, earlier, comparison);
    const coversAnyCheck = earlier.match === mark.match || earlier.names === "" || isForAll(earlier);
    const coversCheck = ({ kind }) => coversAnyCheck || namesCheck(earlier, kind) || earlier.hidden.some((each) => each.kind.check === kind.check);
    return {
      isUsed: earlier.isUsed,
      covers: (violation) => coversCheck(violation) && (!reach || contains(reach, violation.line)),
      cause: editAdding(edits, mark.line) ? void 0 : cause
    };
  };
  return new Map([...matches].map(([mark, { earlier }]) => [mark, formerOf(mark, earlier)]));
}
function matchersFor2({ head, base, edits, earlier }) {
  const declarationsIn2 = memoized(({ tree, source }) => new Declarations(tree, source));
  const annotatedIn = (side, { target }) => target === void 0 ? void 0 : declarationsIn2(side).around(target)[0]?.type;
  const isOnSameKind = (before, now) => !base.tree || !head.tree || annotatedIn(base, before) === annotatedIn(head, now);
  const hideTheSame = (before, now) => {
    const hidden = new Set(before.hidden.map(keyOf));
    return now.hidden.map(earlier).some((violation) => violation && hidden.has(keyOf(violation)));
  };
  const placeBefore = ({ line }) => editRemoving(edits, line)?.headStart ?? `at ${headLineOf(edits, line)}`;
  const placeNow = ({ line }) => editAdding(edits, line)?.headStart ?? `at ${line}`;
  return [
    {
      name: "over the same violation",
      keyOfEarlier: ({ match }) => match,
      keyOfLater: ({ match }) => match,
      accepts: (before, now) => hideTheSame(before, now) && isOnSameKind(before, now)
    },
    {
      name: "at the same place",
      keyOfEarlier: (mark) => `${placeBefore(mark)} ${mark.match}`,
      keyOfLater: (mark) => `${placeNow(mark)} ${mark.match}`,
      accepts: (before, now) => !editAdding(edits, now.line) || isOnSameKind(before, now)
    },
    {
      name: "reworded",
      keyOfEarlier: (mark) => mark.isUsed ? `${placeBefore(mark)} ${mark.filter}` : void 0,
      keyOfLater: (mark) => `${placeNow(mark)} ${mark.filter}`,
      accepts: isOnSameKind
    }
  ];
}
function formerReach(mark, earlier, { head, base, edits }) {
  if (mark.form !== "off") return {};
  const end = endOf(mark, marksIn(head));
  const formerEnd = endOf(earlier, marksIn(base));
  const lineAtHead = (before, now) => {
    const edit = editRemoving(edits, before.line);
    if (!edit) return headLineOf(edits, before.line);
    return now && editAdding(edits, now.line) === edit ? now.line : edit.headStart - 0.5;
  };
  const reach = { first: lineAtHead(earlier, mark), last: formerEnd ? lineAtHead(formerEnd, end) : Infinity };
  if (distanceBetween(reach, { first: mark.line, last: end?.line ?? Infinity }) > 0) return {};
  const isEndRemoved = formerEnd && editRemoving(edits, formerEnd.line);
  return { reach, cause: isEndRemoved ? { side: "base", line: formerEnd.line } : void 0 };
}

// src/judge/silence/file.ts
function needsCloserLook({ head, base, edits }, checkers, { newEntries }) {
  const marks = marksIn(head);
  const unused = unusedMarksIn(head, checkers);
  const mayHaveLostEnd = base ? marksIn(base).some(({ form, line }) => form === "on" && editRemoving(edits, line)) : edits.some(({ removed }) => removed > 0);
  return (head.suppressors ?? []).some(({ id }) => newEntries.has(id)) || marks.some((mark) => (mark.isUsed || unused.includes(mark)) && editAdding(edits, mark.line)) || mayHaveLostEnd && marks.some(({ form, isUsed }) => form === "off" && isUsed) || unused.length > unusedMarksIn(base, checkers).length;
}
async function reveal(checkers, path, bytes) {
  const analysis = path && bytes && await checkUnder(checkers, path, bytes, { reveals: true });
  if (!analysis || isFailure(analysis)) return void 0;
  const reported = new Set(analysis.violations.map(keyOf));
  const pairs = (analysis.suppressors ?? []).flatMap(
    (suppressor) => suppressor.hidden.filter((violation) => !reported.has(keyOf(violation)) && !looksAtFolders(violation.kind)).map((violation) => ({ suppressor, violation }))
  );
  const byKey = [...groupBy(pairs, ({ violation }) => keyOf(violation))];
  return {
    ...analysis,
    violations: [...analysis.violations, ...byKey.map(([, [{ violation }]]) => violation)],
    hiders: new Map(byKey.map(([key2, all2]) => [key2, unique(all2.map(({ suppressor }) => suppressor))]))
  };
}
async function silenceIn({ path, basePath, edits, ...bytes }, file, { policies, newEntries, formerCheckers = [] }) {
  const [head, base, headAsBefore, baseAsBefore] = await Promise.all([
    reveal(file.checkers, path, bytes.head),
    reveal(file.checkers, basePath, bytes.base),
    reveal(formerCheckers, path, bytes.head),
    reveal(formerCheckers, basePath, bytes.base)
  ]);
  if (!head) return void 0;
  const isRenamed = basePath !== void 0 && basePath !== path;
  const sides = { path, edits, isRenamed, head, base: basePath === void 0 ? EMPTY_ANALYSIS : base };
  const pairing = base && pairViolations({ ...sides, base });
  const earlier = (violation) => oldByKey.get(keyOf(violation));
  const oldByKey = new Map([...pairing?.old ?? []].map(([now, match]) => [keyOf(now), match.earlier]));
  const former = base ? formerMarks({ head, base, edits, earlier }) : /* @__PURE__ */ new Map();
  const isNew = (mark) => base ? !former.has(mark) : editAdding(edits, mark.line) !== void 0;
  const isNewTo = (violation) => (hider) => isMark(hider) ? isNew(hider) || former.get(hider)?.covers(violation) === false : newEntries.has(hider.id);
  const wasHidden = (violation) => {
    const before = earlier(violation);
    const byFormerRules = headAsBefore?.hiders.get(keyOf(violation))?.some((hider) => !isMark(hider));
    return byFormerRules || before !== void 0 && (baseAsBefore ?? base)?.hiders.has(keyOf(before));
  };
  const belonging = policies ? scopeFile(sides, policies, { file }).findings : [];
  const findings = new Map(belonging.map((finding) => [keyOf(finding), finding]));
  const hidden = uniqueBy(head.violations, keyOf).flatMap((violation) => {
    const by = head.hiders.get(keyOf(violation));
    if (!by?.every(isNewTo(violation)) || wasHidden(violation)) return [];
    const own = findings.get(keyOf(violation));
    const finding = own ?? findingOf(violation, file, "file");
    const before = earlier(violation);
    const isCompared = policies?.governing(violation.kind).some(comparesSides) ?? false;
    const seemsFixed = isCompared && before !== void 0 && !base?.hiders.has(keyOf(before));
    return [{ finding, by, isSilenced: own !== void 0, isAdded: !before, seemsFixed }];
  });
  const unused = unusedMarksIn(head, file.checkers).filter((mark) => isNew(mark) || former.get(mark)?.isUsed);
  return { file, head, hidden, former, unused };
}

// src/judge/silence/moved.ts
async function hiddenElsewhereBefore(findings, files, change, checkstyle) {
  const others = files.filter(({ path }) => findings.some(({ file }) => file.path !== path));
  const removed = /* @__PURE__ */ new Map();
  await new Batches({ ...change, otherParents: [] }, others).each(
    async ({ path, basePath = path, base, edits, deleted }) => {
      const revealed = await reveal(checkstyle.checkersFor(path), basePath, base);
      for (const violation of revealed?.violations ?? []) {
        if (!revealed?.hiders.has(keyOf(violation)) || !(deleted || editRemoving(edits, violation.line)))
          continue;
        removed.set(removedViolationOf(violation, revealed.source, { countedAsFixed: false }), path);
      }
    }
  );
  const matchers = MOVE_MATCHERS.map((matcher) => ({
    ...matcher,
    accepts: (before, now) => removed.get(before) !== now.file.path
  }));
  return new Set(matchRanked(removed.keys(), findings, matchers).matches.keys());
}

// src/judge/silence/unused.ts
import { join as join49 } from "node:path";
var UNUSED_BECAUSE = {
  "hides-nothing": "hides no violation",
  "names-no-file": "names no file that is checked"
};
function unusedInCode(marks, { path }) {
  return [...groupBy(marks, placeOf).values()].map((own) => ({
    path,
    line: own[0].line,
    text: textOf5(own),
    reason: "hides-nothing"
  }));
}
function unusedAmong(entries, checked, unchecked) {
  return entries.flatMap(({ path, line, text, isTraceable, mayApplyTo }) => {
    if (!path || !line || !isTraceable || unchecked.some(mayApplyTo)) return [];
    return [{ path, line, text, reason: checked.some(mayApplyTo) ? "hides-nothing" : "names-no-file" }];
  });
}
function noticeOf2({ path, line, text, reason }) {
  return {
    path,
    line,
    message: `the suppression \`${text}\` ${UNUSED_BECAUSE[reason]}`,
    code: "unused-suppression"
  };
}
var SuppressionsInTree = class {
  inCode = /* @__PURE__ */ new Map();
  used = /* @__PURE__ */ new Set();
  note(file, analysis) {
    this.inCode.set(file.path, unusedInCode(unusedMarksIn(analysis, file.checkers), file));
    for (const id of entriesUsedIn(analysis)) this.used.add(id);
  }
  /** `unchecked` are the files that may need an entry, for all that is known. */
  unused(checkers, root, unchecked) {
    const absolute = (paths) => Array.from(paths, (path) => join49(root, path));
    const idle = entriesOf2(checkers, root).filter(({ id }) => !this.used.has(id));
    const entries = unusedAmong(idle, absolute(this.inCode.keys()), absolute(unchecked));
    return [...entries, ...[...this.inCode.values()].flat()].sort(
      (a2, b) => compareText(a2.path, b.path) || a2.line - b.line
    );
  }
};

// src/judge/silence/silence.ts
var Silence = class {
  constructor(change, files, checkstyle, baseRules, settings) {
    this.change = change;
    this.checkstyle = checkstyle;
    this.baseRules = baseRules;
    this.settings = settings;
    const before = baseRules.ruleChange?.baseCheckers ?? [];
    const known4 = new Set(entriesOf2(before, change.root).map(({ id }) => id));
    const entries = before.length > 0 ? entriesOf2(checkstyle.checkers, change.root) : [];
    this.newEntries = entries.filter(({ id }) => !known4.has(id));
    this.newIds = new Set(this.newEntries.map(({ id }) => id));
    this.sources = files.filter(({ path, deleted }) => deleted || !isInFocus(change, path));
    this.freed = files.flatMap(({ path, deleted }) => deleted ? { path } : []);
  }
  change;
  checkstyle;
  baseRules;
  settings;
  newEntries;
  newIds;
  /** In a merge, a file is visited once for each parent. */
  visits = [];
  /** The entries that hide something in each checked file of the head. */
  used = /* @__PURE__ */ new Map();
  freed;
  /** The files from which hidden violations may have moved away. */
  sources;
  /** Takes a changed file, with what the ordinary check found. Says whether its suppressions needed a closer look. */
  async visit(loaded, sides, file, policies) {
    if (!isInFocus(this.change, loaded.path)) return false;
    const { path, basePath = path, edits } = loaded;
    const used = entriesUsedIn(sides.head);
    this.used.set(path, used);
    const ids = entriesUsedIn(sides.base).filter((id) => !used.includes(id));
    if (ids.length > 0) this.freed.push({ path: basePath, ids });
    const hidBefore = sides.base ? sides.base.suppressors?.some(({ isUsed }) => isUsed) : true;
    if (hidBefore && edits.some(({ removed }) => removed > 0))
      this.sources.push({ path, basePath, deleted: false });
    const formerCheckers = this.baseRules.formerRulesOf(loaded)?.checkers;
    const rules = { policies, newEntries: this.newIds, formerCheckers };
    const isConcerned = needsCloserLook(sides, file.checkers, rules);
    const found = isConcerned ? await silenceIn(loaded, file, rules) : void 0;
    this.visits.push({ path, found });
    return isConcerned;
  }
  async conclude(unchecked, isReported) {
    const unknown = [...unchecked.map(({ path }) => path), ...await this.visitOtherFiles()];
    const reported = this.visits.filter(({ path }) => isReported(path));
    const files = [...groupBy(reported, ({ path }) => path).values()].flatMap(
      (visits) => visits.map(({ found }) => found).reduce(commonTo) ?? []
    );
    const added = files.flatMap(
      ({ hidden }) => hidden.flatMap(({ isAdded, finding }) => isAdded ? finding : [])
    );
    const moved = await hiddenElsewhereBefore(added, this.sources, this.change, this.checkstyle);
    const own = files.map((each) => ({
      ...each,
      hidden: each.hidden.filter(({ finding }) => !moved.has(finding))
    }));
    const unused = [
      ...own.flatMap(({ unused: unused2, file }) => unusedInCode(unused2, file)),
      ...await this.unusedEntries(unknown)
    ];
    const used = new Map([...this.used].map(([path, ids]) => [join50(this.change.root, path), ids]));
    return {
      suppressions: newSuppressionsOf(own, this.newEntries, used),
      notices: unused.map(noticeOf2),
      seemFixed: own.flatMap(({ hidden }) => hidden).filter(({ seemsFixed }) => seemsFixed).length
    };
  }
  /** Checks the files outside the change that a new entry applies to. Returns those that could not be checked. */
  async visitOtherFiles() {
    const { change, newEntries } = this;
    const { ruleChange, formerRulesOf } = this.baseRules;
    if (!ruleChange || newEntries.length === 0) return [];
    const checkersAt = checkersByPath(await this.checkstyle.loadMore(ruleChange.head));
    const changed = new Set(change.files.map(({ path }) => path));
    const paths = ruleChange.paths.filter(
      (path) => !changed.has(path) && isInFocus(change, path) && checkersAt(path).length > 0 && newEntries.some(({ mayApplyTo }) => mayApplyTo(join50(change.root, path)))
    );
    await batchesOf(wholeTree(change), paths).each(async ({ path, head }) => {
      const checkers = checkersAt(path);
      const analysis = head && await checkUnder(checkers, path, head, { reveals: true });
      if (!analysis || isFailure(analysis)) return;
      const used = entriesUsedIn(analysis);
      this.used.set(path, used);
      if (!used.some((id) => this.newIds.has(id))) return;
      const loaded = { path, basePath: path, deleted: false, head, base: head, edits: [], stale: false };
      const file = new HeadFile(path, analysis.source, [], { checkers, isInChange: false });
      const rules = { newEntries: this.newIds, formerCheckers: formerRulesOf(loaded)?.checkers };
      this.visits.push({ path, found: await silenceIn(loaded, file, rules) });
    });
    return paths.filter((path) => !this.used.has(path));
  }
  /** The new entries that hide nothing, and the old ones whose only files no longer need them. */
  async unusedEntries(unknown) {
    const { root, files, focus } = this.change;
    if (focus) return [];
    const absolute = (paths) => paths.map((path) => join50(root, path));
    const used = new Set([...this.used.values()].flat());
    const checked = absolute([...this.used.keys()]);
    const isIdle = ({ id }) => !used.has(id);
    const knowsTree = this.settings.uncovered !== "ignore";
    const added = knowsTree ? unusedAmong(this.newEntries.filter(isIdle), checked, absolute(unknown)) : [];
    const wasFor = ({ id, properties, mayApplyTo }, { path, ids }) => (properties.files ?? "").includes(posix6.parse(path).name) && (ids?.includes(id) ?? mayApplyTo(join50(root, path)));
    const entries = this.freed.length > 0 ? entriesOf2(this.checkstyle.checkers, root) : [];
    const left = entries.filter(
      (entry) => isIdle(entry) && !(knowsTree && this.newIds.has(entry.id)) && this.freed.some((file) => wasFor(entry, file))
    );
    if (left.length === 0) return added;
    const gone = new Set(
      files.flatMap(({ path, basePath = path, deleted }) => deleted || basePath !== path ? basePath : [])
    );
    const others = (await (await RepositoryFiles.open(root)).files()).filter(
      (path) => !this.used.has(path) && !gone.has(path)
    );
    return [...added, ...unusedAmong(left, checked, absolute([...others, ...unknown]))];
  }
};

// src/judge/inspect/folder-checks/packages.ts
var ANY_SOURCE = Buffer.from("class A {}\n");
var isJava = (path) => path.endsWith(".java");
var documentsPackage = (path) => ["package-info.java", "package.html"].includes(nameOf(path));
async function checkPackage(folder, change, checker) {
  const { head } = folder.listing(folder.path);
  const present = folder.changed.filter(({ deleted }) => !deleted).map(({ path }) => path);
  const others = folder.changed.some(({ path }) => documentsPackage(path)) ? head.filter((path) => isJava(path) && checker.ruleSet.covers(path)) : [];
  const atHead = await checkSide(
    { side: "head", paths: unique([...present, ...others]), neighbours: head },
    change,
    checker
  );
  const shownOn = atHead[0]?.path ?? present[0];
  if (shownOn === void 0) return [];
  const before = formerFilesOf(folder);
  const paths = unique([...before.filter((path) => path === shownOn), ...before.filter(isJava)]);
  const atBase = await checkSide({ side: "base", paths, neighbours: before }, change, checker);
  return [...atHead, ...atBase.map((outcome) => ({ ...outcome, path: shownOn }))];
}
function formerFilesOf({ path, changed, listing }) {
  const { base } = listing(path);
  if (base.some(isJava)) return base;
  const formerFolders = changed.flatMap(({ basePath }) => basePath ? [folderOf(basePath)] : []);
  const emptied = formerFolders.find((folder) => !listing(folder).head.some(isJava));
  return listing(emptied ?? path).base;
}
async function checkSide({ side, paths, neighbours }, change, checker) {
  const run = async (subjects, bytes2) => {
    const [path = ""] = subjects;
    const files = subjects.map((each) => ({ path: each, bytes: bytes2 }));
    const found = await checker.checkTogether(files, neighbours.filter(documentsPackage));
    if (isFailure(found)) return [{ side, path, failure: found.message }];
    return found.filter(({ violation }) => violation.kind.check === "JavadocPackage").map(({ file, violation }) => ({
      side,
      path: file ? portablePath(change.root, file) : path,
      violation
    }));
  };
  if (paths.length === 0) return [];
  const outcomes = await run(paths, ANY_SOURCE);
  const [first] = outcomes;
  if (!first || "failure" in first) return outcomes;
  const bytes = await bytesOf(first.path, side, change);
  if (!bytes) return outcomes;
  const confirmed = await run([first.path], bytes);
  return confirmed.some((each) => "failure" in each) ? outcomes : confirmed;
}
async function bytesOf(path, side, change) {
  const changed = change.files.find((file) => (side === "head" ? file.path : file.basePath) === path);
  const [loaded] = changed ? await loadFiles(change, [changed]) : [];
  return loaded ? loaded[side] : (await change.readHead([path]))[0];
}

// src/judge/inspect/folder-checks/translations.ts
var LIST_ITEM = /[^\s,]+/g;
function translationsUnder({ modules }) {
  const extensions = modules.children.filter(({ name }) => shortName(name) === "Translation").flatMap(({ properties }) => extensionsIn(properties.fileExtensions ?? "properties"));
  return (path) => extensions.some((extension) => path.endsWith(extension));
}
function extensionsIn(list2) {
  const extensions = list2.match(LIST_ITEM);
  if (!extensions) return [""];
  return extensions.map((extension) => extension.startsWith(".") ? extension : `.${extension}`);
}
async function checkTranslations({ path: folder, changed, listing }, change, checker) {
  const hasExtension = translationsUnder(checker);
  const isBundle = (path) => hasExtension(path) && checker.ruleSet.covers(path);
  const paths = listing(folder).head.filter(isBundle);
  const touches2 = ({ path, basePath = path }) => isBundle(path) && [path, basePath].map(folderOf).includes(folder);
  const loaded = await loadFiles(change, change.files.filter(touches2));
  const contents = await change.readHead(paths);
  const head = paths.flatMap((path, i3) => contents[i3] ? [{ path, bytes: contents[i3] }] : []);
  const base = [
    ...head.filter(({ path }) => !loaded.some((file) => file.path === path)),
    ...loaded.flatMap(({ basePath, base: bytes }) => basePath && bytes ? [{ path: basePath, bytes }] : [])
  ];
  const standIn = changed.find(({ deleted }) => !deleted)?.path ?? paths[0];
  if (standIn === void 0) return [];
  const unread = paths.find((_, i3) => !contents[i3]);
  if (unread) return [{ side: "head", path: standIn, failure: `${unread} cannot be read` }];
  const headPathOf = (path) => loaded.find(({ basePath }) => basePath === path)?.path ?? path;
  const check = async (side, files) => {
    const found = files.length > 0 ? await checker.checkTogether(files, []) : [];
    if (isFailure(found)) return [{ side, path: standIn, failure: found.message }];
    return found.filter(({ violation }) => violation.kind.check === "Translation").flatMap(({ file, violation }) => {
      const path = file ? portablePath(change.root, file) : `${files[0]?.path}`;
      const isOnFolder = !files.some((each) => each.path === path);
      if (isOnFolder) return [{ side, path: standIn, violation }];
      const shownOn = side === "base" ? headPathOf(path) : path;
      return paths.includes(shownOn) ? [{ side, path: shownOn, violation }] : [];
    });
  };
  const bySide = await Promise.all([check("head", head), check("base", base)]);
  return bySide.flat();
}

// src/judge/inspect/folder-checks/folders.ts
var affectsNeighbours = (path) => documentsPackage(path) || !isJava(path);
async function checkFolders(change, checker) {
  const checksPackages = hasCheck(checker.modules, "JavadocPackage");
  const packages = changedByFolder(checker, (path) => checksPackages && isJava(path));
  const bundles = changedByFolder(checker, translationsUnder(checker));
  const folders = unique([...packages.keys(), ...bundles.keys()]);
  if (folders.length === 0) return collect([]);
  const listing = await list(change, folders);
  const outcomes = await Promise.all([
    ...[...packages].map(([path, changed]) => checkPackage({ path, changed, listing }, change, checker)),
    ...[...bundles].map(([path, changed]) => checkTranslations({ path, changed, listing }, change, checker))
  ]);
  return collect(outcomes.flat());
}
function changedByFolder({ ruleSet }, isRelevant) {
  const relevant = ruleSet.files.filter(({ path }) => isRelevant(path) && isContained(path));
  const movedAway = relevant.flatMap(
    ({ path, basePath = path }) => folderOf(basePath) === folderOf(path) ? [] : [{ path: basePath, basePath, deleted: true }]
  );
  return groupBy([...relevant, ...movedAway], ({ path }) => folderOf(path));
}
function collect(outcomes) {
  const violations = { byPath: /* @__PURE__ */ new Map(), unchecked: [] };
  for (const found of outcomes) {
    const { side, path } = found;
    if ("violation" in found) {
      const entry = violations.byPath.get(path) ?? { head: [], base: [] };
      violations.byPath.set(path, entry);
      entry[side].push(found.violation);
    } else if (side === "head") {
      violations.unchecked.push({ path, message: `its folder could not be checked: ${found.failure}` });
    }
  }
  return violations;
}
async function list(change, folders) {
  const head = (await change.listHead(folders)).sort();
  const changed = new Set(change.files.map(({ path }) => path));
  const base = [
    ...head.filter((path) => !changed.has(path)),
    ...change.files.flatMap(({ basePath }) => basePath ?? [])
  ];
  const headByFolder = groupBy(head, folderOf);
  const baseByFolder = groupBy(base.sort(), folderOf);
  return (folder) => ({ head: headByFolder.get(folder) ?? [], base: baseByFolder.get(folder) ?? [] });
}

// src/judge/inspect/inspect.ts
var MAX_LINES_IN_DEBUG_MESSAGE = 20;
async function inspect(batches, files, checkstyle, settings, host, baseRules = SAME_RULES) {
  const { change } = batches;
  const prepared = await Promise.all(
    checkstyle.checkers.map((checker) => prepare(checker, change, settings))
  );
  const scopes = [];
  const unchecked = [];
  const notices = [];
  const visited = /* @__PURE__ */ new Set();
  const excluded = /* @__PURE__ */ new Set();
  const blamed = /* @__PURE__ */ new Map();
  const silence = settings.silenced === "ignore" ? void 0 : new Silence(change, files, checkstyle, baseRules, settings);
  const judge = async (file) => {
    const checkers = checkstyle.checkersFor(file.path);
    const ruleSets = prepared.filter(({ checker }) => checkers.includes(checker));
    const { sides, encoding, ...notes } = await inspectFile(file, ruleSets, baseRules.formerRulesOf(file));
    if (!sides) return { ...notes, scope: void 0, suppresses: false, isExcluded: false };
    const headFile = new HeadFile(file.path, sides.head.source, file.edits, { encoding, checkers });
    const scope2 = scopeAndExplain(sides, headFile, ruleSets, host);
    const suppresses = await silence?.visit(file, sides, headFile, policiesOf(ruleSets));
    return { ...notes, scope: scope2, suppresses, isExcluded: sides.head.isExcluded };
  };
  await batches.each(async (file) => {
    const { scope: scope2, suppresses, isExcluded, ...notes } = await judge(file);
    if (scope2) scopes.push(scope2);
    if (isExcluded) excluded.add(file.path);
    if (notes.unchecked) unchecked.push(notes.unchecked);
    if (file.head && (notes.unchecked || suppresses || scope2?.findings.length || scope2?.worsened.length))
      blamed.set(file.path, file.head);
    notices.push(...notes.notices);
    visited.add(file.path);
    host.progress("Checking", visited.size, batches.files.length);
  });
  const all2 = [...scopes, ...await affectedUnchangedFiles(change, prepared)];
  const mayHaveMoved = all2.some(
    ({ onAddedLines }) => onAddedLines.some(({ reason }) => reason === "introduced")
  );
  const deleted = mayHaveMoved ? files.filter((file) => file.deleted) : [];
  const others = mayHaveMoved ? files.filter((file) => !file.deleted && !isInFocus(change, file.path)) : [];
  await new Batches(change, others).each(async (file) => {
    const { scope: scope2 } = await judge(file);
    if (scope2) all2.push(scope2);
  });
  all2.sort((a2, b) => compareText(a2.file.path, b.file.path));
  const inTarget = await sameInTarget(change, blamed, host);
  const isReported = (path) => isInFocus(change, path) && !inTarget.has(path);
  unchecked.push(...prepared.flatMap(({ folders }) => folders.unchecked));
  const silenced = await silence?.conclude(unchecked, isReported);
  const scope = joinScopes(all2, await violationsInDeleted(change, deleted, checkstyle), isReported);
  return {
    ...scope,
    fixed: Math.max(scope.fixed - (silenced?.seemFixed ?? 0), 0),
    unchecked: uniqueBy(
      unchecked.filter(({ path }) => isReported(path)),
      ({ path }) => path
    ),
    notices: [
      ...uniqueBy(notices, ({ path, message }) => `${path} ${message}`),
      ...silenced?.notices ?? []
    ],
    suppressions: silenced?.suppressions ?? [],
    checkedFiles: unique(scopes.map(({ file }) => file.path)).length - excluded.size,
    excluded: [...excluded].filter((path) => path.endsWith(".java")).sort(compareText)
  };
}
async function prepare(checker, change, settings) {
  return {
    checker,
    policies: policiesFor(settings, checker.modules),
    folders: await checkFolders(change, checker)
  };
}
function scopeAndExplain(sides, file, ruleSets, host) {
  const hidden = [];
  const onHidden = (violation, why) => hidden.push({ violation, why });
  const scope = scopeFile(sides, policiesOf(ruleSets), { file, onHidden });
  for (const [why, group] of groupBy(hidden, ({ why: why2 }) => why2)) {
    const byCheck = groupBy(group, ({ violation }) => violation.kind.check);
    const places = [...byCheck].map(([check, ofCheck]) => {
      const lines = ofCheck.map(({ violation }) => `${violation.line}`);
      return `${check} at ${some(lines, MAX_LINES_IN_DEBUG_MESSAGE)}`;
    });
    host.debug(`Hidden in ${file.path}, since ${why}: ${places.join("; ")}`);
  }
  return scope;
}
function policiesOf(ruleSets) {
  const ownerOf = ({ configuration }) => ruleSets.find(({ checker }) => checker.modules === configuration);
  return {
    all: ruleSets.flatMap(({ policies }) => policies.all),
    governing: (kind) => ownerOf(kind)?.policies.governing(kind) ?? []
  };
}
async function affectedUnchangedFiles(change, ruleSets) {
  const changed = new Set(change.files.map(({ path }) => path));
  const entries = ruleSets.filter(({ policies }) => policies.all.some(comparesSides)).flatMap((ruleSet) => [...ruleSet.folders.byPath].map(([path, found]) => ({ path, ruleSet, ...found }))).filter(({ path }) => !changed.has(path));
  const byPath = [...groupBy(entries, ({ path }) => path)];
  const contents = byPath.length > 0 ? await change.readHead(byPath.map(([path]) => path)) : [];
  return byPath.map(([path, own], i3) => {
    const bytes = contents[i3] ?? Buffer.alloc(0);
    const source = new Source(decode(bytes, own[0].ruleSet.checker.encodingOf(bytes)));
    const analysisOf = (side) => ({
      ...EMPTY_ANALYSIS,
      source,
      violations: mergeViolations(own.map((each) => each[side]))
    });
    const sides = { path, edits: [], head: analysisOf("head"), base: analysisOf("base") };
    const file = new HeadFile(path, source, [], {
      isInChange: false,
      checkers: own.map(({ ruleSet }) => ruleSet.checker)
    });
    const scope = scopeFile(sides, policiesOf(own.map(({ ruleSet }) => ruleSet)), { file });
    return { ...scope, findings: scope.findings.filter(({ reason }) => reason === "introduced"), hidden: 0 };
  });
}
async function violationsInDeleted(change, deleted, checkstyle) {
  const byPath = /* @__PURE__ */ new Map();
  await new Batches(change, deleted).each(async ({ path, base }) => {
    const analysis = base && await checkUnder(checkstyle.checkersFor(path), path, base);
    if (!analysis || isFailure(analysis)) return;
    const removed = analysis.violations.map(
      (violation) => removedViolationOf(violation, analysis.source, { countedAsFixed: false })
    );
    byPath.set(path, removed);
  });
  return deleted.flatMap(({ path }) => byPath.get(path) ?? []);
}

// src/judge/inspect/rules.ts
import { existsSync as existsSync11, readFileSync as readFileSync22 } from "node:fs";
import { join as join51 } from "node:path";

// src/judge/rule-change/newer-rules.ts
function newerRulesMessage(branch, paths) {
  return `${branch} has changed the rules since this branch left it (${some(paths)}), and the pull request is judged by the new ones. To get the same verdict locally, merge ${branch} or rebase on it.`;
}
async function warnOfNewerRules({ change, settings }, inputs, host) {
  const { root, target } = change;
  const edits = change.files.length > 0 ? await target?.edits?.() : void 0;
  if (!target || !edits) return;
  const isInput = isAmong2(inputs, root);
  const mayBeFound = ({ path, basePath }) => !settings.config && !basePath && hasUsualName(path) && !isSettingsFile(path) && !isTestData(path);
  const isRuleFile = (file) => isInput(file) || mayBeFound(file);
  const files = edits.files.filter(
    (file) => isRuleFile(file) || settings.build !== "ignore" && isBuildFile(file.path)
  );
  const readings = await edits.read(files);
  const edited2 = files.filter((file, i3) => {
    const { base: before, head: after } = versionsIn(readings[i3]) ?? {};
    const onDisk = readFromDisk(root, file.path);
    const isHere = Buffer.isBuffer(onDisk) ? after && isSameText(onDisk, after) : !after;
    const differs = isRuleFile(file) ? changesMeaning : editsCheckstylePassage;
    return !isHere && differs({ ...file, before, after });
  });
  const moved = touchedBy({ files: [], pointers: edits.pointers }).filter(isInput);
  const paths = [...edited2, ...moved].map(({ path }) => path);
  if (paths.length > 0) host.warn(newerRulesMessage(target.name, paths));
}

// src/judge/inspect/rules.ts
function factsOf({ ruleSet: { config, files }, version: version2 }) {
  const present = files.filter(({ deleted }) => !deleted);
  return {
    config: config.value.name,
    checkstyleVersion: version2,
    origin: config.origin,
    files: present.length
  };
}
async function inspectRules(checkers, query, host) {
  for (const { modules, tokenTypes } of checkers)
    for (const warning of unknownFilterSettings(modules, tokenTypes)) host.warn(warning);
  const { change, settingsFile } = query;
  const { root, headIs } = change;
  const ruleInputs = unique([
    ...checkers.flatMap(({ inputs }) => inputs),
    ...settingsFile ? [settingsFile.path] : []
  ]);
  const jars = checkers.flatMap(({ ruleSet }) => localEntries(ruleSet)).filter(isFile);
  const isInput = isAmong2([...ruleInputs, ...jars], root);
  const changed = touchedBy(change).filter((file) => hasUsualName(file.path) || isInput(file));
  const changedRuleFiles = changed.map(({ path }) => path);
  const isStaged = headIs === "the index";
  const read2 = isStaged ? ruleInputs.flatMap((file) => pathBelow(root, file) ?? []) : [];
  const differing = headIs === "a past commit" ? [] : await differingOnDisk(change, unique([...changedRuleFiles, ...read2]));
  if (differing.length > 0) {
    const theirs = isStaged ? "the staged ones" : "those of the change";
    const cure = isStaged ? " Stage or stash the edits." : "";
    host.warn(`The rules on disk were used, and they differ from ${theirs}: ${some(differing)}.${cure}`);
  }
  await warnOfNewerRules(query, [...ruleInputs, ...jars], host);
  return { ruleSets: checkers.map(factsOf), changedRuleFiles, ruleInputs: [...ruleInputs, ...jars] };
}
async function differingOnDisk({ root, readHead }, paths) {
  const isOwnFile = (file) => isFile(file) && foldersUp(file, root).slice(0, -1).every((each) => !isLink(each) && !existsSync11(join51(each, ".git")));
  const present = paths.filter((path) => isContained(path) && isOwnFile(join51(root, path)));
  const heads = present.length > 0 ? await readHead(present) : [];
  return present.filter((path, i3) => !heads[i3] || !isSameText(heads[i3], readFileSync22(join51(root, path))));
}

// src/judge/rule-change/uncovered.ts
import { join as join52 } from "node:path";

// src/judge/inspect/whole-files.ts
var WholeFiles = class {
  constructor(tree, settings) {
    this.tree = tree;
    this.settings = settings;
  }
  tree;
  settings;
  prepared = memoized(
    (checker) => prepare(checker, this.tree, { ...this.settings, strategy: "file" })
  );
  async check(loaded, checkers) {
    const { path, edits } = loaded;
    const ruleSets = await Promise.all(checkers.map(this.prepared));
    const { sides, encoding, unchecked } = await inspectFile(loaded, ruleSets);
    if (!sides || sides.head.isExcluded) return { path, unchecked };
    const file = new HeadFile(path, sides.head.source, edits, { encoding, checkers });
    const { findings } = scopeFile(sides, policiesOf(ruleSets), { file });
    return { path, unchecked, checked: { file, analysis: sides.head, findings } };
  }
};

// src/judge/rule-change/uncovered.ts
var NOTHING_UNCOVERED = { uncovered: [], unchecked: [] };
async function findUncovered({ ruleChange, formerRulesOf }, reported, checkstyle, query, host) {
  const { change, settings } = query;
  if (!ruleChange || settings.uncovered === "ignore") return NOTHING_UNCOVERED;
  const candidates2 = await findCandidates(ruleChange, formerRulesOf, checkstyle, change);
  if (candidates2.size === 0) return NOTHING_UNCOVERED;
  host.info(`Looking in ${count(candidates2.size, "file")} for what the change to the rules uncovers.`);
  const { uncovered, unchecked } = await checkCandidates(candidates2, reported, query, host);
  if (settings.uncovered === "fail" || unchecked.length === 0) return { uncovered, unchecked };
  const names = some(unchecked.map(({ path }) => path).sort());
  host.warn(
    `The new rules may uncover more in files that could not be checked: ${names}. \`debt\` says why.`
  );
  return { uncovered, unchecked: [] };
}
async function findCandidates(ruleChange, formerRulesOf, checkstyle, change) {
  const headCheckersAt = checkersByPath(await checkstyle.loadMore(ruleChange.head));
  const changed = filesByPath(change);
  const mayUncover = uncoveringTest(ruleChange, change.root);
  const candidates2 = /* @__PURE__ */ new Map();
  for (const path of ruleChange.paths.filter((each) => isInFocus(change, each))) {
    const file = changed.get(path) ?? { path, basePath: path, deleted: false };
    const headCheckers = headCheckersAt(path);
    const baseCheckers = formerRulesOf(file)?.checkers;
    if (baseCheckers && headCheckers.some((checker) => mayUncover(path, checker, baseCheckers)))
      candidates2.set(path, { basePath: file.basePath ?? path, headCheckers, baseCheckers });
  }
  return candidates2;
}
async function checkCandidates(candidates2, reported, { change, settings }, host) {
  const changed = filesByPath(change);
  const tree = wholeTree(change);
  const wholeFiles = new WholeFiles(tree, settings);
  const isReported = placeTest([...reported.findings, ...reported.worsened]);
  const uncovered = [];
  const unchecked = [];
  let done = 0;
  await batchesOf(tree, [...candidates2.keys()]).each(async (file) => {
    const { basePath, headCheckers, baseCheckers } = candidates2.get(file.path);
    const now = await wholeFiles.check(file, headCheckers);
    const violations = now.checked?.analysis.violations.filter((violation) => !isReported(file.path, violation)) ?? [];
    const isClean = violations.length === 0 && !now.unchecked;
    const before = isClean ? void 0 : await wholeFiles.check({ ...file, path: basePath }, baseCheckers);
    host.progress("Checking what the new rules uncover", ++done, candidates2.size);
    const failedBefore = before?.unchecked !== void 0 && !file.problem;
    if (now.unchecked && !failedBefore && !changed.has(file.path)) unchecked.push(now.unchecked);
    if (!now.checked) return;
    const headFile = new HeadFile(file.path, now.checked.file.source, []);
    for (const violation of uncoveredAmong(violations, before?.checked?.analysis.violations ?? []))
      uncovered.push(findingOf(violation, headFile, "uncovered"));
  });
  return { uncovered, unchecked };
}
function filesByPath({ files }) {
  return new Map(files.map((file) => [file.path, file]));
}
function uncoveringTest({ editedFiles, differences }, root) {
  const testsOf = memoized(
    ({ ruleSet, inputs }) => editedFiles.filter(isReadBy(ruleSet, root, inputs)).map(mayUncoverIn)
  );
  return (path, head, base) => differences.mayBeStricter(head, base) || testsOf(head).some((mayUncover) => mayUncover(join52(root, path)));
}
function placeTest(findings) {
  const placeOf2 = (path, { kind, line, column }) => `${path} ${kind.check} ${line} ${column}`;
  const places = new Set(findings.map((finding) => placeOf2(finding.file.path, finding)));
  return (path, violation) => places.has(placeOf2(path, violation));
}

// src/system/timed.ts
async function timed(host, stage, work) {
  const started = performance.now();
  const value = await work();
  host.debug(`${stage} took ${Math.round(performance.now() - started)} ms.`);
  return value;
}

// src/system/warnings.ts
function keepingWarnings(outer) {
  const warnings = [];
  const host = hostWith(outer, {
    warn(message) {
      if (warnings.includes(message)) return;
      warnings.push(message);
      outer.warn(message);
    }
  });
  return { host, warnings };
}

// src/workspace/preload.ts
async function preload(paths, project, loader, outer) {
  const host = hostWith(outer, { info() {
  }, warn() {
  }, debug() {
  } });
  try {
    const { ruleSets, notes } = await ruleSetsFor(paths, { ...project, isTrusted: false }, host);
    const [ruleSet] = ruleSets;
    if (!ruleSet || notes.length > 0 || !await needsNoDownload(ruleSet, host)) return;
    outer.debug(`Loading ${ruleSet.config.value.name} before the change is known.`);
    await loader.start([ruleSet], { root: project.root, host });
  } catch (error) {
    outer.debug(`Java was not started early: ${messageOf(error)}`);
  }
}
async function needsNoDownload({ bundled, classpath, version: version2, config }, { env }) {
  if (!bundled || classpath.length > 0 || config.value.location.startsWith("http")) return false;
  const needed = javaNeededBy(version2.value);
  return ((await findJava(needed, env))?.major ?? 0) >= needed;
}

// src/fix/estimate.ts
var ADDS_LINES = /^(NeedBraces|OneStatementPerLine|MultipleVariableDeclarations|AnnotationLocation)$/;
function countLikelyFixable(findings) {
  return sumOf([...groupBy(findings, ({ file }) => file)], ([file, own]) => {
    const isLikelyFixable = estimatorFor(file, own, keepsIndentation(file));
    return own.filter(isLikelyFixable).length;
  });
}
function estimatorFor(file, findings, keepsIndentation2) {
  const { path, source, edits } = file;
  const isChanged = (line) => editAdding(edits, line) !== void 0;
  const hasOldLines = sumOf(edits, ({ added }) => added) < source.lineCount;
  const mustAsk = ({ oftenDeclines, stage }) => {
    if (stage === "constructs") return keepsIndentation2 || hasOldLines;
    return stage === "margins" ? keepsIndentation2 : oftenDeclines;
  };
  let around;
  return (finding) => {
    const remedy = remedyFor(finding.kind, path);
    if (!remedy || keepsIndentation2 && ADDS_LINES.test(finding.kind.check)) return false;
    if (isAboutTheFile(finding.kind) && !remedy.oftenDeclines) return true;
    around ??= surroundingsOf(
      { source, tree: void 0 },
      {
        nearby: { headers: NO_HEADERS },
        keepsIndentation: keepsIndentation2,
        pending: findings,
        isChanged,
        mayReindent: isChanged,
        alsoOn: () => []
      }
    );
    if (mustAsk(remedy)) return editsOf2(remedy, finding, around) !== void 0;
    return remedy.isForHeader || !around.isProtected({ start: finding.offset, end: finding.offset + 1 });
  };
}

// src/workspace/result.ts
function resultOf(inspection, rules, settings, { uncovered, unchecked: uncheckedInTree } = NOTHING_UNCOVERED) {
  const { findings, notices, checkedFiles, excluded, hidden, fixed, suppressions } = inspection;
  const silenced = uniqueBy(
    suppressions.flatMap((each) => each.silenced),
    (each) => `${each.file.path} ${keyOf(each)}`
  );
  const unchecked = [...inspection.unchecked, ...uncheckedInTree];
  const worsened = settings.worsened === "ignore" ? [] : inspection.worsened;
  const worsenedFails = settings.worsened === "fail";
  const uncoveredFails = settings.uncovered === "fail";
  const silencedFails = settings.silenced === "fail";
  const counted = [
    findings,
    worsenedFails ? worsened : [],
    uncoveredFails ? uncovered : [],
    silencedFails ? silenced : []
  ];
  const failed = unchecked.length > 0 || counted.some((list2) => list2.some(failsRun));
  const byPath = (notes) => notes.toSorted((a2, b) => compareText(a2.path, b.path));
  return {
    ...rules,
    checkstyleVersion: rules.ruleSets[0]?.checkstyleVersion ?? BUNDLED_VERSION,
    conclusion: failed ? "failure" : "success",
    findings: findings.toSorted(compareFindings),
    worsened: worsened.toSorted(compareFindings),
    worsenedFails,
    uncovered: uncovered.toSorted(compareFindings),
    uncoveredFails,
    silenced: silenced.toSorted(compareFindings),
    silencedFails,
    suppressions,
    unchecked: byPath(unchecked),
    notices: byPath(notices),
    checkedFiles,
    excluded,
    hidden: hidden + inspection.worsened.length - worsened.length,
    fixed,
    allFixesTried: true
  };
}
function countedFindings({ findings, worsened, worsenedFails }) {
  return worsenedFails ? [...findings, ...worsened] : findings;
}
function withEstimate(result) {
  return { ...result, likelyFixable: countLikelyFixable(result.findings) };
}
function countOf(findings, severity) {
  return findings.filter((finding) => finding.severity === severity).length;
}

// src/workspace/scan.ts
var Scan = class {
  constructor(tree, setUp2, settings, only) {
    this.tree = tree;
    this.setUp = setUp2;
    this.only = only;
    requireChecks(only, setUp2.checkstyle.checkers);
    this.ruleSets = setUp2.checkstyle.checkers.map(factsOf);
    this.paths = setUp2.batches.files.map(({ path }) => path);
    this.wholeFiles = new WholeFiles(tree, settings);
  }
  tree;
  setUp;
  only;
  ruleSets;
  /** The files that some rule set covers. */
  paths;
  /** Those that could not be checked so far, by their paths. */
  unchecked = /* @__PURE__ */ new Map();
  wholeFiles;
  suppressions = new SuppressionsInTree();
  /** Checks all the files, or some as `version` has them. A tree may hold millions of violations, so none is kept. */
  async each(visit, paths, version2 = this.tree) {
    const { checkstyle, batches } = this.setUp;
    const prepared = await Promise.all(checkstyle.checkers.map(this.wholeFiles.prepared));
    for (const note of prepared.flatMap(({ folders }) => folders.unchecked))
      this.unchecked.set(note.path, note);
    await (paths ? batchesOf(version2, paths) : batches).each(async (file) => {
      const result = await this.wholeFiles.check(file, checkstyle.checkersFor(file.path));
      if (result.unchecked) this.unchecked.set(file.path, result.unchecked);
      if (result.checked && version2 === this.tree)
        this.suppressions.note(result.checked.file, result.checked.analysis);
      visit(this.narrowed(result));
    });
  }
  async findingsIn(paths, version2 = this.tree) {
    const findings = [];
    await this.each(({ checked }) => findings.push(checked?.findings ?? []), paths, version2);
    return findings.flat();
  }
  /** Ask when all the files have been checked. An entry may be needed by a file that the options leave out. */
  unusedSuppressions() {
    const { checkstyle, exempt } = this.setUp;
    const known4 = /* @__PURE__ */ new Set([...this.paths, ...exempt]);
    const leftOut = this.tree.files.map(({ path }) => path).filter((path) => path.endsWith(".java") && !known4.has(path));
    return this.suppressions.unused(checkstyle.checkers, this.tree.root, [
      ...this.unchecked.keys(),
      ...leftOut
    ]);
  }
  narrowed(result) {
    const { checked } = result;
    if (!checked || this.only.length === 0) return result;
    const findings = checked.findings.filter(({ kind }) => isNamedIn(this.only, kind));
    return { ...result, checked: { ...checked, findings } };
  }
};
function requireChecks(names, checkers) {
  const checks = checkers.flatMap(({ modules }) => checksIn(modules));
  const isKnown = (name) => checks.some((check) => isNamedIn([name, shortName(name)], check));
  const unknown = names.find((name) => !isKnown(name));
  if (unknown === void 0 || checkers.length === 0) return;
  const known4 = unique(checks.map(({ check }) => check)).sort();
  throw invalid("only", unknown, `the id or the name of a check in your rules: ${known4.join(", ")}`);
}

// src/rules/advice/missing-pieces.ts
import { join as join54, posix as posix7 } from "node:path";

// src/rules/advice/check-modules.ts
import { dirname as dirname23, join as join53, resolve as resolve26 } from "node:path";
function unusableCheckModules(rules, paths, place) {
  const text = textOf(rules.config.value);
  const endings = moduleNamesIn(text).map((name) => `/${name.replaceAll(".", "/")}`).flatMap((ending) => [ending, `${ending}Check`]);
  const checks = paths.flatMap((path) => {
    const sources = path.endsWith(".java") ? sourceFolderOf(path, "java") : void 0;
    if (sources?.set !== "main") return [];
    const type = path.slice(sources.path.length, -".java".length);
    const folder = resolve26(place.root, sources.module);
    const isNeeded = text ? endings.some((ending) => `/${type}`.endsWith(ending)) : rules.classpathModules.includes(folder);
    const isCheck = isNeeded && smallTextOf(join53(place.root, path)).includes("com.puppycrawl.tools.checkstyle");
    return isCheck ? [{ folder, type }] : [];
  });
  return [...groupBy(checks, ({ folder }) => folder)].map(([folder, own]) => {
    const types = own.map(({ type }) => type);
    return moduleAt(folder, types, rules, place);
  }).filter(({ compileCommand, classpath }) => compileCommand || classpath.length > 0);
}
function moduleAt(folder, types, rules, place) {
  const isMaven = isFile(join53(folder, "pom.xml"));
  const classes = join53(folder, isMaven ? "target/classes" : "build/classes/java/main");
  const resources = [join53(folder, "src/main/resources")].filter(isFolder);
  const isCompiled = types.every((type) => isFile(join53(classes, `${type}.class`)));
  const isInModule = (entry) => pathBelow(folder, resolve26(rules.folder, entry));
  const isOnPath = rules.classpathModules.includes(folder) || rules.classpath.some(isInModule);
  const command = isMaven ? mavenCommand(folder, place) : gradleCommand(folder, place);
  return {
    folder: shown(folder, place),
    compileCommand: isCompiled ? void 0 : command,
    classpath: isOnPath ? [] : [classes, ...resources].map((path) => shown(path, place))
  };
}
var shown = (path, { workingDirectory }) => portablePath(workingDirectory, path) || ".";
function wrapperAbove(folder, name, place) {
  const file = findFile(name, foldersUp(folder, place.root));
  return file && `./${shown(file, place)}`;
}
function mavenCommand(folder, place) {
  const top = dirname23(findFile("pom.xml", foldersUp(folder, place.root).toReversed()) ?? folder);
  const words2 = [
    wrapperAbove(folder, "mvnw", place) ?? "mvn",
    top === place.workingDirectory ? "" : `--file ${shown(join53(top, "pom.xml"), place)}`,
    top === folder ? "" : `--projects ${portablePath(top, folder)} --also-make`,
    "-Dcheckstyle.skip compile"
  ];
  return words2.filter(Boolean).join(" ");
}
function gradleCommand(folder, place) {
  return `${wrapperAbove(folder, "gradlew", place) ?? "gradle"} --project-dir ${shown(folder, place)} classes`;
}

// src/rules/advice/missing-pieces.ts
var HEADER_FILE = /header[^/]*\.(txt|regexp?)$|\.header$/i;
function missingPieces(rules, files, place) {
  const paths = files.filter((path) => !isTestData(path));
  return {
    properties: missingProperties(rules, paths, place.root),
    modules: unusableCheckModules(rules, paths, place)
  };
}
function missingProperties(rules, paths, root) {
  if (rules.propertiesLocation) return [];
  const config = rules.config.value;
  const unset = placeholdersIn(textOf(config)).filter(({ name }) => !Object.hasOwn(rules.properties, name));
  const configFolder = posix7.dirname(portablePath(root, config.file ?? root));
  return [...groupBy(unset, ({ name }) => name)].map(([name, uses]) => {
    const used = uses.filter(({ property }) => property !== "cacheFile");
    if (used.length === 0) return { name, value: "unused" };
    const path = used.map((use) => likelyPath2(use, paths, configFolder, root)).find(Boolean);
    if (!path) return { name };
    return { name, value: portablePath(rules.folder, join54(root, path)) || "." };
  });
}
function likelyPath2(placeholder, paths, configFolder, root) {
  const { name, property, value } = placeholder;
  const written = `\${${name}}`;
  if (value.startsWith(`${written}/`)) {
    const rest = value.slice(written.length);
    const files = paths.filter((path) => `/${path}`.endsWith(rest));
    const nearest = minBy(files, (path) => posix7.relative(configFolder, path).split("/").length);
    return nearest && `./${nearest}`.slice(0, -rest.length);
  }
  if (value !== written) return void 0;
  if (property === "basedir") return ".";
  const candidates2 = paths.filter((path) => isOfWantedKind(placeholder, join54(root, path)));
  const beside = candidates2.filter((path) => posix7.dirname(path) === configFolder);
  if (beside.length === 1) return beside[0];
  return candidates2.length === 1 ? candidates2[0] : void 0;
}
function isOfWantedKind({ module, property }, file) {
  if (property === "headerFile") return HEADER_FILE.test(file);
  if (property !== "file" || !file.endsWith(".xml")) return false;
  if (module.includes("Suppression")) return isSuppressions(smallTextOf(file));
  return module.includes("ImportControl") && isImportControl(smallTextOf(file));
}

// src/workspace/tried-advice.ts
var MAX_CANDIDATES = 3;
var OLDER_RELEASES = ["10.26.1", "9.3", "8.23", "8.18"];
async function stopWithAdvice(error, failed) {
  if (!(error instanceof UserError)) throw error;
  const attempt = { ...failed, host: quiet(failed.host, "info", "warn", "progress") };
  const inWorkflow = Boolean(failed.host.env.GITHUB_ACTIONS);
  if (!(error instanceof RulesUnknown)) {
    const trial2 = await tryOptions({}, attempt, error);
    const advice2 = adviceFrom(trial2, inWorkflow);
    throw advice2.length > 0 ? new UserError([error.message, ...advice2].join("\n")) : error;
  }
  const trial = await tryCandidates(error.candidates.slice(0, MAX_CANDIDATES), attempt);
  if (!trial) throw error;
  const advice = trial.failure ? [
    `${trial.suggestion.config} does not load as it is. ${trial.failure.message}`,
    "Once it does, name it with `config`."
  ] : [
    `If ${trial.suggestion.config} holds the rules:`,
    ...adviceFrom(trial, inWorkflow),
    ...adviceOnRelease(trial)
  ];
  throw new UserError([error.explanation, ...advice].join("\n"));
}
async function tryCandidates(configs, attempt) {
  let first;
  for (const config of configs) {
    const trial = await tryOptions({ config }, attempt);
    if (!trial.failure) return trial;
    first ??= trial;
  }
  return first;
}
function setsAnyOption({ config, checkstyleVersion, properties = {}, classpath = [] }) {
  return Boolean(config || checkstyleVersion) || Object.keys(properties).length > 0 || classpath.length > 0;
}
function adviceFrom({ suggestion, steps, failure }, inWorkflow) {
  if (!setsAnyOption(suggestion)) return steps;
  const verdict = steps.length > 0 || failure ? "Add these options:" : "They load with these options:";
  const rest = failure ? [`That leaves one more problem. ${failure.message}`] : [];
  return [...steps, verdict, ...linesToPaste(suggestion, inWorkflow), ...rest];
}
function adviceOnRelease({ notes }) {
  if (!notes.some(({ options }) => options.includes("checkstyleVersion"))) return [];
  return [
    "Only you can say which Checkstyle release the build runs. Until you set `checkstyle-version`, a warning says so."
  ];
}
async function tryOptions(start2, attempt, knownFailure) {
  const { query } = attempt;
  const found = await ruleSetsWith(start2, attempt);
  if (found.failure) return { suggestion: start2, steps: [], ...found };
  const files = await (await RepositoryFiles.open(query.root)).files();
  const pieces = found.ruleSets.map((ruleSet) => missingPieces(ruleSet, files, query));
  const { steps, ...options } = curesFor(pieces, query.settings);
  const suggestion = { ...start2, ...options };
  const trial = { suggestion, steps, notes: found.notes };
  if (steps.length > 0) return trial;
  const needsLoading = !knownFailure || setsAnyOption(options);
  const failure = needsLoading ? await failureOf(suggestion, attempt) : knownFailure;
  const isReleaseChosen = Boolean(query.settings.checkstyleVersion) || !found.ruleSets.every(({ bundled }) => bundled);
  const areRulesGuessed = !knownFailure || found.notes.length > 0;
  if (failure?.code === "other-release" && !isReleaseChosen && areRulesGuessed) {
    for (const checkstyleVersion of OLDER_RELEASES) {
      const older = { ...suggestion, checkstyleVersion };
      if (!await failureOf(older, attempt)) return { suggestion: older, steps, notes: [] };
    }
  }
  return { ...trial, failure };
}
function curesFor(pieces, settings) {
  const properties = uniqueBy(
    pieces.flatMap((each) => each.properties),
    ({ name }) => name
  );
  const modules = uniqueBy(
    pieces.flatMap((each) => each.modules),
    ({ folder }) => folder
  );
  const unknown = properties.filter(({ value }) => value === void 0).map(({ name }) => name);
  const classpath = modules.flatMap((module) => module.classpath);
  const steps = modules.flatMap(
    ({ folder, compileCommand }) => compileCommand ? [`The module ${folder} holds custom checks, and is not compiled. First run:`, `  ${compileCommand}`] : []
  );
  if (unknown.length > 0)
    steps.push(`Only you can give the value of ${unknown.join(", ")}. Put it in place of VALUE.`);
  return {
    steps,
    properties: Object.fromEntries(properties.map(({ name, value = "VALUE" }) => [name, value])),
    classpath: classpath.length > 0 ? unique([...settings.classpath, ...classpath]) : []
  };
}
async function ruleSetsWith({ properties, classpath = [], ...others }, { query, host }) {
  const settings = {
    ...query.settings,
    ...others,
    properties: { ...query.settings.properties, ...properties },
    classpath: classpath.length > 0 ? classpath : query.settings.classpath
  };
  try {
    return await findRuleSets({ ...query, settings }, host);
  } catch (error) {
    return { ruleSets: [], notes: [], failure: asUserError(error) };
  }
}
async function failureOf(suggestion, attempt) {
  const { ruleSets, failure } = await ruleSetsWith(suggestion, attempt);
  const { query, loader, host } = attempt;
  return failure ?? loader.start(ruleSets, { root: query.root, host }).then(() => void 0, asUserError);
}
function asUserError(error) {
  if (error instanceof UserError) return error;
  throw error;
}

// src/workspace/set-up.ts
var MAX_SAMPLES = 10;
var MAX_SAMPLE_BYTES = 1e5;
async function setUp(change, project, loader, { host, signal, edits }) {
  const query = { ...project, files: change.files, edits };
  const advise = (error) => stopWithAdvice(error, { query, loader, host });
  const found = await timed(host, "Finding the rules", () => findRuleSets(query, host).catch(advise));
  signal?.throwIfAborted();
  const exempt = found.exempt.filter((path) => isInFocus(change, path));
  if (exempt.length > 0)
    host.info(`The build does not check ${some(exempt)}; to choose the files yourself, set \`include\`.`);
  const ruleSets = found.ruleSets.filter(
    ({ files: files2, isChanged }) => isChanged || files2.some(({ path, deleted }) => !deleted || affectsNeighbours(path))
  );
  const covered = new Set(ruleSets.flatMap((ruleSet) => ruleSet.files));
  const files = change.files.filter((file) => covered.has(file));
  const batches = new Batches(
    change,
    files.filter(({ path, deleted }) => !deleted && isInFocus(change, path))
  );
  const purpose = { root: change.root, host, signal, samples: batches.first.then(samplesOf, () => []) };
  const checkstyle = await timed(
    host,
    "Starting Checkstyle",
    () => loader.start(ruleSets, purpose).catch(advise)
  );
  return { ruleSets, exempt, files, batches, checkstyle };
}
function samplesOf(files) {
  return files.flatMap(({ head }) => head && head.length <= MAX_SAMPLE_BYTES ? `${head}` : []).slice(0, MAX_SAMPLES);
}

// src/workspace/workspace.ts
var Workspace = class _Workspace {
  constructor(project, host, loader) {
    this.project = project;
    this.host = host;
    this.loader = loader;
  }
  project;
  host;
  loader;
  /** Nothing is started before it is needed. Disposing of the workspace stops its engine. */
  static open(project, host, engine = new LocalEngine()) {
    return new _Workspace({ answers: /* @__PURE__ */ new Map(), ...project }, host, new Loader(engine));
  }
  /** The same workspace with other settings, or another host. It shares this one's JVMs and caches, and ends with it. */
  with(changes, host = this.host) {
    return new _Workspace({ ...this.project, ...changes }, host, this.loader);
  }
  /** Says how many files the next calls will check in all, so that Java is tuned for them. */
  expect(files) {
    this.loader.expectedFiles = files;
  }
  /** Starts Java and loads the rules of some files, if that needs no guess, download or build tool. It never fails. */
  prepare(paths) {
    return preload(paths, this.project, this.loader, this.host);
  }
  /** Judges a change. If the signal is aborted, it rejects with the signal's reason. */
  async check(change, signal) {
    return (await this.judge(change, signal)).result;
  }
  /** Makes every proven fix, except in the files for which `refusal` gives a reason. It writes nothing. */
  fix(change, refusal = () => void 0, signal) {
    return this.judge(change, signal, refusal);
  }
  /** A result of `check`, in which each finding that has a proven fix carries it. */
  async propose(change, result, signal) {
    const { fixes, allTried } = await timed(
      this.host,
      "Proving fixes",
      () => proposeFixes(result.findings, change, this.host, signal)
    );
    const findings = result.findings.map((finding) => ({ ...finding, fix: fixes.get(finding) }));
    return { ...result, findings, allFixesTried: allTried };
  }
  /** Loads the rules of a whole tree, which is put as a change that adds every file. `only` narrows it to some checks. */
  async scan(tree, only = []) {
    const { project, loader, host } = this;
    return new Scan(tree, await setUp(tree, project, loader, { host }), project.settings, only);
  }
  /** Finds and loads the rules of a change once, for a caller that judges many versions of it. */
  async hold(change, signal) {
    const { settings } = this.project;
    const { host, warnings } = keepingWarnings(this.host);
    const query = { ...this.project, change };
    const { ruleSets, exempt, files, batches, checkstyle } = await setUp(change, this.project, this.loader, {
      host,
      signal,
      edits: change
    });
    const rules = await inspectRules(checkstyle.checkers, query, host);
    const defaultRules = announceDefaultRules(ruleSets, await batches.first, host);
    const baseRules = await timed(
      host,
      "Finding the base's rules",
      () => findBaseRules(query, checkstyle, host)
    );
    const reinspect = (version2) => {
      const inFocus = batches.files.filter(({ path }) => isInFocus(version2, path));
      const own = version2 === change ? batches : new Batches(version2, inFocus);
      return inspect(own, files, checkstyle, settings, host, baseRules);
    };
    const judge = async (version2, refusal) => {
      const inspection = await timed(host, "Checking the change", () => reinspect(version2));
      const uncovered = await timed(
        host,
        "Looking for uncovered violations",
        () => findUncovered(baseRules, inspection, checkstyle, { ...query, change: version2 }, host)
      );
      const start2 = { change: version2, inspection, reinspect };
      const after = refusal ? await timed(
        host,
        "Fixing",
        () => rewriteFiles(start2, { refusal, reindent: settings.reindent }, host)
      ) : { files: /* @__PURE__ */ new Map(), inspection };
      signal?.throwIfAborted();
      return {
        files: after.files,
        result: resultOf(after.inspection, { ...rules, defaultRules, exempt, warnings }, settings, uncovered),
        count: inspection.findings.length - after.inspection.findings.length
      };
    };
    return {
      checkersFor: checkstyle.checkersFor,
      judge,
      [Symbol.dispose]: () => baseRules[Symbol.dispose]()
    };
  }
  async [Symbol.asyncDispose]() {
    this.loader.engine.stop();
  }
  async judge(change, signal, refusal) {
    var _stack = [];
    try {
      const rules = __using(_stack, await this.hold(change, signal));
      return await rules.judge(change, refusal);
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
};

// src/fronts/github/checkout/git-folder.ts
import { existsSync as existsSync12, readFileSync as readFileSync23 } from "node:fs";
import { join as join55 } from "node:path";
var SYMBOLIC_REF = /^ref: (?<name>.+)/;
var LEADING_HASH = /^[\da-f]{40,64}\b/;
var REMOTE_URL = /^\s*url\s*=.*[/:](?<repository>[^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm;
var isCheckout = (folder) => existsSync12(join55(folder, ".git"));
function read(checkout, name) {
  try {
    return readFileSync23(join55(checkout, ".git", name), "utf8");
  } catch {
    return "";
  }
}
function headOf2(checkout) {
  const head = read(checkout, "HEAD");
  const ref = SYMBOLIC_REF.exec(head)?.groups?.name;
  return LEADING_HASH.exec(ref ? readRef(checkout, ref) : head)?.[0];
}
function readRef(checkout, ref) {
  const loose = read(checkout, ref);
  if (loose) return loose;
  const packed = read(checkout, "packed-refs").split("\n");
  return packed.find((line) => line.endsWith(` ${ref}`)) ?? "";
}
function remotesOf(checkout) {
  const urls = read(checkout, "config").matchAll(REMOTE_URL);
  return Array.from(urls, ({ groups }) => groups?.repository?.toLowerCase() ?? "");
}

// src/fronts/github/checkout/trust.ts
var UNPRIVILEGED_EVENTS = ["schedule", "workflow_dispatch", "push", "pull_request", "merge_group"];
async function isTrusted(checkout, context) {
  const { github, workflow, runner, target } = context;
  if (!target.privileged) return true;
  const commit = await checkout.git?.optional(["rev-parse", "--verify", "HEAD"]) ?? headOf2(checkout.root);
  if (commit) {
    if (commit === workflow.sha || await isInBase(commit, target, github)) return true;
    if (await hasCodeOfPull(commit, checkout, target, github)) {
      throw new UserError(
        "The checkout holds the pull request's own code, and this event runs with a write token and secrets. Remove `ref` from the checkout step: the changed files are read through the API."
      );
    }
    if (await isBranchTip(commit, github)) return true;
  }
  runner.warn(
    "The checkout cannot be identified as one of this repository's branches, and this event runs with a write token and secrets, so no code is taken from it: no jars, and no build tool. " + (commit ? "Remove `ref` from the checkout step." : "It has no `.git`: install git before actions/checkout runs, or name the checkout in `working-directory`.")
  );
  return false;
}
async function isInBase(commit, { bases, pull }, github) {
  if (bases.includes(commit)) return true;
  return pull !== void 0 && isInHistory(commit, pull.baseBranch, github);
}
async function hasCodeOfPull(commit, { git }, { head }, github) {
  if (commit === head) return true;
  const header2 = await git?.optional(["cat-file", "commit", commit]);
  return header2?.includes(`
parent ${head}
`) || isInHistory(head, commit, github);
}
async function isInHistory(commit, revision, { octokit, repo }) {
  const compared = await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead: `${revision}...${commit}`, per_page: 1 }).catch(ignoreRefusal);
  return compared?.data.merge_base_commit.sha === commit;
}
async function isBranchTip(commit, { octokit, repo }) {
  const branches = await octokit.repos.listBranchesForHeadCommit({ ...repo, commit_sha: commit }).catch(ignoreRefusal);
  return Boolean(branches?.data.length);
}

// src/fronts/github/cache/job-cache.ts
import { createHash as createHash4 } from "node:crypto";
import { mkdirSync as mkdirSync7, readFileSync as readFileSync24, rmSync as rmSync4, statSync as statSync3, writeFileSync as writeFileSync14 } from "node:fs";
import { join as join56 } from "node:path";
var NO_CACHE = { save: async () => {
} };
var RESTORE_SECONDS = 8;
var SAVE_TIME_FACTOR = 3;
var OWNER_FILE = "job.txt";
var KEPT_MILLISECONDS = 7 * 24 * 60 * 60 * 1e3;
async function restoreCache(inputs, host) {
  const goOnWithout = (problem) => host.info(`Going on without GitHub's cache: ${problem}.`);
  try {
    const { save } = await restore(inputs, host, goOnWithout);
    return { save: () => save().catch((error) => goOnWithout(messageOf(error))) };
  } catch (error) {
    goOnWithout(messageOf(error));
    return NO_CACHE;
  }
}
async function restore(inputs, host, goOnWithout) {
  const { env } = host;
  const folder = cacheFolder(env);
  const reason = reasonAgainstCache(inputs, folder, env);
  if (reason) {
    host.debug(`GitHub's cache is not used: ${reason}.`);
    return NO_CACHE;
  }
  const restoreSeconds = Number(env.DIFF_CHECKSTYLE_CACHE_SECONDS) || RESTORE_SECONDS;
  const attempt = async (request, seconds) => {
    const outcome = await transfer(request, seconds, host);
    if (outcome.problem) goOnWithout(outcome.problem);
    return outcome;
  };
  const stepId = shortHashOf([inputs.name, inputs.workingDirectory, inputs.include, env.GITHUB_JOB]);
  const prefix = `diff-checkstyle-${process.platform}-${process.arch}-${stepId}-`;
  const { timedOut, hit } = await attempt({ direction: "restore", folder, key: prefix }, restoreSeconds);
  host.debug(hit ? `GitHub's cache had ${hit}.` : `GitHub's cache gave nothing for ${prefix}.`);
  claim(folder, env);
  if (timedOut) return NO_CACHE;
  const restored = versionsIn2(folder);
  const save = async () => {
    await archivesMade(folder);
    const present = versionsIn2(folder);
    const hasNewEntry = [...present].some(([entry, version2]) => restored.get(entry) !== version2);
    if (!hasNewEntry) return;
    removeUnused(folder);
    const key2 = prefix + shortHashOf([env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT, ...present]);
    host.debug(`Saving ${key2} in GitHub's cache.`);
    await attempt({ direction: "save", folder, key: key2 }, restoreSeconds * SAVE_TIME_FACTOR);
  };
  return { save };
}
function reasonAgainstCache(inputs, folder, env) {
  const serviceUrl = env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL;
  if (!env.ACTIONS_RUNTIME_TOKEN || !serviceUrl) return "the runner offers none";
  if (namesIn(folder).length === 0) claim(folder, env);
  if (!inputs.cache) return "`cache` is false";
  if (!UNPRIVILEGED_EVENTS.includes(`${env.GITHUB_EVENT_NAME}`)) return "this event has secrets";
  const ownerFile = join56(folder, OWNER_FILE);
  const isOwn = isFile(ownerFile) && readFileSync24(ownerFile, "utf8") === jobOf(env);
  return isOwn ? void 0 : `this runner keeps ${folder} between jobs`;
}
var jobOf = (env) => `${env.GITHUB_RUN_ID} ${env.GITHUB_RUN_ATTEMPT} ${env.GITHUB_JOB}`;
function claim(folder, env) {
  mkdirSync7(folder, { recursive: true });
  writeFileSync14(join56(folder, OWNER_FILE), jobOf(env));
}
function removeUnused(folder) {
  for (const entry of namesIn(folder).map((name) => join56(folder, name)))
    if (statSync3(entry).mtimeMs < Date.now() - KEPT_MILLISECONDS) rmSync4(entry, { recursive: true });
}
var shortHashOf = (value) => createHash4("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
function versionsIn2(folder) {
  const versionOf5 = (entry) => {
    const stats = statSync3(join56(folder, entry), { throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.birthtimeMs}`;
  };
  return new Map(namesIn(folder).map((entry) => [entry, versionOf5(entry)]));
}

// src/fronts/github/checkout/checkout.ts
import { realpathSync as realpathSync10 } from "node:fs";
import { resolve as resolve27 } from "node:path";

// src/options/settings.ts
import { existsSync as existsSync13 } from "node:fs";
import { join as join57, parse as parse4, posix as posix8 } from "node:path";
import { isDeepStrictEqual } from "node:util";
var MISNAMED = [".diff-checkstyle.yaml", `${SETTINGS_FILE}.txt`];
async function projectSettings(start2, given, host, { root: knownRoot, isTrusted: isTrusted2 = true } = {}) {
  const named = workingDirectoryOf({ workingDirectory: given.workingDirectory ?? "." }, start2);
  const isNamed = namesWorkingDirectory({ workingDirectory: given.workingDirectory ?? "." });
  const folders = knownRoot ? foldersUp(named, knownRoot) : foldersInRepository(named);
  const root = folders.at(-1) ?? named;
  const read2 = (content, path) => valuesIn(content, portablePath(root, path));
  const takesJars = isTrusted2 && given.build !== "ignore";
  const found = (path, values, workingDirectory, over) => {
    const settingsOf2 = (ofFile) => layered({ ...isTrusted2 ? ofFile : onlyRulesOf(ofFile), ...!takesJars && { classpath: [] } }, over);
    const settingsWith = async (content) => settingsOf2(await read2(content, path));
    return { workingDirectory, settings: settingsOf2(values), settingsFile: { path, values, settingsWith } };
  };
  for (const folder of isNamed ? [named, root] : [root, ...folders]) {
    const path = join57(folder, SETTINGS_FILE);
    if (!isFile(path) && !isLink(path)) {
      refuseMisnamedIn(folder, root);
      continue;
    }
    const values = await read2(readOptionFile(SETTINGS_FILE, path), path);
    const own = workingDirectoryOf({ workingDirectory: values.workingDirectory ?? "." }, folder);
    if (isNamed && folder !== named && own !== named) continue;
    host.debug(`The settings come from ${path}.`);
    if (!takesJars && values.classpath?.length && !given.classpath)
      host.warn(
        `${isTrusted2 ? "The build is ignored" : "The checkout is not trusted"}, so the \`classpath\` in ${SETTINGS_FILE} is not loaded. If the rules need it, give it as a flag or an input.`
      );
    const workingDirectory = isNamed ? named : own;
    return found(path, values, workingDirectory, {
      ...named === workingDirectory ? given : seenFrom(workingDirectory, named, given),
      workingDirectory: isNamed ? `${given.workingDirectory}` : portablePath(root, own) || "."
    });
  }
  return found(join57(isNamed ? named : root, SETTINGS_FILE), {}, named, given);
}
function beyondFile(given, { settings, settingsFile }) {
  const alone = layered(settingsFile.values, {});
  const pairs = Object.entries(settings.properties).filter(([key2, text]) => alone.properties[key2] !== text);
  const keys = Object.keys(OPTIONS).filter(
    (key2) => key2 in given && key2 !== "workingDirectory" && !isDeepStrictEqual(settings[key2], alone[key2])
  );
  return Object.fromEntries(
    keys.map((key2) => [key2, key2 === "properties" ? Object.fromEntries(pairs) : settings[key2]])
  );
}
function foldersInRepository(folder) {
  const folders = foldersUp(folder, parse4(folder).root);
  const top = folders.findIndex((each) => [".git", ".hg"].some((name) => existsSync13(join57(each, name))));
  return folders.slice(0, Math.max(top, 0) + 1);
}
function refuseMisnamedIn(folder, root) {
  const file = MISNAMED.map((name) => join57(folder, name)).find(isFile);
  if (file) throw new UserError(`${portablePath(root, file)} is not read. Rename it to ${SETTINGS_FILE}.`);
}
async function valuesIn(content, name) {
  return content ? (await import("./settings-yaml-NCSCNS4W.js")).parseSettings(content, name) : {};
}
function onlyRulesOf(values) {
  return Object.fromEntries(Object.entries(values).filter(([key2]) => !(key2 in ACTION_OPTIONS)));
}
function layered(ofFile, given) {
  return {
    ...defaultsOf(FILE_OPTIONS),
    ...ofFile,
    ...given,
    properties: { ...ofFile.properties, ...given.properties }
  };
}
function seenFrom(workingDirectory, folder, given) {
  const prefix = portablePath(workingDirectory, folder);
  const moved = withPathsFrom(folder, given);
  for (const key2 of ["include", "exclude"])
    if (given[key2]) moved[key2] = given[key2].flatMap((glob) => [glob, posix8.join(prefix, withSlashes(glob))]);
  return moved;
}

// src/fronts/github/git-setting.ts
function variablesForGitSetting(key2, value, env) {
  return {
    GIT_CONFIG_PARAMETERS: `${env.GIT_CONFIG_PARAMETERS ?? ""} ${singleQuoted(`${key2}=${value}`)}`.trim()
  };
}

// src/fronts/github/checkout/find.ts
import { readdirSync as readdirSync5 } from "node:fs";
import { dirname as dirname24, join as join58 } from "node:path";
var MAX_DEPTH = 4;
var LEAST_SHARE_OF_NAMES = 0.75;
async function findCheckouts(workspace, start2, marks) {
  const isOwn = (folder) => remotesOf(folder).includes(marks.repository.toLowerCase()) || marks.commits.includes(headOf2(folder) ?? "");
  const around = checkoutAround(start2, workspace);
  if (around && (around !== workspace || isOwn(around))) return { own: [around], others: [] };
  const folders = foldersBelow(workspace, MAX_DEPTH);
  const checkouts = folders.filter(isCheckout);
  const known4 = checkouts.filter(isOwn);
  const guess = () => around ? [around] : lookAlikes([workspace, ...folders], marks);
  const own = known4.length > 0 ? known4 : await guess();
  return { own, others: checkouts.filter((folder) => !own.includes(folder)) };
}
function checkoutAround(folder, workspace) {
  if (pathBelow(workspace, folder) === void 0 || folder === dirname24(folder)) return void 0;
  return isCheckout(folder) ? folder : checkoutAround(dirname24(folder), workspace);
}
function foldersBelow(folder, depth) {
  if (depth === 0 || namesIn(folder).length === 0) return [];
  return readdirSync5(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory() && entry.name !== ".git" && entry.name !== "node_modules").map(({ name }) => join58(folder, name)).sort().flatMap((inner) => [inner, ...isCheckout(inner) ? [] : foldersBelow(inner, depth - 1)]);
}
async function lookAlikes(folders, { topNames }) {
  const names = new Set(await topNames());
  const shares = new Map(
    folders.map((folder) => [folder, namesIn(folder).filter((name) => names.has(name)).length / names.size])
  );
  const best = [...shares.values()].reduce((a2, b) => Math.max(a2, b), 0);
  const alike = best >= LEAST_SHARE_OF_NAMES ? folders.filter((folder) => shares.get(folder) === best) : [];
  return alike.filter((folder) => !alike.some((outer) => folder.startsWith(join58(outer, "/"))));
}

// src/fronts/github/checkout/checkout.ts
async function openCheckout(inputs, context) {
  const { runner } = context;
  const { workingDirectory = ".", ...others } = inputs;
  const workspace = realpathSync10.native(runner.env.GITHUB_WORKSPACE || ".");
  const named = resolve27(workspace, workingDirectory.replaceAll("\\", "/"));
  const start2 = isFolder(named) ? realpathSync10.native(named) : workspace;
  const root = await rootIn(workspace, start2, inputs, context);
  const git = isCheckout(root) ? await gitIn(root, runner.env) : void 0;
  runner.debug(`The rules come from ${root}${git ? "" : ", which git cannot read"}.`);
  if (root === workspace) return { root, git, given: inputs };
  if (isInside3(start2, root))
    return { root, git, given: { ...others, workingDirectory: portablePath(root, start2) || "." } };
  runner.info(`The checkout is in ${portablePath(workspace, root)}.`);
  return { root, git, given: withPathsFrom(start2, start2 === workspace ? inputs : others) };
}
async function projectIn(checkout, isTrusted2, host) {
  const { root, given } = checkout;
  return { ...checkout, ...await projectSettings(root, given, host, { root, isTrusted: isTrusted2 }), isTrusted: isTrusted2 };
}
var isInside3 = (path, folder) => pathBelow(folder, path) !== void 0;
async function rootIn(workspace, start2, { config }, { github, workflow, runner, target }) {
  const { octokit, repo } = github;
  const { sha } = workflow;
  const repository = `${repo.owner}/${repo.repo}`;
  const { own, others } = await findCheckouts(workspace, start2, {
    repository,
    commits: [sha, target?.head ?? sha],
    async topNames() {
      const top = await octokit.repos.getContent({ ...repo, path: "", ref: sha }).catch(ignoreRefusal);
      return Array.isArray(top?.data) ? top.data.map(({ name }) => name) : [];
    }
  });
  const aroundStart = own.filter((folder) => isInside3(start2, folder));
  const [root, ...rivals] = aroundStart.length > 0 ? aroundStart : own;
  if (root && rivals.length === 0) return root;
  if (own.length + others.length === 0) {
    const state = namesIn(workspace).length === 0 ? "is empty" : `holds no checkout of ${repository}`;
    runner.warn(`The workspace ${state}, so the project's rules cannot be found. Add actions/checkout.`);
    return workspace;
  }
  if (config) return workspace;
  const paths = (root ? own : others).map((folder) => portablePath(workspace, folder));
  throw new UserError(
    root ? `The workspace holds several checkouts of ${repository}: ${paths.join(", ")}. Choose the one with the rules, as in \`working-directory: ${paths[0]}\`.` : `No checkout in the workspace (${paths.join(", ")}) is one of ${repository}. Add an actions/checkout step for it, or set \`working-directory\` or \`config\`.`
  );
}
async function gitIn(root, env) {
  const directory = process.platform === "win32" ? root.replaceAll("\\", "/") : root;
  Object.assign(env, variablesForGitSetting("safe.directory", directory, env));
  const git = await Git.around(root);
  return git?.folder === root ? git : void 0;
}

// src/system/output.ts
import { randomUUID as randomUUID2 } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync as lstatSync3,
  mkdirSync as mkdirSync8,
  openSync,
  readFileSync as readFileSync25,
  realpathSync as realpathSync11,
  renameSync as renameSync2,
  statSync as statSync4,
  truncateSync,
  writeFileSync as writeFileSync15
} from "node:fs";
import { dirname as dirname25, join as join59 } from "node:path";
var CHUNK_CHARACTERS = 64 * 1024;
var OPEN_STREAM = /^\/(dev\/(stdout$|stderr$|fd\/)|proc\/)/;
function* inChunks(pieces) {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}
function writePieces(path, pieces) {
  const isThere = writing(path, () => lstatSync3(path, { throwIfNoEntry: false }));
  if (!isThere || isFile(path) && !OPEN_STREAM.test(path) && isWritable(dirname25(path)))
    replaceFiles(/* @__PURE__ */ new Map([[path, inChunks(pieces)]]));
  else writing(path, () => withFile(path, "w", (file) => fill2(file, inChunks(pieces))));
}
function replaceFiles(files, confirm) {
  const drafts = [...files].map(([given, content]) => {
    const path = isFile(given) ? realpathSync11(given) : given;
    return { path, content, draft: join59(dirname25(path), `.diff-checkstyle-${randomUUID2()}.tmp`) };
  });
  try {
    for (const { path, draft, content } of drafts) writing(path, () => writeDraft(draft, content, path));
    confirm?.();
    for (const { path, draft } of drafts) writing(path, () => moveIntoPlace(draft, path));
  } finally {
    for (const { draft } of drafts) tryRemove(draft);
  }
}
function writeDraft(draft, content, path) {
  mkdirSync8(dirname25(draft), { recursive: true });
  const old = statSync4(path, { throwIfNoEntry: false });
  withFile(draft, "wx", (file) => {
    if (old) copyRights(old, file);
    fill2(file, content);
    fsyncSync(file);
  });
}
function copyRights({ uid, gid, mode }, file) {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(file, owner, gid);
      break;
    } catch {
    }
  }
  fchmodSync(file, mode);
}
function moveIntoPlace(draft, path) {
  try {
    renameSync2(draft, path);
  } catch (error) {
    if (!isOpenElsewhere(error, process.platform)) throw error;
    const bytes = readFileSync25(draft);
    writeFileSync15(path, bytes, { flag: "r+" });
    truncateSync(path, bytes.length);
  }
}
function isOpenElsewhere(error, platform) {
  return (platform === "win32" ? ["EPERM", "EACCES", "EBUSY"] : ["EBUSY"]).includes(codeOf(error));
}
function withFile(path, flags, use) {
  const file = openSync(path, flags);
  try {
    use(file);
  } finally {
    closeSync(file);
  }
}
function fill2(file, content) {
  for (const chunk of content) writeFileSync15(file, chunk);
}
function writing(path, work) {
  try {
    return work();
  } catch (error) {
    throw codeOf(error) ? cannot(`write ${path}`, error) : error;
  }
}

// src/checkstyle/docs-link.ts
var STANDARD_CHECK = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(?:(?<category>[a-z]+)\.)?\w+$/;
function docsLink({
  className,
  check
}) {
  const match = STANDARD_CHECK.exec(className);
  if (!match) return void 0;
  const { category = "misc" } = match.groups ?? {};
  const section = category === "indentation" ? "misc" : category;
  return `https://checkstyle.org/checks/${section}/${check.toLowerCase()}.html`;
}

// src/report/markdown.ts
var MAX_TEXT_CHARACTERS = 1e3;
var PLAIN_WORD2 = /^[\p{L}\p{N},.;'"()?!/=%+{}^-]*:?$/iu;
var AUTOLINKED = /www\.|gh-\d|[\da-f]{7}/iu;
var NEEDS_PADDING = /^[` ]|[` ]$/;
var CODE_OR_WORD = /`([^`]+)`([.,;:)]*)(?= |$)|[^ ]+/g;
var TICKS = /`+/g;
var NOT_LETTER_OR_DIGIT = /[^\p{L}\p{N} ]/gu;
var MARKDOWN_IN_URL = /[()'*!]/g;
var longestRunOfTicks = (text) => Math.max(0, ...(text.match(TICKS) ?? []).map(({ length }) => length));
function code(text) {
  const line = printable(truncate(text, MAX_TEXT_CHARACTERS));
  const ticks = "`".repeat(longestRunOfTicks(line) + 1);
  const pad = NEEDS_PADDING.test(line) && line.trim() ? " " : "";
  return `${ticks}${pad}${line}${pad}${ticks}`;
}
var literal = (text) => withRiskyWordsAs(code, text);
var literalInTable = (text) => withRiskyWordsAs(codeInTable, text);
function withRiskyWordsAs(asCode, text) {
  const words2 = printable(truncate(text, MAX_TEXT_CHARACTERS)).split(" ");
  const isHarmless2 = (word) => PLAIN_WORD2.test(word) && !AUTOLINKED.test(word);
  return words2.map((word) => isHarmless2(word) ? word : asCode(word)).join(" ");
}
function prose(message) {
  const line = printable(truncate(message.replaceAll("\n", " "), MAX_TEXT_CHARACTERS));
  return line.replace(
    CODE_OR_WORD,
    (word, inside, punctuation) => inside ? code(inside) + punctuation : literal(word)
  );
}
function codeInTable(text) {
  if (!text.includes("|")) return code(text);
  const entities = printable(truncate(text, MAX_TEXT_CHARACTERS)).replace(
    NOT_LETTER_OR_DIGIT,
    (sign) => `&#${sign.codePointAt(0)};`
  );
  return `<code>${entities}</code>`;
}
function fenced(language, lines) {
  const fence = "`".repeat(Math.max(3, longestRunOfTicks(lines) + 1));
  return `${fence}${language}
${lines}${fence}`;
}
function folded(title, markdown) {
  return `<details><summary>${title}</summary>

${markdown}

</details>`;
}
function checkLink(kind) {
  const link = docsLink(kind);
  return link ? `[${kind.check}](${link})` : codeInTable(kind.check);
}
function linksInto(commitUrl) {
  const encode2 = (segment) => encodeURIComponent(segment).replace(MARKDOWN_IN_URL, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return (path, line) => `${commitUrl}/${path.split("/").map(encode2).join("/")}#L${line}`;
}

// src/fronts/github/runner.ts
import { randomUUID as randomUUID3 } from "node:crypto";
import { appendFileSync, mkdtempSync } from "node:fs";
import { tmpdir as tmpdir3 } from "node:os";
import { join as join60 } from "node:path";

// src/system/proxy.ts
var import_undici = __toESM(require_undici(), 1);
var proxyAwareFetch = async (url, init) => {
  const dispatcher = new HttpClient().getAgentDispatcher(`${url}`);
  return await (0, import_undici.fetch)(`${url}`, { ...init, dispatcher });
};

// src/fronts/github/runner.ts
var MAX_JOB_SUMMARY_BYTES = 1e6;
var ANNOTATIONS_PER_LEVEL = 10;
var PROGRESS_MILLISECONDS = 15e3;
var TOKEN_INPUTS = ["github-token", "github_token", WORKFLOW_TOKEN_INPUT];
var LIKE_A_COMPILER_ERROR = /(:\d+): (?=\w+: )/g;
var LIKE_A_COMMAND = /::|##\[/;
var Runner = class {
  constructor(bundle, toolkit, env = process.env) {
    this.bundle = bundle;
    this.toolkit = toolkit;
    this.env = env;
    this.tokens = new Map(TOKEN_INPUTS.map((name) => [name, toolkit.getInput(name)]));
    for (const name of TOKEN_INPUTS) delete env[`INPUT_${name.toUpperCase()}`];
    const ours = this.input("github-token");
    const ofWorkflow = this.input(WORKFLOW_TOKEN_INPUT);
    const isSet = ours !== "" && ours !== ofWorkflow;
    this.token = isSet ? ours : this.input("github_token") || ours;
    this.hasOwnToken = ofWorkflow !== "" && this.token !== ofWorkflow;
  }
  bundle;
  toolkit;
  env;
  fetch = proxyAwareFetch;
  token;
  /** Whether the step names a token, and not the workflow's own. */
  hasOwnToken;
  tokens;
  nextProgress = Date.now() + PROGRESS_MILLISECONDS;
  input(name) {
    return this.tokens.get(name) ?? this.toolkit.getInput(name);
  }
  /** The runner obeys `##[…]` anywhere in a line, so text that could be a command is fenced off. */
  info(message) {
    const text = this.safe(message).replace(LIKE_A_COMPILER_ERROR, "$1 ");
    const fence = randomUUID3();
    this.toolkit.info(LIKE_A_COMMAND.test(text) ? `::stop-commands::${fence}
${text}
::${fence}::` : text);
  }
  notice(message) {
    this.toolkit.notice(this.safe(message));
  }
  warn(message) {
    this.toolkit.warning(this.safe(message));
  }
  debug(message) {
    if (this.toolkit.isDebug()) this.toolkit.debug(this.safe(withoutSecrets(message, this.env)));
  }
  fail(message) {
    this.toolkit.setFailed(this.safe(message));
  }
  progress(activity, done, total, unit = "files") {
    if (Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_MILLISECONDS;
    this.info(`${activity} ${done} of ${total} ${unit}`);
  }
  setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs)) this.toolkit.setOutput(name, value);
  }
  /** Later steps read it, and the runner removes it with the job. */
  makeReportFolder() {
    return mkdtempSync(join60(this.env.RUNNER_TEMP || tmpdir3(), "checkstyle-report-"));
  }
  summarize(markdown) {
    if (this.env.GITHUB_STEP_SUMMARY) appendFileSync(this.env.GITHUB_STEP_SUMMARY, markdown);
  }
  /** Annotations that need no token. */
  annotate(annotations) {
    const commands = {
      failure: this.toolkit.error,
      warning: this.toolkit.warning,
      notice: this.toolkit.notice
    };
    const written = { failure: 0, warning: 0, notice: 0 };
    for (const { path, start_line, start_column, annotation_level: level, title, message } of annotations) {
      if (written[level] >= ANNOTATIONS_PER_LEVEL) continue;
      written[level]++;
      commands[level](this.safe(message), {
        file: path,
        startLine: start_line,
        startColumn: start_column,
        title
      });
    }
  }
  /** For a failure that goes to GitHub's API, where the runner masks nothing. It may quote an address or a property. */
  publishable(text) {
    return this.safe(forPublishing(text, { ...this.env, ...pairsIn(this.input("properties")) }));
  }
  /** The text without the tokens, and without control characters. */
  safe(text) {
    const tokens = [...this.tokens.values()].filter(Boolean);
    return printableLines(tokens.reduce((masked2, token) => masked2.replaceAll(token, "***"), text));
  }
};

// src/report/identity.ts
import { createHash as createHash5 } from "node:crypto";
var KEYS_WITHOUT_LINE = /^(maxLen\.file|ncss\.file|maxOuterTypes|noNewlineAt\w+|nocode\.in\.file|(regexp\.filename|translation)\.\w+|required\.regexp|regexp\.minimum|header\.missing|wrong\.line\.end|javadoc\.(packageInfo|legacyPackageHtml))$/;
var KEYS_WITHOUT_GIST = /^(comments\.indentation\.\w+|multiline\.comment\.missing\.asterisk|nested\.\w+\.depth|return\.count\w*|throws\.count)$/;
var CLASSES_WITHOUT_GIST = /\.checks\.(sizes|metrics)\./;
var digest = (text) => createHash5("sha256").update(text).digest("hex").slice(0, 10);
var ruleIdOf = ({ check, moduleId }) => moduleId ? `${check}#${moduleId}` : check;
function identityOf3(finding) {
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
    const { about, text } = identityOf3(finding);
    const key2 = about + text + finding.file.path;
    seen.set(key2, (seen.get(key2) ?? 0) + 1);
    return `${about}${text}:${seen.get(key2)}`;
  };
}

// src/report/mistakes.ts
var GENERAL_CHECK = /^(Regexp|MatchXpath)/;
function mistakeOf({ kind, message }) {
  return GENERAL_CHECK.test(kind.check) ? `${ruleIdOf(kind)} ${message}` : ruleIdOf(kind);
}
function byMistake(findings) {
  const gravity = ([{ severity }]) => SEVERITIES.indexOf(severity);
  return [...groupBy(findings, (finding) => `${finding.severity} ${mistakeOf(finding)}`).values()].sort(
    (a2, b) => gravity(a2) - gravity(b) || b.length - a2.length || compareText(a2[0].kind.check, b[0].kind.check)
  );
}
function fileCountOf(findings) {
  return unique(findings.map(({ file }) => file.path)).length;
}

// src/report/wording.ts
function headline(result) {
  const { findings, silenced, worsened, uncovered, unchecked, checkedFiles } = result;
  if (checkedFiles + unchecked.length + findings.length + uncovered.length === 0) return "No file to check";
  const areAllSilenced = result.silencedFails && silenced.length > 0 && findings.length === 0;
  const bySeverity = SEVERITIES.flatMap((severity) => {
    const amount = countOf(findings, severity);
    return amount === 0 ? [] : [countWith(amount, severity)];
  });
  const own = findings.length === 0 ? "No violations" : `${count(findings.length, "violation")} (${bySeverity.join(", ")})`;
  return [
    ...areAllSilenced ? [`${count(silenced.length, "violation")} silenced`] : [own],
    ...silenced.length > 0 && !areAllSilenced ? [count(silenced.length, "silenced", "silenced")] : [],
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
  return [...groupBy(uncovered, ({ kind }) => kind.check)].map(([check, findings]) => ({ check, findings, files: fileCountOf(findings) })).sort((a2, b) => b.findings.length - a2.findings.length || compareText(a2.check, b.check));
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
function levelOf2({ severity, rise, reason, silencedBy }, result) {
  if (silencedBy) return result.silencedFails ? severity : "info";
  if (reason === "uncovered") return result.uncoveredFails ? severity : "info";
  return rise && !result.worsenedFails ? "info" : severity;
}

// src/report/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var SHOWN_HIDDEN = 3;
var SHOWN_TAB_WIDTH = 4;
var SHOWN_CHARACTERS = 160;
function* textReport(result, { colored = false, mostFindings = Number.POSITIVE_INFINITY, fixWith = "--fix" } = {}) {
  const colors = import_picocolors.default.createColors(colored);
  const findings = [...result.findings, ...result.silencedFails ? result.silenced : [], ...result.worsened];
  const suppressions = hidingSuppressions(result);
  yield* describeUncovered(result, colors);
  for (const each of suppressions.slice(0, mostFindings)) yield describeSuppression(each, colors);
  for (const finding of findings.slice(0, mostFindings)) yield describe6(finding, colors);
  if (findings.length > mostFindings)
    yield `\u2026 and ${count(findings.length - mostFindings, "more", "more")}.
`;
  for (const note of result.unchecked) yield `${noteLine(colors.red("unchecked"), note, colors)}
`;
  for (const note of result.notices) yield `${noteLine(colors.cyan("notice"), note, colors)}
`;
  const hasLinesAbove = [allFindings(result), suppressions, result.unchecked, result.notices].some(
    ({ length }) => length > 0
  );
  yield `${hasLinesAbove ? "\n" : ""}${closingLine(result, colors, fixWith)}
`;
}
function noteLine(label, { path, line, message }, colors) {
  const place = printable(path) + (line ? `:${line}` : "");
  return `${colors.bold(place)}: ${label}: ${printable(message)}`;
}
function closingLine(result, colors, fixWith) {
  const paint = result.conclusion === "success" ? colors.green : colors.red;
  const sentences = [paint(colors.bold(`${headline(result)}.`))];
  if (result.checkedFiles > 0) sentences.push(`${background(result)}.`);
  if (result.excluded.length > 0) sentences.push(`The rules exclude ${printable(some(result.excluded))}.`);
  const fixable = result.likelyFixable ?? fixableCount(result);
  if (fixable > 0) {
    const atLeast = result.allFixesTried ? "" : "At least ";
    const likely = result.likelyFixable === void 0 ? "" : "likely ";
    sentences.push(`${atLeast}${count(fixable, "is", "are")} ${likely}fixable with ${fixWith}.`);
  }
  return sentences.join(" ");
}
function* describeUncovered(result, colors) {
  if (result.uncovered.length === 0) return;
  const paint = result.uncoveredFails ? colors.red : colors.cyan;
  yield `${paint("uncovered")}: ${uncoveredHeadline(result)}. The JSON report lists them all.
`;
  for (const { check, findings, files } of uncoveredByCheck(result)) {
    const places = unique(findings.map(({ file, line }) => `${file.path}:${line}`));
    const amount = `${count(findings.length, "violation")} in ${count(files, "file")}`;
    const example = `(${places.length > 1 ? "such as " : ""}${printable(places[0] ?? "")})`;
    yield `  ${colors.bold(printable(check))}: ${amount} ${colors.dim(example)}
`;
  }
}
function describeSuppression(suppression, colors) {
  const { path = "The rules", line, text, silenced, old, excess } = suppression;
  const message = [`\`${text}\` ${effectOf(suppression)}.`, ...excess].join(" ");
  const hidden = [...silenced, ...old];
  const examples = hidden.slice(0, SHOWN_HIDDEN).map(({ file, line: line2, message: message2, kind }) => {
    return printable(`${file.path === path ? "line " : `${file.path}:`}${line2}: ${message2} [${kind.check}]`);
  });
  if (hidden.length > SHOWN_HIDDEN)
    examples.push(`\u2026 and ${count(hidden.length - SHOWN_HIDDEN, "more", "more")}.`);
  const heading = noteLine(colors.cyan("suppression"), { path, line, message }, colors);
  return `${[heading, ...examples.map((example) => colors.dim(`  ${example}`))].join("\n")}
`;
}
function describe6(finding, colors) {
  const { file, line, column, severity, kind, rise, cause, reason } = finding;
  const paints = { error: colors.red, warning: colors.yellow, info: colors.cyan, worsened: colors.magenta };
  const label = rise ? "worsened" : severity;
  const paint = paints[label];
  const place = colors.bold(`${printable(file.path)}:${line}${column > 0 ? `:${column}` : ""}`);
  const check = colors.dim(`[${printable(kind.check)}]`);
  const lines = [
    `${place}: ${paint(label)}: ${printable(fullMessageOf(finding))} ${check}`,
    ...excerpt(finding, paint)
  ];
  if (cause && reason === "introduced") {
    const what = cause.side === "head" ? `the change at line ${cause.line}` : `removing what was line ${cause.line}`;
    lines.push(colors.dim(`  Probably caused by ${what}.`));
  }
  return `${lines.join("\n")}
`;
}
function excerpt({ file: { source }, line, column, offset }, paint) {
  const lineStart = source.startOf(line);
  const lineEnd = source.endOf(line);
  const isTooLong = lineEnd - lineStart > SHOWN_CHARACTERS;
  const start2 = isTooLong ? Math.max(lineStart, offset - SHOWN_CHARACTERS / 2) : lineStart;
  const end = Math.min(lineEnd, start2 + SHOWN_CHARACTERS);
  const lead = start2 > lineStart ? "\u2026" : "";
  const trail = end < lineEnd ? "\u2026" : "";
  const text = expandTabs(printable(lead + source.text.slice(start2, end)), SHOWN_TAB_WIDTH) + trail;
  if (text.trim() === "") return [];
  const widthBeforeCaret = expandedWidth(lead + source.text.slice(start2, offset), SHOWN_TAB_WIDTH);
  const caret = " ".repeat(widthBeforeCaret) + paint("^");
  return column > 0 ? [`  ${text}`, `  ${caret}`] : [`  ${text}`];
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

// src/change/git/git-change.ts
var LINK_MODE = "120000";
var LIST_CHANGES = [
  ...["-c", "diff.autoRefreshIndex=true", "-c", "diff.relative=false", "diff", "--raw", "-z", "--no-abbrev"],
  ...["--find-renames", "-l0", "--no-color", "--no-ext-diff", "--no-textconv", "--ignore-submodules=dirty"]
];
var TREE_RECORD = /^(?<mode>\d+) \w+ (?<id>\w+)\t(?<path>.*)$/s;
var INDEX_RECORD = /^(?<mode>\d+) (?<id>\w+) \d\t(?<path>.*)$/s;
async function commitChange(git, base, head, flags = []) {
  const listing = await listChanges(git, [...flags, base, head]);
  return storedChange(git, listing, () => listBlobs(git, ["ls-tree", "-r", "-z", head], TREE_RECORD));
}
function blobsInIndex(git) {
  return listBlobs(git, ["ls-files", "--stage", "-z"], INDEX_RECORD);
}
async function listBlobs(git, command, recordFormat) {
  const ids = /* @__PURE__ */ new Map();
  for (const record of await git.records(command)) {
    const { mode = "", id = "", path = "" } = recordFormat.exec(record)?.groups ?? {};
    if (isRegularMode(mode)) ids.set(path, id);
  }
  return ids;
}
var MISSING_OBJECT = { problem: "git does not have its content; run `git fsck`, or fetch again" };
function storedChange(git, { entries, pointers }, listHeadBlobs) {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const idsByPath = lazy(listHeadBlobs);
  return {
    root: git.folder,
    files: entries,
    pointers,
    async read(files) {
      const wanted = files.map(({ path }) => byPath.get(path));
      const blobs = await git.objects(wanted.flatMap(blobIdsOf));
      return wanted.map((entry) => {
        if (!blobIdsOf(entry).every((id) => blobs.has(id))) return MISSING_OBJECT;
        return { base: blobs.get(entry?.baseId ?? ""), head: blobs.get(entry?.headId ?? "") };
      });
    },
    async listHead(folders) {
      const wanted = new Set(folders);
      return [...(await idsByPath()).keys()].filter((path) => wanted.has(folderOf(path)));
    },
    async readHead(paths) {
      const ids = await idsByPath();
      const blobs = await git.objects(paths.flatMap((path) => ids.get(path) ?? []));
      return paths.map((path) => blobs.get(ids.get(path) ?? ""));
    }
  };
}
function blobIdsOf(entry) {
  return [entry?.baseId, entry?.headId].filter((id) => id !== void 0);
}
async function listChanges(git, sides) {
  const records = (await git.records([...LIST_CHANGES, ...sides, "--"])).values();
  const nextPath = () => records.next().value ?? "";
  const entries = [];
  const pointers = [];
  for (const summary2 of records) {
    const [baseMode = "", headMode = "", baseId = "", headId, status = ""] = summary2.slice(":".length).split(" ");
    const basePath = nextPath();
    const path = status.startsWith("R") ? nextPath() : basePath;
    if (status === "U") throw new UserError(`${path} has a merge conflict. Resolve it and run \`git add\`.`);
    const base = isRegularMode(baseMode) ? { basePath, baseId } : void 0;
    if (isRegularMode(headMode)) entries.push({ path, headId, deleted: false, ...base });
    else if (base) entries.push({ path: basePath, deleted: true, ...base });
    const former = async () => baseMode === LINK_MODE ? git.text(["cat-file", "blob", baseId]) : baseId;
    const wasPointer = !base && Number(baseMode) !== 0;
    if (wasPointer) pointers.push({ path: basePath, former });
  }
  return { entries, pointers };
}

export {
  NOT_ACCESSIBLE,
  statusOf,
  isServerFailure,
  retryAfterOf,
  isTransient,
  asSecondaryLimit,
  graphqlFailureIn,
  ignoreRefusal,
  ignoreNotFound,
  lacksPermission,
  explain,
  adviceOn,
  require_picocolors,
  count,
  some,
  truncate,
  printable,
  isNamedIn,
  failsRun,
  Source,
  loneReturnLines,
  contains,
  distanceBetween,
  spanOf,
  memoized,
  lazy,
  matchRanked,
  matcherBy,
  comparesSides,
  NOT_A_FILE,
  versionsIn,
  folderOf,
  nameOf,
  isContained,
  isJavaOrProperties,
  pathBelow,
  escapeXml,
  keepsIndentation,
  countLikelyFixable,
  estimatorFor,
  Git,
  isRegularMode,
  parseHunks,
  reverseHunks,
  compare,
  BATCH_FILES,
  readFromDisk,
  headOnDisk,
  HeadFile,
  compareFindings,
  characterColumn,
  squeeze,
  readingOnce,
  isSecretName,
  forPublishing,
  RepositoryFiles,
  hostWith,
  quiet,
  shellWord,
  withLines,
  selectFiles,
  isInVanishedModule,
  UNUSED_BECAUSE,
  countedFindings,
  withEstimate,
  countOf,
  digest,
  ruleIdOf,
  identityOf3 as identityOf,
  fingerprinter,
  mistakeOf,
  byMistake,
  fileCountOf,
  headline,
  background,
  fixableCount,
  countWith,
  effectOf,
  hidingSuppressions,
  uncoveredByCheck,
  uncoveredHeadline,
  allFindings,
  fullMessageOf,
  levelOf2 as levelOf,
  textReport,
  noteLine,
  timed,
  filesWithProvenFixes,
  rewriteFiles,
  newerRulesMessage,
  differingOnDisk,
  keepingWarnings,
  Workspace,
  UNPRIVILEGED_EVENTS,
  isTrusted,
  restoreCache,
  commitChange,
  blobsInIndex,
  MISSING_OBJECT,
  listChanges,
  variablesForGitSetting,
  beyondFile,
  openCheckout,
  projectIn,
  jsonList,
  jsonObject,
  jsonReport,
  docsLink,
  writePieces,
  code,
  literal,
  literalInTable,
  prose,
  codeInTable,
  fenced,
  folded,
  checkLink,
  linksInto,
  MAX_JOB_SUMMARY_BYTES,
  Runner
};
