import { clamp, type PlanarPose, toDegrees, wrapAngle } from "@bogie/geometry";
import { randomLcg, randomNormal } from "d3-random";
import type { Room } from "../world/room.ts";
import { BOOT_TEXT, CommandReader, formatReport } from "./board-protocol.ts";
import { bodyVelocity, integrate, type Velocity } from "./kinematics.ts";
import { MAX_RANGE, SimulatedLidar } from "./lidar.ts";

export const STEP_MS = 25;
const STEP_SECONDS = STEP_MS / 1000;
const STEPS_PER_REPORT = 2;

/** The dimensions that the course gives, in metres. */
export const COURSE_ROBOT = { wheelRadius: 0.033, separation: 0.17, laserAhead: 0.122 } as const;

// The figures from here on are assumed, not measured.
const BODY_RADIUS = 0.15;
/** The robot must back this far from a wall before hitting it again counts as a new contact. */
const CONTACT_RELEASE_DISTANCE = 0.03;
/** In rad/s. */
const TOP_WHEEL_SPEED = 35;
/** In rad/s. A wheel that is told to stop comes to rest once it is this slow. */
const STANDSTILL_SPEED = 0.01;
const MOTOR_TIME_CONSTANT_SECONDS = 0.06;
const RESTART_STEPS = 20;
/** Each wheel's slip is a random walk that returns to zero with a time constant of 1 s. This is its spread. */
const SLIP_STDDEV = 0.04;
/** Tyres scrub in a turn, as if the wheels stood further apart by this fraction. */
const SCRUB = 0.03;
/** Standard deviations, in rad/s, degrees, degrees per second and metres. */
const NOISE = { encoder: 0.05, angle: 0.1, yawDrift: 0.02, range: 0.005 };

export interface RobotOptions {
  readonly seed: number;
  /** Scales all slip and noise. */
  readonly noise: number;
  readonly start: PlanarPose;
}

/** Speeds are in rad/s. */
interface Wheel {
  setpoint: number;
  speed: number;
  /** Its magnitude is the fraction of the wheel's speed that is lost. */
  slip: number;
  radiansSinceReport: number;
}

const wheelAtRest = (): Wheel => ({ setpoint: 0, speed: 0, slip: 0, radiansSinceReport: 0 });

/** Normally distributed numbers. Each `stream` of a seed is a separate sequence. */
function seededNormal(seed: number, stream: number, stddev: number): () => number {
  // This generator starts almost alike for neighbouring seeds, so the seed is scrambled first.
  const scrambled = Math.abs(Math.sin(seed * 2 + stream) * 1e4) % 1;
  return randomNormal.source(randomLcg(scrambled))(0, stddev);
}

/** The course robot, seen through its two serial links. Like the real board, it has no watchdog. */
export class CourseRobot {
  pose: PlanarPose;
  motion: Velocity = { linear: 0, angular: 0 };
  /** How often it has run into a wall. */
  contacts = 0;
  readonly lidar: SimulatedLidar = new SimulatedLidar();
  readonly #room: Room;
  readonly #noiseScale: number;
  readonly #boardNoise: () => number;
  /** A separate sequence, so that a seed gives the same drive no matter when the lidar is started. */
  readonly #lidarNoise: () => number;
  /** In degrees per second. */
  readonly #yawDrift: number;
  readonly #commands = new CommandReader();
  readonly #right = wheelAtRest();
  readonly #left = wheelAtRest();
  #isTouching = false;
  #yawAtBoot: number;
  /** Negative while the board is restarting. */
  #stepsSinceBoot = 0;

  constructor(room: Room, { seed, noise, start }: RobotOptions) {
    if (room.collides(start, BODY_RADIUS)) throw new RangeError("the robot would start inside a wall");
    this.#room = room;
    this.#noiseScale = noise;
    this.#boardNoise = seededNormal(seed, 1, noise);
    this.#lidarNoise = seededNormal(seed, 2, noise);
    this.#yawDrift = this.#boardNoise() * NOISE.yawDrift;
    this.pose = start;
    this.#yawAtBoot = start.theta;
  }

