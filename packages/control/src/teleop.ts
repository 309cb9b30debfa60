// Turns key presses and joystick input into velocities, as the stock teleop nodes do.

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

/** The factors by which a key changes the linear and the angular speed. */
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

  /** A key either scales the speeds or sets the direction. Any other key stops the robot. */
  press(key: string): void {
    const scale = SCALES.get(key);
    if (scale) {
      const [speedFactor, turnFactor] = scale;
      this.speed *= speedFactor;
      this.turn *= turnFactor;
    } else {
      this.#direction = MOVES.get(key) ?? STOP;
    }
  }
}

/** The joystick axis that drives one component of a twist. An index of −1 leaves that component at zero. */
export interface JoyAxis {
  readonly index: number;
  readonly scale: number;
  readonly turboScale: number;
}

export interface JoyMapping {
  readonly requiresEnable: boolean;
  readonly enableButton: number;
  readonly turboButton: number;
  /** While reversing, the turn is mirrored, so that the robot steers like a car. */
  readonly invertsReverse: boolean;
  readonly linear: readonly JoyAxis[];
  readonly angular: readonly JoyAxis[];
}

/** The twist for a joystick's state, as in teleop_twist_joy. Undefined if an enable button is needed and not held. */
export function twistOfJoy(
  { axes, buttons }: { readonly axes: ArrayLike<number>; readonly buttons: ArrayLike<number> },
  mapping: JoyMapping,
): Twist | undefined {
  const isTurbo = Boolean(buttons[mapping.turboButton]);
  if (!isTurbo && mapping.requiresEnable && !buttons[mapping.enableButton]) return undefined;
  const component = ({ index, scale, turboScale }: JoyAxis): number => {
    const value = (axes[index] ?? 0) * (isTurbo ? turboScale : scale);
    // NaN and −0 both become 0.
    return value || 0;
  };
  const vector = (mapped: readonly JoyAxis[]): Twist["linear"] => {
    const [x = 0, y = 0, z = 0] = mapped.map(component);
    return { x, y, z };
  };
  const linear = vector(mapping.linear);
  const angular = vector(mapping.angular);
  // Subtracting from 0, unlike negating, never gives −0.
  if (mapping.invertsReverse && linear.x < 0) angular.z = 0 - angular.z;
  return { linear, angular };
}
