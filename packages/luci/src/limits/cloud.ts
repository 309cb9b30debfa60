import type { Transform } from "@bogie/msgs/geometry_msgs";
import type { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { forEachRow, type Row } from "@bogie/sensors/cloud";

export { CloudError } from "@bogie/sensors/cloud";

export interface PointSink {
  add(x: number, y: number): void;
}

function matrixOf({ rotation: { x, y, z, w }, translation }: Transform) {
  const row = (x: number, y: number, z: number, shift: number) => ({ x, y, z, shift });
  return {
    ahead: row(1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w), translation.x),
    left: row(2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w), translation.y),
    up: row(2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y), translation.z),
  };
}

function flattenRow(
  { floats, step, offsets: [atX = 0, atY = 0, atZ = 0] }: Row,
  { ahead, left, up }: ReturnType<typeof matrixOf>,
  [minZ, maxZ]: readonly [number, number],
  sink: PointSink,
): void {
  for (let at = 0; at < floats.length; at += step) {
    const x = floats[at + atX] ?? 0;
    const y = floats[at + atY] ?? 0;
    const z = floats[at + atZ] ?? 0;
    const height = up.x * x + up.y * y + up.z * z + up.shift;
    if (height >= minZ && height <= maxZ && Number.isFinite(height))
      sink.add(
        ahead.x * x + ahead.y * y + ahead.z * z + ahead.shift,
        left.x * x + left.y * y + left.z * z + left.shift,
      );
  }
}

/**
 * Gives `sink` each point of `cloud` that `transform` puts between two heights, seen from above. Points that are
 * not finite mean no return. Throws a `CloudError`, before giving any, if the cloud is malformed.
 */
export function flattenCloud(
  cloud: PointCloud2,
  transform: Transform,
  heights: readonly [min: number, max: number],
  sink: PointSink,
): void {
  const matrix = matrixOf(transform);
  forEachRow(cloud, (row) => flattenRow(row, matrix, heights, sink));
}
