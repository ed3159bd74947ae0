import { describe, expect, it } from "vitest";
import { checkInOneJvm, sharedEngine } from "../support/in-process.ts";
import { config, lines, range, sides } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { RULES, told, withEll } from "./support.ts";

const engine = sharedEngine();
let revealing = 0;
const check = checkInOneJvm({
  ...engine,
  check(rules, job, signal) {
    if (job.reveals) revealing++;
    return engine.check(rules, job, signal);
  },
});

// One repository serves most cases, so that its rules are loaded once.
const repository = new Repository();
repository.commit({ "checkstyle.xml": RULES });

/** The patch's first line is the file's second. */
function edit(patch: string[], flags: string[] = []) {
  const { base, head } = sides(" class A {", ...patch, " }");
  repository.commit({ "A.java": base });
  return check(repository.write({ "A.java": head }), ["--base", "HEAD", ...flags]);
}

const OFF = "  // CHECKSTYLE:OFF";
const ON = "  // CHECKSTYLE:ON";
const ell = (name: string) => `  long ${name} = 1l;`;
const clean = (count: number) => range(count).map((i) => `   int clean${i};`);
const unused = (line: number, text: string) =>
  `A.java:${line} the suppression \`${text}\` hides no violation`;

describe("a new suppression is told of", () => {
  it.each([
    ["a region", [`+${OFF}`, `+${ell("a")}`, `+${ON}`], "A.java:2 // CHECKSTYLE:OFF: 3 /"],
    [
      "a region over old code",
      [`+${OFF}`, ` ${ell("a")}`, `+${ell("b")}`],
      "A.java:2 // CHECKSTYLE:OFF: 4 / 3",
    ],
    [
      "the project's own pattern",
      ["+  /* lint-off UpperEll */", `+${ell("a")}`],
      "A.java:2 /* lint-off UpperEll */: 3 /",
    ],
    [
      "a line of a long comment",
      ["+  /*", "+   * allow UpperEll", `+   */${ell("a")}`],
      "A.java:3 * allow UpperEll: 4 /",
    ],
    ["a nearby comment", [`+${ell("a")} // allow UpperEll`], "A.java:2 // allow UpperEll: 2 /"],
    [
      "an annotation",
      ['+  @SuppressWarnings("all")', `+${ell("a")}`],
      'A.java:2 @SuppressWarnings("all"): 3 /',
    ],
    [
      "a value that joins an annotation",
      [
        '-  @SuppressWarnings("upperell")',
        '+  @SuppressWarnings({"upperell", "checkstyle:MagicNumber"})',
        "   void f() {",
        `   ${ell("a")}`,
        `+  ${ell("b")}`,
        "+    int c = 77;",
        "   }",
      ],
      'A.java:2 @SuppressWarnings("checkstyle:MagicNumber"): 6 /',
    ],
    [
      "a comment that names one more check",
      [
        "-  // lint-off UpperEll",
        "+  // lint-off UpperEll|MagicNumber",
        ` ${ell("a")}`,
        `+${ell("b")}`,
        "+  int c = 77;",
      ],
      "A.java:2 wider // lint-off UpperEll|MagicNumber: 5 /",
    ],
    [
      "a region that loses its end",
      [` ${OFF}`, ` ${ell("a")}`, `+${ell("b")}`, ...clean(1), `-${ON}`, ` ${ell("c")}`, `+${ell("d")}`],
      "A.java:2 wider // CHECKSTYLE:OFF: 7 / 6",
    ],
    [
      "a region that starts earlier",
      [`+${OFF}`, `+${ell("a")}`, ...clean(3), `-${OFF}`, ` ${ell("b")}`, `+${ell("c")}`, ` ${ON}`],
      "A.java:2 wider // CHECKSTYLE:OFF: 3 /",
    ],
    [
      "an annotation that moves up to its class",
      [
        '+  @SuppressWarnings("upperell")',
        "   class B {",
        '-    @SuppressWarnings("upperell")',
        `   ${ell("a")}`,
        `+  ${ell("b")}`,
        "   }",
      ],
      'A.java:2 @SuppressWarnings("upperell"): 5 /',
    ],
  ])("%s", async (_, patch, expected) => {
    expect(told(await edit(patch))).toEqual([expected]);
  });

  it("once in the list, though two hide it", async () => {
    const report = await edit([`+${OFF}`, '+  @SuppressWarnings("all")', `+${ell("a")}`]);
    expect(told(report)).toHaveLength(2);
    expect(report.silenced).toMatchObject([
      { line: 4, check: "UpperEll", silencedBy: { path: "A.java", line: 2, text: "// CHECKSTYLE:OFF" } },
    ]);
  });

  it.each(["introduced", "newline", "patchedline", "context"])("under %s", async (strategy) => {
    const patch = [`+${OFF}`, ...clean(1), ` ${ell("a")}`, `+${ell("b")}`];
    expect(told(await edit(patch, ["--strategy", strategy]))).toEqual(["A.java:2 // CHECKSTYLE:OFF: 5 / 4"]);
  });

  it("and what it hides does not count as fixed", async () => {
    const { fixed } = await edit([`-${ell("a")}`, ...clean(1), `+${OFF}`, "   int b = 77;"]);
    expect(fixed).toBe(1);
  });

  it("and `silenced` says whether it fails", async () => {
    const outcome = async (value: string, patch: string[]) => {
      const { status, silenced, notices } = await edit(patch, ["--silenced", value]);
      return [status, silenced.length + notices.length];
    };
    expect(await outcome("notice", [`+${OFF}`, `+${ell("a")}`])).toEqual([0, 1]);
    expect(await outcome("fail", [`+${OFF}`, `+${ell("a")}`])).toEqual([1, 1]);
    expect(await outcome("ignore", [`+${OFF}`, `+${ell("a")}`])).toEqual([0, 0]);
    expect(await outcome("fail", [`+${OFF}`, ` ${ell("old")}`])).toEqual([0, 0]);
  });
});

