import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  asCheckedOut,
  settingsOf,
  withRenames
} from "./chunk-HQRAJK4Z.js";
import {
  HeadFile,
  commitChange,
  commitOf,
  comparesSides,
  countedFindings,
  failsRun,
  folderOf,
  isInVanishedModule,
  keepingWarnings,
  memoized,
  moduleOf,
  nameOf,
  quiet,
  requireCommit
} from "./chunk-Y6Z6M5CL.js";
import {
  count,
  some
} from "./chunk-M2M5D3JI.js";
import {
  UserError,
  compareText,
  groupBy,
  mapInParallel,
  sumOf,
  unique
} from "./chunk-APMJMDYY.js";

// src/commands/replay/replay.ts
import { existsSync } from "node:fs";
import { basename, join } from "node:path";

// src/change/followed.ts
function followRenames(change, renames, isGone) {
  const moves = renames.flatMap(
    ({ path, basePath = path }) => basePath === path ? [] : [{ from: basePath, to: path }]
  );
  const forward = new Map(moves.flatMap(withFolders).map(({ from, to }) => [from, to]));
  const follow = (path) => {
    if (path === "" || !isGone(path)) return path;
    const renamed = forward.get(path);
    if (renamed !== void 0) return renamed;
    const folder = follow(folderOf(path));
    return folder === "" ? nameOf(path) : `${folder}/${nameOf(path)}`;
  };
  const originals = /* @__PURE__ */ new Map();
  const files = change.files.map((file) => {
    const followed = follow(file.path);
    const isTaken = originals.has(followed);
    const path = isTaken ? file.path : followed;
    originals.set(path, file);
    if (file.basePath === void 0) return { path, basePath: void 0, deleted: file.deleted };
    const basePath = file.basePath === file.path ? path : follow(file.basePath);
    return { path, basePath, deleted: file.deleted };
  });
  const backward = new Map([...forward].filter(([from]) => isGone(from)).map(([from, to]) => [to, from]));
  const headPathOf = (path) => originals.get(path)?.path ?? backward.get(path) ?? path;
  return {
    headPathOf,
    change: {
      root: change.root,
      files,
      pointers: change.pointers,
      headIs: change.headIs,
      read: (wanted) => change.read(wanted.map((file) => originals.get(file.path) ?? file)),
      listHead: async (folders) => (await change.listHead(folders.map(headPathOf))).map(follow),
      readHead: (paths) => change.readHead(paths.map(headPathOf))
    }
  };
}
function withFolders(move) {
  const parent = { from: folderOf(move.from), to: folderOf(move.to) };
  const mayHaveMovedWithParent = nameOf(move.from) === nameOf(move.to) && parent.from !== "";
  return mayHaveMovedWithParent ? [move, ...withFolders(parent)] : [move];
}

// src/workspace/moved-files.ts
function withPaths(result, pathOf) {
  const fileOf = memoized((file) => new HeadFile(pathOf(file.path), file.source, file.edits, file));
  const moved = (each) => ({ ...each, path: each.path && pathOf(each.path) });
  const finding = (each) => ({
    ...each,
    file: fileOf(each.file),
    silencedBy: each.silencedBy && moved(each.silencedBy)
  });
  const suppression = (each) => ({
    ...moved(each),
    inCode: each.inCode && { ...each.inCode, file: fileOf(each.inCode.file) },
    silenced: each.silenced.map(finding),
    old: each.old.map(finding)
  });
  const note = (each) => ({ ...each, path: pathOf(each.path) });
  return {
    ...result,
    findings: result.findings.map(finding),
    worsened: result.worsened.map(finding),
    uncovered: result.uncovered.map(finding),
    silenced: result.silenced.map(finding),
    suppressions: result.suppressions.map(suppression),
    unchecked: result.unchecked.map(note),
    notices: result.notices.map(note),
    changedRuleFiles: result.changedRuleFiles.map(pathOf),
    exempt: result.exempt.map(pathOf),
    excluded: result.excluded.map(pathOf)
  };
}

