import { join } from "node:path";
import { afterAll } from "vitest";
import { compare } from "../../src/change/compare.ts";
import { Loader } from "../../src/checkstyle/loader.ts";
import { LocalEngine } from "../../src/checkstyle/local-engine.ts";
import { parseArguments } from "../../src/fronts/cli/arguments.ts";
import { changeFor } from "../../src/fronts/cli/change-source.ts";
import { focusedOn } from "../../src/fronts/cli/file-arguments.ts";
import { policiesFor } from "../../src/judge/scope/patch-filters.ts";
import { scopeFile } from "../../src/judge/scope/scope-file.ts";
import { readOptions } from "../../src/options/option-types.ts";
import { OPTIONS } from "../../src/options/options.ts";
import { projectSettings } from "../../src/options/settings.ts";
import { jsonReport } from "../../src/report/json.ts";
import { findRuleSets } from "../../src/rules/find.ts";
import { memoized } from "../../src/system/memoized.ts";
import { Workspace } from "../../src/workspace/workspace.ts";
import { brief } from "./cli.ts";
import { PROJECT } from "./process.ts";
import { CLEAN_ENV, type Files, Folder } from "./repository.ts";

export interface Versions {
  path: string;
  base: string;
  head: string;
}

const SILENCE = { info() {}, warn() {}, debug() {}, progress() {} };
export const HOST = { ...SILENCE, bundle: join(PROJECT, "dist/checkstyle"), env: CLEAN_ENV, fetch };

/** An engine for the tests of one file, which outlives their workspaces. */
export function sharedEngine() {
  const engine = new LocalEngine();
  afterAll(() => engine.stop());
  return {
    load: engine.load.bind(engine),
    warmUp: engine.warmUp.bind(engine),
    check: engine.check.bind(engine),
    jdkTypesAmong: engine.jdkTypesAmong.bind(engine),
    stop() {},
  };
}

/** Like `check` in cli.ts, for the tests of one file: it runs in this process, proves no fixes, and keeps its JVM. */
export function checkInOneJvm(engine = sharedEngine()) {
  return async ({ path: root }: Folder, flags: string[] = []) => {
    const args = parseArguments(flags);
    const project = { ...(await projectSettings(root, args.given, HOST)), root, isTrusted: true };
    const whole = await changeFor({ ...args, settings: project.settings }, root, HOST);
    const change = focusedOn(args.operands, whole, root, HOST);
    const result = await Workspace.open(project, HOST, engine).check(change);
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
  const engine = new LocalEngine();
  const checkstyle = await new Loader(engine).start(ruleSets, { root, host: HOST });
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
  return { analyse, judge, stop: () => engine.stop() };
}
