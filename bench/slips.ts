/** The slips that are planted in a project's files, to see whether its learned rules catch them. */

export interface Habits {
  /** One level of indentation. */
  step: string;
  /** Whether the brace of an `if` usually starts a line. */
  hasAllmanBraces: boolean;
  /** A line length that all but one line in a thousand keep to. */
  longLine: number;
}

export interface Slip {
  name: string;
  /** The checks that count as having caught it. */
  caughtBy: RegExp;
  /** New lines, for a place in a method where statements have this indent. Without it, the slip is an import. */
  lines?(indent: string, habits: Habits): string[];
}

const widthOf = (text: string): number => text.replaceAll("\t", "    ").length;

export const UNUSED_IMPORT = "import java.util.zip.Adler32;";

export const SLIPS: Slip[] = [
  {
    name: "indent",
    caughtBy: /^Indentation/,
    lines: (indent, { step }) => [`${indent}${step}int slip = 1;`],
  },
  {
    name: "tab",
    caughtBy: /^(FileTabCharacter|RegexpSinglelineJava)/,
    lines: (indent) => [
      `${indent.includes("\t") ? indent.replaceAll("\t", "    ") : `\t${indent.slice(4)}`}int slip = 1;`,
    ],
  },
  { name: "spaces", caughtBy: /^Whitespace/, lines: (indent) => [`${indent}int slip=1;`] },
  { name: "semicolon", caughtBy: /^EmptyStatement/, lines: (indent) => [`${indent}int slip = 1;;`] },
  {
    name: "long line",
    caughtBy: /^LineLength/,
    lines(indent, { longLine }) {
      const terms = Math.ceil(
        (Math.max(longLine + 30, 130) - widthOf(`${indent}int slip = 1;`)) / " + 1".length,
      );
      return [`${indent}int slip = 1${" + 1".repeat(terms)};`];
    },
  },
  { name: "import", caughtBy: /^UnusedImports/ },
  { name: "name", caughtBy: /Name$/, lines: (indent) => [`${indent}int Bad_Name = 1;`] },
  {
    name: "brace",
    caughtBy: /^LeftCurly/,
    lines: (indent, { step, hasAllmanBraces }) => [
      ...(hasAllmanBraces ? [`${indent}if (slip > 0) {`] : [`${indent}if (slip > 0)`, `${indent}{`]),
      `${indent}${step}slip = 0;`,
      `${indent}}`,
    ],
  },
];

export function habitsOf(texts: string[], step: string): Habits {
  const all = texts.join("\n");
  const lengths = all
    .split("\n")
    .map((line) => widthOf(line))
    .sort((a, b) => a - b);
  const countOf = (pattern: RegExp) => all.match(pattern)?.length ?? 0;
  return {
    step,
    hasAllmanBraces: countOf(/^\s*if ?\(.*\)\s*\n\s*\{/gm) > countOf(/^\s*if ?\(.*\) ?\{/gm),
    longLine: lengths[Math.floor(lengths.length * 0.999)],
  };
}

const CALL_STATEMENT = /^(?<indent>[ \t]+)[a-z][\w.]*\(.*\);\r?$/;

/** The indexes of the lines after which a slip can stand: an import, or a call that follows another statement. */
export function placesFor(slip: Slip, lines: string[]): number[] {
  const isStatementAfterAnother = (i: number) => {
    const indent = CALL_STATEMENT.exec(lines[i])?.groups?.indent;
    return indent !== undefined && new RegExp(`^${indent}\\w.*;\\r?$`).test(lines[i - 1]);
  };
  return [...lines.keys()].filter((i) =>
    slip.lines ? isStatementAfterAnother(i) : /^import java\./.test(lines[i]),
  );
}
