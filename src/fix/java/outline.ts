/** What each line of a file is, and from which other line it takes its indentation. It needs no syntax tree. */

import type { Source } from "../../text/source.ts";
import { hangsFromAbove } from "./comments.ts";
import { annotationEnds, blockKindOf, endsHeader, startsCase, startsLabel } from "./statements.ts";
import { isClosing, isOpening, type Token, type Tokens } from "./tokens.ts";

export type Role =
  /** The first line of a statement or a declaration. */
  | "statement"
  | "case"
  /** A label on a line of its own. */
  | "label"
  /** Stands level with its anchor: the line after an annotation, or an `else`, `catch` or `finally`. */
  | "level"
  /** Starts with the `{` of a block. */
  | "opening"
  /** Starts with the `}` of a block. */
  | "closing"
  /** A further line of a statement. */
  | "continuation"
  | "comment"
  /** A `//` comment that goes on from the end of the line above. */
  | "hanging comment"
  /** Starts inside a block comment. */
  | "in comment"
  | "in text block";

export interface Line {
  number: number;
  indent: string;
  role: Role;
  /** The token that the line starts with, or starts inside. */
  token: Token;
  /** The line that it is indented from. At the top level there is none. */
  anchor: Line | undefined;
  /** For a statement, a case or a closing brace: the block that it stands in or closes. */
  block?: Block;
  /** For a statement or a case: those that should be level with it, itself included. */
  siblings?: Line[];
  /** For a continuation: the line on which its statement starts, and the brackets that are open. */
  head?: Line;
  brackets?: Token[];
}

export interface Block {
  kind: "type" | "enum" | "code" | "expression";
  /** The line that its content and its closing brace are indented from. */
  anchor: Line | undefined;
  /** The line of its header or, for a lambda or an anonymous class, the line on which that starts. */
  opener: Line | undefined;
  closing?: Line;
}

/** The lines that are not blank, by number and in order. */
export type Outline = Map<number, Line>;

interface Statement {
  first: Token;
  /** The line on which it starts, after its annotations. */
  head: Line;
  lines: Line[];
  /** Its tokens outside all brackets, so far. */
  outermost: Token[];
  brackets: Token[];
  annotationsEnd: number;
}

/** A block whose end has not been read yet. */
interface OpenBlock {
  block: Block;
  statement?: Statement;
  statements: Line[];
  cases: Line[];
  /** The head of an `if`, an `else` or a loop whose body comes next, without braces. */
  awaitsBody?: Line;
  /** The heads that an `else`, a `while` or a `catch` may still belong to. */
  ifs: Line[];
  dos: Line[];
  lastTry?: Line;
  /** In an enum, until the first `;`. */
  listsConstants: boolean;
}

export function outlineOf(source: Source, tokens: Tokens): Outline {
  return new OutlineReader(source, tokens).read();
}

/** These lines, and all that take their indentation from them. */
export function linesUnder(heads: Line[], outline: Outline): Line[] {
  const isUnder = (line: Line | undefined): boolean =>
    line !== undefined && (heads.includes(line) || isUnder(line.anchor));
  return [...outline.values()].filter(isUnder);
}

const opened = (block: Block): OpenBlock => ({
  block,
  statements: [],
  cases: [],
  ifs: [],
  dos: [],
  listsConstants: block.kind === "enum",
});

class OutlineReader {
  private readonly lines: Outline = new Map();
  private readonly outerBlocks: OpenBlock[] = [];
  private open = opened({ kind: "type", anchor: undefined, opener: undefined });

  constructor(
    private readonly source: Source,
    private readonly tokens: Tokens,
  ) {}

