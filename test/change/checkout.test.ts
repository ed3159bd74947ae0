import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attributesOf, parseAttributes } from "../../src/change/attributes/attributes.ts";
import { asCheckedOut } from "../../src/change/attributes/checked-out.ts";
import { defaultSettings } from "../../src/change/attributes/settings.ts";
import { Git } from "../../src/change/git/git.ts";
import { commitChange } from "../../src/change/git/git-change.ts";
import { loadFiles } from "../../src/change/load.ts";
import { loadChange } from "../support/change.ts";
import { cli } from "../support/cli.ts";
import { fields, lines } from "../support/java.ts";
import { type Files, Folder, Repository } from "../support/repository.ts";

/** Commits bytes as they are, whatever the attributes say. */
function commitVerbatim(repository: Repository, files: Files) {
  writeFileSync(
    join(repository.path, ".git/info/attributes"),
    "* -text -ident !eol !filter !working-tree-encoding\n",
  );
  repository.commit(files);
  repository.write({ ".git/info/attributes": null });
}

it("matches attribute patterns as git does", () => {
  const paths = [
    "A.java",
    "a/A.java",
    "a/b/C.java",
    "a/b/.x",
    "a b/(c)+.java",
    "é/{x,y}.java",
    "b/a/z",
    "[a]",
    "b/a.txt",
  ];
  const patterns = [
    ...[
      "*",
      "*.java",
      "/*.java",
      "a",
      "a/",
      "a/*",
      "a/**",
      "**/b/*",
      "a/**/*.java",
      "**",
      "?.java",
      "[A-B].java",
    ],
    ...[
      "[!A].java",
      "*.[jJ]ava",
      "*.{java,txt}",
      '"a b/*"',
      "(c)+.java",
      "{x,y}.java",
      '"\\303\\251/*"',
      "é/*",
      "b/a/z/**",
    ],
    ...[
      "a[[:space:]]b/*",
      "\\[a]",
      "[a]",
      "./A.java",
      "!A.java",
      "#A.java",
      "**.java",
      "*.JAVA",
      "b/*",
      "/A.java",
    ],
  ];
  const states = [
    "text",
    "-text",
    "!text",
    "text=auto",
    "binary",
    "mine",
    "-mine",
    "mine -text",
    "text binary",
  ];
  const file = fc.array(fc.tuple(fc.constantFrom(...patterns), fc.constantFrom(...states)), { maxLength: 4 });
  const cases = [
    ...patterns.map((pattern) => [[[pattern, "text"]], []]),
    ...fc.sample(fc.tuple(file, file), { seed: 7, numRuns: 100 }),
  ];
  const repository = new Repository();
  for (const rules of cases) {
    const [top, inner] = rules.map((each) =>
      lines("[attr]mine text=input", ...each.map((kind) => kind.join("\t"))),
    );
    repository.write({ ".gitattributes": top, "a/.gitattributes": inner });
    const theirs = repository.git("check-attr", "-z", "text", "--", ...paths).split("\0");
    const files = [parseAttributes(Buffer.from(top)), parseAttributes(Buffer.from(inner), "a")];
    const ours = paths.map((path) => {
      const { text = "unspecified" } = attributesOf(path, files.slice(0, path.startsWith("a/") ? 2 : 1));
      return { true: "set", false: "unset" }[`${text}`] ?? text;
    });
    expect(ours, top + inner).toEqual(theirs.filter((_, i) => i % 3 === 2));
  }
});

