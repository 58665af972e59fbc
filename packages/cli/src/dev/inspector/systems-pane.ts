import { BUILT_IN, clamp } from '@ttycade/core';
import { COLORS } from '../../keys/colors.ts';
import type { Line } from '../lines.ts';
import type { Cost } from '../play/profile.ts';
import type { TimeMachine } from '../play/time-machine.ts';
import type { Pane } from './pane.ts';

/** What each system and draw step costs, in the order in which they run. */
export class SystemsPane implements Pane {
  readonly title = 'Systems';
  readonly #machine: TimeMachine;
  #top = 0;

  constructor(machine: TimeMachine) {
    this.#machine = machine;
  }

  lines(width: number, rows: number): Line[] {
    const [tick, frame] = [this.#machine.tickProfile.costs, this.#machine.drawProfile.costs];
    const most = Math.max(Number.MIN_VALUE, ...[...tick, ...frame].map(({ seconds }) => seconds));
    const cells = Math.max(0, Math.floor((width - 22) / 2));
    const group = (title: string, costs: readonly Cost[]): Line[] => [
      {
        left: [[title, COLORS.violet, true]],
        right: [[milliseconds(costs.reduce((sum, { seconds }) => sum + seconds, 0)), COLORS.violet, true]],
      },
      ...costs.map(({ name, seconds }): Line => {
        const bar = '━'.repeat(Math.round((cells * seconds) / most));
        return {
          left: [[` ${name.replace(BUILT_IN, '')}`]],
          right: [
            [bar, COLORS.green],
            [milliseconds(seconds), COLORS.hint],
          ],
        };
      }),
    ];
    const lines = [...group('Each tick, in ms', tick), ...group('Each frame, in ms', frame)];
    this.#top = clamp(this.#top, 0, Math.max(0, lines.length - rows));
    return lines.slice(this.#top, this.#top + rows);
  }

  scroll(lines: number): void {
    this.#top = clamp(this.#top + lines, 0, Number.MAX_SAFE_INTEGER);
  }
}

function milliseconds(seconds: number): string {
  return (seconds * 1000).toFixed(3).padStart(6);
}
