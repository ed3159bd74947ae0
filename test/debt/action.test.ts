import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { connect } from "../../src/fronts/github/api/client.ts";
import { workInPulls } from "../../src/fronts/github/open-pulls.ts";
import { checkOut, runAction } from "../support/action.ts";
import { paged } from "../support/github/http.ts";
import { StandIn, TOKEN } from "../support/github/stand-in.ts";
import { config, range } from "../support/java.ts";
import { Folder, Repository } from "../support/repository.ts";
import { source } from "./support.ts";

const java = (name: string, version = 0) => source(name, version, "long a = 1l;");
const inputs = { command: "debt" };

function shop(): Promise<StandIn> {
  const base = {
    "checkstyle.xml": config("UpperEll"),
    "Quiet.java": java("Quiet"),
    "Asked.java": java("Asked"),
  };
  return StandIn.over(
    Repository.withChange(base, { "Asked.java": java("Asked", 1), "Broken.java": "class {" }),
  );
}

test("on a schedule it writes the summary and the page, with the files of open pull requests busy", async () => {
  const github = await shop();
  const workspace = new Folder();
  workspace.git("clone", "--quiet", "--single-branch", "--branch=main", github.repository.path, ".");
  const { status, outputs, summary } = await runAction(github, {
    event: "schedule",
    payload: {},
    inputs,
    workspace,
  });

  expect(status).toBe(0);
  expect(outputs).toMatchObject({ violations: "2", conclusion: "success" });
  expect(github.writes).toEqual([]);
  expect(summary).toMatch(/2 violations in 2 of 2 files[\s\S]*Quiet\.java.*last changed/);
  // The list holds only what `--fix` would take.
  expect(summary).toContain("1 file is busy, in pull request `#7`.");
  expect(summary).not.toContain("Asked.java");
  expect(JSON.parse(readFileSync(outputs["json-file"], "utf8")).files).toMatchObject([
    { path: "Quiet.java", busyIn: [] },
    { path: "Asked.java", busyIn: ["pull request #7"] },
  ]);
  expect(readFileSync(outputs["html-file"], "utf8")).toMatch(/^<!doctype html>[\s\S]*Quiet\.java/);
  expect(workspace.git("status", "--porcelain")).toBe("");
});

test("it says what it lacks: history, a permission, a checkout to trust, a file that parses", async () => {
  const github = await shop();
  github.readable = ["contents"];
  const workspace = checkOut(github, github.content.head);
  const job = { event: "issue_comment", payload: {}, inputs, workspace };
  const { status, outputs, summary, log } = await runAction(github, job);

  expect(status).toBe(1);
  expect(outputs).toMatchObject({ violations: "2", conclusion: "failure" });
  for (const text of ["fetch-depth:", "pull-requests:", "Broken.java"]) expect(summary).toContain(text);
  expect(log).toContain("no code is taken from it");
});

test("without a checkout it names the step to add", async () => {
  const job = { event: "workflow_dispatch", payload: {}, inputs, workspace: new Folder() };
  const { status, log } = await runAction(await shop(), job);
  expect(status).toBe(1);
  expect(log).toMatch(/::error::.*actions\/checkout with `fetch-depth: 0`/);
});

test("of very many pull requests it reads the latest, and one that GitHub cannot list stops no other", async () => {
  const github = await StandIn.over(new Repository());
  const pulls = range(450).map((i) => ({ number: i + 1 }));
  github.fault = (request) => {
    if (request.path.endsWith("/pulls")) return paged(request, pulls);
    if (request.path.endsWith("/2/files")) return { status: 422, body: { message: "Too large" } };
    return paged(request, [{ filename: "New.java", previous_filename: "Old.java" }]);
  };
  const client = connect(
    TOKEN,
    { apiUrl: github.url, fetch, repo: { owner: "acme", repo: "shop" } },
    () => {},
  );
  const warnings = [];
  const work = await workInPulls(client, { warn: (message) => warnings.push(message) });

  expect(work.filter(({ paths }) => paths.length > 0)).toHaveLength(299);
  expect(work.at(-1)).toEqual({ place: "pull request #300", paths: ["New.java", "Old.java"] });
  expect(warnings).toEqual([expect.stringContaining("Only the 300"), expect.stringContaining("Too large")]);
});
