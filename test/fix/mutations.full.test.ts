import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { canTouch, Tokens } from "../../src/fix/java/tokens.ts";
import { check } from "../support/cli.ts";
import { config, range } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { classFiles, differences } from "./class-files.ts";

const SEED = Number(process.env.FIX_SEED ?? 1);
const MUTANTS = Number(process.env.FIX_MUTANTS ?? 10);
const PROGRAM = readFileSync(new URL("programs/Sample.java", import.meta.url), "utf8");

const COMMON =
  `AnnotationLocation ArrayTypeStyle EmptyStatement FinalLocalVariable FinalParameters GenericWhitespace
  MethodParamPad ModifierOrder NeedBraces NoWhitespaceBefore OneStatementPerLine ParenPad RedundantImport
  RedundantModifier SingleSpaceSeparator TypecastParenPad UnnecessaryParentheses UnnecessarySemicolonInTryWithResources
  UnnecessarySemicolonAfterTypeMemberDeclaration UpperEll WhitespaceAfter WhitespaceAround`.split(/\s+/);

const RULES = {
  "with checks that read comments": config(
    ...COMMON,
    ..."AtclauseOrder CommentsIndentation EmptyLineSeparator ImportOrder Indentation LeftCurly".split(" "),
    ..."NoWhitespaceAfter OperatorWrap RightCurly SummaryJavadoc UnusedImports".split(" "),
    "/LineLength max=90",
  ),
  "without them": config(
    ...COMMON,
    ..."MultipleVariableDeclarations NoArrayTrailingComma SeparatorWrap".split(" "),
    "LeftCurly option=nl",
    "RightCurly option=alone",
    "OperatorWrap option=eol",
    "RequireThis validateOnlyOverlapping=false",
    "/LineLength max=70",
    "/RegexpSingleline format=\\s+$",
    "/RegexpMultiline format=\\n\\s*\\n\\s*\\n",
  ),
};

/** The Lehmer generator. */
function randomFrom(seed: number) {
  let state = seed * 7919;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Changes some of what stands between tokens. A comment after a name says which: `// 7 after count`. */
function mutate(text: string, random: () => number): string {
  const { all } = new Tokens(text);
  const rate = 0.02 + random() * 0.15;
  const pieces = all.map((token, i) => {
    const next = all[i + 1];
    const gap = text.slice(token.end, next?.start);
    if (!next || token.kind === "comment" || next.kind === "comment" || random() > rate)
      return token.text + gap;
    const about = token.kind === "word" ? ` after ${token.text}` : "";
    const gaps = [" ", "  ", "\n", " \n\n\n\t", ` /* ${i} */ `, ` // ${i}${about}\n`, `\n// ${i}\n`];
    if (canTouch(token.text, next.text)) gaps.push("");
    return (
      token.text + (gap.includes("\n") && random() < 0.5 ? " " : gaps[Math.floor(random() * gaps.length)])
    );
  });
  return pieces.join("");
}

const numberedComments = (text: string) => (text.match(/(?<=\/[/*] )\d+/g) ?? []).sort();
const MODIFIER = /^(public|abstract|static|final|private)$/;

/** The comments that stand neither after their name nor right above its line, nor on the line of their string. */
function looseComments(text: string): string[] {
  const lines = text.split("\n");
  return lines.filter((line, i) => {
    const [, code, name] = /^(.*)\/\/ \d+ after (\S+)$/.exec(line) ?? [];
    const own = code?.trim()
      ? code
      : lines
          .slice(i + 1)
          .join("\n")
          .split(/[;{]/)[0];
    const leftItsName = name && !MODIFIER.test(name) && !own.toLowerCase().includes(name.toLowerCase());
    return leftItsName || (line.includes("$NON-NLS") && !line.includes('"'));
  });
}

const random = randomFrom(SEED);
const mutants = range(MUTANTS).map((i) => {
  const program = PROGRAM.replace("package sample", `package sample${i}`);
  return [`sample${i}/Sample.java`, i === 0 ? program : mutate(program, random)];
});
const paths = mutants.map(([path]) => path);
let original: string[];

it.each(Object.entries(RULES))(
  "fixing mutated programs %s keeps their class files and comments",
  async (_, rules) => {
    const repository = Repository.withChange({ "checkstyle.xml": rules }, Object.fromEntries(mutants));
    original ??= classFiles(repository, paths);
    const { violations, unchecked, stderr } = await check(repository, ["--fix"]);

    expect(differences(original, classFiles(repository, paths))).toEqual([]);
    for (const [path, before] of mutants) {
      const after = repository.read(path);
      // Only an import that goes takes comments along.
      const [body, bodyBefore] = [after, before].map((text) => text.slice(text.indexOf("/// Holds")));
      expect(numberedComments(body), path).toEqual(numberedComments(bodyBefore));
      expect(looseComments(body).length, `${path}: ${looseComments(body)}`).toBeLessThanOrEqual(
        looseComments(bodyBefore).length,
      );
    }
    expect(unchecked).toEqual([]);
    expect(Number(/Fixed (\d+)/.exec(stderr.replaceAll(",", ""))[1])).toBeGreaterThan(2 * violations.length);
  },
);
