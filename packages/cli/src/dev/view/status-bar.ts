import { COLORS } from '../../keys/colors.ts';
import { KEYS, ROOM_KEYS } from '../keys.ts';
import { type Line, lengthOf, type Span } from '../lines.ts';
import type { Runner } from '../play/runner.ts';
import { countOfWarnings } from './notices.ts';

const NEWS_SECONDS = 3;
/** A pause is news too, and its tick matters more. */
const PAUSED_NEWS_SECONDS = 1;
const COLUMNS_FOR_BOTH = 110;
const LACKS_FUNCTION_KEYS = process.env.TERM_PROGRAM === 'vscode' || process.platform === 'darwin';

/** What has just happened or is amiss. Undefined in plain play. */
export function newsOf(runner: Runner): Span | undefined {
  const { machine, lastLoad } = runner;
  const { session, progress } = machine;
  if (progress !== undefined) {
    return [`Replay ${Math.min(99, Math.floor(progress * 100))}%`, COLORS.blue, true];
  }
  if (!lastLoad) return ['Loading…', COLORS.blue, true];
  if (runner.failure) return ['Error', COLORS.red, true];
  if (session?.exitStatus !== undefined) return [`Quit at ${session.ticks}`, COLORS.yellow, true];
  const isFresh = performance.now() / 1000 - lastLoad.at < (runner.isPaused ? PAUSED_NEWS_SECONDS : NEWS_SECONDS);
  if (isFresh) return [`Loaded ${lastLoad.seconds.toFixed(2)}s`, COLORS.green, true];
  return runner.isPaused ? [`Paused ${session?.ticks}`, COLORS.yellow, true] : undefined;
}

/** The state of things, and as many of the keys as fit. */
export function statusBar(runner: Runner, columns: number): Line {
  const { messages } = runner.warnings;
  const usual: Span = messages.length > 0 ? [countOfWarnings(messages), COLORS.yellow, true] : ['dev', COLORS.hint];
  const left: Span[] = [newsOf(runner) ?? usual];
  const { session, player } = runner.machine;
  const seats = session?.game.players;
  if (seats)
    left.push([` ${player?.name}`, COLORS.violet, true], [` (${session.players.length}/${seats})`, COLORS.hint]);
  const gap = columns >= 90 ? '  ' : ' ';
  const right: Span[] = [];
  const hints = [
    ...(seats ? ROOM_KEYS : []).map((keys) => ({ ...keys, names: `^${keys.letter}` })),
    ...KEYS.map((keys) => ({ ...keys, names: namesOf(keys, columns) })),
  ];
  for (const { names, command, label } of hints) {
    const words = command === 'pause' && runner.isPaused ? 'play ' : label;
    const spans: Span[] = [
      [`${right.length > 0 ? gap : ''}${names.toUpperCase()} `, COLORS.blue, true],
      [words, COLORS.hint],
    ];
    if (lengthOf([...left, ...right, ...spans]) + 3 > columns) break;
    right.push(...spans);
  }
  return { left, right, background: COLORS.caps[0] };
}

function namesOf({ key, letter }: (typeof KEYS)[number], columns: number): string {
  if (columns >= COLUMNS_FOR_BOTH) return `${key}/^${letter}`;
  return LACKS_FUNCTION_KEYS ? `^${letter}` : key;
}
