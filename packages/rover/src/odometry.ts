import { DRIVE_ORDER, type Four, STEERING_ORDER } from "./wheels.ts";

const SECONDS_PER_MINUTE = 60;

/** In metres. */
export interface RoverGeometry {
  readonly track: number;
  readonly wheelbase: number;
  readonly metresPerMotorTurn: number;
}

/** In m/s and rad/s. */
export interface BodyMotion {
  readonly ahead: number;
  readonly left: number;
  readonly turn: number;
}

/**
 * The motion of a rigid body that best fits four wheels. The rpm are as on `drive_speed_input`,
 * and the angles as on `drive_steering_input`.
 */
export function bodyMotion(
  rpm: Four,
  angles: Four,
  { track, wheelbase, metresPerMotorTurn }: RoverGeometry,
): BodyMotion {
  const motion = { ahead: 0, left: 0, turn: 0 };
  for (const [index, wheel] of STEERING_ORDER.entries()) {
    // The wheel's position from the centre: x ahead, y to the left.
    const x = (wheel.endsWith("F") ? wheelbase : -wheelbase) / 2;
    const y = (wheel.startsWith("L") ? track : -track) / 2;
    const motorRpm = rpm[DRIVE_ORDER.indexOf(wheel)] ?? 0;
    const speed = (motorRpm * metresPerMotorTurn) / SECONDS_PER_MINUTE;
    // The best fit is the mean over the wheels.
    const share = speed / STEERING_ORDER.length;
    const direction = (angles[index] ?? 0) - Math.PI / 2;
    const ahead = share * Math.cos(direction);
    const left = share * Math.sin(direction);
    motion.ahead += ahead;
    motion.left += left;
    motion.turn += (x * left - y * ahead) / (x * x + y * y);
  }
  return motion;
}
