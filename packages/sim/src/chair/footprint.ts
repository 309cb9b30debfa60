import type { PlanarPose } from "@bogie/geometry";
import { DROP_OFF, FLOOR, OBSTACLES, type Rectangle } from "./room.ts";

/** The chair and its rider from above, in metres from the middle of the axle. */
export const FOOTPRINT = { front: 0.65, rear: 0.5, halfWidth: 0.33 } as const;

const { front, rear, halfWidth } = FOOTPRINT;
const HALF_LENGTH = (front + rear) / 2;
const HAZARDS = [...OBSTACLES, DROP_OFF];

/**
 * The gap between the chair and the nearest wall or drop-off, in metres. It is 0 or less if they touch. Where two
 * corners face each other, it is a little less than the true distance.
 */
export function clearanceAt({ x, y, theta }: PlanarPose): number {
  const cos = Math.cos(theta);
  const sin = Math.sin(theta);
  const absCos = Math.abs(cos);
  const absSin = Math.abs(sin);
  const centreX = x + (cos * (front - rear)) / 2;
  const centreY = y + (sin * (front - rear)) / 2;
  // How far the footprint extends from its centre along the room's axes.
  const extentX = HALF_LENGTH * absCos + halfWidth * absSin;
  const extentY = HALF_LENGTH * absSin + halfWidth * absCos;
  // The separating axis test: two rectangles are apart exactly when they are apart along one of their four axes.
  const gapTo = ({ left, bottom, right, top }: Rectangle): number => {
    const dx = (left + right) / 2 - centreX;
    const dy = (bottom + top) / 2 - centreY;
    const halfX = (right - left) / 2;
    const halfY = (top - bottom) / 2;
    return Math.max(
      Math.abs(dx) - halfX - extentX,
      Math.abs(dy) - halfY - extentY,
      Math.abs(dx * cos + dy * sin) - HALF_LENGTH - halfX * absCos - halfY * absSin,
      Math.abs(dy * cos - dx * sin) - halfWidth - halfX * absSin - halfY * absCos,
    );
  };
  const gapToOuterWalls = Math.min(
    Math.min(centreX - FLOOR.left, FLOOR.right - centreX) - extentX,
    Math.min(centreY - FLOOR.bottom, FLOOR.top - centreY) - extentY,
  );
  let gap = gapToOuterWalls;
  for (const hazard of HAZARDS) gap = Math.min(gap, gapTo(hazard));
  return gap;
}
