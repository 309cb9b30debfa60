import type { PlanarPose } from "@bogie/geometry";
import { DROP_OFF, FLOOR, OBSTACLES, type Rectangle } from "./room.ts";

/** The chair and its rider from above, in metres from the middle of the axle. */
export const FOOTPRINT = { front: 0.65, rear: 0.5, halfWidth: 0.33 } as const;

const { front, rear, halfWidth } = FOOTPRINT;
const HAZARDS = [...OBSTACLES, DROP_OFF];

/**
 * The gap between the chair and the nearest wall or drop-off, in metres: 0 or less if they touch. Corner to corner
 * it is the larger of the gaps along the axes, which is a little under the distance.
 */
export function clearanceAt({ x, y, theta }: PlanarPose): number {
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  const [absCos, absSin] = [Math.abs(cos), Math.abs(sin)];
  const halfLength = (front + rear) / 2;
  const [midX, midY] = [x + (cos * (front - rear)) / 2, y + (sin * (front - rear)) / 2];
  const [spanX, spanY] = [halfLength * absCos + halfWidth * absSin, halfLength * absSin + halfWidth * absCos];
  // Two rectangles are apart exactly when they are apart along one of their four axes.
  const gapTo = ({ left, bottom, right, top }: Rectangle): number => {
    const [dx, dy] = [(left + right) / 2 - midX, (bottom + top) / 2 - midY];
    const [halfX, halfY] = [(right - left) / 2, (top - bottom) / 2];
    return Math.max(
      Math.abs(dx) - halfX - spanX,
      Math.abs(dy) - halfY - spanY,
      Math.abs(dx * cos + dy * sin) - halfLength - halfX * absCos - halfY * absSin,
      Math.abs(dy * cos - dx * sin) - halfWidth - halfX * absSin - halfY * absCos,
    );
  };
  let gap = Math.min(
    Math.min(midX - FLOOR.left, FLOOR.right - midX) - spanX,
    Math.min(midY - FLOOR.bottom, FLOOR.top - midY) - spanY,
  );
  for (const hazard of HAZARDS) gap = Math.min(gap, gapTo(hazard));
  return gap;
}
