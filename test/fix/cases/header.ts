import { asFile, casesFor } from "../case.ts";

export default casesFor(
  ["/Header header=/*\\n*Licence:MIT\\n*/"],
  [
    {
      name: "a missing header is added",
      isInManual: true,
      wrap: asFile,
      code: "\n/** Of A. */\nclass A { }",
      output: `
      /*
      *Licence:MIT
      */

      /** Of A. */
      class A { }
    `,
    },
    {
      name: "a header's layout is mended",
      wrap: asFile,
      code: `
      /**
       * Licence: MIT.
       */

      class A { }
    `,
      output: `
      /*
      *Licence:MIT
      */

      class A { }
    `,
    },
    {
      name: "no fix: another holder's notice stays",
      wrap: asFile,
      code: `
      // Copyright somebody else
      class A { }
    `,
    },
    {
      name: "from a pattern that spells it out",
      modules: ["/RegexpHeader header=^//\\QLicence(MIT)\\E$\\n^package"],
      wrap: asFile,
      code: "package p;",
      output: `
      //Licence(MIT)
      package p;
    `,
    },
    {
      name: "no fix: a notice of several line comments stays whole",
      wrap: asFile,
      code: `
      // Licence: MIT
      // but only for the first year
      class A { }
    `,
    },
    {
      name: "no fix: a script's first line stays first",
      wrap: asFile,
      code: `
      ///usr/bin/env jbang "$0" "$@" ; exit $?
      class A { }
    `,
    },
  ],
);
