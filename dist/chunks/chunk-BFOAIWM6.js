import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  BATCH_FILES,
  Batches,
  NOT_A_FILE,
  SAME_RULES,
  announceDefaultRules,
  chunks,
  countLikelyFixable,
  decode,
  editBytes,
  findBaseRules,
  findUncovered,
  folderOf,
  groupBy,
  inspect,
  inspectRules,
  isBinary,
  isContained,
  isFile,
  keepingWarnings,
  nameOf,
  narrow,
  proposeFixes,
  require_lib,
  require_picomatch,
  resultOf,
  reverseHunks,
  rewriteFiles,
  setUp,
  timed,
  unique
} from "./chunk-HMBWJQ2L.js";
import {
  __toESM
} from "./chunk-TDHWP3FZ.js";

// src/run.ts
async function run(request, outer) {
  const { settings, change, fixes } = request;
  const { host, warnings } = keepingWarnings(outer);
  const { ruleSets, exempt, files, present, batches, checkstyle } = await setUp(change, request, host);
  let baseRules = SAME_RULES;
  try {
    const rules = await inspectRules(checkstyle.checkers, change, request, host);
    const defaultRules = announceDefaultRules(ruleSets, await batches.first, host);
    baseRules = await timed(host, "Finding the base's rules", () => findBaseRules(request, checkstyle, host));
    const inspectBatches = (each) => inspect(each, files, checkstyle, settings, host, baseRules);
    const asGiven = await timed(host, "Checking the change", () => inspectBatches(batches));
    const uncovered = await timed(
      host,
      "Looking for uncovered violations",
      () => findUncovered(baseRules, asGiven, checkstyle, request, host)
    );
    const reinspect = (fixed) => inspectBatches(new Batches(fixed, present));
    const inspection = typeof fixes === "object" ? await timed(
      host,
      "Fixing",
      () => rewriteFiles({ change, inspection: asGiven, reinspect }, checkstyle, fixes, host)
    ) : asGiven;
    const result = resultOf(inspection, { ...rules, defaultRules, exempt, warnings }, settings, uncovered);
    request.onInspected?.();
    if (fixes === "estimate")
      return { ...result, likelyFixable: countLikelyFixable(result.findings, checkstyle) };
    if (fixes !== "propose") return result;
    return await timed(host, "Proving fixes", () => withProvenFixes(result, checkstyle, change, host));
  } finally {
    checkstyle.stop();
    baseRules.close();
  }
}
async function withProvenFixes(result, checkstyle, change, host) {
  const { fixes, allTried } = await proposeFixes(result.findings, checkstyle, change, host);
  const findings = result.findings.map((finding) => ({ ...finding, fix: fixes.get(finding) }));
  return { ...result, findings, allFixesTried: allTried };
}

// src/change/git/blob-id.ts
import { createHash } from "node:crypto";
function blobIdOf(bytes, format) {
  return createHash(format).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

// src/change/attributes/attributes.ts
var import_picomatch = __toESM(require_picomatch(), 1);

// src/change/git/quoting.ts
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
function unquote(name) {
  const quoted = /^"((?:[^"\\]|\\.)*)"$/.exec(name)?.[1];
  const bytes = quoted?.replace(
    /\\([0-7]{3}|.)/g,
    (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : ESCAPES[code] ?? code
  );
  return decode(Buffer.from(bytes ?? name, "latin1"));
}

