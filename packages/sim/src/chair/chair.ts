import type { PlanarPose } from "@bogie/geometry";
import { clearanceAt } from "./outline.ts";
import { START } from "./room.ts";

/** At full stick: m/s, m/s and rad/s. */
const [FORWARD_SPEED, REVERSE_SPEED, TURN_RATE] = [1.028, 0.313, 0.524];
const [ACCELERATION, BRAKING] = [0.8, 1.2];
const [TURN_ACCELERATION, TURN_BRAKING] = [1.5, 2];
/** The drive controller brakes when commands stop for this long. */
const COMMAND_TIMEOUT_MS = 250;
const STEP_MS = 20;
const WHEEL_BASE = 0.5065;
const ENCODER_DEGREES_PER_METRE = (360 * 2.38462) / 1.0373;
const ENCODER_COUNTS = 4096;

function approach(value: number, target: number, gain: number, loss: number): number {
  const isSlowing = value * (target - value) < 0;
  const most = isSlowing ? Math.min(loss, Math.abs(value)) : gain;
  return value + Math.max(-most, Math.min(most, target - value));
}

function encoderAngle(metres: number): number {
  const counts = Math.floor(((metres * ENCODER_DEGREES_PER_METRE) / 360) * ENCODER_COUNTS);
  return ((((counts % ENCODER_COUNTS) + ENCODER_COUNTS) % ENCODER_COUNTS) * 360) / ENCODER_COUNTS;
}

/** A mid-wheel-drive chair in the room. It obeys whatever it is told, and only a collision stops it. */
export class Chair {
  pose: PlanarPose = START;
  /** m/s forward, rad/s to the left, and m/s² forward. */
  speed = 0;
  turnRate = 0;
  acceleration = 0;
  /** How often it has run into a wall or reached the drop-off. */
  contacts = 0;
  /** The smallest gap that there has been around it, m. */
  closest: number = clearanceAt(START);
  /** Since it was switched on. */
  timeMs = 0;
  #command = { speed: 0, turnRate: 0, untilMs: 0 };
  #isTouching = false;
  #leftTravel = 0;
  #rightTravel = 0;

  /** Degrees of each encoder's shaft. Going forward, the left one counts down. */
  get encoders(): { left_angle: number; right_angle: number } {
    return { left_angle: encoderAngle(-this.#leftTravel), right_angle: encoderAngle(this.#rightTravel) };
  }

  /** Sets it down at rest. False, with nothing changed, if there is no room there. */
  place(pose: PlanarPose): boolean {
    if (!(clearanceAt(pose) > 0)) return false;
    this.pose = { x: pose.x, y: pose.y, theta: pose.theta };
    this.closest = clearanceAt(pose);
    [this.speed, this.turnRate, this.#command.untilMs] = [0, 0, 0];
    return true;
  }

  /** Axes from -100 to 100, positive forward and right. */
  drive(forwardBack: number, leftRight: number): void {
    const fraction = (axis: number) => Math.max(-1, Math.min(1, axis / 100));
    this.#command = {
      speed: fraction(forwardBack) * (forwardBack > 0 ? FORWARD_SPEED : REVERSE_SPEED),
      turnRate: -fraction(leftRight) * TURN_RATE,
      untilMs: this.timeMs + COMMAND_TIMEOUT_MS,
    };
  }

  advance(milliseconds: number): void {
    for (let left = milliseconds; left > 0; left -= STEP_MS) this.#step(Math.min(left, STEP_MS));
  }

  #step(milliseconds: number): void {
    const dt = milliseconds / 1000;
    const wanted = this.timeMs < this.#command.untilMs ? this.#command : { speed: 0, turnRate: 0 };
    this.timeMs += milliseconds;
    const speed = approach(this.speed, wanted.speed, ACCELERATION * dt, BRAKING * dt);
    const turnRate = approach(this.turnRate, wanted.turnRate, TURN_ACCELERATION * dt, TURN_BRAKING * dt);
    const [distance, turn] = [speed * dt, turnRate * dt];
    const { x, y, theta } = this.pose;
    const pose = {
      x: x + distance * Math.cos(theta + turn / 2),
      y: y + distance * Math.sin(theta + turn / 2),
      theta: Math.atan2(Math.sin(theta + turn), Math.cos(theta + turn)),
    };
    const gap = clearanceAt(pose);
    this.closest = Math.max(0, Math.min(this.closest, gap));
    this.acceleration = (speed - this.speed) / dt;
    if (gap <= 0) {
      if (!this.#isTouching) this.contacts++;
      [this.#isTouching, this.speed, this.turnRate, this.acceleration] = [true, 0, 0, 0];
      return;
    }
    // Pushing on against a wall is still the same contact.
    if (gap > 0.03) this.#isTouching = false;
    [this.pose, this.speed, this.turnRate] = [pose, speed, turnRate];
    this.#leftTravel += distance - (turn * WHEEL_BASE) / 2;
    this.#rightTravel += distance + (turn * WHEEL_BASE) / 2;
  }
}
