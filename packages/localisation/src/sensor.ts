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
import {
  type Axes,
  eulerAngles,
  type Measurement,
  type Reading,
  rotateAxes,
  squareMatrix,
  toMeasurement,
} from "./measurement.ts";
import { OFFSET, orientationOf, SIX_AXES, vectorAt } from "./state.ts";

export interface SensorSettings {
  /** Which of the 15 values to fuse, in the sensor's own frame. */
  readonly config: readonly boolean[];
  /** Fuse the difference between successive poses, as a velocity. */
  readonly isDifferential: boolean;
  /** Count poses from the first one. */
  readonly isRelative: boolean;
  /** robot_localization's `two_d_mode`. */
  readonly isPlanar: boolean;
  /** The gravity to remove from an accelerometer's reading, in m/s². */
  readonly gravity: number;
  /** The Mahalanobis distances beyond which a measurement is rejected. */
  readonly thresholds: { readonly pose: number; readonly twist: number; readonly acceleration: number };
}

/** The transforms from a message's frame into the filter's frames. Each throws if the frame is not known. */
export interface FrameLookup {
  toWorld(frame: string): Transform;
  toBase(frame: string): Transform;
}

const ZERO: Vector3 = { x: 0, y: 0, z: 0 };

const rotationOnly = (rotation: Quaternion): Transform => ({ translation: ZERO, rotation });

/** sensor_msgs/Imu marks a part as absent by starting its covariance with −1. */
const isAbsent = (covariance: Float64Array): boolean => covariance[0] === -1;

const scaled = ({ x, y, z }: Vector3, factor: number): Vector3 => ({
  x: x * factor,
  y: y * factor,
  z: z * factor,
});

/** Turns one sensor's messages into measurements. `state` is the filter's current state. */
export class Sensor {
  readonly #settings: SensorSettings;
  readonly #frames: FrameLookup;
  #firstPose: Transform | undefined;
  #previous: { readonly pose: Transform; readonly covariance: Matrix; readonly seconds: number } | undefined;

  constructor(settings: SensorSettings, frames: FrameLookup) {
    this.#settings = settings;
    this.#frames = frames;
  }

  reset(): void {
    this.#firstPose = undefined;
    this.#previous = undefined;
  }

  pose({ pose, covariance }: PoseWithCovariance, frame: string, seconds: number): Measurement[] {
    const isUsed = this.#selectedAxes(OFFSET.position, SIX_AXES);
    if (!isUsed.includes(true)) return [];
    const toWorld = this.#frames.toWorld(frame);
    const inWorld = composeTransforms(toWorld, this.#transformOf(pose));
    return this.#measurePose(
      inWorld,
      rotateAxes(toWorld.rotation, squareMatrix(covariance), isUsed),
      seconds,
    );
  }

  twist(
    { twist, covariance }: TwistWithCovariance,
    frame: string,
    seconds: number,
    state: readonly number[],
  ): Measurement[] {
    const isUsed = this.#selectedAxes(OFFSET.velocity, SIX_AXES);
    if (!isUsed.includes(true)) return [];
    const mount = this.#frames.toBase(frame);
    const v = transformVector(twist.linear, mount);
    const r = mount.translation;
    const w = vectorAt(state, OFFSET.angularVelocity);
    // A sensor away from the base's origin also moves because the base turns. Remove that: v − ω × r = v + r × ω.
    const linear = {
      x: v.x + r.y * w.z - r.z * w.y,
      y: v.y + r.z * w.x - r.x * w.z,
      z: v.z + r.x * w.y - r.y * w.x,
    };
    const vectors = [linear, transformVector(twist.angular, mount)];
    const axes = rotateAxes(mount.rotation, squareMatrix(covariance), isUsed);
    return this.#measure({ start: OFFSET.velocity, vectors, ...axes }, seconds, "twist");
  }

