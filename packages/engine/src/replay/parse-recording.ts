import { quote } from '@ttycade/core';
import { is } from 'valibot';
import type { Game } from '../game/game.ts';
import type { SessionEvent } from '../session/playable.ts';
import { CHECK_LENGTH, type PartLine, type Recording, VERSION } from './format.ts';
import { CHECKS, END, HEADER, INPUT, VERSIONED } from './lines.ts';

type Header = Pick<Recording, 'version' | 'madeWith' | 'start'>;

/** The recorder writes checks far more often than this, so a tick further ahead of them is a damaged number. */
const MOST_UNCHECKED_TICKS = 1000;

/** Reads the text of a recording of this game. An error gives the cause, and leaves naming the file to the caller. */
export function parseRecording(text: string, game: Game): Recording {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => line.trim() !== '');
  return { ...readHeader(parse(lines[first]), game), ...readTicks(lines, first + 1) };
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function readHeader(header: unknown, { name }: Game): Header {
  if (is(VERSIONED, header) && header.version > VERSION) {
    throw new Error(
      `This recording is from a newer ttycade: its format is version ${header.version}, and this one reads up to ${VERSION}. Update ttycade.`,
    );
  }
  if (!is(VERSIONED, header) || !is(HEADER, header) || (header.version > 1 && !header.madeWith)) {
    throw new Error('The recording is damaged: its first line is not a whole header. Copy or record it again.');
  }
  if (header.game === name) return { version: header.version, madeWith: header.madeWith, start: header.start };
  throw new Error(`This is a recording of ${quote(header.game)}, not of ${quote(name)}. Replay it with that game.`);
}

function readTicks(lines: readonly string[], from: number): Omit<Recording, keyof Header> {
  const input = new Map<number, SessionEvent[]>();
  const partLines: PartLine[] = [];
  let [checks, lastInput, ticks, isFinished] = ['', 0, 0, false];
  const accept = (line: unknown): boolean => {
    const checked = checks.length / CHECK_LENGTH;
    if (is(CHECKS, line) && line[0] === checked) {
      checks += line[1];
      if (line[2]) partLines.push([checked, line[2]]);
      ticks = Math.max(ticks, checks.length / CHECK_LENGTH - 1);
    } else if (is(INPUT, line) && line[0] > lastInput && line[0] <= checked + MOST_UNCHECKED_TICKS) {
      const [tick, ...events] = line;
      input.set(tick, events);
      [lastInput, ticks] = [tick, Math.max(ticks, tick)];
    } else if (is(END, line) && line.end >= ticks && line.end <= checked) {
      [ticks, isFinished] = [line.end, true];
    } else return false;
    return true;
  };
  for (let index = from; index < lines.length; index++) {
    if (lines[index].trim() === '' || (!isFinished && accept(parse(lines[index])))) continue;
    throw new Error(
      `The recording is damaged at line ${index + 1}: ${quote(lines[index].slice(0, 40))}. ` +
        'Copy it again, or delete that line and the rest to replay up to there.',
    );
  }
  return { input, checks, partLines, ticks, isFinished };
}
