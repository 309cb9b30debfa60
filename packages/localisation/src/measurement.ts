import { rpyFromQuaternion, transformVector } from "@bogie/geometry";
import type { Pose, Quaternion, Vector3 } from "@bogie/msgs/geometry_msgs";
import { Matrix } from "ml-matrix";
import { OFFSET, SIX_AXES, STATE_SIZE } from "./state.ts";

/** A variance of zero would make the innovation covariance singular. */
const MIN_VARIANCE = 1e-9;
/** The values that 2D mode holds at zero: z, roll, pitch, their rates, and the acceleration along z. */
const OUT_OF_PLANE = [2, 3, 4, 8, 9, 10, 14];
const OUT_OF_PLANE_VARIANCE = 1e-6;

/** A measurement of some of the state's values. One with no `indices` only advances the filter to its time. */
export interface Measurement {
  readonly seconds: number;
  readonly indices: readonly number[];
  /** These and the covariance have the size of the whole state, but only the entries at `indices` are used. */
  readonly values: readonly number[];
  readonly covariance: Matrix;
  /** The measurement is rejected as an outlier beyond this Mahalanobis distance. */
  readonly threshold: number;
}

/** A sensor's data for one or two consecutive vectors of the state, already in the filter's frames. */
export interface Reading {
  /** The index in the state of the first vector. */
  readonly start: number;
  readonly vectors: readonly Vector3[];
  readonly covariance: Matrix;
  readonly isUsed: readonly boolean[];
}

/** A covariance, and for each of its axes whether to fuse it. */
export type Axes = Pick<Reading, "covariance" | "isUsed">;

/** Roll, pitch and yaw, as x, y and z. */
export function eulerAngles(orientation: Quaternion): Vector3 {
  const { roll, pitch, yaw } = rpyFromQuaternion(orientation);
  return { x: roll, y: pitch, z: yaw };
}

export function squareMatrix(values: ArrayLike<number>): Matrix {
  const size = Math.sqrt(values.length);
  return Matrix.from1DArray(size, size, Array.from(values));
}

/** Rotates a covariance, and the choice of axes to fuse, from a sensor's frame into another. */
export function rotateAxes(rotation: Quaternion, covariance: Matrix, isUsed: readonly boolean[]): Axes {
  // A block-diagonal matrix, with the 3×3 rotation once for each vector.
  const matrix = Matrix.zeros(covariance.rows, covariance.rows);
  for (let column = 0; column < matrix.columns; column++) {
    const axis = column % 3;
    const unit = { x: Number(axis === 0), y: Number(axis === 1), z: Number(axis === 2) };
    const { x, y, z } = transformVector(unit, { rotation });
    matrix.setSubMatrix([[x], [y], [z]], column - axis, column);
  }
  // An axis of the new frame is fused if most of it lies along the sensor's chosen axes.
  const chosenShare = (row: number[]): number =>
    row.reduce((sum, value, column) => sum + (isUsed[column] ? value * value : 0), 0);
  return {
    covariance: matrix.mmul(covariance).mmul(matrix.transpose()),
    isUsed: matrix.to2DArray().map((row) => chosenShare(row) > 0.5),
  };
}

/**
 * Values that are not finite are left out, and the result is undefined if none remain. With `isPlanar`, the
 * measurement also sets every value out of the plane to zero.
 */
export function toMeasurement(
  reading: Reading,
  seconds: number,
  threshold: number,
  isPlanar: boolean,
): Measurement | undefined {
  const values = new Array<number>(STATE_SIZE).fill(0);
  const given = reading.vectors.flatMap(({ x, y, z }) => [x, y, z]);
  values.splice(reading.start, given.length, ...given);
  const covariance = Matrix.zeros(STATE_SIZE, STATE_SIZE);
  covariance.setSubMatrix(reading.covariance, reading.start, reading.start);
  const heldAtZero = isPlanar ? OUT_OF_PLANE : [];
  const measured = given
    .map((_, offset) => reading.start + offset)
    .filter((index) => reading.isUsed[index - reading.start] && !heldAtZero.includes(index))
    .filter((index) => Number.isFinite((values[index] ?? 0) + covariance.get(index, index)));
  if (measured.length === 0) return undefined;
  for (const index of measured)
    covariance.set(index, index, Math.max(Math.abs(covariance.get(index, index)), MIN_VARIANCE));
  for (const index of heldAtZero) {
    values[index] = 0;
    covariance.mulRow(index, 0).mulColumn(index, 0).set(index, index, OUT_OF_PLANE_VARIANCE);
  }
  return { seconds, indices: [...measured, ...heldAtZero], values, covariance, threshold };
}

/** A measurement of all six axes of a pose, which is never rejected. It is used to set the filter's pose. */
export function poseMeasurement(
  { position, orientation }: Pose,
  covariance: ArrayLike<number>,
  seconds: number,
  isPlanar: boolean,
): Measurement | undefined {
  const vectors = [position, eulerAngles(orientation)];
  const isUsed = new Array<boolean>(SIX_AXES).fill(true);
  const reading = { start: OFFSET.position, vectors, covariance: squareMatrix(covariance), isUsed };
  return toMeasurement(reading, seconds, Number.POSITIVE_INFINITY, isPlanar);
}
