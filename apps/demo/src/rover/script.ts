import type { DriveMode, Pad } from "@bogie/rover";
import { atRest, gpsTravel, type Observation } from "./observation.ts";

export interface ScriptStep {
  /** The step's name in the printed table. */
  readonly command: string;
  readonly gear: number;
  readonly mode: DriveMode;
  /** Held until the rover has followed. Undefined sends nothing at all. */
  readonly pad: Pad | undefined;
  /** The expected rpm of RF, LF, LB and RB. */
  readonly wheels: readonly number[];
  /** What else must happen, counted from the start of the step. */
  readonly also?: { readonly what: string; happened(now: Observation, start: Observation): boolean };
}

const STEERING_TOLERANCE_DEGREES = 1.5;

const allWheels = (rpm: number): number[] => [rpm, rpm, rpm, rpm];
const steeredTo = ({ rover }: Observation, degrees: number): boolean =>
  rover.wheels.every(
    ({ steeringDegrees }) => Math.abs(steeringDegrees - degrees) < STEERING_TOLERANCE_DEGREES,
  );

/** The scripted drive. The speeds are those of the default gears, written out so that they are an independent check. */
export const SCRIPT: readonly ScriptStep[] = [
  { command: "X: forward", gear: 1, mode: "standard", pad: { x_button: 1 }, wheels: allWheels(400) },
  {
    command: "R2 twice: gear 3",
    gear: 3,
    mode: "standard",
    pad: { x_button: 1 },
    wheels: allWheels(1200),
    also: { what: "GPS 1 m further north", happened: (now, start) => gpsTravel(start, now).north > 1 },
  },
  {
    command: "left stick: 45° right",
    gear: 3,
    mode: "standard",
    pad: { x_button: 1, l_stick_x: 0.7, l_stick_y: 0.7 },
    wheels: allWheels(1200),
    also: {
      what: "steering at 45°, GPS 0.8 m further east",
      happened: (now, start) => steeredTo(now, 45) && gpsTravel(start, now).east > 0.8,
    },
  },
  {
    command: "release, straighten",
    gear: 3,
    mode: "standard",
    pad: { l_stick_y: 1 },
    wheels: allWheels(0),
    also: { what: "steering at 90°", happened: (now) => steeredTo(now, 90) },
  },
  {
    command: "L2, O: reverse, gear 2",
    gear: 2,
    mode: "standard",
    pad: { o_button: 1 },
    wheels: allWheels(-800),
  },
  {
    command: "L1: pivot left",
    gear: 2,
    mode: "standard",
    pad: { l1_button: 1 },
    wheels: [800, -800, -800, 800],
    also: { what: "the IMU turning left", happened: ({ turnRate = 0 }) => turnRate > 25 },
  },
  {
    command: "Triangle: tank, curve right",
    gear: 2,
    mode: "tank",
    pad: { l_stick_y: 1, r_stick_y: 0.5 },
    wheels: [400, 800, 800, 400],
    also: { what: "the IMU turning right", happened: ({ turnRate = 0 }) => turnRate < -5 },
  },
  {
    command: "silence, sticks still held",
    gear: 2,
    mode: "tank",
    pad: undefined,
    wheels: allWheels(0),
    also: {
      what: "a named stop",
      happened: ({ rover, drive }) => atRest(rover) && Boolean(drive.stop),
    },
  },
  {
    command: "D-pad: right and up",
    gear: 2,
    mode: "tank",
    pad: { d_pad_x: 1, d_pad_y: 1 },
    wheels: allWheels(0),
    also: {
      what: "both servos 20° further",
      happened: ({ rover: { pantilt } }, { rover: { pantilt: before } }) =>
        pantilt.pan >= before.pan + 20 && pantilt.tilt >= before.tilt + 20,
    },
  },
];

/** The wheels must hold the expected speed this long, because they may also pass through it while they accelerate. */
const STEADY_MS = 200;

/** Returns a function that takes each observation, and says whether the rover now does what the step asks. */
export function createStepCheck(step: ScriptStep, start: Observation): (now: Observation) => boolean {
  let atSpeedSinceMs: number | undefined;
  return (now) => {
    const { wheels, timeMs } = now.rover;
    const isAtSpeed = wheels.every(({ rpm }, index) => Math.round(rpm) === step.wheels[index]);
    if (!isAtSpeed) {
      atSpeedSinceMs = undefined;
      return false;
    }
    atSpeedSinceMs ??= timeMs;
    if (timeMs - atSpeedSinceMs < STEADY_MS) return false;
    return step.also === undefined || step.also.happened(now, start);
  };
}
