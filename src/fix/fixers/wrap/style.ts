/** How a file's long lines are wrapped: as its configuration says, else as the statement or the file already does it. */

import type { Source } from "../../../text/source.ts";
import type { Site } from "../../fixer.ts";
import type { Token } from "../../java/tokens.ts";
import { listIn, type Properties, settingsOf } from "../../settings.ts";
import { indentStyleOf } from "../indent/style.ts";

export interface WrapStyle {
  /** What a wrapped line is indented by. */
  continuation: string;
  /** The same in the header of a block, where it should not be level with the body. */
  inHeader: string;
  /** For the text of a statement: whether an operator or separator starts the new line, or else ends the old one. */
  leadsIn(statement: string): (operator: Token) => boolean;
}

/** Checkstyle's names for the operators that OperatorWrap checks by default. */
const OPERATOR_NAMES: Record<string, string> = {
  "?": "QUESTION",
  ":": "COLON",
  "==": "EQUAL",
  "!=": "NOT_EQUAL",
  "/": "DIV",
  "+": "PLUS",
  "-": "MINUS",
  "*": "STAR",
  "%": "MOD",
  ">=": "GE",
  ">": "GT",
  "<=": "LE",
  "<": "LT",
  "^": "BXOR",
  "|": "BOR",
  "||": "LOR",
  "&": "BAND",
  "&&": "LAND",
  instanceof: "LITERAL_INSTANCEOF",
};
const OTHER_NAMES: Record<string, string> = { ".": "DOT", ",": "COMMA", "=": "ASSIGN", "->": "LAMBDA" };
const LEADING_OPERATOR = /^[ \t]*(\+|&&|\|\|?) /gm;
const TRAILING_OPERATOR = / (\+|&&|\|\|?)[ \t]*$/gm;

/** Finding a file's habits means reading all of it. */
const known = new WeakMap<Source, WrapStyle>();

export function wrapStyleOf(site: Site): WrapStyle {
  const style = known.get(site.source) ?? findStyle(site);
  known.set(site.source, style);
  return style;
}

function findStyle(site: Site): WrapStyle {
  const { violation, source } = site;
  const { wrap, step, isStrict, indentOfWidth } = indentStyleOf(site);
  const sides = new Map<string, boolean>();
  const note = (modules: Properties[], defaultTokens: string[], defaultOption: string) => {
    for (const { tokens, option = defaultOption } of modules)
      for (const name of tokens ? listIn(tokens) : defaultTokens)
        sides.set(name, option.trim().toLowerCase() === "nl");
  };
  note(settingsOf(violation.kind, "OperatorWrap"), Object.values(OPERATOR_NAMES), "nl");
  note(settingsOf(violation.kind, "SeparatorWrap"), ["DOT", "COMMA"], "eol");
  const inFile = surplusOfLeading(source.text);
  return {
    continuation: indentOfWidth(wrap),
    inHeader: indentOfWidth(wrap === step && !isStrict ? 2 * step : wrap),
    leadsIn(statement) {
      const operatorsLead = (surplusOfLeading(statement) || inFile) >= 0;
      return ({ text }) =>
        sides.get(OPERATOR_NAMES[text] ?? OTHER_NAMES[text] ?? "") ??
        (text in OPERATOR_NAMES ? operatorsLead : text === ".");
    },
  };
}

/** How many more operators start a line of a text than end one. */
function surplusOfLeading(text: string): number {
  const countOf = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return countOf(LEADING_OPERATOR) - countOf(TRAILING_OPERATOR);
}
