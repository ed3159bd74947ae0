import { describe, expect, test } from "vitest";
import { asAdvice, type Candidate, construct } from "../../src/commands/init/catalogue/candidate.ts";
import { choose } from "../../src/commands/init/choice.ts";
import { range } from "../support/java.ts";

const LIMIT: Candidate = {
  check: "Limit",
  settings: [
    { says: "strict", properties: { max: 1 } },
    { says: "lenient", properties: { max: 2 } },
  ],
};

/** Files with ten places each, of which the first `dirty` have violations. */
function files(
  amount: number,
  dirty = 0,
  { violations = 1, places = 10, isTest = false, isRecent = false } = {},
) {
  return range(amount).map((i) => ({
    kind: { isTest, isRecent },
    places,
    violations: i < dirty ? violations : 0,
  }));
}

function outcome(candidate: Candidate, tallies) {
  const choices = choose(
    candidate,
    ({ setting, construct }) => tallies[construct ? `${construct.name} ${setting.says}` : setting.says],
  );
  return choices.map(({ setting, constructs, isTaken, reach }) =>
    [
      isTaken ? "" : "near miss:",
      setting.says,
      setting.isAdvice ? "as advice" : "",
      ...constructs.map(({ name }) => name),
      reach === "all files" ? "" : `for ${reach}`,
    ]
      .filter(Boolean)
      .join(" "),
  );
}

describe("the choice of a setting", () => {
  test("is the strictest that the code nearly always follows", () => {
    expect(outcome(LIMIT, { strict: files(100, 3), lenient: files(100) })).toEqual(["strict"]);
    expect(outcome(LIMIT, { strict: files(100, 20), lenient: files(100, 3) })).toEqual(["lenient"]);
  });

  test("is a comment where the code mostly follows it, and nothing where it does not", () => {
    expect(outcome(LIMIT, { strict: files(100, 30), lenient: files(100, 20) })).toEqual([
      "near miss: lenient",
    ]);
    expect(outcome(LIMIT, { strict: files(100, 90), lenient: files(100, 60) })).toEqual([]);
  });

  test("is not decided by one odd file, however long", () => {
    const withTable = [...files(11), ...files(1, 1, { places: 5000, violations: 5000 })];
    expect(outcome(LIMIT, { strict: withTable, lenient: files(12) })).toEqual(["strict"]);
  });

  test("follows the files that changed last", () => {
    const drifting = [...files(380), ...files(20, 8, { isRecent: true })];
    expect(outcome(LIMIT, { strict: drifting, lenient: files(400) })).toEqual(["lenient"]);
  });

  test("needs the habit to show a few times, unless the rule is common practice or stated", () => {
    const rare = { strict: files(2, 0, { places: 1 }), lenient: files(2, 0, { places: 1 }) };
    const stated = { ...LIMIT.settings[1], stated: { value: 2, file: ".editorconfig" } };
    expect(outcome(LIMIT, rare)).toEqual([]);
    expect(outcome({ ...LIMIT, isCommonPractice: true }, rare)).toEqual(["strict"]);
    expect(outcome({ ...LIMIT, settings: [stated] }, rare)).toEqual(["lenient"]);
  });
});

test("a setting about wrapped lines is not taken from code that has none", () => {
  const [strict, lenient] = LIMIT.settings;
  const candidate = { ...LIMIT, settings: [{ ...strict, needsWrappedLines: true }, lenient] };
  const wrapping = (wrappedLines: number) => files(20).map((tally) => ({ ...tally, wrappedLines }));
  expect(outcome(candidate, { strict: wrapping(0), lenient: wrapping(0) })).toEqual(["lenient"]);
  expect(outcome(candidate, { strict: wrapping(1), lenient: wrapping(1) })).toEqual(["strict"]);
});

describe("where only the tests differ", () => {
  const differing = [...files(50), ...files(50, 40, { isTest: true, violations: 8 })];
  const clean = [...files(50), ...files(50, 0, { isTest: true })];

  test("they get an exception rather than the check being lost", () => {
    expect(outcome(LIMIT, { strict: differing, lenient: differing })).toEqual(["strict for all but tests"]);
  });

  test("a lenient setting for all files comes first", () => {
    expect(outcome(LIMIT, { strict: differing, lenient: clean })).toEqual(["lenient"]);
  });
});

describe("a check whose tests may differ", () => {
  const candidate = { ...LIMIT, testsMayDiffer: true };
  const sample = (dirty: number, dirtyTests: number) => [
    ...files(50, dirty, { violations: 8 }),
    ...files(50, dirtyTests, { isTest: true, violations: 8 }),
  ];

  test.each([
    ["the same module, if they follow it", [0, 0], [0, 0], ["strict"]],
    [
      "a more lenient one, if they need it",
      [0, 40],
      [0, 0],
      ["strict for all but tests", "lenient for only tests"],
    ],
    ["no stricter one than the other files", [40, 0], [0, 0], ["lenient"]],
    ["none, if they follow no setting", [0, 40], [0, 40], ["strict for all but tests"]],
  ])("gives them %s", (_, strict, lenient, expected) => {
    expect(outcome(candidate, { strict: sample(...strict), lenient: sample(...lenient) })).toEqual(expected);
  });
});

test.each([
  ["ParenPad", 0, "strict"],
  ["ParenPad", 1, "strict as advice"],
  ["InnerAssignment", 0, "strict as advice"],
])(
  "taste binds only where all files keep it and it has a fix: %s, broken in %i",
  (check, dirty, expected) => {
    const [advice] = asAdvice({ ...LIMIT, check });
    expect(outcome(advice, { strict: files(100, dirty), lenient: files(100) })).toEqual([expected]);
  },
);

test("a rule for what the code never does is left out, even if it is common practice", () => {
  const none = files(30, 0, { places: 0 });
  expect(outcome({ ...LIMIT, isCommonPractice: true }, { strict: none, lenient: none })).toEqual([]);
});

test("each construct gets its own setting, and those that agree share a module", () => {
  const constructs = [
    construct("types", "CLASS_DEF"),
    construct("loops", "LITERAL_FOR"),
    construct("methods", "METHOD_DEF"),
  ];
  const tallies = {
    "types strict": files(50),
    "methods strict": files(50),
    "loops strict": files(50, 50),
    ...Object.fromEntries(constructs.map(({ name }) => [`${name} lenient`, files(50)])),
  };
  expect(outcome({ ...LIMIT, constructs }, tallies)).toEqual(["strict types methods", "lenient loops"]);
});
