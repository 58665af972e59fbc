import { arcade, type Listing } from '@ttycade/arcade';
import { offerAfterError, offerAgain, showError } from './page/notices.ts';
import { Page } from './page/page.ts';
import { playGame } from './play-game.ts';

/** Fills the page with a game, or with the arcade if there are several. It goes on for as long as the page is open. */
export function playInPage(listings: readonly Listing[]): Promise<void> {
  const page = new Page();
  return (listings.length === 1 ? playAlone(page, listings[0]) : visitArcade(page, listings)).catch(showError);
}

async function playAlone(page: Page, { name, game, failure }: Listing): Promise<void> {
  if (!game) throw new Error(failure);
  for (;;) {
    await playGame(page, game).then(
      () => offerAgain(name),
      (error) => offerAfterError(error, 'Play again'),
    );
  }
}

async function visitArcade(page: Page, listings: readonly Listing[]): Promise<void> {
  for (let selected = 0; ; ) {
    const chosen: number[] = [];
    const menu = arcade(listings, selected, (index) => chosen.push(index));
    await playGame(page, menu);
    const game = listings[chosen[0]]?.game;
    if (!game) continue;
    [selected] = chosen;
    await playGame(page, game).catch((error) => offerAfterError(error, 'Back to the arcade'));
  }
}
