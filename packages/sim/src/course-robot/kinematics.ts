// The simulated robot's motion. It shares no code with the host's odometry, so that each checks the other.

import { type PlanarPose, wrapAngle } from "@bogie/geometry";

/** Metres per second forward, and radians per second to the left. */
export interface Velocity {
  readonly linear: number;
  readonly angular: number;
}

/** Below this many radians in a step, the turning radius is too large to compute with. */
const MIN_TURN = 1e-6;

/** `left` and `right` are the wheels' speeds over the ground, and `track` is the distance between them. */
export function bodyVelocity(left: number, right: number, track: number): Velocity {
  return { linear: (left + right) / 2, angular: (right - left) / track };
}

/** The pose after `seconds` at a constant velocity, which is a rotation about the centre of the turn. */
export function integrate({ x, y, theta }: PlanarPose, velocity: Velocity, seconds: number): PlanarPose {
  const distance = velocity.linear * seconds;
  const turn = velocity.angular * seconds;
  const heading = theta + turn;
  if (Math.abs(turn) < MIN_TURN) {
    const meanHeading = (theta + heading) / 2;
    return {
      x: x + distance * Math.cos(meanHeading),
      y: y + distance * Math.sin(meanHeading),
      theta: wrapAngle(heading),
    };
  }
  const radius = distance / turn;
  return {
    x: x + radius * (Math.sin(heading) - Math.sin(theta)),
    y: y - radius * (Math.cos(heading) - Math.cos(theta)),
    theta: wrapAngle(heading),
  };
}
