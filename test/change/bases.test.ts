import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadChange } from "../support/change.ts";
import { CLI, cli } from "../support/cli.ts";
import { fields, lines } from "../support/java.ts";
import { launch } from "../support/process.ts";
import { Folder, Repository } from "../support/repository.ts";

// `suppressions` shows which files the command line takes for changed, and starts no JVM.
const namesIn = (xml: string) => Array.from(new Set(xml.match(/\w+(?=\\\.java)/g))).sort();

const changed = async (folder: Folder, ...flags: string[]) =>
  (await loadChange(folder, ...flags)).map(({ path }) => path).sort();

function cloneOf(origin: Folder, ...flags: string[]): Folder {
  const clone = new Folder();
  clone.git("clone", "--quiet", ...flags, `file://${origin.path}`, ".");
  return clone;
}

describe("in a hook that changes folder first", () => {
  const commitWithHook = (hooks: Folder, folder: Folder, ...git: string[]) => {
    hooks.write({
      "pre-commit": `#!/bin/sh\ncd app && "${process.execPath}" "${CLI}" suppressions --staged\n`,
    });
    chmodSync(join(hooks.path, "pre-commit"), 0o755);
    return launch("git", ["-c", `core.hooksPath=${hooks.path}`, ...git, "--message", "Edit"], {
      cwd: folder.path,
    });
  };

  it.each([[["commit"]], [["commit", "--all"]], [["--git-dir=.git", "--work-tree=.", "commit", "--all"]]])(
    "git %j has the same root in the main worktree and in a linked one",
    async (git) => {
      const repository = Repository.withChange({ "app/A.java": fields(1), "app/B.java": fields(1) }, {});
      const linked = new Folder();
      repository.git("worktree", "add", "--quiet", "--detach", linked.path);
      for (const folder of [repository, linked]) {
        folder.write({ "app/A.java": fields(2), "app/B.java": fields(2) }).git("add", "app/A.java");
        const { stderr } = await commitWithHook(new Folder(), folder, ...git);
        expect(namesIn(stderr)).toEqual(git.includes("--all") ? ["A", "B"] : ["A"]);
        const [, others] = /files="(.*?)"/.exec(stderr);
        expect(new RegExp(others).test(join(folder.path, "app/A.java"))).toBe(false);
      }
    },
  );

  it("another repository keeps its own index", async () => {
    const outer = Repository.withChange({ "Outer.java": fields(1), ".gitignore": "app", "app/x": "" }, {});
    const inner = new Repository(join(outer.path, "app"));
    inner.write({ "Inner.java": fields(1) }).git("add", "Inner.java");
    const { stderr } = await commitWithHook(
      new Folder(),
      outer.write({ "Outer.java": fields(2) }),
      "commit",
      "--all",
    );
    expect(namesIn(stderr)).toEqual(["Inner"]);
  });

  it("a repository that is kept apart from its files is not taken to start there", async () => {
    const files = new Folder().write({ "app/A.java": fields(1) });
    const store = new Folder();
    const git = [`--git-dir=${store.path}`, "--work-tree=."];
    for (const command of ["init --quiet", "add .", "commit --quiet --message Start"])
      files.git(...git, ...command.split(" "));
    const ended = await commitWithHook(
      new Folder(),
      files.write({ "app/A.java": fields(2) }),
      ...git,
      "commit",
      "--all",
    );
    expect(ended.status).toEqual(1);
    expect(ended.stderr).toEqual(expect.stringContaining("whose files are not in"));
    const atTop = await cli(files, ["suppressions"], { env: { GIT_DIR: store.path, GIT_WORK_TREE: "." } });
    expect(namesIn(atTop.stdout)).toEqual(["A"]);
  });
});

