import {
  type BasePlayer,
  clamp,
  type Entity,
  OwnedBy,
  optional,
  unknownName,
  type View,
  type World,
  warn,
} from '@ttycade/core';
import { type CellRect, measureText, type Text } from '@ttycade/graphics';
import { ANCHORS, Panel, type PanelFields } from './panel.ts';
import { columnsOf, MARGIN, type Slot, Widget, wordsOf } from './widgets/widget.ts';

/** The border and a space, on each side. */
const PADDING = 2;
const LABEL_GAP = 2;

export interface Placed {
  readonly item: Widget | Text;
  /** From the first row inside the border, with scrolling counted in. */
  readonly row: number;
  readonly rows: number;
}

export interface OpenPanel {
  readonly entity: Entity;
  readonly panel: PanelFields;
}

/** Where a panel and its items are. It follows from the panel and the view alone, so ticks and frames agree. */
export interface Layout extends OpenPanel {
  readonly area: CellRect;
  readonly inside: CellRect;
  readonly slot: Slot;
  readonly items: readonly Placed[];
  readonly scroll: number;
  readonly mostScroll: number;
}

/** The visible panels, from back to front: all, or those that one player sees. */
export function openPanels(world: World, player?: BasePlayer): OpenPanel[] {
  const open: OpenPanel[] = [];
  world.each([Panel, optional(OwnedBy)], (panel, owned, entity) => {
    if (!panel.visible || (player && owned && owned.player !== player)) return;
    checkPanel(panel);
    open.push({ entity, panel });
  });
  return open.sort((a, b) => Number(a.panel.modal) - Number(b.panel.modal));
}

export const widgetsOf = ({ panel }: OpenPanel): Widget[] => panel.items.filter((item) => item instanceof Widget);

/** Undefined for a panel that all players share. */
export function ownerOf(world: World, entity: Entity): BasePlayer | undefined {
  return world.has(entity, OwnedBy) ? world.get(entity, OwnedBy).player : undefined;
}

function checkPanel(panel: PanelFields): void {
  if (!Object.hasOwn(ANCHORS, panel.anchor)) throw new Error(unknownName('anchor', panel.anchor, Object.keys(ANCHORS)));
  if (!Array.isArray(panel.items)) throw new Error("A panel's items are a list, such as ['Hello', ui.menu({ … })].");
  for (const field of ['column', 'row', 'columns', 'scroll'] as const) {
    if (Number.isNaN(panel[field])) warn(`Panel.${field} is NaN, and counts as 0. Check the sum that gave it.`);
  }
}

export type LayOut = (open: OpenPanel) => Layout;

type Measure = (text: Text, wrap?: number) => { columns: number; rows: number };

/** Lays panels out. It remembers sizes by what a text says, so one that is kept for a burst of events is never stale. */
export function createLayOut(view: View): LayOut {
  const sizes = new Map<number | undefined, Map<string, ReturnType<Measure>>>();
  const measure: Measure = (text, wrap) => {
    const known = sizes.get(wrap) ?? new Map();
    const words = wordsOf(text);
    if (!known.has(words)) sizes.set(wrap, known.set(words, measureText(text, { wrap })));
    return known.get(words);
  };
  return (open) => layOut(open, view, measure);
}

function layOut({ entity, panel }: OpenPanel, view: View, measure: Measure): Layout {
  const shown = panel.items.filter((item) => item !== false && item !== null && item !== undefined);
  const slot = slotOf(shown, panel, view, measure);
  const heights = shown.map((item) => (item instanceof Widget ? item.rowsIn(slot) : measure(item, slot.columns).rows));
  const total = heights.reduce((sum, rows) => sum + rows, 0);
  const columns = slot.columns + 2 * PADDING;
  const rows = Math.min(total + 2, Math.max(3, view.rows));
  const mostScroll = total + 2 - rows;
  const scroll = clamp(Math.floor(panel.scroll) || 0, 0, mostScroll);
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

function slotOf(items: readonly Placed['item'][], { title, columns }: PanelFields, view: View, measure: Measure): Slot {
  const widgets = items.filter((item) => item instanceof Widget);
  const margin = widgets.some(({ takesFocus }) => takesFocus) ? MARGIN : 0;
  const longestLabel = widgets.reduce((most, { label = '' }) => Math.max(most, columnsOf(label)), 0);
  const start = margin + (longestLabel > 0 ? longestLabel + LABEL_GAP : 0);
  const widths = items.map((item) => {
    if (!(item instanceof Widget)) return measure(item).columns + (margin > 0 ? 2 : 0);
    return item.columns + (item.label === undefined ? 0 : start);
  });
  const widest = widths.reduce((most, width) => Math.max(most, width), columnsOf(title) + 2);
  const wanted = columns > 0 ? Math.floor(columns) - 2 * PADDING : widest;
  return { margin, start, columns: Math.max(1, Math.min(wanted, view.columns - 2 * PADDING)) };
}

function place(spare: number, share: number, offset: number): number {
  return clamp(Math.floor(spare * share + (offset || 0)), 0, Math.max(0, spare));
}

export function contains({ column, row, columns, rows }: CellRect, point: { column: number; row: number }): boolean {
  return point.column >= column && point.column < column + columns && point.row >= row && point.row < row + rows;
}