describe("an old suppression stays quiet", () => {
  it.each([
    ["over new lines", [` ${OFF}`, ` ${ell("a")}`, `+${ell("b")}`, ` ${ON}`]],
    ["though it never hid anything", ["   // allow UpperEll", ...clean(2), "+  int b;"]],
    [
      "beside an annotation for the compiler",
      ['+  @SuppressWarnings({"unchecked", "fallthrough"})', "+  int a;"],
    ],
    ["beside a string that looks like one", ['+  String a = "// CHECKSTYLE:OFF";']],
  ])("%s, and no file is checked twice", async (_, patch) => {
    revealing = 0;
    expect(told(await edit(patch))).toEqual([]);
    expect(revealing).toBe(0);
  });

  it.each([
    ["with a new one inside it", [` ${OFF}`, `+${ell("a")} // allow UpperEll`, ` ${ON}`]],
    ["when its reason is reworded", [`-${OFF}`, `+${OFF} for the parser`, ` ${ell("a")}`, `+${ell("b")}`]],
    [
      "when it is indented anew",
      [`-${OFF}`, `-${ell("a")}`, `-${ON}`, `+  ${OFF}`, `+  ${ell("a")}`, `+  ${ell("b")}`, `+  ${ON}`],
    ],
    [
      "when it moves with its code",
      [`-${OFF}`, `-${ell("a")}`, `-${ON}`, ...clean(9), `+${OFF}`, `+${ell("a")}`, `+${ON}`],
    ],
    [
      "when an annotation takes its place",
      [`-${OFF}`, '+  @SuppressWarnings("upperell")', ` ${ell("a")}`, `-${ON}`],
    ],
  ])("%s", async (_, patch) => {
    expect(told(await edit(patch))).toEqual([]);
  });

  it.each([
    ["stays", lines("class A {", ...clean(20), "}")],
    ["is deleted", null],
  ])("when its code moves out of a file that %s", async (_, left) => {
    const member = ['  @SuppressWarnings("upperell")', ell("distinctive")];
    const moved = Repository.withChange(
      { "checkstyle.xml": RULES, "A.java": lines("class A {", ...clean(20), ...member, "}") },
      { "A.java": left, "B.java": lines("class B {", ...member, "}") },
    );
    expect(told(await check(moved))).toEqual([]);
  });

  it("when a merge brings it in", async () => {
    const merging = Repository.withChange({ "checkstyle.xml": RULES }, { "B.java": "class B {}\n" });
    merging.commitOn("main", { "A.java": `${OFF}\n${withEll("A")}` });
    merging.git("merge", "--no-commit", "--no-ff", "main");
    expect(told(await check(merging, ["--staged"]))).toEqual([]);
  });
});

