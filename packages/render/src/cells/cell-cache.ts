import { BACKGROUND, FOREGROUND, setCell } from '@ttycade/graphics';
import type { ModeSpec } from './modes.ts';

const SLOT_BITS = 10;
/** A slot is eight pixels, the cell that they make, and the era in which they made it. */
const SLOT = 12;
const MADE = 8;
const ERA = 11;
const MIX = 0x9e3779b1 | 0;

/**
 * Remembers the cell that a block of pixels makes. Fitting two colours takes many times as long as reading the
 * pixels, and pixel art repeats a few blocks all over the picture. Each block has one slot, which a newcomer takes.
 */
export class CellCache {
  private readonly slots = new Int32Array(SLOT << SLOT_BITS);
  private era = 1;
  private missed = 0;
  /** From a cell's first pixel to its second column and its other rows. A smaller cell reads some pixels twice. */
  private readonly right: number;
  private readonly second: number;
  private readonly third: number;
  private readonly fourth: number;

  constructor(
    private readonly words: Int32Array,
    stride: number,
    { width, height }: ModeSpec,
  ) {
    this.right = width - 1;
    this.second = Math.min(1, height - 1) * stride;
    this.third = Math.min(2, height - 1) * stride;
    this.fourth = (height - 1) * stride;
  }

  /** Forgets everything, for when the same pixels would now make other cells. */
  clear(): void {
    this.era++;
  }

  /** Fills the cell whose pixels begin at `left`, if they are known. If not, make it and pass it to `remember`. */
  recall(cells: Int32Array, at: number, left: number): boolean {
    const { words, slots, right, second, third, fourth, era } = this;
    // Spelt out, so that the pixels stay in registers.
    const a = words[left];
    const b = words[left + right];
    const c = words[left + second];
    const d = words[left + second + right];
    const e = words[left + third];
    const f = words[left + third + right];
    const g = words[left + fourth];
    const h = words[left + fourth + right];
    const slot = slotOf(fold(fold(fold(a, b), fold(c, d) << 1), fold(fold(e, f), fold(g, h) << 2) << 3));
    const upper = (slots[slot] ^ a) | (slots[slot + 1] ^ b) | (slots[slot + 2] ^ c) | (slots[slot + 3] ^ d);
    const lower = (slots[slot + 4] ^ e) | (slots[slot + 5] ^ f) | (slots[slot + 6] ^ g) | (slots[slot + 7] ^ h);
    if ((upper | lower | (slots[slot + ERA] ^ era)) !== 0) {
      this.claim(slot, left);
      return false;
    }
    setCell(cells, at, slots[slot + MADE], slots[slot + MADE + FOREGROUND], slots[slot + MADE + BACKGROUND]);
    return true;
  }

  remember(cells: Int32Array, at: number): void {
    setCell(this.slots, this.missed + MADE, cells[at], cells[at + FOREGROUND], cells[at + BACKGROUND]);
  }

  private claim(slot: number, origin: number): void {
    const { slots } = this;
    this.storePair(slot, origin);
    this.storePair(slot + 2, origin + this.second);
    this.storePair(slot + 4, origin + this.third);
    this.storePair(slot + 6, origin + this.fourth);
    slots[slot + ERA] = this.era;
    this.missed = slot;
  }

  private storePair(to: number, from: number): void {
    this.slots[to] = this.words[from];
    this.slots[to + 1] = this.words[from + this.right];
  }
}

const fold = (one: number, other: number): number => (Math.imul(one, 31) + other) | 0;
const slotOf = (hash: number): number => (Math.imul(hash, MIX) >>> (32 - SLOT_BITS)) * SLOT;
