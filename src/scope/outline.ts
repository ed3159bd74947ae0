import { childOf, type Node } from "../checkstyle/tree.ts";
import { type Declarations, ownStartOf } from "./declarations.ts";
import { squeeze } from "./sites.ts";

/** A declaration's text without white space, and without the names that a rename would change. */
export interface Outline {
  /** Without annotations. For a declaration with no body, all of it. */
  header: string;
  /** The lines that hold more than punctuation. */
  body: string[];
}

const WORD = /[\p{L}\p{N}_$]+/gu;
const LINE_BREAK = /[\r\n]/;
const LETTER = /\p{L}/u;

export function outlineOf(declaration: Node, declarations: Declarations): Outline {
  const name = declarations.nameOf(declaration);
  const parameters = (childOf(declaration, "PARAMETERS")?.children ?? []).map((each) =>
    declarations.nameOf(each),
  );
  // The field `total` is renamed together with `getTotal`.
  const property = name.replace(/^(get|set|is)(\p{Lu})/u, (_, _prefix, initial: string) =>
    initial.toLowerCase(),
  );
  const withoutNames = (text: string) =>
    text.replace(WORD, (word) => {
      if (word === name || word === property) return "#";
      return parameters.includes(word) ? `#${parameters.indexOf(word)}` : word;
    });

  const body = childOf(declaration, "SLIST") ?? childOf(declaration, "OBJBLOCK");
  const whole = declarations.textBelow(declaration);
  const bodyStart = body ? body.firstOffset - declaration.firstOffset : whole.length;
  const header = whole.slice(ownStartOf(declaration) - declaration.firstOffset, bodyStart);
  const lines = withoutNames(whole.slice(bodyStart)).split(LINE_BREAK);
  return {
    header: squeeze(withoutNames(header)),
    body: lines.filter((line) => LETTER.test(line)).map(squeeze),
  };
}
