import { SenderTable } from "./sender-table.ts";

/** A little under 200 ms, so that it falls on every second step of a 10 Hz beat. */
const PING_MS = 190;
/** Pings go on this long after a measured sender's last input. */
const LINGER_MS = 1000;
/** Enough to reach back beyond any timeout. */
const MAX_PINGS = 32;

export type RoundTripStop = "slow round trip" | "pings unanswered";

interface Answer {
  readonly pingSentMs: number;
  readonly roundTripMs: number;
}

/**
 * One-way stamps cannot tell a constant delay from a clock offset, so senders that can answer pings are held to
 * their round trip. One that never announced itself is not judged. Times are monotonic milliseconds.
 */
export class RoundTrips {
  readonly #timeoutMs: number;
  readonly #senders = new SenderTable<{ readonly knownSince: number; readonly answer?: Answer }>();
  #pings: number[] = [];
  #wantedUntil = Number.NEGATIVE_INFINITY;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** The sender says that it answers pings, and perhaps answers the one sent at `pingSentMs`. */
  announce(sender: string, pingSentMs: number | undefined, now: number): void {
    const known = this.#senders.get(sender) ?? { knownSince: now };
    const answeredUpTo = known.answer?.pingSentMs ?? Number.NEGATIVE_INFINITY;
    const isNews = pingSentMs !== undefined && pingSentMs > answeredUpTo && pingSentMs <= now;
    this.#senders.set(
      sender,
      isNews ? { ...known, answer: { pingSentMs, roundTripMs: now - pingSentMs } } : known,
    );
  }

  noteInput(sender: string, now: number): void {
    if (this.#senders.has(sender)) this.#wantedUntil = now + LINGER_MS;
  }

  /** Whether to send a ping now, stamped with `now`. */
  takePing(now: number): boolean {
    if (now >= this.#wantedUntil || now - (this.#pings.at(-1) ?? -PING_MS) < PING_MS) return false;
    this.#pings = [...this.#pings.slice(1 - MAX_PINGS), now];
    return true;
  }

  roundTripMs(sender: string): number | undefined {
    return this.#senders.get(sender)?.answer?.roundTripMs;
  }

  /** `unmeasured`: it is new, and its first answer is not yet overdue. */
  judge(sender: string, now: number): RoundTripStop | "unmeasured" | undefined {
    const known = this.#senders.get(sender);
    if (!known) return undefined;
    const { answer, knownSince } = known;
    if (answer && answer.roundTripMs > this.#timeoutMs) return "slow round trip";
    const awaited = this.#pings.find((sentMs) =>
      answer ? sentMs > answer.pingSentMs : sentMs >= knownSince,
    );
    if (now - (awaited ?? now) > this.#timeoutMs) return "pings unanswered";
    return answer ? undefined : "unmeasured";
  }
}
