import { expect, it } from "vitest";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, lines } from "../support/java.ts";
import { type Files, Repository } from "../support/repository.ts";
import { entries, RULES, told, withEll } from "./support.ts";

const check = checkInOneJvm();
const changed = (base: Files, head: Files, flags: string[] = []) =>
  check(Repository.withChange({ "checkstyle.xml": RULES, ...base }, head), flags);
const ells = (files: string) => `checks="UpperEll" files="${files}"`;

it("tells what a new entry hides, in the change and outside it, and that it reaches too far", async () => {
  const entry = 'checks=".*" files="shop/"';
  const report = await changed(
    {
      "quiet.xml": entries(),
      "shop/Old.java": withEll("Old"),
      "shop/Clean.java": "class Clean {}\n",
      "Far.java": withEll("Far"),
    },
    { "quiet.xml": entries(entry), "shop/Cart.java": withEll("Cart") },
  );
  expect(told(report)).toEqual([`quiet.xml:3 <suppress ${entry}/>: shop/Cart.java:2 / shop/Old.java:2`]);
  expect(report.result.suppressions[0].excess).toEqual([
    "It switches off every check, where `UpperEll` would do.",
    "It applies to 3 files, and only 2 of them need it.",
  ]);
});

it("charges an edited entry only with what the old one did not hide", async () => {
  const report = await changed(
    { "quiet.xml": entries(ells("Old")), "Old.java": withEll("Old") },
    {
      "quiet.xml": entries(ells("Old|Cart")),
      "Old.java": withEll("Old").replace("}", "  long b = 2l;\n}"),
      "Cart.java": withEll("Cart"),
    },
  );
  expect(told(report)).toEqual([`quiet.xml:3 <suppress ${ells("Old|Cart")}/>: Cart.java:2 /`]);
});

it("is quiet about an entry that follows its lines, and about an old one over a new file", async () => {
  const report = await changed(
    { "quiet.xml": entries(`${ells("Old")} lines="2"`, ells("Cart")), "Old.java": withEll("Old") },
    {
      "quiet.xml": entries(ells("Cart"), `${ells("Old")} lines="3"`),
      "Old.java": `// Moved down.\n${withEll("Old")}`,
      "Cart.java": withEll("Cart"),
    },
  );
  expect([report.found, told(report)]).toEqual([[], []]);
});

it("knows XPath entries, escaped values, and filters among the modules", async () => {
  const xpath = lines(
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionXpathFilter Experimental Configuration 1.2//EN" "unused.dtd">',
    '<suppressions><!-- <suppress-xpath checks="Nothing"/> -->',
    '<suppress-xpath checks="UpperEll" query="//CLASS_DEF[./IDENT[@text=&apos;Cart&#39;]]',
    '//NUM_LONG"/></suppressions>',
  );
  const filter =
    '<module name="SuppressionSingleFilter"><property name="files" value="Till"/><property name="checks" value="UpperEll"/></module>';
  const report = await changed(
    {},
    {
      "checkstyle.xml": RULES.replace('"Checker">', `"Checker">${filter}`),
      "quiet-xpath.xml": xpath,
      "Cart.java": withEll("Cart"),
      "Till.java": withEll("Till"),
    },
  );
  expect(told(report).sort()).toEqual([
    'checkstyle.xml:3 <SuppressionSingleFilter files="Till" checks="UpperEll"/>: Till.java:2 /',
    `quiet-xpath.xml:3 <suppress-xpath checks="UpperEll" query="//CLASS_DEF[./IDENT[@text='Cart']] //NUM_LONG"/>: Cart.java:2 /`,
  ]);
});

it("gives a notice for a new entry that hides nothing, if it has looked at all the entry's files", async () => {
  const repository = Repository.withChange(
    { "checkstyle.xml": RULES, "Clean.java": "class Clean {}\n", "Broken.java": "class {" },
    { "quiet.xml": entries(ells("Clean"), ells("Misspelt"), ells("Broken")) },
  );
  expect(told(await check(repository))).toEqual([
    `quiet.xml:3 the suppression \`<suppress ${ells("Clean")}/>\` hides no violation`,
    `quiet.xml:4 the suppression \`<suppress ${ells("Misspelt")}/>\` names no file that is checked`,
  ]);
  expect(told(await check(repository, ["--uncovered", "ignore"]))).toEqual([]);
});

it("gives a notice for an entry whose file is mended or deleted, unless another file may need it", async () => {
  const names = ["Mended", "Deleted", "Shared", "SharedToo"];
  const report = await changed(
    {
      "quiet.xml": entries(ells("Mended"), ells("Deleted"), ells("Shared")),
      ...Object.fromEntries(names.map((name) => [`${name}.java`, withEll(name)])),
    },
    { "Mended.java": "class Mended {}\n", "Deleted.java": null, "Shared.java": "class Shared {}\n" },
  );
  expect(told(report)).toEqual([
    `quiet.xml:3 the suppression \`<suppress ${ells("Mended")}/>\` hides no violation`,
    `quiet.xml:4 the suppression \`<suppress ${ells("Deleted")}/>\` names no file that is checked`,
  ]);
});

it("is quiet about the entries of a project's first rules", async () => {
  const repository = Repository.withChange(
    { "Old.java": withEll("Old") },
    {
      "checkstyle.xml": config("UpperEll", "/SuppressionFilter file=quiet.xml"),
      "quiet.xml": entries(ells("Old")),
    },
  );
  expect(told(await check(repository))).toEqual([]);
});
