import { clamp, wrapAngle } from "@bogie/geometry";
import { inverse, Matrix } from "ml-matrix";
import { type Measurement, squareMatrix } from "./measurement.ts";
import { isAngle, OFFSET, predictState, SIX_AXES, STATE_SIZE } from "./state.ts";

const MAX_HISTORY = 2000;
const FINITE_DIFFERENCE_STEP = 1e-6;
const ALL_INDICES = Array.from({ length: STATE_SIZE }, (_, index) => index);

/** How a commanded velocity becomes an acceleration. Each list has one value for each of a twist's six axes. */
export interface ControlModel {
  readonly timeoutSeconds: number;
  readonly isUsed: readonly boolean[];
  readonly accelerating: { readonly limits: readonly number[]; readonly gains: readonly number[] };
  readonly decelerating: ControlModel["accelerating"];
}

/** A commanded velocity on six axes, and the time at which it was given. */
export interface Control {
  readonly seconds: number;
  readonly velocity: readonly number[];
}

export interface FilterSettings {
  /** Each covariance is given either as its diagonal, or as the whole matrix row by row. */
  readonly processNoise: readonly number[];
  readonly initialCovariance: readonly number[];
  readonly initialState: readonly number[];
  /** How long past estimates are kept. A measurement that arrives later than this is dropped. */
  readonly historySeconds: number;
  readonly control?: ControlModel | undefined;
}

export interface Estimate {
  readonly seconds: number;
  readonly state: readonly number[];
  readonly covariance: Matrix;
}

/** One fused measurement, kept so that it can be fused again when an older one arrives. */
interface HistoryEntry {
  readonly measurement: Measurement;
  readonly control: Control | undefined;
  posterior: Estimate;
}

const covarianceMatrix = (values: readonly number[]): Matrix =>
  values.length === STATE_SIZE ? Matrix.diag([...values]) : squareMatrix(values);

const wrapAngles = (state: readonly number[]): number[] =>
  state.map((value, index) => (isAngle(index) ? wrapAngle(value) : value));

/** The Kalman update. Undefined if the measurement is an outlier, or if the update is numerically unsound. */
function correct(
  prior: Estimate,
  { indices, values, covariance, threshold }: Measurement,
): Estimate | undefined {
  if (indices.length === 0) return prior;
  // The measurement matrix H only picks values out of the state, so a product with H is a selection of rows or columns.
  const measured = [...indices];
  const residuals = wrapAngles(values.map((value, index) => value - (prior.state[index] ?? 0)));
  const innovation = Matrix.columnVector(measured.map((index) => residuals[index] ?? 0));
  const measurementNoise = covariance.selection(measured, measured);
  let innovationCovarianceInverse: Matrix;
  try {
    innovationCovarianceInverse = inverse(
      prior.covariance.selection(measured, measured).add(measurementNoise),
    );
  } catch {
    // The innovation covariance is singular.
    return undefined;
  }
  const squaredMahalanobis = innovation
    .transpose()
    .mmul(innovationCovarianceInverse)
    .mmul(innovation)
    .get(0, 0);
  const isInlier = squaredMahalanobis < threshold ** 2;
  if (!isInlier) return undefined;

  const kalmanGain = prior.covariance.selection(ALL_INDICES, measured).mmul(innovationCovarianceInverse);
  const correction = kalmanGain.mmul(innovation);
  // The Joseph form, (I − KH) P (I − KH)ᵀ + K R Kᵀ, keeps the covariance positive in spite of rounding.
  const measurementMatrix = Matrix.eye(STATE_SIZE).selection(measured, ALL_INDICES);
  const iMinusKH = Matrix.eye(STATE_SIZE).sub(kalmanGain.mmul(measurementMatrix));
  const noiseTerm = kalmanGain.mmul(measurementNoise).mmul(kalmanGain.transpose());
  const posteriorCovariance = iMinusKH.mmul(prior.covariance).mmul(iMinusKH.transpose()).add(noiseTerm);
  if (!Number.isFinite(posteriorCovariance.sum() + correction.sum())) return undefined;
  const state = wrapAngles(prior.state.map((value, index) => value + correction.get(index, 0)));
  return { seconds: prior.seconds, state, covariance: posteriorCovariance };
}

/**
 * The Jacobian of the motion model, by forward differences. Row i says how `predicted` changes with the i-th value
 * of `state`, so the result is the transpose.
 */
function transposedJacobian(state: readonly number[], predicted: readonly number[], seconds: number): Matrix {
  const rows = state.map((value, row) => {
    const perturbed = predictState(state.with(row, value + FINITE_DIFFERENCE_STEP), seconds);
    return perturbed.map((result, column) => (result - (predicted[column] ?? 0)) / FINITE_DIFFERENCE_STEP);
  });
  return new Matrix(rows);
}

/**
 * An extended Kalman filter. When a measurement arrives out of order, the filter goes back to its time, fuses it, and
 * then fuses the newer measurements again.
 */
export class Ekf {
  control: Control | undefined;
  readonly #settings: FilterSettings;
  readonly #processNoise: Matrix;
  #history: HistoryEntry[] = [];

