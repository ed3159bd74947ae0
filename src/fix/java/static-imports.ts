/**
 * What a static `*` import brings in, found without its class: a method that nothing else can supply comes from there.
 * https://docs.oracle.com/javase/specs/jls/se21/html/jls-15.html#jls-15.12.1
 */

import { ancestorsOf, type Node } from "../../checkstyle/tree.ts";
import { groupBy } from "../../system/collections.ts";
import type { Site } from "../fixer.ts";
import { isOneOf, type Token } from "./tokens.ts";
import { isInExpression, localScopeOf, nameOf } from "./variables.ts";

const OF_EVERY_OBJECT = /^(clone|equals|finalize|getClass|hashCode|notify|notifyAll|toString|wait)$/;
const SUPPLIES_METHODS = /^(LITERAL_NEW|(ENUM|ENUM_CONSTANT|RECORD)_DEF|(EXTENDS|IMPLEMENTS)_CLAUSE)$/;
const DECLARES_VARIABLE = /^((VARIABLE|PARAMETER|ENUM_CONSTANT)_DEF|RESOURCE)$/;
const NAME_OF_A_TYPE = /^\p{Lu}.*\p{Ll}/u;

type Origin = "file" | "import" | "unknown";

/** The methods of the file's only static `*` import. Nothing if a call or a variable could come from it or from elsewhere. */
export function staticallyImportedMethods(site: Site): string[] | undefined {
  const { tokens } = site;
  const imports = tokens.all.filter(({ text }) => text === "import").map((each) => partsOfImport(site, each));
  const stars = imports.filter((parts) => parts[0] === "static" && parts.at(-1) === "*");
  // Lombok adds members that the file does not show.
  if (stars.length !== 1 || tokens.all.some(({ text }) => text === "lombok")) return undefined;
  const imported = new Set(imports.map((parts) => parts.at(-1)));

  const names = tokens.all
    .filter(({ kind, start }) => kind === "word" && !isOneOf(tokens.codeBefore(start), ".", "::"))
    .flatMap(({ start }) => site.nodesAt(start).findLast(({ type }) => type === "IDENT") ?? []);
  const methods: string[] = [];
  for (const [name, nodes] of groupBy(names, ({ offset }) => tokens.at(offset)?.text ?? "")) {
    const origins = nodes.filter(isCalled).map((call) => originOf(site, call, name));
    // A method that is imported by its name may have overloads that are not.
    if (origins.includes("import") && !imported.has(name)) methods.push(name);
    else if (origins.some((origin) => origin !== "file")) return undefined;
    if (imported.has(name) || NAME_OF_A_TYPE.test(name)) continue;
    const variables = nodes.filter((node) => !isCalled(node));
    if (!variables.every((use) => isDeclaredInFile(site, use, variables))) return undefined;
  }
  return methods.sort();
}

function partsOfImport({ tokens }: Site, keyword: Token): string[] {
  const parts: string[] = [];
  for (let part = tokens.codeAfter(keyword.end); part && part.text !== ";"; part = tokens.codeAfter(part.end))
    parts.push(part.text);
  return parts;
}

const isCalled = ({ parent }: Node): boolean => parent?.type === "METHOD_CALL";

function originOf(site: Site, call: Node, name: string): Origin {
  const around = [...ancestorsOf(call)];
  if (around.at(-1)?.type === "COMPACT_COMPILATION_UNIT") return "unknown";
  const bodies = around.filter(({ type }) => type === "OBJBLOCK");
  const members = bodies.flatMap(({ children }) => children);
  if (
    OF_EVERY_OBJECT.test(name) ||
    members.some((each) => each.type === "METHOD_DEF" && nameOf(site, each) === name)
  )
    return "file";
  const types = bodies.flatMap(({ parent }) => (parent ? [parent, ...parent.children] : []));
  return types.some(({ type }) => SUPPLIES_METHODS.test(type)) ? "unknown" : "import";
}

/** Whether a name is no use of a variable, or is in the scope of one that the file declares. */
function isDeclaredInFile(site: Site, use: Node, namesakes: Node[]): boolean {
  const declares = (node: Node) =>
    node.parent?.type === "LAMBDA"
      ? node.parent.children[0] === node
      : DECLARES_VARIABLE.test(node.parent?.type ?? "");
  if (!isInExpression(use)) return true;
  const around = new Set(ancestorsOf(use));
  return namesakes.filter(declares).some((name) => {
    const holder = name.parent?.parent;
    const scope = localScopeOf(site, name);
    if (scope) return name === use || (scope.start <= use.offset && use.offset < scope.end);
    const owner = holder?.type === "PARAMETERS" ? holder.parent : holder;
    return name.parent?.type !== "RESOURCE" && owner !== undefined && around.has(owner);
  });
}
