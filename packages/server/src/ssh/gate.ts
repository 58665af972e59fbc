import { isIPv6 } from 'node:net';
import { Allowance } from '../allowance.ts';
import type { Limits } from '../limits.ts';

const MINUTE = 60;

/** Keeps any one address to its share of connections and logins. */
export class Gate {
  readonly #limits: Limits;
  readonly #origins = new Map<string, { open: number; readonly logins: Allowance }>();
  #sweepAt = 1;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Gives a function to call when the connection has closed, or the reason to refuse it. */
  admit(address: string): (() => void) | string {
    const name = originOf(address);
    // A tunnel or a proxy on this machine makes all visitors come from here.
    if (name.startsWith('127.') || address === '::1') return () => {};
    this.#sweep();
    const { connectionsAnAddress, loginsAMinute } = this.#limits;
    const origin = this.#origins.get(name) ?? { open: 0, logins: new Allowance(loginsAMinute / MINUTE, MINUTE) };
    this.#origins.set(name, origin);
    if (origin.open >= connectionsAnAddress) return 'Too many connections from your address. Close one and try again.';
    if (!origin.logins.take()) return 'Too many logins from your address. Try again in a minute.';
    origin.open++;
    return () => origin.open--;
  }

  #sweep(): void {
    if (this.#origins.size < this.#sweepAt) return;
    for (const [name, { open, logins }] of this.#origins) if (open === 0 && logins.isUnused) this.#origins.delete(name);
    this.#sweepAt = 2 * this.#origins.size + 1;
  }
}

/** One household has a whole IPv6 /64. */
function originOf(address: string): string {
  if (!isIPv6(address) || address.includes('.')) return address.slice(address.lastIndexOf(':') + 1);
  const [head, tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
  return String(groups.slice(0, 4).map((group) => Number.parseInt(group, 16)));
}
