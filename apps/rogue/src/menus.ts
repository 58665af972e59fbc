import { type Context, defineScene, Panel, ui } from 'ttycade';
import { drawTitle } from './draw.ts';
import { COLORS, HELP } from './look.ts';
import { Best, Order, Run } from './state.ts';
import { ITEMS, USABLE } from './tables.ts';

const SHADE = '#00000090';

function startRun({ saves, scenes }: Context): void {
  saves.reset(Run);
  scenes.switch('play');
}

export const title = defineScene({
  on: { escape: ({ scenes }) => scenes.quit() },
  enter(context) {
    const { world, saves, scenes } = context;
    const { status, depth } = saves.get(Run);
    const isSaved = status === 'going';
    const start = (): void => startRun(context);
    const ask = () => ui.dialog(world, 'New run', 'Your saved run will be lost.', { Back() {}, Start: start });
    const menu = ui.menu([
      {
        label: isSaved ? `Continue on floor ${depth + 1}` : 'Continue',
        disabled: !isSaved,
        choose: () => scenes.switch('play'),
      },
      { label: 'New run', choose: isSaved ? ask : start },
      { label: 'Quit', choose: () => scenes.quit() },
    ]);
    world.spawn(Panel({ row: 2, columns: 28, items: [menu] }));
  },
  draw: drawTitle,
});

export const pack = defineScene({
  background: SHADE,
  bindings: { close: ['escape', 'i'] },
  on: { close: ({ scenes }) => scenes.pop() },
  enter({ world, saves, scenes }) {
    const { pack } = saves.get(Run);
    const entries = USABLE.map((item, index) => {
      const { glyph, name, color, help } = ITEMS[item];
      const label = [{ text: `${glyph} ${name.padEnd(9)}`, color }, `x${String(pack[item]).padEnd(3)} ${help}`];
      const choose = (): void => scenes.pop(Order({ item, target: null }));
      return { label, key: String(index + 1), disabled: pack[item] === 0, choose };
    });
    world.spawn(Panel({ title: 'Pack', items: ['', ui.menu(entries), ''] }));
  },
});

export const pause = defineScene({
  background: SHADE,
  on: { escape: ({ scenes }) => scenes.pop() },
  enter({ world, scenes }) {
    const menu = ui.menu({ Resume: () => scenes.pop(), 'Save and leave': () => scenes.switch('title') });
    world.spawn(Panel({ title: 'Paused', align: 'left', items: ['', menu, '', ...HELP, ''] }));
  },
});

export const over = defineScene({
  background: SHADE,
  on: { escape: ({ scenes }) => scenes.switch('title') },
  enter(context) {
    const { world, saves, scenes, timers } = context;
    const [{ status, killer, depth, level, gold, experience, turns }, best] = [saves.get(Run), saves.get(Best)];
    const won = status === 'won';
    const score = gold + experience + (won ? 2000 : 0);
    const record = score > best.score && { text: 'A new record!', color: COLORS.good };
    best.score = Math.max(best.score, score);
    const fate = won ? 'You carry the Ember home.' : `The ${killer} slew you on floor ${depth + 1}.`;
    const menu = ui.menu({ 'Play again': () => startRun(context), 'Back to title': () => scenes.switch('title') });
    const items = ['', fate, `Level ${level}, ${turns} turns`, '', { text: `Score ${score}`, bold: true }, record];
    const panel = (...choices: (string | typeof menu)[]) =>
      Panel({ title: won ? 'You win!' : 'Game over', columns: 40, items: [...items, '', ...choices, ''] });
    const early = world.spawn(panel('', ''));
    // The menu comes late, or a key still being tapped for the fight would start a new run unseen.
    timers.after(1.5, () => {
      world.despawn(early);
      world.spawn(panel(menu));
    });
  },
});
