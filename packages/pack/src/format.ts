// A pack is the length of its tables, the tables as JSON, and the bytes of their typed arrays. An asset's table has a row
// for each object, after those that it holds, so what two places share is still shared. It needs no version, as a pack
// is only ever read by the code that was bundled with it.

export const HEADER_BYTES = 4;

export const ARRAYS = { Uint8Array, Int16Array, Uint16Array };

/** A value that JSON can say, or the index of a row. */
export type Item = string | number | boolean | null | [row: number];

export type Row =
  | ['undefined']
  | ['number', text: string]
  | ['list', items: Item[]]
  | ['object' | 'reference' | 'dictionary', fields: Record<string, Item>]
  | ['array', type: keyof typeof ARRAYS, start: number, end: number]
  | ['bitmap', width: number, height: number, data: Item]
  | ['sound', seconds: number, source: Item]
  | ['grid', size: Item, kinds: Item, squares: Item];

/** By `keyOf`. */
export type Tables = Record<string, readonly Row[]>;
