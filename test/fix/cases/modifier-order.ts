import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["ModifierOrder"],
  [
    {
      name: "modifiers are sorted, after the annotations",
      isInManual: true,
      wrap: inClass,
      code: `
      final static public int a;
      public @Deprecated(since = "1") static void f() { }
    `,
      output: `
      public static final int a;
      @Deprecated(since = "1") public static void f() { }
    `,
    },
    {
      name: "no fix: a comment stands among them",
      wrap: inClass,
      code: "final /* why final */ static int a;",
    },
  ],
);
