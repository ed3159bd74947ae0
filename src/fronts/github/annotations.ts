import { docsLink } from "../../checkstyle/docs-link.ts";
import type { FileNote } from "../../judge/inspect/inspection.ts";
import { characterColumn } from "../../judge/scope/finding.ts";
import { SEVERITIES } from "../../options/options.ts";
import { distinctMessages, type Place, placesOf } from "../../report/places.ts";
import { levelOf } from "../../report/wording.ts";
import { unique } from "../../system/collections.ts";
import { truncate } from "../../text/words.ts";
import type { Result } from "../../workspace/result.ts";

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

/** The most important first. Unlike a comment, an annotation can be on any line. Findings at one place share one. */
export function annotationsOf(result: Result): Annotation[] {
  const places = [result.findings, result.silenced, result.worsened].flatMap(placesOf);
  const ofPlaces = SEVERITIES.flatMap((severity) =>
    places
      .filter(([first]) => levelOf(first, result) === severity)
      .map((place) => ofPlace(place, LEVELS[severity])),
  );
  return [
    ...result.unchecked.map((note) => ofNote(note, "failure", "Not checked")),
    ...ofPlaces,
    ...result.notices.map((note) => ofNote(note, "notice", "Notice")),
  ];
}

function ofPlace(place: Place, level: Annotation["annotation_level"]): Annotation {
  const [first] = place;
  const line = first.file.gitLine(first.line);
  const column = characterColumn(first);
  const checks = unique(place.map(({ kind }) => kind.check)).join(", ");
  return {
    path: first.file.path,
    start_line: line,
    end_line: line,
    start_column: column,
    end_column: column,
    annotation_level: level,
    title: truncate(checks, MAX_TITLE_CHARACTERS),
    message: truncate(distinctMessages(place).join("\n").trim() || checks, MAX_MESSAGE_CHARACTERS),
    raw_details: unique(place.flatMap(({ kind }) => docsLink(kind) ?? [])).join("\n") || undefined,
  };
}

function ofNote(
  { path, line, message }: FileNote,
  level: Annotation["annotation_level"],
  title: string,
): Annotation {
  const lineOrFirst = line || 1;
  return {
    path,
    start_line: lineOrFirst,
    end_line: lineOrFirst,
    annotation_level: level,
    title,
    message: truncate(message, MAX_MESSAGE_CHARACTERS),
  };
}
