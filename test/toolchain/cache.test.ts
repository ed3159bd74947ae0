import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { removeAllScratch } from "../../src/system/scratch.ts";
import { cached } from "../../src/toolchain/cache.ts";
import { Folder } from "../support/repository.ts";

afterAll(removeAllScratch);

async function contentOf(cache: string, made: string, before = (_folder: string) => {}) {
  const [file] = await cached(cache, "entry", async (folder) => {
    before(folder);
    writeFileSync(join(folder, "answer"), made);
  });
  return readFileSync(file, "utf8");
}

it.each([
  ["is whole", {}, "old"],
  ["was filled with zeros", { "entry/answer": "\0\0\0" }, "new"],
  ["was cut", { "entry/answer": "o" }, "new"],
  ["lost its file", { "entry/answer": null }, "new"],
  ["has a damaged list", { "entry/contents.json": "[" }, "new"],
  ["is an earlier release's", { "entry/contents.json": '[["answer",3]]' }, "old"],
])("an entry that %s", async (_, damage, content) => {
  const cache = new Folder();
  await contentOf(cache.path, "old");
  expect(await contentOf(cache.write(damage).path, "new")).toBe(content);
});

it("does without a cache that is full, or cannot be made", async () => {
  const { path } = new Folder().write({ file: "" });
  const full = (folder: string) => {
    if (folder.startsWith(path)) throw Object.assign(new Error("no space left"), { code: "ENOSPC" });
  };
  expect(await contentOf(path, "new", full)).toBe("new");
  expect(await contentOf(join(path, "file"), "new")).toBe("new");
});
