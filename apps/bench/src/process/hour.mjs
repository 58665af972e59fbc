// Plays a built demo for an hour of game time, and prints its memory. It is plain JavaScript so that no compiler is weighed.
import { createRandom } from 'ttycade';
import { startGame } from 'ttycade/testing';

const KEYS = ['enter', 'space', 'space', 'up', 'down', 'left', 'right', 'right', 'tab'];
const MINUTES = 60;
const MOVES_A_SECOND = 5;

const { default: demo } = await import(process.argv[2]);
let game = await startGame(demo);
let starts = 1;
const random = createRandom(1);
const heaps = [];
// Sampled, as the system's own peak starts from that of the parent process.
let resident = 0;
for (let minute = 0; minute < MINUTES; minute++) {
  for (let move = 0; move < 60 * MOVES_A_SECOND; move++) {
    const key = random.pick(KEYS);
    game.hold(key);
    game.wait(1 / MOVES_A_SECOND);
    game.release(key);
    game.pixels();
    resident = Math.max(resident, process.memoryUsage.rss());
    // Random keys can choose Quit in a menu.
    if (game.exitStatus !== undefined) [game, starts] = [await startGame(demo), starts + 1];
  }
  game.sounds.length = 0;
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  heaps.push(heapUsed + arrayBuffers);
}
console.log(JSON.stringify({ heaps, resident, starts }));
