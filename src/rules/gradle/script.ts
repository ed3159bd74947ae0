/** Reads the literal parts of a Gradle script, in Groovy or Kotlin. Nothing here evaluates code. */

const STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const STRINGS = new RegExp(STRING, "g");
const COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g");
const CONTINUATION = /(?<=[=,]|[^+]\+|<<)[ \t]*\n\s*|[ \t]*\n\s*(?=[.{])/g;
const PUNCTUATION = new RegExp(String.raw`${STRING}|[()[\]{};\n]`, "g");

export interface Statement {
  text: string;
  /** What stands before the brace of each block around it, outermost first. */
  blocks: string[];
}

export const isBranch = (block: string): boolean => /^(if|else|when|switch|try|catch)\b/.test(block);

/** A script's statements in order, those inside blocks included. */
export function statementsIn(script: string): Statement[] {
  const code = `${script.replace(/\r\n?/g, "\n").replace(COMMENT, "$1").replace(CONTINUATION, "")}\n`;
  const statements: Statement[] = [];
  const outer: string[][] = [];
  let blocks: string[] = [];
  let conditions: string[] = [];
  let start = 0;
  let brackets = 0;
  for (const { 0: token, index } of code.matchAll(PUNCTUATION)) {
    if ("([".includes(token)) brackets++;
    else if (")]".includes(token)) brackets = Math.max(brackets - 1, 0);
    else if (brackets === 0 && token.length === 1) {
      const text = code.slice(start, index).trim();
      start = index + 1;
      // A condition without braces stands for a block around the next statement.
      const [condition, rest] =
        token === "{" && !splitCondition(text)[1] ? [undefined, text] : splitCondition(text);
      if (condition) conditions = [...conditions, condition];
      const around = [...blocks, ...conditions];
      if (rest) statements.push({ text: rest, blocks: around });
      if (rest || token !== "\n") conditions = [];
      if (token === "{") {
        outer.push(blocks);
        blocks = [...around, rest];
      } else if (token === "}") {
        blocks = outer.pop() ?? [];
      }
    }
  }
  return statements;
}

/** An `if (…)` or `else` at the start of a text, and what follows it. */
function splitCondition(text: string): [condition: string | undefined, rest: string] {
  const opening = /^(else\s+)?if\s*\(|^else\b/.exec(text)?.[0];
  if (!opening) return [undefined, text];
  let depth = 0;
  for (const { 0: token, index } of opening.endsWith("(") ? text.matchAll(PUNCTUATION) : []) {
    depth += Number(token === "(") - Number(token === ")");
    if (token === ")" && depth === 0) return [text.slice(0, index + 1), text.slice(index + 1).trim()];
  }
  return [opening, text.slice(opening.length).trim()];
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
  return statements.flatMap((statement) => setter.exec(statement)?.slice(1).find(Boolean)?.trim() ?? []);
}

export function assigned(statements: string[], property: string): string | undefined {
  return assignments(statements, property).at(-1);
}

/** The entries given to a map property, all at once or one by one, with their values as expressions. */
export function mapEntries(statements: string[], property: string): [string, string][] | undefined {
  const single = new RegExp(
    String.raw`^${property}[?!]*(?:\[\s*(${STRING})\s*\]\s*=|\.(\w+)\s*=|\.(?:put|set)\(\s*(${STRING})\s*,(?=.*\)$))\s*(.+)$`,
    "s",
  );
  const oneByOne = statements.flatMap((statement): [string, string][] => {
    const [, indexed, dotted, put, value = ""] = single.exec(statement) ?? [];
    const key = indexed ?? dotted ?? put;
    return key ? [[unquoted(key), put ? value.slice(0, -1) : value]] : [];
  });
  const wholes = assignments(statements, property).map(entriesOf);
  return wholes.every((entries) => entries !== undefined) ? [...wholes.flat(), ...oneByOne] : undefined;
}

/** Nothing unless the expression is a literal map. */
export function entriesOf(expression: string): [string, string][] | undefined {
  const body = /^(?:\[|\w*[mM]apOf(?:<[^>]*>)?\()(.*)$/s.exec(expression.trim())?.[1];
  if (body === undefined) return undefined;
  return split(body, ",").flatMap((entry): [string, string][] => {
    const [, key, value = ""] =
      new RegExp(String.raw`^(${STRING}|\w+)\s*(?::|to\b)\s*(.+)$`, "s").exec(entry) ?? [];
    return key ? [[unquoted(key), value]] : [];
  });
}

export function stringsIn(text: string): string[] {
  return (text.match(STRINGS) ?? []).map(unquoted);
}

export function isString(expression: string): boolean {
  return new RegExp(`^(?:${STRING})$`).test(expression);
}

export function unquoted(text: string): string {
  return isString(text) ? text.slice(1, -1).replace(/\\(.)/g, "$1") : text;
}
