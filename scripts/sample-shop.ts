/** The made-up project of the README's pictures. */

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { seeded } from "../bench/history.ts";
import { Dated } from "../test/support/dated.ts";
import { config, lines, range, sides } from "../test/support/java.ts";
import { Repository, temporaryFolder } from "../test/support/repository.ts";

const RULES = config(
  "UnusedImports",
  "MagicNumber",
  "NeedBraces",
  "WhitespaceAround",
  "UpperEll",
  "SuppressionCommentFilter",
);

/** A change that adds violations, and causes one on a line that it leaves alone. `more` goes on with its patch. */
export function cartChange(...more: string[]): Repository {
  const { base, head } = sides(
    " package shop;",
    " ",
    " import java.util.ArrayList;",
    " import java.util.List;",
    " ",
    " class Cart {",
    "   static final long LIMIT = 5000l;",
    " ",
    "   double shipping(double total) {",
    "     return total>50 ? 0 : 4.95;",
    "   }",
    " ",
    "   List<String> coupons() {",
    "-    return new ArrayList<>();",
    "+    return List.of();",
    "   }",
    "+",
    "+  double discount(double total) {",
    "+    if (total>LIMIT) return 0.05;",
    "+    return 0;",
    "+  }",
    ...more,
    " }",
  );

  const path = "src/main/java/shop/Cart.java";
  return Repository.withChange({ "checkstyle.xml": RULES, [path]: base }, { [path]: head });
}

const MODULES = {
  orders: ["cart", "checkout", "discount", "refund", "order"],
  billing: ["invoice", "tax", "ledger", "payment"],
  catalog: ["product", "price", "search"],
  warehouse: ["stock", "parcel", "route"],
  accounts: ["customer", "login"],
};
const ROLES =
  "Service Store Mapper Importer Report Policy Cache Client Parser Job Event Filter View Rules Export Queue";
const CLEAN = ["if (total > limit) {", "  total = limit;", "}"];
const UNTIDY = ["if (total>limit) return limit;", "total += 250;", "limit = 1l;", "total=total - limit;"];

/** Eight years of work on some 270 files. The older a package, the untidier. */
export function oldShop(): Repository {
  const random = seeded();
  const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)] as Item;
  const packages = Object.entries(MODULES).flatMap(([module, names]) =>
    names.map((name) => ({ module, name, age: random() })),
  );
  const classes = packages.flatMap(({ module, name, age }) =>
    ROLES.split(" ").map((role) => {
      const type = name.replace(/^./, (first) => first.toUpperCase()) + role;
      const untidiness = Math.max(0, age * random() - 0.03);
      const body = range(8 + random() ** 4 * 300).flatMap(() =>
        random() < untidiness ? pick(UNTIDY) : CLEAN,
      );
      const text = lines(
        `class ${type} {`,
        "long run(long total, long limit) {",
        ...body,
        "return total;",
        "}",
        "}",
      );
      return {
        path: `${module}/src/main/java/shop/${name}/${type}.java`,
        text,
        since: 2025 - Math.ceil(age * 8),
      };
    }),
  );

  const folder = join(temporaryFolder(), "shop");
  mkdirSync(folder);
  const shop = new Dated(folder).write({ "checkstyle.xml": RULES });
  for (const month of range(8 * 12)) {
    const year = 2017 + Math.floor(month / 12);
    const date = `${year}-${`${1 + (month % 12)}`.padStart(2, "0")}-14`;
    const edited = classes.filter(
      ({ since }) => (since === year && month % 12 === 0) || (since <= year && random() < 0.02),
    );
    shop.on(date, Object.fromEntries(edited.map(({ path, text }) => [path, `// ${date}\n${text}`])));
  }
  return shop;
}
