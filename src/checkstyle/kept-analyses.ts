import { LRUCache } from "lru-cache";
import type { Report, TaskOutcome } from "./protocol.ts";

/** Tells an analysis from every other. Both parts are digests. */
export interface AnalysisKey {
  /** Which files, under which rules. */
  subject: string;
  /** Their content, and all else that the result depends on. */
  version: string;
}

type Versions = LRUCache<string, TaskOutcome<Report>>;

const KEPT_BYTES = 32 << 20;
/** Every edit makes a version, and seldom returns to an old one. */
export const KEPT_VERSIONS = 16;
/** About what a violation takes in memory. */
const VIOLATION_BYTES = 500;

/** The analyses that were used last. */
export class KeptAnalyses {
  private readonly subjects = new LRUCache<string, Versions>({ maxSize: KEPT_BYTES });

  get({ subject, version }: AnalysisKey): TaskOutcome<Report> | undefined {
    return this.subjects.get(subject)?.get(version);
  }

  set({ subject, version }: AnalysisKey, outcome: TaskOutcome<Report>): void {
    const versions: Versions =
      this.subjects.get(subject) ?? new LRUCache({ max: KEPT_VERSIONS, maxSize: KEPT_BYTES });
    versions.set(version, outcome, { size: sizeOf(outcome) });
    // The cache takes a size only for a value that is new to it.
    this.subjects.delete(subject);
    if (versions.size > 0) this.subjects.set(subject, versions, { size: versions.calculatedSize });
  }

  clear(): void {
    this.subjects.clear();
  }
}

function sizeOf(outcome: TaskOutcome<Report>): number {
  const { violations = [], hidden = [], suppressors = [], tree } = "result" in outcome ? outcome.result : {};
  return (violations.length + hidden.length + suppressors.length + 1) * VIOLATION_BYTES + (tree?.length ?? 0);
}
