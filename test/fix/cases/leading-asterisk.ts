import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["JavadocMissingLeadingAsterisk"],
  [
    {
      name: "a line gets its asterisk",
      isInManual: true,
      wrap: inClass,
      code: `
      /**
       * One,
         two.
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
