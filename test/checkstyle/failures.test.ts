import { expect, it } from "vitest";
import { explainConfigurationFailure, explainFileFailure } from "../../src/checkstyle/failures.ts";

const WHILE_PARSING = {
  type: "CheckstyleException",
  message: "Exception occurred while parsing file A.java.",
};

it("running out of memory in the parser is no syntax error, which might let the file pass as a template", () => {
  expect(
    explainFileFailure([WHILE_PARSING, { type: "OutOfMemoryError", message: "Java heap space" }]),
  ).toEqual({
    message: "Checkstyle ran out of memory on it; split the file, or leave it out with `exclude`",
    syntax: false,
  });
});

it("a parser's failure without a position is still a syntax error", () => {
  expect(explainFileFailure([WHILE_PARSING, { type: "NoViableAltException", message: "" }])).toEqual({
    message: "syntax error: NoViableAltException",
    syntax: true,
  });
});

it.each([
  ["Timeout", "120", "it took more than 120 seconds.\nCheck the addresses that it names."],
  [
    "UnsupportedClassVersionError",
    "OwnCheck needs\n  a newer Java",
    "OwnCheck needs a newer Java\nPut a newer Java in JAVA_HOME, or lower `checkstyle-version`.",
  ],
])("rules that end in %s get their own cure", (type, message, advice) => {
  expect(explainConfigurationFailure([{ type, message }], "rules.xml", "10.0").message).toBe(
    `Checkstyle 10.0 cannot load rules.xml: ${advice}`,
  );
});
