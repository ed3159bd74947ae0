import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["EmptyLineSeparator allowMultipleEmptyLines=false"],
  [
    {
      name: "members get lines and a blank line between",
      wrap: inClass,
      code: "  int a; int b;",
      output: `
        int a;

        int b;
    `,
    },
    {
      name: "a blank line goes above the Javadoc, and surplus ones go",
      isInManual: true,
      wrap: inClass,
      code: `
      int a; // of a
      /** Of b. */
      int b;



      int c;
    `,
      output: `
      int a; // of a

      /** Of b. */
      int b;

      int c;
    `,
    },
  ],
);
