import { asFile, asImports, casesFor } from "../case.ts";

export default casesFor(
  [
    "ImportOrder groups=java,/^javax?\\./,org,org.own,* separated=true option=top sortStaticImportsAlphabetically=true",
  ],
  [
    {
      name: "a new import takes the old ones of its group along",
      modules: ["ImportOrder"],
      wrap: asImports,
      base: "org.A\norg.B\norg.C\norg.D\njava.B\njava.util.C",
      code: "org.A\norg.B\norg.C\norg.D\njava.A\njava.B\njava.util.C",
      output: "java.A\njava.B\njava.util.C\norg.A\norg.B\norg.C\norg.D",
    },
    {
      name: "an import moves with its comment",
      wrap: asImports,
      code: `
      java.B
      java.A // why
      java.util.C
    `,
      output: `
      java.A // why
      java.B
      java.util.C
    `,
    },
    {
      name: "groups are sorted and set apart",
      isInManual: true,
      wrap: asImports,
      code: `
      com.A
      org.own.A
      javax.A
      static z.A.b
      org.A
      java.A
    `,
      output: `
      static z.A.b

      java.A

      javax.A

      org.A

      org.own.A

      com.A
    `,
    },
    {
      name: "blank lines follow the groups",
      wrap: asImports,
      code: `
      java.A

      java.B
      org.A
    `,
      output: `
      java.A
      java.B

      org.A
    `,
    },
    {
      name: "no fix: a comment may be a heading",
      wrap: asImports,
      code: `
      // First.
      java.util.C
      // Second.
      java.B
    `,
    },
    {
      name: "without regard to case",
      modules: ["ImportOrder caseSensitive=false"],
      wrap: asImports,
      code: `
      static a.A.b
      a.C

      a.b.A
    `,
      output: `
      a.b.A
      a.C
      static a.A.b
    `,
    },
    {
      name: "by the groups of CustomImportOrder",
      modules: [
        "CustomImportOrder customImportOrderRules=STATIC###SAME_PACKAGE(2)###STANDARD_JAVA_PACKAGE###SPECIAL_IMPORTS###THIRD_PARTY_PACKAGE specialImportsRegExp=^org\\. sortImportsInGroupAlphabetically=true",
        "AvoidStarImport allowStaticMemberImports=true",
      ],
      wrap: asImports,
      code: `
      com.A
      java.B
      java.A
      org.A
      p.q.A
      static z.A.*
    `,
      output: `
      static z.A.*

      p.q.A

      java.A
      java.B

      org.A

      com.A
    `,
    },
    {
      name: "no import passes a licence",
      modules: ["ImportOrder caseSensitive=false"],
      wrap: asFile,
      code: `
      package p;
      /* Copyright 2020 Example Ltd. */
      import b.B;
      import a.A;
      class A { }
    `,
      output: `
      package p;
      /* Copyright 2020 Example Ltd. */
      import a.A;
      import b.B;
      class A { }
    `,
    },
    {
      name: "no fix: a licence stands between the imports",
      modules: ["ImportOrder caseSensitive=false"],
      wrap: asFile,
      code: `
      package p;
      import b.B;
      /* Copyright 2020 Example Ltd. */
      import a.A;
      class A { }
    `,
    },
    {
      name: "static imports are sorted by their class first, if the rules say so",
      modules: [
        "ImportOrder option=top sortStaticImportsAlphabetically=true useContainerOrderingForStatic=true",
      ],
      wrap: asImports,
      code: `
      static a.Http.Names.DATE
      static a.Http.set
    `,
      output: `
      static a.Http.set
      static a.Http.Names.DATE
    `,
    },
    {
      name: "an import of a module stays where it is",
      modules: ["ImportOrder"],
      wrap: asFile,
      code: `
      import module java.sql;

      import a.C;
      import a.B;

      class A { }
    `,
      output: `
      import module java.sql;

      import a.B;
      import a.C;

      class A { }
    `,
    },
    {
      name: "a new import moves without the old ones beside it",
      wrap: asImports,
      base: `
      org.A
      org.B
      org.C
      org.D
      org.A1
    `,
      code: `
      org.A
      org.B
      org.C
      org.D
      org.A2
      org.A1
    `,
      output: `
      org.A
      org.A2
      org.B
      org.C
      org.D
      org.A1
    `,
    },
    {
      name: "a new gap is closed, and old disorder stays",
      wrap: asImports,
      base: `
      org.X
      org.Y
      org.A
      org.B
      org.C
    `,
      code: `
      org.X

      org.Y
      org.A
      org.B
      org.C
    `,
      output: `
      org.X
      org.Y
      org.A
      org.B
      org.C
    `,
    },
  ],
);
