import { Collider, Platformer, Position, Velocity } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { layOut } from './level.ts';

const LEDGE = ['#####.......'];

async function start(rows: string[], at = { x: 0, y: -6 }, releases = true) {
  const { game, world, time } = await play({ bindings: { jump: ['space'] } }, {}, { releases });
  layOut(world, rows);
  const entity = world.spawn(Position(at), Collider({ width: 3, height: 6 }), Platformer({ jumpHeight: 16 }));
  const [position, hero] = [world.get(entity, Position), world.get(entity, Platformer)];
  game.tick(2);
  const jumpHeight = () => {
    const from = position.y;
    game.until(() => hero.state === 'fall', 2);
    return from - position.y;
  };
  return { game, time, position, velocity: world.get(entity, Velocity), hero, jumpHeight };
}

test('a held jump reaches its height, and a tap much less', async () => {
  const held = await start(LEDGE);
  held.game.hold('space');
  expect(held.jumpHeight()).toBeCloseTo(16, 0);
  const tapped = await start(LEDGE);
  tapped.game.press('space');
  expect(tapped.jumpHeight()).toBeLessThan(8);
});

test.each([
  [0.05, true],
  [0.2, false],
])('a jump %d s after the edge works: %s', async (late, works) => {
  const { game, hero } = await start(LEDGE);
  game.hold('right');
  game.until(() => hero.state === 'fall');
  game.wait(late);
  game.press('space');
  expect(hero.jumped).toBe(works);
});

test.each([
  [3, true],
  [25, false],
])('a jump pressed %d pixels above the ground is kept: %s', async (height, kept) => {
  const { game, hero, position } = await start(LEDGE, { x: 0, y: -60 });
  game.until(() => position.y > -6 - height);
  game.hold('space');
  game.until(() => position.y === -6);
  game.tick();
  expect(hero.jumped).toBe(kept);
});

test('a jump does not slow the launch from a spring', async () => {
  const { game, velocity } = await start(LEDGE);
  velocity.y = -300;
  game.tick();
  game.press('space');
  expect(velocity.y).toBeLessThan(-280);
});

test('instant acceleration outlasts a frozen clock', async () => {
  const { game, time, velocity, hero } = await start(LEDGE);
  hero.accelerationSeconds = 0;
  time.scale = 0;
  game.hold('right');
  game.tick();
  time.scale = 1;
  game.tick();
  expect(velocity.x).toBe(hero.speed);
});

describe.each([true, false])('with real releases: %s', (releases) => {
  test('a ladder is climbed to its top, stood on, and gone down again', async () => {
    const { game, position, hero } = await start(
      ['#H#', '.H.', '.H.', '.H.', '.H.', '###'],
      { x: 2.5, y: 14 },
      releases,
    );
    game.hold('up');
    game.wait(2);
    expect([position.x, position.y, hero.state]).toEqual([4.5, -6, 'idle']);
    game.release('up');
    game.hold('down');
    game.wait(2);
    expect([position.y, hero.state]).toEqual([14, 'idle']);
  });

  test('climbing down ends on the one-way platform that the ladder stands on', async () => {
    const { game, position, hero } = await start(['#H#', ...Array(6).fill('.H.'), '---'], { x: 4.5, y: -6 }, releases);
    game.hold('down');
    game.wait(2);
    expect([position.y, hero.state]).toEqual([22, 'idle']);
  });

  test('a running jump clears a gap', async () => {
    const { game, position } = await start(['##########.....##########'], undefined, releases);
    game.hold('right');
    game.until(() => position.x > 36);
    game.hold('space');
    game.until(() => position.x > 66, 2);
    game.wait(0.2);
    expect(position.y).toBe(-6);
  });

  test('down drops through a one-way platform', async () => {
    const { game, position } = await start(['-', '.', '.', '#'], undefined, releases);
    game.press('down');
    game.wait(1);
    expect(position.y).toBe(6);
  });
});

describe('with no releases', () => {
  test('a tap gives a full jump', async () => {
    const { game, jumpHeight } = await start(LEDGE, undefined, false);
    game.press('space');
    expect(jumpHeight()).toBeGreaterThan(14);
  });

  test('a tap never walks off an edge, but a held key does', async () => {
    const { game, position } = await start(LEDGE, { x: 10, y: -6 }, false);
    game.press('right');
    game.wait(2);
    expect(position.y).toBe(-6);
    game.hold('right');
    game.wait(1.5);
    expect(position.y).toBeGreaterThan(0);
  });

  test('down stops a run at once', async () => {
    const { game, position } = await start(['#'.repeat(30)], undefined, false);
    game.press('right');
    game.wait(0.2);
    const from = position.x;
    game.press('down');
    game.wait(1);
    expect(position.x - from).toBeLessThan(2.5);
  });
});
