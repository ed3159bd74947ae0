import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  OTHER_TEMPORARY_FOLDER,
  UserError,
  cannot,
  decode,
  decodeXml,
  isFailureOfMachine,
  lastIndexWhere,
  messageOf,
  narrow,
  unique
} from "./chunk-APMJMDYY.js";
import {
  __commonJS,
  __toESM
} from "./chunk-EZB7KIZK.js";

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
      constructor(key, value, range) {
        super("PAIR", range);
        this.key = key;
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
    var unescape = (str) => str.replace(/\\(u[0-9a-fA-F]{4}|\r?\n[ \t\f]*|.)?/g, (match, code) => {
      switch (code && code[0]) {
        case "f":
          return "\f";
        case "n":
          return "\n";
        case "r":
          return "\r";
        case "t":
          return "	";
        case "u": {
          const c = parseInt(code.substr(1), 16);
          return isNaN(c) ? code : String.fromCharCode(c);
        }
        case "\r":
        case "\n":
        case void 0:
          return "";
        default:
          return code;
      }
    });
    function parseLines(src, ast) {
      const lines = [];
      for (let i2 = 0; i2 < src.length; ++i2) {
        if (src[i2] === "\n" && src[i2 - 1] === "\r") i2 += 1;
        if (!src[i2]) break;
        const keyStart = endOfIndent(src, i2);
        if (atLineEnd(src, keyStart)) {
          lines.push(ast ? new EmptyLine([i2, keyStart]) : "");
          i2 = keyStart;
          continue;
        }
        if (atComment(src, keyStart)) {
          const commentEnd = endOfComment(src, keyStart);
          const comment = src.slice(keyStart, commentEnd);
          lines.push(ast ? new Comment(comment, [keyStart, commentEnd]) : comment);
          i2 = commentEnd;
          continue;
        }
        const keyEnd = endOfKey(src, keyStart);
        const key = unescape(src.slice(keyStart, keyEnd));
        const valueStart = endOfSeparator(src, keyEnd);
        if (atLineEnd(src, valueStart)) {
          lines.push(
            ast ? new Pair(key, "", [keyStart, keyEnd, valueStart, valueStart]) : [key, ""]
          );
          i2 = valueStart;
          continue;
        }
        const valueEnd = endOfValue(src, valueStart);
        const value = unescape(src.slice(valueStart, valueEnd));
        lines.push(
          ast ? new Pair(key, value, [keyStart, keyEnd, valueStart, valueEnd]) : [key, value]
        );
        i2 = valueEnd;
      }
      return lines;
    }
    function addPair(res, key, value, pathSep) {
      if (!pathSep) {
        res[key] = value;
        return;
      }
      const keyPath = key.split(pathSep);
      let parent = res;
      while (keyPath.length >= 2) {
        const p = keyPath.shift();
        if (p === "__proto__") return;
        if (!parent[p]) {
          parent[p] = {};
        } else if (typeof parent[p] !== "object") {
          parent[p] = { "": parent[p] };
        }
        parent = parent[p];
      }
      const leaf = keyPath[0];
      if (typeof parent[leaf] === "object") {
        parent[leaf][""] = value;
      } else {
        parent[leaf] = value;
      }
    }
    function parse3(src, path) {
      const pathSep = path ? typeof path === "string" ? path : "." : null;
      const lines = Array.isArray(src) ? src : parseLines(src, false);
      const res = {};
      for (const line of lines) {
        if (line instanceof Pair) addPair(res, line.key, line.value, pathSep);
        else if (Array.isArray(line)) addPair(res, line[0], line[1], pathSep);
      }
      return res;
    }
    module.exports = { parse: parse3, parseLines };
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
    var escapeKey = (key) => escape(key).replace(/^[#!]|[ =:]/g, "\\$&");
    var escapeValue = (value) => escape(value).replace(/^ /, "\\ ");
    var prefixComment = (str, prefix) => str.replace(/^\s*([#!][ \t\f]*)?/g, prefix);
    function fold({ indent, latin1, lineWidth, newline, foldChars }, key, value) {
      const printKey = escapeNonPrintable(key, latin1);
      const printValue = escapeNonPrintable(value, latin1);
      let line = printKey + printValue;
      if (!lineWidth || lineWidth < 0 || line.length <= lineWidth) return line;
      let start2 = 0;
      let split = void 0;
      let i2 = 0;
      if (key && printKey.length < lineWidth) {
        line = printKey + newline + indent + printValue;
        start2 = printKey.length + newline.length;
        i2 = start2 + indent.length;
      }
      for (let ch = line[i2]; ch; ch = line[++i2]) {
        let end = i2 - start2 >= lineWidth ? split || i2 : void 0;
        if (!end) {
          switch (ch) {
            case "\r":
              if (line[i2 + 1] === "\n") i2 += 1;
            // fallthrough
            case "\n":
              end = i2 + 1;
              break;
            case "\\":
              i2 += 1;
              switch (line[i2]) {
                case "r":
                  if (line[i2 + 1] === "\\" && line[i2 + 2] === "n") i2 += 2;
                // fallthrough
                case "n":
                  end = i2 + 1;
                  break;
                case " ":
                case "=":
                case ":":
                  if (foldChars.includes(line[i2])) split = i2 + 1;
                  break;
                case "f":
                  if (foldChars.includes("\f")) split = i2 + 1;
                  break;
                case "t":
                  if (foldChars.includes("	")) split = i2 + 1;
                  break;
              }
              break;
            default:
              if (foldChars.includes(ch)) split = i2 + 1;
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
          split = void 0;
          i2 = start2 + indent.length - 1;
        }
      }
      return line;
    }
    var toLines = (obj, pathSep, defaultKey, prefix = "") => Object.keys(obj).reduce((lines, key) => {
      const value = obj[key];
      if (value && typeof value === "object") {
        return lines.concat(
          toLines(value, pathSep, defaultKey, prefix + key + pathSep)
        );
      } else {
        const k = key === defaultKey ? prefix.slice(0, -pathSep.length) : prefix + key;
        lines.push([k, value]);
        return lines;
      }
    }, []);
    function stringify(input, {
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
    module.exports = { stringify };
  }
});

// node_modules/dot-properties/lib/index.js
var require_lib = __commonJS({
  "node_modules/dot-properties/lib/index.js"(exports, module) {
    var { Node, Pair, Comment, EmptyLine } = require_ast();
    var { parse: parse3, parseLines } = require_parse();
    var { stringify } = require_stringify();
    module.exports = {
      Node,
      Pair,
      Comment,
      EmptyLine,
      parse: parse3,
      parseLines,
      stringify
    };
  }
});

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
function wrapped(text, width) {
  const fullLineOrLongWord = new RegExp(String.raw`\S(?:.{0,${width - 1}}|\S*)(?=\s|$)`, "g");
  return text.match(fullLineOrLongWord) ?? [];
}
function truncate(text, most) {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(HALF_A_SURROGATE_PAIR_AT_END, "")}\u2026`;
}
function printable(text) {
  return text.replace(CONTROL_OTHER_THAN_TAB, (control) => {
    const code = control.charCodeAt(0);
    return code < 32 ? String.fromCharCode(FIRST_CONTROL_PICTURE + code) : "\uFFFD";
  });
}
function printableLines(text) {
  return text.split(/\r?\n/).map(printable).join("\n");
}
function escapeRegExp(text) {
  return text.replace(SPECIAL_IN_REGEXP, "\\$&");
}

// src/system/files.ts
import { accessSync, constants, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { relative, sep } from "node:path";
function statOf(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function isFile(path) {
  return statOf(path)?.isFile() ?? false;
}
function isFolder(path) {
  return statOf(path)?.isDirectory() ?? false;
}
function isLink(path) {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    return false;
  }
}
function isWritable(path) {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
function namesIn(folder) {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
function readOptionFile(option, path) {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`Cannot read the \`${option}\` file: ${messageOf(error)}. Check its path.`);
  }
}
function portablePath(from, to) {
  return relative(from, to).split(sep).join("/");
}

// src/system/paths.ts
import { dirname, isAbsolute, resolve, sep as sep2 } from "node:path";
var DOT_OR_EMPTY_SEGMENT = /\/([./]|$)/;
var isPlain = (path) => sep2 === "/" && path.startsWith("/") && !DOT_OR_EMPTY_SEGMENT.test(path);
function foldersUp(folder, root) {
  return folder.length <= root.length ? [folder] : [folder, ...foldersUp(dirname(folder), root)];
}
function pathBelow(folder, file) {
  if (isPlain(folder) && isPlain(file))
    return `${file}/`.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : void 0;
  const path = portablePath(folder, file);
  return path === ".." || path.startsWith("../") || isAbsolute(path) ? void 0 : path;
}
function pathsFor(name, folders) {
  return folders.flatMap((folder) => [name, name.replaceAll("\\", "/")].map((each) => resolve(folder, each)));
}

// src/system/scratch.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve as resolve2 } from "node:path";
var live = /* @__PURE__ */ new Set();
function makeScratch(parent = tmpdir()) {
  try {
    const folder = mkdtempSync(join(resolve2(parent), "diff-checkstyle-"));
    live.add(folder);
    return folder;
  } catch (error) {
    const cure = `See that ${parent} can be written and has room, or ${OTHER_TEMPORARY_FOLDER}`;
    throw cannot("make a temporary folder", error, cure);
  }
}
function tryRemove(path) {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    return true;
  } catch {
    return false;
  }
}
function removeScratch(folder) {
  if (tryRemove(folder)) live.delete(folder);
}
async function withScratch(use, parent) {
  const folder = makeScratch(parent);
  try {
    return await use(folder);
  } finally {
    removeScratch(folder);
  }
}
function removeAllScratch() {
  for (const folder of live) removeScratch(folder);
}

// src/toolchain/cache.ts
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync as readFileSync2, renameSync, rmSync as rmSync2, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join as join2 } from "node:path";
var CONTENTS = "contents.json";
function cacheFolder(env) {
  const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA || join2(homedir(), ".cache");
  return env.DIFF_CHECKSTYLE_CACHE || join2(parent, "diff-checkstyle");
}
async function cached(cache, name, fill) {
  const found = findCached(cache, name);
  if (found) return found;
  const entry = join2(cache, name);
  const draft = await filledDraft(cache, fill).catch((error) => {
    if (isFailureOfMachine(error)) return filledDraft(void 0, fill);
    throw error;
  });
  try {
    if (!filesOf(entry)) rmSync2(entry, { recursive: true, force: true });
    renameSync(draft, entry);
  } catch {
  }
  const published = filesOf(entry);
  if (published) removeScratch(draft);
  return published ?? filesOf(draft) ?? [];
}
async function filledDraft(cache, fill) {
  if (cache) mkdirSync(cache, { recursive: true });
  const draft = makeScratch(cache);
  try {
    await fill(draft);
    writeFileSync(join2(draft, CONTENTS), JSON.stringify(namesIn(draft).map((name) => listed(draft, name))));
    return draft;
  } catch (error) {
    removeScratch(draft);
    throw error;
  }
}
function listed(folder, name) {
  const bytes = readFileSync2(join2(folder, name));
  return [name, bytes.length, createHash("sha1").update(bytes).digest("hex")];
}
function findCached(cache, name) {
  const files = filesOf(join2(cache, name));
  if (files) markAsUsed(join2(cache, name));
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
    const files = JSON.parse(readFileSync2(join2(entry, CONTENTS), "utf8"));
    const isWhole = files.every(([name, size, hash]) => {
      const [, sizeNow, hashNow] = listed(entry, name);
      return size === sizeNow && (hash ?? hashNow) === hashNow;
    });
    return isWhole ? files.map(([name]) => join2(entry, name)) : void 0;
  } catch {
    return void 0;
  }
}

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
function distanceBetween(a, b) {
  return Math.max(a.first - b.last, b.first - a.last, 0);
}
function spanOver(spans) {
  return spans.reduce((a, b) => ({ first: Math.min(a.first, b.first), last: Math.max(a.last, b.last) }));
}
function spanOf(line) {
  return { first: line, last: line };
}

