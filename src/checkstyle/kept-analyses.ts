import { LRUCache } from "lru-cache";
import { sumOf } from "../system/collections.ts";
import type { Report, TaskOutcome } from "./protocol.ts";

/** Tells an analysis from every other. Both parts are digests. */
export interface AnalysisKey {
  /** Which files, under which rules. */
  subject: string;
  /** Their content, and all else that the result depends on. */
  version: string;
}

type Versions = Map<string, TaskOutcome<Report>>;

const KEPT_BYTES = 32 << 20;
/** Every edit makes a version, and seldom returns to an old one. */
export const KEPT_VERSIONS = 16;
/** About what a violation takes in memory. */
const VIOLATION_BYTES = 500;

/** The analyses that were used last. */
export class KeptAnalyses {
  private readonly subjects = new LRUCache<string, Versions>({
    maxSize: KEPT_BYTES,
    sizeCalculation: (versions) => sumOf([...versions.values()], sizeOf),
  });

  get(key: AnalysisKey): TaskOutcome<Report> | undefined {
    const outcome = this.subjects.get(key.subject)?.get(key.version);
    if (outcome) this.set(key, outcome);
    return outcome;
  }

  set({ subject, version }: AnalysisKey, outcome: TaskOutcome<Report>): void {
    const others = [...(this.subjects.get(subject) ?? [])].filter(([other]) => other !== version);
    this.subjects.set(subject, new Map(others.slice(1 - KEPT_VERSIONS)).set(version, outcome));
  }

  clear(): void {
    this.subjects.clear();
  }
}

function sizeOf(outcome: TaskOutcome<Report>): number {
  const { violations = [], hidden = [], suppressors = [], tree } = "result" in outcome ? outcome.result : {};
  return (violations.length + hidden.length + suppressors.length + 1) * VIOLATION_BYTES + (tree?.length ?? 0);
}
