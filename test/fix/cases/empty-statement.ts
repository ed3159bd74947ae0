import { casesFor, inMethod } from "../case.ts";

export default casesFor(
  ["EmptyStatement"],
  [
    {
      name: "stray semicolons go",
      isInManual: true,
      wrap: inMethod,
      code: `
      a();;
      ;
    `,
      output: "a();",
    },
    {
      name: "no fix: the body of a loop",
      wrap: inMethod,
      code: `
      while (a());
      b();
    `,
    },
    {
      name: "no fix: the body of a case",
      wrap: inMethod,
      code: "switch (o) { case Integer i: ; default: }",
    },
    {
      name: "no fix: the body of a case, with a comment",
      wrap: inMethod,
      code: "switch (o) { case Integer i: /* none */ ; ; default: }",
    },
  ],
);
