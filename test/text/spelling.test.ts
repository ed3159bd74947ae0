import { expect, it } from "vitest";
import { parse } from "yaml";
import { withLines } from "../../src/options/spelling.ts";

it("writes inputs that YAML reads back as the same text", () => {
  const texts = ["a.xml", "10.20", "true", "No", "**/*.java", "a: b", "a #b", "a\nb", "'a'", ".5", "~"];
  const inputs = Object.fromEntries(texts.map((text, i) => [`input-${i}`, text]));
  const lines = withLines({ ...inputs, list: ["a", "b"], odd: ["a\nb: c", "d"], none: [], empty: "" });
  expect(parse(`${lines.join("\n")}\n`).with).toEqual({ ...inputs, list: "a\nb\n", odd: "a\nb: c\nd" });
});
