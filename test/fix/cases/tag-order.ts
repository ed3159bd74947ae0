import { casesFor, inJavadoc } from "../case.ts";

export default casesFor(
  ["AtclauseOrder"],
  [
    {
      name: "tags are sorted, with their further lines",
      isInManual: true,
      wrap: inJavadoc,
      code: `
      @since the
          start
      @author Me
      @see B
    `,
      output: `
      @author Me
      @see B
      @since the
          start
    `,
    },
  ],
);
