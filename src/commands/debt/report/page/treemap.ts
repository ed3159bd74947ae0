import { type HierarchyRectangularNode, hierarchy, treemap } from "d3-hierarchy";
import { minBy } from "../../../../system/collections.ts";
import { element, fill } from "./dom.ts";
import { type MapEntry, sizeOf } from "./folders.ts";
import type { Scale } from "./scales.ts";

type Box = HierarchyRectangularNode<MapEntry>;

export interface TreemapEvents {
  describe(entry: MapEntry): string;
  /** The pointer or the focus is on an entry. */
  onPoint(entry: MapEntry): void;
  onOpen(folder: MapEntry): void;
  onBack(): void;
}

/** In pixels. A folder whose files would be smaller than this on average is drawn as one tile. */
const LEAST_AREA = 90;
const TITLE_HEIGHT = 20;
const LEAST_LABEL_WIDTH = 44;

/** For the arrow keys, a pixel to the side counts as this many straight ahead. */
const SIDEWAYS_COST = 4;

type Side = "left" | "right" | "top" | "bottom";

const SIDES_BY_KEY: Record<string, Side> = {
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "top",
  ArrowDown: "bottom",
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
  private readonly entries = new WeakMap<EventTarget, MapEntry>();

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

  /** `from` is the path that was open before. The entry that holds it becomes the current one. */
  draw(folder: MapEntry, scale: Scale, from = ""): void {
    const { area } = this;
    const hadFocus = area.contains(document.activeElement);
    const layout = treemap<MapEntry>()
      .size([area.clientWidth, area.clientHeight])
      .paddingTop((box) => (hasTitle(box) ? TITLE_HEIGHT : 0))
      .round(true);
    const boxes = layout(hierarchy(folder).sum(({ file }) => (file ? sizeOf(file) : 0))).children ?? [];
    const visible = boxes.filter((box) => widthOf(box) * heightOf(box) > 0);
    this.buttons = new Map(visible.map((box) => [box, this.button(box, scale)]));
    fill(area, [...this.buttons.values()]);
    const current = visible.find(({ data }) => from.startsWith(data.path)) ?? visible[0];
    if (current) this.makeCurrent(current, { takesFocus: hadFocus });
  }

  private makeCurrent(box: Box, { takesFocus }: { takesFocus: boolean }): void {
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
      this.makeCurrent(box, { takesFocus: true });
      if (!entry.file) this.events.onOpen(entry);
    };
    button.onkeydown = (event) => {
      const side = SIDES_BY_KEY[event.key];
      if (!side || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.makeCurrent(nextTo(box, side, this.buttons.keys()) ?? box, { takesFocus: true });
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
    const hasLabel = isOpen ? hasTitle(box) : width >= LEAST_LABEL_WIDTH && height >= TITLE_HEIGHT;
    if (hasLabel) tile.append(element("span", { className: "label" }, entry.name.replace(/\.java$/, "")));
    if (isOpen) for (const child of children) tile.append(this.paint(element("span"), child, scale));
    return tile;
  }
}

/** The nearest box on one side. One that lies straight ahead beats a nearer one to the side. */
function nextTo(from: Box, side: Side, boxes: Iterable<Box>): Box | undefined {
  return minBy(boxes, (box) => {
    // A gap is negative unless the box lies wholly on that side.
    const gaps = {
      left: from.x0 - box.x1,
      right: box.x0 - from.x1,
      top: from.y0 - box.y1,
      bottom: box.y0 - from.y1,
    };
    if (gaps[side] < 0) return Number.POSITIVE_INFINITY;
    const isHorizontal = side === "left" || side === "right";
    const sideways = isHorizontal ? Math.max(gaps.top, gaps.bottom) : Math.max(gaps.left, gaps.right);
    // The 1 makes a box that only touches a corner count as lying to the side.
    return gaps[side] + SIDEWAYS_COST * Math.max(0, sideways + 1);
  });
}