// src/commands/replay/commits.ts
var RANGE = /^(?<from>.*?)\.\.(?!\.)(?<to>.*)$/;
var FIRST_PARENT = /^parent (?<hash>\w+)$/m;
var DESCRIBE_COMMITS = [
  "log",
  "--no-walk=unsorted",
  "--stdin",
  "-z",
  "--no-show-signature",
  "--encoding=UTF-8",
  "--format=%H%n%P%n%cs%n%s"
];
async function listCommits(git, choice) {
  const hashes = "last" in choice ? await newest(git, choice.last) : await named(git, choice.revisions);
  const list = { commits: [], cutOff: [] };
  if (hashes.length === 0) return list;
  const log = await git.bytes(DESCRIBE_COMMITS, `${hashes.join("\n")}
`);
  for (const record of log.toString().split("\0").filter(Boolean)) {
    const [hash = "", parents = "", date = "", subject = ""] = record.split("\n");
    const commit = { hash, date, subject };
    const base = parents.split(" ")[0] || await baseOfParentless(git, hash);
    if (base) list.commits.push({ ...commit, base });
    else list.cutOff.push(commit);
  }
  return list;
}
async function newest(git, last) {
  if (!await commitOf(git, "HEAD"))
    throw new UserError("This branch has no commits yet, so there is nothing to replay. Commit first.");
  return newestAlongFirstParents(git, last);
}
function newestAlongFirstParents(git, last, paths = []) {
  return revisionList(git, ["--first-parent", `--max-count=${last}`, "HEAD"], paths);
}
async function named(git, revisions) {
  const hashes = unique((await Promise.all(revisions.map((revision) => commitsOf(git, revision)))).flat());
  if (hashes.length < 2) return hashes;
  const history = await git.text(["rev-list", "--date-order", "--stdin"], `${hashes.join("\n")}
`);
  const wanted = new Set(hashes);
  return history.split("\n").filter((hash) => wanted.has(hash));
}
async function commitsOf(git, revision) {
  const range = RANGE.exec(revision)?.groups;
  if (!range) return [await requireCommit(git, "The revision", revision)];
  const from = await requireCommit(git, "The revision", range.from || "HEAD");
  const to = await requireCommit(git, "The revision", range.to || "HEAD");
  return revisionList(git, ["--first-parent", to, `^${from}`]);
}
async function revisionList(git, args, paths = []) {
  return (await git.text(["rev-list", ...args, "--", ...paths])).split("\n").filter(Boolean);
}
async function baseOfParentless(git, hash) {
  const header = (await git.text(["cat-file", "commit", hash])).split("\n\n")[0] ?? "";
  const parent = FIRST_PARENT.exec(header)?.groups?.hash;
  return parent ? commitOf(git, parent) : git.emptyTree();
}