// src/change/attributes/attributes.ts
var BUILT_IN_MACROS = [["binary", [["text", false]]]];
var MAX_LINE_LENGTH = 2048;
var PATTERN_AND_REST = /^\s*("(?:[^"\\]|\\.)*"|[^\s#!]\S*)(.*)/;
var SIGN_NAME_AND_VALUE = /^([-!]?)([^=]*)(?:=(.*))?$/;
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
    const [, word, rest = ""] = PATTERN_AND_REST.exec(line) ?? [];
    if (!word || line.length >= MAX_LINE_LENGTH) continue;
    const assignments = (rest.match(/\S+/g) ?? []).map(assignmentOf);
    const pattern = unquote(Buffer.from(word).toString("latin1"));
    if (!pattern.startsWith("[attr]"))
      file.rules.push({ matches: matcherOf(pattern, folder, ignoreCase), assignments });
    else if (folder === "") file.macros.push([pattern.slice("[attr]".length), assignments]);
  }
  return file;
}
function assignmentOf(word) {
  const [, sign, name = "", value] = SIGN_NAME_AND_VALUE.exec(word) ?? [];
  return [name, sign === "!" ? void 0 : sign !== "-" && (value ?? true)];
}
function matcherOf(pattern, folder, nocase) {
  if (MATCHES_NO_FILE.test(pattern)) return () => false;
  const glob = pattern.replace(/^\//, "").replace(/\/\*\*$/, "/**/*").replace(ESCAPED_OR_SPECIAL_TO_PICOMATCH, (text) => text.length === 1 ? `\\${text}` : text);
  const expression = import_picomatch.default.makeRe(glob, { ...GIT_GLOBS, literalBrackets: false, nocase });
  return (path) => expression.test(pattern.includes("/") ? path.slice(folder ? folder.length + 1 : 0) : nameOf(path));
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
  assign(files.flatMap(({ rules }) => rules.flatMap((rule) => rule.matches(path) ? rule.assignments : [])));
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
  /** Reads what applies to these paths, and returns the means to ask about them. */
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
    const parse = (name, bytes) => bytes && parseAttributes(bytes, folderOf(name), this.local.ignoreCase);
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
      files.set(name, { head, base: changed.some(({ path }) => path === name) ? void 0 : head });
    }
    for (const [i, { basePath }] of changed.entries()) {
      const reading = readings[i];
      if (basePath && reading !== NOT_A_FILE && reading && "base" in reading)
        files.set(basePath, { ...files.get(basePath), base: parse(basePath, reading.base) });
    }
    return files;
  }
};

// src/change/attributes/conversion.ts
var import_iconv_lite = __toESM(require_lib(), 1);
import { isUtf8 } from "node:buffer";
var ID_KEYWORD = /\$Id(?:\$|: ?[^$\s]* ?\$)/g;
function conversionOf(attributes, settings) {
  const named = (state) => typeof state === "string" && state !== "" ? state : void 0;
  const charset = named(attributes["working-tree-encoding"]);
  return {
    lineEnds: lineEndsOf(attributes, settings),
    expandsId: attributes.ident === true,
    charset: /^utf-?8$/i.test(charset ?? "") ? void 0 : charset,
    filter: named(attributes.filter)
  };
}
function lineEndsOf(attributes, { autocrlf, eol }) {
  const text = [attributes.text, attributes.crlf].find(
    (state) => typeof state === "boolean" || state === "auto" || state === "input"
  );
  if (text === false) return void 0;
  if (attributes.eol === "lf" || attributes.eol === "crlf")
    return { eol: attributes.eol, isStated: true, isAutomatic: text === "auto" };
  if (text === "input") return { eol: "lf", isStated: true, isAutomatic: false };
  if (text === void 0 && !autocrlf) return void 0;
  const configured = autocrlf === true ? "crlf" : autocrlf === "input" ? "lf" : eol;
  return { eol: configured, isStated: false, isAutomatic: text !== true };
}
function isKnownCharset(charset) {
  return import_iconv_lite.default.encodingExists(charset.replace(/-BOM$/i, ""));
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
  const name = charset.replace(/-BOM$/i, "");
  const bytes = import_iconv_lite.default.encode(text.toString(), name, name === charset ? {} : { addBOM: true });
  return import_iconv_lite.default.decode(bytes, name) === narrow(text).toString() ? bytes : text;
}
function inUtf8(onDisk, { charset }) {
  return charset && isKnownCharset(charset) ? Buffer.from(import_iconv_lite.default.decode(onDisk, charset.replace(/-BOM$/i, ""))) : onDisk;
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
  const convert = async (path, stored, conversion, keyword) => {
    const filter = settings.filters.get(conversion.filter ?? "");
    if (filter) return filter(path, stored);
    const id = conversion.expandsId ? blobIdOf(stored, settings.objectFormat) : "";
    return checkedOut(stored, conversion, keyword ?? `$Id: ${id} $`);
  };
  const convertSides = async ({ path, basePath }, versions, conversions) => {
    let { head, base } = versions;
    let ofBase = conversions.base;
    if (head && headIs === "on disk") {
      if (versions.hunks && basePath && ofBase.charset)
        base = reverseHunks(inUtf8(head, ofBase), versions.hunks) ?? base;
      ofBase = withLineEndsOf(head, ofBase);
      head = withStatedLineEnds(head, base, conversions.head);
    } else if (head) {
      head = await convert(path, head, conversions.head);
      const problem = problemWith(path, head, conversions.head, settings);
      if (problem) return { problem };
    }
    base &&= await convert(
      basePath ?? path,
      base,
      ofBase,
      head && ofBase.expandsId ? keywordIn(head) : void 0
    );
    const isFiltered = [conversions.head, ofBase].some(({ filter = "" }) => settings.filters.has(filter));
    return { head, base, hunks: isFiltered ? void 0 : versions.hunks };
  };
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
          return convertSides(file, reading, {
            head: conversionOf(attributesOf2(file.path, "head"), settings),
            base: conversionOf(attributesOf2(file.basePath ?? file.path, "base"), settings)
          });
        })
      );
    },
    async readHead(paths) {
      if (headIs === "on disk") return change.readHead(paths);
      const [contents, attributesOf2] = await Promise.all([
        change.readHead(paths),
        attributeFiles.covering(paths)
      ]);
      return Promise.all(
        paths.map(
          (path, i) => contents[i] && convert(path, contents[i], conversionOf(attributesOf2(path, "head"), settings))
        )
      );
    }
  };
}
function problemWith(path, bytes, conversion, settings) {
  const { charset, filter } = conversion;
  if (settings.filters.has(filter ?? "")) return void 0;
  if (charset && !isKnownCharset(charset))
    return `its working-tree-encoding "${charset}" is not supported; use a standard name in .gitattributes`;
  const isSource = /\.(java|properties)$/.test(path);
  return filter && isSource && (isBinary(bytes) || LFS_POINTER.test(bytes.toString("latin1", 0, 50))) ? `only git's filter "${filter}" can read it, and that is not run here; leave it out with \`exclude\`` : void 0;
}

