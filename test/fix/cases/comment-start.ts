import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["TodoComment format=^[^\\s/*]"],
  [
    {
      name: "a space follows the slashes",
      isInManual: true,
      wrap: inClass,
      code: "//why",
      output: "// why",
    },
    {
      name: "no fix: a marker keeps its spelling",
      wrap: inClass,
      code: 'String a = "b"; //$NON-NLS-1$',
    },
    {
      name: "no fix: a space does not hide a TODO",
      modules: ["TodoComment format=^TODO"],
      wrap: inClass,
      code: "//TODO",
    },
    ...[
      ["// TODO mend this", "// TODO: mend this"],
      ["// todo: mend this", "// TODO: mend this"],
      ["// TODO - mend this", "// TODO: mend this"],
      ["// TODO(owner): mend this"],
      ["// todo lists are kept here"],
    ].map(([code, output]) => ({
      name: `${output ? "a note gets its colon" : "no fix"}: ${code}`,
      modules: ["TodoComment format=^\\s*(?!TODO:)(?i:TODO)\\b"],
      wrap: inClass,
      code,
      output,
    })),
    {
      name: "no fix: a colon does not hide a TODO",
      modules: ["TodoComment format=TODO\\s"],
      wrap: inClass,
      code: "// TODO mend this",
    },
    {
      name: "a query asks for the space",
      modules: ["MatchXpath query=//SINGLE_LINE_COMMENT[COMMENT_CONTENT[not(starts-with(@text,'&#32;'))]]"],
      wrap: inClass,
      code: "//why",
      output: "// why",
    },
    {
      name: "no fix: a space does not hide a comment from another query",
      modules: ["MatchXpath query=//SINGLE_LINE_COMMENT[COMMENT_CONTENT[starts-with(@text,'why')]]"],
      wrap: inClass,
      code: "//why",
    },
  ],
);
