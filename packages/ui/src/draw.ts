import { Cells } from '@ttycade/graphics';
import { type BaseDrawContext, cellSize, type Surface } from '@ttycade/render';
import { focusedOf, focusOf, stopsOf } from './focus.ts';
import { createLayOut, type Layout, openPanels } from './layout.ts';
import { Theme, type ThemeFields } from './theme.ts';
import { Widget } from './widgets/widget.ts';

const SHARES = { left: 0, center: 0.5, right: 1 };

export function drawPanels({ world, player, view, screen, covered }: BaseDrawContext): void {
  const open = openPanels(world, player);
  if (open.length === 0) return;
  const layouts = open.map(createLayOut(view));
  const usual = world.resource(Theme);
  const dimmed = { ...usual, color: usual.muted, accent: usual.muted };
  const modal = layouts.findLast(({ panel }) => panel.modal);
  const focused = covered ? undefined : focusedOf(focusOf(world, player), stopsOf(layouts))?.item;
  for (const layout of layouts) {
    const theme = modal && layout !== modal ? dimmed : usual;
    drawFrame(screen, layout, theme);
    screen.blit(contentsOf(layout, theme, focused), layout.inside.column, layout.inside.row);
  }
}

/** The background is painted in pixels: behind text it would count as a highlight where there is no colour. */
function drawFrame(screen: Surface, { area, panel, scroll, mostScroll }: Layout, theme: ThemeFields): void {
  const { column, row, columns, rows } = area;
  const { width, height } = cellSize(screen.mode);
  screen.pixels.fillRect(column * width, row * height, columns * width, rows * height, theme.background);
  const title = panel.title === '' ? '' : { text: panel.title, color: theme.accent, bold: true };
  screen.box(area, { border: theme.border, color: theme.muted, title, align: panel.align });
  if (scroll > 0) screen.text(column + columns - 1, row + 1, '▲', { color: theme.accent });
  if (scroll < mostScroll) screen.text(column + columns - 1, row + rows - 2, '▼', { color: theme.accent });
}

function contentsOf({ inside, items, slot, panel: { align } }: Layout, theme: ThemeFields, focused?: Widget): Cells {
  const cells = new Cells(inside.columns, inside.rows);
  for (const { item, row } of items) {
    if (item instanceof Widget)
      item.draw(cells, row, { ...slot, theme, isFocused: item === focused, hasFocusedWidget: focused !== undefined });
    else cells.text(SHARES[align] * slot.columns, row, item, { color: theme.color, align, wrap: slot.columns });
  }
  return cells;
}
