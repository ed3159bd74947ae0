/** The loop that proves fixes, with a few regular expressions in the place of Checkstyle. The fixers are the real ones. */

import { expect, it } from "vitest";
import { NO_HEADERS } from "../../src/fix/fixer.ts";
import { settle } from "../../src/fix/proof/settle.ts";
import { separateFixes } from "../../src/fix/proof/suggestions.ts";
import { Source } from "../../src/text/source.ts";
import { lines } from "../support/java.ts";

const CONFIGURATION = { name: "Checker", properties: {}, children: [] };
let rules = 0;

/** A check that reports each match of a pattern. */
function checkFor(check: string, key: string, pattern: RegExp, values = (match: string) => [match]) {
  const className = `com.puppycrawl.tools.checkstyle.checks.${check}`;
  const kind = { index: rules++, check, className, key, tabWidth: 4, configuration: CONFIGURATION };
  return (source: Source) =>
    Array.from(source.text.matchAll(pattern), (match) => {
      const line = source.lineAt(match.index);
      const column = match.index - source.startOf(line) + 1;
      return { kind, line, column, offset: match.index, message: key, values: values(match[0]) };
    });
}

const UPPER_ELL = checkFor("UpperEll", "upperEll", /\d+l\b/g);
const SPACE_AFTER_COMMA = checkFor("WhitespaceAfter", "ws.notFollowed", /,(?=\S)/g);
const NO_SPACE_AFTER_COMMA = checkFor("NoWhitespaceAfter", "ws.followed", /,(?= )/g);
const TABS = checkFor("FileTabCharacter", "containsTab", /^\t/gm);
const limit = (max: number) =>
  checkFor("LineLength", "maxLineLen", new RegExp(`^.{${max + 1}}`, "gm"), () => [max]);
/** No fixer is for it. */
const banned = (pattern: RegExp) => checkFor("IllegalToken", "illegal.token", pattern);

async function settled(
  text: string,
  checks,
  {
    isChanged = (_: number) => true,
    isReadable = (_: string) => true,
    keepsIndentation = false,
    path = "A.java",
  } = {},
) {
  const analyse = (each: string) => {
    const source = new Source(each);
    return { source, tree: undefined, violations: checks.flatMap((check) => check(source)) };
  };
  let rounds = 0;
  const check = async (each: string) => {
    rounds++;
    const line = each.split("\n").findIndex((one) => !isReadable(one)) + 1;
    return line > 0 ? { message: "no viable alternative", syntax: true, line } : analyse(each);
  };
  const original = analyse(text);
  const reported = new Set(original.violations.filter(({ line }) => isChanged(line)));
  const subject = { path, original, reported, nearby: { headers: NO_HEADERS }, keepsIndentation, isChanged };
  const result = await settle(subject, check);
  return {
    text: result.draft.text,
    rounds,
    fixed: result.fixed.map(({ kind }) => kind.check),
    refused: [...result.refused].map(([{ kind }, reason]) => `${kind.check}: ${reason}`),
    suggestions: async () => [...new Set((await separateFixes(result, check)).values())],
  };
}

it("takes all fixes that hold in one round, and asks nothing where there is none", async () => {
  expect(await settled("f(1l,2l);\n", [UPPER_ELL, banned(/f/g)])).toMatchObject({
    text: "f(1L,2L);\n",
    fixed: ["UpperEll", "UpperEll"],
    rounds: 1,
  });
  expect(await settled("f(1);\n", [banned(/f/g)])).toMatchObject({ fixed: [], rounds: 0 });
});

it("leaves what is not reported", async () => {
  const { text } = await settled(lines("f(1l);", "f(2l);"), [UPPER_ELL], { isChanged: (line) => line === 2 });
  expect(text).toBe(lines("f(1l);", "f(2L);"));
});

it("repairs a violation that a fix causes", async () => {
  expect(await settled("send(first,second);\n", [SPACE_AFTER_COMMA, limit(19)])).toMatchObject({
    text: lines("send(first,", "        second);"),
    fixed: ["WhitespaceAfter"],
  });
});

