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
    ...[
      ["a summary gets its capital too", "get the size of it", "Get the size of it."],
      ["no fix: the first word names a parameter", "limit is not exceeded here."],
      ["no fix: the first word is a value", "null is never given back."],
      ["no fix: it is code", "return a.b(c);."],
    ].map(([name, text, output]) => ({
      name,
      modules: ["SummaryJavadoc forbiddenSummaryFragments=^[a-z]"],
      wrap: (text) => inClass(`/** ${text} */\nnative int get(int limit);`),
      code: text,
      output,
    })),
    {
      name: "no fix: a capital does not hide a forbidden phrase",
      modules: ["SummaryJavadoc forbiddenSummaryFragments=^holds"],
      wrap: inJavadoc,
      code: "holds the whole answer.",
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
