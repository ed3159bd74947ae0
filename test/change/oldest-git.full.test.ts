import { delimiter, dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { runAction } from "../support/action.ts";
import { check, cli } from "../support/cli.ts";
import { config, fields } from "../support/java.ts";
import { LACKS_OLDEST_GIT, OLDEST_GIT } from "../support/prerequisites.ts";
import { launch } from "../support/process.ts";
import { annotated, pullRequest } from "../support/pull-request.ts";
import { Folder, Repository } from "../support/repository.ts";

describe.skipIf(LACKS_OLDEST_GIT)("with the oldest git that the manual names", () => {
  // It would read these settings where a newer git is told not to.
  const home = new Folder().write({ ".gitconfig": "[diff]\n\tnoprefix = true\n\torderFile = missing\n" });
  const env = { PATH: dirname(OLDEST_GIT ?? "") + delimiter + process.env.PATH };
  const rules = { "checkstyle.xml": config("UpperEll") };
  const project = () =>
    Repository.withChange(
      { ...rules, "A.java": fields("long a = 1l;"), "Old.java": fields("long old = 1l;") },
      { "A.java": fields("long a = 1l;", "long b = 2l;") },
    );

  it("which is 2.25", async () => {
    expect((await launch("git", ["--version"], { env })).stdout).toMatch(/^git version 2\.25\./);
  });

  it("the working tree is checked, with a file that was moved", async () => {
    const repository = project().write({ "Old.java": null, "New.java": fields("long old = 1l;") });
    expect((await check(repository, [], { env })).found).toEqual(["A.java:3 UpperEll"]);
  });

  it("the user's settings do not reach the comparison", async () => {
    const repository = project();
    repository.git("config", "diff.orderFile", "checkstyle.xml");
    const { stdout } = await cli(repository, ["suppressions"], { env: { ...env, HOME: home.path } });
    expect(stdout).toContain('lines="0-2,4-');
  });

  it("what is staged is fixed", async () => {
    const repository = project().write({ "B.java": fields("long c = 3l;") });
    repository.git("add", "B.java");
    expect(await cli(repository, ["--staged", "--fix"], { env })).toMatchObject({ status: 0 });
    expect(repository.git("show", ":B.java")).toContain("3L");
  });

  it.each([
    ["debt --fix", "Old.java"],
    ["replay --last 1", "UpperEll"],
    ["init", "for the branch main"],
  ])("%s runs", async (command, said) => {
    expect(await cli(project(), command.split(" "), { env })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(said),
    });
  });

  it("the action fetches a change with its token", async () => {
    const github = await pullRequest({}, { "A.java": fields(11) });
    github.fault = ({ path }) => (path.includes("/compare/") ? { status: 422 } : undefined);
    await runAction(github, { env });
    expect(annotated(github)).toEqual(["A.java:2 MagicNumber"]);
  });
});
