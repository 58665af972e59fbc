import { createContext, Script } from 'node:vm';
import { now } from '@ttycade/terminal';
import { describeError } from '../log.ts';
import type { HostedRoom } from './hosted-room.ts';

const CALL = new Script('work()');
const context = createContext({ work: undefined });
/** No further room starts under a time limit that is this old, so that a room is never blamed for the others' time. */
const SHARED_SECONDS = 0.1;

/** Gives each room its pass, and fails one that throws or is stuck. A time limit is costly, so rooms share it. */
export function passOver(rooms: readonly HostedRoom[], mostSeconds: number, afterEachLimit: () => void): void {
  let next = 0;
  let current: HostedRoom | undefined;
  context.work = (): void => {
    for (const end = now() + SHARED_SECONDS; next < rooms.length && now() < end; current = undefined) {
      current = rooms[next++];
      try {
        current.pass();
      } catch (error) {
        current.fail(describeError(error));
      }
    }
  };
  while (next < rooms.length) {
    try {
      CALL.runInContext(context, { timeout: (mostSeconds + SHARED_SECONDS) * 1000, displayErrors: false });
    } catch {
      current?.fail(`The game was stopped after ${mostSeconds} seconds. Look for a loop that never ends.`);
    }
    afterEachLimit();
  }
  context.work = undefined;
}
