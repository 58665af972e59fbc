import { readBytes } from '../files/read.ts';
import { decodeText, peekText } from '../files/text.ts';

/** Whether a file looks like one of Tiled's. One that cannot be read does not: its loader will say why. */
export async function isTiledFile(path: string): Promise<boolean> {
  try {
    const bytes = await readBytes(path);
    const start = peekText(bytes);
    if (start.startsWith('{')) return /"tilewidth"\s*:/.test(decodeText(bytes));
    return start.startsWith('<') && /^<(map|tileset|template)$/.test(/<\w+/.exec(start)?.[0] ?? '');
  } catch {
    return false;
  }
}
