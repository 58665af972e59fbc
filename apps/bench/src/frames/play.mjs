// Plays a built demo with the input that it is given, and prints what a frame costs. It is plain JavaScript so that no compiler is weighed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PASSES = 8;
/** In frames: short enough that some pass has each stretch to itself on a busy machine. */
const STRETCH = 20;
const TERMINAL = { columns: 80, rows: 24 };

const [root, demo] = process.argv.slice(2);
const { scene, frames } = JSON.parse(readFileSync(0, 'utf8'));
const load = (...path) => import(pathToFileURL(join(root, ...path)).href);

/** What hosts use is not public, so it is looked for among the library's files. */
async function internal(name) {
  const defines = new RegExp(`^(var|function) ${name}( = class|\\()`, 'm');
  const files = readdirSync(join(root, 'dist')).filter((file) => file.endsWith('.js'));
  const file = files.find((file) => defines.test(readFileSync(join(root, 'dist', file), 'utf8')));
  return Object.values(await load('dist', file)).find((value) => value?.name === name);
}

const { default: game } = await load('apps', demo, 'dist/game.js');
const [Session, Screen, present] = await Promise.all(['Session', 'Screen', 'present'].map(internal));

function bytesInUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** For each stretch: the milliseconds of tick, draw, place and flush, and the bytes allocated. */
function pass() {
  const session = new Session(game, { seed: 1, releases: true, ...TERMINAL }, { scene });
  const screen = new Screen({ ...TERMINAL, mode: game.mode });
  const stretches = [];
  for (let start = 0; start + STRETCH <= frames.length; start += STRETCH) {
    const costs = [0, 0, 0, 0, -bytesInUse()];
    for (const ticks of frames.slice(start, start + STRETCH)) {
      const began = performance.now();
      for (const events of ticks) session.tick(events);
      const ticked = performance.now();
      const surface = session.draw();
      const drawn = performance.now();
      present(surface, screen, { border: game.border });
      const placed = performance.now();
      screen.flushBorrowed();
      costs[3] += performance.now() - placed;
      costs[2] += placed - drawn;
      costs[1] += drawn - ticked;
      costs[0] += ticked - began;
    }
    costs[4] += bytesInUse();
    stretches.push(costs);
  }
  return stretches;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const passes = Array.from({ length: PASSES }, pass);
const before = process.cpuUsage();
for (let count = 0; count < PASSES; count++) passes.push(pass());
const { user, system } = process.cpuUsage(before);
const bestOf = (part) =>
  passes[0].reduce((sum, _, at) => sum + Math.min(...passes.map((stretches) => stretches[at][part])), 0);
const count = passes[0].length * STRETCH;
// A stretch with a collection in it shrinks the heap, and tells nothing.
const growths = passes.slice(PASSES).flatMap((stretches) => stretches.map((costs) => costs[4]).filter((n) => n > 0));
console.log(
  JSON.stringify({
    parts: [0, 1, 2, 3].map((part) => bestOf(part) / count),
    cpu: (user + system) / 1000 / PASSES / count,
    bytes: median(growths) / STRETCH,
  }),
);
