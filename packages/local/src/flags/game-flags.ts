import { USUAL_FPS } from '@ttycade/engine';
import { COLOR_DEPTHS } from '@ttycade/graphics';
import { MODES } from '@ttycade/render';
import { type FlagValues, oneOf, wholeNumber } from './flags.ts';

export const USUAL_HEADLESS_TICKS = 600;

const path = (text: string): string => text;

/** The flags that every game takes. */
export const GAME_FLAGS = {
  seed: { value: 'N', read: wholeNumber(0, Number.MAX_SAFE_INTEGER), help: 'Fix the random numbers' },
  mode: { value: 'M', read: oneOf(MODES), help: MODES.join(', ') },
  color: { value: 'C', read: oneOf(COLOR_DEPTHS), help: `${COLOR_DEPTHS.join(', ')} (default: detected)` },
  fps: { value: 'N', read: wholeNumber(1, 1000), help: `Most frames a second (default: ${USUAL_FPS})` },
  'no-shifts': { help: 'Repaint a moving picture, rather than have the terminal shift it' },
  mute: { help: 'Play no sound' },
  record: { value: 'FILE', read: path, help: 'Write the seed and all input to a file' },
  replay: { value: 'FILE', read: path, help: 'Play a recording, tick for tick' },
  player: { value: 'ID', read: wholeNumber(0, Number.MAX_SAFE_INTEGER), help: 'Replay a room as this player saw it' },
  headless: { help: 'Run with no terminal, at full speed; print the last screen' },
  ticks: {
    value: 'N',
    read: wholeNumber(0, Number.MAX_SAFE_INTEGER),
    help: `Stop after N ticks (default with --headless: ${USUAL_HEADLESS_TICKS})`,
  },
  screenshot: { value: 'FILE.png', read: path, help: 'Save the last frame' },
  gif: { value: 'FILE.gif', read: path, help: 'Save the whole game as an animation' },
  help: { help: 'Show this' },
};

export type GameFlags = FlagValues<typeof GAME_FLAGS>;
