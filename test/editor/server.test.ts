import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { briefly, Editor } from "../support/editor.ts";
import { config, fields, lines, range } from "../support/java.ts";
import { jvmsOf, processesWith } from "../support/processes.ts";
import { plugin, pom } from "../support/project.ts";
import { Folder, Repository } from "../support/repository.ts";
import { JAVA } from "../support/stock.ts";
import { suppressing } from "../support/suppressions.ts";

const RULES = config("MagicNumber", "UpperEll", "UnusedImports", "WhitespaceAround");
const FIX_ALL = "source.fixAll.diff-checkstyle";

/** With no folders of its own, one server takes any repository, and so one JVM serves most tests. */
const editor = await Editor.start([]);
afterAll(() => editor.quit());

const project = (files, rules = RULES) => Repository.withChange({ "checkstyle.xml": rules, ...files }, {});
const messages = (of = editor) => of.all("window/showMessage").map(({ message }) => message);

describe("diagnostics", () => {
  test("are what the unsaved text brings, and go when the buffer closes", async () => {
    const buffer = editor.open(project({ "A.java": fields(11) }), "A.java");
    expect(await buffer.found()).toEqual([]);
    expect(await buffer.type(fields(11, 12)).diagnostics()).toEqual([
      {
        range: { start: { line: 2, character: 11 }, end: { line: 2, character: 13 } },
        severity: 1,
        source: "diff-checkstyle",
        code: "MagicNumber",
        codeDescription: { href: "https://checkstyle.org/checks/coding/magicnumber.html" },
        message: "'12' is a magic number.",
      },
    ]);
    const status = await editor.until(() =>
      editor.all("diff-checkstyle/status").find((each) => each.violations),
    );
    expect(status).toMatchObject({ uris: [buffer.uri], base: "main", violations: 1, isIncomplete: false });
    await buffer.close();
    expect(buffer.publications.at(-1).diagnostics).toEqual([]);
  });

  test.each([
    ["tabs and CRLF", "", "", "\r\n"],
    ["a byte-order mark that the editor hides", "\ufeff", "", "\n"],
    ["a byte-order mark that the editor shows", "\ufeff", "\ufeff", "\n"],
  ])("underline their token, and fixes meet it, with %s", async (_, onDisk, shown, lineBreak) => {
    const text = (first: string, second: string) =>
      [`class A { ${first}`, `\t${second}`, "}", ""].join(lineBreak);
    const repository = project({ "A.java": onDisk + text("", "") });
    const typed = text("long a = 1l;", 'String\ts = "😀😀"+4711;');
    const buffer = editor.open(repository, "A.java", shown + text("", "")).type(shown + typed);
    const underlined = (await buffer.diagnostics()).map(({ range }) => buffer.textIn(range));
    expect(underlined).toEqual(["1l", "+", "+", "4711"]);
    const [{ text: fixed }] = await buffer.actions(1, FIX_ALL);
    expect(fixed).toBe(shown + text("long a = 1L;", 'String\ts = "😀😀" + 4711;'));
    await buffer.close();
  });

  test("take a file in a legacy charset as it would be saved", async () => {
    const old = fields('String s = "é" + 11;');
    const repository = project(
      { "A.java": Buffer.from(old, "latin1") },
      RULES.replace('"Checker">', '$&<property name="charset" value="ISO-8859-1"/>'),
    );
    const buffer = editor
      .open(repository, "A.java", old)
      .type(old.replace("}", '  String t = "üü" + 12;\n}'));
    expect((await buffer.diagnostics()).map(({ range }) => buffer.textIn(range))).toEqual(["12"]);
    await buffer.close();
  });

  test("judge line ends as git will store them", async () => {
    const rules = config("/NewlineAtEndOfFile lineSeparator=lf", "UpperEll");
    const repository = project({ ".gitattributes": "*.java eol=lf\n", "A.java": fields(1) }, rules);
    const withReturns = (text: string) => text.replaceAll("\n", "\r\n");
    const buffer = editor.open(repository, "A.java", withReturns(fields(1, "long a = 1l;")));
    expect(await buffer.found()).toEqual(["3 UpperEll"]);
    expect((await buffer.actions(3))[0].text).toBe(withReturns(fields(1, "long a = 1L;")));
    await buffer.close();
  });

  test("on an untouched line point to the edit that caused them", async () => {
    const text = (...members: string[]) =>
      lines("import java.util.List;", "class A {", "  int a;", ...members, "}");
    const buffer = editor.open(project({ "A.java": text("  List<A> all;") }), "A.java");
    for (const typed of [text("  A all;"), text()]) {
      const [{ code, range, relatedInformation }] = await buffer.type(typed).diagnostics();
      expect(buffer.textIn(range)).toBe("java.util.List");
      expect([code, relatedInformation[0].location.range.start.line]).toEqual(["UnusedImports", 3]);
    }
    await buffer.close();
  });

  test("tell of an old violation that grew", async () => {
    const method = (length: number) => fields("void m() {", ...range(length).map((i) => `m(${i});`), "}");
    const buffer = editor.open(
      project({ "A.java": method(4) }, config("MethodLength max=3")),
      "A.java",
      method(5),
    );
    expect(await buffer.diagnostics()).toMatchObject([
      { severity: 3, message: expect.stringMatching(/rose from 6 to 7/) },
    ]);
    await buffer.close();
  });

  test("hint at what the change silences", async () => {
    const repository = project(
      { "A.java": fields(11) },
      config("MagicNumber", "SuppressWithNearbyCommentFilter"),
    );
    const buffer = editor.open(
      repository,
      "A.java",
      fields(11, "int b = 12; // SUPPRESS CHECKSTYLE MagicNumber"),
    );
    expect(await buffer.diagnostics()).toMatchObject([{ code: "MagicNumber", severity: 4 }]);
    await buffer.close();
  });

  test("stay while code is half typed, and code that moved out of it stays old", async () => {
    const repository = project({
      ".diff-checkstyle.yml": "strategy: introduced\n",
      "A.java": fields(11, "long moved = 1l;"),
      "B.java": fields(1),
    });
    const b = editor.open(repository, "B.java", fields(1, "long moved = 1l;"));
    expect(await b.found()).toEqual(["3 UpperEll"]);
    const a = editor.open(repository, "A.java");
    expect(await b.foundAfter(() => a.type(fields(11, 12)))).toEqual([]);
    const told = messages().length;

    const diagnostics = await a.type(`// New\n${fields(11, 12, "void half(")}`).diagnostics();
    expect(briefly(diagnostics)).toEqual([
      "4 MagicNumber",
      expect.stringMatching(/^Not checked until it parses/),
    ]);
    expect(diagnostics[1].severity).toBe(3);
    expect(await a.actions(4)).toEqual([]);
    expect(await b.type(`${b.text}\n`).found()).toEqual([]);
    expect(messages()).toHaveLength(told);
    await Promise.all([a.close(), b.close()]);
  });

  test("are sent once for a burst of edits", async () => {
    const buffer = editor.open(project({ "A.java": fields(11) }), "A.java", fields(11, 12));
    await buffer.found();
    for (const i of range(30)) buffer.type(fields(11, 100 + i));
    await buffer.found();
    expect(buffer.publications.map(({ version }) => version)).toEqual([1, 31]);
    await buffer.close();
  });
});

