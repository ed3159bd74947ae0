import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["JavadocMissingWhitespaceAfterAsterisk"],
  [
    {
      name: "a space follows the asterisk",
      isInManual: true,
      wrap: inClass,
      code: `
      /**
       *One.
       */
      int a;
    `,
      output: `
      /**
       * One.
       */
      int a;
    `,
    },
  ],
);
