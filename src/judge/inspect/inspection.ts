import type { ChangeScope } from "../scope/moves.ts";
import type { NewSuppression } from "../silence/new-suppression.ts";

/** Something to say about a whole file. */
export interface FileNote {
  path: string;
  message: string;
  line?: number;
  /** For the notes that a front end may want to tell from the others. */
  code?: "syntax" | "unused-suppression";
}

export interface Inspection extends ChangeScope {
  unchecked: FileNote[];
  notices: FileNote[];
  checkedFiles: number;
  suppressions: NewSuppression[];
  /** The Java files that the rules exclude. */
  excluded: string[];
}

export const NOTHING_INSPECTED: Inspection = {
  findings: [],
  worsened: [],
  hidden: 0,
  fixed: 0,
  unchecked: [],
  notices: [],
  checkedFiles: 0,
  suppressions: [],
  excluded: [],
};
