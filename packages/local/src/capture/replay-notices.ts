import { type Game, type Recording, type Size, sizeWithin, type Visit, visitsOf } from '@ttycade/engine';
import { listPlayers } from './watched-player.ts';

/** What whoever watches a replay should know, though it plays all the same. */
export function replayNotices(recording: Recording, game: Game, terminal: Size | undefined, watched?: Visit): string[] {
  const notices: string[] = [];
  if (!recording.isFinished) {
    notices.push(
      `The recording stops at tick ${recording.ticks} with no end: its game was killed, or it is cut short.`,
    );
  }
  const visits = visitsOf(recording);
  if (!watched && visits.length > 1) notices.push(`Choose whose screen to see with --player: ${listPlayers(visits)}.`);
  const shown = watched ?? visits[0];
  const resizes = [...recording.input.values()].flat().filter((event) => event.type === 'resize');
  const sizes = [shown, ...resizes.filter(({ player = 0 }) => player === shown.player)].map((room) =>
    sizeWithin(game, room),
  );
  const [columns, rows] = (['columns', 'rows'] as const).map((side) =>
    sizes.reduce((most, size) => Math.max(most, size[side]), 0),
  );
  if (terminal && (columns > terminal.columns || rows > terminal.rows)) {
    const had = `${terminal.columns}x${terminal.rows}`;
    notices.push(`The recording needs ${columns}x${rows} cells. This terminal had ${had}, so its edges were cut off.`);
  }
  return notices;
}
