// Runs under Bun, in the folder where OpenTUI is installed. For each line of input it draws every frame in a file,
// and answers with the milliseconds taken. `record N` saves the bytes of N rounds, and answers with each frame's count.
import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Writable } from 'node:stream';
import { CliRenderer } from '@opentui/core';

const [framesFile, bytesFile] = process.argv.slice(2);
const [width, height] = process.argv.slice(4).map(Number);
const all = new Uint8Array(readFileSync(framesFile));
const size = width * height * 4;
const frames = Array.from({ length: all.length / size }, (_, at) => all.subarray(at * size, (at + 1) * size));

let chunks;
const output = new Writable({
  write(chunk, _, done) {
    chunks?.push(Buffer.from(chunk));
    done();
  },
});
const environment = { TERM: 'xterm-256color', COLORTERM: 'truecolor' };
const options = { consoleMode: 'disabled', useMouse: false, remote: false, environment };
const renderer = new CliRenderer(new PassThrough(), output, width, height / 2, options);

// Colours go straight into its native cell buffer, and `loop` draws one frame, as its own test renderer does.
function paint({ char, fg, bg }, rgba) {
  char.fill(0x2580);
  for (let y = 0, cell = 0; y < height; y += 2) {
    for (let x = 0; x < width; x++, cell += 4) {
      const top = (y * width + x) * 4;
      const bottom = top + width * 4;
      for (let channel = 0; channel < 4; channel++) {
        fg[cell + channel] = rgba[top + channel];
        bg[cell + channel] = rgba[bottom + channel];
      }
    }
  }
}

let frame;
renderer.addPostProcessFn((buffer) => paint(buffer.buffers, frame));

async function time() {
  const start = performance.now();
  for (frame of frames) await renderer.loop();
  return performance.now() - start;
}

async function record(rounds) {
  const written = [];
  for (frame of Array(rounds).fill(frames).flat()) {
    chunks = [];
    await renderer.loop();
    written.push(Buffer.concat(chunks));
  }
  chunks = undefined;
  writeFileSync(bytesFile, Buffer.concat(written));
  return written.map(({ length }) => length);
}

for await (const line of createInterface({ input: process.stdin })) {
  const [request, rounds] = line.split(' ');
  writeFileSync(1, `${JSON.stringify(await (request === 'record' ? record(Number(rounds)) : time()))}\n`);
}
// Its exit handlers would write to the terminal.
process.reallyExit(0);