describe("under the pre-commit framework", () => {
  const repository = Repository.withChange({ "Old.java": fields(1) }, { "First.java": fields(1) });
  repository.commit({ "Second.java": fields(1) });
  const run = (env: object, ...args: string[]) =>
    cli(repository, [...args, "--staged"], { env: { PRE_COMMIT: "1", ...env } });

  it("follows its range", async () => {
    const range = { PRE_COMMIT_FROM_REF: "main", PRE_COMMIT_TO_REF: "HEAD~" };
    expect(namesIn((await run(range, "suppressions")).stdout)).toEqual(["First"]);
    expect(await run(range, "--fix")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not at HEAD~"),
    });
  });

  it("checks the branch when nothing is staged, unless a commit is being made", async () => {
    const { stdout, stderr } = await run({}, "suppressions");
    expect(namesIn(stdout)).toEqual(["First", "Second"]);
    expect(stderr).toContain("Nothing is staged");
    expect(namesIn((await run({ GIT_INDEX_FILE: ".git/index" }, "suppressions")).stdout)).toEqual([]);
  });
});

it("refuses a shallow clone whose first common ancestor may be too old, and takes a deeper one", async () => {
  // The branch merged an old side branch, and so did main: through it, a short path leads to the first commit.
  const origin = new Repository();
  origin.commit();
  origin.git("checkout", "--quiet", "-b", "side");
  origin.commit({ "side.txt": "" });
  origin.git("checkout", "--quiet", "main");
  origin.commit({ "Theirs.java": fields(1) });
  origin.git("branch", "change");
  for (const i of [1, 2, 3, 4]) origin.commit({ "main.txt": `${i}` });
  origin.git("merge", "--quiet", "--no-edit", "side");
  origin.git("checkout", "--quiet", "change");
  origin.commit({ "Mine.java": fields(1) });
  const clone = cloneOf(origin, "--depth=3", "--no-single-branch");
  expect(clone.git("merge-base", "origin/main", "HEAD")).not.toBe(origin.git("merge-base", "main", "change"));
  await expect(changed(clone, "--base", "origin/main")).rejects.toThrow(/may not reach.*--deepen/);
  clone.git("fetch", "--quiet", "--deepen=3");
  expect(await changed(clone, "--base", "origin/main")).toEqual(["Mine.java"]);
});

it("on a fork, compares with the original's branch and says so", async () => {
  const original = new Repository();
  original.commit({ "Old.java": fields(1) });
  const clone = cloneOf(cloneOf(original));
  const tip = original.commit({ "Theirs.java": fields(1) });
  clone.git("remote", "add", "--fetch", "company", original.path);
  clone.git("checkout", "--quiet", "--track", "-b", "work", "company/main");
  clone.write({ "Mine.java": fields(1) });
  expect((await cli(clone, ["suppressions"])).stderr).toBe(
    `Comparing the working tree with ${tip.slice(0, 10)}, its merge base with company/main.\n`,
  );
  // Once the branch is pushed, it tracks its copy on the fork.
  clone.git("push", "--quiet", "--set-upstream", "origin", "work");
  clone.git("remote", "rename", "company", "upstream");
  expect(await changed(clone)).toEqual(["Mine.java"]);
});

