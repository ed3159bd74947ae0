import { type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import type { CommentLine } from "../java/comment-lines.ts";
import { couldBeProse, LIST_MARK } from "../java/prose.ts";
import { BLOCK_ELEMENT, blankLineAbove, inJavadoc } from "./javadoc.ts";

const LEADING_TAG = /^<p>\s*/i;
const TRAILING_TAG = /\s*<p>$/i;

export const paragraph: Fixer = inJavadoc((site, flagged, lines) => {
  const below = lines.slice(lines.indexOf(flagged) + 1);
  if (flagged.startsVerbatim) return undefined;
  switch (site.violation.kind.key) {
    case "javadoc.paragraph.tag.after":
      return lines.some(({ line, text }) => line < flagged.line && text !== "")
        ? addTag(flagged, below[0])
        : undefined;
    case "javadoc.paragraph.line.before":
      return LEADING_TAG.test(flagged.text) ? blankLineAbove(site, flagged) : undefined;
    case "javadoc.paragraph.misplaced.tag":
      return joinTagToText(site, flagged, below);
    case "javadoc.paragraph.redundant.paragraph":
    case "javadoc.paragraph.preceded.block.tag":
      return removeTag(site, flagged, below);
    default:
      return undefined;
  }
});

function isText(line: CommentLine | undefined): line is CommentLine {
  if (!line || line.startsVerbatim || line.text === "") return false;
  return !BLOCK_ELEMENT.test(line.text) && !line.text.startsWith("@");
}

const isAlone = ({ text, margin }: CommentLine): boolean => /^<p>$/i.test(text) && margin.trim() === "*";

/** Text that is set off from the margin, or is no prose, is an example that lacks its `<pre>`; a list lacks its `<ul>`. */
function addTag(blank: CommentLine, next: CommentLine | undefined): TextEdit[] | undefined {
  if (!isText(next) || !couldBeProse(next.text) || LIST_MARK.test(next.text)) return undefined;
  const isSetOff = next.margin.length > blank.margin.trimEnd().length + 2;
  return isSetOff ? undefined : [insert(next.start, "<p>")];
}

/** The paragraph comes up and out to its tag, and a closing tag comes up to the paragraph. */
function joinTagToText(site: Site, flagged: CommentLine, below: CommentLine[]): TextEdit[] | undefined {
  const tag = LEADING_TAG.exec(flagged.text)?.[0];
  if (!tag) return undefined;
  if (!isAlone(flagged)) return [replace(flagged.start, flagged.start + tag.length, tag.trimEnd())];
  const [next, ...rest] = below;
  if (!isText(next)) return undefined;
  const length = rest.findIndex((line) => !isText(line) || line.margin !== next.margin);
  const further = rest.slice(0, length < 0 ? undefined : length);
  const margin = flagged.margin.replace(/\*$/, "* ");
  const outdented = further.map(({ line, start }) => replace(site.source.startOf(line), start, margin));
  const after = rest[further.length];
  const closing =
    after?.text.toLowerCase() === "</p>" ? [replace((further.at(-1) ?? next).end, after.start, "")] : [];
  const space = insert(flagged.start, margin.slice(flagged.margin.length));
  return [space, replace(flagged.end, next.start, ""), ...outdented, ...closing];
}

function removeTag({ source }: Site, flagged: CommentLine, below: CommentLine[]): TextEdit[] | undefined {
  const tag = LEADING_TAG.exec(flagged.text) ?? TRAILING_TAG.exec(flagged.text);
  if (!tag) return undefined;
  const after = [flagged.text.slice(tag.index + tag[0].length), ...below.map(({ text }) => text)].join(" ");
  const isClosed = /<\/?p>/i.exec(after)?.[0].includes("/");
  if (isClosed) return undefined;
  if (isAlone(flagged)) return [replace(source.startOf(flagged.line), source.startOf(flagged.line + 1), "")];
  return [replace(flagged.start + tag.index, flagged.start + tag.index + tag[0].length, "")];
}
