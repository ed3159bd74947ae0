import { join } from "node:path";
import { expect, test } from "vitest";
import { check, cli } from "../support/cli.ts";
import { range } from "../support/java.ts";
import { type Files, Folder, Repository } from "../support/repository.ts";
import { classIn, pathOf, projectIn, type Style } from "./support.ts";

const STYLES: [string, Style][] = [
  [
    "indented with 2 spaces; lines up to 120 columns, and usually 80; braces at the end of the line",
    { indent: "  " },
  ],
  [
    "indented with 3 spaces; lines up to 120 columns, and usually 80; braces on their own line",
    { indent: "   ", allman: "all" },
  ],
  [
    "indented with 8 spaces; lines up to 120 columns, and usually 80; braces at the end of the line",
    { indent: "        " },
  ],
  [
    "indented with tabs; lines up to 120 columns, and usually 80; braces on their own line",
    { indent: "\t", allman: "all" },
  ],
];

test.each(STYLES)(
  "code %s passes its learned rules, and code in another style fails them",
  async (summary, style) => {
    const repository = new Repository();
    repository.commit(projectIn(style));
    expect((await cli(repository, ["init"])).stdout).toContain(`: ${summary}.`);
    repository.commit();
    const other: Style = { indent: "    ", allman: style.allman ? undefined : "all" };
    repository.write({
      [pathOf("Same")]: classIn(style, "Same"),
      [pathOf("Other")]: classIn(other, "Other"),
    });
    const { violations } = await check(repository, ["--base", "HEAD"]);
    const indentCheck = style.indent === "\t" ? "RegexpSinglelineJava" : "Indentation";
    expect(new Set(violations.map(({ path, check }) => `${path} ${check}`))).toEqual(
      new Set([`${pathOf("Other")} ${indentCheck}`, `${pathOf("Other")} LeftCurly`]),
    );
  },
);

test("a limit that the team has not stated leaves room beyond its longest lines, and spares later modules' declarations", async () => {
  const style = { indent: "    " };
  const ofWidth = (name: string, width: number) => ({
    [pathOf(name)]: classIn(style, name, `total = ${"1".repeat(width - 21)};`),
  });
  const repository = new Repository();
  repository.commit(Object.assign({}, ...range(24).map((i) => ofWidth(`Cart${i}`, 128))));
  repository.commit({ "a/module-info.java": "module a {}\n", "b/module-info.java": "module b {}\n" });
  expect((await cli(repository, ["init"])).stdout).toContain("leave out every module-info.java (");
  repository.commit();
  repository.write({
    ...ofWidth("Wide", 140),
    ...ofWidth("Wider", 141),
    "c/module-info.java": "module c {}",
  });
  const { violations, checkedFiles } = await check(repository, ["--base", "HEAD"]);
  expect(violations.map(({ path, severity }) => `${path} ${severity}`).sort()).toEqual([
    `${pathOf("Wide")} info`,
    `${pathOf("Wider")} error`,
    `${pathOf("Wider")} info`,
  ]);
  expect(checkedFiles).toBe(2);
});

test("a few files in a hundred decide where case stands, and that a line may be wrapped by one level", async () => {
  const style = { indent: "    " };
  const files = (prefix: string, amount: number, lines: string[]): Files =>
    Object.fromEntries(
      range(amount).map((i) => [
        pathOf(prefix + i),
        classIn(style, prefix + i, lines.join(`\n${" ".repeat(12)}`)),
      ]),
    );
  const flatSwitch = ["switch (i) { // by size", "default:", "    total++;", "}"];
  const byOneLevel = ["total = i", "    + 1;"];
  const repository = new Repository();
  repository.commit({
    ...files("Cart", 96, ["total = i", "        + 1;"]),
    ...files("Flat", 2, flatSwitch),
    ...files("Narrow", 2, byOneLevel),
  });
  await cli(repository, ["init"]);
  repository.commit();
  repository.write({
    ...files("Same", 1, [...flatSwitch, ...byOneLevel]),
    ...files("Other", 1, ["switch (i) {", "    default:", "}"]),
  });
  expect((await check(repository, ["--base", "HEAD"])).found).toEqual([`${pathOf("Other0")}:16 Indentation`]);
});