describe("what git converts on checkout", () => {
  const attributes = [
    ...["", "text", "-text", "text=auto", "crlf", "crlf=input", "binary eol=crlf", "eol=crlf", "text eol=lf"],
    ...["text=auto eol=crlf", "ident", "ident text eol=crlf", "filter=upper", "filter=unknown"],
    ...["ISO-8859-1", "UTF-16", "UTF-16BE", "UTF-16LE-BOM", "UTF-32"].map(
      (name) => `working-tree-encoding=${name}`,
    ),
    "working-tree-encoding=UTF-16LE text eol=crlf ident",
  ];
  const saved = [
    (text: string) => text,
    (text: string) => text.replaceAll("\n", "\r\n"),
    (text: string) => text.replace("\n", "\r\n"),
  ];
  const on = (text: string) =>
    Object.fromEntries(attributes.flatMap((_, i) => saved.map((save, j) => [`${i}/${j}.java`, save(text)])));
  const repository = new Repository();
  commitVerbatim(repository, {
    ...on(fields("// $Id$ é", "// old")),
    ...Object.fromEntries(attributes.map((each, i) => [`${i}/.gitattributes`, `*.java ${each}\n`])),
  });
  repository.git("checkout", "--quiet", "-b", "change");
  commitVerbatim(repository, on(fields("// $Id$ é", "// new")));

  it.each(["core.autocrlf=false", "core.autocrlf=true", "core.autocrlf=input", "core.eol=crlf"])(
    "is in the head's bytes and is no edit, with %s",
    async (setting) => {
      const clone = new Folder();
      const settings = ["-c", setting, "-c", "filter.upper.smudge=sed s/class/CLASS/"];
      clone.git("clone", "--quiet", ...settings, repository.path, ".");
      const committed = await loadChange(clone, "--base", "origin/main", "--head", "HEAD");
      const onDisk = await loadChange(clone, "--base", "origin/main");
      clone.git("reset", "--quiet", "--soft", "origin/main");
      const staged = await loadChange(clone, "--staged");
      const patch = clone.gitBytes("diff", "--cached", "--text", "--", ":/*/0.java");
      const patched = await loadChange(clone.write({ ".git/x.patch": patch }), "--diff", ".git/x.patch");
      const isUnfiltered = ({ path }) => !attributes[Number.parseInt(path, 10)].includes("upper");
      expect(patched.filter(isUnfiltered)).toEqual(
        onDisk.filter(({ path }) => path.endsWith("0.java")).filter(isUnfiltered),
      );
      for (const files of [committed, staged, onDisk]) {
        expect(files).toHaveLength(attributes.length * saved.length);
        for (const { path, head, edits } of files) {
          const about = `${path}: ${attributes[Number.parseInt(path, 10)]}`;
          expect(edits, about).toEqual([{ baseStart: 3, removed: 1, headStart: 3, added: 1 }]);
          // A file that was stored with the wrong line ends shows as modified, and is put right by the next commit.
          if (files !== onDisk || path.endsWith("0.java")) expect(head, about).toEqual(clone.bytes(path));
        }
      }
    },
  );
});

it("gives each side its own attributes, and a file on disk the line ends that the repository states", async () => {
  const repository = Repository.withChange({ "A.java": fields(1) }, {}).write({
    ".gitattributes": "*.java text eol=crlf\n",
    "A.java": fields(1, 2),
  });
  const { base, head } = (await loadChange(repository)).find(({ path }) => path === "A.java");
  expect(`${base}`).toEqual(fields(1));
  expect(`${head}`).toEqual(fields(1, 2).replaceAll("\n", "\r\n"));
});

it("takes a change of line ends alone for no edit", async () => {
  const repository = Repository.withChange(
    { "A.java": fields(1, 2, 3), "B.java": fields(1).replaceAll("\n", "\r\n") },
    { "A.java": fields(1, 9, 3).replaceAll("\n", "\r\n"), "B.java": fields(1) },
  );
  repository.write({ ".git/x.patch": repository.gitBytes("diff", "main") });
  for (const flags of [[], ["--head", "HEAD"], ["--diff", ".git/x.patch"]]) {
    expect((await loadChange(repository, ...flags)).map(({ edits }) => edits)).toEqual([
      [{ baseStart: 3, removed: 1, headStart: 3, added: 1 }],
      [],
    ]);
  }
});

it("with default settings runs no filter, and does not pass over a source that needs one", async () => {
  const repository = Repository.withChange(
    { ".gitattributes": "*.java filter=secret\n" },
    { "Plain.java": fields(1), "Locked.java": Buffer.from([0, 1, 2, 3, 0]) },
  );
  repository.git("config", "filter.secret.smudge", "touch ran");
  const stored = await commitChange(new Git(repository.path), "main", "change");
  const change = asCheckedOut(stored, defaultSettings("sha1"), "stored");
  expect(await loadFiles(change, change.files)).toMatchObject([
    { path: "Locked.java", problem: expect.stringContaining('filter "secret"') },
    { path: "Plain.java", head: Buffer.from(fields(1)) },
  ]);
  expect(existsSync(join(repository.path, "ran"))).toBe(false);
});

it("takes a change of line ends for no edit where git is not installed", async () => {
  const patch = lines("--- A.java", "+++ A.java", "@@ -1,2 +1,2 @@", "-a", "-b", "+a\r", "+c\r");
  const folder = new Folder().write({ "A.java": "a\r\nc\r\n" });
  const { stdout } = await cli(folder, ["suppressions", "--diff", "-"], { input: patch, env: { PATH: "" } });
  expect(stdout).toContain('lines="0-1,3-');
});
