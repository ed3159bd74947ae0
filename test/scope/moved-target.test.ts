import { expect, it } from "vitest";
import { followRenames } from "../../src/change/followed.ts";
import { runAction } from "../support/action.ts";
import { config, fields } from "../support/java.ts";
import { places, pullRequest } from "../support/pull-request.ts";

it.each(["pull_request", "pull_request_target"])(
  "on %s, a file that the target branch has moved is under the rules and exceptions of its new place",
  async (event) => {
    const padding = Array.from({ length: 9 }, () => 0);
    const cart = fields(...padding);
    const till = fields(...padding.map(() => 1));
    const github = await pullRequest(
      { "app/checkstyle.xml": config("UpperEll"), "app/Cart.java": cart, "app/Till.java": till },
      {
        "app/Cart.java": cart.replace("f0 = 0", "f0 = 77"),
        "app/Till.java": till.replace("f0 = 1", "f0 = 78"),
      },
      config("UpperEll"),
    );
    github.repository.commitOn("main", {
      "app/checkstyle.xml": null,
      "app/Cart.java": null,
      "app/Till.java": null,
      "core/checkstyle.xml": config("MagicNumber", "/SuppressionSingleFilter files=core.Till checks=."),
      "core/Cart.java": cart,
      "core/Till.java": till,
    });
    const { status, log } = await runAction(github, { event, inputs: { suggestions: "false" } });
    expect(log).toContain("The target branch has moved app/Cart.java to core/Cart.java");
    expect(places(github)).toEqual(["app/Cart.java:2"]);
    expect(status).toBe(1);
  },
);

it("takes added, renamed and deleted files along with their module, and leaves the others", () => {
  const files = [
    { path: "app/src/new/Added.java", deleted: false },
    { path: "app/src/Now.java", basePath: "app/src/Before.java", deleted: false },
    { path: "app/src/Gone.java", basePath: "app/src/Gone.java", deleted: true },
    { path: "lib/src/Stays.java", basePath: "lib/src/Stays.java", deleted: false },
  ];
  const renames = [{ path: "core/src/Other.java", basePath: "app/src/Other.java", deleted: false }];
  const { change, headPathOf } = followRenames({ root: "", files }, renames, (path) =>
    path.startsWith("app"),
  );
  expect(change.files).toEqual([
    { path: "core/src/new/Added.java", deleted: false },
    { path: "core/src/Now.java", basePath: "core/src/Before.java", deleted: false },
    { path: "core/src/Gone.java", basePath: "core/src/Gone.java", deleted: true },
    files[3],
  ]);
  expect(change.files.map(({ path }) => headPathOf(path))).toEqual(files.map(({ path }) => path));
});
