export type Wheel = "RF" | "LF" | "LB" | "RB";

/** One value per wheel. The order depends on where it goes: see the two orders below. */
export type Four<T = number> = readonly [T, T, T, T];

/** The order of speed commands, and of CAN nodes 0 to 3. */
export const DRIVE_ORDER: Four<Wheel> = ["RF", "LF", "LB", "RB"];
/** The order of steering angles, of telemetry, and of CAN nodes 4 to 7. */
export const STEERING_ORDER: Four<Wheel> = ["RF", "RB", "LB", "LF"];

export type WheelIndex = 0 | 1 | 2 | 3;
export const WHEEL_INDICES: Four<WheelIndex> = [0, 1, 2, 3];

export const ZEROS: Four = [0, 0, 0, 0];

export function mapFour<T, U>(values: Four<T>, map: (value: T, index: WheelIndex) => U): Four<U> {
  return [map(values[0], 0), map(values[1], 1), map(values[2], 2), map(values[3], 3)];
}

/** The first four values, if there are that many. */
export function firstFour(values: Iterable<number>): Four | undefined {
  const [a, b, c, d] = values;
  return a === undefined || b === undefined || c === undefined || d === undefined ? undefined : [a, b, c, d];
}

export const allZero = (values: Four): boolean => values.every((value) => value === 0);

export const sameFour = (a: Four, b: Four): boolean => a.every((value, index) => value === b[index]);