describe("a branch that does not start at the default one", () => {
  const origin = new Repository();
  origin.commit({ "Old.java": fields(1) });
  for (const name of ["release-1", "next", "ann/fix"]) {
    origin.git("branch", name);
    origin.commitOn(name, { "Theirs.java": fields(1) });
  }
  origin.commit({ "Later.java": fields(1) });
  const changedAfter = (...commands: string[]) => {
    const clone = cloneOf(origin);
    for (const command of commands) {
      if (command === "commit") new Repository(clone.path).commit({ "Mine.java": fields(1) });
      else clone.git(...command.split(" "));
    }
    return changed(clone);
  };

  it.each([
    ["tracks a release", "checkout -b hotfix origin/release-1", "commit"],
    ["is named after the release", "checkout -b fix-release-1 origin/release-1", "commit"],
    ["tracks a branch of any name", "checkout -b topic origin/next", "commit"],
    ["tracks a local branch", "branch next origin/next", "checkout --track -b topic next", "commit"],
    ["was pushed since", "checkout -b hotfix origin/release-1", "commit", "push -u origin hotfix"],
    [
      "was moved to main since",
      "checkout -b moved origin/release-1",
      "commit",
      "rebase --onto origin/main HEAD~",
    ],
    ["was pushed under another name", "checkout -b mine", "commit", "push -u origin HEAD:proposal"],
    [
      "was pushed under a name like a release's",
      "checkout -b mine",
      "commit",
      "push -u origin HEAD:support/12-ann",
    ],
    ["was renamed after a push", "checkout -b first", "commit", "push -u origin first", "branch -m second"],
  ])("is blamed for its own work alone if it %s", async (_, ...commands) => {
    expect(await changedAfter(...commands)).toEqual(["Mine.java"]);
  });

  it.each(["checkout ann/fix", "checkout -b fix origin/ann/fix"])(
    "is not compared with its own copy after %s",
    async (command) => {
      expect(await changedAfter(command)).toEqual(["Theirs.java"]);
    },
  );
});

it("sees edits that git was told not to look for, and leaves the marks alone", async () => {
  const on = (content: string) => ({ "Assumed.java": content, "Skipped.java": content });
  const repository = Repository.withChange(
    { ...on(fields(1)), "Same.java": fields(1), "Sparse.java": fields(1) },
    {},
  );
  repository.git("update-index", "--assume-unchanged", "Assumed.java", "Same.java");
  repository.git("update-index", "--skip-worktree", "Skipped.java", "Sparse.java");
  repository.write({ ...on(fields(1, 2)), "Sparse.java": null });
  expect(await changed(repository)).toEqual(["Assumed.java", "Skipped.java"]);
  expect(repository.git("status", "--short")).toBe("");
});

it("compares the files on disk when the repository has no index", async () => {
  const repository = Repository.withChange({ "Edited.java": fields(1), "Same.java": fields(2) }, {});
  repository.write({ "Edited.java": fields(1, 3), ".git/index": null });
  expect(await changed(repository)).toEqual(["Edited.java"]);
});

it("pairs small classes that were renamed, which git does not", async () => {
  const small = (folder: string, name: string, other: string) =>
    lines(
      `package com.example.${folder};`,
      `public class ${name} extends ${other} {`,
      `  ${name}() {}`,
      "  int a = 11;",
      "}",
    );
  const repository = Repository.withChange(
    {
      "a/Cart.java": small("a", "Cart", "Object"),
      "a/BigCart.java": small("a", "BigCart", "Cart"),
      "a/Gone.java": fields(7),
    },
    {
      ...{
        "a/Cart.java": null,
        "a/BigCart.java": null,
        "a/Gone.java": null,
        "b/Unrelated.java": "enum Unrelated {}\n",
      },
      ...{
        "b/Basket.java": small("b", "Basket", "Object"),
        "b/BigBasket.java": small("b", "BigBasket", "Basket"),
      },
    },
  );
  expect(repository.git("diff", "--name-status", "main")).not.toMatch(/^R/m);
  repository.write({ ".git/x.patch": repository.gitBytes("diff", "main") });
  for (const flags of [[], ["--head", "HEAD"], ["--diff", ".git/x.patch"]]) {
    expect(await loadChange(repository, ...flags)).toMatchObject([
      { path: "a/Gone.java", deleted: true },
      { path: "b/Basket.java", basePath: "a/Cart.java", edits: [{ headStart: 1, added: 3 }] },
      { path: "b/BigBasket.java", basePath: "a/BigCart.java", edits: [{ headStart: 1, added: 3 }] },
      { path: "b/Unrelated.java", basePath: undefined },
    ]);
  }
  expect(await changed(repository, "--strategy", "patchedline")).toHaveLength(6);
});
