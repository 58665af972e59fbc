export const KINDS = ['image', 'sheet', 'map', 'levels', 'sound'] as const;

/** One call of a loader, as the game wrote it. */
export interface LoadRequest {
  readonly kind: (typeof KINDS)[number];
  /** `loadImage` has none. */
  readonly folder?: string | URL;
  readonly path: string | URL | readonly string[];
  readonly options?: unknown;
}

/** The files that a request names, with `/` between folders. Those from the working directory stay relative. */
export function placesOf({ folder = '.', path }: LoadRequest): string[] {
  return [path].flat().map((each) => {
    const own = textOf(each);
    return normalize(/^(\/|[a-z]:\/)/i.test(own) ? own : `${textOf(folder)}/${own}`);
  });
}

/** What a pack knows an asset by. */
export function keyOf(request: LoadRequest, places = placesOf(request)): string {
  const { kind, path, options } = request;
  // `paths.map(load.map)` passes an index where the options go.
  const given = typeof options === 'object' && kind !== 'sound' ? options : undefined;
  return JSON.stringify([kind, Array.isArray(path) ? places : places[0], given ?? {}]);
}

function textOf(location: string | URL): string {
  const text = String(location);
  if (!/^file:/i.test(text)) return text.replaceAll('\\', '/');
  const { host, pathname } = new URL(text);
  return (host && `/${host}`) + pathname.replace(/(%[\da-f]{2})+/gi, decodeURIComponent).replace(/^\/(?=[a-z]:)/i, '');
}

function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}
