import type { ChangeScope } from "../scope/moves.ts";

/** Something to say about a whole file. */
export interface FileNote {
  path: string;
  message: string;
  line?: number;
}

export interface Inspection extends ChangeScope {
  unchecked: FileNote[];
  notices: FileNote[];
  checkedFiles: number;
}

export const NOTHING_INSPECTED: Inspection = {
  findings: [],
  worsened: [],
  hidden: 0,
  fixed: 0,
  unchecked: [],
  notices: [],
  checkedFiles: 0,
};
