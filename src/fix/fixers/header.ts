import { groupBy, minBy } from "../../system/collections.ts";
import { type Fixer, replace, type Site } from "../fixer.ts";
import { javaPattern, quoted } from "../java-pattern.ts";
import { listIn, ownSettingsOf, type Properties } from "../settings.ts";
import { Tokens } from "../tokens.ts";

/** One line of a template. */
interface Expected {
  pattern: RegExp | undefined;
  /** The only text that fits, if there is one. */
  text: string | undefined;
  repeats: boolean;
}

const LEGAL = /copyright|licen[sc]e|\(c\)|©|SPDX|all rights/i;

const linesOf = (text: string): string[] => text.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/);

/** Adds a missing header, or mends its layout. A notice that says something else is not ours to replace. */
export const header: Fixer = (site) => {
  const { violation, source, headers } = site;
  const [settings] = ownSettingsOf(violation.rule).filter(({ fileExtensions }) =>
    /java/.test(fileExtensions ?? "java"),
  );
  if (!settings) return undefined;
  const template = templateOf(site, settings);
  const fitting = headers.neighbours.filter((text) => fits(linesOf(text), template)).map(noticeOf);
  const usual = minBy(
    groupBy(fitting.filter(Boolean), (text) => text).values(),
    ({ length }) => -length,
  )?.[0];
  const model = spelledOut(template) ?? (usual === undefined ? undefined : linesOf(usual));
  if (!model) return undefined;

  const own = noticeOf(source.text);
  const write = (end: number, lines: string[]) => [
    replace(0, end, lines.map((line) => line + source.lineBreak).join("")),
  ];
  if (!LEGAL.test(own)) return write(/^\s*[\r\n]|/.exec(source.text)?.[0].length ?? 0, model);
  // Lines that already fit stay, and with them the file's own year.
  const ownLines = linesOf(own.replace(/^\s*[\r\n]/, ""));
  const mended = model.map(
    (line, i) =>
      [ownLines[i], ownLines[i]?.replaceAll("http:", "https:")].find(
        (text) => text !== undefined && template[i]?.pattern?.test(text),
      ) ?? line,
  );
  const wording = (text: string) => text.replaceAll("https:", "http:").replace(/<\/?p>|[^\p{L}\p{N}]/gu, "");
  const lines = [model, mended].find((each) => wording(each.join("")) === wording(own));
  return lines && write(own.length, lines);
};

/** The comments that a file starts with, and the blank lines after them. The Javadoc of its first type is not one. */
function noticeOf(text: string): string {
  const { all } = new Tokens(text.slice(0, 20_000));
  const code = all.findIndex(({ kind }) => kind !== "comment");
  const legal = all
    .slice(0, code < 0 ? undefined : code)
    .findLastIndex((comment) => LEGAL.test(comment.text));
  let last = Math.max(legal, 0);
  // Line comments with no blank line between them are one.
  while (
    all[last + 1]?.text.startsWith("//") &&
    /^\r?\n?$/.test(text.slice(all[last]?.end, all[last + 1]?.start))
  )
    last++;
  const end = all[last]?.kind === "comment" ? all[last]?.end : undefined;
  return end === undefined ? "" : text.slice(0, end) + (/^\s*[\r\n]/.exec(text.slice(end))?.[0] ?? "");
}

/** Empty if its file could not be read; Checkstyle then judges what the neighbours have. */
function templateOf({ violation, headers }: Site, settings: Properties): Expected[] {
  const text = settings.header?.replaceAll("\\n", "\n") ?? headers.templates.get(settings.headerFile ?? "");
  return (text ? linesOf(text) : []).map((line, i) => {
    const isListed = (numbers: string | undefined) => listIn(numbers).includes(`${i + 1}`);
    if (isListed(settings.ignoreLines)) return { pattern: /^/, text: undefined, repeats: false };
    if (violation.rule.check === "Header")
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
  const parts = pattern.replace(/^\^|(?<!\\)\$$/g, "").match(/\\Q.*?(\\E|$)|\\.|\[[^\\^]\]|./g) ?? [];
  if (parts.some((part) => /^([*+?|[\]{}()^$]|\\\w)$/.test(part))) return undefined;
  return parts.map((part) => part.replace(/^\\Q(.*?)(?:\\E)?$|^\\(.)$|^\[(.)\]$/, "$1$2$3")).join("");
}

/** The header that a template dictates. It may go on to say what follows the comment. */
function spelledOut(template: Expected[]): string[] | undefined {
  const fixed = template.filter(({ repeats }) => !repeats);
  const end = fixed.findIndex(({ text }) => text === undefined || /^(package|import)\b/.test(text));
  const lines = fixed.slice(0, end < 0 ? undefined : end).map(({ text = "" }) => text);
  const [next, { all }] = [fixed[lines.length], new Tokens(lines.join("\n"))];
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
