import { hasValidSticks, isNeutral, type Pad } from "./pad.ts";

export type InputStop = "no input yet" | "input timed out" | "invalid input" | "shutting down";

const ARMING_MS = 500;

/**
 * Control's latch. It starts closed, closes on every stop, and opens only after half a second of neutral input
 * without a gap. Times are monotonic milliseconds.
 */
export class InputGate {
  /** Why the gate is closed; undefined while it is open. */
  stop: InputStop | undefined = "no input yet";
  /** The input to drive by; undefined while the gate is closed. */
  pad: Pad | undefined;
  /** When the latest input stops counting. */
  expiresAt: number = Number.POSITIVE_INFINITY;
  #neutralSince: number | undefined;
  readonly #timeoutMs: number;
  readonly #deadzone: number;

  constructor(timeoutMs: number, deadzone: number) {
    this.#timeoutMs = timeoutMs;
    this.#deadzone = deadzone;
  }

  input(pad: Pad, now: number): void {
    // A process that was frozen sees the next message before its timer: the gap must still count.
    this.advance(now);
    if (this.stop === "shutting down") return;
    if (!hasValidSticks(pad)) {
      this.close("invalid input");
      return;
    }
    this.expiresAt = now + this.#timeoutMs;
    this.#neutralSince = isNeutral(pad, this.#deadzone) ? (this.#neutralSince ?? now) : undefined;
    if (now - (this.#neutralSince ?? now) >= ARMING_MS) this.stop = undefined;
    if (!this.stop) this.pad = pad;
  }

  advance(now: number): void {
    if (now >= this.expiresAt) this.close("input timed out");
  }

  close(reason: InputStop): void {
    this.stop = reason;
    this.pad = undefined;
    this.expiresAt = Number.POSITIVE_INFINITY;
    this.#neutralSince = undefined;
  }
}
