import { SenderClock, type SenderClockState } from "./sender-clock.ts";

/** Beyond this many, the sender heard longest ago is forgotten. */
const MAX_SENDERS = 64;
/** How long the driver must rest before another sender may take over. */
const HANDOVER_MS = 500;
/** Input that catches up by more than this while arming is a queue draining, not an operator waiting. */
const CATCH_UP_MS = 50;

/** `neutral` moves nothing, but touches other controls, such as the gears. `resting` touches none. */
export type InputState = "invalid" | "moving" | "neutral" | "resting";

export type GateStop = "no input yet" | "input timed out" | "stale input" | "invalid input";

/** Who sent a message, and when by their own clock, in milliseconds. */
export interface Origin {
  readonly sender: string;
  readonly sentMs: number;
}

/** `ignored` input is fresh and valid, but its sender is not armed or not the driver. */
export type Verdict = "accepted" | "ignored" | "refused";

export interface GateRules<Input> {
  readonly timeoutMs: number;
  /** How long input must be neutral to arm. With 0, one message does. */
  readonly armingMs: number;
  classify(input: Input): InputState;
}

interface Sender {
  readonly clock: SenderClock;
  ageMs: number;
  expiresAt: number;
  armed: boolean;
  neutral?: { readonly since: number; readonly baselineMs: number } | undefined;
  restingSince?: number | undefined;
}

export interface GateState<Input, Reason> {
  readonly stop?: GateStop | Reason | undefined;
  readonly current?: OperatorGate<Input>["current"];
  readonly senders: readonly (Omit<Sender, "clock"> & {
    readonly id: string;
    readonly clock: SenderClockState;
  })[];
  readonly holds: readonly Reason[];
}

/**
 * Decides whose input counts. It starts closed and closes on every stop, after which each sender must arm anew
 * with neutral input. One sender drives, until it falls silent or rests. Times are monotonic milliseconds.
 */
export class OperatorGate<Input, Reason extends string = never> {
  /** Why the gate is closed; undefined while it is open. */
  stop: GateStop | Reason | undefined = "no input yet";
  /** The input to act on, who sent it, and its age on arrival; undefined while the gate is closed. */
  current: { readonly input: Input; readonly sender: string; readonly ageMs: number } | undefined;
  readonly #rules: GateRules<Input>;
  readonly #senders = new Map<string, Sender>();
  readonly #holds = new Set<Reason>();

  constructor(rules: GateRules<Input>) {
    this.#rules = rules;
  }

  /** When the current input stops counting. Call `advance` then. */
  get expiresAt(): number {
    return this.#driver?.expiresAt ?? Number.POSITIVE_INFINITY;
  }

  get #driver(): Sender | undefined {
    return this.current && this.#senders.get(this.current.sender);
  }

  /** `distrust` is the caller's own reason to refuse this sender, such as a slow round trip. */
  input(input: Input, origin: Origin, now: number, distrust?: Reason): Verdict {
    // A process that was frozen sees the next message before its timer: the gap must still count.
    this.advance(now);
    const sender = this.#remember(origin.sender);
    const ageMs = sender.clock.observe(origin.sentMs, now);
    sender.ageMs = ageMs;
    const state = this.#rules.classify(input);
    const isFresh = ageMs < this.#rules.timeoutMs;
    const problem = distrust ?? (state === "invalid" ? "invalid input" : isFresh ? undefined : "stale input");
    if (problem || now >= sender.expiresAt || this.#holds.size > 0) disarm(sender);
    if (problem) {
      if (sender === this.#driver) this.close(problem);
      else if (this.stop && this.#holds.size === 0) this.stop = problem;
      return "refused";
    }
    sender.expiresAt = now - ageMs + this.#rules.timeoutMs;
    if (this.#holds.size > 0) return "ignored";
    this.#arm(sender, state, now);
    if (sender.armed && this.#mayDrive(sender, state, now)) {
      this.stop = undefined;
      this.current = { input, sender: origin.sender, ageMs };
      return "accepted";
    }
    // A throttle held while another drives must not take effect when that one lets go.
    if (state === "moving") disarm(sender);
    return "ignored";
  }

  /** How old the sender's latest message was on arrival. */
  ageOf(sender: string): number {
    return this.#senders.get(sender)?.ageMs ?? 0;
  }

  advance(now: number): void {
    if (now >= this.expiresAt) this.close("input timed out");
  }

  close(reason: GateStop | Reason): void {
    this.stop = [...this.#holds].at(-1) ?? reason;
    this.current = undefined;
    for (const sender of this.#senders.values()) disarm(sender);
  }

  /** Keeps the gate closed until `release`. */
  hold(reason: Reason): void {
    this.#holds.add(reason);
    this.close(reason);
  }

  /** The gate stays closed until a sender arms. */
  release(reason: Reason): void {
    if (this.#holds.delete(reason)) this.close(reason);
  }

  save(): GateState<Input, Reason> {
    const senders = Array.from(this.#senders, ([id, sender]) => ({
      id,
      ...sender,
      clock: sender.clock.save(),
    }));
    return { stop: this.stop, current: this.current, senders, holds: [...this.#holds] };
  }

  /** Only into one that has heard no sender. */
  restore({ stop, current, senders, holds }: GateState<Input, Reason>): void {
    this.stop = stop;
    this.current = current;
    for (const { id, clock, ...sender } of senders)
      this.#senders.set(id, { ...sender, clock: new SenderClock(this.#rules.timeoutMs).restore(clock) });
    this.#holds.clear();
    for (const reason of holds) this.#holds.add(reason);
  }

  #arm(sender: Sender, state: InputState, now: number): void {
    const { baselineMs } = sender.clock;
    sender.restingSince = state === "resting" ? (sender.restingSince ?? now) : undefined;
    if (state === "moving") sender.neutral = undefined;
    else {
      if (!sender.neutral || sender.neutral.baselineMs - baselineMs > CATCH_UP_MS)
        sender.neutral = { since: now, baselineMs };
      sender.armed ||= now - sender.neutral.since >= this.#rules.armingMs;
    }
  }

  #mayDrive(sender: Sender, state: InputState, now: number): boolean {
    const driver = this.#driver;
    if (!driver || driver === sender) return true;
    return state !== "resting" && now - (driver.restingSince ?? now) >= HANDOVER_MS;
  }

  #remember(id: string): Sender {
    const sender = this.#senders.get(id) ?? {
      clock: new SenderClock(this.#rules.timeoutMs),
      ageMs: 0,
      expiresAt: 0,
      armed: false,
      neutral: undefined,
      restingSince: undefined,
    };
    this.#senders.delete(id);
    this.#senders.set(id, sender);
    for (const oldest of this.#senders.keys()) {
      if (this.#senders.size <= MAX_SENDERS) break;
      if (oldest !== this.current?.sender) this.#senders.delete(oldest);
    }
    return sender;
  }
}

function disarm(sender: Sender): void {
  sender.armed = false;
  sender.neutral = undefined;
  sender.restingSince = undefined;
}