  /** Returns up to three measurements: orientation, angular velocity and linear acceleration. */
  imu(imu: Imu, seconds: number, state: readonly number[]): Measurement[] {
    const mount = this.#frames.toBase(imu.header.frame_id);
    const axesInBase = (start: number, covariance: Float64Array): Axes => {
      const isUsed = isAbsent(covariance) ? [] : this.#selectedAxes(start, 3);
      return rotateAxes(mount.rotation, squareMatrix(covariance), isUsed);
    };
    const measurements: Measurement[] = [];

    const imuOrientation = isAbsent(imu.orientation_covariance)
      ? undefined
      : toUnitQuaternion(imu.orientation);
    const baseToWorld =
      imuOrientation &&
      composeTransforms(rotationOnly(imuOrientation), invertTransform(rotationOnly(mount.rotation)));
    const orientationAxes = axesInBase(OFFSET.orientation, imu.orientation_covariance);
    if (baseToWorld && orientationAxes.isUsed.includes(true)) {
      // The orientation is fused as a pose whose three position axes are not used.
      const poseAxes = {
        covariance: Matrix.zeros(SIX_AXES, SIX_AXES).setSubMatrix(orientationAxes.covariance, 3, 3),
        isUsed: [false, false, false, ...orientationAxes.isUsed],
      };
      measurements.push(...this.#measurePose(baseToWorld, poseAxes, seconds));
    }

    const angularVelocity = {
      start: OFFSET.angularVelocity,
      vectors: [transformVector(imu.angular_velocity, mount)],
      ...axesInBase(OFFSET.angularVelocity, imu.angular_velocity_covariance),
    };
    measurements.push(...this.#measure(angularVelocity, seconds, "twist"));

    // Removing gravity needs an orientation. If the IMU gives none, the filter's is used.
    const worldToBase = invertTransform(baseToWorld ?? rotationOnly(orientationOf(state)));
    const gravity = transformVector({ ...ZERO, z: this.#settings.gravity }, worldToBase);
    const { x, y, z } = transformVector(imu.linear_acceleration, mount);
    const acceleration = {
      start: OFFSET.acceleration,
      vectors: [{ x: x - gravity.x, y: y - gravity.y, z: z - gravity.z }],
      ...axesInBase(OFFSET.acceleration, imu.linear_acceleration_covariance),
    };
    measurements.push(...this.#measure(acceleration, seconds, "acceleration"));
    return measurements;
  }

  /** A pose may leave its orientation empty, as long as none of its angles is fused. */
  #transformOf({ position, orientation }: Pose): Transform {
    const rotation = toUnitQuaternion(orientation);
    if (!rotation && this.#selectedAxes(OFFSET.orientation, 3).includes(true))
      throw new RangeError("its orientation is no unit quaternion");
    return { translation: position, rotation: rotation ?? { ...ZERO, w: 1 } };
  }

  #measurePose(pose: Transform, axes: Axes, seconds: number): Measurement[] {
    const { isDifferential, isRelative } = this.#settings;
    const { x, y, z } = pose.translation;
    // Refuse it here, because it could be kept as the reference for later poses.
    if (!Number.isFinite(x + y + z)) throw new RangeError("its position is not finite");
    if (isDifferential) return this.#measurePoseChange(pose, axes, seconds);
    this.#firstPose ??= pose;
    const { translation, rotation } = isRelative
      ? composeTransforms(invertTransform(this.#firstPose), pose)
      : pose;
    const vectors = [translation, eulerAngles(rotation)];
    return this.#measure({ start: OFFSET.position, vectors, ...axes }, seconds, "pose");
  }

  /** The change since the previous pose, as a velocity. */
  #measurePoseChange(pose: Transform, axes: Axes, seconds: number): Measurement[] {
    const previous = this.#previous;
    if (previous && seconds <= previous.seconds) return [];
    this.#previous = { pose, covariance: axes.covariance, seconds };
    if (!previous) return [];
    const elapsed = seconds - previous.seconds;
    const { translation, rotation } = composeTransforms(invertTransform(previous.pose), pose);
    const vectors = [scaled(translation, 1 / elapsed), scaled(eulerAngles(rotation), 1 / elapsed)];
    const covariance = Matrix.add(previous.covariance, axes.covariance).mul(elapsed);
    return this.#measure(
      { start: OFFSET.velocity, vectors, covariance, isUsed: axes.isUsed },
      seconds,
      "pose",
    );
  }

  #measure(reading: Reading, seconds: number, kind: keyof SensorSettings["thresholds"]): Measurement[] {
    const { thresholds, isPlanar } = this.#settings;
    const measurement = toMeasurement(reading, seconds, thresholds[kind], isPlanar);
    return measurement ? [measurement] : [];
  }

  #selectedAxes(start: number, count: number): boolean[] {
    return this.#settings.config.slice(start, start + count);
  }
}
