import type { Adjustment, Note, PlayCommand } from '@ttycade/audio';

/** From the game to the sound process. A sampled sound is sent once, in slices, and known by its key from then on. */
export type Message =
  | Adjustment
  | (Omit<PlayCommand, 'sound'> & { readonly seconds: number; readonly source: Source })
  | { readonly type: 'slice'; readonly key: number; readonly at: number; readonly samples: Int16Array }
  | { readonly type: 'forget'; readonly key: number };

export type Source =
  | { readonly notes: readonly Note[] }
  | { readonly key: number; readonly rate: number; readonly channels: 1 | 2; readonly length: number };

/** From the sound process, once: whether it could open the device. */
export type Greeting = 'ready' | 'failed';
