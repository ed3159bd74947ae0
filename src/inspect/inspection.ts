import type { Finding } from "../scope/finding.ts";
import type { ChangeScope } from "../scope/moves.ts";

/** Something to say about a whole file. */
export interface FileNote {
  path: string;
  message: string;
  line?: number;
}

export interface Inspection extends ChangeScope {
  /** Old code that violates the rules only since the change edited them. */
  uncovered: Finding[];
  unchecked: FileNote[];
  notices: FileNote[];
  checkedFiles: number;
}

export const NOTHING_INSPECTED: Inspection = {
  findings: [],
  worsened: [],
  uncovered: [],
  hidden: 0,
  fixed: 0,
  unchecked: [],
  notices: [],
  checkedFiles: 0,
};
