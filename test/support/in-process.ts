import { join } from "node:path";
import { compare } from "../../src/change/compare.ts";
import { Checkstyle } from "../../src/checkstyle/checkstyle.ts";
import { readOptions } from "../../src/options/option-types.ts";
import { OPTIONS } from "../../src/options/options.ts";
import { findRuleSets } from "../../src/rules/rule-sets.ts";
import { policiesFor } from "../../src/scope/patch-filters.ts";
import { scopeFile } from "../../src/scope/scope-file.ts";
import { memoized } from "../../src/system/memoized.ts";
import { PROJECT } from "./process.ts";
import { CLEAN_ENV, type Files, Folder } from "./repository.ts";

export interface Versions {
  path: string;
  base: string;
  head: string;
}

const settingsWith = (options: Record<string, string>) =>
  readOptions(OPTIONS, (name) => [options[name] ?? ""]);

/** Real Checkstyle and git without the command line, so that one JVM serves many edits under many strategies. */
export async function startJudge(ruleFiles: Files) {
  const root = new Folder().write(ruleFiles).path;
  const silence = { info() {}, warn() {}, debug() {}, progress() {} };
  const host = { ...silence, bundle: join(PROJECT, "dist/checkstyle"), env: CLEAN_ENV, fetch };
  const files = [{ path: "A.java", deleted: false }];
  const query = { root, workingDirectory: root, settings: settingsWith({}), isTrusted: true, files };
  const { ruleSets } = await findRuleSets(query, host);
  const checkstyle = await Checkstyle.start(ruleSets, root, host, Promise.resolve([]));
  const [checker] = checkstyle.checkers;

  const analysesAt = memoized((path: string) =>
    memoized(async (text: string) => {
      const outcome = await checker.check(path, Buffer.from(text));
      if ("syntax" in outcome) throw new Error(`${outcome.message}\n${text}`);
      return outcome;
    }),
  );
  const analyse = (path: string, text: string) => analysesAt(path)(text);

  async function judge<Case extends Versions>(cases: Case[]) {
    const edits = await compare(
      cases.map(({ base, head }) => ({ base: Buffer.from(base), head: Buffer.from(head) })),
    );
    return Promise.all(
      cases.map(async (each, i) => {
        const [base, head] = await Promise.all([
          analyse(each.path, each.base),
          analyse(each.path, each.head),
        ]);
        const sides = { path: each.path, edits: edits[i], base, head };
        const under = (strategy: string) =>
          scopeFile(sides, policiesFor(settingsWith({ strategy }), checker.modules));
        return { ...each, before: base.violations, after: head.violations, under };
      }),
    );
  }
  return { analyse, judge, stop: () => checkstyle.stop() };
}
