import { identityOf } from "../../report/identity.ts";
import { checkLink, fenced, type LinkTo, literal } from "../../report/markdown.ts";
import { messageOf } from "../../report/tally.ts";
import type { Finding, Fix, HeadFile } from "../../scope/finding.ts";
import { groupBy, unique } from "../../system/collections.ts";
import { contains, Source, spanOf } from "../../text/source.ts";
import { count } from "../../text/words.ts";
import { markerFor } from "./marker.ts";
import { type Anchor, anchorKey, type Placed } from "./placement.ts";

export interface CommentContext {
  name: string;
  linkTo: LinkTo;
}

/** GitHub takes 65,536 characters; the marker may take a third of them. */
const MAX_LIST_CHARACTERS = 12_000;
const MAX_FIX_CHARACTERS = 20_000;
const MAX_DIFFS = 3;
const FIXED = "✅ **Fixed.** This is no longer reported:";

export function commentBody(placed: Placed[], anchor: Anchor, { name, linkTo }: CommentContext): string {
  const findings = placed.map(({ finding }) => finding);
  const suggested = placed.find(
    (each) => each.suggestible && anchorKey(each.anchor) === anchorKey(anchor),
  )?.finding;
  const others = unique(findings.flatMap(({ fix }) => (fix && fix !== suggested?.fix ? [fix] : []))).slice(
    0,
    MAX_DIFFS,
  );
  const file = findings[0]?.file as HeadFile;
  const fixes = [
    ...(suggested?.fix ? [suggestion(suggested.fix, file)] : []),
    ...others.map((fix) => diff(fix, file)),
  ];
  const affordable = fixes.filter((_, i) => fixes.slice(0, i + 1).join("").length <= MAX_FIX_CHARACTERS);
  return [markerFor(name, findings.map(identityOf)), list(findings, anchor, linkTo), ...affordable].join(
    "\n\n",
  );
}

/** Lines are named only for violations that lie elsewhere, so that a push which shifts lines changes few comments. */
function list(findings: Finding[], { side, lines }: Anchor, linkTo: LinkTo): string {
  const describe = (finding: Finding) => {
    const { file, severity, rule, cause } = finding;
    const line = file.gitLine(finding.line);
    const isHere = lines !== undefined && (!cause || (side === "RIGHT" && contains(lines, line)));
    const where = isHere ? "" : ` at [line ${line}](${linkTo(file.path, line)})`;
    return `**${severity}**${where}: ${literal(messageOf(finding))} (${checkLink(rule)})`;
  };
  const entries = [...groupBy(findings, describe)].map(([text, { length }]) =>
    length > 1 ? `${text} ×${length}` : text,
  );
  if (entries.length === 1) return entries.join("");
  let characters = 0;
  const shown = entries.filter(({ length }) => {
    characters += length;
    return characters <= MAX_LIST_CHARACTERS;
  });
  const rest = entries.length - shown.length;
  return [...shown, ...(rest > 0 ? [`and ${count(rest, "more", "more")} in the check run`] : [])]
    .map((entry) => `- ${entry}`)
    .join("\n");
}

function linesIn(text: string): string[] {
  const source = new Source(text);
  return Array.from({ length: source.lineCount }, (_, i) => source.line(i + 1));
}

function suggestion({ last, replacement }: Fix, { source }: HeadFile): string {
  // GitHub keeps the last line's end as it was, so a missing final newline takes one more, empty line.
  const addsFinalBreak = !source.lines(spanOf(last)).endsWith("\n") && replacement.endsWith("\n");
  return fenced(
    "suggestion",
    [...linesIn(replacement), ...(addsFinalBreak ? [""] : [])].map((line) => `${line}\n`).join(""),
  );
}

function diff(fix: Fix, { source }: HeadFile): string {
  const signed = (sign: string, text: string) => linesIn(text).map((line) => `${sign}${line}\n`);
  return fenced("diff", [...signed("-", source.lines(fix)), ...signed("+", fix.replacement)].join(""));
}

/** A fixed violation's comment, kept for its replies. Its suggestion goes, since it would undo later work. */
export function fixedBody(body: string): string {
  const [marker = "", list = ""] = body.replaceAll("\r\n", "\n").split("\n\n");
  return list === FIXED ? body : [marker, FIXED, list].join("\n\n");
}

/** Links name the commit that they were written for, which is no reason to write again. */
export function saysTheSame(a: string, b: string): boolean {
  const essence = (body: string) =>
    body
      .replaceAll("\r\n", "\n")
      .replace(/\/blob\/[\da-f]{40,64}\//g, "")
      .trim();
  return essence(a) === essence(b);
}
