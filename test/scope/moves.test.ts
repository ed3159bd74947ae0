import { beforeAll, expect, it } from "vitest";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, lines, range } from "../support/java.ts";
import { type Files, Repository } from "../support/repository.ts";

const check = checkInOneJvm();

const RULES = config(
  "CyclomaticComplexity max=2",
  "SummaryJavadoc",
  "RequireEmptyLineBeforeBlockTagGroup",
  "DesignForExtension",
  "AbbreviationAsWordInName",
  "MissingJavadocType tokens=ENUM_DEF",
  "TodoComment",
);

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
const flawed = documented("a", "No full stop");
const sound = documented("b", "Sound.", "@see A");

const extensible = (name: string, header: string) =>
  lines(`public class ${name} {`, ...filler("c"), `  public ${header} {`, "    f();", "  }", "}");
const licence = [
  "// TODO: name the owner",
  ...range(14).map((i) => `// Line ${i} of the notice that every file has.`),
];
const licensed = (name: string, constant: string) =>
  lines(...licence, "@Marked", `public enum ${name} {`, `  ${constant}`, "}");

const CASES: [string, Files, Files, string[]][] = [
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
    { "A.java": type("A", complex("void scan", "read"), filler("a")) },
    { "A.java": null, "B.java": type("B", complex("void paint", "draw"), filler("b")) },
    ["B.java:2 CyclomaticComplexity"],
  ],
  [
    "a method that moves to another file with other modifiers is old",
    { "A.java": type("A", complex("private void load", "read").slice(1)), "B.java": type("B") },
    { "A.java": type("A"), "B.java": type("B", complex("static void load", "read").slice(1)) },
    [],
  ],
  [
    "Javadoc comments that swap places are old",
    { "A.java": type("A", flawed, sound) },
    { "A.java": type("A", sound, flawed) },
    [],
  ],
  [
    "a Javadoc comment that is moved and edited is old",
    { "A.java": type("A", documented("m", "First draft"), filler("d")) },
    { "A.java": type("A", filler("d"), documented("m", "Second draft")) },
    [],
  ],
  [
    "a Javadoc comment that is edited and moved to another file is old",
    { "A.java": type("A", documented("n", "Third draft"), filler("e")), "B.java": type("B") },
    { "A.java": type("A", filler("e")), "B.java": type("B", documented("n", "Fourth draft")) },
    [],
  ],
  [
    "a message that names a renamed class is old on an edited line",
    { "Old.java": extensible("Old", "void run(Old other)") },
    { "Old.java": null, "Fresh.java": extensible("Fresh", "int run(Fresh another)") },
    [],
  ],
  [
    "a new class that git pairs with a deleted one by their licence is new",
    { "Cart.java": licensed("Cart", "FULL") },
    { "Cart.java": null, "Mailer.java": licensed("Mailer", "SENT") },
    ["Mailer.java:1 TodoComment", "Mailer.java:16 MissingJavadocType"],
  ],
  [
    "a renamed class under its licence is old",
    { "Bag.java": licensed("Bag", "OPEN") },
    { "Bag.java": null, "Sack.java": licensed("Sack", "OPEN") },
    [],
  ],
  [
    "a new name that breaks the same rule is new",
    { "XMLHTTPOld.java": type("XMLHTTPOld", filler("f")) },
    { "XMLHTTPOld.java": null, "XMLHTTPNew.java": type("XMLHTTPNew", filler("f")) },
    ["XMLHTTPNew.java:1 AbbreviationAsWordInName"],
  ],
];

const inFolders = (side: number) =>
  Object.fromEntries(
    CASES.flatMap((each, i) => Object.entries(each[side]).map(([path, text]) => [`${i}/${path}`, text])),
  );

let found: string[];
beforeAll(async () => {
  const repository = Repository.withChange({ "checkstyle.xml": RULES, ...inFolders(1) }, inFolders(2));
  ({ found } = await check(repository, ["--strategy", "introduced"]));
});

it.each(CASES.map(([name, , , expected], i) => [name, `${i}/`, expected] as const))(
  "%s",
  (_, folder, expected) => {
    expect(found.filter((each) => each.startsWith(folder))).toEqual(expected.map((each) => folder + each));
  },
);