// src/system/programs.ts
import { accessSync as accessSync2, constants as constants2 } from "node:fs";
import { posix, win32 } from "node:path";
var STARTABLE = /\.(com|exe|bat|cmd)$/i;
var BATCH_FILE = /\.(bat|cmd)$/i;
var QUOTE_OR_LINE_BREAK = /["\r\n]/;
var NEEDS_NO_QUOTES = /^[\w:.\\/-]+$/;
var TRAILING_BACKSLASHES = /\\+$/;
var pathsOf = (platform) => platform === "win32" ? win32 : posix;
function variableOf(name, env, platform) {
  if (platform !== "win32") return env[name] ?? "";
  const key = Object.keys(env).findLast((each) => each.toUpperCase() === name.toUpperCase());
  return (env[key ?? name] ?? "").replaceAll('"', "").trim();
}
function placesOnPath(name, env, platform) {
  const { delimiter: delimiter2, isAbsolute: isAbsolute4, join: join7 } = pathsOf(platform);
  const extensions = (variableOf("PATHEXT", env, platform) || ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";");
  const names = platform === "win32" && !STARTABLE.test(name) ? extensions.map((extension) => name + extension).filter((each) => STARTABLE.test(each)) : [name];
  return variableOf("PATH", env, platform).split(delimiter2).filter((folder) => isAbsolute4(folder)).flatMap((folder) => names.map((each) => join7(folder, each)));
}
function findProgram(name, env) {
  return placesOnPath(name, env, process.platform).find(isExecutable);
}
function isExecutable(path) {
  try {
    accessSync2(path, constants2.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}
function windowsProgram(name, env) {
  return win32.join(variableOf("SystemRoot", env, "win32") || "C:\\Windows", "System32", name);
}
function invocationOf(program, args, env, platform) {
  if (platform !== "win32" || !BATCH_FILE.test(program)) return { program, args, isVerbatim: false };
  const line = [program, ...args].map(quoteForCmd).join(" ");
  return {
    program: windowsProgram("cmd.exe", env),
    args: ["/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`],
    isVerbatim: true
  };
}
function quoteForCmd(word) {
  if (QUOTE_OR_LINE_BREAK.test(word)) {
    throw new UserError(
      `A batch file cannot be given ${JSON.stringify(word)}. Drop its quotes and line breaks.`
    );
  }
  if (NEEDS_NO_QUOTES.test(word)) return word;
  const literal = word.replaceAll("%", "%%cd:~,%");
  return `"${literal.replace(TRAILING_BACKSLASHES, (backslashes) => backslashes.repeat(2))}"`;
}

// src/system/process.ts
import { spawn, spawnSync } from "node:child_process";
import { basename } from "node:path";
var DRAIN_MILLISECONDS = 500;
var running = /* @__PURE__ */ new Map();
var reportCommand;
function reportCommandsTo(report) {
  reportCommand = report;
}
function describeRun(child, path, args, cwd = ".") {
  const started = performance.now();
  const name = `${basename(path)} [${child.pid}]`;
  reportCommand?.(`Running ${name} in ${cwd}: ${[path, ...args].join(" ")}`);
  child.on(
    "exit",
    (status, signal) => reportCommand?.(
      `${name} ended with ${signal ?? status} after ${Math.round(performance.now() - started)} ms.`
    )
  );
}
function start(name, args, command = {}) {
  const { cwd, env = process.env } = command;
  const path = name === basename(name) ? findProgram(name, env) : name;
  if (!path) throw new Error(`${name} is not on the PATH`);
  const invocation = invocationOf(path, args, env, process.platform);
  const mayHaveChildren = command.timeoutMilliseconds !== void 0 || invocation.isVerbatim;
  const child = spawn(invocation.program, invocation.args, {
    cwd,
    env,
    // A process group of its own, which can be killed as one.
    detached: mayHaveChildren && process.platform !== "win32",
    windowsHide: true,
    windowsVerbatimArguments: invocation.isVerbatim
  });
  describeRun(child, path, args, cwd);
  running.set(child, () => mayHaveChildren ? killTree(child) : child.kill("SIGKILL"));
  child.on("close", () => running.delete(child));
  child.on("exit", () => closePipesSoon(child));
  child.stdin.on("error", () => {
  });
  return child;
}
function closePipesSoon(child) {
  const close = () => {
    child.stdout.destroy();
    child.stderr.destroy();
  };
  setTimeout(() => setImmediate(close), DRAIN_MILLISECONDS).unref();
}
function execute(program, args, command = {}) {
  return new Promise((resolve4, reject) => {
    const child = start(program, args, command);
    const stdout = [];
    const stderr = [];
    let timedOut = false;
    if (command.timeoutMilliseconds !== void 0) {
      const timer = setTimeout(() => {
        timedOut = true;
        killTree(child);
      }, command.timeoutMilliseconds).unref();
      child.on("exit", () => clearTimeout(timer));
    }
    child.stdout.on("data", (chunk) => stdout.push(chunk));
    child.stderr.on("data", (chunk) => stderr.push(chunk));
    child.on("error", reject);
    child.on("close", (status) => {
      resolve4({ status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString(), timedOut });
    });
    child.stdin.end(command.input);
  });
}
function killChildren() {
  for (const kill of running.values()) kill();
}
function killTree(child) {
  const { pid } = child;
  if (pid === void 0) return;
  try {
    if (process.platform === "win32") {
      const taskkill = windowsProgram("taskkill.exe", process.env);
      spawnSync(taskkill, ["/pid", `${pid}`, "/t", "/f"], { windowsHide: true });
    } else {
      process.kill(-pid, "SIGKILL");
    }
  } catch {
  }
  child.kill("SIGKILL");
}

// src/system/fingerprints.ts
import { createHash as createHash2 } from "node:crypto";
import { readFileSync as readFileSync3 } from "node:fs";
import { join as join3 } from "node:path";
var MAX_READ_BYTES = 1 << 18;
var digestOf = (content) => createHash2("sha256").update(content).digest("hex").slice(0, 24);
var fingerprintOf = (files) => digestOf(files.map(describe).join());
function describe(file) {
  const stats = statOf(file);
  try {
    return stats?.isFile() && stats.size <= MAX_READ_BYTES ? digestOf(readFileSync3(file)) : stampOf(file);
  } catch {
    return "unreadable";
  }
}
function deepStampOf(path) {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return `${stampOf(path)} ${stats?.ctimeMs}`;
  return digestOf(
    namesIn(path).map((name) => name + deepStampOf(join3(path, name))).join()
  );
}
function stampOf(path) {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "";
}
var isChangedSince = (time, path) => Math.floor(statOf(path)?.ctimeMs ?? 0) > time;

// src/system/limits.ts
var MAX_FILE_BYTES = 20 * 1024 * 1024;
var MAX_DIFF_BYTES = 400 * 1024 * 1024;
var DEFAULT_SECONDS_PER_FILE = 120;
var FILE_TOO_LARGE = `larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB; leave it out with \`exclude\``;
var MAX_LINES_TO_PROVE = 5e3;

// src/config/config.ts
var import_dot_properties = __toESM(require_lib(), 1);
import { readFileSync as readFileSync4, statSync as statSync2 } from "node:fs";
import { isAbsolute as isAbsolute2, join as join4 } from "node:path";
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
  const isSmall = isFile(file) && statSync2(file).size <= MAX_CONFIG_BYTES;
  return isSmall ? narrow(readFileSync4(file)).toString("latin1") : "";
}
var textOf = ({ text, file }) => text ?? (file ? smallTextOf(file) : "");
function configFile(file, root) {
  return withText(configAt(file, root), file);
}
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
  const names = [...CONVENTIONAL_FOLDERS.map((inner) => join4(inner, "checkstyle.xml")), ".checkstyle.xml"];
  return names.map((name) => join4(folder, name)).find(exists);
}
function parseProperties(text) {
  return { ...(0, import_dot_properties.parse)(text) };
}
function readProperties(file) {
  return parseProperties(decode(readOptionFile("properties-file", file)));
}
function resolveChains(chained, others) {
  const all = { ...chained, ...others };
  const fill = (value, seen) => value.replace(PLACEHOLDER, (placeholder, key) => {
    const inner = Object.hasOwn(all, key) && !seen.includes(key) ? all[key] : void 0;
    return inner === void 0 ? placeholder : fill(inner, [...seen, key]);
  });
  return Object.fromEntries(Object.entries(chained).map(([key, value]) => [key, fill(value, [key])]));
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
    const code = entity.startsWith("&#") ? Number(`0${entity.slice(2, -1)}`) : Number.NaN;
    if (code <= MAX_CODE_POINT) return String.fromCodePoint(code);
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
  const all = [];
  for (const { tag, attributes, offset } of elementsIn(xml)) {
    const values = Object.entries(attributes).map(([key, text = ""]) => [key, attributeValueOf(text)]);
    const properties = Object.fromEntries(values);
    const line = source.lineAt(offset);
    if (tag === "property")
      Object.assign(all.at(-1)?.properties ?? {}, { [properties.name]: properties.value });
    else
      all.push(
        tag === "module" ? { name: properties.name ?? "", properties: {}, line } : { name: tag, properties, line }
      );
  }
  return all.filter(({ name }) => SUPPRESSES.test(name));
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
import { readlinkSync } from "node:fs";
import { dirname as dirname2, isAbsolute as isAbsolute3, join as join5, parse as parse2, relative as relative2, resolve as resolve3 } from "node:path";
import { fileURLToPath, pathToFileURL as pathToFileURL2 } from "node:url";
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
  const known = { "user.dir": places.folder, ...properties };
  const named = unique(texts).flatMap(propertiesIn).map((property) => filledIn(property, known));
  const given = texts.some(Boolean) ? [] : Object.values(properties).filter((value) => isFile(resolve3(places.folder, value)));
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
function filledIn({ name, value, fallback = "" }, known) {
  const filled = resolveChains({ "": value }, known)[""] ?? "";
  return { name, value: filled.includes("${") ? fallback : filled };
}
function locationsOf(name, { folder, classpath }) {
  const inUrl = FILE_IN_URL.exec(name)?.groups?.path;
  if (inUrl !== void 0) return [pathInUrl(inUrl, folder)];
  if (isUrl(name)) return [name];
  if (name === "") return [];
  const folders = classpath.map((entry) => resolve3(folder, entry)).filter(isFolder);
  const resources = folders.map((each) => join5(each, name.replace(RESOURCE_PREFIX2, "")));
  return [resolve3(folder, name), ...resources];
}
function pathInUrl(path, folder) {
  try {
    return fileURLToPath(new URL(path, pathToFileURL2(join5(folder, "/"))));
  } catch {
    return resolve3(folder, path);
  }
}
function withEntities(locations, folder) {
  const all = new Set(locations);
  for (const file of all) {
    for (const entity of entitiesIn(smallTextOf(file))) {
      const url = isUrl(entity) ? entity : `file:${entity}`;
      for (const start2 of [dirname2(file), folder])
        for (const location of locationsOf(url, { folder: start2, classpath: [] })) all.add(location);
    }
  }
  return [...all];
}
function throughLinks(start2) {
  const paths = [start2];
  for (const path of paths) {
    const link = isAbsolute3(path) ? foldersUp(path, parse2(path).root).findLast(isLink) : void 0;
    if (link && paths.length < MAX_LINKS)
      paths.push(resolve3(dirname2(link), readlinkSync(link), relative2(link, path)));
  }
  return paths;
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
var MAX_MESSAGE_CHARACTERS = 300;
function oneLine(text) {
  return printable(truncate(text.trim().replace(LINE_BREAK_WITH_SPACES, " "), MAX_MESSAGE_CHARACTERS));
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
function explainConfigurationFailure(causes, config, version, tooOld) {
  const otherRelease = tooOld ? `It was written for Checkstyle ${tooOld}, which is too old to run here: bring it up to date for ${version} or later` : "If it was written for another Checkstyle, set `checkstyle-version` to that one";
  const { cause, cure, code } = diagnose(causes, otherRelease);
  return new UserError(`Checkstyle ${version} cannot load ${config}: ${cause}
${cure}`, { code });
}
function diagnose(causes, otherRelease) {
  if (causes[0]?.type === "Timeout")
    return {
      cause: `it took more than ${causes[0].message} seconds.`,
      cure: "Check the addresses that it names."
    };
  const all = causes.map(({ type, message }) => `${type}: ${message}`).join("\n");
  const nameIn = (pattern) => pattern.exec(all)?.groups?.name;
  const innermostModule = [...all.matchAll(FAILED_MODULE)].at(-1)?.groups?.name;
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
  if (all.includes("UnsupportedClassVersionError")) {
    return {
      cause: oneLine(causes.at(-1)?.message ?? ""),
      cure: "Put a newer Java in JAVA_HOME, or lower `checkstyle-version`.",
      code: "other-release"
    };
  }
  const root = causes.findLast(({ message }) => message !== "")?.message ?? all;
  const line = BROKEN_XML.exec(all)?.groups?.line;
  const position = line ? `at line ${line}: ` : inModule;
  const property = nameIn(BAD_PROPERTY);
  const inProperty = property ? `property ${property}: ` : "";
  const cause = position + inProperty + oneLine(root);
  if (OF_ANOTHER_RELEASE.test(all)) return { cause, cure: `${otherRelease}.`, code: "other-release" };
  return { cause, cure: "Correct the configuration, or name another with `config`." };
}
var isCancelled = (outcome) => "failure" in outcome && outcome.failure[0]?.type === "CancellationException" && outcome.failure.length === 1;
var isFailure = (outcome) => "syntax" in outcome;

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

// src/toolchain/classpath-argument.ts
import { copyFileSync, writeFileSync as writeFileSync2 } from "node:fs";
import { tmpdir as tmpdir2 } from "node:os";
import { delimiter, join as join6, relative as relative3 } from "node:path";
import { pathToFileURL as pathToFileURL3 } from "node:url";

// node_modules/fflate/esm/index.mjs
import { createRequire } from "module";
var require2 = createRequire("/");
var _a;
var Worker;
var isMarkedAsUntransferable;
try {
  _a = require2("worker_threads"), Worker = _a.Worker, isMarkedAsUntransferable = _a.isMarkedAsUntransferable;
} catch (e) {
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
  for (var i2 = 0; i2 < 31; ++i2) {
    b[i2] = start2 += 1 << eb[i2 - 1];
  }
  var r = new i32(b[30]);
  for (var i2 = 1; i2 < 30; ++i2) {
    for (var j = b[i2]; j < b[i2 + 1]; ++j) {
      r[j] = j - b[i2] << 5 | i2;
    }
  }
  return { b, r };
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
var hMap = (function(cd, mb, r) {
  var s = cd.length;
  var i2 = 0;
  var l = new u16(mb);
  for (; i2 < s; ++i2) {
    if (cd[i2])
      ++l[cd[i2] - 1];
  }
  var le = new u16(mb);
  for (i2 = 1; i2 < mb; ++i2) {
    le[i2] = le[i2 - 1] + l[i2 - 1] << 1;
  }
  var co;
  if (r) {
    co = new u16(1 << mb);
    var rvb = 15 - mb;
    for (i2 = 0; i2 < s; ++i2) {
      if (cd[i2]) {
        var sv = i2 << 4 | cd[i2];
        var r_1 = mb - cd[i2];
        var v = le[cd[i2] - 1]++ << r_1;
        for (var m = v | (1 << r_1) - 1; v <= m; ++v) {
          co[rev[v] >> rvb] = sv;
        }
      }
    }
  } else {
    co = new u16(s);
    for (i2 = 0; i2 < s; ++i2) {
      if (cd[i2]) {
        co[i2] = rev[le[cd[i2] - 1]++] >> 15 - cd[i2];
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
var shft = function(p) {
  return (p + 7) / 8 | 0;
};
var slc = function(v, s, e) {
  if (s == null || s < 0)
    s = 0;
  if (e == null || e > v.length)
    e = v.length;
  return new u8(v.subarray(s, e));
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
  var e = new Error(msg || ec[ind]);
  e.code = ind;
  if (Error.captureStackTrace)
    Error.captureStackTrace(e, err);
  if (!nt)
    throw e;
  return e;
};
var wbits = function(d, p, v) {
  v <<= p & 7;
  var o = p / 8 | 0;
  d[o] |= v;
  d[o + 1] |= v >> 8;
};
var wbits16 = function(d, p, v) {
  v <<= p & 7;
  var o = p / 8 | 0;
  d[o] |= v;
  d[o + 1] |= v >> 8;
  d[o + 2] |= v >> 16;
};
var hTree = function(d, mb) {
  var t = [];
  for (var i2 = 0; i2 < d.length; ++i2) {
    if (d[i2])
      t.push({ s: i2, f: d[i2] });
  }
  var s = t.length;
  var t2 = t.slice();
  if (s <= 1) {
    var c = s && t[0].s;
    var v = new u8(c + 1);
    v[c] = 1;
    return { t: v, l: 1 };
  }
  t.sort(function(a, b) {
    return a.f - b.f;
  });
  t.push({ s: -1, f: 25001 });
  var l = t[0], r = t[1], i0 = 0, i1 = 1, i22 = 2;
  t[0] = { s: -1, f: l.f + r.f, l, r };
  while (i1 != s - 1) {
    l = t[t[i0].f < t[i22].f ? i0++ : i22++];
    r = t[i0 != i1 && t[i0].f < t[i22].f ? i0++ : i22++];
    t[i1++] = { s: -1, f: l.f + r.f, l, r };
  }
  var maxSym = t2[0].s;
  for (var i2 = 1; i2 < s; ++i2) {
    if (t2[i2].s > maxSym)
      maxSym = t2[i2].s;
  }
  var tr = new u16(maxSym + 1);
  var mbt = ln(t[i1 - 1], tr, 0);
  if (mbt > mb) {
    var i2 = 0, dt = 0;
    var lft = mbt - mb, cst = 1 << lft;
    t2.sort(function(a, b) {
      return tr[b.s] - tr[a.s] || a.f - b.f;
    });
    for (; i2 < s; ++i2) {
      var i2_1 = t2[i2].s;
      if (tr[i2_1] > mb) {
        dt += cst - (1 << mbt - tr[i2_1]);
        tr[i2_1] = mb;
      } else
        break;
    }
    dt >>= lft;
    while (dt > 0) {
      var i2_2 = t2[i2].s;
      if (tr[i2_2] < mb)
        dt -= 1 << mb - tr[i2_2]++ - 1;
      else
        ++i2;
    }
    for (; i2 >= 0 && dt; --i2) {
      var i2_3 = t2[i2].s;
      if (tr[i2_3] == mb) {
        --tr[i2_3];
        ++dt;
      }
    }
    mbt = mb;
  }
  return { t: new u8(tr), l: mbt };
};
var ln = function(n, l, d) {
  return n.s == -1 ? Math.max(ln(n.l, l, d + 1), ln(n.r, l, d + 1)) : l[n.s] = d;
};
var lc = function(c) {
  var s = c.length;
  while (s && !c[--s])
    ;
  var cl = new u16(++s);
  var cli = 0, cln = c[0], cls = 1;
  var w = function(v) {
    cl[cli++] = v;
  };
  for (var i2 = 1; i2 <= s; ++i2) {
    if (c[i2] == cln && i2 != s)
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
      cln = c[i2];
    }
  }
  return { c: cl.subarray(0, cli), n: s };
};
var clen = function(cf, cl) {
  var l = 0;
  for (var i2 = 0; i2 < cl.length; ++i2)
    l += cf[i2] * cl[i2];
  return l;
};
var wfblk = function(out, pos, dat) {
  var s = dat.length;
  var o = shft(pos + 2);
  out[o] = s;
  out[o + 1] = s >> 8;
  out[o + 2] = out[o] ^ 255;
  out[o + 3] = out[o + 1] ^ 255;
  for (var i2 = 0; i2 < s; ++i2)
    out[o + i2 + 4] = dat[i2];
  return (o + 4 + s) * 8;
};
var wblk = function(dat, out, final, syms, lf, df, eb, li, bs, bl, p) {
  wbits(out, p++, final);
  ++lf[256];
  var _a2 = hTree(lf, 15), dlt = _a2.t, mlb = _a2.l;
  var _b2 = hTree(df, 15), ddt = _b2.t, mdb = _b2.l;
  var _c = lc(dlt), lclt = _c.c, nlc = _c.n;
  var _d = lc(ddt), lcdt = _d.c, ndc = _d.n;
  var lcfreq = new u16(19);
  for (var i2 = 0; i2 < lclt.length; ++i2)
    ++lcfreq[lclt[i2] & 31];
  for (var i2 = 0; i2 < lcdt.length; ++i2)
    ++lcfreq[lcdt[i2] & 31];
  var _e = hTree(lcfreq, 7), lct = _e.t, mlcb = _e.l;
  var nlcc = 19;
  for (; nlcc > 4 && !lct[clim[nlcc - 1]]; --nlcc)
    ;
  var flen = bl + 5 << 3;
  var ftlen = clen(lf, flt) + clen(df, fdt) + eb;
  var dtlen = clen(lf, dlt) + clen(df, ddt) + eb + 14 + 3 * nlcc + clen(lcfreq, lct) + 2 * lcfreq[16] + 3 * lcfreq[17] + 7 * lcfreq[18];
  if (bs >= 0 && flen <= ftlen && flen <= dtlen)
    return wfblk(out, p, dat.subarray(bs, bs + bl));
  var lm, ll, dm, dl;
  wbits(out, p, 1 + (dtlen < ftlen)), p += 2;
  if (dtlen < ftlen) {
    lm = hMap(dlt, mlb, 0), ll = dlt, dm = hMap(ddt, mdb, 0), dl = ddt;
    var llm = hMap(lct, mlcb, 0);
    wbits(out, p, nlc - 257);
    wbits(out, p + 5, ndc - 1);
    wbits(out, p + 10, nlcc - 4);
    p += 14;
    for (var i2 = 0; i2 < nlcc; ++i2)
      wbits(out, p + 3 * i2, lct[clim[i2]]);
    p += 3 * nlcc;
    var lcts = [lclt, lcdt];
    for (var it = 0; it < 2; ++it) {
      var clct = lcts[it];
      for (var i2 = 0; i2 < clct.length; ++i2) {
        var len = clct[i2] & 31;
        wbits(out, p, llm[len]), p += lct[len];
        if (len > 15)
          wbits(out, p, clct[i2] >> 5 & 127), p += clct[i2] >> 12;
      }
    }
  } else {
    lm = flm, ll = flt, dm = fdm, dl = fdt;
  }
  for (var i2 = 0; i2 < li; ++i2) {
    var sym = syms[i2];
    if (sym > 255) {
      var len = sym >> 18 & 31;
      wbits16(out, p, lm[len + 257]), p += ll[len + 257];
      if (len > 7)
        wbits(out, p, sym >> 23 & 31), p += fleb[len];
      var dst = sym & 31;
      wbits16(out, p, dm[dst]), p += dl[dst];
      if (dst > 3)
        wbits16(out, p, sym >> 5 & 8191), p += fdeb[dst];
    } else {
      wbits16(out, p, lm[sym]), p += ll[sym];
    }
  }
  wbits16(out, p, lm[256]);
  return p + ll[256];
};
var deo = /* @__PURE__ */ new i32([65540, 131080, 131088, 131104, 262176, 1048704, 1048832, 2114560, 2117632]);
var et = /* @__PURE__ */ new u8(0);
var dflt = function(dat, lvl, plvl, pre, post, st) {
  var s = st.z == null ? dat.length : st.z;
  var o = new u8(pre + s + 5 * (1 + Math.ceil(s / 7e3)) + post);
  var w = o.subarray(pre, o.length - post);
  var lst = st.l;
  var pos = (st.r || 0) & 7, wi = st.w || 0;
  if (lvl) {
    if (pos)
      w[0] = st.r >> 3;
    var opt = deo[lvl - 1];
    var n = opt >> 13, c = opt & 8191;
    var msk_1 = (1 << plvl) - 1;
    var prev = st.p || new u16(32768), head = st.h || new u16(msk_1 + 1);
    var bs1_1 = Math.ceil(plvl / 3), bs2_1 = 2 * bs1_1;
    var hsh = function(i3) {
      return (dat[i3] ^ dat[i3 + 1] << bs1_1 ^ dat[i3 + 2] << bs2_1) & msk_1;
    };
    var syms = new i32(25e3);
    var lf = new u16(288), df = new u16(32);
    var lc_1 = 0, eb = 0, i2 = st.i || 0, li = 0, bs = wi;
    for (; i2 + 2 < s; ++i2) {
      var hv = hsh(i2);
      var imod = i2 & 32767, pimod = head[hv];
      prev[imod] = pimod;
      head[hv] = imod;
      if (wi <= i2) {
        var rem = s - i2;
        if ((lc_1 > 7e3 || li > 24576) && (rem > 423 || !lst)) {
          pos = wblk(dat, w, 0, syms, lf, df, eb, li, bs, i2 - bs, pos);
          li = lc_1 = eb = 0, bs = i2;
          for (var j = 0; j < 286; ++j)
            lf[j] = 0;
          for (var j = 0; j < 30; ++j)
            df[j] = 0;
        }
        var l = 2, d = 0, ch_1 = c, dif = imod - pimod & 32767;
        if (rem > 2 && hv == hsh(i2 - dif)) {
          var maxn = Math.min(n, rem) - 1;
          var maxd = Math.min(32767, i2);
          var ml = Math.min(258, rem);
          while (dif <= maxd && --ch_1 && imod != pimod) {
            if (dat[i2 + l] == dat[i2 + l - dif]) {
              var nl = 0;
              for (; nl < ml && dat[i2 + nl] == dat[i2 + nl - dif]; ++nl)
                ;
              if (nl > l) {
                l = nl, d = dif;
                if (nl > maxn)
                  break;
                var mmd = Math.min(dif, nl - 2);
                var md = 0;
                for (var j = 0; j < mmd; ++j) {
                  var ti = i2 - dif + j & 32767;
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
        if (d) {
          syms[li++] = 268435456 | revfl[l] << 18 | revfd[d];
          var lin = revfl[l] & 31, din = revfd[d] & 31;
          eb += fleb[lin] + fdeb[din];
          ++lf[257 + lin];
          ++df[din];
          wi = i2 + l;
          ++lc_1;
        } else {
          syms[li++] = dat[i2];
          ++lf[dat[i2]];
        }
      }
    }
    for (i2 = Math.max(i2, wi); i2 < s; ++i2) {
      syms[li++] = dat[i2];
      ++lf[dat[i2]];
    }
    pos = wblk(dat, w, lst, syms, lf, df, eb, li, bs, i2 - bs, pos);
    if (!lst) {
      st.r = pos & 7 | w[pos / 8 | 0] << 3;
      pos -= 7;
      st.h = head, st.p = prev, st.i = i2;
    }
  } else {
    var z = Math.max(s, wi + lst);
    for (var i2 = wi; i2 < z; i2 += 65535) {
      var e = i2 + 65535;
      if (e >= s) {
        w[pos / 8 | 0] = lst;
        e = s;
      }
      pos = wfblk(w, pos + 1, dat.subarray(i2, e));
    }
    st.i = s;
  }
  return slc(o, 0, pre + shft(pos) + post);
};
var crct = /* @__PURE__ */ (function() {
  var t = new Int32Array(256);
  for (var i2 = 0; i2 < 256; ++i2) {
    var c = i2, k = 9;
    while (--k)
      c = (c & 1 && -306674912) ^ c >>> 1;
    t[i2] = c;
  }
  return t;
})();
var crc = function() {
  var c = -1;
  return {
    p: function(d) {
      var cr = c;
      for (var i2 = 0; i2 < d.length; ++i2)
        cr = crct[cr & 255 ^ d[i2]] ^ cr >>> 8;
      c = cr;
    },
    d: function() {
      return ~c;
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
var mrg = function(a, b) {
  var o = {};
  for (var k in a)
    o[k] = a[k];
  for (var k in b)
    o[k] = b[k];
  return o;
};
var wbytes = function(d, b, v) {
  for (; v; ++b)
    d[b] = v, v >>>= 8;
};
var wbytes8 = function(d, b, v) {
  for (; v; ++b)
    v -= d[b] = v % 256, v /= 256;
};
function deflateSync(data, opts) {
  return dopt(data, opts || {}, 0, 0);
}
var fltn = function(d, p, t, o) {
  for (var k in d) {
    var val = d[k], n = p + k, op = o;
    if (Array.isArray(val))
      op = mrg(o, val[1]), val = val[0];
    if (ArrayBuffer.isView(val))
      t[n] = [val, op];
    else {
      t[n += "/"] = [new u8(0), op];
      fltn(val, n, t, o);
    }
  }
};
var te = typeof TextEncoder != "undefined" && /* @__PURE__ */ new TextEncoder();
var td = typeof TextDecoder != "undefined" && /* @__PURE__ */ new TextDecoder();
var tds = 0;
try {
  td.decode(et, { stream: true });
  tds = 1;
} catch (e) {
}
function strToU8(str, latin1) {
  if (latin1) {
    var ar_1 = new u8(str.length);
    for (var i2 = 0; i2 < str.length; ++i2)
      ar_1[i2] = str.charCodeAt(i2);
    return ar_1;
  }
  if (te)
    return te.encode(str);
  var l = str.length;
  var ar = new u8(str.length + (str.length >> 1));
  var ai = 0;
  var w = function(v) {
    ar[ai++] = v;
  };
  for (var i2 = 0; i2 < l; ++i2) {
    if (ai + 5 > ar.length) {
      var n = new u8(ai + 8 + (l - i2 << 1));
      n.set(ar);
      ar = n;
    }
    var c = str.charCodeAt(i2);
    if (c < 128 || latin1)
      w(c);
    else if (c < 2048)
      w(192 | c >> 6), w(128 | c & 63);
    else if (c > 55295 && c < 57344)
      c = 65536 + ((c & 1023) << 10) | str.charCodeAt(++i2) & 1023, w(240 | c >> 18), w(128 | c >> 12 & 63), w(128 | c >> 6 & 63), w(128 | c & 63);
    else
      w(224 | c >> 12), w(128 | c >> 6 & 63), w(128 | c & 63);
  }
  return slc(ar, 0, ai);
}
var exfl = function(ex) {
  var le = 0;
  if (ex) {
    for (var k in ex) {
      var l = ex[k].length;
      le += l + 4;
    }
  }
  if (le > 65535)
    err(9);
  return le;
};
var z64es = function(su, sc, lh) {
  return Math.max(su, sc, lh) > 4294967295 ? lh < 0 ? 20 : 28 : 0;
};
var wzh = function(d, b, f, fn, u, c, ce, co) {
  var fl2 = fn.length, col = co && co.length;
  var ex = f.extra, su = f.size;
  if (ex && ex[1])
    err(9);
  wbytes(d, b, ce >= 0 ? 33639248 : 67324752), b += 4;
  if (ce >= 0)
    d[b++] = 20, d[b++] = f.os;
  d[b] = 20, b += 2;
  d[b++] = f.flag << 1 | (c < 0 && 8), d[b++] = u && 8;
  d[b++] = f.compression, d[b++] = f.compression >> 8;
  var dt = new Date(f.mtime == null ? Date.now() : f.mtime), y = dt.getFullYear() - 1980;
  if (y < 0 || y > 119)
    err(10);
  wbytes(d, b, y << 25 | dt.getMonth() + 1 << 21 | dt.getDate() << 16 | dt.getHours() << 11 | dt.getMinutes() << 5 | dt.getSeconds() >> 1), b += 4;
  if (c >= 0) {
    var z64s = z64es(su, c, ce);
    if (z64s) {
      var z64e = new u8(z64s - 4);
      ex = mrg(ex || {}, { 1: z64e });
      wbytes8(z64e, 0, su);
      wbytes8(z64e, 8, c);
      if (ce >= 0) {
        wbytes8(z64e, 16, ce);
        ce = 4294967295;
      }
      su = c = 4294967295;
    }
    wbytes(d, b, f.crc);
    wbytes(d, b + 4, c);
    wbytes(d, b + 8, su);
  }
  wbytes(d, b + 12, fl2);
  wbytes(d, b + 14, exfl(ex)), b += 16;
  if (ce >= 0) {
    wbytes(d, b, col);
    wbytes(d, b + 6, f.attrs);
    wbytes(d, b + 10, ce), b += 14;
  }
  d.set(fn, b);
  b += fl2;
  for (var k in ex) {
    var exf = ex[k], l = exf.length;
    wbytes(d, b, +k);
    wbytes(d, b + 2, l);
    d.set(exf, b + 4), b += 4 + l;
  }
  if (col)
    d.set(co, b), b += col;
  return b;
};
var zfl = function(c, e) {
  return c > 65535 || e > 4294967295 ? 98 : 22;
};
var wzf = function(o, b, p, c, d, e) {
  if (c > 65535 || e > 4294967295) {
    wbytes(o, b, 101075792);
    o[b + 4] = 44;
    o[b + 12] = o[b + 14] = 45;
    wbytes8(o, b + 24, c);
    wbytes8(o, b + 32, c);
    wbytes8(o, b + 40, d);
    wbytes8(o, b + 48, e);
    wbytes(o, b + 56, 117853008);
    wbytes8(o, b + 64, b + p);
    o[b + 72] = 1;
    c = 65535, d = e = 4294967295, b += 76;
  }
  wbytes(o, b, 101010256);
  wbytes(o, b + 8, c);
  wbytes(o, b + 10, c);
  wbytes(o, b + 12, d);
  wbytes(o, b + 16, e);
};
function zipSync(data, opts) {
  if (!opts)
    opts = {};
  var r = /* @__PURE__ */ Object.create(null);
  var files = [];
  fltn(data, "", r, opts);
  var o = 0;
  var tot = 0;
  for (var fn in r) {
    var _a2 = r[fn], file = _a2[0], p = _a2[1];
    var compression = p.level == 0 ? 0 : 8;
    var f = strToU8(fn), s = f.length;
    var com = p.comment, m = com && strToU8(com), ms = m ? m.length : 0;
    var exl = exfl(p.extra);
    if (s > 65535)
      err(11);
    if (ms > 65535)
      err(15);
    var d = compression ? deflateSync(file, p) : file, l = d.length;
    var c = crc();
    c.p(file);
    files.push(mrg(p, {
      size: file.length,
      crc: c.d(),
      c: d,
      f,
      m,
      u: s != fn.length || m && com.length != ms,
      o,
      compression
    }));
    var linc = 30 + s + exl + z64es(file.length, l, -1) + l;
    tot += linc + 46 + s + exl + z64es(file.length, l, o) + ms;
    o += linc;
  }
  var out = new u8(tot + zfl(files.length, o)), oe = o, cdl = tot - o;
  for (var i2 = 0; i2 < files.length; ++i2) {
    var f = files[i2];
    out.set(f.c, wzh(out, f.o, f, f.f, f.u, f.c.length, -1));
    o = wzh(out, o, f, f.f, f.u, f.c.length, f.o, f.m);
  }
  wzf(out, o, 0, files.length, cdl, oe);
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
  const jar = join6(makeScratch(parent), "classpath.jar");
  writeFileSync2(jar, zipSync({ "META-INF/MANIFEST.MF": Buffer.from(manifestOf(entries)) }));
  return pathArgument(jar, cwd);
}
var fits = (path) => fitsCommandLine([path], process.platform);
var pathArgument = (path, cwd) => [path, relative3(cwd, path)].find(fits) ?? path;
function folderForJava(env, cwd) {
  const shared = ["ProgramData", "PUBLIC"].map((name) => variableOf(name, env, process.platform));
  const folders = [tmpdir2(), ...shared.filter(isFolder)];
  return folders.find((each) => fits(cwd ? pathArgument(each, cwd) : each));
}
function jarArgument(jar, env) {
  const parent = fits(jar) ? void 0 : folderForJava(env);
  if (!parent) return jar;
  const copy = join6(makeScratch(parent), "copy.jar");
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

export {
  statOf,
  isFile,
  isFolder,
  isLink,
  isWritable,
  namesIn,
  readOptionFile,
  portablePath,
  foldersUp,
  pathBelow,
  pathsFor,
  makeScratch,
  tryRemove,
  removeScratch,
  withScratch,
  removeAllScratch,
  cacheFolder,
  cached,
  findCached,
  markAsUsed,
  MAX_FILE_BYTES,
  MAX_DIFF_BYTES,
  DEFAULT_SECONDS_PER_FILE,
  FILE_TOO_LARGE,
  MAX_LINES_TO_PROVE,
  indentOf,
  Source,
  loneReturnLines,
  gitLineOf,
  contains,
  distanceBetween,
  spanOver,
  spanOf,
  pathsOf,
  variableOf,
  placesOnPath,
  findProgram,
  isExecutable,
  reportCommandsTo,
  start,
  execute,
  killChildren,
  isUrl,
  builtInConfig,
  configAt,
  withText,
  smallTextOf,
  textOf,
  configFile,
  findFile,
  locateConfig,
  isCustomResource,
  conventionalConfig,
  parseProperties,
  readProperties,
  resolveChains,
  escapeXml,
  withoutComments,
  isConfiguration,
  isSuppressions,
  isImportControl,
  moduleNamesIn,
  customClassesIn,
  suppressionsIn,
  placeholdersIn,
  fileExtensionsIn,
  inputsOfConfig,
  inputsNamedIn,
  hasEntities,
  locationsOf,
  digestOf,
  fingerprintOf,
  deepStampOf,
  stampOf,
  isChangedSince,
  fitsCommandLine,
  classpathArgument,
  pathArgument,
  folderForJava,
  jarArgument,
  count,
  some,
  wrapped,
  truncate,
  printable,
  printableLines,
  escapeRegExp,
  explainFileFailure,
  explainConfigurationFailure,
  isCancelled,
  isFailure,
  PATCH_FILTER_NAME,
  shortName,
  treeWalkers,
  hasCheck,
  checksIn,
  modulesOf,
  propertyOf,
  propertiesBelow,
  filesNamedIn
};
