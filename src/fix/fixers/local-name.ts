/** Respells a name that no class file holds: that of a local variable, or of a lambda's or a `catch`'s parameter. */

import { ancestorsOf, childOf, descendantsOf, type Node } from "../../checkstyle/tree.ts";
import type { Fixer, Site } from "../fixer.ts";
import { rangeOf, replaceRange } from "../java/layout.ts";
import { isOneOf, type Token } from "../java/tokens.ts";
import { isInExpression, localScopeOf, nameOf } from "../java/variables.ts";

/** The words of `maxURLLength2` and of `MAX_URL_LENGTH2`. */
const WORD_OF_NAME = /\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?\p{Ll}+\d*|\d+/gu;
/** Without its underscore, `x1_2` would be `x12`; and `userIDs` has no plain words. */
const UNCLEAR_NAME = /\$|\d_+\d|\p{Lu}{2}s(?!\p{Ll})|[^\p{Lu}\p{Ll}\d_]/u;
const RESERVED =
  /^(abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|transient|true|try|void|volatile|while|yield|\d.*|)$/;
/** javac names a class's copy of a variable after it, and puts the name into that of a serializable lambda's method. */
const RECORDS_NAMES = /^(OBJBLOCK|LAMBDA|METHOD_REF)$/;
const HOLDS_NO_VARIABLE = /^(TYPE|TYPE_ARGUMENT|LITERAL_CASE|ANNOTATION|LABELED_STAT)$/;

export const localName: Fixer = (site) => {
  const { source, tokens } = site;
  const flagged = site.node();
  const declared = flagged?.type === "IDENT" ? flagged : childOf(flagged, "IDENT");
  const name = declared && tokens.at(declared.offset);
  const scope = declared && localScopeOf(site, declared);
  const method = declared && methodAround(declared);
  if (!declared || !name || !scope || !method || UNCLEAR_NAME.test(name.text)) return undefined;

  const uses = tokens.codeBetween(scope.start, scope.end).filter((token) => isAlone(site, token, name.text));
  const value = childOf(declared.parent, "ASSIGN");
  const isRecorded = value && [...descendantsOf(value)].some(({ type }) => RECORDS_NAMES.test(type));
  if (isRecorded || !uses.every((use) => isPlainUse(site, use, declared))) return undefined;
  if (![name, ...uses].every(({ start }) => site.isChanged(source.lineAt(start)))) return undefined;
  const plain = camelCase(name.text);
  if (RESERVED.test(plain) || !isFree(site, name.text, method)) return undefined;
  return [name, ...uses].map((token) => replaceRange(token, plain));
};

function camelCase(name: string): string {
  const words = (name.match(WORD_OF_NAME) ?? []).map((word) => word.toLowerCase());
  return words.map((word, i) => (i === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
}

/** Whether a token is this name, and neither a member of something nor a method. */
function isAlone({ tokens }: Site, token: Token, name: string): boolean {
  if (token.text !== name || isOneOf(tokens.codeBefore(token.start), ".", "::")) return false;
  return tokens.codeAfter(token.end)?.text !== "(";
}

/** Whether a name is surely the variable, and is not captured. */
function isPlainUse(site: Site, use: Token, declared: Node): boolean {
  const node = site.nodesAt(use.start).findLast(({ type }) => type === "IDENT");
  const shared = new Set(ancestorsOf(declared));
  const between = [...ancestorsOf(node)].filter((each) => !shared.has(each));
  const captures = ({ type }: Node) => type !== "METHOD_REF" && RECORDS_NAMES.test(type);
  const isDoubtful = between.some((each) => captures(each) || HOLDS_NO_VARIABLE.test(each.type));
  return node !== undefined && !isDoubtful && isInExpression(node);
}

/** The outermost member with code around a node. The names of its variables share one space. */
function methodAround(node: Node): Node | undefined {
  const members = [...ancestorsOf(node)].filter(({ parent }) => parent?.type === "OBJBLOCK");
  return members.findLast((member) => member.type === "ENUM_CONSTANT_DEF" || !childOf(member, "OBJBLOCK"));
}

/** Whether no other variable has the new name or is about to get it, and no comment speaks of the old one. */
function isFree(site: Site, name: string, method: Node): boolean {
  const plain = camelCase(name);
  const { start, end } = rangeOf(site, method);
  const fields = [...ancestorsOf(method)].flatMap(({ children }) =>
    children.filter(({ type }) => type === "VARIABLE_DEF"),
  );
  const variables = [...descendantsOf(method)].flatMap((node) =>
    node.type === "IDENT" && localScopeOf(site, node) ? (site.tokens.at(node.offset)?.text ?? []) : [],
  );
  const isInTheWay = (token: Token) =>
    token.kind === "comment" ? token.text.split(/[^\p{L}\d_]+/u).includes(name) : isAlone(site, token, plain);
  return (
    !site.tokens.between(start, end).some(isInTheWay) &&
    !fields.some((field) => nameOf(site, field) === plain) &&
    !variables.some((other) => other !== name && camelCase(other) === plain)
  );
}
