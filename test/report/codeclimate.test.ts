import { expect, it } from "vitest";
import { HeadFile } from "../../src/judge/scope/finding.ts";
import { FORMATS } from "../../src/report/formats.ts";
import { Source } from "../../src/text/source.ts";
import { fields } from "../support/java.ts";

const RULE = { check: "MagicNumber", className: "MagicNumberCheck", key: "magic.number" };
const MESSAGE = "'11' is a magic number.";

/** A finding on every line that has an 11. */
function findingsIn(path: string, text: string, details = {}) {
  const file = new HeadFile(path, new Source(text), []);
  return Array.from(text.matchAll(/11/g), ({ index }) => ({
    file,
    kind: RULE,
    severity: "error",
    message: MESSAGE,
    values: ["11"],
    line: file.source.lineAt(index),
    ...details,
  }));
}

function report(parts: object) {
  const result = {
    findings: [],
    worsened: [],
    uncovered: [],
    silenced: [],
    unchecked: [],
    worsenedFails: false,
    ...parts,
  };
  return JSON.parse([...FORMATS.codeclimate(result)].join(""));
}

it("is an empty list for a clean change", () => {
  expect(report({})).toEqual([]);
});

it("has the fields that GitLab reads, for violations, worsened ones and unchecked files", () => {
  const kind = { ...RULE, moduleId: "strict" };
  const issue = (check_name, severity, description, path, begin) => ({
    check_name,
    severity,
    description,
    location: { path, lines: { begin } },
    fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
  });
  expect(
    report({
      findings: [
        ...findingsIn("a b/Ä.java", fields("int a;\rint b;", 11)),
        ...findingsIn("B.java", fields(11), { kind, severity: "warning" }),
      ],
      worsened: findingsIn("C.java", fields(11), { rise: { from: 1, to: 2 } }),
      unchecked: [{ path: "D.java", message: "it is too large" }],
    }),
  ).toEqual([
    issue("diff-checkstyle.Unchecked", "blocker", "Not checked: it is too large", "D.java", 1),
    issue("MagicNumber", "major", MESSAGE, "a b/Ä.java", 3),
    issue("MagicNumber#strict", "minor", MESSAGE, "B.java", 2),
    issue("MagicNumber", "info", `${MESSAGE} It rose from 1 to 2.`, "C.java", 2),
  ]);
});

it("has fingerprints that tell twins apart, in one file and across files, and survive shifted lines", () => {
  const fingerprints = (...above: string[]) => {
    const text = fields(...above, "{ f(11); }", "{ f(11); }");
    const findings = ["A.java", "B.java"].flatMap((path) => findingsIn(path, text));
    return report({ findings }).map(({ fingerprint }) => fingerprint);
  };
  expect(new Set(fingerprints()).size).toBe(4);
  expect(fingerprints("int above;", "")).toEqual(fingerprints());
});
