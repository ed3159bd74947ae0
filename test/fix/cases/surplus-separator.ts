import { asFile, casesFor, inClass } from "../case.ts";

export default casesFor(
  [
    "UnnecessarySemicolonAfterOuterTypeDeclaration",
    "UnnecessarySemicolonAfterTypeMemberDeclaration",
    "UnnecessarySemicolonInEnumeration",
    "UnnecessarySemicolonInTryWithResources",
  ],
  [
    {
      name: "needless semicolons go",
      isInManual: true,
      wrap: asFile,
      code: `
      class A {
        enum B { C; }
        void f() { try (D d = g();) { } };
      };
    `,
      output: `
      class A {
        enum B { C }
        void f() { try (D d = g()) { } }
      }
    `,
    },
    {
      name: "last commas go",
      modules: ["NoArrayTrailingComma", "NoEnumTrailingComma"],
      wrap: inClass,
      code: `
      int[] a = {1,};
      enum B { C, }
    `,
      output: `
      int[] a = {1};
      enum B { C }
    `,
    },
  ],
);
