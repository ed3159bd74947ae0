import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll } from "vitest";
import { compare } from "../../src/change/compare.ts";
import { Checkstyle } from "../../src/checkstyle/checkstyle.ts";
import { Jvms } from "../../src/checkstyle/jvms.ts";
import { parseArguments } from "../../src/fronts/cli/arguments.ts";
import { changeFor } from "../../src/fronts/cli/change-source.ts";
import { policiesFor } from "../../src/judge/scope/patch-filters.ts";
import { scopeFile } from "../../src/judge/scope/scope-file.ts";
import { readOptions } from "../../src/options/option-types.ts";
import { OPTIONS } from "../../src/options/options.ts";
import { jsonReport } from "../../src/report/json.ts";
import { findRuleSets } from "../../src/rules/find.ts";
import { memoized } from "../../src/system/memoized.ts";
import { run } from "../../src/workspace/run.ts";
import { brief } from "./cli.ts";
import { PROJECT } from "./process.ts";
import { CLEAN_ENV, type Files, Folder } from "./repository.ts";

export interface Versions {
  path: string;
  base: string;
  head: string;
}

const SILENCE = { info() {}, warn() {}, debug() {}, progress() {} };
const HOST = { ...SILENCE, bundle: join(PROJECT, "dist/checkstyle"), env: CLEAN_ENV, fetch };

/**
 * Like `check` in cli.ts, for the tests of one file: the pipeline runs in this process, proves no fixes, and keeps its
 * JVM. A JVM belongs to a folder, so each project is copied to that one. Calls must not overlap.
 */
export function checkInOneJvm() {
  const root = new Folder().path;
  const jvms = new Jvms(root, HOST);
  afterAll(() => jvms.stop());
  let runs = 0;
  return async (project: Folder, flags: string[] = []) => {
    for (const name of readdirSync(root)) rmSync(join(root, name), { recursive: true });
    cpSync(project.path, root, { recursive: true });
    // With a property of its own, a run never gets rules that were loaded with an earlier project's files.
    const args = parseArguments([...flags, "--property", `run=${runs++}`]);
    const change = await changeFor(args, root, HOST);
    const request = { settings: args.settings, workingDirectory: root, change, jvms, isTrusted: true };
    const result = await run({ ...request, fixes: "none" }, HOST);
    const report = JSON.parse([...jsonReport(result)].join(""));
    return {
      ...report,
      result,
      status: result.conclusion === "success" ? 0 : 1,
      found: report.violations.map(brief),
    };
  };
}

const settingsWith = (options: Record<string, string>) =>
  readOptions(OPTIONS, (name) => [options[name] ?? ""]);

/** Real Checkstyle and git without the command line, so that one JVM serves many edits under many strategies. */
export async function startJudge(ruleFiles: Files) {
  const root = new Folder().write(ruleFiles).path;
  const files = [{ path: "A.java", deleted: false }];
  const query = { root, workingDirectory: root, settings: settingsWith({}), isTrusted: true, files };
  const { ruleSets } = await findRuleSets(query, HOST);
  const checkstyle = await Checkstyle.start(ruleSets, root, HOST, Promise.resolve([]));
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
