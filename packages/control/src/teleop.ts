import type { Twist } from "@bogie/msgs/geometry_msgs";

type Direction = readonly [x: number, y: number, z: number, yaw: number];

const STOP: Direction = [0, 0, 0, 0];

const MOVES = new Map<string, Direction>(
  Object.entries({
    u: [1, 0, 0, 1],
    i: [1, 0, 0, 0],
    o: [1, 0, 0, -1],
    j: [0, 0, 0, 1],
    l: [0, 0, 0, -1],
    m: [-1, 0, 0, -1],
    ",": [-1, 0, 0, 0],
    ".": [-1, 0, 0, 1],
    U: [1, 1, 0, 0],
    I: [1, 0, 0, 0],
    O: [1, -1, 0, 0],
    J: [0, 1, 0, 0],
    L: [0, -1, 0, 0],
    M: [-1, 1, 0, 0],
    "<": [-1, 0, 0, 0],
    ">": [-1, -1, 0, 0],
    t: [0, 0, 1, 0],
    b: [0, 0, -1, 0],
  } as const),
);

const SCALES = new Map<string, readonly [speed: number, turn: number]>(
  Object.entries({
    q: [1.1, 1.1],
    z: [0.9, 0.9],
    w: [1.1, 1],
    x: [0.9, 1],
    e: [1, 1.1],
    c: [1, 0.9],
  } as const),
);

export const TWIST_KEY_HELP: readonly string[] = [
  "u i o   forward: left, straight, right",
  "j k l   turn left, stop, turn right",
  "m , .   back: left, straight, right",
  "w x     faster, slower          e c  turn faster, slower",
];

/** The keys of teleop_twist_keyboard. */
export class TwistKeys {
  speed: number;
  turn: number;
  #direction = STOP;

  constructor(speed: number, turn: number) {
    this.speed = speed;
    this.turn = turn;
  }

  get twist(): Twist {
    const [x, y, z, yaw] = this.#direction;
    const { speed, turn } = this;
    return { linear: { x: x * speed, y: y * speed, z: z * speed }, angular: { x: 0, y: 0, z: yaw * turn } };
  }

  press(key: string): void {
    const scale = SCALES.get(key);
    if (scale) [this.speed, this.turn] = [this.speed * scale[0], this.turn * scale[1]];
    else this.#direction = MOVES.get(key) ?? STOP;
  }
}

/** An index of −1 is none. */
export interface JoyAxis {
  readonly index: number;
  readonly scale: number;
  readonly turboScale: number;
}

export interface JoyMapping {
  readonly requiresEnable: boolean;
  readonly enableButton: number;
  readonly turboButton: number;
  readonly invertsReverse: boolean;
  readonly linear: readonly JoyAxis[];
  readonly angular: readonly JoyAxis[];
}

/** What teleop_twist_joy makes of a pad. Undefined while no enabling button is held. */
export function twistOfJoy(
  { axes, buttons }: { readonly axes: ArrayLike<number>; readonly buttons: ArrayLike<number> },
  mapping: JoyMapping,
): Twist | undefined {
  const isTurbo = Boolean(buttons[mapping.turboButton]);
  if (!isTurbo && mapping.requiresEnable && !buttons[mapping.enableButton]) return undefined;
  const vector = (mapped: readonly JoyAxis[]): Twist["linear"] => {
    const [x = 0, y = 0, z = 0] = mapped.map(
      ({ index, scale, turboScale }) => (axes[index] ?? 0) * (isTurbo ? turboScale : scale) || 0,
    );
    return { x, y, z };
  };
  const [linear, angular] = [vector(mapping.linear), vector(mapping.angular)];
  if (mapping.invertsReverse && linear.x < 0) angular.z = 0 - angular.z;
  return { linear, angular };
}
