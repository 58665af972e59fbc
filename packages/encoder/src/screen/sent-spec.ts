import { EMPTY_BRAILLE, type Mode, type ModeSpec, specOf } from '@ttycade/render';

/** A mode with the glyphs that are sent for it, which `brailleBlank` changes. */
export function sentSpecOf(mode: Mode, brailleBlank: boolean | undefined): ModeSpec {
  const spec = specOf(mode);
  return brailleBlank && mode === 'braille' ? { ...spec, glyphs: spec.glyphs.with(0, EMPTY_BRAILLE) } : spec;
}
