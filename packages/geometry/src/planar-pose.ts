import { wrapAngle } from "./angles.ts";

/** A position in metres, and a heading in radians anticlockwise from the x axis. */
export interface PlanarPose {
  readonly x: number;
  readonly y: number;
  readonly theta: number;
}

export const ORIGIN: PlanarPose = { x: 0, y: 0, theta: 0 };

/** A step that turns by fewer radians than this is taken to be a straight line. */
const NEGLIGIBLE_TURN = 1e-6;

/**
 * How far x and y change along a circular arc. The body starts with `heading`, and moves `forward` and to its
 * `left` at a constant rate while it turns by `turn`.
 */
export function arcDisplacement(
  heading: number,
  forward: number,
  turn: number,
  left = 0,
): { readonly x: number; readonly y: number } {
  // The arc's chord points along the heading halfway through the turn, and is a little shorter than the arc.
  const halfTurn = turn / 2;
  const chordPerArc = halfTurn === 0 ? 1 : Math.sin(halfTurn) / halfTurn;
  const cos = Math.cos(heading + halfTurn);
  const sin = Math.sin(heading + halfTurn);
  return { x: chordPerArc * (forward * cos - left * sin), y: chordPerArc * (forward * sin + left * cos) };
}

/** The pose at the end of that arc, with its heading in [−π, π). */
export function moveAlongArc(
  { x, y, theta }: PlanarPose,
  forward: number,
  turn: number,
  left = 0,
): PlanarPose {
  const step =
    Math.abs(turn) < NEGLIGIBLE_TURN
      ? arcDisplacement(theta + turn / 2, forward, 0, left)
      : arcDisplacement(theta, forward, turn, left);
  return { x: x + step.x, y: y + step.y, theta: wrapAngle(theta + turn) };
}

/** `pose` expressed in the frame whose origin is `reference`. */
export function relativePose(reference: PlanarPose, pose: PlanarPose): PlanarPose {
  const dx = pose.x - reference.x;
  const dy = pose.y - reference.y;
  const cos = Math.cos(reference.theta);
  const sin = Math.sin(reference.theta);
  return { x: dx * cos + dy * sin, y: dy * cos - dx * sin, theta: wrapAngle(pose.theta - reference.theta) };
}
