import type { Adjustment, Compressed, Note, PlayCommand } from '@ttycade/audio';

/** From the game to the sound process. A sound is sent once, as its file or in slices, and then known by its key. */
export type Message =
  | Adjustment
  | (Omit<PlayCommand, 'sound'> & { readonly seconds: number; readonly source: Source })
  | { readonly type: 'slice'; readonly key: number; readonly at: number; readonly samples: Int16Array }
  | ({ readonly type: 'file'; readonly key: number } & Compressed)
  | { readonly type: 'forget'; readonly key: number };

export type Source =
  | { readonly notes: readonly Note[] }
  | { readonly key: number }
  | { readonly key: number; readonly rate: number; readonly channels: 1 | 2; readonly length: number };

/** From the sound process, once: whether it could open the device. */
export type Greeting = 'ready' | 'failed';