describe("the place of a file", () => {
  test("may be a folder that does not exist yet, unless git ignores it", async () => {
    const repository = project({ ".gitignore": "generated\n" });
    const [fresh, ignored] = ["shop/new/A.java", "generated/A.java"].map((path) =>
      editor.open(repository, path, fields(11)),
    );
    expect([await fresh.found(), await ignored.found()]).toEqual([["2 MagicNumber"], []]);
    await Promise.all([fresh.close(), ignored.close()]);
  });

  test("may be a worktree behind a link, or a project with its own settings in a larger repository", async () => {
    const repository = project({
      "A.java": fields(11),
      "shop/.diff-checkstyle.yml": "config: own.xml\n",
      "shop/own.xml": config("UpperEll"),
    });
    const outer = new Folder();
    repository.git("worktree", "add", "--quiet", "-b", "other", join(outer.path, "tree"));
    symlinkSync("tree", join(outer.path, "link"));
    const inTree = editor.open(outer, "link/A.java", fields(11, 12));
    const inShop = editor.open(repository, "shop/A.java", fields("long a = 11l;"));
    expect([await inTree.found(), await inShop.found()]).toEqual([["3 MagicNumber"], ["2 UpperEll"]]);
    const tree = new Folder(join(outer.path, "tree"));
    expect(await inTree.foundAfter(() => tree.write({ "checkstyle.xml": config("UpperEll") }))).toEqual([]);
    await Promise.all([inTree.close(), inShop.close()]);
  });

  test("outside any repository is left alone", async () => {
    const told = messages().length;
    const buffer = editor.open(new Folder(), "A.java", fields(11));
    expect(await buffer.actions(2)).toEqual([]);
    expect([buffer.publications, messages().length]).toEqual([[], told]);
  });
});

