import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  FILE_TOO_LARGE,
  MAX_FILE_BYTES,
  PATCH_FILTER_NAME,
  Source,
  builtInConfig,
  cacheFolder,
  cached,
  checksIn,
  configAt,
  contains,
  conventionalConfig,
  count,
  customClassesIn,
  digestOf,
  distanceBetween,
  escapeRegExp,
  escapeXml,
  execute,
  explainFileFailure,
  fileExtensionsIn,
  filesNamedIn,
  findCached,
  findFile,
  findProgram,
  folderForJava,
  foldersUp,
  gitLineOf,
  hasCheck,
  hasEntities,
  indentOf,
  inputsOfConfig,
  isConfiguration,
  isCustomResource,
  isExecutable,
  isFailure,
  isFile,
  isFolder,
  isImportControl,
  isLink,
  isSuppressions,
  isUrl,
  jarArgument,
  locateConfig,
  locationsOf,
  loneReturnLines,
  makeScratch,
  modulesOf,
  namesIn,
  parseProperties,
  pathArgument,
  pathBelow,
  pathsFor,
  pathsOf,
  placeholdersIn,
  placesOnPath,
  portablePath,
  printable,
  propertyOf,
  readProperties,
  removeScratch,
  resolveChains,
  shortName,
  smallTextOf,
  some,
  spanOf,
  spanOver,
  suppressionsIn,
  textOf,
  treeWalkers,
  truncate,
  tryRemove,
  variableOf,
  withScratch,
  withText,
  withoutComments
} from "./chunk-M2M5D3JI.js";
import {
  OLDEST_VERSION,
  SETTINGS_FILE,
  SEVERITIES,
  STRATEGIES,
  antMatcher,
  globMatcher,
  invalid,
  isAtLeast,
  isVersion,
  oneOf,
  optionName,
  require_picomatch,
  splitList,
  withSlashes
} from "./chunk-QTG6M2DY.js";
import {
  UserError,
  chunks,
  commonest,
  compareText,
  decode,
  decodeXml,
  detectEncoding,
  editBytes,
  encode,
  groupBy,
  inParallel,
  isBinary,
  isWide,
  lastIndexWhere,
  messageOf,
  minBy,
  narrow,
  sumOf,
  unique,
  uniqueBy
} from "./chunk-APMJMDYY.js";
import {
  javaPattern,
  quoted,
  unlessTooSlow
} from "./chunk-GXHGKDYV.js";
import {
  __callDispose,
  __commonJS,
  __toESM,
  __using
} from "./chunk-EZB7KIZK.js";

// node_modules/parse-diff/index.js
var require_parse_diff = __commonJS({
  "node_modules/parse-diff/index.js"(exports2, module) {
    module.exports = (n) => {
      if (!n) return [];
      if (typeof n != "string" || n.match(/^\s+$/)) return [];
      const s = n.split(`
`);
      if (s.length === 0) return [];
      const a = [];
      let o = null, d = null, u = 0, m = 0, l = null;
      const g = (e) => {
        d?.changes.push({ type: "normal", normal: true, ln1: u++, ln2: m++, content: e }), l.oldLines--, l.newLines--;
      }, p = (e) => {
        const [t, r] = parseFiles(e) ?? [];
        o = { chunks: [], deletions: 0, additions: 0, from: t, to: r }, a.push(o);
      }, i = () => {
        (!o || o.chunks.length) && p();
      }, $ = (e, t) => {
        i(), o.new = true, o.newMode = t[1], o.from = "/dev/null";
      }, N = (e, t) => {
        i(), o.deleted = true, o.oldMode = t[1], o.to = "/dev/null";
      }, x = (e, t) => {
        i(), o.oldMode = t[1];
      }, F = (e, t) => {
        i(), o.newMode = t[1];
      }, S = (e, t) => {
        i(), o.index = e.split(" ").slice(1), t[1] && (o.oldMode = o.newMode = t[1].trim());
      }, k = (e) => {
        i(), o.from = parseOldOrNewFile(e);
      }, y = (e) => {
        i(), o.to = parseOldOrNewFile(e);
      }, f = (e) => +(e || 1), M = (e, t) => {
        o || p(e);
        const [r, c, w, L] = t.slice(1);
        u = +r, m = +w, d = { content: e, changes: [], oldStart: +r, oldLines: f(c), newStart: +w, newLines: f(L) }, l = { oldLines: f(c), newLines: f(L) }, o.chunks.push(d);
      }, R = (e) => {
        d && (d.changes.push({ type: "del", del: true, ln: u++, content: e }), o.deletions++, l.oldLines--);
      }, b = (e) => {
        d && (d.changes.push({ type: "add", add: true, ln: m++, content: e }), o.additions++, l.newLines--);
      }, h = (e) => {
        if (!d) return;
        const [t] = d.changes.slice(-1);
        d.changes.push({ type: t.type, [t.type]: true, ln1: t.ln1, ln2: t.ln2, ln: t.ln, content: e });
      }, _ = [[/^diff\s/, p], [/^new file mode (\d+)$/, $], [/^deleted file mode (\d+)$/, N], [/^old mode (\d+)$/, x], [/^new mode (\d+)$/, F], [/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/, S], [/^---\s/, k], [/^\+\+\+\s/, y], [/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/, M], [/^\\ No newline at end of file$/, h]], v = [[/^\\ No newline at end of file$/, h], [/^-/, R], [/^\+/, b], [/^\s*/, g]], C = (e) => {
        for (const [t, r] of v) {
          const c = e.match(t);
          if (c) {
            r(e, c);
            break;
          }
        }
        l.oldLines === 0 && l.newLines === 0 && (l = null);
      }, H = (e) => {
        for (const [t, r] of _) {
          const c = e.match(t);
          if (c) {
            r(e, c);
            break;
          }
        }
      }, O = (e) => {
        l ? C(e) : H(e);
      };
      for (const e of s) O(e);
      return a;
    };
    var fileNameDiffRegex = /(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g;
    var gitFileHeaderRegex = /^(a|b|i|w|c|o|1|2)\//;
    var parseFiles = (n) => n?.match(fileNameDiffRegex)?.map((a) => a.replace(gitFileHeaderRegex, "").replace(/("|')$/, ""));
    var qoutedFileNameRegex = /^\\?['"]|\\?['"]$/g;
    var parseOldOrNewFile = (n) => {
      let s = leftTrimChars(n, "-+").trim();
      return s = removeTimeStamp(s), s.replace(qoutedFileNameRegex, "").replace(gitFileHeaderRegex, "");
    };
    var leftTrimChars = (n, s) => {
      if (n = makeString(n), !s && String.prototype.trimLeft) return n.trimLeft();
      const a = formTrimmingString(s);
      return n.replace(new RegExp(`^${a}+`), "");
    };
    var timeStampRegex = /\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/;
    var removeTimeStamp = (n) => {
      const s = timeStampRegex.exec(n);
      return s && (n = n.substring(0, s.index).trim()), n;
    };
    var formTrimmingString = (n) => n == null ? "\\s" : n instanceof RegExp ? n.source : `[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g, "\\$1")}]`;
    var makeString = (n) => `${n ?? ""}`;
  }
});

// package.json
var version = "1.0.0";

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
  const meanings = [around.root, process.cwd()].map((start) => realPath(resolve(start, GIT_DIR)));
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
      (args, start, variables) => new _Git(start, variables).attempt(args)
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

// src/options/working-directory.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { existsSync as existsSync2, realpathSync as realpathSync2 } from "node:fs";
import { posix, resolve as resolve3 } from "node:path";
function namesWorkingDirectory({ workingDirectory }) {
  return posix.normalize(`${workingDirectory}/`) !== "./";
}
function workingDirectoryOf({ workingDirectory }, start) {
  const folder = resolve3(start, workingDirectory.replaceAll("\\", "/"));
  if (isFolder(folder)) return realpathSync2.native(folder);
  throw new UserError(`The \`working-directory\` "${workingDirectory}" is not a folder. Check its path.`);
}
function withPathsFrom(folder, options) {
  const absoluteIfThere = (path) => {
    const { base } = import_picomatch.default.scan(path);
    return base && existsSync2(resolve3(folder, base)) ? resolve3(folder, path) : path;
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

// src/toolchain/tool-environment.ts
var ACTION_INPUT = /^INPUT_/i;
var RUNNER_VARIABLE = /^(ACTIONS|STATE)_|^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
var HOOK_VARIABLE = /^GIT_(DIR|INDEX_FILE|WORK_TREE)$/i;
var SECRET_NAME = /TOKEN|SECRET|PASS(WORD|WD|PHRASE)?(_|$)|CREDENTIAL|(?<!(PROJECT|CACHE)_)KEY(_|$)|(^|_)(PAT|PSW|AUTH)(_|$)/i;
var SHORTEST_SECRET = 6;
var LOGIN_IN_ADDRESS = /(?<=:\/\/)[^\s/@]+@/g;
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

// src/judge/scope/policy.ts
function comparesSides({ strategy }) {
  return strategy === "impact" || strategy === "introduced";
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
  codeBetween(start, end) {
    return this.between(start, end).filter(({ kind }) => kind !== "comment");
  }
  between(start, end) {
    return this.all.slice(this.indexFrom(start), this.indexFrom(end));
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
  return Array.from(text.matchAll(UNICODE_ESCAPE_OR_BACKSLASH)).some(({ 1: code, index }) => {
    const kind = tokens.at(index)?.kind;
    return code !== void 0 && (kind !== "literal" && kind !== "comment" || BREAK_QUOTE_OR_COMMENT_MARK.test(code));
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

// src/judge/rule-change/other-paths.ts
import { join as join34, resolve as resolve20 } from "node:path";

// src/rules/find.ts
import { dirname as dirname15, join as join33 } from "node:path";

// src/builds/asking/build-tools.ts
import { realpathSync as realpathSync4 } from "node:fs";
import { basename as basename2, dirname as dirname4, join as join4 } from "node:path";
import { stripVTControlCharacters } from "node:util";

// src/toolchain/java.ts
import { readFileSync, realpathSync as realpathSync3 } from "node:fs";
import { homedir } from "node:os";
import { dirname as dirname2, join as join2, resolve as resolve4 } from "node:path";
var PROGRAM = process.platform === "win32" ? "java.exe" : "java";
var RUNNER_JAVA_HOME = /^JAVA_HOME_\d+_\w+$/i;
var IN_TOOL_CACHE = /[/\\]Java_[^/\\]*$/;
var MAJOR_VERSION = /(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)/;
var HOME_PROPERTY = /^\s*java\.home = (.+?)\r?$/m;
function systemJvmFolders(env, platform = process.platform, home = homedir()) {
  const { join: join45 } = pathsOf(platform);
  const perUser = [
    ".sdkman/candidates/java",
    ".jdks",
    ".gradle/jdks",
    ".asdf/installs/java",
    ".local/share/mise/installs/java"
  ];
  const ofUser = perUser.map((folder) => join45(home, folder));
  if (platform === "win32") {
    const vendors = ["Java", "Eclipse Adoptium", "Microsoft", "Zulu", "Amazon Corretto", "BellSoft"];
    const programs = variableOf("ProgramFiles", env, platform);
    return [...ofUser, ...programs ? vendors.map((vendor) => join45(programs, vendor)) : []];
  }
  const ofSystem = platform === "darwin" ? ["/", home].map((top) => join45(top, "Library/Java/JavaVirtualMachines")) : ["/usr/lib/jvm", "/usr/lib64/jvm", "/usr/java", "/opt/java"];
  const homebrew = [
    ...env.HOMEBREW_PREFIX === void 0 ? [] : [env.HOMEBREW_PREFIX],
    ...platform === "darwin" ? ["/opt/homebrew", "/usr/local"] : []
  ];
  return [...ofSystem, ...ofUser, ...homebrew.map((prefix) => join45(prefix, "opt"))];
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
    program: resolve4(folder.trim().replace(/^"(.*)"$/, "$1"), "bin", PROGRAM),
    origin
  });
  const inside = (folder) => namesIn(folder).map((name) => join2(folder, name));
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
    yield home(join2(folder, "Contents", "Home"), origin);
  }
}
async function identify({ program, origin }, env) {
  const release = join2(dirname2(dirname2(realpathSync3(program))), "release");
  const ask = () => execute(program, ["-XshowSettings:properties", "-version"], { env }).catch(() => void 0);
  const said = isFile(release) ? readFileSync(release, "utf8") : (await ask())?.stderr ?? "";
  const major = MAJOR_VERSION.exec(said)?.[1];
  if (major === void 0) return void 0;
  const home = HOME_PROPERTY.exec(said)?.[1];
  const chosen = home && join2(home, "bin", PROGRAM);
  return { program: chosen && isFile(chosen) ? chosen : program, major: Number(major), origin };
}

// src/builds/asking/answer-cache.ts
import { copyFileSync, existsSync as existsSync3, readFileSync as readFileSync2, writeFileSync } from "node:fs";
import { basename, dirname as dirname3, join as join3 } from "node:path";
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
    const nameOf3 = (file) => pathBelow(this.root, file) === void 0 ? basename(file) : file;
    const contents = unique(files).filter(isFile).map((file) => [nameOf3(file), digestOf(readFileSync2(file))]);
    const present = unique(paths).filter(existsSync3).map(nameOf3);
    const pinnedRoot = encodeURI(this.root) === this.root ? "" : digestOf(this.root);
    const parts = [rest, pinnedRoot, ...values, ...contents, ...present].map((part) => this.toPortable(part));
    return digestOf(parts.sort(compareText).join("\n"));
  }
  /** Nothing if there is no such entry, or if one of its inputs has changed. */
  load(name) {
    const file = findCached(cacheFolder(this.env), name)?.find((each) => basename(each) === ENTRY_FILE);
    if (!file) return void 0;
    const entry = JSON.parse(readFileSync2(file, "utf8"), (_, value) => {
      if (typeof value !== "string") return value;
      if (value.startsWith(ENTRY)) return join3(dirname3(file), value.slice(ENTRY.length));
      return value.replaceAll(ROOT, () => this.root);
    });
    return entry.fingerprint === this.fingerprintOf(entry.inputs) ? entry.facts : void 0;
  }
  /** Returns why the answer is not kept, if it is not. */
  async save(name, { facts, inputs, jars, changing }) {
    const cache = cacheFolder(this.env);
    tryRemove(join3(cache, name));
    if (changing) return `${changing} may change at any time`;
    const copies = new Map(unique(jars).map((jar, i) => [jar, `${i}-${basename(jar)}`]));
    const entry = { facts, inputs, fingerprint: this.fingerprintOf(inputs) };
    const text = this.toPortable(entry, copies);
    if (secretsIn(this.env).some((secret) => text.includes(escapedForJson(secret))))
      return "it holds a secret";
    await cached(cache, name, async (folder) => {
      for (const [jar, copy] of copies) copyFileSync(jar, join3(folder, copy));
      writeFileSync(join3(folder, ENTRY_FILE), text);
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
    const { tool, folder, argumentsFor, read } = question;
    if (tool.name !== build.tool || folder !== build.folder && !tool.describesOtherBuilds)
      throw new ToolFailure(tool, "it is not the running build, and the plugin starts no other");
    return withScratch(async (scratch) => {
      argumentsFor(scratch);
      await build.describe(scratch).catch((error) => {
        throw new ToolFailure(tool, withoutSecrets(messageOf(error), this.host.env));
      });
      const answer = await read(scratch, 0);
      if (answer) return answer;
      throw new ToolFailure(tool, "the plugin gave no answer that can be read");
    });
  }
  run({ tool, folder, argumentsFor, read }) {
    const env = environmentForTool(this.host.env);
    env[tool.jvmFlagsVariable] = `-XX:TieredStopAtLevel=1 ${env[tool.jvmFlagsVariable] ?? ""}`.trim();
    const seconds = Number(env.DIFF_CHECKSTYLE_BUILD_SECONDS) || tool.timeoutSeconds;
    return withScratch(
      async (scratch) => {
        const script = this.scriptFor(tool, folder);
        const shown = basename2(script);
        const needsShell = !isExecutable(script);
        const program = needsShell ? "sh" : script;
        const args = [...needsShell ? [script] : [], ...argumentsFor(scratch)];
        this.host.info(`Asking ${tool.name} (${shown}) how the build runs Checkstyle.`);
        const command = { cwd: folder, env, timeoutMilliseconds: seconds * 1e3 };
        const outcome = await execute(program, args, command).catch((error) => {
          throw new ToolFailure(tool, `${shown} did not start (${messageOf(error)})`);
        });
        if (outcome.timedOut)
          throw new ToolFailure(
            tool,
            `${shown} gave no answer in ${seconds} s (DIFF_CHECKSTYLE_BUILD_SECONDS)`
          );
        const answer = await read(scratch, outcome.status);
        if (answer) return answer;
        const ending = outcome.status === 0 ? "gave no answer that can be read; it printed" : "failed with";
        throw new ToolFailure(tool, `${shown} ${ending} "${reasonIn(outcome, tool, env)}"`);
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
    return foldersUp(folder, this.root).map((each) => join4(each, wrapperName(tool))).find(isFile);
  }
  /** Tells releases of the tool apart without starting it: its jars have version numbers in their names. */
  installationOf(tool, folder) {
    if (this.wrapperFor(tool, folder)) return ["wrapper"];
    const program = findProgram(tool.program, this.host.env);
    return program ? namesIn(join4(dirname4(realpathSync4(program)), "../lib")) : [];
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
import { dirname as dirname5 } from "node:path";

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
    for (const [read, own] of groupBy(files, reader)) {
      if (!read) continue;
      const build = await readOrAsk(read, own, changedFiles, sources);
      described.set(read, build);
      const around = new Map(own.map((file) => [file, executionsFor(file, build)]));
      const hasSay = [...around.values()].some(({ length }) => length > 0) || await build.usesCheckstyle();
      if (hasSay) for (const [file, executions] of around) add(file, executions);
    }
  }
  const buildsAt = (path) => buildsOf(path, readers).map((read) => described.get(read) ?? read);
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
async function readOrAsk(read, files, changedFiles, { repository, named, tools, host }) {
  const firstReasonToAsk = () => {
    const isRunning = read.tool === host.build?.tool && pathBelow(read.folder, host.build.folder) !== void 0;
    if (isRunning && files.some(isJavaOrProperties)) return "It is the running build.";
    for (const file of files) {
      const reason2 = reasonToAsk(file, executionsFor(file, read), changedFiles.has(file), named);
      if (reason2) return reason2;
    }
    return void 0;
  };
  const name = `The ${read.tool} build in ${portablePath(dirname5(repository.root), read.folder)}`;
  const reason = tools ? firstReasonToAsk() : void 0;
  host.debug(reason ? `${name} must be asked. ${reason}` : `${name} is only read.`);
  if (!tools || !reason) return read;
  try {
    return await read.ask(files, tools);
  } catch (error) {
    if (!(error instanceof ToolFailure)) throw error;
    if (named.settings.build === "ask") host.warn(error.message);
    return withFailure(read, error.message);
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
import { dirname as dirname9, join as join16 } from "node:path";

// src/builds/gradle/answer.ts
import { join as join11 } from "node:path";
import { pathToFileURL } from "node:url";

// src/builds/gradle/releases.ts
import { readFileSync as readFileSync3 } from "node:fs";
import { join as join5 } from "node:path";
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
  const file = join5(rootDir, "gradle/wrapper/gradle-wrapper.properties");
  const text = isFile(file) ? readFileSync3(file, "latin1") : "";
  const gradle = VERSION_IN_WRAPPER.exec(text)?.[1];
  if (!gradle) return { isCertain: false };
  const row = DEFAULTS.find(({ from }) => isAtLeast(gradle, from));
  if (!row) return { isCertain: false };
  const version2 = { value: row.checkstyle, origin: `the default of Gradle ${gradle}` };
  return { version: version2, isCertain: !isAtLeast(gradle, row.before) };
}

// src/builds/gradle/sources.ts
import { posix as posix2, resolve as resolve6 } from "node:path";

// src/builds/gradle/script.ts
var STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
var STRINGS = new RegExp(STRING, "g");
var ONE_STRING = new RegExp(`^(?:${STRING})$`);
var STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g");
var CONTINUATION = /(?<=[=,]|[^+]\+|<<)[ \t]*\n\s*|[ \t]*\n\s*(?=[.{])/g;
var STRING_OR_PUNCTUATION = new RegExp(String.raw`${STRING}|[()[\]{};\n]`, "g");
var BRANCH = /^(if|else|when|switch|try|catch)\b/;
var CONDITION_START = /^(else\s+)?if\s*\(|^else\b/;
var MAP_LITERAL = /^(?:\[|\w*[mM]apOf(?:<[^>]*>)?\()(?<body>.*)$/s;
var MAP_ENTRY = new RegExp(String.raw`^(?<key>${STRING}|\w+)\s*(?::|to\b)\s*(?<value>.+)$`, "s");
var isBranch = (block) => BRANCH.test(block);
var dottedPathOf = ({ blocks, text }) => [...blocks, text].join(".");
var firstCapture = (pattern, text) => pattern.exec(text)?.slice(1).find(Boolean);
function statementsIn(script) {
  const code = script.replace(/\r\n?/g, "\n").replace(STRING_OR_COMMENT, "$1").replace(CONTINUATION, "");
  const statements = [];
  const outer = [];
  let blocks = [];
  let conditions = [];
  for (const { text, terminator } of piecesOf(`${code}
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
function* piecesOf(code) {
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(STRING_OR_PUNCTUATION)) {
    if ("([".includes(token)) depth++;
    else if (")]".includes(token)) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && "{};\n".includes(token)) {
      yield { text: code.slice(start, index).trim(), terminator: token };
      start = index + 1;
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
  let start = 0;
  let end = text.length;
  for (const { 0: token, index } of text.matchAll(new RegExp(`${STRING}|[()[\\]{}${separators}]`, "g"))) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (depth === 0 && separators.includes(token)) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
    if (depth < 0) {
      end = index;
      break;
    }
  }
  return [...parts, text.slice(start, end)].map((part) => part.trim()).filter(Boolean);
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
var isTripleQuoted = (literal) => literal.startsWith('"""') || literal.startsWith("'''");
function unquoted(text) {
  if (!isString2(text)) return text;
  const quotes = isTripleQuoted(text) ? 3 : 1;
  return text.slice(quotes, -quotes).replace(/\\(.)/g, "$1");
}

// src/builds/gradle/values.ts
import { join as join7, resolve as resolve5 } from "node:path";

// src/builds/gradle/catalog.ts
import { readFileSync as readFileSync4 } from "node:fs";
import { join as join6 } from "node:path";

// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
  let lines = string.slice(0, ptr).split(/\r?\n/);
  return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
  let lines = string.split(/\r?\n/);
  let codeblock = "";
  let numberLen = (Math.log10(line + 1) | 0) + 1;
  for (let i = line - 1; i <= line + 1; i++) {
    let l = lines[i - 1];
    if (!l)
      continue;
    codeblock += i.toString().padEnd(numberLen, " ");
    codeblock += ":  ";
    codeblock += l;
    codeblock += "\n";
    if (i === line) {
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
  let c = ctx.s.charCodeAt(ctx.p++);
  let first = c;
  let isLiteral = c === 39;
  let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
  if (isMultiline) {
    if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10)
      ctx.p++;
    else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)
      ctx.p += 2;
  }
  let parsed = "";
  let sliceStart = ctx.p;
  let state = 0;
  for (; ctx.p < ctx.s.length; ctx.p++) {
    c = ctx.s.charCodeAt(ctx.p);
    if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) {
      state = state && 3;
    } else if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in strings", ctx);
    } else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
      if (isMultiline) {
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
      }
      if (!state) {
        let s = ctx.s.slice(sliceStart, ctx.p);
        parsed = parsed ? parsed + s : s;
      }
      ctx.p += isMultiline ? 3 : 1;
      return parsed;
    } else if (!state) {
      if (!isLiteral && c === 92) {
        parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
        state = 1;
      }
    } else if (state === 1) {
      if (c === 120 || c === 117 || c === 85) {
        let errPtr = ctx.p++ - 1;
        let value = 0;
        let len = c === 120 ? 2 : c === 117 ? 4 : 8;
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
      } else if (isMultiline && (c === 32 || c === 9)) {
        state = 2;
      } else {
        if (c === 98)
          parsed += "\b";
        else if (c === 116)
          parsed += "	";
        else if (c === 110)
          parsed += "\n";
        else if (c === 102)
          parsed += "\f";
        else if (c === 114)
          parsed += "\r";
        else if (c === 101)
          parsed += "\x1B";
        else if (c === 34)
          parsed += '"';
        else if (c === 92)
          parsed += "\\";
        else
          TomlError.x("unrecognised escape sequence", ctx);
        sliceStart = ctx.p + 1;
        state = 0;
      }
    } else if (c !== 32 && c !== 9) {
      if (state === 2)
        TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
      state = !isLiteral && c === 92 ? 1 : 0;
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
    let c;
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
            } else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) {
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
  let c = ctx.s.charCodeAt(ctx.p);
  if (c === 91 || c === 123) {
    ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
    let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
    ctx.d++;
    return value;
  }
  if (c === 34 || c === 39) {
    return parseString(ctx);
  }
  if (c === 116) {
    if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, true;
  }
  if (c === 102) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, false;
  }
  if (c === 43 || c === 45) {
    return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) {
    return parseDate(ctx, c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 2) === 58) {
    return parseTime(ctx, c, end);
  }
  return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
  let c = startChr;
  let state = 0;
  let hasUnderscores = false;
  if (c === 105) {
    if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, (sign || 1) / 0;
  }
  if (c === 110) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, NaN;
  }
  if (c === 48) {
    if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr))
      return ctx.bi === true ? 0n : 0;
    if (!sign) {
      if (c === 120)
        return parseIntegerBaseN(ctx, startPtr, 16, endChr);
      else if (c === 98)
        return parseIntegerBaseN(ctx, startPtr, 2, endChr);
      else if (c === 111)
        return parseIntegerBaseN(ctx, startPtr, 8, endChr);
    }
    if (c === 46)
      state = 2;
    else if (c === 101 || c === 69)
      state = 4;
    else
      TomlError.x("illegal leading zero", ctx, startPtr);
  } else if (!isDigit(c))
    TomlError.x("invalid value", ctx, startPtr);
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (!state)
      state = 1;
    if (c === 95) {
      if (!(state & 1))
        TomlError.x("illegal underscore", ctx);
      state += 11;
      hasUnderscores = true;
    } else if (state === 1 && c === 46)
      state = 2;
    else if ((state === 1 || state === 3) && (c === 101 || c === 69))
      state = 4;
    else if (state === 4 && (c === 43 || c === 45)) {
      state = 6;
    } else if (!isDigit(c))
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
  let c, underscore = 1;
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (c === 95) {
      if (underscore & 1)
        TomlError.x("illegal underscore", ctx);
      underscore = 3;
    } else if (!isDigit(c, base))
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
function parseDate(ctx, c, endChr) {
  let startPtr = ctx.p++, unsafeSeparator;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) {
    return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
  }
  ctx.p += 5;
  if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
    TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
  if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) {
    let t2 = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t2, 3, false, startPtr);
  }
  if (ctx.s.charCodeAt(ctx.p += 3) !== 58)
    TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
  if (ctx.s.charCodeAt(ctx.p += 3) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  if (c = ctx.s.charCodeAt(ctx.p)) {
    if (c === 90 || c === 122) {
      let t2 = ctx.s.slice(startPtr, ++ctx.p);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, "[+00:00]");
    }
    if (c === 43 || c === 45) {
      let t2 = ctx.s.slice(startPtr, ctx.p += 6);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
    }
  }
  let t = ctx.s.slice(startPtr, ctx.p);
  return readDate(ctx, t, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
  let start = ctx.p;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
    return parseNumber(ctx, --ctx.p, c, 0, endChr);
  }
  if (ctx.s.charCodeAt(ctx.p += 4) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  let t = ctx.s.slice(start, ctx.p);
  return readDate(ctx, t, 4, false, start);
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
  } catch (e) {
    TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
  }
}

// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
  for (; ctx.p < ctx.s.length; ctx.p++) {
    let c = ctx.s.charCodeAt(ctx.p);
    if (c === 10)
      break;
    if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
      ctx.p++;
      break;
    }
    if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in comments", ctx);
    }
  }
}
function skipVoid(ctx, banNewLines, banComments) {
  let c;
  while (ctx.p < ctx.s.length) {
    while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)))
      ctx.p++;
    if (banComments || c !== 35)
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
  let c = ctx.s.charCodeAt(startPtr = ctx.p);
  do {
    if (c === end) {
      if (!state)
        TomlError.x("unexpected end of key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      return ctx.p++, parsed;
    } else if (c === 46) {
      if (!state)
        TomlError.x("illegal empty bare key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      state = 0;
    } else if (!state && (c === 34 || c === 39)) {
      if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2))
        TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
      parsed.push(parseString(ctx));
      state = 2;
      ctx.p--;
    } else if (c === 32 || c === 9) {
      if (state === 1) {
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
        state = 2;
      }
    } else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) {
      TomlError.x("illegal character in key", ctx);
    } else if (!state) {
      state = 1;
      sliceStart = ctx.p;
    }
  } while (c = ctx.s.charCodeAt(++ctx.p));
  TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
  let startPtr = ctx.p++;
  let res = /* @__PURE__ */ Object.create(null);
  let seen = /* @__PURE__ */ new Set();
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
      ctx.p++;
      return res;
    }
    let k;
    let t = res;
    let hasOwn = false;
    let errPtr = ctx.p;
    let key2 = parseKey(ctx);
    for (let i = 0; i < key2.length; i++) {
      if (i)
        t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      k = key2[i];
      if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) {
        TomlError.x("trying to redefine an already defined value", ctx, errPtr);
      }
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor")) {
        t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
        break;
      }
      if (!hasOwn && unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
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
    if (t && typeof (t[k] = value) === "object")
      seen.add(value);
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
  let startPtr = ctx.p++;
  let res = [];
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
      ctx.p++;
      return res;
    }
    res.push(extractValue(
      ctx,
      93
      /* ] */
    ));
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished array", ctx, startPtr);
}

// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key2, table, meta, type) {
  let t = table;
  let m = meta;
  let k;
  let hasOwn = false;
  let state;
  for (let i = 0; i < key2.length; i++) {
    if (i) {
      t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      m = (state = m[k]).c;
      if (type === 0 && (state.t === 1 || state.t === 2)) {
        return null;
      }
      if (state.t === 2) {
        let l = t.length - 1;
        t = t[l];
        m = m[l].c;
      }
    }
    k = key2[i];
    if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) {
      return null;
    }
    if (!hasOwn) {
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor"))
        return false;
      if (unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
        Object.defineProperty(m, k, { enumerable: true, configurable: true, writable: true });
      }
      m[k] = {
        t: i < key2.length - 1 && type === 2 ? 3 : type,
        d: false,
        i: 0,
        c: /* @__PURE__ */ Object.create(null)
      };
    }
  }
  state = m[k];
  if (state.t !== type && !(type === 1 && state.t === 3)) {
    return null;
  }
  if (type === 2) {
    if (!state.d) {
      state.d = true;
      t[k] = [];
    }
    t[k].push(t = /* @__PURE__ */ Object.create(null));
    state.c[state.i++] = state = { t: 1, d: false, i: 0, c: /* @__PURE__ */ Object.create(null) };
  }
  if (state.d) {
    return null;
  }
  state.d = true;
  if (type === 1) {
    t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
  } else if (type === 0 && hasOwn) {
    return null;
  }
  return [k, t, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
  if (peek === null || ctx.uk === 2)
    TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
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
  let m = meta;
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
      let p = peekTable(
        ctx,
        k,
        res,
        meta,
        isTableArray ? 2 : 1
        /* Type.EXPLICIT */
      );
      if (!p) {
        validateTablePeek(ctx, p, tmp);
        skipping = true;
      } else {
        m = p[2];
        tbl = p[1];
      }
    } else {
      tmp = ctx.p;
      let k = parseKey(ctx);
      let p = peekTable(
        ctx,
        k,
        tbl,
        m,
        0
        /* Type.DOTTED */
      );
      if (!p && !skipping)
        validateTablePeek(ctx, p, tmp);
      skipVoid(ctx, true, true);
      let v = extractValue(ctx, void 0);
      if (p && !skipping)
        p[1][p[0]] = v;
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
    return parse(decode(readFileSync4(join6(rootDir, "gradle/libs.versions.toml"))));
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
  const files = [rootDir, projectDir].map((folder) => join7(folder, "gradle.properties")).filter(isFile);
  return {
    ...project,
    configDirectory: join7(rootDir, CONVENTIONAL_FOLDER),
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
function evaluateString(literal, inner) {
  if (isTripleQuoted(literal) && literal.includes("\\")) return void 0;
  const text = unquoted(literal);
  if (literal.startsWith("'")) return text;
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
  if (PROJECT_RECEIVERS.includes(receiver)) return resolve5(context.projectDir, ...values);
  const folder = receiver === "rootProject" ? context.rootDir : evaluate(receiver, context, depth);
  return folder && resolve5(folder, ...values);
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
  return paths.map((path) => resolve6(context.projectDir, path));
}
function sourceSetsIn(statement) {
  const list2 = SOURCE_SETS_LIST.exec(statement)?.[1];
  if (list2 === void 0 || LIST_ARITHMETIC.test(statement)) return void 0;
  const names = split(list2, ",").map((item) => ONE_SOURCE_SET.exec(item)?.[1]);
  return names.every((name) => name !== void 0) ? names : void 0;
}
function foldersOf(statements, start, sourceSets, context) {
  let folders = start;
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
import { join as join9, resolve as resolve7 } from "node:path";

// src/toolchain/maven-artifacts.ts
import { writeFileSync as writeFileSync2 } from "node:fs";
import { delimiter, join as join8 } from "node:path";
var COPY_DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
var QUIET = ["--batch-mode", "--quiet", "-Dstyle.color=never"];
var CHECKSTYLE_ARTIFACT = "com.puppycrawl.tools:checkstyle";
var COORDINATE = /^[\w.-]{2,}:[\w.-]+:[\w.+-]+(:[\w.-]+)?$/;
var ERROR_LINE = /\[ERROR\] (.*)/;
var isCoordinate = (entry) => COORDINATE.test(entry);
function copyArtifacts(coordinates, destination, environment, host, sources = { repositories: [] }) {
  return withScratch(async (scratch) => {
    writeFileSync2(join8(scratch, "pom.xml"), pomFor(coordinates, destination, sources));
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
  return `-Dmaven.ext.class.path=${extensions.join(delimiter)}`;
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

// src/builds/gradle/task.ts
var CONFIG_FOLDER_SETTINGS = ["configDirectory", "configDir"];
var CONFIG_FILE_SETTINGS = ["configFile", "config"];
var isInBuildFolder = (file, rootDir) => portablePath(rootDir, file).split("/").includes("build");
function contextOfTask(project, statements) {
  const context = contextOf(project);
  const setting = lastSetting(statements, CONFIG_FOLDER_SETTINGS);
  const folder = setting && evaluate(setting.expression, context);
  return folder ? { ...context, configDirectory: resolve7(context.projectDir, folder) } : context;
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
  const file = statedFile ? resolve7(context.projectDir, statedFile) : join9(context.configDirectory, "checkstyle.xml");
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
    version: versionOf(reading, dependencies),
    classpath: others.filter(isCoordinate),
    needsJars: others.length > 0
  };
}
function versionOf(reading, dependencies) {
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
import { dirname as dirname6 } from "node:path";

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
      const outer = blocks.slice(0, depth).filter((_, i) => targets[i] !== "extension");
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
  const bare = (code) => code.replace(CLOSURE_PARAMETER, "").replace(USUAL_PARAMETER_AS_RECEIVER, "");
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
  const code = text.replace(PATH_LITERAL, "").replace(OWN_PLUGIN, "");
  return /checkstyle/i.test(code) && !isDefinition && !isApplication && !ONLY_MENTIONS.test(text);
}

// src/builds/gradle/source-sets.ts
import { join as join10 } from "node:path";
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
  const folderOf2 = (name, language = "java") => join10(context.projectDir, "src", name, language);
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
function describe(statement, root, what) {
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
      unreadCode(describe(unclear[0], root, "sets Checkstyle up with code that must be run"))
    );
  if (sourceSets.computed[0]) {
    const about = describe(sourceSets.computed[0], root, "computes a source folder");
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
  const start = sourceSet ? byName.get(sourceSet) ?? [] : [];
  const folders = foldersOf(statements, start, byName, context);
  const includes = patternsOf(statements, "include", context);
  const excludes = patternsOf(statements, "exclude", context);
  if (folders && includes && excludes) return { sources: { ...folders, includes, excludes } };
  const about = `${origin} computes which files ${name} checks.`;
  const assumed = { folders: sourceSet ? start : [context.projectDir], isJavaOnly: true };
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
    ({ target, file }) => target === "tasks" && dirname6(file) === project.rootDir
  );
  const texts = forWholeBuild.map(({ text }) => text);
  return assigned(texts, ENABLED) === "false";
}
function attachmentOf(task, statements) {
  const mentions2 = statements.filter(
    ({ text }) => ORDERS_TASKS.test(text) && (mentionOf(task).test(text) || CHECKSTYLE_TYPE.test(text))
  );
  const isPlain = (statement) => CHECK_DEPENDS_ON.test(dottedPathOf(statement)) && isUnconditional(statement.blocks.filter((block) => !CHECK_TASK.test(block)));
  if (mentions2.some(isPlain)) return "run";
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
    version: versionOf2(task, origin, rootDir, noteUncertainty),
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
  const own = join11(projectDir, CONVENTIONAL_FOLDER);
  const below = pathBelow(own, path);
  return below === void 0 || isFolder(own) ? path : join11(rootDir, CONVENTIONAL_FOLDER, below);
}
function configOf2(task, file, rootDir, repository) {
  if (file && repository.has(file)) return configAt(file, repository.root);
  if (task.configText)
    return {
      name: `the rules of ${task.name}`,
      location: pathToFileURL(task.buildFile).href,
      text: task.configText
    };
  return file && !isInBuildFolder(file, rootDir) ? configAt(file, repository.root) : void 0;
}
function versionOf2(task, origin, rootDir, noteUncertainty) {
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
    join11(each, "src/main/resources"),
    join11(each, "build/classes/java/main")
  ]);
  const classpath = [...folders, ...task.otherJars ?? []].filter(
    (entry) => isFile(entry) || isFolder(entry)
  );
  return { classpath, classpathModules: task.projects };
}

// src/builds/gradle/project.ts
import { readdirSync, readFileSync as readFileSync5 } from "node:fs";
import { basename as basename3, dirname as dirname7, join as join12, resolve as resolve8 } from "node:path";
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
var scriptIn = (folder, name) => [`${name}.gradle`, `${name}.gradle.kts`].map((file) => join12(folder, file)).find(isFile);
var buildScriptIn = (folder) => scriptIn(folder, "build") ?? scriptIn(folder, basename3(folder));
var isScript = (path) => SCRIPT_NAME.test(path) && isFile(path);
var childrenOf = (folder) => namesIn(folder).map((name) => join12(folder, name));
var filesBelow = (folder) => isFolder(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }).sort().map((path) => join12(folder, path)) : [];
function idOfConvention(file) {
  const inPackage = firstCapture(PACKAGE, smallTextOf(file));
  return [inPackage, basename3(file).replace(SCRIPT_NAME, "")].filter(Boolean).join(".");
}
function isClassAboutCheckstyle(file) {
  return CLASS_SOURCE.test(file) && /checkstyle/i.test(smallTextOf(file).replace(COMMENT_OR_SUPPRESSION, ""));
}
function pluginSourcesIn(build) {
  const makesPlugins = (folder) => basename3(folder) === "buildSrc" || MAKES_PLUGINS.test(smallTextOf(scriptIn(folder, "build") ?? folder));
  return [build, ...childrenOf(build).filter(isFolder)].filter((folder) => makesPlugins(folder) || !buildScriptIn(folder)).flatMap((folder) => filesBelow(join12(folder, "src/main")));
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
    this.included = new Set(namedBy(INCLUDE).map((path) => join12(rootDir, ...path.split(":"))));
    this.computesProjects = this.settings.some(namesProjectsWithCode);
    const builds = [...PLUGIN_BUILDS, ...namedBy(INCLUDE_BUILD)].map((folder) => resolve8(rootDir, folder));
    this.pluginBuilds = unique(builds).filter((folder) => folder !== rootDir && isFolder(folder));
    this.pluginSources = this.pluginBuilds.flatMap(pluginSourcesIn);
    const scripts = this.pluginSources.filter(isScript);
    this.conventions = new Map(scripts.map((file) => [idOfConvention(file), file]));
  }
  rootDir;
  statementsOf = memoized((file) => statementsIn(decode(readFileSync5(file))));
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
      return this.computesProjects && isFolder(join12(each, "src"));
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
    for (const file of nearestFirst.toReversed()) this.follow(project, file, dirname7(file));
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
    if (from) return scriptAt(resolve8(folder, evaluate(from, { ...context, projectDir: folder }) ?? ""));
    const id = pluginAppliedBy(statement, context);
    if (!id) return {};
    const convention = this.conventions.get(id);
    return convention ? scriptAt(convention) : { plugin: id, isUnknown: !isHarmless(id) };
  }
};
function isForAnotherProject(blocks, ownPath, byNameOnly) {
  return blocks.some((block, i) => {
    const named = firstCapture(PROJECT_BLOCK, block)?.split(":").filter(Boolean).join("/");
    if (named === void 0) return false;
    const inner = blocks.slice(i + 1).find((each) => SEVERAL_PROJECTS.test(each));
    if (inner && ownPath.startsWith(`${named}/`)) return false;
    if (inner?.startsWith("subprojects")) return true;
    const comparesPaths = !byNameOnly && ABSOLUTE_PROJECT_PATH.test(block);
    return comparesPaths ? named !== ownPath : basename3(named) !== basename3(ownPath);
  });
}

// src/builds/gradle/question.ts
import { existsSync as existsSync5, readFileSync as readFileSync6, writeFileSync as writeFileSync4 } from "node:fs";
import { basename as basename6, isAbsolute, join as join15 } from "node:path";

// src/toolchain/jars.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
import { copyFileSync as copyFileSync2, existsSync as existsSync4, readdirSync as readdirSync2, writeFileSync as writeFileSync3 } from "node:fs";
import { basename as basename4, join as join13, resolve as resolve9 } from "node:path";
var RELEASES_URL = "https://github.com/checkstyle/checkstyle/releases/download";
var RELEASE_PREFIX = "checkstyle-";
var DRIVER_JAR = "driver.jar";
var ZIP_END_MARK = "PK";
var ZIP_END_BYTES = 22 + 65536;
var CONNECT_MILLISECONDS = 15e3;
var DOWNLOAD_MILLISECONDS = 3e5;
var jarsIn = (folder) => namesIn(folder).filter((name) => name.endsWith(".jar")).map((name) => join13(folder, name));
async function classpathFor(version2, additions, host) {
  const driver = join13(host.bundle, DRIVER_JAR);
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
  for (const [i, jar] of jars.entries()) copyFileSync2(jar, join13(folder, `${i}-${basename4(jar)}`));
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
  const keep = (jar) => writeFileSync3(join13(folder, name), jar);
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
  const digest = digestOf(coordinates.join(" ")).slice(0, 16);
  return cached(cacheFolder(host.env), `artifacts-${digest}`, fetchInto);
}
function expand(entry, folder) {
  const path = resolve9(folder, entry);
  if (existsSync4(path)) return [path, ...jarsIn(path)];
  const { base, glob } = import_picomatch2.default.scan(withSlashes(entry));
  const start = resolve9(folder, base);
  const recursive = glob.includes("/") || glob.includes("**");
  const names = glob && isFolder(start) ? readdirSync2(start, { recursive, encoding: "utf8" }) : [];
  const matches = names.map((name) => join13(start, name)).filter((candidate) => import_picomatch2.default.isMatch(portablePath(start, candidate), glob));
  if (matches.length > 0) return matches.sort();
  throw new UserError(
    `The \`classpath\` entry "${entry}" matches no file. Build it first, or correct the path.`
  );
}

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
import { homedir as homedir2 } from "node:os";
import { basename as basename5, dirname as dirname8, join as join14, resolve as resolve10 } from "node:path";
var BUILD_OUTPUT = /^(?!(.*\/)?src\/)(.*\/)?(build|\.gradle|\.kotlin|target)\//;
var SETTINGS_FILE2 = /(^|\/)(gradle\/.*|[^/]*)\.(properties|props|toml|lock|lockfile|groovy)$/;
var PLUGIN_CODE = /\.(java|kt|groovy)$/;
var NEVER_SETTINGS = /\.(java|kt|scala|md|adoc)$/;
var MAY_BE_PATH = /^[^\s*:]{1,200}$/;
var FOLDER_AT_START = /^(\$\{[^}]*\}|\$[\w.]+)?\//;
var VARIABLE = /\b(?:getenv|environmentVariable)\W+(?<argument>\w+)["']|\b(?:getenv\(\)|env)(?:\.|\[["'])(?<key>[A-Z]\w*)/g;
var GRADLE_VARIABLE = /^(ORG_GRADLE_PROJECT_|(GRADLE|JAVA)_OPTS$)/;
var SCRIPT_FROM_ADDRESS = /\bapply\W+from\W+(\w+\W+)?https?:/;
var DOWNLOAD = /\b(URL|URI|uri)\s*\(|\.toURL\(/;
async function inputsOf(scripts, repository, env) {
  const { root } = repository;
  const listed = new Set(await repository.files());
  const paths = [...listed].filter((path) => !BUILD_OUTPUT.test(path));
  const absolute = (path) => join14(root, path);
  const outsideSources = paths.filter((path) => !sourceFolderOf(path));
  const ofPlugins = paths.map(absolute).filter((file) => scripts.pluginBuilds.some((folder) => pathBelow(folder, file)));
  const home = env.GRADLE_USER_HOME || join14(homedir2(), ".gradle");
  const ofUser = [
    "gradle.properties",
    "init.gradle",
    "init.gradle.kts",
    ...namesIn(join14(home, "init.d")).map((name) => `init.d/${name}`)
  ];
  const knownCode = [
    ...paths.filter((path) => SCRIPT_NAME.test(path)).map(absolute),
    ...ofPlugins.filter((file) => PLUGIN_CODE.test(file))
  ];
  const isOutput = (path) => BUILD_OUTPUT.test(path) && !listed.has(path);
  const isInput = (file) => !isOutput(portablePath(root, file)) && isFile(file);
  const { code, text, namedFiles, baseNames } = followLiterals(knownCode, scripts.rootDir, isInput);
  const data = [...namedFiles, ...paths.filter((path) => baseNames.has(basename5(path))).map(absolute)];
  const settings = outsideSources.filter((path) => SETTINGS_FILE2.test(path)).map(absolute);
  const sourceFolders = unique(paths.flatMap((path) => sourceFolderOf(path)?.path ?? []));
  return {
    files: [
      ...code,
      ...ofPlugins,
      ...settings,
      ...data.filter((file) => !NEVER_SETTINGS.test(file)),
      ...ofUser.map((name) => join14(home, name))
    ],
    // A condition may test for any file, under a name that it computes.
    paths: [
      ...data,
      ...[...outsideSources.filter((path) => !path.endsWith(".java")), ...sourceFolders].map(absolute)
    ],
    variables: [
      ...Array.from(text.matchAll(VARIABLE), ({ groups }) => groups?.argument ?? groups?.key ?? ""),
      ...Object.keys(env).filter((name) => GRADLE_VARIABLE.test(name))
    ],
    appliesRemoteScript: SCRIPT_FROM_ADDRESS.test(text),
    mayDownload: DOWNLOAD.test(text)
  };
}
function followLiterals(start, rootDir, isInput) {
  const code = new Set(start);
  const texts = [];
  const namedFiles = /* @__PURE__ */ new Set();
  const baseNames = /* @__PURE__ */ new Set();
  for (const file of code) {
    const text = smallTextOf(file);
    texts.push(text);
    for (const literal of unique(stringsIn(text)).filter((each) => MAY_BE_PATH.test(each))) {
      baseNames.add(basename5(literal));
      const path = literal.replace(FOLDER_AT_START, "");
      const candidates2 = unique([dirname8(file), rootDir]).map((folder) => resolve10(folder, path));
      for (const named of candidates2.filter(isInput)) {
        namedFiles.add(named);
        if (SCRIPT_NAME.test(named)) code.add(named);
      }
    }
  }
  return { code, text: texts.join("\n"), namedFiles, baseNames };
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
      writeFileSync4(join15(scratch, "init.gradle"), INIT_SCRIPT);
      return [
        `--init-script=${join15(scratch, "init.gradle")}`,
        `--project-cache-dir=${join15(scratch, "cache")}`,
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
        (name) => JSON.parse(readFileSync6(join15(scratch, name), "utf8"))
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
      const present = (await repository.files()).map((path) => join15(repository.root, path));
      return answerOf(projects, { present, releaseOf }, inputs, repository.root);
    },
    suffices({ tasks: known4, settled }) {
      const isSettled = new Set(settled);
      return files.filter(needsGradle(known4)).every((file) => isSettled.has(file) || !isFile(file));
    }
  });
  return tasks;
}
var loggingJars = ({ bundle }) => namesIn(bundle).filter((name) => name.startsWith("commons-logging-")).map((name) => join15(bundle, name));
function releaseIn(jar) {
  const release = CHECKSTYLE_JAR.exec(basename6(jar))?.[1];
  return release && isFile(jar) && readFileSync6(jar).includes(CHECKSTYLE_CLASS) ? release : void 0;
}
function answerOf(projects, onDisk, inputs, root) {
  const { present } = onDisk;
  const isPresent = new Set(present);
  const tasks = projects.flatMap((project) => project.tasks).map((facts) => taskOf(facts, onDisk, isPresent));
  tasks.sort((a, b) => compareText(b.projectDir, a.projectDir) || compareText(a.name, b.name));
  const named = tasks.flatMap((task) => [task.configDirectory ?? "", ...Object.values(task.properties)]);
  const isInRepository = (file) => pathBelow(root, file) !== void 0;
  return {
    facts: { tasks, settled: present.filter(needsGradle(tasks)) },
    inputs: {
      files: tasks.flatMap(({ configInputs }) => configInputs).filter((file) => isPresent.has(file)),
      paths: named.filter((path) => isAbsolute(path) && existsSync5(path)),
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
    const above = folder.length <= root.length ? void 0 : rootDirOf(dirname9(folder));
    if (above && sourceFoldersOf(portablePath(above, folder)).length > 0) return above;
    const isBuildSrc = above !== void 0 && folder === join16(above, "buildSrc");
    if (isBuildSrc || scriptIn(folder, "settings")) return folder;
    if (above) return above;
    return scriptIn(folder, "build") ? folder : void 0;
  });
  const buildAt = memoized((rootDir) => gradleBuild(new Scripts(rootDir), repository));
  return (file) => {
    const rootDir = rootDirOf(dirname9(file));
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
      const projectDir = projectDirOf(dirname9(file));
      const above = foldersUp(projectDir, rootDir).slice(1).filter(buildScriptIn).flatMap(executionsAt);
      const mayScan = ({ covers, config, uncertainties }) => config && (covers(file) || uncertainties.some(({ reachesOtherProjects }) => reachesOtherProjects));
      return [...executionsAt(projectDir), ...above.filter(mayScan)];
    },
    allExecutions: () => [...scripts.included].flatMap(executionsAt),
    usesCheckstyle: lazy(async () => {
      const paths = (await repository.files()).filter((path) => SCRIPT_NAME.test(path));
      return paths.map((path) => join16(repository.root, path)).filter((file) => pathBelow(rootDir, file) && isFile(file)).some((file) => scripts.statementsOf(file).some(appliesCheckstyle));
    }),
    ask: async (files, tools) => describedBuild(await askGradle(scripts, files, repository, tools), rootDir, repository)
  };
}
function executionsOf(projectDir, scripts, repository) {
  const { root } = repository;
  const { rootDir } = scripts;
  const project = scripts.projectAt(projectDir);
  const unread = [
    ...project.unseen.map((each) => describe(each, root, "applies code that may set Checkstyle up")),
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
      unreadCode(describe(mention, root, "speaks of Checkstyle, but is not seen to apply it"))
    );
  if (settings.length > 0) return tasksOf(project, own, uncertainties, repository);
  if (uncertainties.length === 0) return [];
  const hasCheckstylePlugin = project.unseen.some(({ text }) => /checkstyle/i.test(text));
  const origin = portablePath(root, buildScriptIn(projectDir) ?? buildScriptIn(rootDir) ?? projectDir);
  const defaultConfig = join16(rootDir, CONVENTIONAL_FOLDER, "checkstyle.xml");
  return [{ ...uncertainExecution(origin, rootDir, uncertainties), hasCheckstylePlugin, defaultConfig }];
}
var ownStatementsOf = ({ statements, projectDir }) => statements.filter(({ folder }) => folder === projectDir);
function followSharedScripts(project, scripts) {
  const inGradleFolder = childrenOf(join16(scripts.rootDir, "gradle")).filter(isScript);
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
  return statements.filter((each) => !each.blocks.includes("pluginManagement")).filter((each) => CONFIGURES_PROJECTS.test(each.text) || appliesUnknownPlugin(each)).map((each) => describe(each, root, "runs code that may set Checkstyle up"));
}

// src/builds/maven/maven.ts
import { basename as basename7, dirname as dirname11, join as join22, relative } from "node:path";

// src/builds/maven/effective-poms.ts
import { readFileSync as readFileSync8, writeFileSync as writeFileSync5 } from "node:fs";
import { homedir as homedir3 } from "node:os";
import { join as join18, resolve as resolve15 } from "node:path";

// node_modules/fast-xml-parser/src/util.js
var nameStartChar = ":A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD";
var nameChar = nameStartChar + "\\-.\\d\\u00B7\\u0300-\\u036F\\u203F-\\u2040";
var nameRegexp = "[" + nameStartChar + "][" + nameChar + "]*";
var regexName = new RegExp("^" + nameRegexp + "$");
function getAllMatches(string, regex) {
  const matches = [];
  let match = regex.exec(string);
  while (match) {
    const allmatches = [];
    allmatches.startIndex = regex.lastIndex - match[0].length;
    const len = match.length;
    for (let index = 0; index < len; index++) {
      allmatches.push(match[index]);
    }
    matches.push(allmatches);
    match = regex.exec(string);
  }
  return matches;
}
var isName = function(string) {
  const match = regexName.exec(string);
  return !(match === null || typeof match === "undefined");
};
function isExist(v) {
  return typeof v !== "undefined";
}
var DANGEROUS_PROPERTY_NAMES = [
  // '__proto__',
  // 'constructor',
  // 'prototype',
  "hasOwnProperty",
  "toString",
  "valueOf",
  "__defineGetter__",
  "__defineSetter__",
  "__lookupGetter__",
  "__lookupSetter__"
];
var criticalProperties = ["__proto__", "constructor", "prototype"];

// node_modules/fast-xml-parser/src/validator.js
var defaultOptions = {
  allowBooleanAttributes: false,
  //A tag can have attributes without any value
  unpairedTags: []
};
function validate(xmlData, options) {
  options = Object.assign({}, defaultOptions, options);
  const tags = [];
  let tagFound = false;
  let reachedRoot = false;
  if (xmlData[0] === "\uFEFF") {
    xmlData = xmlData.substr(1);
  }
  for (let i = 0; i < xmlData.length; i++) {
    if (xmlData[i] === "<" && xmlData[i + 1] === "?") {
      i += 2;
      i = readPI(xmlData, i);
      if (i.err) return i;
    } else if (xmlData[i] === "<") {
      let tagStartPos = i;
      i++;
      if (xmlData[i] === "!") {
        i = readCommentAndCDATA(xmlData, i);
        continue;
      } else {
        let closingTag = false;
        if (xmlData[i] === "/") {
          closingTag = true;
          i++;
        }
        let tagName = "";
        for (; i < xmlData.length && xmlData[i] !== ">" && xmlData[i] !== " " && xmlData[i] !== "	" && xmlData[i] !== "\n" && xmlData[i] !== "\r"; i++) {
          tagName += xmlData[i];
        }
        tagName = tagName.trim();
        if (tagName[tagName.length - 1] === "/") {
          tagName = tagName.substring(0, tagName.length - 1);
          i--;
        }
        if (!validateTagName(tagName)) {
          let msg;
          if (tagName.trim().length === 0) {
            msg = "Invalid space after '<'.";
          } else {
            msg = "Tag '" + tagName + "' is an invalid name.";
          }
          return getErrorObject("InvalidTag", msg, getLineNumberForPosition(xmlData, i));
        }
        const result = readAttributeStr(xmlData, i);
        if (result === false) {
          return getErrorObject("InvalidAttr", "Attributes for '" + tagName + "' have open quote.", getLineNumberForPosition(xmlData, i));
        }
        let attrStr = result.value;
        i = result.index;
        if (attrStr[attrStr.length - 1] === "/") {
          const attrStrStart = i - attrStr.length;
          attrStr = attrStr.substring(0, attrStr.length - 1);
          const isValid = validateAttributeString(attrStr, options);
          if (isValid === true) {
            tagFound = true;
          } else {
            return getErrorObject(isValid.err.code, isValid.err.msg, getLineNumberForPosition(xmlData, attrStrStart + isValid.err.line));
          }
        } else if (closingTag) {
          if (!result.tagClosed) {
            return getErrorObject("InvalidTag", "Closing tag '" + tagName + "' doesn't have proper closing.", getLineNumberForPosition(xmlData, i));
          } else if (attrStr.trim().length > 0) {
            return getErrorObject("InvalidTag", "Closing tag '" + tagName + "' can't have attributes or invalid starting.", getLineNumberForPosition(xmlData, tagStartPos));
          } else if (tags.length === 0) {
            return getErrorObject("InvalidTag", "Closing tag '" + tagName + "' has not been opened.", getLineNumberForPosition(xmlData, tagStartPos));
          } else {
            const otg = tags.pop();
            if (tagName !== otg.tagName) {
              let openPos = getLineNumberForPosition(xmlData, otg.tagStartPos);
              return getErrorObject(
                "InvalidTag",
                "Expected closing tag '" + otg.tagName + "' (opened in line " + openPos.line + ", col " + openPos.col + ") instead of closing tag '" + tagName + "'.",
                getLineNumberForPosition(xmlData, tagStartPos)
              );
            }
            if (tags.length == 0) {
              reachedRoot = true;
            }
          }
        } else {
          const isValid = validateAttributeString(attrStr, options);
          if (isValid !== true) {
            return getErrorObject(isValid.err.code, isValid.err.msg, getLineNumberForPosition(xmlData, i - attrStr.length + isValid.err.line));
          }
          if (reachedRoot === true) {
            return getErrorObject("InvalidXml", "Multiple possible root nodes found.", getLineNumberForPosition(xmlData, i));
          } else if (options.unpairedTags.indexOf(tagName) !== -1) {
          } else {
            tags.push({ tagName, tagStartPos });
          }
          tagFound = true;
        }
        for (i++; i < xmlData.length; i++) {
          if (xmlData[i] === "<") {
            if (xmlData[i + 1] === "!") {
              i++;
              i = readCommentAndCDATA(xmlData, i);
              continue;
            } else if (xmlData[i + 1] === "?") {
              i = readPI(xmlData, ++i);
              if (i.err) return i;
            } else {
              break;
            }
          } else if (xmlData[i] === "&") {
            const afterAmp = validateAmpersand(xmlData, i);
            if (afterAmp == -1)
              return getErrorObject("InvalidChar", "char '&' is not expected.", getLineNumberForPosition(xmlData, i));
            i = afterAmp;
          } else {
            if (reachedRoot === true && !isWhiteSpace(xmlData[i])) {
              return getErrorObject("InvalidXml", "Extra text at the end", getLineNumberForPosition(xmlData, i));
            }
          }
        }
        if (xmlData[i] === "<") {
          i--;
        }
      }
    } else {
      if (isWhiteSpace(xmlData[i])) {
        continue;
      }
      return getErrorObject("InvalidChar", "char '" + xmlData[i] + "' is not expected.", getLineNumberForPosition(xmlData, i));
    }
  }
  if (!tagFound) {
    return getErrorObject("InvalidXml", "Start tag expected.", 1);
  } else if (tags.length == 1) {
    return getErrorObject("InvalidTag", "Unclosed tag '" + tags[0].tagName + "'.", getLineNumberForPosition(xmlData, tags[0].tagStartPos));
  } else if (tags.length > 0) {
    return getErrorObject("InvalidXml", "Invalid '" + JSON.stringify(tags.map((t) => t.tagName), null, 4).replace(/\r?\n/g, "") + "' found.", { line: 1, col: 1 });
  }
  return true;
}
function isWhiteSpace(char) {
  return char === " " || char === "	" || char === "\n" || char === "\r";
}
function readPI(xmlData, i) {
  const start = i;
  for (; i < xmlData.length; i++) {
    if (xmlData[i] == "?" || xmlData[i] == " ") {
      const tagname = xmlData.substr(start, i - start);
      if (i > 5 && tagname === "xml") {
        return getErrorObject("InvalidXml", "XML declaration allowed only at the start of the document.", getLineNumberForPosition(xmlData, i));
      } else if (xmlData[i] == "?" && xmlData[i + 1] == ">") {
        i++;
        break;
      } else {
        continue;
      }
    }
  }
  return i;
}
function readCommentAndCDATA(xmlData, i) {
  if (xmlData.length > i + 5 && xmlData[i + 1] === "-" && xmlData[i + 2] === "-") {
    for (i += 3; i < xmlData.length; i++) {
      if (xmlData[i] === "-" && xmlData[i + 1] === "-" && xmlData[i + 2] === ">") {
        i += 2;
        break;
      }
    }
  } else if (xmlData.length > i + 8 && xmlData[i + 1] === "D" && xmlData[i + 2] === "O" && xmlData[i + 3] === "C" && xmlData[i + 4] === "T" && xmlData[i + 5] === "Y" && xmlData[i + 6] === "P" && xmlData[i + 7] === "E") {
    let angleBracketsCount = 1;
    for (i += 8; i < xmlData.length; i++) {
      if (xmlData[i] === "<") {
        angleBracketsCount++;
      } else if (xmlData[i] === ">") {
        angleBracketsCount--;
        if (angleBracketsCount === 0) {
          break;
        }
      }
    }
  } else if (xmlData.length > i + 9 && xmlData[i + 1] === "[" && xmlData[i + 2] === "C" && xmlData[i + 3] === "D" && xmlData[i + 4] === "A" && xmlData[i + 5] === "T" && xmlData[i + 6] === "A" && xmlData[i + 7] === "[") {
    for (i += 8; i < xmlData.length; i++) {
      if (xmlData[i] === "]" && xmlData[i + 1] === "]" && xmlData[i + 2] === ">") {
        i += 2;
        break;
      }
    }
  }
  return i;
}
var doubleQuote = '"';
var singleQuote = "'";
function readAttributeStr(xmlData, i) {
  let attrStr = "";
  let startChar = "";
  let tagClosed = false;
  for (; i < xmlData.length; i++) {
    if (xmlData[i] === doubleQuote || xmlData[i] === singleQuote) {
      if (startChar === "") {
        startChar = xmlData[i];
      } else if (startChar !== xmlData[i]) {
      } else {
        startChar = "";
      }
    } else if (xmlData[i] === ">") {
      if (startChar === "") {
        tagClosed = true;
        break;
      }
    }
    attrStr += xmlData[i];
  }
  if (startChar !== "") {
    return false;
  }
  return {
    value: attrStr,
    index: i,
    tagClosed
  };
}
function scanAttributeTokens(attrStr) {
  const tokens = [];
  const len = attrStr.length;
  let i = 0;
  while (i < len) {
    const tokenStart = i;
    while (i < len && isWhiteSpace(attrStr[i])) i++;
    if (i >= len) break;
    if (attrStr[i] === "=") {
      i++;
      continue;
    }
    const leadingWs = attrStr.slice(tokenStart, i);
    const nameStart = i;
    while (i < len && !isWhiteSpace(attrStr[i]) && attrStr[i] !== "=") i++;
    const name = attrStr.slice(nameStart, i);
    let equalsGroup;
    let j = i;
    while (j < len && isWhiteSpace(attrStr[j])) j++;
    if (j < len && attrStr[j] === "=") {
      equalsGroup = attrStr.slice(i, j + 1);
      i = j + 1;
    }
    let quoteChar;
    let value;
    let k = i;
    while (k < len && isWhiteSpace(attrStr[k])) k++;
    if (k < len && (attrStr[k] === '"' || attrStr[k] === "'")) {
      const valueStart = k + 1;
      const closeIdx = attrStr.indexOf(attrStr[k], valueStart);
      if (closeIdx !== -1) {
        quoteChar = attrStr[k];
        value = attrStr.slice(valueStart, closeIdx);
        i = closeIdx + 1;
      }
    }
    const token = { startIndex: tokenStart };
    token[1] = leadingWs;
    token[2] = name;
    token[3] = equalsGroup;
    token[4] = quoteChar !== void 0 ? true : void 0;
    token[5] = quoteChar;
    token[6] = value;
    tokens.push(token);
  }
  return tokens;
}
function validateAttributeString(attrStr, options) {
  const matches = scanAttributeTokens(attrStr);
  const attrNames = {};
  for (let i = 0; i < matches.length; i++) {
    if (matches[i][1].length === 0) {
      return getErrorObject("InvalidAttr", "Attribute '" + matches[i][2] + "' has no space in starting.", getPositionFromMatch(matches[i]));
    } else if (matches[i][3] !== void 0 && matches[i][4] === void 0) {
      return getErrorObject("InvalidAttr", "Attribute '" + matches[i][2] + "' is without value.", getPositionFromMatch(matches[i]));
    } else if (matches[i][3] === void 0 && !options.allowBooleanAttributes) {
      return getErrorObject("InvalidAttr", "boolean attribute '" + matches[i][2] + "' is not allowed.", getPositionFromMatch(matches[i]));
    }
    const attrName = matches[i][2];
    if (!validateAttrName(attrName)) {
      return getErrorObject("InvalidAttr", "Attribute '" + attrName + "' is an invalid name.", getPositionFromMatch(matches[i]));
    }
    if (!Object.prototype.hasOwnProperty.call(attrNames, attrName)) {
      attrNames[attrName] = 1;
    } else {
      return getErrorObject("InvalidAttr", "Attribute '" + attrName + "' is repeated.", getPositionFromMatch(matches[i]));
    }
  }
  return true;
}
function validateNumberAmpersand(xmlData, i) {
  let re = /\d/;
  if (xmlData[i] === "x") {
    i++;
    re = /[\da-fA-F]/;
  }
  for (; i < xmlData.length; i++) {
    if (xmlData[i] === ";")
      return i;
    if (!xmlData[i].match(re))
      break;
  }
  return -1;
}
function validateAmpersand(xmlData, i) {
  i++;
  if (xmlData[i] === ";")
    return -1;
  if (xmlData[i] === "#") {
    i++;
    return validateNumberAmpersand(xmlData, i);
  }
  let count2 = 0;
  for (; i < xmlData.length; i++, count2++) {
    if (xmlData[i].match(/\w/) && count2 < 20)
      continue;
    if (xmlData[i] === ";")
      break;
    return -1;
  }
  return i;
}
function getErrorObject(code, message, lineNumber) {
  return {
    err: {
      code,
      msg: message,
      line: lineNumber.line || lineNumber,
      col: lineNumber.col
    }
  };
}
function validateAttrName(attrName) {
  return isName(attrName);
}
function validateTagName(tagname) {
  return isName(tagname);
}
function getLineNumberForPosition(xmlData, index) {
  const lines = xmlData.substring(0, index).split(/\r?\n/);
  return {
    line: lines.length,
    // column number is last line's length + 1, because column numbering starts at 1:
    col: lines[lines.length - 1].length + 1
  };
}
function getPositionFromMatch(match) {
  return match.startIndex + match[1].length;
}

// node_modules/@nodable/entities/src/entities.js
var CURRENCY = {
  cent: "\xA2",
  pound: "\xA3",
  curren: "\xA4",
  yen: "\xA5",
  euro: "\u20AC",
  dollar: "$",
  fnof: "\u0192",
  inr: "\u20B9",
  af: "\u060B",
  birr: "\u1265\u122D",
  peso: "\u20B1",
  rub: "\u20BD",
  won: "\u20A9",
  yuan: "\xA5",
  cedil: "\xB8"
};
var XML = {
  amp: "&",
  apos: "'",
  gt: ">",
  lt: "<",
  quot: '"'
};
var COMMON_HTML = {
  nbsp: "\xA0",
  copy: "\xA9",
  reg: "\xAE",
  trade: "\u2122",
  mdash: "\u2014",
  ndash: "\u2013",
  hellip: "\u2026",
  laquo: "\xAB",
  raquo: "\xBB",
  lsquo: "\u2018",
  rsquo: "\u2019",
  ldquo: "\u201C",
  rdquo: "\u201D",
  bull: "\u2022",
  para: "\xB6",
  sect: "\xA7",
  deg: "\xB0",
  frac12: "\xBD",
  frac14: "\xBC",
  frac34: "\xBE"
};

// node_modules/@nodable/entities/src/EntityDecoder.js
var ENTITY_ACTION = Object.freeze({
  /** Resolve and expand the entity normally. */
  ALLOW: "allow",
  /** Silently skip this entity — it will not be registered. */
  BLOCK: "block",
  /** Throw an error, aborting entity registration entirely. */
  THROW: "throw"
});
var SPECIAL_CHARS = new Set("!?\\\\/[]$%{}^&*()<>|+");
function validateEntityName(name) {
  if (name[0] === "#") {
    throw new Error(`[EntityReplacer] Invalid character '#' in entity name: "${name}"`);
  }
  for (const ch of name) {
    if (SPECIAL_CHARS.has(ch)) {
      throw new Error(`[EntityReplacer] Invalid character '${ch}' in entity name: "${name}"`);
    }
  }
  return name;
}
function mergeEntityMaps(...maps) {
  const out = /* @__PURE__ */ Object.create(null);
  for (const map of maps) {
    if (!map) continue;
    for (const key2 of Object.keys(map)) {
      const raw = map[key2];
      if (typeof raw === "string") {
        out[key2] = raw;
      } else if (raw && typeof raw === "object" && raw.val !== void 0) {
        const val = raw.val;
        if (typeof val === "string") {
          out[key2] = val;
        }
      }
    }
  }
  return out;
}
var LIMIT_TIER_EXTERNAL = "external";
var LIMIT_TIER_BASE = "base";
var LIMIT_TIER_ALL = "all";
function parseLimitTiers(raw) {
  if (!raw || raw === LIMIT_TIER_EXTERNAL) return /* @__PURE__ */ new Set([LIMIT_TIER_EXTERNAL]);
  if (raw === LIMIT_TIER_ALL) return /* @__PURE__ */ new Set([LIMIT_TIER_ALL]);
  if (raw === LIMIT_TIER_BASE) return /* @__PURE__ */ new Set([LIMIT_TIER_BASE]);
  if (Array.isArray(raw)) return new Set(raw);
  return /* @__PURE__ */ new Set([LIMIT_TIER_EXTERNAL]);
}
var NCR_LEVEL = Object.freeze({ allow: 0, leave: 1, remove: 2, throw: 3 });
var XML10_ALLOWED_C0 = /* @__PURE__ */ new Set([9, 10, 13]);
function parseNCRConfig(ncr) {
  if (!ncr) {
    return { xmlVersion: 1, onLevel: NCR_LEVEL.allow, nullLevel: NCR_LEVEL.remove };
  }
  const xmlVersion = ncr.xmlVersion === 1.1 ? 1.1 : 1;
  const onLevel = NCR_LEVEL[ncr.onNCR] ?? NCR_LEVEL.allow;
  const nullLevel = NCR_LEVEL[ncr.nullNCR] ?? NCR_LEVEL.remove;
  const clampedNull = Math.max(nullLevel, NCR_LEVEL.remove);
  return { xmlVersion, onLevel, nullLevel: clampedNull };
}
var EntityDecoder = class {
  /**
   * @param {object} [options]
   * @param {object|null}  [options.namedEntities]        — extra named entities merged into base map
   * @param {object}  [options.limit]                 — security limits
   * @param {number}       [options.limit.maxTotalExpansions=0]  — 0 = unlimited
   * @param {number}       [options.limit.maxExpandedLength=0]   — 0 = unlimited
   * @param {'external'|'base'|'all'|string[]} [options.limit.applyLimitsTo='external']
   *   Which entity tiers count against the security limits:
   *   - 'external' (default) — only input/runtime + persistent external entities
   *   - 'base'               — only DEFAULT_XML_ENTITIES + namedEntities
   *   - 'all'                — every entity regardless of tier
   *   - string[]             — explicit combination, e.g. ['external', 'base']
   * @param {((resolved: string, original: string) => string)|null} [options.postCheck=null]
   * @param {string[]} [options.remove=[]] — entity names (e.g. ['nbsp', '#13']) to delete (replace with empty string)
   * @param {string[]} [options.leave=[]]  — entity names to keep as literal (unchanged in output)
   * @param {object}   [options.ncr]       — Numeric Character Reference controls
   * @param {1.0|1.1}  [options.ncr.xmlVersion=1.0]
   *   XML version governing which codepoint ranges are restricted:
   *   - 1.0 — C0 controls U+0001–U+001F (except U+0009/000A/000D) are prohibited
   *   - 1.1 — C0 controls are allowed when written as NCRs; C1 (U+007F–U+009F) decoded as-is
   * @param {'allow'|'leave'|'remove'|'throw'} [options.ncr.onNCR='allow']
   *   Base action for numeric references. Severity order: allow < leave < remove < throw.
   *   For codepoint ranges that carry a minimum level (surrogates → remove, XML 1.0 C0 → remove),
   *   the effective action is max(onNCR, rangeMinimum).
   * @param {'remove'|'throw'} [options.ncr.nullNCR='remove']
   *   Action for U+0000 (null). 'allow' and 'leave' are clamped to 'remove' since null is never safe.
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} [options.onExternalEntity=null]
   *   Hook called when an external entity is registered via `setExternalEntities()` or
   *   `addExternalEntity()`. Return `ENTITY_ACTION.ALLOW` to accept the entity,
   *   `ENTITY_ACTION.BLOCK` to silently skip it, or `ENTITY_ACTION.THROW` to abort with an error.
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} [options.onInputEntity=null]
   *   Hook called when an input entity is registered via `addInputEntities()`. Return
   *   `ENTITY_ACTION.ALLOW` to accept, `ENTITY_ACTION.BLOCK` to silently skip, or
   *   `ENTITY_ACTION.THROW` to abort with an error.
   */
  constructor(options = {}) {
    this._limit = options.limit || {};
    this._maxTotalExpansions = this._limit.maxTotalExpansions || 0;
    this._maxExpandedLength = this._limit.maxExpandedLength || 0;
    this._postCheck = typeof options.postCheck === "function" ? options.postCheck : (r) => r;
    this._limitTiers = parseLimitTiers(this._limit.applyLimitsTo ?? LIMIT_TIER_EXTERNAL);
    this._numericAllowed = options.numericAllowed ?? true;
    this._baseMap = mergeEntityMaps(XML, options.namedEntities || null);
    this._externalMap = /* @__PURE__ */ Object.create(null);
    this._inputMap = /* @__PURE__ */ Object.create(null);
    this._totalExpansions = 0;
    this._expandedLength = 0;
    this._removeSet = new Set(options.remove && Array.isArray(options.remove) ? options.remove : []);
    this._leaveSet = new Set(options.leave && Array.isArray(options.leave) ? options.leave : []);
    const ncrCfg = parseNCRConfig(options.ncr);
    this._ncrXmlVersion = ncrCfg.xmlVersion;
    this._ncrOnLevel = ncrCfg.onLevel;
    this._ncrNullLevel = ncrCfg.nullLevel;
    this._onExternalEntity = typeof options.onExternalEntity === "function" ? options.onExternalEntity : null;
    this._onInputEntity = typeof options.onInputEntity === "function" ? options.onInputEntity : null;
  }
  // -------------------------------------------------------------------------
  // Private: registration hook dispatch
  // -------------------------------------------------------------------------
  /**
   * Invoke a registration hook for a single entity name/value pair.
   * Returns true when the entity should be accepted, false when it should be
   * silently skipped (BLOCK), and throws when the hook returns THROW.
   *
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} hook
   * @param {string} name
   * @param {string} value
   * @param {string} context  — used in error messages ('external' | 'input')
   * @returns {boolean}  true = accept, false = skip
   */
  _applyRegistrationHook(hook, name, value, context) {
    if (!hook) return true;
    const action = hook(name, value);
    if (action === ENTITY_ACTION.BLOCK) return false;
    if (action === ENTITY_ACTION.THROW) {
      throw new Error(
        `[EntityDecoder] Registration of ${context} entity "&${name};" was rejected by hook`
      );
    }
    return true;
  }
  // -------------------------------------------------------------------------
  // Persistent external entity registration
  // -------------------------------------------------------------------------
  /**
   * Replace the full set of persistent external entities.
   * All keys are validated — throws on invalid characters.
   * If `onExternalEntity` is set, it is called once per entry; entries that
   * return `ENTITY_ACTION.BLOCK` are silently omitted, `ENTITY_ACTION.THROW`
   * aborts the whole call.
   * @param {Record<string, string | { regex?: RegExp, val: string }>} map
   */
  setExternalEntities(map) {
    if (map) {
      for (const key2 of Object.keys(map)) {
        validateEntityName(key2);
      }
    }
    if (!this._onExternalEntity) {
      this._externalMap = mergeEntityMaps(map);
      return;
    }
    const flat = mergeEntityMaps(map);
    const filtered = /* @__PURE__ */ Object.create(null);
    for (const [name, value] of Object.entries(flat)) {
      if (this._applyRegistrationHook(this._onExternalEntity, name, value, "external")) {
        filtered[name] = value;
      }
    }
    this._externalMap = filtered;
  }
  /**
   * Add a single persistent external entity.
   * If `onExternalEntity` is set it is called before the entity is stored;
   * `ENTITY_ACTION.BLOCK` silently skips storage, `ENTITY_ACTION.THROW` raises.
   * @param {string} key
   * @param {string} value
   */
  addExternalEntity(key2, value) {
    validateEntityName(key2);
    if (typeof value === "string" && value.indexOf("&") === -1) {
      if (this._applyRegistrationHook(this._onExternalEntity, key2, value, "external")) {
        this._externalMap[key2] = value;
      }
    }
  }
  // -------------------------------------------------------------------------
  // Input / runtime entity registration (per document)
  // -------------------------------------------------------------------------
  /**
   * Inject DOCTYPE entities for the current document.
   * Also resets per-document expansion counters.
   * If `onInputEntity` is set it is called once per entry; entries returning
   * `ENTITY_ACTION.BLOCK` are silently omitted, `ENTITY_ACTION.THROW` aborts.
   * @param {Record<string, string | { regx?: RegExp, regex?: RegExp, val: string }>} map
   */
  addInputEntities(map) {
    this._totalExpansions = 0;
    this._expandedLength = 0;
    if (!this._onInputEntity) {
      this._inputMap = mergeEntityMaps(map);
      return;
    }
    const flat = mergeEntityMaps(map);
    const filtered = /* @__PURE__ */ Object.create(null);
    for (const [name, value] of Object.entries(flat)) {
      if (this._applyRegistrationHook(this._onInputEntity, name, value, "input")) {
        filtered[name] = value;
      }
    }
    this._inputMap = filtered;
  }
  // -------------------------------------------------------------------------
  // Per-document reset
  // -------------------------------------------------------------------------
  /**
   * Wipe input/runtime entities and reset counters.
   * Call this before processing each new document.
   * @returns {this}
   */
  reset() {
    this._inputMap = /* @__PURE__ */ Object.create(null);
    this._totalExpansions = 0;
    this._expandedLength = 0;
    return this;
  }
  // -------------------------------------------------------------------------
  // XML version (can be set after construction, e.g. once parser reads <?xml?>)
  // -------------------------------------------------------------------------
  /**
   * Update the XML version used for NCR classification.
   * Call this as soon as the document's `<?xml version="...">` declaration is parsed.
   * @param {1.0|1.1|number} version
   */
  setXmlVersion(version2) {
    this._ncrXmlVersion = version2 === 1.1 ? 1.1 : 1;
  }
  // -------------------------------------------------------------------------
  // Primary API
  // -------------------------------------------------------------------------
  /**
   * Replace all entity references in `str` in a single pass.
   *
   * @param {string} str
   * @returns {string}
   */
  decode(str) {
    if (typeof str !== "string" || str.length === 0) return str;
    if (str.indexOf("&") === -1) return str;
    const original = str;
    const chunks2 = [];
    const len = str.length;
    let last = 0;
    let i = 0;
    const limitExpansions = this._maxTotalExpansions > 0;
    const limitLength = this._maxExpandedLength > 0;
    const checkLimits = limitExpansions || limitLength;
    while (i < len) {
      if (str.charCodeAt(i) !== 38) {
        i++;
        continue;
      }
      let j = i + 1;
      while (j < len && str.charCodeAt(j) !== 59 && j - i <= 32) j++;
      if (j >= len || str.charCodeAt(j) !== 59) {
        i++;
        continue;
      }
      const token = str.slice(i + 1, j);
      if (token.length === 0) {
        i++;
        continue;
      }
      let replacement;
      let tier;
      if (this._removeSet.has(token)) {
        replacement = "";
        if (tier === void 0) {
          tier = LIMIT_TIER_EXTERNAL;
        }
      } else if (this._leaveSet.has(token)) {
        i++;
        continue;
      } else if (token.charCodeAt(0) === 35) {
        const ncrResult = this._resolveNCR(token);
        if (ncrResult === void 0) {
          i++;
          continue;
        }
        replacement = ncrResult;
        tier = LIMIT_TIER_BASE;
      } else {
        const resolved2 = this._resolveName(token);
        replacement = resolved2?.value;
        tier = resolved2?.tier;
      }
      if (replacement === void 0) {
        i++;
        continue;
      }
      if (i > last) chunks2.push(str.slice(last, i));
      chunks2.push(replacement);
      last = j + 1;
      i = last;
      if (checkLimits && this._tierCounts(tier)) {
        if (limitExpansions) {
          this._totalExpansions++;
          if (this._totalExpansions > this._maxTotalExpansions) {
            throw new Error(
              `[EntityReplacer] Entity expansion count limit exceeded: ${this._totalExpansions} > ${this._maxTotalExpansions}`
            );
          }
        }
        if (limitLength) {
          const delta = replacement.length - (token.length + 2);
          if (delta > 0) {
            this._expandedLength += delta;
            if (this._expandedLength > this._maxExpandedLength) {
              throw new Error(
                `[EntityReplacer] Expanded content length limit exceeded: ${this._expandedLength} > ${this._maxExpandedLength}`
              );
            }
          }
        }
      }
    }
    if (last < len) chunks2.push(str.slice(last));
    const result = chunks2.length === 0 ? str : chunks2.join("");
    return this._postCheck(result, original);
  }
  // -------------------------------------------------------------------------
  // Private: limit tier check
  // -------------------------------------------------------------------------
  /**
   * Returns true if a resolved entity of the given tier should count
   * against the expansion/length limits.
   * @param {string} tier  — LIMIT_TIER_EXTERNAL | LIMIT_TIER_BASE
   * @returns {boolean}
   */
  _tierCounts(tier) {
    if (this._limitTiers.has(LIMIT_TIER_ALL)) return true;
    return this._limitTiers.has(tier);
  }
  // -------------------------------------------------------------------------
  // Private: entity resolution
  // -------------------------------------------------------------------------
  /**
   * Resolve a named entity token (without & and ;).
   * Priority: inputMap > externalMap > baseMap
   * Returns the resolved value tagged with its limit tier.
   *
   * @param {string} name
   * @returns {{ value: string, tier: string }|undefined}
   */
  _resolveName(name) {
    if (name in this._inputMap) return { value: this._inputMap[name], tier: LIMIT_TIER_EXTERNAL };
    if (name in this._externalMap) return { value: this._externalMap[name], tier: LIMIT_TIER_EXTERNAL };
    if (name in this._baseMap) return { value: this._baseMap[name], tier: LIMIT_TIER_BASE };
    return void 0;
  }
  /**
   * Classify a codepoint and return the minimum action level that must be applied.
   * Returns -1 when no minimum is imposed (normal allow path).
   *
   * Ranges checked (in priority order):
   *   1. U+0000            — null, governed by nullNCR (always ≥ remove)
   *   2. U+D800–U+DFFF     — surrogates, always prohibited (min: remove)
   *   3. U+0001–U+001F \ {0x09,0x0A,0x0D}  — XML 1.0 restricted C0 (min: remove)
   *      (skipped in XML 1.1 — C0 controls are allowed when written as NCRs)
   *
   * @param {number} cp  — codepoint
   * @returns {number}   — minimum NCR_LEVEL value, or -1 for no restriction
   */
  _classifyNCR(cp) {
    if (cp === 0) return this._ncrNullLevel;
    if (cp >= 55296 && cp <= 57343) return NCR_LEVEL.remove;
    if (this._ncrXmlVersion === 1) {
      if (cp >= 1 && cp <= 31 && !XML10_ALLOWED_C0.has(cp)) return NCR_LEVEL.remove;
    }
    return -1;
  }
  /**
   * Execute a resolved NCR action.
   *
   * @param {number} action   — NCR_LEVEL value
   * @param {string} token    — raw token (e.g. '#38') for error messages
   * @param {number} cp       — codepoint, used only for error messages
   * @returns {string|undefined}
   *   - decoded character string  → 'allow'
   *   - ''                        → 'remove'
   *   - undefined                 → 'leave' (caller must skip past '&' only)
   *   - throws Error              → 'throw'
   */
  _applyNCRAction(action, token, cp) {
    switch (action) {
      case NCR_LEVEL.allow:
        return String.fromCodePoint(cp);
      case NCR_LEVEL.remove:
        return "";
      case NCR_LEVEL.leave:
        return void 0;
      // signal: keep literal
      case NCR_LEVEL.throw:
        throw new Error(
          `[EntityDecoder] Prohibited numeric character reference &${token}; (U+${cp.toString(16).toUpperCase().padStart(4, "0")})`
        );
      default:
        return String.fromCodePoint(cp);
    }
  }
  /**
   * Full NCR resolution pipeline for a numeric token.
   *
   * Steps:
   *   1. Parse the codepoint (decimal or hex).
   *   2. Validate the raw codepoint range (NaN, <0, >0x10FFFF).
   *   3. If numericAllowed is false and no minimum restriction applies → leave as-is.
   *   4. Classify the codepoint to find the minimum required action level.
   *   5. Resolve effective action = max(onNCR, minimum).
   *   6. Apply and return.
   *
   * @param {string} token  — e.g. '#38', '#x26', '#X26'
   * @returns {string|undefined}
   *   - string (incl. '')  — replacement ('' = remove)
   *   - undefined          — leave original &token; as-is
   */
  _resolveNCR(token) {
    const second = token.charCodeAt(1);
    let cp;
    if (second === 120 || second === 88) {
      cp = parseInt(token.slice(2), 16);
    } else {
      cp = parseInt(token.slice(1), 10);
    }
    if (Number.isNaN(cp) || cp < 0 || cp > 1114111) return void 0;
    const minimum = this._classifyNCR(cp);
    if (!this._numericAllowed && minimum < NCR_LEVEL.remove) return void 0;
    const effective = minimum === -1 ? this._ncrOnLevel : Math.max(this._ncrOnLevel, minimum);
    return this._applyNCRAction(effective, token, cp);
  }
};

// node_modules/fast-xml-parser/src/xmlparser/OptionsBuilder.js
var defaultOnDangerousProperty = (name) => {
  if (DANGEROUS_PROPERTY_NAMES.includes(name)) {
    return "__" + name;
  }
  return name;
};
var defaultOptions2 = {
  preserveOrder: false,
  attributeNamePrefix: "@_",
  attributesGroupName: false,
  textNodeName: "#text",
  ignoreAttributes: true,
  removeNSPrefix: false,
  // remove NS from tag name or attribute name if true
  allowBooleanAttributes: false,
  //a tag can have attributes without any value
  //ignoreRootElement : false,
  parseTagValue: true,
  parseAttributeValue: false,
  trimValues: true,
  //Trim string values of tag and attributes
  cdataPropName: false,
  numberParseOptions: {
    hex: true,
    leadingZeros: true,
    eNotation: true,
    unicode: false
  },
  tagValueProcessor: function(tagName, val) {
    return val;
  },
  attributeValueProcessor: function(attrName, val) {
    return val;
  },
  stopNodes: [],
  //nested tags will not be parsed even for errors
  alwaysCreateTextNode: false,
  isArray: () => false,
  commentPropName: false,
  unpairedTags: [],
  processEntities: true,
  htmlEntities: false,
  entityDecoder: null,
  ignoreDeclaration: false,
  ignorePiTags: false,
  transformTagName: false,
  transformAttributeName: false,
  updateTag: function(tagName, jPath, attrs) {
    return tagName;
  },
  // skipEmptyListItem: false
  captureMetaData: false,
  maxNestedTags: 100,
  strictReservedNames: true,
  jPath: true,
  // if true, pass jPath string to callbacks; if false, pass matcher instance
  onDangerousProperty: defaultOnDangerousProperty
};
function validatePropertyName(propertyName, optionName2) {
  if (typeof propertyName !== "string") {
    return;
  }
  const normalized = propertyName.toLowerCase();
  if (DANGEROUS_PROPERTY_NAMES.some((dangerous) => normalized === dangerous.toLowerCase())) {
    throw new Error(
      `[SECURITY] Invalid ${optionName2}: "${propertyName}" is a reserved JavaScript keyword that could cause prototype pollution`
    );
  }
  if (criticalProperties.some((dangerous) => normalized === dangerous.toLowerCase())) {
    throw new Error(
      `[SECURITY] Invalid ${optionName2}: "${propertyName}" is a reserved JavaScript keyword that could cause prototype pollution`
    );
  }
}
function normalizeProcessEntities(value, htmlEntities) {
  if (typeof value === "boolean") {
    return {
      enabled: value,
      // true or false
      maxEntitySize: 1e4,
      maxExpansionDepth: 1e4,
      maxTotalExpansions: Infinity,
      maxExpandedLength: 1e5,
      maxEntityCount: 1e3,
      allowedTags: null,
      tagFilter: null,
      appliesTo: "all"
    };
  }
  if (typeof value === "object" && value !== null) {
    return {
      enabled: value.enabled !== false,
      maxEntitySize: Math.max(1, value.maxEntitySize ?? 1e4),
      maxExpansionDepth: Math.max(1, value.maxExpansionDepth ?? 1e4),
      maxTotalExpansions: Math.max(1, value.maxTotalExpansions ?? Infinity),
      maxExpandedLength: Math.max(1, value.maxExpandedLength ?? 1e5),
      maxEntityCount: Math.max(1, value.maxEntityCount ?? 1e3),
      allowedTags: value.allowedTags ?? null,
      tagFilter: value.tagFilter ?? null,
      appliesTo: value.appliesTo ?? "all"
    };
  }
  return normalizeProcessEntities(true);
}
var buildOptions = function(options) {
  const built = Object.assign({}, defaultOptions2, options);
  const propertyNameOptions = [
    { value: built.attributeNamePrefix, name: "attributeNamePrefix" },
    { value: built.attributesGroupName, name: "attributesGroupName" },
    { value: built.textNodeName, name: "textNodeName" },
    { value: built.cdataPropName, name: "cdataPropName" },
    { value: built.commentPropName, name: "commentPropName" }
  ];
  for (const { value, name } of propertyNameOptions) {
    if (value) {
      validatePropertyName(value, name);
    }
  }
  if (built.onDangerousProperty === null) {
    built.onDangerousProperty = defaultOnDangerousProperty;
  }
  built.processEntities = normalizeProcessEntities(built.processEntities, built.htmlEntities);
  built.unpairedTagsSet = new Set(built.unpairedTags);
  if (built.stopNodes && Array.isArray(built.stopNodes)) {
    built.stopNodes = built.stopNodes.map((node) => {
      if (typeof node === "string" && node.startsWith("*.")) {
        return ".." + node.substring(2);
      }
      return node;
    });
  }
  return built;
};

// node_modules/fast-xml-parser/src/xmlparser/xmlNode.js
var METADATA_SYMBOL;
if (typeof Symbol !== "function") {
  METADATA_SYMBOL = "@@xmlMetadata";
} else {
  METADATA_SYMBOL = /* @__PURE__ */ Symbol("XML Node Metadata");
}
var XmlNode = class {
  constructor(tagname) {
    this.tagname = tagname;
    this.child = [];
    this[":@"] = /* @__PURE__ */ Object.create(null);
  }
  add(key2, val) {
    if (key2 === "__proto__") key2 = "#__proto__";
    this.child.push({ [key2]: val });
  }
  addChild(node, startIndex) {
    if (node.tagname === "__proto__") node.tagname = "#__proto__";
    if (node[":@"] && Object.keys(node[":@"]).length > 0) {
      this.child.push({ [node.tagname]: node.child, [":@"]: node[":@"] });
    } else {
      this.child.push({ [node.tagname]: node.child });
    }
    this.addStartIndex(startIndex);
  }
  addStartIndex(startIndex) {
    if (startIndex !== void 0) {
      this.child[this.child.length - 1][METADATA_SYMBOL] = { startIndex };
    }
  }
  addEndIndex(endIndex) {
    const lastChild = this.child[this.child.length - 1];
    if (lastChild !== void 0 && lastChild[METADATA_SYMBOL] !== void 0 && lastChild[METADATA_SYMBOL].endIndex === void 0) {
      lastChild[METADATA_SYMBOL].endIndex = endIndex;
    }
  }
  /** symbol used for metadata */
  static getMetaDataSymbol() {
    return METADATA_SYMBOL;
  }
};

// node_modules/xml-naming/src/index.js
var nameStartChar10 = ":A-Za-z_\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u0486\u0488-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD";
var nameChar10 = nameStartChar10 + "\\-\\.\\d\xB7\u0300-\u036F\u203F-\u2040";
var nameStartChar11 = ":A-Za-z_\xC0-\u02FF\u0370-\u037D\u037F-\u0486\u0488-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
var nameChar11 = nameStartChar11 + "\\-\\.\\d\xB7\u0300-\u036F\u0487\u203F-\u2040";
var XML_WS = "\\x20\\x09\\x0D\\x0A";
var buildRegexes = (startChar, char, flags = "") => {
  const ncStart = startChar.replace(":", "");
  const ncChar = char.replace(":", "");
  const ncNamePat = `[${ncStart}][${ncChar}]*`;
  return {
    name: new RegExp(`^[${startChar}][${char}]*$`, flags),
    ncName: new RegExp(`^${ncNamePat}$`, flags),
    qName: new RegExp(`^${ncNamePat}(?::${ncNamePat})?$`, flags),
    nmToken: new RegExp(`^[${char}]+$`, flags),
    nmTokens: new RegExp(`^[${char}]+(?:[${XML_WS}]+[${char}]+)*$`, flags)
  };
};
var regexes10 = buildRegexes(nameStartChar10, nameChar10);
var regexes11 = buildRegexes(nameStartChar11, nameChar11, "u");
var nameStartCharAscii = ":A-Za-z_";
var nameCharAscii = nameStartCharAscii + "\\-\\.\\d";
var regexesAscii = buildRegexes(nameStartCharAscii, nameCharAscii);
var getRegexes = (xmlVersion = "1.0", asciiOnly = false) => {
  if (asciiOnly) return regexesAscii;
  return xmlVersion === "1.1" ? regexes11 : regexes10;
};
var qName = (str, { xmlVersion = "1.0", asciiOnly = false } = {}) => typeof str === "string" && getRegexes(xmlVersion, asciiOnly).qName.test(str);

// node_modules/fast-xml-parser/src/xmlparser/DocTypeReader.js
var DocTypeReader = class {
  constructor(options, xmlVersion) {
    this.suppressValidationErr = !options;
    this.options = options;
    this.xmlVersion = xmlVersion || 1;
  }
  setXmlVersion(xmlVersion = 1) {
    this.xmlVersion = xmlVersion;
  }
  readDocType(xmlData, i) {
    const entities = /* @__PURE__ */ Object.create(null);
    let entityCount = 0;
    if (xmlData[i + 3] === "O" && xmlData[i + 4] === "C" && xmlData[i + 5] === "T" && xmlData[i + 6] === "Y" && xmlData[i + 7] === "P" && xmlData[i + 8] === "E") {
      i = i + 9;
      let angleBracketsCount = 1;
      let hasBody = false, comment = false;
      let quoteChar = null;
      let exp = "";
      for (; i < xmlData.length; i++) {
        if (quoteChar !== null) {
          if (xmlData[i] === quoteChar) quoteChar = null;
          exp += xmlData[i];
          continue;
        }
        if (!hasBody && !comment && (xmlData[i] === '"' || xmlData[i] === "'")) {
          quoteChar = xmlData[i];
          exp += xmlData[i];
          continue;
        }
        if (xmlData[i] === "<" && !comment) {
          if (hasBody && hasSeq(xmlData, "!ENTITY", i)) {
            i += 7;
            let entityName, val;
            [entityName, val, i] = this.readEntityExp(xmlData, i + 1, this.suppressValidationErr);
            if (val.indexOf("&") === -1) {
              if (this.options.enabled !== false && this.options.maxEntityCount != null && entityCount >= this.options.maxEntityCount) {
                throw new Error(
                  `Entity count (${entityCount + 1}) exceeds maximum allowed (${this.options.maxEntityCount})`
                );
              }
              entities[entityName] = val;
              entityCount++;
            }
          } else if (hasBody && hasSeq(xmlData, "!ELEMENT", i)) {
            i += 8;
            const { index } = this.readElementExp(xmlData, i + 1);
            i = index;
          } else if (hasBody && hasSeq(xmlData, "!ATTLIST", i)) {
            i += 8;
          } else if (hasBody && hasSeq(xmlData, "!NOTATION", i)) {
            i += 9;
            const { index } = this.readNotationExp(xmlData, i + 1, this.suppressValidationErr);
            i = index;
          } else if (hasSeq(xmlData, "!--", i)) comment = true;
          else throw new Error(`Invalid DOCTYPE`);
          angleBracketsCount++;
          exp = "";
        } else if (xmlData[i] === ">") {
          if (comment) {
            if (xmlData[i - 1] === "-" && xmlData[i - 2] === "-") {
              comment = false;
              angleBracketsCount--;
            }
          } else {
            angleBracketsCount--;
          }
          if (angleBracketsCount === 0) {
            break;
          }
        } else if (xmlData[i] === "[") {
          hasBody = true;
        } else {
          exp += xmlData[i];
        }
      }
      if (quoteChar !== null || angleBracketsCount !== 0) {
        throw new Error(`Unclosed DOCTYPE`);
      }
    } else {
      throw new Error(`Invalid Tag instead of DOCTYPE`);
    }
    return { entities, i };
  }
  readEntityExp(xmlData, i) {
    i = skipWhitespace(xmlData, i);
    const startIndex = i;
    while (i < xmlData.length && !/\s/.test(xmlData[i]) && xmlData[i] !== '"' && xmlData[i] !== "'") {
      i++;
    }
    let entityName = xmlData.substring(startIndex, i);
    validateEntityName2(entityName, { xmlVersion: this.xmlVersion });
    i = skipWhitespace(xmlData, i);
    if (!this.suppressValidationErr) {
      if (xmlData.substring(i, i + 6).toUpperCase() === "SYSTEM") {
        throw new Error("External entities are not supported");
      } else if (xmlData[i] === "%") {
        throw new Error("Parameter entities are not supported");
      }
    }
    let entityValue = "";
    [i, entityValue] = this.readIdentifierVal(xmlData, i, "entity");
    if (this.options.enabled !== false && this.options.maxEntitySize != null && entityValue.length > this.options.maxEntitySize) {
      throw new Error(
        `Entity "${entityName}" size (${entityValue.length}) exceeds maximum allowed size (${this.options.maxEntitySize})`
      );
    }
    i--;
    return [entityName, entityValue, i];
  }
  readNotationExp(xmlData, i) {
    i = skipWhitespace(xmlData, i);
    const startIndex = i;
    while (i < xmlData.length && !/\s/.test(xmlData[i])) {
      i++;
    }
    let notationName = xmlData.substring(startIndex, i);
    !this.suppressValidationErr && validateEntityName2(notationName, { xmlVersion: this.xmlVersion });
    i = skipWhitespace(xmlData, i);
    const identifierType = xmlData.substring(i, i + 6).toUpperCase();
    if (!this.suppressValidationErr && identifierType !== "SYSTEM" && identifierType !== "PUBLIC") {
      throw new Error(`Expected SYSTEM or PUBLIC, found "${identifierType}"`);
    }
    i += identifierType.length;
    i = skipWhitespace(xmlData, i);
    let publicIdentifier = null;
    let systemIdentifier = null;
    if (identifierType === "PUBLIC") {
      [i, publicIdentifier] = this.readIdentifierVal(xmlData, i, "publicIdentifier");
      i = skipWhitespace(xmlData, i);
      if (xmlData[i] === '"' || xmlData[i] === "'") {
        [i, systemIdentifier] = this.readIdentifierVal(xmlData, i, "systemIdentifier");
      }
    } else if (identifierType === "SYSTEM") {
      [i, systemIdentifier] = this.readIdentifierVal(xmlData, i, "systemIdentifier");
      if (!this.suppressValidationErr && !systemIdentifier) {
        throw new Error("Missing mandatory system identifier for SYSTEM notation");
      }
    }
    return { notationName, publicIdentifier, systemIdentifier, index: --i };
  }
  readIdentifierVal(xmlData, i, type) {
    let identifierVal = "";
    const startChar = xmlData[i];
    if (startChar !== '"' && startChar !== "'") {
      throw new Error(`Expected quoted string, found "${startChar}"`);
    }
    i++;
    const startIndex = i;
    while (i < xmlData.length && xmlData[i] !== startChar) {
      i++;
    }
    identifierVal = xmlData.substring(startIndex, i);
    if (xmlData[i] !== startChar) {
      throw new Error(`Unterminated ${type} value`);
    }
    i++;
    return [i, identifierVal];
  }
  readElementExp(xmlData, i) {
    i = skipWhitespace(xmlData, i);
    const startIndex = i;
    while (i < xmlData.length && !/\s/.test(xmlData[i])) {
      i++;
    }
    let elementName = xmlData.substring(startIndex, i);
    if (!this.suppressValidationErr && !qName(elementName, { xmlVersion: this.xmlVersion })) {
      throw new Error(`Invalid element name: "${elementName}"`);
    }
    i = skipWhitespace(xmlData, i);
    let contentModel = "";
    if (xmlData[i] === "E" && hasSeq(xmlData, "MPTY", i)) i += 4;
    else if (xmlData[i] === "A" && hasSeq(xmlData, "NY", i)) i += 2;
    else if (xmlData[i] === "(") {
      i++;
      const startIndex2 = i;
      while (i < xmlData.length && xmlData[i] !== ")") {
        i++;
      }
      contentModel = xmlData.substring(startIndex2, i);
      if (xmlData[i] !== ")") {
        throw new Error("Unterminated content model");
      }
    } else if (!this.suppressValidationErr) {
      throw new Error(`Invalid Element Expression, found "${xmlData[i]}"`);
    }
    return {
      elementName,
      contentModel: contentModel.trim(),
      index: i
    };
  }
  readAttlistExp(xmlData, i) {
    i = skipWhitespace(xmlData, i);
    let startIndex = i;
    while (i < xmlData.length && !/\s/.test(xmlData[i])) {
      i++;
    }
    let elementName = xmlData.substring(startIndex, i);
    validateEntityName2(elementName, { xmlVersion: this.xmlVersion });
    i = skipWhitespace(xmlData, i);
    startIndex = i;
    while (i < xmlData.length && !/\s/.test(xmlData[i])) {
      i++;
    }
    let attributeName = xmlData.substring(startIndex, i);
    if (!validateEntityName2(attributeName, { xmlVersion: this.xmlVersion })) {
      throw new Error(`Invalid attribute name: "${attributeName}"`);
    }
    i = skipWhitespace(xmlData, i);
    let attributeType = "";
    if (xmlData.substring(i, i + 8).toUpperCase() === "NOTATION") {
      attributeType = "NOTATION";
      i += 8;
      i = skipWhitespace(xmlData, i);
      if (xmlData[i] !== "(") {
        throw new Error(`Expected '(', found "${xmlData[i]}"`);
      }
      i++;
      let allowedNotations = [];
      while (i < xmlData.length && xmlData[i] !== ")") {
        const startIndex2 = i;
        while (i < xmlData.length && xmlData[i] !== "|" && xmlData[i] !== ")") {
          i++;
        }
        let notation = xmlData.substring(startIndex2, i);
        notation = notation.trim();
        if (!validateEntityName2(notation, { xmlVersion: this.xmlVersion })) {
          throw new Error(`Invalid notation name: "${notation}"`);
        }
        allowedNotations.push(notation);
        if (xmlData[i] === "|") {
          i++;
          i = skipWhitespace(xmlData, i);
        }
      }
      if (xmlData[i] !== ")") {
        throw new Error("Unterminated list of notations");
      }
      i++;
      attributeType += " (" + allowedNotations.join("|") + ")";
    } else {
      const startIndex2 = i;
      while (i < xmlData.length && !/\s/.test(xmlData[i])) {
        i++;
      }
      attributeType += xmlData.substring(startIndex2, i);
      const validTypes = ["CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS"];
      if (!this.suppressValidationErr && !validTypes.includes(attributeType.toUpperCase())) {
        throw new Error(`Invalid attribute type: "${attributeType}"`);
      }
    }
    i = skipWhitespace(xmlData, i);
    let defaultValue = "";
    if (xmlData.substring(i, i + 8).toUpperCase() === "#REQUIRED") {
      defaultValue = "#REQUIRED";
      i += 8;
    } else if (xmlData.substring(i, i + 7).toUpperCase() === "#IMPLIED") {
      defaultValue = "#IMPLIED";
      i += 7;
    } else {
      [i, defaultValue] = this.readIdentifierVal(xmlData, i, "ATTLIST");
    }
    return {
      elementName,
      attributeName,
      attributeType,
      defaultValue,
      index: i
    };
  }
};
var skipWhitespace = (data, index) => {
  while (index < data.length && /\s/.test(data[index])) {
    index++;
  }
  return index;
};
function hasSeq(data, seq, i) {
  for (let j = 0; j < seq.length; j++) {
    if (seq[j] !== data[i + j + 1]) return false;
  }
  return true;
}
function validateEntityName2(name, xmlVersion) {
  if (qName(name, { xmlVersion }))
    return name;
  else
    throw new Error(`Invalid entity name ${name}`);
}

// node_modules/anynum/digitTable.js
var SCRIPT_ZEROS = [
  // Basic Latin (ASCII) — included for completeness / pass-through
  48,
  // 0-9
  // Arabic scripts
  1632,
  // Arabic-Indic ٠١٢٣٤٥٦٧٨٩
  1776,
  // Extended Arabic-Indic (Urdu/Persian/Sindhi) ۰۱۲۳
  // Indic scripts
  2406,
  // Devanagari ०१२३४५६७८९
  2534,
  // Bengali ০১২৩৪৫৬৭৮৯
  2662,
  // Gurmukhi ੦੧੨੩੪੫੬੭੮੯
  2790,
  // Gujarati ૦૧૨૩૪૫૬૭૮૯
  2918,
  // Odia ୦୧୨୩୪୫୬୭୮୯
  3046,
  // Tamil ௦௧௨௩௪௫௬௭௮௯
  3174,
  // Telugu ౦౧౨౩౪౫౬౭౮౯
  3302,
  // Kannada ೦೧೨೩೪೫೬೭೮೯
  3430,
  // Malayalam ൦൧൨൩൪൫൬൭൮൯
  3558,
  // Sinhala Archaic ෦෧෨෩෪෫෬෭෮෯
  // Southeast Asian scripts
  3664,
  // Thai ๐๑๒๓๔๕๖๗๘๙
  3792,
  // Lao ໐໑໒໓໔໕໖໗໘໙
  3872,
  // Tibetan ༠༡༢༣༤༥༦༧༨༩
  4160,
  // Myanmar ၀၁၂၃၄၅၆၇၈၉
  4240,
  // Myanmar Shan ႐႑႒႓႔႕႖႗႘႙
  6112,
  // Khmer ០១២៣៤៥៦៧៨៩
  6160,
  // Mongolian ᠐᠑᠒᠓᠔᠕᠖᠗᠘᠙
  6470,
  // Limbu ᥆᥇᥈᥉᥊᥋᥌᥍᥎᥏
  6608,
  // New Tai Lue ᧐᧑᧒᧓᧔᧕᧖᧗᧘᧙
  6784,
  // Tai Tham Hora ᪀᪁᪂᪃᪄᪅᪆᪇᪈᪉
  6800,
  // Tai Tham Tham ᪐᪑᪒᪓᪔᪕᪖᪗᪘᪙
  6992,
  // Balinese ᭐᭑᭒᭓᭔᭕᭖᭗᭘᭙
  7088,
  // Sundanese ᮰᮱᮲᮳᮴᮵᮶᮷᮸᮹
  7232,
  // Lepcha ᱀᱁᱂᱃᱄᱅᱆᱇᱈᱉
  7248,
  // Ol Chiki ᱐᱑᱒᱓᱔᱕᱖᱗᱘᱙
  // Fullwidth (CJK context)
  65296,
  // Fullwidth ０１２３４５６７８９
  // Mathematical digit variants (Unicode math block)
  120782,
  // Mathematical Bold
  120792,
  // Mathematical Double-Struck
  120802,
  // Mathematical Sans-Serif
  120812,
  // Mathematical Sans-Serif Bold
  120822,
  // Mathematical Monospace
  // Other scripts
  66720,
  // Osmanya 𐒠𐒡𐒢𐒣𐒤𐒥𐒦𐒧𐒨𐒩
  68912,
  // Hanifi Rohingya 𐴰𐴱𐴲𐴳𐴴𐴵𐴶𐴷𐴸𐴹
  69734,
  // Brahmi 𑁦𑁧𑁨𑁩𑁪𑁫𑁬𑁭𑁮𑁯
  69872,
  // Sora Sompeng 𑃰𑃱𑃲𑃳𑃴𑃵𑃶𑃷𑃸𑃹
  69942,
  // Chakma 𑄶𑄷𑄸𑄹𑄺𑄻𑄼𑄽𑄾𑄿
  70096,
  // Sharada 𑇐𑇑𑇒𑇓𑇔𑇕𑇖𑇗𑇘𑇙
  70384,
  // Khudawadi 𑋰𑋱𑋲𑋳𑋴𑋵𑋶𑋷𑋸𑋹
  70736,
  // Newa 𑑐𑑑𑑒𑑓𑑔𑑕𑑖𑑗𑑘𑑙
  70864,
  // Tirhuta 𑓐𑓑𑓒𑓓𑓔𑓕𑓖𑓗𑓘𑓙
  71248,
  // Modi 𑙐𑙑𑙒𑙓𑙔𑙕𑙖𑙗𑙘𑙙
  71360,
  // Takri 𑛀𑛁𑛂𑛃𑛄𑛅𑛆𑛇𑛈𑛉
  71472,
  // Ahom 𑜰𑜱𑜲𑜳𑜴𑜵𑜶𑜷𑜸𑜹
  71904,
  // Warang Citi 𑣠𑣡𑣢𑣣𑣤𑣥𑣦𑣧𑣨𑣩
  72016,
  // Dives Akuru 𑥐𑥑𑥒𑥓𑥔𑥕𑥖𑥗𑥘𑥙
  72688,
  // Khitan Small Script 𑯰𑯱𑯲𑯳𑯴𑯵𑯶𑯷𑯸𑯹
  72784,
  // Bhaiksuki 𑱐𑱑𑱒𑱓𑱔𑱕𑱖𑱗𑱘𑱙
  73040,
  // Masaram Gondi 𑵐𑵑𑵒𑵓𑵔𑵕𑵖𑵗𑵘𑵙
  73120,
  // Gunjala Gondi 𑶠𑶡𑶢𑶣𑶤𑶥𑶦𑶧𑶨𑶩
  73552,
  // Kawi 𑽐𑽑𑽒𑽓𑽔𑽕𑽖𑽗𑽘𑽙
  92768,
  // Mro 𖩠𖩡𖩢𖩣𖩤𖩥𖩦𖩧𖩨𖩩
  92864,
  // Tangsa 𖫀𖫁𖫂𖫃𖫄𖫅𖫆𖫇𖫈𖫉
  93008,
  // Pahawh Hmong 𖭐𖭑𖭒𖭓𖭔𖭕𖭖𖭗𖭘𖭙
  123200,
  // Nyiakeng Puachue Hmong 𞅀𞅁𞅂𞅃𞅄𞅅𞅆𞅇𞅈𞅉
  123632,
  // Wancho 𞋰𞋱𞋲𞋳𞋴𞋵𞋶𞋷𞋸𞋹
  124144,
  // Nag Mundari 𞓰𞓱𞓲𞓳𞓴𞓵𞓶𞓷𞓸𞓹
  125264,
  // Adlam 𞥐𞥑𞥒𞥓𞥔𞥕𞥖𞥗𞥘𞥙
  130032
  // Segmented digit symbols 🯰🯱🯲🯳🯴🯵🯶🯷🯸🯹
];
var NOT_DIGIT = 255;
var HIGH_MAP = /* @__PURE__ */ new Map();
var LOW_MAX = 65535;
var LOW_MIN = 1632;
var TABLE_OFFSET = LOW_MIN;
var TABLE_SIZE = LOW_MAX - LOW_MIN + 1;
var TABLE = new Uint8Array(TABLE_SIZE).fill(NOT_DIGIT);
for (const zero of SCRIPT_ZEROS) {
  for (let d = 0; d < 10; d++) {
    const cp = zero + d;
    if (cp <= LOW_MAX) {
      TABLE[cp - TABLE_OFFSET] = d;
    } else {
      HIGH_MAP.set(cp, d);
    }
  }
}

// node_modules/anynum/anynum.js
var CHAR_0 = 48;
var CHAR_9 = 57;
var CHAR_MINUS = 45;
var MINUS_SET = /* @__PURE__ */ new Set([8722, 65293, 65123]);
function anynum(str) {
  if (typeof str !== "string") return str;
  const len = str.length;
  if (len === 0) return str;
  let firstHit = -1;
  for (let i = 0; i < len; i++) {
    const cc = str.charCodeAt(i);
    if (cc >= CHAR_0 && cc <= CHAR_9 || cc === CHAR_MINUS) continue;
    if (cc < TABLE_OFFSET) {
      if (MINUS_SET.has(cc)) {
        firstHit = i;
        break;
      }
      continue;
    }
    if (cc >= 55296 && cc <= 56319) {
      if (i + 1 < len) {
        const low = str.charCodeAt(i + 1);
        if (low >= 56320 && low <= 57343) {
          const cp = 65536 + (cc - 55296 << 10) + (low - 56320);
          if (HIGH_MAP.has(cp)) {
            firstHit = i;
            break;
          }
        }
      }
      continue;
    }
    if (TABLE[cc - TABLE_OFFSET] !== NOT_DIGIT || MINUS_SET.has(cc)) {
      firstHit = i;
      break;
    }
  }
  if (firstHit === -1) return str;
  const chars = [];
  if (firstHit > 0) chars.push(str.slice(0, firstHit));
  for (let i = firstHit; i < len; i++) {
    const cc = str.charCodeAt(i);
    if (cc >= CHAR_0 && cc <= CHAR_9 || cc === CHAR_MINUS) {
      chars.push(str[i]);
      continue;
    }
    if (cc < TABLE_OFFSET) {
      chars.push(MINUS_SET.has(cc) ? "-" : str[i]);
      continue;
    }
    if (cc >= 55296 && cc <= 56319) {
      if (i + 1 < len) {
        const low = str.charCodeAt(i + 1);
        if (low >= 56320 && low <= 57343) {
          const cp = 65536 + (cc - 55296 << 10) + (low - 56320);
          const d2 = HIGH_MAP.get(cp);
          if (d2 !== void 0) {
            chars.push(String.fromCharCode(d2 + 48));
            i++;
            continue;
          }
        }
      }
      chars.push(str[i]);
      continue;
    }
    if (MINUS_SET.has(cc)) {
      chars.push("-");
      continue;
    }
    const d = TABLE[cc - TABLE_OFFSET];
    chars.push(d !== NOT_DIGIT ? String.fromCharCode(d + 48) : str[i]);
  }
  return chars.join("");
}
var anynum_default = anynum;

// node_modules/strnum/strnum.js
var hexRegex = /^[-+]?0x[a-fA-F0-9]+$/;
var binRegex = /^0b[01]+$/;
var octRegex = /^0o[0-7]+$/;
var numRegex = /^([\-\+])?(0*)([0-9]*(\.[0-9]*)?)$/;
var consider = {
  hex: true,
  binary: false,
  octal: false,
  leadingZeros: true,
  decimalPoint: ".",
  eNotation: true,
  //skipLike: /regex/,
  infinity: "original",
  // "null", "infinity" (Infinity type), "string" ("Infinity" (the string literal))
  unicode: false
};
function toNumber(str, options = {}) {
  options = Object.assign({}, consider, options);
  if (!str || typeof str !== "string") return str;
  let trimmedStr = str.trim();
  if (trimmedStr.length === 0) return str;
  else if (options.skipLike !== void 0 && options.skipLike.test(trimmedStr)) return str;
  else if (trimmedStr === "0") return 0;
  if (options.unicode) {
    trimmedStr = anynum_default(trimmedStr);
    if (trimmedStr === "0") return 0;
  }
  if (options.hex && hexRegex.test(trimmedStr)) {
    return parse_int(trimmedStr, 16);
  } else if (options.binary && binRegex.test(trimmedStr)) {
    return parse_int(trimmedStr, 2);
  } else if (options.octal && octRegex.test(trimmedStr)) {
    return parse_int(trimmedStr, 8);
  } else if (!isFinite(trimmedStr)) {
    const num = Number(trimmedStr);
    if (Number.isNaN(num)) return str;
    return handleInfinity(str, num, options);
  } else if (trimmedStr.includes("e") || trimmedStr.includes("E")) {
    return resolveEnotation(str, trimmedStr, options);
  } else {
    const match = numRegex.exec(trimmedStr);
    if (match) {
      const sign = match[1] || "";
      const leadingZeros = match[2];
      let numTrimmedByZeros = trimZeros(match[3]);
      const decimalAdjacentToLeadingZeros = sign ? (
        // 0., -00., 000.
        trimmedStr[leadingZeros.length + 1] === "."
      ) : trimmedStr[leadingZeros.length] === ".";
      if (!options.leadingZeros && (leadingZeros.length > 1 || leadingZeros.length === 1 && !decimalAdjacentToLeadingZeros)) {
        return str;
      } else {
        const num = Number(trimmedStr);
        const parsedStr = String(num);
        if (num === 0) return num;
        if (parsedStr.search(/[eE]/) !== -1) {
          if (options.eNotation) return num;
          else return str;
        } else if (trimmedStr.indexOf(".") !== -1) {
          if (parsedStr === "0") return num;
          else if (parsedStr === numTrimmedByZeros) return num;
          else if (parsedStr === `${sign}${numTrimmedByZeros}`) return num;
          else return str;
        }
        let n = leadingZeros ? numTrimmedByZeros : trimmedStr;
        if (leadingZeros) {
          return n === parsedStr || sign + n === parsedStr ? num : str;
        } else {
          return n === parsedStr || n === sign + parsedStr ? num : str;
        }
      }
    } else {
      return str;
    }
  }
}
var eNotationRegx = /^([-+])?(0*)(\d*(\.\d*)?[eE][-\+]?\d+)$/;
function resolveEnotation(str, trimmedStr, options) {
  if (!options.eNotation) return str;
  const notation = trimmedStr.match(eNotationRegx);
  if (notation) {
    let sign = notation[1] || "";
    const eChar = notation[3].indexOf("e") === -1 ? "E" : "e";
    const leadingZeros = notation[2];
    const eAdjacentToLeadingZeros = sign ? (
      // 0E.
      trimmedStr[leadingZeros.length + 1] === eChar
    ) : trimmedStr[leadingZeros.length] === eChar;
    if (leadingZeros.length > 1 && eAdjacentToLeadingZeros) return str;
    else if (leadingZeros.length === 1 && (notation[3].startsWith(`.${eChar}`) || notation[3][0] === eChar)) {
      return Number(trimmedStr);
    } else if (leadingZeros.length > 0) {
      if (options.leadingZeros && !eAdjacentToLeadingZeros) {
        return Number(trimmedStr);
      } else return str;
    } else {
      return Number(trimmedStr);
    }
  } else {
    return str;
  }
}
function trimZeros(numStr) {
  if (numStr && numStr.indexOf(".") !== -1) {
    let end = numStr.length;
    while (end > 0 && numStr.charCodeAt(end - 1) === 48) end--;
    numStr = numStr.slice(0, end);
    if (numStr === ".") numStr = "0";
    else if (numStr[0] === ".") numStr = "0" + numStr;
    else if (numStr[numStr.length - 1] === ".") numStr = numStr.substring(0, numStr.length - 1);
    return numStr;
  }
  return numStr;
}
function parse_int(numStr, base) {
  const str = numStr.trim();
  if (base === 2 || base === 8) numStr = str.substring(2);
  if (parseInt) return parseInt(numStr, base);
  else if (Number.parseInt) return Number.parseInt(numStr, base);
  else if (window && window.parseInt) return window.parseInt(numStr, base);
  else throw new Error("parseInt, Number.parseInt, window.parseInt are not supported");
}
function handleInfinity(str, num, options) {
  const isPositive = num === Infinity;
  switch (options.infinity.toLowerCase()) {
    case "null":
      return null;
    case "infinity":
      return num;
    // Return Infinity or -Infinity
    case "string":
      return isPositive ? "Infinity" : "-Infinity";
    case "original":
    default:
      return str;
  }
}

// node_modules/fast-xml-parser/src/ignoreAttributes.js
function getIgnoreAttributesFn(ignoreAttributes) {
  if (typeof ignoreAttributes === "function") {
    return ignoreAttributes;
  }
  if (Array.isArray(ignoreAttributes)) {
    return (attrName) => {
      for (const pattern of ignoreAttributes) {
        if (typeof pattern === "string" && attrName === pattern) {
          return true;
        }
        if (pattern instanceof RegExp && pattern.test(attrName)) {
          return true;
        }
      }
    };
  }
  return () => false;
}

// node_modules/path-expression-matcher/src/Expression.js
var Expression = class {
  /**
   * Create a new Expression
   * @param {string} pattern - Pattern string (e.g., "root.users.user", "..user[id]")
   * @param {Object} options - Configuration options
   * @param {string} options.separator - Path separator (default: '.')
   */
  constructor(pattern, options = {}, data) {
    this.pattern = pattern;
    this.separator = options.separator || ".";
    this.segments = this._parse(pattern);
    this.data = data;
    this._hasDeepWildcard = this.segments.some((seg) => seg.type === "deep-wildcard");
    this._hasAttributeCondition = this.segments.some((seg) => seg.attrName !== void 0);
    this._hasPositionSelector = this.segments.some((seg) => seg.position !== void 0);
  }
  /**
   * Parse pattern string into segments
   * @private
   * @param {string} pattern - Pattern to parse
   * @returns {Array} Array of segment objects
   */
  _parse(pattern) {
    const segments = [];
    let i = 0;
    let currentPart = "";
    while (i < pattern.length) {
      if (pattern[i] === this.separator) {
        if (i + 1 < pattern.length && pattern[i + 1] === this.separator) {
          if (currentPart.trim()) {
            segments.push(this._parseSegment(currentPart.trim()));
            currentPart = "";
          }
          segments.push({ type: "deep-wildcard" });
          i += 2;
        } else {
          if (currentPart.trim()) {
            segments.push(this._parseSegment(currentPart.trim()));
          }
          currentPart = "";
          i++;
        }
      } else {
        currentPart += pattern[i];
        i++;
      }
    }
    if (currentPart.trim()) {
      segments.push(this._parseSegment(currentPart.trim()));
    }
    return segments;
  }
  /**
   * Parse a single segment
   * @private
   * @param {string} part - Segment string (e.g., "user", "ns::user", "user[id]", "ns::user:first")
   * @returns {Object} Segment object
   */
  _parseSegment(part) {
    const segment = { type: "tag" };
    let bracketContent = null;
    let withoutBrackets = part;
    const bracketMatch = part.match(/^([^\[]+)(\[[^\]]*\])(.*)$/);
    if (bracketMatch) {
      withoutBrackets = bracketMatch[1] + bracketMatch[3];
      if (bracketMatch[2]) {
        const content = bracketMatch[2].slice(1, -1);
        if (content) {
          bracketContent = content;
        }
      }
    }
    let namespace = void 0;
    let tagAndPosition = withoutBrackets;
    if (withoutBrackets.includes("::")) {
      const nsIndex = withoutBrackets.indexOf("::");
      namespace = withoutBrackets.substring(0, nsIndex).trim();
      tagAndPosition = withoutBrackets.substring(nsIndex + 2).trim();
      if (!namespace) {
        throw new Error(`Invalid namespace in pattern: ${part}`);
      }
    }
    let tag = void 0;
    let positionMatch = null;
    if (tagAndPosition.includes(":")) {
      const colonIndex = tagAndPosition.lastIndexOf(":");
      const tagPart = tagAndPosition.substring(0, colonIndex).trim();
      const posPart = tagAndPosition.substring(colonIndex + 1).trim();
      const isPositionKeyword = ["first", "last", "odd", "even"].includes(posPart) || /^nth\(\d+\)$/.test(posPart);
      if (isPositionKeyword) {
        tag = tagPart;
        positionMatch = posPart;
      } else {
        tag = tagAndPosition;
      }
    } else {
      tag = tagAndPosition;
    }
    if (!tag) {
      throw new Error(`Invalid segment pattern: ${part}`);
    }
    segment.tag = tag;
    if (namespace) {
      segment.namespace = namespace;
    }
    if (bracketContent) {
      if (bracketContent.includes("=")) {
        const eqIndex = bracketContent.indexOf("=");
        segment.attrName = bracketContent.substring(0, eqIndex).trim();
        segment.attrValue = bracketContent.substring(eqIndex + 1).trim();
      } else {
        segment.attrName = bracketContent.trim();
      }
    }
    if (positionMatch) {
      const nthMatch = positionMatch.match(/^nth\((\d+)\)$/);
      if (nthMatch) {
        segment.position = "nth";
        segment.positionValue = parseInt(nthMatch[1], 10);
      } else {
        segment.position = positionMatch;
      }
    }
    return segment;
  }
  /**
   * Get the number of segments
   * @returns {number}
   */
  get length() {
    return this.segments.length;
  }
  /**
   * Check if expression contains deep wildcard
   * @returns {boolean}
   */
  hasDeepWildcard() {
    return this._hasDeepWildcard;
  }
  /**
   * Check if expression has attribute conditions
   * @returns {boolean}
   */
  hasAttributeCondition() {
    return this._hasAttributeCondition;
  }
  /**
   * Check if expression has position selectors
   * @returns {boolean}
   */
  hasPositionSelector() {
    return this._hasPositionSelector;
  }
  /**
   * Get string representation
   * @returns {string}
   */
  toString() {
    return this.pattern;
  }
};

// node_modules/path-expression-matcher/src/ExpressionSet.js
var ExpressionSet = class {
  constructor() {
    this._byDepthAndTag = /* @__PURE__ */ new Map();
    this._wildcardByDepth = /* @__PURE__ */ new Map();
    this._deepWildcards = [];
    this._deepByTerminalTag = /* @__PURE__ */ new Map();
    this._patterns = /* @__PURE__ */ new Set();
    this._sealed = false;
  }
  /**
   * Add an Expression to the set.
   * Duplicate patterns (same pattern string) are silently ignored.
   *
   * @param {import('./Expression.js').default} expression - A pre-constructed Expression instance
   * @returns {this} for chaining
   * @throws {TypeError} if called after seal()
   *
   * @example
   * set.add(new Expression('root.users.user'));
   * set.add(new Expression('..script'));
   */
  add(expression) {
    if (this._sealed) {
      throw new TypeError(
        "ExpressionSet is sealed. Create a new ExpressionSet to add more expressions."
      );
    }
    if (this._patterns.has(expression.pattern)) return this;
    this._patterns.add(expression.pattern);
    if (expression.hasDeepWildcard()) {
      const lastSeg2 = expression.segments[expression.segments.length - 1];
      if (lastSeg2 && lastSeg2.type !== "deep-wildcard" && lastSeg2.tag !== "*") {
        const tag2 = lastSeg2.tag;
        if (!this._deepByTerminalTag.has(tag2)) this._deepByTerminalTag.set(tag2, []);
        this._deepByTerminalTag.get(tag2).push(expression);
      } else {
        this._deepWildcards.push(expression);
      }
      return this;
    }
    const depth = expression.length;
    const lastSeg = expression.segments[expression.segments.length - 1];
    const tag = lastSeg?.tag;
    if (!tag || tag === "*") {
      if (!this._wildcardByDepth.has(depth)) this._wildcardByDepth.set(depth, []);
      this._wildcardByDepth.get(depth).push(expression);
    } else {
      const key2 = `${depth}:${tag}`;
      if (!this._byDepthAndTag.has(key2)) this._byDepthAndTag.set(key2, []);
      this._byDepthAndTag.get(key2).push(expression);
    }
    return this;
  }
  /**
   * Add multiple expressions at once.
   *
   * @param {import('./Expression.js').default[]} expressions - Array of Expression instances
   * @returns {this} for chaining
   *
   * @example
   * set.addAll([
   *   new Expression('root.users.user'),
   *   new Expression('root.config.setting'),
   * ]);
   */
  addAll(expressions) {
    for (const expr of expressions) this.add(expr);
    return this;
  }
  /**
   * Check whether a pattern string is already present in the set.
   *
   * @param {import('./Expression.js').default} expression
   * @returns {boolean}
   */
  has(expression) {
    return this._patterns.has(expression.pattern);
  }
  /**
   * Number of expressions in the set.
   * @type {number}
   */
  get size() {
    return this._patterns.size;
  }
  /**
   * Seal the set against further modifications.
   * Useful to prevent accidental mutations after config is built.
   * Calling add() or addAll() on a sealed set throws a TypeError.
   *
   * @returns {this}
   */
  seal() {
    this._sealed = true;
    return this;
  }
  /**
   * Whether the set has been sealed.
   * @type {boolean}
   */
  get isSealed() {
    return this._sealed;
  }
  /**
   * Test whether the matcher's current path matches any expression in the set.
   *
   * Evaluation order (cheapest → most expensive):
   *  1. Exact depth + tag bucket  — O(1) lookup, typically 0–2 expressions
   *  2. Depth-only wildcard bucket — O(1) lookup, rare
   *  3. Deep-wildcard list         — always checked, but usually small
   *
   * @param {import('./Matcher.js').default} matcher - Matcher instance (or readOnly view)
   * @returns {boolean} true if any expression matches the current path
   *
   * @example
   * if (stopNodes.matchesAny(matcher)) {
   *   // handle stop node
   * }
   */
  matchesAny(matcher) {
    return this.findMatch(matcher) !== null;
  }
  /**
  * Find and return the first Expression that matches the matcher's current path.
  *
  * Uses the same evaluation order as matchesAny (cheapest → most expensive):
  *  1. Exact depth + tag bucket
  *  2. Depth-only wildcard bucket
  *  3. Deep-wildcard list
  *
  * @param {import('./Matcher.js').default} matcher - Matcher instance (or readOnly view)
  * @returns {import('./Expression.js').default | null} the first matching Expression, or null
  *
  * @example
  * const expr = stopNodes.findMatch(matcher);
  * if (expr) {
  *   // access expr.config, expr.pattern, etc.
  * }
  */
  findMatch(matcher) {
    const depth = matcher.getDepth();
    const tag = matcher.getCurrentTag();
    const exactKey = `${depth}:${tag}`;
    const exactBucket = this._byDepthAndTag.get(exactKey);
    if (exactBucket) {
      for (let i = 0; i < exactBucket.length; i++) {
        if (matcher.matches(exactBucket[i])) return exactBucket[i];
      }
    }
    const wildcardBucket = this._wildcardByDepth.get(depth);
    if (wildcardBucket) {
      for (let i = 0; i < wildcardBucket.length; i++) {
        if (matcher.matches(wildcardBucket[i])) return wildcardBucket[i];
      }
    }
    const deepBucket = this._deepByTerminalTag.get(tag);
    if (deepBucket) {
      for (let i = 0; i < deepBucket.length; i++) {
        if (matcher.matches(deepBucket[i])) return deepBucket[i];
      }
    }
    for (let i = 0; i < this._deepWildcards.length; i++) {
      if (matcher.matches(this._deepWildcards[i])) return this._deepWildcards[i];
    }
    return null;
  }
};

// node_modules/path-expression-matcher/src/Matcher.js
var MatcherView = class {
  /**
   * @param {Matcher} matcher - The parent Matcher instance to read from.
   */
  constructor(matcher) {
    this._matcher = matcher;
  }
  /**
   * Get the path separator used by the parent matcher.
   * @returns {string}
   */
  get separator() {
    return this._matcher.separator;
  }
  /**
   * Get current tag name.
   * @returns {string|undefined}
   */
  getCurrentTag() {
    const path = this._matcher.path;
    return path.length > 0 ? path[path.length - 1].tag : void 0;
  }
  /**
   * Get current namespace.
   * @returns {string|undefined}
   */
  getCurrentNamespace() {
    const path = this._matcher.path;
    return path.length > 0 ? path[path.length - 1].namespace : void 0;
  }
  /**
   * Get current node's attribute value.
   * @param {string} attrName
   * @returns {*}
   */
  getAttrValue(attrName) {
    const path = this._matcher.path;
    if (path.length === 0) return void 0;
    return path[path.length - 1].values?.[attrName];
  }
  /**
   * Check if current node has an attribute.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAttr(attrName) {
    const path = this._matcher.path;
    if (path.length === 0) return false;
    const current = path[path.length - 1];
    return current.values !== void 0 && attrName in current.values;
  }
  /**
   * Get the value of a "kept" attribute from the nearest ancestor (or
   * current node) that declared it via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {*}
   */
  getAnyParentAttr(attrName) {
    return this._matcher.getAnyParentAttr(attrName);
  }
  /**
   * Check whether any ancestor (or the current node) kept the given
   * attribute via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAnyParentAttr(attrName) {
    return this._matcher.hasAnyParentAttr(attrName);
  }
  /**
   * Get current node's sibling position (child index in parent).
   * @returns {number}
   */
  getPosition() {
    const path = this._matcher.path;
    if (path.length === 0) return -1;
    return path[path.length - 1].position ?? 0;
  }
  /**
   * Get current node's repeat counter (occurrence count of this tag name).
   * @returns {number}
   */
  getCounter() {
    const path = this._matcher.path;
    if (path.length === 0) return -1;
    return path[path.length - 1].counter ?? 0;
  }
  /**
   * Get current node's sibling index (alias for getPosition).
   * @returns {number}
   * @deprecated Use getPosition() or getCounter() instead
   */
  getIndex() {
    return this.getPosition();
  }
  /**
   * Get current path depth.
   * @returns {number}
   */
  getDepth() {
    return this._matcher.path.length;
  }
  /**
   * Get path as string.
   * @param {string} [separator] - Optional separator (uses default if not provided)
   * @param {boolean} [includeNamespace=true]
   * @returns {string}
   */
  toString(separator, includeNamespace = true) {
    return this._matcher.toString(separator, includeNamespace);
  }
  /**
   * Get path as array of tag names.
   * @returns {string[]}
   */
  toArray() {
    return this._matcher.path.map((n) => n.tag);
  }
  /**
   * Match current path against an Expression.
   * @param {Expression} expression
   * @returns {boolean}
   */
  matches(expression) {
    return this._matcher.matches(expression);
  }
  /**
   * Match any expression in the given set against the current path.
   * @param {ExpressionSet} exprSet
   * @returns {boolean}
   */
  matchesAny(exprSet) {
    return exprSet.matchesAny(this._matcher);
  }
};
var Matcher = class {
  /**
   * Create a new Matcher.
   * @param {Object} [options={}]
   * @param {string} [options.separator='.'] - Default path separator
   */
  constructor(options = {}) {
    this.separator = options.separator || ".";
    this.path = [];
    this.siblingStacks = [];
    this._pathStringCache = null;
    this._view = new MatcherView(this);
    this._keptAttrs = [];
  }
  /**
   * Push a new tag onto the path.
   * @param {string} tagName
   * @param {Object|null} [attrValues=null]
   * @param {string|null} [namespace=null]
   * @param {Object|null} [options=null]
   * @param {string[]} [options.keep] - Names of attributes (from attrValues)
   */
  push(tagName, attrValues = null, namespace = null, options = null) {
    this._pathStringCache = null;
    if (this.path.length > 0) {
      this.path[this.path.length - 1].values = void 0;
    }
    const currentLevel = this.path.length;
    let level = this.siblingStacks[currentLevel];
    if (!level) {
      level = { counts: /* @__PURE__ */ new Map(), total: 0 };
      this.siblingStacks[currentLevel] = level;
    }
    const siblingKey = namespace ? `${namespace}:${tagName}` : tagName;
    const counter = level.counts.get(siblingKey) || 0;
    const position = level.total;
    level.counts.set(siblingKey, counter + 1);
    level.total++;
    const node = {
      tag: tagName,
      position,
      counter
    };
    if (namespace !== null && namespace !== void 0) {
      node.namespace = namespace;
    }
    if (attrValues !== null && attrValues !== void 0) {
      node.values = attrValues;
    }
    this.path.push(node);
    const depth = this.path.length;
    const keep = options !== null ? options.keep : null;
    if (keep !== null && keep !== void 0 && keep.length > 0 && attrValues) {
      for (let i = 0; i < keep.length; i++) {
        const name = keep[i];
        if (attrValues[name] !== void 0) {
          this._keptAttrs.push({ depth, name, value: attrValues[name] });
        }
      }
    }
  }
  /**
   * Pop the last tag from the path.
   * @returns {Object|undefined} The popped node
   */
  pop() {
    if (this.path.length === 0) return void 0;
    this._pathStringCache = null;
    const node = this.path.pop();
    if (this.siblingStacks.length > this.path.length + 1) {
      this.siblingStacks.length = this.path.length + 1;
    }
    const poppedDepth = this.path.length + 1;
    while (this._keptAttrs.length > 0 && this._keptAttrs[this._keptAttrs.length - 1].depth >= poppedDepth) {
      this._keptAttrs.pop();
    }
    return node;
  }
  /**
   * Update current node's attribute values.
   * Useful when attributes are parsed after push.
   * @param {Object} attrValues
   */
  updateCurrent(attrValues) {
    if (this.path.length > 0) {
      const current = this.path[this.path.length - 1];
      if (attrValues !== null && attrValues !== void 0) {
        current.values = attrValues;
      }
    }
  }
  /**
   * Get current tag name.
   * @returns {string|undefined}
   */
  getCurrentTag() {
    return this.path.length > 0 ? this.path[this.path.length - 1].tag : void 0;
  }
  /**
   * Get current namespace.
   * @returns {string|undefined}
   */
  getCurrentNamespace() {
    return this.path.length > 0 ? this.path[this.path.length - 1].namespace : void 0;
  }
  /**
   * Get current node's attribute value.
   * @param {string} attrName
   * @returns {*}
   */
  getAttrValue(attrName) {
    if (this.path.length === 0) return void 0;
    return this.path[this.path.length - 1].values?.[attrName];
  }
  /**
   * Check if current node has an attribute.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAttr(attrName) {
    if (this.path.length === 0) return false;
    const current = this.path[this.path.length - 1];
    return current.values !== void 0 && attrName in current.values;
  }
  /**
   * Get the value of a "kept" attribute from the nearest ancestor (or
   * current node) that declared it via `push(tag, attrs, ns, { keep: [...] })`.
   * Unlike getAttrValue(), this works regardless of how deep the path has
   * gone since the attribute was pushed — but only for attribute names that
   * were explicitly marked with `keep` at push time. Cost is proportional to
   * the number of currently-kept attributes (typically 0-3), not path depth.
   * @param {string} attrName
   * @returns {*} the value, or undefined if no ancestor kept this attribute
   */
  getAnyParentAttr(attrName) {
    const kept = this._keptAttrs;
    for (let i = kept.length - 1; i >= 0; i--) {
      if (kept[i].name === attrName) return kept[i].value;
    }
    return void 0;
  }
  /**
   * Check whether any ancestor (or the current node) kept the given
   * attribute via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAnyParentAttr(attrName) {
    const kept = this._keptAttrs;
    for (let i = kept.length - 1; i >= 0; i--) {
      if (kept[i].name === attrName) return true;
    }
    return false;
  }
  /**
   * Get current node's sibling position (child index in parent).
   * @returns {number}
   */
  getPosition() {
    if (this.path.length === 0) return -1;
    return this.path[this.path.length - 1].position ?? 0;
  }
  /**
   * Get current node's repeat counter (occurrence count of this tag name).
   * @returns {number}
   */
  getCounter() {
    if (this.path.length === 0) return -1;
    return this.path[this.path.length - 1].counter ?? 0;
  }
  /**
   * Get current node's sibling index (alias for getPosition).
   * @returns {number}
   * @deprecated Use getPosition() or getCounter() instead
   */
  getIndex() {
    return this.getPosition();
  }
  /**
   * Get current path depth.
   * @returns {number}
   */
  getDepth() {
    return this.path.length;
  }
  /**
   * Get path as string.
   * @param {string} [separator] - Optional separator (uses default if not provided)
   * @param {boolean} [includeNamespace=true]
   * @returns {string}
   */
  toString(separator, includeNamespace = true) {
    const sep2 = separator || this.separator;
    const isDefault2 = sep2 === this.separator && includeNamespace === true;
    if (isDefault2) {
      if (this._pathStringCache !== null) {
        return this._pathStringCache;
      }
      const result = this.path.map(
        (n) => n.namespace ? `${n.namespace}:${n.tag}` : n.tag
      ).join(sep2);
      this._pathStringCache = result;
      return result;
    }
    return this.path.map(
      (n) => includeNamespace && n.namespace ? `${n.namespace}:${n.tag}` : n.tag
    ).join(sep2);
  }
  /**
   * Get path as array of tag names.
   * @returns {string[]}
   */
  toArray() {
    return this.path.map((n) => n.tag);
  }
  /**
   * Reset the path to empty.
   */
  reset() {
    this._pathStringCache = null;
    this.path = [];
    this.siblingStacks = [];
    this._keptAttrs = [];
  }
  /**
   * Match current path against an Expression.
   * @param {Expression} expression
   * @returns {boolean}
   */
  matches(expression) {
    const segments = expression.segments;
    if (segments.length === 0) {
      return false;
    }
    if (expression.hasDeepWildcard()) {
      return this._matchWithDeepWildcard(segments);
    }
    return this._matchSimple(segments);
  }
  /**
   * @private
   */
  _matchSimple(segments) {
    if (this.path.length !== segments.length) {
      return false;
    }
    for (let i = 0; i < segments.length; i++) {
      if (!this._matchSegment(segments[i], this.path[i], i === this.path.length - 1)) {
        return false;
      }
    }
    return true;
  }
  /**
   * @private
   */
  _matchWithDeepWildcard(segments) {
    let pathIdx = this.path.length - 1;
    let segIdx = segments.length - 1;
    while (segIdx >= 0 && pathIdx >= 0) {
      const segment = segments[segIdx];
      if (segment.type === "deep-wildcard") {
        segIdx--;
        if (segIdx < 0) {
          return true;
        }
        const nextSeg = segments[segIdx];
        let found = false;
        for (let i = pathIdx; i >= 0; i--) {
          if (this._matchSegment(nextSeg, this.path[i], i === this.path.length - 1)) {
            pathIdx = i - 1;
            segIdx--;
            found = true;
            break;
          }
        }
        if (!found) {
          return false;
        }
      } else {
        if (!this._matchSegment(segment, this.path[pathIdx], pathIdx === this.path.length - 1)) {
          return false;
        }
        pathIdx--;
        segIdx--;
      }
    }
    return segIdx < 0;
  }
  /**
   * @private
   */
  _matchSegment(segment, node, isCurrentNode) {
    if (segment.tag !== "*" && segment.tag !== node.tag) {
      return false;
    }
    if (segment.namespace !== void 0) {
      if (segment.namespace !== "*" && segment.namespace !== node.namespace) {
        return false;
      }
    }
    if (segment.attrName !== void 0) {
      if (!isCurrentNode) {
        return false;
      }
      if (!node.values || !(segment.attrName in node.values)) {
        return false;
      }
      if (segment.attrValue !== void 0) {
        if (String(node.values[segment.attrName]) !== String(segment.attrValue)) {
          return false;
        }
      }
    }
    if (segment.position !== void 0) {
      if (!isCurrentNode) {
        return false;
      }
      const counter = node.counter ?? 0;
      if (segment.position === "first" && counter !== 0) {
        return false;
      } else if (segment.position === "odd" && counter % 2 !== 1) {
        return false;
      } else if (segment.position === "even" && counter % 2 !== 0) {
        return false;
      } else if (segment.position === "nth" && counter !== segment.positionValue) {
        return false;
      }
    }
    return true;
  }
  /**
   * Match any expression in the given set against the current path.
   * @param {ExpressionSet} exprSet
   * @returns {boolean}
   */
  matchesAny(exprSet) {
    return exprSet.matchesAny(this);
  }
  /**
   * Create a snapshot of current state.
   * @returns {Object}
   */
  snapshot() {
    return {
      path: this.path.map((node) => ({ ...node })),
      siblingStacks: this.siblingStacks.map((level) => level ? { counts: new Map(level.counts), total: level.total } : level),
      keptAttrs: this._keptAttrs.map((entry) => ({ ...entry }))
    };
  }
  /**
   * Restore state from snapshot.
   * @param {Object} snapshot
   */
  restore(snapshot) {
    this._pathStringCache = null;
    this.path = snapshot.path.map((node) => ({ ...node }));
    this.siblingStacks = snapshot.siblingStacks.map((level) => level ? { counts: new Map(level.counts), total: level.total } : level);
    this._keptAttrs = (snapshot.keptAttrs || []).map((entry) => ({ ...entry }));
  }
  /**
   * Return the read-only {@link MatcherView} for this matcher.
   *
   * The same instance is returned on every call — no allocation occurs.
   * It always reflects the current parser state and is safe to pass to
   * user callbacks without risk of accidental mutation.
   *
   * @returns {MatcherView}
   *
   * @example
   * const view = matcher.readOnly();
   * // pass view to callbacks — it stays in sync automatically
   * view.matches(expr);       // ✓
   * view.getCurrentTag();     // ✓
   * // view.push(...)         // ✗ method does not exist — caught by TypeScript
   */
  readOnly() {
    return this._view;
  }
};

// node_modules/is-unsafe/src/contexts/html.js
var HTML_PATTERNS = [
  {
    id: "html-script-open",
    description: "<script opening tag",
    pattern: /<script[\s>/]/i
  },
  {
    id: "html-script-close",
    description: "</script closing tag",
    pattern: /<\/script[\s>]/i
  },
  {
    id: "html-javascript-protocol",
    description: "javascript: URI scheme (with optional whitespace/encoding)",
    // Handles j&#x61;vascript:, j\u0061vascript:, and whitespace variants
    pattern: /j[\t\n\r ]*a[\t\n\r ]*v[\t\n\r ]*a[\t\n\r ]*s[\t\n\r ]*c[\t\n\r ]*r[\t\n\r ]*i[\t\n\r ]*p[\t\n\r ]*t[\t\n\r ]*:/i
  },
  {
    id: "html-vbscript-protocol",
    description: "vbscript: URI scheme",
    pattern: /vbscript[\t\n\r ]*:/i
  },
  {
    id: "html-data-html",
    description: "data:text/html URI \u2014 can execute scripts in browsers",
    pattern: /data[\t\n\r ]*:[\t\n\r ]*text\/html/i
  },
  {
    id: "html-data-xhtml",
    description: "data:application/xhtml+xml URI",
    pattern: /data[\t\n\r ]*:[\t\n\r ]*application\/xhtml/i
  },
  {
    id: "html-data-svg",
    description: "data:image/svg+xml URI \u2014 can execute scripts",
    pattern: /data[\t\n\r ]*:[\t\n\r ]*image\/svg\+xml/i
  },
  {
    id: "html-inline-event-handler",
    description: "Inline event handler attributes: onclick=, onerror=, onload=, etc.",
    // \bon ensures we match a word boundary so "phonetic=" is not caught
    pattern: /\bon\w{1,30}\s*=/i
  },
  {
    id: "html-entity-obfuscated-script",
    description: "HTML-entity-encoded <script (e.g. &#x3C;script or &lt;script)",
    // Entities include optional trailing semicolon: &#x3C; or &#x3C (both valid in HTML5)
    pattern: /(?:&#x0*3[Cc];?|&#0*60;?|&lt;)\s*script/i
  },
  {
    id: "html-entity-obfuscated-javascript",
    description: 'HTML-entity-encoded javascript: (partial \u2014 catches common &#106; or &#x6a; for "j")',
    pattern: /(?:&#x0*6[Aa];?|&#0*106;?)\s*(?:&#x0*61;?|a)[\s\S]{0,80}script\s*:/i
  },
  {
    id: "html-style-expression",
    description: "CSS expression() \u2014 IE-era code execution in style attributes",
    pattern: /style[\s\S]{0,20}expression\s*\(/i
  },
  {
    id: "html-object-embed",
    description: "<object or <embed tags that can load active content",
    pattern: /<(?:object|embed)[\s>/]/i
  },
  {
    id: "html-base-tag",
    description: "<base href= \u2014 can hijack all relative URLs on a page",
    pattern: /<base[\s>]/i
  },
  {
    id: "html-meta-refresh",
    description: '<meta http-equiv="refresh" \u2014 can redirect users',
    pattern: /<meta[\s\S]{0,40}http-equiv[\s\S]{0,20}refresh/i
  },
  {
    id: "html-srcdoc",
    description: "srcdoc= attribute on iframes \u2014 embeds HTML that can run scripts",
    pattern: /srcdoc\s*=/i
  },
  {
    id: "html-iframe",
    description: "<iframe tag",
    pattern: /<iframe[\s>/]/i
  },
  {
    id: "html-form",
    description: "<form tag \u2014 can be used for phishing / credential harvesting injection",
    pattern: /<form[\s>/]/i
  }
];
var html_default = HTML_PATTERNS;

// node_modules/is-unsafe/src/contexts/xml.js
var XML_PATTERNS = [
  {
    id: "xml-cdata-injection",
    description: "CDATA section injection: <![CDATA[ breaks out of text node context",
    pattern: /<!\[CDATA\[/i
  },
  {
    id: "xml-cdata-close",
    description: "CDATA close sequence: ]]> can terminate an enclosing CDATA section",
    pattern: /\]\]>/
  },
  {
    id: "xml-processing-instruction",
    description: "XML processing instruction: <?xml-stylesheet or <?php etc.",
    pattern: /<\?(?:xml[\- ]|php|asp)/i
  },
  {
    id: "xml-doctype-injection",
    description: "DOCTYPE declaration embedded in content \u2014 can define entities",
    // Match <!DOCTYPE followed by end-of-string, whitespace, or [ (internal subset)
    pattern: /<!DOCTYPE(?:[\s[]|$)/i
  },
  {
    id: "xml-entity-system",
    description: "SYSTEM keyword \u2014 used in external entity declarations (XXE)",
    pattern: /\bSYSTEM\s+["']/i
  },
  {
    id: "xml-entity-public",
    description: "PUBLIC keyword \u2014 used in external entity declarations (XXE)",
    pattern: /\bPUBLIC\s+["']/i
  },
  {
    id: "xml-entity-declaration",
    description: "<!ENTITY declaration \u2014 defines entities, potential XXE or entity expansion",
    pattern: /<!ENTITY[\s%]/i
  },
  {
    id: "xml-billion-laughs",
    description: "Entity reference chaining / billion laughs: repeated &eX; style references",
    // Heuristic: 3+ consecutive entity refs suggests expansion attack
    pattern: /(?:&\w{1,20};){3,}/
  },
  {
    id: "xml-namespace-confusion",
    description: "xmlns: attribute injection \u2014 can redefine namespaces to confuse parsers",
    // pattern: /\bxmlns\s*(?::\w{1,40})?\s*=/i,
    pattern: /\bxmlns(?::\w{1,40})?\s*=/i
  },
  {
    id: "xml-comment-injection",
    description: "<!-- comment injection \u2014 can hide content from some parsers",
    pattern: /<!--/
  },
  {
    id: "xml-comment-close",
    description: "--> closes an enclosing XML comment",
    pattern: /-->/
  },
  {
    id: "xml-pi-close",
    description: "?> closes an enclosing processing instruction",
    pattern: /\?>/
  }
];
var xml_default = XML_PATTERNS;

// node_modules/is-unsafe/src/contexts/svg.js
var SVG_PATTERNS = [
  {
    id: "svg-script-element",
    description: "<script element inside SVG executes JavaScript",
    pattern: /<script[\s>/]/i
  },
  {
    id: "svg-xlink-href-javascript",
    description: "xlink:href with javascript: \u2014 classic SVG XSS via <a> or <use>",
    pattern: /xlink\s*:\s*href\s*=\s*["']?\s*javascript\s*:/i
  },
  {
    id: "svg-href-javascript",
    description: "href= with javascript: in SVG context (<a>, <animate>, etc.)",
    pattern: /href\s*=\s*["']?\s*javascript\s*:/i
  },
  {
    id: "svg-foreignobject",
    description: "<foreignObject embeds HTML inside SVG \u2014 can execute scripts",
    pattern: /<foreignObject[\s>/]/i
  },
  {
    id: "svg-use-external",
    description: "<use xlink:href or href pointing to external resource (non-fragment URL)",
    // Match <use with href= where the value starts with a non-# character (external URL)
    // [\"'][^#] catches quoted values not starting with #; [^\"'#\s>] catches unquoted
    pattern: /<use[\s\S]{0,60}(?:xlink\s*:\s*)?href\s*=\s*(?:["'][^#]|[^"'#\s>])/i
  },
  {
    id: "svg-animate-href",
    description: '<animate attributeName="href" \u2014 can dynamically change href to javascript:',
    pattern: /<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*href["']/i
  },
  {
    id: "svg-animate-xlinkhref",
    description: '<animate attributeName="xlink:href"',
    pattern: /<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*xlink\s*:\s*href["']/i
  },
  {
    id: "svg-set-javascript",
    description: '<set to="javascript:..." \u2014 sets an attribute to a javascript: URI',
    pattern: /<set[\s\S]{0,80}to\s*=\s*["']?\s*javascript\s*:/i
  },
  {
    id: "svg-event-handler",
    description: "SVG-specific event handler attributes: onload=, onerror=, onactivate=, etc.",
    pattern: /\bon(?:load|error|activate|begin|end|repeat|focus|blur|click|mouse\w{1,20}|key\w{1,20})\s*=/i
  },
  {
    id: "svg-handler-generic",
    description: "Generic on* handler catch-all for SVG attributes",
    pattern: /\bon\w{1,30}\s*=/i
  },
  {
    id: "svg-filter-feimage",
    description: "<feImage href= \u2014 filter primitive that can load external resources",
    pattern: /<feImage[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=/i
  },
  {
    id: "svg-image-external",
    description: "<image xlink:href with http/https or javascript protocol",
    pattern: /<image[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=\s*["']?\s*(?:https?|javascript)\s*:/i
  },
  {
    id: "svg-style-javascript",
    description: "style= attribute containing javascript: (e.g. background:url(javascript:...))",
    pattern: /style\s*=[\s\S]{0,60}javascript\s*:/i
  }
];
var svg_default = SVG_PATTERNS;

// node_modules/is-unsafe/src/contexts/sql.js
var SQL_PATTERNS = [
  {
    id: "sql-block-comment-open",
    description: "SQL block comment open: /* ... */ \u2014 unusual in legitimate user text",
    pattern: /\/\*/
  },
  {
    id: "sql-union-select",
    description: "UNION SELECT \u2014 most common SQL injection aggregation attack",
    pattern: /\bUNION\s{1,20}(?:ALL\s{1,20})?SELECT\b/i
  },
  {
    id: "sql-drop-table",
    description: "DROP TABLE \u2014 destructive DDL injection",
    pattern: /\bDROP\s{1,20}TABLE\b/i
  },
  {
    id: "sql-drop-database",
    description: "DROP DATABASE \u2014 destructive DDL injection",
    pattern: /\bDROP\s{1,20}DATABASE\b/i
  },
  {
    id: "sql-insert-into",
    description: "INSERT INTO \u2014 data injection",
    pattern: /\bINSERT\s{1,20}INTO\b/i
  },
  {
    id: "sql-delete-from",
    description: "DELETE FROM \u2014 data deletion injection",
    pattern: /\bDELETE\s{1,20}FROM\b/i
  },
  {
    id: "sql-update-set",
    description: "UPDATE ... SET \u2014 data modification injection",
    // Allows arbitrary content between UPDATE and SET (table name, alias, etc.)
    pattern: /\bUPDATE\b[\s\S]{1,60}\bSET\b/i
  },
  {
    id: "sql-exec-xp",
    description: "EXEC xp_ \u2014 MSSQL extended stored procedure execution",
    pattern: /\bEXEC(?:UTE)?\s{1,20}xp_/i
  },
  {
    id: "sql-tautology-string",
    description: `Classic string tautology: ' OR '1'='1 or " OR "1"="1"`,
    // Last quote is optional — injection may truncate it: ' OR '1'='1--
    pattern: /'\s{0,10}OR\s{0,10}'[^']{0,20}'\s*=\s*'[^']{0,20}/i
  },
  {
    id: "sql-tautology-numeric",
    description: "Numeric tautology: OR 1=1",
    pattern: /\bOR\s{1,10}1\s*=\s*1\b/i
  },
  {
    id: "sql-always-true-zero",
    description: "Numeric tautology: OR 0=0",
    pattern: /\bOR\s{1,10}0\s*=\s*0\b/i
  },
  {
    id: "sql-sleep-benchmark",
    description: "Time-based blind injection: SLEEP() or BENCHMARK()",
    pattern: /\b(?:SLEEP|BENCHMARK)\s*\(/i
  },
  {
    id: "sql-waitfor-delay",
    description: "MSSQL time-based blind injection: WAITFOR DELAY",
    pattern: /\bWAITFOR\s{1,20}DELAY\b/i
  },
  {
    id: "sql-char-function",
    description: "CHAR() function \u2014 used to obfuscate injected strings",
    pattern: /\bCHAR\s*\(\s*\d{1,3}/i
  },
  {
    id: "sql-information-schema",
    description: "INFORMATION_SCHEMA \u2014 reconnaissance query for table/column enumeration",
    pattern: /\bINFORMATION_SCHEMA\b/i
  }
];
var sql_default = SQL_PATTERNS;

// node_modules/is-unsafe/src/contexts/shell.js
var SHELL_PATTERNS = [
  {
    id: "shell-path-traversal-unix",
    description: "Unix path traversal: ../  \u2014 climbing the directory tree",
    pattern: /\.\.\//
  },
  {
    id: "shell-path-traversal-windows",
    description: "Windows path traversal: ..\\ \u2014 climbing the directory tree",
    pattern: /\.\.\\/
  },
  {
    id: "shell-path-traversal-encoded",
    description: "URL-encoded path traversal: %2e%2e or %2f variants",
    pattern: /%2e%2e|%2f\.\.|\.\.%2f/i
  },
  {
    id: "shell-null-byte",
    description: "Null byte injection: \\x00 or %00 \u2014 truncates strings in C-backed functions",
    pattern: /\x00|%00/
  },
  {
    id: "shell-semicolon",
    description: "Semicolon command separator: cmd1; cmd2",
    pattern: /;/
  },
  {
    id: "shell-pipe",
    description: "Pipe operator: cmd1 | cmd2",
    pattern: /\|/
  },
  {
    id: "shell-and-operator",
    description: "AND operator: cmd1 && cmd2",
    pattern: /&&/
  },
  {
    id: "shell-or-operator",
    description: "OR operator: cmd1 || cmd2",
    pattern: /\|\|/
  },
  {
    id: "shell-backtick",
    description: "Backtick command substitution: `cmd`",
    pattern: /`/
  },
  {
    id: "shell-dollar-paren",
    description: "Dollar-paren command substitution: $(cmd)",
    pattern: /\$\(/
  },
  {
    id: "shell-dollar-brace",
    description: "Dollar-brace variable expansion: ${var} \u2014 can be abused for injection",
    pattern: /\$\{/
  },
  {
    id: "shell-redirect-out",
    description: "Output redirection: cmd > file or cmd >> file",
    pattern: />{1,2}/
  },
  {
    id: "shell-redirect-in",
    description: "Input redirection: cmd < file",
    pattern: /</
  },
  {
    id: "shell-newline-injection",
    description: "Newline injection: \\n or \\r \u2014 can inject new shell commands",
    pattern: /[\n\r]/
  },
  {
    id: "shell-glob-star",
    description: "Glob expansion: * or ? \u2014 can expand to unintended files",
    // Only flag when combined with path separators to reduce false positives
    pattern: /[/\\][*?]/
  },
  {
    id: "shell-absolute-root",
    description: "Absolute root path injection: string starting with / or \\ (Windows UNC)",
    pattern: /^(?:\/|\\\\)/
  },
  {
    id: "shell-windows-drive",
    description: "Windows drive letter path injection: C:\\ or D:/",
    pattern: /^[a-zA-Z]:[/\\]/
  },
  {
    id: "shell-curl-wget",
    description: "curl/wget with URL or flags \u2014 can exfiltrate data or download payloads",
    // Require a URL scheme (http/https/ftp) or a flag (-) to reduce false positives
    // "curl is a tool" won't match; "curl http://..." or "curl -s ..." will
    pattern: /\b(?:curl|wget)\s+(?:https?:\/\/|ftp:\/\/|-)/i
  }
];
var shell_default = SHELL_PATTERNS;

// node_modules/is-unsafe/src/contexts/redos.js
var REDOS_PATTERNS = [
  {
    id: "redos-nested-quantifier-plus",
    description: "Nested + quantifier inside a group with outer quantifier: (a+)+, (.+b)*, etc.",
    // Matches any group containing a + quantifier, with an outer * or + — catches (a+)+, (.+b)*, etc.
    pattern: /\([^)]*\+[^)]*\)[+*]/
  },
  {
    id: "redos-nested-quantifier-star",
    description: "Nested * quantifier: (a*)* or (a*)+ \u2014 catastrophic backtracking",
    pattern: /\([^)]*\*[^)]*\)[*+]/
  },
  {
    id: "redos-nested-groups",
    description: "Doubly nested quantified groups: ((a+)+) \u2014 guaranteed catastrophic",
    pattern: /\(\([^)]{0,40}\)[+*]\)[+*]/
  },
  {
    id: "redos-alternation-overlap",
    description: "Overlapping alternation under quantifier: (a|a)+ \u2014 ambiguous NFA paths",
    // Detect repeated identical alternatives under a quantifier
    pattern: /\(([^|()]{1,20})\|(?:\1)(?:\|[^|()]{1,20}){0,5}\)[+*?]{1,2}/
  },
  {
    id: "redos-star-plus-concat",
    description: "(x*x)+ pattern \u2014 triggers super-linear backtracking",
    pattern: /\([^)]{0,10}\*[^)]{0,10}\)[+*]/
  },
  {
    id: "redos-dot-star-greedy",
    description: "(.*){n,} or (.+){n,} \u2014 repeated greedy dot quantifiers",
    pattern: /\(\.[*+]\)\{?\d/
  },
  {
    id: "redos-large-repetition",
    description: "Very large fixed or range repetition count {1000,} or {1000,n} \u2014 denial of service via backtracking",
    // Matches { followed by 4+ digits (≥1000), then optional ,digits }
    pattern: /\{\d{4,}(?:,\d*)?\}/
  },
  {
    id: "redos-catastrophic-alternation",
    description: "Long alternation with many similar branches \u2014 polynomial backtracking risk",
    // Heuristic: 10+ pipe-separated alternatives in a single group
    pattern: /\([^)]{0,200}(?:\|[^|)]{0,50}){9,}\)/
  }
];
var redos_default = REDOS_PATTERNS;

// node_modules/is-unsafe/src/contexts/nosql.js
var sep = `["'\\s]*:`;
var NOSQL_PATTERNS = [
  // ─── MongoDB $ operator injection ────────────────────────────────────────
  {
    id: "nosql-where-operator",
    description: "$where \u2014 executes arbitrary JavaScript server-side in MongoDB",
    pattern: new RegExp(`\\$where${sep}`, "i")
  },
  {
    id: "nosql-ne-operator",
    description: '$ne \u2014 "not equal" operator used to bypass equality checks',
    pattern: new RegExp(`\\$ne${sep}`, "i")
  },
  {
    id: "nosql-gt-operator",
    description: '$gt \u2014 "greater than" used to bypass password/value checks',
    pattern: new RegExp(`\\$gte?${sep}`, "i")
  },
  {
    id: "nosql-lt-operator",
    description: '$lt / $lte \u2014 "less than" bypass variants',
    pattern: new RegExp(`\\$lte?${sep}`, "i")
  },
  {
    id: "nosql-regex-operator",
    description: "$regex \u2014 can be used to extract data character by character (blind injection)",
    pattern: new RegExp(`\\$regex${sep}`, "i")
  },
  {
    id: "nosql-or-operator",
    description: "$or \u2014 logical OR; used to create always-true conditions",
    pattern: new RegExp(`\\$or${sep}\\s*\\[`, "i")
  },
  {
    id: "nosql-and-operator",
    description: "$and \u2014 logical AND operator injection",
    pattern: new RegExp(`\\$and${sep}\\s*\\[`, "i")
  },
  {
    id: "nosql-nor-operator",
    description: "$nor \u2014 logical NOR operator injection",
    pattern: new RegExp(`\\$nor${sep}\\s*\\[`, "i")
  },
  {
    id: "nosql-exists-operator",
    description: "$exists \u2014 can enumerate fields to determine schema",
    pattern: new RegExp(`\\$exists${sep}`, "i")
  },
  {
    id: "nosql-in-operator",
    description: "$in \u2014 matches any value in a list; can enumerate values",
    pattern: new RegExp(`\\$in${sep}\\s*\\[`, "i")
  },
  {
    id: "nosql-expr-operator",
    description: "$expr \u2014 allows aggregation expressions in queries (MongoDB 3.6+)",
    pattern: new RegExp(`\\$expr${sep}`, "i")
  },
  {
    id: "nosql-function-operator",
    description: "$function \u2014 executes arbitrary JavaScript in MongoDB 4.4+",
    pattern: new RegExp(`\\$function${sep}`, "i")
  },
  {
    id: "nosql-accumulator-operator",
    description: "$accumulator \u2014 custom aggregation with arbitrary JS execution",
    pattern: new RegExp(`\\$accumulator${sep}`, "i")
  },
  // ─── Prototype pollution ─────────────────────────────────────────────────
  {
    id: "nosql-proto-pollution",
    description: "__proto__ \u2014 prototype pollution via object key injection",
    pattern: /__proto__/
  },
  {
    id: "nosql-constructor-prototype",
    description: "constructor.prototype \u2014 alternative prototype pollution vector (dot notation or JSON key)",
    // Matches dot-notation (obj.constructor.prototype) and JSON key adjacency
    // ("constructor": {"prototype": ...})
    pattern: /constructor[\s"':.,{\[]*prototype/i
  },
  {
    id: "nosql-proto-bracket",
    description: '["__proto__"] \u2014 bracket-notation prototype pollution',
    pattern: /\[["']__proto__["']\]/
  }
];
var nosql_default = NOSQL_PATTERNS;

// node_modules/is-unsafe/src/contexts/log.js
var LOG_PATTERNS = [
  // ─── CRLF / newline injection ─────────────────────────────────────────────
  {
    id: "log-crlf-injection",
    description: "CRLF injection: literal \\r or \\n embeds fake log lines",
    pattern: /[\r\n]/
  },
  {
    id: "log-url-encoded-crlf",
    description: "URL-encoded CRLF: %0d, %0a, %0D, %0A \u2014 decoded by some log parsers",
    pattern: /%0[dDaA]/
  },
  {
    id: "log-unicode-newline",
    description: "Unicode newline variants: U+2028 (line separator), U+2029 (paragraph separator)",
    pattern: /[\u2028\u2029]/
  },
  // ─── Log4Shell / JNDI injection (CVE-2021-44228) ─────────────────────────
  {
    id: "log-log4shell-jndi",
    description: "Log4Shell: ${jndi:...} triggers remote code execution in Apache Log4j",
    pattern: /\$\{jndi\s*:/i
  },
  {
    id: "log-log4shell-obfuscated",
    description: "Obfuscated Log4Shell: ${::-j}... lookup-bypass prefix used to evade WAF detection",
    // ${::- is the Log4j lookup-bypass escape sequence; presence alone is suspicious
    pattern: /\$\{::-/
  },
  {
    id: "log-log4j-lookup",
    description: "Log4j lookup syntax: ${env:...}, ${sys:...}, ${ctx:...} \u2014 data exfiltration",
    pattern: /\$\{(?:env|sys|ctx|main|map|sd|web|docker|k8s|spring)\s*:/i
  },
  // ─── Server-Side Template Injection (SSTI) in log messages ───────────────
  {
    id: "log-ssti-double-brace",
    description: "SSTI double-brace: {{expression}} \u2014 Jinja2, Twig, Handlebars, etc.",
    pattern: /\{\{[\s\S]{0,80}\}\}/
  },
  {
    id: "log-ssti-hash-brace",
    description: "SSTI hash-brace: #{expression} \u2014 Thymeleaf, Velocity, Ruby ERB",
    pattern: /#\{[\s\S]{0,80}\}/
  },
  {
    id: "log-ssti-dollar-brace",
    description: "SSTI/EL injection: ${expression with operators or method calls} \u2014 JSP EL, Freemarker, SpEL",
    // Require that the ${...} content looks like an expression, not a plain variable name.
    // Flags if the content contains: . ( * + operators, or known SSTI keywords.
    // This avoids flagging ${PATH}, ${HOME} etc. (plain shell variables).
    pattern: /\$\{[^}]*(?:\.|\(|\*|\+|\bclass\b|\bruntime\b|\bprocess\b|\bexec\b)[^}]{0,80}\}/i
  },
  {
    id: "log-ssti-percent-tag",
    description: "SSTI ERB/ASP tag: <%= expression %> \u2014 Ruby ERB, ASP",
    pattern: /<%=[\s\S]{0,80}%>/
  },
  // ─── Null byte ────────────────────────────────────────────────────────────
  {
    id: "log-null-byte",
    description: "Null byte: \\x00 or %00 \u2014 can truncate log entries in C-backed loggers",
    pattern: /\x00|%00/
  },
  // ─── ANSI escape injection ────────────────────────────────────────────────
  {
    id: "log-ansi-escape",
    description: "ANSI escape sequence: ESC[ \u2014 can manipulate terminal output when logs are tailed",
    pattern: /\x1b\[/
  }
];
var log_default = LOG_PATTERNS;

// node_modules/is-unsafe/src/contexts/sql-strict.js
var SQL_STRICT_EXTRA = [
  {
    id: "sql-line-comment",
    description: "SQL line comment: -- followed by whitespace or end of string",
    pattern: /--(?:\s|$)/
  },
  {
    id: "sql-stacked-query",
    description: "Stacked queries: semicolon immediately followed by a SQL keyword",
    pattern: /;\s{0,10}(?:SELECT|INSERT|UPDATE|DELETE|DROP|CREATE|ALTER|EXEC)\b/i
  },
  {
    id: "sql-hex-encoding",
    description: "Hex-encoded string injection: 0x41414141 style (MySQL)",
    pattern: /\b0x[0-9a-f]{4,}/i
  }
];
var SQL_STRICT_PATTERNS = [...sql_default, ...SQL_STRICT_EXTRA];
var sql_strict_default = SQL_STRICT_PATTERNS;

// node_modules/is-unsafe/src/util/decode-entities.js
var NAMED = Object.freeze({
  colon: ":",
  Tab: "	",
  NewLine: "\n"
});
var ENTITY_RE = /&(?:#[xX]0*([0-9a-fA-F]{1,6});?|#0*([0-9]{1,7});?|([a-zA-Z][a-zA-Z0-9]{1,15});)/g;
function decodeEntities(input) {
  if (input.indexOf("&") === -1) return input;
  return input.replace(ENTITY_RE, (match, hex, dec, name) => {
    if (name !== void 0) {
      return Object.prototype.hasOwnProperty.call(NAMED, name) ? NAMED[name] : match;
    }
    const cp = hex !== void 0 ? parseInt(hex, 16) : parseInt(dec, 10);
    if (!Number.isFinite(cp) || cp > 1114111) return match;
    return String.fromCodePoint(cp);
  });
}

// node_modules/is-unsafe/src/index.js
html_default.label = "HTML";
xml_default.label = "XML";
svg_default.label = "SVG";
html_default.decodeEntities = true;
xml_default.decodeEntities = true;
svg_default.decodeEntities = true;
sql_default.label = "SQL";
sql_strict_default.label = "SQL-STRICT";
shell_default.label = "SHELL";
redos_default.label = "REDOS";
nosql_default.label = "NOSQL";
log_default.label = "LOG";
var VALID_CONTEXTS = Object.freeze({
  HTML: html_default,
  XML: xml_default,
  SVG: svg_default,
  SQL: sql_default,
  "SQL-STRICT": sql_strict_default,
  SHELL: shell_default,
  REDOS: redos_default,
  NOSQL: nosql_default,
  LOG: log_default
});
function assertString(value) {
  if (typeof value !== "string") {
    throw new TypeError(
      `is-unsafe: first argument must be a string, got ${typeof value}`
    );
  }
}
function assertContext(context) {
  if (context instanceof RegExp) return;
  if (Array.isArray(context)) {
    if (context.length === 0) {
      throw new TypeError("is-unsafe: context must not be an empty array");
    }
    if (Array.isArray(context[0])) {
      for (const list2 of context) {
        if (!Array.isArray(list2) || list2.length === 0) {
          throw new TypeError(
            "is-unsafe: each context in the array must be a non-empty pattern array (PatternList)"
          );
        }
      }
    }
    return;
  }
  throw new TypeError(
    `is-unsafe: second argument must be a PatternList (e.g. HTML), an array of PatternLists (e.g. [HTML, XML]), or a RegExp. Got: ${typeof context}`
  );
}
function normalise(context) {
  if (context instanceof RegExp) return { lists: null, regex: context };
  if (Array.isArray(context[0])) return { lists: context, regex: null };
  return { lists: [context], regex: null };
}
function decodedCopy(value, list2) {
  if (!list2.decodeEntities) return null;
  const decoded = decodeEntities(value);
  return decoded === value ? null : decoded;
}
function matchList(value, list2) {
  const label = list2.label ?? "CUSTOM";
  const decoded = decodedCopy(value, list2);
  for (const rule of list2) {
    if (rule.pattern.test(value) || decoded !== null && rule.pattern.test(decoded)) {
      return { context: label, id: rule.id, description: rule.description, pattern: rule.pattern };
    }
  }
  return null;
}
function isUnsafe(value, context) {
  assertString(value);
  assertContext(context);
  const { lists, regex } = normalise(context);
  if (regex) return regex.test(value);
  for (const list2 of lists) {
    if (matchList(value, list2) !== null) return true;
  }
  return false;
}

// node_modules/fast-xml-parser/src/xmlparser/OrderedObjParser.js
function extractRawAttributes(prefixedAttrs, options) {
  if (!prefixedAttrs) return {};
  const attrs = options.attributesGroupName ? prefixedAttrs[options.attributesGroupName] : prefixedAttrs;
  if (!attrs) return {};
  const rawAttrs = {};
  for (const key2 in attrs) {
    if (key2.startsWith(options.attributeNamePrefix)) {
      const rawName = key2.substring(options.attributeNamePrefix.length);
      rawAttrs[rawName] = attrs[key2];
    } else {
      rawAttrs[key2] = attrs[key2];
    }
  }
  return rawAttrs;
}
function extractNamespace(rawTagName) {
  if (!rawTagName || typeof rawTagName !== "string") return void 0;
  const colonIndex = rawTagName.indexOf(":");
  if (colonIndex !== -1 && colonIndex > 0) {
    const ns = rawTagName.substring(0, colonIndex);
    if (ns !== "xmlns") {
      return ns;
    }
  }
  return void 0;
}
var OrderedObjParser = class {
  constructor(options, externalEntities) {
    this.options = options;
    this.currentNode = null;
    this.tagsNodeStack = [];
    this.parseXml = parseXml;
    this.parseTextData = parseTextData;
    this.resolveNameSpace = resolveNameSpace;
    this.buildAttributesMap = buildAttributesMap;
    this.isItStopNode = isItStopNode;
    this.replaceEntitiesValue = replaceEntitiesValue;
    this.readStopNodeData = readStopNodeData;
    this.saveTextToParentTag = saveTextToParentTag;
    this.addChild = addChild;
    this.ignoreAttributesFn = getIgnoreAttributesFn(this.options.ignoreAttributes);
    this.entityExpansionCount = 0;
    this.currentExpandedLength = 0;
    this.doctypefound = false;
    let namedEntities = { ...XML };
    if (this.options.entityDecoder) {
      this.entityDecoder = this.options.entityDecoder;
    } else {
      if (typeof this.options.htmlEntities === "object") namedEntities = this.options.htmlEntities;
      else if (this.options.htmlEntities === true) namedEntities = { ...COMMON_HTML, ...CURRENCY };
      this.entityDecoder = new EntityDecoder({
        namedEntities: { ...namedEntities, ...externalEntities },
        numericAllowed: this.options.htmlEntities,
        limit: {
          maxTotalExpansions: this.options.processEntities.maxTotalExpansions,
          maxExpandedLength: this.options.processEntities.maxExpandedLength,
          applyLimitsTo: this.options.processEntities.appliesTo
        },
        // onExternalEntity: (name, value) => isUnsafe(value) ? 'block' : 'allow',
        onInputEntity: (name, value) => (
          //TODO: VALID_CONTEXTS.HTML should be set only if this.options.htmlEntities
          isUnsafe(value, [html_default, xml_default]) ? ENTITY_ACTION.BLOCK : ENTITY_ACTION.ALLOW
        )
        //postCheck: resolved => resolved
      });
    }
    this.matcher = new Matcher();
    this.readonlyMatcher = this.matcher.readOnly();
    this.isCurrentNodeStopNode = false;
    this.stopNodeExpressionsSet = new ExpressionSet();
    const stopNodesOpts = this.options.stopNodes;
    if (stopNodesOpts && stopNodesOpts.length > 0) {
      for (let i = 0; i < stopNodesOpts.length; i++) {
        const stopNodeExp = stopNodesOpts[i];
        if (typeof stopNodeExp === "string") {
          this.stopNodeExpressionsSet.add(new Expression(stopNodeExp));
        } else if (stopNodeExp instanceof Expression) {
          this.stopNodeExpressionsSet.add(stopNodeExp);
        }
      }
      this.stopNodeExpressionsSet.seal();
    }
  }
};
function parseTextData(val, tagName, jPath, dontTrim, hasAttributes, isLeafNode, escapeEntities) {
  const options = this.options;
  if (val !== void 0) {
    if (options.trimValues && !dontTrim) {
      val = val.trim();
    }
    if (val.length > 0) {
      if (!escapeEntities) val = this.replaceEntitiesValue(val, tagName, jPath);
      const jPathOrMatcher = options.jPath ? jPath.toString() : jPath;
      const newval = options.tagValueProcessor(tagName, val, jPathOrMatcher, hasAttributes, isLeafNode);
      if (newval === null || newval === void 0) {
        return val;
      } else if (typeof newval !== typeof val || newval !== val) {
        return newval;
      } else if (options.trimValues) {
        return parseValue(val, options.parseTagValue, options.numberParseOptions);
      } else {
        const trimmedVal = val.trim();
        if (trimmedVal === val) {
          return parseValue(val, options.parseTagValue, options.numberParseOptions);
        } else {
          return val;
        }
      }
    }
  }
}
function resolveNameSpace(tagname) {
  if (this.options.removeNSPrefix) {
    const tags = tagname.split(":");
    const prefix = tagname.charAt(0) === "/" ? "/" : "";
    if (tags[0] === "xmlns") {
      return "";
    }
    if (tags.length === 2) {
      tagname = prefix + tags[1];
    }
  }
  return tagname;
}
var attrsRegx = /([^\s=]+)\s*(=\s*(?:"([^"]*)"|'([^']*)'))?/gm;
function attrValue(match) {
  return match[3] !== void 0 ? match[3] : match[4];
}
function buildAttributesMap(attrStr, jPath, tagName, force = false) {
  const options = this.options;
  if (force === true || options.ignoreAttributes !== true && typeof attrStr === "string") {
    const matches = getAllMatches(attrStr, attrsRegx);
    const len = matches.length;
    const attrs = {};
    const processedVals = new Array(len);
    let hasRawAttrs = false;
    const rawAttrsForMatcher = {};
    for (let i = 0; i < len; i++) {
      const attrName = this.resolveNameSpace(matches[i][1]);
      const oldVal = attrValue(matches[i]);
      if (attrName.length && oldVal !== void 0) {
        let val = oldVal;
        if (options.trimValues) val = val.trim();
        val = this.replaceEntitiesValue(val, tagName, this.readonlyMatcher);
        processedVals[i] = val;
        rawAttrsForMatcher[attrName] = val;
        hasRawAttrs = true;
      }
    }
    if (hasRawAttrs && typeof jPath === "object" && jPath.updateCurrent) {
      jPath.updateCurrent(rawAttrsForMatcher);
    }
    const jPathStr = options.jPath ? jPath.toString() : this.readonlyMatcher;
    let hasAttrs = false;
    for (let i = 0; i < len; i++) {
      const attrName = this.resolveNameSpace(matches[i][1]);
      if (this.ignoreAttributesFn(attrName, jPathStr)) continue;
      let aName = options.attributeNamePrefix + attrName;
      if (attrName.length) {
        if (options.transformAttributeName) {
          aName = options.transformAttributeName(aName);
        }
        aName = sanitizeName(aName, options);
        if (attrValue(matches[i]) !== void 0) {
          const oldVal = processedVals[i];
          const newVal = options.attributeValueProcessor(attrName, oldVal, jPathStr);
          if (newVal === null || newVal === void 0) {
            attrs[aName] = oldVal;
          } else if (typeof newVal !== typeof oldVal || newVal !== oldVal) {
            attrs[aName] = newVal;
          } else {
            attrs[aName] = parseValue(oldVal, options.parseAttributeValue, options.numberParseOptions);
          }
          hasAttrs = true;
        } else if (options.allowBooleanAttributes) {
          attrs[aName] = true;
          hasAttrs = true;
        }
      }
    }
    if (!hasAttrs) return;
    if (options.attributesGroupName && !options.preserveOrder) {
      const attrCollection = {};
      attrCollection[options.attributesGroupName] = attrs;
      return attrCollection;
    }
    return attrs;
  }
}
var parseXml = function(xmlData) {
  const options = this.options;
  const crlfPositions = options.captureMetaData ? [] : void 0;
  xmlData = xmlData.replace(/\r\n?/g, options.captureMetaData ? (newline, index) => {
    if (newline.length === 2) {
      crlfPositions.push(index - crlfPositions.length);
    }
    return "\n";
  } : "\n");
  const xmlObj = new XmlNode("!xml");
  let currentNode = xmlObj;
  let textData = "";
  this.matcher.reset();
  this.entityDecoder.reset();
  this.entityExpansionCount = 0;
  this.currentExpandedLength = 0;
  this.doctypefound = false;
  const docTypeReader = new DocTypeReader(options.processEntities);
  const xmlLen = xmlData.length;
  for (let i = 0; i < xmlLen; i++) {
    const ch = xmlData[i];
    if (ch === "<") {
      const c1 = xmlData.charCodeAt(i + 1);
      if (c1 === 47) {
        const closeIndex = findClosingIndex(xmlData, ">", i, "Closing Tag is not closed.");
        let tagName = xmlData.substring(i + 2, closeIndex).trim();
        if (options.removeNSPrefix) {
          const colonIndex = tagName.indexOf(":");
          if (colonIndex !== -1) {
            tagName = tagName.substr(colonIndex + 1);
          }
        }
        tagName = transformTagName(options.transformTagName, tagName, "", options).tagName;
        if (currentNode) {
          textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
        }
        const lastTagName = this.matcher.getCurrentTag();
        if (tagName && options.unpairedTagsSet.has(tagName)) {
          throw new Error(`Unpaired tag can not be used as closing tag: </${tagName}>`);
        }
        if (lastTagName && options.unpairedTagsSet.has(lastTagName)) {
          this.matcher.pop();
          this.tagsNodeStack.pop();
        }
        this.matcher.pop();
        this.isCurrentNodeStopNode = false;
        currentNode = this.tagsNodeStack.pop() || xmlObj;
        if (options.captureMetaData && currentNode) {
          currentNode.addEndIndex(getOriginalIndex(closeIndex + 1, crlfPositions));
        }
        textData = "";
        i = closeIndex;
      } else if (c1 === 63) {
        let tagData = readTagExp(xmlData, i, false, "?>");
        if (!tagData) throw new Error("Pi Tag is not closed.");
        textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
        const attsMap = this.buildAttributesMap(tagData.tagExp, this.matcher, tagData.tagName, true);
        if (attsMap) {
          const ver = attsMap[this.options.attributeNamePrefix + "version"];
          this.entityDecoder.setXmlVersion(Number(ver) || 1);
          docTypeReader.setXmlVersion(Number(ver) || 1);
        }
        if (options.ignoreDeclaration && tagData.tagName === "?xml" || options.ignorePiTags) {
        } else {
          const childNode = new XmlNode(tagData.tagName);
          childNode.add(options.textNodeName, "");
          if (tagData.tagName !== tagData.tagExp && tagData.attrExpPresent && options.ignoreAttributes !== true) {
            childNode[":@"] = attsMap;
          }
          const startIndex = options.captureMetaData ? getOriginalIndex(i, crlfPositions) : i;
          this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);
          if (options.captureMetaData) {
            currentNode.addEndIndex(getOriginalIndex(tagData.closeIndex + 2, crlfPositions));
          }
        }
        i = tagData.closeIndex + 1;
      } else if (c1 === 33 && xmlData.charCodeAt(i + 2) === 45 && xmlData.charCodeAt(i + 3) === 45) {
        const endIndex = findClosingIndex(xmlData, "-->", i + 4, "Comment is not closed.");
        if (options.commentPropName) {
          const comment = xmlData.substring(i + 4, endIndex - 2);
          textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
          currentNode.add(options.commentPropName, [{ [options.textNodeName]: comment }]);
        }
        i = endIndex;
      } else if (c1 === 33 && xmlData.charCodeAt(i + 2) === 68) {
        if (this.doctypefound) throw new Error("Multiple DOCTYPE declarations found.");
        this.doctypefound = true;
        const result = docTypeReader.readDocType(xmlData, i);
        this.entityDecoder.addInputEntities(result.entities);
        i = result.i;
      } else if (c1 === 33 && xmlData.charCodeAt(i + 2) === 91) {
        const closeIndex = findClosingIndex(xmlData, "]]>", i, "CDATA is not closed.") - 2;
        const tagExp = xmlData.substring(i + 9, closeIndex);
        textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
        let val = this.parseTextData(tagExp, currentNode.tagname, this.readonlyMatcher, true, false, true, true);
        if (val == void 0) val = "";
        if (options.cdataPropName) {
          currentNode.add(options.cdataPropName, [{ [options.textNodeName]: tagExp }]);
        } else {
          currentNode.add(options.textNodeName, val);
        }
        i = closeIndex + 2;
      } else {
        let result = readTagExp(xmlData, i, options.removeNSPrefix);
        if (!result) {
          const context = xmlData.substring(Math.max(0, i - 50), Math.min(xmlLen, i + 50));
          throw new Error(`readTagExp returned undefined at position ${i}. Context: "${context}"`);
        }
        let tagName = result.tagName;
        const rawTagName = result.rawTagName;
        let tagExp = result.tagExp;
        let attrExpPresent = result.attrExpPresent;
        let closeIndex = result.closeIndex;
        ({ tagName, tagExp } = transformTagName(options.transformTagName, tagName, tagExp, options));
        if (options.strictReservedNames && (tagName === options.commentPropName || tagName === options.cdataPropName || tagName === options.textNodeName || tagName === options.attributesGroupName)) {
          throw new Error(`Invalid tag name: ${tagName}`);
        }
        if (currentNode && textData) {
          if (currentNode.tagname !== "!xml") {
            textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher, false);
          }
        }
        const lastTag = currentNode;
        if (lastTag && options.unpairedTagsSet.has(lastTag.tagname)) {
          currentNode = this.tagsNodeStack.pop();
          this.matcher.pop();
        }
        let isSelfClosing = false;
        if (tagExp.length > 0 && tagExp.lastIndexOf("/") === tagExp.length - 1) {
          isSelfClosing = true;
          if (tagName[tagName.length - 1] === "/") {
            tagName = tagName.substr(0, tagName.length - 1);
            tagExp = tagName;
          } else {
            tagExp = tagExp.substr(0, tagExp.length - 1);
          }
          attrExpPresent = tagName !== tagExp;
        }
        let prefixedAttrs = null;
        let rawAttrs = {};
        let namespace = void 0;
        namespace = extractNamespace(rawTagName);
        if (tagName !== xmlObj.tagname) {
          this.matcher.push(tagName, {}, namespace);
        }
        if (tagName !== tagExp && attrExpPresent) {
          prefixedAttrs = this.buildAttributesMap(tagExp, this.matcher, tagName);
          if (prefixedAttrs) {
            rawAttrs = extractRawAttributes(prefixedAttrs, options);
          }
        }
        if (tagName !== xmlObj.tagname) {
          this.isCurrentNodeStopNode = this.isItStopNode();
        }
        const startIndex = options.captureMetaData ? getOriginalIndex(i, crlfPositions) : i;
        if (this.isCurrentNodeStopNode) {
          let tagContent = "";
          if (isSelfClosing) {
            i = result.closeIndex;
          } else if (options.unpairedTagsSet.has(tagName)) {
            i = result.closeIndex;
          } else {
            const result2 = this.readStopNodeData(xmlData, rawTagName, closeIndex + 1);
            if (!result2) throw new Error(`Unexpected end of ${rawTagName}`);
            i = result2.i;
            tagContent = result2.tagContent;
          }
          const childNode = new XmlNode(tagName);
          if (prefixedAttrs) {
            childNode[":@"] = prefixedAttrs;
          }
          childNode.add(options.textNodeName, tagContent);
          this.matcher.pop();
          this.isCurrentNodeStopNode = false;
          this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);
          if (options.captureMetaData) {
            currentNode.addEndIndex(getOriginalIndex(i + 1, crlfPositions));
          }
        } else {
          if (isSelfClosing) {
            ({ tagName, tagExp } = transformTagName(options.transformTagName, tagName, tagExp, options));
            const childNode = new XmlNode(tagName);
            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);
            if (options.captureMetaData) {
              currentNode.addEndIndex(getOriginalIndex(closeIndex + 1, crlfPositions));
            }
            this.matcher.pop();
            this.isCurrentNodeStopNode = false;
          } else if (options.unpairedTagsSet.has(tagName)) {
            const childNode = new XmlNode(tagName);
            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);
            if (options.captureMetaData) {
              currentNode.addEndIndex(getOriginalIndex(result.closeIndex + 1, crlfPositions));
            }
            this.matcher.pop();
            this.isCurrentNodeStopNode = false;
            i = result.closeIndex;
            continue;
          } else {
            const childNode = new XmlNode(tagName);
            if (this.tagsNodeStack.length > options.maxNestedTags) {
              throw new Error("Maximum nested tags exceeded");
            }
            this.tagsNodeStack.push(currentNode);
            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);
            currentNode = childNode;
          }
          textData = "";
          i = closeIndex;
        }
      }
    } else {
      textData += xmlData[i];
    }
  }
  return xmlObj.child;
};
function getOriginalIndex(index, crlfPositions) {
  let low = 0;
  let high = crlfPositions.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (crlfPositions[middle] < index) low = middle + 1;
    else high = middle;
  }
  return index + low;
}
function addChild(currentNode, childNode, matcher, startIndex) {
  if (!this.options.captureMetaData) startIndex = void 0;
  const jPathOrMatcher = this.options.jPath ? matcher.toString() : matcher;
  const result = this.options.updateTag(childNode.tagname, jPathOrMatcher, childNode[":@"]);
  if (result === false) {
  } else if (typeof result === "string") {
    childNode.tagname = result;
    currentNode.addChild(childNode, startIndex);
  } else {
    currentNode.addChild(childNode, startIndex);
  }
}
function replaceEntitiesValue(val, tagName, jPath) {
  const entityConfig = this.options.processEntities;
  if (!entityConfig || !entityConfig.enabled) {
    return val;
  }
  if (entityConfig.allowedTags) {
    const jPathOrMatcher = this.options.jPath ? jPath.toString() : jPath;
    const allowed = Array.isArray(entityConfig.allowedTags) ? entityConfig.allowedTags.includes(tagName) : entityConfig.allowedTags(tagName, jPathOrMatcher);
    if (!allowed) {
      return val;
    }
  }
  if (entityConfig.tagFilter) {
    const jPathOrMatcher = this.options.jPath ? jPath.toString() : jPath;
    if (!entityConfig.tagFilter(tagName, jPathOrMatcher)) {
      return val;
    }
  }
  return this.entityDecoder.decode(val);
}
function saveTextToParentTag(textData, parentNode, matcher, isLeafNode) {
  if (textData) {
    if (isLeafNode === void 0) isLeafNode = parentNode.child.length === 0;
    textData = this.parseTextData(
      textData,
      parentNode.tagname,
      matcher,
      false,
      parentNode[":@"] ? Object.keys(parentNode[":@"]).length !== 0 : false,
      isLeafNode
    );
    if (textData !== void 0 && textData !== "")
      parentNode.add(this.options.textNodeName, textData);
    textData = "";
  }
  return textData;
}
function isItStopNode() {
  if (this.stopNodeExpressionsSet.size === 0) return false;
  return this.matcher.matchesAny(this.stopNodeExpressionsSet);
}
function tagExpWithClosingIndex(xmlData, i, closingChar = ">") {
  const len = xmlData.length;
  const closeCode0 = closingChar.charCodeAt(0);
  const closeCode1 = closingChar.length > 1 ? closingChar.charCodeAt(1) : -1;
  let result = "";
  let segmentStart = i;
  for (let index = i; index < len; index++) {
    const code = xmlData.charCodeAt(index);
    if (code === 34 || code === 39) {
      index = xmlData.indexOf(xmlData[index], index + 1);
      if (index === -1) return;
    } else if (code === closeCode0) {
      if (closeCode1 !== -1) {
        if (xmlData.charCodeAt(index + 1) === closeCode1) {
          result += xmlData.substring(segmentStart, index);
          return { data: result, index };
        }
      } else {
        result += xmlData.substring(segmentStart, index);
        return { data: result, index };
      }
    } else if (code === 9) {
      result += xmlData.substring(segmentStart, index) + " ";
      segmentStart = index + 1;
    }
  }
}
function findClosingIndex(xmlData, str, i, errMsg) {
  const closingIndex = xmlData.indexOf(str, i);
  if (closingIndex === -1) {
    throw new Error(errMsg);
  } else {
    return closingIndex + str.length - 1;
  }
}
function findClosingChar(xmlData, char, i, errMsg) {
  const closingIndex = xmlData.indexOf(char, i);
  if (closingIndex === -1) throw new Error(errMsg);
  return closingIndex;
}
function readTagExp(xmlData, i, removeNSPrefix, closingChar = ">") {
  const result = tagExpWithClosingIndex(xmlData, i + 1, closingChar);
  if (!result) return;
  let tagExp = result.data;
  const closeIndex = result.index;
  const separatorIndex = tagExp.search(/\s/);
  let tagName = tagExp;
  let attrExpPresent = true;
  if (separatorIndex !== -1) {
    tagName = tagExp.substring(0, separatorIndex);
    tagExp = tagExp.substring(separatorIndex + 1).trimStart();
  }
  const rawTagName = tagName;
  if (removeNSPrefix) {
    const colonIndex = tagName.indexOf(":");
    if (colonIndex !== -1) {
      tagName = tagName.substr(colonIndex + 1);
      attrExpPresent = tagName !== result.data.substr(colonIndex + 1);
    }
  }
  return {
    tagName,
    tagExp,
    closeIndex,
    attrExpPresent,
    rawTagName
  };
}
function readStopNodeData(xmlData, tagName, i) {
  const startIndex = i;
  let openTagCount = 1;
  let lenient = false;
  let nextGt = -1;
  const xmllen = xmlData.length;
  for (; i < xmllen; i++) {
    if (xmlData[i] === "<") {
      const c1 = xmlData.charCodeAt(i + 1);
      if (c1 === 47) {
        const closeIndex = findClosingChar(xmlData, ">", i, `${tagName} is not closed`);
        let closeTagName = xmlData.substring(i + 2, closeIndex).trim();
        if (closeTagName === tagName) {
          openTagCount--;
          if (openTagCount === 0) {
            return {
              tagContent: xmlData.substring(startIndex, i),
              i: closeIndex
            };
          }
        }
        i = closeIndex;
      } else if (c1 === 63) {
        const closeIndex = findClosingIndex(xmlData, "?>", i + 1, "StopNode is not closed.");
        i = closeIndex;
      } else if (c1 === 33 && xmlData.charCodeAt(i + 2) === 45 && xmlData.charCodeAt(i + 3) === 45) {
        const closeIndex = findClosingIndex(xmlData, "-->", i + 3, "StopNode is not closed.");
        i = closeIndex;
      } else if (c1 === 33 && xmlData.charCodeAt(i + 2) === 91) {
        const closeIndex = findClosingIndex(xmlData, "]]>", i, "StopNode is not closed.") - 2;
        i = closeIndex;
      } else {
        const tagData = lenient ? void 0 : readTagExp(xmlData, i, false);
        if (tagData) {
          const openTagName = tagData.tagName;
          if (openTagName === tagName && tagData.tagExp[tagData.tagExp.length - 1] !== "/") {
            openTagCount++;
          }
          i = tagData.closeIndex;
        } else {
          lenient = true;
          if (nextGt < i) {
            nextGt = xmlData.indexOf(">", i);
            if (nextGt === -1) return;
          }
          const nextLt = xmlData.indexOf("<", i + 1);
          if (nextLt === -1 || nextLt > nextGt) {
            const exp = xmlData.substring(i + 1, nextGt);
            const sep2 = exp.search(/\s/);
            const name = sep2 === -1 ? exp : exp.substring(0, sep2);
            if (name === tagName && exp[exp.length - 1] !== "/") openTagCount++;
            i = nextGt;
          }
        }
      }
    }
  }
}
function parseValue(val, shouldParse, options) {
  if (shouldParse && typeof val === "string") {
    const newval = val.trim();
    if (newval === "true") return true;
    else if (newval === "false") return false;
    else return toNumber(val, options);
  } else {
    if (isExist(val)) {
      return val;
    } else {
      return "";
    }
  }
}
function transformTagName(fn, tagName, tagExp, options) {
  if (fn) {
    const newTagName = fn(tagName);
    if (tagExp === tagName) {
      tagExp = newTagName;
    }
    tagName = newTagName;
  }
  tagName = sanitizeName(tagName, options);
  return { tagName, tagExp };
}
function sanitizeName(name, options) {
  if (criticalProperties.includes(name)) {
    throw new Error(`[SECURITY] Invalid name: "${name}" is a reserved JavaScript keyword that could cause prototype pollution`);
  } else if (DANGEROUS_PROPERTY_NAMES.includes(name)) {
    return options.onDangerousProperty(name);
  }
  return name;
}

// node_modules/fast-xml-parser/src/xmlparser/node2json.js
var METADATA_SYMBOL2 = XmlNode.getMetaDataSymbol();
function stripAttributePrefix(attrs, prefix) {
  if (!attrs || typeof attrs !== "object") return {};
  if (!prefix) return attrs;
  const rawAttrs = {};
  for (const key2 in attrs) {
    if (key2.startsWith(prefix)) {
      const rawName = key2.substring(prefix.length);
      rawAttrs[rawName] = attrs[key2];
    } else {
      rawAttrs[key2] = attrs[key2];
    }
  }
  return rawAttrs;
}
function prettify(node, options, matcher, readonlyMatcher) {
  return compress(node, options, matcher, readonlyMatcher);
}
function compress(arr, options, matcher, readonlyMatcher) {
  let text;
  const compressedObj = {};
  for (let i = 0; i < arr.length; i++) {
    const tagObj = arr[i];
    const property = propName(tagObj);
    if (property !== void 0 && property !== options.textNodeName) {
      const rawAttrs = stripAttributePrefix(
        tagObj[":@"] || {},
        options.attributeNamePrefix
      );
      matcher.push(property, rawAttrs);
    }
    if (property === options.textNodeName) {
      if (text === void 0) text = tagObj[property];
      else text += "" + tagObj[property];
    } else if (property === void 0) {
      continue;
    } else if (tagObj[property]) {
      let val = compress(tagObj[property], options, matcher, readonlyMatcher);
      const isLeaf = isLeafTag(val, options);
      if (Object.keys(val).length === 0 && options.alwaysCreateTextNode) {
        val[options.textNodeName] = "";
      }
      if (tagObj[":@"]) {
        assignAttributes(val, tagObj[":@"], readonlyMatcher, options);
      } else if (Object.keys(val).length === 1 && val[options.textNodeName] !== void 0 && !options.alwaysCreateTextNode) {
        val = val[options.textNodeName];
      } else if (Object.keys(val).length === 0) {
        if (options.alwaysCreateTextNode) val[options.textNodeName] = "";
        else val = "";
      }
      if (tagObj[METADATA_SYMBOL2] !== void 0 && typeof val === "object" && val !== null) {
        val[METADATA_SYMBOL2] = tagObj[METADATA_SYMBOL2];
      }
      if (compressedObj[property] !== void 0 && Object.prototype.hasOwnProperty.call(compressedObj, property)) {
        if (!Array.isArray(compressedObj[property])) {
          compressedObj[property] = [compressedObj[property]];
        }
        compressedObj[property].push(val);
      } else {
        const jPathOrMatcher = options.jPath ? readonlyMatcher.toString() : readonlyMatcher;
        if (options.isArray(property, jPathOrMatcher, isLeaf)) {
          compressedObj[property] = [val];
        } else {
          compressedObj[property] = val;
        }
      }
      if (property !== void 0 && property !== options.textNodeName) {
        matcher.pop();
      }
    }
  }
  if (typeof text === "string") {
    if (text.length > 0) compressedObj[options.textNodeName] = text;
  } else if (text !== void 0) compressedObj[options.textNodeName] = text;
  return compressedObj;
}
function propName(obj) {
  const keys = Object.keys(obj);
  for (let i = 0; i < keys.length; i++) {
    const key2 = keys[i];
    if (key2 !== ":@") return key2;
  }
}
function assignAttributes(obj, attrMap, readonlyMatcher, options) {
  if (attrMap) {
    const keys = Object.keys(attrMap);
    const len = keys.length;
    for (let i = 0; i < len; i++) {
      const atrrName = keys[i];
      const rawAttrName = atrrName.startsWith(options.attributeNamePrefix) ? atrrName.substring(options.attributeNamePrefix.length) : atrrName;
      const jPathOrMatcher = options.jPath ? readonlyMatcher.toString() + "." + rawAttrName : readonlyMatcher;
      if (options.isArray(atrrName, jPathOrMatcher, true, true)) {
        obj[atrrName] = [attrMap[atrrName]];
      } else {
        obj[atrrName] = attrMap[atrrName];
      }
    }
  }
}
function isLeafTag(obj, options) {
  const { textNodeName } = options;
  const propCount = Object.keys(obj).length;
  if (propCount === 0) {
    return true;
  }
  if (propCount === 1 && (obj[textNodeName] || typeof obj[textNodeName] === "boolean" || obj[textNodeName] === 0)) {
    return true;
  }
  return false;
}

// node_modules/fast-xml-parser/src/xmlparser/XMLParser.js
var XMLParser = class {
  constructor(options) {
    this.externalEntities = {};
    this.options = buildOptions(options);
  }
  /**
   * Parse XML dats to JS object 
   * @param {string|Uint8Array} xmlData 
   * @param {boolean|Object} validationOption 
   */
  parse(xmlData, validationOption) {
    if (typeof xmlData !== "string" && xmlData.toString) {
      if (xmlData instanceof Uint8Array && !(typeof Buffer !== "undefined" && Buffer.isBuffer(xmlData))) {
        xmlData = new TextDecoder("utf-8", { ignoreBOM: true }).decode(xmlData);
      } else {
        xmlData = xmlData.toString();
      }
    } else if (typeof xmlData !== "string") {
      throw new Error("XML data is accepted in String or Bytes[] form.");
    }
    if (validationOption) {
      if (validationOption === true) validationOption = {};
      const result = validate(xmlData, validationOption);
      if (result !== true) {
        throw Error(`${result.err.msg}:${result.err.line}:${result.err.col}`);
      }
    }
    const orderedObjParser = new OrderedObjParser(this.options, this.externalEntities);
    const orderedResult = orderedObjParser.parseXml(xmlData);
    if (this.options.preserveOrder || orderedResult === void 0) return orderedResult;
    else return prettify(orderedResult, this.options, orderedObjParser.matcher, orderedObjParser.readonlyMatcher);
  }
  /**
   * Add Entity which is not by default supported by this library
   * @param {string} key 
   * @param {string} value 
   */
  addEntity(key2, value) {
    if (value.indexOf("&") !== -1) {
      throw new Error("Entity value can't have '&'");
    } else if (key2.indexOf("&") !== -1 || key2.indexOf(";") !== -1) {
      throw new Error("An entity must be set without '&' and ';'. Eg. use '#xD' for '&#xD;'");
    } else if (value === "&") {
      throw new Error("An entity with value '&' is not permitted");
    } else {
      this.externalEntities[key2] = value;
    }
  }
  /**
   * Returns a Symbol that can be used to access the metadata
   * property on a node.
   * 
   * If Symbol is not available in the environment, an ordinary property is used
   * and the name of the property is here returned.
   * 
   * The XMLMetaData property is only present when `captureMetaData`
   * is true in the options.
   */
  static getMetaDataSymbol() {
    return XmlNode.getMetaDataSymbol();
  }
};

// src/builds/maven/xml.ts
var parser = lazy(
  () => new XMLParser({
    isArray: () => true,
    parseTagValue: false,
    htmlEntities: true,
    stopNodes: ["*.checkstyleRules"]
  })
);
function parseXml2(text) {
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
import { existsSync as existsSync6 } from "node:fs";
import { resolve as resolve12 } from "node:path";

// src/builds/maven/pom.ts
import { readFileSync as readFileSync7 } from "node:fs";
import { dirname as dirname10, join as join17, resolve as resolve11 } from "node:path";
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
    const declared = pomAt(resolve11(folder, textAt(parent, "relativePath") ?? ".."));
    const names = ["", textAt(parent, "artifactId") ?? "", "parent"];
    const modules = foldersUp(folder, root).slice(1).flatMap((above) => names.map((name) => join17(above, name, "pom.xml")));
    const file = [declared, ...modules].find(
      (other) => isFile(other) && !reading.has(other) && isNamedBy(parent, read(other))
    );
    return file === void 0 ? void 0 : read(file);
  };
  const read = memoized((file) => {
    const folder = dirname10(file);
    const pom = { file, folder, root, flags: flagsAbove(folder, root), ciCommands, ...contentOf(file) };
    const [parent] = all(pom.xml, "parent");
    if (parent === void 0) return pom;
    reading.add(file);
    const found = findParent(parent, pom);
    reading.delete(file);
    if (found) return { ...pom, parent: found };
    return { ...pom, remoteParent: COORDINATE_FIELDS.map((part) => textAt(parent, part)).join(":") };
  });
  return read;
}
function contentOf(file) {
  try {
    const text = decodeXml(readFileSync7(file));
    return { xml: all(parseXml2(text), "project")[0] ?? "", steersMerging: COMBINE_IN_PLUGIN.test(text) };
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
  return flagsIn(files.map((file) => decode(readFileSync7(file)).replace(/^#.*/gm, "")).join("\n"));
}
var projectFolderOf = (top, root) => foldersUp(top, root).find((folder) => isFolder(join17(folder, ".mvn"))) ?? top;
var pomAt = (path) => isFolder(path) ? join17(path, "pom.xml") : path;
function modulesOf2({ xml, folder }) {
  const names = ["modules/module", "subprojects/subproject"].flatMap((path) => [
    ...all(xml, path),
    ...all(xml, `profiles/profile/${path}`)
  ]);
  return names.map((name) => pomAt(resolve11(folder, `${name}`))).filter(isFile);
}
function reactorOf(top, read) {
  const reactor = /* @__PURE__ */ new Set([top]);
  for (const pom of reactor) for (const file of modulesOf2(pom)) reactor.add(read(file));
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
    const isDefault2 = (part) => part.activity === "inactive" && textAt(part.xml, "activation/activeByDefault") === "true" && !flags.profiles.includes(`!${idOf(part)}`);
    const parts = profiles.map((part) => isDefault2(part) ? { ...part, activity: byDefault } : part);
    return [...parts, { xml: pom.xml, pom, activity: "active" }];
  });
}
var idOf = ({ xml }) => textAt(xml, "id") ?? "default";
var isCertain = (activity) => activity === "active" || activity === "inactive";
var isInEffect = ({ activity }) => activity === "active" || activity === "likely";
function isActivatedBy(part, flags) {
  const isWaiting = part.activity === "inactive" && all(part.xml, "activation/property").length > 0;
  return flags.profiles.includes(idOf(part)) || isWaiting && activityOf(part.xml, part.pom.folder, flags) === "active";
}
function fileInCondition(path, folder) {
  const plain2 = path.replace(BASEDIR, ".");
  return plain2.includes("${") ? void 0 : resolve12(folder, plain2);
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
  const state = existsSync6(file) ? "exists" : "missing";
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
  const literal = defined.filter((property) => !isComputed(property));
  const ofCi = {
    // Of several values, the first holds.
    properties: new Map([...module.flags.properties, ...literal.toReversed()]),
    profiles: [
      ...module.flags.profiles,
      ...commands.flatMap(activatedBy).filter(bearsOnCheckstyle).map(idOf)
    ]
  };
  const declaresPlugin = (part) => declarationsIn(part, "build", CHECKSTYLE_PLUGIN, module).length > 0;
  const declaring = partsOf(module, ofCi).filter(declaresPlugin);
  const toActivate = declaring.some(isInEffect) ? [] : declaring.filter((part) => !switchesOff(part));
  const known4 = new Set(profiles.map(idOf));
  return {
    properties: ofCi.properties,
    profiles: unique([...ofCi.profiles, ...toActivate.map(idOf)]),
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
import { resolve as resolve13 } from "node:path";
var SETTINGS_FLAG = /(?:^|\s)(?:-g?s\s*|--(?:global-)?settings[\s=]+)(\S+)/g;
function namedSettingsFiles(top, root, flags = "") {
  const text = `${smallTextOf(resolve13(projectFolderOf(top, root), ".mvn/maven.config"))} ${flags}`;
  return Array.from(text.matchAll(SETTINGS_FLAG), ([, path = ""]) => resolve13(top, path));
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
import { resolve as resolve14 } from "node:path";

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
var absoluteIn = (model, folder) => resolve14(model.pom.folder, folder.replaceAll("\\", "/"));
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
var VARIABLE2 = /\benv\.(\w+)/g;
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
        writeFileSync5(join18(scratch, `${name}.txt`), items.join("\n"));
      const question = `-DdiffCheckstyle.question=${pathArgument(scratch, top.folder)}`;
      return [...QUIET, ...flags, extensionFlag(tools.host, ownExtensions), question, NO_PHASE];
    },
    read: (scratch) => answerIn(scratch, modules, env),
    // A module that Maven could not read then may be readable now.
    suffices: ({ modules: described }) => needed.every(({ file }) => described.some((each) => each.file === file))
  });
}
function settingsFilesOf(top, env) {
  const inTop = (path) => resolve15(top.folder, path);
  const named = namedSettingsFiles(top.folder, top.root, env.MAVEN_ARGS);
  const usedByCi = top.ciCommands().flatMap(({ settingsFile }) => settingsFile ? [inTop(settingsFile)] : []);
  const ofCi = env.CI && named.length === 0 ? usedByCi.find(isFile) : void 0;
  const dotMvn = join18(projectFolderOf(top.folder, top.root), ".mvn");
  const own = [dotMvn, join18(dotMvn, "wrapper")].flatMap(
    (folder) => namesIn(folder).map((name) => join18(folder, name))
  );
  const ofUser = join18(env.HOME ?? homedir3(), ".m2/settings.xml");
  return { all: [...own, ...named, ...ofCi ? [ofCi] : [], ofUser], ofCi };
}
function conditionsIn(poms, modules) {
  const text = poms.map(smallTextOf).join("\n");
  const tested = unique(Array.from(text.matchAll(FILE_CONDITION), ([, path = ""]) => path));
  return {
    files: [],
    paths: tested.flatMap((path) => modules.flatMap(({ folder }) => fileInCondition(path, folder) ?? [])),
    variables: Array.from(text.matchAll(VARIABLE2), ([, name = ""]) => name)
  };
}
async function answerIn(folder, asked, env) {
  const read = (name, root) => all(parseXml2(readFileSync8(join18(folder, name), "utf8")), root)[0] ?? "";
  if (!isFile(join18(folder, "answer.xml"))) return void 0;
  const answer = read("answer.xml", "answer");
  const modules = [];
  for (const module of all(answer, "module")) {
    const [classPath] = all(module, "classPath");
    const release = textAt(classPath, "release");
    if (release) await keepRelease(release, textsAt(classPath, "releaseJar"), env);
    modules.push({
      file: resolve15(`${textAt(module, "pom")}`),
      xml: relevantPartOf(read(`${textAt(module, "effectivePom")}`, "project")),
      sourceRoots: textsAt(module, "sourceRoot"),
      testSourceRoots: textsAt(module, "testSourceRoot"),
      classPath: classPath === void 0 ? void 0 : classPathIn(classPath, env)
    });
  }
  const problems = problemsIn(answer, env);
  const lacksJars = modules.some(({ classPath }) => classPath?.problem);
  const parents = textsAt(answer, "publishedParent").map((name) => join18(folder, name));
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
    modules: textsAt(xml, "module").map((file) => resolve15(file)),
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
import { isAbsolute as isAbsolute2, join as join20 } from "node:path";
import { pathToFileURL as pathToFileURL2 } from "node:url";

// src/builds/maven/jars.ts
import { join as join19 } from "node:path";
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
    join19(model.pom.folder, "target/classes")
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
function versionOf3(plugin, origin, noteUncertainty) {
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
    version: versionOf3(plugin, origin, noteUncertainty),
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
    ...classpath.filter(isAbsolute2),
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
  const file = !isUrl(location) && isAbsolute2(location) && repository.has(location) ? location : void 0;
  const value = locateConfig(location, file, repository.root);
  const isGenerated = pathBelow(join20(model.pom.folder, "target"), location) !== void 0 || location.startsWith("target/");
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
  const value = { name: "the inline checkstyleRules", location: pathToFileURL2(file).href, text, file };
  return { value, origin: portablePath(repository.root, file) };
}
function defaultConfigOf(context) {
  const own = findResource(context, "sun_checks.xml");
  const value = own ? configAt(own, context.repository.root) : builtInConfig("sun");
  return { value, origin: `the default of the plugin in ${context.origin}` };
}

// src/builds/maven/model.ts
import { join as join21 } from "node:path";
var BASEDIR2 = /^((project|pom)\.)?basedir$/;
var OF_PARENT = /^project\.parent\.(?!version|groupId|artifactId|relativePath)/;
var TOP_FOLDER = /^(user\.dir|(session|project)\.(executionRoot|top)Directory)$/;
var PROJECT_FOLDER2 = /^(maven\.multiModuleProjectDirectory|(session|project)\.rootDirectory)$/;
var PLACEHOLDER = /\$\{([^}]+)\}/g;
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
      if (found.length > 0 && !isCertain(part.activity)) this.uncertainProfiles.add(idOf(part));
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
    return text.replace(PLACEHOLDER, (placeholder, name) => {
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
      "build/directory": join21(this.pom.folder, "target"),
      "build/sourceDirectory": join21(this.pom.folder, "src/main/java"),
      "build/testSourceDirectory": join21(this.pom.folder, "src/test/java")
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
    const joined = (dependency, parts) => this.model.fill(parts.flatMap((part) => textAt(dependency, part) ?? []).join(":"));
    return new Map(
      declared.map((each) => [
        joined(each, ["groupId", "artifactId"]),
        joined(each, ["version", "classifier"])
      ])
    );
  }
};

// src/builds/maven/maven.ts
function mavenReader(repository, changed) {
  const { root } = repository;
  const read = pomReader(repository);
  const reactors = memoized((top) => reactorOf(top, read));
  const chainIn = memoized((folder) => {
    const above = folder.length <= root.length ? [] : chainIn(dirname11(folder));
    if (!isFile(join22(folder, "pom.xml"))) return above;
    const pom = read(join22(folder, "pom.xml"));
    const nearest = above[0];
    const top = above.at(-1);
    if (!nearest || !top) return [pom];
    if (modulesOf2(nearest).includes(pom.file) || reactors(top).includes(pom)) return [pom, ...above];
    if (portablePath(nearest.folder, folder).startsWith("src/")) return above;
    return withParents(pom).some((parent) => above.includes(parent)) ? [pom, ...above] : [pom];
  });
  const pomsAbove = (file) => chainIn(dirname11(file));
  const addedModules = changed.filter((file) => basename7(file) === "pom.xml" && !isFile(file)).map(dirname11);
  const buildAt = memoized((top) => {
    const layout = { repository, top, reactor: () => reactors(top), pomsAbove, addedModules };
    const allModules = async () => {
      const poms = (await repository.files()).filter((path) => basename7(path) === "pom.xml");
      const chains = poms.map((path) => pomsAbove(join22(root, path))).filter((chain) => chain.at(-1) === top);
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
    executionsAround: (file) => pomsAbove(file).flatMap((pom, i) => i === 0 || useOf(pom) ? executionsOf2(pom) : []),
    allExecutions: lazy(() => reactor().flatMap(executionsOf2)),
    usesCheckstyle: async () => reactor().some(useOf)
  };
}
function asInKnownModule(file, [known4], added) {
  if (!known4 || added.length === 0) return file;
  const module = foldersUp(dirname11(file), known4.folder).find((folder) => added.includes(folder));
  return module ? join22(known4.folder, relative(module, file)) : file;
}

// src/change/checkout/repository-files.ts
import { existsSync as existsSync7, lstatSync, mkdirSync, readdirSync as readdirSync3, realpathSync as realpathSync5, writeFileSync as writeFileSync6 } from "node:fs";
import { dirname as dirname12, join as join25, resolve as resolve17 } from "node:path";

// src/change/checkout/absent-files.ts
import { readFileSync as readFileSync9 } from "node:fs";
import { join as join23, resolve as resolve16 } from "node:path";
var SKIPPED_IN_INDEX = /^S (?<mode>\d+) (?<id>\w+) \d\t(?<path>.*)$/s;
var TREE_ENTRY = /^(?<mode>\d+) \w+ (?<id>\w+)\t(?<path>.*)$/s;
var SUBMODULE_SECTION = /\[submodule\s+"(?<name>.+)"\][^[]*?^\s*path\s*=\s*"?(?<path>.+?)"?\s*$/gm;
var SPARSE_CURE = "Add its folder with `git sparse-checkout add`, or to `sparse-checkout` of actions/checkout.";
async function findAbsentFiles(root, git) {
  const absent = { stored: /* @__PURE__ */ new Map(), missingSubmodules: [], checkedOutSubmodules: [] };
  const add = (records, format, folder, source) => {
    for (const record of records) {
      const { mode = "", id = "", path = "" } = format.exec(record)?.groups ?? {};
      const file = join23(folder, path);
      if (isRegularMode(mode) && !isFile(file)) absent.stored.set(file, { ...source, id });
    }
  };
  const isSparse = isFile(join23(gitFolderOf(root), "info/sparse-checkout"));
  const sparseGit = isSparse ? await git() : void 0;
  if (sparseGit) {
    const records = await sparseGit.records(["ls-files", "-t", "--stage", "-z"]);
    add(records, SKIPPED_IN_INDEX, root, { git: sparseGit, cure: SPARSE_CURE });
  }
  for (const { name, path } of submodulesOf(root)) {
    if (namesIn(join23(root, path)).length > 0) {
      absent.checkedOutSubmodules.push(path);
      continue;
    }
    const cure = `The submodule ${path} is not checked out. Run \`git submodule update --init\`, or set \`submodules: true\` on actions/checkout.`;
    const parent = await git();
    const commit = await parent?.optional(["rev-parse", "--verify", "--quiet", `:${path}`]);
    if (parent && !commit) continue;
    const own = Git.detached(root, {
      GIT_DIR: join23(gitFolderOf(root), "modules", name),
      GIT_WORK_TREE: root
    });
    const listing = commit && await own.optional(["ls-tree", "-r", "-z", "--full-tree", commit]);
    if (listing) add(listing.split("\0"), TREE_ENTRY, join23(root, path), { git: own, cure });
    else absent.missingSubmodules.push({ path, cure });
  }
  return absent;
}
function gitFolderOf(root) {
  const path = join23(root, ".git");
  return isFile(path) ? resolve16(root, readFileSync9(path, "utf8").replace("gitdir:", "").trim()) : path;
}
function submodulesOf(root) {
  const file = join23(root, ".gitmodules");
  const text = isFile(file) ? readFileSync9(file, "utf8") : "";
  const submodules = Array.from(text.matchAll(SUBMODULE_SECTION), ({ groups }) => {
    const { name = "", path = "" } = groups ?? {};
    return { name, path };
  });
  return submodules.filter(({ name, path }) => isContained(name) && isContained(path));
}

// src/change/checkout/ci-files.ts
import { readFileSync as readFileSync10 } from "node:fs";
import { join as join24 } from "node:path";
var WORKFLOWS = ".github/workflows";
var OTHER_CI_FILES = [
  ".gitlab-ci.yml",
  ".travis.yml",
  ".circleci/config.yml",
  "azure-pipelines.yml",
  "bitbucket-pipelines.yml",
  "Jenkinsfile"
];
var COMMENT = /(^|\s)#.*/g;
var CONTINUATION2 = /\\\r?\n\s*|\r?\n\s*(?=--?[a-zA-Z])/g;
var SEPARATOR = /\n|&&|\|\||;/;
function ciCommandsIn(root) {
  const workflows = namesIn(join24(root, WORKFLOWS)).map((name) => `${WORKFLOWS}/${name}`);
  return [...workflows, ...OTHER_CI_FILES].map((path) => join24(root, path)).filter(isFile).flatMap(
    (file) => readFileSync10(file, "utf8").replace(COMMENT, "").replace(CONTINUATION2, " ").split(SEPARATOR)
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
    const paths = git ? await git.records(listing) : filesBelow2(this.root, "");
    const nested = git ? this.absent.checkedOutSubmodules.flatMap((path) => filesBelow2(this.root, path)) : [];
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
    return paths.map((path) => join25(this.root, path)).filter((link) => existsSync7(link) && lstatSync(link).isSymbolicLink()).map((link) => ({ link, target: realpathSync5(link) }));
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
      return below === void 0 ? [] : [join25(link, below)];
    });
  }
  /** Where a file can be read: where it is, or in a temporary copy of what git has. */
  async onDisk(file) {
    const stored = this.absent.stored.get(file);
    if (!stored) return file;
    const copy = join25(this.scratch(), portablePath(this.root, file));
    const bytes = (await stored.git.objects([stored.id])).get(stored.id);
    if (!bytes) throw new UserError(`${portablePath(this.root, file)} is not on disk. ${stored.cure}`);
    mkdirSync(dirname12(copy), { recursive: true });
    writeFileSync6(copy, bytes);
    return copy;
  }
  /** Tells how to get a file, if it would lie in a submodule that is neither checked out nor fetched. */
  cureForMissing(name, folders) {
    const holds = (path) => pathsFor(name, folders).some((file) => pathBelow(resolve17(this.root, path), file) !== void 0);
    return this.absent.missingSubmodules.find(({ path }) => holds(path))?.cure;
  }
};
function filesBelow2(root, folder) {
  return readdirSync3(join25(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (NEVER_TRACKED.has(entry.name)) return [];
    return entry.isDirectory() ? filesBelow2(root, path) : [path];
  });
}

// src/rules/affected.ts
import { join as join28 } from "node:path";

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

// src/text/indentation.ts
function usualIndentStep(text) {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  const steps = lines.flatMap((line, i) => {
    if (!line.trimEnd().endsWith("{")) return [];
    const outer = indentOf(line);
    const inner = indentOf(lines[i + 1] ?? "");
    if (inner.length <= outer.length || !inner.startsWith(outer)) return [];
    return [inner.endsWith("	") ? "tab" : inner.length - outer.length];
  });
  return commonest(steps);
}
function describeStep(step) {
  return step === "tab" ? "tabs" : `${step} spaces`;
}

// src/rules/search/search.ts
import { basename as basename8, join as join26 } from "node:path";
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
    (folder) => MAIN_OTHER_BUILD_FILES.map((name) => withoutComments(smallTextOf(join26(folder, name)))).join("")
  );
  /** All configurations, by their path from the root. A file that only git has is read only if its name fits. */
  configurations = lazy(async () => {
    const { root, absent } = this.repository;
    const found = [];
    for (const path of await this.repository.files()) {
      if (!mayBeConfiguration(path)) continue;
      const file = join26(root, path);
      if (absent.stored.has(file) && !SOUNDS_LIKE_RULES.test(path)) continue;
      if (isConfiguration(smallTextOf(await this.repository.onDisk(file)))) found.push(path);
    }
    return found;
  });
  /** The build files that speak of Checkstyle. */
  mentions = lazy(async () => {
    const isBuildFile2 = (path) => OTHER_BUILD_FILE.test(nameOf(path)) || READ_BUILD_FILE.test(nameOf(path));
    const codeOf2 = (path) => withoutComments(smallTextOf(join26(this.repository.root, path))).replace(LINE_COMMENT, "");
    return (await this.repository.files()).filter((path) => isBuildFile2(path) && !FIXTURE.test(path)).map((path) => ({ path, text: codeOf2(path) })).filter(({ text }) => MENTION.test(text));
  });
  /** For files that no build has a say on. */
  async forFolder(start) {
    const { root, absent } = this.repository;
    const readsBuilds = this.readers.length > 0;
    const above = [start, this.workingDirectory].flatMap((each) => foldersUp(each, root));
    const hasUnreadBuild = readsBuilds && above.some((folder2) => MENTION.test(this.otherBuildsIn(folder2)));
    const folder = hasUnreadBuild ? void 0 : above.find(this.conventionalIn);
    const file = folder && this.conventionalIn(folder);
    if (file) return { config: { value: configAt(file, root), origin: BY_NAME }, folder };
    const mentions2 = readsBuilds ? await this.mentions() : [];
    const mentioning = some(mentions2.map(({ path }) => path));
    const doubt = mentioning ? `${mentioning} mentions Checkstyle, but does not say how it runs in a form that can be read.` : void 0;
    const found = await this.among(mentions2.map(({ text }) => text).join("\n"), start);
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
      if (isNamed(path2) || !await this.isOfAnotherBuild(join26(root, path2), folder)) possible.push(path2);
    const own = possible.filter((path2) => !FIXTURE.test(path2));
    const named = possible.filter((path2) => isNamed(nameOf(path2)));
    const ownAndNamed = named.filter((path2) => own.includes(path2));
    const namedByPath = named.filter(isNamed);
    const namedFixtures = own.length === 0 ? named : [];
    const bestFirst = [mustBeNamed ? [] : own, namedByPath, ownAndNamed, namedFixtures];
    const path = bestFirst.find((paths) => paths.length === 1)?.[0];
    if (path) return { config: { value: configAt(join26(root, path), root), origin: BY_SEARCH } };
    const conventional = own.filter((each) => join26(root, each) === this.conventionalIn(folder));
    const candidates2 = unique([...ownAndNamed, ...conventional, ...own]);
    return { problem: problemWith(candidates2), candidates: candidates2 };
  }
  /** Whether a configuration lies in a build that does not hold the folder, and serves that build. */
  async isOfAnotherBuild(file, folder) {
    const others = buildsOf(file, this.readers).filter(
      (build) => pathBelow(build.folder, folder) === void 0
    );
    for (const build of others) {
      if (PLUGIN_BUILD.test(basename8(build.folder)) || await build.usesCheckstyle()) return true;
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

// src/rules/rule-files.ts
var import_picomatch3 = __toESM(require_picomatch(), 1);
import { join as join27, resolve as resolve18 } from "node:path";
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
function isAmong(inputs, root) {
  const reached = new Set(
    inputs.filter((input) => pathBelow(root, input)).flatMap((input) => foldersUp(input, root))
  );
  return (file) => pathsOf2(file).some((path) => reached.has(join27(root, path)));
}
function isReadBy(ruleSet, root, inputs = ruleSet.inputs) {
  const entries = ruleSet.classpath.map((entry) => resolve18(ruleSet.folder, import_picomatch3.default.scan(entry).base));
  const isInput = isAmong([...inputs, ...entries], root);
  const isInEntry = (path) => entries.some((entry) => pathBelow(entry, join27(root, path)));
  return (file) => isInput(file) || pathsOf2(file).some(isInEntry);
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
    return files.filter((_, i) => bases[i] && isConfiguration(decodeXml(bases[i])));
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
    const looksLikeRules = (file) => pathsOf2(file).some((path) => isBuildFile(path) || hasUsualName(path)) || file.path.endsWith(".xml") && isRuleXml(smallTextOf(join28(root, file.path)));
    const buildsAt = ({ path }) => buildsOf(join28(root, path), readers);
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
import { extname, join as join30 } from "node:path";

// src/rules/rule-set.ts
import { readFileSync as readFileSync12 } from "node:fs";
import { dirname as dirname13, isAbsolute as isAbsolute3, resolve as resolve19 } from "node:path";

// src/config/generated-suppressions.ts
import { readFileSync as readFileSync11, writeFileSync as writeFileSync7 } from "node:fs";
import { join as join29 } from "node:path";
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
  const lines = decodeXml(readFileSync11(file)).split(/\r?\n/, OPENING.length + 1);
  return OPENING.every((line, i) => line === lines[i]) && FIRST_ENTRY.test(lines[OPENING.length] ?? "");
}
var empty;
function emptySuppressions() {
  if (empty && isFile(empty)) return empty;
  empty = join29(makeScratch(), "suppressions.xml");
  writeFileSync7(empty, suppressionsFileWith([]));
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
  const fileOfOption = settings.propertiesFile && resolve19(workingDirectory, settings.propertiesFile);
  const configFolder = { config_loc: file ? dirname13(file) : folder };
  const ofBuild = {
    ...configFolder,
    ...await propertiesIn(fileOfBuild, repository),
    ...execution.properties,
    // The build's `config_loc` does not fit a configuration that the option names.
    ...settings.config && file ? configFolder : {}
  };
  const properties = mergeProperties(
    ofBuild,
    await propertiesIn(fileOfOption, repository),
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
    ...versionOf4(execution, context),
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
async function propertiesIn(file, repository) {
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
function classpathOf(execution, { settings, isTrusted, warn }) {
  const given = settings.classpath;
  const wanted = given.length > 0 ? given : execution.classpath;
  if (isTrusted) return wanted;
  const allowed = given.filter(isCoordinate);
  const refused = wanted.filter((entry) => !allowed.includes(entry));
  if (refused.length > 0)
    warn(`The checkout is not trusted, so Checkstyle runs without ${refused.join(", ")}.`);
  return allowed;
}
function versionOf4({ version: version2 }, { settings: { checkstyleVersion }, warn }) {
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
var mayHoldXpath = (file) => !isFile(file) || decodeXml(readFileSync12(file)).includes("<suppress-xpath");
function identityOf(rules) {
  const { config, version: version2, properties, inputs, ...rest } = rules;
  const { text, location } = config.value;
  const isSelfContained = text !== void 0 && !text.includes("<!ENTITY");
  const mayBeUsed = (key2) => !isSelfContained || text.includes(`\${${key2}}`);
  const used = Object.entries(properties).filter(([key2]) => mayBeUsed(key2) && !/cache/i.test(key2)).map(([key2, value]) => [key2, isAbsolute3(value) ? resolve19(value) : value]);
  return JSON.stringify([isSelfContained ? text : location, version2.value, used.sort(), rest]);
}

// src/rules/grouping.ts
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
    const absolute = join30(repository.root, file.path);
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
    if (executionsByFile.has(join30(repository.root, path))) this.otherExempt.push(path);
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
    const covers = (path) => allows(path) && (this.hasInclude || members.some((each) => each.covers(join30(repository.root, path))));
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
import { dirname as dirname14, extname as extname2, join as join31 } from "node:path";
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
    const found = await this.foundFor(dirname14(file));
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
    const paths = candidates2.map((path) => portablePath(workingDirectory, join31(repository.root, path)));
    return new RulesUnknown(unique([...reasons, problem]), paths, this.inWorkflow);
  }
};
function defaultCoverage(config) {
  const extensions = ["java", "properties", ...fileExtensionsIn(textOf(config), TRANSLATION_CHECK)];
  return (path) => extensions.includes(extname2(path).slice(1));
}

// src/rules/selection.ts
import { existsSync as existsSync8, realpathSync as realpathSync6 } from "node:fs";
import { isAbsolute as isAbsolute4, join as join32, posix as posix3 } from "node:path";
function selectFiles(changed, settings, folders) {
  const { root, workingDirectory } = folders;
  const prefix = portablePath(root, workingDirectory);
  const isNarrowed = prefix !== "" && namesWorkingDirectory(settings);
  const matcherOf2 = (globs) => {
    const matches = globMatcher(globs);
    return (path) => matches(path) || matches(posix3.relative(`/${prefix}`, `/${path}`));
  };
  const include = settings.include.map((glob) => inRepository(glob, folders) ?? refuse(glob, root));
  const exclude = settings.exclude.map((glob) => inRepository(glob, folders) ?? glob);
  const included = include.length > 0 ? matcherOf2(include) : () => true;
  const excluded = exclude.length > 0 ? matcherOf2(exclude) : () => false;
  const allows = (path) => (!isNarrowed || path.startsWith(`${prefix}/`)) && included(path) && !excluded(path);
  return { allows, files: changed.filter(({ path }) => allows(path)) };
}
function inRepository(glob, { root, workingDirectory }) {
  if (!isAbsolute4(glob)) return glob;
  const names = withSlashes(glob).split("/");
  const start = (length) => names.slice(0, length).join("/");
  const isInProject = (length) => [root, workingDirectory].some((folder) => existsSync8(join32(folder, start(length))));
  for (let length = 2; length <= names.length && existsSync8(start(length)); length++) {
    const below = pathBelow(root, realpathSync6.native(start(length)));
    if (below === void 0) continue;
    if (isInProject(length)) return glob;
    const path = posix3.join(below, ...names.slice(length));
    return path === "." ? "**" : `/${path}`;
  }
  const leadsElsewhere = existsSync8(start(Math.min(names.length, 3))) && !isInProject(2);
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
  const absolute = ({ path }) => join33(root, path);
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
  const covering = [...own.ruleSets].map(([identity, each]) => ({ ...each, isChanged: affected.has(identity) })).sort((a, b) => b.files.length - a.files.length);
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
    if (MODULE_BUILD_FILE.test(file) && files.some((each) => pathBelow(dirname15(file), each)))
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
  const workingDirectory = join34(root, portablePath(project.root, project.workingDirectory));
  const files = unique(paths).map((path) => ({ path, deleted: false }));
  return findRuleSets({ ...project, root, workingDirectory, files }, quiet(host, "info", "warn"));
}
function isInVanishedModule(path, root) {
  const name = moduleOf(path);
  if (!name) return false;
  const module = join34(root, name);
  return !namesIn(module).some(isBuildFile) && !holdsFile(join34(module, "src"));
}
function holdsFile(folder) {
  return namesIn(folder).some((name) => isFile(join34(folder, name)) || holdsFile(join34(folder, name)));
}
function withPathsFrom2({ settings, workingDirectory, change }, root) {
  const moved = (name) => {
    const file = name && resolve20(workingDirectory, name);
    if (!file || !isFile(file)) return name;
    const below = pathBelow(change.root, file);
    return below === void 0 ? file : join34(root, below);
  };
  const { config, propertiesFile, suppressions } = settings;
  return {
    ...settings,
    config: moved(config),
    propertiesFile: moved(propertiesFile),
    suppressions: moved(suppressions)
  };
}

// src/change/disk.ts
import { lstatSync as lstatSync2, readdirSync as readdirSync4, readFileSync as readFileSync13 } from "node:fs";
import { join as join35, posix as posix4 } from "node:path";
function readFromDisk(root, path) {
  try {
    const stats = lstatSync2(join35(root, path));
    if (!stats.isFile()) return NOT_A_FILE;
    return stats.size > MAX_FILE_BYTES ? { problem: FILE_TOO_LARGE } : readFileSync13(join35(root, path));
  } catch (error) {
    if (error.code === "ENOENT")
      return { problem: "it is not on disk; check it out, or name a commit with --head" };
    return { problem: `cannot be read (${messageOf(error)})` };
  }
}
function headOnDisk(root) {
  return {
    listHead: async (folders) => folders.filter((folder) => isFolder(join35(root, folder))).flatMap(
      (folder) => readdirSync4(join35(root, folder), { withFileTypes: true }).filter((entry) => entry.isFile()).map((entry) => posix4.join(folder, entry.name))
    ),
    readHead: async (paths) => paths.map((path) => readFromDisk(root, path)).map((bytes) => Buffer.isBuffer(bytes) ? bytes : void 0)
  };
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

// src/checkstyle/suppressors.ts
var isMark = (suppressor) => suppressor.form !== "entry";
function entryIdOf({ name, properties }) {
  return JSON.stringify([name, Object.entries(properties).sort(([a], [b]) => compareText(a, b))]);
}
function idOf2(raw) {
  if (raw.form === "entry") return entryIdOf(raw);
  if (raw.form === "on") return `${raw.line} on ${raw.filter}`;
  return raw.form === "annotation" ? `${raw.line} @${raw.match}` : `${raw.line}`;
}
function suppressorsOf(raws, revealed) {
  return mergeSuppressors(
    raws.map(({ count: count2, hidden, ...raw }) => ({
      ...raw,
      id: idOf2(raw),
      isUsed: count2 > 0,
      hidden: hidden.flatMap((index) => revealed[index] ?? [])
    }))
  );
}
function mergeSuppressors(all2) {
  const lineOf = (each) => isMark(each) ? each.line : 0;
  const nameOf3 = (each) => isMark(each) ? `${each.filter} ${each.id}` : each.id;
  const sorted = all2.toSorted(
    (a, b) => lineOf(a) - lineOf(b) || Number(b.isUsed) - Number(a.isUsed) || compareText(nameOf3(a), nameOf3(b))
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
function isGraver(a, b) {
  if (failsRun(a) !== failsRun(b)) return failsRun(a);
  return SEVERITIES.indexOf(a.severity) < SEVERITIES.indexOf(b.severity);
}
function mergeViolations(lists) {
  const merged = [];
  for (const list2 of lists) {
    const unmatched = new Map(merged.map((violation, i) => [keyOf(violation), i]));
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
function haveSameItems(a, b) {
  return a.length === b.length && a.every((item, i) => item === b[i]);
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

// src/judge/inspect/file.ts
import { setImmediate } from "node:timers/promises";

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
function matcherBy(name, keyOf2) {
  return { name, keyOfEarlier: keyOf2, keyOfLater: keyOf2 };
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
    bothSides ? setImmediate().then(checkBase) : void 0
  ]);
  if (isFailure(head)) {
    if (head.syntax) {
      const before2 = base ?? await checkBase();
      if (isFailure(before2) && before2.syntax) return explainUnparsable(file, head, checker);
    }
    const code = head.syntax ? "syntax" : void 0;
    return { unchecked: { path, message: head.message, line: head.line, code }, notices: [] };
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

// src/fix/formatter-tags.ts
import { readFileSync as readFileSync15 } from "node:fs";
import { join as join36 } from "node:path";

// src/fix/headers.ts
import { readFileSync as readFileSync14 } from "node:fs";

// src/fix/fixer.ts
var NO_HEADERS = { templates: /* @__PURE__ */ new Map(), neighbours: [] };
function edited(text, edits, base = 0) {
  let result = "";
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start - base) + edit.text;
    at = edit.end - base;
  }
  return result + text.slice(at);
}
var insert = (at, text) => ({ start: at, end: at, text });
var replace = (start, end, text) => ({ start, end, text });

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
      if (file) templates.set(headerFile, decode(readFileSync14(file)));
    }
  }
  return { templates, neighbours: head ? await neighboursOf(path, head) : [] };
}
async function neighboursOf(path, head) {
  const paths = (await head.listHead(foldersAbove(path))).filter((other) => other.endsWith(".java") && other !== path).sort((a, b) => folderOf(b).length - folderOf(a).length);
  return (await head.readHead(paths.slice(0, MAX_NEIGHBOURS))).flatMap(
    (bytes) => bytes ? decode(bytes) : []
  );
}
function foldersAbove(path) {
  return path === "" ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}

// src/fix/formatter-tags.ts
async function formatterTagsFor(path, root) {
  const configs = foldersAbove(path).map((folder) => join36(root, folder, ".editorconfig")).filter(isFile).map((name) => ({ name, contents: Buffer.from(decode(readFileSync15(name))) }));
  if (!configs.some(({ contents }) => contents.includes("ij_formatter_o"))) return void 0;
  const { tagsIn } = await import("./editorconfig-tags-HZSE5UPY.js");
  return tagsIn(configs, join36(root, path));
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
function textOf2({ source }, { start, end }) {
  return source.text.slice(start, end);
}
function spaceBefore({ source: { text } }, end) {
  let start = end;
  while (text[start - 1] === " " || text[start - 1] === "	") start--;
  return { start, end };
}
function spaceAfter({ source: { text } }, start) {
  let end = start;
  while (text[end] === " " || text[end] === "	") end++;
  return { start, end };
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
function replaceRange({ start, end }, text) {
  return replace(start, end, text);
}
function remove(site, { start, end }) {
  const { source } = site;
  if (!startsLine(site, start))
    return replace(spaceBefore(site, start).start, endsLine(site, end) ? spaceAfter(site, end).end : end, "");
  if (!endsLine(site, end)) return replace(start, spaceAfter(site, end).end, "");
  return replace(spaceBefore(site, start).start, source.startOf(source.lineAt(end - 1) + 1), "");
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
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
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
  const start = source.startOf(line);
  return replace(start, start + source.indentOf(line).length, indent);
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
  let start = brace;
  for (let token = tokens.codeBefore(brace.start); token; token = tokens.codeBefore(token.start)) {
    if (isOpening(token) || isOneOf(token, ";", "}", ":", "=")) break;
    const isLambda = token.text === "->";
    start = token = isClosing(token) && tokens.partnerOf(token) || token;
    if (isLambda || STARTS_HEADER.test(token.text)) break;
  }
  return indentAt(site, start.start);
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
    ...breaks.map(({ start }) => breakAfter(site, tokens.codeBefore(start)?.end ?? start, inside)),
    ...indentRest(site, brace.start, tokens.before(closing2.start)?.start ?? 0, indent),
    ...edits
  ];
}
function indentRest(site, from, to, indent) {
  const { source, indentUnit } = site;
  const rest = linesFrom(source.lineAt(from) + 1, source.lineAt(to));
  const isInside3 = (line) => source.isBlank(line) || source.line(line).startsWith(indent + indentUnit);
  return rest.every(isInside3) ? [] : shiftLines(site, rest, indent, indent + indentUnit);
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
var PUNCTUATION2 = /^[()[\]{}.,;@<>]$/;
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
    const start = source.startOf(anchor.number);
    const onLine = tokens.between(start, source.endOf(anchor.number));
    const columnOf = (offset) => expandedWidth(source.text.slice(start, offset), this.tabWidth);
    return onLine.filter((mark, i) => i > 0 && isMarkFor(token, mark, onLine[i - 1])).map((mark) => columnOf(mark.start) - columnOf(start + anchor.indent.length));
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
  const isOperator = ({ kind, text }) => kind === "symbol" && !PUNCTUATION2.test(text);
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
  const differ = (a, b) => a !== "" && b !== "" && a[0] !== b[0];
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
    const { levels, flaggedSiblingOf, mayReindent, isProtected } = this.demands;
    const follows = this.hasMoved(anchor) || line.role === "statement" && this.losesMargin(line);
    const isInOldCode = anchor !== void 0 && this.inReportedOldCode.has(anchor);
    const flagged2 = levels.has(line) ? line : flaggedSiblingOf(line);
    if (isInOldCode || flagged2 && !mayReindent(flagged2) && !mayReindent(line))
      this.inReportedOldCode.add(line);
    const goesWithItsCode = follows && (line.role === "comment" || line.role === "in comment");
    const mayMove = (mayReindent(line) || this.inReportedOldCode.has(line) || goesWithItsCode) && !isProtected(line);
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
    const isStarred = line.token.text.split(/\r\n?|\n/).every((text, i) => i === 0 || STARRED_LINE.test(text));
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
    (_, i) => modifiers.slice(0, i + 1).every(({ type }) => type === "ANNOTATION")
  );
  const start = leading[0]?.firstOffset;
  if (start === void 0 || !startsLine(site, start)) return void 0;
  return leading.map((annotation) => rangeOf(site, annotation).end).filter((end) => onOneLine(site, end - 1, tokens.codeAfter(end)?.start ?? 0)).map((end) => breakAfter(site, end, indentAt(site, start)));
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
  const from = (start, last) => last && { start, end: rangeOf(site, last).end };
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
  const code = site.tokens.codeBetween(childOf(variable, "IDENT")?.offset ?? 0, rangeOf(site, scope).end);
  return code.filter(({ text }, i) => {
    if (i === 0 || text !== name || code[i - 1]?.text === ".") return false;
    let before = i - 1;
    let after = i + 1;
    while (code[before]?.text === "(" && code[after]?.text === ")") {
      before--;
      after++;
    }
    return WRITES.test(code[after]?.text ?? "") || isOneOf(code[before], "++", "--");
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
  const start = modifiers[modifiers.findLastIndex((node) => !isPartOfType(node)) + 1] ?? type;
  return [insert(start.firstOffset, "final ")];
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
  const start = tokens.at((childOf(declaration, "RPAREN") ?? name).offset)?.end;
  if (!typeEnd || typeEnd.text === "..." || start === void 0) return void 0;
  const brackets = PAIRS_OF_BRACKETS.exec(source.text.slice(start, start + 200))?.[0];
  const isAnnotated = (text) => text.includes("@");
  if (!brackets || isAnnotated(tokens.after(start + brackets.length)?.text ?? "")) return void 0;
  const typeText = source.text.slice(childOf(declaration, "TYPE")?.firstOffset, typeEnd.end);
  if (typeEnd.text === "]" && isAnnotated(typeText)) return void 0;
  return [insert(typeEnd.end, brackets.replace(/\s/g, "")), replace(start, start + brackets.length, "")];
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
  const columnOf = ({ start }) => expandedWidth(source.text.slice(source.startOf(source.lineAt(start)), start), TAB_WIDTH);
  const indentAt2 = ({ start }) => expandedWidth(source.indentOf(source.lineAt(start)), TAB_WIDTH);
  const code = tokens.codeBefore(comment.start);
  const trailing = code && tokens.after(code.end);
  if (!code || !isLineComment(comment) || !isLineComment(trailing) || trailing === comment) return false;
  const line = source.lineAt(code.end - 1);
  const column = columnOf(comment);
  const next = tokens.codeAfter(comment.end);
  if (source.lineAt(trailing.start) !== line || next && indentAt2(next) === column) return false;
  if (column !== columnOf(trailing) && column <= indentAt2(code) + DEEPEST_STEP) return false;
  return tokens.between(trailing.end, comment.end).every((each, i) => source.lineAt(each.start) === line + 1 + i && columnOf(each) === column);
}
function endsInHardBreak(comment, next) {
  return MARKDOWN_WITH_TWO_SPACES.test(comment.text) && MARKDOWN_WITH_TEXT.test(next?.text ?? "");
}
var carriesMeaning = (token) => token?.kind === "word" || token?.kind === "literal";
function placedWordsOf(text, tokens, code, ignored) {
  const comments = tokens.all.filter(({ kind }) => kind === "comment");
  if (comments.length === 0) return [];
  const source = new Source(text);
  let next = 0;
  let places = [""];
  return comments.flatMap((comment) => {
    while ((code[next]?.start ?? text.length) < comment.start) next++;
    if (!hangsFromAbove(source, tokens, comment)) places = placesOf(comment, code, next, source);
    const words2 = (ignored ? comment.text.replace(ignored, "") : comment.text).match(WORD_OF_COMMENT) ?? [];
    const hardBreak = endsInHardBreak(comment, tokens.after(comment.end)) ? ["<br>"] : [];
    return [...words2, ...hardBreak].map((word) => ({ word, places }));
  });
}
function placesOf(comment, code, next, source) {
  const before = (index) => {
    let at = index;
    while (code[at] && !carriesMeaning(code[at]) && !isOneOf(code[at], "{", "}")) at++;
    return `before ${at}`;
  };
  const lineStart = source.startOf(source.lineAt(comment.start));
  let first = next;
  while ((code[first - 1]?.end ?? 0) > lineStart) first--;
  const isInline = (code[next]?.start ?? Number.POSITIVE_INFINITY) <= source.endOf(source.lineAt(comment.end - 1));
  if (first === next && isDirective(comment)) return [`right before ${next}`];
  if (first === next || isInline && isOneOf(code[next - 1], "{", "(", ",", ";")) return [before(next)];
  const line = code.slice(first, next);
  const indexesOf = (holds) => line.flatMap((token, i) => holds(token) ? first + i : []);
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
function colonAfterTodo({ text, start }) {
  const found = START_OF_NOTE.exec(text);
  return found ? [replace(start + found.index, start + found.index + found[0].length, "TODO:")] : void 0;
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
  return edits.every((own) => own !== void 0) ? uniqueBy(edits.flat(), ({ start, end }) => `${start}-${end}`) : void 0;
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
  const { start, end: gapEnd, text } = breakAfter(site, header2.end, indent + indentUnit);
  const rest = linesFrom(source.lineAt(first.start) + 1, source.lineAt(end - 1));
  return [replace(start, gapEnd, ` {${text}`), ...shiftLines(site, rest, indent, indent + indentUnit), brace];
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
  const start = siblings[first]?.firstOffset ?? 0;
  if (!violation.kind.key.endsWith(".comma")) {
    const next = siblings.slice(last + 1).find(({ type: type2 }) => type2 === "VARIABLE_DEF");
    return next && makeRoom(site, next.firstOffset, void 0);
  }
  if (!startsLine(site, start)) return makeRoom(site, start, void 0);
  const parts = siblings.slice(first, last + 1);
  const names = parts.flatMap((part) => tokens.at(childOf(part, "IDENT")?.offset ?? -1) ?? []);
  const above = tokens.before(start);
  const hasComment = tokens.between(start, source.endOf(siblings[last]?.last ?? 0)).some(({ kind }) => kind === "comment");
  const hasBrackets = names.some(({ end }) => !isOneOf(tokens.codeAfter(end), "=", ",", ";"));
  if (hasComment || hasBrackets || above && isDocumentation(above)) return void 0;
  const type = source.text.slice(start, names[0]?.start).trimEnd();
  const others = names.slice(1).map((name) => {
    const end = tokens.codeBefore(tokens.codeBefore(name.start)?.start ?? 0)?.end ?? 0;
    return replace(end, name.start, `;${source.lineBreak}${indentAt(site, start)}${type} `);
  });
  return [replace(start + type.length, names[0]?.start ?? start, " "), ...others];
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
  return site.tokens.all.filter(({ text }) => text === "extends" || text === "new").flatMap(({ start }) => site.nodesAt(start)).some(
    (node) => (node.type === "EXTENDS_CLAUSE" || childOf(node, "OBJBLOCK")) && node.children.some(namesIt)
  );
}

// src/fix/java/assignments.ts
var RUNS_ONCE = /^(SLIST|CASE_GROUP|SWITCH_RULE|LITERAL_(IF|ELSE|SWITCH|TRY|CATCH|FINALLY|SYNCHRONIZED))$/;
var LEAVES_SWITCH = /^LITERAL_(BREAK|RETURN|THROW)$/;
function isAssignedOnce(site, variable, block) {
  const paths = writesOf(site, variable, block).map(({ start }) => {
    const outwards = [...ancestorsOf(site.nodesAt(start).at(-1))];
    return outwards.slice(0, outwards.indexOf(block) + 1);
  });
  const isPlain = ([operator, statement, ...around]) => operator?.type === "ASSIGN" && statement?.type === "EXPR" && around.every(({ type }) => RUNS_ONCE.test(type));
  const excludeEachOther = (earlier, later) => {
    const fork = earlier.findIndex((node) => later.includes(node));
    const branch = earlier[fork - 1];
    if (branch?.type === "CASE_GROUP") return endsInJump(childOf(branch, "SLIST"));
    const otherwise = childOf(earlier[fork], "LITERAL_ELSE");
    const isCondition = branch === earlier[fork]?.children[1];
    return branch?.type === "SWITCH_RULE" || !isCondition && later.some((node) => node === otherwise);
  };
  return paths.every(
    (path, i) => isPlain(path) && paths.slice(i + 1).every((later) => excludeEachOther(path, later))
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
  const { start, end } = rangeOf(site, type);
  return CONSTANT_TYPE.test(site.tokens.codeBetween(start, end).at(-1)?.text ?? "") && mayBeConstant(value);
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
var VARIABLE3 = /^(PARAMETER|VARIABLE|PATTERN_VARIABLE)_DEF$/;
var HAS_PARAMETERS = /^(METHOD_DEF|CTOR_DEF|LITERAL_CATCH|LITERAL_FOR)$/;
var finalParameter = (site) => {
  const node = site.node();
  const around = node ? [node, ...ancestorsOf(node)] : [];
  const parameter = around.find(({ type }) => VARIABLE3.test(type));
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
  return ranges.some(({ start, end }) => edit.start < end && edit.end > start);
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
  let start;
  for (const comment of tokens.all.filter(({ kind }) => kind === "comment")) {
    const lastOf = (tag) => [...comment.text.matchAll(tag)].at(-1)?.index ?? -1;
    const off = lastOf(tags.off);
    if (off >= 0) start ??= comment.start;
    if (lastOf(tags.on) > off && start !== void 0) {
      ranges.push({ start, end: comment.end });
      start = void 0;
    }
  }
  return start === void 0 ? ranges : [...ranges, { start, end: source.text.length }];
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
var linesOf = (text) => text.replace(FINAL_LINE_BREAK, "").split(/\r\n?|\n/);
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
  const notices = neighbours.filter((text) => fits(linesOf(text), template)).flatMap((text) => noticeOf(text) || []);
  const usual = minBy(groupBy(notices, (text) => text).values(), ({ length }) => -length);
  return usual && linesOf(usual[0]);
}
function mended(notice, template) {
  const lines = linesOf(notice.replace(LEADING_BLANK_LINES, "")).map((line, i) => {
    const { pattern, text = line } = template[i] ?? {};
    return [line, line.replaceAll("http:", "https:")].find((each) => pattern?.test(each)) ?? text;
  });
  return template[lines.length]?.text === "" ? [...lines, ""] : lines;
}
function noticeOf(text) {
  const { all: all2 } = new Tokens(text.slice(0, LONGEST_NOTICE));
  const code = all2.findIndex(({ kind }) => kind !== "comment");
  const legal = all2.slice(0, code < 0 ? void 0 : code).findLastIndex((comment) => LEGAL.test(comment.text));
  let last = Math.max(legal, 0);
  const continues2 = (i) => all2[i]?.text.startsWith("//") && AT_MOST_A_LINE_BREAK.test(text.slice(all2[i - 1]?.end, all2[i]?.start));
  while (continues2(last + 1)) last++;
  const end = all2[last]?.kind === "comment" ? all2[last]?.end : void 0;
  return end === void 0 ? "" : text.slice(0, end) + (LEADING_BLANK_LINES.exec(text.slice(end))?.[0] ?? "");
}
function templateOf({ violation, nearby: { headers } }, settings) {
  const text = settings.header?.replaceAll("\\n", "\n") ?? headers.templates.get(settings.headerFile ?? "");
  return (text ? linesOf(text) : []).map((line, i) => {
    const isListed = (numbers) => listIn(numbers).includes(`${i + 1}`);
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
function fits(lines, template) {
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
  const byKind = (a, b) => staticRank * (Number(a.isStatic) - Number(b.isStatic));
  const byGroup = (a, b) => staticsApart && byKind(a, b) || groupOf(a) - groupOf(b);
  const byText = (a, b) => isOn(settings.caseSensitive, true) ? compareText(a, b) : compareText(a.toLowerCase(), b.toLowerCase());
  const byName = (a, b) => {
    const containerOf = ({ name }) => name.slice(0, name.lastIndexOf("."));
    if (!isOn(settings.ordered, true)) return 0;
    if (a.isStatic && b.isStatic && isOn(settings.useContainerOrderingForStatic))
      return byText(containerOf(a), containerOf(b)) || byText(a.name, b.name);
    return a.isStatic && staticsApart && !isOn(settings.sortStaticImportsAlphabetically) ? 0 : byText(a.name, b.name);
  };
  const separated = isOn(settings.separated);
  const separatedStatics = isOn(settings.separatedStaticGroups);
  return {
    compare: (a, b) => byGroup(a, b) || byKind(a, b) || byName(a, b),
    areApart(a, b) {
      if (byGroup(a, b) === 0) return false;
      if (a.isStatic !== b.isStatic) return separated || separatedStatics;
      return a.isStatic && staticsApart ? separatedStatics : separated;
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
  const keyOf2 = ({ name }) => isOn(settings.sortImportsInGroupAlphabetically) ? name.replaceAll(".", " ") : "";
  return {
    compare: (a, b) => groupOf(a) - groupOf(b) || compareText(keyOf2(a), keyOf2(b)),
    areApart: (a, b) => isOn(settings.separateLineBetweenGroups, true) && groupOf(a) !== groupOf(b)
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
    const isSorted = group.toSorted(rules.compare).every((each, i) => each === group[i]);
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
  let start = source.startOf(imports[0]?.top ?? 1);
  let text = "";
  for (const [i, each] of order.entries()) {
    const previous = order[i - 1];
    if (previous && rules.areApart(previous, each)) text += source.lineBreak;
    if (moved.has(each)) {
      text += source.line(each.line) + source.lineBreak;
      continue;
    }
    if (flagged2.has(each) || previous !== imports[imports.indexOf(each) - 1])
      edits.push(replace(start, source.startOf(each.top), text));
    start = source.startOf(each.line + 1);
    text = "";
  }
  const end = source.startOf((imports.at(-1)?.line ?? 0) + 1);
  return [...edits, replace(start, end, text)];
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
  const names = tokens.all.filter(({ kind, start }) => kind === "word" && !isOneOf(tokens.codeBefore(start), ".", "::")).flatMap(({ start }) => site.nodesAt(start).findLast(({ type }) => type === "IDENT") ?? []);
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
  let { start, end } = own;
  for (let above = removalOn(source.lineAt(start) - 1); above; above = removalOn(source.lineAt(start) - 1))
    start = above.start;
  for (let below = removalOn(source.lineAt(end) + 1); below; below = removalOn(source.lineAt(end) + 1))
    end = below.end;
  const first = source.lineAt(start);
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
  const isPlain = !owner.includes("/") && startsLine(site, range.start) && endsLine(site, range.end);
  if (!names || !isPlain) return void 0;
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
function withComments(site, { start, end }) {
  const { source, tokens } = site;
  const line = source.lineAt(start);
  const after = tokens.between(end, tokens.codeAfter(end)?.start ?? source.text.length);
  const trailing = after.filter((comment) => onOneLine(site, end - 1, comment.start));
  const above = (startsLine(site, start) && tokens.codeBefore(start) ? commentsAbove(site, line) : []).filter(
    (_, i, all2) => !all2.slice(i).some(({ text }) => COMMENTED_OUT_IMPORT.test(text))
  );
  const range = { start: above[0]?.start ?? start, end: trailing.at(-1)?.end ?? end };
  if (above.length + trailing.length === 0) return range;
  const nextLine = source.line(source.lineAt(range.end - 1) + 1);
  const mayBeHeading = above.length > 0 && STARTS_WITH_IMPORT.test(nextLine);
  const isAlone3 = startsLine(site, start) && endsLine(site, range.end);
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
    const start = source.startOf(each) + margin.length;
    const { isVerbatim, startsVerbatim } = readVerbatim(text, margin);
    return {
      line: each,
      margin,
      text,
      start,
      end: start + text.length,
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
  const joined = [];
  for (const line of lines) {
    const above = joined.at(-1);
    if (above && endsInOpenTagOfSentence(above) && CLOSES_INLINE_TAG.test(line.text)) {
      const text = `${above.text} ${line.text}`;
      const isVerbatim = ENDS_IN_INLINE_TAG.test(text) || text.search(VERBATIM_ELEMENT) >= 0;
      joined[joined.length - 1] = { ...above, text, end: line.end, isVerbatim };
    } else {
      joined.push(line);
    }
  }
  return joined;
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
  const isFirst = (line, i) => startsParagraph(line) || !lines[i - 1]?.text;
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
  const startsSentence = ({ text }, i) => i === 0 || MAY_START_SENTENCE.test(text) && ENDS_SENTENCE.test(above[i - 1]?.text ?? "");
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
  const fits2 = (line) => widthOf(site, line) <= max;
  const piecesOf2 = (word) => fits2(hanging + word) ? word : wordsInLink(word);
  const linesOf3 = (parts) => {
    const lines = [];
    for (const part of parts.flatMap(piecesOf2)) {
      const longer = `${lines.at(-1)} ${part}`;
      if (lines.length > 0 && fits2(longer)) lines[lines.length - 1] = longer;
      else lines.push((lines.length === 0 ? first : hanging) + part);
    }
    return lines;
  };
  const endsShort = words2.length > 2 && (words2.at(-1) ?? "").length < SHORT_WORD;
  const choices = endsShort ? [[...words2.slice(0, -2), words2.slice(-2).join(" ")], words2] : [words2];
  const filled = choices.map(linesOf3);
  const isAllowed = (line) => fits2(line) || isExempt(site, line);
  return filled.find((lines) => lines.every(fits2)) ?? filled.findLast((lines) => lines.every(isAllowed));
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
  return lines.some(({ text, margin }, i) => {
    const tag = BLOCK_TAG.exec(text)?.[0];
    return tag !== void 0 && (tag.endsWith("  ") || lines[i + 1]?.margin.length === margin.length + tag.length);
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
  return shift > 0 ? moving.map(({ start }) => insert(start, " ".repeat(shift))) : void 0;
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
  (_, { margin, start, isVerbatim }) => margin.endsWith("*") && !isVerbatim ? [insert(start, " ")] : void 0
);
var leadingAsterisk = inJavadoc(({ source }, { line, margin, text, start, isVerbatim }, [first]) => {
  if (!first || margin.includes("*") || isVerbatim || source.line(line).trim() === "*/") return void 0;
  const marks = marginBelow([first], first);
  return [replace(source.startOf(line), start, text === "" ? marks.trimEnd() : marks)];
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
  const tags = starts.flatMap((first, i) => {
    const last = lines.findLast(
      ({ line, text }) => text !== "" && line < (starts[i + 1]?.line ?? Number.POSITIVE_INFINITY)
    ) ?? first;
    const rank = order.indexOf(/^@\w+/.exec(first.text)?.[0] ?? "");
    return rank < 0 ? [] : { rank, start: first.start, end: last.end };
  });
  const sorted = tags.toSorted((a, b) => a.rank - b.rank);
  return tags.map(
    ({ start, end }, i) => replace(start, end, source.text.slice(sorted[i]?.start, sorted[i]?.end))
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
  const outdented = further.map(({ line, start }) => replace(site.source.startOf(line), start, margin));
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
  const isName2 = tokens.all.some(({ text, end }) => text === word && tokens.codeAfter(end)?.text !== "(");
  if (isName2 || !isProse(lines.map(({ text }) => text))) return void 0;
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
var PLACEHOLDER2 = /%[-.,\d]*[a-z]|\{\d*\}/;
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
    gaps.flatMap(({ kind, level }, i) => {
      if (kind !== "comparison") return [];
      const from = gaps.findLastIndex((other, j) => j < i && other.level < level) + 1;
      const to = gaps.findIndex((other, j) => j > i && other.level < level);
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
  const followsFormat = kind === "list" && isString(before) && PLACEHOLDER2.test(before.text);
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
  const code = head ? tokens.codeBetween(head.start, tokens.codeAfter(source.endOf(line))?.end ?? source.text.length) : [];
  const kinds = operatorKinds(site, code);
  const annotations = new Set(annotationEnds(tokens, head));
  const arrow = head && startsCase(tokens, head) ? code.find((token) => isOneOf(token, "->", ":")) : void 0;
  if (arrow?.text === "->") kinds.set(arrow, "rule");
  let depth = 0;
  return code.flatMap((right, i) => {
    const left = code[i - 1];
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
function operatorKinds({ tokens }, code) {
  const kinds = /* @__PURE__ */ new Map();
  let typeArgumentsEnd = 0;
  let questions = 0;
  for (const [i, token] of code.entries()) {
    const left = code[i - 1];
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
      kind = code.some(({ text }) => text === "for" || text === "assert") ? "assignment" : void 0;
    const startsCall = right.text === "<" || tokens.codeAfter(right.end)?.text === "(";
    if (token.text === "." && startsCall && !isInName(code, i)) kind = "call";
    if (kind) kinds.set(token, kind);
  }
  return kinds;
}
function isInName(code, dot) {
  let at = dot;
  while (code[at]?.text === ".") at -= 2;
  return isOneOf(code[at], "new", "@");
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
function isShort2(site, { start, lineEnd }, { indent, max }) {
  return 2 * (lineEnd.left.end - start) < max - widthOf(site, indent);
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
  if (operatorsAround(gap, around, gaps).some(({ start }) => start > lineStart)) return void 0;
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
  const fits2 = (start, end) => costUpTo({ breaks: [start], indents, cost: 0 }, end, line) !== IMPOSSIBLE;
  return breaks.every((start, i) => fits2(start, breaks[i + 1] ?? next)) ? indents : void 0;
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
  const passed = candidates2.flatMap(({ start, gap }) => last.start < start && start < end ? gap : []);
  return cost + costOfStraying(last.gap, passed);
}
function costOfStraying(start, passed) {
  const isNextCondition = ({ level, operator }) => level === start.level && operator?.text === "?" && start.operator?.text === "?";
  const outer = passed.filter((gap) => gap.level < start.level || isNextCondition(gap));
  if (outer[0]?.kind === "clause" || outer[0]?.kind === "rule") return 0;
  return sumOf(
    uniqueBy(outer, ({ level }) => level),
    ({ kind }) => kind === "call" && start.kind === "list" ? COST.callAfterList : COST.strayTail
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
    const code = this.tokens.codeAfter(comment.end);
    return code !== void 0 && this.source.lineAt(code.start) === this.source.lineAt(comment.start);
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
function shiftOpened(site, start, indent) {
  const { source, tokens, outline } = site;
  const line = source.lineAt(start);
  const part = tokens.codeBetween(start, source.endOf(line));
  const opening = part.find((token) => {
    const closing2 = isOpening(token) ? tokens.partnerOf(token) : void 0;
    if (!closing2 || onOneLine(site, token.start, closing2.start)) return false;
    const isExpression = outline.get(source.lineAt(closing2.start))?.block?.kind === "expression";
    const header2 = tokens.partnerOf(tokens.codeBefore(token.start)) ?? token;
    return token.text !== "{" || isExpression && header2.start >= start || opensArray(tokens, token);
  });
  const lines = opening ? linesFrom(line + 1, source.lineAt(tokens.partnerOf(opening)?.start ?? 0)) : [];
  const isInside3 = (each) => source.isBlank(each) || widthOf(site, source.indentOf(each)) > widthOf(site, indent);
  if (lines.every(isInside3)) return [];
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
  const start = source.startOf(violation.line);
  const end = spaceBefore(site, source.endOf(violation.line)).start;
  if (end - start > MAX_LINES_FROM_ONE * max) return void 0;
  const betweenTokens = gapsUpTo(site, violation.line);
  const gaps = isLastResort ? withGapsInStrings(site, betweenTokens, violation.line) : betweenTokens;
  const style = wrapStyleOf(site);
  const own = gaps.filter(({ left, right }) => left.start >= start && right.start < end);
  const paddings = own.filter(({ left, right }) => PADDING.test(source.text.slice(left.end, right.start)));
  if (paddings.length > MOST_PADDINGS) return void 0;
  const statement = source.text.slice(gaps[0]?.left.start ?? start, source.endOf(violation.line + 1));
  const step = opensBodyBelow(site, gaps) ? style.inHeader : style.continuation;
  const line = {
    site,
    start,
    end,
    max,
    gaps,
    candidates: breaksAt(site, own, style.leadsIn(statement), isLastResort),
    step
  };
  const wraps = plansFor(line).flatMap((plan) => wrapBy(plan, line) ?? []);
  const best = minBy(wraps, ({ cost }) => cost);
  const beforeLine = gaps.find(({ right }) => right.start >= start);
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
    ({ gap, end, start, closing: closing2 = "", opening = "" }) => replace(end, start, closing2 + site.source.lineBreak + indents.get(gap) + opening)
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
  const start = source.startOf(violation.line);
  const end = source.endOf(violation.line);
  const fitsUpTo = (offset) => widthOf(site, source.text.slice(start, offset).trimEnd()) <= max;
  const first = tokens.after(start);
  const startsInside = first !== void 0 && first.start < start;
  const touchesTextBlock = startsInside && first.kind === "literal" || tokens.at(end)?.kind === "literal";
  if (!(max > 0) || !first || touchesTextBlock) return void 0;
  if (fitsUpTo(end)) return [replaceRange(spaceBefore(site, end), "")];
  const code = tokens.codeBetween(start, end);
  const lastCode = code.at(-1);
  if (!lastCode) return reflow(site, commentLinesAt(site, violation.line), max);
  if (startsInside || first.text === "import" || first.text === "package") return void 0;
  const withoutRemark = moveRemark(site, first, lastCode);
  if (withoutRemark) return withoutRemark;
  const block = code.find((token) => opensFilledBlockOnLine(site, token));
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
  if (![name, ...uses].every(({ start }) => site.isChanged(source.lineAt(start)))) return void 0;
  const plain2 = camelCase(name.text);
  if (RESERVED.test(plain2) || !isFree(site, name.text, method)) return void 0;
  return [name, ...uses].map((token) => replaceRange(token, plain2));
};
function camelCase(name) {
  const words2 = (name.match(WORD_OF_NAME) ?? []).map((word) => word.toLowerCase());
  return words2.map((word, i) => i === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)).join("");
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
  const { start, end } = rangeOf(site, method);
  const fields = [...ancestorsOf(method)].flatMap(
    ({ children }) => children.filter(({ type }) => type === "VARIABLE_DEF")
  );
  const variables = [...descendantsOf(method)].flatMap(
    (node) => node.type === "IDENT" && localScopeOf(site, node) ? site.tokens.at(node.offset)?.text ?? [] : []
  );
  const isInTheWay = (token) => token.kind === "comment" ? token.text.split(/[^\p{L}\d_]+/u).includes(name) : isAlone2(site, token, plain2);
  return !site.tokens.between(start, end).some(isInTheWay) && !fields.some((field) => nameOf2(site, field) === plain2) && !variables.some((other) => other !== name && camelCase(other) === plain2);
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
  const sorted = movable.toSorted((a, b) => MODIFIERS.indexOf(a) - MODIFIERS.indexOf(b));
  const separated = (text, end) => /\s/.test(site.source.text[end] ?? "") ? text : `${text} `;
  return slots.flatMap(
    (slot, i) => sorted[i] && sorted[i] !== texts[i] ? [replaceRange(slot, separated(sorted[i], slot.end))] : []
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
  const start = found.index + (isMultiline ? 0 : lineStart);
  const match = { start, end: start + found[0].length };
  const lines = linesFrom(line, source.lineAt(Math.max(start, match.end - 1)));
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
  return lines.map((line) => spaceBefore(site, site.source.endOf(line))).filter(({ start, end }) => start < end && site.tokens.at(start)?.kind !== "literal").map((space) => replaceRange(space, ""));
}
function surplusBlankLines(site, lines, kept) {
  const { source } = site;
  const isSurplus = (line) => linesFrom(line - kept, line).every((each) => source.isBlank(each));
  return lines.filter((line) => isSurplus(line) && !startsInLiteral(site, line)).map((line) => replace(source.startOf(line), source.startOf(line + 1), ""));
}
function missingBlankLines(site, lines, match) {
  const { source, tokens } = site;
  return linesFrom((lines[0] ?? 0) + 1, source.lineAt(match.end)).filter((line) => !source.isBlank(line) && !source.isBlank(line - 1)).map((line) => source.startOf(line)).filter(
    (start) => !tokens.at(start - 1) && (tokens.before(start)?.kind !== "comment" || PACKAGE_OR_IMPORT.test(source.line(source.lineAt(start))))
  ).map((start) => [insert(start, source.lineBreak)]);
}
function otherIndentations(site) {
  const { violation, source, tokens, indentUnit } = site;
  const indent = source.indentOf(violation.line);
  const start = source.startOf(violation.line) + indent.length;
  const token = tokens.at(start);
  const isAsterisk = token?.kind === "comment" && source.text[start] === "*";
  if (token?.start !== start && !isAsterisk) return [];
  const step = indentUnit === "	" ? USUAL_TAB_WIDTH : indentUnit.length;
  const width = expandedWidth(indent, step);
  const inTabs = "	".repeat(Math.round((width - Number(isAsterisk)) / step)) + (isAsterisk ? " " : "");
  return [" ".repeat(width), inTabs].map((each) => reindent(site, violation.line, each));
}
function usualGaps({ source, tokens }, { start, end }) {
  const matched = tokens.between(tokens.before(start)?.start ?? 0, tokens.after(end)?.end ?? end);
  return matched.flatMap((right, i) => {
    const left = matched[i - 1];
    const inComment = right.end > start && right.start < end ? spaceAfterSlashes(right) : [];
    if (!left || right.start < start || left.end > end) return inComment;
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
  const code = site.tokens.codeBefore(token.start);
  return code && canTouch(code.text, textOf2(site, token)) ? moveUp(site, token, "") : void 0;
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
  const isPadded = closing2 && !startsLine(site, closing2.start) && site.tokens.after(token.end) !== closing2;
  const isOurs = closing2 && site.isChanged(site.source.lineAt(closing2.start));
  return isPadded && isOurs ? [replaceRange(spaceBefore(site, closing2.start), "")] : [];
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
  const { violation, source, tokens, mayReindent } = site;
  const { line, kind } = violation;
  const isForWholeFile = kind.key === "file.containsTab";
  const start = isForWholeFile ? 0 : source.startOf(line);
  const end = isForWholeFile ? source.text.length : source.endOf(line);
  const offsets = Array.from(source.text.slice(start, end).matchAll(/\t/g), ({ index }) => start + index);
  const isOursToChange = (offset) => source.lineAt(offset) === line || mayReindent(source.lineAt(offset));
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
  return uniqueBy(edits, ({ start: start2 }) => start2);
};
function columnAfter(text, { width, isAfterMarks }) {
  return expandedWidth(isAfterMarks ? text.replace(MARKS, "") : text, width);
}
function stopsIn({ source }, comment, inCode2) {
  const isMarkdown = comment[0]?.margin.includes("///");
  const others = [2, 4, 8].map((width) => ({ width, isAfterMarks: false }));
  const beforeCells = comment.flatMap(
    ({ line, start, text }) => Array.from(
      text.matchAll(BETWEEN_COLUMNS),
      ({ 0: gap, index }) => source.text.slice(source.startOf(line), start + index + gap.length)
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
var areEqual = (a, b) => a.length === b.length && a.every((text, i) => text === b[i]);
var isAmong2 = (some2, all2) => (/* @__PURE__ */ new Set([...all2, ...some2])).size === new Set(all2).size;
function codeIn(tokens, ignored) {
  return tokens.all.filter(({ kind, text }) => kind !== "comment" && !ignored?.test(text)).flatMap(
    (token) => /^>+$/.test(token.text) ? Array.from(token.text, () => ({ ...token, text: ">" })) : token
  );
}
function withStringsJoined(code) {
  const joined = [];
  for (const [i, token] of code.entries()) {
    const [before, left, plus] = [joined.at(-3), joined.at(-2), joined.at(-1)];
    const isSum = isString(left) && plus?.text === "+" && isString(token);
    if (isSum && before?.text !== ")" && !isOneOf(code[i + 1], ".", "::"))
      joined.splice(-2, 2, { ...left, text: left.text.slice(0, -1) + token.text.slice(1), end: token.end });
    else joined.push(token);
  }
  return joined;
}
var spellingsOf = (code) => code.map(({ text }) => text.startsWith('"""') ? withoutMargin(text) : text);
var codeOf = (text, ignored) => spellingsOf(codeIn(new Tokens(text), ignored));
function sameBut({ tokens: ignored, prose, cutsStrings }) {
  const read = (text) => {
    const tokens = new Tokens(text);
    const code = cutsStrings ? withStringsJoined(codeIn(tokens, ignored)) : codeIn(tokens, ignored);
    return { code: spellingsOf(code), words: placedWordsOf(text, tokens, code, prose) };
  };
  return (before, after) => {
    const old = read(before);
    const now = read(after);
    const isInPlace = ({ word, places: [place] }, i) => old.words[i]?.word === word && old.words[i].places.includes(place);
    return areEqual(old.code, now.code) && old.words.length === now.words.length && now.words.every(isInPlace);
  };
}
var onlyLayout = sameBut({});
var onlyComments = (before, after) => areEqual(codeOf(before), codeOf(after));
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
  const statementsOf = (text) => codeOf(text).join(" ").split(BETWEEN_STATEMENTS);
  const old = statementsOf(before);
  const now = statementsOf(after);
  const isCode = (statement) => statement !== "" && !statement.startsWith("import ");
  const wasThere = (statement) => old.includes(statement) || old.includes(statement.replace(/\S+ ;$/, "* ;"));
  return areEqual(old.filter(isCode), now.filter(isCode)) && now.filter(Boolean).every(wasThere);
};
var onlySpellingOfNames = (before, after) => {
  const read = (text) => new Tokens(text).all.map(
    ({ kind, text: text2 }) => kind === "word" ? text2.toLowerCase().replaceAll("_", "") : text2
  );
  return areEqual(read(before), read(after));
};
var onlySplitDeclarations = (before, after) => {
  const old = codeOf(before, /^,$/);
  const now = codeOf(after, /^,$/);
  const found = now.reduce((count2, text) => count2 + Number(text === old[count2]), 0);
  return found === old.length && isAmong2(now, old);
};
function upholds(guarantee, { source, tokens }, edits) {
  const first = edits.reduce((offset, { start: start2 }) => Math.min(offset, start2), source.text.length);
  const lastEdited = edits.reduce((offset, { end }) => Math.max(offset, end), 0);
  const last = tokens.at(lastEdited)?.end ?? lastEdited;
  const top = source.startOf(source.lineAt(tokens.codeBefore(first)?.start ?? 0));
  const bottom = source.startOf(source.lineAt(tokens.codeAfter(last)?.end ?? source.text.length) + 1);
  const start = tokens.at(top)?.start ?? top;
  const before = source.text.slice(start, tokens.at(bottom - 1)?.end ?? bottom);
  return guarantee(before, edited(before, edits, start));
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
import { join as join37, posix as posix5 } from "node:path";

// src/fix/java/type-names.ts
var DECLARES2 = /^(\w+_DEF|TYPE_PARAMETER|RESOURCE|ANNOTATION_MEMBER_VALUE_PAIR)$/;
var PACKAGE_OR_IMPORT2 = /^(PACKAGE_DEF|(STATIC_|MODULE_)?IMPORT)$/;
var HOLDS_A_TYPE = /^(TYPE|TYPE_ARGUMENT|DOT|METHOD_REF|LITERAL_(NEW|THROWS)|ANNOTATION|BOR|\w+_(CLAUSE|BOUNDS))$/;
var QUALIFIES = /^(DOT|METHOD_REF)$/;
var CAPITALISED = new RegExp("^\\p{Lu}", "u");
var NOT_A_CONSTANT = new RegExp("\\p{Ll}", "u");
function namesIn2(tokens, { nodes }) {
  const textOf5 = ({ offset }) => tokens.at(offset)?.text ?? "";
  const heading = nodes.filter(({ type }) => PACKAGE_OR_IMPORT2.test(type));
  const namesAfter = (keyword) => heading.filter(({ type }) => keyword.test(type)).map(({ offset, lastOffset }) => tokens.codeBetween(offset, lastOffset).slice(1)).map((parts) => parts.map(({ text }) => text).join(""));
  const imported = new Set(namesAfter(/^(STATIC_)?IMPORT$/).map((name) => name.replace(/.*\./, "")));
  const isInHeading = ({ offset }) => heading.some((each) => each.offset <= offset && offset <= each.lastOffset);
  const alone = nodes.filter(
    (node) => node.type === "IDENT" && !isInHeading(node) && !isOneOf(tokens.codeBefore(node.offset), ".", "::")
  );
  const isDeclared = (node) => DECLARES2.test(node.parent?.type ?? "") && childOf(node.parent, "IDENT") === node;
  const isConstant = (node) => textOf5(node).includes("_") && QUALIFIES.test(node.parent?.type ?? "");
  const isType = (node) => CAPITALISED.test(textOf5(node)) && (NOT_A_CONSTANT.test(textOf5(node)) || HOLDS_A_TYPE.test(node.parent?.type ?? "") && !isConstant(node));
  const uses = alone.filter((node) => !isDeclared(node) && !imported.has(textOf5(node)));
  const linked = tokens.all.flatMap(namesInDocumentation).filter((name) => !imported.has(name));
  const isNested = ({ parent }) => parent?.parent && parent.parent.type !== "COMPILATION_UNIT";
  return {
    ownPackage: namesAfter(/^PACKAGE_DEF$/)[0] ?? "",
    stars: namesAfter(/^IMPORT$/).flatMap((name) => name.endsWith(".*") ? name.slice(0, -2) : []),
    used: /* @__PURE__ */ new Set([...uses.map(textOf5), ...linked]),
    types: new Set(uses.filter(isType).map(textOf5)),
    declared: new Set(alone.filter((node) => isDeclared(node) && isNested(node)).map(textOf5))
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
    const inOwnModule = await filesOf(name, roots, head);
    if (inOwnModule.length === 0 && OF_THE_JDK.test(name)) {
      const found = await checker?.jdkTypesAmong(wanted.map((type) => `${name}.${type}`));
      return found?.map((type) => type.slice(name.length + 1));
    }
    const paths = inOwnModule.length > 0 ? inOwnModule : await filesOf(name, otherModules(), head);
    const isOwn = name === names.ownPackage;
    const files = paths.filter((each) => isOwn || names.used.has(nameOf(each).replace(/\.java$/, "")));
    const texts = await head.readHead(files);
    if (paths.length === 0 || texts.includes(void 0)) return void 0;
    const types2 = texts.flatMap((bytes) => bytes ? topLevelTypesIn(decode(bytes)) : []);
    return types2.filter(({ isPublic }) => isOwn || isPublic).map((type) => type.name);
  };
  const packages = unique([names.ownPackage, "java.lang", ...names.stars]);
  const types = await Promise.all(packages.map(typesOf));
  return expandStars(names, new Map(packages.map((name, i) => [name, types[i]])));
}
async function filesOf(packageName, roots, head) {
  const folders = roots.map((root) => (root + packageName.replaceAll(".", "/")).replace(/\/$/, ""));
  return (await head.listHead(folders)).filter((each) => each.endsWith(".java"));
}
function otherModulesOf(path, root) {
  return foldersAbove(path).flatMap(
    (folder) => namesIn(join37(root, folder)).map((name) => posix5.join(folder, name, MAIN_SOURCES))
  ).filter((sources) => isFolder(join37(root, sources)));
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
  const keyOf2 = ({ kind, line, column, message }) => `${kind.index} ${line} ${column} ${message}`;
  const byKey = new Map(findings.map((finding) => [keyOf2(finding), finding]));
  const findingOf2 = (violation) => byKey.get(keyOf2(violation));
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
    const nodes = isMeant ? tokens.codeBetween(source.startOf(line), source.endOf(line)).flatMap(({ start }) => nodesAt(start)) : [];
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
function editsOf(remedy, reported, around) {
  const violation = located(reported, around);
  const proposed = remedy.fixer({ ...around, violation, node: () => around.nodeOf(violation) });
  if (!proposed) return void 0;
  if (!vetted.has(proposed)) vetted.set(proposed, vet(proposed, remedy, around));
  return vetted.get(proposed);
}
function vet(proposed, remedy, around) {
  const edits = proposed.filter(({ start, end, text }) => around.source.text.slice(start, end) !== text);
  if (edits.length === 0) return void 0;
  if (!remedy.isForHeader && edits.some(around.isProtected)) return void 0;
  if (edits.some((edit) => altersDirective(edit, around))) return void 0;
  if (around.keepsIndentation && edits.some((edit) => reindents(edit, around))) return void 0;
  return upholds(remedy.guarantee, around, edits) ? edits : void 0;
}
function altersDirective({ start }, { tokens }) {
  const token = tokens.at(start);
  if (!token?.text.startsWith("//") || !isDirective(token)) return false;
  return token.start < start && start < token.start + token.text.trimEnd().length;
}
function reindents({ start, end, text }, { source }) {
  const line = source.lineAt(start);
  const isInMargin = end <= source.startOf(line) + source.indentOf(line).length;
  return isInMargin && !source.isBlank(line) && ONLY_SPACE.test(text);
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
    if (mustAsk(remedy)) return editsOf(remedy, finding, around) !== void 0;
    return remedy.isForHeader || !around.isProtected({ start: finding.offset, end: finding.offset + 1 });
  };
}

// src/judge/rule-change/uncovered.ts
import { join as join44 } from "node:path";

// src/change/compare.ts
import { mkdirSync as mkdirSync2, writeFileSync as writeFileSync8 } from "node:fs";
import { dirname as dirname16, join as join38 } from "node:path";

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
function editsOf2(hunks) {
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
    const start = hunk.headStart - 1;
    if (start < next || start > headLines.length) return void 0;
    base.push(headLines.slice(next, start).join(""));
    next = start;
    const restore = lineEndRestorer(hunk, headLines[next] ?? headLines[next - 1] ?? "");
    for (const { kind, text } of hunk.lines) {
      if (kind === "del") {
        base.push(restore(text));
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
    var _a;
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
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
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
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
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
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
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
  for (let i = 0; i < linesAndNewlines.length; i++) {
    const line = linesAndNewlines[i];
    if (i % 2 && !options.newlineIsToken) {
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
    return patch.map((p) => unixToWin(p));
  }
  return Object.assign(Object.assign({}, patch), { hunks: patch.hunks.map((hunk) => Object.assign(Object.assign({}, hunk), { lines: hunk.lines.map((line, i) => {
    var _a;
    return line.startsWith("\\") || line.endsWith("\r") || ((_a = hunk.lines[i + 1]) === null || _a === void 0 ? void 0 : _a.startsWith("\\")) ? line : line + "\r";
  }) })) });
}
function winToUnix(patch) {
  if (Array.isArray(patch)) {
    return patch.map((p) => winToUnix(p));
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
  return patch.some((index) => index.hunks.some((hunk) => hunk.lines.some((line) => line.endsWith("\r")))) && patch.every((index) => index.hunks.every((hunk) => hunk.lines.every((line, i) => {
    var _a;
    return line.startsWith("\\") || line.endsWith("\r") || ((_a = hunk.lines[i + 1]) === null || _a === void 0 ? void 0 : _a.startsWith("\\"));
  })));
}

// node_modules/diff/libesm/patch/parse.js
function parsePatch(uniDiff) {
  const diffstr = uniDiff.split(/\n/), list2 = [];
  let i = 0;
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
    var _a;
    const index = {};
    index.hunks = [];
    list2.push(index);
    let seenDiffHeader = false;
    while (i < diffstr.length) {
      const line = diffstr[i];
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
        i++;
        while (i < diffstr.length) {
          const extLine = diffstr[i];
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
          i++;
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
      i++;
    }
    parseFileHeader(index);
    parseFileHeader(index);
    if (index.oldFileName === void 0 !== (index.newFileName === void 0)) {
      throw new Error("Missing " + (index.oldFileName !== void 0 ? '"+++ ..."' : '"--- ..."') + " file header for " + ((_a = index.oldFileName) !== null && _a !== void 0 ? _a : index.newFileName));
    }
    while (i < diffstr.length) {
      const line = diffstr[i];
      if (isDiffHeader(line) || isFileHeader(line) || /^===================================================================/.test(line)) {
        break;
      } else if (isHunkHeader(line)) {
        index.hunks.push(parseHunk());
      } else {
        i++;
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
  function unquoteIfQuoted(s) {
    if (s.startsWith('"')) {
      const parsed = parseQuotedFileName(s);
      if (parsed) {
        return parsed.fileName;
      }
    }
    return s;
  }
  function parseQuotedFileName(s) {
    if (!s.startsWith('"')) {
      return null;
    }
    let result = "";
    let j = 1;
    while (j < s.length) {
      if (s[j] === '"') {
        return { fileName: result, rawLength: j + 1 };
      }
      if (s[j] === "\\" && j + 1 < s.length) {
        j++;
        switch (s[j]) {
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
            if (j + 2 >= s.length || s[j + 1] < "0" || s[j + 1] > "7" || s[j + 2] < "0" || s[j + 2] > "7") {
              return null;
            }
            const bytes = [parseInt(s.substring(j, j + 3), 8)];
            j += 3;
            while (s[j] === "\\" && s[j + 1] >= "0" && s[j + 1] <= "7") {
              if (j + 3 >= s.length || s[j + 2] < "0" || s[j + 2] > "7" || s[j + 3] < "0" || s[j + 3] > "7") {
                return null;
              }
              bytes.push(parseInt(s.substring(j + 1, j + 4), 8));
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
        result += s[j];
      }
      j++;
    }
    return null;
  }
  function parseFileHeader(index) {
    const fileHeaderMatch = /^(---|\+\+\+)\s+/.exec(diffstr[i]);
    if (fileHeaderMatch) {
      const prefix = fileHeaderMatch[1], data = diffstr[i].substring(3).trim().split("	", 2), header2 = (data[1] || "").trim();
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
      i++;
    }
  }
  function parseHunk() {
    var _a;
    const chunkHeaderIndex = i, chunkHeaderLine = diffstr[i++], chunkHeader = chunkHeaderLine.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/);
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
    for (; i < diffstr.length && (removeCount < hunk.oldLines || addCount < hunk.newLines || ((_a = diffstr[i]) === null || _a === void 0 ? void 0 : _a.startsWith("\\"))); i++) {
      const operation = diffstr[i].length == 0 && i != diffstr.length - 1 ? " " : diffstr[i][0];
      if (operation === "+" || operation === "-" || operation === " " || operation === "\\") {
        hunk.lines.push(diffstr[i]);
        if (operation === "+") {
          addCount++;
        } else if (operation === "-") {
          removeCount++;
        } else if (operation === " ") {
          addCount++;
          removeCount++;
        }
      } else {
        throw new Error(`Hunk at line ${chunkHeaderIndex + 1} contained invalid line ${diffstr[i]}`);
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
    if (i < diffstr.length && diffstr[i] && /^[+ -]/.test(diffstr[i]) && !isFileHeader(diffstr[i])) {
      throw new Error("Hunk at line " + (chunkHeaderIndex + 1) + " has more lines than expected (expected " + hunk.oldLines + " old lines and " + hunk.newLines + " new lines)");
    }
    return hunk;
  }
  while (i < diffstr.length) {
    parseIndex();
  }
  return list2;
}

// node_modules/diff/libesm/util/distance-iterator.js
function distance_iterator_default(start, minLine, maxLine) {
  let wantForward = true, backwardExhausted = false, forwardExhausted = false, localOffset = 1;
  return function iterator() {
    if (wantForward && !forwardExhausted) {
      if (backwardExhausted) {
        localOffset++;
      } else {
        wantForward = false;
      }
      if (start + localOffset <= maxLine) {
        return start + localOffset;
      }
      forwardExhausted = true;
    }
    if (!backwardExhausted) {
      if (!forwardExhausted) {
        wantForward = true;
      }
      if (minLine <= start - localOffset) {
        return start - localOffset++;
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
  for (let i = 0; i < hunks[hunks.length - 1].lines.length; i++) {
    const line = hunks[hunks.length - 1].lines[i];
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
  for (let i = 0; i < hunks.length; i++) {
    const hunk = hunks[i];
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
    for (let i2 = minLine; i2 < toPos; i2++) {
      resultLines.push(lines[i2]);
    }
    for (let i2 = 0; i2 < hunkResult.patchedLines.length; i2++) {
      const line = hunkResult.patchedLines[i2];
      resultLines.push(line);
    }
    minLine = hunkResult.oldLineLastI + 1;
    prevHunkOffset = toPos + 1 - hunk.oldStart;
  }
  for (let i = minLine; i < lines.length; i++) {
    resultLines.push(lines[i]);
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
    for (let i = 0; i < diff.length; i++) {
      const current = diff[i], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i - 1];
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
          if (lines.length <= context * 2 && i < diff.length - 2) {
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
      for (let i = 0; i < hunk.lines.length; i++) {
        if (hunk.lines[i].endsWith("\n")) {
          hunk.lines[i] = hunk.lines[i].slice(0, -1);
        } else {
          hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
          i++;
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
  const baseLines = linesOf2(base);
  const headLines = linesOf2(head);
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
      for (const [i, { number }] of ofBase.slice(baseIndex, baseIndex + count2).entries())
        kept.push({ base: number, head: ofHead[headIndex + i]?.number ?? 0 });
    }
    if (!added) baseIndex += count2;
    if (!removed) headIndex += count2;
  }
  return kept;
}
var linesOf2 = (bytes) => patchLinesOf(bytes).map((text, i) => ({ number: i + 1, text }));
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
    edits[index] = editsOf2(parseHunks(hunks));
  }
  return edits;
}
async function diffOfCopies(pairs, scratch) {
  for (const side of ["base", "head"]) {
    mkdirSync2(join38(scratch, side));
    for (const [i, pair] of pairs.entries())
      writeFileSync8(join38(scratch, side, `${i}`), comparable(pair[side]));
  }
  const git = Git.detached(scratch, {
    GIT_CEILING_DIRECTORIES: dirname16(scratch),
    // A missing file means no settings on every platform; Git for Windows refuses NUL.
    GIT_CONFIG_GLOBAL: join38(scratch, "none"),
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
var LONE_RETURN = /\r(?!\n)/;
var OUTSIDE_REPOSITORY = { problem: "its path leads out of the repository" };
async function loadFiles(change, files) {
  const safe = files.filter(({ path, basePath }) => isContained(path) && isContained(basePath ?? path));
  const readings = await change.read(safe);
  const readingByFile = new Map(safe.map((file, i) => [file, readings[i]]));
  const described = files.flatMap((changed) => {
    const reading = readingByFile.get(changed) ?? OUTSIDE_REPOSITORY;
    if (reading === NOT_A_FILE) return [];
    const file = describe2(changed, reading);
    return file ? [{ file, hunks: reading.hunks }] : [];
  });
  const pairs = described.flatMap(({ file, hunks }) => {
    const { base, head } = file;
    return base && head && needsComparing(base, head, hunks) ? [{ file, base, head }] : [];
  });
  const edits = await compare(pairs);
  const compared = new Map(pairs.map(({ file }, i) => [file, edits[i]]));
  return described.map(({ file }) => ({ ...file, edits: compared.get(file) ?? file.edits }));
}
function describe2(changed, reading) {
  const { path, basePath, deleted } = changed;
  const unchecked = (problem) => {
    if (deleted) return void 0;
    return { path, basePath, deleted, edits: editsOf2(reading.hunks ?? []), stale: false, problem };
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
  if (hunks && (base || !head || countsLikeGit(head))) return editsOf2(hunks);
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
  const hasLoneReturn = bytes.includes("\r") && LONE_RETURN.test(bytes.toString("latin1"));
  return !hasLoneReturn;
}

// src/change/merge.ts
function mergeChange(first, otherParents) {
  const changed = otherParents.map(({ files: files2 }) => new Set(files2.map(({ path }) => path)));
  const files = first.files.filter(({ path }) => changed.every((paths) => paths.has(path)));
  return { ...first, files, otherParents };
}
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
  const read = async (files) => {
    const readings = await change.read(files);
    return readings.map((reading, i) => {
      if (reading === NOT_A_FILE || !("head" in reading)) return reading;
      return { ...reading, head: heads.get(files[i]?.path ?? "") };
    });
  };
  return { ...change, read };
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
    return loaded.sort((a, b) => (b.head?.length ?? 0) - (a.head?.length ?? 0));
  }
};
function batchesOf(change, paths) {
  return new Batches(
    change,
    paths.map((path) => ({ path, deleted: false }))
  );
}

// src/change/whole-tree.ts
function wholeTree(change) {
  const { root } = change;
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const read = async (files) => {
    const inChange = files.flatMap(({ path }) => changed.get(path) ?? []);
    const readings = await change.read(inChange);
    return files.map(({ path }) => {
      const file = changed.get(path);
      const reading = file ? readings[inChange.indexOf(file)] ?? NOT_A_FILE : readFromDisk(root, path);
      if (Buffer.isBuffer(reading)) return { head: reading };
      return reading !== NOT_A_FILE && "head" in reading ? { head: reading.head } : reading;
    });
  };
  return { root, files: [], read, ...headOnDisk(root) };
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
function compareFindings(a, b) {
  return (a.file === b.file ? 0 : compareText(a.file.path, b.file.path)) || a.line - b.line || a.column - b.column || compareText(a.kind.check, b.kind.check) || compareText(a.message, b.message) || compareText(a.kind.moduleId ?? "", b.kind.moduleId ?? "");
}
function characterColumn({ file, offset, column }) {
  if (column === 0) return void 0;
  const lineStart = offset === 0 ? 0 : file.source.text.lastIndexOf("\n", offset - 1) + 1;
  return offset - lineStart + 1;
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
  const start = column === 0 ? source.startOf(line) + source.indentOf(line).length : offset;
  return source.text[start] === "@";
}
function javadocAround({ line }, source) {
  if (!BLOCK_COMMENT_LINE.test(source.line(line))) return void 0;
  const at = source.startOf(line) + source.indentOf(line).length + 1;
  const from = Math.max(at - MAX_JAVADOC_CHARACTERS, 0);
  const before = source.text.slice(from, at + 2);
  const start = before.lastIndexOf("/**");
  const end = source.text.slice(at, at + MAX_JAVADOC_CHARACTERS).indexOf("*/");
  if (start < 0 || end < 0 || before.includes("*/", start)) return void 0;
  return { start: from + start, at, end: at + end };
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
    this.inOrder = (tree?.nodes ?? []).filter(isDeclaration).sort((a, b) => a.firstOffset - b.firstOffset);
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
    const describe4 = (node) => {
      const types = childOf(node, "PARAMETERS")?.children.map(
        (parameter) => this.textOf(childOf(parameter, "TYPE"))
      );
      return `${node.type} ${this.nameOf(node)}(${types ?? ""})`;
    };
    return [declaration, ...ancestorsOf(declaration)].filter(isDeclaration).map(describe4).join(" in ");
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
    const on = (side, first, length) => Array.from({ length }, (_, i) => ({ side, line: first + i, edit }));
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
var LINE_BREAK = /[\r\n]/;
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
  const lines = withoutNames(whole.slice(bodyStart)).split(LINE_BREAK);
  return {
    header: squeeze(withoutNames(header2)),
    body: lines.filter((line) => LETTER.test(line)).map(squeeze)
  };
}
function fieldNameOf(name) {
  return name.replace(ACCESSOR_PREFIX, (_, initial) => initial.toLowerCase());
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

// src/judge/scope/renamed-types.ts
function blankingRenamedTypes(base, head) {
  const removed = typesOnlyIn(base, head);
  const added = typesOnlyIn(head, base);
  const names = [
    ...withCounterpart(removed, added).map((type) => base.nameOf(type)),
    ...withCounterpart(added, removed).map((type) => head.nameOf(type))
  ];
  if (names.length === 0) return (text) => text;
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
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
  const start = ownStartOf(declaration);
  const line = source.lineAt(start);
  return {
    line,
    text: source.text.slice(start, source.endOf(line)),
    annotations: squeeze(source.text.slice(declaration.firstOffset, start))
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
  const keyDespiteRenames = ({ keyOf: keyOf2 }, violation, side) => {
    const key2 = keyOf2(violation, side);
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
  for (const violation of head.violations.toSorted((a, b) => a.line - b.line)) {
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

// src/change/target.ts
function readingOnce(read) {
  const known4 = /* @__PURE__ */ new Map();
  return async (paths) => {
    const unread = paths.filter((path) => !known4.has(path));
    const contents = unread.length > 0 ? await read(unread) : [];
    for (const [i, path] of unread.entries()) known4.set(path, contents[i]);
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
  const same = paths.filter((path, i) => theirs[i] && heads.get(path)?.equals(theirs[i]));
  if (same.length > 0)
    log.info(`${target.name} has the same ${some(same)} already, so nothing there is reported.`);
  return new Set(same);
}

// src/judge/rule-change/base-rules.ts
import { resolve as resolve23 } from "node:path";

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
  const listed = CHECK_LISTS.flatMap((list2) => splitList([properties[list2] ?? ""]));
  const unknown = unique([...listed, ...contexts.map(({ check }) => check)]).filter(isUnknown);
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
import { join as join40, resolve as resolve21 } from "node:path";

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
var textOf3 = (bytes) => bytes ? decodeXml(bytes) : "";
var withoutSpace = (text) => text.replace(/\s+/g, "");
function editsCheckstylePassage({ path, before, after }) {
  if (!before || !after) return false;
  return passagesOf(path, textOf3(before)) !== passagesOf(path, textOf3(after));
}
function passagesOf(path, text) {
  if (!path.endsWith(".xml")) return withoutSpace(text.match(SCRIPT_PASSAGE)?.join("") ?? "");
  const plugins = text.match(MAVEN_PLUGIN)?.filter((plugin) => plugin.includes("maven-checkstyle-plugin")) ?? [];
  return withoutSpace([...plugins, ...text.match(MAVEN_PROPERTY) ?? []].join(""));
}
function editsProperties({ path, before, after }) {
  if (!before || !after) return false;
  const propertiesIn2 = (text) => withoutSpace(path.endsWith(".properties") ? text : `${text.match(MAVEN_PROPERTIES)}`);
  return propertiesIn2(textOf3(before)) !== propertiesIn2(textOf3(after));
}
function isRoutineEdit(file, inUse) {
  const { path, basePath, before, after } = file;
  if (!before || !after || basePath !== path || editsCheckstylePassage(file)) return false;
  if (nameOf(path) === "gradle-wrapper.properties") return false;
  return withoutRoutine(path, textOf3(before), inUse) === withoutRoutine(path, textOf3(after), inUse);
}
function withoutRoutine(path, text, inUse) {
  const rest = path.endsWith(".xml") ? withoutMavenRoutine(text) : text.replace(SCRIPT_DEPENDENCY, "");
  return withoutSpace(rest.replace(VERSION, (version2) => inUse.includes(version2) ? version2 : ""));
}
function withoutMavenRoutine(pom) {
  return pom.replace(MAVEN_PLUGIN, (plugin) => plugin.includes(ADDS_SOURCES) ? plugin : "").replace(MAVEN_ROUTINE, "");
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
    return { description: withoutRoot(ruleSets.map(describe3).sort().join("\n")), isSure: notes.length === 0 };
  } catch (error) {
    if (error instanceof UserError) return { description: withoutRoot(error.message), isSure: false };
    throw error;
  }
}
function describe3({ files, ...rules }) {
  const { value } = rules.config;
  const config = { ...rules.config, value: value.file ? { ...value, text: void 0 } : value };
  return identityOf({ ...rules, config }) + files.map(({ path }) => path).join("\0");
}

// src/judge/rule-change/partial-copy.ts
import {
  copyFileSync as copyFileSync3,
  existsSync as existsSync9,
  mkdirSync as mkdirSync3,
  readlinkSync,
  realpathSync as realpathSync7,
  rmSync,
  symlinkSync,
  writeFileSync as writeFileSync9
} from "node:fs";
import { dirname as dirname17, join as join39 } from "node:path";
var PartialCopy = class {
  constructor(checkout) {
    this.checkout = checkout;
  }
  checkout;
  root = realpathSync7.native(makeScratch());
  placed = /* @__PURE__ */ new Set();
  /** Copies files from the checkout, except those that have been copied, written or removed here already. */
  copy(paths) {
    for (const path of paths) {
      const original = join39(this.checkout, path);
      if (!this.placed.has(path) && isFile(original)) copyFileSync3(original, this.prepare(path));
    }
    return this;
  }
  undo(files) {
    for (const { path } of files) rmSync(this.prepare(path), { force: true });
    for (const { basePath, before } of files)
      if (basePath && before) writeFileSync9(this.prepare(basePath), before);
  }
  /** A build needs its source folders, but not what is in them. */
  addEmpty(paths) {
    for (const path of paths)
      if (!this.placed.has(path) && isContained(path)) writeFileSync9(this.prepare(path), "");
  }
  /** Repeats the checkout's links to folders. Call it last, so that nothing is written through one. */
  link(paths) {
    for (const path of paths) {
      const original = join39(this.checkout, path);
      if (!this.placed.has(path) && isLink(original) && !existsSync9(join39(this.root, path)))
        symlinkSync(readlinkSync(original), this.prepare(path), "junction");
    }
  }
  [Symbol.dispose]() {
    removeScratch(this.root);
  }
  /** Makes the folder for a path, marks the path as placed, and returns where it lies in this tree. */
  prepare(path) {
    this.placed.add(path);
    const file = join39(this.root, path);
    mkdirSync3(dirname17(file), { recursive: true });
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
      ({ path, before }) => !before && isConfigOf(head, join40(root, path))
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
  const file = edited2.find(({ path }) => join40(root, path) === settingsFile?.path);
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
  const configCopy = configPath && join40(tree.root, configPath);
  const editedEntries = classpath.flatMap((entry) => pathBelow(root, resolve21(folder, entry)) ?? []).filter((entry) => paths.some((path) => path === entry || path.startsWith(`${entry}/`)));
  return {
    config: configCopy && isFile(configCopy) ? { ...config, value: withText(config.value, configCopy) } : config,
    copies: {
      ...copies,
      ...Object.fromEntries(paths.map((path) => [join40(root, path), join40(tree.root, path)]))
    },
    classpath: [...editedEntries.map((entry) => join40(tree.root, entry)), ...classpath]
  };
}

// src/judge/rule-change/edited-files.ts
import { readFileSync as readFileSync16, realpathSync as realpathSync8 } from "node:fs";
import { basename as basename10, dirname as dirname18, join as join41, resolve as resolve22 } from "node:path";
async function readEditedFiles(change, files) {
  const contained = files.filter(({ path, basePath = path }) => isContained(path) && isContained(basePath));
  const readings = await change.read(contained);
  return contained.flatMap((file, i) => {
    const reading = readings[i] ?? NOT_A_FILE;
    if (reading === NOT_A_FILE || "problem" in reading) return [];
    const { base, head } = reading;
    if (file.basePath !== void 0 && !base) return [];
    const onDisk = join41(change.root, file.path);
    if (!isFile(onDisk)) return head ? [] : [{ ...file, before: base, after: void 0 }];
    const after = readFileSync16(onDisk);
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
  const beforeAt = new Map(edited2.map(({ path, before }) => [join41(root, path), before]));
  const behind = inputs.filter(isFile).map(async (file) => {
    const path = pathBelow(root, file);
    const real = realpathSync8.native(file);
    const pointer = pointers.find((each) => isPointerTo(join41(root, each.path), file));
    if (!path || beforeAt.has(file) || !pointer && !beforeAt.has(real)) return [];
    const before = pointer ? await formerContent(join41(root, pointer.path), await pointer.former(), file) : beforeAt.get(real);
    return [{ path, basePath: before && path, deleted: false, before, after: readFileSync16(file) }];
  });
  return (await Promise.all(behind)).flat();
}
var isPointerTo = (pointer, file) => pointer === file ? isLink(pointer) : pathBelow(pointer, file) !== void 0;
async function formerContent(pointer, former, file) {
  const below = portablePath(pointer, file);
  if (isLink(pointer)) {
    const target = resolve22(dirname18(pointer), former, below);
    return isFile(target) ? readFileSync16(target) : void 0;
  }
  const name = `${former}:${below}`;
  const objects = await Git.detached(pointer).objects([former, name]);
  if (objects.has(former)) return objects.get(name);
  throw new UserError(
    `The submodule ${basename10(pointer)} lacks its former commit; fetch it with its history.`
  );
}
var comparableText = (bytes) => bytes.toString("latin1").replaceAll("\r\n", "\n");
var isSameText = (a, b) => comparableText(a) === comparableText(b);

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
    entries.sort(([a], [b]) => compareText(a, b));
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
  const hasRelativePath = filesNamedIn(modules).some((file) => resolve23(file) !== file);
  const identity = (rules) => {
    const folder = hasRelativePath ? rules.folder : "";
    const withoutItsFiles = { ...rules, files: [], isChanged: false, folder };
    return identityOf(withoutItsFiles);
  };
  return identity(ruleSet) === identity(other);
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

// src/judge/silence/silence.ts
import { join as join43, posix as posix6 } from "node:path";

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
  const isTwin = (a, b) => a.line === b.line && a.form === "annotation" !== (b.form === "annotation");
  const isNeeded = (mark) => mark.isUsed || marks.some((other) => other.isUsed && isTwin(mark, other) && other.written.includes(mark.match));
  return marks.filter((mark) => mark.form !== "on" && !isNeeded(mark) && isForCheckstyle(mark));
}
function endOf(off, marks) {
  const last = off.hidden.reduce((most, { line }) => Math.max(most, line), off.line);
  const own = wordsOf2(off);
  const fits2 = (words2) => words2.length === 0 || own.length === 0 || words2.some((word) => own.includes(word));
  return marks.find(
    (mark) => mark.form === "on" && mark.filter === off.filter && mark.line >= last && fits2(wordsOf2(mark))
  );
}
var placeOf = ({ line, target }) => target === void 0 ? `${line}` : `@${target}`;
function textOf4([first, ...others]) {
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
  const sorted = files.toSorted((a, b) => compareText(a.file.path, b.file.path));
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
    (a, b) => a.line - b.line
  );
  return [...groupBy(marks, placeOf).values()].map((own) => {
    const [{ line }] = own;
    const widened = own.map((mark) => former.get(mark)).find(Boolean);
    const ownHidden = hidden.filter(({ by }) => by.some((hider) => own.includes(hider)));
    return {
      ...withFindings({ text: textOf4(own), path: file.path, line }, ownHidden),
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
import { readFileSync as readFileSync17 } from "node:fs";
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
    ({ key: key2, path, text }) => entriesIn(text ?? (isFile(key2) ? decodeXml(readFileSync17(key2)) : ""), path)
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
import { join as join42 } from "node:path";
var UNUSED_BECAUSE = {
  "hides-nothing": "hides no violation",
  "names-no-file": "names no file that is checked"
};
function unusedInCode(marks, { path }) {
  return [...groupBy(marks, placeOf).values()].map((own) => ({
    path,
    line: own[0].line,
    text: textOf4(own),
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
    const absolute = (paths) => Array.from(paths, (path) => join42(root, path));
    const idle = entriesOf2(checkers, root).filter(({ id }) => !this.used.has(id));
    const entries = unusedAmong(idle, absolute(this.inCode.keys()), absolute(unchecked));
    return [...entries, ...[...this.inCode.values()].flat()].sort(
      (a, b) => compareText(a.path, b.path) || a.line - b.line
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
    const used = new Map([...this.used].map(([path, ids]) => [join43(this.change.root, path), ids]));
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
      (path) => !changed.has(path) && isInFocus(change, path) && checkersAt(path).length > 0 && newEntries.some(({ mayApplyTo }) => mayApplyTo(join43(change.root, path)))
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
    const absolute = (paths) => paths.map((path) => join43(root, path));
    const used = new Set([...this.used.values()].flat());
    const checked = absolute([...this.used.keys()]);
    const isIdle = ({ id }) => !used.has(id);
    const knowsTree = this.settings.uncovered !== "ignore";
    const added = knowsTree ? unusedAmong(this.newEntries.filter(isIdle), checked, absolute(unknown)) : [];
    const wasFor = ({ id, properties, mayApplyTo }, { path, ids }) => (properties.files ?? "").includes(posix6.parse(path).name) && (ids?.includes(id) ?? mayApplyTo(join43(root, path)));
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
  const head = paths.flatMap((path, i) => contents[i] ? [{ path, bytes: contents[i] }] : []);
  const base = [
    ...head.filter(({ path }) => !loaded.some((file) => file.path === path)),
    ...loaded.flatMap(({ basePath, base: bytes }) => basePath && bytes ? [{ path: basePath, bytes }] : [])
  ];
  const standIn = changed.find(({ deleted }) => !deleted)?.path ?? paths[0];
  if (standIn === void 0) return [];
  const unread = paths.find((_, i) => !contents[i]);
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
  all2.sort((a, b) => compareText(a.file.path, b.file.path));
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
  return byPath.map(([path, own], i) => {
    const bytes = contents[i] ?? Buffer.alloc(0);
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
  return (path, head, base) => differences.mayBeStricter(head, base) || testsOf(head).some((mayUncover) => mayUncover(join44(root, path)));
}
function placeTest(findings) {
  const placeOf2 = (path, { kind, line, column }) => `${path} ${kind.check} ${line} ${column}`;
  const places = new Set(findings.map((finding) => placeOf2(finding.file.path, finding)));
  return (path, violation) => places.has(placeOf2(path, violation));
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
  const byPath = (notes) => notes.toSorted((a, b) => compareText(a.path, b.path));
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
function targetBranch(git, name, { base, tip }) {
  const read = async (paths) => {
    const nameOf3 = (path) => `${tip}:${path.replaceAll("\n", "?")}`;
    const blobs = await git.objects(paths.map(nameOf3));
    return paths.map((path) => blobs.get(nameOf3(path)));
  };
  return { name, read: readingOnce(read), edits: lazy(() => commitChange(git, base, tip, ["--no-renames"])) };
}
async function stagedChange(git, base) {
  const listing = await listChanges(git, ["--cached", base]);
  return storedChange(git, listing, () => blobsInIndex(git));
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

// src/change/git/revisions.ts
import { readFileSync as readFileSync18 } from "node:fs";
var INCOMING_COMMIT_VARIABLE = /^GITHEAD_(?<id>[\da-f]{40,64})$/i;
function commitOf(git, revision) {
  return git.optional(["rev-parse", "--quiet", "--verify", "--end-of-options", `${revision}^{commit}`]);
}
async function requireCommit(git, flag, revision) {
  const commit = await commitOf(git, revision);
  if (commit) return commit;
  throw new UserError(
    `${flag} "${revision}" names no commit here. Check the name, or get it with \`git fetch\`.`,
    { code: "no-base" }
  );
}
function incomingIn(env) {
  return Object.keys(env).flatMap((name) => INCOMING_COMMIT_VARIABLE.exec(name)?.groups?.id ?? []);
}
async function incomingCommits(git, env) {
  const file = await git.pathOf("MERGE_HEAD");
  if (isFile(file)) return readFileSync18(file, "latin1").split("\n").filter(Boolean);
  const commits = await Promise.all(incomingIn(env).map((id) => commitOf(git, id)));
  return commits.filter((commit) => commit !== void 0);
}
async function mergeBase(git, base, heads, baseName) {
  const [commit, shallowFile] = await Promise.all([
    git.optional(["merge-base", base, ...heads]),
    git.pathOf("shallow")
  ]);
  if (!isFile(shallowFile)) {
    if (commit) return commit;
    throw new UserError(`The head shares no history with ${baseName}. Name a related commit with --base.`, {
      code: "no-base"
    });
  }
  const cutOff = readFileSync18(shallowFile, "latin1").split("\n");
  if (commit && !await mayHideNewer(git, commit, { base, heads, cutOff })) return commit;
  throw new UserError(
    `This shallow clone ${commit ? "may" : "does"} not reach the merge base with ${baseName}. Deepen it with \`git fetch --deepen=100\`, or \`git fetch --unshallow\`.`,
    { code: "no-base" }
  );
}
async function mayHideNewer(git, ancestor, { base, heads, cutOff }) {
  if (ancestor === base || ancestor === heads[0]) return false;
  const [ofAncestor, withoutParents] = await Promise.all([
    git.text(["rev-list", "--timestamp", "--max-count=1", ancestor, "--"]),
    git.text(["rev-list", "--timestamp", "--max-parents=0", base, ...heads, `^${ancestor}`, "--"])
  ]);
  const ancestorTime = Number.parseInt(ofAncestor, 10);
  return withoutParents.split("\n").some((line) => {
    const [time, commit] = line.split(" ");
    return commit !== void 0 && cutOff.includes(commit) && Number(time) >= ancestorTime;
  });
}

export {
  version,
  namesWorkingDirectory,
  workingDirectoryOf,
  withPathsFrom,
  BUNDLED_VERSION,
  javaNeededBy,
  newestVersionFor,
  NOT_A_FILE,
  isInFocus,
  versionsIn,
  folderOf,
  nameOf,
  isContained,
  isJavaOrProperties,
  Git,
  parseHunks,
  editsOf2 as editsOf,
  patchLinesOf,
  reverseHunks,
  diffArrays,
  editsBetween,
  loadFiles,
  mergeChange,
  againstOtherParents,
  BATCH_FILES,
  Batches,
  batchesOf,
  hostWith,
  quiet,
  isSecretName,
  withoutSecrets,
  isCoordinate,
  classpathFor,
  localEntries,
  findJava,
  REPORT_ALL,
  nodeOf,
  isNamedIn,
  failsRun,
  memoized,
  lazy,
  expandedWidth,
  expandTabs,
  Checker,
  checkersByPath,
  checkUnder,
  editAdding,
  editRemoving,
  headLineOf,
  headSpanOf,
  matchRanked,
  comparesSides,
  usualIndentStep,
  buildsOf,
  BY_NAME,
  BY_SEARCH,
  isDefault,
  announceDefaultRules,
  configuredDistance,
  Tokens,
  spaceBefore,
  replaceRange,
  setIndent,
  USUAL_STEP,
  isWrapped,
  Margins,
  tearsIn,
  apartFromStuck,
  hangingEndOf,
  isMember,
  partnersOf,
  isOn,
  protectedRangesOf,
  touches,
  outlineOf,
  linesUnder,
  safeTogether,
  STAGES,
  REMEDIES,
  remedyFor,
  filesToFix,
  fixJobFor,
  keepsIndentation,
  explainRefusals,
  isAboutTheFile,
  isOncePerFile,
  faultOf,
  identifyingWordsOf,
  squeeze,
  Declarations,
  surroundingsOf,
  editsOf as editsOf2,
  shellWord,
  withLines,
  sourceFolderOf,
  isTestData,
  moduleOf,
  isBuildFile,
  isSettingsFile,
  hasUsualName,
  touchedBy,
  isAmong,
  suppressionsFileWith,
  emptySuppressions,
  unknownFilterSettings,
  RepositoryFiles,
  editsCheckstylePassage,
  PLUGINS,
  LINES_TO_PASTE,
  gradleReader,
  XMLParser,
  mavenReader,
  RulesUnknown,
  linesToPaste,
  selectFiles,
  findRuleSets,
  ruleSetsFor,
  isInVanishedModule,
  isSameText,
  changesMeaning,
  findBaseRules,
  HeadFile,
  characterColumn,
  readFromDisk,
  headOnDisk,
  UNUSED_BECAUSE,
  SuppressionsInTree,
  affectsNeighbours,
  inspect,
  WholeFiles,
  findUncovered,
  keepingWarnings,
  estimatorFor,
  resultOf,
  countedFindings,
  withEstimate,
  countOf,
  commitChange,
  targetBranch,
  stagedChange,
  blobsInIndex,
  MISSING_OBJECT,
  listChanges,
  commitOf,
  requireCommit,
  incomingIn,
  incomingCommits,
  mergeBase
};
