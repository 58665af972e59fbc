import type { Stage } from '@ttycade/core';
import { drawTransition } from '@ttycade/filters';
import { type Color, PALETTE_ALPHA, toPixel } from '@ttycade/graphics';
import { type DrawContext, Surface } from '@ttycade/render';
import type { Context } from '../game/context.ts';
import type { Game } from '../game/game.ts';
import type { Scene } from '../game/scene.ts';
import type { Size } from '../game/size.ts';

type OpenScene = Stage<Context, DrawContext>;

/** Draws a game's open scenes. It remembers the last frame, for transitions, and changes nothing else. */
export class Painter {
  surface: Surface;
  readonly #game: Game;
  readonly #seen = new WeakSet<OpenScene>();
  /** The scene in transition, and the last frame before it. */
  #arrival: { readonly stage: OpenScene; readonly old: Surface } | undefined;

  constructor(game: Game) {
    this.#game = game;
    this.surface = new Surface({ columns: 0, rows: 0, mode: game.mode });
  }

  /** A new size cuts a transition short. The same size, which a terminal may report at any time, changes nothing. */
  resize({ columns, rows }: Size): void {
    if (columns === this.surface.columns && rows === this.surface.rows) return;
    this.surface = new Surface({ columns, rows, mode: this.#game.mode });
    this.surface.clear(this.#game.background);
    this.#arrival = undefined;
  }

  /** Draws the top scene, over as many of those below it as show through. */
  draw(stages: readonly OpenScene[], fps: number): Surface {
    const top = stages[stages.length - 1];
    const { transition } = this.#game.scenes[top.name];
    if (transition && !this.#seen.has(top)) this.#arrive(top);
    this.#drawScenes(stages, fps);
    // By ticks, so that a scene which starts paused or slowed still comes into view.
    const seconds = top.context.time.tick / top.tickRate;
    if (transition && this.#arrival?.stage === top && seconds < transition.seconds) {
      drawTransition(transition, seconds, this.surface, this.#arrival.old);
    } else {
      this.#arrival = undefined;
    }
    return this.surface;
  }

  /** The old scene is not drawn again: it has ended, and its draw steps may no longer find what they need. */
  #arrive(stage: OpenScene): void {
    const old = this.surface;
    this.#seen.add(stage);
    this.#arrival = { stage, old };
    this.surface = new Surface({ columns: old.columns, rows: old.rows, mode: old.mode });
  }

  #drawScenes(stages: readonly OpenScene[], fps: number): void {
    const screen = this.surface;
    const backgrounds = stages.map(({ name }) => this.#game.scenes[name].background);
    const lowest = Math.max(0, backgrounds.findLastIndex(hidesAll));
    const base = hidesAll(backgrounds[lowest]) ? colorOf(backgrounds[lowest]) : undefined;
    screen.clear(base ?? this.#game.background);
    for (let index = lowest; index < stages.length; index++) {
      const { world, input, time, view, camera, saves } = stages[index].context;
      if (index > lowest) screen.lowerText();
      this.#drawBackground(backgrounds[index]);
      stages[index].draw({ world, input, time, view, camera, saves, screen, fps, covered: index < stages.length - 1 });
    }
    screen.raiseText();
  }

  /** All but a solid colour, which the surface was cleared to. */
  #drawBackground(given: Scene['background']): void {
    const { surface } = this;
    const color = colorOf(given);
    if (isTranslucent(color)) surface.tint(color);
    if (typeof given !== 'object') return;
    const { text, background: _, ...style } = given;
    const { columns, rows } = surface;
    surface.box({ column: 0, row: 0, columns, rows }, { ...style, border: 'none', fill: text.split('\n') });
    surface.lowerText();
  }
}

function colorOf(background: Scene['background']): Color | undefined {
  return typeof background === 'object' ? background.background : background;
}

/** `'transparent'` is not: it stands for the terminal's own background. */
function isTranslucent(color: Color | undefined): color is Color {
  const alpha = color === undefined ? 0 : toPixel(color) >>> 24;
  return alpha > 0 && alpha < PALETTE_ALPHA;
}

function hidesAll(background: Scene['background']): boolean {
  return background !== undefined && !isTranslucent(colorOf(background));
}
