import { AT_REST, forwardKinematics, type Motion } from "@bogie/control/diff-drive";
import { formatLine, LineReader } from "@bogie/course-robot/wheel-lines";
import { clamp, moveAlongArc, type PlanarPose, wrapAngle } from "@bogie/geometry";
import { RANGE_MAX } from "@bogie/sensors/rplidar/scan";
import { randomLcg, randomNormal } from "d3-random";
import type { Room } from "../world/room.ts";
import { SimulatedLidar } from "./lidar.ts";

export const STEP_MS = 25;
const STEP_SECONDS = STEP_MS / 1000;
const STEPS_PER_REPORT = 2;

/** The course's figures, in metres. */
export const COURSE_ROBOT = { wheelRadius: 0.033, separation: 0.17, laserAhead: 0.122 } as const;

// All of these are assumed.
const BODY_RADIUS = 0.15;
const TOP_WHEEL_SPEED = 35;
const MOTOR_LAG_SECONDS = 0.06;
const RESTART_STEPS = 20;
/** Each wheel's slip wanders around zero with this spread, and forgets itself in a second. */
const SLIP = 0.04;
/** Tyres scrub in a turn, as if the wheels stood further apart. */
const SCRUB = 0.03;
const NOISE = { encoder: 0.05, degrees: 0.1, driftPerSecond: 0.02, range: 0.005 };
const BOOT_TEXT = "rst:0x1 (POWERON_RESET),boot:0x13\r\n";

export interface RobotOptions {
  readonly seed: number;
  /** Scales all slip and noise. */
  readonly noise: number;
  readonly start: PlanarPose;
}

/** The course's robot behind its two serial links. As on the real board, the last speeds hold for ever. */
export class CourseRobot {
  pose: PlanarPose;
  motion: Motion = AT_REST;
  /** How often it has run into a wall. */
  contacts = 0;
  readonly lidar: SimulatedLidar = new SimulatedLidar();
  readonly #room: Room;
  readonly #noise: number;
  readonly #normal: () => number;
  /** Apart, so that a seed gives the same drive whenever the lidar is started. */
  readonly #rangeNormal: () => number;
  readonly #drift: number;
  readonly #commands = new LineReader(2);
  /** Right, then left. */
  readonly #wheels = [0, 1].map(() => ({ wanted: 0, speed: 0, slip: 0, turned: 0 }));
  #isTouching = false;
  #yawAtStart: number;
  /** Negative while the board is restarting. */
  #steps = 0;

  constructor(room: Room, { seed, noise, start }: RobotOptions) {
    if (room.collides(start, BODY_RADIUS)) throw new RangeError("the robot would start inside a wall");
    // Neighbouring seeds of this generator begin alike, so they are spread first.
    const normalFor = (stream: number): (() => number) =>
      randomNormal.source(randomLcg(Math.abs(Math.sin(seed * 2 + stream) * 1e4) % 1))(0, noise);
    this.#room = room;
    this.#noise = noise;
    this.#normal = normalFor(1);
    this.#rangeNormal = normalFor(2);
    this.#drift = this.#normal() * NOISE.driftPerSecond;
    this.pose = start;
    this.#yawAtStart = start.theta;
  }

  receive(text: string): void {
    for (const { speeds } of this.#commands.push(text)) {
      if (!speeds || this.#steps < 0) continue;
      for (const [index, wheel] of this.#wheels.entries())
        wheel.wanted = clamp(speeds[index] ?? 0, -TOP_WHEEL_SPEED, TOP_WHEEL_SPEED);
    }
  }

  /** The wheels stop, the board is silent for half a second, and its yaw then counts from zero. */
  restartBoard(): void {
    for (const wheel of this.#wheels) wheel.wanted = 0;
    this.#steps = -RESTART_STEPS;
  }

  /** Gives what the wheel board and the lidar send meanwhile. */
  step(): { wheels: string; lidar: number[] } {
    this.#move();
    const laser = moveAlongArc(this.pose, COURSE_ROBOT.laserAhead, 0);
    const lidar = this.lidar.step(STEP_MS, (angle) => {
      const range = this.#room.rangeAlong({ ...laser, theta: laser.theta + angle }, RANGE_MAX);
      return range + this.#rangeNormal() * NOISE.range;
    });
    return { wheels: this.#report(), lidar };
  }

  #move(): void {
    const [right = 0, left = 0] = this.#wheels.map((wheel) => {
      wheel.speed += (wheel.wanted - wheel.speed) * (1 - Math.exp(-STEP_SECONDS / MOTOR_LAG_SECONDS));
      if (wheel.wanted === 0 && Math.abs(wheel.speed) < 0.01) wheel.speed = 0;
      wheel.slip += -wheel.slip * STEP_SECONDS + this.#normal() * SLIP * Math.sqrt(2 * STEP_SECONDS);
      wheel.turned += wheel.speed * STEP_SECONDS;
      return wheel.speed * (1 - Math.abs(wheel.slip));
    });
    const { wheelRadius, separation } = COURSE_ROBOT;
    const geometry = {
      leftRadius: wheelRadius,
      rightRadius: wheelRadius,
      separation: separation * (1 + SCRUB * this.#noise),
    };
    const { linear: ahead, angular: turn } = forwardKinematics({ left, right }, geometry);
    const isBlocked = this.#room.collides(
      moveAlongArc(this.pose, ahead * STEP_SECONDS, turn * STEP_SECONDS),
      BODY_RADIUS,
    );
    if (isBlocked && !this.#isTouching) this.contacts++;
    this.#isTouching = isBlocked || (this.#isTouching && this.#room.collides(this.pose, BODY_RADIUS + 0.03));
    // Against a wall the wheels spin, and the encoders count on.
    this.motion = { linear: isBlocked ? 0 : ahead, angular: turn };
    this.pose = moveAlongArc(this.pose, this.motion.linear * STEP_SECONDS, turn * STEP_SECONDS);
  }

  #report(): string {
    if (++this.#steps % STEPS_PER_REPORT !== 0) return "";
    const speeds = this.#wheels.map((wheel) => {
      const speed = wheel.turned / (STEP_SECONDS * STEPS_PER_REPORT);
      wheel.turned = 0;
      return speed && speed + this.#normal() * NOISE.encoder;
    });
    if (this.#steps === 0) this.#yawAtStart = this.pose.theta;
    if (this.#steps <= 0) return this.#steps === 0 ? BOOT_TEXT : "";
    const yaw = (wrapAngle(this.pose.theta - this.#yawAtStart) * 180) / Math.PI;
    const drifted = yaw + this.#drift * this.#steps * STEP_SECONDS;
    const angles = [0, 0, drifted].map((degrees) => degrees + this.#normal() * NOISE.degrees);
    return `${formatLine(speeds, "state:")}\r\n${formatLine(angles, "imu:")}\r\n`;
  }
}
