import { expect, it } from "vitest";
import { estimatorFor } from "../../src/fix/estimate.ts";
import { edited, insert, NO_HEADERS, replace } from "../../src/fix/fixer.ts";
import { javaPattern, unlessTooSlow } from "../../src/fix/java/patterns.ts";
import {
  onlyLayout,
  onlyLineOrder,
  onlyNarrowerImports,
  onlySpellingOfNames,
  safeTogether,
  sameBut,
} from "../../src/fix/proof/guarantees.ts";
import { editsOf, surroundingsOf } from "../../src/fix/site.ts";
import { HeadFile } from "../../src/judge/scope/finding.ts";
import { Source } from "../../src/text/source.ts";

it.each([
  ["a=b;", "a = b;", true],
  ["List<List<A> > a;", "List<List<A>> a;", true],
  ["a = - -b;", "a = --b;", false],
  ['a("b c");', 'a("b  c");', false],
  ["a(); // why\nb();", "a(); // why b();", false],
  ["a + // why\nb;", "a // why\n+ b;", true],
  ["a(b); // why", "// why\na(b);", true],
  ["a(); // why\nb();", "a();\n// why\nb();", false],
  ["a(); // why", "a();", false],
  ["}\n// why\ncatch", "// why\n} catch", false],
  ["a(/* b= */ c, d);", "a(c, /* b= */ d);", false],
  ['a("b", c); //$NON-NLS-1$', 'a("b",\nc); //$NON-NLS-1$', false],
  ['a(c, "b"); //$NON-NLS-1$', 'a(c,\n"b"); //$NON-NLS-1$', true],
  ["a(b, c); // NOSONAR", "a(b,\nc); // NOSONAR", false],
  ["/** One two. */ a", "/**\n * One\n * two.\n */ a", true],
  ["/** One two. */ a", "/** One. */ a", false],
  ["a(); // one\n     // two\nb();", "// one\n// two\na();\nb();", true],
  ["a(); // one\n     // two\nb();", "// one\na();\n     // two\nb();", false],
  ['a("b", c); // gitleaks:allow', '// gitleaks:allow\na("b", c);', false],
  ["/// one  \n/// two\na", "/// one\n/// two\na", false],
  ["/// one\n/// two  \na", "/// one\n/// two\na", true],
  ['a = """\n    b\n     c\n    """;', 'a = """\n\tb\n\t c\n\t""";', true],
  ['a = """\n    b\n     c\n    """;', 'a = """\n  b\n   c\n """;', false],
])("a layout fix from %j to %j: %s", (before, after, holds) => {
  expect(onlyLayout(before, after)).toBe(holds);
});

it("other fixes may change only what they are for", () => {
  const onlyFinal = sameBut({ tokens: /^final$/ });
  expect([onlyFinal("int a;", "final int a;"), onlyFinal("int a;", "final long a;")]).toEqual([true, false]);
  expect(["b\n\na\n", "b\n"].map((after) => onlyLineOrder("a\nb\n", after))).toEqual([true, false]);
  const imports = "import a.B; import a.C; class A { }";
  expect(
    ["import a.C; class A { }", "import a.D; class A { }", "import a.C;"].map((after) =>
      onlyNarrowerImports(imports, after),
    ),
  ).toEqual([true, false, false]);
});

it("a string may be cut only where the sum binds as the string did, and a name only respelled", () => {
  const cut = sameBut({ cutsStrings: true });
  const holds = (around: string, parts: string) =>
    cut(around.replace("_", '"a b"'), around.replace("_", parts));
  expect([holds("f(_);", '"a " + "b"'), holds("f(_);", '"a" + "b"')]).toEqual([true, false]);
  expect([holds("_.trim();", '"a " + "b"'), holds("f((T) _);", '"a " + "b"')]).toEqual([false, false]);
  expect(["aB + 1", "aC + 1"].map((after) => onlySpellingOfNames("A_B + 1", after))).toEqual([true, false]);
  const narrowed = ["import a.B; import a.C;", "import b.B;"];
  expect(narrowed.map((after) => onlyNarrowerImports("import a.*;", after))).toEqual([true, false]);
});

it("edits that break their guarantee are dropped", () => {
  const around = surroundingsOf(
    { source: new Source("class A { int bc; }\n") },
    { nearby: { headers: NO_HEADERS } },
  );
  const spaceAt = (offset: number) =>
    editsOf({ fixer: () => [insert(offset, " ")], guarantee: onlyLayout }, { kind: {} }, around);
  expect([spaceAt(14), spaceAt(15)]).toEqual([[insert(14, " ")], undefined]);
});

it("of two steps that would swap their tokens, one waits", () => {
  const text = "a.*\n; b=c;";
  const starDown = [replace(2, 3, ""), insert(4, "*")];
  const semicolonUp = [insert(3, ";"), replace(4, 5, "")];
  const steps = [starDown, semicolonUp, [insert(7, " ")]].map((edits) => ({ edits, guarantee: onlyLayout }));
  expect(steps.map(({ edits }) => onlyLayout(text, edited(text, edits)))).toEqual([true, true, true]);
  expect(safeTogether(text, steps)).toEqual([steps[0], steps[2]]);
});

it("reads Java's patterns, and gives up on one that does not end", () => {
  const matches = (pattern: string, text: string) => javaPattern(pattern)?.test(text);
  expect([matches("^\\Qa.\\E\\h$", "b\r\na. \r\n"), matches("^$", "a\r\nb"), matches("a*+", "a")]).toEqual([
    true,
    false,
    undefined,
  ]);
  expect(unlessTooSlow(() => matches("^(a+)+$", `${"a".repeat(99)}b`))).toBeUndefined();
});

it("estimates no fix inside a licence, unless the violation is about the whole file", () => {
  const file = new HeadFile("A.java", new Source("/** Copyright 2020 Us */\npackage p;"), []);
  const estimate = (check: string, key: string) => {
    const kind = { check, className: `com.puppycrawl.tools.checkstyle.checks.${check}`, key };
    return estimatorFor(file, [], false)({ kind, file, line: 1, offset: 0 });
  };
  expect(estimate("InvalidJavadocPosition", "invalid.position")).toBe(false);
  expect(estimate("NewlineAtEndOfFile", "noNewlineAtEOF")).toBe(true);
});

it("estimates without a tree, and asks the fixers that often decline", () => {
  const file = new HeadFile(
    "A.java",
    new Source('send(first, second, third); \nsend("a string that is too long");\n'),
    [],
  );
  const estimate = (check: string, line: number, value: unknown) => {
    const configuration = { name: check, properties: { format: value }, children: [] };
    const kind = {
      check,
      className: `com.puppycrawl.tools.checkstyle.checks.${check}`,
      key: "",
      tabWidth: 8,
      configuration,
    };
    return estimatorFor(file, [], false)({ kind, file, line, values: [value] });
  };
  expect([estimate("NeedBraces", 1, ""), estimate("MagicNumber", 1, "")]).toEqual([true, false]);
  expect([estimate("LineLength", 1, 22), estimate("LineLength", 2, 22)]).toEqual([true, false]);
  expect([estimate("RegexpSingleline", 1, "\\s+$"), estimate("RegexpSingleline", 1, "send")]).toEqual([
    true,
    false,
  ]);
});
