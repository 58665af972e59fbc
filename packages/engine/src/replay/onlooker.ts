import { Surface } from '@ttycade/render';
import { type Size, sizeWithin } from '../game/size.ts';
import type { Playable } from '../session/playable.ts';
import { FIRST_NAME, type Session } from '../session/session.ts';
import { Wrapper } from '../session/wrapper.ts';
import type { Recording } from './format.ts';

/** Someone who took a seat in a recording. */
export interface Visit extends Size {
  readonly player: number;
  readonly name: string;
  readonly tick: number;
}

export function visitsOf({ start, input }: Recording): Visit[] {
  const { columns, rows, player } = start;
  const later = [...input].flatMap(([tick, events]) =>
    events.flatMap((event) => (event.type === 'join' ? [{ ...event, tick }] : [])),
  );
  return [{ player: 0, name: player?.name ?? FIRST_NAME, tick: 0, columns, rows }, ...later];
}

/** Shows a replayed room to a host that has one screen: as one player saw it, or else whoever has been seated longest. */
export class Onlooker extends Wrapper {
  readonly #session: Session;
  readonly #watched: Visit | undefined;

  /** Skips to when the watched player joined. */
  constructor(replay: Playable, session: Session, watched?: Visit) {
    super(replay);
    this.#session = session;
    this.#watched = watched;
    while (this.ticks < (watched?.tick ?? 0) && this.exitStatus === undefined) this.tick([]);
  }

  override isSeated(): boolean {
    return true;
  }

  override draw(): Surface {
    const watched = this.#watched;
    if (!watched) return super.draw(this.#session.players[0].id);
    if (super.isSeated(watched.player)) return super.draw(watched.player);
    const screen = new Surface({ ...sizeWithin(this.game, watched), mode: this.game.mode });
    screen.clear();
    screen.text(screen.columns / 2, screen.rows / 2, `${watched.name} has left`, { align: 'center' });
    return screen;
  }

  /** The recording may end because its last frame crashed, so that frame is never dropped. */
  override quit(status: number): void {
    this.draw();
    super.quit(status);
  }
}
