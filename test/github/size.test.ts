import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { checkOut } from "../support/action.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { fields, range } from "../support/java.ts";
import { annotated, places, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();

const many = (count: number, content: (i: number) => string | Buffer, extension = "java") =>
  Object.fromEntries(range(count).map((i) => [`src/F${i}.${extension}`, content(i)]));

it.each([300, 350])(
  "checks all of %i files in at most 40 requests besides annotation batches",
  async (count) => {
    const github = await pullRequest(
      many(count, (i) => fields(`int own${i} = 11;`)),
      many(count, (i) => fields(`int own${i} = 11;`, 12)),
    );
    // This checkout has none of the head's files, so all come through the API.
    const { outputs } = await runAction(github, { event: "pull_request_target" });
    expect(outputs.violations).toEqual(`${count}`);
    expect(annotated(github).length).toEqual(count);
    expect(places(github).length).toBe(30);
    expect(github.fetches).toBe(0);
    expect(github.requests.filter(({ method }) => method !== "PATCH").length).toBeLessThanOrEqual(40);
  },
);

it("checks a file past 20,000 lines that has no patch, and comments on the file", async () => {
  const body = range(21_000).map((i) => `int a${i}; // ${"padding ".repeat(2)}`);
  const github = await pullRequest({ "A.java": fields(11) }, { "A.java": fields(11, ...body, 12) });
  await runAction(github, { event: "pull_request_target" });
  expect(annotated(github)).toEqual(["A.java:21003 MagicNumber"]);
  expect(github.reviews.comments).toMatchObject([
    { subject_type: "file", body: expect.stringContaining("[line 21003]") },
  ]);
  await runAction(github);
  expect(github.writes).toEqual(["POST /check-runs"]);
});

it("fetches past 3,000 files, and leaves the checkout as it was", async () => {
  const github = await pullRequest(
    { "z/A.java": fields(11) },
    { ...many(3001, String, "txt"), "z/A.java": fields(11, 12) },
  );
  const workspace = checkOut(github, "main");
  const state = () =>
    [["count-objects", "-v"], ["for-each-ref"], ["status", "--porcelain"]].map((args) =>
      workspace.git(...args),
    );
  const before = [state(), workspace.read(".git/config"), workspace.read(".git/shallow")];
  await runAction(github, { event: "pull_request_target", workspace });
  expect(annotated(github)).toEqual(["z/A.java:3 MagicNumber"]);
  expect(places(github)).toEqual(["z/A.java:3"]);
  expect([state(), workspace.read(".git/config"), workspace.read(".git/shallow")]).toEqual(before);
});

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
  expect(github.fetches > 0).toBe(true);
});
