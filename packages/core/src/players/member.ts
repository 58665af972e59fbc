import { Devices } from '../input/devices.ts';
import type { InputEvent } from '../input/events.ts';
import type { Input } from '../input/input.ts';
import type { View } from '../math/view.ts';
import type { Saves } from '../saves/save.ts';
import type { BasePlayer } from './player.ts';

/** A player as the simulation knows them: all that is theirs whatever the scene. */
export abstract class Member implements BasePlayer {
  abstract readonly id: number;
  abstract readonly name: string;
  abstract readonly view: View;
  abstract readonly saves: Saves;
  abstract readonly input: Input;
  readonly devices = new Devices();
  /** What they have done since the last tick. */
  inbox: InputEvent[] = [];
  presence: 'seated' | 'leaving' | 'gone' = 'seated';

  /** Bound, so that it can be a menu's choice. */
  readonly leave = (): void => {
    if (this.presence === 'seated') this.presence = 'leaving';
  };
}
