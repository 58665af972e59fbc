// A script plays each demo, and `--gif` pictures the replay.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Game, type InputEvent, type Plugin, Position, run, Velocity, vec } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';
import flappy from '../../apps/flappy/src/game.ts';
import { Bird, Pipe } from '../../apps/flappy/src/rules.ts';
import platformer from '../../apps/platformer/src/game.ts';
import { playerOf } from '../../apps/platformer/test/player.ts';
import snake from '../../apps/snake/src/game.ts';
import { Food, Snake } from '../../apps/snake/src/rules.ts';
import { withCapture } from '../../packages/local/src/capture/capture.ts';

const START = { seed: 4, releases: true, columns: 80, rows: 23 };
const HEADINGS = { up: { x: 0, y: -1 }, down: { x: 0, y: 1 }, left: { x: -1, y: 0 }, right: { x: 1, y: 0 } };

function chaseApples(game: TestGame): void {
  for (let step = 0; step < 90 && game.scene === 'play'; step++) {
    const { body } = game.world.resource(Snake);
    const [head] = body;
    const [food = head] = game.world.first([Food]) ?? [];
    const [[key]] = Object.entries(HEADINGS)
      .map(([name, heading]) => [name, vec.add(head, heading)] as const)
      .filter(([, next]) => !body.some((square) => vec.equals(square, next)))
      .sort(([, a], [, b]) => vec.distance(a, food) - vec.distance(b, food));
    game.press(key);
    game.until(() => body[0] !== head || game.scene !== 'play');
  }
}

function threadPipes(game: TestGame): void {
  for (let look = 0; look < 600 && game.scene === 'play'; look++) {
    const [bird, velocity] = game.world.first([Bird, Position, Velocity]) ?? [];
    const pipes = game.world.query([Pipe]).map((pipe) => game.world.get(pipe, Position));
    const floor = pipes.filter(({ x }) => bird && x + 15 > bird.x)[1]?.y ?? 30;
    if (look === 30 || (bird && velocity && velocity.y >= -20 && bird.y > floor - 5)) game.press('space');
    else game.tick();
  }
}

function runMeadow(game: TestGame): void {
  const player = playerOf(game, true);
  game.wait(0.5);
  player.jumpAt(27.5, 45.5, 60, 70.5);
  player.climbAt(89.2);
  player.runTo(Number.POSITIVE_INFINITY);
  game.wait(0.9);
}

/** The input of each tick, as a script gives it. */
async function inputOf(definition: Game, script: (game: TestGame) => void): Promise<(readonly InputEvent[])[]> {
  const ticks: (readonly InputEvent[])[] = [];
  const tap: Plugin = { name: 'tap', systems: [({ input }) => ticks.push(input.events)] };
  const game = await startGame({ ...definition, plugins: [tap, ...(definition.plugins ?? [])] }, START);
  game.wait(1);
  game.press('enter');
  script(game);
  return ticks;
}

const scratch = mkdtempSync(join(tmpdir(), 'ttycade-gifs-'));
mkdirSync('docs/gifs', { recursive: true });
for (const [game, script] of [
  [snake, chaseApples],
  [flappy, threadPipes],
  [platformer, runMeadow],
] as const) {
  const record = join(scratch, `${game.name}.rec`);
  await withCapture(game, { record }, async (_, begin) => {
    const playable = begin(START, 'truecolor');
    for (const events of await inputOf(game, script)) playable.tick(events);
    return 0;
  });
  await run(game, ['--replay', record, '--headless', '--fps', '25', '--gif', `docs/gifs/${game.name}.gif`]);
}
rmSync(scratch, { recursive: true });
