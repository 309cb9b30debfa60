import { clamp, wrapAngle } from "@bogie/geometry";
import { inverse, Matrix } from "ml-matrix";
import { type Measurement, square } from "./measurement.ts";
import { AT, advance, isAngle, STATE_SIZE } from "./state.ts";

const MAX_HISTORY = 2000;
const NUDGE = 1e-6;
const ALL = Array.from({ length: STATE_SIZE }, (_, index) => index);

/** How a commanded velocity becomes an acceleration. Each list has one value for each of a twist's six axes. */
export interface ControlModel {
  readonly timeoutSeconds: number;
  readonly isUsed: readonly boolean[];
  readonly accelerating: { readonly limits: readonly number[]; readonly gains: readonly number[] };
  readonly decelerating: ControlModel["accelerating"];
}

export interface Control {
  readonly seconds: number;
  readonly velocity: readonly number[];
}

export interface FilterSettings {
  /** Each is a diagonal, or a whole matrix by rows. */
  readonly processNoise: readonly number[];
  readonly initialCovariance: readonly number[];
  readonly initialState: readonly number[];
  /** A measurement that is later than this is dropped. */
  readonly historySeconds: number;
  readonly control?: ControlModel | undefined;
}

export interface Estimate {
  readonly seconds: number;
  readonly state: readonly number[];
  readonly covariance: Matrix;
}

interface Step {
  readonly measurement: Measurement;
  readonly control: Control | undefined;
  after: Estimate;
}

const matrixOf = (values: readonly number[]): Matrix =>
  values.length === STATE_SIZE ? Matrix.diag([...values]) : square(values);

const wrapped = (state: readonly number[]): number[] =>
  state.map((value, index) => (isAngle(index) ? wrapAngle(value) : value));

/** Undefined if the measurement is an outlier, or would ruin the estimate. */
function correct(
  before: Estimate,
  { indices, values, covariance, threshold }: Measurement,
): Estimate | undefined {
  if (indices.length === 0) return before;
  const seen = [...indices];
  const differences = wrapped(values.map((value, index) => value - (before.state[index] ?? 0)));
  const innovation = Matrix.columnVector(seen.map((index) => differences[index] ?? 0));
  const noise = covariance.selection(seen, seen);
  let weight: Matrix;
  try {
    weight = inverse(before.covariance.selection(seen, seen).add(noise));
  } catch {
    return undefined;
  }
  if (!(innovation.transpose().mmul(weight).mmul(innovation).get(0, 0) < threshold ** 2)) return undefined;
  const gain = before.covariance.selection(ALL, seen).mmul(weight);
  const change = gain.mmul(innovation);
  // Joseph's form, which keeps the covariance positive in spite of rounding.
  const rest = Matrix.eye(STATE_SIZE).sub(gain.mmul(Matrix.eye(STATE_SIZE).selection(seen, ALL)));
  const added = gain.mmul(noise).mmul(gain.transpose());
  const after = rest.mmul(before.covariance).mmul(rest.transpose()).add(added);
  if (!Number.isFinite(after.sum() + change.sum())) return undefined;
  const state = wrapped(before.state.map((value, index) => value + change.get(index, 0)));
  return { seconds: before.seconds, state, covariance: after };
}

/** An extended Kalman filter. A late measurement is put in its place, and those after it are fused again. */
export class Ekf {
  control: Control | undefined;
  readonly #settings: FilterSettings;
  readonly #processNoise: Matrix;
  #history: Step[] = [];

  constructor(settings: FilterSettings) {
    this.#settings = settings;
    this.#processNoise = matrixOf(settings.processNoise);
  }

  /** Undefined until the first measurement. */
  get estimate(): Estimate | undefined {
    return this.#history.at(-1)?.after;
  }

  get state(): readonly number[] {
    return this.estimate?.state ?? this.#settings.initialState;
  }

  reset(): void {
    this.#history = [];
    this.control = undefined;
  }

