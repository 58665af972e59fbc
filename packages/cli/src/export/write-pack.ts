import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { constants, deflateSync } from 'node:zlib';
import { UsageError } from '@ttycade/core';
import { joinAssets, keyOf, type LoadRequest, type Pack, placesOf } from '@ttycade/pack';
import { asksItsPlace } from './game-code.ts';
import { Places } from './places.ts';
import type { RecordedLoad } from './record.ts';

const MEBIBYTE = 2 ** 20;
const MOST_BYTES = 128 * MEBIBYTE;

/** Packs what the games in `files` loaded, under the paths by which their exported modules will ask for it. */
export function writePack(loads: readonly RecordedLoad[], files: readonly string[]): { pack: Pack; places: Places } {
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  // An absolute path that is written out in the code is asked for in the same words.
  const isSpelledOut = ({ folder, path }: LoadRequest): boolean =>
    [folder, path]
      .flat()
      .some(
        (part) =>
          typeof part === 'string' &&
          isAbsolute(part) &&
          texts.some((text) => text.includes(JSON.stringify(part).slice(1, -1))),
      );
  const moves = (request: LoadRequest, place: string): boolean => isAbsolute(place) && !isSpelledOut(request);
  const assets = loads.flatMap(({ request }) => placesOf(request).filter((place) => moves(request, place)));
  const places = new Places(files.filter(asksItsPlace), assets);
  const placedKey = (request: LoadRequest): string =>
    keyOf(
      request,
      placesOf(request).map((place) => (moves(request, place) ? places.of(place) : place)),
    );
  const byKey = new Map(loads.map(({ request, encoded }) => [placedKey(request), encoded]));
  const bytes = joinAssets(byKey, (chunk) => createHash('sha256').update(chunk).digest('hex'));
  const deflated = deflateSync(bytes, {
    level: bytes.length < MEBIBYTE ? constants.Z_BEST_COMPRESSION : constants.Z_DEFAULT_COMPRESSION,
  });
  if (deflated.length > MOST_BYTES) {
    throw new UsageError(
      `The assets take over ${MOST_BYTES / MEBIBYTE} MiB, the limit for one file. Use OGG for music, and give large pictures a width.`,
    );
  }
  return { pack: deflated.toString('base64'), places };
}
