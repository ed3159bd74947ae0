import { asItIs, casesFor } from "../case.ts";

export default casesFor(
  ["/NewlineAtEndOfFile"],
  [
    {
      name: "the last line gets the file's own line break",
      isInManual: true,
      wrap: asItIs,
      code: "class A {\r\n}",
      output: "class A {\r\n}\r\n",
    },
  ],
);
