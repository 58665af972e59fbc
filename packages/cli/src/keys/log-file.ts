import { OutputFile, peekText } from '@ttycade/assets';
import type { InputEvent } from '@ttycade/core';

const matches = (start: Buffer): boolean => peekText(start).startsWith('{"type":');

/** Starts a log. Writes are synchronous, so that it is whole however the process ends. */
export function openLog(path: string): (event: InputEvent) => void {
  const file = new OutputFile(path, { flag: '--log', name: 'a log of keys', matches, allowsPipe: true });
  file.write(new Uint8Array(0));
  return (event) => file.write(Buffer.from(`${JSON.stringify(event)}\n`));
}
