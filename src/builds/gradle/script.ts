/** Reads the literal parts of a Gradle script, in Groovy or Kotlin. Nothing here evaluates code. */

const STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const STRINGS = new RegExp(STRING, "g");
const ONE_STRING = new RegExp(`^(?:${STRING})$`);
/** Strings are matched too, and captured, since they may hold what looks like a comment. */
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g");
/** A line break inside a statement: after an operator or a comma, or before a dot or a brace. */
const CONTINUATION = /(?<=[=,]|[^+]\+|<<)[ \t]*\n\s*|[ \t]*\n\s*(?=[.{])/g;
const STRING_OR_PUNCTUATION = new RegExp(String.raw`${STRING}|[()[\]{};\n]`, "g");
const BRANCH = /^(if|else|when|switch|try|catch)\b/;
const CONDITION_START = /^(else\s+)?if\s*\(|^else\b/;
/** Groovy's `[`, or Kotlin's `mapOf(` and its like. */
const MAP_LITERAL = /^(?:\[|\w*[mM]apOf(?:<[^>]*>)?\()(?<body>.*)$/s;
const MAP_ENTRY = new RegExp(String.raw`^(?<key>${STRING}|\w+)\s*(?::|to\b)\s*(?<value>.+)$`, "s");

export interface Statement {
  text: string;
  /** What stands before the brace of each block around it, outermost first. */
  blocks: string[];
}

export const isBranch = (block: string): boolean => BRANCH.test(block);

/** A statement with the blocks around it, joined by dots, so that `a { b }` and `a.b` read alike. */
export const dottedPathOf = ({ blocks, text }: Statement): string => [...blocks, text].join(".");

/** The first group that captured something, for a pattern with one group in each alternative. */
export const firstCapture = (pattern: RegExp, text: string): string | undefined =>
  pattern.exec(text)?.slice(1).find(Boolean);

/** A script's statements in order, those inside blocks included. */
export function statementsIn(script: string): Statement[] {
  const code = script.replace(/\r\n?/g, "\n").replace(STRING_OR_COMMENT, "$1").replace(CONTINUATION, "");
  const statements: Statement[] = [];
  const outer: string[][] = [];
  let blocks: string[] = [];
  // A condition without braces stands for a block around the next statement.
  let conditions: string[] = [];
  for (const { text, terminator } of piecesOf(`${code}\n`)) {
    const parts = splitCondition(text);
    const isBlockHeader = terminator === "{" && parts.rest === "";
    const rest = isBlockHeader ? text : parts.rest;
    if (parts.condition && !isBlockHeader) conditions.push(parts.condition);
    const around = [...blocks, ...conditions];
    if (rest) statements.push({ text: rest, blocks: around });
    if (rest || terminator !== "\n") conditions = [];
    if (terminator === "{") {
      outer.push(blocks);
      blocks = [...around, rest];
    } else if (terminator === "}") {
      blocks = outer.pop() ?? [];
    }
  }
  return statements;
}

/** Cuts code at each brace, semicolon and line break outside strings and brackets. */
function* piecesOf(code: string): Generator<{ text: string; terminator: string }> {
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(STRING_OR_PUNCTUATION)) {
    if ("([".includes(token)) depth++;
    else if (")]".includes(token)) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && "{};\n".includes(token)) {
      yield { text: code.slice(start, index).trim(), terminator: token };
      start = index + 1;
    }
  }
}

/** An `if (…)` or `else` at the start of a text, and what follows it. */
function splitCondition(text: string): { condition?: string; rest: string } {
  const opening = CONDITION_START.exec(text)?.[0];
  if (!opening) return { rest: text };
  const end = opening.endsWith("(") ? (endOfParentheses(text) ?? opening.length) : opening.length;
  return { condition: text.slice(0, end), rest: text.slice(end).trim() };
}

/** The index after the parenthesis that closes the first one. */
function endOfParentheses(text: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_PUNCTUATION)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === ")" && depth === 0) return index + 1;
  }
  return undefined;
}

/** Cuts at separators outside strings and brackets, up to the bracket that closes the text. */
export function split(text: string, separators: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  let end = text.length;
  for (const { 0: token, index } of text.matchAll(new RegExp(`${STRING}|[()[\\]{}${separators}]`, "g"))) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (depth === 0 && separators.includes(token)) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
    if (depth < 0) {
      end = index;
      break;
    }
  }
  return [...parts, text.slice(start, end)].map((part) => part.trim()).filter(Boolean);
}

/** What each statement that sets a property gives it: `a = x`, `a << x`, `a x`, `a(x)`, `a.set(x)` or `setA(x)`. */
export function assignments(statements: string[], property: string): string[] {
  const setter = new RegExp(
    String.raw`^(?:set)?${property}(?:\s*(?:\+?=|<<)\s*(.+)|(?:\.set|[?!]*\.putAll)?\s*\((.*)\)|\s+(.+))$`,
    "is",
  );
  return statements.flatMap((statement) => firstCapture(setter, statement)?.trim() ?? []);
}

export function assigned(statements: string[], property: string): string | undefined {
  return assignments(statements, property).at(-1);
}

/** The entries given to a map property, all at once or one by one, with their values as expressions. */
export function mapEntries(statements: string[], property: string): [string, string][] | undefined {
  const byIndex = String.raw`\[\s*(?<index>${STRING})\s*\]\s*=`;
  const byField = String.raw`\.(?<field>\w+)\s*=`;
  const byCall = String.raw`\.(?:put|set)\(\s*(?<argument>${STRING})\s*,(?=.*\)$)`;
  const single = new RegExp(
    String.raw`^${property}[?!]*(?:${byIndex}|${byField}|${byCall})\s*(?<rest>.+)$`,
    "s",
  );
  const oneByOne = statements.flatMap((statement): [string, string][] => {
    const { index, field, argument, rest = "" } = single.exec(statement)?.groups ?? {};
    const key = index ?? field ?? argument;
    // In a call, the closing parenthesis follows the value.
    const value = argument ? rest.slice(0, -1) : rest;
    return key ? [[unquoted(key), value]] : [];
  });
  const wholes = assignments(statements, property).map(entriesOf);
  return wholes.every((entries) => entries !== undefined) ? [...wholes.flat(), ...oneByOne] : undefined;
}

/** Nothing unless the expression is a literal map. */
export function entriesOf(expression: string): [string, string][] | undefined {
  const body = MAP_LITERAL.exec(expression.trim())?.groups?.body;
  if (body === undefined) return undefined;
  return split(body, ",").flatMap((entry): [string, string][] => {
    const { key, value = "" } = MAP_ENTRY.exec(entry)?.groups ?? {};
    return key ? [[unquoted(key), value]] : [];
  });
}

export function stringsIn(text: string): string[] {
  return (text.match(STRINGS) ?? []).map(unquoted);
}

export function isString(expression: string): boolean {
  return ONE_STRING.test(expression);
}

export const isTripleQuoted = (literal: string): boolean =>
  literal.startsWith('"""') || literal.startsWith("'''");

export function unquoted(text: string): string {
  if (!isString(text)) return text;
  const quotes = isTripleQuoted(text) ? 3 : 1;
  return text.slice(quotes, -quotes).replace(/\\(.)/g, "$1");
}
