import { casesFor, inMethod } from "../case.ts";

export default casesFor(
  ["OperatorWrap option=eol"],
  [
    {
      name: "an operator goes down, and the comment stays",
      modules: ["OperatorWrap"],
      wrap: inMethod,
      code: `
      a = b + // why
          c;
    `,
      output: `
      a = b // why
          + c;
    `,
    },
    {
      name: "an operator goes up",
      isInManual: true,
      wrap: inMethod,
      code: `
      a = b
          && c;
    `,
      output: `
      a = b &&
          c;
    `,
    },
    {
      name: "a slash does not become part of a comment",
      wrap: inMethod,
      code: `
      a = b// why
          / -c;
    `,
      output: `
      a = b / // why
          -c;
    `,
    },
    {
      name: "a dot goes down",
      modules: ["SeparatorWrap tokens=DOT option=nl"],
      wrap: inMethod,
      code: `
      a().
          b();
    `,
      output: `
      a()
          .b();
    `,
    },
    {
      name: "a comma goes up, and the items stay in their column",
      modules: ["SeparatorWrap tokens=COMMA"],
      wrap: inMethod,
      code: `
      g(
            a
          , b);
    `,
      output: `
      g(
            a,
            b);
    `,
    },
  ],
);
