import { type Cases, code, javadoc, member, whole } from "./case.ts";

/** Comments, and what patterns find. */
export const TEXT: Cases = {
  CommentsIndentation: [
    [
      member,
      "      // one\n      // two\n  int a;\n/*\n * three\n */\n  int b;",
      "  // one\n  // two\n  int a;\n  /*\n   * three\n   */\n  int b;",
    ],
  ],
  "EmptyLineSeparator allowMultipleEmptyLines=false": [
    [member, "  int a; int b;", "  int a;\n\n  int b;"],
    [
      member,
      "int a; // of a\n/** Of b. */\nint b;\n\n\n\nint c;",
      "int a; // of a\n\n/** Of b. */\nint b;\n\nint c;",
    ],
  ],

  "TodoComment format=^[^\\s/*]": [
    [member, "//why", "// why"],
    [member, 'String a = "b"; //$NON-NLS-1$'],
  ],
  "TodoComment format=^TODO": [[member, "//TODO"]],
  SummaryJavadoc: [
    [javadoc, "Holds the\nanswer\n\n@since 1", "Holds the\nanswer.\n\n@since 1"],
    [member, "/** Is a {@code B} */\nint a;", "/** Is a {@code B}. */\nint a;"],
    [javadoc, "Holds it\nOr does not"],
    [javadoc, "See https://example/a"],
    [javadoc, "One of:"],
  ],
  "JavadocParagraph allowNewlineParagraph=false": [
    [
      javadoc,
      "One.\n\nTwo.\n<p>Three.\n\n<p> Four.\n\n<p>\nFive.",
      "One.\n\n<p>Two.\n\n<p>Three.\n\n<p>Four.\n\n<p>Five.",
    ],
    [javadoc, "<p>One.\n\n<p>\n<ul><li>a</li></ul>", "One.\n\n<ul><li>a</li></ul>"],
  ],
  RequireEmptyLineBeforeBlockTagGroup: [[javadoc, "One.\n@since 1", "One.\n\n@since 1"]],
  JavadocTagContinuationIndentation: [[javadoc, "@since the\nstart", "@since the\n    start"]],
  JavadocMissingWhitespaceAfterAsterisk: [[member, "/**\n *One.\n */\nint a;", "/**\n * One.\n */\nint a;"]],
  JavadocMissingLeadingAsterisk: [
    [member, "/**\n * One,\n   two.\n */\nint a;", "/**\n * One,\n * two.\n */\nint a;"],
  ],
  SingleLineJavadoc: [[member, "  /** @since 1 */\n  int a;", "  /**\n   * @since 1\n   */\n  int a;"]],
  AtclauseOrder: [
    [javadoc, "@since the\n    start\n@author Me\n@see B", "@author Me\n@see B\n@since the\n    start"],
  ],
  InvalidJavadocPosition: [
    [code, "/** Why. */\ng();", "/* Why. */\ng();"],
    [member, "/** One. */\n/** Two. */\nint a;"],
  ],
  "/RegexpMultiline format=\\{\\s*\\n\\s*\\n": [
    [code, "\n\ng();", "g();"],
    [member, 'String a = """\n  {\n\n  """;'],
  ],
  "/RegexpMultiline format=\\n\\s*\\n\\s*\\} message=Blank": [[code, "g();\n", "g();"]],
  "/RegexpMultiline format=\\R{4,}": [[code, "g();\n\n\n\n\nh();", "g();\n\n\nh();"]],
  "/RegexpMultiline format=^package\\h.*;\\n\\S": [
    [whole, "package p;\nclass A { }\n", "package p;\n\nclass A { }\n"],
  ],
  "RegexpSinglelineJava format=^\\t*\\x20+\\t*\\S ignoreComments=true": [
    [
      member,
      "\tvoid f() {\n\t\tg();\n        // why\n        h();\n\t }",
      "\tvoid f() {\n\t\tg();\n\t\t// why\n\t\th();\n\t}",
    ],
  ],
  "/RegexpSingleline format=\\)\\{|\\bif\\(|,\\S|\\s;": [
    [code, "if(a){ g(b,c) ; }", "if (a) { g(b, c); }"],
    [code, 'g("a,b");'],
  ],
  "/RegexpSingleline format=\\)\\{": [[code, "if (a){ }", "if (a) { }"]],
  "/RegexpSingleline format=^\\s*//TODO|System\\.out": [
    [code, "//TODO"],
    [code, "System.out.println();"],
  ],
  "/Header header=/*\\n*Licence:MIT\\n*/": [
    [whole, "\n/** Of A. */\nclass A { }\n", "/*\n*Licence:MIT\n*/\n\n/** Of A. */\nclass A { }\n"],
    [whole, "/**\n * Licence: MIT.\n */\n\nclass A { }\n", "/*\n*Licence:MIT\n*/\n\nclass A { }\n"],
    [whole, "// Copyright somebody else\nclass A { }\n"],
  ],
  "/RegexpHeader header=^//\\QLicence(MIT)\\E$\\n^package": [
    [whole, "package p;\n", "//Licence(MIT)\npackage p;\n"],
  ],
  "/RegexpSingleline format=\\s+$ message=Trailing": [
    [member, "int a; \t\n  \n// b ", "int a;\n\n// b"],
    [member, 'String a = """\n  b \n  """;'],
  ],
};
