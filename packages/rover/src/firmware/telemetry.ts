import { STEERING_ORDER, type Wheel } from "../wheels.ts";
import { DriveNode, ReadSpec, type Reply } from "./can-protocol.ts";
import { EscState } from "./esc.ts";

export type Quantity = "faults" | "speed" | "state" | "current" | "voltage";

/** Chosen so that, on a full bus, faults and speeds are at most 1 s old and the rest 4 s. */
const DRIVING_INTERVAL_MS: Record<Quantity, number> = {
  faults: 650,
  speed: 650,
  state: 3000,
  current: 3000,
  voltage: 3000,
};
const IDLE_INTERVAL_MS: Record<Quantity, number> = {
  faults: 1600,
  speed: 8000,
  state: 16_000,
  current: 16_000,
  voltage: 16_000,
};
/** The interval of a poll that is urgent, or has just gone unanswered. */
const RETRY_MS = 150;
/** A poll that was never sent counts as this many intervals late, so that it does not delay an urgent one for long. */
const UNASKED_LATENESS = 1.5;
/** A value is dropped after this many unanswered polls. One lost frame is ordinary on this bus. */
const MISSES_TO_FORGET = 2;
/** One motor counts as silent after at least this many unanswered polls in a row. */
const MISSES_TO_SILENCE = 3;
/** A CAN identifier has three bits for the spec. */
const SPECS_PER_NODE = 8;

/** One quantity of one motor. */
export interface Poll {
  readonly wheel: Wheel;
  readonly quantity: Quantity;
  value: number | undefined;
  answeredAt: number;
  askedAt: number;
  /** How often it was asked since the last answer. */
  unanswered: number;
  /** Wanted again soon, whatever its interval. */
  urgent: boolean;
}

const NEVER = Number.NEGATIVE_INFINITY;
const UNASKED = { value: undefined, answeredAt: NEVER, askedAt: NEVER, unanswered: 0, urgent: false };

const keyOf = (node: number, spec: number): number => SPECS_PER_NODE * node + spec;

function intervalOf(poll: Poll, isIdle: boolean): number {
  if (poll.urgent || poll.unanswered === 1) return RETRY_MS;
  return (isIdle ? IDLE_INTERVAL_MS : DRIVING_INTERVAL_MS)[poll.quantity];
}

/** How long ago it was asked, in intervals. */
function latenessOf(poll: Poll, now: number, isIdle: boolean): number {
  if (poll.askedAt === NEVER) return poll.urgent ? UNASKED_LATENESS + 1 : UNASKED_LATENESS;
  return (now - poll.askedAt) / intervalOf(poll, isIdle);
}

/** The latest answers of the four ESCs, and which poll is next. Times are monotonic milliseconds. */
export class Telemetry {
  readonly #polls: readonly Poll[];
  /** By `keyOf`. */
  readonly #index: ReadonlyMap<number, Poll>;
  readonly #silentAfterMs: number;
  /** Each motor's unanswered polls in a row, and when the first was asked. */
  readonly #misses = new Map<Wheel, { count: number; readonly since: number }>();
  /** Since when polls have gone out without an answer from any motor. */
  #unansweredSince: number | undefined;
  readonly #timeoutsIgnoredUntil = new Map<Wheel, number>();
  /** Motors that have stopped answering. Only an answer removes a motor from this set. */
  readonly silent: Set<Wheel> = new Set();

