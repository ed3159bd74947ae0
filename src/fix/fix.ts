import type { Span } from "../text/source.ts";

/** New text for whole lines of the head, with its line breaks. Findings that are fixed together share one. */
export interface Fix extends Span {
  replacement: string;
}
