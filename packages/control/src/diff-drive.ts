// The kinematics and odometry of a differential-drive base.

import { moveAlongArc, ORIGIN, type PlanarPose } from "@bogie/geometry";

/** In metres. */
export interface DriveGeometry {
  readonly separation: number;
  readonly leftRadius: number;
  readonly rightRadius: number;
}

/** Radians that each wheel turns, or radians per second. */
export interface WheelPair {
  readonly left: number;
  readonly right: number;
}

/** Metres forward and radians to the left: either one step, or a velocity per second. */
export interface Motion {
  readonly linear: number;
  readonly angular: number;
}

export const AT_REST: Motion = { linear: 0, angular: 0 };

/** The wheels' rotation that gives this motion of the base. */
export function inverseKinematics({ linear, angular }: Motion, geometry: DriveGeometry): WheelPair {
  const difference = (angular * geometry.separation) / 2;
  return {
    left: (linear - difference) / geometry.leftRadius,
    right: (linear + difference) / geometry.rightRadius,
  };
}

/** The motion of the base that this rotation of the wheels gives. */
export function forwardKinematics(
  wheels: WheelPair,
  { separation, leftRadius, rightRadius }: DriveGeometry,
): Motion {
  const left = wheels.left * leftRadius;
  const right = wheels.right * rightRadius;
  return { linear: (left + right) / 2, angular: (right - left) / separation };
}

/** Integrates a base's steps into a pose, and estimates its speed from the last `windowSize` steps. */
export class DeadReckoning {
  pose: PlanarPose = ORIGIN;
  readonly #windowSize: number;
  readonly #steps: (Motion & { readonly seconds: number })[] = [];

  constructor(windowSize: number) {
    this.#windowSize = windowSize;
  }

  /** Total distance over total time. A mean of speeds would spike when several steps arrive at once. */
  get speed(): Motion {
    const sum = (key: "linear" | "angular" | "seconds"): number =>
      this.#steps.reduce((total, step) => total + step[key], 0);
    const seconds = sum("seconds");
    return seconds > 0 ? { linear: sum("linear") / seconds, angular: sum("angular") / seconds } : AT_REST;
  }

  add({ linear, angular }: Motion, seconds: number): void {
    this.pose = moveAlongArc(this.pose, linear, angular);
    this.#steps.push({ linear, angular, seconds });
    if (this.#steps.length > this.#windowSize) this.#steps.shift();
  }
}
