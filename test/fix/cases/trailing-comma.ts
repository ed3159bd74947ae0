import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["ArrayTrailingComma"],
  [
    {
      name: "the last row gets a comma",
      isInManual: true,
      wrap: inClass,
      code: `
      int[][] a = {
        {1},
        {2} // two
      };
    `,
      output: `
      int[][] a = {
        {1},
        {2}, // two
      };
    `,
    },
  ],
);
