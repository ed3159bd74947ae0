import { docsLink } from "../checkstyle/docs-link.ts";
import type { FileNote } from "../inspect/inspection.ts";
import { SEVERITIES } from "../options/options.ts";
import type { Result } from "../report/result.ts";
import { levelOf, messageOf } from "../report/tally.ts";
import { characterColumn, type Finding } from "../scope/finding.ts";
import { truncate } from "../text/words.ts";

/** In the form of the checks API. */
export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
  annotation_level: "failure" | "warning" | "notice";
  title: string;
  message: string;
  raw_details?: string;
}

const LEVELS = { error: "failure", warning: "warning", info: "notice" } as const;
const MAX_TITLE_CHARACTERS = 255;
const MAX_MESSAGE_CHARACTERS = 4000;

export function annotationCount({ violations, worsened, unchecked, notices }: Result): number {
  return violations.length + worsened.length + unchecked.length + notices.length;
}

/** The most important first, each at its true line. */
export function* annotationsOf(result: Result): Generator<Annotation> {
  for (const note of result.unchecked) yield ofNote(note, "failure", "Not checked");
  for (const severity of SEVERITIES) {
    for (const findings of [result.violations, result.worsened]) {
      for (const finding of findings)
        if (levelOf(finding, result) === severity) yield ofFinding(finding, LEVELS[severity]);
    }
  }
  for (const note of result.notices) yield ofNote(note, "notice", "Notice");
}

function ofFinding(finding: Finding, level: Annotation["annotation_level"]): Annotation {
  const { file, rule } = finding;
  const [line, column] = [file.gitLine(finding.line), characterColumn(finding)];
  return {
    path: file.path,
    ...{ start_line: line, end_line: line, start_column: column, end_column: column },
    annotation_level: level,
    title: truncate(rule.check, MAX_TITLE_CHARACTERS),
    message: truncate(messageOf(finding).trim() || rule.check, MAX_MESSAGE_CHARACTERS),
    raw_details: docsLink(rule),
  };
}

function ofNote(
  { path, line, message }: FileNote,
  level: Annotation["annotation_level"],
  title: string,
): Annotation {
  const at = line || 1;
  return {
    path,
    start_line: at,
    end_line: at,
    annotation_level: level,
    title,
    message: truncate(message, MAX_MESSAGE_CHARACTERS),
  };
}
