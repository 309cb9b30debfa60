import { type LatLon, offsetLatLon, RADIANS_PER_DEGREE } from "@bogie/geometry";
import type { WheelName } from "./can-bus.ts";
import { STRAIGHT_DEGREES } from "./steering-board.ts";

// The size, the gearing and the starting position are assumed. Axes are ROS's: x forward, y left, z up.
const HALF_LENGTH_M = 0.45;
const HALF_WIDTH_M = 0.4;
const METRES_PER_SECOND_PER_RPM = 2 / 3200;
const START: LatLon = { lat: 51.4536, lng: -112.716 };

const GRAVITY = 9.80665;

const CORNERS = {
  RF: { x: HALF_LENGTH_M, y: -HALF_WIDTH_M },
  LF: { x: HALF_LENGTH_M, y: HALF_WIDTH_M },
  LB: { x: -HALF_LENGTH_M, y: HALF_WIDTH_M },
  RB: { x: -HALF_LENGTH_M, y: -HALF_WIDTH_M },
};

export interface WheelMotion {
  readonly name: WheelName;
  /** Motor rpm, positive when the wheel rolls forward. */
  readonly rpm: number;
  readonly steeringDegrees: number;
}

export interface Pose {
  /** Metres from the start. */
  readonly east: number;
  readonly north: number;
  /** Degrees turned to the left since the start, which faces north. It does not wrap. */
  readonly yaw: number;
  /** Metres per second over the ground. */
  readonly speed: number;
  readonly latitude: number;
  readonly longitude: number;
}

/** A rigid body on level ground. If the wheels disagree they slip, and the body moves as fits them best. */
export class Body {
  #east = 0;
  #north = 0;
  #yaw = 0;
  #velocity = { forward: 0, left: 0, yawRate: 0 };
  #acceleration = { forward: 0, left: 0 };

  step(wheels: readonly WheelMotion[], seconds: number): void {
    let forward = 0;
    let left = 0;
    let yawRate = 0;
    // With the wheels symmetric about the centre, the least-squares fit is these three means.
    for (const { name, rpm, steeringDegrees } of wheels) {
      const { x, y } = CORNERS[name];
      const share = (rpm * METRES_PER_SECOND_PER_RPM) / wheels.length;
      const direction = (steeringDegrees - STRAIGHT_DEGREES) * RADIANS_PER_DEGREE;
      forward += share * Math.cos(direction);
      left += share * Math.sin(direction);
      yawRate += (share * (x * Math.sin(direction) - y * Math.cos(direction))) / (x * x + y * y);
    }
    // The second term of each is the centripetal acceleration.
    this.#acceleration = {
      forward: (forward - this.#velocity.forward) / seconds - yawRate * left,
      left: (left - this.#velocity.left) / seconds + yawRate * forward,
    };
    this.#velocity = { forward, left, yawRate };
    // Midpoint integration. It shares no code with the odometry that this simulator tests.
    const yaw = this.#yaw + (yawRate * seconds) / 2;
    this.#north += (forward * Math.cos(yaw) - left * Math.sin(yaw)) * seconds;
    this.#east -= (forward * Math.sin(yaw) + left * Math.cos(yaw)) * seconds;
    this.#yaw += yawRate * seconds;
  }

  get pose(): Pose {
    const { lat, lng } = offsetLatLon(START, this.#east, this.#north);
    return {
      east: this.#east,
      north: this.#north,
      yaw: this.#yaw / RADIANS_PER_DEGREE,
      speed: Math.hypot(this.#velocity.forward, this.#velocity.left),
      latitude: lat,
      longitude: lng,
    };
  }

  /** The course over the ground: degrees clockwise from north, 0 to 360. */
  get course(): number {
    const { forward, left } = this.#velocity;
    const anticlockwise = (this.#yaw + Math.atan2(left, forward)) / RADIANS_PER_DEGREE;
    return (360 - (anticlockwise % 360)) % 360;
  }

  /** What an accelerometer (g) and a gyroscope (°/s) at the centre read: x, y, z of each. */
  get imu(): readonly number[] {
    const { forward, left } = this.#acceleration;
    return [forward / GRAVITY, left / GRAVITY, 1, 0, 0, this.#velocity.yawRate / RADIANS_PER_DEGREE];
  }
}
