import { rpyFromQuaternion, transformVector } from "@bogie/geometry";
import type { Pose, Quaternion, Vector3 } from "@bogie/msgs/geometry_msgs";
import { Matrix } from "ml-matrix";
import { AT, STATE_SIZE } from "./state.ts";

const MIN_VARIANCE = 1e-9;
/** z, roll, pitch, their rates, and the acceleration along z. */
const OFF_THE_PLANE = [2, 3, 4, 8, 9, 10, 14];
const PLANE_VARIANCE = 1e-6;

/** Some of the state's values, as a sensor saw them. With none, it only moves the filter on to its time. */
export interface Measurement {
  readonly seconds: number;
  readonly indices: readonly number[];
  /** For the whole state. Only those at `indices` count. */
  readonly values: readonly number[];
  readonly covariance: Matrix;
  /** In standard deviations. */
  readonly threshold: number;
}

/** One or two neighbouring vectors of the state, in the filter's frames. */
export interface Reading {
  readonly start: number;
  readonly vectors: readonly Vector3[];
  readonly covariance: Matrix;
  readonly isUsed: readonly boolean[];
}

export function anglesOf(orientation: Quaternion): Vector3 {
  const { roll, pitch, yaw } = rpyFromQuaternion(orientation);
  return { x: roll, y: pitch, z: yaw };
}

export function square(values: ArrayLike<number>): Matrix {
  const size = Math.sqrt(values.length);
  return Matrix.from1DArray(size, size, Array.from(values));
}

/** Turns the covariance and the choice of axes from a sensor's frame into another. */
export function turnAxes(
  rotation: Quaternion,
  covariance: Matrix,
  isUsed: readonly boolean[],
): Pick<Reading, "covariance" | "isUsed"> {
  const turn = Matrix.zeros(covariance.rows, covariance.rows);
  for (let column = 0; column < turn.columns; column++) {
    const axis = column % 3;
    const unit = { x: Number(axis === 0), y: Number(axis === 1), z: Number(axis === 2) };
    const { x, y, z } = transformVector(unit, { rotation });
    turn.setSubMatrix([[x], [y], [z]], column - axis, column);
  }
  // An axis counts if most of it lies along axes that were chosen.
  const shareOf = (row: number[]): number =>
    row.reduce((sum, value, column) => sum + (isUsed[column] ? value * value : 0), 0);
  return {
    covariance: turn.mmul(covariance).mmul(turn.transpose()),
    isUsed: turn.to2DArray().map((row) => shareOf(row) > 0.5),
  };
}

/** Leaves out what is not finite. With `isPlanar` it also says that the robot is on level ground. */
export function measurementOf(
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
  const fixed = isPlanar ? OFF_THE_PLANE : [];
  const seen = given
    .map((_, offset) => reading.start + offset)
    .filter((index) => reading.isUsed[index - reading.start] && !fixed.includes(index))
    .filter((index) => Number.isFinite((values[index] ?? 0) + covariance.get(index, index)));
  if (seen.length === 0) return undefined;
  for (const index of seen)
    covariance.set(index, index, Math.max(Math.abs(covariance.get(index, index)), MIN_VARIANCE));
  for (const index of fixed) {
    values[index] = 0;
    covariance.mulRow(index, 0).mulColumn(index, 0).set(index, index, PLANE_VARIANCE);
  }
  return { seconds, indices: [...seen, ...fixed], values, covariance, threshold };
}

/** A whole pose, with which a filter is set. */
export function poseMeasurement(
  { position, orientation }: Pose,
  covariance: ArrayLike<number>,
  seconds: number,
  isPlanar: boolean,
): Measurement | undefined {
  const vectors = [position, anglesOf(orientation)];
  const isUsed = new Array<boolean>(6).fill(true);
  const reading = { start: AT.position, vectors, covariance: square(covariance), isUsed };
  return measurementOf(reading, seconds, Number.POSITIVE_INFINITY, isPlanar);
}