  /** Takes text that the host sent to the wheel board. */
  receive(text: string): void {
    const command = this.#commands.push(text).at(-1);
    if (!command || this.#stepsSinceBoot < 0) return;
    this.#right.setpoint = clamp(command.right, -TOP_WHEEL_SPEED, TOP_WHEEL_SPEED);
    this.#left.setpoint = clamp(command.left, -TOP_WHEEL_SPEED, TOP_WHEEL_SPEED);
  }

  /** The wheels stop, the board is silent for half a second, and its yaw then counts from zero. */
  restartBoard(): void {
    this.#right.setpoint = 0;
    this.#left.setpoint = 0;
    this.#stepsSinceBoot = -RESTART_STEPS;
  }

  /** Advances by `STEP_MS`, and returns what the wheel board and the lidar sent during that time. */
  step(): { wheels: string; lidar: number[] } {
    this.#move();
    const lidar = this.#stepLidar();
    return { wheels: this.#stepBoard(), lidar };
  }

  /** Returns the wheel's speed over the ground, in m/s. */
  #stepWheel(wheel: Wheel): number {
    const response = 1 - Math.exp(-STEP_SECONDS / MOTOR_TIME_CONSTANT_SECONDS);
    wheel.speed += (wheel.setpoint - wheel.speed) * response;
    if (wheel.setpoint === 0 && Math.abs(wheel.speed) < STANDSTILL_SPEED) wheel.speed = 0;
    wheel.slip += -wheel.slip * STEP_SECONDS + this.#boardNoise() * SLIP_STDDEV * Math.sqrt(2 * STEP_SECONDS);
    wheel.radiansSinceReport += wheel.speed * STEP_SECONDS;
    return wheel.speed * (1 - Math.abs(wheel.slip)) * COURSE_ROBOT.wheelRadius;
  }

  #move(): void {
    const right = this.#stepWheel(this.#right);
    const left = this.#stepWheel(this.#left);
    const velocity = bodyVelocity(left, right, COURSE_ROBOT.separation * (1 + SCRUB * this.#noiseScale));
    const isBlocked = this.#room.collides(integrate(this.pose, velocity, STEP_SECONDS), BODY_RADIUS);
    if (isBlocked) {
      if (!this.#isTouching) this.contacts++;
      this.#isTouching = true;
    } else if (this.#isTouching) {
      this.#isTouching = this.#room.collides(this.pose, BODY_RADIUS + CONTACT_RELEASE_DISTANCE);
    }
    // Against a wall the robot can still turn. Its wheels spin, and the encoders keep counting.
    this.motion = isBlocked ? { ...velocity, linear: 0 } : velocity;
    this.pose = integrate(this.pose, this.motion, STEP_SECONDS);
  }

  #stepLidar(): number[] {
    const { theta } = this.pose;
    const x = this.pose.x + COURSE_ROBOT.laserAhead * Math.cos(theta);
    const y = this.pose.y + COURSE_ROBOT.laserAhead * Math.sin(theta);
    return this.lidar.step(STEP_MS, (angle) => {
      const range = this.#room.rangeAlong({ x, y, theta: theta + angle }, MAX_RANGE);
      return range + this.#lidarNoise() * NOISE.range;
    });
  }

  /** The wheel's mean speed since the last report. A wheel at rest reads exactly zero. */
  #readEncoder(wheel: Wheel): number {
    const speed = wheel.radiansSinceReport / (STEP_SECONDS * STEPS_PER_REPORT);
    wheel.radiansSinceReport = 0;
    return speed === 0 ? 0 : speed + this.#boardNoise() * NOISE.encoder;
  }

  #stepBoard(): string {
    this.#stepsSinceBoot++;
    if (this.#stepsSinceBoot % STEPS_PER_REPORT !== 0) return "";
    const speeds = [this.#readEncoder(this.#right), this.#readEncoder(this.#left)];
    if (this.#stepsSinceBoot < 0) return "";
    if (this.#stepsSinceBoot === 0) {
      this.#yawAtBoot = this.pose.theta;
      return BOOT_TEXT;
    }
    const trueYaw = toDegrees(wrapAngle(this.pose.theta - this.#yawAtBoot));
    const yaw = trueYaw + this.#yawDrift * this.#stepsSinceBoot * STEP_SECONDS;
    const angles = [0, 0, yaw].map((degrees) => degrees + this.#boardNoise() * NOISE.angle);
    return formatReport(speeds, angles);
  }
}
