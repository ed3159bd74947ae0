import { casesFor, inMethod } from "../case.ts";

export default casesFor(
  ["OneStatementPerLine"],
  [
    {
      name: "each statement gets a line",
      isInManual: true,
      wrap: inMethod,
      code: "a(); b(); // why",
      output: `
      a();
      b(); // why
    `,
    },
    {
      name: "a block on one line is opened",
      wrap: inMethod,
      code: "if (a) { b(); c(); }",
      output: `
      if (a) {
          b();
          c();
      }
    `,
    },
    {
      name: "after a case label",
      wrap: inMethod,
      code: `
      switch (a) {
          case 1: b(); break;
      }
    `,
      output: `
      switch (a) {
          case 1:
              b();
              break;
      }
    `,
    },
    {
      name: "no fix: a marker would lose its string",
      wrap: inMethod,
      code: 'a("b"); c(); //$NON-NLS-1$',
    },
  ],
);
