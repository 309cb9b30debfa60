import { ORIGIN, type PlanarPose, travel } from "@bogie/geometry";

/** In metres. */
export interface DriveGeometry {
  readonly separation: number;
  readonly leftRadius: number;
  readonly rightRadius: number;
}

export interface Sides {
  readonly left: number;
  readonly right: number;
}

/** Metres and radians, or the same per second. */
export interface Motion {
  readonly ahead: number;
  readonly turn: number;
}

export const AT_REST: Motion = { ahead: 0, turn: 0 };

export function wheelsFor({ ahead, turn }: Motion, geometry: DriveGeometry): Sides {
  const difference = (turn * geometry.separation) / 2;
  return {
    left: (ahead - difference) / geometry.leftRadius,
    right: (ahead + difference) / geometry.rightRadius,
  };
}

export function motionOf(wheels: Sides, { separation, leftRadius, rightRadius }: DriveGeometry): Motion {
  const [left, right] = [wheels.left * leftRadius, wheels.right * rightRadius];
  return { ahead: (left + right) / 2, turn: (right - left) / separation };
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
    const sum = (key: "ahead" | "turn" | "seconds"): number =>
      this.#steps.reduce((total, step) => total + step[key], 0);
    const seconds = sum("seconds");
    return seconds > 0 ? { ahead: sum("ahead") / seconds, turn: sum("turn") / seconds } : AT_REST;
  }

  add({ ahead, turn }: Motion, seconds: number): void {
    this.pose = travel(this.pose, ahead, turn);
    if (this.#steps.push({ ahead, turn, seconds }) > this.#window) this.#steps.shift();
  }
}