it("refuses a fix whose violation cannot be repaired, and keeps the others on its line", async () => {
  expect(await settled("f(1l,a);\n", [UPPER_ELL, SPACE_AFTER_COMMA, banned(/, a/g)])).toMatchObject({
    text: "f(1L,a);\n",
    refused: ["WhitespaceAfter: it would cause IllegalToken: illegal.token"],
  });
});

it("takes back a later fix without the indentation that came before it", async () => {
  const { text } = await settled(lines("{", "\tf(1l);", "}"), [TABS, UPPER_ELL, banned(/1L/g)]);
  expect(text).toBe(lines("{", "    f(1l);", "}"));
});

it("refuses a fix whose result does not parse, and no other", async () => {
  const isReadable = (line: string) => !line.includes("2L");
  expect(await settled(lines("f(1l);", "f(2l);"), [UPPER_ELL], { isReadable })).toMatchObject({
    text: lines("f(1L);", "f(2l);"),
    refused: [expect.stringContaining("cannot read the result")],
  });
});

it("gives up a fix that leaves its violation", async () => {
  const stubborn = checkFor("UpperEll", "upperEll", /\d+l\b/gi, () => []);
  expect(await settled("f(1l);\n", [stubborn])).toMatchObject({
    text: "f(1l);\n",
    refused: ["UpperEll: the violation stays"],
  });
});

it("ends when two checks ask for opposite things", async () => {
  const { text, fixed, rounds } = await settled("f(a,b);\n", [SPACE_AFTER_COMMA, NO_SPACE_AFTER_COMMA]);
  expect({ text, fixed }).toEqual({ text: "f(a,b);\n", fixed: [] });
  expect(rounds).toBeLessThan(5);
});

it("refuses a torn layout that the checks accept, whichever fixer made it", async () => {
  const commentsOut = checkFor(
    "CommentsIndentation",
    "comments.indentation.single",
    /(?<=^ {4})\/\//gm,
    () => [1, 4, 0],
  );
  const source = lines("class A {", "    // Why.", "    int a;", "}");
  expect(await settled(source, [commentsOut])).toMatchObject({
    text: source,
    refused: ["CommentsIndentation: it would leave line 2 out of step with line 3"],
  });
});

it("makes a line follow what it was aligned with, unless it is old", async () => {
  const source = lines("send(a,wrap(b,", "            c));");
  expect((await settled(source, [SPACE_AFTER_COMMA])).text).toBe(
    lines("send(a, wrap(b,", "             c));"),
  );
  expect(await settled(source, [SPACE_AFTER_COMMA], { isChanged: (line) => line === 1 })).toMatchObject({
    text: source,
    refused: ["WhitespaceAfter: it would leave line 2 out of step with line 1"],
  });
});

it("leaves the tabs of a file that keeps its indentation, and fixes the rest", async () => {
  const { text } = await settled(lines("{", "\tf(1l);", "}"), [TABS, UPPER_ELL], { keepsIndentation: true });
  expect(text).toBe(lines("{", "\tf(1L);", "}"));
});

it("makes one suggestion of a construct, and one of each fix that stands apart", async () => {
  const source = lines("class A {", "\tvoid f() {", "\t\tg();", "", "\t\th();", "\t}", "", "\tint a;", "}");
  const { suggestions } = await settled(source, [TABS]);
  expect(await suggestions()).toMatchObject([
    { first: 2, last: 6 },
    { first: 8, last: 8, replacement: "    int a;\n" },
  ]);
});

it("suggests no fix that holds only together with another", async () => {
  const source = lines("f(1l);", "", "", "", "", "f(2l);");
  const { text, suggestions } = await settled(source, [UPPER_ELL, banned(/1L(?=[\s\S]*2l)/g)]);
  expect(text).toBe(source.replaceAll("l", "L"));
  expect(await suggestions()).toEqual([{ first: 6, last: 6, replacement: "f(2L);\n" }]);
});

it("outside Java it adds the final line break, and fixes nothing else", async () => {
  const lacksLineBreak = checkFor("NewlineAtEndOfFile", "noNewlineAtEOF", /^(?=.+$)/g);
  const { text } = await settled("\tsize=1l", [lacksLineBreak, TABS, UPPER_ELL], { path: "a.properties" });
  expect(text).toBe("\tsize=1l\n");
});
