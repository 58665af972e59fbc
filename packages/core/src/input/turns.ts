import { type Devices, EARLIER, type Stroke } from './devices.ts';
import { type InputEvent, isPress, keyOf } from './events.ts';

/** One thing that the player did, with the releases and mouse moves that follow it: the events `from` up to `to`. */
export interface Turn {
  readonly from: number;
  to: number;
  press?: Stroke;
  /** Whether `press` is known not to be the start of an auto-repeat. */
  isSure?: boolean;
}

/** A tick's input in turns. A press from an earlier tick that has now become sure comes first, with no events. */
export function turnsOf(devices: Devices): Turn[] {
  const { events, presses, surePresses } = devices;
  const sure = new Set(surePresses);
  const pressAt = new Map(presses.map((press) => [press.at, press]));
  const late = surePresses.find(({ at }) => at === EARLIER);
  const turns: Turn[] = [{ from: 0, to: 0, press: late, isSure: true }];
  let key: string | undefined;
  events.forEach((event, at) => {
    const last = turns[turns.length - 1];
    if (!startsTurn(event, key)) {
      last.to = at + 1;
      return;
    }
    const press = pressAt.get(at);
    if (devices.mayBeHeld(at)) last.to--;
    turns.push({ from: last.to, to: at + 1, press, isSure: press && sure.has(press) });
    key = keyOf(event);
  });
  return turns;
}

/** A repeat types or steps, and a button's release chooses from a menu, so those of another key count too. */
function startsTurn(event: InputEvent, lastKey: string | undefined): boolean {
  if (isPress(event) || event.type === 'paste') return true;
  const acts = event.type === 'repeat' || (event.type === 'mouse' && event.action === 'release');
  return acts && keyOf(event) !== lastKey;
}