// src/commands/replay/replay.ts
var COMMITS_AT_ONCE = 6;
async function replay(request, outer) {
  const { git } = request;
  const given = request.workspace.project.settings;
  const settings = {
    ...given,
    uncovered: "ignore",
    silenced: given.silenced === "fail" ? "fail" : "ignore"
  };
  const { host, warnings } = keepingWarnings(outer);
  const { commits, cutOff } = await listCommits(git, request.choice);
  if (cutOff.length > 0) host.warn(cutOffWarning(cutOff));
  const checkoutSettings = await settingsOf(git);
  const hasBase = comparesSides({ strategy: settings.strategy ?? "impact" });
  const all = await mapInParallel(commits, COMMITS_AT_ONCE, async (commit) => {
    const stored = await commitChange(git, commit.base, commit.hash);
    const change = asCheckedOut(hasBase ? await withRenames(stored) : stored, checkoutSettings, "stored");
    return { commit, change: { ...change, headIs: "a past commit" } };
  });
  const changes = withinBudget(all, request.mostFiles ?? Number.POSITIVE_INFINITY);
  const workspace = request.workspace.with({ settings }, quiet(host, "info", "progress"));
  workspace.expect(sumOf(changes, ({ change }) => javaFilesIn(change)));
  let done = 0;
  const replayed = await mapInParallel(changes, COMMITS_AT_ONCE, async ({ commit, change }) => {
    const result = await checkCommit(change, commit.hash, workspace, git, host).catch((error) => {
      throw error instanceof UserError ? new UserError(`At commit ${commit.hash.slice(0, 10)}: ${error.message}`) : error;
    });
    host.progress("Replaying", ++done, changes.length, "commits");
    return { ...commit, result };
  });
  const ruleSets = ruleSetsOf(replayed);
  for (const { config, origin, checkstyleVersion } of ruleSets)
    host.info(`Using ${config} (${origin}) with Checkstyle ${checkstyleVersion}.`);
  const notes = replayed.flatMap(({ result }) => result.defaultRules ?? []);
  if (notes[0] && !notes.some(({ isContradicted }) => isContradicted)) host.info(notes[0].message);
  return {
    project: basename(git.folder),
    ruleSets,
    warnings,
    commits: replayed,
    tooLarge: all.length - changes.length
  };
}
async function checkCommit(change, hash, workspace, git, host) {
  const isGone = (path) => isInVanishedModule(path, change.root);
  const first = await workspace.check(change);
  if (!first.exempt.some(isGone)) return first;
  const inModule = (path) => path.slice(moduleOf(path)?.length);
  const { files } = await commitChange(git, hash, "HEAD");
  const renames = files.filter(
    ({ path, basePath = path }) => isGone(basePath) && inModule(path) === inModule(basePath)
  );
  const isMoved = (path) => !existsSync(join(change.root, path));
  const { change: moved, headPathOf } = followRenames(change, renames, isMoved);
  const result = withPaths(await workspace.check(moved), headPathOf);
  const modules = unique(result.exempt.filter(isGone).map(moduleOf));
  for (const module of modules)
    host.warn(
      `The module ${module} is gone from today's build, so its files in past commits are not checked.`
    );
  return result;
}
function javaFilesIn({ files }) {
  return files.filter(({ path }) => path.endsWith(".java")).length;
}
function withinBudget(items, mostFiles) {
  let files = 0;
  const smallestFirst = items.toSorted((a, b) => javaFilesIn(a.change) - javaFilesIn(b.change));
  const kept = /* @__PURE__ */ new Set();
  for (const item of smallestFirst) {
    files += javaFilesIn(item.change);
    if (files <= mostFiles) kept.add(item);
  }
  return items.filter((item) => kept.has(item));
}
function cutOffWarning(commits) {
  const names = some(commits.map(({ hash }) => hash.slice(0, 10)));
  return `This shallow clone lacks the parent of ${names}, so that commit and older ones are left out. Get them with \`git fetch --unshallow\`.`;
}
function ruleSetsOf(commits) {
  const groups = groupBy(
    commits.flatMap(({ result }) => result.ruleSets),
    ({ config, checkstyleVersion, origin }) => JSON.stringify([config, checkstyleVersion, origin])
  );
  return [...groups.values()].map((uses) => ({ ...uses[0], files: sumOf(uses, ({ files }) => files) })).sort((a, b) => b.files - a.files);
}

// src/commands/replay/report/replay.ts
var shortHash = ({ hash }) => hash.slice(0, 10);
var hasPassed = ({ result }) => result.conclusion === "success";
function countsByCheck(commits) {
  const findings = commits.flatMap(
    (commit) => countedFindings(commit.result).map((finding) => ({ commit, finding }))
  );
  const counts = [...groupBy(findings, ({ finding }) => finding.kind.check)].map(([check, own]) => ({
    check,
    violations: own.length,
    failedCommits: new Set(own.filter(({ finding }) => failsRun(finding)).map(({ commit }) => commit)).size
  }));
  return counts.sort(
    (a, b) => b.failedCommits - a.failedCommits || b.violations - a.violations || compareText(a.check, b.check)
  );
}
function verdictOf({ commits }) {
  if (commits.length === 0) return "There is no commit to replay";
  const verdict = `${commits.filter(hasPassed).length} of ${count(commits.length, "commit")} would pass`;
  const concerned = commits.filter((commit) => commit.result.checkedFiles > 0 || !hasPassed(commit));
  if (concerned.length === commits.length) return verdict;
  if (concerned.length === 0) return `${verdict}, but none changes a checked file`;
  const ofConcerned = `${concerned.filter(hasPassed).length} of the ${count(concerned.length, "that changes", "that change")}`;
  return `${verdict} (${ofConcerned} a checked file)`;
}
function problemsOf(commit) {
  const { unchecked } = commit.result;
  return [
    ...countsByCheck([commit]).map(({ check, violations }) => `${check} ${violations}`),
    ...unchecked.length > 0 ? [`${count(unchecked.length, "file")} unchecked`] : []
  ].join(", ");
}

export {
  newestAlongFirstParents,
  replay,
  shortHash,
  hasPassed,
  countsByCheck,
  verdictOf,
  problemsOf
};
