import { childOf, type Node } from "../../checkstyle/tree.ts";
import { type Declarations, ownStartOf } from "./declarations.ts";
import { squeeze } from "./sites.ts";

/** A declaration's text without white space, and without the names that a rename would change. */
export interface BareText {
  /** Without annotations. For a declaration with no body, all of it. */
  header: string;
  /** The lines that hold more than punctuation. */
  body: string[];
}

const WORD = /[\p{L}\p{N}_$]+/gu;
const LINE_BREAK = /[\r\n]/;
const ACCESSOR_PREFIX = /^(?:get|set|is)(\p{Lu})/u;
const LETTER = /\p{L}/u;

/** `names` are the declaration's own on both sides. The old one may still be called, if it has an overload. */
export function bareTextOf(declaration: Node, declarations: Declarations, names: string[]): BareText {
  const renamed = [...names, ...names.map(fieldNameOf)];
  const parameters = (childOf(declaration, "PARAMETERS")?.children ?? []).map((each) =>
    declarations.nameOf(each),
  );
  const withoutNames = (text: string) =>
    text.replace(WORD, (word) => {
      if (renamed.includes(word)) return "#";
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

/** The field `total` is renamed together with `getTotal`. */
function fieldNameOf(name: string): string {
  return name.replace(ACCESSOR_PREFIX, (_, initial: string) => initial.toLowerCase());
}
