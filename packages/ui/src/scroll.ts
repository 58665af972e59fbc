import { type BaseContext, type BasePlayer, clamp, type World } from '@ttycade/core';
import { focusedOf, focusOf, stopsOf } from './focus.ts';
import { createLayOut, type LayOut, type Layout, type OpenPanel, openPanels, ownerOf } from './layout.ts';
import { Panel } from './panel.ts';

/** Tells whether the panel scrolls at all. */
export function scrollBy({ panel, scroll, mostScroll }: Layout, step: number): boolean {
  panel.scroll = clamp(scroll + step, 0, mostScroll);
  return mostScroll > 0;
}

/** Brings back a `scroll` that the game set past an end. `Infinity` stays, to keep to the end of a list that grows. */
export function limitScroll(open: OpenPanel, layOut: LayOut): void {
  const { panel } = open;
  if (panel.scroll === 0 || panel.scroll === Number.POSITIVE_INFINITY) return;
  panel.scroll = clamp(panel.scroll || 0, 0, layOut(open).mostScroll);
}

/** A shared panel may scroll as far as the shortest screen needs. */
export function limitScrolls({ world, players }: BaseContext): void {
  if (world.query([Panel]).length === 0) return;
  const shortest = players.reduce((least, player) => (player.view.rows < least.view.rows ? player : least));
  for (const open of openPanels(world)) limitScroll(open, createLayOut((ownerOf(world, open.entity) ?? shortest).view));
}

/** Scrolls to the focus when it has moved, or when its panel has opened or changed size. */
export function followFocus(context: BaseContext): void {
  const { world, players } = context;
  if (world.query([Panel]).length === 0) return;
  limitScrolls(context);
  for (const player of players) followFocusOf(world, player);
}

function followFocusOf(world: World, player: BasePlayer): void {
  const state = focusOf(world, player);
  const stop = focusedOf(state, stopsOf(openPanels(world, player)));
  if (!stop) return;
  const layout = createLayOut(player.view)(stop);
  const top = layout.items.find(({ item }) => item === stop.item)?.row ?? 0;
  const row = top + stop.item.activeRow;
  const place = `${layout.entity} ${row + layout.scroll} ${layout.inside.rows}`;
  if (place === state.followed) return;
  state.followed = place;
  const [first, last] = stop.item.rowsToShow;
  let step = 0;
  // Each row may push an earlier one out of view, so the one that matters most comes last.
  for (const wanted of [top + last, top + first, row]) step = clamp(step, wanted - layout.inside.rows + 1, wanted);
  scrollBy(layout, step);
}
