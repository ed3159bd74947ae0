import { expect, it } from "vitest";
import { actionInProcess } from "../support/github/in-process.ts";
import { fields, range } from "../support/java.ts";
import { annotated, bodies, commentWrites, places, pullRequest } from "../support/pull-request.ts";
import { RULES } from "./support.ts";

const runAction = actionInProcess();
const withoutLinks = (markdown: string) => markdown.replace(/\[([^\]]*)\]\(http[^)]*\)/g, "$1");
const OFF = "// CHECKSTYLE:OFF";

it("a new suppression gets one comment, which stays and goes with it", async () => {
  const github = await pullRequest({}, { "A.java": fields(OFF, 11, 12) }, RULES);
  const { status, summary } = await runAction(github);
  expect(status).toBe(0);
  expect(summary).toContain("## ✅ Checkstyle: No violations, 2 silenced");
  expect(withoutLinks(summary)).toContain(
    "- `A.java:2` `// CHECKSTYLE:OFF` hides 2 violations of this change",
  );
  expect(annotated(github)).toEqual(["A.java:3 MagicNumber", "A.java:4 MagicNumber"]);
  expect(places(github)).toEqual(["A.java:2"]);
  expect(withoutLinks(bodies(github)[0]).split("\n\n")).toEqual([
    "**New suppression.** `// CHECKSTYLE:OFF` hides 2 violations of this change.",
    "- **error** at line 3: '11' is a magic number. (MagicNumber)\n- **error** at line 4: '12' is a magic number. (MagicNumber)",
    "Nothing ends it, so it reaches to the end of the file. It could end after line 4.",
  ]);

  const failed = await runAction(github, { inputs: { silenced: "fail" } });
  expect(failed.status).toBe(1);
  expect(failed.summary).toContain("## ❌ Checkstyle: 2 violations silenced");
  expect(commentWrites(github)).toEqual([expect.stringMatching(/^PATCH/)]);

  github.repository.commit({ "A.java": fields("int a;") });
  await runAction(github);
  expect(places(github)).toEqual([]);
});

it("a suppression that loses its end is commented on where the end was", async () => {
  const region = [OFF, 11, ...range(5).map((i) => `int clean${i};`)];
  const github = await pullRequest(
    { "A.java": fields(...region, "// CHECKSTYLE:ON", "int old = 12;") },
    { "A.java": fields(...region, "int old = 12;") },
    RULES,
  );
  await runAction(github);
  expect(github.reviews.comments).toMatchObject([{ side: "LEFT", line: 9 }]);
  expect(bodies(github)[0]).toMatch(
    /Wider suppression.*now also hides 1 old violation.*suppression at line 2\.$/s,
  );
});

it("a suppression's text stays text", async () => {
  const github = await pullRequest({}, { "A.java": fields(`${OFF} \` @everyone <img src=x> \`\``) }, RULES);
  const { summary } = await runAction(github);
  const quoted = `\`\`\` ${OFF} \` @everyone <img src=x> \`\` \`\`\``;
  expect(bodies(github)[0]).toContain(quoted);
  expect(summary.replace(/(`+).*?(?<!`)\1(?!`)/g, "")).not.toMatch(/@everyone|<img/);
});
