import { type BaseContext, type BasePlayer, defineResource, type Resource, type World } from '@ttycade/core';
import { type OpenPanel, openPanels, ownerOf, widgetsOf } from './layout.ts';
import { Widget } from './widgets/widget.ts';

/** One player's focus. */
export interface FocusFields {
  /** The widgets that have had the focus, latest last, so that it goes back when a dialog closes. */
  history: Widget[];
  /** Where the mouse button went down. */
  pressed: Widget | undefined;
  /** The keys that are kept from the scene until they come up. */
  taken: Set<string>;
  /** For each key that last went down while a panel listened, the widget that had the focus then. */
  pressedIn: Map<string, Widget | undefined>;
  /** The place of the focus when it was last scrolled to. */
  followed: string;
}

// Player 0's. Version 1 recordings hash it, and the name in quotes.
const FocusState: Resource<FocusFields> = defineResource<FocusFields>(
  'Attention',
  {
    history: [],
    pressed: undefined,
    taken: new Set(),
    pressedIn: new Map(),
    followed: '',
  },
  { looks: true },
);

const OthersFocus = defineResource('ttycade:OthersFocus', { states: new Map<BasePlayer, FocusFields>() });

export function focusOf(world: World, player: BasePlayer): FocusFields {
  return (player.id === 0 ? undefined : world.resource(OthersFocus).states.get(player)) ?? world.resource(FocusState);
}

/** A newcomer starts with the focus that the game has given, which player 0's history holds. */
export function addFocus({ world, player }: BaseContext): void {
  if (player.id === 0) return;
  const history = [...world.resource(FocusState).history];
  const state = { history, pressed: undefined, taken: new Set<string>(), pressedIn: new Map(), followed: '' };
  world.resource(OthersFocus).states.set(player, state);
}

export function removeFocus({ world, player }: BaseContext): void {
  if (player.id !== 0) world.resource(OthersFocus).states.delete(player);
}

const LONGEST_HISTORY = 32;

/** A widget that can take the focus now. */
export interface TabStop extends OpenPanel {
  readonly item: Widget;
}

/** In focus order: panels as they were spawned, and each from the top down. A modal panel is alone. */
export function stopsOf(open: readonly OpenPanel[]): TabStop[] {
  const stops: TabStop[] = [];
  for (const { entity, panel } of open.at(-1)?.panel.modal ? open.slice(-1) : open) {
    for (const item of panel.items) if (item instanceof Widget && item.takesFocus) stops.push({ entity, panel, item });
  }
  return stops;
}

export function focusedOf({ history }: FocusFields, stops: readonly TabStop[]): TabStop | undefined {
  const latest = history.findLast((widget) => stops.some(({ item }) => item === widget));
  return stops.find(({ item }) => item === latest) ?? stops[0];
}

/** The widget that a player's keys go to now. */
export function focusedWidget({ world, player }: BaseContext): Widget | undefined {
  const stops = stopsOf(openPanels(world, player));
  // Reading the focus makes its resource, which a world with no widgets must not gain.
  return (stops.length > 1 ? focusedOf(focusOf(world, player), stops) : stops[0])?.item;
}

/** Whether a player has something to click: a widget that takes the focus, or speech that is not done. */
export function awaitsClick({ world, player }: BaseContext): boolean {
  return openPanels(world, player).some((open) => widgetsOf(open).some((item) => item.takesFocus || item.isUnread));
}

export function focus(state: FocusFields, widget: Widget): void {
  state.history = [...state.history.filter((other) => other !== widget), widget].slice(-LONGEST_HISTORY);
}

/** Focuses a widget for the owner of its panel, or else for everyone. */
export function focusForAll(world: World, widget: Widget): void {
  if (!(widget instanceof Widget)) throw new Error('ui.focus() takes the world and a widget, such as a text field.');
  const others = world.resource(OthersFocus).states;
  const home = others.size > 0 ? openPanels(world).find(({ panel }) => panel.items.includes(widget)) : undefined;
  const owner = home && ownerOf(world, home.entity);
  const states = owner ? [focusOf(world, owner)] : [world.resource(FocusState), ...others.values()];
  for (const state of states) focus(state, widget);
}
