import { clamp, type PlanarPose, wrapAngle } from "@bogie/geometry";

export const TICK_MS = 16;
/** The side of the square window. */
export const PIXELS = 500;
export const PIXELS_PER_UNIT = 45;
export const WORLD_SIZE: number = (PIXELS - 1) / PIXELS_PER_UNIT;

const COMMAND_TIMEOUT_MS = 1000;
const ROTATION_TOLERANCE = 0.02;

export interface Pen {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly width: number;
}

export interface Stroke {
  readonly from: PlanarPose;
  readonly to: PlanarPose;
  readonly pen: Pen;
}

/** Units per second forward and to the left, and radians per second. */
export interface TurtleSpeeds {
  readonly ahead: number;
  readonly left: number;
  readonly turn: number;
}

const STILL: TurtleSpeeds = { ahead: 0, left: 0, turn: 0 };

/** One turtle of turtlesim. It reports each line that it draws. */
export class Turtle {
  pose: PlanarPose;
  speeds: TurtleSpeeds = STILL;
  pen: Pen = { r: 179, g: 184, b: 255, width: 3 };
  isDrawing = true;
  #commandAgeMs = 0;
  readonly #draw: (stroke: Stroke) => void;

  constructor(pose: PlanarPose, draw: (stroke: Stroke) => void) {
    this.pose = pose;
    this.#draw = draw;
  }

  command(speeds: TurtleSpeeds): void {
    this.speeds = speeds;
    this.#commandAgeMs = 0;
  }

  stop(): void {
    this.speeds = STILL;
  }

  teleportBy(distance: number, turn: number): void {
    const { x, y } = this.pose;
    const theta = this.pose.theta + turn;
    this.teleport({ x: x + distance * Math.cos(theta), y: y + distance * Math.sin(theta), theta });
  }

  /** The turtle may be put beyond a wall. The next tick brings it back inside. */
  teleport(to: PlanarPose): void {
    const from = this.pose;
    this.pose = to;
    if (this.isDrawing && (from.x !== to.x || from.y !== to.y)) this.#draw({ from, to, pen: this.pen });
  }

  /** Commands a turn towards `theta`, the short way round, and returns the angle that remains. */
  turnTowards(theta: number): { remaining: number; hasArrived: boolean } {
    // Rounded to float32 as in stock turtlesim, so that a turn ends on the same tick.
    const remaining = wrapAngle(theta - Math.fround(this.pose.theta));
    const hasArrived = Math.abs(remaining) < ROTATION_TOLERANCE;
    this.command({ ...STILL, turn: hasArrived ? 0 : Math.sign(remaining) });
    return { remaining, hasArrived };
  }

  /** Advances by one tick. If a wall stopped the turtle, returns the pose that it would have reached. */
  tick(): PlanarPose | undefined {
    if (this.#commandAgeMs > COMMAND_TIMEOUT_MS) this.stop();
    this.#commandAgeMs += TICK_MS;
    const seconds = TICK_MS / 1000;
    const { ahead, left, turn } = this.speeds;
    const theta = wrapAngle(this.pose.theta + turn * seconds);
    const x = this.pose.x + (ahead * Math.cos(theta) - left * Math.sin(theta)) * seconds;
    const y = this.pose.y + (ahead * Math.sin(theta) + left * Math.cos(theta)) * seconds;
    this.teleport({ x: clamp(x, 0, WORLD_SIZE), y: clamp(y, 0, WORLD_SIZE), theta });
    const hitWall = this.pose.x !== x || this.pose.y !== y;
    return hitWall ? { x, y, theta } : undefined;
  }
}
