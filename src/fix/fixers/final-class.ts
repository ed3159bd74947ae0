import { childOf, type Node } from "../../checkstyle/tree.ts";
import { type Fixer, insert, type Site } from "../fixer.ts";
import { annotationsOf, hasUnknownSupertype } from "../java/classes.ts";
import { hasModifier, nameOf } from "../java/variables.ts";

const MEANT_TO_BE_EXTENDED = ["ABSTRACT", "LITERAL_SEALED", "LITERAL_NON_SEALED"];
const READ_BY_THE_COMPILER = /^(SuppressWarnings|Deprecated)$/;

/** Only this file can extend a class whose constructors are private. */
export const finalClass: Fixer = (site) => {
  const type = site.node();
  const keyword = childOf(type, "LITERAL_CLASS");
  if (!type || !keyword || MEANT_TO_BE_EXTENDED.some((each) => hasModifier(type, each))) return undefined;
  // A framework may subclass what it finds annotated.
  if (!annotationsOf(site, type).every((name) => READ_BY_THE_COMPILER.test(name))) return undefined;
  // The default serial version is a hash over the class's modifiers, among other things.
  const isVersioned = childOf(type, "OBJBLOCK")?.children.some(
    (member) => nameOf(site, member) === "serialVersionUID",
  );
  if ((hasUnknownSupertype(site, type) && !isVersioned) || isExtended(site, type)) return undefined;
  return [insert((childOf(childOf(type, "MODIFIERS"), "STRICTFP") ?? keyword).offset, "final ")];
};

/** Older releases overlook anonymous and nested subclasses. */
function isExtended(site: Site, type: Node): boolean {
  const name = nameOf(site, type);
  const namesIt = (node: Node): boolean =>
    node.type === "DOT"
      ? node.children.some(namesIt)
      : node.type === "IDENT" && site.tokens.at(node.offset)?.text === name;
  return site.tokens.all
    .filter(({ text }) => text === "extends" || text === "new")
    .flatMap(({ start }) => site.nodesAt(start))
    .some(
      (node) => (node.type === "EXTENDS_CLAUSE" || childOf(node, "OBJBLOCK")) && node.children.some(namesIt),
    );
}
