import type { BaseContext, BasePlayer, InputEvent, KeyEvent, MouseEvent, World } from '@ttycade/core';
import { type FocusFields, focus, focusedOf, focusOf, stopsOf, type TabStop } from './focus.ts';
import { contains, createLayOut, type LayOut, type Layout, type OpenPanel, openPanels, widgetsOf } from './layout.ts';
import { Panel, type PanelFields } from './panel.ts';
import { limitScroll, scrollBy } from './scroll.ts';
import { Widget } from './widgets/widget.ts';

const STEPS: Record<string, number> = { up: -1, down: 1, enter: 1, tab: 1 };

/** Hands this tick's input to the panels, and keeps what they use from the scene. */
export function operatePanels({ world, players, tickRate }: BaseContext): void {
  advanceWidgets(world, 1 / tickRate);
  for (const player of players) operateAs(world, player);
}

function operateAs(world: World, player: BasePlayer): void {
  const { input, view } = player;
  const state = focusOf(world, player);
  const { taken, pressedIn } = state;
  if (pressedIn.size > 0 && taken.size === 0 && world.query([Panel]).length === 0) pressedIn.clear();
  let layOut: LayOut | undefined;
  let scrolls: Map<PanelFields, number> | undefined;
  const use = (event: InputEvent, mayBeHeld: boolean): boolean => {
    if (event.type === 'release' || event.type === 'focus') return false;
    layOut ??= createLayOut(view);
    scrolls ??= new Map();
    // Looked up for each event, since a handler may have changed anything. Most keys need no layout.
    const open = openPanels(world, player);
    for (const each of open) {
      if (scrolls.get(each.panel) !== each.panel.scroll) limitScroll(each, layOut);
      scrolls.set(each.panel, each.panel.scroll);
    }
    return handle(world, state, open, layOut, event, mayBeHeld);
  };
  input.intercept({ taken, use });
}

function advanceWidgets(world: World, seconds: number): void {
  if (world.query([Panel]).length === 0) return;
  for (const widget of openPanels(world).flatMap(widgetsOf)) widget.advance?.(seconds);
}

function handle(
  world: World,
  state: FocusFields,
  open: readonly OpenPanel[],
  layOut: LayOut,
  event: InputEvent,
  mayBeHeld: boolean,
): boolean {
  const modal = open.findLast(({ panel }) => panel.modal);
  const stops = stopsOf(open);
  const focused = focusedOf(state, stops);
  if (event.type === 'mouse')
    return point(state, (modal ? [modal] : open).map(layOut), stops, event) || modal !== undefined;
  if (event.type === 'paste') focused?.item.paste?.(event.text);
  if (event.type !== 'press' && event.type !== 'repeat') return false;
  const isRepeat = event.type === 'repeat' || (mayBeHeld && focused?.item.paste !== undefined && Boolean(event.text));
  if (isRepeat && isStray(state, event, focused)) return modal !== undefined;
  if (event.type === 'press' && !mayBeHeld) {
    const { pressedIn } = state;
    if (focused || modal) pressedIn.set(event.key, focused?.item);
    else pressedIn.delete(event.key);
  }
  if (modal && event.key === 'escape' && event.type === 'press') escapeFrom(world, modal, focused !== undefined);
  else if (offerKey(modal ? [modal] : open, focused?.item, layOut, event)) {
    // So that its repeats count, though nothing has the focus.
    if (!focused) state.pressedIn.set(event.key, undefined);
    return true;
  } else if (focused && moveFocus(state, stops, focused, layOut, event)) return true;
  else if (!focused && modal && event.key !== 'enter' && Object.hasOwn(STEPS, event.key))
    scrollBy(layOut(modal), STEPS[event.key]);
  return modal !== undefined;
}

/** Closing a panel under unread speech would leave its script waiting for ever, so Escape moves the speech on. */
function escapeFrom(world: World, modal: OpenPanel, isQuestion: boolean): void {
  const unread = widgetsOf(modal).find(({ isUnread }) => isUnread);
  if (!unread) world.despawn(modal.entity);
  else if (!unread.hurry?.() && !isQuestion) unread.dismiss?.();
}

