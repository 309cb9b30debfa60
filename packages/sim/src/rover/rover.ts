import { Body, type Pose, type WheelMotion } from "./body.ts";
import { CanBus, type Wheel, type WheelName } from "./can-bus.ts";
import type { EscOptions } from "./esc.ts";
import { type Frame, toHex } from "./frames.ts";
import { PantiltBoard, type PantiltModel } from "./pantilt-board.ts";
import { PantiltBoard2026 } from "./pantilt-board-2026.ts";
import { SlcanAdapter } from "./slcan-adapter.ts";

/** Which way each motor turns to roll its wheel forward. The firmware node's default `wheel_signs` match. */
const WHEEL_SIGNS = { RF: -1, LF: 1, LB: -1, RB: -1 };
const BODY_STEP_MS = 10;
const FRAME_LOG_LENGTH = 4096;

export interface RoverOptions extends EscOptions {
  /** Default 2025. */
  readonly pantiltFirmware?: "2025" | "2026";
  /** The sign of the motor speed that rolls each wheel forward. */
  readonly wheelSigns?: Readonly<Partial<Record<WheelName, number>>>;
  /** Degrees beyond 90 at which each steering board has its wheel straight. Default 0. */
  readonly steeringOffsets?: Readonly<Partial<Record<WheelName, number>>>;
}

export interface WheelState extends WheelMotion {
  /** The shaft's speed and the ESC's setpoint in the motor's own direction, as on the bus. */
  readonly motorRpm: number;
  readonly setpoint: number;
  /** The ESC's state code and fault bits. */
  readonly state: number;
  readonly faults: number;
  /** The ESC is busy with a stop or a boost, and parses no frames. */
  readonly deaf: boolean;
  readonly steeringTarget: number;
}

/** The ground truth. Times are ms since the simulator started. */
export interface RoverState {
  readonly timeMs: number;
  /** In the order RF, LF, LB, RB. */
  readonly wheels: readonly WheelState[];
  readonly pantilt: { readonly pan: number; readonly tilt: number; readonly commands: number };
  readonly pose: Pose;
  readonly adapter: { readonly open: boolean; readonly refused: number };
  /** Frames that have crossed the bus, which is also the next frame's index. */
  readonly frameCount: number;
}

export interface LoggedFrame {
  readonly index: number;
  readonly timeMs: number;
  readonly fromHost: boolean;
  readonly id: number;
  /** Lower-case hex. */
  readonly data: string;
}

/** The whole rover, as the host sees it through its two serial links. It has no clock: `advanceTo` moves its time. */
export class Rover {
  readonly adapter: SlcanAdapter;
  readonly pantilt: PantiltModel;
  readonly #options: RoverOptions;
  readonly #bus: CanBus;
  readonly #body = new Body();
  readonly #log: LoggedFrame[] = [];
  #frameCount = 0;
  #nowMs = 0;
  #bodyMs = 0;

  /** `toHost` gets the adapter's text for each frame that a board sends. */
  constructor(toHost: (text: string) => void, options: RoverOptions = {}) {
    this.#options = options;
    this.pantilt = options.pantiltFirmware === "2026" ? new PantiltBoard2026() : new PantiltBoard();
    this.#bus = new CanBus((frame, atMs, fromHost) => {
      this.#record(frame, atMs, fromHost);
      const text = fromHost ? "" : this.adapter.report(frame);
      if (text) toHost(text);
    }, options);
    this.adapter = new SlcanAdapter((frame) => this.#bus.send(frame));
  }

  get wheels(): readonly Wheel[] {
    return this.#bus.wheels;
  }

  /** When a board next does something without being asked. Until then the rover sends nothing on the CAN link. */
  get nextEventMs(): number {
    return this.#bus.nextEventMs;
  }

  advanceTo(ms: number): void {
    if (ms <= this.#nowMs) return;
    while (this.#bodyMs + BODY_STEP_MS <= ms) {
      this.#bodyMs += BODY_STEP_MS;
      this.#advanceBus(this.#bodyMs);
      this.#body.step(this.#wheelStates(), BODY_STEP_MS / 1000);
    }
    this.#advanceBus(ms);
  }

  /** What the pan-tilt board sends now: a line, or the frames that are due. */
  telemetry(): string {
    return this.pantilt.telemetry(this.#body, this.#nowMs);
  }

  state(): RoverState {
    const { pan, tilt, commands } = this.pantilt;
    return {
      timeMs: this.#nowMs,
      wheels: this.#wheelStates(),
      pantilt: { pan, tilt, commands },
      pose: this.#body.pose,
      adapter: { open: this.adapter.open, refused: this.adapter.refused },
      frameCount: this.#frameCount,
    };
  }

  /** Frames from index `since` on. Only the last 4,096 are kept, so a gap in the indices shows how many were lost. */
  frames(since = 0): LoggedFrame[] {
    return this.#log.filter(({ index }) => index >= since).sort((a, b) => a.index - b.index);
  }

  #advanceBus(ms: number): void {
    this.#nowMs = ms;
    this.#bus.advanceTo(ms);
  }

  #wheelStates(): WheelState[] {
    return this.wheels.map(({ name, esc, steering }) => {
      const motorRpm = esc.motor.rpmAt(this.#nowMs);
      const sign = this.#options.wheelSigns?.[name] ?? WHEEL_SIGNS[name];
      return {
        name,
        // A wheel at rest reports 0, never −0.
        rpm: motorRpm * sign || 0,
        motorRpm,
        setpoint: esc.setpoint,
        state: esc.motor.state,
        faults: esc.motor.faults,
        deaf: esc.deaf,
        steeringDegrees: steering.degrees - (this.#options.steeringOffsets?.[name] ?? 0),
        steeringTarget: steering.target,
      };
    });
  }

  #record({ id, data }: Frame, timeMs: number, fromHost: boolean): void {
    const index = this.#frameCount++;
    this.#log[index % FRAME_LOG_LENGTH] = { index, timeMs, fromHost, id, data: toHex(data) };
  }
}
