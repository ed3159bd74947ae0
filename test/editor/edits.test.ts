import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { exampleOf } from "../../src/fix/silencing/example.ts";
import { bytesOf, textIn } from "../../src/fronts/editor/open-file.ts";
import { textEditsFor } from "../../src/fronts/editor/text-edits.ts";
import { detectEncoding } from "../../src/text/encoding.ts";

test("edits turn any buffer into any text", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "bc", " ", "\t", "\n", "\r\n", "\r", "😀", "😁", "é"),
    maxLength: 30,
  });
  const property = fc.property(fc.constantFrom("", "\ufeff"), text, text, (mark, before, after) => {
    const edits = textEditsFor({ uri: "", version: 1, path: "", ...textIn(mark + before) }, after);
    expect(TextDocument.applyEdits(TextDocument.create("", "", 1, mark + before), edits)).toBe(mark + after);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ["as the rules declare it", "latin1", "ISO-8859-1", "latin1"],
  ["in UTF-8 if the editor has read it so, whatever the rules declare", "utf8", "ISO-8859-1", "utf8"],
  ["in the legacy charset that it has, if the rules declare none", "latin1", "UTF-8", "latin1"],
] as const)("a buffer is encoded %s", (_, onDisk, declared, wanted) => {
  const saved = Buffer.from("// café\n", onDisk);
  const typed = "// café\n// thé\n";
  expect(bytesOf(typed, saved, detectEncoding(saved, declared))).toEqual(Buffer.from(typed, wanted));
});

test("a buffer that was not edited has the saved bytes, even if the editor could not read some", () => {
  const saved = Buffer.from("// café\n", "latin1");
  expect(bytesOf(saved.toString(), saved)).toBe(saved);
});

test.each([
  [String.raw`CHECKSTYLE.OFF\: ([\w\|]+)`, "CHECKSTYLE.OFF: Name"],
  [String.raw`CHECKSTYLE.SUPPRESS\: (\w+) for ([+-]\d+) lines`, "CHECKSTYLE.SUPPRESS: Name for +1 lines"],
  [String.raw`(?i)^\s*@cs-?\s+(\w+)\b.*$`, "@cs Name"],
  [String.raw`(?:CS|CHECKSTYLE):OFF(?:\[(\w+)\])?`, "CS:OFF[Name]"],
  [String.raw`SUPPRESS\((\w+(\|\w+)*)\)`, "SUPPRESS(Name)"],
])("a comment is written for %s", (pattern, comment) => {
  expect(exampleOf(pattern, new Map([[1, "Name"]]))).toBe(comment);
});
