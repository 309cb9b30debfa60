import { KeyHold } from "@bogie/gamepad";
import { clamp } from "@bogie/geometry";
import type { Stick } from "../scale.ts";
import { FULL_THROW } from "../zones.ts";

const THROW_STEP = 10;
const ALONG = new Map([
  ["w", 1],
  ["up", 1],
  ["s", -1],
  ["down", -1],
]);
const ACROSS = new Map([
  ["a", -1],
  ["left", -1],
  ["d", 1],
  ["right", 1],
]);
const THROWS = new Map([
  ["+", THROW_STEP],
  ["=", THROW_STEP],
  ["-", -THROW_STEP],
]);

export const STICK_KEY_HELP: readonly string[] = [
  "w s    forward, back      a d  turn, or curve while moving    (also the arrows)",
  "+ -    more or less stick      space  stop      q  quit",
  "Hold a key to keep moving. The chair stops by itself when keys stop coming.",
];

/** Plays the chair's stick from key presses. Times are monotonic milliseconds. */
export class KeyboardStick {
  /** How far a key pushes the stick, from 10 to 100. */
  deflection: number;
  readonly #hold = new KeyHold();
  #along = 0;
  #across = 0;

  constructor(deflection: number) {
    this.deflection = deflection;
  }

  press(key: string, now: number): void {
    const [along, across, change] = [ALONG.get(key), ACROSS.get(key), THROWS.get(key)];
    if (change) this.deflection = clamp(this.deflection + change, THROW_STEP, FULL_THROW);
    // A terminal repeats only the last key, so steering takes over the repeats from one that is still down.
    if (along) [this.#along, this.#across] = [along, 0];
    else if (across) [this.#along, this.#across] = [this.#hold.isHeld(now) ? this.#along : 0, across];
    if (along || across) this.#hold.press(key, now);
    else if (change) this.#hold.interrupt();
    else this.#hold.release();
  }

  stick(now: number): Stick {
    const size = this.#hold.isHeld(now) ? this.deflection : 0;
    return { forward_back: this.#along * size + 0, left_right: this.#across * size + 0 };
  }
}
