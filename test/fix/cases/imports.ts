import { type Cases, imports, whole } from "./case.ts";

export const IMPORTS: Cases = {
  UnusedImports: [
    [whole, "package p;\n\nimport java.util.List;\n\nclass A { }\n", "package p;\n\nclass A { }\n"],
    [whole, "import a.B; import a.C;\nclass A extends C { }\n", "import a.C;\nclass A extends C { }\n"],
    [whole, "package p;\n\nimport a.B;\nimport a.C;\n\nclass A { }\n", "package p;\n\nclass A { }\n"],
    [
      whole,
      "import a.C;\n// For b.\nimport a.B; // soon\n\nclass A extends C { }\n",
      "import a.C;\n\nclass A extends C { }\n",
    ],
    [whole, "// Licence.\nimport a.B;\nclass A { }\n", "// Licence.\nclass A { }\n"],
    [whole, "package p;\n// A heading?\nimport a.B;\nimport a.C;\nclass A extends C { }\n"],
    [whole, "import a.List;\n/// Holds a [List].\nclass A { }\n"],
    [whole, "import a.List;\n/// See [this][A#f(int, List)].\nclass A { }\n"],
    [whole, "import a.List;\n/** A List. */\nclass A { }\n", "/** A List. */\nclass A { }\n"],
  ],
  RedundantImport: [
    [
      whole,
      "package p;\nimport p.B;\nimport a.C;\nimport a.C;\nimport java.lang.String;\nclass A { }\n",
      "package p;\nimport a.C;\nclass A { }\n",
    ],
    [whole, "import org.jooq.*;\nimport java.lang.Record;\nclass A { }\n"],
  ],

  "UnusedImports processJavadoc=false": [
    [whole, "import a.List;\n/** Holds a {@link\n * List}. */\nclass A { }\n"],
    [whole, "import a.Bad;\n/** @throws Bad at times */\nclass A { }\n"],
  ],
  "ImportOrder groups=java,/^javax?\\./,org,org.own,* separated=true option=top sortStaticImportsAlphabetically=true":
    [
      [imports, "java.B\njava.A // why\njava.C", "java.A // why\njava.B\njava.C"],
      [
        imports,
        "com.A\norg.own.A\njavax.A\nstatic z.A.b\norg.A\njava.A",
        "static z.A.b\n\njava.A\n\njavax.A\n\norg.A\n\norg.own.A\n\ncom.A",
      ],
      [imports, "java.A\n\njava.B\norg.A", "java.A\njava.B\n\norg.A"],
      [imports, "// First.\njava.C\n// Second.\njava.B"],
    ],
  "ImportOrder caseSensitive=false": [[imports, "static a.A.b\na.C\n\na.b.A", "a.b.A\na.C\nstatic a.A.b"]],
  "CustomImportOrder customImportOrderRules=STATIC###SAME_PACKAGE(2)###STANDARD_JAVA_PACKAGE###SPECIAL_IMPORTS###THIRD_PARTY_PACKAGE specialImportsRegExp=^org\\. sortImportsInGroupAlphabetically=true & AvoidStarImport allowStaticMemberImports=true":
    [
      [
        imports,
        "com.A\njava.B\njava.A\norg.A\np.q.A\nstatic z.A.*",
        "static z.A.*\n\np.q.A\n\njava.A\njava.B\n\norg.A\n\ncom.A",
      ],
    ],
};
