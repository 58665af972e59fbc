import { unknownName } from '../errors/messages.ts';

type Curve = (progress: number) => number;

const BACK_OVERSHOOT = 1.70158;

/** Each is the `in` form; `out` and `in-out` are its mirror images. */
const CURVES = {
  quad: (t) => t * t,
  cubic: (t) => t * t * t,
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  back: (t) => t * t * ((BACK_OVERSHOOT + 1) * t - BACK_OVERSHOOT),
  elastic: (t) => t * 2 ** (8 * (t - 1)) * Math.cos((1 - t) * 6.5 * Math.PI),
  bounce: (t) => t * t * Math.abs(Math.cos((1 - t) ** 1.5 * 3.5 * Math.PI)),
} satisfies Record<string, Curve>;

/** How a tween's speed changes: a name such as `quad-out`, or a function from 0…1 to 0…1. */
export type Easing = 'linear' | `${keyof typeof CURVES}-${'in' | 'out' | 'in-out'}` | Curve;

const NAMED = new Map<string, Curve>([['linear', (t) => t]]);
for (const [name, curve] of Object.entries<Curve>(CURVES)) {
  NAMED.set(`${name}-in`, curve);
  NAMED.set(`${name}-out`, (t) => 1 - curve(1 - t));
  NAMED.set(`${name}-in-out`, (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2));
}

export function curveOf(easing: Easing): Curve {
  const curve = typeof easing === 'function' ? easing : NAMED.get(easing);
  if (!curve) throw new Error(unknownName('easing', easing, NAMED.keys()));
  return curve;
}
