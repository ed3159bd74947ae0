import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { CHECK_TABLE } from "../../src/checkstyle/check-table.ts";
import { BUNDLED_VERSION } from "../../src/toolchain/versions.ts";
import { startJudge } from "../support/in-process.ts";
import { config, range } from "../support/java.ts";
import { PROJECT } from "../support/process.ts";
import { DIRTY_SOURCES, type DirtySource, RULE_FILES, SETTINGS } from "./dirty-sources.ts";

const SEED = 20;

/** Checkstyle's jar describes each of its checks. */
const CHECKS = Object.entries(
  unzipSync(readFileSync(join(PROJECT, `dist/checkstyle/checkstyle-${BUNDLED_VERSION}.jar`)), {
    filter: ({ name }) => /\/meta\/checks\/.*Check\.xml$/.test(name),
  }),
).map(([path, bytes]) => {
  const description = Buffer.from(bytes).toString();
  return {
    name: path.replace(/.*\/|Check\.xml$/g, ""),
    isInTreeWalker: description.includes('parent="com.puppycrawl.tools.checkstyle.TreeWalker"'),
    keys: Array.from(description.matchAll(/<message-key key="(.*?)"/g), ([, key]) => key),
  };
});

/** They look at whole folders, and folders.test.ts has them. */
const FOLDER_CHECKS = ["JavadocPackage", "Translation"];
const FILE_CHECKS = CHECKS.filter(({ name }) => !FOLDER_CHECKS.includes(name));
const MODULES = FILE_CHECKS.map(({ name, isInTreeWalker }) =>
  `${isInTreeWalker ? "" : "/"}${name} ${SETTINGS[name] ?? ""}`.trim(),
);

const numbered = (item: string, number: number) => item.replaceAll("§", `${number}`);
const itemsOf = ({ items }: DirtySource) => items.map(numbered);
const textOf = (source: DirtySource, items = itemsOf(source)) => source.top + items.join("") + source.bottom;

let judge: Awaited<ReturnType<typeof startJudge>>;
beforeAll(async () => {
  judge = await startJudge({ "checkstyle.xml": config(...MODULES), ...RULE_FILES });
});
afterAll(() => judge.stop());

const checksOf = (violations): string[] => violations.map(({ kind }) => kind.check).sort();

/** The checks that Checkstyle names more often after an edit, once for each further time. */
function furtherChecks({ before, after }): string[] {
  const further = checksOf(after);
  for (const check of checksOf(before))
    if (further.includes(check)) further.splice(further.indexOf(check), 1);
  return further;
}

/** Where a strategy reports more or less than what Checkstyle counts newly. */
function disagreements(outcomes, strategy: string, mayReportMore = false): string[] {
  return outcomes.flatMap((outcome) => {
    const { findings } = outcome.under(strategy);
    const further = furtherChecks(outcome);
    return [...new Set([...checksOf(findings), ...further])].flatMap((check) => {
      const lines = findings.filter(({ kind }) => kind.check === check).map(({ line }) => line);
      const expected = further.filter((each) => each === check).length;
      const problem = `${outcome.path}, ${outcome.edit}: ${expected} new ${check}, reported at [${lines}]`;
      return lines.length === expected || (mayReportMore && lines.length > expected) ? [] : [problem];
    });
  });
}

/** A few places in a row of items, the same ones in every run. */
const placesAmong = (length: number, count: number): number[] =>
  fc.sample(
    fc.shuffledSubarray(range(length), {
      minLength: Math.min(length, count),
      maxLength: Math.min(length, count),
    }),
    {
      seed: SEED,
      numRuns: 1,
    },
  )[0];

const edited = (source: DirtySource, edit: string, items: string[]) => ({
  path: source.path,
  edit,
  base: textOf(source),
  head: textOf(source, items),
});

it("has sources that violate every check", async () => {
  const analyses = await Promise.all(
    DIRTY_SOURCES.map((source) => judge.analyse(source.path, textOf(source))),
  );
  const violated = new Set(analyses.flatMap(({ violations }) => checksOf(violations)));
  expect(FILE_CHECKS.length).toBeGreaterThan(200);
  expect(FILE_CHECKS.map(({ name }) => name).filter((name) => !violated.has(name))).toEqual([]);
});

it("has a table that names only checks and messages that exist", () => {
  const known = CHECKS.flatMap(({ name, keys }) => [name, ...keys.map((key) => `${name} ${key}`)]);
  expect(Object.keys(CHECK_TABLE).filter((row) => !row.endsWith(".*") && !known.includes(row))).toEqual([]);
});

