/** A project as the disk has it at one moment: its settings, base, change and rules. Only the buffers may vary. */

import { asCheckedOut } from "../../change/attributes/checked-out.ts";
import { settingsOf } from "../../change/attributes/settings.ts";
import type { Change } from "../../change/change.ts";
import { readFromDisk } from "../../change/disk.ts";
import type { Git } from "../../change/git/git.ts";
import { withUnsaved } from "../../change/git/unsaved.ts";
import { withRenames } from "../../change/renames.ts";
import type { Finding, Fix } from "../../judge/scope/finding.ts";
import { comparesSides } from "../../judge/scope/policy.ts";
import { projectSettings } from "../../options/settings.ts";
import type { Host } from "../../system/host.ts";
import { memoized } from "../../system/memoized.ts";
import { decode } from "../../text/encoding.ts";
import type { Result } from "../../workspace/result.ts";
import type { HeldRules, Workspace } from "../../workspace/workspace.ts";
import type { Arguments } from "../cli/arguments.ts";
import { type Base, branchChange } from "../cli/change-source.ts";
import { bytesOf } from "./open-file.ts";

/** The text of some buffers, by path. */
export type Texts = Map<string, string>;

export interface CheckoutSources {
  /** Where the command line would stand. */
  folder: string;
  git: Git;
  args: Arguments;
  workspace: Workspace;
  host: Host;
}

export class Checkout implements Disposable {
  private constructor(
    readonly facts: { base: Base /** As the disk has them. */; changed: string[]; settingsFile: string },
    private readonly workspace: Workspace,
    private readonly rules: HeldRules,
    private readonly changeWith: (texts: Texts) => Promise<Change>,
  ) {}

  /** Later texts count only for the files that are changed on disk, or are among `unsaved`. */
  static async read(
    { folder, git, args, host, ...sources }: CheckoutSources,
    unsaved: Texts,
  ): Promise<Checkout> {
    const found = await projectSettings(folder, args.given, host);
    // It would take a look at the whole tree, and an editor shows none of it.
    const settings = { ...found.settings, uncovered: "ignore" as const };
    const workspace = sources.workspace.with({ ...found, settings }, host);
    const [saved, gitSettings] = await Promise.all([branchChange(git, args, host), settingsOf(git)]);
    const overlay = await withUnsaved(saved, [...unsaved.keys()], git, saved.base.id);
    const savedBytes = memoized((path: string) => savedBytesOf(git.folder, path) ?? Buffer.alloc(0));
    const needsBase = comparesSides({ strategy: settings.strategy ?? "impact" });

    const changeWith = async (texts: Texts, rules?: HeldRules) => {
      const change = overlay((path) => {
        const text = texts.get(path);
        if (text === undefined) return undefined;
        const bytes = savedBytes(path);
        return bytesOf(text, bytes, rules?.checkersFor(path)[0]?.encodingOf(bytes));
      });
      return asCheckedOut(needsBase ? await withRenames(change) : change, gitSettings, "on disk");
    };
    const rules = await workspace.hold(await changeWith(unsaved));
    const changed = saved.files.flatMap(({ path, deleted }) => (deleted ? [] : path));
    const facts = { base: saved.base, changed, settingsFile: found.settingsFile.path };
    return new Checkout(facts, workspace, rules, (texts) => changeWith(texts, rules));
  }

  /** Starts Java for files that are only open so far, so that the first keystroke does not wait for it. */
  prepare(paths: string[]): void {
    void this.workspace.prepare(paths);
  }

  async check(texts: Texts): Promise<Result> {
    return (await this.rules.judge(await this.changeWith(texts))).result;
  }

  /** The proven fixes of some findings in a result of `check`. */
  async propose(texts: Texts, result: Result, findings: Finding[]): Promise<Map<Finding, Fix | undefined>> {
    const proposed = await this.workspace.propose(await this.changeWith(texts), { ...result, findings });
    return new Map(findings.map((finding, i) => [finding, proposed.findings[i]?.fix]));
  }

  /** The text of a file after every proven fix, if there is any. */
  async fix(texts: Texts, path: string): Promise<string | undefined> {
    const change = { ...(await this.changeWith(texts)), focus: [path] };
    const bytes = (await this.rules.judge(change, () => undefined)).files.get(path);
    return bytes && decode(bytes, this.rules.checkersFor(path)[0]?.encodingOf(bytes));
  }

  [Symbol.dispose](): void {
    this.rules[Symbol.dispose]();
  }
}

export function savedBytesOf(root: string, path: string): Buffer | undefined {
  const bytes = readFromDisk(root, path);
  return Buffer.isBuffer(bytes) ? bytes : undefined;
}
