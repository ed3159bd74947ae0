import { casesFor, inMethod } from "../case.ts";

export default casesFor(
  ["OperatorWrap"],
  [
    {
      name: "an operator goes down, and the comment stays",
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
      modules: ["OperatorWrap option=eol"],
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
      modules: ["OperatorWrap option=eol"],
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
    {
      name: "no fix: the columns of a table would no longer line up",
      wrap: inMethod,
      code: `
      return (high << 8 & 0xFF00) |
             (low       & 0xFF);
    `,
    },
    {
      name: "no fix: it would cross a preprocessor's line",
      wrap: inMethod,
      code: `
      a = b +
          //#ifdef MODERN
          c;
          //#endif
    `,
    },
    {
      name: "the old operators of its statement go too",
      wrap: inMethod,
      base: `
      a = b &&
          c &&
          d;
      e = f &&
          g;
    `,
      code: `
      a = b &&
          c &&
          now &&
          d;
      e = f &&
          g;
    `,
      output: `
      a = b
          && c
          && now
          && d;
      e = f &&
          g;
    `,
    },
  ],
);
