import { composeTransforms, invertTransform, toUnitQuaternion, transformVector } from "@bogie/geometry";
import type {
  Pose,
  PoseWithCovariance,
  Quaternion,
  Transform,
  TwistWithCovariance,
  Vector3,
} from "@bogie/msgs/geometry_msgs";
import type { Imu } from "@bogie/msgs/sensor_msgs";
import { Matrix } from "ml-matrix";
import { anglesOf, type Measurement, measurementOf, type Reading, square, turnAxes } from "./measurement.ts";
import { AT, orientationOf, vectorAt } from "./state.ts";

export interface SensorSettings {
  /** Which of the 15 values to fuse, in the sensor's own frame. */
  readonly config: readonly boolean[];
  readonly isDifferential: boolean;
  readonly isRelative: boolean;
  readonly isPlanar: boolean;
  /** What to take off an accelerometer's reading, m/s². */
  readonly gravity: number;
  /** In standard deviations. */
  readonly thresholds: { readonly pose: number; readonly twist: number; readonly acceleration: number };
}

/** Each throws if the frame is not known. */
export interface FrameLookup {
  toWorld(frame: string): Transform;
  toBase(frame: string): Transform;
}

const ZERO: Vector3 = { x: 0, y: 0, z: 0 };

const scaled = ({ x, y, z }: Vector3, factor: number): Vector3 => ({
  x: x * factor,
  y: y * factor,
  z: z * factor,
});

/** Turns one sensor's messages into measurements. `state` is the filter's present one. */
export class Sensor {
  readonly #settings: SensorSettings;
  readonly #frames: FrameLookup;
  #first: Transform | undefined;
  #previous: { readonly pose: Transform; readonly covariance: Matrix; readonly seconds: number } | undefined;

  constructor(settings: SensorSettings, frames: FrameLookup) {
    this.#settings = settings;
    this.#frames = frames;
  }

  reset(): void {
    this.#first = undefined;
    this.#previous = undefined;
  }

  pose({ pose, covariance }: PoseWithCovariance, frame: string, seconds: number): Measurement[] {
    const isUsed = this.#chosen(AT.position, 6);
    if (!isUsed.includes(true)) return [];
    const toWorld = this.#frames.toWorld(frame);
    const inWorld = composeTransforms(toWorld, this.#transformOf(pose));
    return this.#fusePose(inWorld, turnAxes(toWorld.rotation, square(covariance), isUsed), seconds);
  }

  twist(
    { twist, covariance }: TwistWithCovariance,
    frame: string,
    seconds: number,
    state: readonly number[],
  ): Measurement[] {
    const isUsed = this.#chosen(AT.velocity, 6);
    if (!isUsed.includes(true)) return [];
    const mount = this.#frames.toBase(frame);
    const [v, r, w] = [transformVector(twist.linear, mount), mount.translation, vectorAt(state, AT.rates)];
    // A sensor away from the centre also moves because the base turns.
    const linear = {
      x: v.x + r.y * w.z - r.z * w.y,
      y: v.y + r.z * w.x - r.x * w.z,
      z: v.z + r.x * w.y - r.y * w.x,
    };
    const vectors = [linear, transformVector(twist.angular, mount)];
    const axes = turnAxes(mount.rotation, square(covariance), isUsed);
    return this.#measure({ start: AT.velocity, vectors, ...axes }, seconds, "twist");
  }

  /** A part whose covariance begins with −1 is absent. */
  imu(imu: Imu, seconds: number, state: readonly number[]): Measurement[] {
    const mount = this.#frames.toBase(imu.header.frame_id);
    const part = (start: number, vector: Vector3, covariance: Float64Array): Reading => ({
      start,
      vectors: [transformVector(vector, mount)],
      ...turnAxes(mount.rotation, square(covariance), covariance[0] === -1 ? [] : this.#chosen(start, 3)),
    });
    const orientation = imu.orientation_covariance[0] === -1 ? undefined : toUnitQuaternion(imu.orientation);
    const angles = part(AT.angles, ZERO, imu.orientation_covariance);
    const axes = {
      covariance: Matrix.zeros(6, 6).setSubMatrix(angles.covariance, 3, 3),
      isUsed: [false, false, false, ...angles.isUsed],
    };
    const turnOnly = (rotation: Quaternion): Transform => ({ translation: ZERO, rotation });
    const base =
      orientation && composeTransforms(turnOnly(orientation), invertTransform(turnOnly(mount.rotation)));

    const toBase = invertTransform(base ?? turnOnly(orientationOf(state)));
    const up = transformVector({ ...ZERO, z: this.#settings.gravity }, toBase);
    const acceleration = part(AT.acceleration, imu.linear_acceleration, imu.linear_acceleration_covariance);
    const vectors = acceleration.vectors.map(({ x, y, z }) => ({ x: x - up.x, y: y - up.y, z: z - up.z }));
    return [
      ...(base && angles.isUsed.includes(true) ? this.#fusePose(base, axes, seconds) : []),
      ...this.#measure(
        part(AT.rates, imu.angular_velocity, imu.angular_velocity_covariance),
        seconds,
        "twist",
      ),
      ...this.#measure({ ...acceleration, vectors }, seconds, "acceleration"),
    ];
  }

  #transformOf({ position, orientation }: Pose): Transform {
    const rotation = toUnitQuaternion(orientation);
    if (!rotation && this.#chosen(AT.angles, 3).includes(true))
      throw new RangeError("its orientation is no unit quaternion");
    return { translation: position, rotation: rotation ?? { ...ZERO, w: 1 } };
  }

  #fusePose(pose: Transform, axes: Pick<Reading, "covariance" | "isUsed">, seconds: number): Measurement[] {
    const { isDifferential, isRelative } = this.#settings;
    const { x, y, z } = pose.translation;
    // It may become the pose that later ones are compared with.
    if (!Number.isFinite(x + y + z)) throw new RangeError("its position is not finite");
    if (!isDifferential) {
      this.#first ??= pose;
      const { translation, rotation } = isRelative
        ? composeTransforms(invertTransform(this.#first), pose)
        : pose;
      const vectors = [translation, anglesOf(rotation)];
      return this.#measure({ start: AT.position, vectors, ...axes }, seconds, "pose");
    }
    const previous = this.#previous;
    if (previous && seconds <= previous.seconds) return [];
    this.#previous = { pose, covariance: axes.covariance, seconds };
    if (!previous) return [];
    const passed = seconds - previous.seconds;
    const { translation, rotation } = composeTransforms(invertTransform(previous.pose), pose);
    const vectors = [scaled(translation, 1 / passed), scaled(anglesOf(rotation), 1 / passed)];
    const covariance = Matrix.add(previous.covariance, axes.covariance).mul(passed);
    return this.#measure({ start: AT.velocity, vectors, covariance, isUsed: axes.isUsed }, seconds, "pose");
  }

  #measure(reading: Reading, seconds: number, kind: keyof SensorSettings["thresholds"]): Measurement[] {
    const { thresholds, isPlanar } = this.#settings;
    const measurement = measurementOf(reading, seconds, thresholds[kind], isPlanar);
    return measurement ? [measurement] : [];
  }

  #chosen(start: number, count: number): boolean[] {
    return this.#settings.config.slice(start, start + count);
  }
}
