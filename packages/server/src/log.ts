import { harmless } from '@ttycade/terminal';

export type Fields = Readonly<Record<string, string | number | undefined>>;
export type Log = (event: 'join' | 'move' | 'leave' | 'refuse' | 'error' | 'stop', fields: Fields) => void;

const LONGEST_VALUE = 1000;
/** Once built, all of the framework is in this folder. */
const OWN_CODE = new URL('.', import.meta.url).href;

/** One line for each call, as `TIME event name=value`. No value can break the line or reach a terminal as code. */
export function logTo(write: (line: string) => void): Log {
  return (event, fields) => {
    const pairs = Object.entries(fields).flatMap(([name, value]) => {
      if (value === undefined) return [];
      const text = harmless(String(value).slice(0, LONGEST_VALUE));
      return `${name}=${/^[\w:./+-]+$/.test(text) ? text : JSON.stringify(text)}`;
    });
    write([new Date().toISOString(), event, ...pairs].join(' '));
  };
}

/** An error's message, and the place where it began: in the game's own code, if the stack has any. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { stack = '' } = error.cause instanceof Error ? error.cause : error;
  const places = stack.match(/(?<=^ +)at .*:\d+\)?$/gm) ?? [];
  const place = places.find((text) => !text.includes(OWN_CODE) && !/[ (](node:|evalmachine)/.test(text)) ?? places[0];
  return place ? `${error.message} (${place})` : error.message;
}
