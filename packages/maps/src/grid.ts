import { clamp, type PlanarPose, relativePose } from "@bogie/geometry";

// The cell values of nav_msgs/OccupancyGrid.
export const FREE = 0;
export const OCCUPIED = 100;
export const UNKNOWN = -1;

/** A map of square cells, laid out as in nav_msgs/OccupancyGrid. */
export interface OccupancyGrid {
  /** In cells. */
  readonly width: number;
  readonly height: number;
  /** The side of a cell, in metres. */
  readonly resolution: number;
  /** The pose of the first cell's outer corner, in the map's frame. */
  readonly origin: PlanarPose;
  /** Row by row, starting with the bottom row. */
  readonly cells: Int8Array;
}

/** Everything outside the grid is unknown. */
export function cellAt({ width, cells }: OccupancyGrid, column: number, row: number): number {
  if (column < 0 || column >= width || row < 0) return UNKNOWN;
  return cells[row * width + column] ?? UNKNOWN;
}

/** A pose in the map's frame, converted to fractional columns (x) and rows (y). */
export function toGridCoordinates({ origin, resolution }: OccupancyGrid, pose: PlanarPose): PlanarPose {
  const { x, y, theta } = relativePose(origin, pose);
  return { x: x / resolution, y: y / resolution, theta };
}

/** Whether a disc overlaps an occupied cell. `radius` is in metres. */
export function discOverlapsObstacle(grid: OccupancyGrid, centre: PlanarPose, radius: number): boolean {
  const { x, y } = toGridCoordinates(grid, centre);
  const radiusInCells = radius / grid.resolution;
  for (let row = Math.floor(y - radiusInCells); row <= y + radiusInCells; row++) {
    for (let column = Math.floor(x - radiusInCells); column <= x + radiusInCells; column++) {
      if (cellAt(grid, column, row) !== OCCUPIED) continue;
      const nearestX = clamp(x, column, column + 1);
      const nearestY = clamp(y, row, row + 1);
      if (Math.hypot(x - nearestX, y - nearestY) < radiusInCells) return true;
    }
  }
  return false;
}
