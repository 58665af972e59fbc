import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom, UsageError } from '@ttycade/core';
import { loadAssets } from 'ttycade';
import { expect, test } from 'vitest';
import { readStreams, writeStream } from '../../audio/src/compressed/ogg.ts';
import { folderOf } from './files.ts';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const WAV = Buffer.from('UklGRiwAAABXQVZFZm10IBAAAAABAAEAQB8AAIA+AAACABAAZGF0YQgAAAABAAIAAwAEAA==', 'base64');
const random = createRandom(15);

function mutate(whole: Uint8Array) {
  const bytes = Uint8Array.from(whole);
  for (let count = random.int(1, 4); count > 0; count--) {
    const reach = Math.min(bytes.length, [64, 256, bytes.length][random.int(0, 2)]);
    bytes[random.int(0, reach - 1)] = [0, 255, random.int(0, 255)][random.int(0, 2)];
  }
  return random.int(0, 4) === 0 ? bytes.subarray(0, random.int(1, bytes.length)) : bytes;
}

/** With right checksums, so that the damage gets past them. */
function mutatePacket(whole: Uint8Array) {
  const [{ packets }] = readStreams(whole);
  const chosen = random.int(0, 4);
  return writeStream(
    packets.slice(0, 12).map((packet, at) => (at === chosen ? mutate(packet) : packet)),
    0,
  );
}

test.each([
  ['WAV file', WAV, mutate],
  ['MP3 file', fixture('tones.mp3'), mutate],
  ['OGG file', fixture('tones.ogg'), mutate],
  ['Vorbis packet', fixture('tones.ogg'), mutatePacket],
])(
  'a damaged %s loads, or is refused with a fix',
  async (_, whole, damage) => {
    const folder = folderOf({ sound: whole });
    const load = () => loadAssets(folder, (load) => [load.sound('sound')]);
    await load();
    for (let round = 0; round < 200; round++) {
      writeFileSync(join(folder, 'sound'), damage(whole));
      await load().then(
        ([{ seconds }]) => expect(seconds > 0 && seconds <= 600).toBe(true),
        (error) => {
          expect(error).toBeInstanceOf(UsageError);
          expect(error.message).toMatch(/sound.*\. (Save|Convert|Export|Make) /);
        },
      );
    }
  },
  60_000,
);