  read(): Outline {
    let comments: Line[] = [];
    for (const token of this.tokens.all) {
      const number = this.source.lineAt(token.start);
      const isFirst = !this.lines.has(number);
      if (token.kind !== "comment") {
        const line = this.lines.get(number) ?? this.addLine(number, token, "continuation");
        const above = this.open.statements.at(-1);
        // Code on the last line of a comment is indented from that comment, which cannot follow it in turn.
        const below = line.role === "in comment" ? this.open.block.anchor : line;
        this.readCode(token, line, isFirst);
        for (const comment of comments) anchorComment(comment, above, below);
        comments = [];
      } else if (isFirst && !this.isBeforeCode(token)) {
        if (hangsFromAbove(this.source, this.tokens, token))
          this.addLine(number, token, "hanging comment", this.lines.get(number - 1));
        else comments.push(this.addLine(number, token, "comment"));
      }
      if (token.kind === "comment" || token.kind === "literal") this.addLinesInside(token, number);
    }
    return this.lines;
  }

  private addLine(number: number, token: Token, role: Role, anchor?: Line): Line {
    const line = { number, indent: this.source.indentOf(number), role, token, anchor };
    this.lines.set(number, line);
    return line;
  }

  private isBeforeCode(comment: Token): boolean {
    const code = this.tokens.codeAfter(comment.end);
    return code !== undefined && this.source.lineAt(code.start) === this.source.lineAt(comment.start);
  }

  private addLinesInside(token: Token, first: number): void {
    const role = token.kind === "comment" ? "in comment" : "in text block";
    for (let number = first + 1; this.source.startOf(number) < token.end; number++)
      if (!this.source.isBlank(number)) this.addLine(number, token, role, this.lines.get(first));
  }

  /** Only the first token of a line decides its role. */
  private readCode(token: Token, line: Line, isFirst: boolean): void {
    const { statement } = this.open;
    if (token.text === "}" && !statement?.brackets.length) {
      this.closeBlock(line, isFirst);
      return;
    }
    if (statement && isFirst) this.continueStatement(statement, token, line);
    this.readInStatement(statement ?? this.startStatement(token, line, isFirst), token, line, isFirst);
  }

  private startStatement(first: Token, line: Line, isFirst: boolean): Statement {
    const { open, tokens } = this;
    const earlierPart = this.earlierPartOf(first);
    const placement = earlierPart ? { role: "level", anchor: earlierPart } : this.placementOf(first);
    if (isFirst) {
      Object.assign(line, placement);
      line.siblings?.push(line);
    }
    if (!earlierPart && !open.awaitsBody) Object.assign(open, { ifs: [], dos: [] });
    if (first.text === "if") open.ifs.push(line);
    if (first.text === "do") open.dos.push(line);
    if (first.text === "try") open.lastTry = line;
    if (startsCase(tokens, first)) open.statements = [];
    open.awaitsBody = undefined;
    const annotationsEnd = annotationEnds(tokens, first).at(-1)?.end ?? 0;
    open.statement = { first, head: line, lines: [line], outermost: [], brackets: [], annotationsEnd };
    return open.statement;
  }

  /** The head of the statement that an `else`, a `catch`, a `finally` or the `while` of a `do` belongs to. */
  private earlierPartOf({ text }: Token): Line | undefined {
    const { ifs, dos, lastTry, awaitsBody } = this.open;
    if (text === "else") return ifs.pop();
    if (text === "while" && !awaitsBody) return dos.pop();
    return text === "catch" || text === "finally" ? lastTry : undefined;
  }

  private placementOf(first: Token): Partial<Line> {
    const { block, awaitsBody, statements, cases } = this.open;
    const { tokens } = this;
    if (awaitsBody) return { role: "statement", anchor: awaitsBody };
    if (startsCase(tokens, first)) return { role: "case", anchor: block.anchor, block, siblings: cases };
    const lastCase = cases.at(-1);
    if (lastCase && first.text === "{" && statements.length === 0)
      return { role: "opening", anchor: lastCase };
    const anchor = lastCase ?? block.anchor;
    const endsInColon = this.source.line(this.source.lineAt(first.start)).trimEnd().endsWith(":");
    if (endsInColon && startsLabel(tokens, first)) return { role: "label", anchor };
    return { role: "statement", anchor, block: lastCase ? undefined : block, siblings: statements };
  }

