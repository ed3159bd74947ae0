/** A notification of our own, which the VS Code extension shows in its status bar. Other editors ignore it. */

export const STATUS_METHOD = "diff-checkstyle/status";

export interface Status {
  /** The open files of the project. */
  uris: string[];
  /** Such as `origin/main`. Absent if nothing could be checked. */
  base?: string;
  /** In the whole change. */
  violations: number;
  /** Whether a file of the change could not be checked. */
  isIncomplete: boolean;
  /** The verdict in words, or why there is none. */
  summary: string;
}
