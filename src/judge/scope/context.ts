import { type Edit, headSpanOf, lastEditUpTo } from "../../change/edits.ts";
import { ancestorsOf, type Node, type Tree } from "../../checkstyle/tree.ts";
import { isNamedIn, nodeOf, type Violation } from "../../checkstyle/violation.ts";
import { contains } from "../../text/source.ts";
import type { Policy } from "./policy.ts";

const TYPES = ["CLASS_DEF", "INTERFACE_DEF", "ENUM_DEF"];

/** The ancestors that can be a check's context. For a check that is not listed, it is the parent. */
const ANCESTOR_TYPES: Record<string, string[]> = {
  ArrayTrailingComma: ["ARRAY_INIT"],
  AvoidNestedBlocks: ["SLIST"],
  VariableDeclarationUsageDistance: ["SLIST"],
  DefaultComesLast: ["LITERAL_SWITCH"],
  FallThrough: ["LITERAL_SWITCH"],
  RightCurly: ["LITERAL_TRY", "LITERAL_IF"],
  FinalLocalVariable: ["METHOD_DEF", "CTOR_DEF", "VARIABLE_DEF"],
  EqualsHashCode: ["CLASS_DEF"],
  DeclarationOrder: TYPES,
  InnerTypeLast: [...TYPES, "RECORD_DEF"],
  CommentsIndentation: ["METHOD_DEF", "SLIST", ...TYPES, "RECORD_DEF"],
};

/** What the `context` strategy reports beyond the changed lines. */
export function isInContext(
  violation: Violation,
  tree: Tree | undefined,
  edits: Edit[],
  policy: Policy,
): boolean {
  if (violation.kind.walker === undefined) return false;
  if (lastEditUpTo(edits, violation.line)?.headStart === violation.line) return true;
  const span = contextNode(violation, tree, policy);
  if (!span) return false;
  // Edits are in order, so the last one to start within or before the node is the only one to look at.
  const edit = lastEditUpTo(edits, span.last);
  if (!edit) return false;
  const { first, last } = headSpanOf(edit);
  return contains(span, first) || contains(span, last);
}

function contextNode(violation: Violation, tree: Tree | undefined, policy: Policy): Node | undefined {
  const { kind } = violation;
  const stated = policy.contextAncestors?.findLast(({ check }) => isNamedIn([check], kind));
  if (stated || isNamedIn(policy.contextAncestorChecks, kind)) {
    const types = stated ? [stated.type] : ANCESTOR_TYPES[kind.check];
    return [...ancestorsOf(nodeOf(violation, tree))].find(({ type }) => types?.includes(type) ?? true);
  }
  if (isNamedIn(policy.contextParentChecks, kind)) return nodeOf(violation, tree)?.parent;
  return isNamedIn(policy.contextChecks, kind) ? nodeOf(violation, tree) : undefined;
}
