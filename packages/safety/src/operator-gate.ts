import { SenderClock, type SenderClockState } from "./sender-clock.ts";
import { MAX_SENDERS } from "./sender-table.ts";

/** How long the driver must rest before another sender may take over. */
const HANDOVER_MS = 500;
/**
 * If a sender's delay shrinks by more than this while it is arming, its messages come from a draining queue. They do
 * not show an operator who is waiting at neutral, so the arming time starts again.
 */
const MAX_CATCH_UP_MS = 50;

/** `neutral` moves nothing, but touches other controls, such as the gears. `resting` touches none. */
export type InputState = "invalid" | "moving" | "neutral" | "resting";

export type GateStop = "no input yet" | "input timed out" | "stale input" | "invalid input";

/** Who sent a message, and when by their own clock, in milliseconds. */
export interface Origin {
  readonly sender: string;
  readonly sentMs: number;
}

/**
 * `accepted` input is the driver's. `ignored` input is fresh and valid, but its sender is not armed or not the driver.
 * `refused` input is stale or invalid, or the caller gave a reason to refuse it.
 */
export type Verdict = "accepted" | "ignored" | "refused";

export interface GateRules<Input> {
  /** Input that is this old counts as none. */
  readonly timeoutMs: number;
  /** How long input must be neutral to arm its sender. With 0, one message is enough. */
  readonly armingMs: number;
  classify(input: Input): InputState;
}

interface Sender {
  readonly clock: SenderClock;
  /** How old its latest message was on arrival. */
  ageMs: number;
  /** When its latest good message stops counting. */
  expiresAt: number;
  armed: boolean;
  /** When its unbroken run of neutral input began, and its clock's baseline at that time. */
  neutral?: { readonly since: number; readonly baselineMs: number } | undefined;
  restingSince?: number | undefined;
}

/** The control trace stores this, so its field names must not change. */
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
 * Decides whose input counts. The gate starts closed and closes on every stop, after which each sender must arm again
 * with neutral input. One sender drives, until it falls silent or rests. Times are monotonic milliseconds.
 */
export class OperatorGate<Input, Reason extends string = never> {
  /** Why the gate is closed; undefined while it is open. */
  stop: GateStop | Reason | undefined = "no input yet";
  /** The input to act on, who sent it, and its age on arrival; undefined while the gate is closed. */
  current: { readonly input: Input; readonly sender: string; readonly ageMs: number } | undefined;
  readonly #rules: GateRules<Input>;
  /** In the order in which they were last heard. */
  readonly #senders = new Map<string, Sender>();
  /** Lasting reasons to stay closed, oldest first. */
  #holds = new Set<Reason>();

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

