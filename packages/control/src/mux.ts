import type { Origin } from "@bogie/safety";
import { Freshness } from "@bogie/safety/freshness";

/** An input or a lock. */
export interface MuxEntry {
  readonly name: string;
  /** Zero means that it never times out. */
  readonly timeoutMs: number;
  readonly priority: number;
}

/** The state of one input or lock. */
class Slot {
  readonly entry: MuxEntry;
  readonly freshness: Freshness;
  expiresAt: number;
  /** For a lock: its last message was `true`. */
  isSet = false;

  constructor(entry: MuxEntry) {
    this.entry = entry;
    this.freshness = new Freshness(entry.timeoutMs);
    this.expiresAt = entry.timeoutMs === 0 ? Infinity : -Infinity;
  }
}

const slotsByPriority = (entries: readonly MuxEntry[]): Slot[] =>
  entries.toSorted((a, b) => b.priority - a.priority).map((entry) => new Slot(entry));

/**
 * Chooses among velocity inputs by priority, as twist_mux does. Call `takeStop` after each input or lock message, and
 * at `wakeAt`. Times are milliseconds on a steady clock.
 */
export class Mux {
  readonly #inputs: readonly Slot[];
  readonly #locks: readonly Slot[];
  /** The input that was forwarded last. Undefined once a zero has been sent after it. */
  #active: Slot | undefined;

  constructor(inputs: readonly MuxEntry[], locks: readonly MuxEntry[]) {
    this.#inputs = slotsByPriority(inputs);
    this.#locks = slotsByPriority(locks);
  }

  /** When the active input, or a lock that outranks it, next times out. */
  get wakeAt(): number {
    const active = this.#active;
    if (!active) return Infinity;
    const outrankingLocks = this.#locks.filter(({ entry }) => entry.priority > active.entry.priority);
    return Math.min(active.expiresAt, ...outrankingLocks.map(({ expiresAt }) => expiresAt));
  }

  /** Records a message from an input, and returns whether to forward it. */
  input(name: string, origin: Origin, now: number): boolean {
    const input = this.#inputs.find(({ entry }) => entry.name === name);
    if (!input) return false;
    const expiresAt = input.freshness.expiryOf(origin, now);
    if (expiresAt <= now) return false;
    input.expiresAt = expiresAt;
    if (this.#selectedInput(now) !== input) return false;
    this.#active = input;
    return true;
  }

  lock(name: string, isSet: boolean, now: number): void {
    const lock = this.#locks.find(({ entry }) => entry.name === name);
    if (!lock) return;
    lock.isSet = isSet;
    lock.expiresAt = lock.entry.timeoutMs === 0 ? Infinity : now + lock.entry.timeoutMs;
  }

  /** If the active input has timed out or been locked out, returns the reason, once. The caller must then send a zero. */
  takeStop(now: number): string | undefined {
    const active = this.#active;
    if (!active || this.#selectedInput(now) === active) return undefined;
    this.#active = undefined;
    const lock = this.#blockingLock(active, now);
    return `${active.entry.name} ${lock ? `is locked out by ${lock.entry.name}` : "has ended"}`;
  }

  /** The lock that blocks this input, if any. A lock whose messages have timed out counts as set. */
  #blockingLock({ entry: { priority } }: Slot, now: number): Slot | undefined {
    return this.#locks.find(
      (lock) => lock.entry.priority > priority && (lock.isSet || now >= lock.expiresAt),
    );
  }

  /** The live, unblocked input of the highest priority. Priority 0 is never selected. */
  #selectedInput(now: number): Slot | undefined {
    return this.#inputs.find(
      (input) => input.entry.priority > 0 && now < input.expiresAt && !this.#blockingLock(input, now),
    );
  }
}
