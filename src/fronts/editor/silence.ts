/** Silences one finding, in a way that the project's rules are seen to honour. */

import { checkUnder } from "../../checkstyle/checker.ts";
import { isFailure } from "../../checkstyle/failures.ts";
import { type Silencer, silencersOf } from "../../fix/silencing/silencers.ts";
import type { Finding } from "../../judge/scope/finding.ts";
import { encode } from "../../text/encoding.ts";
import type { Result } from "../../workspace/result.ts";
import type { Checkout } from "./checkout.ts";
import type { Judged } from "./half-typed.ts";

/** The first way that hides the finding and its like on the same line, and changes nothing else in the verdict. */
export async function silence(
  finding: Finding,
  { result, texts }: Judged,
  checkout: Checkout,
): Promise<Silencer | undefined> {
  const { path, source, checkers, encoding } = finding.file;
  if (result.silencedFails || !encoding) return undefined;
  const analysis = await checkUnder(checkers, path, encode(source.text, encoding));
  if (isFailure(analysis)) return undefined;

  const isAlike = ({ file, line, kind }: Finding) =>
    file.path === path && line === finding.line && kind.check === finding.kind.check;
  const wanted = summaryOf(result, isAlike);
  for (const silencer of silencersOf(finding, analysis)) {
    const after = await checkout.check(new Map([...texts, [path, silencer.text]]));
    if (summaryOf(after) === wanted) return silencer;
  }
  return undefined;
}

/** Lines are left out, since they move. An old violation that is hidden too shows in the numbers. */
function summaryOf(result: Result, isLeftOut = (_: Finding) => false): string {
  const { findings, worsened, unchecked, hidden, fixed, suppressions } = result;
  const shown = [...findings, ...worsened].filter((finding) => !isLeftOut(finding));
  const checks = shown.map(({ file, kind }) => `${file.path} ${kind.check} ${kind.key}`).sort();
  const oldSilenced = suppressions.flatMap(({ old }) => old).length;
  return JSON.stringify([checks, unchecked.length, hidden, fixed, oldSilenced]);
}
