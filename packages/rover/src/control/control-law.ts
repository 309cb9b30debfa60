import { clamp } from "@bogie/geometry";
import { type DriveControlParameters, LAW_PARAMETERS, resolveParameters } from "../parameters.ts";
import type { ControllerState } from "../trace/state.ts";
import { type Four, mapFour } from "../wheels.ts";
import { hasValidSticks, leftStick, type Pad, rightStick, type Stick } from "./pad.ts";
import { Throttle } from "./throttle.ts";

export interface DriveCommand {
  /** Motor rpm for [RF, LF, LB, RB], positive forward. */
  readonly speeds: Four;
  /** Radians for [RF, RB, LB, LF]: 0 right, π/2 ahead, π left. Undefined when nothing is to be published. */
  readonly angles: Four | undefined;
  /** Whether to acknowledge the motors' faults. */
  readonly acknowledge: boolean;
}

export type DriveMode = "standard" | "tank";

export interface DriveControl {
  /** From 1. */
  readonly gear: number;
  readonly mode: DriveMode;
  /**
   * Advances by `seconds` with `pad` held. No pad, or one whose sticks are not numbers from -1 to 1, gives zero
   * at once, without coasting or smoothing; gear, mode and wheel angle are kept.
   */
  step(pad: Pad | null | undefined, seconds: number): DriveCommand;
}

const AHEAD = Math.PI / 2;
/** Wheels within 15° of ahead or of sideways count as pointing that way. */
const SECTOR = Math.PI / 12;

/** Which way each wheel turns to pivot left, with all four steered to `angle`. */
function leftPivot(angle: number): Four {
  if (angle <= SECTOR) return [-1, -1, 1, 1];
  if (angle < Math.PI / 2 - SECTOR) return [0, -1, 0, 1];
  if (angle <= Math.PI / 2 + SECTOR) return [1, -1, -1, 1];
  if (angle < Math.PI - SECTOR) return [1, 0, -1, 0];
  return [1, 1, -1, -1];
}

/** The stick's direction to a hundredth of a radian. Below the horizontal, the wheels keep their angle. */
function stickAngle({ x, y }: Stick, currentAngle: number): number {
  const angle = y < 0 ? currentAngle : Math.abs(Math.atan2(y, x));
  return Math.round(angle * 100) / 100;
}

/** How far the stick is pushed forward, from -1 to 1. */
const forwardTravel = (stick: Stick | undefined): number => clamp(stick?.y ?? 0, -1, 1);

/** The buttons that act once for each press. */
const switchesOf = (pad: Pad): Record<"triangle" | "l2" | "r2", boolean> => ({
  triangle: Boolean(pad.triangle_button),
  l2: Boolean(pad.l2_button),
  r2: Boolean(pad.r2_button),
});

/** X outranks O. */
function throttleDirection(pad: Pad): -1 | 0 | 1 {
  if (pad.x_button) return 1;
  return pad.o_button ? -1 : 0;
}

/** Turns the driver's gamepad state into wheel speeds and angles. */
export class ControlLaw implements DriveControl {
  gear = 1;
  mode: DriveMode = "standard";
  #angle = AHEAD;
  #wasDown = switchesOf({});
  readonly #throttle: Throttle;
  readonly #parameters: DriveControlParameters;

  constructor(parameters: DriveControlParameters) {
    this.#parameters = parameters;
    this.#throttle = new Throttle(parameters);
  }

  step(pad: Pad | null | undefined, seconds: number): DriveCommand {
    if (!(Number.isFinite(seconds) && seconds >= 0)) {
      throw new RangeError(`a step must last zero or more seconds, not ${seconds}`);
    }
    if (!pad || !hasValidSticks(pad)) {
      this.#throttle.reset();
      return { speeds: [0, 0, 0, 0], angles: undefined, acknowledge: false };
    }
    // The time that has passed was driven in the gear that held before this input.
    const limitBefore = this.limit;
    this.#applyPresses(pad);
    const speeds = this.#speeds(pad, limitBefore, seconds);
    return {
      // This turns -0 into 0.
      speeds: mapFour(speeds, (rpm) => rpm || 0),
      angles: this.#steer(pad),
      acknowledge: Boolean(pad.square_button),
    };
  }

