import type { Decoders, PackedGame } from '@ttycade/pack';
import { type Listing, playInPage } from '@ttycade/web';

/** Plays an exported page's games. One whose module fails leaves the others playable. */
export async function start(games: readonly PackedGame[], decoders: Decoders): Promise<void> {
  await playInPage(await Promise.all(games.map(listingOf)), decoders);
}

async function listingOf(packed: PackedGame): Promise<Listing> {
  try {
    return { name: packed.name, game: (await packed.open()).game };
  } catch (error) {
    console.error(error);
    return { name: packed.name, failure: error instanceof Error ? error.message : String(error) };
  }
}
