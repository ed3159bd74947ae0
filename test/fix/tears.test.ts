import fc from "fast-check";
import { expect, it } from "vitest";
import { Margins } from "../../src/fix/java/margins.ts";
import { outlineOf } from "../../src/fix/java/outline.ts";
import { tearsIn } from "../../src/fix/java/tears.ts";
import { Tokens } from "../../src/fix/java/tokens.ts";
import { Source } from "../../src/text/source.ts";

const PROGRAM = `\
class A {
    /**
     * Why.
     */
    @Override
    int f(int a,
          int b) {
        // First.
        if (a > b)
            a++;
        else
            b++;
        switch (a) {
            case 1:
                run(() -> {
                    g();
                });
        }
        return a // The first
                 // of the two.
                + b;
    }
}`;

function marginsOf(text: string): Margins {
  const file = { source: new Source(text), tokens: new Tokens(text) };
  return new Margins(file, outlineOf(file.source, file.tokens), 4);
}

/** The lines that are torn once the lines `first` to `last` have moved two columns to the left. */
function tornByMoving(first: number, last: number): number[] {
  const moved = PROGRAM.split("\n").map((line, i) =>
    first <= i + 1 && i + 1 <= last ? line.slice(2) : line,
  );
  const before = marginsOf(PROGRAM);
  const formerOf = ({ number }) => before.outline.get(number);
  const tears = tearsIn({ before, after: marginsOf(moved.join("\n")), formerOf, isOld: () => true, step: 4 });
  return [...new Set(tears.map(({ line }) => line.number))].sort((a, b) => a - b);
}

it("an outline says what each line is, and from which line it is indented", () => {
  const lines = [...marginsOf(PROGRAM).outline.values()];
  expect(lines.map(({ number, role, anchor }) => `${number} ${role} ${anchor?.number ?? "-"}`)).toEqual([
    ...["1 statement -", "2 comment 5", "3 in comment 2", "4 in comment 2", "5 statement 1", "6 level 5"],
    ...[
      "7 continuation 6",
      "8 comment 9",
      "9 statement 6",
      "10 statement 9",
      "11 level 9",
      "12 statement 11",
    ],
    ...[
      "13 statement 6",
      "14 case 13",
      "15 statement 14",
      "16 statement 15",
      "17 closing 15",
      "18 closing 13",
    ],
    ...["19 statement 6", "20 hanging comment 19", "21 continuation 19", "22 closing 6", "23 closing 1"],
  ]);
});

it("no line of any text is indented from itself, however indirectly", () => {
  const pieces = [
    "{",
    "}",
    "(",
    ")",
    ";",
    ":",
    "->",
    "if",
    "else",
    "case",
    "@A",
    "new",
    "a",
    "/* a\n */",
    "// b\n",
    '"""\n c"""',
    "\n",
    "\n  ",
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" })
    .map((some) => some.join(" "));
  const hasNoCircle = (text: string) => {
    const { outline } = marginsOf(text);
    return [...outline.values()].every((line) => {
      let outer = line;
      for (let i = 0; outer && i <= outline.size; i++) outer = outer.anchor;
      return outer === undefined;
    });
  };
  fc.assert(fc.property(texts, hasNoCircle), { seed: 1, numRuns: 2000 });
});

it.each([
  { moved: "a whole method", first: 2, last: 22, torn: [] },
  { moved: "a method without its Javadoc", first: 5, last: 22, torn: [2] },
  { moved: "the first line of Javadoc", first: 2, last: 2, torn: [2, 3, 4] },
  { moved: "an annotation without its method", first: 2, last: 5, torn: [6] },
  { moved: "a header without its body", first: 2, last: 7, torn: [9, 13, 19, 22] },
  { moved: "a body without its header", first: 8, last: 21, torn: [9, 13, 19] },
  { moved: "an if without its else", first: 8, last: 10, torn: [9, 11] },
  { moved: "a statement without the others in its block", first: 13, last: 18, torn: [13] },
  { moved: "a call without its lambda", first: 15, last: 15, torn: [15, 17] },
  { moved: "a statement without its further lines", first: 19, last: 19, torn: [19, 20, 21] },
])("moving $moved tears the lines $torn", ({ first, last, torn }) => {
  expect(tornByMoving(first, last)).toEqual(torn);
});
