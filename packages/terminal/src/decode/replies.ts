/** A terminal's answer to one of our queries. */
export type Reply =
  | { readonly to: 'attributes' }
  | { readonly to: 'status' }
  | { readonly to: 'cursor'; readonly column: number; readonly row: number }
  | { readonly to: 'keyboard'; readonly flags: number }
  | { readonly to: 'mode'; readonly mode: number; readonly supported: boolean }
  | { readonly to: 'version'; readonly text: string };

/** Whether a cursor report from this place could answer a query that is still open. */
export type AwaitsCursor = (column: number, row: number) => boolean;

/** A cursor report from the first row looks like F3 with a modifier, so it counts only if it is awaited. */
export function reply(body: string, awaitsCursor?: AwaitsCursor): Reply | undefined {
  const cursor = /^\[(\d{1,5});(\d{1,5})R$/.exec(body);
  if (cursor) {
    const [row, column] = [Number(cursor[1]), Number(cursor[2])];
    return awaitsCursor?.(column, row) ? { to: 'cursor', row, column } : undefined;
  }
  if (body === '[0n') return { to: 'status' };
  if (/^\[\?[\d;]*c$/.test(body)) return { to: 'attributes' };
  if (/^\[\?\d+u$/.test(body)) return { to: 'keyboard', flags: Number(body.slice(2, -1)) };
  // The name is shown to people, so only printable ASCII is kept.
  if (body.startsWith('P>|')) return { to: 'version', text: body.slice(3, 83).replace(/[^ -~]/g, '') };
  const mode = /^\[\?(\d+);(\d)\$y$/.exec(body);
  // 1 is set, 2 reset, 3 always set; 0 is unknown and 4 always reset.
  return mode ? { to: 'mode', mode: Number(mode[1]), supported: '123'.includes(mode[2]) } : undefined;
}
