import { clamp, type Entity, unknownName, type View, type World } from '@ttycade/core';
import { type CellRect, measureText, type Text } from '@ttycade/graphics';
import { ANCHORS, Panel, type PanelFields } from './panel.ts';
import { columnsOf, MARGIN, type Slot, Widget } from './widgets/widget.ts';

/** The border and a space, on each side. */
const PADDING = 2;
/** Text is wrapped at this, unless something else makes the panel wider. */
const WIDEST_TEXT = 48;
const LABEL_GAP = 2;

export interface Placed {
  readonly item: Widget | Text;
  /** From the first row inside the border, with scrolling counted in. */
  readonly row: number;
  readonly rows: number;
}

/** Where a panel and its items are. It follows from the world and the view alone, so ticks and frames agree. */
export interface Layout {
  readonly entity: Entity;
  readonly panel: PanelFields;
  readonly area: CellRect;
  readonly inside: CellRect;
  readonly slot: Slot;
  readonly items: readonly Placed[];
  readonly scroll: number;
  readonly mostScroll: number;
}

/** The visible panels, from back to front. */
export function layOutPanels(world: World, view: View): Layout[] {
  const layouts: Layout[] = [];
  world.each([Panel], (panel, entity) => {
    if (panel.visible) layouts.push(layOut(entity, panel, view));
  });
  return layouts.sort((a, b) => Number(a.panel.modal) - Number(b.panel.modal));
}

function layOut(entity: Entity, panel: PanelFields, view: View): Layout {
  if (!Object.hasOwn(ANCHORS, panel.anchor)) throw new Error(unknownName('anchor', panel.anchor, Object.keys(ANCHORS)));
  if (!Array.isArray(panel.items)) throw new Error("A panel's items are a list, such as ['Hello', ui.menu({ … })].");
  const shown = panel.items.filter((item) => item !== false && item !== null && item !== undefined);
  const slot = slotOf(shown, panel, view);
  const heights = shown.map((item) =>
    item instanceof Widget ? item.rows : measureText(item, { wrap: slot.columns }).rows,
  );
  const total = heights.reduce((sum, rows) => sum + rows, 0);
  const columns = slot.columns + 2 * PADDING;
  const rows = Math.min(total + 2, Math.max(3, view.rows));
  const mostScroll = total + 2 - rows;
  const scroll = clamp(Math.floor(panel.scroll), 0, mostScroll);
  const [across, down] = ANCHORS[panel.anchor];
  const column = place(view.columns - columns, across, panel.column);
  const row = place(view.rows - rows, down, panel.row);
  let next = -scroll;
  const items = shown.map((item, index) => {
    next += heights[index];
    return { item, row: next - heights[index], rows: heights[index] };
  });
  const inside = { column: column + PADDING, row: row + 1, columns: slot.columns, rows: rows - 2 };
  return { entity, panel, area: { column, row, columns, rows }, inside, slot, items, scroll, mostScroll };
}

function slotOf(items: readonly Placed['item'][], { title, columns }: PanelFields, view: View): Slot {
  const widgets = items.filter((item) => item instanceof Widget);
  const margin = widgets.some(({ takesFocus }) => takesFocus) ? MARGIN : 0;
  const longestLabel = Math.max(0, ...widgets.map(({ label = '' }) => columnsOf(label)));
  const start = margin + (longestLabel > 0 ? longestLabel + LABEL_GAP : 0);
  const widths = items.map((item) => {
    if (!(item instanceof Widget)) return measureText(item, { wrap: WIDEST_TEXT }).columns + (margin > 0 ? 2 : 0);
    return item.columns + (item.label === undefined ? 0 : start);
  });
  const wanted = columns > 0 ? Math.floor(columns) - 2 * PADDING : Math.max(columnsOf(title) + 2, ...widths);
  return { margin, start, columns: Math.max(1, Math.min(wanted, view.columns - 2 * PADDING)) };
}

function place(spare: number, share: number, offset: number): number {
  return clamp(Math.floor(spare * share + offset), 0, Math.max(0, spare));
}

export function contains({ column, row, columns, rows }: CellRect, point: { column: number; row: number }): boolean {
  return point.column >= column && point.column < column + columns && point.row >= row && point.row < row + rows;
}
