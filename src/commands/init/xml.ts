/** The lines of a Checkstyle configuration. */

import { wrapped } from "../../text/words.ts";
import type { ModuleProperties } from "./catalogue/candidate.ts";

export interface XmlModule {
  name: string;
  properties?: ModuleProperties;
  messages?: Record<string, string>;
}

const INDENT = "  ";
const WIDTH = 116;
/** A module that is a little wider still reads better on one line than on three. */
const WIDTH_OF_ONE_LINE = 126;

/** The catalogue's checks that read a file's text, not its syntax tree. */
const TEXT_CHECKS = [
  "FileLength",
  "FileTabCharacter",
  "LineLength",
  "NewlineAtEndOfFile",
  "RegexpHeader",
  "RegexpSingleline",
];

export const isInTreeWalker = (check: string): boolean => !TEXT_CHECKS.includes(check);

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", '"': "&quot;", "\t": "&#9;" };
const NOT_FOR_AN_ATTRIBUTE = /[&<"\p{Cc}]/gu;
const HYPHEN_BEFORE_ANOTHER = /-(?=-)/g;

/** Only what must be escaped is, so that patterns stay readable. XML has no control characters; in a pattern, `.` matches them. */
function quoted(value: string | number | boolean): string {
  const text = String(value);
  const escaped = text.replace(NOT_FOR_AN_ATTRIBUTE, (sign) => ENTITIES[sign] ?? ".");
  return text.includes('"') && !text.includes("'")
    ? `'${escaped.replaceAll("&quot;", '"')}'`
    : `"${escaped}"`;
}

export function indented(lines: string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

/** Two hyphens in a row would end the comment, or make it invalid. */
const withoutDoubleHyphen = (text: string): string => text.replace(HYPHEN_BEFORE_ANOTHER, "- ");

export function commentXml(text: string): string[] {
  const lines = wrapped(withoutDoubleHyphen(text.replace(/\p{Cc}/gu, " ")), WIDTH);
  return lines.map(
    (line, i) => `${i === 0 ? "<!--" : "    "} ${line}${i === lines.length - 1 ? " -->" : ""}`,
  );
}

/** A remark and a module in one comment. The module is turned on by moving the comment's end up. */
export function commentedOut(remark: string, lines: string[]): string[] {
  const opening = commentXml(remark).map((line) => line.replace(/ -->$/, ""));
  const inside = lines.map((line) => line.replace(HYPHEN_BEFORE_ANOTHER, "&#45;"));
  return [...opening, ...inside.slice(0, -1), `${inside.at(-1)} -->`];
}

export function moduleXml({ name, properties = {}, messages = {} }: XmlModule): string[] {
  const children = [
    ...Object.entries(properties).flatMap(([key, value]) => propertyXml(key, value)),
    ...Object.entries(messages).map(([key, value]) => `<message key="${key}" value=${quoted(value)}/>`),
  ];
  if (children.length === 0) return [`<module name="${name}"/>`];
  const lines = [`<module name="${name}">`, ...children, "</module>"];
  const fitsOnOneLine = lines.join("").length <= WIDTH_OF_ONE_LINE;
  return fitsOnOneLine ? [lines.join("")] : [`<module name="${name}">`, ...indented(children), "</module>"];
}

/** Checkstyle allows line breaks in a list of tokens. */
function propertyXml(name: string, value: string | number | boolean): string[] {
  const opening = `<property name="${name}" value=`;
  const line = `${opening}${quoted(value)}/>`;
  return name === "tokens"
    ? wrapped(line, WIDTH).map((part, i) => (i === 0 ? part : INDENT + INDENT + part))
    : [line];
}

export function checkerXml(
  tabWidth: number,
  inChecker: string[],
  inTreeWalker: string[],
  { preface = [], rest = [] }: { preface?: string[]; rest?: string[] } = {},
): string[] {
  const properties = {
    charset: "UTF-8",
    fileExtensions: "java",
    // Some filters match on messages, which would otherwise follow the machine's language.
    localeLanguage: "en",
    tabWidth,
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"',
    '    "https://checkstyle.org/dtds/configuration_1_3.dtd">',
    ...preface,
    '<module name="Checker">',
    ...indented([
      ...Object.entries(properties).flatMap(([name, value]) => propertyXml(name, value)),
      ...inChecker,
      "",
      '<module name="TreeWalker">',
      ...indented(inTreeWalker),
      "</module>",
      ...rest,
    ]),
    "</module>",
  ];
}
