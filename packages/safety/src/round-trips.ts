import { SenderTable } from "./sender-table.ts";

/** A little under 50 ms, so that it falls on each input of a 20 Hz sender. */
const PING_MS = 40;
/** A ping that was answered in time vouches for the link until the first one sent this much later is overdue. */
const VOUCHES_MS = 190;
/** Pings go on this long after a measured sender's last input. */
const LINGER_MS = 1000;
/** Enough to reach back beyond any timeout. */
const MAX_PINGS = 160;

export type RoundTripStop = "slow round trip" | "pings unanswered";

interface Answer {
  readonly pingSentMs: number;
  readonly roundTripMs: number;
}

interface Sender {
  readonly knownSince: number;
  readonly answer?: Answer;
  /** When the newest ping was sent that it answered within the timeout. */
  readonly timelyMs?: number | undefined;
}

export interface RoundTripsState {
  readonly senders: readonly (Sender & { readonly id: string })[];
  readonly pings: readonly number[];
  readonly wantedUntil: number;
}

/**
 * One-way stamps cannot tell a constant delay from a clock offset, so senders that can answer pings are held to
 * their round trip. On a lossy link single pings are late without the link being slow, so any ping may stand in for
 * an earlier one. A sender that never announced itself is not judged. Times are monotonic milliseconds.
 */
export class RoundTrips {
  readonly #timeoutMs: number;
  readonly #senders = new SenderTable<Sender>();
  #pings: number[] = [];
  #wantedUntil = Number.NEGATIVE_INFINITY;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** The sender says that it answers pings, and perhaps answers the one sent at `pingSentMs`. */
  announce(sender: string, pingSentMs: number | undefined, now: number): void {
    const known: Sender = this.#senders.get(sender) ?? { knownSince: now };
    const answeredUpTo = known.answer?.pingSentMs ?? Number.NEGATIVE_INFINITY;
    if (pingSentMs === undefined || !(pingSentMs > answeredUpTo && pingSentMs <= now)) {
      this.#senders.set(sender, known);
      return;
    }
    const answer = { pingSentMs, roundTripMs: now - pingSentMs };
    const timelyMs = answer.roundTripMs <= this.#timeoutMs ? pingSentMs : known.timelyMs;
    this.#senders.set(sender, { ...known, answer, timelyMs });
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
    const { answer, knownSince, timelyMs } = known;
    const dueFrom = timelyMs === undefined ? knownSince : timelyMs + VOUCHES_MS;
    const awaited = this.#pings.find((sentMs) => sentMs >= dueFrom);
    const isOverdue = now - (awaited ?? now) > this.#timeoutMs;
    const isSlow = answer !== undefined && answer.roundTripMs > this.#timeoutMs;
    if (isSlow && (isOverdue || timelyMs === undefined)) return "slow round trip";
    if (isOverdue) return "pings unanswered";
    return answer ? undefined : "unmeasured";
  }

  save(): RoundTripsState {
    const senders = Array.from(this.#senders, ([id, known]) => ({ id, ...known }));
    return { senders, pings: this.#pings, wantedUntil: this.#wantedUntil };
  }

  /** Only into one that is new. */
  restore({ senders, pings, wantedUntil }: RoundTripsState): void {
    for (const { id, ...known } of senders) this.#senders.set(id, known);
    this.#pings = [...pings];
    this.#wantedUntil = wantedUntil;
  }
}
