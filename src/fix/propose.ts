import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Finding } from "../scope/finding.ts";
import { MAX_LINES_TO_PROVE } from "../system/limits.ts";
import { filesToFix, fixJobFor } from "./fix-job.ts";
import type { Head } from "./headers.ts";
import { settle } from "./proof/settle.ts";
import { separateFixes } from "./proof/suggestions.ts";

/** Gives findings their proven fixes, file by file while the budget lasts. Returns whether it did last. */
export async function proposeFixes(
  findings: Finding[],
  checkstyle: Checkstyle,
  head?: Head,
): Promise<boolean> {
  const files = filesToFix(findings);
  let lines = 0;
  const affordable = files.filter(([{ source }]) => {
    const fits = lines === 0 || lines + source.lineCount <= MAX_LINES_TO_PROVE;
    if (fits) lines += source.lineCount;
    return fits;
  });
  const proposals = affordable.map(async ([file, own]) => {
    const job = await fixJobFor(file, own, checkstyle, head);
    if (!job) return;
    const { subject, check, findingOf } = job;
    for (const [violation, fix] of await separateFixes(subject, await settle(subject, check), check)) {
      const finding = findingOf(violation);
      if (finding) finding.fix = fix;
    }
  });
  await Promise.all(proposals);
  return affordable.length === files.length;
}
