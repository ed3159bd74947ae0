import { asAdvice, BY_HABIT, type Candidate, MAJORITY, rule, type Setting } from "./candidate.ts";

const ANY_IMPORT = ["IMPORT", "STATIC_IMPORT"];

const BLANK_LINES: Setting["ignores"] = {
  messages: /should be separated|Extra separation/,
  about: "Empty lines between imports follow no single rule here",
};

export const IMPORTS: Candidate[] = [
  {
    check: "UnusedImports",
    isBasic: true,
    places: ANY_IMPORT,
    isCommonPractice: true,
    settings: [
      { says: "No import is unused", bar: BY_HABIT },
      { says: "No import is unused", bar: MAJORITY, isAdvice: true },
    ],
  },
  rule("IllegalImport", "Nothing is imported from the sun packages", {
    places: ANY_IMPORT,
    isCommonPractice: true,
  }),
  ...asAdvice(
    {
      check: "AvoidStarImport",
      places: ANY_IMPORT,
      settings: [
        { says: "No import ends in *" },
        { says: "Only static imports end in *", properties: { allowStaticMemberImports: true } },
      ],
    },
    rule("RedundantImport", "Nothing is imported twice, from java.lang or from its own package", {
      places: ANY_IMPORT,
      isCommonPractice: true,
    }),
  ),
];

export function importOrder(ownPackage: string | undefined): Candidate {
  return {
    check: "ImportOrder",
    places: ANY_IMPORT,
    bar: { places: 0.995, files: 0.97 },
    settings: importOrders(ownPackage),
  };
}

/** The orders that IDEs and formatters produce. `*` is every other package. */
function importOrders(ownPackage: string | undefined): Setting[] {
  const withOwnPackage = ownPackage
    ? [
        ["java", "javax", "*", ownPackage],
        [ownPackage, "*", "javax", "java"],
        [ownPackage, "*", "java", "javax"],
      ]
    : [];
  const groupings = [
    ["*"],
    ["java", "javax", "org", "com"],
    ["java", "javax", "*"],
    ["*", "javax", "java"],
    ["*", "java", "javax"],
    ...withOwnPackage,
  ];
  const orders = groupings.flatMap((groups) => [orderOf(groups, "top"), orderOf(groups, "bottom")]);
  return [...orders, ...orders.map((order) => ({ ...order, ignores: BLANK_LINES }))];
}

function orderOf(groups: string[], statics: "top" | "bottom"): Setting {
  const names = groups.map((group) => (group === "*" ? "others" : group)).join(", ");
  const order = groups.length === 1 ? "sorted in one block" : `sorted in the groups ${names}`;
  return {
    says: `Imports are ${order}, with static ones ${statics === "top" ? "first" : "last"}`,
    properties: {
      // Without the dot, `java` would also match `javax` and `javassist`.
      groups: groups.map((group) => (group === "*" ? group : `${group}.`)).join(", "),
      option: statics,
      separated: true,
      sortStaticImportsAlphabetically: true,
    },
  };
}
