import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { SCHEMA_FILE } from "../../src/options/file-options.ts";
import { parseSettings } from "../../src/options/settings-yaml.ts";
import { encode } from "../../src/text/encoding.ts";
import { lines } from "../support/java.ts";
import { PROJECT } from "../support/process.ts";

const read = (content: string | Buffer) => parseSettings(Buffer.from(content), "settings.yml");
const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(readFileSync(join(PROJECT, SCHEMA_FILE), "utf8")),
);

const TEXT = lines(
  "# For the café",
  "config: style/café.xml",
  "checkstyle-version: 8.40",
  "exclude:",
  "  - legacy/**",
  '  - "**/*Dto.java"',
  "properties:",
  "  max: 010",
  "max-comments: 10",
  "suggestions: false",
);
const VALUES = {
  config: "style/café.xml",
  checkstyleVersion: "8.40",
  exclude: ["legacy/**", "**/*Dto.java"],
  properties: { max: "010" },
  maxComments: 10,
  suggestions: false,
};

it.each([
  ["in UTF-8", TEXT],
  ["with a byte-order mark and CRLF", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
  ["with CR", TEXT.replaceAll("\n", "\r")],
  ["in Latin-1", Buffer.from(TEXT, "latin1")],
  ["in UTF-16", encode(TEXT, { charset: "UTF-16LE", mark: Buffer.from([0xff, 0xfe]) })],
  ["with no-break spaces", TEXT.replaceAll(" ", "\u00a0")],
  ["still indented as under `with:`", TEXT.replace(/^/gm, "      ")],
  ["as a marked document", `---\n${TEXT}...\n`],
])("a file is read %s", (_, content) => {
  expect(read(content)).toEqual(VALUES);
});

describe("the reader and the schema agree", () => {
  it.each([
    [TEXT, VALUES],
    ["# Nothing yet", {}],
    ["config:\nexclude: ~", {}],
    ["exclude: a/**, b/{c,d}", { exclude: ["a/**", "b/{c,d}"] }],
    ["exclude: |\n  a/**\n  b/**", { exclude: ["a/**", "b/**"] }],
    ["include: &own [a]\nexclude: *own", { include: ["a"], exclude: ["a"] }],
    ["properties: [a=1, b=2]", { properties: { a: "1", b: "2" } }],
    ["properties:\n  tokens: A, b=C\n  empty:", { properties: { tokens: "A, b=C", empty: "" } }],
    ["properties-file: etc\\a.properties", { propertiesFile: "etc/a.properties" }],
    ["reporters: [check, summary]", { reporters: ["check", "summary"] }],
    ["checkstyle-version: 10.0", { checkstyleVersion: "10.0" }],
  ])("on accepting %j", (text, values) => {
    expect(read(text)).toEqual(values);
    expect(fitsSchema(parse(text))).toBe(true);
  });

  it.each([
    ["config: a\nexlude: b", 'line 2: "exlude" is not an option. The nearest is `exclude`.'],
    ["failOn: error", "The nearest is `fail-on`."],
    ["max_comments: 1", "The nearest is `max-comments`."],
    ["\nstrategy: all", 'line 2: "all" is not a valid `strategy`. Use one of: impact'],
    ["reporters:\n  - check\n  - mail", 'line 3: "mail" is not a valid `reporters`'],
    ["max-comments: -1", "Use a whole number"],
    ["config: [a, b]", "`config` takes no list here"],
    ["github-token: abc", "A token does not belong in a file"],
    ["base: main", "give it as --base"],
    ["config:a.xml", "line 1: Write each option as `name: value`"],
  ])("on refusing %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
    expect(fitsSchema(parse(text))).toBe(false);
  });
});

it.each([
  ["exclude:\n  - **/gen/**", /line 2: .*in quotes/],
  ["exclude:\n\t- a", /line 2: .*Indent with spaces/],
  ["include: “src/**”", /line 1: .*curly quotes/],
  ["config: a\nconfig: b", /line 2: .*Keep one of the two/],
  ['config: "etc\\style.xml"', /line 1: .*Write paths with \//],
])("the YAML in %j is refused with its cure", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
