/** What the page is given. The other files in this folder run in the browser. */

/** A file as the JSON report has it. What comes from the history is `null` in a clone that has none. */
export interface FileFacts {
  path: string;
  lines: number;
  violations: number;
  fixable: number;
  risk: number | null;
  commits: number | null;
  lastChanged: string | null;
  busyIn: string[];
}

export interface PageFile extends FileFacts {
  checks: [check: number, violations: number, fixable: number][];
}

export interface PageData {
  project: string;
  headline: string;
  /** The date of the ranking, if there is one. */
  asOf: string | null;
  rules: string[];
  warnings: string[];
  unchecked: string[];
  /** The suppressions that hide nothing. */
  unused: { title: string; lines: string[] };
  /** Commonest first. A file names them by their index. */
  checks: { name: string; violations: number; fixable: number }[];
  /** Absent when `--fix` would take no file. */
  fixCommand: string | null;
  /** Safest first, clean ones too. */
  files: PageFile[];
}
