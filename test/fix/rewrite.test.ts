import { chmodSync, statSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { CLI, check, cli } from "../support/cli.ts";
import { config, fields, lines } from "../support/java.ts";
import { type Files, Repository } from "../support/repository.ts";

const RULES = config("WhitespaceAround", "MagicNumber", "UpperEll");
const change = (head: Files, rules = RULES, base: Files = { "A.java": fields("long old=1l;") }) =>
  Repository.withChange({ "checkstyle.xml": rules, ...base }, head);

it("counts what is fixable, fixes only that, and changes nothing the second time", async () => {
  const repository = change({ "A.java": fields("long old=1l;", "int fresh=11;") });
  chmodSync(join(repository.path, "A.java"), 0o754);
  expect((await cli(repository)).stdout).toMatch(/2 are likely fixable with --fix\.\n$/);
  for (const said of ["Fixed 2 violations in 1 file.", "Fixed 0 violations"]) {
    const { found, stderr, status } = await check(repository, ["--fix"]);
    expect([found, status, stderr]).toEqual([["A.java:3 MagicNumber"], 1, expect.stringContaining(said)]);
    expect(repository.read("A.java")).toBe(fields("long old=1l;", "int fresh = 11;"));
  }
  expect([
    statSync(join(repository.path, "A.java")).mode & 0o777,
    repository.git("status", "--short"),
  ]).toEqual([0o754, "M A.java"]);
});

it("keeps line ends and encodings", async () => {
  const saved = {
    "crlf.java": (text: string) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "cr.java": (text: string) => Buffer.from(text.replaceAll("\n", "\r")),
    "bom.java": (text: string) => Buffer.from(`\ufeff${text}`),
    "wide.java": (text: string) => iconv.encode(text, "utf-16be", { addBOM: true }),
    "legacy.java": (text: string) => iconv.encode(text, "windows-1252"),
  };
  const all = (...body: string[]) =>
    Object.entries(saved).map(([path, save]) => [
      path,
      save(lines("class É {", "  void f() {", ...body, "  }", "}")),
    ]);
  const repository = change(Object.fromEntries(all("    if (é) g();")), config("NeedBraces"));
  await cli(repository, ["--fix"]);
  expect(Object.keys(saved).map((path) => [path, repository.bytes(path)])).toEqual(
    all("    if (é) {", "      g();", "    }"),
  );
});

it("offers no fix that causes a violation, brings an old one to light, or stands beside a Unicode escape", async () => {
  const rules = config(
    "/LineLength max=12 ignorePattern=u0022",
    "WhitespaceAround",
    "LeftCurly",
    "TypeName",
    "UpperEll",
  );
  const base = { "Long.java": fields(), "Old.java": "class a\n{\n}\n", "Escaped.java": fields() };
  const head = {
    "Long.java": fields("int abc=1;"),
    "Old.java": "class a\n{ \n}\n",
    "Escaped.java": fields(String.raw`String a = "\u0022+1l+\u0022"; long b = 1l;`),
  };
  const { violations, fixable } = await check(change(head, rules, base));
  expect(new Set(violations.map(({ path }) => path))).toEqual(new Set(Object.keys(head)));
  expect(fixable).toBe(0);
});

it("under the default rules, re-indents nothing in a file of another style, and fixes the rest", async () => {
  const source = (unit: string, statement: string) =>
    lines("class A {", `${unit}void run() {`, `${unit.repeat(2)}${statement}`, `${unit}}`, "}");
  const files = (statement: string) => ({
    "spaces/A.java": source("    ", statement),
    "tabs/A.java": source("\t", statement),
  });
  const repository = Repository.withChange(
    {},
    { ...files("if(ready) run(1l);"), "two/A.java": source("  ", " run();") },
  );
  expect((await cli(repository)).stdout).toMatch(/\b5 are likely fixable/);
  await cli(repository, ["--fix"]);
  for (const [path, text] of Object.entries(files("if (ready) run(1L);")))
    expect(repository.read(path)).toBe(text);
  expect(repository.read("two/A.java")).toBe(source("  ", "run();"));
});

it("repairs what a fix itself causes, and keeps the other fixes of a line when one must go", async () => {
  const rules = config(
    "/LineLength max=32",
    "FinalParameters",
    "NeedBraces",
    "LeftCurly option=nl tokens=LITERAL_IF",
    "UpperEll",
    "WhitespaceAround",
  );
  const repository = change(
    {
      "A.java": lines(
        "class A {",
        "  void f(int a, int b) {",
        "    if (a) g();",
        "    long toooooooooooooolong=1l;",
        "  }",
        "}",
      ),
    },
    rules,
    {},
  );
  await cli(repository, ["--fix"]);
  expect(repository.read("A.java")).toBe(
    lines(
      "class A {",
      "  void f(final int a,",
      "      final int b) {",
      "    if (a)",
      "    {",
      "      g();",
      "    }",
      "    long toooooooooooooolong=1L;",
      "  }",
      "}",
    ),
  );
});

it("fixes the files of a patch", async () => {
  const repository = change({ "A.java": fields("long old=1l;", "long fresh = 1l;") });
  const { status } = await cli(repository, ["--diff", "-", "--fix"], {
    input: repository.gitBytes("diff", "main"),
  });
  expect([status, repository.read("A.java")]).toEqual([0, fields("long old=1l;", "long fresh = 1L;")]);
});

it("with --staged fixes the index too, and refuses a partly staged file by name", async () => {
  const broken = fields("long a = 1l;");
  const mended = fields("long a = 1L;");
  const repository = change({}).write({ "Whole.java": broken, "Partly.java": broken });
  repository.git("add", "--all");
  repository.write({ "Partly.java": `${broken}// unstaged\n` });
  const { stderr, found } = await check(repository, ["--staged", "--fix"]);
  expect([stderr, found]).toEqual([
    expect.stringMatching(/Partly\.java was not fixed: it is only partly staged/),
    ["Partly.java:2 UpperEll"],
  ]);
  const states = (path: string) => [repository.read(path), `${repository.gitBytes("show", `:${path}`)}`];
  expect([states("Whole.java"), states("Partly.java")]).toEqual([
    [mended, mended],
    [`${broken}// unstaged\n`, broken],
  ]);
});

it("with --staged keeps what git converts, and what it does not watch", async () => {
  const saved = {
    "Latin.java": (text: string) => Buffer.from(text, "latin1"),
    "Wide.java": (text: string) => iconv.encode(text, "utf-16be", { addBOM: true }),
    "Crlf.java": (text: string) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "SavedAsLf.java": (text: string) => Buffer.from(text),
  };
  const attributes = lines(
    "Latin.java working-tree-encoding=ISO-8859-1",
    "Wide.java working-tree-encoding=UTF-16",
    "Crlf.java eol=crlf",
    "SavedAsLf.java eol=crlf",
  );
  const broken = fields('String a="é";');
  const mended = fields('String a = "é";');
  const files = Object.entries(saved).map(([path, save]) => [path, save(broken)]);
  const repository = change({ ".gitattributes": attributes }).write({
    ...Object.fromEntries(files),
    "Own.java": broken,
  });
  repository.git("add", "--all");
  repository.git("update-index", "--skip-worktree", "Own.java");
  repository.write({ "Own.java": "// mine\n" });
  const { stderr } = await cli(repository, ["--staged", "--fix"]);
  for (const [path, save] of Object.entries(saved))
    expect([repository.bytes(path), `${repository.gitBytes("show", `:${path}`)}`], path).toEqual([
      save(mended),
      mended,
    ]);
  expect([repository.read("Own.java"), stderr]).toEqual([
    "// mine\n",
    expect.stringContaining("Own.java was not fixed: git ignores"),
  ]);
});

it("as a hook of `git commit A.java`, leaves the fix in the commit, the index and the file", () => {
  const repository = change({ "B.java": fields() }).write({
    ".git/hooks/pre-commit": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" --staged --fix\n`,
    "A.java": fields("long old=1l;", "long fresh = 1l;"),
    "B.java": fields("long staged = 1l;"),
  });
  chmodSync(join(repository.path, ".git/hooks/pre-commit"), 0o755);
  repository.git("add", "B.java");
  repository.git("commit", "--message", "Only A", "A.java");
  expect([repository.read("A.java"), repository.git("status", "--short")]).toEqual([
    fields("long old=1l;", "long fresh = 1L;"),
    "M  B.java",
  ]);
});

it("takes a header from its file or its neighbours, and moves only the imports that the change misplaced", async () => {
  const notice = (year: number, scheme = "https") =>
    `/*\n * Copyright ${year} Us, ${scheme}://example.com\n */\n`;
  const file = (head: string, ...imports: string[]) =>
    head + lines("package p;", "", ...imports.map((name) => `import ${name};`), "", "class A { }");
  const repository = change(
    {
      "p/q/New.java": file("", "a.A"),
      "p/Http.java": file(notice(1999, "http"), "a.A"),
      "p/Old.java": file(notice(2020), "z.Z", "b.B", "c.C", "e.E", "d.D"),
    },
    config(`/RegexpHeader headerFile=\${config_loc}/header.txt fileExtensions=java`, "ImportOrder"),
    {
      "header.txt": lines("^/\\*$", "^ \\* Copyright \\d{4} Us, https://", "^ \\*/$"),
      "p/Old.java": file(notice(2020), "z.Z", "b.B", "c.C", "e.E"),
      "p/Other.java": file(notice(2020), "a.A"),
    },
  );
  const { found } = await check(repository, ["--fix"]);
  expect([found, ...["p/q/New.java", "p/Old.java"].map((path) => repository.read(path))]).toEqual([
    [],
    file(notice(2020), "a.A"),
    file(notice(2020), "z.Z", "b.B", "c.C", "d.D", "e.E"),
  ]);
  expect(repository.read("p/Http.java")).toBe(file(notice(1999), "a.A"));
});
