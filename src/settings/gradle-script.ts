/** Reads the literal parts of a Gradle script, in Groovy or Kotlin. Nothing here evaluates code. */

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const STRINGS = new RegExp(STRING, "g");
const OPENS_CHECKSTYLE_BLOCK =
  /(?:\bcheckstyle(?:Main)?|CheckstyleExtension[>)](?:\(\))?|withType\s*[<(]\s*Checkstyle\b[^{\n]*)\s*\{/g;

export function withoutComments(script: string): string {
  return script.replace(new RegExp(String.raw`(${STRING})|//.*|/\*[\s\S]*?\*/`, "g"), "$1");
}

export function appliesCheckstyle(script: string): boolean {
  return /(\bid|plugin|apply)\s*[(:=]?\s*["'](org\.gradle\.)?checkstyle["']|plugins\s*\{[^}]*\bcheckstyle\b/.test(
    script,
  );
}

/** The statements that configure Checkstyle: those in its blocks, and those that start with `checkstyle.`. */
export function checkstyleStatements(script: string): string[] {
  const blocks = [
    ...script.matchAll(OPENS_CHECKSTYLE_BLOCK),
    ...script.matchAll(/(?:^|[\s{;])checkstyle\.(?=\w)/g),
  ];
  return blocks.flatMap((match) => {
    const statements = split(script.slice(match.index + match[0].length), "\n;");
    return match[0].endsWith("{") ? statements : statements.slice(0, 1);
  });
}

/** Cuts at separators outside strings and brackets, up to the bracket that closes the text. */
export function split(text: string, separators: string): string[] {
  const parts: string[] = [];
  let [depth, start, end] = [0, 0, text.length];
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

/** What the last statement that sets a property gives it: `a = x`, `a x`, `a(x)`, `a.set(x)` or `setA(x)`. */
export function assigned(statements: string[], property: string): string | undefined {
  const setter = new RegExp(
    String.raw`^(?:set)?${property}(?:\s*\+?=\s*(.+)|(?:\.set|\.putAll)?\s*\((.*)\)|\s+(.+))$`,
    "is",
  );
  const match = statements.map((statement) => setter.exec(statement)).findLast(Boolean);
  return match?.slice(1).find(Boolean)?.trim();
}

/** The entries given to a map property, all at once or one by one, with their values as expressions. */
export function mapEntries(statements: string[], property: string): [string, string][] | undefined {
  const single = new RegExp(
    String.raw`^${property}\??(?:\[\s*(${STRING})\s*\]\s*=|\.(\w+)\s*=|\.put\(\s*(${STRING})\s*,(?=.*\)$))\s*(.+)$`,
    "s",
  );
  const oneByOne = statements.flatMap((statement): [string, string][] => {
    const [, indexed, dotted, put, value = ""] = single.exec(statement) ?? [];
    const key = indexed ?? dotted ?? put;
    return key ? [[unquoted(key), put ? value.slice(0, -1) : value]] : [];
  });
  const whole = assigned(statements, property) ?? "[]";
  const body = /^(?:\[|\w*[mM]apOf(?:<[^>]*>)?\()(.*)$/s.exec(whole)?.[1];
  if (body === undefined) return undefined;
  const entries = split(body, ",").flatMap((entry): [string, string][] => {
    const [, key, value = ""] =
      new RegExp(String.raw`^(${STRING}|\w+)\s*(?::|to\b)\s*(.+)$`, "s").exec(entry) ?? [];
    return key ? [[unquoted(key), value]] : [];
  });
  return [...entries, ...oneByOne];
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
