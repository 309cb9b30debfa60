import type { Transform } from "@bogie/msgs/geometry_msgs";
import type { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { forEachRow, type Row } from "@bogie/sensors/cloud";

export { CloudError } from "@bogie/sensors/cloud";

export interface PointSink {
  add(x: number, y: number): void;
}

/** One row of a transform's 3 × 4 matrix. */
interface MatrixRow {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly translation: number;
}

/** The rows give a point's x, y and z in the target frame. */
interface Matrix {
  readonly ahead: MatrixRow;
  readonly left: MatrixRow;
  readonly up: MatrixRow;
}

const row = (x: number, y: number, z: number, translation: number): MatrixRow => ({ x, y, z, translation });

function matrixOf({ rotation: { x, y, z, w }, translation }: Transform): Matrix {
  return {
    ahead: row(1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w), translation.x),
    left: row(2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w), translation.y),
    up: row(2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y), translation.z),
  };
}

function flattenRow(
  { floats, step, offsets: [offsetX = 0, offsetY = 0, offsetZ = 0] }: Row,
  { ahead, left, up }: Matrix,
  [minZ, maxZ]: readonly [number, number],
  sink: PointSink,
): void {
  for (let at = 0; at < floats.length; at += step) {
    const x = floats[at + offsetX] ?? 0;
    const y = floats[at + offsetY] ?? 0;
    const z = floats[at + offsetZ] ?? 0;
    const height = up.x * x + up.y * y + up.z * z + up.translation;
    if (height >= minZ && height <= maxZ && Number.isFinite(height))
      sink.add(
        ahead.x * x + ahead.y * y + ahead.z * z + ahead.translation,
        left.x * x + left.y * y + left.z * z + left.translation,
      );
  }
}

/**
 * Transforms the points of `cloud`, and gives `sink` the x and y of those between two heights. A point that is not
 * finite is a beam without an echo, and is skipped. A malformed cloud throws a `CloudError` before any point is given.
 */
export function flattenCloud(
  cloud: PointCloud2,
  transform: Transform,
  heights: readonly [min: number, max: number],
  sink: PointSink,
): void {
  const matrix = matrixOf(transform);
  forEachRow(cloud, (points) => flattenRow(points, matrix, heights, sink));
}
