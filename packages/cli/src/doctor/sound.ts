import { checkSound } from '@ttycade/local';
import { wrap } from '../output.ts';
import type { Findings } from './examine.ts';

export async function sound({ width }: Findings): Promise<string[]> {
  const problem = await checkSound();
  const text = problem
    ? `Off (${problem}). Games run as usual, in silence.`
    : "On, through the system's default output. To play in silence, add --mute or set TTYCADE_MUTE=1.";
  return wrap(text, width);
}
