import type { PlanarPose } from "@bogie/geometry";
import { cellAt, OCCUPIED, type OccupancyGrid, toGridCoordinates } from "./grid.ts";

/** How far along a ray it leaves `cell` on one axis. `direction` is the ray's unit vector on that axis. */
function distanceToLeave(cell: number, start: number, direction: number): number {
  if (direction === 0) return Number.POSITIVE_INFINITY;
  const boundary = direction > 0 ? cell + 1 : cell;
  return (boundary - start) / direction;
}

/**
 * The distance in metres from `ray`'s position, along its heading, to the first occupied cell. Infinity if there is
 * none within `maxRange`, which must be finite. Unknown cells do not stop the ray.
 */
export function castRay(grid: OccupancyGrid, ray: PlanarPose, maxRange: number): number {
  const { x, y, theta } = toGridCoordinates(grid, ray);
  const dx = Math.cos(theta);
  const dy = Math.sin(theta);
  let column = Math.floor(x);
  let row = Math.floor(y);
  let range = 0;
  // Visit every cell that the ray crosses, by stepping over whichever cell boundary comes next.
  while (range <= maxRange) {
    if (cellAt(grid, column, row) === OCCUPIED) return range;
    const toNextColumn = distanceToLeave(column, x, dx);
    const toNextRow = distanceToLeave(row, y, dy);
    if (toNextColumn < toNextRow) column += Math.sign(dx);
    else row += Math.sign(dy);
    range = Math.min(toNextColumn, toNextRow) * grid.resolution;
  }
  return Number.POSITIVE_INFINITY;
}
