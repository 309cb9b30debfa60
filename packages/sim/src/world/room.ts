import type { PlanarPose } from "@bogie/geometry";
import { castRay, discOverlapsObstacle, FREE, type OccupancyGrid, UNKNOWN } from "@bogie/maps";

/**
 * A simulated world, made from a map. Its walls are the occupied cells. Everything else is open floor, including the
 * unknown cells and all that lies outside the map.
 */
export class Room {
  /** The ground truth, so it has no unknown cells. */
  readonly grid: OccupancyGrid;

  constructor(map: OccupancyGrid) {
    this.grid = { ...map, cells: map.cells.map((cell) => (cell === UNKNOWN ? FREE : cell)) };
  }

  /** Whether a round body overlaps a wall. */
  collides(centre: PlanarPose, radius: number): boolean {
    return discOverlapsObstacle(this.grid, centre, radius);
  }

  /** The distance to the first wall along a ray, or infinity if there is none within `maxRange`. */
  rangeAlong(ray: PlanarPose, maxRange: number): number {
    return castRay(this.grid, ray, maxRange);
  }
}
