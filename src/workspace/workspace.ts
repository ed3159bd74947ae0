/**
 * A workspace is a project with its rules and its JVMs. It is the one door to Checkstyle for every command and front end.
 *
 * It may live long. Each call finds the rules anew, and the engine reuses only what it can tell from content to be
 * current. So whatever changes between two calls, the second gives what a fresh process would.
 *
 * A failure that the user can mend is a `UserError`. Warnings go to the host, and into the result.
 */

import { Batches } from "../change/batches.ts";
import { type Change, isInFocus } from "../change/change.ts";
import type { Checker } from "../checkstyle/checker.ts";
import type { Engine } from "../checkstyle/engine.ts";
import { Loader } from "../checkstyle/loader.ts";
import { LocalEngine } from "../checkstyle/local-engine.ts";
import { proposeFixes } from "../fix/propose.ts";
import type { Refusal } from "../fix/rewrite.ts";
import { rewriteFiles } from "../fix/rewrite.ts";
import { inspect } from "../judge/inspect/inspect.ts";
import { inspectRules } from "../judge/inspect/rules.ts";
import { findBaseRules } from "../judge/rule-change/base-rules.ts";
import { findUncovered } from "../judge/rule-change/uncovered.ts";
import { announceDefaultRules } from "../rules/default-rules.ts";
import type { Project } from "../rules/project.ts";
import type { Host } from "../system/host.ts";
import { timed } from "../system/timed.ts";
import { keepingWarnings } from "../system/warnings.ts";
import { preload } from "./preload.ts";
import type { Result } from "./result.ts";
import { resultOf } from "./result.ts";
import { Scan } from "./scan.ts";
import { setUp } from "./set-up.ts";

export interface Fixed {
  /** The new content of each file that changed, by its path. */
  files: Map<string, Buffer>;
  /** What is left. */
  result: Result;
  /** How many violations are gone. */
  count: number;
}

/** The rules of a change, found and loaded. They hold for as long as nothing on disk changes. */
export interface HeldRules extends Disposable {
  checkersFor(path: string): Checker[];
  /** Judges the change, or a version of it with other content in its sources or a narrower focus. With a `refusal`, it fixes first. */
  judge(version: Change, refusal?: Refusal): Promise<Fixed>;
}

export class Workspace implements AsyncDisposable {
  private constructor(
    readonly project: Project,
    private readonly host: Host,
    private readonly loader: Loader,
  ) {}

  /** Nothing is started before it is needed. Disposing of the workspace stops its engine. */
  static open(project: Project, host: Host, engine: Engine = new LocalEngine()): Workspace {
    return new Workspace({ answers: new Map(), ...project }, host, new Loader(engine));
  }

  /** The same workspace with other settings, or another host. It shares this one's JVMs and caches, and ends with it. */
  with(changes: Partial<Project>, host = this.host): Workspace {
    return new Workspace({ ...this.project, ...changes }, host, this.loader);
  }

  /** Says how many files the next calls will check in all, so that Java is tuned for them. */
  expect(files: number): void {
    this.loader.expectedFiles = files;
  }

  /** Starts Java and loads the rules of some files, if that needs no guess, download or build tool. It never fails. */
  prepare(paths: string[]): Promise<void> {
    return preload(paths, this.project, this.loader, this.host);
  }

  /** Judges a change. If the signal is aborted, it rejects with the signal's reason. */
  async check(change: Change, signal?: AbortSignal): Promise<Result> {
    return (await this.judge(change, signal)).result;
  }

  /** Makes every proven fix, except in the files for which `refusal` gives a reason. It writes nothing. */
  fix(change: Change, refusal: Refusal = () => undefined, signal?: AbortSignal): Promise<Fixed> {
    return this.judge(change, signal, refusal);
  }

  /** A result of `check`, in which each finding that has a proven fix carries it. */
  async propose(change: Change, result: Result, signal?: AbortSignal): Promise<Result> {
    const { fixes, allTried } = await timed(this.host, "Proving fixes", () =>
      proposeFixes(result.findings, change, this.host, signal),
    );
    const findings = result.findings.map((finding) => ({ ...finding, fix: fixes.get(finding) }));
    return { ...result, findings, allFixesTried: allTried };
  }

  /** Loads the rules of a whole tree, which is put as a change that adds every file. `only` narrows it to some checks. */
  async scan(tree: Change, only: string[] = []): Promise<Scan> {
    const { project, loader, host } = this;
    return new Scan(tree, await setUp(tree, project, loader, { host }), project.settings, only);
  }

  /** Finds and loads the rules of a change once, for a caller that judges many versions of it. */
  async hold(change: Change, signal?: AbortSignal): Promise<HeldRules> {
    const { settings } = this.project;
    const { host, warnings } = keepingWarnings(this.host);
    const query = { ...this.project, change };
    const { ruleSets, exempt, files, batches, checkstyle } = await setUp(change, this.project, this.loader, {
      host,
      signal,
      edits: change,
    });
    const rules = await inspectRules(checkstyle.checkers, query, host);
    const defaultRules = announceDefaultRules(ruleSets, await batches.first, host);
    const baseRules = await timed(host, "Finding the base's rules", () =>
      findBaseRules(query, checkstyle, host),
    );

    const reinspect = (version: Change) => {
      const inFocus = batches.files.filter(({ path }) => isInFocus(version, path));
      const own = version === change ? batches : new Batches(version, inFocus);
      return inspect(own, files, checkstyle, settings, host, baseRules);
    };
    const judge = async (version: Change, refusal?: Refusal): Promise<Fixed> => {
      const inspection = await timed(host, "Checking the change", () => reinspect(version));
      const uncovered = await timed(host, "Looking for uncovered violations", () =>
        findUncovered(baseRules, inspection, checkstyle, { ...query, change: version }, host),
      );
      const start = { change: version, inspection, reinspect };
      const after = refusal
        ? await timed(host, "Fixing", () =>
            rewriteFiles(start, { refusal, reindent: settings.reindent }, host),
          )
        : { files: new Map(), inspection };
      signal?.throwIfAborted();
      return {
        files: after.files,
        result: resultOf(after.inspection, { ...rules, defaultRules, exempt, warnings }, settings, uncovered),
        count: inspection.findings.length - after.inspection.findings.length,
      };
    };
    return {
      checkersFor: checkstyle.checkersFor,
      judge,
      [Symbol.dispose]: () => baseRules[Symbol.dispose](),
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.loader.engine.stop();
  }

  private async judge(change: Change, signal?: AbortSignal, refusal?: Refusal): Promise<Fixed> {
    using rules = await this.hold(change, signal);
    return await rules.judge(change, refusal);
  }
}