// src/change/attributes/settings.ts
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
var TRUE_VALUE = /^(true|yes|on|[1-9]\d*)$/i;
var FILTER_COMMAND = /^filter\.(.*)\.(smudge|process)$/;
function defaultSettings(objectFormat) {
  const local = { weaker: [], stronger: [], ignoreCase: false };
  return { ...local, autocrlf: false, eol: "lf", objectFormat, filters: /* @__PURE__ */ new Map() };
}
async function settingsOf(git) {
  const [records, ownAttributes] = await Promise.all([
    git.records(["config", "--list", "-z"]),
    git.pathOf("info/attributes")
  ]);
  const config = new Map(
    records.map((record) => [record.split("\n")[0] ?? "", record.split("\n")[1] ?? "true"])
  );
  const isOn = (key) => TRUE_VALUE.test(config.get(key) ?? "");
  const ignoreCase = isOn("core.ignorecase");
  const read = (path) => isFile(path) ? [parseAttributes(readFileSync(path), "", ignoreCase)] : [];
  const userAttributes = config.get("core.attributesfile")?.replace(/^~(?=\/)/, homedir) ?? join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", "attributes");
  const eol = config.get("core.eol")?.toLowerCase();
  const objectFormat = config.get("extensions.objectformat") === "sha256" ? "sha256" : "sha1";
  const runFilter = (path, stored) => git.bytes(["cat-file", "--filters", `--path=${path}`, blobIdOf(stored, objectFormat)]);
  const filters = [...config.keys()].flatMap((key) => FILTER_COMMAND.exec(key)?.[1] ?? []);
  return {
    autocrlf: config.get("core.autocrlf")?.toLowerCase() === "input" ? "input" : isOn("core.autocrlf"),
    eol: eol === "crlf" || eol !== "lf" && process.platform === "win32" ? "crlf" : "lf",
    weaker: read(resolve(git.folder, userAttributes)),
    stronger: read(ownAttributes),
    ignoreCase,
    objectFormat,
    filters: new Map(filters.map((name) => [name, runFilter]))
  };
}

