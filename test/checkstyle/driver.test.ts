import { expect, it } from "vitest";
import { storablePath } from "../../src/checkstyle/copies.ts";
import { lineFilterFor } from "../../src/judge/scope/line-filter.ts";
import { check } from "../support/cli.ts";
import { compiled } from "../support/custom-checks.ts";
import { config, fields, lines, range } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { exactly, stock } from "../support/stock.ts";

const suppressions = (rules: string, dtd = "unused.dtd") =>
  `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "${dtd}"><suppressions>${rules}</suppressions>`;

it("keeps a custom check alive, shows a custom filter the real path, and does not pass a folder whose check fails", async () => {
  const classes = compiled({
    StatefulCheck: `extends AbstractCheck {
      private String message;
      public int[] getDefaultTokens() { return new int[] {TokenTypes.CLASS_DEF}; }
      public int[] getAcceptableTokens() { return getDefaultTokens(); }
      public int[] getRequiredTokens() { return getDefaultTokens(); }
      public void init() { message = "A class."; }
      public void destroy() { message = null; }
      public void visitToken(DetailAST node) { if (message != null) log(node, message); } }`,
    InCheckout: `extends com.puppycrawl.tools.checkstyle.AbstractAutomaticBean implements Filter {
      protected void finishLocalSetup() { }
      public boolean accept(AuditEvent event) { return event.getFileName().startsWith(System.getProperty("user.dir")); } }`,
    OneAtATimeCheck: `extends AbstractFileSetCheck {
      private int files;
      public void beginProcessing(String charset) { files = 0; }
      protected void processFiltered(java.io.File file, FileText text) { if (++files > 1) throw new IllegalStateException("Too many."); } }`,
  });
  const repository = Repository.withChange(
    {
      "checkstyle.xml": config(
        "/acme.InCheckout",
        "/acme.OneAtATimeCheck",
        "/Translation",
        "acme.StatefulCheck",
      ),
      "messages_de.properties": "a=1\n",
    },
    {
      ...Object.fromEntries(range(10).map((i) => [`A${i}.java`, `class A${i} {}\n`])),
      "messages.properties": "a=1\n",
    },
  );
  const { found, unchecked } = await check(repository, ["--classpath", classes.path]);
  expect(found).toEqual(range(10).map((i) => `A${i}.java:1 Stateful`));
  expect(unchecked).toEqual([
    { path: "messages.properties", message: expect.stringMatching(/folder could not be checked.*Too many/) },
  ]);
});

it("gives Checkstyle the bytes that stock would see", async () => {
  const latin = (text: string) => Buffer.from(text, "latin1");
  const readable = {
    "marked.properties": "\ufeffa=1\n",
    "latin.properties": latin("caf\xe9=1\ncaf\xe9=2\n"),
    "Latin.java": latin(fields('String a = "\xe9"; long b = 1l;')),
  };
  const rules = config(
    ...["FEFF", "FFFD"].map((code) => `/RegexpSingleline format=\\u${code}`),
    "/UniqueProperties",
    "UpperEll",
  );
  const repository = Repository.withChange(
    { "checkstyle.xml": rules },
    { ...readable, "Marked.java": "\ufeffclass A { long b = 1l; }\n" },
  );
  const { violations } = await check(repository);
  const theirs = await stock(repository, "checkstyle.xml", Object.keys(readable));
  expect(exactly(violations.filter(({ path }) => path in readable))).toEqual(exactly(theirs));
  expect(exactly(theirs).join()).toMatch(/uFFFD.*café.*uFEFF/);
  // Stock cannot parse this one at all.
  expect(violations.filter(({ path }) => path === "Marked.java").map(({ check }) => check)).toEqual([
    "RegexpSingleline",
    "UpperEll",
  ]);
});

it("never shows a user the path of a copy", async () => {
  const repository = Repository.withChange(
    { "checkstyle.xml": config("/UniqueProperties") },
    { "a/bad.properties": "a=\\u12\n" },
  );
  const { stdout } = await check(repository);
  expect(stdout).toContain(`${repository.path}/a/bad.properties`);
  expect(stdout).not.toContain("diff-checkstyle-");
});

