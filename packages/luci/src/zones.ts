import type { LuciZoneScaling } from "@bogie/msgs/luci_messages";

/** The stick's full deflection. Each axis runs from -100 to 100. */
export const FULL_DEFLECTION = 100;

/** The values of `joystick_zone`. */
export const Zone = {
  Front: 0,
  FrontLeft: 1,
  FrontRight: 2,
  Left: 3,
  Right: 4,
  BackLeft: 5,
  BackRight: 6,
  Back: 7,
  Origin: 8,
} as const;
export type Zone = (typeof Zone)[keyof typeof Zone];

/** Origin has no limits. */
export type LimitedZone = Exclude<Zone, typeof Zone.Origin>;

export type LimitField = keyof LuciZoneScaling;

/**
 * Each zone's forward-back and right-left field of `LuciZoneScaling`. The message does not list the zones in the
 * order of their numbers, so a field cannot be found by its position.
 */
export const LIMIT_FIELDS: Readonly<Record<LimitedZone, readonly [fb: LimitField, rl: LimitField]>> = {
  0: ["front_fb", "front_rl"],
  1: ["front_left_fb", "front_left_rl"],
  2: ["front_right_fb", "front_right_rl"],
  3: ["left_fb", "left_rl"],
  4: ["right_fb", "right_rl"],
  5: ["back_left_fb", "back_left_rl"],
  6: ["back_right_fb", "back_right_rl"],
  7: ["back_fb", "back_rl"],
};

export const ALL_LIMIT_FIELDS: readonly LimitField[] = Object.values(LIMIT_FIELDS).flat();

/** Where the zones meet, in degrees from straight ahead. */
export const ZONE_EDGES: readonly [number, number, number, number] = [13.7, 78.45, 101.55, 166.3];

/**
 * The zone of a stick position, where positive is forward and right. As on the chair, the two rear diagonals are
 * swapped: a stick that is pulled back and to the left is in BackRight.
 */
export function zoneOf(forwardBack: number, leftRight: number): Zone {
  if (!Number.isFinite(forwardBack) || !Number.isFinite(leftRight)) {
    throw new RangeError(`A stick position needs two finite numbers, not ${forwardBack} and ${leftRight}.`);
  }
  if (forwardBack === 0 && leftRight === 0) return Zone.Origin;
  const degrees = (Math.atan2(Math.abs(leftRight), forwardBack) * 180) / Math.PI;
  const isLeft = leftRight < 0;
  const [front, frontDiagonal, side, backDiagonal] = ZONE_EDGES;
  if (degrees < front) return Zone.Front;
  if (degrees < frontDiagonal) return isLeft ? Zone.FrontLeft : Zone.FrontRight;
  if (degrees < side) return isLeft ? Zone.Left : Zone.Right;
  if (degrees < backDiagonal) return isLeft ? Zone.BackRight : Zone.BackLeft;
  return Zone.Back;
}

/** Indexed by `Zone`. */
export const ZONE_NAMES: readonly string[] = Object.keys(Zone);
