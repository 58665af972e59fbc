import { checkCallback, checkKeys, clamp, type KeyEvent } from '@ttycade/core';
import type { Cells, Color } from '@ttycade/graphics';
import { checkHandler, drawLabel, type Look, type Pointing, type Slot, Widget } from './widget.ts';

const BAR_COLUMNS = 16;
/** Room for ` 100%` and a space after it. */
const PERCENT_COLUMNS = 6;

/** Twelve digits are enough to tell steps apart, and hide the error in sums such as 0.1 + 0.2. */
const tidy = (value: number): number => Number(value.toFixed(12));

export interface ProgressOptions {
  value?: number;
  /** The theme's accent unless given. */
  color?: Color;
}

export class ProgressBar extends Widget {
  declare label: string;
  /** From 0 to 1. */
  value: number;
  color: Color | undefined;

  /** @internal */
  constructor(label: string, options: ProgressOptions) {
    super();
    checkKeys('progress option', options, ['value', 'color']);
    this.label = label;
    this.value = options.value ?? 0;
    this.color = options.color;
  }

  /** @internal */
  get columns(): number {
    return BAR_COLUMNS + PERCENT_COLUMNS;
  }

  /** @internal */
  override get takesFocus(): boolean {
    return false;
  }

  /** @internal */
  draw(cells: Cells, row: number, look: Look): void {
    const { theme, start, columns } = look;
    const length = Math.max(1, columns - start - PERCENT_COLUMNS);
    const share = clamp(this.value || 0, 0, 1);
    // It looks empty or full only when it is.
    const fill = (total: number): number =>
      share % 1 === 0 ? share * total : clamp(Math.round(share * total), 1, total - 1);
    drawLabel(cells, row, this.label, look);
    cells.text(start, row, '░'.repeat(length), { color: theme.muted });
    cells.text(start, row, '█'.repeat(fill(length)), { color: this.color ?? theme.accent });
    cells.text(columns - 1, row, `${fill(100)}%`, { color: theme.color, align: 'right' });
  }
}

export interface SliderOptions {
  value?: number;
  /** 0, 100 and 1 unless given. */
  min?: number;
  max?: number;
  step?: number;
  /** Called when the player has moved it. */
  change?: (value: number) => void;
}

export class Slider extends Widget {
  declare label: string;
  value: number;
  readonly #range: Required<Omit<SliderOptions, 'value'>>;

  /** @internal */
  constructor(label: string, options: SliderOptions) {
    super();
    checkKeys('slider option', options, ['value', 'min', 'max', 'step', 'change']);
    const { min = 0, max = 100, step = 1, value = min, change = () => {} } = options;
    if (!([min, max, step, value].every(Number.isFinite) && min < max && step > 0 && step <= max - min)) {
      throw new Error(
        `A slider needs min < max and a step that fits between them, not ${min}, ${max} and ${step}, at ${value}.`,
      );
    }
    checkHandler("A slider's change", change);
    this.label = label;
    this.value = clamp(value, min, max);
    this.#range = { min, max, step, change };
  }

  /** @internal */
  get columns(): number {
    return BAR_COLUMNS + this.#numberColumns;
  }

  /** @internal */
  draw(cells: Cells, row: number, look: Look): void {
    const { theme, start, columns, isFocused } = look;
    const { min, max } = this.#range;
    const last = this.#length(look) - 1;
    const knob = Math.round(clamp((this.value - min) / (max - min) || 0, 0, 1) * last);
    const color = isFocused ? theme.accent : theme.color;
    drawLabel(cells, row, this.label, look);
    cells.text(start, row, [`${'━'.repeat(knob)}●`, { text: '─'.repeat(last - knob), color: theme.muted }], { color });
    cells.text(columns - 1, row, this.#format(this.value), { color, align: 'right' });
  }

  /** @internal */
  override key({ key }: KeyEvent): boolean {
    const { min, max, step } = this.#range;
    const value = Number.isNaN(this.value) ? min : this.value;
    const leap = Math.max(step, (max - min) / 10);
    const goals: Record<string, number> = {
      left: value - step,
      right: value + step,
      pagedown: value - leap,
      pageup: value + leap,
      home: min,
      end: max,
    };
    if (Object.hasOwn(goals, key)) this.#moveTo(goals[key]);
    return Object.hasOwn(goals, key);
  }

  /** @internal */
  override point({ action, column }: Pointing, slot: Slot): void {
    const { min, max } = this.#range;
    const share = (column - slot.start) / (this.#length(slot) - 1);
    if (action === 'drag' || (action === 'press' && share >= 0 && share <= 1)) this.#moveTo(min + share * (max - min));
  }

  get #numberColumns(): number {
    const { min, max } = this.#range;
    return Math.max(PERCENT_COLUMNS, this.#format(min).length + 2, this.#format(max).length + 2);
  }

  #length({ columns, start }: Slot): number {
    return Math.max(2, columns - start - this.#numberColumns);
  }

  #format(value: number): string {
    const { min, max, step } = this.#range;
    return value.toFixed(Math.max(...[min, max, step].map((each) => String(tidy(each)).split('.')[1]?.length ?? 0)));
  }

  #moveTo(goal: number): void {
    const { min, max, step, change } = this.#range;
    const value = goal >= max ? max : clamp(tidy(min + Math.round((goal - min) / step) * step), min, max);
    if (value === this.value) return;
    this.value = value;
    checkCallback("A slider's change", change, change(value));
  }
}
