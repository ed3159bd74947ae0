import { readFileSync } from "node:fs";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { beforeAll, expect, it } from "vitest";
import { cli } from "../support/cli.ts";
import { config, fields, range } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

const schema = JSON.parse(
  readFileSync("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json", "utf8"),
);
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

const BODY = ["\tlong a = 1l;", "{ f(11); }", "{ f(11); }"];
const repository = Repository.withChange(
  {
    "checkstyle.xml": config(
      "MagicNumber",
      "UpperEll severity=info",
      "MagicNumber id=strict ignoreNumbers=0",
    ),
  },
  { "a b/Ä.java": fields(...BODY), "B.java": "?" },
);
const report = async (folder = repository) => JSON.parse((await cli(folder, ["--format", "sarif"])).stdout);
const fingerprintsOf = ({ runs }) =>
  runs[0].results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);

let sarif;
beforeAll(async () => {
  sarif = await report();
});

it("is valid, and has what code scanning requires", () => {
  validate(sarif);
  expect(validate.errors).toBeNull();
  expect(JSON.stringify(sarif)).not.toContain('""');
  const text = { text: expect.any(String) };
  expect(sarif.runs[0].tool.driver.rules).toMatchObject(
    ["MagicNumber#strict", "UpperEll", "MagicNumber"].map((id) => ({
      id,
      shortDescription: text,
      fullDescription: text,
      help: text,
    })),
  );
});

it("names an unchecked file without failing the run, which would cost every alert", () => {
  expect(sarif.runs[0].invocations).toMatchObject([
    { executionSuccessful: true, toolExecutionNotifications: [{ level: "error" }] },
  ]);
});

it("writes no placeholder and no link into a message", async () => {
  const rules = config("/RegexpSingleline format=x{1}[y](1)");
  const { runs } = await report(
    Repository.withChange({ "checkstyle.xml": rules }, { "a.properties": "xy1" }),
  );
  expect(runs[0].results[0].message.text).toContain(String.raw`'x{{1}}\[y\](1)'`);
});

it("has a rule for each module of a check", () => {
  const ids = sarif.runs[0].results.map(({ ruleId }) => ruleId);
  expect(ids.slice(-2)).toEqual(["MagicNumber", "MagicNumber#strict"]);
});

it("gives the character's column, and the fix", () => {
  const { level, locations, fixes } = sarif.runs[0].results.find(({ ruleId }) => ruleId === "UpperEll");
  expect(level).toBe("note");
  expect(locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "a%20b/%C3%84.java" },
    region: { startLine: 2, startColumn: 13 },
  });
  expect(fixes[0].artifactChanges[0].replacements).toEqual([
    {
      deletedRegion: { startLine: 2, startColumn: 1, endLine: 3, endColumn: 1 },
      insertedContent: { text: "  \tlong a = 1L;\n" },
    },
  ]);
});

it("has fingerprints that are distinct and survive shifted lines", async () => {
  expect(new Set(fingerprintsOf(sarif)).size).toBe(6);
  expect(
    fingerprintsOf(await report(repository.write({ "a b/Ä.java": fields("int above;", "", ...BODY) }))),
  ).toEqual(fingerprintsOf(sarif));
});

it("splits more results than code scanning takes into runs of their own", async () => {
  const crowded = Repository.withChange(
    { "checkstyle.xml": config("/RegexpSingleline format=x") },
    {
      "a.properties": range(25_001)
        .map(() => "x\n")
        .join(""),
    },
  );
  const { runs } = await report(crowded);
  expect(runs.map(({ results, automationDetails }) => [results.length, automationDetails?.id])).toEqual([
    [25_000, undefined],
    [1, "checkstyle-part-2/"],
  ]);
});
