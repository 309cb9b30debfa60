export interface PlanarPose {
  readonly x: number;
  readonly y: number;
  readonly theta: number;
}

export const ORIGIN: PlanarPose = { x: 0, y: 0, theta: 0 };

/** Into [−π, π). */
export const wrapAngle = (angle: number): number =>
  angle - 2 * Math.PI * Math.floor((angle + Math.PI) / (2 * Math.PI));

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

/** The end of an arc that goes `ahead` and to the `left` while it turns by `turn`. */
export function travel({ x, y, theta }: PlanarPose, ahead: number, turn: number, left = 0): PlanarPose {
  const chord = Math.abs(turn) < 1e-6 ? 1 : Math.sin(turn / 2) / (turn / 2);
  const [cos, sin] = [Math.cos(theta + turn / 2), Math.sin(theta + turn / 2)];
  return {
    x: x + chord * (ahead * cos - left * sin),
    y: y + chord * (ahead * sin + left * cos),
    theta: wrapAngle(theta + turn),
  };
}

/** `pose` as it is seen from `viewpoint`. */
export function seenFrom(viewpoint: PlanarPose, pose: PlanarPose): PlanarPose {
  const [dx, dy] = [pose.x - viewpoint.x, pose.y - viewpoint.y];
  const [cos, sin] = [Math.cos(viewpoint.theta), Math.sin(viewpoint.theta)];
  return { x: dx * cos + dy * sin, y: dy * cos - dx * sin, theta: wrapAngle(pose.theta - viewpoint.theta) };
}
