import { moveAlongArc, ORIGIN, type PlanarPose } from "@bogie/geometry";

/** In metres. */
export interface DriveGeometry {
  readonly separation: number;
  readonly leftRadius: number;
  readonly rightRadius: number;
}

export interface WheelPair {
  readonly left: number;
  readonly right: number;
}

/** Metres and radians, or the same per second. */
export interface Motion {
  readonly linear: number;
  readonly angular: number;
}

export const AT_REST: Motion = { linear: 0, angular: 0 };

export function inverseKinematics({ linear, angular }: Motion, geometry: DriveGeometry): WheelPair {
  const difference = (angular * geometry.separation) / 2;
  return {
    left: (linear - difference) / geometry.leftRadius,
    right: (linear + difference) / geometry.rightRadius,
  };
}

export function forwardKinematics(
  wheels: WheelPair,
  { separation, leftRadius, rightRadius }: DriveGeometry,
): Motion {
  const [left, right] = [wheels.left * leftRadius, wheels.right * rightRadius];
  return { linear: (left + right) / 2, angular: (right - left) / separation };
}

/** Adds up a base's steps. Its speed is the mean over the last few. */
export class DeadReckoning {
  pose: PlanarPose = ORIGIN;
  readonly #window: number;
  readonly #steps: (Motion & { readonly seconds: number })[] = [];

  constructor(window: number) {
    this.#window = window;
  }

  /** Distance over time, and not a mean of speeds, so that steps which arrive together do no harm. */
  get speed(): Motion {
    const sum = (key: "linear" | "angular" | "seconds"): number =>
      this.#steps.reduce((total, step) => total + step[key], 0);
    const seconds = sum("seconds");
    return seconds > 0 ? { linear: sum("linear") / seconds, angular: sum("angular") / seconds } : AT_REST;
  }

  add({ linear, angular }: Motion, seconds: number): void {
    this.pose = moveAlongArc(this.pose, linear, angular);
    if (this.#steps.push({ linear, angular, seconds }) > this.#window) this.#steps.shift();
  }
}
