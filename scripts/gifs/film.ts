import { closeSync, openSync, writeSync } from 'node:fs';
import { CellPicture } from '@ttycade/raster';
import { Surface } from '@ttycade/render';
import { GifWriter } from '../../packages/pictures/src/gif/gif-writer.ts';
import { Pane } from '../pane.ts';

const [COLUMNS, ROWS] = [80, 24];
const FPS = 20;

export class CaptionedPane extends Pane {
  caption = '';

  constructor(command: string, args: string[], env?: NodeJS.ProcessEnv) {
    super(command, args, { columns: COLUMNS, rows: ROWS, env });
  }

  override drawOn(screen: Surface, left: number): void {
    screen.text(left + 1, 0, this.caption, { color: '#ffd866' });
    super.drawOn(screen, left);
  }
}

/** Makes a GIF of terminals side by side, for as long as `act` takes. */
export async function film(path: string, panes: Pane[], act: () => Promise<void>): Promise<void> {
  const size = { columns: panes.length * (COLUMNS + 2) - 2, rows: ROWS + 1 };
  const frames: [Surface, number][] = [];
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const timer = setInterval(() => {
    if (panes.some((pane) => pane.isMidFrame)) return;
    const frame = new Surface(size);
    frame.clear('#22222c');
    for (const [index, pane] of panes.entries()) pane.drawOn(frame, index * (COLUMNS + 2));
    frames.push([frame, seconds()]);
  }, 1000 / FPS);
  await act().finally(() => clearInterval(timer));
  const end = seconds();
  // Only now, since compressing would hold up the keys.
  const file = openSync(path, 'w');
  const sink = { write: (bytes: Uint8Array, at: number): void => void writeSync(file, bytes, 0, bytes.length, at) };
  const gif = new GifWriter(sink, new CellPicture(size, { color: 'truecolor' }));
  for (const [frame, time] of frames) gif.add(frame, time);
  gif.holdUntil(end);
  closeSync(file);
}
