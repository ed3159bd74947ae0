import { asFile, casesFor } from "../case.ts";

export default casesFor(
  ["UnusedImports"],
  [
    {
      name: "an unused import goes, with a blank line",
      isInManual: true,
      wrap: asFile,
      code: `
      package p;

      import java.util.List;

      class A { }
    `,
      output: `
      package p;

      class A { }
    `,
    },
    {
      name: "one of two on a line",
      wrap: asFile,
      code: `
      import a.B; import a.C;
      class A extends C { }
    `,
      output: `
      import a.C;
      class A extends C { }
    `,
    },
    {
      name: "a whole group",
      wrap: asFile,
      code: `
      package p;

      import a.B;
      import a.C;

      class A { }
    `,
      output: `
      package p;

      class A { }
    `,
    },
    {
      name: "its comments go with it",
      wrap: asFile,
      code: `
      import a.C;
      // For b.
      import a.B; // soon

      class A extends C { }
    `,
      output: `
      import a.C;

      class A extends C { }
    `,
    },
    {
      name: "the file's first comment stays",
      wrap: asFile,
      code: `
      // Licence.
      import a.B;
      class A { }
    `,
      output: `
      // Licence.
      class A { }
    `,
    },
    {
      name: "no fix: the comment may be a group's heading",
      wrap: asFile,
      code: `
      package p;
      // A heading?
      import a.B;
      import a.C;
      class A extends C { }
    `,
    },
    {
      name: "no fix: Markdown links to it",
      wrap: asFile,
      code: `
      import a.List;
      /// Holds a [List].
      class A { }
    `,
    },
    {
      name: "no fix: a Markdown link has it as a parameter",
      wrap: asFile,
      code: `
      import a.List;
      /// See [this][A#f(int, List)].
      class A { }
    `,
    },
    {
      name: "prose only mentions it",
      wrap: asFile,
      code: `
      import a.List;
      /** A List. */
      class A { }
    `,
      output: `
      /** A List. */
      class A { }
    `,
    },
    {
      name: "imports from the same package, from java.lang and twice over go",
      modules: ["RedundantImport"],
      wrap: asFile,
      code: `
      package p;
      import p.B;
      import a.C;
      import a.C;
      import java.lang.String;
      class A { }
    `,
      output: `
      package p;
      import a.C;
      class A { }
    `,
    },
    {
      name: "no fix: it may pick between two types of one name",
      modules: ["RedundantImport"],
      wrap: asFile,
      code: `
      import org.jooq.*;
      import java.lang.Record;
      class A { }
    `,
    },
    {
      name: "no fix: a link over two lines names it",
      modules: ["UnusedImports processJavadoc=false"],
      wrap: asFile,
      code: `
      import a.List;
      /** Holds a {@link
       * List}. */
      class A { }
    `,
    },
    {
      name: "no fix: a tag names it",
      modules: ["UnusedImports processJavadoc=false"],
      wrap: asFile,
      code: `
      import a.Bad;
      /** @throws Bad at times */
      class A { }
    `,
    },
    {
      name: "a licence above it stays",
      wrap: asFile,
      code: `
      package p;
      // Copyright 2020 Example Ltd.
      import a.B;
      class A { }
    `,
      output: `
      package p;
      // Copyright 2020 Example Ltd.
      class A { }
    `,
    },
    {
      name: "no fix: a preprocessor's lines stay a pair",
      wrap: asFile,
      code: `
      package p;
      //#ifdef MODERN
      import a.B;
      //#endif
      class A { }
    `,
    },
    {
      name: "no fix: the comment above it is no prose",
      wrap: asFile,
      code: `
      package p;
      // [start of imports]=
      import a.B;
      class A { }
    `,
    },
  ],
);