// With every check on, no edit is clean. A harmless one must report what Checkstyle counts newly, and nothing else.
describe("a harmless edit blames no old violation:", () => {
  const DECLARATION = /^(CLASS|INTERFACE|ENUM|RECORD|METHOD|CTOR|VARIABLE)_DEF$/;

  it("an annotation on top of each declaration", async () => {
    const cases = await Promise.all(
      DIRTY_SOURCES.map(async (dirty) => {
        const base = textOf(dirty);
        const { source, tree } = await judge.analyse(dirty.path, base);
        const starts = (tree?.nodes ?? [])
          .filter(({ type }) => DECLARATION.test(type))
          .map(({ firstOffset }) => firstOffset);
        const annotated = range(source.lineCount).map((i) => {
          const indent = source.indentOf(i + 1);
          const startsDeclaration = starts.includes(source.startOf(i + 1) + indent.length);
          return (
            (startsDeclaration ? `${indent}@Marked\n` : "") + source.lines({ first: i + 1, last: i + 1 })
          );
        });
        return { path: dirty.path, edit: "annotations", base, head: annotated.join("") };
      }),
    );
    expect(cases.filter(({ base, head }) => base !== head).length).toBeGreaterThan(5);
    expect(disagreements(await judge.judge(cases), "impact")).toEqual([]);
  });

  it.each(["comment", "clean"] as const)("a new %s item", async (kind) => {
    const cases = DIRTY_SOURCES.filter((source) => source[kind]).flatMap((source) =>
      placesAmong(source.items.length + 1, 4).map((at) =>
        edited(source, `before item ${at}`, itemsOf(source).toSpliced(at, 0, numbered(source[kind], 99))),
      ),
    );
    expect(disagreements(await judge.judge(cases), "impact")).toEqual([]);
  });

  it("a deleted item", async () => {
    const cases = DIRTY_SOURCES.flatMap((source) =>
      placesAmong(source.items.length, 5).map((at) =>
        edited(source, `without item ${at}`, itemsOf(source).toSpliced(at, 1)),
      ),
    );
    expect(disagreements(await judge.judge(cases), "impact")).toEqual([]);
  });

  it("a deleted import or property", async () => {
    const cases = DIRTY_SOURCES.flatMap((source) => {
      const base = textOf(source);
      return Array.from(base.matchAll(/^(import .*;|\w+=\d)\n/gm), ({ 0: line, index }) => ({
        path: source.path,
        edit: `without ${line.trim()}`,
        base,
        head: base.slice(0, index) + base.slice(index + line.length),
      }));
    });
    expect(disagreements(await judge.judge(cases), "impact")).toEqual([]);
  });

  // `impact` reports the lines that a move adds. Imports and properties are not harmless to move.
  it("a moved member or type", async () => {
    const cases = DIRTY_SOURCES.filter(({ items }) => items[0]?.startsWith("\n")).flatMap((source) =>
      placesAmong(source.items.length, 4).map((from) => {
        const items = itemsOf(source);
        const to = (from + 2) % items.length;
        return edited(
          source,
          `item ${from} moved to ${to}`,
          items.toSpliced(from, 1).toSpliced(to, 0, items[from]),
        );
      }),
    );
    expect(disagreements(await judge.judge(cases), "introduced")).toEqual([]);
  });
});

describe("a further instance of an old violation", () => {
  const lineCountOf = (text: string) => text.split("\n").length - 1;

  /** A file has these at most once, whatever is added to it. */
  const ONCE_IN_A_FILE =
    /Header$|^(NewlineAtEndOfFile|NoCodeInFile|OuterTypeFilename|PackageDeclaration|RegexpOnFilename)$/;
  /** The copy of a misplaced import may be in its place. For these, only the comparison of the counts holds. */
  const BY_NEIGHBOURS = /^(Custom)?ImportOrder$/;

  it.each(["above", "below"])("is reported or worsened when it is added %s the old one", async (side) => {
    const cases = DIRTY_SOURCES.flatMap((source) =>
      source.items.map((item, at) => {
        const items = itemsOf(source);
        const first = lineCountOf(source.top + items.slice(0, at).join("")) + 1;
        const repeated = items.toSpliced(side === "above" ? at : at + 1, 0, numbered(item, 99));
        return {
          ...edited(source, `item ${at} repeated`, repeated),
          first,
          last: first + lineCountOf(item) - 1,
        };
      }),
    );
    const outcomes = await judge.judge(cases);
    const missed = outcomes.flatMap(({ path, edit, first, last, before, under }) => {
      const inItem = new Set(checksOf(before.filter(({ line }) => first <= line && line <= last)));
      return ["impact", "introduced"].flatMap((strategy) => {
        const { findings, worsened } = under(strategy);
        const told = checksOf([...findings, ...worsened]);
        const repeatable = [...inItem].filter(
          (check) => !ONCE_IN_A_FILE.test(check) && !BY_NEIGHBOURS.test(check),
        );
        const silent = repeatable.filter((check) => !told.includes(check));
        return silent.map((check) => `${path}, ${edit}, ${strategy}: ${check}`);
      });
    });
    expect(missed).toEqual([]);
    // A copy may take over from the old item, such as the first class of a file, and then it is new all the same.
    expect(disagreements(outcomes, "introduced", true)).toEqual([]);
  });
});
