import { COLORS } from '@ttycade/arcade';
import { defineGame, defineScene, type Game } from '@ttycade/engine';
import type { Attraction } from '../visit-arcade.ts';

const POSTER = 'Games that other people have published.\nEnter asks your npm registry for the list.';

/** A preview presses keys by itself, so it gets a poster, which cannot reach the network. */
const poster = defineScene({
  background: COLORS.background,
  draw({ screen }) {
    const [column, row] = [Math.floor(screen.columns / 2), Math.floor(screen.rows / 2) - 4];
    screen.text(column, row, 'M O R E   G A M E S', { color: COLORS.accent, bold: true, align: 'center' });
    screen.text(column, row + 2, POSTER, { color: COLORS.color, align: 'center', wrap: screen.columns - 2 });
  },
});

/** Only `ttycade play` lists this. A served or an exported arcade must not install anything. */
export const MORE_GAMES: Attraction = {
  name: 'More games',
  game: defineGame({
    name: 'more-games',
    description: 'Find games on npm',
    width: 40,
    height: 20,
    grow: true,
    scenes: { poster },
  }),
  visit,
};

async function visit(play: (game: Game) => Promise<number>): Promise<void> {
  const [{ Catalogue }, { catalogueScreen }] = await Promise.all([
    import('./catalogue.ts'),
    import('./catalogue-screen.ts'),
  ]);
  const catalogue = new Catalogue();
  try {
    for (;;) {
      await play(catalogueScreen(catalogue));
      const game = catalogue.chosen;
      if (!game) return;
      catalogue.chosen = undefined;
      // A stranger's fault need not end the visit.
      await play(game).catch((error) => catalogue.report(error, 'The game stopped: '));
    }
  } finally {
    catalogue.close();
  }
}
