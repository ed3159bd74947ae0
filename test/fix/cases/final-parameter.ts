import { casesFor, inClass } from "../case.ts";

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
  ],
);
