import { defineResource, type Resource, type World } from '@ttycade/core';
import type { OpenPanel } from './layout.ts';
import { Widget } from './widgets/widget.ts';

interface FocusFields {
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

// Version 1 recordings hash the name in quotes.
export const FocusState: Resource<FocusFields> = defineResource<FocusFields>(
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

export function focusedOf(world: World, stops: readonly TabStop[]): TabStop | undefined {
  const latest = world.resource(FocusState).history.findLast((widget) => stops.some(({ item }) => item === widget));
  return stops.find(({ item }) => item === latest) ?? stops[0];
}

export function focus(world: World, widget: Widget): void {
  if (!(widget instanceof Widget)) throw new Error('ui.focus() takes the world and a widget, such as a text field.');
  const state = world.resource(FocusState);
  state.history = [...state.history.filter((other) => other !== widget), widget].slice(-LONGEST_HISTORY);
}
