import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["UpperEll"],
  [
    {
      name: "a long's suffix becomes a capital",
      isInManual: true,
      wrap: inClass,
      code: "long a = 0xFl;",
      output: "long a = 0xFL;",
    },
  ],
);
