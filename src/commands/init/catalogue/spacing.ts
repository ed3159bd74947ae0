import {
  ALWAYS,
  AS_A_RULE,
  BY_HABIT,
  type Candidate,
  construct,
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

/** `{}` needs no space inside. */
const EMPTY_BLOCKS = {
  allowEmptyConstructors: true,
  allowEmptyMethods: true,
  allowEmptyTypes: true,
  allowEmptyLoops: true,
  allowEmptyLambdas: true,
  allowEmptyCatches: true,
};

/** Binding where the code meets the construct's bar, and advice where it is only the habit. */
function bindingOrAdvice(setting: Setting): Setting[] {
  return [setting, { ...setting, bar: BY_HABIT, isAdvice: true }];
}

export const MISSING_SPACES: Candidate[] = [
  {
    check: "WhitespaceAround",
    constructs: [
      construct("assignments", ASSIGNMENTS, NOTICED),
      construct("comparisons", "EQUAL NOT_EQUAL LT GT LE GE", NOTICED),
      construct("logical operators", "LAND LOR", NOTICED),
      construct("arithmetic", "PLUS MINUS STAR DIV MOD", NOTICED),
      construct("bit operators", "BAND BOR BXOR SL SR BSR"),
      construct("conditional operators", "QUESTION COLON", { places: ["QUESTION"] }),
      construct("arrows", "LAMBDA"),
      construct("keywords", KEYWORDS, NOTICED),
      construct("switch", "LITERAL_SWITCH"),
      construct("synchronized", "LITERAL_SYNCHRONIZED"),
    ],
    settings: bindingOrAdvice({ says: "Spaces stand around {}" }),
  },
  {
    check: "WhitespaceAround",
    constructs: [construct("opening braces", "SLIST LCURLY", OFTEN_OVERLOOKED)],
    settings: bindingOrAdvice({ says: "Spaces stand around {}", properties: EMPTY_BLOCKS }),
  },
  {
    check: "WhitespaceAfter",
    constructs: [construct("commas", "COMMA", OFTEN_OVERLOOKED), construct("semicolons", "SEMI")],
    settings: bindingOrAdvice({ says: "A space follows {}" }),
  },
];

export const FINER_SPACING: Candidate[] = [
  {
    check: "WhitespaceAfter",
    constructs: [construct("casts", "TYPECAST")],
    settings: [{ says: "A space follows {}" }],
  },
  {
    check: "NoWhitespaceBefore",
    constructs: [
      construct("commas", "COMMA"),
      construct("semicolons", "SEMI"),
      construct("increments", "POST_INC POST_DEC"),
    ],
    settings: [{ says: "No space stands before {}", properties: { allowLineBreaks: true } }],
  },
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

export const WRAPPING: Candidate[] = [
  {
    check: "OperatorWrap",
    places: "wraps",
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
    places: "wraps",
    bar: ALWAYS,
    constructs: [construct("a comma", "COMMA"), construct("a dot", "DOT")],
    settings: [
      { says: "A line is wrapped after {}", properties: { option: "eol" } },
      { says: "A line is wrapped before {}", properties: { option: "nl" } },
    ],
  },
  rule("NoLineWrap", "Package and import statements are not wrapped", { isCommonPractice: true }),
  {
    check: "AnnotationLocation",
    constructs: [
      construct("types", "CLASS_DEF INTERFACE_DEF ENUM_DEF RECORD_DEF"),
      construct("methods", "METHOD_DEF CTOR_DEF"),
    ],
    settings: [
      { says: "The annotations of {} have their own lines, though a single one without arguments need not" },
    ],
  },
];
