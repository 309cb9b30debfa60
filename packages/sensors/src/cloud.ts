// Reads the x, y and z of a PointCloud2, whatever its layout.

import { type PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";

const FLOAT32_BYTES = 4;
const FLOAT64_BYTES = 8;

/** The message says why a cloud cannot be read. */
export class CloudError extends Error {
  override readonly name = "CloudError";
}

interface Axis {
  readonly offset: number;
  readonly isDouble: boolean;
}

function findAxis({ fields, point_step }: PointCloud2, name: string): Axis {
  const field = fields.find((candidate) => candidate.name === name);
  if (!field) throw new CloudError(`it has no field ${name}`);
  const isDouble = field.datatype === PointField.FLOAT64;
  if (!isDouble && field.datatype !== PointField.FLOAT32)
    throw new CloudError(`its field ${name} has datatype ${field.datatype}, not FLOAT32 or FLOAT64`);
  const size = isDouble ? FLOAT64_BYTES : FLOAT32_BYTES;
  if (field.offset + size > point_step)
    throw new CloudError(`its field ${name} ends beyond its point_step of ${point_step}`);
  return { offset: field.offset, isDouble };
}

function checkedRowStep({ width, height, point_step, row_step, data }: PointCloud2): number {
  const rowBytes = width * point_step;
  // Hand-made clouds of one row often leave row_step out.
  const rowStep = height === 1 ? rowBytes : row_step;
  if (rowStep < rowBytes) throw new CloudError(`its row_step of ${row_step} cannot hold ${width} points`);
  const needed = (height - 1) * rowStep + rowBytes;
  if (data.length < needed) throw new CloudError(`it has ${data.length} bytes of the ${needed} it describes`);
  return rowStep;
}

/** One row of points. */
export interface Row {
  readonly floats: Float32Array;
  /** The number of floats from one point to the next. */
  readonly step: number;
  /** Where x, y and z are within a point, counted in floats. */
  readonly offsets: readonly number[];
}

const HOST_IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

/** Aligned float32 data in the host's byte order is used in place, which is several times faster than copying it. */
function readRow(cloud: PointCloud2, start: number, axes: readonly Axis[]): Row {
  const { data, width, point_step, is_bigendian } = cloud;
  const rowOffset = data.byteOffset + start;
  const isAligned = [rowOffset, point_step, ...axes.map(({ offset }) => offset)].every(
    (bytes) => bytes % FLOAT32_BYTES === 0,
  );
  if (isAligned && is_bigendian === HOST_IS_BIG_ENDIAN && !axes.some(({ isDouble }) => isDouble)) {
    const step = point_step / FLOAT32_BYTES;
    return {
      floats: new Float32Array(data.buffer, rowOffset, width * step),
      step,
      offsets: axes.map(({ offset }) => offset / FLOAT32_BYTES),
    };
  }
  const view = new DataView(data.buffer, rowOffset, width * point_step);
  const floats = new Float32Array(width * 3);
  for (const [axis, { offset, isDouble }] of axes.entries()) {
    for (let point = 0; point < width; point++) {
      const byte = point * point_step + offset;
      floats[point * 3 + axis] = isDouble
        ? view.getFloat64(byte, !is_bigendian)
        : view.getFloat32(byte, !is_bigendian);
    }
  }
  return { floats, step: 3, offsets: [0, 1, 2] };
}

/** Calls `visit` for each row of a cloud. Throws a `CloudError` before the first call if the cloud is malformed. */
export function forEachRow(cloud: PointCloud2, visit: (row: Row) => void): void {
  const { width, height, data } = cloud;
  if (width === 0 || height === 0) {
    if (data.length > 0) throw new CloudError(`it has ${data.length} bytes, but is ${width} by ${height}`);
    return;
  }
  const axes = ["x", "y", "z"].map((name) => findAxis(cloud, name));
  const rowStep = checkedRowStep(cloud);
  // Rows with no padding between them are read as one long row.
  const isPacked = rowStep === width * cloud.point_step;
  const rows = isPacked ? { ...cloud, width: width * height, height: 1 } : cloud;
  for (let row = 0; row < rows.height; row++) visit(readRow(rows, row * rowStep, axes));
}

/** The finite points, packed as x, y, z. A cloud of more than `limit` points is downsampled evenly. */
export function pointsOf(cloud: PointCloud2, limit: number): Float32Array {
  const count = cloud.width * cloud.height;
  const stride = Math.ceil(count / limit);
  const points = new Float32Array(3 * Math.min(count, limit));
  let pointIndex = 0;
  let length = 0;
  forEachRow(cloud, ({ floats, step, offsets }) => {
    for (let start = 0; start < floats.length; start += step) {
      const isSampled = pointIndex % stride === 0;
      pointIndex++;
      if (!isSampled) continue;
      const point = offsets.map((offset) => floats[start + offset] ?? 0);
      if (!point.every(Number.isFinite)) continue;
      points.set(point, length);
      length += 3;
    }
  });
  return points.subarray(0, length);
}
