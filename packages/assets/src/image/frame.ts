import type { Bitmap } from '@ttycade/graphics';

/** How long a frame shows where nothing says otherwise. */
export const USUAL_SECONDS = 0.1;

/** One picture of a file, with what the file says of it. */
export interface Frame {
  readonly image: Bitmap;
  readonly seconds?: number;
  readonly name?: string;
}
