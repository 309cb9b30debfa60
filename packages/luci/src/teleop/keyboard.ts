import { KeyHold } from "@bogie/gamepad";
import { clamp } from "@bogie/geometry";
import type { Stick } from "../scale.ts";
import { FULL_DEFLECTION } from "../zones.ts";

const DEFLECTION_STEP = 10;
const FORWARD_KEYS = new Map([
  ["w", 1],
  ["up", 1],
  ["s", -1],
  ["down", -1],
]);
const TURN_KEYS = new Map([
  ["a", -1],
  ["left", -1],
  ["d", 1],
  ["right", 1],
]);
const DEFLECTION_KEYS = new Map([
  ["+", DEFLECTION_STEP],
  ["=", DEFLECTION_STEP],
  ["-", -DEFLECTION_STEP],
]);

export const STICK_KEY_HELP: readonly string[] = [
  "w s    forward, back      a d  turn, or curve while moving    (also the arrows)",
  "+ -    more or less stick      space  stop      q  quit",
  "Hold a key to keep moving. The chair stops by itself when keys stop coming.",
];

/** Turns key presses into a stick position. Times are monotonic milliseconds. */
export class KeyboardStick {
  /** How far a key pushes the stick, from 10 to 100. */
  deflection: number;
  readonly #hold = new KeyHold();
  /** Each is -1, 0 or 1. Positive is forward, and to the right. */
  #forward = 0;
  #turn = 0;

  constructor(deflection: number) {
    this.deflection = deflection;
  }

  press(key: string, now: number): void {
    const forward = FORWARD_KEYS.get(key);
    const turn = TURN_KEYS.get(key);
    const change = DEFLECTION_KEYS.get(key);
    if (forward) {
      this.#forward = forward;
      this.#turn = 0;
      this.#hold.press(key, now);
    } else if (turn) {
      // A terminal repeats only the last key. So a turn keeps the forward motion of a key that is still held.
      if (!this.#hold.isHeld(now)) this.#forward = 0;
      this.#turn = turn;
      this.#hold.press(key, now);
    } else if (change) {
      this.deflection = clamp(this.deflection + change, DEFLECTION_STEP, FULL_DEFLECTION);
      this.#hold.interrupt();
    } else {
      this.#hold.release();
    }
  }

  stick(now: number): Stick {
    const size = this.#hold.isHeld(now) ? this.deflection : 0;
    // Adding 0 turns -0 into 0.
    return { forward_back: this.#forward * size + 0, left_right: this.#turn * size + 0 };
  }
}
