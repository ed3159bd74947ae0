import type { ChangedFile, SideName } from "../../../change/change.ts";
import type { Violation, ViolationKind } from "../../../checkstyle/violation.ts";
import type { FileNote } from "../inspection.ts";

export const FOLDER_CHECKS = ["JavadocPackage", "Translation"];

export const looksAtFolders = ({ check }: ViolationKind): boolean => FOLDER_CHECKS.includes(check);

/** What the checks that look at whole folders found. */
export interface FolderViolations {
  /** By the head file that each violation is shown on. */
  byPath: Map<string, { head: Violation[]; base: Violation[] }>;
  unchecked: FileNote[];
}

/** A violation on one side, or why that side's folder could not be checked. */
export type FolderOutcome = { side: SideName; path: string } & (
  | { violation: Violation }
  | { failure: string }
);

/** A folder's files on both sides. */
export type FolderListing = (folder: string) => { head: string[]; base: string[] };

export interface ChangedFolder {
  path: string;
  /** Those of its changed files that a check looks at. */
  changed: ChangedFile[];
  listing: FolderListing;
}
