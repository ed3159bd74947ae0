import type { Cause } from "../scope/causes.ts";
import type { Finding, HeadFile, Suppression } from "../scope/finding.ts";

/** A comment, an annotation or an entry that the change adds or widens. */
export interface NewSuppression extends Suppression {
  /** For one in the code. `cause` is the edit that widened it, if its own line is unchanged. */
  inCode?: { file: HeadFile; line: number; cause?: Cause };
  isWidened: boolean;
  /** The change's own violations that it hides. */
  silenced: Finding[];
  /** The old ones that only it hides. */
  old: Finding[];
  /** Sentences on how it reaches further than it needs to. Backticks mark code. */
  excess: string[];
}