  /** The gear's top speed, rpm. */
  get limit(): number {
    return this.#parameters.gear_rpm[this.gear - 1] ?? 0;
  }

  /** A new driver starts from rest, and a button that was already down in `pad` does not count as pressed. */
  handOver(pad: Pad): void {
    this.#throttle.reset();
    this.#wasDown = switchesOf(pad);
  }

  /** Points the wheels ahead, and returns their angles. */
  straighten(): Four {
    this.#angle = AHEAD;
    return [AHEAD, AHEAD, AHEAD, AHEAD];
  }

  save(): ControllerState["law"] {
    const { gear, mode } = this;
    return { gear, mode, angle: this.#angle, wasDown: this.#wasDown, throttle: this.#throttle.save() };
  }

  restore({ gear, mode, angle, wasDown, throttle }: ControllerState["law"]): void {
    // A replay may have fewer gears than the rover had.
    this.gear = Math.min(gear, this.#parameters.gear_rpm.length);
    this.mode = mode;
    this.#angle = angle;
    this.#wasDown = wasDown;
    this.#throttle.restore(throttle);
  }

  #applyPresses(pad: Pad): void {
    const was = this.#wasDown;
    const is = switchesOf(pad);
    this.#wasDown = is;
    if (is.r2 && !was.r2) this.gear = Math.min(this.gear + 1, this.#parameters.gear_rpm.length);
    else if (is.l2 && !was.l2) this.gear = Math.max(this.gear - 1, 1);
    if (is.triangle && !was.triangle) this.mode = this.mode === "tank" ? "standard" : "tank";
  }

  #speeds(pad: Pad, throttleLimit: number, seconds: number): Four {
    if (this.mode === "standard" && !pad.l1_button && !pad.r1_button) {
      const rpm = this.#throttle.step(throttleDirection(pad), throttleLimit, seconds);
      return [rpm, rpm, rpm, rpm];
    }
    // Tank driving and pivots bypass the throttle. It is reset, so that it cannot build up and take effect afterwards.
    this.#throttle.reset();
    return this.mode === "tank" ? this.#tankSpeeds(pad) : this.#pivotSpeeds(pad);
  }

  #tankSpeeds(pad: Pad): Four {
    const { deadzone } = this.#parameters;
    const left = forwardTravel(leftStick(pad, deadzone)) * this.limit;
    const right = forwardTravel(rightStick(pad, deadzone)) * this.limit;
    return [right, left, left, right];
  }

  /** L1 pivots left. R1 pivots right, and outranks it. */
  #pivotSpeeds(pad: Pad): Four {
    const { pivot_rpm } = this.#parameters;
    const speed = pivot_rpm === 0 ? this.limit : pivot_rpm;
    const rpm = pad.r1_button ? -speed : speed;
    return mapFour(leftPivot(this.#angle), (sign) => sign * rpm);
  }

  #steer(pad: Pad): Four | undefined {
    const stick = leftStick(pad, this.#parameters.deadzone);
    if (this.mode === "tank" || !stick) return undefined;
    const angle = stickAngle(stick, this.#angle);
    this.#angle = angle;
    return [angle, angle, angle, angle];
  }
}

/**
 * The rover's control law alone, before the stop chain: gamepad state in, wheel commands out. It starts at rest,
 * in first gear and standard mode. Throws on an unknown parameter or one out of range.
 */
export function createDriveControl(parameters: Partial<DriveControlParameters> = {}): DriveControl {
  return new ControlLaw(resolveParameters(LAW_PARAMETERS, parameters));
}