test.each([
  { name: "_spare", found: [] },
  { name: "spare_one", found: [`${pathOf("Added")}:15 LocalVariableName`] },
])("where one file in twenty has a name like $name, a new _ gives $found", async ({ name, found }) => {
  const declaring = (file: string, variable: string) => [
    pathOf(file),
    classIn({ indent: "    " }, file, `int ${variable} = i;`),
  ];
  const repository = new Repository();
  repository.commit(Object.fromEntries(range(60).map((i) => declaring(`Cart${i}`, i % 20 ? "spare" : name))));
  await cli(repository, ["init"]);
  repository.commit();
  repository.write(Object.fromEntries([declaring("Added", "_more")]));
  expect((await check(repository, ["--base", "HEAD"])).found).toEqual(found);
});

test("the whole catalogue loads in Checkstyle 9.3, and so do the rules that come of it", async () => {
  const repository = new Repository();
  repository.commit(projectIn({ indent: "  ", header: "// Copyright 2020 The Shop\n" }));
  const output = join(new Folder().path, "rules.xml");
  const { stdout, stderr } = await cli(repository, [
    "init",
    "--output",
    output,
    "--checkstyle-version",
    "9.3",
  ]);
  expect(stderr).toBe("");
  expect(stdout).toContain("1 of 1 commit would pass");
});

test("a near miss is a comment, which is turned on as its heading says", async () => {
  const style = { indent: "    " };
  const repository = new Repository();
  const nested = (name: string) => classIn(style, name, "total = total++ + (price = 2);");
  const withInnerAssignments = range(4).map((i) => [pathOf(`Cart${i}`), nested(`Cart${i}`)]);
  repository.commit({ ...projectIn(style), ...Object.fromEntries(withInnerAssignments) });
  await cli(repository, ["init", "--output", "rules.xml"]);
  repository.write({ [pathOf("Added")]: nested("Added") });
  const checksThatReport = async () =>
    (await check(repository, ["--base", "HEAD", "--config", "rules.xml"])).violations.map(
      ({ check }) => check,
    );
  expect(await checksThatReport()).toEqual([]);

  const nearMiss = /(?<remark><!-- No assignment hides[^<]*)(?<module><module[\s\S]*?)-->/;
  repository.write({ "rules.xml": repository.read("rules.xml").replace(nearMiss, "$<remark>-->$<module>") });
  expect(await checksThatReport()).toEqual(["InnerAssignment"]);
});

test("a rule that recent commits often break only advises, and init says so", async () => {
  const style = { indent: "    " };
  const repository = new Repository();
  repository.commit(projectIn(style, 48));
  for (const i of range(12))
    repository.commit({
      [pathOf(`Cart${i}`)]: classIn(style, `Cart${i}`, i % 3 === 0 ? "total= 1;" : "total = 1;"),
    });
  const { stdout, stderr } = await cli(repository, ["init"]);
  expect(stderr).toBe("");
  expect(stdout).toContain(
    "Recent commits often break WhitespaceAround, so that check comments without failing.",
  );
  expect(stdout).toContain("13 of 13 commits would pass");
  expect(repository.read("config/checkstyle/checkstyle.xml").replaceAll(/\s+/g, " ")).toContain(
    "4 of 13 recent commits broke it.",
  );

  repository.commit();
  repository.write({ [pathOf("Added")]: classIn(style, "Added", "total=1;;") });
  const { violations } = await check(repository, ["--base", "HEAD"]);
  expect(new Set(violations.map(({ check, severity }) => `${check} ${severity}`))).toEqual(
    new Set(["WhitespaceAround info", "EmptyStatement error"]),
  );
});

test("commits from before a reformat do not speak against the new style", async () => {
  const repository = new Repository();
  for (const i of range(12))
    repository.commit({ [pathOf(`Cart${i}`)]: classIn({ indent: "  " }, `Cart${i}`) });
  repository.commit({ ...projectIn({ indent: "    " }), [pathOf("Odd")]: classIn({ indent: " " }, "Odd") });
  await cli(repository, ["init"]);
  repository.commit();
  repository.write({ [pathOf("Added")]: classIn({ indent: "  " }, "Added") });
  expect((await check(repository, ["--base", "HEAD"])).status).toBe(1);
});