/** Speech that is still typing comes first, then the focused widget, then the others from front to back. */
function offerKey(open: readonly OpenPanel[], focused: Widget | undefined, layOut: LayOut, event: KeyEvent): boolean {
  const { key, type } = event;
  const goesOn = type === 'press' && (key === 'enter' || (key === 'space' && !focused?.paste));
  const widgets = goesOn ? open.toReversed().flatMap(widgetsOf) : [];
  if (widgets.some((widget) => widget.hurry?.()) || focused?.key?.(event)) return true;
  const takes = (own: OpenPanel): boolean =>
    widgetsOf(own).some((item) => item.spareKey?.(event, () => layOut(own).slot));
  return open.toReversed().some(takes) || (!focused && widgets.some((widget) => widget.dismiss?.()));
}

/** The wheel turns the widget under it, or else the panel. */
function turnWheel(layout: Layout, event: MouseEvent): boolean {
  const step = event.button === 'wheel-up' ? -1 : Number(event.button === 'wheel-down');
  const down = event.row - layout.inside.row;
  const item = layout.items.find(({ row, rows }) => down >= row && down < row + rows)?.item;
  return (item instanceof Widget && item.scroll?.(step, layout.slot)) || scrollBy(layout, step);
}

/** Whether a repeat is of a key that went down for something else: for the game, or for a widget before this text field. */
function isStray({ taken, pressedIn }: FocusFields, { key, text }: KeyEvent, focused: TabStop | undefined): boolean {
  if (!pressedIn.has(key) || !(taken.has(key) || text)) return true;
  return focused?.item.paste !== undefined && !Object.hasOwn(STEPS, key) && pressedIn.get(key) !== focused.item;
}

function moveFocus(
  state: FocusFields,
  stops: readonly TabStop[],
  from: TabStop,
  layOut: LayOut,
  { key, shift }: KeyEvent,
): boolean {
  if (!Object.hasOwn(STEPS, key)) return false;
  const step = key === 'tab' && shift ? -1 : STEPS[key];
  const isArrow = key === 'up' || key === 'down';
  // With nowhere for the focus to go, the arrows scroll a long text.
  if (stops.length === 1 && !(isArrow && from.item.rows > 1)) return isArrow && scrollBy(layOut(from), step);
  const { item } = stops[(stops.indexOf(from) + step + stops.length) % stops.length];
  focus(state, item);
  if (isArrow) item.arrive?.(step);
  return true;
}

function point(state: FocusFields, layouts: readonly Layout[], stops: readonly TabStop[], event: MouseEvent): boolean {
  const { action, button } = event;
  const layout = layouts.findLast(({ area }) => contains(area, event));
  if (action === 'wheel') return layout !== undefined && turnWheel(layout, event);
  if (button !== undefined && button !== 'mouse-left') return layout !== undefined && action === 'press';
  if (layout && action === 'press') {
    const widgets = widgetsOf(layout);
    if (!widgets.some((widget) => widget.hurry?.()) && stops.length === 0) widgets.some((widget) => widget.dismiss?.());
  }
  const placed = layouts.flatMap((own) =>
    own.items.flatMap(({ item, row, rows }) =>
      item instanceof Widget && item.takesFocus ? [{ item, row, rows, layout: own }] : [],
    ),
  );
  const isHeld = action === 'drag' || action === 'release';
  const stop = placed.find(({ item, row, rows, layout: own }) =>
    isHeld
      ? item === state.pressed
      : own === layout &&
        contains(own.inside, event) &&
        contains({ ...own.inside, row: own.inside.row + row, rows }, event),
  );
  if (action === 'press' || action === 'release') state.pressed = action === 'press' ? stop?.item : undefined;
  if (!stop) return layout !== undefined && action === 'press';
  // Passing over a menu must not take the keys from someone who is typing.
  if (action === 'move' && focusedOf(state, stops)?.item.paste) return false;
  const { inside, slot } = stop.layout;
  focus(state, stop.item);
  stop.item.point?.({ action, column: event.column - inside.column, row: event.row - inside.row - stop.row }, slot);
  return true;
}
