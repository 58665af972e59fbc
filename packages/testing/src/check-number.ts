/** Refuses what would make a test hang, or pass without doing anything. */
export function checkNumber(subject: string, value: number, most = Number.POSITIVE_INFINITY): void {
  if (Number.isNaN(value)) throw new Error(`${subject} must be a number, not NaN. Look for a missing value, or 0 / 0.`);
  if (value > most) throw new Error(`${subject} must be at most ${most}, not ${value}.`);
}

export function checkCells(owner: string, cells: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(cells)) checkNumber(`${owner} ${name}`, value);
}
