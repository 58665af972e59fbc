import type { Wave } from '../sounds/timbre.ts';

/** From -1 to 1, after this many cycles, with `stride` cycles between samples. */
type Oscillator = (cycles: number, stride: number) => number;

const NOISE_VALUES_A_CYCLE = 8;

/** Rounds off a jump at phase 0, which would otherwise alias into a whine on high notes (PolyBLEP). */
function rounding(phase: number, stride: number): number {
  if (phase < stride) return -((1 - phase / stride) ** 2);
  return phase > 1 - stride ? (1 - (1 - phase) / stride) ** 2 : 0;
}

function saw(cycles: number, stride: number): number {
  const phase = cycles % 1;
  return 2 * phase - 1 - rounding(phase, stride);
}

function scramble(index: number): number {
  const once = Math.imul(index ^ (index >>> 15), 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x85ebca6b);
  return (twice ^ (twice >>> 13)) / 2 ** 31;
}

// Two saws apart make a rectangle that is centred on zero, so that it starts and ends without a thump.
export const OSCILLATORS: Readonly<Record<Wave, Oscillator>> = {
  square: (cycles, stride) => saw(cycles + 0.5, stride) - saw(cycles, stride),
  pulse: (cycles, stride) => (saw(cycles + 0.25, stride) - saw(cycles, stride)) / 1.5,
  triangle: (cycles) => 1 - 4 * Math.abs(((cycles + 0.25) % 1) - 0.5),
  saw,
  sine: (cycles) => Math.sin(2 * Math.PI * cycles),
  noise: (cycles) => scramble(Math.floor(cycles * NOISE_VALUES_A_CYCLE)),
};
