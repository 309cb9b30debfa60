export { discOverlapsObstacle, FREE, OCCUPIED, type OccupancyGrid, UNKNOWN } from "./grid.ts";
export { type MapMetadata, readMapImage, readMapMetadata } from "./map-file.ts";
export { castRay } from "./ray-cast.ts";
