// An ESC is deaf while it obeys a stop frame, and one that is not running may answer it with a fault.
// So the frame goes only to motors that may be powered, and again when one says so or stays mute for too long.
import type { CanFrame } from "@bogie/devices/slcan";
import { DRIVE_ORDER, type Four, mapFour, type Wheel } from "../wheels.ts";
import { DriveNode, RunSpec, runFrame, stopAllFrame } from "./can-protocol.ts";
import { ESC_MAX_RPM, EscState } from "./esc.ts";
import type { Telemetry } from "./telemetry.ts";

const OFF_STATES: readonly number[] = [EscState.idle, EscState.faultPresent, EscState.faultOver];
/** How long a motor has to say what state it is in, before it gets a stop frame regardless. */
const ANSWER_MS = 600;
const DEAF_MS = 400;
const DEAF_MS_PER_RPM = 0.5;

/** One emergency stop: the ESCs' stop frame, until each reports idle or a fault. Times are monotonic milliseconds. */
export class Halt {
  readonly #telemetry: Telemetry;
  /** When each motor of unknown state gets a frame. */
  readonly #dueAt = new Map<Wheel, number>();
  /** The speed of each motor that is known to be powered and has had no frame yet. */
  readonly #driven = new Map<Wheel, number>();

  /** `speeds` are those of the last speed frame. */
  constructor(telemetry: Telemetry, speeds: Four, now: number) {
    this.#telemetry = telemetry;
    mapFour(DRIVE_ORDER, (wheel, i) => {
      if (speeds[i] !== 0) this.#driven.set(wheel, Math.abs(speeds[i]));
      this.#dueAt.set(wheel, now + ANSWER_MS);
      if (speeds[i] !== 0 || this.#isOff(wheel)) telemetry.doubt(wheel, "state");
    });
  }

  /** The motors that have yet to report idle or a fault. */
  get pending(): Wheel[] {
    return DRIVE_ORDER.filter((wheel) => !this.#isOff(wheel));
  }

  /** When the next stop frame is due. Meanwhile it has the motors asked for their state. */
  plan(): number {
    const { pending } = this;
    for (const wheel of pending) this.#telemetry.hurry(wheel, "state");
    return Math.min(...pending.map((wheel) => this.#frameDueAt(wheel)));
  }

  next(now: number): CanFrame {
    const due = this.pending.filter((wheel) => this.#frameDueAt(wheel) <= now);
    const toAll = due.length === DRIVE_ORDER.length;
    const [first = DRIVE_ORDER[0]] = due;
    for (const wheel of toAll ? due : [first]) {
      const reference = Math.abs(this.#telemetry.get(wheel, "speed") ?? ESC_MAX_RPM);
      const rpm = Math.max(reference, this.#driven.get(wheel) ?? 0);
      const deafMs = this.#isPowered(wheel) ? DEAF_MS + DEAF_MS_PER_RPM * rpm : 0;
      this.#telemetry.excuse(wheel, now + deafMs);
      this.#telemetry.doubt(wheel, "state");
      this.#driven.delete(wheel);
      this.#dueAt.set(wheel, now + deafMs + ANSWER_MS);
    }
    return toAll ? stopAllFrame() : runFrame(DriveNode[first], RunSpec.stop);
  }

  #frameDueAt(wheel: Wheel): number {
    return this.#isPowered(wheel) ? Number.NEGATIVE_INFINITY : (this.#dueAt.get(wheel) ?? 0);
  }

  #isPowered(wheel: Wheel): boolean {
    return this.#driven.has(wheel) || this.#telemetry.get(wheel, "state") !== undefined;
  }

  #isOff(wheel: Wheel): boolean {
    const state = this.#telemetry.get(wheel, "state");
    return (
      Boolean(this.#telemetry.get(wheel, "faults")) || (state !== undefined && OFF_STATES.includes(state))
    );
  }
}
