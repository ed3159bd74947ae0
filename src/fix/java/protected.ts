/** The parts of a file that keep their form: licences, a script's first line, and code that formatters must skip. */

import type { FormatterTags } from "../fixer.ts";
import type { Range, Text, Token } from "./tokens.ts";

const LEGAL_WORDING =
  /\bcopyright\b|\(c\)\s*\d|©|\bSPDX-|all rights reserved|\blicen[sc]ed (under|to)\b|under the terms of|permission is hereby granted|redistribution and use|\bpublic domain\b|\blicen[sc]e:/i;
/** The switches of Eclipse and IntelliJ, and of Spotless. */
const USUAL_TAGS = { off: /(@formatter|spotless):off\b/g, on: /(@formatter|spotless):on\b/g };
/** To a shell, `///usr/bin/env jbang "$0"` is a command. */
const STARTS_SCRIPT = /^\/\/.*\$\{?0/;

export const isLicence = ({ text }: { text: string }): boolean => LEGAL_WORDING.test(text);

export function protectedRangesOf(file: Text, ownTags: FormatterTags | undefined): Range[] {
  const script = scriptLineOf(file);
  return [
    // Nothing may be put before it either.
    ...(script ? [{ start: -1, end: script.end }] : []),
    ...licencesOf(file),
    ...[USUAL_TAGS, ownTags].flatMap((tags) => (tags ? unformattedOf(file, tags) : [])),
  ];
}

export function scriptLineOf({ source, tokens }: Text): Token | undefined {
  return STARTS_SCRIPT.test(source.line(1)) ? tokens.at(0) : undefined;
}

/** An insertion at either end of a range leaves it whole. */
export function touches(edit: Range, ranges: Range[]): boolean {
  return ranges.some(({ start, end }) => edit.start < end && edit.end > start);
}

/** The legal notices above the first type's body. A run of `//` lines is one notice. */
function licencesOf({ source, tokens }: Text): Range[] {
  const notices: Token[][] = [];
  for (const token of tokens.all) {
    if (token.text === "{") break;
    if (token.kind !== "comment") continue;
    const previous = notices.at(-1)?.at(-1);
    if (previous && continuesRun(source, previous, token)) notices.at(-1)?.push(token);
    else notices.push([token]);
  }
  return notices
    .filter((comments) => comments.some(isLicence))
    .map((comments) => ({ start: comments[0]?.start ?? 0, end: comments.at(-1)?.end ?? 0 }));
}

function continuesRun(source: Text["source"], previous: Token, comment: Token): boolean {
  if (!previous.text.startsWith("//") || !comment.text.startsWith("//")) return false;
  const isRightBelow = source.lineAt(comment.start) === source.lineAt(previous.start) + 1;
  return isRightBelow && source.text.slice(previous.end, comment.start).trim() === "";
}

function unformattedOf({ source, tokens }: Text, tags: FormatterTags): Range[] {
  const ranges: Range[] = [];
  let start: number | undefined;
  for (const comment of tokens.all.filter(({ kind }) => kind === "comment")) {
    const lastOf = (tag: RegExp) => [...comment.text.matchAll(tag)].at(-1)?.index ?? -1;
    const off = lastOf(tags.off);
    if (off >= 0) start ??= comment.start;
    if (lastOf(tags.on) > off && start !== undefined) {
      ranges.push({ start, end: comment.end });
      start = undefined;
    }
  }
  return start === undefined ? ranges : [...ranges, { start, end: source.text.length }];
}
