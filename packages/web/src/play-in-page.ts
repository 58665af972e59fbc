import { arcade, type Listing } from '@ttycade/arcade';
import type { Game } from '@ttycade/engine';
import { offerAfterError, offerAgain, showError } from './page/notices.ts';
import { Page } from './page/page.ts';
import { playGame } from './play-game.ts';
import { type DecoderLoaders, loadDecoders } from './sound/decoders.ts';
import { Device } from './sound/device.ts';

type Play = (game: Game) => Promise<void>;

/** Fills the page with a game, or with the arcade if there are several. It goes on for as long as the page is open. */
export async function playInPage(listings: readonly Listing[], decoders: DecoderLoaders): Promise<void> {
  const page = new Page();
  const sound = { device: new Device(), decoders: await loadDecoders(decoders) };
  const play: Play = (game) => playGame(page, sound, game);
  return (listings.length === 1 ? playAlone(play, listings[0]) : visitArcade(play, listings)).catch(showError);
}

async function playAlone(play: Play, { name, game, failure }: Listing): Promise<void> {
  if (!game) throw new Error(failure);
  for (;;) {
    await play(game).then(
      () => offerAgain(name),
      (error) => offerAfterError(error, 'Play again'),
    );
  }
}

async function visitArcade(play: Play, listings: readonly Listing[]): Promise<void> {
  const offerArcade = (error: unknown): Promise<void> => offerAfterError(error, 'Back to the arcade');
  for (let selected = 0; ; ) {
    const chosen: number[] = [];
    const menu = arcade(listings, selected, (index) => chosen.push(index));
    await play(menu).catch(offerArcade);
    const game = listings[chosen[0]]?.game;
    if (!game) continue;
    [selected] = chosen;
    await play(game).catch(offerArcade);
  }
}
