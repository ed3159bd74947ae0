/** Fixes that depend on what other files of the project say. */

import { beforeAll, expect, it } from "vitest";
import { check } from "../support/cli.ts";
import { config, lines } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

const inPackage = (name: string, ...rest: string[]) => lines(`package ${name};`, ...rest);
const using = (type: string, ...imports: string[]) =>
  inPackage("app", ...imports.map((name) => `import ${name};`), `class Uses { ${type} a; }`);
const tagged = (last: string) => lines("class A {", "  // fmt:off", "  int a=1;", "  // fmt:on", last, "}");
const TAGS = lines("[A.java]", "ij_formatter_off_tag = fmt:off", "ij_formatter_on_tag = fmt:on");

let repository: Repository;
beforeAll(async () => {
  repository = Repository.withChange(
    {
      "checkstyle.xml": config("AvoidStarImport", "WhitespaceAround"),
      "tags/.editorconfig": TAGS,
      "latin1/.editorconfig": Buffer.from(`# Café\n${TAGS}`, "latin1"),
      "utf16/.editorconfig": Buffer.from(`\uFEFF${TAGS}`, "utf16le"),
      "src/main/java/shop/Order.java": inPackage("shop", "public class Order<T> { }"),
      "src/main/java/shop/Record.java": inPackage(
        "shop",
        '@Deprecated(since = "1") public final class Record { }',
      ),
      "src/main/java/shop/Hidden.java": inPackage("shop", "class Hidden { public class Inner { } }"),
      "src/main/java/shop/Item.java": inPackage("shop", "public class Item { }"),
      "src/main/java/app/Main.java": inPackage("app", "public class Main { }", "class Item { }"),
      "libs/api/src/main/java/api/Token.java": inPackage("api", "public class Token { }"),
      "ant/src/shop/Order.java": inPackage("shop", "public class Order { }"),
    },
    {
      "tags/A.java": tagged("  int b=2;"),
      "latin1/A.java": tagged("  int b=2;"),
      "utf16/A.java": tagged("  int b=2;"),
      "tags/B.java": tagged("  int b=2;"),
      "ant/test/app/Uses.java": using("Order", "shop.*"),
      "libs/impl/src/main/java/app/Uses.java": using("Token", "api.*"),
      "src/test/java/app/One.java": using("Order<Record>", "shop.*"),
      "src/test/java/app/Two.java": using("Order<Item>", "shop.*"),
      "src/test/java/app/Three.java": using("Order<Hidden>", "shop.*"),
    },
  );
  await check(repository, ["--fix"]);
});

it("leaves what stands between the project's own formatter tags, in the files that they are for", () => {
  expect(repository.read("tags/A.java")).toBe(tagged("  int b = 2;"));
  expect(repository.read("tags/B.java")).toContain("int a = 1;");
});

it.each(["latin1", "utf16"])("reads the tags from an .editorconfig in %s", (folder) => {
  expect(repository.read(`${folder}/A.java`)).toBe(tagged("  int b = 2;"));
});

it.each([
  ["One", "names the types of the project's package", using("Order<Record>", "shop.Order", "shop.Record")],
  ["Two", "does not hide a type of the file's own package", using("Order<Item>", "shop.Order")],
  ["Three", "stays if a name is that of no public type", using("Order<Hidden>", "shop.*")],
])("the `*` import of %s %s", (name, _, expected) => {
  expect(repository.read(`src/test/java/app/${name}.java`)).toBe(expected);
});

it("finds the project's package in a `src` beside the tests", () => {
  expect(repository.read("ant/test/app/Uses.java")).toBe(using("Order", "shop.Order"));
});

it("finds the project's package in a module beside the file's own", () => {
  expect(repository.read("libs/impl/src/main/java/app/Uses.java")).toBe(using("Token", "api.Token"));
});
