import { describe, expect, it } from "vitest";
import { FIXERS } from "../../src/fix/registry.ts";
import { check } from "../support/cli.ts";
import { config } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

const member = (text: string) => `class A {\n${text}\n}\n`;
const code = (text: string) =>
  `class A {\n    void f() {\n${text.replace(/^(?=.)/gm, "        ")}\n    }\n}\n`;
const whole = (text: string) => text;

/** By module: how to wrap a snippet, the snippet, and its fixed form. Without one it must be left alone. */
const CASES: Record<string, [(text: string) => string, string, string?][]> = {
  WhitespaceAround: [
    [code, 'a=b>>>c+"d+e";', 'a = b >>> c + "d+e";'],
    [code, "a = 0xFE+1;", "a = 0xFE + 1;"],
  ],
  WhitespaceAfter: [[code, "f(a,(int)b);", "f(a, (int) b);"]],
  ArrayBracketNoWhitespace: [[code, "a[ 0 ] = new int[]{1};", "a[0] = new int[] {1};"]],
  NoWhitespaceBefore: [
    [code, "f(a , b ++) ;", "f(a, b++);"],
    [code, "f(a // why\n  , b);", "f(a, // why\n  b);"],
  ],
  NoWhitespaceAfter: [
    [code, "int [] a = { ! b };", "int[] a = {!b };"],
    [code, "a = - -b;"],
  ],
  ParenPad: [[code, "f( a );", "f(a);"]],
  MethodParamPad: [[code, "f (a);\ng\n(b);", "f(a);\ng(\nb);"]],
  TypecastParenPad: [[code, "a = ( int ) b;", "a = (int) b;"]],
  GenericWhitespace: [[member, "Map < A, List<B > >a;", "Map<A, List<B>> a;"]],
  SingleSpaceSeparator: [[member, 'String  a =\t"b  c";', 'String a = "b  c";']],
  Indentation: [
    [
      member,
      "  void f() {\n    if (a) {\n      b();\n    }\n  }",
      "    void f() {\n        if (a) {\n            b();\n        }\n    }",
    ],
    [member, '  String a = """\n  text\n        """;', '    String a = """\n  text\n        """;'],
  ],
  CommentsIndentation: [
    [
      member,
      "      // one\n      // two\n  int a;\n/*\n * three\n */\n  int b;",
      "  // one\n  // two\n  int a;\n  /*\n   * three\n   */\n  int b;",
    ],
  ],
  "/FileTabCharacter tabWidth=4": [
    [member, "\tint a;\t// b\n\tint c;", "    int a;  // b\n    int c;"],
    [member, 'String a = "\t";'],
  ],
  "/RegexpSingleline format=\\s+$ message=Trailing": [
    [member, "int a; \t\n  \n// b ", "int a;\n\n// b"],
    [member, 'String a = """\n  b \n  """;'],
  ],
  "/NewlineAtEndOfFile": [[whole, "class A {\r\n}", "class A {\r\n}\r\n"]],
  "EmptyLineSeparator allowMultipleEmptyLines=false": [
    [
      member,
      "int a; // of a\n/** Of b. */\nint b;\n\n\n\nint c;",
      "int a; // of a\n\n/** Of b. */\nint b;\n\nint c;",
    ],
  ],
  OperatorWrap: [[code, "a = b + // why\n    c;", "a = b // why\n    + c;"]],
  "OperatorWrap option=eol": [
    [code, "a = b\n    && c;", "a = b &&\n    c;"],
    [code, "a = b// why\n    / -c;", "a = b / // why\n    -c;"],
  ],
  UnusedImports: [
    [whole, "package p;\n\nimport java.util.List;\n\nclass A { }\n", "package p;\n\nclass A { }\n"],
    [whole, "import a.B; import a.C;\nclass A extends C { }\n", "import a.C;\nclass A extends C { }\n"],
  ],
  RedundantImport: [
    [
      whole,
      "package p;\nimport p.B;\nimport a.C;\nimport a.C;\nimport java.lang.String;\nclass A { }\n",
      "package p;\nimport a.C;\nclass A { }\n",
    ],
    [whole, "import org.jooq.*;\nimport java.lang.Record;\nclass A { }\n"],
  ],
  NeedBraces: [
    [
      code,
      "if (a) b(); // why\nwhile (c)\n    d();",
      "if (a) {\n    b(); // why\n}\nwhile (c) {\n    d();\n}",
    ],
    [
      code,
      "if (a)\n    if (b)\n        c();\n    else\n        d();",
      "if (a) {\n    if (b) {\n        c();\n    } else {\n        d();\n    }\n}",
    ],
    [code, "do a(); while (b);", "do {\n    a();\n} while (b);"],
    [code, "if (a);"],
  ],
  LeftCurly: [
    [
      code,
      "if (a) // why\n{\n    b();\n}\nif (c) { d(); }",
      "if (a) { // why\n    b();\n}\nif (c) {\n    d();\n}",
    ],
  ],
  "LeftCurly option=nl": [[whole, "class A {\n}\n", "class A\n{\n}\n"]],
  RightCurly: [
    [code, "if (a) {\n    b();\n}\nelse {\n    c(); }", "if (a) {\n    b();\n} else {\n    c();\n}"],
  ],
  "RightCurly option=alone": [
    [code, "if (a) {\n    b();\n} else {\n    c();\n}", "if (a) {\n    b();\n}\nelse {\n    c();\n}"],
  ],
  ModifierOrder: [
    [
      member,
      'final static public int a;\npublic @Deprecated(since = "1") static void f() { }',
      'public static final int a;\n@Deprecated(since = "1") public static void f() { }',
    ],
  ],
  RedundantModifier: [
    [
      member,
      "static interface B {\n  public static final int C = 1;\n  public abstract void f();\n}",
      "interface B {\n  int C = 1;\n  void f();\n}",
    ],
    [member, "public A() { }"],
  ],
  FinalParameters: [
    [
      member,
      "void f(@B int a, int... c) { this.a = a; }",
      "void f(@B final int a, final int... c) { this.a = a; }",
    ],
    [member, "void f(int a, int b, int c) { a >>= 1; (b)++; --c; }"],
  ],
  FinalLocalVariable: [
    [code, "int a = 1;\nList<B> c = g(a);", "final int a = 1;\nfinal List<B> c = g(a);"],
    [code, "int a = 1, b = 2;\nb++;"],
    [code, 'String a = "x";\ng(a + "y" == "xy");'],
    [code, 'String a = "x";\nsame(a + "y", "xy");'],
    [code, 'String a = "x";\ng(h() + (a + "y" == "xy"));'],
    [code, 'int a = 1;\nsame(a + "y", "1y");'],
    [code, "int a = 1;\ng(a + 1);", "final int a = 1;\ng(a + 1);"],
    [
      member,
      'void f(int b) { String a = "x"; g(a + b); }',
      'void f(int b) { final String a = "x"; g(a + b); }',
    ],
    [code, "int a = 65;\ng(switch (b) { case 1 -> 'c'; default -> a; });"],
    [code, "int a = 65;\ng(switch (b) { case 1: yield 'c'; default: yield a; });"],
    [code, "int a = 1;\ng(() -> a);"],
    [code, "int a = 1;\ng(new B() { int c() { return a; } });"],
    [code, "int a = 0;\ng(b ? 'c' : a);"],
    [code, "boolean a = true;\nwhile (a) { }\ng();"],
  ],
  UpperEll: [[member, "long a = 0xFl;", "long a = 0xFL;"]],
  ArrayTypeStyle: [
    [member, "int a[][];\nList<B>[] f(String c[])[] { }", "int[][] a;\nList<B>[][] f(String[] c) { }"],
    [member, "int a[], b;"],
  ],
  EmptyStatement: [
    [code, "a();;\n;", "a();"],
    [code, "while (a());\nb();"],
  ],
};

describe.each(Object.entries(CASES))("%s", (module, cases) => {
  it("fixes what is certain, and leaves the rest reported", async () => {
    const files = cases.map(([wrap, before], i) => [`${i}/A.java`, wrap(before)]);
    const repository = Repository.withChange({ "checkstyle.xml": config(module) }, Object.fromEntries(files));
    const { violations, unchecked } = await check(repository, ["--fix"]);
    expect(files.map(([path]) => repository.read(path))).toEqual(
      cases.map(([wrap, before, after]) => wrap(after ?? before)),
    );
    const unfixed = cases.flatMap(([, , after], i) => (after === undefined ? `${i}/A.java` : [])).sort();
    expect([[...new Set(violations.map(({ path }) => path))], unchecked]).toEqual([unfixed, []]);
  });
});

it("every fixer has a case", () => {
  const tested = Object.keys(CASES).map((module) => FIXERS[/\w+/.exec(module)[0]]);
  expect(Object.keys(FIXERS).filter((check) => !tested.includes(FIXERS[check]))).toEqual([]);
});
