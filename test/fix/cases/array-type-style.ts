import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["ArrayTypeStyle"],
  [
    {
      name: "brackets go to the type",
      isInManual: true,
      wrap: inClass,
      code: `
      int a[][];
      List<B>[] f(String c[])[] { }
    `,
      output: `
      int[][] a;
      List<B>[][] f(String[] c) { }
    `,
    },
    {
      name: "no fix: the brackets would reach another variable",
      wrap: inClass,
      code: "int a[], b;",
    },
  ],
);
