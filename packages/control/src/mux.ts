import type { Origin } from "@bogie/safety";
import { Freshness } from "@bogie/safety/freshness";

export interface MuxEntry {
  readonly name: string;
  /** Zero is never. */
  readonly timeoutMs: number;
  readonly priority: number;
}

class Slot {
  readonly entry: MuxEntry;
  readonly freshness: Freshness;
  expiresAt: number;
  isSet = false;

  constructor(entry: MuxEntry) {
    this.entry = entry;
    this.freshness = new Freshness(entry.timeoutMs);
    this.expiresAt = entry.timeoutMs === 0 ? Infinity : -Infinity;
  }
}

const byPriority = (entries: readonly MuxEntry[]): Slot[] =>
  entries.toSorted((a, b) => b.priority - a.priority).map((entry) => new Slot(entry));

/** twist_mux's choice among inputs. Call `takeStop` after each event and at `wakeAt`. Times are monotonic ms. */
export class Mux {
  readonly #inputs: readonly Slot[];
  readonly #locks: readonly Slot[];
  /** The input whose message went out last, until a zero has followed it. */
  #driver: Slot | undefined;

  constructor(inputs: readonly MuxEntry[], locks: readonly MuxEntry[]) {
    this.#inputs = byPriority(inputs);
    this.#locks = byPriority(locks);
  }

  get wakeAt(): number {
    const driver = this.#driver;
    if (!driver) return Infinity;
    const masking = this.#locks.filter(({ entry }) => entry.priority > driver.entry.priority);
    return Math.min(driver.expiresAt, ...masking.map(({ expiresAt }) => expiresAt));
  }

  /** Whether this message goes out. */
  input(name: string, origin: Origin, now: number): boolean {
    const input = this.#inputs.find(({ entry }) => entry.name === name);
    const expiresAt = input?.freshness.expiryOf(origin, now) ?? now;
    if (!input || expiresAt <= now) return false;
    input.expiresAt = expiresAt;
    if (this.#chosen(now) !== input) return false;
    this.#driver = input;
    return true;
  }

  lock(name: string, isSet: boolean, now: number): void {
    const lock = this.#locks.find(({ entry }) => entry.name === name);
    if (lock) Object.assign(lock, { isSet, expiresAt: now + (lock.entry.timeoutMs || Infinity) });
  }

  /** Once for each input that ends or is locked out: why a zero must go out now. */
  takeStop(now: number): string | undefined {
    const driver = this.#driver;
    if (!driver || this.#chosen(now) === driver) return undefined;
    this.#driver = undefined;
    const lock = this.#lockOn(driver, now);
    return `${driver.entry.name} ${lock ? `is locked out by ${lock.entry.name}` : "has ended"}`;
  }

  /** A lock that has fallen silent holds. */
  #lockOn({ entry: { priority } }: Slot, now: number): Slot | undefined {
    return this.#locks.find(
      (lock) => lock.entry.priority > priority && (lock.isSet || now >= lock.expiresAt),
    );
  }

  #chosen(now: number): Slot | undefined {
    return this.#inputs.find(
      (input) => input.entry.priority > 0 && now < input.expiresAt && !this.#lockOn(input, now),
    );
  }
}
