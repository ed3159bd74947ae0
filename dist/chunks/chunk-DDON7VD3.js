import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  likelyTarget
} from "./chunk-KC24RORF.js";
import {
  asCheckedOut,
  defaultSettings,
  settingsOf,
  unquote,
  withRenames
} from "./chunk-HQRAJK4Z.js";
import {
  workingTreeChange
} from "./chunk-JMU6X7EE.js";
import {
  Git,
  NOT_A_FILE,
  commitChange,
  commitOf,
  comparesSides,
  editsOf,
  headOnDisk,
  incomingCommits,
  isContained,
  isOn,
  mergeBase,
  mergeChange,
  namesWorkingDirectory,
  parseHunks,
  patchLinesOf,
  readFromDisk,
  requireCommit,
  reverseHunks,
  stagedChange,
  targetBranch,
  withPathsFrom,
  workingDirectoryOf
} from "./chunk-Y6Z6M5CL.js";
import {
  MAX_DIFF_BYTES,
  PATCH_FILTER_NAME,
  configFile,
  conventionalConfig,
  findFile,
  foldersUp,
  isFile,
  isFolder,
  isLink,
  portablePath,
  printable,
  readOptionFile,
  readProperties,
  truncate,
  withoutComments
} from "./chunk-M2M5D3JI.js";
import {
  ACTION_OPTIONS,
  FILE_OPTIONS,
  SETTINGS_FILE,
  defaultsOf,
  withSlashes
} from "./chunk-QTG6M2DY.js";
import {
  UserError,
  isBinary,
  minBy,
  narrow,
  unique
} from "./chunk-APMJMDYY.js";

// src/options/settings.ts
import { existsSync } from "node:fs";
import { join, parse, posix } from "node:path";
var MISNAMED = [".diff-checkstyle.yaml", `${SETTINGS_FILE}.txt`];
async function projectSettings(start, given, host, { root: knownRoot, isTrusted = true } = {}) {
  const named = workingDirectoryOf({ workingDirectory: given.workingDirectory ?? "." }, start);
  const isNamed = namesWorkingDirectory({ workingDirectory: given.workingDirectory ?? "." });
  const folders = knownRoot ? foldersUp(named, knownRoot) : foldersInRepository(named);
  const root = folders.at(-1) ?? named;
  const read = (content, path) => valuesIn(content, portablePath(root, path));
  const takesJars = isTrusted && given.build !== "ignore";
  const found = (path, values, workingDirectory, over) => {
    const settingsOf2 = (ofFile) => layered({ ...isTrusted ? ofFile : onlyRulesOf(ofFile), ...!takesJars && { classpath: [] } }, over);
    const settingsWith = async (content) => settingsOf2(await read(content, path));
    return { workingDirectory, settings: settingsOf2(values), settingsFile: { path, values, settingsWith } };
  };
  for (const folder of isNamed ? [named, root] : [root, ...folders]) {
    const path = join(folder, SETTINGS_FILE);
    if (!isFile(path) && !isLink(path)) {
      refuseMisnamedIn(folder, root);
      continue;
    }
    const values = await read(readOptionFile(SETTINGS_FILE, path), path);
    const own = workingDirectoryOf({ workingDirectory: values.workingDirectory ?? "." }, folder);
    if (isNamed && folder !== named && own !== named) continue;
    host.debug(`The settings come from ${path}.`);
    if (!takesJars && values.classpath?.length && !given.classpath)
      host.warn(
        `${isTrusted ? "The build is ignored" : "The checkout is not trusted"}, so the \`classpath\` in ${SETTINGS_FILE} is not loaded. If the rules need it, give it as a flag or an input.`
      );
    const workingDirectory = isNamed ? named : own;
    return found(path, values, workingDirectory, {
      ...named === workingDirectory ? given : seenFrom(workingDirectory, named, given),
      workingDirectory: isNamed ? `${given.workingDirectory}` : portablePath(root, own) || "."
    });
  }
  return found(join(isNamed ? named : root, SETTINGS_FILE), {}, named, given);
}
function foldersInRepository(folder) {
  const folders = foldersUp(folder, parse(folder).root);
  const top = folders.findIndex((each) => [".git", ".hg"].some((name) => existsSync(join(each, name))));
  return folders.slice(0, Math.max(top, 0) + 1);
}
function refuseMisnamedIn(folder, root) {
  const file = MISNAMED.map((name) => join(folder, name)).find(isFile);
  if (file) throw new UserError(`${portablePath(root, file)} is not read. Rename it to ${SETTINGS_FILE}.`);
}
async function valuesIn(content, name) {
  return content ? (await import("./settings-yaml-GX64AKXY.js")).parseSettings(content, name) : {};
}
function onlyRulesOf(values) {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !(key in ACTION_OPTIONS)));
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
  for (const key of ["include", "exclude"])
    if (given[key]) moved[key] = given[key].flatMap((glob) => [glob, posix.join(prefix, withSlashes(glob))]);
  return moved;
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

