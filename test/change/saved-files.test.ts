import { symlinkSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { beforeAll, describe, expect, it } from "vitest";
import { MAX_FILE_BYTES } from "../../src/system/limits.ts";
import { check } from "../support/cli.ts";
import { config, fields, sides } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

const RULES = config("MagicNumber", "UnusedImports");
const TEXT = sides(
  " import java.util.List;",
  " class A { // café",
  "   int old = 11;",
  "-  List<A> all;",
  '+  String é = "é" + 12;',
  " }",
);

const SAVED: Record<string, (text: string) => Buffer | string> = {
  plain: (text) => text,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  "lone-cr": (text) => text.replaceAll("\n", "\r"),
  "one-stray-cr": (text) => text.replace("\n", "\r"),
  "no-final-newline": (text) => text.trimEnd(),
  "byte-order-mark": (text) => `\ufeff${text}`,
  "utf-16le": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  "utf-16be": (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  "windows-1252": (text) => iconv.encode(text, "windows-1252"),
  "-dash 'é' \"q\" (a+b)[c]$": (text) => text,
};

describe.each([[[]], [["--head", "HEAD"]]])("Java as people save it, with flags %j", (flags) => {
  let report;
  beforeAll(async () => {
    const on = (text: string) =>
      Object.fromEntries(Object.entries(SAVED).map(([name, save]) => [`${name}/A.java`, save(text)]));
    const repository = Repository.withChange({ ...on(TEXT.base), "checkstyle.xml": RULES }, on(TEXT.head));
    report = await check(repository, flags, {
      env: { LC_ALL: "C", JAVA_TOOL_OPTIONS: "-Duser.language=tr" },
    });
  });

  it.each(Object.keys(SAVED))("%s", (name) => {
    const own = report.violations.filter(({ path }) => path === `${name}/A.java`);
    expect(own.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([
      "1:8 Unused import - java.util.List.",
      "4:20 '12' is a magic number.",
    ]);
  });

  it("says when it had to guess a charset", () => {
    expect(report.notices.map(({ path }) => path)).toEqual(["windows-1252/A.java"]);
  });
});

it.each(["utf-16le", "iso-8859-1"])("reads a configuration and properties in %s", async (charset) => {
  const encode = (text: string) => iconv.encode(text, charset, { addBOM: charset === "utf-16le" });
  const rules = config("TodoComment format=é${word}").replace(
    '"1.0"',
    `"1.0" encoding="${charset.replace("le", "")}"`,
  );
  const repository = Repository.withChange(
    { "checkstyle.xml": encode(rules), p: encode("word=ü\r\n") },
    { "A.java": fields("// éü") },
  );
  expect((await check(repository, ["--properties-file", "p"])).found).toEqual(["A.java:2 TodoComment"]);
});

it("skips binaries, links, submodules and deletions", async () => {
  const repository = Repository.withChange(
    { "checkstyle.xml": RULES, "Gone.java": fields(11), "B.java": fields(12) },
    { "Gone.java": null },
  );
  symlinkSync("B.java", join(repository.path, "Link.java"));
  new Repository(repository.write({ "module.java/x": "" }).path.concat("/module.java")).commit();
  repository.commit({
    "Binary.java": Buffer.from([0xca, 0xfe, 0, 0, 0, 1, 2]),
    "A.java": "enum Fresh { A(13) }\n",
  });
  repository.write({ "x.patch": repository.gitBytes("diff", "main") });
  for (const flags of [[], ["--head", "HEAD"], ["--diff", "x.patch"]]) {
    expect(await check(repository, flags)).toMatchObject({ checkedFiles: 1, unchecked: [], notices: [] });
  }
});

describe("a file that cannot be checked", () => {
  it("is reported with its cause, while the others are still checked", async () => {
    const repository = Repository.withChange(
      { "checkstyle.xml": RULES, "Broken.java": fields(1), "Template.java": "class ${name} {\n}\n" },
      {
        "Broken.java": fields(1, "int x = ;"),
        "Template.java": "class ${name} {\n  int a;\n}\n",
        "Deep.java": fields(`int a = ${"(".repeat(20_000)}1${")".repeat(20_000)};`),
        "Huge.java": fields(`// ${"x".repeat(MAX_FILE_BYTES)}`),
        "Good.java": fields(11),
      },
    );
    const { found, unchecked, notices, status } = await check(repository, ["--fail-on", "never"]);
    expect(found).toEqual(["Good.java:2 MagicNumber"]);
    expect(status).toEqual(1);
    expect(unchecked).toMatchObject([
      { path: "Broken.java", message: expect.stringMatching(/^syntax error at 3:/) },
      { path: "Deep.java", message: expect.stringContaining("nested too deeply") },
      { path: "Huge.java", message: expect.stringContaining("limit of 20 MB") },
    ]);
    expect(notices).toMatchObject([
      { path: "Template.java", message: expect.stringContaining("at the base either") },
    ]);
  });

  it("is given up on when it takes too long", async () => {
    const rules = config("/RegexpSingleline format=^(.*a){30}!", "MagicNumber");
    const repository = Repository.withChange(
      { "checkstyle.xml": rules },
      { "Slow.java": fields(`// ${"a".repeat(90)}`), "Good.java": fields(11) },
    );
    const { found, unchecked } = await check(repository, [], {
      env: { DIFF_CHECKSTYLE_FILE_SECONDS: "10", DIFF_CHECKSTYLE_THREADS: "1" },
    });
    expect(found).toEqual(["Good.java:2 MagicNumber"]);
    expect(unchecked).toMatchObject([
      { path: "Slow.java", message: expect.stringContaining("more than 10 seconds") },
    ]);
  });
});
