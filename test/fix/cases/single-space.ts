import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["SingleSpaceSeparator"],
  [
    {
      name: "runs of white space become one space, outside strings",
      isInManual: true,
      wrap: inClass,
      code: 'String  a =\t"b  c";',
      output: 'String a = "b  c";',
    },
    {
      name: "no fix: between the formatter's switches",
      wrap: inClass,
      code: `
      // @formatter:off
      int[] unit = {
         1,  0,
        -1, 10,
      };
      // @formatter:on
    `,
    },
  ],
);
