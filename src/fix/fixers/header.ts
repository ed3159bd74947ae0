import { groupBy, minBy } from "../../system/collections.ts";
import { type Fixer, replace, type Site } from "../fixer.ts";
import { javaPattern, quoted } from "../java/patterns.ts";
import { scriptLineOf } from "../java/protected.ts";
import { Tokens } from "../java/tokens.ts";
import { listIn, ownSettingsOf, type Properties } from "../settings.ts";

/** One line of a template. */
interface Expected {
  pattern: RegExp | undefined;
  /** The only text that fits, if there is one. */
  text: string | undefined;
  repeats: boolean;
}

const LEGAL = /copyright|licen[sc]e|\(c\)|©|SPDX|all rights/i;
const AT_MOST_A_LINE_BREAK = /^\r?\n?$/;
const LONGEST_NOTICE = 20_000;
const FINAL_LINE_BREAK = /(\r\n?|\n)$/;
const LEADING_BLANK_LINES = /^\s*[\r\n]/;
const NO_PART_OF_WORDING = /<\/?p>|[^\p{L}\p{N}]/gu;
const ANCHORS = /^\^|(?<!\\)\$$/g;
const PART_OF_PATTERN = /\\Q.*?(\\E|$)|\\.|\[[^\\^]\]|./g;
const MATCHES_MANY_TEXTS = /^([*+?|[\]{}()^$]|\\\w)$/;
const QUOTED_PART = /^\\Q(.*?)(?:\\E)?$|^\\(.)$|^\[(.)\]$/;
const STARTS_CODE = /^(package|import)\b/;

const linesOf = (text: string): string[] => text.replace(FINAL_LINE_BREAK, "").split(/\r\n?|\n/);

/** Adds a missing header, or mends its layout. A notice that says something else is not ours to replace. */
export const header: Fixer = (site) => {
  const { violation, source, nearby } = site;
  const settings = ownSettingsOf(violation.kind).find(({ fileExtensions = "java" }) =>
    /java/.test(fileExtensions),
  );
  // Checkstyle wants the header on the line that the shell reads.
  if (!settings || scriptLineOf(site)) return undefined;
  const template = templateOf(site, settings);
  const model = spelledOut(template) ?? usualNotice(nearby.headers.neighbours, template);
  const own = noticeOf(source.text);
  const write = (end: number, lines: string[] | undefined) =>
    lines && [replace(0, end, lines.map((line) => line + source.lineBreak).join(""))];
  if (!LEGAL.test(own)) return write(LEADING_BLANK_LINES.exec(source.text)?.[0].length ?? 0, model);
  const saysTheSame = (lines: string[] | undefined) => lines && wordingOf(lines.join("")) === wordingOf(own);
  return write(own.length, [model, mended(own, template)].find(saysTheSame));
};

const wordingOf = (text: string): string =>
  text.replaceAll("https:", "http:").replace(NO_PART_OF_WORDING, "");

function usualNotice(neighbours: string[], template: Expected[]): string[] | undefined {
  const notices = neighbours
    .filter((text) => fits(linesOf(text), template))
    .flatMap((text) => noticeOf(text) || []);
  const usual = minBy(groupBy(notices, (text) => text).values(), ({ length }) => -length);
  return usual && linesOf(usual[0]);
}

/** A notice made to fit line by line, which keeps the file's own year. */
function mended(notice: string, template: Expected[]): string[] {
  const lines = linesOf(notice.replace(LEADING_BLANK_LINES, "")).map((line, i) => {
    const { pattern, text = line } = template[i] ?? {};
    return [line, line.replaceAll("http:", "https:")].find((each) => pattern?.test(each)) ?? text;
  });
  return template[lines.length]?.text === "" ? [...lines, ""] : lines;
}

/** The comments that a file starts with, and the blank lines after them. The Javadoc of its first type is not one. */
function noticeOf(text: string): string {
  const { all } = new Tokens(text.slice(0, LONGEST_NOTICE));
  const code = all.findIndex(({ kind }) => kind !== "comment");
  const legal = all
    .slice(0, code < 0 ? undefined : code)
    .findLastIndex((comment) => LEGAL.test(comment.text));
  let last = Math.max(legal, 0);
  // Line comments with no blank line between them are one.
  const continues = (i: number) =>
    all[i]?.text.startsWith("//") && AT_MOST_A_LINE_BREAK.test(text.slice(all[i - 1]?.end, all[i]?.start));
  while (continues(last + 1)) last++;
  const end = all[last]?.kind === "comment" ? all[last]?.end : undefined;
  return end === undefined ? "" : text.slice(0, end) + (LEADING_BLANK_LINES.exec(text.slice(end))?.[0] ?? "");
}

/** Empty if its file could not be read; Checkstyle then judges what the neighbours have. */
function templateOf({ violation, nearby: { headers } }: Site, settings: Properties): Expected[] {
  const text = settings.header?.replaceAll("\\n", "\n") ?? headers.templates.get(settings.headerFile ?? "");
  return (text ? linesOf(text) : []).map((line, i) => {
    const isListed = (numbers: string | undefined) => listIn(numbers).includes(`${i + 1}`);
    if (isListed(settings.ignoreLines)) return { pattern: /^/, text: undefined, repeats: false };
    if (violation.kind.check === "Header")
      return { pattern: new RegExp(`^${quoted(line)}$`), text: line, repeats: false };
    return {
      pattern: javaPattern(line || "^$"),
      text: literalOf(line),
      repeats: isListed(settings.multiLines),
    };
  });
}

/** The text that a pattern spells. A bare `.` is taken for a full stop, as people mean it in a licence. */
function literalOf(pattern: string): string | undefined {
  const parts = pattern.replace(ANCHORS, "").match(PART_OF_PATTERN) ?? [];
  if (parts.some((part) => MATCHES_MANY_TEXTS.test(part))) return undefined;
  return parts.map((part) => part.replace(QUOTED_PART, "$1$2$3")).join("");
}

/** The header that a template dictates. It may go on to say what follows the comment. */
function spelledOut(template: Expected[]): string[] | undefined {
  const fixed = template.filter(({ repeats }) => !repeats);
  const end = fixed.findIndex(({ text }) => text === undefined || STARTS_CODE.test(text));
  const lines = fixed.slice(0, end < 0 ? undefined : end).map(({ text = "" }) => text);
  const next = fixed[lines.length];
  const { all } = new Tokens(lines.join("\n"));
  const isWhole = !next || next.text !== undefined || all.at(-1)?.text.endsWith("*/");
  if (all.length === 0 || all.some(({ kind }) => kind !== "comment") || !isWhole) return undefined;
  return lines.at(-1) === "" || (next && !next.pattern?.test("")) ? lines : [...lines, ""];
}

function fits(lines: string[], template: Expected[]): boolean {
  let at = 0;
  return template.every(({ pattern = /^/, repeats }) => {
    while (repeats && at < lines.length && pattern.test(lines[at] ?? "")) at++;
    return repeats || pattern.test(lines[at++] ?? "");
  });
}