test("what a module's .editorconfig states binds in that module, and only there", async () => {
  const inFolder = (folder: string, files: Files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
  const repository = new Repository();
  repository.commit({
    ...inFolder("core", projectIn({ indent: "  " })),
    ...inFolder("app", projectIn({ indent: "    " }, 2)),
    ".editorconfig": "[*]\nindent_size = 2\nmax_line_length = 90\n",
    "app/.editorconfig": "[*]\nindent_size = 4\nmax_line_length = off\n",
  });
  await cli(repository, ["init"]);
  repository.commit();
  const added = {
    [pathOf("Two")]: classIn({ indent: "  " }, "Two"),
    [pathOf("Four")]: classIn({ indent: "    " }, "Four", `total = ${"1 + ".repeat(30)}1;`),
  };
  repository.write({ ...inFolder("core", added), ...inFolder("app", added) });
  const { violations } = await check(repository, ["--base", "HEAD"]);
  expect(new Set(violations.map(({ path, check, severity }) => `${path} ${check} ${severity}`))).toEqual(
    new Set([
      `app/${pathOf("Two")} Indentation error`,
      `core/${pathOf("Four")} Indentation error`,
      `core/${pathOf("Four")} LineLength error`,
    ]),
  );
});

test("in a shallow clone it learns the rules, and says that the past is cut off", async () => {
  const origin = new Repository();
  origin.commit(projectIn({ indent: "  " }));
  origin.commit({ "README.md": "" });
  const clone = new Folder();
  clone.git("clone", "--quiet", "--depth=1", `file://${origin.path}`, ".");
  const { status, stdout, stderr } = await cli(clone, ["init"]);
  expect(stdout).toMatch(/indented with 2 spaces[\s\S]*No past commit could be tried/);
  expect(stderr).toContain("git fetch --unshallow");
  expect(status).toBe(0);
});

test("only a test may have an underscore in its class name or an empty catch, and any constructor may be public", async () => {
  const style = { indent: "    " };
  const expecting = ["try {", "    total++;", "} catch (Error e) {", "}"].join(`\n${" ".repeat(12)}`);
  const handling = expecting.replace("e) {", `e) {\n${" ".repeat(16)}total--;`);
  const inTests = (name: string) => [`src/test/java/shop/${name}.java`, classIn(style, name, expecting)];
  const repository = new Repository();
  repository.commit({
    ...Object.fromEntries(range(24).map((i) => [pathOf(`Cart${i}`), classIn(style, `Cart${i}`, handling)])),
    ...Object.fromEntries(range(10).map((i) => inTests(`Cart${i}Test`))),
  });
  await cli(repository, ["init"]);
  repository.commit();
  repository.write({
    ...Object.fromEntries([inTests("Issue_9")]),
    [pathOf("Issue_9")]: classIn(style, "Issue_9", expecting),
    [pathOf("Hidden")]: "package shop;\n\nclass Hidden {\n    public Hidden() {\n    }\n}\n",
  });
  expect((await check(repository, ["--base", "HEAD"])).found).toEqual([
    `${pathOf("Issue_9")}:6 TypeName`,
    `${pathOf("Issue_9")}:17 EmptyCatchBlock`,
  ]);
});

test("two recent commits make a rule on names advice only where `--fix` may not rename", async () => {
  const style = { indent: "    " };
  const withNames = (file: string, parameter: string, local: string) => ({
    [pathOf(file)]: classIn(style, file, `int ${local} = i;`).replaceAll("price", parameter),
  });
  const repository = new Repository();
  repository.commit(Object.assign({}, ...range(120).map((i) => withNames(`Cart${i}`, "price", "spare"))));
  for (const i of range(12))
    repository.commit(
      i < 2 ? withNames(`Cart${i}`, "Price", "Spare") : withNames(`Cart${i}`, "cost", "more"),
    );
  await cli(repository, ["init"]);
  repository.commit();
  repository.write(withNames("Added", "Price", "Spare"));
  const { violations } = await check(repository, ["--base", "HEAD"]);
  expect(violations.map(({ check, severity }) => `${check} ${severity}`)).toEqual([
    "ParameterName info",
    "LocalVariableName error",
  ]);
});
