import { ancestorsOf, childOf, isComment, type Node, type Tree } from "../../checkstyle/tree.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import { groupBy, lastIndexWhere } from "../../system/collections.ts";
import { contains, type Source } from "../../text/source.ts";
import { squeeze } from "./sites.ts";

const DECLARATION =
  /^((CLASS|INTERFACE|ENUM|RECORD|ANNOTATION|METHOD|CTOR|COMPACT_CTOR|ENUM_CONSTANT|ANNOTATION_FIELD|VARIABLE|PARAMETER|PACKAGE)_DEF|(STATIC|INSTANCE)_INIT)$/;
const TYPE = /^(CLASS|INTERFACE|ENUM|RECORD|ANNOTATION)_DEF$/;
const LEADING_WORD = /^[\p{L}\p{N}_$]*/u;
const MAX_WORD_CHARACTERS = 200;

const isDeclaration = ({ type }: Node): boolean => DECLARATION.test(type);

/** The line of a declaration's name. An initializer has none, so its last line stands in. */
export function nameLineOf(declaration: Node): number {
  return childOf(declaration, "IDENT")?.line ?? declaration.last;
}

/** Where a declaration starts once its annotations are set aside. */
export function ownStartOf(declaration: Node): number {
  const parts = declaration.children
    .flatMap((child) =>
      child.type === "MODIFIERS" || child.type === "ANNOTATIONS" ? child.children : [child],
    )
    .filter(({ type, line }) => type !== "ANNOTATION" && !isComment(type) && line > 0);
  return Math.min(declaration.lastOffset, ...parts.map(({ firstOffset }) => firstOffset));
}

/** The declarations of one file, indexed so that a file with many violations stays fast. */
export class Declarations {
  private readonly inOrder: Node[];
  private readonly byFirstLine: Map<number, Node[]>;

  constructor(
    tree: Tree | undefined,
    private readonly source: Source,
  ) {
    this.inOrder = (tree?.nodes ?? []).filter(isDeclaration).sort((a, b) => a.firstOffset - b.firstOffset);
    this.byFirstLine = groupBy(this.inOrder, ({ firstOffset }) => source.lineAt(firstOffset));
  }

  get types(): Node[] {
    return this.inOrder.filter(({ type }) => TYPE.test(type));
  }

  /** The declaration that a Javadoc comment belongs to, given where the comment ends. */
  after(offset: number): Node | undefined {
    return this.inOrder[lastIndexWhere(this.inOrder, ({ firstOffset }) => firstOffset < offset) + 1];
  }

  /** The declaration that a violation points at. Checkstyle points at its first token, which may be an annotation. */
  startingAt({ line, column, offset }: Violation): Node | undefined {
    // When it starts with a qualified type, such as `java.util.Date`, the node stands at that type's last dot.
    const isPointedAt = (node: Node) => column === 0 || node.firstOffset === offset || node.offset === offset;
    return this.byFirstLine.get(line)?.find(isPointedAt);
  }

  /** Innermost first. */
  around(line: number): Node[] {
    const end = this.source.endOf(line);
    const last = this.inOrder[lastIndexWhere(this.inOrder, ({ firstOffset }) => firstOffset <= end)];
    if (!last) return [];
    return [last, ...ancestorsOf(last)].filter((node) => isDeclaration(node) && contains(node, line));
  }

  nameOf(declaration: Node): string {
    return this.textOf(childOf(declaration, "IDENT"));
  }

  /** Tells a declaration from all others in its file, overloads included. */
  signatureOf(declaration: Node): string {
    const describe = (node: Node) => {
      const types = childOf(node, "PARAMETERS")?.children.map((parameter) =>
        this.textOf(childOf(parameter, "TYPE")),
      );
      return `${node.type} ${this.nameOf(node)}(${types ?? ""})`;
    };
    return [declaration, ...ancestorsOf(declaration)].filter(isDeclaration).map(describe).join(" in ");
  }

  private textOf(node: Node | undefined): string {
    return squeeze(this.textBelow(node));
  }

  /** From the first token to the last. A last token that is no word is left out. */
  textBelow(node: Node | undefined): string {
    if (!node) return "";
    const { text } = this.source;
    const fromLastToken = text.slice(node.lastOffset, node.lastOffset + MAX_WORD_CHARACTERS);
    const lastWord = LEADING_WORD.exec(fromLastToken)?.[0] ?? "";
    return text.slice(node.firstOffset, node.lastOffset) + lastWord;
  }
}
