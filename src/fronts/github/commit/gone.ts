import type { Finding } from "../../../judge/scope/finding.ts";
import { identityOf } from "../../../report/identity.ts";
import { matcherBy, matchRanked } from "../../../system/ranked-matching.ts";

/** The findings of the checked commit that the fixes did away with. */
export function goneBetween(before: Finding[], after: Finding[]): Finding[] {
  // Of two that look alike, the one without a proven fix is the one that stayed.
  const candidates = before.toSorted((a, b) => Number(Boolean(a.fix)) - Number(Boolean(b.fix)));
  const subjectOf = (finding: Finding) => `${identityOf(finding).about} ${finding.file.path}`;
  return matchRanked(candidates, after, [
    matcherBy("the same line", (finding: Finding) => `${identityOf(finding).text} ${subjectOf(finding)}`),
    matcherBy("a line that a fix edited", subjectOf),
    // The fixes may have changed what the message says, such as a count.
    matcherBy("the same check", ({ kind, file }: Finding) => `${kind.check} ${file.path}`),
  ]).unmatchedEarlier;
}