  private continueStatement(statement: Statement, token: Token, line: Line): void {
    const { head, lines, brackets } = statement;
    const followsAnnotations = (this.tokens.codeBefore(token.start)?.end ?? 0) <= statement.annotationsEnd;
    if (followsAnnotations && brackets.length === 0) {
      Object.assign(line, { role: "level", anchor: head });
      statement.head = line;
      statement.lines = [line];
      return;
    }
    const anchor = lines.findLast(({ indent }) => line.indent.startsWith(indent)) ?? head;
    Object.assign(line, { anchor, head, brackets: [...brackets] });
    lines.push(line);
  }

  private readInStatement(statement: Statement, token: Token, line: Line, isFirst: boolean): void {
    const { open, tokens } = this;
    const { brackets, outermost } = statement;
    const kind = token.text === "{" && blockKindOf(tokens, token, outermost, brackets.length > 0);
    if (kind) {
      this.openBlock(kind, statement, token, isFirst ? line : undefined);
      return;
    }
    if (isClosing(token)) brackets.pop();
    if (brackets.length === 0) outermost.push(token);
    if (isOpening(token)) brackets.push(token);
    if (brackets.length > 0) return;

    if (token.text === ";") open.listsConstants = false;
    if (endsHeader(tokens, outermost)) open.awaitsBody = statement.head;
    const endsLabel =
      token.text === ":" && (startsCase(tokens, statement.first) || startsLabel(tokens, statement.first));
    const endsConstant = token.text === "," && open.listsConstants;
    if (token.text === ";" || endsLabel || endsConstant || open.awaitsBody) open.statement = undefined;
  }

  /** `ownLine` is the line of a brace that starts it. */
  private openBlock(
    kind: Block["kind"],
    statement: Statement,
    brace: Token,
    ownLine: Line | undefined,
  ): void {
    const opener = kind === "expression" ? this.lineOfExpression(brace) : statement.head;
    if (ownLine && ownLine !== statement.head) Object.assign(ownLine, { role: "opening", anchor: opener });
    const anchor =
      ownLine ?? (kind === "expression" ? this.lineLevelWithEnd(statement, brace, opener) : opener);
    if (kind !== "expression") this.open.statement = undefined;
    this.outerBlocks.push(this.open);
    this.open = opened({ kind, anchor, opener: ownLine ?? opener });
  }

  /** Where the `->` of a lambda stands, or the `(` after `new A` or `switch`. */
  private lineOfExpression(brace: Token): Line | undefined {
    const before = this.tokens.codeBefore(brace.start) ?? brace;
    return this.lines.get(this.source.lineAt((this.tokens.partnerOf(before) ?? before).start));
  }

  /** Styles differ in the line from which they indent a lambda's body. Its closing brace shows which it is. */
  private lineLevelWithEnd({ lines }: Statement, brace: Token, opener: Line | undefined): Line | undefined {
    const indent = this.source.indentOf(this.source.lineAt((this.tokens.partnerOf(brace) ?? brace).start));
    return opener?.indent === indent ? opener : (lines.findLast((line) => line.indent === indent) ?? opener);
  }

  private closeBlock(line: Line, isFirst: boolean): void {
    const { block } = this.open;
    this.open = this.outerBlocks.pop() ?? this.open;
    if (!isFirst) return;
    Object.assign(line, { role: "closing", anchor: block.anchor, block });
    block.closing = line;
    this.open.statement?.lines.push(line);
  }
}

/** A comment goes with the code below it, unless it is level only with the statement above. */
function anchorComment(comment: Line, above: Line | undefined, below: Line | undefined): void {
  if (comment.indent === below?.indent) comment.anchor = below;
  else if (comment.indent === above?.indent) comment.anchor = above;
  else comment.anchor = (below?.role === "closing" && below.anchor) || below;
}
