import { type HierarchyRectangularNode, hierarchy, treemap } from "d3-hierarchy";
import { minBy } from "../../../system/collections.ts";
import { element, fill } from "./dom.ts";
import { type Entry, sizeOf } from "./folders.ts";
import type { Scale } from "./scales.ts";

type Box = HierarchyRectangularNode<Entry>;

export interface TreemapEvents {
  describe(entry: Entry): string;
  /** The pointer or the focus is on an entry. */
  onPoint(entry: Entry): void;
  onOpen(folder: Entry): void;
  onBack(): void;
}

/** In pixels. A folder whose files would be smaller than this on average is drawn as one tile. */
const LEAST_AREA = 90;
const TITLE_HEIGHT = 20;
const LEAST_LABEL_WIDTH = 44;

const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const widthOf = ({ x0, x1 }: Box): number => x1 - x0;
const heightOf = ({ y0, y1 }: Box): number => y1 - y0;
/** A deeper folder must be larger to get one, so that titles never crowd out the files. */
const hasTitle = (box: Box): boolean =>
  box.depth > 0 &&
  widthOf(box) >= 2 * LEAST_LABEL_WIDTH &&
  heightOf(box) >= (1 + 2 * box.depth) * TITLE_HEIGHT;

/** A folder's entries are buttons, of which one is in the tab order. What lies deeper is drawn inside them. */
export class Treemap {
  private buttons = new Map<Box, HTMLElement>();
  private readonly entries = new WeakMap<EventTarget, Entry>();

  constructor(
    private readonly area: HTMLElement,
    private readonly events: TreemapEvents,
  ) {
    const point = ({ target }: Event) => {
      const entry = target && this.entries.get(target);
      if (entry) events.onPoint(entry);
    };
    area.addEventListener("pointerover", point);
    area.addEventListener("focusin", point);
    area.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" && event.key !== "Backspace") return;
      event.preventDefault();
      events.onBack();
    });
  }

  /** The entry that holds the path `from` is the one to go on from. */
  draw(folder: Entry, scale: Scale, from = ""): void {
    const { area } = this;
    const hadFocus = area.contains(document.activeElement);
    const layout = treemap<Entry>()
      .size([area.clientWidth, area.clientHeight])
      .paddingTop((box) => (hasTitle(box) ? TITLE_HEIGHT : 0))
      .round(true);
    const boxes = layout(hierarchy(folder).sum(({ file }) => (file ? sizeOf(file) : 0))).children ?? [];
    const visible = boxes.filter((box) => widthOf(box) * heightOf(box) > 0);
    this.buttons = new Map(visible.map((box) => [box, this.button(box, scale)]));
    fill(area, [...this.buttons.values()]);
    const current = visible.find(({ data }) => from.startsWith(data.path)) ?? visible[0];
    if (current) this.makeCurrent(current, hadFocus);
  }

  private makeCurrent(box: Box, takesFocus: boolean): void {
    const previous = this.area.querySelector<HTMLElement>('[tabindex="0"]');
    const button = this.buttons.get(box);
    if (previous) previous.tabIndex = -1;
    if (button) button.tabIndex = 0;
    if (takesFocus) button?.focus();
  }

  private button(box: Box, scale: Scale): HTMLElement {
    const { data: entry } = box;
    const button = element("button", { tabIndex: -1, ariaLabel: this.events.describe(entry) });
    button.onclick = () => {
      this.makeCurrent(box, true);
      if (!entry.file) this.events.onOpen(entry);
    };
    button.onkeydown = (event) => {
      const direction = DIRECTIONS[event.key];
      if (!direction || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.makeCurrent(nextTo(box, direction, this.buttons.keys()) ?? box, true);
    };
    return this.paint(button, box, scale);
  }

  private paint(tile: HTMLElement, box: Box, scale: Scale): HTMLElement {
    const { data: entry, children = [], parent } = box;
    const width = widthOf(box);
    const height = heightOf(box);
    const left = box.x0 - (parent?.x0 ?? 0);
    const top = box.y0 - (parent?.y0 ?? 0);
    const isOpen = children.length > 0 && (width * height) / children.length >= LEAST_AREA;
    tile.className = `tile ${entry.file ? "file" : "folder"} ${isOpen ? "open" : scale.shadeOf(entry)}`;
    tile.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    this.entries.set(tile, entry);
    if (isOpen ? hasTitle(box) : width >= LEAST_LABEL_WIDTH && height >= TITLE_HEIGHT)
      tile.append(element("span", { className: "label" }, entry.name.replace(/\.java$/, "")));
    for (const child of isOpen ? children : []) tile.append(this.paint(element("span"), child, scale));
    return tile;
  }
}

/** The nearest box on one side. One that lies straight ahead beats a nearer one to the side. */
function nextTo(from: Box, [dx, dy]: [number, number], boxes: Iterable<Box>): Box | undefined {
  return minBy(boxes, (box) => {
    const gaps = { x: [from.x0 - box.x1, box.x0 - from.x1], y: [from.y0 - box.y1, box.y0 - from.y1] };
    const [along, across] = dx === 0 ? [gaps.y, gaps.x] : [gaps.x, gaps.y];
    const ahead = along[dx + dy > 0 ? 1 : 0] ?? 0;
    return ahead < 0 ? Number.POSITIVE_INFINITY : ahead + 4 * Math.max(0, ...across.map((gap) => gap + 1));
  });
}
