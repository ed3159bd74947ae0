import { casesFor, inClass, inJavadoc } from "../case.ts";

export default casesFor(
  ["SummaryJavadoc"],
  [
    {
      name: "a summary gets its full stop",
      isInManual: true,
      wrap: inJavadoc,
      code: `
      Holds the
      answer

      @since 1
    `,
      output: `
      Holds the
      answer.

      @since 1
    `,
    },
    {
      name: "after an inline tag",
      wrap: inClass,
      code: `
      /** Is a {@code B} */
      int a;
    `,
      output: `
      /** Is a {@code B}. */
      int a;
    `,
    },
    {
      name: "no fix: it is unclear where the sentence ends",
      wrap: inJavadoc,
      code: `
      Holds it
      Or does not
    `,
    },
    {
      name: "no fix: it would become part of an address",
      wrap: inJavadoc,
      code: "See https://example/a",
    },
    {
      name: "no fix: after a colon",
      wrap: inJavadoc,
      code: "One of:",
    },
  ],
);
