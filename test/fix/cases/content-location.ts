import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["JavadocContentLocation"],
  [
    {
      name: "the text starts on the second line",
      isInManual: true,
      wrap: inClass,
      code: `
      /** Holds things,
       * and more.
       */
      int a;
    `,
      output: `
      /**
       * Holds things,
       * and more.
       */
      int a;
    `,
    },
    {
      name: "the closing mark gets a line too",
      wrap: inClass,
      code: `
      /** Holds things,
       * and more. */
      int a;
    `,
      output: `
      /**
       * Holds things,
       * and more.
       */
      int a;
    `,
    },
    {
      name: "the text starts on the first line",
      modules: ["JavadocContentLocation location=first_line"],
      wrap: inClass,
      code: `
      /**
       * Holds things.
       */
      int a;
    `,
      output: `
      /** Holds things.
       */
      int a;
    `,
    },
  ],
);
