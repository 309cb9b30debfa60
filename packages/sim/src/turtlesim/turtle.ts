import { clamp, type PlanarPose, wrapAngle } from "@bogie/geometry";

export const TICK_MS = 16;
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

  /** A place beyond a wall holds until the next tick. */
  teleport(to: PlanarPose): void {
    const from = this.pose;
    this.pose = to;
    if (this.isDrawing && (from.x !== to.x || from.y !== to.y)) this.#draw({ from, to, pen: this.pen });
  }

  /** Turns the short way for the next tick, and gives what remains. `hasArrived` ends the action. */
  turnTowards(theta: number): { remaining: number; hasArrived: boolean } {
    // In float32, as stock turtlesim has it, so that a turn ends on the same tick.
    const remaining = wrapAngle(theta - Math.fround(this.pose.theta));
    const hasArrived = Math.abs(remaining) < ROTATION_TOLERANCE;
    this.command({ ...STILL, turn: hasArrived ? 0 : Math.sign(remaining) });
    return { remaining, hasArrived };
  }

  /** Gives the place that a wall kept it from, if one did. */
  tick(): PlanarPose | undefined {
    if (this.#commandAgeMs > COMMAND_TIMEOUT_MS) this.stop();
    this.#commandAgeMs += TICK_MS;
    const seconds = TICK_MS / 1000;
    const { ahead, left, turn } = this.speeds;
    const theta = wrapAngle(this.pose.theta + turn * seconds);
    const x = this.pose.x + (ahead * Math.cos(theta) - left * Math.sin(theta)) * seconds;
    const y = this.pose.y + (ahead * Math.sin(theta) + left * Math.cos(theta)) * seconds;
    this.teleport({ x: clamp(x, 0, WORLD_SIZE), y: clamp(y, 0, WORLD_SIZE), theta });
    return this.pose.x === x && this.pose.y === y ? undefined : { x, y, theta };
  }
}

/** The pixels that the pens have drawn, for the turtles' colour sensors. */
export class TrailLayer {
  readonly #pixels = new Uint8Array(PIXELS * PIXELS * 3).fill(255);

  clear(): void {
    this.#pixels.fill(255);
  }

  draw({ from, to, pen }: Stroke): void {
    const [ax, ay] = [from.x * PIXELS_PER_UNIT, from.y * PIXELS_PER_UNIT];
    const [dx, dy] = [to.x * PIXELS_PER_UNIT - ax, to.y * PIXELS_PER_UNIT - ay];
    // Half a pixel's diagonal, so that the thinnest pen covers the pixel under the turtle.
    const radius = Math.max(pen.width / 2, Math.SQRT1_2);
    const span = (start: number, length: number): [number, number] => [
      Math.max(0, Math.ceil(start + Math.min(length, 0) - radius)),
      Math.min(PIXELS - 1, start + Math.max(length, 0) + radius),
    ];
    const [[left, right], [bottom, top]] = [span(ax, dx), span(ay, dy)];
    for (let y = bottom; y <= top; y++) {
      for (let x = left; x <= right; x++) {
        const along = clamp(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy), 0, 1);
        if (Math.hypot(x - ax - along * dx, y - ay - along * dy) <= radius)
          this.#pixels.set([pen.r, pen.g, pen.b], 3 * (y * PIXELS + x));
      }
    }
  }

  colourAt(pose: PlanarPose): { r: number; g: number; b: number } {
    const pixel = (units: number): number => clamp(Math.round(units * PIXELS_PER_UNIT), 0, PIXELS - 1);
    const at = 3 * (pixel(pose.y) * PIXELS + pixel(pose.x));
    const [r = 255, g = 255, b = 255] = this.#pixels.subarray(at, at + 3);
    return { r, g, b };
  }
}
