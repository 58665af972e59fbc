import { type Bindings, isButton, parseChord } from '@ttycade/core';
import { type Game, partsOf, type Scene } from '@ttycade/engine';
import type { Stroke } from './held-keys.ts';

export const DIRECTIONS = ['up', 'down', 'left', 'right'] as const;
const WASD = ['w', 's', 'a', 'd'];
export const [ENTER, ESCAPE]: Stroke[] = [{ key: 'enter' }, { key: 'escape' }];

/** What a touch pad or a gamepad offers in a scene, as the keys that it presses. */
export interface Controls {
  /** In the order of `DIRECTIONS`. */
  readonly directions: readonly Stroke[];
  /** The actions that the directions, Enter and Escape do not reach. */
  readonly buttons: readonly { readonly label: string; readonly stroke: Stroke }[];
}

/** A menu is worked with the arrows, whatever the scene binds. */
export function controlsOf({ plugins }: Game, scene: Scene, hasMenu: boolean): Controls {
  const parts = partsOf({ plugins, scenes: { scene } });
  const actions = new Map<string, readonly string[]>();
  for (const part of parts) {
    for (const [name, given] of Object.entries(part?.bindings ?? {}))
      if (!actions.has(name)) actions.set(name, keysOf(given));
  }
  for (const name of parts.flatMap((part) => Object.keys(part?.on ?? {}))) {
    if (!actions.has(name)) actions.set(name, [name]);
  }
  const bound = [...actions.values()].flat();
  const directions = DIRECTIONS.map((arrow, at) => {
    if (hasMenu || bound.includes(arrow)) return arrow;
    return actions.get(arrow)?.find(isKey) ?? (WASD.every((key) => bound.includes(key)) ? WASD[at] : arrow);
  });
  const buttons = [...actions].flatMap(([label, all]) => {
    const keys = all.filter(isKey);
    // Jumping with Space or Up deserves a button; walking with A or Left does not.
    const isDirection = keys[0] !== 'space' && keys.some((key) => directions.includes(key));
    return keys.length === 0 || isDirection || ['enter', 'escape'].includes(keys[0])
      ? []
      : [
          {
            label: label.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
            stroke: strokeFor(keys[0]),
          },
        ];
  });
  // A small game may bind nothing, and ask for keys by name.
  if (actions.size === 0 && !hasMenu) buttons.push({ label: 'Space', stroke: strokeFor('space') });
  return { directions: directions.map(strokeFor), buttons };
}

/** Which of `DIRECTIONS` a stick or a thumb points in. A diagonal is narrower than a straight, so it is seldom an accident. */
export function directionsAt(x: number, y: number, deadZone: number): boolean[] {
  const least = Math.max(deadZone, 0.6 * Math.max(Math.abs(x), Math.abs(y)));
  return [-y, y, -x, x].map((along) => along > least);
}

const keysOf = (given: Bindings[string]): readonly string[] =>
  Array.isArray(given) ? given : (given as Exclude<typeof given, readonly string[]>).keys;
const isKey = (name: string): boolean => !isButton(parseChord(name).key);

function strokeFor(name: string): Stroke {
  const chord = parseChord(name);
  const text = name === 'space' ? ' ' : name;
  return [...text].length === 1 ? { ...chord, text } : chord;
}
