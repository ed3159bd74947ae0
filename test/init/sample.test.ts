import { describe, expect, test } from "vitest";
import { headerPatterns } from "../../src/commands/init/header.ts";
import { isTest, testPattern } from "../../src/commands/init/paths.ts";
import { inOrderOfPreference, takeSample } from "../../src/commands/init/sample.ts";
import { range } from "../support/java.ts";

describe("paths", () => {
  test.each([
    ["src/test/java/shop/CartTest.java", "test"],
    ["core/src/integrationTest/java/shop/CartIT.java", "test"],
    ["test/shop/CartTest.java", "test"],
    ["shop.tests/src/shop/CartTest.java", "test"],
    ["src/main/java/shop/test/Assertions.java", "own"],
    ["Cart.java", "own"],
  ])("%s is %s", (path, kind) => {
    expect(isTest(path) ? "test" : "own").toBe(kind);
  });

  test("the pattern matches the tests on any platform, and not the folder that holds the checkout", () => {
    const paths = [
      "test/shop/CartTest.java",
      "a/src/test/java/B.java",
      "vendor/Zip.java",
      "src/shop/Cart.java",
    ];
    const matching = (pattern, prefix, separator) =>
      paths.filter((path) => new RegExp(pattern).test(prefix + path.replaceAll("/", separator)));
    expect(matching(testPattern(paths), "/home/test/vendor/repo/", "/")).toEqual(paths.slice(0, 2));
    expect(matching(testPattern(paths), "C:\\test\\repo\\", "\\")).toEqual(paths.slice(0, 2));
  });
});

describe("the sample", () => {
  test("takes recent files first, and does not let one folder crowd out the others", () => {
    const recent = [...range(9).map((i) => `busy/F${i}.java`), "calm/G.java"];
    const order = inOrderOfPreference(
      ["old/H.java", ...recent.toReversed()],
      new Map(recent.map((path, age) => [path, age])),
    );
    expect(order[0]).toBe("busy/F0.java");
    expect(order.indexOf("calm/G.java")).toBeLessThan(order.indexOf("busy/F5.java"));
    expect(order.indexOf("calm/G.java")).toBeLessThan(order.indexOf("old/H.java"));
  });

  test("is bounded, and tests fill less than half of it", () => {
    const paths = ["src/test/java", "src/main/java"].flatMap((folder) =>
      range(2000).map((i) => `${folder}/F${i}.java`),
    );
    const files = takeSample(paths, () => Buffer.from("class A {}"));
    expect(files).toHaveLength(400);
    expect(files.filter(({ kind }) => kind.isTest)).toHaveLength(160);
  });
});

describe("the licence header", () => {
  const file = (...lines: string[]) =>
    `/*\n${lines.map((line) => ` * ${line}\n`).join("")} */\npackage shop;\n`;
  const accepts = (patterns: string[], text: string) =>
    patterns.every((pattern, i) => new RegExp(pattern).test(text.split("\n")[i]));
  const LICENCE = "Licensed under the Shop Licence (v1), see ${site}\\new.";

  test("may have any years, and any text in a line that varies", () => {
    const patterns = headerPatterns(
      range(10).map((i) => file(`Cart${i}.java`, `Copyright 200${i}-2020 The Shop`, LICENCE)),
    );
    expect(accepts(patterns, file("New.java", "Copyright 2031 The Shop", LICENCE))).toBe(true);
    expect(accepts(patterns, file("New.java", "Copyright 2031 Another", LICENCE))).toBe(false);
    expect(accepts(patterns, file("New.java", "Copyright 2031 The Shop", "All rights reserved."))).toBe(
      false,
    );
    expect(patterns.join()).not.toMatch(/\$\{|\\n/);
  });

  test("may name any holder where the files name several", () => {
    const patterns = headerPatterns(range(10).map((i) => file(`Copyright 2020 Team ${i}`, LICENCE)));
    expect(accepts(patterns, file("Copyright 2031 Another", LICENCE))).toBe(true);
    expect(accepts(patterns, file("Written by Another", LICENCE))).toBe(false);
  });

  test("is absent where most files have none, or open with another comment", () => {
    expect(headerPatterns([file(LICENCE), "package shop;", "package shop;"])).toEqual([]);
    expect(headerPatterns(range(5).map(() => file("Created with a template.")))).toEqual([]);
  });
});
