import type { Finding, Fix, HeadFile } from "../../../judge/scope/finding.ts";
import { identityOf } from "../../../report/identity.ts";
import { fenced, folded, type LinkTo } from "../../../report/markdown.ts";
import { checksOf } from "../../../report/places.ts";
import { unique } from "../../../system/collections.ts";
import { Source, spanOf } from "../../../text/source.ts";
import { count } from "../../../text/words.ts";
import { markerFor } from "./marker.ts";
import { bulletList, entriesFor, lineOf, standsOn } from "./messages.ts";
import { type Anchor, anchorKey, type Placed } from "./placement.ts";
import type { Repeat } from "./repeats.ts";
import { aboutSuppression } from "./suppressions.ts";

export interface CommentContext {
  name: string;
  linkTo: LinkTo;
  /** The shell command that repeats the run locally. */
  command: string;
  /** How many of some findings `--fix` would fix. */
  countFixable(findings: Finding[]): number;
}

/** Where a comment stands. An outdated one shows lines that are no longer there. */
export type Position = Anchor & { isOutdated?: boolean };

const MAX_FIX_CHARACTERS = 18_000;
const MAX_OTHERS_CHARACTERS = 3000;
const MAX_DIFFS = 3;
/** Past this, the messages that a click settles are folded away. */
const MAX_OPEN_ENTRIES = 3;
const FIXED = "✅ **Fixed.** This is no longer reported:";
/** A line with a message, alone or in a list. */
const ENTRY = /^(?:- )?(?<entry>\*\*(?:error|warning|info)\*\*.*)$/gm;
const FENCE = /^```/m;
const COMMIT_IN_LINK = /\/blob\/[\da-f]{40,64}\//g;

export function commentBody(
  { placed, repeats = [] }: { placed: Placed[]; repeats?: Repeat[] },
  position: Position,
  context: CommentContext,
): string {
  const { name, linkTo } = context;
  const suggested = placed.find((each) => each.suggestible && anchorKey(each.anchor) === anchorKey(position));
  const suggestedFix = suggested?.finding.fix;
  const findings = placed.map(({ finding }) => finding);
  const own = placed.filter(({ finding }) => !finding.isRestOfFix);
  const ownFindings = own.flatMap(({ finding }) => (finding.suppression ? [] : finding));
  const continuedLines = unique(findings.filter(({ isRestOfFix }) => isRestOfFix).map(lineOf));
  return [
    markerFor(name, findings.map(identityOf)),
    ...continuedLines.map(
      (line) => `This is the rest of the fix for [line ${line}](${linkTo(position.path, line)}).`,
    ),
    ...findings.flatMap((finding) => aboutSuppression(finding, position, linkTo)),
    ...messages(ownFindings, suggestedFix, position, linkTo),
    ...unique(own.flatMap((each) => whyItIsHere(each, position) ?? [])),
    ...(repeats.length > 0 ? [howOften(repeats)] : []),
    ...fixes(findings, suggestedFix),
    ...(repeats.length > 0 ? aboutTheRest(repeats, position, context) : []),
  ].join("\n\n");
}

function howOften(repeats: Repeat[]): string {
  const amounts = repeats.map(({ all }, i) => {
    return `${all[0].kind.check}${i === 0 ? " fails" : ""} ${count(all.length, "time")}`;
  });
  return `**In this file, ${amounts.join(", and ")}.** This comment stands for all of them.`;
}

function aboutTheRest(repeats: Repeat[], { path }: Position, context: CommentContext): string[] {
  const { command, countFixable, linkTo } = context;
  const all = repeats.flatMap((repeat) => repeat.all);
  const others = repeats.flatMap(({ uncommented }) => uncommented);
  const fixable = countFixable(all);
  const aim = `fix ${fixable === all.length ? "them all" : `${fixable} of them`} at once`;
  const entries = entriesFor(others, { path, side: "RIGHT" }, linkTo);
  return [
    `To ${fixable > 0 ? aim : "check them as you edit"}, run this on your branch:`,
    fenced("sh", `${command}${fixable > 0 ? " --fix" : ""}\n`),
    folded(`The other ${others.length}`, bulletList(entries, MAX_OTHERS_CHARACTERS)),
  ];
}

function messages(findings: Finding[], suggested: Fix | undefined, anchor: Anchor, linkTo: LinkTo): string[] {
  const entriesOf = (some: Finding[]) => entriesFor(some, anchor, linkTo);
  if (!suggested) return plainList(entriesOf(findings));

  const fixed = findings.filter(({ fix }) => fix === suggested);
  const left = findings.filter(({ fix }) => fix !== suggested);
  const entries = entriesOf(fixed);
  const aboutFixed =
    entries.length <= MAX_OPEN_ENTRIES
      ? plainList(entries)
      : [
          `The suggestion fixes ${count(fixed.length, "violation")} (${checksOf(fixed)}).`,
          folded("The messages", bulletList(entries)),
        ];
  if (left.length === 0) return aboutFixed;
  return [...aboutFixed, "The suggestion does not fix:", bulletList(entriesOf(left))];
}

const plainList = (entries: string[]): string[] => (entries.length > 1 ? [bulletList(entries)] : entries);

function whyItIsHere({ finding, anchor }: Placed, position: Position): string | undefined {
  if (standsOn(position, lineOf(finding))) return undefined;
  if (!position.lines && !position.isOutdated)
    return "This comment is on the file because GitHub takes none on the line itself.";
  if (position.isOutdated || anchorKey(anchor) !== anchorKey(position))
    return "The code has changed since this thread began.";
  if (finding.suppression) return `This change widens the suppression at line ${lineOf(finding)}.`;
  if (anchor.side === "LEFT") return "This comment is here because removing this line probably caused it.";
  if (finding.fix && standsOn(anchor, finding.fix.first))
    return "This comment is here because the fix changes this code.";
  return "This comment is here because this change probably caused it.";
}

/** One suggestion, since it replaces all of the comment's lines. Other fixes can only be shown. */
function fixes(findings: Finding[], suggested: Fix | undefined): string[] {
  const file = findings[0]?.file as HeadFile;
  const others = unique(findings.flatMap(({ fix }) => (fix && fix !== suggested ? [fix] : [])));
  const blocks = [
    ...(suggested ? [suggestion(suggested, file)] : []),
    ...others.slice(0, MAX_DIFFS).map((fix) => diff(fix, file)),
  ];
  return blocks.filter((_, i) => blocks.slice(0, i + 1).join("").length <= MAX_FIX_CHARACTERS);
}

function linesIn(text: string): string[] {
  const source = new Source(text);
  return Array.from({ length: source.lineCount }, (_, i) => source.line(i + 1));
}

function suggestion({ last, replacement }: Fix, { source }: HeadFile): string {
  // GitHub keeps the last line's end as it was, so a missing final newline takes one more, empty line.
  const addsFinalBreak = !source.lines(spanOf(last)).endsWith("\n") && replacement.endsWith("\n");
  const lines = addsFinalBreak ? [...linesIn(replacement), ""] : linesIn(replacement);
  return fenced("suggestion", lines.map((line) => `${line}\n`).join(""));
}

function diff(fix: Fix, { source }: HeadFile): string {
  const signed = (sign: string, text: string) => linesIn(text).map((line) => `${sign}${line}\n`);
  return fenced("diff", [...signed("-", source.lines(fix)), ...signed("+", fix.replacement)].join(""));
}

/** A fixed violation's comment, kept for its replies. Its suggestion goes, since it would undo later work. */
export function fixedBody(body: string): string {
  const [text = ""] = body.replaceAll("\r\n", "\n").split(FENCE);
  const [marker = "", opening = ""] = text.split("\n\n");
  if (opening === FIXED) return body;
  const entries = Array.from(text.matchAll(ENTRY), ({ groups }) => groups?.entry ?? "");
  return [marker, FIXED, ...(entries.length > 0 ? plainList(entries) : [opening])].join("\n\n");
}

/**
 * A comment's text for comparing. The commit in its links is left out, since a new commit alone is no reason to edit
 * it.
 */
export function essenceOf(body: string): string {
  return body.replaceAll("\r\n", "\n").replace(COMMIT_IN_LINK, "").trim();
}

export const saysTheSame = (a: string, b: string): boolean => essenceOf(a) === essenceOf(b);