describe("without a keystroke, diagnostics follow", () => {
  test("the suppressions, the rules and the settings", async () => {
    const rules = (check: string) => config("/SuppressionFilter file=local/quiet.xml", check);
    const repository = project(
      { ".gitignore": "local\n", "local/quiet.xml": suppressing("B.java") },
      rules("MagicNumber"),
    );
    const buffer = editor.open(repository, "A.java", fields("long a = 11l;"));
    const after = (files) => buffer.foundAfter(() => repository.write(files));
    expect(await after({ "local/quiet.xml": suppressing("A.java") })).toEqual([]);
    expect(await after({ "checkstyle.xml": config("UpperEll") })).toEqual(["2 UpperEll"]);
    expect(await after({ ".diff-checkstyle.yml": "exclude: A.java\n" })).toEqual([]);
    await buffer.close();
  });

  test("a base that moves, and another branch", async () => {
    const repository = Repository.withChange(
      { "checkstyle.xml": RULES, "A.java": fields(11) },
      { "A.java": fields(11, 12) },
    );
    repository.git("branch", "merged");
    const merged = repository.commitOn("merged", { "A.java": fields(11, 12, 1) });
    const buffer = editor.open(repository, "A.java");
    const fetched = () => repository.git("update-ref", "refs/remotes/origin/main", merged);
    expect(await buffer.foundAfter(fetched)).toEqual([]);
    expect(await buffer.foundAfter(() => repository.git("checkout", "--quiet", "main"))).toEqual([
      "3 MagicNumber",
    ]);
    await buffer.close();
  });

  test("a file that is moved while its old buffer stays open", async () => {
    const repository = project({ "A.java": fields(11, 12, 13) });
    const left = editor.open(repository, "A.java");
    await left.found();
    repository.git("mv", "A.java", "B.java");
    const moved = editor.open(repository, "B.java", fields(11, 12, 13, 14));
    expect([await moved.found(), await left.found()]).toEqual([["5 MagicNumber"], []]);
    await Promise.all([left.close(), moved.close()]);
  });

  test.each([
    ["rules", "checkstyle.xml", config("NoSuchCheck"), RULES, /cannot load checkstyle.xml.*NoSuchCheck/s],
    ["settings", ".diff-checkstyle.yml", "stratgy: file\n", null, /stratgy/],
  ])("broken %s, of which one message tells", async (_, path, broken, mended, cause) => {
    const repository = project({ [path]: broken });
    const told = messages().length;
    const buffer = editor.open(repository, "A.java", fields(11));
    for (const i of range(3))
      expect(await buffer.type(fields(12 + i)).found()).toEqual([expect.stringMatching(cause)]);
    expect(messages().slice(told)).toEqual([expect.stringMatching(cause)]);
    expect(await buffer.foundAfter(() => repository.write({ [path]: mended }))).toEqual(["2 MagicNumber"]);
    await buffer.close();
  });
});

test("a build is asked with progress, and again only when it changes", async () => {
  const build = (rules: string) => {
    const setUp = plugin(`<configuration><configLocation>${rules}</configLocation></configuration>`);
    return pom("shop", `<build>${setUp}</build>`);
  };
  const repository = project({
    ".diff-checkstyle.yml": "build: ask\ncheckstyle-version: bundled\n",
    ".gitignore": "asked\n",
    mvnw: "echo >> asked; sleep 1; exit 1\n",
    "pom.xml": build("checkstyle.xml"),
    "other.xml": config("UpperEll"),
  });
  const path = "src/main/java/A.java";
  const buffer = editor.open(repository, path, fields(11));
  for (const i of range(3)) {
    expect(await buffer.type(fields(`long a = 2${i}l;`)).found()).toEqual(["2 MagicNumber", "2 UpperEll"]);
    repository.write({ [path]: buffer.text });
  }
  expect(repository.read("asked")).toBe("\n");
  expect(editor.all("$/progress").map(({ value }) => value.message)).toContainEqual(
    expect.stringMatching(/^Asking Maven/),
  );
  expect(await buffer.foundAfter(() => repository.write({ "pom.xml": build("other.xml") }))).toContain(
    "2 UpperEll",
  );
  expect(repository.read("asked")).toBe("\n\n");
  await buffer.close();
});

