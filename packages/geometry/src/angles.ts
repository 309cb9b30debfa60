export const RADIANS_PER_DEGREE: number = Math.PI / 180;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** The same direction in [−π, π). A half turn is always −π. */
export const wrapAngle = (angle: number): number =>
  angle - 2 * Math.PI * Math.floor((angle + Math.PI) / (2 * Math.PI));

/** The same direction in [−π, π], as `atan2` gives it. Unlike `wrapAngle`, it leaves +π as +π. */
export const principalAngle = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));
