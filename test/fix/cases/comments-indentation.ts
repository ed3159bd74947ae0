import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["CommentsIndentation"],
  [
    {
      name: "comments go level with their code",
      isInManual: true,
      wrap: inClass,
      code: `
            // one
            // two
        int a;
      /*
       * three
       */
        int b;
    `,
      output: `
        // one
        // two
        int a;
        /*
         * three
         */
        int b;
    `,
    },
  ],
);