// src/change/renames.ts
var LEAST_SIMILARITY = 0.5;
var MAX_HOLDERS = 50;
var PACKAGE_DECLARATION = /^\s*package\s[^;]*;/m;
var WORD = /[\p{L}\p{N}_$]+/gu;
var classOf = (path) => nameOf(path).replace(/\.java$/, "");
var sizeOf = (lines) => [...lines].reduce((total, line) => total + line.length, 0);
function outlineOf(path, bytes, classes) {
  const lines = narrow(bytes).toString().replace(PACKAGE_DECLARATION, "").split(/[\r\n]+/).map((line) => line.replace(WORD, (word) => classes.has(word) ? "\0" : word).replace(/\s+/g, ""));
  const distinct = new Set(lines.filter(Boolean));
  return { path, lines: distinct, size: sizeOf(distinct) };
}
function pairRenames(deleted, added) {
  const holders = groupBy(
    deleted.flatMap((file) => [...file.lines].map((line) => ({ file, line }))),
    ({ line }) => line
  );
  const namesakes = groupBy(deleted, ({ path }) => nameOf(path));
  const pairs = added.flatMap((now) => {
    const telling = [...now.lines].map((line) => holders.get(line) ?? []).filter(({ length }) => length <= MAX_HOLDERS);
    const candidates = /* @__PURE__ */ new Set([
      ...telling.flat().map(({ file }) => file),
      ...namesakes.get(nameOf(now.path)) ?? []
    ]);
    return [...candidates].flatMap((old) => {
      const similarity = sizeOf([...now.lines].filter((line) => old.lines.has(line))) / Math.max(old.size, now.size);
      const nearness = 2 * Number(nameOf(old.path) === nameOf(now.path)) + Number(folderOf(old.path) === folderOf(now.path));
      return similarity >= LEAST_SIMILARITY ? [{ old: old.path, now: now.path, similarity, nearness }] : [];
    });
  });
  const sources = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { old, now } of pairs.sort((a, b) => b.similarity - a.similarity || b.nearness - a.nearness)) {
    if (sources.has(now) || taken.has(old)) continue;
    sources.set(now, old);
    taken.add(old);
  }
  return sources;
}
async function withRenames(change) {
  const java = change.files.filter(({ path }) => path.endsWith(".java") && isContained(path));
  const deleted = java.filter((file) => file.deleted && file.basePath === file.path);
  const added = java.filter((file) => !file.deleted && file.basePath === void 0);
  if (deleted.length === 0 || added.length === 0) return change;
  const renamed = java.filter(({ path, basePath = path }) => basePath !== path);
  const sources = pairRenames(
    await outlines(
      change,
      deleted,
      [...deleted, ...renamed].map(({ path, basePath }) => basePath ?? path)
    ),
    await outlines(
      change,
      added,
      [...added, ...renamed].map(({ path }) => path)
    )
  );
  const paired = new Set(sources.values());
  return {
    ...change,
    files: change.files.filter(({ path }) => !paired.has(path)).map((file) => ({ ...file, basePath: sources.get(file.path) ?? file.basePath })),
    async read(files) {
      const olds = files.flatMap(({ path }) => sources.get(path) ?? []);
      const readings = await change.read([
        ...files.map((file) => sources.has(file.path) ? { ...file, basePath: void 0 } : file),
        ...olds.map((path) => ({ path, basePath: path, deleted: true }))
      ]);
      const bases = new Map(olds.map((path, i) => [path, bytesIn(readings[files.length + i])]));
      return files.map(({ path }, i) => {
        const head = bytesIn(readings[i]);
        const base = bases.get(sources.get(path) ?? "");
        return head && base ? { head, base } : readings[i] ?? NOT_A_FILE;
      });
    }
  };
}
function bytesIn(reading) {
  return !reading || reading === NOT_A_FILE || "problem" in reading ? void 0 : reading.head ?? reading.base;
}
async function outlines(change, files, paths) {
  const classes = new Set(paths.map(classOf));
  const found = [];
  for (const batch of chunks(files, BATCH_FILES)) {
    const readings = await change.read(batch);
    for (const [i, { path }] of batch.entries()) {
      const bytes = bytesIn(readings[i]);
      if (bytes) found.push(outlineOf(path, bytes, classes));
    }
  }
  return found;
}

export {
  run,
  unquote,
  asCheckedOut,
  defaultSettings,
  settingsOf,
  withRenames
};
