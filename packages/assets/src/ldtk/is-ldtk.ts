import { readBytes } from '../files/read.ts';
import { decodeText, peekText } from '../files/text.ts';

/** Whether a file is LDtk's. Old projects end in `.json`. A damaged one is known by its name, so that its reader says why. */
export async function isLdtkFile(path: string): Promise<boolean> {
  if (/\.ldtkl?$/i.test(path)) return true;
  try {
    const bytes = await readBytes(path);
    return peekText(bytes).startsWith('{') && /"layerInstances"\s*:\s*(\[\s*[{\]]|null)/.test(decodeText(bytes));
  } catch {
    return false;
  }
}
