import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { codeInTable, literal, prose } from "../../src/report/markdown.ts";
import { runAction as runBuiltAction } from "../support/action.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { TOKEN } from "../support/github/stand-in.ts";
import { config, fields } from "../support/java.ts";
import { launch } from "../support/process.ts";
import { bodies, pullRequest } from "../support/pull-request.ts";
import { Folder } from "../support/repository.ts";
import { JAVA } from "../support/stock.ts";
import { suppressing } from "../support/suppressions.ts";

const runAction = actionInProcess();

const markdown = new MarkdownIt({ html: true });
const textOf = (html: string) =>
  markdown.utils.unescapeAll(html.replace(/<[^>]*>/g, "").replaceAll("\\", "\\\\")).trim();
const outsideCode = (html: string) => html.replace(/<code[^>]*>[\s\S]*?<\/code>/g, "");

it("any text renders as itself, in a sentence and in a table", () => {
  const piece = fc.constantFrom(
    ..."` `` * _ ~ [ ]( ) <b> &amp; \\ | @name #1 :tada: $ www.a.com a x".split(" "),
    " ",
  );
  const texts = fc.array(piece, { maxLength: 8 }).map((pieces) => `a${pieces.join("")}z`);
  const property = fc.property(texts, (text) => {
    const sentence = markdown.render(`So ${literal(text)}`);
    const table = markdown.render(`| |\n|-|\n| ${codeInTable(text)} |`);
    expect(textOf(sentence)).toEqual(`So ${text}`);
    expect(textOf(table)).toEqual(text);
    expect(outsideCode(markdown.render(`So ${prose(text)}`))).toMatch(/^<p>[^<@#$]*<\/p>\n$/);
    expect(outsideCode(sentence)).toMatch(/^<p>[^<@#$]*<\/p>\n$/);
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});

it("paths, source and messages stay text in comments, summaries and the log", async () => {
  const nasty = "<img src=x> @team **b** ``` ##[error]boom";
  const path = "::error::p/@all `x` <i>|##[warning]y\n::notice::z.java";
  const source = fields(`String a = "${nasty}", b = "${nasty}" ;`, "/*\n::error::source */ int c = 11;");
  const github = await pullRequest(
    {},
    { [path]: source },
    config("MultipleStringLiterals", "MagicNumber", "NoWhitespaceBefore"),
  );
  const { commands, matched, summary } = await runBuiltAction(github, { inputs: { "fail-on": "never" } });
  expect(commands).toEqual([]);
  expect(matched).toEqual([]);
  for (const text of [bodies(github)[0], summary, github.checks.runs[0].output.summary]) {
    const html = markdown.render(text);
    expect(textOf(html)).toContain(nasty);
    expect(outsideCode(html).replace(/href="[^"]*"/g, "")).not.toMatch(/<img|<i>|@|<strong>b/);
  }
  expect(markdown.parse(bodies(github)[0], {}).find(({ info }) => info === "suggestion").content).toBe(
    `  String a = "${nasty}", b = "${nasty}";\n`,
  );
});

it("the token reaches no log, no command line and no JVM", async () => {
  const github = await pullRequest({}, { "A.java": fields(11) });
  github.fault = ({ path }) => (path.includes("/compare/") ? { status: 422 } : undefined);
  const git = (await launch("sh", ["-c", "command -v git"])).stdout.trim();
  const spies = new Folder();
  spies.write({
    release: 'JAVA_VERSION="21"',
    "bin/java": `#!/bin/sh\n{ echo java "$@"; env; } >> ${spies.path}/seen\nexec ${JAVA} "$@"\n`,
    "bin/git": `#!/bin/sh\necho git "$@" >> ${spies.path}/seen\nexec ${git} "$@"\n`,
  });
  for (const name of ["java", "git"]) chmodSync(join(spies.path, "bin", name), 0o755);
  const env = {
    DIFF_CHECKSTYLE_JAVA_HOME: spies.path,
    PATH: `${spies.path}/bin${delimiter}${process.env.PATH}`,
    RUNNER_DEBUG: "1",
  };
  const { log } = await runBuiltAction(github, { env });
  const seen = spies.read("seen") + log;
  expect(seen).toMatch(/git fetch[\s\S]*diffcheckstyle\.Driver/);
  expect(log).toMatch(/::debug::GET .*\/compare\/.*: 422 in \d+ ms[\s\S]*so git fetches the change/);
  expect(log).toMatch(/::debug::Posting the results took \d+ ms/);
  for (const secret of [TOKEN, btoa(`x-access-token:${TOKEN}`)]) expect(seen).not.toContain(secret);
});

it.each([
  ["a file that the configuration mentions", "etc/quiet.xml", suppressing(), {}],
  ["the properties file", "values.txt", "a=b\n", { "properties-file": "values.txt" }],
])("notes a change to %s, with nothing to check", async (_, path, text, inputs) => {
  const rules = config("/SuppressionFilter file=etc/quiet.xml optional=true");
  const github = await pullRequest({ "A.java": fields() }, { [path]: text }, rules);
  const { summary } = await runAction(github, { inputs });
  expect(summary).toContain(`its suppressions:**\n\n- \`${path}\``);
});
