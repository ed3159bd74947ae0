import { casesFor, inJavadoc } from "../case.ts";

export default casesFor(
  ["RequireEmptyLineBeforeBlockTagGroup"],
  [
    {
      name: "a blank line goes before the tags",
      isInManual: true,
      wrap: inJavadoc,
      code: `
      One.
      @since 1
    `,
      output: `
      One.

      @since 1
    `,
    },
  ],
);
