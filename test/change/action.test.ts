import { expect, it } from "vitest";
import { runAction } from "../support/action.ts";
import { config, fields, lines } from "../support/java.ts";
import { places, pullRequest } from "../support/pull-request.ts";

it("the action judges files as a checkout would hold them, and knows a renamed class", async () => {
  const small = (name: string) =>
    lines(`public class ${name} {`, `  public ${name}() {}`, "  int a = 31;", "}");
  const github = await pullRequest(
    {
      "src/Edited.java": fields(11),
      "src/Cart.java": small("Cart"),
      "src/.gitattributes": "*.java text eol=crlf\n",
    },
    {
      ...{ "src/Edited.java": fields(11, 12), "src/New.java": "enum New {}\n" },
      ...{ "src/Cart.java": null, "src/Basket.java": small("Basket") },
    },
    config("/NewlineAtEndOfFile lineSeparator=crlf", "MagicNumber"),
  );
  expect(github.repository.git("diff", "--name-status", "main")).not.toMatch(/^R/m);
  await runAction(github);
  expect(places(github)).toEqual(["src/Edited.java:3"]);
});
