/** Keeps the verdict on one project current, while its buffers and its disk change. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describeFailure } from "../../system/errors.ts";
import { Checkout, type CheckoutSources, savedBytesOf, type Texts } from "./checkout.ts";
import { DiskWatch } from "./disk-watch.ts";
import { HalfTyped, type Judged } from "./half-typed.ts";
import { isTextOf, type OpenFile } from "./open-file.ts";

/** What one check made of the buffers as they were. */
export type Verdict = { files: OpenFile[] } & ((Judged & { checkout: Checkout }) | { failure: string });

/** What a session needs of its editor. */
export interface Editor {
  openFiles(): OpenFile[];
  show(verdict: Verdict): void;
  /** Tells the user of work that turns out to take long. */
  whileBusy<Value>(work: () => Promise<Value>): Promise<Value>;
}

/** One reading of the disk. A failed one is kept too, so that no keystroke repeats it. */
interface Reading {
  checkout: Promise<Checkout>;
  unsaved: string[];
  /** The files whose buffers it can take. */
  covered: Set<string>;
  isStale?: boolean;
}

/** Edits that follow each other more closely than this are checked as one. */
const PAUSE_MILLISECONDS = 30;
const POLL_MILLISECONDS = 1000;
/** The cure of a failure may lie anywhere, as a missing Java does, so it is tried again from time to time. */
const RETRY_MILLISECONDS = 3000;
/** In a large project, polls and retries are spaced out so that they take about this share of the time. */
const BACKGROUND_SHARE = 0.05;

const textsOf = (files: OpenFile[]): Texts => new Map(files.map(({ path, text }) => [path, text]));
const pauseAfter = (started: number, least: number): number =>
  Math.max(least, (performance.now() - started) / BACKGROUND_SHARE);

export class Session {
  private readonly watch: DiskWatch;
  private readonly halfTyped = new HalfTyped();
  /** By path, the last text in which a buffer and the disk agreed. */
  private readonly savedTexts = new Map<string, string>();
  private isClosed = false;
  private reading: Reading | undefined;
  private retryAt = Infinity;
  private settlesAt = 0;
  private latest: Promise<Verdict> | undefined;
  private hasWaiting = false;
  private hasJudged = false;

  constructor(
    private readonly sources: CheckoutSources,
    private readonly editor: Editor,
  ) {
    this.watch = new DiskWatch(sources.git);
    void this.followDisk();
  }

  /** Checks the buffers once they have settled. One check runs at a time, and at most one waits. */
  check(): Promise<Verdict> {
    this.settlesAt = performance.now() + PAUSE_MILLISECONDS;
    if (!this.latest || !this.hasWaiting) this.latest = this.checkAfter(this.latest);
    return this.latest;
  }

  /** The verdict on the buffers and the disk as they are now. */
  current(): Promise<Verdict> {
    return this.latest && !this.watch.knownFileHasChanged() ? this.latest : this.check();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.latest;
    this.forgetReading();
  }

  private async checkAfter(earlier: Promise<unknown> | undefined): Promise<Verdict> {
    this.hasWaiting = true;
    await earlier;
    while (performance.now() < this.settlesAt) await sleep(this.settlesAt - performance.now());
    this.hasWaiting = false;
    const verdict = await this.editor.whileBusy(() => this.judge(this.editor.openFiles()));
    if (!this.isClosed) this.editor.show(verdict);
    return verdict;
  }

  private async judge(files: OpenFile[]): Promise<Verdict> {
    const started = performance.now();
    try {
      const present = files.filter((file) => !this.isLeftOver(file));
      const checkout = await this.checkoutFor(present);
      const judged = await this.halfTyped.judge(textsOf(present), checkout);
      this.watch.add(judged.result.ruleInputs);
      if (!this.hasJudged && judged.result.ruleSets.length === 0)
        checkout.prepare(files.map(({ path }) => path));
      this.hasJudged = true;
      this.retryAt = Infinity;
      return { files, checkout, ...judged };
    } catch (error) {
      if (this.retryAt === Infinity)
        this.retryAt = performance.now() + pauseAfter(started, RETRY_MILLISECONDS);
      return { files, failure: describeFailure(error) };
    }
  }

  /** A buffer outlives a file that was moved, or that another branch lacks. It counts again once it is edited. */
  private isLeftOver({ path, text }: OpenFile): boolean {
    return this.savedTexts.get(path) === text && !existsSync(join(this.sources.git.folder, path));
  }

  private isUnsaved({ path, text }: OpenFile): boolean {
    const saved = savedBytesOf(this.sources.git.folder, path);
    const isSaved = saved !== undefined && isTextOf(saved, text);
    if (isSaved) this.savedTexts.set(path, text);
    return !isSaved;
  }

  private async checkoutFor(files: OpenFile[]): Promise<Checkout> {
    const { watch, sources } = this;
    const absolute = (path: string) => join(sources.git.folder, path);
    const fits = ({ unsaved, covered }: Reading) =>
      unsaved.every((path) => files.some((file) => file.path === path)) &&
      files.every((file) => !this.isUnsaved(file) || covered.has(file.path));

    // A file that was just opened may have been written since the last poll.
    const hasNewFile = watch.add(files.map(({ path }) => absolute(path)));
    const { reading } = this;
    if (reading && !reading.isStale && fits(reading)) {
      const isStale = hasNewFile ? await watch.anythingHasChanged() : watch.knownFileHasChanged();
      if (!isStale) return reading.checkout;
    }

    this.forgetReading();
    await watch.mark();
    const unsaved = textsOf(files.filter((file) => this.isUnsaved(file)));
    const covered = new Set(unsaved.keys());
    this.reading = { checkout: Checkout.read(sources, unsaved), unsaved: [...covered], covered };
    const checkout = await this.reading.checkout;
    const { changed, settingsFile } = checkout.facts;
    for (const path of changed) covered.add(path);
    watch.add([settingsFile, ...changed.map(absolute)]);
    return checkout;
  }

  private forgetReading(): void {
    this.reading?.checkout.then(
      (checkout) => checkout[Symbol.dispose](),
      () => {},
    );
    this.reading = undefined;
    this.retryAt = Infinity;
  }

  private async followDisk(): Promise<void> {
    let pause = POLL_MILLISECONDS;
    for (;;) {
      await sleep(pause);
      await this.latest;
      if (this.isClosed) return;
      const started = performance.now();
      const { reading } = this;
      const isStale = started > this.retryAt || (await this.watch.anythingHasChanged());
      pause = pauseAfter(started, POLL_MILLISECONDS);
      if (!isStale) continue;
      if (reading) reading.isStale = true;
      void this.check();
    }
  }
}
