import { SenderTable } from "./sender-table.ts";

/** A little under 50 ms, so that each input of a 20 Hz sender triggers a ping. */
const PING_PERIOD_MS = 40;
/** After a ping that was answered in time, the pings sent within this long may be lost or late without a stop. */
const GRACE_MS = 190;
/** Pings continue for this long after the last input of a sender that answers them. */
const LINGER_MS = 1000;
/** How many send times are kept. They reach back further than the longest timeout. */
const MAX_PINGS = 160;

export type RoundTripStop = "slowRoundTrip" | "pingsUnanswered";

interface Answer {
  readonly pingSentMs: number;
  readonly roundTripMs: number;
}

interface Sender {
  readonly knownSince: number;
  readonly answer?: Answer;
  /** The send time of the newest ping that it answered within the timeout. */
  readonly timelyMs?: number | undefined;
}

/** The control trace stores this, so its field names must not change. */
export interface RoundTripsState {
  readonly senders: readonly (Sender & { readonly id: string })[];
  readonly pings: readonly number[];
  readonly wantedUntil: number;
}

/**
 * Checks each sender's link with pings, because one-way timestamps cannot tell a constant delay from a clock offset.
 * A lossy link delays single pings without being slow, so a timely answer to a later ping makes up for earlier ones.
 * A sender that never announced that it answers pings is not checked. Times are monotonic milliseconds.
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
    const isNewAnswer = pingSentMs !== undefined && pingSentMs > answeredUpTo && pingSentMs <= now;
    if (!isNewAnswer) {
      this.#senders.set(sender, known);
      return;
    }
    const answer = { pingSentMs, roundTripMs: now - pingSentMs };
    const timelyMs = answer.roundTripMs <= this.#timeoutMs ? pingSentMs : known.timelyMs;
    this.#senders.set(sender, { ...known, answer, timelyMs });
  }

  /** Pings are sent only while a sender that answers them gives input. */
  noteInput(sender: string, now: number): void {
    if (this.#senders.has(sender)) this.#wantedUntil = now + LINGER_MS;
  }

  /** Whether to send a ping now, stamped with `now`. */
  takePing(now: number): boolean {
    if (now >= this.#wantedUntil) return false;
    const lastPingAt = this.#pings.at(-1) ?? -PING_PERIOD_MS;
    if (now - lastPingAt < PING_PERIOD_MS) return false;
    this.#pings = [...this.#pings.slice(1 - MAX_PINGS), now];
    return true;
  }

  roundTripMs(sender: string): number | undefined {
    return this.#senders.get(sender)?.answer?.roundTripMs;
  }

  /** What is wrong with the sender's link, if anything. `unmeasured` means that its first answer is not yet overdue. */
  judge(sender: string, now: number): RoundTripStop | "unmeasured" | undefined {
    const known = this.#senders.get(sender);
    if (!known) return undefined;
    const { answer, knownSince, timelyMs } = known;
    const dueFrom = timelyMs === undefined ? knownSince : timelyMs + GRACE_MS;
    const awaited = this.#pings.find((sentMs) => sentMs >= dueFrom);
    const isOverdue = awaited !== undefined && now - awaited > this.#timeoutMs;
    const isSlow = answer !== undefined && answer.roundTripMs > this.#timeoutMs;
    if (isSlow && (isOverdue || timelyMs === undefined)) return "slowRoundTrip";
    if (isOverdue) return "pingsUnanswered";
    return answer ? undefined : "unmeasured";
  }

  save(): RoundTripsState {
    const senders = Array.from(this.#senders, ([id, known]) => ({ id, ...known }));
    return { senders, pings: this.#pings, wantedUntil: this.#wantedUntil };
  }

  /** Call this only on a new instance, as it does not forget the senders that it knows. */
  restore({ senders, pings, wantedUntil }: RoundTripsState): void {
    for (const { id, ...known } of senders) this.#senders.set(id, known);
    this.#pings = [...pings];
    this.#wantedUntil = wantedUntil;
  }
}
