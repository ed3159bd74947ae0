import { compareText, groupBy, unique } from "../system/collections.ts";
import { escapeXml } from "../text/xml.ts";
import type { Result } from "../workspace/result.ts";
import { allFindings, fullMessageOf, levelOf } from "./wording.ts";

/** Checkstyle's own report format, which CI servers and editors read. */
export function* xmlReport(result: Result): Generator<string> {
  const findings = groupBy(allFindings(result), ({ file }) => file.path);
  const unchecked = groupBy(result.unchecked, ({ path }) => path);
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="${escapeXml(result.checkstyleVersion)}">\n`;
  for (const path of unique([...findings.keys(), ...unchecked.keys()]).sort(compareText)) {
    yield `  <file name="${escapeXml(path)}">\n`;
    for (const finding of findings.get(path) ?? []) {
      const { line, column, kind } = finding;
      const source = kind.moduleId ? `${kind.className}#${kind.moduleId}` : kind.className;
      yield errorElement({
        line,
        column: column || undefined,
        severity: levelOf(finding, result),
        message: fullMessageOf(finding),
        source,
      });
    }
    for (const { line = 1, message } of unchecked.get(path) ?? []) {
      yield errorElement({
        line,
        severity: "error",
        message: `Not checked: ${message}`,
        source: "diff-checkstyle.Unchecked",
      });
    }
    yield "  </file>\n";
  }
  yield "</checkstyle>\n";
}

function errorElement(attributes: Record<string, string | number | undefined>): string {
  const present = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `    <error${present.map(([name, value]) => ` ${name}="${escapeXml(`${value}`)}"`).join("")}/>\n`;
}
