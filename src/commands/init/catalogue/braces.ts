import {
  AS_A_RULE,
  BY_HABIT,
  type Candidate,
  construct,
  rule,
  type Setting,
  WITHOUT_EXCEPTION,
} from "./candidate.ts";

const SAME_LINE: Setting = {
  says: "The opening brace of {} ends the line",
  properties: { option: "eol" },
  trait: "at the end of the line",
};
const OWN_LINE: Setting = {
  says: "The opening brace of {} starts a new line",
  properties: { option: "nl" },
  trait: "on their own line",
};
const ONE_LINE_BLOCKS: Setting["ignores"] = {
  messages: /should have line break after/,
  about: "A block may stand on one line",
};
const SAME_LINE_OR_ONE_LINE: Setting = {
  ...SAME_LINE,
  says: `${SAME_LINE.says}, one-line blocks aside`,
  ignores: ONE_LINE_BLOCKS,
};

export const BRACES: Candidate[] = [
  {
    check: "LeftCurly",
    isBasic: true,
    constructs: [
      construct("types", "CLASS_DEF INTERFACE_DEF ENUM_DEF ANNOTATION_DEF RECORD_DEF"),
      construct("methods", "METHOD_DEF CTOR_DEF COMPACT_CTOR_DEF"),
      construct(
        "statements",
        "LITERAL_IF LITERAL_ELSE LITERAL_FOR LITERAL_WHILE LITERAL_DO LITERAL_SWITCH LITERAL_TRY LITERAL_CATCH LITERAL_FINALLY LITERAL_SYNCHRONIZED",
      ),
      construct("lambdas", "LAMBDA"),
    ],
    settings: [
      { ...SAME_LINE, bar: WITHOUT_EXCEPTION },
      OWN_LINE,
      { ...SAME_LINE_OR_ONE_LINE, bar: AS_A_RULE },
      {
        says: "The opening brace of {} ends the line, or starts a new one after a wrapped header",
        properties: { option: "nlow" },
        trait: SAME_LINE.trait,
        ignores: ONE_LINE_BLOCKS,
        bar: AS_A_RULE,
      },
      { ...SAME_LINE_OR_ONE_LINE, bar: BY_HABIT },
      { ...OWN_LINE, bar: BY_HABIT },
    ],
  },
  {
    check: "RightCurly",
    constructs: [
      construct("if statements", "LITERAL_IF LITERAL_ELSE", { places: ["LITERAL_ELSE"] }),
      construct("try statements", "LITERAL_TRY LITERAL_CATCH LITERAL_FINALLY", {
        places: ["LITERAL_CATCH", "LITERAL_FINALLY"],
      }),
    ],
    settings: [
      { says: "In {}, the next part follows the closing brace on its line", properties: { option: "same" } },
      {
        says: "In {}, the next part starts on the line after the closing brace",
        properties: { option: "alone_or_singleline" },
      },
    ],
  },
  {
    check: "RightCurly",
    constructs: [
      construct("types", "CLASS_DEF INTERFACE_DEF ENUM_DEF ANNOTATION_DEF RECORD_DEF"),
      construct("methods", "METHOD_DEF CTOR_DEF COMPACT_CTOR_DEF"),
      construct("loops", "LITERAL_FOR LITERAL_WHILE"),
    ],
    settings: [
      {
        says: "The closing brace of {} stands alone, one-line blocks aside",
        properties: { option: "alone_or_singleline" },
      },
    ],
  },
  {
    check: "NeedBraces",
    constructs: [
      construct("if statements", "LITERAL_IF LITERAL_ELSE"),
      construct("loops", "LITERAL_FOR LITERAL_WHILE LITERAL_DO"),
    ],
    settings: [
      { says: "The bodies of {} have braces" },
      {
        says: "The bodies of {} have braces, unless the statement fits on one line",
        properties: { allowSingleLineStatement: true },
      },
    ],
  },
  rule("OneStatementPerLine", "One statement on a line", { places: ["SEMI"] }),
];
