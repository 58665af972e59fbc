import {
  type BaseContext,
  clamp,
  type InputEvent,
  KEY_NAMES,
  type KeyEvent,
  type MouseEvent,
  type World,
} from '@ttycade/core';
import { FocusState, focus, focusedOf, stopsOf, type TabStop } from './focus.ts';
import { contains, type Layout, layOutPanels } from './layout.ts';
import { Panel } from './panel.ts';

const STEPS: Record<string, number> = { up: -1, down: 1, enter: 1, tab: 1 };

/** Hands this tick's input to the panels, and keeps what they use from the scene. */
export function operatePanels({ world, input, view }: BaseContext): void {
  const { taken, pressedIn } = world.resource(FocusState);
  if (taken.size === 0 && world.query([Panel]).length === 0) {
    if (pressedIn.size > 0) pressedIn.clear();
    return;
  }
  for (const key of taken) input.allow(key);
  const { events, heldKeys } = input;
  for (const key of taken) {
    const next = events.find((event) => keyOf(event) === key);
    const isFresh = next?.type === 'press' || (next?.type === 'mouse' && ['press', 'wheel'].includes(next.action));
    if (isFresh || !(next || heldKeys.has(key))) taken.delete(key);
  }
  for (const [index, event] of events.entries()) {
    const key = keyOf(event);
    // With no releases, a hold's first repeat comes as a release and a press.
    const before = events[index - 1];
    const mayBeHeld = !input.hasReleases && before?.type === 'release' && before.key === key;
    // Laid out for each event, since a handler may have changed anything.
    const isUsed = handle(world, layOutPanels(world, view), event, mayBeHeld);
    if (isUsed && key !== undefined && (event.type === 'mouse' || isBindable(key))) taken.add(key);
  }
  for (const key of taken) input.block(key);
}

function keyOf(event: InputEvent): string | undefined {
  if (event.type === 'mouse') return event.button;
  return 'key' in event ? event.key : undefined;
}

const isBindable = (key: string): boolean =>
  KEY_NAMES.some((name) => name === key) || ([...key].length === 1 && key !== ' ' && key === key.toLowerCase());

function handle(world: World, layouts: readonly Layout[], event: InputEvent, mayBeHeld: boolean): boolean {
  const modal = layouts.findLast(({ panel }) => panel.modal);
  const stops = stopsOf(layouts);
  const focused = focusedOf(world, stops);
  if (event.type === 'mouse') return point(world, modal ? [modal] : layouts, stops, event) || modal !== undefined;
  if (event.type === 'paste') focused?.item.paste?.(event.text);
  if (event.type !== 'press' && event.type !== 'repeat') return false;
  const isRepeat = event.type === 'repeat' || (mayBeHeld && focused?.item.paste !== undefined && Boolean(event.text));
  if (isRepeat && isStray(world, event, focused)) return modal !== undefined;
  if (event.type === 'press' && !mayBeHeld) {
    const { pressedIn } = world.resource(FocusState);
    if (focused || modal) pressedIn.set(event.key, focused?.item);
    else pressedIn.delete(event.key);
  }
  if (modal && event.key === 'escape' && event.type === 'press') world.despawn(modal.entity);
  else if (focused && (focused.item.key?.(event) || moveFocus(world, stops, focused, event))) return true;
  else if (!focused && modal && event.key !== 'enter' && Object.hasOwn(STEPS, event.key))
    scroll(modal, STEPS[event.key]);
  return modal !== undefined;
}

/** Whether a repeat is of a key that went down for something else: for the game, or for a widget before this text field. */
function isStray(world: World, { key, text }: KeyEvent, focused: TabStop | undefined): boolean {
  const { taken, pressedIn } = world.resource(FocusState);
  if (!pressedIn.has(key) || !(taken.has(key) || text)) return true;
  return focused?.item.paste !== undefined && !Object.hasOwn(STEPS, key) && pressedIn.get(key) !== focused.item;
}

function moveFocus(world: World, stops: readonly TabStop[], from: TabStop, { key, shift }: KeyEvent): boolean {
  if (!Object.hasOwn(STEPS, key)) return false;
  const step = key === 'tab' && shift ? -1 : STEPS[key];
  const isArrow = key === 'up' || key === 'down';
  // With nowhere for the focus to go, the arrows scroll a long text.
  if (stops.length === 1 && !(isArrow && from.rows > 1)) return isArrow && scroll(from.layout, step);
  const { item } = stops[(stops.indexOf(from) + step + stops.length) % stops.length];
  focus(world, item);
  if (isArrow) item.arrive?.(step);
  return true;
}

function scroll({ panel, scroll, mostScroll }: Layout, step: number): boolean {
  panel.scroll = clamp(scroll + step, 0, mostScroll);
  return mostScroll > 0;
}

function point(world: World, layouts: readonly Layout[], stops: readonly TabStop[], event: MouseEvent): boolean {
  const state = world.resource(FocusState);
  const { action, button } = event;
  const layout = layouts.findLast(({ area }) => contains(area, event));
  if (action === 'wheel')
    return layout !== undefined && scroll(layout, button === 'wheel-up' ? -1 : Number(button === 'wheel-down'));
  if (button !== undefined && button !== 'mouse-left') return layout !== undefined && action === 'press';
  const isUnder = ({ layout: own, row, rows }: TabStop): boolean =>
    own === layout &&
    contains(own.inside, event) &&
    contains({ ...own.inside, row: own.inside.row + row, rows }, event);
  const isHeld = action === 'drag' || action === 'release';
  const stop = stops.find(isHeld ? ({ item }) => item === state.pressed : isUnder);
  if (action === 'press' || action === 'release') state.pressed = action === 'press' ? stop?.item : undefined;
  if (!stop) return layout !== undefined && action === 'press';
  // Passing over a menu must not take the keys from someone who is typing.
  if (action === 'move' && focusedOf(world, stops)?.item.paste) return false;
  const { inside, slot } = stop.layout;
  focus(world, stop.item);
  stop.item.point?.({ action, column: event.column - inside.column, row: event.row - inside.row - stop.row }, slot);
  return true;
}

/** Scrolls to the focus when it has moved, or when its panel has opened or changed size. */
export function followFocus({ world, view }: BaseContext): void {
  if (world.query([Panel]).length === 0) return;
  const stop = focusedOf(world, stopsOf(layOutPanels(world, view)));
  if (!stop) return;
  const { layout, item } = stop;
  const state = world.resource(FocusState);
  const row = stop.row + item.activeRow;
  const place = `${layout.entity} ${row + layout.scroll} ${layout.inside.rows}`;
  if (place !== state.followed) scroll(layout, row - clamp(row, 0, layout.inside.rows - 1));
  state.followed = place;
}
