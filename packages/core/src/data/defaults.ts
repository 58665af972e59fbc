import { isCopied, isShortFlatList } from './copy.ts';
import type { Fields } from './data.ts';
import { copyDefaults } from './repeats.ts';

/** Gives copies of the defaults that are data and that `values` leaves out, by the field's index. */
export type DefaultsCopier = (values: Fields) => unknown[] | undefined;

/** Works out once what each spawn must copy. Gives nothing if no default is data. */
export function defaultsCopier(defaults: object): DefaultsCopier | undefined {
  const entries = Object.entries(defaults);
  const data = entries.flatMap(([field, usual], index) => (isCopied(usual) ? [{ field, usual, index }] : []));
  if (data.length === 0) return undefined;
  const areUnrelatedLists = new Set(data.map(({ usual }) => usual).filter(isShortFlatList)).size === data.length;
  return (values) => {
    let copies: unknown[] | undefined;
    for (const { field, usual, index } of data) {
      if (values[field] !== undefined) continue;
      copies ??= new Array(entries.length);
      copies[index] = areUnrelatedLists ? (usual as unknown[]).slice() : usual;
    }
    return copies && !areUnrelatedLists ? copyDefaults(copies) : copies;
  };
}
