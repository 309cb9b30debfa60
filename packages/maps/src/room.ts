import { clamp, type PlanarPose, seenFrom } from "@bogie/geometry";

/** As an OccupancyGrid: rows from the bottom, and 100 for a wall. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly resolution: number;
  readonly origin: PlanarPose;
  readonly cells: Int8Array;
}

/** Walls to run into and to measure. Beyond the grid there are none. */
export class Room {
  readonly grid: Grid;

  constructor(grid: Grid) {
    this.grid = grid;
  }

  /** Whether a disc overlaps a wall. */
  touches(centre: PlanarPose, radius: number): boolean {
    const { x, y } = this.#inCells(centre);
    const reach = radius / this.grid.resolution;
    for (let row = Math.floor(y - reach); row <= y + reach; row++) {
      for (let column = Math.floor(x - reach); column <= x + reach; column++) {
        if (!this.#isWall(column, row)) continue;
        if (Math.hypot(x - clamp(x, column, column + 1), y - clamp(y, row, row + 1)) < reach) return true;
      }
    }
    return false;
  }

  /** The distance to the first wall along a ray, or infinity beyond `limit`. */
  cast(ray: PlanarPose, limit: number): number {
    const { x, y, theta } = this.#inCells(ray);
    const [dx, dy] = [Math.cos(theta), Math.sin(theta)];
    let [column, row] = [Math.floor(x), Math.floor(y)];
    for (let cells = 0; cells * this.grid.resolution <= limit; ) {
      if (this.#isWall(column, row)) return cells * this.grid.resolution;
      const toColumn = dx === 0 ? Infinity : (column + Number(dx > 0) - x) / dx;
      const toRow = dy === 0 ? Infinity : (row + Number(dy > 0) - y) / dy;
      if (toColumn < toRow) column += Math.sign(dx);
      else row += Math.sign(dy);
      cells = Math.min(toColumn, toRow);
    }
    return Number.POSITIVE_INFINITY;
  }

  #inCells(pose: PlanarPose): PlanarPose {
    const { x, y, theta } = seenFrom(this.grid.origin, pose);
    return { x: x / this.grid.resolution, y: y / this.grid.resolution, theta };
  }

  #isWall(column: number, row: number): boolean {
    const { width, cells } = this.grid;
    return column >= 0 && column < width && row >= 0 && cells[row * width + column] === 100;
  }
}
