import { quote, unknownName } from '@ttycade/core';

export function isNumber(value: unknown): void {
  if (!Number.isFinite(value)) throw new Error(`it must be a finite number, not ${quote(value)}.`);
}

export function isFlag(value: unknown): void {
  if (typeof value !== 'boolean') throw new Error(`it must be true or false, not ${quote(value)}.`);
}

export function isOneOf(names: readonly string[]): (value: string) => void {
  return (value) => {
    if (!names.includes(value)) throw new Error(unknownName('choice', value, names));
  };
}
