import type { Member, Stage } from '@ttycade/core';
import { drawTransition } from '@ttycade/filters';
import { type Color, PALETTE_ALPHA, toPixel } from '@ttycade/graphics';
import { SceneCamera, Surface } from '@ttycade/render';
import type { Context, DrawContext } from '../game/context.ts';
import type { Game } from '../game/game.ts';
import type { Scene } from '../game/scene.ts';
import type { Size } from '../game/size.ts';
import { Trails } from './trails.ts';

type OpenScene = Stage<Context, DrawContext>;

/** Draws a game's open scenes for one player. It remembers the picture before a change of scene, for transitions, and each scene's trails. It changes nothing else. */
export class Painter {
  surface: Surface;
  readonly #game: Game;
  readonly #player: Member;
  /** The picture before the last change of scene, and the scene that comes out of it. */
  #arrival: { readonly old: Surface; stage?: OpenScene } | undefined;
  readonly #seen = new WeakSet<OpenScene>();
  readonly #trails = new WeakMap<OpenScene, Trails>();
  #fps = 0;

  constructor(game: Game, player: Member) {
    this.#player = player;
    this.#game = game;
    this.surface = new Surface({ columns: 0, rows: 0, mode: game.mode });
  }

  /** A new size cuts a transition short. The same size, which a terminal may report at any time, changes nothing. */
  resize({ columns, rows }: Size): void {
    if (columns === this.surface.columns && rows === this.surface.rows) return;
    const isFirst = this.surface.columns === 0;
    this.surface = this.#blank({ columns, rows });
    this.#arrival = isFirst && this.#hasTransitions() ? { old: this.#blank({ columns, rows }) } : undefined;
  }

  /** Draws the scenes as they are just before they change, so that a transition is alike whichever frames were shown. */
  leave(stages: readonly OpenScene[]): void {
    if (!this.#hasTransitions()) return;
    const [shown, old] = [this.surface, this.#blank(this.surface)];
    this.surface = old;
    try {
      this.draw(stages, this.#fps);
      this.#arrival = { old };
    } catch {
      // A scene that is ending may have removed what its draw steps need. The last frame shown will do.
      this.#arrival = { old: shown };
    }
    this.surface = this.#arrival.old === shown ? old : shown;
  }

  /** Draws the top scene, over as many of those below it as show through. */
  draw(stages: readonly OpenScene[], fps: number): Surface {
    const top = stages[stages.length - 1];
    const { transition } = this.#game.scenes[top.name];
    this.#fps = fps;
    this.#drawScenes(stages);
    // By ticks, so that a scene which starts paused or slowed still comes into view.
    const seconds = top.context.time.tick / top.tickRate;
    if (transition && this.#arrival?.stage === top && seconds < transition.seconds) {
      drawTransition(transition, seconds, this.surface, this.#arrival.old);
    }
    return this.surface;
  }

  /** To be called after every tick. A scene that has run before, and is only uncovered, has no transition. */
  follow(top: OpenScene): void {
    if (this.#arrival && !this.#arrival.stage) {
      this.#arrival = this.#seen.has(top) ? undefined : { old: this.#arrival.old, stage: top };
    }
    this.#seen.add(top);
  }

  /** To be called after every tick too, so that trails are alike whichever frames are shown. */
  addTrails(top: OpenScene): void {
    const { trails: seconds } = this.#game.scenes[top.name];
    if (!seconds) return;
    const trails = this.#trails.get(top) ?? new Trails();
    this.#trails.set(top, trails);
    if (seconds !== true) trails.fade(Math.min(1, top.context.time.delta / seconds));
    trails.add(this.surface, (kept) => this.#drawScene(top, kept, false));
  }

  #hasTransitions(): boolean {
    return Object.values(this.#game.scenes).some(({ transition }) => transition);
  }

  #blank({ columns, rows }: Size): Surface {
    const surface = new Surface({ columns, rows, mode: this.#game.mode });
    surface.clear(this.#game.background);
    return surface;
  }

  #drawScenes(stages: readonly OpenScene[]): void {
    const screen = this.surface;
    const backgrounds = stages.map(({ name }) => this.#game.scenes[name].background);
    const lowest = Math.max(0, backgrounds.findLastIndex(hidesAll));
    const base = hidesAll(backgrounds[lowest]) ? colorOf(backgrounds[lowest]) : undefined;
    screen.clear(base ?? this.#game.background);
    for (let index = lowest; index < stages.length; index++) {
      if (index > lowest) screen.lowerText();
      this.#drawBackground(backgrounds[index]);
      const trails = this.#trails.get(stages[index]);
      if (trails) trails.showOn(screen);
      else this.#drawScene(stages[index], screen, index < stages.length - 1);
    }
    screen.raiseText();
  }

  #drawScene(stage: OpenScene, screen: Surface, covered: boolean): void {
    const { world, player, players, input, time, view, camera, saves, beneath } = stage.contextOf(this.#player);
    const fps = this.#fps;
    const draw = (): void =>
      stage.draw({ world, player, players, input, time, view, camera, saves, beneath, screen, fps, covered });
    if (covered && camera instanceof SceneCamera) camera.withoutShake(draw);
    else draw();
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
