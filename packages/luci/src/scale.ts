import { clamp } from "@bogie/geometry";
import type { LuciJoystickScaling, LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { InputSource } from "./sources.ts";
import { ALL_LIMIT_FIELDS, FULL_DEFLECTION, LIMIT_FIELDS, Zone, zoneOf } from "./zones.ts";

/** The fields of a LuciJoystick that scaling reads. `joystick_zone` is ignored, because the axes decide the zone. */
export interface Stick {
  readonly forward_back: number;
  readonly left_right: number;
  /** Default: ChairPhysical. */
  readonly input_source?: number;
}

export const CENTRED: Stick = { forward_back: 0, left_right: 0 };

export const SCALING_MODES = ["clamp", "multiply"] as const;

export interface ScalingParameters {
  /** `clamp` (the default) cuts an axis off at the limit; `multiply` shrinks the whole of its travel. */
  readonly scaling_mode?: (typeof SCALING_MODES)[number];
}

/** A float32 holds 0.7 as 0.69999999, which must still allow 70. */
const FLOAT32_ERROR = 1e-5;

export const isWithinRange = ({ forward_back, left_right }: Stick): boolean =>
  Math.abs(forward_back) <= FULL_DEFLECTION && Math.abs(left_right) <= FULL_DEFLECTION;

/** If any limit is NaN or infinite, its publisher is faulty, so none of the message's limits may be used. */
export const areAllFinite = (limits: Readonly<Partial<LuciZoneScaling>>): boolean =>
  ALL_LIMIT_FIELDS.every((field) => Number.isFinite(limits[field] ?? 0));

/** A limit as a number from 0 to 1. A missing limit allows nothing. */
export const toFraction = (limit: number | undefined): number => clamp(limit ?? 0, 0, 1);

function limitsOf(
  zone: Zone,
  limits: Readonly<Partial<LuciZoneScaling>> | undefined,
): [forwardBack: number, leftRight: number] {
  if (!limits || !areAllFinite(limits)) return [0, 0];
  if (zone === Zone.Origin) return [1, 1];
  const [forwardBackField, leftRightField] = LIMIT_FIELDS[zone];
  return [toFraction(limits[forwardBackField]), toFraction(limits[leftRightField])];
}

/**
 * Limits each axis to the fraction of full deflection that the stick's zone allows, rounding towards zero. Missing or
 * non-finite limits allow nothing. Throws a `RangeError` for an axis beyond ±100.
 */
export function scaleJoystick(
  joystick: Stick,
  zoneScaling: Readonly<Partial<LuciZoneScaling>> | undefined,
  { scaling_mode = "clamp" }: ScalingParameters = {},
): LuciJoystickScaling {
  const { forward_back, left_right, input_source = InputSource.ChairPhysical } = joystick;
  if (!isWithinRange(joystick)) {
    throw new RangeError(`A stick's axes lie within ±100, and (${forward_back}, ${left_right}) does not.`);
  }
  if (!SCALING_MODES.includes(scaling_mode)) {
    throw new RangeError(`scaling_mode is clamp or multiply, not ${JSON.stringify(scaling_mode)}.`);
  }
  const zone = zoneOf(forward_back, left_right);
  const [forwardBackLimit, leftRightLimit] = limitsOf(zone, zoneScaling);
  const scale = (axis: number, limit: number): number => {
    const size = Math.abs(axis);
    const allowed = (scaling_mode === "clamp" ? FULL_DEFLECTION : size) * limit;
    const limited = Math.floor(Math.min(size, allowed + FLOAT32_ERROR));
    // Adding 0 turns -0 into 0.
    return Math.sign(axis) * limited + 0;
  };
  return {
    forward_back: scale(forward_back, forwardBackLimit),
    left_right: scale(left_right, leftRightLimit),
    joystick_zone: zone,
    input_source,
    forward_back_scaling: forwardBackLimit,
    left_right_scaling: leftRightLimit,
  };
}
