import { minBy, uniqueBy } from "../../system/collections.ts";
import { expandedWidth } from "../../text/columns.ts";
import { type Fixer, replace, type Site } from "../fixer.ts";
import { type CommentLine, commentLinesAt } from "../java/comment-lines.ts";
import { endsLine, replaceRange, spaceBefore } from "../java/layout.ts";
import { indentStyleOf } from "./indent/style.ts";

/** Tab stops, which count from the start of a line or from the end of a comment's marks. */
interface Stops {
  width: number;
  isAfterMarks: boolean;
}

/** How a browser shows `<pre>`, and how Markdown reads a tab. */
const IN_BROWSER = { width: 8, isAfterMarks: true };
const IN_MARKDOWN = { width: 4, isAfterMarks: true };
const MARKS = /^\s*(\/\/\/ ?|\/\/|\/?\*+)/;
const BETWEEN_COLUMNS = /(?<=\S)(\s{2,}|\t)(?=\S)/g;

/** A tab becomes as many spaces as its authors saw, which need not be Checkstyle's `tabWidth`. */
export const tabs: Fixer = (site) => {
  const { violation, source, tokens, mayReindent } = site;
  const { line, kind } = violation;
  // Without `eachLine` only the file's first tab is reported, and the violation goes only with the last.
  const isForWholeFile = kind.key === "file.containsTab";
  const start = isForWholeFile ? 0 : source.startOf(line);
  const end = isForWholeFile ? source.text.length : source.endOf(line);
  const offsets = Array.from(source.text.slice(start, end).matchAll(/\t/g), ({ index }) => start + index);
  const isOursToChange = (offset: number) =>
    source.lineAt(offset) === line || mayReindent(source.lineAt(offset));
  if (offsets.some((offset) => tokens.at(offset)?.kind === "literal" || !isOursToChange(offset)))
    return undefined;
  const inCode = { width: indentStyleOf(site).margins.tabWidth, isAfterMarks: false };
  const edits = offsets.map((offset) => {
    if (endsLine(site, offset))
      return replaceRange(spaceBefore(site, source.endOf(source.lineAt(offset))), "");
    const before = source.text.slice(source.startOf(source.lineAt(offset)), offset);
    const comment = MARKS.test(before) ? commentLinesAt(site, source.lineAt(offset)) : [];
    const stops = stopsIn(site, comment, inCode);
    return replace(offset, offset + 1, " ".repeat(stops.width - (columnAfter(before, stops) % stops.width)));
  });
  return uniqueBy(edits, ({ start }) => start);
};

function columnAfter(text: string, { width, isAfterMarks }: Stops): number {
  return expandedWidth(isAfterMarks ? text.replace(MARKS, "") : text, width);
}

/** In a comment's text a tab is content. It gets the stops at which the comment has the fewest columns. */
function stopsIn({ source }: Site, comment: CommentLine[], inCode: Stops): Stops {
  const isMarkdown = comment[0]?.margin.includes("///");
  const others = [2, 4, 8].map((width) => ({ width, isAfterMarks: false }));
  const beforeCells = comment.flatMap(({ line, start, text }) =>
    Array.from(text.matchAll(BETWEEN_COLUMNS), ({ 0: gap, index }) =>
      source.text.slice(source.startOf(line), start + index + gap.length),
    ),
  );
  const columnsAt = (stops: Stops) => new Set(beforeCells.map((text) => columnAfter(text, stops))).size;
  return minBy(isMarkdown ? [IN_MARKDOWN, IN_BROWSER] : [inCode, ...others, IN_BROWSER], columnsAt) ?? inCode;
}