  get #isHeld(): boolean {
    return this.#holds.size > 0;
  }

  /** `refusal` is the caller's own reason to refuse this message, such as a slow round trip. */
  input(input: Input, origin: Origin, now: number, refusal?: Reason): Verdict {
    // A process that was frozen sees the next message before its timer fires. The gap must still close the gate.
    this.advance(now);
    const sender = this.#noteSender(origin.sender);
    sender.ageMs = sender.clock.observe(origin.sentMs, now);
    const state = this.#rules.classify(input);

    const problem = refusal ?? this.#problemWith(state, sender.ageMs);
    if (problem) {
      this.#refuse(sender, problem);
      return "refused";
    }

    const hadTimedOut = now >= sender.expiresAt;
    if (hadTimedOut) disarm(sender);
    sender.expiresAt = now - sender.ageMs + this.#rules.timeoutMs;
    // A hold disarmed every sender when it began, and none may arm while it lasts.
    if (this.#isHeld) return "ignored";

    this.#updateArming(sender, state, now);
    if (sender.armed && this.#mayDrive(sender, state, now)) {
      this.stop = undefined;
      this.current = { input, sender: origin.sender, ageMs: sender.ageMs };
      return "accepted";
    }
    // A throttle that is held while another sender drives must not take effect when that one lets go.
    if (state === "moving") disarm(sender);
    return "ignored";
  }

  /** How old the sender's latest message was on arrival; 0 for an unknown sender. */
  ageOf(sender: string): number {
    return this.#senders.get(sender)?.ageMs ?? 0;
  }

  /** Closes the gate if the driver's input has timed out. */
  advance(now: number): void {
    if (now >= this.expiresAt) this.close("input timed out");
  }

  /** Disarms every sender. While there is a hold, the newest hold is shown in place of `reason`. */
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

  /** Ends a hold. The gate stays closed until a sender arms. */
  release(reason: Reason): void {
    const wasHeld = this.#holds.delete(reason);
    if (wasHeld) this.close(reason);
  }

  save(): GateState<Input, Reason> {
    const senders = Array.from(this.#senders, ([id, sender]) => ({
      id,
      ...sender,
      clock: sender.clock.save(),
    }));
    return { stop: this.stop, current: this.current, senders, holds: [...this.#holds] };
  }

  /** Call this only on a gate that has had no input, as it does not forget the senders that it knows. */
  restore({ stop, current, senders, holds }: GateState<Input, Reason>): void {
    this.stop = stop;
    this.current = current;
    for (const { id, clock, ...sender } of senders)
      this.#senders.set(id, { ...sender, clock: new SenderClock(this.#rules.timeoutMs).restore(clock) });
    this.#holds = new Set(holds);
  }

  #problemWith(state: InputState, ageMs: number): GateStop | undefined {
    if (state === "invalid") return "invalid input";
    // Written this way round so that an age of NaN is stale.
    return ageMs < this.#rules.timeoutMs ? undefined : "stale input";
  }

  /** Only the driver's bad input closes the gate. While nobody drives, anyone's explains why it stays closed. */
  #refuse(sender: Sender, problem: GateStop | Reason): void {
    disarm(sender);
    if (sender === this.#driver) this.close(problem);
    else if (this.stop && !this.#isHeld) this.stop = problem;
  }

  #updateArming(sender: Sender, state: InputState, now: number): void {
    if (state === "resting") sender.restingSince ??= now;
    else sender.restingSince = undefined;

    if (state === "moving") {
      sender.neutral = undefined;
      return;
    }
    const { baselineMs } = sender.clock;
    if (!sender.neutral || sender.neutral.baselineMs - baselineMs > MAX_CATCH_UP_MS)
      sender.neutral = { since: now, baselineMs };
    if (now - sender.neutral.since >= this.#rules.armingMs) sender.armed = true;
  }

  /** Another sender takes over by touching a control, once the driver has rested for long enough. */
  #mayDrive(sender: Sender, state: InputState, now: number): boolean {
    const driver = this.#driver;
    if (!driver || driver === sender) return true;
    if (state === "resting" || driver.restingSince === undefined) return false;
    return now - driver.restingSince >= HANDOVER_MS;
  }

  /**
   * Marks the sender as the one heard last. Beyond the limit, forgets the one heard longest ago, but never
   * the driver.
   */
  #noteSender(id: string): Sender {
    const sender = this.#senders.get(id) ?? newSender(this.#rules.timeoutMs);
    this.#senders.delete(id);
    this.#senders.set(id, sender);
    for (const oldest of this.#senders.keys()) {
      if (this.#senders.size <= MAX_SENDERS) break;
      if (oldest !== this.current?.sender) this.#senders.delete(oldest);
    }
    return sender;
  }
}

function newSender(timeoutMs: number): Sender {
  return {
    clock: new SenderClock(timeoutMs),
    ageMs: 0,
    expiresAt: 0,
    armed: false,
    neutral: undefined,
    restingSince: undefined,
  };
}

function disarm(sender: Sender): void {
  sender.armed = false;
  sender.neutral = undefined;
  sender.restingSince = undefined;
}
