import { expect, it } from "vitest";
import { isDirective } from "../../src/fix/java/comments.ts";
import { isProse, isRemark } from "../../src/fix/java/prose.ts";

it.each([
  "Finding a key is fast (at worst O(log(n))), but adding one is not.",
  "The caller must call close() when it is done with the stream;",
  "Returns {@code a[i] + b[i];} for each index, or <code>x = y;</code> if there is none",
  "@param name      the name, as in {@link #open(String, int)}",
  "1. Open the file and read the header",
  "Gibt die Größe der Datei zurück, falls sie bekannt ist.",
  "See https://example.com/a//b for the reasons behind this choice",
])("%s: is prose", (text) => {
  expect(isProse([text])).toBe(true);
});

it.each([
  "public static final int LIMIT = first + second;",
  'log.debug("the connection to the primary was closed by " +',
  "if (the value is missing) {",
  "int total = first + second; // the old way of adding",
  "SELECT NAME FROM USERS WHERE AGE > 18",
  "mvn clean install -Dskip=true",
  "OPEN     the connection takes requests",
  "| name | what it is for | default |",
  "## How the parser treats a quote",
  "------ the helpers for parsing ------",
  "Licensed under the Apache License, and with no warranty",
  "org.example.first.Thing, org.example.second.Thing",
])("%s: is no prose", (text) => {
  expect(isProse([text])).toBe(false);
});

it("a remark needs two words, and no marker", () => {
  const texts = ["in seconds", "seconds", "NOT USED", "pragma: allowlist secret", "<-- this one", "a + b"];
  expect(texts.filter((text) => isRemark([text]))).toEqual(["in seconds"]);
});

it("a tool's marker is known by its word or by its shape", () => {
  const markers = [
    "// NOI18N",
    "// gitleaks:allow",
    "// $COVERAGE-IGNORE$",
    "//DEPS a:b:1",
    "//region Parsing",
    "// <editor-fold>",
  ];
  const remarks = ["//TODO later", "// note: it is slow", "// region of the customer", "// NOT the same"];
  expect([...markers, ...remarks].filter((text) => isDirective({ text }))).toEqual(markers);
});