  /** A motor is silent once its polls have gone unanswered for `silentAfterMs`. */
  constructor(quantities: readonly Quantity[], silentAfterMs: number) {
    this.#silentAfterMs = silentAfterMs;
    this.#polls = quantities.flatMap((quantity) =>
      STEERING_ORDER.map((wheel) => ({ wheel, quantity, ...UNASKED })),
    );
    this.#index = new Map(
      this.#polls.map((poll) => [keyOf(DriveNode[poll.wheel], ReadSpec[poll.quantity]), poll]),
    );
  }

  /** The raw value, if the motor answers, and did so at `since` or later. */
  get(wheel: Wheel, quantity: Quantity, since: number = NEVER): number | undefined {
    const poll = this.#find(wheel, quantity);
    return poll && poll.answeredAt >= since ? poll.value : undefined;
  }

  hasFault(wheel: Wheel): boolean {
    return Boolean(this.get(wheel, "faults"));
  }

  /** A running motor stays in that state at zero speed, so giving it a speed is not a new start. */
  isRunning(wheel: Wheel): boolean {
    return this.get(wheel, "state") === EscState.run;
  }

  /** When the next poll is due. */
  dueAt(isIdle: boolean): number {
    let at = Number.POSITIVE_INFINITY;
    for (const poll of this.#polls) at = Math.min(at, poll.askedAt + intervalOf(poll, isIdle));
    return at;
  }

  /** Returns the poll that is furthest overdue for its interval, and counts it as sent. */
  takePoll(now: number, isIdle: boolean): Poll {
    const next = this.#polls.reduce((latest, poll) =>
      latenessOf(poll, now, isIdle) > latenessOf(latest, now, isIdle) ? poll : latest,
    );
    next.askedAt = now;
    next.urgent = false;
    next.unanswered++;
    return next;
  }

  /** Stores a reply under the motor and quantity that it names, however late it is. */
  record({ node, spec, value }: Reply, now: number): Poll | undefined {
    const poll = this.#index.get(keyOf(node, spec));
    if (!poll || !Number.isFinite(value)) return undefined;
    // A fault that appears or clears also changes the state.
    if (poll.quantity === "faults" && value !== (poll.value ?? 0)) this.invalidate(poll.wheel, "state");
    this.#misses.delete(poll.wheel);
    this.#unansweredSince = undefined;
    const wasSilent = this.silent.delete(poll.wheel);
    if (wasSilent) this.pollAllSoon();
    poll.value = value;
    poll.answeredAt = now;
    poll.unanswered = 0;
    return poll;
  }

  /** The poll got no answer in time. */
  timeOut(poll: Poll): void {
    const { wheel, askedAt } = poll;
    if (askedAt < (this.#timeoutsIgnoredUntil.get(wheel) ?? NEVER)) {
      poll.unanswered = 0;
      return;
    }
    // Faults are kept until the motor counts as silent.
    if (poll.unanswered >= MISSES_TO_FORGET && poll.quantity !== "faults") poll.value = undefined;
    if (!this.silent.has(wheel)) this.#countMiss(wheel, askedAt);
  }

  /** The motor is expected to ignore the bus until then. */
  ignoreTimeoutsUntil(wheel: Wheel, until: number): void {
    this.#timeoutsIgnoredUntil.set(wheel, Math.max(until, this.#timeoutsIgnoredUntil.get(wheel) ?? NEVER));
  }

  /** The value has probably changed: forget it, and ask soon. */
  invalidate(wheel: Wheel, quantity: Quantity): void {
    const poll = this.#find(wheel, quantity);
    if (!poll) return;
    poll.value = undefined;
    poll.urgent = true;
  }

  /** Shortens the wait for the next reading, and keeps the value meanwhile. */
  pollSoon(wheel: Wheel, quantity: Quantity): void {
    const poll = this.#find(wheel, quantity);
    if (poll) poll.urgent = true;
  }

  pollAllSoon(): void {
    for (const poll of this.#polls) poll.urgent = true;
  }

  /** Drops every value, as after a change of the connection. Silent motors stay silent. */
  forget(): void {
    for (const poll of this.#polls) Object.assign(poll, UNASKED);
    for (const wheel of STEERING_ORDER) if (!this.silent.has(wheel)) this.#misses.delete(wheel);
    this.#unansweredSince = undefined;
  }

  /** Marks this motor, or all of them, as silent once the misses have lasted long enough. */
  #countMiss(wheel: Wheel, askedAt: number): void {
    const misses = this.#misses.get(wheel) ?? { count: 0, since: askedAt };
    this.#misses.set(wheel, misses);
    this.#unansweredSince ??= askedAt;
    // Polling all the motors tells one silent motor from a dead bus.
    for (const other of STEERING_ORDER) if (!this.silent.has(other)) this.pollSoon(other, "faults");

    const noneAnswers = STEERING_ORDER.every((other) => this.#misses.has(other));
    if (noneAnswers && askedAt - this.#unansweredSince >= this.#silentAfterMs) {
      this.#markSilent(STEERING_ORDER);
      return;
    }
    misses.count++;
    if (misses.count >= MISSES_TO_SILENCE && askedAt - misses.since >= this.#silentAfterMs)
      this.#markSilent([wheel]);
  }

  #markSilent(wheels: readonly Wheel[]): void {
    for (const wheel of wheels) this.silent.add(wheel);
    for (const poll of this.#polls) if (this.silent.has(poll.wheel)) poll.value = undefined;
  }

  #find(wheel: Wheel, quantity: Quantity): Poll | undefined {
    return this.#index.get(keyOf(DriveNode[wheel], ReadSpec[quantity]));
  }
}
