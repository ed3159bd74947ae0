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
