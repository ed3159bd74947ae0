/** The ways in which a configuration's filters may let code silence a violation. None is proven here. */

import { shortName, treeWalkers } from "../../checkstyle/modules.ts";
import type { Module } from "../../checkstyle/protocol.ts";
import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { Declarations } from "../../judge/scope/declarations.ts";
import { uniqueBy } from "../../system/collections.ts";
import { type Source, type Span, spanOf } from "../../text/source.ts";
import { Tokens } from "../java/tokens.ts";
import { exampleOf } from "./example.ts";

export interface Silencer {
  /** Such as "a comment". */
  means: string;
  /** The whole file with it. */
  text: string;
}

/** The properties of a filter that reads comments, with Checkstyle's defaults. */
interface CommentFilter {
  /** A comment near the violation, or one before it and one after it. */
  patterns: Record<string, string>;
  /** Those that may take the check's name from a group of the pattern. */
  check: string;
  id: string;
  /** The one that may take a number of lines from a group. */
  reach?: string;
}

const OFF_AND_ON = { check: "checkFormat", id: "idFormat" };
/** https://checkstyle.org/filters/index.html */
const COMMENT_FILTERS: Record<string, CommentFilter> = {
  SuppressWithNearbyCommentFilter: {
    patterns: { commentFormat: "SUPPRESS CHECKSTYLE (\\w+)" },
    check: "checkFormat",
    id: "idFormat",
    reach: "influenceFormat",
  },
  SuppressWithNearbyTextFilter: {
    patterns: { nearbyTextPattern: "SUPPRESS CHECKSTYLE (\\w+)" },
    check: "checkPattern",
    id: "idPattern",
    reach: "lineRange",
  },
  SuppressionCommentFilter: {
    ...OFF_AND_ON,
    patterns: { offCommentFormat: "CHECKSTYLE:OFF", onCommentFormat: "CHECKSTYLE:ON" },
  },
  SuppressWithPlainTextCommentFilter: {
    ...OFF_AND_ON,
    patterns: { offCommentFormat: "// CHECKSTYLE:OFF", onCommentFormat: "// CHECKSTYLE:ON" },
  },
};
const GROUP_REFERENCE = /\$(\d)/;
const COMMENT_START = /^\/[/*]/;
const TAKES_ANNOTATION = /^(CLASS|INTERFACE|ENUM|RECORD|ANNOTATION|METHOD|CTOR|VARIABLE)_DEF$/;
const ANNOTATION = /@SuppressWarnings\((?:value\s*=\s*)?\{?(?<names>\s*"[^"]*"(?:\s*,\s*"[^"]*")*)\s*\}?\)/;

/** Those that reach least come first. */
export function silencersOf(violation: Violation, analysis: Analysis): Silencer[] {
  const root = violation.kind.configuration;
  const modules = [root, ...treeWalkers(root)].flatMap(({ children }) => children);
  const comments = modules.flatMap((module) => commentsFor(module, violation));
  const hasAnnotations = modules.some(({ name }) => shortName(name) === "SuppressWarningsFilter");
  const { source } = analysis;
  const lines = unbrokenAround(violation.line, source);
  const silencers = [
    ...comments.flatMap(([only, on]) => (on === undefined ? near(only, source, lines) : [])),
    ...(hasAnnotations ? annotated(violation, analysis) : []),
    ...comments.flatMap(([off, on]) => (on === undefined ? [] : around(off, on, source, lines))),
  ];
  return uniqueBy(silencers, ({ text }) => text);
}

function commentsFor({ name, properties }: Module, { kind }: Violation): [string, string?][] {
  const filter = COMMENT_FILTERS[shortName(name)];
  if (!filter) return [];
  const groupIn = (property = "") => Number(GROUP_REFERENCE.exec(properties[property] ?? "")?.[1] ?? -1);
  const filled = new Map([
    // Where the filter takes no name, a first group is still the likeliest place for one.
    [1, kind.check],
    [groupIn(filter.check), kind.check],
    [groupIn(filter.id), kind.moduleId ?? kind.check],
  ]);
  filled.delete(groupIn(filter.reach));
  const [first = "", second] = Object.entries(filter.patterns).map(([property, byDefault]) => {
    const text = exampleOf(properties[property] ?? byDefault, filled);
    return COMMENT_START.test(text) ? text : `// ${text}`;
  });
  return [[first, second]];
}

/** A line, and those that share a comment or a text block with it. Nothing may be put between them. */
function unbrokenAround(line: number, source: Source): Span {
  const tokens = new Tokens(source.text);
  const runsOn = (each: number) => tokens.at(source.endOf(each)) !== undefined;
  const span = spanOf(line);
  while (span.first > 1 && runsOn(span.first - 1)) span.first--;
  while (runsOn(span.last)) span.last++;
  return span;
}

function near(comment: string, source: Source, { first, last }: Span): Silencer[] {
  return [
    inserted(source.text, source.startOf(first), ownLine(comment, source, first)),
    inserted(source.text, source.endOf(last), ` ${comment}`),
  ].map((text) => ({ means: "a comment", text }));
}

function around(off: string, on: string, source: Source, { first, last }: Span): Silencer {
  const closed = inserted(source.text, source.endOf(last), source.lineBreak + source.indentOf(first) + on);
  return { means: "comments", text: inserted(closed, source.startOf(first), ownLine(off, source, first)) };
}

function annotated({ kind, line }: Violation, { source, tree }: Analysis): Silencer[] {
  const declaration = new Declarations(tree, source)
    .around(line)
    .find(({ type }) => TAKES_ANNOTATION.test(type));
  if (!declaration) return [];
  const means = "@SuppressWarnings";
  const name = `"checkstyle:${kind.check}"`;
  const { text } = source;
  const { firstOffset, children } = declaration;
  const modifiersEnd = children.find(
    ({ type }) => type !== "MODIFIERS" && !type.includes("COMMENT"),
  )?.firstOffset;
  const modifiers = text.slice(firstOffset, modifiersEnd);
  // A declaration may have the annotation only once, which Checkstyle would not notice.
  if (modifiers.includes("SuppressWarnings")) {
    const extended = modifiers.replace(
      ANNOTATION,
      (_, names) => `@SuppressWarnings({${names.trim()}, ${name}})`,
    );
    return [{ means, text: text.slice(0, firstOffset) + extended + text.slice(modifiersEnd) }];
  }
  const first = source.lineAt(firstOffset);
  const startsLine = firstOffset === source.startOf(first) + source.indentOf(first).length;
  const gap = startsLine ? source.lineBreak + source.indentOf(first) : " ";
  return [{ means, text: inserted(text, firstOffset, `@SuppressWarnings(${name})${gap}`) }];
}

const ownLine = (text: string, source: Source, line: number): string =>
  source.indentOf(line) + text + source.lineBreak;

const inserted = (text: string, offset: number, addition: string): string =>
  text.slice(0, offset) + addition + text.slice(offset);
