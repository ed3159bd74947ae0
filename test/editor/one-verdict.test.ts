import { cpSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { characterColumn, type Finding } from "../../src/judge/scope/finding.ts";
import { allFindings, fullMessageOf } from "../../src/report/wording.ts";
import { Editor } from "../support/editor.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, lines } from "../support/java.ts";
import { Folder, Repository } from "../support/repository.ts";

const CHECKS = [
  "MagicNumber",
  "UpperEll",
  "UnusedImports",
  "MethodCount maxTotal=1",
  "SuppressionCommentFilter",
];
const RULES = [
  config("/JavadocPackage", "/LineLength max=40", ...CHECKS),
  config("WhitespaceAround", ...CHECKS),
];
const MEMBERS = [
  "  int a = 11;",
  "\tlong b=1l;",
  "  List<String> c;",
  '  String d = "😀" + 12 + "and so much more";',
  "  void e() { }",
  "  // CHECKSTYLE:OFF",
  "",
  "  void halfTyped(",
];
/** One that the change has edited, one that it has not, one that it deletes, and one that was never saved. */
const PATHS = ["shop/A.java", "shop/B.java", "shop/Gone.java", "fresh/C.java"];

const textOf = (members: string[]) => lines("import java.util.List;", "class A {", ...members, "}");
const any = fc.nat(99);
const step = fc.record({
  kind: fc.constantFrom("insert", "insert", "insert", "delete", "move", "save", "commit", "other rules"),
  file: fc.nat(PATHS.length - 1),
  other: fc.nat(PATHS.length - 1),
  at: any,
  member: fc.constantFrom(...MEMBERS),
});

function asDiagnostic(finding: Finding) {
  const column = characterColumn(finding);
  const start = { line: finding.line - 1, ...(column && { character: column - 1 }) };
  return { code: finding.kind.check, message: fullMessageOf(finding), range: { start } };
}

const editor = await Editor.start([], { args: ["--base", "main"] });
afterAll(() => editor.quit());
const commandLine = checkInOneJvm();

test("after any edits, the editor shows what the command line says once all is saved", async () => {
  let compared = 0;
  const property = fc.asyncProperty(
    fc.constantFrom("impact", "introduced"),
    fc.array(step, { minLength: 8, maxLength: 8 }),
    async (strategy, steps) => {
      const members = [MEMBERS.slice(0, 5), MEMBERS.slice(1, 5), MEMBERS.slice(0, 2), []];
      const saved = (...files: number[]) =>
        Object.fromEntries(files.map((i) => [PATHS[i], textOf(members[i])]));
      const base = {
        ".diff-checkstyle.yml": `strategy: ${strategy}\n`,
        "checkstyle.xml": RULES[0],
        ...saved(0, 1, 2),
      };
      members[0].push(MEMBERS[0]);
      const repository = Repository.withChange(base, { ...saved(0), [PATHS[2]]: null });
      const buffers = PATHS.map((path, i) => editor.open(repository, path, textOf(members[i])));
      const twin = new Folder();

      for (const { kind, file, other, at, member } of steps) {
        const index = at % (members[file].length + 1);
        if (kind === "insert") members[file].splice(index, 0, member);
        if (kind === "delete") members[file].splice(index, 1);
        if (kind === "move") members[other].push(...members[file].splice(index, 1));
        if (kind === "save") repository.write(saved(file));
        if (kind === "commit") repository.commit();
        if (kind === "other rules") repository.write({ "checkstyle.xml": RULES[at % 2] });
        const shown = await Promise.all(
          buffers.map((buffer, i) => buffer.type(textOf(members[i])).diagnostics()),
        );

        const broken = members.map((each) => each.includes("  void halfTyped("));
        expect(shown.map((all) => all.some(({ message }) => message.startsWith("Not checked")))).toEqual(
          broken,
        );
        if (broken.includes(true)) {
          for (const [i, all] of members.entries())
            members[i] = all.filter((each) => each !== MEMBERS.at(-1));
          continue;
        }
        cpSync(repository.path, twin.path, { recursive: true });
        const { result } = await commandLine(twin.write(saved(0, 1, 2, 3)), [
          "--base",
          "main",
          "--strategy",
          strategy,
        ]);
        for (const [i, path] of PATHS.entries()) {
          const findings = allFindings({ ...result, uncovered: [] }).filter(({ file }) => file.path === path);
          const wanted = findings.map(asDiagnostic);
          expect(shown[i].filter(({ code }) => code)).toMatchObject(wanted);
          compared += wanted.length;
        }
      }
      await Promise.all(buffers.map((buffer) => buffer.close()));
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 7),
    numRuns: Number(process.env.RUNS ?? 3),
    endOnFailure: true,
  });
  expect(compared).toBeGreaterThan(50);
});
