import type { ByteSink } from '@ttycade/core';
import { type Playable, type SessionEvent, Wrapper } from '@ttycade/engine';
import { CellPicture, type Look } from '@ttycade/raster';
import type { Surface } from '@ttycade/render';
import { GifWriter, HIGHEST_GIF_FPS } from './gif/gif-writer.ts';
import { encodePng } from './png.ts';

export interface PictureOrder extends Look {
  readonly screenshot?: ByteSink;
  readonly gif?: ByteSink;
  readonly fps?: number;
}

const USUAL_GIF_FPS = 30;
/** In frames. Sums of sixtieths miss whole numbers. */
const TOLERANCE = 1e-4;

/**
 * Takes pictures of a game by the game's own time, so that they are the same at any speed of play.
 * It draws on the way to a screenshot too, because a transition needs the frame before it.
 */
export class PictureTaker extends Wrapper {
  readonly #order: PictureOrder;
  readonly #fps: number;
  readonly #gif: GifWriter | undefined;
  #surface: Surface;
  #isStale = false;
  #seconds = 0;
  #nextFrame = 0;

  constructor(inner: Playable, order: PictureOrder) {
    super(inner);
    this.#order = order;
    this.#fps = Math.min(order.fps ?? USUAL_GIF_FPS, HIGHEST_GIF_FPS);
    this.#surface = inner.draw();
    this.#gif = order.gif && new GifWriter(order.gif, new CellPicture(this.#surface, order));
    this.#takeDueFrame();
  }

  override tick(events: readonly SessionEvent[]): void {
    this.#seconds += 1 / this.tickRate;
    this.#isStale = true;
    super.tick(events);
    this.#takeDueFrame();
  }

  /** The terminal and the GIF share one drawing of each tick. */
  override draw(): Surface {
    if (this.#isStale) this.#surface = super.draw();
    this.#isStale = false;
    return this.#surface;
  }

  override quit(status: number): void {
    this.draw();
    super.quit(status);
  }

  /** Ends both pictures on the last frame that was drawn. It runs none of the game's code, which may have crashed. */
  close(): void {
    this.#gif?.add(this.#surface, this.#seconds);
    this.#gif?.holdUntil(this.#seconds + 1 / this.#fps);
    if (!this.#order.screenshot) return;
    const picture = new CellPicture(this.#surface, this.#order);
    picture.show(this.#surface);
    this.#order.screenshot.write(encodePng(picture.toPixels()));
  }

  /** A frame is due if it starts before the next tick. */
  #takeDueFrame(): void {
    const afterThisTick = Math.ceil((this.#seconds + 1 / this.tickRate) * this.#fps - TOLERANCE);
    if (this.#nextFrame >= afterThisTick) return;
    const surface = this.draw();
    this.#gif?.add(surface, this.#nextFrame / this.#fps);
    this.#nextFrame = afterThisTick;
  }
}
