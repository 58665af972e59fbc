import { toPixel } from '@ttycade/graphics';
import { Surface } from '@ttycade/render';

/** All that a scene with `trails` has drawn so far for one player, on transparency. */
export class Trails {
  #kept: Surface | undefined;

  /** Draws over what is there. Pixels cover or tint the older text, as they do that of a scene beneath. */
  add(screen: Surface, draw: (kept: Surface) => void): void {
    const kept = this.#fittedTo(screen);
    kept.lowerText();
    draw(kept);
    kept.raiseText();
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

function copy(from: Surface, to: Surface): void {
  to.pixels.blit(from.pixels, 0, 0);
  to.blit(from, 0, 0);
  if (toPixel(from.background) !== 0) to.background = from.background;
}
