import {
  AIM_KEYS,
  KeyHold,
  limitSteering,
  MOTION_KEYS,
  steeringStick,
  TANK_TURN_KEYS,
  TAP_KEYS,
} from "@bogie/gamepad";
import type { Pad } from "@bogie/rover";

/** A tap moves the camera by a few degrees. */
const AIM_HOLD_MS = 120;
const STEERING_STEP_DEGREES = 15;
const MAX_WAITING_TAPS = 8;

/** Degrees to the left for each press. Zero straightens the wheels. */
const STEERING: Record<string, number> = { a: STEERING_STEP_DEGREES, d: -STEERING_STEP_DEGREES, x: 0 };

export const KEY_HELP: readonly string[] = [
  "w s    forward, back     a d  steer       x    wheels straight",
  "z c    pivot             + -  gear        t    tank mode",
  "arrows pan and tilt      f    clear faults",
  "space  stop              e r  emergency stop, release    q  quit",
  "Hold a key to keep moving. The rover stops by itself when keys stop coming.",
];

/** Turns key presses into gamepad messages. Times are ms on a monotonic clock. */
export class KeyboardPad {
  readonly #hold = new KeyHold();
  #motion = { key: "", tank: false };
  #aim: { pad: Pad; untilMs: number } = { pad: {}, untilMs: 0 };
  #leftDegrees = 0;
  #steeringDue = false;
  /** Control acts when a button goes down, so each tap queues one message with the button down and one with it up. */
  readonly #taps: Pad[] = [];

  /** `tank` is the mode that control is in, which decides what the sticks mean. */
  press(pressed: string, nowMs: number, tank: boolean): void {
    const key = tank ? (TANK_TURN_KEYS[pressed] ?? pressed) : pressed;
    const turn = STEERING[key];
    const aim = AIM_KEYS[key];
    const tap = TAP_KEYS[key];
    // A terminal repeats only the last key pressed. So while a throttle key is held, a steering key's repeats keep it held.
    const steersWhileMoving = turn !== undefined && this.#hold.isHeld(nowMs);
    if (MOTION_KEYS[key] || steersWhileMoving) this.#hold.press(key, nowMs);
    else this.#hold.interrupt();

    if (MOTION_KEYS[key]) {
      this.#motion = { key, tank };
    } else if (turn !== undefined) {
      const degrees = turn === 0 ? 0 : this.#leftDegrees + turn;
      this.#leftDegrees = limitSteering(degrees);
      this.#steeringDue = true;
    } else if (aim) {
      this.#aim = { pad: aim, untilMs: nowMs + AIM_HOLD_MS };
    } else if (tap) {
      if (this.#taps.length < 2 * MAX_WAITING_TAPS) this.#taps.push(tap, {});
    } else {
      // Space stops the rover. So does any unassigned key, as someone in a hurry may miss the right one.
      this.#hold.release();
      this.#aim.untilMs = 0;
    }
  }

  /** The next message to send. */
  next(nowMs: number, tank: boolean): Pad {
    const isMoving = this.#hold.isHeld(nowMs) && this.#motion.tank === tank;
    const motion = isMoving ? MOTION_KEYS[this.#motion.key] : undefined;
    // The wheels keep their angle when the stick is released, so one message is enough to steer.
    // The angle is repeated with any motion, in case that message was lost.
    const steer = !tank && (this.#steeringDue || motion !== undefined);
    this.#steeringDue = false;
    return {
      ...(steer && steeringStick(this.#leftDegrees)),
      ...motion?.[tank ? "tank" : "standard"],
      ...(nowMs < this.#aim.untilMs && this.#aim.pad),
      ...this.#taps.shift(),
    };
  }
}
