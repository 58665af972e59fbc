import { type BindingParts, boundKeys } from './bound-keys.ts';

const BUTTON = /(^|\+)(mouse-(left|middle|right)|wheel-(up|down|left|right))$/;

/** Refuses a binding that could never fire, as the terminal is not asked for the mouse. */
export function checkMouse(game: BindingParts & { mouse?: boolean }): void {
  if (game.mouse) return;
  const button = boundKeys(game).find((key) => BUTTON.test(key));
  if (button) throw new Error(`"${button}" is bound, but the mouse is off. Add mouse: true to defineGame().`);
}