// src/fronts/cli/change-source.ts
import { dirname as dirname3, join as join2, resolve as resolve4 } from "node:path";
import { buffer } from "node:stream/consumers";

// src/change/patch/patch-change.ts
import { existsSync as existsSync3 } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/change/patch/names.ts
import { posix as posix2 } from "node:path";
var AFTER_THE_PATH = /\t.*| +\d{4}-\d\d-\d\d \d\d:\d\d.*| +\((revision \d+|working copy|nonexistent)\)$| +$/;
var KNOWN_PREFIX = /^([ab]|src:|dst:)\//;
var BITBUCKET_PREFIX = /^(src|dst):\//;
function pathIn(field2) {
  const name = unquote(field2.replace(AFTER_THE_PATH, ""));
  return name.replace(/\/{2,}/g, "/");
}
var exactPathIn = (field2) => pathIn(field2).replace(BITBUCKET_PREFIX, "");
var withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
function sharedEnd(a, b) {
  const ours = a.split("/").reverse();
  const theirs = b.split("/").reverse();
  const length = ours.findIndex((segment, i) => segment !== theirs[i]);
  return length < 0 ? a : ours.slice(0, length).reverse().join("/");
}
function splitNames(line) {
  const cuts = Array.from(line.matchAll(/ /g), ({ index }) => {
    const before = pathIn(line.slice(0, index));
    const after = pathIn(line.slice(index + 1));
    return { before, after, likeness: sharedEnd(before, after).length };
  });
  const plausible = cuts.filter(({ likeness }) => likeness > 0);
  return minBy(plausible, ({ likeness }) => -likeness);
}
function candidates(name, other, fromGit) {
  const path = fromGit ? name : name.replaceAll("\\", "/");
  const shared = other === void 0 || other === name ? "" : sharedEnd(path, other.replaceAll("\\", "/"));
  const stripped = withoutPrefix(path);
  const likeliestFirst = () => {
    const isPrefixed = name !== other && (KNOWN_PREFIX.test(path) || fromGit && other !== void 0);
    if (isPrefixed) return fromGit ? [stripped, shared] : [stripped, path];
    return shared === "" ? [path] : [path, stripped, shared];
  };
  const isUsable = (each, rank) => each !== "" && (rank === 0 || !each.split("/").includes(".."));
  return {
    stated: unique(likeliestFirst().filter(isUsable).map(posix2.normalize)),
    guess: fromGit ? void 0 : stripped
  };
}

