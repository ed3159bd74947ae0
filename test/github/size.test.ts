import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, fields, range } from "../support/java.ts";
import { annotated, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();

const many = (count: number, content: (i: number) => string | Buffer, extension = "java") =>
  Object.fromEntries(range(count).map((i) => [`src/F${i}.${extension}`, content(i)]));

it("fetches when GitHub cannot make the diff", async () => {
  const github = await pullRequest({ "A.java": fields(11) }, { "A.java": fields(11, 12) });
  github.repository.commitOn("main", { "B.java": fields(13) });
  github.fault = ({ path }) =>
    path.includes("/compare/")
      ? { status: 422, body: { message: "Server Error: this diff is taking too long" } }
      : undefined;
  await runAction(github);
  expect(annotated(github)).toEqual(["A.java:3 MagicNumber"]);
});

it.each([
  [2, 0],
  [12, 1],
])("gets the exact bytes of %i files that are not UTF-8", async (count, fetched) => {
  const saved =
    (...body: number[]) =>
    (i: number) =>
      iconv.encode(fields(`int é${i};`, ...body), i % 2 ? "utf-16" : "windows-1252");
  const github = await pullRequest(many(count, saved(11)), many(count, saved(11, 12)));
  await runAction(github, { event: "pull_request_target", inputs: { reporters: "check" } });
  expect(
    annotated(github)
      .filter((each) => each.includes("Magic"))
      .sort(),
  ).toEqual(
    range(count)
      .map((i) => `src/F${i}.java:4 MagicNumber`)
      .sort(),
  );
  expect(Math.sign(github.fetches)).toBe(fetched);
});

it("fetches when the pull request's file list comes back short", async () => {
  const github = await pullRequest({}, { ...many(310, String, "txt"), "z/A.java": fields(11) });
  github.content.mostListed = 305;
  await runAction(github);
  expect(annotated(github)).toEqual(["z/A.java:2 MagicNumber"]);
  expect(github.fetches).toBeGreaterThan(0);
});

it("keeps summaries and annotations within their limits, says what is left out, and puts everything in the report files", async () => {
  const files = { [`${"ü".repeat(100)}/A.java`]: fields(...range(5001).map(() => 11), "long last = 1l;") };
  const github = await pullRequest({}, files, config("MagicNumber severity=warning", "UpperEll"));
  const { summary, outputs, waited } = await runAction(github, { inputs: { suggestions: "false" } });
  const [{ output, annotations }] = github.checks.runs;
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  for (const text of [summary, output.summary]) expect(text).toContain(", 13, 14 and 4988 more **warning**");
  expect(output.summary).toMatch(/Of 5,?002 places with a finding, the gravest 5,?000 are annotated/);
  // A hundred writes are more than GitHub takes in a minute.
  expect(waited).toBeGreaterThan(30_000);
  expect(annotations.length).toBe(5000);
  expect(annotations[0].title).toBe("UpperEll");
  expect(JSON.parse(readFileSync(outputs["json-file"], "utf8")).violations).toHaveLength(5002);
});
