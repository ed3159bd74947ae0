import { casesFor, inJavadoc } from "../case.ts";

export default casesFor(
  ["JavadocTagContinuationIndentation"],
  [
    {
      name: "a tag's further lines hang",
      isInManual: true,
      wrap: inJavadoc,
      code: `
      @since the
      start
    `,
      output: `
      @since the
          start
    `,
    },
    {
      name: "a list keeps its levels",
      wrap: inJavadoc,
      code: `
      @since one of
      <ul>
        <li>these
      </ul>
    `,
      output: `
      @since one of
          <ul>
            <li>these
          </ul>
    `,
    },
    {
      name: "no fix: Checkstyle cannot read the comment",
      wrap: inJavadoc,
      code: "@author Me <me@example.com>",
    },
  ],
);
