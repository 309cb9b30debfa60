import type { CanFrame } from "@bogie/devices/slcan";
import { STEERING_ORDER, type Wheel } from "../wheels.ts";
import { DriveNode, RunSpec, runFrame } from "./can-protocol.ts";
import type { Telemetry } from "./telemetry.ts";

/** The shortest time between the starts of two rounds, so that a held button does not fill the bus. */
const ROUND_PERIOD_MS = 800;

/** Acknowledges the motors' faults in rounds, with one frame for each motor. Times are monotonic milliseconds. */
export class FaultAcknowledger {
  readonly #telemetry: Telemetry;
  /** The motors that the current round has yet to reach. */
  #remaining: Wheel[] = [];
  #isRequested = false;
  #roundStartedAt = Number.NEGATIVE_INFINITY;

  constructor(telemetry: Telemetry) {
    this.#telemetry = telemetry;
  }

  /** When the next frame is due; undefined if none is wanted. */
  get dueAt(): number | undefined {
    if (this.#remaining.length > 0) return Number.NEGATIVE_INFINITY;
    return this.#isRequested ? this.#roundStartedAt + ROUND_PERIOD_MS : undefined;
  }

  /** Asks for one more round. */
  request(): void {
    this.#isRequested = true;
  }

  /** Returns the frame for the next motor, and counts it as sent. */
  takeFrame(now: number): CanFrame {
    let wheel = this.#remaining.shift();
    if (wheel === undefined) {
      [wheel, ...this.#remaining] = STEERING_ORDER;
      this.#isRequested = false;
      this.#roundStartedAt = now;
    }
    if (this.#telemetry.hasFault(wheel)) this.#telemetry.pollSoon(wheel, "faults");
    return runFrame(DriveNode[wheel], RunSpec.acknowledge);
  }
}
