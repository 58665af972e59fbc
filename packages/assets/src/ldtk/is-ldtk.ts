import { readBytes } from '../files/read.ts';
import { decodeText, peekText } from '../files/text.ts';

/** Whether a file is LDtk's. Old projects end in `.json`. A damaged one is known by its name, so that its reader says why. */
export async function isLdtkFile(path: string): Promise<boolean> {
  const isNamedSo = /\.ldtkl?$/i.test(path);
  try {
    const bytes = await readBytes(path);
    if (!peekText(bytes).startsWith('{')) return isNamedSo;
    return isNamedSo || /"layerInstances"\s*:\s*(\[\s*[{\]]|null)/.test(decodeText(bytes));
  } catch {
    return isNamedSo;
  }
}
