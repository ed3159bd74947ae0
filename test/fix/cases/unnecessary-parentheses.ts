import { casesFor, inMethod } from "../case.ts";

export default casesFor(
  ["UnnecessaryParentheses"],
  [
    {
      name: "parentheses around a whole expression or one name go",
      isInManual: true,
      wrap: inMethod,
      code: `
      int a = (b + 1);
      g((a), (c) -> c);
      return(a * 2);
    `,
      output: `
      int a = b + 1;
      g(a, c -> c);
      return a * 2;
    `,
    },
    {
      name: "no fix: parentheses that show precedence stay",
      wrap: inMethod,
      code: "if ((a > b) && c) { }",
    },
  ],
);
