import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["AnnotationUseStyle"],
  [
    {
      name: "needless braces, commas and parentheses go",
      isInManual: true,
      wrap: inClass,
      code: '@B({ "c" }) @D(e = {1}, f = {2, 3,}) @G() int a;',
      output: '@B("c") @D(e = 1, f = {2, 3}) @G int a;',
    },
    {
      name: "the name of a lone value goes",
      modules: ["AnnotationUseStyle elementStyle=compact"],
      wrap: inClass,
      code: "@B(value = 1) int a;",
      output: "@B(1) int a;",
    },
  ],
);
