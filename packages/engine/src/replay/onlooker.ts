import type { Surface } from '@ttycade/render';
import type { Size } from '../game/size.ts';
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

  /** Skips to when the watched player joined. The session must keep its leavers. */
  constructor(replay: Playable, session: Session, watched?: Visit) {
    super(replay);
    this.#session = session;
    this.#watched = watched;
    while (this.ticks < (watched?.tick ?? 0) && this.exitStatus === undefined) this.tick();
  }

  /** It ends when the watched player has left. */
  override tick(): void {
    super.tick([]);
    const watched = this.#watched;
    if (watched && this.ticks >= watched.tick && !super.isSeated(watched.player)) super.quit(0);
  }

  override isSeated(): boolean {
    return true;
  }

  override draw(): Surface {
    return super.draw(this.#watched?.player ?? this.#session.players[0].id);
  }

  /** The recording may end because someone's last frame crashed, so those frames are never dropped. */
  override quit(status: number): void {
    for (const { id } of this.#session.players) super.draw(id);
    super.quit(status);
  }
}
