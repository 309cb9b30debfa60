import { type GateStop, type InputState, OperatorGate, type Origin } from "@bogie/safety";
import { allZero, type Four, firstFour, ZEROS } from "../wheels.ts";
import { ESC_MAX_RPM } from "./esc.ts";

/** Conditions that keep the gate closed for as long as they last. */
export type Hold = "no CAN bus" | "no motor answers" | "emergency stop" | "bad parameter" | "shutting down";
/** Events that close the gate once. */
export type Trip =
  "invalid angles" | "CAN bus full" | "motor fault" | "motor silent" | "emergency stop released";

/** The firmware's names for the reasons of the gate inside. */
const COMMAND_STOPS = {
  "no input yet": "no command yet",
  "input timed out": "command timed out",
  "stale input": "stale command",
  "invalid input": "invalid speeds",
} as const;

export type CommandStop = Hold | Trip | (typeof COMMAND_STOPS)[GateStop];

/** An angle may be this far outside 0 to π, as senders round it. */
const ANGLE_TOLERANCE = 0.01;

const isGateStop = (stop: string): stop is GateStop => stop in COMMAND_STOPS;
const isAngle = (radians: number): boolean =>
  radians >= -ANGLE_TOLERANCE && radians <= Math.PI + ANGLE_TOLERANCE;

/** Zeros are `neutral` and never `resting`: their sender is holding the rover still, so no other may take over. */
function classify(speeds: Four | undefined): InputState {
  if (!speeds?.every((rpm) => Math.abs(rpm) <= ESC_MAX_RPM)) return "invalid";
  return allZero(speeds) ? "neutral" : "moving";
}

/**
 * Every command passes this gate before it reaches a wheel. It starts closed, closes on every stop, and opens only
 * on a fresh command of zero. One sender, the commander, is obeyed until it falls silent.
 * Times are monotonic milliseconds.
 */
export class CommandGate {
  /** How often it has gone from open to closed. */
  stops = 0;
  /** Radians for [RF, RB, LB, LF]; undefined while the gate is closed, and until new ones come. */
  angles: Four | undefined;
  /** Who last opened the gate. `offsetMs` converts its timestamps to our clock. */
  commander: { readonly sender: string; readonly offsetMs: number; heardAt: number } | undefined;
  readonly #gate: OperatorGate<Four | undefined, Hold | Trip>;
  readonly #timeoutMs: number;
  #wasOpen = false;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
    this.#gate = new OperatorGate({ timeoutMs, armingMs: 0, classify });
  }

  /** Why the gate is closed; undefined while it is open. */
  get stop(): CommandStop | undefined {
    const { stop } = this.#gate;
    return stop && isGateStop(stop) ? COMMAND_STOPS[stop] : stop;
  }

  /** Rpm for [RF, LF, LB, RB]; zeros while the gate is closed. */
  get speeds(): Four {
    return this.#gate.current?.input ?? ZEROS;
  }

  /** When the latest speed command stops counting. */
  get expiresAt(): number {
    return this.#gate.expiresAt;
  }

  /** Returns false if another sender is the commander. A commander stays so through a stop, while it is heard. */
  commandSpeeds(values: Iterable<number>, origin: Origin, now: number): boolean {
    this.advance(now);
    const { commander } = this;
    if (commander?.sender === origin.sender) commander.heardAt = now;
    else if (commander && now - commander.heardAt < this.#timeoutMs) return false;
    this.#gate.input(firstFour(values), origin, now);
    const { current } = this.#gate;
    if (current) {
      const offsetMs = now - origin.sentMs - current.ageMs;
      this.commander = { sender: origin.sender, offsetMs, heardAt: now };
    }
    this.#noteClosing();
    return true;
  }

  /** Angles come too seldom to learn a clock from, so their age is worked out with the offset of the speeds. */
  commandAngles(values: Iterable<number>, { sender, sentMs }: Origin, now: number): void {
    this.advance(now);
    if (this.stop || this.commander?.sender !== sender) return;
    const angles = firstFour(values);
    const ageMs = now - sentMs - this.commander.offsetMs;
    if (!angles?.every(isAngle)) this.close("invalid angles");
    else if (ageMs >= this.#timeoutMs) this.close("stale input");
    else this.angles = angles;
  }

  advance(now: number): void {
    this.#gate.advance(now);
    this.#noteClosing();
  }

  close(reason: Trip | GateStop): void {
    this.#gate.close(reason);
    this.#noteClosing();
  }

  hold(reason: Hold): void {
    this.#gate.hold(reason);
    this.#noteClosing();
  }

  /** Ends a hold. The gate stays closed until the next command of zero. */
  release(reason: Hold): void {
    this.#gate.release(reason);
    // A hold that ends before the first command, such as the wait for the bus, is not worth reporting.
    if (!this.commander) this.#gate.close("no input yet");
  }

  /** Counts a stop and drops the angles, if the gate inside has closed. */
  #noteClosing(): void {
    const isOpen = this.#gate.current !== undefined;
    if (this.#wasOpen && !isOpen) this.stops++;
    if (!isOpen) this.angles = undefined;
    this.#wasOpen = isOpen;
  }
}