describe("actions", () => {
  const old = fields("long a=1l;");
  const typed = fields("long a=1l;", "", "long b = 2l;", "", "int c=1;");

  test("fix one finding or all, by small edits, and leave old violations alone", async () => {
    const buffer = editor.open(project({ "A.java": old }), "A.java", typed);
    const [one, all, ...more] = await buffer.actions(4);
    expect([one.title, one.kind, all.kind, more]).toEqual(["Fix UpperEll", "quickfix", FIX_ALL, []]);
    expect(one.text).toBe(typed.replace("2l", "2L"));
    expect(all.text).toBe(typed.replace("2l", "2L").replace("c=1", "c = 1"));
    expect(all.edits.map(({ range, newText }) => [buffer.textIn(range), newText])).toEqual([
      ["2l", "2L"],
      ["", " "],
      ["", " "],
    ]);
    expect(await buffer.actions(2, "quickfix")).toEqual([]);
    expect(await buffer.type(all.text).actions(1, "source.fixAll")).toEqual([]);
    await buffer.close();
  });

  const silenced = async (filters: string[], base: string, head: string, line: number, files = {}) => {
    const buffer = editor.open(
      project({ "A.java": base, ...files }, config("MagicNumber", ...filters)),
      "A.java",
      head,
    );
    const [action] = await buffer.actions(line, "quickfix");
    await buffer.close();
    return action?.text;
  };
  const ANNOTATIONS = ["/SuppressWarningsFilter", "SuppressWarningsHolder"];

  test.each([
    [["SuppressWithNearbyCommentFilter"], ["int b = 12; // SUPPRESS CHECKSTYLE MagicNumber"]],
    [["SuppressionCommentFilter"], ["// CHECKSTYLE:OFF", "int b = 12;", "// CHECKSTYLE:ON"]],
    [
      [
        "/SuppressWithPlainTextCommentFilter offCommentFormat=CSOFF\\:\\s*([\\w\\|]+) onCommentFormat=CSON\\:\\s*([\\w\\|]+) checkFormat=$1",
      ],
      ["// CSOFF: MagicNumber", "int b = 12;", "// CSON: MagicNumber"],
    ],
    [ANNOTATIONS, ['@SuppressWarnings("checkstyle:MagicNumber")', "int b = 12;"]],
  ])("silence a finding as %s allows", async (filters, wanted) => {
    expect(await silenced(filters, fields(11), fields(11, "int b = 12;"), 3)).toBe(fields(11, ...wanted));
  });

  test("put no comment into a text block or a Javadoc comment", async () => {
    const filters = [
      "SuppressionCommentFilter",
      "/RegexpSingleline format=TODO",
      "/SuppressWithPlainTextCommentFilter",
    ];
    for (const block of [
      ['String s = """', "TODO", '""";'],
      ["/**", " * TODO", " */"],
    ])
      expect(await silenced(filters, fields(), fields(...block), 3)).toBe(
        fields("// CHECKSTYLE:OFF", ...block, "// CHECKSTYLE:ON"),
      );
  });

  test("extend an annotation that is there", async () => {
    const member = (names: string) => fields(`@SuppressWarnings(${names}) int b = 12;`);
    expect(await silenced(ANNOTATIONS, fields(), member('"unused"'), 2)).toBe(
      member('{"unused", "checkstyle:MagicNumber"}'),
    );
  });

  test("silence nothing if the rules ignore it, if more would be hidden, or if that fails the run", async () => {
    expect(await silenced(["/SuppressWarningsFilter"], fields(), fields(12), 2)).toBeUndefined();
    const method = (...calls: string[]) => fields("void m(int i) {", "m(11);", ...calls, "}");
    expect(await silenced(ANNOTATIONS, method(), method("m(12);"), 4)).toBeUndefined();
    const strict = { ".diff-checkstyle.yml": "silenced: fail\n" };
    expect(await silenced(ANNOTATIONS, fields(), fields(12), 2, strict)).toBeUndefined();
  });
});

describe("the process", () => {
  test("recovers when Java is installed, takes flags, and leaves no JVM when its editor dies", async () => {
    const repository = project({ "own.xml": config("UpperEll") });
    const home = join(new Folder().path, "jvm/java");
    const env = { DIFF_CHECKSTYLE_JAVA_HOME: home };
    await using own = await Editor.start([repository], { args: ["--stdio", "--config", "own.xml"], env });
    const buffer = own.open(repository, "A.java", fields("long a = 11l;"));
    const install = () => {
      mkdirSync(dirname(home));
      symlinkSync(dirname(dirname(JAVA)), home);
    };
    expect(await buffer.foundAfter(install)).toEqual(["2 UpperEll"]);
    expect(messages(own)).toEqual([expect.stringMatching(/Java/)]);

    const [jvm] = jvmsOf(own.server.pid);
    expect(jvm).toBeDefined();
    own.server.stdin.end();
    await once(own.server, "exit");
    await expect
      .poll(() => processesWith("diffcheckstyle.Driver").map(({ pid }) => pid), { timeout: 30_000 })
      .not.toContain(jvm);
  });

  test("refuses the flags that name another head", async () => {
    const { status, stderr } = await cli(new Folder(), ["lsp", "--staged"]);
    expect([status, stderr]).toEqual([2, "error: `lsp` takes no --staged. Drop it.\n"]);
  });

  test("ends with status 0 when it is told to", async () => {
    expect(await editor.quit()).toBe(0);
    expect(editor.log).toBe("");
  });
});
