import { defineResource } from '@ttycade/core';
import { type Context, defineGame, defineScene, type Game } from '@ttycade/engine';
import { measureText } from '@ttycade/graphics';
import { type BaseDrawContext, place } from '@ttycade/render';
import { Panel, ui } from '@ttycade/ui';
import { COLORS } from './colors.ts';
import { keepDots } from './keep-dots.ts';
import { NameBar } from './name-bar.ts';
import { Preview } from './preview.ts';

/** A game on offer, or why it could not be loaded. */
export interface Listing {
  readonly name: string;
  readonly game?: Game;
  readonly failure?: string;
}

const HINT = { text: '←→ choose  Enter plays', color: COLORS.muted };
/** What the hint, its gap and the panel's frame take of a line. */
const HINT_COLUMNS = 30;

const Showing = defineResource<{
  menu?: NameBar;
  listing?: Listing;
  preview?: Preview;
  size: string;
}>('Showing', {
  menu: undefined,
  listing: undefined,
  preview: undefined,
  size: '',
});

/** The menu of games: the selected one plays above a bar of names. `choose` is called just before it quits. */
export function arcade(listings: readonly Listing[], first: number, choose: (index: number) => void): Game {
  // One layout for all games, so that the bar keeps its height.
  const oneLineColumns =
    HINT_COLUMNS + Math.max(...listings.map(({ game }) => measureText(game?.description ?? '').columns));

  function enter(context: Context): void {
    const { world, scenes } = context;
    const play = (index: number): void => {
      if (!listings[index].game) return;
      choose(index);
      scenes.quit();
    };
    const menu = new NameBar(
      listings.map(({ name }) => name),
      first,
      play,
    );
    world.resource(Showing).menu = menu;
    world.spawn(Panel({ title: 'ttycade', anchor: 'bottom', columns: Number.POSITIVE_INFINITY, items: [menu, ''] }));
    followMenu(context);
  }

  function followMenu({ world, view }: Context): void {
    const showing = world.resource(Showing);
    const listing = showing.menu && listings[showing.menu.selected];
    if (listing !== showing.listing) Object.assign(showing, { listing, preview: undefined });
    const description = listing?.game?.description;
    world.each([Panel], ({ items }) => {
      items[1] = description ? [description, view.columns < oneLineColumns ? '\n' : '    ', HINT] : HINT;
    });
  }

  const menu = defineScene({
    background: COLORS.background,
    plugins: [ui.theme(COLORS)],
    bindings: {
      previous: ['up', 'a', 'w', 'wheel-up'],
      next: ['down', 'd', 's', 'wheel-down'],
      leave: ['escape', 'q'],
    },
    on: {
      previous: (context) => step(context, -1),
      next: (context) => step(context, 1),
      leave: ({ scenes }) => scenes.quit(),
    },
    enter,
    systems: [followMenu, runPreview],
    draw: drawPreview,
  });
  return defineGame({ name: 'arcade', width: 40, height: 20, grow: true, mouse: true, scenes: { menu } });
}

function step({ world }: Context, by: number): void {
  world.resource(Showing).menu?.step(by);
}

function runPreview({ world, view, time, random }: Context): void {
  const showing = world.resource(Showing);
  const game = showing.listing?.game;
  const size = `${view.columns}x${view.rows}`;
  if (game && (!showing.preview || showing.size !== size)) showing.preview = new Preview(game, view);
  showing.size = size;
  showing.preview?.advance(time.delta, random.int(0, 2 ** 31));
}

function drawPreview({ world, screen }: BaseDrawContext): void {
  const { listing, preview } = world.resource(Showing);
  const picture = preview?.draw();
  if (picture) {
    const at = place(picture, screen, { magnify: listing?.game?.magnify });
    const isMagnified = at.columns > picture.columns;
    if (picture.mode === 'braille' && screen.mode === 'half-block' && !isMagnified) keepDots(picture, screen, at);
  }
  const failure = listing?.failure ?? preview?.failure;
  if (failure)
    screen.text(2, 2, `This game does not run:\n\n${failure}`, { color: COLORS.color, wrap: screen.columns - 4 });
}