it("applies XPath entries of `suppressions`, and properties that refer to others", async () => {
  const repository = Repository.withChange(
    {
      "checkstyle.xml": config("/SuppressionFilter file=${own}", "MagicNumber"),
      "rules.properties": lines("own=${folder}/own.xml", "folder=${config_loc}/etc"),
      "etc/own.xml": suppressions(
        '<suppress files="A.java" checks="." lines="2"/><suppress files="B.java" checks="."/>',
      ),
      "more.xml": suppressions(
        `<suppress files="A.java" checks="." lines="3"/><suppress-xpath files="A.java" checks="." query="//NUM_INT[@text='13']"/>
        <suppress-xpath files="B.java" checks="."/>`,
      ).replace("SuppressionFilter", "SuppressionXpathFilter Experimental"),
    },
    { "A.java": fields(11, 12, 13, 14) },
  );
  const { found } = await check(repository, [
    "--properties-file",
    "rules.properties",
    "--suppressions",
    "more.xml",
  ]);
  expect(found).toEqual(["A.java:5 MagicNumber"]);
});

it("runs the checks of whole folders as stock does", async () => {
  const rules = config(
    "/BeforeExecutionExclusionFileFilter fileNamePattern=Excluded",
    ...["/JavadocPackage", "/SuppressWithPlainTextCommentFilter", "/Translation fileExtensions=texts"],
  );
  const head = {
    ...{ "a/Excluded.java": "class Excluded {}\n", "a/Second.java": "class Second {}\n" },
    ...{
      "b/Quiet.java": "// CHECKSTYLE:OFF\nclass Quiet {}\n",
      "c/messages.texts": "a=1\n",
      "c/messages.properties": "b=1\n",
    },
  };
  const repository = Repository.withChange(
    { "checkstyle.xml": rules, "c/messages_de.texts": "", "c/messages_de.properties": "" },
    head,
  );
  const { found, violations } = await check(repository);
  expect(found).toEqual(["a/Second.java:1 JavadocPackage", "c/messages_de.texts:1 Translation"]);
  expect(exactly(violations)).toEqual(exactly(await stock(repository, "checkstyle.xml", ["a", "b", "c"])));
});

it("generates a filter for the line strategies alone", () => {
  const edits = [
    { baseStart: 2, removed: 0, headStart: 2, added: 2 },
    { baseStart: 5, removed: 1, headStart: 7, added: 1 },
    { baseStart: 9, removed: 3, headStart: 11, added: 0 },
  ];
  const filterFor = (...strategies) =>
    lineFilterFor(
      edits,
      strategies.map((strategy) => ({ strategy, neverSuppressedChecks: ["Header"] })),
      [],
    );
  expect(filterFor("newline")).toEqual({ lines: [{ first: 2, last: 3 }], checks: ["Header"] });
  expect(filterFor("newline", "patchedline").lines).toEqual([
    { first: 2, last: 3 },
    { first: 7, last: 7 },
  ]);
  expect(filterFor("patchedline", "impact")).toBeUndefined();
});

it("counts what the generated filter drops, and keeps what is never suppressed", async () => {
  const repository = Repository.withChange(
    { "checkstyle.xml": config("MagicNumber", "UpperEll id=ell"), "A.java": fields(11, "long a = 1l;", 12) },
    { "A.java": fields(11, "long a = 1l;", 13) },
  );
  expect(
    await check(repository, ["--strategy", "patchedline", "--never-suppressed-checks", "ELL"]),
  ).toMatchObject({
    found: ["A.java:3 UpperEll", "A.java:4 MagicNumber"],
    hidden: 1,
    fixable: 1,
  });
});

it.each([
  ["src/Aux.java", "src/%41%75%78.java"],
  ["con/what?.java", "%63%6f%6e/what%3f.java"],
  ["dot./Auxiliary.java", "dot%2e/Auxiliary.java"],
])("stores %s on Windows as %s", (path, stored) => {
  expect(storablePath(path, "win32")).toEqual(stored);
  expect(storablePath(path, "linux")).toEqual(path);
});
