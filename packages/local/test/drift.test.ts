import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  Animation,
  art,
  defineComponent,
  defineGame,
  defineResource,
  Emitter,
  Filters,
  outline,
  Panel,
  Parallax,
  Position,
  Sprite,
  TextSprite,
  textArt,
  ui,
} from 'ttycade';
import { replayGame } from 'ttycade/testing';
import { describe, expect, test } from 'vitest';
import { armory } from './fixtures/armory.ts';
import { keeper } from './fixtures/keeper.ts';
import { parade } from './fixtures/parade.ts';
import { surveyor } from './fixtures/surveyor.ts';
import { walker } from './fixtures/walker.ts';
import { runWith, scratch } from './in-process.ts';

const fixture = (name: string) => new URL(`fixtures/${name}.rec`, import.meta.url);
const gameOf = (play, plugins = []) => defineGame({ name: 'sample', plugins, scenes: { play } });

async function record(game) {
  const file = scratch()('sample.rec');
  expect((await runWith(game, '--headless', '--seed', '1', '--ticks', '70', '--record', file)).status).toBe(0);
  return file;
}

const driftOf = (game, file) =>
  replayGame(game, file).then(
    () => 'none',
    ({ message }) => message,
  );

// If this fails for new bookkeeping of the engine's, keep that in a component or resource named `ttycade:…`.
test.each([1, 2])('a version %i recording of the built-in components replays', async (version) => {
  expect(await driftOf(parade, fixture(`parade-v${version}`))).toBe('none');
});

test('a version 1 recording replays though the parts and particle styles in its state have gained fields', async () => {
  await expect(replayGame(armory, fixture('armory-v1'))).resolves.toBeDefined();
});

test('a version 1 recording replays though the maps and objects in its state have gained fields', async () => {
  expect(await driftOf(surveyor, fixture('surveyor-v1'))).toBe('none');
});

test("a version 1 recording replays though the game keeps a copy of a collider's fields", async () => {
  expect(await driftOf(keeper, fixture('keeper-v1'))).toBe('none');
});

describe('looks', () => {
  const dot = art(['#'], { '#': 'red' });
  const Dice = defineResource('Dice', { roll: 0 });
  const Badge = defineComponent('Badge', { rank: 1, color: 'gold' }, { looks: ['color'] });
  const Glow = defineComponent('Glow', { size: 1 }, { looks: true });
  const Sky = defineResource('Sky', { wind: 0, tint: '' }, { looks: ['tint'] });
  const Palette = defineResource('Palette', { ink: '' }, { scope: 'game', looks: true });
  const dressed = ({ parts = [], sky = {}, ink = 'a', accent = 'gold' }) =>
    gameOf(
      {
        enter({ world }) {
          world.spawn(Position(), Panel({ title: 'Helo' }), Emitter(), Badge(), parts);
          Object.assign(world.resource(Sky), sky);
          world.resource(Palette).ink = ink;
        },
        systems: [({ world, random }) => void Object.assign(world.resource(Dice), { roll: random.float() })],
      },
      [ui.theme({ accent })],
    );

  test.each([
    ["a panel's words and place", { parts: [Panel({ title: 'Hello', items: ['New'], anchor: 'top', columns: 30 })] }],
    ['the theme', { accent: 'lime' }],
    ['particles', { parts: [Emitter({ colors: ['blue'], size: 2, speed: 3 })] }],
    ['a sprite', { parts: [Sprite({ image: dot, z: 4 }), Parallax({ x: 0.5 }), Filters([outline('red')])] }],
    ['an animation', { parts: [Animation({ clips: { idle: { frames: [dot], seconds: 1 } } })] }],
    ['a label', { parts: [TextSprite({ cells: textArt('@') })] }],
    ["an author's component and field", { parts: [Glow({ size: 3 }), Badge({ color: 'red' })] }],
    ["an author's resource and field", { ink: 'b', sky: { tint: 'red' } }],
  ])('%s may change', async (_, change) => {
    expect(await driftOf(dressed(change), await record(dressed({})))).toBe('none');
  });

  test("the game's mode may change", async () => {
    const inMode = (mode) => defineGame({ name: 'sample', mode, scenes: { play: {} } });
    expect(await driftOf(inMode('braille'), await record(inMode('quadrant')))).toBe('none');
  });

  test.each([
    ['Badge', { parts: [Badge({ rank: 2 })] }],
    ['Sky', { sky: { wind: 1 } }],
    ['Panel', { parts: [Panel({ modal: true })] }],
  ])('the rest of %s is checked', async (name, change) => {
    expect(await driftOf(dressed(change), await record(dressed({})))).toContain(`0 of 70.\nWhat differs: "${name}".`);
  });

  test('a slip is refused', () => {
    expect(() => defineComponent('A', { color: '' }, { looks: ['colour'] })).toThrow('Did you mean "color"?');
    expect(() => defineResource('A', { color: '' }, { looks: 'color' })).toThrow('true, or a list');
    expect(() => defineComponent('A', {}, { look: true })).toThrow('Did you mean "looks"?');
  });
});

describe('a drift', () => {
  const NAMES = ['Busy', 'Slow', 'Still'];
  const resources = NAMES.map((name) => defineResource(name, { count: 0 }));
  const counting = (tick?: number, which = 0) =>
    gameOf({
      systems: [
        function count({ world, time }) {
          world.resource(resources[0]).count++;
          if (time.tick % 13 === 0) world.resource(resources[1]).count++;
          if (time.tick === tick) world.resource(resources[which]).count += 100;
        },
      ],
    });

  test('names what differs, and never anything else', async () => {
    const file = await record(counting());
    let named = 0;
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 70 }), fc.nat(2), async (tick, which) => {
      const message = await driftOf(counting(tick, which), file);
      expect(message).toContain(`at tick ${tick} of`);
      if (!message.includes('What differs')) return;
      expect(message).toContain(`What differs: "${NAMES[which]}".`);
      named++;
    });
    await fc.assert(property, { seed: 13, numRuns: 50 });
    expect(named).toBeGreaterThan(45);
  });

  test('blames the game alone only where the runtime and ttycade are the same', async () => {
    const file = await record(counting());
    const text = readFileSync(file, 'utf8');
    const { runtime, ttycade } = JSON.parse(text.split('\n')[0]).madeWith;
    const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
    expect(runtime).toContain(process.versions.node);
    expect(ttycade, 'RELEASE in engine/src/replay/release.ts').toBe(version);
    expect(await driftOf(counting(5), file)).toContain('The runtime and ttycade are the same');

    writeFileSync(file, text.replace(runtime, 'Node 99\\u001b[2J'));
    expect(await driftOf(counting(), file)).toBe('none');
    expect(await driftOf(counting(5), file)).toContain(`recorded on "Node 99\\x1b[2J", and this is "${runtime}"`);
    writeFileSync(file, text.replace(`"ttycade":"${version}"`, '"ttycade":"99.0.0"'));
    expect(await driftOf(counting(5), file)).toMatch(/recorded with ttycade "99.0.0".*\nOtherwise/);
  });

  test('from version 1 says what that version cannot tell', async () => {
    expect(await driftOf(walker({ stride: 2 }), fixture('walker-v1'))).toMatch(/version 1.*does not name its runtime/);
  });
});
