import { expect, it } from "vitest";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, fields, lines } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

const check = checkInOneJvm();

const type = (name: string) => lines(`class ${name} {`, `  int ${name.repeat(30)};`, "}");

it("reports a package without package-info.java only when the change made it so", async () => {
  const info = (name: string) => `package ${name};\n`;
  const repository = Repository.withChange(
    {
      "checkstyle.xml": config("/JavadocPackage"),
      ...{
        "old/A.java": type("A"),
        "moving/B.java": type("B"),
        "losing/C.java": type("C"),
        "losing/package-info.java": info("losing"),
      },
      ...{ "fine/package-info.java": info("fine"), "fine/D.java": type("D") },
    },
    {
      ...{
        "old/Added.java": type("E"),
        "moving/B.java": null,
        "moved/B.java": type("B"),
        "losing/package-info.java": null,
      },
      ...{ "fine/Added.java": type("F"), "fresh/G.java": type("G"), "fresh/H.java": type("H") },
    },
  );
  for (const flags of [[], ["--head", "HEAD"]]) {
    expect((await check(repository, flags)).found).toEqual([
      "fresh/G.java:1 JavadocPackage",
      "losing/C.java:1 JavadocPackage",
    ]);
  }
});

it("reports a missing package-info.java beside an XPath filter", async () => {
  const rules = config(
    "/JavadocPackage",
    "NoCodeInFile",
    "Regexp format=class",
    "SuppressionXpathSingleFilter checks=. query=//METHOD_DEF",
  );
  const repository = Repository.withChange({ "checkstyle.xml": rules }, { "fresh/A.java": type("A") });
  expect(await check(repository)).toMatchObject({ found: ["fresh/A.java:1 JavadocPackage"], unchecked: [] });
});

it("reports a key that an unchanged translation now lacks", async () => {
  const repository = Repository.withChange(
    {
      "checkstyle.xml": config("/Translation"),
      "r/messages.properties": "a=1\nold=2\n",
      "r/messages_de.properties": "a=1\n",
    },
    { "r/messages.properties": "a=1\nold=2\nfresh=3\n" },
  );
  const { violations } = await check(repository);
  expect(violations).toMatchObject([
    { path: "r/messages_de.properties", message: "Key 'fresh' missing.", reason: "introduced" },
  ]);
});

it("lets paths, basedir and filters that reread the file behave as in a checkout", async () => {
  const rules = config(
    '/<property name="basedir" value="${config_loc}"/>',
    "/SuppressionSingleFilter files=^src/legacy/ checks=.",
    String.raw`/SuppressionSingleFilter files=/\.[^/]+/ checks=.`,
    "/SuppressWithPlainTextCommentFilter",
    ...["MagicNumber", "PackageDeclaration", "SuppressWithNearbyCommentFilter commentFormat=NOPE"],
  );
  const source = (name: string, ...body: (string | number)[]) => `package ${name};\n${fields(...body)}`;
  const repository = Repository.withChange(
    { "checkstyle.xml": rules, "src/a/A.java": source("a", "// CHECKSTYLE:OFF", 11, "// CHECKSTYLE:ON") },
    {
      "src/a/A.java": source("a", "// no longer off", 11, "// CHECKSTYLE:ON"),
      "src/a/B.java": source("a", "// CHECKSTYLE:OFF", 12, "// CHECKSTYLE:ON", 13, "int near = 14; // NOPE"),
      "src/legacy/C.java": source("wrong", 15),
      "src/b/D.java": source("wrong"),
    },
  );
  expect((await check(repository)).found).toEqual([
    "src/a/A.java:4 MagicNumber",
    "src/a/B.java:6 MagicNumber",
    "src/b/D.java:1 PackageDeclaration",
  ]);
});