  constructor(settings: FilterSettings) {
    this.#settings = settings;
    this.#processNoise = covarianceMatrix(settings.processNoise);
  }

  /** Undefined until the first measurement. */
  get estimate(): Estimate | undefined {
    return this.#history.at(-1)?.posterior;
  }

  get state(): readonly number[] {
    return this.estimate?.state ?? this.#settings.initialState;
  }

  reset(): void {
    this.#history = [];
    this.control = undefined;
  }

  /** Moves the estimate's time to `seconds` without predicting any motion, and forgets the history. */
  skipTo(seconds: number): void {
    this.#history = this.#history
      .slice(-1)
      .map((entry) => ({ ...entry, posterior: { ...entry.posterior, seconds } }));
  }

  /** Predicts the estimate forward to `seconds`, without a measurement. */
  predictTo(seconds: number): void {
    const { estimate } = this;
    if (estimate && seconds > estimate.seconds)
      this.add({ seconds, indices: [], values: [], covariance: Matrix.zeros(0, 0), threshold: 0 });
  }

  add(measurement: Measurement): "fused" | "rejected" | "too late" {
    const history = this.#history;
    const { control } = this;
    if (history.length === 0) {
      history.push({ measurement, control, posterior: this.#initialEstimate(measurement) });
      return "fused";
    }
    const previousIndex = history.findLastIndex(({ posterior }) => posterior.seconds <= measurement.seconds);
    const previous = history[previousIndex]?.posterior;
    if (!previous) return "too late";
    const entry = { measurement, control, posterior: previous };
    const isFused = this.#fuse(entry, previous);
    const newerEntries = history.slice(previousIndex + 1);
    history.splice(previousIndex + 1, 0, entry);
    let latest = entry.posterior;
    for (const newer of newerEntries) {
      this.#fuse(newer, latest);
      latest = newer.posterior;
    }
    this.#forgetBefore(latest.seconds - this.#settings.historySeconds);
    return isFused ? "fused" : "rejected";
  }

  /** Keeps one entry from before `seconds`, as the starting point for a measurement at exactly that time. */
  #forgetBefore(seconds: number): void {
    const history = this.#history;
    while (history.length > MAX_HISTORY || (history[1]?.posterior.seconds ?? Infinity) <= seconds)
      history.shift();
  }

  /** The first measurement replaces the initial values that it covers. */
  #initialEstimate({ seconds, indices, values, covariance: measured }: Measurement): Estimate {
    const state = this.#settings.initialState.map((value, index) =>
      indices.includes(index) ? (values[index] ?? 0) : value,
    );
    const covariance = covarianceMatrix(this.#settings.initialCovariance);
    for (const row of indices) {
      // A sensor may give NaN off the diagonal, which counts as no correlation.
      for (const column of indices) covariance.set(row, column, measured.get(row, column) || 0);
    }
    return { seconds, state, covariance };
  }

  /** Predicts and corrects from `previous`, and stores the result in `entry`. False if the measurement is rejected. */
  #fuse(entry: HistoryEntry, previous: Estimate): boolean {
    const predicted = this.#predict(previous, entry.measurement.seconds, entry.control);
    const corrected = correct(predicted, entry.measurement);
    entry.posterior = corrected ?? predicted;
    return corrected !== undefined;
  }

  #predict(previous: Estimate, seconds: number, control: Control | undefined): Estimate {
    const elapsed = seconds - previous.seconds;
    if (elapsed === 0) return previous;
    const state = this.#applyControl(previous.state, control, seconds, elapsed);
    const predicted = predictState(state, elapsed);
    const jacobianT = transposedJacobian(state, predicted, elapsed);
    const propagated = jacobianT.transpose().mmul(previous.covariance).mmul(jacobianT);
    const covariance = propagated.add(Matrix.mul(this.#processNoise, elapsed));
    return { seconds, state: wrapAngles(predicted), covariance };
  }

  /** Accelerates the state towards the commanded velocity. A command that has timed out counts as zero. */
  #applyControl(
    state: readonly number[],
    control: Control | undefined,
    seconds: number,
    elapsed: number,
  ): readonly number[] {
    const model = this.#settings.control;
    if (!model) return state;
    const controlled = [...state];
    const isFresh = control !== undefined && seconds - control.seconds < model.timeoutSeconds;
    for (let axis = 0; axis < SIX_AXES; axis++) {
      if (!model.isUsed[axis]) continue;
      const speed = state[OFFSET.velocity + axis] ?? 0;
      const target = isFresh ? (control.velocity[axis] ?? 0) : 0;
      const isSlowing = speed * target < 0 || Math.abs(target) < Math.abs(speed);
      const { limits, gains } = isSlowing ? model.decelerating : model.accelerating;
      const limit = limits[axis] ?? 0;
      const acceleration = clamp((gains[axis] ?? 0) * (target - speed), -limit, limit);
      // The state has no angular acceleration, so on an angular axis the velocity is changed directly.
      const isLinear = axis < 3;
      if (isLinear) controlled[OFFSET.acceleration + axis] = acceleration;
      else controlled[OFFSET.velocity + axis] = speed + acceleration * elapsed;
    }
    return controlled;
  }
}
