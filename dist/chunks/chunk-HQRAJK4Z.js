import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  BATCH_FILES,
  NOT_A_FILE,
  folderOf,
  isContained,
  isJavaOrProperties,
  nameOf,
  reverseHunks,
  versionsIn
} from "./chunk-Y6Z6M5CL.js";
import {
  isFile
} from "./chunk-M2M5D3JI.js";
import {
  require_picomatch
} from "./chunk-QTG6M2DY.js";
import {
  chunks,
  decode,
  editBytes,
  groupBy,
  isBinary,
  isUtf8Name,
  narrow,
  require_lib,
  sumOf,
  unique
} from "./chunk-APMJMDYY.js";
import {
  __toESM
} from "./chunk-EZB7KIZK.js";

// src/change/git/blob-id.ts
import { createHash } from "node:crypto";
function blobIdOf(bytes, format) {
  return createHash(format).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

// src/change/attributes/attributes.ts
var import_picomatch = __toESM(require_picomatch(), 1);

// src/change/git/quoting.ts
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
var QUOTED = /^"(?<inside>(?:[^"\\]|\\.)*)"$/;
var OCTAL_OR_LETTER_ESCAPE = /\\([0-7]{3}|.)/g;
function unquote(name) {
  const inside = QUOTED.exec(name)?.groups?.inside;
  const bytes = inside?.replace(OCTAL_OR_LETTER_ESCAPE, (_, code) => characterFor(code)) ?? name;
  return decode(Buffer.from(bytes, "latin1"));
}
function characterFor(code) {
  const isOctal = code.length === 3;
  return isOctal ? String.fromCharCode(Number.parseInt(code, 8)) : ESCAPES[code] ?? code;
}

