import {
  ALWAYS,
  AS_A_RULE,
  BY_HABIT,
  type Candidate,
  type Construct,
  construct,
  type Places,
  rule,
  type Setting,
  WITH_FEW_EXCEPTIONS,
} from "./candidate.ts";

const NOTICED = { bar: AS_A_RULE };
const OFTEN_OVERLOOKED = { bar: WITH_FEW_EXCEPTIONS };

const ASSIGNMENTS =
  "ASSIGN PLUS_ASSIGN MINUS_ASSIGN STAR_ASSIGN DIV_ASSIGN MOD_ASSIGN BAND_ASSIGN BOR_ASSIGN BXOR_ASSIGN SL_ASSIGN SR_ASSIGN BSR_ASSIGN";
const KEYWORDS =
  "LITERAL_IF LITERAL_ELSE LITERAL_FOR LITERAL_WHILE LITERAL_DO LITERAL_TRY LITERAL_CATCH LITERAL_FINALLY";

/** No property of Checkstyle 9.3 allows `case 0 -> {}`. */
const AFTER_A_BRACE: Setting["ignores"] = {
  messages: /^'\{' is not followed/,
  about: "An empty block needs no space inside",
};

/** Every wrapped line violates exactly one of the two. */
const WRAPS: Places = { violationsUnder: [{ option: "nl" }, { option: "eol" }] };

/** Binding where the code meets the construct's bar, and advice where it is only the habit. */
function bindingOrAdvice(setting: Setting): Setting[] {
  return [setting, { ...setting, bar: BY_HABIT, isAdvice: true }];
}

export const PLAIN_SPACING: Candidate[] = [
  {
    check: "WhitespaceAround",
    isBasic: true,
    constructs: [
      construct("assignments", ASSIGNMENTS, { bar: BY_HABIT }),
      construct("comparisons", "EQUAL NOT_EQUAL LT GT LE GE", NOTICED),
      construct("logical operators", "LAND LOR", NOTICED),
      construct("arithmetic", "PLUS MINUS STAR DIV MOD", NOTICED),
      construct("bit operators", "BAND BOR BXOR SL SR BSR"),
      construct("conditional operators", "QUESTION COLON", { places: ["QUESTION"] }),
      construct("arrows", "LAMBDA"),
      construct("keywords", KEYWORDS, NOTICED),
      construct("switch", "LITERAL_SWITCH"),
      construct("synchronized", "LITERAL_SYNCHRONIZED"),
      construct("opening braces", "SLIST LCURLY", OFTEN_OVERLOOKED),
    ],
    settings: bindingOrAdvice({ says: "Spaces stand around {}", ignores: AFTER_A_BRACE }),
  },
  {
    check: "WhitespaceAfter",
    constructs: [
      construct("commas", "COMMA", OFTEN_OVERLOOKED),
      construct("semicolons", "SEMI"),
      construct("casts", "TYPECAST", { bar: ALWAYS }),
    ],
    settings: bindingOrAdvice({ says: "A space follows {}" }),
  },
  {
    check: "NoWhitespaceBefore",
    isBasic: true,
    constructs: [
      construct("commas", "COMMA", OFTEN_OVERLOOKED),
      construct("semicolons", "SEMI", NOTICED),
      construct("increments", "POST_INC POST_DEC"),
    ],
    settings: bindingOrAdvice({ says: "No space stands before {}", properties: { allowLineBreaks: true } }),
  },
];

export const FINER_SPACING: Candidate[] = [
  {
    check: "NoWhitespaceAfter",
    constructs: [
      construct("unary operators", "LNOT BNOT INC DEC UNARY_MINUS UNARY_PLUS"),
      construct("dots", "DOT"),
    ],
    settings: [{ says: "No space follows {}" }],
  },
  {
    check: "ParenPad",
    places: ["RPAREN"],
    settings: [
      { says: "No space stands inside parentheses" },
      { says: "Parentheses have a space inside", properties: { option: "space" } },
    ],
  },
  {
    check: "MethodParamPad",
    constructs: [
      construct("declarations", "METHOD_DEF CTOR_DEF"),
      construct("calls", "METHOD_CALL LITERAL_NEW SUPER_CTOR_CALL"),
    ],
    settings: [
      { says: "In {}, no space stands before the parenthesis", properties: { allowLineBreaks: true } },
      {
        says: "In {}, a space stands before the parenthesis",
        properties: { option: "space", allowLineBreaks: true },
      },
    ],
  },
  rule("TypecastParenPad", "No space stands inside a cast's parentheses", { places: ["TYPECAST"] }),
  rule("GenericWhitespace", "No space stands inside the angle brackets of generics", {
    places: ["GENERIC_START"],
  }),
  rule("SingleSpaceSeparator", "Code is separated by single spaces", { places: "lines", bar: ALWAYS }),
  {
    check: "EmptyLineSeparator",
    constructs: [construct("methods", "METHOD_DEF CTOR_DEF"), construct("the imports", "IMPORT")],
    settings: [{ says: "An empty line follows {}", properties: { allowNoEmptyLineBetweenFields: true } }],
  },
];

function annotated(name: string, tokens: string): Construct {
  return construct(name, tokens, { places: tokens.split(" ").map((type) => `${type}/MODIFIERS/ANNOTATION`) });
}

export const WRAPPING: Candidate[] = [
  {
    check: "OperatorWrap",
    places: WRAPS,
    bar: ALWAYS,
    constructs: [
      construct("logical operators", "LAND LOR"),
      construct("plus and minus signs", "PLUS MINUS"),
      construct("conditional operators", "QUESTION"),
    ],
    settings: [
      { says: "A line is wrapped before {}", properties: { option: "nl" } },
      { says: "A line is wrapped after {}", properties: { option: "eol" } },
    ],
  },
  {
    check: "SeparatorWrap",
    places: WRAPS,
    bar: ALWAYS,
    constructs: [construct("a comma", "COMMA"), construct("a dot", "DOT")],
    settings: [
      { says: "A line is wrapped after {}", properties: { option: "eol" } },
      { says: "A line is wrapped before {}", properties: { option: "nl" } },
    ],
  },
  {
    check: "AnnotationLocation",
    constructs: [
      annotated("types", "CLASS_DEF INTERFACE_DEF ENUM_DEF RECORD_DEF"),
      annotated("methods", "METHOD_DEF CTOR_DEF"),
    ],
    settings: [{ says: "Annotations stand above {}, but a lone bare one need not" }],
  },
];
