/** What an entry costs beside its key, counted in UTF-16 units. */
const OVERHEAD = 32;

/** A copy. In V8 a piece cut from a long string keeps the whole of that string alive. */
function detach(text: string): string {
  return text.split('').join('');
}

/** Remembers a pure function's results, and forgets them all when its keys grow longer in sum than `budget`. */
export class StringCache<Value> {
  private readonly values = new Map<string, Value>();
  private spent = 0;

  constructor(
    private readonly budget: number,
    private readonly compute: (key: string) => Value,
  ) {}

  get(key: string): Value {
    return this.values.get(key) ?? this.add(key);
  }

  private add(given: string): Value {
    const cost = given.length + OVERHEAD;
    if (cost > this.budget) return this.compute(given);
    const key = detach(given);
    const value = this.compute(key);
    if (this.spent + cost > this.budget) {
      this.values.clear();
      this.spent = 0;
    }
    this.values.set(key, value);
    this.spent += cost;
    return value;
  }
}
