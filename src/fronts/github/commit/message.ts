/** The message of a commit of fixes, and how later runs know it again. */

import type { Finding } from "../../../judge/scope/finding.ts";
import { unique } from "../../../system/collections.ts";
import { count } from "../../../text/words.ts";

const TRAILER = "Fixed-by: diff-checkstyle";
const USUAL_HEADLINE = /^Fix [\d,]+ Checkstyle violations?$/;
const REVERT = /^Revert "(?<headline>.*)"/;
/** Git takes only the last paragraph for trailers, so ours joins a sign-off. */
const ENDS_WITH_TRAILERS = /(^|\n\n)([\w-]+: .+\n)*[\w-]+: .+$/;

const linesOf = (message: string): string[] => message.split(/\r?\n/).map((line) => line.trimEnd());

/** `given` is the `commit-message`. */
export function messageFor(fixed: Finding[], given: string | undefined): { headline: string; body: string } {
  const checks = unique(fixed.map(({ kind }) => kind.check)).sort();
  const usual = `Fix ${count(fixed.length, "Checkstyle violation")}\n\n${checks.join(", ")}`;
  const [headline = "", ...rest] = linesOf(given ?? usual);
  const text = rest.join("\n").trim();
  return { headline, body: `${text}${ENDS_WITH_TRAILERS.test(text) ? "\n" : "\n\n"}${TRAILER}`.trimStart() };
}

export const isOfFixes = (message: string): boolean => linesOf(message).includes(TRAILER);

/** A revert is known by the headline that it quotes, since a rebase changes the hash. */
export function revertsFixes(message: string, given = ""): boolean {
  const headline = REVERT.exec(message)?.groups?.headline;
  return Boolean(headline && (USUAL_HEADLINE.test(headline) || headline === linesOf(given)[0]));
}
