import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["SingleLineJavadoc"],
  [
    {
      name: "a tag gets a line of its own",
      isInManual: true,
      wrap: inClass,
      code: `
        /** @since 1 */
        int a;
    `,
      output: `
        /**
         * @since 1
         */
        int a;
    `,
    },
  ],
);