describe("a suppression that hides nothing gets a notice", () => {
  it.each([
    ["// CHECKSTYLE:OFF"],
    ["// lint-off MagicNumber"],
    ['@SuppressWarnings("checkstyle:Misspelt")'],
    ['@SuppressWarnings("MagicNumber")'],
  ])("when the change adds %s", async (text) => {
    expect(told(await edit([`+  ${text}`, "+  int a;"]))).toEqual([`A.java:2 ${text}:  /`, unused(2, text)]);
  });

  it.each(["impact", "patchedline"])("when the change mends what it hid, under %s", async (strategy) => {
    const patch = [
      "   // allow UpperEll",
      `-${ell("a")}`,
      "+  long a = 1L;",
      ...clean(1),
      "   // allow MagicNumber",
    ];
    expect(told(await edit(patch, ["--strategy", strategy]))).toEqual([unused(2, "// allow UpperEll")]);
  });
});

it.each([
  [
    [`+${OFF}`, `+${ell("a")}`],
    "Nothing ends it, so it reaches to the end of the file. It could end after line 3.",
  ],
  [["+  // lint-off UpperEll", `+${ell("a")}`, "+  // lint-on MagicNumber"], "Nothing ends it"],
  [[`+${OFF}`, `+${ell("a")}`, ...clean(20), `+${ON}`], "It covers 21 lines, and only line 3 needs it."],
  [[`+${OFF}`, `+${ell("a")}`, ...clean(3), `+${ON}`], undefined],
  [
    ['+  @SuppressWarnings("all")', `+${ell("a")}`],
    'It switches off every check, where `"checkstyle:UpperEll"` would do.',
  ],
  [
    ["+  // lint-off UpperEll|MagicNumber", `+${ell("a")}`, "+  // lint-on UpperEll"],
    "It need not name `MagicNumber`.",
  ],
  [
    ['+  @SuppressWarnings("upperell")', "+  class B {", `+  ${ell("a")}`, "+  }"],
    "It covers all of `B`, and could stand on `a` alone.",
  ],
  [['+  @SuppressWarnings("upperell")', `+${ell("a")}`], undefined],
])("says how one reaches too far: %#", async (patch, sentence) => {
  const { result } = await edit(patch);
  expect(result.suppressions.map(({ excess }) => excess)).toEqual([
    sentence ? [expect.stringContaining(sentence)] : [],
  ]);
});

it("knows the filters that read plain text, and takes no text block for a suppression", async () => {
  const long = "x".repeat(70);
  const rules = config(
    "/LineLength max=60",
    "/SuppressWithPlainTextCommentFilter offCommentFormat=(?://|#)\\squiet onCommentFormat=(?://|#)\\sloud",
    "/SuppressWithNearbyTextFilter nearbyTextPattern=NOLINT",
    "/SuppressWithPlainTextCommentFilter offCommentFormat=&quot;{3}$ onCommentFormat=&quot;{3};",
    "/SuppressWithNearbyTextFilter nearbyTextPattern=static.*;",
  );
  const source = lines(
    "class A {",
    "  // quiet",
    `  int a${long};`,
    "  // loud",
    `  int b${long}; // NOLINT`,
    '  String c = /* sql */ """',
    long,
    '  """;',
    "  static int d; // one; two",
    "}",
  );
  const changed = Repository.withChange(
    { "checkstyle.xml": rules },
    { "A.java": source, "a.properties": lines("# quiet", `a=${long}`) },
  );
  const report = await check(changed);
  expect(report.found).toEqual([]);
  expect(told(report)).toEqual([
    "A.java:2 // quiet: 3 /",
    "A.java:5 // NOLINT: 5 /",
    "a.properties:1 # quiet: 2 /",
  ]);
});

it("lets no annotation of one file hide a violation in the next", async () => {
  const files = range(6).flatMap((i) => [
    [`A${i}.java`, `@SuppressWarnings("all")\nclass A${i} {}\n`],
    [`a${i}.properties`, "a=1\na=2\n"],
  ]);
  const rules = config("SuppressWarningsHolder", "/UniqueProperties", "/SuppressWarningsFilter");
  const changed = Repository.withChange({ "checkstyle.xml": rules }, Object.fromEntries(files));
  expect((await check(changed)).found).toHaveLength(6);
});
