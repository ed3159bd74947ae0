import { casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["MultipleVariableDeclarations"],
  [
    {
      name: "each variable gets a declaration",
      isInManual: true,
      wrap: inMethod,
      code: "final Map<A, B> a = g(1, 2), b;",
      output: `
      final Map<A, B> a = g(1, 2);
      final Map<A, B> b;
    `,
    },
    {
      name: "each declaration gets a line",
      wrap: inMethod,
      code: "int a; int b;",
      output: `
      int a;
      int b;
    `,
    },
    {
      name: "no fix: one variable has brackets",
      wrap: inMethod,
      code: "int a[], b;",
    },
    {
      name: "no fix: Javadoc is about both",
      wrap: inClass,
      code: `
      /** Both. */
      int a, b;
    `,
    },
    {
      name: "wrapped and padded variables, one line of them old",
      wrap: inMethod,
      base: `
      Item    a = g(1),
              b = g(2),
              c = g(3);
    `,
      code: `
      Item    a = g(9),
              b = g(2),
              c = g(9);
    `,
      output: `
      Item a = g(9);
      Item b = g(2);
      Item c = g(9);
    `,
    },
  ],
);
