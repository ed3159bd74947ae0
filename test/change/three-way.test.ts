import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, it } from "vitest";
import { mergeAll } from "../../src/change/three-way.ts";
import { range } from "../support/java.ts";
import { CLEAN_ENV, Folder } from "../support/repository.ts";

it("merges what git merges, into the same text, and conflicts where git does", async () => {
  const line = (i: number) =>
    fc.oneof(
      { arbitrary: fc.constant(`${i}\n`), weight: 12 },
      fc.constantFrom("", `edited ${i}\n`, `${i}\nafter ${i}\n`),
    );
  const text = fc.tuple(...range(8).map(line)).map((lines) => Buffer.from(lines.join("")));
  const base = Buffer.from(
    range(8)
      .map((i) => `${i}\n`)
      .join(""),
  );
  const all = fc.sample(fc.record({ base: fc.constant(base), ours: text, theirs: text }), {
    numRuns: 80,
    seed: 1,
  });
  const folder = new Folder();
  const byGit = all.map((sides) => {
    const options = { cwd: folder.write(sides).path, env: CLEAN_ENV };
    const { status, stdout } = spawnSync(
      "git",
      ["merge-file", "--stdout", "ours", "base", "theirs"],
      options,
    );
    return status === 0 ? `${stdout}` : undefined;
  });
  expect(byGit).toContain(undefined);
  expect((await mergeAll(all)).map((merged) => merged?.bytes.toString())).toEqual(byGit);
});
