import { expect, it } from "vitest";
import { check } from "../support/cli.ts";
import { config, lines, range } from "../support/java.ts";
import { type Files, Repository } from "../support/repository.ts";

const RULES = config("CyclomaticComplexity max=2", "SummaryJavadoc", "RequireEmptyLineBeforeBlockTagGroup");

const type = (name: string, ...members: string[][]) => lines(`class ${name} {`, ...members.flat(), "}");
const complex = (header: string, call: string, parameter = "a") => [
  "  @Override",
  `  ${header}(int ${parameter}) {`,
  ...range(3).map((i) => `    if (${parameter} > ${i}) ${call}();`),
  "  }",
];
const documented = (name: string, ...text: string[]) => [
  "  /**",
  ...text.map((line) => `   * ${line}`),
  "   * @since 1",
  "   */",
  `  void ${name}() {`,
  `    ${name}();`,
  "  }",
];
const filler = (name: string) => range(20).map((i) => `  int ${name}${i};`);
const [flawed, sound] = [documented("a", "No full stop"), documented("b", "Sound.", "@see A")];

it.each<[string, Files, Files, string[]]>([
  [
    "a method that takes another's place under its annotation is new",
    { "A.java": type("A", complex("void parse", "read")) },
    { "A.java": type("A", complex("void render", "draw")) },
    ["A.java:2 CyclomaticComplexity"],
  ],
  [
    "a method that is renamed, with its parameter, is old",
    { "A.java": type("A", complex("void parse", "read")) },
    { "A.java": type("A", complex("void decode", "read", "b")) },
    [],
  ],
  [
    "a method that shares only its annotation with a deleted one is new",
    { "A.java": type("A", complex("void parse", "read"), filler("a")) },
    { "A.java": null, "B.java": type("B", complex("void render", "draw"), filler("b")) },
    ["B.java:2 CyclomaticComplexity"],
  ],
  [
    "a method that moves to another file with other modifiers is old",
    { "A.java": type("A", complex("private void parse", "read").slice(1)), "B.java": type("B") },
    { "A.java": type("A"), "B.java": type("B", complex("static void parse", "read").slice(1)) },
    [],
  ],
  [
    "Javadoc comments that swap places are old",
    { "A.java": type("A", flawed, sound) },
    { "A.java": type("A", sound, flawed) },
    [],
  ],
])("%s", async (_, base, head, expected) => {
  const repository = Repository.withChange({ "checkstyle.xml": RULES, ...base }, head);
  expect((await check(repository, ["--strategy", "introduced"])).found).toEqual(expected);
});
