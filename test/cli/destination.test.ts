import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { destinationIn } from "../../src/fronts/cli/destination.ts";
import { Folder, Repository } from "../support/repository.ts";

const paths = ["A.java", "B.java"];
const MINE = { "A.java": "mine", "B.java": "mine" };
const FIXES = new Map(paths.map((path) => [path, Buffer.from("fixed")]));

it.each([
  ["replaced by an older file", "work", "B.java was saved while it was being fixed", ["mine", "work"]],
  ["deleted", null, "B.java was deleted while it was being fixed", ["mine"]],
  ["saved with the same bytes", "mine", undefined, ["fixed", "fixed"]],
])("a file that is %s while it is being fixed", async (_, content, error, contents) => {
  const folder = new Folder().write(MINE);
  const destination = await destinationIn(folder.path, { staged: false, paths });
  folder.write({ "B.java": content });
  if (content) utimesSync(join(folder.path, "B.java"), 0, 0);
  expect(await destination.write(FIXES).catch(({ message }) => message.split(",")[0])).toBe(error);
  expect(readdirSync(folder.path).map((name) => folder.read(name))).toEqual(contents);
});

it("stages nothing under the pre-commit framework", async () => {
  const repository = new Repository().write(MINE);
  repository.git("add", ".");
  const destination = await destinationIn(repository.path, { staged: true, paths }, { PRE_COMMIT: "1" });
  await destination.write(FIXES);
  expect([repository.read("A.java"), repository.git("show", ":A.java")]).toEqual(["fixed", "mine"]);
  expect(destination.hasUnstagedFixes).toBe(true);
});
