import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["JavadocLeadingAsteriskAlign"],
  [
    {
      name: "asterisks stand below the first",
      isInManual: true,
      wrap: inClass,
      code: `
      /**
      * One,
         * two.
      */
      int a;
    `,
      output: `
      /**
       * One,
       * two.
       */
      int a;
    `,
    },
  ],
);
