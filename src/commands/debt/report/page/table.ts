import type { PageFile } from "./data.ts";
import { byId, element, figure, fill } from "./dom.ts";

interface Column {
  title: string;
  keyOf(file: PageFile): string | number;
  /** By default the key. */
  textOf?(file: PageFile): string;
  isNumber?: boolean;
  needsHistory?: boolean;
}

/** Rows are added on request: a browser takes seconds to lay out 20,000. */
const ROWS_AT_ONCE = 100;

/** Busy files come last, as in the ranking. */
const RISK: Column = {
  title: "Risk",
  keyOf: ({ risk, busyIn }) => (risk ?? 0) + Math.sign(busyIn.length),
  textOf: ({ risk }) => risk?.toFixed(2) ?? "",
  isNumber: true,
  needsHistory: true,
};
const VIOLATIONS: Column = { title: "Violations", keyOf: ({ violations }) => violations, isNumber: true };
const COLUMNS: Column[] = [
  { title: "File", keyOf: ({ path }) => path },
  { title: "Lines", keyOf: ({ lines }) => lines, isNumber: true },
  VIOLATIONS,
  { title: "Fixable", keyOf: ({ fixable }) => fixable, isNumber: true },
  RISK,
  { title: "Commits", keyOf: ({ commits }) => commits ?? 0, isNumber: true, needsHistory: true },
  { title: "Last changed", keyOf: ({ lastChanged }) => lastChanged ?? "", needsHistory: true },
  { title: "Busy in", keyOf: ({ busyIn }) => busyIn.join(", ") },
];

export class Table {
  private files: PageFile[] = [];
  private shown = ROWS_AT_ONCE;
  private order: { column: Column; isRising: boolean };
  private readonly headers: Map<Column, HTMLElement>;

  constructor(hasHistory: boolean) {
    this.order = { column: hasHistory ? RISK : VIOLATIONS, isRising: hasHistory };
    const columns = COLUMNS.filter(({ needsHistory }) => hasHistory || !needsHistory);
    this.headers = new Map(columns.map((column) => [column, this.header(column)]));
    fill(byId("columns"), [...this.headers.values()]);
    byId("more").onclick = () => {
      const firstNew = this.shown;
      this.shown *= 2;
      this.draw();
      // The button may be gone now, and the focus with it.
      const row = byId<HTMLTableSectionElement>("rows").rows[firstNew];
      row?.setAttribute("tabindex", "-1");
      row?.focus();
    };
  }

  show(files: PageFile[]): void {
    this.files = files;
    this.shown = ROWS_AT_ONCE;
    this.draw();
  }

  private header(column: Column): HTMLElement {
    const onclick = () => {
      // Texts start at A, and risks at the safest. Other numbers start at the largest.
      const startsRising = !column.isNumber || column === RISK;
      const isRising = this.order.column === column ? !this.order.isRising : startsRising;
      this.order = { column, isRising };
      this.draw();
    };
    const className = column.isNumber ? "number" : "";
    return element("th", { scope: "col", className }, element("button", { onclick }, column.title));
  }

  private draw(): void {
    const { column: sortedBy, isRising } = this.order;
    const direction = isRising ? "ascending" : "descending";
    for (const [column, header] of this.headers) header.ariaSort = column === sortedBy ? direction : null;
    const rising = (a: PageFile, b: PageFile) => compare(sortedBy.keyOf(a), sortedBy.keyOf(b));
    const sorted = this.files.toSorted((a, b) => (isRising ? rising(a, b) : rising(b, a)));
    const columns = [...this.headers.keys()];
    const rows = sorted
      .slice(0, this.shown)
      .map((file) => element("tr", {}, ...columns.map((each) => cell(each, file))));
    fill(byId("rows"), rows);
    byId("more").hidden = rows.length === sorted.length;
    byId("shown").textContent =
      rows.length === 0
        ? "No file here has such violations."
        : `${figure(rows.length)} of ${figure(sorted.length)} shown`;
  }
}

function compare(a: string | number, b: string | number): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function cell({ keyOf, textOf, isNumber }: Column, file: PageFile): HTMLElement {
  const key = keyOf(file);
  const text = textOf?.(file) ?? (typeof key === "number" ? figure(key) : key);
  return element("td", { className: isNumber ? "number" : "" }, text);
}
