import { BACKGROUND, CELL, FOREGROUND, PALETTE_ALPHA, toPixel, WHITE } from '@ttycade/graphics';
import { Surface } from '@ttycade/render';

/** All that a scene with `trails` has drawn so far for one player, on transparency. */
export class Trails {
  #kept: Surface | undefined;
  /** The part of a step of alpha that is still to be taken. */
  #owed = 0;

  /** Draws over what is there. Pixels cover or tint the older text, as they do that of a scene beneath. */
  add(screen: Surface, draw: (kept: Surface) => void): void {
    const kept = this.#fittedTo(screen);
    kept.lowerText();
    draw(kept);
    kept.raiseText();
  }

  /** Takes away a share of full opacity. Unlike translucent paint, which rounding stalls, this ends at nothing. */
  fade(share: number): void {
    this.#owed += share * 255;
    const step = Math.floor(this.#owed);
    this.#owed -= step;
    if (!this.#kept || step === 0) return;
    const { words } = this.#kept.pixels;
    for (let at = 0; at < words.length; at++) words[at] = fainter(words[at] | 0, step);
    const { cells } = this.#kept.textLayer;
    for (let at = 0; at < cells.length; at += CELL) {
      if (cells[at] === 0) continue;
      cells[at + FOREGROUND] = fainter(cells[at + FOREGROUND] || WHITE, step);
      cells[at + BACKGROUND] = fainter(cells[at + BACKGROUND], step);
      if (cells[at + FOREGROUND] === 0) cells.fill(0, at, at + CELL);
    }
  }

  showOn(screen: Surface): void {
    copy(this.#fittedTo(screen), screen);
  }

  /** A new size keeps the top left. */
  #fittedTo({ columns, rows, mode }: Surface): Surface {
    const old = this.#kept;
    if (old?.columns === columns && old.rows === rows) return old;
    this.#kept = new Surface({ columns, rows, mode });
    if (old) copy(old, this.#kept);
    return this.#kept;
  }
}

function fainter(pixel: number, step: number): number {
  const alpha = Math.min(pixel >>> 24, PALETTE_ALPHA) - step;
  return alpha > 0 ? (pixel & 0xffffff) | (alpha << 24) : 0;
}

function copy(from: Surface, to: Surface): void {
  to.pixels.blit(from.pixels, 0, 0);
  to.blit(from, 0, 0);
  if (toPixel(from.background) !== 0) to.background = from.background;
}
