/** The slips that are planted in a project's files, to see whether its learned rules catch them. */

import { commonest } from "../src/system/collections.ts";
import { usualIndentStep } from "../src/text/indentation.ts";
import type { Folder } from "../test/support/repository.ts";
import { seeded } from "./history.ts";

interface Habits {
  /** One level of indentation. */
  step: string;
  /** Whether the brace of an `if` usually starts a line. */
  hasAllmanBraces: boolean;
  /** A line length that all but one line in a thousand keep to. */
  longLine: number;
}

interface Slip {
  name: string;
  /** The checks that count as having caught it. */
  caughtBy: RegExp;
  /** New lines, for a place in a method where statements have this indent. Without it, the slip is an import. */
  lines?(indent: string, habits: Habits): string[];
}

export interface Planted {
  slip: Slip;
  path: string;
  first: number;
  last: number;
}

const SLIPS_OF_EACH_KIND = 5;

const widthOf = (text: string): number => text.replaceAll("\t", "    ").length;

const UNUSED_IMPORT = "import java.util.zip.Adler32;";

export const SLIPS: Slip[] = [
  {
    name: "indent",
    caughtBy: /^Indentation/,
    lines: (indent, { step }) => [`${indent}${step}int slip = 1;`],
  },
  {
    name: "tab",
    caughtBy: /^(FileTabCharacter|RegexpSinglelineJava)/,
    lines(indent, { step }) {
      const spaces = indent.replaceAll("\t", "    ");
      return [`${step === "\t" ? spaces : `\t${spaces.slice(4)}`}int slip = 1;`];
    },
  },
  { name: "spaces", caughtBy: /^Whitespace/, lines: (indent) => [`${indent}int slip=1;`] },
  { name: "semicolon", caughtBy: /^EmptyStatement/, lines: (indent) => [`${indent}int slip = 1;;`] },
  { name: "space before ;", caughtBy: /^NoWhitespaceBefore/, lines: (indent) => [`${indent}int slip = 1 ;`] },
  { name: "1l", caughtBy: /^UpperEll/, lines: (indent) => [`${indent}long slip = 1l;`] },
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

function habitsOf(texts: string[], step: string): Habits {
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
function placesFor(slip: Slip, lines: string[]): number[] {
  const isStatementAfterAnother = (i: number) => {
    const indent = CALL_STATEMENT.exec(lines[i])?.groups?.indent;
    return indent !== undefined && new RegExp(`^${indent}\\w.*;\\r?$`).test(lines[i - 1]);
  };
  return [...lines.keys()].filter((i) =>
    slip.lines ? isStatementAfterAnother(i) : /^import java\./.test(lines[i]),
  );
}

/** Each goes into a file of its own, drawn from all the project's sources, tests included. */
export function plantSlips(clone: Folder): Planted[] {
  const random = seeded();
  const paths = clone
    .git("ls-files", "*.java")
    .split("\n")
    .filter((path) => !/resources\/|generated/.test(path));
  const texts = new Map(paths.map((path) => [path, clone.bytes(path).toString("latin1")]));
  const step = commonest([...texts.values()].flatMap((text) => usualIndentStep(text) ?? [])) ?? 4;
  const habits = habitsOf([...texts.values()], step === "tab" ? "\t" : " ".repeat(step));
  const unused = paths
    .map((path) => ({ path, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path);

  return Array.from({ length: SLIPS_OF_EACH_KIND }, () => SLIPS)
    .flat()
    .flatMap((slip) => {
      const linesOf = (path: string) => `${texts.get(path)}`.split("\n");
      const index = unused.findIndex((path) => placesFor(slip, linesOf(path)).length > 0);
      if (index < 0) return [];
      const [path] = unused.splice(index, 1);
      const lines = linesOf(path);
      const places = placesFor(slip, lines);
      const after = places[Math.floor(random() * places.length)];
      const added = slip.lines?.(/^\s*/.exec(lines[after])?.[0] ?? "", habits) ?? [UNUSED_IMPORT];
      lines.splice(after + 1, 0, ...added.map((line) => line + (lines[after].endsWith("\r") ? "\r" : "")));
      clone.write({ [path]: Buffer.from(lines.join("\n"), "latin1") });
      return [{ slip, path, first: after + 2, last: after + 1 + added.length }];
    });
}
