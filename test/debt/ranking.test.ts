import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { Git } from "../../src/change/git/git.ts";
import { placesByPath, workInBranches } from "../../src/commands/debt/busy.ts";
import { readPast, whyNoHistory } from "../../src/commands/debt/past.ts";
import { dateOf } from "../../src/commands/debt/report/wording.ts";
import { risksOf } from "../../src/commands/debt/risk.ts";
import { readTrackedFiles } from "../../src/commands/debt/tracked-files.ts";
import { Dated, seconds } from "../support/dated.ts";
import { CLEAN_ENV, Folder } from "../support/repository.ts";
import { NOW, source } from "./support.ts";

const gitIn = ({ path }: Folder) => new Git(path, CLEAN_ENV);

/** The days on which each file was touched. */
async function daysIn(folder: Folder) {
  const { files } = await readPast(gitIn(folder), [...(await readTrackedFiles(gitIn(folder))).blobs.keys()]);
  const java = [...files].filter(([path]) => path.endsWith(".java"));
  return Object.fromEntries(
    java.map(([path, { touches }]) => [path, touches.map(({ time }) => dateOf(time)).sort()]),
  );
}

describe("a file's history", () => {
  test("follows renames, also when a name is used again or a branch edits the old one, under any git settings", async () => {
    const repository = new Dated();
    repository.on("2020-01-01", {
      "A.java": source("A"),
      "R100 ü.java": source("Odd"),
      "Back.java": source("Back"),
    });
    repository.branch("side", "2022-01-01", { "A.java": source("A", 0, "int side;") });
    repository.on("2021-01-01", { "A.java": null, "B.java": `// Moved\n${source("A")}`, "Back.java": null });
    repository.gitOn("2022-02-01", "merge", "side");
    repository.on("2022-06-01", { "Back.java": source("Back") });
    repository.git("mv", "B.java", "C.java");
    repository.on("2023-01-01", {});
    repository.on("2024-01-01", { "B.java": source("Newcomer") });
    for (const setting of [
      "diff.renames=copies",
      "log.showRoot=false",
      "color.ui=always",
      "i18n.logOutputEncoding=UTF-16",
    ])
      repository.git("config", ...setting.split("="));

    expect(await daysIn(repository)).toEqual({
      "B.java": ["2024-01-01"],
      "Back.java": ["2020-01-01", "2022-06-01"],
      "C.java": ["2020-01-01", "2021-01-01", "2022-01-01", "2023-01-01"],
      "R100 ü.java": ["2020-01-01"],
    });
  });

  test("leaves out the commits that blame ignores, but not their renames", async () => {
    const repository = new Dated();
    repository.on("2020-01-01", { "A.java": source("A") });
    const moving = repository.on("2021-01-01", { "A.java": null, "B.java": source("A", 1) });
    const configured = repository.on("2022-01-01", { "B.java": source("A", 2) });
    const commentedOut = repository.on("2023-01-01", { "B.java": source("A", 3) });
    repository.write({
      ".git-blame-ignore-revs": `\ufeff${moving.toUpperCase()} # Reformat\r\n\r\n# ${commentedOut}\r\n`,
      "more-revs": configured,
    });
    repository.git("config", "blame.ignoreRevsFile", "more-revs");

    expect(await daysIn(repository)).toEqual({ "B.java": ["2020-01-01", "2023-01-01"] });
  });

  test("downloads nothing in a partial clone, and is missing in a shallow or treeless one", async () => {
    const origin = new Dated();
    origin.git("config", "uploadpack.allowFilter", "true");
    origin.on("2020-01-01", { "old/A.java": source("A") });
    origin.on("2021-01-01", { "old/A.java": null, "new/A.java": source("A", 1) });
    const clone = (flag: string) => {
      const folder = new Folder();
      folder.git("clone", "--quiet", flag, pathToFileURL(origin.path).href, ".");
      return folder;
    };
    const partial = clone("--filter=blob:none");
    const objects = partial.git("count-objects", "-v");

    expect(await daysIn(partial)).toEqual({ "new/A.java": ["2020-01-01", "2021-01-01"] });
    expect(partial.git("count-objects", "-v")).toBe(objects);
    expect(await whyNoHistory(gitIn(partial), false)).toBeUndefined();
    expect(await whyNoHistory(gitIn(clone("--filter=tree:0")), false)).toContain("blob:none");
    expect(await whyNoHistory(gitIn(clone("--depth=1")), true)).toContain("fetch-depth: 0");
  });
});

