import { utimesSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { destinationIn } from "../../src/fronts/cli/destination.ts";
import { Folder } from "../support/repository.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => vi.useRealTimers());

/** A run from 2020 to 2022 that fixes two files, of which the second was last saved in the given year. */
async function fixWhenSavedIn(year: string) {
  const folder = new Folder().write({ "A.java": "mine", "B.java": "mine" });
  utimesSync(join(folder.path, "A.java"), 0, new Date("2019"));
  utimesSync(join(folder.path, "B.java"), 0, new Date(year));
  vi.setSystemTime("2020");
  const destination = await destinationIn(folder.path, { staged: false });
  vi.setSystemTime("2022");
  const fixes = new Map(["A.java", "B.java"].map((path) => [path, Buffer.from("fixed")]));
  const error = await destination.write(fixes).catch(({ message }) => message);
  return { error, a: folder.read("A.java"), b: folder.read("B.java") };
}

it("writes no file if one was saved while it was being fixed", async () => {
  expect(await fixWhenSavedIn("2021")).toEqual({
    error: expect.stringContaining("B.java was saved while it was being fixed"),
    a: "mine",
    b: "mine",
  });
});

it("does not take a time in the future for an edit", async () => {
  expect(await fixWhenSavedIn("2023")).toEqual({ error: undefined, a: "fixed", b: "fixed" });
});
