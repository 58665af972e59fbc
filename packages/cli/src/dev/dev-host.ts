import type { SoundOutput } from '@ttycade/audio';
import type { GameFlags } from '@ttycade/local';
import type { Logs, Terminal } from '@ttycade/terminal';

export interface DevHost {
  readonly terminal: Terminal;
  readonly logs: Logs;
  readonly flags: GameFlags;
  readonly speaker: SoundOutput | undefined;
}
