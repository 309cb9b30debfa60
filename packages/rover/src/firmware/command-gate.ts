import { type GateStop, type InputState, OperatorGate, type Origin } from "@bogie/safety";
import { allZero, type Four, firstFour, ZEROS } from "../wheels.ts";
import { ESC_MAX_RPM } from "./esc.ts";

/** Conditions that keep the gate closed for as long as they last. */
export type Hold = "no CAN bus" | "no motor answers" | "emergency stop" | "bad parameter" | "shutting down";
/** Events that close it once. */
export type Trip =
  "invalid angles" | "CAN bus full" | "motor fault" | "motor silent" | "emergency stop released";

const WORDING = {
  "no input yet": "no command yet",
  "input timed out": "command timed out",
  "stale input": "stale command",
  "invalid input": "invalid speeds",
} as const;

export type CommandStop = Hold | Trip | (typeof WORDING)[GateStop];

/** Room for an angle that was rounded. */
const ANGLE_TOLERANCE = 0.01;

const isGateStop = (stop: string): stop is GateStop => stop in WORDING;
const isAngle = (radians: number): boolean =>
  radians >= -ANGLE_TOLERANCE && radians <= Math.PI + ANGLE_TOLERANCE;

/** Never `resting`: a commander that sends zeros is holding the rover still, and hands over to nobody. */
function classify(speeds: Four | undefined): InputState {
  if (!speeds?.every((rpm) => Math.abs(rpm) <= ESC_MAX_RPM)) return "invalid";
  return allZero(speeds) ? "neutral" : "moving";
}

/**
 * The firmware's latch: all that reaches a wheel passes it. It starts closed, closes on every stop, and opens
 * only on a fresh command of zero. One sender commands, until it falls silent. Times are monotonic milliseconds.
 */
export class CommandGate {
  /** How often it has gone from open to closed. */
  stops = 0;
  /** Radians for [RF, RB, LB, LF]; undefined while the gate is closed, and until new ones come. */
  angles: Four | undefined;
  /** Who last opened the gate. `offsetMs` turns its stamps into our time. */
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
    return stop && isGateStop(stop) ? WORDING[stop] : stop;
  }

  /** Rpm for [RF, LF, LB, RB]; zeros while the gate is closed. */
  get speeds(): Four {
    return this.#gate.current?.input ?? ZEROS;
  }

  /** When the latest speed command stops counting. */
  get expiresAt(): number {
    return this.#gate.expiresAt;
  }

  /** False for a second commander. The first keeps its place through a stop. */
  commandSpeeds(values: Iterable<number>, origin: Origin, now: number): boolean {
    this.advance(now);
    const { commander } = this;
    if (commander?.sender === origin.sender) commander.heardAt = now;
    else if (commander && now - commander.heardAt < this.#timeoutMs) return false;
    this.#gate.input(firstFour(values), origin, now);
    const { current } = this.#gate;
    if (current)
      this.commander = { sender: origin.sender, offsetMs: now - origin.sentMs - current.ageMs, heardAt: now };
    this.#settle();
    return true;
  }

  /** Angles come too seldom to learn a clock from, so they are timed by the commander's speeds. */
  commandAngles(values: Iterable<number>, { sender, sentMs }: Origin, now: number): void {
    this.advance(now);
    if (this.stop || this.commander?.sender !== sender) return;
    const angles = firstFour(values);
    if (!angles?.every(isAngle)) this.close("invalid angles");
    else if (now - sentMs - this.commander.offsetMs >= this.#timeoutMs) this.close("stale input");
    else this.angles = angles;
  }

  advance(now: number): void {
    this.#gate.advance(now);
    this.#settle();
  }

  close(reason: Trip | GateStop): void {
    this.#gate.close(reason);
    this.#settle();
  }

  hold(reason: Hold): void {
    this.#gate.hold(reason);
    this.#settle();
  }

  /** The gate stays closed until the next command of zero. */
  release(reason: Hold): void {
    this.#gate.release(reason);
    if (!this.commander) this.#gate.close("no input yet");
  }

  #settle(): void {
    const isOpen = this.#gate.current !== undefined;
    if (this.#wasOpen && !isOpen) this.stops++;
    if (!isOpen) this.angles = undefined;
    this.#wasOpen = isOpen;
  }
}
