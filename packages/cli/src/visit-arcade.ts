import { arcade, type Listing } from '@ttycade/arcade';
import type { Game } from '@ttycade/engine';
import { GAME_FLAGS, parseFlags, playGame } from '@ttycade/local';
import { withTerminal } from '@ttycade/terminal';

export interface Attraction extends Listing {
  /** Is called when it is chosen, and its `game` is then only the preview. */
  visit?(play: (game: Game) => Promise<number>): Promise<void>;
}

/** Goes between the menu and the games until the player leaves the menu, and gives the exit status. */
export function visitArcade(listings: readonly Attraction[], args: readonly string[]): Promise<number> {
  const { headless, mode } = parseFlags(GAME_FLAGS, args).values;
  if (headless) return takeTurns(listings, args, withTerminal);
  // One hold on the terminal for the whole visit, or the shell would flash by between the menu and a game.
  return withTerminal({ ascii: mode === 'ascii' }, (terminal, signal, logs) =>
    takeTurns(listings, args, async ({ mouse = false }, use) => {
      const turn = new AbortController();
      terminal.setMouse(mouse);
      try {
        return await use(terminal, AbortSignal.any([signal, turn.signal]), logs);
      } finally {
        turn.abort();
      }
    }),
  );
}

async function takeTurns(
  listings: readonly Attraction[],
  args: readonly string[],
  lend: typeof withTerminal,
): Promise<number> {
  for (let selected = 0; ; ) {
    const chosen: number[] = [];
    const menu = arcade(listings, selected, (index) => chosen.push(index));
    const status = await playGame(menu, args, lend);
    const { game, visit } = listings[chosen[0]] ?? {};
    if (!game) return status;
    [selected] = chosen;
    const play = (next: Game): Promise<number> => playGame(next, args, lend);
    await (visit ? visit(play) : play(game));
  }
}
