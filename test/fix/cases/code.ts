import { type Cases, code, member, whole } from "./case.ts";

/** None of these checks reads comments, so on their own they have a tree without any. */
export const CODE: Cases = {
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
    [member, "  /**\n   * Why.\n   */\n  int a;", "    /**\n     * Why.\n     */\n    int a;"],
  ],
  "/FileTabCharacter tabWidth=4": [
    [member, "\tint a;\t// b\n\tint c;", "    int a;  // b\n    int c;"],
    [member, 'String a = "\t";'],
  ],
  "/NewlineAtEndOfFile": [[whole, "class A {\r\n}", "class A {\r\n}\r\n"]],
  OperatorWrap: [[code, "a = b + // why\n    c;", "a = b // why\n    + c;"]],
  "OperatorWrap option=eol": [
    [code, "a = b\n    && c;", "a = b &&\n    c;"],
    [code, "a = b// why\n    / -c;", "a = b / // why\n    -c;"],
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
    [
      code,
      "if (a > 1) if (a > 2) a++; else a--;",
      "if (a > 1) {\n    if (a > 2) {\n        a++;\n    } else {\n        a--;\n    }\n}",
    ],
    [
      code,
      "if (a) b(); else if (c) d(); else e();",
      "if (a) {\n    b();\n} else if (c) {\n    d();\n} else {\n    e();\n}",
    ],
    [code, "if (a) for (;;) {\n    b();\n}", "if (a) {\n    for (;;) {\n        b();\n    }\n}"],
    [code, "if (a) b(c,\n    d);", "if (a) {\n    b(c,\n        d);\n}"],
    [code, "a(); if (b) c(); d();", "a();\nif (b) {\n    c();\n}\nd();"],
    [code, "if (a) { b(); } else c();", "if (a) {\n    b();\n} else {\n    c();\n}"],
    [code, "g(() -> { if (a) b(); });", "g(() -> {\n    if (a) {\n        b();\n    }\n});"],
    [code, "out: while (a) break out;", "out: while (a) {\n    break out;\n}"],
    [code, 'if (a) b("c"); //$NON-NLS-1$', 'if (a) {\n    b("c"); //$NON-NLS-1$\n}'],
    [code, 'if (a("b")) c(); //$NON-NLS-1$'],
    [code, "if (a == b) c(); // NOSONAR"],
  ],
  LeftCurly: [
    [
      code,
      "if (a) // why\n{\n    b();\n}\nif (c) { d(); }",
      "if (a) { // why\n    b();\n}\nif (c) {\n    d();\n}",
    ],
    [whole, "interface Shape { double area(); }\n", "interface Shape {\n    double area();\n}\n"],
    [
      whole,
      "class A { int a; void f() { b(); c(); } }\n",
      "class A {\n    int a;\n    void f() {\n        b();\n        c();\n    }\n}\n",
    ],
    [code, "if (a\n        && b) { c(); }", "if (a\n        && b) {\n    c();\n}"],
    [code, "if (a)\n{ b(); }", "if (a) {\n    b();\n}"],
    [
      code,
      "if (a) { do b(); while (c); int[] d = {1}; }",
      "if (a) {\n    do b(); while (c);\n    int[] d = {1};\n}",
    ],
    [code, 'if (a("b")) { c(); } //$NON-NLS-1$'],
  ],
  "LeftCurly option=nl": [
    [whole, "class A {\n}\n", "class A\n{\n}\n"],
    [whole, "class A { // why\n}\n", "class A // why\n{\n}\n"],
    [whole, "enum A { B, C }\n", "enum A\n{\n    B, C\n}\n"],
  ],
  RightCurly: [
    [code, "if (a) {\n    b();\n}\nelse {\n    c(); }", "if (a) {\n    b();\n} else {\n    c();\n}"],
    [code, "try {\n    a();\n}\n// why\ncatch (E e) {\n}"],
    [code, "if (a) {\n    b();\n} // end\nelse {\n}"],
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
    [member, "final /* why final */ static int a;"],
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
    [code, "int width = 10 /* px */, count = 0;\ncount++;"],
    [code, "int a = g(), /* b */ b = 0;\na++;"],
    [code, "int n = 1;\ng(() -> h(n));"],
    [code, "int n = 1;\ng(() -> { h(n); });"],
    [code, "int n = h();\ng(() -> h(n));", "final int n = h();\ng(() -> h(n));"],
    [
      member,
      "void f(int a) { int n = a + 1; g(() -> n); }",
      "void f(int a) { final int n = a + 1; g(() -> n); }",
    ],
    [code, 'java.lang. /* ! */ String a = "x";\ng(a + "y" == "xy");'],
    [code, "boolean a = false;\nswitch (o) { case B b when a -> g(); default -> h(); }"],
  ],
  UpperEll: [[member, "long a = 0xFl;", "long a = 0xFL;"]],
  ArrayTypeStyle: [
    [member, "int a[][];\nList<B>[] f(String c[])[] { }", "int[][] a;\nList<B>[][] f(String[] c) { }"],
    [member, "int a[], b;"],
  ],
  EmptyStatement: [
    [code, "a();;\n;", "a();"],
    [code, "while (a());\nb();"],
    [code, "switch (o) { case Integer i: ; default: }"],
    [code, "switch (o) { case Integer i: /* none */ ; ; default: }"],
  ],

  "SeparatorWrap tokens=DOT option=nl": [[code, "a().\n    b();", "a()\n    .b();"]],
  "SeparatorWrap tokens=COMMA": [[code, "g(\n      a\n    , b);", "g(\n      a,\n      b);"]],
  "EmptyForInitializerPad & EmptyForIteratorPad": [[code, "for ( ; a; ) { }", "for (; a;) { }"]],
  NoWhitespaceBeforeCaseDefaultColon: [
    [code, "switch (a) { case 1 : default : }", "switch (a) { case 1: default: }"],
  ],
  AnnotationLocation: [
    [member, '    @B("c") @D public void f() { }', '    @B("c")\n    @D\n    public void f() { }'],
  ],
  AnnotationUseStyle: [
    [member, '@B({ "c" }) @D(e = {1}, f = {2, 3,}) @G() int a;', '@B("c") @D(e = 1, f = {2, 3}) @G int a;'],
  ],
  "AnnotationUseStyle elementStyle=compact": [[member, "@B(value = 1) int a;", "@B(1) int a;"]],
  OneStatementPerLine: [
    [code, "a(); b(); // why", "a();\nb(); // why"],
    [code, "if (a) { b(); c(); }", "if (a) {\n    b();\n    c();\n}"],
    [
      code,
      "switch (a) {\n    case 1: b(); break;\n}",
      "switch (a) {\n    case 1:\n        b();\n        break;\n}",
    ],
    [code, 'a("b"); c(); //$NON-NLS-1$'],
  ],
  MultipleVariableDeclarations: [
    [code, "final Map<A, B> a = g(1, 2), b;", "final Map<A, B> a = g(1, 2);\nfinal Map<A, B> b;"],
    [code, "int a; int b;", "int a;\nint b;"],
    [code, "int a[], b;"],
    [member, "/** Both. */\nint a, b;"],
  ],
  UnnecessaryParentheses: [
    [
      code,
      "int a = (b + 1);\ng((a), (c) -> c);\nreturn(a * 2);",
      "int a = b + 1;\ng(a, c -> c);\nreturn a * 2;",
    ],
    [code, "if ((a > b) && c) { }"],
  ],
  "UnnecessarySemicolonAfterOuterTypeDeclaration & UnnecessarySemicolonAfterTypeMemberDeclaration & UnnecessarySemicolonInEnumeration & UnnecessarySemicolonInTryWithResources":
    [
      [
        whole,
        "class A {\n  enum B { C; }\n  void f() { try (D d = g();) { } };\n};\n",
        "class A {\n  enum B { C }\n  void f() { try (D d = g()) { } }\n}\n",
      ],
    ],
  "NoArrayTrailingComma & NoEnumTrailingComma": [
    [member, "int[] a = {1,};\nenum B { C, }", "int[] a = {1};\nenum B { C }"],
  ],
  ArrayTrailingComma: [
    [member, "int[][] a = {\n  {1},\n  {2} // two\n};", "int[][] a = {\n  {1},\n  {2}, // two\n};"],
  ],
  FinalClass: [
    [whole, "public class A { private A() { } }\n", "public final class A { private A() { } }\n"],
    [
      whole,
      "class A extends B { static final long serialVersionUID = 1; private A() { } }\n",
      "final class A extends B { static final long serialVersionUID = 1; private A() { } }\n",
    ],
    [whole, "class A extends B { private A() { } }\n"],
    [whole, "class A implements Comparable<A>, java.io.Serializable { private A() { } }\n"],
    [whole, "@Entity class A { private A() { } }\n"],
  ],
  "RequireThis validateOnlyOverlapping=false": [
    [
      member,
      "int a;\nvoid f() { a = g(a); }\nint g(int b) { return b; }",
      "int a;\nvoid f() { this.a = this.g(this.a); }\nint g(int b) { return b; }",
    ],
    [member, "int a;\nclass B { int f() { return a; } }", "int a;\nclass B { int f() { return A.this.a; } }"],
    [member, "int a;\nclass B extends C { int f() { return a; } }"],
    [member, "int a;\nvoid f(int a) { a = a; }"],
    [member, "final int a = 1;\nvoid f(int b) { byte c = a; }"],
  ],
};
