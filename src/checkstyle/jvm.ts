import { messageOf } from "../system/errors.ts";
import { Copies, type Written } from "./copies.ts";
import { Driver } from "./driver.ts";
import type { Job } from "./engine.ts";
import type { Launch } from "./launch.ts";
import { type Loaded, type Report, type RulesDefinition, type TaskOutcome, taskFields } from "./protocol.ts";

/** One running release of Checkstyle. It checks bytes, by way of copies on disk. */
export class Jvm {
  private readonly driver: Driver;
  private readonly copies: Copies;
  private isWarm = false;

  constructor(launch: Launch) {
    this.driver = new Driver(launch);
    this.copies = new Copies(launch.temporaryFolder);
  }

  warmUp(texts: string[]): void {
    if (!this.isWarm) this.driver.warmUp(texts);
    this.isWarm = true;
  }

  load(id: number, definition: RulesDefinition): Promise<TaskOutcome<Loaded>> {
    return this.driver.run({ kind: "load", rules: { id, definition }, fields: [] });
  }

  unload(id: number): void {
    this.driver.unload(id);
  }

  async check(
    id: number,
    definition: RulesDefinition,
    job: Job,
    signal?: AbortSignal,
  ): Promise<TaskOutcome<Report>> {
    let written: Written;
    try {
      written = this.copies.write(job);
    } catch (error) {
      return { failure: [{ type: "a copy that could not be written", message: messageOf(error) }] };
    }
    const fields = taskFields({ ...job, files: written.files });
    const outcome = await this.driver
      .run<Report>({ kind: "check", rules: { id, definition }, fields, signal })
      .finally(() => this.copies.remove(written));
    return withRealPaths(outcome, written.folder, job.root);
  }

  jdkTypesAmong(names: string[]): Promise<TaskOutcome<string[]>> {
    return this.driver.run({ kind: "jdkTypes", fields: names });
  }

  stop(): void {
    this.driver.stop();
    this.copies.removeAll();
  }
}

/** A check that opens a file knows it by the copy's path, and may put that into its message. */
function withRealPaths(outcome: TaskOutcome<Report>, copies: string, root: string): TaskOutcome<Report> {
  const real = (text: string) => text.replaceAll(copies, () => root);
  if ("failure" in outcome)
    return { failure: outcome.failure.map((cause) => ({ ...cause, message: real(cause.message) })) };
  const realValue = (value: string | number) => (typeof value === "string" ? real(value) : value);
  const violations = outcome.result.violations.map((raw) =>
    raw.message.includes(copies)
      ? { ...raw, message: real(raw.message), values: raw.values.map(realValue) }
      : raw,
  );
  return { result: { ...outcome.result, violations } };
}