test("a file is busy in the active unmerged branches that change it", async () => {
  const repository = new Dated();
  const names = ["Active", "Stale", "Merged", "Squashed", "Renamed", "Deleted", "OnMain"];
  repository.on("2020-01-01", Object.fromEntries(names.map((name) => [`${name}.java`, source(name)])));
  const edit = (name: string) => ({ [`${name}.java`]: source(name, 1) });
  repository.branch("feature", "2025-05-01", { ...edit("Active"), ...edit("Renamed"), "Deleted.java": null });
  repository.git("update-ref", "refs/remotes/origin/feature", "feature");
  repository.branch("theirs", "2025-07-01", edit("Active"));
  repository.git("update-ref", "refs/remotes/origin/theirs", "theirs");
  repository.git("branch", "-D", "theirs");
  repository.branch("stale", "2024-12-01", edit("Stale"));
  repository.branch("squashed", "2025-05-01", edit("Squashed"));
  repository.branch("merged", "2025-05-01", edit("Merged"));
  repository.git("merge", "merged");
  repository.git("branch", "pages", repository.git("commit-tree", "-m", "Pages", "stale^{tree}"));
  repository.git("mv", "Renamed.java", "Now.java");
  repository.on("2025-06-01", { ...edit("Squashed"), ...edit("OnMain") });

  const git = gitIn(repository);
  const { blobs } = await readTrackedFiles(git);
  const past = await readPast(git, [...blobs.keys()]);
  const places = placesByPath(await workInBranches(git, past.now, blobs), past.movedTo);
  expect(Object.fromEntries([...places].filter(([path]) => blobs.has(path)))).toEqual({
    "Active.java": ["branch feature", "branch origin/theirs"],
    "Deleted.java": ["branch feature"],
    "Now.java": ["branch feature"],
  });
});

test("the tree has the tracked files that are still there, and knows every uncommitted edit", async () => {
  const repository = new Dated();
  const names = ["Same", "Edited", "Staged", "Hidden", "Deleted", "Moved", "Sparse"];
  repository.on("2020-01-01", Object.fromEntries(names.map((name) => [name, source(name)])));
  repository.write({ Staged: "staged", Added: "added" }).git("add", "--all");
  repository.git("update-index", "--assume-unchanged", "Hidden");
  repository.git("update-index", "--skip-worktree", "Sparse");
  repository.write({
    Staged: source("Staged"),
    Edited: "edited",
    Hidden: "edited",
    Deleted: null,
    Sparse: null,
  });
  repository.write({ Moved: null, Untracked: source("Moved") });

  const tree = await readTrackedFiles(gitIn(repository));
  const paths = tree.files.map(({ path }) => path);
  expect(paths).toEqual(["Added", "Edited", "Hidden", "Same", "Sparse", "Staged"]);
  expect(paths.filter((path) => !tree.edited.includes(path))).toEqual(["Same", "Sparse"]);
  expect(await tree.read([{ path: "Sparse", deleted: false }])).toEqual([
    { problem: expect.stringContaining("sparse checkout") },
  ]);
});

test("risk rises with each signal, and stays between 0 and 1", () => {
  const touch = (date: string, files = 1) => ({ time: seconds(date), files });
  const usual = { lines: 100, created: seconds("2018-01-01"), touches: [touch("2022-01-01", 10)] };
  const riskier = {
    recent: { touches: [touch("2025-01-01", 10)] },
    often: { touches: [...usual.touches, touch("2021-01-01", 10)] },
    alone: { touches: [touch("2022-01-01")] },
    fromTheFuture: { touches: [touch("2999-01-01", 10)] },
    long: { lines: 1000 },
    young: { created: seconds("2022-01-01") },
    uncommitted: { created: Number.POSITIVE_INFINITY, touches: [] },
  };
  const files = [
    { ...usual, path: "usual/A" },
    { ...usual, path: "recent/Neighbour" },
    ...Object.entries(riskier).map(([name, signal]) => ({ ...usual, ...signal, path: `${name}/A` })),
  ];
  const risks = risksOf(files, NOW);

  expect(risks.get("usual/A")).toBeGreaterThan(0);
  for (const { path } of files.slice(1)) {
    expect(risks.get(path), path).toBeGreaterThan(risks.get("usual/A"));
    expect(risks.get(path), path).toBeLessThan(1);
  }
});
