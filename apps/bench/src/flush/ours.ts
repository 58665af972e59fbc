import { cellSize } from '@ttycade/render';
import type * as Library from 'ttycade';
import type { Mode } from 'ttycade';
import { build } from '../process/built.ts';
import type { Renderer } from './renderers.ts';
import { HEIGHT, WIDTH } from './scenes.ts';

interface Setup {
  mode?: Mode;
  shifts?: boolean;
  columns?: number;
  rows?: number;
}

let library: Promise<typeof Library> | undefined;

/** The built library, which games run. Its constants are inlined, so it is faster than the source through tsx. */
function builtLibrary(): Promise<typeof Library> {
  if (!library) build();
  library ??= import(new URL('../../../../dist/ttycade.js', import.meta.url).href);
  return library;
}

/** `flushBorrowed` is what a running game calls. The public `flush` adds a copy. */
export async function ttycadeRenderer(
  setup: Setup = {},
  method: 'flush' | 'flushBorrowed' = 'flush',
): Promise<Renderer> {
  const { Screen } = await builtLibrary();
  const screen = new Screen({ columns: WIDTH, rows: HEIGHT / 2, ...setup });
  return (rgba) => {
    screen.pixels.data.set(rgba);
    return screen[method]();
  };
}

/** A job that draws every frame once. */
export function passOver(frames: readonly Uint8Array[], render: Renderer): () => void {
  return () => {
    for (const rgba of frames) render(rgba);
  };
}

/** A frame with each half-block pixel spread over the pixels of another mode, so that it fills the same cells. */
export function enlarge(rgba: Uint8Array, mode: Mode): Uint8Array {
  const { width, height } = cellSize(mode);
  const from = new Uint32Array(rgba.buffer);
  const to = new Uint32Array((WIDTH * width * HEIGHT * height) / 2);
  for (let y = 0, at = 0; at < to.length; y++) {
    const row = Math.floor((2 * y) / height) * WIDTH;
    for (let x = 0; x < WIDTH * width; x++) to[at++] = from[row + Math.floor(x / width)];
  }
  return new Uint8Array(to.buffer);
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');
