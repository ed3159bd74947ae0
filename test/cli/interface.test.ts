import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { generatedFiles } from "../../scripts/generated.ts";
import { check, cli } from "../support/cli.ts";
import { config, fields, lines } from "../support/java.ts";
import { Folder, Repository } from "../support/repository.ts";
import { readXmlReport } from "../support/stock.ts";

const repository = Repository.withChange(
  { "checkstyle.xml": config("MagicNumber severity=warning") },
  { "src/A.java": "class A {\n\tint a = 12;\n}\n" },
);

describe("the report", () => {
  it("is text with a caret and a closing line, and all else goes to standard error", async () => {
    const { stdout, stderr, status } = await cli(repository);
    expect(stdout).toBe(
      lines(
        "src/A.java:2:17: warning: '12' is a magic number. [MagicNumber]",
        "      int a = 12;",
        "              ^",
        "",
        "1 violation (1 warning). 1 file checked; 0 old violations hidden.",
      ),
    );
    expect(stderr).toMatch(
      /^Comparing the working tree with \w{10}, its merge base with main\.\nUsing checkstyle\.xml \(found by its name\) with Checkstyle [\d.]+ \(bundled\) on Java \d+ \(.+\)\.\n$/,
    );
    expect(status).toBe(1);
  });

  it("has colour when asked", async () => {
    expect((await cli(repository, [], { env: { FORCE_COLOR: "1" } })).stdout).toContain("\x1b[33mwarning");
  });

  it("keeps its JSON fields, and takes a diff on standard input", async () => {
    expect(
      await check(repository, ["--diff", "-"], { input: repository.gitBytes("diff", "main") }),
    ).toMatchObject({
      checkstyleVersion: expect.stringMatching(/^\d+\.\d+/),
      violations: [
        {
          path: "src/A.java",
          line: 2,
          column: 17,
          severity: "warning",
          check: "MagicNumber",
          message: "'12' is a magic number.",
          reason: "changed-line",
        },
      ],
      worsened: [],
      unchecked: [],
    });
  });

  it("goes to a file in Checkstyle's XML", async () => {
    const output = new Folder();
    const { stdout } = await cli(repository, [
      "--format",
      "XML",
      "--output",
      `${output.path}/out/report.xml`,
    ]);
    expect(readXmlReport(output.read("out/report.xml"), "")).toEqual([
      { path: "src/A.java", line: 2, column: 17, message: "'12' is a magic number." },
    ]);
    expect(stdout).toBe("");
  });
});

it.each([
  ["error", 0],
  ["info", 1],
  ["never", 0],
])("--fail-on %s ends with status %i on a warning", async (level, status) => {
  expect((await cli(repository, ["--fail-on", level])).status).toBe(status);
});

it("passes without Java when there is no file to check", async () => {
  const docsOnly = Repository.withChange({ "A.java": fields(11) }, { "README.md": "x" });
  const ended = await cli(docsOnly, [], { env: { DIFF_CHECKSTYLE_JAVA_HOME: "/nowhere" } });
  expect(ended).toMatchObject({
    status: 0,
    stdout: "No file to check.\n",
    stderr: expect.stringMatching(/^Comparing .* with main\.\n$/),
  });
});

it("does not pass when it cannot write the report", async () => {
  expect(await cli(repository, ["--base", "HEAD", "--output", "src/A.java/report.txt"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Cannot write .* Check the path/),
  });
});

it.each([
  ["--stratgy file", "Did you mean --strategy?"],
  ["--strategy all", "one of: impact, introduced"],
  ["--base", "needs a value"],
  ["--base nope", "names no commit"],
  ["--staged --diff x", "do not go together"],
  ["--property novalue", "key=value"],
  ["--checkstyle-version 8.1", "from 8.2 on"],
  ["--config lost.xml", "does not exist"],
  ["--suppressions lost.xml", "does not exist"],
  ["--classpath lost.jar", "matches no file"],
  ["--diff src/A.java", "not a unified diff"],
  ["--working-directory lost", "is not a folder"],
  ["A.java", "no file or folder"],
  ["debt A.java", "--include"],
])("%s cannot run, and says why", async (flags, advice) => {
  const ended = await cli(repository, flags.split(" "));
  expect(ended).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(advice) });
});

it("has --help and --version, outside a repository too", async () => {
  expect((await cli(new Folder(), ["--help"])).stdout).toMatch(
    /Examples:[\s\S]*--never-suppressed-checks CHECKS/,
  );
  expect((await cli(new Folder(), ["--version"])).stdout).toMatch(
    /^diff-checkstyle \d+\.\d+\.\d+ \(Checkstyle [\d.]+\)\n$/,
  );
  expect(await cli(new Folder())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--diff FILE"),
  });
});

it.each(Object.entries(generatedFiles()))(
  "%s is what `npm run generate` makes of the options",
  (path, text) => {
    expect(readFileSync(path, "utf8")).toBe(text);
  },
);
