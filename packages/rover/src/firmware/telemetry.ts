import { STEERING_ORDER, type Wheel } from "../wheels.ts";
import { DriveNode, ReadSpec, type Reply } from "./can-protocol.ts";

export type Quantity = "faults" | "speed" | "state" | "current" | "voltage";

/** Chosen so that, on a full bus, faults and speeds are at most 1 s old and the rest 4 s. */
const DRIVING_INTERVAL_MS: Record<Quantity, number> = {
  faults: 650,
  speed: 650,
  state: 3000,
  current: 3000,
  voltage: 3000,
};
const RESTING_INTERVAL_MS: Record<Quantity, number> = {
  faults: 1600,
  speed: 8000,
  state: 16_000,
  current: 16_000,
  voltage: 16_000,
};
const RETRY_MS = 150;
/** What was never asked counts as this late, so that it does not hold up an urgent question for long. */
const UNASKED_LATENESS = 1.5;
/** One lost frame is ordinary on this bus. */
const MISSES_TO_FORGET = 2;
const MISSES_TO_SILENCE = 3;

/** One quantity of one motor. */
export interface Poll {
  readonly wheel: Wheel;
  readonly quantity: Quantity;
  value: number | undefined;
  answeredAt: number;
  askedAt: number;
  /** Questions since the last answer. */
  unanswered: number;
  /** Wanted again soon, whatever its interval. */
  hurried: boolean;
}

const NEVER = Number.NEGATIVE_INFINITY;
const UNASKED = { value: undefined, answeredAt: NEVER, askedAt: NEVER, unanswered: 0, hurried: false };

const keyOf = (node: number, spec: number): number => 8 * node + spec;

function intervalOf(poll: Poll, resting: boolean): number {
  if (poll.hurried || poll.unanswered === 1) return RETRY_MS;
  return (resting ? RESTING_INTERVAL_MS : DRIVING_INTERVAL_MS)[poll.quantity];
}

/** The latest answers of the four ESCs, and which question is next. Times are monotonic milliseconds. */
export class Telemetry {
  readonly #polls: readonly Poll[];
  /** By `keyOf`. */
  readonly #index: ReadonlyMap<number, Poll>;
  readonly #patienceMs: number;
  /** Each motor's unanswered questions in a row, and when the first was asked. */
  readonly #misses = new Map<Wheel, { count: number; readonly since: number }>();
  /** When the first question was asked that no answer from any motor has followed. */
  #unansweredSince: number | undefined;
  readonly #excusedUntil = new Map<Wheel, number>();
  /** Motors that have stopped answering. Only an answer takes one off. */
  readonly silent: Set<Wheel> = new Set();

  /** A motor is silent once its questions have gone unanswered for `patienceMs`. */
  constructor(quantities: readonly Quantity[], patienceMs: number) {
    this.#patienceMs = patienceMs;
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

  /** When the next question is due. */
  dueAt(resting: boolean): number {
    let at = Number.POSITIVE_INFINITY;
    for (const poll of this.#polls) at = Math.min(at, poll.askedAt + intervalOf(poll, resting));
    return at;
  }

  /** Takes the question that is furthest overdue for its interval. */
  ask(now: number, resting: boolean): Poll {
    const lateness = (poll: Poll): number =>
      poll.askedAt === NEVER
        ? UNASKED_LATENESS + Number(poll.hurried)
        : (now - poll.askedAt) / intervalOf(poll, resting);
    const next = this.#polls.reduce((worst, poll) => (lateness(poll) > lateness(worst) ? poll : worst));
    next.askedAt = now;
    next.hurried = false;
    next.unanswered++;
    return next;
  }

  /** Files a reply under its own node and kind, however late it is. */
  record({ node, spec, value }: Reply, now: number): Poll | undefined {
    const poll = this.#index.get(keyOf(node, spec));
    if (!poll || !Number.isFinite(value)) return undefined;
    // The state says what a change of faults has led to.
    if (poll.quantity === "faults" && value !== (poll.value ?? 0)) this.doubt(poll.wheel, "state");
    this.#misses.delete(poll.wheel);
    this.#unansweredSince = undefined;
    if (this.silent.delete(poll.wheel)) this.hurryAll();
    poll.value = value;
    poll.answeredAt = now;
    poll.unanswered = 0;
    return poll;
  }

  timeOut(poll: Poll): void {
    const { wheel, askedAt } = poll;
    if (askedAt < (this.#excusedUntil.get(wheel) ?? NEVER)) {
      poll.unanswered = 0;
      return;
    }
    if (poll.unanswered >= MISSES_TO_FORGET && poll.quantity !== "faults") poll.value = undefined;
    if (this.silent.has(wheel)) return;
    const misses = this.#misses.get(wheel) ?? { count: 0, since: askedAt };
    this.#misses.set(wheel, misses);
    this.#unansweredSince ??= askedAt;
    // Asking all of them tells one silent motor from a dead bus.
    for (const other of STEERING_ORDER) if (!this.silent.has(other)) this.hurry(other, "faults");
    const noneAnswers = STEERING_ORDER.every((other) => this.#misses.has(other));
    if (noneAnswers && askedAt - this.#unansweredSince >= this.#patienceMs) this.#silence(STEERING_ORDER);
    else if (++misses.count >= MISSES_TO_SILENCE && askedAt - misses.since >= this.#patienceMs)
      this.#silence([wheel]);
  }

  /** The motor is expected to be deaf until then. */
  excuse(wheel: Wheel, until: number): void {
    this.#excusedUntil.set(wheel, Math.max(until, this.#excusedUntil.get(wheel) ?? NEVER));
  }

  /** The value has probably changed: forget it, and ask soon. */
  doubt(wheel: Wheel, quantity: Quantity): void {
    const poll = this.#find(wheel, quantity);
    if (poll) Object.assign(poll, { value: undefined, hurried: true });
  }

  hurry(wheel: Wheel, quantity: Quantity): void {
    const poll = this.#find(wheel, quantity);
    if (poll) poll.hurried = true;
  }

  hurryAll(): void {
    for (const poll of this.#polls) poll.hurried = true;
  }

  forget(): void {
    for (const poll of this.#polls) Object.assign(poll, UNASKED);
    for (const wheel of STEERING_ORDER) if (!this.silent.has(wheel)) this.#misses.delete(wheel);
    this.#unansweredSince = undefined;
  }

  #silence(wheels: readonly Wheel[]): void {
    for (const wheel of wheels) this.silent.add(wheel);
    for (const poll of this.#polls) if (this.silent.has(poll.wheel)) poll.value = undefined;
  }

  #find(wheel: Wheel, quantity: Quantity): Poll | undefined {
    return this.#index.get(keyOf(DriveNode[wheel], ReadSpec[quantity]));
  }
}
