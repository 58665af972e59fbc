// Draws the frames in a file several times over in a process that has done nothing else, and prints the milliseconds.
import { readFileSync } from 'node:fs';
import { Screen } from '../../../../dist/ttycade.js';

const [columns, rows, rounds] = process.argv.slice(3).map(Number);
const all = readFileSync(process.argv[2]);
const screen = new Screen({ columns, rows });
const size = screen.pixels.data.length;
const frames = Array.from({ length: all.length / size }, (_, at) => all.subarray(at * size, (at + 1) * size));

const start = performance.now();
for (let round = 0; round < rounds; round++) {
  for (const rgba of frames) {
    screen.pixels.data.set(rgba);
    screen.flushBorrowed();
  }
}
console.log(performance.now() - start);
