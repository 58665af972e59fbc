import { type Compressed, skipTags, startsPackets } from '@ttycade/audio';

/** How much may lie before the first packet of an MP3 file, apart from its tags. */
const MOST_JUNK_BYTES = 65_536;

/** By their first bytes, written in hexadecimal. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^664c6143/, 'FLAC'],
  [/^.{8}66747970/, 'MP4 or M4A (AAC)'],
  [/^fff[0189]/, 'AAC'],
  [/^ff[ef][4-7c-f]/, 'MPEG layer 1 or 2 (MP2)'],
  [/^464f524d/, 'AIFF'],
  [/^4d546864/, 'MIDI'],
  [/^1a45dfa3/, 'WebM or Matroska'],
  [/^3026b275/, 'WMA'],
  [/^63616666/, 'CAF'],
  [/^457874656e646564|^494d504d/, 'tracker music'],
];

/** Goes by the content, since many a sound has the extension of another format. */
export function identify(bytes: Buffer): 'wav' | Compressed['format'] {
  if (/^(RIF[FX]|RF64)/.test(bytes.toString('latin1', 0, 4))) return 'wav';
  const start = skipTags(bytes, 0);
  if (bytes.toString('latin1', start, start + 4) === 'OggS') return 'vorbis';
  const head = bytes.toString('hex', start, start + 8);
  const other = OTHER_FORMATS.find(([mark]) => mark.test(head));
  if (other) throw new Error(`This is ${other[1]}, which cannot be played. Convert it to OGG Vorbis, MP3 or WAV.`);
  if (start > 0 || /^ff[ef]/.test(head)) return 'mp3';
  for (let at = 0; at < Math.min(bytes.length, MOST_JUNK_BYTES); at++) if (startsPackets(bytes, at)) return 'mp3';
  throw new Error('This is not a WAV, OGG Vorbis or MP3 file. Convert it to one of those.');
}
