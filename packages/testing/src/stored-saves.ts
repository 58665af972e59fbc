import { SaveStore, type Saves, SavesWithin, type StoredSave, toStored, type Value } from '@ttycade/core';

/** A list of values, or the `saves` of an earlier game or player. */
export type GivenSaves = readonly Value<'save'>[] | Saves;

export function storedSaves(owner: string, saves: GivenSaves | undefined): StoredSave[] {
  if (saves === undefined || saves === null) return [];
  if (saves instanceof SaveStore || saves instanceof SavesWithin) return saves.snapshot();
  if (Array.isArray(saves)) return saves.map(toStored);
  throw new Error(`The saves of ${owner} are a list, such as [Best({ score: 3 })], or an earlier game's saves.`);
}
