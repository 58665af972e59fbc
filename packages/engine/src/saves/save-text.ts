import { formatVersionOf } from '@ttycade/core';

const FORMAT = 'ttycade-save';
const FORMAT_VERSIONS: readonly unknown[] = [1, 2];

export const MOST_SAVE_BYTES = 16 * 1024 * 1024;

export interface SaveContent {
  /** The game's own version of the data. */
  readonly version: number;
  readonly data: unknown;
}

export function parseSave(text: string): SaveContent | 'damaged' | 'newer' {
  const { format, formatVersion, version, data } = fieldsOf(text);
  if (format === FORMAT && Number(formatVersion) > FORMAT_VERSIONS.length) return 'newer';
  const isWhole =
    format === FORMAT && FORMAT_VERSIONS.includes(formatVersion) && Number.isInteger(version) && Number(version) >= 1;
  return isWhole ? { version: Number(version), data } : 'damaged';
}

function fieldsOf(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

export function formatSave(content: SaveContent): string {
  const text = `${JSON.stringify({ format: FORMAT, formatVersion: formatVersionOf(content.data), ...content })}\n`;
  if (new TextEncoder().encode(text).length <= MOST_SAVE_BYTES) return text;
  throw new Error(`it is larger than the limit of ${MOST_SAVE_BYTES} bytes`);
}