// src/change/patch/hunk-text.ts
var HUNK_HEADER = /^@@ -(?<baseStart>\d+)(?:,(?<baseCount>\d+))? \+(?<headStart>\d+)(?:,(?<headCount>\d+))? @@/;
var NO_NEWLINE = "\\ No newline at end of file";
var CONTEXT_LINES = 3;
var ANY_HEADER = /^(@@ |--- |diff |Index: |From |commit |# HG )/;
var LINE_OF_HUNK = /^([-+ \\]|$)/;
var MARKED_LINE = /^[-+ ]/;
var AFTER_A_PATCH = /^(-- ?|---|--\S{8,})?$/;
var CURE = "Make it with `git diff` or `diff -ruN`.";
function cutShort(at) {
  return new UserError(
    `The diff is cut short at line ${at}. Make it again, and check that it was saved whole.`
  );
}
function namesBothSides(lines, at) {
  const [first = "", second = ""] = lines.slice(at, at + 2);
  return first.startsWith("--- ") && second.startsWith("+++ ");
}
function startsFile(lines, at) {
  const next = lines[at + 2];
  return namesBothSides(lines, at) && (next === void 0 || next.startsWith("@@"));
}
function readHunk(lines, start) {
  const header = HUNK_HEADER.exec(lines[start] ?? "")?.groups ?? {};
  const { baseStart, baseCount = "1", headStart, headCount = "1" } = header;
  const stated = { base: Number(baseCount), head: Number(headCount) };
  const missing = { ...stated };
  const body = [];
  let at = start + 1;
  for (; at < lines.length && !endsHunk(lines, at, missing); at++) {
    const line = lines[at] ?? "";
    if (line.startsWith("\\")) {
      body.push(NO_NEWLINE);
      continue;
    }
    body.push(line);
    if (!line.startsWith("+")) missing.base--;
    if (!line.startsWith("-")) missing.head--;
  }
  const hasEdit = body.some((line) => line.startsWith("+") || line.startsWith("-"));
  const lostOnlyContext = missing.base === missing.head && missing.head <= CONTEXT_LINES && hasEdit;
  if (at === lines.length && missing.head > 0 && !lostOnlyContext) throw cutShort(at);
  if (!hasEdit || missing.head > 0 && goesOnLater(lines, at)) {
    throw new UserError(
      `The hunk at line ${start + 1} of the diff is damaged, as by wrapped lines or --word-diff. ${CURE}`
    );
  }
  while (lines[at] === "") at++;
  const recounted = `@@ -${baseStart},${stated.base - missing.base} +${headStart},${stated.head - missing.head} @@`;
  return { text: [recounted, ...body].join("\n"), end: at };
}
function endsHunk(lines, at, missing) {
  const line = lines[at] ?? "";
  if (!LINE_OF_HUNK.test(line)) return true;
  const isLastReplacement = missing.base === 1 && missing.head === 1;
  if (startsFile(lines, at) && !isLastReplacement) return true;
  return missing.base <= 0 && missing.head <= 0 && AFTER_A_PATCH.test(line);
}
function goesOnLater(lines, end) {
  for (let at = end; at < lines.length && !ANY_HEADER.test(lines[at] ?? ""); at++)
    if (MARKED_LINE.test(lines[at] ?? "")) return true;
  return false;
}

// src/change/patch/lines.ts
var TRANSFER_ENCODING = String.raw`^content-transfer-encoding: *(quoted-printable|base64) *\r?\n`;
var REST_OF_HEADERS = String.raw`(?:[^\r\n]+\r?\n)*\r?\n`;
var NEXT_MAIL = String.raw`^From \S+ +\w{3} \w{3} `;
var NEXT_PART = String.raw`^--(?=\S*\w)\S{8,}\r?$`;
var END_OF_TEXT = String.raw`(?![\s\S])`;
var ENCODED_BODY = new RegExp(
  String.raw`${TRANSFER_ENCODING}${REST_OF_HEADERS}([\s\S]*?)(?=${NEXT_MAIL}|${NEXT_PART}|${END_OF_TEXT})`,
  "gim"
);
var BREAK_AFTER_HEADER = /(?:^|[\r\n])(?:diff --git|\+\+\+|Index:) [^\r\n]*(?<lineBreak>\r*\n|\r)/;
var START_OF_MAIL = /^(From |[\w-]+: )/;
var QUOTED_PRINTABLE_ESCAPE = /=\r?\n|=([\dA-F]{2})/g;
var ESCAPE = "\x1B";
var COLOURED_HEADER = new RegExp(String.raw`^${ESCAPE}\[[\d;]*m(diff |--- |@@ )`, "m");
var COLOUR_CODE = new RegExp(String.raw`${ESCAPE}\[[\d;]*[mK]`, "g");
function plainLines(bytes) {
  const text = withoutColours(withoutTransferEncoding(narrow(bytes).toString("latin1")));
  const lines = text.split(lineBreakOf(text));
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function lineBreakOf(text) {
  const lineBreak = BREAK_AFTER_HEADER.exec(text)?.groups?.lineBreak ?? "\n";
  if (!lineBreak.endsWith("\r\n")) return lineBreak;
  const addedReturns = lineBreak.length - 1;
  return new RegExp(`\r{0,${addedReturns}}
`);
}
function withoutColours(text) {
  return COLOURED_HEADER.test(text) ? text.replace(COLOUR_CODE, "") : text;
}
function withoutTransferEncoding(text) {
  if (!START_OF_MAIL.test(text)) return text;
  return text.replace(
    ENCODED_BODY,
    (_, encoding, body) => encoding.toLowerCase() === "base64" ? `
${fromBase64(body)}
` : `
${fromQuotedPrintable(body)}`
  );
}
function fromBase64(body) {
  return Buffer.from(body, "base64").toString("latin1");
}
function fromQuotedPrintable(body) {
  return body.replace(QUOTED_PRINTABLE_ESCAPE, (_, hex = "") => Buffer.from(hex, "hex").toString("latin1"));
}

// src/change/patch/sections.ts
var GIT_HEADER = /^(index|(old|new|new file|deleted file) mode|(dis)?similarity index|(rename|copy) (from|to)) /;
var BINARY_HEADER = /^(Binary files .* differ|Binary file .* has changed|GIT binary patch|svn:mime-type = .*)$/;
var COMMIT_START = /^(From [\da-f]{40,} Mon Sep 17 |commit [\da-f]{7,}|# HG changeset patch$)/;
var MESSAGE_END = /^(---$|diff --git |diff -r [\da-f]{12} |Index: )/;
var COMBINED_DIFF = /^diff --(cc|combined) /;
var CONTEXT_DIFF_HUNK = /^\*\*\* \d+(,\d+)? \*\*\*\*$/;
var SOURCE_WITHOUT_CONTENT = /^Only in .*: ([^.]+|.*\.(java|properties))$|^Files .*\.(java|properties) differ$/;
var INDEX_OF_EMPTY_FILE = /^index .*\b(e69de29|473a0f4)/;
var NOTE_OF_CVS = /^(RCS file:|retrieving revision|diff -[a-zA-Z])/;
var START_OF_HUNK_HEADER = /^@@ -\d/;
var SUBVERSION_UNDERLINE = /^={20,}$/;
function splitPatch(bytes) {
  const lines = plainLines(bytes);
  const sections = [];
  let at = 0;
  let commit = 0;
  while (at < lines.length) {
    const start = at;
    at = endOfHeaders(lines, start);
    if (at === start) {
      const line = lines[at] ?? "";
      rejectLostChange(line, at);
      if (COMMIT_START.test(line)) {
        commit++;
        at = endOfMessage(lines, at);
      } else {
        at++;
      }
      continue;
    }
    const headers = lines.slice(start, at);
    const hunks = [];
    while (HUNK_HEADER.test(lines[at] ?? "")) {
      const { text, end } = readHunk(lines, at);
      hunks.push(text);
      at = end;
    }
    if (hunks.length === 0 && !isCompleteWithoutHunks(headers, lines[at])) throw cutShort(at);
    sections.push({ headers, hunks: parseHunks(hunks.join("\n")), commit });
  }
  const firstText = lines.find((line) => line.trim() !== "");
  if (sections.length === 0 && firstText !== void 0) {
    throw new UserError(
      `This is not a unified diff: it starts with "${printable(truncate(firstText, 60))}". ${CURE}`
    );
  }
  return sections;
}
function endOfHeaders(lines, start) {
  let at = start;
  const line = (ahead = 0) => lines[at + ahead] ?? "";
  const isSubversion = line().startsWith("Index: ") && SUBVERSION_UNDERLINE.test(line(1));
  if (isSubversion) {
    at += 2;
    if (line(1).startsWith("svn:mime-type = ")) at++;
    while (NOTE_OF_CVS.test(line())) at++;
  }
  if (line().startsWith("diff --git ")) {
    at++;
    while (GIT_HEADER.test(line())) at++;
  }
  if (startsFile(lines, at) || isSubversion && namesBothSides(lines, at)) return at + 2;
  const isBinary2 = BINARY_HEADER.test(line()) && (isSubversion || !line().startsWith("svn:"));
  return isBinary2 ? at + 1 : at;
}
function endOfMessage(lines, start) {
  for (let at = start + 1; at < lines.length && !COMMIT_START.test(lines[at] ?? ""); at++) {
    if (COMBINED_DIFF.test(lines[at] ?? "") || MESSAGE_END.test(lines[at] ?? "")) return at;
  }
  return start + 1;
}
function isCompleteWithoutHunks(headers, next) {
  const has2 = (prefix) => headers.some((header) => header.startsWith(prefix));
  if (has2("deleted file mode ") || headers.some((header) => BINARY_HEADER.test(header))) return true;
  if (has2("Index: ")) return !has2("+++ ") || next === "" || next?.startsWith("Index: ") === true;
  const isEmpty = headers.some((header) => INDEX_OF_EMPTY_FILE.test(header));
  const claimsContent = has2("+++ ") || has2("index ") && !isEmpty;
  return headers.length > 1 && !claimsContent;
}
function rejectLostChange(line, at) {
  const reject = (what) => {
    throw new UserError(`Line ${at + 1} of the diff ${what}. ${CURE}`);
  };
  if (COMBINED_DIFF.test(line)) reject("starts the combined diff of a merge, which has no single base");
  if (line.startsWith("* Unmerged path ")) reject("names a file with a merge conflict");
  if (START_OF_HUNK_HEADER.test(line)) reject("starts a hunk that is damaged or belongs to no file");
  if (CONTEXT_DIFF_HUNK.test(line)) reject("starts a hunk of a context diff");
  if (SOURCE_WITHOUT_CONTENT.test(line)) reject("names a file without showing its content");
}

// src/change/patch/headers.ts
var LINK_OR_SUBMODULE = /^1[26]0\d{3}$/;
var NAME_AND_STATUS = /^(?<name>.*?)(?: \((?<status>added|deleted)\))?$/;
var BINARY_FILES = /^(?<before>.*) and (?<after>.*) differ$/;
var BINARY_FILE = /^(?<name>.*) has changed$/;
var NO_FILE = /^\/dev\/null(\s|$)/;
var DATED_TO_EPOCH = /\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? /;
var NO_REVISION = /\s\((nonexistent|revision 0)\)$/;
function readHeaders(headers) {
  const { stated, guess } = statedNames(headers);
  const indexName = indexLineOf(headers).name;
  const local = indexName ? pathIn(indexName) : "";
  const [name, ...others] = local ? [local, ...stated.filter((each) => each !== local)] : stated;
  if (!name) throw new UserError(`The diff has a header that names no file: "${headers[0]}". Make it again.`);
  return {
    names: [name, ...others],
    guess,
    renamedFrom: sourceOfRename(headers, name, stated[0]),
    status: statusOf(headers),
    fromGit: has(headers, "diff --git ") && !local,
    omitsContent: isCopy(headers) || headers.some((header) => BINARY_HEADER.test(header)),
    isLinkOrSubmodule: LINK_OR_SUBMODULE.test(modeOf(headers) ?? "")
  };
}
function field(headers, prefix) {
  return headers.find((header) => header.startsWith(prefix))?.slice(prefix.length);
}
function has(headers, prefix) {
  return field(headers, prefix) !== void 0;
}
function indexLineOf(headers) {
  return NAME_AND_STATUS.exec(field(headers, "Index: ") ?? "")?.groups ?? {};
}
function sidesOf(headers) {
  const binary = BINARY_FILES.exec(field(headers, "Binary files ") ?? "")?.groups;
  const mercurialName = BINARY_FILE.exec(field(headers, "Binary file ") ?? "")?.groups?.name;
  return {
    before: field(headers, "--- ") ?? binary?.before ?? mercurialName,
    after: field(headers, "+++ ") ?? binary?.after ?? mercurialName
  };
}
function isCopy(headers) {
  return has(headers, "copy to ") || has(headers, "Index: ") && headers.length === 2;
}
function statusOf(headers) {
  const { before, after } = sidesOf(headers);
  if (has(headers, "deleted file mode ") || indexLineOf(headers).status === "deleted" || isAbsent(after))
    return "deleted";
  if (has(headers, "new file mode ") || isCopy(headers) || isAbsent(before)) return "added";
  return "modified";
}
function modeOf(headers) {
  const changed = field(headers, "new file mode ") ?? field(headers, "new mode ") ?? field(headers, "deleted file mode ");
  return changed ?? field(headers, "index ")?.split(" ")[1];
}
function sourceOfRename(headers, name, fullName = "") {
  const source = exactPathIn(field(headers, "rename from ") ?? "");
  const folders = fullName.endsWith(`/${name}`) ? fullName.slice(0, -name.length) : "";
  return (source.startsWith(folders) ? source.slice(folders.length) : source) || void 0;
}
function statedNames(headers) {
  const exact = field(headers, "rename to ") ?? field(headers, "copy to ");
  if (exact) return { stated: [exactPathIn(exact)] };
  const gitLine = field(headers, "diff --git ");
  const fromGit = gitLine !== void 0;
  const { before, after } = sidesOf(headers);
  const oldPath = pathOnSide(before);
  const newPath = pathOnSide(after);
  const name = newPath || oldPath;
  const ofSides = name ? candidates(name, newPath ? oldPath : void 0, fromGit) : { stated: [] };
  const inGitLine = splitNames(gitLine ?? "");
  if (!inGitLine) return ofSides;
  const ofGitLine = candidates(inGitLine.after, inGitLine.before, fromGit).stated;
  const agree = name === void 0 || name === inGitLine.before || name === inGitLine.after;
  return { stated: agree ? ofGitLine : unique([...ofGitLine, ...ofSides.stated]) };
}
function pathOnSide(side) {
  return side === void 0 || NO_FILE.test(side) ? void 0 : pathIn(side);
}
function isAbsent(side) {
  return [NO_FILE, DATED_TO_EPOCH, NO_REVISION].some((mark) => mark.test(side ?? ""));
}

// src/change/patch/histories.ts
function historiesIn(sections) {
  const files = /* @__PURE__ */ new Map();
  for (const { headers, hunks, commit } of sections) {
    const { names, guess, fromGit, omitsContent, renamedFrom, status, isLinkOrSubmodule } = readHeaders(headers);
    if (isLinkOrSubmodule) continue;
    const isRename = renamedFrom !== void 0;
    const previousName = renamedFrom ?? names[0];
    const known = files.get(previousName);
    const isOtherFile = isRename && known?.namedIn === commit;
    if (!isOtherFile) files.delete(previousName);
    const isDeletedSource = isRename && known?.isDeleted;
    const earlier = isOtherFile || isDeletedSource ? void 0 : known;
    files.set(names[0], {
      names,
      guess,
      fromGit,
      omitsContent: omitsContent || (earlier?.omitsContent ?? false),
      renamedFrom: earlier?.renamedFrom ?? renamedFrom,
      isAdded: earlier ? earlier.isAdded : status === "added",
      isDeleted: status === "deleted",
      steps: [...earlier?.steps ?? [], hunks],
      namedIn: isRename || status === "added" ? commit : void 0
    });
  }
  return [...files.values()];
}
function baseOf({ steps }, head) {
  let bytes = head;
  for (const step of steps.toReversed()) {
    bytes = reverseHunks(bytes, step);
    if (!bytes) return void 0;
  }
  return bytes;
}

// src/change/patch/locate.ts
import { existsSync as existsSync2 } from "node:fs";
import { dirname, resolve } from "node:path";
function locate(history, root, workingDirectory) {
  const folders = unique(history.fromGit ? [root, workingDirectory] : [workingDirectory, root]);
  const placesOf = (name, rank) => folders.map((folder) => ({ folder, rank, path: portablePath(root, resolve(folder, name)) }));
  const stated = history.names.flatMap(placesOf);
  const showsHead = history.steps.flat().some(({ lines }) => lines.some(({ kind }) => kind !== "del"));
  const guessed = showsHead && history.guess ? placesOf(history.guess, history.names.length) : [];
  const fitting = history.isDeleted ? [] : fittingFiles(history, stated, guessed, root);
  const [best] = fitting;
  if (!best) return placeOfMissingFile(stated, root);
  const rival = fitting.find(({ rank, path }) => rank === best.rank && path !== best.path);
  return { ...best, rival: rival?.path };
}
function fittingFiles(history, stated, guessed, root) {
  const exists = ({ path }) => isContained(path) && existsSync2(resolve(root, path));
  const existing = stated.filter(exists);
  const existingGuesses = guessed.filter(exists);
  if (existing.length === 1 && existingGuesses.length === 0) return existing;
  const applying = [...existing, ...existingGuesses].filter(({ path }) => {
    const head = readFromDisk(root, path);
    return Buffer.isBuffer(head) && baseOf(history, head) !== void 0;
  });
  return applying.length > 0 ? applying : existing;
}
function placeOfMissingFile(places, root) {
  const vacant = places.filter(({ path }) => isContained(path) && !existsSync2(resolve(root, path)));
  const inExistingFolder = vacant.find(({ path }) => existsSync2(dirname(resolve(root, path))));
  return inExistingFolder ?? vacant[0] ?? places[0];
}

// src/change/patch/patch-change.ts
function patchChange(patch, root, workingDirectory, onMismatch = () => {
}) {
  if (patch.length > MAX_DIFF_BYTES) {
    throw new UserError(
      `The diff is larger than the limit of ${MAX_DIFF_BYTES / 1024 / 1024} MB. Use --base, which has none.`
    );
  }
  const files = /* @__PURE__ */ new Map();
  for (const history of historiesIn(splitPatch(patch))) {
    const { folder, path, rival } = locate(history, root, workingDirectory);
    const { renamedFrom } = history;
    const previousPath = renamedFrom ? portablePath(root, resolve2(folder, renamedFrom)) : path;
    const isAdded = wasAdded(history, root, path);
    const deleted = wasDeleted(history, root, path);
    const problem = ambiguityOf(files.has(path), rival);
    files.set(path, { path, basePath: isAdded ? void 0 : previousPath, deleted, history, problem });
  }
  return {
    root,
    files: [...files.values()],
    read: async (wanted) => wanted.map(({ path }) => readPatched(root, files.get(path), onMismatch)),
    ...headOnDisk(root)
  };
}
function ambiguityOf(isNamedTwice, rival) {
  if (isNamedTwice) return "the diff names it in two ways; give one diff of the whole change";
  if (rival) return `the diff could as well mean ${rival}; make it and run at the repository's root`;
  return void 0;
}
function isOneHunkOf(kind, hunks = []) {
  const [hunk] = hunks;
  return hunks.length === 1 && hunk?.headStart === 1 && hunk.lines.every((line) => line.kind === kind);
}
function wasAdded(history, root, path) {
  if (history.isAdded) return true;
  if (history.fromGit || !isOneHunkOf("add", history.steps[0])) return false;
  const head = readFromDisk(root, path);
  return Buffer.isBuffer(head) && baseOf(history, head)?.length === 0;
}
function wasDeleted({ isDeleted, fromGit, steps }, root, path) {
  if (existsSync3(resolve2(root, path))) return isDeleted && steps.length === 1;
  return isDeleted || !fromGit && isOneHunkOf("del", steps.at(-1));
}
function readPatched(root, file, onMismatch) {
  if (!file) return NOT_A_FILE;
  const { history, problem } = file;
  if (problem) return { problem };
  const hunks = history.steps.length === 1 && !history.omitsContent ? history.steps[0] : void 0;
  const head = file.deleted ? void 0 : readFromDisk(root, file.path);
  if (head === NOT_A_FILE) return head;
  if (head && !Buffer.isBuffer(head)) return { ...head, hunks };
  const isPastEnd = head !== void 0 && hunks !== void 0 && editsPastEnd(head, hunks);
  const isAdded = file.basePath === void 0;
  if (isAdded) return { head, hunks: isPastEnd ? void 0 : hunks };
  if (history.omitsContent) {
    if (!head || isBinary(head)) return NOT_A_FILE;
    return {
      problem: "the diff treats it as binary and does not show its edits; use --base instead of --diff"
    };
  }
  if (isPastEnd)
    return { problem: "the diff does not apply to it, and edits lines past its end; make the diff again" };
  const base = baseOf(history, head ?? Buffer.alloc(0));
  if (!base && !hunks)
    return {
      problem: "the patches for it do not apply; give them oldest first, or one diff of the whole change"
    };
  if (!base && head) onMismatch(file.path);
  return { head, base, hunks };
}
function editsPastEnd(head, hunks) {
  const lineCount = patchLinesOf(head).length;
  return editsOf(hunks).some(({ headStart, added }) => headStart + added - 1 > lineCount);
}

// src/commands/suppressions/configured-patch.ts
import { dirname as dirname2, resolve as resolve3 } from "node:path";
import { fileURLToPath } from "node:url";
var BEFORE_MODULE_TAG = /(?=<\/?module\b)/;
var BEFORE_PROPERTY_TAG = /(?=<property\b)/;
var PLACEHOLDER = /\$\{([^}]+)\}/g;
function patchNamedInConfig(settings, folder) {
  const file = settings.config ? findFile(settings.config, [folder]) : conventionalConfig(folder);
  if (!file) return void 0;
  const text = withoutComments(configFile(file, folder).text ?? "");
  if (!text) return void 0;
  const properties = {
    config_loc: dirname2(file),
    ...settings.propertiesFile ? readProperties(resolve3(folder, settings.propertiesFile)) : {},
    ...settings.properties
  };
  const filters = text.split(BEFORE_MODULE_TAG).filter((element) => PATCH_FILTER_NAME.test(attribute(element, "name") ?? ""));
  const filter = filters.find((element) => propertyOf(element, "file", properties) !== void 0);
  if (!filter) return void 0;
  const name = propertyOf(filter, "file", properties) ?? "";
  const patch = name.startsWith("file:") ? fileURLToPath(name) : resolve3(folder, name);
  if (isFile(patch)) return readOptionFile("diff", patch);
  if (isOn(propertyOf(filter, "optional", properties))) return Buffer.alloc(0);
  throw new UserError(
    `The patch filter's file "${name}" does not exist. Write it, or name the change with --base or --diff.`
  );
}
function attribute(element, name) {
  const inOpeningTag = new RegExp(
    String.raw`^<[^>]*?\s${name}\s*=\s*(?<quote>["'])(?<value>.*?)\k<quote>`,
    "s"
  );
  return inOpeningTag.exec(element)?.groups?.value?.replaceAll("&amp;", "&");
}
function propertyOf(module, name, values) {
  const elements = module.split(BEFORE_PROPERTY_TAG).slice(1);
  const element = elements.find((each) => attribute(each, "name") === name) ?? "";
  const value = attribute(element, "value")?.replace(
    PLACEHOLDER,
    (placeholder, key) => values[key] ?? placeholder
  );
  const isUnresolved = value?.includes("${");
  return isUnresolved ? attribute(element, "default") ?? value : value;
}

// src/fronts/cli/change-source.ts
var BRANCH_PREFIX = /^refs\/(heads|remotes)\//;
var abbreviated = (commit) => commit.slice(0, 10);
async function changeFor(args, workingDirectory, log, start = workingDirectory) {
  const { diff, base, head, staged, settings } = args;
  const isNamedByFlag = Boolean(diff || base || head || staged);
  const configuredPatch = isNamedByFlag ? void 0 : patchNamedInConfig(settings, workingDirectory);
  const patch = diff ? await readDiff(diff, start) : configuredPatch;
  const goesByLines = configuredPatch !== void 0 || args.command === "suppressions";
  const strategy = settings.strategy ?? (goesByLines ? "patchedline" : "impact");
  const needsBase = comparesSides({ strategy });
  return patch ? changeInPatch(patch, needsBase, diff ? start : workingDirectory, log) : changeInGit(args, needsBase, workingDirectory, log);
}
async function readDiff(name, workingDirectory) {
  return name === "-" ? buffer(process.stdin) : readOptionFile("diff", resolve4(workingDirectory, name));
}
async function changeInPatch(patch, needsBase, workingDirectory, log) {
  const root = (await Git.around(workingDirectory))?.folder ?? mercurialRoot(workingDirectory) ?? workingDirectory;
  const change = patchChange(patch, root, workingDirectory, (path) => {
    if (!needsBase) log.warn(`The diff does not apply to ${path}; its line numbers are taken as they are.`);
  });
  return asCheckedOut(needsBase ? await withRenames(change) : change, defaultSettings("sha1"), "on disk");
}
async function changeInGit(args, needsBase, workingDirectory, log) {
  const git = await Git.require(workingDirectory);
  const [changes, gitSettings] = await Promise.all([
    args.staged ? indexChanges(git, log) : branchChange(git, args, log).then((change) => [change]),
    settingsOf(git)
  ]);
  const headIs = args.staged || args.head ? "stored" : "on disk";
  const [first, ...otherParents] = await Promise.all(
    changes.map(
      async (change) => asCheckedOut(needsBase ? await withRenames(change) : change, gitSettings, headIs)
    )
  );
  return { ...mergeChange(first, otherParents), headIs: args.staged ? "the index" : void 0 };
}
async function indexChanges(git, log) {
  const [head, incoming] = await Promise.all([commitOf(git, "HEAD"), incomingCommits(git, process.env)]);
  const parentNames = ["HEAD", ...incoming.map((id) => `the incoming ${abbreviated(id)}`)];
  log.info(`Comparing the index with ${parentNames.join(" and ")}.`);
  const parents = [head ?? await git.emptyTree(), ...incoming];
  return Promise.all(parents.map((parent) => stagedChange(git, parent)));
}
async function branchChange(git, args, log) {
  const [head, incoming] = await Promise.all([
    args.head ? requireCommit(git, "--head", args.head) : commitOf(git, "HEAD"),
    args.head ? [] : incomingCommits(git, process.env)
  ]);
  const baseName = args.base ?? (head && await likelyTarget(git, head));
  const tip = baseName && await requireCommit(git, "--base", baseName);
  if (!tip || !head) {
    log.info("There is no commit yet, so every file is new.");
    const id = await git.emptyTree();
    return { ...await workingTreeChange(git, id), base: { id, name: "nothing" } };
  }
  const shortName = baseName.replace(BRANCH_PREFIX, "");
  const base = await mergeBase(git, tip, [head, ...incoming], shortName);
  log.info(
    `Comparing ${args.head ?? "the working tree"} with ${abbreviated(base)}, its merge base with ${shortName}.`
  );
  const change = await (args.head ? commitChange(git, base, head) : workingTreeChange(git, base));
  const target = tip === base ? void 0 : targetBranch(git, shortName, { base, tip });
  return { ...change, target, base: { id: base, name: shortName } };
}
function mercurialRoot(folder) {
  if (isFolder(join2(folder, ".hg"))) return folder;
  return dirname3(folder) === folder ? void 0 : mercurialRoot(dirname3(folder));
}

export {
  projectSettings,
  docsLink,
  changeFor,
  branchChange
};