  /** Takes up its work again at this time, as if none had passed. */
  skipTo(seconds: number): void {
    this.#history = this.#history.slice(-1).map((step) => ({ ...step, after: { ...step.after, seconds } }));
  }

  /** Moves on without a measurement. */
  predictTo(seconds: number): void {
    if (seconds > (this.estimate?.seconds ?? seconds))
      this.add({ seconds, indices: [], values: [], covariance: Matrix.zeros(0, 0), threshold: 0 });
  }

  add(measurement: Measurement): "fused" | "rejected" | "too late" {
    const history = this.#history;
    const { control } = this;
    if (history.length === 0) {
      history.push({ measurement, control, after: this.#startFrom(measurement) });
      return "fused";
    }
    const at = history.findLastIndex(({ after }) => after.seconds <= measurement.seconds);
    const before = history[at]?.after;
    if (!before) return "too late";
    const step = { measurement, control, after: before };
    const isFused = this.#run(step, before);
    history.splice(at + 1, 0, step);
    let latest = step.after;
    for (const later of history.slice(at + 2)) {
      this.#run(later, latest);
      latest = later.after;
    }
    const oldest = latest.seconds - this.#settings.historySeconds;
    while (history.length > MAX_HISTORY || (history[1]?.after.seconds ?? Infinity) <= oldest) history.shift();
    return isFused ? "fused" : "rejected";
  }

  #startFrom({ seconds, indices, values, covariance: measured }: Measurement): Estimate {
    const state = this.#settings.initialState.map((value, index) =>
      indices.includes(index) ? (values[index] ?? 0) : value,
    );
    const covariance = matrixOf(this.#settings.initialCovariance);
    for (const row of indices)
      for (const column of indices) covariance.set(row, column, measured.get(row, column) || 0);
    return { seconds, state, covariance };
  }

  #run(step: Step, before: Estimate): boolean {
    const predicted = this.#predict(before, step.measurement.seconds, step.control);
    const corrected = correct(predicted, step.measurement);
    step.after = corrected ?? predicted;
    return corrected !== undefined;
  }

  #predict(before: Estimate, seconds: number, control: Control | undefined): Estimate {
    const passed = seconds - before.seconds;
    if (passed === 0) return before;
    const start = this.#steered(before.state, control, seconds, passed);
    const next = advance(start, passed);
    // Row i is how the next state changes with the i-th value: the Jacobian, transposed.
    const slopes = new Matrix(
      start.map((value, nudged) =>
        advance(start.with(nudged, value + NUDGE), passed).map(
          (moved, index) => (moved - (next[index] ?? 0)) / NUDGE,
        ),
      ),
    );
    const covariance = slopes.transpose().mmul(before.covariance).mmul(slopes);
    return {
      seconds,
      state: wrapped(next),
      covariance: covariance.add(Matrix.mul(this.#processNoise, passed)),
    };
  }

  #steered(
    state: readonly number[],
    control: Control | undefined,
    seconds: number,
    passed: number,
  ): number[] {
    const model = this.#settings.control;
    const steered = [...state];
    const isFresh = model && control && seconds - control.seconds < model.timeoutSeconds;
    for (let axis = 0; model && axis < 6; axis++) {
      if (!model.isUsed[axis]) continue;
      const [speed = 0, wanted = 0] = [state[AT.velocity + axis], isFresh ? control.velocity[axis] : 0];
      const slows = speed * wanted < 0 || Math.abs(wanted) < Math.abs(speed);
      const { limits, gains } = slows ? model.decelerating : model.accelerating;
      const limit = limits[axis] ?? 0;
      const acceleration = clamp((gains[axis] ?? 0) * (wanted - speed), -limit, limit);
      // The state holds no angular acceleration.
      if (axis < 3) steered[AT.acceleration + axis] = acceleration;
      else steered[AT.velocity + axis] = speed + acceleration * passed;
    }
    return steered;
  }
}
