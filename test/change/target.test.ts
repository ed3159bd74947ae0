import { describe, expect, it } from "vitest";
import { actionInProcess } from "../support/github/in-process.ts";
import { StandIn } from "../support/github/stand-in.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, fields } from "../support/java.ts";
import { dependencies, plugin, pom } from "../support/project.ts";
import { annotated, pullRequest } from "../support/pull-request.ts";
import { type Files, Repository } from "../support/repository.ts";

const check = checkInOneJvm();
const runAction = actionInProcess();
const MAGIC = config("MagicNumber");

describe("a file that the target has already", () => {
  it("is not blamed where the branches have merged each other, here or in the pull request", async () => {
    const base = { "checkstyle.xml": MAGIC, "A.java": fields(1), "B.java": fields(1), "C.java": fields(1) };
    const repository = Repository.withChange(base, { "A.java": fields(11) });
    const theirs = repository.commitOn("main", { "B.java": fields(12) });
    repository.git("checkout", "--quiet", "main");
    repository.git("merge", "--no-edit", "change");
    repository.git("checkout", "--quiet", "change");
    repository.git("merge", "--no-edit", theirs);
    repository.commit({ "C.java": fields(13) });
    expect(repository.git("merge-base", "--all", "main", "change").split("\n")).toHaveLength(2);

    const github = await StandIn.over(repository);
    await runAction(github);
    expect(annotated(github)).toEqual(["C.java:2 MagicNumber"]);
    expect((await check(repository)).found).toEqual(annotated(github));
  });

  it("is not blamed after a squash, in a checkout with CRLF too, until it is edited again", async () => {
    const head = { "A.java": fields(11), "Broken.java": "class {\n" };
    const repository = Repository.withChange({ "checkstyle.xml": MAGIC }, head);
    repository.commitOn("main", { ...head, "notes.txt": "" });
    repository.git("config", "core.autocrlf", "true");
    repository.write({ "A.java": null, "Broken.java": null }).git("checkout", "--", ".");
    expect(repository.read("A.java")).toContain("\r\n");
    expect(await check(repository)).toMatchObject({ status: 0, found: [], unchecked: [] });
    expect((await check(repository.write({ "A.java": fields(12) }))).found).toEqual(["A.java:2 MagicNumber"]);
  });
});

describe("newer rules on the target", () => {
  const build = (rules: string, more = "") =>
    pom(
      "shop",
      `${more}<build>${plugin(`<configuration><configLocation>${rules}</configLocation></configuration>`)}</build>`,
    );
  const BASE = { "pom.xml": build("own.xml"), "own.xml": config("UpperEll"), "other.xml": MAGIC };
  async function warningsAfter(onMain: Files, onBranch: Files = {}) {
    const repository = Repository.withChange(BASE, { "src/main/java/A.java": fields(11), ...onBranch });
    repository.commitOn("main", onMain);
    return (await check(repository, ["--checkstyle-version", "bundled"])).warnings;
  }

  it.each([
    ["own.xml", MAGIC],
    ["pom.xml", build("other.xml")],
    [".diff-checkstyle.yml", "config: other.xml\n"],
  ])("are named with the cure, if it edited %s", async (path, content) => {
    expect(await warningsAfter({ [path]: content })).toEqual([
      expect.stringMatching(`^main has changed the rules .*\\(${path}\\).* merge main or rebase on it`),
    ]);
  });

  it("are not seen in a comment, a dependency, unused rules or an edit that the branch has too", async () => {
    const harmless = {
      "own.xml": `${BASE["own.xml"]}<!-- Ours -->`,
      "pom.xml": build("own.xml", dependencies("shop:money:1")),
      "other.xml": config("NeedBraces"),
    };
    expect(await warningsAfter(harmless)).toEqual([]);
    expect(await warningsAfter({ "own.xml": MAGIC, "notes.txt": "" }, { "own.xml": MAGIC })).toEqual([]);
  });

  it("are named in the summary of the pull request that they fail", async () => {
    const github = await pullRequest({}, { "A.java": fields(11, "long a = 1l;") }, config("UpperEll"));
    github.repository.commitOn("main", { "notes.txt": "" });
    expect((await runAction(github)).summary).not.toContain("has changed the rules");
    github.repository.commitOn("main", { "checkstyle.xml": MAGIC });
    expect((await runAction(github)).summary).toContain(
      "main has changed the rules since this branch left it",
    );
  });
});
