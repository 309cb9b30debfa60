import { clamp, type PlanarPose, principalAngle } from "@bogie/geometry";
import { clearanceAt } from "./footprint.ts";
import { START } from "./room.ts";

// At full stick, in m/s and rad/s.
const FORWARD_SPEED = 1.028;
const REVERSE_SPEED = 0.313;
const TURN_RATE = 0.524;
// In m/s² and rad/s².
const ACCELERATION = 0.8;
const BRAKING = 1.2;
const TURN_ACCELERATION = 1.5;
const TURN_BRAKING = 2;
const FULL_STICK = 100;
/** The drive controller brakes when commands stop for this long. */
const COMMAND_TIMEOUT_MS = 250;
const STEP_MS = 20;
const WHEEL_BASE = 0.5065;
const WHEEL_CIRCUMFERENCE = 1.0373;
const ENCODER_TURNS_PER_WHEEL_TURN = 2.38462;
const ENCODER_DEGREES_PER_METRE = (360 * ENCODER_TURNS_PER_WHEEL_TURN) / WHEEL_CIRCUMFERENCE;
const ENCODER_COUNTS = 4096;
/** The chair must back this many metres from a wall before hitting it again counts as a new contact. */
const CONTACT_RELEASE_DISTANCE = 0.03;

/** Moves a speed one step towards its target. Braking ends at zero, so that a reversal passes through rest. */
function approach(value: number, target: number, maxIncrease: number, maxDecrease: number): number {
  const isSlowing = value * (target - value) < 0;
  const maxChange = isSlowing ? Math.min(maxDecrease, Math.abs(value)) : maxIncrease;
  return value + clamp(target - value, -maxChange, maxChange);
}

/** What an encoder reads after its wheel has rolled this far: degrees from 0 to 360, in whole counts. */
function encoderAngle(metres: number): number {
  const counts = Math.floor(((metres * ENCODER_DEGREES_PER_METRE) / 360) * ENCODER_COUNTS);
  const countsInTurn = ((counts % ENCODER_COUNTS) + ENCODER_COUNTS) % ENCODER_COUNTS;
  return (countsInTurn * 360) / ENCODER_COUNTS;
}

/** A mid-wheel-drive chair in the room. It obeys every command, and avoids nothing by itself. */
export class Chair {
  pose: PlanarPose = START;
  /** m/s forward, rad/s to the left, and m/s² forward. */
  speed = 0;
  turnRate = 0;
  acceleration = 0;
  /** How often it has run into a wall or reached the drop-off. */
  contacts = 0;
  /** The smallest clearance since it was last placed, in metres. */
  closest: number = clearanceAt(START);
  /** The time since it was switched on. */
  timeMs = 0;
  #command = { speed: 0, turnRate: 0, untilMs: 0 };
  #isTouching = false;
  #leftTravel = 0;
  #rightTravel = 0;

  /** Degrees of each encoder's shaft. Going forward, the left one counts down. */
  get encoders(): { left_angle: number; right_angle: number } {
    return { left_angle: encoderAngle(-this.#leftTravel), right_angle: encoderAngle(this.#rightTravel) };
  }

  /** Puts the chair at `pose`, at rest. Returns false, and changes nothing, if it does not fit there. */
  place(pose: PlanarPose): boolean {
    if (!(clearanceAt(pose) > 0)) return false;
    this.pose = { x: pose.x, y: pose.y, theta: pose.theta };
    this.closest = clearanceAt(pose);
    this.speed = 0;
    this.turnRate = 0;
    this.#command.untilMs = 0;
    return true;
  }

  /** Axes from -100 to 100, positive forward and right. */
  drive(forwardBack: number, leftRight: number): void {
    const fraction = (axis: number): number => clamp(axis / FULL_STICK, -1, 1);
    this.#command = {
      speed: fraction(forwardBack) * (forwardBack > 0 ? FORWARD_SPEED : REVERSE_SPEED),
      turnRate: -fraction(leftRight) * TURN_RATE,
      untilMs: this.timeMs + COMMAND_TIMEOUT_MS,
    };
  }

  advance(milliseconds: number): void {
    for (let remaining = milliseconds; remaining > 0; remaining -= STEP_MS)
      this.#step(Math.min(remaining, STEP_MS));
  }

  #step(milliseconds: number): void {
    const dt = milliseconds / 1000;
    const target = this.timeMs < this.#command.untilMs ? this.#command : { speed: 0, turnRate: 0 };
    this.timeMs += milliseconds;
    const speed = approach(this.speed, target.speed, ACCELERATION * dt, BRAKING * dt);
    const turnRate = approach(this.turnRate, target.turnRate, TURN_ACCELERATION * dt, TURN_BRAKING * dt);
    const distance = speed * dt;
    const turn = turnRate * dt;
    // Midpoint integration. It shares no code with the odometry that this simulator tests.
    const { x, y, theta } = this.pose;
    const pose = {
      x: x + distance * Math.cos(theta + turn / 2),
      y: y + distance * Math.sin(theta + turn / 2),
      theta: principalAngle(theta + turn),
    };
    const clearance = clearanceAt(pose);
    this.closest = Math.max(0, Math.min(this.closest, clearance));
    this.acceleration = (speed - this.speed) / dt;
    if (clearance <= 0) {
      if (!this.#isTouching) this.contacts++;
      this.#isTouching = true;
      this.speed = 0;
      this.turnRate = 0;
      this.acceleration = 0;
      return;
    }
    if (clearance > CONTACT_RELEASE_DISTANCE) this.#isTouching = false;
    this.pose = pose;
    this.speed = speed;
    this.turnRate = turnRate;
    this.#leftTravel += distance - (turn * WHEEL_BASE) / 2;
    this.#rightTravel += distance + (turn * WHEEL_BASE) / 2;
  }
}
