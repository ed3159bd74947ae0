import { asFile, casesFor, inClass } from "../case.ts";

export default casesFor(
  ["FinalParameters"],
  [
    {
      name: "parameters become final",
      isInManual: true,
      wrap: inClass,
      code: "void f(@B int a, int... c) { this.a = a; }",
      output: "void f(@B final int a, final int... c) { this.a = a; }",
    },
    {
      name: "no fix: parameters that are assigned",
      wrap: inClass,
      code: "void f(int a, int b, int c) { a >>= 1; (b)++; --c; }",
    },
    {
      name: "it goes before an annotation of the type, and after one of the parameter",
      wrap: asFile,
      code: `
      import org.jspecify.annotations.Nullable;
      class A { void f(@Named @Nullable String a, @Size String b, List<@Size A> c) { } }
    `,
      output: `
      import org.jspecify.annotations.Nullable;
      class A { void f(@Named final @Nullable String a, final @Size String b, final List<@Size A> c) { } }
    `,
    },
  ],
);