// src/change/attributes/attributes.ts
var BUILT_IN_MACROS = [["binary", [["text", false]]]];
var MAX_LINE_LENGTH = 2048;
var PATTERN_AND_REST = /^\s*(?<word>"(?:[^"\\]|\\.)*"|[^\s#!]\S*)(?<rest>.*)/;
var ASSIGNMENT = /^(?<sign>[-!]?)(?<name>[^=]*)(?:=(?<value>.*))?$/;
var MACRO_PREFIX = "[attr]";
var MATCHES_NO_FILE = /^$|\/$|^\.\//;
var ESCAPED_OR_SPECIAL_TO_PICOMATCH = /\\.|[()|+"]/g;
var GIT_GLOBS = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, windows: false };
function attributeFilesOver(path) {
  const folder = folderOf(path);
  return folder ? [...attributeFilesOver(folder), `${folder}/.gitattributes`] : [".gitattributes"];
}
function parseAttributes(bytes, folder = "", ignoreCase = false) {
  const file = { rules: [], macros: [] };
  for (const line of decode(bytes).split("\n")) {
    const { word, rest = "" } = PATTERN_AND_REST.exec(line)?.groups ?? {};
    if (!word || line.length >= MAX_LINE_LENGTH) continue;
    const assignments = (rest.match(/\S+/g) ?? []).map(assignmentOf);
    const pattern = unquote(Buffer.from(word).toString("latin1"));
    if (pattern.startsWith(MACRO_PREFIX)) {
      if (folder === "") file.macros.push([pattern.slice(MACRO_PREFIX.length), assignments]);
    } else {
      file.rules.push({ matches: matcherOf(pattern, folder, ignoreCase), assignments });
    }
  }
  return file;
}
function assignmentOf(word) {
  const { sign, name = "", value } = ASSIGNMENT.exec(word)?.groups ?? {};
  if (sign === "!") return [name, void 0];
  if (sign === "-") return [name, false];
  return [name, value ?? true];
}
function matcherOf(pattern, folder, nocase) {
  if (MATCHES_NO_FILE.test(pattern)) return () => false;
  const glob = pattern.replace(/^\//, "").replace(/\/\*\*$/, "/**/*").replace(ESCAPED_OR_SPECIAL_TO_PICOMATCH, (text) => text.length === 1 ? `\\${text}` : text);
  const expression = import_picomatch.default.makeRe(glob, { ...GIT_GLOBS, literalBrackets: false, nocase });
  if (!pattern.includes("/")) return (path) => expression.test(nameOf(path));
  const prefix = folder === "" ? "" : `${folder}/`;
  return (path) => expression.test(path.slice(prefix.length));
}
function attributesOf(path, files) {
  const macros = new Map([...BUILT_IN_MACROS, ...files.flatMap((file) => file.macros)]);
  const states = /* @__PURE__ */ new Map();
  const assign = (assignments) => {
    for (const [name, state] of assignments.toReversed()) {
      if (states.has(name)) continue;
      states.set(name, state);
      if (state === true) assign(macros.get(name) ?? []);
    }
  };
  const matching = files.flatMap(({ rules }) => rules).filter((rule) => rule.matches(path));
  assign(matching.flatMap(({ assignments }) => assignments));
  return Object.fromEntries(states);
}

// src/change/attributes/attribute-files.ts
var AttributeFiles = class {
  constructor(change, local) {
    this.change = change;
    this.local = local;
  }
  change;
  local;
  known = /* @__PURE__ */ new Map();
  /** Reads the files that apply to these paths, and returns a function that gives a path's attributes. */
  async covering(paths) {
    const names = unique(paths.filter((path) => isContained(path)).flatMap(attributeFilesOver));
    const missing = names.filter((name) => !this.known.has(name));
    if (missing.length > 0) {
      const reading = this.read(missing);
      for (const name of missing) this.known.set(name, reading);
    }
    const readings = await Promise.all(unique(names.flatMap((name) => this.known.get(name) ?? [])));
    const files = new Map(readings.flatMap((reading) => [...reading]));
    const { weaker, stronger } = this.local;
    return (path, side) => {
      const own = attributeFilesOver(path).flatMap((name) => files.get(name)?.[side] ?? []);
      return attributesOf(path, [...weaker, ...own, ...stronger]);
    };
  }
  async read(names) {
    const { change } = this;
    const wanted = new Set(names);
    const parse = (name, bytes) => bytes ? parseAttributes(bytes, folderOf(name), this.local.ignoreCase) : void 0;
    const present = (await change.listHead(names.map(folderOf))).filter((path) => wanted.has(path));
    const changed = change.files.filter(
      ({ path, basePath }) => wanted.has(path) || wanted.has(basePath ?? "")
    );
    const [heads, readings] = await Promise.all([
      present.length > 0 ? change.readHead(present) : [],
      changed.length > 0 ? change.read(changed) : []
    ]);
    const files = /* @__PURE__ */ new Map();
    for (const [i, name] of present.entries()) {
      const head = parse(name, heads[i]);
      const isChanged = changed.some(({ path }) => path === name);
      files.set(name, { head, base: isChanged ? void 0 : head });
    }
    for (const [i, { basePath }] of changed.entries()) {
      const base = versionsIn(readings[i])?.base;
      if (basePath && base) files.set(basePath, { ...files.get(basePath), base: parse(basePath, base) });
    }
    return files;
  }
};

// src/change/attributes/conversion.ts
var import_iconv_lite = __toESM(require_lib(), 1);
import { isUtf8 } from "node:buffer";
var ID_KEYWORD = /\$Id(?:\$|: ?[^$\s]* ?\$)/g;
var withoutBomSuffix = (charset) => charset.replace(/-BOM$/i, "");
function conversionOf(attributes, settings) {
  const charset = textValueOf(attributes, "working-tree-encoding");
  return {
    lineEnds: lineEndsOf(attributes, settings),
    expandsId: attributes.ident === true,
    charset: isUtf8Name(charset ?? "") ? void 0 : charset,
    filter: textValueOf(attributes, "filter")
  };
}
function textValueOf(attributes, name) {
  const state = attributes[name];
  return typeof state === "string" && state !== "" ? state : void 0;
}
function lineEndsOf(attributes, settings) {
  const text = [attributes.text, attributes.crlf].find(
    (state) => typeof state === "boolean" || state === "auto" || state === "input"
  );
  if (text === false) return void 0;
  if (attributes.eol === "lf" || attributes.eol === "crlf")
    return { eol: attributes.eol, isStated: true, isAutomatic: text === "auto" };
  if (text === "input") return { eol: "lf", isStated: true, isAutomatic: false };
  if (text === void 0 && !settings.autocrlf) return void 0;
  return { eol: configuredEol(settings), isStated: false, isAutomatic: text !== true };
}
function configuredEol({ autocrlf, eol }) {
  if (autocrlf === "input") return "lf";
  return autocrlf ? "crlf" : eol;
}
function isKnownCharset(charset) {
  return import_iconv_lite.default.encodingExists(withoutBomSuffix(charset));
}
function checkedOut(stored, conversion, keyword) {
  const { lineEnds, expandsId, charset } = conversion;
  const expanded = expandsId ? editBytes(stored, (text2) => text2.replace(ID_KEYWORD, () => keyword)) : stored;
  const isConverted = lineEnds?.eol === "crlf" && !(lineEnds.isAutomatic && isLeftAlone(expanded));
  const text = isConverted ? editBytes(expanded, (all) => all.replace(/\r?\n/g, "\r\n")) : expanded;
  return charset ? encoded(text, charset) : text;
}
var isLeftAlone = (stored) => stored.includes("\r") || stored.includes(0);
function encoded(text, charset) {
  if (text.length === 0 || !isUtf8(text) || !isKnownCharset(charset)) return text;
  const name = withoutBomSuffix(charset);
  const bytes = import_iconv_lite.default.encode(text.toString(), name, name === charset ? {} : { addBOM: true });
  return import_iconv_lite.default.decode(bytes, name) === narrow(text).toString() ? bytes : text;
}
function inUtf8(onDisk, { charset }) {
  if (!charset || !isKnownCharset(charset)) return onDisk;
  return Buffer.from(import_iconv_lite.default.decode(onDisk, withoutBomSuffix(charset)));
}
function keywordIn(bytes) {
  return narrow(bytes).toString("latin1").match(ID_KEYWORD)?.[0];
}
function withStatedLineEnds(onDisk, storedBase, { lineEnds }) {
  if (!lineEnds?.isStated || onDisk.includes(0)) return onDisk;
  if (lineEnds.isAutomatic && storedBase && isLeftAlone(storedBase)) return onDisk;
  return editBytes(onDisk, (text) => text.replace(/\r?\n/g, lineEnds.eol === "crlf" ? "\r\n" : "\n"));
}
function withLineEndsOf(onDisk, conversion) {
  const { lineEnds } = conversion;
  if (!lineEnds || lineEnds.isStated) return conversion;
  return { ...conversion, lineEnds: { ...lineEnds, eol: narrow(onDisk).includes("\r\n") ? "crlf" : "lf" } };
}

// src/change/attributes/checked-out.ts
var LFS_POINTER = /^version https:\/\/git-lfs\./;
function asCheckedOut(change, settings, headIs) {
  const attributeFiles = new AttributeFiles(change, settings);
  const convert = headIs === "on disk" ? convertBesideDisk : convertStored;
  const likeHead = async (paths, reading) => {
    const [contents, attributesOf2] = await Promise.all([reading, attributeFiles.covering(paths)]);
    return Promise.all(
      paths.map((path, i) => {
        const stored = contents[i];
        return stored && checkOut(path, stored, conversionOf(attributesOf2(path, "head"), settings), settings);
      })
    );
  };
  const { target } = change;
  return {
    ...change,
    async read(files) {
      const [readings, attributesOf2] = await Promise.all([
        change.read(files),
        attributeFiles.covering(files.flatMap(({ path, basePath = path }) => [path, basePath]))
      ]);
      return Promise.all(
        files.map((file, i) => {
          const reading = readings[i] ?? NOT_A_FILE;
          if (reading === NOT_A_FILE || "problem" in reading) return reading;
          const conversions = {
            head: conversionOf(attributesOf2(file.path, "head"), settings),
            base: conversionOf(attributesOf2(file.basePath ?? file.path, "base"), settings)
          };
          return convert(file, reading, conversions, settings);
        })
      );
    },
    readHead: (paths) => headIs === "on disk" ? change.readHead(paths) : likeHead(paths, change.readHead(paths)),
    target: target && { ...target, read: (paths) => likeHead(paths, target.read(paths)) }
  };
}
async function convertStored(file, versions, conversions, settings) {
  if (!versions.head) return withBaseCheckedOut(file, versions, conversions, settings);
  const head = await checkOut(file.path, versions.head, conversions.head, settings);
  const problem = problemWith(file.path, head, conversions.head, settings);
  return problem ? { problem } : withBaseCheckedOut(file, { ...versions, head }, conversions, settings);
}
function convertBesideDisk(file, versions, conversions, settings) {
  const { head: onDisk, hunks } = versions;
  if (!onDisk) return withBaseCheckedOut(file, versions, conversions, settings);
  const isPatchInOtherCharset = hunks && file.basePath && conversions.base.charset;
  const reversed = isPatchInOtherCharset ? reverseHunks(inUtf8(onDisk, conversions.base), hunks) : void 0;
  const base = reversed ?? versions.base;
  const head = withStatedLineEnds(onDisk, base, conversions.head);
  const likeDisk = { ...conversions, base: withLineEndsOf(onDisk, conversions.base) };
  return withBaseCheckedOut(file, { head, base, hunks }, likeDisk, settings);
}
async function withBaseCheckedOut({ path, basePath = path }, { head, base, hunks }, conversions, settings) {
  const keyword = head && conversions.base.expandsId ? keywordIn(head) : void 0;
  const isFiltered = [conversions.head, conversions.base].some(
    ({ filter = "" }) => settings.filters.has(filter)
  );
  return {
    head,
    base: base ? await checkOut(basePath, base, conversions.base, settings, keyword) : void 0,
    hunks: isFiltered ? void 0 : hunks
  };
}
async function checkOut(path, stored, conversion, settings, keyword) {
  const runFilter = settings.filters.get(conversion.filter ?? "");
  if (runFilter) return runFilter(path, stored);
  const id = conversion.expandsId ? blobIdOf(stored, settings.objectFormat) : "";
  return checkedOut(stored, conversion, keyword ?? `$Id: ${id} $`);
}
function problemWith(path, bytes, conversion, settings) {
  const { charset, filter } = conversion;
  if (settings.filters.has(filter ?? "")) return void 0;
  if (charset && !isKnownCharset(charset))
    return `its working-tree-encoding "${charset}" is not supported; use a standard name in .gitattributes`;
  if (!filter || !isJavaOrProperties(path)) return void 0;
  if (isBinary(bytes) || LFS_POINTER.test(bytes.toString("latin1", 0, 50)))
    return `only git's filter "${filter}" can read it, and that is not run here; leave it out with \`exclude\``;
  return void 0;
}

// src/change/attributes/settings.ts
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
var TRUE_VALUE = /^(true|yes|on|[1-9]\d*)$/i;
var FILTER_COMMAND = /^filter\.(?<name>.*)\.(smudge|process)$/;
var HOME_AT_START = /^~(?=\/)/;
function defaultSettings(objectFormat) {
  const local = { weaker: [], stronger: [], ignoreCase: false };
  return { ...local, autocrlf: false, eol: "lf", objectFormat, filters: /* @__PURE__ */ new Map() };
}
async function settingsOf(git) {
  const [config, ownAttributes] = await Promise.all([configOf(git), git.pathOf("info/attributes")]);
  const ignoreCase = TRUE_VALUE.test(config.get("core.ignorecase") ?? "");
  const read = (path) => isFile(path) ? [parseAttributes(readFileSync(path), "", ignoreCase)] : [];
  const userAttributes = config.get("core.attributesfile")?.replace(HOME_AT_START, homedir) ?? join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", "attributes");
  const objectFormat = config.get("extensions.objectformat") === "sha256" ? "sha256" : "sha1";
  const runFilter = (path, stored) => git.bytes(["cat-file", "--filters", `--path=${path}`, blobIdOf(stored, objectFormat)]);
  const filters = [...config.keys()].flatMap((key) => FILTER_COMMAND.exec(key)?.groups?.name ?? []);
  return {
    ...lineEndsIn(config),
    weaker: read(resolve(git.folder, userAttributes)),
    stronger: read(ownAttributes),
    ignoreCase,
    objectFormat,
    filters: new Map(filters.map((name) => [name, runFilter]))
  };
}
async function configOf(git) {
  return new Map((await git.records(["config", "--list", "-z"])).map(keyAndValueIn));
}
function lineEndsIn(config) {
  const autocrlf = config.get("core.autocrlf")?.toLowerCase() ?? "";
  return {
    autocrlf: autocrlf === "input" ? "input" : TRUE_VALUE.test(autocrlf),
    eol: eolOf(config.get("core.eol")?.toLowerCase())
  };
}
function keyAndValueIn(record) {
  const [key = "", value = "true"] = record.split("\n");
  return [key, value];
}
function eolOf(configured) {
  if (configured === "lf" || configured === "crlf") return configured;
  return process.platform === "win32" ? "crlf" : "lf";
}

// src/change/renames.ts
var LEAST_SIMILARITY = 0.5;
var MAX_FILES_WITH_LINE = 50;
var PACKAGE_DECLARATION = /^\s*package\s[^;]*;/m;
var WORD = /[\p{L}\p{N}_$]+/gu;
var classOf = (path) => nameOf(path).replace(/\.java$/, "");
var sizeOf = (lines) => sumOf(lines, (line) => line.length);
async function withRenames(change) {
  const java = change.files.filter(({ path }) => path.endsWith(".java") && isContained(path));
  const deleted = java.filter((file) => file.deleted && file.basePath === file.path);
  const added = java.filter((file) => !file.deleted && file.basePath === void 0);
  if (deleted.length === 0 || added.length === 0) return change;
  const renamed = java.filter(({ path, basePath = path }) => basePath !== path);
  const oldClasses = new Set([...deleted, ...renamed].map(({ path, basePath = path }) => classOf(basePath)));
  const newClasses = new Set([...added, ...renamed].map(({ path }) => classOf(path)));
  const oldContents = await readContents(change, deleted, oldClasses);
  const newContents = await readContents(change, added, newClasses);
  return joiningRenamed(change, bestRenames(possibleRenames(oldContents, newContents)));
}
async function readContents(change, files, classes) {
  const contents = [];
  for (const batch of chunks(files, BATCH_FILES)) {
    const readings = await change.read(batch);
    for (const [i, { path }] of batch.entries()) {
      const bytes = onlySideIn(readings[i]);
      if (bytes) contents.push(contentOf(path, bytes, classes));
    }
  }
  return contents;
}
function contentOf(path, bytes, classes) {
  const lines = narrow(bytes).toString().replace(PACKAGE_DECLARATION, "").split(/[\r\n]+/).map((line) => line.replace(WORD, (word) => classes.has(word) ? "\0" : word).replace(/\s+/g, ""));
  const distinct = new Set(lines.filter(Boolean));
  return { path, lines: distinct, size: sizeOf([...distinct]) };
}
function possibleRenames(deleted, added) {
  const deletedLines = deleted.flatMap((file) => [...file.lines].map((line) => ({ file, line })));
  const byLine = groupBy(deletedLines, ({ line }) => line);
  const byName = groupBy(deleted, ({ path }) => nameOf(path));
  return added.flatMap((now) => {
    const withRareLine = [...now.lines].map((line) => byLine.get(line) ?? []).filter((occurrences) => occurrences.length <= MAX_FILES_WITH_LINE).flatMap((occurrences) => occurrences.map(({ file }) => file));
    const candidates = /* @__PURE__ */ new Set([...withRareLine, ...byName.get(nameOf(now.path)) ?? []]);
    return [...candidates].map((old) => ({ from: old.path, to: now.path, similarity: similarityOf(old, now) })).filter(({ similarity }) => similarity >= LEAST_SIMILARITY);
  });
}
function similarityOf(old, now) {
  const shared = [...now.lines].filter((line) => old.lines.has(line));
  return sizeOf(shared) / Math.max(old.size, now.size);
}
function nearnessOf({ from, to }) {
  return (nameOf(from) === nameOf(to) ? 2 : 0) + (folderOf(from) === folderOf(to) ? 1 : 0);
}
function bestRenames(possible) {
  const bestFirst = possible.toSorted((a, b) => b.similarity - a.similarity || nearnessOf(b) - nearnessOf(a));
  const oldPaths = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { from, to } of bestFirst) {
    if (oldPaths.has(to) || taken.has(from)) continue;
    oldPaths.set(to, from);
    taken.add(from);
  }
  return oldPaths;
}
function joiningRenamed(change, oldPaths) {
  const renamedAway = new Set(oldPaths.values());
  return {
    ...change,
    files: change.files.filter(({ path }) => !renamedAway.has(path)).map((file) => ({ ...file, basePath: oldPaths.get(file.path) ?? file.basePath })),
    async read(files) {
      const asAdded = files.map(
        (file) => oldPaths.has(file.path) ? { ...file, basePath: void 0 } : file
      );
      const asDeleted = files.flatMap(({ path }) => oldPaths.get(path) ?? []).map((path) => ({ path, basePath: path, deleted: true }));
      const readings = await change.read([...asAdded, ...asDeleted]);
      const bases = new Map(asDeleted.map(({ path }, i) => [path, onlySideIn(readings[asAdded.length + i])]));
      return files.map(({ path }, i) => {
        const head = onlySideIn(readings[i]);
        const base = bases.get(oldPaths.get(path) ?? "");
        return head && base ? { head, base } : readings[i] ?? NOT_A_FILE;
      });
    }
  };
}
function onlySideIn(reading) {
  const versions = versionsIn(reading);
  return versions?.head ?? versions?.base;
}

export {
  unquote,
  asCheckedOut,
  defaultSettings,
  settingsOf,
  withRenames
};
