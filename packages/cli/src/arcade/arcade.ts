import { defineResource } from '@ttycade/core';
import { type Context, type DrawContext, defineGame, defineScene, type Game } from '@ttycade/engine';
import { present } from '@ttycade/render';
import { Preview } from './preview.ts';

/** A game on offer, or why it could not be loaded. */
export interface Cabinet {
  readonly name: string;
  readonly game?: Game;
  readonly failure?: string;
}

const COLORS = { bar: '#191724', text: '#e0def4', hint: '#908caa', accent: '#f6c177' };
const BAR_ROWS = 3;
const BRAND = ' ttycade ';

const Showing = defineResource<{ index: number; preview?: Preview; size: string }>('Showing', {
  index: 0,
  preview: undefined,
  size: '',
});

/** The menu of games: the selected one plays above a bar of names. `choose` is called just before it quits. */
export function arcade(cabinets: readonly Cabinet[], first: number, choose: (index: number) => void): Game {
  const select = ({ world }: Context, index: number): void => {
    Object.assign(world.resource(Showing), { index: (index + cabinets.length) % cabinets.length, preview: undefined });
  };

  function play({ world, scenes }: Context): void {
    const { index } = world.resource(Showing);
    if (!cabinets[index].game) return;
    choose(index);
    scenes.quit();
  }

  function runPreview({ world, view, time, random }: Context): void {
    const showing = world.resource(Showing);
    const { game } = cabinets[showing.index];
    const size = `${view.columns}x${view.rows}`;
    if (game && (!showing.preview || showing.size !== size)) showing.preview = new Preview(game, view);
    showing.size = size;
    showing.preview?.advance(time.delta, random.int(0, 2 ** 31));
  }

  function drawPreview({ world, screen }: DrawContext): void {
    const { index, preview } = world.resource(Showing);
    const picture = preview?.draw();
    if (picture) present(picture, screen);
    const failure = cabinets[index].failure ?? preview?.failure;
    if (failure) screen.text(2, 2, `This game does not run:\n\n${failure}`, { color: COLORS.text });
  }

  function drawBar({ world, screen }: DrawContext): void {
    const { index } = world.resource(Showing);
    const { columns, rows } = screen;
    const [top, background] = [rows - BAR_ROWS, COLORS.bar];
    screen.text(0, top, `${' '.repeat(columns)}\n`.repeat(BAR_ROWS), { background });
    screen.text(0, top, '─'.repeat(columns), { color: COLORS.hint, background });
    screen.text(2, top, BRAND, { color: COLORS.accent, background, bold: true });
    const tabs = cabinets.map(({ name }) => `  ${name}  `);
    let column = Math.min(1, columns - 1 - tabs.slice(0, index + 1).join('').length);
    tabs.forEach((tab, at) => {
      const look = at === index ? { color: COLORS.bar, background: COLORS.accent } : { color: COLORS.text, background };
      screen.text(column, top + 1, tab, { ...look, bold: at === index });
      column += tab.length;
    });
    screen.text(3, top + 2, cabinets[index].game?.description ?? '', { color: COLORS.text, background });
    screen.text(columns, top + 2, '  ←→ choose  Enter plays ', { color: COLORS.hint, background, align: 'right' });
  }

  const menu = defineScene({
    background: COLORS.bar,
    bindings: { previous: ['left', 'up', 'a', 'w'], next: ['right', 'down', 'd', 's'], leave: ['escape', 'q'] },
    on: {
      previous: (context) => select(context, context.world.resource(Showing).index - 1),
      next: (context) => select(context, context.world.resource(Showing).index + 1),
      enter: play,
      leave: ({ scenes }) => scenes.quit(),
    },
    enter: (context) => select(context, first),
    systems: [runPreview],
    draw: [drawPreview, drawBar],
  });
  return defineGame({ name: 'arcade', width: 40, height: 20, grow: true, scenes: { menu } });
}
