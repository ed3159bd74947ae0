/** Which package each type that a file names comes from: https://docs.oracle.com/javase/specs/jls/se21/html/jls-6.html#jls-6.4.1 */

import { childOf, type Node, type Tree } from "../../checkstyle/tree.ts";
import { namesInDocumentation } from "./comments.ts";
import { isOneOf, isOpening, type Token, Tokens } from "./tokens.ts";

export interface Names {
  ownPackage: string;
  /** The packages that are imported with `*`. */
  stars: string[];
  /** The names that stand alone in the code or in its links, but for those that are imported one by one. */
  used: Set<string>;
  /** Those of them that the code uses as types, or seems to. */
  types: Set<string>;
  /** What the file declares below its top level. */
  declared: Set<string>;
}

const DECLARES = /^(\w+_DEF|TYPE_PARAMETER|RESOURCE|ANNOTATION_MEMBER_VALUE_PAIR)$/;
const PACKAGE_OR_IMPORT = /^(PACKAGE_DEF|(STATIC_|MODULE_)?IMPORT)$/;
const HOLDS_A_TYPE =
  /^(TYPE|TYPE_ARGUMENT|DOT|METHOD_REF|LITERAL_(NEW|THROWS)|ANNOTATION|BOR|\w+_(CLAUSE|BOUNDS))$/;
const QUALIFIES = /^(DOT|METHOD_REF)$/;
const CAPITALISED = /^\p{Lu}/u;
const NOT_A_CONSTANT = /\p{Ll}/u;

export function namesIn(tokens: Tokens, { nodes }: Tree): Names {
  const textOf = ({ offset }: Node) => tokens.at(offset)?.text ?? "";
  const heading = nodes.filter(({ type }) => PACKAGE_OR_IMPORT.test(type));
  const namesAfter = (keyword: RegExp) =>
    heading
      .filter(({ type }) => keyword.test(type))
      .map(({ offset, lastOffset }) => tokens.codeBetween(offset, lastOffset).slice(1))
      .map((parts) => parts.map(({ text }) => text).join(""));
  const imported = new Set(namesAfter(/^(STATIC_)?IMPORT$/).map((name) => name.replace(/.*\./, "")));
  const isInHeading = ({ offset }: Node) =>
    heading.some((each) => each.offset <= offset && offset <= each.lastOffset);
  const alone = nodes.filter(
    (node) =>
      node.type === "IDENT" && !isInHeading(node) && !isOneOf(tokens.codeBefore(node.offset), ".", "::"),
  );
  const isDeclared = (node: Node) =>
    DECLARES.test(node.parent?.type ?? "") && childOf(node.parent, "IDENT") === node;
  // `URL.create()` names a type, and `ALL_FILES.size()` a constant that may be inherited.
  const isConstant = (node: Node) => textOf(node).includes("_") && QUALIFIES.test(node.parent?.type ?? "");
  const isType = (node: Node) =>
    CAPITALISED.test(textOf(node)) &&
    (NOT_A_CONSTANT.test(textOf(node)) || (HOLDS_A_TYPE.test(node.parent?.type ?? "") && !isConstant(node)));
  const uses = alone.filter((node) => !isDeclared(node) && !imported.has(textOf(node)));
  const linked = tokens.all.flatMap(namesInDocumentation).filter((name) => !imported.has(name));
  const isNested = ({ parent }: Node) => parent?.parent && parent.parent.type !== "COMPILATION_UNIT";
  return {
    ownPackage: namesAfter(/^PACKAGE_DEF$/)[0] ?? "",
    stars: namesAfter(/^IMPORT$/).flatMap((name) => (name.endsWith(".*") ? name.slice(0, -2) : [])),
    used: new Set([...uses.map(textOf), ...linked]),
    types: new Set(uses.filter(isType).map(textOf)),
    declared: new Set(alone.filter((node) => isDeclared(node) && isNested(node)).map(textOf)),
  };
}

/** By `*` import, the types that it brings in. Nothing unless each package is known, and each type has one origin. */
export function expandStars(
  { ownPackage, stars, used, types, declared }: Names,
  typesByPackage: Map<string, string[] | undefined>,
): Map<string, string[]> | undefined {
  if ([...typesByPackage.values()].includes(undefined)) return undefined;
  const isIn = (name: string, type: string) => typesByPackage.get(name)?.includes(type);
  const expanded = new Map(stars.map((name) => [name, [] as string[]]));
  for (const type of [...used].sort()) {
    if (isIn(ownPackage, type)) continue;
    const [origin, another] = [...expanded.keys()].filter((name) => name !== "java.lang" && isIn(name, type));
    // What the file declares may hide the imported type in some places only.
    if (another || (origin && declared.has(type))) return undefined;
    if (origin) expanded.get(origin)?.push(type);
    else if (types.has(type) && !declared.has(type) && !isIn("java.lang", type)) return undefined;
  }
  return expanded;
}

export function topLevelTypesIn(text: string): { name: string; isPublic: boolean }[] {
  const tokens = new Tokens(text);
  const next = (token: Token) =>
    tokens.codeAfter(((isOpening(token) && tokens.partnerOf(token)) || token).end);
  const types = [];
  let isPublic = false;
  for (let token = tokens.codeAfter(0); token; token = next(token)) {
    isPublic = token.text === "public" || (isPublic && token.text !== "{");
    const name = isOneOf(token, "class", "interface", "enum", "record") ? next(token) : undefined;
    if (name?.kind === "word") types.push({ name: name.text, isPublic });
  }
  return types;
}
