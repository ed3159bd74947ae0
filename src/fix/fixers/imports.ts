import { ancestorsOf, type Node } from "../../checkstyle/tree.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import { type Fixer, replace, type Site, type TextEdit } from "../fixer.ts";
import { namesInDocumentation } from "../java/comments.ts";
import {
  commentsAbove,
  endsLine,
  indentAt,
  linesFrom,
  onOneLine,
  rangeOf,
  remove,
  replaceRange,
  startsLine,
} from "../java/layout.ts";
import { isForPeople } from "../java/prose.ts";
import { staticallyImportedMethods } from "../java/static-imports.ts";
import type { Range } from "../java/tokens.ts";

const STARTS_WITH_IMPORT = /^\s*import\b/;
const IMPORT_OR_COMMENT_LINE = /^\s*(\/[/*]|\*|import[^;]*;\s*(\/[/*]|$))/;
const IMPORT_OF_MANY = /\.\s*\*\s*;|\bimport\s+module\b/;
const COMMENTED_OUT_IMPORT = /^\/\/\s*import\s.*;/;

export const surplusImport: Fixer = (site) => removal(site, removable(site, site.violation));

/** An import goes with its comments. The imports of a group that goes whole take a blank line along. */
function removal(site: Site, own: Range | undefined): TextEdit[] | undefined {
  const { source } = site;
  if (!own) return undefined;
  const removalOn = (line: number) => site.alsoOn(line).flatMap((other) => removable(site, other) ?? [])[0];
  let { start, end } = own;
  for (let above = removalOn(source.lineAt(start) - 1); above; above = removalOn(source.lineAt(start) - 1))
    start = above.start;
  for (let below = removalOn(source.lineAt(end) + 1); below; below = removalOn(source.lineAt(end) + 1))
    end = below.end;
  const first = source.lineAt(start);
  const last = source.lineAt(end);
  const isGroup = (first === 1 || source.isBlank(first - 1)) && source.isBlank(last + 1);
  const hasLinesOfItsOwn = linesFrom(first, last).every((line) =>
    IMPORT_OR_COMMENT_LINE.test(source.line(line)),
  );
  return [
    isGroup && hasLinesOfItsOwn
      ? replace(source.startOf(first), source.startOf(last + 2), "")
      : remove(site, own),
  ];
}

/** A `*` import becomes one import for each name that it brings in. */
export const starImport: Fixer = (site) => {
  const { source, tokens, nearby } = site;
  const statement = importAt(site, site.violation);
  // Unless every type is accounted for, any `*` import could bring one in.
  if (!statement || !nearby.starImports) return undefined;
  const range = rangeOf(site, statement);
  const parts = tokens.between(range.start, range.end).map(({ text }) => text);
  const isStatic = statement.type === "STATIC_IMPORT";
  const owner = parts.slice(isStatic ? 2 : 1, -3).join("");
  const names = isStatic ? staticallyImportedMethods(site) : nearby.starImports.get(owner);
  // A comment in it or after it could be about any of the names.
  const isPlain = !owner.includes("/") && startsLine(site, range.start) && endsLine(site, range.end);
  if (!names || !isPlain) return undefined;
  if (names.length === 0) return removal(site, withComments(site, range));
  const imports = names.map((name) => `import ${isStatic ? "static " : ""}${owner}.${name};`);
  return [replaceRange(range, imports.join(source.lineBreak + indentAt(site, range.start)))];
};

function importAt({ nodesAt }: Site, { offset }: Violation): Node | undefined {
  return nodesAt(offset)
    .flatMap((node) => [node, ...ancestorsOf(node)])
    .find(({ type }) => type.endsWith("IMPORT"));
}

function removable(site: Site, violation: Violation): Range | undefined {
  const { check } = violation.kind;
  const isSurplus =
    check === "UnusedImports"
      ? isUnused(site, violation)
      : check === "RedundantImport" && isRedundant(site, violation);
  const statement = importAt(site, violation);
  if (!isSurplus || !statement) return undefined;
  // Comments inside a name mislead Checkstyle about it.
  const range = rangeOf(site, statement);
  const holdsComment = site.tokens.between(range.start, range.end).some(({ kind }) => kind === "comment");
  return holdsComment ? undefined : withComments(site, range);
}

/** Checkstyle does not resolve names, so its word is taken only when the name is used nowhere. */
function isUnused({ tokens }: Site, { values }: Violation): boolean {
  const name = `${values[0]}`.replace(/.*\./, "");
  return !tokens.all.some((token) =>
    token.kind === "comment"
      ? token.text.includes(name) && namesInDocumentation(token).includes(name)
      : token.text === name && tokens.codeBefore(token.start)?.text !== ".",
  );
}

/** Next to `import a.*`, an import from java.lang may be what picks between two types of one name. */
function isRedundant({ source }: Site, { kind, values }: Violation): boolean {
  return kind.key !== "import.lang" || values[0] === "java.lang.*" || !IMPORT_OF_MANY.test(source.text);
}

/** An import with the comments that are about it; nothing if it is unclear which are. */
function withComments(site: Site, { start, end }: Range): Range | undefined {
  const { source, tokens } = site;
  const line = source.lineAt(start);
  const after = tokens.between(end, tokens.codeAfter(end)?.start ?? source.text.length);
  const trailing = after.filter((comment) => onOneLine(site, end - 1, comment.start));
  // The comment that a file starts with is its header, and an import that is commented out is about itself.
  const above = (startsLine(site, start) && tokens.codeBefore(start) ? commentsAbove(site, line) : []).filter(
    (_, i, all) => !all.slice(i).some(({ text }) => COMMENTED_OUT_IMPORT.test(text)),
  );
  const range = { start: above[0]?.start ?? start, end: trailing.at(-1)?.end ?? end };
  if (above.length + trailing.length === 0) return range;
  const nextLine = source.line(source.lineAt(range.end - 1) + 1);
  const mayBeHeading = above.length > 0 && STARTS_WITH_IMPORT.test(nextLine);
  const isAlone = startsLine(site, start) && endsLine(site, range.end);
  return isAlone && !mayBeHeading && [...above, ...trailing].every(isForPeople) ? range : undefined;
}
