import { asFile, casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["InvalidJavadocPosition"],
  [
    {
      name: "Javadoc among statements becomes a comment",
      isInManual: true,
      wrap: inMethod,
      code: `
      /** Why. */
      g();
    `,
      output: `
      /* Why. */
      g();
    `,
    },
    {
      name: "no fix: one of two may be the real one",
      wrap: inClass,
      code: `
      /** One. */
      /** Two. */
      int a;
    `,
    },
    {
      name: "no fix: a licence is never edited",
      wrap: asFile,
      code: `
      package p;
      /** Copyright 2020 Example Ltd. */
      import a.B;
      class A { }
    `,
    },
  ],
);
