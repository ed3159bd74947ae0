import { chmodSync, statSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { CLI, check, cli } from "../support/cli.ts";
import { config, fields, lines } from "../support/java.ts";
import { LACKS_MAVEN } from "../support/libraries.ts";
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

describe("a fix is not offered", () => {
  it.each([
    [
      "when it causes a violation that cannot be repaired",
      config("/LineLength max=12", "WhitespaceAround"),
      fields(),
      fields("int abc=1;"),
    ],
    [
      "when it would bring an old violation to light",
      config("LeftCurly", "TypeName"),
      "class a\n{\n}\n",
      "class a\n{ \n}\n",
    ],
    [
      "where Unicode escapes hide the structure",
      RULES,
      fields(),
      fields(String.raw`String a = "\u0022+1l+\u0022"; long b = 1l;`),
    ],
  ])("%s", async (_, rules, base, head) => {
    const { violations, fixable } = await check(change({ "A.java": head }, rules, { "A.java": base }));
    expect([violations.length > 0, fixable]).toEqual([true, 0]);
  });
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

it("does not take a message whose line numbers shift for a new violation", async () => {
  const source = fields("void f() { if (a) b(); }", "/* one", "   two */");
  const repository = change(
    { "A.java": source },
    config("NeedBraces", "MultilineCommentLeadingAsteriskPresence"),
    {},
  );
  expect((await check(repository, ["--fix"])).found).toEqual([
    "A.java:7 MultilineCommentLeadingAsteriskPresence",
  ]);
});

it("keeps as many fixes as a limit on length leaves room for", async () => {
  const source = (...body: string[]) => fields("long a = 1L;", "void f() {", ...body, "  if (c) d();", "}");
  const rules = config("/FileLength max=10", "NeedBraces", "UpperEll");
  const repository = change({ "A.java": source("  if (a) b();").replace("1L", "1l") }, rules, {});
  await cli(repository, ["--fix"]);
  expect(repository.read("A.java")).toBe(source("  if (a) {", "    b();", "  }"));
});

it("fixes the files of a patch", async () => {
  const repository = change({ "A.java": fields("long old=1l;", "long fresh = 1l;") });
  const { status } = await cli(repository, ["--diff", "-", "--fix"], {
    input: repository.gitBytes("diff", "main"),
  });
  expect([status, repository.read("A.java")]).toEqual([0, fields("long old=1l;", "long fresh = 1L;")]);
});

it("with --staged fixes the index too, and refuses a partly staged file by name", async () => {
  const [broken, mended] = [fields("long a = 1l;"), fields("long a = 1L;")];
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
  const [broken, mended] = [fields('String a="é";'), fields('String a = "é";')];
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

it.skipIf(LACKS_MAVEN).each(["8.2", "8.29"])(
  "is right about the trees and messages of Checkstyle %s",
  async (version) => {
    const rules = config(
      ..."ArrayTypeStyle FinalClass FinalParameters JavadocStyle NeedBraces ParenPad WhitespaceAround".split(
        " ",
      ),
      "EmptyLineSeparator tokens=CTOR_DEF allowMultipleEmptyLinesInsideClassMembers=false",
    );
    const source = (header: string, ...body: string[]) =>
      lines(header, "  record R(int a) { }", "", ...body, "  }", "}");
    const broken = source(
      "/** Is old */\nclass A {",
      "  private A(int b[]) {",
      "    g( b );",
      "",
      "",
      "    if (b==c) h();",
    );
    const repository = change({ "A.java": broken }, rules, {});
    await cli(repository, ["--fix", "--checkstyle-version", version]);
    expect(repository.read("A.java")).toBe(
      source(
        "/** Is old. */\nfinal class A {",
        "  private A(final int[] b) {",
        "    g(b);",
        "",
        "    if (b == c) {",
        "      h();",
        "    }",
      ),
    );
  },
);
